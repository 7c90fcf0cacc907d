import path from 'node:path'
import { includeFolderOf } from '../../conventions/include-folder.js'
import { best, compareText, groupBy } from '../../model/collections.js'
import type { Edit } from '../../model/finding.js'
import { folderOf, isWithin, relativeTo } from '../../model/paths.js'
import type { Edge } from '../include-graph.js'
import type { Project } from '../project.js'
import { asWritten, type Include } from '../scan/source-file.js'
import { isSystemHeader } from '../stdlib/system-headers.js'

/** How `from` should write an include of `target`, a path of the tree or `<name>`, going by the project's habits. */
export function spellInclude(project: Project, from: string, target: string): string {
  if (target.startsWith('<')) return target
  const { graph } = project
  const leadsThere = (include: Pick<Include, 'spelling' | 'angled'>): boolean =>
    graph.resolve(from, include).to === target
  const siblings = graph.edgesFrom(from).filter(({ to }) => to !== undefined)
  const beside = path.posix.relative(`/${folderOf(from)}`, `/${target}`)
  const candidates = [
    ...siblings.flatMap(({ root, include, to = '' }) => {
      if (root === undefined) return folderOf(to) === folderOf(target) ? [{ spelling: beside, angled: false }] : []
      return isWithin(target, root) && (includeFolderOf(target) ?? root) === root
        ? [{ spelling: relativeTo(root, target), angled: include.angled }]
        : []
    }),
  ].filter(leadsThere)
  // A neighbour's short spelling must not make us invent a search folder for it.
  const worksHere = ({ include, root }: Edge): boolean =>
    leadsThere(include) && [undefined, root].includes(graph.resolve(from, include).root)
  // Tests and examples include the library as its clients do, which it cannot.
  const isPeer = (edge: Edge): boolean =>
    project.conventions.isAuxiliary(edge.from) === project.conventions.isAuxiliary(from)
  const usual =
    candidates.length > 0
      ? candidates
      : graph
          .edgesTo(target)
          .filter((edge) => isPeer(edge) && worksHere(edge))
          .map(({ include }) => include)
  const favourite = best(groupBy(usual, asWritten), ([, uses]) => uses.length)?.[0]
  const root = includeFolderOf(target)
  return favourite ?? `"${root === undefined ? beside : relativeTo(root, target)}"`
}

/** Adds `#include written` among its own kind, above `firstUse`. */
export function addInclude(project: Project, file: string, written: string, firstUse = Infinity): Edit {
  const source = project.files.source(file)
  const firstCode = source.bodyLines().findIndex((line) => /[;{]/.test(line)) + 1 || Infinity
  const limit = Math.min(firstCode, firstUse)
  const existing = source.includes().filter(({ branches, line }) => branches.length === 0 && line < limit)
  const kindOf = (text: string): string =>
    `${text[0] ?? ''}${isSystemHeader(text.slice(1, -1)) ? `system${String(text.includes('.'))}` : ''}`
  const alike = existing.filter((include) => kindOf(asWritten(include)) === kindOf(written))
  const peers = alike.length > 0 ? alike : existing.filter((include) => asWritten(include)[0] === written[0])
  const insert = (line: number, text = `#include ${written}\n`): Edit => ({ path: file, line, deleteLines: 0, text })

  const follower = peers.find((include) => compareText(asWritten(include), written) > 0)
  if (follower) return insert(follower.line)
  const leader = peers.at(-1) ?? existing.at(-1)
  if (leader) return insert(leader.lastLine + 1)

  const { definition } = source.guard()
  const once = source.directives.find(
    ({ name, argument, parent }) =>
      name === 'pragma' && argument === 'once' && (!parent || parent === source.guard().opening),
  )
  const top = Math.max(
    ...[definition, once].map((directive) => (directive && directive.line < limit ? directive.lastLine : 0)),
  )
  if (top > 0)
    return insert(
      source.lines()[top]?.trim() === '' && top + 1 < source.lines().length ? top + 2 : top + 1,
      source.lines()[top]?.trim() === '' ? `#include ${written}\n\n` : undefined,
    )
  return insert(firstLineAfterBanner(project, file))
}

/** The first line that is not part of the comment that opens a file. */
export function firstLineAfterBanner(project: Project, file: string): number {
  const source = project.files.source(file)
  const firstCode = Math.max(
    0,
    source.codeLines().findIndex((line) => line.trim() !== ''),
  )
  const insideComment = (index: number): boolean =>
    source.comments.some(({ line, text }) => line <= index + 1 && index + 1 < line + text.split('\n').length)
  // A comment that touches the code documents it.
  return (
    source
      .lines()
      .slice(0, firstCode)
      .findLastIndex((line, index) => line.trim() === '' && !insideComment(index)) + 2
  )
}

export const replaceInclude = (file: string, include: Include, text = ''): Edit => ({
  path: file,
  line: include.line,
  deleteLines: include.lastLine - include.line + 1,
  text,
})
