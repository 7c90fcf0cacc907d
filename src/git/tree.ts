import fs from 'node:fs'
import path from 'node:path'
import { groupBy, unique } from '../model/collections.js'
import { LIMITS } from '../limits/index.js'
import { isCode, isInTree, isWithin } from '../model/paths.js'
import { linkStatOf, realPath, statOf, toPosix, treePath } from '../system/files.js'
import type { Repository } from './repository.js'

/** Where a file's content is: a git object, given bytes, or with neither, the work tree. */
export interface Entry {
  blob?: string
  /** The submodule that has the blob. */
  repository?: Repository
  content?: Buffer
  isLink?: boolean
  /** On disk but under no version control here: generated and ignored, or in a submodule. */
  isAmbient?: boolean
}

export const LINK_MODE = '120000'
export const SUBMODULE_MODE = '160000'

/** A regular file of the work tree, cut just past the size limit. Nothing outside the work tree is read. */
export function readWorkFile(root: string, file: string): Buffer | undefined {
  const real = realPath(path.join(root, file))
  const stat = isInTree(treePath(root, real)) ? statOf(real) : undefined
  if (!stat?.isFile()) return undefined
  return stat.size > LIMITS.fileBytes ? Buffer.alloc(LIMITS.fileBytes + 1) : fs.readFileSync(real)
}

/** The files of one side of a change. Trees made from one another share the entries that are equal. */
export class Tree {
  constructor(
    private readonly repository: Repository,
    readonly entries: ReadonlyMap<string, Entry>,
    /** Whether a compiler can use the work tree in place of a copy. */
    readonly isWorkTree = false,
    /** Each submodule's commit, in the tree of a commit. */
    readonly submodules: ReadonlyMap<string, string> = new Map(),
    /** The submodules whose files are all among the entries, so that those on disk do not count. */
    private readonly listed: readonly string[] = [],
  ) {}

  get root(): string {
    return this.repository.root
  }

  has(file: string): boolean {
    return this.entries.has(file)
  }

  /** Reads these files from git, where they are not at hand, so that `read` can give them. */
  async load(files: Iterable<string>): Promise<void> {
    const wanted = [...files].flatMap((file) => this.entries.get(file) ?? []).filter((entry) => !entry.content)
    for (const [repository, entries] of groupBy(wanted, (entry) => entry.repository ?? this.repository)) {
      const blobs = await repository.readBlobs(unique(entries.flatMap((entry) => entry.blob ?? [])))
      for (const entry of entries) if (entry.blob) entry.content = blobs.get(entry.blob)
    }
  }

  /** A file's bytes; for a symbolic link, the path it names. */
  read(file: string): Buffer | undefined {
    const entry = this.entries.get(file)
    if (!entry || entry.content || entry.blob) return entry?.content
    if (!entry.isLink) return readWorkFile(this.root, file)
    const onDisk = path.join(this.root, file)
    const isLink = linkStatOf(onDisk)?.isSymbolicLink()
    return isLink ? Buffer.from(toPosix(fs.readlinkSync(onDisk))) : readWorkFile(this.root, file)
  }

  /** This tree with files replaced, added or, for `undefined`, taken away. */
  with(changes: Iterable<readonly [string, Entry | undefined]>): Tree {
    const entries = new Map(this.entries)
    for (const [file, entry] of changes) {
      if (entry) entries.set(file, entry)
      else entries.delete(file)
    }
    return new Tree(this.repository, entries, false, this.submodules, this.listed)
  }

  /** This tree with all the files of a submodule. Those that the work tree has are read from there. */
  withSubmodule(folder: string, files: ReadonlyMap<string, Entry>, isOnDisk: boolean): Tree {
    const entries = new Map(this.entries)
    for (const [file, entry] of files) entries.set(file, isOnDisk ? { isLink: entry.isLink, isAmbient: true } : entry)
    return new Tree(this.repository, entries, this.isWorkTree && isOnDisk, this.submodules, [...this.listed, folder])
  }

  withAmbient(ambient: ReadonlyMap<string, Entry>): Tree {
    const further = [...ambient].filter(([file]) => !this.listed.some((folder) => isWithin(file, folder)))
    if (further.length === 0) return this
    const entries = new Map([...further, ...this.entries])
    return new Tree(this.repository, entries, this.isWorkTree, this.submodules, this.listed)
  }
}

export async function commitTree(repository: Repository, commit: string): Promise<Tree> {
  const entries = new Map<string, Entry>()
  const submodules = new Map<string, string>()
  for (const row of await repository.list('ls-tree', '-r', '-z', '--full-tree', commit)) {
    const [mode, , id = ''] = row.slice(0, row.indexOf('\t')).split(' ')
    const file = row.slice(row.indexOf('\t') + 1)
    if (mode === SUBMODULE_MODE) submodules.set(file, id)
    else entries.set(file, { blob: id, isLink: mode === LINK_MODE })
  }
  return new Tree(repository, entries, false, submodules)
}

export interface WorkTree {
  tree: Tree
  untracked: string[]
}

/** Tracked and untracked files as they are on disk. What a sparse checkout left out comes from the index. */
export async function workTree(
  repository: Repository,
  untrackedAre: 'added' | 'ambient' | 'absent',
): Promise<WorkTree> {
  const rows = await repository.list('ls-files', '-z', '-t', '--stage', '--deleted', '--others', '--exclude-standard')
  const onDisk = (file: string) => linkStatOf(path.join(repository.root, file))
  const entries = new Map<string, Entry>()
  const untracked: string[] = []
  let equalsDisk = true
  for (const row of rows) {
    const file = row.slice(row.startsWith('?') ? 2 : row.indexOf('\t') + 1)
    if (row.startsWith('?')) {
      const stat = onDisk(file)
      if (!stat || stat.isDirectory()) continue
      if (untrackedAre === 'absent') equalsDisk = false
      if (untrackedAre === 'added') untracked.push(file)
      // A job's leftovers can hold credentials, so only what looks like code may be included.
      if (untrackedAre === 'added' || (untrackedAre === 'ambient' && isCode(file)))
        entries.set(file, { isLink: stat.isSymbolicLink(), isAmbient: untrackedAre === 'ambient' })
      continue
    }
    const [status, mode, blob] = row.split(' ')
    const isLeftOut = status === 'S' && !onDisk(file)
    if (isLeftOut) equalsDisk = false
    // git also calls a file deleted that it may not look at; `onDisk` fails on that one.
    if (status === 'R' && !onDisk(file)) entries.delete(file)
    else if (mode !== SUBMODULE_MODE) entries.set(file, { isLink: mode === LINK_MODE, ...(isLeftOut && { blob }) })
  }
  return { tree: new Tree(repository, entries, equalsDisk), untracked }
}

/** Headers that a build or a submodule put on disk. Both sides of a change may include them. */
export async function ambientFiles(repository: Repository): Promise<Map<string, Entry>> {
  const headers = [
    '*.h',
    '*.hh',
    '*.hpp',
    '*.hxx',
    '*.inc',
    '*.inl',
    '*.ipp',
    '*.def',
    '*/include/*',
    ':(exclude,glob)**/node_modules/**',
  ]
  const inSubmodules = async (): Promise<string[]> => {
    if (!statOf(path.join(repository.root, '.gitmodules'))) return []
    const [all, own] = await Promise.all([
      repository.list('ls-files', '-z', '--recurse-submodules'),
      repository.list('ls-files', '-z'),
    ])
    const owned = new Set(own)
    return all.filter((file) => !owned.has(file))
  }
  const found = await Promise.all([
    repository.list('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--', ...headers),
    inSubmodules(),
  ])
  return new Map(found.flat().map((file) => [file, { isAmbient: true }]))
}
