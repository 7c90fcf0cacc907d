import type { Include, SourceFile } from './source-file.js'

const pragma = (name: string): RegExp => new RegExp(`IWYU pragma:\\s*${name}\\b`)

/** Whether an include carries an IWYU pragma, on its line or through a `begin_`/`end_` pair around it. */
function isMarked(file: SourceFile, include: Include, mark: string, block: string): boolean {
  const latest = file
    .iwyuComments()
    .findLast(({ line, text }) => line < include.line && pragma(`(begin|end)_${block}`).test(text))
  return pragma(mark).test(file.commentAt(include.lastLine)) || pragma(`begin_${block}`).test(latest?.text ?? '')
}

export const isExported = (file: SourceFile, include: Include): boolean => isMarked(file, include, 'export', 'exports')

export const isKept = (file: SourceFile, include: Include): boolean =>
  isMarked(file, include, 'keep', 'keep') || isExported(file, include)

export const isAlwaysKept = (file: SourceFile): boolean =>
  file.iwyuComments().some(({ text }) => pragma('always_keep').test(text))

/** The header that an `IWYU pragma: private` sends its users to; '' if it names none. */
export function privatePragmaOf(file: SourceFile): string | undefined {
  const match = file
    .iwyuComments()
    .map(({ text }) => /IWYU pragma:\s*private\b(?:\s*,\s*include\s*([<"][^>"]+[>"]))?/.exec(text))
    .find(Boolean)
  return match ? (match[1] ?? '') : undefined
}

/** Whether a `headerproof: ignore RULE` comment stands on the line, or alone on the line above. */
export function isSuppressed(file: SourceFile, line: number, rule: string): boolean {
  const above = file.codeLines()[line - 2]?.trim() === '' ? file.commentAt(line - 1) : ''
  return [file.commentAt(line), above].some((comment) =>
    /headerproof[-:\s]+ignore\b(.*)/
      .exec(comment)?.[1]
      ?.split(/[^\w-]+/)
      .includes(rule),
  )
}
