import path from 'node:path'
import { UsageError } from '../model/errors.js'
import { isWithin } from '../model/paths.js'
import { count } from '../model/text.js'
import { writeAtomically } from '../system/files.js'
import {
  inProject,
  printAs,
  projectCommand,
  projectOptions,
  warn,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addApi: AddCommand = (program, flags) => {
  projectCommand(program, 'api', 'print the public API as a stable, header-like listing')
    .argument('[path...]', 'list only these files and folders')
    .option('--abi', 'add sizes, offsets, enumerator values and virtual slots')
    .option('--write', 'save the listing, to be committed')
    .action(async (paths: string[], given: CommonFlags & { abi?: boolean; write?: boolean }) => {
      if (given.write && paths.length > 0)
        throw new UsageError('--write saves the whole API, but paths were named.', 'Omit the paths, or omit --write.')
      const [{ listApi }, { isEntryPoint }, { snapshotPath }, { parseSnapshot, printSnapshot }] = await Promise.all([
        import('../commands/list-api.js'),
        import('../project/header-parts.js'),
        import('../review/stages/api/check-snapshot.js'),
        import('../api/surface/snapshot.js'),
      ])
      await inProject({ ...projectOptions(given, flags), paths }, async (workspace) => {
        const { project } = workspace.head
        const file = snapshotPath(workspace)
        if (given.write && project.tree.has(file)) parseSnapshot(project.files.text(file), file)
        const folders = workspace.scope.paths
        const headers = project
          .headers()
          .filter(
            (header) =>
              isEntryPoint(project, header) &&
              (folders.length === 0 || folders.some((folder) => isWithin(header, folder))),
          )
        if (headers.length === 0)
          throw new UsageError(
            'There are no public headers to list.',
            'List them with --public, or under `public` in the configuration.',
          )
        const { snapshot, problems } = await listApi(workspace, headers, given.abi ?? false)
        problems.forEach(warn)
        if (given.write) {
          writeAtomically(path.join(project.tree.root, file), printSnapshot(snapshot))
          warn(`Wrote ${file} with ${count(snapshot.sections.size, 'header')}.`)
        } else
          printAs(given.format, { headers: Object.fromEntries([...snapshot.sections].sort()), problems }, () => [
            printSnapshot(snapshot).trimEnd(),
          ])
      })
    })
}
