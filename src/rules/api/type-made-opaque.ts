import { about, keptOf } from '../../api/diff/comparison.js'
import { probes } from '../../api/probes/probe.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const typeMadeOpaque: ApiRule = {
  id: 'type-made-opaque',
  impact: 'source',
  summary: 'A type is now only declared, not defined.',
  check: (comparison) =>
    keptOf(comparison, 'record')
      .filter(({ before, after, isUnnameable }) => before.isComplete && !after.isComplete && !isUnnameable)
      .map((pair) => ({
        ...about(pair),
        before: `${pair.before.text} { … }`,
        what: `${code(pair.symbol)} is no longer defined here, only declared`,
        probes: probes(
          'uses of its size and members',
          pair.instances.map(({ type }) => `unsigned long witness = sizeof(${type});`),
        ),
        unproved: 'source',
      })),
}
