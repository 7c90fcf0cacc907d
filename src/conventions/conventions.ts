import { baseName, folderOf } from '../model/paths.js'
import type { Target } from '../model/target.js'
import { DEFAULT_PATTERNS, type Patterns } from './defaults.js'
import { includeFolderOf } from './include-folder.js'

const foldersOf = (path: string): string[] => folderOf(path).split('/')

/** Below `include/`, a folder named `test` or `external` is a part of the library. */
const foldersAboveInclude = (path: string): string[] => (includeFolderOf(path) ?? folderOf(path)).split('/')

/** Every guess that is made from a name. */
export class Conventions {
  private readonly otherPlatform: RegExp

  constructor(
    target: Target,
    private readonly patterns: Patterns = DEFAULT_PATTERNS,
  ) {
    const words = [
      ...Object.entries(patterns.systems).filter(([name]) => name !== target.system),
      ...Object.entries(patterns.architectures).filter(([name]) => name !== target.architecture),
    ].map(([, pattern]) => pattern)
    this.otherPlatform = new RegExp(`(?:^|[^a-z0-9])(${words.join('|')})(?![a-z0-9])`, 'i')
  }

  get templateEndings(): readonly string[] {
    return this.patterns.templateEndings
  }

  /** In a folder such as `third_party`, whose name can mean nothing else. */
  isPlainlyVendored(path: string): boolean {
    return foldersOf(path).some((name) => this.patterns.vendoredAnywhere.test(name))
  }

  isVendored(path: string): boolean {
    const { vendored, copiedLibrary, auxiliary } = this.patterns
    return (
      this.isPlainlyVendored(path) ||
      foldersAboveInclude(path).some(
        (name, index, all) => vendored.test(name) || (copiedLibrary.test(name) && auxiliary.test(all[index - 1] ?? '')),
      )
    )
  }

  /** Tests, examples and the like. */
  isAuxiliary(path: string): boolean {
    return (
      foldersAboveInclude(path).some((name) => this.patterns.auxiliary.test(name)) ||
      (includeFolderOf(path) === undefined && this.patterns.testFile.test(baseName(path)))
    )
  }

  /** Input for tests, or text for the documentation: it may never be meant to compile. */
  isSampleText(path: string): boolean {
    const folders = foldersAboveInclude(path)
    return (
      (this.isAuxiliary(path) || folders.includes('fixtures')) &&
      folders.some((name) => this.patterns.sampleFolder.test(name))
    )
  }

  /** For a folder or a namespace. */
  isDetailName(name: string): boolean {
    return this.patterns.detail.test(name)
  }

  isDetail(path: string): boolean {
    return foldersOf(path).some((name) => this.isDetailName(name)) || this.patterns.detailFile.test(baseName(path))
  }

  /** The word in a path or condition that names a platform other than the target. */
  otherPlatformIn(text: string): string | undefined {
    return this.otherPlatform.exec(text.replace(/_MSC_VER/, 'msvc'))?.[1]
  }

  isPlatformHeader(spelling: string): boolean {
    return this.patterns.platformHeader.test(spelling)
  }

  replacesSystemHeader(path: string): boolean {
    return this.patterns.replacementFolder.test(path)
  }

  isWellKnownHeader(stem: string): boolean {
    return this.patterns.wellKnownHeader.test(stem)
  }
}
