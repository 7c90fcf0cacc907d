import type { Conventions } from '../../../conventions/conventions.js'
import { unique, uniqueBy } from '../../../model/collections.js'
import { baseName, folderOf, hasHeaderName, isWithin, mayBeHeader, relativeTo } from '../../../model/paths.js'
import type { Files } from '../../scan/files.js'
import type { BuildFacts, Install, Unread } from './facts.js'
import { globPattern, inBuild, inSource, INSTALL_ROOT, locate, sourcePathOf, treePathOf } from './locations.js'
import type { Build, SystemFacts } from '../read-build.js'
import type { StandIn } from '../generated/stand-ins.js'
import { isKnown, UNKNOWN } from './values.js'

export interface InstalledHeader {
  /** How clients write its include. */
  spelling?: string
  /** Its locations once installed. They may hold unknown pieces. */
  destinations: string[]
  buildFile: string
  /** Named by itself, not through a folder or a pattern. */
  isNamed: boolean
  /** Installed by a default build, whatever could not be evaluated. */
  isCertain: boolean
  /** Clients get it because public headers include it, but it is not offered to them. */
  isPrivate?: boolean
}

/** The headers that one build system installs. */
export interface InstallList {
  system: string
  headers: ReadonlyMap<string, InstalledHeader>
  /** Locations that clients are told to search. */
  searched: string[]
  /** The parts of the tree that it speaks for. */
  folders: string[]
  /** False if it installs files that could not be worked out. */
  isComplete: boolean
  /** What may install further headers, with any options. */
  unknown: Unread[]
  /** The headers from which a program of the build makes an installed one. */
  sources: string[]
}

/** Sources and examples are installed as documentation, too. */
const isForClients = (destination: string): boolean =>
  /\/include(\/|$)/i.test(destination) || !/\/(share|docs?|examples?|samples?|src|tests?|cmake)\//.test(destination)

/** The outermost folder that clients search for an installed file. */
const includeRootOf = (destination: string): string | undefined => /^.*?\/include(?=\/)/i.exec(destination)?.[0]

function spellingOf(destination: string, searched: readonly string[]): string | undefined {
  const root =
    searched.find((folder) => isWithin(destination, folder) && folder !== INSTALL_ROOT) ?? includeRootOf(destination)
  const spelling = root === undefined ? undefined : relativeTo(root, destination)
  return spelling !== undefined && isKnown(spelling) ? spelling : undefined
}

/** `standInAt` gives the path at which a generated file was placed. */
function installListOf(
  { name, usual, possible }: SystemFacts,
  files: Files,
  conventions: Conventions,
  standInAt: (location: string) => string | undefined,
): InstallList {
  const searched = [...usual.installedFolders, ...possible.installedFolders].filter(isKnown)
  const copies = new Map(
    [...possible.generated, ...usual.generated].map(({ location, template }) => [location, template]),
  )
  const pathOf = ({ location }: Install): string | undefined => {
    const original = copies.get(location)
    const path =
      standInAt(location) ?? (original !== undefined && mayBeHeader(original) ? original : treePathOf(location))
    return path === undefined ? undefined : files.find(path)
  }
  const headers = new Map<string, InstalledHeader>()
  for (const facts of new Set([usual, possible])) {
    for (const install of facts.installs) {
      const { destination, buildFile, isNamed } = install
      const path = pathOf(install)
      if (path === undefined || !isForClients(destination)) continue
      if (!mayBeHeader(path) && !mayBeHeader(destination)) continue
      if (facts !== usual && conventions.isAuxiliary(buildFile)) continue
      const { isPrivate } = install
      const known = headers.get(path)?.isPrivate && !isPrivate ? undefined : headers.get(path)
      if (known && !known.destinations.includes(destination)) known.destinations.push(destination)
      const isCertain = facts === usual && install.isCertain
      if (!known)
        headers.set(path, {
          spelling: spellingOf(destination, searched),
          destinations: [destination],
          buildFile,
          isNamed,
          isCertain,
          isPrivate,
        })
    }
  }
  const offered = [...headers].flatMap(([path, { isPrivate }]) => (isPrivate ? [] : path))
  const installed = [...usual.installs, ...possible.installs].filter(({ destination }) => isForClients(destination))
  const locations = new Set(installed.map(({ location }) => location))
  const outputs = [...usual.commandOutputs, ...possible.commandOutputs].filter(
    ({ value }) => hasHeaderName(value) && locations.has(value),
  )
  const unknownIn = ({ unread }: BuildFacts): Unread[] =>
    unread.filter(({ mayInstall, buildFile }) => mayInstall !== undefined && !conventions.isAuxiliary(buildFile))
  return {
    system: name,
    headers: offered.length > 0 ? headers : new Map(),
    searched,
    folders: unique([
      ...usual.installingFolders,
      ...possible.installingFolders,
      ...offered
        .filter((path) => !files.isAmbient(path))
        .map(folderOf)
        .filter(Boolean),
    ]),
    isComplete: unknownIn(usual).length + (offered.length > 0 ? 0 : unknownIn(possible).length) === 0,
    unknown: [...unknownIn(usual), ...unknownIn(possible)],
    sources: outputs.flatMap(({ inputs = [] }) =>
      inputs.flatMap((location) => files.find(sourcePathOf(location) ?? '') ?? []),
    ),
  }
}

export interface Installs {
  lists: InstallList[]
  /** What the project installs, all its build systems considered. */
  headers: ReadonlyMap<string, InstalledHeader>
  /** Below these, a header that is not among them is known not to be installed. */
  knownFolders: string[]
  /** What may install a header that is not among them. */
  unknownPartFor: (file: string) => Unread | undefined
}

export function readInstalls(
  { systems }: Build,
  files: Files,
  conventions: Conventions,
  standIns: readonly StandIn[],
): Installs {
  const byLocation = new Map(standIns.map(({ location, path }) => [location, path]))
  const byName = new Map(standIns.map(({ path }) => [baseName(path), path]))
  // Another build system's version of a generated header is the same header.
  const standInAt = (location: string): string | undefined =>
    byLocation.get(location) ?? files.find(treePathOf(location) ?? '') ?? byName.get(baseName(location))
  const lists = systems
    .map((system) => installListOf(system, files, conventions, standInAt))
    .filter(({ headers, isComplete, sources }) => headers.size + sources.length > 0 || !isComplete)

  // The first complete list that holds a header of the project's authors decides, with the incomplete ones before it.
  const last = lists.findIndex(
    ({ headers, isComplete }) => isComplete && [...headers.keys()].some((path) => !files.isAmbient(path)),
  )
  const deciding = last < 0 ? lists : lists.slice(0, last + 1)
  const decided = new Map(deciding.toReversed().flatMap(({ headers }) => [...headers]))
  // From the project's other builds, only headers that are named one by one count: their patterns are often careless.
  const named = lists
    .filter(({ system, headers }) => system !== 'Bazel' && [...headers.keys()].some((path) => decided.has(path)))
    .flatMap(({ headers }) => [...headers].filter(([path, { isNamed }]) => isNamed && !decided.has(path)))
  const knownFolders = last < 0 ? [] : deciding.flatMap(({ folders }) => folders)
  const unknown = uniqueBy(
    lists.flatMap((list) => list.unknown.map((part) => ({ part, list }))),
    ({ part, list }) => `${list.system} ${part.mayInstall ?? ''}`,
  ).map(({ part, list }) => ({
    part,
    pattern: globPattern((part.mayInstall ?? '').replaceAll(UNKNOWN, '**')),
    // A complete list answers for the others, but not for what its own options may add.
    isAnswered: (file: string) => list !== lists[last] && knownFolders.some((folder) => isWithin(file, folder)),
  }))
  return {
    lists,
    unknownPartFor: (file) =>
      unknown.find(
        ({ pattern, isAnswered }) =>
          !isAnswered(file) && [inSource(file), inBuild(file)].some((location) => pattern.test(location)),
      )?.part,
    headers: new Map([...decided, ...named]),
    knownFolders,
  }
}

/** The folders that hold an installed file, from its own up to the include folder. */
function foldersAround(destination: string): string[] {
  const top = includeRootOf(destination) ?? ''
  const folders = [folderOf(destination)]
  for (const folder of folders) if (folder.length > top.length) folders.push(folderOf(folder))
  return folders
}

/** Whether an include in one installed header finds another. */
export function isReachedOnceInstalled(list: InstallList, from: string, spelling: string, to: string): boolean {
  const [includers = [], targets = []] = [from, to].map((path) => list.headers.get(path)?.destinations)
  if (![...includers, ...targets].every(isKnown)) return true
  const leadsThere = (folder: string): boolean => targets.includes(locate(folder, spelling))
  if (spelling.startsWith('..')) return includers.map(folderOf).some(leadsThere)
  // We do not read pkg-config files, which may name any folder around the includer, or one like include/name-2.0.
  const aroundTarget = targets.flatMap((target) => foldersAround(target).slice(spelling.includes('/') ? -2 : -1))
  return [...includers.flatMap(foldersAround), ...aroundTarget, ...list.searched].some(leadsThere)
}
