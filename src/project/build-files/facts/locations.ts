import { posix } from 'node:path'
import { isWithin, relativeTo } from '../../../model/paths.js'
import { UNKNOWN } from './values.js'

// Build files work with absolute paths. These made-up roots keep the sources, the build folder and the install apart.
export const SOURCE_ROOT = '/@source'
export const BUILD_ROOT = '/@build'
export const INSTALL_ROOT = '/@install'

/** `path` as seen from `folder`. One that starts with something unknown may be absolute, so it stays as it is. */
export function locate(folder: string, path: string): string {
  if (path.startsWith(UNKNOWN)) return path
  return posix.normalize(path.startsWith('/') ? path : `${folder}/${path}`).replace(/(?<=.)\/$/, '')
}

export const inSource = (path: string): string => locate(SOURCE_ROOT, path)
export const inBuild = (path: string): string => locate(BUILD_ROOT, path)

/** The path of the tree at a location in the sources. */
export const sourcePathOf = (location: string): string | undefined =>
  isWithin(location, SOURCE_ROOT) ? relativeTo(SOURCE_ROOT, location) : undefined

/** The same, with the build folder laid over the sources, as in a build that is made in place. */
export const treePathOf = (location: string): string | undefined =>
  isWithin(location, BUILD_ROOT) ? relativeTo(BUILD_ROOT, location) : sourcePathOf(location)
