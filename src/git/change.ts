import { createHash } from 'node:crypto'
import { best, compareText } from '../model/collections.js'
import { baseName, isCode } from '../model/paths.js'
import { splitLines } from '../model/text.js'
import type { Repository } from './repository.js'
import { commitTree, LINK_MODE, SUBMODULE_MODE, workTree, type Entry, type Tree } from './tree.js'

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
  files: ChangedFile[]
}

/** Reads `--raw -z` output into each changed path's entry at the base, undefined where it had none. */
export function parseRawDiff(fields: readonly string[]): {
  before: Map<string, Entry | undefined>
  certain: Set<string>
} {
  const before = new Map<string, Entry | undefined>()
  /** The paths whose new content git knows; the others have only a new time on disk. */
  const certain = new Set<string>()
  for (let index = 0; index + 1 < fields.length; index += 2) {
    const [mode = '', , blob, newBlob = ''] = (fields[index] ?? '').slice(1).split(' ')
    if (/[^0]/.test(newBlob) && newBlob !== blob) certain.add(fields[index + 1] ?? '')
    const existed = Number(mode) !== 0 && mode !== SUBMODULE_MODE
    before.set(fields[index + 1] ?? '', existed ? { blob, isLink: mode === LINK_MODE } : undefined)
  }
  return { before, certain }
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

const [SOME_LIKENESS, CLEAR_LIKENESS] = [0.2, 0.5]

const sharedPart = (a: Set<string>, b: Set<string>): number =>
  [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size, 1)

/** Pairs deleted with added code. git's own detection would miss untracked files and fetch blobs we do not need. */
function pairRenames(files: ChangedFile[], base: Tree, head: Tree): ChangedFile[] {
  const withLines = (status: ChangedFile['status'], tree: Tree) =>
    files
      .filter((file) => file.status === status && isCode(file.path))
      .map((file) => {
        const lines = splitLines(tree.read(file.path)?.toString('latin1') ?? '').map((line) => line.trim())
        const code = lines.filter((line) => line && !/^(\/[/*]|\*|#\s*pragma)/.test(line))
        return { file, code: new Set(code), all: new Set(lines) }
      })
  const gone = withLines('deleted', base)
  const fresh = new Set(gone.length > 0 ? withLines('added', head) : [])
  const paired = new Set<ChangedFile>()
  for (const sameName of [true, false]) {
    for (const old of gone.filter(({ file }) => !paired.has(file))) {
      // A shared licence makes any two small files alike, so comments count only where some code is shared too.
      const likeness = ({ code, all }: typeof old): number => {
        const inCode = sharedPart(old.code, code)
        return inCode < SOME_LIKENESS ? inCode : Math.max(inCode, sharedPart(old.all, all))
      }
      const candidates = [...fresh].filter(({ file }) => !sameName || baseName(file.path) === baseName(old.file.path))
      const match = best(candidates, likeness)
      if (!match || likeness(match) < (sameName ? SOME_LIKENESS : CLEAR_LIKENESS)) continue
      fresh.delete(match)
      paired.add(old.file)
      match.file.status = 'renamed'
      match.file.basePath = old.file.path
    }
  }
  return files.filter((file) => !paired.has(file))
}

/**
 * The difference between `base` and `head`, which is the work tree when undefined. With `isCheckedOut`, the files of
 * `head` are read from the work tree, and what earlier steps left there is no part of the change.
 */
export async function readChange(
  repository: Repository,
  base?: string,
  head?: string,
  isCheckedOut = false,
): Promise<Change> {
  const options = ['--raw', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=dirty']
  const [{ tree, untracked }, raw] = await Promise.all([
    head && !isCheckedOut
      ? commitTree(repository, head).then((read) => ({ tree: read, untracked: [] }))
      : workTree(repository, isCheckedOut),
    base &&
      repository.list(...(head ? ['diff-tree', '-r', ...options, base, head] : ['diff-index', ...options, base]), '--'),
  ])
  if (!raw) return { head: tree, files: [] }

  const { before, certain } = parseRawDiff(raw)
  for (const file of untracked) if (!before.has(file)) before.set(file, undefined)
  for (const [file, entry] of before) {
    const unchanged = entry?.blob
      ? !head && !certain.has(file) && hasContent(tree.read(file), entry.blob)
      : !tree.has(file)
    if (unchanged) before.delete(file)
  }
  const baseTree = tree.with(before)
  const changedCode = [...before.keys()].filter(isCode)
  await Promise.all([baseTree.load(changedCode), tree.load(changedCode)])
  const files = [...before].map(([file, entry]): ChangedFile => {
    if (!entry) return { path: file, status: 'added' }
    return { path: file, status: tree.has(file) ? 'modified' : 'deleted', basePath: file }
  })
  return {
    head: tree,
    base: baseTree,
    files: pairRenames(files, baseTree, tree).sort((a, b) => compareText(a.path, b.path)),
  }
}
