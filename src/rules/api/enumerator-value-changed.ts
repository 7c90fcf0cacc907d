import { about, keptOf } from '../../api/diff/comparison.js'
import type { Surface } from '../../api/surface/surface.js'
import { isSentinelName, isVersionName } from '../../conventions/declaration-names.js'
import { code } from '../../model/text.js'
import type { Declaration, EnumDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const enumsOf = (surface: Surface): Map<Declaration, EnumDeclaration> =>
  new Map(
    surface
      .all()
      .flatMap((holder) => (holder.kind === 'enum' ? holder.enumerators.map((one) => [one, holder] as const) : [])),
  )

/** Only other sentinels, or an enumerator that forces the enum's width, come after it. */
const isAtEnd = (holder: EnumDeclaration | undefined, enumerator: Declaration): boolean =>
  holder?.enumerators
    .slice(holder.enumerators.findIndex((one) => one === enumerator) + 1)
    .every(({ name, value }) => isSentinelName(name) || Number(value) >= 0x7fffffff) ?? false

export const enumeratorValueChanged: ApiRule = {
  id: 'enumerator-value-changed',
  impact: 'abi',
  summary: 'An enumerator stands for another number.',
  check: (comparison) => {
    const { base, head } = comparison.pairing
    const [oldEnums, newEnums] = [enumsOf(base), enumsOf(head)]
    return keptOf(comparison, 'enumerator').flatMap((pair) => {
      const { before, after, symbol } = pair
      const [old, now] = [oldEnums.get(before), newEnums.get(after)]
      const isConstant = old?.name === '' && before.isExplicit
      const isSentinel = !isConstant && isSentinelName(before.name) && isAtEnd(old, before) && isAtEnd(now, after)
      if (
        before.value === after.value ||
        before.value === undefined ||
        after.value === undefined ||
        isSentinel ||
        (isConstant && isVersionName(before.name))
      )
        return []
      return {
        ...about(pair),
        what: `The value of ${code(symbol)} changed from ${before.value} to ${after.value}`,
        unproved: isConstant ? 'behavior' : 'abi',
        fold: {
          key: `values of ${old?.qualified ?? ''} ${old?.enumerators[0]?.name ?? ''}`,
          most: 3,
          symbol,
          what: `The values of enumerators changed (${code(symbol)} from ${before.value} to ${after.value}):`,
        },
      }
    })
  },
}
