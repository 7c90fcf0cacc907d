import { PLAINLY_PRIVATE } from '../../conventions/declaration-names.js'
import { code, listOf } from '../../model/text.js'
import type { FieldDeclaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { Kept } from '../surface/pairs.js'
import { fieldsOf, type Surface } from '../surface/surface.js'
import { about, type Suspicion } from './comparison.js'
import { firstMover } from './renumbering.js'

type Records = Pick<Kept<RecordDeclaration>, 'before' | 'after'>

const position = (bits: number): string => (bits % 8 === 0 ? String(bits / 8) : `${Math.floor(bits / 8)}:${bits % 8}`)

/** The field that moved on its own comes before those that it shifted. */
function moverFirst<T extends { old: FieldDeclaration; field: FieldDeclaration }>(moved: T[]): T[] {
  const mover = firstMover(moved, ({ old, field }) => Math.sign((field.offset ?? 0) - (old.offset ?? 0)))
  return mover ? [mover, ...moved.filter((one) => one !== mover)] : moved
}

/** A new field just before the first that moved. */
function insertionBefore({ before, after }: Records, field: FieldDeclaration): string[] {
  const previous = fieldsOf(after)[fieldsOf(after).indexOf(field) - 1]
  return previous && fieldsOf(before).every(({ name }) => name !== previous.name)
    ? [`${code(previous.name)} is new`]
    : []
}

/** How the fields that both sides have were moved or resized. */
export function fieldMoves(pair: Records): string[] {
  const now = new Map(fieldsOf(pair.after).map((field) => [field.name, field]))
  const widthOf = ({ bitWidth, size = 0 }: FieldDeclaration): number => bitWidth ?? size * 8
  const common = fieldsOf(pair.before).flatMap((old) => {
    const field = now.get(old.name)
    return old.offset === undefined || field?.offset === undefined || PLAINLY_PRIVATE.isPlaceholder(old.name)
      ? []
      : { old, field }
  })
  const moved = moverFirst(common.filter(({ old, field }) => old.offset !== field.offset))
  const resized = common.filter(({ old, field }) => old.bitWidth !== field.bitWidth && widthOf(old) !== widthOf(field))
  return [
    ...(moved[0] ? insertionBefore(pair, moved[0].field) : []),
    ...resized.map(({ old, field }) => `${code(old.name)} went from ${widthOf(old)} to ${widthOf(field)} bits`),
    ...moved.map(
      ({ old, field }) => `${code(old.name)} moved from ${position(old.offset ?? 0)} to ${position(field.offset ?? 0)}`,
    ),
  ]
}

export function sizeChanges({
  before,
  after,
}: Record<'before' | 'after', { size?: number; alignment?: number }>): string[] {
  const compare = (label: string, old?: number, now?: number): string[] =>
    old !== undefined && now !== undefined && old !== now ? [`${label} ${old} → ${now}`] : []
  return [...compare('size', before.size, after.size), ...compare('alignment', before.alignment, after.alignment)]
}

export function suspectLayout(pair: Kept<RecordDeclaration>, details: string[]): Suspicion {
  const outline = (record: RecordDeclaration): string =>
    `${record.text}${record.size === undefined ? '' : ` /* size ${record.size}, alignment ${record.alignment ?? 1} */`}`
  const shown = details.length > 6 ? listOf(details, 6) : details.join(', ')
  return {
    ...about(pair, 'layout'),
    before: outline(pair.before),
    after: outline(pair.after),
    what: `The layout of ${code(pair.symbol)} changed: ${shown}`,
    unproved: 'abi',
  }
}

/** All that decides how a record is made, copied and destroyed, through its bases and fields. */
export function constructionOf(
  surface: Surface,
  record: RecordDeclaration,
  visited = new Set<RecordDeclaration>(),
): string {
  if (visited.has(record)) return ''
  visited.add(record)
  const parts = [...record.bases, ...fieldsOf(record)].map(({ type, access }) => {
    const held =
      type.category === 'pointer'
        ? []
        : [surface.recordOf(type), ...type.mentions.flatMap((name) => surface.lookup(name))]
    return `${access} ${type.canonical} ${held.map((inner) => (inner?.kind === 'record' ? constructionOf(surface, inner, visited) : '')).join('')}`
  })
  const members = record.members.flatMap((member) => {
    if (member.kind === 'field') return member.initializer === undefined ? [] : '='
    const matters =
      member.kind === 'function' &&
      (member.role === 'constructor' ||
        member.role === 'destructor' ||
        /^operator(=| new)$/.test(member.name) ||
        member.isVirtual)
    return matters
      ? `${member.access} ${member.role === 'method' && member.isVirtual ? `virtual ${String(member.isPure)}` : member.text}`
      : []
  })
  return [...parts, ...members].join(';')
}
