import { compileAtBase } from '../../../compile/blame/cause.js'
import { isErrorDirective } from '../../../compile/remedies/guess-defines.js'
import { missingIncludeIn } from '../../../compile/remedies/missing-includes.js'
import { compileAlone } from '../../../compile/workspace/compile-alone.js'
import { groupBy, reach } from '../../../model/collections.js'
import { MODULE_IMPORT } from '../../../model/lexical.js'
import { identifiersIn } from '../../../model/text.js'
import { macroNameOf } from '../../../project/scan/directives.js'
import type { Variant } from '../../branches/variant.js'
import { earlierOf } from '../../stages/compile/conclude.js'
import type { CompileInput } from '../../stages/compile/input.js'
import type { CompiledFile } from '../../stages/compiled-file.js'

// Why a header that fails under a variant may be sound.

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

/** Whether the failure comes of the variant or of this machine, and says nothing about the change. */
export async function isNoVerdict(input: CompileInput, failed: CompiledFile, variant: Variant): Promise<boolean> {
  return (
    // Another platform's code fails here for want of that platform, whether or not it is sound.
    variant.imitated.length > 0 ||
    (failed.rulings.some(({ preexisting }) => preexisting) && !failed.unit) ||
    failsOnGuessedValue(input, failed, variant) ||
    failsOnImport(input, failed) ||
    stopsAtBase(input, failed)
  )
}

/** Whether it first fails at an `#error` that the change writes, which is how a project turns a setting down. */
export async function isRefused({ head, plan }: CompileInput, { fileFlags }: CompiledFile): Promise<boolean> {
  const [error] = (await compileAlone(head, fileFlags)).errors
  return error !== undefined && plan.diff.isAdded(error.path, error.line) && isErrorDirective(head.project, error)
}
