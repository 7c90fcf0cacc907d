import { LIMITS } from '../limits/index.js'
import { messageOf } from '../model/errors.js'

const BACKOFF_SECONDS = [1, 2, 4]

interface Failure {
  status?: number
  /** GraphQL refuses with these, under status 200. */
  errors?: unknown[]
  response?: { headers?: Record<string, string | undefined> }
}

export const statusOf = (error: unknown): number | undefined =>
  (error as Failure).status ?? ((error as Failure).errors && 403)

const headersOf = (error: unknown): Record<string, string | undefined> => (error as Failure).response?.headers ?? {}

/** The seconds that a rate-limited reply asks us to wait; undefined for any other failure. */
export function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error)
  const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = headersOf(error)
  if (status !== 403 && status !== 429) return undefined
  if (retryAfter !== undefined) return Number(retryAfter) || 1
  if (remaining === '0') return Math.max(1, Number(reset ?? Infinity) - Date.now() / 1000)
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60 : undefined
}

export const isDenied = (error: unknown): boolean =>
  [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined

function outageWait(error: unknown, attempt: number): number | undefined {
  const backoff = (statusOf(error) ?? 500) >= 500 ? BACKOFF_SECONDS[attempt] : undefined
  return backoff && (Number(headersOf(error)['retry-after']) || backoff)
}

/** The seconds to wait before another try, when `spent` have gone into failures so far. Undefined: give up. */
export function retryWait(error: unknown, attempt: number, spent: number): number | undefined {
  const wait = rateLimitWait(error) ?? outageWait(error, attempt)
  return wait !== undefined && attempt < LIMITS.retries && spent + wait <= LIMITS.retrySeconds ? wait : undefined
}
