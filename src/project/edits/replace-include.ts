import type { Edit } from '../../model/finding.js'
import { baseName } from '../../model/paths.js'
import type { Project } from '../project.js'
import { asWritten, type Include, type SourceFile } from '../scan/source-file.js'
import { isSystemHeader } from '../stdlib/system-headers.js'
import { replaceInclude, spellInclude } from './include-edits.js'

const bare = (name: string): string => name.replace(/^[<"]|[>"]$/g, '')

/** Puts other includes in the place of one. Its comments stay, even if no include does. */
function rewritten(path: string, file: SourceFile, include: Include, spellings: string[]): Edit {
  const spanOf = (lines: string[]): string => lines.slice(include.line - 1, include.lastLine).join('\n')
  const [text, code] = [spanOf(file.lines()), spanOf(file.codeLines())]
  const { index = 0, 0: name = '' } = /[<"][^>"]*[>"]/.exec(code) ?? {}
  const [lead, tail] = [text.slice(0, index), text.slice(index + name.length)]
  const plainLead = /^\s*#\s*\w+\s*$/.test(lead) ? lead : '#include '
  if (spellings.length === 0) {
    const comments = `${lead.replace(/#\s*\w+\s*/, '')}${tail.trimStart()}`
    return replaceInclude(path, include, comments.trim() === '' ? '' : `${comments}\n`)
  }
  // A comment may end on this line, so the first include stays where the old one stood.
  const lines = spellings.map((written, position) => (position === 0 ? lead : plainLead) + written)
  return replaceInclude(path, include, `${lines.join('\n')}${tail}\n`)
}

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
    return rewritten(
      from,
      files.source(from),
      include,
      spellings.filter((written) => !isNeedless(written)),
    )
  })
}
