import type { ChangedFile } from '../../../git/change.js'
import { lazy, memoize, memoizeWeakly, unique } from '../../../model/collections.js'
import { isWithin, mayBeHeader } from '../../../model/paths.js'
import { limitSkip, type Gap } from '../../../model/skip.js'
import { identifiersIn } from '../../../model/text.js'
import { mayAffectBuild } from '../../../project/build-files/build-paths.js'
import type { CompileSettings, Setting } from '../../../project/build-files/facts/facts.js'
import { isEntryPoint } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { changesLanguage } from '../../../toolchain/flags.js'
import type { Diff } from '../diff.js'
import type { Withdrawn } from '../planned-file.js'

// What a change to the build alone does to headers. Each map leads from a header to the changed file that is why.

const publicHeadersOf = (head: Project, base: Project): string[] =>
  head.headers().filter((path) => head.isPublic(path) && base.tree.has(path) && base.isPublic(path))

/** Whether a changed file can alter what the build says. */
export const isBuildInput = ({ build }: Project, path: string): boolean =>
  mayAffectBuild(path) || path.endsWith('.def') || build.reads(path)

function onlyIn(settings: readonly Setting[], others: readonly Setting[]): Setting[] {
  const values = new Set(others.map(({ value }) => value))
  return settings.filter(({ value }) => !values.has(value))
}

/** What the clients of a library get otherwise than before. Its headers share one `CompileSettings`. */
const differenceOf = memoizeWeakly((after: CompileSettings) =>
  memoize((before: CompileSettings) => ({
    defines: [...onlyIn(after.defines, before.defines), ...onlyIn(before.defines, after.defines)],
    lostFolders: onlyIn(before.folders, after.folders),
    options: [...onlyIn(after.options, before.options), ...onlyIn(before.options, after.options)].filter(({ value }) =>
      changesLanguage({ name: value }),
    ),
  })),
)

/** The public headers that use a macro, an include folder or a flag which the build now gives their clients otherwise. */
export function redefinedHeaders(head: Project, base: Project, changes: readonly ChangedFile[]): Map<string, string> {
  const found = new Map<string, string>()
  if (!changes.some(({ path }) => isBuildInput(head, path))) return found
  for (const header of publicHeadersOf(head, base)) {
    const { defines, lostFolders, options } = differenceOf(head.build.clientSettings(header))(
      base.build.clientSettings(header),
    )
    const files = lazy(() => [...head.graph.reachFrom([header]).keys()])
    const isUsed = (name: string): boolean => files().some((file) => head.files.source(file).identifiers().has(name))
    const isSearched = (folder: string): boolean =>
      files().some((file) => head.graph.edgesFrom(file).some(({ root }) => root === folder))
    const cause =
      options[0] ??
      defines.find(({ value }) => isUsed(value.replace(/[=(].*/s, ''))) ??
      lostFolders.find(({ value }) => isSearched(value))
    if (cause) found.set(header, cause.buildFile)
  }
  return found
}

/** What a change does through a build file that cannot be read is not known. */
export function unreadBuildGaps(head: Project, changes: readonly ChangedFile[]): Gap[] {
  if (!changes.some(({ path }) => head.build.reads(path) && !mayBeHeader(path))) return []
  return head.build.failures().map(({ buildFile, value }) => ({
    path: buildFile,
    ...limitSkip('buildSteps', `could not be read (${value}), and this change alters the build`),
  }))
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
  if (!changes.some(({ path }) => isBuildInput(head, path))) return found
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

/** The public headers whose own folder the library still searches, but no longer gives to its clients. */
export function headersMadePrivate(head: Project, base: Project, changes: readonly ChangedFile[]): Withdrawn[] {
  if (!changes.some(({ path }) => isBuildInput(head, path))) return []
  return publicHeadersOf(head, base).flatMap((path): Withdrawn[] => {
    const holdsIt = ({ value }: Setting): boolean => isWithin(path, value)
    const [before, own] = [
      base.build.clientSettings(path).folders.filter(holdsIt),
      head.build.ownSettings(path).folders,
    ]
    const kept = own.find(({ value }) => before.some((folder) => folder.value === value))
    return kept && !head.build.isInstalled(path) && !head.build.mayOffer(path, base.build)
      ? [{ path, by: kept.buildFile, how: 'made-private' }]
      : []
  })
}
