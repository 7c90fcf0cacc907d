import type { Finding } from './finding.js'
import type { Bump, Report } from './report.js'
import type { Gap } from './skip.js'

/** What `release --format json` prints. */
export interface Release {
  schemaVersion: 1
  /** The tag that is compared with. */
  from: string
  bump: Bump
  /** The least version that the changes allow. */
  next: string
  /** The version that the head's tag, build or headers state. */
  declared?: string
  /** How `declared` relates to `from` and `next`. */
  declaredIs?: 'not-raised' | 'too-low' | 'enough'
  coverage: Report['coverage']
  unchecked: Gap[]
  /** Changes of the public API only. */
  changes: Finding[]
  notes: string[]
  /** Why part of the comparison could not run. */
  incomplete?: string
}

export interface ReplayedCommit {
  commit: string
  subject: string
  seconds: number
  report: Report
}

/** What `replay --format json` prints. The newest commit comes first. */
export interface Replay {
  schemaVersion: 1
  commits: ReplayedCommit[]
}
