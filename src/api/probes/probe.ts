import { unique } from '../../model/collections.js'
import { REMOTE } from '../surface/samples/template-samples.js'

/** A few lines that a user of the old declaration could have written. Every name they declare begins with "witness". */
export interface Probe {
  code: string
  /** What stops compiling if this does: "calls", "overrides". */
  stands: string
  /** Why clients seldom write this, if the repository shows that they do otherwise. */
  rarity?: string
  /** Names a guess at what a macro takes. A break counts only if no guess works on both sides. */
  guess?: string
  /** The same use without what the claim is about. If that breaks too, this one fails for another reason. */
  control?: string
}

export const withoutMarks = (code: string): string => code.replaceAll(REMOTE, '')

export const probes = (stands: string, codes: string[]): Probe[] =>
  unique(codes).map((code) => ({
    code: withoutMarks(code),
    stands,
    ...(code.includes(REMOTE) && {
      rarity: 'it breaks only for template arguments unlike any that the repository uses',
    }),
  }))

/** One from each list in turn, so that a budget which cuts the end off leaves some of each. */
export const inTurns = (lists: readonly Probe[][]): Probe[] =>
  Array.from({ length: Math.max(0, ...lists.map(({ length }) => length)) }, (_, index) =>
    lists.flatMap((list) => list[index] ?? []),
  ).flat()
