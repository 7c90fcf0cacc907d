import { about, keptOf, type Suspicion } from '../../api/diff/comparison.js'
import { firstMover, isFlagOrCode, type Numbered } from '../../api/diff/renumbering.js'
import type { Kept } from '../../api/surface/pairs.js'
import type { Surface } from '../../api/surface/surface.js'
import { isSentinelName, isVersionName } from '../../conventions/declaration-names.js'
import { LIMITS } from '../../limits/index.js'
import type { Fold } from '../../model/api-verdict.js'
import { groupBy } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Declaration, EnumDeclaration, EnumeratorDeclaration } from '../../toolchain/clang/declarations.js'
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

type Pair = Kept<EnumeratorDeclaration>

const changeOf = ({ symbol, before, after }: Pair): string =>
  `${code(symbol)} from ${before.value ?? ''} to ${after.value ?? ''}`

const newValueOf = (pair: Pair): string => `The value of ${changeOf(pair).replace(' from', ' changed from')}`

/** Tells many new values by the enumerator that came, went or moved, and so shifted the others. */
function foldFor(
  shifted: readonly [Pair, ...Pair[]],
  old: EnumDeclaration | undefined,
  now: EnumDeclaration | undefined,
): Fold {
  const mover = firstMover(shifted, ({ before, after }) => Number(after.value) - Number(before.value)) ?? shifted[0]
  const strangerAhead = (first: Declaration, own: typeof old, other: typeof old): string | undefined => {
    const previous = own?.enumerators[own.enumerators.findIndex((one) => one === first) - 1]
    return other?.enumerators.some(({ name }) => name === previous?.name) ? undefined : previous?.name
  }
  const [inserted, dropped] = [strangerAhead(mover.after, now, old), strangerAhead(mover.before, old, now)]
  const cause =
    inserted !== undefined
      ? `${code(inserted)} was inserted, which moves ${changeOf(mover)}`
      : dropped !== undefined
        ? `${code(dropped)} was removed, which moves ${changeOf(mover)}`
        : newValueOf(mover)
  return {
    key: `values of ${old?.qualified ?? ''} ${old?.enumerators[0]?.name ?? ''}`,
    most: LIMITS.unfoldedChanges,
    symbol: mover.symbol,
    what: `${cause}. The change renumbers`,
  }
}

export const enumeratorValueChanged: ApiRule = {
  id: 'enumerator-value-changed',
  impact: 'abi',
  summary: 'An enumerator has a different value.',
  check: (comparison) => {
    const [oldEnums, newEnums] = [enumsOf(comparison.pairing.base), enumsOf(comparison.pairing.head)]
    const isConstant = ({ before }: Pair): boolean => oldEnums.get(before)?.name === '' && before.isExplicit
    const isMeantToChange = (pair: Pair): boolean => {
      const { before, after } = pair
      if (isConstant(pair)) return isVersionName(before.name)
      return isSentinelName(before.name) && isAtEnd(oldEnums.get(before), before) && isAtEnd(newEnums.get(after), after)
    }
    const all = keptOf(comparison, 'enumerator').filter(
      ({ before, after }) => before.value !== undefined && after.value !== undefined,
    )
    return [...groupBy(all, ({ before }) => oldEnums.get(before))].flatMap(([old, pairs]) => {
      const changed = pairs.filter(({ before, after }) => before.value !== after.value)
      const expected = changed.filter(isMeantToChange).map((pair): Suspicion => ({
        ...about(pair),
        what: newValueOf(pair),
        unproved: 'behavior',
        effect: 'Its name says that it is meant to change.',
      }))
      const [first, ...rest] = changed.filter((pair) => !isMeantToChange(pair))
      if (!first) return expected
      const fold = foldFor([first, ...rest], old, newEnums.get(first.after))
      const numbered = ({ before, after }: Pair): Numbered => ({
        name: before.name,
        old: BigInt(before.value ?? 0),
        now: BigInt(after.value ?? 0),
      })
      const neighbours = pairs.slice(0, LIMITS.relatedConstants).map(numbered)
      return [first, ...rest].map((pair): Suspicion => ({
        ...about(pair),
        what: newValueOf(pair),
        unproved: isConstant(pair) && !isFlagOrCode(numbered(pair), neighbours) ? 'behavior' : 'abi',
        fold,
      }))
    })
  },
}
