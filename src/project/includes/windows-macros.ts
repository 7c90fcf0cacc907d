import { unique } from '../../model/collections.js'
import type { Project } from '../project.js'

/** The macros of <windows.h> that are everyday words, each with a definition that does the same harm. */
const WINDOWS_MACROS = new Map([
  ['min', '(a, b) (((a) < (b)) ? (a) : (b))'],
  ['max', '(a, b) (((a) > (b)) ? (a) : (b))'],
  ['small', ' char'],
  ['interface', ' struct'],
  ['CONST', ' const'],
  ['VOID', ' void'],
  ...'near far pascal IN OUT OPTIONAL NEAR FAR CALLBACK'.split(' ').map((name) => [name, ''] as const),
  ...'ERROR NO_ERROR DELETE IGNORE INFINITE ABSOLUTE RELATIVE OPAQUE TRANSPARENT DIFFERENCE TRUE FALSE'
    .split(' ')
    .map((name) => [name, ' 1'] as const),
])

const USE = new RegExp(
  `\\b(?:${[...WINDOWS_MACROS].map(([name, body]) => (body.startsWith('(') ? `${name}(?=\\s*\\()` : `${name}\\b`)).join('|')})`,
  'g',
)
const SIGN_OF_WINDOWS = /\b(_WIN32|_WIN64|_MSC_VER|NOMINMAX)\b|<[Ww]indows\.h>|::(min|max)\) ?\(/

/** The words of some code that <windows.h> would replace. */
export const windowsMacrosIn = (code: string): string[] => unique(code.match(USE) ?? [])

export const windowsDefinitionOf = (name: string): string => `#define ${name}${WINDOWS_MACROS.get(name) ?? ''}\n`

/** Those of the macros that the public headers keep clear of, if they show that they care for Windows at all. */
export function avoidedAmong(project: Project, names: readonly string[]): string[] {
  const files = project
    .headers()
    .filter(project.isPublic)
    .map((path) => project.files.source(path))
  if (!files.some(({ code }) => SIGN_OF_WINDOWS.test(code))) return []
  // One switch, `NOMINMAX`, takes both away.
  const groupOf = (name: string): string => (name === 'min' ? 'max' : name)
  const used = new Set(files.flatMap((file) => windowsMacrosIn(file.body())).map(groupOf))
  return names.filter((name) => !used.has(groupOf(name)))
}
