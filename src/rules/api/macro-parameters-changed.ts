import { about, keptOf } from '../../api/change.js'
import { probes } from '../../api/probe.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const macroParametersChanged: ApiRule = {
  id: 'macro-parameters-changed',
  impact: 'source',
  summary: 'A macro takes another number of arguments.',
  check: (comparison) =>
    keptOf(comparison, 'macro').flatMap((pair) => {
      const { before, after, symbol } = pair
      const arity = (parameters?: string[]): string =>
        parameters?.map((name) => (name.endsWith('...') ? '...' : '_')).join() ?? 'none'
      // An object-like macro in place of a function-like one names what takes the arguments now.
      if (!after.parameters || arity(before.parameters) === arity(after.parameters)) return []
      const args = before.parameters?.flatMap((name) => (name.endsWith('...') ? ['1', '1'] : '1'))
      const use = args ? `${symbol}(${args.join(', ')})` : symbol
      const expansion = `#define witness_text(...) #__VA_ARGS__\n#define witness_expand(...) witness_text(__VA_ARGS__)\nconst char *witness = witness_expand(${use});`
      return {
        ...about(pair),
        what: before.parameters ? `${code(symbol)} takes other arguments` : `${code(symbol)} now takes arguments`,
        probes: probes('uses', [comparison.client.body([], `(void)(${use});`), ...(args ? [expansion] : [])]),
        unproved: 'source',
      }
    }),
}
