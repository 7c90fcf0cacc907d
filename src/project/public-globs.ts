import { UsageError } from '../model/errors.js'
import { baseName, mayBeHeader } from '../model/paths.js'
import type { Gap } from '../model/skip.js'
import { code, listOf } from '../model/text.js'
import { globMatcher } from './config/globs.js'
import type { Project } from './project.js'

const REMEDY =
  'Correct it: a glob uses forward slashes, minds letter case, and starts at the folder of the configuration, or for `--public` at the current one.'

function matchesAnyHeader(project: Project, matches: (path: string) => boolean): boolean {
  return [...project.tree.entries.keys()].some(
    (file) => (mayBeHeader(file) || !baseName(file).includes('.')) && project.pathsOf(file).some(matches),
  )
}

/** A `public` glob that matches nothing on either side switches the comparison off. If all do, nothing can be checked. */
export function unmatchedPublicGlobs(head: Project, globs: readonly string[], folder: string): Gap[] {
  const sides = head.history ? [head, head.history.base] : [head]
  const naming = globs.filter((glob) => !glob.startsWith('!'))
  const unmatched = naming.filter((glob) => !sides.some((side) => matchesAnyHeader(side, globMatcher([glob], folder))))
  if (unmatched.length > 0 && unmatched.length === naming.length)
    throw new UsageError(`No header matches \`public\`: ${listOf(unmatched.map(code))}.`, REMEDY)
  return unmatched.map((glob) => ({
    path: glob,
    kind: 'api',
    reason: 'is named under `public`, but matches no header',
    remedy: REMEDY,
  }))
}
