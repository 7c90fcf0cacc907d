import { posix } from 'node:path'
import { groupBy, reach } from '../../../model/collections.js'
import { baseName, folderOf, hasHeaderName, isWithin, relativeTo } from '../../../model/paths.js'
import { wordsOf } from '../facts/compiler-flags.js'
import { globPattern, INSTALL_ROOT, locate, mayTakeHeaders } from '../facts/locations.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { stemIn } from './expansion.js'
import type { Makefile, Rule } from './makefile.js'
import { isLibraryName } from './products.js'
import { commandsIn, matching, outputOf, withShellVariables } from './shell.js'

const COPIES = /^(g?install(-sh|\.sh)?|cp|rsync)$/
/** Also at the end of a cluster, as in `-Dm 644`. */
const TAKES_VALUE = /^(-[a-zA-Z]*[mogt]|--(mode|owner|group|exclude|target-directory))$/
const UNFOLLOWED = /^(find|tar|xargs|cpio|python[\d.]*|perl|(ba)?sh|.*\.(sh|py|pl))$/

/** Follows the copying that one line of a recipe does. */
class Shell {
  private readonly loops = new Map<string, string[]>()
  private readonly variables = new Map<string, string>()
  private folder: string

  constructor(
    private readonly makefile: Makefile,
    private readonly isCertain: boolean,
  ) {
    this.folder = makefile.folder
  }

  run(written: string): void {
    const { reading, buildFile } = this.makefile
    const line = written.replace(/`([^`]*)`|\$\(([^()]*)\)/g, (_, old?: string, command?: string) =>
      outputOf(old ?? command ?? '', reading, this.folder),
    )
    for (const words of commandsIn(line)) {
      const [program = '', ...args] = words
        .map((word, index) => (index === 0 ? word.replace(/^[@+-]+/, '') : word))
        .filter((word) => !/^(do|then|else|sudo|\{|)$/.test(word))
      const [, variable, value = ''] = /^(\w+)=(.*)/.exec(program) ?? []
      if (variable !== undefined) this.variables.set(variable, withShellVariables(value, this.variables))
      else if (program === 'for')
        this.loops.set(
          args[0] ?? '',
          args
            .slice(2)
            .flatMap((word) => wordsOf(withShellVariables(word, this.variables)))
            .flatMap((word) => (word.includes('*') ? matching(word, reading, this.folder) : word)),
        )
      else if (program === 'cd') this.folder = locate(this.folder, args[0] ?? '')
      else if ((COPIES.test(baseName(program)) || program === UNKNOWN) && !args.includes('-d'))
        for (const round of this.roundsOf(args)) this.copy(round, program === 'rsync')
      else if (/^(sed|cat|unifdef)$/.test(program) && args.at(-2) === '>')
        for (const round of this.roundsOf(args.filter(hasHeaderName))) this.copy(round)
      else if (UNFOLLOWED.test(baseName(program)) && /\/include\b/.test(line))
        reading.leaveInstallCode(`${baseName(program)} in an install rule`, buildFile, this.folder, line)
    }
  }

  /** The arguments once for each value of a loop variable that they use. */
  private roundsOf(args: string[]): string[][] {
    const name = args.flatMap((word) => /\$\{?(\w+)/.exec(word)?.[1] ?? []).find((used) => this.loops.has(used))
    const replaced = (value: string): string[] => {
      this.makefile.reading.spend(args.length * value.length)
      const values = new Map(this.variables).set(name ?? '', value)
      return args.map((word) => withShellVariables(word, values))
    }
    return (this.loops.get(name ?? '') ?? ['']).map(replaced)
  }

  private copy(args: string[], isRsync = false): void {
    const { reading, buildFile } = this.makefile
    const operands = args.filter(
      (word, index) =>
        !/^(-|\d?>)/.test(word) && !TAKES_VALUE.test(args[index - 1] ?? '') && !/^\d?>$/.test(args[index - 1] ?? ''),
    )
    const target = /(?:^| )(?:-[a-zA-Z]*t |--target-directory[= ])(\S+)/.exec(args.join(' '))?.[1] ?? operands.pop()
    if (target === undefined) return
    for (const name of operands.map(baseName)) {
      const kind = isLibraryName(name) ? 'library' : /\/s?bin(\/|$)/.test(target) ? 'program' : undefined
      // A shared object that is not called `lib…` is a plugin, which nothing can link with.
      if (kind === 'program' || (kind && !/^(?!lib).*\.so$/.test(name)))
        reading.facts.products.push({ name, kind, use: 'installed', buildFile, sources: [] })
    }
    if (!(target.includes('include') || target.startsWith('/') || !isKnown(target))) return
    const destination = locate(INSTALL_ROOT, target)
    const excluded = [...args.join(' ').matchAll(/--exclude[= ](\S+)/g)].map(([, pattern = '']) =>
      globPattern(pattern.replace(/\/$/, '')),
    )
    for (const operand of operands) {
      const from = locate(this.folder, operand)
      const isContent = operand.endsWith('/.') || (isRsync && operand.endsWith('/'))
      if (!isKnown(from) && mayTakeHeaders(destination, from))
        reading.leaveInstallUnknown('a copy of an unknown file', buildFile, this.folder, from.replace(/\*+/g, UNKNOWN))
      for (const { location, relative } of isKnown(from) ? this.filesAt(from, isContent) : []) {
        if (relative.split('/').some((name) => excluded.some((pattern) => pattern.test(name)))) continue
        const below = args.includes('--parents') ? posix.relative(this.folder, location) : relative
        const to = hasHeaderName(destination) ? destination : locate(destination, below)
        reading.facts.installs.push({
          location,
          destination: to,
          buildFile,
          isNamed: location === from,
          isCertain: this.isCertain,
        })
      }
    }
  }

  /** `isContent`: a folder gives its content, not itself. */
  private filesAt(from: string, isContent: boolean): { location: string; relative: string }[] {
    const { reading } = this.makefile
    return (/[*?[]/.test(from) ? matching(from, reading, this.folder) : [from]).flatMap((found) => {
      const below = reading.filesBelow(found)
      reading.spend(below.length * 64)
      const start = isContent ? found : folderOf(found)
      return (below.length > 0 ? below : [found]).map((location) => ({
        location,
        relative: relativeTo(start, location),
      }))
    })
  }
}

/** A rule as it holds for one target, with its `%` filled in. None if its pattern does not fit. */
function ruleFor(rule: Rule, target: string, pattern: string): (Rule & { stem: string })[] {
  const stem = stemIn(target, pattern)
  return stem === undefined
    ? []
    : [{ ...rule, stem, prerequisites: rule.prerequisites.map((name) => name.replace('%', () => stem)) }]
}

/** Notes the headers that `make install` copies. */
export function readInstallRules(makefile: Makefile): void {
  const named = groupBy(
    makefile.rules.flatMap((rule) => rule.targets.map((target) => ({ target, rule }))),
    ({ target }) => target,
  )
  const patterns = makefile.rules.filter(({ targets }) => targets[0]?.includes('%'))
  const isInstalledHeader = (target: string): boolean =>
    hasHeaderName(target) && target.startsWith('/') && !isWithin(target, makefile.folder)
  const rulesFor = (target: string) => {
    makefile.reading.spend(patterns.length)
    const own = (named.get(target) ?? []).flatMap(({ rule }) => ruleFor(rule, target, rule.pattern ?? target))
    const needsPattern =
      (isInstalledHeader(target) || target.startsWith('install')) && own.every(({ recipe }) => recipe.length === 0)
    return [...own, ...(needsPattern ? patterns.flatMap((rule) => ruleFor(rule, target, rule.targets[0] ?? '')) : [])]
  }
  const starts = [...named.keys()].filter((target) => /^install|[-_]install$/.test(target) && !target.includes('%'))
  // `$(MAKE) headers` in a recipe works as a prerequisite does.
  const madeBy = ({ prerequisites, recipe }: Rule): string[] => [
    ...prerequisites,
    ...recipe.flatMap((line) => wordsOf(/\$[({]MAKE[)}](?!.* -[Cf])([^;&|]*)/.exec(line)?.[1] ?? '')),
  ]
  for (const target of reach(starts, (name) => rulesFor(name).flatMap(madeBy)).keys()) {
    for (const { recipe, stem, isCertain, ...rule } of rulesFor(target)) {
      const prerequisites = rule.prerequisites.map((name) => makefile.searched(name))
      const automatic = new Map([
        ['@', target],
        ['<', prerequisites[0] ?? ''],
        ['^', prerequisites.join(' ')],
        ['?', prerequisites.join(' ')],
        ['*', stem],
        ...makefile.variablesFor(target),
      ])
      const lines = makefile.withVariables(automatic, () => recipe.map((line) => makefile.expand(line)))
      for (const line of lines.flatMap((text) => text.split('\n'))) new Shell(makefile, isCertain).run(line)
    }
  }
}
