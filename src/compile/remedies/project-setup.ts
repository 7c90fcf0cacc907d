import { LIMITS } from '../../limits/index.js'
import { compareText } from '../../model/collections.js'
import { routeOf } from '../../model/diagnostic.js'
import { hasHeaderName, isInTree } from '../../model/paths.js'
import { partRoleOf } from '../../project/header-parts.js'
import { dialectsOf, type Dialect } from '../flags/dialects.js'
import { isAmong, SAME_ERROR } from '../new-faults.js'
import { Side } from '../workspace/side.js'
import { Version } from '../workspace/subject.js'
import { makeCompile, resultOf } from './make-compile.js'
import { isFinal, searchDialectsOnce, startingFrom } from './search-setup.js'

// What a project's headers need is learnt from the base, from headers that the change picks and in their order. So it
// depends neither on a fault of the change nor on which header happens to fail first.

/** Headers of one side as one file: the last, with the others as its prelude. */
export const together = (side: Side, headers: readonly string[]): { file: Version; prelude: string[] } => ({
  file: new Version(side, headers.at(-1) ?? ''),
  prelude: headers.slice(0, -1),
})

/** The changed headers of the base that are compiled in the same way as a file with this dialect. */
export function changedHeadersLike(
  { project: { history } }: Side,
  { language, flagsSource, configuration }: Dialect,
): string[] {
  if (!history) return []
  const { base, changes } = history
  const isAlike = (path: string): boolean => {
    if (!hasHeaderName(path) || base.isLeftOut(path) || partRoleOf(base, path)) return false
    const [own] = dialectsOf(base, path, configuration)
    return own?.language.value === language.value && own.flagsSource === flagsSource
  }
  const paths = changes.flatMap(({ basePath }) => basePath ?? []).sort(compareText)
  return paths.filter(isAlike).slice(0, LIMITS.setupHeaders)
}

/** The standard and the defines with which headers of the base compile; the first of `dialects` if it is as good as any. */
export async function learnDialect(
  base: Side,
  headers: readonly string[],
  dialects: readonly Dialect[],
): Promise<Dialect> {
  const [start] = dialects as [Dialect]
  const alike = dialects.filter(
    ({ language, flagsSource }) => language.value === start.language.value && flagsSource === start.flagsSource,
  )
  const { file, prelude } = together(base, headers)
  const all = { compile: (dialect: Dialect) => file.compile({ ...dialect, prelude }) }
  const { setup } = await makeCompile(all, await resultOf(all, start), {
    limit: 'setupRounds',
    async guess({ setup: before, errors: [error] }) {
      const failing = error && routeOf(error).find(({ path }) => isInTree(path) && !partRoleOf(base.project, path))
      if (!failing) return undefined
      const {
        fileFlags: { dialect },
        alone,
      } = await searchDialectsOnce(base, failing.path, startingFrom(before, alike))
      const isOther =
        dialect.standard?.value !== before.standard?.value || dialect.defines.length > before.defines.length
      return isOther && isFinal(alone)
        ? {
            setup: { ...dialect, projectPrelude: start.projectPrelude },
            helped: ({ errors }) => !isAmong(error, errors, SAME_ERROR),
          }
        : undefined
    },
  })
  return setup
}
