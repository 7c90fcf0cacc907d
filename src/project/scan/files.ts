import type { Entry, Tree } from '../../git/tree.js'
import { LIMITS } from '../../limits/index.js'
import { groupBy, lazy } from '../../model/collections.js'
import { baseName, folderOf, isInTree, isWithin, relativeTo } from '../../model/paths.js'
import { decode, digest, joinPath } from '../../system/files.js'
import { SourceFile, type Include } from './source-file.js'
import { FileTokens } from './tokens.js'

/** The little that is kept of every file, so that a whole tree fits in memory. */
interface Summary {
  includes: Include[]
  guard?: string
}

// Kept by entry, so that both sides share the work on a file that did not change.
const sources = new WeakMap<Entry, SourceFile>()
const summaries = new WeakMap<Entry, Summary>()
const tokens = new WeakMap<Entry, FileTokens>()
const digests = new WeakMap<Entry, string>()

/** The files of a tree as a compiler would find them: by name, through symbolic links. */
export class Files {
  constructor(readonly tree: Tree) {}

  /** Each symbolic link with the path that it names. */
  readonly links = lazy(() => {
    const links = new Map<string, string>()
    for (const [path, { isLink }] of this.tree.entries) {
      if (!isLink) continue
      const target = this.tree.read(path)?.toString() ?? ''
      links.set(path, target.startsWith('/') ? target : joinPath(folderOf(path), target))
    }
    return links
  })

  /** The regular file that a path leads to, if that is in the tree. */
  find(path: string): string | undefined {
    let current = path
    for (let hop = 0; hop < LIMITS.linkHops && isInTree(current); hop++) {
      const entry = this.tree.entries.get(current)
      if (entry && !entry.isLink) return current
      let link = current
      while (link && !this.links().has(link)) link = folderOf(link)
      if (!link) return undefined
      current = joinPath(this.links().get(link) ?? '', relativeTo(link, current))
    }
    return undefined
  }

  private readonly byBaseName = lazy(() => {
    const paths = [...this.tree.entries.keys()]
    const throughLinks = [...this.links()]
      .filter(([, target]) => !this.tree.has(target))
      .flatMap(([link, folder]) =>
        paths.filter((path) => isWithin(path, folder)).map((path) => `${link}/${relativeTo(folder, path)}`),
      )
    return groupBy([...paths, ...throughLinks], baseName)
  })

  named(name: string): string[] {
    return this.byBaseName().get(name) ?? []
  }

  /** The paths that an include of this spelling could mean, given some search folder. */
  endingIn(spelling: string): string[] {
    return this.named(baseName(spelling)).filter((path) => path === spelling || path.endsWith(`/${spelling}`))
  }

  isAmbient(path: string): boolean {
    return this.tree.entries.get(path)?.isAmbient ?? false
  }

  text(path: string): string {
    return decode(this.tree.read(path) ?? Buffer.alloc(0))
  }

  private remember<T>(
    store: WeakMap<Entry, T>,
    path: string,
    compute: (bytes: Buffer, entry: Entry) => T,
  ): T | undefined {
    const entry = this.tree.entries.get(path)
    if (!entry) return undefined
    if (!store.has(entry)) {
      const bytes = this.tree.read(path)
      if (bytes) store.set(entry, compute(bytes, entry))
    }
    return store.get(entry)
  }

  source(path: string): SourceFile {
    return this.remember(sources, path, (bytes) => new SourceFile(bytes)) ?? new SourceFile(Buffer.alloc(0))
  }

  private summary(path: string): Summary {
    const summary = this.remember(summaries, path, (bytes, entry) => {
      const source = sources.get(entry) ?? new SourceFile(bytes)
      const { macro, definition, mismatched } = source.guard()
      // A copy, because a slice of a string keeps all of it alive. Not of the branches, whose chain can be too deep.
      const includes = source.includes().map(({ branches, ...include }) => ({ ...structuredClone(include), branches }))
      return { includes, guard: definition && !mismatched ? structuredClone(macro) : undefined }
    })
    return summary ?? { includes: [] }
  }

  includes(path: string): Include[] {
    return this.summary(path).includes
  }

  /** The macro of a sound guard. */
  guardOf(path: string): string | undefined {
    return this.summary(path).guard
  }

  tokens(path: string): FileTokens {
    const read = (): Buffer | undefined => this.tree.read(path)
    const entry = this.tree.entries.get(path)
    const known = (entry && tokens.get(entry)) ?? new FileTokens(read)
    if (entry) tokens.set(entry, known)
    return known
  }

  digest(path: string): string | undefined {
    return this.remember(digests, path, digest)
  }
}
