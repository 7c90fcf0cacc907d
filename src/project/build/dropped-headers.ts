import { uniqueBy } from '../../model/collections.js'
import type { BuildInfo } from './build-info.js'

/** The headers that a default build installed at the base, and that no build of the same system installs at the head. */
export function droppedHeaders(base: BuildInfo, head: BuildInfo): { path: string; buildFile: string }[] {
  const dropped = base.installLists().flatMap(({ system, headers }) => {
    const now = head.installLists().find((list) => list.system === system)
    // Anything new that cannot be evaluated may be where the header went.
    const known = new Set(base.unreadIn(system))
    if (!now?.isComplete || head.unreadIn(system).some((what) => !known.has(what))) return []
    const spellings = new Set([...now.headers.values()].flatMap(({ spelling }) => spelling ?? []))
    return [...headers]
      .filter(([path, { isCertain, spelling = '' }]) => isCertain && !now.headers.has(path) && !spellings.has(spelling))
      .map(([path, { buildFile }]) => ({ path, buildFile }))
  })
  return uniqueBy(dropped, ({ path }) => path)
}
