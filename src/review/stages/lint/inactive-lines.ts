import { unique } from '../../../model/collections.js'
import { listOf } from '../../../model/text.js'
import { conditionOf } from '../../../project/scan/directives.js'
import type { Files } from '../../../project/scan/files.js'
import { isInactive } from '../../../toolchain/clang/unit.js'
import type { Diff } from '../../plan/diff.js'
import type { CompiledFile } from '../compiled-file.js'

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
export function inactiveLinesNote(
  diff: Diff,
  files: Files,
  path: string,
  compiledFiles: readonly CompiledFile[],
): string | undefined {
  const lines = diff.linesOf(path)
  const units = compiledFiles.flatMap(({ unit }) => unit ?? [])
  const file = files.source(path)
  if (!lines || units.length === 0) return undefined
  const written = lines.added.filter((line) => file.codeLines()[line - 1]?.trim())
  // A removed line stood just above the line that follows it now.
  const changed = written.length > 0 ? written : lines.removed.map((line) => lines.toAfter(line) - 0.5)
  // A C header is compiled as C++ too, but not always parsed so.
  const hasUnparsedCpp = compiledFiles.some(({ fileFlags, unit }) => fileFlags.dialect.isCAsCpp === true && !unit)
  const isForCpp = (line: number): boolean =>
    file.branchesAt(line).some((branch) => conditionOf(branch).includes('__cplusplus'))
  const unseen = unique(
    changed
      .filter((line) => units.every((unit) => isInactive(unit, path, line)) && !(hasUnparsedCpp && isForCpp(line)))
      .map(Math.ceil),
  )
  if (unseen.length === 0) return undefined
  const [noun, verb] = unseen.length === 1 ? ['line', 'was'] : ['lines', 'were']
  return `${path}: changed ${noun} ${listOf(asRanges(unseen))} ${verb} inactive in every configuration, and so not compiled.`
}
