import { aboutAffected, affectedOf, type Suspicion } from '../../api/diff/comparison.js'
import { macroUses } from '../../api/probes/macro-uses.js'
import type { ApiRule } from '../rule.js'

/** One number for another serves everywhere alike. */
const NUMBER = /^[-( ]*(0[xX][\da-fA-F]+|\d+)[uUlL]*[ )]*$|^"[^"]*"$/

const isSameKindOfLiteral = (old: string, now: string): boolean =>
  NUMBER.test(old) && NUMBER.test(now) && old.startsWith('"') === now.startsWith('"')

export const macroBodyChanged: ApiRule = {
  id: 'macro-body-changed',
  impact: 'source',
  summary: 'A macro can no longer stand where it could: as a value, a statement, an initialiser or in `#if`.',
  check: (comparison) =>
    affectedOf(comparison, 'macro')
      .filter(
        ({ pair: { before, after } }) =>
          before.parameters !== undefined || !isSameKindOfLiteral(before.body, after.body),
      )
      .map((one): Suspicion => ({
        ...aboutAffected(one),
        explore: () => macroUses(comparison.client, one.pair.before),
      })),
}
