import { Conventions } from '../conventions/conventions.js'
import type { ChangedFile } from '../git/change.js'
import type { Tree } from '../git/tree.js'
import { memoize } from '../model/collections.js'
import { baseName, hasHeaderName, isCode } from '../model/paths.js'
import { mayAffectBuild } from './build/build-paths.js'
import type { Answers, Check } from './build/checks.js'
import { FILLINGS, type Filling } from './build/fillings.js'
import { readBuild, type Build } from './build/read-build.js'
import { recipesFor, spellingsIn, type Recipe, type Spellings } from './build/recipes.js'
import { samplesIn } from './build/samples.js'
import {
  changesWith,
  counterpartOf,
  isSameButForVersion,
  needsStandIn,
  sharedValues,
  standInFor,
  type StandIn,
} from './build/stand-ins.js'
import { Project, type Context, type History, type Made } from './project.js'
import { Files } from './scan/files.js'

/** The base is absent in an audit. */
export interface Pair<T> {
  head: T
  base?: T
}

/** A side whose build files have been read, but whose stand-ins are not yet rendered. */
interface ReadSide {
  files: Files
  build: Build
  recipes: Recipe[]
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

  private buildOf(files: Files, spellings: Spellings, changed: ReadonlySet<string>, earlier?: Build): Promise<Build> {
    return readBuild({
      files,
      conventions: this.conventions,
      target: this.context.target,
      isWanted: ({ location, syntax, template }) =>
        syntax !== 'copy' && (spellings.has(baseName(location)) || (hasHeaderName(location) && template !== undefined)),
      changed,
      answer: this.services.answer,
      earlier,
    })
  }

  /** `refine` may replace what was read by what a real configure says. */
  async read(
    trees: Pair<Tree>,
    changes: readonly ChangedFile[],
    refine?: (builds: Pair<Build>) => Promise<Pair<Build>>,
  ): Promise<Pair<ReadSide>> {
    const { conventions, services } = this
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
      head: isUnaffected ? before : await this.buildOf(headFiles, spellings, changed, before),
    }
    const builds = (await refine?.(read)) ?? read

    const sideOf = (files: Files, build: Build, earlier?: ReadSide): ReadSide => {
      const earlierSystems = earlier?.build.systems.map(({ name }) => name)
      const recipes = recipesFor({
        files,
        conventions,
        build,
        spellings,
        changed,
        earlier: earlier?.recipes,
        earlierSystems,
      })
      const isBuilt = ({ path, template = '' }: Recipe): boolean => services.isOnDisk(path) && !changed.has(template)
      return { files, build, recipes: recipes.filter((recipe) => needsStandIn(recipe, files) && !isBuilt(recipe)) }
    }
    const base = baseFiles && builds.base && sideOf(baseFiles, builds.base)
    return { base, head: sideOf(headFiles, builds.head, base) }
  }

  private made(
    { build, recipes }: ReadSide,
    other: ReadSide | undefined,
    isBase: boolean,
    filling: Filling,
  ): Omit<Made, 'samples'> {
    const standIns = recipes.map((recipe) =>
      standInFor(recipe, sharedValues(recipe, other && counterpartOf(recipe, other.recipes), isBase), filling),
    )
    return { build, standIns }
  }

  open({ head, base }: Pair<ReadSide>, changes: readonly ChangedFile[], filling: Filling = FILLINGS[0]): Pair<Project> {
    const samples = this.samplesOf((base ?? head).files)
    const projectOf = (side: ReadSide, made: Omit<Made, 'samples'>, history?: History): Project =>
      new Project(withStandIns(side.files.tree, made.standIns), this.context, { ...made, samples }, history)
    const after = this.made(head, base, false, filling)
    if (!base) return { head: projectOf(head, after) }
    const before = this.made(base, head, true, filling)
    const baseProject = projectOf(base, before)
    const versions = [base, head].flatMap(({ build }) =>
      build.systems.flatMap(({ usual }) => usual.projects.flatMap(({ version }) => version ?? [])),
    )
    const isSame = (path: string): boolean => {
      const [old, now] = [base, head].map(({ recipes }) => recipes.find((recipe) => recipe.path === path))
      return old !== undefined && now !== undefined && isSameButForVersion(old, now, versions)
    }
    const headSide = { standIns: after.standIns, files: new Files(withStandIns(head.files.tree, after.standIns)) }
    const allChanges = changesWith(changes, { standIns: before.standIns, files: baseProject.files }, headSide, isSame)
    return { base: baseProject, head: projectOf(head, after, { base: baseProject, changes: allChanges }) }
  }
}

const withStandIns = (tree: Tree, standIns: readonly StandIn[]): Tree =>
  standIns.length === 0 ? tree : tree.with(standIns.map(({ path, entry }) => [path, entry]))
