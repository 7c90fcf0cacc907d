import { cppDialectsOf, dialectsOf, offersExternC, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, isGuessedFolder } from '../../../compile/flags/file-flags.js'
import type { Configuration } from '../../../project/config/schema.js'
import type { Project } from '../../../project/project.js'

/** The first dialect of each way in which the compile stage would compile a header. */
export function firstDialectsOf(
  project: Project,
  header: string,
  configurations: readonly (Configuration | undefined)[],
): Dialect[] {
  return configurations.flatMap((configuration) => {
    const own = dialectsOf(project, header, configuration).slice(0, 1)
    const isAlsoCpp = own[0]?.language.value === 'c' && offersExternC(project.files.source(header))
    return isAlsoCpp ? [...own, ...cppDialectsOf(project, header, configuration).slice(0, 1)] : own
  })
}

/** Equal for headers that can be compiled together: they differ at most in the search folders that they need. */
export function flagsKeyOf(project: Project, header: string, dialects: readonly Dialect[]): string {
  return JSON.stringify(
    dialects.map((dialect) => {
      const { options, prelude } = fileFlagsFor(project, header, dialect)
      const given = options.filter((option) => !isGuessedFolder(option))
      return [dialect.language.value, given.map(({ value }) => value), prelude.map(({ value }) => value)]
    }),
  )
}
