import fs from 'node:fs'
import path from 'node:path'
import * as core from '@actions/core'
import { messageOf } from '../model/errors.js'
import { oneLine, withoutCommands } from '../report/escape.js'
import { digest, homeFolder, listFolder } from '../system/files.js'

// The service matches on this string as given, so it must not hold anything that differs between runners.
const SHARED_PATH = '~/.cache/headerproof-action'

/** The folder of results, carried between runs by the Actions cache. A failure only costs time. */
export class ActionCache {
  readonly folder = path.join(homeFolder(), SHARED_PATH.slice(2))
  private restored?: string

  constructor(private readonly jobKey: string) {}

  private contents(): string {
    const entries = listFolder(this.folder)
      .sort()
      .map((name) => `${name} ${fs.statSync(path.join(this.folder, name)).ino}`)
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

  async restore(): Promise<void> {
    const prefix = `headerproof-${this.jobKey}-`
    await this.use(async (cache) => {
      await cache.restoreCache([SHARED_PATH], prefix, [prefix])
      this.restored = this.contents()
    })
  }

  /** Entries are immutable, so each save has a key of its own, and a restore takes the newest. */
  async save(): Promise<void> {
    if (this.restored === undefined) return
    await this.use(async (cache) => {
      const contents = this.contents()
      if (contents !== this.restored)
        await cache.saveCache(
          [SHARED_PATH],
          `headerproof-${this.jobKey}-${digest(`${process.env.GITHUB_RUN_ID ?? ''} ${contents}`).slice(0, 24)}`,
        )
    })
  }
}
