import { placeOf, type Suspicion } from '../../api/diff/comparison.js'
import { inTurns } from '../../api/probes/probe.js'
import { usesOf } from '../../api/probes/uses.js'
import { groupBy } from '../../model/collections.js'
import { code, listOf } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const nameCaptured: ApiRule = {
  id: 'name-captured',
  impact: 'source',
  summary: 'A new macro has the name of a public function, field or type, and replaces it in client code.',
  check: ({ pairing: { base, head, kept }, client }) => {
    const macros = head.declarations.filter(({ kind, name }) => kind === 'macro' && base.named(name).length > 0)
    const newMacros = macros.filter(({ name }) => base.lookup(name).every(({ kind }) => kind !== 'macro'))
    const byName = groupBy(newMacros.length > 0 ? kept : [], ({ before }) => before.name)
    return newMacros.flatMap((macro): Suspicion | [] => {
      const victims = byName.get(macro.name) ?? []
      if (!victims[0]) return []
      return {
        symbol: victims[0].symbol,
        at: placeOf(macro),
        before: victims[0].before.text,
        after: macro.text,
        cause: `capture by ${macro.name}`,
        what: `The new macro ${code(macro.name)} captures the name of ${listOf([...new Set(victims.map(({ symbol }) => code(symbol)))])}`,
        explore: () => inTurns(victims.map(({ before, site }) => usesOf(client, before, site))),
        isSearch: true,
      }
    })
  },
}
