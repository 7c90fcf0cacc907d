import type { Inclusion, Unit, Wants } from '../clang/unit.js'
import { compareText, groupBy, reach, sum, unique, uniqueBy } from '../model/collections.js'
import { UsageError } from '../model/errors.js'
import type { IncludeMap, IncludeTree, MapEdge, MapNode } from '../model/include-map.js'
import { isInTree, isSource } from '../model/paths.js'
import { dialectsOf, type Dialect } from '../project/dialects.js'
import { isUnconditional } from '../project/include-graph.js'
import { recipeFor } from '../project/recipe.js'
import { parseAlone } from './attempt.js'
import { configurationsOf } from './run.js'
import type { Session } from './session.js'
import { settle } from './settle.js'

const MAX_CHAINS = 50
const MAX_STEPS = 100_000

export const ownFiles = ({ head: { project } }: Session): string[] =>
  [
    ...project.headers(),
    ...project.graph.codeFiles().filter((file) => isSource(file) && !project.isLeftOut(file)),
  ].sort()

/** The includes that are really taken, whatever errors the file has. */
async function trace(session: Session, file: string, wants: Wants = {}, borrowed?: string[]): Promise<Unit> {
  const { project } = session.head
  const [dialect] = dialectsOf(project, file, configurationsOf(session)[0]) as [Dialect]
  const unit = await parseAlone(session.head, recipeFor(project, file, dialect, borrowed), wants)
  if (!unit) throw session.bench.missingParser()
  if (unit.aborted)
    throw new UsageError(`${file} could not be read: ${unit.aborted}.`, 'Mend that, or list the file under `exclude`.')
  return unit
}

function nodeOf({ target, spelling }: Pick<Inclusion, 'target' | 'spelling'>): MapNode {
  if (target === undefined) return { name: spelling, kind: 'missing' }
  return isInTree(target)
    ? { name: target, kind: isSource(target) ? 'source' : 'header' }
    : { name: `<${spelling}>`, kind: 'external' }
}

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
  session: Session,
  file: string,
  options: { highlight?: string; system?: boolean },
): Promise<IncludeTree> {
  const inclusions = inclusionsBy(await trace(session, file))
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
  session: Session,
  file: string,
  header: string,
): Promise<{ chains: Link[][]; truncated: boolean }> {
  const unit = await trace(session, file)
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
    if (chains.length > MAX_CHAINS || queue.length > MAX_STEPS) break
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
    chains: chains.slice(0, MAX_CHAINS).map(toLinks),
    truncated: chains.length > MAX_CHAINS || queue.length > MAX_STEPS,
  }
}

export async function includersOf(
  session: Session,
  headers: string[],
  options: { direct?: boolean; all?: boolean; only?: 'headers' | 'sources' },
): Promise<string[]> {
  const { graph, tree } = session.head.project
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
      (await trace(session, file)).inclusions.some(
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

export interface Ranking {
  headers: { path: string; direct: number; reach: number; lines: number; weight: number }[]
  files: { path: string; includes: number; lines: number }[]
  missing: string[]
}

export async function rank(session: Session): Promise<Ranking> {
  const traces = await Promise.all(
    ownFiles(session).map(async (path) => {
      const { files, inclusions } = await trace(session, path)
      const direct = unique(inclusions.filter((one) => one.path === path).map(({ target }) => target))
      const missing = inclusions.filter(({ target }) => !target).map(({ spelling }) => spelling)
      return {
        path,
        direct,
        missing,
        read: new Set(files.map((file) => file.path).filter(isInTree)),
        includes: files.length - 1,
        lines: sum(files.map(({ lines }) => lines)),
      }
    }),
  )
  const sources = traces.filter(({ path }) => isSource(path))
  // In a header-only library, the other headers are all the users there are.
  const users = sources.length > 0 ? sources : traces
  const headers = traces
    .filter(({ path }) => !isSource(path))
    .map(({ path, lines }) => {
      const reached = users.filter((user) => user.path !== path && user.read.has(path)).length
      return {
        path,
        direct: traces.filter(({ direct }) => direct.includes(path)).length,
        reach: reached,
        lines,
        weight: lines * reached,
      }
    })
  return {
    headers: headers.sort((a, b) => b.weight - a.weight || compareText(a.path, b.path)),
    files: traces
      .map(({ path, includes, lines }) => ({ path, includes, lines }))
      .sort((a, b) => b.lines - a.lines || compareText(a.path, b.path)),
    missing: unique(traces.flatMap(({ missing }) => missing)).sort(),
  }
}

async function hiddenEdges(session: Session, file: string, stated: MapEdge[]): Promise<MapEdge[]> {
  const wants = { bodies: true, usageOf: file }
  // A file that does not compile alone is the most likely to have some.
  const lacking = async (): Promise<string[] | undefined> =>
    (
      await settle(session.head, file, dialectsOf(session.head.project, file, configurationsOf(session)[0]))
    ).repair?.needs.map(({ header }) => header)
  const { usage } = await trace(session, file, wants).then(async (unit) =>
    unit.usage ? unit : trace(session, file, wants, await lacking()),
  )
  const edges = (usage?.references ?? []).flatMap(({ name, line, declaredIn, implicit }) => {
    const [to = ''] = declaredIn
    const isStated = declaredIn.some(
      (home) => home === file || stated.some((edge) => edge.from === file && edge.to === home),
    )
    return implicit || isStated || !isInTree(to) ? [] : { from: file, to, line, hidden: true, name }
  })
  return uniqueBy(edges, ({ to }) => to)
}

export async function includeMap(
  session: Session,
  roots: string[],
  options: { system?: boolean; hidden?: boolean },
): Promise<IncludeMap> {
  const { graph } = session.head.project
  const inclusionsOf = async (file: string): Promise<Inclusion[]> => {
    const edges = graph.edgesFrom(file)
    if (roots.length > 0 || !edges.every((edge) => isUnconditional(edge) && edge.to))
      return (await trace(session, file)).inclusions.filter(({ path }) =>
        roots.length > 0 ? isInTree(path) : path === file,
      )
    return edges.map(({ include, to }) => ({
      path: file,
      line: include.line,
      spelling: include.spelling ?? '',
      target: to,
    }))
  }
  const files = roots.length > 0 ? roots : ownFiles(session)
  const inclusions = (await Promise.all(files.map(inclusionsOf)))
    .flat()
    .filter((one) => options.system === true || nodeOf(one).kind !== 'external')
  const stated = uniqueBy(
    inclusions.map((one): MapEdge => ({ from: one.path, to: nodeOf(one).name, line: one.line })),
    ({ from, to }) => `${from}\0${to}`,
  )
  const edgesFrom = groupBy(stated, ({ from }) => from)
  const leadsTo = (starts: string[], end: string, avoiding?: string): boolean =>
    reach(starts, (name) => (name === avoiding ? [] : (edgesFrom.get(name) ?? []).map(({ to }) => to))).has(end)
  const marked = stated.map((edge): MapEdge => {
    const siblings = (edgesFrom.get(edge.from) ?? []).filter((other) => other !== edge).map(({ to }) => to)
    return {
      ...edge,
      ...(leadsTo([edge.to], edge.from) && { cycle: true }),
      ...(leadsTo(siblings, edge.to, edge.from) && { redundant: true }),
    }
  })
  const nodes = uniqueBy(
    [...files.map((file) => nodeOf({ target: file, spelling: file })), ...inclusions.map(nodeOf)],
    ({ name }) => name,
  )
  const hidden = options.hidden
    ? (
        await Promise.all(
          nodes
            .filter(({ kind }) => kind === 'header' || kind === 'source')
            .map(({ name }) => hiddenEdges(session, name, stated)),
        )
      ).flat()
    : []
  return {
    nodes: uniqueBy([...nodes, ...hidden.map(({ to }) => nodeOf({ target: to, spelling: to }))], ({ name }) => name),
    edges: [...marked, ...hidden],
  }
}
