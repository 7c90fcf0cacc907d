import type { Conventions } from '../../conventions/conventions.js'
import { includeFolderOf } from '../../conventions/include-folder.js'
import { LIMITS } from '../../limits/index.js'
import { memoize, memoizeWeakly, reach } from '../../model/collections.js'
import { baseName, folderOf, hasHeaderName, isWithin, relativeTo } from '../../model/paths.js'
import type { Target } from '../../model/target.js'
import { joinPath } from '../../system/files.js'
import type { Files } from '../scan/files.js'
import { keyOf, type Answers, type Check } from './facts/checks.js'
import { BuildFacts } from './facts/facts.js'
import { globPattern, inSource, locate, SOURCE_ROOT, sourcePathOf } from './facts/locations.js'
import { certain, isKnown, likely, UNKNOWN, type Value } from './facts/values.js'

/** Ends the reading of one project; what was learned until then is kept. */
export class UnreadableBuild extends Error {}

export interface Assumptions {
  target: Target
  /** Take every branch that some option, platform or check could select. Otherwise take those of a default build. */
  takesAllBranches: boolean
  answers?: Answers
  /** The pass is made only to learn the build's checks. */
  asksOnly?: boolean
  /** The folder of the vendored project or submodule that is read, in place of the project itself. */
  subproject?: string
}

/** For each folder, the paths of all files below it. */
const pathsByFolder = memoizeWeakly(({ tree }: Files) => {
  const byFolder = new Map<string, string[]>()
  for (const path of tree.entries.keys()) {
    for (let folder = path; folder !== '';) {
      folder = folderOf(folder)
      if (!byFolder.get(folder)?.push(path)) byFolder.set(folder, [path])
    }
  }
  return byFolder
})

/** One pass over the build files of a tree: its inputs, its limits, and what it found. */
export class Reading {
  readonly facts = new BuildFacts()
  /** Every file whose content was wanted. */
  readonly inputs = new Set<string>()
  /** Those that have no answer yet. */
  readonly checks: Check[] = []
  private steps = 0
  private characters = 0
  private depth = 0

  constructor(
    readonly files: Files,
    readonly assumptions: Assumptions,
    private readonly conventions: Conventions,
  ) {}

  /** A vendored project says nothing about what this one offers, and tests and examples count only as usually built. */
  isWorthReading(folder: string): boolean {
    const path = relativeTo(this.assumptions.subproject ?? '', `${folder}/-`)
    const { takesAllBranches, asksOnly } = this.assumptions
    return !this.conventions.isVendored(path) && !((takesAllBranches || asksOnly) && this.conventions.isAuxiliary(path))
  }

  isAuxiliary(folder: string): boolean {
    return this.conventions.isAuxiliary(`${sourcePathOf(folder) ?? ''}/-`)
  }

  get isExhausted(): boolean {
    return this.steps > LIMITS.buildSteps || this.characters > LIMITS.buildText
  }

  /** Counts work against the limits. */
  spend(characters = 0): void {
    this.steps++
    this.characters += characters
    if (this.isExhausted) throw new UnreadableBuild('it takes too many steps')
  }

  /** Call before making a text of this length. */
  reserve(length: number): void {
    if (length > LIMITS.buildValueLength) throw new UnreadableBuild('a value grows too long')
    this.spend(length)
  }

  /** Replaces each match, within the limit on the length of a text. */
  replace(text: string, pattern: RegExp, valueOf: (match: string) => string): string {
    let length = text.length
    this.spend(length)
    return text.replace(pattern, (match) => {
      const value = valueOf(match)
      if ((length += value.length) > LIMITS.buildValueLength) this.reserve(length)
      return value
    })
  }

  nested<T>(work: () => T): T {
    if (this.depth >= LIMITS.buildDepth) throw new UnreadableBuild('it nests too deeply')
    this.depth++
    try {
      return work()
    } finally {
      this.depth--
    }
  }

  /** What a job has left on disk is no input of the build. */
  private mayRead(path: string): boolean {
    const { subproject } = this.assumptions
    return subproject === undefined ? !this.files.isAmbient(path) : isWithin(path, subproject)
  }

  /** The path of the tree's file at a location, through links. */
  fileAt(location: string): string | undefined {
    const path = sourcePathOf(location)
    return path === undefined || !this.mayRead(path) ? undefined : this.files.find(path)
  }

  textAt(location: string): string | undefined {
    const path = this.fileAt(location)
    if (path === undefined) return undefined
    this.inputs.add(path)
    const text = this.files.text(path).replace(/\r\n?/g, '\n')
    this.spend(text.length)
    return text
  }

  /** The locations of all files below a folder of the sources, as they are named through links. */
  readonly filesBelow = memoize((location: string): string[] => {
    const folder = sourcePathOf(location)
    if (folder === undefined) return []
    const real = this.files.links().get(folder) ?? folder
    const below = (start: string): string[] => pathsByFolder(this.files).get(start) ?? []
    this.spend(below(real).length * 16)
    return below(real)
      .filter((path) => this.mayRead(path))
      .flatMap((path) => {
        const target = this.files.links().get(path)
        if (target === undefined || this.files.find(path)) return [path]
        return below(target).map((file) => joinPath(path, file.slice(target.length)))
      })
      .map((path) => inSource(joinPath(folder, path.slice(real.length))))
      .sort()
  })

  exists(location: string): boolean {
    return this.fileAt(location) !== undefined || this.filesBelow(location).length > 0
  }

  glob(pattern: string, withFolders = false): string[] {
    const wildcard = pattern.search(/[*?[]/)
    if (wildcard < 0) return (withFolders ? this.exists(pattern) : this.fileAt(pattern) !== undefined) ? [pattern] : []
    const top = folderOf(pattern.slice(0, wildcard))
    const candidates = withFolders ? this.filesAndFoldersBelow(top) : this.filesBelow(top)
    const ending = /[^*?\]]*$/.exec(pattern)?.[0] ?? ''
    const fitting = candidates.filter((location) => location.endsWith(ending))
    this.spend(candidates.length * 64)
    const matcher = fitting.length > 0 ? globPattern(pattern) : undefined
    return fitting.filter((location) => matcher?.test(location))
  }

  private readonly filesAndFoldersBelow = memoize((top: string): string[] =>
    [...reach(this.filesBelow(top), (file) => (folderOf(file) === top ? [] : [folderOf(file)])).keys()].sort(),
  )

  private needsOwnHeader(check: Check): boolean {
    return 'headers' in check && check.headers.some((name) => this.isOwnHeader(name))
  }

  private readonly isOwnHeader = memoize(
    (name: string): boolean =>
      name.startsWith(SOURCE_ROOT) ||
      (this.assumptions.answers?.get(keyOf({ kind: 'header', name })) !== 1 &&
        this.files
          .endingIn(name)
          .some((path) => includeFolderOf(path) !== undefined && !this.conventions.otherPlatformIn(path))),
  )

  /** The compiler's answer; until it is known, a likely one. */
  ask(check: Check, buildFile: string): Value {
    if (check.kind === 'header' && isKnown(check.name)) this.facts.soughtHeaders.push({ value: check.name, buildFile })
    const answer = this.assumptions.answers?.get(keyOf(check))
    // The compiler is not shown the project's own headers. A type from those most likely exists, and is wide.
    if (answer === 0 && this.needsOwnHeader(check)) return likely(check.kind === 'size' ? '8' : '0')
    if (answer !== undefined) return certain(String(answer))
    this.checks.push(check)
    return likely(check.kind === 'size' ? UNKNOWN : '0')
  }

  /** The value of an option that nobody set. */
  option(fallback: Value): Value {
    return this.assumptions.takesAllBranches ? likely(fallback.text) : fallback
  }

  /** A fact about the machine that the build runs on. */
  ofPlatform(text: string): Value {
    return { text, isCertain: !this.assumptions.takesAllBranches }
  }

  /** A build file that cannot be read to its end may install anything. */
  noteFailure(buildFile: string, cause: string): void {
    this.facts.failures.push({ value: cause, buildFile })
    this.leaveInstallUnknown(`the rest of ${buildFile}`, buildFile, inSource(folderOf(buildFile)))
  }

  /** A syntax error costs only the file that has it. */
  parsed<T>(buildFile: string, parse: () => T[]): T[] {
    try {
      return parse()
    } catch (error) {
      if (!(error instanceof UnreadableBuild) || this.isExhausted) throw error
      this.noteFailure(buildFile, error.message)
      return []
    }
  }

  leaveUnread(what: string, buildFile: string): void {
    this.facts.unread.push({ what, buildFile })
  }

  /** `path` is as much as is known of the installed files, as seen from `folder`. */
  leaveInstallUnknown(what: string, buildFile: string, folder: string, path = UNKNOWN): void {
    this.facts.unread.push({ what, buildFile, mayInstall: locate(folder, path.replace(/^(?!\/)/, './')) })
  }

  /** For code that is not followed: it may install the headers and folders that it names, and failing those, any. */
  leaveInstallCode(what: string, buildFile: string, folder: string, code: string): void {
    const named = code.split(/[\s"';()]+/).flatMap((word) => {
      if (hasHeaderName(word)) return word.replace(/(^|\/)\*|\$\{?\w+\}?/g, `$1${UNKNOWN}`)
      return /^(?!\.?$)[^$]+$/.test(word) && this.filesBelow(locate(folder, word)).some(hasHeaderName)
        ? `${word}/${UNKNOWN}`
        : []
    })
    const own = named.filter((path) => !path.startsWith('/') || sourcePathOf(path) !== undefined)
    if (named.length === 0 && /\binclude\b/.test(code)) own.push(UNKNOWN)
    for (const path of own) this.leaveInstallUnknown(what, buildFile, folder, path)
    if (own.length === 0) this.leaveUnread(what, buildFile)
  }

  /** Notes compiler or linker flags, and the lists of exported symbols that they name. */
  noteFlags(flags: readonly string[], buildFile: string): void {
    this.facts.flags.push(...flags.map((value) => ({ value, buildFile })))
    const named = /(-version-script|-exported_symbols_list|-export-symbols|[-/]DEF:)[=, ]?["']?([^\s,"']+)/g
    for (const [, option, name = ''] of flags.join(' ').matchAll(named)) {
      const format = option === '-version-script' ? 'version-script' : option?.endsWith(':') ? 'def' : 'symbols'
      const path =
        this.fileAt(name) ??
        this.files.find(joinPath(folderOf(buildFile), name)) ??
        this.files.named(baseName(name)).find((file) => name.endsWith(`/${file}`))
      if (path === undefined) continue
      this.inputs.add(path)
      this.facts.exportLists.push({ path, format, buildFile })
    }
  }
}
