import { causeOfName, placeOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { isLinked, isMarked, type Linked } from '../../api/surface/export-marks.js'
import type { Surface } from '../../api/surface/surface.js'
import { LIMITS } from '../../limits/index.js'
import { lazy, memoize } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const HIDING_MARK = /^[A-Z\d_]*(HIDDEN|LOCAL|PRIVATE|INTERNAL|NO_EXPORT)[A-Z\d_]*$|"hidden"/

/** What clients link against when they use a declaration. They reach a virtual function through its table. */
function symbolsOf(head: Surface, declaration: Declaration): Linked[] {
  const isHiddenOnPurpose = declaration.places?.some(({ path, offset }) =>
    head
      .tokensOf(path)
      .leadAt(offset)
      .some((token) => HIDING_MARK.test(token)),
  )
  if (isHiddenOnPurpose || declaration.access === 'private') return []
  if (declaration.kind === 'record') return declaration.members.flatMap((member) => symbolsOf(head, member))
  const needsNone =
    declaration.kind === 'function'
      ? declaration.isVirtual === true || declaration.isHidden
      : 'value' in declaration && declaration.value !== undefined
  return isLinked(declaration) && !needsNone ? [declaration] : []
}

function unmarkedAdditions({ added, library, pairing: { head } }: Comparison, buildFile: string): Suspicion[] {
  const isNew = new Set(added.flatMap(({ after }) => symbolsOf(head, after)))
  const older = lazy(() =>
    head
      .offered()
      .flatMap((one) => symbolsOf(head, one))
      .filter((one) => !isNew.has(one)),
  )
  // The nearest declarations show what is usual: those of its class, else of its file, else of all that it includes.
  const areSiblingsMarked = memoize((home: Declaration | string): boolean => {
    const near = older().filter((one) => (typeof home === 'string' ? one.path : head.ownerOf(one)) === home)
    const siblings = near.length > 0 ? near : older()
    return siblings.filter((one) => isMarked(head, one)).length * 2 > siblings.length
  })
  // A function that no source of the library names is one that the client defines.
  const namesInSources = lazy(() => {
    const names = [...isNew].flatMap(({ name }) => (/^\w+$/.test(name) ? name : []))
    return new Set(library.statementsInSources(new RegExp(`\\b(${names.join('|') || '(?!)'})\\b`, 'g')))
  })
  return added.flatMap(({ after, symbol }): Suspicion | [] => {
    const unmarked = symbolsOf(head, after).filter((one) => !isMarked(head, one))
    const isMissing =
      unmarked.length > 0 &&
      areSiblingsMarked(head.ownerOf(after) ?? after.path) &&
      unmarked.some(({ name }) => name.startsWith('operator') || namesInSources().has(name))
    if (!isMissing) return []
    const lack = `the export mark of its neighbours, and ${buildFile} hides symbols by default`
    return {
      symbol,
      at: placeOf(after),
      after: after.text,
      cause: causeOfName(symbol, after),
      what: `The new ${code(symbol)} lacks ${lack}`,
      effect: 'Programs that use it do not link against the shared library: add the mark.',
      unproved: 'addition',
      fold: {
        key: `unmarked in ${after.path}`,
        most: LIMITS.unfoldedChanges,
        symbol,
        what: `${buildFile} hides symbols by default, and there is no export mark on the new`,
      },
    }
  })
}

export const missingExport: ApiRule = {
  id: 'missing-export',
  impact: 'addition',
  levelOfAdditions: 'warning',
  summary: 'A new function, variable or class lacks the export mark of its neighbours, and the build hides symbols.',
  check: (comparison) => {
    const buildFile = comparison.added.length > 0 ? comparison.library.hidesSymbolsIn('head') : undefined
    return buildFile === undefined ? [] : unmarkedAdditions(comparison, buildFile)
  },
}
