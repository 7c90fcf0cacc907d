import { placeOf } from '../../api/diff/comparison.js'
import { suspectRemoval } from '../../api/diff/removal.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const symbolRenamed: ApiRule = {
  id: 'symbol-renamed',
  impact: 'source',
  summary: 'A declaration has a new name, and no alias keeps the old one.',
  check: (comparison) =>
    comparison.removed.flatMap((removal) => {
      const { successor, before, symbol } = removal
      if (!successor || (before.kind === 'record' && !before.isComplete)) return []
      return {
        ...suspectRemoval(comparison, removal),
        at: placeOf(successor),
        // Overloads are renamed together.
        fold: { key: `rename ${symbol}`, most: 1, symbol, what: `${code(successor.name)} seems to be the new name of` },
        after: successor.text,
        what: `${code(symbol)} seems to have been renamed to ${code(successor.name)}`,
      }
    }),
}
