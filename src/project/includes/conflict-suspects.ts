import { includeFolderOf } from '../../conventions/include-folder.js'
import { lazy, memoize, unique, uniqueBy } from '../../model/collections.js'
import { folderOf, isSource } from '../../model/paths.js'
import { identifiersIn } from '../../model/text.js'
import type { Project } from '../project.js'
import { outlineOf, RANK } from '../scan/outline.js'
import type { NameKind } from '../scan/statement-names.js'
import { isStandardMacro, ownerOf } from '../stdlib/reserved-names.js'
import { globalNamesIn, posixHeadersOf, standardHeadersOf, withImpliedHeaders } from '../stdlib/standard-symbols.js'
import { isSystemHeader } from '../stdlib/system-headers.js'
import {
  findMentions,
  lineOf,
  namesDeclaredIn,
  ownFreshNames,
  type FreshName,
  type NewName,
  type SystemName,
  type TouchedHeader,
} from './fresh-names.js'
import { publicEntryOf } from './meeting.js'

// The text only proposes which two headers to try together. The compiler decides.

/** Every header spells these, and every standard header brings them. */
const EVERYWHERE = new Set(['size_t', 'wchar_t', 'NULL'])
/** Their macros are words of everyday code, and few programs include them. */
const RARE_HEADERS = /^(complex|tgmath|iso646|stdnoreturn|stdalign|threads)\.h$/

/** Two headers that a change may have set against each other. */
export interface Suspect {
  /** The touched header, and the line that gives the reason. */
  path: string
  line: number
  /** The name at stake; '' if it is not known. */
  name: string
  /** The file that has the name on this side: the touched header, or one that it newly includes. */
  home: string
  /** The file that has it on the other side, or `<name>`. */
  rival: string
  /** What a client includes to get each of the two. */
  entries: [string, string]
  /** The rival has the name only as an extension of the system, or few programs include it. */
  isSystemName?: boolean
}

/** What is new for the users of one header. A line of 0 is looked up once a name has a rival. */
interface Novelty {
  header: TouchedHeader
  own: FreshName[]
  included: FreshName[]
  words: string[]
  /** Those of its own that are macros or outside every namespace. */
  globals: string[]
}

/** Proposes the pairs of headers to try for one change. */
export class SuspectFinder {
  private readonly touched: Set<string>
  private readonly reachOf = memoize((path: string) => this.project.graph.reachFrom([path]))
  private readonly entryOf = memoize((path: string) => publicEntryOf(this.project, path))

  constructor(
    private readonly project: Project,
    private readonly headers: TouchedHeader[],
  ) {
    this.touched = new Set(headers.map(({ path }) => path))
  }

  private newIncludesOf({ path, older }: TouchedHeader) {
    const had = new Set(older?.file.includes().map(({ spelling }) => spelling))
    return this.project.history
      ? this.project.graph.edgesFrom(path).filter(({ include }) => !had.has(include.spelling))
      : []
  }

  /** What the headers that it newly includes declare. For a new header, what its includes conflict with is old. */
  private includedNames(header: TouchedHeader): FreshName[] {
    const { project } = this
    const before = header.older && project.history?.base.graph.reachFrom([header.older.path])
    return this.newIncludesOf(header).flatMap(({ to, include: { line, spelling = '' } }): FreshName[] => {
      if (to === undefined)
        return globalNamesIn(spelling)
          .filter((name) => !EVERYWHERE.has(name))
          .map((name) => ({ name, home: header.path, line, kind: 'declaration' }))
      const homes = before
        ? [...this.reachOf(to).keys()].filter((file) => !before.has(file) && !this.touched.has(file))
        : []
      return homes.flatMap((home) => ownFreshNames(project, { path: home }).map((fresh) => ({ ...fresh, line })))
    })
  }

  /** The words that its code newly uses, which a macro of another header would replace. */
  private newWordsOf({ path, older }: TouchedHeader): string[] {
    const old = new Set(identifiersIn(older?.file.body() ?? ''))
    return unique(identifiersIn(this.project.files.source(path).body())).filter((word) => !old.has(word))
  }

  private pairs(path: string, { name, home, line }: Omit<FreshName, 'kind'>, rivals: string[]): Suspect[] {
    const own = this.entryOf(path)
    return rivals.flatMap((rival): Suspect[] => {
      const other = rival.startsWith('<') ? rival : this.entryOf(rival)
      if (own === undefined || other === undefined) return []
      // A header that includes the other is compiled with it anyway.
      const isIncluded = this.reachOf(own).has(rival) || this.reachOf(other).has(home)
      return isIncluded ? [] : [{ path, line, name, home, rival, entries: [own, other] }]
    })
  }

  /** Those of the headers that may clash over a name, likeliest first. A namespace or a class may be declared again. */
  private rivalsAmong(headers: string[], { name, home, kind }: FreshName): string[] {
    const { files } = this.project
    const kindIn = (path: string): NameKind | undefined => namesDeclaredIn(files.source(path)).get(name)
    const onlyDeclaresAgain = (path: string): boolean =>
      [path, home].some((one) => kindIn(one) === 'forward') &&
      [path, home].every((one) => outlineOf(files.source(one)).plainClasses().has(name))
    const mayClash = (path: string): boolean =>
      kind === 'macro'
        ? files.source(path).identifiers().has(name)
        : kindIn(path) !== undefined &&
          (kindIn(path) !== 'namespace' || kindIn(home) !== 'namespace') &&
          !onlyDeclaresAgain(path)
    const rankOf = (path: string): number => RANK[kindIn(path) ?? 'namespace']
    return headers.filter(mayClash).sort((a, b) => rankOf(b) - rankOf(a))
  }

  private standardRivalsOf(path: string, name: string): string[] {
    const [header] = [...standardHeadersOf(name, 'c'), ...posixHeadersOf(name)]
    if (header === undefined || RARE_HEADERS.test(header)) return []
    const family = standardHeadersOf(name, 'c++')
    const isIncluded = [...this.reachOf(path).keys()].some((file) =>
      this.project.files
        .includes(file)
        .some(
          ({ spelling = '', branches }) =>
            withImpliedHeaders(spelling).some((one) => family.includes(one)) && branches.length === 0,
        ),
    )
    return isIncluded ? [] : [`<${header}>`]
  }

  /** A `using namespace`, or a library that is new to the project, brings names that no scan of the tree shows. */
  private unknownNamesAt(header: TouchedHeader): number | undefined {
    const { project } = this
    const base = project.history?.base
    const isNewLibrary = (spelling = ''): boolean =>
      !isSystemHeader(spelling) && base?.graph.edgesNaming(spelling.replace(/.*\//, '')).length === 0
    const library = this.newIncludesOf(header).find(
      ({ to, include }) => to === undefined && isNewLibrary(include.spelling),
    )
    const lines = project.files.source(header.path).bodyLines()
    return (
      library?.include.line ??
      header.older?.lines.added.find((line) => /^using\s+namespace\b/.test(lines[line - 1] ?? ''))
    )
  }

  private neighboursOf(path: string): string[] {
    const near = this.project.headers().filter((other) => includeFolderOf(other) === includeFolderOf(path))
    const isBeside = (other: string): boolean => folderOf(other) === folderOf(path)
    return [...near.filter(isBeside), ...near.filter((other) => !isBeside(other))]
  }

  private noveltyOf(header: TouchedHeader): Novelty {
    const own = ownFreshNames(this.project, header).map((fresh) => ({ ...fresh, line: 0 }))
    const qualified = lazy(() => new Set(outlineOf(this.project.files.source(header.path)).qualifiedNames()))
    const globals = own.flatMap(({ name, kind }) =>
      kind === 'macro' || name === 'bool' || qualified().has(name) ? name : [],
    )
    return { header, own, globals, included: this.includedNames(header), words: this.newWordsOf(header) }
  }

  /** Its new names against the headers that have them too. */
  private byName({ header: { path }, own, included }: Novelty, mentions: Map<string, Set<string>>): Suspect[] {
    return [...own, ...included].flatMap((fresh) => {
      const others = [...(mentions.get(fresh.name) ?? [])].filter((file) => !this.reachOf(path).has(file))
      return this.pairs(path, fresh, this.rivalsAmong(others, fresh))
    })
  }

  /** Its new words against the headers that make macros of them. */
  private byMacro({ header: { path }, words }: Novelty): Suspect[] {
    return words.flatMap((name) => {
      const definers = this.project.graph.definersOf(name).filter((file) => !isSource(file))
      const isMeant = definers.some((file) => this.reachOf(path).has(file))
      return isMeant ? [] : this.pairs(path, { name, home: path, line: 0 }, definers)
    })
  }

  /** A macro with a standard name is left to `macro-pollution`. */
  private byStandardName({ header: { path }, globals, words }: Novelty): Suspect[] {
    const macros = new Set(
      this.project.files
        .source(path)
        .defines()
        .map(({ name }) => name),
    )
    const isSystemMacro = (name: string): boolean => isStandardMacro(name) || name === 'errno' || name === 'assert'
    const names = [...globals, ...words.filter((name) => isSystemMacro(name) && !EVERYWHERE.has(name))]
    return names
      .filter((name) => !macros.has(name))
      .flatMap((name) => this.pairs(path, { name, home: path, line: 0 }, this.standardRivalsOf(path, name)))
  }

  private byNearness({ header }: Novelty): Suspect[] {
    const { path } = header
    const line = this.unknownNamesAt(header)
    return line === undefined ? [] : this.pairs(path, { name: '', home: path, line }, this.neighboursOf(path))
  }

  private readonly novelties = lazy(() =>
    this.headers.filter(({ path }) => this.entryOf(path) !== undefined).map((header) => this.noveltyOf(header)),
  )

  /** For each header, the names to look for in the system's headers. Those of ISO C and C++ are known without that. */
  newNames(): Map<string, NewName[]> {
    const isOpen = (name: string): boolean =>
      name === 'I' ||
      name === 'complex' ||
      (!name.startsWith('_') && ownerOf(name) !== 'language' && standardHeadersOf(name, 'c').length === 0)
    return new Map(
      this.novelties().map(({ header: { path }, globals, words }) => {
        const declared = new Set(globals)
        const isPollution = (name: string): boolean =>
          ownerOf(name) !== undefined && this.project.files.source(path).hasMacro(name)
        const names = unique([...globals, ...words]).filter((name) => isOpen(name) && !isPollution(name))
        return [path, names.map((name) => ({ name, isDeclared: declared.has(name) }))]
      }),
    )
  }

  private bySystemName({ header: { path } }: Novelty, found: readonly SystemName[] = []): Suspect[] {
    return found
      .flatMap(({ name, header }) => this.pairs(path, { name, home: path, line: 0 }, [`<${header}>`]))
      .map((suspect) => ({ ...suspect, isSystemName: true }))
  }

  find(systemNames: ReadonlyMap<string, SystemName[]>): Suspect[] {
    const novelties = this.novelties()
    const mentions = findMentions(
      this.project,
      new Set(novelties.flatMap(({ own, included }) => [...own, ...included].map(({ name }) => name))),
    )
    return novelties.flatMap((novelty) => {
      const { path, older } = novelty.header
      const all = [
        ...this.byName(novelty, mentions),
        ...this.byMacro(novelty),
        ...this.byStandardName(novelty),
        ...this.bySystemName(novelty, systemNames.get(path)),
        ...this.byNearness(novelty),
      ]
      return uniqueBy(all, ({ rival, name }) => `${rival}\0${name}`).map((suspect) => ({
        ...suspect,
        line: suspect.line || lineOf(this.project.files.source(path), suspect.name, older),
      }))
    })
  }
}
