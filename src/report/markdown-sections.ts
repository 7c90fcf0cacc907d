import { BREAK_ADVICE } from '../model/api-verdict.js'
import { groupBy } from '../model/collections.js'
import type { Finding, Location, Severity } from '../model/finding.js'
import { LOOSENING_PREFIX, type HeaderResult, type Report } from '../model/report.js'
import { count, thousands, truncate } from '../model/text.js'
import { encodePath, fence, markdownCode, markdownMessage, markdownText, mermaidLabel, oneLine } from './escape.js'
import { skipsOf, withStatus, workDoneIn } from './summary.js'

export interface Links {
  /** A URL that a path of the head can be appended to. */
  files?: string
  /** The same for a page of the manual. */
  docs?: string
}

const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' }
const IMPACT_NAMES = { source: 'Source break', abi: 'ABI break', behavior: 'Behavior', addition: 'Addition' }
const INTERFACE_NAMES = {
  changed: '**interface changed**',
  unchanged: 'implementation only',
  'not-compared': 'not compared',
}
const MAX_GRAPH_EDGES = 16

const table = (head: string[], rows: string[][]): string =>
  [head.map((cell) => cell.replace(/:$/, '')), head.map((cell) => (cell.endsWith(':') ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')

/** `summary` is HTML of our own. */
const collapsed = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`

const linked = (label: string, url: string | undefined): string => (url ? `[${label}](${url})` : label)

const lineLink = ({ path, line }: Location, label: string, { files }: Links): string =>
  linked(label, files && `${files}/${encodePath(path)}#L${line}`)

const ruleLink = ({ rule, impact }: Finding, { docs }: Links): string =>
  `<sub>${linked(rule, docs && `${docs}/${impact ? 'api-rules' : 'rules'}.md#${rule}`)}</sub>`

function findingTable(findings: Finding[], links: Links): string {
  const rows = findings.map((finding) => [
    ICONS[finding.severity],
    lineLink(finding, markdownCode(`${finding.path}:${finding.line}`, true), links),
    `${markdownMessage(finding.message, true)} ${ruleLink(finding, links)}`,
  ])
  return table(['', 'Where', 'What'], rows)
}

export function problemsSection(findings: Finding[], links: Links): string[] {
  const others = findings.filter(({ impact }) => !impact)
  const [fresh, old] = [
    others.filter(({ preexisting }) => !preexisting),
    others.filter(({ preexisting }) => preexisting),
  ]
  return [
    ...(fresh.length > 0 ? ['### Findings', findingTable(fresh, links)] : []),
    ...(old.length > 0
      ? [collapsed(`${count(old.length, 'finding')} that the base already had`, findingTable(old, links))]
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

export function apiSection(findings: Finding[], links: Links): string[] {
  const byHeader = groupBy(
    findings.filter(({ impact }) => impact),
    ({ path }) => path,
  )
  const parts = [...byHeader].flatMap(([path, own]) => {
    const told = own.filter(({ impact, severity }) => impact !== 'addition' || severity !== 'notice')
    const items = told.map(
      (finding) =>
        `- ${ICONS[finding.severity]} **${IMPACT_NAMES[finding.impact ?? 'addition']}**, ${lineLink(finding, `line ${finding.line}`, links)}: ${markdownMessage(finding.message.replace(` ${BREAK_ADVICE}`, ''))} ${ruleLink(finding, links)}`,
    )
    const witnesses = own.flatMap(({ witness }) => (witness ? fence('cpp', witness) : []))
    return [
      `#### ${markdownCode(path)}`,
      apiDiff(own),
      ...(items.length > 0 ? [items.join('\n')] : []),
      ...(witnesses.length > 0
        ? [
            collapsed(
              `Proof: ${count(witnesses.length, 'client')} that ${witnesses.length === 1 ? 'compiles at the base and fails' : 'compile at the base and fail'} now`,
              witnesses.join('\n\n'),
            ),
          ]
        : []),
    ]
  })
  const isBlocked = findings.some(({ impact, severity }) => impact && severity === 'error')
  const advice = `If a break is intended, ${linked('accept it', links.docs && `${links.docs}/api.md#accepting-a-break`)} with a label or an \`accept\` entry, and release a major version.`
  return parts.length > 0 ? ['### API changes', ...(isBlocked ? [advice] : []), ...parts] : []
}

function costOf({ cost }: HeaderResult): string {
  if (!cost) return ''
  return cost.before === undefined || cost.before === cost.after
    ? thousands(cost.after)
    : `${thousands(cost.before)} → ${thousands(cost.after)}`
}

function includeGraph(headers: HeaderResult[]): string[] {
  const edges = (['added', 'removed', 'kept'] as const)
    .flatMap((kind) =>
      headers.flatMap(({ path, includes }) => (includes?.[kind] ?? []).map((target) => ({ kind, path, target }))),
    )
    .slice(0, MAX_GRAPH_EDGES)
  const names = [...new Set(edges.flatMap(({ path, target }) => [path, target]))]
  const arrows = { added: '==>|added|', removed: '-.->|removed|', kept: '-->' }
  const lines = [
    ...names.map((name, index) => `n${index}[${mermaidLabel(name)}]`),
    ...edges.map(({ kind, path, target }) => `n${names.indexOf(path)} ${arrows[kind]} n${names.indexOf(target)}`),
  ]
  return edges.length > 0
    ? [collapsed('How the includes changed', fence('mermaid', ['flowchart LR', ...lines].join('\n  ')))]
    : []
}

/** `most` bounds each list. */
export function coverageSection(report: Report, most: number, isOpen: boolean): string[] {
  const checked = withStatus(report, 'checked').sort(
    (a, b) => Number(a.involvement === 'affected') - Number(b.involvement === 'affected'),
  )
  const rows = checked
    .slice(0, most)
    .map((header) => [
      markdownCode(header.path, true),
      header.through
        ? `${header.involvement}, checked through ${markdownCode(header.through, true)}`
        : header.involvement,
      header.interface
        ? header.involvement === 'affected' && header.interface === 'unchanged'
          ? 'unchanged'
          : INTERFACE_NAMES[header.interface]
        : header.public
          ? ''
          : 'private',
      costOf(header),
      header.cost ? count(header.cost.rebuilds, 'file') : '',
    ])
  const rest = checked.length > most ? `\n\n…and ${count(checked.length - most, 'more header')}.` : ''
  const listing = table(['Header', 'Change', 'API', 'Lines of code it brings:', 'Rebuilds:'], rows) + rest
  const skips = skipsOf(report)
    .slice(0, most)
    .map((group) => {
      const names =
        group
          .slice(0, 10)
          .map(({ path }) => markdownCode(path))
          .join(', ') + (group.length > 10 ? ` and ${group.length - 10} more` : '')
      return `- **Skipped** ${names}: ${markdownMessage(`${group[0].reason ?? ''}. ${group[0].remedy ?? ''}`)}`
    })
  const notes = report.notes.filter((note) => !isLoosening(note))
  const remarks = [
    ...skips,
    ...notes.slice(0, most).map((note) => `- ${markdownMessage(note)}`),
    ...(notes.length > most ? [`- …and ${count(notes.length - most, 'more note')}.`] : []),
  ]
  if (report.headers.length + remarks.length === 0) return []
  return [
    '### What was checked',
    `${markdownText(workDoneIn(report))}.`,
    ...(remarks.length > 0 ? [remarks.join('\n')] : []),
    ...(rows.length > 0
      ? [isOpen && rows.length <= 25 ? listing : collapsed(count(checked.length, 'header'), listing)]
      : []),
    ...includeGraph(report.headers),
  ]
}

export const isLoosening = (note: string): boolean => note.startsWith(LOOSENING_PREFIX)
