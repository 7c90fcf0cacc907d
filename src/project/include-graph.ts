import type { Conventions } from '../conventions/conventions.js'
import { includeFolderOf } from '../conventions/include-folder.js'
import { best, groupBy, lazy, memoize, reach, unique, uniqueBy } from '../model/collections.js'
import { baseName, folderOf, hasFragmentName, isCode, isWithin, mayBeHeader, stemOf } from '../model/paths.js'
import { joinPath } from '../system/files.js'
import { ComputedIncludes } from './include-graph-macros.js'
import type { Files } from './scan/files.js'
import { Macros, possibleDefiners } from './scan/macros.js'
import { probedHeaders, type Include } from './scan/source-file.js'
import { isStandardHeader, isSystemHeader } from './stdlib/system-headers.js'

export interface Edge {
  from: string
  include: Include
  /** The file of the tree that it means, if any. */
  to?: string
  /** The search folder that this takes; none for a path relative to the includer. */
  root?: string
}

export interface Hints {
  /** Search folders that the user or the build named. */
  folders: string[]
  /** Those that some target of the build searches. */
  searched: () => Iterable<string>
  hasTemplate: (spelling: string) => boolean
  /** Whether an include may be taken to mean a file under this guessed search folder. */
  allows: (from: string, spelling: string, root: string) => boolean
}

function sharedDepth(a: string, b: string): number {
  const others = b.split('/')
  const differing = a.split('/').findIndex((name, index) => name !== others[index])
  return differing < 0 ? others.length : differing
}

const nameIn = ({ include, to = '' }: Edge): string => baseName(include.spelling ?? to)

/** Who includes whom, in every conditional branch, with the search folders inferred from the tree. */
export class IncludeGraph {
  constructor(
    private readonly files: Files,
    private readonly conventions: Conventions,
    private readonly hints: Hints,
  ) {}

  resolve(from: string, { spelling, angled }: Pick<Include, 'spelling' | 'angled'>): Pick<Edge, 'to' | 'root'> {
    if (spelling === undefined) return {}
    const under = (folder: string): string | undefined => this.files.find(joinPath(folder, spelling))
    const beside = angled ? undefined : under(folderOf(from))
    if (beside) return { to: beside }
    const own = includeFolderOf(from)
    const certain = [own, ...this.hints.folders].find((folder) => folder !== undefined && under(folder))
    const root = certain ?? this.guessRoot(from, spelling, angled)
    return root === undefined ? {} : { to: under(root), root }
  }

  private guessRoot(from: string, spelling: string, angled: boolean): string | undefined {
    const isSystem = isSystemHeader(spelling)
    if (isSystem && angled) return undefined
    // Projects have a `link.h` or an `err.h` of their own far more often than a `string.h`.
    const mayShadow = (root: string): boolean =>
      baseName(root) === 'include' || (/^(inc|src)$/.test(baseName(root)) && !isStandardHeader(spelling))
    const isRemote = (root: string): boolean => {
      const path = `${root}/-`
      return (
        (this.conventions.isAuxiliary(path) || this.conventions.otherPlatformIn(path) !== undefined) &&
        sharedDepth(from, root) === 0
      )
    }
    // No path ends in such a spelling, and any folder might serve, so only those of the build count.
    if (spelling.startsWith('../'))
      return [...this.hints.searched()].find((root) => this.files.find(joinPath(root, spelling)) !== undefined)
    const roots = this.files
      .endingIn(spelling)
      .map((path) => path.slice(0, Math.max(0, path.length - spelling.length - 1)))
      .filter((root) => this.files.find(joinPath(root, spelling)) !== from && this.hints.allows(from, spelling, root))
      .filter((root) => {
        if (isWithin(from, root) || this.files.isAmbient(joinPath(root, spelling))) return true
        // A namesake in some other corner is not the generated or system header that was meant.
        if (this.hints.hasTemplate(spelling) || (isSystem && !mayShadow(root))) return false
        return (
          !isRemote(root) ||
          this.conventions.isAuxiliary(from) ||
          this.conventions.otherPlatformIn(from) !== undefined ||
          spelling.includes('/')
        )
      })
    return best(
      roots,
      (root) =>
        sharedDepth(from, root) * 4 +
        (isWithin(from, root) ? 2 : 0) +
        (baseName(root) === 'include' ? 3 : 0) -
        (this.conventions.otherPlatformIn(root) && !this.conventions.otherPlatformIn(from) ? 20 : 0) -
        (isRemote(root) || this.conventions.isVendored(`${root}/-`) ? 10 : 0) -
        (this.files.isAmbient(joinPath(root, spelling)) ? 40 : 0),
    )
  }

  private readonly definers = lazy(() => possibleDefiners(this.files, this.codeFiles()))

  /** The project's files that define a macro. */
  readonly definersOf = (macro: string): string[] =>
    this.definers()(macro).filter((path) => this.files.source(path).hasMacro(macro))

  private readonly computed = lazy(() => new ComputedIncludes(this.files, this.definersOf))

  /** One edge for each file of the tree that the macro may name. */
  private computedEdges(from: string, include: Include): Edge[] {
    const directive = this.files.source(from).directives.find(({ line }) => line === include.line)
    const edges = this.computed()
      .spellingsOf(directive?.argument ?? '')
      .map((spelling) => ({ from, include, ...this.resolve(from, { spelling, angled: false }) }))
      .filter(({ to }) => to !== undefined && to !== from)
    return edges.length > 0 ? uniqueBy(edges, ({ to }) => to) : [{ from, include }]
  }

  /** Whether an `#include MACRO` that has too many expansions to follow may name a file. */
  mayBeIncludedUnseen(path: string): boolean {
    this.includersByName()
    return this.computed().mayBeLeftOut(stemOf(path))
  }

  readonly edgesFrom = memoize((from: string): Edge[] =>
    this.files
      .includes(from)
      .flatMap((include) =>
        include.spelling === undefined
          ? this.computedEdges(from, include)
          : { from, include, ...this.resolve(from, include) },
      ),
  )

  /** The project's own C and C++ files. */
  readonly codeFiles = lazy(() =>
    [...this.files.tree.entries]
      .filter(([path, entry]) => isCode(path) && !entry.isAmbient && !entry.isLink && !this.isProse(path))
      .map(([path]) => path),
  )

  /** A file without an ending may be notes that quote an `#include`. A header of that kind opens with a directive. */
  private isProse(path: string): boolean {
    if (baseName(path).includes('.') || includeFolderOf(path) !== undefined) return false
    return !/^\s*#\s*(if|include|pragma|define)/.test(this.files.source(path).code)
  }

  private namesIncludedBy(from: string): string[] {
    const includes = this.files.includes(from)
    return includes.some(({ spelling }) => spelling === undefined)
      ? this.edgesFrom(from).map(nameIn)
      : includes.map(({ spelling = '' }) => baseName(spelling))
  }

  /** With the includers in submodules and generated files that the project's own code can reach. */
  private readonly includersByName = lazy(() => {
    const includers = new Map<string, string[]>()
    const files = new Set(this.codeFiles())
    for (const from of files) {
      for (const name of this.namesIncludedBy(from)) {
        const known = includers.get(name)
        if (known) known.push(from)
        else {
          includers.set(name, [from])
          for (const path of this.files.named(name)) if (this.files.isAmbient(path)) files.add(path)
        }
      }
    }
    return includers
  })

  private readonly edgesByName = memoize((from: string) => groupBy(this.edgesFrom(from), nameIn))

  /** The includes that name a file of this name, wherever they lead. */
  edgesNaming(name: string): Edge[] {
    return unique(this.includersByName().get(name) ?? []).flatMap((from) => this.edgesByName(from).get(name) ?? [])
  }

  private readonly linksTo = lazy(() => groupBy(this.files.links().keys(), (link) => this.files.find(link)))

  private readonly edgesByTarget = memoize((name: string) => groupBy(this.edgesNaming(name), ({ to }) => to))

  readonly edgesTo = memoize((path: string): Edge[] => {
    const names = unique([path, ...(this.linksTo().get(path) ?? [])].map(baseName))
    return names.flatMap((name) => this.edgesByTarget(name).get(path) ?? [])
  })

  isHeader(path: string): boolean {
    if (!hasFragmentName(path) || this.edgesTo(path).length > 0) return mayBeHeader(path)
    // Like <vector>, a header without an ending may have no includer in the project.
    const { opening, pragmaOnce } = this.files.source(path).guard()
    return !baseName(path).includes('.') && (opening !== undefined || pragmaOnce)
  }

  private readonly resolvedFrom = memoize((from: string) =>
    this.edgesFrom(from).filter((edge): edge is Edge & { to: string } => edge.to !== undefined),
  )

  /** The files that these include, directly or not, nearest first. */
  reachFrom(starts: Iterable<string>, follows: (edge: Edge) => boolean = () => true): Map<string, string | undefined> {
    return reach(starts, (path) =>
      this.resolvedFrom(path)
        .filter(follows)
        .map(({ to }) => to),
    )
  }

  /** Those of a file and of all that it may include. */
  macrosVisibleIn(path: string): Macros {
    return new Macros(this.files, this.reachFrom([path]).keys())
  }

  /** The files that include these, directly or not, nearest first. */
  reaching(starts: Iterable<string>, follows: (edge: Edge) => boolean = () => true): Map<string, string | undefined> {
    return reach(starts, (path) =>
      this.edgesTo(path)
        .filter(follows)
        .map(({ from }) => from),
    )
  }

  private readonly allHeaders = lazy(() => [...this.files.tree.entries.keys()].filter(mayBeHeader))

  private readonly possibleTargets = memoize((from: string): string[] => {
    const source = this.files.source(from)
    const spellings = [...source.includes().map(({ spelling }) => spelling), ...probedHeaders(source.code)]
    const paths = spellings.flatMap((spelling) =>
      spelling === undefined
        ? this.allHeaders()
        : this.files.endingIn(joinPath('', spelling).replace(/^(\.\.\/)+/, '')),
    )
    return unique(paths.flatMap((path) => this.files.find(path) ?? []))
  })

  /** Every file that a compiler could read for these, whatever the search folders and macros. */
  footprint(starts: Iterable<string>): string[] {
    return [...reach(starts, this.possibleTargets).keys()]
  }
}

/** Where a macro gives the name, the file is only one that it may name. */
export const isUnconditional = ({ include }: Edge): boolean =>
  include.branches.length === 0 && include.spelling !== undefined
