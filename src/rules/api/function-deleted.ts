import { about, keptOf } from '../../api/diff/comparison.js'
import { usesOf } from '../../api/probes/uses.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const functionDeleted: ApiRule = {
  id: 'function-deleted',
  impact: 'source',
  summary: 'A function is now defined as deleted.',
  check: (comparison) =>
    keptOf(comparison, 'function')
      .filter(({ before, after }) => after.isDeleted && !before.isDeleted && before.access !== 'private')
      .map((pair) => ({
        ...about(pair),
        what: `${code(pair.symbol)} is now deleted`,
        probes: usesOf(comparison.client, pair.before, pair.site),
        unproved: 'source',
      })),
}
