import vm from 'node:vm'
import picomatch from 'picomatch'
import { lazy, memoize } from '../../model/collections.js'
import { messageOf, UsageError } from '../../model/errors.js'
import { LIMITS } from '../../limits/index.js'
import { isWithin, relativeTo } from '../../model/paths.js'
import { truncate } from '../../model/text.js'

type Matcher = (text: string) => boolean

/** A glob becomes a regular expression, which can take ages to fail if it has more choices than this. */
function mayBacktrack(glob: string): boolean {
  const amountOf = (pattern: RegExp): number => glob.match(pattern)?.length ?? 0
  return amountOf(/\*+/g) > 3 || amountOf(/\{/g) > 2 || /[(+]/.test(glob)
}

// Only a script can be stopped in the middle of a match.
const timer = lazy(() => ({ script: new vm.Script('work()'), context: vm.createContext() }))

function withinTimeLimit<T>(glob: string, work: () => T): T {
  const { script, context } = timer()
  try {
    return script.runInContext(Object.assign(context, { work }), { timeout: LIMITS.globSeconds * 1000 }) as T
  } catch (error) {
    throw new UsageError(
      `The glob "${truncate(glob, 200)}" cannot be matched: ${truncate(messageOf(error), 200)}`,
      'Write it with fewer wildcards, or as several globs.',
    )
  }
}

/** picomatch for a glob from the repository, which must not be able to hang the run. `variants` are made from it. */
export function boundedMatcher(glob: string, options: picomatch.PicomatchOptions, variants = [glob]): Matcher {
  if (glob.length < 1000 && !mayBacktrack(glob)) return picomatch(variants, options)
  const matches = withinTimeLimit(glob, () => picomatch(variants, options))
  return memoize((text: string) => withinTimeLimit(glob, () => matches(text)))
}

function anyOf(globs: readonly string[]): Matcher {
  const matchers = globs
    .map((glob) => glob.replace(/^!?(\.?\/)?|\/$/g, '').replace(/^\.?$/, '**'))
    .map((glob) => boundedMatcher(glob, { dot: true }, [glob, `${glob}/**`]))
  return (path) => matchers.some((matches) => matches(path))
}

/** Matches paths against globs. A folder stands for all that it holds; `!glob` takes files out again. */
export function globMatcher(globs: readonly string[], folder = ''): Matcher {
  const included = anyOf(globs.filter((glob) => !glob.startsWith('!')))
  const excepted = anyOf(globs.filter((glob) => glob.startsWith('!')))
  return (path) => isWithin(path, folder) && included(relativeTo(folder, path)) && !excepted(relativeTo(folder, path))
}

/** Whether a qualified name is the one in a setting, where `*` stands for any text. */
export const matchesSymbol = (pattern: string, name: string): boolean =>
  name === pattern ||
  (pattern.includes('*') &&
    !pattern.includes('operator') &&
    boundedMatcher(pattern.replace(/[^\w*:]/g, '\\$&'), { bash: true })(name))
