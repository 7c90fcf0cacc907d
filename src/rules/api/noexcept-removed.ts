import { about, keptOf } from '../../api/diff/comparison.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const noexceptRemoved: ApiRule = {
  id: 'noexcept-removed',
  impact: 'behavior',
  summary: 'A function no longer promises not to throw.',
  check: (comparison) =>
    keptOf(comparison, 'function')
      .filter(
        ({ before, after }) =>
          before.isNoexcept && !after.isNoexcept && after.role !== 'destructor' && !after.text.endsWith('= default'),
      )
      .map((pair) => ({ ...about(pair), what: `${code(pair.symbol)} is no longer noexcept`, unproved: 'behavior' })),
}
