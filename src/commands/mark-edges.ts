import { groupBy, reach } from '../model/collections.js'
import type { MapEdge } from '../model/include-map.js'

type Next = (name: string) => string[]

/** The names in the order in which a depth-first search is done with them. It keeps its own stack: chains can be long. */
function finishingOrder(names: Iterable<string>, next: Next): string[] {
  const seen = new Set<string>()
  const order: string[] = []
  const stack: { name?: string; waiting: string[] }[] = [{ waiting: [...names] }]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const name = top.waiting.pop()
    if (name === undefined) {
      stack.pop()
      if (top.name !== undefined) order.push(top.name)
    } else if (!seen.has(name)) {
      seen.add(name)
      stack.push({ name, waiting: next(name) })
    }
  }
  return order
}

/** Numbers the groups of files that reach each other, so that a group leads only to higher numbers. */
function groupsOf(names: Iterable<string>, next: Next, previous: Next): Map<string, number> {
  const groups = new Map<string, number>()
  for (const [position, start] of finishingOrder(names, next).reverse().entries()) {
    if (groups.has(start)) continue
    const members = reach([start], (name) => previous(name).filter((other) => !groups.has(other)))
    for (const member of members.keys()) groups.set(member, position)
  }
  return groups
}

/** Marks the includes that close a cycle, and those that another include of the same file already leads to. */
export function markEdges(edges: readonly MapEdge[]): MapEdge[] {
  const [byFrom, byTo] = [groupBy(edges, ({ from }) => from), groupBy(edges, ({ to }) => to)]
  const next: Next = (name) => byFrom.get(name)?.map(({ to }) => to) ?? []
  const groups = groupsOf(byFrom.keys(), next, (name) => byTo.get(name)?.map(({ from }) => from) ?? [])
  const groupOf = (name: string): number => groups.get(name) ?? 0

  // One bit for each group that a group leads to, worked out from the last group to the first.
  const below = new Map<number, bigint>()
  const reachOf = (name: string): bigint => (below.get(groupOf(name)) ?? 0n) | (1n << BigInt(groupOf(name)))
  for (const { from, to } of edges.toSorted((a, b) => groupOf(b.from) - groupOf(a.from)))
    below.set(groupOf(from), (below.get(groupOf(from)) ?? 0n) | reachOf(to))

  const isRedundant = ({ from, to }: MapEdge): boolean => {
    const bit = 1n << BigInt(groupOf(to))
    const leading = next(from).filter((other) => other !== to && (reachOf(other) & bit) !== 0n)
    if (leading.some((other) => groupOf(other) !== groupOf(from))) return true
    // Inside a cycle, the way must not run through the file itself.
    return reach(leading, (name) => (name === from ? [] : next(name))).has(to)
  }
  return edges.map((edge) => ({
    ...edge,
    ...(groupOf(edge.from) === groupOf(edge.to) && { cycle: true }),
    ...(isRedundant(edge) && { redundant: true }),
  }))
}
