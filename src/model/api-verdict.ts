import type { Finding, Impact } from './finding.js'

export const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.'

/** Several changes with one cause, to be reported as one when they are many. */
export interface Fold {
  key: string
  /** How many may still be reported one by one. */
  most: number
  symbol: string
  /** Completed by the names of the changes. */
  what: string
}

/** A judged API change, before those with one cause are joined into findings. */
export interface ApiVerdict extends Omit<Finding, 'message' | 'fingerprint' | 'severity'> {
  /** `off` still counts towards the bump. */
  level: Finding['severity'] | 'off'
  symbol: string
  impact: Impact
  what: string
  /** The sentences that follow `what`. */
  effect: string
  cause: string
  /** Of equal verdicts, the one with the lowest rank is reported. */
  rank: string
  /** The public headers that show it. */
  headers: string[]
  /** Set if programs that were built before are affected, or would be once the library drops what is undeclared. */
  abi?: 'changed' | 'undeclared'
  explains?: string[]
  explainedBy?: string[]
  fold?: Fold
}
