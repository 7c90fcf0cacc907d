import { missingFileOf } from '../../../toolchain/diagnostics.js'
import { uniqueBy } from '../../../model/collections.js'
import { routeOf, type Diagnostic } from '../../../model/diagnostic.js'
import type { Edit, Location } from '../../../model/finding.js'
import { isInTree } from '../../../model/paths.js'
import { code } from '../../../model/text.js'
import { AS_CPP, dialectsOf } from '../../../compile/flags/dialects.js'
import { addGuard } from '../../../project/edits/guard-edits.js'
import { addInclude, spellInclude } from '../../../project/edits/include-edits.js'
import type { Project } from '../../../project/project.js'
import type { Recipe } from '../../../compile/flags/file-flags.js'
import { partRoleOf } from '../../../project/header-parts.js'
import { breaksDependent, notIdempotent, notSelfContained } from '../../../rules/stage-rules.js'
import { attempt, compilesAlone, type Attempt } from '../../../compile/workspace/compile-alone.js'
import { gistOf, type Cause } from '../../../compile/diagnose/failure-causes.js'
import { culpritOf } from './breaking-line.js'
import type { Subject } from '../../plan/plan.js'
import type { Ruling } from '../../results/policy.js'
import type { Run } from '../../run.js'
import { settle } from '../../../compile/diagnose/choose-dialect.js'

/** The line of `file` that an error stands on or was reached through. */
export const spotIn = (file: string, error: Diagnostic): Location | undefined =>
  routeOf(error).find(({ path }) => path === file)

function describe({ error, need, fault }: Cause, file: string): string {
  const where =
    error.path === file
      ? ''
      : ` (in ${isInTree(error.path) ? `${error.path}:${error.line}` : `<${error.path.replace(/.*\/include\/(.*linux-gnu\/)?(c\+\+\/\w+\/)?/, '')}>`})`
  if (fault) return `${code(missingFileOf(error) ?? '')} is not found${where}: ${fault.replace(/[^?]$/, '$&.')}`
  return need ? `${code(need.name)} is used${where}, but nothing here provides it.` : `${gistOf(error)}${where}.`
}

/** Whether a header in the report already answers for an error that lies in it. */
async function isToldElsewhere(run: Run, file: string, { error, isNew }: Cause, recipe: Recipe): Promise<boolean> {
  const route = routeOf(error).map(({ path }) => path)
  for (const inner of route.slice(0, Math.max(0, route.indexOf(file)))) {
    const subject = run.plan.all.get(inner)
    if (!subject) continue
    const role = partRoleOf(run.head.project, inner)
    if (role && subject.involvement !== 'affected') return true
    if (role) continue
    const own = await settle(run.head, inner, dialectsOf(run.head.project, inner, recipe.dialect.configuration))
    const hasIt = ({ alone }: Attempt): boolean =>
      alone.some((other) => other.path === error.path && (other.line === error.line || gistOf(other) === gistOf(error)))
    const isOldThere =
      isNew &&
      run.base &&
      subject.basePath !== undefined &&
      hasIt(own) &&
      hasIt(await attempt(run.base, subject.basePath, own.recipe.dialect))
    if (hasIt(own) && !isOldThere) return true
  }
  return false
}

export async function ownCauses(run: Run, file: string, causes: Cause[], recipe: Recipe): Promise<Cause[]> {
  const told = await Promise.all(causes.map((cause) => isToldElsewhere(run, file, cause, recipe)))
  return causes.filter((_, index) => !told[index])
}

function remedyFor(
  project: Project,
  file: string,
  { error, need, meant }: Cause,
): { edit: Edit; advice: string } | undefined {
  // The include belongs where the name is used, if that file is ours.
  const spot = routeOf(error).find(
    ({ path }) => isInTree(path) && !project.isLeftOut(path) && !partRoleOf(project, path)?.repeatable,
  ) ?? { path: file, line: 1 }
  if (need) {
    const written = spellInclude(project, spot.path, need.header)
    return {
      edit: addInclude(project, spot.path, written, spot.line),
      advice: `Add ${code(`#include ${written}`)}${spot.path === file ? '' : ` to ${spot.path}`}.`,
    }
  }
  const text = project.files.source(error.path).lines()[error.line - 1]
  return meant && text
    ? {
        edit: {
          path: error.path,
          line: error.line,
          deleteLines: 1,
          text: `${text.replace(missingFileOf(error) ?? '', () => meant)}\n`,
        },
        advice: '',
      }
    : undefined
}

/** Adds a fix to each ruling, if the file compiles with all of them made. */
async function withFixes(
  run: Run,
  recipe: Recipe,
  told: { ruling: Ruling; cause: Cause }[],
  all: Cause[],
): Promise<Ruling[]> {
  const { project } = run.head
  const remedies = new Map(all.map((cause) => [cause, remedyFor(project, recipe.file, cause)]))
  const edits = [...remedies.values()].flatMap((remedy) => remedy?.edit ?? [])
  const isWanted = told.some(({ cause }) => cause.isNew || run.options.provesAllFixes)
  const isProved =
    isWanted &&
    edits.length === all.length &&
    compilesAlone(await run.head.edited(edits, (side) => attempt(side, recipe.file, recipe.dialect)))
  return told.map(({ ruling, cause }) => {
    const remedy = isProved ? remedies.get(cause) : undefined
    const hint = !remedy && cause.need ? `It is declared in ${cause.need.header}.` : ''
    const message = [ruling.message, remedy?.advice ?? hint, cause.doubt].filter(Boolean).join(' ')
    return {
      ...ruling,
      message,
      ...(cause.doubt && { ceiling: 'warning' }),
      ...(remedy && { fix: { edits: [remedy.edit] } }),
    }
  })
}

const keyOf = ({ error, need }: Cause): string => need?.header ?? gistOf(error)

/** `file` is the header to speak of: the one that was compiled, or a part of it. */
export async function selfContainmentRulings(
  run: Run,
  file: string,
  recipe: Recipe,
  causes: Cause[],
): Promise<Ruling[]> {
  const own = await ownCauses(
    run,
    file,
    causes.filter(({ error }) => file === recipe.file || spotIn(file, error)),
    recipe,
  )
  const lead =
    file === recipe.file
      ? `This header does not compile on its own${recipe.dialect.language === AS_CPP ? ' as C++' : ''}`
      : `This part does not compile within ${recipe.file}`
  const told = own.map((cause) => {
    const { error, isNew } = cause
    const at = {
      path: file,
      line: spotIn(file, error)?.line ?? 1,
      column: error.path === file ? error.column : undefined,
    }
    return {
      cause,
      ruling: {
        rule: notSelfContained.id,
        ...at,
        key: keyOf(cause),
        message: `${lead}: ${describe(cause, file)}`,
        preexisting: !isNew,
      },
    }
  })
  return withFixes(run, recipe, told, causes)
}

export async function dependentRulings(run: Run, subject: Subject, recipe: Recipe, causes: Cause[]): Promise<Ruling[]> {
  const { path, chain = [] } = subject
  const own = await ownCauses(
    run,
    path,
    causes.filter(({ isNew }) => isNew),
    recipe,
  )
  const told = own.map((cause) => {
    const culprit = culpritOf(run, subject, cause)
    const message = `This change breaks ${path}:${spotIn(path, cause.error)?.line ?? 1} (${chain.join(' → ')}): ${describe(cause, path)}`
    return {
      cause,
      ruling: {
        rule: breaksDependent.id,
        path: culprit.path,
        line: culprit.line,
        key: `${path} ${keyOf(cause)}`,
        message,
      },
    }
  })
  return withFixes(run, recipe, told, causes)
}

/** What a second inclusion trips over, and whether it did at the base. */
export async function idempotenceRulings(
  run: Run,
  { path, basePath }: Subject,
  { recipe, twice }: Attempt,
): Promise<Ruling[]> {
  const { project } = run.head
  const old = run.base && basePath !== undefined ? await attempt(run.base, basePath, recipe.dialect) : undefined
  const guard = project.files.source(path).guard()
  const isUnguarded = !project.files.source(path).hasGuard()
  const isOld = (error: Diagnostic): boolean =>
    old !== undefined &&
    (compilesAlone(old)
      ? old.twice.some((other) => isUnguarded || gistOf(other) === gistOf(error))
      : !run.plan.diff.isAdded(error.path, error.line) &&
        (!isUnguarded || !run.base?.project.files.outline(basePath ?? path).guard))
  const edits = isUnguarded ? addGuard(project, path) : undefined
  const errors = twice.filter(
    ({ path: where }) => where === path || !run.plan.all.has(where) || partRoleOf(project, where),
  )
  return Promise.all(
    uniqueBy(errors, isOld).map(async (error): Promise<Ruling> => {
      const fixed =
        edits && (!isOld(error) || run.options.provesAllFixes)
          ? await run.head.edited(edits.edits, (side) => attempt(side, path, recipe.dialect))
          : undefined
      const fix = fixed && compilesAlone(fixed) && fixed.twice.length === 0 ? edits : undefined
      const advice = fix?.advice ?? (guard.definition && !guard.mismatched ? 'Move this inside the include guard.' : '')
      return {
        rule: notIdempotent.id,
        path,
        line: spotIn(path, error)?.line ?? 1,
        column: error.path === path ? error.column : undefined,
        key: String(isOld(error)),
        message:
          `This header does not compile when it is included twice: ${describe({ error, isNew: true }, path)} ${advice}`.trim(),
        preexisting: isOld(error),
        fix: fix && { edits: fix.edits },
      }
    }),
  )
}
