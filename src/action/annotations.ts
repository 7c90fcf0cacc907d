import * as core from '@actions/core'
import { SEVERITIES, type Finding } from '../model/finding.js'
import { count, truncate } from '../model/text.js'
import { oneLine, printable, withoutCommands } from '../report/escape.js'

const LOG_SLOTS = 10
const LOG_MESSAGE_LENGTH = 4000

export const titleOf = ({ rule, preexisting }: Finding): string =>
  `headerproof: ${rule}${preexisting ? ' (preexisting)' : ''}`

export function detailsOf({ message, before, after, witness }: Finding): string {
  const forms = before === after ? [] : [before && `was: ${before}`, after && `now: ${after}`]
  return printable(
    [message, ...forms, witness && `This compiles at the base and fails now:\n${witness.trimEnd()}`]
      .filter(Boolean)
      .join('\n'),
  )
}

/** Annotates through the log, which needs no token but takes only ten of each level. */
export function annotateInLog(findings: readonly Finding[], warningsTaken: number): string | undefined {
  let left = 0
  for (const severity of SEVERITIES) {
    const own = findings.filter((finding) => finding.severity === severity)
    const shown = own.slice(0, LOG_SLOTS - (severity === 'warning' ? warningsTaken : 0))
    left += own.length - shown.length
    for (const finding of shown) {
      const properties = {
        title: titleOf(finding),
        file: withoutCommands(oneLine(finding.path)),
        startLine: finding.line,
        startColumn: finding.column,
      }
      core[severity](withoutCommands(truncate(detailsOf(finding), LOG_MESSAGE_LENGTH)), properties)
    }
  }
  return left > 0
    ? `${count(left, 'more finding')} did not fit into the log's annotations; the job summary and the JSON report have them.`
    : undefined
}
