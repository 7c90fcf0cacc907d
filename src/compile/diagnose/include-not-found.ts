import type { Diagnostic } from '../../model/diagnostic.js'
import type { Location } from '../../model/finding.js'
import { folderOf, isInTree, isWithin, stemOf } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { code } from '../../model/text.js'
import { isUnconditional } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { CPP_HEADERS, isStandardHeader, isSystemHeader } from '../../project/stdlib/system-headers.js'
import { joinPath } from '../../system/files.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import { isUsersConfiguration } from '../flags/dialects.js'
import type { FileFlags } from '../flags/file-flags.js'
import type { Side } from '../workspace/side.js'
import {
  absentKinOf,
  absentSubmodules,
  buildFileSeeking,
  isIncludedElsewhere,
  namesOwnFolder,
  submoduleOf,
} from './include-providers.js'
import { installedHeaders } from './missing-includes.js'
import { nearMiss, portableSpelling, type UnfoundInclude } from './misspelt-includes.js'
import { generatedSkip, librarySkip, oldCompilerSkip, platformSkip, submoduleSkip } from './skips.js'

/** Why nothing provides an include. A guess can only soften a fault, and then both `fault` and `absence` are given. */
export interface MissingInclude {
  /** What is wrong with it. */
  fault?: string
  /** The spelling that was probably meant. */
  meant?: string
  /** The guess that makes the fault a warning. */
  uncertainty?: string
  /** Where the header is instead, and how to get it here. */
  absence?: Skip
}

function wasWrittenAtBase({ history }: Project, { from, spelling }: UnfoundInclude): boolean {
  const basePath = history?.changes.find(({ path }) => path === from)?.basePath ?? from
  return history?.base.files.includes(basePath).some((old) => old.spelling === spelling) ?? false
}

function judgeSpelling(project: Project, include: UnfoundInclude): MissingInclude | undefined {
  const meant = portableSpelling(project, include)
  if (meant === undefined) return undefined
  const slip = include.spelling.includes('\\') ? 'backslashes work only on Windows' : 'its letter case differs'
  return wasWrittenAtBase(project, include)
    ? { absence: platformSkip(`it writes ${code(include.spelling)} for ${code(meant)}`) }
    : { fault: `${slip}; write ${code(meant)}`, meant }
}

/** For an include that led to a file of the base. */
function judgeLoss(project: Project, include: UnfoundInclude, submodules: string[]): MissingInclude | undefined {
  const { history, tree } = project
  const basePath = history?.changes.find(({ path }) => path === include.from)?.basePath ?? include.from
  const old = history?.base.graph.resolve(basePath, include).to
  if (!history || old === undefined) return undefined
  const moved = history.changes.find(({ basePath: from, status }) => from === old && status === 'renamed')
  if (moved) return { fault: `this change moves ${old} to ${moved.path}` }
  if (tree.has(old)) return { fault: `${old} cannot be reached from here` }
  const submodule = submoduleOf(include, submodules) ?? submodules.find((folder) => old.startsWith(`${folder}/`))
  if (submodule !== undefined) return { absence: submoduleSkip(include.spelling, submodule) }
  const fault = `this change deletes ${old}`
  // A project's own wrapper is often named after a package that the build has always looked for.
  if (
    namesOwnFolder(project, include) ||
    (folderOf(old) === folderOf(basePath) && buildFileSeeking(history.base, include))
  )
    return { fault }
  const absence = librarySkip(include.spelling)
  if (buildFileSeeking(project, include) !== undefined) return { absence }
  const known = new Set(history.base.build.packages().map(({ name }) => name))
  const added =
    folderOf(old) === folderOf(basePath) ? undefined : project.build.packages().find(({ name }) => !known.has(name))
  const uncertainty = added && `It may come with ${added.name}, which ${added.buildFile} now looks for.`
  return uncertainty ? { fault, uncertainty, absence } : { fault }
}

function absenceByFact(project: Project, include: UnfoundInclude, submodules: string[]): Skip | undefined {
  const { spelling, angled, from } = include
  if (isStandardHeader(spelling)) return oldCompilerSkip(`needs ${code(spelling)}, which this compiler does not have`)
  if (isSystemHeader(spelling)) return platformSkip(`it needs ${code(spelling)}`)
  const isOwn = namesOwnFolder(project, include)
  const isKnown = isIncludedElsewhere(project, include)
  if (!isOwn && (angled || isKnown) && project.conventions.isPlatformHeader(spelling))
    return platformSkip(`it needs ${code(spelling)}`)
  const submodule = isOwn ? undefined : submoduleOf(include, submodules)
  if (submodule !== undefined) return submoduleSkip(spelling, submodule)
  if (isKnown && isOwn) return generatedSkip(spelling)
  const isSought = !isOwn && buildFileSeeking(project, include) !== undefined
  return isKnown || isSought || project.isLeftOut(from) ? librarySkip(spelling) : undefined
}

/** Why an include that no fact accounts for may still be found by the project's build. */
function doubtAbout(project: Project, include: UnfoundInclude, submodules: string[]): string | undefined {
  const { conventions, build, history, searchFolders } = project
  const { spelling, angled, from } = include
  if (namesOwnFolder(project, include)) return undefined
  if (conventions.isWellKnownHeader(stemOf(spelling))) return 'Its name is that of a well-known library.'
  const folders = [...searchFolders, ...build.ownSettings(from).folders.map(({ value }) => value)]
  const searched = submodules.find((folder) => folders.some((one) => isWithin(one, folder)))
  if (searched !== undefined) return `The build searches ${searched}, a submodule that is not checked out.`
  const looksForeign = angled || /^\w[^/]*\//.test(spelling)
  const platform = conventions.otherPlatformIn(from) ?? conventions.otherPlatformIn(spelling)
  if (looksForeign && platform) return `The word ${code(platform)} suggests another platform.`
  const kin = absentKinOf(project, include)
  if (kin !== undefined) return `Files beside it include ${code(kin)}, which is not here either.`
  const includers = project.graph.edgesTo(from)
  if (angled && includers.length > 0 && !includers.some(isUnconditional))
    return 'It is included only under conditions, which may be that the library is there.'
  const sought = build.packages()[0]?.buildFile
  if (looksForeign && sought) return `It may come with a library that ${sought} looks for.`
  return angled && (!history || submodules.length > 0) ? 'Its angle brackets suggest another library.' : undefined
}

function judge(project: Project, include: UnfoundInclude, submodules: string[]): MissingInclude {
  const { spelling, from } = include
  if (!isInTree(from)) return { absence: librarySkip(spelling) }
  const source = project.build.generates(spelling) ?? project.build.templateOf(spelling)
  if (source !== undefined) return { absence: generatedSkip(spelling, source) }
  const known = judgeLoss(project, include, submodules) ?? judgeSpelling(project, include)
  if (known) return known
  if (project.files.links().has(joinPath(folderOf(from), spelling)))
    return { fault: 'it is a link that leads nowhere in the repository' }
  const absence = absenceByFact(project, include, submodules)
  if (absence) return { absence }

  const meant = nearMiss(project, include)
  if (include.isOptional && (meant === undefined || include.angled)) return { absence: librarySkip(spelling) }
  const uncertainty = meant !== undefined && !include.angled ? undefined : doubtAbout(project, include, submodules)
  const fault =
    meant !== undefined
      ? `did you mean ${code(meant)}?`
      : include.angled && !namesOwnFolder(project, include)
        ? 'it is neither in the repository nor installed, and no build file looks for it'
        : 'no such file is in the repository; was it committed?'
  return { fault, meant, ...(uncertainty && { uncertainty, absence: librarySkip(spelling) }) }
}

/** Says of any include that one file reaches, and that is not found, whose fault that is. */
export async function missingIncludeJudge(
  side: Side,
  { file, dialect }: FileFlags,
): Promise<(at: Location, spelling: string) => MissingInclude> {
  const { project } = side
  const [isInstalled, submodules] = await Promise.all([
    installedHeaders(side, file, dialect),
    absentSubmodules(project),
  ])
  const hasOurDefines = dialect.defines.length > 0 || !isUsersConfiguration(project, dialect.configuration)
  return ({ path, line }, spelling) => {
    const written = project.files.includes(path).find((one) => one.line <= line && line <= one.lastLine)
    const isOptional = hasOurDefines && (written?.branches.length ?? 0) > 0
    const include = { from: path, spelling, angled: written?.angled ?? false, isOptional, isInstalled }
    if (dialect.language.value !== 'c' || !CPP_HEADERS.has(spelling)) return judge(project, include, submodules)
    return { fault: `it belongs to C++, and this is compiled as C (${dialect.language.origin})` }
  }
}

export const judgeMissingInclude = async (side: Side, flags: FileFlags, error: Diagnostic): Promise<MissingInclude> =>
  (await missingIncludeJudge(side, flags))(error, missingFileOf(error) ?? '')
