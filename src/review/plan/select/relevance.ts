import { LIMITS } from '../../../limits/index.js'
import { baseName, mayBeHeader } from '../../../model/paths.js'
import { mayAffectBuild } from '../../../project/build-files/build-paths.js'
import type { Scope } from '../../../project/scope.js'

/** Whether a directive in any file names one of these, as when a header-only build includes a source. */
async function mayBeIncluded({ repository }: Scope, paths: readonly string[]): Promise<boolean> {
  if (paths.length === 0 || paths.length > LIMITS.namesInGrep) return paths.length > 0
  const patterns = paths.flatMap((path) => ['-e', `${baseName(path)}"`, '-e', `${baseName(path)}>`])
  return (await repository.ask('grep', '-l', '-I', '-F', '-e', '#', '--and', '(', ...patterns, ')')) !== undefined
}

/** Whether a change needs a closer look. It is asked before the engine is loaded, so it goes by names alone. */
export async function mayConcernHeaders(scope: Scope): Promise<boolean> {
  const { files, head, base, unreadSubmodules } = scope.change
  const isLink = (path: string): boolean => [head, base].some((tree) => tree?.entries.get(path)?.isLink)
  const concerns = (path: string): boolean => mayBeHeader(path) || mayAffectBuild(path) || isLink(path)
  if (unreadSubmodules.length > 0 || files.some(({ path, basePath = path }) => concerns(path) || concerns(basePath)))
    return true
  return mayBeIncluded(
    scope,
    files.flatMap(({ basePath }) => basePath ?? []),
  )
}
