import { groupBy, sum } from '../model/collections.js'
import { SEVERITIES, type Severity } from '../model/finding.js'
import type { HeaderResult, Report } from '../model/report.js'
import { count, listOf } from '../model/text.js'

// The sentences that every format shares.

export const countOf = ({ findings }: Report, severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length

export const withStatus = ({ headers }: Report, status: HeaderResult['status']): HeaderResult[] =>
  headers.filter((header) => header.status === status)

/** Skipped headers, and none that was compiled. */
export const checkedNothing = (report: Report): boolean =>
  withStatus(report, 'skipped').length > 0 &&
  withStatus(report, 'checked').every(({ involvement }) => involvement === 'deleted')

export function verdictOf(report: Report): string {
  if (report.incomplete !== undefined) return 'Could not finish'
  const counts = SEVERITIES.filter((severity) => countOf(report, severity) > 0).map((severity) =>
    count(countOf(report, severity), severity),
  )
  const word = report.verdict === 'pass' ? 'Passed' : 'Failed'
  const skipped = withStatus(report, 'skipped').length
  if (checkedNothing(report))
    return `${word}, but ${skipped === 1 ? 'the header could not' : `none of the ${skipped} headers could`} be checked`
  if (report.headers.length + report.findings.length === 0)
    return `${word}: ${report.base ? 'no header changed' : 'no headers to check'}`
  return counts.length > 0 ? `${word} with ${listOf(counts)}` : word
}

export const headlineOf = (report: Report): string =>
  `${verdictOf(report)}${report.bump === 'none' ? '' : `; version bump: ${report.bump}`}`

export function workDoneIn(report: Report): string {
  const skipped = withStatus(report, 'skipped').length
  const declarations = sum(report.headers.map((header) => header.declarations ?? 0))
  const hasCompared = report.headers.some((header) => header.declarations !== undefined)
  return [
    `Checked ${count(withStatus(report, 'checked').length, 'header')}${report.compilers.length > 0 ? ` with ${listOf(report.compilers)}` : ''}`,
    ...(skipped > 0 ? [`skipped ${skipped}`] : []),
    ...(hasCompared ? [`compared ${count(declarations, 'declaration')} with libclang ${report.libclang ?? ''}`] : []),
  ].join('; ')
}

/** Skipped headers by cause, the largest group first. */
export const skipsOf = (report: Report): [HeaderResult, ...HeaderResult[]][] =>
  [...groupBy(withStatus(report, 'skipped'), ({ reason }) => reason).values()].sort((a, b) => b.length - a.length)
