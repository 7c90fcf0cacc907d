import picocolors from 'picocolors'
import type { Finding } from '../model/finding.js'
import type { Report } from '../model/report.js'
import { listOf } from '../model/text.js'
import { oneLine, printable } from './escape.js'
import { headlineOf, skipsOf, workDoneIn } from './summary.js'

export type Colours = ReturnType<typeof picocolors.createColors>

function renderFinding(finding: Finding, colours: Colours): string[] {
  const { path, line, column, severity, message, rule, excerpt, before, after, witness } = finding
  const paint = { error: colours.red, warning: colours.yellow, notice: colours.cyan }[severity]
  const tags = [rule, finding.impact, finding.preexisting ? 'preexisting' : undefined].filter(Boolean).join(', ')
  const lines = [
    `${colours.bold(`${oneLine(path)}:${line}${column ? `:${column}` : ''}:`)} ${colours.bold(paint(`${severity}:`))} ${oneLine(message)} ${colours.dim(`[${tags}]`)}`,
  ]
  if (excerpt !== undefined && before === undefined && after === undefined) {
    lines.push(`${String(line).padStart(5)} | ${oneLine(excerpt)}`)
    // Compilers count columns in bytes.
    const lead =
      column &&
      Buffer.from(excerpt)
        .subarray(0, column - 1)
        .toString()
        .replace(/[^\t]/gu, ' ')
    if (typeof lead === 'string') lines.push(`      | ${lead}${colours.green('^')}`)
  }
  if (before !== undefined && before !== after) lines.push(colours.red(`    was: ${oneLine(before)}`))
  if (after !== undefined && before !== after) lines.push(colours.green(`    now: ${oneLine(after)}`))
  if (witness)
    lines.push(
      colours.dim('    This compiles at the base and fails now:'),
      ...printable(witness)
        .trimEnd()
        .split('\n')
        .map((text) => `      | ${text}`),
    )
  return lines
}

export function renderText(report: Report, colour = false): string {
  const colours = picocolors.createColors(colour)
  const paint = report.verdict === 'pass' ? colours.green : colours.red
  const lines = [
    ...report.findings.flatMap((finding) => renderFinding(finding, colours)),
    ...skipsOf(report).map(
      (group) =>
        `${colours.yellow('skipped:')} ${oneLine(
          `${listOf(
            group.map(({ path }) => path),
            8,
          )}: ${group[0].reason ?? ''}. ${group[0].remedy ?? ''}`,
        )}`,
    ),
    ...report.notes.map((note) => `${colours.cyan('note:')} ${oneLine(note)}`),
  ]
  const closing = [
    colours.bold(paint(`${headlineOf(report)}.`)),
    ...(report.headers.length > 0 ? [`${workDoneIn(report)}.`] : []),
  ]
  return [...lines, ...(lines.length > 0 ? [''] : []), ...closing, ''].join('\n')
}
