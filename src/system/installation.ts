import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { lazy } from '../model/collections.js'
import { UsageError } from '../model/errors.js'
import { isFile } from './files.js'

/** The bundle's folder, whether this code runs from it or from the sources beside it. */
export const distFolder = lazy((): string => {
  let folder = path.dirname(fileURLToPath(import.meta.url))
  while (!isFile(path.join(folder, 'dist', 'worker.js'))) {
    if (folder === path.dirname(folder)) {
      throw new UsageError('The bundle (dist/) is incomplete.', 'Reinstall headerproof, or run `npm run bundle`.')
    }
    folder = path.dirname(folder)
  }
  return path.join(folder, 'dist')
})
