import fs from 'node:fs'
import path from 'node:path'
import { memoize } from '../../../model/collections.js'
import { PROBE_FILE } from '../../../model/diagnostic.js'
import { decode, realPath, treePath } from '../../../system/files.js'
import type { Clang } from '../binding.js'
import { isDeclaration, isRecord, Kind, TypeKind, type Cursor, type Pointer, type SourceLocation } from '../cursors.js'
import type { Access } from '../declarations.js'
import { MAIN_FILE } from '../translation-unit.js'
import type { ParseRequest } from '../unit.js'

const PRINTING = { anonymousTagLocations: 8, terse: 17, polish: 18 }
const VALUE_KIND = { integer: 1, float: 2 }

export interface Position {
  path: string
  line: number
  column: number
  offset: number
}

export interface NameScope {
  name: string
  abiNamespace?: string
  /** With inline namespaces. */
  fullName: string
  isDependent: boolean
}

const GLOBAL: NameScope = { name: '', fullName: '', isDependent: false }
export const qualify = (scope: string, name: string): string => (scope && name ? `${scope}::${name}` : scope || name)

/** Unnamed types are spelled with the place they stand at, which must not count as a difference. */
export const withoutPlaces = (text: string): string =>
  text.includes('(')
    ? text
        .replace(
          /(?:\w+::)*\((?:unnamed|anonymous|lambda)(?: (?:struct|union|class|enum))?(?: at .*?:\d+:\d+)?\)/g,
          '(unnamed)',
        )
        .replaceAll('(anonymous namespace)::', '')
    : text

/** Questions about the cursors of one translation unit. */
export class Reader {
  private readonly policy: Pointer
  private readonly scopes = new Map<Pointer, NameScope>()
  private readonly out = [new BigUint64Array(1), new Uint32Array(1), new Uint32Array(1), new Uint32Array(1)] as const

  constructor(
    readonly clang: Clang,
    readonly root: Cursor,
    readonly request: ParseRequest,
  ) {
    this.policy = clang.printingPolicy(root)
    clang.setPrinting(this.policy, PRINTING.anonymousTagLocations, 0)
    clang.setPrinting(this.policy, PRINTING.terse, 1)
    clang.setPrinting(this.policy, PRINTING.polish, 1)
  }

  dispose(): void {
    this.clang.disposePolicy(this.policy)
  }

  readonly pathOf = memoize((file: bigint): string => {
    const name = file === 0n ? MAIN_FILE : this.clang.fileName(file)
    return name === MAIN_FILE ? PROBE_FILE : treePath(this.request.cwd, realPath(path.resolve(this.request.cwd, name)))
  })

  /** One character a byte, as clang counts offsets. */
  readonly contentOf = memoize((file: string): string =>
    file === PROBE_FILE ? '' : fs.readFileSync(path.resolve(this.request.cwd, file), 'latin1'),
  )

  /** Where a location is written; inside a macro, where that is used or, if `inArguments`, where its argument stands. */
  decode(location: SourceLocation, inArguments = false): Position {
    const [file, line, column, offset] = this.out
    ;(inArguments ? this.clang.fileLocation : this.clang.expansionLocation)(location, file, line, column, offset)
    return { path: this.pathOf(file[0] ?? 0n), line: line[0] ?? 0, column: column[0] ?? 0, offset: offset[0] ?? 0 }
  }

  position(cursor: Cursor): Position {
    return this.decode(this.clang.location(cursor))
  }

  /** The source of a cursor, or with `upToName`, of what stands before its name. */
  sourceOf(cursor: Cursor, upToName = false): string {
    const { data0, data1, begin, end } = this.clang.extent(cursor)
    const from = this.decode({ data0, data1, raw: begin })
    const to = upToName ? this.position(cursor) : this.decode({ data0, data1, raw: end })
    return this.textBetween(from, to)
  }

  private textBetween(from: Position, to: Position): string {
    return decode(Buffer.from(this.contentOf(from.path).slice(from.offset, to.offset), 'latin1'))
  }

  /** libclang hands a comment over as bytes, which in a legacy code page are no UTF-8. */
  commentOf(cursor: Cursor): string {
    const text = this.clang.comment(cursor)
    if (!text.includes('\ufffd')) return text
    const { data0, data1, begin, end } = this.clang.commentRange(cursor)
    return this.textBetween(this.decode({ data0, data1, raw: begin }), this.decode({ data0, data1, raw: end }))
  }

  /** The same for every declaration of one entity. */
  identity(cursor: Cursor): Pointer {
    return this.clang.canonical(cursor).data0
  }

  print(cursor: Cursor): string {
    const printed = this.clang
      .print(cursor, this.policy)
      .replace(/("(?:[^"\\]|\\.)*")|\s+/g, (_, literal: string | undefined) => literal ?? ' ')
    return withoutPlaces(printed)
      .replace(/ ?\{ ?\}$/, '')
      .trim()
  }

  accessOf(cursor: Cursor): Access {
    return (['public', 'public', 'protected', 'private'] as const)[this.clang.access(cursor)] ?? 'public'
  }

  /** An unnamed struct or enum goes by the name of its typedef. */
  nameOf(cursor: Cursor): string {
    const isTag = isRecord(cursor) || cursor.kind === Kind.enum
    if (isTag && this.clang.isAnonymous(cursor)) return ''
    const name = this.clang.spelling(cursor)
    return isTag && name === '' ? (/\w+$/.exec(this.clang.typeSpelling(this.clang.type(cursor)))?.[0] ?? '') : name
  }

  /** The arguments that make a record a specialisation, with their angle brackets; else ''. */
  argumentsOf(record: Cursor): string {
    const type = this.clang.type(record)
    if (record.kind === Kind.classTemplate || type.kind === TypeKind.invalid || this.clang.argumentCount(type) < 0)
      return ''
    const spelling = this.clang.typeSpelling(this.clang.canonicalType(type))
    let depth = 0
    for (let index = spelling.length - 1; index > 0 && spelling.endsWith('>'); index--) {
      depth += spelling[index] === '>' ? 1 : spelling[index] === '<' ? -1 : 0
      if (depth > 0) continue
      // Older versions print the parameters of a partial specialisation by position.
      const nameAt = (position: string): string =>
        this.clang.spelling(this.clang.children(record)[Number(position)] ?? record)
      return spelling.slice(index).replace(/type-parameter-\d+-(\d+)/g, (_, position: string) => nameAt(position))
    }
    return ''
  }

  /** The scope that a namespace, record or function opens. */
  scopeIn(holder: Cursor): NameScope {
    if (!isDeclaration(holder)) return GLOBAL
    let scope = this.scopes.get(holder.data0)
    if (!scope) {
      const outer = this.scopeOf(holder)
      const isTransparent = holder.kind === Kind.linkage || holder.kind === Kind.unexposed
      const name = isTransparent ? '' : this.nameOf(holder) + (isRecord(holder) ? this.argumentsOf(holder) : '')
      const isInline = holder.kind === Kind.namespace && this.clang.isInlineNamespace(holder)
      const fullName = qualify(outer.fullName, name)
      scope = {
        name: isInline ? outer.name : qualify(outer.name, name),
        fullName,
        abiNamespace: isInline ? fullName : outer.abiNamespace,
        isDependent:
          outer.isDependent || holder.kind === Kind.classTemplate || holder.kind === Kind.partialSpecialisation,
      }
      this.scopes.set(holder.data0, scope)
    }
    return scope
  }

  scopeOf(cursor: Cursor): NameScope {
    return this.scopeIn(this.clang.parent(cursor))
  }

  qualifiedName(cursor: Cursor): string {
    return qualify(this.scopeOf(cursor).name, this.nameOf(cursor))
  }

  /** The number that a constant or default argument comes to. */
  evaluate(cursor: Cursor): string | undefined {
    const { clang } = this
    const result = clang.evaluate(cursor)
    if (!result) return undefined
    const kind = clang.valueKind(result)
    const integer = clang.isUnsignedValue(result) ? clang.unsignedValue : clang.signedValue
    const value =
      kind === VALUE_KIND.integer ? integer(result) : kind === VALUE_KIND.float ? clang.floatValue(result) : undefined
    clang.disposeValue(result)
    return value?.toString()
  }
}
