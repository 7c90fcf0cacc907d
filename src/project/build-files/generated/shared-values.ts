import { isVersionName } from '../../../conventions/declaration-names.js'
import { baseName } from '../../../model/paths.js'
import type { Files } from '../../scan/files.js'
import type { Build } from '../read-build.js'
import type { Recipe } from './recipes.js'
import { render } from './templates.js'
import { likely, type Value } from '../facts/values.js'

// The stand-ins of two sides may differ only in what the change certainly did. All else is made the same here.

export interface RecipeSide {
  files: Files
  build: Build
  recipes: Recipe[]
}

function counterpartOf({ path, syntax }: Recipe, others: readonly Recipe[]): Recipe | undefined {
  const other =
    others.find((recipe) => recipe.path === path) ?? others.find((recipe) => baseName(recipe.path) === baseName(path))
  // Each tool has its own way to say that a switch is off.
  return other?.syntax.split('-')[0] === syntax.split('-')[0] ? other : undefined
}

const versionsOf = ({ build }: RecipeSide): string[] =>
  build.systems.flatMap(({ usual }) =>
    usual.projects.flatMap(({ version }) => (version?.value.includes('.') ? version.value : [])),
  )

/** The macros of a committed header that the change replaces by a generated one. */
function committedValues({ path }: Recipe, base: RecipeSide, head: RecipeSide): [string, Value][] {
  const committed = base.files.named(baseName(path)).find((file) => !head.files.tree.has(file))
  const defines = committed === undefined ? [] : base.files.source(committed).defines()
  return defines.map(({ name, body }) => [name, likely(body || '1')])
}

/** Of a value that is missing or uncertain on one side, the other side's counts; the base's if both are uncertain. */
function withBetterValues(
  recipe: Recipe,
  theirs: Iterable<[string, Value]>,
  yields: (name: string, ours: Value, other: Value) => boolean,
): Recipe {
  const values = new Map(recipe.values)
  for (const [name, other] of theirs) {
    const ours = values.get(name)
    if (!ours || yields(name, ours, other)) values.set(name, other)
  }
  return { ...recipe, values }
}

export function withSharedValues(base: RecipeSide, head: RecipeSide): { base: Recipe[]; head: Recipe[] } {
  const versions = [...versionsOf(base), ...versionsOf(head)]
  const withoutVersions = (text: string): string =>
    versions.reduce((rest, version) => rest.replaceAll(version, ''), text)
  const isVersion = (name: string, { text }: Value): boolean => isVersionName(name) || withoutVersions(text) !== text
  const after = head.recipes.map((recipe) => {
    const theirs = counterpartOf(recipe, base.recipes)?.values ?? committedValues(recipe, base, head)
    return withBetterValues(recipe, theirs, (_, ours) => !ours.isCertain)
  })
  const before = base.recipes.map((recipe) => {
    const other = counterpartOf(recipe, after)
    if (!other) return recipe
    // The base gets the head's version, not the reverse: the head may insist on it.
    const shared = withBetterValues(
      recipe,
      other.values,
      (name, ours, theirs) => !ours.isCertain || isVersion(name, theirs),
    )
    const isSame =
      withoutVersions(render(shared, shared.values).text) === withoutVersions(render(other, other.values).text)
    // What a real configure wrote may hold the version, or the time, anywhere.
    const [oldWords, newWords] = [recipe, other].map(({ exactText }) => exactText?.replace(/\d+/g, ''))
    return isSame && oldWords === newWords ? { ...shared, text: other.text, exactText: other.exactText } : shared
  })
  return { base: before, head: after }
}
