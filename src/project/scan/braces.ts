import { blank, DIRECTIVE, LITERAL } from '../../model/lexical.js'
import { lineCounter, type Directive } from './directives.js'

/** The braces of a file. Where several branches of one `#if` open or close a block, the first of them counts. */
export interface Braces {
  /** The code without directives, literals and `extern "C"` wrappers. Offsets are kept. */
  body: string
  /** Where each block closes, by the offset at which it opens. */
  closers: Map<number, number>
  /** The offsets of the braces without a partner, ascending. */
  strays: number[]
  /** How many blocks stand around the directive on a line. One that never closes does not count. */
  depthAt: (line: number) => number
}

interface Block {
  offset: number
  isWrapper: boolean
  outer?: Block
}

const TOKEN = new RegExp(String.raw`extern\s*"C(?:\+\+)?"\s*\{|${LITERAL}|[{}]`, 'g')

class Nesting {
  readonly closers = new Map<number, number>()
  private readonly blockAt = new Map<number, Block>()
  readonly strays = new Set<number>()
  private innermost?: Block
  /** For each open `#if`: the innermost block before it, and after the first of its branches that changed that. */
  private readonly conditionals: { before?: Block; after?: Block; isOff: boolean }[] = []

  pass({ name, argument, line }: Directive): void {
    if (this.innermost) this.blockAt.set(line, this.innermost)
    if (name.startsWith('if'))
      this.conditionals.push({ before: this.innermost, after: this.innermost, isOff: argument === '0' })
    const conditional = /^(el|endif)/.test(name) ? this.conditionals.at(-1) : undefined
    if (!conditional) return
    if (conditional.after === conditional.before && !conditional.isOff) conditional.after = this.innermost
    conditional.isOff = false
    this.innermost = name === 'endif' ? this.conditionals.pop()?.after : conditional.before
  }

  readonly depthAt = (line: number): number => {
    let depth = 0
    for (let block = this.blockAt.get(line); block; block = block.outer) depth += Number(this.closers.has(block.offset))
    return depth
  }

  open(offset: number, isWrapper: boolean): void {
    this.innermost = { offset, isWrapper, outer: this.innermost }
    if (!isWrapper) this.strays.add(offset)
  }

  /** Returns the block that ends here. */
  close(offset: number): Block | undefined {
    const block = this.innermost
    this.innermost = block?.outer
    if (block && this.strays.delete(block.offset)) this.closers.set(block.offset, offset)
    else if (!block?.isWrapper) this.strays.add(offset)
    return block
  }
}

export function readBraces(code: string, directives: readonly Directive[]): Braces {
  const nesting = new Nesting()
  const lineAt = lineCounter(code)
  let next = 0
  const passDirectivesAbove = (line: number): void => {
    for (let one = directives[next]; one && one.line < line; one = directives[++next]) nesting.pass(one)
  }
  const body = code.replace(DIRECTIVE, blank).replace(TOKEN, (token, offset: number) => {
    if (/^["']/.test(token)) return blank(token)
    passDirectivesAbove(lineAt(offset + token.length))
    if (token === '}') return nesting.close(offset)?.isWrapper ? ' ' : token
    nesting.open(offset, token !== '{')
    return token === '{' ? token : blank(token)
  })
  passDirectivesAbove(Infinity)
  return { body, closers: nesting.closers, strays: [...nesting.strays], depthAt: nesting.depthAt }
}
