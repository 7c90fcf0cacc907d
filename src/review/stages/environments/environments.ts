import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { memoize, memoizeWeakly } from '../../../model/collections.js'
import { routeOf, type Diagnostic, type Language } from '../../../model/diagnostic.js'
import type { Location } from '../../../model/finding.js'
import { isInTree, isSource } from '../../../model/paths.js'
import { standardOf, STANDARDS, type Standard } from '../../../model/standard.js'
import { targetOf } from '../../../model/target.js'
import type { EnvironmentId } from '../../../project/config/defaults.js'
import type { Project } from '../../../project/project.js'
import { Macros } from '../../../project/scan/macros.js'
import type { CompilerFacts } from '../../../toolchain/compiler-facts.js'
import { lentGlibcFlags } from '../../../toolchain/cross.js'
import { isAboutUnknownName, isSyntaxError } from '../../../toolchain/diagnostics.js'
import type { Programs } from '../../../toolchain/discovery.js'

/** How a client's compile differs from the usual one. */
export interface Way {
  /** The path of a program. */
  compiler?: string
  standard?: string
  target?: string
  flags?: string[]
  /** Flags that lend it this machine's system headers, as the target's are not installed. */
  systemHeaders?: string[]
}

/** What the choice of environments goes by, for one header. */
export interface ClientHeader {
  project: Project
  /** What clients include: the touched file, or the header that it is a part of. */
  header: string
  touched: string
  fileFlags: FileFlags
  language: Language
  standard?: Standard
  own: CompilerFacts
  /** The usual compile is for this machine. */
  isNative: boolean
  programs: Programs
  /** The newest installed compiler of a family. */
  newest: (family: CompilerFacts['family']) => Promise<{ program: string; facts: CompilerFacts } | undefined>
}

export interface Choice {
  /** For the report: "C++23", "32-bit x86". */
  name: string
  /** The first that finds all included headers is used. */
  ways: Way[]
}

export interface Environment {
  id: EnvironmentId
  /** Completes "This header does not compile …", before the name. */
  preposition: 'as' | 'with' | 'for'
  /** It also applies to a C header when that is compiled as C++. */
  coversCAsCpp?: boolean
  /** Undefined where it does not apply, or cannot be had. */
  choose: (context: ClientHeader) => Choice | undefined | Promise<Choice | undefined>
  /** Errors that say nothing about a header. */
  ignores?: (error: Diagnostic, project: Project, way: Way) => boolean
  /** The like of it that the project's own build uses, where a failure is an error. */
  promise?: (
    context: ClientHeader,
  ) => { buildFile: string; way: Way; counts?: (error: Diagnostic) => boolean } | undefined
}

const NEWEST_YEAR = 2023

export const titleOf = ({ language, versions }: Standard): string => `${language.toUpperCase()}${versions[0] ?? ''}`

/** An option of the header's own target, if a source of the library is compiled with the header. */
function buildOption(
  { project, header }: ClientHeader,
  pattern: RegExp,
): { buildFile: string; value: string } | undefined {
  const option = project.build.ownSettings(header).options.find(({ value }) => pattern.test(value))
  const isOwnSource = (path: string): boolean => isSource(path) && !project.conventions.isAuxiliary(path)
  return option && [...project.graph.reaching([header]).keys()].some(isOwnSource) ? option : undefined
}

const isTestedByPublicHeaders = memoizeWeakly((project: Project) => {
  const macros = new Macros(project.files, project.graph.reachFrom(project.headers().filter(project.isPublic)).keys())
  return memoize((name: string) => macros.isTested(name))
})

/** A feature of C++ is turned off only where the project shows that it caters for that. */
function withoutFeature(id: EnvironmentId, feature: string, macros: string[]): Environment {
  const flag = `-fno-${feature.toLowerCase()}`
  const optionIn = (context: ClientHeader) => buildOption(context, new RegExp(`^${flag}$`))
  return {
    id,
    preposition: 'with',
    choose: (context) =>
      context.language === 'c++' && (optionIn(context) ?? macros.some(isTestedByPublicHeaders(context.project)))
        ? { name: `no ${feature}`, ways: [{ flags: [flag] }] }
        : undefined,
    promise(context) {
      const option = optionIn(context)
      return option && { buildFile: option.buildFile, way: { flags: [flag] } }
    },
  }
}

const runsOnX86Glibc = ({ own }: ClientHeader): boolean => /^x86_64-.*linux-gnu$/.test(own.triple)

/** Only clang compiles for any target. */
async function forTarget(context: ClientHeader, name: string, target: string): Promise<Choice | undefined> {
  const { isNative, own, newest } = context
  const { architecture } = targetOf(target)
  if (!isNative || targetOf(own.triple).architecture === architecture) return undefined
  const compiler = own.family === 'clang' ? undefined : (await newest('clang'))?.program
  if (own.family !== 'clang' && compiler === undefined) return undefined
  const way = { compiler, target }
  const isInstalled = context.programs.gccFor(target) !== undefined
  const systemHeaders = !isInstalled && runsOnX86Glibc(context) ? lentGlibcFlags(own, target) : undefined
  return { name, ways: systemHeaders ? [{ ...way, systemHeaders }] : [way, { ...way, flags: ['-ffreestanding'] }] }
}

/** Conditional code may be for ARM alone, and use what only ARM's own system headers declare. */
function needsArmHeaders(error: Diagnostic, { files }: Project, { systemHeaders }: Way): boolean {
  const isUnknown = isAboutUnknownName(error) || error.message.startsWith('no member named')
  const isIntrinsic = /__builtin_|\b_+(mm|m\d|rdtsc)/.test(error.message)
  const isConditional = ({ path, line }: Location): boolean => files.source(path).branchesAt(line).length > 0
  const route = routeOf(error).filter(({ path }) => isInTree(path))
  return systemHeaders !== undefined && isUnknown && !isIntrinsic && route.some(isConditional)
}

/** Where the users of a library compile its headers. Of those that fail on one line, the first is reported. */
export const ENVIRONMENTS: readonly Environment[] = [
  {
    id: 'newest-standard',
    preposition: 'as',
    coversCAsCpp: true,
    async choose({ language, standard, own, isNative, newest }) {
      const latest = STANDARDS.find((one) => one.language === language && one.year === NEWEST_YEAR)
      if (!latest || (standard?.year ?? 0) >= NEWEST_YEAR) return undefined
      const other = isNative ? await newest(own.family) : undefined
      const compiler = other && other.facts.major > own.major ? other.program : undefined
      return { name: titleOf(latest), ways: [{ compiler, standard: latest.name }] }
    },
    promise({ project, header, language, standard }) {
      const later = project.build.standardsOf(header).flatMap(({ kind, year, buildFile, ...setting }) => {
        const used = kind === 'exact' && setting.language === language ? standardOf(language, year) : undefined
        return used && used.year > (standard?.year ?? Infinity) ? { buildFile, way: { standard: used.name } } : []
      })
      return later[0]
    },
  },
  {
    id: 'iso-c',
    preposition: 'as',
    choose({ language, standard = standardOf('c', 17) }) {
      if (language !== 'c' || !standard) return undefined
      const way = { standard: standard.name.replace('gnu', 'c'), flags: ['-pedantic-errors'] }
      return { name: `ISO ${titleOf(standard)}`, ways: [way] }
    },
    // Some come of compiling a header alone. The rest every compiler takes.
    ignores: ({ flag = '', message }) =>
      /empty-translation-unit|newline-eof|strict-prototypes|variadic-macro|overlength-strings/.test(flag) ||
      /empty translation unit|at least one argument for the "\.\.\."/.test(message),
    promise(context) {
      const option = buildOption(context, /^-std=c\d\w$/)
      // A source may ask for the names of POSIX before it includes the header.
      return option && { ...option, way: { standard: option.value.slice('-std='.length) }, counts: isSyntaxError }
    },
  },
  {
    id: 'other-compiler',
    preposition: 'with',
    coversCAsCpp: true,
    async choose({ own, standard, isNative, newest }) {
      const other = isNative ? await newest(own.family === 'clang' ? 'gcc' : 'clang') : undefined
      // One that lacks some of the standard would fail for its age.
      if (!other || other.facts.major < (standard?.completeSince?.[other.facts.family] ?? 0)) return undefined
      return { name: other.facts.name, ways: [{ compiler: other.program }] }
    },
  },
  { id: '32-bit', preposition: 'for', choose: (context) => forTarget(context, '32-bit x86', 'i686-linux-gnu') },
  {
    id: 'arm64',
    preposition: 'for',
    choose: (context) => forTarget(context, '64-bit ARM', 'aarch64-linux-gnu'),
    ignores: needsArmHeaders,
  },
  {
    // Elsewhere, a header that needs ARM's system headers cannot be compiled for it.
    id: 'arm64',
    preposition: 'with',
    choose: (context) =>
      runsOnX86Glibc(context) || context.own.macros.has('__CHAR_UNSIGNED__')
        ? undefined
        : { name: 'unsigned char', ways: [{ flags: ['-funsigned-char'] }] },
  },
  withoutFeature('no-exceptions', 'exceptions', ['__cpp_exceptions', '__EXCEPTIONS', 'cxx_exceptions', '_CPPUNWIND']),
  withoutFeature('no-rtti', 'RTTI', ['__cpp_rtti', '__GXX_RTTI', 'cxx_rtti', '_CPPRTTI']),
]
