import { unique } from '../model/collections.js'
import { describeError } from '../model/diagnostic.js'
import {
  fileNamed,
  inProject,
  printLinesAs,
  projectCommand,
  projectOptions,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addOrder: AddCommand = (program, flags) => {
  projectCommand(program, 'order', 'find an include order that compiles, for headers that include nothing')
    .argument('<header...>')
    .action(async (headers: string[], given: CommonFlags) => {
      const { orderHeaders } = await import('../commands/order.js')
      const ordering = await inProject(projectOptions(given, flags), (workspace) =>
        orderHeaders(workspace, unique(headers.map((header) => fileNamed(workspace, header)))),
      )
      const { order, unplaced, cycle, error } = ordering
      printLinesAs(given.format, ordering, () => [
        ...order.map((header) => `#include ${header.startsWith('<') ? header : `"${header}"`}`),
        ...(unplaced.length > 0 ? [`// No order compiles ${unplaced.join(', ')}.`] : []),
        ...(cycle
          ? [`// They need each other in a cycle: ${cycle.join(' → ')}`]
          : error
            ? [`// ${describeError(error)}`]
            : []),
      ])
      process.exitCode = unplaced.length > 0 ? 1 : 0
    })
}
