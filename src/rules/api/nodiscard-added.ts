import { about } from '../../api/diff/comparison.js'
import { LIMITS } from '../../limits/index.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const nodiscardAdded: ApiRule = {
  id: 'nodiscard-added',
  impact: 'behavior',
  summary: 'A function or class is newly `[[nodiscard]]`.',
  check: ({ pairing }) =>
    pairing.kept
      .filter(({ before, after }) => after.isNodiscard && !before.isNodiscard)
      .map((pair) => ({
        ...about(pair, 'nodiscard'),
        after: `[[nodiscard]] ${pair.after.text}`,
        what: `${code(pair.symbol)} is now ${code('[[nodiscard]]')}`,
        effect: 'Calls that ignore the result get a warning, which fails a build with `-Werror`.',
        unproved: 'behavior',
        fold: {
          key: `nodiscard in ${pair.after.path}`,
          most: LIMITS.unfoldedChanges,
          symbol: pair.symbol,
          what: `${pair.after.path} adds ${code('[[nodiscard]]')} to`,
        },
      })),
}
