import { about } from '../../api/diff/comparison.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const inlineNamespaceChanged: ApiRule = {
  id: 'inline-namespace-changed',
  impact: 'abi',
  summary: 'Declarations moved to another inline namespace, which renames their symbols.',
  check: ({ pairing }) =>
    pairing.kept
      .filter(
        ({ before, after, site }) =>
          !site.owner && before.abiNamespace !== after.abiNamespace && before.scope === after.scope,
      )
      .filter(
        ({ before }) =>
          before.kind === 'record' || before.kind === 'enum' || ('symbol' in before && before.symbol?.startsWith('_Z')),
      )
      .map((pair) => {
        const [old, now] = [pair.before.abiNamespace ?? pair.before.scope, pair.after.abiNamespace ?? pair.after.scope]
        const what = `The inline namespace changed from ${code(old || '::')} to ${code(now || '::')}, which renames the symbols of`
        return {
          ...about(pair, 'namespace'),
          what: `${what} ${code(pair.symbol)}`,
          unproved: 'abi',
          fold: { key: `namespace ${old} ${now}`, most: 1, symbol: pair.symbol, what },
        }
      }),
}
