import { runBatch, type Batch, type Compile, type Outcomes } from '../../compile/workspace/batch.js'
import { LIMITS } from '../../limits/index.js'
import { unique } from '../../model/collections.js'
import { PROBE_FILE, routeOf, type Diagnostic } from '../../model/diagnostic.js'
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

/** A standard header that fails, as under an old standard, fails every probe that needs it. */
function needingFailedInclude(error: Diagnostic, codes: string[]): string[] {
  const line = Math.min(...routeOf(error).flatMap(({ path, line }) => (path === PROBE_FILE ? line : [])))
  const include = includesFor(codes)[line - 1]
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
        blameFor: needingFailedInclude,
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
