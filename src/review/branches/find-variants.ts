import { fileFlagsFor, type FileFlags } from '../../compile/flags/file-flags.js'
import { parseAlone } from '../../compile/workspace/compile-alone.js'
import type { Side } from '../../compile/workspace/side.js'
import { groupBy } from '../../model/collections.js'
import { opensBranch } from '../../project/scan/directives.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import type { Unit } from '../../toolchain/clang/unit.js'
import type { PlannedChange } from '../plan/plan.js'
import { isActiveIn, type ChangedBranch } from './changed-branches.js'
import { atomsOf, conditionOfBranches, type Condition } from './condition.js'
import { readMacroFacts } from './macro-facts.js'
import { joinSwitches, SwitchFinder, type Switches } from './switches.js'
import { costOfSwitches, variantOf, type Machine, type Variant } from './variant.js'

/** One way in which a header was compiled, with its parses at the head and the base if there are any. */
export interface Compiled {
  fileFlags: FileFlags
  unit?: Unit
  earlierUnit?: Unit
}

/** Those of the branches that none of these compiles took. */
export async function notTakenBy(
  { head, base, plan }: PlannedChange,
  compiles: readonly Compiled[],
  branches: readonly ChangedBranch[],
): Promise<ChangedBranch[]> {
  let left = [...branches]
  for (const { fileFlags, unit, earlierUnit } of compiles) {
    const basePath = plan.diff.basePathOf(fileFlags.file)
    const isWanted = (side: ChangedBranch['side']): boolean => left.some((branch) => branch.side === side)
    const units = {
      head: isWanted('head') ? (unit ?? (await parseAlone(head, fileFlags, {}))) : undefined,
      base:
        isWanted('base') && base && basePath !== undefined
          ? (earlierUnit ?? (await parseAlone(base, fileFlagsFor(base.project, basePath, fileFlags.dialect), {})))
          : undefined,
    }
    left = left.filter((branch) => {
      const parsed = units[branch.side]
      return !parsed || !isActiveIn(parsed, branch)
    })
  }
  return left
}

/** A variant with the branches that it should turn on. */
export interface VariantToTry {
  variant: Variant
  branches: ChangedBranch[]
}

async function finderOn(
  side: Side,
  fileFlags: FileFlags,
  conditions: Condition[],
  machine: Machine,
): Promise<SwitchFinder> {
  const facts = await readMacroFacts(side, fileFlags, conditions)
  return new SwitchFinder(facts, (switches) => costOfSwitches(switches, machine))
}

/**
 * Finds the switches for each branch. They are not joined across branches: switches that nobody sets together might
 * fail together, and that would be no fault of the change.
 */
export async function findVariants(
  { head, base, plan }: PlannedChange,
  fileFlags: FileFlags,
  branches: readonly ChangedBranch[],
  machine: Machine,
): Promise<VariantToTry[]> {
  const { file, dialect } = fileFlags
  const conditionsOn = (side: ChangedBranch['side']): Condition[] =>
    branches.filter((branch) => branch.side === side).map(({ condition }) => condition)
  const counterparts = branches.flatMap(({ counterpart }) => counterpart ?? [])
  const basePath = plan.diff.basePathOf(file)
  const finders = {
    head: await finderOn(head, fileFlags, [...conditionsOn('head'), ...counterparts], machine),
    base:
      base && basePath !== undefined && conditionsOn('base').length > 0
        ? await finderOn(base, fileFlagsFor(base.project, basePath, dialect), conditionsOn('base'), machine)
        : undefined,
  }
  const found = branches.flatMap((branch) => {
    const [own] = finders[branch.side]?.waysTo(branch.condition) ?? []
    if (!own || own.size === 0) return []
    // Where the condition itself was rewritten, both forms must hold, or all in the branch would seem removed.
    const [other] = branch.counterpart ? finders.head.waysTo(branch.counterpart) : []
    return { branch, variant: variantOf((other && joinSwitches(own, other)) ?? own, machine, dialect.configuration) }
  })
  return [...groupBy(found, ({ variant }) => variant.configuration.name).values()]
    .map((group) => ({ variant: group[0].variant, branches: group.map(({ branch }) => branch) }))
    .sort((a, b) => a.variant.imitated.length - b.variant.imitated.length || b.branches.length - a.branches.length)
}

/** The other setting of `NDEBUG`, if the changed lines depend on it. */
export function debugSwitchFor(
  { options }: FileFlags,
  file: SourceFile,
  branches: readonly ChangedBranch[],
): Switches | undefined {
  const isRelease = options.findLast(({ value }) => /^NDEBUG(=|$)/.test(value.value ?? ''))?.value.name === '-D'
  const dependsOnIt = ({ side, lines, condition }: ChangedBranch): boolean =>
    atomsOf(condition).some(({ macro }) => macro === 'NDEBUG') ||
    (isRelease && side === 'head' && lines.some((line) => /\bassert\s*\(/.test(file.unquotedLines()[line - 1] ?? '')))
  // Code outside the branch may use what only the branch declares.
  const isDeclaredInside = file.directives.some((one) => opensBranch(one) && /\bNDEBUG\b/.test(one.argument))
  return isDeclaredInside || branches.some(dependsOnIt) ? new Map([['NDEBUG', isRelease ? null : '1']]) : undefined
}

/** The conditions under which a skipped header is read at all: those around its include, or else Windows, as the one other platform at hand. */
export async function variantForWholeFile(
  change: PlannedChange,
  fileFlags: FileFlags,
  path: string,
  machine: Machine,
): Promise<Variant | undefined> {
  const { graph } = change.head.project
  const edge = graph.edgesTo(path).find(({ include }) => include.branches.length > 0)
  const branch = edge && {
    side: 'head' as const,
    path: edge.from,
    lines: [edge.include.line],
    directives: edge.include.branches,
    condition: conditionOfBranches(edge.include.branches),
  }
  const [attempt] = branch
    ? await findVariants(change, fileFlagsFor(change.head.project, branch.path, fileFlags.dialect), [branch], machine)
    : []

  return (
    attempt?.variant ??
    (machine.hasWindowsHeaders
      ? variantOf(new Map([['_WIN32', '1']]), machine, fileFlags.dialect.configuration)
      : undefined)
  )
}
