import { baseName, folderOf } from '../model/paths.js'
import type { Target } from '../model/target.js'
import { includeFolderOf } from './include-folder.js'

/** What names usually mean in C and C++ projects. */
const PATTERNS = {
  vendoredAnywhere: /^(third[-_]?party|3rd[-_]?party|vendor(ed)?|bundled|node_modules|_deps|vcpkg_installed)$/i,
  vendored: /^(externals?|extern|deps|dependencies|subprojects|submodules)$/i,
  /** Directly below a folder of tests or examples: a release, or a test framework. */
  copiedLibrary: /^[a-z][\w+-]*-v?\d+(\.\d+)+$|^(google(test|mock)|gtest|gmock|catch2?|doctest|unity)$/i,
  auxiliary:
    /^((unit|integration|fuzz)[-_]?)?(tests?|testing|testsuite|testdata|examples?|samples?|demos?|bench(es|marks?)?|fuzz(ers?|ing)?|docs?|contrib|tools|scripts)$/i,
  auxiliaryName:
    /(^|[-_.\d])(unit|run|self)?(tests?|tester|testing|specs?|check|smoke|examples?|samples?|demos?|bench\w*|fuzz\w*)($|[-_.\d])|^test/i,
  /** Describes a library to pkg-config or a package manager. */
  libraryManifest:
    /(^|\/)(library\.(json|properties)|clib\.json|Package\.swift|zephyr\/module\.yml|[^/]+\.(podspec|pc(\.\w+)*))$/,
  testFile: /^test_|[-_](unit)?tests?\.\w+$/,
  sampleFolder: /^(docs?|snippets|(test[-_]?)?data|fixtures|inputs?|expected|golden)$/i,
  detailFile: /(^|[-_.])(internal|private|priv)\.\w+$|_p\.h$/i,
  /** A folder whose headers replace the system's on purpose. */
  replacementFolder: /(^|\/)(compat|libc|polyfill)/,
  detail: /^(_*(details?|internals?|impl|private|priv)_*|\w+_(details?|internal|impl|private)_*)$/i,
  unstable: /^(experimental|unstable)$/i,
  systems: {
    win32: 'win|win32|win64|windows|winrt|uwp|msvc|mingw|wince|d3d\\d*|directx',
    darwin: 'darwin|apple|mac|macos|macosx|osx|ios|cocoa',
    linux: 'linux',
    other:
      'android|(free|net|open)?bsd|solaris|sunos|aix|hpux|zos|os390|os400|os2|vms|qnx|haiku|fuchsia|vxworks|emscripten|wasm|amiga|dos|cygwin|cuda|arduino|esp32|stm32\\w*',
  },
  architectures: {
    arm64: 'arm|arm64|aarch64|neon|sve',
    x64: 'x86|x64|amd64|sse\\d*|avx\\d*',
    other: 'ppc|ppc64|powerpc|altivec|vsx|mips|riscv|rvv|s390x?|sparc|loongarch',
  },
  platformHeader:
    /^((win(dows|sock2?|def|base|nt|error|crypt|http|inet|user|ternl|apifamily)|ws2\w+|mswsock|io|direct|process|conio|tchar|intrin|crtdbg|basetsd|objbase|shlobj|shlwapi|d3d\w*|dxgi\w*|sal|TargetConditionals|Availability\w*|jni|emscripten|arm_\w+|altivec|riscv_\w+|\w+intrin|Arduino)\.h|(sys|linux|asm|mach|mach-o|machine|android|libkern|dispatch|os|objc|winrt|wrl|avr|emscripten|Core\w+|Foundation|Cocoa|AppKit|UIKit|IOKit|Security|CommonCrypto|Metal)\/.+)$/i,
  wellKnownHeader:
    /^(zlib|zstd|lz4\w*|bzlib|lzma|png|jpeglib|expat|sqlite3|python|lua|lauxlib|lualib|mpi|omp|cuda\w*|uv|ev|gmp|hdf5|pcre2?|SDL\w*|imgui|catch|doctest|gtest|unity|cmocka|ruby|napi|node|v8|mex|postgres|tcl|Q[A-Z]\w+)$/i,
  templateEndings: [
    '.in',
    '.cmake',
    '.cmakein',
    '.cmake.in',
    '.in.cmake',
    '.meson',
    '.tmpl',
    '.template',
    '.generic',
    '.prebuilt',
    '.m4',
    '.j2',
  ],
}

const foldersOf = (path: string): string[] => folderOf(path).split('/')

/** Below `include/`, a folder named `test` or `external` is a part of the library. */
const foldersAboveInclude = (path: string): string[] => (includeFolderOf(path) ?? folderOf(path)).split('/')

/** Every guess that is made from a name. */
export class Conventions {
  private readonly otherPlatform: RegExp

  constructor(target: Target) {
    const words = [
      ...Object.entries(PATTERNS.systems).filter(([name]) => name !== target.system),
      ...Object.entries(PATTERNS.architectures).filter(([name]) => name !== target.architecture),
    ].map(([, pattern]) => pattern)
    this.otherPlatform = new RegExp(`(?:^|[^a-z0-9])(${words.join('|')})(?![a-z0-9])`, 'i')
  }

  get templateEndings(): readonly string[] {
    return PATTERNS.templateEndings
  }

  /** In a folder such as `third_party`, whose name can mean nothing else. */
  isPlainlyVendored(path: string): boolean {
    return foldersOf(path).some((name) => PATTERNS.vendoredAnywhere.test(name))
  }

  isVendored(path: string): boolean {
    const { vendored, copiedLibrary, auxiliary } = PATTERNS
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
      foldersAboveInclude(path).some((name) => PATTERNS.auxiliary.test(name)) ||
      (includeFolderOf(path) === undefined && PATTERNS.testFile.test(baseName(path)))
    )
  }

  /** For a program or a library. */
  isAuxiliaryName(name: string): boolean {
    return PATTERNS.auxiliaryName.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'))
  }

  /** The memory layout of a firmware image. */
  isLinkerScript(path: string): boolean {
    return /\.(ld|icf|sct)$/.test(path)
  }

  isLibraryManifest(path: string): boolean {
    return PATTERNS.libraryManifest.test(path)
  }

  /** Input for tests, or text for the documentation: it may never be meant to compile. */
  isSampleText(path: string): boolean {
    const folders = foldersAboveInclude(path)
    return (
      (this.isAuxiliary(path) || folders.includes('fixtures')) &&
      folders.some((name) => PATTERNS.sampleFolder.test(name))
    )
  }

  /** For a folder or a namespace. */
  isDetailName(name: string): boolean {
    return PATTERNS.detail.test(name)
  }

  /** For a folder or a namespace whose API may change at any time. */
  isUnstableName(name: string): boolean {
    return PATTERNS.unstable.test(name)
  }

  isDetail(path: string): boolean {
    return foldersOf(path).some((name) => this.isDetailName(name)) || PATTERNS.detailFile.test(baseName(path))
  }

  /** The word in a path or condition that names a platform other than the target. */
  otherPlatformIn(text: string): string | undefined {
    return this.otherPlatform.exec(text.replace(/_MSC_VER/, 'msvc'))?.[1]
  }

  isPlatformHeader(spelling: string): boolean {
    return PATTERNS.platformHeader.test(spelling)
  }

  replacesSystemHeader(path: string): boolean {
    return PATTERNS.replacementFolder.test(path)
  }

  isWellKnownHeader(stem: string): boolean {
    return PATTERNS.wellKnownHeader.test(stem)
  }
}
