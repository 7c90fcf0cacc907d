import { includeFolderOf } from '../../conventions/include-folder.js'
import { groupBy, uniqueBy } from '../../model/collections.js'
import { isInTree } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import { C_HEADERS, CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import { joinPath } from '../../system/files.js'
import { foldersIn, isSafe, isWarningOption, type Option } from '../../toolchain/flags.js'
import { privateOptionsOf } from './client-view.js'
import { promisedStandardOf, standardSuits, type Dialect } from './dialects.js'
import type { Sourced } from './languages.js'

export interface Flag extends Sourced<Option> {
  /** Those of a `database`, or of a build file, may be written for another compiler. */
  kind: 'inferred' | 'database' | 'user'
}

/** How one side compiles one file. */
export interface FileFlags {
  file: string
  dialect: Dialect
  options: Flag[]
  /** Included first: paths in the tree, or `<name>`. */
  prelude: Sourced<string>[]
  /** The user's warning flags. Only `header-warning` compiles with them; `options` keeps just those that silence. */
  warnings: Option[]
}

const from = (kind: Flag['kind'], origin: string, options: readonly Option[]): Flag[] =>
  options.map((value) => ({ kind, value, origin }))

/** The files of a search folder that stand in for standard headers. */
export const shadowsIn = (project: Project, folder: string): string[] =>
  [
    ...C_HEADERS,
    ...CPP_HEADERS,
    'features.h',
    'endian.h',
    'unistd.h',
    'pthread.h',
    'sched.h',
    'strings.h',
    'alloca.h',
  ].flatMap((name) => project.files.find(joinPath(folder, name)) ?? [])

const folderOption = (name: string, folder: string): Option => ({
  name,
  value: /^([-@=]|$)/.test(folder) ? `./${folder}` : folder,
})

function inferredFolders(project: Project, entries: string[]): Flag[] {
  const own = entries.flatMap((entry) => includeFolderOf(entry) ?? [])
  const edges = [...project.graph.reachFrom(entries).keys()]
    .flatMap(project.graph.edgesFrom)
    .filter(({ root }) => root !== undefined && !own.includes(root))
  return [
    ...from(
      'inferred',
      'the include folder that holds the header',
      own.map((folder) => folderOption('-I', folder)),
    ),
    ...[...groupBy(edges, ({ root = '' }) => root)].flatMap(([root, users]) => {
      const origin = `${users[0].from}:${users[0].include.line} includes ${users[0].include.spelling ?? users[0].to ?? ''}`
      // A guessed folder must not put the project's string.h in place of the system's.
      const names = users.every(({ include }) => !include.angled)
        ? ['-iquote']
        : shadowsIn(project, root).length > 0
          ? ['-iquote', '-idirafter']
          : ['-I']
      return from(
        'inferred',
        origin,
        names.map((name) => folderOption(name, root)),
      )
    }),
  ]
}

const clientDefines = ({ build }: Project, header: string): Flag[] =>
  build
    .clientSettings(header)
    .defines.flatMap(({ value, buildFile }) =>
      from('inferred', `${buildFile} gives it to clients`, [{ name: '-D', value }]),
    )
    .filter(({ value }) => isSafe(value))

/** The build's target, and its flags that change the language. A public header gets only those that its clients do. */
function buildOptions(project: Project, header: string, { machine }: Dialect): Flag[] {
  const isForClients = project.isPublic(header) && !project.isPublicGuessed()
  const ofMachine = machine ? [`--target=${machine.triple}`, ...machine.flags] : []
  return [
    ...ofMachine.map((value) => ({ value, buildFile: machine?.buildFile ?? '' })),
    ...project.build.languageFlags(header, isForClients),
  ].flatMap(({ value, buildFile }) => from('database', buildFile, [{ name: value }]))
}

/** `name` as the configuration writes it: `<vector>`, a path, or an include spelling. */
function preludeEntry(project: Project, header: string, name: string): string {
  const spelling = name.replace(/^[<"]|[>"]$/g, '')
  const inTree =
    project.files.find(joinPath(project.config.folder, spelling)) ??
    project.graph.resolve(header, { spelling, angled: name.startsWith('<') }).to
  return inTree ?? `<${spelling}>`
}

export function fileFlagsFor(
  project: Project,
  header: string,
  dialect: Dialect,
  ahead: readonly string[] = [],
): FileFlags {
  const { database } = project.build
  const { configuration, flagsSource, standard, language } = dialect
  const settings = project.config.forPath(header)
  const isPrivate = dialect.isForClients ? privateOptionsOf(project, header) : () => false
  const isWithheld = ({ kind, value }: Flag): boolean => kind !== 'user' && isPrivate(value)
  const promised = dialect.isForClients ? promisedStandardOf(project, header, language.value) : undefined
  const given = [
    ...(standard ? from('inferred', standard.origin, [{ name: `-std=${standard.value}` }]) : []),
    ...from(
      'database',
      `${database?.file ?? ''}, the command for ${flagsSource ?? ''}`,
      (flagsSource === undefined ? undefined : database?.commandFor(flagsSource)?.options) ?? [],
    ),
    ...(promised ? from('inferred', promised.origin, [{ name: `-std=${promised.value}` }]) : []),
    ...(flagsSource === undefined
      ? [...clientDefines(project, header), ...buildOptions(project, header, dialect)]
      : []),
    ...dialect.defines.flatMap(({ value, origin }) => from('inferred', origin, [{ name: '-D', value }])),
    ...from('user', 'the configuration', project.configuredOptions(settings.flags)),
    ...from('user', `the configuration "${configuration?.name ?? ''}"`, [
      ...(configuration?.standard ? [{ name: `-std=${configuration.standard}` }] : []),
      ...(configuration?.target ? [{ name: `--target=${configuration.target}` }] : []),
      ...(configuration?.defines ?? []).map((value) => ({ name: '-D', value })),
      ...project.configuredOptions(configuration?.flags ?? []),
    ]),
    ...from('user', 'the command line', project.context.options),
  ].filter(({ value: { name } }) => name !== '-x' && (!name.startsWith('-std=') || standardSuits(name, language.value)))

  const isForced = ({ value }: Sourced<Option>): boolean => /^-(include|imacros)$/.test(value.name)
  const forced = dialect.stubs?.forced
  const isThere = (name: string): boolean => name.startsWith('<') || project.tree.has(name)
  const prelude = [
    ...(forced === undefined ? [] : [{ value: `<${forced}>`, origin: 'the compiler of its language includes it' }]),
    ...given.filter(isForced).map(({ value: { value = '' }, origin }) => ({
      value: isInTree(value) ? preludeEntry(project, header, value) : value,
      origin,
    })),
    ...settings.prelude.map((name) => ({ value: preludeEntry(project, header, name), origin: 'the configuration' })),
    ...(dialect.projectPrelude ?? []).filter(({ value }) => isThere(value)),
    ...ahead.filter(isThere).map((value) => ({ value, origin: 'an include that the header lacks' })),
  ].filter(({ value }) => value !== header)
  const inferred = inferredFolders(project, [header, ...prelude.map(({ value }) => value).filter(isInTree)])
  const named = new Set(given.filter(({ value }) => value.name === '-I').map(({ value }) => value.value))
  const lastStandard = given.findLast(({ value }) => value.name.startsWith('-std='))
  const asksForWarnings = ({ value }: Flag): boolean => isWarningOption(value) && !/^-(Wno-|w$)/.test(value.name)
  return {
    file: header,
    dialect,
    warnings: given.filter(({ kind, value }) => kind === 'user' && isWarningOption(value)).map(({ value }) => value),
    prelude: uniqueBy(prelude, ({ value }) => value),
    options: [
      ...given.filter(
        (option) =>
          !isForced(option) &&
          !isWithheld(option) &&
          !asksForWarnings(option) &&
          (!option.value.name.startsWith('-std=') || option === lastStandard),
      ),
      ...uniqueBy(inferred, ({ value }) => `${value.name}${value.value ?? ''}`).filter(
        (option) => !named.has(option.value.value) && !isWithheld(option),
      ),
    ],
  }
}

/** The `-std=` flag that a file is compiled with. */
export const standardFlagOf = ({ options }: FileFlags): string | undefined =>
  options.find(({ value }) => value.name.startsWith('-std='))?.value.name

export const isGuessedFolder = ({ kind, value }: Flag): boolean => kind === 'inferred' && foldersIn([value]).length > 0

export const searchFolders = (fileFlags: FileFlags): string[] => foldersIn(fileFlags.options.map(({ value }) => value))

/** An `#include` has no escapes: a quote or a line break would end the name, and a trigraph would alter it. */
export const canBeIncluded = (file: string): boolean => !/["\r\n]|\?\?[-=/'()!<>]|\\$/.test(file)

/** The line that includes a path of the tree, or `<name>`, from the generated source file. */
export function includeLine(file: string): string {
  if (/^<.*>$/.test(file)) return `#include ${file}\n`
  return `#include "${isInTree(file) ? './' : ''}${file}"\n`
}

export const preludeOf = (fileFlags: FileFlags): string =>
  fileFlags.prelude.map(({ value }) => includeLine(value)).join('')
