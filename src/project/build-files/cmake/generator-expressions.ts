import { isKnown, isOff, UNKNOWN } from '../facts/values.js'
import { valuesOf, type State } from './state.js'

type Interface = 'BUILD_INTERFACE' | 'INSTALL_INTERFACE'

function valueOfExpression(state: State, expression: string, wanted: Interface): string {
  const colon = expression.indexOf(':')
  const [name, content] = colon < 0 ? [expression, ''] : [expression.slice(0, colon), expression.slice(colon + 1)]
  const args = content.split(',')
  const truth = (holds: boolean): string => (isKnown(content) ? String(Number(holds)) : UNKNOWN)
  switch (name) {
    case '1':
    case 'LINK_ONLY':
    case wanted:
      return content
    case '0':
    case 'BUILD_INTERFACE':
    case 'INSTALL_INTERFACE':
      return ''
    case 'INSTALL_PREFIX':
      return state.text('CMAKE_INSTALL_PREFIX')
    case 'ANGLE-R':
      return '>'
    case 'BOOL':
      return truth(!isOff(content))
    case 'NOT':
      return truth(content === '0')
    case 'AND':
      return args.includes('0') ? '0' : truth(true)
    case 'OR':
      return args.includes('1') ? '1' : truth(false)
    case 'IF':
      return isKnown(args[0] ?? '') ? (args[args[0] === '1' ? 1 : 2] ?? '') : UNKNOWN
    case 'STREQUAL':
    case 'EQUAL':
      return truth(args[0] === args[1])
    case 'CONFIG':
      return colon < 0 ? '' : '0'
    case 'LOWER_CASE':
      return content.toLowerCase()
    case 'COMPILE_LANGUAGE':
      return truth(args.includes('C') || args.includes('CXX'))
    case 'PLATFORM_ID':
      return colon < 0 ? state.text('CMAKE_SYSTEM_NAME') : truth(args.includes(state.text('CMAKE_SYSTEM_NAME')))
    case 'C_COMPILER_ID':
    case 'CXX_COMPILER_ID':
      return colon < 0 ? 'GNU' : truth(args.includes('GNU'))
    case 'TARGET_PROPERTY':
      return valuesOf(state.targets.get(args[0] ?? '')?.properties, args[1] ?? '').join(';') || UNKNOWN
    default:
      return UNKNOWN
  }
}

/** The text with each `$<...>` replaced by its value. */
export function withoutExpressions(state: State, text: string, wanted: Interface = 'BUILD_INTERFACE'): string {
  if (!text.includes('$<')) return text
  const open: string[] = []
  let result = ''
  for (const [token] of text.matchAll(/\$<|[^$>]+|[^]/g)) {
    const before = token === '>' ? open.pop() : undefined
    if (before !== undefined) {
      result = before + valueOfExpression(state, result, wanted)
      state.reading.reserve(result.length)
    } else if (token === '$<') {
      open.push(result)
      result = ''
    } else result += token
  }
  return open.length > 0 ? UNKNOWN : result
}

/** An expression may span several arguments. */
export const evaluatedList = (state: State, args: readonly string[], wanted?: Interface): string[] =>
  withoutExpressions(state, args.join(';'), wanted).split(';').filter(Boolean)
