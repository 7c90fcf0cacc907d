import path from 'node:path'
import { memoize } from '../model/collections.js'
import type { Language } from '../model/diagnostic.js'
import { UsageError } from '../model/errors.js'
import { isFile, realPath } from '../system/files.js'
import { ParserPool } from './clang/pool.js'
import type { ParseRequest, Unit } from './clang/unit.js'
import { INSTALL_CLANG, libclangBeside } from './discovery.js'
import type { PrecompiledHeaders } from './precompiled.js'
import { CLANG_FLAGS, languageFlags, type Compilation, type Job, type Toolchain } from './toolchain.js'

const OLDEST_LIBCLANG = 14
const NEEDS_ADDON =
  'Reinstall headerproof. It has the addon for Linux (glibc and musl), macOS and Windows, on x64 and arm64; use one of those.'

/** A libclang with the clang that it belongs to. */
export interface Parser {
  clang: Toolchain
  library: string
  /** It is the project's compiler too, so a clean parse is that compiler's verdict. */
  isCompiler: boolean
}

/** The libclang beside a clang, unless the user names another. */
const ownLibraryOf = memoize((clang: string) => (process.env.HEADERPROOF_LIBCLANG ? undefined : libclangBeside(clang)))

/** The libclangs of a run. One that does not load leaves the others in use. */
export class Parsers {
  /** Why a libclang was wanted and could not be had. */
  problem?: { cause: string; remedy: string }
  private readonly pools = new Map<string, ParserPool>()
  private readonly unusable = new Set<string>()
  private isClosed = false

  constructor(
    private readonly installedClangs: () => Toolchain[],
    private readonly precompiled: PrecompiledHeaders,
  ) {}

  /** PATH is searched only if the compiler has no libclang. */
  private *candidatesFor(compiler: Toolchain): Generator<Toolchain> {
    yield compiler
    yield* this.installedClangs().filter((clang) => clang !== compiler)
  }

  private readonly search = memoize(async (compiler: Toolchain): Promise<Parser | undefined> => {
    const named = process.env.HEADERPROOF_LIBCLANG
    for (const clang of this.candidatesFor(compiler)) {
      const facts = await (clang === compiler ? clang.version() : clang.factsIfAny('c'))
      if (facts?.family !== 'clang' || facts.major < OLDEST_LIBCLANG) continue
      const beside = libclangBeside(facts.binary ?? clang.program)
      const library = named ? [named].find(isFile) : beside
      if (library)
        return { clang, library, isCompiler: clang === compiler && realPath(library) === realPath(beside ?? '') }
    }
    const cause = named
      ? `HEADERPROOF_LIBCLANG names ${named}, but that file or a clang to go with it was not found.`
      : `libclang ${OLDEST_LIBCLANG} or later was not found.`
    this.problem = { cause, remedy: INSTALL_CLANG }
    return undefined
  })

  /** The compiler's own libclang if it has one, else that of another clang. */
  async for(compiler: Toolchain): Promise<Parser | undefined> {
    const parser = await this.search(compiler)
    return parser && !this.unusable.has(parser.library) ? parser : undefined
  }

  missing(): UsageError {
    return new UsageError(this.problem?.cause ?? 'libclang was not found.', this.problem?.remedy ?? INSTALL_CLANG)
  }

  private poolOf(library: string): ParserPool | undefined {
    if (this.isClosed) return undefined
    const pool = this.pools.get(library) ?? new ParserPool(library)
    this.pools.set(library, pool)
    return pool
  }

  /** Loads the libclang beside a compiler while that is still being asked what it is. */
  warmUp({ program }: Toolchain): void {
    const library = ownLibraryOf(program)
    if (library !== undefined && path.basename(program).includes('clang')) this.poolOf(library)?.warmUp()
  }

  /** Whether the libclang beside a compiler is loaded already. */
  isLoadedFor({ program }: Toolchain): boolean {
    return this.pools.has(ownLibraryOf(program) ?? '')
  }

  /** Undefined if the library turns out not to load. */
  async parse({ library }: Parser, request: ParseRequest, seconds: number): Promise<Unit | undefined> {
    const { unit, aborted, unusable, lacksAddon } = (await this.poolOf(library)?.ask({ parse: request }, seconds)) ?? {}
    if (unusable !== undefined) {
      this.unusable.add(library)
      this.problem = { cause: unusable, remedy: lacksAddon ? NEEDS_ADDON : INSTALL_CLANG }
    }
    return unit ?? (aborted && { errors: [], files: [], inclusions: [], aborted })
  }

  /**
   * Compiles with the compiler's own libclang, as loading clang takes longer than most C headers do. Undefined where
   * only the program can answer: it is gcc or a launcher, which may add flags, or the library gave no verdict.
   */
  async compile(compiler: Toolchain, job: Job): Promise<Compilation | undefined> {
    const { family, major, binary = '' } = await compiler.version()
    if (family !== 'clang' || job.onlyPreprocesses || realPath(binary) !== realPath(compiler.program)) return undefined
    const library = ownLibraryOf(binary)
    if (library === undefined || major < OLDEST_LIBCLANG || this.unusable.has(library)) return undefined
    return this.precompiled.compile(compiler, job, async ({ cwd, language, flags, source, seconds }) => {
      const request = { compile: { cwd, args: await parserArguments(compiler, language, flags), source } }
      const { compilation, aborted } = (await this.poolOf(library)?.ask(request, seconds)) ?? {}
      if (aborted?.kind === 'timeout') return { errors: [], files: [], aborted: { ...aborted, tool: 'compiler' } }
      return compilation
    })
  }

  close(): void {
    this.isClosed = true
    for (const pool of this.pools.values()) pool.close()
  }
}

/** libclang's command line, with what its clang knows from its own name and place. */
export async function parserArguments(clang: Toolchain, language: Language, flags: string[]): Promise<string[]> {
  const { binary, triple, includeFolders, sysroot } = await clang.facts(language, flags)
  const resources = includeFolders.find((folder) => /\/clang\/[^/]+\/include$/.test(folder))?.replace(/\/include$/, '')
  return [
    realPath(binary ?? clang.program),
    ...languageFlags(language),
    ...(path.basename(clang.program).includes('-clang') ? [`--target=${triple}`] : []),
    ...flags,
    ...(resources ? ['-resource-dir', resources] : []),
    ...(sysroot ? ['-isysroot', sysroot] : []),
    ...CLANG_FLAGS,
  ]
}
