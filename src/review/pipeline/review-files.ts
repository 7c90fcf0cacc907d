import { setImmediate } from 'node:timers/promises'
import pLimit from 'p-limit'
import { sum } from '../../model/collections.js'
import type { CheckOptions } from '../../model/options.js'
import type { Project } from '../../project/project.js'
import { limitHeapGrowth } from '../../system/heap.js'
import { tasksForCleared } from './cleared-dependents.js'
import { reviewDependent } from './review-dependent.js'
import { clearGroup } from '../joint/compile-units.js'
import { filesIn } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'
import type { JointGroup } from '../plan/select/schedule.js'
import { reviewFile, type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'

/** A guess at how long a file takes: library headers weigh far more than the project's own. */
function weightOf({ graph }: Project, { path: file }: PlannedFile): number {
  const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom)
  return sum(
    [...new Set(edges.map(({ to, include }) => to ?? `<${include.spelling ?? ''}`))].map((name) =>
      /^<[^.]*$/.test(name) ? 10 : 1,
    ),
  )
}

/** Reviews this shard's files: some one by one, the others in joint units and only then, if need be, one by one. */
export async function reviewFiles(stages: Stages, { onProgress, exhaustive }: CheckOptions): Promise<FileOutcome[]> {
  const { head, base, plan } = stages.compile
  const single = [...plan.headers, ...plan.sources]
  const total = single.length + plan.groups.flatMap(filesIn).length
  let done = 0
  // One more file than there are cores keeps them busy while this process works on a result.
  const limit = pLimit(head.tools.jobs + 1)
  // Each of these holds large parses of both sides.
  const limitJoint = pLimit(Math.ceil(head.tools.jobs / 2) + 1)
  const settle = ({ seenChanges = [], ...outcome }: FileOutcome): FileOutcome => {
    for (const changes of seenChanges) stages.api?.seen.add(changes)
    limitHeapGrowth()
    onProgress?.(++done, total, outcome.result.path)
    return outcome
  }
  const reviewEach = (files: PlannedFile[]): Promise<FileOutcome[]> => {
    const weights = new Map(files.map((file) => [file, weightOf(head.project, file)]))
    const heaviestFirst = files.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))
    return limit.map(heaviestFirst, async (file) => {
      // Results from the cache never wait, and a signal is only handled when something does.
      await setImmediate()
      return settle(
        await (file.involvement === 'affected' ? reviewDependent(stages, file, exhaustive) : reviewFile(stages, file)),
      )
    })
  }
  const reviewGroup = async (group: JointGroup): Promise<FileOutcome[]> => {
    const { impact } = plan
    const cleared = base && impact ? await clearGroup({ head, base, impact }, group) : new Set<string>()
    const tasks = tasksForCleared(stages, [...cleared], group.dialects)
    const settled = (await limitJoint.map(tasks, async (task) => (await task()).map(settle))).flat()
    const isSettled = new Set(settled.map(({ result }) => result.path))
    const left = filesIn(group).flatMap((path) => (isSettled.has(path) ? [] : (plan.all.get(path) ?? [])))
    return [...settled, ...(await reviewEach(left))]
  }
  const outcomes = await Promise.all([...plan.groups.map(reviewGroup), reviewEach(single)]).finally(() => {
    limit.clearQueue()
    limitJoint.clearQueue()
  })
  return outcomes.flat()
}
