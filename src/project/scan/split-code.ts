import type { Braces } from './braces.js'
import { flatten, functionIn, type Callable } from './statement-names.js'

/** One declaration or member, by its offsets in the file. */
export interface Piece {
  /** `macro` stands alone on its line, `macro-call` has a body, and `access` is a label such as `public:`. */
  form: 'namespace' | 'class' | 'function' | 'macro' | 'macro-call' | 'access' | 'other'
  start: number
  /** The first `;` or `{` outside parentheses. */
  stop: number
  /** The partner of that `{`. */
  close?: number
  end: number
  /** The text up to `stop`, on one line. */
  head: string
  /** The head, flattened. */
  flat: string
  callable?: Callable
}

const ACCESS = /(public|protected|private)\s*:(?!:)/y
/** A macro alone on its line, as one that opens a namespace; not the result type of a function below it. */
const LONE_MACRO = /[A-Z_][A-Z\d_]+(?:\([^\n;{}]*\))?[ \t]*\n(?!\s*(?:\{|\w+\s*\())/y
const SPACE = /[\s;]*/y
const PLAIN_TEXT = /[^;{()]*/y

export const tidy = (text: string): string => text.trim().replace(/\s{2,}|[^\S ]/g, ' ')

/** Cuts code into declarations, one level at a time. */
export class Splitter {
  private readonly body: string
  private readonly closers: ReadonlyMap<number, number>

  constructor({ body, closers, strays }: Braces) {
    // A brace without a partner only ends a statement.
    this.body = [-1, ...strays].map((after, index) => body.slice(after + 1, strays[index])).join(';')
    this.closers = closers
  }

  /** The pieces in the block of another, or else those of the file. */
  piecesIn(outer?: Piece): Piece[] {
    const to = outer?.close ?? this.body.length
    const pieces: Piece[] = []
    for (let at = this.skip(SPACE, outer ? outer.stop + 1 : 0); at < to;) {
      const piece = this.readLabel('access', ACCESS, at) ?? this.readLabel('macro', LONE_MACRO, at) ?? this.read(at, to)
      pieces.push(piece)
      at = this.skip(SPACE, Math.max(piece.end, at + 1))
    }
    return pieces
  }

  /** On one line, without literals. */
  textBetween(from: number, to: number): string {
    return tidy(this.body.slice(from, to))
  }

  /** Past a match of the pattern at this offset, if there is one. */
  private skip(pattern: RegExp, at: number): number {
    pattern.lastIndex = at
    return pattern.test(this.body) ? pattern.lastIndex : at
  }

  private readLabel(form: Piece['form'], pattern: RegExp, start: number): Piece | undefined {
    const end = this.skip(pattern, start)
    return end > start ? { form, start, stop: end, end, head: this.textBetween(start, end), flat: '' } : undefined
  }

  private nextStop(from: number, to: number): number {
    for (let at = this.skip(PLAIN_TEXT, from), depth = 0; at < to; at = this.skip(PLAIN_TEXT, at + 1)) {
      const char = this.body[at]
      if (char === '(') depth++
      else if (char === ')') depth--
      else if (depth <= 0) return at
    }
    return to
  }

  private semicolonAfter(from: number, to: number): number {
    let stop = from
    while (stop < to && this.body[stop] === '{') stop = this.nextStop((this.closers.get(stop) ?? to) + 1, to)
    return stop
  }

  /** Past a function's body, which in a constructor may follow initialisers in braces. */
  private endOfBody(stop: number, to: number): number {
    let end = stop
    for (let open = stop; this.closers.has(open); open = this.nextStop(end, to)) {
      end = (this.closers.get(open) ?? to) + 1
      if (this.skip(/\s*(,|\{|\.\.\.|catch\b)/y, end) === end) break
    }
    return end
  }

  private read(start: number, to: number): Piece {
    const stop = this.nextStop(start, to)
    const close = this.closers.get(stop)
    const head = this.textBetween(start, stop)
    const flat = flatten(head)
    const piece = (form: Piece['form'], end: number, callable?: Callable): Piece => ({
      form,
      start,
      stop,
      close,
      end,
      head,
      flat,
      callable,
    })
    if (close !== undefined && /\bnamespace\b[\w\s:@]{0,200}$/.test(flat)) return piece('namespace', close + 1)
    const callable = /^(typedef|using|static_assert|_Static_assert)\b/.test(flat) ? undefined : functionIn(flat)
    if (callable) return piece('function', this.endOfBody(stop, to), callable)
    if (close === undefined) return piece('other', this.semicolonAfter(stop, to))
    const isTagged = /\b(class|struct|union|enum)\b/.test(flat)
    if (!isTagged && flat.endsWith('@') && !flat.includes('=')) return piece('macro-call', close + 1)
    return piece(isTagged && !/\benum\b|=/.test(flat) ? 'class' : 'other', this.semicolonAfter(stop, to))
  }
}
