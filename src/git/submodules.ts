import { isDeepStrictEqual } from 'node:util'
import { obtainCommit } from './base.js'
import type { Repository } from './repository.js'
import { commitTree, type Entry, type Tree } from './tree.js'

/** The commits that the two sides of a change have for a submodule; none where it is added or removed. */
export interface Move {
  before?: string
  after?: string
}

interface Contents {
  files: Map<string, Entry>
  /** The submodules, this one or those in it, that are not checked out or whose commit cannot be had. */
  unread: Map<string, string>
  /** The work tree has just these files. */
  isOnDisk: boolean
}

/** A submodule's files at a commit, by their paths from the root. `folder` is its path in `parent`. */
async function contentsAt(parent: Repository, folder: string, commit?: string, prefix = folder): Promise<Contents> {
  const contents: Contents = { files: new Map(), unread: new Map(), isOnDisk: true }
  if (commit === undefined) return contents
  const repository = parent.submodule(folder)
  const found = repository && (await obtainCommit(repository, commit).catch(() => undefined))
  if (!repository || !found) return { ...contents, unread: new Map([[prefix, commit]]) }
  const tree = await commitTree(repository, commit)
  contents.isOnDisk = (await repository.findCommit('HEAD')) === commit
  for (const [file, entry] of tree.entries)
    contents.files.set(`${prefix}/${file}`, { ...entry, repository, isAmbient: true })
  for (const [inner, id] of tree.submodules) {
    const nested = await contentsAt(repository, inner, id, `${prefix}/${inner}`)
    for (const [file, entry] of nested.files) contents.files.set(file, entry)
    for (const [path, unreadId] of nested.unread) contents.unread.set(path, unreadId)
    contents.isOnDisk &&= nested.isOnDisk
  }
  return contents
}

export interface WithSubmodules {
  head: Tree
  /** The base's entry for each file of a submodule that differs; undefined where it had none. */
  before: Map<string, Entry | undefined>
  unread: string[]
}

/** Gives the head the files of its own commit of each submodule that moved, or that the work tree may have at another. */
export async function readSubmodules(
  repository: Repository,
  tree: Tree,
  moves: ReadonlyMap<string, Move>,
): Promise<WithSubmodules> {
  const result: WithSubmodules = { head: tree, before: new Map(), unread: [] }
  const unmoved = [...tree.submodules].map(([folder, id]): [string, Move] => [folder, { before: id, after: id }])
  for (const [folder, move] of new Map([...unmoved, ...moves])) {
    const after = await contentsAt(repository, folder, move.after)
    const before = move.before === move.after ? after : await contentsAt(repository, folder, move.before)
    if (move.before !== undefined && !isDeepStrictEqual(before.unread, after.unread)) result.unread.push(folder)
    // With either commit unknown, both sides are left with what is on disk.
    if (before.unread.has(folder) || after.unread.has(folder)) continue
    result.head = result.head.withSubmodule(folder, after.files, after.isOnDisk)
    for (const file of new Set([...before.files.keys(), ...after.files.keys()])) {
      if (before.files.get(file)?.blob !== after.files.get(file)?.blob) result.before.set(file, before.files.get(file))
    }
  }
  return result
}
