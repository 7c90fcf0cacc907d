import { lazy, memoize, memoizeWeakly } from '../model/collections.js'
import { folderOf, isForeignSource, isSource, mayBeHeader, stemOf } from '../model/paths.js'
import { identifiersIn } from '../model/text.js'
import { isUnconditional, type Edge } from './include-graph.js'
import type { Project } from './project.js'
import { outlineOf } from './scan/outline.js'
import { privatePragmaOf } from './scan/pragmas.js'
import type { SourceFile } from './scan/source-file.js'

/** Evidence that a header is a piece of another file and not meant to stand alone. */
export interface PartRole {
  why: string
  /** The files to check it through, best first. */
  hosts: string[]
  /** It is pasted where it is needed, so it rightly has no guard. */
  repeatable: boolean
}

const hasCode = (text: string): boolean => /[;{}]/.test(text)

const macrosDefinedBefore = (file: SourceFile, line: number): string[] =>
  file.defines().flatMap(({ name, directive }) => (directive.line < line ? name : []))

/** The macro that an includer defines for a table to call, or only for the length of the include. */
function parameterOf({ files }: Project, { from, include, to = '' }: Edge): string | undefined {
  const [includer, part] = [files.source(from), files.source(to)]
  const undefinedAgain = [...includer.undefines(include.line + 1), ...part.undefines()]
  const isCalled = (name: string): boolean => new RegExp(`^[ \\t]*${name}\\s*\\(`, 'm').test(part.body())
  return macrosDefinedBefore(includer, include.line).find(
    (name) => part.identifiers().has(name) && (undefinedAgain.includes(name) || isCalled(name)),
  )
}

function pastedBecause(project: Project, edge: Edge): string | undefined {
  const { from, include, to = '' } = edge
  const part = project.files.source(to)
  if (!include.mayFollowCode && (part.guard().pragmaOnce || project.files.guardOf(to))) return undefined
  const includer = project.files.source(from)
  if (outlineOf(includer).depthAt(include.line) > 0) return `${from} includes it inside braces`
  if (part.guard().definition && !part.guard().mismatched) return undefined
  const parameter = parameterOf(project, edge)
  if (parameter && !part.guard().pragmaOnce) return `${from} defines ${parameter} for it`
  const repeats = project.graph
    .edgesFrom(from)
    .filter((edge) => edge.to === to && edge.include.branches.at(-1) === include.branches.at(-1))
  const between = includer.codeLines().slice(repeats[0]?.include.line, (repeats.at(-1)?.include.line ?? 1) - 1)
  const isRepeated = !part.guard().pragmaOnce && between.some((line) => /^\s*([^#\s]|#\s*define)/.test(line))
  return isRepeated ? `${from} includes it more than once` : undefined
}

function continuesBecause(project: Project, { from, include, to = '' }: Edge): string | undefined {
  const part = project.files.source(to)
  const isGuarded = part.attemptsGuard()
  if (isGuarded && (!include.mayFollowCode || isForeignSource(from))) return undefined
  const includer = project.files.source(from)
  const before = includer.bodyLines().slice(0, include.line).join('\n')
  const parameter = isGuarded
    ? undefined
    : macrosDefinedBefore(includer, include.line).find((name) => part.identifiers().has(name))
  if (parameter) return `${from} defines ${parameter} for it`
  if (!isGuarded && hasCode(before)) return `${from} includes it after a declaration, and it has no guard`
  const mentionedBefore = new Set(identifiersIn(before))
  // A source defines what its headers declare, which is no sign that they build on it.
  const isPartsOwn = (name: string): boolean => isSource(from) && outlineOf(part).names().has(name)
  const buildsOnIt = outlineOf(includer)
    .definedNames()
    .some((name) => mentionedBefore.has(name) && part.identifiers().has(name) && !isPartsOwn(name))
  return hasCode(before) && buildsOnIt ? `${from} includes it after the declarations that it builds on` : undefined
}

/** Whether an include pulls in the rest of its includer, such as its inline definitions. */
export const continuesIncluder = (project: Project, edge: Edge): boolean =>
  continuesBecause(project, edge) !== undefined

const testedForErrors = ({ directives }: SourceFile): string[] =>
  directives.flatMap(({ name, parent }) =>
    /^(error|warning)$/.test(name) && parent ? identifiersIn((parent.previous ?? parent).argument) : [],
  )

/** A file that is one `#error` under one condition, which many headers share by including it. */
function isOnlyRefusal(file: SourceFile): boolean {
  const { opening, definition } = file.guard()
  const own = file.directives.filter(
    (one) => one !== definition && !(definition && one === opening) && !['endif', 'pragma'].includes(one.name),
  )
  return own.length === 2 && own[1]?.name === 'error' && !/\w/.test(file.body())
}

/** An `#error` or a `#warning` that fires unless a macro is set which an includer defines. */
function demandedUmbrella(project: Project, header: string, includers: () => string[]): string | undefined {
  const file = project.files.source(header)
  const shared = project.graph
    .edgesFrom(header)
    .filter(isUnconditional)
    .flatMap(({ to }) => (to === undefined ? [] : project.files.source(to)))
    .filter(isOnlyRefusal)
    .flatMap(testedForErrors)
    .filter((name) => !file.hasMacro(name))
  const demanded = [...testedForErrors(file), ...shared]
  if (demanded.length === 0) return undefined
  return includers()
    .filter((path) => !isSource(path))
    .find((includer) =>
      demanded
        .flatMap((name) => project.files.source(includer).definitionsOf(name))
        .some(({ directive }) => !/\s[^1]/.test(directive.argument)),
    )
}

/** Text that only switches state, such as packing or warnings, or takes macros back. */
export const onlySwitchesState = (file: SourceFile): boolean =>
  !/\w/.test(file.body()) &&
  (file.directives.some(({ name, argument }) => name === 'pragma' && /push|pop/.test(argument)) ||
    file.undefines().length > 0 ||
    file.directives.every(({ name }) => name !== 'define'))

/** The first of a pair such as begin_code.h and close_code.h: it refuses to come again until the other has closed it. */
function awaitsClosing({ files, graph }: Project, header: string): boolean {
  const file = files.source(header)
  const refused = file.directives.flatMap(({ name, parent }) =>
    name === 'error' && parent ? identifiersIn(parent.argument) : [],
  )
  const marks = macrosDefinedBefore(file, Infinity).filter((name) => refused.includes(name))
  const closes = (path: string): boolean =>
    files
      .source(path)
      .undefines()
      .some((name) => marks.includes(name))
  return marks.length > 0 && graph.codeFiles().some((path) => folderOf(path) === folderOf(header) && closes(path))
}

const rolesIn = memoizeWeakly((project: Project) => memoize((header: string) => findRole(project, header)))

export const partRoleOf = (project: Project, header: string): PartRole | undefined => rolesIn(project)(header)

function findRole(project: Project, header: string): PartRole | undefined {
  const { graph, files } = project
  // Assembly includes a header for its macros, wherever it likes.
  const edges = graph.edgesTo(header).filter(({ from }) => from !== header && !/\.(s|asm)$/i.test(from))
  if (edges.length === 0) return undefined
  const headersFirst = (paths: string[]): string[] =>
    [...new Set(paths)].sort((a, b) => Number(isSource(a)) - Number(isSource(b)))
  if (awaitsClosing(project, header)) {
    const hosts = headersFirst(edges.map(({ from }) => from))
    return { why: 'it opens a state that another header closes', hosts, repeatable: true }
  }
  const includers = lazy(() => [...graph.reaching([header]).keys()].slice(1))

  const facade = privatePragmaOf(files.source(header))
  if (facade !== undefined) {
    const named = graph.resolve(header, { spelling: facade.slice(1, -1), angled: true }).to
    return {
      why: 'it is marked IWYU private',
      hosts: headersFirst([...includers().filter((path) => path === named), ...edges.map(({ from }) => from)]),
      repeatable: false,
    }
  }
  const umbrella = demandedUmbrella(project, header, includers)
  if (umbrella) return { why: `its #error or #warning demands ${umbrella}`, hosts: [umbrella], repeatable: false }

  const isGuarded = files.source(header).attemptsGuard()
  const isTestOf = ({ from }: Edge): boolean =>
    project.conventions.isAuxiliary(from) && !project.conventions.isAuxiliary(header)
  const evidence = edges.flatMap((edge) => {
    const pasted = pastedBecause(project, edge)
    // A test may wrap or feed any header. Only a table shows by itself that it needs an includer.
    if (isTestOf(edge) && (isGuarded || parameterOf(project, edge) === undefined)) return []
    // A guarded header that includes its host can be entered either way.
    const isEntrance = (): boolean => isGuarded && graph.reachFrom([header], isUnconditional).has(edge.from)
    const continued = pasted ? undefined : continuesBecause(project, edge)
    const why = pasted ?? (continued && !isEntrance() ? continued : undefined)
    return why
      ? [{ why, host: edge.from, repeatable: pasted !== undefined && !files.source(header).completesGuard() }]
      : []
  })
  const [first] = evidence
  if (!first) return undefined
  const hosts = headersFirst(evidence.map(({ host }) => host))
  // A file that includes it without its host takes it for a header like any other.
  const standsAlone =
    (isGuarded || !first.repeatable) &&
    edges.some(
      ({ from }) => stemOf(from) !== stemOf(first.host) && !hosts.some((host) => graph.reachFrom([from]).has(host)),
    )
  return standsAlone ? undefined : { why: first.why, hosts, repeatable: first.repeatable }
}

/** A public header that clients include by itself: because it is meant so, or because no other leads to it. */
export function isEntryPoint(project: Project, header: string): boolean {
  const isOffered = (path: string): boolean => !isSource(path) && project.isPublic(path)
  const isMarkedPrivate = (path: string): boolean => privatePragmaOf(project.files.source(path)) !== undefined
  if (!project.isPublic(header)) return false
  const role = partRoleOf(project, header)
  if (!isMarkedPrivate(header) && !role) return true
  // A table has no declarations of its own, and a guess at what is public is no reason to doubt the evidence.
  if (!isMarkedPrivate(header) && (role?.repeatable || project.isPublicGuessed())) return false
  const includers = [...project.graph.reaching([header]).keys()].slice(1)
  return !includers.some((path) => isOffered(path) && !isMarkedPrivate(path))
}

/** Whether a header's API is compared: clients include it, or the change touches it and they may. */
export const hasApi = (project: Project, header: string): boolean =>
  isEntryPoint(project, header) ||
  (project.history?.changes.some(({ path }) => path === header) === true &&
    project.publicUncertaintyOf(header) !== undefined &&
    !partRoleOf(project, header))

const OBJECTIVE_C_KEYWORD = /^\s*@(interface|implementation|protocol|class|import)\b/

/** Whether a header has Objective-C outside every condition, or uses `#import` and no C or C++ source includes it. */
export function isObjectiveC({ files, graph }: Project, header: string): boolean {
  const file = files.source(header)
  const isForEveryone = (line: number): boolean => file.branchesAt(line).length === 0
  if (file.bodyLines().some((text, index) => OBJECTIVE_C_KEYWORD.test(text) && isForEveryone(index + 1))) return true
  if (!file.directives.some(({ name, line }) => name === 'import' && isForEveryone(line))) return false
  const sources = [...graph.reaching([header]).keys()].filter((path) => !mayBeHeader(path))
  return sources.every((path) => /\.mm?$/.test(path))
}
