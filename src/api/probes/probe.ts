import { unique } from '../../model/collections.js'

/** A few lines that a user of the old declaration could have written. Every name they declare begins with "witness". */
export interface Probe {
  code: string
  /** What stops compiling if this does: "calls", "overrides". */
  stands: string
}

export const probes = (stands: string, codes: string[]): Probe[] => unique(codes).map((code) => ({ code, stands }))
