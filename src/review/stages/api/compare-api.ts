import type { Suspicion } from '../../../api/diff/comparison.js'
import { chooseDialectPastMissing } from '../../../compile/blame/past-missing.js'
import { librarySkip } from '../../../compile/blame/skips.js'
import { dialectsOf, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import { findNeededIncludes, fixingIncludes, inIncludeOrder } from '../../../compile/remedies/find-needed-includes.js'
import { resultOf } from '../../../compile/remedies/make-compile.js'
import { missingIncludeIn } from '../../../compile/remedies/missing-includes.js'
import { compilesAlone, isClean, parseAlone, problemOf } from '../../../compile/workspace/compile-alone.js'
import { Version } from '../../../compile/workspace/subject.js'
import { PROBE_FILE } from '../../../model/diagnostic.js'
import type { Skip } from '../../../model/skip.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { meansTheSame } from '../../plan/select/same-meaning.js'
import type { CompiledFile } from '../compiled-file.js'
import type { BatchedBaseParse } from './batched-base-parse.js'
import type { ApiInput } from './input.js'
import type { SeenChanges } from './distinct-changes.js'
import { declarationsOf, suspicionsOf, type Sighting } from './run-rules.js'

export interface Compared {
  changes?: SeenChanges
  declarations?: number
  /** The base's parse; for a header that is not new. */
  earlierUnit?: Unit
  /** Why the API was not compared at all. */
  problem?: string
  /** What a comparison left out. */
  gaps?: Skip[]
}

const EMPTY: Unit = { errors: [], files: [], inclusions: [], declarations: [] }

/** What a header leaves unfinished is noticed only in the file that includes it. */
const problemAtBase = (unit: Unit): string =>
  `at the base, ${(problemOf(unit) ?? '').replace(new RegExp(`${PROBE_FILE}:\\d+`), 'the end of the header')}`

interface BaseParse {
  fileFlags: FileFlags
  unit?: Unit
  prelude: string[]
}

async function parseBaseWithUsage({ base }: ApiInput, path: string, dialect: Dialect): Promise<BaseParse | undefined> {
  const fileFlags = fileFlagsFor(base.project, path, dialect)
  const unit = await parseAlone(base, fileFlags, { bodies: true, usageOf: path, declarations: true })
  return isClean(unit) ? { fileFlags, unit, prelude: [] } : undefined
}

/** A clean parse of the base, with the includes that either side lacks ahead of it. */
async function parseBase(input: ApiInput, path: string, dialect: Dialect, prelude: string[]): Promise<BaseParse> {
  const fileFlags = fileFlagsFor(input.base.project, path, dialect, prelude)
  const unit = await parseAlone(input.base, fileFlags, { declarations: true })
  if (!unit || unit.errors.length === 0) return { fileFlags, unit, prelude }
  const base = new Version(input.base, path)
  const failed = await resultOf(base, { ...dialect, prelude })
  const lacking = missingIncludeIn(failed.errors) ? undefined : fixingIncludes(await findNeededIncludes(base, failed))
  if (!lacking?.length) return { fileFlags, unit, prelude }
  const more = inIncludeOrder([...lacking, ...prelude])
  const repaired = fileFlagsFor(input.base.project, path, dialect, more)
  return { fileFlags: repaired, unit: await parseAlone(input.base, repaired, { declarations: true }), prelude: more }
}

/** Compares the public API that one header shows at the head with that of the older side. */
export async function compareApi(
  input: ApiInput,
  { path, basePath }: PlannedFile,
  compiled: CompiledFile,
  batch?: BatchedBaseParse,
): Promise<Compared> {
  const { head, plan } = input
  const { dialect } = compiled.fileFlags
  const { prelude = [] } = compiled
  let { unit } = compiled
  if (!unit) return { problem: compiled.skip ? `it ${compiled.skip.reason}` : compiled.parseProblem }
  const look = (old: Unit, now: Unit, readAs = compiled.fileFlags) =>
    suspicionsOf(
      { project: input.base.project, header: basePath ?? path, unit: old },
      { project: head.project, header: path, unit: now },
      readAs,
      (file) => plan.diff.headPathOf(file),
    )
  const countIn = ({ compared }: Sighting): number => declarationsOf(head.project, path, compared)

  const isNew = basePath === undefined || !input.base.project.mayBePublic(basePath)
  if (!isNew && basePath === path && meansTheSame(input, path)) {
    const same = { project: head.project, header: path, unit }
    return { declarations: countIn(await suspicionsOf(same, same, compiled.fileFlags, (file) => file)) }
  }
  const batched = isNew ? EMPTY : prelude.length === 0 ? await batch?.unitFor(compiled.fileFlags, unit) : undefined
  const additions = batched && (await look(batched, unit))
  const isAddition = ({ unproved, at }: Suspicion): boolean =>
    unproved === 'addition' && plan.diff.isAdded(at.path, at.line)
  // Any other difference may come from the header's neighbours in the joint parse, so it needs a parse of its own.
  if (additions && (isNew || additions.suspicions.every(isAddition))) {
    const changes = { header: path, head: compiled.fileFlags, suspicions: additions.suspicions }
    return { changes, declarations: countIn(additions), earlierUnit: isNew ? undefined : batched }
  }

  // Where lines were removed, the include rules will want the base's references, and one parse can give both.
  const servesLint = unit.usage !== undefined && (plan.diff.linesOf(path)?.removed.length ?? 0) > 0
  let old =
    (servesLint ? await parseBaseWithUsage(input, basePath ?? path, dialect) : undefined) ??
    (await parseBase(input, basePath ?? path, dialect, prelude))
  // The base may need a newer standard than the head; both are then read with that one.
  const choice = old.unit?.errors.length
    ? await chooseDialectPastMissing(
        input.base,
        old.fileFlags.file,
        dialectsOf(input.base.project, old.fileFlags.file, dialect.configuration),
      )
    : undefined
  if (choice && compilesAlone(choice))
    old = await parseBase(input, old.fileFlags.file, choice.fileFlags.dialect, prelude)
  if (!old.unit || !isClean(old.unit)) return { problem: old.unit && problemAtBase(old.unit) }
  const fileFlags = fileFlagsFor(head.project, path, old.fileFlags.dialect, old.prelude)
  // The prelude would otherwise look like declarations that one side lacks.
  if (
    fileFlags.dialect !== dialect ||
    old.prelude.some((header) => !header.startsWith('<') && !prelude.includes(header))
  )
    unit = await parseAlone(head, fileFlags, { declarations: true })
  if (!unit || !isClean(unit)) return { problem: problemOf(unit) }
  const seen = await look(old.unit, unit, fileFlags)
  const changes = { header: path, base: old.fileFlags, head: fileFlags, suspicions: seen.suspicions }
  const [lacking] = dialect.stubs ? [] : (fileFlags.dialect.stubs?.headers ?? [])
  const gaps = lacking === undefined ? [] : [librarySkip(lacking)]
  return { changes, declarations: countIn(seen), gaps, earlierUnit: old.prelude.length === 0 ? old.unit : undefined }
}
