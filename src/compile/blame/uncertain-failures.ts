import { best, groupBy } from '../../model/collections.js'
import { folderOf, isSource, mayBeHeader } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import { isAboutUnknownName } from '../../toolchain/diagnostics.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import { newAmong, SAME_TEXT } from '../new-faults.js'
import type { DialectChoice } from '../remedies/choose-dialect.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import { compileAlone, isClean } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'

// Why a new failure may be no fault of the change, and is only worth a warning.

const MIN_SOURCES = 5
const SAMPLED_HEADERS = 6

const sampleOf = (headers: string[]): string[] =>
  headers.filter((_, index) => index % Math.ceil(headers.length / SAMPLED_HEADERS) === 0)

/** A file without a guard that takes macros back, or that only calls macros, is written to be pasted somewhere. */
function mayAwaitIncluder({ graph, files }: Project, path: string): boolean {
  const file = files.source(path)
  const isTable = file.bodyLines().every((line) => /^\s*([A-Z][A-Z\d_]*\s*\(.*\)\s*[,;]?\s*)?$/.test(line))
  return (
    graph.edgesTo(path).length === 0 &&
    !file.attemptsGuard() &&
    (file.directives.some(({ name }) => name === 'undef') || isTable)
  )
}

/** The header that most sources of a project include first. */
function commonFirstInclude(project: Project): string | undefined {
  const sources = project.graph
    .codeFiles()
    .filter((path) => isSource(path) && !project.isLeftOut(path) && !project.conventions.isAuxiliary(path))
  const firsts = groupBy(
    sources.flatMap((source) => project.graph.edgesFrom(source)[0]?.to ?? []),
    (path) => path,
  )
  const [header, uses] = best(firsts, ([, group]) => group.length) ?? []
  return uses && uses.length >= MIN_SOURCES && uses.length * 2 > sources.length ? header : undefined
}

/** The header that a project's headers take for granted by convention, if that is all this one lacks. */
async function conventionalPrelude(
  head: Side,
  base: Side,
  { fileFlags: { file, dialect } }: DialectChoice,
): Promise<string | undefined> {
  const prelude = commonFirstInclude(base.project)
  const compiles = async (side: Side, header: string, ahead: string[]): Promise<boolean> =>
    isClean(await compileAlone(side, fileFlagsFor(side.project, header, dialect, ahead)))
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
        !base.project.conventions.isAuxiliary(header) &&
        (base.project.isPublicGuessed() || !base.project.isPublic(header)),
    )
  const sample = sampleOf(others)
  const needIt = await Promise.all(
    sample.map(async (header) => !(await compiles(base, header, [])) && (await compiles(base, header, [prelude]))),
  )
  return needIt.filter(Boolean).length >= Math.max(2, sample.length / 3) ? prelude : undefined
}

/** Whether a new header is used like its neighbours, most of which do not compile alone either. */
async function followsNeighbours(
  head: Side,
  base: Side,
  { fileFlags: { file, dialect } }: DialectChoice,
): Promise<boolean> {
  const { project } = base
  if (project.tree.has(file) || !head.project.graph.edgesTo(file).some(({ from }) => mayBeHeader(from))) return false
  const neighbours = project.headers().filter((header) => folderOf(header) === folderOf(file))
  const results = await Promise.all(
    sampleOf(neighbours).map((header) => compileAlone(base, fileFlagsFor(project, header, dialect))),
  )
  const telling = results.filter(({ errors }) => !missingIncludeIn(errors))
  const leaning = telling.filter(({ errors }) => errors.some(isAboutUnknownName))
  return leaning.length >= Math.max(2, telling.length / 2)
}

/** The header that holds every error of a new, private one, if it had them all at the base, alone. */
async function includedOldFault(
  head: Side,
  base: Side,
  { fileFlags: { file, dialect }, alone: errors }: DialectChoice,
): Promise<string | undefined> {
  const included = errors[0]?.path
  if (included === undefined || included === file || errors.some(({ path }) => path !== included)) return undefined
  if (head.project.isPublic(file) || base.project.tree.has(file) || !base.project.tree.has(included)) return undefined
  const before = await compileAlone(base, fileFlagsFor(base.project, included, dialect))
  return newAmong(errors, before.errors, SAME_TEXT).length === 0 ? included : undefined
}

/** Where nothing names a compiler, the project may be written for gcc alone. */
async function suitsGcc(head: Side, { fileFlags: { file, dialect }, needed }: DialectChoice): Promise<boolean> {
  if (needed?.needs.length || dialect.configuration?.target !== undefined) return false
  if (!(await head.tools.mayUseGccInstead(dialect))) return false
  const configuration = { name: 'gcc', defines: [], flags: [], ...dialect.configuration, compiler: 'gcc' }
  return isClean(await compileAlone(head, fileFlagsFor(head.project, file, { ...dialect, configuration })))
}

export interface Uncertainty {
  uncertainty?: string
  /** What the project includes ahead of its headers. */
  convention?: string
}

/** `lacks` are the includes with which the file compiles, if there are such. */
export async function uncertaintyOf(
  head: Side,
  failed: DialectChoice,
  lacks: string[] | undefined,
  base: Side | undefined,
): Promise<Uncertainty> {
  const { project } = head
  const { file } = failed.fileFlags
  const convention = base && (await conventionalPrelude(head, base, failed))
  if (convention) {
    const uncertainty = `Other headers here count on ${convention} being included first, too; name it under \`prelude\` if that is the rule.`
    return { uncertainty, convention }
  }
  if (base && (await followsNeighbours(head, base, failed)))
    return { uncertainty: 'Most headers beside it lean on their includers, too.' }
  const included = base && (await includedOldFault(head, base, failed))
  if (included) return { uncertainty: `The fault lies in ${included}, which did not compile alone before either.` }
  const forcers = (lacks ?? []).map((header) => project.build.forcing(header))
  if (forcers[0] && forcers.every(Boolean))
    return {
      uncertainty: `${forcers[0]} has it included ahead of everything; name it under \`prelude\` if that is the rule.`,
    }
  if (!lacks && mayAwaitIncluder(project, file))
    return { uncertainty: 'It looks like a part that nothing includes yet.' }
  if (project.conventions.isSampleText(file) && project.graph.edgesTo(file).length === 0)
    return { uncertainty: 'It looks like test data or a piece of the documentation; list it under `exclude` if so.' }
  return (await suitsGcc(head, failed))
    ? { uncertainty: 'gcc compiles it; set `compiler` if the project uses only gcc.' }
    : {}
}
