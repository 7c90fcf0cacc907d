import type { ChangedFile } from '../../../git/change.js'
import { groupBy, reach, routeTo, unique } from '../../../model/collections.js'
import { baseName } from '../../../model/paths.js'
import type { Project } from '../../../project/project.js'
import type { Diff } from '../diff.js'
import type { PlannedFile } from '../planned-file.js'

/** The files with an include that reads the same but leads elsewhere now, each with the changed file that is why. */
export function reroutedBy(
  head: Project,
  base: Project,
  diff: Diff,
  changes: readonly ChangedFile[],
): Map<string, string> {
  const links = changes
    .map(({ path }) => path)
    .filter((path) => head.files.links().has(path) || base.files.links().has(path))
  const moves = changes.filter(({ status }) => status !== 'modified')
  const names = unique(moves.flatMap(({ path, basePath = path }) => [baseName(path), baseName(basePath)]))
  // A link to a folder can be on the way to a file of any name.
  const edges =
    links.length > 0
      ? head.graph.codeFiles().flatMap(head.graph.edgesFrom)
      : names.flatMap((name) => head.graph.edgesNaming(name))
  const rerouted = new Map<string, string>()
  for (const { from, include, to } of edges) {
    const old = base.graph
      .edgesFrom(diff.basePathOf(from) ?? '')
      .find((edge) => edge.include.spelling === include.spelling && edge.include.angled === include.angled)
    if (!old || include.spelling === undefined || old.to === to) continue
    const isMoved = old.to !== undefined && diff.headPathOf(old.to) === to
    const change = [old.to && diff.headPathOf(old.to), to].find((path) => path && diff.byPath.has(path))
    const link = links.find((path) => include.spelling?.split('/').includes(baseName(path))) ?? links[0]
    const cause = change ?? link
    if (cause !== undefined && !isMoved) rerouted.set(from, cause)
  }
  return rerouted
}

/** The files that include what changed, nearest first, whether the change touches them too or not. */
export function affectedBy(
  head: Project,
  changes: readonly ChangedFile[],
  rerouted: ReadonlyMap<string, string>,
): PlannedFile[] {
  const starts = unique([...changes.map(({ path }) => path), ...rerouted.values()])
  const byCause = groupBy(rerouted.keys(), (from) => rerouted.get(from))
  const includersOf = (path: string): string[] => [
    ...head.graph.edgesTo(path).map(({ from }) => from),
    ...(byCause.get(path) ?? []),
  ]
  const found = reach(starts, (path) => includersOf(path).sort())
  return [...found]
    .filter(([path, cameFrom]) => cameFrom !== undefined && !head.isLeftOut(path))
    .map(([path]) => ({ path, involvement: 'affected', basePath: path, chain: routeTo(found, path).reverse() }))
}
