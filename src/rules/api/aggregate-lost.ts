import { about, keptOf } from '../../api/change.js'
import { probes } from '../../api/client.js'
import { fieldsOf, functionsOf } from '../../api/surface.js'
import type { RecordDeclaration } from '../../clang/declarations.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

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
      if (client.isC || !after.isComplete || fields.length === 0 || !isAggregate(before) || isAggregate(after))
        return []
      const values = fields.slice(0, before.tag === 'union' ? 1 : undefined).map(({ type }, index) => ({
        type,
        name: `a${index}`,
        isNamed: type.category !== 'array' && !pairing.base.mentionsHidden(type),
      }))
      const codes = instances.map((instance) =>
        client.body(
          values.filter(({ isNamed }) => isNamed).map(({ type, name }) => client.declare(type, name, instance)),
          `${instance.type} value = {${values.map(({ name, isNamed }) => (isNamed ? name : '{}')).join(', ')}};`,
        ),
      )
      return {
        ...about(pair, 'special members'),
        what: `${code(symbol)} is no longer an aggregate`,
        probes: probes('braced initialisations', codes),
      }
    }),
}
