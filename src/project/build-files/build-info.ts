import type { Conventions } from '../../conventions/conventions.js'
import { groupBy, lazy, memoize, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { baseName, isWithin } from '../../model/paths.js'
import type { Files } from '../scan/files.js'
import type { CompileDatabase } from './database/compile-database.js'
import type { CommandOutput, ExportList, Package, Setting, Unread } from './facts/facts.js'
import { readInstalls, type InstalledHeader, type InstallList } from './facts/installed.js'
import { makerOfOnlyPrograms } from './facts/products.js'
import type { Build } from './read-build.js'
import type { StandIn } from './generated/stand-ins.js'
import { soleLanguageOf } from './facts/standards.js'
import { generatorInputsOf, isNamedByBuild, isSample, twinsOf } from './generated/twins.js'
import { TargetInfo } from './target-info.js'

/** What the build says about one side. Each answer is worked out on first use. */
export class BuildInfo extends TargetInfo {
  constructor(
    files: Files,
    conventions: Conventions,
    build: Build,
    private readonly standIns: readonly StandIn[],
    readonly database?: CompileDatabase,
  ) {
    super(files, conventions, build)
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

  /** A part of the build that could not be evaluated, and that may install this header. */
  unknownInstallOf(file: string): Unread | undefined {
    return this.installs().unknownPartFor(file)
  }

  /** The build file that makes programs, if the build makes nothing else, and cannot be installing a header. */
  readonly programsMadeBy = lazy((): string | undefined =>
    this.installLists().length > 0 ? undefined : makerOfOnlyPrograms(this.build, this.files, this.conventions),
  )

  /** Whether what the build says depends on the content of a file. */
  reads(file: string): boolean {
    return this.build.inputs.has(file)
  }

  installedSpelling(header: string): string | undefined {
    return this.installed().get(header)?.spelling
  }

  /** What could not be evaluated in one build system. */
  unreadIn(system: string): string[] {
    const { usual, possible } = this.build.systems.find(({ name }) => name === system) ?? {}
    return [...(usual?.unread ?? []), ...(possible?.unread ?? [])].map(({ what }) => what)
  }

  /** Whether some build gives clients a folder that holds a file, or may in a part that `earlier` did not have. */
  mayOffer(file: string, earlier: BuildInfo): boolean {
    return (
      this.all(({ targets }) => targets).some(({ client }) =>
        client.folders.some(({ value }) => isWithin(file, value)),
      ) ||
      this.build.systems.some(({ name }) => this.unreadIn(name).some((what) => !earlier.unreadIn(name).includes(what)))
    )
  }

  /** The build files that could not be read to their end, each with the cause. */
  failures(): Setting[] {
    return uniqueBy(
      this.all(({ failures }) => failures),
      ({ buildFile }) => buildFile,
    )
  }

  /** Whether `configure` could add anything: CMake or Meson reads this build file, or any, and has not been run. */
  mayConfigure(buildFile?: string): boolean {
    const systems = this.build.systems.filter(({ name }) => name === 'CMake' || name === 'Meson')
    return (
      !systems.some(({ isConfigured }) => isConfigured) &&
      systems.some(({ possible }) => buildFile === undefined || possible.buildFiles.has(buildFile))
    )
  }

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

  /** The command of the build that writes a header, which no stand-in can replace. */
  generates(spelling: string): CommandOutput | undefined {
    const name = baseName(spelling)
    return this.all(({ commandOutputs }) => commandOutputs).find(({ value }) => baseName(value) === name)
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
