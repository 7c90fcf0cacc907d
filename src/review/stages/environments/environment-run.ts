import { newAmong, SAME_FILE_AND_TEXT } from '../../../compile/new-faults.js'
import { LIMITS, withinLimit } from '../../../limits/index.js'
import { halves } from '../../../model/collections.js'
import type { Diagnostic } from '../../../model/diagnostic.js'
import { folderOf, hasCppName } from '../../../model/paths.js'
import { standardNamed } from '../../../model/standard.js'
import { isEntryPoint } from '../../../project/header-parts.js'
import type { Ruling } from '../../../rules/rule.js'
import type { PlannedChange } from '../../plan/plan.js'
import { ClientCompiler, type ClientResult } from './client-compiler.js'
import { titleOf, type Choice, type ClientHeader, type Environment, type Way } from './environments.js'
import { restsOnStandIn, rulingOn, type ClientFailure } from './finding.js'

const errorsOf = (result: ClientResult | undefined): Diagnostic[] | undefined =>
  result === 'unavailable' ? undefined : result?.errors

/** Checks some headers that take the same flags in one environment. */
export class EnvironmentRun {
  readonly rulings: Ruling[] = []
  hasRun = false

  constructor(
    private readonly change: PlannedChange,
    private readonly environment: Environment,
    readonly choice: Choice,
  ) {}

  async check(entries: ClientHeader[]): Promise<void> {
    let left = entries
    for (const way of this.choice.ways) {
      const next: ClientHeader[] = []
      for (let start = 0; start < left.length; start += LIMITS.unitMembers)
        next.push(...(await this.checkTogether(left.slice(start, start + LIMITS.unitMembers), way)))
      left = next
    }
  }

  /** Returns those that cannot be compiled this way here. */
  private async checkTogether(entries: ClientHeader[], way: Way): Promise<ClientHeader[]> {
    const [first] = entries
    if (!first) return []
    const compiler = new ClientCompiler(first, way, this.environment.ignores)
    const headers = entries.map(({ header }) => header)
    const errors = errorsOf(await compiler.compile(this.change.head, headers))
    const [error] = errors ?? []
    if (errors && (!error || (entries.length > 1 && (await this.areAllOld(errors, headers, compiler))))) {
      this.hasRun = true
      return []
    }
    if (entries.length > 1)
      return (await Promise.all(halves(entries).map((half) => this.checkTogether(half, way)))).flat()
    const before = error && (await this.compileAtBase(first, compiler))
    if (!error || before === 'unavailable') return entries
    this.hasRun = true
    if (before?.errors.length === 0) await this.report(first, compiler, error)
    return []
  }

  /** Spares a library that never compiled in the environment two compiles for each header. */
  private async areAllOld(errors: Diagnostic[], headers: string[], compiler: ClientCompiler): Promise<boolean> {
    const { base, plan } = this.change
    const oldHeaders = headers.flatMap((header) => plan.diff.basePathOf(header) ?? [])
    const old = base && oldHeaders.length > 0 ? errorsOf(await compiler.compile(base, oldHeaders)) : undefined
    return newAmong(errors, old ?? [], SAME_FILE_AND_TEXT).length === 0
  }

  /** For a new header, its siblings stand in. Undefined if it has none. */
  private async compileAtBase({ header }: ClientHeader, compiler: ClientCompiler): Promise<ClientResult | undefined> {
    const { base, plan } = this.change
    if (!base) return undefined
    const basePath = plan.diff.basePathOf(header)
    const isSibling = (other: string): boolean =>
      folderOf(other) === folderOf(header) &&
      hasCppName(other) === hasCppName(header) &&
      isEntryPoint(base.project, other)
    const headers = basePath === undefined ? base.project.headers().filter(isSibling) : [basePath]
    return headers.length > 0 ? compiler.compile(base, withinLimit('portableSiblings', headers).kept) : undefined
  }

  private async report(entry: ClientHeader, compiler: ClientCompiler, error: Diagnostic): Promise<void> {
    const { head } = this.change
    const errorsWith = async (way: Way) => errorsOf(await new ClientCompiler(entry, way).compile(head, [entry.header]))
    if (restsOnStandIn(head.project, entry.header, error)) return
    // The header of a fragment may fail in every environment, which other rules report.
    if (entry.header !== entry.touched && (await errorsWith({}))?.length !== 0) return
    // The command is much shorter if the header needs no system headers to show the error.
    const plain = { ...compiler.way, systemHeaders: undefined, flags: ['-ffreestanding'] }
    const plainErrors = compiler.way.systemHeaders && (await errorsWith(plain))
    const isPlain = newAmong([error], plainErrors ?? [], SAME_FILE_AND_TEXT).length === 0
    const shown = isPlain ? new ClientCompiler(entry, plain) : compiler
    const failure = { entry, environment: this.environment, name: this.choice.name, compiler: shown, error }
    this.rulings.push(rulingOn(this.change, (await this.brokenPromise(failure)) ?? failure))
  }

  /** The same failure in a way that the project's own build compiles the header. */
  private async brokenPromise(failure: ClientFailure): Promise<ClientFailure | undefined> {
    const { entry } = failure
    const promise = this.environment.promise?.(entry)
    if (!promise || this.change.plan.diff.basePathOf(entry.header) === undefined) return undefined
    const compiler = new ClientCompiler(entry, promise.way)
    const errors = errorsOf(await compiler.compile(this.change.head, [entry.header]))
    const error = errors?.find(promise.counts ?? (() => true))
    if (!error || errorsOf(await this.compileAtBase(entry, compiler))?.length !== 0) return undefined
    const standard = standardNamed(promise.way.standard)
    const name = standard && this.environment.id === 'newest-standard' ? titleOf(standard) : failure.name
    return { ...failure, name, compiler, error, promisedBy: promise.buildFile }
  }
}
