import { compareText } from '../../../../model/collections.js'
import { isKnown, UNKNOWN } from '../../facts/values.js'
import { cmakeRegex, setMatches } from '../conditions.js'
import { configuredText } from './files.js'
import type { Handler, State } from '../state.js'
import { asIdentifier } from '../variables.js'

export function replaceMatches(state: State, text: string, pattern: string, replacement: string): string {
  const regex = cmakeRegex(pattern)
  let [result, rest] = ['', text]
  let last: RegExpExecArray | undefined
  // CMake searches the rest as a text of its own, so `^` matches again after each replacement.
  for (let match = regex.exec(rest); match && !(last && match[0] === ''); match = regex.exec(rest)) {
    const groups = (last = match)
    state.reading.reserve(replacement.length * (replacement.includes('\\') ? Math.ceil(match[0].length / 16) + 1 : 1))
    result += rest.slice(0, match.index)
    result += replacement.replace(/\\(.)/g, (_, name: string) =>
      /\d/.test(name) ? (groups[Number(name)] ?? '') : name === 'n' ? '\n' : name,
    )
    rest = rest.slice(match.index + match[0].length)
    if (match[0] === '') break
  }
  setMatches(state, last)
  return result + rest
}

function regex(state: State, [mode, pattern = '', ...args]: string[]): void {
  const [replacement = '', output = '', ...inputs] = mode === 'REPLACE' ? args : ['', ...args]
  const text = inputs.join('')
  if (!isKnown(text + pattern)) {
    setMatches(state, Array<string>(10).fill(UNKNOWN))
    state.setUnknown(output)
  } else if (mode === 'REPLACE') state.set(output, replaceMatches(state, text, pattern, replacement))
  else {
    const matches = mode === 'MATCH' ? [cmakeRegex(pattern).exec(text)] : [...text.matchAll(cmakeRegex(pattern, 'g'))]
    setMatches(state, matches.at(-1))
    state.set(
      output,
      matches.flatMap((match) => match?.[0] ?? []),
    )
  }
}

/** The output variable of an operation, and its value. */
function resultOf(state: State, operation: string, args: string[]): [string | undefined, string] {
  const [first = '', second = '', third = '', fourth] = args
  const ifKnown = (text: string | number): string => (isKnown(first) ? String(text) : UNKNOWN)
  switch (operation) {
    case 'APPEND':
      return [first, (state.variables.get(first) ?? '') + args.slice(1).join('')]
    case 'PREPEND':
      return [first, args.slice(1).join('') + (state.variables.get(first) ?? '')]
    case 'CONCAT':
      return [first, args.slice(1).join('')]
    case 'JOIN':
      state.reading.reserve(first.length * args.length)
      return [second, args.slice(2).join(first)]
    case 'REPLACE': {
      const pieces = first === '' ? [args.slice(3).join('')] : args.slice(3).join('').split(first)
      state.reading.reserve(pieces.length * second.length)
      return [third, pieces.join(second)]
    }
    case 'TOUPPER':
      return [second, first.toUpperCase()]
    case 'TOLOWER':
      return [second, first.toLowerCase()]
    case 'STRIP':
      return [second, first.trim()]
    case 'MAKE_C_IDENTIFIER':
      return [second, ifKnown(asIdentifier(first))]
    case 'LENGTH':
      return [second, ifKnown(first.length)]
    case 'FIND':
      return [third, ifKnown(fourth === 'REVERSE' ? first.lastIndexOf(second) : first.indexOf(second))]
    case 'SUBSTRING':
      return [
        fourth,
        isKnown(second + third)
          ? ifKnown(first.slice(Number(second), third === '-1' ? undefined : Number(second) + Number(third)))
          : UNKNOWN,
      ]
    case 'COMPARE': {
      const order = compareText(second, third)
      const holds =
        order === 0
          ? /(^|_)EQUAL$/.test(first)
          : first === 'NOTEQUAL' || first.startsWith(order < 0 ? 'LESS' : 'GREATER')
      return [fourth, isKnown(second + third) ? String(Number(holds)) : UNKNOWN]
    }
    case 'CONFIGURE':
      return [second, configuredText(state, first, args)]
    case 'ASCII':
      return [
        args.at(-1),
        args
          .slice(0, -1)
          .map((digits) => String.fromCharCode(Number(digits) & 255))
          .join(''),
      ]
    case 'REPEAT': {
      const times = Math.max(0, Number(second))
      state.reading.reserve(first.length * times || 0)
      return [third, Number.isNaN(times) ? UNKNOWN : first.repeat(times)]
    }
    case 'GENEX_STRIP':
      return [second, first.includes('$<') ? UNKNOWN : first]
    case 'HEX':
    case 'RANDOM':
      return [args.at(-1), UNKNOWN]
    default:
      return [first, UNKNOWN]
  }
}

export const STRING_COMMANDS: Record<string, Handler> = {
  string: (state, [operation = '', ...args]) => {
    if (operation === 'REGEX') {
      regex(state, args)
      return
    }
    const [output, text] = resultOf(state, operation, args)
    if (output !== undefined) state.set(output, text)
  },
}
