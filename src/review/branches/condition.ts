import { LIMITS } from '../../limits/index.js'
import { macroNameOf, type Directive } from '../../project/scan/directives.js'

// The conditions of `#if` as and, or and not. What an atom comes to is left to the compiler.

export const COMPARISONS = {
  '<': (a: number, b: number) => a < b,
  '<=': (a: number, b: number) => a <= b,
  '>': (a: number, b: number) => a > b,
  '>=': (a: number, b: number) => a >= b,
  '==': (a: number, b: number) => a === b,
  '!=': (a: number, b: number) => a !== b,
}
type Operator = keyof typeof COMPARISONS

export interface Atom {
  kind: 'atom'
  text: string
  /** The macro that it asks about, if it is that simple. */
  macro?: string
  /** Without one, it asks whether the macro is defined. */
  comparison?: { operator: Operator; operand: string }
}

export type Condition = Atom | { kind: 'not'; of: Condition } | { kind: 'all' | 'any'; of: Condition[] }

const COMPARISON = /^\(*([A-Za-z_]\w*)(?:\s*[-+]\s*0)?\)*\s*([<>=!]=|[<>])\s*(\w+)$/

export const negation = (of: Condition): Condition => ({ kind: 'not', of })

export const isDefinedAtom = (macro: string): Atom => ({ kind: 'atom', text: `defined(${macro})`, macro })

/** The pieces of `text` between the operators that stand outside all brackets. */
function splitAt(operator: string, text: string): string[] {
  const pieces: string[] = []
  let [depth, start] = [0, 0]
  for (let index = 0; index < text.length; index++) {
    depth += text[index] === '(' ? 1 : text[index] === ')' ? -1 : 0
    if (depth !== 0 || index < start || !text.startsWith(operator, index)) continue
    pieces.push(text.slice(start, index))
    start = index + operator.length
  }
  return [...pieces, text.slice(start)]
}

/** Whether the first bracket closes at the very end. */
const isBracketed = (text: string): boolean => text.startsWith('(') && splitAt(')', text)[0] === text.slice(0, -1)

function parseAtom(text: string): Atom {
  const defined = /^defined\b[\s(]*(\w+)[\s)]*$/.exec(text)?.[1]
  if (defined) return isDefinedAtom(defined)
  const [, macro, operator, operand = ''] = COMPARISON.exec(/^[A-Za-z_]\w*$/.test(text) ? `${text} != 0` : text) ?? []
  return { kind: 'atom', text, ...(macro && { macro, comparison: { operator: operator as Operator, operand } }) }
}

export function parseCondition(written: string, depth = 0): Condition {
  const text = written.trim()
  if (depth > LIMITS.conditionDepth || text.length > LIMITS.conditionLength || splitAt('?', text).length > 1)
    return { kind: 'atom', text }
  for (const [kind, operator] of [
    ['any', '||'],
    ['all', '&&'],
  ] as const) {
    const pieces = splitAt(operator, text)
    if (pieces.length > 1) return { kind, of: pieces.map((piece) => parseCondition(piece, depth + 1)) }
  }
  if (isBracketed(text)) return parseCondition(text.slice(1, -1), depth + 1)
  const isNegated = text.startsWith('!') && ['<', '>', '='].every((sign) => splitAt(sign, text).length === 1)
  return isNegated ? negation(parseCondition(text.slice(1), depth + 1)) : parseAtom(text)
}

function ownCondition(branch: Directive): Condition {
  if (branch.name === 'else') return { kind: 'all', of: [] }
  if (branch.name.endsWith('ndef')) return negation(isDefinedAtom(macroNameOf(branch)))
  return branch.name.endsWith('def') ? isDefinedAtom(macroNameOf(branch)) : parseCondition(branch.argument)
}

/** What must hold for all of these nested branches to be taken. */
export function conditionOfBranches(branches: readonly Directive[]): Condition {
  const parts = branches.flatMap((branch) => {
    const conditions = [ownCondition(branch)]
    for (
      let earlier = branch.previous;
      earlier && conditions.length <= LIMITS.earlierBranches;
      earlier = earlier.previous
    )
      conditions.push(negation(ownCondition(earlier)))
    return conditions
  })
  return { kind: 'all', of: parts }
}

export function atomsOf(condition: Condition): Atom[] {
  if (condition.kind === 'atom') return [condition]
  return condition.kind === 'not' ? atomsOf(condition.of) : condition.of.flatMap(atomsOf)
}

/** The value of a condition that no macro can change, as that of `#if 0`. */
export function constantValueOf(condition: Condition): boolean | undefined {
  if (condition.kind === 'atom')
    return /^(\d+|true|false)$/.test(condition.text) ? !/^(0+|false)$/.test(condition.text) : undefined
  if (condition.kind === 'not') {
    const value = constantValueOf(condition.of)
    return value === undefined ? undefined : !value
  }
  const values = condition.of.map(constantValueOf)
  const decisive = condition.kind === 'any'
  return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive
}

/** An integer literal, in brackets or not. */
export function numberIn(text: string): number | undefined {
  const digits = /^\(*(0x[\da-f]+|\d+)[ul]*\)*$/i.exec(text.trim())?.[1]
  return digits === undefined ? undefined : Number(digits)
}
