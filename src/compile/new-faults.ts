import { groupBy } from '../model/collections.js'
import type { Location } from '../model/finding.js'
import { describeError, routeOf, type Diagnostic } from '../model/diagnostic.js'
import { suspectsOf } from '../project/includes/headers-for-name.js'
import { Project } from '../project/project.js'
import { gistOf, isAboutUnknownName } from '../toolchain/diagnostics.js'

// "Is this fault new?" Each way to tell that two faults are the same is a `Match` below.

export interface Match<T> {
  /** Faults with equal keys are the same. */
  keyOf: (fault: T, age: 'new' | 'old') => string
  /** Whether one more of this fault is a new one. Otherwise an old fault accounts for any number of its kind. */
  isCounted?: (fault: T) => boolean
  /** Where faults are counted, those on the lines that the change wrote are taken for the new ones. */
  isAdded?: (fault: T) => boolean
}

/** The faults of `now` that `old` does not account for, in their order. */
export function newAmong<T>(now: readonly T[], old: readonly T[], { keyOf, isCounted, isAdded }: Match<T>): T[] {
  const known = groupBy(old, (fault) => keyOf(fault, 'old'))
  const surplus = new Set(
    [...groupBy(now, (fault) => keyOf(fault, 'new'))].flatMap(([key, alike]) => {
      const count = known.get(key)?.length ?? 0
      if (count === 0) return alike
      if (!isCounted?.(alike[0])) return []
      return alike.toSorted((a, b) => Number(isAdded?.(a) ?? 0) - Number(isAdded?.(b) ?? 0)).slice(count)
    }),
  )
  return now.filter((fault) => surplus.has(fault))
}

export const isAmong = <T>(fault: T, others: readonly T[], match: Match<T>): boolean =>
  newAmong([fault], others, match).length === 0

/** For two compiles of the same text. */
export const SAME_ERROR: Match<Diagnostic> = { keyOf: describeError }

/** For two compiles of the same text under other flags, which may word an error differently. */
export const SAME_LINE: Match<Diagnostic> = { keyOf: ({ path, line }) => `${path}:${line}` }

/** For the two sides of a unit of many files, where lines have moved. */
export const SAME_FILE_AND_TEXT: Match<Diagnostic> = { keyOf: (error) => `${error.path} ${gistOf(error)}` }

/** For the two sides of one file, which may have been renamed. */
export const SAME_TEXT: Match<Diagnostic> = { keyOf: gistOf }

/**
 * For the two sides of a file that fails on both. An unknown name is one fault however often it is used; any other
 * error is new as soon as there is one more of it.
 */
export const sameContent = (head: Project, base: Project, isAdded: (at: Location) => boolean): Match<Diagnostic> => ({
  keyOf: (error, age) =>
    `${gistOf(error)} ${isAboutUnknownName(error) ? (suspectsOf(age === 'new' ? head : base, error)[0] ?? '') : ''}`,
  isCounted: (error) => !isAboutUnknownName(error),
  isAdded: (error) => routeOf(error).some(isAdded),
})

/** For what a rule finds on both sides: each old fault accounts for one with its key. */
export const sameKeyCounted = <T>(keyOf: Match<T>['keyOf'], isAdded: (fault: T) => boolean): Match<T> => ({
  keyOf,
  isCounted: () => true,
  isAdded,
})
