import { dialectsOf, type Dialect } from '../../compile/flags/dialects.js'
import { newAmong, SAME_ERROR } from '../../compile/new-faults.js'
import { searchDialectsOnce } from '../../compile/remedies/choose-dialect.js'
import { missingIncludeIn } from '../../compile/remedies/missing-includes.js'
import { isClean } from '../../compile/workspace/compile-alone.js'
import { Version } from '../../compile/workspace/subject.js'
import { groupBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { partRoleOf } from '../../project/header-parts.js'
import type { JointInput } from './compile-together.js'

/** The errors of a changed header that compiled alone before. Its own findings tell of them. */
async function newErrorsOf({ head, base, impact }: JointInput, header: string, { configuration }: Dialect) {
  const isChanged = impact.deltas().some(({ path }) => path === header) && base.project.tree.has(header)
  if (!isChanged || head.project.isLeftOut(header)) return []
  // A part is reported for the errors that it has inside its host.
  const file = partRoleOf(head.project, header)?.hosts[0] ?? header
  if (!base.project.tree.has(file)) return []
  const { alone, fileFlags } = await searchDialectsOnce(head, file, dialectsOf(head.project, file, configuration))
  if (alone.length === 0) return []
  return isClean(await new Version(base, file).compile(fileFlags.dialect)) ? alone : []
}

/** Whether a compile of dependents ran to its end, and only repeats what the changed headers get wrong by themselves. */
export async function areAllInherited(input: JointInput, errors: Diagnostic[], dialect: Dialect): Promise<boolean> {
  if (errors.length === 0 || missingIncludeIn(errors)) return false
  for (const [header, inside] of groupBy(errors, ({ path }) => path)) {
    const own = await newErrorsOf(input, header, dialect)
    if (newAmong(inside, own, SAME_ERROR).length > 0) return false
  }
  return true
}
