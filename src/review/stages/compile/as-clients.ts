import { warning } from '../../../compile/blame/cause.js'
import { privateOptionsOf } from '../../../compile/flags/client-view.js'
import { promisedStandardOf } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, standardFlagOf, type FileFlags } from '../../../compile/flags/file-flags.js'
import { compileAlone, compileAloneAndTwice, compilesAlone, isClean } from '../../../compile/workspace/compile-alone.js'
import { abortAsReason } from '../../../model/abort.js'
import { routeOf, type Diagnostic, type Language } from '../../../model/diagnostic.js'
import { isSource } from '../../../model/paths.js'
import { yearOf } from '../../../model/standard.js'
import { code, listOf } from '../../../model/text.js'
import { isEntryPoint } from '../../../project/header-parts.js'
import { isUnconditional } from '../../../project/include-graph.js'
import type { Project } from '../../../project/project.js'
import type { Ruling } from '../../../rules/rule.js'
import { notSelfContained } from '../../../rules/stage-rules.js'
import type { Wants } from '../../../toolchain/clang/unit.js'
import { gistOf } from '../../../toolchain/diagnostics.js'
import { toArguments } from '../../../toolchain/flags.js'
import { subjectOf } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import type { CompileInput } from './input.js'

/** The public header through which every client reads a file: itself, or the nearest that always includes it. */
function publicIncluderOf(project: Project, path: string, { through }: CompiledFile): string | undefined {
  const includers = project.graph.reaching([through ?? path], isUnconditional)
  return [...includers.keys()].find((file) => !isSource(file) && isEntryPoint(project, file))
}

const promisesOf = ({ build }: Project, header: string, language: Language): string =>
  JSON.stringify([build.clientSettings(header), build.promisedStandard(header, language)?.year])

/** What clients lack of the flags that a header compiled with, in words. */
function shortfallsOf(project: Project, usual: FileFlags, client: FileFlags): string[] {
  const given = new Set(client.options.map(({ value }) => JSON.stringify(value)))
  const withheld = usual.options
    .filter(({ value }) => !value.name.startsWith('-std=') && !given.has(JSON.stringify(value)))
    .map(({ value }) => code(toArguments(value).join(' ')))
  const promise = promisedStandardOf(project, usual.file, usual.dialect.language.value)
  const isOlder = promise && yearOf(standardFlagOf(client)) < yearOf(standardFlagOf(usual))
  return [
    ...(isOlder ? [`${promise.origin} promises them ${code(standardFlagOf(client) ?? '')}`] : []),
    ...(withheld.length > 0 ? [`only the library itself gets ${listOf(withheld)}`] : []),
  ]
}

function rulingOn(input: CompileInput, path: string, error: Diagnostic, shortfalls: string[]): Ruling {
  const route = routeOf(error)
  const at =
    route.find((spot) => input.plan.diff.isAdded(spot.path, spot.line)) ?? route.find((spot) => spot.path === path)
  return {
    rule: notSelfContained.id,
    path: at?.path ?? path,
    line: at?.line ?? 1,
    key: `for clients ${gistOf(error)}`,
    message: `This header does not compile for the library's clients, as ${shortfalls.join(', and ')}: ${gistOf(error)}.`,
  }
}

/**
 * Compiles a public header once more as its clients do, where they get less than it compiled with: an older standard,
 * or not the library's private defines and include folders. It is a fault only if the base compiled that way.
 */
export async function compileAsClients(
  input: CompileInput,
  { path, involvement }: PlannedFile,
  compiled: CompiledFile,
): Promise<Pick<CompiledFile, 'rulings' | 'gaps'>> {
  const { head, base } = input
  const { dialect } = compiled.fileFlags
  const isSound = compiled.rulings.length === 0 && (compiled.compilesAlone === true || compiled.through !== undefined)
  const header = isSound && !head.project.isPublicGuessed() ? publicIncluderOf(head.project, path, compiled) : undefined
  if (header === undefined) return { rulings: [] }
  const language = dialect.language.value
  // Otherwise the changed header that it includes is compiled this way.
  const hasNewPromises =
    base && promisesOf(base.project, header, language) !== promisesOf(head.project, header, language)
  if (involvement === 'affected' && !hasNewPromises) return { rulings: [] }

  const old = subjectOf(input, header).base
  // A define that we guessed is no client's either. A new header may well ask its clients for one.
  const forClients = { ...dialect, isForClients: true, ...(old && { defines: [] }) }
  const client = fileFlagsFor(head.project, header, forClients)
  const shortfalls = shortfallsOf(head.project, fileFlagsFor(head.project, header, dialect), client)
  if (shortfalls.length === 0) return { rulings: [] }
  const { errors, aborted } = await compileAlone(head, client)
  if (aborted) {
    const remedy = 'Run the check again, or raise `timeout`.'
    return {
      rulings: [],
      gaps: [{ kind: 'aborted', reason: `${abortAsReason(aborted)}, as its clients see it`, remedy }],
    }
  }
  if (!errors[0]) return { rulings: [] }
  const ruling = rulingOn(input, path, errors[0], shortfalls)
  if (old) return { rulings: isClean(await old.compile(forClients)) ? [ruling] : [] }
  return {
    rulings: [{ ...ruling, doubts: [warning('It is only a warning, because no client is known to include it.')] }],
  }
}

/** A second parse for the API comparison, where a changed file tests a macro that only the library's own sources get. */
export async function parseAsClients(
  { head, plan }: CompileInput,
  { fileFlags, unit }: CompiledFile,
  wants: Wants | undefined,
): Promise<CompiledFile[]> {
  const { project } = head
  const { file, dialect, options } = fileFlags
  if (!unit || !wants?.declarations || dialect.flagsSource === undefined) return []
  const isPrivate = privateOptionsOf(project, file)
  const macros = options.flatMap(({ value }) =>
    value.name === '-D' && isPrivate(value) ? (/^\w+/.exec(value.value ?? '')?.[0] ?? []) : [],
  )
  const isTested = [...project.graph.reachFrom([file]).keys()].some(
    (path) => plan.diff.byPath.has(path) && macros.some((name) => project.files.source(path).identifiers().has(name)),
  )
  if (!isTested) return []
  const forClients = { ...dialect, isForClients: true }
  const attempt = await compileAloneAndTwice(head, file, forClients, { wants: { declarations: true }, once: true })
  const isUsable = compilesAlone(attempt) && isClean(attempt.unit)
  return isUsable ? [{ fileFlags: attempt.fileFlags, unit: attempt.unit, compilesAlone: true, rulings: [] }] : []
}
