import { compileAtBase } from '../compile/diagnose/cause.js'
import { missingIncludeIn } from '../compile/diagnose/missing-includes.js'
import { groupBy, reach } from '../model/collections.js'
import { MODULE_IMPORT } from '../model/lexical.js'
import { isSource } from '../model/paths.js'
import { identifiersIn } from '../model/text.js'
import { isEntryPoint } from '../project/header-parts.js'
import { macroNameOf } from '../project/scan/directives.js'
import type { Ruling } from '../rules/rule.js'
import { notIdempotent } from '../rules/stage-rules.js'
import { isAboutUnknownName } from '../toolchain/diagnostics.js'
import { trustIn, type Trust } from './branches/trust.js'
import type { Variant } from './branches/variant.js'
import { makePass, type Pass } from './pass.js'
import type { PlannedChange } from './plan/plan.js'
import type { PlannedFile } from './plan/planned-file.js'
import type { Stages } from './stage-inputs.js'
import type { RuledSuspicion } from './stages/api/run-rules.js'
import { earlierOf } from './stages/compile/conclude.js'
import type { CompileInput } from './stages/compile/input.js'
import type { CompiledFile } from './stages/compiled-file.js'

const keyOfRuling = ({ rule, path, key }: Ruling): string => `${rule} ${path} ${key}`

const keyOfSuspicion = ({ rule, cause, what }: RuledSuspicion): string => `${rule} ${cause} ${what}`

const suspicionsIn = ({ comparisons }: Pass): RuledSuspicion[] =>
  comparisons.flatMap(({ changes }) => changes?.suspicions ?? [])

/** What a pass adds to the earlier ones, as loud as its variant can be trusted. */
function newIn(pass: Pass, earlier: readonly Pass[], trust: Trust): Pass {
  const oldRulings = new Set(earlier.flatMap(({ rulings }) => rulings).map(keyOfRuling))
  const oldSuspicions = new Set(earlier.flatMap(suspicionsIn).map(keyOfSuspicion))
  const soften = (ruling: Ruling): Ruling => {
    const why = trust.aboutFailures ?? (!ruling.fix && isAboutUnknownName(ruling) ? trust.aboutUnknownNames : undefined)
    return why === undefined
      ? ruling
      : {
          ...ruling,
          ceiling: ruling.ceiling ?? 'warning',
          message: `${ruling.message} This is only a warning, because ${why}.`,
        }
  }
  // One source file turns a library's implementation on, and includes it once.
  const isMeantOnce = ({ rule }: Ruling): boolean => trust.isPrivate && rule === notIdempotent.id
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
          .filter(({ unproved }) => !trust.isOptIn || unproved === 'addition')
          .map((suspicion) =>
            trust.aboutApi === undefined || suspicion.unproved === 'addition'
              ? suspicion
              : { ...suspicion, softening: suspicion.softening ?? { to: 'warning', because: trust.aboutApi } },
          ),
      },
    })),
  }
}

/** The header through which clients see this one: itself, or the nearest public one that reaches a public part. */
function apiEntryOf({ head: { project }, plan }: PlannedChange, planned: PlannedFile): PlannedFile | undefined {
  if (!project.isPublic(planned.path)) return undefined
  const path = [...project.graph.reaching([planned.path]).keys()].find(
    (file) => !isSource(file) && isEntryPoint(project, file),
  )
  if (path === undefined) return undefined
  return path === planned.path
    ? planned
    : { path, involvement: 'affected', basePath: plan.diff.basePathOf(path), chain: [path, planned.path] }
}

/** A base that ends at a missing include shows nothing about what the head lacks. */
async function stopsAtBase(input: CompileInput, { fileFlags: { file, dialect } }: CompiledFile): Promise<boolean> {
  const earlier = earlierOf(input, file)
  return earlier !== undefined && missingIncludeIn((await compileAtBase(earlier, dialect)).errors) !== undefined
}

/** Whether a failure lies on a line that expands one of the switches, for which `1` was only a guess. */
function failsOnGuessedValue(
  { head: { project } }: CompileInput,
  { rulings }: CompiledFile,
  variant: Variant,
): boolean {
  const guessed = new Set(variant.macros.filter((macro) => variant.configuration.defines.includes(macro)))
  return rulings.some(({ path, line }) => {
    const definitions = [...project.graph.reachFrom([path]).keys()]
      .flatMap((file) => project.files.source(file).directives)
      .filter(({ name }) => name === 'define')
    const byName = groupBy(definitions, macroNameOf)
    const text = project.files.source(path).codeLines()[line - 1] ?? ''
    const expanded = reach(/^\s*#\s*(el)?if/.test(text) ? [] : identifiersIn(text), (name) =>
      (byName.get(name) ?? []).flatMap(({ argument }) => identifiersIn(argument)),
    )
    return [...guessed].some((macro) => expanded.has(macro))
  })
}

const failsOnImport = ({ head: { project } }: CompileInput, { rulings }: CompiledFile): boolean =>
  rulings.some(({ path, line }) => MODULE_IMPORT.test(project.files.source(path).codeLines()[line - 1] ?? ''))

/** Undefined where the variant says nothing about the change, because the base or this machine cannot compile it. */
export async function passUnder(
  stages: Stages,
  planned: PlannedFile,
  variant: Variant,
  earlier: readonly Pass[],
): Promise<Pass | undefined> {
  const trust = trustIn(stages.compile, planned, variant)
  const entry = trust.isPrivate ? undefined : apiEntryOf(stages.compile, planned)
  // Advice on includes and style is given once, under the configuration that the header is meant for.
  const rules = stages.lint.rules.filter(({ coversEveryBranch = false }) => coversEveryBranch || earlier.length === 0)
  const narrowed = { ...stages, listing: undefined, lint: { ...stages.lint, rules } }
  const pass = await makePass(
    entry === planned ? narrowed : { ...narrowed, api: undefined },
    planned,
    variant.configuration,
  )
  const { skip, compilesAlone, through, unit, rulings } = pass.main
  const hasFailed = !compilesAlone && (through === undefined || rulings.length > 0)
  const isOldFailure =
    (rulings.some(({ preexisting }) => preexisting) && !unit) ||
    (hasFailed && (await stopsAtBase(stages.compile, pass.main)))
  // Another platform's code fails here for want of that platform, whether or not it is sound.
  if (skip || (hasFailed && (isOldFailure || variant.imitated.length > 0))) return undefined
  if (
    hasFailed &&
    (failsOnGuessedValue(stages.compile, pass.main, variant) || failsOnImport(stages.compile, pass.main))
  )
    return undefined
  const seenFromEntry =
    stages.api && entry && entry !== planned ? await makePass(narrowed, entry, variant.configuration) : undefined
  return newIn({ ...pass, comparisons: (seenFromEntry ?? pass).comparisons }, earlier, trust)
}
