import os from 'node:os'
import path from 'node:path'
import pLimit, { type LimitFunction } from 'p-limit'
import { memoize, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import type { UsageError } from '../../model/errors.js'
import type { ProjectOptions } from '../../model/options.js'
import { standardNamed, type Standard } from '../../model/standard.js'
import { targetOf } from '../../model/target.js'
import type { Context } from '../../project/project.js'
import { temporaryFolder, type TemporaryFolder } from '../../system/cleanup.js'
import { Deadline } from '../../system/deadline.js'
import { jobsThatFit } from '../../system/open-files.js'
import type { ParseRequest, Unit } from '../../toolchain/clang/unit.js'
import { flagsToImitate, systemHeaderFlags } from '../../toolchain/cross.js'
import { Programs } from '../../toolchain/discovery.js'
import { isDialectOption, toArguments } from '../../toolchain/flags.js'
import { Parsers, type Parser } from '../../toolchain/parsers.js'
import { PrecompiledHeaders } from '../../toolchain/precompiled.js'
import { Toolchain, type Compilation, type Job } from '../../toolchain/toolchain.js'
import type { FileFlags } from '../flags/file-flags.js'
import { ResultCache } from './result-cache.js'

const TARGET = '--target='
const CHOOSES_HEADERS = /^(--sysroot=|-isysroot|-stdlib=|-nostdinc)/
const KNOWN_TO_ALL = /^-std=gnu(\+\+)?(1\d|20|2b|2x|03)$/

/** The name that a standard had as a draft, for a compiler that knows only that. */
function draftName(flag: string): string {
  const [number, draft] = standardNamed(flag)?.versions ?? []
  return number === '23' && draft ? flag.replace(number, draft) : flag
}

const toolchainWith = memoize((program: string) => memoize<string, Toolchain>(() => new Toolchain(program)))

/** What a compiler has said about itself holds for every run of this process, until the compiler is replaced. */
const sharedToolchain = (program: string): Toolchain => toolchainWith(program)(new Toolchain(program).identity())

/** The programs, processes and folders that a run shares. */
export class Tools {
  readonly jobs: number
  readonly seconds: number
  readonly cache?: ResultCache
  /** The files on which a compiler or a parser crashed, each with whether it was killed. */
  readonly crashed = new Map<string, boolean>()
  private readonly cores: LimitFunction
  private readonly programs: Programs
  private fallback?: Toolchain
  private readonly folders = new Set<TemporaryFolder>()
  private readonly toolchainAt = memoize(sharedToolchain)
  private readonly parsers = new Parsers(
    () => this.programs.clangs().map(this.toolchainAt),
    new PrecompiledHeaders(() => this.newFolder().path),
  )

  constructor(
    root: string,
    private readonly context: Context,
    private readonly options: ProjectOptions,
    readonly deadline = new Deadline(),
  ) {
    this.jobs = jobsThatFit(options.jobs ?? os.availableParallelism())
    this.seconds = context.config.settings.timeout
    this.cores = pLimit(this.jobs)
    this.programs = new Programs(root)
    if (options.cacheDir !== undefined) this.cache = new ResultCache(options.cacheDir)
  }

  private readonly compilerOfProject = memoize((name: string | undefined): Toolchain | undefined => {
    const { config, database } = this.context
    const configured = name ?? this.options.compiler ?? config.settings.compiler
    if (configured !== undefined) return this.toolchainAt(this.programs.named(configured))
    const built = database?.commandFor(database.sources[0] ?? '')?.compiler
    const program = built === undefined ? undefined : this.programs.find(built)
    return program === undefined ? undefined : this.toolchainAt(program)
  })

  private compilerNamed(name: string | undefined): Toolchain {
    return this.compilerOfProject(name) ?? (this.fallback ??= this.toolchainAt(this.programs.fallback()))
  }

  /** Where nothing names a compiler and the usual one lacks a part of this standard, a later clang takes its place. */
  async chooseCompilerFor({ completeSince }: Standard): Promise<void> {
    if (!completeSince || this.compilerOfProject(undefined)) return
    const { family, major } = await this.compilerNamed(undefined).version('c++')
    if (major >= completeSince[family]) return
    for (const clang of this.programs.clangs().map(this.toolchainAt)) {
      const facts = await clang.factsIfAny('c++')
      if (!facts || facts.major < completeSince.clang) continue
      this.fallback = clang
      return
    }
  }

  compilerFor({ configuration }: Pick<FileFlags['dialect'], 'configuration'>): Toolchain {
    const chosen = this.compilerNamed(configuration?.compiler)
    return configuration?.target === undefined ? chosen : this.retargeted(chosen)(configuration.target)
  }

  /** Clang compiles for any target and a gcc for one, so that target's gcc or else clang takes its place. */
  private readonly retargeted = memoize((chosen: Toolchain) =>
    memoize((triple: string): Toolchain => {
      const name = path.basename(chosen.program)
      if (name.includes('clang') || name.startsWith(`${triple}-`)) return chosen
      return this.toolchainAt(this.programs.gccFor(triple) ?? this.programs.clangs()[0] ?? chosen.program)
    }),
  )

  /** Whether a configuration with this `target` would find its system headers. */
  async hasHeadersFor(target: string, language: Language = 'c'): Promise<boolean> {
    const compiler = this.retargeted(this.compilerFor({}))(target)
    const flags = await this.withTarget(compiler, language, [TARGET + target])
    const headers = [
      language === 'c' ? 'stdio.h' : 'cstdio',
      ...(targetOf(target).system === 'win32' ? ['windef.h'] : []),
    ]
    return compiler.accepts(language, flags, headers.map((name) => `#include <${name}>\n`).join(''))
  }

  /** Whether clang is only our own choice, and gcc is there too. */
  async mayUseGccInstead({ configuration, language }: FileFlags['dialect']): Promise<boolean> {
    const { config, database } = this.context
    const gcc = this.programs.find('gcc')
    const isNamed =
      (configuration?.compiler ?? this.options.compiler ?? config.settings.compiler ?? database) !== undefined
    if (isNamed || !gcc || (await this.compilerFor({}).version()).family !== 'clang') return false
    return (await this.toolchainAt(gcc).factsIfAny(language.value)) !== undefined
  }

  /** Starts at once what the first compiles would wait for in turn. A failure is reported where that is needed. */
  async warmUp(dialects: readonly FileFlags['dialect'][]): Promise<void> {
    const start = async (dialect: FileFlags['dialect']) => {
      const compiler = this.compilerFor(dialect)
      if (this.cache?.isEmpty() !== false) this.parsers.warmUp(compiler)
      return compiler.facts(dialect.language.value)
    }
    await Promise.allSettled(uniqueBy(dialects, ({ language }) => language.value).map(start))
  }

  async parserFor(dialect: Partial<FileFlags['dialect']>): Promise<Parser | undefined> {
    await this.compilerFor(dialect).version(dialect.language?.value)
    return this.parsers.for(this.compilerFor(dialect))
  }

  /** Why libclang was wanted, under any configuration, and could not be had. */
  get parserProblem(): string | undefined {
    return this.parsers.problem?.cause
  }

  missingParser(): UsageError {
    return this.parsers.missing()
  }

  /** A target's own gcc takes no `--target`. Clang is given that gcc's headers, as it misses them in some layouts. */
  private async withTarget(toolchain: Toolchain, language: Language, flags: string[]): Promise<string[]> {
    const triple = flags.findLast((flag) => flag.startsWith(TARGET))?.slice(TARGET.length)
    if (triple === undefined) return flags
    const gcc = this.programs.gccFor(triple)
    if ((await toolchain.version(language)).family === 'gcc') {
      const isForIt = toolchain.program === gcc || path.basename(toolchain.program).startsWith(`${triple}-`)
      return isForIt ? flags.filter((flag) => !flag.startsWith(TARGET)) : flags
    }
    if (gcc === undefined || flags.some((flag) => CHOOSES_HEADERS.test(flag))) return flags
    const gccFacts = await this.toolchainAt(gcc).factsIfAny(language)
    return gccFacts ? [...systemHeaderFlags(gccFacts), ...flags] : flags
  }

  /** The flags that `toolchain` knows. Only those written for it are passed on unasked. */
  private async knownFlags(toolchain: Toolchain, { options, dialect }: FileFlags, first: string[]): Promise<string[]> {
    const isWrittenForIt = toolchain === this.compilerNamed(dialect.configuration?.compiler)
    const doubtful = options.filter(
      ({ value, kind }) =>
        isDialectOption(value) &&
        !KNOWN_TO_ALL.test(value.name) &&
        (kind === 'database' || (!isWrittenForIt && !value.name.startsWith(TARGET))),
    )
    const language = dialect.language.value
    const certain = options.filter((option) => !doubtful.includes(option)).flatMap(({ value }) => toArguments(value))
    const known = await toolchain.known(
      language,
      doubtful.map(({ value }) => value.name),
      [...first, ...(await this.withTarget(toolchain, language, certain))],
    )
    return options.flatMap((option) => {
      const { name } = option.value
      if (!doubtful.includes(option) || known.includes(name)) return toArguments(option.value)
      return draftName(name) === name ? [] : draftName(name)
    })
  }

  /** A file's flags for its compiler, or for a clang that must read it as that compiler does. */
  async flagsFor(toolchain: Toolchain, fileFlags: FileFlags): Promise<string[]> {
    const language = fileFlags.dialect.language.value
    const compiler = this.compilerFor(fileFlags.dialect)
    const own = await this.withTarget(compiler, language, await this.knownFlags(compiler, fileFlags, []))
    if (toolchain === compiler) return own
    const imitation = await flagsToImitate(toolchain, language, await compiler.facts(language, own))
    return [...imitation, ...(await this.knownFlags(toolchain, fileFlags, imitation))]
  }

  /** Every compile and parse waits here for a core. Past the deadline, it throws `OutOfTime`. */
  onCore<T>(work: () => Promise<T>): Promise<T> {
    return this.deadline.race(() => this.cores(() => this.deadline.race(work)))
  }

  async compile(toolchain: Toolchain, given: Job): Promise<Compilation> {
    const job = { ...given, signal: this.deadline.signal }
    // For a compiler that is seldom used, loading one more libclang costs more than it saves.
    const usesLibrary = toolchain === this.compilerFor({}) || this.parsers.isLoadedFor(toolchain)
    const compilation = usesLibrary ? await this.parsers.compile(toolchain, job) : undefined
    if (compilation) return compilation
    this.deadline.check()
    return toolchain.compile(job)
  }

  /** Undefined if the library turns out not to load. */
  parse(parser: Parser, request: ParseRequest): Promise<Unit | undefined> {
    return this.parsers.parse(parser, request, this.seconds)
  }

  newFolder(): TemporaryFolder {
    const folder = temporaryFolder()
    this.folders.add(folder)
    return folder
  }

  close(): void {
    this.cores.clearQueue()
    this.parsers.close()
    for (const folder of this.folders) folder.remove()
    if (this.cache?.hasGrown) this.cache.trim()
  }
}
