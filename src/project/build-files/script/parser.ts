import { LIMITS } from '../../../limits/index.js'
import { UNKNOWN } from '../facts/values.js'
import { UnreadableBuild } from '../reading.js'
import { tokenize, type Token } from './lexer.js'

export type Expression =
  | { kind: 'literal'; value: string | number | boolean }
  | { kind: 'name' | 'format'; text: string }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'dict'; entries: [Expression, Expression][] }
  | {
      kind: 'call'
      name: string
      receiver?: Expression
      args: Expression[]
      named: [string, Expression][]
      lines: Map<string, number>
    }
  | { kind: 'operation'; operator: string; left: Expression; right: Expression }
  | { kind: 'choice'; condition: Expression; ifTrue: Expression; ifFalse: Expression }
  | { kind: 'comprehension'; item: Expression; name: string; over: Expression }

export type Statement =
  | { kind: 'expression'; value: Expression }
  | { kind: 'assignment'; name: string; isAppending: boolean; value: Expression }
  | { kind: 'if'; branches: { condition: Expression; body: Statement[] }[] }
  | { kind: 'foreach'; names: string[]; over: Expression; body: Statement[] }
  | { kind: 'break' | 'continue' }

const PRECEDENCE = [['or'], ['and'], ['==', '!=', '<', '<=', '>', '>=', 'in', 'not'], ['+', '-', '|'], ['*', '/', '%']]
const literal = (value: string | number | boolean): Expression => ({ kind: 'literal', value })
const operation = (operator: string, left: Expression, right: Expression): Expression => ({
  kind: 'operation',
  operator,
  left,
  right,
})

/** What stands for a statement that could not be read: an unknown value, or a library with unknown headers. */
function unknownIn(tokens: readonly Token[]): Statement[] {
  const [name = '', operator] = tokens.map(({ text }) => text)
  if (operator === '=' || operator === '+=')
    return [{ kind: 'assignment', name, isAppending: operator === '+=', value: literal(UNKNOWN) }]
  if (!tokens.some(({ text }) => text === 'hdrs')) return []
  const visibility = tokens.filter(({ text }) => text.startsWith('//visibility:')).map(({ text }) => literal(text))
  const named: [string, Expression][] = [['hdrs', literal(UNKNOWN)]]
  if (visibility.length > 0) named.push(['visibility', { kind: 'list', items: visibility }])
  return [{ kind: 'expression', value: { kind: 'call', name, args: [], named, lines: new Map() } }]
}

class Parser {
  private readonly tokens: Token[]
  private at = 0
  private depth = 0

  constructor(text: string) {
    this.tokens = tokenize(text)
  }

  /** The next token if it is a word or a sign. */
  private peek(offset = 0): string {
    const token = this.tokens[this.at + offset]
    return token?.kind === 'string' || token?.kind === 'format' ? '"' : (token?.text ?? '')
  }

  private accept(text: string): boolean {
    const isNext = this.peek() === text
    if (isNext) this.at++
    return isNext
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw new UnreadableBuild(`"${text.trim() || 'a new line'}" is missing`)
  }

  private word(): string {
    return this.tokens[this.at++]?.text ?? ''
  }

  private nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.buildDepth) throw new UnreadableBuild('it nests too deeply')
    const result = parse()
    this.depth--
    return result
  }

  private sequence<T>(closing: string, item: () => T): T[] {
    const items: T[] = []
    while (!this.accept(closing)) {
      items.push(item())
      if (this.peek() !== closing) this.expect(',')
    }
    return items
  }

  private call(name: string, receiver?: Expression): Expression {
    const args: Expression[] = []
    const named: [string, Expression][] = []
    const lines = new Map([['', this.tokens[this.at - 1]?.line ?? 1]])
    this.sequence(')', () => {
      if (this.peek(1) !== ':' && this.peek(1) !== '=') return args.push(this.expression())
      const key = this.word()
      lines.set(key, this.tokens[this.at++]?.line ?? 1)
      return named.push([key, this.expression()])
    })
    return { kind: 'call', name, receiver, args, named, lines }
  }

  private list(closing: string): Expression {
    if (this.accept(closing)) return { kind: 'list', items: [] }
    const item = this.expression()
    if (this.accept('for')) {
      const name = this.word()
      this.expect('in')
      const over = this.binary(0)
      this.expect(closing)
      return { kind: 'comprehension', item, name, over }
    }
    if (closing === ')' && this.accept(')')) return item
    if (this.peek() !== closing) this.expect(',')
    return { kind: 'list', items: [item, ...this.sequence(closing, () => this.expression())] }
  }

  private entry(): [Expression, Expression] {
    const key = this.expression()
    this.expect(':')
    return [key, this.expression()]
  }

  private primary(): Expression {
    const { kind, text } = this.tokens[this.at++] ?? { kind: 'newline', text: '' }
    if (kind === 'string') return literal(text)
    if (kind === 'format') return { kind, text }
    if (kind === 'number') return literal(Number(text))
    if (/^(true|false)$/i.test(text)) return literal(text.toLowerCase() === 'true')
    if (kind === 'name') return this.accept('(') ? this.call(text) : { kind, text }
    if (text === '(' || text === '[') return this.list(text === '(' ? ')' : ']')
    if (text === '{') return { kind: 'dict', entries: this.sequence('}', () => this.entry()) }
    throw new UnreadableBuild('a value is missing')
  }

  private unary(): Expression {
    if (this.accept('not'))
      return operation(
        '==',
        literal(false),
        this.nested(() => this.unary()),
      )
    if (this.accept('-'))
      return operation(
        '-',
        literal(0),
        this.nested(() => this.unary()),
      )
    let value = this.primary()
    for (;;) {
      if (this.accept('.')) {
        const name = this.word()
        value = this.accept('(') ? this.call(name, value) : operation('[]', value, literal(name))
      } else if (this.accept('[')) {
        value = operation('[]', value, this.expression())
        this.expect(']')
      } else return value
    }
  }

  private binary(level: number): Expression {
    const operators = PRECEDENCE[level]
    if (!operators) return this.unary()
    let left = this.binary(level + 1)
    while (operators.includes(this.peek())) {
      const isNegated = this.accept('not')
      left = operation(this.word(), left, this.binary(level + 1))
      if (isNegated) left = operation('==', literal(false), left)
    }
    return left
  }

  private expression(): Expression {
    return this.nested(() => {
      const first = this.binary(0)
      const isPostfix = this.accept('if')
      if (!isPostfix && !this.accept('?')) return first
      const second = this.expression()
      this.expect(isPostfix ? 'else' : ':')
      const [condition, ifTrue] = isPostfix ? [second, first] : [first, second]
      return { kind: 'choice', condition, ifTrue, ifFalse: this.expression() }
    })
  }

  private statement(): Statement {
    if (this.accept('if')) {
      const branches = []
      do branches.push({ condition: this.expression(), body: this.block() })
      while (this.accept('elif'))
      if (this.accept('else')) branches.push({ condition: literal(true), body: this.block() })
      this.expect('endif')
      return { kind: 'if', branches }
    }
    if (this.accept('foreach')) {
      const loop = { names: this.sequence(':', () => this.loopName()), over: this.expression(), body: this.block() }
      this.expect('endforeach')
      return { kind: 'foreach', ...loop }
    }
    for (const kind of ['break', 'continue'] as const) if (this.accept(kind)) return { kind }
    if (this.peek(1) !== '=' && this.peek(1) !== '+=') return { kind: 'expression', value: this.expression() }
    return { kind: 'assignment', name: this.word(), isAppending: this.word() === '+=', value: this.expression() }
  }

  private loopName(): string {
    if (this.tokens[this.at]?.kind !== 'name') throw new UnreadableBuild('a loop has no variable')
    return this.word()
  }

  block(): Statement[] {
    return this.nested(() => {
      const statements: Statement[] = []
      while (this.at < this.tokens.length && !/^(elif|else|endif|endforeach)$/.test(this.peek()))
        if (!this.accept('\n')) statements.push(this.statement())
      return statements
    })
  }

  /** The statements that start at the margin and can be read; this passes over Starlark's functions. */
  topLevel(): Statement[] {
    const statements: Statement[] = []
    while (this.at < this.tokens.length) {
      const start = this.at
      try {
        if (!this.tokens[start]?.isIndented && !/^(\n|def|if|for)$/.test(this.peek())) statements.push(this.statement())
      } catch (error) {
        if (!(error instanceof UnreadableBuild)) throw error
        ;[this.at, this.depth] = [start, 0]
      }
      const isSkipped = this.at === start && !this.tokens[start]?.isIndented && this.peek() !== 'def'
      while (this.at < this.tokens.length && this.word() !== '\n');
      if (isSkipped) statements.push(...unknownIn(this.tokens.slice(start, this.at)))
    }
    return statements
  }
}

export const parseMeson = (text: string): Statement[] => new Parser(text).block()

export const parseStarlark = (text: string): Statement[] => new Parser(text).topLevel()
