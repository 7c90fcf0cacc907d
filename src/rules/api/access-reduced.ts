import { about } from '../../api/diff/comparison.js'
import { usesOf } from '../../api/probes/uses.js'
import { isNarrower } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const accessReduced: ApiRule = {
  id: 'access-reduced',
  impact: 'source',
  summary: 'A member went from public to protected, or became private.',
  check: ({ pairing, client }) =>
    pairing.kept
      .filter(({ before, after }) => isNarrower(after.access, before.access))
      .filter(({ before }) => before.kind !== 'enumerator' && !(before.kind === 'function' && before.isDeleted))
      .map((pair) => ({
        ...about(pair),
        before: `${pair.before.access}: ${pair.before.text}`,
        after: `${pair.after.access}: ${pair.after.text}`,
        what: `${code(pair.symbol)} became ${pair.after.access}`,
        probes: usesOf(client, pair.before, pair.site),
        unproved: 'source',
      })),
}
