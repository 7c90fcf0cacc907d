import { editedFiles } from '../project/edits/edits.js'
import { findFile, inProject, projectCommand, projectOptions, type AddCommand } from './shared.js'
import { showRewrite, type RewriteFlags } from './write-edits.js'

export const addReplace: AddCommand = (program, flags) => {
  projectCommand(program, 'replace', 'rewrite an include across the tree')
    .argument('<old>', 'a path, or a name as it is included')
    .argument('<new...>', 'the same; with <> or "" it is written as given')
    .option('--write', 'change the files, not just show the diff')
    .action(async (old: string, replacements: string[], given: RewriteFlags) => {
      const { replaceEverywhere } = await import('../project/edits/replace-include.js')
      await inProject(projectOptions(given, flags), async (workspace) => {
        const { project } = workspace.head
        const resolve = (name: string): string => findFile(workspace, name) ?? name
        await showRewrite(
          workspace,
          editedFiles(project.tree, replaceEverywhere(project, resolve(old), replacements.map(resolve))),
          given,
        )
      })
    })
}
