import { createHash } from 'node:crypto'
import { compareText } from '../model/collections.js'
import { isCode } from '../model/paths.js'
import { findRenames } from './renames.js'
import type { Repository } from './repository.js'
import { readSubmodules, type Move } from './submodules.js'
import { commitTree, LINK_MODE, SUBMODULE_MODE, workTree, type Entry, type Tree, type WorkTree } from './tree.js'

export interface ChangedFile {
  /** At the head; for a deleted file, at the base. */
  path: string
  status: 'added' | 'modified' | 'renamed' | 'deleted'
  basePath?: string
}

export interface Change {
  head: Tree
  /** Absent in an audit. */
  base?: Tree
  /** With those of a submodule that moved, whose entries are ambient. */
  files: ChangedFile[]
  /** Submodules that moved or went, but are not checked out or lack a commit: what changed in them is unknown. */
  unreadSubmodules: string[]
}

interface RawDiff {
  /** Each changed path's entry at the base, undefined where it had none. */
  before: Map<string, Entry | undefined>
  /** The paths whose new content git knows; the others have only a new time on disk. */
  certain: Set<string>
  moves: Map<string, Move>
}

const isKnown = (id: string): boolean => /[^0]/.test(id)

/** Reads `--raw -z` output. */
export function parseRawDiff(fields: readonly string[]): RawDiff {
  const diff: RawDiff = { before: new Map(), certain: new Set(), moves: new Map() }
  for (let index = 0; index + 1 < fields.length; index += 2) {
    const [mode = '', newMode, blob = '', newBlob = ''] = (fields[index] ?? '').slice(1).split(' ')
    const path = fields[index + 1] ?? ''
    if (isKnown(newBlob) && newBlob !== blob) diff.certain.add(path)
    const [wasSubmodule, isSubmodule] = [mode === SUBMODULE_MODE, newMode === SUBMODULE_MODE]
    if (wasSubmodule || isSubmodule)
      diff.moves.set(path, { before: wasSubmodule ? blob : undefined, after: isSubmodule ? newBlob : undefined })
    diff.before.set(path, isKnown(mode) && !wasSubmodule ? { blob, isLink: mode === LINK_MODE } : undefined)
  }
  return diff
}

/** git lists a file whose time changed; only the content tells, as we may not refresh the index. */
function hasContent(bytes: Buffer | undefined, blob: string): boolean {
  const idOf = (content: Buffer): string =>
    createHash(blob.length > 40 ? 'sha256' : 'sha1')
      .update(`blob ${content.length}\0`)
      .update(content)
      .digest('hex')
  if (!bytes) return false
  return idOf(bytes) === blob || idOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === blob
}

/** The files that differ, with renames paired. */
async function changedFiles(base: Tree, head: Tree, paths: string[]): Promise<ChangedFile[]> {
  await Promise.all([base, head].map((tree) => tree.load(paths.filter(isCode))))
  const [deleted, added] = [paths.filter((path) => !head.has(path)), paths.filter((path) => !base.has(path))]
  const renames = findRenames(base, deleted, head, added)
  const oldNames = new Set(renames.values())
  return paths
    .filter((path) => !oldNames.has(path))
    .sort(compareText)
    .map((path): ChangedFile => {
      if (base.has(path)) return { path, status: head.has(path) ? 'modified' : 'deleted', basePath: path }
      const basePath = renames.get(path)
      return basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath }
    })
}

async function headFiles(
  repository: Repository,
  head?: string,
  isCheckedOut = false,
  isStaged = false,
): Promise<WorkTree> {
  if (head && !isCheckedOut) return { tree: await commitTree(repository, head), untracked: [] }
  return workTree(repository, isStaged ? 'absent' : isCheckedOut ? 'ambient' : 'added')
}

/**
 * The difference between `base` and `head`, which is the work tree when undefined. With `isCheckedOut`, the files of
 * `head` are read from the work tree, and what earlier steps left there is no part of the change. With `isStaged`,
 * untracked files do not exist, as they will not in the commit.
 */
export async function readChange(
  repository: Repository,
  base?: string,
  head?: string,
  isCheckedOut = false,
  isStaged = false,
): Promise<Change> {
  const options = ['--raw', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=dirty']
  const [{ tree, untracked }, raw] = await Promise.all([
    headFiles(repository, head, isCheckedOut, isStaged),
    base
      ? repository.list(
          ...(head ? ['diff-tree', '-r', ...options, base, head] : ['diff-index', ...options, base]),
          '--',
        )
      : [],
  ])
  const { before, certain, moves } = parseRawDiff(raw)
  for (const [folder, move] of moves) {
    // git gives no id for a submodule that is checked out at another commit than the index has.
    if (move.after !== undefined && !isKnown(move.after))
      move.after = await repository.submodule(folder)?.findCommit('HEAD')
  }
  const submodules = await readSubmodules(repository, tree, moves)
  if (!base) return { head: submodules.head, files: [], unreadSubmodules: [] }

  for (const file of untracked) if (!before.has(file)) before.set(file, undefined)
  for (const [file, entry] of before) {
    const unchanged = entry?.blob
      ? !head && !certain.has(file) && hasContent(tree.read(file), entry.blob)
      : !tree.has(file)
    if (unchanged) before.delete(file)
  }
  // Where a folder became a submodule, or the reverse, the side that has the file knows best.
  for (const [file, entry] of submodules.before) before.set(file, entry ?? before.get(file))
  const baseTree = submodules.head.with(before)
  return {
    head: submodules.head,
    base: baseTree,
    files: await changedFiles(baseTree, submodules.head, [...before.keys()]),
    unreadSubmodules: submodules.unread,
  }
}
