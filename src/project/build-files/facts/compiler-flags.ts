import { uniqueBy } from '../../../model/collections.js'
import { standardNamed } from '../../../model/standard.js'
import { INCLUDE_FOLDER_OPTIONS, parseOptions } from '../../../toolchain/flags.js'
import type { CompileSettings, Setting, StandardSetting } from './facts.js'
import { locate, treePathOf } from './locations.js'
import { isKnown } from './values.js'

/** Reads `c++17`, `gnu99` and the like. */
export function standardSetting(name: string, kind: StandardSetting['kind'], buildFile: string): StandardSetting[] {
  const standard = standardNamed(name)
  return standard ? [{ language: standard.language, year: standard.year % 100, kind, buildFile }] : []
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

/** The search folders and defines among flags that are used in `folder`. */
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
  }
}

export function joinSettings(all: readonly CompileSettings[]): CompileSettings {
  const distinct = (settings: Setting[]): Setting[] => uniqueBy(settings, ({ value }) => value)
  return {
    folders: distinct(all.flatMap(({ folders }) => folders)),
    defines: distinct(all.flatMap(({ defines }) => defines)),
  }
}
