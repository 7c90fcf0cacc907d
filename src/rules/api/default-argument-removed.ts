import { about, keptOf } from '../../api/change.js'
import type { FunctionDeclaration } from '../../clang/declarations.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

const required = ({ parameters }: FunctionDeclaration): number =>
  parameters.filter((parameter) => parameter.default === undefined).length

export const defaultArgumentRemoved: ApiRule = {
  id: 'default-argument-removed',
  impact: 'source',
  summary: 'A parameter lost its default argument.',
  check: (comparison) =>
    keptOf(comparison, 'function')
      .filter(
        ({ before, after }) =>
          required(after) > required(before) && comparison.pairing.hasSameParameters(before, after),
      )
      .map((pair) => ({
        ...about(pair),
        what: `${code(pair.symbol)} lost a default argument`,
        probes: comparison.client.calls(pair.before, pair.site),
        unproved: 'behavior',
      })),
}
