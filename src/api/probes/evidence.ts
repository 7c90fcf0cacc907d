import type { Outcomes } from '../../compile/workspace/batch.js'
import { LIMITS } from '../../limits/index.js'
import type { Abort } from '../../model/abort.js'
import { groupBy, memoize, unique } from '../../model/collections.js'
import type { Impact } from '../../model/finding.js'
import { compileProbes, type ProbeSide } from './compile-probes.js'
import type { Probe } from './probe.js'
import { unfitAmong } from './unfit-samples.js'
import { asWitness } from './witness.js'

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

/** Compiles the probes of one header on both sides. */
export class ProbeRun {
  private readonly atHead: Outcomes<string> = { byItem: new Map() }
  private readonly atBase: Outcomes<string> = { byItem: new Map() }
  private unfit: string[] = []
  private aloneLeft = LIMITS.witnessesAlone

  constructor(
    private readonly base: ProbeSide,
    private readonly head: ProbeSide,
  ) {}

  async run<C extends Claim>(claims: readonly C[]): Promise<Map<C, Evidence>> {
    const all = probesOf(claims)
    await this.compile(this.head, this.atHead, all, LIMITS.headRounds)
    const failing = all.filter(({ code }) => this.atHead.byItem.get(code) === 'fails')
    await this.compile(this.base, this.atBase, failing, LIMITS.baseRounds)

    const suspected = claims.filter(({ probes = [] }) => probes.some((one) => this.breaksInBatch(one)))
    const excuses = [...suspected.flatMap(guessesOf), ...probesOf(suspected).flatMap(controlsOf)]
    await this.compile(this.head, this.atHead, excuses, LIMITS.headRounds)
    await this.compile(this.base, this.atBase, excuses, LIMITS.baseRounds)
    await this.settle(
      probesOf(
        claims.filter(
          ({ unproved, probes = [] }) => unproved === 'source' && !probes.some((one) => this.breaksInBatch(one)),
        ),
      ),
    )
    this.unfit = await unfitAmong(unique(suspected.flatMap(({ subjects }) => subjects?.() ?? [])), this.base, this.head)
    return new Map(await Promise.all(claims.map(async (claim) => [claim, await this.weigh(claim)] as const)))
  }

  private async compile(
    side: ProbeSide,
    known: Outcomes<string>,
    probes: readonly Probe[],
    rounds: number,
  ): Promise<void> {
    const codes = probes.map(({ code }) => code).filter((code) => !known.byItem.has(code))
    const { byItem, aborted } = await compileProbes(side, codes, rounds)
    for (const [code, outcome] of byItem) known.byItem.set(code, outcome)
    known.aborted ??= aborted
  }

  /** Where only a clean compile can clear a declaration, its probes get another, away from the failures of others. */
  private async settle(probes: readonly Probe[]): Promise<void> {
    const open = probes.map(({ code }) => code).filter((code) => this.atHead.byItem.get(code) === 'unblamed')
    const { byItem } = await compileProbes(this.head, open, LIMITS.baseRounds)
    for (const [code, outcome] of byItem) if (outcome === 'passes') this.atHead.byItem.set(code, outcome)
  }

  private breaksInBatch({ code }: Probe): boolean {
    return this.atHead.byItem.get(code) === 'fails' && (this.atBase.byItem.get(code) ?? 'fails') !== 'fails'
  }

  /** Whether some guess at the arguments works on both sides in every way that it did. */
  private hasWorkingGuess(probes: readonly Probe[]): boolean {
    const valid = probes.filter(({ code }) => this.atBase.byItem.get(code) === 'passes')
    return [...groupBy(valid, ({ guess }) => guess).values()].some((all) => !all.some((one) => this.breaksInBatch(one)))
  }

  /** Undefined if the compiler gave no verdict. */
  private readonly breaksAlone = memoize(async (code: string): Promise<boolean | undefined> => {
    const [before, after] = await Promise.all(
      [this.base, this.head].map(({ include, compile }) => compile(asWitness(include, code))),
    )
    if (!before || !after || before.aborted || after.aborted) return undefined
    return before.errors.length === 0 && after.errors.length > 0
  })

  /** The candidates from the first that holds as the very text that is printed. */
  private async confirm(candidates: Probe[]): Promise<Probe[]> {
    const proved = candidates.filter(({ code }) => this.atBase.byItem.get(code) === 'passes')
    if (candidates.length === 0 || (proved.length > 0 && this.aloneLeft-- <= 0)) return proved
    for (const [index, { code }] of candidates.slice(0, LIMITS.witnessCandidates).entries()) {
      if ((await this.breaksAlone(code)) ?? proved.length > 0) return candidates.slice(index)
    }
    return []
  }

  private async weigh(claim: Claim): Promise<Evidence> {
    const { probes = [] } = claim
    const isFit = ({ code }: Probe): boolean => !this.unfit.some((type) => code.includes(type))
    const isExcused = this.hasWorkingGuess(guessesOf(claim))
    const candidates = probes
      .filter((one) => this.breaksInBatch(one) && isFit(one) && !(isExcused && isGuess(one)))
      .filter((one) => !controlsOf(one).some((control) => this.breaksInBatch(control)))
      .sort((a, b) => Number(a.doubt !== undefined) - Number(b.doubt !== undefined))
    const broken = await this.confirm(candidates)
    const outcomes = probes.map(({ code }) => this.atHead.byItem.get(code))
    const isOpen = probes.some(
      ({ code }, index) =>
        outcomes[index] === undefined || (outcomes[index] === 'fails' && !this.atBase.byItem.has(code)),
    )
    return {
      broken,
      intact: outcomes.includes('passes') ? 'surely' : outcomes.includes('unblamed') ? 'likely' : 'none',
      ...(isOpen && broken.length === 0 && { undecided: { aborted: this.atHead.aborted ?? this.atBase.aborted } }),
    }
  }
}
