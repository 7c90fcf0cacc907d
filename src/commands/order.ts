import { dialectsOf, type Dialect } from '../compile/flags/dialects.js'
import { fileFlagsFor } from '../compile/flags/file-flags.js'
import { findNeededIncludes, fixingIncludes } from '../compile/remedies/find-needed-includes.js'
import { compileAlone, isClean } from '../compile/workspace/compile-alone.js'
import { Version } from '../compile/workspace/subject.js'
import { configurationsOf, type Workspace } from '../compile/workspace/workspace.js'
import { describeAbort } from '../model/abort.js'
import { memoize, reach, routeTo } from '../model/collections.js'
import type { Diagnostic } from '../model/diagnostic.js'
import { UsageError } from '../model/errors.js'
import { outlineOf } from '../project/scan/outline.js'
import type { Compilation } from '../toolchain/toolchain.js'

export interface Ordering {
  /** Paths of the tree and `<name>`s that compile in this order. */
  order: string[]
  /** The headers that no order would do for. */
  unplaced: string[]
  cycle?: string[]
  error?: Diagnostic
}

/** The names that headers declare and use suggest an order; the compiler accepts or corrects it. */
export async function orderHeaders(workspace: Workspace, headers: string[]): Promise<Ordering> {
  const { head } = workspace
  const { project } = head
  const dialects = headers.map((header) => dialectsOf(project, header, configurationsOf(workspace)[0])[0] as Dialect)
  const dialect = dialects.find(({ language }) => language.value === 'c++') ?? dialects[0]
  if (!dialect) return { order: [], unplaced: [] }
  const needsOf = memoize((header: string): string[] => {
    const file = project.files.source(header)
    const isNeeded = (name: string): boolean => file.identifiers().has(name) && !outlineOf(file).defines(name)
    const namesIn = (other: string): string[] => outlineOf(project.files.source(other)).definedNames()
    return headers.filter((other) => other !== header && namesIn(other).some(isNeeded))
  })
  const suggested = new Set<string>()
  const visit = (header: string, above: string[]): void => {
    if (above.includes(header) || suggested.has(header)) return
    for (const need of needsOf(header)) visit(need, [...above, header])
    suggested.add(header)
  }
  for (const header of headers) visit(header, [])
  const compileAfter = async (before: string[], header: string): Promise<Compilation> => {
    const result = await compileAlone(head, fileFlagsFor(project, header, dialect, before))
    if (!result.aborted) return result
    throw new UsageError(
      `${header} could not be compiled: ${describeAbort(result.aborted)}.`,
      'Fix that, or leave it out.',
    )
  }

  let waiting = [...suggested]
  if (isClean(await compileAfter(waiting.slice(0, -1), waiting.at(-1) ?? ''))) return { order: waiting, unplaced: [] }
  const order: string[] = []
  const placeNext = async (): Promise<string[] | undefined> => {
    for (const header of waiting) if (isClean(await compileAfter(order, header))) return [header]
    // None can come next, so one may need a header that was not named.
    for (const header of waiting) {
      const { errors } = await compileAfter(order, header)
      const needed = await findNeededIncludes(new Version(head, header), {
        setup: { ...dialect, prelude: order },
        errors,
      })
      const extra = fixingIncludes(needed) ?? []
      if (extra.length > 0 && isClean(await compileAfter([...order, ...extra], header))) return [...extra, header]
    }
    return undefined
  }
  for (let next = await placeNext(); next; next = await placeNext()) {
    order.push(...next)
    waiting = waiting.filter((header) => !order.includes(header))
  }
  const [stuck] = waiting
  if (stuck === undefined) return { order, unplaced: [] }
  const stillNeeded = (header: string): string[] => needsOf(header).filter((other) => waiting.includes(other))
  const cycle = waiting
    .map((header) => [header, ...routeTo(reach(stillNeeded(header), stillNeeded), header)])
    .find((chain) => chain.length > 1)
  return { order, unplaced: waiting, cycle, error: (await compileAfter(order, stuck)).errors[0] }
}
