import { about, keptOf, type Suspicion } from '../../api/diff/comparison.js'
import { sizeChanges, suspectLayout } from '../../api/diff/record-layout.js'
import type { Kept } from '../../api/surface/pairs.js'
import { fieldsOf } from '../../api/surface/surface.js'
import { code, count } from '../../model/text.js'
import type { RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** A template has no size, but each instantiation grows with its fields. */
function templateChanges({ before, after }: Kept<RecordDeclaration>): string[] {
  if (!before.template || !after.template || !before.isComplete || !after.isComplete) return []
  const [old, now] = [fieldsOf(before), fieldsOf(after)]
  const hasSameBases =
    before.bases.map(({ type }) => type.canonical).join() === after.bases.map(({ type }) => type.canonical).join()
  if (old.length !== now.length)
    return hasSameBases ? [`${count(old.length, 'field')} → ${now.length} in every instantiation`] : []
  const order = (fields: typeof old): string[] => fields.map(({ name }) => name)
  const isReordered = order(old).join() !== order(now).join() && order(old).sort().join() === order(now).sort().join()
  return isReordered ? ['the fields are in another order in every instantiation'] : []
}

export const typeSizeChanged: ApiRule = {
  id: 'type-size-changed',
  impact: 'abi',
  summary: 'A type has another size or alignment.',
  check: (comparison) => [
    ...keptOf(comparison, 'record').flatMap((pair) => {
      const changes = [...sizeChanges(pair), ...templateChanges(pair)]
      return changes.length > 0 ? suspectLayout(pair, changes) : []
    }),
    ...keptOf(comparison, 'enum').flatMap((pair): Suspicion[] => {
      const { before, after, symbol } = pair
      if (
        before.size === after.size &&
        (before.underlying === after.underlying || !before.text.includes(':') || !after.text.includes(':'))
      )
        return []
      const sizes = before.size === after.size ? '' : `: size ${before.size ?? 0} → ${after.size ?? 0}`
      return [
        {
          ...about(pair, 'layout'),
          what: `The underlying type of ${code(symbol)} changed from ${code(before.underlying)} to ${code(after.underlying)}${sizes}`,
          unproved: 'abi',
        },
      ]
    }),
  ],
}
