import * as core from '@actions/core'
import { LIMITS } from '../limits/index.js'
import { SEVERITIES, type Finding } from '../model/finding.js'
import { count, truncate } from '../model/text.js'
import { oneLine, printable, withoutCommands } from '../report/escape.js'
import { DOCS_URL } from '../system/address.js'

export const titleOf = ({ rule, preexisting }: Finding): string =>
  `headerproof: ${rule}${preexisting ? ' (preexisting)' : ''}`

/** The text of an annotation, of at most `length` characters, ending in the link to its rule. */
export function detailsOf({ rule, message, before, after, witness }: Finding, length: number, docs = DOCS_URL): string {
  const forms = before === after ? [] : [before && `was: ${before}`, after && `now: ${after}`]
  const lines = [message, ...forms, witness && `This compiles at the base and fails now:\n${witness.trimEnd()}`]
  const link = `\n${docs}/rules/${rule}.md`
  return printable(truncate(lines.filter(Boolean).join('\n'), length - link.length) + link)
}

/** Annotates through the log, which needs no token but takes only ten of each level. */
export function annotateInLog(findings: readonly Finding[], warningsTaken: number, docs?: string): string | undefined {
  let left = 0
  for (const severity of SEVERITIES) {
    const own = findings.filter((finding) => finding.severity === severity)
    const shown = own.slice(0, LIMITS.logAnnotations - (severity === 'warning' ? warningsTaken : 0))
    left += own.length - shown.length
    for (const finding of shown) {
      const properties = {
        title: titleOf(finding),
        file: withoutCommands(oneLine(finding.path)),
        startLine: finding.line,
        startColumn: finding.column,
      }
      core[severity](withoutCommands(detailsOf(finding, LIMITS.logAnnotationLength, docs)), properties)
    }
  }
  return left > 0
    ? `${count(left, 'more finding')} did not fit into the log's annotations; the job summary and the JSON report have them.`
    : undefined
}
