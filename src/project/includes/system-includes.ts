import { unique } from '../../model/collections.js'
import type { Project } from '../project.js'
import { isSystemHeader } from '../stdlib/system-headers.js'

/** The system headers that a file or its includes name, in any branch. */
export const systemHeadersOf = ({ graph }: Project, path: string): string[] =>
  unique(
    [...graph.reachFrom([path]).keys()]
      .flatMap(graph.edgesFrom)
      .flatMap(({ to, include: { spelling = '' } }) => (to === undefined && isSystemHeader(spelling) ? spelling : [])),
  )

export const includeIfPresent = (header: string): string =>
  `#if __has_include(<${header}>)\n#include <${header}>\n#endif\n`
