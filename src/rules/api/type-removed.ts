import type { Comparison } from '../../api/diff/comparison.js'
import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** C clients nearly always write the typedef, if there is one and it stays. */
const isTagBehindTypedef = ({ client, pairing }: Comparison, tag: Declaration): boolean =>
  client.isC && pairing.kept.some(({ before }) => before.kind === 'alias' && before.type.names === tag.qualified)

export const typeRemoved: ApiRule = {
  id: 'type-removed',
  impact: 'source',
  summary: 'A class, struct, union, enum, alias, specialisation or concept is gone.',
  check: (comparison) =>
    removalsOf(comparison, 'record', 'enum', 'alias', 'concept', 'using')
      // A forward declaration matters only through the declarations that use it.
      .filter(({ before }) => before.kind !== 'record' || before.isComplete)
      .filter(({ before }) => before.kind !== 'using' || before.nominates === undefined)
      .map((removal) => ({
        ...suspectRemoval(comparison, removal),
        ...(isTagBehindTypedef(comparison, removal.before) && { ceiling: 'warning' }),
      })),
}
