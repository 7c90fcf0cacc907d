import { LIMITS } from '../../limits/index.js'
import { best, groupBy, memoize, memoizeWeakly, reach } from '../../model/collections.js'
import { folderOf, isSource, isWithin } from '../../model/paths.js'
import { partRoleOf } from '../../project/header-parts.js'
import { isUnconditional } from '../../project/include-graph.js'
import { Project } from '../../project/project.js'
import { isAboutUnknownName } from '../../toolchain/diagnostics.js'
import type { Sourced } from '../flags/languages.js'
import { newAmong, SAME_ERROR } from '../new-faults.js'
import { Side } from '../workspace/side.js'
import { Version, type Setup } from '../workspace/subject.js'
import { resultOf, type SetupResult } from './make-compile.js'
import { missingIncludeIn } from './missing-includes.js'
import { removedNameIn } from './removed-names.js'

// What a project reads ahead of its headers on purpose. A header that relies on it is not at fault.

const MIN_SOURCES = 3

/** Some of these, evenly spread. */
export const sampleOf = (headers: readonly string[]): string[] =>
  headers.filter((_, index) => index % Math.ceil(headers.length / LIMITS.sampledHeaders) === 0)

const isForClients = (project: Project, header: string): boolean =>
  project.isPublic(header) && !project.isPublicGuessed()

const alwaysIncludes = ({ graph }: Project, file: string, header: string): boolean =>
  graph.reachFrom([file], isUnconditional).has(header)

/** The header that most sources below a folder include first. Tests and examples count only where there is nothing else. */
const firstIncludeBelow = memoizeWeakly((project: Project) => {
  const all = project.graph.codeFiles().filter((path) => isSource(path) && !project.isLeftOut(path))
  const own = all.filter((path) => !project.conventions.isAuxiliary(path))
  return memoize((folder: string): string | undefined => {
    const sources = (own.length > 0 ? own : all).filter((path) => isWithin(path, folder))
    const firsts = groupBy(
      sources.flatMap((source) => project.graph.edgesFrom(source)[0]?.to ?? []),
      (path) => path,
    )
    const [header, uses = []] = best(firsts, ([, group]) => group.length) ?? []
    return uses.length >= MIN_SOURCES && uses.length * 2 > sources.length ? header : undefined
  })
})

interface Convention {
  prelude: string
  folder: string
}

/** The first includes of the folders around a header, nearest first, each with the widest folder that shares it. */
function conventionsAround(project: Project, header: string): Convention[] {
  const folders = reach([folderOf(header)], (folder) => (folder === '' ? [] : [folderOf(folder)]))
  const widest = new Map([...folders.keys()].map((folder) => [firstIncludeBelow(project)(folder), folder]))
  return [...widest].flatMap(([prelude, folder]) => (prelude === undefined ? [] : { prelude, folder }))
}

/** Whether a prelude takes errors away, and does not just end the compile early. */
const isHelpedBy = (before: SetupResult, after: SetupResult): boolean =>
  !after.aborted && !missingIncludeIn(after.errors) && newAmong(before.errors, after.errors, SAME_ERROR).length > 0

/** Whether a good share of the base's headers, public or private as asked, compile only after the prelude. */
async function isRuleAt(
  base: Side,
  { prelude, folder }: Convention,
  forClients: boolean,
  setup: Setup,
): Promise<boolean> {
  const { project } = base
  const isPeer = (header: string): boolean =>
    header !== prelude &&
    isWithin(header, folder) &&
    isForClients(project, header) === forClients &&
    !project.conventions.isAuxiliary(header) &&
    !partRoleOf(project, header)
  const sample = sampleOf(project.headers().filter(isPeer))
  let wanted = Math.max(2, sample.length / 3)
  for (const [index, header] of sample.entries()) {
    if (wanted <= 0 || wanted > sample.length - index) break
    if (alwaysIncludes(project, header, prelude)) continue
    const file = new Version(base, header)
    const alone = await resultOf(file, setup)
    if (alone.errors.length > 0 && isHelpedBy(alone, await resultOf(file, { ...setup, prelude: [prelude] }))) wanted--
  }
  return wanted <= 0
}

/** A generated `config.h` is for sources to include, and not for headers, however few of those need it. */
function isConfigHeaderFor(project: Project, prelude: string, header: string): boolean {
  const { graph, conventions } = project
  const sources = [...graph.reaching([header]).keys()].filter(
    (path) => isSource(path) && !conventions.isAuxiliary(path),
  )
  const isConfig =
    [...graph.reachFrom([prelude]).keys()].some((path) => project.isStandIn(path)) &&
    !/\w/.test(project.files.source(prelude).body())
  return isConfig && sources.every((source) => graph.edgesFrom(source)[0]?.to === prelude)
}

/** The precompiled headers that all of these get. A library keeps its private ones from its clients. */
function precompiledFor(project: Project, headers: readonly string[]): Sourced<string>[] {
  const [first = [], ...others] = headers.map((header) =>
    isForClients(project, header)
      ? project.build.clientSettings(header).precompiled
      : project.build.precompiledHeaders(header),
  )
  return first
    .filter(
      ({ value }) => !headers.includes(value) && others.every((other) => other.some((one) => one.value === value)),
    )
    .map(({ value, buildFile }) => ({ value, origin: `${buildFile} precompiles it` }))
}

/**
 * What the project reads ahead of a failing file, and of the headers in its set-up's prelude, if that takes errors away.
 * The build names a precompiled header. Any other must be shown by `base`, so that a change cannot make its own excuse.
 */
export async function projectPreludeFor(
  file: Version,
  failed: SetupResult,
  base: Side | undefined,
): Promise<Sourced<string>[] | undefined> {
  const { project } = file.side
  const { setup, errors } = failed
  if (setup.projectPrelude || errors.length === 0 || missingIncludeIn(errors)) return undefined
  const headers = [file.path, ...(setup.prelude ?? [])]
  const removed = removedNameIn(project, errors[0])
  const mayDeclare = (prelude: string): boolean =>
    removed === undefined ||
    (project.tree.has(prelude) &&
      [...project.graph.reachFrom([prelude]).keys()].some((path) =>
        project.files.source(path).identifiers().has(removed),
      ))
  const precompiled = precompiledFor(project, headers)
  if (precompiled.some(({ value }) => mayDeclare(value))) {
    const after = await resultOf(file, { ...setup, projectPrelude: precompiled })
    const mayHelp = missingIncludeIn(after.errors) !== undefined && errors.some(isAboutUnknownName)
    if (mayHelp || isHelpedBy(failed, after)) return precompiled
  }
  if (!base || isSource(file.path)) return undefined

  const forClients = headers.some((header) => isForClients(project, header))
  for (const convention of conventionsAround(base.project, file.path)) {
    const { prelude, folder } = convention
    const isOpen =
      project.tree.has(prelude) &&
      mayDeclare(prelude) &&
      (!forClients || project.isPublic(prelude)) &&
      headers.every((header) => isWithin(header, folder)) &&
      !headers.every((header) => alwaysIncludes(project, header, prelude))
    const projectPrelude = [{ value: prelude, origin: "the project's sources include it first" }]
    if (!isOpen || !isHelpedBy(failed, await resultOf(file, { ...setup, projectPrelude }))) continue
    const isConfig = !forClients && headers.every((header) => isConfigHeaderFor(project, prelude, header))
    if (isConfig || (await isRuleAt(base, convention, forClients, { ...setup, prelude: undefined })))
      return projectPrelude
  }
  return undefined
}
