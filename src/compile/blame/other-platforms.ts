import { Conventions } from '../../conventions/conventions.js'
import { folderOf } from '../../model/paths.js'
import { identifiersIn } from '../../model/text.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import type { Directive } from '../../project/scan/directives.js'
import type { Dialect } from '../flags/dialects.js'

const MICROSOFT_KEYWORD = /\b__(declspec|forceinline|int64|pragma|try|stdcall|cdecl|fastcall)\b/
const FOR_WINDOWS = new Conventions({ system: 'win32', architecture: 'x64' })

export const isForWindows = ({ configuration }: Dialect): boolean => /mingw|windows/.test(configuration?.target ?? '')

const conventionsFor = (project: Project, dialect: Dialect): Conventions =>
  isForWindows(dialect) ? FOR_WINDOWS : project.conventions

const isNegated = ({ name, argument }: Directive): boolean => name.endsWith('ndef') || argument.startsWith('!')

/** The macros of which a branch needs one to be set. */
function macrosDemandedBy(branch: Directive): string[] {
  const test = branch.name === 'else' ? branch.previous : branch
  if (!test || isNegated(test) !== (test !== branch)) return []
  return identifiersIn(test.argument.replace(/&&\s*!.*/, '')).filter((name) => name !== 'defined')
}

/** What tells, for every include of a header, that it is made for another platform. */
function sharedByIncluders(
  { graph }: Project,
  header: string,
  evidenceIn: (edge: Edge) => string | undefined,
): string | undefined {
  const includers = graph.reaching([header], (edge) => evidenceIn(edge) === undefined)
  if ([...includers.keys()].some((path) => graph.edgesTo(path).length === 0)) return undefined
  return [...includers.keys()].flatMap(graph.edgesTo).map(evidenceIn).find(Boolean)
}

function conditionFor({ include }: Edge, isOther: (macro: string) => boolean): string | undefined {
  const demands = include.branches.map(macrosDemandedBy)
  return demands.find((macros) => macros.length > 0 && macros.every(isOther))?.[0]
}

/** The keyword, predefined macro or system header which shows that a failing header is for another platform. */
export function platformByFact(
  project: Project,
  file: string,
  dialect: Dialect,
  failingLine: string,
): string | undefined {
  const conventions = conventionsFor(project, dialect)
  const isPredefined = (macro: string): boolean =>
    /^(_WIN|_M_|_MSC_|_AIX|__)/.test(macro) && conventions.otherPlatformIn(macro) !== undefined
  const windowsHeaderIn = (path: string): string | undefined =>
    project.graph
      .edgesFrom(path)
      .filter(isUnconditional)
      .map(({ include }) => include.spelling ?? '')
      .find((spelling) => /^win(dows|sock2)\.h$/i.test(spelling) && conventions.otherPlatformIn('windows'))
  return (
    MICROSOFT_KEYWORD.exec(failingLine)?.[0] ??
    sharedByIncluders(project, file, (edge) => conditionFor(edge, isPredefined) ?? windowsHeaderIn(edge.from))
  )
}

/**
 * The word that suggests another platform, in the path of a header or of all that include it. The name of the file
 * itself is weak evidence (`mac.h`, `arm.h`), which a base that compiled outweighs.
 */
export function platformByName(
  project: Project,
  file: string,
  dialect: Dialect,
  hasCompiled: boolean,
): string | undefined {
  const conventions = conventionsFor(project, dialect)
  const isOther = (macro: string): boolean => conventions.otherPlatformIn(macro) !== undefined
  return (
    conventions.otherPlatformIn(hasCompiled ? folderOf(file) : file) ??
    sharedByIncluders(project, file, (edge) => conditionFor(edge, isOther) ?? conventions.otherPlatformIn(edge.from))
  )
}
