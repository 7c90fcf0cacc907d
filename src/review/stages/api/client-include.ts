import { searchFolders, type FileFlags } from '../../../compile/flags/file-flags.js'
import { includeFolderOf } from '../../../conventions/include-folder.js'
import { isWithin, relativeTo } from '../../../model/paths.js'
import type { Project } from '../../../project/project.js'

/** How clients write the include of a public header; undefined if we know no search folder for it. */
export function clientSpelling(
  project: Project,
  header: string,
  folders: readonly string[] = project.searchFolders,
): string | undefined {
  const root = includeFolderOf(header) ?? folders.find((folder) => isWithin(header, folder))
  return root === undefined ? undefined : relativeTo(root, header)
}

export function includeFor(project: Project, fileFlags: FileFlags): string {
  const folders = searchFolders({ ...fileFlags, options: fileFlags.options.filter(({ value }) => value.name === '-I') })
  const spelling = clientSpelling(project, fileFlags.file, folders)
  const isUnambiguous =
    spelling !== undefined &&
    folders.filter((folder) => project.tree.has(`${folder}/${spelling}`.replace(/^\//, ''))).length === 1
  return isUnambiguous ? `#include <${spelling}>\n` : `#include "${fileFlags.file}"\n`
}
