import type { Log, Result } from 'sarif'
import { groupBy } from '../model/collections.js'
import type { Finding, Level } from '../model/finding.js'
import type { Report } from '../model/report.js'
import { VERSION } from '../model/version.js'
import { RULES } from '../rules/index.js'
import { DOCS_URL, HOME_PAGE } from '../system/address.js'
import { encodePath } from './escape.js'
import { renderJson } from './json.js'
import { withStatus } from './summary.js'

const LEVELS: Record<Level, Result.level> = { error: 'error', warning: 'warning', notice: 'note', off: 'none' }

const artifact = (path: string) => ({ uri: encodePath(path), uriBaseId: '%SRCROOT%' })

/** In a SARIF message, square brackets make links and braces make placeholders. */
const plain = (text: string): string => text.replace(/\](?=\()/g, '\\]')

function toResult(
  {
    rule,
    severity,
    message,
    path,
    line,
    column,
    fingerprint,
    fix,
    preexisting,
    impact,
    symbol,
    before,
    after,
    witness,
  }: Finding,
  hasBase: boolean,
): Result {
  const artifactChanges = [...groupBy(fix?.edits ?? [], (edit) => edit.path)].map(([file, edits]) => ({
    artifactLocation: artifact(file),
    replacements: edits.map((edit) => ({
      deletedRegion: { startLine: edit.line, startColumn: 1, endLine: edit.line + edit.deleteLines, endColumn: 1 },
      insertedContent: { text: edit.text },
    })),
  }))
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: LEVELS[severity],
    message: { text: plain(message) },
    locations: [
      { physicalLocation: { artifactLocation: artifact(path), region: { startLine: line, startColumn: column } } },
    ],
    // Code scanning reads only the second. A hash of the line's text would join two findings on one line.
    partialFingerprints: { 'headerproof/v1': fingerprint, primaryLocationLineHash: `${fingerprint}:1` },
    ...(hasBase && { baselineState: preexisting ? 'unchanged' : 'new' }),
    ...(fix && { fixes: [{ description: { text: 'Compiled by headerproof' }, artifactChanges }] }),
    ...(impact && { properties: { impact, symbol, before, after, witness } }),
  }
}

export function renderSarif(report: Report): string {
  const rules = RULES.map(({ id, summary, level }) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    helpUri: `${DOCS_URL}/rules/${id}.md`,
    help: {
      text: `${summary} Set its level under "rules: ${id}:" in .headerproof.yml, or silence one line with the comment "headerproof: ignore ${id}".`,
    },
    defaultConfiguration: { level: LEVELS[level], enabled: level !== 'off' },
  }))
  const skipped = withStatus(report, 'skipped')
  const notifications = [
    ...skipped.map(({ path, reason = '', remedy = '' }) => `${path} was skipped: it ${reason}. ${remedy}`),
    ...report.unchecked
      .filter(({ path }) => !skipped.some((header) => header.path === path))
      .map(({ path, reason, remedy }) => `${path} was not fully checked: it ${reason}. ${remedy}`),
    ...report.notes,
    ...(report.incomplete ? [report.incomplete] : []),
  ]
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'headerproof', informationUri: HOME_PAGE, semanticVersion: VERSION, rules } },
        invocations: [
          {
            executionSuccessful: report.incomplete === undefined,
            toolExecutionNotifications: notifications.map((text) => ({
              level: 'note',
              message: { text: plain(text) },
            })),
          },
        ],
        results: report.findings.map((finding) => toResult(finding, report.base !== undefined)),
      },
    ],
  }
  return renderJson(log)
}
