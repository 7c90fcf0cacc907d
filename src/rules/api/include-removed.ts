import { placeOf } from '../../api/diff/comparison.js'
import { suspectRemoval } from '../../api/diff/removal.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const includeRemoved: ApiRule = {
  id: 'include-removed',
  impact: 'source',
  summary: 'A header no longer includes another, whose declarations its clients could use.',
  check: (comparison) =>
    comparison.outOfReach
      .filter(({ before }) => before.kind !== 'record' || before.isComplete)
      .map((removal) => {
        const { through, symbol } = removal
        const what = `${through.path} no longer brings in ${through.target}, so its clients lose`
        return {
          ...suspectRemoval(comparison, removal),
          at: placeOf(through, 'base'),
          what: `${what} ${code(symbol)}`,
          intact: undefined,
          explains: [],
          fold: { key: `include ${through.path} ${through.target}`, most: 3, symbol, what },
          ...(through.isIncidental && {
            softening: { to: 'warning', because: `clients can include ${through.target} themselves` },
          }),
        }
      }),
}
