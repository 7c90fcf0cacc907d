import { about, causeOf, keptOf, placeOf, type Suspicion } from '../../api/diff/comparison.js'
import { lacksDefinition } from '../../api/surface/inline-code.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const wordsFor = (symbol: string): Pick<Suspicion, 'what' | 'effect'> => ({
  what: `The signature of ${code(symbol)} has a type from an unnamed namespace, which is another type in each source file`,
  effect: 'No client can link against its definition: move the type to a named namespace.',
})

export const localTypeExposed: ApiRule = {
  id: 'local-type-exposed',
  impact: 'source',
  levelOfAdditions: 'error',
  summary: 'A function that the library defines takes or returns a type from an unnamed namespace.',
  check: (comparison) => {
    const { head } = comparison.pairing
    if (comparison.isCAsCpp) return []
    const cannotLink = (one: Declaration): boolean =>
      one.kind === 'function' &&
      one.hasLocalType === true &&
      one.access !== 'private' &&
      !one.isBorrowed &&
      lacksDefinition(head, one)
    return [
      ...keptOf(comparison, 'function')
        .filter(({ before, after }) => !before.hasLocalType && cannotLink(after))
        .map((pair): Suspicion => ({ ...about(pair), ...wordsFor(pair.symbol), unproved: 'source' })),
      ...comparison.added
        .flatMap(({ after }) => (after.kind === 'record' ? head.offeredMembers(after) : after))
        .filter(cannotLink)
        .map((after): Suspicion => ({
          symbol: after.qualified,
          at: placeOf(after),
          after: after.text,
          cause: causeOf(after.qualified, after),
          ...wordsFor(after.qualified),
          unproved: 'addition',
        })),
    ]
  },
}
