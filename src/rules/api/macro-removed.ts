import type { Comparison, Softening, Suspicion } from '../../api/diff/comparison.js'
import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const SWITCH_OR_ATTRIBUTE =
  /^([01]?$|(\( )?(__|_Pragma|\[ \[|defined\b|(inline|static|extern|constexpr|consteval|noexcept)\b))/

/** Why a macro may never have been meant for clients. */
function doubtAbout(comparison: Comparison, macro: Declaration): Softening | undefined {
  if (comparison.library.conditionsAround(macro, 'base').length === 0) return undefined
  return macro.kind === 'macro' && SWITCH_OR_ATTRIBUTE.test(macro.body) && comparison.isUsedAtHome(macro)
    ? { to: 'notice', because: 'it reads like a feature test that served only the library itself' }
    : { to: 'warning', because: 'it was only defined under a condition' }
}

export const macroRemoved: ApiRule = {
  id: 'macro-removed',
  impact: 'source',
  summary: 'A macro is gone, and nothing else bears its name.',
  check: (comparison) =>
    removalsOf(comparison, 'macro')
      .filter(({ namesakes }) => namesakes.length === 0)
      .map((removal): Suspicion => {
        const suspicion = suspectRemoval(comparison, removal)
        return { ...suspicion, softening: doubtAbout(comparison, removal.before) ?? suspicion.softening }
      }),
}
