import { groupBy } from '../../model/collections.js'
import { areSimilar } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Added, Removed, Site } from './pairs.js'
import { memberKey } from './surface.js'

/** What a declaration is besides its name. */
function shapeOf(declaration: Declaration): string {
  switch (declaration.kind) {
    case 'function':
      return [
        declaration.result.canonical,
        ...declaration.parameters.map(({ type }) => type.canonical),
        declaration.qualifiers,
      ].join()
    case 'field':
      return `${declaration.type.canonical} ${declaration.offset ?? ''}`
    case 'variable':
    case 'alias':
      return declaration.type.canonical
    case 'enumerator':
      return declaration.value ?? ''
    case 'macro':
      return `${declaration.parameters?.join() ?? ''} ${declaration.body}`
    case 'record':
      return declaration.members.map(memberKey).join()
    case 'enum':
      return declaration.enumerators.map(({ name }) => name).join()
    default:
      return ''
  }
}

/** Among several candidates, a prefix that all of them share says nothing. */
function differLittle(a: string, b: string): boolean {
  const shared = Array.from(a).findIndex((letter, index) => letter !== b[index])
  return shared < 0 || shared === b.length || areSimilar(a.slice(shared), b.slice(shared))
}

const placeOf = ({ scope, kind }: Declaration, site: Site): string => `${site.owner || scope} ${kind}`

/** Gives each removal that looks like a rename its successor, and returns the additions that are left. */
export function claimSuccessors(
  removed: readonly Removed[],
  added: readonly Added[],
  translate: (type: string) => string,
): Added[] {
  const unclaimed = new Set(added)
  const newcomers = groupBy(
    added.filter(({ namesakes }) => namesakes.length === 0),
    ({ after, site }) => `${placeOf(after, site)} ${shapeOf(after)}`,
  )
  for (const removal of removed.filter(
    ({ before, namesakes }) => namesakes.length === 0 && !/>$|^using /.test(before.name),
  )) {
    const { before, site } = removal
    // Many functions share a signature, but few types share all their members.
    const isTelling = ['field', 'enumerator', 'record', 'enum'].includes(before.kind) && shapeOf(before) !== ''
    const candidates = (newcomers.get(`${placeOf(before, site)} ${translate(shapeOf(before))}`) ?? []).filter(
      (addition) => unclaimed.has(addition),
    )
    const match =
      candidates.find(
        ({ after }) =>
          after.path === before.path && after.line === before.line && (isTelling || candidates.length === 1),
      ) ??
      candidates.find(({ after }) =>
        candidates.length === 1
          ? isTelling || areSimilar(before.name, after.name)
          : differLittle(before.name, after.name),
      )
    if (!match) continue
    removal.successor = match.after
    unclaimed.delete(match)
  }
  return [...unclaimed]
}
