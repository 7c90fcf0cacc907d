import { dialectsOf, type Dialect } from '../flags/dialects.js'
import { resultOf } from '../remedies/make-compile.js'
import { projectPreludeFor } from '../remedies/project-prelude.js'
import { learnDialect, together } from '../remedies/project-setup.js'
import { Side } from '../workspace/side.js'
import { stubsOfAll } from './learn-stubs.js'

/**
 * The set-up with which headers compile together at the base, for both sides of a unit that fails under `start`: stubs for
 * absent includes, the project's prelude, the standard and the defines. It is `start` itself if none of those helps.
 */
export async function learnSetup({ base }: Side, members: readonly string[], start: Dialect): Promise<Dialect> {
  const headers = members.filter((path) => base?.project.tree.has(path))
  if (!base || headers[0] === undefined) return start
  const stubs = (await stubsOfAll(base, headers, start))?.stubs
  const stubbed = stubs ? { ...start, stubs } : start
  const { file, prelude } = together(base, headers)
  const projectPrelude = await projectPreludeFor(file, await resultOf(file, { ...stubbed, prelude }), base)
  const first = projectPrelude ? { ...stubbed, projectPrelude } : stubbed
  // Errors that stubs leave say nothing about the standard.
  if (stubs) return first
  const later = dialectsOf(base.project, headers[0], start.configuration, start.language).slice(1)
  return learnDialect(base, headers, [
    first,
    ...later.map(({ standard, flagsSource }) => ({ ...first, standard, flagsSource })),
  ])
}
