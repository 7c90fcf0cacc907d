import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { isSource } from '../../../model/paths.js'
import { changedBranches, type ChangedBranch } from '../../branches/changed-branches.js'
import { constantValueOf } from '../../branches/condition.js'
import { exposedBranches } from '../../branches/exposed-branches.js'
import { debugSwitchFor, variantForWholeFile } from '../../branches/find-variants.js'
import { variantOf, type Variant } from '../../branches/variant.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { gapsOf, type Pass } from '../pass.js'
import type { Stages } from '../stage-inputs.js'
import { machineFor, NOTHING_REVIEWED, reviewerFor, type BranchReview } from './branch-reviewer.js'
import { passUnder } from './variant-pass.js'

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

/** Compiles and compares a touched header once more for each inactive branch that the change edits or can break. */
export async function reviewBranches(
  stages: Stages,
  planned: PlannedFile,
  earlier: readonly Pass[],
): Promise<BranchReview> {
  const change = stages.compile
  const found = isTouchedHeader(planned) ? await reviewerFor(stages, planned, earlier) : undefined
  if (!found) return NOTHING_REVIEWED
  const changed = changedBranches(change, planned)
  const conditional = changed.filter(({ condition }) => constantValueOf(condition) !== true)
  const edited = new Set(conditional.map(({ directives }) => directives.at(-1)))
  const isBroken = earlier.some(({ main }) => main.rulings.some(({ preexisting }) => !preexisting))
  const exposed = isBroken
    ? []
    : exposedBranches(change, planned.path).filter(({ directives }) => !edited.has(directives.at(-1)))
  const review = await found.reviewer.run([...conditional, ...exposed])
  const debugVariant = await debugVariantOf(change, planned.path, found.fileFlags, changed)
  if (debugVariant) await found.reviewer.tryOnce(debugVariant)
  return review
}
