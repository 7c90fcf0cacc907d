export interface MapNode {
  /** A path of the tree, or an include as written. */
  name: string
  kind: 'header' | 'source' | 'external' | 'missing'
}

export interface MapEdge {
  from: string
  to: string
  line: number
  /** The target leads back to the includer. */
  cycle?: boolean
  /** Another include of the same file brings the target too. */
  redundant?: boolean
  /** No `#include` states it: `from` uses `name`, which `to` declares. */
  hidden?: boolean
  name?: string
}

export interface IncludeMap {
  nodes: MapNode[]
  edges: MapEdge[]
}

export interface IncludeTree extends MapNode {
  /** Of the `#include` in the parent. */
  line?: number
  /** 2 for the second time that a file is included, and so on. Its includes are shown the first time only. */
  repeat?: number
  highlighted?: boolean
  includes: IncludeTree[]
}
