import { describeAbort, type Abort } from '../../model/abort.js'
import { describeError, PROBE_FILE, routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isSource } from '../../model/paths.js'
import type { Unit, Wants } from '../../toolchain/clang/unit.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor, includeLine, type FileFlags } from '../flags/file-flags.js'
import { oncePerSide } from './per-side.js'
import type { Side } from './side.js'

/** How a file fared, compiled alone and twice. */
export interface Attempt {
  fileFlags: FileFlags
  alone: Diagnostic[]
  /** Only known when it compiles alone. */
  twice: Diagnostic[]
  files: string[]
  aborted?: Abort
  /** The parse that was asked for, if the file compiles alone. It may have errors of its own. */
  unit?: Unit
}

export const compilesAlone = ({ alone, aborted }: Pick<Attempt, 'alone' | 'aborted'>): boolean =>
  alone.length === 0 && !aborted

export const isClean = (result: Pick<Compilation, 'errors' | 'aborted'> | undefined): boolean =>
  result?.errors.length === 0 && !result.aborted

/** What decides the command for a file. Where each flag came from does not. */
const commandOf = ({ file, dialect, options, prelude }: FileFlags): unknown => [
  file,
  dialect.language.value,
  dialect.configuration?.compiler,
  dialect.stubs,
  options.map(({ kind, value }) => [kind, value]),
  prelude.map(({ value }) => value),
]

/** The result is kept, because every includer of a failing header asks about it. `known` spares the compile. */
export const compileAlone = oncePerSide<[fileFlags: FileFlags, known?: Compilation], Promise<Compilation>>(
  async (side, fileFlags, known) => known ?? side.compile({ fileFlags, source: includeLine(fileFlags.file) }),
  commandOf,
)

/** Whether a compile of two inclusions of a file is also that of one: no error comes of the second. */
function isAlsoAlone({ errors, aborted }: Compilation, { prelude }: FileFlags): boolean {
  const isOfFirst = (error: Diagnostic): boolean => {
    const lines = routeOf(error).flatMap(({ path, line }) => (path === PROBE_FILE ? line : []))
    return lines.length > 0 && lines.every((line) => line <= prelude.length + 1)
  }
  return !aborted && errors.every(isOfFirst)
}

export const parseAlone = (side: Side, fileFlags: FileFlags, wants: Wants): Promise<Unit | undefined> =>
  side.parse({ fileFlags, source: includeLine(fileFlags.file) }, wants)

export interface AttemptOptions {
  wants?: Wants
  /** Nobody asks how the file fares when it is included twice. */
  once?: boolean
}

export async function compileAloneAndTwice(
  side: Side,
  file: string,
  dialect: Dialect,
  { wants, once, prelude, mayWellFail }: AttemptOptions & { prelude?: readonly string[]; mayWellFail?: boolean } = {},
): Promise<Attempt> {
  const fileFlags = fileFlagsFor(side.project, file, dialect, prelude)
  const passed = async (files: string[], twice: Diagnostic[] = []): Promise<Attempt> => ({
    fileFlags,
    alone: [],
    twice,
    files,
    unit: wants && (await parseAlone(side, fileFlags, wants)),
  })
  const failed = ({ errors, files, aborted }: Compilation): Attempt => ({
    fileFlags,
    alone: errors,
    twice: [],
    files,
    aborted,
  })
  const isOnce = once === true || isSource(file)
  if (isOnce || mayWellFail) {
    const alone = await compileAlone(side, fileFlags)
    if (!isClean(alone)) return failed(alone)
    if (isOnce) return passed(alone.files)
  }

  // What compiles twice compiles alone, so the usual header costs one run.
  const trial = { fileFlags, source: includeLine(file).repeat(2) }
  const unit =
    wants && (await side.tools.parserFor(dialect))?.isCompiler
      ? await side.parse(trial, { ...wants, bodies: true })
      : undefined
  if (unit?.aborted && unit.aborted.kind !== 'crashed' && unit.aborted.kind !== 'flags-refused')
    return failed({ errors: [], files: [], aborted: unit.aborted })
  const parsed = unit && { errors: unit.errors, files: unit.files.map(({ path }) => path) }
  const twice: Compilation = parsed && (isClean(unit) || unit.isVerdict) ? parsed : await side.compile(trial)
  // Without a guard, a template may be instantiated differently after the second inclusion.
  const isSame = isClean(twice) || (side.project.files.source(file).completesGuard() && isAlsoAlone(twice, fileFlags))
  const alone = twice.aborted ? twice : await compileAlone(side, fileFlags, isSame ? twice : undefined)
  if (!isClean(alone)) return failed(alone)
  if (isClean(unit)) return { fileFlags, alone: [], twice: [], files: twice.files, unit }
  return passed(alone.files, twice.errors)
}

/** Why a parse cannot be used. */
export function problemOf(unit: Unit | undefined): string | undefined {
  if (unit?.aborted) return describeAbort(unit.aborted)
  const [error] = unit?.errors ?? []
  return error && `libclang fails at ${describeError(error)}`
}
