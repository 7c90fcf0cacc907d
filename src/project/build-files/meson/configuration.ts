import { baseName, hasHeaderName } from '../../../model/paths.js'
import type { Generated } from '../facts/facts.js'
import { INSTALL_ROOT, locate } from '../facts/locations.js'
import { flat, isThing, isUnknown, textOf, textsOf, thing, type Data, type Thing } from '../script/data.js'
import type { Call } from '../script/evaluator.js'
import { UNDEFINED } from '../generated/templates.js'
import { UNKNOWN, type Value } from '../facts/values.js'
import type { Meson, MesonFunction } from './state.js'

/** Each field of a configuration holds its value and whether that is certain. */
function store(meson: Meson, configuration: Thing, name: string, data: Data): void {
  configuration.fields.set(name, [data, meson.isCertain])
}

export function newConfiguration(meson: Meson, entries: Data | undefined): Thing {
  const configuration = thing('configuration')
  for (const [name, data] of isThing(entries) ? entries.fields : []) store(meson, configuration, name, data)
  return configuration
}

export function configurationMethod(meson: Meson, configuration: Thing, { name, args }: Call): Data | undefined {
  const [key, data = UNKNOWN] = args
  if (name === 'set') store(meson, configuration, textOf(key), data)
  else if (name === 'set10') store(meson, configuration, textOf(key), isUnknown(data) ? UNKNOWN : Number(Boolean(data)))
  else if (name === 'set_quoted') store(meson, configuration, textOf(key), `"${textOf(data).replaceAll('"', '\\"')}"`)
  else if (name === 'merge_from' && isThing(key)) for (const entry of key.fields) configuration.fields.set(...entry)
  else if (name === 'keys') return [...configuration.fields.keys()]
  else {
    const [stored, isCertain] = flat(configuration.fields.get(textOf(key)))
    const value = stored ?? data
    const answer =
      name === 'has' ? stored !== undefined : name === 'get_unquoted' ? textOf(value).replace(/^"(.*)"$/, '$1') : value
    return isCertain === true ? answer : meson.unsure(answer)
  }
  return undefined
}

function valuesIn(configuration: Thing, isCMakeFormat: boolean): Map<string, Value> {
  const values = new Map<string, Value>()
  for (const [name, field] of configuration.fields) {
    const [data, isCertain] = flat(field)
    const ofTruth = isCMakeFormat ? String(Number(data === true)) : data ? '' : UNDEFINED
    values.set(name, { text: typeof data === 'boolean' ? ofTruth : textOf(data), isCertain: isCertain === true })
  }
  return values
}

function contentOf(
  meson: Meson,
  named: Call['named'],
  input?: string,
): Omit<Generated, 'location' | 'buildFile'> | undefined {
  const given = named.get('configuration')
  const configuration = isThing(given, 'configuration') ? given : newConfiguration(meson, given)
  const format = textOf(named.get('format') ?? 'meson')
  const values = valuesIn(configuration, format.startsWith('cmake'))
  if (named.has('command')) return undefined
  if (input === undefined) {
    const guard = named.has('macro_name') ? textOf(named.get('macro_name')) : undefined
    const entries = [...values.keys()].sort().map((name) => `#mesondefine ${name}`)
    const lines =
      guard === undefined
        ? ['#pragma once', ...entries]
        : [`#ifndef ${guard}`, `#define ${guard}`, ...entries, '#endif']
    return { text: `${lines.join('\n')}\n`, syntax: 'meson', values }
  }
  const text = meson.reading.textAt(input)
  const syntax =
    given === undefined ? 'copy' : format === 'cmake' ? 'cmake' : format === 'cmake@' ? 'cmake-at-only' : 'meson'
  return text === undefined ? undefined : { text, syntax, values, template: meson.reading.fileAt(input) }
}

/** Notes a file that the build writes, and installs it where the call says so. `index` counts the call's outputs. */
export function noteOutput(meson: Meson, location: string, { name, named }: Call, index = 0): Thing {
  const folders = flat(named.get('install_dir'))
  const folder = folders[index] ?? folders[0] ?? ''
  if (folder !== '' && folder !== false && (named.get('install') ?? name === 'configure_file') !== false)
    meson.install(location, locate(locate(INSTALL_ROOT, textOf(folder)), baseName(location)), true)
  return thing('file', { location })
}

/** Notes a file that a program writes from the files that the call names. */
export function noteCommandOutput(meson: Meson, location: string, { named }: Call): void {
  const inputs = ['input', 'depend_files', 'command']
    .flatMap((key) => flat(named.get(key)))
    .map((file) => meson.inSource(file))
  meson.reading.facts.commandOutputs.push({
    value: location,
    buildFile: meson.buildFile,
    inputs: inputs.filter(hasHeaderName),
  })
}

/** The locations of the files that a call writes. */
export function outputsOf(meson: Meson, { named }: Call): string[] {
  const plainName = baseName(textsOf(named.get('input'))[0] ?? '')
  return textsOf(named.get('output') ?? plainName).map((name) =>
    meson.inBuild(
      name.replace('@PLAINNAME@', () => plainName).replace('@BASENAME@', () => plainName.replace(/\.[^.]*$/, '')),
    ),
  )
}

export const configureFile: MesonFunction = (meson, call) => {
  const { named } = call
  const { buildFile, reading } = meson
  const [input] = flat(named.get('input')).map((file) => meson.inSource(file))
  const [location = UNKNOWN] = outputsOf(meson, call)
  const content = contentOf(meson, named, input)
  if (content) reading.facts.generated.push({ ...content, location, buildFile })
  else noteCommandOutput(meson, location, call)
  return noteOutput(meson, location, call)
}
