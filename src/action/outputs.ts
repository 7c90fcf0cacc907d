import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import * as core from '@actions/core'
import { messageOf, UsageError } from '../model/errors.js'
import type { Report } from '../model/report.js'
import { renderJson } from '../report/json.js'
import { countOf, withStatus } from '../report/summary.js'
import { makeFolder } from '../system/files.js'

/** SARIF keeps the lines of the commit that was checked, which is the one that code scanning files it under. */
export async function setOutputs(report: Report, asChecked: Report): Promise<void> {
  const { RUNNER_TEMP = os.tmpdir() } = process.env
  makeFolder(RUNNER_TEMP)
  const folder = fs.mkdtempSync(path.join(RUNNER_TEMP, 'headerproof-report-'))
  const save = (name: string, text: string): string => {
    fs.writeFileSync(path.join(folder, name), text)
    return path.join(folder, name)
  }
  const outputs = {
    verdict: report.verdict,
    bump: report.bump,
    coverage: report.coverage,
    errors: countOf(report, 'error'),
    warnings: countOf(report, 'warning'),
    notices: countOf(report, 'notice'),
    checked: withStatus(report, 'checked').length,
    skipped: withStatus(report, 'skipped').length,
    report: save(`report${report.shard ? `-${report.shard.index}` : ''}.json`, renderJson(report)),
    sarif: save('report.sarif', (await import('../report/sarif.js')).renderSarif(asChecked)),
  }
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value)
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  try {
    await core.summary.emptyBuffer().addRaw(markdown).write()
  } catch (error) {
    throw new UsageError(
      `The job summary could not be written: ${messageOf(error)}`,
      'Check that GITHUB_STEP_SUMMARY names a writable file, and that the disk is not full.',
    )
  }
}
