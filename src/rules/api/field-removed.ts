import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import type { ApiRule } from '../rule.js'

export const fieldRemoved: ApiRule = {
  id: 'field-removed',
  impact: 'source',
  summary: 'A public or protected data member is gone.',
  check: (comparison) =>
    removalsOf(comparison, 'field').map((removal) => ({
      ...suspectRemoval(comparison, removal),
      explainedBy: [`type ${removal.before.qualified.replace(/(\[0\])?\.\w+$/, '')}`],
    })),
}
