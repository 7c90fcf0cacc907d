import type { Judgement } from '../../../api/diff/verdicts.js'
import type { Dialect } from '../../../compile/flags/dialects.js'
import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { withinLimit } from '../../../limits/index.js'
import { compareText, unique, uniqueBy } from '../../../model/collections.js'
import type { Gap } from '../../../model/skip.js'
import type { RuledSuspicion } from './run-rules.js'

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

export interface Sighted {
  /** The same from whichever header the change is seen. */
  key: string
  view: View
  suspicion: RuledSuspicion
  /** Its place among all that this header shows. */
  place: number
}

export interface Judged {
  suspicion: RuledSuspicion
  judgement: Judgement
  dialect?: Dialect
  /** The header that the probes included, and all that show the change. */
  header: string
  headers: string[]
}

export interface JudgedChanges {
  judged: Judged[]
  gaps: Gap[]
}

/** What the probes of one sighting came to. */
export interface Conclusion {
  sighted: Sighted
  judged: Omit<Judged, 'headers'>[]
  gap?: Gap
}

const keyOf = ({ head: { dialect } }: View, { rule, cause, distance, what }: RuledSuspicion): string =>
  [rule, cause, distance ? '' : what, dialect.language.value, dialect.configuration?.name].join('\0')

const isAtHome = ({ view, suspicion }: Sighted): boolean => view.header === suspicion.at.path

export const byPlace = (a: Sighted, b: Sighted): number =>
  compareText(a.view.header, b.view.header) || a.place - b.place || compareText(a.key, b.key)

/** A total order, so that it does not matter which header is done first. */
const bestFirst = (a: Sighted, b: Sighted): number =>
  Number(a.suspicion.isRemote === true) - Number(b.suspicion.isRemote === true) ||
  (a.suspicion.distance ?? 0) - (b.suspicion.distance ?? 0) ||
  Number(isAtHome(b)) - Number(isAtHome(a)) ||
  byPlace(a, b)

/**
 * Keeps one sighting of each change, from the header that declares it if possible, and what its probes came to. A
 * suspicion holds on to the parses of both sides, so each is dropped as soon as it is of no more use.
 */
export class DistinctChanges {
  private readonly waiting = new Map<string, Sighted>()
  private readonly taken = new Map<string, Sighted>()
  private readonly concluded = new Map<string, Conclusion>()
  private readonly harmless = new Set<string>()
  private readonly headers = new Map<string, Set<string>>()

  add({ suspicions, ...view }: SeenChanges): void {
    for (const [place, suspicion] of suspicions.entries()) {
      const key = keyOf(view, suspicion)
      if (this.harmless.has(key)) continue
      const sighted = { key, view, suspicion, place }
      const known = this.waiting.get(key) ?? this.taken.get(key)
      if (!known || bestFirst(sighted, known) < 0) this.waiting.set(key, sighted)
      this.headers.set(key, (this.headers.get(key) ?? new Set<string>()).add(view.header))
    }
    if (!suspicions.some(({ isRemote }) => isRemote)) return
    const remote = [...this.waiting.values()].filter(({ suspicion }) => suspicion.isRemote).sort(bestFirst)
    for (const { key } of withinLimit('remoteUsers', remote).beyond) this.waiting.delete(key)
  }

  /** Hands over the sightings that are new, or better than one that was handed over before; the best first. */
  take(): Sighted[] {
    const all = [...this.waiting.values()].sort(bestFirst)
    this.waiting.clear()
    for (const sighted of all) this.taken.set(sighted.key, sighted)
    return all
  }

  conclude(conclusion: Conclusion): void {
    const { sighted, judged, gap } = conclusion
    const { key } = sighted
    const known = this.concluded.get(key)
    if (judged.length === 0 && !gap) {
      this.harmless.add(key)
      this.taken.delete(key)
    }
    // A finding outweighs a gap, and a gap from one header is closed by the probes of another.
    const weightOf = (one: Conclusion): number => (one.judged.length > 0 ? 2 : one.gap ? 0 : 1)
    if (known && (weightOf(known) - weightOf(conclusion) || bestFirst(sighted, known.sighted)) > 0) return
    if (judged.length > 0 || (gap && !this.harmless.has(key))) this.concluded.set(key, conclusion)
    else this.concluded.delete(key)
  }

  /** The headers with a change that still waits for its probes. */
  unjudged(): string[] {
    const open = [...this.waiting.values(), ...this.taken.values()].filter(
      ({ key }) => !this.concluded.has(key) && !this.harmless.has(key),
    )
    return unique(open.map(({ view }) => view.header))
  }

  /** All that has been judged so far. */
  results(): JudgedChanges {
    const all = [...this.concluded.values()].sort((a, b) => byPlace(a.sighted, b.sighted))
    return {
      judged: all.flatMap(({ sighted, judged }) => {
        const headers = [...(this.headers.get(sighted.key) ?? [])].sort(compareText)
        return judged.map((one) => ({ headers, ...one }))
      }),
      gaps: uniqueBy(
        all.flatMap(({ gap }) => gap ?? []),
        ({ path, reason }) => `${path} ${reason}`,
      ),
    }
  }
}
