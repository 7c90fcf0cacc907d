import { plainName } from '../../../conventions/package-names.js'
import { baseName } from '../../../model/paths.js'
import type { Files } from '../../scan/files.js'
import type { Build } from '../read-build.js'
import { unreadIn, type Recipe } from './recipes.js'
import { render, UNDEFINED } from './templates.js'
import { certain, isKnown, isOff, likely, type Value } from '../facts/values.js'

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

const VERSION_WORDS =
  /(^|_)((MAJOR|MINOR|PATCH|MICRO)_)?VERSION(_(MAJOR|MINOR|PATCH|MICRO|TWEAK|STR|STRING|NUM|NUMBER|HEX|EXTRA|SUFFIX))?$/i
const TIME = /\b\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d\b/g

/** Recognises a side's own version, which is meant to change with every release. */
class OwnVersion {
  private readonly versions: string[]
  private readonly names: string[]

  constructor({ systems }: Build) {
    const projects = systems.flatMap(({ usual }) => usual.projects)
    this.versions = projects.flatMap(({ version }) => (version?.value.includes('.') ? version.value : []))
    this.names = ['', 'project', 'cmakeproject', 'package', ...projects.map(({ name }) => plainName(name))]
  }

  without(text: string): string {
    return this.versions.reduce((rest, version) => rest.replaceAll(version, ''), text)
  }

  /** What is left of a variable's or macro's value without the version, or a part of it. */
  restOf(name: string, value: string): string {
    const isNamedSo = VERSION_WORDS.test(name) && this.names.includes(plainName(name.replace(VERSION_WORDS, '')))
    const position = ['MAJOR', 'MINOR', 'PATCH'].findIndex((part) =>
      name.toUpperCase().replace('MICRO', 'PATCH').includes(part),
    )
    const isPart = this.versions.some((version) => version.split('.')[position] === value)
    return isNamedSo || isPart ? '' : this.without(value)
  }

  /** What a real configure wrote, less the version and the time. */
  restOfFile(text = ''): string {
    const inMacros = text.replace(
      /^([ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+)(\S+)/gm,
      (_, start: string, name: string, value: string) => start + this.restOf(name, value),
    )
    return this.without(inMacros).replace(TIME, '')
  }
}

/** The macros of a committed header that the change replaces by a generated one. */
function committedValues({ path }: Recipe, base: RecipeSide, head: RecipeSide): [string, Value][] {
  const committed = base.files.named(baseName(path)).find((file) => !head.files.tree.has(file))
  const defines = committed === undefined ? [] : base.files.source(committed).defines()
  return defines.map(({ name, body }) => [name, likely(body || '1')])
}

/** Whether our value is only a guess, and the other side's no worse. Two guesses that name different things are a change. */
function yieldsTo(ours: Value, theirs: Value): boolean {
  const isText = ({ text }: Value): boolean =>
    isKnown(text) && !isOff(text) && !/^(\d|on|true|yes)$/i.test(text) && text !== UNDEFINED
  return !ours.isCertain && (theirs.isCertain || !isText(ours) || !isText(theirs))
}

/** Whether a variable that a side does not set is certainly unset: all that is unread there is so on the other side too. */
function isReadAsFully(recipe: Recipe, side: RecipeSide, other: RecipeSide): boolean {
  const known = new Set(unreadIn(other.build))
  return (
    /^(cmake|meson)/.test(recipe.syntax) && !recipe.isFromTwin && unreadIn(side.build).every((what) => known.has(what))
  )
}

/** A recipe with the other side's values wherever its own are not known. */
function withKnownValues(recipe: Recipe, theirs: Iterable<[string, Value]>, isComplete: boolean): Recipe {
  const values = new Map(recipe.values)
  for (const [name, other] of theirs) {
    const ours = values.get(name)
    if (ours ? yieldsTo(ours, other) : !isComplete || !other.isCertain) values.set(name, other)
    else if (!ours) values.set(name, certain(recipe.syntax === 'meson' ? UNDEFINED : ''))
  }
  return { ...recipe, values }
}

export function withSharedValues(base: RecipeSide, head: RecipeSide): { base: Recipe[]; head: Recipe[] } {
  const [old, now] = [new OwnVersion(base.build), new OwnVersion(head.build)]
  const after = head.recipes.map((recipe) => {
    const other = counterpartOf(recipe, base.recipes)
    const isComplete = other !== undefined && isReadAsFully(recipe, head, base)
    return withKnownValues(recipe, other?.values ?? committedValues(recipe, base, head), isComplete)
  })
  const before = base.recipes.map((recipe) => {
    const other = counterpartOf(recipe, after)
    if (!other) return recipe
    const known = withKnownValues(recipe, other.values, isReadAsFully(recipe, base, head))
    // The base gets the head's version, not the reverse: the head may insist on it.
    const versions = [...other.values].filter(
      ([name, { text }]) => old.restOf(name, known.values.get(name)?.text ?? '') === now.restOf(name, text),
    )
    const shared = { ...known, values: new Map([...known.values, ...versions]) }
    const [oldText, newText] = [shared, other].map((one) => old.without(now.without(render(one, one.values).text)))
    const isSame = oldText === newText && old.restOfFile(recipe.exactText) === now.restOfFile(other.exactText)
    return isSame ? { ...shared, text: other.text, exactText: other.exactText } : shared
  })
  return { base: before, head: after }
}
