export const SEVERITIES = ['error', 'warning', 'notice'] as const
export type Severity = (typeof SEVERITIES)[number]
export type Level = Severity | 'off'

/** Worst first. */
export const IMPACTS = ['source', 'abi', 'behavior', 'addition'] as const
export type Impact = (typeof IMPACTS)[number]

export interface Location {
  path: string
  line: number
}

/** Replaces `deleteLines` lines, starting at `line`, by `text` (whole lines, each ending in `\n`). */
export interface Edit extends Location {
  deleteLines: number
  text: string
}

export interface Fix {
  edits: Edit[]
}

export interface Finding extends Location {
  rule: string
  severity: Severity
  message: string
  column?: number
  /** The text of the offending line. */
  excerpt?: string
  /** Names the cause without its line, so it survives unrelated edits. */
  fingerprint: string
  preexisting?: boolean
  fix?: Fix
  /** Set when the finding holds under only some of the named configurations. */
  configurations?: string[]
  /** Why this break does not fail the check. */
  accepted?: string
  symbol?: string
  impact?: Impact
  before?: string
  after?: string
  witness?: string
  /** The project promises nothing for this API, so a break needs no major version. */
  unstable?: boolean
  /** What is removed was deprecated at the base. */
  deprecated?: boolean
}

/** A reason to report a finding more mildly than its rule would. Only `review/results` applies it. */
export interface Doubt {
  ceiling: Exclude<Severity, 'error'>
  /** Added to the message. Absent where the message already gives the reason. */
  sentence?: string
  /** The reason alone. Findings that are folded for it take their fingerprint from it. */
  because?: string
}

/** `because` completes "This is only a warning, because …". */
export const doubtBecause = (because: string, ceiling: Doubt['ceiling'] = 'warning'): Doubt => ({
  ceiling,
  because,
  sentence: `This is only a ${ceiling}, because ${because}.`,
})

export const isBreak = (impact: Impact | undefined): boolean => impact === 'source' || impact === 'abi'

export const milder = (a: Severity, b: Severity): Severity => (SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b)
