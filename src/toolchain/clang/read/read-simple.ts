import { isExpression, Kind, type Cursor } from '../cursors.js'
import type { Declaration, EnumDeclaration } from '../declarations.js'
import { known, readCommon } from './read-common.js'
import { hasExternalLinkage, initializerIn, isMarkedVisible, readTemplateParameters } from './read-function.js'
import type { TypeReader } from './read-types.js'
import { qualify, type Reader } from './reader.js'

export function readEnum(types: TypeReader, cursor: Cursor): EnumDeclaration {
  const { reader } = types
  const { clang } = reader
  const common = readCommon(reader, cursor)
  const isScoped = clang.isScoped(cursor)
  const { isDependent } = reader.scopeOf(cursor)
  const underlying = types.read(clang.enumType(cursor)).canonical
  const valueOf = underlying.startsWith('unsigned') ? clang.unsignedEnumeratorValue : clang.enumeratorValue
  const scope = isScoped ? common.qualified : common.scope
  return {
    kind: 'enum',
    ...common,
    text: common.text
      .replace(/ ?\{.*/, '')
      .replace(/^enum$/, `enum ${common.name}`)
      .trim(),
    spelling: reader.request.language === 'c' ? clang.typeSpelling(clang.type(cursor)) : common.qualified,
    isScoped,
    underlying,
    size: isDependent ? undefined : known(clang.sizeOf(clang.type(cursor))),
    enumerators: reader.clang
      .children(cursor)
      .filter(({ kind }) => kind === Kind.enumerator)
      .map((child) => {
        const own = readCommon(reader, child)
        const value = isDependent ? undefined : String(valueOf(child))
        const text = value === undefined ? own.text : `${own.name} = ${value}`
        return {
          kind: 'enumerator',
          ...own,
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

/** A `using namespace` or a `using enum`, which libclang passes off as an enum. */
export function readNomination(reader: Reader, cursor: Cursor): Declaration | undefined {
  const common = readCommon(reader, cursor)
  const [, keyword, written = ''] = /^using (namespace|enum) (?:::)?([\w:]+)/.exec(common.text) ?? []
  if (keyword === undefined) return undefined
  // clang prints an address in place of the enum.
  const nominates = keyword === 'enum' ? reader.clang.spelling(cursor) : written
  const name = `using ${keyword} ${nominates}`
  return { kind: 'using', ...common, name, qualified: qualify(common.scope, name), text: name, nominates }
}

export function readSimple(types: TypeReader, cursor: Cursor): Declaration | undefined {
  const { reader } = types
  const { clang } = reader
  switch (cursor.kind) {
    case Kind.typedef:
    case Kind.alias: {
      const type = types.read(clang.aliasedType(cursor))
      const isScalar = type.category === 'arithmetic' || type.category === 'enum'
      return {
        kind: 'alias',
        ...readCommon(reader, cursor),
        type,
        size: isScalar ? known(clang.sizeOf(clang.type(cursor))) : undefined,
      }
    }
    case Kind.aliasTemplate: {
      const children = reader.clang.children(cursor)
      const alias = children.find(({ kind }) => kind === Kind.alias)
      return (
        alias && {
          kind: 'alias',
          ...readCommon(reader, cursor),
          type: types.read(clang.aliasedType(alias)),
          template: readTemplateParameters(reader, types, children),
        }
      )
    }
    case Kind.variable:
      return readVariable(types, cursor)
    case Kind.namespaceAlias:
      return { kind: 'using', ...readCommon(reader, cursor) }
    case Kind.concept:
    case Kind.unexposed: {
      const common = readCommon(reader, cursor)
      if (common.text.startsWith('using')) return { kind: 'using', ...common }
      if (!/^template ?<[^>]/.test(common.text) || !/^\w+$/.test(common.name)) return undefined
      return { ...common, kind: /\bconcept \w+ =/.test(common.text) ? 'concept' : 'variable-template' }
    }
    default:
      return undefined
  }
}

function readVariable(types: TypeReader, cursor: Cursor): Declaration {
  const { reader } = types
  const { clang } = reader
  const common = readCommon(reader, cursor)
  const type = clang.type(cursor)
  const { isDependent } = reader.scopeOf(cursor)
  const described = types.read(type)
  const isConst = clang.isConstType(clang.canonicalType(type)) !== 0 || /^const [^*]*\[/.test(described.canonical)
  const isInitialised = / = |\w\{/.test(common.text) && reader.clang.children(cursor).some(isExpression)
  return {
    kind: 'variable',
    ...common,
    type: described,
    isConst,
    isConstexpr: /\bconstexpr\b/.test(common.text),
    isExported: isMarkedVisible(reader, cursor),
    isThreadLocal: clang.isThreadLocal(cursor),
    value: isInitialised
      ? ((isDependent ? undefined : reader.evaluate(cursor)) ?? initializerIn(common.text))
      : undefined,
    symbol: !isDependent && !isInitialised && hasExternalLinkage(reader, cursor) ? clang.mangling(cursor) : undefined,
  }
}
