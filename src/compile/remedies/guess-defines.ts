import { unique } from '../../model/collections.js'
import { routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { identifiersIn } from '../../model/text.js'
import { isUnconditional } from '../../project/include-graph.js'
import { providersOf, suspectsOf } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { macroNameOf, macrosTestedBy, type Directive } from '../../project/scan/directives.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import { isAboutUnknownName, readsLikeErrorDirective } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import type { Sourced } from '../flags/languages.js'
import { headerOf } from './find-needed-includes.js'

const MACRO_NAME = /^_{0,2}[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/

export function isErrorDirective(project: Project, error: Diagnostic): boolean {
  const { path, line } = error
  if (!isInTree(path)) return readsLikeErrorDirective(error)
  return project.files
    .source(path)
    .directives.some((directive) => directive.name === 'error' && directive.line === line)
}

const FEATURE_MACRO = /^_(GNU|XOPEN|POSIX_C|BSD|DEFAULT)_SOURCE$/

/** The includer of `file`, or the header of one, that has such a `#define`. */
function definerAround(
  { graph, files }: Project,
  file: string,
  isWanted: (definition: Directive, source: SourceFile) => boolean,
): string | undefined {
  const users = [...graph.reaching([file]).keys()].filter((path) => path !== file)
  return [...graph.reachFrom(users).keys()].find((path) =>
    files.source(path).directives.some((one) => one.name === 'define' && isWanted(one, files.source(path))),
  )
}

/** A mark such as `LIB_BUILD`, which the library's sources get from a header that they include first. */
function markerOf(project: Project, file: string, name: string): string | undefined {
  const own = project.graph.reachFrom([file])
  const definer = definerAround(
    project,
    file,
    (one, source) =>
      macroNameOf(one) === name &&
      /^\w+(\s+1)?$/.test(one.argument) &&
      one !== source.guard().definition &&
      source.branchesAt(one.line).length === 0,
  )
  return definer === undefined || own.has(definer) ? undefined : definer
}

const testedIn = (branches: readonly Directive[]): string[] => branches.flatMap(macrosTestedBy)

/**
 * The macros that may turn on a declaration of the name that an error is about: those around a line that spells it, or
 * around an include that leads there. `mayBeForeign` adds those around the include of any other library.
 */
function switchesFor(project: Project, dialect: Dialect, error: Diagnostic, mayBeForeign: boolean): string[] {
  const { graph, files } = project
  const names = suspectsOf(project, error)
  const words = names.flatMap(identifiersIn).filter((word) => word !== 'std')
  const providers = names
    .flatMap((name) => providersOf(project, error.path, name, dialect.language.value))
    .map(({ header }) => header)
  const reached = [...graph.reachFrom(routeOf(error).flatMap(({ path }) => (isInTree(path) ? path : []))).keys()]
  const spelling = reached.filter((path) => words.some((word) => files.source(path).identifiers().has(word)))
  const aroundLines = spelling.flatMap((path) => {
    const file = files.source(path)
    const spells = (text: string): boolean =>
      words.some((word) => text.includes(word) && identifiersIn(text).includes(word))
    return file.codeLines().flatMap((text, index) => (spells(text) ? file.branchesAt(index + 1) : []))
  })
  const edges = reached.flatMap(graph.edgesFrom).filter((edge) => !isUnconditional(edge))
  const leading = graph.reaching(spelling)
  const useful = edges.filter((edge) => (edge.to ? leading.has(edge.to) : providers.includes(headerOf(edge))))
  const isForeign = mayBeForeign && providers.length === 0 && isAboutUnknownName(error)
  const foreign = isForeign ? edges.filter(({ to, include }) => !to && !isSystemHeader(include.spelling ?? '')) : []
  return testedIn(
    unique([
      ...useful.flatMap(({ include }) => include.branches),
      ...aroundLines,
      ...foreign.flatMap(({ include }) => include.branches),
    ]),
  )
}

/**
 * Macros that the build files name and that an error may be for want of, as `NAME=value`, most likely first. If the base
 * compiled without any, no optional library can be what the file lacks.
 */
export function buildDefinesFor(
  project: Project,
  dialect: Dialect,
  error: Diagnostic | undefined,
  compiledAtBase: boolean,
): Sourced<string>[] {
  if (!error || !isInTree(error.path)) return []
  const { files, build } = project
  const file = files.source(error.path)
  const language = dialect.language.value
  const enclosing = testedIn(file.branchesAt(error.line))
  // The third or a later branch of one `#if`, as where one of several back ends must be chosen.
  const isChoice = file.branchesAt(error.line).at(-1)?.previous?.previous !== undefined
  const nearby = identifiersIn(
    file
      .codeLines()
      .slice(Math.max(0, error.line - 2), error.line)
      .join(' '),
  )
  const undeclared = nearby.filter((name) => providersOf(project, error.path, name, language).length === 0)
  // Switching the failing code off would hide the error, not fix it.
  const switches = isErrorDirective(project, error)
    ? enclosing
    : switchesFor(project, dialect, error, !compiledAtBase).filter((name) => !enclosing.includes(name))

  return unique([...undeclared, ...(language === 'c' ? ['_GNU_SOURCE'] : []), ...switches])
    .filter((name) => MACRO_NAME.test(name) && !dialect.defines.some(({ value }) => value.startsWith(`${name}=`)))
    .flatMap((name) => {
      const definition =
        build.definitionOf(name) ??
        (name === '_GNU_SOURCE' ? build.definitionOf('AC_USE_SYSTEM_EXTENSIONS') : undefined)
      const asker =
        name === '_GNU_SOURCE' && !definition
          ? definerAround(project, error.path, (one) => FEATURE_MACRO.test(macroNameOf(one)))
          : undefined
      if (asker) return { value: `${name}=1`, origin: `${asker} asks for extensions, and the header needs them` }
      const isDemanded = !definition && isErrorDirective(project, error) && !project.isPublic(error.path)
      const marker = isDemanded ? markerOf(project, error.path, name) : undefined
      if (marker) return { value: `${name}=1`, origin: `${marker} defines it, and the header requires it` }
      if (isDemanded && isChoice) return { value: `${name}=1`, origin: `${error.path} requires one such choice` }
      if (!definition) return []
      const guesses = undeclared.includes(name) && !switches.includes(name) ? ['', '1', '""'] : ['1']
      const values = definition.value === undefined ? guesses : [definition.value]
      return values.map((value) => ({
        value: `${name}=${value}`,
        origin: `${definition.buildFile} names it, and the header needs it`,
      }))
    })
}
