import { privateWordIn } from '../../conventions/declaration-names.js'
import type { Fold } from '../../model/api-verdict.js'
import type { Impact, Location, Severity } from '../../model/finding.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Client } from '../probes/client-code.js'
import type { Claim } from '../probes/evidence.js'
import type { Pairing } from '../surface/pairing.js'
import type { Added, Kept, Removed } from '../surface/pairs.js'

export interface Place extends Location {
  side: 'base' | 'head'
}

/** A doubt that lowers a finding's level, but not its impact. */
export interface Softening {
  to: Severity
  /** Completes "This is only a warning, because …". */
  because: string
}

/** A difference that a rule saw. Compiling its probes decides what it amounts to. */
export interface Suspicion extends Claim {
  symbol: string
  /** What changed, as a sentence without its full stop. */
  what: string
  at: Place
  /** Whom it breaks, where no probe can show that. */
  effect?: string
  before?: string
  after?: string
  /** Of the suspicions with one cause, only the worst is told. */
  cause: string
  /** The impact if a probe compiles at the base and fails at the head. Default: source. */
  broken?: Impact
  /** The impact if the probes still compile. Default: none. */
  intact?: Impact
  /** The impact if there is no probe, or none that compiles at the base. Default: none. */
  unproved?: Impact
  /** Nothing is known to be wrong; the probes only look for a break. */
  isSearch?: boolean
  softening?: Softening
  /** What a source break here accounts for, and what would account for this one. */
  explains?: string[]
  explainedBy?: string[]
  fold?: Fold
}

/** An `#include` of the base that the head lacks, and the file that went out of reach with it. */
export interface LostInclude extends Location {
  target: string
  /** Clients can include that file themselves, and the includer is more than a list of includes. */
  isIncidental: boolean
}

/** What API rules look at: one header, compiled one way, on both sides. */
export interface Comparison {
  header: string
  /** A C header, read as its C++ clients do. */
  isCAsCpp: boolean
  pairing: Pairing
  client: Client
  /** Declarations that are gone, besides those that only went out of reach. */
  removed: Removed[]
  outOfReach: (Removed & { through: LostInclude })[]
  added: Added[]
  /** Whether the base declares this only in some branch of a conditional. */
  isConditional: (declaration: Declaration) => boolean
  /** Whether the header that declares this at the base also uses it. */
  isUsedAtHome: (declaration: Declaration) => boolean
}

type OfKind<K extends Declaration['kind']> = Extract<Declaration, { kind: K }>

export const keptOf = <K extends Declaration['kind']>({ pairing }: Comparison, kind: K): Kept<OfKind<K>>[] =>
  pairing.kept.filter((pair): pair is Kept<OfKind<K>> => pair.before.kind === kind && pair.after.kind === kind)

export const placeOf = ({ path, line }: Location, side: Place['side'] = 'head'): Place => ({ side, path, line })

/** Names a declaration apart from its overloads, the same from whichever header it is seen. */
export const causeOf = (symbol: string, declaration: Declaration): string =>
  `${declaration.kind} ${declaration.kind === 'enumerator' ? declaration.qualified : symbol}${declaration.kind === 'function' ? `(${declaration.parameters.map(({ type }) => type.canonical).join()})${declaration.qualifiers}` : ''}`

/** For a name that comes or goes: `typedef struct x { … } x` declares it twice. */
export const causeOfName = (symbol: string, declaration: Declaration): string =>
  causeOf(symbol, declaration).replace(/^(record|enum|alias) /, 'type ')

const isSpecialMember = (declaration: Declaration): boolean =>
  declaration.kind === 'function' &&
  (declaration.role === 'constructor' ||
    declaration.role === 'destructor' ||
    declaration.name === 'operator=' ||
    declaration.isPure === true)

function doubtFromName({ kind, name }: Declaration): Softening | undefined {
  const word = kind === 'macro' ? privateWordIn(name) : undefined
  return word === undefined
    ? undefined
    : { to: 'warning', because: `the word ${word} in its name suggests that it is private` }
}

type Shared = Pick<Suspicion, 'symbol' | 'at' | 'before' | 'after' | 'cause' | 'explains' | 'softening'>

/** The fields that most suspicions about a kept declaration share. `aspect` sets one apart from the others. */
export function about({ before, after, symbol, site }: Kept, aspect = ''): Shared {
  return {
    symbol,
    at: placeOf(after),
    before: before.text,
    after: after.text,
    softening: doubtFromName(before),
    cause: `${causeOf(symbol, before)} ${aspect}`.trim(),
    explains: isSpecialMember(before) || isSpecialMember(after) ? [`construction of ${site.owner}`] : [],
  }
}

export function aboutRemoval({ before, symbol, site }: Removed): Shared {
  return {
    symbol,
    at: placeOf(before, 'base'),
    before: before.text,
    cause: causeOfName(symbol, before),
    softening: doubtFromName(before),
    explains: [`type ${before.qualified}`, ...(isSpecialMember(before) ? [`construction of ${site.owner}`] : [])],
  }
}
