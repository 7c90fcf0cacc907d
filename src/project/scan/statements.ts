import { LIMITS } from '../../limits/index.js'
import { memoize, memoizeWeakly } from '../../model/collections.js'
import { lineCounter, macroNameOf, opensBranch, type Directive } from './directives.js'
import { outlineOf } from './outline.js'
import type { SourceFile } from './source-file.js'
import { Splitter, tidy, type Piece } from './split-code.js'
import { declaratorsIn, enumeratorsIn, flatten, wordsIn } from './statement-names.js'
import { conditionsOf, type Statement } from './statement.js'

const GENERIC = /\b(template|constexpr|consteval|auto)\b|CONSTEXPR/

interface Place {
  namespaces: string[]
  owners: string[]
  /** The heads of the blocks around it, and its access. */
  label: string
  isGeneric: boolean
}

/** Turns the pieces of a file into statements, those in classes and namespaces too. */
class StatementReader {
  readonly statements: Statement[] = []
  isTooDeep = false
  private readonly splitter: Splitter
  private readonly lineAt: (offset: number) => number

  constructor(private readonly file: SourceFile) {
    this.splitter = outlineOf(file).splitter()
    this.lineAt = lineCounter(file.code)
  }

  readAll(outer: Place, block?: Piece, depth = 0): void {
    this.isTooDeep ||= depth > LIMITS.braceDepth
    let place = outer
    for (const piece of this.isTooDeep ? [] : this.splitter.piecesIn(block)) {
      const { form, head, flat } = piece
      const label = `${place.label} ${head}`
      if (form === 'access') place = { ...outer, label: `${outer.label} ${head}` }
      else if (form === 'namespace')
        this.readAll({ ...place, namespaces: [...place.namespaces, ...wordsIn(flat)], label }, piece, depth + 1)
      else if (form === 'class') {
        const owners = [...place.owners, ...this.readClass(piece, place)]
        this.readAll({ ...place, owners, label, isGeneric: place.isGeneric || GENERIC.test(head) }, piece, depth + 1)
      } else this.read(piece, place)
    }
  }

  private readClass({ start, stop, end, close = end, flat }: Piece, place: Place): string[] {
    const tail = this.splitter.textBetween(close + 1, end)
    const names = [...declaratorsIn(flat.replace(/(?<!:):(?!:).*/, '')), ...declaratorsIn(flatten(tail))]
    this.add(place, 'other', names, start, stop + 1).head += tail
    return names
  }

  private read(piece: Piece, place: Place): void {
    const { form, start, stop, end, flat, callable } = piece
    if (callable) {
      const owners = place.owners.length > 0 || callable.hasResult ? place.owners : callable.owners
      const isPlain = callable.hasResult && !/\b(virtual|override|final)\b/.test(flat)
      this.add({ ...place, owners }, isPlain ? 'function' : 'other', isPlain ? [callable.name] : [], start, stop, end)
    } else if (form === 'other') this.readOther(piece, place)
    // After a result type, what looks like a macro call is a function with a name in capitals.
    else this.add(place, 'other', /\w[ *&]{1,8}\w+ ?@$/.test(flat) ? wordsIn(flat).slice(-1) : [], start, end)
  }

  private readOther({ start, stop, end, head, flat: flatHead }: Piece, place: Place): void {
    const text = end === stop ? head : this.splitter.textBetween(start, end)
    const flat = end === stop ? flatHead : flatten(text)
    const isAssertion = /^(static_assert|_Static_assert)\b/.test(text)
    const enumerators = /\benum\b(?! (class|struct)\b)[^({]{0,200}\{/.test(text) ? enumeratorsIn(text) : []
    const isUnknown = isAssertion || /^using (namespace|enum)\b/.test(text)
    const names = isUnknown ? [] : [...declaratorsIn(flat), ...enumerators]
    // A static member of a template, defined outside it, has nothing to do with its namesakes.
    const owner = /^template\b[^=#]{0,300}\b(\w+) +:: ?\w+ *(?:[=#]|$)/.exec(flat)?.[1]
    const own = owner === undefined ? place : { ...place, owners: [...place.owners, owner] }
    this.add(own, isAssertion ? 'assertion' : 'other', names, start, end)
  }

  private textOf(from: number, to: number): string {
    const code = this.file.code.slice(from, to)
    if (!code.includes('"')) return tidy(code)
    const written = this.file.text.slice(from, to)
    // Raw strings are blank in the code, and the spaces in any literal count.
    return tidy(code) + (written.includes('R"') ? written : (code.match(/"[^"\n]*"/g) ?? []).join(''))
  }

  private readonly conditionsUnder = memoize((branch: Directive | undefined) => conditionsOf(this.file, branch))

  private add(place: Place, kind: Statement['kind'], names: string[], from: number, to: number, end = to): Statement {
    const line = this.lineAt(from)
    const conditions = this.conditionsUnder(this.file.branchAt(line))
    const text = this.textOf(from, to)
    const statement = {
      kind,
      line,
      names,
      namespaces: place.namespaces,
      owners: place.owners,
      conditions,
      head: `${place.label}\n${conditions}\n${text}`,
      body: end > to ? this.textOf(to, end) : '',
      isGeneric: place.isGeneric || GENERIC.test(text),
    }
    this.statements.push(statement)
    return statement
  }

  readDirective(directive: Directive): void {
    const { name, argument, line, parent } = directive
    if (opensBranch(directive) || name === 'endif' || (name === 'pragma' && argument === 'once')) return
    const conditions = this.conditionsUnder(parent)
    const statement = unnamed(`\n${conditions}\n#${name} ${argument}`, kindOf(directive), line, conditions)
    if (statement.kind === 'macro') statement.names.push(macroNameOf(directive))
    this.statements.push(statement)
  }
}

function unnamed(head: string, kind: Statement['kind'] = 'other', line = 1, conditions = ''): Statement {
  return { kind, line, names: [], namespaces: [], owners: [], conditions, head, body: '', isGeneric: false }
}

function kindOf({ name, argument }: Directive): Statement['kind'] {
  if (name === 'define' || name === 'undef') return 'macro'
  if (/^(include|import)/.test(name)) return 'include'
  const onlyDiagnoses = /^(error|warning)$/.test(name) || /^((GCC|clang) diagnostic|warning)\b/.test(argument)
  return onlyDiagnoses ? 'assertion' : 'other'
}

/** Each statement repeats the conditions above it, which must not add up to the square of the file. */
function hasEndlessConditions({ directives }: SourceFile): boolean {
  const depths = new Map<Directive | undefined, number>()
  for (const branch of directives.filter(opensBranch)) {
    depths.set(branch, (depths.get(branch.previous ?? branch.parent) ?? 0) + 1)
    if ((depths.get(branch) ?? 0) > LIMITS.outlinedBranches) return true
  }
  return false
}

function split(file: SourceFile): Statement[] {
  const wholeFile = (): Statement => unnamed(`\n\n${file.essence()}`)
  if (hasEndlessConditions(file)) return [wholeFile()]
  const reader = new StatementReader(file)
  // Where two branches open one block, its members could belong to either head.
  const isPaired = file.braces().strays.length === 0
  if (isPaired) reader.readAll({ namespaces: [], owners: [], label: '', isGeneric: false })
  if (!isPaired || reader.isTooDeep) reader.statements.splice(0, Infinity, wholeFile())
  for (const directive of file.directives) reader.readDirective(directive)
  // The body lacks these, and so do its pieces.
  const linkages = (file.code.match(/extern\s*"C(\+\+)?"/g) ?? []).map((text) => unnamed(text, 'assertion'))
  return [...reader.statements, ...linkages].sort((a, b) => a.line - b.line)
}

/** A file in pieces. They only choose what to compile; what they get wrong must err towards compiling more. */
export const statementsOf = memoizeWeakly(split)
