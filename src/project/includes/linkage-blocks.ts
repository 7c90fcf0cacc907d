import { memoize } from '../../model/collections.js'
import { blank, DIRECTIVE, LITERAL } from '../../model/lexical.js'
import type { Project } from '../project.js'
import { lineCounter } from '../scan/directives.js'
import { Macros } from '../scan/macros.js'
import type { SourceFile } from '../scan/source-file.js'

/** The lines that open or close a block, with the `#ifdef __cplusplus` around them. */
export interface Marker {
  first: number
  last: number
  /** The macro that spells it, if one does. */
  macro?: string
  /** Its lines hold nothing else, so they can be moved or copied. */
  standsAlone: boolean
}

export interface LinkageBlock {
  opening: Marker
  closing: Marker
}

/** How a file seems to give its functions C linkage. The compiler confirms that one lacks it. */
export interface Linkage {
  blocks: LinkageBlock[]
  /** The lines where a single declaration is marked, as by an export macro that holds `extern "C"`. */
  marks: number[]
}

const TOKEN = new RegExp(String.raw`extern\s*"C"(\s*\{)?|${LITERAL}|[{}]|\b[A-Za-z_]\w*`, 'g')
const EXTERN_C = /extern\s*"C"/
// What the system and other libraries call such macros; the project's own are known by their definitions.
const FOREIGN_OPENER = /(BEGIN_(C_)?DECLS?|EXTERN_C_(BEGIN|START)|BEGIN_(EXTERN_)?C)$/
const FOREIGN_CLOSER = /(END_(C_)?DECLS?|EXTERN_C_END|END_(EXTERN_)?C)$/

type Effect = 'opens-block' | 'marks' | 'opens' | 'closes' | undefined

function effectOfMacro(macros: Macros, name: string): Effect {
  if (!macros.has(name))
    return FOREIGN_OPENER.test(name) ? 'opens-block' : FOREIGN_CLOSER.test(name) ? 'closes' : undefined
  const bodies = macros.expansionsOf(name)
  const balances = bodies.map((body) => body.split('{').length - body.split('}').length)
  const opens = balances.some((balance) => balance > 0) || bodies.some((body) => FOREIGN_OPENER.test(body))
  const closes = balances.some((balance) => balance < 0) || bodies.some((body) => FOREIGN_CLOSER.test(body))
  const hasLinkage = bodies.some((body) => EXTERN_C.test(body) || FOREIGN_OPENER.test(body))
  if (opens === closes) return hasLinkage ? 'marks' : undefined
  return closes ? 'closes' : hasLinkage ? 'opens-block' : 'opens'
}

function markerAt(file: SourceFile, first: number, token: string): Marker {
  const last = first + token.split('\n').length - 1
  const macro = /^\w+$/.test(token) ? token : undefined
  const lines = file.codeLines()
  const standsAlone =
    lines
      .slice(first - 1, last)
      .join('')
      .replace(/[\s;]|\(\s*\)/g, '') === token.replace(/\s/g, '')
  const above = lines.findLastIndex((text, index) => index < first - 1 && text.trim() !== '')
  const below = lines.findIndex((text, index) => index >= last && text.trim() !== '')
  const isWrapped = /^\s*#\s*if.*__cplusplus/.test(lines[above] ?? '') && /^\s*#\s*endif/.test(lines[below] ?? '')
  return isWrapped
    ? { first: above + 1, last: below + 1, macro, standsAlone }
    : { first, last, macro, standsAlone: standsAlone && macro !== undefined }
}

export function linkageOf(project: Project, path: string): Linkage {
  const file = project.files.source(path)
  const macros = project.graph.macrosVisibleIn(path)
  const effectOfName = memoize((name: string) => effectOfMacro(macros, name))
  const text = file.code.replace(DIRECTIVE, blank)
  const lineAt = lineCounter(text)
  const linkage: Linkage = { blocks: [], marks: [] }
  const open: (Marker | undefined)[] = []
  const strays = new Set(file.braces().strays)
  for (const { 0: token, 1: brace, index } of text.matchAll(TOKEN)) {
    // An earlier branch of the same `#if` has opened or closed this block.
    if (strays.has(index) && file.branchAt(lineAt(index))?.previous) continue
    const literal: Effect = token === '{' ? 'opens' : token === '}' ? 'closes' : undefined
    const spelled: Effect = EXTERN_C.test(token) ? (brace ? 'opens-block' : 'marks') : literal
    const effect = /^\w+$/.test(token) ? effectOfName(token) : spelled
    if (effect === 'marks') linkage.marks.push(lineAt(index))
    else if (effect === 'opens') open.push(undefined)
    else if (effect === 'opens-block') open.push(markerAt(file, lineAt(index), token))
    else if (effect === 'closes') {
      const opening = open.pop()
      if (opening) linkage.blocks.push({ opening, closing: markerAt(file, lineAt(index), token) })
    }
  }
  // A macro of another library can hide the end of a block.
  const end = { first: file.lines().length, last: file.lines().length, standsAlone: false }
  for (const opening of open) if (opening) linkage.blocks.push({ opening, closing: end })
  return linkage
}

export const isInBlock = ({ blocks }: Linkage, line: number): boolean =>
  blocks.some(({ opening, closing }) => opening.first <= line && line <= closing.last)
