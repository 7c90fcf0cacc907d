import { causeOf, keptOf, placeOf } from '../../api/diff/comparison.js'
import { functionsOf } from '../../api/surface/surface.js'
import { overloadKey, pureFunctionsOf } from '../../api/surface/vtable.js'
import { code } from '../../model/text.js'
import type { FunctionDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

export const pureVirtualAdded: ApiRule = {
  id: 'pure-virtual-added',
  impact: 'source',
  summary: 'Derived classes must implement one more function.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const { before, after, symbol } = pair
      const { pairing, client } = comparison
      if (!before.isComplete || !client.canDeriveFrom(before) || pair.isUnnameable) return []
      const demanded = pureFunctionsOf(pairing.base, before)
      const wasDemanded = (method: FunctionDeclaration): boolean =>
        demanded.some(
          (old) => pairing.translate(overloadKey(old)) === overloadKey(method) || pairing.pairOf(old)?.after === method,
        ) || pairing.removed.some(({ successor }) => successor === method)
      // What a public base that it always had demands is that base's change.
      const isInherited = (method: FunctionDeclaration): boolean =>
        pairing.base
          .ancestorsOf(before)
          .some(({ record }) => record.qualified === method.scope && !pairing.base.isHidden(record)) &&
        !functionsOf(before).some((old) => overloadKey(old) === overloadKey(method))
      return pureFunctionsOf(pairing.head, after)
        .filter((method) => !wasDemanded(method) && !isInherited(method))
        .map((method) => ({
          symbol: `${symbol}::${method.name}`,
          at: placeOf(method.scope === after.qualified ? method : after),
          after: method.text,
          cause: causeOf(`${symbol}::${method.name}`, method),
          what: `${code(symbol)} has a new pure virtual function, ${code(method.name)}`,
          probes: client.implementations(before, pair.instances),
          unproved: 'source',
          explains: [`construction of ${symbol}`],
        }))
    }),
}
