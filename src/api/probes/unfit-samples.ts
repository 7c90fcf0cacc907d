import { LIMITS } from '../../limits/index.js'
import { groupBy } from '../../model/collections.js'
import { compileProbes, type ProbeSide } from './compile-probes.js'

/** The samples that lack something on purpose, and so cannot have every member of a class template. */
const RESTRICTED = /\bWitness(MoveOnly|NoDefault)\b/g

const unrestricted = (type: string): string => type.replace(RESTRICTED, 'WitnessItem')
const named = (type: string): string => `unsigned long witness = sizeof(${type});`
const whole = (type: string): string => `template struct ${unrestricted(type)};`

function constructions(type: string, sample: string): string[] {
  return ['', '{std::move(item)}', '(&item)', '(1)'].map(
    (args) => `void witness(${sample} &item) { ${type} value${args}; }`,
  )
}

/** The ways to make an instance with a restricted sample, and the same ways with a plain one. */
function ownAndPlainConstructions(type: string): [string[], string[]] {
  const [sample] = type.match(RESTRICTED) ?? []
  return sample ? [constructions(type, sample), constructions(unrestricted(type), 'WitnessItem')] : [[], []]
}

/** The instances of class templates that the head rejects outright, but that were of no use at the base either. */
export async function unfitAmong(instances: readonly string[], base: ProbeSide, head: ProbeSide): Promise<string[]> {
  const atHead = await compileProbes(head, instances.map(named), 1)
  const rejected = instances.filter((type) => atHead.byItem.get(named(type)) === 'fails')
  if (rejected.length === 0) return []
  const atBase = await compileProbes(
    base,
    [...instances.map(whole), ...rejected.flatMap(ownAndPlainConstructions).flat()],
    LIMITS.searchRounds,
  )
  const compiles = (code: string): boolean => atBase.byItem.get(code) !== 'fails'
  const cannotBeMade = (type: string): boolean => {
    const [own, plain] = ownAndPlainConstructions(type)
    return plain.some(compiles) && !own.some(compiles)
  }
  // Where no sample suits all members of a template, that tells nothing about any one.
  const telling = [...groupBy(instances, (type) => type.replace(/<.*/s, '')).values()]
    .filter((all) => all.map(whole).some(compiles))
    .flat()
  return rejected.filter((type) => cannotBeMade(type) || (telling.includes(type) && !compiles(whole(type))))
}
