import type { FunctionDeclaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import { functionsOf, memberKey, type Surface } from './surface.js'

export const overloadKey = (declaration: FunctionDeclaration): string =>
  `${memberKey(declaration)}(${declaration.parameters.map(({ type }) => type.canonical).join()})${declaration.qualifiers}`

const isPolymorphic = (surface: Surface, record: RecordDeclaration): boolean =>
  [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)].some((holder) =>
    functionsOf(holder).some(({ isVirtual }) => isVirtual),
  )

/** The base whose virtual table a record extends. */
export const primaryBaseOf = (surface: Surface, record: RecordDeclaration): RecordDeclaration | undefined =>
  record.bases
    .flatMap(({ type, isVirtual }) => (isVirtual ? [] : (surface.recordOf(type) ?? [])))
    .find((base) => base !== record && isPolymorphic(surface, base))

/**
 * The function in each slot of a record's primary virtual table, by the Itanium ABI: a destructor takes two.
 * Slots of a base from outside the tree are left out.
 */
export function slotsOf(
  surface: Surface,
  record: RecordDeclaration,
  visited: RecordDeclaration[] = [],
): FunctionDeclaration[] {
  const primary = primaryBaseOf(surface, record)
  const inherited = primary && !visited.includes(primary) ? slotsOf(surface, primary, [...visited, record]) : []
  const taken = new Set(inherited.map(overloadKey))
  const own = functionsOf(record).filter(
    (candidate) =>
      candidate.isVirtual &&
      !taken.has(overloadKey(candidate)) &&
      !candidate.overrides?.some((owner) => surface.lookup(owner).length === 0),
  )
  return [...inherited, ...own.flatMap((added) => (added.role === 'destructor' ? [added, added] : added))]
}

/** The functions that a derived class must override. */
export function pureFunctionsOf(surface: Surface, record: RecordDeclaration): FunctionDeclaration[] {
  const finalOverriders = new Map<string, FunctionDeclaration>()
  for (const holder of [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)]) {
    for (const candidate of functionsOf(holder))
      if (!finalOverriders.has(overloadKey(candidate))) finalOverriders.set(overloadKey(candidate), candidate)
  }
  return [...finalOverriders.values()].filter(({ isPure, role }) => isPure && role !== 'destructor')
}
