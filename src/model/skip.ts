export type SkipKind =
  'generated' | 'library' | 'platform' | 'compiler' | 'language' | 'module' | 'define' | 'part' | 'link' | 'aborted'

/** Why a file was not compiled. */
export interface Skip {
  kind: SkipKind
  /** Completes "This header …". */
  reason: string
  remedy: string
}
