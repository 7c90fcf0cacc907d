import { firstVerdictOn, type Causes } from '../../../compile/blame/cause.js'
import { codeAt } from '../../../compile/blame/fault.js'
import { isErrorDirective } from '../../../compile/remedies/guess-defines.js'
import { missingIncludeIn } from '../../../compile/remedies/missing-includes.js'
import type { Subject } from '../../../compile/workspace/subject.js'
import { doubtBecause, type Doubt, type Location } from '../../../model/finding.js'
import { MODULE_IMPORT } from '../../../model/lexical.js'
import { identifiersIn } from '../../../model/text.js'
import { Project } from '../../../project/project.js'
import { isAboutUnknownName } from '../../../toolchain/diagnostics.js'
import { HARMLESS_HEADER } from '../../branches/switches.js'
import type { Variant } from '../../branches/variant.js'
import { subjectOf } from '../../plan/plan.js'
import type { CompileInput } from '../../stages/compile/input.js'
import type { CompiledFile } from '../../stages/compiled-file.js'

/** A header that fails under a variant. */
export interface VariantFailure extends CompiledFile {
  project: Project
  subject: Subject
  variant: Variant
}

/** Without a doubt, the failure comes of the variant or of this machine, and says nothing about the change. */
interface VariantVerdict {
  doubt?: Doubt
}

const NO_FINDING: VariantVerdict = {}

export const VARIANT_CAUSES = {
  // Another platform's code fails here for want of that platform, whether or not it is sound.
  'imitated-platform': ({ variant }) => variant.imitated.length > 0 && NO_FINDING,
  'base-fails-too': ({ rulings, unit }) => rulings.some(({ preexisting }) => preexisting) && !unit && NO_FINDING,
  // The failing line expands one of the switches, for which `1` was only a guess.
  'value-of-switch'({ project, rulings, variant }) {
    const guessed = variant.macros.filter((macro) => variant.configuration.defines.includes(macro))
    const expandsOne = ({ path, line }: Location): boolean => {
      const text = codeAt(project, { path, line })
      const macros = project.graph.macrosVisibleIn(path)
      const expanded = [text, ...identifiersIn(text).flatMap((name) => macros.expansionsOf(name))]
      return !/^\s*#\s*(el)?if/.test(text) && expanded.flatMap(identifiersIn).some((name) => guessed.includes(name))
    }
    return rulings.some(expandsOne) && NO_FINDING
  },
  // The header that users name in such a switch may be meant to declare the name.
  async 'header-of-switch'({ subject, variant, fileFlags }) {
    if (!variant.configuration.defines.some((define) => define.endsWith(`=${HARMLESS_HEADER}`))) return false
    const [error] = (await subject.head.compile(fileFlags.dialect)).errors
    return error && isAboutUnknownName(error) && NO_FINDING
  },
  'module-import': ({ project, rulings }) =>
    rulings.some((at) => MODULE_IMPORT.test(codeAt(project, at))) && NO_FINDING,
  // A base that ends at a missing include shows nothing about what the head lacks.
  'base-stops-at-include': async ({ subject: { base }, fileFlags }) =>
    base && missingIncludeIn((await base.compile(fileFlags.dialect)).errors) && NO_FINDING,
  async 'new-error-directive'({ project, subject, fileFlags }) {
    const [error] = (await subject.head.compile(fileFlags.dialect)).errors
    const isRefused = error && subject.isAdded(error) && isErrorDirective(project, error)
    return isRefused && { doubt: doubtBecause('the new `#error` rejects that setting on purpose') }
  },
} satisfies Causes<VariantFailure, VariantVerdict>

/** Why a header that fails under a variant may be sound. Undefined if nothing suggests that. */
export const judgeVariantFailure = (
  input: CompileInput,
  failed: CompiledFile,
  variant: Variant,
): Promise<VariantVerdict | undefined> =>
  firstVerdictOn<VariantFailure, VariantVerdict>(
    { ...failed, project: input.head.project, subject: subjectOf(input, failed.fileFlags.file), variant },
    VARIANT_CAUSES,
  )
