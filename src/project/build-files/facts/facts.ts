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
  /** Clients get it because public headers include it, but it is not offered to them. */
  isPrivate?: boolean
}

/** A file that a program of the build writes. Its `value` is a location. */
export interface CommandOutput extends Setting {
  /** The locations that the command names. */
  inputs?: string[]
  /** The command runs while the build is configured, not while it builds. */
  isOfConfigure?: boolean
}

/** A program or a library that the build makes. */
export interface Product {
  name: string
  kind: 'program' | 'library'
  /** `internal`: it can only be linked into other products. `built`: nothing says whether it is given to users. */
  use: 'installed' | 'built' | 'internal'
  buildFile: string
  /** Paths of the tree. */
  sources: string[]
}

/** A part of the build that could not be evaluated. */
export interface Unread {
  what: string
  buildFile: string
  /** Where the headers lie that it is likely to install: a location, whose unknown pieces stand for any text. */
  mayInstall?: string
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
  /** It belongs to a vendored project or a submodule. */
  isForeign?: boolean
}

export interface StandardSetting {
  language: Language
  /** As in `-std=`: 99, 11, 17. */
  year: number
  /** `exact` and `least` hold for the target's own sources; `promised` is the least that its clients are given. */
  kind: 'exact' | 'least' | 'promised'
  /** The build switches the compiler's extensions off, as `-std=c99` does. */
  isStrict: boolean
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
  readonly commandOutputs: CommandOutput[] = []
  readonly products: Product[] = []
  readonly targets: BuildTarget[] = []
  readonly projects: { name: string; buildFile: string; languages: Language[]; version?: Declared }[] = []
  /** Standards that are set for a whole folder. */
  readonly standards: StandardSetting[] = []
  /** Every compiler and linker flag that was seen, whatever it is for. */
  readonly flags: Setting[] = []
  readonly crossCompilers: CrossCompiler[] = []
  /** The macros that Kconfig gives to every source, as `NAME=value`. */
  readonly configValues: Setting[] = []
  readonly packages: Package[] = []
  /** Spellings of the headers that the build looks for on the system. */
  readonly soughtHeaders: Setting[] = []
  readonly exportLists: ExportList[] = []
  /** Paths that are marked SKIP_LINTING. */
  readonly unlinted: Setting[] = []
  /** Why a build file could not be read to its end. */
  readonly failures: Setting[] = []
  readonly unread: Unread[] = []
}

export const noSettings = (): CompileSettings => ({ folders: [], defines: [], options: [], precompiled: [] })
