import { dialectsOf, type Dialect } from '../../compile/flags/dialects.js'
import { newAmong, SAME_ERROR } from '../../compile/new-faults.js'
import { missingIncludeIn } from '../../compile/remedies/missing-includes.js'
import { searchDialectsOnce } from '../../compile/remedies/search-setup.js'
import { isClean } from '../../compile/workspace/compile-alone.js'
import { Version } from '../../compile/workspace/subject.js'
import { groupBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isSource } from '../../model/paths.js'
import { partRoleOf } from '../../project/header-parts.js'
import type { JointInput } from './compile-together.js'

/** The errors that a file has alone, if it compiled alone before. Its own findings report them. */
async function newErrorsOf(
  { head, base }: JointInput,
  file: string,
  { configuration }: Dialect,
): Promise<Diagnostic[]> {
  if (!base.project.tree.has(file)) return []
  const { alone, fileFlags } = await searchDialectsOnce(head, file, dialectsOf(head.project, file, configuration))
  if (alone.length === 0) return []
  return isClean(await new Version(base, file).compile(fileFlags.dialect)) ? alone : []
}

/**
 * If a compile ran to its end, and only repeats errors that other headers of the plan newly have by themselves: those
 * headers. Their includers need no diagnosis of their own.
 */
export async function ownersOfErrors(
  input: JointInput,
  errors: Diagnostic[],
  dialect: Dialect,
): Promise<string[] | undefined> {
  const { head, impact, planned } = input
  if (errors.length === 0 || missingIncludeIn(errors)) return undefined
  const owners: string[] = []
  for (const [header, inside] of groupBy(errors, ({ path }) => path)) {
    const isAffected = planned.get(header)?.involvement === 'affected'
    if (!planned.has(header) || (isAffected && !impact.canBreak(header))) return undefined
    // A part is reported for the errors that it has inside its host.
    const file = partRoleOf(head.project, header)?.hosts[0] ?? header
    if (isAffected && (file !== header || isSource(file))) return undefined
    if (newAmong(inside, await newErrorsOf(input, file, dialect), SAME_ERROR).length > 0) return undefined
    owners.push(header)
  }
  return owners
}
