import type { Side } from './side.js'

/** Keeps each side's answers for the run. What `keyOf` makes of the arguments must be plain data. */
export function oncePerSide<Arguments extends unknown[], T>(
  compute: (side: Side, ...args: Arguments) => T,
  keyOf: (...args: Arguments) => unknown = (...args) => args,
): (side: Side, ...args: Arguments) => T {
  const answers = new WeakMap<Side, Map<string, T>>()
  return (side, ...args) => {
    const known = answers.get(side) ?? new Map<string, T>()
    const key = JSON.stringify(keyOf(...args))
    if (!known.has(key)) answers.set(side, known.set(key, compute(side, ...args)))
    return known.get(key) as T
  }
}
