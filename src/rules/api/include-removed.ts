import { placeOf } from '../../api/diff/comparison.js'
import { suspectRemoval } from '../../api/diff/removal.js'
import { LIMITS } from '../../limits/index.js'
import { doubtBecause } from '../../model/finding.js'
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
          fold: { key: `include ${through.path} ${through.target}`, most: LIMITS.unfoldedChanges, symbol, what },
          ...(through.isIncidental && {
            doubt: doubtBecause(`clients can include ${through.target} themselves`),
          }),
        }
      }),
}
