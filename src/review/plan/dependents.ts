import type { ChangedFile } from '../../git/change.js'
import { reach, routeTo, unique } from '../../model/collections.js'
import { baseName } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import type { Diff } from './diff.js'
import type { PlannedFile } from './planned-file.js'

export function affectedBy(head: Project, base: Project, diff: Diff, changes: readonly ChangedFile[]): PlannedFile[] {
  const starts = changes
    .filter((change) => diff.isSubstantial(change))
    .flatMap(({ path, basePath }) => unique([path, basePath ?? path]))
  const includersOf = (path: string): string[] => {
    if (head.tree.has(path)) return head.graph.edgesTo(head.files.find(path) ?? path).map(({ from }) => from)
    // A file that is gone is still named by its includers.
    const dangling = head.graph.edgesNaming(baseName(path))
    return dangling
      .filter(({ from, include }) => base.graph.resolve(diff.basePathOf(from) ?? from, include).to === path)
      .map(({ from }) => from)
  }
  const found = reach(starts, (path) => includersOf(path).sort())
  return [...found.keys()]
    .filter((path) => !diff.byPath.has(path) && head.tree.has(path) && !head.isLeftOut(path))
    .map((path) => ({ path, involvement: 'affected', basePath: path, chain: routeTo(found, path).reverse() }))
}
