import { split } from 'shlex'
import { LIMITS } from '../limits/index.js'
import { joinPath } from '../system/files.js'

/** One option with its value, however it was spelled. */
export interface Option {
  name: string
  value?: string
}

export const INCLUDE_FOLDER_OPTIONS = ['-I', '-iquote', '-isystem', '-idirafter']
const JOINABLE = [...INCLUDE_FOLDER_OPTIONS, '-D', '-U', '-isysroot', '-imacros', '-include-pch', '-include']
const SEPARATE =
  /^(-o|-x|-MF|-MT|-MQ|-MJ|-X\w+|-mllvm|-arch|-target|-std|--std|--sysroot|--param|-B|-F|-L|-wrapper|-specs|-dump\w+|-aux-info|--config|-ivfsoverlay|-iframework|-iprefix|-iwithprefix\w*|--serialize-diagnostics)$/

// An allowlist: compilers have too many ways to load code or write files for a list of the bad ones.
const SAFE_FEATURES =
  /^-f(no-)?(exceptions|cxx-exceptions|rtti|permissive|signed-char|unsigned-char|short-enums|short-wchar|ms-extensions|ms-compatibility|declspec|char8_t|coroutines(-ts)?|concepts(-ts)?|openmp(-simd)?|blocks|gnu89-inline|gnu-keywords|freestanding|hosted|builtin|common|fast-math|pack-struct(=\d+)?|sized-deallocation|aligned-(new|allocation)|operator-names|access-control|delayed-template-parsing|dollars-in-identifiers|lax-vector-conversions|strict-aliasing|wrapv|pic|PIC|pie|PIE|visibility=\w+|visibility-inlines-hidden|sanitize=[a-z,-]+|(template|constexpr|bracket)-(depth|steps)=\d+|experimental-library)$/
const SAFE_OTHERS =
  /^(-std=[\w+]+|-stdlib=[\w+]+|--target=[\w.-]+|--sysroot=.+|-O\w?|-pthread|-ansi|-nostdinc(\+\+)?|-m(?!llvm|odule)[\w.+-]+(=[\w.+-]+)?)$/
const WARNINGS = /^(-W[\w+-]*(=[\w+-]+)?|-w|-pedantic(-errors)?|-g\w*|-pipe)$/

export function parseOptions(args: readonly string[]): Option[] {
  const options: Option[] = []
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] ?? ''
    const name = JOINABLE.find((prefix) => arg.startsWith(prefix))
    if (name) options.push({ name, value: arg.slice(name.length) || (args[++index] ?? '') })
    else if (/^-(target|-?std|-sysroot)$/.test(arg)) {
      options.push({ name: `${arg.endsWith('std') ? '-' : '--'}${arg.replace(/^-+/, '')}=${args[++index] ?? ''}` })
    } else if (SEPARATE.test(arg)) options.push({ name: arg, value: args[++index] ?? '' })
    else options.push({ name: arg.replace(/^--std=/, '-std=') })
  }
  return options
}

/** Whether the option only changes how code is read: it loads no plugin, runs no program and writes no file. */
export function isSafe({ name, value }: Option): boolean {
  if (value === undefined) return SAFE_FEATURES.test(name) || SAFE_OTHERS.test(name) || WARNINGS.test(name)
  // gcc hands values on as words of their own, where a leading @ names a file of further options.
  return JOINABLE.includes(name) && name !== '-include-pch' && /^[^@\n\0-][^\n\0]*$/.test(value)
}

export const foldersIn = (options: readonly Option[]): string[] =>
  options.flatMap(({ name, value = '' }) => (INCLUDE_FOLDER_OPTIONS.includes(name) ? joinPath('', value) : []))

export const isWarningOption = ({ name }: Option): boolean => WARNINGS.test(name)

/** Whether an option changes which code is valid, or how types are laid out, and is safe to pass on. */
export const changesLanguage = (option: Option): boolean =>
  isSafe(option) &&
  /^-(f(?!(no-)?(pi[ce]|visibility|sanitize|strict-aliasing|wrapv|common|builtin|fast-math|openmp))|m(sse|ssse|avx|fma|bmi|aes|pclmul|popcnt|f16c)|pthread$)/i.test(
    option.name,
  )

/** Whether such an option makes more code valid, so that it fails no header that compiles without it. */
export const extendsLanguage = ({ name }: Option): boolean =>
  /^-f(ms-extensions|declspec|permissive|coroutines|concepts|blocks|no-operator-names|no-access-control)$/.test(name)

/** Whether one of gcc and clang may not know the option. */
export const isDialectOption = ({ name }: Option): boolean => /^(-[fm]|-std|--target)/.test(name)

export function toArguments({ name, value }: Option): string[] {
  if (value === undefined) return [name]
  return JOINABLE.includes(name) && name !== '-include-pch' ? [name + value] : [name, value]
}

/** Splits a command as a POSIX shell would, without running or expanding anything. */
export function splitCommand(command: string): string[] {
  // shlex takes quadratic time over a word with many quotes.
  if (command.length > LIMITS.commandBytes) throw new Error(`it is longer than ${LIMITS.commandBytes / 1024} KiB`)
  return split(command)
}
