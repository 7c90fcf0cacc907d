import { UNKNOWN } from '../facts/values.js'

/** A macro call of a configure.ac, or the shell text between two calls. */
export type Piece = { name: string; args: string[] } | { shell: string }

const TOKEN = /\bdnl\b[^\n]*|(?<![\w$"{])#[^\n]*|\w+\(?|[^\w#]+|[^]/y
const MACRO_NAME = /^(_?[A-Z][A-Z\d]*_[A-Z\d_]+|m4_\w+|define|gl_\w+)\(?$/

/** The arguments of a call whose `(` ends before `start`, each less one level of quotes; and where the call ends. */
function argumentsAt(text: string, start: number): { args: string[]; end: number } {
  const args: string[] = []
  let [current, quotes, parentheses] = ['', 0, 0]
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at)
    if (character === '[' && quotes++ === 0) continue
    if (character === ']' && quotes > 0 && --quotes === 0) continue
    if (quotes === 0 && parentheses === 0 && (character === ',' || character === ')')) {
      args.push(current.replace(/\bdnl\b[^\n]*/g, '').trim())
      current = ''
      if (character === ')') return { args, end: at + 1 }
      continue
    }
    if (quotes === 0) parentheses += Number(character === '(') - Number(character === ')')
    current += character
  }
  return { args, end: text.length }
}

export function parseM4(text: string): Piece[] {
  const pieces: Piece[] = []
  let shell = ''
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at
    const token = TOKEN.exec(text)?.[0] ?? text.charAt(at)
    at += token.length
    const isBareCall = /^A[CMX]_[A-Z_\d]+$/.test(token) && /^\s?$/.test(text.charAt(at))
    if (isBareCall || (token.endsWith('(') && MACRO_NAME.test(token))) {
      const { args, end } = isBareCall ? { args: [], end: at } : argumentsAt(text, at)
      // What a macro gives inside an assignment is not known.
      pieces.push(
        { shell: /=["']?$/.test(shell.slice(-2)) ? shell + UNKNOWN : shell },
        { name: token.replace('(', ''), args },
      )
      ;[shell, at] = ['', end]
    } else if (!/^(#|dnl\b)/.test(token)) shell += token
  }
  return [...pieces, { shell }]
}
