import { isUtf8 } from 'node:buffer'
import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const toPosix = (file: string): string => (path.sep === '/' ? file : file.replaceAll(path.sep, '/'))

/** `file` relative to `root` if it lies inside, else absolute. Windows does not mind the letter case of the root. */
export function treePath(root: string, file: string, system: path.PlatformPath = path): string {
  const isWindows = system.sep === '\\'
  const absolute = system.resolve(root, file)
  const prefix = root.endsWith(system.sep) ? root : root + system.sep
  const start = (absolute + system.sep).slice(0, prefix.length)
  const isInside = isWindows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix
  const result = isInside ? absolute.slice(prefix.length) : absolute
  return isWindows ? result.replaceAll('\\', '/') : result
}

export const joinPath = (folder: string, file: string): string =>
  path.posix.join(folder, file).replace(/^\.\/?$|(?<=.)\/$/, '')

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined // Unreadable, a link loop, or below something that is no folder.
  }
}

/** Of a link itself. Undefined only if nothing is there: a lack of permission is an error. */
export function linkStatOf(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined
    throw error
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() ?? false

export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file)
  } catch {
    return file
  }
}

/** For searching: a folder that is missing or closed to us holds nothing. */
export function listFolder(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}

export const digest = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex')

export type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be'

export function encodingOf(bytes: Buffer): Encoding {
  const [first, second, third, fourth] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf16be'
  return isUtf8(bytes) ? 'utf8' : 'latin1'
}

/** Text as people save it, without its byte-order mark. Legacy code pages are read as Latin-1. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes)
  const text =
    encoding === 'utf16be'
      ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
          .swap16()
          .toString('utf16le')
      : bytes.toString(encoding)
  return text.replace(/^(\ufeff|\xef\xbb\xbf)/, '')
}

/** Empty for a user who has neither HOME nor an account, as in some containers. */
export function homeFolder(): string {
  try {
    return os.homedir()
  } catch {
    return ''
  }
}

/** With its parents. Node's own `recursive` never returns where a file system refuses as /proc does. */
export function makeFolder(folder: string): void {
  if (statOf(folder) || folder === path.dirname(folder)) return
  makeFolder(path.dirname(folder))
  try {
    fs.mkdirSync(folder)
  } catch (error) {
    if (!statOf(folder)) throw error // Otherwise another run was quicker.
  }
}

/** Replaces a file in one step, so that a reader or a crash never meets half of it. */
export function writeAtomically(file: string, content: string | Buffer): void {
  const scratch = path.join(path.dirname(file), `.${randomUUID()}.tmp`)
  makeFolder(path.dirname(file))
  try {
    fs.writeFileSync(scratch, content, { flag: 'wx' })
    const mode = statOf(file)?.mode
    if (mode !== undefined) fs.chmodSync(scratch, mode)
    fs.renameSync(scratch, file)
  } catch (error) {
    if (statOf(scratch)) fs.rmSync(scratch)
    throw Object.assign(error as Error, { path: file })
  }
}
