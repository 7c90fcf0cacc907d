import type { ChangedFile } from '../../../git/change.js'
import { unique } from '../../../model/collections.js'
import { identifiersIn } from '../../../model/text.js'
import { mayAffectBuild } from '../../../project/build-files/build-paths.js'
import { isEntryPoint } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import type { Diff } from '../diff.js'

// What a change to the build alone does to headers. Each map leads from a header to the changed file that is why.

const publicHeadersOf = (head: Project, base: Project): string[] =>
  head.headers().filter((path) => head.isPublic(path) && base.tree.has(path) && base.isPublic(path))

/** The defines that clients of a header get on one side only, or with another value. */
function changedDefines(head: Project, base: Project, header: string): { name: string; buildFile: string }[] {
  const [before, after] = [base.build.clientSettings(header).defines, head.build.clientSettings(header).defines]
  const isOnBoth = ({ value }: { value: string }): boolean =>
    [before, after].every((defines) => defines.some((define) => define.value === value))
  return [...after, ...before]
    .filter((define) => !isOnBoth(define))
    .map(({ value, buildFile }) => ({ name: value.replace(/[=(].*/s, ''), buildFile }))
}

/** The public headers that use a macro which the build now defines otherwise for their clients. */
export function redefinedHeaders(head: Project, base: Project, changes: readonly ChangedFile[]): Map<string, string> {
  const found = new Map<string, string>()
  if (!changes.some(({ path }) => mayAffectBuild(path))) return found
  for (const header of publicHeadersOf(head, base)) {
    for (const { name, buildFile } of changedDefines(head, base, header)) {
      const files = [...head.graph.reachFrom([header]).keys()]
      if (files.some((file) => head.files.source(file).identifiers().has(name))) found.set(header, buildFile)
    }
  }
  return found
}

/** The words that left a list of exported symbols; undefined if any symbol may have left it. */
function wordsDroppedFrom(list: string, base: Project, head: Project, diff: Diff): string[] | undefined {
  const lines = diff.linesOf(list)
  if (!lines || !base.build.exportLists().some(({ path }) => path === diff.basePathOf(list))) return undefined
  const removed = lines.removed.map((line) => base.files.source(diff.basePathOf(list) ?? list).lines()[line - 1] ?? '')
  const added = lines.added.map((line) => head.files.source(list).lines()[line - 1] ?? '')
  const isPlain = !/[*?]|\b_+Z|\b(local|global)\s*:/.test([...removed, ...added].join('\n'))
  // A line can hide a symbol by being added to the local ones. Some linkers put an underscore before each name.
  const words = identifiersIn([...removed, ...added].join('\n'))
  return isPlain ? unique(words.flatMap((word) => [word, word.replace(/^_/, '')])) : undefined
}

/** The public headers that may declare a symbol which the library no longer exports, or that get another standard. */
export function relinkedHeaders(
  head: Project,
  base: Project,
  diff: Diff,
  changes: readonly ChangedFile[],
): Map<string, string> {
  const found = new Map<string, string>()
  if (!changes.some(({ path }) => mayAffectBuild(path) || path.endsWith('.def'))) return found
  const headers = publicHeadersOf(head, base)
  const oldLists = new Set(base.build.exportLists().map(({ path }) => path))
  for (const { path: list } of head.build.exportLists()) {
    if (oldLists.has(list) && !diff.byPath.has(list)) continue
    const words = wordsDroppedFrom(list, base, head, diff)
    const isOwn = ({ to = '' }: { to?: string }): boolean => !isEntryPoint(head, to)
    const mentionsOne = (header: string): boolean =>
      [...head.graph.reachFrom([header], isOwn).keys()].some(
        (file) => words?.some((word) => head.files.source(file).identifiers().has(word)) ?? true,
      )
    for (const header of headers.filter(mentionsOne)) found.set(header, list)
  }
  for (const header of headers) {
    const hiding = base.build.hidesSymbols(header) === undefined ? head.build.hidesSymbols(header) : undefined
    const [before, after] = [base, head].map(({ build }) => build.promisedStandard(header, 'c++'))
    const cause = hiding ?? (before && after?.year !== before.year ? before.buildFile : undefined)
    if (cause !== undefined) found.set(header, cause)
  }
  return found
}
