import { DIRECTIVE } from '../../model/lexical.js'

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

export const opensBranch = ({ name }: Directive): boolean => /^(if|el)/.test(name)

/** What a branch depends on: its own condition and those of the branches before it. */
export const conditionOf = (branch: Directive): string =>
  branch.previous ? `${conditionOf(branch.previous)} ${branch.argument}` : branch.argument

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
    const [, name = '', argument = ''] = /^\s*#\s*(\w*)([^]*)/.exec(text.replace(/\\[ \t]*\n/g, '')) ?? []
    const directive: Directive = {
      name,
      argument: argument.trim(),
      line: lineAt(index),
      lastLine: lineAt(index + text.length),
    }
    if (/^(el|endif)/.test(name)) {
      directive.previous = open
      open = open?.parent
    }
    directive.parent = open
    if (opensBranch(directive)) open = directive
    directives.push(directive)
  }
  return directives
}
