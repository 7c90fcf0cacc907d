import type { ChangedFile } from '../../../git/change.js'
import { LineMap } from '../../../git/line-map.js'
import { isDefined } from '../../../model/collections.js'
import type { Edge } from '../../../project/include-graph.js'
import type { Project } from '../../../project/project.js'
import { asWritten } from '../../../project/scan/source-file.js'
import type { Diff } from '../diff.js'
import type { Statement } from '../../../project/scan/statement.js'
import { statementsOf } from '../../../project/scan/statements.js'

/** What a change does to one file, statement by statement. An altered statement is both removed and added. */
export interface Delta {
  path: string
  removed: Statement[]
  added: Statement[]
  /** Functions of which only the body differs. */
  rewritten: Statement[]
  /** Those functions as they were. */
  overwritten: Statement[]
  /** What it no longer includes, or no longer in the same place; see `targetOf`. */
  lostIncludes: string[]
  gainedIncludes: string[]
  /** Its statements do not tell what the change does to its includers. */
  isOpaque: boolean
}

/** A file of the tree, or `<name>` for one outside it. */
export const targetOf = ({ to, include }: Edge): string => to ?? asWritten({ spelling: include.spelling, angled: true })

function includesAmong({ graph }: Project, path: string, statements: readonly Statement[]): string[] {
  const lines = new Set(statements.filter(({ kind }) => kind === 'include').map(({ line }) => line))
  return graph
    .edgesFrom(path)
    .filter(({ include }) => lines.has(include.line))
    .map(targetOf)
}

function guardOf({ files }: Project, path: string): string {
  const { pragmaOnce, macro, mismatched, inverted } = files.source(path).guard()
  return [pragmaOnce, macro, mismatched, inverted].join()
}

export function deltaOf(head: Project, base: Project, diff: Diff, { path, basePath, status }: ChangedFile): Delta {
  const before = basePath === undefined ? [] : statementsOf(base.files.source(basePath))
  const after = status === 'deleted' ? [] : statementsOf(head.files.source(path))
  const map = new LineMap(
    before.map((statement) => statement.head),
    after.map((statement) => statement.head),
  )
  const removed = map.removed.map((position) => before[position - 1]).filter(isDefined)
  const added = map.added.map((position) => after[position - 1]).filter(isDefined)
  const isRemoved = new Set(removed)
  const rewrites = before.flatMap((old, index) => {
    const now = isRemoved.has(old) ? undefined : after[map.toAfter(index + 1) - 1]
    return now && now.body !== old.body ? [{ old, now }] : []
  })
  const isOnBothSides = basePath !== undefined && status !== 'deleted'
  return {
    path,
    removed,
    added,
    rewritten: rewrites.map(({ now }) => now),
    overwritten: rewrites.map(({ old }) => old),
    lostIncludes: includesAmong(base, basePath ?? path, removed).map((target) => diff.headPathOf(target)),
    gainedIncludes: includesAmong(head, path, added),
    isOpaque:
      head.files.source(path).defect !== undefined ||
      (isOnBothSides && guardOf(base, basePath) !== guardOf(head, path)) ||
      (isOnBothSides && removed.length + added.length + rewrites.length === 0),
  }
}
