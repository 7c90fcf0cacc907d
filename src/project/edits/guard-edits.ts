import { includeFolderOf } from '../../conventions/include-folder.js'
import { LIMITS } from '../../limits/index.js'
import { best, groupBy } from '../../model/collections.js'
import type { Edit } from '../../model/finding.js'
import { folderOf } from '../../model/paths.js'
import type { Project } from '../project.js'
import { firstLineAfterBanner } from './include-edits.js'

interface Pattern {
  prefix: string
  suffix: string
  /** How many leading folders of the path the name leaves out; -1 for all. */
  dropped: number
}

function nameFor(path: string, { prefix, suffix, dropped }: Pattern): string {
  const parts = path.split('/')
  const words = parts.slice(dropped < 0 ? -1 : Math.min(dropped, parts.length - 1)).join('_')
  return `${prefix}${words.replace(/[^A-Za-z\d]+/g, '_').toUpperCase()}${suffix}`.replace(/^(?=\d)/, 'H_')
}

function patternOf(path: string, macro: string): Pattern | undefined {
  const depth = path.split('/').length
  for (const dropped of [...Array(depth - 1).keys(), -1]) {
    const core = nameFor(path, { prefix: '', suffix: '', dropped })
    const at = macro.lastIndexOf(core)
    if (at >= 0) return { prefix: macro.slice(0, at), suffix: macro.slice(at + core.length), dropped }
  }
  return undefined
}

function neighboursOf(project: Project, header: string): string[] {
  const others = project.headers().filter((path) => path !== header)
  const siblings = others.filter((path) => folderOf(path) === folderOf(header))
  return (siblings.length > 0 ? siblings : others).slice(0, LIMITS.guardStyleSamples)
}

/** A guard name that follows the neighbouring headers and that none of them uses. */
export function guardNameFor(project: Project, header: string): string {
  const patterns = neighboursOf(project, header).flatMap(
    (path) => patternOf(path, project.files.guardOf(path) ?? '') ?? [],
  )
  const usual = best(groupBy(patterns, (pattern) => JSON.stringify(pattern)).values(), (group) => group.length)?.[0]
  const plain = { prefix: '', suffix: '', dropped: includeFolderOf(header)?.split('/').length ?? -1 }
  const names = [usual ?? plain, { ...(usual ?? plain), dropped: 0 }].map((pattern) => nameFor(header, pattern))
  return (
    names.find((name) => project.headersGuardedBy(name).every((path) => path === header)) ??
    `${names[0] ?? ''}_INCLUDED`
  )
}

/** Gives a header a guard in the style of its neighbours. */
export function addGuard(project: Project, header: string): { edits: Edit[]; advice: string } {
  const neighbours = neighboursOf(project, header).map((path) => project.files.source(path))
  const withMacro = neighbours.filter((file) => file.guard().definition)
  const insert = (line: number, text: string): Edit => ({ path: header, line, deleteLines: 0, text })
  const top = firstLineAfterBanner(project, header)
  if (neighbours.filter((file) => file.guard().pragmaOnce).length > withMacro.length) {
    return { edits: [insert(top, '#pragma once\n\n')], advice: 'Add `#pragma once`.' }
  }
  const name = guardNameFor(project, header)
  const [model] = withMacro
  const modelEnd = model?.lines()[(model.directives.at(-1)?.line ?? 0) - 1]?.trimEnd() ?? ''
  const modelName = model?.guard().macro ?? ''
  const end =
    modelName && modelEnd.startsWith('#endif') && modelEnd.includes(modelName)
      ? modelEnd.replace(modelName, name)
      : '#endif'
  const lines = project.files.source(header).lines()
  return {
    edits: [
      insert(top, `#ifndef ${name}\n#define ${name}\n\n`),
      insert(lines.length + (lines.at(-1) === '' ? 0 : 1), `\n${end}\n`),
    ],
    advice: `Guard it with \`${name}\`.`,
  }
}

/** Renames a macro on the lines of the guard, the comment on its `#endif` included. */
export function renameInGuard(project: Project, header: string, from: string, to: string): Edit[] {
  const file = project.files.source(header)
  const { test, opening, definition } = file.guard()
  const pattern = new RegExp(`\\b${from}\\b`, 'g')
  return [test, definition, file.directives.find(({ previous }) => previous === opening)].flatMap((directive) => {
    const text = file.lines()[(directive?.line ?? 0) - 1] ?? ''
    const renamed = text.replace(pattern, to)
    return directive && renamed !== text
      ? { path: header, line: directive.line, deleteLines: 1, text: `${renamed}\n` }
      : []
  })
}
