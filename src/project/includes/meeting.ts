import { includeFolderOf } from '../../conventions/include-folder.js'
import { isSource, relativeTo } from '../../model/paths.js'
import { isEntryPoint } from '../header-parts.js'
import { isUnconditional, type Edge } from '../include-graph.js'
import type { Project } from '../project.js'
import type { Directive } from '../scan/directives.js'
import { outlineOf } from '../scan/outline.js'
import type { SourceFile } from '../scan/source-file.js'

/** How the files of a project bring two headers together. */
export interface Meeting {
  /** A file that takes in both at once. */
  at?: string
  /** Some file includes both, but under conditions that may keep them apart. */
  isChosenBetween: boolean
  /** One `#if` and its `#else` do that. */
  isExclusive: boolean
}

function firstOfChain(branch: Directive): Directive {
  let first = branch
  while (first.previous) first = first.previous
  return first
}

const excludeEachOther = (a: Edge, b: Edge): boolean =>
  a.include.branches.some((one) =>
    b.include.branches.some((other) => one.line !== other.line && firstOfChain(one).line === firstOfChain(other).line),
  )

/** Two includes that conditionals keep apart, or may. */
const areApart = (a: Edge, b: Edge): boolean =>
  !isUnconditional(a) &&
  !isUnconditional(b) &&
  (excludeEachOther(a, b) || a.include.branches[0]?.line !== b.include.branches[0]?.line)

export function meetingOf({ graph }: Project, one: string, other: string): Meeting {
  const [above, aboveOther] = [graph.reaching([one]), graph.reaching([other])]
  const common = [...above.keys()].filter((file) => aboveOther.has(file))
  const waysFrom = (file: string): [Edge[], Edge[]] => {
    const only = (mine: typeof above, theirs: typeof above): Edge[] =>
      graph.edgesFrom(file).filter(({ to = '' }) => mine.has(to) && !theirs.has(to))
    return [only(above, aboveOther), only(aboveOther, above)]
  }
  const hasPair = (file: string, holds: (a: Edge, b: Edge) => boolean): boolean => {
    const [left, right] = waysFrom(file)
    return left.some((a) => right.some((b) => holds(a, b)))
  }
  const at = common.find((file) =>
    file === one || file === other
      ? waysFrom(file).flat().some(isUnconditional)
      : hasPair(file, (a, b) => !areApart(a, b)),
  )
  const isChosenBetween = common.length > 0 && at === undefined
  return { at, isChosenBetween, isExclusive: isChosenBetween && common.some((file) => hasPair(file, excludeEachOther)) }
}

/** How many names two headers both define, and how many the smaller and the larger of them defines. */
export interface Overlap {
  shared: number
  least: number
  most: number
}

const definedIn = (file: SourceFile): string[] => outlineOf(file).definedNames()

function functionsIn(file: SourceFile): string[] {
  const called = new Set(file.body().match(/\b\w+(?=\s*\()/g))
  return definedIn(file).filter((name) => called.has(name))
}

export function overlapOf({ files }: Project, one: string, other: string, namesIn = definedIn): Overlap {
  const [a, b] = [namesIn(files.source(one)), new Set(namesIn(files.source(other)))]
  return {
    shared: a.filter((name) => b.has(name)).length,
    least: Math.min(a.length, b.size),
    most: Math.max(a.length, b.size),
  }
}

/** Two modules may share a few types by mistake; two versions of one interface share their functions. */
function offerOneInterface(project: Project, one: string, other: string): boolean {
  const [names, functions] = [overlapOf(project, one, other), overlapOf(project, one, other, functionsIn)]
  if (functions.most > 0) return functions.shared * 2 > functions.most && names.shared > 1
  return names.shared > 1 && names.shared * 5 >= names.most * 4
}

/** The nearest header that clients include to get a file: the file itself, if it is such a header. */
export function publicEntryOf(project: Project, file: string): string | undefined {
  const isEntry = (path: string): boolean => !isSource(path) && isEntryPoint(project, path)
  if (isEntry(file)) return file
  return (
    [...project.graph.reaching([file], isUnconditional).keys()].find(isEntry) ??
    [...project.graph.reaching([file]).keys()].find(isEntry)
  )
}

/**
 * Whether two headers are there to be chosen between: an `#if` and its `#else` include them or, with no file that takes
 * in both, they are versions of one interface that no client has yet been able to join.
 */
export function areAlternatives(project: Project, one: string, other: string): boolean {
  const { at, isChosenBetween, isExclusive } = meetingOf(project, one, other)
  if (at !== undefined || isExclusive) return isExclusive
  const [root, otherRoot] = [includeFolderOf(one), includeFolderOf(other)]
  // Only one of two search folders can give the file that an include spells.
  if (root !== undefined && otherRoot !== undefined && relativeTo(root, one) === relativeTo(otherRoot, other))
    return true
  if ([one, other].every((path) => project.history?.base.tree.has(path))) return false
  const { shared, most } = overlapOf(project, one, other)
  return offerOneInterface(project, one, other) || (isChosenBetween && shared * 2 > most)
}
