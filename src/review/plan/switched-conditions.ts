import type { Project } from '../../project/project.js'
import { macroNameOf } from '../../project/scan/directives.js'
import { declaresName } from '../../project/stdlib/standard-symbols.js'
import type { Delta } from './delta.js'
import type { Diff } from './diff.js'
import type { Located, StatementIndex } from './statement-index.js'

function macrosReachedFrom(project: Project, path: string): Set<string> {
  const directives = [...project.graph.reachFrom([path]).keys()]
    .slice(1)
    .flatMap((file) => project.files.source(file).directives)
  return new Set(directives.filter(({ name }) => name === 'define').map(macroNameOf))
}

/** The statements under a condition on a macro that comes or goes with the includes of a changed file. */
export function switchedByIncludes(
  { head, base, diff }: { head: Project; base: Project; diff: Diff },
  index: StatementIndex,
  delta: Delta,
): Located[] {
  const targets = [...delta.lostIncludes, ...delta.gainedIncludes]
  const basePath = diff.basePathOf(delta.path)
  if (targets.length === 0 || basePath === undefined) return []
  const [before, after] = [macrosReachedFrom(base, basePath), macrosReachedFrom(head, delta.path)]
  const libraries = targets.flatMap((target) => /^<(.*)>$/.exec(target)?.[1] ?? [])
  return [...index.testedWords()]
    .filter((word) => before.has(word) !== after.has(word) || libraries.some((library) => declaresName(library, word)))
    .flatMap((macro) => index.testing(macro))
}
