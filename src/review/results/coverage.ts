import { compareText, uniqueBy } from '../../model/collections.js'
import type { HeaderResult, Report } from '../../model/report.js'
import type { Gap } from '../../model/skip.js'
import type { Config } from '../../project/config/config.js'
import type { Ruling } from '../../rules/rule.js'
import { notChecked } from '../../rules/stage-rules.js'

/** Each gap once and in a fixed order, so that merged shards give the report of one run. */
export function coverageOf(
  gaps: readonly Gap[],
  incomplete: string | undefined,
): Pick<Report, 'coverage' | 'unchecked'> {
  const keyOf = ({ path, reason }: Gap): string => `${path}\0${reason}`
  const unchecked = uniqueBy(gaps, keyOf)
    .map(({ path, kind, reason, remedy }) => ({ path, kind, reason, remedy }))
    .sort((a, b) => compareText(keyOf(a), keyOf(b)))
  return { coverage: unchecked.length > 0 || incomplete !== undefined ? 'partial' : 'full', unchecked }
}

/** The gaps of a report that was written before reports listed them. */
export const gapsInHeaders = (headers: readonly HeaderResult[]): Gap[] =>
  headers
    .filter((header) => header.status === 'skipped' || header.interface === 'not-compared')
    .map(
      ({
        path,
        status,
        reason = 'was left out of the API comparison',
        remedy = 'Run this shard again for the cause.',
      }) => ({
        path,
        kind: status === 'skipped' ? 'aborted' : 'api',
        reason,
        remedy,
      }),
    )

/** Under `strict`, each gap that no ruling reports yet is one. */
export function strictRulings(config: Config, gaps: readonly Gap[], rulings: readonly Ruling[]): Ruling[] {
  if (!config.settings.strict) return []
  const told = new Set(rulings.filter(({ rule }) => rule === notChecked.id).map(({ path }) => path))
  return uniqueBy(gaps, ({ path }) => path)
    .filter(({ path }) => !told.has(path))
    .map(({ path, reason, remedy }) => ({
      rule: notChecked.id,
      path,
      line: 1,
      key: '',
      message: `\`strict\` is on, and this header ${reason}. ${remedy}`,
    }))
}
