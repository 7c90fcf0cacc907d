import path from 'node:path'
import { Conventions } from '../../conventions/conventions.js'
import type { Change, ChangedFile } from '../../git/change.js'
import type { Entry, Tree } from '../../git/tree.js'
import { groupBy } from '../../model/collections.js'
import type { ProjectOptions } from '../../model/options.js'
import { baseName, isInTree } from '../../model/paths.js'
import type { Gap } from '../../model/skip.js'
import { hostTarget } from '../../model/target.js'
import { loadDatabase, rebaseOptions } from '../../project/build/compile-database.js'
import type { Build } from '../../project/build/read-build.js'
import { leadsTo } from '../../project/build/recipes.js'
import { globMatcher, type Config } from '../../project/config/config.js'
import type { Configuration } from '../../project/config/schema.js'
import { SideReader, type Pair } from '../../project/project-sides.js'
import type { Context } from '../../project/project.js'
import { unmatchedPublicGlobs } from '../../project/public-globs.js'
import type { Scope } from '../../project/scope.js'
import { isFile, realPath, treePath } from '../../system/files.js'
import { foldersIn, parseOptions } from '../../toolchain/flags.js'
import { CheckRunner } from './configure-checks.js'
import { openByTrial } from './configure-trials.js'
import { Side } from './side.js'
import { Tools } from './tools.js'

/** The sides of a change, ready to be compiled. */
export interface Workspace {
  scope: Scope
  config: Config
  tools: Tools
  head: Side
  base?: Side
  /** Another older side to compare the head with. */
  openOlder: (change: Change) => Promise<Side | undefined>
  /** What the report should say about how the build was read. */
  notes: string[]
  /** Public headers that were asked for, but not found. */
  gaps: Gap[]
}

/** Whether a real build has left a generated header in the work tree, or in a folder that the flags name. */
function builtFiles(ambient: ReadonlyMap<string, Entry>, { options, target }: Context): (path: string) => boolean {
  const conventions = new Conventions(target)
  const byName = groupBy(ambient.keys(), baseName)
  const outside = foldersIn(options).filter((folder) => !isInTree(folder))
  return (file) =>
    (byName.get(baseName(file)) ?? []).some((built) => leadsTo(file, built) && !conventions.isVendored(built)) ||
    outside.some((folder) =>
      file.split('/').some((_, index, parts) => isFile(path.join(folder, ...parts.slice(index)))),
    )
}

/** Runs `work`, then ends every parser and removes every copy of a tree. */
export async function withWorkspace<T>(
  scope: Scope,
  config: Config,
  options: ProjectOptions,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const { repository, change } = scope
  const cwd = realPath(options.cwd)
  const [database, onDisk] = await Promise.all([loadDatabase(change.head, config), scope.ambient()])
  // What a change deletes is gone, even if a stale copy is ignored now.
  const ambient = new Map<string, Entry>([...onDisk].filter(([file]) => !change.base?.has(file)))
  const context: Context = {
    config,
    target: hostTarget(),
    database,
    options: rebaseOptions(parseOptions(options.flags ?? []), (file) =>
      treePath(repository.root, realPath(path.resolve(cwd, file))),
    ),
    ...(options.public?.length && { isNamedPublic: globMatcher(options.public, treePath(repository.root, cwd)) }),
  }
  const tools = new Tools(repository.root, context, options)
  const reader = new SideReader(context, {
    answer: new CheckRunner(tools).answer,
    isOnDisk: builtFiles(ambient, context),
  })
  const notes: string[] = []
  const open = async (trees: Pair<Tree>, changes: readonly ChangedFile[], args?: string[]): Promise<Pair<Side>> => {
    const refine = async (builds: Pair<Build>): Promise<Pair<Build>> => {
      if (!args) return builds
      const result = await (await import('./configure-sides.js')).configureSides(trees, builds, args, tools)
      notes.push(...result.notes)
      return result.builds
    }
    const read = await reader.read(
      { head: trees.head.withAmbient(ambient), base: trees.base?.withAmbient(ambient) },
      changes,
      refine,
    )
    return openByTrial((filling) => {
      const projects = reader.open(read, changes, filling)
      return { head: new Side(projects.head, tools), base: projects.base && new Side(projects.base, tools) }
    })
  }
  const openOlder = async ({ base }: Change): Promise<Side | undefined> => base && (await open({ head: base }, [])).head
  try {
    const { head, base } = await open(change, change.files, options.configure)
    const globs = options.public?.length
      ? { list: options.public, folder: treePath(repository.root, cwd) }
      : { list: config.settings.public ?? [], folder: config.folder }
    const gaps = unmatchedPublicGlobs(head.project, globs.list, globs.folder)
    notes.push(
      ...head.project.build
        .failures()
        .slice(0, 3)
        .map(
          ({ buildFile, value }) =>
            `${buildFile} could not be read to its end (${value}), so what the build installs and generates may be incomplete.`,
        ),
    )
    return await work({ scope, config, tools, head, base, openOlder, notes, gaps })
  } finally {
    tools.close()
  }
}

/** One entry, undefined, if none is named. */
export const configurationsOf = ({ config }: Workspace): (Configuration | undefined)[] =>
  config.settings.configurations.length > 0 ? config.settings.configurations : [undefined]
