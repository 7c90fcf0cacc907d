interface Bound {
  most: number
  /** What is counted, as a heading in the manual: "Headers in one joint unit". */
  what: string
  unit?: 'bytes' | 'seconds'
}

/** A bound on work or size, and what happens past it. One that can hide a finding must give a gap. */
export type Limit = Bound &
  (
    | { beyond: 'costs-time' | 'shortens-text' | 'loses-advice' }
    /** Every declaration is still compared, but with fewer samples of client code. No set of samples is complete. */
    | { beyond: 'narrows-search' }
    /** What is left out is reported as not checked. */
    | { beyond: 'gap'; remedy: string }
    /** The run ends with exit status 2. */
    | { beyond: 'ends-run' }
  )

export type LimitTable = Record<string, Limit>

export const KIB = 1024
export const MIB = 1024 * KIB

export const inMiB = (bytes: number): string => `${Math.round(bytes / MIB)} MiB`
