import { about, keptOf } from '../../api/diff/comparison.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const overrideForbidden: ApiRule = {
  id: 'override-forbidden',
  impact: 'source',
  summary: 'A virtual function became final, non-virtual or noexcept.',
  check: (comparison) =>
    keptOf(comparison, 'function').flatMap((pair) => {
      const { before, after } = pair
      const change = !after.isVirtual
        ? 'is no longer virtual'
        : after.isFinal && !before.isFinal
          ? 'became final'
          : after.isNoexcept && !before.isNoexcept
            ? 'became noexcept'
            : undefined
      if (!before.isVirtual || !change) return []
      return {
        ...about(pair),
        what: `${code(pair.symbol)} ${change}`,
        probes: comparison.client.overrides(before, pair.site),
      }
    }),
}
