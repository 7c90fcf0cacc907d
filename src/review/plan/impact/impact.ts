import { PLAINLY_PRIVATE } from '../../../conventions/declaration-names.js'
import type { ChangedFile } from '../../../git/change.js'
import { lazy, memoize, unique } from '../../../model/collections.js'
import { isInTree } from '../../../model/paths.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { alteredStatements, goneNames, isTopLevel, rewrittenGenerics } from './changed-statements.js'
import { deltaOf, targetOf, type Delta } from './delta.js'
import { followChange, type Dependence } from './dependence.js'
import type { Diff } from '../diff.js'
import { handingToLibraries, isPlainMethod } from './plain-methods.js'
import { certainIncludes, ReadOrder } from './read-order.js'
import { StatementIndex, type Located } from './statement-index.js'
import { reachesBeyondItself, type Statement } from '../../../project/scan/statement.js'
import { Suppliers } from './suppliers.js'
import { switchedByIncludes } from './switched-conditions.js'
import { Users } from './users.js'

export interface ImpactInput {
  head: Project
  base: Project
  diff: Diff
  /** The changed files that others include. */
  changes: readonly ChangedFile[]
  dependents: readonly string[]
  /** Files whose includes or flags lead elsewhere now, whatever their text says. */
  rerouted: ReadonlySet<string>
}

/** What a change can do to the files that include what it touches. When in doubt, every answer is the costly one. */
export class ImpactAnalysis {
  private readonly head: Project
  private readonly dependents: ReadonlySet<string>

  constructor(private readonly input: ImpactInput) {
    this.head = input.head
    this.dependents = new Set(input.dependents)
  }

  readonly deltas = lazy((): Delta[] => {
    const { head, base, diff, changes } = this.input
    return changes.map((change) => deltaOf(head, base, diff, change))
  })

  /** All that the changed files and their dependents read. */
  private readonly files = lazy(() => [
    ...this.head.graph.reachFrom([...this.dependents, ...this.input.changes.map(({ path }) => path)]).keys(),
  ])

  readonly index = lazy(() => new StatementIndex(this.head, this.files()))

  readonly order = lazy(() => {
    const changed = this.deltas().flatMap(({ removed, added }) => [...removed, ...added])
    return new ReadOrder(this.head, this.index(), this.namesIn(changed.filter(isTopLevel)))
  })

  namesIn(statements: readonly Statement[]): string[] {
    return unique(statements.flatMap((statement) => this.index().namesOf(statement)))
  }

  private reaches(path: string, files: Iterable<string>): boolean {
    const read = this.order().alone(path)
    return [...files].some((file) => read.has(file))
  }

  readonly isDownstream = memoize(
    (path: string): boolean =>
      this.dependents.has(path) || this.input.diff.byPath.has(path) || partRoleOf(this.head, path) !== undefined,
  )

  private readonly switched = lazy((): Located[] =>
    switchedByIncludes(this.input, this.index(), this.order(), this.deltas()).filter(({ path }) =>
      this.isDownstream(path),
    ),
  )

  private follow(altersOwner: (located: Located) => boolean): Dependence {
    const { isDownstream } = this
    const found = followChange(this.index(), {
      deltas: this.deltas(),
      switched: this.switched(),
      isDownstream,
      altersOwner,
    })
    for (const path of this.input.rerouted) found.opaque.add(path)
    return found
  }

  /** What clients may see otherwise. The members of a private class show only where a public declaration exposes it. */
  readonly forClients = lazy(() =>
    this.follow(
      ({ path, statement: { namespaces, owners } }) =>
        !this.head.isPublic(path) ||
        [...namespaces, ...owners].some(
          (name) => this.head.conventions.isDetailName(name) || PLAINLY_PRIVATE.isPrivate(name),
        ),
    ),
  )

  /** What any code may trip over. A template can call a member that it never names in the class's own header. */
  private readonly forCode = lazy(() => {
    const added = new Set(this.deltas().flatMap((delta) => delta.added))
    const plain = new Set(
      this.deltas().flatMap(({ removed }) => removed.filter((one) => isPlainMethod(this.index(), one))),
    )
    const { names, ...rest } = this.follow(({ statement }) => !added.has(statement) && !plain.has(statement))
    const classes = unique([...plain].flatMap(({ owners }) => owners))
    for (const file of handingToLibraries(this.head, this.index(), classes)) rest.exposed.add(file)
    const written = this.deltas()
      .flatMap((delta) => [...delta.removed, ...delta.added])
      .flatMap((one) => one.names)
    const pasting = new Set(this.index().filesPasting(unique(written), this.files()))
    return { ...rest, names, pasting }
  })

  private readonly unpredictable = lazy((): string[] => {
    const isUnknown = (statement: Statement): boolean =>
      statement.kind !== 'assertion' && isTopLevel(statement) && this.index().namesOf(statement).length === 0
    const files = this.deltas()
      .filter(({ isOpaque, removed, added }) => isOpaque || removed.some(isUnknown) || added.some(reachesBeyondItself))
      .map(({ path }) => path)
    return [...files, ...this.input.rerouted]
  })

  private readonly altered = lazy(() => alteredStatements(this.index(), this.input.diff, this.deltas()))

  /** Whether every old declaration stays as it is. */
  readonly onlyAdds = lazy(
    () => this.deltas().every(({ removed }) => removed.length === 0) && rewrittenGenerics(this.deltas()).length === 0,
  )

  /** Whether the change only declares names that no old code mentions, which no way of compiling can make a break. */
  readonly onlyAddsNewNames = lazy(
    (): boolean =>
      this.unpredictable().length === 0 &&
      this.deltas().every(({ removed, rewritten }) => removed.length + rewritten.length === 0) &&
      this.altered().length === 0,
  )

  /** Whether only compiling the file by itself can tell what becomes of it. */
  needsOwnCompile(path: string): boolean {
    return this.reaches(path, this.unpredictable())
  }

  /** Each include that a file may no longer make. */
  readonly lostIncludes = lazy((): { from: string; target: string }[] => {
    const dropped = this.deltas().flatMap(({ path, lostIncludes }) =>
      lostIncludes.map((target) => ({ from: path, target })),
    )
    const switched = this.forClients()
      .switched.filter(({ statement }) => statement.kind === 'include')
      .flatMap(({ path, statement }) =>
        this.head.graph.edgesFrom(path).filter(({ include }) => include.line === statement.line),
      )
      .map((edge) => ({ from: edge.from, target: targetOf(edge) }))
    return [...dropped, ...switched].filter(({ from, target }) => !this.order().certain(from).has(target))
  })

  private losesInclude(path: string): boolean {
    const read = this.order().alone(path)
    return this.lostIncludes().some(({ from, target }) => {
      if (!read.has(from)) return false
      if (!this.order().certain(path).has(target)) return true
      // It has the include from elsewhere, but a header that relies on its includers may come before that.
      const files = [...read]
      return files
        .slice(files.indexOf(from), files.indexOf(target))
        .some((file) => this.head.tree.has(file) && !this.dependents.has(file) && !this.order().alone(from).has(file))
    })
  }

  /** The files that use a name which its header may no longer declare. */
  private readonly usersOfGoneNames = lazy((): Set<string> => {
    const switched = this.forClients().switched.map(({ statement }) => statement)
    const gone = [...goneNames(this.deltas()), ...this.namesIn(switched.filter(isTopLevel))]
    return new Set(gone.flatMap(this.index().filesMentioning).filter((file) => !this.input.diff.byPath.has(file)))
  })

  private hasOwnCheck(file: string): boolean {
    return this.dependents.has(file) && !partRoleOf(this.head, file)
  }

  /**
   * Whether the file may lack something now that another header would supply in a joint unit. A name that only an
   * included dependent uses is that one's to lack.
   */
  readonly losesSomething = memoize((path: string): boolean => {
    const users = this.usersOfGoneNames()
    const own = users.size > 0 ? this.head.graph.reachFrom([path], ({ to = '' }) => !this.hasOwnCheck(to)).keys() : []
    return this.losesInclude(path) || [...own].some((file) => users.has(file))
  })

  private readonly usesChange = memoize((file: string): boolean => {
    const { names, pasting, exposed } = this.forCode()
    return (
      pasting.has(file) ||
      exposed.has(file) ||
      [...this.head.files.source(file).identifiers()].some((word) => names.has(word))
    )
  })

  private readonly users = lazy(() => {
    const { names, files } = this.forCode()
    const using = this.files().filter((file) => files.has(file) || this.usesChange(file))
    return new Users({
      project: this.head,
      index: this.index(),
      order: this.order(),
      deltas: this.deltas(),
      names,
      files: new Set(using),
    })
  })

  /** The file, and what it includes that no other check covers. */
  private readonly ownFilesOf = memoize((path: string): string[] => {
    const changed = this.deltas()
      .map((delta) => delta.path)
      .filter((file) => this.order().alone(path).has(file))
    const isCheckedItself = (file: string): boolean =>
      this.hasOwnCheck(file) || changed.some((other) => this.order().alone(other).has(file))
    return [...this.head.graph.reachFrom([path], ({ to = '' }) => !isCheckedItself(to)).keys()]
  })

  /** Whether the file reads changed code in the midst of its own: a fragment of it, or a header that includes it in turn. */
  private surroundsChange(path: string): boolean {
    const own = this.ownFilesOf(path)
    return this.deltas().some(
      ({ path: changed, added, rewritten }) =>
        added.length + rewritten.length > 0 &&
        (this.order().alone(changed).has(path) ||
          (partRoleOf(this.head, changed)?.hosts ?? []).some((host) => own.includes(host))),
    )
  }

  /** Whether the change can break this file, beyond breaking a header that is checked itself. */
  readonly canBreak = memoize((path: string): boolean => {
    if (this.reaches(path, this.forCode().opaque) || this.losesInclude(path)) return true
    const own = this.ownFilesOf(path)
    return own.some(this.usesChange) || (!this.onlyAddsNewNames() && this.isConfigured(path))
  })

  private isConfigured(path: string): boolean {
    return this.users().isConfigured(path, new Set(this.ownFilesOf(path)))
  }

  /** Whether compiling the file can show anything about the change. */
  isReached(path: string): boolean {
    if (this.reaches(path, this.forCode().detectable)) return true
    return (
      this.needsOwnCompile(path) ||
      this.gainsInclude(path) ||
      this.surroundsChange(path) ||
      this.canBreak(path) ||
      this.isConfigured(path)
    )
  }

  /** Whether the file uses a declaration that may now need more of it. */
  usesAltered(path: string): boolean {
    return this.altered().some(({ kind }) => kind !== 'include') && this.ownFilesOf(path).some(this.usesChange)
  }

  private readonly suppliers = lazy(
    () =>
      new Suppliers({
        project: this.head,
        index: this.index(),
        order: this.order(),
        users: this.users(),
        deltas: this.deltas(),
        altered: this.altered().filter(({ kind }) => kind !== 'include'),
        libraries: unique(this.files().flatMap(this.head.graph.edgesFrom).map(targetOf)).filter(
          (target) => !isInTree(target),
        ),
      }),
  )

  /** What must not be read in one unit with this file, as it could hide that the file is broken. */
  readonly suppliersOf = memoize((path: string): ReadonlySet<string> =>
    this.usesAltered(path) ? this.suppliers().of(path) : new Set(),
  )

  /** The changed files that read more than they did. An include that only becomes direct is no gain. */
  private readonly gaining = lazy((): string[] =>
    this.deltas().flatMap(({ path, gainedIncludes }) => {
      const basePath = this.input.diff.basePathOf(path)
      const before =
        basePath === undefined || gainedIncludes.length === 0 ? new Set() : certainIncludes(this.input.base, basePath)
      return gainedIncludes.every((target) => before.has(target)) ? [] : path
    }),
  )

  /** Whether the file reads more than it did, which can collide with any name of its own. */
  private gainsInclude(path: string): boolean {
    return this.reaches(path, this.gaining())
  }
}
