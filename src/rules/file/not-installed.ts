import { includeFolderOf } from '../../conventions/include-folder.js'
import { folderOf } from '../../model/paths.js'
import { isUnconditional } from '../../project/include-graph.js'
import type { Draft, Facts, FileRule } from '../rule.js'

function leftOutOfList({ path, project }: Facts): Draft[] {
  if (project.build.isInstalled(path) || project.isHidden(path)) return []
  const siblings = project.headers().filter((header) => header !== path && folderOf(header) === folderOf(path))
  const list = project.build.installLists().find(({ named }) => siblings.some((sibling) => named.includes(sibling)))
  // Outside include/, installed and private headers often share a folder.
  const looksPublic =
    project.isPublic(path) || (siblings.length > 1 && siblings.every((sibling) => project.build.isInstalled(sibling)))
  if (!list || !looksPublic) return []
  return [
    {
      line: 1,
      key: '',
      message: `${list.buildFile} installs the headers beside this one by name, but not this one. Add it to the list.`,
    },
  ]
}

function includesPrivate({ path, project }: Facts): Draft[] {
  if (!project.isPublic(path) || project.isPublicGuessed()) return []
  const isListed = project.build.isInstalled(path)
  return project.graph
    .edgesFrom(path)
    .filter(isUnconditional)
    .flatMap(({ to, include }) => {
      if (to === undefined || project.isLeftOut(to) || project.build.isInstalled(to) || project.isPublic(to)) return []
      const shipsAlong = !isListed && (includeFolderOf(to) !== undefined || includeFolderOf(path) === undefined)
      return shipsAlong
        ? []
        : {
            line: include.line,
            key: to,
            message: `This public header includes ${to}, which is not installed, so clients cannot compile it.`,
          }
    })
}

export const notInstalled: FileRule = {
  id: 'not-installed',
  level: 'warning',
  summary: 'A public header is missing from the install list, or includes a header that is not installed.',
  check: (facts) => [...leftOutOfList(facts), ...includesPrivate(facts)],
}
