import type { ApiVerdict } from '../../model/api-verdict.js'
import { best, compareText, groupBy, unique, uniqueBy } from '../../model/collections.js'
import { IMPACTS, SEVERITIES, type Finding, type Level } from '../../model/finding.js'
import { code, listOf } from '../../model/text.js'

type Group = [ApiVerdict, ...ApiVerdict[]]

/** One finding for several with one cause: the worst, with the configurations under which it is that bad. */
export function worstOf<T extends Pick<Finding, 'impact' | 'witness' | 'configurations'>>(
  group: readonly [T, ...T[]],
  levelOf: (one: T) => Level,
): T & { configurations: string[] } {
  const gravity = (one: T): number =>
    -IMPACTS.indexOf(one.impact ?? 'source') * 10 - [...SEVERITIES, 'off'].indexOf(levelOf(one))
  const highest = gravity(best(group, gravity) ?? group[0])
  const worst = group.filter((one) => gravity(one) === highest)
  // What holds with no extra define is reported as it is seen there.
  const plain = worst.filter(({ configurations = [] }) => configurations.length === 0)
  const candidates = plain.length > 0 ? plain : worst
  return {
    ...(best(candidates, ({ witness }) => (witness ? 1 : 0)) ?? group[0]),
    configurations: unique(candidates.flatMap(({ configurations = [] }) => configurations)),
  }
}

const joined = (group: Group): ApiVerdict => ({
  ...worstOf(group, ({ level }) => level),
  headers: unique(group.flatMap(({ headers }) => headers)),
})

function foldUp(group: Group): ApiVerdict[] {
  if (!group[0].fold || group.length <= group[0].fold.most) return group
  group.sort((a, b) => compareText(a.path, b.path) || a.line - b.line)
  const worst = joined(group)
  const { key, symbol, what } = worst.fold ?? group[0].fold
  const names = listOf(unique(group.map((verdict) => code(verdict.symbol))), 5)
  return [{ ...worst, symbol, cause: key, what: `${what} ${names}` }]
}

/** A private type is compared under a public alias, and headers may each show it under another. The shortest is reported. */
function underOneAlias(verdicts: ApiVerdict[]): ApiVerdict[] {
  const groups = groupBy(verdicts, (verdict) => {
    const { rule, path, line, before, after, symbol, what, accepted } = verdict
    if ((before ?? after) === undefined || !symbol.includes('::')) return verdict
    const member = symbol.slice(symbol.lastIndexOf('::'))
    return [rule, path, line, before, after, member, what.replaceAll(symbol, ''), accepted].join('\0')
  })
  return [...groups.values()].map((group) => joined(group.sort((a, b) => a.symbol.length - b.symbol.length)))
}

/** One cause, one finding. */
export function consolidate(verdicts: readonly ApiVerdict[]): ApiVerdict[] {
  const ranked = [...verdicts].sort((a, b) => compareText(a.rank, b.rank))
  const byCause = underOneAlias([...groupBy(ranked, ({ cause }) => cause).values()].map(joined))
  // Several new overloads may all be blamed for one call.
  const distinct = uniqueBy(byCause, (verdict) =>
    verdict.witness === undefined ? verdict : [verdict.rule, verdict.symbol, verdict.witness].join('\0'),
  )
  const explanations = groupBy(
    distinct
      .filter(({ impact }) => impact === 'source')
      .flatMap((verdict) => (verdict.explains ?? []).map((tag) => ({ tag, verdict }))),
    ({ tag }) => tag,
  )
  const isExplained = (verdict: ApiVerdict): boolean =>
    (verdict.explainedBy ?? []).some((tag) => explanations.get(tag)?.some((other) => other.verdict !== verdict))
  const folds = groupBy(
    distinct.filter((verdict) => !isExplained(verdict)),
    (verdict) => (verdict.fold ? `${verdict.fold.key} ${verdict.accepted ?? ''} ${String(verdict.unstable)}` : verdict),
  )
  return [...folds.values()].flatMap(foldUp)
}
