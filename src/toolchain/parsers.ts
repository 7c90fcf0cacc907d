import path from 'node:path'
import { memoize, unique } from '../model/collections.js'
import type { Language } from '../model/diagnostic.js'
import { UsageError } from '../model/errors.js'
import { isFile, realPath } from '../system/files.js'
import { ParserPool } from './clang/pool.js'
import type { ParseRequest, Unit } from './clang/unit.js'
import { INSTALL_CLANG, libclangBeside } from './discovery.js'
import { languageFlags, type Toolchain } from './toolchain.js'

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

/** The libclangs of a run. One that does not load leaves the others in use. */
export class Parsers {
  /** Why a libclang was wanted and could not be had. */
  problem?: { cause: string; remedy: string }
  private readonly pools = new Map<string, ParserPool>()
  private readonly unusable = new Set<string>()
  private isClosed = false

  constructor(private readonly installedClangs: () => Toolchain[]) {}

  private readonly search = memoize(async (compiler: Toolchain): Promise<Parser | undefined> => {
    const named = process.env.HEADERPROOF_LIBCLANG
    for (const clang of unique([compiler, ...this.installedClangs()])) {
      const setup = await (clang === compiler ? clang.version() : clang.setupIfAny('c'))
      if (setup?.family !== 'clang' || setup.major < OLDEST_LIBCLANG) continue
      const beside = libclangBeside(setup.binary ?? clang.program)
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

  /** Undefined if the library turns out not to load. */
  async parse({ library }: Parser, request: ParseRequest, seconds: number): Promise<Unit | undefined> {
    if (this.isClosed) return undefined
    const pool = this.pools.get(library) ?? new ParserPool(library)
    this.pools.set(library, pool)
    const reply = await pool.parse(request, seconds)
    if ('unit' in reply) return reply.unit
    this.unusable.add(library)
    this.problem = { cause: reply.unusable, remedy: reply.lacksAddon ? NEEDS_ADDON : INSTALL_CLANG }
    return undefined
  }

  close(): void {
    this.isClosed = true
    for (const pool of this.pools.values()) pool.close()
  }
}

/** libclang's command line, with what its clang knows from its own name and place. */
export async function parserArguments({ clang }: Parser, language: Language, flags: string[]): Promise<string[]> {
  const { binary, triple, includeFolders, sysroot } = await clang.setup(language, flags)
  const resources = includeFolders.find((folder) => /\/clang\/[^/]+\/include$/.test(folder))?.replace(/\/include$/, '')
  return [
    realPath(binary ?? clang.program),
    ...languageFlags(language),
    ...(path.basename(clang.program).includes('-clang') ? [`--target=${triple}`] : []),
    ...flags,
    ...(resources ? ['-resource-dir', resources] : []),
    ...(sysroot ? ['-isysroot', sysroot] : []),
    '-fno-spell-checking',
    '-ferror-limit=0',
    '-fno-crash-diagnostics',
  ]
}
