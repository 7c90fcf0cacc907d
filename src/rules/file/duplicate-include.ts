import { code } from '../../model/text.js'
import { replaceInclude } from '../../project/edits/include-edits.js'
import type { Edge } from '../../project/include-graph.js'
import { isKept } from '../../project/scan/pragmas.js'
import { asWritten } from '../../project/scan/source-file.js'
import type { FileRule } from '../rule.js'

const identityOf = ({ to, include }: Edge): string | undefined => to ?? include.spelling

export const duplicateInclude: FileRule = {
  id: 'duplicate-include',
  level: 'warning',
  summary: 'A header includes the same file twice.',
  check({ path, file, project }) {
    const edges = project.graph.edgesFrom(path)
    return edges.flatMap((edge) => {
      const { include, to } = edge
      const first = edges.find(
        (other) =>
          other.include.line < include.line &&
          identityOf(other) === identityOf(edge) &&
          other.include.branches.every((branch) => include.branches.includes(branch)),
      )
      if (!first || include.spelling === undefined || isKept(file, include)) return []
      // Without a guard, a second inclusion can mean something else; so it can for <assert.h>.

      const changesMacros = file.directives.some(
        ({ name, line }) => /^(define|undef)$/.test(name) && first.include.line < line && line < include.line,
      )
      if (to === undefined ? changesMacros : !project.files.source(to).completesGuard()) return []
      return {
        line: include.line,
        key: include.spelling,
        message: `${code(asWritten(include))} is already included on line ${first.include.line}.`,
        fix: { edits: [replaceInclude(path, include)], advice: 'Remove this one.' },
      }
    })
  },
}
