import type { Location } from '../../model/finding.js'
import { folderOf, isInTree, isWithin, stemOf } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { code } from '../../model/text.js'
import { isUnconditional } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { CPP_HEADERS, isStandardHeader, isSystemHeader } from '../../project/stdlib/system-headers.js'
import { joinPath } from '../../system/files.js'
import { isUsersConfiguration } from '../flags/dialects.js'
import type { FileFlags } from '../flags/file-flags.js'
import type { Side } from '../workspace/side.js'
import {
  absentKinOf,
  absentSubmodules,
  buildFileSeeking,
  isIncludedElsewhere,
  joinsAdapters,
  namesOwnFolder,
  submoduleOf,
} from './include-providers.js'
import { installedHeaders } from '../remedies/missing-includes.js'
import { basePathOf, nearMiss, portableSpelling, spellingsAtBase, type UnfoundInclude } from './misspelt-includes.js'
import { isForWindows } from './other-platforms.js'
import { absentTargetSkip, generatedSkip, librarySkip, oldCompilerSkip, platformSkip, submoduleSkip } from './skips.js'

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

function judgeSpelling(project: Project, include: UnfoundInclude): MissingInclude | undefined {
  const { from, spelling } = include
  const meant = portableSpelling(project, include)
  if (meant === undefined) return undefined
  const absence = platformSkip(`it writes ${code(spelling)} for ${code(meant)}`)
  if (spellingsAtBase(project, from).includes(spelling)) return { absence }
  const slip = spelling.includes('\\') ? 'backslashes work only on Windows' : 'its letter case differs'
  const fault = `${slip}; write ${code(meant)}`
  const uncertainty = 'It is only a warning, because it fails only when compiling for Windows on another system.'
  return include.isForWindows ? { fault, meant, uncertainty, absence } : { fault, meant }
}

/** For a deleted file of the tree: whether the build now gets it from a package. */
function judgeDeletion(project: Project, base: Project, include: UnfoundInclude, old: string): MissingInclude {
  const fault = `this change deletes ${old}`
  const wasBeside = folderOf(old) === folderOf(basePathOf(project, include.from))
  // A project's own wrapper is often named after a package that the build has always looked for.
  if (namesOwnFolder(project, include) || (wasBeside && buildFileSeeking(base, include))) return { fault }
  const absence = librarySkip(include.spelling)
  if (buildFileSeeking(project, include) !== undefined) return { absence }
  if (include.angled && !wasBeside && base.build.looksForHeader(include.spelling) !== undefined)
    return { fault, absence, uncertainty: 'The build used that copy only where the system had none.' }
  const platform = include.angled && !wasBeside ? project.conventions.otherPlatformIn(include.from) : undefined
  if (platform !== undefined)
    return { fault, absence, uncertainty: `Going by the word ${code(platform)}, another platform may provide it.` }
  const known = new Set(base.build.packages().map(({ name }) => name))
  const added = project.build.packages().find(({ name }) => !known.has(name))
  if (wasBeside || !added) return { fault }
  return { fault, absence, uncertainty: `It may come with ${added.name}, which ${added.buildFile} now looks for.` }
}

/** For an include that led to a file of the base. */
function judgeLoss(project: Project, include: UnfoundInclude, submodules: string[]): MissingInclude | undefined {
  const { history, tree } = project
  const old = history?.base.graph.resolve(basePathOf(project, include.from), include).to
  if (!history || old === undefined) return undefined
  const moved = history.changes.find(({ basePath: from, status }) => from === old && status === 'renamed')
  if (moved) return { fault: `this change moves ${old} to ${moved.path}` }
  if (tree.has(old)) return { fault: `${old} cannot be reached from here` }
  const submodule = submoduleOf(include, submodules) ?? submodules.find((folder) => old.startsWith(`${folder}/`))
  if (submodule !== undefined) return { absence: submoduleSkip(include.spelling, submodule) }
  return judgeDeletion(project, history.base, include, old)
}

/** "zlib_utils.h" may be the project's own as well as the package's, where "zlib.h" and <zlib_utils.h> are not. */
const mayBeWrapper = ({ spelling, angled }: UnfoundInclude): boolean => !angled && /^[^/]*[-_][^/]*$/.test(spelling)

function absenceByFact(project: Project, include: UnfoundInclude, submodules: string[]): Skip | undefined {
  const { spelling, angled, from } = include
  if (isStandardHeader(spelling)) return oldCompilerSkip(`needs ${code(spelling)}, which this compiler does not have`)
  if (isSystemHeader(spelling)) return platformSkip(`it needs ${code(spelling)}`)
  const isOwn = namesOwnFolder(project, include)
  const isKnown = isIncludedElsewhere(project, include)
  if (!isOwn && (angled || isKnown) && project.conventions.isPlatformHeader(spelling))
    return platformSkip(`it needs ${code(spelling)}`)
  const goesByName = !isOwn && (isKnown || !mayBeWrapper(include))
  const submodule = goesByName ? submoduleOf(include, submodules) : undefined
  if (submodule !== undefined) return submoduleSkip(spelling, submodule)
  if (isKnown && isOwn) return generatedSkip(spelling)
  const isSought =
    (goesByName ? buildFileSeeking(project, include) : project.build.looksForHeader(spelling)) !== undefined
  return isKnown || isSought || project.isLeftOut(from) ? librarySkip(spelling) : undefined
}

/** Why an include that no fact accounts for may still be found by the project's build. */
function doubtAbout(project: Project, include: UnfoundInclude, submodules: string[]): string | undefined {
  const { conventions, build, history, searchFolders } = project
  const { spelling, angled, from } = include
  if (namesOwnFolder(project, include)) return undefined
  if (conventions.isWellKnownHeader(stemOf(spelling))) return 'Its name is that of a well-known library.'
  const namesake = submoduleOf(include, submodules) ?? buildFileSeeking(project, include)
  if (namesake !== undefined) return `Its name suggests a library that comes through ${namesake}.`
  const folders = [...searchFolders, ...build.ownSettings(from).folders.map(({ value }) => value)]
  const searched = submodules.find((folder) => folders.some((one) => isWithin(one, folder)))
  if (searched !== undefined) return `The build searches ${searched}, a submodule that is not checked out.`
  const looksForeign = angled || /^\w[^/]*\//.test(spelling)
  const platform = conventions.otherPlatformIn(from) ?? conventions.otherPlatformIn(spelling)
  if (looksForeign && platform) return `The word ${code(platform)} suggests another platform.`
  const kin = absentKinOf(project, include)
  if (kin !== undefined) return `Files beside it include ${code(kin)}, which is not here either.`
  if (joinsAdapters(project, include)) return 'Most headers beside it each need another library that is not here.'
  const includers = project.graph.edgesTo(from)
  if (angled && includers.length > 0 && !includers.some(isUnconditional))
    return 'It is included only under conditions, which may be that the library is there.'
  const sought = build.packages()[0]?.buildFile
  if (looksForeign && sought) return `It may come with a library that ${sought} looks for.`
  return angled && (!history || submodules.length > 0) ? 'Its angle brackets suggest another library.' : undefined
}

function judgeUnaccounted(project: Project, include: UnfoundInclude, submodules: string[]): MissingInclude {
  const { spelling, angled } = include
  const meant = nearMiss(project, include)
  const isSlip = meant !== undefined && (!angled || isStandardHeader(meant))
  const misspelt = meant === undefined ? undefined : `did you mean ${code(meant)}?`
  if (isSlip && !project.conventions.isWellKnownHeader(stemOf(spelling))) return { fault: misspelt, meant }
  if (include.isOptional) return { absence: librarySkip(spelling) }
  const uncertainty = doubtAbout(project, include, submodules)
  const absent =
    angled && !namesOwnFolder(project, include)
      ? 'it is neither in the repository nor installed, and no build file names it; if it is a new dependency, install it in an earlier step or have the build look for it'
      : 'no such file is in the repository; was it committed?'
  return { fault: misspelt ?? absent, meant, ...(uncertainty && { uncertainty, absence: librarySkip(spelling) }) }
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

  return judgeUnaccounted(project, include, submodules)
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
  const target = dialect.configuration?.target
  const lacksTarget = target !== undefined && !(await side.tools.hasHeadersFor(target, dialect.language.value))
  return ({ path, line }, spelling) => {
    if (lacksTarget && !isInTree(path)) return { absence: absentTargetSkip(target) }
    const written = project.files.includes(path).find((one) => one.line <= line && line <= one.lastLine)
    const isOptional = hasOurDefines && (written?.branches.length ?? 0) > 0
    const include = {
      from: path,
      spelling,
      angled: written?.angled ?? false,
      isOptional,
      isForWindows: isForWindows(dialect),
      isInstalled,
    }
    if (dialect.language.value !== 'c' || !CPP_HEADERS.has(spelling)) return judge(project, include, submodules)
    return { fault: `it belongs to C++, and this is compiled as C (${dialect.language.origin})` }
  }
}
