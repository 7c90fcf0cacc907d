import { best, groupBy, lazy, unique } from '../../model/collections.js'
import type { Declaration, FunctionDeclaration, Type } from '../../toolchain/clang/declarations.js'
import { argumentsOf } from './base-templates.js'
import type { ClientHabits } from './samples/client-habits.js'
import { Counterparts, isTag, specialisationKey } from './counterparts.js'
import type { Added, Kept, Removed, Site } from './pairs.js'
import { claimSuccessors } from './renames.js'
import { templateUsesIn } from './samples/template-use.js'
import { memberKey, withEnumerators, type Surface } from './surface.js'
import { instancesOf, throughAlias, type Instance } from './samples/template-samples.js'

/** Makes the ways to write a type. Few are ever needed, and those of a template take a search of the repository. */
type Ways = () => readonly Instance[]

class InnerSite implements Site {
  constructor(
    readonly owner: string,
    readonly isTemplate: boolean,
    private readonly ways: Ways,
    readonly record?: Site['record'],
  ) {}

  get holders(): readonly Instance[] {
    return this.ways()
  }
}

class KeptPair implements Kept {
  readonly isUnnameable: boolean
  private known?: readonly Instance[]

  constructor(
    readonly before: Declaration,
    readonly after: Declaration,
    readonly site: Site,
    readonly symbol: string,
    private readonly ways?: Ways | 'none',
  ) {
    this.isUnnameable = ways === 'none'
  }

  get instances(): readonly Instance[] {
    return (this.known ??= this.ways === 'none' ? [] : (this.ways?.() ?? instancesOf(this.before, this.site.holders)))
  }
}

const isUnnamedEnum = (declaration: Declaration): boolean => declaration.kind === 'enum' && declaration.name === ''

/** Matches the public declarations of two surfaces by the names that a client would use. */
export class Pairing extends Counterparts {
  readonly kept: Kept[] = []
  readonly removed: Removed[] = []
  readonly added: Added[] = []
  private readonly visited = new Set<Declaration>()
  private readonly claimed = new Set<Declaration>()
  private readonly exposing: Kept[] = []
  private readonly knownAtTop = lazy(() =>
    groupBy(withEnumerators(this.base.declarations), (one) => specialisationKey(one.qualified, one, this.head)),
  )

  constructor(base: Surface, head: Surface, habits: ClientHabits) {
    super(base, head)
    const holders = [{ type: '', bindings: {}, depth: 0, useOf: templateUsesIn(base, habits) }]
    this.pairScope(base.offered(), head.declarations, head.offered(), { owner: '', holders, isTemplate: false })
    // Last, so that a type with a public name of its own is compared under that name.
    for (const pair of this.exposing) this.pairExposed(pair)
    const added = this.added.filter(({ after }) => !this.claimed.has(after))
    this.added = claimSuccessors(this.removed, added, (type) => this.translate(type))
  }

  private readonly byBefore = lazy(() => new Map(this.kept.map((pair) => [pair.before, pair])))

  readonly keptByKind = lazy(() =>
    groupBy(this.kept, ({ before, after }) => (before.kind === after.kind ? before.kind : undefined)),
  )

  pairOf(before: Declaration): Kept | undefined {
    return this.byBefore().get(before)
  }

  private pairScope(
    old: readonly Declaration[],
    reachable: readonly Declaration[],
    offered: readonly Declaration[],
    site: Site,
  ): void {
    const keyOf = (declaration: Declaration): string =>
      specialisationKey(site.owner ? memberKey(declaration) : declaration.qualified, declaration, this.head)
    const symbolOf = (declaration: Declaration): string =>
      site.owner && !(declaration.kind === 'function' && declaration.role === 'friend')
        ? `${site.owner}::${declaration.name}`
        : declaration.qualified
    const loose = (declarations: readonly Declaration[]): Declaration[] =>
      declarations.flatMap((one) => (one.kind === 'enum' && isUnnamedEnum(one) ? one.enumerators : one))
    const before = groupBy(loose(old), keyOf)
    const now = groupBy(withEnumerators(reachable), keyOf)
    const paired = new Set<Declaration>()

    for (const [key, group] of before) {
      const namesakes = now.get(key) ?? []
      const [only] = namesakes
      if (group.length === 1 && namesakes.length === 1 && only?.kind === group[0].kind && only.text === group[0].text) {
        paired.add(only)
        this.keep(group[0], only, site, symbolOf(group[0]))
        continue
      }
      const waiting = new Set(group)
      // Exact overloads first; what is left over on both sides changed.
      for (const least of [1002, 1000, -Infinity]) {
        for (const one of waiting) {
          const match = best(
            namesakes.filter((other) => other.kind === one.kind && !paired.has(other)),
            (other) => this.likeness(one, other),
          )
          if (
            !match ||
            this.likeness(one, match) < least ||
            (one.kind === 'function' && least < 0 && !this.mayHaveBecome(one, match))
          )
            continue
          waiting.delete(one)
          paired.add(match)
          this.keep(one, match, site, symbolOf(one))
        }
      }
      for (const one of waiting) {
        const heir = this.heirOf(one, namesakes)
        const macros = site.owner ? [] : this.head.lookup(one.name).filter(({ kind }) => kind === 'macro')
        if (heir) this.keep(one, heir, site, symbolOf(one))
        else
          this.removed.push({ before: one, site, symbol: symbolOf(one), namesakes: unique([...namesakes, ...macros]) })
      }
    }
    const unpaired = loose(offered).filter((after) => !paired.has(after))
    if (unpaired.length === 0) return
    const members = site.record ? [...site.record.before.members, ...this.base.inheritedBy(site.record.before)] : old
    const known = site.owner ? groupBy(withEnumerators(members), keyOf) : this.knownAtTop()
    for (const after of unpaired) {
      const namesakes = known.get(keyOf(after)) ?? []
      const isNew =
        after.kind === 'function'
          ? !namesakes.some((other) => other.kind === 'macro')
          : namesakes.every((other) => other.access === 'private' || (other.kind === 'record' && !other.isComplete))
      const isRedeclared =
        after.kind === 'function' &&
        namesakes.some((other) => other.access !== 'private' && this.likeness(other, after) >= 1000)
      if (isNew && !isRedeclared && (site.owner || !this.wasMember(after)))
        this.added.push({ after, site, symbol: symbolOf(after), namesakes })
    }
  }

  /** What a class that became a namespace had as a member is not new. */
  private wasMember(after: Declaration): boolean {
    return (
      this.base.lookup(after.scope).some(({ kind }) => kind === 'record') &&
      this.base
        .lookup(after.qualified)
        .some((old) => old.access === 'public' && (old.kind !== 'function' || this.likeness(old, after) >= 1000))
    )
  }

  /** A removed overload is not the earlier form of one that only came into view, or that nobody can call. */
  private mayHaveBecome(before: FunctionDeclaration, after: Declaration): boolean {
    if (after.kind !== 'function' || (after.isDeleted && !before.isDeleted)) return false
    if ((before.isBorrowed && !after.isBorrowed) || (before.role === 'friend') !== (after.role === 'friend'))
      return false
    return !this.base.lookup(after.qualified).some((other) => other !== before && other.text === after.text)
  }

  /** The record or enum that a type's old name is now an alias of. */
  private heirOf(before: Declaration, namesakes: Declaration[]): Declaration | undefined {
    const renamed = namesakes.some(({ kind }) => kind === 'macro') ? this.renames.get(before.qualified) : undefined
    if (renamed !== undefined) return this.head.lookup(renamed).find(({ kind }) => kind === before.kind)
    const alias = isTag(before) ? namesakes.find((other) => other.kind === 'alias') : undefined
    const heir = alias && this.head.definitionOf(alias.type)
    const lostItsKeyword = isTag(before) && before.spelling !== before.qualified && this.base.language === 'c'
    return heir?.kind === before.kind && !lostItsKeyword ? heir : undefined
  }

  private keep(before: Declaration, after: Declaration, site: Site, symbol: string, given?: Ways | 'none'): void {
    if (isTag(before)) {
      if (this.visited.has(before)) return
      this.visited.add(before)
      if (this.base.language === 'c' || before.qualified === after.qualified) this.claimed.add(after)
    }
    const pair = new KeptPair(before, after, site, symbol, given)
    this.kept.push(pair)
    if (pair.isUnnameable) return
    const ways = (): readonly Instance[] => pair.instances
    const isTemplate = site.isTemplate || before.template !== undefined
    if (before.kind === 'record' && after.kind === 'record' && before.isComplete && after.isComplete) {
      const inside = new InnerSite(symbol, isTemplate, ways, { before, after })
      this.pairScope(
        this.base.offeredMembers(before),
        [...after.members, ...this.head.inheritedBy(after)],
        this.head.offeredMembers(after),
        inside,
      )
    } else if (before.kind === 'enum' && after.kind === 'enum') {
      const isC = this.base.language === 'c'
      // An enumerator of an unscoped enum may have moved to a constant or macro of the same name.
      const neighbours = before.isScoped
        ? []
        : before.enumerators.flatMap(({ qualified, name }) => [
            ...this.head.lookup(qualified),
            ...this.head.lookup(name).filter(({ kind }) => kind === 'macro'),
          ])
      const inside = isC ? site : new InnerSite(symbol, isTemplate, before.isScoped ? ways : () => site.holders)
      this.pairScope(before.enumerators, unique([...after.enumerators, ...neighbours]), after.enumerators, inside)
    } else this.exposing.push(pair)
  }

  /** Compares the hidden types that a public declaration lays open. */
  private pairExposed(pair: Kept): void {
    const { before, after, site, symbol } = pair
    const ownWays = (): readonly Instance[] => pair.instances
    const follow = (old: Type, now: Type | undefined, ways: Ways | 'none', name?: string): void => {
      const [from, to] = [this.base.definitionOf(old), now && this.head.definitionOf(now)]
      if (!from || to?.kind !== from.kind) return
      const isHidden = this.base.isHidden(from) || from.access === 'private'
      if (isHidden || this.renames.has(from.qualified)) this.keep(from, to, site, name ?? from.qualified, ways)
    }
    if (before.kind === 'alias' && after.kind === 'alias') {
      const named = this.base.recordOf(before.type)
      const isInstance = named?.template && !named.isSpecialisation && !this.base.ownerOf(named)
      const ways = isInstance
        ? lazy(() => ownWays().map((way) => throughAlias(way, named, argumentsOf(before.type))))
        : ownWays
      follow(before.type, after.type, ways, symbol)
    } else if (before.kind === 'field' && after.kind === 'field' && before.access === 'public') {
      const typeIn = ({ type }: Instance): string =>
        this.base.language === 'c' ? before.type.declarator.replace(' @', '') : `decltype(${type}::${before.name})`
      follow(
        before.type,
        after.type,
        // The members of a `uv__io_t` are for the library alone, even where it must lie in a public struct.
        before.type.mentions.some((name) => name.includes('__'))
          ? 'none'
          : () => site.holders.map((holder) => ({ ...holder, type: typeIn(holder) })),
      )
    } else if (before.kind === 'function' && after.kind === 'function' && before.symbol) {
      follow(before.result, after.result, 'none')
      before.parameters.forEach(({ type }, index) => {
        follow(type, after.parameters[index]?.type, 'none')
      })
    }
  }
}
