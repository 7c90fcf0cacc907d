import { includeFolderOf } from '../../conventions/include-folder.js'
import { groupBy } from '../../model/collections.js'
import { baseName, folderOf, isWithin } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { isReachedOnceInstalled, type InstallList } from '../../project/build-files/facts/installed.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { asWritten } from '../../project/scan/source-file.js'
import type { Draft, Facts, FileRule } from '../rule.js'

/** How one install list treats the headers of one folder. */
interface FolderInList {
  /** The file that names some of them one by one. */
  namedIn?: string
  installed: number
  leftOut: number
}

const summaries = new WeakMap<InstallList, Map<string, FolderInList>>()

function foldersOf(project: Project, list: InstallList): Map<string, FolderInList> {
  const summarise = (headers: string[]): FolderInList => {
    const installed = headers.flatMap((header) => list.headers.get(header) ?? [])
    const namedIn = installed.find(({ isNamed }) => isNamed)?.buildFile
    return { namedIn, installed: installed.length, leftOut: headers.length - installed.length }
  }
  const committed = (): string[] => project.headers().filter((header) => !project.isStandIn(header))
  const folders =
    summaries.get(list) ??
    new Map([...groupBy(committed(), folderOf)].map(([folder, headers]) => [folder, summarise(headers)]))
  summaries.set(list, folders)
  return folders
}

function leftOutOfList({ path, project }: Facts): Draft[] {
  if (project.isHidden(path) || project.isStandIn(path)) return []
  const lists = project.build.installLists().filter(({ headers, isComplete }) => isComplete && !headers.has(path))
  return lists.flatMap((list, index) => {
    const { namedIn, installed = 0, leftOut } = foldersOf(project, list).get(folderOf(path)) ?? {}
    const isOnlyOneLeftOut = installed > 1 && leftOut === 1
    // Outside include/, installed and private headers often share a folder.
    const looksPublic =
      project.isPublic(path) || includeFolderOf(path) !== undefined || (isOnlyOneLeftOut && index === 0)
    if (namedIn === undefined || !looksPublic) return []
    const message = `${namedIn} installs the headers beside this one by name, but not this one. Add it to the list.`
    return { line: 1, key: list.system, message }
  })
}

/** Why clients cannot follow an include of an installed header. */
function faultOnceInstalled(project: Project, { from, include }: Edge, to: string): string | undefined {
  const lists = project.build.installLists().filter(({ headers }) => headers.has(from))
  const [list] = lists.filter(({ headers }) => headers.has(to))
  if (list) {
    if (isReachedOnceInstalled(list, from, include.spelling ?? '', to)) return undefined
    const spelling = list.headers.get(to)?.spelling
    const place = spelling === undefined ? 'elsewhere' : `as ${code(spelling)}`
    return `${code(asWritten(include))} is found only in the source tree: ${to} is installed ${place}, so clients cannot compile this header.`
  }
  if (!lists[0]?.isComplete || project.build.isInstalled(to)) return undefined
  const what = project.isStandIn(to) ? `the generated ${baseName(to)}` : to
  return `This public header includes ${what}, which is not installed, so clients cannot compile it.`
}

/** With no install list, the `include` folders are what clients get. */
function faultWithoutList(project: Project, from: string, to: string): string | undefined {
  const shipsAlong = includeFolderOf(to) !== undefined || includeFolderOf(from) === undefined
  if (shipsAlong || project.isPublic(to) || project.isStandIn(to)) return undefined
  const isOffered = project.build.clientSettings(from).folders.some(({ value }) => isWithin(to, value))
  return isOffered
    ? undefined
    : `This public header includes ${to}, which is not installed, so clients cannot compile it.`
}

function unreachableIncludes({ path, project }: Facts): Draft[] {
  if (!project.isPublic(path) || project.isPublicGuessed()) return []
  return project.graph
    .edgesFrom(path)
    .filter(isUnconditional)
    .flatMap((edge) => {
      const { to } = edge
      if (to === undefined || project.isSample(to) || (project.isLeftOut(to) && !project.isStandIn(to))) return []
      const message = project.build.isInstalled(path)
        ? faultOnceInstalled(project, edge, to)
        : faultWithoutList(project, path, to)
      return message === undefined ? [] : { line: edge.include.line, key: to, message }
    })
}

export const notInstalled: FileRule = {
  id: 'not-installed',
  level: 'warning',
  summary: 'A public header is missing from the install list, or includes a header that is not installed.',
  check: (facts) => [...leftOutOfList(facts), ...unreachableIncludes(facts)],
}
