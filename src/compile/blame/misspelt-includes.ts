import { baseName, folderOf, hasHeaderName, stemOf } from '../../model/paths.js'
import { editDistance } from '../../model/text.js'
import type { Project } from '../../project/project.js'
import { C_HEADERS, CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import { basePathOf, type UnfoundInclude } from './include-providers.js'

export const spellingsAtBase = (project: Project, file: string): string[] =>
  project.history?.base.files.includes(basePathOf(project, file)).flatMap(({ spelling }) => spelling ?? []) ?? []

const isProvided = ({ project, from, angled, isInstalled }: UnfoundInclude, spelling: string): boolean =>
  project.graph.resolve(from, { spelling, angled }).to !== undefined || isInstalled(spelling)

/** The spellings that the headers of the tree have, when written with as many folders as this one. */
function spellingsLike({ project: { graph }, from, spelling }: UnfoundInclude): string[] {
  const upwards = /^(\.\.?\/)*/.exec(spelling)?.[0] ?? ''
  const depth = spelling.slice(upwards.length).split('/').length
  return graph
    .codeFiles()
    .filter((path) => hasHeaderName(path) && path !== from)
    .map((path) => upwards + path.split('/').slice(-depth).join('/'))
}

/** The spelling that every system finds, for one that counts on backslashes or on letter case being ignored. */
export function portableSpelling(include: UnfoundInclude): string | undefined {
  const spelling = include.spelling.replace(/\\+/g, '/')
  const earlier = spellingsAtBase(include.project, include.from)
  return [spelling, ...earlier, ...spellingsLike({ ...include, spelling }), spelling.toLowerCase()].find(
    (other) =>
      other !== include.spelling &&
      other.toLowerCase() === spelling.toLowerCase() &&
      // <QString> and <Python.h> are other headers than a qstring or python.h that happens to be in the tree.
      (!include.angled || folderOf(other) !== '' || include.isInstalled(other) || earlier.includes(other)) &&
      isProvided(include, other),
  )
}

/** The header of the project or of the standard that is a typo away. */
export function nearMiss(include: UnfoundInclude): string | undefined {
  const { spelling } = include
  const { length } = stemOf(spelling)
  const allowed = length > 7 ? 2 : length > 3 ? 1 : 0
  const withoutEnding = (name: string): string => name.replace(/\.\w+$/, '')
  const isNear = (name: string): boolean =>
    Math.abs(name.length - spelling.length) <= 2 &&
    // zlib.h and zlib2.h are two headers, not a typo.
    name.replace(/\d/g, '') !== spelling.replace(/\d/g, '') &&
    editDistance(name.toLowerCase(), spelling.toLowerCase()) <= allowed
  const hasOtherEnding = (name: string): boolean =>
    baseName(name) !== baseName(spelling) && withoutEnding(name) === withoutEnding(spelling)
  return (
    spellingsLike(include).find((name) => isNear(name) || hasOtherEnding(name)) ??
    [...C_HEADERS, ...CPP_HEADERS].find(isNear)
  )
}
