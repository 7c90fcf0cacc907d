import { fileFlagsFor } from '../../../compile/flags/file-flags.js'
import { isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { sum, unique } from '../../../model/collections.js'
import { isSource } from '../../../model/paths.js'
import type { HeaderCost, HeaderResult } from '../../../model/report.js'
import { asWritten } from '../../../project/scan/source-file.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'

export function includeChanges(
  { head, base }: PlannedChange,
  path: string,
  basePath: string | undefined,
): HeaderResult['includes'] {
  if (!base || basePath === undefined) return undefined
  const writtenIn = ({ project }: Side, file: string): string[] =>
    unique(
      project.files
        .includes(file)
        .filter(({ spelling }) => spelling)
        .map(asWritten),
    )
  const [before, after] = [writtenIn(base, basePath), writtenIn(head, path)]
  const added = after.filter((one) => !before.includes(one))
  const removed = before.filter((one) => !after.includes(one))
  return added.length + removed.length > 0
    ? { added, removed, kept: after.filter((one) => before.includes(one)) }
    : undefined
}

const linesIn = (unit: Unit): number => sum(unit.files.map(({ lines }) => lines))

/** A header's size on both sides, with the base's parse if that was at hand or had to be made. */
export async function measure(
  input: PlannedChange,
  { path, basePath }: PlannedFile,
  { fileFlags, unit, compilesAlone }: CompiledFile,
  known?: Unit,
): Promise<{ cost?: HeaderCost; earlierUnit?: Unit }> {
  const { base, head, plan } = input
  if (!unit || !compilesAlone) return {}
  const cost = {
    after: linesIn(unit),
    rebuilds: [...head.project.graph.reaching([path]).keys()].filter(isSource).length,
  }
  if (!base || basePath === undefined) return { cost }

  // Where the same files are read, counting the lines of the changed ones is enough.
  const changed = unit.files.map((file) => file.path).filter((file) => plan.diff.byPath.has(file))
  if (
    !known &&
    changed.every((file) => plan.diff.byPath.get(file)?.status === 'modified' && !includeChanges(input, file, file))
  ) {
    const codeLines = ({ project }: Side): number =>
      sum(
        changed.map(
          (file) =>
            project.files
              .source(file)
              .bodyLines()
              .filter((line) => line.trim()).length,
        ),
      )
    return { cost: { before: Math.max(0, cost.after - codeLines(head) + codeLines(base)), ...cost } }
  }
  const earlierUnit = known ?? (await parseAlone(base, fileFlagsFor(base.project, basePath, fileFlags.dialect), {}))
  return earlierUnit && isClean(earlierUnit)
    ? { cost: { before: linesIn(earlierUnit), ...cost }, earlierUnit }
    : { cost }
}
