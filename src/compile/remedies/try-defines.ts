import type { Wants } from '../../toolchain/clang/unit.js'
import { isSafe } from '../../toolchain/flags.js'
import { compileAloneAndTwice, compilesAlone, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { buildDefinesFor, isErrorDirective } from './guess-defines.js'
import { missingIncludeIn } from './missing-includes.js'

const MAX_DEFINE_TRIALS = 6

/** All the defines that the build gives to the file's own target, if it compiles with them. */
async function withOwnDefines(side: Side, failed: Attempt, wants: Wants | undefined): Promise<Attempt | undefined> {
  const { file, dialect } = failed.fileFlags
  const own = side.project.build.ownSettings(file).defines.filter(({ value }) => isSafe({ name: '-D', value }))
  if (own.length === 0 || dialect.flagsSource !== undefined) return undefined
  const defines = [...dialect.defines, ...own.map(({ value, buildFile }) => ({ value, origin: buildFile }))]
  const attempt = await compileAloneAndTwice(side, file, { ...dialect, defines }, { wants, mayWellFail: true })
  // Past an #error that demands them, the file may still want a library that is not installed.
  const wasRefused = failed.alone[0] !== undefined && isErrorDirective(side.project, failed.alone[0])
  return compilesAlone(attempt) || (wasRefused && missingIncludeIn(attempt.alone)) ? attempt : undefined
}

async function withBuildDefines(
  side: Side,
  failed: Attempt,
  wants: Wants | undefined,
  budget = { left: MAX_DEFINE_TRIALS },
): Promise<Attempt> {
  const { file, dialect } = failed.fileFlags
  let lacking: Attempt | undefined
  for (const define of buildDefinesFor(side.project, failed.fileFlags, failed.alone[0])) {
    if (budget.left-- <= 0) break
    const next = await compileAloneAndTwice(
      side,
      file,
      { ...dialect, defines: [...dialect.defines, define] },
      { wants, mayWellFail: true },
    )
    if (compilesAlone(next)) return next
    const [before, after] = [failed.alone[0], next.alone[0]]
    const hasMovedOn =
      before &&
      after &&
      (after.path !== before.path || after.line > before.line) &&
      next.alone.length <= failed.alone.length
    if (!hasMovedOn) continue
    // Of several back ends, another may have its library here.
    if (missingIncludeIn(next.alone)) lacking ??= next
    else return withBuildDefines(side, next, wants, budget)
  }
  return lacking ?? failed
}

/** A failed file with those of the build's defines that get it further, or as it was if none does. */
export async function withDefines(side: Side, failed: Attempt, wants: Wants | undefined): Promise<Attempt> {
  const defined = await withBuildDefines(side, failed, wants)
  return compilesAlone(defined) ? defined : ((await withOwnDefines(side, failed, wants)) ?? defined)
}
