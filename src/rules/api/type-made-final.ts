import { about, keptOf } from '../../api/diff/comparison.js'
import { probesFor } from '../../api/probes/probe.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const typeMadeFinal: ApiRule = {
  id: 'type-made-final',
  impact: 'source',
  summary: 'A class became final.',
  check: (comparison) =>
    keptOf(comparison, 'record')
      .filter(
        ({ before, after, isUnnameable }) =>
          after.isFinal &&
          before.isComplete &&
          before.tag !== 'union' &&
          comparison.client.canDeriveFrom(before) &&
          !isUnnameable,
      )
      .map((pair) => ({
        ...about(pair, 'final'),
        after: pair.after.text.includes(' final') ? pair.after.text : `${pair.after.text} /* final */`,
        what: `${code(pair.symbol)} became final`,
        probes: probesFor('derived classes', pair.instances, ({ type }) => `struct Witness : ${type} {};`),
        unproved: 'source',
        explains: [`derivation of ${pair.symbol}`],
      })),
}
