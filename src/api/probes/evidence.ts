import { LIMITS } from '../../limits/index.js'
import type { Abort } from '../../model/abort.js'
import { groupBy, unique } from '../../model/collections.js'
import type { Impact } from '../../model/finding.js'
import { ProbeResults, type ProbeSide } from './compile-probes.js'
import type { Probe } from './probe.js'
import { unfitAmong } from './unfit-samples.js'

/** The probes for one suspected change. */
export interface Claim {
  probes?: Probe[]
  /** Further guesses at a macro's arguments, which are tried only to excuse a break. */
  spare?: Probe[]
  /** The impact if there is no probe, or none that compiles at the base. Default: none. */
  unproved?: Impact
  /** The instances of class templates that they use. */
  subjects?: () => string[]
}

/** What compiling the probes of a claim showed. */
export interface Evidence {
  /** Those that compile at the base and fail at the head; the first is the witness. */
  broken: Probe[]
  /** `likely`: some had no error at the head, though never in a compile without any. */
  intact: 'surely' | 'likely' | 'none'
  /** Some could not be compiled, and none of the others is broken. */
  undecided?: { aborted?: Abort }
}

const probesOf = (claims: readonly Claim[]): Probe[] => claims.flatMap(({ probes = [] }) => probes)

const isGuess = ({ guess }: Probe): boolean => guess !== undefined

const guessesOf = ({ probes = [], spare = [] }: Claim): Probe[] => [...probes, ...spare].filter(isGuess)

const controlsOf = ({ control, stands }: Probe): Probe[] => (control === undefined ? [] : [{ code: control, stands }])

/** The declarations alone show a break, so only a compile without any error can clear it. */
const isEvident = ({ unproved }: Claim): boolean => unproved === 'source'

/**
 * Compiles the probes of one header. Each round compiles them at the head, and those that fail there at the base.
 * A compiler reports a failed instantiation only once, so a claim without a witness goes into another round.
 */
export class ProbeRun {
  private readonly base: ProbeResults
  private readonly head: ProbeResults
  private readonly broken = new Map<Claim, Probe[]>()
  private readonly unconfirmed = new Set<Claim>()
  private readonly refuted = new Set<string>()
  private readonly isUnfit = new Map<string, boolean>()

  constructor(base: ProbeSide, head: ProbeSide) {
    this.base = new ProbeResults(base)
    this.head = new ProbeResults(head)
  }

  async run<C extends Claim>(claims: readonly C[]): Promise<Map<C, Evidence>> {
    let open = claims
    for (let round = 1; open.length > 0; round++) {
      await this.head.compile(probesOf(open), 1)
      const failing = probesOf(open).filter((one) => this.head.outcomeOf(one) === 'fails' && !this.base.outcomeOf(one))
      await this.base.compile(failing, 1)
      await this.findWitnesses(open.filter(({ probes = [] }) => probes.some((one) => this.seemsBroken(one))))
      open = open.filter(
        (claim) =>
          !this.broken.has(claim) &&
          round < (isEvident(claim) ? LIMITS.clearingRounds : LIMITS.searchRounds) &&
          claim.probes?.some((one) => this.head.outcomeOf(one) === 'unblamed'),
      )
    }
    return new Map(claims.map((claim) => [claim, this.evidenceFor(claim)]))
  }

  private seemsBroken(probe: Probe): boolean {
    const isValid = (this.base.outcomeOf(probe) ?? 'fails') !== 'fails'
    return isValid && this.head.outcomeOf(probe) === 'fails' && !this.refuted.has(probe.code)
  }

  /** Compiles what could show that a failure is the fault of the probe, not of the change. */
  private async gatherExcuses(suspected: readonly Claim[]): Promise<void> {
    const excuses = [...suspected.flatMap(guessesOf), ...probesOf(suspected).flatMap(controlsOf)]
    await this.base.compile(excuses, LIMITS.clearingRounds)
    const valid = excuses.filter((one) => this.base.outcomeOf(one) !== 'fails')
    await this.head.compile(valid, LIMITS.searchRounds)
    const subjects = unique(suspected.flatMap((claim) => claim.subjects?.() ?? []))
    if (subjects.every((type) => this.isUnfit.has(type))) return
    const unfit = await unfitAmong(subjects, this.base.side, this.head.side)
    for (const type of subjects) this.isUnfit.set(type, unfit.includes(type))
  }

  /** Whether some guess at the arguments works on both sides in every way that it did. */
  private hasWorkingGuess(probes: readonly Probe[]): boolean {
    const valid = probes.filter((one) => this.base.outcomeOf(one) === 'passes')
    return [...groupBy(valid, ({ guess }) => guess).values()].some((all) => !all.some((one) => this.seemsBroken(one)))
  }

  /** The probes that may be the witness, the best first. */
  private candidatesOf(claim: Claim): Probe[] {
    const unfit = [...this.isUnfit].flatMap(([type, isUnfit]) => (isUnfit ? type : []))
    const broken = (claim.probes ?? [])
      .filter((one) => this.seemsBroken(one) && !unfit.some((type) => one.code.includes(type)))
      .filter((one) => !controlsOf(one).some((control) => this.seemsBroken(control)))
    // Later guesses may compile by accident, as `ALIGN(int)` does where `(x) + 7` turns into a cast.
    const likeliest = this.hasWorkingGuess(guessesOf(claim)) ? undefined : broken.find(isGuess)?.guess
    return broken
      .filter(({ guess }) => guess === undefined || guess === likeliest)
      .sort((a, b) => Number(a.doubt !== undefined) - Number(b.doubt !== undefined))
  }

  /** A witness must hold with just the includes that it is printed with, and without the errors of other probes. */
  private async findWitnesses(suspected: readonly Claim[]): Promise<void> {
    await this.gatherExcuses(suspected)
    for (let tries = 0; tries <= LIMITS.witnessCandidates; tries++) {
      const open = suspected.filter((claim) => !this.broken.has(claim))
      // The base too can hide one failure behind another. For an evident break, the first candidate nearly always holds.
      const doubtful = open.filter((claim) => tries === (isEvident(claim) ? 1 : 0))
      await this.base.compile(
        doubtful.flatMap((claim) => this.candidatesOf(claim)),
        LIMITS.clearingRounds,
      )
      const waiting = open.flatMap((claim) => {
        const [first, ...others] = this.candidatesOf(claim)
        return first ? { claim, first, others } : []
      })
      if (waiting.length === 0) return
      if (tries === LIMITS.witnessCandidates) for (const { claim } of waiting) this.unconfirmed.add(claim)
      else await this.confirm(waiting)
    }
  }

  private async confirm(waiting: { claim: Claim; first: Probe; others: Probe[] }[]): Promise<void> {
    const [atBase, atHead] = await Promise.all([
      this.base.confirm(waiting.map(({ first }) => first)),
      this.head.confirm(waiting.flatMap(({ claim, first }) => (isEvident(claim) ? [] : first))),
    ])
    for (const { claim, first, others } of waiting) {
      const before = atBase.get(first.code)
      if (before === 'passes' && atHead.get(first.code) !== 'passes') this.broken.set(claim, [first, ...others])
      else this.refuted.add(first.code)
      if (before === 'unblamed') this.unconfirmed.add(claim)
    }
  }

  private evidenceFor(claim: Claim): Evidence {
    const { probes = [] } = claim
    const broken = this.broken.get(claim) ?? []
    const outcomes = probes.map((one) => this.head.outcomeOf(one))
    const isOpen =
      this.unconfirmed.has(claim) ||
      outcomes.includes(undefined) ||
      (isEvident(claim) && outcomes.includes('unblamed')) ||
      probes.some((one, index) => outcomes[index] === 'fails' && !this.base.outcomeOf(one))
    return {
      broken,
      intact: outcomes.includes('passes') ? 'surely' : outcomes.includes('unblamed') ? 'likely' : 'none',
      ...(isOpen && broken.length === 0 && { undecided: { aborted: this.head.aborted ?? this.base.aborted } }),
    }
  }
}
