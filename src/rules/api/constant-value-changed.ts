import { about } from '../../api/diff/comparison.js'
import { probes } from '../../api/probes/probe.js'
import { isVersionName } from '../../conventions/declaration-names.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

function valueOf(declaration: Declaration): string | undefined {
  if (declaration.kind === 'macro')
    return declaration.parameters || declaration.body === ''
      ? undefined
      : declaration.body.replace(/" "/g, '').replace(/^\( (".*") \)$/, '$1')
  return declaration.kind === 'enumerator' || (declaration.kind === 'variable' && declaration.isConst)
    ? declaration.value
    : undefined
}

export const constantValueChanged: ApiRule = {
  id: 'constant-value-changed',
  impact: 'behavior',
  summary: 'A constant or object-like macro has a new value.',
  check: ({ pairing, client, removed }) => {
    const changedKind = removed.flatMap(({ namesakes: [after], ...rest }) =>
      after ? [{ ...rest, after, instances: [] }] : [],
    )
    return [...pairing.kept.filter(({ before }) => before.kind !== 'enumerator'), ...changedKind].flatMap((pair) => {
      const { before, after, site, symbol } = pair
      const [old, now] = [valueOf(before), valueOf(after)]
      if (old === undefined || now === undefined || old === now || isVersionName(before.name)) return []
      const isLiteral = /^[-( ]*(\d|\w*["'])/.test(old) && /^[-( ]*(\d|\w*["'])/.test(now)
      const same = old.includes('"')
        ? []
        : site.holders.map((holder) => client.assertion(`(${client.nameOf(before, holder)}) == (${old})`))
      return {
        ...about(pair, 'value'),
        what: `The value of ${code(symbol)} changed from ${code(old)} to ${code(now)}`,
        probes: probes('uses', same),
        broken: 'behavior',
        unproved: isLiteral ? 'behavior' : undefined,
      }
    })
  },
}
