import { LIMITS } from '../../limits/index.js'
import type { Fold } from '../../model/api-verdict.js'
import type { Doubt, Impact, Location } from '../../model/finding.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Answer } from '../../toolchain/clang/unit.js'
import type { Client } from '../probes/client-code.js'
import type { Claim } from '../probes/evidence.js'
import type { Probe } from '../probes/probe.js'
import type { Affected } from '../surface/affected.js'
import type { Exportable } from '../surface/export-list.js'
import type { Pairing } from '../surface/pairing.js'
import type { Added, Kept, Removed, Site } from '../surface/pairs.js'
import type { Instance } from '../surface/samples/template-samples.js'

export interface Place extends Location {
  side: 'base' | 'head'
}

export interface Answers {
  before?: Answer
  after?: Answer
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
  /** Of the suspicions with one cause, only the worst is reported. */
  cause: string
  /** The impact if a probe compiles at the base and fails at the head. Default: source. */
  broken?: Impact
  /** The impact if the probes still compile. Default: none. */
  intact?: Impact
  /** Nothing is known to be wrong; the probes only look for a break. */
  isSearch?: boolean
  /** Makes more probes, of which as many are tried as the run can afford. */
  explore?: () => Probe[]
  /** Stands for the suspicions that follow from what libclang answers on both sides. */
  inquiry?: { questions: () => string[]; conclude: (answerTo: (question: string) => Answers) => Suspicion[] }
  /** How many declarations lie between this one and the changed text. The nearest are explored first. */
  distance?: number
  /** Another public declaration lies between the two. */
  isRemote?: boolean
  /** The file of that changed text. */
  originPath?: string
  doubt?: Doubt
  /** The rule under which earlier releases reported this, whose settings still apply. */
  formerRule?: string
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

/** What the files around a header say about the compiled library. */
export interface LibraryFacts {
  /** The build file that hides every symbol that is not marked for export. */
  hidesSymbolsIn: (side: Place['side']) => string | undefined
  /** The export list that named a symbol at the base, and does not at the head. */
  listThatDropped: (before: Exportable, after: Exportable) => string | undefined
  /** The `extern template` statements that the header reaches. */
  externTemplates: (side: Place['side']) => (Location & { text: string })[]
  /** The first group of each match in the library's source files. */
  statementsInSources: (pattern: RegExp, side?: Place['side']) => string[]
  /** The first conditional of the head that tests the name of this declaration as a macro. */
  testOf: (declaration: Declaration) => (Location & { asksIfDefined: boolean }) | undefined
  /** Whether a C source of the base includes a header. */
  isIncludedByC: (path: string) => boolean
  /** Whether the build fills a file of the base in from a template. */
  isGenerated: (path: string) => boolean
  /** The conditions of the `#if` branches that hold a declaration. */
  conditionsAround: (declaration: Declaration, side: Place['side']) => string[]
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
  /** The include whose loss took a file of the base out of reach. */
  lossOf: (path: string) => LostInclude | undefined
  added: Added[]
  /** The declarations of the base, private ones too, that are gone or written differently. */
  altered: () => Declaration[]
  affected: () => Affected[]
  library: LibraryFacts
  /** Whether the header that declares this at the base also uses it. */
  isUsedAtHome: (declaration: Declaration) => boolean
}

type OfKind<K extends Declaration['kind']> = Extract<Declaration, { kind: K }>

export const keptOf = <K extends Declaration['kind']>({ pairing }: Comparison, kind: K): readonly Kept<OfKind<K>>[] =>
  (pairing.keptByKind().get(kind) ?? []) as Kept<OfKind<K>>[]

export const affectedOf = <K extends Declaration['kind']>({ affected }: Comparison, kind: K): Affected<OfKind<K>>[] =>
  affected().filter((one): one is Affected<OfKind<K>> => one.pair.before.kind === kind && one.pair.after.kind === kind)

export const placeOf = ({ path, line }: Location, side: Place['side'] = 'head'): Place => ({ side, path, line })

/** Names a declaration apart from its overloads, the same from whichever header it is seen. */
export const causeOf = (symbol: string, declaration: Declaration): string =>
  `${declaration.kind} ${declaration.kind === 'enumerator' ? declaration.qualified : symbol}${declaration.kind === 'function' ? `(${declaration.parameters.map(({ type }) => type.canonical).join()})${declaration.qualifiers}` : ''}`

/** For a name that comes or goes: `typedef struct x { … } x` declares it twice. */
export const causeOfName = (symbol: string, declaration: Declaration): string =>
  causeOf(symbol, declaration).replace(/^(record|enum|alias) /, 'type ')

export const isSpecialMember = (declaration: Declaration): boolean =>
  declaration.kind === 'function' &&
  (declaration.role === 'constructor' ||
    declaration.role === 'destructor' ||
    declaration.name === 'operator=' ||
    declaration.isPure === true)

/** A broken member or operator accounts for the loops and comparisons that needed it. */
function classesServedBy(declaration: Declaration, { owner }: Site): string[] {
  const isOperator = declaration.kind === 'function' && declaration.name.startsWith('operator')
  const operands = isOperator ? declaration.parameters.flatMap(({ type }) => type.mentions) : []
  return [owner, ...operands].map((name) => `member of ${name}`)
}

type Shared = Pick<Suspicion, 'symbol' | 'at' | 'before' | 'after' | 'cause' | 'explains' | 'subjects'>

/** The fields that most suspicions about a kept declaration share. `aspect` sets one apart from the others. */
export function about(pair: Kept, aspect = ''): Shared {
  const { before, after, symbol, site } = pair
  const instances = (): readonly Instance[] => (before.kind === 'record' ? pair.instances : site.holders)
  return {
    symbol,
    at: placeOf(after),
    before: before.text,
    after: after.text,
    subjects: () => instances().flatMap(({ type, depth }) => (depth > 0 ? type : [])),
    cause: `${causeOf(symbol, before)} ${aspect}`.trim(),
    explains: [
      ...classesServedBy(before, site),
      ...(isSpecialMember(before) || isSpecialMember(after) ? [`construction of ${site.owner}`] : []),
    ],
  }
}

/** The fields of a suspicion that searches the uses of an affected declaration. */
export function aboutAffected(
  { pair, origin, distance, isRemote }: Affected,
  aspect = '',
): Shared & Pick<Suspicion, 'what' | 'distance' | 'isRemote' | 'originPath' | 'isSearch' | 'fold' | 'explainedBy'> {
  const { symbol, site } = pair
  const source = code(origin.qualified)
  const through = {
    key: `through ${origin.qualified}`,
    most: LIMITS.unfoldedChanges,
    symbol,
    what: `The change to ${source} breaks uses of`,
  }
  return {
    ...about(pair, aspect),
    what:
      distance === 0
        ? `The definition of ${code(symbol)} changed`
        : `${code(symbol)} depends on ${source}, which changed`,
    distance,
    isRemote,
    originPath: origin.path,
    isSearch: true,
    fold: distance === 0 ? undefined : through,
    explainedBy: [`template ${site.owner}`, ...(distance === 0 ? [] : [`use of ${origin.qualified}`])],
  }
}

export function aboutRemoval({ before, symbol, site }: Removed): Shared {
  return {
    symbol,
    at: placeOf(before, 'base'),
    before: before.text,
    cause: causeOfName(symbol, before),
    explains: [
      `type ${before.qualified}`,
      ...classesServedBy(before, site),
      ...(isSpecialMember(before) ? [`construction of ${site.owner}`] : []),
    ],
  }
}
