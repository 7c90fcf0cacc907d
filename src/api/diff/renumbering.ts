import { isAmountName, isCodeName } from '../../conventions/declaration-names.js'
import { best, groupBy } from '../../model/collections.js'

/** A named number on both sides. */
export interface Numbered {
  name: string
  old: bigint
  now: bigint
}

export const asInteger = (value: string | undefined): bigint | undefined =>
  value !== undefined && /^-?\d+$/.test(value) ? BigInt(value) : undefined

const isSingleBit = (value: bigint): boolean => value > 0n && (value & (value - 1n)) === 0n

/** The name without its last word: `STORE_OPEN_` for `STORE_OPEN_READ`, `kOpen` for `kOpenRead`. */
export const stemOfName = (name: string): string => name.replace(/(?<=_)[^_]+$|(?<=[a-z])[A-Z][a-z\d]*$/, '')

/** Whether a constant is one of a set of flags or codes, which compiled programs and the library must agree on. */
export function isFlagOrCode(constant: Numbered, neighbours: readonly Numbered[]): boolean {
  if (isAmountName(constant.name)) return false
  const family = neighbours.filter(({ name }) => !isAmountName(name))
  const values = family.map(({ old }) => old)
  if (family.length < 2 || new Set(values).size < family.length - 1) return false
  if (isCodeName(constant.name)) return true
  const isConsecutive = values.every((value) => values.includes(value + 1n) || values.includes(value - 1n))
  const areBits = values.every((value) => value === 0n || isSingleBit(value)) && values.some((value) => value <= 2n)
  const takesAnothersPlace = family.some(
    ({ name, old, now }) => name !== constant.name && old === constant.now && now !== old,
  )
  return takesAnothersPlace || ((isConsecutive || areBits) && (family.length > 2 || /_.*_/.test(constant.name)))
}

/** Where one item moved and so shifted many others by the same amount, that one; else the first. */
export function firstMover<T>(moved: readonly T[], shiftOf: (item: T) => unknown): T | undefined {
  const groups = [...groupBy(moved, shiftOf).values()]
  const isOneAgainstMany = groups.length === 2 && moved.length > 2 && groups.some(({ length }) => length === 1)
  return isOneAgainstMany ? best(groups, ({ length }) => -length)?.[0] : moved[0]
}
