import { unique } from '../../../model/collections.js'
import { standardNamed } from '../../../model/standard.js'
import { INCLUDE_FOLDER_OPTIONS, isSafe, parseOptions } from '../../../toolchain/flags.js'
import {
  noSettings,
  type CompileSettings,
  type CrossCompiler,
  type Declared,
  type Setting,
  type StandardSetting,
} from './facts.js'
import { locate, treePathOf } from './locations.js'
import { isKnown } from './values.js'

/** Reads `c++17`, `gnu99` and the like. */
export function standardSetting(name: string, kind: StandardSetting['kind'], buildFile: string): StandardSetting[] {
  const standard = standardNamed(name)
  return standard
    ? [
        {
          language: standard.language,
          year: standard.year % 100,
          kind,
          isStrict: kind === 'exact' && name.startsWith('c'),
          buildFile,
        },
      ]
    : []
}

export const standardsIn = (flags: readonly string[], buildFile: string): StandardSetting[] =>
  flags.flatMap((flag) => standardSetting(/^[-/]-?std[=:](.*)/.exec(flag)?.[1] ?? '', 'exact', buildFile))

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean)

export const hidesSymbols = (flags: readonly string[]): boolean => flags.includes('-fvisibility=hidden')

export function folderSettings(locations: readonly string[], buildFile: string): Setting[] {
  return locations.flatMap((location) => {
    const value = treePathOf(location)
    return value === undefined || !isKnown(value) ? [] : { value, buildFile }
  })
}

export const defineSettings = (defines: readonly string[], buildFile: string): Setting[] =>
  defines
    .map((define) => define.replace(/^[-/]D/, ''))
    .filter((define) => /^[A-Za-z_]\w*(=[^\n\0]*)?$/.test(define) && isKnown(define))
    .map((value) => ({ value, buildFile }))

/** A header to precompile, as `CompileSettings` has it. `name` is a location, or `<name>`. */
export const precompiledSettings = (names: readonly string[], buildFile: string): Setting[] =>
  names.flatMap((name) => (/^<[\w./+-]+>$/.test(name) ? { value: name, buildFile } : folderSettings([name], buildFile)))

/** Sorts the flags that are used in `folder`. */
export function settingsIn(flags: readonly string[], folder: string, buildFile: string): CompileSettings {
  const options = parseOptions(flags)
  const valuesOf = (names: string[]): string[] =>
    options.flatMap(({ name, value }) => (names.includes(name) && value !== undefined ? value : []))
  return {
    folders: folderSettings(
      valuesOf(INCLUDE_FOLDER_OPTIONS).map((value) => locate(folder, value)),
      buildFile,
    ),
    defines: defineSettings(valuesOf(['-D']), buildFile),
    options: options.flatMap(({ name, value }) =>
      value === undefined && isKnown(name) ? { value: name, buildFile } : [],
    ),
    precompiled: [],
  }
}

export function joinSettings(all: readonly Partial<CompileSettings>[]): CompileSettings {
  const joined = noSettings()
  for (const kind of ['folders', 'defines', 'options', 'precompiled'] as const) {
    const seen = new Set<string>()
    for (const settings of all)
      for (const setting of settings[kind] ?? [])
        if (seen.size < seen.add(setting.value).size) joined[kind].push(setting)
  }
  return joined
}

/** A version that is not known is not declared. */
export const declared = (value: string | undefined, at: Omit<Declared, 'value'>): Declared | undefined =>
  value && isKnown(value) ? { ...at, value } : undefined

/** `compiler` is a command such as `ccache arm-none-eabi-gcc`; `flags` are used with it in `folder`. */
export function crossCompilerIn(
  compiler: string,
  flags: readonly string[],
  folder: string,
  buildFile: string,
): CrossCompiler[] {
  const words = [...wordsOf(compiler), ...flags]
  const options = parseOptions(words).map(({ name }) => name)
  const named = options.findLast((name) => name.startsWith('--target='))?.replace('--target=', '')
  const prefix =
    /(?:^|[\s/\ue000])((?:[a-z]\w*-){2,4}|(?:avr|msp430)-)(?:gcc|g\+\+|cc|clang)(?:-\d+|\.exe)?(?:\s|$)/.exec(
      compiler,
    )?.[1]
  const triple = named ?? prefix?.slice(0, -1)
  if (triple === undefined || !/^\w[\w.-]*$/.test(triple)) return []
  const { folders } = settingsIn(flags, folder, buildFile)
  return [
    {
      triple,
      flags: unique(options.filter((name) => name.startsWith('-m') && isSafe({ name }))),
      folders: [...folderSettings([folder], buildFile), ...folders].map(({ value }) => value),
      buildFile,
    },
  ]
}
