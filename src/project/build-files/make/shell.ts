import { posix } from 'node:path'
import { baseName, relativeTo } from '../../../model/paths.js'
import { globPattern, locate } from '../facts/locations.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import type { Reading } from '../reading.js'

// As much of the shell as build files use to list files. Nothing is run.

/** The files and folders that a pattern matches in `folder`, relative if it is. */
export function matching(pattern: string, reading: Reading, folder: string): string[] {
  if (!isKnown(pattern)) return [pattern.replace(/[*?]+/g, UNKNOWN)]
  const found = reading.glob(locate(folder, pattern.replace(/\*+/g, '*')), true)
  const ending = pattern.endsWith('/') ? '/' : ''
  return found
    .filter((location) => ending === '' || reading.fileAt(location) === undefined)
    .map((location) => (pattern.startsWith('/') ? location : posix.relative(folder, location) || '.') + ending)
}

/** `a.{h,c}` is two words. */
function alternativesOf(word: string): string[] {
  const [, before = '', choices, after = ''] = /^([^{}"']*)(?<!\$)\{([^{}]*,[^{}]*)\}([^{}]*)$/.exec(word) ?? []
  return choices === undefined ? [word] : choices.split(',').map((choice) => before + choice + after)
}

/** Replaces `$name`, and `${name#start}` and its like. */
export function withShellVariables(word: string, values: ReadonlyMap<string, string>): string {
  return word.replace(
    /\$(\w+)|\$\{(\w+)(##?|%%?)?([^}]*)\}/g,
    (_, plain?: string, braced?: string, cut?: string, pattern?: string) => {
      const value = values.get(plain ?? braced ?? '') ?? UNKNOWN
      if (cut === undefined || !isKnown(value)) return pattern ? UNKNOWN : value
      // Here `*` matches a slash too.
      const matcher = globPattern((pattern ?? '').replaceAll('/', '\0'))
      const isStart = cut.startsWith('#')
      const lengths = Array.from({ length: value.length }, (__, index) => index + 1)
      const fits = (length: number): boolean =>
        matcher.test((isStart ? value.slice(0, length) : value.slice(-length)).replaceAll('/', '\0'))
      const length = (cut.length > 1 ? lengths.findLast(fits) : lengths.find(fits)) ?? 0
      return isStart ? value.slice(length) : value.slice(0, value.length - length)
    },
  )
}

/** The simple commands of a line, each as its words. */
export function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]]
  for (const [token] of line.matchAll(/[;&|()\n]+|(?:[^\s;&|()"'\\]+|"[^"]*"|'[^']*'|\\.)+/g)) {
    if (/^[;&|()\n]/.test(token)) commands.push([])
    else commands.at(-1)?.push(...alternativesOf(token).map((word) => word.replace(/["'\\]/g, '')))
  }
  return commands
}

function find(args: string[], reading: Reading, folder: string): string[] | undefined {
  const firstTest = args.findIndex((word) => /^[-!(]/.test(word))
  const tests = firstTest < 0 ? [] : args.slice(firstTest)
  const names = tests.filter((_, index) => tests[index - 1] === '-name')
  const rest = tests.filter(
    (word, index) => !/^(-name|-o|-print|-type|f|[()])$/.test(word) && tests[index - 1] !== '-name',
  )
  if (rest.length > 0 || (names.length > 1 && !tests.includes('-o'))) return undefined
  const patterns = names.map(globPattern)
  return args.slice(0, args.length - tests.length).flatMap((start) =>
    reading
      .filesBelow(locate(folder, start))
      .filter((location) => names.length === 0 || patterns.some((pattern) => pattern.test(baseName(location))))
      .map((location) => `${start.replace(/\/$/, '')}/${relativeTo(locate(folder, start), location)}`),
  )
}

/** What a command prints, if it only lists files or names the system. */
export function outputOf(line: string, reading: Reading, folder: string): string {
  const [[program, ...args] = [], ...further] = commandsIn(line.replace(/2>\s*\/dev\/null/, ''))
  if (!isKnown(line) || /[$`<>]/.test(args.join()) || further.some((command) => command.join() !== 'sort'))
    return UNKNOWN
  const isPlain = !args.some((word) => word.startsWith('-'))
  if (program === 'pwd') return folder
  if (program === 'echo' && isPlain)
    return args.flatMap((word) => (word.includes('*') ? matching(word, reading, folder) : word)).join(' ')
  if (program === 'find') return find(args, reading, folder)?.join(' ') ?? UNKNOWN
  if (program === 'ls' && isPlain && args.some((word) => word.includes('*')))
    return args.flatMap((word) => matching(word, reading, folder)).join(' ')
  if (program === 'cat' && isPlain && args.length === 1)
    return reading.textAt(locate(folder, args.join()))?.trim().replaceAll('\n', ' ') ?? UNKNOWN
  const { target, takesAllBranches } = reading.assumptions
  const asksForSystem = program === 'uname' && /^(-s)?$/.test(args.join()) && !takesAllBranches
  return (
    (asksForSystem ? new Map(Object.entries({ linux: 'Linux', darwin: 'Darwin' })).get(target.system) : undefined) ??
    UNKNOWN
  )
}
