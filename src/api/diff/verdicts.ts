import type { ApiVerdict } from '../../model/api-verdict.js'
import { unique } from '../../model/collections.js'
import type { Impact } from '../../model/finding.js'
import { listOf } from '../../model/text.js'
import { asWitness, type ProbeResult } from '../probes/compile-probes.js'
import type { Suspicion } from './comparison.js'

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
