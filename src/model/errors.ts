/** A problem that the user can mend. It ends the run with exit status 2 and no stack trace. */
export class UsageError extends Error {
  constructor(cause: string, remedy: string) {
    super(`${cause}\n${remedy}`)
  }
}

export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error
  return String(hasMessage ? error.message : error).trim()
}

export const explainFailure = (error: unknown): string =>
  error instanceof UsageError
    ? error.message
    : `Unexpected failure: ${messageOf(error)}\nThis is likely a bug in headerproof; please report it with this message.`
