import type { Conventions } from '../../conventions/conventions.js'
import { best, groupBy, lazy, memoize, unique, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { baseName, folderOf, isWithin } from '../../model/paths.js'
import type { Files } from '../scan/files.js'
import { TargetIndex } from './build-targets.js'
import type { CompileDatabase } from './compile-database.js'
import {
  noSettings,
  type BuildFacts,
  type BuildTarget,
  type CompileSettings,
  type ExportList,
  type Package,
  type Setting,
  type StandardSetting,
} from './facts.js'
import { installListOf, type InstalledHeader, type InstallList } from './installed.js'
import { treePathOf } from './locations.js'
import type { Build } from './read-build.js'
import type { StandIn } from './stand-ins.js'
import { generatorInputsOf, isNamedByBuild, isSample, twinsOf } from './twins.js'

export interface StandardEvidence {
  /** Years, ascending: 11, 17. */
  years: number[]
  /** The build asks for these, not just for at least these. */
  exact: boolean
  buildFile: string
}

/** C's years wrap around: 99 comes before 11. */
const sinceEpoch = (year: number): number => (year > 80 ? year - 100 : year)

/** What the build says about one side. Each answer is worked out on first use. */
export class BuildInfo {
  constructor(
    private readonly files: Files,
    private readonly conventions: Conventions,
    private readonly build: Build,
    private readonly standIns: readonly StandIn[],
    readonly database?: CompileDatabase,
  ) {}

  /** Facts of the default builds, then of those with other options. */
  private all<T>(select: (facts: BuildFacts) => readonly T[]): T[] {
    const { systems } = this.build
    return [...systems.flatMap(({ usual }) => select(usual)), ...systems.flatMap(({ possible }) => select(possible))]
  }

  /** The folders of the tree that the compilation database searches for includes. */
  searchFolders(): string[] {
    return this.database?.folders() ?? []
  }

  /** Whether some target searches this folder. */
  searches(folder: string): boolean {
    return this.searchedFolders().has(folder)
  }

  private readonly searchedFolders = lazy(
    () =>
      new Set(
        this.all(({ targets }) => targets).flatMap(({ own, client }) =>
          [...own.folders, ...client.folders].map(({ value }) => value),
        ),
      ),
  )

  /** One list for each build system that installs headers. */
  readonly installLists = lazy((): InstallList[] => {
    const byLocation = new Map(this.standIns.map(({ location, path }) => [location, path]))
    const byName = new Map(this.standIns.map(({ path }) => [baseName(path), path]))
    // Another build system's version of a generated header is the same header.
    const standInAt = (location: string): string | undefined =>
      byLocation.get(location) ??
      (this.files.find(treePathOf(location) ?? '') ? undefined : byName.get(baseName(location)))
    return this.build.systems
      .map((system) => installListOf(system, this.files, this.conventions, standInAt))
      .filter(({ headers, isComplete }) => headers.size > 0 || !isComplete)
  })

  /** The first list that is complete and holds more than generated headers, with the lists before it. */
  private readonly decidingLists = lazy(() => {
    const generated = new Set(this.standIns.filter(({ isOwn }) => !isOwn).map(({ path }) => path))
    const lists = this.installLists()
    const last = lists.findIndex(
      ({ headers, isComplete }) => isComplete && [...headers.keys()].some((path) => !generated.has(path)),
    )
    return { lists: last < 0 ? lists : lists.slice(0, last + 1), isComplete: last >= 0 }
  })

  /** Whether the install lists are complete, and for a file, whether they come from a project that holds it. */
  isInstallKnown(file?: string): boolean {
    const { lists, isComplete } = this.decidingLists()
    return (
      isComplete &&
      (file === undefined || lists.some(({ folders }) => folders.some((folder) => isWithin(file, folder))))
    )
  }

  /** Also what the project's other build systems name one by one, as a pattern in those is too often careless. */
  readonly installed = lazy((): ReadonlyMap<string, InstalledHeader> => {
    const deciding = new Map(
      this.decidingLists()
        .lists.toReversed()
        .flatMap(({ headers }) => [...headers]),
    )
    const named = this.installLists()
      .filter(({ system, headers }) => system !== 'Bazel' && [...headers.keys()].some((path) => deciding.has(path)))
      .flatMap(({ headers }) => [...headers].filter(([path, { isNamed }]) => isNamed && !deciding.has(path)))
    return new Map([...deciding, ...named])
  })

  isInstalled(file: string): boolean {
    return this.installed().has(file)
  }

  installedSpelling(header: string): string | undefined {
    return this.installed().get(header)?.spelling
  }

  /** What could not be evaluated in one build system. */
  unreadIn(system: string): string[] {
    const { usual, possible } = this.build.systems.find(({ name }) => name === system) ?? {}
    return [...(usual?.unread ?? []), ...(possible?.unread ?? [])].map(({ what }) => what)
  }

  /** The build files that could not be read to their end, each with the cause. */
  failures(): Setting[] {
    return uniqueBy(
      this.all(({ failures }) => failures),
      ({ buildFile }) => buildFile,
    )
  }

  private readonly indexes = lazy(() =>
    this.build.systems.map(({ usual }) => new TargetIndex(usual.targets, this.conventions)),
  )

  private readonly targetsOf = memoize(
    (file: string): BuildTarget[] =>
      this.indexes()
        .map((index) => index.of(file))
        .find((targets) => targets.length > 0) ?? [],
  )

  /** What the build gives to the code that uses a header's library. */
  clientSettings(header: string): CompileSettings {
    return this.targetsOf(header)[0]?.client ?? noSettings()
  }

  /** What a file's own target is compiled with. */
  ownSettings(file: string): CompileSettings {
    return this.targetsOf(file)[0]?.own ?? noSettings()
  }

  isHeaderOnly(header: string): boolean {
    const targets = this.targetsOf(header)
    return targets.length > 0 && targets.every(({ kind }) => kind === 'header-only')
  }

  /** The build file that hides the library's symbols unless they are marked for export. */
  hidesSymbols(header: string): string | undefined {
    return this.targetsOf(header).find((target) => target.hidesSymbols)?.buildFile
  }

  /** The least standard that clients are given, where every target that may hold the header names one. */
  promisedStandard(header: string, language: Language): { year: number; buildFile: string } | undefined {
    const promises = this.targetsOf(header).map(({ standards }) =>
      standards.filter((standard) => standard.kind === 'promised' && standard.language === language),
    )
    const latest = promises.every(({ length }) => length > 0)
      ? best(promises.flat(), ({ year }) => sinceEpoch(year))
      : undefined
    return latest && { year: latest.year, buildFile: latest.buildFile }
  }

  cppStandard(file: string): StandardEvidence | undefined {
    const isAbove = ({ buildFile }: { buildFile: string }): boolean => isWithin(file, folderOf(buildFile))
    const applies = (standard: { buildFile: string }): boolean =>
      isAbove(standard) ||
      (/\.(cmake|mk|gypi|pri)$/.test(standard.buildFile) && !this.conventions.isAuxiliary(standard.buildFile))
    const ofTargets = this.targetsOf(file).flatMap(({ standards }) => standards)
    const isCpp = ({ language }: StandardSetting): boolean => language === 'c++'
    const ofFolders = this.folderStandards().map((standards) => standards.filter(applies).filter(isCpp))
    const own = [...ofTargets.filter(isCpp), ...(ofFolders[0] ?? [])]
    const found = own.length > 0 ? own : (ofFolders.find(({ length }) => length > 0) ?? [])
    if (!found[0]) return undefined
    return {
      years: unique(found.map(({ year }) => year)).sort((a, b) => a - b),
      exact: found.some((standard) => standard.kind === 'exact' && isAbove(standard)),
      buildFile: found[0].buildFile,
    }
  }

  /** Those of each build, the most trusted first. */
  private readonly folderStandards = lazy(() =>
    this.all(({ standards }) => [uniqueBy(standards, (standard) => JSON.stringify(standard))]),
  )

  /** The only language that the nearest project declares. */
  soleLanguage(file: string): Language | undefined {
    const around = this.all(({ projects }) => projects).filter(({ buildFile }) => isWithin(file, folderOf(buildFile)))
    const nearest = best(
      around.filter(({ languages }) => languages.length > 0),
      ({ buildFile }) => folderOf(buildFile).length,
    )
    const languages = unique(
      around.filter(({ buildFile }) => buildFile === nearest?.buildFile).flatMap((project) => project.languages),
    )
    return languages.length === 1 ? languages[0] : undefined
  }

  private readonly definitions = lazy(() => {
    const ofTargets = this.all(({ targets }) => targets).flatMap(({ own }) => own.defines)
    const ofFlags = this.all(({ flags }) => flags).filter(({ value }) => /^[-/]D/.test(value))
    const defines = [...ofTargets, ...ofFlags.map(({ value, buildFile }) => ({ value: value.slice(2), buildFile }))]
    return groupBy(defines, ({ value }) => /^\w*/.exec(value)?.[0])
  })

  /** Where some build defines a macro, and its value if that is plain. */
  definitionOf(macro: string): { value?: string; buildFile: string } | undefined {
    const [definition] = this.definitions().get(macro) ?? []
    const value = /^\w+=([\w.]*)$/.exec(definition?.value ?? '')?.[1]
    return definition && { buildFile: definition.buildFile, ...(value !== undefined && { value }) }
  }

  /** The build file that makes the compiler read this header first. */
  forcing(header: string): string | undefined {
    return this.all(({ flags }) => flags).find(({ value }, index, flags) => {
      const isNamed =
        /^(SHELL:)?(-include|[-/]FI)$/.test(flags[index - 1]?.value ?? '') || /^(-include|[-/]FI)./.test(value)
      return isNamed && baseName(value.replace(/^(-include|[-/]FI)|["']/g, '')) === baseName(header)
    })?.buildFile
  }

  /** The build file that marks a file SKIP_LINTING. */
  skipsLinting(file: string): string | undefined {
    return this.unlinted().get(file)
  }

  private readonly unlinted = lazy(
    () =>
      new Map(
        this.build.systems.flatMap(({ usual }) => usual.unlinted).map(({ value, buildFile }) => [value, buildFile]),
      ),
  )

  readonly packages = lazy((): Package[] =>
    uniqueBy(
      this.all(({ packages }) => packages),
      ({ name }) => name,
    ),
  )

  /** The build file that looks for a header on the system. */
  looksForHeader(spelling: string): string | undefined {
    return this.all(({ soughtHeaders }) => soughtHeaders).find(({ value }) => value === spelling)?.buildFile
  }

  /** The build file that has a header written by a program, which no stand-in can replace. */
  generates(spelling: string): string | undefined {
    const name = baseName(spelling)
    return this.all(({ commandOutputs }) => commandOutputs).find(({ value }) => baseName(value) === name)?.buildFile
  }

  /** The lists of exported symbols that the linker is given. Their content is loaded. */
  readonly exportLists = lazy((): ExportList[] =>
    uniqueBy(
      this.all(({ exportLists }) => exportLists),
      ({ path }) => path,
    ),
  )

  /** The file that a header of this spelling is generated from, going by its name. */
  readonly templateOf = memoize((spelling: string): string | undefined => {
    const { files, conventions } = this
    const twins = twinsOf(files, conventions, spelling).filter(
      (twin) => !isSample(twin) && isNamedByBuild(files, conventions, twin, spelling),
    )
    return twins[0] ?? generatorInputsOf(files, spelling)[0]
  })
}
