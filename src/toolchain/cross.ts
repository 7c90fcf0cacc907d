import { isDeepStrictEqual } from 'node:util'
import type { Language } from '../model/diagnostic.js'
import { UsageError } from '../model/errors.js'
import { targetOf } from '../model/target.js'
import { isFile } from '../system/files.js'
import type { CompilerFacts } from './compiler-facts.js'
import type { Toolchain } from './toolchain.js'

// Flags that make a clang read code as another compiler does: for its target, with its headers and macros.

/** A compiler's intrinsics, which no other can read. Clang has its own. */
const isBuiltIn = (folder: string): boolean => /\/(gcc(-cross)?\/[^/]+|clang)\/\d[^/]*\/include(-fixed)?$/.test(folder)

const isCppLibrary = (folder: string): boolean => /\/(c\+\+|g\+\+-v[\d.]+)(\/|$)/.test(folder)

/** No repository may use these spellings, so what they name counts as part of the toolchain. */
export const systemHeaderFlags = ({ includeFolders }: CompilerFacts): string[] => [
  '-nostdlibinc',
  ...includeFolders
    .filter((folder) => !isBuiltIn(folder))
    .map((folder) => (isCppLibrary(folder) ? `-cxx-isystem${folder}` : `--include-directory-after=${folder}`)),
]

/**
 * Lends the headers of glibc for x86-64 to another Linux target. Two of them are read as empty: one includes a list
 * that only the 32-bit package brings, and one takes every other processor for a 32-bit one.
 */
export function lentGlibcFlags(host: CompilerFacts, target: string): string[] | undefined {
  const folder = host.includeFolders.find((one) => isFile(`${one}/gnu/stubs-64.h`))
  if (folder === undefined) return undefined
  const empty = (name: string): string[] => ['-Xclang', '-remap-file', '-Xclang', `${folder}/${name};/dev/null`]
  // Where the processor's headers have a folder of their own, as on Debian, clang finds the others for any target.
  const isMultiarch = !isFile(`${folder}/stdio.h`)
  const isNeeded = (flag: string): boolean => /\/c\+\+\/[^/]+$/.test(flag) || flag.endsWith(`=${folder}`)
  return [
    ...systemHeaderFlags(host).filter((flag) => !isMultiarch || isNeeded(flag)),
    ...empty('gnu/stubs.h'),
    ...(/^\w+64-/.test(target) ? [...empty('bits/wordsize.h'), '-D__WORDSIZE=64'] : []),
  ]
}

/** Defaults that differ between builds of a compiler for one target: the macro, and the flag for each value. */
const LAYOUT_SWITCHES: Record<string, Record<string, string>> = {
  __SIZEOF_POINTER__: { 4: '-m32', 8: '-m64' },
  __CHAR_UNSIGNED__: { 1: '-funsigned-char', '': '-fsigned-char' },
  __SIZEOF_WCHAR_T__: { 2: '-fshort-wchar' },
  __ARM_SIZEOF_MINIMAL_ENUM: { 1: '-fshort-enums' },
}

function layoutFlags(model: CompilerFacts, own: CompilerFacts): string[] {
  return Object.entries(LAYOUT_SWITCHES).flatMap(([macro, flags]) => {
    const wanted = model.macros.get(macro)
    return wanted === own.macros.get(macro) ? [] : (flags[wanted ?? ''] ?? [])
  })
}

/** These promise a type, a built-in or a language feature, which defining them would not bring. */
const OF_THE_COMPILER =
  /^_*(GNUC|GNUG|GCC|GXX|cpp|STDC|STDCPP|SIZEOF|B?FLT|L?DBL|DEC|HAVE|FP_FAST|SEG|ATOMIC|BITINT|GLIBCXX|clang|llvm|PRAGMA)|FRACT|ACCUM|_[IF]BIT__$|^__U?INT\w*_(TYPE|MAX|MIN|WIDTH)__$/

const macroFlags = (model: CompilerFacts, own: CompilerFacts): string[] =>
  [...model.macros]
    .filter(([name]) => !own.macros.has(name) && !OF_THE_COMPILER.test(name))
    .map(([name, value]) => `-D${name}=${value}`)

const hasSameTarget = (a: CompilerFacts, b: CompilerFacts): boolean =>
  isDeepStrictEqual(targetOf(a.triple), targetOf(b.triple))

const hasOwnSystemHeaders = (model: CompilerFacts, own: CompilerFacts): boolean =>
  model.includeFolders.some(
    (folder) => !isBuiltIn(folder) && !isCppLibrary(folder) && !own.includeFolders.includes(folder),
  )

const SIZES = ['__SIZEOF_INT__', '__SIZEOF_LONG__', '__SIZEOF_POINTER__', '__BYTE_ORDER__']
/** Between them they have the usual sizes and byte orders. */
const SUBSTITUTE_PROCESSORS = ['riscv32', 'riscv64', 'mips', 'mips64', 'msp430']

/** For a processor that clang does not know: one whose types have the same sizes, without the macros that name it. */
async function substituteFor(clang: Toolchain, language: Language, model: CompilerFacts): Promise<string[]> {
  for (const processor of SUBSTITUTE_PROCESSORS) {
    const target = `--target=${processor}-unknown-elf`
    const own = await clang.factsIfAny(language, [target])
    if (!own || SIZES.some((macro) => own.macros.get(macro) !== model.macros.get(macro))) continue
    const names = [...own.macros.keys()].filter((name) => name.toLowerCase().includes(processor.replace(/\d+$/, '')))
    return [target, ...names.map((name) => `-U${name}`)]
  }
  throw new UsageError(
    `libclang does not know the target ${model.triple}, nor one with types of the same sizes.`,
    'Install a clang that does, or switch off `api` and the rules that need libclang (docs/rules.md).',
  )
}

async function targetFlags(clang: Toolchain, language: Language, model: CompilerFacts): Promise<string[]> {
  const target = [`--target=${model.triple}`]
  return (await clang.factsIfAny(language, target)) ? target : substituteFor(clang, language, model)
}

/** Empty where `clang` reads code as the compiler `model` does already. */
export async function flagsToImitate(clang: Toolchain, language: Language, model: CompilerFacts): Promise<string[]> {
  const native = await clang.facts(language)
  const isNative = hasSameTarget(model, native)
  if (isNative && layoutFlags(model, native).length === 0 && !hasOwnSystemHeaders(model, native)) return []
  const target = isNative ? [] : await targetFlags(clang, language, model)
  const machine = [...target, ...layoutFlags(model, await clang.facts(language, target))]
  return [...machine, ...systemHeaderFlags(model), ...macroFlags(model, await clang.facts(language, machine))]
}

/** The names that a gcc for this target goes by. MinGW's with POSIX threads has all of the C++ library. */
export function gccNamesFor(triple: string): string[] {
  const usual = triple.replace(/-(unknown|pc)(?=-)/, '').replace(/(-w64)?-windows-gnu$/, '-w64-mingw32')
  return [triple, usual].flatMap((prefix) => [`${prefix}-gcc-posix`, `${prefix}-gcc`])
}
