import { namesIntroducedBy, type Statement } from '../../../project/scan/statement.js'
import type { Diff } from '../diff.js'
import type { Delta } from './delta.js'
import { isPlainMethod } from './plain-methods.js'
import type { StatementIndex } from './statement-index.js'

export const isTopLevel = ({ kind, owners }: Statement): boolean => owners.length === 0 && kind !== 'include'

export const rewrittenGenerics = (deltas: readonly Delta[]): Statement[] =>
  deltas.flatMap(({ rewritten }) => rewritten.filter(({ isGeneric }) => isGeneric))

/** What the change writes that old code may use: all but the declarations of names that no old code mentions. */
export function alteredStatements(index: StatementIndex, diff: Diff, deltas: readonly Delta[]): Statement[] {
  const added = new Set(deltas.flatMap((delta) => delta.added))
  const removed = new Set(deltas.flatMap((delta) => delta.removed.flatMap(({ names }) => names)))
  const isNew = (name: string): boolean =>
    !removed.has(name) &&
    index.filesMentioning(name).every((file) => diff.byPath.has(file)) &&
    index.mentioning(name).every(({ statement }) => added.has(statement))
  const isFresh = (statement: Statement): boolean => {
    const names = index.namesOf(statement)
    return (isTopLevel(statement) || isPlainMethod(index, statement)) && names.length > 0 && names.every(isNew)
  }
  return [...[...added].filter((statement) => !isFresh(statement)), ...rewrittenGenerics(deltas)]
}

/** The names that their header may no longer declare. */
export const goneNames = (deltas: readonly Delta[]): string[] =>
  deltas.flatMap(({ added, removed }) => {
    const kept = new Set(added.flatMap(({ names, conditions }) => names.map((name) => `${name} ${conditions}`)))
    return removed
      .filter(isTopLevel)
      .flatMap((old) =>
        namesIntroducedBy(old).filter((name) => !kept.has(`${name} `) && !kept.has(`${name} ${old.conditions}`)),
      )
  })
