import { dialectsOf, type Dialect } from '../../compile/flags/dialects.js'
import { chooseDialect } from '../../compile/remedies/choose-dialect.js'
import { installedHeaders, unprovidedIncludes } from '../../compile/remedies/missing-includes.js'
import { compilesAlone, isClean } from '../../compile/workspace/compile-alone.js'
import { Version } from '../../compile/workspace/subject.js'
import { groupBy, halves, partition, unique } from '../../model/collections.js'
import { routeOf } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import { packUnits } from '../plan/select/pack-units.js'
import type { JointGroup, JointUnit } from '../plan/select/schedule.js'
import { compileTogether, unitFailsAsAtBase, type JointInput, type Passed } from './compile-together.js'
import { clashesOfOrder } from './include-orders.js'
import { ownersOfErrors } from './inherited-errors.js'

/** Where every member runs into the error, the project may just need another standard than the first guess. */
async function betterDialect({ head }: JointInput, header: string, tried: Dialect): Promise<Dialect | undefined> {
  const dialects = dialectsOf(head.project, header, tried.configuration, tried.language)
  const choice = await chooseDialect(head, header, dialects, { once: true })
  const { dialect } = choice.fileFlags
  const isOther = dialect.standard?.value !== tried.standard?.value || dialect.defines.length > tried.defines.length
  return compilesAlone(choice) && isOther ? dialect : undefined
}

/** Compiles a unit. On failure, those that read a file with an error part from the others, and both try again. */
async function narrow(input: JointInput, dialect: Dialect, members: string[], mayRetry = true): Promise<Passed[]> {
  const { head, impact } = input
  const [first, second] = members
  if (first === undefined) return []
  const compileFirst = () => new Version(head, first).compile(dialect)
  if (second === undefined) {
    // Its own review would begin with this very compile, but once cleared it can share the parses for its API.
    const alone = await compileFirst()
    return isClean(alone) ? [{ members, files: alone.files }] : []
  }
  const result = await compileTogether(head, dialect, members)
  const owners = isClean(result) ? [] : await ownersOfErrors(input, result.errors, dialect)
  if (owners) return [{ members: members.filter((member) => !owners.includes(member)), files: result.files }]

  const failing = unique(
    result.errors.flatMap((error) => routeOf(error).find(({ path }) => isInTree(path))?.path ?? []),
  )
  const sorted = groupBy(members, (member) => failing.some((file) => impact.order().alone(member).has(file)))
  const [suspects = [], others = []] = [sorted.get(true), sorted.get(false)]
  const again = async (...lists: string[][]): Promise<Passed[]> => {
    const units = lists.flatMap((some) => packUnits(head.project, impact, some))
    return (await Promise.all(units.map((unit) => narrow(input, dialect, unit, mayRetry && others.length > 0)))).flat()
  }
  if (suspects.length === 0) return []
  if (result.errors.some((error) => missingFileOf(error) !== undefined)) return again(others)
  // Old errors can hide a new one, so only those that use nothing of the change are cleared by them.
  const [exposed, safe] = partition(suspects, impact.canBreak)
  if (safe.length > 0 && (await unitFailsAsAtBase(input, result, dialect, members)))
    return [{ members: safe, files: result.files }, ...(await again(others, exposed))]

  const includers = suspects.filter((member) => !failing.includes(member))
  if (others.length > 0) return again(others, includers)
  const better = mayRetry ? await betterDialect(input, first, dialect) : undefined
  if (better) return narrow(input, better, members, false)
  if (includers.length < members.length) return again(includers)
  // If one that reads the failing file is sound, the error comes of reading them together.
  return isClean(await compileFirst()) ? again(...halves(members)) : []
}

/** Stands for a compile of files that the change cannot reach: the changed files and library headers that they read. */
async function withoutCompiling({ head, impact }: JointInput, dialect: Dialect, members: string[]): Promise<Passed> {
  const order = impact.order()
  const isInstalled = await installedHeaders(head, members[0] ?? '', dialect)
  const certain = new Set(members.flatMap((member) => [...order.certain(member)]))
  const isWanted = (target: string): boolean => {
    if (isInTree(target)) return impact.deltas().some(({ path }) => path === target)
    const name = target.slice(1, -1)
    return (certain.has(target) || isSystemHeader(name)) && isInstalled(name)
  }
  return { members, files: unique(members.flatMap((member) => [...order.alone(member)])).filter(isWanted) }
}

async function compileUnit(input: JointInput, dialect: Dialect, unit: JointUnit): Promise<Passed[]> {
  const { head, impact } = input
  if (unit.members.length === 0) return []
  if (unit.isUnreached) return [await withoutCompiling(input, dialect, unit.members)]
  // One missing include would end the compile for all.
  const lacking = await Promise.all(unit.members.map((member) => unprovidedIncludes(head, member, dialect)))
  const members = unit.members.filter((_, index) => lacking[index]?.length === 0)
  const units = members.length < unit.members.length ? packUnits(head.project, impact, members) : [members]
  return (await Promise.all(units.map((some) => narrow(input, dialect, some)))).flat()
}

/** The files of a group that need no compile of their own. */
export async function clearGroup(input: JointInput, { dialects, units }: JointGroup): Promise<Set<string>> {
  const [first, ...others] = await Promise.all(
    dialects.map(async (dialect) => {
      const passed = (await Promise.all(units.map((unit) => compileUnit(input, dialect, unit)))).flat()
      const read = new Set(passed.flatMap(({ files }) => files))
      const parts = units.flatMap((unit) => unit.parts).filter((part) => read.has(part))
      const mayClash = await clashesOfOrder(input, dialect, passed)
      return new Set([...passed.flatMap(({ members }) => members), ...parts].filter((path) => !mayClash(path)))
    }),
  )
  return new Set([...(first ?? [])].filter((path) => others.every((other) => other.has(path))))
}
