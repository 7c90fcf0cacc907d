import type { ApiVerdict } from '../../model/api-verdict.js'
import { unique } from '../../model/collections.js'
import type { Doubt, Impact } from '../../model/finding.js'
import { listOf } from '../../model/text.js'
import type { Evidence } from '../probes/evidence.js'
import type { Probe } from '../probes/probe.js'
import { asWitness } from '../probes/witness.js'
import type { Suspicion } from './comparison.js'

const EFFECTS: Record<Impact, string> = {
  source: 'Code that uses it no longer compiles.',
  abi: 'Programs built against the old header must be rebuilt.',
  behavior: '',
  addition: '',
}

export interface Judgement extends Pick<ApiVerdict, 'impact' | 'effect' | 'witness'> {
  doubt?: Doubt
}

function judgeBroken(suspicion: Suspicion, broken: [Probe, ...Probe[]], include: string): Judgement {
  const { broken: impact = 'source', doubt } = suspicion
  if (impact !== 'source') return { impact, effect: EFFECTS[impact], doubt }
  const [witness] = broken
  return {
    impact,
    effect: `Existing ${listOf(unique(broken.map(({ stands }) => stands)))} no longer compile.`,
    witness: asWitness(include, witness.code),
    doubt: doubt ?? witness.doubt,
  }
}

/** What a suspicion amounts to, given how its probes fared. */
export function judge(suspicion: Suspicion, evidence: Evidence, include: string): Judgement | undefined {
  const { doubt, unproved, broken: worst = 'source' } = suspicion
  const [witness, ...others] = evidence.broken
  if (witness) return judgeBroken(suspicion, [witness, ...others], include)
  // Where the compiler gave no verdict there is a gap, and the finding says only what the declarations show.
  const isIntact =
    !evidence.undecided && (evidence.intact === 'surely' || (evidence.intact === 'likely' && unproved !== 'source'))
  const impact = isIntact ? suspicion.intact : unproved
  if (!impact) return undefined
  if (isIntact && impact === 'abi') return { impact, effect: `Client code still compiles. ${EFFECTS.abi}`, doubt }
  const isUntried = impact === 'behavior' && !isIntact && worst === 'source' && suspicion.probes !== undefined
  const effect = isUntried ? 'No client code could be generated to show whether this breaks anyone.' : EFFECTS[impact]
  return { impact, effect: suspicion.effect ?? effect, doubt }
}
