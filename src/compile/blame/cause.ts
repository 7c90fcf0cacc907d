import { channel } from 'node:diagnostics_channel'
import type { Doubt } from '../../model/finding.js'

type NoMatch = false | undefined

/**
 * The reasons for one kind of failure, by id, in the order in which they are asked. A row returns its verdict, or nothing
 * if it does not apply. A row that goes by a name may only give a doubt.
 */
export type Causes<Case, Verdict> = Record<string, (one: Case) => Verdict | NoMatch | Promise<Verdict | NoMatch>>

/** Gets the id of each row that matches, so that a test can show which one decided a sample. */
const matches = channel('headerproof:cause')

/** The verdicts of the rows that match, each worked out only when it is asked for. */
export async function* verdictsOn<Case, Verdict extends object>(
  one: Case,
  causes: Causes<Case, Verdict>,
): AsyncGenerator<Verdict> {
  for (const [id, judge] of Object.entries(causes)) {
    const verdict = await judge(one)
    if (!verdict) continue
    matches.publish(id)
    yield verdict
  }
}

export async function firstVerdictOn<Case, Verdict extends object>(
  one: Case,
  causes: Causes<Case, Verdict>,
): Promise<Verdict | undefined> {
  for await (const verdict of verdictsOn(one, causes)) return verdict
  return undefined
}

/** A doubt that makes a finding a warning. */
export const warning = (sentence: string): Doubt => ({ ceiling: 'warning', sentence })
