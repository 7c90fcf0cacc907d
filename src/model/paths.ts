// Paths of a tree: relative to its root, with forward slashes. The root itself is ''.

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))

export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '')

export const isWithin = (path: string, folder: string): boolean =>
  folder === '' || path === folder || path.startsWith(`${folder}/`)

export const relativeTo = (folder: string, path: string): string => (folder ? path.slice(folder.length + 1) : path)

/** Whether a compiler's path lies in the tree; those outside it are absolute. */
export const isInTree = (path: string): boolean => !/^(\/|<.*>$|[A-Za-z]:\/|\.\.(\/|$))/.test(path)

/** Those of headers, and of the files that hold their inline code. */
export const HEADER_ENDINGS = 'h hh hpp hxx h++ cuh inl ipp tpp tcc txx icc ii'.split(' ')
const HEADER = new RegExp(`\\.(${HEADER_ENDINGS.join('|').replaceAll('+', '\\+')})$`, 'i')
const FRAGMENT = /\.(inc|def|tbl|x|defs|list)$|(^|\/)include\/(.*\/)?[^./]+$/i
/** As `Lib/Core` and `Lib/QR`, but not `README`, `ChangeLog` or `Dockerfile`. */
const CAPITALISED = /\/(?![A-Z\d]{4,}$|\w+file$|Change[Ll]og$|Read[Mm]e$|Licen[cs]e$)[A-Z][A-Za-z\d]+$/
const SOURCE = /\.(c|cc|cpp|cxx|c\+\+)$/i
const MODULE_UNIT = /\.(cppm|ccm|cxxm|c\+\+m|ixx|mpp|mxx)$/i
const FOREIGN_SOURCE = /\.(m|mm|cu|cl|hip|metal|s|ino)$/i
const BUILD_FILE =
  /(^|\/)(CMakeLists\.txt|meson\.build|(GNU)?[Mm]akefile(\.\w+)?|configure\.(ac|in)|BUILD(\.bazel|\.gn)?|premake\d\.lua|xmake\.lua|SCons\w+|\.bazelrc)$|\.(cmake|mk|bzl|gypi?|pr[oi])$/

export const hasHeaderName = (path: string): boolean => HEADER.test(path)

/** Names that many languages use: such a file is a header only if C or C++ includes it. */
export const hasFragmentName = (path: string): boolean =>
  (FRAGMENT.test(path) || CAPITALISED.test(path)) && !BUILD_FILE.test(path)

export const mayBeHeader = (path: string): boolean => hasHeaderName(path) || hasFragmentName(path)

/** The interface of a C++ module. */
export const isModuleUnit = (path: string): boolean => MODULE_UNIT.test(path)

export const isSource = (path: string): boolean => SOURCE.test(path) || isModuleUnit(path)

export const isCSource = (path: string): boolean => path.endsWith('.c')

/** Objective-C, CUDA, assembly: they include headers, but we cannot compile them. */
export const isForeignSource = (path: string): boolean => FOREIGN_SOURCE.test(path)

export const isCode = (path: string): boolean => mayBeHeader(path) || isSource(path) || isForeignSource(path)

export const isBuildFile = (path: string): boolean => BUILD_FILE.test(path)

export const hasCppName = (path: string): boolean =>
  /\.(hh|hpp|hxx|h\+\+|cuh|ipp|tpp|tcc|txx|cc|cpp|cxx|c\+\+)$/i.test(path) || isModuleUnit(path)

export const isCppSource = (path: string): boolean => /\.(cc|cpp|cxx)$/.test(path)
