import { setImmediate } from 'node:timers/promises'
import pLimit, { type LimitFunction } from 'p-limit'
import { memoize, partition } from '../../model/collections.js'
import type { CheckOptions } from '../../model/options.js'
import type { Gap, Skip } from '../../model/skip.js'
import { inTime } from '../../system/deadline.js'
import { limitHeapGrowth } from '../../system/heap.js'
import { jointInputOf } from '../joint/compile-together.js'
import { clearGroup } from '../joint/compile-units.js'
import { filesIn } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'
import type { JointGroup } from '../plan/select/schedule.js'
import { weightOf } from '../plan/select/weight.js'
import { blockedDependents } from './blocked-dependents.js'
import { tasksForCleared } from './cleared-dependents.js'
import { timeSkip } from './cut-off.js'
import { reviewDependent } from './review-dependent.js'
import { resultFor, reviewFile, type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'
import { withInactiveCodeChecked } from './variants/exposed-dependents.js'

export interface ReviewOptions extends Pick<CheckOptions, 'onProgress' | 'exhaustive'> {
  /** Called as soon as a touched file is done. */
  onTouched: (outcome: FileOutcome) => void
  /** Called after the touched files, and again after the dependents that show their API. */
  onRound: () => void
}

/** Reviews files one by one or in joint units, and keeps the outcome of each. */
class FileReviews {
  readonly outcomes = new Map<PlannedFile, FileOutcome>()
  private readonly files: LimitFunction
  private readonly units: LimitFunction

  constructor(
    private readonly stages: Stages,
    private readonly options: ReviewOptions,
    private readonly total: number,
  ) {
    const { jobs } = stages.compile.head.tools
    // One more file than there are cores keeps them busy while this process works on a result.
    this.files = pLimit(jobs + 1)
    // Each of these holds large parses of both sides.
    this.units = pLimit(Math.ceil(jobs / 2) + 1)
  }

  private settle(file: PlannedFile, { seenChanges = [], ...outcome }: FileOutcome): void {
    for (const changes of seenChanges) this.stages.api?.rounds.add(changes)
    this.outcomes.set(file, outcome)
    limitHeapGrowth()
    this.options.onProgress?.(this.outcomes.size, this.total, file.path)
    if (file.involvement !== 'affected') this.options.onTouched(outcome)
  }

  skip(file: PlannedFile, { reason, remedy }: Omit<Skip, 'kind'>, gaps: Gap[] = []): void {
    const result = { ...resultFor(this.stages.compile, file), status: 'skipped' as const, reason, remedy }
    this.outcomes.set(file, { result, rulings: [], gaps })
  }

  /** Nearest first and, among equals, heaviest first, so that no core is left with a long one at the end. */
  async oneByOne(files: readonly PlannedFile[]): Promise<void> {
    const { stages, options } = this
    const { project, tools } = stages.compile.head
    const weight = memoize((path: string) => weightOf(project, path))
    const inOrder = files.toSorted(
      (a, b) => (a.chain?.length ?? 0) - (b.chain?.length ?? 0) || weight(b.path) - weight(a.path),
    )
    const review = async (file: PlannedFile): Promise<void> => {
      // Results from the cache never wait, and a signal is only handled when something does.
      await setImmediate()
      tools.deadline.check()
      this.settle(
        file,
        await (file.involvement === 'affected'
          ? reviewDependent(stages, file, options.exhaustive)
          : reviewFile(stages, file)),
      )
    }
    await this.files.map(inOrder, (file) => inTime(review(file)))
  }

  /** Those that a joint unit does not clear are then reviewed one by one. */
  async together(group: JointGroup): Promise<void> {
    const { stages } = this
    const plannedAs = (path: string): PlannedFile[] => [stages.compile.plan.all.get(path) ?? []].flat()
    const input = jointInputOf(stages.compile)
    const cleared = input && (await inTime(clearGroup(input, group)))
    await this.units.map(tasksForCleared(stages, cleared ?? new Map(), group), async (task) => {
      for (const outcome of (await inTime(task())) ?? [])
        for (const file of plannedAs(outcome.result.path)) this.settle(file, outcome)
    })
    await this.oneByOne(
      filesIn(group)
        .flatMap(plannedAs)
        .filter((file) => !this.outcomes.has(file)),
    )
  }

  stop(): void {
    this.files.clearQueue()
    this.units.clearQueue()
  }
}

function without({ dialects, units }: JointGroup, isLeftOut: (path: string) => boolean): JointGroup {
  const kept = (paths: string[]): string[] => paths.filter((path) => !isLeftOut(path))
  const left = units.map((unit) => ({ ...unit, members: kept(unit.members), parts: kept(unit.parts) }))
  return { dialects, units: left }
}

/**
 * Reviews this shard's files in order of value: the touched ones, the dependents through which clients see them, and
 * then the other dependents. Whatever the deadline cuts off becomes a gap.
 */
export async function reviewFiles(
  stages: Stages,
  options: ReviewOptions,
): Promise<{ outcomes: FileOutcome[]; gaps: Gap[]; notes: string[] }> {
  const { head, plan } = stages.compile
  const single = [...plan.headers, ...plan.sources]
  const all = [...single, ...plan.groups.flatMap(filesIn).flatMap((path) => plan.all.get(path) ?? [])]
  const [dependents, touched] = partition(single, ({ involvement }) => involvement === 'affected')
  const reviews = new FileReviews(stages, options, all.length)
  try {
    await reviews.oneByOne(touched)
    options.onRound()
    const { blockers, gaps, notes } = await blockedDependents(stages, [...reviews.outcomes.values()])
    for (const file of all.filter((one) => !reviews.outcomes.has(one) && blockers.has(one.path)))
      reviews.skip(file, {
        reason: `includes ${blockers.get(file.path) ?? ''}, which does not compile`,
        remedy: 'Fix that header first.',
      })
    const [showing, others] = partition(
      dependents.filter(({ path }) => !blockers.has(path)),
      ({ showsChange = false }) => showsChange,
    )
    await reviews.oneByOne(showing)
    options.onRound()
    const groups = plan.groups.map((group) => without(group, (path) => blockers.has(path)))
    await Promise.all([...groups.map((group) => reviews.together(group)), reviews.oneByOne(others)])
    const late = timeSkip(head.tools.deadline)
    for (const file of all.filter((one) => !reviews.outcomes.has(one)))
      reviews.skip(file, late, [{ path: file.path, ...late }])
    return { outcomes: await withInactiveCodeChecked(stages, [...reviews.outcomes.values()]), gaps, notes }
  } finally {
    reviews.stop()
  }
}
