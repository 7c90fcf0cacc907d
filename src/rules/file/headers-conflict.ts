import { includeLine } from '../../compile/flags/file-flags.js'
import { includeFolderOf } from '../../conventions/include-folder.js'
import { unique, uniqueBy } from '../../model/collections.js'
import { isInTree } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { meetingOf, overlapOf, publicEntryOf } from '../../project/includes/meeting.js'
import { nestedIncludesOf, type NestedInclude } from '../../project/includes/nested-includes.js'
import { includeIfPresent, systemHeadersOf } from '../../project/includes/system-includes.js'
import { avoidedAmong, windowsDefinitionOf, windowsMacrosIn } from '../../project/includes/windows-macros.js'
import type { Project } from '../../project/project.js'
import { asWritten } from '../../project/scan/source-file.js'
import { isStandardHeader } from '../../project/stdlib/system-headers.js'
import type { Compiler, Conflict, Draft, Facts, FileRule } from '../rule.js'

const wereBothThere = ({ history }: Project, { entries }: Conflict): boolean =>
  entries.every((entry) => !isInTree(entry) || history?.base.tree.has(entry))

/** Why the two may never be meant to meet, which makes the finding a warning. */
function doubtAbout(project: Project, conflict: Conflict): string | undefined {
  const { home, rival, entries, isOnlyMacro } = conflict
  if (isOnlyMacro) return 'The later definition wins.'
  if (project.isPublicGuessed()) return 'The header is only assumed to be public.'
  if (rival === '<complex.h>') return 'Few programs include that header.'
  if (conflict.isSystemName && isStandardHeader(rival.slice(1, -1)))
    return 'The system adds that name to the header, as with `_GNU_SOURCE`.'
  if (!isInTree(rival))
    return isStandardHeader(rival.slice(1, -1)) ? undefined : 'That header belongs to POSIX, not to the language.'
  const { at, isChosenBetween } = meetingOf(project, home, rival)
  if (at !== undefined) return undefined
  if (isChosenBetween) return 'The project includes them only under different conditions.'
  if (includeFolderOf(entries[0]) !== includeFolderOf(entries[1])) return 'They are in different include folders.'
  const platforms = entries.map((entry) => project.conventions.otherPlatformIn(entry))
  if (platforms[0] !== platforms[1])
    return `Judging by the word ${code(platforms[0] ?? platforms[1] ?? '')} in a path, they may be for different platforms.`
  const { shared, least, most } = overlapOf(project, home, rival)
  const mayReplace = !wereBothThere(project, conflict) && (shared === most || (shared > 2 && shared * 5 >= least * 4))
  return mayReplace ? 'They declare mostly the same names, so they may be alternatives.' : undefined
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

/** The macros are defined after the header's own system includes, which guard against them. */
async function clashesWithWindows({ project, path, file, earlier, compiler }: Facts): Promise<Draft[]> {
  const base = project.history?.base
  const added = new Set(earlier?.lines.added ?? file.lines().map((_, index) => index + 1))
  const wordsOn = (line: number): string[] => (added.has(line) ? windowsMacrosIn(file.bodyLines()[line - 1] ?? '') : [])
  const words = unique([...added].flatMap(wordsOn))
  const names = base && words.length > 0 ? avoidedAmong(base, words) : []
  if (names.length === 0) return []
  const errors = await compiler.errorsAfter(
    [...systemHeadersOf(project, path).map(includeIfPresent), ...names.map(windowsDefinitionOf)].join(''),
  )
  const drafts = errors.flatMap(({ path: at, line, message }): Draft[] => {
    const name = at === path ? wordsOn(line).find((word) => names.includes(word)) : undefined
    if (name === undefined) return []
    const remedy = /^(min|max)$/.test(name)
      ? `Put the name in parentheses, as in ${code(`(std::${name})(a, b)`)}.`
      : 'Rename it.'
    const fault = `${code('<windows.h>')} defines ${code(name)} as a macro, so a file cannot include it and then this header`
    return [
      {
        line,
        key: `<windows.h> ${name}`,
        message: `${fault}: ${message}. ${remedy}`,
        doubts: [{ ceiling: 'warning' }],
      },
    ]
  })
  return uniqueBy(drafts, ({ key }) => key)
}

/** The first name that a client gets from the included header, but not if this one comes before it. */
async function nameLostBy(compiler: Compiler, { target, names }: NestedInclude): Promise<string | undefined> {
  const accepted = (some: string[], place: 'before' | 'after'): Promise<boolean[] | undefined> => {
    const uses = some.map((name, index) => ({ after: `namespace headerproof_${index} { using ::${name}; }` }))
    const include = { after: '', [place]: includeLine(target) }
    return compiler.accepts([include, ...uses], { language: 'c++' }).then((verdicts) => verdicts?.slice(1))
  }
  const afterHeader = await accepted(names, 'after')
  const missing = names.filter((_, index) => afterHeader?.[index] === false)
  const beforeHeader = missing.length > 0 ? await accepted(missing, 'before') : []
  return missing.find((_, index) => beforeHeader?.[index])
}

async function includesInNamespace({ project, path, earlier, compiler }: Facts): Promise<Draft[]> {
  const nested = nestedIncludesOf(project, path)
  const old = earlier && nested.length > 0 ? nestedIncludesOf(earlier.project, earlier.path) : []
  const drafts: Draft[] = []
  for (const one of nested) {
    const name = await nameLostBy(compiler, one)
    const before = old.find(({ target }) => target === one.target)
    if (name === undefined || (earlier && before && (await nameLostBy(earlier.compiler, before)))) continue
    drafts.push({
      line: one.include.line,
      key: `${one.target} in a namespace`,
      message: `${code(asWritten(one.include))} is included inside a namespace, so a file that includes it after this header does not get ${code(`::${name}`)}. Move the include above the namespace.`,
      doubts: project.isPublicGuessed()
        ? [{ ceiling: 'warning', sentence: 'The header is only assumed to be public.' }]
        : [],
    })
  }
  return drafts
}

export const headersConflict: FileRule = {
  id: 'headers-conflict',
  level: 'error',
  summary: 'A public header can no longer be included together with another, or with a standard header.',
  reportsOnlyNew: true,
  async check(facts) {
    const { project, path, compiles, conflicts } = facts
    if (!compiles) return []
    const found = ((await conflicts?.()) ?? []).filter(
      (conflict) => !conflict.isRefusal || wereBothThere(project, conflict),
    )
    const isOffered = publicEntryOf(project, path) !== undefined
    return [
      ...found.map((conflict) => draftOf(project, conflict)),
      ...(isOffered ? [...(await includesInNamespace(facts)), ...(await clashesWithWindows(facts))] : []),
    ]
  },
}
