import { unique } from '../../../model/collections.js'
import { compareVersions, isKnown, isOff, UNKNOWN } from '../facts/values.js'
import { cmakeRegex } from './conditions.js'
import { propertyOf, type State } from './state.js'
import { asIdentifier, itemsOf } from './variables.js'

type Interface = 'BUILD_INTERFACE' | 'INSTALL_INTERFACE'

/** Undefined for an expression that is no condition, or whose outcome cannot be told. */
function outcomeOf(state: State, name: string, content: string): boolean | undefined {
  const args = content.split(',')
  const [first = '', second = ''] = args
  const { takesAllBranches } = state.reading.assumptions
  const here = (holds: boolean): boolean | undefined => (takesAllBranches ? undefined : holds)
  if (name === 'AND' && args.includes('0')) return false
  if (name === 'OR' && args.includes('1')) return true
  if (!isKnown(content)) return undefined
  if (name.startsWith('VERSION_')) {
    const order = compareVersions(first, second)
    return order === 0 ? name.endsWith('EQUAL') : name.includes(order < 0 ? 'LESS' : 'GREATER')
  }
  const ofValues = (holds: boolean) => (state.control.hasReadUncertain ? here(holds) : holds)
  switch (name) {
    case 'AND':
    case 'OR':
      return name === 'AND'
    case 'NOT':
      return content === '0'
    case 'BOOL':
      return ofValues(!isOff(content))
    case 'STREQUAL':
    case 'EQUAL':
      return ofValues(first === second)
    case 'IN_LIST':
      return ofValues(itemsOf(second).includes(first))
    case 'TARGET_EXISTS':
      return state.targets.has(content) || (content.includes('::') ? undefined : false)
    case 'CONFIG':
      return here(content !== '' && args.includes(state.text('CMAKE_BUILD_TYPE')))
    case 'COMPILE_LANGUAGE':
      return args.includes('C') || args.includes('CXX')
    case 'COMPILE_LANG_AND_ID':
      return /^C(XX)?$/.test(first) && here(args.includes('GNU'))
    case 'PLATFORM_ID':
      return here(args.includes(state.text('CMAKE_SYSTEM_NAME')))
    case 'C_COMPILER_ID':
    case 'CXX_COMPILER_ID':
      return here(args.includes('GNU'))
  }
  return undefined
}

const CONSTANTS = new Map(
  Object.entries({
    'ANGLE-R': '>',
    COMMA: ',',
    SEMICOLON: ';',
    QUOTE: '"',
    C_COMPILER_ID: 'GNU',
    CXX_COMPILER_ID: 'GNU',
  }),
)
const FROM_VARIABLES = new Map(
  Object.entries({
    INSTALL_PREFIX: 'CMAKE_INSTALL_PREFIX',
    PLATFORM_ID: 'CMAKE_SYSTEM_NAME',
    CONFIG: 'CMAKE_BUILD_TYPE',
  }),
)

/** Of a condition that cannot be evaluated, a default build is taken to get `ifFalse`, and some build either. */
function choose(state: State, condition: string, ifTrue: string, ifFalse: string): string {
  if (isKnown(condition)) return condition === '1' ? ifTrue : ifFalse
  state.control.hasReadUncertain = true
  return state.reading.assumptions.takesAllBranches ? [ifTrue, ifFalse].filter(Boolean).join(';') : ifFalse
}

function valueOfExpression(state: State, expression: string, wanted: Interface): string {
  const colon = expression.indexOf(':')
  const variable = FROM_VARIABLES.get(expression)
  if (colon < 0) return variable ? state.text(variable) : (CONSTANTS.get(expression) ?? UNKNOWN)
  const [name, content] = [expression.slice(0, colon), expression.slice(colon + 1)]
  const [first = '', second = '', ...rest] = content.split(',')
  switch (name) {
    case '0':
    case '1':
    case UNKNOWN:
      return choose(state, name, content, '')
    case 'IF':
      return choose(state, first, second, rest.join(','))
    case 'BUILD_INTERFACE':
    case 'BUILD_LOCAL_INTERFACE':
    case 'INSTALL_INTERFACE':
      return name.replace('_LOCAL', '') === wanted ? content : ''
    // What is only linked passes on no folders or defines.
    case 'LINK_ONLY':
      return content.startsWith('-') ? content : ''
    case 'COMPILE_ONLY':
    case 'GENEX_EVAL':
    case 'TARGET_NAME':
      return content
    case 'LINK_LIBRARY':
    case 'LINK_GROUP':
      return [second, ...rest].join(';')
    case 'TARGET_GENEX_EVAL':
      return [second, ...rest].join(',')
    case 'TARGET_NAME_IF_EXISTS':
      return state.targets.has(content) ? content : ''
    case 'LOWER_CASE':
      return content.toLowerCase()
    case 'UPPER_CASE':
      return content.toUpperCase()
    case 'MAKE_C_IDENTIFIER':
      return isKnown(content) ? asIdentifier(content) : UNKNOWN
    case 'JOIN':
      state.reading.reserve(itemsOf(first).length * (content.length - first.length))
      return itemsOf(first)
        .filter(Boolean)
        .join([second, ...rest].join(','))
    case 'REMOVE_DUPLICATES':
      return unique(itemsOf(content)).join(';')
    case 'FILTER':
      return itemsOf(first)
        .filter((item) => !isKnown(item) || cmakeRegex(rest.join(',')).test(item) === (second === 'INCLUDE'))
        .join(';')
    case 'TARGET_PROPERTY': {
      const target = state.targets.get(first)
      return (target && propertyOf(target, second).join(';')) ?? UNKNOWN
    }
  }
  const outcome = outcomeOf(state, name, content)
  return outcome === undefined ? UNKNOWN : String(Number(outcome))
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
