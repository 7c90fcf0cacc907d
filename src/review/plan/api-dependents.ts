import { uniqueBy } from '../../model/collections.js'
import { isEntryPoint } from '../../project/header-parts.js'
import type { Project } from '../../project/project.js'
import type { Impact } from './impact.js'

/** The public headers that are the first to include a file. */
function nearestEntryPoints(project: Project, file: string): string[] {
  if (isEntryPoint(project, file)) return [file]
  const found = project.graph.reaching([file], ({ to = '' }) => !isEntryPoint(project, to))
  return [...found.keys()].filter((path) => isEntryPoint(project, path))
}

/**
 * The untouched public headers whose API is worth comparing. A declaration that may have changed is seen from the
 * header that holds it, and again from one includer for each other way of compiling that header.
 */
export function apiDependents(
  project: Project,
  impact: Impact,
  dependents: readonly string[],
  flagsKeyOf: (path: string) => string,
): Set<string> {
  const order = impact.order()
  const { files, opaque } = impact.forClients()
  const entryPoints = dependents.filter((path) => isEntryPoint(project, path))
  const chosen = new Set(entryPoints.filter((path) => [...opaque].some((file) => order.alone(path).has(file))))
  // A private header takes public ones out of reach when it drops them.
  const dropping = impact.lostIncludes().flatMap(({ from, target }) => (target.startsWith('<') ? [] : from))
  for (const file of new Set([...[...files].filter((path) => !project.isHidden(path)), ...dropping])) {
    const nearest = nearestEntryPoints(project, file)
    const readingOf = (path: string): string =>
      JSON.stringify([
        flagsKeyOf(path),
        [...order.contextsAlone(path)].filter(([inner, context]) => context && order.alone(file).has(inner)),
      ])
    const includers = impact.onlyAddsNewNames() ? [] : entryPoints.filter((path) => order.alone(path).has(file))
    const losing = dropping.includes(file) ? nearest : []
    for (const path of [...losing, ...uniqueBy([...nearest, ...includers], readingOf)]) chosen.add(path)
  }
  return chosen
}
