import fs from 'node:fs'
import { readWorkFile, type Tree } from '../../git/tree.js'
import { UsageError } from '../../model/errors.js'
import { isInTree } from '../../model/paths.js'
import { decode } from '../../system/files.js'
import { Config } from './config.js'

/** The parser and its libraries are loaded only for a project that has a configuration. */
export const readConfigBytes = async (bytes: Buffer, file: string, ruleIds: readonly string[]): Promise<Config> =>
  (await import('./parser.js')).parseConfig(decode(bytes), file, ruleIds)

/** Reads the work tree's copy, or the tree's where the work tree has none. */
export async function loadConfig(tree: Tree, file: string | undefined, ruleIds: readonly string[]): Promise<Config> {
  if (file === undefined) return new Config()
  let bytes = isInTree(file) ? readWorkFile(tree.root, file) : fs.readFileSync(file)
  if (!bytes) {
    await tree.load([file])
    bytes = tree.entries.get(file)?.isLink ? undefined : tree.read(file)
  }
  if (!bytes)
    throw new UsageError(`${file} is a link that leads out of the repository.`, 'Replace it by a regular file.')
  return readConfigBytes(bytes, file, ruleIds)
}
