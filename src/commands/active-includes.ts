import type { Inclusion, Unit, Wants } from '../toolchain/clang/unit.js'
import { UsageError } from '../model/errors.js'
import type { MapNode } from '../model/include-map.js'
import { isInTree, isSource } from '../model/paths.js'
import { dialectsOf, type Dialect } from '../compile/flags/dialects.js'
import { recipeFor } from '../compile/flags/file-flags.js'
import { parseAlone } from '../compile/workspace/compile-alone.js'
import { configurationsOf } from '../review/run.js'
import type { Session } from '../compile/workspace/workspace.js'

export const ownFiles = ({ head: { project } }: Session): string[] =>
  [
    ...project.headers(),
    ...project.graph.codeFiles().filter((file) => isSource(file) && !project.isLeftOut(file)),
  ].sort()

/** The includes that are really taken, whatever errors the file has. */
export async function trace(session: Session, file: string, wants: Wants = {}, borrowed?: string[]): Promise<Unit> {
  const { project } = session.head
  const [dialect] = dialectsOf(project, file, configurationsOf(session)[0]) as [Dialect]
  const unit = await parseAlone(session.head, recipeFor(project, file, dialect, borrowed), wants)
  if (!unit) throw session.bench.missingParser()
  if (unit.aborted)
    throw new UsageError(`${file} could not be read: ${unit.aborted}.`, 'Mend that, or list the file under `exclude`.')
  return unit
}

export function nodeOf({ target, spelling }: Pick<Inclusion, 'target' | 'spelling'>): MapNode {
  if (target === undefined) return { name: spelling, kind: 'missing' }
  return isInTree(target)
    ? { name: target, kind: isSource(target) ? 'source' : 'header' }
    : { name: `<${spelling}>`, kind: 'external' }
}
