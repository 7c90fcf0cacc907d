import { about, keptOf } from '../../api/diff/comparison.js'
import { probesFor } from '../../api/probes/probe.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const enumMadeScoped: ApiRule = {
  id: 'enum-made-scoped',
  impact: 'source',
  summary: 'An enum became an enum class.',
  check: (comparison) =>
    keptOf(comparison, 'enum')
      .filter(({ before, after }) => after.isScoped && !before.isScoped)
      .map((pair) => ({
        ...about(pair),
        what: `${code(pair.symbol)} became a scoped enum`,
        probes: [
          ...pair.before.enumerators.slice(0, 1).flatMap((first) => comparison.client.accesses(first, pair.site)),
          ...probesFor(
            'conversions to int',
            pair.instances,
            ({ type }) => `int witness(${type} value) { return value; }`,
          ),
        ],
        unproved: 'source',
      })),
}
