import { baseName } from '../model/paths.js'
import { LOOSENING_PREFIX } from '../model/report.js'
import { listOf } from '../model/text.js'
import { Config } from '../project/config/config.js'
import { loadConfig, readConfigBytes } from '../project/config/load.js'
import { CONFIG_FILE } from '../project/config/location.js'
import { loosenings } from '../project/config/relaxed-settings.js'
import type { Scope } from '../project/scope.js'
import { defaultLevelOf, RULE_KEYS } from '../rules/index.js'

export const readConfig = ({ change, configFile }: Scope): Promise<Config> =>
  loadConfig(change.head, configFile, RULE_KEYS)

/** Says so when the change itself relaxes the rules that it is judged by. */
export async function looseningNotes({ change, configFile }: Scope, config: Config): Promise<string[]> {
  const changed = change.files.find((file) =>
    configFile === undefined ? baseName(file.path) === CONFIG_FILE : file.path === configFile,
  )
  if (!changed || !change.base) return []
  await change.base.load([changed.path])
  // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
  const before = await readConfigBytes(
    change.base.read(changed.path) ?? Buffer.alloc(0),
    changed.path,
    RULE_KEYS,
  ).catch(() => new Config())
  const found = loosenings(before.settings, config.settings, defaultLevelOf)
  return found.length > 0
    ? [`${LOOSENING_PREFIX} ${changed.path}, and was checked with the new settings: ${listOf(found, 12)}.`]
    : []
}
