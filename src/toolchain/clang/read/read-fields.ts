import { isRecord, Kind, TypeKind, type ClangType, type Cursor } from '../cursors.js'
import type { FieldDeclaration, RecordDeclaration } from '../declarations.js'
import { known, readCommon } from './read-common.js'
import { initializerIn } from './read-function.js'
import type { TypeReader } from './read-types.js'
import type { Reader } from './reader.js'

function wrapperOf(reader: Reader, field: Cursor): string | undefined {
  const { path, offset } = reader.position(field)
  return /^(\w+) *\(/.exec(reader.contentOf(path).slice(offset, offset + 80))?.[1]
}

/** The fields that a member brings, those of unnamed structs and unions flattened as `outer.inner`. */
export function fieldsOf(
  types: TypeReader,
  member: Cursor,
  owner: RecordDeclaration,
  layout: ClangType | undefined,
  prefix = '',
  start = 0,
): FieldDeclaration[] {
  const { reader } = types
  const { clang } = reader
  const nested = (record: Cursor, ...where: [ClangType | undefined, string, number]): FieldDeclaration[] => {
    const access = reader.accessOf(member)
    return reader.clang
      .children(record)
      .flatMap((child) => fieldsOf(types, child, owner, ...where))
      .map((field) => (access === 'public' ? field : { ...field, access }))
  }
  if (isRecord(member)) return clang.isAnonymousMember(member) ? nested(member, layout, prefix, start) : []
  if (member.kind !== Kind.field) return []
  const common = readCommon(reader, member)
  if (!/^\w+$/.test(common.name)) return []
  const type = clang.type(member)
  const relative = layout && known(clang.offsetOf(layout, common.name))
  const offset = relative === undefined ? undefined : start + relative
  const name = prefix + common.name
  const described = types.read(type)
  const field: FieldDeclaration = {
    kind: 'field',
    ...common,
    name,
    qualified: `${owner.qualified}::${name}`,
    scope: owner.qualified,
    type: described,
    wrapper: wrapperOf(reader, member),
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
