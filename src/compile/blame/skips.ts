import { join } from 'shlex'
import { describeAbort, type Abort } from '../../model/abort.js'
import { isDefined, unique } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { baseName, isInTree } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { code, identifiersIn, listOf } from '../../model/text.js'
import type { CommandOutput } from '../../project/build-files/facts/facts.js'
import { Project } from '../../project/project.js'
import { macrosTestedBy, type Directive } from '../../project/scan/directives.js'
import type { FileFlags } from '../flags/file-flags.js'
import { standardBeyondCompiler } from '../remedies/search-setup.js'
import { Side } from '../workspace/side.js'

// The words for each reason why a file cannot be compiled here.

export const librarySkip = (spelling: string): Skip => ({
  kind: 'library',
  reason: `needs ${code(spelling)}, which is not in the repository and not installed`,
  remedy: `Install the library in an earlier step (${code(join(['apt-file', 'search', `/${spelling}`]))} names the package), or add \`flags: [-I/its/folder]\`.`,
})

export const submoduleSkip = (spelling: string, submodule: string): Skip => ({
  kind: 'submodule',
  reason: `needs ${code(spelling)} from the submodule ${submodule}, which is not checked out`,
  remedy: 'Give actions/checkout `submodules: recursive`, or run `git submodule update --init --recursive`.',
})

const CONFIGURE = '`--configure` (the Action: `configure: true`)'
const BUILD_FIRST =
  'Run the build step that writes it before the check, and add its folder under `flags` if that is outside the repository.'

/** For a header that a command writes. `configure` runs none of those that belong to building. */
export const builtSkip = ({ build }: Project, spelling: string, { buildFile, isOfConfigure }: CommandOutput): Skip => ({
  kind: 'generated',
  reason: `needs ${code(spelling)}, which the build generates (see ${buildFile})`,
  remedy: isOfConfigure && build.mayConfigure(buildFile) ? `Run with ${CONFIGURE}.` : BUILD_FIRST,
})

export const generatedSkip = ({ build }: Project, spelling: string, template?: string): Skip => ({
  kind: 'generated',
  reason: `needs ${code(spelling)}, which ${template === undefined ? 'is not committed, though the project includes it' : `the build generates (see ${template})`}`,
  remedy:
    build.mayConfigure() && (template === undefined || /\.(in|cmake\w*|meson)\b/.test(template))
      ? `Run with ${CONFIGURE}, or generate the header in an earlier step.`
      : BUILD_FIRST,
})

export const oldIncludeSkip = (spelling: string): Skip => ({
  kind: 'library',
  reason: `fails at ${code(spelling)}, which was not found before this change either`,
  remedy: 'Fix that include, or add its folder, as in `flags: [-I/its/folder]`.',
})

export const platformSkip = (what: string): Skip => ({
  kind: 'platform',
  reason: `is for another platform (${what})`,
  remedy: 'Add a configuration with its `target`, check it in a job on that platform, or list it under `exclude`.',
})

export const lostPlatformSkip = (spelling: string): Skip => ({
  kind: 'library',
  reason: `now needs ${code(spelling)}, which this platform does not have`,
  remedy: 'Put that include under a condition such as `#ifdef _WIN32`.',
})

export const oldCompilerSkip = (reason: string): Skip => ({
  kind: 'compiler',
  reason,
  remedy: 'Install a newer compiler and name it, as in `compiler: clang-20`.',
})

export const absentTargetSkip = (target: string): Skip => ({
  kind: 'compiler',
  reason: `needs the system headers for ${code(target)}, which are not installed`,
  remedy: `Install that target's gcc in an earlier step, as ${code(`g++-${target.replace('_', '-')}`)} is on Debian and Ubuntu, or name its \`--sysroot\` under \`flags\`.`,
})

export const crossCompilerSkip = (triple: string): Skip => ({
  kind: 'compiler',
  reason: `is built for ${code(triple)}, and could only be compiled for this machine`,
  remedy: `Install ${code(`${triple}-gcc`)} in an earlier step, and name it under \`compiler\`.`,
})

export const unknownBaseSkip = (abort: Abort): Skip => ({
  kind: 'aborted',
  reason: `fails, and at the base ${describeAbort(abort)}`,
  remedy: 'Fix the error, or raise `timeout` to learn whether the base had it.',
})

export async function compilerTooOld(side: Side, fileFlags: FileFlags): Promise<Skip | undefined> {
  const standard = await standardBeyondCompiler(side, fileFlags)
  if (!standard) return undefined
  const { name } = await side.tools.compilerFor(fileFlags.dialect).version(standard.language)
  return oldCompilerSkip(`needs C++${standard.year % 100}, for which ${name} is too old`)
}

const isNegatedIn = ({ name, argument }: Directive, macro: string): boolean =>
  name.endsWith('ndef') || new RegExp(`!\\s*(defined[\\s(]*)?${macro}\\b`).test(argument)

/** Whether defining a macro goes towards turning a branch on. */
const isRequiredBy = (branch: Directive, macro: string): boolean =>
  branch.name !== 'else' && identifiersIn(branch.argument).includes(macro) && !isNegatedIn(branch, macro)

/** Whether defining a macro goes towards turning a branch off. */
const isWantedBy = (branch: Directive | undefined, macro: string): boolean =>
  branch !== undefined &&
  (branch.name === 'else' ? isRequiredBy(branch.previous ?? branch, macro) : isNegatedIn(branch, macro))

const defineFlag = (macro: string): string => code(`flags: [-D${macro}]`)

export function errorDirectiveSkip(project: Project, error: Diagnostic): Skip {
  const branches = isInTree(error.path) ? project.files.source(error.path).branchesAt(error.line) : []
  const macros = unique(branches.slice(-1).flatMap(macrosTestedBy))
  const dependence = macros.length > 0 ? `, which depends on ${listOf(macros.map(code), 5)}` : ''
  const example = macros.find((macro) => isWantedBy(branches.at(-1), macro))
  const buildFile = macros.map((macro) => project.build.definitionOf(macro)?.buildFile).find(isDefined)
  const orConfigure =
    buildFile !== undefined && project.build.mayConfigure(buildFile) ? `, or run with ${CONFIGURE}` : ''
  return {
    kind: 'define',
    reason: `fails at an #error in ${error.path}${dependence}`,
    remedy:
      example === undefined
        ? `Pass the flags that the #error asks for under \`flags\`${orConfigure}.`
        : `Pass the defines that it requires, as in ${defineFlag(example)}${orConfigure}.`,
  }
}

export const buildDefineSkip = ({ build }: Project, macro: string): Skip => ({
  kind: 'define',
  reason: `needs ${code(macro)}, which the build defines`,
  remedy: `Add ${code(`-D${macro}=`)} with its value under \`flags\`, or name the build's compilation database under \`compile-commands\`${build.mayConfigure(build.definitionOf(macro)?.buildFile) ? `, or run with ${CONFIGURE}` : ''}.`,
})

export const guessedValueSkip = ({ build }: Project, standIn: string): Skip => ({
  kind: 'generated',
  reason: `needs a value in ${code(baseName(standIn))} that only the build can compute`,
  remedy: build.mayConfigure() ? `Run with ${CONFIGURE}.` : BUILD_FIRST,
})

/** For a fragment that its host includes only in a branch that is off. */
export function unselectedSkip({ graph }: Project, fragment: string, host: string): Skip {
  const branches = graph.edgesFrom(host).find(({ to }) => to === fragment)?.include.branches ?? []
  const defines = unique(
    branches.flatMap((branch) => macrosTestedBy(branch).filter((macro) => isRequiredBy(branch, macro))),
  )
  const entry = `configurations: [{ name: default }, { name: other, defines: [${defines.join(', ')}] }]`
  return {
    kind: 'part',
    reason: `is a fragment of ${host}, which does not include it under these flags`,
    remedy:
      defines.length > 0
        ? `Add the defines that select it, as in ${code(entry)}.`
        : `Add an entry to \`configurations\` with the flags under which ${host} includes it.`,
  }
}

/** For a file that nothing would let us check. */
export const excludeSkip = (kind: Skip['kind'], reason: string): Skip => ({
  kind,
  reason,
  remedy: 'List it under `exclude`.',
})

export const CUDA_SKIP: Skip = {
  kind: 'language',
  reason: 'is CUDA, and was read as C++ without the toolkit',
  remedy: 'Compile its device code with nvcc in another step, or list it under `exclude`.',
}

export const OBJECTIVE_C_SKIP = excludeSkip('language', 'is Objective-C, which is not checked')
