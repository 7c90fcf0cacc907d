import { chooseDialect } from '../../compile/diagnose/choose-dialect.js'
import { unprovidedIncludes } from '../../compile/diagnose/missing-includes.js'
import { dialectsOf, type Dialect } from '../../compile/flags/dialects.js'
import { includeLine } from '../../compile/flags/file-flags.js'
import { compilesAlone, isClean } from '../../compile/workspace/compile-alone.js'
import type { Side } from '../../compile/workspace/side.js'
import { groupBy, unique } from '../../model/collections.js'
import { routeOf } from '../../model/diagnostic.js'
import { isInTree, isSource } from '../../model/paths.js'
import { gistOf, missingFileOf } from '../../toolchain/diagnostics.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import { targetOf } from './delta.js'
import type { JointGroup, JointUnit } from './schedule.js'
import type { Impact } from './impact.js'
import { jointFlags } from './joint-flags.js'
import { packUnits } from './joint-units.js'

export interface JointInput {
  head: Side
  base: Side
  impact: Impact
}

/** Members that compiled together, and the files that the compiler read for them. */
interface Passed {
  members: string[]
  files: string[]
}

function compileTogether(side: Side, dialect: Dialect, members: string[], includes = members): Promise<Compilation> {
  const own = includes.filter(isInTree)
  return side.compile({
    fileFlags: jointFlags(side.project, unique([...members, ...own]), dialect),
    source: includes.map(includeLine).join(''),
    alsoReads: own,
  })
}

/** Where every member runs into the error, the project may just need another standard than the first guess. */
async function betterDialect({ head }: JointInput, header: string, tried: Dialect): Promise<Dialect | undefined> {
  const dialects = dialectsOf(head.project, header, tried.configuration, tried.language)
  const choice = await chooseDialect(head, header, dialects)
  const { dialect } = choice.fileFlags
  const isOther = dialect.standard?.value !== tried.standard?.value || dialect.defines.length > tried.defines.length
  return compilesAlone(choice) && isOther ? dialect : undefined
}

/** Compiles a unit. On failure, those that read a file with an error part from the others, and both try again. */
async function narrow(input: JointInput, dialect: Dialect, members: string[], mayRetry = true): Promise<Passed[]> {
  const { head, impact } = input
  const [first, second] = members
  if (first === undefined || second === undefined) return []
  const result = await compileTogether(head, dialect, members)
  if (isClean(result)) return [{ members, files: result.files }]

  const failing = unique(
    result.errors.flatMap((error) => routeOf(error).find(({ path }) => isInTree(path))?.path ?? []),
  )
  const sorted = groupBy(members, (member) => failing.some((file) => impact.order().alone(member).has(file)))
  const [suspects, others] = [sorted.get(true), sorted.get(false)]
  const isFatal = result.errors.some((error) => missingFileOf(error) !== undefined)
  if (suspects && others) {
    const again = [others, isFatal ? [] : suspects.filter((member) => !failing.includes(member))]
    const units = again.flatMap((some) => packUnits(head.project, impact, some))
    return (await Promise.all(units.map((unit) => narrow(input, dialect, unit, mayRetry)))).flat()
  }
  const better = suspects && mayRetry && !isFatal ? await betterDialect(input, first, dialect) : undefined
  return better ? narrow(input, better, members, false) : []
}

/**
 * A unit reads each library header once, before or after the changed ones, while its members may each have their own
 * order. A macro on one side and a name on the other clash in only one of the two, so both are tried.
 */
async function holdsInAnyOrder(input: JointInput, dialect: Dialect, passed: Passed[]): Promise<boolean> {
  const { head, base, impact } = input
  const read = new Set(passed.flatMap(({ files }) => files))
  const writing = impact
    .deltas()
    .filter(({ path, added, rewritten }) => read.has(path) && added.length + rewritten.length > 0)
  const changed = writing.map(({ path }) => path)
  const leadsToChange = (file: string): boolean => changed.some((path) => impact.order().alone(file).has(path))
  const outside = [...read].filter((file) => !isInTree(file))
  const wasRead = (target: string): boolean =>
    read.has(target) || (!isInTree(target) && outside.some((file) => file.endsWith(`/${target.slice(1, -1)}`)))
  const includers = [...read].filter((file) => isInTree(file) && !changed.includes(file) && leadsToChange(file))
  const neighbours = unique(includers.flatMap(head.project.graph.edgesFrom).map(targetOf)).filter(
    (target) =>
      !leadsToChange(target) && wasRead(target) && !changed.every((path) => impact.order().certain(path).has(target)),
  )
  // The order among the project's own headers is kept by the units, but for what a new include brings.
  const libraries = neighbours.filter((target) => !isInTree(target))
  const adds = (kind: string): boolean =>
    writing.some(({ added }) => added.some((statement) => statement.kind === kind))
  const followers = adds('include') ? neighbours : adds('macro') ? libraries : []
  const orders = [
    ...(libraries.length > 0 ? [[...libraries, ...changed]] : []),
    ...(followers.length > 0 ? [[...changed, ...followers]] : []),
  ]
  const members = passed[0]?.members.slice(0, 1) ?? []
  const verdicts = orders.map(async (includes) => {
    const now = await compileTogether(head, dialect, members, includes)
    if (now.aborted || isClean(now)) return !now.aborted
    const old = await compileTogether(
      base,
      dialect,
      members,
      includes.filter((file) => !isInTree(file) || base.project.tree.has(file)),
    )
    const known = new Set(old.errors.map((error) => `${error.path} ${gistOf(error)}`))
    return now.errors.every(
      (error) => missingFileOf(error) === undefined && known.has(`${error.path} ${gistOf(error)}`),
    )
  })
  return (await Promise.all(verdicts)).every(Boolean)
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
  const passed = (await Promise.all(units.map((some) => narrow(input, dialect, some)))).flat()
  return passed.map(({ members: own, files }) => ({
    files,
    members: [...own, ...unit.parts.filter((part) => files.includes(part))],
  }))
}

/** The files of a group that need no compile of their own. */
export async function clearGroup(input: JointInput, { dialects, units }: JointGroup): Promise<Set<string>> {
  const [first, ...others] = await Promise.all(
    dialects.map(async (dialect) => {
      const passed = (await Promise.all(units.map((unit) => compileUnit(input, dialect, unit)))).flat()
      return new Set((await holdsInAnyOrder(input, dialect, passed)) ? passed.flatMap(({ members }) => members) : [])
    }),
  )
  return new Set([...(first ?? [])].filter((path) => others.every((other) => other.has(path))))
}
