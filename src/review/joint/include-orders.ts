import type { Dialect } from '../../compile/flags/dialects.js'
import { isClean } from '../../compile/workspace/compile-alone.js'
import { unique } from '../../model/collections.js'
import { isInTree } from '../../model/paths.js'
import { areAllAmong, compileTogether, type JointInput, type Passed } from './compile-together.js'
import { targetOf } from '../plan/impact/delta.js'
import { areAllInherited } from './inherited-errors.js'

/** What the includers of the changed files include besides them, as far as the compiler read it. */
function neighboursOf({ head, impact }: JointInput, changed: string[], read: ReadonlySet<string>): string[] {
  const order = impact.order()
  const leadsToChange = (file: string): boolean => changed.some((path) => order.alone(file).has(path))
  const outside = [...read].filter((file) => !isInTree(file))
  const wasRead = (target: string): boolean =>
    read.has(target) || (!isInTree(target) && outside.some((file) => file.endsWith(`/${target.slice(1, -1)}`)))
  const isTheirOwn = (target: string): boolean => changed.every((path) => order.certain(path).has(target))
  const includers = [...read].filter((file) => isInTree(file) && !changed.includes(file) && leadsToChange(file))
  return unique(includers.flatMap(head.project.graph.edgesFrom).map(targetOf)).filter(
    (target) => !leadsToChange(target) && wasRead(target) && !isTheirOwn(target),
  )
}

/** The units keep the order among the project's own headers, but for what a new include brings. */
function ordersToTry(input: JointInput, read: ReadonlySet<string>): string[][] {
  const writing = input.impact
    .deltas()
    .filter(({ path, added, rewritten }) => read.has(path) && added.length + rewritten.length > 0)
  const changed = writing.map(({ path }) => path)
  const addedKinds = new Set(writing.flatMap(({ added }) => added).map(({ kind }) => kind))
  const neighbours = neighboursOf(input, changed, read)
  const libraries = neighbours.filter((target) => !isInTree(target))
  const followers = addedKinds.has('include') ? neighbours : addedKinds.has('macro') ? libraries : []
  return [
    ...(libraries.length > 0 ? [[...libraries, ...changed]] : []),
    ...(followers.length > 0 ? [[...changed, ...followers]] : []),
  ]
}

/** Whether these includes give no error that they did not give at the base. `flagsSource` gives the flags. */
async function addsNoError(
  input: JointInput,
  dialect: Dialect,
  flagsSource: string[],
  includes: string[],
): Promise<boolean> {
  const { head, base } = input
  const now = await compileTogether(head, dialect, flagsSource, includes)
  if (now.aborted || isClean(now)) return !now.aborted
  if (await areAllInherited(input, now.errors, dialect)) return true
  const oldIncludes = includes.filter((file) => !isInTree(file) || base.project.tree.has(file))
  const old = await compileTogether(base, dialect, flagsSource, oldIncludes)
  return areAllAmong(now.errors, old.errors)
}

/**
 * A unit reads each library header once, before or after the changed ones, while its members may each have their own
 * order. A macro on one side and a name on the other clash in only one of the two, so both are tried.
 */
export async function holdsInAnyOrder(input: JointInput, dialect: Dialect, passed: Passed[]): Promise<boolean> {
  const orders = ordersToTry(input, new Set(passed.flatMap(({ files }) => files)))
  const flagsSource = passed[0]?.members.slice(0, 1) ?? []
  return (await Promise.all(orders.map((includes) => addsNoError(input, dialect, flagsSource, includes)))).every(
    Boolean,
  )
}
