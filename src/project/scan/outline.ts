import { LIMITS } from '../../limits/index.js'
import { lazy, memoizeWeakly, unique } from '../../model/collections.js'
import { lineCounter } from './directives.js'
import type { SourceFile } from './source-file.js'
import { Splitter, type Piece } from './split-code.js'
import { enumeratorsIn, namesDeclaredBy, wordsIn, type Declared, type NameKind } from './statement-names.js'

/** How much a file says of a name. */
export const RANK: Record<NameKind, number> = { namespace: 0, forward: 1, definition: 2 }

/** What a file's text seems to declare, in every conditional branch. It proposes, and a compiler confirms. */
export class Outline {
  constructor(private readonly file: SourceFile) {}

  readonly splitter = lazy(() => new Splitter(this.file.braces()))

  /** The pieces outside classes and functions, in the order of the text, each with the namespaces around it. */
  private atNamespaceScope(outer?: Piece, scope: string[] = [], depth = 0): { piece: Piece; scope: string[] }[] {
    return this.splitter()
      .piecesIn(outer)
      .flatMap((piece) => [
        { piece, scope },
        ...(piece.form === 'namespace' && depth < LIMITS.braceDepth
          ? this.atNamespaceScope(piece, [...scope, ...wordsIn(piece.flat)], depth + 1)
          : []),
      ])
  }

  private declaredBy(piece: Piece): Declared[] {
    const { form, stop, close, end, flat } = piece
    // What only the end of its block stops is a run of macros.
    if (form === 'macro' || form === 'access' || this.file.body()[stop] === '}') return []
    const own = namesDeclaredBy(piece.head, flat, close === undefined ? 'alone' : 'before-block')
    if (close === undefined || (form !== 'class' && form !== 'other')) return own
    const isEnum = /\benum\b/.test(flat)
    const enumerators = isEnum ? enumeratorsIn(this.splitter().textBetween(stop, close)) : []
    const tail = this.splitter().textBetween(close + 1, end)
    return [
      ...own,
      ...enumerators.map((name): Declared => [name, 'definition']),
      ...(tail === '' ? [] : namesDeclaredBy(tail, undefined, 'after-block')),
    ]
  }

  /** The names at namespace scope and the macros, each with the most that the file says of it. */
  readonly names = lazy((): ReadonlyMap<string, NameKind> => {
    const names = new Map<string, NameKind>()
    for (const { piece } of this.atNamespaceScope()) {
      for (const [name, kind] of this.declaredBy(piece))
        if (RANK[kind] >= RANK[names.get(name) ?? 'namespace']) names.set(name, kind)
    }
    for (const { name } of this.file.defines()) names.set(name, 'definition')
    return names
  })

  /** A function's prototype counts as its definition: only a tag can be a forward declaration. */
  defines(name: string): boolean {
    return this.names().get(name) === 'definition'
  }

  /** As anything but a namespace. */
  declares(name: string): boolean {
    return (this.names().get(name) ?? 'namespace') !== 'namespace'
  }

  readonly definedNames = lazy(() => [...this.names().keys()].filter((name) => this.defines(name)))

  /** As `ns::name`, without macros. A namespace that a macro opens is not seen. */
  readonly qualifiedNames = lazy((): string[] =>
    unique(
      this.atNamespaceScope().flatMap(({ piece, scope }) => {
        const declared = this.declaredBy(piece).slice(0, /\benum (class|struct)\b/.test(piece.flat) ? 1 : undefined)
        return declared.map(([name]) => [...scope, name].join('::'))
      }),
    ),
  )

  /** The functions with a body at namespace scope that are not `static`. `key` has the name of a member's class too. */
  readonly functionBodies = lazy((): { name: string; key: string; line: number }[] => {
    const lineAt = lineCounter(this.file.code)
    return this.atNamespaceScope().flatMap(({ piece: { callable, close, flat, stop } }) => {
      if (!callable || (close === undefined && !/= ?default$/.test(flat)) || /\bstatic\b/.test(flat)) return []
      return { name: callable.name, key: `${callable.owners.at(-1) ?? ''} ${callable.name}`, line: lineAt(stop) }
    })
  })

  /** The names that it declares as a struct or class, and as nothing else. */
  readonly plainClasses = lazy((): Set<string> => {
    const declared = this.atNamespaceScope().flatMap(({ piece }) => {
      const isClass =
        /^(struct|class)\b/.test(piece.head) && /^\w+( [A-Z_][A-Z\d_]+)* \w+( final)?( ?:.*)?$/.test(piece.flat)
      return this.declaredBy(piece).map(([name], index) => ({ name, isClass: isClass && index === 0 }))
    })
    const others = new Set(declared.flatMap(({ name, isClass }) => (isClass ? [] : name)))
    return new Set(declared.map(({ name }) => name).filter((name) => !others.has(name)))
  })

  /** The names that are declared on some lines, or in a declaration that reaches into them. Bodies are left out. */
  namesDeclaredAt(lines: ReadonlySet<number>): Set<string> {
    const lineAt = lineCounter(this.file.code)
    const touches = (from: number, to: number): boolean => {
      for (let line = lineAt(from), last = lineAt(to); line <= last; line++) if (lines.has(line)) return true
      return false
    }
    const isTouched = ({ form, start, stop, close, end }: Piece): boolean =>
      touches(start, form === 'other' ? end : stop) || (form === 'class' && touches(close ?? end, end))
    const declared = this.atNamespaceScope()
      .map(({ piece }) => piece)
      .filter(isTouched)
      .flatMap((piece) => this.declaredBy(piece))
    return new Set(declared.flatMap(([name, kind]) => (kind === 'namespace' ? [] : name)))
  }

  /** The statement around a line, also inside a function, as far as line ends show it. */
  statementAt(line: number): string {
    const lines = this.file.bodyLines()
    const isEnd = (index: number): boolean => /[;{}]\s*$|^\s*$/.test(lines[index] ?? '')
    let [first, last] = [line - 1, line - 1]
    while (line - first < LIMITS.clientStatementLines && !isEnd(first - 1)) first--
    while (last - line < LIMITS.clientStatementLines && !isEnd(last)) last++
    return lines.slice(first, last + 1).join(' ')
  }

  /** How many blocks are open at the directive on a line. */
  depthAt(line: number): number {
    return this.file.braces().depthAt(line)
  }
}

export const outlineOf = memoizeWeakly((file: SourceFile) => new Outline(file))
