import { lazy, memoize, memoizeWeakly } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { hasCppName, isCSource, isSource } from '../../model/paths.js'
import type { Configuration } from '../../project/config/schema.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { conditionOf } from '../../project/scan/directives.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import { CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import type { Option } from '../../toolchain/flags.js'

export interface Sourced<T> {
  value: T
  /** Where it came from, for `explain`. */
  origin: string
  /** Nothing in the project asks for it; it is only tried when likelier values fail. */
  isTrial?: boolean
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

/** For each file that these sources reach, the nearest of them. One walk answers for every header. */
export function nearestSources(
  { graph }: Project,
  sources: readonly string[],
  follows?: (edge: Edge) => boolean,
): Map<string, string> {
  const nearest = new Map<string, string>()
  for (const [file, includer] of graph.reachFrom(sources, follows))
    nearest.set(file, includer === undefined ? file : (nearest.get(includer) ?? includer))
  return nearest
}

/** What holds for a whole project, worked out once however many headers ask. */
const factsOf = memoizeWeakly((project: Project) => {
  const { graph, files } = project
  const sources = lazy(() => graph.codeFiles().filter(isSource))
  const own = lazy(() => sources().filter((path) => !project.isLeftOut(path) && !project.conventions.isAuxiliary(path)))
  return {
    isMostlyC: lazy(() => own().filter(isCSource).length * 2 >= own().length),
    cUsers: lazy(() => nearestSources(project, sources().filter(isCSource), isUnconditional)),
    cppUsers: lazy(() =>
      nearestSources(
        project,
        sources().filter((path) => !isCSource(path)),
        isUnconditional,
      ),
    ),
    looksLikeCpp: memoize((path: string) => looksLikeCpp(files.source(path))),
  }
})

function languageInFlags(options: readonly Option[]): Language | undefined {
  const named = options.findLast(({ name }) => name === '-x')?.value
  return named === undefined ? undefined : named.startsWith('c++') ? 'c++' : 'c'
}

/** The language that a named configuration asks for with `-x`. */
export const languageAskedBy = (project: Project, configuration: Configuration | undefined): Language | undefined =>
  languageInFlags(project.configuredOptions(configuration?.flags ?? []))

/** The languages that a file may be in, most likely first. */
export function languagesOf(project: Project, header: string): Sourced<Language>[] {
  const only = (value: Language, origin: string): Sourced<Language>[] => [{ value, origin }]
  const forced = languageInFlags(project.context.options)
  if (forced) return only(forced, 'the command line')
  const configured = project.config.forPath(header).language
  if (configured) return only(configured, 'the configuration')
  if (hasCppName(header)) return only('c++', 'the file name')
  if (isCSource(header)) return only('c', 'the file name')

  const { graph, files } = project
  const facts = factsOf(project)
  const cUser = facts.cUsers().get(header)
  if (cUser) return only('c', `${cUser} includes it`)
  const cppUser = facts.cppUsers().get(header)
  if ([...graph.reachFrom([header], isUnconditional).keys()].some(facts.looksLikeCpp))
    return [...only('c++', 'its syntax'), ...(cppUser ? [] : only('c', 'trial'))]
  if (offersExternC(files.source(header))) return [...only('c', 'it offers extern "C"'), ...only('c++', 'trial')]
  if (cppUser) return only('c++', `${cppUser} includes it`)
  const declared = project.build.soleLanguage(header)
  if (declared) return only(declared, 'the language of the project in its build file')
  const [likely, other] = facts.isMostlyC() ? (['c', 'c++'] as const) : (['c++', 'c'] as const)
  return [...only(likely, 'its syntax and the sources of the project'), ...only(other, 'trial')]
}
