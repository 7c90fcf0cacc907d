import { folderOf } from '../model/paths.js'

const isIncludeFolder = (name: string): boolean => /^include$/i.test(name)

/** The `include` folder that holds a file. */
export function includeFolderOf(path: string): string | undefined {
  const folders = folderOf(path).split('/')
  const index = folders.findLastIndex(isIncludeFolder)
  return index < 0 ? undefined : folders.slice(0, index + 1).join('/')
}
