import type { Suspicion } from '../../../api/diff/comparison.js'
import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { LIMITS, withinLimit } from '../../../limits/index.js'
import { compareText } from '../../../model/collections.js'
import type { RuledSuspicion } from './run-rules.js'

const isCostly = ({ explore, distance }: Suspicion): boolean => explore !== undefined || distance !== undefined

export interface ProbeBudget {
  /** How many probes or questions a suspicion may have; 0 if it is not tried at all. */
  shareOf: (suspicion: Suspicion) => number
  /** Declarations whose own text changed, and that are not tried. */
  untried: Set<Suspicion>
}

/** Shares out the probes of a run among the changed declarations and their unchanged users. */
export function budgetFor(suspicions: readonly Suspicion[]): ProbeBudget {
  const costly = suspicions.filter(isCostly)
  const changed = costly.filter(({ distance = 0 }) => distance === 0)
  const reached = costly.filter(({ distance = 0 }) => distance > 0)
  const tried = new Set([...changed.slice(0, LIMITS.changedDeclarations), ...reached])
  const share = Math.max(LIMITS.probesEach, Math.floor(LIMITS.probesPerRun / tried.size))
  return {
    shareOf: (suspicion) => (!isCostly(suspicion) ? Infinity : tried.has(suspicion) ? share : 0),
    untried: new Set(changed.slice(LIMITS.changedDeclarations)),
  }
}

/** A header in one dialect, which is what a probe includes. */
export interface View {
  header: string
  base?: FileFlags
  head: FileFlags
}

/** What was seen from one header in one dialect, waiting for its probes. */
export interface SeenChanges extends View {
  suspicions: RuledSuspicion[]
}

interface Sighted {
  view: View
  suspicion: RuledSuspicion
  /** Its place among all that this header shows. */
  place: number
}

export interface Seen extends Sighted {
  /** All that show the change. */
  headers: string[]
}

const keyOf = ({ view: { head }, suspicion: { rule, cause, distance, what } }: Sighted): string =>
  [rule, cause, distance ? '' : what, head.dialect.language.value, head.dialect.configuration?.name].join('\0')

const isAtHome = ({ view, suspicion }: Sighted): boolean => view.header === suspicion.at.path

const byPlace = (a: Sighted, b: Sighted): number =>
  compareText(a.view.header, b.view.header) || a.place - b.place || compareText(keyOf(a), keyOf(b))

/** A total order, so that it does not matter which header is done first. */
const bestFirst = (a: Sighted, b: Sighted): number =>
  (a.suspicion.distance ?? 0) - (b.suspicion.distance ?? 0) ||
  Number(isAtHome(b)) - Number(isAtHome(a)) ||
  byPlace(a, b)

/**
 * Keeps one sighting of each change: from the header that declares it, if possible. A suspicion holds on to the parses
 * of both sides, so those that will not be tried are dropped as they arrive.
 */
export class DistinctChanges {
  private readonly best = new Map<string, Sighted>()
  private readonly headers = new Map<string, Set<string>>()

  add({ suspicions, ...view }: SeenChanges): void {
    for (const [place, suspicion] of suspicions.entries()) {
      const sighted = { view, suspicion, place }
      const key = keyOf(sighted)
      const known = this.best.get(key)
      if (!known || bestFirst(sighted, known) < 0) this.best.set(key, sighted)
      this.headers.set(key, (this.headers.get(key) ?? new Set<string>()).add(view.header))
    }
    if (!suspicions.some(({ distance }) => distance)) return
    const indirect = [...this.best.values()].filter(({ suspicion }) => suspicion.distance).sort(bestFirst)
    for (const one of withinLimit('indirectDeclarations', indirect).beyond) this.best.delete(keyOf(one))
  }

  all(): Seen[] {
    return [...this.best]
      .map(([key, sighted]) => ({ ...sighted, headers: [...(this.headers.get(key) ?? [])].sort(compareText) }))
      .sort(byPlace)
  }
}
