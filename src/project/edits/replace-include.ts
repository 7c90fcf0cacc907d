import type { Edit } from '../../model/finding.js'
import { baseName } from '../../model/paths.js'
import type { Project } from '../project.js'
import { asWritten } from '../scan/source-file.js'
import { isSystemHeader } from '../stdlib/system-headers.js'
import { replaceInclude, spellInclude } from './include-edits.js'

const bare = (name: string): string => name.replace(/^[<"]|[>"]$/g, '')

/** Rewrites every include of `old`. Each name is a path of the tree, a spelling, or a spelling with its delimiters. */
export function replaceEverywhere(project: Project, old: string, replacements: string[]): Edit[] {
  const { graph, files } = project
  const edges = graph
    .edgesNaming(baseName(bare(old)))
    .filter(
      ({ from, to, include }) =>
        !project.isLeftOut(from) &&
        (to === old || include.spelling === bare(old) || files.endingIn(bare(old)).join() === to),
    )
  return edges.map(({ from, include }) => {
    const spellings = replacements.map((name) => {
      if (bare(name) !== name) return name
      return project.tree.has(name)
        ? spellInclude(project, from, name)
        : asWritten({ spelling: name, angled: include.angled || isSystemHeader(name) })
    })
    const isNeedless = (written: string): boolean => {
      const { to } = graph.resolve(from, { spelling: bare(written), angled: written.startsWith('<') })
      const isThere = graph
        .edgesFrom(from)
        .some(
          (other) =>
            other.include !== include &&
            other.include.branches.length === 0 &&
            other.include.line < include.line &&
            (to ? other.to === to : other.include.spelling === bare(written)),
        )
      return to === from || isThere
    }
    const line = files.source(from).lines()[include.line - 1] ?? ''
    const [, lead = '#include ', tail = ''] = /^(\s*#\s*\w+\s*)[<"][^>"]*[>"](.*)/.exec(line) ?? []
    const kept = spellings.filter((written) => !isNeedless(written))
    // A comment may go on below, so it stays even if no include does.
    const text =
      kept.map((written, index) => `${lead}${written}${index === kept.length - 1 ? tail : ''}\n`).join('') ||
      (/\/\*(?!.*\*\/)/.test(tail) ? `${tail}\n` : '')
    return replaceInclude(from, { ...include, lastLine: tail.includes('/*') ? include.line : include.lastLine }, text)
  })
}
