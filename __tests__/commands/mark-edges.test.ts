import { expect, it } from '@jest/globals'
import { markEdges } from '../../src/commands/mark-edges.js'
import { reach, uniqueBy } from '../../src/model/collections.js'
import type { MapEdge } from '../../src/model/include-map.js'

function randomEdges(seed: number): MapEdge[] {
  let state = seed
  const node = (): string => String((state = (state * 48271) % 2147483647) % 9)
  const edges = Array.from({ length: 4 + (seed % 14) }, () => ({ from: node(), to: node(), line: 1 }))
  return uniqueBy(edges, ({ from, to }) => `${from} ${to}`)
}

/** The definition, with one search for each question. */
function markedBySearch(edges: MapEdge[]): MapEdge[] {
  const next = (name: string): string[] => edges.filter(({ from }) => from === name).map(({ to }) => to)
  return edges.map((edge) => {
    const siblings = next(edge.from).filter((name) => name !== edge.to)
    return {
      ...edge,
      ...(reach([edge.to], next).has(edge.from) && { cycle: true }),
      ...(reach(siblings, (name) => (name === edge.from ? [] : next(name))).has(edge.to) && { redundant: true }),
    }
  })
}

it('marks cycles and redundant includes as a plain search does', () => {
  for (let seed = 1; seed <= 500; seed++)
    expect(markEdges(randomEdges(seed))).toEqual(markedBySearch(randomEdges(seed)))
})

it('takes a chain of 20,000 files', () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => ({ from: `${index}`, to: `${index + 1}`, line: 1 }))
  const shortcut = { from: '0', to: '20000', line: 2 }
  expect(markEdges([...chain, shortcut]).filter(({ redundant }) => redundant)).toEqual([
    { ...shortcut, redundant: true },
  ])
})
