import { posix } from 'node:path'
import { hasHeaderName, isWithin, relativeTo } from '../../../model/paths.js'
import { UNKNOWN } from './values.js'

// Build files work with absolute paths. These made-up roots keep the sources, the build folder and the install apart.
export const SOURCE_ROOT = '/@source'
export const BUILD_ROOT = '/@build'
export const INSTALL_ROOT = '/@install'

/** `path` as seen from `folder`. One that starts with something unknown may be absolute, so it stays as it is. */
export function locate(folder: string, path: string): string {
  if (path.startsWith(UNKNOWN)) return path
  const joined = path.startsWith('/') ? path : `${folder}/${path}`
  return /(^|\/)\.|\/(\/|$)/.test(joined) ? posix.normalize(joined).replace(/(?<=.)\/$/, '') : joined
}

export const inSource = (path: string): string => locate(SOURCE_ROOT, path)
export const inBuild = (path: string): string => locate(BUILD_ROOT, path)

/** The path of the tree at a location in the sources. */
export const sourcePathOf = (location: string): string | undefined =>
  isWithin(location, SOURCE_ROOT) ? relativeTo(SOURCE_ROOT, location) : undefined

/** The same, with the build folder laid over the sources, as in a build that is made in place. */
export const treePathOf = (location: string): string | undefined =>
  isWithin(location, BUILD_ROOT) ? relativeTo(BUILD_ROOT, location) : sourcePathOf(location)

/** `*` and `?` stay inside a folder; `**` crosses folders. */
export function globPattern(glob: string): RegExp {
  const source = glob.replace(/\*{2,}\/?|\*|\?|\[!?[\w.-]+\]|[^\w/]/g, (token) => {
    if (token.startsWith('**')) return token.endsWith('/') ? '(?:.*/)?' : '.*'
    if (token === '*') return '[^/]*'
    if (token === '?') return '[^/]'
    return token.length > 1 ? token.replace('!', '^') : `\\${token}`
  })
  return regexOf(`^${source}$`)
}

/** A pattern that JavaScript rejects matches nothing. */
export function regexOf(source: string, flags = ''): RegExp {
  try {
    return new RegExp(source, flags)
  } catch {
    return new RegExp('(?!)', flags)
  }
}

/** Whether an install of a file that is only partly known is likely one of a header. */
export const mayTakeHeaders = (destination: string, location: string): boolean =>
  /\/include(\/|$)/i.test(destination) || (hasHeaderName(location) && !destination.includes('/share'))

/** A part that is absolute replaces those before it. */
export const joinedPath = (parts: readonly string[]): string =>
  parts.reduce((path, part) => (part.startsWith('/') || path === '' ? part : posix.join(path, part)), '')
