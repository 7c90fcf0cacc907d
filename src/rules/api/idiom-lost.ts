import { about, keptOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { binding, idiomUses, isAggregate, topFieldsOf } from '../../api/probes/idioms.js'
import { probesFor } from '../../api/probes/probe.js'
import type { Kept } from '../../api/surface/pairs.js'
import { functionsOf } from '../../api/surface/surface.js'
import { doubtBecause } from '../../model/finding.js'
import { code } from '../../model/text.js'
import type { Declaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

type Pair = Kept<RecordDeclaration>

/** A result with more fields than this is not taken apart. */
const FEW_FIELDS = 3
const IMPLICITLY_USED =
  /^(operator(\W+)|c?(begin|end)|get|iterator_category|value_type|difference_type|pointer|reference|(const_)?iterator)$/

const basesOf = ({ bases }: RecordDeclaration): string =>
  bases.map(({ type, access }) => `${access} ${type.canonical}`).join()

/** The classes that an implicitly used member or a free operator serves. */
function classesOf(declaration: Declaration): string[] {
  const { name, scope } = declaration
  if (/^tuple_(size|element)</.test(name)) return name.match(/\w+(::\w+)*/g) ?? []
  if (declaration.kind === 'record') return [declaration.qualified]
  if (!IMPLICITLY_USED.test(name)) return []
  return [
    scope,
    ...(declaration.kind === 'function' ? declaration.parameters.flatMap(({ type }) => type.mentions) : []),
  ]
}

/** Tells whether the change touched what a class offers to idioms: in itself, in a base, or in its iterator. */
function touchedBy({ altered, pairing: { base, added } }: Comparison): (record: RecordDeclaration) => boolean {
  const operators = added.map(({ after }) => after).filter(({ name }) => name.startsWith('operator'))
  const touched = new Set([...altered(), ...operators].flatMap(classesOf))
  return (record) => {
    if (touched.size === 0) return false
    const holders = [record, ...base.ancestorsOf(record).map((ancestor) => ancestor.record)]
    const iterators = holders
      .flatMap(functionsOf)
      .flatMap(({ name, result }) => (name === 'begin' ? result.canonical.replace(/<.*/s, '') : []))
    return [...holders.map(({ qualified }) => qualified), ...iterators].some((name) => touched.has(name))
  }
}

/** Fields count for a structured binding only if their number stays: any new field would break one. */
function boundFields({ before, after }: Pair): number {
  const count = topFieldsOf(before).length
  const isRearranged =
    basesOf(before) !== basesOf(after) || topFieldsOf(after).some(({ access }) => access !== 'public')
  return isAggregate(before) && count <= FEW_FIELDS && count > 1 && isRearranged && topFieldsOf(after).length <= count
    ? count
    : 0
}

/** A small struct that functions only return is there to be taken apart. */
function grownResult({ pairing, client }: Comparison, pair: Pair): Suspicion[] {
  const { before, after, symbol } = pair
  const count = topFieldsOf(before).length
  if (
    client.standard < 2017 ||
    !isAggregate(before) ||
    count < 2 ||
    count > FEW_FIELDS ||
    topFieldsOf(after).length <= count
  )
    return []
  const functions = pairing.base.all().filter((one) => one.kind === 'function')
  const returning = functions.filter(({ result }) => result.names === before.qualified)
  const isShown = returning.some(({ name }) =>
    client.habits.mentionsOf(name).some(({ lead }) => /\bauto\b[ &]*\[.*\] ?=/.test(lead)),
  )
  const isPassed = functions.some(({ parameters }) =>
    parameters.some(({ type }) => type.mentions.includes(before.qualified)),
  )
  if (returning.length === 0 || (isPassed && !isShown)) return []
  return [
    {
      ...about(pair, 'idioms'),
      what: `${code(symbol)} has more fields`,
      probes: probesFor('structured bindings', pair.instances, ({ type }) => binding(client, type, count)),
      isSearch: true,
      doubt: isShown ? undefined : doubtBecause('the repository never takes it apart that way'),
    },
  ]
}

export const idiomLost: ApiRule = {
  id: 'idiom-lost',
  impact: 'source',
  summary: 'A class no longer works in a range-based loop, as an iterator, in a comparison or in a structured binding.',
  check: (comparison) => {
    const { client, isCAsCpp } = comparison
    if (client.isC || isCAsCpp) return []
    const isTouched = touchedBy(comparison)
    return keptOf(comparison, 'record').flatMap((pair): Suspicion[] => {
      const { before, after, symbol } = pair
      if (!before.isComplete || !after.isComplete || pair.isUnnameable) return []
      const search: Suspicion = {
        ...about(pair, 'idioms'),
        what: `${code(symbol)} lost a member that the language or the standard library requires`,
        explore: () => idiomUses(client, before, pair.instances, boundFields(pair)),
        isSearch: true,
        distance: 1,
        explains: [`idioms of ${symbol}`],
        explainedBy: [
          `template ${symbol}`,
          `template ${pair.site.owner}`,
          `member of ${symbol}`,
          `idioms of ${symbol}::iterator`,
        ],
      }
      return [
        ...grownResult(comparison, pair),
        ...(isTouched(before) || basesOf(before) !== basesOf(after) ? [search] : []),
      ]
    })
  },
}
