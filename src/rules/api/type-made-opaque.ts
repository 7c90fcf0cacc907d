import { about, keptOf, type Suspicion } from '../../api/diff/comparison.js'
import { probesFor } from '../../api/probes/probe.js'
import { doubtBecause } from '../../model/finding.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const typeMadeOpaque: ApiRule = {
  id: 'type-made-opaque',
  impact: 'source',
  summary: 'A type is now only declared, not defined.',
  check: (comparison) =>
    keptOf(comparison, 'record')
      .filter(({ before, after, isUnnameable }) => before.isComplete && !after.isComplete && !isUnnameable)
      .map((pair): Suspicion => {
        const loss = comparison.lossOf(pair.before.path)
        return {
          ...about(pair),
          before: `${pair.before.text} { … }`,
          what: loss
            ? `${loss.path} no longer includes ${loss.target}, so ${code(pair.symbol)} is only declared`
            : `${code(pair.symbol)} is no longer defined here, only declared`,
          probes: probesFor(
            'uses of its size and members',
            pair.instances,
            ({ type }) => `unsigned long witness = sizeof(${type});`,
          ),
          unproved: 'source',
          doubt: loss?.isIncidental ? doubtBecause(`clients can include ${loss.target} themselves`) : undefined,
        }
      }),
}
