import { hasHeaderName, stemOf } from '../../model/paths.js'
import type { INCLUDE_GROUPS } from '../config/defaults.js'
import type { Edge } from '../include-graph.js'
import type { Project } from '../project.js'
import { CPP_HEADERS, isSystemHeader } from '../stdlib/system-headers.js'

/** The include of the header that a source file implements. */
export function ownHeaderOf(project: Project, source: string): Edge | undefined {
  const stem = stemOf(source)
  return hasHeaderName(source)
    ? undefined
    : project.graph
        .edgesFrom(source)
        .find(({ to }) => to !== undefined && stemOf(to) === stem && !project.isLeftOut(to))
}

/** A precompiled or configuration header, which comes before everything. */
export const goesFirst = ({ config }: Project, { include, to }: Edge): boolean =>
  config.includeMatcher(config.settings.includes.first)(to ?? include.spelling ?? '')

export function groupOf(project: Project, edge: Edge): (typeof INCLUDE_GROUPS)[number] {
  const spelling = edge.include.spelling ?? ''
  if (edge === ownHeaderOf(project, edge.from)) return 'own'
  if (edge.to !== undefined)
    return project.isLeftOut(edge.to) && !project.files.isAmbient(edge.to) ? 'third-party' : 'project'
  if (CPP_HEADERS.has(spelling)) return 'c++'
  return isSystemHeader(spelling) || project.conventions.isPlatformHeader(spelling) ? 'c' : 'third-party'
}
