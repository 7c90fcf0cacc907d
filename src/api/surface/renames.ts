import { LIMITS } from '../../limits/index.js'
import { compareText, groupBy, lowerBound, memoize, unique } from '../../model/collections.js'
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

/** The unclaimed additions of one shape and scope. A new name is looked for near the old, in the file and the alphabet. */
class Newcomers {
  private readonly byName: Added[]
  private readonly names: string[]
  private readonly byLine: Map<string, Added[]>

  constructor(
    additions: readonly Added[],
    private readonly unclaimed: ReadonlySet<Added>,
  ) {
    this.byName = [...additions].sort((a, b) => compareText(a.after.name, b.after.name))
    this.names = this.byName.map(({ after }) => after.name)
    this.byLine = groupBy(additions, ({ after }) => `${after.path}:${after.line}`)
  }

  onLineOf({ path, line }: Declaration): Added[] {
    return (this.byLine.get(`${path}:${line}`) ?? [])
      .slice(0, LIMITS.renameNeighbours)
      .filter((one) => this.unclaimed.has(one))
  }

  near(declaration: Declaration): Added[] {
    const place = lowerBound(this.names, declaration.name)
    const neighbours = this.byName.slice(Math.max(0, place - LIMITS.renameNeighbours), place + LIMITS.renameNeighbours)
    return unique([...this.onLineOf(declaration), ...neighbours.filter((one) => this.unclaimed.has(one))])
  }
}

function successorAmong(newcomers: Newcomers, before: Declaration): Added | undefined {
  // Many functions share a signature, but few types share all their members.
  const isTelling = ['field', 'enumerator', 'record', 'enum'].includes(before.kind) && shapeOf(before) !== ''
  const candidates = newcomers.near(before)
  const [inPlace] = newcomers.onLineOf(before)
  if (inPlace && (isTelling || candidates.length === 1)) return inPlace
  return candidates.find(({ after }) =>
    candidates.length === 1 ? isTelling || areSimilar(before.name, after.name) : differLittle(before.name, after.name),
  )
}

/** Gives each removal that looks like a rename its successor, and returns the additions that are left. */
export function claimSuccessors(
  removed: readonly Removed[],
  added: readonly Added[],
  translate: (type: string) => string,
): Added[] {
  const unclaimed = new Set(added)
  const byShape = groupBy(
    added.filter(({ namesakes }) => namesakes.length === 0),
    ({ after, site }) => `${placeOf(after, site)} ${shapeOf(after)}`,
  )
  const newcomersOf = memoize((shape: string) => new Newcomers(byShape.get(shape) ?? [], unclaimed))
  for (const removal of removed) {
    const { before, site, namesakes } = removal
    if (namesakes.length > 0 || />$|^using /.test(before.name)) continue
    const match = successorAmong(newcomersOf(`${placeOf(before, site)} ${translate(shapeOf(before))}`), before)
    if (!match) continue
    removal.successor = match.after
    unclaimed.delete(match)
  }
  return [...unclaimed]
}
