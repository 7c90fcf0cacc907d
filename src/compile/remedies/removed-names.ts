import type { ChangedFile } from '../../git/change.js'
import { memoizeWeakly } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { mayBeHeader } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import { namesInMessage, unknownNameIn } from '../../toolchain/diagnostics.js'

const wordsIn = ({ files, tree }: Project, path: string | undefined): ReadonlySet<string> =>
  path !== undefined && mayBeHeader(path) && tree.has(path) ? files.source(path).identifiers() : new Set()

/** The names that the change takes out of a header, and writes into no other. */
const removedNames = memoizeWeakly((project: Project): Set<string> => {
  const { history } = project
  if (!history) return new Set()
  const sidesOf = ({ path, basePath }: ChangedFile) =>
    [wordsIn(history.base, basePath), wordsIn(project, path)] as const
  const sides = history.changes.map(sidesOf)
  const gained = new Set(sides.flatMap(([old, now]) => [...now].filter((name) => !old.has(name))))
  return new Set(sides.flatMap(([old, now]) => [...old].filter((name) => !now.has(name) && !gained.has(name))))
})

/** The removed name that an error is about. No other standard or compiler brings it back. */
export function removedNameIn(project: Project, error: Diagnostic | undefined): string | undefined {
  const name = error && (unknownNameIn(error)?.name ?? namesInMessage(error).quoted[0])
  return name !== undefined && removedNames(project).has(name) ? name : undefined
}
