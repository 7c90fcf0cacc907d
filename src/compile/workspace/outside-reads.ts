import type { Abort } from '../../model/abort.js'
import { PROBE_FILE, type Diagnostic } from '../../model/diagnostic.js'
import { hasHeaderName, isInTree, isWithin } from '../../model/paths.js'
import { isUnconditional } from '../../project/include-graph.js'
import { identifiersIn } from '../../model/text.js'
import type { Project } from '../../project/project.js'
import { realPath, toPosix } from '../../system/files.js'
import { endsInFileNotFound, maskQuoted } from '../../toolchain/diagnostics.js'

import { canBeIncluded } from '../flags/file-flags.js'

// A header can include any file that the job can read. None of that may show in a report.

export interface Folders {
  /** The compiler's own. */
  toolchain: string[]
  /** Those outside the tree that flags name. */
  named: string[]
}

const isUnder = (file: string, folders: readonly string[]): boolean => folders.some((folder) => isWithin(file, folder))

/** The header of another library: a package manager links those into a search folder from anywhere. */
const isInstalledHeader = (file: string): boolean =>
  hasHeaderName(file) && /^\/(usr|opt|nix|etc\/alternatives|Applications|Library)\//.test(file)

const UNWRITABLE_NAME = 'has a name that cannot be written in an `#include`'

/** A reason not to start a compiler at all: it would wait on a device, or read a file that it does not list. */
export function refusalFor(project: Project, entries: string[], folders: Folders): Abort | undefined {
  const { graph, files } = project
  const unwritable = entries.find((file) => !canBeIncluded(file))
  if (unwritable !== undefined)
    return { kind: 'unreadable', file: unwritable === entries[0] ? undefined : unwritable, reason: UNWRITABLE_NAME }
  for (const file of graph.reachFrom(entries, isUnconditional).keys()) {
    const { defect } = files.source(file)
    if (defect) return { kind: 'unreadable', file: entries.includes(file) ? undefined : file, reason: defect.reason }
    const absolute = graph
      .edgesFrom(file)
      .filter(isUnconditional)
      .flatMap(({ include }) => include.spelling?.match(/^\/.*/) ?? [])
    if (
      absolute.some(
        (path) => !isUnder(toPosix(realPath(path)), [project.tree.root, ...folders.toolchain, ...folders.named]),
      )
    )
      return { kind: 'reads-outside' }
  }
  const embedsForeign = (file: string): boolean =>
    files
      .source(file)
      .embeds()
      .some((spelling) => !graph.resolve(file, { spelling, angled: false }).to)
  return graph.footprint(entries).some(embedsForeign) ? { kind: 'reads-outside' } : undefined
}

export const readsOutside = (project: Project, files: readonly string[], folders: Folders): boolean =>
  files.some((file) =>
    isInTree(file)
      ? !project.tree.has(file)
      : !isUnder(file, [...folders.toolchain, ...folders.named]) && !isInstalledHeader(file),
  )

/** Takes out of the errors whatever a file in a named folder may have put there. */
export function withoutOutsideText(
  project: Project,
  errors: readonly Diagnostic[],
  files: readonly string[],
  folders: Folders,
): Diagnostic[] {
  const isQuotable = (file: string): boolean =>
    file === PROBE_FILE || isInTree(file) || isUnder(file, folders.toolchain)
  if (files.every(isQuotable)) return [...errors]
  return errors.map((error) => {
    if (!isQuotable(error.path))
      return {
        ...error,
        message: endsInFileNotFound(error) ? error.message : 'an error in a header outside the repository',
      }
    const own = new Set(identifiersIn(project.files.source(error.path).code))
    const masked = maskQuoted(error, (word) => own.has(word) || word === 'std')
    return endsInFileNotFound(error) ? error : { ...error, message: masked }
  })
}
