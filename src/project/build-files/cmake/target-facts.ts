import { memoizeWeakly, reach, unique } from '../../../model/collections.js'
import {
  crossCompilerIn,
  declared,
  defineSettings,
  folderSettings,
  hidesSymbols,
  joinSettings,
  precompiledSettings,
  settingsIn,
  standardSetting,
  standardsIn,
  wordsOf,
} from '../facts/compiler-flags.js'
import type { BuildTarget, CompileSettings, Declared, Product, StandardSetting } from '../facts/facts.js'
import { inSource, INSTALL_ROOT, locate, treePathOf } from '../facts/locations.js'
import { isKnown, isOff } from '../facts/values.js'
import { fileSetOf, valuesOf, type CMakeTarget, type State } from './state.js'

const itemsIn = (target: CMakeTarget, property: string): Declared[] => target.properties.get(property) ?? []

function settingsOf(target: CMakeTarget, prefix: '' | 'INTERFACE_'): CompileSettings {
  const options = [
    ...valuesOf(target.properties, `${prefix}COMPILE_OPTIONS`),
    ...valuesOf(target.properties, `${prefix}COMPILE_FLAGS`),
  ]
  return joinSettings([
    {
      folders: itemsIn(target, `${prefix}INCLUDE_DIRECTORIES`).flatMap(({ value, buildFile }) =>
        folderSettings([value], buildFile),
      ),
      defines: itemsIn(target, `${prefix}COMPILE_DEFINITIONS`).flatMap(({ value, buildFile }) =>
        defineSettings([value], buildFile),
      ),
      precompiled: itemsIn(target, `${prefix}PRECOMPILE_HEADERS`).flatMap(({ value, buildFile }) =>
        precompiledSettings([value], buildFile),
      ),
    },
    settingsIn(
      options.flatMap((option) => wordsOf(option.replace(/^SHELL:/, ''))),
      target.buildFolder,
      target.buildFile,
    ),
  ])
}

function featuresOf(target: CMakeTarget, property: string, kind: StandardSetting['kind']): StandardSetting[] {
  return itemsIn(target, property).flatMap(({ value, buildFile }) =>
    standardSetting(value.replace('cxx_std_', 'c++').replace('c_std_', 'c'), kind, buildFile),
  )
}

// Most targets of a large project link the same few, so what these pass on is worked out once.
const interfaceOf = memoizeWeakly((target: CMakeTarget) => ({
  settings: settingsOf(target, 'INTERFACE_'),
  standards: featuresOf(target, 'INTERFACE_COMPILE_FEATURES', 'promised'),
}))

const targetsIn = (target: CMakeTarget, state: State, property: string): CMakeTarget[] =>
  valuesOf(target.properties, property).flatMap((name) => state.targets.get(name) ?? [])

const passedOnBy = memoizeWeakly((target: CMakeTarget, state: State) =>
  targetsIn(target, state, 'INTERFACE_LINK_LIBRARIES'),
)

/** The project's own targets whose usage requirements come with those that a property names. */
const linkedThrough = (state: State, target: CMakeTarget, property: string): CMakeTarget[] => [
  ...reach(targetsIn(target, state, property), (next) => passedOnBy(next, state)).keys(),
]

function describe(state: State, target: CMakeTarget): BuildTarget {
  const passedOn = [target, ...linkedThrough(state, target, 'INTERFACE_LINK_LIBRARIES')]
  const used = linkedThrough(state, target, 'LINK_LIBRARIES')
  const options = ['COMPILE_OPTIONS', 'COMPILE_FLAGS']
    .flatMap((key) => valuesOf(target.properties, key))
    .flatMap(wordsOf)
  const exact = (property: string, language: string): StandardSetting[] =>
    itemsIn(target, property).flatMap(({ value, buildFile }) => standardSetting(language + value, 'exact', buildFile))
  const isHeaderOnly = passedOn.every(({ type }) => type === 'INTERFACE_LIBRARY' || type === 'IMPORTED')
  const client = joinSettings(passedOn.map((each) => interfaceOf(each).settings))
  const reused = targetsIn(target, state, 'PRECOMPILE_HEADERS_REUSE_FROM').map((other) => ({
    precompiled: settingsOf(other, '').precompiled,
  }))
  const soversion = itemsIn(target, 'SOVERSION').at(-1) ?? itemsIn(target, 'VERSION').at(-1)
  const own = joinSettings([settingsOf(target, ''), ...reused, ...used.map((each) => interfaceOf(each).settings)])
  return {
    name: target.name,
    kind: target.type === 'EXECUTABLE' ? 'program' : isHeaderOnly ? 'header-only' : 'library',
    buildFile: target.buildFile,
    files: valuesOf(target.properties, 'SOURCES').flatMap((location) => treePathOf(location) ?? []),
    client,
    own: target.type === 'INTERFACE_LIBRARY' ? client : own,
    standards: [
      ...exact('CXX_STANDARD', 'gnu++'),
      ...exact('C_STANDARD', valuesOf(target.properties, 'C_EXTENSIONS').some(isOff) ? 'c' : 'gnu'),
      ...standardsIn(options, target.buildFile),
      ...featuresOf(target, 'COMPILE_FEATURES', 'least'),
      ...passedOn.flatMap((each) => interfaceOf(each).standards),
    ],
    hidesSymbols:
      hidesSymbols(options) ||
      ['C', 'CXX'].some((language) => valuesOf(target.properties, `${language}_VISIBILITY_PRESET`).includes('hidden')),
    soversion: soversion && target.mayBeShared ? declared(soversion.value, soversion) : undefined,
  }
}

function productOf(
  { name, type, isInstalled, isExcluded, buildFile }: CMakeTarget,
  { kind, client, files }: BuildTarget,
): Product[] {
  // Such a target only bundles flags.
  if (kind === 'header-only' && client.folders.length + files.length === 0) return []
  const isInternal = isExcluded || type === 'OBJECT_LIBRARY' || type === 'MODULE_LIBRARY'
  const use = isInternal ? 'internal' : isInstalled ? 'installed' : 'built'
  return [{ name, kind: kind === 'program' ? kind : 'library', use, buildFile, sources: files }]
}

export function describeTargets(state: State): void {
  const { facts } = state
  const installed = new Set(facts.installs.map(({ location }) => location))
  for (const target of new Set(state.targets.values())) {
    if (target.type === 'IMPORTED') continue
    state.reading.spend(state.targets.size)
    const described = describe(state, target)
    facts.targets.push(described)
    for (const path of described.files.filter((file) => file.endsWith('.def')))
      state.reading.noteFlags([`/DEF:${inSource(path)}`], target.buildFile)
    facts.products.push(...productOf(target, described))
    // A public file set is what the target offers, even to a project that uses it without installing it.
    const offered = unique(target.isExcluded ? [] : valuesOf(target.properties, 'INTERFACE_HEADER_SETS'))
    for (const { value: location, relative, buildFile } of offered.flatMap((name) => fileSetOf(target, name))) {
      const destination = locate(`${INSTALL_ROOT}/include`, relative)
      if (!isKnown(location))
        state.reading.leaveInstallUnknown('an unknown file in a file set', buildFile, target.sourceFolder, location)
      else if (!installed.has(location))
        facts.installs.push({
          location,
          destination,
          buildFile,
          isNamed: !state.globbed.has(location),
          isCertain: true,
        })
    }
  }
}

/** Notes the flags that a folder's variables hold once its CMakeLists.txt has been read. */
export function noteFolderFlags(state: State): void {
  const compiler = state.variables.peek('CMAKE_C_COMPILER') ?? state.variables.peek('CMAKE_CXX_COMPILER')
  const folder = state.inSource('.')
  if (compiler && folder === state.text('CMAKE_SOURCE_DIR')) {
    const flags = [...wordsOf(state.text('CMAKE_C_FLAGS')), ...valuesOf(state.folderProperties, 'COMPILE_OPTIONS')]
    state.facts.crossCompilers.push(...crossCompilerIn(compiler.text, flags, folder, state.buildFile))
  }
  for (const name of ['CMAKE_C_FLAGS', 'CMAKE_CXX_FLAGS', 'CMAKE_SHARED_LINKER_FLAGS']) {
    const flags = wordsOf(state.variables.scope.own.get(name)?.text ?? '')
    state.reading.noteFlags(flags, state.buildFile)
    state.facts.standards.push(...standardsIn(flags, state.buildFile))
  }
}
