import { unique } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { MODULE_IMPORT } from '../../model/lexical.js'
import { baseName, isForeignSource, isInTree, mayBeHeader } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { standardNamed } from '../../model/standard.js'
import { code, listOf } from '../../model/text.js'
import { suspectsOf } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { macrosTestedBy } from '../../project/scan/directives.js'
import { guessBehind } from '../../project/stand-in-guesses.js'
import type { FileFlags } from '../flags/file-flags.js'
import type { DialectChoice } from '../remedies/choose-dialect.js'
import { isErrorDirective } from '../remedies/guess-defines.js'
import type { Side } from '../workspace/side.js'
import { platformByFact } from './other-platforms.js'
import { oldCompilerSkip, platformSkip } from './skips.js'

// The facts by which a header that never compiled alone here may still be sound.

/** Whether the project asks for a standard that this compiler has only in part. */
export async function compilerTooOld({ tools }: Side, { dialect, options }: FileFlags): Promise<Skip | undefined> {
  const standard = options.find(({ value }) => value.name.startsWith('-std='))
  const { completeSince: since, versions: [number = ''] = [] } = standardNamed(standard?.value.name) ?? {}
  const compiler = await tools.compilerFor(dialect).version(dialect.language.value)
  if (!since || standard?.origin === 'trial' || compiler.major >= since[compiler.family]) return undefined
  return oldCompilerSkip(`needs C++${number}, for which ${compiler.name} is too old`)
}

function foreignLanguageSkip({ graph }: Project, file: string): Skip | undefined {
  const sources = [...graph.reaching([file]).keys()].filter((path) => !mayBeHeader(path))
  if (sources.length === 0 || !sources.every(isForeignSource)) return undefined
  return {
    kind: 'language',
    reason: 'is included only by Objective-C, OpenCL, Metal, Arduino or assembly sources, which are not checked',
    remedy: 'List it under `exclude`.',
  }
}

function errorDirectiveSkip(project: Project, error: Diagnostic): Skip {
  const branches = isInTree(error.path) ? project.files.source(error.path).branchesAt(error.line) : []
  const macros = unique(branches.slice(-1).flatMap(macrosTestedBy))
  const dependence = macros.length > 0 ? `, which depends on ${listOf(macros.map(code), 5)}` : ''
  return {
    kind: 'define',
    reason: `stops at an #error in ${error.path}${dependence}`,
    remedy:
      'Give it the defines that it demands, as in `flags: [-DNAME]`, or run with `--configure` (the Action: `configure: true`).',
  }
}

function buildDefineSkip(project: Project, error: Diagnostic): Skip | undefined {
  const macro = suspectsOf(project, error).find(
    (name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name),
  )
  if (macro === undefined) return undefined
  return {
    kind: 'define',
    reason: `needs ${code(macro)}, which the build defines`,
    remedy: `Add ${code(`flags: [-D${macro}=VALUE]`)}, or run with \`--configure\` (the Action: \`configure: true\`).`,
  }
}

/** A value that was guessed for a stand-in is never the fault of the change. An include that mends the header is. */
export function guessedValueSkip(project: Project, { fileFlags, alone, needed }: DialectChoice): Skip | undefined {
  const [error] = needed?.needs.length ? [] : alone
  const standIn = error && guessBehind(project, fileFlags.file, error)
  if (standIn === undefined) return undefined
  return {
    kind: 'generated',
    reason: `needs a value in ${code(baseName(standIn))} that only running the build tells`,
    remedy: 'Run with `--configure` (the Action: `configure: true`).',
  }
}

export function skipReasonFor(project: Project, { fileFlags, alone, needed }: DialectChoice): Skip | undefined {
  const [error] = needed?.remaining ?? alone
  if (!error) return undefined
  const failingLine = isInTree(error.path) ? (project.files.source(error.path).codeLines()[error.line - 1] ?? '') : ''
  if (/^\s*#\s*(cmake|meson)define|@\w+@/.test(failingLine))
    return { kind: 'generated', reason: 'is a template that the build fills in', remedy: 'List it under `exclude`.' }
  if (MODULE_IMPORT.test(failingLine))
    return { kind: 'module', reason: 'imports a C++ module, which needs a build', remedy: 'List it under `exclude`.' }
  const platform = platformByFact(project, fileFlags, failingLine)
  if (platform !== undefined) return platformSkip(platform)
  return (
    foreignLanguageSkip(project, fileFlags.file) ??
    (isErrorDirective(project, error) ? errorDirectiveSkip(project, error) : buildDefineSkip(project, error))
  )
}
