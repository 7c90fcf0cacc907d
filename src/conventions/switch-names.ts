// What the name of a macro in an `#if` says about who sets it.

/** Defined by every compiler for Windows, or by its headers. */
export const isWindowsMacro = (name: string): boolean => /^(_{0,2}WIN(32|64|NT)_{0,2}|__MINGW(32|64)__)$/.test(name)

/** A project's own switch for its Windows code: `LIB_NATIVE_WIN32`. */
export const isWindowsSwitch = (name: string): boolean => /[A-Z\d]_(WIN32|WIN64|WINDOWS)(_|$)/.test(name)

/** Reserved for the compiler and the platform, but for those that programs are meant to set. */
export const isPlatformMacro = (name: string): boolean =>
  name.startsWith('_') && !/^_\w+_SOURCE$|^_FILE_OFFSET_BITS$|^_DEBUG$|^_REENTRANT$|^__STDC_\w+_MACROS$/.test(name)

/** Plainly says that what it turns on is the library's own, or is only there for a documentation tool. */
export const isPrivateSwitch = (name: string): boolean =>
  /(^|_)(IMPL|IMPLEMENTATION|INTERNAL|PRIVATE|BUILDING|COMPILING|EXPORTS|DOXYGEN|SWIG)(_|$)/.test(name)

/** Sounds as if what it turns on is not promised to users. */
export const isUnstableSwitch = (name: string): boolean =>
  /(^|_)(DEBUG|TESTS?|TESTING|FUZZ\w*|EXPERIMENTAL|UNSTABLE|BETA|PREVIEW|BUILD)(_|$)/.test(name)

/** Sounds like the answer of a configure check, which may be true only on another system. */
export const isFeatureCheck = (name: string): boolean => /(^|_)(HAVE|HAS)_/.test(name)

/** The version of a compiler or library, which a test compares with a number. */
export const isVersionMacro = (name: string): boolean =>
  /VERSION|_(MAJOR|MINOR)|_(major|minor)__$|^__(GNUC|GLIBC)__$/.test(name)
