import type { Workspace } from '../../compile/workspace/workspace.js'
import { readChange } from '../../git/change.js'
import { latestRelease } from '../../git/releases.js'
import type { ApiVerdict } from '../../model/api-verdict.js'
import { groupBy, unique } from '../../model/collections.js'
import type { CheckOptions } from '../../model/options.js'
import { isSource, isWithin } from '../../model/paths.js'
import { code, identifiersIn, listOf } from '../../model/text.js'
import { differingPart, textOf, versionHeadersOf, versionsIn } from '../../project/declared-version.js'
import type { Project } from '../../project/project.js'
import type { Ruling } from '../../rules/rule.js'
import { soversionUnchanged, versionMismatch } from '../../rules/stage-rules.js'
import { inTime } from '../../system/deadline.js'
import type { Diff } from '../plan/diff.js'
import type { Policy } from '../results/policy.js'

/** The version macros that agreed with the build at the base, and no longer do. */
function mismatches(head: Project, base: Project, diff: Diff, isWanted: (path: string) => boolean): Ruling[] {
  const [old, now] = [base.build.version(), head.build.version()]
  if (!old || !now) return []
  const isRaised = old.value !== now.value && isWanted(now.buildFile)
  const headers = versionHeadersOf(head, isRaised ? head.headers() : [...diff.byPath.keys()].filter(isWanted))
  const followers = headers.flatMap((path) => {
    const agreed = versionsIn(base, diff.basePathOf(path) ?? '').filter((one) => !differingPart(one, old.value))
    return versionsIn(head, path).filter(({ parts }) => agreed.some((one) => one.parts[0]?.macro === parts[0]?.macro))
  })
  const stillAgree = followers.filter((version) => !differingPart(version, now.value)).map(({ prefix }) => prefix)
  return followers.flatMap((version): Ruling | [] => {
    const part = differingPart(version, now.value)
    // Where the macros of one name follow the build, those of another only happened to have the same numbers.
    if (!part || (stillAgree.length > 0 && !stillAgree.includes(version.prefix))) return []
    return {
      rule: versionMismatch.id,
      path: part.path,
      line: part.line,
      key: version.parts[0]?.macro ?? '',
      message: `${code(part.macro)} gives the version ${textOf(version)}, but ${now.buildFile}:${now.line} says ${now.value}. They agreed before this change; update the one that is behind.`,
    }
  })
}

const lastNameIn = (symbol: string): string => identifiersIn(symbol.replace(/<.*>/s, '')).at(-1) ?? symbol

/** A library keeps a symbol whose declaration alone is gone, so a source must have lost the name too. */
function leavesLibrary(head: Project, base: Project, diff: Diff, symbol: string): boolean {
  const has = (project: Project, path: string): boolean =>
    project.tree.has(path) && project.files.source(path).identifiers().has(lastNameIn(symbol))
  return [...diff.byPath.values()].some(
    ({ path, basePath }) => basePath !== undefined && isSource(basePath) && has(base, basePath) && !has(head, path),
  )
}

/** What the soname is compared with: the latest release, or else the base. */
async function lastShipped(workspace: Workspace, base: Project, options: CheckOptions) {
  const { repository, commits } = workspace.scope
  const query = { pattern: workspace.config.settings.released, tip: commits.base ?? 'HEAD' }
  const release = options.apiOnly ? 'none' : await latestRelease(repository, query)
  if (typeof release === 'string') return { project: base }
  if (release.commit === commits.base) return { project: base, tag: release.tag }
  const change = await readChange(repository, release.commit, commits.head, options.isCheckedOut)
  const side = await inTime(workspace.openOlder(change))
  return side ? { project: side.project, tag: release.tag } : { project: base }
}

async function unchangedSoversions(
  workspace: Workspace,
  base: Project,
  diff: Diff,
  verdicts: readonly ApiVerdict[],
  options: CheckOptions,
): Promise<Ruling[]> {
  const head = workspace.head.project
  const candidates = verdicts
    .filter(({ abi, symbol }) => abi === 'changed' || (abi === 'undeclared' && leavesLibrary(head, base, diff, symbol)))
    .flatMap(({ path, symbol }) => head.build.soversionsOf(path).map((soversion) => ({ path, symbol, soversion })))
  const isKeptSince = (older: Project, { path, soversion }: (typeof candidates)[number]): boolean =>
    older.build
      .soversionsOf(older.tree.has(path) ? path : (diff.basePathOf(path) ?? path))
      .some(({ library, value }) => library === soversion.library && value === soversion.value)
  const suspects = candidates.filter((one) => isKeptSince(base, one))
  if (suspects.length === 0) return []
  const { project, tag } = await lastShipped(workspace, base, options)
  // No program was built against what came after the release.
  const wasShipped = (symbol: string): boolean =>
    project.headers().some((header) => project.files.source(header).identifiers().has(lastNameIn(symbol)))
  const breaks = suspects.filter((one) => isKeptSince(project, one) && wasShipped(one.symbol))
  return [...groupBy(breaks, ({ soversion }) => `${soversion.buildFile}:${soversion.line}`).values()].map((same) => {
    const { buildFile, line, library, value } = same[0].soversion
    const names = listOf(unique(same.map(({ symbol }) => code(symbol))).sort(), 3)
    return {
      rule: soversionUnchanged.id,
      path: buildFile,
      line,
      key: library,
      message: `The ABI of ${names} breaks, but the soversion of ${code(library)} is still ${value}${tag ? `, as in ${tag}` : ''}. Programs that were built before would load the new library and misbehave. Raise the soversion, or keep the ABI.`,
    }
  })
}

/** Holds the versions that the project declares against each other, and against the change. */
export async function versionRulings(
  workspace: Workspace,
  diff: Diff,
  policy: Policy,
  verdicts: readonly ApiVerdict[],
  options: CheckOptions,
): Promise<Ruling[]> {
  const { head, base, scope } = workspace
  if (!base) return []
  const isWanted = (path: string): boolean =>
    scope.paths.length === 0 || scope.paths.some((folder) => isWithin(path, folder))
  return [
    ...(policy.isOn(versionMismatch.id) ? mismatches(head.project, base.project, diff, isWanted) : []),
    ...(policy.isOn(soversionUnchanged.id)
      ? await unchangedSoversions(workspace, base.project, diff, verdicts, options)
      : []),
  ]
}
