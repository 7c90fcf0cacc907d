import { memoize } from '../../model/collections.js'
import { isSafe } from '../../toolchain/flags.js'
import type { Sourced } from '../flags/languages.js'
import { isClean } from '../workspace/compile-alone.js'
import { Version, type Setup } from '../workspace/subject.js'
import { buildDefinesFor, isErrorDirective } from './guess-defines.js'
import { makeCompile, resultOf, type SetupResult } from './make-compile.js'
import { missingIncludeIn } from './missing-includes.js'

const adding = (setup: Setup, defines: Sourced<string>[]): Setup => ({
  ...setup,
  defines: [...setup.defines, ...defines],
})

function hasMovedOn({ errors: before }: SetupResult, { errors: after }: SetupResult): boolean {
  const [[was], [now]] = [before, after]
  return !now || !was || ((now.path !== was.path || now.line > was.line) && after.length <= before.length)
}

interface Defined {
  result: SetupResult
  /** The limit ended the search, and no base shows that the file can do without defines. */
  hasUntriedDefines?: boolean
}

/** One by one, the defines that the first error may be for want of. */
async function withLikelyDefines(file: Version, start: SetupResult, compiledAtBase: boolean): Promise<Defined> {
  const { project } = file.side
  const untried = memoize(({ setup, errors }: SetupResult) =>
    buildDefinesFor(project, setup, errors[0], compiledAtBase),
  )
  const lackingLibrary = new Map<SetupResult, SetupResult>()
  const kept = await makeCompile(file, start, {
    limit: 'defineGuesses',
    guess(failed) {
      const define = untried(failed).shift()
      const helped = (result: SetupResult): boolean => {
        if (!hasMovedOn(failed, result)) return false
        if (!missingIncludeIn(result.errors)) return true
        // Of several back ends, another may have its library here, so this one is only the last resort.
        const isDemanded =
          !compiledAtBase || failed.errors.slice(0, 1).some((error) => isErrorDirective(project, error))
        if (isDemanded && !lackingLibrary.has(failed)) lackingLibrary.set(failed, result)
        return false
      }
      return define && { setup: adding(failed.setup, [define]), helped }
    },
  })
  return { result: lackingLibrary.get(kept) ?? kept, hasUntriedDefines: !compiledAtBase && untried(kept).length > 0 }
}

/** All the defines that the build gives to the file's own target, if it compiles with them. */
async function withTargetDefines(file: Version, { setup, errors }: SetupResult): Promise<SetupResult | undefined> {
  const { project } = file.side
  const own = project.build.ownSettings(file.path).defines.filter(({ value }) => isSafe({ name: '-D', value }))
  if (own.length === 0 || setup.flagsSource !== undefined) return undefined
  const result = await resultOf(
    file,
    adding(
      setup,
      own.map(({ value, buildFile }) => ({ value, origin: buildFile })),
    ),
  )
  // Past an #error that demands them, the file may still want a library that is not installed.
  const wasRefused = errors[0] !== undefined && isErrorDirective(project, errors[0])
  return isClean(result) || (wasRefused && missingIncludeIn(result.errors)) ? result : undefined
}

/** A failed file with those of the build's defines that get it further; `failed` itself if none does. */
export async function withDefines(file: Version, failed: SetupResult, compiledAtBase: boolean): Promise<Defined> {
  const defined = await withLikelyDefines(file, failed, compiledAtBase)
  const result = isClean(defined.result) ? undefined : await withTargetDefines(file, failed)
  return result ? { result } : defined
}
