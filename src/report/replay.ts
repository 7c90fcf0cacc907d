import { LIMITS } from '../limits/index.js'
import { groupBy, sum, unique } from '../model/collections.js'
import type { Replay, ReplayedCommit } from '../model/release.js'
import type { Report } from '../model/report.js'
import { count, listOf, truncate } from '../model/text.js'
import { oneLine } from './escape.js'

const SUBJECT_WIDTH = 48

const outcomeOf = ({ incomplete, verdict }: Report): string => (incomplete === undefined ? verdict : 'stop')

function worstOf({ incomplete, findings }: Report): string {
  if (incomplete !== undefined) return incomplete
  const fresh = findings.filter(({ preexisting, severity }) => !preexisting && severity !== 'notice')
  const [worst] = fresh
  if (!worst) return ''
  const more = fresh.length > 1 ? `, and ${fresh.length - 1} more` : ''
  return `${worst.severity}: ${worst.rule} ${worst.symbol ?? `${worst.path}:${worst.line}`}${more}`
}

export function lineOfCommit({ commit, subject, seconds, report }: ReplayedCommit): string {
  const cells = [
    commit.slice(0, 8),
    outcomeOf(report),
    report.coverage.padEnd(7),
    `${seconds.toFixed(1)} s`.padStart(7),
    truncate(subject, SUBJECT_WIDTH).padEnd(SUBJECT_WIDTH),
    worstOf(report),
  ]
  return `${oneLine(cells.join('  ')).trimEnd()}\n`
}

/** The causes that made the most commits partial, each with its remedy. */
function frequentGaps(commits: readonly ReplayedCommit[]): string[] {
  const gaps = commits.flatMap(({ commit, report }) =>
    report.unchecked.map((gap) => {
      const isPrivate = report.headers.some((header) => header.path === gap.path && !header.public)
      return { ...gap, commit, isPrivate }
    }),
  )
  const causes = [...groupBy(gaps, ({ kind, remedy }) => `${kind} ${remedy}`).values()]
    .map((same) => ({ same, commits: unique(same.map(({ commit }) => commit)).length }))
    .sort((a, b) => b.commits - a.commits)
    .slice(0, LIMITS.replayedGapCauses)
  const lines = causes.flatMap(({ same, commits: amount }) => {
    const [{ path, reason, remedy }] = same
    const others = unique(same.map((gap) => gap.path)).slice(1)
    return [
      `  ${count(amount, 'commit')}: ${path} ${reason}.${others.length > 0 ? ` Likewise ${listOf(others)}.` : ''}`,
      `    ${remedy}`,
    ]
  })
  // Excluding a public header would hide its API, and a lack of time is no fault of the file.
  const excludable = causes.flatMap(({ same }) => same.filter((gap) => gap.isPrivate && gap.kind !== 'time'))
  const paths = unique(excludable.map(({ path }) => path.replace(/[\\*?[\]{}()!+@]/g, '\\$&'))).sort()
  const exclusion = [
    '',
    'Or leave the private headers among them unchecked, with this in .headerproof.yml:',
    '',
    'exclude:',
    ...paths.map((path) => `  - ${JSON.stringify(path)}`),
  ]
  return causes.length > 0 ? ['', 'Most often not checked:', ...lines, ...(paths.length > 0 ? exclusion : [])] : []
}

export function renderTotals({ commits }: Replay): string {
  if (commits.length === 0) return 'No commit touches a header.\n'
  const amount = (holds: (report: Report) => boolean): number => commits.filter(({ report }) => holds(report)).length
  const withOutcome = (outcome: string): number => amount((report) => outcomeOf(report) === outcome)
  const totals = [
    `${withOutcome('pass')} passed`,
    `${withOutcome('fail')} failed`,
    ...(withOutcome('stop') > 0 ? [`${withOutcome('stop')} could not finish`] : []),
    `${amount(({ coverage }) => coverage === 'partial')} with partial coverage`,
  ]
  const seconds = sum(commits.map((one) => one.seconds)).toFixed(1)
  const failed = commits
    .find(({ report }) => outcomeOf(report) === 'fail' && report.base !== undefined)
    ?.commit.slice(0, 8)
  const lines = [
    '',
    `${count(commits.length, 'commit')} in ${seconds} s: ${totals.join(', ')}.`,
    ...(failed ? [`For the full report: headerproof check --base ${failed}~1 --head ${failed}`] : []),
    ...frequentGaps(commits),
  ]
  return lines.map((line) => `${oneLine(line)}\n`).join('')
}
