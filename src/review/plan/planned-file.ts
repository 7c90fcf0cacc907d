import type { Involvement } from '../../model/report.js'

export interface PlannedFile {
  path: string
  involvement: Involvement
  /** Absent for a new file and in an audit. */
  basePath?: string
  /** For an affected file: the includes that lead from it to a changed one. */
  chain?: string[]
  /** For an affected header: nothing that its declarations depend on was altered. */
  keepsApi?: boolean
  /** For an affected header: clients see the changed declarations through it, so it is checked early. */
  showsChange?: boolean
}

/** A public header that clients no longer get, although its file stays. */
export interface Withdrawn {
  path: string
  how: 'uninstalled' | 'unlinked' | 'made-private'
  /** The build file or the link that the change edits. */
  by: string
  /** How its include is written now, if it is installed elsewhere. */
  movedTo?: string
}
