import { groupBy, reach } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'
import type { Project } from '../project.js'
import { macroNameOf } from '../scan/directives.js'

/** The macros that the project defines in a file and in all that it may include, in any branch. */
export class VisibleMacros {
  private readonly definitions: Map<string, { body: string }[]>

  constructor(project: Project, path: string) {
    const all = [...project.graph.reachFrom([path]).keys()]
      .flatMap((file) => project.files.source(file).directives)
      .filter(({ name }) => name === 'define')
      .map((directive) => ({ name: macroNameOf(directive), body: directive.argument.replace(/^\w*(\([^)]*\))?/, '') }))
    this.definitions = groupBy(all, ({ name }) => name)
  }

  has(name: string): boolean {
    return this.definitions.has(name)
  }

  /** One for each definition. */
  bodiesOf(name: string): string[] {
    return this.definitions.get(name)?.map(({ body }) => body.trim()) ?? []
  }

  /** The bodies of a macro, and of those that they name. */
  expansionsOf(name: string): string[] {
    const named = reach([name], (one) => identifiersIn(this.bodiesOf(one).join(' ')).filter((word) => this.has(word)))
    return [...named.keys()].flatMap((one) => this.bodiesOf(one))
  }

  mayExpandTo(name: string, pattern: RegExp): boolean {
    return this.expansionsOf(name).some((body) => pattern.test(body))
  }
}
