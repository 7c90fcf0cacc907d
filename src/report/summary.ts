import { groupBy, sum, unique } from '../model/collections.js'
import { SEVERITIES, type Severity } from '../model/finding.js'
import { LOOSENING_PREFIX, type HeaderResult, type Report } from '../model/report.js'
import type { SkipKind } from '../model/skip.js'
import { count, listOf } from '../model/text.js'

// The sentences that every format shares.

export const countOf = ({ findings }: Report, severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length

export const withStatus = ({ headers }: Report, status: HeaderResult['status']): HeaderResult[] =>
  headers.filter((header) => header.status === status)

/** "2 files were not fully checked"; undefined where the coverage is full. */
function shortfallOf(report: Report): string | undefined {
  const files = unique(report.unchecked.map(({ path }) => path)).length
  if (files === 0) return undefined
  const skipped = withStatus(report, 'skipped').length
  const checkedNothing =
    skipped > 0 && withStatus(report, 'checked').every(({ involvement }) => involvement === 'deleted')
  if (checkedNothing)
    return skipped === 1 ? 'the header could not be checked' : `none of the ${skipped} headers could be checked`
  return `${count(files, 'file')} ${files === 1 ? 'was' : 'were'} not fully checked`
}

/** The verdict and the coverage. */
export function verdictOf(report: Report): string {
  if (report.incomplete !== undefined) return 'Could not finish; coverage is partial'
  const word = report.verdict === 'pass' ? 'Passed' : 'Failed'
  const shortfall = shortfallOf(report)
  if (report.headers.length + report.findings.length === 0 && !shortfall)
    return `${word}: ${report.base ? 'no header changed' : 'no headers to check'}`
  const counts = SEVERITIES.filter((severity) => countOf(report, severity) > 0).map((severity) =>
    count(countOf(report, severity), severity),
  )
  const outcome = counts.length > 0 ? `${word} with ${listOf(counts)}` : word
  return `${outcome}; ${shortfall ? `coverage is partial: ${shortfall}` : 'coverage is full'}`
}

/** What was not looked at may need more. */
export const bumpInWords = ({ bump, coverage }: Report): string =>
  coverage === 'partial' && bump !== 'major' ? `at least ${bump}` : bump

export const headlineOf = (report: Report): string =>
  `${verdictOf(report)}${report.bump === 'none' ? '' : `; version bump: ${bumpInWords(report)}`}`

export function workDoneIn(report: Report): string {
  const skipped = withStatus(report, 'skipped').length
  const declarations = sum(report.headers.map((header) => header.declarations ?? 0))
  const hasCompared = report.headers.some((header) => header.declarations !== undefined)
  return [
    `Checked ${count(withStatus(report, 'checked').length, 'header')}${report.compilers.length > 0 ? ` with ${listOf(report.compilers)}` : ''}`,
    ...(skipped > 0 ? [`skipped ${skipped}`] : []),
    ...(hasCompared ? [`compared ${count(declarations, 'declaration')} with libclang ${report.libclang ?? ''}`] : []),
    ...(report.environments ? [`checked portability: ${report.environments.join(', ')}`] : []),
  ].join('; ')
}

/** What one remedy would fix. */
export interface GapCause {
  kind: SkipKind
  remedy: string
  reasons: { reason: string; paths: string[] }[]
}

/** What was not checked, by cause, the largest group first. */
export const causesOfGaps = ({ unchecked }: Pick<Report, 'unchecked'>): GapCause[] =>
  [...groupBy(unchecked, ({ kind, remedy }) => `${kind} ${remedy}`).values()]
    .sort((a, b) => b.length - a.length)
    .map((gaps) => ({
      kind: gaps[0].kind,
      remedy: gaps[0].remedy,
      reasons: [...groupBy(gaps, ({ reason }) => reason)].map(([reason, same]) => ({
        reason,
        paths: same.map(({ path }) => path),
      })),
    }))

export const isLoosening = (note: string): boolean => note.startsWith(LOOSENING_PREFIX)

/** Only where an API was compared. */
export const publicSetOf = ({ publicHeaders, headers }: Report): string[] =>
  publicHeaders !== undefined && headers.some((header) => header.interface)
    ? [`The public headers are ${publicHeaders}.`]
    : []
