import { withinLimit } from '../../../limits/index.js'
import { limitSkip, type Skip } from '../../../model/skip.js'
import { inTime } from '../../../system/deadline.js'
import type { ChangedBranch } from '../../branches/changed-branches.js'
import { exposedBranches, filesExposedBy } from '../../branches/exposed-branches.js'
import { timeSkip } from '../cut-off.js'
import { makePass } from '../pass.js'
import type { FileOutcome } from '../review-file.js'
import type { Stages } from '../stage-inputs.js'
import { NOTHING_REVIEWED, reviewerFor, rulingsOf, type BranchReview } from './branch-reviewer.js'

async function reviewExposed(stages: Stages, path: string, branches: ChangedBranch[]): Promise<BranchReview> {
  const planned = stages.compile.plan.all.get(path)
  if (!planned) return NOTHING_REVIEWED
  const passes = await Promise.all(stages.configurations.map((one) => makePass(stages, planned, one)))
  return (await reviewerFor(stages, planned, passes))?.reviewer.run(branches) ?? NOTHING_REVIEWED
}

/** Adds what the inactive branches of dependents show, where they use something that the change alters. */
export async function withInactiveCodeChecked(allStages: Stages, outcomes: FileOutcome[]): Promise<FileOutcome[]> {
  const stages = { ...allStages, api: undefined, listing: undefined }
  const change = stages.compile
  const isSound = ({ result, rulings }: FileOutcome): boolean => result.status === 'checked' && rulings.length === 0
  const sound = new Set(outcomes.filter(isSound).map(({ result }) => result.path))
  const exposed = filesExposedBy(change)
    .filter((path) => sound.has(path))
    .map((path) => ({ path, branches: exposedBranches(change, path) }))
    .filter(({ branches }) => branches.length > 0)
  const { kept, beyond } = withinLimit('exposedDependents', exposed)
  const onlyGap = (gap: Skip): BranchReview => ({ ...NOTHING_REVIEWED, gaps: [gap] })
  const reviews = new Map<string, BranchReview>()
  for (const { path } of beyond)
    reviews.set(path, onlyGap(limitSkip('exposedDependents', 'uses what the change alters in conditional code')))
  await Promise.all(
    kept.map(async ({ path, branches }) => {
      const review = await inTime(reviewExposed(stages, path, branches))
      reviews.set(path, review ?? onlyGap(timeSkip(change.head.tools.deadline)))
    }),
  )
  return outcomes.map((outcome) => {
    const { path } = outcome.result
    const review = reviews.get(path)
    if (!review) return outcome
    const gaps = [...(outcome.gaps ?? []), ...review.gaps.map((gap) => ({ ...gap, path }))]
    return { ...outcome, rulings: rulingsOf(review), gaps }
  })
}
