import { isInactive, type Unit } from '../clang/unit.js'
import { unique } from '../model/collections.js'
import { listOf } from '../model/text.js'
import type { Run } from './run.js'

/** "3", "5–9". */
function asRanges(lines: readonly number[]): string[] {
  const has = new Set(lines)
  return lines
    .filter((line) => !has.has(line - 1))
    .map((first) => {
      let last = first
      while (has.has(last + 1)) last++
      return last === first ? `${first}` : `${first}–${last}`
    })
}

/** Says which changed lines of a file no configuration compiled. */
export function inactiveLinesNote({ plan, head }: Run, path: string, units: readonly Unit[]): string | undefined {
  const lines = plan.diff.linesOf(path)
  if (!lines || units.length === 0) return undefined
  const written = lines.added.filter((line) => head.project.files.source(path).codeLines()[line - 1]?.trim())
  // A removed line stood just above the line that follows it now.
  const changed = written.length > 0 ? written : lines.removed.map((line) => lines.toAfter(line) - 0.5)
  const unseen = unique(changed.filter((line) => units.every((unit) => isInactive(unit, path, line))).map(Math.ceil))
  if (unseen.length === 0) return undefined
  const [noun, verb] = unseen.length === 1 ? ['line', 'was'] : ['lines', 'were']
  return `${path}: changed ${noun} ${listOf(asRanges(unseen))} ${verb} inactive in every configuration, and so not compiled.`
}
