import { compareText } from '../../model/collections.js'
import type { CheckOptions } from '../../model/options.js'
import { hasHeaderName } from '../../model/paths.js'
import type { HeaderResult, Report } from '../../model/report.js'
import type { Skip } from '../../model/skip.js'
import { listOf, thousands } from '../../model/text.js'
import type { Config } from '../../project/config/config.js'
import type { Scope } from '../../project/scope.js'
import type { Deadline } from '../../system/deadline.js'
import { buildReport, type ReportParts } from '../results/build-report.js'

export const timeSkip = ({ isCancelled, seconds }: Deadline): Skip =>
  isCancelled
    ? { kind: 'time', reason: 'was not fully checked when the run was cancelled', remedy: 'Run the check again.' }
    : {
        kind: 'time',
        reason: `was not fully checked within the time limit of ${thousands(seconds)} s`,
        remedy: 'Run the check again, as the cache keeps what was done, or raise `time-limit`.',
      }

/**
 * The report of a run. It cannot pass if it was cancelled, or if the time limit or a crash of our own kept a touched
 * header from being checked. An error that was found all the same decides the run.
 */
export function reportOn(
  parts: ReportParts,
  deadline: Deadline,
  crashed: ReadonlyMap<string, boolean> = new Map(),
): Report {
  const report = buildReport(parts)
  if (report.verdict === 'fail') return report
  const touched = new Set(parts.headers.flatMap(({ path, involvement }) => (involvement === 'affected' ? [] : path)))
  const gaps = parts.unchecked
    // A compiler may always crash on some untouched file, which must not block every change.
    .filter(({ path, onlyFor }) => (touched.has(path) || crashed.get(path) === true) && onlyFor === undefined)
    .sort((a, b) => compareText(a.path, b.path))
  const pathsOf = (some: typeof gaps): string => listOf([...new Set(some.map(({ path }) => path))])
  const [late, lost] = [gaps.filter(({ kind }) => kind === 'time'), gaps.filter(({ path }) => crashed.has(path))]
  const incomplete = deadline.isCancelled
    ? 'The run was cancelled before it had checked everything. Run it again.'
    : late[0]
      ? `The time ran out before ${pathsOf(late)} could be checked. ${late[0].remedy}`
      : lost[0] &&
        `The compiler or the parser crashed or was killed on ${pathsOf(lost)}. Run the check again, with more memory or fewer --jobs.`
  return incomplete === undefined ? report : buildReport({ ...parts, incomplete })
}

/** The option, else the configuration, else the caller's default. */
export function secondsFor({ timeLimit, defaultTimeLimit, all }: CheckOptions, { settings }: Config): number {
  const seconds = timeLimit ?? settings['time-limit'] ?? (all || settings.strict ? 0 : (defaultTimeLimit ?? 0))
  return seconds === 0 ? Infinity : seconds
}

/** For a run that ends before it has a plan. */
export function nothingChecked({ change }: Scope, deadline: Deadline): Omit<ReportParts, 'notes'> {
  const { reason, remedy } = timeSkip(deadline)
  const headers = change.files
    .filter(({ path }) => hasHeaderName(path))
    .map(({ path, status }): HeaderResult => ({
      path,
      status: 'skipped',
      reason,
      remedy,
      involvement: status,
      public: false,
    }))
  const incomplete = `The run ended before any header was checked. ${remedy}`
  const unchecked = headers.map(({ path }) => ({ path, ...timeSkip(deadline) }))
  return { headers, unchecked, findings: [], apiVerdicts: [], compilers: [], incomplete }
}
