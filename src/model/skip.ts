import { LIMIT_TABLE, type GapLimitId } from '../limits/index.js'

/** The causes of partial coverage. Each has a section in docs/partial.md. */
export const SKIP_KINDS = [
  'generated',
  'library',
  'submodule',
  'platform',
  'compiler',
  'language',
  'module',
  'define',
  'inactive',
  'part',
  'link',
  'api',
  'limit',
  'aborted',
  'time',
  'blocked',
] as const
export type SkipKind = (typeof SKIP_KINDS)[number]

/** Why a file, or some of it, was not checked. */
export interface Skip {
  kind: SkipKind
  /** Completes "This header …". Equal reasons are reported together, so it does not name the file. */
  reason: string
  /** Whole sentences, with what can be pasted in backticks. */
  remedy: string
}

/** Something that the change touched or could break, and that was not checked. */
export interface Gap extends Skip {
  path: string
  /** The header was checked, but for this rule. */
  onlyFor?: string
}

/** The gap for what a limit left out. `reason` completes "This header …". */
export const limitSkip = (id: GapLimitId, reason: string): Skip => ({
  kind: 'limit',
  reason,
  remedy: LIMIT_TABLE[id].remedy,
})
