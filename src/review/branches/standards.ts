/** The value of each version macro by standard, the likeliest first. */
const STANDARDS: Record<string, [number, string][]> = {
  __cplusplus: [
    [201703, 'gnu++17'],
    [202002, 'gnu++20'],
    [201402, 'gnu++14'],
    [201103, 'gnu++11'],
    [202302, 'gnu++2b'],
    [199711, 'gnu++98'],
  ],
  __STDC_VERSION__: [
    [201710, 'gnu17'],
    [201112, 'gnu11'],
    [199901, 'gnu99'],
    [202311, 'gnu2x'],
    [0, 'gnu89'],
  ],
}

const rowsOf = (macro: string): [number, string][] | undefined =>
  Object.hasOwn(STANDARDS, macro) ? STANDARDS[macro] : undefined

export const standardValuesOf = (macro: string): number[] | undefined => rowsOf(macro)?.map(([value]) => value)

export interface LanguageChoice {
  flags: string[]
  standard?: string
  /** It takes features away, which a project may have stopped caring for. */
  isOlder: boolean
}

/** How the compiler is made to give one of the language's own macros this value. */
export function languageChoiceFor(macro: string, value: string | null): LanguageChoice | undefined {
  const isOn = value !== null && value !== '0'
  if (/^(__cpp_exceptions|__EXCEPTIONS)$/.test(macro))
    return { flags: [isOn ? '-fexceptions' : '-fno-exceptions'], isOlder: !isOn }
  if (/^(__cpp_rtti|__GXX_RTTI)$/.test(macro)) return { flags: [isOn ? '-frtti' : '-fno-rtti'], isOlder: !isOn }
  if (macro.startsWith('__cpp_')) return { flags: [], standard: isOn ? 'gnu++2b' : 'gnu++11', isOlder: !isOn }
  if (macro === '__cplusplus' && (value === null || value === '1'))
    return { flags: ['-x', isOn ? 'c++' : 'c'], isOlder: false }
  const row = rowsOf(macro)?.find(([number]) => String(number) === (value ?? '0'))
  return row && { flags: [], standard: row[1], isOlder: row[0] < 201703 }
}
