import { LIMITS } from '../limits/index.js'

export const thousands = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',')

export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${thousands(amount)} ${amount === 1 ? noun : plural}`

/** Marks code inside a message. */
export const code = (text: string): string => `\`${text}\``

/** "a, b and 3 more". */
export function listOf(items: readonly string[], most = 4): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}`
}

export const truncate = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text

export const splitLines = (text: string): string[] => text.split(/\r\n|\r|\n/)

export const identifiersIn = (text: string): string[] => text.match(/\b[A-Za-z_]\w*/g) ?? []

/** Edits between two names, where swapping neighbours is one edit. Absurdly long names are equal or wholly unlike. */
export function editDistance(a: string, b: string): number {
  if (Math.max(a.length, b.length) > LIMITS.comparedNameLength) return a === b ? 0 : Math.max(a.length, b.length)
  let beforePrevious: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (beforePrevious[j - 2] ?? 0) + 1 : Infinity,
      )
    }
    beforePrevious = previous
    previous = row
  }
  return previous[b.length] ?? 0
}

export const areSimilar = (a: string, b: string): boolean =>
  editDistance(a.toLowerCase(), b.toLowerCase()) * 2 <= Math.max(a.length, b.length)
