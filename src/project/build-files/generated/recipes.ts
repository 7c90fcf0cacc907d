import type { Conventions } from '../../../conventions/conventions.js'
import { best, groupBy, unique, uniqueBy } from '../../../model/collections.js'
import { baseName, folderOf, hasHeaderName, isBuildFile, isCode, isInTree, mayBeHeader } from '../../../model/paths.js'
import { joinPath } from '../../../system/files.js'
import type { Files } from '../../scan/files.js'
import { SourceFile } from '../../scan/source-file.js'
import { isSystemHeader } from '../../stdlib/system-headers.js'
import type { Generated, TemplateSyntax } from '../facts/facts.js'
import { inBuild, treePathOf } from '../facts/locations.js'
import type { Build, SystemFacts } from '../read-build.js'
import { isNamedByBuild, isSample, twinsOf } from './twins.js'
import { isKnown } from '../facts/values.js'

/** How a generated header is made, and where in the tree its stand-in goes. */
export interface Recipe extends Generated {
  path: string
  /** No build call could be read for it; it is made from a file with a telling name. */
  isFromTwin?: boolean
}

/** How the project's code writes its includes, by file name. */
export type Spellings = ReadonlyMap<string, string[]>

export interface RecipeRequest {
  files: Files
  conventions: Conventions
  build: Build
  spellings: Spellings
  changed: ReadonlySet<string>
  /** The recipes of the base. */
  earlier?: readonly Recipe[]
  earlierBuild?: Build
}

export function spellingsIn(sides: readonly Files[]): Spellings {
  const written = sides.flatMap((files) =>
    [...files.tree.entries]
      .filter(([path, { isAmbient, isLink }]) => isCode(path) && !isAmbient && !isLink)
      .flatMap(([path]) => files.includes(path))
      .flatMap(({ spelling }) => spelling ?? []),
  )
  return groupBy(unique(written), baseName)
}

const withoutDots = (spelling: string): string => spelling.replace(/^(\.\.?\/)+/, '')

/** Whether an include of this spelling can lead to `path`. */
export const leadsTo = (spelling: string, path: string): boolean => `/${path}`.endsWith(`/${withoutDots(spelling)}`)

/** The build's own place for the file, unless only its place beside the template or once installed fits the includes. */
function placeOf(generated: Generated, { build, spellings, earlier }: RecipeRequest): string | undefined {
  const { location, template } = generated
  const name = baseName(location)
  const natural = treePathOf(location)
  if (natural === undefined || !isKnown(name)) return undefined
  const installed = build.systems
    .flatMap(({ possible }) => possible.installs)
    .filter((install) => install.location === location)
  const places = [
    // Where the build folder holds it is no part of the API, so it stays where it was.
    ...(earlier ?? [])
      .filter((recipe) => baseName(recipe.path) === name && recipe.template === template)
      .filter((recipe) => [recipe, generated].every((one) => !one.isForeign) || recipe.location === location)
      .map(({ path }) => path),
    natural,
    ...(template === undefined ? [] : [joinPath(folderOf(template), name)]),
    ...installed.flatMap(({ destination }) => /\/(include\/.*)/.exec(destination)?.[1] ?? []),
  ].filter(isKnown)
  return best(places, (path) => (spellings.get(name) ?? []).filter((spelling) => leadsTo(spelling, path)).length)
}

/** A build system that the change adds must not replace the stand-ins of the one before. */
const wasThere = ({ name }: SystemFacts, { earlierBuild }: RecipeRequest): boolean =>
  earlierBuild?.systems.some((system) => system.name === name) ?? true

/** The headers that build calls make. Of several with one name, that of the first build system counts, or one whose template changed. */
function fromBuildCalls(request: RecipeRequest): Recipe[] {
  const { build, spellings, changed } = request
  const recipes: Recipe[] = []
  const names = new Set<string>()
  const systems = build.systems.toSorted((a, b) => Number(wasThere(b, request)) - Number(wasThere(a, request)))
  for (const facts of [...systems.map(({ usual }) => usual), ...systems.map(({ possible }) => possible)]) {
    // A file that is written twice has its later content.
    const latest = [...new Map(facts.generated.map((generated) => [generated.location, generated])).values()]
    const fresh = latest.filter(({ location, template = '', isForeign }) => {
      const name = baseName(location)
      // A subproject's `dep/exports.h` is another file than the project's `lib/exports.h`.
      const isToldApart = isForeign === true && (spellings.get(name) ?? []).every((one) => one.includes('/'))
      const isHeader = hasHeaderName(name) || spellings.has(name)
      return (
        isHeader &&
        !isSystemHeader(name) &&
        (!names.has(name) ||
          isToldApart ||
          (changed.has(template) && !recipes.some((recipe) => recipe.template === template)))
      )
    })
    for (const generated of fresh) {
      const path = placeOf(generated, request)
      if (path !== undefined) recipes.push({ ...generated, path })
      names.add(baseName(generated.location))
    }
  }
  const preferred = recipes.toSorted(
    (a, b) => Number(changed.has(b.template ?? '')) - Number(changed.has(a.template ?? '')),
  )
  return uniqueBy(preferred, ({ path }) => path)
}

function syntaxOf(template: string, text: string): TemplateSyntax {
  if (/^\s*#\s*cmakedefine/m.test(text)) return 'cmake'
  if (/^\s*#\s*mesondefine/m.test(text)) return 'meson'
  return isSample(template) ? 'copy' : 'at-signs'
}

/** A header that nothing in the tree provides, made from a twin, for want of a build call that could be read. */
function fromTwin(request: RecipeRequest, spelling: string): Recipe[] {
  const { files, conventions, earlier } = request
  const name = baseName(spelling)
  const isProvided = files.endingIn(withoutDots(spelling)).some((path) => !conventions.otherPlatformIn(path))
  if (isProvided || isSystemHeader(spelling)) return []
  const before = earlier?.find(({ path }) => leadsTo(spelling, path))
  const twins = unique([before?.template ?? '', ...twinsOf(files, conventions, spelling)]).filter((path) =>
    files.tree.has(path),
  )
  const template = twins.find(isSample) ?? twins[0]
  if (template === undefined || (hasHeaderName(template) && isSample(template) && earlier && !before)) return []
  const hasBuild = [...files.tree.entries.keys()].some(isBuildFile)
  // Without build files, rendering it is a guess, which only a base that includes it too can confirm.
  if (!hasBuild && !isSample(template) && !(earlier ? before : spellingsIn([files]).has(name))) return []
  const isRendered =
    isSample(template) || before?.isFromTwin === true || isNamedByBuild(files, conventions, template, spelling)
  if (!isRendered && earlier) return []
  const text = files.text(template).replace(/\r\n?/g, '\n')
  if (before?.template === template) return [{ ...before, text }]
  // A folder of scripts or examples is no place that an include is looked for.
  const folder = conventions.isAuxiliary(template) ? '' : folderOf(template)
  const path = [name, withoutDots(spelling)]
    .map((file) => joinPath(folder, file))
    .find((file) => leadsTo(spelling, file))
  if (path === undefined || !isInTree(path)) return []
  return [
    {
      path,
      location: inBuild(path),
      buildFile: template,
      isFromTwin: true,
      template,
      text,
      syntax: syntaxOf(template, text),
      values: new Map(),
    },
  ]
}

/** A generated header matters if something includes it, if it is installed, or if its template changed. */
function neededOf(recipes: readonly Recipe[], { build, spellings, changed }: RecipeRequest): Recipe[] {
  const installs = build.systems.flatMap(({ usual, possible }) => [...usual.installs, ...possible.installs])
  const includedByOthers = recipes.flatMap(({ text, exactText = text }) =>
    new SourceFile(Buffer.from(exactText)).includes().map(({ spelling = '' }) => spelling),
  )
  const names = new Set([...installs.map(({ location }) => location), ...includedByOthers].map(baseName))
  return recipes.filter(
    ({ path, template = '', isForeign = false }) =>
      isForeign || spellings.has(baseName(path)) || names.has(baseName(path)) || changed.has(template),
  )
}

export const unreadIn = ({ systems }: Build): string[] =>
  systems.flatMap(({ possible }) => possible.unread.map(({ what }) => what))

/** A header without a template is still generated if its call may have moved to where we cannot read. */
function carriedOver({ build, earlier = [], earlierBuild }: RecipeRequest): Recipe[] {
  const known = new Set(earlierBuild && unreadIn(earlierBuild))
  return unreadIn(build).every((what) => known.has(what))
    ? []
    : earlier.filter(({ template }) => template === undefined)
}

/** No file can lie below another. */
function hasRoom({ tree }: Files, path: string): boolean {
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) if (tree.has(folder)) return false
  return true
}

export function recipesFor(request: RecipeRequest): Recipe[] {
  const called = neededOf(fromBuildCalls(request), request)
  const made = new Set(called.map(({ path }) => baseName(path)))
  const carried = carriedOver(request).filter(({ path }) => !made.has(baseName(path)))
  const spellings = [...request.spellings].flatMap(([name, written]) =>
    !made.has(name) && mayBeHeader(name) ? written : [],
  )
  const twins = uniqueBy(
    spellings.flatMap((spelling) => fromTwin(request, spelling)),
    ({ template }) => template,
  )
  return uniqueBy([...called, ...twins, ...carried], ({ path }) => path).filter(({ path }) =>
    hasRoom(request.files, path),
  )
}
