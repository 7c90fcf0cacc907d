import { UNKNOWN } from '../facts/values.js'

/** What to write into a template where the build files give no value. */
export interface Filling {
  /** Whether a switch such as `#cmakedefine X` is on. */
  isOn: boolean
  /** The body of a `#define`. */
  bodyOf: (macro: string) => string
}

function likelyBodyOf(macro: string): string {
  if (/(^|_)inline$/i.test(macro)) return 'inline'
  if (/(^|_)(API|EXPORT|EXTERN|HIDDEN|VISIBILITY|ATTRIBUTES?|CONST|RESTRICT|THREAD_LOCAL|TLS)$/i.test(macro)) return ''
  return /_(T|TYPE)$|TYPEOF_/i.test(macro) && !/SIZEOF|HAVE/.test(macro) ? 'int' : '0'
}

/** In the order in which they are tried. The compiler picks among them. */
export const FILLINGS: readonly [Filling, ...Filling[]] = [
  { isOn: false, bodyOf: likelyBodyOf },
  { isOn: false, bodyOf: () => '' },
  { isOn: false, bodyOf: () => 'int' },
  { isOn: true, bodyOf: () => '1' },
]

/** Something that may stand between `before` and `after` and leave the line valid. */
function fillerBetween(before: string, after: string, filling: Filling): string {
  if (before.split('"').length % 2 === 0) return ''
  if (/^\s*#\s*(el)?if\b/.test(before)) return filling.isOn ? '1' : '0'
  if (/(#\s*(define|undef|ifn?def)|\b(namespace|struct|class|enum|union))\s+$/.test(before)) return 'unknown_name'
  const macro = /^\s*#\s*define\s+(\w+)(\([^)]*\))?\s+$/.exec(before)?.[1]
  if (macro !== undefined) return /^\s*($|\/[/*])/.test(after) ? filling.bodyOf(macro) : '0'
  if (/\btypedef\s+((un)?signed\s+)?$/.test(before)) return 'int'
  if (/^\s*#\s*$/.test(before)) return filling.isOn ? 'define' : 'undef'
  return /[\w=(,[<>+*|-]$|[=,(<>+*|-]\s+$|\breturn\s+$/.test(before) ? '0' : ''
}

/** A line with each of its unknown pieces filled. An include of an unknown file is left out. */
export function fillGaps(line: string, filling: Filling): string {
  const [first = '', ...rest] = line.split(new RegExp(`${UNKNOWN}+`))
  if (rest.length > 0 && /^\s*#\s*include\b/.test(first)) return ''
  // Only the nearest text decides, so that a long line costs no more than its length.
  return rest.reduce((before, after) => before + fillerBetween(before.slice(-200), after, filling) + after, first)
}
