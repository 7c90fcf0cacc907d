import { groupBy, memoize } from '../../../model/collections.js'
import type { Project } from '../../../project/project.js'
import { macroNameOf } from '../../../project/scan/directives.js'
import { declaresName } from '../../../project/stdlib/standard-symbols.js'
import type { Delta } from './delta.js'
import type { Diff } from '../diff.js'
import { certainIncludes, type ReadOrder } from './read-order.js'
import type { Located, StatementIndex } from './statement-index.js'

function definitionsReachedFrom(project: Project, path: string): Map<string, { file: string }[]> {
  const definitions = [...project.graph.reachFrom([path]).keys()].slice(1).flatMap((file) =>
    project.files
      .source(file)
      .directives.filter(({ name }) => name === 'define')
      .map((directive) => ({ file, macro: macroNameOf(directive) })),
  )
  return groupBy(definitions, ({ macro }) => macro)
}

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
    const [before, after] = [definitionsReachedFrom(base, basePath), definitionsReachedFrom(head, delta.path)]
    const libraries = targets.flatMap((target) => /^<(.*)>$/.exec(target)?.[1] ?? [])
    return [...index.testedWords()].flatMap((macro) => {
      if (libraries.some((library) => declaresName(library, macro))) return index.testing(macro)
      if (before.has(macro) === after.has(macro)) return []
      const definitions = before.get(macro) ?? after.get(macro) ?? []
      return index.testing(macro).filter(({ path }) => !definitions.every(({ file }) => hasAnyway(path, file)))
    })
  })
}
