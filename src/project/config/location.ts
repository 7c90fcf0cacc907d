import path from 'node:path'
import type { Tree } from '../../git/tree.js'
import { UsageError } from '../../model/errors.js'
import { folderOf, isInTree } from '../../model/paths.js'
import { isFile, joinPath, treePath } from '../../system/files.js'

export const CONFIG_FILE = '.headerproof.yml'

/** The configuration that was named, else the nearest one from `folder` up to the root. */
export function locateConfig(tree: Tree, folder: string, named?: string): string | undefined {
  const exists = (file: string): boolean => isFile(path.resolve(tree.root, file)) || (isInTree(file) && tree.has(file))
  if (named !== undefined) {
    const file = treePath(tree.root, named)
    if (exists(file)) return file
    throw new UsageError(`The configuration file ${file} does not exist.`, 'Correct the path, or leave the option out.')
  }
  const found = [CONFIG_FILE, '.headerproof.yaml'].map((name) => joinPath(folder, name)).find(exists)
  return found ?? (folder === '' ? undefined : locateConfig(tree, folderOf(folder)))
}
