import type { Diagnostic } from '../model/diagnostic.js'
import type { Location } from '../model/finding.js'
import { truncate } from '../model/text.js'

const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /
const MAX_MESSAGE = 600

/** Reads the errors from what gcc or clang printed in the C locale, without colour or source excerpts. */
export function parseDiagnostics(output: string, normalise: (path: string) => string): Diagnostic[] {
  const errors: Diagnostic[] = []
  // Both compilers print an include stack only when it changes.
  const includers = new Map<string, Location>()
  let stack: Location[] = []
  let innermostFirst = false
  let requiredFrom: Location[] = []
  let current: Diagnostic | undefined

  const stackOf = (path: string): Location[] => {
    const chain: Location[] = []
    for (let at = includers.get(path); at && !chain.includes(at); at = includers.get(at.path)) chain.push(at)
    return chain
  }
  const stacks = new Map<Diagnostic, Location[]>()

  for (const text of output.split(/\r?\n/)) {
    const included = INCLUDED_FROM.exec(text)
    if (included) {
      // gcc continues one stack on indented lines; clang repeats the phrase, outermost first.
      innermostFirst = included[1] !== 'In file included'
      stack.push({ path: normalise(included[2] ?? ''), line: Number(included[3]) })
      continue
    }
    const located = LOCATED.exec(text)
    const contextOf = located ? undefined : /^(.+?): (?:In|At) .*:$/.exec(text)?.[1]
    const file = located?.[1] ?? contextOf
    if (file === undefined) continue
    const path = normalise(file)
    let inner = path
    for (const includer of innermostFirst ? stack : stack.reverse()) {
      includers.set(inner, includer)
      inner = includer.path
    }
    stack = []
    if (!located) {
      requiredFrom = []
      continue
    }
    const [, , line, column, kind, message = ''] = located
    const at = { path, line: Number(line) }
    if (kind === undefined) requiredFrom.push(at)
    else if (kind === 'warning') current = undefined
    else if (kind === 'note') {
      if (INSTANTIATION_NOTE.test(message)) current?.trail.push(at)
    } else {
      const plain = message.replace(/ \[-[Wf][^\]]*\]$/, '')
      current = { ...at, column: Number(column ?? 1), message: truncate(plain, MAX_MESSAGE), trail: [...requiredFrom] }
      errors.push(current)
      stacks.set(current, stackOf(path))
    }
  }
  for (const error of errors) {
    error.trail.push(...error.trail.flatMap(({ path }) => stackOf(path)), ...(stacks.get(error) ?? []))
  }
  return errors
}

/** The files that `-H` listed. */
export const parseIncludeTrace = (output: string): string[] =>
  [...output.matchAll(/^\.+ (.+?)\r?$/gm)].map(([, path = '']) => path.replace(/\\(["\\])/g, '$1'))

/** The name in "file not found". */
export const missingFileOf = ({ message }: Diagnostic): string | undefined =>
  (/^'(.+?)' file not found/.exec(message) ?? /^(.+): No such file or directory$/.exec(message))?.[1]

/** Whether the error is about a name or type that the code has not been given. */
export const isAboutUnknownName = ({ message }: Diagnostic): boolean =>
  /unknown (type|template|class) name|undeclared|no \w+ named .* in (the global )?namespace|no template named|incomplete|undefined template|does not name a|is not a member of|not (been )?declared|implicit declaration|invalid use of undefined|storage size of|expected class.name|expected template.name|is not a (class )?template|you need to include|must '?#include|was not found; include|function-like macro .* not defined/.test(
    message,
  )

export const isAboutUnknownType = ({ message }: Diagnostic): boolean =>
  /^unknown type name|does not name a type/.test(message)
