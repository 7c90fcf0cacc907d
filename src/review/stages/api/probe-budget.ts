import type { Suspicion } from '../../../api/diff/comparison.js'
import { LIMITS, withinLimit } from '../../../limits/index.js'
import { groupBy } from '../../../model/collections.js'

const isCostly = ({ explore, distance }: Suspicion): boolean => explore !== undefined || distance !== undefined

/** How many probes or questions a suspicion may have; 0 if it gets none. */
export type ProbeBudget = (suspicion: Suspicion) => number

/** Shares out the probes among suspicions that come best first. The changed files take turns, so none starves another. */
export function budgetFor(suspicions: readonly Suspicion[]): ProbeBudget {
  const costly = suspicions.filter(isCostly)
  const byFile = groupBy(
    costly.filter(({ isRemote }) => !isRemote),
    ({ originPath, at }) => originPath ?? at.path,
  )
  const inTurns = [...byFile.values()]
    .flatMap((own) => own.map((suspicion, turn) => ({ suspicion, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ suspicion }) => suspicion)
  const probed = new Set([
    ...withinLimit('probedDeclarations', inTurns).kept,
    ...costly.filter(({ isRemote }) => isRemote),
  ])
  const share = Math.max(LIMITS.probesEach, Math.floor(LIMITS.sharedProbes / probed.size))
  return (suspicion) => (!isCostly(suspicion) ? Infinity : probed.has(suspicion) ? share : 0)
}
