import type { Unit, Wants } from '../../toolchain/clang/unit.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isSource } from '../../model/paths.js'
import type { Dialect } from '../flags/dialects.js'
import { includeLine, recipeFor, type Recipe } from '../flags/file-flags.js'
import type { Side } from './side.js'

/** How a file fared, compiled alone and twice. */
export interface Attempt {
  recipe: Recipe
  alone: Diagnostic[]
  /** Only known when it compiles alone. */
  twice: Diagnostic[]
  files: string[]
  aborted?: string
  /** The parse that was asked for, if the file compiles alone. It may have errors of its own. */
  unit?: Unit
}

export const compilesAlone = ({ alone, aborted }: Pick<Attempt, 'alone' | 'aborted'>): boolean =>
  alone.length === 0 && !aborted

export const isClean = (result: Compilation | Unit | undefined): boolean =>
  result?.errors.length === 0 && !result.aborted

export const compileAlone = (side: Side, recipe: Recipe): Promise<Compilation> =>
  side.compile({ recipe, source: includeLine(recipe.file) })

export const parseAlone = (side: Side, recipe: Recipe, wants: Wants): Promise<Unit | undefined> =>
  side.parse({ recipe, source: includeLine(recipe.file) }, wants)

export async function attempt(
  side: Side,
  file: string,
  dialect: Dialect,
  { wants, borrowed }: { wants?: Wants; borrowed?: readonly string[] } = {},
): Promise<Attempt> {
  const recipe = recipeFor(side.project, file, dialect, borrowed)
  const passed = async (files: string[], twice: Diagnostic[] = []): Promise<Attempt> => ({
    recipe,
    alone: [],
    twice,
    files,
    unit: wants && (await parseAlone(side, recipe, wants)),
  })
  const failed = ({ errors, files, aborted }: Compilation): Attempt => ({
    recipe,
    alone: errors,
    twice: [],
    files,
    aborted,
  })
  if (isSource(file)) {
    const alone = await compileAlone(side, recipe)
    return isClean(alone) ? passed(alone.files) : failed(alone)
  }

  // What compiles twice compiles alone, so the usual header costs one run.
  const trial = { recipe, source: includeLine(file).repeat(2) }
  const unit =
    wants && (await side.bench.parserFor(dialect))?.isCompiler
      ? await side.parse(trial, { ...wants, bodies: true })
      : undefined
  if (unit && isClean(unit)) return { recipe, alone: [], twice: [], files: unit.files.map(({ path }) => path), unit }
  if (unit?.aborted && !/crashed|refused/.test(unit.aborted))
    return failed({ errors: [], files: [], aborted: unit.aborted })

  const twice = unit ? undefined : await side.compile(trial)
  if (twice && isClean(twice)) return passed(twice.files)
  const alone = twice?.aborted ? twice : await compileAlone(side, recipe)
  if (!isClean(alone)) return failed(alone)
  return passed(alone.files, (twice ?? (await side.compile(trial))).errors)
}
