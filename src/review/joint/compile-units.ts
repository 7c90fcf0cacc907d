import { learnSetup } from '../../compile/blame/learn-setup.js'
import { compilerTooOld } from '../../compile/blame/skips.js'
import { type Dialect } from '../../compile/flags/dialects.js'
import { installedHeaders, unprovidedIncludes } from '../../compile/remedies/missing-includes.js'
import { isClean } from '../../compile/workspace/compile-alone.js'
import { jointUnit } from '../../compile/workspace/joint-unit.js'
import { Version } from '../../compile/workspace/subject.js'
import { halves, isDefined, partition, unique } from '../../model/collections.js'
import { endsCompile, routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { isUnconditional } from '../../project/include-graph.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import { targetOf } from '../plan/impact/delta.js'
import { packUnits } from '../plan/select/pack-units.js'
import type { JointGroup, JointUnit } from '../plan/select/schedule.js'
import { compileTogether, newErrorsIn, type JointInput, type Passed } from './compile-together.js'
import { clashesOfOrder } from './include-orders.js'
import { ownersOfErrors } from './inherited-errors.js'

/** The files of the tree in which errors lie, or from which the library code that has them was reached. */
const filesWith = (errors: readonly Diagnostic[]): string[] =>
  unique(errors.flatMap((error) => routeOf(error).find(({ path }) => isInTree(path))?.path ?? []))

function readsAny({ impact }: JointInput, errors: readonly Diagnostic[]): (member: string) => boolean {
  const files = filesWith(errors)
  return (member) => files.some((file) => impact.order().alone(member).has(file))
}

async function compileInUnits(
  input: JointInput,
  dialect: Dialect,
  members: string[],
  mayRetry = false,
): Promise<Passed[]> {
  const units = packUnits(input.head.project, input.impact, members)
  return (await Promise.all(units.map((unit) => compileAndSplit(input, dialect, unit, mayRetry)))).flat()
}

/** Tries again with fewer of the members that read a failing file, as the error may come of reading them together. */
async function withFewer(
  input: JointInput,
  dialect: Dialect,
  suspects: string[],
  errors: Diagnostic[],
): Promise<Passed[]> {
  const [first, second] = suspects
  if (first === undefined || second === undefined) return []
  const includers = suspects.filter((member) => !filesWith(errors).includes(member))
  if (includers.length < suspects.length) {
    // What a file gets wrong alone, all its includers repeat.
    const alone = await Promise.all(filesWith(errors).map((file) => new Version(input.head, file).compile(dialect)))
    const repeats = readsAny(
      input,
      alone.flatMap((one) => one.errors),
    )
    return compileInUnits(
      input,
      dialect,
      includers.filter((member) => !repeats(member)),
    )
  }
  if (!isClean(await new Version(input.head, first).compile(dialect))) return []
  return (await Promise.all(halves(suspects).map((half) => compileInUnits(input, dialect, half)))).flat()
}

/** The members that a unit clears. If it fails, the base shows which errors are new, and each error whom it concerns. */
async function compileAndSplit(
  input: JointInput,
  dialect: Dialect,
  members: string[],
  mayRetry: boolean,
): Promise<Passed[]> {
  const { head, impact } = input
  const [first = '', second] = members
  if (second === undefined) {
    // Its own review would begin with this very compile, but once cleared it can share the parses for its API.
    const alone = await new Version(head, first).compile(dialect)
    return isClean(alone) ? [{ members, files: alone.files }] : []
  }
  const result = await compileTogether(head, dialect, members)
  const { errors, files } = result
  if (isClean(result)) return [{ members, files }]
  const [suspects, others] = partition(members, readsAny(input, errors))
  if (suspects.length === 0) return []
  if (errors.some(endsCompile)) return compileInUnits(input, dialect, others, mayRetry)

  const ownersOfAll = await ownersOfErrors(input, errors, dialect)
  const fresh = ownersOfAll ? errors : await newErrorsIn(input, result, dialect, members)
  const old = errors.filter((error) => !fresh.includes(error))
  const owners = ownersOfAll ?? (await ownersOfErrors(input, fresh, dialect))
  const [open, rest] = partition(members, owners ? (member) => owners.includes(member) : readsAny(input, fresh))
  // Old errors can hide a new one, so they clear only those that use nothing of the change.
  const readsOld = readsAny(input, old)
  const [exposed, cleared] = partition(rest, (member) => readsOld(member) && impact.canBreak(member))
  const tooOld =
    exposed.length > 0 ? await compilerTooOld(head, jointUnit(head, members, dialect).fileFlags) : undefined
  const retry = async (): Promise<Passed[]> => {
    if (tooOld) return [{ members: exposed, files, skip: tooOld }]
    const better = mayRetry && exposed.length > 1 ? await learnSetup(head, exposed, dialect) : dialect
    return better === dialect ? withFewer(input, dialect, exposed, old) : compileInUnits(input, better, exposed)
  }
  const again = await Promise.all([owners ? [] : withFewer(input, dialect, open, fresh), retry()])
  const inFault = new Set([...filesWith(fresh), ...filesWith(old).filter(impact.canBreak)])
  return [{ members: cleared, files: files.filter((file) => !inFault.has(file)) }, ...again.flat()]
}

/** Stands for a compile of files that the change cannot reach: the changed files and library headers that they read. */
async function withoutCompiling({ head, impact }: JointInput, dialect: Dialect, members: string[]): Promise<Passed> {
  const order = impact.order()
  const isInstalled = await installedHeaders(head, members[0] ?? '', dialect)
  const { graph } = head.project
  const reached = [...graph.reachFrom(members, isUnconditional).keys()]
  const certain = new Set(reached.flatMap(graph.edgesFrom).filter(isUnconditional).map(targetOf))
  const isWanted = (target: string): boolean => {
    if (isInTree(target)) return impact.deltas().some(({ path }) => path === target)
    const name = target.slice(1, -1)
    return (certain.has(target) || isSystemHeader(name)) && isInstalled(name)
  }
  return { members, files: unique(members.flatMap((member) => [...order.alone(member)])).filter(isWanted) }
}

async function compileUnit(input: JointInput, dialect: Dialect, unit: JointUnit): Promise<Passed[]> {
  const { head } = input
  if (unit.members.length === 0) return []
  if (unit.isUnreached) return [await withoutCompiling(input, dialect, unit.members)]
  // One missing include would end the compile for all.
  const unprovided = await Promise.all(unit.members.map((member) => unprovidedIncludes(head, member, dialect)))
  const [members, lacking] = partition(unit.members, (member) => unprovided[unit.members.indexOf(member)]?.length === 0)
  if (lacking.length === 0) return compileAndSplit(input, dialect, members, true)
  return compileInUnits(input, dialect, members, true)
}

/** The files of a group that need no compile of their own, each with what kept it from being compiled in full. */
export async function clearGroup(
  input: JointInput,
  { dialects, units }: JointGroup,
): Promise<Map<string, Skip | undefined>> {
  const [first, ...others] = await Promise.all(
    dialects.map(async (dialect) => {
      const passed = (await Promise.all(units.map((unit) => compileUnit(input, dialect, unit)))).flat()
      const parts = units.flatMap((unit) => unit.parts)
      const mayClash = await clashesOfOrder(input, dialect, passed)
      const cleared = passed.flatMap(({ members, files, skip }) =>
        [...members, ...parts.filter((part) => files.includes(part))].map((path) => [path, skip] as const),
      )
      // Of two entries for a part, the one without a skip comes last and stays.
      return new Map(cleared.filter(([path]) => !mayClash(path)).sort(([, a], [, b]) => Number(!a) - Number(!b)))
    }),
  )
  const inAll = [...(first ?? [])].filter(([path]) => others.every((other) => other.has(path)))
  return new Map(inAll.map(([path, skip]) => [path, skip ?? others.map((other) => other.get(path)).find(isDefined)]))
}
