/** A problem that the user can fix. It ends the run with exit status 2 and no stack trace. */
export class UsageError extends Error {
  /** Each cause takes one line and the remedy the last, whatever line breaks a quoted path holds. */
  constructor(causes: string | readonly string[], remedy: string) {
    super(
      [causes, remedy]
        .flat()
        .map((line) => line.replace(/[\r\n]+/g, ' '))
        .join('\n'),
    )
  }
}

export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error
  return String(hasMessage ? error.message : error).trim()
}

const NO_PERMISSION = [
  'permission is denied',
  'Give this user access to it and its folder, or run as its owner.',
] as const
const NO_SPACE = ['there is no space left', 'Free some space, or write elsewhere (TMPDIR, --cache-dir).'] as const

/** What the system refuses, by its code: the cause and the remedy. */
const SYSTEM_ERRORS: Record<string, readonly [string, string]> = {
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: NO_SPACE,
  EROFS: ['the file system is read-only', 'Write elsewhere (TMPDIR, --cache-dir), or mount it writable.'],
  ENOENT: ['it does not exist', 'Check the path, and TMPDIR if the path is inside it.'],
  ENOTDIR: ['a component of the path is not a folder', 'Check the path.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  ELOOP: ['its links form a loop', 'Fix the links.'],
  ENAMETOOLONG: ['the path is too long', 'Use shorter names, or a shorter TMPDIR.'],
  EMFILE: ['too many files are open', 'Raise the limit (`ulimit -n`), or lower --jobs.'],
  EBUSY: ['another program holds it', 'Close that program and run again.'],
  EIO: ['the device reported an error', 'Check the disk and run again.'],
}

export function explainFailure(error: unknown): string {
  if (error instanceof UsageError) return error.message
  const { code = '', path = 'a file' } = Object(error) as { code?: string; path?: string }
  const [cause, remedy] = SYSTEM_ERRORS[code] ?? []
  return cause && remedy
    ? new UsageError(`Cannot use ${path}: ${cause}.`, remedy).message
    : `Unexpected failure: ${messageOf(error)}\nThis is likely a bug in headerproof; please report it with this message.`
}
