import { unique } from '../../../model/collections.js'
import { isDeclaration, isRecord, Kind, TypeKind, type ClangType, type Cursor, type Pointer } from '../cursors.js'
import type { Type } from '../declarations.js'
import { known } from './read-common.js'
import { withoutPlaces, type Reader } from './reader.js'

const isFunctionType = ({ kind }: ClangType): boolean => kind === TypeKind.function || kind === TypeKind.unprototyped
const isArrayType = ({ kind }: ClangType): boolean =>
  kind === TypeKind.array || kind === TypeKind.openArray || kind === TypeKind.dependentArray
const POINTER_SIGNS: Record<number, string> = {
  [TypeKind.pointer]: '*',
  [TypeKind.lvalue]: '&',
  [TypeKind.rvalue]: '&&',
}

/** The type alone, without a declared name. */
const abstractOf = (declarator: string): string => declarator.replace(/ ?@/, '')

/** Turns clang's types into ones that can be compared between two parses and written into client code. */
export class TypeReader {
  private readonly known = new Map<Pointer, Type>()
  private readonly inlineNamespaces = new Set<string>()

  constructor(readonly reader: Reader) {}

  noteInlineNamespace(name: string): void {
    this.inlineNamespaces.add(name)
  }

  private plain(type: ClangType): string {
    const text = withoutPlaces(this.reader.clang.typeSpelling(type)).replace(/type-parameter-(\d+)-(\d+)/g, '$$$1_$2')
    return text.includes('::')
      ? text.replace(/(\w+)::/g, (part, name: string) =>
          this.inlineNamespaces.has(name) || /^__(cxx11|1)$/.test(name) ? '' : part,
        )
      : text
  }

  read(type: ClangType): Type {
    let result = this.known.get(type.data0)
    if (!result) {
      result = this.describe(type)
      this.known.set(type.data0, result)
    }
    return result
  }

  private describe(type: ClangType): Type {
    const { clang } = this.reader
    const canonical = clang.canonicalType(type)
    const mentions: string[] = []
    const declarator = this.declare(type, '@', mentions)
    const callee = canonical.kind === TypeKind.pointer ? clang.pointee(canonical) : canonical
    const declaration = clang.typeDeclaration(canonical)
    const names = isRecord(declaration) || declaration.kind === Kind.enum ? this.reader.qualifiedName(declaration) : ''
    return {
      canonical: this.plain(canonical).replace(/\b(struct|union|enum|class) /g, ''),
      declarator,
      category: this.categoryOf(canonical, callee),
      mentions: unique(mentions),
      ...(declarator.includes('$') && { written: this.plain(type) }),
      integer: this.integerOf(canonical),
      ...(names && { names }),
      ...(isFunctionType(callee) && { signature: this.signatureOf(type, callee) }),
    }
  }

  private integerOf(canonical: ClangType): Type['integer'] {
    const { kind } = canonical
    const isEnum = kind === TypeKind.enum
    if (!isEnum && (kind < TypeKind.firstUnsigned || kind > TypeKind.lastSigned)) return undefined
    const size = known(this.reader.clang.sizeOf(canonical))
    return size === undefined ? undefined : { size, ...(!isEnum && { isSigned: kind >= TypeKind.firstSigned }) }
  }

  /** Looks through aliases by hand, so that the parameters keep theirs. */
  private signatureOf(type: ClangType, canonical: ClangType): Type['signature'] {
    const { clang } = this.reader
    const pointee = clang.pointee(type)
    const written = [type, pointee].find(
      (candidate) => candidate.kind !== TypeKind.invalid && clang.parameterCount(candidate) >= 0,
    )
    const declaration = clang.typeDeclaration(type)
    if (!written && (declaration.kind === Kind.typedef || declaration.kind === Kind.alias))
      return this.read(clang.aliasedType(declaration)).signature
    const callee = written ?? canonical
    return {
      result: this.read(clang.returnType(callee)),
      parameters: this.parametersOf(callee).map((parameter) => this.read(parameter)),
    }
  }

  parametersOf(type: ClangType): ClangType[] {
    const { clang } = this.reader
    return Array.from({ length: Math.max(0, clang.parameterCount(type)) }, (_, index) =>
      clang.parameterType(type, index),
    )
  }

  private categoryOf(canonical: ClangType, callee: ClangType): Type['category'] {
    const { kind } = canonical
    if (kind >= TypeKind.firstArithmetic && kind <= TypeKind.lastArithmetic) return 'arithmetic'
    if (isFunctionType(callee)) return 'callback'
    if (isArrayType(canonical)) return 'array'
    return (
      (['void', 'pointer', 'lvalue', 'rvalue', 'record', 'enum'] as const).find((name) => TypeKind[name] === kind) ??
      'other'
    )
  }

  /** Writes `inner` as a declaration of this type, naming everything in full. */
  private declare(type: ClangType, inner: string, mentions: string[]): string {
    const { clang } = this.reader
    const qualifiers = `${clang.isConstType(type) ? 'const ' : ''}${clang.isVolatileType(type) ? 'volatile ' : ''}`
    const sign = POINTER_SIGNS[type.kind]
    if (sign) {
      const pointee = clang.pointee(type)
      const pointer = `${sign}${qualifiers}${inner}`
      return this.declare(pointee, isFunctionType(pointee) || isArrayType(pointee) ? `(${pointer})` : pointer, mentions)
    }
    if (type.kind === TypeKind.array || type.kind === TypeKind.openArray) {
      return this.declare(
        clang.element(type),
        `${inner}[${type.kind === TypeKind.array ? clang.arraySize(type) : ''}]`,
        mentions,
      )
    }
    if (isFunctionType(type)) {
      const parameters = this.parametersOf(type).map((parameter) => abstractOf(this.declare(parameter, '@', mentions)))
      if (type.kind === TypeKind.function && clang.isVariadic(type)) parameters.push('...')
      return this.declare(clang.returnType(type), `${inner}(${parameters.join(', ') || 'void'})`, mentions)
    }
    const name = this.nameOf(type.kind === TypeKind.elaborated ? clang.namedType(type) : type, mentions)
    if (name) return `${qualifiers}${name} ${inner}`

    const canonical = clang.canonicalType(type)
    if (canonical.data0 !== type.data0) return this.declare(canonical, inner, mentions)
    const text = this.plain(canonical)
    const memberPointer = /::\*(?: ?const)?(?=\))/
    return memberPointer.test(text) ? text.replace(memberPointer, `$& ${inner}`) : `${text} ${inner}`
  }

  private nameOf(type: ClangType, mentions: string[]): string | undefined {
    const { reader } = this
    const { clang } = reader
    if (type.kind >= TypeKind.void && type.kind <= TypeKind.lastArithmetic) return undefined
    const declaration = clang.typeDeclaration(type)
    if (!isDeclaration(declaration) || !this.isNameable(declaration)) return undefined
    const name = reader.qualifiedName(declaration)
    if (declaration.kind === Kind.typedef || declaration.kind === Kind.alias) {
      mentions.push(name)
      return name
    }
    if (!isRecord(declaration) && declaration.kind !== Kind.enum) return undefined
    if (reader.nameOf(declaration) === '') return undefined
    mentions.push(name)
    if (reader.request.language === 'c') return clang.typeSpelling(clang.type(declaration))
    const count = clang.argumentCount(type)
    if (count < 0) return declaration.kind === Kind.classTemplate ? undefined : name
    const types = Array.from({ length: count }, (_, index) => clang.argumentType(type, index))
    const isWrittenOut =
      types.every(({ kind }) => kind !== TypeKind.invalid) &&
      type.kind !== TypeKind.record &&
      clang.typeSpelling(type).includes(`${clang.spelling(declaration)}<`)
    const written = types
      .filter(({ kind }) => kind !== TypeKind.invalid)
      .map((argument) => abstractOf(this.declare(argument, '@', mentions)))
    return isWrittenOut ? `${name}<${written.join(', ')}>` : undefined
  }

  /** Whether a client can write this name without knowing template arguments. */
  private isNameable(declaration: Cursor): boolean {
    const { reader } = this
    const isAlias = declaration.kind === Kind.typedef || declaration.kind === Kind.alias
    return !reader.scopeOf(declaration).isDependent && !(isAlias && reader.accessOf(declaration) === 'private')
  }
}
