import type { Abort } from '../../model/abort.js'
import { groupBy, halves, unique } from '../../model/collections.js'
import { PROBE_FILE, routeOf, type Diagnostic } from '../../model/diagnostic.js'
import type { Compilation } from '../../toolchain/toolchain.js'

export type Compile = (source: string) => Promise<Compilation>

/** Many snippets of code in one source file, which costs little more to compile than one of them. */
export interface Batch {
  /** What stands ahead of the snippets, such as includes. */
  lead: string
  snippets: readonly string[]
}

export interface BatchErrors {
  /** For each snippet. */
  errors: Diagnostic[][]
  /** Those that no snippet caused. */
  elsewhere: Diagnostic[]
  aborted?: Abort
}

const asLines = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`)

const lineCount = (text: string): number => asLines(text).split('\n').length - 1

/** Its lines count from 1, whatever prelude is put ahead of it. */
export const sourceOf = ({ lead, snippets }: Batch): string => ['#line 1', lead, ...snippets].map(asLines).join('')

/** The outermost line of the batch that led to an error; 0 if there is none. */
const batchLineOf = (error: Diagnostic): number =>
  Math.max(0, ...routeOf(error).flatMap(({ path, line }) => (path === PROBE_FILE ? line : [])))

/** Compiles a batch once, and gives each error to the snippet that caused it. */
export async function compileBatch(compile: Compile, batch: Batch): Promise<BatchErrors> {
  const { errors, aborted } = await compile(sourceOf(batch))
  const firstLines: number[] = []
  let nextLine = lineCount(batch.lead) + 1
  for (const snippet of batch.snippets) {
    firstLines.push(nextLine)
    nextLine += lineCount(snippet)
  }
  const byIndex = groupBy(errors, (error) => {
    const line = batchLineOf(error)
    return firstLines.findLastIndex((first) => first <= line)
  })
  return { errors: firstLines.map((_, index) => byIndex.get(index) ?? []), elsewhere: byIndex.get(-1) ?? [], aborted }
}

/** `unblamed`: it had no error of its own, but others beside it had, and a failed instantiation is reported only once. */
export type Outcome = 'passes' | 'fails' | 'unblamed'

export interface Outcomes<Item> {
  /** An item that is missing here was left undecided. */
  byItem: Map<Item, Outcome>
  aborted?: Abort
}

export interface BatchRun<Item> {
  items: readonly Item[]
  batchOf: (items: Item[]) => Batch
  /** The items that an error in the lead counts against. */
  blameFor: (error: Diagnostic, items: Item[]) => Item[]
  /** How often the items without an error are compiled, each time without those that failed. */
  rounds: number
  mostCompiles: number
}

/** A smaller batch may get through where a large one did not. */
const mayDependOnSize = ({ kind }: Abort): boolean => kind === 'crashed' || kind === 'too-much-output'

/** Sorts items into those that compile and those that do not. A failure that names no item halves the batch. */
export async function runBatch<Item>(compile: Compile, run: BatchRun<Item>): Promise<Outcomes<Item>> {
  const outcomes: Outcomes<Item> = { byItem: new Map() }
  const note = (some: Item[], outcome: Outcome): void => {
    for (const item of some) outcomes.byItem.set(item, outcome)
  }
  const waiting = [{ items: [...run.items], round: 1 }]
  for (let left = run.mostCompiles, next = waiting.pop(); next && left > 0; left--, next = waiting.pop()) {
    const { items, round } = next
    const { errors, elsewhere, aborted } = await compileBatch(compile, run.batchOf(items))
    if (aborted) outcomes.aborted = aborted
    if (aborted && (items.length === 1 || !mayDependOnSize(aborted))) continue
    const blamed = unique([
      ...items.filter((_, index) => errors[index]?.length),
      ...elsewhere.flatMap((error) => run.blameFor(error, items)),
    ])
    if (blamed.length > 0) {
      const rest = items.filter((item) => !blamed.includes(item))
      note(blamed, 'fails')
      if (round >= run.rounds) note(rest, 'unblamed')
      else if (rest.length > 0) waiting.push({ items: rest, round: round + 1 })
    } else if (!aborted && elsewhere.length === 0) note(items, 'passes')
    else if (items.length === 1) note(items, 'fails')
    else waiting.push(...halves(items).map((half) => ({ items: half, round })))
  }
  return outcomes
}
