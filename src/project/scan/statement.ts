import { identifiersIn } from '../../model/text.js'
import { conditionOf, type Directive } from './directives.js'
import type { SourceFile } from './source-file.js'

/** One declaration, member or directive of a file, in any conditional branch. */
export interface Statement {
  kind: 'macro' | 'include' | 'function' | 'assertion' | 'other'
  line: number
  /** What it declares. None where that is unknown, as for a macro call or a pragma. */
  names: string[]
  /** The namespaces around it. */
  namespaces: string[]
  /** The classes around it. */
  owners: string[]
  /** The conditions that it stands under. */
  conditions: string
  /** Without comments and layout, with its place and conditions, and without the body of a function. */
  head: string
  body: string
  /** Its body is compiled anew for each use, or evaluated by the compiler. */
  isGeneric: boolean
}

export function conditionsOf(file: SourceFile, innermost: Directive | undefined): string {
  const parts: string[] = []
  for (let branch = innermost; branch; branch = branch.parent)
    if (branch !== file.guard().opening) parts.push(`#${branch.name} ${conditionOf(branch)}`)
  return parts.join(' ')
}

/** Its own text, without its place and conditions. */
export const textOf = ({ head }: Statement): string => {
  const second = head.indexOf('\n', head.indexOf('\n') + 1)
  return second < 0 ? '' : head.slice(second + 1)
}

/** Its names, but for those that it only defines outside their class or namespace, as in `int Box::count = 0;`. */
export function namesIntroducedBy(statement: Statement): string[] {
  const text = textOf(statement)
  if (statement.kind === 'macro' || /\busing\b/.test(text)) return statement.names
  const unqualified = new Set(identifiersIn(text.replace(/::\s*\w+/g, ' ')))
  return statement.names.filter((name) => unqualified.has(name) || !text.includes(name))
}

/** The words that decide what a statement means to other code. */
export function mentionsOf(statement: Statement, isMacro: (word: string) => boolean): string[] {
  const { kind, names, owners, conditions, isGeneric, body } = statement
  const isSpelledInclude = kind === 'include' && /["<]/.test(textOf(statement))
  // A member function has nothing to do with its namesakes in other classes.
  const isOwnName = (word: string): boolean =>
    kind === 'function' && owners.length > 0 && names.includes(word) && !isMacro(word)
  return [
    ...(isSpelledInclude ? [] : identifiersIn(textOf(statement)).filter((word) => !isOwnName(word))),
    ...identifiersIn(isGeneric ? `${conditions} ${body}` : conditions),
  ]
}

/** A pragma or a using-directive, which changes how the code after it is read. */
export const reachesBeyondItself = (statement: Statement): boolean =>
  statement.kind === 'other' && /^(#|using (namespace|enum)\b)/.test(textOf(statement))

/** Every word in it, in its body, and in the conditions and blocks around it. */
export const allWordsOf = ({ head, body }: Statement): string[] => identifiersIn(`${head} ${body}`)
