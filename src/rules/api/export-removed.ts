import { about, keptOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import type { Kept } from '../../api/surface/pairs.js'
import type { Surface } from '../../api/surface/surface.js'
import { soundsLikeExportMacro } from '../../conventions/declaration-names.js'
import { code } from '../../model/text.js'
import type { Declaration, FunctionDeclaration, VariableDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

type Linked = FunctionDeclaration | VariableDeclaration

/** An export macro often expands to nothing except while the library itself is built. */
function bearsExportMacro(surface: Surface, declaration: Declaration): boolean {
  const isExportMacro = (name: string): boolean =>
    soundsLikeExportMacro(name) &&
    surface.lookup(name).every((macro) => macro.kind === 'macro' && !macro.body.includes('hidden'))
  const owner = surface.ownerOf(declaration)
  return (
    (declaration.places ?? []).some(({ path, offset }) => surface.tokensOf(path).leadAt(offset).some(isExportMacro)) ||
    (owner !== undefined && bearsExportMacro(surface, owner))
  )
}

function lostMark({ pairing: { base, head } }: Comparison, { before, after }: Kept<Linked>): boolean {
  if (after.isExported) return false
  return (before.isExported === true || bearsExportMacro(base, before)) && !bearsExportMacro(head, after)
}

function lossOf(comparison: Comparison, pair: Kept<Linked>): string | undefined {
  const { library } = comparison
  const list = library.listThatDropped(pair.before, pair.after)
  if (list !== undefined) return `is still declared, but ${list} no longer exports it`
  const buildFile = library.hidesSymbolsIn()
  return buildFile !== undefined && lostMark(comparison, pair)
    ? `is no longer marked for export, and ${buildFile} hides all that is not`
    : undefined
}

export const exportRemoved: ApiRule = {
  id: 'export-removed',
  impact: 'abi',
  summary: 'A declared function or variable lost its export macro, or left the list of exported symbols.',
  check: (comparison) =>
    [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')].flatMap((pair): Suspicion | [] => {
      const { before, after, symbol } = pair
      const loss = before.symbol !== undefined && after.symbol !== undefined ? lossOf(comparison, pair) : undefined
      if (loss === undefined) return []
      return {
        ...about(pair),
        what: `${code(symbol)} ${loss}`,
        effect: 'Programs that use it no longer link or load.',
        unproved: 'abi',
        fold: { key: `exports of ${after.path}`, most: 3, symbol, what: `${code(symbol)} ${loss}. The library loses` },
      }
    }),
}
