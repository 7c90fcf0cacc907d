import { memoize, reach, unique } from '../../../model/collections.js'
import { identifiersIn } from '../../../model/text.js'
import type { Project } from '../../../project/project.js'
import { macroNameOf } from '../../../project/scan/directives.js'
import { allWordsOf, conditionsOf, textOf, type Statement } from '../../../project/scan/statement.js'
import type { Delta } from './delta.js'
import type { ReadOrder } from './read-order.js'
import { setsMacro, type StatementIndex } from './statement-index.js'

/** A condition inside a statement, whose line ends are gone: the directive and what may be its argument. */
const INNER_CONDITION = /# ?(?:el)?if[^;{}#]*/g

export interface UsersInput {
  project: Project
  index: StatementIndex
  order: ReadOrder
  deltas: readonly Delta[]
  /** The names whose meaning may differ at the head. */
  names: ReadonlySet<string>
  /** The changed files, and those that use one of the names. */
  files: ReadonlySet<string>
}

/** The code that a change writes or that uses what it altered, and the macros that decide how that code is read. */
export class Users {
  constructor(private readonly input: UsersInput) {}

  private writtenIn(path: string): Statement[] {
    return this.input.deltas
      .filter((delta) => delta.path === path)
      .flatMap(({ added, rewritten }) => [...added, ...rewritten])
  }

  readonly statementsIn = memoize((path: string): Statement[] => {
    const { index, names } = this.input
    const using = index
      .statementsIn(path)
      .map(({ statement }) => statement)
      .filter((statement) => allWordsOf(statement).some((word) => names.has(word)))
    return [...this.writtenIn(path), ...using]
  })

  /** Those of the files that a header reads. */
  filesReadBy(path: string): string[] {
    const read = this.input.order.alone(path)
    return [...this.input.files].filter((file) => read.has(file))
  }

  /** The words that a macro expands to, and those of the conditions on its definitions. */
  private wordsBehind(macro: string): string[] {
    const { project, index } = this.input
    return (index.macros().get(macro) ?? []).flatMap(({ path, directive }) =>
      identifiersIn(`${directive.argument} ${conditionsOf(project.files.source(path), directive.parent)}`),
    )
  }

  /**
   * For written code, its words and the conditions on the declarations and includes that it may need. Other code
   * compiled before, so only the conditions that turn it on count.
   */
  private readonly decidingWordsOf = memoize((path: string): ReadonlyMap<string, unknown> => {
    const { index, order } = this.input
    const written = new Set(this.writtenIn(path))
    const untouched = index.statementsIn(path).filter(({ statement }) => !written.has(statement))
    // A word that an untouched function beside it uses, such as an export macro, works under every dependent's macros.
    const provedUnder = memoize(
      (conditions: string) =>
        new Set(
          untouched.flatMap(({ statement }) =>
            statement.kind === 'function' && statement.conditions === conditions
              ? identifiersIn(textOf(statement)).filter((word) => !statement.names.includes(word))
              : [],
          ),
        ),
    )
    const words = [...written].flatMap((statement) =>
      allWordsOf(statement).filter((word) => !provedUnder(statement.conditions).has(word)),
    )
    const includes =
      written.size > 0 ? index.statementsIn(path).filter(({ statement }) => statement.kind === 'include') : []
    const declarations = unique(words).flatMap((word) => index.declaringIn(order.alone(path), word))
    const needed = [...includes, ...declarations].map(({ statement }) => statement.conditions)
    const around = this.statementsIn(path).flatMap(({ conditions, head, body }) => [
      conditions,
      ...(`${head} ${body}`.match(INNER_CONDITION) ?? []),
    ])
    return reach([...words, ...unique([...needed, ...around]).flatMap(identifiersIn)], (word) => this.wordsBehind(word))
  })

  private readonly macrosSetIn = memoize((path: string): string[] =>
    this.input.project.files.source(path).directives.filter(setsMacro).map(macroNameOf),
  )

  private readonly setsMacroOf = memoize((file: string) =>
    memoize((definer: string) => this.macrosSetIn(definer).some((macro) => this.decidingWordsOf(file).has(macro))),
  )

  /** Whether one of a header's `own` files sets a macro that selects or rewrites some of that code before it is read. */
  isConfigured(path: string, own: ReadonlySet<string>): boolean {
    const { order, files } = this.input
    const earlier: string[] = []
    for (const file of order.alone(path)) {
      const configures = (definer: string): boolean =>
        !order.alone(file).has(definer) && this.setsMacroOf(file)(definer)
      if (files.has(file) && earlier.some(configures)) return true
      if (own.has(file)) earlier.push(file)
    }
    return false
  }
}
