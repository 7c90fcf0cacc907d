import { LIMITS } from '../../limits/index.js'
import { code } from '../../model/text.js'
import type { Type } from '../../toolchain/clang/declarations.js'
import type { Suspicion } from './comparison.js'

export const spell = (type: Type): string => type.written ?? type.declarator.replace(/ ?@/, '')

/** "from `a` to `b`", looking through aliases where both are written alike. */
export const fromTo = (before: Type, after: Type): string =>
  spell(before) === spell(after)
    ? `from ${code(before.canonical)} to ${code(after.canonical)}`
    : `from ${code(spell(before))} to ${code(spell(after))}`

const unqualified = ({ canonical }: Type): string =>
  canonical.replace(/\b(const|volatile|restrict|__restrict)\b ?|(?<=\[)0(?=\])/g, '').trim()

/** To the machine, `const char *` is `char *` and `[0]` is `[]`. Not so in callbacks: C compares their types exactly. */
export const differInQualifiersOnly = (before: Type, after: Type): boolean =>
  before.category !== 'callback' && unqualified(before) === unqualified(after)

/** Whether code that was built for one type works with the other, provided that its source still compiles. */
export function areSameToMachine(before: Type, after: Type): boolean {
  const [old, now] = [before.integer, after.integer]
  if (old && now) {
    const areEnums = old.isSigned === undefined && now.isSigned === undefined
    const isSameSign = old.isSigned === undefined || now.isSigned === undefined || old.isSigned === now.isSigned
    return old.size === now.size && isSameSign && !areEnums
  }
  const isUntyped = ({ canonical }: Type): boolean => /\bvoid \*/.test(canonical)
  const areHandles = [before, after].every(({ category }) => category === 'pointer')
  return differInQualifiersOnly(before, after) || (areHandles && [before, after].some(isUntyped))
}

/** Ties a changed declaration to the alias or removed type that changed it. */
export function blameTypes(
  changed: readonly (readonly [Type, Type, ...unknown[]])[],
): Pick<Suspicion, 'explainedBy' | 'fold'> {
  const isWrittenAlike =
    changed.length > 0 && changed.every(([before, after]) => before.declarator === after.declarator)
  const names = changed.flatMap(([before]) => before.mentions)
  const [alias] = names
  const isAllExplained = changed.length > 0 && changed.every(([before]) => before.mentions.length > 0)
  return {
    explainedBy: isAllExplained ? names.map((name) => `${isWrittenAlike ? 'meaning of' : 'type'} ${name}`) : [],
    ...(isWrittenAlike &&
      alias && {
        fold: {
          key: `through ${alias}`,
          most: LIMITS.unfoldedChanges,
          symbol: alias,
          what: `The new meaning of ${code(alias)} changes`,
        },
      }),
  }
}
