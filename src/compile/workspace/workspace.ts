import path from 'node:path'
import { parseOptions } from '../../toolchain/flags.js'
import type { Change } from '../../git/change.js'
import type { Entry } from '../../git/tree.js'
import { rebaseOptions, loadDatabase } from '../../project/build/compile-database.js'
import { globMatcher, loadConfig, type Config } from '../../project/config/config.js'
import { Project, type Context } from '../../project/project.js'
import { RULE_KEYS } from '../../rules/index.js'
import { realPath, treePath } from '../../system/files.js'
import type { Scope } from '../../review/check.js'
import type { ProjectOptions } from '../../model/options.js'
import { Side } from './side.js'
import { Workbench } from './tools.js'

/** The sides of a change, ready to be compiled. */
export interface Session {
  scope: Scope
  config: Config
  bench: Workbench
  head: Side
  base?: Side
  /** Another older side to compare the head with. */
  openOlder: (change: Change) => Promise<Side | undefined>
}

export const readConfig = ({ change, configFile }: Scope): Promise<Config> =>
  loadConfig(change.head, configFile, RULE_KEYS)

/** Runs `work`, then ends every parser and removes every copy of a tree. */
export async function withSession<T>(
  scope: Scope,
  config: Config,
  options: ProjectOptions,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { repository, change } = scope
  const cwd = realPath(options.cwd)
  const [database, onDisk] = await Promise.all([loadDatabase(change.head, config), scope.ambient()])
  // What a change deletes is gone, even if a stale copy is ignored now.
  const ambient = new Map<string, Entry>([...onDisk].filter(([file]) => !change.base?.has(file)))
  const context: Context = {
    config,
    database,
    options: rebaseOptions(parseOptions(options.flags ?? []), (file) =>
      treePath(repository.root, realPath(path.resolve(cwd, file))),
    ),
    ...(options.public?.length && { isNamedPublic: globMatcher(options.public, treePath(repository.root, cwd)) }),
  }
  const bench = new Workbench(repository.root, context, options)
  const openOlder = async ({ base }: Change): Promise<Side | undefined> =>
    base && new Side(await Project.open(base.withAmbient(ambient), context), bench)
  try {
    const base = await openOlder(change)
    const head = new Side(
      await Project.open(
        change.head.withAmbient(ambient),
        context,
        base && { base: base.project, changes: change.files },
      ),
      bench,
    )
    return await work({ scope, config, bench, head, base, openOlder })
  } finally {
    bench.close()
  }
}
