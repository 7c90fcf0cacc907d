import type { ApiVerdict } from './api-verdict.js'
import type { Finding } from './finding.js'
import type { Gap } from './skip.js'

export const BUMPS = ['none', 'patch', 'minor', 'major'] as const
export type Bump = (typeof BUMPS)[number]

/** Why a header is in the report. */
export const INVOLVEMENTS = ['added', 'modified', 'renamed', 'deleted', 'affected', 'audited'] as const
export type Involvement = (typeof INVOLVEMENTS)[number]

export interface HeaderCost {
  /** Lines of code that the header brings into a translation unit. */
  before?: number
  after: number
  /** Source files that reach the header. */
  rebuilds: number
}

export interface HeaderResult {
  path: string
  status: 'checked' | 'skipped'
  reason?: string
  remedy?: string
  involvement: Involvement
  public: boolean
  /** False for a dependent that the change cannot reach. Only its library includes were compiled, with the changed headers. */
  reached?: boolean
  /** The includer that a fragment was checked through. */
  through?: string
  /** The files that were stubbed so that it compiles. */
  standIns?: string[]
  interface?: 'changed' | 'unchanged' | 'not-compared'
  /** Public declarations of this header that were compared. */
  declarations?: number
  cost?: HeaderCost
  /** Direct includes, present when the change added or removed one. */
  includes?: { added: string[]; removed: string[]; kept: string[] }
}

export interface Shard {
  index: number
  count: number
}

export interface Report {
  schemaVersion: 1
  verdict: 'pass' | 'fail'
  /** With partial coverage, the least that the change needs. */
  bump: Bump
  coverage: 'full' | 'partial'
  /** What makes the coverage partial. */
  unchecked: Gap[]
  headers: HeaderResult[]
  findings: Finding[]
  /** The commits compared. No base: an audit. No head: the work tree. */
  base?: string
  head?: string
  compilers: string[]
  /** The names of the configurations, if any are named. */
  configurations?: string[]
  /** Where else the touched public headers were compiled, as their users may. */
  environments?: string[]
  libclang?: string
  /** Where the public set came from, if an API was compared. It completes "The public headers are …". */
  publicHeaders?: string
  /** For a release: the version that the head's build or headers state. */
  declaredVersion?: string
  /** What a reader should know about the run's reach. */
  notes: string[]
  /** Why part of the review could not run, with the remedy. The exit status is then 2. */
  incomplete?: string
  shard?: Shard
  /** In a shard: its API changes before those with one cause were joined, which only the merge can finish. */
  apiVerdicts?: ApiVerdict[]
}

export const exitStatusOf = (report: Report): 0 | 1 | 2 =>
  report.incomplete !== undefined ? 2 : report.verdict === 'fail' ? 1 : 0

/** Notes are plain text in the JSON of shards, so this kind is known by how it begins. */
export const LOOSENING_PREFIX = 'This change loosens'

export const emptyReport = (): Report => ({
  schemaVersion: 1,
  verdict: 'pass',
  bump: 'none',
  coverage: 'full',
  unchecked: [],
  headers: [],
  findings: [],
  compilers: [],
  notes: [],
})
