import type { Conventions } from '../../conventions/conventions.js'
import { best, isDefined, lazy, memoize, unique, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { folderOf, hasHeaderName, isWithin } from '../../model/paths.js'
import { changesLanguage, extendsLanguage, isWarningOption } from '../../toolchain/flags.js'
import type { Files } from '../scan/files.js'
import { TargetIndex } from './facts/build-targets.js'
import { joinSettings } from './facts/compiler-flags.js'
import {
  noSettings,
  type BuildFacts,
  type BuildTarget,
  type CompileSettings,
  type CrossCompiler,
  type Declared,
  type Setting,
  type StandardSetting,
} from './facts/facts.js'
import type { Build } from './read-build.js'
import { cppStandardOf, promisedBy, type StandardEvidence } from './facts/standards.js'

/** What the build says about the targets that a file belongs to. */
export class TargetInfo {
  constructor(
    protected readonly files: Files,
    protected readonly conventions: Conventions,
    protected readonly build: Build,
  ) {}

  /** Facts of the default builds, then of those with other options. */
  protected all<T>(select: (facts: BuildFacts) => readonly T[]): T[] {
    const { systems } = this.build
    return [...systems.flatMap(({ usual }) => select(usual)), ...systems.flatMap(({ possible }) => select(possible))]
  }

  private readonly indexOf = memoize(({ targets }: BuildFacts) => new TargetIndex(targets, this.conventions))

  private readonly indexes = lazy(() => this.build.systems.map(({ usual }) => this.indexOf(usual)))

  private readonly targetsOf = memoize(
    (file: string): BuildTarget[] =>
      this.indexes()
        .map((index) => index.of(file))
        .find((targets) => targets.length > 0) ?? [],
  )

  /** The values of Kconfig that headers use, and that none defines. */
  private readonly configValues = lazy((): Setting[] => {
    const values = uniqueBy(
      this.all(({ configValues }) => configValues),
      ({ value }) => value.split('=')[0],
    )
    const headers = values.length > 0 ? [...this.files.tree.entries.keys()].filter(hasHeaderName) : []
    const uses = new Set(
      headers
        .flatMap((path) => this.files.text(path).match(/(#[ \t]*define[ \t]+)?\bCONFIG_\w+/g) ?? [])
        .map((use) => use.replace(/#\s*define\s+/, '#')),
    )
    return values.filter(({ value }) => value.split('=', 1).every((name) => uses.has(name) && !uses.has(`#${name}`)))
  })

  private readonly clientSettingsOf = memoize((target: BuildTarget | undefined) =>
    joinSettings([target?.client ?? {}, { defines: this.configValues() }]),
  )

  /** What the build gives to the code that uses a header's library. */
  clientSettings(header: string): CompileSettings {
    return this.clientSettingsOf(this.targetsOf(header)[0])
  }

  /** What a file's own target is compiled with. */
  ownSettings(file: string): CompileSettings {
    return (this.targetsOf(file)[0] ?? this.targetCompiling(file))?.own ?? noSettings()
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

  /** The flags that a default build sets for a folder, where it names no targets. */
  private readonly flagsAbove = memoize((folder: string): Setting[] => {
    const above = this.build.systems.map(({ usual }) =>
      usual.flags.filter(({ buildFile }) => isWithin(folder, folderOf(buildFile))),
    )
    return uniqueBy(above.find(({ length }) => length > 0) ?? [], ({ value }) => value)
  })

  private ownFlags(file: string): Setting[] {
    return this.targetCompiling(file)?.own.options ?? this.flagsAbove(folderOf(file))
  }

  /** The `-W` and `-pedantic` flags with which a default build compiles the sources around a file. */
  warningFlags(file: string): Setting[] {
    return this.ownFlags(file).filter(({ value }) => /^-(W|pedantic)/.test(value) && isWarningOption({ name: value }))
  }

  /** The flags that decide what a header may say. Make and Automake cannot give any to clients, so their own count. */
  languageFlags(header: string, isForClients: boolean): Setting[] {
    const { folders, options } = this.clientSettings(header)
    const own = isForClients && folders.length > 0 ? [] : this.ownFlags(header)
    return uniqueBy(
      [
        ...options.filter(({ value }) => changesLanguage({ name: value })),
        ...own.filter(({ value }) => extendsLanguage({ name: value })),
      ],
      ({ value }) => value,
    )
  }

  /** The compiler for another machine that a default build uses for a file, unless a build for the host has it too. */
  readonly crossCompilerOf = memoize((file: string): CrossCompiler | undefined => {
    const isAbove = (buildFile: string): boolean => isWithin(file, folderOf(buildFile))
    for (const [position, { usual }] of this.build.systems.entries()) {
      const covering = usual.crossCompilers.filter(({ folders }) => folders.some((folder) => isWithin(file, folder)))
      const nearest = best(covering, ({ buildFile }) => (isAbove(buildFile) ? buildFile.length + 1 : 0))
      if (nearest && isAbove(nearest.buildFile)) return nearest
      // A port searches the folders of the library, too.
      const isBuiltAbove = usual.products.some(({ buildFile }) => isAbove(buildFile))
      if (isBuiltAbove || this.indexes()[position]?.compiling(file)) return undefined
      if (nearest) return nearest
    }
    return undefined
  })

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
}
