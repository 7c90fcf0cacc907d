import { keptOf } from '../../api/diff/comparison.js'
import { fieldMoves, sizeChanges, suspectLayout } from '../../api/diff/record-layout.js'
import type { ApiRule } from '../rule.js'

export const fieldOffsetChanged: ApiRule = {
  id: 'field-offset-changed',
  impact: 'abi',
  summary: 'A data member or bit-field has a different offset.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const moves = fieldMoves(pair)
      return moves.length > 0 ? suspectLayout(pair, [...sizeChanges(pair), ...moves]) : []
    }),
}
