import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { compareText } from '../../../model/collections.js'
import type { RuledSuspicion } from './run-rules.js'

/** Of the declarations that are only made with a changed one, how many are tried in one run. */
const MOST_REACHED = 24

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

const byPlace = (a: Sighted, b: Sighted): number => compareText(a.view.header, b.view.header) || a.place - b.place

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
    const reached = [...this.best].filter(([, { suspicion }]) => suspicion.distance)
    for (const [key] of reached.sort(([, a], [, b]) => bestFirst(a, b)).slice(MOST_REACHED)) this.best.delete(key)
  }

  all(): Seen[] {
    return [...this.best]
      .map(([key, sighted]) => ({ ...sighted, headers: [...(this.headers.get(key) ?? [])].sort(compareText) }))
      .sort(byPlace)
  }
}
