import type { Suspicion } from '../../../api/diff/comparison.js'

/** For one run. */
const MOST_PROBES = 1500
const MOST_CHANGED = 250
const FEWEST_EACH = 6

const isCostly = ({ explore, distance }: Suspicion): boolean => explore !== undefined || distance !== undefined

export interface Budget {
  /** How many probes or questions a suspicion may have; 0 if it is not tried at all. */
  shareOf: (suspicion: Suspicion) => number
  /** Declarations whose own text changed, and that are not tried. */
  untried: Set<Suspicion>
}

/** Shares out the probes: to every declaration whose text changed, and to those made with it that were kept. */
export function budgetFor(suspicions: readonly Suspicion[]): Budget {
  const costly = suspicions.filter(isCostly)
  const changed = costly.filter(({ distance = 0 }) => distance === 0)
  const reached = costly.filter(({ distance = 0 }) => distance > 0)
  const tried = new Set([...changed.slice(0, MOST_CHANGED), ...reached])
  const share = Math.max(FEWEST_EACH, Math.floor(MOST_PROBES / tried.size))
  return {
    shareOf: (suspicion) => (!isCostly(suspicion) ? Infinity : tried.has(suspicion) ? share : 0),
    untried: new Set(changed.slice(MOST_CHANGED)),
  }
}
