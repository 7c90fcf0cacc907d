import { LIMITS } from '../../../limits/index.js'
import { UnreadableBuild } from '../reading.js'

// The grammar is that of the cmake-language manual.

export interface Argument {
  text: string
  kind: 'unquoted' | 'quoted' | 'bracket'
  line?: number
}

export interface Command {
  /** In lower case. */
  name: string
  args: Argument[]
  /** For `if`, loops and definitions: each opening or dividing command with what follows it. */
  clauses?: Clause[]
}

export interface Clause {
  head: Command
  body: Command[]
}

const BLOCKS = new Set(['if', 'foreach', 'while', 'function', 'macro', 'block'])
const BRACKET_OPENING = /\[(=*)\[\n?/y
const SPACE = /\s+/y
const LINE_COMMENT = /#[^\n]*/y
const COMMAND_OPENING = /([A-Za-z_]\w*)[ \t]*\(/y
const QUOTED_PIECE = /[^"\\]+|\\[^]/y
/** Also the legacy forms `a="b c"` and `$(NAME)`. */
const UNQUOTED_PIECE = /\$\(\w*\)|[^\s()#"\\$]+|\$|\\[^]|"[^"\n()#]*"/y

class Lexer {
  private at = 0
  private readonly counted = { at: 0, line: 1 }

  constructor(private readonly text: string) {}

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.text) ?? undefined
    if (match) this.at = pattern.lastIndex
    return match
  }

  private takeAll(pattern: RegExp): string {
    const start = this.at
    while (this.take(pattern));
    return this.text.slice(start, this.at)
  }

  private get line(): number {
    const { counted, text } = this
    for (; counted.at < this.at; counted.at++) if (text[counted.at] === '\n') counted.line++
    return counted.line
  }

  private fail(problem: string): never {
    throw new UnreadableBuild(`line ${this.line} ${problem}`)
  }

  private bracket(): string | undefined {
    const opening = this.take(BRACKET_OPENING)
    if (!opening) return undefined
    const closing = `]${opening[1] ?? ''}]`
    const end = this.text.indexOf(closing, this.at)
    if (end < 0) this.fail('opens a bracket that is never closed')
    const content = this.text.slice(this.at, end)
    this.at = end + closing.length
    return content
  }

  private skipBlanks(): void {
    for (this.take(SPACE); this.text[this.at] === '#'; this.take(SPACE)) {
      this.at++
      if (this.bracket() !== undefined) continue
      this.at--
      this.take(LINE_COMMENT)
    }
  }

  private argument(): Argument {
    const bracket = this.bracket()
    if (bracket !== undefined) return { text: bracket, kind: 'bracket' }
    if (this.text[this.at] !== '"') {
      return { text: this.takeAll(UNQUOTED_PIECE) || this.fail('has a call that is never closed'), kind: 'unquoted' }
    }
    this.at++
    const text = this.takeAll(QUOTED_PIECE)
    if (this.text[this.at++] !== '"') this.fail('has a quote that is never closed')
    return { text, kind: 'quoted' }
  }

  command(): Command | undefined {
    this.skipBlanks()
    if (this.at >= this.text.length) return undefined
    const name = this.take(COMMAND_OPENING)?.[1] ?? this.fail('is not a command')
    const args: Argument[] = []
    for (let depth = 1; ;) {
      this.skipBlanks()
      const next = this.text[this.at]
      if (next !== '(' && next !== ')') {
        args.push({ line: this.line, ...this.argument() })
        continue
      }
      this.at++
      depth += next === '(' ? 1 : -1
      if (depth === 0) return { name: name.toLowerCase(), args }
      args.push({ text: next, kind: 'unquoted' })
    }
  }
}

export function parseCMake(text: string): Command[] {
  const lexer = new Lexer(text)
  const top: Command[] = []
  const open: Command[] = []
  for (let command = lexer.command(); command; command = lexer.command()) {
    const block = open.at(-1)
    if (block && command.name === `end${block.name}`) open.pop()
    else if (block?.name === 'if' && /^else(if)?$/.test(command.name)) block.clauses?.push({ head: command, body: [] })
    else {
      const body = block?.clauses?.at(-1)?.body ?? top
      body.push(command)
      if (!BLOCKS.has(command.name)) continue
      command.clauses = [{ head: { ...command }, body: [] }]
      if (open.push(command) > LIMITS.buildDepth) throw new UnreadableBuild('it nests too deeply')
    }
  }
  return top
}
