import path from 'node:path'
import * as core from '@actions/core'
import { Repository } from '../git/repository.js'
import { LIMITS } from '../limits/index.js'
import { explainFailure } from '../model/errors.js'
import type { Finding } from '../model/finding.js'
import type { CheckOptions } from '../model/options.js'
import { emptyReport, exitStatusOf, type Report } from '../model/report.js'
import { markdownMessage, oneLine, printable, withoutCommands } from '../report/escape.js'
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js'
import { renderText } from '../report/text.js'
import { check } from '../review/pipeline/check.js'
import { DOCS_URL } from '../system/address.js'
import { cleanUpOnExit, withCancellation } from '../system/cleanup.js'
import { withProgress } from '../system/progress.js'
import { annotateInLog } from './annotations.js'
import { ActionCache } from './cache.js'
import { sidesOf } from './commits.js'
import { assertMayConfigure, readEvent, versionTagOf, type Event } from './event.js'
import { readInputs, type Inputs } from './inputs.js'
import { labelsOf } from './labels.js'
import { localPatchFor, onHeadLines, type LocalPatch } from './map-to-pr-lines.js'
import { setOutputs, writeSummary } from './outputs.js'
import type { Published } from './publish.js'

const safe = (text: string): string => withoutCommands(printable(text))

/** A plain line, which a killed job keeps. The annotation follows with the report, on the pull request's own line. */
function onFinding({ path: file, line, message, rule }: Finding): void {
  core.info(safe(oneLine(`Found so far: ${file}:${line}: ${message} [${rule}]`)))
}

function credentialsFor({ serverUrl }: Event, token: string): string[] | undefined {
  if (!token) return undefined
  const key = `http.${serverUrl}/.extraheader`
  // The empty value drops a header that the checkout stored; two would be refused.
  return [`${key}=`, `${key}=AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`]
}

interface Reviewed {
  /** With the lines of the pull request's head. */
  report: Report
  asChecked: Report
  localPatch?: LocalPatch
  hasWarned?: boolean
  /** Markdown, on the push of a release tag. */
  releaseNotes?: string
}

async function review(event: Event, inputs: Inputs, cache: ActionCache, signal: AbortSignal): Promise<Reviewed> {
  if (inputs.merge.length > 0) {
    const report = (await import('../review/results/merge-shards.js')).mergeShards(inputs.merge)
    return { report, asChecked: report }
  }
  const repository = await Repository.open(inputs.options.cwd, {
    trustOwner: true,
    credentials: credentialsFor(event, inputs.token),
  })
  const labels = await labelsOf(event, inputs.token)
  if (labels.warning) core.warning(safe(labels.warning))
  const options: CheckOptions = {
    ...inputs.options,
    signal,
    ...(inputs.wants.cache && path.isAbsolute(cache.folder) && { cacheDir: cache.folder, beforeWork: cache.restore }),
  }
  const asChecked = await withProgress(core.info, async (onProgress) =>
    check(repository, {
      ...options,
      ...(await sidesOf(repository, event, options)),
      labels: labels.names,
      onProgress,
      onFinding,
    }),
  )
  const tag = options.shard || signal.aborted ? undefined : versionTagOf(event)
  const releaseNotes =
    tag &&
    (await withProgress(core.info, async (onProgress) =>
      (await import('./release.js')).releaseNotesOn(repository, tag, { ...options, onProgress }),
    ))
  if (labels.warning) asChecked.notes.push(labels.warning)
  const unmapped = {
    ...asChecked,
    notes: [...asChecked.notes, "The pull request's head could not be fetched, so lines are those of the test merge."],
  }
  return {
    report: event.pull_request ? await onHeadLines(repository, asChecked, event.sha).catch(() => unmapped) : asChecked,
    asChecked,
    localPatch: localPatchFor(repository, asChecked, event.sha),
    releaseNotes,
    hasWarned: labels.warning !== undefined,
  }
}

function markdownOptions({ serverUrl, owner, repo, sha }: Event, { name }: Inputs): MarkdownOptions {
  const { GITHUB_RUN_ID, GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF } = process.env
  const run = `${serverUrl}/${owner}/${repo}/actions/runs/${GITHUB_RUN_ID ?? ''}`
  return {
    name,
    files: `${serverUrl}/${owner}/${repo}/blob/${sha}`,
    docs: GITHUB_ACTION_REPOSITORY
      ? `${serverUrl}/${GITHUB_ACTION_REPOSITORY}/blob/${GITHUB_ACTION_REF ?? 'main'}/docs`
      : DOCS_URL,
    fullReport: `The full JSON report is the step's \`report\` output; see [the run](${run}).`,
  }
}

async function publishExtras(
  { report, localPatch }: Reviewed,
  event: Event,
  inputs: Inputs,
  markdown: MarkdownOptions,
): Promise<Published> {
  const { wants, token } = inputs
  if (!wants['check-run'] && !wants.comment && !wants.suggestions) return { delivered: 0 }
  if (token) return (await import('./publish.js')).publish(report, event, inputs, markdown, localPatch)
  const warning =
    'No `github-token` was given, so there is no check run or comment; they need `checks: write` and `pull-requests: write`. Findings are in the log and the job summary.'
  return { delivered: 0, warning }
}

function failureText(error: unknown): string {
  const paragraphs = explainFailure(error)
    .split('\n')
    .map((line) => markdownMessage(line))
  return `## ❌ headerproof: could not run\n\n${paragraphs.join('\n\n')}\n`
}

async function run(signal: AbortSignal): Promise<number> {
  const inputs = readInputs()
  const event = readEvent()
  if (inputs.options.configure) assertMayConfigure(event)
  if (event.name === 'push' && event.deleted) {
    const nothing = emptyReport()
    core.info('The push deleted its branch or tag, so there is nothing to check.')
    await setOutputs(nothing, nothing)
    return 0
  }
  const cache = new ActionCache(inputs.jobKey)
  const reviewed = await review(event, inputs, cache, signal).catch(async (error: unknown) => {
    const { outdateComment } = await import('./publish.js')
    // The failure of the review is the one to report.
    await outdateComment(failureText(error), event, inputs).catch(() => undefined)
    throw error
  })
  const { report, asChecked, releaseNotes = '' } = reviewed
  const markdown = markdownOptions(event, inputs)
  core.info(safe(renderText(report)))
  await setOutputs(report, asChecked)

  // A shard leaves the publishing to the merge.
  if (!report.shard) {
    const limit = LIMITS.jobSummaryBytes - Buffer.byteLength(releaseNotes)
    await writeSummary(renderMarkdown(report, { ...markdown, limit }) + releaseNotes)
    // A job is mostly cancelled for a newer one, whose comment must not be overwritten.
    const { delivered, warning }: Published = signal.aborted
      ? { delivered: 0 }
      : await publishExtras(reviewed, event, inputs, markdown)
    if (warning) core.warning(safe(warning))
    if (report.incomplete !== undefined) core.error(safe(report.incomplete))
    const overflow = annotateInLog(
      report.findings.slice(delivered),
      [warning, reviewed.hasWarned].filter(Boolean).length,
      markdown.docs,
    )
    if (overflow) core.info(overflow)
  }
  await cache.save()
  return exitStatusOf(report)
}

async function reportFailure(error: unknown): Promise<void> {
  process.exitCode = 2
  core.error(safe(explainFailure(error)))
  try {
    core.setOutput('verdict', 'fail')
    core.setOutput('coverage', 'partial')
    await writeSummary(failureText(error))
  } catch {
    // The log has the cause, which may be that these cannot be written.
  }
}

export async function main(): Promise<void> {
  cleanUpOnExit()
  // A closed log cannot be told of its own failure; the exit status still gives the verdict.
  process.stdout.on('error', () => undefined)
  process.once('uncaughtException', (error) => void reportFailure(error).then(() => process.exit()))
  try {
    process.exitCode = await withCancellation(run)
  } catch (error) {
    await reportFailure(error)
  }
}
