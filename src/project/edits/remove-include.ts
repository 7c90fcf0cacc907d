import { LIMITS } from '../../limits/index.js'
import { unique } from '../../model/collections.js'
import type { Edit } from '../../model/finding.js'
import { isInTree } from '../../model/paths.js'
import { listOf } from '../../model/text.js'
import { isUnconditional, type Edge } from '../include-graph.js'
import type { DirectInclude, IncludeUsage } from '../includes/include-usage.js'
import type { Project } from '../project.js'
import { outlineOf } from '../scan/outline.js'
import { standardHeadersOf, withImpliedHeaders } from '../stdlib/standard-symbols.js'
import { addInclude, replaceInclude, spellInclude } from './include-edits.js'

const providedBy = ({ to, include }: Edge): string[] =>
  to ? [to] : withImpliedHeaders(include.spelling ?? '').map((name) => `<${name}>`)

function usesNamesOf(project: Project, user: string, provider: string, kept: ReadonlySet<string>): boolean {
  const file = project.files.source(user)
  if (isInTree(provider)) {
    const names = outlineOf(project.files.source(provider)).definedNames()
    return names.some((name) => file.identifiers().has(name) && !outlineOf(file).defines(name))
  }
  return unique(file.code.match(/\bstd::\w+|(?<![.>:\w])[A-Za-z_]\w*(?=\s*\(|\s+\*?\w)|\b[A-Z_]{3,}\b/g) ?? []).some(
    (name) => {
      const headers = [name, name.replace('std::', '')]
        .flatMap((one) => standardHeadersOf(one, 'c++'))
        .map((header) => `<${header}>`)
      return headers.includes(provider) && !headers.some((header) => kept.has(header))
    },
  )
}

interface Includer {
  user: string
  /** Those of the lost headers whose names it seems to use. */
  providers: string[]
}

/** The files that get some header only through one include of `header`. */
function includersAffected(project: Project, header: string, direct: DirectInclude): Includer[] {
  const { graph } = project
  const isOther = ({ from, include }: Edge): boolean => from !== header || include.line !== direct.line
  const providedTo = (file: string, follows: (edge: Edge) => boolean): Set<string> =>
    new Set([...graph.reachFrom([file], follows).keys()].flatMap(graph.edgesFrom).filter(follows).flatMap(providedBy))
  const isCertain = (edge: Edge): boolean => isOther(edge) && isUnconditional(edge)
  const stillHere = providedTo(header, isCertain)
  const atStake = [...providedTo(header, () => true)].filter((provider) => !stillHere.has(provider))
  const own = graph
    .edgesFrom(header)
    .filter((edge) => !isOther(edge))
    .flatMap(providedBy)
  const users = own.every((provider) => stillHere.has(provider))
    ? []
    : [...graph.reaching([header]).keys()].slice(1).filter((user) => !project.isLeftOut(user))
  return users.flatMap((user, index) => {
    if (index >= LIMITS.relyingIncluders) return { user, providers: [] }
    const certain = providedTo(user, isCertain)
    if (own.every((provider) => certain.has(provider))) return []
    const kept = providedTo(user, isOther)
    const providers = atStake.filter(
      (provider) => provider !== user && !kept.has(provider) && usesNamesOf(project, user, provider, kept),
    )
    return { user, providers }
  })
}

export interface Removal {
  edits: Edit[]
  /** Names the files that rely on the include; '' if none does. */
  warning: string
  /** Every file that loses a header by it. */
  alsoCompile: string[]
}

/** Takes an include out of a header, and gives every file that relied on it what it needs. */
export function removeInclude(project: Project, header: string, usage: IncludeUsage, direct: DirectInclude): Removal {
  const affected = includersAffected(project, header, direct)
  const relying = affected.filter(({ providers }) => providers.length > 0)
  const own = usage
    .missing()
    .filter(
      ({ reference }) =>
        reference.declaredIn.length === 0 ||
        reference.declaredIn.some((file) => usage.reachOf(direct.target).has(file)),
    )
  const add = (file: string, provider: string, firstUse?: number): Edit =>
    addInclude(project, file, spellInclude(project, file, provider), firstUse)
  const users = relying.map(({ user }) => user)
  return {
    edits: [
      replaceInclude(header, direct.include),
      ...own.map(({ provider, reference }) => add(header, provider, reference.line)),
      ...relying.flatMap(({ user, providers }) => providers.map((provider) => add(user, provider))),
    ],
    warning:
      users.length > 0
        ? ` ${listOf(users)} ${users.length === 1 ? 'relies' : 'rely'} on it and must include what ${users.length === 1 ? 'it uses' : 'they use'}.`
        : '',
    alsoCompile: affected.map(({ user }) => user),
  }
}
