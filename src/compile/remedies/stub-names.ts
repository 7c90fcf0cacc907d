import { LIMITS } from '../../limits/index.js'
import { memoize, unique } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { demandedHeader, providersOf, standardProvider } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { outlineOf } from '../../project/scan/outline.js'
import { posixHeadersOf } from '../../project/stdlib/standard-symbols.js'
import { includeLine } from '../flags/file-flags.js'
import type { StubName, Stubs } from '../flags/stubs.js'
import { compileAlone } from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import { Version, type Setup } from '../workspace/subject.js'
import { nextGuesses, wantedBy, type Guessing } from './guess-names.js'
import { makeCompile, resultOf, type Guess, type SetupResult } from './make-compile.js'

export type StubDialect = Setup & { stubs: Stubs }

/** The names that files and those they include seem to define, without the files that stubs replace. */
export function namesDefinedFor({ graph, files }: Project, paths: readonly string[], { headers }: Stubs): Set<string> {
  const reached = graph.reachFrom(paths, ({ include }) => !headers.includes(include.spelling ?? ''))
  return new Set([...reached.keys()].flatMap((path) => outlineOf(files.source(path)).definedNames()))
}

/** Errors as clang words them, where there is one: it names what it lacks, and recovers well. */
export const compileForStubs = oncePerSide(async (side, file: string, setup: Setup) => {
  const fileFlags = new Version(side, file).flags(setup)
  const clang = (await side.tools.parserFor(setup))?.clang
  return clang && clang !== side.tools.compilerFor(setup)
    ? side.compile({ fileFlags, source: includeLine(file), compiler: clang })
    : compileAlone(side, fileFlags)
})

/** What is known before the first compile. */
interface Known {
  /** For a file that the change may have broken: the project's names that it took away. */
  lost?: ReadonlySet<string>
  /** Leaves out the errors that no guess fixed at the base. */
  worthFixing?: (errors: Diagnostic[]) => Diagnostic[]
  /** What other headers of the project needed. */
  shared?: Stubs
}

const withNames = (stubs: Stubs, guesses: StubName[]): Stubs => ({
  ...stubs,
  names: [...stubs.names.filter(({ name }) => !guesses.some((guess) => guess.name === name)), ...guesses],
})

/**
 * Adds to stubs, by trial, the names that a file takes from the headers that they replace.
 *
 * Without `lost`, the file is taken to be sound, as the base is: whatever it lacks comes from those headers. With it,
 * the names of the standard, those of the project's other headers and the lost ones are left undeclared.
 */
export async function declareInStubs(
  { side, path: file }: Version,
  dialect: StubDialect,
  { lost, worthFixing = (errors) => errors, shared }: Known = {},
): Promise<StubDialect> {
  const { project } = side
  const language = dialect.language.value
  const defined = namesDefinedFor(project, [...(dialect.prelude ?? []), file], dialect.stubs)
  const systemHeaderOf = (name: string): string | undefined =>
    standardProvider(project, file, name, language) ?? posixHeadersOf(name).map((header) => `<${header}>`)[0]
  const isProjects = memoize((name: string): boolean =>
    providersOf(project, file, name, language).some(
      ({ header }) =>
        isInTree(header) && !project.isLeftOut(header) && outlineOf(project.files.source(header)).defines(name),
    ),
  )
  const keyOf = ({ name, role }: StubName): string => `${name} ${role}`
  // Without `override`, a file that has no stubbed base class would lose a check.
  const suits = ({ name }: StubName): boolean => name !== 'override' && !defined.has(name) && !isProjects(name)
  const hasSameLibraries = shared?.headers.every((header) => dialect.stubs.headers.includes(header)) === true
  const start = {
    ...withNames({ ...dialect.stubs, names: shared?.names.filter(suits) ?? [] }, dialect.stubs.names),
    includes: unique([...dialect.stubs.includes, ...(hasSameLibraries ? shared.includes : [])]),
  }
  const tried = new Set(start.names.map(keyOf))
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

  let fruitless = 0
  const guess = ({ setup: { stubs = dialect.stubs }, errors }: SetupResult): Guess | undefined => {
    if (fruitless >= LIMITS.fruitlessStubRounds) return undefined
    const read = worthFixing(errors).slice(0, LIMITS.errorsForStubs)
    const includes = unique([...stubs.includes, ...(lost ? [] : systemHeadersFor(stubs, read))])
    const addsIncludes = includes.length > stubs.includes.length
    const { guesses, isSure } = nextGuesses(guessingWith(stubs), read)
    const taken = addsIncludes && !isSure ? [] : guesses
    if (taken.length === 0 && !addsIncludes) return undefined
    for (const name of taken) tried.add(keyOf(name))
    return {
      setup: { ...dialect, stubs: { ...withNames(stubs, taken), includes } },
      helped(result) {
        const hasHelped = isSure || addsIncludes || result.errors.length < errors.length
        if (!hasHelped) fruitless++
        return hasHelped
      },
    }
  }
  const withClang = { compile: (setup: Setup) => compileForStubs(side, file, setup) }
  const { setup } = await makeCompile(withClang, await resultOf(withClang, { ...dialect, stubs: start }), {
    limit: 'stubRounds',
    guess,
  })
  return { ...dialect, stubs: setup.stubs ?? dialect.stubs }
}
