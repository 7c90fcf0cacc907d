import { about, keptOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { removalsOf, suspectRemoval } from '../../api/diff/removal.js'
import { usesOf } from '../../api/probes/uses.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

/** An alias keeps the name of an unscoped enum, but not those of its enumerators. */
const movedAway = (comparison: Comparison): Suspicion[] =>
  keptOf(comparison, 'enum')
    .filter(({ before, after }) => !before.isScoped && !after.isScoped && before.scope !== after.scope)
    .map((pair) => ({
      ...about(pair, 'enumerators'),
      what: `The enumerators of ${code(pair.symbol)} moved to another scope`,
      probes: pair.before.enumerators.slice(0, 1).flatMap((first) => usesOf(comparison.client, first, pair.site)),
    }))

export const enumeratorRemoved: ApiRule = {
  id: 'enumerator-removed',
  impact: 'source',
  summary: 'An enumerator is gone.',
  check: (comparison) => [
    ...removalsOf(comparison, 'enumerator').map((removal) => suspectRemoval(comparison, removal)),
    ...movedAway(comparison),
  ],
}
