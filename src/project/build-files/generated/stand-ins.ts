import { posix } from 'node:path'
import type { Entry } from '../../../git/tree.js'
import { folderOf, hasHeaderName } from '../../../model/paths.js'
import type { Files } from '../../scan/files.js'
import type { Filling } from './fillings.js'
import type { Recipe } from './recipes.js'
import { render, variablesIn } from './templates.js'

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

const isAuthored = ({ template, syntax }: Recipe): boolean => template !== undefined && syntax !== 'autoconf-header'

/** A committed file stays, unless it is its own template, or the change edits its template and leaves it behind. */
export function needsStandIn(recipe: Recipe, files: Files, changed: ReadonlySet<string>): boolean {
  const { path, template = '' } = recipe
  if (!files.tree.has(path) || files.isAmbient(path)) return true
  return !isAlias(recipe) && (template === path || (isAuthored(recipe) && changed.has(template) && !changed.has(path)))
}

export function standInFor(recipe: Recipe, filling: Filling): StandIn {
  const { path, location, template } = recipe
  if (template !== undefined && isAlias(recipe)) {
    const entry = { isLink: true, content: Buffer.from(posix.relative(`/${folderOf(path)}`, `/${template}`)) }
    return { path, location, templateLines: [], guessedLines: new Set(), isOwn: false, entry }
  }
  const { text, templateLines, ...rendered } = render(recipe, recipe.values, filling)
  const guessedLines = recipe.exactText === undefined ? rendered.guessedLines : new Set<number>()
  const isOwn = isAuthored(recipe)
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
