import { memoize, unique } from '../../../model/collections.js'
import { identifiersIn } from '../../../model/text.js'
import { isUnconditional, type Edge } from '../../../project/include-graph.js'
import type { Project } from '../../../project/project.js'
import { macrosTestedBy, opensBranch } from '../../../project/scan/directives.js'
import { conditionsOf } from '../../../project/scan/statement.js'
import { targetOf } from './delta.js'
import type { StatementIndex } from './statement-index.js'

/** For each file whose meaning depends on what was read before it: which of those files were. */
export type Contexts = Map<string, string>

/** What a file has included for certain by the time that its own code begins. */
export function certainIncludes({ graph }: Project, start: string): ReadonlySet<string> {
  const isCertain = (edge: Edge): boolean =>
    isUnconditional(edge) && !(edge.from === start && edge.include.mayFollowCode)
  const files = [...graph.reachFrom([start], isCertain).keys()]
  return new Set(files.flatMap(graph.edgesFrom).filter(isCertain).map(targetOf))
}

/** In which order a compiler reads the files of the head, and where that order matters. */
export class ReadOrder {
  constructor(
    private readonly project: Project,
    private readonly index: StatementIndex,
    /** The names whose declarations the change touches. */
    private readonly changedNames: readonly string[],
  ) {}

  private readonly targetsOf = memoize((path: string): string[] =>
    this.project.tree.has(path) ? this.project.graph.edgesFrom(path).map(targetOf).reverse() : [],
  )

  /** The files and `<library headers>` that including `start` adds, with every conditional branch taken. */
  after(read: ReadonlySet<string>, start: string): Set<string> {
    const added = new Set<string>()
    const waiting = [start]
    for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
      if (read.has(path) || added.has(path)) continue
      added.add(path)
      waiting.push(...this.targetsOf(path))
    }
    return added
  }

  readonly alone = memoize((start: string): ReadonlySet<string> => this.after(new Set(), start))

  readonly certain = memoize((start: string) => certainIncludes(this.project, start))

  /** The files that define a macro. It does not matter which gives a default that all of them agree on. */
  private readonly definersOf = memoize((macro: string): string[] => {
    const definitions = this.index.macros().get(macro) ?? []
    const isSharedDefault =
      unique(definitions.map(({ directive }) => directive.argument)).length === 1 &&
      definitions.every(
        ({ path, directive }) => conditionsOf(this.project.files.source(path), directive.parent) === `#ifndef ${macro}`,
      )
    return isSharedDefault && definitions.length > 1 ? [] : unique(definitions.map(({ path }) => path))
  })

  private testedIn(path: string): string[] {
    return this.project.files.source(path).directives.filter(opensBranch).flatMap(macrosTestedBy)
  }

  private macroSourcesFor(path: string): string[] {
    const file = this.project.files.source(path)
    const tested = new Set(this.testedIn(path))
    const inCode = new Set(identifiersIn(file.body()))
    const reached = this.alone(path)
    return [...file.identifiers()].flatMap((word) => {
      const definers = this.definersOf(word)
      const needsOutsider = tested.has(word) || (inCode.has(word) && !definers.some((definer) => reached.has(definer)))
      return definers.filter((definer) => needsOutsider || this.alone(definer).has(path))
    })
  }

  /** The files that can change the meaning of `path` by coming before it. */
  private readonly influencesOn = memoize((path: string): string[] => {
    if (!this.project.tree.has(path)) return []
    const reached = this.alone(path)
    const words = this.project.files.source(path).identifiers()
    const suppliers = [
      ...this.macroSourcesFor(path),
      ...this.changedNames
        .filter((name) => words.has(name))
        .flatMap(this.index.declaring)
        .map((one) => one.path),
    ]
    const cycle = [...reached].filter((other) => other !== path && this.alone(other).has(path))
    return unique([...suppliers.filter((other) => !reached.has(other)), ...cycle])
  })

  /** The other files whose macros decide a condition in this one, or in what it includes. */
  readonly configurersOf = memoize((path: string): string[] => {
    const reached = this.alone(path)
    const tested = [...reached].filter((file) => this.project.tree.has(file)).flatMap((file) => this.testedIn(file))
    return unique(tested.flatMap(this.definersOf)).filter((file) => !reached.has(file))
  })

  /** The contexts of the files in `added`, when they are read in that order after `read`. */
  contexts(read: ReadonlySet<string>, added: Iterable<string>): Contexts {
    const earlier = new Set<string>()
    const contexts: Contexts = new Map()
    for (const path of added) {
      const influences = this.influencesOn(path)
      if (influences.length > 0)
        contexts.set(path, influences.filter((other) => read.has(other) || earlier.has(other)).join('\n'))
      earlier.add(path)
    }
    return contexts
  }

  readonly contextsAlone = memoize((start: string): Contexts => this.contexts(new Set(), this.alone(start)))
}
