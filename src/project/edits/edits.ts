import type { Tree } from '../../git/tree.js'
import { groupBy, unique, uniqueBy } from '../../model/collections.js'
import type { Edit } from '../../model/finding.js'
import { encodingOf } from '../../system/files.js'

const BOM = '\xef\xbb\xbf'

/** What several fixes put on one line: the start of a guard, then includes in order, then the rest. */
function joinInsertions(texts: string[]): string {
  const includes = texts.filter((text) => /^#include .*\n+$/.test(text))
  const guards = texts.filter((text) => /^#(ifndef|pragma once)/.test(text))
  const rest = texts.filter((text) => !includes.includes(text) && !guards.includes(text)).join('')
  const gap = includes.some((text) => text.endsWith('\n\n')) && !rest.startsWith('\n') ? '\n' : ''
  return (
    guards.join('') +
    unique(includes.map((text) => `${text.trimEnd()}\n`))
      .sort()
      .join('') +
    gap +
    rest
  )
}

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
    const text = joinInsertions(here.map((edit) => edit.text))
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
