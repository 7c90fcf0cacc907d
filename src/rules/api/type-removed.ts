import { keptOf, type Comparison } from '../../api/diff/comparison.js'
import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import { doubtBecause } from '../../model/finding.js'
import type { ApiRule } from '../rule.js'

/** C clients nearly always write the typedef, if there is one and it stays. */
const tagsBehindTypedefs = (comparison: Comparison): Set<string | undefined> =>
  new Set(comparison.client.isC ? keptOf(comparison, 'alias').map(({ before }) => before.type.names) : [])

export const typeRemoved: ApiRule = {
  id: 'type-removed',
  impact: 'source',
  summary: 'A class, struct, union, enum, alias, specialisation or concept is gone.',
  check: (comparison) => {
    const aliased = tagsBehindTypedefs(comparison)
    return (
      removalsOf(comparison, 'record', 'enum', 'alias', 'concept', 'using')
        // A forward declaration matters only through the declarations that use it.
        .filter(({ before }) => before.kind !== 'record' || before.isComplete)
        .filter(({ before }) => before.kind !== 'using' || before.nominates === undefined)
        .map((removal) => ({
          ...suspectRemoval(comparison, removal),
          ...(aliased.has(removal.before.qualified) && {
            doubt: doubtBecause('clients mostly write its typedef, which stays'),
          }),
        }))
    )
  },
}
