import {
  aboutAffected,
  aboutRemoval,
  affectedOf,
  placeOf,
  type Comparison,
  type Suspicion,
} from '../../api/diff/comparison.js'
import { isArithmetic, joinedLiterals, macroUses, testsInConditions } from '../../api/probes/macro-uses.js'
import { probes, type Probe } from '../../api/probes/probe.js'
import type { Kept } from '../../api/surface/pairs.js'
import { code } from '../../model/text.js'
import type { MacroDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const INTEGERS = /^(?:(?:0[xX][\da-fA-F]+|\d+)[uUlL]*(?: |$)|[-+*~|&()<>]+(?: |$))+$/
const STRING = /^"[^"]*"$/

/** One number for another, or one string for another, serves everywhere alike. */
const isSameKindOfLiteral = (old: string, now: string): boolean =>
  [INTEGERS, STRING].some((kind) => kind.test(old) && kind.test(now))

function uses({ client, pairing }: Comparison, { before, after }: Kept<MacroDeclaration>): Probe[] {
  return [...macroUses(client, before), ...(isArithmetic(pairing.head, after) ? [] : testsInConditions(client, before))]
}

/** A macro whose name a constant or an enumerator bears now. */
const madeConstants = ({ removed, client, library }: Comparison): Suspicion[] =>
  removed.flatMap((removal) => {
    const { before, symbol, namesakes } = removal
    const [after] = namesakes
    if (before.kind !== 'macro' || !after) return []
    const test = library.testOf(after)
    const asTested = `${test?.asksIfDefined ? `#ifndef ${before.name}` : `#if !(${before.name})`}\n#error "${before.name} is needed"\n#endif`
    return {
      ...aboutRemoval(removal),
      at: placeOf(after),
      after: after.text,
      what: `${code(symbol)} is no longer a macro${test ? `, and ${test.path}:${test.line} still tests it as one` : ''}`,
      probes: [
        ...probes('uses in `#if`', test ? [asTested] : []),
        ...testsInConditions(client, before),
        ...joinedLiterals(client, before),
      ],
      isSearch: true,
    }
  })

export const macroBodyChanged: ApiRule = {
  id: 'macro-body-changed',
  impact: 'source',
  summary: 'A macro can no longer be used as before: as a value, a statement, an initialiser or in `#if`.',
  check: (comparison) => [
    ...affectedOf(comparison, 'macro')
      .filter(
        ({ pair: { before, after } }) =>
          before.parameters !== undefined || !isSameKindOfLiteral(before.body, after.body),
      )
      .map((one): Suspicion => ({ ...aboutAffected(one), explore: () => uses(comparison, one.pair) })),
    ...madeConstants(comparison),
  ],
}
