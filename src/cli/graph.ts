import { renderJson } from '../report/json.js'
import {
  fileNamed,
  inProject,
  print,
  projectCommand,
  projectOptions,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addGraph: AddCommand = (program, flags) => {
  projectCommand(program, 'graph', 'draw the include graph, with cycles and redundant edges marked', [
    'dot',
    'mermaid',
    'html',
    'json',
  ])
    .argument('[file...]', 'only what these include')
    .option('--hidden', 'add the dependencies that no #include states')
    .option('--system', 'add the system headers that are included directly')
    .action(async (files: string[], given: CommonFlags & { hidden?: boolean; system?: boolean }) => {
      const [{ includeMap }, { renderDot, renderMermaid }, { renderGraphPage }] = await Promise.all([
        import('../commands/include-map.js'),
        import('../report/graph.js'),
        import('../report/graph-page.js'),
      ])
      const map = await inProject(projectOptions(given, flags), (workspace) =>
        includeMap(
          workspace,
          files.map((file) => fileNamed(workspace, file)),
          given,
        ),
      )
      print(({ dot: renderDot, mermaid: renderMermaid, html: renderGraphPage }[given.format] ?? renderJson)(map))
    })
}
