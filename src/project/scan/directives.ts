import { DIRECTIVE, withoutSplices } from '../../model/lexical.js'
import { identifiersIn } from '../../model/text.js'

export interface Directive {
  name: string
  argument: string
  line: number
  lastLine: number
  /** The `#if`, `#elif` or `#else` whose branch holds this directive. */
  parent?: Directive
  /** For `#elif`, `#else` and `#endif`: the branch that they end. */
  previous?: Directive
}

export const opensBranch = ({ name }: Directive): boolean => /^((el)?if(n?def)?|else)$/.test(name)

/** What a branch depends on: its own condition and those of the branches before it. */
export function conditionOf(branch: Directive): string {
  const conditions: string[] = []
  for (let one: Directive | undefined = branch; one; one = one.previous) conditions.push(one.argument)
  return conditions.reverse().join(' ')
}

/** The names that decide whether a branch is taken. */
export const macrosTestedBy = (branch: Directive): string[] =>
  identifiersIn(conditionOf(branch)).filter((name) => name !== 'defined')

export const macroNameOf = ({ argument }: Directive): string => /^\w*/.exec(argument)?.[0] ?? ''

/** Turns ascending offsets into line numbers. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1
  let next = text.indexOf('\n')
  return (offset) => {
    for (; next !== -1 && next < offset; next = text.indexOf('\n', next + 1)) line++
    return line
  }
}

export function scanDirectives(code: string): Directive[] {
  const lineAt = lineCounter(code)
  const directives: Directive[] = []
  let open: Directive | undefined
  for (const { 0: text, index } of code.matchAll(DIRECTIVE)) {
    const [, name = '', argument = ''] = /^\s*#\s*(\w*)([^]*)/.exec(withoutSplices(text)) ?? []
    const directive: Directive = {
      name,
      argument: argument.trim(),
      line: lineAt(index),
      lastLine: lineAt(index + text.length),
    }
    if (/^(elif(n?def)?|else|endif)$/.test(name)) {
      directive.previous = open
      open = open?.parent
    }
    directive.parent = open
    if (opensBranch(directive)) {
      // Branches are kept for every file, and a slice of its text would keep all of that alive.
      directive.argument = structuredClone(directive.argument)
      open = directive
    }
    directives.push(directive)
  }
  return directives
}

/** How deep the conditionals nest. */
export function depthOf(directives: readonly Directive[]): number {
  const depths = new Map<Directive | undefined, number>()
  let deepest = 0
  for (const branch of directives.filter(opensBranch)) {
    const depth = (depths.get(branch.parent) ?? 0) + 1
    depths.set(branch, depth)
    deepest = Math.max(deepest, depth)
  }
  return deepest
}

/** The last directive that begins above a line. */
export function directiveBefore(directives: readonly Directive[], line: number): Directive | undefined {
  let [low, high] = [0, directives.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((directives[middle]?.line ?? line) < line) low = middle + 1
    else high = middle
  }
  return directives[low - 1]
}
