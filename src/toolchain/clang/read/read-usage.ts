import { unique } from '../../../model/collections.js'
import { PROBE_FILE } from '../../../model/diagnostic.js'
import { isInTree } from '../../../model/paths.js'
import {
  isDeclaration,
  isFunction,
  isRecord,
  Kind,
  TypeKind,
  type ClangType,
  type Cursor,
  type Pointer,
} from '../cursors.js'
import { SymbolReader } from './read-symbol-usage.js'
import type { Reader } from './reader.js'
import type { Reference, Usage } from '../usage.js'

const INDIRECT: number[] = [TypeKind.pointer, TypeKind.lvalue, TypeKind.rvalue]
const LOCAL: number[] = [Kind.parameter, Kind.typeParameter, Kind.valueParameter, Kind.templateParameter]

type Target = Pick<Reference, 'name' | 'declaredIn'> & { spelling: string; cursor: Cursor }

/** Collects what one file refers to and what it defines. */
export class UsageReader {
  private readonly references = new Map<string, Reference>()
  private readonly targets = new Map<Pointer, Target | undefined>()
  private readonly ownNames = new Set<string>()
  private readonly symbols: SymbolReader
  private readonly usingDirectives: Usage['usingDirectives'] = []
  private readonly parameterOwners = new Map<Pointer, Cursor>()

  constructor(
    private readonly reader: Reader,
    private readonly file: string,
  ) {
    this.symbols = new SymbolReader(reader)
  }

  get usage(): Usage {
    const references = [...this.references.values()].sort((a, b) => a.line - b.line || a.column - b.column)
    return {
      references,
      ownNames: [...this.ownNames],
      definitions: this.symbols.definitions(),
      definedSymbols: this.symbols.definedSymbols(),
      prototypes: this.symbols.prototypes(),
      usingDirectives: this.usingDirectives,
    }
  }

  /** Takes a cursor at the top level of the file. */
  visit(cursor: Cursor): void {
    const { reader } = this
    if (cursor.kind === Kind.usingDirective) {
      const namespace = reader.print(cursor).replace(/^using namespace /, '')
      this.usingDirectives.push({ namespace, line: reader.position(cursor).line })
    }
    this.look(cursor, reader.root)
    reader.clang.visit(cursor, (child, parent) => {
      const isAtNamespaceScope =
        parent.kind === Kind.namespace || parent.kind === Kind.linkage || parent.kind === Kind.unexposed
      if (isAtNamespaceScope && reader.position(child).path !== this.file) return 'continue'
      this.look(child, parent)
      return 'recurse'
    })
  }

  private look(cursor: Cursor, parent: Cursor): void {
    const { clang } = this.reader
    switch (cursor.kind) {
      case Kind.typeRef:
      case Kind.templateRef:
      case Kind.declRef:
      case Kind.macroExpansion:
        this.refer(cursor, clang.referenced(cursor), parent)
        break
      case Kind.overloadRef:
        for (let index = 0; index < clang.overloadCount(cursor); index++) {
          // Which overload a template will pick is not known yet.
          this.refer(cursor, clang.overload(cursor, index), clang.overloadCount(cursor) === 1 ? parent : undefined)
        }
        break
      case Kind.namespaceRef:
        this.ownNames.add(clang.spelling(cursor))
        break
      case Kind.memberExpression:
      case Kind.call:
        this.refer(cursor, clang.referenced(cursor))
        this.referToType(cursor, clang.type(cursor))
        break
      case Kind.deleteExpression:
        for (const operand of this.reader.clang.children(cursor))
          this.referToType(cursor, clang.pointee(clang.canonicalType(clang.type(operand))))
        break
      case Kind.parameter:
        this.parameterOwners.set(cursor.data0, parent)
        break
      default:
        if (isDeclaration(cursor)) this.lookAtDeclaration(cursor, parent)
    }
  }

  private lookAtDeclaration(cursor: Cursor, parent: Cursor): void {
    const { reader } = this
    const { clang } = reader
    if (isRecord(cursor)) this.ownNames.add(reader.qualifiedName(cursor))
    if (isRecord(parent) || !(isDeclaration(parent) ? !isFunction(parent) : parent === reader.root)) return
    if (isRecord(cursor)) this.refer(cursor, clang.specialisedTemplate(cursor))
    if (isFunction(cursor) || cursor.kind === Kind.variable) {
      this.refer(cursor, clang.canonical(cursor))
      this.symbols.add(cursor)
    }
  }

  private referToType(at: Cursor, type: ClangType): void {
    const { clang } = this.reader
    const canonical = clang.canonicalType(type)
    if (canonical.kind === TypeKind.record) this.refer(at, clang.typeDeclaration(canonical))
  }

  private targetOf(declaration: Cursor): Target | undefined {
    const { reader } = this
    const { clang } = reader
    if (declaration.kind === Kind.macroDefinition) {
      const name = clang.spelling(declaration)
      return { name, spelling: name, declaredIn: [reader.position(declaration).path], cursor: declaration }
    }
    // An instantiation stands at the place of its template, which may be a mere forward declaration.
    const pattern = isRecord(declaration) ? clang.specialisedTemplate(declaration) : declaration
    const forms = [declaration, pattern]
      .filter(isDeclaration)
      .flatMap((form) => [clang.definition(form), form, clang.canonical(form)])
      .filter(isDeclaration)
    const declaredIn = unique(forms.map((form) => reader.position(form).path))
    const parent = clang.parent(declaration)
    if (isFunction(parent) || (declaredIn.length === 1 && declaredIn[0] === this.file)) return undefined
    return {
      name: reader.qualifiedName(declaration),
      spelling: clang.spelling(declaration),
      declaredIn,
      cursor: declaration,
    }
  }

  /** Without a parent, the use is implicit. */
  private refer(at: Cursor, declaration: Cursor, parent?: Cursor): void {
    if ((!isDeclaration(declaration) && declaration.kind !== Kind.macroDefinition) || LOCAL.includes(declaration.kind))
      return
    const { reader } = this
    if (!this.targets.has(declaration.data0)) this.targets.set(declaration.data0, this.targetOf(declaration))
    const target = this.targets.get(declaration.data0)
    if (!target || target.declaredIn[0] === PROBE_FILE) return
    const { path, line, column, offset } = reader.decode(reader.clang.location(at), true)
    if (path !== this.file) return
    const isSpelled =
      parent !== undefined &&
      target.spelling !== '' &&
      reader.contentOf(path).startsWith(target.spelling, offset) &&
      !target.spelling.startsWith('operator')
    const forward =
      isSpelled && at.kind === Kind.typeRef && this.needsOnlyName(parent, declaration)
        ? this.forwardDeclaration(target)
        : undefined
    const key = `${target.name} ${target.declaredIn.join()} ${String(isSpelled)} ${forward ?? ''}`
    if ((this.references.get(key)?.line ?? Infinity) <= line) return
    this.references.set(key, {
      name: target.name,
      line,
      column,
      declaredIn: target.declaredIn,
      ...(!isSpelled && { implicit: true }),
      ...(forward && { forward }),
    })
  }

  /** Whether a declaration uses a record only through a pointer or reference, or in a signature without a body. */
  private needsOnlyName(user: Cursor, record: Cursor): boolean {
    const { clang } = this.reader
    if (user.kind === Kind.friend) return true
    if (!isDeclaration(user) || isRecord(user)) return false
    const declared = clang.canonicalType(isFunction(user) ? clang.resultType(user) : clang.type(user))
    let type = declared
    while (INDIRECT.includes(type.kind)) type = clang.pointee(type)
    if (
      type.kind !== TypeKind.record ||
      this.reader.identity(clang.typeDeclaration(type)) !== this.reader.identity(record)
    )
      return false
    const signature = user.kind === Kind.parameter ? this.parameterOwners.get(user.data0) : user
    return type !== declared || (signature !== undefined && isFunction(signature) && !clang.isDefinition(signature))
  }

  private forwardDeclaration({ cursor, spelling, declaredIn }: Target): string | undefined {
    const { reader } = this
    const keyword = (
      { [Kind.struct]: 'struct', [Kind.class]: 'class', [Kind.union]: 'union' } as Record<number, string>
    )[cursor.kind]
    const scope = reader.scopeOf(cursor)
    const isPlain =
      keyword &&
      isInTree(declaredIn[0] ?? '/') &&
      !scope.abiNamespace &&
      !isRecord(reader.clang.parent(cursor)) &&
      !reader.argumentsOf(cursor) &&
      !/^std\b/.test(scope.name)
    if (!isPlain || !reader.print(cursor).includes(spelling)) return undefined
    return scope.name
      .split('::')
      .filter(Boolean)
      .reduceRight((inner, name) => `namespace ${name} { ${inner} }`, `${keyword} ${spelling};`)
  }
}
