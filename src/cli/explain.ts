import { UsageError } from '../model/errors.js'
import { readRulePage } from '../report/rule-page.js'
import { isFile } from '../system/files.js'
import {
  fileNamed,
  inProject,
  printAs,
  printLinesAs,
  projectCommand,
  projectOptions,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addExplain: AddCommand = (program, flags) => {
  projectCommand(
    program,
    'explain',
    "describe a rule, or show a header's role, its exact command and where each flag came from",
  )
    .argument('<header-or-rule>')
    .action(async (header: string, given: CommonFlags) => {
      // A header without an ending can have the name of a rule; it comes first, as it is the user's own.
      const page = isFile(header) ? undefined : readRulePage(header)
      if (page !== undefined) {
        printAs(given.format, { rule: header, text: page }, () => [page.trimEnd()])
        return
      }
      if (!isFile(header) && /^[a-z]+(-[a-z]+)+$/.test(header))
        throw new UsageError(
          `${header} is neither a file nor a rule with a page of its own.`,
          'docs/rules/README.md lists the rules, and docs/api.md explains settings such as `api-abi`.',
        )
      const { explain } = await import('../commands/explain.js')
      const explanation = await inProject(projectOptions(given, flags), (workspace) =>
        explain(workspace, fileNamed(workspace, header)),
      )
      printLinesAs(given.format, explanation, () => [
        explanation.path,
        `  role: ${explanation.role}`,
        ...explanation.standIns.map(
          ({ path, template }) => `  stub: ${path}${template === undefined ? '' : `, from ${template}`}`,
        ),
        ...explanation.builds.flatMap(({ configuration, compiler, command, flags: origins, result }) => {
          const width = Math.max(...origins.map(({ flag }) => flag.length))
          return [
            '',
            `  ${configuration === undefined ? '' : `${configuration}: `}${compiler}: ${result}`,
            `  command: ${command}`,
            ...origins.map(({ flag, origin }) => `    ${flag.padEnd(width)}  ${origin}`),
          ]
        }),
      ])
    })
}
