import { LIMITS, withinLimit } from '../limits/index.js'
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
  compiler: 'The compiler lacks a feature',
  language: 'Another language',
  module: 'C++ modules',
  define: 'A define is missing',
  inactive: 'Changed lines are inactive',
  part: 'A fragment is never included',
  link: 'A symbolic link is broken',
  api: 'The API was not fully compared',
  limit: 'A limit was reached',
  aborted: 'The compiler crashed or timed out',
  time: 'The time ran out',
  blocked: 'Dependents wait for a fix',
}

/** `most` bounds the number of causes. */
export function gapsSection(report: Report, most: number, links: Links): string[] {
  const causes = causesOfGaps(report)
  const items = causes.slice(0, most).map(({ kind, remedy, reasons }) => {
    const anchor = GAP_TITLES[kind].toLowerCase().replaceAll('+', '').replaceAll(' ', '-')
    const { kept, beyond } = withinLimit('reasonsPerGap', reasons)
    const lines = kept.map(({ reason, paths }) => {
      const files = listOf(
        paths.map((path) => markdownCode(path)),
        LIMITS.pathsPerReason,
      )
      return `- ${files}${paths.length > 1 ? ': each' : ''} ${markdownMessage(reason)}.`
    })
    return [
      `**${docsLink(GAP_TITLES[kind], `partial.md#${anchor}`, links)}**`,
      [...lines, ...(beyond.length > 0 ? [`- …and ${beyond.length} more like these.`] : [])].join('\n'),
      markdownMessage(remedy),
    ].join('\n\n')
  })
  const rest = causes.length > most ? [`…and ${count(causes.length - most, 'more cause')}.`] : []
  return causes.length > 0 ? ['### Not checked', ...items, ...rest] : []
}

/** `most` bounds each list. */
export function coverageSection(report: Report, most: number, isOpen: boolean): string[] {
  const checked = withStatus(report, 'checked').sort(
    (a, b) => Number(a.involvement === 'affected') - Number(b.involvement === 'affected'),
  )
  const hasApi = checked.some((header) => header.public)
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
        : header.public || !hasApi
          ? ''
          : 'private',
      costOf(header),
      header.cost ? count(header.cost.rebuilds, 'file') : '',
    ])
  const rest = checked.length > most ? `\n\n…and ${count(checked.length - most, 'more header')}.` : ''
  const filled = (cells: string[]): string[] => cells.filter((_, column) => rows.some((row) => row[column]))
  const listing = table(filled(['Header', 'Change', 'API', 'Lines included:', 'Rebuilds:']), rows.map(filled)) + rest
  const standIns = unique(report.headers.flatMap((header) => header.standIns ?? []))
  const notes = [
    ...report.notes.filter((note) => !isLoosening(note)),
    ...(standIns.length > 0 ? [`Compiled with stubs for ${listOf(standIns.map(code))}.`] : []),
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
