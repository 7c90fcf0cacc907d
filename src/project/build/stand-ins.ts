import { posix } from 'node:path'
import { isVersionName } from '../../conventions/declaration-names.js'
import type { ChangedFile } from '../../git/change.js'
import type { Entry } from '../../git/tree.js'
import { compareText } from '../../model/collections.js'
import { baseName, folderOf, hasHeaderName } from '../../model/paths.js'
import type { Files } from '../scan/files.js'
import type { Filling } from './fillings.js'
import type { Recipe } from './recipes.js'
import { render, variablesIn } from './templates.js'
import type { Value } from './values.js'

/** A generated header, made up from the project's own files. */
export interface StandIn {
  path: string
  /** Where the build writes it. */
  location: string
  template?: string
  /** For each of its lines, the line of the template. */
  templateLines: number[]
  /** The lines of the template whose values were guessed. */
  guessedLines: ReadonlySet<number>
  /** Written by the project's authors, so it is reviewed as any header. The others are only there to be included. */
  isOwn: boolean
  entry: Entry
}

/** A header that the build only copies is the same header under another name. */
const isAlias = ({ template, text, syntax, isFromTwin }: Recipe): boolean =>
  !isFromTwin && template !== undefined && hasHeaderName(template) && variablesIn(text, syntax).length === 0

/** A committed file stays, unless it is its own template. */
export const needsStandIn = (recipe: Recipe, files: Files): boolean =>
  !files.tree.has(recipe.path) || files.isAmbient(recipe.path) || (recipe.template === recipe.path && !isAlias(recipe))

/** The recipe of the other side that makes the same header. */
export const counterpartOf = (recipe: Recipe, others: readonly Recipe[]): Recipe | undefined =>
  others.find(({ path }) => path === recipe.path) ??
  others.find(({ path }) => baseName(path) === baseName(recipe.path) && !others.includes(recipe))

/** Two sides may differ in a value only where both are certain of it. Otherwise they share the better one. */
export function sharedValues(own: Recipe, other: Recipe | undefined, isBase: boolean): ReadonlyMap<string, Value> {
  if (other?.syntax.slice(0, 5) !== own.syntax.slice(0, 5)) return own.values
  const values = new Map(own.values)
  for (const [name, theirs] of other.values) {
    const ours = values.get(name)
    if (!ours || (!ours.isCertain && (theirs.isCertain || !isBase))) values.set(name, theirs)
  }
  return values
}

export function standInFor(recipe: Recipe, values: ReadonlyMap<string, Value>, filling: Filling): StandIn {
  const { path, location, template, syntax } = recipe
  if (template !== undefined && isAlias(recipe)) {
    const entry = { isLink: true, content: Buffer.from(posix.relative(`/${folderOf(path)}`, `/${template}`)) }
    return { path, location, templateLines: [], guessedLines: new Set(), isOwn: false, entry }
  }
  const { text, templateLines, ...rendered } = render(recipe, values, filling)
  const guessedLines = recipe.exactText === undefined ? rendered.guessedLines : new Set<number>()
  const isOwn = template !== undefined && syntax !== 'autoconf-header'
  return {
    path,
    location,
    template,
    templateLines,
    guessedLines,
    isOwn,
    entry: { content: Buffer.from(recipe.exactText ?? text), isAmbient: !isOwn },
  }
}

/** Whether two recipes make the same header, the project's version aside. */
export function isSameButForVersion(base: Recipe, head: Recipe, versions: readonly string[]): boolean {
  const isVersion = ([name, { text }]: [string, Value]): boolean =>
    isVersionName(name) || versions.some((version) => version.includes('.') && text.includes(version))
  const textOf = (own: Recipe, other: Recipe, isBase: boolean): string => {
    const values = [...sharedValues(own, other, isBase)].filter((value) => !isVersion(value))
    return versions.reduce(
      (text, version) => (version.includes('.') ? text.replaceAll(version, '') : text),
      render(own, new Map(values)).text,
    )
  }
  return textOf(base, head, true) === textOf(head, base, false)
}

export interface StandInSide {
  standIns: readonly StandIn[]
  files: Files
}

/** The change as it is once generated headers count as files. `isSame` says which stand-ins of both sides to leave out. */
export function changesWith(
  changes: readonly ChangedFile[],
  base: StandInSide,
  head: StandInSide,
  isSame: (path: string) => boolean,
): ChangedFile[] {
  const [before = [], after = []] = [base, head].map(({ standIns }) => standIns.filter(({ entry }) => !entry.isLink))
  const templates = new Set([...before, ...after].map(({ template }) => template))
  const made = new Set([...before, ...after].map(({ path }) => path))
  const kept = changes.filter(({ path }) => !made.has(path) && !(templates.has(path) && hasHeaderName(path)))
  const gone = [
    ...before.map(({ path }) => path).filter((path) => !head.files.tree.has(path)),
    ...kept.filter(({ status }) => status === 'deleted').map(({ path }) => path),
  ]
  const generated = [...made].flatMap((path): ChangedFile[] => {
    if (!head.files.tree.has(path)) return []
    if (base.files.tree.has(path)) return isSame(path) ? [] : [{ path, status: 'modified', basePath: path }]
    const basePath = gone.find((old) => baseName(old) === baseName(path))
    return [basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath }]
  })
  const moved = new Set(generated.map(({ basePath }) => basePath))
  const deleted = gone
    .filter((path) => made.has(path))
    .map((path): ChangedFile => ({ path, status: 'deleted', basePath: path }))
  return [
    ...generated,
    ...[...kept, ...deleted].filter(({ path, status }) => status !== 'deleted' || !moved.has(path)),
  ].sort((a, b) => compareText(a.path, b.path))
}
