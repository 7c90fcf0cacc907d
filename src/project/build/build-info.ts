import type { Conventions } from '../../conventions/conventions.js'
import { lazy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import type { Files } from '../scan/files.js'
import { BuildFiles, type StandardEvidence } from './build-files.js'
import type { CompileDatabase } from './compile-database.js'
import { readInstallLists } from './install-lists.js'

/** What the build says about one side. Each answer is worked out on first use. */
export class BuildInfo {
  private readonly buildFiles: BuildFiles

  constructor(
    private readonly files: Files,
    conventions: Conventions,
    readonly database?: CompileDatabase,
  ) {
    this.buildFiles = new BuildFiles(files, conventions)
  }

  /** The folders of the tree that the build searches for includes. */
  searchFolders(): string[] {
    return this.database?.folders() ?? []
  }

  readonly installLists = lazy(() => readInstallLists(this.files, this.buildFiles))

  private readonly installedByName = lazy(() => new Set(this.installLists().flatMap(({ named }) => named)))

  isInstalled(file: string): boolean {
    return this.installedByName().has(file) || this.installLists().some(({ covers }) => covers(file))
  }

  differsFrom(other: BuildInfo, buildFile: string): boolean {
    return this.buildFiles.textOf(buildFile) !== other.buildFiles.textOf(buildFile)
  }

  cppStandard(file: string): StandardEvidence | undefined {
    return this.buildFiles.cppStandard(file)
  }

  soleLanguage(file: string): Language | undefined {
    return this.buildFiles.soleLanguage(file)
  }

  definitionOf(macro: string): { value?: string; buildFile: string } | undefined {
    return this.buildFiles.definitionOf(macro)
  }

  templateOf(spelling: string): string | undefined {
    return this.buildFiles.templateOf(spelling)
  }

  mentioning(text: string): string | undefined {
    return this.buildFiles.mentioning(text)
  }

  forcing(header: string): string | undefined {
    return this.buildFiles.forcing(header)
  }

  namesFolder(buildFile: string, folder: string): boolean {
    return this.buildFiles.namesFolder(buildFile, folder)
  }
}
