import fs from 'node:fs'
import path from 'node:path'
import { LIMITS } from '../../limits/index.js'
import { digest, toPosix } from '../../system/files.js'
import type { Tools } from './tools.js'

/** What results call the folder of the stubs, whose true name differs from run to run. */
export const STUB_FOLDER = '/<stand-in>'

/** Whether a file of this spelling can be written below a search folder, on every system. */
export const canBeStubbed = (spelling: string): boolean =>
  new RegExp(`^(\\.\\.?/){0,${LIMITS.stubLevelsUp}}([\\w+-][\\w+. -]{0,99}/){0,16}[\\w+-][\\w+.-]{0,99}$`).test(
    spelling,
  )

export interface StubFolder {
  /** They come before all other flags, so that a copy which only one side bundles is not read. */
  flags: string[]
  /** A result with `STUB_FOLDER` wherever it names this folder. */
  renameIn: <T>(result: T) => T
}

const roots = new WeakMap<Tools, string>()

/** Writes stubs to a temporary folder, once for each content. */
export function writeStubs(tools: Tools, files: readonly [spelling: string, text: string][]): StubFolder {
  const root = roots.get(tools) ?? tools.newFolder().path
  roots.set(tools, root)
  const folder = path.join(root, digest(JSON.stringify(files)).slice(0, 16))
  const depth = files.some(([spelling]) => spelling.includes('../')) ? LIMITS.stubLevelsUp : 0
  const searched = path.join(folder, 'd/'.repeat(depth))
  if (!fs.existsSync(searched)) {
    fs.mkdirSync(searched, { recursive: true })
    // <QtCore> and <QtCore/QString> cannot both be written; the folder wins.
    const isFolder = (spelling: string): boolean => files.some(([other]) => other.startsWith(`${spelling}/`))
    for (const [spelling, text] of files.filter(([name]) => canBeStubbed(name) && !isFolder(name))) {
      fs.mkdirSync(path.dirname(path.join(searched, spelling)), { recursive: true })
      fs.writeFileSync(path.join(searched, spelling), text)
    }
  }
  const inJson = JSON.stringify(toPosix(folder)).slice(1, -1)
  return {
    flags: [`-iquote${searched}`, `-I${searched}`],
    renameIn: <T>(result: T) => JSON.parse(JSON.stringify(result).replaceAll(inJson, STUB_FOLDER)) as T,
  }
}
