import type { ApiVerdict } from '../../model/api-verdict.js'
import { compareText, groupBy, unique } from '../../model/collections.js'
import { isBreak, SEVERITIES, type Finding } from '../../model/finding.js'
import { LIMITS } from '../../limits/index.js'
import type { Bump, HeaderResult, Report } from '../../model/report.js'
import { listOf, truncate } from '../../model/text.js'
import { digest } from '../../system/files.js'
import { notChecked } from '../../rules/stage-rules.js'
import { consolidate, worstOf } from './consolidate.js'
import { coverageOf } from './coverage.js'

export const fingerprintOf = (...parts: string[]): string => digest(parts.join('\0')).slice(0, 32)

/** All that goes into a report. Shards each have their own, and their union gives the same report as one run. */
export interface ReportParts extends Omit<Report, 'schemaVersion' | 'verdict' | 'bump' | 'coverage' | 'apiVerdicts'> {
  apiVerdicts: ApiVerdict[]
}

function toFinding({
  level,
  what,
  effect,
  cause,
  rule,
  path,
  line,
  excerpt,
  symbol,
  impact,
  before,
  after,
  witness,
  accepted,
  unstable,
  deprecated,
  configurations,
}: ApiVerdict): Finding[] {
  if (level === 'off') return []
  const message = truncate(`${what}. ${effect}`.trim(), LIMITS.messageLength)
  return [
    {
      rule,
      severity: level,
      path,
      line,
      message,
      excerpt,
      fingerprint: fingerprintOf(rule, cause),
      symbol,
      impact,
      before,
      after,
      witness,
      accepted,
      unstable,
      deprecated,
      configurations,
    },
  ]
}

/** Says under which configurations a finding holds. `all` are those that the project names. */
function withConfigurations(finding: Finding & { configurations: string[] }, all: readonly string[]): Finding {
  const named = all.filter((name) => finding.configurations.includes(name))
  // The others only turn changed lines on, and matter where no named one shows the finding.
  const holding = named.length > 0 ? named : finding.configurations.toSorted()
  if (holding.length === 0) return { ...finding, configurations: undefined }
  const suffix =
    named.length > 0
      ? ` Holds under ${listOf(named, Infinity)}${named.length < all.length ? ' only' : ''}.`
      : ` Holds under ${holding.join(', and under ')}.`
  const message = finding.message.endsWith(suffix) ? finding.message : finding.message + suffix
  return { ...finding, configurations: holding, message }
}

function bumpOf(headers: readonly HeaderResult[], verdicts: readonly ApiVerdict[]): Bump {
  if (verdicts.some(({ impact, unstable }) => isBreak(impact) && !unstable)) return 'major'
  if (verdicts.some(({ impact, unstable }) => impact === 'addition' || unstable)) return 'minor'
  return headers.some((header) => header.public && header.involvement !== 'audited') ? 'patch' : 'none'
}

const worstFirst = (a: Finding, b: Finding): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
  Number(a.preexisting ?? false) - Number(b.preexisting ?? false) ||
  Number(a.rule === notChecked.id) - Number(b.rule === notChecked.id) ||
  compareText(a.path, b.path) ||
  a.line - b.line ||
  compareText(a.rule + a.message, b.rule + b.message)

export function buildReport({
  apiVerdicts,
  findings: others,
  headers,
  unchecked,
  notes,
  shard,
  ...facts
}: ReportParts): Report {
  const verdicts = consolidate(apiVerdicts)
  const changed = new Set(apiVerdicts.flatMap((verdict) => verdict.headers))
  const findings = [...groupBy([...others, ...verdicts.flatMap(toFinding)], ({ fingerprint }) => fingerprint).values()]
    .map((group) => worstOf(group, ({ severity }) => severity))
    .map((finding) => withConfigurations(finding, facts.configurations ?? []))
    .sort(worstFirst)
  const report: Report = {
    schemaVersion: 1,
    verdict: facts.incomplete !== undefined || findings.some(({ severity }) => severity === 'error') ? 'fail' : 'pass',
    bump: bumpOf(headers, verdicts),
    ...coverageOf(unchecked, facts.incomplete),
    headers: headers
      .map((header) => (changed.has(header.path) ? { ...header, interface: 'changed' as const } : header))
      .sort((a, b) => compareText(a.path, b.path)),
    findings,
    ...facts,
    compilers: unique(facts.compilers).sort(),
    environments: facts.environments?.length ? unique(facts.environments).sort() : undefined,
    notes: unique(notes).sort(),
    ...(shard && { shard, apiVerdicts }),
  }
  // Without the keys whose value is undefined, a report equals its own JSON.
  return JSON.parse(JSON.stringify(report)) as Report
}
