import { LIMITS } from '../../../../limits/index.js'

const PRECEDENCE = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/', '%']]

function apply(operator: string, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case '|':
      return left | right
    case '^':
      return left ^ right
    case '&':
      return left & right
    case '<<':
      return left << (right & 63n)
    case '>>':
      return left >> (right & 63n)
    case '+':
      return left + right
    case '-':
      return left - right
    case '*':
      return left * right
    default:
      return right === 0n ? undefined : operator === '/' ? left / right : left % right
  }
}

/** The value of an expression over 64-bit whole numbers, as in C; undefined if it is none. */
export function calculate(expression: string): bigint | undefined {
  const tokens = expression.match(/0x[\da-f]{1,16}|\d{1,20}|<<|>>|\S/gi) ?? []
  let at = 0
  const operand = (): bigint | undefined => {
    const token = tokens[at++] ?? ''
    if (/^\d/.test(token)) return BigInt(token)
    if (token === '(') {
      const inner = binary(0)
      return tokens[at++] === ')' ? inner : undefined
    }
    const value = /^[-+~]$/.test(token) ? operand() : undefined
    return value === undefined || token === '+' ? value : token === '-' ? -value : ~value
  }
  const binary = (level: number): bigint | undefined => {
    const operators = PRECEDENCE[level]
    if (!operators) return operand()
    let left = binary(level + 1)
    while (left !== undefined && operators.includes(tokens[at] ?? '')) {
      const operator = tokens[at++] ?? ''
      const right = binary(level + 1)
      const result = right === undefined ? undefined : apply(operator, left, right)
      left = result === undefined ? undefined : BigInt.asIntN(64, result)
    }
    return left
  }
  const value = tokens.length > LIMITS.arithmeticTokens ? undefined : binary(0)
  return at === tokens.length ? value : undefined
}
