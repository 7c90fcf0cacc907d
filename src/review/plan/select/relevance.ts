import { LIMITS } from '../../../limits/index.js'
import { unique } from '../../../model/collections.js'
import { baseName, isCode, mayBeHeader } from '../../../model/paths.js'
import { mayAffectBuild } from '../../../project/build-files/build-paths.js'
import type { Scope } from '../../../project/scope.js'
import { mayLoseDefinition } from './lost-bodies.js'

/** Whether a directive in any file names one of these, as when a header-only build includes a source. */
async function mayBeIncluded({ repository }: Scope, paths: readonly string[]): Promise<boolean> {
  if (paths.length === 0 || paths.length > LIMITS.namesInGrep) return paths.length > 0
  const patterns = paths.flatMap((path) => ['-e', `${baseName(path)}"`, '-e', `${baseName(path)}>`])
  return (await repository.ask('grep', '-l', '-I', '-F', '-e', '#', '--and', '(', ...patterns, ')')) !== undefined
}

const BUILD_FILES = [
  '*CMakeLists.txt',
  '*.cmake',
  '*meson.build',
  '*akefile*',
  '*.mk',
  '*.am',
  '*configure.*',
  '*BUILD*',
  '*.bzl',
]

/** Whether a build file names one of these, whole or by its ending, as it would a template or a file of values. */
async function mayBeReadByBuild({ repository }: Scope, paths: readonly string[]): Promise<boolean> {
  const names = unique(paths.filter((path) => !isCode(path)).map(baseName))
  if (names.length === 0 || names.length > LIMITS.namesInGrep) return names.length > 0
  const endings = unique(names.flatMap((name) => /\.[^.]+$/.exec(name)?.[0] ?? []))
  const words = [...names, ...endings.flatMap((ending) => ['}', '*', '@', "'"].map((sign) => sign + ending))]
  return (
    (await repository.ask('grep', '-l', '-F', ...words.flatMap((word) => ['-e', word]), '--', ...BUILD_FILES)) !==
    undefined
  )
}

/** Whether a change needs a closer look. It is asked before the engine is loaded, so it goes by names alone. */
export async function mayConcernHeaders(scope: Scope): Promise<boolean> {
  const { files, head, base, unreadSubmodules } = scope.change
  const isLink = (path: string): boolean => [head, base].some((tree) => tree?.entries.get(path)?.isLink)
  const concerns = (path: string): boolean => mayBeHeader(path) || mayAffectBuild(path) || isLink(path)
  if (unreadSubmodules.length > 0 || files.some(({ path, basePath = path }) => concerns(path) || concerns(basePath)))
    return true
  const edited = files.flatMap(({ basePath }) => basePath ?? [])
  return (await mayBeIncluded(scope, edited)) || (await mayBeReadByBuild(scope, edited)) || mayLoseDefinition(scope)
}
