import os from 'node:os'
import pLimit, { type LimitFunction } from 'p-limit'
import { memoize, unique } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { UsageError } from '../../model/errors.js'
import type { ProjectOptions } from '../../model/options.js'
import type { Context } from '../../project/project.js'
import { temporaryFolder, type TemporaryFolder } from '../../system/cleanup.js'
import { isFile, realPath } from '../../system/files.js'
import { ParserPool } from '../../toolchain/clang/pool.js'
import type { ParseRequest, Unit } from '../../toolchain/clang/unit.js'
import { INSTALL_CLANG, libclangBeside, Programs } from '../../toolchain/discovery.js'
import { isDialectOption, toArguments } from '../../toolchain/flags.js'
import { languageFlags, Toolchain } from '../../toolchain/toolchain.js'
import type { FileFlags } from '../flags/file-flags.js'
import { ResultCache } from './result-cache.js'

const OLDEST_LIBCLANG = 14

/** A libclang with the clang that it belongs to. */
export interface Parser {
  clang: Toolchain
  library: string
  /** It is the project's compiler too, so a clean parse is that compiler's verdict. */
  isCompiler: boolean
}

/** The programs, processes and folders that a run shares. */
export class Tools {
  readonly jobs: number
  readonly seconds: number
  readonly cache?: ResultCache
  /** Every compile and parse waits here for a core. */
  readonly onCore: LimitFunction
  /** Why libclang was wanted and could not be had. */
  parserProblem?: string
  private readonly programs: Programs
  private readonly pools = new Map<string, ParserPool>()
  private readonly folders = new Set<TemporaryFolder>()
  private readonly toolchainAt = memoize((program: string) => new Toolchain(program))
  private isClosed = false

  constructor(
    root: string,
    private readonly context: Context,
    private readonly options: ProjectOptions,
  ) {
    this.jobs = options.jobs ?? os.availableParallelism()
    this.seconds = context.config.settings.timeout
    this.onCore = pLimit(this.jobs)
    this.programs = new Programs(root)
    if (options.cacheDir !== undefined) this.cache = new ResultCache(options.cacheDir)
  }

  private readonly compilerNamed = memoize((name: string | undefined): Toolchain => {
    const { config, database } = this.context
    const configured = name ?? this.options.compiler ?? config.settings.compiler
    if (configured !== undefined) return this.toolchainAt(this.programs.named(configured))
    const built = database?.commandFor(database.sources[0] ?? '')?.compiler
    return this.toolchainAt((built === undefined ? undefined : this.programs.find(built)) ?? this.programs.fallback())
  })

  compilerFor({ configuration }: Pick<FileFlags['dialect'], 'configuration'>): Toolchain {
    return this.compilerNamed(configuration?.compiler)
  }

  /** Whether clang is only our own choice, and gcc is there too. */
  async mayUseGccInstead({ configuration, language }: FileFlags['dialect']): Promise<boolean> {
    const { config, database } = this.context
    const gcc = this.programs.find('gcc')
    const isNamed =
      (configuration?.compiler ?? this.options.compiler ?? config.settings.compiler ?? database) !== undefined
    if (isNamed || !gcc || (await this.compilerFor({}).version()).family !== 'clang') return false
    return this.toolchainAt(gcc)
      .setup(language.value)
      .then(
        () => true,
        () => false,
      )
  }

  /** Asks the compiler about both languages at once. A failure is told where that language is needed. */
  async warmUp(configuration: FileFlags['dialect']['configuration']): Promise<void> {
    const setupOf = async (language: Language) => this.compilerFor({ configuration }).setup(language)
    await Promise.allSettled([setupOf('c'), setupOf('c++')])
  }

  private readonly parserBeside = memoize(async (compiler: Toolchain): Promise<Parser | undefined> => {
    const named = process.env.HEADERPROOF_LIBCLANG
    const isClang = (await compiler.version()).family === 'clang'
    for (const program of unique([...(isClang ? [compiler.program] : []), ...this.programs.clangs()])) {
      const beside = libclangBeside(program)
      const clang = this.toolchainAt(program)
      const library = named ? [named].find(isFile) : beside
      if (!library || (await clang.version()).major < OLDEST_LIBCLANG) continue
      return { clang, library, isCompiler: clang === compiler && realPath(library) === realPath(beside ?? '') }
    }
    this.parserProblem = named
      ? `HEADERPROOF_LIBCLANG names ${named}, but that file or a clang to go with it was not found.`
      : `libclang ${OLDEST_LIBCLANG} or later was not found.`
    return undefined
  })

  async parserFor(dialect: Partial<FileFlags['dialect']>): Promise<Parser | undefined> {
    await this.compilerFor(dialect).version(dialect.language?.value)
    const parser = await this.parserBeside(this.compilerFor(dialect))
    return this.parserProblem ? undefined : parser
  }

  missingParser(): UsageError {
    return new UsageError(this.parserProblem ?? 'libclang was not found.', INSTALL_CLANG)
  }

  /** A file's flags for one compiler. Those written for another compiler stay only if this one knows them. */
  async flagsFor(toolchain: Toolchain, { options, dialect }: FileFlags): Promise<string[]> {
    const isWrittenForIt = toolchain === this.compilerFor(dialect)
    const doubtful = options.filter(
      ({ value, kind }) =>
        isDialectOption(value) &&
        !/^-std=gnu(\+\+)?(1\d|20|2b|2x|03)$/.test(value.name) &&
        (!isWrittenForIt || kind === 'database'),
    )
    const known = await toolchain.known(
      dialect.language.value,
      doubtful.map(({ value }) => value.name),
    )
    const respell = (name: string): string =>
      name.replace(/^(-std=\w+\+\+)23$/, '$12b').replace(/^(-std=(?:c|gnu))23$/, '$12x')
    return options.flatMap((option) => {
      const { name } = option.value
      if (!doubtful.includes(option) || known.includes(name)) return toArguments(option.value)
      return respell(name) === name ? [] : respell(name)
    })
  }

  /** libclang's command line. */
  async parserArguments({ clang }: Parser, language: Language, flags: string[]): Promise<string[]> {
    const { includeFolders, sysroot } = await clang.setup(language, flags)
    const resources = includeFolders
      .find((folder) => /\/clang\/[^/]+\/include$/.test(folder))
      ?.replace(/\/include$/, '')
    return [
      realPath(clang.program),
      ...languageFlags(language),
      ...flags,
      ...(resources ? ['-resource-dir', resources] : []),
      ...(sysroot ? ['-isysroot', sysroot] : []),
      '-fno-spell-checking',
      '-ferror-limit=0',
      '-fno-crash-diagnostics',
    ]
  }

  /** Undefined if the library turns out not to load. */
  async parse({ library }: Parser, request: ParseRequest): Promise<Unit | undefined> {
    if (this.isClosed) return undefined
    const pool = this.pools.get(library) ?? new ParserPool(library)
    this.pools.set(library, pool)
    const reply = await pool.parse(request, this.seconds)
    if ('unit' in reply) return reply.unit
    this.parserProblem = reply.unusable
    return undefined
  }

  newFolder(): TemporaryFolder {
    const folder = temporaryFolder()
    this.folders.add(folder)
    return folder
  }

  close(): void {
    this.isClosed = true
    this.onCore.clearQueue()
    for (const pool of this.pools.values()) pool.close()
    for (const folder of this.folders) folder.remove()
    if (this.cache?.hasGrown) this.cache.trim()
  }
}
