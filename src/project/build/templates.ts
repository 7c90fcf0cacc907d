import { unique } from '../../model/collections.js'
import type { Generated, TemplateSyntax } from './facts.js'
import { BUILD_LIMITS } from './reading.js'
import { isKnown, isOff, UNKNOWN, UNKNOWN_VALUE, type Value } from './values.js'

/** What to write where the build files give no value. */
export interface Filling {
  /** Whether a switch such as `#cmakedefine X` is on. */
  isOn: boolean
  /** The body of a `#define`. */
  body: string
}

/** In the order in which they are tried. */
export const FILLINGS: readonly [Filling, ...Filling[]] = [
  { isOn: false, body: '0' },
  { isOn: false, body: '' },
  { isOn: false, body: 'int' },
  { isOn: true, body: '1' },
]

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
  'autoconf-header': /^([ \t]*#[ \t]*)undef()[ \t]+(\w+)[ \t]*$/,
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

/** Something that may stand at the end of `before` and leave the line valid. */
function fillerAfter(before: string, after: string, filling: Filling): string {
  if (before.split('"').length % 2 === 0) return ''
  if (/^\s*#\s*(el)?if\b/.test(before)) return filling.isOn ? '1' : '0'
  if (/^\s*#\s*define\s+\w+(\([^)]*\))?\s+$/.test(before)) return /^\s*($|\/[/*])/.test(after) ? filling.body : '0'
  if (/\btypedef\s+((un)?signed\s+)?$/.test(before)) return 'int'
  if (/^\s*#\s*$/.test(before)) return filling.isOn ? 'define' : 'undef'
  return /[\w=(,[<>+*|-]$|[=,(<>+*|-]\s+$|\breturn\s+$/.test(before) ? '0' : ''
}

function fillGaps(line: string, filling: Filling): string {
  const [first = '', ...rest] = line.split(new RegExp(`${UNKNOWN}+`))
  // Only the nearest text decides, so that a long line costs no more than its length.
  return rest.reduce((before, after) => before + fillerAfter(before.slice(-200), after, filling) + after, first)
}

function renderSwitch(
  match: RegExpExecArray,
  syntax: TemplateSyntax,
  value: Value | undefined,
  filling: Filling,
): string {
  const text = value?.text
  const [, hash = '', asNumber, name = '', rest = ''] = match
  const off = `/* #undef ${name} */`
  if (!syntax.startsWith('cmake')) {
    if (text === undefined || text === UNDEFINED) return off
    return `${hash}define ${name} ${onOneLine(text)}`
  }
  const isOn = (text !== undefined && text !== UNKNOWN && !isOff(text)) || (filling.isOn && value?.isCertain === false)
  if (asNumber) return `${hash}define ${name} ${Number(isOn)}`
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
  let room: number = BUILD_LIMITS.textLength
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
