import { isKnown, UNKNOWN } from '../../facts/values.js'
import { cmakeRegex, setMatches } from '../conditions.js'
import { configuredText } from './files.js'
import type { Handler, State } from '../state.js'
import { asIdentifier } from '../variables.js'

export function replaceMatches(state: State, text: string, pattern: string, replacement: string): string {
  let length = 0
  let last: RegExpMatchArray | undefined
  let result = ''
  for (const match of text.matchAll(cmakeRegex(pattern, 'g'))) {
    // CMake does not go on to match the empty rest of a text.
    if (last && match[0] === '') continue
    state.reading.reserve(replacement.length * (replacement.includes('\\') ? Math.ceil(match[0].length / 16) + 1 : 1))
    result += text.slice(length, match.index)
    result += replacement.replace(/\\(.)/g, (_, name: string) =>
      /\d/.test(name) ? (match[Number(name)] ?? '') : name === 'n' ? '\n' : name,
    )
    length = match.index + match[0].length
    last = match
  }
  setMatches(state, last)
  return result + text.slice(length)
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
      return [fourth, ifKnown(first.slice(Number(second), third === '-1' ? undefined : Number(second) + Number(third)))]
    case 'COMPARE':
      return [
        fourth,
        /^(NOT)?EQUAL$/.test(first) ? String(Number((second === third) === (first === 'EQUAL'))) : UNKNOWN,
      ]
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
    case 'REPEAT':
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
