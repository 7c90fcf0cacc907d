import { lazy, memoize } from '../model/collections.js'
import type { BuildInfo } from './build-files/build-info.js'
import { isUnconditional, type IncludeGraph } from './include-graph.js'
import type { Files } from './scan/files.js'

/** The lines that say enough to tell one header from another. */
const tellingLines = (lines: readonly string[]): string[] =>
  lines.map((line) => line.trim()).filter((line) => /^#\s*define\s+\w+\W+\w|\w+\W+\w+.*[;{]$/.test(line))

/** Tells whether a header's text is in an installed header: the build joins them, or the result is committed. */
export function amalgamationTest(files: Files, graph: IncludeGraph, build: BuildInfo): (file: string) => boolean {
  const joined = lazy(() => graph.reachFrom(build.installLists().flatMap(({ sources }) => sources)))
  // An amalgamation needs no other header, and is the way in which the library is installed, not one copy among many.
  const candidates = lazy(() => {
    const installed = [...build.installed().keys()].filter((path) => !files.isAmbient(path))
    const whole = installed.filter((path) =>
      graph.edgesFrom(path).every((edge) => edge.to === undefined || !isUnconditional(edge)),
    )
    return whole.length * 2 > installed.length
      ? whole.map((path) => new Set(tellingLines(files.text(path).split('\n'))))
      : []
  })
  const isCopied = (lines: readonly string[]): boolean =>
    lines.length > 0 &&
    candidates().some(
      (whole) =>
        whole.size > new Set(lines).size && lines.filter((line) => whole.has(line)).length * 4 >= lines.length * 3,
    )
  return memoize(
    (file: string): boolean =>
      joined().has(file) ||
      // The raw text rules most headers out without scanning them.
      (candidates().length > 0 &&
        isCopied(tellingLines(files.text(file).split('\n'))) &&
        isCopied(tellingLines(files.source(file).codeLines()))),
  )
}
