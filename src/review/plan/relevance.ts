import type { Change } from '../../git/change.js'
import { mayBeHeader } from '../../model/paths.js'
import { mayAffectBuild } from '../../project/build/build-paths.js'

/** Whether a change needs a closer look. It is asked before the engine is loaded, so it goes by names alone. */
export function mayConcernHeaders({ files, head, base, unreadSubmodules }: Change): boolean {
  const isLink = (path: string): boolean => [head, base].some((tree) => tree?.entries.get(path)?.isLink)
  const concerns = (path: string): boolean => mayBeHeader(path) || mayAffectBuild(path) || isLink(path)
  return unreadSubmodules.length > 0 || files.some(({ path, basePath = path }) => concerns(path) || concerns(basePath))
}
