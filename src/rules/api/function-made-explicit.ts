import { about, keptOf } from '../../api/diff/comparison.js'
import { implicitConversions } from '../../api/probes/calls.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const functionMadeExplicit: ApiRule = {
  id: 'function-made-explicit',
  impact: 'source',
  summary: 'A constructor or conversion function became explicit.',
  check: (comparison) =>
    keptOf(comparison, 'function')
      .filter(({ before, after }) => after.isExplicit && !before.isExplicit && before.access === 'public')
      .map((pair) => ({
        ...about(pair),
        what: `${code(pair.symbol)} became explicit`,
        probes: implicitConversions(comparison.client, pair.before, pair.site, true),
        unproved: 'behavior',
      })),
}
