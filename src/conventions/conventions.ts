import { baseName, folderOf } from '../model/paths.js'

// What a path says about a file, by the conventions that projects share.

const VENDORED_ANYWHERE = /^(third[-_]?party|3rd[-_]?party|vendor(ed)?|bundled|node_modules|_deps|vcpkg_installed)$/i
const VENDORED = /^(externals?|extern|deps|dependencies|subprojects|submodules)$/i
/** Directly below a folder of tests or examples: a release, or a test framework. */
const COPIED_LIBRARY = /^[a-z][\w+-]*-v?\d+(\.\d+)+$|^(google(test|mock)|gtest|gmock|catch2?|doctest|unity)$/i
const AUXILIARY =
  /^((unit|integration|fuzz)[-_]?)?(tests?|testing|testsuite|testdata|examples?|samples?|demos?|bench(es|marks?)?|fuzz(ers?|ing)?|docs?|contrib|tools|scripts)$/i
const DETAIL = /^(_*(details?|internals?|impl|private|priv)_*|\w+_(details?|internal|impl|private)_*)$/i
const PLATFORMS: Partial<Record<NodeJS.Platform | 'other', string>> = {
  win32: 'win|win32|win64|windows|winrt|uwp|msvc|mingw|wince|d3d\\d*|directx',
  darwin: 'darwin|apple|mac|macos|macosx|osx|ios|cocoa',
  linux: 'linux',
  other:
    'android|(free|net|open)?bsd|solaris|sunos|aix|hpux|zos|os390|os400|os2|vms|qnx|haiku|fuchsia|vxworks|emscripten|wasm|amiga|dos|cygwin|cuda|arduino|esp32|stm32\\w*',
}
const ARCHITECTURES: Partial<Record<NodeJS.Architecture | 'other', string>> = {
  arm64: 'arm|arm64|aarch64|neon|sve',
  x64: 'x86|x64|amd64|sse\\d*|avx\\d*',
  other: 'ppc|ppc64|powerpc|altivec|vsx|mips|riscv|rvv|s390x?|sparc|loongarch',
}
const elsewhere = [
  ...Object.entries(PLATFORMS).filter(([name]) => name !== process.platform),
  ...Object.entries(ARCHITECTURES).filter(([name]) => name !== process.arch),
]
const OTHER_PLATFORM = new RegExp(`(?:^|[^a-z0-9])(${elsewhere.map(([, words]) => words).join('|')})(?![a-z0-9])`, 'i')

const foldersOf = (path: string): string[] => folderOf(path).split('/')
const isIncludeFolder = (name: string): boolean => /^include$/i.test(name)

/** The `include` folder that holds a file. */
export function includeFolderOf(path: string): string | undefined {
  const folders = foldersOf(path)
  const index = folders.findLastIndex(isIncludeFolder)
  return index < 0 ? undefined : folders.slice(0, index + 1).join('/')
}

/** Below `include/`, a folder named `test` or `external` is a part of the library. */
const foldersAboveInclude = (path: string): string[] => (includeFolderOf(path) ?? folderOf(path)).split('/')

export const isVendored = (path: string): boolean =>
  foldersOf(path).some((name) => VENDORED_ANYWHERE.test(name)) ||
  foldersAboveInclude(path).some(
    (name, index, all) => VENDORED.test(name) || (COPIED_LIBRARY.test(name) && AUXILIARY.test(all[index - 1] ?? '')),
  )

/** Tests, examples and the like. */
export const isAuxiliary = (path: string): boolean =>
  foldersAboveInclude(path).some((name) => AUXILIARY.test(name)) ||
  (includeFolderOf(path) === undefined && /^test_|[-_](unit)?tests?\.\w+$/.test(baseName(path)))

/** Input for tests, or text for the documentation: it may never be meant to compile. */
export const isSampleText = (path: string): boolean =>
  (isAuxiliary(path) || foldersAboveInclude(path).includes('fixtures')) &&
  foldersAboveInclude(path).some((name) =>
    /^(docs?|snippets|(test[-_]?)?data|fixtures|inputs?|expected|golden)$/i.test(name),
  )

export const isDetailName = (name: string): boolean => DETAIL.test(name)

export const isDetail = (path: string): boolean =>
  foldersOf(path).some(isDetailName) || /(^|[-_.])(internal|private|priv)\.\w+$|_p\.h$/i.test(baseName(path))

/** The word in a path or condition that names a platform other than this one. */
export const otherPlatformIn = (text: string): string | undefined =>
  OTHER_PLATFORM.exec(text.replace(/_MSC_VER/, 'msvc'))?.[1]
