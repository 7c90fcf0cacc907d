import type { Diagnostic } from '../../../model/diagnostic.js'
import type { Project } from '../../../project/project.js'

// Without flags from the user, `header-warning` goes by the compiler's defaults and the project's build files.

const SAYS_NOTHING = new RegExp(
  [
    // They come of compiling a header alone: its includer uses or defines the rest.
    /^-W(unused-(function|(const-)?variable|macros|template|member-function|private-field)|unneeded-|undefined-|empty-translation)/,
    // They are written on purpose.
    /^-W(#|cpp$|user-defined)/,
    // They depend on which standard and compiler we picked.
    /^-W(c(\+\+)?\d\w-|pre-c|unknown-|pragmas$|attributes$|ignored-pragmas)/,
  ]
    .map(({ source }) => source)
    .join('|'),
)

export const isUsualWarning = ({ flag = '' }: Diagnostic): boolean => !SAYS_NOTHING.test(flag)

/** The build's warning flags, none of which makes an error: the build may use another compiler, or not read the header. */
export const usualWarningFlags = ({ build }: Project, header: string): string[] =>
  build
    .warningFlags(header)
    .map(({ value }) => value.replace('-Werror=', '-W').replace('-pedantic-errors', '-pedantic'))
    .filter((flag) => !/^-W(error|no-error|fatal-errors|everything|system-headers)/.test(flag))

/** For the parse that also gives the compile verdict, where `-Wno-…` could turn an error off. */
export const onlyEnabling = (flags: readonly string[]): string[] => flags.filter((flag) => !/^-(Wno-|w$)/.test(flag))
