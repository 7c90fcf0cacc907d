import { compareText, unique } from '../../../../model/collections.js'
import { baseName } from '../../../../model/paths.js'
import { isKnown, UNKNOWN } from '../../facts/values.js'
import { cmakeRegex } from '../conditions.js'
import { sectionsOf, valueAfter, type Handler, type State } from '../state.js'
import { replaceMatches } from './strings.js'

function transformed(state: State, item: string, [action, first = '', second = '']: string[]): string {
  state.reading.spend(item.length + first.length)
  if (action === 'PREPEND') return first + item
  if (action === 'APPEND') return item + first
  if (action === 'REPLACE') return isKnown(item) ? replaceMatches(state, item, first, second) : UNKNOWN
  if (action === 'TOUPPER') return item.toUpperCase()
  return action === 'TOLOWER' ? item.toLowerCase() : action === 'STRIP' ? item.trim() : UNKNOWN
}

/** Which items `list(TRANSFORM)` changes. */
function selectorIn(args: string[], length: number): (item: string, index: number) => boolean {
  const sections = sectionsOf(args.slice(1), 'AT FOR REGEX OUTPUT_VARIABLE')
  const [at, range] = ['AT', 'FOR'].map((key) =>
    sections.get(key)?.map((text) => (Number(text) < 0 ? length : 0) + Number(text)),
  )
  const [start = 0, stop = length, step = 1] = range ?? []
  const pattern = cmakeRegex(sections.get('REGEX')?.[0] ?? '')
  return (item, index) =>
    pattern.test(item) && (at?.includes(index) ?? (index >= start && index <= stop && (index - start) % step === 0))
}

function sorted(items: string[], args: string[]): string[] {
  const comparison = valueAfter(args, 'COMPARE')
  const keyOf = (item: string): string => {
    const key = comparison === 'FILE_BASENAME' ? baseName(item) : item
    const padded = comparison === 'NATURAL' ? key.replace(/\d+/g, (digits) => digits.padStart(20, '0')) : key
    return valueAfter(args, 'CASE') === 'INSENSITIVE' ? padded.toLowerCase() : padded
  }
  const direction = valueAfter(args, 'ORDER') === 'DESCENDING' ? -1 : 1
  return items.sort((a, b) => direction * compareText(keyOf(a), keyOf(b)))
}

/** The list after an operation that changes it. */
function edited(operation: string, items: string[], args: string[]): string[] | undefined {
  const indexOf = (text = ''): number => (Number(text) < 0 ? items.length + Number(text) : Number(text))
  switch (operation) {
    case 'APPEND':
      return [...items, ...args]
    case 'PREPEND':
      return [...args, ...items]
    case 'INSERT':
      return [...items.slice(0, indexOf(args[0])), ...args.slice(1), ...items.slice(indexOf(args[0]))]
    case 'REMOVE_ITEM': {
      const removed = new Set(args)
      return items.filter((item) => !removed.has(item))
    }
    case 'REMOVE_AT': {
      const removed = new Set(args.map(indexOf))
      return items.filter((_, index) => !removed.has(index))
    }
    case 'REMOVE_DUPLICATES':
      return unique(items)
    case 'REVERSE':
      return items.reverse()
    case 'SORT':
      return sorted(items, args)
    case 'FILTER': {
      const pattern = cmakeRegex(args[2] ?? '')
      return items.filter((item) => !isKnown(item + (args[2] ?? '')) || pattern.test(item) === (args[0] === 'INCLUDE'))
    }
  }
  return undefined
}

/** The answer of an operation that leaves the list as it is. */
function queried(state: State, operation: string, items: string[], args: string[]): string | string[] {
  const [first = '', second = ''] = args
  if (!args.every(isKnown)) return UNKNOWN
  if (operation === 'LENGTH') return String(items.length)
  if (operation === 'GET') return args.map((index) => items.at(Number(index)) ?? UNKNOWN)
  if (operation === 'FIND') return String(items.indexOf(first))
  if (operation === 'SUBLIST')
    return items.slice(Number(first), second === '-1' ? undefined : Number(first) + Number(second))
  state.reading.reserve(items.length * first.length)
  return operation === 'JOIN' ? items.join(first) : UNKNOWN
}

const list: Handler = (state, [operation = '', name = '', ...args]) => {
  const items = state.variables.list(name)
  if (items.includes(UNKNOWN)) state.control.hasReadUncertain = true
  const result = edited(operation, items, args)
  if (result) {
    if (result.length > 0 || state.variables.peek(name)) state.set(name, result)
  } else if (operation === 'TRANSFORM') {
    const isSelected = selectorIn(args, items.length)
    const results = items.map((item, index) => (isSelected(item, index) ? transformed(state, item, args) : item))
    state.set(valueAfter(args, 'OUTPUT_VARIABLE') ?? name, results)
  } else if (operation.startsWith('POP_')) {
    const pop = (): string => (operation === 'POP_BACK' ? items.pop() : items.shift()) ?? ''
    if (args.length === 0) pop()
    for (const output of args) state.set(output, pop())
    state.setValue(name, state.valueOf(items.join(';')))
  } else state.set(args.at(-1) ?? '', queried(state, operation, items, args.slice(0, -1)))
}

export const LIST_COMMANDS: Record<string, Handler> = { list }
