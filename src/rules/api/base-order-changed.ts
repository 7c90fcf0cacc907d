import { keptOf } from '../../api/diff/comparison.js'
import { suspectLayout } from '../../api/diff/record-layout.js'
import { fieldsOf, type Surface } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** The bases that take up room. */
const occupying = (surface: Surface, { bases }: RecordDeclaration): { name: string; isVirtual: boolean }[] =>
  bases
    .filter(({ type, isVirtual }) => {
      const base = surface.recordOf(type)
      return isVirtual || (base !== undefined && ((base.size ?? 0) > 1 || fieldsOf(base).length > 0))
    })
    .map(({ type, isVirtual }) => ({ name: type.canonical, isVirtual }))

export const baseOrderChanged: ApiRule = {
  id: 'base-order-changed',
  impact: 'abi',
  summary: 'The bases of a class are in a different order, or one became virtual.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const { pairing } = comparison
      const old = occupying(pairing.base, pair.before).map((base) => ({ ...base, name: pairing.translate(base.name) }))
      const now = occupying(pairing.head, pair.after)
      const shared = (some: typeof old, others: typeof old): string =>
        some
          .filter(({ name }) => others.some((other) => other.name === name))
          .map(({ name, isVirtual }) => `${isVirtual ? 'virtual ' : ''}${name}`)
          .join(', ')
      const [from, to] = [shared(old, now), shared(now, old)]
      return from === to ? [] : suspectLayout(pair, [`its bases went from ${code(from)} to ${code(to)}`])
    }),
}
