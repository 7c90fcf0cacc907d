import { setTimeout as sleep } from 'node:timers/promises'
import { getOctokit } from '@actions/github'
import { LIMITS } from '../limits/index.js'
import { lazy, unique } from '../model/collections.js'
import type { Event } from './event.js'
import { isDenied, rateLimitWait, retryWait, statusOf } from './retry.js'

type Octokit = ReturnType<typeof getOctokit>

/** Turns a refusal into no answer, and leaves any other failure one. */
function unlessDenied(error: unknown): undefined {
  if (!isDenied(error)) throw error
  return undefined
}

/**
 * GitHub's API, with retries that share one budget. Octokit's retry plugin is no use here: it repeats a write whose
 * reply was lost, which doubles annotations and comments, and it ignores `retry-after`.
 */
export class GitHub {
  readonly rest: Octokit['rest']
  readonly repo: { owner: string; repo: string }
  private readonly octokit: Octokit
  private wastedSeconds = 0
  private writes = 0

  constructor(token: string, { owner, repo }: Event) {
    const quiet = (): void => undefined
    this.octokit = getOctokit(token, {
      baseUrl: process.env.GITHUB_API_URL,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    })
    this.octokit.hook.before('request', (options) => {
      options.request.signal = AbortSignal.timeout(LIMITS.requestSeconds * 1000)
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
    if (++this.writes > LIMITS.writesWithoutPause) await sleep(1000)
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
    if (this.wastedSeconds >= LIMITS.retrySeconds) throw new Error('GitHub did not answer in time')
    for (let attempt = 0; ; attempt++) {
      const started = Date.now()
      try {
        return await request()
      } catch (error) {
        this.wastedSeconds += (Date.now() - started) / 1000
        const wait = retryWait(error, attempt, this.wastedSeconds)
        if (wait === undefined) throw error
        this.wastedSeconds += wait
        await sleep(wait * 1000)
        if (rateLimitWait(error) !== undefined) continue
        const result = await findResult?.().catch((lookup: unknown) => {
          if (statusOf(lookup) !== 404) throw lookup
          return undefined
        })
        if (result !== undefined) return result
      }
    }
  }

  /** Whom this token posts as. Only a personal token may ask for `/user`; an App's token is answered by GraphQL. */
  private readonly login = lazy(async (): Promise<string | undefined> => {
    const user = await this.send(() => this.rest.users.getAuthenticated()).catch(unlessDenied)
    if (user) return user.data.login
    const reply = await this.send(() =>
      this.octokit.graphql<{ viewer?: { login: string } } | undefined>('{ viewer { login } }'),
    ).catch(unlessDenied)
    return reply?.viewer?.login.replace(/(\[bot\])?$/, '[bot]')
  })

  /** Picks out what this token wrote. Anyone can paste our markers, so the author must match too. */
  async own<T extends { user: { login: string } | null }>(items: T[]): Promise<T[]> {
    if (items.length === 0) return []
    const writtenBy = (login?: string): T[] => items.filter(({ user }) => user?.login === login)
    const byJob = writtenBy('github-actions[bot]')
    if (byJob.length === items.length) return byJob
    const login = await this.login()
    if (login !== undefined) return unique([...writtenBy(login), ...byJob])
    // Where GitHub does not say, any App's will do: no person has such a name.
    return byJob.length > 0 ? byJob : items.filter(({ user }) => user?.login.endsWith('[bot]'))
  }
}
