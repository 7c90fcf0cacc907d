import { mayBeHeader } from '../../model/paths.js'
import { FILLINGS, type Filling } from '../../project/build/templates.js'
import type { Pair } from '../../project/project-sides.js'
import type { Project } from '../../project/project.js'
import { dialectsOf } from '../flags/dialects.js'
import { fileFlagsFor, includeLine } from '../flags/file-flags.js'
import type { Side } from './side.js'

const MAX_HEADERS = 2

/** A few of the headers that will be compiled, and that reach a stand-in whose text is in doubt. */
function headersToTry(project: Project, others: readonly Project[]): string[] {
  const inDoubt = project
    .standInPaths()
    .filter((path) => others.some(({ files }) => files.text(path) !== project.files.text(path)))
  if (inDoubt.length === 0) return []
  const candidates = project.history?.changes.map(({ path }) => path) ?? project.headers().filter(project.isPublic)
  const users = project.graph.reaching(inDoubt)
  return candidates
    .filter((path) => mayBeHeader(path) && users.has(path) && !project.isLeftOut(path))
    .slice(0, MAX_HEADERS)
}

async function errorsIn(side: Side | undefined, header: string): Promise<number> {
  const [dialect] = side?.project.tree.has(header) ? dialectsOf(side.project, header) : []
  if (!side || !dialect) return 0
  const { errors } = await side.compile({
    fileFlags: fileFlagsFor(side.project, header, dialect),
    source: includeLine(header),
  })
  return errors.length
}

async function failures(side: Side | undefined, headers: readonly string[]): Promise<number> {
  const errors = await Promise.all(headers.map((header) => errorsIn(side, header)))
  return errors.filter((count) => count > 0).length
}

/** Fills what the build files leave open so that the base compiles, and if it can be had, the head too. */
export async function openByTrial(open: (filling: Filling) => Pair<Side>): Promise<Pair<Side>> {
  const first = open(FILLINGS[0])
  if (first.head.project.standInPaths().length === 0) return first
  const others = FILLINGS.slice(1).map(open)
  const headers = headersToTry(
    first.head.project,
    others.map(({ head }) => head.project),
  )
  if ((await failures(first.head, headers)) === 0) return first
  let winner = { sides: first, cost: Infinity }
  for (const sides of [first, ...others]) {
    const cost = (await failures(sides.base, headers)) * (MAX_HEADERS + 1) + (await failures(sides.head, headers))
    if (cost < winner.cost) winner = { sides, cost }
    if (cost === 0) break
  }
  return winner.sides
}
