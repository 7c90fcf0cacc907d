import { LIMITS, withinLimit } from '../limits/index.js'
import { BREAK_ADVICE } from '../model/api-verdict.js'
import { groupBy, unique, uniqueBy } from '../model/collections.js'
import type { Finding } from '../model/finding.js'
import { count, truncate } from '../model/text.js'
import { fence, markdownCode, markdownMessage, oneLine } from './escape.js'
import { collapsed, ICONS, lineLink, ruleLink, table, type Links } from './markdown-parts.js'
import { likewise, otherSymbolsIn, type Row } from './related-changes.js'

const IMPACT_NAMES = { source: 'Source break', abi: 'ABI break', behavior: 'Behavior', addition: 'Addition' }

export const isPlainAddition = ({ impact, severity }: Finding): boolean =>
  impact === 'addition' && severity === 'notice'

function findingTable(rows: Row[], links: Links): string {
  const cells = rows.map((row) => {
    const [finding] = row
    // Related changes are told apart by name, so one place in each file will do.
    const all = otherSymbolsIn(row).length > 0 ? uniqueBy(row, ({ path }) => path) : row
    const { kept, beyond } = withinLimit('placesPerRow', all)
    const places = kept.map((one) => lineLink(one, markdownCode(`${one.path}:${one.line}`, true), links))
    const rest = beyond.length > 0 ? [`and ${beyond.length} more`] : []
    const impact = finding.impact ? `**${IMPACT_NAMES[finding.impact]}:** ` : ''
    const message = finding.message.replace(` ${BREAK_ADVICE}`, '') + likewise(row, LIMITS.namesPerRow)
    return [
      ICONS[finding.severity],
      [...places, ...rest].join(' '),
      `${impact}${markdownMessage(message, true)} ${ruleLink(finding, links)}`,
    ]
  })
  return table(['', 'Where', 'What'], cells)
}

/** One for each row. */
function proofs(rows: Row[]): string[] {
  const firsts = rows.map((row) => row.find(({ witness }) => witness)?.witness)
  const witnesses = unique(firsts.flatMap((witness) => (witness ? fence('cpp', witness) : [])))
  const verbs = witnesses.length === 1 ? 'compiles at the base and fails' : 'compile at the base and fail'
  return witnesses.length > 0
    ? [collapsed(`Proof: ${count(witnesses.length, 'client')} that ${verbs} now`, witnesses.join('\n\n'))]
    : []
}

export function severitySection(all: Row[], severity: 'error' | 'warning', links: Links): string[] {
  const rows = all.filter(([finding]) => finding.severity === severity && !finding.preexisting)
  const title = severity === 'error' ? '### Errors' : '### Warnings'
  return rows.length > 0 ? [title, findingTable(rows, links), ...proofs(rows)] : []
}

/** What asks nothing of the author stays folded. */
export function noticesSection(rows: Row[], links: Links): string[] {
  const fresh = rows.filter(
    ([finding]) => finding.severity === 'notice' && !finding.preexisting && !isPlainAddition(finding),
  )
  const old = rows.filter(([{ preexisting }]) => preexisting)
  return [
    ...(fresh.length > 0
      ? [collapsed(count(fresh.flat().length, 'notice'), [findingTable(fresh, links), ...proofs(fresh)].join('\n\n'))]
      : []),
    ...(old.length > 0
      ? [collapsed(`${count(old.flat().length, 'finding')} that the base already had`, findingTable(old, links))]
      : []),
  ]
}

function apiDiff(findings: Finding[]): string {
  const lines = findings
    .toSorted((a, b) => Number(a.impact === 'addition') - Number(b.impact === 'addition') || a.line - b.line)
    .flatMap(({ before, after, symbol = '' }) => {
      const scope = symbol.includes('::') ? `  // in ${oneLine(symbol.slice(0, symbol.lastIndexOf('::')))}` : ''
      const show = (sign: string, text?: string): string[] =>
        text === undefined ? [] : [`${sign} ${truncate(oneLine(text), 300)}${scope}`]
      return before === after ? show('!', after) : [...show('-', before), ...show('+', after)]
    })
  return fence('diff', [...new Set(lines)].join('\n'))
}

const isApiChange = ({ before, after }: Finding): boolean => (before ?? after) !== undefined

/** `findings` are those of `all` that fit. */
export function apiSection(findings: Finding[], all: Finding[]): string[] {
  const changes = findings.filter(isApiChange)
  const total = all.filter(isApiChange).length
  const byHeader = groupBy(changes, ({ path }) => path)
  const listing = [...byHeader].flatMap(([path, own]) => [markdownCode(path), apiDiff(own)]).join('\n\n')
  if (changes.length === 0) return []
  const size = `${count(changes.length, 'change')} in ${count(byHeader.size, 'header')}`
  const title = total > changes.length ? `### API changes (${changes.length} of ${total})` : '### API changes'
  return [title, changes.length > LIMITS.openApiChanges ? collapsed(size, listing) : listing]
}
