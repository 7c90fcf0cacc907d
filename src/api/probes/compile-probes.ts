import type { Abort } from '../../model/abort.js'
import { halves, unique } from '../../model/collections.js'
import { PROBE_FILE, routeOf, type Diagnostic } from '../../model/diagnostic.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import { includesFor, withSamples } from './witness.js'

/** One side of the change, as its clients see it. */
export interface ProbeSide {
  include: string
  compile: (source: string) => Promise<Compilation>
}

/** `unblamed`: it had no error of its own, but others beside it had, and a failed instantiation is reported only once. */
export type Outcome = 'passes' | 'fails' | 'unblamed'

export interface Outcomes {
  /** A probe that is missing here was left undecided. */
  byCode: Map<string, Outcome>
  aborted?: Abort
}

const MOST_PER_COMPILE = 600
const MAX_COMPILES = 24
/** Each probe is numbered from a multiple of this, so the line of an error names it, whatever comes first. */
const LINES_EACH = 1000

/** Many probes as one file. */
export function joined(include: string, codes: readonly string[]): string {
  const numbered = codes.map((code, index) => {
    const text = withSamples(code).replace(/\b[wW]itness\w*/g, `$&_${index}`)
    return `#line ${(index + 1) * LINES_EACH}\n#pragma GCC diagnostic push\n${text}\n#pragma GCC diagnostic pop\n`
  })
  return ['#line 1\n', ...includesFor(codes), include, ...numbered].join('')
}

/** A standard header that fails, as under an old standard, fails every probe that needs it. */
function blamedFor(errors: readonly Diagnostic[], codes: readonly string[]): Set<string> {
  const includes = includesFor(codes)
  const lineOf = (error: Diagnostic): number[] => {
    const lines = routeOf(error).flatMap(({ path, line }) => (path === PROBE_FILE ? line : []))
    return lines.length > 0 ? [lines.findLast((line) => line >= LINES_EACH) ?? Math.min(...lines)] : []
  }
  const ownersOf = (line: number): string | string[] =>
    line >= LINES_EACH
      ? (codes[Math.floor(line / LINES_EACH) - 1] ?? [])
      : codes.filter((code) => includesFor([code]).includes(includes[line - 1] ?? ''))
  return new Set(unique(errors.flatMap(lineOf)).flatMap(ownersOf))
}

async function sortBatch(side: ProbeSide, codes: string[], rounds: number, outcomes: Outcomes): Promise<void> {
  const note = (some: Iterable<string>, outcome: Outcome): void => {
    for (const code of some) outcomes.byCode.set(code, outcome)
  }
  const waiting = [{ batch: codes, round: 1 }]
  for (let compiles = 0, next = waiting.pop(); next && compiles < MAX_COMPILES; compiles++, next = waiting.pop()) {
    const { batch, round } = next
    const { errors, aborted } = await side.compile(joined(side.include, batch))
    const blamed = blamedFor(errors, batch)
    if (aborted) outcomes.aborted = aborted
    if (aborted && (batch.length === 1 || !['crashed', 'too-much-output'].includes(aborted.kind))) continue
    if (!aborted && errors.length === 0) note(batch, 'passes')
    else if (blamed.size > 0) {
      const rest = batch.filter((code) => !blamed.has(code))
      note(blamed, 'fails')
      if (round >= rounds) note(rest, 'unblamed')
      else if (rest.length > 0) waiting.push({ batch: rest, round: round + 1 })
    } else if (batch.length === 1) note(batch, 'fails')
    else waiting.push(...halves(batch).map((half) => ({ batch: half, round })))
  }
}

/** Compiles probes, many at once, and again without those that failed, for at most so many `rounds`. */
export async function compileProbes(side: ProbeSide, codes: readonly string[], rounds: number): Promise<Outcomes> {
  const distinct = unique(codes)
  const outcomes: Outcomes = { byCode: new Map() }
  const batches = Array.from({ length: Math.ceil(distinct.length / MOST_PER_COMPILE) }, (_, index) =>
    distinct.slice(index * MOST_PER_COMPILE, (index + 1) * MOST_PER_COMPILE),
  )
  await Promise.all(batches.map((batch) => sortBatch(side, batch, rounds, outcomes)))
  return outcomes
}
