import { cppDialectsOf, dialectsOf, isUsersConfiguration, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, includeLine, type FileFlags } from '../../../compile/flags/file-flags.js'
import { compileBatch } from '../../../compile/workspace/batch.js'
import { parseAlone } from '../../../compile/workspace/compile-alone.js'
import type { GeneratedSource, Side } from '../../../compile/workspace/side.js'
import { describeAbort, type Abort } from '../../../model/abort.js'
import type { Diagnostic } from '../../../model/diagnostic.js'
import type { Compiler, Query, Surrounding, Warning } from '../../../rules/rule.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { Pragma } from '../../../toolchain/preprocessed.js'
import type { Compilation } from '../../../toolchain/toolchain.js'
import { isUsualWarning } from './usual-warnings.js'

/** A rule asked the compiler and got no answer. */
export class Unanswered extends Error {
  constructor(readonly abort: Abort) {
    super(describeAbort(abort))
  }
}

export async function compileOrThrow(side: Side, request: GeneratedSource): Promise<Compilation> {
  const result = await side.compile(request)
  if (result.aborted) throw new Unanswered(result.aborted)
  return result
}

export function withFlags(fileFlags: FileFlags, flags: readonly string[]): FileFlags {
  const added = flags.map((name) => ({ kind: 'user' as const, origin: 'the warning flags', value: { name } }))
  return { ...fileFlags, options: [...fileFlags.options, ...added] }
}

const isOnlyDirectives = ({ after }: Surrounding): boolean => after.split('\n').every((line) => line.startsWith('#'))

const makesErrors = (flag: string): boolean => /^-(Werror|pedantic-errors)/.test(flag)

/** The same warnings, each one an error and none the last. */
const allAsErrors = (flags: readonly string[]): string[] => [
  ...flags.filter((flag) => !/^-W(no-error|fatal-errors)/.test(flag)),
  '-Werror',
]

/** Answers the questions of the rules about one file on one side. */
export class FileCompiler implements Compiler {
  /** The user's warning flags that this compiler turned out not to know. */
  readonly unknownFlags = new Set<string>()

  constructor(
    private readonly side: Side,
    private readonly fileFlags: FileFlags,
    /** Warning flags for when the user gives none, and a parse of the file with those that turn warnings on. */
    private readonly usual: { flags: string[]; unit?: Unit } = { flags: [] },
  ) {}

  private dialectFor({ header = this.fileFlags.file, language }: Query): Dialect {
    const { dialect } = this.fileFlags
    if (language === undefined || language === dialect.language.value) return dialect
    const { project } = this.side
    const [other] =
      language === 'c++'
        ? cppDialectsOf(project, header, dialect.configuration)
        : dialectsOf(project, header, dialect.configuration, { value: 'c', origin: 'trial' })
    return {
      ...dialect,
      language: other?.language ?? dialect.language,
      standard: other?.standard,
      flagsSource: other?.flagsSource,
    }
  }

  private flagsFor(query: Query): FileFlags {
    return fileFlagsFor(this.side.project, query.header ?? this.fileFlags.file, this.dialectFor(query))
  }

  async accepts(probes: readonly Surrounding[], query: Query = {}): Promise<boolean[] | undefined> {
    if (probes.length === 0) return []
    const fileFlags = this.flagsFor(query)
    const onlyPreprocesses = probes.every(isOnlyDirectives)
    const { errors, elsewhere } = await compileBatch(
      (source) => compileOrThrow(this.side, { fileFlags, source, onlyPreprocesses }),
      {
        lead: [...probes.flatMap(({ before }) => before ?? []), includeLine(fileFlags.file)].join('\n'),
        snippets: probes.map(({ after }) => after),
      },
    )
    return elsewhere.length > 0 ? undefined : errors.map(({ length }) => length === 0)
  }

  async errorsAfter(lead: string): Promise<Diagnostic[]> {
    const { fileFlags } = this
    return (await compileOrThrow(this.side, { fileFlags, source: lead + includeLine(fileFlags.file) })).errors
  }

  async pragmas(query: Query = {}): Promise<Pragma[] | undefined> {
    const fileFlags = this.flagsFor(query)
    const { family } = await this.side.tools.compilerFor(fileFlags.dialect).version()
    // A pragma outside the guard acts again on the second inclusion.
    const times = this.side.project.files.source(fileFlags.file).completesGuard() ? 2 : 1
    const request = { fileFlags, source: includeLine(fileFlags.file).repeat(times), onlyPreprocesses: true }
    const { pragmas } = await compileOrThrow(this.side, request)
    return pragmas?.filter(({ text }) => family === 'clang' || !text.startsWith('clang'))
  }

  private async knownAmong(flags: readonly string[], dialect: Dialect): Promise<string[]> {
    // An empty file draws a pedantic warning of its own.
    const lead = ['-includestddef.h', '-Werror']
    const toolchain = this.side.tools.compilerFor(dialect)
    return flags.length === 0
      ? []
      : (await toolchain.known(dialect.language.value, [...lead, ...flags])).slice(lead.length)
  }

  private async usualWarnings(fileFlags: FileFlags): Promise<Diagnostic[]> {
    const { side, usual } = this
    const { dialect, file } = fileFlags
    // Stubs, and defines that we chose, draw warnings that no user gets.
    if (dialect.stubs || !isUsersConfiguration(side.project, dialect.configuration)) return []
    const isOwnLanguage = dialect === this.fileFlags.dialect
    const flags = isOwnLanguage ? usual.flags : []
    const isCompiler = (await side.tools.parserFor(dialect))?.isCompiler
    const isInHeader = (warning: Diagnostic): boolean => warning.path === file && isUsualWarning(warning)
    if (isCompiler && isOwnLanguage && usual.unit?.warnings?.some(isInHeader) === false) return []
    const unit = isCompiler ? await parseAlone(side, fileFlags, { bodies: true, warningFlags: flags }) : undefined
    if (unit && !unit.aborted) return [...unit.errors, ...(unit.warnings ?? [])]
    const strict = withFlags(fileFlags, allAsErrors(await this.knownAmong(flags, dialect)))
    return (await compileOrThrow(side, { fileFlags: strict, source: includeLine(file) })).errors
  }

  async warnings(query: Query = {}): Promise<Warning[]> {
    const fileFlags = this.flagsFor(query)
    const given = fileFlags.warnings.map(({ name }) => name).filter((flag) => /^-(W|w$|pedantic)/.test(flag))
    if (given.every((flag) => /^-(Wno-|w$)/.test(flag))) {
      const isSilenced = ({ flag = '' }: Diagnostic): boolean => given.includes(flag.replace('-W', '-Wno-'))
      const usual = given.includes('-w') ? [] : await this.usualWarnings(fileFlags)
      return usual.filter((one) => isUsualWarning(one) && !isSilenced(one)).map((one) => ({ ...one, isError: false }))
    }
    const flags = await this.knownAmong(given, fileFlags.dialect)
    if (fileFlags.dialect === this.fileFlags.dialect)
      for (const flag of given) if (!flags.includes(flag)) this.unknownFlags.add(flag)
    const plain = {
      ...fileFlags,
      options: fileFlags.options.filter(({ value }) => !fileFlags.warnings.includes(value)),
    }
    const errorsUnder = async (some: readonly string[]): Promise<Diagnostic[]> =>
      (await compileOrThrow(this.side, { fileFlags: withFlags(plain, some), source: includeLine(fileFlags.file) }))
        .errors
    const found = await errorsUnder(allAsErrors(flags))
    const asGiven = flags.filter((flag) => flag !== '-Wfatal-errors')
    const fatal = found.length > 0 && flags.some(makesErrors) ? await errorsUnder(asGiven) : []
    const placeOf = ({ path, line, column }: Diagnostic): string => `${line} ${column} ${path}`
    const fatalPlaces = new Set(fatal.map(placeOf))
    return found.map((warning) => ({ ...warning, isError: fatalPlaces.has(placeOf(warning)) }))
  }
}
