import { parseCount } from '../model/options.js'
import { thousands } from '../model/text.js'
import { inProject, printLinesAs, projectCommand, projectOptions, type AddCommand, type CommonFlags } from './shared.js'

function table<T extends { path: string }>(title: string, rows: T[], columns: (keyof T & string)[]): string[] {
  const line = (cells: string[], last: string): string =>
    `${cells.map((cell) => cell.padStart(12)).join('')}  ${last}`.trimEnd()
  return [
    title,
    line(columns, ''),
    ...rows.map((row) =>
      line(
        columns.map((column) => thousands(Number(row[column]))),
        row.path,
      ),
    ),
    '',
  ]
}

export const addRank: AddCommand = (program, flags) => {
  projectCommand(program, 'rank', 'rank headers by use and cost, and files by what they include')
    .option('--top <n>', 'rows in each table of the text format', '20')
    .action(async (given: CommonFlags & { top: string }) => {
      const top = parseCount(given.top, '--top')
      const { rank } = await import('../commands/rank.js')
      const ranking = await inProject(projectOptions(given, flags), rank)
      printLinesAs(given.format, ranking, () => [
        ...table(
          'Most included headers',
          ranking.headers.toSorted((a, b) => b.reach - a.reach || b.direct - a.direct).slice(0, top),
          ['reach', 'direct'],
        ),
        ...table('Most expensive headers (lines × reach)', ranking.headers.slice(0, top), ['weight', 'lines', 'reach']),
        ...table('Files that include the most', ranking.files.slice(0, top), ['lines', 'includes']),
        ...(ranking.missing.length > 0 ? [`Not found, so not counted: ${ranking.missing.join(', ')}`] : []),
      ])
    })
}
