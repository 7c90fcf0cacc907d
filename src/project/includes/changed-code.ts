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

/** The whole statements that hold a changed line, as they are now. */
export function changedStatements(file: SourceFile, { lines }: Older): string {
  const body = file.bodyLines()
  const wanted = new Set<number>()
  const endsStatement = (line: number): boolean => /[;{}]/.test(body[line - 1] ?? ';')
  for (const changed of [...lines.added, ...lines.removed.map((line) => lines.toAfter(line))]) {
    if (wanted.has(changed) || !body[changed - 1]?.trim()) continue
    for (let line = changed - 1; !endsStatement(line); line--) wanted.add(line)
    for (let line = changed; !wanted.has(line); line += endsStatement(line) ? 0 : 1) wanted.add(line)
  }
  return body.filter((_, index) => wanted.has(index + 1)).join('\n')
}
