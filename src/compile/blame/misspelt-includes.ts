import { baseName, folderOf, hasHeaderName, stemOf } from '../../model/paths.js'
import { editDistance } from '../../model/text.js'
import type { Project } from '../../project/project.js'
import { C_HEADERS, CPP_HEADERS } from '../../project/stdlib/system-headers.js'

export interface UnfoundInclude {
  from: string
  spelling: string
  angled: boolean
  /** It stands under a condition that is met only by defines which we chose. */
  isOptional: boolean
  isForWindows: boolean
  /** Whether the compiler finds a header outside the tree. */
  isInstalled: (spelling: string) => boolean
}

export const basePathOf = ({ history }: Project, file: string): string =>
  history?.changes.find(({ path }) => path === file)?.basePath ?? file

export const spellingsAtBase = (project: Project, file: string): string[] =>
  project.history?.base.files.includes(basePathOf(project, file)).flatMap(({ spelling }) => spelling ?? []) ?? []

const isProvided = ({ graph }: Project, { from, angled, isInstalled }: UnfoundInclude, spelling: string): boolean =>
  graph.resolve(from, { spelling, angled }).to !== undefined || isInstalled(spelling)

/** The spellings that the headers of the tree have, when written with as many folders as this one. */
function spellingsLike({ graph }: Project, { from, spelling }: UnfoundInclude): string[] {
  const upwards = /^(\.\.?\/)*/.exec(spelling)?.[0] ?? ''
  const depth = spelling.slice(upwards.length).split('/').length
  return graph
    .codeFiles()
    .filter((path) => hasHeaderName(path) && path !== from)
    .map((path) => upwards + path.split('/').slice(-depth).join('/'))
}

/** The spelling that every system finds, for one that counts on backslashes or on letter case being ignored. */
export function portableSpelling(project: Project, include: UnfoundInclude): string | undefined {
  const spelling = include.spelling.replace(/\\+/g, '/')
  const earlier = spellingsAtBase(project, include.from)
  return [spelling, ...earlier, ...spellingsLike(project, { ...include, spelling }), spelling.toLowerCase()].find(
    (other) =>
      other !== include.spelling &&
      other.toLowerCase() === spelling.toLowerCase() &&
      // <QString> and <Python.h> are other headers than a qstring or python.h that happens to be in the tree.
      (!include.angled || folderOf(other) !== '' || include.isInstalled(other) || earlier.includes(other)) &&
      isProvided(project, include, other),
  )
}

/** The header of the project or of the standard that a slip of the pen is away. */
export function nearMiss(project: Project, include: UnfoundInclude): string | undefined {
  const { spelling } = include
  const { length } = stemOf(spelling)
  const allowed = length > 7 ? 2 : length > 3 ? 1 : 0
  const withoutEnding = (name: string): string => name.replace(/\.\w+$/, '')
  const isNear = (name: string): boolean =>
    Math.abs(name.length - spelling.length) <= 2 &&
    // zlib.h and zlib2.h are two headers, not a slip.
    name.replace(/\d/g, '') !== spelling.replace(/\d/g, '') &&
    editDistance(name.toLowerCase(), spelling.toLowerCase()) <= allowed
  const hasOtherEnding = (name: string): boolean =>
    baseName(name) !== baseName(spelling) && withoutEnding(name) === withoutEnding(spelling)
  return (
    spellingsLike(project, include).find((name) => isNear(name) || hasOtherEnding(name)) ??
    [...C_HEADERS, ...CPP_HEADERS].find(isNear)
  )
}
