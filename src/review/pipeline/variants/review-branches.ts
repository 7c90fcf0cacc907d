import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { LIMITS } from '../../../limits/index.js'
import { groupBy } from '../../../model/collections.js'
import { isSource } from '../../../model/paths.js'
import type { Skip } from '../../../model/skip.js'
import { changedBranches, type ChangedBranch } from '../../branches/changed-branches.js'
import { constantValueOf } from '../../branches/condition.js'
import {
  debugSwitchFor,
  findVariants,
  notTakenBy,
  variantForWholeFile,
  type Compiled,
} from '../../branches/find-variants.js'
import { gapFor } from '../../branches/gaps.js'
import { variantOf, WINDOWS_TARGET, type Machine, type Variant } from '../../branches/variant.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { gapsOf, type Pass } from '../pass.js'
import type { Stages } from '../stage-inputs.js'
import { passUnder } from './variant-pass.js'

const compilesIn = (passes: readonly Pass[]): Compiled[] =>
  passes.flatMap(({ main, compiledFiles, earlierUnit }) =>
    compiledFiles.filter(({ skip }) => !skip).map((one) => (one === main ? { ...one, earlierUnit } : one)),
  )

async function machineFor({ head }: PlannedChange, { dialect }: FileFlags): Promise<Machine> {
  return {
    conventions: head.project.conventions,
    hasWindowsHeaders: await head.tools.hasHeadersFor(WINDOWS_TARGET, dialect.language.value),
  }
}

const isTouchedHeader = ({ path, involvement }: PlannedFile): boolean =>
  involvement !== 'affected' && involvement !== 'audited' && !isSource(path)

/**
 * A header that no configuration reads at all, compiled under the conditions around its include, or else for Windows.
 * A new header is left as it is, as it has no base to show that the guess is right.
 */
export async function passWhereItBelongs(
  stages: Stages,
  planned: PlannedFile,
  configured: readonly Pass[],
): Promise<Pass | undefined> {
  const isElsewhere = (pass: Pass): boolean => gapsOf(pass).some(({ kind }) => kind === 'platform' || kind === 'part')
  const [first] = configured
  if (!first || !isTouchedHeader(planned) || planned.basePath === undefined || !configured.every(isElsewhere))
    return undefined
  const { fileFlags } = first.main
  const variant = await variantForWholeFile(
    stages.compile,
    fileFlags,
    planned.path,
    await machineFor(stages.compile, fileFlags),
  )
  const pass = variant?.imitated.length === 0 ? await passUnder(stages, planned, variant, []) : undefined
  return pass && !isElsewhere(pass) ? pass : undefined
}

async function debugVariantOf(
  change: PlannedChange,
  path: string,
  fileFlags: FileFlags,
  changed: readonly ChangedBranch[],
): Promise<Variant | undefined> {
  const { diff } = change.plan
  const file = diff.byPath.get(path)
  const switches =
    file && diff.isSubstantial(file) && debugSwitchFor(fileFlags, change.head.project.files.source(path), changed)
  return switches
    ? variantOf(switches, await machineFor(change, fileFlags), fileFlags.dialect.configuration)
    : undefined
}

/**
 * Compiles and compares a touched header once more for each set of defines that turns changed lines on. The passes hold
 * only what the earlier ones did not show.
 */
export async function reviewBranches(
  stages: Stages,
  planned: PlannedFile,
  earlier: readonly Pass[],
): Promise<{ passes: Pass[]; gaps: Skip[] }> {
  const change = stages.compile
  const compiles = compilesIn(earlier)
  const fileFlags = compiles[0]?.fileFlags
  // Without libclang nothing says which lines were active, and the run ends with exit status 2 if that matters.
  if (!fileFlags || !isTouchedHeader(planned) || !(await change.head.tools.parserFor(fileFlags.dialect)))
    return { passes: [], gaps: [] }

  const passes: Pass[] = []
  const tried = new Set<string>()
  const tryOnce = async (variant: Variant): Promise<Pass | undefined> => {
    if (tried.has(variant.configuration.name)) return undefined
    tried.add(variant.configuration.name)
    const pass = await passUnder(stages, planned, variant, [...earlier, ...passes])
    if (pass) passes.push(pass)
    return pass
  }
  const changed = changedBranches(change, planned)
  const conditional = changed.filter(({ condition }) => constantValueOf(condition) !== true)
  let left = await notTakenBy(change, compiles, conditional)
  const variants =
    left.length > 0 ? await findVariants(change, fileFlags, left, await machineFor(change, fileFlags)) : []
  const knownGaps = new Set(earlier.flatMap(gapsOf).map(({ kind }) => kind))
  for (const { variant, branches } of variants.slice(0, LIMITS.variants)) {
    const pass = branches.some((branch) => left.includes(branch)) ? await tryOnce(variant) : undefined
    const isConclusive = pass && (pass.rulings.length > 0 || gapsOf(pass).every(({ kind }) => knownGaps.has(kind)))
    if (isConclusive) left = await notTakenBy(change, compilesIn([pass]), left)
  }
  const debugVariant = await debugVariantOf(change, planned.path, fileFlags, changed)
  if (debugVariant) await tryOnce(debugVariant)

  const variantIndexOf = (branch: ChangedBranch): number =>
    variants.findIndex(({ branches }) => branches.includes(branch))
  // All that lies past the bound has one cause, and is told once.
  const byVariant = groupBy(left, (branch) => Math.min(variantIndexOf(branch), LIMITS.variants))
  const gaps = [...byVariant].map(([index, branches]) =>
    gapFor(
      branches,
      { variant: variants[index]?.variant, isOverLimit: index >= LIMITS.variants },
      change.plan.diff,
      planned.path,
    ),
  )
  return { passes, gaps }
}
