import { best, uniqueBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import type { Project } from '../../project/project.js'
import { CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import type { Wants } from '../../toolchain/clang/unit.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { compileAloneAndTwice, compilesAlone, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { findNeededIncludes, type Need, type NeededIncludes } from './find-needed-includes.js'
import { buildDefinesFor } from './guess-defines.js'

const MAX_DEFINE_TRIALS = 6

/** The dialect that suits a file best, and how the file fares in it. */
export interface DialectChoice extends Attempt {
  /** For a file that fails. */
  needed?: NeededIncludes
}

/** Whether the file stops at an include that no dialect would find. */
export const missingIncludeIn = (errors: readonly Diagnostic[]): Diagnostic | undefined =>
  errors.find((error) => missingFileOf(error) !== undefined)

/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }: Project, file: string, needs: readonly Need[] = []): boolean {
  const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom)
  return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)))
}

async function withBuildDefines(
  side: Side,
  failed: Attempt,
  wants: Wants | undefined,
  budget = { left: MAX_DEFINE_TRIALS },
): Promise<Attempt> {
  const { file, dialect } = failed.fileFlags
  for (const define of buildDefinesFor(side.project, failed.fileFlags, failed.alone[0])) {
    if (budget.left-- <= 0) break
    const next = await compileAloneAndTwice(
      side,
      file,
      { ...dialect, defines: [...dialect.defines, define] },
      { wants },
    )
    if (compilesAlone(next)) return next
    const [before, after] = [failed.alone[0], next.alone[0]]
    const hasMovedOn =
      before &&
      after &&
      (after.path !== before.path || after.line > before.line) &&
      next.alone.length <= failed.alone.length
    if (hasMovedOn) return withBuildDefines(side, next, wants, budget)
  }
  return failed
}

/**
 * Tries the dialects that the project leaves open. A missing include is looked for before a newer standard is tried,
 * because C23 would make `bool` compile without <stdbool.h>.
 */
export async function chooseDialect(
  side: Side,
  file: string,
  dialects: readonly Dialect[],
  wants?: Wants,
): Promise<DialectChoice> {
  const attempts = new Map<Dialect, Attempt>()
  const attemptIn = async (dialect: Dialect): Promise<Attempt> => {
    attempts.set(dialect, attempts.get(dialect) ?? (await compileAloneAndTwice(side, file, dialect, { wants })))
    return attempts.get(dialect) as Attempt
  }
  const isFinal = (result: Attempt): boolean => {
    const missing = missingIncludeIn(result.alone)
    const wantsCpp = missing !== undefined && CPP_HEADERS.has(missingFileOf(missing) ?? '')
    return result.alone.length === 0 || (missing !== undefined && !wantsCpp)
  }
  for (const dialect of uniqueBy(dialects, ({ language, donor }) => `${language.value} ${donor ?? ''}`)) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
  }

  const failures: DialectChoice[] = []
  for (const dialect of dialects) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
    const repaired = {
      ...result,
      needed: missingIncludeIn(result.alone) ? undefined : await findNeededIncludes(side, file, dialect, result.alone),
    }
    const isRepaired = repaired.needed?.remaining.length === 0
    if (isRepaired && !includesConditionally(side.project, file, repaired.needed?.needs)) return repaired
    failures.push(repaired)
    const defined = failures.length === 1 ? await withBuildDefines(side, result, wants) : result
    if (isRepaired && !compilesAlone(defined) && !missingIncludeIn(defined.alone)) return repaired
    if (defined === result) continue
    return compilesAlone(defined) || missingIncludeIn(defined.alone)
      ? defined
      : { ...defined, needed: await findNeededIncludes(side, file, defined.fileFlags.dialect, defined.alone) }
  }
  const [first] = failures as [DialectChoice]
  const comparable = failures.filter(
    ({ fileFlags }) => fileFlags.dialect.language.value === first.fileFlags.dialect.language.value || !first.needed,
  )
  return best(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first
}
