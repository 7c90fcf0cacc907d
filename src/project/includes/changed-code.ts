import type { LineMap } from '../../git/line-map.js'
import type { SourceFile } from '../scan/source-file.js'

/** The older version of a file. */
export interface Older {
  file: SourceFile
  lines: LineMap
}

/** The lines of a file, where a line of a directive stands for all of that directive. */
function textAt(file: SourceFile, lines: readonly number[]): string[] {
  const wanted = new Set(lines)
  for (const { line, lastLine } of file.directives) {
    const span = Array.from({ length: lastLine - line + 1 }, (_, index) => line + index)
    if (span.some((one) => wanted.has(one))) for (const one of span) wanted.add(one)
  }
  return file.codeLines().filter((_, index) => wanted.has(index + 1))
}

/** The code that a change added to a file or removed from it; all of a file that has no older version. */
export function changedCode(file: SourceFile, older: Older | undefined): string {
  if (!older) return file.code
  return [...textAt(file, older.lines.added), ...textAt(older.file, older.lines.removed)].join('\n')
}
