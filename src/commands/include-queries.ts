import type { Workspace } from '../compile/workspace/workspace.js'
import { LIMITS } from '../limits/index.js'
import { groupBy, reach, unique, uniqueBy } from '../model/collections.js'
import type { IncludeTree } from '../model/include-map.js'
import { isInTree, isSource } from '../model/paths.js'
import { isUnconditional } from '../project/include-graph.js'
import type { Inclusion, Unit } from '../toolchain/clang/unit.js'
import { activeIncludes, nodeOf } from './active-includes.js'

const inclusionsBy = (unit: Unit): Map<string, Inclusion[]> =>
  groupBy(
    uniqueBy(unit.inclusions, ({ path, line }) => `${line} ${path}`),
    ({ path }) => path,
  )

/** Whether an include is of the header that the user named by path, file name or spelling. */
const isNamed = ({ target, spelling }: Inclusion, name: string): boolean => {
  const bare = name.replace(/^[<"]|[>"]$/g, '')
  return (
    spelling === bare || target === bare || (target !== undefined && isInTree(target) && target.endsWith(`/${bare}`))
  )
}

export async function includeTree(
  workspace: Workspace,
  file: string,
  options: { highlight?: string; system?: boolean },
): Promise<IncludeTree> {
  const inclusions = inclusionsBy(await activeIncludes(workspace, file))
  const times = new Map([[file, 1]])
  const below = (path: string): IncludeTree[] =>
    (inclusions.get(path) ?? []).map((inclusion) => {
      const { target, spelling, line } = inclusion
      const time = (times.get(target ?? spelling) ?? 0) + 1
      times.set(target ?? spelling, time)
      const isOpened = time === 1 && target !== undefined && (options.system === true || isInTree(target))
      const isHighlighted = options.highlight !== undefined && isNamed(inclusion, options.highlight)
      return {
        ...nodeOf(inclusion),
        line,
        ...(time > 1 && { repeat: time }),
        ...(isHighlighted && { highlighted: true }),
        includes: isOpened ? below(target) : [],
      }
    })
  return { ...nodeOf({ target: file, spelling: file }), includes: below(file) }
}

export interface Link {
  file: string
  line: number
  includes: string
}

/** The ways in which a file comes to include a header, shortest first. */
export async function chainsBetween(
  workspace: Workspace,
  file: string,
  header: string,
): Promise<{ chains: Link[][]; truncated: boolean }> {
  const unit = await activeIncludes(workspace, file)
  const inclusions = inclusionsBy(unit)
  const includersOf = groupBy(unit.inclusions, ({ target }) => target)
  const leading = reach(
    unit.inclusions.filter((one) => isNamed(one, header)).map(({ path }) => path),
    (path) => (includersOf.get(path) ?? []).map((one) => one.path),
  )
  const chains: Inclusion[][] = []
  const queue: Inclusion[][] = (inclusions.get(file) ?? []).map((first) => [first])
  for (const chain of queue) {
    const last = chain.at(-1) as Inclusion
    if (chains.length > LIMITS.includeChains || queue.length > LIMITS.includeChainSteps) break
    if (isNamed(last, header)) chains.push(chain)
    else if (last.target !== undefined && leading.has(last.target) && !chain.some(({ path }) => path === last.target)) {
      queue.push(...(inclusions.get(last.target) ?? []).map((next) => [...chain, next]))
    }
  }
  const toLinks = (chain: Inclusion[]): Link[] =>
    chain.map((one, index) => ({
      file: index === 0 ? file : nodeOf(chain[index - 1] as Inclusion).name,
      line: one.line,
      includes: nodeOf(one).name,
    }))
  return {
    chains: chains.slice(0, LIMITS.includeChains).map(toLinks),
    truncated: chains.length > LIMITS.includeChains || queue.length > LIMITS.includeChainSteps,
  }
}

export async function includersOf(
  workspace: Workspace,
  headers: string[],
  options: { direct?: boolean; all?: boolean; only?: 'headers' | 'sources' },
): Promise<string[]> {
  const { graph, tree } = workspace.head.project
  const includes = async (header: string): Promise<string[]> => {
    const bare = header.replace(/^[<"]|[>"]$/g, '')
    const edges = tree.has(header)
      ? graph.edgesTo(header)
      : graph
          .edgesNaming(bare.replace(/.*\//, ''))
          .filter(({ include, to }) => include.spelling === bare || to?.endsWith(`/${bare}`))
    const widen = (some: typeof edges, follows?: typeof isUnconditional): Set<string> =>
      new Set(
        options.direct
          ? some.map(({ from }) => from)
          : graph
              .reaching(
                some.map(({ from }) => from),
                follows,
              )
              .keys(),
      )
    const certain = widen(edges.filter(isUnconditional), isUnconditional)
    // Only where a conditional is on the way does it take the preprocessor to tell.
    const isActive = async (file: string): Promise<boolean> =>
      (await activeIncludes(workspace, file)).inclusions.some(
        (one) => isNamed(one, header) && isInTree(one.path) && (!options.direct || one.path === file),
      )
    const files = [...widen(edges)].filter(
      (file) => file !== header && (options.only === undefined || isSource(file) === (options.only === 'sources')),
    )
    const verdicts = await Promise.all(files.map(async (file) => certain.has(file) || isActive(file)))
    return files.filter((_, index) => verdicts[index])
  }
  const lists = await Promise.all(headers.map(includes))
  return unique(lists.flat())
    .filter((file) => !options.all || lists.every((list) => list.includes(file)))
    .sort()
}
