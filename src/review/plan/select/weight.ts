import type { Project } from '../../../project/project.js'
import { sum, unique } from '../../../model/collections.js'
import { targetOf } from '../impact/delta.js'

/** A guess at how long files take to compile together: a header of the C++ library weighs as much as ten others. */
export function weightOf({ graph }: Project, ...files: string[]): number {
  const targets = unique([...graph.reachFrom(files).keys()].flatMap(graph.edgesFrom).map(targetOf))
  return sum(targets.map((target) => (/^<[^.]*$/.test(target) ? 10 : 1)))
}
