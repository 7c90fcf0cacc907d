import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import type { ApiRule } from '../rule.js'

export const variableRemoved: ApiRule = {
  id: 'variable-removed',
  impact: 'source',
  summary: 'A variable or constant is gone.',
  check: (comparison) =>
    removalsOf(comparison, 'variable', 'variable-template').map((removal) => suspectRemoval(comparison, removal)),
}
