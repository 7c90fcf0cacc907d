import { LIMITS } from '../../limits/index.js'
import { sum, unique } from '../../model/collections.js'
import { mayBeHeader } from '../../model/paths.js'
import { FILLINGS, type Filling } from '../../project/build-files/generated/fillings.js'
import type { Pair } from '../../project/project-sides.js'
import type { Project } from '../../project/project.js'
import { dialectsOf } from '../flags/dialects.js'
import { fileFlagsFor, includeLine } from '../flags/file-flags.js'
import { withoutCompiler } from './configure-checks.js'
import type { Side } from './side.js'

/** Whether a header may notice that the stand-ins it reaches are filled in another way. */
function dependsOnFilling(project: Project, others: readonly Project[], header: string): boolean {
  const standIns = project.standInsReachedBy(header)
  const differing = standIns.flatMap((path) => {
    const lines = project.files.source(path).lines()
    return others.flatMap(({ files }) =>
      files
        .source(path)
        .lines()
        .filter((line, index) => line !== lines[index]),
    )
  })
  const macros = unique(differing.map((line) => /^\s*#\s*define\s+(\w+)/.exec(line)?.[1]))
  const reads = (path: string, macro: string): boolean => {
    const { code, identifiers } = project.files.source(path)
    return standIns.includes(path) ? code.split(macro).length > 2 : identifiers().has(macro)
  }
  const reached = macros.length > 0 ? [...project.graph.reachFrom([header]).keys()] : []
  return macros.some((macro) => macro === undefined || reached.some((path) => reads(path, macro)))
}

/** A few of the headers that will be compiled, and whose stand-ins are in doubt. */
function headersToTry(project: Project, others: readonly Project[], isPublicOnly: boolean): string[] {
  const candidates = project.history?.changes.map(({ path }) => path) ?? project.headers().filter(project.isPublic)
  return candidates
    .filter((path) => mayBeHeader(path) && project.tree.has(path) && !project.isLeftOut(path))
    .filter((path) => !isPublicOnly || project.mayBePublic(path))
    .slice(0, LIMITS.fillingCandidates)
    .filter((path) => dependsOnFilling(project, others, path))
    .slice(0, LIMITS.fillingHeaders)
}

async function fails(side: Side | undefined, header: string): Promise<boolean> {
  const [dialect] = side?.project.tree.has(header) ? dialectsOf(side.project, header) : []
  if (!side || !dialect) return false
  const trial = { fileFlags: fileFlagsFor(side.project, header, dialect), source: includeLine(header) }
  const { errors } = await side.compile(trial).catch(withoutCompiler)
  return errors.length > 0
}

async function failures(side: Side | undefined, headers: readonly string[]): Promise<number> {
  return sum((await Promise.all(headers.map((header) => fails(side, header)))).map(Number))
}

/** Fills what the build files leave open so that the base compiles, and if it can be had, the head too. */
export async function openByTrial(open: (filling: Filling) => Pair<Side>, isPublicOnly: boolean): Promise<Pair<Side>> {
  const first = open(FILLINGS[0])
  if (first.head.project.standInPaths().length === 0) return first
  const others = FILLINGS.slice(1).map(open)
  const headers = headersToTry(
    first.head.project,
    others.map(({ head }) => head.project),
    isPublicOnly,
  )
  if ((await failures(first.head, headers)) === 0) return first
  let winner = { sides: first, cost: Infinity }
  for (const sides of [first, ...others]) {
    const cost =
      (await failures(sides.base, headers)) * (LIMITS.fillingHeaders + 1) + (await failures(sides.head, headers))
    if (cost < winner.cost) winner = { sides, cost }
    if (cost === 0) break
  }
  return winner.sides
}
