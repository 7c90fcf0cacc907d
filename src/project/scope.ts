import { resolve } from 'node:path'
import { defaultBranch, mergeBase } from '../git/base.js'
import { readChange, type Change } from '../git/change.js'
import type { Repository } from '../git/repository.js'
import { ambientFiles, type Entry } from '../git/tree.js'
import { lazy } from '../model/collections.js'
import type { CheckOptions } from '../model/options.js'
import { realPath, treePath } from '../system/files.js'
import { locateConfig } from './config/location.js'

async function resolveCommits(
  repository: Repository,
  options: CheckOptions,
): Promise<{ base?: string; head?: string }> {
  const head = options.head === undefined ? undefined : await repository.commit(options.head)
  if (options.all) return { head }
  const revision = options.base ?? (await defaultBranch(repository))
  if (options.noMergeBase) return { base: await repository.commit(revision), head }
  // One call nearly always answers. The long way says which revision is unknown, and deepens a shallow clone.
  const base =
    (await repository.ask('merge-base', '--end-of-options', revision, head ?? 'HEAD')) ??
    (await mergeBase(repository, await repository.commit(revision), head ?? (await repository.commit('HEAD'))))
  return { base, head }
}

export interface Scope {
  repository: Repository
  commits: { base?: string; head?: string }
  change: Change
  configFile?: string
  /** Listed on first use. */
  ambient: () => Promise<Map<string, Entry>>
}

export async function readScope(repository: Repository, options: CheckOptions): Promise<Scope> {
  const commits = await resolveCommits(repository, options)
  const change = await readChange(repository, commits.base, commits.head, options.isCheckedOut)
  const cwd = realPath(options.cwd)
  const named = options.config === undefined ? undefined : resolve(cwd, options.config)
  const configFile = locateConfig(change.head, treePath(repository.root, cwd), named)
  return { repository, commits, change, configFile, ambient: lazy(() => ambientFiles(repository)) }
}
