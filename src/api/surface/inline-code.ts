import { reach } from '../../model/collections.js'
import type { Declaration, FunctionDeclaration, Type } from '../../toolchain/clang/declarations.js'
import { Mentions } from './affected.js'
import { argumentsIn } from '../../project/scan/tokens.js'
import { functionsOf, requiredArguments, type Surface } from './surface.js'

export const symbolOf = (declaration: Declaration): string | undefined =>
  'symbol' in declaration ? declaration.symbol : undefined

export function typesOf(declaration: Declaration): Type[] {
  if (declaration.kind === 'function') return [declaration.result, ...declaration.parameters.map(({ type }) => type)]
  return 'type' in declaration ? [declaration.type] : []
}

/** Whether some of it is compiled into the programs that use it. */
const hasInlineCode = (surface: Surface, declaration: Declaration): boolean =>
  declaration.kind === 'macro' ||
  (declaration.kind === 'function' && declaration.symbol === undefined && surface.codeOf(declaration).includes('{'))

/** Whether the header gives no body for a function, or for some that a class offers. */
export function lacksDefinition(surface: Surface, declaration: Declaration): boolean {
  if (declaration.kind === 'record')
    return declaration.members.some((member) => member.access !== 'private' && lacksDefinition(surface, member))
  if (declaration.kind !== 'function' || declaration.isDeleted || declaration.isPure) return false
  return !surface.codeOf(declaration).some((token) => token === '{' || token === 'default')
}

/** Whether the code has a call that could be of this overload, or takes its address. */
function mayCall(surface: Surface, user: Declaration, callee: FunctionDeclaration): boolean {
  const tokens = surface.codeOf(user)
  const body = user.kind === 'macro' ? tokens : tokens.slice(tokens.indexOf(user.name) + 1)
  return body.some((token, at) => {
    const isMemberAccess = body[at - 1] === '.' || body[at - 1] === '->'
    if (token !== callee.name || (isMemberAccess && callee.role === 'free')) return false
    const isConstructor = callee.role === 'constructor'
    const start = isConstructor && /^\w/.test(body[at + 1] ?? '') ? at + 2 : at + 1
    if (body[start] !== '(' && body[start] !== '{') return !isConstructor
    const args = argumentsIn(body.slice(start).join(' '))
    const isOpenEnded =
      args === undefined || callee.isVariadic === true || args.some((one) => /\. ?\. ?\.|__VA_ARGS__/.test(one))
    return isOpenEnded || (args.length >= requiredArguments(callee) && args.length <= callee.parameters.length)
  })
}

/** All that the inline code and macros among the `offered` declarations rely on, each with what names it. */
export function reachedByInlineCode(
  surface: Surface,
  offered: readonly Declaration[],
): Map<Declaration, Declaration | undefined> {
  const mentions = new Mentions(surface)
  const starts = offered.filter((one) => hasInlineCode(surface, one))
  return reach(starts, (user) => {
    if (user.kind === 'record') return functionsOf(user).filter(({ role }) => role === 'destructor')
    if (!hasInlineCode(surface, user))
      return typesOf(user)
        .flatMap((type) => type.mentions)
        .flatMap((name) => surface.lookup(name))
    return mentions.usedBy(user).filter((used) => used.kind !== 'function' || mayCall(surface, user, used))
  })
}
