import { LIMITS } from '../../../limits/index.js'
import { isModuleUnit, isSource } from '../../../model/paths.js'
import type { Project } from '../../../project/project.js'
import type { AlteredNames } from '../../plan/impact/altered-names.js'

/** The clients that reach a changed header, nearest first and then shortest first. */
export function clientsReaching(
  project: Project,
  changed: readonly string[],
  isClient: (file: string) => boolean,
): string[] {
  const distances = new Map<string, number>()
  for (const [file, cameFrom] of project.graph.reaching(changed))
    distances.set(file, cameFrom === undefined ? 0 : (distances.get(cameFrom) ?? 0) + 1)
  const textOf = (file: string): string => project.files.source(file).code
  // One that opens up private members is no ordinary client.
  const isOrdinary = (file: string): boolean =>
    !['private', 'protected'].some((word) => project.files.source(file).hasMacro(word))
  return [...distances.keys()]
    .filter((file) => isSource(file) && !isModuleUnit(file) && isClient(file) && isOrdinary(file))
    .sort((a, b) => (distances.get(a) ?? 0) - (distances.get(b) ?? 0) || textOf(a).length - textOf(b).length)
}

/** A few clients that together use as many of the altered names as possible. */
export async function chooseClients(
  candidates: readonly string[],
  altered: AlteredNames,
  wordsOf: (client: string) => ReadonlySet<string>,
  canCompile: (client: string) => Promise<boolean>,
): Promise<string[]> {
  const chosen = new Set<string>()
  const uses = new Map<string, number>()
  const rounds = [
    { names: altered.direct, mostPerName: 1, most: LIMITS.clientFiles },
    { names: altered.direct, mostPerName: LIMITS.clientFilesPerName, most: LIMITS.clientFiles },
    { names: altered.all, mostPerName: 1, most: LIMITS.indirectClientFiles },
  ]
  for (const { names, mostPerName, most } of rounds) {
    for (const client of candidates) {
      if (chosen.size >= most) break
      const used = [...wordsOf(client)].filter((word) => names.has(word))
      const addsSomething = !chosen.has(client) && used.some((name) => (uses.get(name) ?? 0) < mostPerName)
      if (!addsSomething || !(await canCompile(client))) continue
      chosen.add(client)
      for (const name of used) uses.set(name, (uses.get(name) ?? 0) + 1)
    }
  }
  return [...chosen]
}
