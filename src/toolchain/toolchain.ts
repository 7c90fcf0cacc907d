import os from 'node:os'
import path from 'node:path'
import type { Abort } from '../model/abort.js'
import { lazy, memoize, unique } from '../model/collections.js'
import { PROBE_FILE, type Diagnostic, type Language } from '../model/diagnostic.js'
import { UsageError } from '../model/errors.js'
import { realPath, statOf, toPosix, treePath } from '../system/files.js'
import { complaintIn, crashIn, parseDiagnostics, parseIncludeTrace } from './diagnostics.js'
import { runProcess } from './process.js'

export interface Compilation {
  errors: Diagnostic[]
  /** Every file read. */
  files: string[]
  /** Why there is no verdict: a limit was hit, or the compiler crashed. */
  aborted?: Abort
}

export interface Job {
  /** The root of the tree; relative paths in the flags and in the source start there. */
  cwd: string
  language: Language
  flags: string[]
  source: string
  seconds: number
}

/** What a compiler says about itself for one language and target. */
export interface Setup {
  family: 'clang' | 'gcc'
  /** For people: "clang 19.1.7". */
  name: string
  major: number
  includeFolders: string[]
  sysroot?: string
}

const MAX_ERRORS = 5000
const SELECTS_HEADERS = /^(--target=|--sysroot=|-isysroot|-stdlib=|-nostd|-m(16|32|64|x32)$)/
const OUTPUT_FLAGS = {
  clang: [
    '-fno-color-diagnostics',
    '-fno-caret-diagnostics',
    '-fdiagnostics-show-note-include-stack',
    '-fno-crash-diagnostics',
    '-fno-spell-checking',
    `-ferror-limit=${MAX_ERRORS}`,
  ],
  gcc: [
    '-fdiagnostics-color=never',
    '-fno-diagnostics-show-caret',
    '-ftrack-macro-expansion=0',
    `-fmax-errors=${MAX_ERRORS}`,
  ],
}
// Older compilers only warn when C calls a function whose header is missing.
const C_ERRORS = ['-Werror=implicit-function-declaration', '-Werror=implicit-int']

export const languageFlags = (language: Language): string[] => ['-x', language, ...(language === 'c' ? C_ERRORS : [])]

export class Toolchain {
  private firstSetup?: Promise<Setup>

  constructor(readonly program: string) {}

  /** Changes when the compiler is replaced. */
  readonly identity = lazy(() => {
    const real = realPath(this.program)
    const stat = statOf(real)
    return `${real} ${stat?.size ?? 0} ${stat?.mtimeMs ?? 0}`
  })

  private readonly probe = memoize(async (key: string): Promise<Setup> => {
    const flags = JSON.parse(key) as string[]
    const { succeeded, stderr } = await runProcess(this.program, [...flags, '-fsyntax-only', '-v', '-'], {
      cwd: os.tmpdir(),
      input: '',
      seconds: 60,
    })
    const [, family, version = '', major] = /\b(clang|gcc) version ((\d+)[\d.]*)/.exec(stderr) ?? []
    if (!succeeded || !family) {
      throw new UsageError(
        `${this.program} does not work as a gcc or clang with "${flags.join(' ')}": ${complaintIn(stderr)}`,
        'Install the compiler for that language and target (Debian: `apt-get install clang`), or name another with --compiler.',
      )
    }
    const listed = /<\.\.\.> search starts here:([^]*?)End of search list/.exec(stderr)?.[1] ?? ''
    const sysroot = / -isysroot (\S+)/.exec(stderr)?.[1]
    return {
      family: family === 'clang' ? 'clang' : 'gcc',
      name: `${family} ${version}`,
      major: Number(major),
      includeFolders: [...listed.matchAll(/^ (.+?)(?: \(framework directory\))?\r?$/gm)].map(([, folder = '']) =>
        toPosix(realPath(path.resolve(folder))),
      ),
      ...(sysroot && { sysroot }),
    }
  })

  setup(language: Language, flags: readonly string[] = []): Promise<Setup> {
    const setup = this.probe(JSON.stringify(['-x', language, ...flags.filter((flag) => SELECTS_HEADERS.test(flag))]))
    this.firstSetup ??= setup
    return setup
  }

  /** Which compiler this is. Any earlier probe can tell; if there was none, `language` is the one likely needed next. */
  version(language: Language = 'c'): Promise<Pick<Setup, 'family' | 'name' | 'major'>> {
    return this.firstSetup ?? this.setup(language)
  }

  private readonly verdicts = memoize(async (key: string): Promise<boolean> => {
    const args = [...(JSON.parse(key) as string[]), '-fsyntax-only', '-']
    return (await runProcess(this.program, args, { cwd: os.tmpdir(), input: '', seconds: 60 })).succeeded
  })

  /** Those of the flags that this compiler knows. */
  async known(language: Language, flags: readonly string[]): Promise<string[]> {
    const accepts = (some: readonly string[]) => this.verdicts(JSON.stringify(['-x', language, ...some]))
    if (flags.length === 0 || (await accepts(flags))) return [...flags]
    const kept: string[] = []
    for (const flag of flags) if (await accepts([...kept, flag])) kept.push(flag)
    return kept
  }

  async compile(job: Job): Promise<Compilation> {
    const { family } = await this.setup(job.language, job.flags)
    const args = [...languageFlags(job.language), ...job.flags, ...OUTPUT_FLAGS[family], '-fsyntax-only', '-H', '-']
    const run = await runProcess(this.program, args, { cwd: job.cwd, input: job.source, seconds: job.seconds })
    const normalise = memoize((file: string) =>
      file === PROBE_FILE ? file : treePath(job.cwd, realPath(path.resolve(job.cwd, file))),
    )
    const files = unique(parseIncludeTrace(run.stderr).map(normalise))
    if (run.succeeded) return { errors: [], files }
    const aborted = run.aborted ?? crashIn(run.stderr)
    if (aborted) return { errors: [], files, aborted }
    const errors = parseDiagnostics(run.stderr, normalise)
    if (errors.length > 0) return { errors, files }
    if (files.length > 0) return { errors, files, aborted: { kind: 'crashed', tool: 'compiler' } }
    throw new UsageError(
      `${this.program} refused its command line: ${complaintIn(run.stderr)}`,
      'Correct the compiler flags; `headerproof explain HEADER` shows where each comes from.',
    )
  }
}
