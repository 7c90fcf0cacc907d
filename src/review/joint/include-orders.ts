import type { Dialect } from '../../compile/flags/dialects.js'
import { missingIncludeIn } from '../../compile/remedies/missing-includes.js'
import { isClean } from '../../compile/workspace/compile-alone.js'
import { halves, unique } from '../../model/collections.js'
import { isInTree, isSource } from '../../model/paths.js'
import { partRoleOf } from '../../project/header-parts.js'
import { compileTogether, newErrorsIn, type JointInput, type Passed } from './compile-together.js'
import { targetOf } from '../plan/impact/delta.js'
import { ownersOfErrors } from './inherited-errors.js'

/** What the includers of the changed files include besides them, as far as the compiler read it. */
function neighboursOf({ head, impact }: JointInput, changed: string[], read: ReadonlySet<string>): string[] {
  const order = impact.order()
  const leadsToChange = (file: string): boolean => changed.some((path) => order.alone(file).has(path))
  const outside = [...read].filter((file) => !isInTree(file))
  const wasRead = (target: string): boolean =>
    read.has(target) || (!isInTree(target) && outside.some((file) => file.endsWith(`/${target.slice(1, -1)}`)))
  const isTheirOwn = (target: string): boolean => changed.every((path) => order.certain(path).has(target))
  const includers = [...read].filter((file) => isInTree(file) && !changed.includes(file) && leadsToChange(file))
  const named = outside.filter((file) => file.startsWith('<'))
  return unique([...includers.flatMap(head.project.graph.edgesFrom).map(targetOf), ...named]).filter(
    (target) => !leadsToChange(target) && wasRead(target) && !isTheirOwn(target),
  )
}

/** The changed headers, and the includes to try before or after them. */
interface Order {
  others: string[]
  includesWith: (others: string[]) => string[]
}

/** The units keep the order among the project's own headers, but for what a new include brings. */
function ordersToTry(input: JointInput, read: ReadonlySet<string>): Order[] {
  const { head, impact } = input
  const writing = impact
    .deltas()
    .filter(({ path, added, rewritten }) => read.has(path) && added.length + rewritten.length > 0)
  if (writing.length === 0) return []
  const changed = writing.map(({ path }) => path)
  const hostOf = (path: string): string => partRoleOf(head.project, path)?.hosts.find((host) => !isSource(host)) ?? path
  const headers = unique(changed.map(hostOf))
  const addedKinds = new Set(writing.flatMap(({ added }) => added).map(({ kind }) => kind))
  const neighbours = neighboursOf(input, changed, read)
  const libraries = neighbours.filter((target) => !isInTree(target))
  const followers = addedKinds.has('include') ? neighbours : addedKinds.has('macro') ? libraries : []
  return [
    // Even with no library, this shows how the changed headers fare under the dependents' flags.
    { others: libraries, includesWith: (others) => [...others, ...headers] },
    ...(followers.length > 0
      ? [{ others: followers, includesWith: (others: string[]) => [...headers, ...others] }]
      : []),
  ]
}

/** Whether these includes give no error that they did not give at the base. */
async function addsNoError(
  input: JointInput,
  dialect: Dialect,
  flagsFrom: string[],
  includes: string[],
): Promise<boolean> {
  const now = await compileTogether(input.head, dialect, flagsFrom, includes)
  if (now.aborted || isClean(now)) return !now.aborted
  // A library header that stops the compile has kept the others from being tried.
  const stop = missingIncludeIn(now.errors)
  if (stop && !isInTree(stop.path)) return false
  const fresh = await newErrorsIn(input, now, dialect, flagsFrom, includes)
  const owners = await ownersOfErrors(input, fresh, dialect)
  return owners?.every((owner) => input.planned.get(owner)?.involvement !== 'affected') === true
}

/** Narrows a failing list down by halving. */
async function culpritsAmong(items: string[], holds: (items: string[]) => Promise<boolean>): Promise<string[]> {
  if (items.length < 2) return items
  const found = await Promise.all(
    halves(items).map(async (half) => ((await holds(half)) ? [] : culpritsAmong(half, holds))),
  )
  return found.flat().length > 0 ? found.flat() : items
}

/**
 * A unit reads each library header once, before or after the changed ones, while its members may each have their own
 * order. A macro on one side and a name on the other clash in only one of the two, so both are tried. The result tells
 * which files read a header that clashes, and so must be compiled alone.
 */
export async function clashesOfOrder(
  input: JointInput,
  dialect: Dialect,
  passed: Passed[],
): Promise<(path: string) => boolean> {
  const flagsFrom = passed[0]?.members.slice(0, 1) ?? []
  const orders = ordersToTry(input, new Set(passed.flatMap(({ files }) => files)))
  const culprits = await Promise.all(
    orders.map(async ({ others, includesWith }) => {
      const holds = (some: string[]) => addsNoError(input, dialect, flagsFrom, includesWith(some))
      if (await holds(others)) return []
      return others.length > 0 && (await holds([])) ? culpritsAmong(others, holds) : includesWith([])
    }),
  )
  return (path) => culprits.flat().some((culprit) => input.impact.order().alone(path).has(culprit))
}
