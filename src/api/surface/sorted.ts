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
