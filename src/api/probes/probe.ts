import { groupBy, unique } from '../../model/collections.js'
import { doubtBecause, type Doubt } from '../../model/finding.js'
import type { Instance } from '../surface/samples/template-samples.js'

/** A few lines that a user of the old declaration could have written. Every name they declare begins with "witness". */
export interface Probe {
  code: string
  /** What stops compiling if this does: "calls", "overrides". */
  stands: string
  /** Set where the repository shows that clients seldom write this. */
  doubt?: Doubt
  /** Names a guess at what a macro takes. A break counts only if no guess works on both sides. */
  guess?: string
  /** The same use without what the claim is about. If that breaks too, this one fails for another reason. */
  control?: string
}

const UNUSUAL_ARGUMENTS = doubtBecause('it breaks only for template arguments unlike any that the repository uses')

export const probes = (stands: string, codes: string[]): Probe[] => unique(codes).map((code) => ({ code, stands }))

/** Probes for each way to write a type. Code that only unusual template arguments lead to is in doubt. */
export function probesFor<I extends Pick<Instance, 'isUnusual'>>(
  stands: string,
  instances: readonly I[],
  write: (instance: I) => string | string[],
): Probe[] {
  const written = instances.flatMap((instance) => [write(instance)].flat().map((code) => ({ code, instance })))
  return [...groupBy(written, ({ code }) => code)].map(([code, sources]) => ({
    code,
    stands,
    ...(sources.every(({ instance }) => instance.isUnusual) && { doubt: UNUSUAL_ARGUMENTS }),
  }))
}

/** One from each list in turn, so that a budget which cuts the end off leaves some of each. */
export const inTurns = (lists: readonly Probe[][]): Probe[] =>
  Array.from({ length: Math.max(0, ...lists.map(({ length }) => length)) }, (_, index) =>
    lists.flatMap((list) => list[index] ?? []),
  ).flat()
