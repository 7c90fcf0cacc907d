import path from 'node:path'
import { Conventions } from '../conventions/conventions.js'
import { includeFolderOf } from '../conventions/include-folder.js'
import type { ChangedFile } from '../git/change.js'
import type { Tree } from '../git/tree.js'
import { groupBy, lazy, memoize, unique } from '../model/collections.js'
import {
  baseName,
  folderOf,
  hasHeaderName,
  isBuildFile,
  isCode,
  isInTree,
  isWithin,
  mayBeHeader,
  relativeTo,
} from '../model/paths.js'
import type { Target } from '../model/target.js'
import { joinPath, treePath } from '../system/files.js'
import { foldersIn, parseOptions, type Option } from '../toolchain/flags.js'
import { BuildInfo } from './build/build-info.js'
import { rebaseOptions, type CompileDatabase } from './build/compile-database.js'
import type { Config } from './config/config.js'
import { IncludeGraph } from './include-graph.js'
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

/** One side of a change, as far as reading it tells. */
export class Project {
  readonly files: Files
  readonly conventions: Conventions
  readonly build: BuildInfo
  readonly graph: IncludeGraph
  readonly config: Config
  /** Those in the tree that the user or the build named. */
  readonly searchFolders: string[]

  private constructor(
    readonly tree: Tree,
    readonly context: Context,
    readonly history?: History,
  ) {
    this.config = context.config
    this.files = new Files(tree)
    this.conventions = new Conventions(context.target)
    this.build = new BuildInfo(this.files, this.conventions, context.database)
    const named = [...context.options, ...this.configuredOptions(this.config.settings.flags)]
    this.searchFolders = unique([...foldersIn(named).filter(isInTree), ...this.build.searchFolders()])
    this.graph = new IncludeGraph(this.files, this.conventions, {
      folders: this.searchFolders,
      hasTemplate: (spelling) => this.build.templateOf(spelling) !== undefined,
      allows: (from, spelling, root) => this.mayFollowMove(from, spelling, root),
    })
  }

  static async open(tree: Tree, context: Context, history?: History): Promise<Project> {
    const unread = [...tree.entries].filter(([, { blob, content }]) => blob && !content)
    await tree.load(
      unread.filter(([file, { isLink }]) => isLink === true || isCode(file) || isBuildFile(file)).map(([file]) => file),
    )
    const project = new Project(tree, context, history)
    // Any file can be included, whatever its name.
    let others = unread.filter(([, { content }]) => !content).map(([file]) => file)
    for (let includers = others.length > 0 ? project.graph.codeFiles() : []; includers.length > 0;) {
      const names = new Set(
        includers.flatMap((file) => project.files.includes(file)).map(({ spelling = '' }) => baseName(spelling)),
      )
      includers = others.filter((file) => names.has(baseName(file)))
      others = others.filter((file) => !names.has(baseName(file)))
      await tree.load(includers)
    }
    return project
  }

  /** This project with some files rewritten. */
  edited(contents: ReadonlyMap<string, Buffer>): Project {
    return new Project(
      this.tree.with([...contents].map(([file, content]) => [file, { content }])),
      this.context,
      this.history,
    )
  }

  configuredOptions(flags: readonly string[]): Option[] {
    const { root } = this.tree
    return rebaseOptions(parseOptions(flags), (file) => treePath(root, path.resolve(root, this.config.folder, file)))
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
      changes.some((change) => isBuildFile(change.path) && this.build.namesFolder(change.path, root)) ||
      base.graph.codeFiles().some((file) => base.graph.edgesFrom(file).some((edge) => edge.root === root))
    )
  }

  /** Not the project's to answer for: vendored, generated, excluded, or outside the configuration's folder. */
  readonly isLeftOut = memoize(
    (file: string): boolean =>
      this.files.isAmbient(file) ||
      !isWithin(file, this.config.folder) ||
      this.config.isExcluded(file) ||
      (this.conventions.isVendored(relativeTo(this.config.folder, file)) && !this.namedPublic()?.(file)),
  )

  readonly headers = lazy(() =>
    this.graph.codeFiles().filter((file) => !this.isLeftOut(file) && this.graph.isHeader(file)),
  )

  private readonly byGuard = lazy(() =>
    groupBy(this.graph.codeFiles().filter(hasHeaderName), (file) => this.files.outline(file).guard),
  )

  headersGuardedBy(macro: string): string[] {
    return this.byGuard().get(macro) ?? []
  }

  private readonly namedPublic = lazy(() => {
    const globs = this.config.settings.public
    return this.context.isNamedPublic ?? (globs && this.config.matcher(globs))
  })

  private isCandidate(file: string): boolean {
    return !this.isLeftOut(file) && !this.conventions.isAuxiliary(relativeTo(this.config.folder, file))
  }

  private isOffered(file: string): boolean {
    return this.isCandidate(file) && (includeFolderOf(file) !== undefined || this.build.isInstalled(file))
  }

  /** Nothing says which headers are public. */
  readonly isPublicGuessed = lazy(
    () =>
      !this.namedPublic() &&
      !this.graph.codeFiles().some((file) => mayBeHeader(file) && this.isOffered(file) && this.graph.isHeader(file)),
  )

  /** Whether a file's declarations are the library's own business, even where a client can reach them. */
  readonly isHidden = memoize((file: string): boolean => {
    if (this.isLeftOut(file)) return true
    const globs = this.config.settings.public ?? []
    return (
      this.conventions.isDetail(relativeTo(this.config.folder, file)) &&
      !globs.some((glob) => this.conventions.isDetail(glob) && this.namedPublic()?.(file))
    )
  })

  readonly isPublic = memoize((file: string): boolean => {
    if (this.isHidden(file)) return false
    return this.namedPublic()?.(file) ?? (this.isPublicGuessed() ? this.isCandidate(file) : this.isOffered(file))
  })
}
