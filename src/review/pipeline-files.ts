import { setImmediate } from 'node:timers/promises'
import pLimit from 'p-limit'
import { sum } from '../model/collections.js'
import type { CheckOptions } from '../model/options.js'
import { isModuleUnit, isSource } from '../model/paths.js'
import type { HeaderResult } from '../model/report.js'
import { isEntryPoint, partRoleOf } from '../project/header-parts.js'
import type { Project } from '../project/project.js'
import { reviewModule } from './pipeline-modules.js'
import { clearGroup } from './plan/compile-units.js'
import { filesIn } from './plan/plan.js'
import type { PlannedFile } from './plan/planned-file.js'
import type { JointGroup } from './plan/schedule.js'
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

/** What is known of a dependent whose API the change cannot reach. */
function unchangedApi({ api, compile }: Stages, path: string): Pick<HeaderResult, 'interface'> {
  return api && !isSource(path) && isEntryPoint(compile.head.project, path) ? { interface: 'unchanged' } : {}
}

function clearedOutcome(stages: Stages, path: string): FileOutcome {
  const { head, base } = stages.compile
  const result: HeaderResult = {
    path,
    status: 'checked',
    involvement: 'affected',
    public: head.project.isPublic(path) || base?.project.isPublic(path) === true,
    through: isSource(path) ? undefined : partRoleOf(head.project, path)?.hosts[0],
    ...unchangedApi(stages, path),
  }
  return { result, rulings: [] }
}

async function reviewAsModule(stages: Stages, planned: PlannedFile): Promise<FileOutcome> {
  const all = await Promise.all(stages.configurations.map((one) => reviewModule(stages.compile, planned, one)))
  return {
    ...clearedOutcome(stages, planned.path),
    rulings: all.flatMap(({ rulings }) => rulings),
    gaps: all.flatMap(({ gaps }) => gaps),
  }
}

async function reviewDependent(stages: Stages, planned: PlannedFile, isExhaustive = false): Promise<FileOutcome> {
  const { diff, impact } = stages.compile.plan
  const { path, keepsApi = false } = planned
  const skipsApi = keepsApi && !isExhaustive
  const outcome = isModuleUnit(path)
    ? await reviewAsModule(stages, planned)
    : await reviewFile(skipsApi ? { ...stages, api: undefined, listing: undefined } : stages, planned)
  const { gaps = [], result, rulings } = outcome
  const isOutOfReach = gaps.length > 0 && keepsApi && impact?.canBreak(path) === false
  return {
    ...outcome,
    result: skipsApi && result.status === 'checked' ? { ...result, ...unchangedApi(stages, path) } : result,
    // A fault in the lines that the change writes in a source is for the build to find.
    rulings: rulings.filter((ruling) => !isSource(ruling.path) || !diff.isAdded(ruling.path, ruling.line)),
    ...(isOutOfReach && { gaps: [], notes: [] }),
  }
}

/** Reviews this shard's files: some one by one, the others in joint units and only then, if need be, one by one. */
export async function reviewFiles(stages: Stages, { onProgress, exhaustive }: CheckOptions): Promise<FileOutcome[]> {
  const { head, base, plan } = stages.compile
  const single = [...plan.headers, ...plan.sources]
  const total = single.length + plan.groups.flatMap(filesIn).length
  let done = 0
  // One more file than there are cores keeps them busy while this process works on a result.
  const limit = pLimit(head.tools.jobs + 1)
  const reviewEach = (files: PlannedFile[]): Promise<FileOutcome[]> => {
    const weights = new Map(files.map((file) => [file, weightOf(head.project, file)]))
    const heaviestFirst = files.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))
    return limit.map(heaviestFirst, async (file) => {
      // Results from the cache never wait, and a signal is only handled when something does.
      await setImmediate()
      const outcome = await (file.involvement === 'affected'
        ? reviewDependent(stages, file, exhaustive)
        : reviewFile(stages, file))
      onProgress?.(++done, total, file.path)
      return outcome
    })
  }
  const reviewGroup = async (group: JointGroup): Promise<FileOutcome[]> => {
    const { impact } = plan
    const cleared = base && impact ? await clearGroup({ head, base, impact }, group) : new Set<string>()
    const [first] = cleared
    if (first !== undefined) onProgress?.((done += cleared.size), total, first)
    const left = filesIn(group).flatMap((path) => (cleared.has(path) ? [] : (plan.all.get(path) ?? [])))
    return [...[...cleared].map((path) => clearedOutcome(stages, path)), ...(await reviewEach(left))]
  }
  const outcomes = await Promise.all([...plan.groups.map(reviewGroup), reviewEach(single)]).finally(limit.clearQueue)
  return outcomes.flat()
}
