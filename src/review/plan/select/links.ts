import type { ChangedFile } from '../../../git/change.js'
import { isWithin, mayBeHeader, relativeTo } from '../../../model/paths.js'
import type { Project } from '../../../project/project.js'

/** A header that clients reach through a link, where that link leads elsewhere now. */
export interface Retargeted {
  link: string
  /** The link, or a path below it. */
  published: string
  before: string
  /** Absent if the path leads nowhere at the head. */
  after?: string
}

function pathsThrough(base: Project, link: string): string[] {
  const target = base.files.links().get(link)
  if (target === undefined) return []
  if (base.files.find(link) !== undefined) return [link]
  const below = base.graph.codeFiles().filter((path) => mayBeHeader(path) && isWithin(path, target))
  return below.map((path) => `${link}/${relativeTo(target, path)}`)
}

export function retargetedHeaders(head: Project, base: Project, changes: readonly ChangedFile[]): Retargeted[] {
  return changes.flatMap(({ path: link }) =>
    pathsThrough(base, link).flatMap((published) => {
      const [before, after] = [base.files.find(published), head.files.find(published)]
      return before !== undefined && before !== after && base.isPublic(before) ? { link, published, before, after } : []
    }),
  )
}
