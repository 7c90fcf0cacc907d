import { posix } from 'node:path'
import type { ChangedFile } from '../../../git/change.js'
import type { Entry, Tree } from '../../../git/tree.js'
import { compareText } from '../../../model/collections.js'
import { baseName, folderOf, hasHeaderName } from '../../../model/paths.js'
import type { Files } from '../../scan/files.js'
import type { Filling } from './fillings.js'
import type { Recipe } from './recipes.js'
import { render, variablesIn } from './templates.js'

/** A stub for a generated header, rendered from the project's own files. */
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

const isAuthored = ({ template, syntax, isForeign }: Recipe): boolean =>
  template !== undefined && syntax !== 'autoconf-header' && !isForeign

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

interface RenderedTree {
  standIns: readonly StandIn[]
  tree: Tree
}

/** The change as it is once generated headers count as files. */
export function changesWith(changes: readonly ChangedFile[], base: RenderedTree, head: RenderedTree): ChangedFile[] {
  const standIns = [...base.standIns, ...head.standIns].filter(({ entry }) => !entry.isLink)
  const templates = new Set(standIns.map(({ template }) => template))
  const made = new Set(standIns.map(({ path }) => path))
  const kept = changes.filter(({ path }) => !made.has(path) && !(templates.has(path) && hasHeaderName(path)))
  const lost = [...made]
    .filter((path) => !head.tree.has(path))
    .map((path): ChangedFile => ({ path, status: 'deleted', basePath: path }))
  const gone = [...lost, ...kept].filter(({ status }) => status === 'deleted')
  const changeTo = (path: string): ChangedFile[] => {
    const [before, after] = [base.tree.read(path), head.tree.read(path)]
    if (!after || before?.equals(after)) return []
    if (before) return [{ path, status: 'modified', basePath: path }]
    const basePath = gone.find((old) => baseName(old.path) === baseName(path))?.path
    return [basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath }]
  }
  const generated = [...made].flatMap(changeTo)
  const moved = new Set(generated.map(({ basePath }) => basePath))
  const others = [...kept, ...lost].filter(({ path, status }) => status !== 'deleted' || !moved.has(path))
  return [...generated, ...others].sort((a, b) => compareText(a.path, b.path))
}
