import { dialectsOf, type Dialect } from '../../../compile/flags/dialects.js'
import { chooseDialect } from '../../../compile/remedies/choose-dialect.js'
import { compilesAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { isDefined, memoize, unique } from '../../../model/collections.js'
import type { Diagnostic } from '../../../model/diagnostic.js'
import { isInTree, mayBeHeader } from '../../../model/paths.js'
import { identifiersIn } from '../../../model/text.js'
import type { Configuration } from '../../../project/config/schema.js'
import { isUnconditional } from '../../../project/include-graph.js'
import type { Suspect } from '../../../project/includes/conflict-suspects.js'
import { namesDeclaredIn } from '../../../project/includes/fresh-names.js'
import type { Conflict } from '../../../rules/rule.js'
import type { PlannedChange } from '../../plan/plan.js'
import { Unanswered } from './file-compiler.js'
import { inBothOrders, JointCompiler, sharedDialects, wordsOf, type Joint } from './include-together.js'
import { withExtensions } from './system-names.js'

/** Two headers, with every reason to try them together. */
export type HeaderPair = [Suspect, ...Suspect[]]

export const needsExtensions = (pair: HeaderPair): boolean => pair.some(({ isSystemName }) => isSystemName)

export const dialectForPair = (pair: HeaderPair, dialect: Dialect): Dialect =>
  needsExtensions(pair) ? withExtensions(dialect) : dialect

/** Decides for one pair: each header compiles alone, the two fail together, and at the base they did not. */
export class ConflictJudge {
  readonly head: JointCompiler
  private readonly base?: JointCompiler

  constructor(
    private readonly input: PlannedChange,
    private readonly configuration: Configuration | undefined,
  ) {
    this.head = new JointCompiler(input.head)
    this.base = input.base && new JointCompiler(input.base)
  }

  /** Undefined for a header that does not compile alone, which other rules report. */
  private readonly provenDialect = memoize(async (header: string): Promise<Dialect | undefined> => {
    const { head } = this.input
    const choice = await chooseDialect(head, header, dialectsOf(head.project, header, this.configuration))
    if (choice.aborted) throw new Unanswered(choice.aborted)
    return compilesAlone(choice) ? choice.fileFlags.dialect : undefined
  })

  private async dialectsFor(entries: string[]): Promise<Dialect[]> {
    const headers = entries.filter(isInTree)
    const own = await Promise.all(headers.map(this.provenDialect))
    return own.every(isDefined) ? sharedDialects(this.input.head.project, headers, own) : []
  }

  /** What stands for a header at the base: itself or, for a new one, the old headers that it includes. */
  private atBase(header: string): string[] {
    const { head, base, plan } = this.input
    const old = isInTree(header) ? plan.diff.basePathOf(header) : header
    if (old !== undefined) return [old]
    const reached = head.project.graph.reachFrom(
      [header],
      (edge) => isUnconditional(edge) && !base?.project.tree.has(edge.from),
    )
    return [...reached.keys()].filter((file) => base?.project.tree.has(file))
  }

  /** The files of the base that the change took a name out of, perhaps to move it. */
  private formerHomesOf(names: string[]): string[] {
    const { head, base, plan } = this.input
    const has = (side: Side | undefined, file: string, name: string): boolean =>
      side !== undefined && namesDeclaredIn(side.project.files.source(file)).get(name) === 'definition'
    return [...plan.diff.byPath.values()].flatMap(({ path, basePath = path }) =>
      mayBeHeader(basePath) && names.some((name) => has(base, basePath, name) && !has(head, path, name))
        ? basePath
        : [],
    )
  }

  private async failsAtBase(joint: Joint, old: string[][]): Promise<boolean> {
    if (!this.base || old.some((files) => files.length === 0)) return false
    return (await this.base.failuresOf({ ...joint, headers: old.flat() })).length > 0
  }

  /** The two failed together at the base, or the header that had the name then did. */
  private async failedBefore(pair: HeaderPair, joint: Joint): Promise<boolean> {
    const [own] = pair[0].entries
    const inPlaceOfOwn = [this.atBase(own), this.formerHomesOf(pair.map(({ name }) => name))]
    for (const files of inPlaceOfOwn) {
      const old = joint.headers.map((header) => (header === own ? files : this.atBase(header)))
      if (await this.failsAtBase(joint, old)) return true
    }
    return false
  }

  private async newConflict(pair: HeaderPair, dialect: Dialect, onlyMacros: boolean): Promise<Conflict | undefined> {
    const [{ entries }] = pair
    const failuresOf = (headers: string[]) => this.head.failuresOf({ headers, dialect, onlyMacros })
    for (const order of inBothOrders(entries)) {
      const [failure] = await failuresOf(order)
      if (!failure || (await this.failedBefore(pair, { headers: order, dialect, onlyMacros }))) continue
      const alone = await Promise.all(entries.map((header) => failuresOf([header])))
      if (alone.flat().length > 0) return undefined
      const words = wordsOf(this.input.head.project, failure.error)
      const suspect = pair.find(({ name }) => words.includes(name)) ?? pair[0]
      const errors = (await Promise.all(inBothOrders(entries).map(failuresOf))).flat().map(({ error }) => error)
      const isRefusal = errors.some((error) => this.isErrorDirective(error))
      return {
        ...suspect,
        order,
        error: failure.error,
        language: dialect.language.value,
        isOnlyMacro: onlyMacros,
        isRefusal,
      }
    }
    return undefined
  }

  private isErrorDirective({ path, line }: Diagnostic): boolean {
    return this.input.head.project.files
      .source(path)
      .directives.some((one) => one.name === 'error' && one.line === line)
  }

  /** Both define the macro, in different words, and neither asks first. */
  private redefinesMacro({ name, home, rival }: Suspect): boolean {
    const [own, other] = [home, rival].map((path) => {
      const definitions = this.input.head.project.files
        .source(path)
        .definitionsOf(name)
        .map(({ directive }) => directive)
      const asksFirst = definitions.every(({ parent }) => identifiersIn(parent?.argument ?? '').includes(name))
      return {
        asksFirst,
        text: unique(definitions.map(({ argument }) => argument.replace(/\s+/g, ' ')))
          .sort()
          .join(),
      }
    })
    return Boolean(own?.text && other?.text) && own?.text !== other?.text && !(own?.asksFirst && other?.asksFirst)
  }

  /** `hasFailed`: the pair may be to blame for an error of a joint unit. */
  async conflictOf(pair: HeaderPair, hasFailed: boolean): Promise<Conflict | undefined> {
    const macro = pair.find((suspect) => this.redefinesMacro(suspect))
    const dialects = hasFailed || macro ? await this.dialectsFor(pair[0].entries) : []
    for (const dialect of hasFailed ? dialects : []) {
      const conflict = await this.newConflict(pair, dialectForPair(pair, dialect), false)
      if (conflict) return conflict
    }
    return macro && dialects[0] && this.newConflict([macro], dialects[0], true)
  }
}
