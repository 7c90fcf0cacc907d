import { about, keptOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { doubtAsFeatureTest } from '../../api/diff/feature-macros.js'
import { probes } from '../../api/probes/probe.js'
import type { Kept } from '../../api/surface/pairs.js'
import { requiredArguments } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { Declaration, MacroDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const arityOf = ({ parameters }: MacroDeclaration): string =>
  parameters?.map((name) => (name.endsWith('...') ? '...' : '_')).join() ?? 'none'

function suspect(comparison: Comparison, pair: Kept, before: MacroDeclaration, what: string): Suspicion {
  const args = before.parameters?.flatMap((name) => (name.endsWith('...') ? ['1', '1'] : '1'))
  const use = args ? `${pair.symbol}(${args.join(', ')})` : pair.symbol
  const expansion = `#define witness_text(...) #__VA_ARGS__\n#define witness_expand(...) witness_text(__VA_ARGS__)\nconst char *witness = witness_expand(${use});`
  const isStillCalled = args !== undefined && pair.after.kind === 'macro' && pair.after.parameters !== undefined
  return {
    ...about(pair),
    doubt: doubtAsFeatureTest(comparison, before),
    what: `${code(pair.symbol)} ${what}`,
    probes: probes('uses', [comparison.client.body([], `(void)(${use});`), ...(isStillCalled ? [expansion] : [])]),
    unproved: 'source',
  }
}

function changeOf(before: MacroDeclaration, after: MacroDeclaration): string | undefined {
  if (arityOf(before) === arityOf(after)) return undefined
  if (after.parameters) return before.parameters ? 'takes other arguments' : 'now takes arguments'
  // Any other body may name what takes the arguments now.
  return /^[-( ]*[\d"']/.test(after.body) ? 'no longer takes arguments' : undefined
}

const rejects = (callee: Declaration, count: number): boolean =>
  callee.kind === 'function' &&
  !callee.isUnprototyped &&
  (requiredArguments(callee) > count || (callee.parameters.length < count && !callee.isVariadic && !callee.template))

const madeFunctions = (comparison: Comparison): Suspicion[] =>
  comparison.removed.flatMap(({ before, namesakes, ...rest }) => {
    const [after] = namesakes
    if (before.kind !== 'macro' || !before.parameters || !after || arityOf(before).includes('...')) return []
    const count = before.parameters.length
    return namesakes.every((callee) => rejects(callee, count))
      ? suspect(
          comparison,
          { ...rest, before, after, instances: [] },
          before,
          'is now a function with other parameters',
        )
      : []
  })

export const macroParametersChanged: ApiRule = {
  id: 'macro-parameters-changed',
  impact: 'source',
  summary: 'A macro takes another number of arguments.',
  check: (comparison) => [
    ...keptOf(comparison, 'macro').flatMap((pair) => {
      const change = changeOf(pair.before, pair.after)
      return change ? suspect(comparison, pair, pair.before, change) : []
    }),
    ...madeFunctions(comparison),
  ],
}
