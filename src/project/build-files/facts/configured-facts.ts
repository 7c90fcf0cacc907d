import fs from 'node:fs'
import { groupBy } from '../../../model/collections.js'
import { LIMITS } from '../../../limits/index.js'
import { baseName, folderOf, isSource, isWithin, mayBeHeader, relativeTo } from '../../../model/paths.js'
import { decode, joinPath, listFolder } from '../../../system/files.js'
import type { Configured, Folders } from '../../../toolchain/configure-replies.js'
import { foldersIn, parseOptions } from '../../../toolchain/flags.js'
import { folderSettings, hidesSymbols, joinSettings, settingsIn, standardsIn } from './compiler-flags.js'
import { BuildFacts, noSettings, type BuildTarget, type Generated, type Install } from './facts.js'
import { inBuild, inSource, INSTALL_ROOT, locate, treePathOf } from './locations.js'

/** A configure that succeeded. */
export interface ConfigureRun {
  configured: Configured
  folders: Folders
  /** Where the whole tree was copied to. */
  root: string
  /** The top build file, as a path of the tree. */
  buildFile: string
}

/** The tools' own folders, and those of the projects that they fetch. */
const FOREIGN_FOLDER = /^(CMakeFiles|\.cmake|meson-\w+|_deps|subprojects)$/

/** The regular files below a folder that may be headers. No link is followed. */
function headersBelow(top: string): string[] {
  const found: string[] = []
  const folders = [top]
  for (const folder of folders) {
    for (const name of listFolder(folder)) {
      const stat = fs.lstatSync(`${folder}/${name}`)
      if (stat.isDirectory() && !FOREIGN_FOLDER.test(name)) folders.push(`${folder}/${name}`)
      else if (stat.isFile() && stat.size <= LIMITS.fileBytes && mayBeHeader(`${folder}/${name}`))
        found.push(`${folder}/${name}`)
    }
  }
  return found
}

class Translation {
  constructor(
    private readonly run: ConfigureRun,
    /** What reading the same files gave. It knows what the tools do not tell: templates, and what clients get. */
    private readonly read: BuildFacts,
  ) {}

  /** A path outside the temporary folders, or in a fetched project, stays as it is. */
  private locationOf(path: string): string {
    const { folders, root, buildFile } = this.run
    if (isWithin(path, folders.install)) return locate(INSTALL_ROOT, relativeTo(folders.install, path))
    if (isWithin(path, root)) return inSource(relativeTo(root, path))
    const isOwn = isWithin(path, folders.build) && !isWithin(path, `${folders.build}/_deps`)
    return isOwn ? inBuild(joinPath(folderOf(buildFile), relativeTo(folders.build, path))) : path
  }

  /** Some projects write their headers among the sources. */
  generated(isCommitted: (path: string) => boolean): Generated[] {
    const { folders, root, buildFile } = this.run
    const known = new Map(this.read.generated.map((generated) => [generated.location, generated]))
    const written = [
      ...headersBelow(folders.build),
      ...headersBelow(root).filter((path) => !isCommitted(relativeTo(root, path))),
    ]
    return written.map((path) => {
      const location = this.locationOf(path)
      // The temporary folders differ between the sides.
      const exactText = decode(fs.readFileSync(path)).replaceAll(folderOf(root), '')
      return {
        location,
        buildFile,
        text: exactText,
        syntax: 'copy',
        values: new Map(),
        ...known.get(location),
        exactText,
      }
    })
  }

  installs(): Install[] {
    const known = new Map(this.read.installs.map((install) => [install.location, install]))
    return this.run.configured.installs.flatMap(({ from, to }) => {
      const below = headersBelow(from)
      // The tools do not tell which patterns select the files of a folder.
      const selected = below.filter((path) => known.has(this.locationOf(path)))
      const isLeftOut = (path: string): boolean =>
        selected.length > 0 && isWithin(path, this.run.root) && !known.has(this.locationOf(path))
      return (below.length > 0 ? below.filter((path) => !isLeftOut(path)) : [from]).map((path) => {
        const location = this.locationOf(path)
        const { buildFile = this.run.buildFile, isNamed = path === from, isPrivate } = known.get(location) ?? {}
        return {
          location,
          destination: this.locationOf(to) + path.slice(from.length),
          buildFile,
          isNamed,
          isCertain: true,
          isPrivate,
        }
      })
    })
  }

  targets(): BuildTarget[] {
    const bySource = groupBy(
      this.read.targets.flatMap((target) => target.files.filter(isSource).map((file) => ({ file, target }))),
      ({ file }) => file,
    )
    const compiled = this.run.configured.targets.map(({ isProgram, folder, files: paths, flags }): BuildTarget => {
      const files = paths.flatMap((path) => treePathOf(this.locationOf(path)) ?? [])
      const read = files
        .flatMap((file) => bySource.get(file) ?? [])
        .find(({ target }) => (target.kind === 'program') === isProgram)?.target
      const buildFile = joinPath(treePathOf(this.locationOf(folder)) ?? '', baseName(this.run.buildFile))
      const locations = foldersIn(parseOptions(flags)).map((path) =>
        this.locationOf(locate(this.run.folders.build, path)),
      )
      const outside = locations
        .filter((location) => treePathOf(location) === undefined)
        .map((value) => ({ value, buildFile }))
      const libraries = { folders: outside }
      const own = {
        ...settingsIn(flags, '', buildFile),
        folders: folderSettings(locations, buildFile),
        precompiled: read?.own.precompiled,
      }
      return {
        ...read,
        name: read?.name ?? '',
        kind: isProgram ? 'program' : 'library',
        buildFile,
        files: [...files, ...(read?.files ?? [])],
        client: joinSettings([read?.client ?? noSettings(), libraries]),
        own: joinSettings([own, libraries]),
        standards: [
          ...standardsIn(flags, buildFile),
          ...(read?.standards.filter(({ kind }) => kind === 'promised') ?? []),
        ],
        hidesSymbols: hidesSymbols(flags),
      }
    })
    return [...compiled, ...this.read.targets.filter(({ kind }) => kind === 'header-only')]
  }
}

/** The facts of a default build, with what was read from the build files replaced by what the tool says. */
export function configuredFacts(
  run: ConfigureRun,
  read: BuildFacts,
  isCommitted: (path: string) => boolean,
): BuildFacts {
  const translation = new Translation(run, read)
  const exact = {
    generated: translation.generated(isCommitted),
    installs: translation.installs(),
    targets: translation.targets(),
    installingFolders: [folderOf(run.buildFile)],
  }
  return Object.assign(new BuildFacts(), read, exact, { unread: [], failures: [] })
}
