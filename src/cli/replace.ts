import { editedFiles } from '../project/edits/edits.js'
import { showRewrite, type RewriteFlags } from './write-edits.js'
import { findFile, inProject, projectCommand, projectOptions, type AddCommand } from './shared.js'

export const addReplace: AddCommand = (program, flags) => {
  projectCommand(program, 'replace', 'rewrite an include across the tree')
    .argument('<old>', 'a path, or a name as it is included')
    .argument('<new...>', 'the same; with <> or "" it is written as given')
    .option('--write', 'change the files, not just show the diff')
    .action(async (old: string, replacements: string[], given: RewriteFlags) => {
      const { replaceEverywhere } = await import('../project/edits/replace-include.js')
      await inProject(projectOptions(given, flags), async (session) => {
        const { project } = session.head
        const resolve = (name: string): string => findFile(session, name) ?? name
        await showRewrite(
          session,
          editedFiles(project.tree, replaceEverywhere(project, resolve(old), replacements.map(resolve))),
          given,
        )
      })
    })
}
