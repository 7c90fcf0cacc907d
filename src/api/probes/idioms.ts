import { LIMITS } from '../../limits/index.js'
import type { RecordDeclaration } from '../../toolchain/clang/declarations.js'
import { fieldsOf, functionsOf } from '../surface/surface.js'
import type { Instance } from '../surface/samples/template-samples.js'
import type { Client } from './client-code.js'
import { probesFor, type Probe } from './probe.js'

const COMPARISONS = ['==', '!=', '<', '>', '<=', '>=']
const ITERATOR_TAGS = ['input', 'forward', 'bidirectional', 'random_access']

export const topFieldsOf = (record: RecordDeclaration): ReturnType<typeof fieldsOf> =>
  fieldsOf(record).filter(({ name }) => !name.includes('.'))

export const isAggregate = (record: RecordDeclaration): boolean =>
  record.bases.length === 0 &&
  fieldsOf(record).every(({ access }) => access === 'public') &&
  functionsOf(record).every(({ role, isVirtual }) => role !== 'constructor' && !isVirtual)

export const binding = (client: Client, type: string, count: number): string =>
  client.body(
    [`${type} &self`],
    `auto &[${Array.from({ length: count }, (_, index) => `a${index}`).join(', ')}] = self;`,
  )

function iteratorUses(client: Client, type: string): string[] {
  const category = `std::iterator_traits<${type}>::iterator_category`
  return [
    client.body([`${type} first`, `${type} last`], 'std::distance(first, last);'),
    ...['reference', 'value_type'].map((trait) =>
      client.body([`${type} &at`], `std::iterator_traits<${type}>::${trait} item = *at;`),
    ),
    ...ITERATOR_TAGS.map((tag) => client.assertion(`std::is_base_of<std::${tag}_iterator_tag, ${category}>::value`)),
    ...(client.standard >= 2020 ? ITERATOR_TAGS.map((tag) => client.assertion(`std::${tag}_iterator<${type}>`)) : []),
  ]
}

function rangeUses(client: Client, type: string): string[] {
  return [type, `const ${type}`].flatMap((range) => [
    client.body([`${range} &range`], 'for (auto &&item : range) (void)item;'),
    client.body([`${range} &range`], 'for (auto &item : range) (void)item;'),
    client.body([`${range} &range`], 'std::distance(range.begin(), range.end());'),
    client.body([`${range} &range`], 'std::prev(range.end()) - range.begin();'),
  ])
}

/** The uses of a class that name none of its members: the language or the standard library looks them up. */
export function idiomUses(
  client: Client,
  record: RecordDeclaration,
  instances: readonly Instance[],
  fieldCount: number,
): Probe[] {
  const { surface } = client
  const names = new Set([...record.members, ...surface.inheritedBy(record)].map(({ name }) => name))
  const takesIt = (name: string): boolean =>
    surface
      .named(name)
      .some((one) => one.kind === 'function' && one.parameters.some(({ type }) => type.canonical.includes(record.name)))
  const has = (name: string): boolean => names.has(name) || takesIt(name)
  const isTupleLike = surface.declarations.some(
    ({ name }) => name.startsWith('tuple_size<') && name.includes(record.name),
  )
  const counts = isTupleLike
    ? Array.from({ length: LIMITS.tupleElements }, (_, index) => index + 1)
    : [fieldCount].filter(Boolean)
  const compares = ['<=>', ...COMPARISONS].some((operator) => has(`operator${operator}`))
  const comparisons = (type: string): string[] =>
    COMPARISONS.map((operator) => client.body([`const ${type} &a`, `const ${type} &b`], `if (a ${operator} b) return;`))
  const idioms: [stands: string, applies: boolean, write: (type: string) => string[]][] = [
    ['range-based loops and algorithms', has('begin'), (type) => rangeUses(client, type)],
    ['uses as an iterator', has('operator++') && has('operator*'), (type) => iteratorUses(client, type)],
    ['comparisons', compares, comparisons],
    ['structured bindings', client.standard >= 2017, (type) => counts.map((count) => binding(client, type, count))],
  ]
  return instances.flatMap((instance) =>
    idioms.flatMap(([stands, applies, write]) =>
      probesFor(stands, applies ? [instance] : [], ({ type }) => write(type)),
    ),
  )
}
