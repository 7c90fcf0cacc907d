import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import type { ApiRule } from '../rule.js'

export const functionRemoved: ApiRule = {
  id: 'function-removed',
  impact: 'source',
  summary: 'A function, method or overload is gone.',
  check: (comparison) =>
    removalsOf(comparison, 'function')
      .filter(({ before }) => before.kind === 'function' && !before.isDeleted)
      .map((removal) => suspectRemoval(comparison, removal)),
}
