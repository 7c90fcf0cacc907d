import { isInTree } from '../model/paths.js'
import {
  isExpression,
  isFunction,
  isRecord,
  Kind,
  TypeKind,
  type ClangType,
  type Cursor,
  type Pointer,
} from './binding.js'
import type { Common, Declaration, EnumDeclaration, FieldDeclaration, RecordDeclaration } from './declarations.js'
import {
  hasExternalLinkage,
  initializerIn,
  readFunction,
  readTemplateParameters,
  withRequirement,
} from './read-function.js'
import { TypeReader } from './read-types.js'
import { qualify, type Reader } from './reader.js'

const DEPRECATED = 1
const known = (measure: number): number | undefined => (measure >= 0 ? measure : undefined)

/** Collects the declarations in files of the tree, members nested in their records. */
export class DeclarationReader {
  readonly declarations: Declaration[] = []
  private readonly types: TypeReader
  private readonly seen = new Map<Pointer, Declaration>()

  constructor(private readonly reader: Reader) {
    this.types = new TypeReader(reader)
  }

  visit(cursor: Cursor): void {
    const { reader } = this
    const { clang } = reader
    const isWrapper = cursor.kind === Kind.linkage || (cursor.kind === Kind.unexposed && clang.spelling(cursor) === '')
    if (cursor.kind === Kind.namespace || isWrapper) {
      if (!isWrapper && clang.isInlineNamespace(cursor)) this.types.noteInlineNamespace(clang.spelling(cursor))
      for (const child of reader.children(cursor)) if (isInTree(reader.position(child).path)) this.visit(child)
    } else if (cursor.kind === Kind.usingDeclaration) this.visitUsing(cursor)
    else if (isRecord(cursor)) this.visitRecord(cursor)
    else if (isFunction(cursor)) this.visitFunction(cursor)
    else if (cursor.kind === Kind.enum) {
      if (clang.isDefinition(cursor)) this.place(cursor, this.readEnum(cursor))
    } else if (cursor.kind < 40 || cursor.kind >= Kind.aliasTemplate) {
      const declaration = this.seen.has(reader.identity(cursor)) ? undefined : this.readSimple(cursor)
      if (declaration) this.place(cursor, declaration)
    }
  }

  private common(cursor: Cursor): Common {
    const { reader } = this
    const { path, line } = reader.position(cursor)
    const scope = reader.scopeOf(cursor)
    const name = reader.nameOf(cursor)
    const isDeprecated = reader.clang.availability(cursor) === DEPRECATED
    return {
      name,
      qualified: qualify(scope.name, name),
      scope: scope.name,
      abiNamespace: scope.abiNamespace,
      path,
      line,
      access: reader.accessOf(cursor),
      text: reader.print(cursor),
      deprecated: isDeprecated,
      doc: reader.request.docs ? reader.clang.comment(cursor) : undefined,
    }
  }

  /** Files a declaration with the record that it belongs to, wherever it was written. */
  private place(cursor: Cursor, declaration: Declaration): void {
    const { reader } = this
    let parent = reader.clang.parent(cursor)
    while (isRecord(parent) && reader.clang.isAnonymous(parent)) parent = reader.clang.parent(parent)
    const owner = isRecord(parent) ? this.seen.get(reader.identity(parent)) : undefined
    if (owner?.kind === 'record') owner.members.push(declaration)
    else if (!isRecord(parent)) this.declarations.push(declaration)
    if (cursor.kind !== Kind.usingDeclaration) this.seen.set(reader.identity(cursor), declaration)
  }

  private visitFunction(cursor: Cursor): void {
    const { reader } = this
    const earlier = this.seen.get(reader.identity(cursor))
    const isOutOfLine = earlier?.kind === 'function' && earlier.role !== 'friend'
    if (isOutOfLine && earlier.role !== 'free') {
      if (reader.clang.isInlined(cursor)) earlier.symbol = undefined
      return
    }
    const declaration = readFunction(reader, this.types, cursor, this.common(cursor))
    if (declaration.name.startsWith('<')) return // A deduction guide.
    // A later declaration can add defaults, attributes or a body.
    if (isOutOfLine)
      Object.assign(earlier, {
        parameters: declaration.parameters,
        symbol: declaration.symbol,
        deprecated: declaration.deprecated,
      })
    else this.place(cursor, declaration)
  }

  private visitFriend(friend: Cursor, record: RecordDeclaration): void {
    const { reader } = this
    for (const cursor of reader.children(friend)) {
      if (!isFunction(cursor) || isRecord(reader.clang.parent(cursor)) || this.seen.has(reader.identity(cursor)))
        continue
      const declaration = readFunction(reader, this.types, cursor, this.common(cursor))
      // Others are only granted access; their own declaration says whether they are API.
      const takesTheClass = declaration.parameters.some(({ type }) =>
        type.canonical.includes(record.name.replace(/<.*/s, '')),
      )
      const symbol = record.template ? undefined : declaration.symbol
      if (takesTheClass) record.members.push({ ...declaration, role: 'friend', access: 'public', symbol })
    }
  }

  /** A using-declaration declares, under its own name and access, whatever it names. */
  private visitUsing(cursor: Cursor): void {
    const { reader } = this
    const { clang } = reader
    const common = this.common(cursor)
    const overloads = clang.referenced(cursor)
    for (let index = 0; index < clang.overloadCount(overloads); index++) {
      const target = clang.overload(overloads, index)
      if (isFunction(target)) {
        const borrowed = readFunction(reader, this.types, target, { ...common, text: reader.print(target) })
        this.place(cursor, { ...borrowed, isBorrowed: true, symbol: undefined, isVirtual: false, isPure: false })
      } else if (
        [Kind.struct, Kind.class, Kind.union, Kind.enum, Kind.typedef, Kind.alias].some((kind) => kind === target.kind)
      ) {
        this.place(cursor, { ...common, kind: 'alias', type: this.types.read(clang.type(target)) })
      } else this.place(cursor, { ...common, kind: 'using' })
    }
  }

  private visitRecord(cursor: Cursor): void {
    const { reader, types } = this
    const { clang } = reader
    const children = reader.children(cursor)
    if (clang.isAnonymous(cursor)) {
      for (const child of children) if (child.kind === Kind.enum || isRecord(child)) this.visit(child)
      return
    }
    const earlier = this.seen.get(reader.identity(cursor))
    const isComplete = clang.isDefinition(cursor)
    if (earlier && (!isComplete || (earlier.kind === 'record' && earlier.isComplete))) return

    const common = this.common(cursor)
    const isTemplate = cursor.kind === Kind.classTemplate || cursor.kind === Kind.partialSpecialisation
    const tag = isTemplate ? clang.templatedKind(cursor) : cursor.kind
    const type = clang.type(cursor)
    const hasLayout = isComplete && !reader.scopeIn(cursor).isDependent
    const specialisation = reader.argumentsOf(cursor)
    const record: RecordDeclaration = {
      ...common,
      kind: 'record',
      name: common.name + specialisation,
      qualified: common.qualified + specialisation,
      text: isTemplate
        ? withRequirement(reader, cursor, common.text)
        : common.text.replace(/^(struct|union|class)$/, `$1 ${common.name}`),
      tag: tag === Kind.union ? 'union' : tag === Kind.class ? 'class' : 'struct',
      spelling: reader.request.language === 'c' ? clang.typeSpelling(type) : common.qualified + specialisation,
      isComplete,
      isFinal: children.some(({ kind }) => kind === Kind.finalAttribute),
      isSpecialisation: specialisation !== '',
      template: isTemplate ? readTemplateParameters(reader, types, children) : undefined,
      bases: children
        .filter(({ kind }) => kind === Kind.base)
        .map((base) => ({
          type: types.read(clang.type(base)),
          access: reader.accessOf(base),
          isVirtual: clang.isVirtualBase(base),
        })),
      members: [],
      size: hasLayout ? known(clang.sizeOf(type)) : undefined,
      alignment: hasLayout ? known(clang.alignOf(type)) : undefined,
    }
    if (earlier?.kind === 'record') {
      // A forward declaration may hold the default template arguments, and a nested class's access.
      record.template?.forEach((parameter, index) => (parameter.default ??= earlier.template?.[index]?.default))
      Object.assign(earlier, record, { access: earlier.access })
    } else this.place(cursor, record)

    const target = earlier?.kind === 'record' ? earlier : record
    for (const child of children) {
      if (child.kind === Kind.friend) this.visitFriend(child, target)
      else if (child.kind !== Kind.field) this.visit(child)
      target.members.push(...this.fieldsOf(child, target, hasLayout ? type : undefined))
    }
  }

  /** The fields that a member brings, those of unnamed structs and unions flattened as `outer.inner`. */
  private fieldsOf(
    member: Cursor,
    owner: RecordDeclaration,
    layout: ClangType | undefined,
    prefix = '',
    start = 0,
  ): FieldDeclaration[] {
    const { reader } = this
    const { clang } = reader
    const nested = (record: Cursor, ...where: [ClangType | undefined, string, number]): FieldDeclaration[] => {
      const access = reader.accessOf(member)
      return reader
        .children(record)
        .flatMap((child) => this.fieldsOf(child, owner, ...where))
        .map((field) => (access === 'public' ? field : { ...field, access }))
    }
    if (isRecord(member)) return clang.isAnonymousMember(member) ? nested(member, layout, prefix, start) : []
    if (member.kind !== Kind.field) return []
    const common = this.common(member)
    if (!/^\w+$/.test(common.name)) return []
    const type = clang.type(member)
    const relative = layout && known(clang.offsetOf(layout, common.name))
    const offset = relative === undefined ? undefined : start + relative
    const name = prefix + common.name
    const described = this.types.read(type)
    const field: FieldDeclaration = {
      ...common,
      kind: 'field',
      name,
      qualified: `${owner.qualified}::${name}`,
      scope: owner.qualified,
      type: described,
      offset,
      bitWidth: layout && known(clang.bitWidth(member)),
      size: layout && known(clang.sizeOf(type)),
      initializer: initializerIn(common.text) ?? /\w ?(\{.*\})$/.exec(common.text)?.[1],
    }
    const canonical = clang.canonicalType(type)
    const inner = canonical.kind === TypeKind.array ? clang.element(canonical) : canonical
    const record = clang.typeDeclaration(inner)
    if (!isRecord(record) || !clang.isAnonymous(record)) return [field]
    return [field, ...nested(record, layout && inner, `${name}${inner === canonical ? '' : '[0]'}.`, offset ?? 0)]
  }

  private readEnum(cursor: Cursor): EnumDeclaration {
    const { reader } = this
    const { clang } = reader
    const common = this.common(cursor)
    const isScoped = clang.isScoped(cursor)
    const { isDependent } = reader.scopeOf(cursor)
    const underlying = this.types.read(clang.enumType(cursor)).canonical
    const valueOf = underlying.startsWith('unsigned') ? clang.unsignedEnumeratorValue : clang.enumeratorValue
    const scope = isScoped ? common.qualified : common.scope
    return {
      ...common,
      kind: 'enum',
      text: common.text
        .replace(/ ?\{.*/, '')
        .replace(/^enum$/, `enum ${common.name}`)
        .trim(),
      spelling: reader.request.language === 'c' ? clang.typeSpelling(clang.type(cursor)) : common.qualified,
      isScoped,
      underlying,
      size: isDependent ? undefined : known(clang.sizeOf(clang.type(cursor))),
      enumerators: reader
        .children(cursor)
        .filter(({ kind }) => kind === Kind.enumerator)
        .map((child) => {
          const own = this.common(child)
          const value = isDependent ? undefined : String(valueOf(child))
          const text = value === undefined ? own.text : `${own.name} = ${value}`
          return {
            ...own,
            kind: 'enumerator',
            scope,
            qualified: qualify(scope, own.name),
            access: common.access,
            text,
            value,
            isExplicit: own.text.includes('='),
          }
        }),
    }
  }

  private readSimple(cursor: Cursor): Declaration | undefined {
    const { reader, types } = this
    const { clang } = reader
    switch (cursor.kind) {
      case Kind.typedef:
      case Kind.alias: {
        const type = types.read(clang.aliasedType(cursor))
        const isScalar = type.category === 'arithmetic' || type.category === 'enum'
        return {
          ...this.common(cursor),
          kind: 'alias',
          type,
          size: isScalar ? known(clang.sizeOf(clang.type(cursor))) : undefined,
        }
      }
      case Kind.aliasTemplate: {
        const children = reader.children(cursor)
        const alias = children.find(({ kind }) => kind === Kind.alias)
        return (
          alias && {
            ...this.common(cursor),
            kind: 'alias',
            type: types.read(clang.aliasedType(alias)),
            template: readTemplateParameters(reader, types, children),
          }
        )
      }
      case Kind.variable:
        return this.readVariable(cursor)
      case Kind.namespaceAlias:
        return { ...this.common(cursor), kind: 'using' }
      case Kind.concept:
      case Kind.unexposed: {
        const common = this.common(cursor)
        if (common.text.startsWith('using')) return { ...common, kind: 'using' }
        if (!/^template ?<[^>]/.test(common.text) || !/^\w+$/.test(common.name)) return undefined
        return { ...common, kind: /\bconcept \w+ =/.test(common.text) ? 'concept' : 'variable-template' }
      }
      default:
        return undefined
    }
  }

  private readVariable(cursor: Cursor): Declaration {
    const { reader } = this
    const { clang } = reader
    const common = this.common(cursor)
    const type = clang.type(cursor)
    const { isDependent } = reader.scopeOf(cursor)
    const described = this.types.read(type)
    const isConst = clang.isConstType(clang.canonicalType(type)) !== 0 || /^const [^*]*\[/.test(described.canonical)
    const isInitialised = / = |\w\{/.test(common.text) && reader.children(cursor).some(isExpression)
    return {
      ...common,
      kind: 'variable',
      type: described,
      isConst,
      isConstexpr: /\bconstexpr\b/.test(common.text),
      isThreadLocal: clang.isThreadLocal(cursor),
      value: isInitialised
        ? ((isDependent ? undefined : reader.evaluate(cursor)) ?? initializerIn(common.text))
        : undefined,
      symbol: !isDependent && !isInitialised && hasExternalLinkage(reader, cursor) ? clang.mangling(cursor) : undefined,
    }
  }
}
