import { LIMITS } from '../../limits/index.js'
import { truncate } from '../../model/text.js'
import type { Pairing } from '../surface/pairing.js'
import type { Surface } from '../surface/surface.js'
import type { Suspicion } from './comparison.js'

const BY_POSITION = /\$(\d+)_(\d+)/g

/** The names of the template parameters that are in scope at a symbol, outermost list first. */
function listsAround(surface: Surface, symbol: string): string[][] {
  const ends = [...symbol.matchAll(/::|$/g)].map(({ index }) => index)
  return ends.flatMap((end) => {
    const template = surface.lookup(symbol.slice(0, end)).find((one) => one.template?.length)?.template
    return template ? [template.map(({ name }) => name)] : []
  })
}

/** Types are compared with template parameters by position, `$0_0`; people are told their names. */
function withParameterNames({ base, head }: Pairing, suspicion: Suspicion): Suspicion {
  const { symbol, what, fold } = suspicion
  if (!`${symbol}${what}`.includes('$')) return suspicion
  const sides = [base, head].map((surface) => listsAround(surface, symbol))
  const named = (text: string): string =>
    text.replace(BY_POSITION, (_, depth: string, index: string, offset: number) => {
      const isNewType = / to `[^`]*$/.test(text.slice(0, offset))
      const names = (isNewType ? sides.toReversed() : sides).map((lists) => lists[Number(depth)]?.[Number(index)])
      return names.find(Boolean) ?? 'T'
    })
  return {
    ...suspicion,
    symbol: named(symbol),
    what: named(what),
    fold: fold && { ...fold, symbol: named(fold.symbol), what: named(fold.what) },
  }
}

function shown(surface: Surface, text: string | undefined): string | undefined {
  const short = text && truncate(text, LIMITS.declarationLength)
  if (surface.language !== 'c') return short
  // Older libclangs print `f(void)` as `f()`, which in C is another declaration. Stored listings keep that spelling.
  return short?.replace(/\b(\w+)\(\)/, (call, name: string) =>
    surface.lookup(name).some((one) => one.kind === 'function' && !one.isUnprototyped) ? `${name}(void)` : call,
  )
}

/** A suspicion with its declarations written for people to read. */
export const readable = (pairing: Pairing, suspicion: Suspicion): Suspicion => ({
  ...withParameterNames(pairing, suspicion),
  before: shown(pairing.base, suspicion.before),
  after: shown(pairing.head, suspicion.after),
})
