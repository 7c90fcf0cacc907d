import type { Conventions } from '../conventions/conventions.js'
import { includeFolderOf } from '../conventions/include-folder.js'
import { groupBy, lazy, unique } from '../model/collections.js'
import { folderOf, mayBeHeader, relativeTo } from '../model/paths.js'
import { listOf } from '../model/text.js'
import { joinPath } from '../system/files.js'
import { amalgamationTest } from './amalgamations.js'
import type { BuildInfo } from './build-files/build-info.js'
import { isExample } from './build-files/generated/samples.js'
import type { Config } from './config/config.js'
import type { IncludeGraph } from './include-graph.js'
import type { Files } from './scan/files.js'

/** Where the two sides of a change differ, the earlier one holds for both. */
const KINDS = ['named', 'installed', 'include-folder', 'examples', 'program', 'guess'] as const

export interface PublicOrigin {
  kind: (typeof KINDS)[number]
  /** Completes "The public headers are …". */
  description: string
  /** It has no API, by its build or by `public: []`. */
  isProgram: boolean
}

interface Sources {
  files: Files
  graph: IncludeGraph
  build: BuildInfo
  config: Config
  conventions: Conventions
  isLeftOut: (file: string) => boolean
  /** Matches `public` or `--public`, if either is given. */
  isNamed?: (file: string) => boolean
}

/** Which headers of one side are for clients. */
export class PublicSet {
  /** The other side of the change; where it knows better, its answer holds here too. */
  other?: PublicSet

  constructor(private readonly side: Sources) {}

  private readonly linksByTarget = lazy(() => {
    const { files } = this.side
    return groupBy(files.links(), ([link, target]) => files.find(link) ?? target)
  })

  /** A file's own path, and those that symbolic links give it. */
  pathsOf(file: string): string[] {
    const links = this.linksByTarget()
    const paths = [file]
    for (let target = file; target !== '' && links.size > 0; target = folderOf(target))
      paths.push(...(links.get(target) ?? []).map(([link]) => joinPath(link, relativeTo(target, file))))
    return paths
  }

  private isCandidate(file: string): boolean {
    const { config, conventions, isLeftOut } = this.side
    return !isLeftOut(file) && !conventions.isAuxiliary(relativeTo(config.folder, file))
  }

  private isInIncludeFolder(file: string): boolean {
    return this.pathsOf(file).some((path) => includeFolderOf(path) !== undefined && this.isCandidate(path))
  }

  private readonly includedByExamples = lazy(() => {
    const { graph, isLeftOut } = this.side
    const examples = graph.codeFiles().filter((file) => isExample(file) && !isLeftOut(file))
    return new Set(
      examples.flatMap(graph.edgesFrom).flatMap(({ to }) => (to !== undefined && this.isCandidate(to) ? to : [])),
    )
  })

  private offers(kind: PublicOrigin['kind'], file: string): boolean {
    const { build, isNamed } = this.side
    if (kind === 'named') return this.pathsOf(file).some((path) => isNamed?.(path))
    if (kind === 'installed') return build.isInstalled(file) && !build.installed().get(file)?.isPrivate
    if (kind === 'program') return false
    if (kind === 'include-folder') return this.isInIncludeFolder(file)
    return kind === 'examples' ? this.includedByExamples().has(file) : this.isCandidate(file)
  }

  /** The `include` folders are all nested, as those of chip makers are, and the examples mostly use other headers. */
  private areIncludeFoldersIncidental(): boolean {
    const { config, graph } = this.side
    const used = [...this.includedByExamples()].filter((file) => graph.isHeader(file))
    const isAtTop = (file: string): boolean => /^include\//i.test(relativeTo(config.folder, file))
    return (
      used.filter((file) => this.isInIncludeFolder(file)).length * 2 < used.length &&
      !graph.codeFiles().some((file) => this.pathsOf(file).some(isAtTop))
    )
  }

  private readonly isAmalgamated = lazy(() => amalgamationTest(this.side.files, this.side.graph, this.side.build))

  private readonly ownKind = lazy((): PublicOrigin['kind'] => {
    const { build, graph, isLeftOut, isNamed } = this.side
    if (isNamed) return 'named'
    const saysAnything = (kind: PublicOrigin['kind']): boolean =>
      (kind !== 'installed' || build.isInstallKnown()) &&
      graph
        .codeFiles()
        .some((file) => mayBeHeader(file) && this.offers(kind, file) && !isLeftOut(file) && graph.isHeader(file))
    if (saysAnything('installed')) return 'installed'
    const hasExamples = saysAnything('examples')
    if (!hasExamples && build.programsMadeBy() !== undefined) return 'program'
    if (saysAnything('include-folder') && !this.areIncludeFoldersIncidental()) return 'include-folder'
    return hasExamples ? 'examples' : 'guess'
  })

  private readonly deciding = lazy((): PublicSet => {
    const { other } = this
    return other && KINDS.indexOf(other.ownKind()) < KINDS.indexOf(this.ownKind()) ? other : this
  })

  readonly origin = lazy((): PublicOrigin => {
    const deciding = this.deciding()
    const kind = deciding.ownKind()
    const installers = (): string[] =>
      unique([...deciding.side.build.installed().values()].map(({ buildFile }) => buildFile))
    const { config, graph } = deciding.side
    // `--public` overrides the key.
    const namesNone =
      config.settings.public?.length === 0 && !graph.codeFiles().some((file) => deciding.offers('named', file))
    const descriptions = {
      named: () => (namesNone ? 'none, as `public` is empty' : 'those that `public` names'),
      installed: () => `those that the build installs or offers (${listOf(installers(), 2)})`,
      'include-folder': () => 'those in `include` folders',
      examples: () => 'those that the examples include',
      program: () =>
        `none, as ${deciding.side.build.programsMadeBy() ?? ''} builds only programs and installs no header`,
      guess: () => 'a guess: all outside tests, examples and vendored code',
    }
    return { kind, description: descriptions[kind](), isProgram: kind === 'program' || namesNone }
  })

  /** Whether the user or the build says so, which no name can overrule. */
  isDeclared(file: string): boolean {
    const { kind } = this.origin()
    if (kind === 'named') return this.offers(kind, file)
    // Where the other side knows the install and this one does not, only that side can tell.
    return this.offers('installed', file) || (kind === 'installed' && this.deciding().offers(kind, file))
  }

  has(file: string): boolean {
    const deciding = this.deciding()
    const { kind } = this.origin()
    if (this.isDeclared(file)) return true
    if (kind !== 'named' && this.isCandidate(file) && [this, this.other].some((side) => side?.isAmalgamated()(file)))
      return true
    // A header that the deciding side lacks is judged by what this side knows, but not by its guess.
    if (deciding !== this && !deciding.side.files.tree.has(file))
      return this.ownKind() !== 'guess' && this.offers(this.ownKind(), file)
    // An install list says nothing about another project in the same repository.
    if (kind === 'installed' && !deciding.side.build.isInstallKnown(file)) return this.isInIncludeFolder(file)
    return deciding.offers(kind, file)
  }

  /** Why a header that is not known to be public may be. It completes "This header …". */
  uncertaintyAbout(file: string): string | undefined {
    const { kind } = this.origin()
    if (kind === 'named' || !this.isCandidate(file) || (kind !== 'guess' && this.has(file))) return undefined
    const unread = this.side.build.unknownInstallOf(file) ?? this.other?.side.build.unknownInstallOf(file)
    if (unread) return `may be installed by code in ${unread.buildFile} that could not be evaluated`
    if (kind === 'installed' && !this.deciding().side.build.isInstallKnown(file) && this.includedByExamples().has(file))
      return 'is used by an example, but is outside the projects that install headers'
    return kind === 'examples' && this.isInIncludeFolder(file)
      ? 'is in an `include` folder that no example uses directly'
      : undefined
  }
}
