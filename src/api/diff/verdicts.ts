import type { ApiVerdict } from '../../model/api-verdict.js'
import { best, compareText, groupBy, unique } from '../../model/collections.js'
import { IMPACTS, SEVERITIES, type Impact } from '../../model/finding.js'
import { code, listOf } from '../../model/text.js'
import type { Suspicion } from './comparison.js'
import { asWitness, type ProbeResult } from '../probes/compile-probes.js'

const EFFECTS: Record<Impact, string> = {
  source: 'Code that uses it no longer compiles.',
  abi: 'Programs built against the old header must be rebuilt.',
  behavior: '',
  addition: '',
}

export type Judgement = Pick<ApiVerdict, 'impact' | 'effect' | 'witness'>

/** What a suspicion amounts to, given how its probes fared. */
export function judge(
  suspicion: Suspicion,
  results: ReadonlyMap<string, ProbeResult>,
  include: string,
): Judgement | undefined {
  const probes = suspicion.probes ?? []
  const broken = probes.filter((probe) => results.get(probe.code) === 'broken')
  const isIntact = probes.some((probe) => results.get(probe.code) === 'intact')
  const impact = broken[0] ? (suspicion.broken ?? 'source') : isIntact ? suspicion.intact : suspicion.unproved
  if (!impact) return undefined
  if (broken[0] && impact === 'source') {
    const effect = `Existing ${listOf(unique(broken.map(({ stands }) => stands)))} no longer compile.`
    return { impact, effect, witness: asWitness(include, broken[0].code) }
  }
  if (isIntact && impact === 'abi' && !broken[0])
    return { impact, effect: `Client code still compiles. ${EFFECTS.abi}` }
  const isUndecided =
    impact === 'behavior' && !isIntact && suspicion.broken === undefined && suspicion.probes !== undefined
  return {
    impact,
    effect: isUndecided ? 'No client code could be made to show whether this breaks anyone.' : EFFECTS[impact],
  }
}

type Group = [ApiVerdict, ...ApiVerdict[]]

const gravity = ({ impact, witness, level }: ApiVerdict): number =>
  -IMPACTS.indexOf(impact) * 10 - [...SEVERITIES, 'off'].indexOf(level) * 2 + (witness ? 1 : 0)

function worstOf(group: Group): ApiVerdict {
  const worst = best(group, gravity) ?? group[0]
  const configurations = unique(
    group.filter(({ impact }) => impact === worst.impact).flatMap((verdict) => verdict.configurations ?? []),
  )
  return { ...worst, configurations, headers: unique(group.flatMap(({ headers }) => headers)) }
}

function foldUp(group: Group): ApiVerdict[] {
  if (!group[0].fold || group.length <= group[0].fold.most) return group
  group.sort((a, b) => compareText(a.path, b.path) || a.line - b.line)
  const worst = worstOf(group)
  const { key, symbol, what } = worst.fold ?? group[0].fold
  const names = listOf(unique(group.map((verdict) => code(verdict.symbol))), 5)
  return [{ ...worst, symbol, cause: key, what: `${what} ${names}` }]
}

/** One cause, one finding. */
export function consolidate(verdicts: readonly ApiVerdict[]): ApiVerdict[] {
  const ranked = [...verdicts].sort((a, b) => compareText(a.rank, b.rank))
  const distinct = [...groupBy(ranked, ({ cause }) => cause).values()].map(worstOf)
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
    (verdict) => (verdict.fold ? `${verdict.fold.key} ${verdict.accepted ?? ''}` : verdict),
  )
  return [...folds.values()].flatMap(foldUp)
}
