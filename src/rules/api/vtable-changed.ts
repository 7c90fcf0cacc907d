import { about, keptOf } from '../../api/diff/comparison.js'
import { memberKey } from '../../api/surface/surface.js'
import { overloadKey, primaryBaseOf, slotsOf } from '../../api/surface/vtable.js'
import { unique } from '../../model/collections.js'
import { code, count, listOf } from '../../model/text.js'
import type { FunctionDeclaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

export const vtableChanged: ApiRule = {
  id: 'vtable-changed',
  impact: 'abi',
  summary: 'A virtual table grew, shrank or has its functions in other slots.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const { pairing } = comparison
      const { before, after, symbol } = pair
      if (!before.isComplete || !after.isComplete) return []
      const [old, now] = [slotsOf(pairing.base, before), slotsOf(pairing.head, after)]
      const slotNow = (method: FunctionDeclaration): number => {
        const exact = now.findIndex((other) => overloadKey(other) === pairing.translate(overloadKey(method)))
        return exact >= 0
          ? exact
          : now.findIndex(
              (other) =>
                memberKey(other) === memberKey(method) && !old.some((kept) => overloadKey(kept) === overloadKey(other)),
            )
      }
      const moves = unique(old).flatMap((method) =>
        slotNow(method) < 0 || slotNow(method) === old.indexOf(method)
          ? []
          : `${code(method.name)} moved from slot ${old.indexOf(method)} to ${slotNow(method)}`,
      )
      // Nobody can have built a shorter table for a final or sealed class.
      const isLeaf = before.isFinal === true || comparison.client.isSealed(before.qualified)
      const isResized = old.length !== now.length && !(isLeaf && now.length > old.length)
      const primary = primaryBaseOf(pairing.base, before)
      const ownSlots = (slots: FunctionDeclaration[], record: RecordDeclaration): string =>
        slots
          .filter(({ scope }) => scope === record.qualified)
          .map(memberKey)
          .join()
      const isBasesChange =
        primary !== undefined &&
        !pairing.base.isHidden(primary) &&
        primary.qualified === primaryBaseOf(pairing.head, after)?.qualified &&
        ownSlots(old, before) === ownSlots(now, after)
      if ((moves.length === 0 && !isResized) || isBasesChange) return []
      const details = [...(old.length === now.length ? [] : [`${old.length} → ${count(now.length, 'slot')}`]), ...moves]
      return {
        ...about(pair, 'virtual table'),
        what: `The virtual table of ${code(symbol)} changed: ${listOf(details)}`,
        unproved: 'abi',
      }
    }),
}
