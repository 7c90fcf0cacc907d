import { groupBy, lazy, memoize, memoizeWeakly, reach, unique } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Pairing } from './pairing.js'
import type { Kept } from './pairs.js'
import type { Surface } from './surface.js'

/** A public declaration that is still there, but may serve its clients differently. */
export interface Affected<D extends Declaration = Declaration> {
  pair: Kept<D>
  /** The declaration of the base whose text changed: this one, or one that it is made with. */
  origin: Declaration
  /** How many steps lie between the two. */
  distance: number
  /** It is reached only through another public declaration, whose own probes cover that way. */
  isRemote: boolean
}

/** The same for a member and for its copies in the classes that inherit it. */
const identityOf = ({ path, line, places, name }: Declaration): string =>
  `${path} ${places?.[0]?.offset ?? line} ${name}`

const simpleName = ({ name }: Declaration): string => name.replace(/(?<=\w)<.*/s, '')

function isWrittenAlike(base: Surface, before: Declaration, head: Surface, after: Declaration): boolean {
  if (before.kind !== after.kind || (before.text !== after.text && before.kind !== 'enumerator')) return false
  if (before.kind === 'enumerator') return true
  if (before.kind === 'macro' && after.kind === 'macro') return before.body === after.body
  const isUntouched =
    before.places?.length === after.places?.length &&
    before.places?.every(({ path, offset }, index) => {
      const now = after.places?.[index]
      return now !== undefined && base.tokensOf(path).hasSameAt(offset, head.tokensOf(now.path), now.offset)
    })
  return isUntouched === true || base.codeOf(before).join(' ') === head.codeOf(after).join(' ')
}

/** The declarations of the base that are gone, or whose text or body is another. */
export const alteredIn = ({ base, head }: Pairing): Declaration[] =>
  base
    .all()
    .filter((before) => !head.lookup(before.qualified).some((after) => isWrittenAlike(base, before, head, after)))

export const hasDeducedResult = (declaration: Declaration): boolean =>
  declaration.kind === 'function' && /\b(auto|decltype)\b/.test(declaration.result.canonical)

function isInTemplate(surface: Surface, declaration: Declaration): boolean {
  const owner = surface.ownerOf(declaration)
  return declaration.template !== undefined || (owner !== undefined && isInTemplate(surface, owner))
}

/** The body of a plain function was compiled with its header, so nothing in it can surprise a client. */
const passesChangesOn = (surface: Surface, declaration: Declaration): boolean =>
  declaration.kind !== 'function' ||
  declaration.isConstexpr === true ||
  hasDeducedResult(declaration) ||
  isInTemplate(surface, declaration)

/** A plain function that has only another body serves its callers as before. */
const hasOnlyNewBody = ({ base, head }: Pairing, before: Declaration): boolean =>
  before.kind === 'function' &&
  !passesChangesOn(base, before) &&
  head
    .lookup(before.qualified)
    .some(
      (after) =>
        after.kind === 'function' &&
        after.text === before.text &&
        after.access === before.access &&
        after.result.canonical === before.result.canonical,
    )

/** Headers that are cut from one parse share their declarations, and so this work. */
const namesIn = memoizeWeakly((declaration: Declaration, surface: Surface) => {
  const text = `${surface.codeOf(declaration).join(' ')} ${declaration.text}`
  const names = new Set(identifiersIn(text.replace(/'(?:[^'\\]|\\.)'|"(?:[^"\\]|\\.)*"/g, ' ')))
  for (const holder of [declaration, surface.ownerOf(declaration)])
    for (const { name } of holder?.template ?? []) names.delete(name)
  return names
})

/** Which declarations name which others. Names are matched as text, so this errs towards too many. */
export class Mentions {
  constructor(private readonly surface: Surface) {}

  namesIn(declaration: Declaration): ReadonlySet<string> {
    return namesIn(declaration, this.surface)
  }

  /** A member's name is common to many classes, so the user, or its class, must also name the member's class. */
  mayUse(user: Declaration, used: Declaration): boolean {
    const { surface } = this
    const owner = surface.ownerOf(used)
    const home = surface.ownerOf(user)
    if (!owner || owner === home || user.kind === 'macro') return true
    const holders = home ? [home, ...surface.ancestorsOf(home).map(({ record }) => record)] : []
    return [user, ...holders].some((one) => this.namesIn(one).has(simpleName(owner)))
  }

  usedBy(user: Declaration): Declaration[] {
    return [...this.namesIn(user)].flatMap((name) => this.surface.named(name)).filter((used) => this.mayUse(user, used))
  }
}

function usersIn(surface: Surface): (used: Declaration) => Declaration[] {
  const mentions = new Mentions(surface)
  const byName = new Map<string, Declaration[]>()
  for (const user of surface.all().filter((one) => passesChangesOn(surface, one)))
    for (const name of mentions.namesIn(user)) {
      const users = byName.get(name) ?? []
      byName.set(name, users)
      users.push(user)
    }
  return (used) => {
    const owner = surface.ownerOf(used)
    // These are called without being named.
    const isImplicit = used.kind === 'function' && (used.role !== 'method' || used.name.startsWith('operator'))
    const named = owner && isImplicit && used.role !== 'friend' ? owner : used
    const users = (byName.get(simpleName(named)) ?? []).filter(
      (user) => user.qualified !== used.qualified && mentions.mayUse(user, named),
    )
    return used.kind === 'record' && used.template ? unique([...used.members, ...users]) : users
  }
}

/** The public declarations that a change can affect, nearest first. If it only adds declarations, there are none. */
export function affectedIn(pairing: Pairing, altered: readonly Declaration[]): Affected[] {
  if (altered.length === 0) return []
  const pairs = groupBy(
    pairing.kept.filter(({ isUnnameable }) => !isUnnameable),
    ({ before }) => identityOf(before),
  )
  const users = lazy(() => usersIn(pairing.base))
  const usersOf = memoize((one: Declaration) => (hasOnlyNewBody(pairing, one) ? [] : users()(one)))
  const starts = new Set(altered)
  const near = reach(altered, (one) => (starts.has(one) || !pairs.has(identityOf(one)) ? usersOf(one) : []))
  const ways = new Map<Declaration, Pick<Affected, 'origin' | 'distance'>>()
  for (const [declaration, from] of reach(altered, usersOf)) {
    const way = from && ways.get(from)
    ways.set(declaration, { origin: way?.origin ?? declaration, distance: way ? way.distance + 1 : 0 })
  }
  return [...ways].flatMap(([declaration, way]) =>
    (pairs.get(identityOf(declaration)) ?? []).map((pair) => ({ pair, isRemote: !near.has(declaration), ...way })),
  )
}
