import { LIMITS } from '../../../limits/index.js'
import { unique } from '../../../model/collections.js'
import type { Generated, TemplateSyntax } from '../facts/facts.js'
import { fillGaps, FILLINGS, type Filling } from './fillings.js'
import { isKnown, isOff, UNKNOWN, UNKNOWN_VALUE, type Value } from '../facts/values.js'

const REFERENCES: Record<TemplateSyntax, RegExp | undefined> = {
  cmake: /@([\w.+/-]+)@|\$\{([\w.+/-]+)\}/g,
  'cmake-at-only': /@([\w.+/-]+)@/g,
  meson: /@([\w-]+)@/g,
  'at-signs': /@(\w+)@/g,
  'autoconf-header': undefined,
  copy: undefined,
}

const CMAKE_SWITCH = /^([ \t]*#[ \t]*)cmakedefine(01)?[ \t]+(\w+)(.*)/
const SWITCHES: Partial<Record<TemplateSyntax, RegExp>> = {
  cmake: CMAKE_SWITCH,
  'cmake-at-only': CMAKE_SWITCH,
  meson: /^([ \t]*#[ \t]*)mesondefine()[ \t]+(\w+)/,
  'autoconf-header': /^([ \t]*#[ \t]*)(?:undef|(define))[ \t]+(\w+)(?![\w(])/,
}

/** The value of a Meson or Autoconf switch that is known to be undefined. */
export const UNDEFINED = '\ue001'

/** The variables that a template reads. */
export function variablesIn(text: string, syntax: TemplateSyntax): string[] {
  const references = REFERENCES[syntax]
  return unique([
    ...text.split('\n').flatMap((line) => SWITCHES[syntax]?.exec(line)?.[3] ?? []),
    ...[...(references ? text.matchAll(references) : [])].map(([, atName, bracedName]) => atName ?? bracedName ?? ''),
  ])
}

function renderSwitch(
  match: RegExpExecArray,
  syntax: TemplateSyntax,
  value: Value | undefined,
  filling: Filling,
): string {
  const text = value?.text
  const [, hash = '', variant, name = '', rest = ''] = match
  const off = `/* #undef ${name} */`
  if (!syntax.startsWith('cmake')) {
    // Autoconf also replaces a `#define`, and leaves it if it has no value for it.
    if (text === undefined || text === UNDEFINED) return variant ? match.input : off
    return `${hash}define ${name} ${onOneLine(text)}`
  }
  const isOn = (text !== undefined && text !== UNKNOWN && !isOff(text)) || (filling.isOn && value?.isCertain === false)
  if (variant) return `${hash}define ${name} ${Number(isOn)}`
  return isOn ? `${hash}define ${name}${rest}` : off
}

/** A value of several lines is joined, unless it holds directives or comments, which end with their line. */
const onOneLine = (text: string): string => (/^\s*#|\/\//m.test(text) ? text.trim() : text.replace(/\\?\n/g, ' '))

export interface Rendered {
  text: string
  /** For each of its lines, the line of the template that it comes from. */
  templateLines: number[]
  /** The lines of the template that hold a value which is not certain. */
  guessedLines: Set<number>
}

export function render(
  { text, syntax }: Pick<Generated, 'text' | 'syntax'>,
  values: ReadonlyMap<string, Value>,
  filling: Filling = FILLINGS[0],
): Rendered {
  const references = REFERENCES[syntax]
  let room = LIMITS.buildValueLength
  const read: Value[] = []
  const valueOf = (name: string): Value | undefined => {
    const value = values.get(name)
    if (value) read.push(value)
    room -= value?.text.length ?? 0
    return room < 0 ? UNKNOWN_VALUE : value
  }
  const substitute = (line: string): string =>
    references
      ? line.replace(references, (_, atName?: string, bracedName?: string) =>
          onOneLine((valueOf(atName ?? bracedName ?? '')?.text ?? UNKNOWN).replace(UNDEFINED, '0')),
        )
      : line
  const guessedLines = new Set<number>()
  const lines = text.split('\n').map((line, index) => {
    read.length = 0
    const match = SWITCHES[syntax]?.exec(line)
    const switched = match ? renderSwitch(match, syntax, valueOf(match[3] ?? ''), filling) : line
    const substituted = substitute(switched)
    if (read.some(({ isCertain }) => !isCertain) || !isKnown(substituted)) guessedLines.add(index + 1)
    return fillGaps(substituted, filling)
  })
  return {
    text: lines.join('\n'),
    guessedLines,
    templateLines: lines.flatMap((line, index) => line.split('\n').map(() => index + 1)),
  }
}
