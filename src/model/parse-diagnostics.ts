import { LIMITS } from '../limits/index.js'
import { memoize, unique } from './collections.js'
import { PROBE_FILE, type Diagnostic } from './diagnostic.js'
import type { Location } from './finding.js'
import { truncate } from './text.js'

const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /

/** Keeps both ends: the place is at the start of a line, and the flag at its end. */
const shortened = (line: string): string =>
  line.length > LIMITS.diagnosticLineLength ? line.slice(0, LIMITS.diagnosticLineLength - 100) + line.slice(-100) : line

/** The innermost ones are kept, and the outermost, which is where the project's code asked for them. */
function addInstantiation(trail: Location[], at: Location): void {
  trail[Math.min(trail.length, LIMITS.instantiationNotes)] = at
}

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
    const chain = new Set<Location>()
    let at = includers.get(path)
    for (; at && !chain.has(at) && chain.size < LIMITS.includeStackDepth; at = includers.get(at.path)) chain.add(at)
    return [...chain]
  }
  const stacks = new Map<Diagnostic, Location[]>()

  for (const text of output.split(/\r?\n/).map(shortened)) {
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
      // The source of a precompiled header has the name of the generated source, and counts as included by it.
      if (inner !== PROBE_FILE) includers.set(inner, includer)
      inner = includer.path
    }
    stack = []
    if (!located) {
      requiredFrom = []
      continue
    }
    const [, , line, column, kind, message = ''] = located
    const at = { path, line: Number(line) }
    if (kind === undefined) addInstantiation(requiredFrom, at)
    else if (kind === 'warning') current = undefined
    else if (kind === 'note') {
      if (current && INSTANTIATION_NOTE.test(message)) addInstantiation(current.trail, at)
    } else {
      const plain = message.replace(/ \[-[Wf][^\]]*\]$/, '')
      current = {
        ...at,
        column: Number(column ?? 1),
        message: truncate(plain, LIMITS.diagnosticLength),
        trail: [...requiredFrom],
      }
      const flag = / \[(?:-Werror,)?(-[Wp][^\]]*)\]$/.exec(message)?.[1]?.replace('-Werror=', '-W')
      if (flag) current.flag = flag
      errors.push(current)
      stacks.set(current, stackOf(path))
    }
  }
  const lastStackOf = memoize(stackOf)
  for (const error of errors) {
    const includes = unique(error.trail.map(({ path }) => path)).flatMap(lastStackOf)
    error.trail.push(...includes.slice(0, LIMITS.instantiationIncludes), ...(stacks.get(error) ?? []))
  }
  return errors
}
