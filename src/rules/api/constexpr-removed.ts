import { about, aboutRemoval, keptOf, placeOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { calls } from '../../api/probes/calls.js'
import { constantCalls } from '../../api/probes/constant-calls.js'
import { probes, probesFor } from '../../api/probes/probe.js'
import { code } from '../../model/text.js'
import type { FunctionDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const isImmediate = ({ text }: FunctionDeclaration): boolean => /\bconsteval\b/.test(text)

/** A macro that stood for a number, where a variable bears its name now. */
const macrosMadeVariables = ({ removed }: Comparison): Suspicion[] =>
  removed.flatMap((removal) => {
    const { before, symbol, namesakes } = removal
    const after = namesakes.find(({ kind }) => kind === 'variable')
    if (before.kind !== 'macro' || before.parameters || !after) return []
    return {
      ...aboutRemoval(removal),
      at: placeOf(after),
      after: after.text,
      what: `${code(symbol)} is no longer a compile-time constant`,
      probes: probes('constant expressions', [`enum { witness = ${symbol} };`]),
    }
  })

export const constexprRemoved: ApiRule = {
  id: 'constexpr-removed',
  impact: 'source',
  summary: 'A function or constant can no longer be used in constant expressions.',
  check: (comparison) => [
    ...macrosMadeVariables(comparison),
    ...keptOf(comparison, 'function')
      .filter(
        ({ before, after }) =>
          before.isConstexpr && !after.isConstexpr && !before.isDeleted && !after.text.endsWith('= default'),
      )
      .filter(
        ({ before, after }) =>
          comparison.pairing.hasSameParameters(before, after) && !before.text.endsWith('= default'),
      )
      .map((pair): Suspicion => ({
        ...about(pair),
        what: `${code(pair.symbol)} is no longer constexpr`,
        probes: constantCalls(comparison.client, pair.before, pair.site),
        // A template may say constexpr though no instantiation is.
        unproved: pair.before.template || pair.site.isTemplate ? 'behavior' : 'source',
      })),
    ...keptOf(comparison, 'function')
      .filter(({ before, after }) => isImmediate(after) && !isImmediate(before))
      .map((pair): Suspicion => ({
        ...about(pair),
        what: `${code(pair.symbol)} became consteval`,
        probes: calls(comparison.client, pair.before, pair.site),
      })),
    ...keptOf(comparison, 'variable')
      .filter(
        ({ before, after }) =>
          before.isConst &&
          before.value !== undefined &&
          ((before.isConstexpr === true && !after.isConstexpr) || after.value === undefined),
      )
      .map((pair): Suspicion => {
        const { client } = comparison
        const declared = client.isC ? 'static const long' : 'constexpr auto'
        return {
          ...about(pair),
          what: `${code(pair.symbol)} is no longer a compile-time constant`,
          probes: probesFor(
            'constant expressions',
            pair.site.holders,
            (holder) => `${declared} witness = ${client.nameOf(pair.before, holder)};`,
          ),
        }
      }),
  ],
}
