import { removalsOf, suspectRemoval } from '../../api/removal.js'
import type { ApiRule } from '../rule.js'

export const enumeratorRemoved: ApiRule = {
  id: 'enumerator-removed',
  impact: 'source',
  summary: 'An enumerator is gone.',
  check: (comparison) => removalsOf(comparison, 'enumerator').map((removal) => suspectRemoval(comparison, removal)),
}
