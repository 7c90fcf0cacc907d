import type { Fault } from '../../../compile/blame/fault.js'
import { missingFileOf, routeOf } from '../../../model/diagnostic.js'
import type { Location } from '../../../model/finding.js'
import { suspectsOf } from '../../../project/includes/headers-for-name.js'
import { outlineOf } from '../../../project/scan/outline.js'
import { declaresName } from '../../../project/stdlib/standard-symbols.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'

/** The line of the change that a dependent's error goes back to. */
export function breakingLineOf(
  input: PlannedChange,
  { path, chain = [] }: PlannedFile,
  { error, need }: Fault,
): Location {
  const { plan, base, head } = input
  const spot = routeOf(error).find((at) => plan.diff.isAdded(at.path, at.line))
  if (spot) return spot
  const names = [...(need ? [need.name] : []), ...suspectsOf(head.project, error)].map((name) =>
    name.replace(/.*::/, ''),
  )
  const changed = [...(base?.project.graph.reachFrom([path]).keys() ?? [])]
    .map((file) => plan.diff.byPath.get(plan.diff.headPathOf(file)))
    .flatMap((change) => change ?? [])
  const missing = missingFileOf(error)
  const gone = changed.find(
    ({ status, basePath }) =>
      missing !== undefined && status !== 'modified' && basePath?.endsWith(missing.replace(/^(\.\.?\/)+/, '')),
  )
  if (gone || !base) return { path: gone?.path ?? path, line: 1 }

  const { graph, files } = base.project
  const provides = (file: string, name: string): boolean =>
    [...graph.reachFrom([file]).keys()].some(
      (inner) =>
        outlineOf(files.source(inner)).names().has(name) ||
        files.includes(inner).some(({ spelling = '' }) => declaresName(spelling, name)),
    )
  const removals = changed.flatMap(({ path: file, basePath = file }) =>
    (plan.diff.linesOf(file)?.removed ?? []).map((line) => ({
      at: { path: file, line: plan.diff.linesOf(file)?.toAfter(line) ?? 1 },
      text: files.source(basePath).codeLines()[line - 1] ?? '',
      edge: graph.edgesFrom(basePath).find(({ include }) => include.line === line),
    })),
  )
  const lostInclude = (name: string) =>
    removals.find(
      ({ edge }) => edge && (edge.to ? provides(edge.to, name) : declaresName(edge.include.spelling ?? '', name)),
    )
  const lostLine = (name: string) => removals.find(({ edge, text }) => !edge && new RegExp(`\\b${name}\\b`).test(text))
  // Where an include fixes the error, a rewritten line only happens to mention the name.
  const explains = (name: string) =>
    need ? (lostInclude(name) ?? lostLine(name)) : (lostLine(name) ?? lostInclude(name))
  const written = changed.flatMap(({ path: file }) =>
    (plan.diff.linesOf(file)?.added ?? []).map((line) => ({ path: file, line })),
  )
  const mentioning = written.find((at) =>
    names.some((name) =>
      new RegExp(`\\b${name}\\b`).test(head.project.files.source(at.path).codeLines()[at.line - 1] ?? ''),
    ),
  )
  const nearest = chain.at(-1) ?? path
  return (
    (names.map(explains).find(Boolean) ?? { at: mentioning }).at ??
    removals.find(({ edge }) => edge)?.at ?? { path: nearest, line: plan.diff.linesOf(nearest)?.firstChange ?? 1 }
  )
}
