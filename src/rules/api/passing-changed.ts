import { about, keptOf } from '../../api/diff/comparison.js'
import { constructionOf } from '../../api/diff/record-layout.js'
import { probesFor } from '../../api/probes/probe.js'
import { functionsOf } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const isTrivial = (type: string): string =>
  `__is_trivially_constructible(${type}, ${type} &&) && (__is_trivially_constructible(${type}, const ${type} &) || !__is_constructible(${type}, const ${type} &))`

/** What could not be passed by value before has no old way of being passed. */
const isMovable = (record: RecordDeclaration): boolean =>
  !functionsOf(record).some(
    ({ role, isDeleted, isPure, access }) =>
      isPure === true || (role === 'constructor' && (isDeleted === true || access !== 'public')),
  )

export const passingChanged: ApiRule = {
  id: 'passing-changed',
  impact: 'abi',
  summary: 'A type starts or stops being passed in registers.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const { pairing, client } = comparison
      const { before, after, symbol } = pair
      if (
        client.isC ||
        before.size === undefined ||
        after.size === undefined ||
        constructionOf(pairing.base, before) === constructionOf(pairing.head, after)
      )
        return []
      return [true, false].map((wasTrivial) => ({
        ...about(pair, 'layout'),
        what: `${code(symbol)} is ${wasTrivial ? 'no longer' : 'now'} trivially copied and destroyed, so functions pass and return it another way`,
        probes: probesFor('calls', wasTrivial || isMovable(before) ? pair.instances : [], ({ type }) =>
          client.assertion(
            wasTrivial ? isTrivial(type) : `!__is_constructible(${type}, ${type} &&) || !(${isTrivial(type)})`,
          ),
        ),
        isSearch: true,
        broken: 'abi',
        explainedBy: [`construction of ${symbol}`],
      }))
    }),
}
