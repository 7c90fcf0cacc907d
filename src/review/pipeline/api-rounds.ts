import { inTime } from '../../system/deadline.js'
import { DistinctChanges, type JudgedChanges, type SeenChanges } from '../stages/api/distinct-changes.js'
import type { ApiInput } from '../stages/api/input.js'
import { judgeSeenChanges } from '../stages/api/judge-changes.js'
import { timeSkip } from './cut-off.js'

/** Proves API changes in rounds, so that those of the touched headers are known before the dependents are done. */
export class ApiRounds {
  private readonly seen = new DistinctChanges()
  private readonly rounds: Promise<unknown>[] = []

  constructor(private readonly input: ApiInput) {}

  add(changes: SeenChanges): void {
    this.seen.add(changes)
  }

  /** Proves what was added since the last round. Gives all that is known by then. */
  next(): Promise<JudgedChanges> {
    const round = inTime(judgeSeenChanges(this.input, this.seen)).then(() => this.seen.results())
    this.rounds.push(round)
    // A failure shows in `finish`.
    round.catch(() => undefined)
    return round
  }

  async finish(): Promise<JudgedChanges> {
    void this.next()
    await Promise.all(this.rounds)
    const { judged, gaps } = this.seen.results()
    const late = this.seen.unjudged().map((path) => ({ path, ...timeSkip(this.input.head.tools.deadline) }))
    return { judged, gaps: [...gaps, ...late] }
  }
}
