import { posix } from 'node:path'
import { unique } from '../../../model/collections.js'
import { baseName } from '../../../model/paths.js'
import { wordsOf } from '../facts/compiler-flags.js'
import { locate } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { matching, outputOf } from './shell.js'

/** The first place of one of these characters that is outside all parentheses and braces; -1 if there is none. */
export function indexOutside(text: string, characters: string, start = 0): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    const character = text.charAt(at)
    if (depth === 0 && characters.includes(character)) return at
    if (character === '(' || character === '{') depth++
    else if ((character === ')' || character === '}') && depth > 0) depth--
  }
  return -1
}

export function splitArguments(text: string): string[] {
  const parts: string[] = []
  let start = 0
  for (let comma = indexOutside(text, ','); comma >= 0; comma = indexOutside(text, ',', start)) {
    parts.push(text.slice(start, comma))
    start = comma + 1
  }
  return [...parts, text.slice(start)]
}

/** What the `%` of a pattern stands for in a word. */
export function stemIn(word: string, pattern: string): string | undefined {
  const [before = '', after] = pattern.split('%')
  if (after === undefined) return word === pattern ? '' : undefined
  const fits = word.length >= pattern.length - 1 && word.startsWith(before) && word.endsWith(after)
  return fits ? word.slice(before.length, word.length - after.length) : undefined
}

const replacePattern = (pattern: string, replacement: string, text: string): string[] =>
  wordsOf(text).map((word) => {
    const stem = stemIn(word, pattern)
    return stem === undefined ? word : replacement.replace('%', () => stem)
  })

/** The variables of a Makefile, and the functions over them. */
export abstract class Expansion {
  /** Unexpanded. */
  readonly variables = new Map<string, string>()
  private readonly expanding = new Set<string>()

  constructor(
    readonly reading: Reading,
    /** Where make runs. */
    readonly folder: string,
  ) {}

  /** Reads a text as lines of the Makefile. */
  protected abstract evaluate(text: string): void

  value(name: string): string {
    if (this.expanding.has(name) || name.includes(UNKNOWN)) return UNKNOWN
    if (/^[@<^*][DF]$/.test(name))
      return this.words(name.charAt(0))
        .map((word) => (name.endsWith('D') ? posix.dirname(word) : baseName(word)))
        .join(' ')
    this.expanding.add(name)
    const text = this.expand(this.variables.get(name) ?? '')
    this.expanding.delete(name)
    return text
  }

  words(name: string): string[] {
    return wordsOf(this.value(name))
  }

  expand(text: string): string {
    this.reading.spend(text.length)
    let result = ''
    let at = 0
    for (let dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', at)) {
      const next = text.charAt(dollar + 1)
      const end = next === '(' || next === '{' ? indexOutside(text, ')}', dollar + 2) : dollar + 1
      if (end < 0) return result + UNKNOWN
      const inside = end > dollar + 1 ? text.slice(dollar + 2, end) : next
      result += text.slice(at, dollar) + (next === '$' ? next : this.reading.nested(() => this.reference(inside)))
      this.reading.reserve(result.length)
      at = end + 1
    }
    return result + text.slice(at)
  }

  withVariables<T>(values: Iterable<[string, string]>, work: () => T): T {
    const before = [...values].map(([name, value]) => {
      const old = this.variables.get(name)
      this.variables.set(name, value.replaceAll('$', '$$$$'))
      return { name, old }
    })
    const result = work()
    for (const { name, old } of before) {
      if (old === undefined) this.variables.delete(name)
      else this.variables.set(name, old)
    }
    return result
  }

  private reference(inside: string): string {
    const [opening, name] = /^([a-z-]+)\s+/.exec(inside) ?? []
    if (opening && name) return this.call(name, splitArguments(inside.slice(opening.length)))
    const [, variable = '', from, to = ''] = /^([^:]*)(?::([^=]*)=(.*))?/.exec(this.expand(inside)) ?? []
    if (from === undefined) return this.value(variable)
    const prefix = from.includes('%') ? '' : '%'
    return replacePattern(prefix + from, prefix + to, this.value(variable)).join(' ')
  }

  private call(name: string, written: string[]): string {
    const argument = (index: number): string => this.expand(written[index] ?? '')
    if (name === 'if') return argument(argument(0).trim() === '' ? 2 : 1)
    if (name === 'eval') this.evaluate(this.expand(written.join(',')))
    if (/^(eval|info|warning|error)$/.test(name)) return ''
    if (name === 'shell') return outputOf(this.expand(written.join(',')), this.reading, this.folder)
    if (name === 'foreach') {
      const rounds = wordsOf(argument(1)).map((word) =>
        this.withVariables([[argument(0).trim(), word]], () => argument(2)),
      )
      return rounds.join(' ')
    }
    const args = written.map((text) => this.expand(text))
    if (name === 'call') {
      return this.withVariables(
        args.map((text, index) => [String(index), text]),
        () => this.value(args[0]?.trim() ?? ''),
      )
    }
    // No function gives more than each word of one argument joined with another.
    this.reading.spend((args.at(-1)?.length ?? 0) * Math.ceil(args.slice(0, -1).join('').length / 16))
    if (name === 'or') return args.find((text) => text.trim() !== '') ?? ''
    if (name === 'and') return args.find((text) => text.trim() === '') ?? args.at(-1) ?? ''
    return this.apply(name, args).join(' ')
  }

  private apply(name: string, [first = '', second = '', ...rest]: string[]): string[] {
    const third = rest.join(',')
    const words = wordsOf(first)
    switch (name) {
      case 'subst':
        return [third.split(first).join(second)]
      case 'patsubst':
        return replacePattern(first.trim(), second.trim(), third)
      case 'addprefix':
        return wordsOf(second).map((word) => first.trim() + word)
      case 'addsuffix':
        return wordsOf(second).map((word) => word + first.trim())
      case 'filter':
      case 'filter-out':
        return wordsOf(second).filter(
          (word) =>
            word.includes(UNKNOWN) ||
            words.some((pattern) => stemIn(word, pattern) !== undefined) === (name === 'filter'),
        )
      case 'findstring':
        return second.includes(UNKNOWN) ? [UNKNOWN] : second.includes(first) ? [first] : []
      case 'strip':
        return words
      case 'sort':
        return unique(words).sort()
      case 'firstword':
        return words.slice(0, 1)
      case 'lastword':
        return words.slice(-1)
      case 'notdir':
        return words.map(baseName)
      case 'dir':
        return words.map((word) => `${posix.dirname(`${word}-`)}/`)
      case 'basename':
        return words.map((word) => word.replace(/\.[^./]*$/, ''))
      case 'abspath':
      case 'realpath':
        return words.map((word) => locate(this.folder, word))
      case 'wildcard':
        return words.flatMap((word) => this.matching(word))
      case 'word':
        return isKnown(first + second) ? wordsOf(second).slice(Number(first) - 1, Number(first)) : [UNKNOWN]
      case 'wordlist':
        return isKnown(first + second + third) ? wordsOf(third).slice(Number(first) - 1, Number(second)) : [UNKNOWN]
      case 'words':
        return [isKnown(first) ? String(words.length) : UNKNOWN]
      case 'suffix':
        return words.map((word) => posix.extname(word)).filter(Boolean)
      case 'origin':
        return [this.variables.has(first) ? 'file' : /^(CC|CXX|AR|AS|LD)$/.test(first) ? 'default' : 'undefined']
      default:
        return [UNKNOWN]
    }
  }

  /** The files that a pattern matches, relative if it is. */
  matching(pattern: string): string[] {
    return matching(pattern, this.reading, this.folder)
  }
}
