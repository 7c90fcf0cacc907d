import { causeOf, placeOf } from '../../api/change.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const symbolAdded: ApiRule = {
  id: 'symbol-added',
  impact: 'addition',
  summary: 'The public API has a new declaration.',
  check: ({ added }) =>
    added
      .filter(({ after }) =>
        after.kind === 'function'
          ? !after.isDeleted && after.access !== 'private' && after.role !== 'destructor'
          : after.kind !== 'record' || after.isComplete,
      )
      .map(({ after, symbol }) => ({
        symbol,
        at: placeOf(after),
        after: after.text,
        cause: causeOf(symbol, after),
        what: `${code(symbol)} was added`,
        unproved: 'addition',
        fold: { key: `additions to ${after.path}`, most: 100, symbol, what: `${after.path} adds` },
      })),
}
