import { LIMITS } from '../../../limits/index.js'
import { baseName, folderOf, isWithin, relativeTo } from '../../../model/paths.js'
import { joinPath } from '../../../system/files.js'
import { declared, standardSetting } from '../facts/compiler-flags.js'
import { INSTALL_ROOT, joinedPath, locate } from '../facts/locations.js'
import { flat, isThing, isUnknown, textOf, textsOf, thing, type Data } from '../script/data.js'
import type { Call } from '../script/evaluator.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { configureFile, newConfiguration, noteCommandOutput, noteOutput, outputsOf } from './configuration.js'
import type { Meson, MesonFunction } from './state.js'

/** What each `warning_level` adds. */
const WARNING_LEVELS = ['-Wall', '-Wextra', '-Wpedantic']

const languagesIn = (args: Data[]): ('c' | 'c++')[] =>
  textsOf(args).flatMap((name) => (name === 'c' ? name : name === 'cpp' ? 'c++' : []))

/** `['a=b']` and `{'a': 'b'}` say the same. */
export const settingsOf = (data: Data | undefined): string[][] =>
  isThing(data, 'dict')
    ? [...data.fields].map(([key, value]) => [key, textOf(value)])
    : textsOf(data).map((text) => text.split(/=(.*)/s))

/** A text as a value of the type that an option has. */
function optionValue(like: Data | undefined, text: string): Data {
  if (isThing(like)) return thing('feature', { state: text })
  if (Array.isArray(like)) return text.split(',')
  return typeof like === 'boolean' ? text === 'true' : typeof like === 'number' ? Number(text) : text
}

const project: MesonFunction = (meson, call) => {
  const {
    args: [name = '', ...languages],
    named,
  } = call
  const { buildFile, reading } = meson
  const [given = 'undefined'] = flat(named.get('version'))
  const version = isThing(given) ? (reading.textAt(textOf(given))?.trim() ?? UNKNOWN) : textOf(given)
  meson.project.set('project_name', name).set('project_version', version)
  for (const [key = '', value = ''] of settingsOf(named.get('default_options'))) {
    if (/^c(pp)?_std$/.test(key))
      reading.facts.standards.push(...standardSetting(value.split(',')[0] ?? '', 'exact', buildFile))
    if (key !== 'prefix' && meson.options.has(key)) meson.options.set(key, optionValue(meson.options.get(key), value))
    if (key === 'werror' && value === 'true') meson.projectFlags.push('-Werror')
    if (key === 'warning_level') meson.projectFlags.push(...WARNING_LEVELS.slice(0, Number(value)))
  }
  reading.facts.projects.push({
    name: textOf(name),
    buildFile,
    languages: languagesIn(languages),
    version: named.has('version') ? declared(version, meson.placeOf(call, 'version')) : undefined,
  })
  return undefined
}

const option: MesonFunction = (meson, { args: [key], named }) => {
  const [name, type] = [textOf(key), named.get('type')]
  const choices = flat(named.get('choices'))
  const fallback =
    type === 'boolean' ? true : type === 'feature' ? 'auto' : type === 'array' ? choices : (choices[0] ?? '')
  const value = named.get('value') ?? fallback
  const text = textOf(value)
  if (type === 'feature') meson.options.set(name, thing('feature', { state: text }))
  else if (type === 'boolean') meson.options.set(name, text === 'true')
  else meson.options.set(name, type === 'array' ? value : type === 'integer' ? Number(text) : text)
  return undefined
}

const getOption: MesonFunction = (meson, { args: [key] }) => {
  const name = textOf(key)
  const isFixed = !meson.reading.assumptions.takesAllBranches || /^prefix$|dir$/.test(name)
  return isFixed ? meson.options.get(name) : meson.unsure(meson.options.get(name))
}

function installFiles(meson: Meson, { args, named }: Call, defaultFolder: string): Data {
  const folder = locate(INSTALL_ROOT, textOf(named.get('install_dir') ?? defaultFolder))
  const renamed = textsOf(named.get('rename'))
  for (const [index, file] of flat([args, named.get('sources') ?? []]).entries()) {
    const location = meson.inSource(file)
    const here = meson.inSource('.')
    const keepsPath = named.get('preserve_path') === true && isWithin(location, here)
    meson.install(
      location,
      locate(folder, renamed[index] ?? (keepsPath ? relativeTo(here, location) : baseName(location))),
      true,
    )
  }
  return thing('installed')
}

const installFolder: MesonFunction = (meson, { args: [name], named }) => {
  const folder = meson.inSource(name)
  const destination = locate(INSTALL_ROOT, textOf(named.get('install_dir')))
  const excluded = textsOf([named.get('exclude_files') ?? [], named.get('exclude_directories') ?? []]).map((path) =>
    locate(folder, path),
  )
  const start = named.get('strip_directory') === true ? folder : folderOf(folder)
  for (const location of isKnown(folder) ? meson.reading.filesBelow(folder) : [folder])
    if (!excluded.some((path) => isWithin(location, path)))
      meson.install(location, locate(destination, relativeTo(start, location)), false)
  return undefined
}

const commandOutput: MesonFunction = (meson, call) =>
  outputsOf(meson, call).map((location, index) => {
    noteCommandOutput(meson, location, call)
    return noteOutput(meson, location, call, index)
  })

/** A build that goes on has found what it requires. */
export function searchFor(meson: Meson, { args, named }: Call): Data {
  for (const name of textsOf(args).filter((text) => text !== '' && isKnown(text)))
    meson.reading.facts.packages.push({ name, how: 'found', buildFile: meson.buildFile })
  const required = named.get('required') ?? true
  const isRequired = required === true || (isThing(required) && required.fields.get('state') === 'enabled')
  return thing('dependency', { found: isRequired || textOf(args[0]) === 'threads' || UNKNOWN })
}

const addArguments: MesonFunction = (meson, { args }) => {
  meson.projectFlags.push(...textsOf(args))
  meson.reading.noteFlags(textsOf(args), meson.buildFile)
  return undefined
}

export const MESON_FUNCTIONS: Record<string, MesonFunction> = {
  project,
  option,
  get_option: getOption,
  configure_file: configureFile,
  // Only the version is replaced, which we cannot know.
  vcs_tag: (meson, call) =>
    configureFile(meson, {
      ...call,
      named: new Map([...call.named].filter(([key]) => key !== 'command')).set('configuration', thing('dict')),
    }),
  configuration_data: (meson, { args }) => newConfiguration(meson, args[0]),
  custom_target: commandOutput,
  install_headers: (meson, call) =>
    installFiles(
      meson,
      call,
      joinedPath([textOf(meson.options.get('includedir')), textOf(call.named.get('subdir') ?? '')]),
    ),
  install_data: (meson, call) => installFiles(meson, call, 'share'),
  install_subdir: installFolder,
  files: (meson, { args }) => flat(args).map((file) => thing('file', { location: meson.inSource(file) })),
  include_directories: (meson, { args }) =>
    flat(args).map((folder) => thing('folder', { location: meson.inSource(folder) })),
  join_paths: (_, { args }) => joinedPath(textsOf(args)),
  import: (_, { args }) => thing(textOf(args[0]) === 'fs' ? 'fs' : 'module'),
  dependency: searchFor,
  subproject: (meson, { args }) => {
    meson.reading.facts.packages.push({ name: textOf(args[0]), how: 'fetched', buildFile: meson.buildFile })
    return undefined
  },
  add_languages: (meson, { args }) =>
    meson.reading.facts.projects.at(-1)?.languages.push(...languagesIn(args)) !== undefined,
  add_project_arguments: addArguments,
  add_global_arguments: addArguments,
  add_project_link_arguments: addArguments,
  subdir: (meson, { args: [name] }) => {
    const folder = joinPath(folderOf(meson.buildFile), textOf(name))
    if (meson.reading.isWorthReading(folder) && !meson.runFile(joinPath(folder, 'meson.build')))
      meson.reading.leaveUnread(`subdir(${textOf(name)})`, meson.buildFile)
    return undefined
  },
  unset_variable: (meson, { args }) => {
    meson.unset(textOf(args[0]))
    return undefined
  },
  get_variable: (meson, { args }) => meson.variable(textOf(args[0])) ?? args[1],
  is_variable: (meson, { args }) => (isUnknown(args[0]) ? undefined : meson.variable(textOf(args[0])) !== undefined),
  set_variable: (meson, { args }) => {
    meson.assign(textOf(args[0]), args[1] ?? UNKNOWN)
    return undefined
  },
  range: (_, { args }) => {
    const [start = 0, stop = 0, step = 1] = (args.length === 1 ? [0, ...args] : args).map((each) =>
      Number(textOf(each)),
    )
    const length = Math.ceil((stop - start) / step)
    return length <= LIMITS.buildLoopRounds ? Array.from({ length }, (__, index) => start + index * step) : undefined
  },
}
