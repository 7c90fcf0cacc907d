import type { Doubt } from '../../model/finding.js'
import { folderOf, isInTree, isWithin, stemOf } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { code } from '../../model/text.js'
import { isUnconditional } from '../../project/include-graph.js'
import { Project } from '../../project/project.js'
import { CPP_HEADERS, isStandardHeader, isSystemHeader } from '../../project/stdlib/system-headers.js'
import { joinPath } from '../../system/files.js'
import type { Dialect } from '../flags/dialects.js'
import { stubAbsentHeaders, type Unfound } from '../remedies/absent-headers.js'
import type { StubDialect } from '../remedies/stub-names.js'
import { canBeStubbed } from '../workspace/stub-folder.js'
import { Version } from '../workspace/subject.js'
import { firstVerdictOn, warning, type Causes } from './cause.js'
import {
  basePathOf,
  buildFileSeeking,
  includeDescriber,
  isIncludedElsewhere,
  submoduleOf,
  whatNeighboursLack,
  type UnfoundInclude,
} from './include-providers.js'
import { nearMiss, portableSpelling, spellingsAtBase } from './misspelt-includes.js'
import { isForWindows } from './other-platforms.js'
import {
  absentTargetSkip,
  builtSkip,
  generatedSkip,
  librarySkip,
  oldCompilerSkip,
  platformSkip,
  submoduleSkip,
} from './skips.js'

/** Why nothing provides an include. A guess can only lower a finding, and then all of `problem`, `doubt` and `absence` are given. */
export interface IncludeVerdict {
  /** What is wrong with it. */
  problem?: string
  /** The spelling that was probably meant. */
  meant?: string
  doubt?: Doubt
  /** Where the header is instead, and how to get it here. */
  absence?: Skip
}

/** The include is wrong, as far as any fact shows. */
function wrong(include: UnfoundInclude): IncludeVerdict {
  const { deleted, angled, isOwn } = include
  if (deleted !== undefined) return { problem: `this change deletes ${deleted}` }
  const meant = nearMiss(include)
  if (meant !== undefined) return { problem: `did you mean ${code(meant)}?`, meant }
  return {
    problem:
      angled && !isOwn
        ? 'it is neither in the repository nor installed, and no build file names it. If it is a new dependency, install it in an earlier step or declare it in the build'
        : 'no such file is in the repository; was it committed?',
  }
}

const inLibrary = ({ spelling }: UnfoundInclude): IncludeVerdict => ({ absence: librarySkip(spelling) })

const mayBeInLibrary = (include: UnfoundInclude, why: string): IncludeVerdict => ({
  ...wrong(include),
  ...inLibrary(include),
  doubt: warning(why),
})

const onOtherPlatform = ({ spelling }: UnfoundInclude): IncludeVerdict => ({
  absence: platformSkip(`it needs ${code(spelling)}`),
})

const wasBeside = ({ project, deleted = '', from }: UnfoundInclude): boolean =>
  folderOf(deleted) === folderOf(basePathOf(project, from))

/** The base, if the change deletes a header that may have been a copy of another library's. */
const baseOfBundledCopy = (include: UnfoundInclude): Project | undefined =>
  include.deleted === undefined || include.isOwn || wasBeside(include) ? undefined : include.project.history?.base

/** "zlib_utils.h" may be the project's own as well as the package's, where "zlib.h" and <zlib_utils.h> are not. */
const isNamedAfterPackage = (include: UnfoundInclude): boolean =>
  !include.isOwn && (include.angled || !/^[^/]*[-_][^/]*$/.test(include.spelling) || isIncludedElsewhere(include))

const looksForeign = ({ angled, spelling }: UnfoundInclude): boolean => angled || /^\w[^/]*\//.test(spelling)

const isWellKnown = ({ project, spelling }: UnfoundInclude): boolean =>
  project.conventions.isWellKnownHeader(stemOf(spelling))

export const INCLUDE_CAUSES = {
  'target-not-installed': ({ from, absentTarget }) =>
    absentTarget !== undefined && !isInTree(from) && { absence: absentTargetSkip(absentTarget) },
  'c++-header-in-c': ({ dialect: { language }, spelling }) =>
    language.value === 'c' &&
    CPP_HEADERS.has(spelling) && { problem: `it belongs to C++, and this is compiled as C (${language.origin})` },
  'included-by-library': (include) => !isInTree(include.from) && inLibrary(include),
  generated({ project, spelling }) {
    const output = project.build.generates(spelling)
    if (output) return { absence: builtSkip(project, spelling, output) }
    const template = project.build.templateOf(spelling)
    return template !== undefined && { absence: generatedSkip(project, spelling, template) }
  },

  // The include led to a file of the base.
  moved: ({ atBase = '', movedTo }) =>
    movedTo !== undefined && { problem: `this change moves ${atBase} to ${movedTo}` },
  unreachable: ({ project, atBase }) =>
    atBase !== undefined && project.tree.has(atBase) && { problem: `${atBase} cannot be reached from here` },
  'moved-to-submodule'(include) {
    const { deleted, submodules, spelling } = include
    const submodule = deleted && (submoduleOf(include) ?? submodules.find((folder) => isWithin(deleted, folder)))
    return !!submodule && { absence: submoduleSkip(spelling, submodule) }
  },
  'replaced-by-package'(include) {
    const { project, deleted, isOwn } = include
    if (deleted === undefined || isOwn || !project.history) return undefined
    // A project's own wrapper is often named after a package that the build has always looked for.
    const isWrapper = wasBeside(include) && buildFileSeeking(project.history.base, include) !== undefined
    return !isWrapper && buildFileSeeking(project, include) !== undefined && inLibrary(include)
  },
  'fallback-copy-deleted': (include) =>
    include.angled &&
    baseOfBundledCopy(include)?.build.looksForHeader(include.spelling) !== undefined &&
    mayBeInLibrary(include, 'The build used that copy only where the system had none.'),
  'copy-for-other-platform-deleted'(include) {
    const word =
      include.angled && baseOfBundledCopy(include)
        ? include.project.conventions.otherPlatformIn(include.from)
        : undefined
    return (
      word !== undefined &&
      mayBeInLibrary(include, `Judging by the word ${code(word)}, another platform may provide it.`)
    )
  },
  'deleted-beside-new-package'(include) {
    const known = baseOfBundledCopy(include)?.build.packages()
    const added = known && include.project.build.packages().find(({ name }) => !known.some((old) => old.name === name))
    return added && mayBeInLibrary(include, `It may come with ${added.name}, which ${added.buildFile} now looks for.`)
  },
  deleted: (include) => include.deleted !== undefined && wrong(include),

  'spelt-for-windows'(include) {
    const { project, from, spelling, dialect } = include
    const meant = portableSpelling(include)
    if (meant === undefined) return undefined
    const absence = platformSkip(`it writes ${code(spelling)} for ${code(meant)}`)
    if (spellingsAtBase(project, from).includes(spelling)) return { absence }
    const problem = `${spelling.includes('\\') ? 'backslashes work only on Windows' : 'its letter case differs'}; write ${code(meant)}`
    const doubt = warning('It is only a warning, because it fails only when compiling for Windows on another system.')
    return isForWindows(dialect) ? { problem, meant, doubt, absence } : { problem, meant }
  },
  'dangling-link': ({ project, from, spelling }) =>
    project.files.links().has(joinPath(folderOf(from), spelling)) && {
      problem: 'it is a symbolic link to no file in the repository',
    },

  // A fact puts the header outside the repository.
  'later-standard-header': ({ spelling }) =>
    isStandardHeader(spelling) && {
      absence: oldCompilerSkip(`needs ${code(spelling)}, which this compiler does not have`),
    },
  'system-header': (include) =>
    (isSystemHeader(include.spelling) ||
      (!include.isOwn &&
        include.project.conventions.isPlatformHeader(include.spelling) &&
        (include.angled || isIncludedElsewhere(include)))) &&
    onOtherPlatform(include),
  'in-submodule'(include) {
    const submodule = isNamedAfterPackage(include) ? submoduleOf(include) : undefined
    return submodule !== undefined && { absence: submoduleSkip(include.spelling, submodule) }
  },
  'included-elsewhere': (include) =>
    isIncludedElsewhere(include) &&
    (include.isOwn ? { absence: generatedSkip(include.project, include.spelling) } : inLibrary(include)),
  'sought-by-build'(include) {
    const { project, spelling } = include
    const buildFile = isNamedAfterPackage(include)
      ? buildFileSeeking(project, include)
      : project.build.looksForHeader(spelling)
    return buildFile !== undefined && inLibrary(include)
  },
  'included-by-vendored-file': (include) => include.project.isLeftOut(include.from) && inLibrary(include),

  misspelt(include) {
    const meant = nearMiss(include)
    return (
      meant !== undefined && (!include.angled || isStandardHeader(meant)) && !isWellKnown(include) && wrong(include)
    )
  },
  'under-our-define': (include) => include.isOptional && inLibrary(include),
  'in-own-folder': (include) => include.isOwn && wrong(include),

  // No fact accounts for it, but the project's build may still find it.
  'well-known-name': (include) =>
    isWellKnown(include) && mayBeInLibrary(include, 'Its name is that of a well-known library.'),
  'named-after-package'(include) {
    const namesake = submoduleOf(include) ?? buildFileSeeking(include.project, include)
    return (
      namesake !== undefined && mayBeInLibrary(include, `Its name suggests a library that comes through ${namesake}.`)
    )
  },
  'submodule-is-searched'(include) {
    const { project, from, submodules } = include
    const folders = [...project.searchFolders, ...project.build.ownSettings(from).folders.map(({ value }) => value)]
    const searched = submodules.find((folder) => folders.some((one) => isWithin(one, folder)))
    return (
      searched !== undefined &&
      mayBeInLibrary(include, `The build searches ${searched}, a submodule that is not checked out.`)
    )
  },
  'platform-word-in-path'(include) {
    const { conventions } = include.project
    const word = conventions.otherPlatformIn(include.from) ?? conventions.otherPlatformIn(include.spelling)
    return (
      word !== undefined &&
      looksForeign(include) &&
      mayBeInLibrary(include, `The word ${code(word)} suggests another platform.`)
    )
  },
  'neighbours-lack-headers'(include) {
    const why = whatNeighboursLack(include)
    return why !== undefined && mayBeInLibrary(include, why)
  },
  'includer-is-optional'(include) {
    const includers = include.project.graph.edgesTo(include.from)
    const isOptional = include.angled && includers.length > 0 && !includers.some(isUnconditional)
    return (
      isOptional &&
      mayBeInLibrary(include, 'It is included only under conditions, which may be that the library is there.')
    )
  },
  'build-has-packages'(include) {
    const [sought] = include.project.build.packages()
    return (
      sought &&
      looksForeign(include) &&
      mayBeInLibrary(include, `It may come with a library that ${sought.buildFile} looks for.`)
    )
  },
  'angle-brackets': (include) =>
    include.angled &&
    (!include.project.history || include.submodules.length > 0) &&
    mayBeInLibrary(include, 'Its angle brackets suggest another library.'),
} satisfies Causes<UnfoundInclude, IncludeVerdict>

/** An include that is not found, and whose fault that is. */
export type Absent = IncludeVerdict & Pick<Unfound, 'error'>

/** Gives each include that is rightly absent an empty stub. `dialect` is undefined if one is left that is not. */
export async function judgeAbsentHeaders(
  file: Version,
  start: Dialect,
): Promise<{ dialect?: StubDialect; absent: Absent[] }> {
  const describe = await includeDescriber(file, start)
  const absent: Absent[] = []
  const dialect = await stubAbsentHeaders(file, start, async (unfound) => {
    const { error, spelling } = unfound
    const include = describe(unfound)
    const verdict = (await firstVerdictOn<UnfoundInclude, IncludeVerdict>(include, INCLUDE_CAUSES)) ?? wrong(include)
    const isStubbable = verdict.absence !== undefined && verdict.absence.kind !== 'compiler' && canBeStubbed(spelling)
    // Only the compiler's own error shows that a file reaches a wrong include.
    const mayStub = isStubbable && (error !== undefined || verdict.problem === undefined)
    if (error ?? mayStub) absent.push({ ...verdict, error })
    return mayStub
  })
  return { dialect, absent }
}
