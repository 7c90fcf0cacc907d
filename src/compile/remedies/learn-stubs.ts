import { best } from '../../model/collections.js'
import { yearOf } from '../../model/standard.js'
import { isSyntaxError } from '../../toolchain/diagnostics.js'
import { compileAtBase, type Earlier } from '../blame/cause.js'
import { newErrors } from '../blame/old-errors.js'
import type { Precedent } from '../blame/stub-causes.js'
import type { Dialect } from '../flags/dialects.js'
import { stubbedNames, type Stubs } from '../flags/stubs.js'
import { compileAloneAndTwice, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { errorsOf, stubAbsentHeaders } from './absent-headers.js'
import { missingIncludeIn } from './missing-includes.js'
import { declareInStubs, errorsForLearning, namesDefinedFor, type StubDialect } from './stub-names.js'

/** The base is sound, so the names are learnt there first. Undefined if it lacks a header that the head has. */
async function learnFromBase(head: Side, file: string, dialect: StubDialect, earlier: Earlier) {
  const { dialect: widened } = await stubAbsentHeaders(earlier.side, earlier.path, dialect)
  const isAtHead = (spelling: string): boolean =>
    head.project.graph.resolve(file, { spelling, angled: false }).to !== undefined
  const added = widened?.stubs.headers.filter((spelling) => !dialect.stubs.headers.includes(spelling))
  return widened && !added?.some(isAtHead) ? declareInStubs(earlier.side, earlier.path, widened) : undefined
}

/** The names that left the project's own headers, unless a library came that they may have moved to. */
function lostNames(head: Side, file: string, stubs: Stubs, { side, path }: Earlier): Set<string> {
  const { graph } = side.project
  const written = new Set(
    [...graph.reachFrom([path]).keys()].flatMap(graph.edgesFrom).map((edge) => edge.include.spelling),
  )
  if (stubs.headers.some((spelling) => spelling !== stubs.forced && !written.has(spelling))) return new Set()
  const kept = namesDefinedFor(head.project, file, stubs)
  return new Set([...namesDefinedFor(side.project, path, stubs)].filter((name) => !kept.has(name)))
}

interface Learnt {
  attempt: Attempt
  stubs: Stubs
  precedent?: Precedent
}

async function learn(head: Side, file: string, start: StubDialect, earlier: Earlier | undefined): Promise<Learnt> {
  const taught = earlier && (await learnFromBase(head, file, start, earlier))
  const lost = earlier ? lostNames(head, file, start.stubs, earlier) : new Set<string>()
  const unmended = earlier && taught ? await errorsForLearning(earlier.side, earlier.path, taught) : undefined
  const dialect = await declareInStubs(head, file, taught ?? start, {
    lost,
    worthMending: (errors) => (earlier && unmended ? newErrors(head.project, errors, earlier, unmended) : errors),
  })
  const attempt = await compileAloneAndTwice(head, file, dialect, { mayWellFail: true })
  const { stubs } = dialect
  if (!earlier || attempt.alone.length === 0) return { attempt, stubs }
  const { errors } = await compileAtBase(earlier, dialect)
  return { attempt, stubs, precedent: { earlier, errors, lost, names: stubbedNames(taught ?? {}) } }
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
  head: Side,
  file: string,
  start: StubDialect,
  dialects: readonly Dialect[],
  earlier: Earlier | undefined,
): Promise<Learnt> {
  const first = await learn(head, file, start, earlier)
  const slip = first.attempt.alone.find(isSyntaxError)
  const richer = slip && richerThan(start, dialects)
  if (!richer) return first
  const errors = await errorsOf(head, file, { ...richer, stubs: first.stubs })
  const isPastIt =
    !missingIncludeIn(errors) && !errors.some(({ path, line }) => path === slip.path && line === slip.line)
  return isPastIt ? learn(head, file, { ...richer, stubs: start.stubs }, earlier) : first
}
