import { best, lazy, unique } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { folderOf, hasCppName, isCSource, isSource, isWithin } from '../../model/paths.js'
import type { Configuration } from '../../project/config/schema.js'
import { isUnconditional } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { conditionOf } from '../../project/scan/directives.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import { CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import type { Option } from '../../toolchain/flags.js'

export interface Sourced<T> {
  value: T
  /** Where it came from, for `explain`. */
  origin: string
}

/** The choices that both sides of a change share when they compile one header. */
export interface Dialect {
  language: Sourced<Language>
  standard?: Sourced<string>
  /** The source whose command in the compilation database lends its flags. */
  donor?: string
  defines: Sourced<string>[]
  configuration?: Configuration
  /** C++ as the second language of a C header that offers it. */
  isCAsCpp?: boolean
}

// The draft names are those that every supported compiler knows.
const CPP_STANDARDS: Record<number, string> = {
  3: 'gnu++03',
  11: 'gnu++11',
  14: 'gnu++14',
  17: 'gnu++17',
  20: 'gnu++20',
  23: 'gnu++2b',
  26: 'gnu++2c',
}
const CPP_SYNTAX =
  /\b(namespace\s+[\w:]*\s*\{|template\s*<|class\s+\w+(\s+\w+)?\s*[:{;]|using\s+(namespace|\w+\s*=)|(public|private|protected)\s*:|constexpr|noexcept|virtual\s+\w|operator\s*[^\w\s,;)])|\w::\w|\w\s*&\s*\w+\s*[,)][^;{]*\)?\s*const\b/

function looksLikeCpp(file: SourceFile): boolean {
  const isForEveryone = (line: number): boolean =>
    !file.branchesAt(line).some((branch) => conditionOf(branch).includes('cplusplus'))
  return (
    file.includes().some(({ spelling = '', line }) => CPP_HEADERS.has(spelling) && isForEveryone(line)) ||
    file.bodyLines().some((text, index) => CPP_SYNTAX.test(text) && isForEveryone(index + 1))
  )
}

/** Whether a C header makes itself usable from C++. */
export const offersExternC = (file: SourceFile): boolean =>
  (/extern\s*"C"/.test(file.code) && file.code.includes('__cplusplus')) ||
  /^[ \t]*\w*(BEGIN_(C_)?DECLS?|EXTERN_C_BEGIN|BEGIN_EXTERN_C)[ \t]*$/m.test(file.code)

const optionsFor = (project: Project, file: string, configuration?: Configuration): Option[] => [
  ...project.configuredOptions([...project.config.forPath(file).flags, ...(configuration?.flags ?? [])]),
  ...project.context.options,
]

function languagesOf(project: Project, header: string): Sourced<Language>[] {
  const only = (value: Language, origin: string): Sourced<Language>[] => [{ value, origin }]
  const forced = project.context.options.findLast(({ name }) => name === '-x')?.value
  if (forced) return only(forced.startsWith('c++') ? 'c++' : 'c', 'the command line')
  const configured = project.config.forPath(header).language
  if (configured) return only(configured, 'the configuration')
  if (hasCppName(header)) return only('c++', 'the file name')
  if (isCSource(header)) return only('c', 'the file name')

  const { graph, files } = project
  const file = files.source(header)
  const users = [...graph.reaching([header], isUnconditional).keys()].filter(isSource)
  const cUser = users.find(isCSource)
  if (cUser) return only('c', `${cUser} includes it`)
  const hasCpp = [...graph.reachFrom([header], isUnconditional).keys()].some((path) => looksLikeCpp(files.source(path)))
  if (hasCpp) return [{ value: 'c++', origin: 'its syntax' }, ...(users.length > 0 ? [] : only('c', 'trial'))]
  if (offersExternC(file))
    return [
      { value: 'c', origin: 'it offers extern "C"' },
      { value: 'c++', origin: 'trial' },
    ]
  if (users[0]) return only('c++', `${users[0]} includes it`)
  const declared = project.build.soleLanguage(header)
  if (declared) return only(declared, 'the language of the project in its build file')
  const sources = graph
    .codeFiles()
    .filter((path) => isSource(path) && !project.isLeftOut(path) && !project.conventions.isAuxiliary(path))
  const order: Language[] = sources.filter(isCSource).length * 2 >= sources.length ? ['c', 'c++'] : ['c++', 'c']
  return order.map((value, index) => ({
    value,
    origin: index === 0 ? 'its syntax and the sources of the project' : 'trial',
  }))
}

export const standardSuits = (standard: string, language: Language): boolean =>
  standard.includes('++') === (language === 'c++')

function standardsOf(project: Project, header: string, language: Language): Sourced<string>[] {
  const inTurn = (values: string[], origin: string): Sourced<string>[] =>
    unique(values).map((value, index) => ({ value, origin: index === 0 ? origin : 'trial' }))
  if (language === 'c') return inTurn(['gnu17', 'gnu2x'], 'the default')
  const evidence = project.build.cppStandard(header)
  const names = (years: number[]): string[] => years.flatMap((year) => CPP_STANDARDS[year] ?? [])
  const usual = [17, 20, 23, 14]
  if (!evidence) return inTurn(names(usual), 'the default')
  const { years, exact, buildFile } = evidence
  if (!exact) return inTurn(names([Math.max(17, years[0] ?? 0), ...usual]), buildFile)
  // Of several, the one nearest to what compilers default to shows most of the header.
  const asked = [...years].sort((a, b) => Math.abs(a - 17.1) - Math.abs(b - 17.1))
  return inTurn(names(project.conventions.isAuxiliary(header) ? [...asked, ...usual] : asked), buildFile)
}

/** The ways to compile a file, most likely first. More than one means that the project does not say. */
export function dialectsOf(
  project: Project,
  header: string,
  configuration?: Configuration,
  language?: Sourced<Language>,
): Dialect[] {
  const { database } = project.build
  const known = lazy(() => [...project.graph.reaching([header]).keys()].filter((path) => database?.has(path)))
  return (language ? [language] : languagesOf(project, header)).flatMap((chosen) => {
    const speaksIt = (source: string): boolean => database?.commandFor(source)?.language === chosen.value
    const users = database ? known().filter(speaksIt) : []
    const donor = users.find((source) => !project.conventions.isAuxiliary(source)) ?? users[0]
    // With no includer, a neighbour's command is worth a try: it has the project's defines.
    const neighbour = donor
      ? undefined
      : best(
          database?.sources.filter(speaksIt) ?? [],
          (source) =>
            (isWithin(header, folderOf(source)) ? source.length : 0) - Number(project.conventions.isAuxiliary(source)),
        )
    return unique([donor ?? neighbour, donor]).flatMap((lender) => {
      const given = [
        ...((lender === undefined ? undefined : database?.commandFor(lender)?.options) ?? []),
        ...optionsFor(project, header, configuration),
        { name: `-std=${configuration?.standard ?? ''}` },
      ].some(({ name }) => /^-std=./.test(name) && standardSuits(name, chosen.value))
      const standards = given ? [undefined] : standardsOf(project, header, chosen.value)
      return standards.map((standard): Dialect => ({
        language: chosen,
        standard,
        donor: lender,
        defines: [],
        configuration,
      }))
    })
  })
}

/** The ways to compile a C header as its C++ clients do. */
export const cppDialectsOf = (project: Project, header: string, configuration?: Configuration): Dialect[] =>
  dialectsOf(project, header, configuration, { value: 'c++', origin: 'it offers extern "C"' }).map((dialect) => ({
    ...dialect,
    isCAsCpp: true,
  }))
