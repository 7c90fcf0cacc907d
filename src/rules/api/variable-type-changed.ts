import { about, keptOf } from '../../api/diff/comparison.js'
import { areSameToMachine, blameTypes, fromTo } from '../../api/diff/type-changes.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const variableTypeChanged: ApiRule = {
  id: 'variable-type-changed',
  impact: 'source',
  summary: 'A variable or constant has another type.',
  check: (comparison) =>
    keptOf(comparison, 'variable').flatMap((pair) => {
      const { before, after, site, symbol } = pair
      const sameElements =
        before.type.canonical.replace(/\[\d*\]/, '[]') === after.type.canonical.replace(/\[\d*\]/, '[]')
      const isOnlyResized =
        sameElements &&
        (before.symbol === undefined || [before, after].some(({ type }) => type.canonical.includes('[]')))
      if (comparison.pairing.isSameType(before.type, after.type) || isOnlyResized) return []
      const impact = before.symbol === undefined || areSameToMachine(before.type, after.type) ? undefined : 'abi'
      return {
        ...about(pair),
        ...blameTypes([[before.type, after.type]]),
        what: `The type of ${code(symbol)} changed ${fromTo(before.type, after.type)}`,
        probes: comparison.client.accesses(before, site),
        intact: impact,
        unproved: impact,
      }
    }),
}
