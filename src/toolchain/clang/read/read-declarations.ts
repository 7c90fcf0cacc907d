import { isInTree } from '../../../model/paths.js'
import { isFunction, isRecord, Kind, type Cursor, type Pointer } from '../cursors.js'
import type { Declaration, RecordDeclaration } from '../declarations.js'
import { known, readCommon } from './read-common.js'
import { fieldsOf } from './read-fields.js'
import { readFunction, readTemplateParameters, withRequirement } from './read-function.js'
import { readEnum, readNomination, readSimple } from './read-simple.js'
import { TypeReader } from './read-types.js'
import type { Reader } from './reader.js'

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
      for (const child of reader.clang.children(cursor)) if (isInTree(reader.position(child).path)) this.visit(child)
    } else if (cursor.kind === Kind.usingDeclaration) this.visitUsing(cursor)
    else if (isRecord(cursor)) this.visitRecord(cursor)
    else if (isFunction(cursor)) this.visitFunction(cursor)
    else if (cursor.kind === Kind.enum || cursor.kind === Kind.usingDirective) {
      const nomination = readNomination(reader, cursor)
      if (nomination) this.place(cursor, nomination)
      else if (cursor.kind === Kind.enum && clang.isDefinition(cursor)) this.place(cursor, readEnum(this.types, cursor))
    } else if (cursor.kind < 40 || cursor.kind >= Kind.aliasTemplate) {
      const declaration = this.seen.has(reader.identity(cursor)) ? undefined : readSimple(this.types, cursor)
      if (declaration) this.place(cursor, declaration)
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
    if (earlier) {
      const { path, offset } = reader.position(cursor)
      earlier.places?.push({ path, offset })
    }
    if (isOutOfLine && earlier.role !== 'free') {
      if (reader.clang.isInlined(cursor)) earlier.symbol = undefined
      return
    }
    const declaration = readFunction(reader, this.types, cursor, readCommon(reader, cursor))
    if (declaration.name.startsWith('<')) declaration.role = 'guide'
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
    for (const cursor of reader.clang.children(friend)) {
      if (!isFunction(cursor) || isRecord(reader.clang.parent(cursor)) || this.seen.has(reader.identity(cursor)))
        continue
      const declaration = readFunction(reader, this.types, cursor, readCommon(reader, cursor))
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
    const common = readCommon(reader, cursor)
    const overloads = clang.referenced(cursor)
    for (let index = 0; index < clang.overloadCount(overloads); index++) {
      const target = clang.overload(overloads, index)
      if (isFunction(target)) {
        const borrowed = readFunction(reader, this.types, target, { ...common, text: reader.print(target) })
        const [only, ...more] = borrowed.parameters
        // Copy and move constructors are not inherited.
        if (
          borrowed.role === 'constructor' &&
          more.length === 0 &&
          (!only || only.type.mentions.includes(reader.scopeOf(target).name))
        )
          continue
        this.place(cursor, {
          ...borrowed,
          isBorrowed: true,
          symbol: undefined,
          isVirtual: false,
          isPure: false,
        })
      } else if (
        [Kind.struct, Kind.class, Kind.union, Kind.enum, Kind.typedef, Kind.alias].some((kind) => kind === target.kind)
      ) {
        this.place(cursor, { kind: 'alias', ...common, type: this.types.read(clang.type(target)) })
      } else this.place(cursor, { kind: 'using', ...common })
    }
  }

  private visitRecord(cursor: Cursor): void {
    const { reader, types } = this
    const { clang } = reader
    const children = reader.clang.children(cursor)
    if (clang.isAnonymous(cursor)) {
      for (const child of children) if (child.kind === Kind.enum || isRecord(child)) this.visit(child)
      return
    }
    const earlier = this.seen.get(reader.identity(cursor))
    const isComplete = clang.isDefinition(cursor)
    if (earlier && (!isComplete || (earlier.kind === 'record' && earlier.isComplete))) return

    const common = readCommon(reader, cursor)
    const isTemplate = cursor.kind === Kind.classTemplate || cursor.kind === Kind.partialSpecialisation
    const tag = isTemplate ? clang.templatedKind(cursor) : cursor.kind
    const type = clang.type(cursor)
    const hasLayout = isComplete && !reader.scopeIn(cursor).isDependent
    const specialisation = reader.argumentsOf(cursor)
    const record: RecordDeclaration = {
      kind: 'record',
      ...common,
      name: common.name + specialisation,
      qualified: common.qualified + specialisation,
      text: isTemplate
        ? withRequirement(reader, cursor, common.text)
        : common.text.replace(/^(struct|union|class)$/, `$1 ${common.name}`),
      tag: tag === Kind.union ? 'union' : tag === Kind.class ? 'class' : 'struct',
      spelling: reader.request.language === 'c' ? clang.typeSpelling(type) : common.qualified + specialisation,
      isComplete,
      isFinal: children.some(({ kind }) => kind === Kind.finalAttribute),
      isNodiscard: children.some(({ kind }) => kind === Kind.nodiscardAttribute),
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
      target.members.push(...fieldsOf(this.types, child, target, hasLayout ? type : undefined))
    }
  }
}
