import { groupBy, reach, sum } from '../../model/collections.js'
import { isSource } from '../../model/paths.js'
import { code, count } from '../../model/text.js'
import { asWritten } from '../../project/scan/source-file.js'
import type { FileRule } from '../rule.js'

const roughly = (lines: number): number => Number(lines.toPrecision(2))

export const includeCost: FileRule = {
  id: 'include-cost',
  level: 'notice',
  summary: 'A new include adds much code to every file that includes the header.',
  needsParse: true,
  reportsOnlyNew: true,
  check({ path, file, project, unit, earlier, earlierUnit }) {
    if (!unit || !project.history || (earlier && !earlierUnit)) return []
    const { graph } = project
    const inclusionsIn = groupBy(unit.inclusions, (inclusion) => inclusion.path)
    const paid = new Set([path, ...(earlierUnit?.files.map((read) => read.path) ?? [])])
    return (inclusionsIn.get(path) ?? []).flatMap(({ target, line, spelling }) => {
      const include = file.includes().find((candidate) => candidate.line === line)
      if (!target || !include || earlier?.file.includes().some((old) => old.spelling === spelling)) return []
      const brought = reach([target], (from) =>
        from === path ? [] : (inclusionsIn.get(from) ?? []).flatMap((next) => next.target ?? []),
      )
      const lines = sum(
        unit.files.filter((read) => brought.has(read.path) && !paid.has(read.path)).map((read) => read.lines),
      )
      for (const read of brought.keys()) paid.add(read)

      const otherIncluders = graph
        .edgesNaming(spelling.replace(/.*\//, ''))
        .filter((edge) => edge.from !== path && edge.include.spelling === spelling)
      const payingAlready = graph.reaching(
        otherIncluders.map(({ from }) => from),
        ({ from }) => from !== path,
      )
      const users = [...graph.reaching([path]).keys()].filter(isSource)
      const payers = users.filter((source) => !payingAlready.has(source))
      const isClientsCost = users.length === 0 && earlier !== undefined
      if (
        lines < Math.max(1, project.config.settings.includes['cost-threshold']) ||
        (payers.length === 0 && !isClientsCost)
      )
        return []
      const where = isClientsCost
        ? 'every file that includes this header'
        : payers.length === 1
          ? '1 file'
          : `each of ${count(payers.length, 'file')}`
      return {
        line,
        key: spelling,
        message: `${code(asWritten(include))} costs +${count(roughly(lines), 'line')} in ${where}.`,
      }
    })
  },
}
