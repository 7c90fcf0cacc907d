import { about, keptOf, type Suspicion } from '../../api/diff/comparison.js'
import type { Client } from '../../api/probes/client-code.js'
import { isAggregate, topFieldsOf } from '../../api/probes/idioms.js'
import { probesFor, type Probe } from '../../api/probes/probe.js'
import type { Kept } from '../../api/surface/pairs.js'
import { PLAINLY_PRIVATE } from '../../conventions/declaration-names.js'
import { doubtBecause } from '../../model/finding.js'
import { code } from '../../model/text.js'
import type { FieldDeclaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** Larger structs are filled in by name. */
const FEW_FIELDS = 4
/** The standard and gcc reject designators out of order; clang only warns. */
const STRICT_ORDER = '#pragma clang diagnostic error "-Wreorder-init-list"\n'

type Pair = Kept<RecordDeclaration>

/** Reserved room is never filled in. */
const namedFields = (record: RecordDeclaration): FieldDeclaration[] =>
  topFieldsOf(record).filter(({ name }) => !PLAINLY_PRIVATE.isPlaceholder(name) && !PLAINLY_PRIVATE.isPrivate(name))

function initialisations(client: Client, pair: Pair, isDesignated: boolean): Probe[] {
  const fields = namedFields(pair.before).slice(0, pair.before.tag === 'union' ? 1 : undefined)
  const isVariable = ({ type }: FieldDeclaration): boolean =>
    type.category !== 'array' && type.category !== 'arithmetic' && !client.surface.mentionsHidden(type)
  const values = fields.map((field, index) => {
    const value = isVariable(field) ? `a${index}` : field.type.category === 'arithmetic' ? '1' : '{}'
    return isDesignated ? `.${field.name} = ${value}` : value
  })
  return probesFor(isDesignated ? 'designated initialisers' : 'braced initialisations', pair.instances, (instance) => {
    const initialisation = client.body(
      fields.flatMap((field, index) => (isVariable(field) ? client.declare(field.type, `a${index}`, instance) : [])),
      `${instance.type} value = {${values.join(', ')}};`,
    )
    return isDesignated ? STRICT_ORDER + initialisation : initialisation
  })
}

function suspect(client: Client, pair: Pair): Suspicion[] {
  const { before, after, symbol } = pair
  const fields = namedFields(before)
  if (!after.isComplete || fields.length === 0 || !isAggregate(before)) return []
  const names = namedFields(after).map(({ name }) => name)
  const positions = fields.map(({ name }) => names.indexOf(name))
  // A field that is gone has a finding of its own.
  const isWhole = !positions.includes(-1)
  if (isAggregate(after) && (!isWhole || positions.every((position, index) => position === index))) return []
  const doubt = fields.length > FEW_FIELDS ? doubtBecause('a struct this large is mostly filled in by name') : undefined
  return [
    {
      ...about(pair, 'special members'),
      what: isAggregate(after)
        ? `The fields of ${code(symbol)} are in other positions`
        : `${code(symbol)} is no longer a plain struct of public fields`,
      probes: [
        ...initialisations(client, pair, false).map((probe) => ({ doubt, ...probe })),
        ...(client.standard >= 2020 && isWhole ? initialisations(client, pair, true) : []),
      ],
      isSearch: true,
    },
  ]
}

export const aggregateLost: ApiRule = {
  id: 'aggregate-lost',
  impact: 'source',
  summary: 'A struct can no longer be initialised from a braced list of its fields.',
  // In a C library, where a field lies is a matter of the ABI, whichever language its clients use.
  check: (comparison) =>
    comparison.client.isC || comparison.isCAsCpp
      ? []
      : keptOf(comparison, 'record').flatMap((pair) => suspect(comparison.client, pair)),
}
