import { failsAsAtBase } from '../../../compile/blame/old-errors.js'
import { OBJECTIVE_C_SKIP } from '../../../compile/blame/skips.js'
import { cppDialectsOf, dialectsOf, isUsersConfiguration, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor } from '../../../compile/flags/file-flags.js'
import { offersExternC } from '../../../compile/flags/languages.js'
import { chooseDialect } from '../../../compile/remedies/choose-dialect.js'
import type { SetupResult } from '../../../compile/remedies/make-compile.js'
import { compileAloneAndTwice, compilesAlone, isClean } from '../../../compile/workspace/compile-alone.js'
import { isCppSource, isSource } from '../../../model/paths.js'
import type { Configuration } from '../../../project/config/schema.js'
import { isObjectiveC, partRoleOf } from '../../../project/header-parts.js'
import { isUnconditional } from '../../../project/include-graph.js'
import { notChecked, notSelfContained } from '../../../rules/stage-rules.js'
import type { Wants } from '../../../toolchain/clang/unit.js'
import { subjectOf } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { compileAsClients, parseAsClients } from './as-clients.js'
import { compileThroughHost } from './compile-part.js'
import { conclude } from './conclude.js'
import { asWarning } from './findings.js'
import type { CompileInput } from './input.js'

/** A header that offers itself to C and to C++ may not drop C just because C++ still takes it. */
async function dialectsFor(
  input: CompileInput,
  { path }: PlannedFile,
  configuration: Configuration | undefined,
): Promise<Dialect[]> {
  const dialects = dialectsOf(input.head.project, path, configuration)
  const [first] = dialects
  const isOpen = first?.language.value === 'c' && dialects.some(({ language }) => language.value === 'c++')
  if (!isOpen || !offersExternC(input.head.project.files.source(path))) return dialects
  const { base } = subjectOf(input, path)
  const staysC = base
    ? isClean(await base.compile(first))
    : ![...input.head.project.graph.reaching([path]).keys()].some(isSource)
  return staysC ? dialects.filter(({ language }) => language.value === 'c') : dialects
}

/** Objective-C in a header that a C or C++ source includes is a fault like any other. */
function isLeftToObjectiveC({ head: { project } }: CompileInput, path: string): boolean {
  return isObjectiveC(project, path) && ![...project.graph.reaching([path], isUnconditional).keys()].some(isSource)
}

/** A C header as its C++ clients see it, if it offers itself to them or did so. */
async function compileAsCpp(
  input: CompileInput,
  planned: PlannedFile,
  main: CompiledFile,
  wants: Wants | undefined,
): Promise<CompiledFile[]> {
  const { project } = input.head
  const { path } = planned
  const { language, configuration, defines, projectPrelude } = main.fileFlags.dialect
  const { base } = subjectOf(input, path)
  const offers = offersExternC(project.files.source(path))
  const offered = base !== undefined && offersExternC(base.side.project.files.source(base.path))
  if (language.value !== 'c' || !main.compilesAlone || isSource(path) || !(offers || offered)) return []
  const dialects = cppDialectsOf(project, path, configuration).map((dialect) => ({
    ...dialect,
    defines,
    projectPrelude,
  }))
  // Until a header offers extern "C", it has no C++ clients to break.
  const cppWants = wants?.declarations && offered ? { declarations: true } : undefined
  const choice = await chooseDialect(input.head, path, dialects, { wants: cppWants })
  const { skip, gaps = [], ...compiled } = await conclude(input, planned, choice, { wants: cppWants, dialects })
  // Only a public header has C++ clients that we cannot see.
  const hasCppClients = project.isPublic(path) || [...project.graph.reaching([path]).keys()].some(isCppSource)
  const rulings = compiled.rulings
    .filter(({ rule }) => offers && (rule === notSelfContained.id || main.rulings.length === 0))
    .map((ruling) => (hasCppClients ? ruling : asWarning(ruling)))
  const unchecked = (skip ? [skip] : gaps).map((gap) => ({ ...gap, reason: `${gap.reason}, when compiled as C++` }))
  return [{ ...compiled, rulings, gaps: offers && hasCppClients ? unchecked : [] }]
}

async function compileInOwnLanguage(
  input: CompileInput,
  planned: PlannedFile,
  configuration: Configuration | undefined,
  wants: Wants | undefined,
): Promise<CompiledFile> {
  const { head } = input
  const { path } = planned
  const dialects = await dialectsFor(input, planned, configuration)
  const likeliest = () => fileFlagsFor(head.project, path, dialects[0] as Dialect)
  if (isLeftToObjectiveC(input, path)) return { fileFlags: likeliest(), rulings: [], skip: OBJECTIVE_C_SKIP }

  const role = isSource(path) ? undefined : partRoleOf(head.project, path)
  if (!role) {
    // An untouched header is made to compile only if its API is to be compared.
    const needsNoRepair = planned.involvement === 'affected' && !wants?.declarations
    const isOld = needsNoRepair ? (failed: SetupResult) => failsAsAtBase(subjectOf(input, path), failed) : undefined
    const choice = await chooseDialect(head, path, dialects, { wants, isOld, once: needsNoRepair && !wants })
    return conclude(input, planned, choice, { wants, dialects })
  }
  const own = role.repeatable ? undefined : await compileAloneAndTwice(head, path, dialects[0] as Dialect, { wants })
  return own && compilesAlone(own)
    ? conclude(input, planned, { ...own, twice: [] }, { wants })
    : compileThroughHost(input, planned, role, likeliest())
}

/** Compiles a file under one configuration: in its own language and, for a C header that offers it, as C++. */
export async function compileFile(
  input: CompileInput,
  planned: PlannedFile,
  configuration: Configuration | undefined,
  wants?: Wants,
): Promise<[CompiledFile, ...CompiledFile[]]> {
  const { project } = input.head
  const main = await compileInOwnLanguage(input, planned, configuration, wants)
  // This is how CMake is told that a header is not meant to compile alone.
  if (project.build.skipsLinting(planned.path) !== undefined)
    return [{ ...main, rulings: main.rulings.filter(({ rule }) => rule === notChecked.id) }]
  const isUsers = isUsersConfiguration(project, configuration)
  const { rulings = [], gaps = [] } = isUsers ? await compileAsClients(input, planned, main) : {}
  const isPart = !isSource(planned.path) && partRoleOf(project, planned.path) !== undefined
  return [
    { ...main, rulings: [...main.rulings, ...rulings], gaps: [...(main.gaps ?? []), ...gaps] },
    ...(isPart ? [] : await compileAsCpp(input, planned, main, wants)),
    ...(isPart || !isUsers ? [] : await parseAsClients(input, main, wants)),
  ]
}
