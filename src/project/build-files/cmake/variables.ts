import { memoize } from '../../../model/collections.js'
import type { Control } from '../control.js'
import type { Reading } from '../reading.js'
import { UNKNOWN, UNKNOWN_VALUE, type Value } from '../facts/values.js'
import type { Argument } from './parser.js'

/** The items of a list. Semicolons that are escaped or inside square brackets do not divide. */
export function itemsOf(list: string): string[] {
  if (!list.includes(';')) return list === '' ? [] : [list]
  if (!/[[\\]/.test(list)) return list.split(';')
  const items = ['']
  let depth = 0
  for (const piece of list.match(/\\;|[[\];\\]|[^[\];\\]+/g) ?? []) {
    depth += piece === '[' ? 1 : piece === ']' && depth > 0 ? -1 : 0
    if (piece === ';' && depth === 0) items.push('')
    else items.push((items.pop() ?? '') + (piece === '\\;' ? ';' : piece))
  }
  return items
}

export class Scope {
  /** Undefined hides the parent's value. */
  readonly own = new Map<string, Value | undefined>()

  constructor(readonly parent?: Scope) {}

  get(name: string): Value | undefined {
    return this.own.get(name) ?? (this.own.has(name) ? undefined : this.parent?.get(name))
  }
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', ';': '\\;', '\n': '' }

const plainReferenceIn = (text: string): string | undefined =>
  /^\$\{\w+\}$/.test(text) ? text.slice(2, -1) : undefined

export class Variables {
  scope = new Scope()
  readonly cache = new Map<string, Value>()
  /** What a module that we cannot read is likely to set, unless the project does. */
  readonly defaults = new Map<string, Value>()
  /** Packages set variables whose names start like this, to values that we cannot know. */
  readonly foreignPrefixes = new Set<string>()

  constructor(
    private readonly reading: Reading,
    private readonly control: Control,
  ) {}

  inNewScope<T>(work: () => T): T {
    const outer = this.scope
    this.scope = new Scope(outer)
    const result = work()
    this.scope = outer
    return result
  }

  /** Gives the scope around this one the values that these variables have here. */
  propagate(names: readonly string[]): void {
    for (const name of names) this.scope.parent?.own.set(name, this.scope.get(name))
  }

  peek(name: string): Value | undefined {
    const value = this.scope.get(name) ?? this.cache.get(name) ?? this.defaults.get(name)
    if (value || this.foreignPrefixes.size === 0) return value
    const prefix = name.slice(0, Math.max(0, name.indexOf('_'))).toUpperCase()
    return this.foreignPrefixes.has(prefix) ? UNKNOWN_VALUE : undefined
  }

  isOnlyDefault(name: string): boolean {
    return (
      this.defaults.get(name)?.isCertain === true &&
      this.peek(name) === this.defaults.get(name) &&
      !this.cache.has(name)
    )
  }

  get(name: string): string | undefined {
    const value = name.includes(UNKNOWN) ? UNKNOWN_VALUE : this.peek(name)
    if (value?.isCertain === false) this.control.hasReadUncertain = true
    return value?.text
  }

  /** Projects test against the same long lists again and again. */
  private readonly itemsOfLong = memoize(itemsOf)

  private itemsIn(text: string): readonly string[] {
    return text.length < 200 ? itemsOf(text) : this.itemsOfLong(text)
  }

  list(name: string): string[] {
    const text = this.get(name) ?? ''
    this.reading.spend(text.length)
    return [...this.itemsIn(text)]
  }

  /** Replaces escapes and references, innermost first. */
  expand({ text, kind }: Argument): string {
    if (kind === 'bracket' || !/[$\\]/.test(text)) return text
    const name = plainReferenceIn(text)
    if (name !== undefined) return this.get(name) ?? ''
    const open: { opening: string; before: string }[] = []
    let result = ''
    for (const token of text.match(/\\[^]|\$(?:ENV|CACHE)?\{|[^$\\}]+|[^]/g) ?? []) {
      const reference = token === '}' ? open.pop() : undefined
      if (reference) {
        // The environment of a fresh build holds only what `set(ENV{NAME})` puts there.
        const value = this.get(reference.opening === '$ENV{' ? `ENV{${result}}` : result) ?? ''
        this.reading.reserve(reference.before.length + value.length)
        result = reference.before + value
      } else if (token.startsWith('$') && token.endsWith('{')) {
        open.push({ opening: token, before: result })
        result = ''
      } else result += token.startsWith('\\') ? (ESCAPES[token.slice(1)] ?? token.slice(1)) : token
    }
    return open.length > 0 ? UNKNOWN : result
  }

  /** Each unquoted argument gives as many as its list has items. */
  expandAll(args: readonly Argument[]): string[] {
    const expanded: string[] = []
    let length = 0
    for (const argument of args) {
      const text = this.expand(argument)
      length += text.length
      this.reading.spend(text.length)
      if (argument.kind !== 'unquoted' || (text !== '' && !text.includes(';'))) expanded.push(text)
      else for (const item of this.itemsIn(text)) if (item !== '') expanded.push(item)
    }
    this.reading.reserve(length)
    return expanded
  }
}

export const asIdentifier = (text: string): string => text.replace(/\W/g, '_').replace(/^\d/, '_$&')
