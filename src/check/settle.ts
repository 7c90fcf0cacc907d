import type { Wants } from '../clang/unit.js'
import { missingFileOf } from '../compiler/diagnostics.js'
import { best, unique, uniqueBy } from '../model/collections.js'
import type { Diagnostic } from '../model/diagnostic.js'
import { isInTree } from '../model/paths.js'
import { identifiersIn } from '../model/text.js'
import type { Dialect, Sourced } from '../project/dialects.js'
import type { Project } from '../project/project.js'
import { providersOf } from '../project/providers.js'
import { conditionOf } from '../project/source-file.js'
import { CPP_HEADERS } from '../project/system-headers.js'
import { attempt, compilesAlone, type Attempt } from './attempt.js'
import { repair, type Repair } from './repair.js'
import type { Side } from './side.js'

const MAX_DEFINE_TRIALS = 6

/** The dialect that suits a file best, and how the file fares in it. */
export interface Settled extends Attempt {
  /** For a file that fails. */
  repair?: Repair
}

/** Whether the file stops at an include that no dialect would find. */
export const missingIncludeIn = (errors: readonly Diagnostic[]): Diagnostic | undefined =>
  errors.find((error) => missingFileOf(error) !== undefined)

export function isErrorDirective(project: Project, { path, line, message }: Diagnostic): boolean {
  if (!isInTree(path)) return message.startsWith('#error') || /^"/.test(message)
  return project.files
    .source(path)
    .directives.some((directive) => directive.name === 'error' && directive.line === line)
}

/** Macros that the build defines and that the first error may be for want of. */
function buildDefinesFor(project: Project, { recipe, alone }: Attempt): Sourced<string>[] {
  const [error] = alone
  if (!error || !isInTree(error.path)) return []
  const file = project.files.source(error.path)
  const enclosing = file.branchesAt(error.line).flatMap((branch) => identifiersIn(conditionOf(branch)))
  const onLine = identifiersIn(
    file
      .codeLines()
      .slice(Math.max(0, error.line - 2), error.line)
      .join(' '),
  )
  const testedBefore = [...project.graph.reachFrom([error.path]).keys()].flatMap((path) =>
    project.files
      .source(path)
      .directives.filter(({ name }) => /^(if|elif)/.test(name))
      .flatMap(({ argument }) => identifiersIn(argument)),
  )
  // Switching the failing code off would hide the error, not mend it.
  const switches = isErrorDirective(project, error)
    ? enclosing
    : testedBefore.filter((name) => !enclosing.includes(name))
  const isTaken = (name: string): boolean => recipe.dialect.defines.some(({ value }) => value.split('=')[0] === name)
  const unknown = onLine.filter(
    (name) => providersOf(project, error.path, name, recipe.dialect.language.value).length === 0,
  )
  const hasProvider = unknown.length < onLine.length && !isErrorDirective(project, error)
  return unique([...unknown, ...(hasProvider ? switches.slice(0, MAX_DEFINE_TRIALS) : switches), '_GNU_SOURCE'])
    .filter(
      (name) =>
        /^_?[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/.test(name) &&
        !isTaken(name) &&
        (name !== '_GNU_SOURCE' || recipe.dialect.language.value === 'c'),
    )
    .flatMap((name) => {
      const definition =
        project.build.definitionOf(name) ??
        (name === '_GNU_SOURCE' ? project.build.definitionOf('AC_USE_SYSTEM_EXTENSIONS') : undefined)
      const values =
        definition?.value === undefined
          ? unknown.includes(name) && !switches.includes(name)
            ? ['', '1', '""']
            : ['1']
          : [definition.value]
      return definition
        ? values.map((value) => ({
            value: `${name}=${value}`,
            origin: `${definition.buildFile} names it, and the header needs it`,
          }))
        : []
    })
}

async function withBuildDefines(
  side: Side,
  failed: Attempt,
  wants: Wants | undefined,
  budget = { left: MAX_DEFINE_TRIALS },
): Promise<Attempt> {
  const { file, dialect } = failed.recipe
  for (const define of buildDefinesFor(side.project, failed)) {
    if (budget.left-- <= 0) break
    const next = await attempt(side, file, { ...dialect, defines: [...dialect.defines, define] }, { wants })
    if (compilesAlone(next)) return next
    const [before, after] = [failed.alone[0], next.alone[0]]
    const hasMovedOn =
      before &&
      after &&
      (after.path !== before.path || after.line > before.line) &&
      next.alone.length <= failed.alone.length
    if (hasMovedOn) return withBuildDefines(side, next, wants, budget)
  }
  return failed
}

/**
 * Tries the dialects that the project leaves open. A missing include is looked for before a newer standard is tried,
 * because C23 would make `bool` compile without <stdbool.h>.
 */
export async function settle(side: Side, file: string, dialects: readonly Dialect[], wants?: Wants): Promise<Settled> {
  const attempts = new Map<Dialect, Attempt>()
  const attemptIn = async (dialect: Dialect): Promise<Attempt> => {
    attempts.set(dialect, attempts.get(dialect) ?? (await attempt(side, file, dialect, { wants })))
    return attempts.get(dialect) as Attempt
  }
  const isFinal = (result: Attempt): boolean => {
    const missing = missingIncludeIn(result.alone)
    const wantsCpp = missing !== undefined && CPP_HEADERS.has(missingFileOf(missing) ?? '')
    return result.alone.length === 0 || (missing !== undefined && !wantsCpp)
  }
  for (const dialect of uniqueBy(dialects, ({ language, donor }) => `${language.value} ${donor ?? ''}`)) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
  }

  const failures: Settled[] = []
  for (const dialect of dialects) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
    const repaired = {
      ...result,
      repair: missingIncludeIn(result.alone) ? undefined : await repair(side, file, dialect, result.alone),
    }
    if (repaired.repair?.remaining.length === 0) return repaired
    failures.push(repaired)
    const defined = failures.length === 1 ? await withBuildDefines(side, result, wants) : result
    if (defined === result) continue
    return compilesAlone(defined) || missingIncludeIn(defined.alone)
      ? defined
      : { ...defined, repair: await repair(side, file, defined.recipe.dialect, defined.alone) }
  }
  const [first] = failures as [Settled]
  const comparable = failures.filter(
    ({ recipe }) => recipe.dialect.language.value === first.recipe.dialect.language.value || !first.repair,
  )
  return best(comparable, (failure) => -(failure.repair?.remaining.length ?? Infinity)) ?? first
}
