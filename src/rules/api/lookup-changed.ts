import { about, keptOf, placeOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { plainCalls } from '../../api/probes/calls.js'
import { usesOf } from '../../api/probes/uses.js'
import type { Kept } from '../../api/surface/pairs.js'
import type { Surface } from '../../api/surface/surface.js'
import { LIMITS } from '../../limits/index.js'
import { groupBy, uniqueBy } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** For each name, which of a record's bases declare it, and along how many paths. */
function providersOf(surface: Surface, record: RecordDeclaration): (name: string) => string {
  const holders = [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)]
  const edges = holders.flatMap(({ bases }) =>
    bases.map((base) => ({ ...base, ancestor: surface.recordOf(base.type) })),
  )
  const members = groupBy(
    edges.flatMap((edge) =>
      uniqueBy(edge.ancestor?.members ?? [], ({ name }) => name).map(({ name }) => ({ name, edge })),
    ),
    ({ name }) => name,
  )
  return (name) =>
    (members.get(name) ?? [])
      .map(({ edge }) => `${String(edge.isVirtual)} ${edge.type.canonical}`)
      .sort()
      .join()
}

/** Inherited members that other bases, or other paths to the same base, now declare too. */
function ambiguousMembers({ pairing: { base, head }, client }: Comparison, pair: Kept<RecordDeclaration>): Suspicion[] {
  const { before, after, symbol } = pair
  if (before.bases.length === 0 || after.bases.length === 0 || pair.isUnnameable) return []
  const [old, now] = [providersOf(base, before), providersOf(head, after)]
  const contested = base
    .inheritedBy(before)
    .filter(({ name, access }) => access !== 'private' && now(name) !== '' && now(name) !== old(name))
  return uniqueBy(contested, ({ name }) => name).map((member) => ({
    ...about(pair, `lookup of ${member.name}`),
    symbol: `${symbol}::${member.name}`,
    at: placeOf(after),
    what: `${code(symbol)} now inherits ${code(member.name)} from other bases`,
    explore: () =>
      usesOf(client, member, {
        owner: symbol,
        holders: pair.instances,
        isTemplate: before.template !== undefined,
        record: pair,
      }),
    isSearch: true,
    explainedBy: [`member of ${member.scope}`, `template ${symbol}`],
    fold: {
      key: `lookup in ${symbol}`,
      most: LIMITS.unfoldedChanges,
      symbol,
      what: `The bases of ${code(symbol)} changed, which breaks`,
    },
  }))
}

/** Calls find a function through the namespace of an argument's type, which an alias in the old place does not keep. */
function leftBehind(comparison: Comparison): Suspicion[] {
  const { client, pairing } = comparison
  const moved = pairing.kept.filter(
    ({ before, after }) => (before.kind === 'record' || before.kind === 'enum') && before.scope !== after.scope,
  )
  const functions =
    moved.length > 0 ? keptOf(comparison, 'function').filter(({ before }) => before.role === 'free') : []
  return moved.flatMap((type) =>
    functions
      .filter(
        ({ before }) =>
          before.scope === type.before.scope &&
          before.parameters.some((one) => one.type.mentions.includes(type.before.qualified)),
      )
      .map((pair) => ({
        ...about(pair, 'lookup'),
        what: `${code(type.symbol)} moved to ${code(type.after.scope || '::')}, where calls no longer find ${code(pair.symbol)} through their arguments`,
        // A friend is written without its namespace.
        explore: () => plainCalls(client, { ...pair.before, role: 'friend' }, pair.site),
        isSearch: true,
        fold: {
          key: `lookup through ${type.symbol}`,
          most: 1,
          symbol: type.symbol,
          what: `${code(type.symbol)} moved to another namespace, where calls no longer find`,
        },
      })),
  )
}

export const lookupChanged: ApiRule = {
  id: 'lookup-changed',
  impact: 'source',
  summary: 'A name that is still declared is no longer found, or is found twice.',
  check: (comparison) => [
    ...keptOf(comparison, 'record').flatMap((pair) => ambiguousMembers(comparison, pair)),
    ...leftBehind(comparison),
  ],
}
