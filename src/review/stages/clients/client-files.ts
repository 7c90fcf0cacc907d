import fs from 'node:fs'
import path from 'node:path'
import { readWorkFile } from '../../../git/tree.js'
import { LIMITS } from '../../../limits/index.js'
import { isCode, isInTree } from '../../../model/paths.js'
import { limitSkip, type Gap } from '../../../model/skip.js'
import type { Project } from '../../../project/project.js'
import { joinPath, listFolder, realPath, treePath } from '../../../system/files.js'

/** Tests and examples of the project, and whatever `clients` names. */
export function clientTest({ config, conventions, isLeftOut, isPublic }: Project): (file: string) => boolean {
  const isNamed = config.matcher(config.settings.clients)
  return (file) => isNamed(file) || (conventions.isAuxiliary(file) && !isLeftOut(file) && !isPublic(file))
}

/** The folder of the work tree that holds everything that a pattern can match. */
function folderAbove({ config, tree }: Project, pattern: string): string | undefined {
  const fixed = pattern.replace(/(^|\/)[^/]*[*?[{(!][^]*/, '')
  const folder = treePath(tree.root, realPath(path.resolve(tree.root, config.folder, fixed)))
  return isInTree(folder) ? folder : undefined
}

/** The code that `clients` names and that no commit holds, such as a downstream project that a step checked out. */
export function untrackedClients(base: Project): { untracked: Map<string, Buffer>; gaps: Gap[] } {
  const { config, tree } = base
  const isNamed = config.matcher(config.settings.clients)
  const found = new Map<string, Buffer>()
  const entries = new Set(config.settings.clients.flatMap((pattern) => folderAbove(base, pattern) ?? []))
  for (const entry of entries) {
    const stat = fs.lstatSync(path.join(tree.root, entry), { throwIfNoEntry: false })
    const names =
      stat?.isDirectory() && entries.size < LIMITS.untrackedClientEntries ? listFolder(path.join(tree.root, entry)) : []
    for (const name of names.sort()) if (!name.startsWith('.')) entries.add(joinPath(entry, name))
    const isNew = stat?.isFile() && isCode(entry) && isNamed(entry) && (!tree.has(entry) || base.files.isAmbient(entry))
    const bytes = isNew ? readWorkFile(tree.root, entry) : undefined
    if (bytes) found.set(entry, bytes)
  }
  const isCutShort = entries.size >= LIMITS.untrackedClientEntries
  const reason = `names more than ${LIMITS.untrackedClientEntries} files under \`clients\`, and the rest were not read`
  const gaps = isCutShort ? [{ path: config.file ?? '', ...limitSkip('untrackedClientEntries', reason) }] : []
  return { untracked: found, gaps }
}
