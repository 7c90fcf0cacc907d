import { isSource } from '../../../model/paths.js'
import { hasApi, isEntryPoint } from '../../../project/header-parts.js'
import type { Ruling } from '../../../rules/rule.js'
import { notIdempotent } from '../../../rules/stage-rules.js'
import { isAboutUnknownName } from '../../../toolchain/diagnostics.js'
import { doubtsAbout, type VariantDoubts } from '../../branches/variant-doubts.js'
import type { Variant } from '../../branches/variant.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { RuledSuspicion } from '../../stages/api/run-rules.js'
import { makePass, type Pass } from '../pass.js'
import type { Stages } from '../stage-inputs.js'
import { judgeVariantFailure } from './variant-failures.js'

const keyOfRuling = ({ rule, path, key }: Ruling): string => `${rule} ${path} ${key}`

const keyOfSuspicion = ({ rule, cause, what }: RuledSuspicion): string => `${rule} ${cause} ${what}`

const suspicionsIn = ({ comparisons }: Pass): RuledSuspicion[] =>
  comparisons.flatMap(({ changes }) => changes?.suspicions ?? [])

/** What a pass adds to the earlier ones, with the doubts about its variant. */
function newIn(pass: Pass, earlier: readonly Pass[], doubts: VariantDoubts): Pass {
  const oldRulings = new Set(earlier.flatMap(({ rulings }) => rulings).map(keyOfRuling))
  const oldSuspicions = new Set(earlier.flatMap(suspicionsIn).map(keyOfSuspicion))
  const soften = (ruling: Ruling): Ruling => {
    const isUnknownName = !ruling.fix && ruling.error !== undefined && isAboutUnknownName(ruling.error)
    const doubt = doubts.aboutFailures ?? (isUnknownName ? doubts.aboutUnknownNames : undefined)
    return doubt ? { ...ruling, doubts: [...(ruling.doubts ?? []), doubt] } : ruling
  }
  // One source file turns a library's implementation on, and includes it once.
  const isMeantOnce = ({ rule }: Ruling): boolean => doubts.isPrivate && rule === notIdempotent.id
  return {
    ...pass,
    rulings: pass.rulings
      .filter((ruling) => !ruling.preexisting && !oldRulings.has(keyOfRuling(ruling)) && !isMeantOnce(ruling))
      .map(soften),
    comparisons: pass.comparisons.map(({ changes, ...rest }) => ({
      ...rest,
      changes: changes && {
        ...changes,
        suspicions: changes.suspicions
          .filter((suspicion) => !oldSuspicions.has(keyOfSuspicion(suspicion)))
          .filter(({ unproved }) => !doubts.isOptIn || unproved === 'addition')
          .map((suspicion) =>
            doubts.aboutApi === undefined || suspicion.unproved === 'addition'
              ? suspicion
              : { ...suspicion, doubt: suspicion.doubt ?? doubts.aboutApi },
          ),
      },
    })),
  }
}

/** The header through which clients see this one: itself, or the nearest public one that reaches a public part. */
export function apiEntryOf({ head: { project }, plan }: PlannedChange, planned: PlannedFile): PlannedFile | undefined {
  if (!project.isPublic(planned.path)) return hasApi(project, planned.path) ? planned : undefined
  const path = [...project.graph.reaching([planned.path]).keys()].find(
    (file) => !isSource(file) && isEntryPoint(project, file),
  )
  if (path === undefined) return undefined
  return path === planned.path
    ? planned
    : { path, involvement: 'affected', basePath: plan.diff.basePathOf(path), chain: [path, planned.path] }
}

/** The public headers that use a macro which is another only under a variant. */
export function usersOfChangedMacros(
  { head: { project }, plan }: PlannedChange,
  path: string,
  pass: Pass,
): PlannedFile[] {
  const macros = suspicionsIn(pass).flatMap(({ symbol, before, distance }) =>
    before?.startsWith('#define') && !distance ? symbol : [],
  )
  return [...project.graph.reaching(macros.length > 0 ? [path] : []).keys()]
    .filter((file) => file !== path && !isSource(file) && isEntryPoint(project, file))
    .filter((file) => macros.some((name) => project.files.source(file).identifiers().has(name)))
    .map((file) => ({ path: file, involvement: 'affected', basePath: plan.diff.basePathOf(file), chain: [file, path] }))
}

/** What the API of a dependent shows under the variant of a touched header. */
export async function comparisonsUnder(
  stages: Stages,
  touched: PlannedFile,
  dependent: PlannedFile,
  variant: Variant,
): Promise<Pass['comparisons']> {
  const pass = await makePass({ ...stages, listing: undefined }, dependent, variant.configuration)
  return newIn(pass, [], doubtsAbout(stages.compile, touched, variant)).comparisons.map(({ changes }) => ({ changes }))
}

/** Undefined where the variant says nothing about the change, because the base or this machine cannot compile it. */
export async function passUnder(
  stages: Stages,
  planned: PlannedFile,
  variant: Variant,
  earlier: readonly Pass[],
): Promise<Pass | undefined> {
  const doubts = doubtsAbout(stages.compile, planned, variant)
  const entry = doubts.isPrivate ? undefined : apiEntryOf(stages.compile, planned)
  // Advice on includes and style is given once, under the configuration that the header is meant for.
  const rules = stages.lint.rules.filter(({ coversEveryBranch = false }) => coversEveryBranch || earlier.length === 0)
  const narrowed = { ...stages, listing: undefined, lint: { ...stages.lint, rules } }
  const pass = await makePass(
    entry === planned ? narrowed : { ...narrowed, api: undefined },
    planned,
    variant.configuration,
  )
  const { skip, compilesAlone, through, rulings } = pass.main
  const hasFailed = !compilesAlone && (through === undefined || rulings.length > 0)
  if (skip) return undefined
  const verdict = hasFailed ? await judgeVariantFailure(stages.compile, pass.main, variant) : undefined
  if (verdict && !verdict.doubt) return undefined
  doubts.aboutFailures ??= verdict?.doubt
  const seenFromEntry =
    stages.api && entry && entry !== planned ? await makePass(narrowed, entry, variant.configuration) : undefined
  return newIn({ ...pass, comparisons: (seenFromEntry ?? pass).comparisons }, earlier, doubts)
}
