import { unique } from '../model/collections.js'
import { fileNamed, inProject, projectCommand, projectOptions, type AddCommand } from './shared.js'
import { showRewrite, type RewriteFlags } from './write-edits.js'

export const addReduce: AddCommand = (program, flags) => {
  projectCommand(program, 'reduce', 'remove the includes that files compile without')
    .argument('<file...>')
    .option('--write', 'change the files, not just show the diff')
    .action(async (files: string[], given: RewriteFlags) => {
      const { reduce } = await import('../commands/reduce.js')
      await inProject(projectOptions(given, flags), async (workspace) => {
        const { contents, decisions } = await reduce(workspace, unique(files.map((file) => fileNamed(workspace, file))))
        const remarks = decisions.map(
          ({ path, line, include, reason }) =>
            `${path}:${line}: ${include} ${reason ? `stays: ${reason}` : 'is not needed'}`,
        )
        await showRewrite(workspace, contents, given, { includes: decisions }, remarks)
      })
    })
}
