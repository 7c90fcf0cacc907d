import type { Conventions } from '../../conventions/conventions.js'
import { isPlatformMacro, isWindowsMacro, isWindowsSwitch } from '../../conventions/switch-names.js'
import { compareText, isDefined } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Configuration } from '../../project/config/schema.js'
import { languageChoiceFor } from './standards.js'
import type { Switches } from './switches.js'

export const WINDOWS_TARGET = 'x86_64-w64-mingw32'

/** A further way to compile a header, derived to turn some of its lines on. */
export interface Variant {
  configuration: Configuration
  /** The macros that are set by `-D` or `-U`. */
  macros: string[]
  /** Those of them that belong to another compiler or platform, whose headers and built-ins are not here. */
  imitated: string[]
  isOlderLanguage: boolean
  /** It is for Windows, but MinGW's headers are not installed. */
  lacksWindowsHeaders: boolean
}

export interface Machine {
  conventions: Conventions
  hasWindowsHeaders: boolean
}

export function variantOf(
  switches: Switches,
  { conventions, hasWindowsHeaders }: Machine,
  given?: Configuration,
): Variant {
  const entries = [...switches].sort(([a], [b]) => compareText(a, b))
  const choices = entries.flatMap(([macro, value]) => languageChoiceFor(macro, value) ?? [])
  const isForWindows = entries.some(
    ([macro, value]) => (isWindowsMacro(macro) || isWindowsSwitch(macro)) && value !== null && value !== '0',
  )
  const target = isForWindows && hasWindowsHeaders ? WINDOWS_TARGET : undefined
  // The target brings its own macros, and drops this machine's.
  const followsFromTarget = (macro: string, value: string | null): boolean =>
    target !== undefined && (isWindowsMacro(macro) || (value === null && /linux|unix|ELF/i.test(macro)))
  const set = entries.filter(([macro, value]) => !languageChoiceFor(macro, value) && !followsFromTarget(macro, value))
  const defines = set.flatMap(([macro, value]) => (value === null ? [] : value === '1' ? macro : `${macro}=${value}`))
  const flags = [
    ...set.flatMap(([macro, value]) => (value === null ? `-U${macro}` : [])),
    ...choices.flatMap((choice) => choice.flags),
  ]
  const standard = choices.find((choice) => choice.standard)?.standard
  const words = [
    target && `--target=${target}`,
    standard && `-std=${standard}`,
    ...defines.map((define) => `-D${define}`),
    ...flags,
  ]
  const macros = set.map(([macro]) => macro)
  const isForeign = (macro: string): boolean =>
    target !== undefined && isWindowsSwitch(macro)
      ? false
      : isPlatformMacro(macro) || isWindowsMacro(macro) || conventions.otherPlatformIn(macro) !== undefined
  return {
    configuration: {
      name: [given?.name, code(words.filter(isDefined).join(' '))].filter(isDefined).join(' with '),
      compiler: given?.compiler,
      target: target ?? given?.target,
      standard: standard ?? given?.standard,
      defines: [...(given?.defines ?? []), ...defines],
      flags: [...(given?.flags ?? []), ...flags],
    },
    macros,
    imitated: macros.filter(isForeign),
    isOlderLanguage: choices.some(({ isOlder }) => isOlder),
    lacksWindowsHeaders: isForWindows && !hasWindowsHeaders,
  }
}

/** Real ways come before imitated ones, and few switches before many. */
export function costOfSwitches(switches: Switches, machine: Machine): number {
  const { imitated, lacksWindowsHeaders } = variantOf(switches, machine)
  // Few C++ headers compile as C.
  const leavesCpp = switches.get('__cplusplus') === null
  return imitated.length * 100 - Number(lacksWindowsHeaders) * 50 + Number(leavesCpp) * 10 + switches.size
}
