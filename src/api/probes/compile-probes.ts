import { unique } from '../../model/collections.js'
import { PROBE_FILE } from '../../model/diagnostic.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import { SAMPLE_DECLARATIONS } from '../surface/template-samples.js'

export type Compile = (source: string) => Promise<Compilation>
export type ProbeResult = 'broken' | 'intact' | 'invalid'

const LIBRARY_NEEDS: [RegExp, string][] = [
  [/\bstd::move\(/, '#include <utility>\n'],
  [/\bstd::vector</, '#include <vector>\n'],
  [/\bstd::(basic_)?string\b/, '#include <string>\n'],
]
const MAX_COMPILES = 24

function preambleFor(include: string, codes: readonly string[]): string {
  return (
    include +
    LIBRARY_NEEDS.filter(([pattern]) => codes.some((code) => pattern.test(code)))
      .map(([, line]) => line)
      .join('')
  )
}

const withSamples = (code: string): string =>
  [
    ...Object.entries(SAMPLE_DECLARATIONS)
      .filter(([name]) => code.includes(name))
      .map(([, declaration]) => declaration),
    code,
  ].join('\n')

/** A probe as a file of its own. */
export const asWitness = (include: string, code: string): string =>
  `${preambleFor(include, [code])}${withSamples(code)}\n`

/** Compiles probes together and sorts them into those that compile and those that do not; a few may stay undecided. */
async function sort(
  include: string,
  codes: readonly string[],
  compile: Compile,
): Promise<{ passing: string[]; failing: string[] }> {
  const passing: string[] = []
  const failing: string[] = []
  const batches = [[...codes]]
  for (let round = 0, batch = batches.pop(); batch && round < MAX_COMPILES; round++, batch = batches.pop()) {
    if (batch.length === 0) continue
    let source = preambleFor(include, batch)
    const owners: (string | undefined)[] = source.split('\n').map(() => undefined)
    batch.forEach((code, index) => {
      const text = `#pragma GCC diagnostic push\n${withSamples(code).replace(/\b[wW]itness\w*/g, `$&_${index}`)}\n#pragma GCC diagnostic pop`
      source += `${text}\n`
      owners.push(...text.split('\n').map(() => code))
    })
    const { errors, aborted } = await compile(source)
    if (aborted) break
    const blamed = unique(
      errors.flatMap((error) =>
        [error, ...error.trail]
          .flatMap(({ path, line }) => (path === PROBE_FILE ? (owners[line] ?? []) : []))
          .slice(0, 1),
      ),
    )
    if (errors.length === 0) passing.push(...batch)
    else if (blamed.length > 0) {
      failing.push(...blamed)
      // A failed instantiation is reported once, so the rest pass only when they compile without these.
      batches.push(batch.filter((code) => !blamed.includes(code)))
    } else if (batch.length > 1) batches.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1))
  }
  return { passing, failing }
}

/** Compiles probes at the head, and those that fail there at the base. */
export async function tryProbes(
  codes: readonly string[],
  base: { include: string; compile: Compile },
  head: { include: string; compile: Compile },
): Promise<Map<string, ProbeResult>> {
  const atHead = await sort(head.include, unique(codes), head.compile)
  const atBase = await sort(base.include, atHead.failing, base.compile)
  return new Map<string, ProbeResult>([
    ...atHead.passing.map((code) => [code, 'intact'] as const),
    ...atBase.passing.map((code) => [code, 'broken'] as const),
  ])
}
