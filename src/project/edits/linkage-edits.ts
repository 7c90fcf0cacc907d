import type { Edit } from '../../model/finding.js'
import type { LinkageBlock, Marker } from '../includes/linkage-blocks.js'
import type { Project } from '../project.js'
import { outlineOf } from '../scan/outline.js'
import type { SourceFile } from '../scan/source-file.js'
import { addInclude, spellInclude } from './include-edits.js'

export interface Span {
  first: number
  last: number
}

/** A block to copy the spelling of. */
export interface Model {
  path: string
  block: LinkageBlock
}

const PLAIN = { opening: '#ifdef __cplusplus\nextern "C" {\n#endif\n', closing: '#ifdef __cplusplus\n}\n#endif\n' }

const textOf = (file: SourceFile, { first, last }: Marker): string =>
  `${file
    .lines()
    .slice(first - 1, last)
    .join('\n')}\n`

const insert = (path: string, line: number, text: string): Edit => ({ path, line, deleteLines: 0, text })

/** The lines of a declaration with the comment that touches it and the conditionals that hold it, `depth` aside. */
function widened(file: SourceFile, span: Span, depth: number): Span {
  const branch = file.branchesAt(span.first)[depth]
  let [opening, closing] = [branch, branch]
  while (opening?.previous) opening = opening.previous
  while (closing && closing.name !== 'endif') closing = file.directives.find(({ previous }) => previous === closing)
  let first = opening?.line ?? span.first
  const isComment = (line: number): boolean =>
    file.codeLines()[line - 1]?.trim() === '' &&
    file.comments.some(({ line: start, text }) => start <= line && line < start + text.split('\n').length)
  while (isComment(first - 1)) first--
  return { first, last: closing?.lastLine ?? span.last }
}

/** A system header or C++ code must not come to stand inside the block. */
const isPlainC = (file: SourceFile, from: number, to: number): boolean =>
  !file.directives.some(
    ({ name, argument, line }) =>
      from <= line && line <= to && (name === 'include' || argument.includes('__cplusplus')),
  )

/** Moves the ends of the outermost blocks so that they hold the spans; undefined where that will not do. */
export function extendBlocks(
  project: Project,
  path: string,
  blocks: LinkageBlock[],
  spans: Span[],
): Edit[] | undefined {
  const file = project.files.source(path)
  const [{ opening }, { closing }] = [blocks[0], blocks.at(-1)] as [LinkageBlock, LinkageBlock]
  const move = (marker: Marker, to: number): Edit[] => [
    { path, line: marker.first, deleteLines: marker.last - marker.first + 1, text: '' },
    insert(path, to, textOf(file, marker)),
  ]
  const canMove = (marker: Marker): boolean => marker.standsAlone && file.branchesAt(marker.first).length === 0
  const wide = spans.map((span) => widened(file, span, 0))
  const top = Math.min(...wide.map(({ first }) => first))
  const bottom = Math.max(...wide.map(({ last }) => last))
  const [isAbove, isBelow] = [top < opening.first, bottom > closing.last]
  const isBetween = wide.some(({ first, last }) => last >= opening.first && first <= closing.last)
  if (isBetween || (isAbove && !(canMove(opening) && isPlainC(file, top, opening.first - 1)))) return undefined
  if (isBelow && !(canMove(closing) && isPlainC(file, closing.last + 1, bottom))) return undefined
  return [...(isAbove ? move(opening, top) : []), ...(isBelow ? move(closing, bottom + 1) : [])]
}

/** The include that gives `path` the model's macro: none if it has that already, undefined if none is known. */
function includeFor(project: Project, path: string, { path: sibling, block }: Model): Edit[] | undefined {
  const { macro } = block.opening
  if (macro === undefined || sibling === path || project.graph.macrosVisibleIn(path).has(macro)) return []
  const home = [...project.graph.reachFrom([sibling]).keys()].find((file) =>
    outlineOf(project.files.source(file)).names().has(macro),
  )
  return home === undefined || home === sibling
    ? undefined
    : [addInclude(project, path, spellInclude(project, path, home))]
}

/** Puts a block around some lines, spelled like the model where that can be done. */
export function addBlock(project: Project, path: string, spans: Span[], model: Model | undefined): Edit[] {
  const file = project.files.source(path)
  const canCopy = model?.block.opening.standsAlone === true && model.block.closing.standsAlone
  const include = canCopy ? includeFor(project, path, model) : undefined
  const source = project.files.source(model?.path ?? path)
  const spelling =
    model && include
      ? { opening: textOf(source, model.block.opening), closing: textOf(source, model.block.closing) }
      : PLAIN
  const around = ({ first, last }: Span): Edit[] => [
    insert(path, first, spelling.opening),
    insert(path, last + 1, spelling.closing),
  ]
  const wide = spans.map((span) => widened(file, span, 0))
  const whole = { first: Math.min(...wide.map(({ first }) => first)), last: Math.max(...wide.map(({ last }) => last)) }
  const each = spans.map((span) => widened(file, span, Infinity))
  return [...(include ?? []), ...(isPlainC(file, whole.first, whole.last) ? [whole] : each).flatMap(around)]
}
