import { dialectsOf, type Dialect } from '../compile/flags/dialects.js'
import { canBeIncluded, fileFlagsFor } from '../compile/flags/file-flags.js'
import { parseAlone } from '../compile/workspace/compile-alone.js'
import { configurationsOf, type Workspace } from '../compile/workspace/workspace.js'
import { describeAbort } from '../model/abort.js'
import { UsageError } from '../model/errors.js'
import type { MapNode } from '../model/include-map.js'
import { isInTree, isSource } from '../model/paths.js'
import type { Inclusion, Unit, Wants } from '../toolchain/clang/unit.js'

/** Without those whose names no compiler can be given, so that one of them does not stop a whole command. */
export const ownFiles = ({ head: { project } }: Workspace): string[] =>
  [...project.headers(), ...project.graph.codeFiles().filter((file) => isSource(file) && !project.isLeftOut(file))]
    .filter(canBeIncluded)
    .sort()

/** The includes that are really taken, whatever errors the file has. */
export async function activeIncludes(
  workspace: Workspace,
  file: string,
  wants: Wants = {},
  prelude?: string[],
): Promise<Unit> {
  const { project } = workspace.head
  const [dialect] = dialectsOf(project, file, configurationsOf(workspace)[0]) as [Dialect]
  const unit = await parseAlone(workspace.head, fileFlagsFor(project, file, dialect, prelude), wants)
  if (!unit) throw workspace.tools.missingParser()
  if (unit.aborted)
    throw new UsageError(
      `${file} could not be read: ${describeAbort(unit.aborted)}.`,
      'Fix that, or list the file under `exclude`.',
    )
  return unit
}

export function nodeOf({ target, spelling }: Pick<Inclusion, 'target' | 'spelling'>): MapNode {
  if (target === undefined) return { name: spelling, kind: 'missing' }
  return isInTree(target)
    ? { name: target, kind: isSource(target) ? 'source' : 'header' }
    : { name: `<${spelling}>`, kind: 'external' }
}
