import { chooseDialect } from '../../../compile/diagnose/choose-dialect.js'
import { cppDialectsOf, dialectsOf, offersExternC, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, includeLine } from '../../../compile/flags/file-flags.js'
import { compilesAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { best, compareText, groupBy, memoize, unique } from '../../../model/collections.js'
import { PROBE_FILE, routeOf, type Diagnostic } from '../../../model/diagnostic.js'
import { isInTree, isSource } from '../../../model/paths.js'
import { identifiersIn } from '../../../model/text.js'
import type { Configuration } from '../../../project/config/schema.js'
import { SuspectFinder, type Suspect, type TouchedHeader } from '../../../project/includes/conflict-suspects.js'
import { areAlternatives } from '../../../project/includes/meeting.js'
import { macroNameOf } from '../../../project/scan/directives.js'
import type { Conflict } from '../../../rules/rule.js'
import { missingFileOf } from '../../../toolchain/diagnostics.js'
import type { Plan, PlannedChange } from '../../plan/plan.js'
import { compileOrThrow, withFlags } from './file-compiler.js'

/** So that one joint unit stays small in memory. */
const PAIRS_PER_UNIT = 48
const MAX_CONFLICTS_PER_HEADER = 5

/** Two headers, with every reason to try them together. */
type Pair = [Suspect, ...Suspect[]]

interface Failure {
  /** The header that was being included. */
  header: string
  error: Diagnostic
}

/** Includes some headers one after the other. */
async function failuresOf(side: Side, headers: string[], dialect: Dialect, onlyMacros = false): Promise<Failure[]> {
  const [first = '', ...rest] = headers.filter(isInTree)
  const { prelude } = fileFlagsFor(side.project, first, dialect)
  const fileFlags = { ...fileFlagsFor(side.project, first, dialect, rest), prelude }
  const { errors } = await compileOrThrow(side, {
    fileFlags: onlyMacros ? withFlags(fileFlags, ['-Werror']) : fileFlags,
    source: `#line 1\n${headers.map(includeLine).join('')}`,
    alsoReads: rest,
    onlyPreprocesses: onlyMacros,
  })
  return errors.map((error) => {
    const line = routeOf(error).findLast(({ path }) => path === PROBE_FILE)?.line ?? 0
    return { header: headers[line - 1] ?? '', error }
  })
}

const inBothOrders = (headers: string[]): string[][] => [headers, headers.toReversed()]

/** Finds the conflicts of a whole run under one configuration. */
class ConflictFinder {
  constructor(
    private readonly input: PlannedChange,
    private readonly configuration: Configuration | undefined,
  ) {}

  private readonly likelyDialect = memoize(
    (header: string) => dialectsOf(this.input.head.project, header, this.configuration)[0] as Dialect,
  )

  /** Undefined for a header that does not compile alone, which other rules tell of. */
  private readonly provenDialect = memoize(async (header: string): Promise<Dialect | undefined> => {
    const { head } = this.input
    const choice = await chooseDialect(head, header, dialectsOf(head.project, header, this.configuration))
    return compilesAlone(choice) ? choice.fileFlags.dialect : undefined
  })

  /** The languages in which a client would include both, given the dialect of each. */
  private sharedDialects(headers: string[], own: Dialect[]): Dialect[] {
    const { project } = this.input.head
    const inCpp = own.filter(({ language }) => language.value === 'c++')
    const latest = best(inCpp.length > 0 ? inCpp : own, ({ standard }) => Number(/\+2|2x/.test(standard?.value ?? '')))
    if (!latest) return []
    const dialect = { ...latest, defines: own.flatMap(({ defines }) => defines) }
    const [first = ''] = headers
    const isForCppToo = inCpp.length === 0 && headers.every((header) => offersExternC(project.files.source(header)))
    const [asCpp] = isForCppToo ? cppDialectsOf(project, first, this.configuration) : []
    return asCpp ? [dialect, { ...asCpp, defines: dialect.defines }] : [dialect]
  }

  /** Compiles many pairs at once, in two orders, and keeps those that an error may be about. */
  private async narrow(pairs: Pair[], dialect: Dialect): Promise<Pair[]> {
    if (pairs.length < 2) return pairs
    const { head } = this.input
    const headers = unique(pairs.flatMap(([{ entries }]) => entries))
    const failures = (await Promise.all(inBothOrders(headers).map((order) => failuresOf(head, order, dialect)))).flat()
    // The compiler stops at an include that it does not find, so the others have to be tried again.
    const stopped = failures.filter(({ error }) => missingFileOf(error)).map(({ header }) => header)
    const others = pairs.filter(([{ entries }]) => !entries.some((entry) => stopped.includes(entry)))
    if (stopped.length > 0) return others.length < pairs.length ? this.narrow(others, dialect) : pairs

    return unique(
      [...groupBy(failures, ({ header }) => header)].flatMap(([header, own]) => {
        const involved = pairs.filter(([{ entries }]) => header === '' || entries.includes(header))
        const words = new Set(own.flatMap(({ error }) => this.wordsOf(error)))
        const named = involved.filter((pair) => pair.some(({ name }) => words.has(name)))
        return named.length > 0 ? named : involved
      }),
    )
  }

  private wordsOf({ path, line, message }: Diagnostic): string[] {
    const text = isInTree(path) ? this.input.head.project.files.source(path).codeLines()[line - 1] : ''
    return identifiersIn(`${message} ${text ?? ''}`)
  }

  /** What stands for a header at the base: itself or, for a new one, the old headers that it includes. */
  private atBase(header: string): string[] {
    const { head, base, plan } = this.input
    if (!isInTree(header)) return [header]
    const old = plan.diff.basePathOf(header)
    if (old !== undefined) return [old]
    const edges = head.project.graph.edgesFrom(header).filter(({ include }) => include.branches.length === 0)
    return edges.flatMap(({ to }) => (to !== undefined && base?.project.tree.has(to) ? to : []))
  }

  private async firstFailure(
    side: Side,
    order: string[],
    dialect: Dialect,
    onlyMacros: boolean,
  ): Promise<Failure | undefined> {
    const failures = await failuresOf(side, order, dialect, onlyMacros)
    const isDefinition = ({ path, line }: Diagnostic): boolean =>
      side.project.files.source(path).directives.some((one) => one.line === line && one.name === 'define')
    return failures.find(({ error }) => !onlyMacros || isDefinition(error))
  }

  /** The first order in which the two fail, if each compiles alone and the base had no such failure. */
  private async newFailure(entries: string[], dialect: Dialect, onlyMacros = false) {
    const { head, base } = this.input
    const failsAlone = async (header: string): Promise<boolean> => {
      const alone = isInTree(header) ? [header] : [entries[0] ?? '', header].slice(1)
      return (await this.firstFailure(head, alone, dialect, onlyMacros)) !== undefined
    }
    for (const order of inBothOrders(entries)) {
      const failure = await this.firstFailure(head, order, dialect, onlyMacros)
      if (!failure) continue
      if ((await Promise.all(entries.map(failsAlone))).some(Boolean)) return undefined
      const old = order.map((header) => this.atBase(header))
      const wasPair = base !== undefined && old.every((some) => some.length > 0)
      if (wasPair && (await this.firstFailure(base, old.flat(), dialect, onlyMacros))) continue
      return { order, error: failure.error, language: dialect.language.value, isOnlyMacro: onlyMacros }
    }
    return undefined
  }

  /** Both define the macro, in different words. Compilers only warn of that. */
  private redefinesMacro({ name, home, rival }: Suspect): boolean {
    const [own = [], other = []] = [home, rival].map((path) =>
      this.input.head.project.files
        .source(path)
        .directives.filter((one) => one.name === 'define' && macroNameOf(one) === name)
        .filter(({ parent }) => !parent || !identifiersIn(parent.argument).includes(name))
        .map(({ argument }) => argument.replace(/\s+/g, ' ')),
    )
    return own.length > 0 && other.length > 0 && unique(own).sort().join() !== unique(other).sort().join()
  }

  private async confirm(pair: Pair, mayFail: boolean): Promise<Conflict | undefined> {
    const [{ entries }] = pair
    const headers = entries.filter(isInTree)
    const proven = mayFail && pair.length > 0 ? await this.dialectsToTry(entries, headers) : []
    for (const dialect of proven) {
      const failure = await this.newFailure(entries, dialect)
      const words = failure ? this.wordsOf(failure.error) : []
      if (failure) return { ...(pair.find(({ name }) => words.includes(name)) ?? pair[0]), ...failure }
    }
    const macro = pair.find((suspect) => this.redefinesMacro(suspect))
    const [dialect] = this.sharedDialects(headers, headers.map(this.likelyDialect))
    const failure = macro && dialect && (await this.newFailure(entries, dialect, true))
    return failure && { ...macro, ...failure }
  }

  /** The likely dialects or, where a header needs another, those that each has compiled in. */
  private async dialectsToTry(entries: string[], headers: string[]): Promise<Dialect[]> {
    const likely = this.sharedDialects(headers, headers.map(this.likelyDialect))
    const failing: Dialect[] = []
    for (const dialect of likely) {
      const failures = await Promise.all(
        inBothOrders(entries).map((order) => failuresOf(this.input.head, order, dialect)),
      )
      if (failures.flat().length > 0) failing.push(dialect)
    }
    if (failing.length === 0) return []
    const proven = await Promise.all(headers.map(this.provenDialect))
    return proven.every((one) => one !== undefined) ? this.sharedDialects(headers, proven) : []
  }

  async find(pairs: Pair[]): Promise<Conflict[]> {
    const trials = pairs.flatMap((pair) => {
      const headers = pair[0].entries.filter(isInTree)
      return this.sharedDialects(headers, headers.map(this.likelyDialect)).map((dialect) => ({ pair, dialect }))
    })
    const failing = new Set<Pair>()
    for (const alike of groupBy(trials, ({ dialect }) => dialect.language.value).values()) {
      for (let start = 0; start < alike.length; start += PAIRS_PER_UNIT) {
        const some = alike.slice(start, start + PAIRS_PER_UNIT).map(({ pair }) => pair)
        for (const pair of await this.narrow(some, alike[0].dialect)) failing.add(pair)
      }
    }
    const byHeader = [...groupBy(pairs, ([{ path }]) => path).values()].map(async (own) => {
      const conflicts: Conflict[] = []
      for (const pair of own) {
        const conflict = conflicts.length < MAX_CONFLICTS_PER_HEADER && (await this.confirm(pair, failing.has(pair)))
        if (conflict) conflicts.push(conflict)
      }
      return conflicts
    })
    return (await Promise.all(byHeader)).flat()
  }
}

function touchedHeaders({ base, plan }: PlannedChange): TouchedHeader[] {
  return [...plan.all.values()]
    .filter(({ path, involvement }) => !isSource(path) && involvement !== 'affected' && involvement !== 'deleted')
    .map(({ path, basePath = path }) => {
      const lines = plan.diff.linesOf(path)
      return { path, older: base && lines && { path: basePath, file: base.project.files.source(basePath), lines } }
    })
}

/** The pairs that this shard answers for. Where the change touched both headers, that is the new one, or the later. */
function pairsToTry(input: PlannedChange): Pair[] {
  const { head, plan } = input
  const own = new Set(plan.headers.map(({ path }) => path))
  const isNew = (path: string): boolean => plan.diff.basePathOf(path) === undefined
  const suspects = new SuspectFinder(head.project, touchedHeaders(input))
    .find()
    .sort((a, b) => Number(isNew(b.path)) - Number(isNew(a.path)) || compareText(b.path, a.path))
  return [...groupBy(suspects, ({ entries }) => entries.toSorted().join('\0')).values()]
    .map(([first, ...rest]): Pair => [first, ...rest.filter(({ path }) => path === first.path)])
    .filter(
      ([{ path, home, rival }]) => own.has(path) && !(isInTree(rival) && areAlternatives(head.project, home, rival)),
    )
}

const runs = new WeakMap<Plan, (configuration: Configuration | undefined) => Promise<Conflict[]>>()

/** The conflicts of one touched header. The first header to ask finds those of all. */
export async function conflictsOf(
  input: PlannedChange,
  path: string,
  configuration?: Configuration,
): Promise<Conflict[]> {
  let run = runs.get(input.plan)
  if (!run) {
    const pairs = pairsToTry(input)
    run = memoize((one: Configuration | undefined) => new ConflictFinder(input, one).find(pairs))
    runs.set(input.plan, run)
  }
  return (await run(configuration)).filter((conflict) => conflict.path === path)
}
