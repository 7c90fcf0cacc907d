import { lazy, memoize, sum } from '../../model/collections.js'
import { isEntryPoint } from '../header-parts.js'
import type { Edge } from '../include-graph.js'
import type { Project } from '../project.js'
import { outlineOf } from '../scan/outline.js'
import type { Include } from '../scan/source-file.js'
import { globalNamesIn, namesInStd } from '../stdlib/standard-symbols.js'
import { isSystemHeader } from '../stdlib/system-headers.js'

/** An include of a header that clients include by themselves too, at a place that may be inside a namespace. */
export interface NestedInclude {
  include: Include
  /** A path of the tree, or `<name>`. */
  target: string
  /** Qualified names that clients expect from it. */
  names: string[]
}

/** Tells for a line whether braces or macros seem to have opened a namespace above it. */
function namespaceFinder({ files, graph }: Project, path: string): (line: number) => boolean {
  const file = files.source(path)
  const macros = graph.macrosVisibleIn(path)
  const balanceOf = memoize((name: string): number =>
    Math.sign(sum(macros.expansionsOf(name).map((body) => body.split('{').length - body.split('}').length))),
  )
  // Such a macro begins a line.
  const balances = lazy(() => file.bodyLines().map((text) => balanceOf(/^\s*([A-Z_]\w*)/.exec(text)?.[1] ?? '')))
  return (line) =>
    outlineOf(file).depthAt(line) > 0 ? file.identifiers().has('namespace') : sum(balances().slice(0, line)) > 0
}

/** A header of the project counts if it stood alone at the base: a new one may be written for that namespace. */
function namesExpectedFrom(project: Project, { to, include: { spelling = '' } }: Edge): string[] {
  if (to === undefined) return isSystemHeader(spelling) ? [...globalNamesIn(spelling), ...namesInStd(spelling)] : []
  const base = project.history?.base
  if (!base?.tree.has(to) || !isEntryPoint(base, to) || !project.isPublic(to) || base.isPublicGuessed()) return []
  return outlineOf(project.files.source(to)).qualifiedNames()
}

export function nestedIncludesOf(project: Project, path: string): NestedInclude[] {
  const mayBeInNamespace = namespaceFinder(project, path)
  return project.graph
    .edgesFrom(path)
    .filter(({ include }) => include.spelling !== undefined && mayBeInNamespace(include.line))
    .map((edge) => ({
      include: edge.include,
      target: edge.to ?? `<${edge.include.spelling ?? ''}>`,
      names: namesExpectedFrom(project, edge),
    }))
    .filter(({ names }) => names.length > 0)
}
