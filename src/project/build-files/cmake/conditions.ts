import { compareText } from '../../../model/collections.js'
import { isWithin } from '../../../model/paths.js'
import { BUILD_ROOT, regexOf, treePathOf } from '../facts/locations.js'
import { compareVersions, isKnown, isOff, type Truth } from '../facts/values.js'
import type { Argument } from './parser.js'
import type { State } from './state.js'

const UNDECIDED: Truth = { holds: false, isCertain: false }
const UNARY = /^(DEFINED|EXISTS|COMMAND|TARGET|POLICY|TEST|IS_(DIRECTORY|ABSOLUTE|SYMLINK|READABLE))$/
const BINARY = /^((STR|VERSION_|PATH_)?(EQUAL|(LESS|GREATER)(_EQUAL)?)|MATCHES|IN_LIST|IS_NEWER_THAN)$/

export function setMatches(state: State, match: readonly (string | undefined)[] | null | undefined): void {
  for (let group = 0; group < 10; group++) {
    const name = `CMAKE_MATCH_${group}`
    if (match?.[group] !== undefined || state.text(name) !== '') state.set(name, match?.[group] ?? '')
  }
}

/** In CMake's dialect, `.` matches a line break, braces are text, and a backslash only quotes, outside brackets. */
export function cmakeRegex(source: string, flags = ''): RegExp {
  const translated = source.replace(/\\[^]|\[\^?\]?[^\]]*\]|[{}]/g, (token) => {
    if (token.startsWith('[')) return `[${token.slice(1, -1).replace(/[\\\]]/g, '\\$&')}]`
    return token.slice(-1).replace(/\W/, '\\$&')
  })
  return regexOf(translated, `s${flags}`)
}

function orderOf(operator: string, left: string, right: string): number {
  if (operator.startsWith('VERSION_')) return compareVersions(left, right)
  return /^(STR|PATH_)/.test(operator) ? compareText(left, right) : parseFloat(left) - parseFloat(right)
}

class Condition {
  private at = 0

  constructor(
    private readonly state: State,
    private readonly args: readonly Argument[],
  ) {}

  private keywordAt(index: number): string {
    const argument = this.args[index]
    return argument?.kind === 'unquoted' ? argument.text : ''
  }

  /** AND and OR bind equally, from left to right. */
  whole(): Truth {
    let left = this.negation()
    while (/^(AND|OR)$/.test(this.keywordAt(this.at))) {
      const deciding = this.keywordAt(this.at++) === 'OR'
      const sides = [left, this.negation()]
      const deciders = sides.filter(({ holds }) => holds === deciding)
      left =
        deciders.length > 0
          ? { holds: deciding, isCertain: deciders.some(({ isCertain }) => isCertain) }
          : { holds: !deciding, isCertain: sides.every(({ isCertain }) => isCertain) }
    }
    return left
  }

  private negation(): Truth {
    let isNegated = false
    for (; this.keywordAt(this.at) === 'NOT'; this.at++) isNegated = !isNegated
    const { holds, isCertain } = this.operand()
    return { holds: holds !== isNegated, isCertain }
  }

  private operand(): Truth {
    if (this.keywordAt(this.at) === '(') {
      this.at++
      const inner = this.state.reading.nested(() => this.whole())
      this.at++
      return inner
    }
    const { control } = this.state
    control.hasReadUncertain = false
    const holds = this.test()
    return holds === undefined ? UNDECIDED : { holds, isCertain: !control.hasReadUncertain }
  }

  private test(): boolean | undefined {
    const [first, second, third] = this.args.slice(this.at, this.at + 3)
    if (!first) return false
    if (second && UNARY.test(this.keywordAt(this.at))) {
      this.at += 2
      return isKnown(second.text) ? this.unary(first.text, second.text) : undefined
    }
    if (second && third && BINARY.test(this.keywordAt(this.at + 1))) {
      this.at += 3
      return this.binary(this.dereference(first), second.text, third)
    }
    this.at++
    if (/^(on|yes|true|y)$/i.test(first.text)) return true
    if (/^-?\d*\.?\d+$/.test(first.text)) return Number(first.text) !== 0
    if (isOff(first.text) || (first.kind !== 'unquoted' && isKnown(first.text))) return false
    if (this.state.variables.isOnlyDefault(first.text)) return false
    const value = this.state.variables.get(first.text) ?? ''
    return isKnown(value) ? !isOff(value) : undefined
  }

  private dereference({ text, kind }: Argument): string {
    return (kind === 'unquoted' ? this.state.variables.get(text) : undefined) ?? text
  }

  private unary(operator: string, operand: string): boolean | undefined {
    const { state } = this
    if (operator === 'DEFINED' && state.variables.isOnlyDefault(operand)) return false
    if (operator === 'DEFINED') return state.variables.get(operand.replace(/^CACHE\{(.*)\}$/, '$1')) !== undefined
    if (operator === 'COMMAND') return state.definitions.has(operand.toLowerCase()) || undefined
    if (operator === 'TARGET') return state.targets.has(operand) || (operand.includes('::') ? undefined : false)
    if (operator === 'POLICY') return true
    if (operator === 'IS_ABSOLUTE') return operand.startsWith('/')
    if (operator === 'TEST' || operator === 'IS_SYMLINK') return false
    if (operand.startsWith('/') && treePathOf(operand) === undefined) return undefined
    if (operand.startsWith(BUILD_ROOT))
      return [...state.written.keys()].some(
        (file) => isWithin(file, operand) && (file !== operand || operator !== 'IS_DIRECTORY'),
      )
    const location = state.inSource(operand)
    if (operator === 'IS_DIRECTORY') return operand !== '' && state.reading.filesBelow(location).length > 0
    return operand !== '' && (state.written.has(location) || state.reading.exists(location))
  }

  private binary(left: string, operator: string, right: Argument): boolean | undefined {
    if (!isKnown(left) || operator === 'IS_NEWER_THAN') return undefined
    if (operator === 'IN_LIST') {
      const items = this.state.variables.list(right.text)
      return items.includes(left) || (items.every(isKnown) ? false : undefined)
    }
    const other = operator === 'MATCHES' ? right.text : this.dereference(right)
    if (!isKnown(other)) return undefined
    if (operator === 'MATCHES') {
      const match = cmakeRegex(other).exec(left)
      setMatches(this.state, match)
      return match !== null
    }
    const order = orderOf(operator, left, other)
    if (order === 0) return operator.endsWith('EQUAL')
    return !Number.isNaN(order) && operator.includes(order < 0 ? 'LESS' : 'GREATER')
  }
}

export function evaluateCondition(state: State, args: readonly Argument[]): Truth {
  const expanded: Argument[] = []
  for (const argument of args)
    for (const text of state.variables.expandAll([argument])) expanded.push({ text, kind: argument.kind })
  const wasCertain = !state.control.hasReadUncertain
  const { holds, isCertain } = new Condition(state, expanded).whole()
  return { holds, isCertain: isCertain && wasCertain }
}
