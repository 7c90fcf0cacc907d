import { Option } from 'commander'
import {
  headerNamed,
  inProject,
  printLinesAs,
  projectCommand,
  projectOptions,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addIncludedBy: AddCommand = (program, flags) => {
  projectCommand(program, 'included-by', 'list the files that include headers')
    .argument('<header...>', 'paths, or names as they are included')
    .option('--direct', 'only files that include them directly')
    .option('--all', 'only files that include all of them, not any')
    .addOption(new Option('--only <kind>', 'only headers, or only sources').choices(['headers', 'sources']))
    .action(
      async (
        headers: string[],
        given: CommonFlags & { direct?: boolean; all?: boolean; only?: 'headers' | 'sources' },
      ) => {
        const { includersOf } = await import('../commands/include-queries.js')
        const files = await inProject(projectOptions(given, flags), async (workspace) =>
          includersOf(workspace, await Promise.all(headers.map((header) => headerNamed(workspace, header))), given),
        )
        printLinesAs(given.format, { files }, () => files)
      },
    )
}
