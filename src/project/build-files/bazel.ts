import { memoize, memoizeWeakly, reach } from '../../model/collections.js'
import { baseName, folderOf, hasHeaderName, isSource, isWithin, relativeTo } from '../../model/paths.js'
import { joinPath } from '../../system/files.js'
import {
  defineSettings,
  folderSettings,
  hidesSymbols,
  joinSettings,
  settingsIn,
  standardsIn,
} from './facts/compiler-flags.js'
import { noSettings, type BuildTarget, type Product } from './facts/facts.js'
import { globPattern, inBuild, inSource, INSTALL_ROOT, locate, SOURCE_ROOT, treePathOf } from './facts/locations.js'
import { type Reading } from './reading.js'
import { isThing, textOf, textsOf, type Data } from './script/data.js'
import { Evaluator, type Call } from './script/evaluator.js'
import { tokenize } from './script/lexer.js'
import { parseStarlark } from './script/parser.js'
import { isKnown } from './facts/values.js'

const PUBLIC = '//visibility:public'

/** Every package loads the same few files. */
const parseOnce = memoize(parseStarlark)

/** Functions are not evaluated, but the strings in them tell something. */
const stringsByFunction = memoize((text: string): Map<string, string[]> => {
  const functions = new Map<string, string[]>()
  let strings: string[] = []
  const tokens = text.includes('def ') ? tokenize(text) : []
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'string') strings.push(token.text)
    else if (token.kind === 'name' && !token.isIndented) strings = []
    if (token.kind === 'name' && token.text === 'def') functions.set(tokens[index + 1]?.text ?? '', strings)
  }
  return functions
})

/** What the packages of one reading tell each other, by the location of a label. */
interface Registry {
  /** For each library, a function that makes it public. */
  libraries: Map<string, () => void>
  /** What public aliases stand for. */
  aliased: Set<string>
  targets: Map<string, BuildTarget>
  /** For each library, those that have it in their `deps`. */
  users: Map<string, string[]>
}

const registryOf = memoizeWeakly<Reading, [], Registry>(() => ({
  libraries: new Map(),
  aliased: new Set(),
  targets: new Map(),
  users: new Map(),
}))

/** Passes `defines` on along `deps`, in whatever order the packages are read. */
function linkDependencies({ targets, users }: Registry, label: string, target: BuildTarget, deps: string[]): void {
  targets.set(label, target)
  for (const dep of deps) if (!users.get(dep)?.push(label)) users.set(dep, [label])
  const defines = [target, ...deps.flatMap((dep) => targets.get(dep) ?? [])].flatMap(({ client }) => client.defines)
  for (const user of defines.length > 0 ? reach([label], (next) => users.get(next) ?? []).keys() : []) {
    const one = targets.get(user)
    if (one) [one.client, one.own] = [joinSettings([one.client, { defines }]), joinSettings([one.own, { defines }])]
  }
}

class BazelPackage extends Evaluator {
  private defaultVisibility: string[] = []
  private readonly groups = new Map<string, string[]>()
  private readonly globbed = new Set<string>()
  private readonly loaded = new Set<string>()
  /** The strings in the definition of each macro. */
  private readonly macros = new Map<string, string[]>()
  private readonly folder: string
  /** Libraries are described last, as they may name a group that comes after them. */
  readonly libraries: Call[] = []

  constructor(reading: Reading, buildFile: string) {
    super(reading)
    this.buildFile = buildFile
    this.folder = inSource(folderOf(buildFile))
  }

  runFile(location: string): void {
    if (this.loaded.has(location)) return
    this.loaded.add(location)
    const text = this.reading.textAt(location) ?? ''
    for (const entry of stringsByFunction(text)) this.macros.set(...entry)
    this.run(parseOnce(text))
  }

  private locationOf(label: string): string {
    return label.startsWith('//')
      ? locate(SOURCE_ROOT, `.${label.includes(':') ? label.replace(':', '/') : `${label}/${baseName(label)}`}`)
      : locate(this.folder, label.replace(/^:/, ''))
  }

  private filesIn(labels: Data | undefined): string[] {
    return textsOf(labels)
      .map((label) => this.locationOf(label))
      .flatMap((location) => this.groups.get(location) ?? location)
  }

  private isInSubpackage(location: string): boolean {
    for (let folder = folderOf(location); folder.length > this.folder.length; folder = folderOf(folder))
      if (['BUILD', 'BUILD.bazel'].some((name) => this.reading.fileAt(`${folder}/${name}`) !== undefined)) return true
    return false
  }

  private isPublic({ name, named }: Call): boolean {
    if (named.has('visibility')) return textsOf(named.get('visibility')).includes(PUBLIC)
    return this.defaultVisibility.includes(PUBLIC) || this.macros.get(name)?.includes(PUBLIC) === true
  }

  private glob({ args, named }: Call): string[] {
    const excluded = textsOf(named.get('exclude') ?? args[1]).map((pattern) =>
      globPattern(locate(this.folder, pattern)),
    )
    const found = textsOf(named.get('include') ?? args[0])
      .flatMap((pattern) => this.reading.glob(locate(this.folder, pattern)))
      .filter((location) => !excluded.some((pattern) => pattern.test(location)) && !this.isInSubpackage(location))
    for (const location of found) this.globbed.add(location)
    return found.map((location) => relativeTo(this.folder, location))
  }

  private select(choices: Data | undefined): Data | undefined {
    if (!isThing(choices)) return undefined
    if (this.reading.assumptions.takesAllBranches) return [...choices.fields.values()].flat()
    return choices.fields.get('//conditions:default') ?? []
  }

  private expandTemplate(named: Call['named']): void {
    const { reading, buildFile } = this
    const [from = '', to = ''] = [named.get('template') ?? named.get('src'), named.get('out')].map((label) =>
      this.locationOf(textOf(label)),
    )
    const substitutions = named.get('substitutions')
    let text = reading.textAt(from)
    if (text === undefined) return
    for (const [key, value] of isThing(substitutions) ? substitutions.fields : []) {
      const pieces: string[] = text.split(key)
      reading.reserve(text.length + pieces.length * textOf(value).length)
      text = pieces.join(textOf(value))
    }
    const location = inBuild(treePathOf(to) ?? '')
    reading.facts.generated.push({
      location,
      buildFile,
      text,
      template: reading.fileAt(from),
      syntax: 'cmake-at-only',
      values: new Map(),
    })
  }

  protected call(call: Call): Data | undefined {
    const { name, args, named } = call
    const { facts } = this.reading
    if (name === 'glob') return this.glob(call)
    if (name === 'select') return this.select(args[0])
    if (name === 'load') this.runFile(this.locationOf(textOf(args[0])))
    else if (name === 'package') this.defaultVisibility = textsOf(named.get('default_visibility'))
    else if (name === 'filegroup')
      this.groups.set(this.locationOf(textOf(named.get('name'))), this.filesIn(named.get('srcs')))
    else if (name === 'bazel_dep' || name === 'http_archive' || name === 'git_repository')
      facts.packages.push({ name: textOf(named.get('name')), how: 'fetched', buildFile: this.buildFile })
    else if (name === 'expand_template' || name === 'copy_file') this.expandTemplate(named)
    else if (name === 'alias' && this.isPublic(call))
      for (const actual of this.filesIn(named.get('actual'))) {
        registryOf(this.reading).aliased.add(actual)
        registryOf(this.reading).libraries.get(actual)?.()
      }
    else if (name === 'cc_binary') this.noteProduct(named, named.get('linkshared') ? 'library' : 'program', 'built')
    else if (name === 'genrule')
      facts.commandOutputs.push(
        ...this.filesIn(named.get('outs')).map((value) => ({ value, buildFile: this.buildFile })),
      )
    // Projects wrap cc_library in macros of their own.
    else if (name === 'cc_library' || named.has('hdrs')) this.libraries.push(call)
    else if (this.macros.has(name) && this.isPublic(call)) {
      const headers = [...(this.macros.get(name) ?? []), ...textsOf([args, [...named.values()]])].filter(hasHeaderName)
      if (headers.length > 0) this.reading.leaveInstallCode(`${name}()`, this.buildFile, this.folder, headers.join(' '))
    }
    return undefined
  }

  private noteProduct(named: Call['named'], kind: Product['kind'], use: Product['use']): void {
    const sources = this.filesIn(named.get('srcs')).flatMap((location) => treePathOf(location) ?? [])
    if (!named.get('testonly'))
      this.reading.facts.products.push({
        name: textOf(named.get('name')),
        kind,
        use,
        buildFile: this.buildFile,
        sources,
      })
  }

  describe(call: Call): void {
    const { named } = call
    const { reading, buildFile, folder } = this
    if (named.get('testonly') === true || named.get('testonly') === 1) return
    const stripped = named.has('strip_include_prefix') ? textOf(named.get('strip_include_prefix')) : undefined
    const roots = [
      ...(stripped === undefined
        ? []
        : [stripped.startsWith('/') ? inSource(`.${stripped}`) : locate(folder, stripped)]),
      ...textsOf(named.get('includes')).map((path) => locate(folder, path)),
      SOURCE_ROOT,
    ]
    const headers = this.filesIn([named.get('hdrs') ?? [], named.get('textual_hdrs') ?? []])
    const files = [...headers, ...this.filesIn(named.get('srcs'))]
    const flags = textsOf([named.get('copts') ?? [], named.get('cxxopts') ?? []])
    reading.noteFlags(flags, buildFile)
    const client = {
      ...noSettings(),
      folders: folderSettings(roots, buildFile),
      defines: defineSettings(textsOf(named.get('defines')), buildFile),
    }
    const local = { defines: defineSettings(textsOf(named.get('local_defines')), buildFile) }
    const isCompiled = files.some((file) => isSource(file) || !isKnown(file)) || textsOf(named.get('deps')).length > 0
    const target: BuildTarget = {
      name: textOf(named.get('name')),
      kind: isCompiled ? 'library' : 'header-only',
      buildFile,
      files: files.flatMap((location) => treePathOf(location) ?? []),
      client,
      own: joinSettings([client, local, settingsIn(flags, SOURCE_ROOT, buildFile)]),
      standards: standardsIn(flags, buildFile),
      hidesSymbols: hidesSymbols(flags),
    }
    reading.facts.targets.push(target)
    const prefix = textOf(named.get('include_prefix') ?? '')
    if (prefix !== '') this.linkUnder(prefix, headers, roots)
    const [isPublic, label] = [this.isPublic(call), this.locationOf(textOf(named.get('name')))]
    const { libraries, aliased } = registryOf(reading)
    linkDependencies(registryOf(reading), label, target, this.filesIn(named.get('deps')))
    const publish = (): void => {
      this.offer(headers, roots, prefix, false)
    }
    this.noteProduct(named, 'library', isPublic ? 'built' : 'internal')
    this.offer(files.filter(hasHeaderName), roots, prefix, true)
    if (isPublic || aliased.has(label)) publish()
    else libraries.set(label, publish)
  }

  /** As Bazel does, gives each header a second path that begins with the prefix. */
  private linkUnder(prefix: string, headers: readonly string[], roots: readonly string[]): void {
    const { reading, buildFile } = this
    for (const header of headers) {
      const root = roots.find((folder) => isWithin(header, folder))
      const template = reading.fileAt(header)
      if (root === undefined || template === undefined) continue
      const location = inBuild(joinPath(`_virtual_includes/${prefix}`, relativeTo(root, header)))
      reading.facts.generated.push({ location, buildFile, template, text: '', syntax: 'copy', values: new Map() })
    }
  }

  /** Headers count as installed, under the names that clients write. Those of a private library come along with others. */
  private offer(headers: readonly string[], roots: readonly string[], prefix: string, isPrivate: boolean): void {
    const { reading, buildFile } = this
    for (const location of headers) {
      if (!isKnown(location) && !isPrivate)
        reading.leaveInstallUnknown('unknown hdrs', buildFile, this.folder, location)
      const root = roots.find((folder) => isWithin(location, folder))
      if (root === undefined) continue
      const destination = locate(`${INSTALL_ROOT}/include`, joinPath(prefix, relativeTo(root, location)))
      reading.facts.installs.push({
        location,
        destination,
        buildFile,
        isNamed: !this.globbed.has(location),
        isCertain: true,
        isPrivate,
      })
    }
  }
}

export const isBazelFile = (path: string): boolean =>
  /^(BUILD|WORKSPACE)(\.bazel)?$|^MODULE\.bazel$/.test(baseName(path))

export function readBazel(reading: Reading, buildFile: string): void {
  const bazel = new BazelPackage(reading, buildFile)
  reading.facts.buildFiles.add(buildFile)
  bazel.runFile(inSource(buildFile))
  for (const library of bazel.libraries) bazel.describe(library)
}
