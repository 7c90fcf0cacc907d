import { randomUUID } from 'node:crypto'
import { LIMITS } from '../limits/index.js'
import type { Finding } from '../model/finding.js'
import { exitStatusOf, type Report } from '../model/report.js'
import { headlineOf } from '../report/summary.js'
import { detailsOf, titleOf } from './annotations.js'
import type { GitHub } from './github.js'

const annotationOf = (finding: Finding, docs?: string) => ({
  path: finding.path,
  start_line: finding.line,
  end_line: finding.line,
  ...(finding.column !== undefined && { start_column: finding.column, end_column: finding.column }),
  annotation_level: finding.severity === 'error' ? ('failure' as const) : finding.severity,
  title: titleOf(finding),
  message: detailsOf(finding, LIMITS.annotationLength, docs),
})

function conclusionOf(report: Report): 'failure' | 'neutral' | 'success' {
  if (exitStatusOf(report) !== 0) return 'failure'
  return report.coverage === 'partial' ? 'neutral' : 'success'
}

/** Publishes the findings in batches, telling `onDelivered` how many have arrived so far. */
export async function publishCheckRun(
  github: GitHub,
  run: { name: string; sha: string; summary: string; docs?: string },
  report: Report,
  onDelivered: (count: number) => void,
): Promise<void> {
  const { rest, repo } = github
  const annotations = report.findings.map((finding) => annotationOf(finding, run.docs))
  const outputFrom = (start: number) => ({
    title: headlineOf(report),
    summary: run.summary,
    annotations: annotations.slice(start, start + LIMITS.annotationsPerRequest),
  })
  const externalId = randomUUID()
  // Complete from the start, so that a failure further on cannot leave it pending.
  const id = await github.create(
    async () => {
      return (
        await rest.checks.create({
          ...repo,
          name: run.name,
          head_sha: run.sha,
          external_id: externalId,
          status: 'completed',
          conclusion: conclusionOf(report),
          output: outputFrom(0),
        })
      ).data.id
    },
    async () => {
      const { data } = await github.send(() =>
        rest.checks.listForRef({ ...repo, ref: run.sha, check_name: run.name, filter: 'all', per_page: 100 }),
      )
      return data.check_runs.find((existing) => existing.external_id === externalId)?.id
    },
  )
  onDelivered(LIMITS.annotationsPerRequest)
  for (let start = LIMITS.annotationsPerRequest; start < annotations.length; start += LIMITS.annotationsPerRequest) {
    await github.create<unknown>(
      () => rest.checks.update({ ...repo, check_run_id: id, output: outputFrom(start) }),
      async () =>
        (await github.send(() => rest.checks.get({ ...repo, check_run_id: id }))).data.output.annotations_count > start
          ? true
          : undefined,
    )
    onDelivered(start + LIMITS.annotationsPerRequest)
  }
}
