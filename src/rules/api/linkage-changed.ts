import { about, isSpecialMember, keptOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { LIMITS } from '../../limits/index.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** In C, only `static inline` is complete in itself: plain `inline` emits no definition, and `extern inline` one in every file. */
function inlineChanges(comparison: Comparison): Suspicion[] {
  const { client, library, pairing } = comparison
  const specifiersOf = ({ text }: Declaration): string =>
    /\binline\b/.test(text) ? (/^(static|extern)\b/.exec(text)?.[0] ?? 'plain') : 'none'
  return keptOf(comparison, 'function').flatMap((pair): Suspicion | [] => {
    const { before, after, symbol } = pair
    const [old, now] = [specifiersOf(before), specifiersOf(after)]
    if (!client.isC || old === now || old === 'none' || old === 'extern' || now === 'none' || now === 'static')
      return []
    // An attribute or a macro may select the GNU meaning, or force inlining.
    const isPlainlyWritten =
      pairing.head.codeOf(after).slice(0, 3).includes('inline') &&
      !pairing.head.codeOf(after).some((token) => /always_inline|gnu_inline/.test(token))
    const definitions = new RegExp(`^(?!static|return|\\s)[\\w *]*\\b(${symbol})\\s*\\(`, 'gm')
    if (!isPlainlyWritten || (now === 'plain' && library.statementsInSources(definitions).length > 0)) return []
    return {
      ...about(pair),
      what:
        now === 'plain'
          ? `${code(symbol)} lost ${code('static')}, and no source file gives it an external definition`
          : `${code(symbol)} became ${code('extern inline')}`,
      effect:
        now === 'plain'
          ? 'A call that is not inlined no longer links.'
          : 'A program that includes it in two files no longer links.',
      unproved: 'source',
    }
  })
}

export const linkageChanged: ApiRule = {
  id: 'linkage-changed',
  impact: 'source',
  summary: 'A function or variable links under another symbol, or is called another way.',
  check: (comparison) => {
    const hasMovedNamespace = comparison.pairing.kept.some(
      ({ before, after }) => before.abiNamespace !== after.abiNamespace && before.scope === after.scope,
    )
    const isOfCLibrary = ({ path }: Declaration): boolean =>
      comparison.isCAsCpp || comparison.library.isIncludedByC(path)
    const symbolChanges = [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')].flatMap(
      (pair): Suspicion | [] => {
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
          // A C library never had the mangled name, so `extern "C"` only fixes its C++ clients.
          if (after.symbol === after.name && !comparison.client.isC && isOfCLibrary(before)) return undefined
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
              explainedBy: [
                `template ${pair.site.owner}`,
                ...(isSpecialMember(before) ? [`special members of ${pair.site.owner}`] : []),
              ],
              fold: {
                key: `linkage in ${after.path}`,
                most: LIMITS.unfoldedChanges,
                symbol,
                what: `${code(symbol)} ${what}. Linking changed for`,
              },
            }
          : []
      },
    )
    return [...inlineChanges(comparison), ...symbolChanges]
  },
}
