import type { SourceFile } from '../../../project/scan/source-file.js'
import type { PlannedChange } from '../plan.js'
import { isBuildInput } from './build-changes.js'

/** The comments that rules read. */
const PRAGMA_COMMENT = /IWYU|headerproof/

/** The code of a file, with those comments in their places. */
function withPragmas(file: SourceFile): string {
  if (!PRAGMA_COMMENT.test(file.text)) return ''
  return file
    .lines()
    .map((line, index) => (PRAGMA_COMMENT.test(line) ? line : (file.codeLines()[index] ?? '')).trim())
    .filter(Boolean)
    .join('\n')
}

/** Whether only comments and layout changed in a header and in all that it reads, so that the base is not worth parsing. */
export function meansTheSame({ head, base, plan: { diff, impact } }: PlannedChange, header: string): boolean {
  const isCosmetic = (path: string): boolean => {
    const change = diff.byPath.get(path)
    if (!change) return true
    if (!base || change.status !== 'modified' || diff.isSubstantial(change)) return false
    return withPragmas(base.project.files.source(path)) === withPragmas(head.project.files.source(path))
  }
  return (
    impact?.needsOwnCompile(header) === false &&
    ![...diff.byPath.keys()].some((path) => isBuildInput(head.project, path)) &&
    [...head.project.graph.reachFrom([header]).keys()].every(isCosmetic)
  )
}
