import type { Conventions } from '../../../conventions/conventions.js'
import { stemOf } from '../../../model/paths.js'
import type { Files } from '../../scan/files.js'
import type { Build } from '../read-build.js'
import type { Product } from './facts.js'

/** Whether a program is a test or an example of something else. */
function isAuxiliary({ name, buildFile, sources }: Product, conventions: Conventions): boolean {
  const isAuxiliarySource = (path: string): boolean =>
    conventions.isAuxiliary(path) || conventions.isAuxiliaryName(stemOf(path))
  const main = sources.filter((path) => [name, 'main'].includes(stemOf(path)))
  return (
    conventions.isAuxiliary(buildFile) ||
    conventions.isAuxiliaryName(name) ||
    (main.length > 0 ? main : sources).some(isAuxiliarySource)
  )
}

/** The build file of a project that makes programs, and nothing for other programs to use. */
export function makerOfOnlyPrograms({ systems }: Build, files: Files, conventions: Conventions): string | undefined {
  const facts = systems.flatMap(({ usual, possible }) => [usual, possible])
  const products = facts.flatMap((one) => one.products)
  const programs = products.filter(
    (one) => one.kind === 'program' && (one.use === 'installed' || !isAuxiliary(one, conventions)),
  )
  if (programs.length === 0) return undefined
  const own = [...files.tree.entries.keys()].filter(
    (path) => !files.isAmbient(path) && !conventions.isVendored(path) && !conventions.isAuxiliary(path),
  )
  const projectNames = facts.flatMap(({ projects }) => projects.slice(0, 1)).map(({ name }) => name.toLowerCase())
  // Where a program is what the project delivers, a library that is not installed is only a part of it.
  const deliversProgram =
    programs.some(({ use, name }) => use === 'installed' || projectNames.includes(name.toLowerCase())) ||
    own.some((path) => conventions.isLinkerScript(path))
  const isOffered = ({ kind, use, name, buildFile }: Product): boolean =>
    kind === 'library' &&
    !conventions.isAuxiliary(buildFile) &&
    (use === 'installed' || (use === 'built' && !deliversProgram && !conventions.isAuxiliaryName(name)))
  // Examples show how to use a library, even one that is only copied into other projects.
  const hasExample = !deliversProgram && products.some(({ name }) => /example|demo|sample/i.test(name))
  const isLibrary = hasExample || products.some(isOffered) || own.some((path) => conventions.isLibraryManifest(path))
  return isLibrary ? undefined : programs[0]?.buildFile
}
