// What a test needs of the system. Where that is lacking, jest/environment.mjs skips the test and adds the reason to its name.
import fs from 'node:fs'
import path from 'node:path'

const IS_MET = {
  'a POSIX system': process.platform !== 'win32',
  Linux: process.platform === 'linux',
}

export const MINGW_GCC = 'x86_64-w64-mingw32-gcc'

function skipForLackOf(what: string): never {
  throw Object.assign(new Error(`This test needs ${what}.`), { unmetNeed: what })
}

export function need(what: keyof typeof IS_MET): void {
  if (!IS_MET[what]) skipForLackOf(what)
}

/** The path of the first of these programs that is installed. On Debian and Ubuntu, `npm test` installs them all. */
export function needProgram(...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const extension = process.platform === 'win32' ? '.exe' : ''
  const files = names.flatMap((name) => folders.map((folder) => path.join(folder, name + extension)))
  return files.find((file) => fs.existsSync(file)) ?? skipForLackOf(names.join(' or '))
}
