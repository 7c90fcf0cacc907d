import type { Location } from '../model/finding.js'

/** A pragma that the preprocessor reached, written as `#pragma` or made by `_Pragma`. */
export interface Pragma {
  /** What follows the word `pragma`. */
  text: string
  /** Where it stands, then the `#include` lines that lead there. */
  route: Location[]
}

const LINE_MARKER = /^# (\d+) "((?:[^"\\]|\\.)*)"( [12])?/
const STATE_PRAGMA = /^\s*#\s*pragma\s+(pack\b.*|(?:GCC|clang)\s+(?:diagnostic|visibility)\b.*)/

/** A line marker writes a byte outside ASCII as three octal digits. */
function unescaped(name: string): string {
  const bytes = Buffer.from(name)
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, escape: string) =>
      escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape,
    )
  return Buffer.from(bytes, 'latin1').toString()
}

/** The pragmas for packing, visibility and diagnostics in the output of `-E`, in order. */
export function statePragmasIn(output: string, normalise: (path: string) => string): Pragma[] {
  const pragmas: Pragma[] = []
  const includers: Location[] = []
  let here: Location = { path: '', line: 0 }
  for (const text of output.split(/\r?\n/)) {
    const [, line, name = '', flag] = LINE_MARKER.exec(text) ?? []
    if (line !== undefined) {
      if (flag === ' 1') includers.unshift(here)
      if (flag === ' 2') includers.shift()
      here = { path: unescaped(name), line: Number(line) }
      continue
    }
    const pragma = STATE_PRAGMA.exec(text)?.[1]
    if (pragma !== undefined)
      pragmas.push({ text: pragma, route: [here, ...includers].map((at) => ({ ...at, path: normalise(at.path) })) })
    here.line++
  }
  return pragmas
}

export interface Vocabulary {
  macros: ReadonlySet<string>
  words: ReadonlySet<string>
}

/** Reads the output of `-E -dD`. */
export const vocabularyOf = (output: string): Vocabulary => ({
  macros: new Set(output.match(/(?<=^#define )\w+/gm)),
  words: new Set(output.match(/\w+/g)),
})
