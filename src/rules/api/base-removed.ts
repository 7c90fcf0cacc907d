import { about, keptOf } from '../../api/diff/comparison.js'
import { spell } from '../../api/diff/type-changes.js'
import { probesFor } from '../../api/probes/probe.js'
import type { Pairing } from '../../api/surface/pairing.js'
import { code } from '../../model/text.js'
import type { RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** The answer of a trait, and the deprecated bases that only supply typedefs. */
const NEVER_CONVERTED_TO = /^(std::)?(integral_constant|iterator|unary_function|binary_function)</

const basesOf = ({ bases }: RecordDeclaration, pairing?: Pairing): string =>
  bases
    .map(
      ({ type, access, isVirtual }) =>
        `${access} ${String(isVirtual)} ${pairing?.translate(type.canonical) ?? type.canonical}`,
    )
    .join()

export const baseRemoved: ApiRule = {
  id: 'base-removed',
  impact: 'source',
  summary: 'A class no longer converts to one of its public bases.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const { pairing, client } = comparison
      const { before, after, symbol } = pair
      if (!after.isComplete || basesOf(before, pairing) === basesOf(after)) return []
      const holders = [
        before,
        ...pairing.base
          .ancestorsOf(before)
          .filter(({ access }) => access === 'public')
          .map(({ record }) => record),
      ]
      const bases = holders
        .flatMap((holder) => holder.bases)
        .filter(({ access, type }) => access === 'public' && !pairing.base.mentionsHidden(type))
      return bases.map(({ type }, index) => ({
        ...about(pair, 'bases'),
        what: `${code(symbol)} no longer has the public base ${code(spell(type))}`,
        probes: probesFor(
          'conversions',
          pair.instances,
          (instance) => `${client.declare(type, '*witness', instance)}(${instance.type} *self) { return self; }`,
        ),
        ...(NEVER_CONVERTED_TO.test(type.canonical) && { broken: 'behavior' }),
        isSearch: true,
        explainedBy: index === 0 ? type.mentions.map((name) => `type ${name}`) : [],
      }))
    }),
}
