import { chooseDialect, type DialectChoice } from '../../../compile/diagnose/choose-dialect.js'
import { findFailureCauses, type Earlier } from '../../../compile/diagnose/failure-causes.js'
import { cppDialectsOf, dialectsOf, offersExternC, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import {
  compileAloneAndTwice,
  compilesAlone,
  isClean,
  parseAlone,
  problemOf,
} from '../../../compile/workspace/compile-alone.js'
import { abortAsReason, describeAbort, type Abort } from '../../../model/abort.js'
import { isCppSource, isSource } from '../../../model/paths.js'
import type { Skip } from '../../../model/skip.js'
import type { Configuration } from '../../../project/config/schema.js'
import { partRoleOf, type PartRole } from '../../../project/header-parts.js'
import type { Ruling } from '../../../rules/rule.js'
import { notChecked, notSelfContained } from '../../../rules/stage-rules.js'
import type { Unit, Wants } from '../../../toolchain/clang/unit.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { dependentRulings, idempotenceRulings, selfContainmentRulings } from './findings.js'
import type { CompileInput } from './input.js'

const MAX_HOSTS = 3

function earlierOf({ base, plan }: CompileInput, path: string): Earlier | undefined {
  const basePath = plan.diff.basePathOf(path)
  return base && basePath !== undefined
    ? { side: base, path: basePath, isAdded: (file, line) => plan.diff.isAdded(file, line) }
    : undefined
}

async function aborted(
  input: CompileInput,
  { path, involvement }: PlannedFile,
  fileFlags: FileFlags,
  abort: Abort,
): Promise<CompiledFile> {
  const earlier = earlierOf(input, path)
  const old = earlier && (await compileAloneAndTwice(earlier.side, earlier.path, fileFlags.dialect))
  const remedy =
    input.head.project.files.source(path).defect?.remedy ??
    (abort.kind === 'timeout'
      ? 'Simplify it, raise `timeout`, or list it under `exclude`.'
      : 'Mend that, or list it under `exclude`.')
  const ruling: Ruling = {
    rule: notChecked.id,
    path,
    line: 1,
    key: '',
    message: `This header could not be checked: ${describeAbort(abort)}. ${remedy}`,
    preexisting: old?.aborted !== undefined,
  }
  // The changed header that a dependent runs into is reported itself.
  const isOwnFault = involvement !== 'affected' || !input.plan.all.has(input.plan.all.get(path)?.chain?.at(-1) ?? '')
  return {
    fileFlags,
    rulings: isOwnFault ? [ruling] : [],
    skip: { kind: 'aborted', reason: abortAsReason(abort), remedy },
  }
}

/** Checks a part where it is meant to be used. */
async function throughHost(
  input: CompileInput,
  planned: PlannedFile,
  role: PartRole,
  own: FileFlags,
): Promise<CompiledFile> {
  const { project } = input.head
  const outermost = (host: string, depth = 0): string => {
    const next =
      depth < MAX_HOSTS && !isSource(host)
        ? partRoleOf(project, host)?.hosts.find((outer) => outer !== planned.path)
        : undefined
    return next === undefined ? host : outermost(next, depth + 1)
  }
  let skip: Skip = {
    kind: 'part',
    reason: `is a part of ${role.hosts[0] ?? ''}, which does not include it under these flags`,
    remedy: 'Add a configuration with the defines that select it.',
  }
  for (const host of role.hosts.slice(0, MAX_HOSTS).map((direct) => outermost(direct))) {
    const choice = await chooseDialect(input.head, host, dialectsOf(project, host, own.dialect.configuration))
    if (choice.aborted) return aborted(input, planned, choice.fileFlags, choice.aborted)
    const verdict = compilesAlone(choice)
      ? { causes: [] }
      : await findFailureCauses(input.head, choice, input.base, earlierOf(input, host))
    if ('skip' in verdict) skip = { ...verdict.skip, reason: `is a part of ${host}, which ${verdict.skip.reason}` }
    else if (choice.files.includes(planned.path)) {
      const rulings =
        planned.involvement === 'affected'
          ? []
          : await selfContainmentRulings(input, planned.path, choice.fileFlags, verdict.causes)
      // With guessed flags, a source file fails for many reasons that are not the part's.
      const isGuesswork = isSource(host) && !project.build.database?.has(host) && !earlierOf(input, host)
      return {
        fileFlags: choice.fileFlags,
        through: host,
        rulings: rulings.map((ruling) => (isGuesswork ? { ...ruling, ceiling: 'warning' } : ruling)),
      }
    }
  }
  return { fileFlags: own, rulings: [], skip }
}

async function conclude(
  input: CompileInput,
  planned: PlannedFile,
  choice: DialectChoice,
  wants: Wants | undefined,
): Promise<CompiledFile> {
  const { fileFlags } = choice
  const isTouched = planned.involvement !== 'affected'
  const parsed = (unit: Unit | undefined) => (isClean(unit) ? { unit } : { parseProblem: problemOf(unit) })
  if (choice.aborted) return aborted(input, planned, choice.fileFlags, choice.aborted)
  if (compilesAlone(choice)) {
    const rulings = isTouched && choice.twice.length > 0 ? await idempotenceRulings(input, planned, choice) : []
    return { fileFlags, rulings, compilesAlone: true, ...parsed(choice.unit) }
  }
  const verdict = await findFailureCauses(input.head, choice, input.base, earlierOf(input, planned.path))
  if ('skip' in verdict) return { fileFlags, rulings: [], skip: verdict.skip }
  const rulings = await (isTouched
    ? selfContainmentRulings(input, planned.path, fileFlags, verdict.causes)
    : dependentRulings(input, planned, fileFlags, verdict.causes))
  const borrowed = wants?.declarations ? verdict.prelude : undefined
  const unit =
    borrowed &&
    (await parseAlone(input.head, fileFlagsFor(input.head.project, planned.path, fileFlags.dialect, borrowed), {
      declarations: true,
      docs: wants?.docs,
    }))
  return {
    fileFlags,
    rulings,
    borrowed,
    ...(borrowed ? parsed(unit) : { parseProblem: 'it does not compile at the head' }),
  }
}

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
  const earlier = earlierOf(input, path)
  const wasC = !earlier || compilesAlone(await compileAloneAndTwice(earlier.side, earlier.path, first))
  const hasCppUser = [...input.head.project.graph.reaching([path]).keys()].some(isSource)
  return wasC && (earlier ?? !hasCppUser) ? dialects.filter(({ language }) => language.value === 'c') : dialects
}

/** Compiles a file under one configuration: in its own language and, for a C header that offers it, as C++. */
export async function compileFile(
  input: CompileInput,
  planned: PlannedFile,
  configuration: Configuration | undefined,
  wants?: Wants,
): Promise<[CompiledFile, ...CompiledFile[]]> {
  const { project } = input.head
  const { path } = planned
  const role = isSource(path) ? undefined : partRoleOf(project, path)
  const dialects = await dialectsFor(input, planned, configuration)
  if (role) {
    const own = await compileAloneAndTwice(input.head, path, dialects[0] as Dialect, {
      wants: role.repeatable ? undefined : wants,
    })
    if (role.repeatable || !compilesAlone(own)) return [await throughHost(input, planned, role, own.fileFlags)]
    return [await conclude(input, planned, { ...own, twice: [] }, wants)]
  }
  const main = await conclude(input, planned, await chooseDialect(input.head, path, dialects, wants), wants)

  const earlier = earlierOf(input, path)
  const offers = offersExternC(project.files.source(path))
  const offered = earlier !== undefined && offersExternC(earlier.side.project.files.source(earlier.path))
  if (main.fileFlags.dialect.language.value !== 'c' || !main.compilesAlone || isSource(path) || !(offers || offered))
    return [main]
  const asCpp = cppDialectsOf(project, path, configuration).map((dialect) => ({
    ...dialect,
    defines: main.fileFlags.dialect.defines,
  }))
  // Until a header offers extern "C", it has no C++ clients to break.
  const cppWants = wants?.declarations && offered ? { declarations: true } : undefined
  const second = await conclude(input, planned, await chooseDialect(input.head, path, asCpp, cppWants), cppWants)
  // Only a public header has C++ clients that we cannot see.
  const hasCppClients = project.isPublic(path) || [...project.graph.reaching([path]).keys()].some(isCppSource)
  const rulings = second.rulings.filter(
    ({ rule }) => offers && (rule === notSelfContained.id || main.rulings.length === 0),
  )
  return [
    main,
    { ...second, rulings: rulings.map((ruling) => (hasCppClients ? ruling : { ...ruling, ceiling: 'warning' })) },
  ]
}
