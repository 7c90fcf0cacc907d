import { includeFolderOf } from '../../conventions/include-folder.js'
import { isInTree } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { meetingOf, overlapOf } from '../../project/includes/meeting.js'
import type { Project } from '../../project/project.js'
import { isStandardHeader } from '../../project/stdlib/system-headers.js'
import type { Conflict, Draft, FileRule } from '../rule.js'

const wereBothThere = ({ history }: Project, { entries }: Conflict): boolean =>
  entries.every((entry) => !isInTree(entry) || history?.base.tree.has(entry))

/** Why the two may never be meant to meet, which makes the finding a warning. */
function doubtAbout(project: Project, conflict: Conflict): string | undefined {
  const { home, rival, entries, isOnlyMacro } = conflict
  if (isOnlyMacro) return 'The later definition wins.'
  if (project.isPublicGuessed()) return 'That the header is public is a guess.'
  if (!isInTree(rival))
    return isStandardHeader(rival.slice(1, -1)) ? undefined : 'That header is of POSIX, not of the language.'
  const { at, isChosenBetween } = meetingOf(project, home, rival)
  if (at !== undefined) return undefined
  if (isChosenBetween) return 'The project includes them only under different conditions.'
  if (includeFolderOf(entries[0]) !== includeFolderOf(entries[1])) return 'They lie in different include folders.'
  const platforms = entries.map((entry) => project.conventions.otherPlatformIn(entry))
  if (platforms[0] !== platforms[1])
    return `Going by the word ${code(platforms[0] ?? platforms[1] ?? '')} in a path, they may be for different platforms.`
  const { shared, least, most } = overlapOf(project, home, rival)
  const mayReplace = !wereBothThere(project, conflict) && (shared === most || (shared > 2 && shared * 5 >= least * 4))
  return mayReplace ? 'They declare much the same names, so they may be alternatives.' : undefined
}

function describe({ path, order, error, language, isOnlyMacro }: Conflict): string {
  const nameOf = (header: string): string => (isInTree(header) ? header : code(header))
  const both = order.map((header) => (header === path ? 'this header' : nameOf(header))).join(' and then ')
  const deed = isOnlyMacro ? `gets a warning if it includes ${both}` : `cannot include ${both}`
  const place = isInTree(error.path) ? ` (${error.path}:${error.line})` : ''
  return `A ${language.toUpperCase()} file ${deed}: ${error.message}${place}.`
}

function draftOf(project: Project, conflict: Conflict): Draft {
  const { line, name, rival } = conflict
  const doubt = doubtAbout(project, conflict)
  const remedy = name && `Rename ${code(name)}, or keep one declaration that both use.`
  return {
    line,
    key: rival,
    message: [describe(conflict), doubt, remedy].filter(Boolean).join(' '),
    doubts: doubt ? [{ ceiling: 'warning' }] : [],
  }
}

export const headersConflict: FileRule = {
  id: 'headers-conflict',
  level: 'error',
  summary: 'A public header can no longer be included together with another, or with a standard header.',
  reportsOnlyNew: true,
  async check({ project, compiles, conflicts }) {
    const found = (compiles ? await conflicts?.() : undefined) ?? []
    return found
      .filter((conflict) => !conflict.isRefusal || wereBothThere(project, conflict))
      .map((conflict) => draftOf(project, conflict))
  },
}
