import type { Abort } from '../../model/abort.js'
import type { Diagnostic, Language } from '../../model/diagnostic.js'
import type { Location } from '../../model/finding.js'
import type { Declaration, Type } from './declarations.js'
import type { Usage } from './usage.js'

export interface Wants {
  /** Without them the parse is faster, but proves less. */
  bodies?: boolean
  declarations?: boolean
  docs?: boolean
  /** What the declarations named `witness_N` in the source come to. */
  answers?: boolean
  /** The file whose references and definitions to list. */
  usageOf?: string
  /** Flags that ask for more `warnings`. */
  warningFlags?: string[]
}

export interface CompileRequest {
  cwd: string
  /** The whole command line, beginning with the path of clang. */
  args: string[]
  source: string
}

export interface ParseRequest extends CompileRequest, Wants {
  language: Language
  /** Macros that some file takes back with `#undef`; the unit says whether they outlive it. */
  transientMacros: string[]
  /** A file of the project calls itself a system header, so clang's word on that cannot be used. */
  posesAsSystem: boolean
}

export interface Inclusion extends Location {
  spelling: string
  /** Absent if nothing provides it. */
  target?: string
}

export interface UnitFile {
  path: string
  /** Lines of code in its active branches. */
  lines: number
  /** The first and last line of each inactive stretch, for files of the tree. */
  inactive?: [number, number][]
}

/** What the compiler made of a declaration that was written to ask it. */
export interface Answer {
  /** Of a function, its result. */
  type: Type
  value?: string
  size?: number
  alignment?: number
  /** In bits. */
  fields: { name: string; offset?: number }[]
}

/** What one parse tells. Paths in the tree are relative to its root. */
export interface Unit {
  errors: Diagnostic[]
  /** The errors are just those that a compile gives. */
  isVerdict?: boolean
  /** Those outside system headers. */
  warnings?: Diagnostic[]
  files: UnitFile[]
  /** Every active `#include`, in order. */
  inclusions: Inclusion[]
  /** Those in files of the tree. */
  declarations?: Declaration[]
  usage?: Usage
  /** By their N. */
  answers?: Record<string, Answer>
  /** Why there is no result: a limit was hit, or the parser crashed. */
  aborted?: Abort
}

export type WorkerRequest = { parse: ParseRequest } | { compile: CompileRequest }

/** One of these is set. `unusable` says why the library serves no request at all. */
export interface WorkerReply {
  unit?: Unit
  compilation?: Pick<Unit, 'errors'> & { files: string[] }
  aborted?: Abort
  unusable?: string
  lacksAddon?: boolean
}

/** Whether a line lies in a branch that the preprocessor skipped. */
export const isInactive = ({ files }: Unit, path: string, line: number): boolean =>
  files.some((file) => file.path === path && file.inactive?.some(([first, last]) => first < line && line < last))
