import { causeOf, placeOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { fieldMoves, sizeChanges } from '../../api/diff/record-layout.js'
import { areSameToMachine } from '../../api/diff/type-changes.js'
import { reachedByInlineCode, symbolOf, typesOf } from '../../api/surface/inline-code.js'
import type { Pairing } from '../../api/surface/pairing.js'
import type { Surface } from '../../api/surface/surface.js'
import { LIMITS } from '../../limits/index.js'
import { lazy, routeTo } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Declaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

function symbolChange({ head }: Pairing, before: Declaration): string | undefined {
  const symbol = symbolOf(before)
  if (symbol === undefined || (before.kind === 'function' && before.isVirtual)) return undefined
  const namesakes = head.lookup(before.qualified)
  // A function that is deleted now was declared only to forbid its use.
  if (namesakes.some((one) => one.kind === 'function' && one.isDeleted)) return undefined
  if (!head.symbols().has(symbol)) return namesakes.length > 0 ? 'links under another symbol or none' : 'is gone'
  const [old, now] = [typesOf(before), typesOf(namesakes.find((one) => symbolOf(one) === symbol) ?? before)]
  const isSame =
    old.length === now.length &&
    old.every(
      (type, index) => now[index] && (type.canonical === now[index].canonical || areSameToMachine(type, now[index])),
    )
  return isSame ? undefined : 'has another type'
}

/** The library's compiled code must see the type too; else each program has its own copy, and none can disagree. */
function isSharedWithLibrary(surface: Surface, record: RecordDeclaration): boolean {
  const isLinked = (one: Declaration): boolean => symbolOf(one) !== undefined
  const names = new Set([
    record.qualified,
    ...surface
      .all()
      .flatMap((one) => (one.kind === 'alias' && one.type.mentions.includes(record.qualified) ? one.qualified : [])),
  ])
  const users = surface
    .all()
    .filter((one) => typesOf(one).some(({ mentions }) => mentions.some((name) => names.has(name))))
  const crosses = (holder: RecordDeclaration | undefined): boolean =>
    holder !== undefined &&
    (holder.members.some(isLinked) ||
      surface
        .all()
        .some((one) => isLinked(one) && typesOf(one).some(({ canonical }) => canonical.includes(holder.qualified))))
  return (
    record.members.some(isLinked) ||
    users.some((one) => isLinked(one) || (one.kind === 'field' && crosses(surface.ownerOf(one))))
  )
}

function layoutChange({ base, head }: Pairing, before: Declaration): string | undefined {
  const after = head.lookup(before.qualified).find(({ kind }) => kind === 'record')
  if (before.kind !== 'record' || after?.kind !== 'record') return undefined
  const [first] = [...fieldMoves({ before, after }), ...sizeChanges({ before, after })]
  return first !== undefined && isSharedWithLibrary(base, before) ? `has another layout (${first})` : undefined
}

export const internalAbiChanged: ApiRule = {
  id: 'internal-abi-changed',
  impact: 'abi',
  summary: 'A private function or type that public inline code or a macro relies on is gone or changed.',
  check: ({ pairing }: Comparison) => {
    const told = new Set([...pairing.kept, ...pairing.removed].map(({ before }) => before))
    const reached = lazy(() => reachedByInlineCode(pairing.base, [...told]))
    const isInternal = (one: Declaration): boolean => {
      const owner = pairing.base.ownerOf(one)
      return one.access === 'private' || pairing.base.isHidden(one) || (owner !== undefined && isInternal(owner))
    }
    return pairing.base.all().flatMap((before): Suspicion | [] => {
      if (told.has(before) || !isInternal(before)) return []
      const change = symbolChange(pairing, before) ?? layoutChange(pairing, before)
      const [user] = change === undefined ? [] : routeTo(reached(), before)
      if (!user) return []
      const { qualified: symbol } = before
      const [after] = pairing.head.lookup(symbol)
      return {
        symbol,
        at: after ? placeOf(after) : placeOf(before, 'base'),
        before: before.text,
        after: after?.text,
        cause: causeOf(symbol, before),
        what: `${code(symbol)}, which ${code(user.qualified)} compiles into its callers, ${change ?? ''}`,
        unproved: 'abi',
        explainedBy: [`type ${before.scope}`],
        fold: {
          key: `internals of ${before.path}`,
          most: LIMITS.unfoldedChanges,
          symbol,
          what: 'Inline code of earlier builds relies on what changed in',
        },
      }
    })
  },
}
