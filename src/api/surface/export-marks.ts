import { soundsLikeExportMacro } from '../../conventions/declaration-names.js'
import type { Declaration, FunctionDeclaration, VariableDeclaration } from '../../toolchain/clang/declarations.js'
import type { Surface } from './surface.js'

export type Linked = FunctionDeclaration | VariableDeclaration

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

export const isMarked = (surface: Surface, declaration: Linked): boolean =>
  declaration.isExported === true || bearsExportMacro(surface, declaration)

export const isLinked = (declaration: Declaration): declaration is Linked =>
  'symbol' in declaration && declaration.symbol !== undefined
