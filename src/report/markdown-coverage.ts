import { LIMITS } from '../limits/index.js'
import { unique } from '../model/collections.js'
import type { HeaderResult, Report } from '../model/report.js'
import type { SkipKind } from '../model/skip.js'
import { code, count, listOf, thousands } from '../model/text.js'
import { fence, markdownCode, markdownMessage, markdownText, mermaidLabel } from './escape.js'
import { collapsed, docsLink, table, type Links } from './markdown-parts.js'
import { causesOfGaps, isLoosening, publicSetOf, withStatus, workDoneIn } from './summary.js'

const INTERFACE_NAMES = {
  changed: '**interface changed**',
  unchanged: 'implementation only',
  'not-compared': 'not compared',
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
    .slice(0, LIMITS.graphEdges)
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

export const GAP_TITLES: Record<SkipKind, string> = {
  generated: 'A generated header is missing',
  library: 'A library is not installed',
  submodule: 'A submodule is not checked out',
  platform: 'Code for another platform',
  compiler: 'The compiler lacks something',
  language: 'Another language',
  module: 'C++ modules',
  define: 'A define is missing',
  inactive: 'Changed lines are inactive',
  part: 'A piece of another file is never read',
  link: 'A link leads nowhere',
  api: 'The API was not wholly compared',
  limit: 'A limit was reached',
  aborted: 'The compiler gave no answer',
  time: 'The time ran out',
  blocked: 'Dependents wait for a fix',
}

/** `most` bounds the number of causes. */
export function gapsSection(report: Report, most: number, links: Links): string[] {
  const causes = causesOfGaps(report)
  const items = causes.slice(0, most).map(({ kind, remedy, reasons }) => {
    const anchor = GAP_TITLES[kind].toLowerCase().replaceAll('+', '').replaceAll(' ', '-')
    return [
      `- **${docsLink(GAP_TITLES[kind], `partial.md#${anchor}`, links)}.** ${markdownMessage(remedy)}`,
      ...reasons.slice(0, LIMITS.reasonsPerGap).map(
        ({ reason, paths }) =>
          `  - ${listOf(
            paths.map((path) => markdownCode(path)),
            LIMITS.pathsPerReason,
          )}: ${markdownMessage(reason)}.`,
      ),
      ...(reasons.length > LIMITS.reasonsPerGap
        ? [`  - …and ${reasons.length - LIMITS.reasonsPerGap} more like these.`]
        : []),
    ].join('\n')
  })
  const rest = causes.length > most ? [`- …and ${count(causes.length - most, 'more cause')}.`] : []
  return causes.length > 0 ? ['### Not checked', [...items, ...rest].join('\n')] : []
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
  const standIns = unique(report.headers.flatMap((header) => header.standIns ?? []))
  const notes = [
    ...report.notes.filter((note) => !isLoosening(note)),
    ...(standIns.length > 0 ? [`Compiled with stand-ins for ${listOf(standIns.map(code))}.`] : []),
  ]
  const remarks = [
    ...notes.slice(0, most).map((note) => `- ${markdownMessage(note)}`),
    ...(notes.length > most ? [`- …and ${count(notes.length - most, 'more note')}.`] : []),
  ]
  if (report.headers.length + remarks.length === 0) return []
  return [
    '### What was checked',
    [`${markdownText(workDoneIn(report))}.`, ...publicSetOf(report).map((sentence) => markdownMessage(sentence))].join(
      ' ',
    ),
    ...(remarks.length > 0 ? [remarks.join('\n')] : []),
    ...(rows.length > 0
      ? [isOpen && rows.length <= 25 ? listing : collapsed(count(checked.length, 'header'), listing)]
      : []),
    ...includeGraph(report.headers),
  ]
}
