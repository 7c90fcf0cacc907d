/** Stands, inside a text, for a piece that only running the build would tell. */
export const UNKNOWN = '\ue000'

export interface Value {
  text: string
  /** False for a likely value: one that rests on something unknown. */
  isCertain: boolean
}

export const certain = (text: string): Value => ({ text, isCertain: true })
export const likely = (text: string): Value => ({ text, isCertain: false })
export const UNKNOWN_VALUE = likely(UNKNOWN)

export const isKnown = (text: string): boolean => !text.includes(UNKNOWN)

/** CMake's idea of false, which also suits the 0 and 1 of the other build systems. */
export const isOff = (text: string): boolean => /^(|0|off|no|false|n|ignore|(.*-)?notfound)$/i.test(text)

/** Negative if `a` is the earlier version. Parts are compared as numbers; a missing one is 0. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) => version.split('.').map((part) => parseInt(part, 10) || 0))
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0)
    if (difference !== 0) return difference
  }
  return 0
}

/** The outcome of a condition. */
export interface Truth {
  holds: boolean
  /** False for a likely outcome. */
  isCertain: boolean
}
