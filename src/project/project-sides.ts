import { Conventions } from '../conventions/conventions.js'
import type { ChangedFile } from '../git/change.js'
import type { Tree } from '../git/tree.js'
import { memoize } from '../model/collections.js'
import { baseName, hasHeaderName, isCode } from '../model/paths.js'
import { mayAffectBuild } from './build-files/build-paths.js'
import type { Answers, Check } from './build-files/facts/checks.js'
import { FILLINGS, type Filling } from './build-files/generated/fillings.js'
import { readBuild, type Build } from './build-files/read-build.js'
import {
  recipesFor,
  spellingsIn,
  type Recipe,
  type RecipeRequest,
  type Spellings,
} from './build-files/generated/recipes.js'
import { retunedSamples, samplesIn } from './build-files/generated/samples.js'
import { withSharedValues, type RecipeSide } from './build-files/generated/shared-values.js'
import { changesWith, needsStandIn, standInFor } from './build-files/generated/stand-ins.js'
import { Project, type Context } from './project.js'
import { Files } from './scan/files.js'

/** The base is absent in an audit. */
export interface Pair<T> {
  head: T
  base?: T
}

export interface Services {
  /** Asks the compiler. */
  answer: (checks: Check[]) => Promise<Answers>
  /** Whether a real build has left this generated header where the compiler will find it. */
  isOnDisk: (path: string) => boolean
}

/** Reads from git what may be code or belong to the build, and whatever that includes. */
async function load(tree: Tree): Promise<Files> {
  const unread = (): string[] =>
    [...tree.entries].filter(([, { blob, content }]) => blob && !content).map(([file]) => file)
  await tree.load(
    unread().filter((file) => tree.entries.get(file)?.isLink === true || isCode(file) || mayAffectBuild(file)),
  )
  const files = new Files(tree)
  // Any file can be included, whatever its name.
  let others = unread()
  const isOwnCode = (file: string): boolean => isCode(file) && !files.isAmbient(file) && !files.links().has(file)
  for (let includers = others.length > 0 ? [...tree.entries.keys()].filter(isOwnCode) : []; includers.length > 0;) {
    const names = new Set(
      includers.flatMap((file) => files.includes(file)).map(({ spelling = '' }) => baseName(spelling)),
    )
    includers = others.filter((file) => names.has(baseName(file)))
    others = others.filter((file) => !names.has(baseName(file)))
    await tree.load(includers)
  }
  return files
}

/** Opens the sides of a change as projects, with the same guesses on each. */
export class SideReader {
  private readonly conventions: Conventions

  constructor(
    private readonly context: Context,
    private readonly services: Services,
  ) {
    this.conventions = new Conventions(context.target)
  }

  private readonly samplesOf = memoize((files: Files) => samplesIn(files, this.conventions))

  private buildOf(files: Files, spellings: Spellings, changed: ReadonlySet<string>): Promise<Build> {
    return readBuild({
      files,
      conventions: this.conventions,
      target: this.context.target,
      isWanted: ({ location, syntax, template }) =>
        syntax !== 'copy' && (spellings.has(baseName(location)) || (hasHeaderName(location) && template !== undefined)),
      changed,
      answer: this.services.answer,
      spellings: [...spellings.values()].flat(),
    })
  }

  /** `refine` may replace what was read by what a real configure says. */
  async read(
    trees: Pair<Tree>,
    changes: readonly ChangedFile[],
    refine?: (builds: Pair<Build>) => Promise<Pair<Build>>,
  ): Promise<Pair<RecipeSide>> {
    const baseFiles = trees.base && (await load(trees.base))
    const headFiles = await load(trees.head)
    const spellings = spellingsIn(baseFiles ? [baseFiles, headFiles] : [headFiles])
    // A new template has nothing to be compared with, so it does not displace one that both sides have.
    const changed = new Set(changes.filter(({ status }) => status === 'modified').map(({ path }) => path))
    const before = baseFiles && (await this.buildOf(baseFiles, spellings, changed))
    const isUnaffected =
      before && changes.every(({ path, status }) => status === 'modified' && !before.inputs.has(path))
    const read = {
      base: before,
      head: isUnaffected ? before : await this.buildOf(headFiles, spellings, changed),
    }
    const builds = (await refine?.(read)) ?? read

    const base =
      baseFiles && builds.base && this.withRecipes({ files: baseFiles, build: builds.base, spellings, changed })
    const earlier = { earlier: base?.recipes, earlierBuild: base?.build }
    const head = this.withRecipes({ files: headFiles, build: builds.head, spellings, changed, ...earlier })
    if (!base) return { head }
    const shared = withSharedValues(base, head)
    return { base: { ...base, recipes: shared.base }, head: { ...head, recipes: shared.head } }
  }

  private withRecipes(request: Omit<RecipeRequest, 'conventions'>): RecipeSide {
    const { files, build, changed } = request
    const isBuilt = ({ path, template = '' }: Recipe): boolean => this.services.isOnDisk(path) && !changed.has(template)
    const recipes = recipesFor({ ...request, conventions: this.conventions })
    return {
      files,
      build,
      recipes: recipes.filter((recipe) => needsStandIn(recipe, files, changed) && !isBuilt(recipe)),
    }
  }

  open(
    { head, base }: Pair<RecipeSide>,
    changes: readonly ChangedFile[],
    filling: Filling = FILLINGS[0],
  ): Pair<Project> {
    const samples = this.samplesOf((base ?? head).files)
    const rendered = ({ files, build, recipes }: RecipeSide, fromHead: string[] = []) => {
      const standIns = recipes.map((recipe) => standInFor(recipe, filling))
      const entries = [
        ...standIns.map(({ path, entry }) => [path, entry] as const),
        ...fromHead.map((path) => [path, head.files.tree.entries.get(path)] as const),
      ]
      return { build, standIns, samples, tree: entries.length > 0 ? files.tree.with(entries) : files.tree }
    }
    const after = rendered(head)
    if (!base) return { head: new Project(after.tree, this.context, after) }
    const before = rendered(base, retunedSamples(samples, base.files, head.files))
    const history = {
      base: new Project(before.tree, this.context, before),
      changes: changesWith(changes, before, after),
    }
    return { base: history.base, head: new Project(after.tree, this.context, after, history) }
  }
}
