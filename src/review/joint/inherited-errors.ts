import { dialectsOf, type Dialect } from '../../compile/flags/dialects.js'
import { newAmong, SAME_ERROR, SAME_TEXT } from '../../compile/new-faults.js'
import { missingIncludeIn } from '../../compile/remedies/missing-includes.js'
import { searchDialectsOnce } from '../../compile/remedies/search-setup.js'
import { Version } from '../../compile/workspace/subject.js'
import { groupBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { partRoleOf } from '../../project/header-parts.js'
import type { JointInput } from './compile-together.js'

/** Whether a file has these errors alone, and did not before. Its own findings then report them. */
async function newlyHas(
  { head, base }: JointInput,
  file: string,
  errors: Diagnostic[],
  dialect: Dialect,
): Promise<boolean> {
  if (!base.project.tree.has(file)) return false
  const [now, old] = await Promise.all([head, base].map((side) => new Version(side, file).compile(dialect)))
  if (!now || !old || newAmong(errors, newAmong(now.errors, old.errors, SAME_TEXT), SAME_ERROR).length > 0) return false
  // A touched file may have moved to another standard, in which its includers have yet to be compiled.
  return (
    old.errors.length > 0 ||
    (await searchDialectsOnce(head, file, dialectsOf(head.project, file, dialect.configuration))).alone.length > 0
  )
}

/**
 * If errors only repeat those that other headers of the plan newly have by themselves: those headers. Their includers
 * need no diagnosis of their own.
 */
export async function ownersOfErrors(
  input: JointInput,
  errors: Diagnostic[],
  dialect: Dialect,
): Promise<string[] | undefined> {
  const { head, impact, planned } = input
  if (missingIncludeIn(errors)) return undefined
  const groups = [...groupBy(errors, ({ path }) => path)].map(([header, inside]) => {
    // A fragment is reported for the errors that it has inside its host, and an untouched one on that host.
    const file = (planned.has(header) ? partRoleOf(head.project, header)?.hosts[0] : undefined) ?? header
    return { header, inside, file, owner: planned.get(header)?.involvement === 'affected' ? file : header }
  })
  const isReviewed = (owner: string): boolean =>
    planned.has(owner) && (planned.get(owner)?.involvement !== 'affected' || impact.canBreak(owner))
  if (!groups.every(({ owner }) => isReviewed(owner))) return undefined
  for (const { file, inside } of groups) if (!(await newlyHas(input, file, inside, dialect))) return undefined
  return groups.flatMap(({ owner, header }) => [owner, header])
}
