import { LIMITS } from '../limits/index.js'
import { groupBy, unique } from '../model/collections.js'
import type { Finding } from '../model/finding.js'
import { code, listOf } from '../model/text.js'

/** Findings that share one row. The first represents them. */
export type Row = [Finding, ...Finding[]]

const CODE = /`[^`]*`/g

/** The class or namespace of a name, or else its first words: `LIB_LOG` for `LIB_LOG_INFO`. */
const familyOf = (symbol: string): string =>
  /^.*(?=::|\.)/s.exec(symbol)?.[0] ?? /^[^_]+(_[^_]+(?=_))?(?=_)/.exec(symbol)?.[0] ?? symbol

/** The same change to anything: "`…` changed from `int` to `long`". */
function byChange(finding: Finding): unknown {
  const change = finding.message.replaceAll(code(finding.symbol ?? ''), '\0')
  return / from `.*` to `/.test(change) && !change.startsWith('The value of') ? change : finding
}

/** Changes of one kind to one family of names. */
const byFamily = ({ path, symbol = '', message }: Finding): string =>
  [path, familyOf(symbol), message.replace(CODE, '').replace(/\d+/g, '')].join('\0')

function gather(findings: readonly Finding[], [keyOf, ...further]: ((finding: Finding) => unknown)[]): Row[] {
  if (!keyOf) return [...groupBy(findings, ({ message }) => message).values()]
  const groups = [...groupBy(findings, keyOf).values()]
  const isMany = (group: Row): boolean => group.length > LIMITS.separateRows
  return [...groups.filter(isMany), ...gather(groups.filter((group) => !isMany(group)).flat(), further)]
}

/** One row for findings with the same words, and for related API changes. The order of the findings is kept. */
export function rowsOf(findings: readonly Finding[]): Row[] {
  const positions = new Map(findings.map((finding, index) => [finding, index]))
  const inOrder = (a: Finding, b: Finding): number => (positions.get(a) ?? 0) - (positions.get(b) ?? 0)
  const alike = groupBy(findings, ({ severity, preexisting, rule, impact, accepted }) =>
    [severity, preexisting, rule, impact, accepted].join('\0'),
  )
  return [...alike.values()]
    .flatMap((group) => gather(group, group[0].impact ? [byChange, byFamily] : []))
    .map((row) => row.sort(inOrder))
    .sort(([a], [b]) => inOrder(a, b))
}

/** The names that a row stands for, besides that of its first finding. */
export const otherSymbolsIn = ([first, ...rest]: Row): string[] =>
  unique(rest.flatMap(({ symbol }) => (symbol === undefined || symbol === first.symbol ? [] : symbol)))

export function likewise(row: Row, most: number): string {
  const others = otherSymbolsIn(row)
  return others.length > 0 ? ` Likewise ${listOf(others.map(code), most)}.` : ''
}
