import picocolors from 'picocolors'
import type { Finding } from '../model/finding.js'
import type { Report } from '../model/report.js'
import { listOf } from '../model/text.js'
import { oneLine, printable } from './escape.js'
import { causesOfGaps, headlineOf, publicSetOf, workDoneIn, type GapCause } from './summary.js'

const SCREEN_LINES = 20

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

function renderGaps({ reasons, remedy }: GapCause, colours: Colours): string[] {
  return [
    ...reasons.map(
      ({ reason, paths }) =>
        `${colours.yellow('not checked:')} ${oneLine(`${listOf(paths, 8)}: ${paths.length > 1 ? 'each ' : ''}${reason}.`)}`,
    ),
    `    ${oneLine(remedy)}`,
  ]
}

export function renderText(report: Report, colour = false): string {
  const colours = picocolors.createColors(colour)
  const paint = report.verdict === 'fail' ? colours.red : report.coverage === 'partial' ? colours.yellow : colours.green
  const headline = colours.bold(paint(`${headlineOf(report)}.`))
  const lines = [
    ...report.findings.flatMap((finding) => renderFinding(finding, colours)),
    ...causesOfGaps(report).flatMap((cause) => renderGaps(cause, colours)),
    ...report.notes.map((note) => `${colours.cyan('note:')} ${oneLine(note)}`),
  ]
  const [first] = report.findings.filter(({ severity }) => severity !== 'notice')
  const closing = [
    // A terminal shows the end of a long report.
    ...(lines.length > SCREEN_LINES ? [headline] : []),
    ...(report.headers.length > 0 ? [`${workDoneIn(report)}.`] : []),
    ...publicSetOf(report).map(oneLine),
    ...(first ? [colours.dim(`For an example and its fix: headerproof explain ${oneLine(first.rule)}`)] : []),
  ]
  return [headline, ...(lines.length > 0 ? ['', ...lines, ''] : []), ...closing, ''].join('\n')
}
