import { missingFileOf } from '../compiler/diagnostics.js'
import { groupBy, best } from '../model/collections.js'
import { isForeignSource, isInTree, isSource, mayBeHeader } from '../model/paths.js'
import { code, truncate } from '../model/text.js'
import { isErrorDirective } from '../project/build-defines.js'
import { isAuxiliary, otherPlatformIn } from '../project/layout.js'
import { platformSkip, type Skip } from '../project/missing-includes.js'
import type { Project } from '../project/project.js'
import { suspectsOf } from '../project/providers.js'
import { recipeFor } from '../project/recipe.js'
import { conditionOf } from '../project/source-file.js'
import { compileAlone, isClean } from './attempt.js'
import type { Settled } from './settle.js'
import type { Side } from './side.js'

// Why a header that never compiled alone here may still be sound.

const MIN_SOURCES = 5
const SAMPLED_HEADERS = 6

function otherPlatformOf(project: Project, header: string): string | undefined {
  const edges = project.graph.edgesTo(header)
  const conditionsOf = ({ branches }: (typeof edges)[number]['include']): string[] =>
    branches
      .filter(({ name, argument }) => name !== 'ifndef' && !argument.startsWith('!'))
      .map(({ argument }) => argument)
  const words = edges.map(({ from, include }) => otherPlatformIn([from, ...conditionsOf(include)].join(' ')))
  return otherPlatformIn(header) ?? (words.every(Boolean) ? words[0] : undefined)
}

export function excuseFor(project: Project, { recipe: { file }, alone, repair }: Settled): Skip | undefined {
  const [error] = repair?.remaining ?? alone
  if (!error) return undefined
  const users = [...project.graph.reaching([file]).keys()].filter((path) => !mayBeHeader(path))
  const isForeign = /@(interface|protocol|class)\b|\b__(global|device|kernel)(__)?\b/.test(
    project.files.source(file).code,
  )
  if (isForeign || (users.length > 0 && users.every(isForeignSource))) {
    return { reason: 'is Objective-C, CUDA or assembly, which is not checked', remedy: 'List it under `exclude`.' }
  }
  const platform =
    otherPlatformOf(project, file) ?? (isInTree(error.path) ? otherPlatformOf(project, error.path) : undefined)
  if (platform) return platformSkip(platform)
  if (isErrorDirective(project, error)) {
    const condition = isInTree(error.path)
      ? project.files.source(error.path).branchesAt(error.line).map(conditionOf).at(-1)
      : undefined
    const reason = `stops at an #error in ${error.path}${condition ? `, which depends on ${code(truncate(condition.trim(), 80))}` : ''}`
    return {
      reason,
      remedy: 'Give it the defines or the target that it demands, with `flags` or a compilation database.',
    }
  }
  const macro = suspectsOf(project, error).find(
    (name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name),
  )
  if (!macro || missingFileOf(error)) return undefined
  return {
    reason: `needs ${code(macro)}, which the build defines`,
    remedy: 'Define it under `flags`, or provide a compilation database.',
  }
}

/** A file without a guard that takes macros back is written to be pasted somewhere. */
export function mayAwaitIncluder({ graph, files }: Project, path: string): boolean {
  const file = files.source(path)
  return (
    graph.edgesTo(path).length === 0 &&
    !file.guard().macro &&
    !file.guard().pragmaOnce &&
    file.directives.some(({ name }) => name === 'undef')
  )
}

/** The header that most sources of a project include first. */
function commonFirstInclude(project: Project): string | undefined {
  const sources = project.graph
    .codeFiles()
    .filter((path) => isSource(path) && !project.isLeftOut(path) && !isAuxiliary(path))
  const firsts = groupBy(
    sources.flatMap((source) => project.graph.edgesFrom(source)[0]?.to ?? []),
    (path) => path,
  )
  const [header, uses] = best(firsts, ([, group]) => group.length) ?? []
  return uses && uses.length >= MIN_SOURCES && uses.length * 2 > sources.length ? header : undefined
}

/** The header that a project's headers take for granted by convention, if that is all this one lacks. */
export async function conventionalPrelude(
  head: Side,
  base: Side,
  { recipe: { file, dialect } }: Settled,
): Promise<string | undefined> {
  const prelude = commonFirstInclude(base.project)
  const compiles = async (side: Side, header: string, borrowed: string[]): Promise<boolean> =>
    isClean(await compileAlone(side, recipeFor(side.project, header, dialect, borrowed)))
  if (
    !prelude ||
    prelude === file ||
    (head.project.isPublic(file) && !head.project.isPublicGuessed()) ||
    !(await compiles(head, file, [prelude]))
  )
    return undefined
  const others = base.project
    .headers()
    .filter(
      (header) =>
        header !== prelude &&
        header !== file &&
        !isAuxiliary(header) &&
        (base.project.isPublicGuessed() || !base.project.isPublic(header)),
    )
  const sample = others.filter((_, index) => index % Math.ceil(others.length / SAMPLED_HEADERS) === 0)
  const needIt = await Promise.all(
    sample.map(async (header) => !(await compiles(base, header, [])) && (await compiles(base, header, [prelude]))),
  )
  return needIt.filter(Boolean).length >= Math.max(2, sample.length / 3) ? prelude : undefined
}
