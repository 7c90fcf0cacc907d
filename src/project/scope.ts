import { basename, dirname, join, resolve } from 'node:path'
import { defaultBranch, mergeBase, obtainRevision } from '../git/base.js'
import { readChange, type Change } from '../git/change.js'
import type { Repository } from '../git/repository.js'
import { ambientFiles, type Entry, type Tree } from '../git/tree.js'
import { lazy } from '../model/collections.js'
import { UsageError } from '../model/errors.js'
import type { CheckOptions } from '../model/options.js'
import { isInTree, isWithin } from '../model/paths.js'
import { realPath, statOf, treePath } from '../system/files.js'
import { locateConfig } from './config/location.js'

/** A shallow clone lacks most names, so its origin is asked. Any other clone is taken at its word. */
async function namedCommit(repository: Repository, revision: string): Promise<string> {
  return (await repository.isShallow()) ? obtainRevision(repository, revision) : repository.commit(revision)
}

async function findBase(repository: Repository, options: CheckOptions, head?: string): Promise<string> {
  const revision = options.base ?? (await defaultBranch(repository))
  if (options.noMergeBase) return (await repository.findCommit(revision)) ?? namedCommit(repository, revision)
  // One call nearly always answers. The long way says which revision is unknown, and deepens a shallow clone.
  return (
    (await repository.ask('merge-base', '--end-of-options', revision, head ?? 'HEAD')) ??
    mergeBase(repository, await namedCommit(repository, revision), head ?? (await repository.commit('HEAD')))
  )
}

async function resolveBase(repository: Repository, options: CheckOptions, head?: string): Promise<string> {
  try {
    return await findBase(repository, options, head)
  } catch (error) {
    if (head !== undefined || (options.base ?? 'HEAD') !== 'HEAD' || (await repository.findCommit('HEAD'))) throw error
    // Before the first commit, every file is new.
    return (await repository.run('hash-object', '-t', 'tree', '/dev/null')).trim()
  }
}

async function resolveCommits(repository: Repository, options: CheckOptions): Promise<Scope['commits']> {
  const head = options.head === undefined ? undefined : await repository.commit(options.head)
  return options.all ? { head } : { base: await resolveBase(repository, options, head), head }
}

export interface Scope {
  repository: Repository
  commits: { base?: string; head?: string }
  change: Change
  configFile?: string
  /** The files and folders that the user named, from the root. */
  paths: string[]
  /** Listed on first use. */
  ambient: () => Promise<Map<string, Entry>>
}

function knownPath({ head, base }: Change, absolute: string, named: string): string {
  // Only the folder is resolved: the file may be a link, or deleted.
  const inTree = [absolute, join(realPath(dirname(absolute)), basename(absolute)), realPath(absolute)]
    .map((candidate) => treePath(head.root, candidate))
    .find(isInTree)
  if (inTree === undefined)
    throw new UsageError(`${named} is not in the repository.`, 'Name a file or folder inside it.')
  const isIn = (tree?: Tree): boolean => [...(tree?.entries.keys() ?? [])].some((file) => isWithin(file, inTree))
  if (statOf(absolute) ?? (isIn(head) || isIn(base))) return inTree
  throw new UsageError(
    `${named} is not in the repository: it does not exist.`,
    'Name a file or folder by its path from the current folder; compiler flags go after --.',
  )
}

export async function readScope(repository: Repository, options: CheckOptions): Promise<Scope> {
  const commits = await resolveCommits(repository, options)
  const change = await readChange(repository, commits.base, commits.head, options.isCheckedOut, options.isStaged)
  const cwd = realPath(options.cwd)
  const named = options.config === undefined ? undefined : resolve(cwd, options.config)
  const configFile = locateConfig(change.head, treePath(repository.root, cwd), named)
  const paths = (options.paths ?? []).map((path) => knownPath(change, resolve(cwd, path), path))
  return { repository, commits, change, configFile, paths, ambient: lazy(() => ambientFiles(repository)) }
}
