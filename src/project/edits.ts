import { groupBy, uniqueBy } from '../model/collections.js'
import type { Edit } from '../model/finding.js'
import type { Tree } from '../git/tree.js'
import { encodingOf } from '../system/files.js'

const BOM = '\xef\xbb\xbf'

/** Applies edits whose lines all refer to `bytes`. Untouched lines keep their bytes; new ones take the file's line ends. */
export function applyEdits(bytes: Buffer, edits: readonly Edit[]): Buffer {
  const raw = bytes.toString('latin1')
  const bom = raw.startsWith(BOM) ? BOM : ''
  const lines = raw.slice(bom.length).match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? []
  const lineEnd = /\r\n|\r|\n/.exec(raw)?.[0] ?? '\n'
  const endsOpen = /[^\r\n]$/.test(lines.at(-1) ?? '')
  const encoding = encodingOf(bytes) === 'latin1' ? 'latin1' : 'utf8'
  const distinct = uniqueBy(edits, ({ line, deleteLines, text }) => `${line} ${deleteLines} ${text}`)
  const byLine = groupBy(distinct, ({ line }) => Math.min(line, lines.length + 1))

  let result = ''
  let deletedThrough = 0
  for (let line = 1; line <= lines.length + 1; line++) {
    const here = byLine.get(line) ?? []
    const isIncludeOnly = here.every(({ text }) => /^(#include .*\n+)?$/.test(text))
    let text = isIncludeOnly
      ? here
          .map((edit) => edit.text.replace(/\n+$/, '\n'))
          .sort()
          .join('')
      : here
          .map((edit) => edit.text)
          .sort((a, b) => Number(a.startsWith('#include')) - Number(b.startsWith('#include')))
          .join('')
    if (isIncludeOnly && here.some((edit) => edit.text.endsWith('\n\n'))) text += '\n'
    result += Buffer.from(text.replaceAll('\n', lineEnd), encoding).toString('latin1')
    for (const { deleteLines } of here) deletedThrough = Math.max(deletedThrough, line + deleteLines - 1)
    if (line > deletedThrough) result += (lines[line - 1] ?? '') + (endsOpen && line === lines.length ? lineEnd : '')
  }
  return Buffer.from(bom + (endsOpen && result.endsWith(lineEnd) ? result.slice(0, -lineEnd.length) : result), 'latin1')
}

/** The new content of each file that the edits touch. */
export const editedFiles = (tree: Tree, edits: readonly Edit[]): Map<string, Buffer> =>
  new Map(
    [...groupBy(edits, ({ path }) => path)].map(([path, own]) => [
      path,
      applyEdits(tree.read(path) ?? Buffer.alloc(0), own),
    ]),
  )
