import { setTimeout as sleep } from 'node:timers/promises'
import { getOctokit } from '@actions/github'
import { messageOf } from '../model/errors.js'
import type { Event } from './event.js'

const RETRY_BUDGET_MS = 60_000
const REQUEST_TIMEOUT_MS = 15_000
const BACKOFF_SECONDS = [1, 2, 4]
const MAX_ATTEMPTS = 6
/** GitHub allows 80 writes a minute; past this many, they are spaced out. */
const BURST = 40

type Octokit = ReturnType<typeof getOctokit>

interface Failure {
  status?: number
  response?: { headers: Record<string, string | undefined> }
}

/** The seconds that a rate-limited reply asks us to wait; undefined for any other failure. */
function rateLimitWait(error: unknown): number | undefined {
  const { status, response } = error as Failure
  const {
    'retry-after': retryAfter,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': reset,
  } = response?.headers ?? {}
  if (status !== 403 && status !== 429) return undefined
  if (retryAfter !== undefined) return Number(retryAfter) || 1
  if (remaining === '0') return Math.max(1, Number(reset ?? Infinity) - Date.now() / 1000)
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60 : undefined
}

export const statusOf = (error: unknown): number | undefined => (error as Failure).status

export const isDenied = (error: unknown): boolean =>
  [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined

/**
 * GitHub's API, with retries that share one budget. Octokit's retry plugin is no use here: it repeats a write whose
 * reply was lost, which doubles annotations and comments, and it ignores `retry-after`.
 */
export class GitHub {
  readonly rest: Octokit['rest']
  readonly repo: { owner: string; repo: string }
  private readonly octokit: Octokit
  private wasted = 0
  private writes = 0

  constructor(token: string, { owner, repo }: Event) {
    const quiet = (): void => undefined
    this.octokit = getOctokit(token, {
      baseUrl: process.env.GITHUB_API_URL,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    })
    this.octokit.hook.before('request', (options) => {
      options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS)
    })
    this.rest = this.octokit.rest
    this.repo = { owner, repo }
  }

  /** For a request that is safe to repeat. */
  send<T>(request: () => Promise<T>): Promise<T> {
    return this.retrying(request)
  }

  /** For a request that adds something. After a lost reply, `findResult` looks whether it went through all the same. */
  async create<T>(request: () => Promise<T>, findResult: () => Promise<T | undefined>): Promise<T> {
    if (++this.writes > BURST) await sleep(1000)
    return this.retrying(request, findResult)
  }

  /** Every item of a list. */
  async list<T>(
    page: (paging: { per_page: number; page: number }) => Promise<{ data: T[]; headers: { link?: string } }>,
  ): Promise<T[]> {
    const items: T[] = []
    for (let number = 1; ; number++) {
      const { data, headers } = await this.send(() => page({ per_page: 100, page: number }))
      items.push(...data)
      if (!headers.link?.includes('rel="next"')) return items
    }
  }

  private async retrying<T>(request: () => Promise<T>, findResult?: () => Promise<T | undefined>): Promise<T> {
    if (this.wasted >= RETRY_BUDGET_MS) throw new Error('GitHub did not answer in time')
    for (let attempt = 0; ; attempt++) {
      const started = Date.now()
      try {
        return await request()
      } catch (error) {
        const limited = rateLimitWait(error)
        const asked = Number((error as Failure).response?.headers['retry-after'])
        const backoff = (statusOf(error) ?? 500) >= 500 ? BACKOFF_SECONDS[attempt] : undefined
        const wait = (limited ?? (backoff && (asked || backoff)) ?? Infinity) * 1000
        this.wasted += Date.now() - started
        if (this.wasted + wait > RETRY_BUDGET_MS || attempt >= MAX_ATTEMPTS) throw error
        this.wasted += wait
        await sleep(wait)
        const result =
          limited === undefined
            ? await findResult?.().catch((lookup: unknown) =>
                statusOf(lookup) === 404 ? undefined : Promise.reject(lookup as Error),
              )
            : undefined
        if (result !== undefined) return result
      }
    }
  }

  /** Picks out what this token wrote. Anyone can paste our markers, so the author must match too. */
  async own<T extends { user: { login: string } | null }>(items: T[]): Promise<T[]> {
    const byBot = items.filter(({ user }) => user?.login === 'github-actions[bot]')
    if (byBot.length > 0 || items.length === 0) return byBot
    // A personal token knows its user; the job's token may not ask.
    const self = await this.send(() => this.rest.users.getAuthenticated()).catch(() => undefined)
    return items.filter(({ user }) => self !== undefined && user?.login === self.data.login)
  }
}
