import type { Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'

/** Makes `compute` run once for each project. */
export function perProject<T>(compute: (project: Project) => T): (project: Project) => T {
  const known = new WeakMap<Project, T>()
  return (project) => {
    if (!known.has(project)) known.set(project, compute(project))
    return known.get(project) as T
  }
}

/** For each file that these sources reach, the nearest of them. One walk answers for every header. */
export function nearestSources(
  { graph }: Project,
  sources: readonly string[],
  follows?: (edge: Edge) => boolean,
): Map<string, string> {
  const nearest = new Map<string, string>()
  for (const [file, includer] of graph.reachFrom(sources, follows))
    nearest.set(file, includer === undefined ? file : (nearest.get(includer) ?? includer))
  return nearest
}
