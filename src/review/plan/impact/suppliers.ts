import { groupBy, lazy, memoize, reach, unique } from '../../../model/collections.js'
import { isInTree } from '../../../model/paths.js'
import { identifiersIn } from '../../../model/text.js'
import type { Project } from '../../../project/project.js'
import { outlineOf } from '../../../project/scan/outline.js'
import { allWordsOf, textOf, type Statement } from '../../../project/scan/statement.js'
import { wordsIn } from '../../../project/scan/statement-names.js'
import { declaresName } from '../../../project/stdlib/standard-symbols.js'
import type { Delta } from './delta.js'
import type { ReadOrder } from './read-order.js'
import type { StatementIndex } from './statement-index.js'
import type { Users } from './users.js'

export interface SuppliersInput {
  project: Project
  index: StatementIndex
  order: ReadOrder
  users: Users
  deltas: readonly Delta[]
  /** The new versions of the declarations that old code may use. */
  altered: readonly Statement[]
  /** The library headers that any dependent includes, as `<name>`. */
  libraries: readonly string[]
}

const isLookedUpLate = ({ kind, isGeneric }: Statement): boolean => kind === 'macro' || isGeneric

/**
 * An altered declaration can need more of its users than before: a header for what a macro now calls, or a complete
 * type. This finds the files that would meet such a need, and so must not share a joint unit with a user that lacks them.
 */
export class Suppliers {
  constructor(private readonly input: SuppliersInput) {}

  /** The words that these statements did not have at the base, with those of the macros among them. */
  private newWordsIn(statements: readonly Statement[]): string[] {
    const { index, deltas } = this.input
    const nameOf = ({ owners, names }: Statement): string => [...owners, ...names].join()
    const before = groupBy(
      deltas.flatMap(({ removed, overwritten }) => [...removed, ...overwritten]),
      nameOf,
    )
    const words = statements.flatMap((statement) => {
      const old = new Set((before.get(nameOf(statement)) ?? []).flatMap(allWordsOf))
      return wordsIn(`${textOf(statement)} ${statement.body}`).filter((word) => !old.has(word))
    })
    const inMacro = (word: string): string[] =>
      (index.macros().get(word) ?? []).flatMap(({ directive }) => wordsIn(directive.argument))
    return [...reach(words, inMacro).keys()]
  }

  private readonly newWords = lazy(() => this.newWordsIn(this.input.altered))

  /** Other code has found its names where it stands, but a macro or a template finds some where it is used. */
  private readonly declarers = lazy((): string[] => {
    const { index, altered } = this.input
    const words = this.newWordsIn(altered.filter(isLookedUpLate))
    return unique(words.flatMap((word) => index.declaring(word).map(({ path }) => path)))
  })

  /** The compiler checks the names in a template where it is defined, but those in a macro only where it is used. */
  private readonly foreignWordsInMacros = lazy(() => {
    const { index, altered } = this.input
    const macros = altered.filter(({ kind }) => kind === 'macro')
    const parameters = new Set(
      macros.flatMap((macro) => identifiersIn(/^#define \w+\([^)]*/.exec(textOf(macro))?.[0] ?? '')),
    )
    return this.newWordsIn(macros).filter(
      (word) => !parameters.has(word) && !word.startsWith('__') && index.declaring(word).length === 0,
    )
  })

  private readonly forwardDeclaredIn = memoize((path: string): string[] =>
    [...outlineOf(this.input.project.files.source(path)).names()].flatMap(([name, kind]) =>
      kind === 'forward' ? name : [],
    ),
  )

  private readonly definersOf = memoize((name: string): string[] =>
    this.input.index
      .filesMentioning(name)
      .filter((path) => outlineOf(this.input.project.files.source(path)).defines(name)),
  )

  private readonly wordsOfUsersIn = memoize(
    (path: string) => new Set(this.input.users.statementsIn(path).flatMap(allWordsOf)),
  )

  /** The files that complete a class which this header only knows by name, and hands to the altered code. */
  private completing(path: string): string[] {
    const { order, users, altered } = this.input
    const read = order.alone(path)
    // Only a macro or a template can come to need a class that it does not name.
    const takesAnyType = altered.some(isLookedUpLate)
    const words = takesAnyType
      ? users.filesReadBy(path).map(this.wordsOfUsersIn)
      : [new Set(altered.flatMap(allWordsOf))]
    return unique([...read].filter(isInTree).flatMap(this.forwardDeclaredIn))
      .filter((name) => words.some((some) => some.has(name)))
      .map(this.definersOf)
      .flatMap((definers) => (definers.some((definer) => read.has(definer)) ? [] : definers))
  }

  /** Library headers include one another, so any of them may bring what a header lacks. */
  private mayLackLibrary(path: string): boolean {
    const { order } = this.input
    const own = [...order.certain(path)].filter((target) => !isInTree(target))
    const provides = (some: readonly string[], word: string): boolean =>
      some.some((library) => declaresName(library.slice(1, -1), word))
    return (
      this.foreignWordsInMacros().some((word) => !provides(own, word)) ||
      this.newWords().some((word) => this.isFromLibrary(word) && !provides(own, word))
    )
  }

  private readonly isFromLibrary = memoize(
    (word: string): boolean =>
      this.input.altered.some((statement) => `${statement.head} ${statement.body}`.includes(`std::${word}`)) &&
      this.input.libraries.some((library) => declaresName(library.slice(1, -1), word)),
  )

  /** The files and `<library headers>` that a header does not read, but that could meet a new need of it. */
  of(path: string): Set<string> {
    const { order, libraries } = this.input
    const all = [...this.declarers(), ...this.completing(path), ...(this.mayLackLibrary(path) ? libraries : [])]
    return new Set(all.filter((file) => !order.alone(path).has(file)))
  }
}
