import type { Language } from '../../../model/diagnostic.js'
import type { Value } from './values.js'

// What the reader of each build system gives. A `location` is absolute (see locations.ts); a `path` is one of the tree.

export interface Setting {
  value: string
  buildFile: string
}

export interface CompileSettings {
  /** Search folders, as paths of the tree. A real configure also gives absolute ones, of other libraries. */
  folders: Setting[]
  /** `NAME` or `NAME=value`. */
  defines: Setting[]
  /** All other flags, as they are written. They come from the repository, so check them with `isSafe`. */
  options: Setting[]
  /** The headers that are precompiled, and so read before each source: paths of the tree, or `<name>`. */
  precompiled: Setting[]
}

/** A value, with the line that sets it. */
export interface Declared extends Setting {
  line: number
}

export interface Install {
  location: string
  /** The location of the installed file. */
  destination: string
  buildFile: string
  /** Named by itself, not through a folder or a pattern. */
  isNamed: boolean
  /** It does not hang on a condition that could not be evaluated. */
  isCertain: boolean
}

export type TemplateSyntax = 'cmake' | 'cmake-at-only' | 'meson' | 'autoconf-header' | 'at-signs' | 'copy'

export interface Generated {
  location: string
  buildFile: string
  /** The file that `text` is the content of, if there is one. */
  template?: string
  text: string
  syntax: TemplateSyntax
  values: ReadonlyMap<string, Value>
  /** What a real configure wrote. */
  exactText?: string
}

export interface StandardSetting {
  language: Language
  /** As in `-std=`: 99, 11, 17. */
  year: number
  /** `exact` and `least` hold for the target's own sources; `promised` is the least that its clients are given. */
  kind: 'exact' | 'least' | 'promised'
  buildFile: string
}

export interface BuildTarget {
  name: string
  kind: 'library' | 'header-only' | 'program'
  buildFile: string
  /** Paths of its sources and headers. */
  files: string[]
  client: CompileSettings
  own: CompileSettings
  standards: StandardSetting[]
  hidesSymbols: boolean
  /** What tells the incompatible releases of a shared library apart: the 3 of `libfoo.so.3`. */
  soversion?: Declared
}

/** A compiler for another machine, which a default build uses. */
export interface CrossCompiler {
  /** As in `--target=`: `arm-none-eabi`. */
  triple: string
  /** Those that choose the processor and the ABI, such as `-mcpu=cortex-m4`. */
  flags: string[]
  /** The folders that it compiles or searches, as paths of the tree. */
  folders: string[]
  buildFile: string
}

export interface Package {
  name: string
  how: 'found' | 'fetched'
  buildFile: string
}

export interface ExportList {
  path: string
  format: 'version-script' | 'def' | 'symbols'
  buildFile: string
}

export class BuildFacts {
  /** The build files that were read. */
  readonly buildFiles = new Set<string>()
  /** The top folders of the projects that install something. */
  readonly installingFolders: string[] = []
  readonly installs: Install[] = []
  /** Locations that clients search once the library is installed. */
  readonly installedFolders: string[] = []
  readonly generated: Generated[] = []
  /** Locations that a program of the build writes. */
  readonly commandOutputs: Setting[] = []
  readonly targets: BuildTarget[] = []
  readonly projects: { buildFile: string; languages: Language[]; version?: Declared }[] = []
  /** Standards that are set for a whole folder. */
  readonly standards: StandardSetting[] = []
  /** Every compiler and linker flag that was seen, whatever it is for. */
  readonly flags: Setting[] = []
  readonly crossCompilers: CrossCompiler[] = []
  readonly packages: Package[] = []
  /** Spellings of the headers that the build looks for on the system. */
  readonly soughtHeaders: Setting[] = []
  readonly exportLists: ExportList[] = []
  /** Paths that are marked SKIP_LINTING. */
  readonly unlinted: Setting[] = []
  /** The default of each option. */
  readonly options = new Map<string, string>()
  /** The options whose default the change alters, each with the value that it had before. */
  readonly keptOptions = new Map<string, string>()
  /** Why a build file could not be read to its end. */
  readonly failures: Setting[] = []
  /** What could not be evaluated. `mayInstall` if headers are likely to be installed there. */
  readonly unread: { what: string; buildFile: string; mayInstall: boolean }[] = []
}

export const noSettings = (): CompileSettings => ({ folders: [], defines: [], options: [], precompiled: [] })
