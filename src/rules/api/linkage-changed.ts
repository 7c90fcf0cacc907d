import { about, keptOf } from '../../api/diff/comparison.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const linkageChanged: ApiRule = {
  id: 'linkage-changed',
  impact: 'abi',
  summary: 'A function or variable links under another symbol, or is called another way.',
  check: (comparison) => {
    const hasMovedNamespace = comparison.pairing.kept.some(
      ({ before, after }) => before.abiNamespace !== after.abiNamespace && before.scope === after.scope,
    )
    return [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')].flatMap((pair) => {
      const { before, after, symbol } = pair
      const change = (): string | undefined => {
        if (before.kind === 'function' && after.kind === 'function') {
          if (before.convention !== after.convention) return 'has another calling convention'
          if (after.isHidden && !before.isHidden) return 'is no longer exported from its library'
          if (!comparison.pairing.hasSameParameters(before, after) || before.qualifiers !== after.qualifiers)
            return undefined
        }
        if (before.kind === 'variable' && after.kind === 'variable' && before.isThreadLocal !== after.isThreadLocal)
          return `is ${after.isThreadLocal ? 'now' : 'no longer'} thread-local`
        if (comparison.pairing.head.symbols().has(before.symbol ?? '')) return undefined
        // A C library never had the mangled name, so `extern "C"` only mends its C++ clients.
        if (comparison.isCAsCpp && after.symbol === after.name) return undefined
        if (after.symbol === undefined) return 'is now defined in the header, so the library need not export it'
        return hasMovedNamespace
          ? undefined
          : `links as ${code(after.symbol)}, no longer as ${code(before.symbol ?? '')}`
      }
      const what = before.symbol === undefined ? undefined : change()
      return what
        ? {
            ...about(pair),
            what: `${code(symbol)} ${what}`,
            unproved: 'abi',
            explainedBy: [`template ${pair.site.owner}`],
            fold: {
              key: `linkage in ${after.path}`,
              most: 3,
              symbol,
              what: `${code(symbol)} ${what}. Linking changed for`,
            },
          }
        : []
    })
  },
}
