import { folderOf, mayBeHeader } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import { isAboutUnknownName } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { newAmong, SAME_TEXT } from '../new-faults.js'
import type { SetupResult } from '../remedies/make-compile.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import { sampleOf } from '../remedies/project-prelude.js'
import { isClean } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { Version } from '../workspace/subject.js'

// What the rest of the project shows about a header that fails alone.

/** A file without a guard that takes macros back, or that only calls macros, is written to be pasted somewhere. */
export function mayAwaitIncluder({ graph, files }: Project, path: string): boolean {
  const file = files.source(path)
  const isTable = file.bodyLines().every((line) => /^\s*([A-Z][A-Z\d_]*\s*\(.*\)\s*[,;]?\s*)?$/.test(line))
  return (
    graph.edgesTo(path).length === 0 &&
    !file.attemptsGuard() &&
    (file.directives.some(({ name }) => name === 'undef') || isTable)
  )
}

/** Whether a new header is used like its neighbours, most of which do not compile alone either. */
export async function followsNeighbours(
  { side: head, path: file }: Version,
  base: Side,
  dialect: Dialect,
): Promise<boolean> {
  const { project } = base
  if (project.tree.has(file) || !head.project.graph.edgesTo(file).some(({ from }) => mayBeHeader(from))) return false
  const neighbours = project.headers().filter((header) => folderOf(header) === folderOf(file))
  const results = await Promise.all(sampleOf(neighbours).map((header) => new Version(base, header).compile(dialect)))
  const telling = results.filter(({ errors }) => !missingIncludeIn(errors))
  const relying = telling.filter(({ errors }) => errors.some(isAboutUnknownName))
  return relying.length >= Math.max(2, telling.length / 2)
}

/** The header that holds every error of a new, private one, if it had them all at the base, alone. */
export async function includedOldFault(
  { side: head, path: file }: Version,
  base: Side,
  { setup, errors }: SetupResult,
): Promise<string | undefined> {
  const included = errors[0]?.path
  if (included === undefined || included === file || errors.some(({ path }) => path !== included)) return undefined
  if (head.project.isPublic(file) || base.project.tree.has(file) || !base.project.tree.has(included)) return undefined
  const before = await new Version(base, included).compile(setup)
  return newAmong(errors, before.errors, SAME_TEXT).length === 0 ? included : undefined
}

/** Where nothing names a compiler, the project may be written for gcc alone. */
export async function suitsGcc(file: Version, dialect: Dialect): Promise<boolean> {
  if (
    dialect.machine ||
    dialect.configuration?.target !== undefined ||
    !(await file.side.tools.mayUseGccInstead(dialect))
  )
    return false
  const configuration = { name: 'gcc', defines: [], flags: [], ...dialect.configuration, compiler: 'gcc' }
  return isClean(await file.compile({ ...dialect, configuration }))
}
