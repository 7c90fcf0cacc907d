import { LIMITS } from '../../limits/index.js'
import type { Skip } from '../../model/skip.js'
import { code, listOf } from '../../model/text.js'
import type { Diff } from '../plan/diff.js'
import { asRanges, type ChangedBranch } from './changed-branches.js'
import type { Variant } from './variant.js'

function remedyFor(variant: Variant | undefined): string {
  const defines = variant?.configuration.defines ?? []
  if (defines.length === 0) return 'Run the check with a compiler or library for which that condition holds.'
  const entry = `configurations: [{ name: default }, { name: other, defines: [${defines.join(', ')}] }]`
  return `Name all that they need in .headerproof.yml: ${code(entry)}.`
}

export function gapFor(
  branches: readonly ChangedBranch[],
  { variant, isOverLimit }: { variant?: Variant; isOverLimit?: boolean },
  diff: Diff,
  path: string,
): Skip {
  const lines = branches.flatMap(({ side, lines: own }) =>
    side === 'head' ? own : own.map((line) => diff.linesOf(path)?.toAfter(line) ?? line),
  )
  const ranges = asRanges(lines)
  const what = branches.every(({ isUntouched }) => isUntouched)
    ? 'uses what the change alters in code that was inactive'
    : 'has changes that were not compiled'
  const where = `${what}, at ${/^\d+$/.test(ranges.join()) ? 'line' : 'lines'} ${listOf(ranges)}`
  if (variant?.lacksWindowsHeaders)
    return {
      kind: 'platform',
      reason: `${where}, which are for Windows`,
      remedy: "Install MinGW's headers in an earlier step: `sudo apt-get install mingw-w64`.",
    }
  if (variant && variant.imitated.length > 0)
    return {
      kind: 'platform',
      reason: `${where}, which are for another compiler or platform (${listOf(variant.imitated.map(code))})`,
      remedy: 'Run the check in a job on that platform too.',
    }
  const why = isOverLimit
    ? `beyond the ${LIMITS.variants} sets of defines that are compiled`
    : variant
      ? `which could not be checked with ${variant.configuration.name}`
      : 'which no define turns on'
  return {
    kind: isOverLimit ? 'limit' : 'inactive',
    reason: `${where}, ${why}`,
    remedy: remedyFor(variant),
  }
}
