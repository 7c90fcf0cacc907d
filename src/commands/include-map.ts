import { chooseDialect } from '../compile/remedies/choose-dialect.js'
import { dialectsOf } from '../compile/flags/dialects.js'
import { configurationsOf, type Workspace } from '../compile/workspace/workspace.js'
import { groupBy, uniqueBy } from '../model/collections.js'
import type { IncludeMap, MapEdge } from '../model/include-map.js'
import { isInTree } from '../model/paths.js'
import { isUnconditional } from '../project/include-graph.js'
import type { Inclusion } from '../toolchain/clang/unit.js'
import { activeIncludes, nodeOf, ownFiles } from './active-includes.js'
import { markEdges } from './mark-edges.js'

async function hiddenEdges(workspace: Workspace, file: string, stated: MapEdge[]): Promise<MapEdge[]> {
  const wants = { bodies: true, usageOf: file }
  // A file that does not compile alone is the most likely to have some.
  const lacking = async (): Promise<string[] | undefined> =>
    (
      await chooseDialect(
        workspace.head,
        file,
        dialectsOf(workspace.head.project, file, configurationsOf(workspace)[0]),
      )
    ).needed?.needs.map(({ header }) => header)
  const { usage } = await activeIncludes(workspace, file, wants).then(async (unit) =>
    unit.usage ? unit : activeIncludes(workspace, file, wants, await lacking()),
  )
  const edges = (usage?.references ?? []).flatMap(({ name, line, declaredIn, implicit }) => {
    const [to = ''] = declaredIn
    const isStated = declaredIn.some((home) => home === file || stated.some((edge) => edge.to === home))
    return implicit || isStated || !isInTree(to) ? [] : { from: file, to, line, hidden: true, name }
  })
  return uniqueBy(edges, ({ to }) => to)
}

export async function includeMap(
  workspace: Workspace,
  roots: string[],
  options: { system?: boolean; hidden?: boolean },
): Promise<IncludeMap> {
  const { graph } = workspace.head.project
  const inclusionsOf = async (file: string): Promise<Inclusion[]> => {
    const edges = graph.edgesFrom(file)
    if (roots.length > 0 || !edges.every((edge) => isUnconditional(edge) && edge.to))
      return (await activeIncludes(workspace, file)).inclusions.filter(({ path }) =>
        roots.length > 0 ? isInTree(path) : path === file,
      )
    return edges.map(({ include, to }) => ({
      path: file,
      line: include.line,
      spelling: include.spelling ?? '',
      target: to,
    }))
  }
  const files = roots.length > 0 ? roots : ownFiles(workspace)
  const inclusions = (await Promise.all(files.map(inclusionsOf)))
    .flat()
    .filter((one) => options.system === true || nodeOf(one).kind !== 'external')
  const stated = uniqueBy(
    inclusions.map((one): MapEdge => ({ from: one.path, to: nodeOf(one).name, line: one.line })),
    ({ from, to }) => `${from}\0${to}`,
  )
  const edgesFrom = groupBy(stated, ({ from }) => from)
  const marked = markEdges(stated)
  const nodes = uniqueBy(
    [...files.map((file) => nodeOf({ target: file, spelling: file })), ...inclusions.map(nodeOf)],
    ({ name }) => name,
  )
  const hidden = options.hidden
    ? (
        await Promise.all(
          nodes
            .filter(({ kind }) => kind === 'header' || kind === 'source')
            .map(({ name }) => hiddenEdges(workspace, name, edgesFrom.get(name) ?? [])),
        )
      ).flat()
    : []
  return {
    nodes: uniqueBy([...nodes, ...hidden.map(({ to }) => nodeOf({ target: to, spelling: to }))], ({ name }) => name),
    edges: [...marked, ...hidden],
  }
}
