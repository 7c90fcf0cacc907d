import path from 'node:path'
import { Conventions } from '../conventions/conventions.js'
import type { ChangedFile } from '../git/change.js'
import type { Tree } from '../git/tree.js'
import { groupBy, lazy, memoize, unique } from '../model/collections.js'
import type { Location } from '../model/finding.js'
import { baseName, folderOf, hasHeaderName, isInTree, isWithin, relativeTo } from '../model/paths.js'
import type { Target } from '../model/target.js'
import { joinPath, treePath } from '../system/files.js'
import { foldersIn, parseOptions, type Option } from '../toolchain/flags.js'
import { BuildInfo } from './build-files/build-info.js'
import { rebaseOptions, type CompileDatabase } from './build-files/database/compile-database.js'
import { droppedHeaders } from './build-files/facts/dropped-headers.js'
import type { Build } from './build-files/read-build.js'
import type { Sample } from './build-files/generated/samples.js'
import type { StandIn } from './build-files/generated/stand-ins.js'
import type { Config } from './config/config.js'
import { IncludeGraph } from './include-graph.js'
import { PublicSet, type PublicOrigin } from './public-set.js'
import { Files } from './scan/files.js'

/** What both sides of a change have in common. */
export interface Context {
  config: Config
  target: Target
  database?: CompileDatabase
  /** From the command line, and therefore trusted. */
  options: Option[]
  /** `--public`, which replaces the configuration's. */
  isNamedPublic?: (path: string) => boolean
}

export interface History {
  base: Project
  changes: readonly ChangedFile[]
}

/** What was read from the build files, and the stubs for the headers that they generate. */
interface FromBuild {
  build: Build
  /** They are entries of the tree. */
  standIns: readonly StandIn[]
  samples: readonly Sample[]
}

/** One side of a change, as far as reading it tells. */
export class Project {
  readonly files: Files
  readonly conventions: Conventions
  readonly build: BuildInfo
  readonly graph: IncludeGraph
  readonly config: Config
  /** Those in the tree that the user or the build named. */
  readonly searchFolders: string[]

  private readonly standIns: ReadonlyMap<string, StandIn>
  private readonly samples: ReadonlyMap<string, Sample>
  private readonly publicSet: PublicSet
  private readonly namedPublic?: (path: string) => boolean

  constructor(
    readonly tree: Tree,
    readonly context: Context,
    private readonly fromBuild: FromBuild,
    readonly history?: History,
  ) {
    this.config = context.config
    this.files = new Files(tree)
    this.conventions = new Conventions(context.target)
    this.standIns = new Map(
      fromBuild.standIns.filter(({ entry }) => !entry.isLink).map((standIn) => [standIn.path, standIn]),
    )
    this.samples = new Map(
      fromBuild.samples.filter(({ path: file }) => tree.has(file)).map((sample) => [sample.path, sample]),
    )
    this.build = new BuildInfo(this.files, this.conventions, fromBuild.build, fromBuild.standIns, context.database)
    const named = [...context.options, ...this.configuredOptions(this.config.settings.flags)]
    this.searchFolders = unique([...foldersIn(named).filter(isInTree), ...this.build.searchFolders()])
    const sampleFolders = [...this.samples.values()].map(({ root }) => root)
    this.graph = new IncludeGraph(this.files, this.conventions, {
      folders: unique([...this.searchFolders, ...sampleFolders]),
      searched: this.build.searchedFolders,
      hasTemplate: (spelling) => !this.isStoodIn(spelling) && this.build.templateOf(spelling) !== undefined,
      allows: (from, spelling, root) => this.mayLeadTo(from, spelling, root),
    })
    const globs = this.config.settings.public
    this.namedPublic = context.isNamedPublic ?? (globs && this.config.matcher(globs))
    const { files, graph, build, config, conventions, isLeftOut } = this
    this.publicSet = new PublicSet({ files, graph, build, config, conventions, isLeftOut, isNamed: this.namedPublic })
    this.publicSet.other = history?.base.publicSet
    if (history) history.base.publicSet.other ??= this.publicSet
  }

  /** This project with some files rewritten. */
  edited(contents: ReadonlyMap<string, Buffer>): Project {
    const tree = this.tree.with([...contents].map(([file, content]) => [file, { content }]))
    return new Project(tree, this.context, this.fromBuild, this.history)
  }

  configuredOptions(flags: readonly string[]): Option[] {
    const { root } = this.tree
    return rebaseOptions(parseOptions(flags), (file) => treePath(root, path.resolve(root, this.config.folder, file)))
  }

  private readonly isStoodIn = memoize((spelling: string): boolean =>
    this.files.endingIn(spelling).some((file) => this.standIns.has(file)),
  )

  /** A namesake in some other corner is not the generated header that was meant. */
  private mayLeadTo(from: string, spelling: string, root: string): boolean {
    if (this.standIns.has(joinPath(root, spelling))) return true
    return (!this.isStoodIn(spelling) || isWithin(from, root)) && this.mayFollowMove(from, spelling, root)
  }

  /** Guessing a new search folder must not paper over an include that a move or a deletion left dangling. */
  private mayFollowMove(from: string, spelling: string, root: string): boolean {
    if (!this.history) return true
    const { base, changes } = this.history
    const basePath = changes.find((change) => change.path === from)?.basePath ?? from
    const old = base.graph.edgesFrom(basePath).find(({ include }) => include.spelling === spelling)
    if (!old?.to || this.tree.has(old.to)) return true
    const target = joinPath(root, spelling)
    if (base.tree.has(target)) return false
    const oldRoot = old.root ?? folderOf(basePath)
    return (
      baseName(root) === 'include' ||
      !this.graph.codeFiles().some((file) => hasHeaderName(file) && isWithin(file, oldRoot)) ||
      this.build.searchedFolders().has(root) ||
      base.graph.codeFiles().some((file) => base.graph.edgesFrom(file).some((edge) => edge.root === root))
    )
  }

  /** Not the project's to answer for: vendored, generated, a template, excluded, or outside the configuration's folder. */
  readonly isLeftOut = memoize(
    (file: string): boolean =>
      this.files.isAmbient(file) ||
      this.templates().has(file) ||
      !isWithin(file, this.config.folder) ||
      this.config.isExcluded(file) ||
      this.isVendored(file),
  )

  private isVendored(file: string): boolean {
    const own = relativeTo(this.config.folder, file)
    if (!this.conventions.isVendored(own) || this.namedPublic?.(file)) return false
    return this.conventions.isPlainlyVendored(own) || !this.build.isInstalled(file)
  }

  readonly headers = lazy(() =>
    this.graph.codeFiles().filter((file) => !this.isLeftOut(file) && this.graph.isHeader(file)),
  )

  private readonly byGuard = lazy(() =>
    groupBy(this.graph.codeFiles().filter(hasHeaderName), (file) => this.files.guardOf(file)),
  )

  headersGuardedBy(macro: string): string[] {
    return this.byGuard().get(macro) ?? []
  }

  /** A template may have the name of a header, but only what is rendered from it can be compiled. */
  private readonly templates = lazy(
    () =>
      new Set(
        [...this.standIns.values()].flatMap(({ path: file, template = file }) => (template === file ? [] : template)),
      ),
  )

  standInPaths(): string[] {
    return [...this.standIns.keys()]
  }

  /** Whether a file is a stub, and exists in no commit as it is here. */
  isStandIn(file: string): boolean {
    return this.standIns.has(file)
  }

  /** Whether a file is the project's sample of a header that its users supply. */
  isSample(file: string): boolean {
    return this.samples.has(file)
  }

  /** The stand-ins, and the samples of headers that users supply, that a file is or includes. */
  standInsReachedBy(file: string): string[] {
    if (this.standIns.size + this.samples.size === 0) return []
    const reached = [...this.graph.reachFrom([file]).keys()]
    return reached.filter((other) => this.standIns.has(other) || (other !== file && this.samples.has(other))).sort()
  }

  /** The template that a stand-in is rendered from. */
  templateOf(file: string): string | undefined {
    return this.standIns.get(file)?.template
  }

  /** The lines of a stand-in, counted from 1, that rest on a guessed value. */
  guessedLinesOf(file: string): number[] {
    const { templateLines = [], guessedLines } = this.standIns.get(file) ?? {}
    return templateLines.flatMap((line, index) => (guessedLines?.has(line) ? index + 1 : []))
  }

  /** Where a line was written: for a stand-in in its template, for any other file where it is. */
  writtenAt({ path: file, line }: Location): Location {
    const { template, templateLines = [] } = this.standIns.get(file) ?? {}
    return template === undefined ? { path: file, line } : { path: template, line: templateLines[line - 1] ?? line }
  }

  /** A file's own path, and those that symbolic links give it. */
  pathsOf(file: string): string[] {
    return this.publicSet.pathsOf(file)
  }

  publicOrigin(): PublicOrigin {
    return this.publicSet.origin()
  }

  /** Nothing says which headers are public. */
  readonly isPublicGuessed = (): boolean => this.publicOrigin().kind === 'guess'

  /** Whether a file's declarations are the library's own business, even where a client can reach them. */
  readonly isHidden = memoize(
    (file: string): boolean =>
      this.isLeftOut(file) ||
      (this.conventions.isDetail(relativeTo(this.config.folder, file)) && !this.publicSet.isDeclared(file)),
  )

  readonly isPublic = memoize((file: string): boolean => !this.isHidden(file) && this.publicSet.has(file))

  /** Why it is not known whether a header is public. Its API is compared, but a break is only a warning and a gap. */
  readonly publicUncertaintyOf = memoize((file: string): string | undefined =>
    this.isHidden(file) ? undefined : this.publicSet.uncertaintyAbout(file),
  )

  readonly mayBePublic = (file: string): boolean => this.isPublic(file) || this.publicUncertaintyOf(file) !== undefined

  /** The public headers that are still in the tree, but that this change certainly stops installing. */
  readonly droppedFromInstall = lazy(() =>
    (this.history ? droppedHeaders(this.history.base.build, this.build) : []).filter(
      ({ path: file }) => this.tree.has(file) && this.graph.isHeader(file) && this.history?.base.isPublic(file),
    ),
  )
}
