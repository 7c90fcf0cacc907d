import { LIMITS } from '../../limits/index.js'
import { memoizeWeakly, unique } from '../../model/collections.js'
import { isSource } from '../../model/paths.js'
import type { Project } from '../project.js'
import { macroNameOf } from '../scan/directives.js'
import { outlineOf } from '../scan/outline.js'
import { SourceFile } from '../scan/source-file.js'
import type { NameKind } from '../scan/statement-names.js'
import { changedCode, type Older } from './changed-code.js'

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

/** A word that is new in a header. `isDeclared`: at global scope, where it can clash with more than a macro. */
export interface NewName {
  name: string
  isDeclared: boolean
}

export interface SystemName {
  name: string
  header: string
}

/** With `bool`, which the outline takes for a keyword, though C before C23 lets a header declare it. */
export const namesDeclaredIn = memoizeWeakly((file: SourceFile): ReadonlyMap<string, NameKind> => {
  const names = outlineOf(file).names()
  return /\bbool\s*;/.test(file.body()) ? new Map(names).set('bool', 'definition') : names
})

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
  const changedLines = old ? [...old.lines.added, ...old.lines.removed.map((line) => old.lines.toAfter(line))] : []
  const restated = old && outlineOf(file).namesDeclaredAt(new Set(changedLines))
  const inDirectives = new Set(macrosTouchedBy(new SourceFile(Buffer.from(changed))))
  const isFresh = ([name, kind]: [string, NameKind]): boolean =>
    !old || namesDeclaredIn(old.file).get(name) !== kind || inDirectives.has(name) || restated?.has(name) === true
  const macros = new Set(macrosTouchedBy(file))
  return unique([...[...namesDeclaredIn(file)].filter(isFresh).map(([name]) => name), ...inDirectives])
    .filter((name) => name !== '' && name !== file.guard().macro)
    .map((name) => ({ name, home: path, kind: macros.has(name) ? 'macro' : 'declaration' }))
}

/** The headers whose raw text holds each of some names, be it in a comment. */
export function findMentions({ graph, files }: Project, names: ReadonlySet<string>): Map<string, Set<string>> {
  const pattern = names.size > LIMITS.namesInOnePattern ? /\w+/g : new RegExp(`\\b(?:${[...names].join('|')})\\b`, 'g')
  const mentions = new Map([...names].map((name): [string, Set<string>] => [name, new Set()]))
  for (const header of names.size > 0 ? graph.codeFiles().filter((path) => !isSource(path)) : [])
    for (const name of files.text(header).match(pattern) ?? []) mentions.get(name)?.add(header)
  return mentions
}
