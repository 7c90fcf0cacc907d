import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import { isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import { identifiersIn } from '../../../model/text.js'
import { conditionOf } from '../../../project/scan/directives.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { compareApi, type Compared } from './compare-api.js'
import type { ApiInput } from './input.js'

const definesOf = ({ options }: FileFlags): string[] =>
  options.flatMap(({ value }) => (value.name === '-D' ? (identifiersIn(value.value ?? '')[0] ?? []) : []))

/**
 * Compares a header once more without the defines that only the library gets, if one of them decides about a changed
 * line. A failure to compile that way is the compile stage's finding.
 */
export async function compareAsClients(
  input: ApiInput,
  planned: PlannedFile,
  compiled: CompiledFile,
): Promise<Compared[]> {
  const { head, plan } = input
  const { path, involvement, showsChange } = planned
  if (!compiled.unit || involvement === 'added' || (involvement === 'affected' && !showsChange)) return []
  const conditions = compiled.unit.files.flatMap((file) =>
    (plan.diff.linesOf(file.path)?.added ?? []).flatMap((line) =>
      head.project.files.source(file.path).branchesAt(line),
    ),
  )
  if (conditions.length === 0) return []
  const tested = new Set([...new Set(conditions)].flatMap((branch) => identifiersIn(conditionOf(branch))))
  const fileFlags = fileFlagsFor(
    head.project,
    path,
    { ...compiled.fileFlags.dialect, isForClients: true },
    compiled.prelude,
  )
  const given = definesOf(fileFlags)
  if (!definesOf(compiled.fileFlags).some((name) => tested.has(name) && !given.includes(name))) return []
  const unit = await parseAlone(head, fileFlags, { declarations: true })
  return isClean(unit)
    ? [{ changes: (await compareApi(input, planned, { ...compiled, fileFlags, unit })).changes }]
    : []
}
