import { unique } from '../model/collections.js'
import { showRewrite, type RewriteFlags } from './write-edits.js'
import { fileNamed, inProject, projectCommand, projectOptions, type AddCommand } from './shared.js'

export const addReduce: AddCommand = (program, flags) => {
  projectCommand(program, 'reduce', 'remove the includes that files compile without')
    .argument('<file...>')
    .option('--write', 'change the files, not just show the diff')
    .action(async (files: string[], given: RewriteFlags) => {
      const { reduce } = await import('../commands/reduce.js')
      await inProject(projectOptions(given, flags), async (session) => {
        const { contents, decisions } = await reduce(session, unique(files.map((file) => fileNamed(session, file))))
        const remarks = decisions.map(
          ({ path, line, include, reason }) =>
            `${path}:${line}: ${include} ${reason ? `stays: ${reason}` : 'is not needed'}`,
        )
        await showRewrite(session, contents, given, { includes: decisions }, remarks)
      })
    })
}
