import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { isVersionMacro } from '../../../conventions/switch-names.js'
import { LIMITS, withinLimit } from '../../../limits/index.js'
import { groupBy } from '../../../model/collections.js'
import { limitSkip, type Skip } from '../../../model/skip.js'
import type { Ruling } from '../../../rules/rule.js'
import type { ChangedBranch } from '../../branches/changed-branches.js'
import { findVariants, notTakenBy, type Compiled, type VariantToTry } from '../../branches/find-variants.js'
import { gapFor } from '../../branches/gaps.js'
import { WINDOWS_TARGET, type Machine, type Variant } from '../../branches/variant.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { gapsOf, type Pass } from '../pass.js'
import type { Stages } from '../stage-inputs.js'
import { passForcedOn } from './forced-pass.js'
import { comparisonsUnder, passUnder, usersOfChangedMacros } from './variant-pass.js'

const compilesIn = (passes: readonly Pass[]): Compiled[] =>
  passes.flatMap(({ main, compiledFiles, earlierUnit }) =>
    compiledFiles.filter(({ skip }) => !skip).map((one) => (one === main ? { ...one, earlierUnit } : one)),
  )

export async function machineFor({ head }: PlannedChange, { dialect }: FileFlags): Promise<Machine> {
  return {
    conventions: head.project.conventions,
    hasWindowsHeaders: await head.tools.hasHeadersFor(WINDOWS_TARGET, dialect.language.value),
  }
}

export interface BranchReview {
  /** They hold only what the earlier passes did not show. */
  passes: Pass[]
  /** From the branches that were forced on. */
  rulings: Ruling[]
  gaps: Skip[]
}

export const NOTHING_REVIEWED: BranchReview = { passes: [], rulings: [], gaps: [] }

export const rulingsOf = ({ passes, rulings }: BranchReview): Ruling[] => [
  ...passes.flatMap((pass) => pass.rulings),
  ...rulings,
]

/** Tries to get the inactive branches of one file compiled. */
class BranchReviewer {
  private readonly review: BranchReview = { passes: [], rulings: [], gaps: [] }
  private readonly tried = new Set<string>()
  private variants: VariantToTry[] = []

  constructor(
    private readonly stages: Stages,
    private readonly planned: PlannedFile,
    private readonly earlier: readonly Pass[],
    private readonly fileFlags: FileFlags,
  ) {}

  async tryOnce(variant: Variant): Promise<Pass | undefined> {
    const { passes } = this.review
    if (this.tried.has(variant.configuration.name)) return undefined
    this.tried.add(variant.configuration.name)
    const pass = await passUnder(this.stages, this.planned, variant, [...this.earlier, ...passes])
    if (!pass) return undefined
    const users = withinLimit('variantDependents', usersOfChangedMacros(this.stages.compile, this.planned.path, pass))
    for (const user of users.kept)
      pass.comparisons.push(...(await comparisonsUnder(this.stages, this.planned, user, variant)))
    const reason = `changes a macro under ${variant.configuration.name}, and not all headers that use it were compared that way`
    if (users.beyond.length > 0) this.review.gaps.push(limitSkip('variantDependents', reason))
    passes.push(pass)
    return pass
  }

  /** Returns the branches that no set of defines got compiled. */
  private async turnOn(branches: ChangedBranch[]): Promise<ChangedBranch[]> {
    const change = this.stages.compile
    let left = await notTakenBy(change, compilesIn(this.earlier), branches)
    if (left.length > 0)
      this.variants = await findVariants(change, this.fileFlags, left, await machineFor(change, this.fileFlags))
    const knownGaps = new Set(this.earlier.flatMap(gapsOf).map(({ kind }) => kind))
    for (const { variant, branches: own } of withinLimit('variants', this.variants).kept) {
      const pass = own.some((branch) => left.includes(branch)) ? await this.tryOnce(variant) : undefined
      const isConclusive = pass && (pass.rulings.length > 0 || gapsOf(pass).every(({ kind }) => knownGaps.has(kind)))
      if (isConclusive) left = await notTakenBy(change, compilesIn([pass]), left)
    }
    return left
  }

  private variantIndexOf(branch: ChangedBranch): number {
    return this.variants.findIndex(({ branches }) => branches.includes(branch))
  }

  /** Returns those that are still unchecked. One that a real define turns on has failed that way, and would again. */
  private async forceOn(branches: ChangedBranch[]): Promise<ChangedBranch[]> {
    const variantFor = (branch: ChangedBranch) => this.variants[this.variantIndexOf(branch)]?.variant
    const needsForce = (branch: ChangedBranch): boolean => {
      const variant = variantFor(branch)
      const wasNotTaken = this.review.passes.some(
        ({ main }) => main.fileFlags.dialect.configuration === variant?.configuration,
      )
      return !variant || wasNotTaken || variant.imitated.length > 0
    }
    const known = [...this.earlier, ...this.review.passes].flatMap(({ rulings }) => rulings)
    const settled = new Set<ChangedBranch>()
    const isFailing = known.some(({ error, preexisting }) => error && !preexisting)
    for (const branch of withinLimit('forcedBranches', isFailing ? [] : branches.filter(needsForce)).kept) {
      const { isSettled, rulings } = await passForcedOn(this.stages, this.planned, branch, this.fileFlags)
      // The code of another platform fails here whether or not it is sound.
      const isForeign = variantFor(branch)?.imitated.some((macro) => !isVersionMacro(macro))
      if (isSettled && !(isForeign && rulings.length > 0)) settled.add(branch)
      this.review.rulings.push(...(isForeign ? [] : rulings))
    }
    return branches.filter((branch) => !settled.has(branch))
  }

  async run(branches: ChangedBranch[]): Promise<BranchReview> {
    const left = await this.forceOn(await this.turnOn(branches))
    // All that lies past the bound has one cause, and is reported once.
    for (const [index, alike] of groupBy(left, (branch) => Math.min(this.variantIndexOf(branch), LIMITS.variants))) {
      const cause = { variant: this.variants[index]?.variant, isOverLimit: index >= LIMITS.variants }
      this.review.gaps.push(gapFor(alike, cause, this.stages.compile.plan.diff, this.planned.path))
    }
    return this.review
  }
}

export async function reviewerFor(stages: Stages, planned: PlannedFile, earlier: readonly Pass[]) {
  const fileFlags = compilesIn(earlier)[0]?.fileFlags
  // Without libclang nothing says which lines were active, and the run ends with exit status 2 if that matters.
  const canTell = fileFlags && (await stages.compile.head.tools.parserFor(fileFlags.dialect))
  return canTell && { fileFlags, reviewer: new BranchReviewer(stages, planned, earlier, fileFlags) }
}
