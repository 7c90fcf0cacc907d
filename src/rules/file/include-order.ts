import { compareText } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Edge } from '../../project/include-graph.js'
import { goesFirst, groupOf } from '../../project/includes/include-groups.js'
import { asWritten, type SourceFile } from '../../project/scan/source-file.js'
import type { FileRule } from '../rule.js'

/** Runs of includes with nothing but blank lines between them. Anything else may be there for a reason. */
function runsOf(file: SourceFile, edges: Edge[]): Edge[][] {
  const runs: Edge[][] = []
  for (const edge of edges) {
    const previous = runs.at(-1)?.at(-1)
    const continues =
      previous &&
      file
        .lines()
        .slice(previous.include.lastLine, edge.include.line - 1)
        .every((line) => line.trim() === '')
    if (continues) runs.at(-1)?.push(edge)
    else runs.push([edge])
  }
  return runs
}

export const includeOrder: FileRule = {
  id: 'include-order',
  level: 'off',
  summary: 'Includes are not grouped and sorted as configured.',
  coversSources: true,
  check({ path, file, project }) {
    const { order } = project.config.settings.includes
    const rank = (edge: Edge): number =>
      goesFirst(project, edge) ? -1 : (order.indexOf(groupOf(project, edge)) + order.length + 1) % (order.length + 1)
    const nameOf = (edge: Edge): string => (rank(edge) < 0 ? '' : (edge.include.spelling ?? '').toLowerCase())
    const edges = project.graph
      .edgesFrom(path)
      .filter(({ include }) => include.spelling !== undefined && include.line === include.lastLine)
    return runsOf(file, edges).flatMap((run) => {
      const sorted = [...run].sort((a, b) => rank(a) - rank(b) || compareText(nameOf(a), nameOf(b)))
      const index = run.findIndex((edge, position) => edge !== sorted[position])
      const [found, expected, first, last] = [run[index], sorted[index], run[0], run.at(-1)]
      if (!found || !expected || !first || !last) return []
      const deleteLines = last.include.line - first.include.line + 1
      const separator = deleteLines > run.length ? '\n' : ''
      const text = sorted
        .map(
          (edge, position) =>
            `${position > 0 && rank(edge) !== rank(sorted[position - 1] ?? edge) ? separator : ''}${file.lines()[edge.include.line - 1] ?? ''}\n`,
        )
        .join('')
      return {
        line: expected.include.line,
        key: expected.include.spelling ?? '',
        message: `${code(asWritten(expected.include))} belongs before ${code(asWritten(found.include))}: the order is ${order.join(', ')}, alphabetical within each.`,
        fix: { edits: [{ path, line: first.include.line, deleteLines, text }], advice: 'Reorder the block.' },
      }
    })
  },
}
