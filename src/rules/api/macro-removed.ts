import type { Softening, Suspicion } from '../../api/diff/comparison.js'
import { doubtAsFeatureTest, isConditional } from '../../api/diff/feature-macros.js'
import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import type { ApiRule } from '../rule.js'

const CONDITIONAL: Softening = { to: 'warning', because: 'it was only defined under a condition' }

export const macroRemoved: ApiRule = {
  id: 'macro-removed',
  impact: 'source',
  summary: 'A macro is gone, and nothing else bears its name.',
  check: (comparison) =>
    removalsOf(comparison, 'macro')
      .filter(({ namesakes }) => namesakes.length === 0)
      .map((removal): Suspicion => {
        const suspicion = suspectRemoval(comparison, removal)
        const doubt = isConditional(comparison, removal.before) ? CONDITIONAL : suspicion.softening
        return { ...suspicion, softening: doubtAsFeatureTest(comparison, removal.before) ?? doubt }
      }),
}
