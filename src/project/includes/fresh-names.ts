import { unique } from '../../model/collections.js'
import type { Project } from '../project.js'
import { declaredNames } from '../scan/declared-names.js'
import { macroNameOf } from '../scan/directives.js'
import { SourceFile } from '../scan/source-file.js'
import { changedCode, changedStatements, type Older } from './changed-code.js'

export interface TouchedHeader {
  path: string
  older?: Older & { path: string }
}

/** A name that the change brings to the users of a header. */
export interface FreshName {
  name: string
  home: string
  line: number
  kind: 'declaration' | 'macro'
}

const known = new WeakMap<SourceFile, Map<string, number>>()

/** With `bool`, which the scan takes for a keyword, though C before C23 lets a header declare it. */
export function namesDeclaredIn(file: SourceFile): Map<string, number> {
  const names = known.get(file) ?? new Map(declaredNames(file))
  if (!known.has(file) && /\bbool\s*;/.test(file.body())) names.set('bool', 2)
  known.set(file, names)
  return names
}

const macrosTouchedBy = (file: SourceFile): string[] =>
  file.directives.filter((one) => /^(define|undef)$/.test(one.name) && one !== file.guard().definition).map(macroNameOf)

export function lineOf(file: SourceFile, name: string, older: Older | undefined): number {
  const pattern = new RegExp(`\\b${name}\\b`)
  const lines = file.codeLines()
  const added = older?.lines.added.find((line) => pattern.test(lines[line - 1] ?? ''))
  return added ?? Math.max(1, lines.findIndex((text) => pattern.test(text)) + 1)
}

export function ownFreshNames(project: Project, { path, older }: TouchedHeader): Omit<FreshName, 'line'>[] {
  const file = project.files.source(path)
  const changed = changedCode(file, older)
  const old = older && !/#[ \t]*(if|el|endif)/.test(changed) ? older : undefined
  const restated = old && namesDeclaredIn(new SourceFile(Buffer.from(changedStatements(file, old))))
  const inDirectives = new Set(macrosTouchedBy(new SourceFile(Buffer.from(changed))))
  const isFresh = ([name, weight]: [string, number]): boolean =>
    !old || namesDeclaredIn(old.file).get(name) !== weight || inDirectives.has(name) || (restated?.get(name) ?? 0) > 0
  const macros = new Set(macrosTouchedBy(file))
  return unique([...[...namesDeclaredIn(file)].filter(isFresh).map(([name]) => name), ...inDirectives])
    .filter((name) => name !== '' && name !== file.guard().macro)
    .map((name) => ({ name, home: path, kind: macros.has(name) ? 'macro' : 'declaration' }))
}
