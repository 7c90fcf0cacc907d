import { isFeatureName } from '../../conventions/declaration-names.js'
import { doubtBecause, type Doubt } from '../../model/finding.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Comparison } from './comparison.js'

const SWITCH_OR_ATTRIBUTE =
  /^([01]?$|(\( )?(__|_Pragma|\[ \[|defined\b|(inline|static|extern|constexpr|consteval|noexcept)\b))/

export const isConditional = ({ library }: Comparison, macro: Declaration): boolean =>
  library.conditionsAround(macro, 'base').length > 0

/** A switch or an attribute that a header defines under a condition and then uses itself, or that the build answers. */
export function doubtAsFeatureTest(comparison: Comparison, macro: Declaration): Doubt | undefined {
  const isSwitch = macro.kind === 'macro' && SWITCH_OR_ATTRIBUTE.test(macro.body)
  if (isSwitch && isFeatureName(macro.name) && comparison.library.isGenerated(macro.path))
    return doubtBecause('it reads like the answer of a configure check, which `#if` takes for 0 when it is gone')
  return isSwitch && isConditional(comparison, macro) && comparison.isUsedAtHome(macro)
    ? doubtBecause('it reads like a feature test that served only the library itself', 'notice')
    : undefined
}
