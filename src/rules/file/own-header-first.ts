import { code } from '../../model/text.js'
import { replaceInclude } from '../../project/edits/include-edits.js'
import { goesFirst, ownHeaderOf } from '../../project/includes/include-groups.js'
import { asWritten } from '../../project/scan/source-file.js'
import type { FileRule } from '../rule.js'

export const ownHeaderFirst: FileRule = {
  id: 'own-header-first',
  level: 'off',
  summary: 'A source file includes something before its own header.',
  coversSources: true,
  check({ path, file, project }) {
    const own = ownHeaderOf(project, path)
    const first = project.graph.edgesFrom(path).find((edge) => edge === own || !goesFirst(project, edge))
    if (!own || !first || first === own) return []
    const top = first.include.branches[0]?.line ?? first.include.line
    const edits = [
      { path, line: top, deleteLines: 0, text: `${file.lines()[own.include.line - 1] ?? ''}\n` },
      replaceInclude(path, own.include),
    ]
    return [
      {
        line: own.include.line,
        key: '',
        message: `${code(asWritten(own.include))} should come first, so that every build proves it self-contained.`,
        ...(own.include.branches.length === 0 && { fix: { edits, advice: `Move it to line ${top}.` } }),
      },
    ]
  },
}
