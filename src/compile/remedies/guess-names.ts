import { LIMITS } from '../../limits/index.js'
import { uniqueBy } from '../../model/collections.js'
import type { Diagnostic, Language } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { identifiersIn } from '../../model/text.js'
import type { Project } from '../../project/project.js'
import { conditionOf } from '../../project/scan/directives.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import { isAboutOverride, unknownNameIn } from '../../toolchain/diagnostics.js'
import { ANY, isMacroRole, isTypeRole, type Role, type StubName } from '../flags/stubs.js'
import { isErrorDirective } from './guess-defines.js'
import { emptyMacroFor, evidentMacroRole, looksLikeMacro, rolesFor } from './name-roles.js'

export interface Guessing {
  project: Project
  language: Language
  /** What is stubbed so far. */
  names: readonly StubName[]
  /** Whether one of the files that are read seems to declare a name. */
  isDeclared: (name: string) => boolean
  /** Whether a name is the project's or the standard's, so that a stub of it would hide a fault. */
  isReserved: (name: string) => boolean
  wasTried: (guess: StubName) => boolean
}

/** The identifiers on the line of an error and on the line of code before it, where its cause may be too. */
export function identifiersAround(project: Project, { path, line }: Diagnostic): string[] {
  const lines = project.files.source(path).bodyLines()
  const previous = lines
    .slice(Math.max(0, line - LIMITS.linesBeforeError), line - 1)
    .findLast((text) => text.trim() !== '')
  return identifiersIn(`${/[;{}]\s*$/.test(previous ?? '') ? '' : (previous ?? '')} ${lines[line - 1] ?? ''}`)
}

function qualifiedNameAt(file: SourceFile, { line, column }: Diagnostic): string | undefined {
  const words = (file.codeLines()[line - 1] ?? '').matchAll(/\b[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*/g)
  return [...words].find(({ 0: name, index }) => index < column && column <= index + name.length)?.[0]
}

/** The name that an error is for want of, in full, and what it may be. */
export function wantedBy(guessing: Guessing, error: Diagnostic): { name: string; roles: Role[] } | undefined {
  const file = guessing.project.files.source(error.path)
  const unknown = unknownNameIn(error)
  if (!unknown) return undefined
  const written = qualifiedNameAt(file, error)?.split('::') ?? []
  const start = unknown.name === undefined ? 0 : written.indexOf(unknown.name)
  const parts = start < 0 ? [unknown.name ?? ''] : written.slice(start)
  const last = parts.at(-1)
  if (last === undefined) return undefined
  if (unknown.kind === 'incomplete') return { name: unknown.name ?? last, roles: ['tag'] }
  const isStubbedType = guessing.names.some(({ name, role }) => name === unknown.scope && isTypeRole(role))
  if (unknown.kind === 'member' && !isStubbedType && unknown.scope !== ANY) return undefined
  const name = [...(unknown.scope === undefined ? [] : [unknown.scope]), ...parts].join('::')
  const roles = rolesFor(file, last, guessing.language, unknown.kind === 'type')
  return { name, roles: roles.filter((role) => name === last || !isMacroRole(role)) }
}

/** Macros that would get the preprocessor past an `#error` or an `#if` that calls one. */
function conditionGuesses({ project, isDeclared }: Guessing, error: Diagnostic): StubName[] {
  const file = project.files.source(error.path)
  const condition = isErrorDirective(project, error)
    ? file.branchesAt(error.line).map(conditionOf).at(-1)
    : file.directives.find(({ name, line }) => /^(el)?if$/.test(name) && line === error.line)?.argument
  return identifiersIn(condition ?? '')
    .filter((name) => looksLikeMacro(name) && !name.startsWith('_') && !isDeclared(name))
    .flatMap((name): StubName[] =>
      new RegExp(`\\b${name}\\s*\\(`).test(condition ?? '')
        ? [{ name, role: 'number-function-macro' }]
        : [
            { name, role: 'large-number-macro' },
            { name, role: 'number-macro' },
          ],
    )
}

const isStubbed = ({ names }: Guessing, name: string): boolean => names.some((other) => other.name === name)

const foreignNamesAround = (guessing: Guessing, error: Diagnostic): string[] =>
  identifiersAround(guessing.project, error).filter((name) => !guessing.isDeclared(name) && !isStubbed(guessing, name))

function evidentMacros(guessing: Guessing, error: Diagnostic): StubName[] {
  const file = guessing.project.files.source(error.path)
  return foreignNamesAround(guessing, error).flatMap((name) => {
    const role = evidentMacroRole(file, name)
    return role ? { name, role } : []
  })
}

function unknownNames(guessing: Guessing, error: Diagnostic): StubName[] {
  // What a stubbed base class declares is not known, so nothing can be said to override it.
  if (isAboutOverride(error) && guessing.names.some(({ role }) => isTypeRole(role)))
    return [{ name: 'override', role: 'empty-macro' }]
  const { name = '', roles: [role] = [] } = wantedBy(guessing, error) ?? {}
  return role && !isStubbed(guessing, name) && !guessing.isDeclared(name) ? [{ name, role }] : []
}

/** Other readings of the names around an error that the first guesses did not fix. */
function otherReadings(guessing: Guessing, error: Diagnostic): StubName[] {
  const file = guessing.project.files.source(error.path)
  const wanted = wantedBy(guessing, error)
  const around = identifiersAround(guessing.project, error)
  const stubbedAround = guessing.names.filter(({ name }) => around.includes(name.replace(/.*::/, '')))
  return [
    ...conditionGuesses(guessing, error),
    ...(wanted?.roles.map((role) => ({ name: wanted.name, role })) ?? []),
    ...foreignNamesAround(guessing, error)
      .filter(looksLikeMacro)
      .map((name) => ({ name, role: emptyMacroFor(file, name) })),
    ...stubbedAround.flatMap(({ name }) =>
      rolesFor(file, name.replace(/.*::/, ''), guessing.language, false)
        .filter((role) => !isMacroRole(role) || !name.includes('::'))
        .map((role) => ({ name, role })),
    ),
  ]
}

/**
 * The names to stub next. Macros come first, as the errors that they cause run on into sound code. Guesses that are
 * not `isSure` are worth keeping only if they leave fewer errors.
 */
export function nextGuesses(guessing: Guessing, all: readonly Diagnostic[]): { guesses: StubName[]; isSure: boolean } {
  const errors = all.filter(({ path }) => isInTree(path))
  const from = (propose: typeof unknownNames, some: Diagnostic[], most: number): StubName[] => {
    const isOpen = (guess: StubName): boolean => !guessing.wasTried(guess) && !guessing.isReserved(guess.name)
    const guesses = some.flatMap((error) => propose(guessing, error).filter(isOpen).slice(0, most))
    return uniqueBy(guesses, ({ name }) => name)
  }
  const firstOfEachLine = uniqueBy(errors, ({ path, line }) => `${path}:${line}`)
  const macros = from(evidentMacros, firstOfEachLine, Infinity)
  const sure = macros.length > 0 ? macros : from(unknownNames, errors, 1)
  return sure.length > 0
    ? { guesses: sure, isSure: true }
    : { guesses: from(otherReadings, firstOfEachLine, 1), isSure: false }
}
