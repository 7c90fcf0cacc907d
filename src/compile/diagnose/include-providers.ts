import { includeFolderOf } from '../../conventions/include-folder.js'
import { isPackageOf } from '../../conventions/package-names.js'
import { baseName, folderOf, isWithin } from '../../model/paths.js'
import type { Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { joinPath } from '../../system/files.js'
import type { UnfoundInclude } from './misspelt-includes.js'

// The facts that put an include outside the repository.

const topFolderOf = (spelling: string): string | undefined => /^(\w[^/]*)\//.exec(spelling)?.[1]

/** Whether an include names a folder that holds headers of the project itself, as <lib/x.h> does beside include/lib/. */
export function namesOwnFolder(project: Project, { spelling }: UnfoundInclude): boolean {
  const folder = folderOf(spelling)
  const isOffered = (path: string): boolean => folderOf(path) === joinPath(includeFolderOf(path) ?? '', folder)
  return folder !== '' && project.headers().some((path) => isOffered(path) && !project.conventions.isAuxiliary(path))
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
  const folder = namesOwnFolder(project, include) ? undefined : topFolderOf(spelling)
  const isAlike = ({ to, include: { spelling: other = '' } }: Edge): boolean =>
    !to &&
    (other === spelling || (folder !== undefined && topFolderOf(other) === folder && !include.isInstalled(other)))
  const edgesIn = ({ graph }: Project): Edge[] =>
    folder === undefined ? graph.edgesNaming(baseName(spelling)) : graph.codeFiles().flatMap(graph.edgesFrom)
  if (project.history && edgesIn(project.history.base).some(isAlike)) return true
  const mayVouch = !project.history || (angled && !namesOwnFolder(project, include))
  return mayVouch && edgesIn(project).some((edge) => edge.from !== from && isAlike(edge))
}
