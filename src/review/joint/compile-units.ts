import { compilerTooOld } from '../../compile/blame/skips.js'
import { dialectsOf, type Dialect } from '../../compile/flags/dialects.js'
import { chooseDialect } from '../../compile/remedies/choose-dialect.js'
import { unprovidedIncludes } from '../../compile/remedies/missing-includes.js'
import { compilesAlone, isClean } from '../../compile/workspace/compile-alone.js'
import { jointUnit } from '../../compile/workspace/joint-unit.js'
import { Version } from '../../compile/workspace/subject.js'
import { groupBy, halves, unique } from '../../model/collections.js'
import { routeOf } from '../../model/diagnostic.js'
import { isInTree, isSource } from '../../model/paths.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import { packUnits } from '../plan/select/pack-units.js'
import type { JointGroup, JointUnit } from '../plan/select/schedule.js'
import { areAllAmong, compileTogether, type JointInput, type Passed } from './compile-together.js'
import { holdsInAnyOrder } from './include-orders.js'
import { areAllInherited } from './inherited-errors.js'

/** Where every member runs into the error, the project may just need another standard than the first guess. */
async function betterDialect({ head }: JointInput, header: string, tried: Dialect): Promise<Dialect | undefined> {
  const dialects = dialectsOf(head.project, header, tried.configuration, tried.language)
  const choice = await chooseDialect(head, header, dialects, { once: true })
  const { dialect } = choice.fileFlags
  const isOther = dialect.standard?.value !== tried.standard?.value || dialect.defines.length > tried.defines.length
  return compilesAlone(choice) && isOther ? dialect : undefined
}

/** Whether a unit fails as it did at the base, with a compiler that is too old for it. No retry would do better. */
async function isBeyondCompiler(
  input: JointInput,
  dialect: Dialect,
  members: string[],
  now: Compilation,
): Promise<boolean> {
  if (now.aborted || !(await compilerTooOld(input.head, jointUnit(input.head, members, dialect).fileFlags)))
    return false
  const old = await compileTogether(input.base, dialect, members)
  return now.errors.length <= old.errors.length && areAllAmong(now.errors, old.errors)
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
  if (isClean(result) || (await areAllInherited(input, result.errors, dialect)))
    return [{ members, files: result.files }]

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
  if (await isBeyondCompiler(input, dialect, members, result))
    return [
      { members: suspects.filter((member) => !impact.canBreak(member)), files: result.files },
      ...(await again(others)),
    ]

  const includers = suspects.filter((member) => !failing.includes(member))
  if (others.length > 0) return again(others, includers)
  const better = mayRetry ? await betterDialect(input, first, dialect) : undefined
  if (better) return narrow(input, better, members, false)
  if (includers.length < members.length) return again(includers)
  // If one that reads the failing file is sound, the error comes of reading them together.
  return isClean(await compileFirst()) ? again(...halves(members)) : []
}

async function compileUnit(input: JointInput, dialect: Dialect, unit: JointUnit): Promise<Passed[]> {
  const { head, impact } = input
  // One missing include would end the compile for all.
  const lacking = await Promise.all(unit.members.map((member) => unprovidedIncludes(head, member, dialect)))
  const members = unit.members.filter((_, index) => lacking[index]?.length === 0)
  // Sources cannot be joined. They use nothing that changed, so only the order of their includes is left to try.
  if (members.some(isSource))
    return [{ members, files: members.flatMap((source) => [source, ...impact.order().certain(source)]) }]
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
      const cleared = [...passed.flatMap(({ members }) => members), ...parts]
      return new Set((await holdsInAnyOrder(input, dialect, passed)) ? cleared : [])
    }),
  )
  return new Set([...(first ?? [])].filter((path) => others.every((other) => other.has(path))))
}
