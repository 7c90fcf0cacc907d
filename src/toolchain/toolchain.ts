import os from 'node:os'
import path from 'node:path'
import { describeAbort, type Abort } from '../model/abort.js'
import { lazy, memoize, unique } from '../model/collections.js'
import { PROBE_FILE, type Diagnostic, type Language } from '../model/diagnostic.js'
import { UsageError } from '../model/errors.js'
import { parseDiagnostics } from '../model/parse-diagnostics.js'
import { realPath, statOf, toPosix, treePath } from '../system/files.js'
import { complaintIn, crashIn, parseIncludeTrace } from './diagnostics.js'
import { statePragmasIn, vocabularyOf, type Pragma, type Vocabulary } from './preprocessed.js'
import { runProcess, type ProcessResult } from './process.js'
import { parseFacts, type CompilerFacts } from './compiler-facts.js'

export interface Compilation {
  errors: Diagnostic[]
  /** Every file read. */
  files: string[]
  /** Why there is no verdict: a limit was hit, or the compiler crashed. */
  aborted?: Abort
  /** From a run of the preprocessor alone that succeeded. */
  pragmas?: Pragma[]
}

export interface Job {
  /** The root of the tree; relative paths in the flags and in the source start there. */
  cwd: string
  language: Language
  flags: string[]
  source: string
  seconds: number
  onlyPreprocesses?: boolean
  /** The precompiled header to write. */
  precompilesTo?: string
  /** Ends the compiler. */
  signal?: AbortSignal
}

/** The flags that change what a compiler says about itself. */
const SELECTS_PLATFORM =
  /^(--target=|--sysroot=|-isysroot|-stdlib=|-nostd|-m(?!llvm)|-cxx-isystem.|--include-directory-after=)/
/**
 * For clang and libclang alike. For MSVC targets, clang would skip the body of a template until it is instantiated. With
 * a limit on errors, old ones would hide a new one.
 */
export const CLANG_FLAGS = [
  '-fno-crash-diagnostics',
  '-fno-spell-checking',
  '-fno-delayed-template-parsing',
  '-ferror-limit=0',
]
const OUTPUT_FLAGS = {
  clang: ['-fno-color-diagnostics', '-fno-caret-diagnostics', '-fdiagnostics-show-note-include-stack', ...CLANG_FLAGS],
  gcc: ['-fdiagnostics-color=never', '-fno-diagnostics-show-caret', '-ftrack-macro-expansion=0'],
}
// Older compilers only warn when C calls a function whose header is missing.
const C_ERRORS = ['-Werror=implicit-function-declaration', '-Werror=implicit-int']

export const languageFlags = (language: Language): string[] => ['-x', language, ...(language === 'c' ? C_ERRORS : [])]

function abortOf({ succeeded, aborted, stderr, wasKilled }: ProcessResult): Abort | undefined {
  if (succeeded) return undefined
  return aborted ?? crashIn(stderr) ?? (wasKilled ? { kind: 'crashed', tool: 'compiler', wasKilled } : undefined)
}

export class Toolchain {
  private firstLanguage?: Language

  constructor(readonly program: string) {}

  /** Changes when the compiler is replaced. */
  readonly identity = lazy(() => {
    const real = realPath(this.program)
    const stat = statOf(real)
    return `${real} ${stat?.size ?? 0} ${stat?.mtimeMs ?? 0}`
  })

  private async ask(args: string[], input = ''): Promise<ProcessResult> {
    const result = await runProcess(this.program, [...args, '-'], { cwd: os.tmpdir(), input, seconds: 60 })
    const aborted = abortOf(result)
    if (!aborted) return result
    throw new UsageError(
      `${this.program} failed on a file with none of the project's code: ${describeAbort(aborted)}.`,
      'Run it again; if it fails again, reinstall the compiler or name another with --compiler.',
    )
  }

  /** The facts, or the compiler's complaint. */
  private readonly probe = memoize(async (key: string): Promise<CompilerFacts | string> => {
    const flags = JSON.parse(key) as string[]
    const { succeeded, stdout, stderr } = await this.ask([...flags, '-E', '-dM', '-v'])
    const facts = succeeded ? parseFacts(stdout, stderr) : undefined
    if (!facts)
      return `${this.program} does not work as a gcc or clang with "${flags.join(' ')}": ${complaintIn(stderr)}`
    return { ...facts, includeFolders: facts.includeFolders.map((folder) => toPosix(realPath(path.resolve(folder)))) }
  })

  private probeWith(language: Language, flags: readonly string[]): Promise<CompilerFacts | string> {
    return this.probe(JSON.stringify(['-x', language, ...flags.filter((flag) => SELECTS_PLATFORM.test(flag))]))
  }

  /** Undefined if the compiler lacks that language or target. */
  async factsIfAny(language: Language, flags: readonly string[] = []): Promise<CompilerFacts | undefined> {
    const answer = await this.probeWith(language, flags)
    return typeof answer === 'string' ? undefined : answer
  }

  async facts(language: Language, flags: readonly string[] = []): Promise<CompilerFacts> {
    this.firstLanguage ??= language
    const answer = await this.probeWith(language, flags)
    if (typeof answer !== 'string') return answer
    throw new UsageError(
      answer,
      'Correct the flags, install the compiler for that language and target (Debian: `apt-get install clang`), or name another with --compiler.',
    )
  }

  /** Which compiler this is. Any earlier probe can tell; if there was none, `language` is the one likely needed next. */
  async version(language: Language = 'c'): Promise<Pick<CompilerFacts, 'family' | 'name' | 'major' | 'binary'>> {
    this.firstLanguage ??= language
    return (await this.factsIfAny(this.firstLanguage)) ?? this.facts('c')
  }

  private readonly verdicts = memoize(async (key: string): Promise<boolean> => {
    const [source, ...flags] = JSON.parse(key) as string[]
    return (await this.ask([...flags, '-fsyntax-only'], source)).succeeded
  })

  /** Whether code that reads nothing of the project compiles with these flags. */
  accepts(language: Language, flags: readonly string[], source = ''): Promise<boolean> {
    return this.verdicts(JSON.stringify([source, '-x', language, ...flags]))
  }

  private readonly vocabularies = memoize(async (key: string): Promise<Vocabulary | undefined> => {
    const [source, ...flags] = JSON.parse(key) as string[]
    const { succeeded, stdout } = await this.ask([...flags, '-E', '-dD', '-P'], source)
    return succeeded ? vocabularyOf(stdout) : undefined
  })

  /** For code that reads nothing of the project. Undefined if it cannot be preprocessed. */
  vocabulary(language: Language, flags: readonly string[], source: string): Promise<Vocabulary | undefined> {
    return this.vocabularies(JSON.stringify([source, '-x', language, ...flags]))
  }

  /** Those of the flags that this compiler knows, for the platform that `given` selects. */
  async known(language: Language, flags: readonly string[], given: readonly string[] = []): Promise<string[]> {
    const platform = given.filter((flag) => SELECTS_PLATFORM.test(flag))
    if (flags.length === 0 || (await this.accepts(language, [...platform, ...flags]))) return [...flags]
    const kept: string[] = []
    for (const flag of flags) if (await this.accepts(language, [...platform, ...kept, flag])) kept.push(flag)
    return kept
  }

  async compile(job: Job): Promise<Compilation> {
    const { family } = await this.facts(job.language, job.flags)
    const phase =
      job.precompilesTo === undefined
        ? [job.onlyPreprocesses ? '-E' : '-fsyntax-only']
        : ['-x', `${job.language}-header`, '-o', job.precompilesTo]
    const args = [...languageFlags(job.language), ...job.flags, ...OUTPUT_FLAGS[family], ...phase, '-H', '-']
    const run = await runProcess(this.program, args, { ...job, input: job.source })
    const normalise = memoize((file: string) =>
      file === PROBE_FILE ? file : treePath(job.cwd, realPath(path.resolve(job.cwd, file))),
    )
    const files = unique(parseIncludeTrace(run.stderr).map(normalise))
    if (run.succeeded)
      return { errors: [], files, ...(job.onlyPreprocesses && { pragmas: statePragmasIn(run.stdout, normalise) }) }
    const aborted = abortOf(run)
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
