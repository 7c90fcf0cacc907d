import { includeFolderOf } from '../../conventions/include-folder.js'
import type { Location } from '../../model/finding.js'
import { baseName, folderOf, hasHeaderName, isInTree, stemOf } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { code, editDistance } from '../../model/text.js'
import type { Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { C_HEADERS, CPP_HEADERS, isSystemHeader } from '../../project/stdlib/system-headers.js'
import { joinPath } from '../../system/files.js'

export type MissingInclude =
  { skip: Skip } | { fault: string; /** The spelling that was probably meant. */ meant?: string }

export const platformSkip = (what: string): Skip => ({
  kind: 'platform',
  reason: `is for another platform (${what})`,
  remedy: 'Check it in a job on that platform, or list it under `exclude`.',
})

function nearMiss(project: Project, from: string, spelling: string): string | undefined {
  const depth = spelling.split('/').length
  const sameShape = project.graph
    .codeFiles()
    .filter((path) => hasHeaderName(path) && path !== from)
    .map((path) => path.split('/').slice(-depth).join('/'))
  const allowed = stemOf(spelling).length > 7 ? 2 : stemOf(spelling).length > 3 ? 1 : 0
  const isNear = (name: string): boolean =>
    name !== spelling &&
    Math.abs(name.length - spelling.length) <= 2 &&
    // zlib.h and zlib2.h are two headers, not a slip.
    name.replace(/\d/g, '') !== spelling.replace(/\d/g, '') &&
    (editDistance(name.toLowerCase(), spelling.toLowerCase()) <= allowed ||
      name.replace(/\.\w+$/, '') === spelling.replace(/\.\w+$/, ''))
  return (
    sameShape.find(isNear) ??
    [...C_HEADERS, ...CPP_HEADERS].find((name) => isNear(name) && editDistance(name, spelling) <= allowed)
  )
}

/** Whose fault it is that nothing provides an include. */
export function judgeMissingInclude(project: Project, at: Location, spelling: string): MissingInclude {
  const { build, graph, files, history } = project
  const name = code(spelling)
  const generated = (source: string): MissingInclude => ({
    skip: {
      kind: 'generated',
      reason: `needs ${name}, which the build generates (see ${source})`,
      remedy: 'Configure the project in an earlier step, so that the header exists, or add its folder to `flags`.',
    },
  })
  const thirdParty: MissingInclude = {
    skip: {
      kind: 'library',
      reason: `needs ${name}, which is not in the repository and not installed`,
      remedy: 'Install the library in an earlier step, or add its folder to `flags` with -I.',
    },
  }
  if (!isInTree(at.path)) return thirdParty
  const template = build.templateOf(spelling)
  if (template) return generated(template)

  const basePath = history?.changes.find(({ path }) => path === at.path)?.basePath ?? at.path
  const edge = graph.edgesFrom(at.path).find(({ include }) => include.line <= at.line && at.line <= include.lastLine)
  const angled = edge?.include.angled ?? false
  const old = history?.base.graph.resolve(basePath, { spelling, angled }).to
  const mention = build.mentioning(baseName(spelling))
  if (old) {
    const moved = history.changes.find((change) => change.basePath === old && change.status === 'renamed')
    const isNowGenerated =
      mention !== undefined &&
      build.differsFrom(history.base.build, mention) &&
      project.conventions.looksGenerated(spelling)
    if (!moved && isNowGenerated) return generated(mention)
    if (moved) return { fault: `this change moves ${old} to ${moved.path}` }
    return { fault: project.tree.has(old) ? `${old} cannot be reached from here` : `this change deletes ${old}` }
  }
  if (files.links().has(joinPath(folderOf(at.path), spelling)))
    return { fault: 'it is a link that leads nowhere in the repository' }
  if (isSystemHeader(spelling)) {
    return {
      skip: {
        kind: 'compiler',
        reason: `needs ${name}, which this compiler does not have`,
        remedy: 'Use a newer compiler, or set `language` if the header is C++.',
      },
    }
  }
  const folder = spelling.includes('/') ? (spelling.split('/')[0] ?? '') : undefined
  const isOwnFolder =
    folder !== undefined &&
    project
      .headers()
      .some(
        (path) =>
          !project.conventions.isAuxiliary(path) &&
          path.startsWith(`${includeFolderOf(path) ?? ''}/${folder}/`.replace(/^\//, '')),
      )
  if (!isOwnFolder && (project.conventions.isPlatformHeader(spelling) || project.conventions.otherPlatformIn(spelling)))
    return { skip: platformSkip(`it needs ${name}`) }

  const isUsedElsewhere = (history?.base ?? project).graph
    .edgesNaming(baseName(spelling))
    .some(({ include, from }) => include.spelling === spelling && (history !== undefined || from !== at.path))
  if (project.conventions.looksGenerated(spelling) && (!angled || isOwnFolder || mention))
    return generated(mention ?? 'its name')
  if (isUsedElsewhere || project.conventions.isWellKnownHeader(stemOf(spelling)) || project.isLeftOut(at.path))
    return thirdParty
  const meant = mention ? undefined : nearMiss(project, at.path, spelling)
  if (meant) return { fault: `did you mean ${code(meant)}?`, meant }
  if (build.mentioning(stemOf(spelling))) return isOwnFolder ? generated(mention ?? 'the build files') : thirdParty
  // Where the neighbours include other libraries, or a submodule may be absent, a quoted name proves nothing.
  const isForeign = ({ to, include }: Edge): boolean =>
    !to && !isSystemHeader(include.spelling ?? '') && include.spelling !== spelling && include.branches.length === 0
  const neighbours = graph.codeFiles().filter((path) => folderOf(path) === folderOf(at.path))
  const usesLibraries = project.tree.has('.gitmodules') || neighbours.flatMap(graph.edgesFrom).some(isForeign)
  const isLocal =
    isOwnFolder ||
    (history !== undefined && !angled && !usesLibraries && (folder === undefined || /^\.\.?$/.test(folder)))
  return isLocal ? { fault: 'no such file is in the repository; was it committed?' } : thirdParty
}
