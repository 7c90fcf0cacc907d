import { about, keptOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import type { Kept } from '../../api/surface/pairs.js'
import { isMarked, type Linked } from '../../api/surface/export-marks.js'
import { LIMITS } from '../../limits/index.js'
import { lazy } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

/** Tells why the library no longer exports a declaration, if it does not. */
function lossIn(
  { library, pairing: { base, head } }: Comparison,
  linked: readonly Kept<Linked>[],
): (pair: Kept<Linked>) => string | undefined {
  const buildFile = library.hidesSymbolsIn('head')
  // Where no mark at all is recognised, the library has some other way to export.
  const startsHiding = lazy(
    () => library.hidesSymbolsIn('base') === undefined && linked.some(({ after }) => isMarked(head, after)),
  )
  return ({ before, after }) => {
    const list = library.listThatDropped(before, after)
    if (list !== undefined) return `is still declared, but ${list} does not export it any more`
    const isLost = buildFile !== undefined && !isMarked(head, after) && (isMarked(base, before) || startsHiding())
    return isLost ? `is not marked for export, and ${buildFile} hides symbols by default` : undefined
  }
}

export const exportRemoved: ApiRule = {
  id: 'export-removed',
  impact: 'abi',
  summary: 'A declared function or variable lost its export macro, or left the list of exported symbols.',
  check: (comparison) => {
    const linked = [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')].filter(
      ({ before, after }) => before.symbol !== undefined && after.symbol !== undefined,
    )
    const lossOf = lossIn(comparison, linked)
    return linked.flatMap((pair): Suspicion | [] => {
      const { after, symbol } = pair
      const loss = lossOf(pair)
      if (loss === undefined) return []
      return {
        ...about(pair),
        what: `${code(symbol)} ${loss}`,
        effect: 'Programs that use it no longer link or load.',
        unproved: 'abi',
        fold: {
          key: `exports of ${after.path}`,
          most: LIMITS.unfoldedChanges,
          symbol,
          what: `${code(symbol)} ${loss}. The library loses`,
        },
      }
    })
  },
}
