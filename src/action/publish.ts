import { LIMITS } from '../limits/index.js'
import { messageOf } from '../model/errors.js'
import type { Report } from '../model/report.js'
import { listOf, truncate } from '../model/text.js'
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js'
import { publishCheckRun } from './check-run.js'
import { publishComment } from './comment.js'
import type { Event } from './event.js'
import { GitHub } from './github.js'
import type { Inputs } from './inputs.js'
import type { LocalPatch } from './map-to-pr-lines.js'
import { isDenied, statusOf } from './retry.js'
import { publishSuggestions } from './suggestions.js'

export interface Published {
  /** How many findings, from the first, became annotations of the check run. */
  delivered: number
  /** One sentence on all that went wrong. */
  warning?: string
}

/** The extras that need a token. No failure here changes the verdict. */
export async function publish(
  report: Report,
  event: Event,
  inputs: Inputs,
  markdown: MarkdownOptions,
  localPatch?: LocalPatch,
): Promise<Published> {
  const github = new GitHub(inputs.token, event)
  const pull = event.pull_request?.number
  const failures: { what: string; permission: string; error: unknown }[] = []
  let delivered = 0
  const attempt = (what: string, permission: string, work: Promise<void>): Promise<unknown> =>
    work.catch((error: unknown) => failures.push({ what, permission, error }))

  if (inputs.wants['check-run']) {
    const run = {
      name: `headerproof report${inputs.name ? ` (${inputs.name})` : ''}`,
      sha: event.sha,
      docs: markdown.docs,
      summary: renderMarkdown(report, { ...markdown, limit: LIMITS.checkSummaryBytes }),
    }
    await attempt(
      'the check run',
      'checks: write',
      publishCheckRun(github, run, report, (count) => (delivered = count)),
    )
  }
  if (pull !== undefined && inputs.wants.comment) {
    const text = renderMarkdown(report, { ...markdown, limit: LIMITS.commentBytes, isBrief: true })
    const hasNews = report.headers.length + report.findings.length > 0 || report.coverage === 'partial'
    await attempt('the comment', 'pull-requests: write', publishComment(github, pull, inputs.jobKey, text, hasNews))
  }
  if (pull !== undefined && inputs.wants.suggestions && !failures.some(({ what }) => what === 'the comment')) {
    await attempt(
      'suggestions',
      'pull-requests: write',
      publishSuggestions(github, { number: pull, sha: event.sha, localPatch }, report.findings),
    )
  }

  const denied = failures.filter(({ error }) => isDenied(error))
  const [other] = failures.filter(({ error }) => !isDenied(error))
  const causes = [
    ...(denied.length > 0
      ? [
          `the token lacks ${listOf(denied.map(({ permission }) => `\`${permission}\``))} (a fork's token always does; otherwise add that under \`permissions\`)`,
        ]
      : []),
    ...(other
      ? [`GitHub answered ${statusOf(other.error) ?? 'nothing'}: ${truncate(messageOf(other.error), 200)}`]
      : []),
  ]
  const warning = `Could not publish ${listOf(failures.map(({ what }) => what))}: ${causes.join('; ')}. The verdict stands; findings are in the log and the job summary.`
  return { delivered, ...(failures.length > 0 && { warning }) }
}

/** Replaces the comment of an earlier push, which may say that it passed. */
export async function outdateComment(text: string, event: Event, { token, jobKey, wants }: Inputs): Promise<void> {
  const pull = event.pull_request?.number
  if (pull !== undefined && token && wants.comment)
    await publishComment(new GitHub(token, event), pull, jobKey, text, false)
}
