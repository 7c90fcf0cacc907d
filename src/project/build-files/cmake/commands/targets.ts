import { isWithin } from '../../../../model/paths.js'
import { wordsOf } from '../../facts/compiler-flags.js'
import { INSTALL_ROOT, locate, treePathOf } from '../../facts/locations.js'
import { isOff, UNKNOWN } from '../../facts/values.js'
import { evaluatedList } from '../generator-expressions.js'
import {
  propertyOf,
  sectionsOf,
  splitAt,
  storedName,
  valueAfter,
  valuesOf,
  type CMakeTarget,
  type Handler,
  type Properties,
  type State,
} from '../state.js'
import { asIdentifier, itemsOf } from '../variables.js'

/** The properties that a new target takes from a variable of the same name with CMAKE_ before it. */
const INITIALISED = ['C_STANDARD', 'CXX_STANDARD', 'C_VISIBILITY_PRESET', 'CXX_VISIBILITY_PRESET', 'C_EXTENSIONS']
const TARGET_KEYWORDS =
  /^(STATIC|SHARED|MODULE|OBJECT|INTERFACE|UNKNOWN|IMPORTED|GLOBAL|EXCLUDE_FROM_ALL|WIN32|MACOSX_BUNDLE)$/

/** Paths are made absolute where they are written; those for after the install are noted at once. */
function normalised(state: State, property: string, values: readonly string[]): string[] {
  if (property === 'INTERFACE_INCLUDE_DIRECTORIES') {
    const installed = evaluatedList(state, values, 'INSTALL_INTERFACE').map((folder) => locate(INSTALL_ROOT, folder))
    state.facts.installedFolders.push(...installed.filter((folder) => isWithin(folder, INSTALL_ROOT)))
  }
  const items = evaluatedList(state, values)
  if (/(OPTIONS|FLAGS|LINK_LIBRARIES)$/.test(property)) state.reading.noteFlags(items.flatMap(wordsOf), state.buildFile)
  if (/DEFINITIONS$|^DEFINE_SYMBOL$/.test(property))
    state.reading.noteFlags(
      items.map((item) => item.replace(/^(-D)?/, '-D')),
      state.buildFile,
    )
  if (property.endsWith('PRECOMPILE_HEADERS'))
    return items.map((name) => (name.startsWith('<') ? name : state.inSource(name.replaceAll('"', ''))))
  return /(DIRECTORIES|SOURCES)$|^HEADER_(SET|DIRS)(_|$)/.test(property)
    ? items.map((path) => state.inSource(path))
    : items
}

function add(state: State, properties: Properties, property: string, values: readonly string[]): void {
  state.append(properties, storedName(property), normalised(state, property, values))
}

/** A target that is not known was made by a command that we could not read. */
function targetNamed(state: State, name: string, type = 'UNKNOWN_LIBRARY'): CMakeTarget {
  const known = state.targets.get(name)
  if (known) return known
  const properties: Properties = new Map([...state.folderProperties].map(([key, items]) => [key, [...items]]))
  for (const property of INITIALISED) add(state, properties, property, itemsOf(state.text(`CMAKE_${property}`)))
  state.append(
    properties,
    'COMPILE_OPTIONS',
    wordsOf(`${state.text('CMAKE_C_FLAGS')} ${state.text('CMAKE_CXX_FLAGS')}`),
  )
  const folders = { sourceFolder: state.inSource('.'), buildFolder: state.inBuild('.') }
  const target = { name, type, properties, buildFile: state.buildFile, ...folders, isExcluded: state.isExcluded }
  if (!isOff(state.text('CMAKE_INCLUDE_CURRENT_DIR')))
    state.append(properties, 'INCLUDE_DIRECTORIES', Object.values(folders))
  if (!isOff(state.text('CMAKE_INCLUDE_CURRENT_DIR_IN_INTERFACE')))
    state.append(properties, 'INTERFACE_INCLUDE_DIRECTORIES', Object.values(folders))
  state.targets.set(name, target)
  return target
}

function addTarget(state: State, type: string, [name = '', ...args]: string[]): void {
  if (args[0] === 'ALIAS') {
    state.targets.set(name, targetNamed(state, args[1] ?? '', 'IMPORTED'))
    return
  }
  const { properties } = targetNamed(state, name, args.includes('IMPORTED') ? 'IMPORTED' : type)
  add(
    state,
    properties,
    'SOURCES',
    args.filter((word) => !TARGET_KEYWORDS.test(word)),
  )
  if (type === 'SHARED_LIBRARY') state.reading.noteFlags([`-D${asIdentifier(name)}_EXPORTS`], state.buildFile)
}

const addLibrary: Handler = (state, args) => {
  const byDefault = isOff(state.text('BUILD_SHARED_LIBS')) ? 'STATIC' : 'SHARED'
  const kind = /^(STATIC|SHARED|MODULE|OBJECT|INTERFACE)$/.exec(args[1] ?? '')?.[0] ?? byDefault
  addTarget(state, `${kind}_LIBRARY`, args)
  const isSpelledOut = state.currentArguments.some(({ text }) => /^(STATIC|MODULE|OBJECT|INTERFACE)$/.test(text))
  if (args[1] !== 'ALIAS') targetNamed(state, args[0] ?? '').mayBeShared ||= !isSpelledOut
}

/** Splits arguments at PRIVATE, PUBLIC and INTERFACE. */
function byAudience(args: readonly string[]): { audience: string; values: string[] }[] {
  const groups = [{ audience: 'PUBLIC', values: [] as string[] }]
  for (const word of args) {
    if (/^(LINK_)?(PRIVATE|PUBLIC|INTERFACE)$/.test(word))
      groups.push({ audience: word.replace('LINK_', ''), values: [] })
    else if (!/^(SYSTEM|BEFORE|AFTER)$/.test(word)) groups.at(-1)?.values.push(word)
  }
  return groups
}

function addFor(state: State, target: CMakeTarget, audience: string, property: string, values: string[]): void {
  if (audience !== 'INTERFACE') add(state, target.properties, property, values)
  if (audience !== 'PRIVATE') add(state, target.properties, `INTERFACE_${property}`, values)
}

const toTarget =
  (property: string): Handler =>
  (state, [name = '', ...args]) => {
    for (const { audience, values } of byAudience(args))
      addFor(state, targetNamed(state, name), audience, property, values)
  }

const toFolder =
  (property: string): Handler =>
  (state, args) => {
    const values = byAudience(args).flatMap((group) => group.values)
    const folder = state.inSource('.')
    add(state, state.folderProperties, property, values)
    for (const target of new Set(state.targets.values()))
      if (target.sourceFolder === folder) add(state, target.properties, property, values)
  }

function addFileSet(state: State, target: CMakeTarget, audience: string, [name = '', ...args]: string[]): void {
  const { properties } = target
  const sections = sectionsOf(args, 'TYPE BASE_DIRS FILES')
  const files = sections.get('FILES') ?? []
  add(state, properties, 'SOURCES', files)
  if ((sections.get('TYPE')?.[0] ?? name) === 'CXX_MODULES') return
  const bases = sections.get('BASE_DIRS') ?? (properties.has(`HEADER_DIRS_${name}`) ? [] : ['.'])
  add(state, properties, `HEADER_SET_${name}`, files)
  add(state, properties, `HEADER_DIRS_${name}`, bases)
  addFor(state, target, audience, 'HEADER_SETS', [name])
  addFor(
    state,
    target,
    audience,
    'INCLUDE_DIRECTORIES',
    bases.map((folder) => `$<BUILD_INTERFACE:${folder}>`),
  )
}

const targetSources: Handler = (state, [name = '', ...args]) => {
  const target = targetNamed(state, name)
  for (const { audience, values } of byAudience(args)) {
    const [sources = [], ...fileSets] = splitAt(values, (word) => word === 'FILE_SET')
    add(state, target.properties, 'SOURCES', sources)
    for (const fileSet of fileSets) addFileSet(state, target, audience, fileSet.slice(1))
  }
}

function setOnSources(state: State, names: readonly string[], property: string, value = ''): void {
  if (property.startsWith('COMPILE_')) normalised(state, property, [value])
  if (property !== 'SKIP_LINTING' || isOff(value)) return
  for (const name of names) {
    const path = treePathOf(state.inSource(name))
    if (path !== undefined) state.facts.unlinted.push({ value: path, buildFile: state.buildFile })
  }
}

/** Reads `NAMES... PROPERTIES KEY VALUE...`. */
function eachProperty(args: string[], action: (names: string[], property: string, value: string) => void): void {
  const start = args.indexOf('PROPERTIES')
  for (let index = start + 1; start >= 0 && index < args.length; index += 2)
    action(args.slice(0, start), args[index] ?? '', args[index + 1] ?? '')
}

function replace(state: State, properties: Properties, property: string, values: string[]): void {
  if (!state.control.isAlternative) properties.delete(storedName(property))
  add(state, properties, property, values)
}

const setProperty: Handler = (state, [scope, ...args]) => {
  const sections = sectionsOf(args, 'APPEND APPEND_STRING PROPERTY')
  const [property = '', ...values] = sections.get('PROPERTY') ?? []
  const names = sections.get('') ?? []
  const change = sections.has('APPEND') || sections.has('APPEND_STRING') ? add : replace
  if (sections.has('APPEND_STRING') && !/FLAGS$/.test(property)) values.splice(0, values.length, UNKNOWN)
  if (scope === 'CACHE' && property === 'VALUE')
    for (const name of names) state.variables.cache.set(name, state.valueOf(values.join(';')))
  else if (scope === 'SOURCE') setOnSources(state, names, property, values[0])
  else if (scope === 'GLOBAL') change(state, state.globalProperties, property, values)
  else if (scope === 'DIRECTORY') change(state, state.folderProperties, property, values)
  else if (scope === 'TARGET')
    for (const name of names) change(state, targetNamed(state, name).properties, property, values)
}

export const TARGET_COMMANDS: Record<string, Handler> = {
  add_library: addLibrary,
  add_executable: (state, args) => {
    addTarget(state, 'EXECUTABLE', args)
  },
  target_sources: targetSources,
  target_include_directories: toTarget('INCLUDE_DIRECTORIES'),
  target_compile_definitions: toTarget('COMPILE_DEFINITIONS'),
  target_compile_options: toTarget('COMPILE_OPTIONS'),
  target_compile_features: toTarget('COMPILE_FEATURES'),
  target_precompile_headers: (state, [name = '', ...args]) => {
    if (args[0] === 'REUSE_FROM')
      add(state, targetNamed(state, name).properties, 'PRECOMPILE_HEADERS_REUSE_FROM', args.slice(1))
    else toTarget('PRECOMPILE_HEADERS')(state, [name, ...args])
  },
  target_link_libraries: toTarget('LINK_LIBRARIES'),
  target_link_options: toTarget('LINK_OPTIONS'),
  include_directories: toFolder('INCLUDE_DIRECTORIES'),
  add_compile_definitions: toFolder('COMPILE_DEFINITIONS'),
  add_definitions: toFolder('COMPILE_OPTIONS'),
  add_compile_options: toFolder('COMPILE_OPTIONS'),
  link_libraries: (state, args) => {
    for (const property of ['LINK_LIBRARIES', 'INTERFACE_LINK_LIBRARIES'])
      add(state, state.folderProperties, property, args)
  },
  remove_definitions: ({ folderProperties }, args) => {
    folderProperties.set(
      'COMPILE_OPTIONS',
      folderProperties.get('COMPILE_OPTIONS')?.filter(({ value }) => !args.includes(value)) ?? [],
    )
  },
  add_link_options: toFolder('LINK_OPTIONS'),
  set_property: setProperty,
  set_target_properties: (state, args) => {
    eachProperty(args, (names, property, value) => {
      for (const name of names) replace(state, targetNamed(state, name).properties, property, [value])
    })
  },
  set_directory_properties: (state, args) => {
    eachProperty(args, (_, property, value) => {
      replace(state, state.folderProperties, property, [value])
    })
  },
  set_source_files_properties: (state, args) => {
    eachProperty(args, (names, property, value) => {
      setOnSources(state, names, property, value)
    })
  },
  get_target_property: (state, [output = '', name = '', property = '']) => {
    const target = state.targets.get(name)
    if (target) state.set(output, propertyOf(target, property).join(';') || `${output}-NOTFOUND`)
    else state.setUnknown(output)
  },
  get_property: (state, [output = '', scope, ...args]) => {
    const property = valueAfter(args, 'PROPERTY') ?? ''
    const target = scope === 'TARGET' ? state.targets.get(args[0] ?? '') : undefined
    const values = target
      ? propertyOf(target, property)
      : scope === 'GLOBAL'
        ? valuesOf(state.globalProperties, property)
        : undefined
    if (!values) state.setUnknown(output)
    else state.set(output, /^(SET|DEFINED)$/.test(args.at(-1) ?? '') ? String(Number(values.length > 0)) : values)
  },
  get_directory_property: (state, [output = '', property]) => {
    const isTop = state.inSource('.') === state.text('CMAKE_SOURCE_DIR')
    if (property === 'PARENT_DIRECTORY') state.set(output, isTop ? '' : state.inSource('..'))
    else state.setUnknown(output)
  },
}
