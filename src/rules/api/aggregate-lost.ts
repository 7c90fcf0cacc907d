import { about, keptOf } from '../../api/diff/comparison.js'
import { probes } from '../../api/probes/probe.js'
import { fieldsOf, functionsOf } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** Larger structs are filled in by name. */
const FEW_FIELDS = 4

const isAggregate = (record: RecordDeclaration): boolean =>
  record.bases.length === 0 &&
  fieldsOf(record).every(({ access }) => access === 'public') &&
  functionsOf(record).every(({ role, isVirtual }) => role !== 'constructor' && !isVirtual)

export const aggregateLost: ApiRule = {
  id: 'aggregate-lost',
  impact: 'source',
  summary: 'A struct can no longer be initialised from a braced list of its fields.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const { before, after, symbol, instances } = pair
      const { client, pairing } = comparison
      const fields = fieldsOf(before).filter(({ name }) => !name.includes('.'))
      // In a C library, where a field lies is a matter of the ABI, whichever language its clients use.
      if (client.isC || comparison.isCAsCpp || !after.isComplete || fields.length === 0 || !isAggregate(before))
        return []
      const positions = fields.map(({ name }) =>
        fieldsOf(after)
          .filter((field) => !field.name.includes('.'))
          .findIndex((field) => field.name === name),
      )
      const isShifted = !positions.includes(-1) && positions.some((position, index) => position !== index)
      if (isAggregate(after) && !isShifted) return []
      const values = fields.slice(0, before.tag === 'union' ? 1 : undefined).map(({ type }, index) => ({
        type,
        name: `a${index}`,
        isNamed: type.category !== 'array' && type.category !== 'arithmetic' && !pairing.base.mentionsHidden(type),
      }))
      const codes = instances.map((instance) =>
        client.body(
          values.filter(({ isNamed }) => isNamed).map(({ type, name }) => client.declare(type, name, instance)),
          `${instance.type} value = {${values.map(({ type, name, isNamed }) => (isNamed ? name : type.category === 'arithmetic' ? '1' : '{}')).join(', ')}};`,
        ),
      )
      return {
        ...about(pair, 'special members'),
        what: isAggregate(after)
          ? `The fields of ${code(symbol)} are in other positions`
          : `${code(symbol)} is no longer an aggregate`,
        ...(fields.length > FEW_FIELDS && {
          softening: { to: 'warning', because: 'a struct this large is mostly filled in by name' },
        }),
        probes: probes('braced initialisations', codes),
      }
    }),
}
