import { mayAffectBuild } from '../../project/build/build-paths.js'
import type { PlannedChange } from './plan.js'

/** The comments that rules read. */
const PRAGMA_COMMENT = /IWYU|headerproof/

/** Whether only comments and layout changed in a header and in all that it reads, so that the base is not worth parsing. */
export function meansTheSame({ head, base, plan: { diff, impact } }: PlannedChange, header: string): boolean {
  const isCosmetic = (path: string): boolean => {
    const change = diff.byPath.get(path)
    if (!change) return true
    const hasPragmas = [head, base].some((side) => PRAGMA_COMMENT.test(side?.project.files.source(path).text ?? ''))
    return change.status === 'modified' && !diff.isSubstantial(change) && !hasPragmas
  }
  return (
    impact?.needsOwnCompile(header) === false &&
    ![...diff.byPath.keys()].some((path) => mayAffectBuild(path) || path.endsWith('.def')) &&
    [...head.project.graph.reachFrom([header]).keys()].every(isCosmetic)
  )
}
