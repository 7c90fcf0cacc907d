import { uniqueBy } from '../../../model/collections.js'
import type { BuildInfo } from '../build-info.js'
import type { InstalledHeader, InstallList } from './installed.js'

export interface DroppedHeader {
  path: string
  buildFile: string
  /** How clients write its include now, if it is still installed, but elsewhere. */
  movedTo?: string
}

/** A folder such as `lib-1.2` is meant to change, and clients are told to search it. */
const withoutNumbers = (spelling: string): string => spelling.replace(/[\d.]+(?=[^]*\/)/g, '')

function newSpellingOf(old: InstalledHeader, now: InstalledHeader, list: InstallList): string | undefined {
  if (old.spelling === undefined || now.spelling === undefined || !now.isCertain) return undefined
  const isStillFound = now.destinations.some(
    (destination) =>
      old.destinations.includes(destination) ||
      list.searched.some((folder) => destination === `${folder}/${old.spelling ?? ''}`),
  )
  return isStillFound || withoutNumbers(old.spelling) === withoutNumbers(now.spelling) ? undefined : now.spelling
}

/** The headers that a default build installed at the base, and that no build of the same system puts there at the head. */
export function droppedHeaders(base: BuildInfo, head: BuildInfo): DroppedHeader[] {
  const dropped = base.installLists().flatMap(({ system, headers }) => {
    const now = head.installLists().find((list) => list.system === system)
    // Anything new that cannot be evaluated may be where the header went.
    const known = new Set(base.unreadIn(system))
    if (!now?.isComplete || head.unreadIn(system).some((what) => !known.has(what))) return []
    const spellings = new Set(
      [...now.headers.values()].flatMap(({ spelling, isPrivate }) => (isPrivate ? [] : (spelling ?? []))),
    )
    return [...headers].flatMap(([path, old]): DroppedHeader[] => {
      if (!old.isCertain || old.isPrivate || spellings.has(old.spelling ?? '')) return []
      const installed = now.headers.get(path)
      if (!installed || installed.isPrivate) return [{ path, buildFile: old.buildFile }]
      const movedTo = newSpellingOf(old, installed, now)
      return movedTo === undefined ? [] : [{ path, buildFile: installed.buildFile, movedTo }]
    })
  })
  return uniqueBy(dropped, ({ path }) => path)
}
