import { followChange } from './dependence.js'
import type { Diff } from '../diff.js'
import type { ImpactAnalysis } from './impact.js'

export interface AlteredNames {
  /** Where, at the base. */
  files: string[]
  /** Those whose own declarations the change edits. */
  direct: ReadonlySet<string>
  /** With those that build on them. */
  all: ReadonlySet<string>
  /** Whether the change removes or rewrites this line of the base. */
  isEdited: (file: string, line: number) => boolean
}

/** What the change removes from the files that count, or alters in them, besides the `settled` names; undefined if nothing. */
export function alteredNames(
  impact: ImpactAnalysis,
  diff: Diff,
  counts: (file: string) => boolean,
  settled: ReadonlySet<string>,
): AlteredNames | undefined {
  const isOpen = ({ names }: { names: readonly string[] }): boolean => !names.some((name) => settled.has(name))
  const deltas = impact
    .deltas()
    .filter(({ path }) => counts(path))
    .map((delta) => ({
      ...delta,
      added: [],
      removed: delta.removed.filter(isOpen),
      rewritten: delta.rewritten.filter((one) => one.isGeneric && isOpen(one)),
    }))
    .filter(({ removed, rewritten }) => rewritten.length > 0 || removed.some(({ kind }) => kind !== 'include'))
  if (deltas.length === 0) return undefined
  const statements = deltas.flatMap(({ removed, rewritten }) => [...removed, ...rewritten])
  const direct = new Set([...statements.flatMap(({ names }) => names), ...impact.namesIn(statements)])
  const { isDownstream } = impact
  const { names } = followChange(impact.index(), { deltas, switched: [], isDownstream, altersOwner: () => true })
  return {
    files: deltas.flatMap(({ path }) => diff.basePathOf(path) ?? []),
    direct,
    all: new Set([...direct, ...names]),
    isEdited: (file, line) => diff.linesOf(diff.headPathOf(file))?.removed.includes(line) ?? false,
  }
}
