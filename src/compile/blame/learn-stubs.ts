import { best } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { yearOf } from '../../model/standard.js'
import { isSyntaxError } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { stubbedNames, type Stubs } from '../flags/stubs.js'
import { isAmong, newAmong, SAME_ERROR, SAME_LINE } from '../new-faults.js'
import { missingIncludeIn, unprovidedIncludes } from '../remedies/missing-includes.js'
import { changedHeadersLike, together } from '../remedies/project-setup.js'
import { compileForStubs, declareInStubs, namesDefinedFor, type StubDialect } from '../remedies/stub-names.js'
import { compileAloneAndTwice, type Attempt } from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import { Side } from '../workspace/side.js'
import { Version, type Setup, type Subject } from '../workspace/subject.js'
import { judgeAbsentHeaders } from './include-not-found.js'
import { newErrors } from './old-errors.js'

/** A file compiled with stubs. */
export interface Stubbed {
  attempt: Attempt
  stubs: Stubs
  /** For a file that still fails, and that the base has. */
  atBase?: {
    errors: Diagnostic[]
    /** The names that it needed in the stubs. */
    names: ReadonlySet<string>
    /** The project's names that it had and the head has not. */
    lost: ReadonlySet<string>
  }
}

async function lackingAmong(side: Side, headers: readonly string[], dialect: Dialect): Promise<string[]> {
  const unprovided = await Promise.all(headers.map((path) => unprovidedIncludes(side, path, dialect)))
  return headers.filter((_, index) => unprovided[index]?.length)
}

/** The stubs that headers of the base need together, and the errors that no guess fixed. Learnt once for all who ask. */
export const stubsOfAll = oncePerSide(async (base, headers: readonly string[], start: Dialect) => {
  const { file, prelude } = together(base, headers)
  const setup: Setup = { ...start, prelude }
  const { dialect } = await judgeAbsentHeaders(file, setup)
  if (!dialect?.stubs.headers.length) return undefined
  const declared = await declareInStubs(file, dialect)
  return { stubs: declared.stubs, errors: (await compileForStubs(base, file.path, declared)).errors }
})

/** The base is sound, so the names are learnt there first. Undefined if it lacks a header that the head has. */
async function learnFromBase(head: Version, base: Version, dialect: StubDialect): Promise<StubDialect | undefined> {
  const { dialect: widened } = await judgeAbsentHeaders(base, dialect)
  const isAtHead = (spelling: string): boolean =>
    head.side.project.graph.resolve(head.path, { spelling, angled: false }).to !== undefined
  const added = widened?.stubs.headers.filter((spelling) => !dialect.stubs.headers.includes(spelling))
  if (!widened || added?.some(isAtHead)) return undefined
  const lacking = await lackingAmong(base.side, changedHeadersLike(head.side, dialect), dialect)
  const isAlone = dialect.stubs.forced !== undefined || lacking.every((path) => path === base.path)
  const project = isAlone ? undefined : await stubsOfAll(base.side, lacking, { ...dialect, stubs: undefined })
  const worthFixing = (errors: Diagnostic[]): Diagnostic[] => newAmong(errors, project?.errors ?? [], SAME_ERROR)
  return declareInStubs(base, widened, { shared: project?.stubs, worthFixing })
}

/** The names that left the project's own headers, unless a library came that they may have moved to. */
function lostNames(head: Version, { side, path }: Version, stubs: Stubs): Set<string> {
  const { graph } = side.project
  const written = new Set(
    [...graph.reachFrom([path]).keys()].flatMap(graph.edgesFrom).map((edge) => edge.include.spelling),
  )
  if (stubs.headers.some((spelling) => spelling !== stubs.forced && !written.has(spelling))) return new Set()
  const kept = namesDefinedFor(head.side.project, [head.path], stubs)
  return new Set([...namesDefinedFor(side.project, [path], stubs)].filter((name) => !kept.has(name)))
}

async function learn(subject: Subject, start: StubDialect, once?: boolean): Promise<Stubbed> {
  const { head, base } = subject
  const fromBase = base && (await learnFromBase(head, base, start))
  const lost = base ? lostNames(head, base, start.stubs) : new Set<string>()
  const unfixed = base && fromBase ? (await compileForStubs(base.side, base.path, fromBase)).errors : []
  const dialect = await declareInStubs(head, fromBase ?? start, {
    lost,
    worthFixing: (errors) => newErrors(subject, errors, unfixed),
  })
  const attempt = await compileAloneAndTwice(head.side, head.path, dialect, { mayWellFail: true, once })
  const { stubs } = dialect
  if (!base || attempt.alone.length === 0) return { attempt, stubs }
  const { errors } = await base.compile(dialect)
  return { attempt, stubs, atBase: { errors, lost, names: stubbedNames(fromBase ?? {}) } }
}

/** C++ in place of C, or else the latest standard that is open. */
function richerThan({ language, standard }: Dialect, dialects: readonly Dialect[]): Dialect | undefined {
  const cpp = dialects.filter((other) => other.language.value === 'c++')
  if (language.value === 'c') return cpp[0]
  const latest = best(cpp, (other) => yearOf(other.standard?.value))
  return latest && yearOf(latest.standard?.value) > yearOf(standard?.value) ? latest : undefined
}

/** A syntax error may only mean that the first guess at the language or the standard was wrong. */
export async function learnStubs(
  subject: Subject,
  start: StubDialect,
  dialects: readonly Dialect[],
  once?: boolean,
): Promise<Stubbed> {
  const first = await learn(subject, start, once)
  const syntaxError = first.attempt.alone.find(isSyntaxError)
  const richer = syntaxError && richerThan(start, dialects)
  if (!richer) return first
  const { errors } = await subject.head.compile({ ...richer, stubs: first.stubs })
  const isPastIt = !missingIncludeIn(errors) && !isAmong(syntaxError, errors, SAME_LINE)
  return isPastIt ? learn(subject, { ...richer, stubs: start.stubs }, once) : first
}
