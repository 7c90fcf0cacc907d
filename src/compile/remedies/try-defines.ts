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

/** One by one, the defines that the first error may be for want of. */
async function withLikelyDefines(file: Version, start: SetupResult): Promise<SetupResult> {
  const untried = memoize(({ setup, errors }: SetupResult) => buildDefinesFor(file.side.project, setup, errors[0]))
  const lackingLibrary = new Map<SetupResult, SetupResult>()
  const kept = await makeCompile(file, start, {
    limit: 'defineGuesses',
    guess(failed) {
      const define = untried(failed).shift()
      const helped = (result: SetupResult): boolean => {
        if (!hasMovedOn(failed, result)) return false
        if (!missingIncludeIn(result.errors)) return true
        // Of several back ends, another may have its library here, so this one is only the last resort.
        if (!lackingLibrary.has(failed)) lackingLibrary.set(failed, result)
        return false
      }
      return define && { setup: adding(failed.setup, [define]), helped }
    },
  })
  return lackingLibrary.get(kept) ?? kept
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
export async function withDefines(file: Version, failed: SetupResult): Promise<SetupResult> {
  const defined = await withLikelyDefines(file, failed)
  return isClean(defined) ? defined : ((await withTargetDefines(file, failed)) ?? defined)
}
