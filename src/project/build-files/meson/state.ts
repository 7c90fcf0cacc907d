import { folderOf } from '../../../model/paths.js'
import { inBuild, inSource, INSTALL_ROOT, locate, mayTakeHeaders } from '../facts/locations.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import type { Reading } from '../reading.js'
import { textOf, thing, type Data } from '../script/data.js'
import { Evaluator, type Call } from '../script/evaluator.js'
import { parseMeson } from '../script/parser.js'

export type MesonFunction = (meson: Meson, call: Call) => Data | undefined

const BUILT_IN_OPTIONS = {
  prefix: INSTALL_ROOT,
  includedir: 'include',
  libdir: 'lib',
  bindir: 'bin',
  datadir: 'share',
  default_library: 'shared',
  buildtype: 'debug',
  debug: true,
}

/** All that Meson would remember while it reads one project. */
export abstract class Meson extends Evaluator {
  readonly options = new Map<string, Data>(Object.entries(BUILT_IN_OPTIONS))
  readonly project = new Map<string, Data>()
  /** From `add_project_arguments`. */
  readonly projectFlags: string[] = []
  private readonly visited = new Set<string>()

  constructor(
    reading: Reading,
    readonly rootFolder: string,
  ) {
    super(reading)
    for (const name of ['meson', 'host_machine', 'build_machine', 'target_machine'])
      this.assign(name, thing(name === 'meson' ? name : 'machine'))
  }

  inSource(data: Data | undefined): string {
    return locate(inSource(folderOf(this.buildFile)), textOf(data))
  }

  inBuild(data: Data | undefined): string {
    return locate(inBuild(folderOf(this.buildFile)), textOf(data))
  }

  install(location: string, destination: string, isNamed: boolean): void {
    const { reading, buildFile, isCertain } = this
    const what = 'an install of an unknown file'
    if (isKnown(location)) reading.facts.installs.push({ location, destination, buildFile, isNamed, isCertain })
    else if (mayTakeHeaders(destination, location))
      reading.leaveInstallUnknown(what, buildFile, this.inSource('.'), isNamed ? location : location + UNKNOWN)
    else reading.leaveUnread(what, buildFile)
  }

  /** False if there is no such file. */
  runFile(path: string): boolean {
    if (this.visited.has(path)) return true
    this.visited.add(path)
    const text = this.reading.textAt(inSource(path))
    if (text === undefined) return false
    const outer = this.buildFile
    this.buildFile = path
    this.reading.facts.buildFiles.add(path)
    const statements = this.reading.parsed(path, () => parseMeson(text))
    this.run(statements, this.isCertain)
    this.buildFile = outer
    return true
  }
}
