import { renderJson } from '../report/json.js'
import {
  colours,
  fileNamed,
  headerNamed,
  inProject,
  print,
  projectCommand,
  projectOptions,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addTree: AddCommand = (program, flags) => {
  projectCommand(program, 'tree', 'show the nested includes of a file')
    .argument('<file>')
    .option('--highlight <header>', 'mark this header')
    .option('--system', 'expand system headers too')
    .action(async (file: string, given: CommonFlags & { highlight?: string; system?: boolean }) => {
      const [{ includeTree }, { renderTree }] = await Promise.all([
        import('../commands/include-queries.js'),
        import('../report/graph.js'),
      ])
      const tree = await inProject(projectOptions(given, flags), async (workspace) => {
        const highlight = given.highlight && (await headerNamed(workspace, given.highlight))
        return includeTree(workspace, fileNamed(workspace, file), { highlight, system: given.system })
      })
      print(given.format === 'json' ? renderJson(tree) : renderTree(tree, colours()))
    })
}
