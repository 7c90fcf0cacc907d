import path from 'node:path'
import { missingFileOf, type Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import { isFile } from '../../system/files.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor, includeLine, searchFolders } from '../flags/file-flags.js'
import { oncePerSide } from '../workspace/per-side.js'
import type { Side } from '../workspace/side.js'
import { Version, type Setup } from '../workspace/subject.js'

/** The error of a file that fails at an include which is not found. */
export const missingIncludeIn = (errors: readonly Diagnostic[]): Diagnostic | undefined =>
  errors.find((error) => missingFileOf(error) !== undefined)

const preprocess = oncePerSide((side, path: string, setup: Setup) =>
  side.compile({ fileFlags: new Version(side, path).flags(setup), source: includeLine(path), onlyPreprocesses: true }),
)

/** The quickest run that shows an include which is not found. A C compile takes less time than starting a process. */
export const resolveIncludes = (file: Version, setup: Setup): Promise<Compilation> =>
  setup.language.value === 'c' ? file.compile(setup) : preprocess(file.side, file.path, setup)

/** Tells whether the compiler finds a header outside the tree. */
export async function installedHeaders(
  { project, tools }: Side,
  file: string,
  dialect: Dialect,
): Promise<(spelling: string) => boolean> {
  const fileFlags = fileFlagsFor(project, file, dialect)
  const compiler = tools.compilerFor(dialect)
  const { includeFolders } = await compiler.facts(dialect.language.value, await tools.flagsFor(compiler, fileFlags))
  const folders = [...includeFolders, ...searchFolders(fileFlags).filter((folder) => !isInTree(folder))]
  return (spelling) => folders.some((folder) => isFile(path.join(folder, spelling)))
}

/** The includes that a file reaches under every condition, and that are neither in the tree nor installed. */
export async function unprovidedIncludes(side: Side, file: string, setup: Setup): Promise<Edge[]> {
  const { graph } = side.project
  const isInstalled = await installedHeaders(side, file, setup)
  return [...graph.reachFrom([...(setup.prelude ?? []).filter(isInTree), file], isUnconditional).keys()]
    .flatMap(graph.edgesFrom)
    .filter(isUnconditional)
    .filter(({ to, include: { spelling } }) => !to && spelling !== undefined && !isInstalled(spelling))
}
