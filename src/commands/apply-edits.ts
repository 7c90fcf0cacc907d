import path from 'node:path'
import { dialectsOf } from '../compile/flags/dialects.js'
import { chooseDialect } from '../compile/remedies/choose-dialect.js'
import { findNeededIncludes } from '../compile/remedies/find-needed-includes.js'
import type { DialectChoice } from '../compile/remedies/search-setup.js'
import { compileAloneAndTwice, compilesAlone, type Attempt } from '../compile/workspace/compile-alone.js'
import type { Side } from '../compile/workspace/side.js'
import { Version } from '../compile/workspace/subject.js'
import { configurationsOf, type Workspace } from '../compile/workspace/workspace.js'
import { LIMITS } from '../limits/index.js'
import type { Edit } from '../model/finding.js'
import { isInTree } from '../model/paths.js'
import { editedFiles } from '../project/edits/edits.js'
import { addInclude, spellInclude } from '../project/edits/include-edits.js'
import { changeOfMeaning, MEANING, newDiagnostic } from '../project/includes/meaning.js'
import { realPath, writeAtomically } from '../system/files.js'

export interface Rewrite {
  contents: Map<string, Buffer>
  /** Files left as they were, because some file would break otherwise. */
  withheld: Map<string, string>
}

/** Only a file that reads less than before can lose something; a fixed guard is meant to change the others. */
function meansTheSame(head: Side, before: Attempt, edited: Side, after: Attempt): boolean {
  const stillRead = new Set(after.files)
  if (!before.unit || !after.unit) return true
  if (before.files.every((file) => stillRead.has(file))) return newDiagnostic(before.unit, after.unit) === undefined
  const [was, now] = [
    { project: head.project, unit: before.unit },
    { project: edited.project, unit: after.unit },
  ]
  return changeOfMeaning(before.fileFlags.file, was, now) === undefined
}

/**
 * Makes edits that are each sound by themselves sound together: every file that reaches an edited one and compiled
 * before still does, with the same meaning. One that lost an include gets its own; where that fails, the edits in its reach are withheld.
 */
export async function reconcile(workspace: Workspace, edited: ReadonlyMap<string, Buffer>): Promise<Rewrite> {
  const { head } = workspace
  const contents = new Map(edited)
  const withheld = new Map<string, string>()
  const baseline = new Map<string, Promise<DialectChoice[]>>()
  const compiledBefore = (file: string): Promise<DialectChoice[]> => {
    const choice =
      baseline.get(file) ??
      Promise.all(
        configurationsOf(workspace).map((configuration) =>
          chooseDialect(head, file, dialectsOf(head.project, file, configuration), { wants: MEANING }),
        ),
      )
    baseline.set(file, choice)
    return choice
  }

  /** The includes that a file needs now; undefined if no includes would do. */
  const repair = async (side: Side, file: string): Promise<Edit[] | undefined> => {
    for (const before of await compiledBefore(file)) {
      // A file that got no answer cannot be vouched for.
      if (before.aborted) return undefined
      if (!compilesAlone(before)) continue
      const { dialect } = before.fileFlags
      const after = await compileAloneAndTwice(side, file, dialect, { wants: MEANING })
      if (after.aborted || (compilesAlone(after) && !meansTheSame(head, before, side, after))) return undefined
      if (compilesAlone(after)) continue
      const { needs, remaining } = await findNeededIncludes(new Version(side, file), {
        setup: dialect,
        errors: after.alone,
      })
      const edits = needs.map(({ header, error }) => {
        const spot = [error, ...error.trail].find((at) => isInTree(at.path)) ?? { path: file, line: 1 }
        return addInclude(side.project, spot.path, spellInclude(side.project, spot.path, header), spot.line)
      })
      const isAllowed = edits.every((edit) => !withheld.has(edit.path) && !side.project.isLeftOut(edit.path))
      return remaining.length === 0 && edits.length > 0 && isAllowed ? edits : undefined
    }
    return []
  }

  for (let round = 0, touched = [...contents.keys()]; touched.length > 0; round++) {
    touched = await head.rewritten(contents, async (side) => {
      const files = [
        ...new Set([...head.project.graph.reaching(touched).keys(), ...side.project.graph.reaching(touched).keys()]),
      ].filter((file) => !head.project.isLeftOut(file))
      const results = await Promise.all(files.map(async (file) => ({ file, edits: await repair(side, file) })))
      const additions = editedFiles(
        side.project.tree,
        round < LIMITS.repairRounds ? results.flatMap(({ edits = [] }) => edits) : [],
      )
      for (const [file, content] of additions) contents.set(file, content)
      // Another file's new include may fix this one too, so nothing is withheld while there are additions to try.
      const stuck = additions.size > 0 ? [] : results.filter(({ edits }) => edits?.length !== 0)
      const reverted = stuck.flatMap(({ file }) => {
        const culprit = [
          ...head.project.graph.reachFrom([file]).keys(),
          ...side.project.graph.reachFrom([file]).keys(),
        ].find((inner) => contents.has(inner))
        return culprit === undefined ? [] : [{ culprit, file }]
      })
      for (const { culprit, file } of reverted) if (contents.delete(culprit)) withheld.set(culprit, file)
      const retried =
        additions.size + reverted.length > 0
          ? results.filter(({ edits }) => edits?.length !== 0).map(({ file }) => file)
          : []
      return [...additions.keys(), ...reverted.map(({ culprit }) => culprit), ...retried]
    })
  }
  return { contents, withheld }
}

export function writeFiles(root: string, contents: ReadonlyMap<string, Buffer>): void {
  for (const [file, content] of contents) writeAtomically(realPath(path.join(root, file)), content)
}
