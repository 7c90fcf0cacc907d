export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)]

export const isDefined = <T>(value: T | undefined): value is T => value !== undefined

/** Keeps the first item of each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first)
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** The items that pass a test, and the others. */
export function partition<T>(items: Iterable<T>, test: (item: T) => boolean): [passing: T[], failing: T[]] {
  const groups = groupBy(items, test)
  return [groups.get(true) ?? [], groups.get(false) ?? []]
}

export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    const found = known.get(key)
    if (found !== undefined || known.has(key)) return found as V
    const value = compute(key)
    known.set(key, value)
    return value
  }
}

export function lazy<V>(compute: () => V): () => V {
  let known: { value: V } | undefined
  return () => (known ??= { value: compute() }).value
}

/** Breadth-first search. Maps each node, nearest first, to the one it was reached from. */
export function reach<T>(starts: Iterable<T>, next: (node: T) => Iterable<T>): Map<T, T | undefined> {
  const cameFrom = new Map<T, T | undefined>([...starts].map((start) => [start, undefined]))
  for (const node of cameFrom.keys()) {
    for (const neighbour of next(node)) if (!cameFrom.has(neighbour)) cameFrom.set(neighbour, node)
  }
  return cameFrom
}

/** The shortest way from a start of `reach` to `end`; empty if there is none. */
export function routeTo<T>(cameFrom: ReadonlyMap<T, T | undefined>, end: T): T[] {
  const route: T[] = []
  for (let node = cameFrom.has(end) ? end : undefined; node !== undefined; node = cameFrom.get(node)) {
    route.push(node)
  }
  return route.reverse()
}

/** The item with the highest score; the first on a tie. */
export function best<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let winner: { item: T; score: number } | undefined
  for (const item of items) {
    const value = score(item)
    if (!winner || value > winner.score) winner = { item, score: value }
  }
  return winner?.item
}

export const sum = (numbers: Iterable<number>): number => [...numbers].reduce((total, value) => total + value, 0)

/** Orders by code unit, so the result does not depend on the locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/** Keeps a result for as long as its key lives. The further arguments must not matter once the key is known. */
export function memoizeWeakly<K extends object, A extends unknown[], V>(
  compute: (key: K, ...rest: A) => V,
): (key: K, ...rest: A) => V {
  const known = new WeakMap<K, V>()
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, compute(key, ...rest))
    return known.get(key) as V
  }
}

export const halves = <T>(items: readonly T[]): T[][] => [
  items.slice(0, items.length >> 1),
  items.slice(items.length >> 1),
]

/** The index of the first item that is not below `bound`, in a list that is sorted. */
export function lowerBound<T extends string | number>(sorted: readonly T[], bound: T): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((sorted[middle] ?? bound) < bound) low = middle + 1
    else high = middle
  }
  return low
}
