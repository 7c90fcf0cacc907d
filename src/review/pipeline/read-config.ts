import type { Tree } from '../../git/tree.js'
import { folderOf, isWithin } from '../../model/paths.js'
import { LOOSENING_PREFIX } from '../../model/report.js'
import { listOf } from '../../model/text.js'
import { Config } from '../../project/config/config.js'
import { loadConfig, readConfigBytes } from '../../project/config/load.js'
import { loosenings } from '../../project/config/relaxed-settings.js'
import type { Settings } from '../../project/config/schema.js'
import type { Scope } from '../../project/scope.js'
import { defaultLevelOf, RULE_KEYS } from '../../rules/index.js'

export const readConfig = ({ change, configFile }: Scope): Promise<Config> =>
  loadConfig(change.head, configFile, RULE_KEYS)

const isConfigName = (path: string): boolean => /(^|\/)\.headerproof\.ya?ml$/.test(path)

async function settingsAt(base: Tree, file: string): Promise<Settings> {
  await base.load([file])
  // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
  const config = await readConfigBytes(base.read(file) ?? Buffer.alloc(0), file, RULE_KEYS).catch(() => new Config())
  return config.settings
}

/** Says so when the change itself relaxes the rules that it is judged by, or takes them out of the way. */
export async function looseningNotes({ change, configFile }: Scope, config: Config): Promise<string[]> {
  const { base, files } = change
  const changed = files.find(({ path }) => path === configFile)
  // Another project's file has no say over this one.
  const mayHaveRuled = (path: string): boolean =>
    isWithin(folderOf(path), config.folder) || isWithin(config.folder, folderOf(path)) || changed?.basePath === path
  const gone = files.flatMap(({ path, basePath = path, status }) =>
    isConfigName(basePath) && mayHaveRuled(basePath) && (status === 'deleted' || status === 'renamed') ? basePath : [],
  )
  // A new file may take the place of one that is still there.
  const outranked =
    changed?.status === 'added'
      ? base && [changed.path.replace(/\.yml$/, '.yaml')].find((path) => base.has(path))
      : undefined
  const earlier = changed?.status === 'modified' ? changed.path : (gone[0] ?? outranked ?? changed?.path)
  if (!base || earlier === undefined) return []
  const found = [
    ...gone.map((path) => `${path} is deleted or moved`),
    ...loosenings(await settingsAt(base, earlier), config.settings, defaultLevelOf),
  ]
  return found.length > 0
    ? [`${LOOSENING_PREFIX} ${earlier}, and was checked with the new settings: ${listOf(found, 12)}.`]
    : []
}
