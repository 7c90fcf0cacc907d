import { includeFolderOf } from '../../conventions/include-folder.js'
import { isPackageOf } from '../../conventions/package-names.js'
import { groupBy, unique, uniqueBy } from '../../model/collections.js'
import { baseName, folderOf, isWithin, relativeTo } from '../../model/paths.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { joinPath } from '../../system/files.js'
import { perProject } from '../flags/project-facts.js'
import type { UnfoundInclude } from './misspelt-includes.js'

// The facts that put an include outside the repository.

const MIN_ABSENT_IN_SHARED_FOLDER = 3

const topFolderOf = (spelling: string): string | undefined => /^(\w[^/]*)\//.exec(spelling)?.[1]

/** The includes that lead to no file of the tree, by the first folder of their spelling. */
const unresolvedByFolder = perProject(({ graph }) =>
  groupBy(
    graph
      .codeFiles()
      .flatMap(graph.edgesFrom)
      .filter(({ to }) => !to),
    ({ include }) => topFolderOf(include.spelling ?? ''),
  ),
)

/** The headers under the same first folder as this one that a project includes and nothing here provides. */
function absentBeside(project: Project, { spelling, isInstalled }: UnfoundInclude): Edge[] {
  const folder = topFolderOf(spelling)
  const edges = folder === undefined ? [] : (unresolvedByFolder(project).get(folder) ?? [])
  return uniqueBy(edges, ({ include }) => include.spelling).filter(
    ({ include }) => !isInstalled(include.spelling ?? ''),
  )
}

const offeredFolders = perProject((project) => {
  const offered = project.headers().filter((path) => !project.conventions.isAuxiliary(path))
  return new Set(offered.map((path) => topFolderOf(relativeTo(includeFolderOf(path) ?? '', path))))
})

/**
 * Whether an include names a folder of the project itself, as <lib/x.h> does beside include/lib/. One absent header
 * there may be generated; several mean that other libraries share the folder, as with boost/.
 */
export function namesOwnFolder(project: Project, include: UnfoundInclude): boolean {
  const folder = topFolderOf(include.spelling)
  if (folder === undefined || !offeredFolders(project).has(folder)) return false
  return absentBeside(project.history?.base ?? project, include).length < MIN_ABSENT_IN_SHARED_FOLDER
}

/** The submodules of which no header is on disk. */
export async function absentSubmodules({ tree, files }: Project): Promise<string[]> {
  if (!tree.has('.gitmodules')) return []
  await tree.load(['.gitmodules'])
  const folders = [...files.text('.gitmodules').matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n]+)/gm)]
  const paths = [...tree.entries.keys()]
  return folders
    .map(([, folder = '']) => folder.trim())
    .filter((folder) => !paths.some((path) => isWithin(path, folder)))
}

/** The one of these submodules that an include leads into, or is named after. */
export function submoduleOf({ from, spelling }: UnfoundInclude, submodules: readonly string[]): string | undefined {
  const leadsInto = (folder: string): boolean =>
    isWithin(joinPath(folderOf(from), spelling), folder) || `/${spelling}`.includes(`/${baseName(folder)}/`)
  return submodules.find((folder) => leadsInto(folder) || isPackageOf(baseName(folder), spelling))
}

/** The build file that looks for this header, or for the package that it is named after. */
export function buildFileSeeking({ build }: Project, { spelling }: UnfoundInclude): string | undefined {
  return build.looksForHeader(spelling) ?? build.packages().find(({ name }) => isPackageOf(name, spelling))?.buildFile
}

/**
 * Whether the project was counting on this header, or on its folder, from outside already. Files of the change vouch
 * only for one in angle brackets: several of them may well name a header that was not committed.
 */
export function isIncludedElsewhere(project: Project, include: UnfoundInclude): boolean {
  const { from, spelling, angled } = include
  const isOwn = namesOwnFolder(project, include)
  const alikeIn = (side: Project): Edge[] => [
    ...side.graph.edgesNaming(baseName(spelling)).filter((edge) => !edge.to && edge.include.spelling === spelling),
    ...(isOwn ? [] : absentBeside(side, include)),
  ]
  if (project.history && alikeIn(project.history.base).length > 0) return true
  const mayVouch = !project.history || (angled && !isOwn)
  return mayVouch && alikeIn(project).some((edge) => edge.from !== from)
}

/** The headers that a file always includes in this way, and that are neither in the tree nor installed. */
const absentIncludesOf = (
  { graph }: Project,
  file: string,
  { angled, isInstalled }: Pick<UnfoundInclude, 'angled' | 'isInstalled'>,
): string[] =>
  graph
    .edgesFrom(file)
    .filter((edge) => !edge.to && edge.include.angled === angled && isUnconditional(edge))
    .flatMap(({ include }) => include.spelling ?? [])
    .filter((spelling) => !isInstalled(spelling))

const MIN_ADAPTERS = 3

/** Whether a new header joins a folder in which most headers each need an absent library of their own. */
export function joinsAdapters(project: Project, { from, spelling, isInstalled }: UnfoundInclude): boolean {
  const base = project.history?.base
  if (!base || base.tree.has(from) || spelling.startsWith('.')) return false
  const neighbours = base.headers().filter((path) => folderOf(path) === folderOf(from))
  const libraries = neighbours.flatMap((path) => absentIncludesOf(base, path, { angled: true, isInstalled })[0] ?? [])
  return unique(libraries).length >= Math.max(MIN_ADAPTERS, neighbours.length / 2)
}

/** An absent header that files of the same folder were always including in the same way, as those of an SDK are. */
export function absentKinOf(
  project: Project,
  { from, spelling, angled, isInstalled }: UnfoundInclude,
): string | undefined {
  const side = project.history?.base ?? project
  const { graph, build } = side
  const absent = graph
    .codeFiles()
    .filter((path) => folderOf(path) === folderOf(from))
    .flatMap((path) => absentIncludesOf(side, path, { angled, isInstalled }))
    .filter((other) => other !== spelling && !(build.generates(other) ?? build.templateOf(other)))
  const prefixOf = (name: string): string | undefined => /^[a-z\d]+[_/]/i.exec(name)?.[0]
  const namesake = absent.find((other) => prefixOf(other) !== undefined && prefixOf(other) === prefixOf(spelling))
  // One quoted name alone is more likely a header that the build writes.
  return namesake ?? (angled || unique(absent).length > 1 ? absent[0] : undefined)
}
