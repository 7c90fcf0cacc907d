import { best, groupBy, lazy, memoize, memoizeWeakly, unique } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { folderOf, hasHeaderName } from '../../model/paths.js'
import { standardNamed, standardOf, type Standard } from '../../model/standard.js'
import type { CrossCompiler } from '../../project/build-files/facts/facts.js'
import type { Configuration } from '../../project/config/schema.js'
import type { Project } from '../../project/project.js'
import type { Option } from '../../toolchain/flags.js'
import { languageAskedBy, languagesOf, nearestSources, type Sourced } from './languages.js'
import type { Stubs } from './stubs.js'

export { offersExternC } from './languages.js'

/** The choices that both sides of a change share when they compile one header. */
export interface Dialect {
  language: Sourced<Language>
  standard?: Sourced<string>
  /** The source whose command in the compilation database gives the flags. */
  flagsSource?: string
  defines: Sourced<string>[]
  /** What the project reads ahead of its headers, such as a precompiled header: paths in the tree, or `<name>`. */
  projectPrelude?: Sourced<string>[]
  configuration?: Configuration
  /** The machine that the build compiles for, if that is not this one. */
  machine?: CrossCompiler
  /** C++ as the second language of a C header that offers it. */
  isCAsCpp?: boolean
  /** Only with what the build gives to the library's clients: each side's own promise, not the head's. */
  isForClients?: boolean
  /** For the headers of other libraries that are not on this machine. */
  stubs?: Stubs
}

const optionsFor = (project: Project, file: string, configuration?: Configuration): Option[] => [
  ...project.configuredOptions([...project.config.forPath(file).flags, ...(configuration?.flags ?? [])]),
  ...project.context.options,
]

/** The oldest standard that the build lets the clients of a header use. */
export function promisedStandardOf(project: Project, header: string, language: Language): Sourced<string> | undefined {
  const promise = project.build.promisedStandard(header, language)
  const standard = promise && standardOf(language, promise.year)
  // C17 is the default already, and C23 would hide a missing <stdbool.h>.
  const isWorthTrying = standard && (language === 'c++' || standard.year < 2017)
  return isWorthTrying ? { value: standard.name, origin: promise.buildFile } : undefined
}

/** False for one that we chose in order to turn inactive lines on. */
export const isUsersConfiguration = ({ config }: Project, configuration: Configuration | undefined): boolean =>
  configuration === undefined || config.settings.configurations.includes(configuration)

export const standardSuits = (standard: string, language: Language): boolean =>
  standard.includes('++') === (language === 'c++')

function standardsOf(project: Project, header: string, language: Language): Sourced<string>[] {
  const inTurn = (values: string[], origin: string): Sourced<string>[] =>
    unique(values).map((value, index) => (index === 0 ? { value, origin } : { value, origin: 'trial', isTrial: true }))
  if (language === 'c') return inTurn(['gnu17', 'gnu2x'], 'the default')
  const evidence = project.build.cppStandard(header)
  const names = (years: number[]): string[] => years.flatMap((year) => standardOf('c++', year)?.name ?? [])
  const usual = [17, 20, 23, 14]
  if (!evidence) return inTurn(names(usual), 'the default')
  const { years, exact, buildFile } = evidence
  if (!exact) return inTurn(names([Math.max(17, years[0] ?? 0), ...usual]), buildFile)
  // Of several, the one nearest to what compilers default to shows most of the header; of two, the later.
  const asked = [...years].sort((a, b) => Math.abs(a - 17) - Math.abs(b - 17) || b - a)
  return inTurn(names(project.conventions.isAuxiliary(header) ? [...asked, ...usual] : asked), buildFile)
}

/** The latest C++ standard that the build asks for in the changed headers or, without any, in its first. */
export function standardAskedBy(project: Project): Standard | undefined {
  const isOwn = (path: string): boolean =>
    hasHeaderName(path) && !project.conventions.isAuxiliary(path) && !project.isLeftOut(path)
  const changed = project.history?.changes.map(({ path }) => path).filter(isOwn) ?? []
  const headers = changed.length > 0 ? changed : [project.graph.codeFiles().find(isOwn) ?? []].flat()
  const asked = headers.flatMap((header) => standardNamed(standardsOf(project, header, 'c++')[0]?.value) ?? [])
  return best(asked, ({ year }) => year)
}

/** The sources of the compilation database in one language, whose flags a header can take. */
const flagsSourcesOf = memoizeWeakly((project: Project) =>
  memoize((language: Language) => {
    const { database } = project.build
    const sources = database?.sources.filter((source) => database.commandFor(source)?.language === language) ?? []
    const own = sources.filter((source) => !project.conventions.isAuxiliary(source))
    const byFolder = groupBy([...own, ...sources], folderOf)
    const [ownUsers, allUsers] = [nearestSources(project, own), lazy(() => nearestSources(project, sources))]
    const above = (folder: string): string | undefined =>
      byFolder.get(folder)?.[0] ?? (folder === '' ? (own[0] ?? sources[0]) : above(folderOf(folder)))
    return {
      includerOf: (header: string) => ownUsers.get(header) ?? allUsers().get(header),
      neighbourOf: (header: string) => above(folderOf(header)),
    }
  }),
)

function dialectsIn(project: Project, header: string, language: Sourced<Language>, configuration?: Configuration) {
  const { database } = project.build
  const sources = flagsSourcesOf(project)(language.value)
  const includer = sources.includerOf(header)
  // With no includer, a neighbour's command is worth a try: it has the project's defines.
  return unique([includer ?? sources.neighbourOf(header), includer]).flatMap((flagsSource) => {
    const isStandardGiven = [
      ...((flagsSource === undefined ? undefined : database?.commandFor(flagsSource)?.options) ?? []),
      ...optionsFor(project, header, configuration),
      { name: `-std=${configuration?.standard ?? ''}` },
    ].some(({ name }) => /^-std=./.test(name) && standardSuits(name, language.value))
    const standards = isStandardGiven ? [undefined] : standardsOf(project, header, language.value)
    return standards.map((standard): Dialect => ({ language, standard, flagsSource, defines: [], configuration }))
  })
}

/** The ways to compile a file, most likely first. More than one means that the project does not say. */
export function dialectsOf(
  project: Project,
  header: string,
  configuration?: Configuration,
  language?: Sourced<Language>,
): Dialect[] {
  if (language) return dialectsIn(project, header, language, configuration)
  const languages = languagesOf(project, header)
  const asked = languageAskedBy(project, configuration)
  if (!asked) return languages.flatMap((one) => dialectsIn(project, header, one, configuration))
  const isCAsCpp = asked === 'c++' && languages[0]?.value === 'c'
  const origin = `the configuration "${configuration?.name ?? ''}"`
  return dialectsIn(project, header, { value: asked, origin }, configuration).map((dialect) => ({
    ...dialect,
    ...(isCAsCpp && { isCAsCpp }),
  }))
}

/** The ways to compile a C header as its C++ clients do. */
export const cppDialectsOf = (project: Project, header: string, configuration?: Configuration): Dialect[] =>
  dialectsOf(project, header, configuration, { value: 'c++', origin: 'it offers extern "C"' }).map((dialect) => ({
    ...dialect,
    isCAsCpp: true,
  }))
