import { runBatch, type Batch, type Compile, type Outcome, type Outcomes } from '../../compile/workspace/batch.js'
import { LIMITS } from '../../limits/index.js'
import type { Abort } from '../../model/abort.js'
import { groupBy, unique } from '../../model/collections.js'
import { PROBE_FILE, routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import type { Probe } from './probe.js'
import { includesFor, withSamples } from './witness.js'

/** One side of the change, as its clients see it. */
export interface ProbeSide {
  include: string
  compile: Compile
}

/** The names that each probe declares get its number, and its pragmas end with it. */
export const batchOfProbes = (include: string, codes: readonly string[]): Batch => ({
  lead: includesFor(codes).join('') + include,
  snippets: codes.map((code, index) => {
    const text = withSamples(code).replace(/\b[wW]itness\w*/g, `$&_${index}`)
    return `#pragma GCC diagnostic push\n${text}\n#pragma GCC diagnostic pop`
  }),
})

/** The probes behind an error whose notes lead to none, as those from an implicit copy constructor do not. */
function blameFor(error: Diagnostic, codes: string[]): string[] {
  const numbers = [...error.message.matchAll(/\bWitness\w*_(\d+)\b/g)].map(([, number]) => Number(number))
  if (numbers.length > 0) return codes.filter((_, index) => numbers.includes(index))
  // A standard header that fails by itself, as under an old standard, fails every probe that needs it.
  const route = routeOf(error).filter(({ path }) => path === PROBE_FILE || isInTree(path))
  const include =
    route.length === 1 && route[0]?.path === PROBE_FILE ? includesFor(codes)[route[0].line - 1] : undefined
  return include === undefined ? [] : codes.filter((code) => includesFor([code]).includes(include))
}

/** Compiles probes, many at once, and again without those that failed, for at most so many `rounds`. */
export async function compileProbes(
  side: ProbeSide,
  codes: readonly string[],
  rounds: number,
): Promise<Outcomes<string>> {
  const distinct = unique(codes)
  const results = await Promise.all(
    Array.from({ length: Math.ceil(distinct.length / LIMITS.probesPerCompile) }, (_, index) =>
      runBatch(side.compile, {
        items: distinct.slice(index * LIMITS.probesPerCompile, (index + 1) * LIMITS.probesPerCompile),
        batchOf: (some) => batchOfProbes(side.include, some),
        blameFor,
        rounds,
        mostCompiles: LIMITS.probeCompiles,
      }),
    ),
  )
  return {
    byItem: new Map(results.flatMap(({ byItem }) => [...byItem])),
    aborted: results.find(({ aborted }) => aborted)?.aborted,
  }
}

/** `<utility>` is there for `std::move`, and completes no type that another probe could need. */
const includesKeyOf = (codes: string[]): string => includesFor(codes).join('').replace('#include <utility>\n', '')

/** How the probes of one header have fared on one side. */
export class ProbeResults {
  aborted?: Abort
  private readonly outcomes = new Map<string, Outcome>()
  /** Those whose outcome would be the same in a file of their own. */
  private readonly asAlone = new Set<string>()

  constructor(readonly side: ProbeSide) {}

  /** Undefined if it was not compiled, or the compiler gave no verdict. */
  outcomeOf({ code }: Probe): Outcome | undefined {
    return this.outcomes.get(code)
  }

  /** Compiles those that have neither passed nor failed yet. */
  async compile(probes: readonly Probe[], rounds: number): Promise<void> {
    const codes = probes
      .map(({ code }) => code)
      .filter((code) => (this.outcomes.get(code) ?? 'unblamed') === 'unblamed')
    const { byItem, aborted } = await compileProbes(this.side, codes, rounds)
    this.aborted ??= aborted
    const includes = includesKeyOf(codes)
    const firstFailure = rounds === 1 ? codes.find((code) => byItem.get(code) === 'fails') : undefined
    for (const code of codes) {
      const outcome = byItem.get(code)
      if (outcome) this.outcomes.set(code, outcome)
      else this.outcomes.delete(code)
      if ((outcome === 'passes' || code === firstFailure) && includesKeyOf([code]) === includes) this.asAlone.add(code)
    }
  }

  /**
   * How each would fare in a file of its own, for one compile of all that need the same includes. They go in reverse,
   * so that one which only failed in the wake of another's syntax error now comes before it.
   */
  async confirm(probes: readonly Probe[]): Promise<Map<string, Outcome | undefined>> {
    const codes = probes.map(({ code }) => code)
    const groups = groupBy(codes.filter((code) => !this.asAlone.has(code)).reverse(), (code) => includesKeyOf([code]))
    const results = await Promise.all(
      [...groups.values()].map((group) => compileProbes(this.side, group, LIMITS.clearingRounds)),
    )
    this.aborted ??= results.find(({ aborted }) => aborted)?.aborted
    return new Map([
      ...codes.map((code) => [code, this.outcomes.get(code)] as const),
      ...results.flatMap(({ byItem }) => [...byItem]),
    ])
  }
}
