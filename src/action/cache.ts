import path from 'node:path'
import * as core from '@actions/core'
import { lazy } from '../model/collections.js'
import { messageOf } from '../model/errors.js'
import { oneLine, withoutCommands } from '../report/escape.js'
import { digest, homeFolder, listFolder, statOf } from '../system/files.js'

// The service matches on this string as given, so it must not hold anything that differs between runners.
const SHARED_PATH = '~/.cache/headerproof-action'

/** The folder of results, carried between runs by the Actions cache. A failure only costs time. */
export class ActionCache {
  readonly folder = path.join(homeFolder(), SHARED_PATH.slice(2))

  constructor(
    private readonly jobKey: string,
    /** A digest of the folder as the service has it. */
    private stored?: string,
  ) {}

  /** The cache as the main step left it, for the post step. */
  static resumed(): ActionCache {
    return new ActionCache(core.getState('cache-key'), core.getState('cache-contents') || undefined)
  }

  private markStored(contents: string): void {
    this.stored = contents
    if (!process.env.GITHUB_STATE) return
    core.saveState('cache-key', this.jobKey)
    core.saveState('cache-contents', contents)
  }

  private contents(): string {
    const entries = listFolder(this.folder)
      .sort()
      .map((name) => `${name} ${statOf(path.join(this.folder, name))?.ino ?? 0}`)
    return digest(entries.join())
  }

  private async use(work: (cache: typeof import('@actions/cache')) => Promise<unknown>): Promise<void> {
    if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL) return
    try {
      await work(await import('@actions/cache'))
    } catch (error) {
      core.info(withoutCommands(`The cache is not available: ${oneLine(messageOf(error))}`))
    }
  }

  readonly restore = lazy(async (): Promise<void> => {
    const prefix = `headerproof-${this.jobKey}-`
    await this.use(async (cache) => {
      await cache.restoreCache([SHARED_PATH], prefix, [prefix])
      this.markStored(this.contents())
    })
  })

  /** Entries are immutable, so each save has a key of its own, and a restore takes the newest. */
  async save(): Promise<void> {
    if (this.stored === undefined) return
    const contents = this.contents()
    if (contents === this.stored) return
    const suffix = digest(`${process.env.GITHUB_RUN_ID ?? ''} ${process.pid} ${contents}`).slice(0, 24)
    await this.use((cache) => cache.saveCache([SHARED_PATH], `headerproof-${this.jobKey}-${suffix}`))
    this.markStored(contents)
  }
}

/** The post step. It saves what the main step could not, because the job was cancelled or the run failed. */
export const main = (): Promise<void> => ActionCache.resumed().save()
