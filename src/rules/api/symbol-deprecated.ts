import { about } from '../../api/diff/comparison.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const symbolDeprecated: ApiRule = {
  id: 'symbol-deprecated',
  impact: 'behavior',
  summary: 'A declaration is newly deprecated.',
  check: ({ pairing }) =>
    pairing.kept
      .filter(
        ({ before, after, site }) =>
          after.deprecated && !before.deprecated && !(site.record?.after.deprecated && !site.record.before.deprecated),
      )
      .map((pair) => ({
        ...about(pair, 'deprecation'),
        after: `[[deprecated]] ${pair.after.text}`,
        what: `${code(pair.symbol)} is now deprecated`,
        unproved: 'behavior',
      })),
}
