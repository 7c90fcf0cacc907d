import {
  fileNamed,
  inProject,
  printAs,
  projectCommand,
  projectOptions,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addExplain: AddCommand = (program, flags) => {
  projectCommand(program, 'explain', "show a header's role, its exact command and where each flag came from")
    .argument('<header>')
    .action(async (header: string, given: CommonFlags) => {
      const { explain } = await import('../commands/explain.js')
      const explanation = await inProject(projectOptions(given, flags), (workspace) =>
        explain(workspace, fileNamed(workspace, header)),
      )
      printAs(given.format, explanation, () => [
        explanation.path,
        `  role: ${explanation.role}`,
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
