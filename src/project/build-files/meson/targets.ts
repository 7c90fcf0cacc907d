import { isSource } from '../../../model/paths.js'
import {
  declared,
  folderSettings,
  hidesSymbols,
  joinSettings,
  precompiledSettings,
  settingsIn,
  standardSetting,
  standardsIn,
} from '../facts/compiler-flags.js'
import { noSettings, type BuildTarget, type CompileSettings, type Declared, type Product } from '../facts/facts.js'
import { INSTALL_ROOT, locate, treePathOf } from '../facts/locations.js'
import { flat, isThing, textOf, textsOf, thing, type Data } from '../script/data.js'
import type { Call } from '../script/evaluator.js'
import { settingsOf } from './functions.js'
import type { Meson, MesonFunction } from './state.js'

const argumentsNamed = ({ named }: Call, ...keys: string[]): Data[] => keys.flatMap((key) => flat(named.get(key)))

/** The project's own targets among these. A target or a dependency holds its place in the list of targets. */
const targetsIn = (meson: Meson, data: Data[]): BuildTarget[] =>
  data.flatMap((each) =>
    isThing(each) ? (meson.reading.facts.targets[Number(textOf(each.fields.get('index')))] ?? []) : [],
  )

function settingsFrom(meson: Meson, call: Call, flags: string[]): CompileSettings {
  const folders = argumentsNamed(call, 'include_directories').map((folder) => meson.inSource(folder))
  return joinSettings([
    { folders: folderSettings(folders, meson.buildFile) },
    settingsIn(flags, meson.inBuild('.'), meson.buildFile),
    ...targetsIn(meson, argumentsNamed(call, 'dependencies')).map(({ client }) => client),
  ])
}

const pathsOf = (meson: Meson, files: Data[]): string[] =>
  flat(files).flatMap((file) => treePathOf(meson.inSource(file)) ?? [])

const register = (meson: Meson, target: BuildTarget): Data =>
  thing('target', { index: meson.reading.facts.targets.push(target) - 1, found: true })

function soversionOf(meson: Meson, call: Call): Declared | undefined {
  const [soversion, version] = ['soversion', 'version'].map((key) => textsOf(call.named.get(key))[0])
  return soversion === undefined
    ? declared(version?.split('.')[0], meson.placeOf(call, 'version'))
    : declared(soversion, meson.placeOf(call, 'soversion'))
}

const addTarget =
  (kind: Product['kind']): MesonFunction =>
  (meson, call) => {
    const { buildFile, reading } = meson
    const flags = [
      ...meson.projectFlags,
      ...textsOf(argumentsNamed(call, 'c_args', 'cpp_args', 'c_shared_args', 'cpp_shared_args')),
    ]
    const definitions = argumentsNamed(call, 'vs_module_defs').map((file) => `/DEF:${meson.inSource(file)}`)
    reading.noteFlags([...flags, ...textsOf(argumentsNamed(call, 'link_args')), ...definitions], buildFile)
    const overrides = settingsOf(call.named.get('override_options')).filter(([key = '']) => key.endsWith('_std'))
    const precompiled = argumentsNamed(call, 'c_pch', 'cpp_pch')
      .map((file) => meson.inSource(file))
      .filter((file) => !isSource(file))
    const implicit = {
      folders: folderSettings([meson.inSource('.')], buildFile),
      precompiled: precompiledSettings(precompiled, buildFile),
    }
    const [name, files] = [
      textOf(call.args[0]),
      pathsOf(meson, [call.args.slice(1), argumentsNamed(call, 'sources', 'extra_files')]),
    ]
    const use =
      call.name === 'shared_module'
        ? 'internal'
        : (call.named.get('install') ?? false) === false
          ? 'built'
          : 'installed'
    reading.facts.products.push({ name, kind, use, buildFile, sources: files })
    return register(meson, {
      name,
      kind,
      soversion: kind === 'library' && !/^static|module$/.test(call.name) ? soversionOf(meson, call) : undefined,
      buildFile,
      files,
      client: noSettings(),
      own: joinSettings([settingsFrom(meson, call, flags), implicit]),
      standards: [
        ...standardsIn(flags, buildFile),
        ...overrides.flatMap(([, name = '']) => standardSetting(name, 'exact', buildFile)),
      ],
      hidesSymbols: hidesSymbols(flags) || /hidden/i.test(textOf(call.named.get('gnu_symbol_visibility'))),
    })
  }

/** A dependency says what the clients of the libraries in it get. */
const declareDependency: MesonFunction = (meson, call) => {
  const flags = textsOf(argumentsNamed(call, 'compile_args'))
  meson.reading.noteFlags(flags, meson.buildFile)
  const client = settingsFrom(meson, call, flags)
  const linked = argumentsNamed(call, 'link_with', 'link_whole')
  for (const library of targetsIn(meson, linked)) library.client = joinSettings([library.client, client])
  const files = pathsOf(meson, argumentsNamed(call, 'sources', 'extra_files'))
  const inherited = targetsIn(meson, argumentsNamed(call, 'dependencies'))
  const isHeaderOnly =
    linked.length === 0 && !files.some(isSource) && inherited.every(({ kind }) => kind === 'header-only')
  if (isHeaderOnly && client.folders.length > 0)
    meson.reading.facts.products.push({
      name: '',
      kind: 'library',
      use: 'built',
      buildFile: meson.buildFile,
      sources: files,
    })
  return register(meson, {
    name: '',
    kind: isHeaderOnly ? 'header-only' : 'library',
    buildFile: meson.buildFile,
    files,
    client,
    own: client,
    standards: [],
    hidesSymbols: false,
  })
}

/** A pkg-config file says what the clients of an installed library get. */
export function describePackage(meson: Meson, call: Call): void {
  const includes = locate(INSTALL_ROOT, textOf(meson.options.get('includedir')))
  const folders = textsOf(call.named.get('subdirs')).map((folder) => locate(includes, folder))
  meson.reading.facts.installedFolders.push(...folders)
  const { defines, options } = settingsIn(textsOf(call.named.get('extra_cflags')), includes, meson.buildFile)
  for (const library of targetsIn(meson, [...call.args, ...argumentsNamed(call, 'libraries')]))
    library.client = joinSettings([library.client, { defines, options }])
}

export const MESON_TARGETS: Record<string, MesonFunction> = {
  library: addTarget('library'),
  shared_library: addTarget('library'),
  static_library: addTarget('library'),
  both_libraries: addTarget('library'),
  shared_module: addTarget('library'),
  build_target: addTarget('library'),
  executable: addTarget('program'),
  declare_dependency: declareDependency,
}
