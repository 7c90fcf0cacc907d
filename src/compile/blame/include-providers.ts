import { includeFolderOf } from '../../conventions/include-folder.js'
import { isPackageOf } from '../../conventions/package-names.js'
import { groupBy, memoizeWeakly, unique, uniqueBy } from '../../model/collections.js'
import { baseName, folderOf, isInTree, isWithin, relativeTo } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { joinPath } from '../../system/files.js'
import { isUsersConfiguration, type Dialect } from '../flags/dialects.js'
import type { Unfound } from '../remedies/absent-headers.js'
import { installedHeaders } from '../remedies/missing-includes.js'
import { Version } from '../workspace/subject.js'

// The facts that put an include outside the repository.

/** An include that is not found, with what the causes ask about it. */
export interface UnfoundInclude {
  project: Project
  dialect: Dialect
  from: string
  spelling: string
  angled: boolean
  /** It names a folder of the project itself. */
  isOwn: boolean
  /** It stands under a condition that is met only by defines which we chose. */
  isOptional: boolean
  /** The file that it led to at the base. */
  atBase?: string
  movedTo?: string
  /** `atBase`, if the head does not have it. */
  deleted?: string
  /** The submodules of which no header is on disk. */
  submodules: readonly string[]
  /** The configured target, if its system headers are not installed. */
  absentTarget?: string
  /** Whether the compiler finds a header outside the tree. */
  isInstalled: (spelling: string) => boolean
}

export const basePathOf = ({ history }: Project, file: string): string =>
  history?.changes.find(({ path }) => path === file)?.basePath ?? file

const MIN_ABSENT_IN_SHARED_FOLDER = 3

const topFolderOf = (spelling: string): string | undefined => /^(\w[^/]*)\//.exec(spelling)?.[1]

/** The includes that lead to no file of the tree, by the first folder of their spelling. */
const unresolvedByFolder = memoizeWeakly(({ graph }: Project) =>
  groupBy(
    graph
      .codeFiles()
      .flatMap(graph.edgesFrom)
      .filter(({ to }) => !to),
    ({ include }) => topFolderOf(include.spelling ?? ''),
  ),
)

type Spelt = Pick<UnfoundInclude, 'spelling' | 'isInstalled'>

/** The headers under the same first folder as this one that a project includes and nothing here provides. */
function absentBeside(project: Project, { spelling, isInstalled }: Spelt): Edge[] {
  const folder = topFolderOf(spelling)
  const edges = folder === undefined ? [] : (unresolvedByFolder(project).get(folder) ?? [])
  return uniqueBy(edges, ({ include }) => include.spelling).filter(
    ({ include }) => !isInstalled(include.spelling ?? ''),
  )
}

const offeredFolders = memoizeWeakly((project: Project) => {
  const offered = project.headers().filter((path) => !project.conventions.isAuxiliary(path))
  return new Set(offered.map((path) => topFolderOf(relativeTo(includeFolderOf(path) ?? '', path))))
})

/**
 * Whether an include names a folder of the project itself, as <lib/x.h> does beside include/lib/. One absent header
 * there may be generated; several mean that other libraries share the folder, as with boost/.
 */
function namesOwnFolder(project: Project, include: Spelt): boolean {
  const folder = topFolderOf(include.spelling)
  if (folder === undefined || !offeredFolders(project).has(folder)) return false
  return absentBeside(project.history?.base ?? project, include).length < MIN_ABSENT_IN_SHARED_FOLDER
}

async function absentSubmodules({ tree, files }: Project): Promise<string[]> {
  if (!tree.has('.gitmodules')) return []
  await tree.load(['.gitmodules'])
  const folders = [...files.text('.gitmodules').matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n]+)/gm)]
  const paths = [...tree.entries.keys()]
  return folders
    .map(([, folder = '']) => folder.trim())
    .filter((folder) => !paths.some((path) => isWithin(path, folder)))
}

/** The absent submodule that an include leads into, or is named after. */
export function submoduleOf({ from, spelling, submodules }: UnfoundInclude): string | undefined {
  const leadsInto = (folder: string): boolean =>
    isWithin(joinPath(folderOf(from), spelling), folder) || `/${spelling}`.includes(`/${baseName(folder)}/`)
  return submodules.find((folder) => leadsInto(folder) || isPackageOf(baseName(folder), spelling))
}

/** The build file that looks for this header, or for the package that it is named after. */
export function buildFileSeeking({ build }: Project, { spelling }: UnfoundInclude): string | undefined {
  return build.looksForHeader(spelling) ?? build.packages().find(({ name }) => isPackageOf(name, spelling))?.buildFile
}

/**
 * Whether the project was counting on this header, or on its folder, from outside already. Files of the change vouch
 * only for one in angle brackets: several of them may well name a header that was not committed.
 */
export function isIncludedElsewhere(include: UnfoundInclude): boolean {
  const { project, from, spelling, angled, isOwn } = include
  const alikeIn = (side: Project): Edge[] => [
    ...side.graph.edgesNaming(baseName(spelling)).filter((edge) => !edge.to && edge.include.spelling === spelling),
    ...(isOwn ? [] : absentBeside(side, include)),
  ]
  if (project.history && alikeIn(project.history.base).length > 0) return true
  const mayVouch = !project.history || (angled && !isOwn)
  return mayVouch && alikeIn(project).some((edge) => edge.from !== from)
}

const MIN_ADAPTERS = 3

/** What the files beside the includer always included that is not here either, as those for an SDK do; a sentence. */
export function whatNeighboursLack({
  project,
  from,
  spelling,
  angled,
  isInstalled,
}: UnfoundInclude): string | undefined {
  const side = project.history?.base ?? project
  const { graph, build } = side
  const isNeighbour = (path: string): boolean => folderOf(path) === folderOf(from)
  const absentIn = (file: string, inBrackets: boolean): string[] =>
    graph
      .edgesFrom(file)
      .filter((edge) => !edge.to && edge.include.angled === inBrackets && isUnconditional(edge))
      .flatMap(({ include }) => include.spelling ?? [])
      .filter((other) => !isInstalled(other))

  const absent = graph
    .codeFiles()
    .filter(isNeighbour)
    .flatMap((path) => absentIn(path, angled))
    .filter((other) => other !== spelling && !(build.generates(other) ?? build.templateOf(other)))
  const prefixOf = (name: string): string | undefined => /^[a-z\d]+[_/]/i.exec(name)?.[0]
  const namesake = absent.find((other) => prefixOf(other) !== undefined && prefixOf(other) === prefixOf(spelling))
  // One quoted name alone is more likely a header that the build writes.
  const alike = namesake ?? (angled || unique(absent).length > 1 ? absent[0] : undefined)
  if (alike !== undefined) return `Files in its folder include ${code(alike)}, which is also missing.`

  // A new header in a folder of adapters, each for a library of its own.
  if (side.tree.has(from) || spelling.startsWith('.')) return undefined
  const headers = side.headers().filter(isNeighbour)
  const libraries = unique(headers.flatMap((path) => absentIn(path, true)[0] ?? []))
  return libraries.length >= Math.max(MIN_ADAPTERS, headers.length / 2)
    ? 'Most headers in its folder each need a different library that is not installed.'
    : undefined
}

/** Gathers the facts about any include that `file` reaches and that is not found. */
export async function includeDescriber(
  { side, path: file }: Version,
  dialect: Dialect,
): Promise<(include: Unfound) => UnfoundInclude> {
  const { project, tools } = side
  const { history, files, tree } = project
  const [isInstalled, submodules] = await Promise.all([
    installedHeaders(side, file, dialect),
    absentSubmodules(project),
  ])
  const hasOurDefines = dialect.defines.length > 0 || !isUsersConfiguration(project, dialect.configuration)
  const target = dialect.configuration?.target
  const absentTarget =
    target === undefined || (await tools.hasHeadersFor(target, dialect.language.value)) ? undefined : target
  return ({ path: from, line, spelling }) => {
    const written = isInTree(from)
      ? files.includes(from).find((one) => one.line <= line && line <= one.lastLine)
      : undefined
    const angled = written?.angled ?? false
    const atBase = isInTree(from)
      ? history?.base.graph.resolve(basePathOf(project, from), { spelling, angled }).to
      : undefined
    return {
      ...{ project, dialect, from, spelling, angled, atBase, submodules, absentTarget, isInstalled },
      isOwn: namesOwnFolder(project, { spelling, isInstalled }),
      isOptional: hasOurDefines && (written?.branches.length ?? 0) > 0,
      movedTo: history?.changes.find(({ basePath, status }) => basePath === atBase && status === 'renamed')?.path,
      deleted: atBase === undefined || tree.has(atBase) ? undefined : atBase,
    }
  }
}
