import type { Conventions } from '../../conventions/conventions.js'
import { best, groupBy, isDefined, lazy, memoize, unique, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { baseName, folderOf, isWithin } from '../../model/paths.js'
import { isWarningOption } from '../../toolchain/flags.js'
import type { Files } from '../scan/files.js'
import { TargetIndex } from './facts/build-targets.js'
import type { CompileDatabase } from './database/compile-database.js'
import {
  noSettings,
  type BuildFacts,
  type BuildTarget,
  type CompileSettings,
  type CrossCompiler,
  type Declared,
  type ExportList,
  type Package,
  type Setting,
  type StandardSetting,
} from './facts/facts.js'
import { readInstalls, type InstalledHeader, type InstallList } from './facts/installed.js'
import type { Build } from './read-build.js'
import type { StandIn } from './generated/stand-ins.js'
import { cppStandardOf, promisedBy, soleLanguageOf, type StandardEvidence } from './facts/standards.js'
import { generatorInputsOf, isNamedByBuild, isSample, twinsOf } from './generated/twins.js'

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

  /** The folders that some target searches. */
  readonly searchedFolders = lazy(
    () =>
      new Set(
        this.all(({ targets }) => targets).flatMap(({ own, client }) =>
          [...own.folders, ...client.folders].map(({ value }) => value),
        ),
      ),
  )

  private readonly installs = lazy(() => readInstalls(this.build, this.files, this.conventions, this.standIns))

  /** One list for each build system that installs headers. */
  installLists(): InstallList[] {
    return this.installs().lists
  }

  /** Whether the install lists are complete, and for a file, whether they come from a project that holds it. */
  isInstallKnown(file?: string): boolean {
    return this.installs().knownFolders.some((folder) => file === undefined || isWithin(file, folder))
  }

  installed(): ReadonlyMap<string, InstalledHeader> {
    return this.installs().headers
  }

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

  private readonly indexOf = memoize(({ targets }: BuildFacts) => new TargetIndex(targets, this.conventions))

  private readonly indexes = lazy(() => this.build.systems.map(({ usual }) => this.indexOf(usual)))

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

  private readonly targetCompiling = memoize((file: string) =>
    this.indexes()
      .map((index) => index.compiling(file))
      .find(isDefined),
  )

  /** What the sources of a file's target read first. Its clients get only those of `clientSettings`. */
  precompiledHeaders(file: string): Setting[] {
    return this.targetCompiling(file)?.own.precompiled ?? []
  }

  /** The `-W` and `-pedantic` flags with which a default build compiles the sources around a file. */
  warningFlags(file: string): Setting[] {
    const above = this.build.systems.map(({ usual }) =>
      usual.flags.filter(({ buildFile }) => isWithin(file, folderOf(buildFile))),
    )
    const flags = this.targetCompiling(file)?.own.options ?? above.find(({ length }) => length > 0) ?? []
    return uniqueBy(flags, ({ value }) => value).filter(
      ({ value }) => /^-(W|pedantic)/.test(value) && isWarningOption({ name: value }),
    )
  }

  /** The compiler for another machine that a default build uses for a file, unless a more trusted build compiles it too. */
  crossCompilerOf(file: string): CrossCompiler | undefined {
    for (const [position, { usual }] of this.build.systems.entries()) {
      const covering = usual.crossCompilers.filter(({ folders }) => folders.some((folder) => isWithin(file, folder)))
      const nearest = best(covering, ({ buildFile }) => (isWithin(file, folderOf(buildFile)) ? buildFile.length : 0))
      if (nearest || this.indexes()[position]?.compiling(file)) return nearest
    }
    return undefined
  }

  /** The version of the outermost project, as the most trusted build that states one has it. */
  version(): Declared | undefined {
    const projects = this.build.systems
      .flatMap(({ usual }) => usual.projects.slice(0, 1))
      .filter(({ version }) => version)
    return best(projects, ({ buildFile }) => -buildFile.split('/').length)?.version
  }

  /** The shared libraries that may hold a header's functions, each with its soversion, in every build system. */
  soversionsOf(header: string): (Declared & { library: string })[] {
    return this.build.systems.flatMap(({ usual, possible }) => {
      const [targets = []] = unique([usual, possible])
        .map((facts) =>
          this.indexOf(facts)
            .of(header)
            .flatMap(({ name, soversion }) => (soversion ? { ...soversion, library: name } : [])),
        )
        .filter(({ length }) => length > 0)
      return targets
    })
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
    return promisedBy(this.targetsOf(header), language)
  }

  /** Every standard that a header's targets are compiled with or promise, and those set for the folders above it. */
  standardsOf(header: string): StandardSetting[] {
    const [ofFolders = []] = this.folderStandards().map((all) =>
      all.filter(({ buildFile }) => isWithin(header, folderOf(buildFile))),
    )
    return [...this.targetsOf(header).flatMap(({ standards }) => standards), ...ofFolders]
  }

  cppStandard(file: string): StandardEvidence | undefined {
    return cppStandardOf(file, this.targetsOf(file), this.folderStandards(), this.conventions)
  }

  /** Those of each build, the most trusted first. */
  private readonly folderStandards = lazy(() =>
    this.all(({ standards }) => [uniqueBy(standards, (standard) => JSON.stringify(standard))]),
  )

  /** The only language that the nearest project declares. */
  soleLanguage(file: string): Language | undefined {
    return soleLanguageOf(
      file,
      this.all(({ projects }) => projects),
    )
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
