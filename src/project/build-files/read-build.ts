import type { Conventions } from '../../conventions/conventions.js'
import { LIMITS } from '../../limits/index.js'
import { uniqueBy } from '../../model/collections.js'
import { baseName, folderOf, hasHeaderName } from '../../model/paths.js'
import type { Target } from '../../model/target.js'
import { identifiersIn } from '../../model/text.js'
import { interruptibly } from '../../system/interrupt.js'
import type { Files } from '../scan/files.js'
import { keyOf, type Answers, type Check } from './facts/checks.js'
import { BuildFacts, type Generated } from './facts/facts.js'
import { Reading, type Assumptions } from './reading.js'
import { subprojectsWorthReading } from './subprojects.js'
import { BUILD_SYSTEMS, readSystem, startsOf, type BuildSystem } from './systems.js'

/** What one build system of a project says. */
export interface SystemFacts {
  name: string
  /** With the default options, on this platform. */
  usual: BuildFacts
  /** With any options, on any platform. */
  possible: BuildFacts
  /** `usual` holds the answers of the build tool itself. */
  isConfigured?: boolean
}

export interface Build {
  systems: SystemFacts[]
  /** The files whose content was read. */
  inputs: ReadonlySet<string>
}

export interface BuildRequest {
  files: Files
  conventions: Conventions
  target: Target
  /** Whether a generated file will be needed, so that the checks behind it are worth a compiler's time. */
  isWanted: (generated: Generated) => boolean
  /** The files that the change modifies. */
  changed: ReadonlySet<string>
  answer: (checks: Check[]) => Promise<Answers>
  /** How the project's code writes its includes. */
  spellings: readonly string[]
}

/** Reads again while the build wants files that are still in git. */
async function readLoading(request: BuildRequest, system: BuildSystem, starts: string[], assumptions: Assumptions) {
  const { files, conventions } = request
  for (let round = 1; ; round++) {
    const reading = new Reading(files, assumptions, conventions)
    const used = await interruptibly(() => readSystem(system, starts, reading))
    const missing = [...reading.inputs].filter((path) => {
      const { blob, content } = files.tree.entries.get(path) ?? {}
      return blob !== undefined && content === undefined
    })
    const isLast = round === LIMITS.buildFileLoads
    if (isLast && missing[0] !== undefined) reading.noteFailure(missing[0], 'too many files lead to it')
    if (isLast || missing.length === 0) return { reading, used }
    await files.tree.load(missing)
  }
}

/** A check that is a program of its own costs a compile, so it is made only if a header reads its result. */
function programsWorthCompiling({ files, conventions, isWanted }: BuildRequest, { checks, facts }: Reading): Check[] {
  const templates = facts.generated.filter(isWanted).map(({ text }) => text)
  const programs = uniqueBy(checks, keyOf).filter(
    ({ kind, name }) => kind === 'source' && name !== '' && templates.some((text) => text.includes(name)),
  )
  if (programs.length === 0) return []
  const conditions = [...files.tree.entries.keys()]
    .filter((path) => hasHeaderName(path) && !conventions.isAuxiliary(path) && !conventions.isVendored(path))
    .flatMap((path) => files.text(path).match(/^[ \t]*#[ \t]*(el)?if.*/gm) ?? [])
  const tested = new Set(conditions.flatMap(identifiersIn))
  return programs.filter(({ name }) => tested.has(name)).slice(0, LIMITS.checkPrograms)
}

/** `trusted` are the build systems that come before this one. */
async function readOneSystem(
  request: BuildRequest,
  system: BuildSystem,
  starts: string[],
  trusted: readonly SystemFacts[],
) {
  const { target } = request
  const { reading: possible, used } = await readLoading(request, system, starts, { target, takesAllBranches: true })
  const provided = new Set(trusted.flatMap(({ usual }) => usual.generated.map(({ location }) => baseName(location))))
  const wanted = possible.facts.generated.filter(request.isWanted)
  const needsAnswers = wanted.some(
    ({ location, template = '' }) => !provided.has(baseName(location)) || request.changed.has(template),
  )
  // Of a second build system, little more than the install list is used.
  if (!needsAnswers && trusted.some(({ usual }) => usual.targets.length > 0)) return { usual: possible, possible }
  const readUsual = async (answers?: Answers, asksOnly?: boolean): Promise<Reading> =>
    (await readLoading(request, system, used, { target, takesAllBranches: false, answers, asksOnly })).reading
  if (!needsAnswers) return { usual: await readUsual(), possible }
  const answers = await request.answer(possible.checks.filter(({ kind }) => kind !== 'source'))
  if (programsWorthCompiling(request, possible).length === 0) return { usual: await readUsual(answers), possible }
  // The text of a test program is often put together from earlier answers.
  const programs = programsWorthCompiling(request, await readUsual(answers, true))
  return { usual: await readUsual(await request.answer(programs)), possible }
}

export async function readBuild(request: BuildRequest): Promise<Build> {
  const systems: SystemFacts[] = []
  const inputs: string[] = []
  for (const system of BUILD_SYSTEMS) {
    const starts = startsOf(system, request.files, request.conventions)
    if (starts.length === 0) continue
    const { usual, possible } = await readOneSystem(request, system, starts, systems)
    systems.push({ name: system.name, usual: usual.facts, possible: possible.facts })
    inputs.push(...usual.inputs, ...possible.inputs)
  }
  for (const { system, start, wanted } of subprojectsWorthReading(
    request.files,
    request.conventions,
    request.spellings,
  )) {
    const assumptions = { target: request.target, takesAllBranches: false, subproject: folderOf(start) }
    const { reading } = await readLoading(request, system, [start], assumptions)
    // It says nothing about what this project offers.
    const facts = new BuildFacts()
    facts.generated.push(
      ...reading.facts.generated
        .filter(({ location }) => wanted.has(baseName(location)))
        .map((one) => ({ ...one, isForeign: true })),
    )
    systems.push({ name: start, usual: facts, possible: facts })
    inputs.push(...reading.inputs)
  }
  return { systems, inputs: new Set(inputs) }
}
