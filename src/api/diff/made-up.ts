import { reach } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import { Mentions } from '../surface/affected.js'
import type { Pairing } from '../surface/pairing.js'
import type { Surface } from '../surface/surface.js'
import type { Suspicion } from './comparison.js'

/** Whether a declaration of the symbol names something from a stub, itself or through what it uses. */
function dependenceIn(surface: Surface, madeUp: ReadonlySet<string>): (symbol: string) => boolean {
  const mentions = new Mentions(surface)
  const isTouched = (declaration: Declaration): boolean =>
    [...mentions.namesIn(declaration)].some((name) => madeUp.has(name))
  return (symbol) => [...reach(surface.lookup(symbol), (user) => mentions.usedBy(user)).keys()].some(isTouched)
}

/** Tells the suspicions that rest on the stand-in for a missing library, whose types, sizes and values are invented. */
export function restsOnMadeUp({ base, head }: Pairing, madeUp: ReadonlySet<string>): (suspicion: Suspicion) => boolean {
  const sides = [base, head].map((surface) => dependenceIn(surface, madeUp))
  const madeUpIn = (text: string): string =>
    identifiersIn(text)
      .filter((name) => madeUp.has(name))
      .join()
  const mayInherit = (member: Declaration): boolean =>
    head
      .lookup(member.scope)
      .some((owner) => owner.kind === 'record' && owner.bases.some(({ type }) => madeUpIn(type.canonical) !== ''))
  return ({ symbol, before, after, unproved, isSearch, inquiry }) => {
    if (madeUp.size === 0 || unproved === 'addition') return false
    if (after === undefined) return madeUp.has(symbol) || base.lookup(symbol).some(mayInherit)
    if (before !== undefined && madeUpIn(before) !== madeUpIn(after)) return true
    const isMeasured = isSearch === true || inquiry !== undefined || unproved === 'abi'
    return isMeasured && sides.some((dependsOnMadeUp) => dependsOnMadeUp(symbol))
  }
}
