import vm from 'node:vm'
import type { Conventions } from '../../conventions/conventions.js'
import { LIMITS } from '../../limits/index.js'
import { compareText, lazy } from '../../model/collections.js'
import { baseName, folderOf, isBuildFile } from '../../model/paths.js'
import type { Files } from '../scan/files.js'
import { isBazelFile, readBazel } from './bazel.js'
import { readCMake } from './cmake/interpreter.js'
import { isAutotoolsFile, readAutotools } from './make/autotools.js'
import { readMakefile } from './make/make.js'
import { isKconfigFile, isPackageList, readKconfig, readLooseFlags, readPackageList } from './manifests.js'
import { readMeson } from './meson/meson.js'
import { UnreadableBuild, type Reading } from './reading.js'

export interface BuildSystem {
  name: string
  /** Whether reading can start at this file, unless another has led to it. */
  startsAt: (path: string) => boolean
  read: (reading: Reading, buildFile: string) => void
}

/** Where a project has several, the earlier ones are trusted more. */
export const BUILD_SYSTEMS: readonly BuildSystem[] = [
  { name: 'CMake', startsAt: (path) => baseName(path) === 'CMakeLists.txt', read: readCMake },
  { name: 'Meson', startsAt: (path) => baseName(path) === 'meson.build', read: readMeson },
  { name: 'Autotools', startsAt: isAutotoolsFile, read: readAutotools },
  { name: 'Make', startsAt: (path) => /^(GNUm|[Mm])akefile$/.test(baseName(path)), read: readMakefile },
  { name: 'Bazel', startsAt: isBazelFile, read: readBazel },
  {
    name: 'other',
    startsAt: (path) => isBuildFile(path) && /\.(gn|gypi?|pr[oi]|lua|bazelrc)$|(^|\/)SCons/.test(path),
    read: readLooseFlags,
  },
  { name: 'Kconfig', startsAt: isKconfigFile, read: readKconfig },
  { name: 'packages', startsAt: isPackageList, read: readPackageList },
]

const depthOf = (path: string): number => path.split('/').length

/** The files to start at, outermost first; a configure.ac comes before the Makefiles beside it. */
export function startsOf(system: BuildSystem, files: Files, conventions: Conventions): string[] {
  const rank = (path: string): number => depthOf(path) * 2 - Number(baseName(path).startsWith('configure'))
  return [...files.tree.entries.keys()]
    .filter((path) => system.startsAt(path) && !files.isAmbient(path))
    .filter((path) => !conventions.isVendored(path) && !conventions.isAuxiliary(path))
    .sort((a, b) => rank(a) - rank(b) || compareText(a, b))
}

const callWork = new vm.Script('work()')
const timedContext = lazy(() => vm.createContext({}))

/** Nothing of the project runs here: `vm` is only Node's way to interrupt a regular expression. */
function withTimeLimit(work: () => void, seconds: number): void {
  try {
    callWork.runInContext(Object.assign(timedContext(), { work }), { timeout: seconds * 1000 })
  } catch (error) {
    const isTimeout = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
    throw isTimeout ? new UnreadableBuild('it takes too long') : error
  }
}

/** Runs `work`; a build that cannot be read to its end is noted as such. */
function attempt(reading: Reading, buildFile: string, work: () => void): void {
  try {
    work()
  } catch (error) {
    // A RangeError is the engine's own limit on the stack or on a text.
    if (!(error instanceof UnreadableBuild || error instanceof RangeError)) throw error
    reading.noteFailure(buildFile, error.message)
  }
}

/** Reads from each start that no earlier one has led to. Returns the starts that were used. */
export function readSystem(
  system: BuildSystem,
  starts: readonly string[],
  reading: Reading,
  seconds = LIMITS.buildSeconds,
): string[] {
  const used: string[] = []
  const readAll = (): void => {
    for (const start of starts) {
      if (reading.facts.buildFiles.has(start) || reading.isExhausted) continue
      used.push(start)
      const { installs, installingFolders } = reading.facts
      const before = installs.length
      attempt(reading, start, () => {
        system.read(reading, start)
      })
      if (installs.slice(before).some(({ isPrivate }) => !isPrivate)) installingFolders.push(folderOf(start))
    }
  }
  attempt(reading, starts[0] ?? '', () => {
    withTimeLimit(readAll, seconds)
  })
  return used
}
