import { about, keptOf } from '../../api/diff/comparison.js'
import { calls } from '../../api/probes/calls.js'
import { requiredArguments } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const defaultArgumentRemoved: ApiRule = {
  id: 'default-argument-removed',
  impact: 'source',
  summary: 'A parameter lost its default argument.',
  check: (comparison) =>
    keptOf(comparison, 'function')
      .filter(
        ({ before, after }) =>
          requiredArguments(after) > requiredArguments(before) && comparison.pairing.hasSameParameters(before, after),
      )
      .map((pair) => ({
        ...about(pair),
        what: `${code(pair.symbol)} lost a default argument`,
        probes: calls(comparison.client, pair.before, pair.site),
        unproved: 'behavior',
      })),
}
