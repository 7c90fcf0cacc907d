import { best } from '../../model/collections.js'
import { isSyntaxError } from '../../toolchain/diagnostics.js'
import { yearOf, type Dialect } from '../flags/dialects.js'
import { madeUpNames, type StandIns } from '../flags/stand-ins.js'
import { compileAloneAndTwice, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { errorsOf, standInForAbsent } from './absent-headers.js'
import { compileAtBase, type Earlier } from '../blame/cause.js'
import { errorsForLearning, makeUpNames, namesDefinedFor, type StandInDialect } from './make-up-names.js'
import { missingIncludeIn } from './missing-includes.js'
import { newErrors } from '../blame/old-errors.js'
import type { Precedent } from '../blame/stand-in-causes.js'

/** The base is sound, so the names are learnt there first. Undefined if it lacks a header that the head has. */
async function learnFromBase(head: Side, file: string, dialect: StandInDialect, earlier: Earlier) {
  const { dialect: widened } = await standInForAbsent(earlier.side, earlier.path, dialect)
  const isAtHead = (spelling: string): boolean =>
    head.project.graph.resolve(file, { spelling, angled: false }).to !== undefined
  const added = widened?.standIns.headers.filter((spelling) => !dialect.standIns.headers.includes(spelling))
  return widened && !added?.some(isAtHead) ? makeUpNames(earlier.side, earlier.path, widened) : undefined
}

/** The names that left the project's own headers, unless a library came that they may have moved to. */
function lostNames(head: Side, file: string, standIns: StandIns, { side, path }: Earlier): Set<string> {
  const { graph } = side.project
  const written = new Set(
    [...graph.reachFrom([path]).keys()].flatMap(graph.edgesFrom).map((edge) => edge.include.spelling),
  )
  if (standIns.headers.some((spelling) => spelling !== standIns.forced && !written.has(spelling))) return new Set()
  const kept = namesDefinedFor(head.project, file, standIns)
  return new Set([...namesDefinedFor(side.project, path, standIns)].filter((name) => !kept.has(name)))
}

interface Learnt {
  attempt: Attempt
  standIns: StandIns
  precedent?: Precedent
}

async function learn(head: Side, file: string, start: StandInDialect, earlier: Earlier | undefined): Promise<Learnt> {
  const taught = earlier && (await learnFromBase(head, file, start, earlier))
  const lost = earlier ? lostNames(head, file, start.standIns, earlier) : new Set<string>()
  const unmended = earlier && taught ? await errorsForLearning(earlier.side, earlier.path, taught) : undefined
  const dialect = await makeUpNames(head, file, taught ?? start, {
    lost,
    worthMending: (errors) => (earlier && unmended ? newErrors(head.project, errors, earlier, unmended) : errors),
  })
  const attempt = await compileAloneAndTwice(head, file, dialect, { mayWellFail: true })
  const { standIns } = dialect
  if (!earlier || attempt.alone.length === 0) return { attempt, standIns }
  const { errors } = await compileAtBase(earlier, dialect)
  return { attempt, standIns, precedent: { earlier, errors, lost, names: madeUpNames(taught ?? {}) } }
}

/** C++ in place of C, or else the latest standard that is open. */
function richerThan({ language, standard }: Dialect, dialects: readonly Dialect[]): Dialect | undefined {
  const cpp = dialects.filter((other) => other.language.value === 'c++')
  if (language.value === 'c') return cpp[0]
  const latest = best(cpp, (other) => yearOf(other.standard?.value))
  return latest && yearOf(latest.standard?.value) > yearOf(standard?.value) ? latest : undefined
}

/** A syntax error may only mean that the first guess at the language or the standard was wrong. */
export async function learnStandIns(
  head: Side,
  file: string,
  start: StandInDialect,
  dialects: readonly Dialect[],
  earlier: Earlier | undefined,
): Promise<Learnt> {
  const first = await learn(head, file, start, earlier)
  const slip = first.attempt.alone.find(isSyntaxError)
  const richer = slip && richerThan(start, dialects)
  if (!richer) return first
  const errors = await errorsOf(head, file, { ...richer, standIns: first.standIns })
  const isPastIt =
    !missingIncludeIn(errors) && !errors.some(({ path, line }) => path === slip.path && line === slip.line)
  return isPastIt ? learn(head, file, { ...richer, standIns: start.standIns }, earlier) : first
}
