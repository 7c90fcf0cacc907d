import type { Repository } from '../../git/repository.js'
import type { CheckOptions } from '../../model/options.js'
import { baseName } from '../../model/paths.js'
import { emptyReport, type Report } from '../../model/report.js'
import { readScope } from '../../project/scope.js'
import { mayConcernHeaders } from '../plan/select/relevance.js'

/** Reviews a change. The engine is loaded only if the change can concern it. */
export async function check(repository: Repository, options: CheckOptions): Promise<Report> {
  const started = performance.now()
  const scope = await readScope(repository, options)
  const isConfig = (path = ''): boolean => /^\.headerproof\.ya?ml$/.test(baseName(path))
  const isRelevant =
    scope.change.files.some(({ path, basePath }) => isConfig(path) || isConfig(basePath)) ||
    (await mayConcernHeaders(scope))
  // git lists them while the engine loads; a failure shows where they are awaited.
  if (isRelevant) scope.ambient().catch(() => undefined)
  if (options.all || isRelevant || scope.configFile !== undefined)
    return (await import('./pipeline.js')).review(scope, options, started)
  return { ...emptyReport(), ...scope.commits, ...(options.shard && { shard: options.shard }) }
}
