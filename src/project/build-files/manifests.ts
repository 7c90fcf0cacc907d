import { z } from 'zod'
import { baseName } from '../../model/paths.js'
import { standardSetting, standardsIn } from './facts/compiler-flags.js'
import { inSource } from './facts/locations.js'
import type { Reading } from './reading.js'
import { tokenize } from './script/lexer.js'

// Files of which only a few plain facts are read.

/** Of GN, GYP, qmake, premake, xmake, SCons and .bazelrc, only the flags that they spell out are read. */
export function readLooseFlags(reading: Reading, buildFile: string): void {
  const text = reading.textAt(inSource(buildFile)) ?? ''
  const words = text.replace(/(^|\s)#.*/g, '').split(/[\s"',;()[\]{}]+|--\w*opt=/)
  const quoted = tokenize(text).flatMap((token) => (token.kind === 'string' ? token.text : []))
  const defines = [...quoted, ...(buildFile.match(/\.pr[oi]$/) ? words : [])].filter((word) =>
    /^[A-Z_][A-Z\d]*_\w+(=|$)/.test(word),
  )
  reading.facts.buildFiles.add(buildFile)
  reading.noteFlags([...words, ...defines.map((define) => `-D${define}`)], buildFile)
  reading.facts.standards.push(
    ...standardsIn(words, buildFile),
    ...words.flatMap((word) => (/^c\+\+/i.test(word) ? standardSetting(word.toLowerCase(), 'least', buildFile) : [])),
  )
}

const Dependencies = z
  .array(z.union([z.string(), z.object({ name: z.string() }).transform(({ name }) => name)]))
  .default([])
const Vcpkg = z.object({
  dependencies: Dependencies,
  features: z.record(z.string(), z.object({ dependencies: Dependencies })).catch({}),
})

function vcpkgDependencies(text: string): string[] {
  try {
    const { dependencies, features } = Vcpkg.parse(JSON.parse(text))
    return [...dependencies, ...Object.values(features).flatMap((feature) => feature.dependencies)]
  } catch {
    // The build tool will report a broken manifest; here it only names no package.
    return []
  }
}

export const isPackageList = (path: string): boolean => /^(vcpkg\.json|conanfile\.(txt|py))$/.test(baseName(path))

/** Reads the dependencies that vcpkg or Conan installs. */
export function readPackageList(reading: Reading, buildFile: string): void {
  const text = reading.textAt(inSource(buildFile)) ?? ''
  // Conan writes `name/version`.
  const references = buildFile.endsWith('.py')
    ? tokenize(text).map((token) => (token.kind === 'string' || token.kind === 'format' ? token.text : ''))
    : text.split('\n')
  const names = buildFile.endsWith('.json')
    ? vcpkgDependencies(text)
    : references.flatMap((one) => /^\s*([a-z][\w.+-]*)\/(?:v?\d|[[{]|system|cci\.)/.exec(one)?.[1] ?? [])
  reading.facts.packages.push(...names.map((name) => ({ name, how: 'found' as const, buildFile })))
}

export const isKconfigFile = (path: string): boolean => /^Kconfig(\.[\w.-]+)?$/.test(baseName(path))

const LITERALS = { int: /^-?\d+$/, hex: /^0x[\da-f]+$/i, string: /^"[^"\\]*"$/ }
const FALLBACKS = { int: '1', hex: '0x1', string: '""' }

/** Reads the options that have a number or a text as their value. Switches stay off, like any macro in an `#ifdef`. */
export function readKconfig(reading: Reading, buildFile: string): void {
  const text = reading.textAt(inSource(buildFile)) ?? ''
  for (const entry of text.split(/^(?=[ \t]*(?:menu)?config[ \t]+\w+[ \t]*$)/m)) {
    reading.spend()
    const [attributes = ''] = entry.split(/^[ \t]*-*help-*[ \t]*$/m)
    const name = /^[ \t]*(?:menu)?config[ \t]+(\w+)/.exec(attributes)?.[1]
    const type = (['int', 'hex', 'string'] as const).find((word) =>
      new RegExp(`^[ \\t]*(def_)?${word}\\b`, 'm').test(attributes),
    )
    if (name === undefined || type === undefined) continue
    const defaults = [...attributes.matchAll(/^[ \t]*(?:default|def_\w+)[ \t]+("[^"\n]*"|\S+)([ \t]+if\b)?/gm)].filter(
      ([, value = '']) => LITERALS[type].test(value),
    )
    const value = (defaults.find(([, , condition]) => !condition) ?? defaults[0])?.[1] ?? FALLBACKS[type]
    reading.facts.configValues.push({ value: `CONFIG_${name}=${value}`, buildFile })
  }
}
