import { posix } from 'node:path'
import { baseName, stemOf } from '../../../model/paths.js'
import type { Check } from '../facts/checks.js'
import { inBuild, inSource, sourcePathOf } from '../facts/locations.js'
import { isUnknown, textOf, textsOf, thing, type Data, type Thing } from '../script/data.js'
import type { Call } from '../script/evaluator.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { configurationMethod, configureFile } from './configuration.js'
import { searchFor } from './functions.js'
import type { Meson } from './state.js'
import { describePackage } from './targets.js'

const CPU_FAMILIES: Record<string, string> = { x64: 'x86_64', arm64: 'aarch64' }

function mesonMethod(meson: Meson, { name, args }: Call): Data | undefined {
  if (name === 'get_compiler') return thing('compiler', { language: textOf(args[0]) })
  if (name === 'current_source_dir') return meson.inSource('.')
  if (name === 'current_build_dir') return meson.inBuild('.')
  if (name.endsWith('source_root')) return inSource(meson.rootFolder)
  if (name.endsWith('build_root')) return inBuild(meson.rootFolder)
  if (name === 'is_subproject' || name === 'is_cross_build') return false
  if (name === 'add_install_script')
    meson.reading.leaveInstallCode(
      `add_install_script(${textOf(args[0])})`,
      meson.buildFile,
      meson.inSource('.'),
      textsOf(args).join(' '),
    )
  // Later than any version that a project asks for.
  return name === 'version' ? '1.99.0' : meson.project.get(name)
}

function machineMethod(meson: Meson, { name }: Call): Data | undefined {
  const { system, architecture } = meson.reading.assumptions.target
  const text = new Map([
    ['system', system === 'win32' ? 'windows' : system],
    ['cpu_family', CPU_FAMILIES[architecture] ?? architecture],
    ['cpu', CPU_FAMILIES[architecture] ?? architecture],
    ['endian', 'little'],
  ]).get(name)
  return text && meson.textIn(meson.reading.ofPlatform(text))
}

function checkOf(compiler: Thing, { name: method, args, named }: Call): Check | undefined {
  const [name = '', second = ''] = textsOf(args)
  const prefix = textsOf(named.get('prefix')).join('\n')
  const headers = [...prefix.matchAll(/include\s*<([^>\n]+)>/g)].map(([, header = '']) => header)
  switch (method) {
    case 'has_header':
    case 'check_header':
      return { kind: 'header', name }
    case 'has_header_symbol':
      return { kind: 'symbol', name: second, headers: [...headers, name] }
    case 'has_function':
      return { kind: 'symbol', name, headers }
    case 'has_type':
    case 'sizeof':
      return { kind: 'size', name, headers }
    case 'has_member':
      return { kind: 'member', type: name, name: second, headers }
    case 'compiles':
    case 'links':
      return { kind: 'source', name: '', code: name, isCpp: compiler.fields.get('language') === 'cpp' }
    default:
      return undefined
  }
}

function compilerMethod(meson: Meson, compiler: Thing, call: Call): Data | undefined {
  const { name, args } = call
  const check = checkOf(compiler, call)
  if (check) {
    const answer = meson.textIn(meson.reading.ask(check, meson.buildFile))
    if (!isKnown(answer)) return UNKNOWN
    return name === 'sizeof' ? Number(answer) || -1 : answer !== '0'
  }
  if (name === 'get_id' || name === 'get_argument_syntax') return meson.textIn(meson.reading.ofPlatform('gcc'))
  if (name === 'find_library') return searchFor(meson, call)
  // Flags and attributes that a project tries are mostly those of gcc and clang.
  if (/^(get|first)_supported_/.test(name)) return textsOf(args).filter((flag) => !flag.startsWith('/'))
  return /^has_\w*(arguments?|attribute)$/.test(name) ? meson.unsure(!textOf(args[0]).startsWith('/')) : undefined
}

function featureMethod(meson: Meson, feature: Thing, { name, args: [condition] }: Call): Data {
  const state = feature.fields.get('state')
  if (/^(enabled|disabled|auto)$/.test(name)) return state === name
  if (name === 'allowed') return state !== 'disabled'
  if (isUnknown(condition)) return meson.unsure(feature)
  const applies = condition === (name !== 'require') && (state === 'auto' || !name.includes('auto'))
  return applies ? thing('feature', { state: name.startsWith('enable') ? 'enabled' : 'disabled' }) : feature
}

function fileMethod(meson: Meson, call: Call): Data | undefined {
  const { name, args } = call
  const path = textOf(args[0])
  const location = meson.inSource(path)
  if (!isKnown(path)) return undefined
  if (name === 'read') return meson.reading.textAt(location)
  if (/^(exists|is_file|is_dir)$/.test(name) && sourcePathOf(location) !== undefined)
    return (
      meson.reading.exists(location) && name !== (meson.reading.fileAt(location) === undefined ? 'is_file' : 'is_dir')
    )
  if (name === 'copyfile') {
    const named = new Map(call.named).set('input', location).set('output', args[1] ?? baseName(path))
    return configureFile(meson, { ...call, named })
  }
  if (name === 'replace_suffix') return path.replace(/(?<=[^/])\.[^./]*$/, '') + textOf(args[1])
  if (name === 'is_absolute') return path.startsWith('/')
  if (name === 'relative_to') return posix.relative(meson.inSource(args[1]), location)
  const parts = {
    name: baseName(path),
    stem: stemOf(path),
    parent: posix.dirname(path),
    suffix: posix.extname(path),
    as_posix: path,
  }
  return new Map(Object.entries(parts)).get(name)
}

function moduleMethod(meson: Meson, call: Call): void {
  const { reading, buildFile } = meson
  const { name, args, named } = call
  if (name === 'generate') describePackage(meson, call)
  // The generators of the GNOME module name their header after their first argument.
  if (/^(mkenums(_simple)?|genmarshal|gdbus_codegen|compile_resources)$/.test(name))
    reading.facts.commandOutputs.push({ value: meson.inBuild(`${textOf(args[0])}.h`), buildFile })
  if (named.has('install_header')) reading.leaveUnread(`${name}()`, buildFile)
}

export function callMesonMethod(meson: Meson, receiver: Thing, call: Call): Data | undefined {
  switch (receiver.type) {
    case 'meson':
      return mesonMethod(meson, call)
    case 'machine':
      return machineMethod(meson, call)
    case 'compiler':
      return compilerMethod(meson, receiver, call)
    case 'configuration':
      return configurationMethod(meson, receiver, call)
    case 'feature':
      return featureMethod(meson, receiver, call)
    case 'fs':
      return fileMethod(meson, call)
    case 'module':
      moduleMethod(meson, call)
      return undefined
    default:
      return receiver.fields.get(call.name === 'full_path' ? 'location' : call.name)
  }
}
