import { groupBy, uniqueBy } from '../../../model/collections.js'
import { isSource } from '../../../model/paths.js'
import { isDeclaration, isFunction, Kind, type Cursor } from '../cursors.js'
import { hasExternalLinkage } from './read-function.js'
import type { Reader } from './reader.js'
import type { Definition, Prototype } from '../usage.js'

const EXTERN_STORAGE = 2
const OLD_INLINE_FLAG = /^-(std=(c|gnu)(89|90)|ansi|fgnu89-inline)$/

/** Reads what the functions and variables of one file ask of the linker. */
export class SymbolReader {
  private readonly cursors: Cursor[] = []

  constructor(private readonly reader: Reader) {}

  /** Takes a function or a variable at namespace scope. */
  add(cursor: Cursor): void {
    const { reader } = this
    if (cursor.kind === Kind.functionTemplate || !hasExternalLinkage(reader, cursor)) return
    if (!reader.scopeOf(cursor).isDependent) this.cursors.push(cursor)
  }

  prototypes(): Prototype[] {
    const { reader } = this
    const { clang } = reader
    const declared = this.cursors.filter(
      (cursor) =>
        cursor.kind === Kind.function &&
        reader.scopeOf(cursor).fullName === '' &&
        !isDeclaration(clang.definition(cursor)) &&
        !clang.isInlined(cursor) &&
        !/\b_*asm_*\s*\(/.test(reader.sourceOf(cursor)),
    )
    return uniqueBy(declared, (cursor) => reader.identity(cursor)).flatMap((cursor) => {
      const name = clang.spelling(cursor)
      const { data0, data1, begin, end } = clang.extent(cursor)
      const [from, to] = [reader.decode({ data0, data1, raw: begin }), reader.decode({ data0, data1, raw: end })]
      const rest = /^[^;{}#]{0,400};/.exec(reader.contentOf(to.path).slice(to.offset, to.offset + 401))?.[0] ?? ''
      const last = to.line + rest.split('\n').length - 1
      return /^\w+$/.test(name) ? { name, line: reader.position(cursor).line, first: from.line, last } : []
    })
  }

  definedSymbols(): string[] {
    const { clang, request } = this.reader
    if (!isSource(request.usageOf ?? '')) return []
    return this.cursors.filter((one) => isFunction(one) && clang.isDefinition(one)).map((one) => clang.mangling(one))
  }

  definitions(): Definition[] {
    const { reader } = this
    return [...groupBy(this.cursors, (cursor) => reader.identity(cursor)).values()].flatMap((declarations) => {
      const cursor = declarations.find((one) => this.isDefinition(one))
      const kind = cursor && this.kindOf(cursor, declarations)
      if (!cursor || !kind) return []
      return {
        name: reader.qualifiedName(cursor),
        line: reader.position(cursor).line,
        kind,
        type: isFunction(cursor)
          ? reader.clang.typeSpelling(reader.clang.canonicalType(reader.clang.type(cursor))).replace(/^[^(]*/, '')
          : '',
        leader: reader.sourceOf(cursor, true),
      }
    })
  }

  private isDefinition(cursor: Cursor): boolean {
    const { clang, request } = this.reader
    const isTentative =
      cursor.kind === Kind.variable && request.language === 'c' && clang.storageClass(cursor) !== EXTERN_STORAGE
    return isTentative || clang.isDefinition(cursor)
  }

  private kindOf(cursor: Cursor, declarations: Cursor[]): Definition['kind'] | undefined {
    const { reader } = this
    if (reader.clang.isInlined(cursor))
      return reader.request.language === 'c' ? this.kindOfInline(cursor, declarations) : undefined
    // libclang cannot tell an inline or weak variable.
    const leader = reader.sourceOf(cursor, true)
    const isInstantiated = isDeclaration(reader.clang.specialisedTemplate(cursor)) && !/^template\s*<\s*>/.test(leader)
    const mayBeMerged =
      isInstantiated ||
      leader === '' ||
      /\binline\b/.test(leader) ||
      /\b(constexpr|delete)\b/.test(reader.print(cursor)) ||
      declarations.some((one) => /\b_*(weak|selectany|common)_*\b/.test(this.attributesOf(one)))
    if (mayBeMerged) return undefined
    return isFunction(cursor) ? 'function' : 'variable'
  }

  private attributesOf(cursor: Cursor): string {
    const { reader } = this
    const attributes = reader.clang.children(cursor).filter(({ kind }) => kind >= 400 && kind < 500)
    return attributes.map((attribute) => reader.sourceOf(attribute)).join(' ')
  }

  /** In C99, one declaration that is `extern` or not `inline` makes the definition external. GNU C89 has it reversed. */
  private kindOfInline(definition: Cursor, declarations: Cursor[]): Definition['kind'] | undefined {
    const { reader } = this
    const { clang } = reader
    const attributes = declarations.map((one) => this.attributesOf(one)).join(' ')
    const isExtern = (cursor: Cursor): boolean => clang.storageClass(cursor) === EXTERN_STORAGE
    if (attributes.includes('gnu_inline') || reader.request.args.some((flag) => OLD_INLINE_FLAG.test(flag)))
      return isExtern(definition) ? undefined : 'extern-inline'
    const all = [clang.canonical(definition), ...declarations]
    if (all.some((one) => isExtern(one) || !/\binline\b/.test(reader.print(one)))) return 'extern-inline'
    return attributes.includes('always_inline') ? undefined : 'only-inline'
  }
}
