import { aboutRemoval } from '../../api/diff/comparison.js'
import { probesFor } from '../../api/probes/probe.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const usingRemoved: ApiRule = {
  id: 'using-removed',
  impact: 'source',
  summary: 'A `using namespace` or `using enum` no longer brings in the names of the library.',
  check: ({ removed, pairing: { base, head } }) =>
    removed.flatMap((removal) => {
      const { before, site } = removal
      if (before.kind !== 'using' || before.nominates === undefined) return []
      const names = base
        .all()
        .filter((one) => `::${one.scope}`.endsWith(`::${before.nominates ?? ''}`) && !base.isHidden(one))
        // What is gone itself has a finding of its own.
        .filter(({ qualified }) => head.lookup(qualified).length > 0)
      const uses = probesFor('uses', site.holders, ({ type }) =>
        names.map(({ name }) =>
          type ? `auto witness = ${type}::${name};` : `namespace witness { using ${before.scope}::${name}; }`,
        ),
      )
      return {
        ...aboutRemoval(removal),
        symbol: before.scope || before.nominates,
        what: `${code(before.name)} was removed${before.scope ? ` from ${code(before.scope)}` : ''}`,
        probes: uses,
      }
    }),
}
