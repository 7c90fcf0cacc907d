import { groupBy, lazy } from '../model/collections.js'
import { isSource } from '../model/paths.js'
import type { Skip } from '../model/skip.js'
import { changedBranches } from './branches/changed-branches.js'
import { constantValueOf } from './branches/condition.js'
import {
  debugSwitchFor,
  findVariants,
  MAX_VARIANTS,
  notTakenBy,
  variantForSkipped,
  type Compiled,
} from './branches/find-variants.js'
import { gapFor } from './branches/gaps.js'
import { variantOf, WINDOWS_TARGET, type Machine, type Variant } from './branches/variant.js'
import { gapsOf, type Pass } from './pass.js'
import type { PlannedFile } from './plan/planned-file.js'
import type { Stages } from './stage-inputs.js'
import { passUnder } from './variant-pass.js'

export interface BranchOutcome {
  /** With only what the configured passes did not show. */
  passes: Pass[]
  gaps: Skip[]
  /** A header that was skipped compiled after all. */
  liftsSkip: boolean
}

const compilesIn = (passes: readonly Pass[]): Compiled[] =>
  passes.flatMap(({ compiledFiles }) => compiledFiles).filter(({ skip }) => !skip)

/** Compiles and compares a touched header once more for each set of defines that turns changed lines on. */
export async function reviewBranches(
  stages: Stages,
  planned: PlannedFile,
  configured: readonly Pass[],
): Promise<BranchOutcome> {
  const change = stages.compile
  const { path, involvement } = planned
  const outcome: BranchOutcome = { passes: [], gaps: [], liftsSkip: false }
  const [first] = configured
  if (!first || involvement === 'affected' || involvement === 'audited' || isSource(path)) return outcome
  const machine = lazy(async (): Promise<Machine> => ({
    conventions: change.head.project.conventions,
    hasWindowsHeaders: await change.head.tools.hasHeadersFor(
      WINDOWS_TARGET,
      first.main.fileFlags.dialect.language.value,
    ),
  }))
  const attempt = async (variant: Variant): Promise<Pass | undefined> => {
    const pass = await passUnder(stages, planned, variant, [...configured, ...outcome.passes])
    if (pass) outcome.passes.push(pass)
    return pass
  }
  if (compilesIn(configured).length === 0) {
    const variant = await variantForSkipped(change, first.main, path, await machine())
    const pass = variant && variant.imitated.length === 0 ? await attempt(variant) : undefined
    // With no base to show that the guess was right, only a clean compile does.
    if (!pass || (involvement === 'added' && pass.rulings.length > 0)) return { ...outcome, passes: [] }
    outcome.liftsSkip = true
    outcome.gaps.push(...gapsOf(pass))
  }
  const compiles = compilesIn([...configured, ...outcome.passes])
  const [{ fileFlags }] = compiles as [Compiled]
  // Without libclang nothing says which lines were active, and the run ends with exit status 2 if that matters.
  if (!(await change.head.tools.parserFor(fileFlags.dialect))) return outcome
  const changed = changedBranches(change, planned)
  let left = await notTakenBy(
    change,
    compiles,
    changed.filter(({ condition }) => constantValueOf(condition) !== true),
  )
  const attempts = left.length > 0 ? await findVariants(change, fileFlags, left, await machine()) : []
  for (const { variant, branches } of attempts.slice(0, MAX_VARIANTS)) {
    const pass = branches.some((branch) => left.includes(branch)) ? await attempt(variant) : undefined
    if (pass && (gapsOf(pass).length === 0 || pass.rulings.length > 0))
      left = await notTakenBy(change, compilesIn([pass]), left)
  }
  const changedFile = change.plan.diff.byPath.get(path)
  const isSubstantial = changedFile !== undefined && change.plan.diff.isSubstantial(changedFile)
  const debugSwitch = isSubstantial
    ? debugSwitchFor(fileFlags, change.head.project.files.source(path), changed)
    : undefined
  const debugVariant = debugSwitch && variantOf(debugSwitch, await machine(), fileFlags.dialect.configuration)
  if (
    debugVariant &&
    !attempts
      .slice(0, MAX_VARIANTS)
      .some(({ variant }) => variant.configuration.name === debugVariant.configuration.name)
  )
    await attempt(debugVariant)
  for (const [index, branches] of groupBy(left, (branch) => attempts.findIndex((one) => one.branches.includes(branch))))
    outcome.gaps.push(
      gapFor(
        branches,
        { variant: attempts[index]?.variant, isOverLimit: index >= MAX_VARIANTS },
        change.plan.diff,
        path,
      ),
    )
  return outcome
}
