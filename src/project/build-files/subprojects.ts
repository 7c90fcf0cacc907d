import type { Conventions } from '../../conventions/conventions.js'
import { reach } from '../../model/collections.js'
import { baseName, folderOf, isWithin } from '../../model/paths.js'
import type { Files } from '../scan/files.js'
import { isSystemHeader } from '../stdlib/system-headers.js'
import { twinsOf } from './generated/twins.js'
import { BUILD_SYSTEMS, type BuildSystem } from './systems.js'

interface Subproject {
  system: BuildSystem
  /** Its top build file. */
  start: string
  /** The names of the headers that it may generate. */
  wanted: Set<string>
}

/** The top build files of the vendored projects and the submodules that are checked out; one for each folder. */
function subprojectsIn(files: Files, conventions: Conventions): Omit<Subproject, 'wanted'>[] {
  const found: Omit<Subproject, 'wanted'>[] = []
  for (const system of BUILD_SYSTEMS) {
    const starts = ['CMakeLists.txt', 'meson.build', 'configure.ac']
      .filter(system.startsAt)
      .flatMap((name) => files.named(name))
    for (const start of starts.sort((a, b) => a.length - b.length)) {
      // `third_party/CMakeLists.txt` is the project's own.
      const isForeign = files.isAmbient(start) || conventions.isVendored(folderOf(start))
      if (isForeign && !found.some((outer) => isWithin(start, folderOf(outer.start)))) found.push({ system, start })
    }
  }
  return found
}

/** Those that may generate a header which the project's code needs. Reading one can take seconds. */
export function subprojectsWorthReading(
  files: Files,
  conventions: Conventions,
  spellings: readonly string[],
): Subproject[] {
  const isMissing = (spelling: string): boolean => files.endingIn(spelling).length === 0 && !isSystemHeader(spelling)
  const includesOf = (path: string): string[] =>
    files.includes(path).flatMap(({ spelling }) => spelling?.replace(/^(\.\.?\/)+/, '') ?? [])
  return subprojectsIn(files, conventions).flatMap(({ system, start }) => {
    const isInside = (path: string): boolean => isWithin(path, folderOf(start))
    const meantBy = (written: readonly string[]): string[] =>
      written.flatMap((spelling) => files.endingIn(spelling).filter(isInside))
    const used = [...reach(meantBy(spellings), (path) => meantBy(includesOf(path))).keys()]
    // A bare name in the project's own code is not taken for the subproject's.
    const needed = [
      ...used.flatMap(includesOf),
      ...spellings.filter((spelling) => used.length > 0 && spelling.includes('/')),
    ]
    const mayBeGenerated = (spelling: string): boolean =>
      /export/i.test(spelling) ||
      twinsOf(files, conventions, spelling).some(isInside) ||
      files.text(start).includes(baseName(spelling))
    const wanted = new Set([...new Set(needed)].filter(isMissing).filter(mayBeGenerated).map(baseName))
    return wanted.size > 0 ? { system, start, wanted } : []
  })
}
