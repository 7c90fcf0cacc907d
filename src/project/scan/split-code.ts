import { lineCounter, opensBranch } from './directives.js'
import type { SourceFile } from './source-file.js'
import { declaratorsIn, enumeratorsIn, flatten, functionIn, wordsIn } from './statement-names.js'
import { conditionsOf, type Statement } from './statement.js'

interface Place {
  namespaces: string[]
  owners: string[]
  /** The heads of the blocks around it, and its access. */
  label: string
  isGeneric: boolean
}

const MAX_DEPTH = 64
const GENERIC = /\b(template|constexpr|consteval|auto)\b|\b\w*CONSTEXPR\w*\b/
const ACCESS = /(public|protected|private)\s*:(?!:)/y
/** A macro alone on its line, as one that opens a namespace; not the result type of a function below it. */
const LONE_MACRO = /[A-Z_][A-Z\d_]+(?:\([^\n;{}]*\))?[ \t]*\n(?!\s*(?:\{|\w+\s*\())/y

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** Where each opening brace closes; undefined if they do not pair up, as when two branches open one block. */
function pairBraces(body: string): Map<number, number> | undefined {
  const pairs = new Map<number, number>()
  const open: number[] = []
  for (const { 0: brace, index } of body.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index)
    else if (open.length === 0) return undefined
    else pairs.set(open.pop() ?? 0, index)
    if (open.length > MAX_DEPTH) return undefined
  }
  return open.length === 0 ? pairs : undefined
}

class Splitter {
  readonly statements: Statement[] = []
  private readonly body: string
  private readonly lineAt: (offset: number) => number
  private nextDirective = 0

  constructor(
    private readonly file: SourceFile,
    private readonly braces: ReadonlyMap<number, number>,
  ) {
    this.body = file.body()
    this.lineAt = lineCounter(this.body)
  }

  split(from: number, to: number, outer: Place): void {
    let place = outer
    for (let at = this.skipSpace(from); at < to; at = this.skipSpace(at)) {
      const label = this.matchAt(ACCESS, at)
      const macro = label ?? this.matchAt(LONE_MACRO, at)
      if (label) place = { ...outer, label: `${outer.label} ${tidy(label)}` }
      else if (macro) this.add(place, 'other', [], at, at + macro.length)
      at = macro ? at + macro.length : this.readStatement(at, to, place)
    }
  }

  private matchAt(pattern: RegExp, at: number): string | undefined {
    pattern.lastIndex = at
    return pattern.exec(this.body)?.[0]
  }

  private skipSpace(at: number): number {
    return at + (this.matchAt(/[\s;]*/y, at)?.length ?? 0)
  }

  /** The next `;` or `{` outside parentheses. */
  private nextStop(from: number, to: number): number {
    for (let at = from, depth = 0; at < to; at++) {
      const char = this.body[at]
      if (depth <= 0 && (char === ';' || char === '{')) return at
      if (char === '(') depth++
      else if (char === ')') depth--
    }
    return to
  }

  private semicolonAfter(from: number, to: number): number {
    let stop = this.nextStop(from, to)
    while (stop < to && this.body[stop] === '{') stop = this.nextStop((this.braces.get(stop) ?? to) + 1, to)
    return stop
  }

  /** Past a function's body, which in a constructor may follow initialisers in braces. */
  private endOfBody(stop: number, to: number): number {
    let end = stop
    for (let open = stop; this.braces.has(open); open = this.nextStop(end, to)) {
      end = (this.braces.get(open) ?? to) + 1
      if (!this.matchAt(/\s*(,|\{|\.\.\.|catch\b)/y, end)) break
    }
    return end
  }

  private readStatement(start: number, to: number, place: Place): number {
    const stop = this.nextStop(start, to)
    const close = this.braces.get(stop)
    const head = tidy(this.body.slice(start, stop))
    const flat = flatten(head)
    const callable = functionIn(flat)
    if (close !== undefined && /\bnamespace\b[\w\s:@]{0,200}$/.test(flat)) {
      const namespaces = [...place.namespaces, ...wordsIn(flat)]
      this.split(stop + 1, close, { ...place, namespaces, label: `${place.label} ${head}` })
      return close + 1
    }
    if (callable && !/^(typedef|using|static_assert|_Static_assert)\b/.test(flat)) {
      const owners = place.owners.length > 0 || callable.hasResult ? place.owners : callable.owners
      const isPlain = callable.hasResult && !/\b(virtual|override|final)\b/.test(flat)
      const end = this.endOfBody(stop, to)
      const [kind, names] = isPlain ? (['function', [callable.name]] as const) : (['other', []] as const)
      this.add({ ...place, owners }, kind, [...names], start, stop, end)
      return Math.max(end, start + 1)
    }
    const isTagged = /\b(class|struct|union|enum)\b/.test(flat)
    if (close !== undefined && !isTagged && flat.endsWith('@') && !flat.includes('=')) {
      // A macro call with a body or, after a result type, a function with a name in capitals.
      this.add(place, 'other', /\w[ *&]{1,8}\w+ ?@$/.test(flat) ? wordsIn(flat).slice(-1) : [], start, close + 1)
      return close + 1
    }
    const end = this.semicolonAfter(stop, to)
    if (close !== undefined && isTagged && !/\benum\b|=/.test(flat)) this.readClass(start, stop, end, place)
    else this.readOther(start, end, place)
    return Math.max(end, start + 1)
  }

  private readClass(start: number, open: number, end: number, place: Place): void {
    const close = this.braces.get(open) ?? end
    const [head, tail] = [tidy(this.body.slice(start, open)), tidy(this.body.slice(close + 1, end))]
    const names = [...declaratorsIn(flatten(head).replace(/(?<!:):(?!:).*/, '')), ...declaratorsIn(flatten(tail))]
    this.add(place, 'other', names, start, open + 1).head += tail
    const label = `${place.label} ${head}`
    const isGeneric = place.isGeneric || GENERIC.test(head)
    this.split(open + 1, close, { ...place, owners: [...place.owners, ...names], label, isGeneric })
  }

  private readOther(start: number, end: number, place: Place): void {
    const text = tidy(this.body.slice(start, end))
    const isAssertion = /^(static_assert|_Static_assert)\b/.test(text)
    const enumerators = /\benum\b(?! (class|struct)\b)[^({]{0,200}\{/.test(text) ? enumeratorsIn(text) : []
    const isUnknown = isAssertion || /^using (namespace|enum)\b/.test(text)
    const flat = flatten(text)
    const names = isUnknown ? [] : [...declaratorsIn(flat), ...enumerators]
    // A static member of a template, defined outside it, has nothing to do with its namesakes.
    const owner = /^template\b[^=#]{0,300}\b(\w+) +:: ?\w+ *(?:[=#]|$)/.exec(flat)?.[1]
    const owners = owner === undefined ? place.owners : [...place.owners, owner]
    this.add({ ...place, owners }, isAssertion ? 'assertion' : 'other', names, start, end)
  }

  private conditionsAt(line: number): string {
    const { directives } = this.file
    while ((directives[this.nextDirective]?.line ?? Infinity) < line) this.nextDirective++
    const last = directives[this.nextDirective - 1]
    return conditionsOf(this.file, last && opensBranch(last) ? last : last?.parent)
  }

  private textOf(from: number, to: number): string {
    const written = this.file.text.slice(from, to)
    // Raw strings are blank in the code, and the spaces in any literal count.
    const literals = written.includes('R"') ? [written] : (this.file.code.slice(from, to).match(/"[^"\n]*"/g) ?? [])
    return tidy(this.file.code.slice(from, to)) + literals.join('')
  }

  private add(place: Place, kind: Statement['kind'], names: string[], from: number, to: number, end = to): Statement {
    const line = this.lineAt(from)
    const conditions = this.conditionsAt(line)
    const text = this.textOf(from, to)
    const statement = {
      kind,
      line,
      names,
      namespaces: place.namespaces,
      owners: place.owners,
      conditions,
      head: `${place.label}\n${conditions}\n${text}`,
      body: this.textOf(to, end),
      isGeneric: place.isGeneric || GENERIC.test(text),
    }
    this.statements.push(statement)
    return statement
  }
}

/** The declarations and members in a file's code; undefined if its blocks cannot be told apart. */
export function splitCode(file: SourceFile): Statement[] | undefined {
  const braces = pairBraces(file.body())
  const splitter = braces && new Splitter(file, braces)
  splitter?.split(0, file.body().length, { namespaces: [], owners: [], label: '', isGeneric: false })
  return splitter?.statements
}
