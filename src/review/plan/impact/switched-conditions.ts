import { memoize } from '../../../model/collections.js'
import type { Project } from '../../../project/project.js'
import { Macros } from '../../../project/scan/macros.js'
import { declaresName } from '../../../project/stdlib/standard-symbols.js'
import type { Diff } from '../diff.js'
import type { Delta } from './delta.js'
import { certainIncludes, type ReadOrder } from './read-order.js'
import type { Located, StatementIndex } from './statement-index.js'

const macrosIncludedBy = ({ graph, files }: Project, path: string): Macros =>
  new Macros(files, [...graph.reachFrom([path]).keys()].slice(1))

/** The statements under a condition on a macro that comes or goes with the includes of a changed file. */
export function switchedByIncludes(
  { head, base, diff }: { head: Project; base: Project; diff: Diff },
  index: StatementIndex,
  order: ReadOrder,
  deltas: readonly Delta[],
): Located[] {
  const certainAtBase = memoize((path: string) => certainIncludes(base, path))
  // Only the time at which the definer is read can differ then, which matters if something configures it.
  const hasAnyway = (path: string, definer: string): boolean =>
    order.certain(path).has(definer) &&
    certainAtBase(path).has(definer) &&
    !order.configurersOf(definer).some((file) => order.alone(path).has(file))
  return deltas.flatMap((delta) => {
    const targets = [...delta.lostIncludes, ...delta.gainedIncludes]
    const basePath = diff.basePathOf(delta.path)
    if (targets.length === 0 || basePath === undefined) return []
    const [before, after] = [macrosIncludedBy(base, basePath), macrosIncludedBy(head, delta.path)]
    const libraries = targets.flatMap((target) => /^<(.*)>$/.exec(target)?.[1] ?? [])
    return [...index.testedWords()].flatMap((macro) => {
      if (libraries.some((library) => declaresName(library, macro))) return index.testing(macro)
      if (before.has(macro) === after.has(macro)) return []
      const definitions = (before.has(macro) ? before : after).definitionsOf(macro)
      return index.testing(macro).filter(({ path }) => !definitions.every((one) => hasAnyway(path, one.path)))
    })
  })
}
