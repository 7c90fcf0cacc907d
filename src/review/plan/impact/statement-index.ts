import { LIMITS } from '../../../limits/index.js'
import { groupBy, lazy, memoize, reach } from '../../../model/collections.js'
import { identifiersIn } from '../../../model/text.js'
import type { Project } from '../../../project/project.js'
import { macroNameOf, macrosTestedBy, opensBranch, type Directive } from '../../../project/scan/directives.js'
import { wordsIn } from '../../../project/scan/statement-names.js'
import { mentionsOf, textOf, type Statement } from '../../../project/scan/statement.js'
import { statementsOf } from '../../../project/scan/statements.js'

/** Functions that the language or the standard library calls, without the caller naming them. */
const CALLED_UNNAMED = /^(operator|r?begin|r?end|swap|iter_swap|iter_move|get|size|data|make_error_(code|condition))$/
const BASE_CLAUSE = /(?<!:):(?!:)([^{;]{1,2000})\{/

export const setsMacro = ({ name }: Directive): boolean => name === 'define' || name === 'undef'

export interface Located {
  path: string
  statement: Statement
}

/** Whether `name` can be pasted together from these words. */
function isPastedFrom(name: string, words: ReadonlySet<string>): boolean {
  if (name.length > LIMITS.pastedNameLength) return true
  const endsFrom = (start: number): number[] =>
    Array.from(name.slice(start), (_, index) => start + index + 1).filter((end) => words.has(name.slice(start, end)))
  return reach([0], endsFrom).has(name.length)
}

const basesOf = ({ statement }: Located): string => BASE_CLAUSE.exec(textOf(statement))?.[1] ?? ''

/** The statements of some files, found by the words that they mention. A file is split only once a word leads to it. */
export class StatementIndex {
  constructor(
    private readonly project: Project,
    private readonly paths: readonly string[],
  ) {}

  private readonly filesByWord = lazy(() => {
    const found = new Map<string, string[]>()
    for (const path of this.paths) {
      for (const word of this.project.files.source(path).identifiers()) {
        const files = found.get(word)
        if (files) files.push(path)
        else found.set(word, [path])
      }
    }
    return found
  })

  readonly filesMentioning = (word: string): string[] => this.filesByWord().get(word) ?? []

  readonly statementsIn = memoize((path: string): Located[] =>
    statementsOf(this.project.files.source(path)).map((statement) => ({ path, statement })),
  )

  private readonly byWordIn = memoize((path: string) => {
    const found = new Map<string, Located[]>()
    for (const located of this.statementsIn(path)) {
      for (const word of new Set(mentionsOf(located.statement, (one) => this.macros().has(one)))) {
        const users = found.get(word) ?? []
        found.set(word, users)
        users.push(located)
      }
    }
    return found
  })

  /** Every `#define` and `#undef`, those of guards too. */
  readonly macros = lazy(() =>
    groupBy(
      this.paths.flatMap((path) =>
        this.project.files
          .source(path)
          .directives.filter(setsMacro)
          .map((directive) => ({ path, directive })),
      ),
      ({ directive }) => macroNameOf(directive),
    ),
  )

  private readonly typesIn = memoize(
    (path: string) =>
      new Set(
        this.statementsIn(path).flatMap(({ statement: { kind, names, owners } }) =>
          kind === 'other' && owners.length === 0 ? names : owners,
        ),
      ),
  )

  private readonly isType = memoize((word: string) =>
    this.filesMentioning(word).some((path) => this.typesIn(path).has(word)),
  )

  readonly testedWords = lazy(
    () =>
      new Set(
        this.paths.flatMap((path) =>
          this.project.files.source(path).directives.filter(opensBranch).flatMap(macrosTestedBy),
        ),
      ),
  )

  readonly mentioning = memoize((word: string): Located[] =>
    this.filesMentioning(word).flatMap((path) => this.byWordIn(path).get(word) ?? []),
  )

  /** The statements outside classes by which code can reach a name. */
  readonly declaring = memoize((name: string): Located[] => this.mentioning(name).filter(this.declares(name)))

  /** Those of them in some files, for which no other file is split. */
  declaringIn(files: ReadonlySet<string>, name: string): Located[] {
    return this.filesMentioning(name)
      .flatMap((path) => (files.has(path) ? (this.byWordIn(path).get(name) ?? []) : []))
      .filter(this.declares(name))
  }

  private declares(name: string): (located: Located) => boolean {
    return ({ statement }) =>
      statement.owners.length === 0 && statement.kind !== 'assertion' && this.namesOf(statement).includes(name)
  }

  /** The statements that stand under a condition on this macro. */
  testing(macro: string): Located[] {
    if (!this.testedWords().has(macro)) return []
    return this.mentioning(macro).filter(({ statement }) => identifiersIn(statement.conditions).includes(macro))
  }

  /** The classes that derive from these, directly or not. */
  private heirsOf(classes: readonly string[]): Located[] {
    const names = new Set(classes)
    const heirs: Located[] = []
    for (const name of names) {
      for (const located of this.mentioning(name)) {
        if (!identifiersIn(basesOf(located)).includes(name)) continue
        for (const heir of this.namesOf(located.statement)) names.add(heir)
        heirs.push(located)
      }
    }
    return heirs
  }

  /** The heirs in which a new member of one base may clash with a member of another. */
  heirsMakingAmbiguous({ names, owners }: Statement): Located[] {
    const isMemberOfOther = ({ statement }: Located): boolean =>
      statement.owners.at(-1) !== owners.at(-1) && statement.names.some((name) => names.includes(name))
    const hasNamesake = lazy(() => names.flatMap(this.filesMentioning).flatMap(this.statementsIn).some(isMemberOfOther))
    return this.heirsWithSeveralBases(owners.at(-1) ?? '').filter(
      (heir) => !wordsIn(basesOf(heir)).every(this.isType) || hasNamesake(),
    )
  }

  private readonly heirsWithSeveralBases = memoize((name: string): Located[] =>
    this.heirsOf([name]).filter((heir) => basesOf(heir).includes(',')),
  )

  /** The names of a class and of those that derive from it. Undefined if it has a base, whose members are not known. */
  familyOf(name: string): Set<string> | undefined {
    const hasBase = this.mentioning(name).some((one) => one.statement.names.includes(name) && basesOf(one) !== '')
    return hasBase ? undefined : new Set([name, ...this.heirsOf([name]).flatMap(({ statement }) => statement.names)])
  }

  /** The macros that paste tokens, directly or through others, and the fixed words that they paste. */
  private readonly pasting = lazy(() => {
    const definitions = [...this.macros().values()].flat().map(({ directive }) => directive)
    const pasting = definitions.filter(({ argument }) => argument.includes('##'))
    const words = pasting.flatMap(({ argument }) => argument.match(/\b\w+(?=\s*##)|(?<=##\s*)\w+/g) ?? [])
    const users = groupBy(
      definitions.flatMap((directive) =>
        identifiersIn(directive.argument)
          .slice(1)
          .map((word) => ({ word, directive })),
      ),
      ({ word }) => word,
    )
    const macros = reach(pasting.map(macroNameOf), (macro) =>
      (users.get(macro) ?? []).map(({ directive }) => macroNameOf(directive)),
    )
    return { macros: [...macros.keys()], words }
  })

  /** The files that may spell one of these names by pasting tokens. */
  filesPasting(names: readonly string[], paths: Iterable<string>): string[] {
    const { macros, words } = this.pasting()
    return [...paths].filter((path) => {
      const file = this.project.files.source(path)
      if (names.length === 0 || !macros.some((macro) => file.identifiers().has(macro))) return false
      if (names.length > LIMITS.pastedNames) return true
      const calls = new RegExp(
        `\\b(${macros.filter((macro) => file.identifiers().has(macro)).join('|')})\\b[^;{}]*`,
        'g',
      )
      // An argument may be a macro that stands for the piece.
      const given = (file.code.match(calls) ?? []).flatMap((call) => call.match(/\w+/g) ?? [])
      const pieces = new Set([...words, ...given, ...given.flatMap((word) => this.namesThrough(word))])
      return names.some((name) => !file.identifiers().has(name) && isPastedFrom(name, pieces))
    })
  }

  /** A macro such as `#define OPEN lib_open` names what is declared with it. An export macro does not. */
  private namesThrough(macro: string): string[] {
    const values = (this.macros().get(macro) ?? []).map(
      ({ directive }) => /^\w+\s+(\w+)$/.exec(directive.argument)?.[1] ?? '',
    )
    const isName = (value: string): boolean => wordsIn(value).length > 0 && !this.macros().has(value)
    return values.every(isName) ? [macro, ...values] : []
  }

  /** The names by which other code reaches a statement; none if they are unknown. */
  namesOf(statement: Statement): string[] {
    const { kind, names, owners } = statement
    if (kind === 'macro') return names
    const own = names
      .filter((name) => name !== 'operator')
      .flatMap((name) => (this.macros().has(name) ? this.namesThrough(name) : name))
    const isUnnamed = names.some((name) => CALLED_UNNAMED.test(name)) || /^template ?<>/.test(textOf(statement))
    if (kind === 'function' && !isUnnamed) return own
    const operands = isUnnamed ? wordsIn(textOf(statement)).filter(this.isType) : []
    const classes = owners.filter((name) => !this.macros().has(name))
    // C lets a type or an enumerator out of the struct that declares it.
    const isReachedByClass = classes.length > 0 && !textOf(statement).includes('{')
    return [...(isReachedByClass ? [] : own), ...classes, ...operands]
  }
}
