import { memoize, unique } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { demandedHeader, providersOf, standardProvider } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { declaredNames } from '../../project/scan/declared-names.js'
import { posixHeadersOf } from '../../project/stdlib/standard-symbols.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor, includeLine } from '../flags/file-flags.js'
import type { StubName, Stubs } from '../flags/stubs.js'
import { compileAlone } from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import type { Side } from '../workspace/side.js'
import { nextGuesses, wantedBy, type Guessing } from './guess-names.js'

const MAX_ROUNDS = 10
const MAX_FRUITLESS_ROUNDS = 2
const MAX_ERRORS_READ = 1000

export type StubDialect = Dialect & { stubs: Stubs }

/** The names that a file and those it includes seem to define, without the files that stubs replace. */
export function namesDefinedFor({ graph, files }: Project, file: string, { headers }: Stubs): Set<string> {
  const reached = graph.reachFrom([file], ({ include }) => !headers.includes(include.spelling ?? ''))
  const definedIn = (path: string): string[] =>
    [...declaredNames(files.source(path))].filter(([, weight]) => weight > 1).map(([name]) => name)
  return new Set([...reached.keys()].flatMap(definedIn))
}

/** Errors as clang words them, where there is one: it names what it lacks, and recovers well. */
export const errorsForLearning = oncePerSide(async (side, file: string, dialect: Dialect) => {
  const fileFlags = fileFlagsFor(side.project, file, dialect)
  const clang = (await side.tools.parserFor(dialect))?.clang
  const { errors, aborted } = await (clang && clang !== side.tools.compilerFor(dialect)
    ? side.compile({ fileFlags, source: includeLine(file), compiler: clang })
    : compileAlone(side, fileFlags))
  return aborted ? undefined : errors
})

/** What is known of a file that may be at fault. */
interface Doubts {
  /** The project's names that the change took away. */
  lost: ReadonlySet<string>
  /** Leaves out the errors that no guess mended at the base. */
  worthMending: (errors: Diagnostic[]) => Diagnostic[]
}

const withNames = (stubs: Stubs, guesses: StubName[]): Stubs => ({
  ...stubs,
  names: [...stubs.names.filter(({ name }) => !guesses.some((guess) => guess.name === name)), ...guesses],
})

/**
 * Adds to stubs, by trial, the names that a file takes from the headers that they replace.
 *
 * Without `doubts`, the file is taken to be sound, as the base is: whatever it lacks comes from those headers. With them,
 * the names of the standard, those of the project's other headers and the lost ones are left undeclared.
 */
export async function declareInStubs(
  side: Side,
  file: string,
  dialect: StubDialect,
  doubts?: Doubts,
): Promise<StubDialect> {
  const { project } = side
  const { lost, worthMending = (errors: Diagnostic[]) => errors } = doubts ?? {}
  const language = dialect.language.value
  const defined = namesDefinedFor(project, file, dialect.stubs)
  const systemHeaderOf = (name: string): string | undefined =>
    standardProvider(project, file, name, language) ?? posixHeadersOf(name).map((header) => `<${header}>`)[0]
  const isProjects = memoize((name: string): boolean =>
    providersOf(project, file, name, language).some(
      ({ header }) =>
        isInTree(header) && !project.isLeftOut(header) && declaredNames(project.files.source(header)).get(name) === 2,
    ),
  )
  const keyOf = ({ name, role }: StubName): string => `${name} ${role}`
  const tried = new Set(dialect.stubs.names.map(keyOf))
  const settled = new Set(dialect.stubs.names.map(({ name }) => name))
  const guessingWith = ({ names }: Stubs): Guessing => ({
    project,
    language,
    names,
    isDeclared: (name) => defined.has(name),
    isReserved: (name) =>
      settled.has(name) ||
      name.startsWith('std::') ||
      systemHeaderOf(name) !== undefined ||
      (lost !== undefined && (lost.has(name) || (!defined.has(name) && isProjects(name)))),
    wasTried: (guess) => tried.has(keyOf(guess)),
  })
  const systemHeadersFor = (stubs: Stubs, errors: Diagnostic[]): string[] =>
    errors
      .filter(({ path }) => isInTree(path))
      .flatMap(
        (error) =>
          demandedHeader(error)?.header ?? systemHeaderOf(wantedBy(guessingWith(stubs), error)?.name ?? '') ?? [],
      )

  let { stubs } = dialect
  let errors = (await errorsForLearning(side, file, dialect)) ?? []
  for (let round = 0, fruitless = 0; round < MAX_ROUNDS && fruitless < MAX_FRUITLESS_ROUNDS; round++) {
    const read = worthMending(errors).slice(0, MAX_ERRORS_READ)
    const includes = unique([...stubs.includes, ...(lost ? [] : systemHeadersFor(stubs, read))])
    const addsIncludes = includes.length > stubs.includes.length
    const { guesses, isSure } = nextGuesses(guessingWith(stubs), read)
    const taken = addsIncludes && !isSure ? [] : guesses
    if (taken.length === 0 && !addsIncludes) break
    for (const guess of taken) tried.add(keyOf(guess))
    const next = { ...withNames(stubs, taken), includes }
    const left = await errorsForLearning(side, file, { ...dialect, stubs: next })
    if (!left) break
    if (isSure || addsIncludes || left.length < errors.length) [stubs, errors] = [next, left]
    else fruitless++
  }
  return { ...dialect, stubs }
}
