import type { Conventions } from '../../conventions/conventions.js'
import { folderOf, isWithin, mayBeHeader, relativeTo } from '../../model/paths.js'
import type { Files } from '../scan/files.js'
import type { Include } from '../scan/source-file.js'
import type { Install } from './facts.js'
import { INSTALL_ROOT, locate, treePathOf } from './locations.js'
import type { SystemFacts } from './read-build.js'
import { isKnown } from './values.js'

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
export function installListOf(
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
      const known = headers.get(path)
      if (known && !known.destinations.includes(destination)) known.destinations.push(destination)
      const isCertain = facts === usual && install.isCertain
      if (!known)
        headers.set(path, {
          spelling: spellingOf(destination, searched),
          destinations: [destination],
          buildFile,
          isNamed,
          isCertain,
        })
    }
  }
  return {
    system: name,
    headers,
    searched,
    folders: possible.installingFolders,
    isComplete: ![...usual.unread, ...(headers.size > 0 ? [] : possible.unread)].some(({ mayInstall }) => mayInstall),
  }
}

/** Whether an include in one installed header finds another. Clients may search any folder above the includer. */
export function isReachedOnceInstalled(
  list: InstallList,
  from: string,
  { spelling = '' }: Pick<Include, 'spelling'>,
  to: string,
): boolean {
  const [includers = [], targets = []] = [from, to].map((path) => list.headers.get(path)?.destinations)
  if (![...includers, ...targets].every(isKnown)) return true
  const foldersAbove = (location: string): string[] =>
    location.length > INSTALL_ROOT.length ? [folderOf(location), ...foldersAbove(folderOf(location))] : []
  const searched = [...list.searched, ...targets.flatMap((target) => includeRootOf(target) ?? [])]
  return includers.some((includer) => {
    const above = spelling.startsWith('..') ? [folderOf(includer)] : foldersAbove(includer)
    const inside = above.filter((folder) => isWithin(folder, includeRootOf(includer) ?? ''))
    return [...inside, ...(spelling.startsWith('..') ? [] : searched)].some((folder) =>
      targets.includes(locate(folder, spelling)),
    )
  })
}
