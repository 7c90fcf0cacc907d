import { isSource } from '../../model/paths.js'
import type { Gap } from '../../model/skip.js'
import { count } from '../../model/text.js'
import { inTime } from '../../system/deadline.js'
import type { PlannedFile } from '../plan/planned-file.js'
import { compileFile } from '../stages/compile/compile-file.js'
import { failsAlone } from './pass.js'
import type { FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'

export interface Blocked {
  /** Each dependent that waits, with the header that it waits for. */
  blockers: Map<string, string>
  /** One line for each such header: a gap if the change could break a dependent in another way too, or else a note. */
  gaps: Gap[]
  notes: string[]
}

/** A header of another shard is compiled here too, so that all shards agree on who waits. */
async function isBroken(stages: Stages, planned: PlannedFile, outcome: FileOutcome | undefined): Promise<boolean> {
  if (outcome) return outcome.failsAlone ?? false
  const compiled = await inTime(
    Promise.all(stages.configurations.map((one) => compileFile(stages.compile, planned, one))),
  )
  return compiled?.some(([main]) => failsAlone(stages, main)) ?? false
}

/** The dependents of touched headers that fail by themselves. Compiling them would only repeat those errors. */
export async function blockedDependents(stages: Stages, touched: readonly FileOutcome[]): Promise<Blocked> {
  const { head, plan } = stages.compile
  const blocked: Blocked = { blockers: new Map(), gaps: [], notes: [] }
  const outcomes = new Map(touched.map((outcome) => [outcome.result.path, outcome]))
  const isDependent = (path: string): boolean => plan.all.get(path)?.involvement === 'affected'
  for (const planned of plan.impact ? plan.all.values() : []) {
    const { path, involvement } = planned
    if (involvement === 'affected' || involvement === 'deleted' || isSource(path)) continue
    const outcome = outcomes.get(path)
    const includers = outcome && !outcome.failsAlone ? [] : [...head.project.graph.reaching([path]).keys()]
    const dependents = includers.filter((file) => isDependent(file) && !blocked.blockers.has(file))
    if (dependents.length === 0 || !(await isBroken(stages, planned, outcome))) continue
    for (const dependent of dependents) blocked.blockers.set(dependent, path)
    const reason = `does not compile, so ${count(dependents.length, 'file that includes it was', 'files that include it were')} not checked`
    const remedy = 'Fix its errors, and run the check again.'
    if (dependents.some((file) => plan.impact?.canBreak(file)))
      blocked.gaps.push({ path, kind: 'blocked', reason, remedy })
    else blocked.notes.push(`${path} ${reason}. ${remedy}`)
  }
  return blocked
}
