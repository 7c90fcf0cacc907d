import {
  fileNamed,
  headerNamed,
  inProject,
  printLinesAs,
  projectCommand,
  projectOptions,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addWhy: AddCommand = (program, flags) => {
  projectCommand(program, 'why', 'show the chains of includes from a file to a header')
    .argument('<file>')
    .argument('<header>', 'a path, or a name as it is included')
    .action(async (file: string, header: string, given: CommonFlags) => {
      const { chainsBetween } = await import('../commands/include-queries.js')
      const found = await inProject(projectOptions(given, flags), async (workspace) =>
        chainsBetween(workspace, fileNamed(workspace, file), await headerNamed(workspace, header)),
      )
      printLinesAs(given.format, found, () => [
        ...found.chains.map((chain) =>
          [...chain.map((link) => `${link.file}:${link.line}`), chain.at(-1)?.includes].join(' → '),
        ),
        ...(found.truncated
          ? ['…and longer chains.']
          : found.chains.length === 0
            ? [`${file} does not include ${header}.`]
            : []),
      ])
    })
}
