import type { Location } from './finding.js'

export type Language = 'c' | 'c++'

/** The path of the generated source file in diagnostics. */
export const PROBE_FILE = '<stdin>'

/** A compiler error. Paths inside the tree are relative to its root; all others are absolute. */
export interface Diagnostic extends Location {
  column: number
  message: string
  /** For a warning that was made an error: the flag that asks for it, such as `-Wshadow`. */
  flag?: string
  /** How the compiler got there, innermost first: instantiations, then the `#include` lines. */
  trail: Location[]
}

export const routeOf = (error: Diagnostic): Location[] => [error, ...error.trail]

export const describeError = ({ path, line, message }: Diagnostic): string => `${path}:${line}: ${message}`

/** The name in "file not found". */
export const missingFileOf = ({ message }: Diagnostic): string | undefined =>
  (/^'(.+?)' file not found/.exec(message) ?? /^(.+): No such file or directory$/.exec(message))?.[1]

/** Whether the compiler reports nothing after this error. */
export const endsCompile = (error: Diagnostic): boolean =>
  missingFileOf(error) !== undefined || /exceed(s|ed) maximum|nested too deeply|nested depth/.test(error.message)
