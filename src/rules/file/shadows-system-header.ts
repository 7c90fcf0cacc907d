import { includeFolderOf } from '../../conventions/include-folder.js'
import { baseName, folderOf, relativeTo } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import type { FileRule } from '../rule.js'

export const shadowsSystemHeader: FileRule = {
  id: 'shadows-system-header',
  level: 'warning',
  summary: 'A header in a search folder has the name of a standard or POSIX header.',
  check({ path, file, project }) {
    const searched = [
      includeFolderOf(path),
      ...project.searchFolders,
      ...project.graph.edgesTo(path).map(({ root }) => root),
    ]
    const folder = searched.find(
      (root) =>
        root !== undefined &&
        [folderOf(path), folderOf(folderOf(path))].includes(root) &&
        isSystemHeader(relativeTo(root, path)),
    )
    if (folder === undefined || file.directives.some(({ name }) => name === 'include_next')) return []
    const isReplacement =
      project.conventions.otherPlatformIn(path) !== undefined || project.conventions.replacesSystemHeader(path)
    const advice = isReplacement
      ? 'Judging by the name of its folder, that may be intended.'
      : 'Rename it, or move it into a subfolder.'
    const name = code(`<${relativeTo(folder, path)}>`)
    return [
      {
        line: 1,
        key: baseName(path),
        message: `With ${folder || 'the root'} on the search path, this header is found in place of ${name}. ${advice}`,
        doubts: isReplacement ? [{ ceiling: 'notice' }] : [],
      },
    ]
  },
}
