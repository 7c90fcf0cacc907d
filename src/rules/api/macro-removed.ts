import type { Suspicion } from '../../api/diff/comparison.js'
import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import type { ApiRule } from '../rule.js'

const SWITCH_OR_ATTRIBUTE =
  /^([01]?$|(\( )?(__|_Pragma|\[ \[|defined\b|(inline|static|extern|constexpr|consteval|noexcept)\b))/

export const macroRemoved: ApiRule = {
  id: 'macro-removed',
  impact: 'source',
  summary: 'A macro is gone, and nothing else bears its name.',
  check: (comparison) =>
    removalsOf(comparison, 'macro')
      .filter(({ namesakes }) => namesakes.length === 0)
      .map((removal): Suspicion => {
        const { before } = removal
        const suspicion = suspectRemoval(comparison, removal)
        if (!comparison.isConditional(before)) return suspicion
        const isFeatureDetection =
          before.kind === 'macro' && SWITCH_OR_ATTRIBUTE.test(before.body) && comparison.isUsedAtHome(before)
        if (!isFeatureDetection) return { ...suspicion, ceiling: 'warning' }
        return {
          ...suspicion,
          what: `${suspicion.what}; it seems to have served only the library itself`,
          probes: undefined,
          unproved: 'behavior',
        }
      }),
}
