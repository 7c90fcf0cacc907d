import { inTime } from '../../system/deadline.js'
import type { ApiInput } from '../stages/api/input.js'
import { judgeSeenChanges, type JudgedChanges } from '../stages/api/judge-changes.js'
import { DistinctChanges, type SeenChanges } from '../stages/api/probe-budget.js'
import { timeSkip } from './cut-off.js'

/** Proves API changes in rounds, so that those of the touched headers are known before the dependents are done. */
export class ApiRounds {
  private readonly seen = new DistinctChanges()
  private readonly rounds: Promise<JudgedChanges>[] = []
  /** The headers with changes that no round has taken yet. */
  private waiting = new Set<string>()

  constructor(private readonly input: ApiInput) {}

  add(changes: SeenChanges): void {
    this.seen.add(changes)
    if (changes.suspicions.length > 0) this.waiting.add(changes.header)
  }

  private async judge(headers: ReadonlySet<string>): Promise<JudgedChanges> {
    const result = headers.size > 0 ? await inTime(judgeSeenChanges(this.input, this.seen)) : undefined
    return (
      result ?? {
        judged: [],
        gaps: [...headers].map((path) => ({ path, ...timeSkip(this.input.head.tools.deadline) })),
      }
    )
  }

  /** Proves what was added since the last round. */
  next(): Promise<JudgedChanges> {
    const round = this.judge(this.waiting)
    this.waiting = new Set()
    this.rounds.push(round)
    // A failure shows in `finish`.
    round.catch(() => undefined)
    return round
  }

  async finish(): Promise<JudgedChanges> {
    void this.next()
    const rounds = await Promise.all(this.rounds)
    return { judged: rounds.flatMap(({ judged }) => judged), gaps: rounds.flatMap(({ gaps }) => gaps) }
  }
}
