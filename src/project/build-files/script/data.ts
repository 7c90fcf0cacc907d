import { joinedPath } from '../facts/locations.js'
import { compareVersions, isKnown, UNKNOWN } from '../facts/values.js'

/** Something of the build system's own, such as a compiler or a file. */
export interface Thing {
  type: string
  fields: Map<string, Data>
}

/** A value of a script. The text UNKNOWN stands for a value of any type. */
export type Data = string | number | boolean | Data[] | Thing

export const thing = (type: string, fields: Record<string, Data> = {}): Thing => ({
  type,
  fields: new Map(Object.entries(fields)),
})

export const isThing = (data: Data | undefined, type?: string): data is Thing =>
  typeof data === 'object' && !Array.isArray(data) && (type === undefined || data.type === type)

export const isUnknown = (data: Data | undefined): boolean =>
  data === undefined || (typeof data === 'string' && !isKnown(data))

/** Lists are kept from nesting deeply and growing large where they are made. */
export const flat = (data: Data | undefined): Data[] =>
  data === undefined ? [] : Array.isArray(data) ? data.flatMap(flat) : [data]

/** A file or a folder gives its location. */
export function textOf(data: Data | undefined): string {
  if (isThing(data)) return textOf(data.type === 'dict' ? undefined : data.fields.get('location'))
  return data === undefined || Array.isArray(data) ? UNKNOWN : String(data)
}

export const textsOf = (data: Data | undefined): string[] => flat(data).map(textOf)

function contains(container: Data, item: Data): Data {
  if (isThing(container)) return container.fields.has(textOf(item))
  if (typeof container === 'string') return container.includes(textOf(item))
  return flat(container).includes(item) || (flat(container).some(isUnknown) && UNKNOWN)
}

function add(left: Data, right: Data): Data {
  if (Array.isArray(left)) return left.concat(right)
  if (Array.isArray(right)) return [left, ...right]
  if (isThing(left) && isThing(right)) return { type: 'dict', fields: new Map([...left.fields, ...right.fields]) }
  return typeof left === 'number' && typeof right === 'number' ? left + right : textOf(left) + textOf(right)
}

function calculated(operator: string, left: number, right: number): Data {
  const results: Record<string, Data> = {
    '-': left - right,
    '*': left * right,
    '/': Math.floor(left / right),
    '%': left % right,
    '<': left < right,
    '<=': left <= right,
    '>': left > right,
    '>=': left >= right,
  }
  return results[operator] ?? UNKNOWN
}

export function operate(operator: string, left: Data, right: Data): Data {
  if (operator === '+' || operator === '|') return add(left, right)
  if (operator === '/' && typeof left !== 'number') return joinedPath([textOf(left), textOf(right)])
  if (isUnknown(left) || isUnknown(right)) return UNKNOWN
  if (operator === '==' || operator === '!=') {
    const isEqual = Array.isArray(left) ? textsOf(left).join('\0') === textsOf(right).join('\0') : left === right
    return isEqual === (operator === '==')
  }
  if (operator === 'in') return contains(right, left)
  if (operator === '[]') {
    if (isThing(left)) return left.fields.get(textOf(right)) ?? UNKNOWN
    return (Array.isArray(left) ? left : textOf(left)).at(Number(textOf(right))) ?? UNKNOWN
  }
  if (operator === '%' && typeof left === 'string') {
    const texts = textsOf(right)
    return left.replace(/%[sd]/g, () => texts.shift() ?? UNKNOWN)
  }
  return typeof left === 'number' && typeof right === 'number' ? calculated(operator, left, right) : UNKNOWN
}

function meetsVersion(version: string, requirement: string): boolean {
  const [, operator = '', wanted = ''] = /^([<>=!]*)\s*(.*)/.exec(requirement) ?? []
  const order = compareVersions(version, wanted)
  if (operator === '!=') return order !== 0
  return order === 0 ? !/^[<>]$/.test(operator) : operator.startsWith(order < 0 ? '<' : '>')
}

function stripped(text: string, characters: string): string {
  let [start, end] = [0, text.length]
  while (start < end && characters.includes(text.charAt(start))) start++
  while (start < end && characters.includes(text.charAt(end - 1))) end--
  return text.slice(start, end)
}

function stringMethod(text: string, name: string, args: Data[]): Data {
  const [first = '', second = ''] = textsOf(args)
  if (name === 'format') {
    let next = 0
    return text.replace(/@(\d+)@|\{\}/g, (_, index?: string) => textOf(args[Number(index ?? next++)]))
  }
  if (name === 'join') return textsOf(args).join(text)
  if (!isKnown(text + first + second)) return UNKNOWN
  switch (name) {
    case 'split':
      return args.length > 0 ? text.split(first) : text.trim().split(/\s+/)
    case 'splitlines':
      return text.replace(/\n$/, '').split('\n')
    case 'strip':
      return args.length > 0 ? stripped(text, first) : text.trim()
    case 'replace':
      return text.split(first).join(second)
    case 'upper':
    case 'to_upper':
      return text.toUpperCase()
    case 'lower':
    case 'to_lower':
      return text.toLowerCase()
    case 'underscorify':
      return text.replace(/\W/g, '_')
    case 'to_int':
      return /^-?\d+$/.test(text) ? Number(text) : UNKNOWN
    case 'contains':
      return text.includes(first)
    case 'startswith':
      return text.startsWith(first)
    case 'endswith':
      return text.endsWith(first)
    case 'substring':
      return text.slice(Number(first), args.length > 1 ? Number(second) : undefined)
    case 'version_compare':
      return meetsVersion(text, first)
    default:
      return UNKNOWN
  }
}

/** The methods of texts, numbers, truth values, lists and dictionaries. */
export function callMethod(receiver: Data, name: string, args: Data[]): Data {
  const [first = UNKNOWN, fallback = UNKNOWN] = args
  if (typeof receiver === 'string') return stringMethod(receiver, name, args)
  if (typeof receiver !== 'object') {
    if (name === 'to_int') return Number(receiver)
    if (name === 'is_even' || name === 'is_odd') return Number(receiver) % 2 === Number(name === 'is_odd')
    return args.length === 2 ? (receiver ? first : fallback) : String(receiver)
  }
  if (name === 'contains' || name === 'has_key') return operate('in', first, receiver)
  if (name === 'get')
    return isUnknown(operate('[]', receiver, first)) && !isUnknown(first) ? fallback : operate('[]', receiver, first)
  if (Array.isArray(receiver))
    return name === 'flatten'
      ? flat(receiver)
      : name === 'length' && !receiver.includes(UNKNOWN)
        ? receiver.length
        : UNKNOWN
  const keys = [...receiver.fields.keys()].sort()
  return name === 'keys' ? keys : name === 'values' ? keys.map((key) => receiver.fields.get(key) ?? UNKNOWN) : UNKNOWN
}
