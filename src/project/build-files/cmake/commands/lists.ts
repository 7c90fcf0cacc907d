import { unique } from '../../../../model/collections.js'
import { UNKNOWN } from '../../facts/values.js'
import { cmakeRegex } from '../conditions.js'
import { valueAfter, type Handler, type State } from '../state.js'
import { replaceMatches } from './strings.js'

function transformed(state: State, item: string, [action, first = '', second = '']: string[]): string {
  state.reading.spend(item.length + first.length)
  if (action === 'PREPEND') return first + item
  if (action === 'APPEND') return item + first
  if (action === 'REPLACE') return replaceMatches(state, item, first, second)
  if (action === 'TOUPPER') return item.toUpperCase()
  return action === 'TOLOWER' ? item.toLowerCase() : item.trim()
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
      return items.sort()
    case 'FILTER': {
      const pattern = cmakeRegex(args[2] ?? '')
      return items.filter((item) => pattern.test(item) === (args[0] === 'INCLUDE'))
    }
  }
  return undefined
}

/** The answer of an operation that leaves the list as it is. */
function queried(state: State, operation: string, items: string[], args: string[]): string | string[] {
  const [first = '', second = ''] = args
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
  if (result) state.set(name, result)
  else if (operation === 'TRANSFORM') {
    const results = items.map((item) => transformed(state, item, args))
    state.set(valueAfter(args, 'OUTPUT_VARIABLE') ?? name, results)
  } else if (operation.startsWith('POP_')) {
    const pop = (): string => (operation === 'POP_BACK' ? items.pop() : items.shift()) ?? ''
    if (args.length === 0) pop()
    for (const output of args) state.set(output, pop())
    state.setValue(name, state.valueOf(items.join(';')))
  } else state.set(args.at(-1) ?? '', queried(state, operation, items, args.slice(0, -1)))
}

export const LIST_COMMANDS: Record<string, Handler> = { list }
