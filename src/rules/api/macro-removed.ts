import { removalsOf, suspectRemoval } from '../../api/removal.js'
import type { ApiRule } from '../rule.js'

export const macroRemoved: ApiRule = {
  id: 'macro-removed',
  impact: 'source',
  summary: 'A macro is gone, and nothing else bears its name.',
  check: (comparison) =>
    removalsOf(comparison, 'macro')
      .filter(({ namesakes }) => namesakes.length === 0)
      // One that a conditional defines is nearly always the library's own feature detection.
      .map((removal) => ({
        ...suspectRemoval(comparison, removal),
        ...(comparison.isConditional(removal.before) && { ceiling: 'warning' }),
      })),
}
