import { about, causeOfName, keptOf, placeOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { isLinked, isMarked } from '../../api/surface/export-marks.js'
import { requiredArguments } from '../../api/surface/surface.js'
import { LIMITS } from '../../limits/index.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

function isUsable(declaration: Declaration): boolean {
  if (declaration.kind === 'record') return declaration.isComplete
  if (declaration.kind === 'using') return declaration.nominates === undefined
  return (
    declaration.kind !== 'function' ||
    (!declaration.isDeleted && declaration.access !== 'private' && declaration.role !== 'destructor')
  )
}

function newDeclarations(comparison: Comparison): Suspicion[] {
  const { added } = comparison
  const overloaded = new Set(keptOf(comparison, 'function').map(({ symbol }) => symbol))
  const symbols = new Set(added.map(({ symbol }) => symbol))
  return (
    added
      // The members of a new unnamed struct come with it.
      .filter(
        ({ after, symbol }) =>
          isUsable(after) &&
          !(after.kind === 'field' && symbol.includes('.') && symbols.has(symbol.replace(/(\[0\])?\.\w+$/, ''))),
      )
      .map(({ after, symbol }) => ({
        symbol,
        at: placeOf(after),
        after: after.text,
        cause: causeOfName(symbol, after),
        what: `${after.kind === 'function' && overloaded.has(symbol) ? 'An overload of ' : ''}${code(symbol)} was added`,
        unproved: 'addition',
        fold: { key: `additions to ${after.path}`, most: LIMITS.unfoldedAdditions, symbol, what: `${after.path} adds` },
      }))
  )
}

const newDefaults = (comparison: Comparison): Suspicion[] =>
  keptOf(comparison, 'function')
    .filter(
      ({ before, after }) =>
        requiredArguments(after) < requiredArguments(before) && comparison.pairing.hasSameParameters(before, after),
    )
    .map((pair) => ({ ...about(pair), what: `${code(pair.symbol)} gained a default argument`, unproved: 'addition' }))

function newExports(comparison: Comparison): Suspicion[] {
  const {
    library,
    pairing: { base, head },
  } = comparison
  if (library.hidesSymbolsIn('base') === undefined) return []
  return [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')]
    .filter(
      ({ before, after }) => isLinked(before) && isLinked(after) && !isMarked(base, before) && isMarked(head, after),
    )
    .map((pair) => ({ ...about(pair), what: `${code(pair.symbol)} is now exported`, unproved: 'addition' }))
}

export const symbolAdded: ApiRule = {
  id: 'symbol-added',
  impact: 'addition',
  summary: 'The public API has a new declaration.',
  check: (comparison) => [...newDeclarations(comparison), ...newDefaults(comparison), ...newExports(comparison)],
}
