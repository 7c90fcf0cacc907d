import { isAmong, SAME_TEXT } from '../../../compile/new-faults.js'
import { compileAloneAndTwice, compilesAlone, type Attempt } from '../../../compile/workspace/compile-alone.js'
import { uniqueBy } from '../../../model/collections.js'
import type { Diagnostic } from '../../../model/diagnostic.js'
import { addGuard } from '../../../project/edits/guard-edits.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Ruling } from '../../../rules/rule.js'
import { notIdempotent } from '../../../rules/stage-rules.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { describeFault, spotIn } from './findings.js'
import type { CompileInput } from './input.js'

/** What a second inclusion trips over, and whether it did at the base. */
export async function idempotenceRulings(
  input: CompileInput,
  { path, basePath }: PlannedFile,
  { fileFlags, twice }: Attempt,
): Promise<Ruling[]> {
  const { project } = input.head
  const old =
    input.base && basePath !== undefined
      ? await compileAloneAndTwice(input.base, basePath, fileFlags.dialect)
      : undefined
  const guard = project.files.source(path).guard()
  const isUnguarded = !project.files.source(path).attemptsGuard()
  const isOld = (error: Diagnostic): boolean =>
    old !== undefined &&
    (compilesAlone(old)
      ? (isUnguarded && old.twice.length > 0) || isAmong(error, old.twice, SAME_TEXT)
      : !input.plan.diff.isAdded(error.path, error.line) &&
        (!isUnguarded || !input.base?.project.files.guardOf(basePath ?? path)))
  const edits = isUnguarded ? addGuard(project, path) : undefined
  const errors = twice.filter(
    ({ path: where }) => where === path || !input.plan.all.has(where) || partRoleOf(project, where),
  )
  return Promise.all(
    uniqueBy(errors, isOld).map(async (error): Promise<Ruling> => {
      const fixed =
        edits && (!isOld(error) || input.provesAllFixes)
          ? await input.head.edited(edits.edits, (side) => compileAloneAndTwice(side, path, fileFlags.dialect))
          : undefined
      const fix = fixed && compilesAlone(fixed) && fixed.twice.length === 0 ? edits : undefined
      const advice = fix?.advice ?? (guard.definition && !guard.mismatched ? 'Move this inside the include guard.' : '')
      return {
        rule: notIdempotent.id,
        path,
        line: spotIn(path, error)?.line ?? 1,
        column: error.path === path ? error.column : undefined,
        key: String(isOld(error)),
        message:
          `This header does not compile when it is included twice: ${describeFault({ error, isNew: true }, path)} ${advice}`.trim(),
        preexisting: isOld(error),
        fix: fix && { edits: fix.edits },
      }
    }),
  )
}
