import type { Suspicion } from '../../api/diff/comparison.js'
import { doubtAsFeatureTest, isConditional } from '../../api/diff/feature-macros.js'
import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import { doubtBecause } from '../../model/finding.js'
import type { ApiRule } from '../rule.js'

const CONDITIONAL = doubtBecause('it was only defined under a condition')

export const macroRemoved: ApiRule = {
  id: 'macro-removed',
  impact: 'source',
  summary: 'A macro is gone, and nothing else has its name.',
  check: (comparison) =>
    removalsOf(comparison, 'macro')
      .filter(({ namesakes }) => namesakes.length === 0)
      .map((removal): Suspicion => {
        const suspicion = suspectRemoval(comparison, removal)
        const doubt = isConditional(comparison, removal.before) ? CONDITIONAL : suspicion.doubt
        return { ...suspicion, doubt: doubtAsFeatureTest(comparison, removal.before) ?? doubt }
      }),
}
