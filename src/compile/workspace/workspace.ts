import path from 'node:path'
import type { Change } from '../../git/change.js'
import type { Entry } from '../../git/tree.js'
import type { ProjectOptions } from '../../model/options.js'
import type { Gap } from '../../model/skip.js'
import { hostTarget } from '../../model/target.js'
import { loadDatabase, rebaseOptions } from '../../project/build-files/database/compile-database.js'
import type { Config } from '../../project/config/config.js'
import { globMatcher } from '../../project/config/globs.js'
import type { Configuration } from '../../project/config/schema.js'
import type { Context } from '../../project/project.js'
import { unmatchedPublicGlobs } from '../../project/public-globs.js'
import type { Scope } from '../../project/scope.js'
import type { Deadline } from '../../system/deadline.js'
import { realPath, treePath } from '../../system/files.js'
import { parseOptions } from '../../toolchain/flags.js'
import { standardAskedBy } from '../flags/dialects.js'
import { sideOpener } from './configure-or-read.js'
import type { BuildOutcome } from './configure-sides.js'
import type { Side } from './side.js'
import { Tools } from './tools.js'

/** The sides of a change, ready to be compiled. */
export interface Workspace extends BuildOutcome {
  scope: Scope
  config: Config
  tools: Tools
  head: Side
  base?: Side
  /** Another older side to compare the head with. */
  openOlder: (change: Change) => Promise<Side | undefined>
  /** Public headers that were asked for, but not found. */
  gaps: Gap[]
}

/** Runs `work`, then ends every parser and removes every copy of a tree. */
export async function withWorkspace<T>(
  scope: Scope,
  config: Config,
  options: ProjectOptions,
  work: (workspace: Workspace) => Promise<T>,
  deadline?: Deadline,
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
  const tools = new Tools(repository.root, context, options, deadline)
  const open = sideOpener(context, ambient, tools, options.apiOnly)
  const openOlder = async ({ base }: Change): Promise<Side | undefined> => base && (await open({ head: base }, [])).head
  try {
    const opened = await tools.deadline.race(() => open(change, change.files, options.configure))
    const standard = standardAskedBy(opened.head.project)
    if (standard) await tools.chooseCompilerFor(standard)
    const gaps = options.public?.length
      ? unmatchedPublicGlobs(opened.head.project, options.public, treePath(repository.root, cwd))
      : unmatchedPublicGlobs(opened.head.project, config.settings.public ?? [], config.folder)
    return await work({ scope, config, tools, ...opened, openOlder, gaps })
  } finally {
    tools.close()
  }
}

/** One entry, undefined, if none is named. */
export const configurationsOf = ({ config }: Workspace): (Configuration | undefined)[] =>
  config.settings.configurations.length > 0 ? config.settings.configurations : [undefined]
