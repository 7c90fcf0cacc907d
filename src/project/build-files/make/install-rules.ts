import { groupBy, reach } from '../../../model/collections.js'
import { baseName, folderOf, hasHeaderName, isWithin, relativeTo } from '../../../model/paths.js'
import { INSTALL_ROOT, locate } from '../facts/locations.js'
import { speaksOfHeaders } from '../reading.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { stemIn } from './expansion.js'
import type { Makefile, Rule } from './makefile.js'

const COPIES = /^(g?install(-sh|\.sh)?|cp|rsync)$/
const OPTIONS_WITH_VALUE = /^-[mogt]$/

/** The simple commands of a line of shell, each as its words. */
function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]]
  for (const [token] of line.matchAll(/[;&|()\n]+|(?:[^\s;&|()"'`]+|"[^"]*"|'[^']*'|`[^`]*`)+/g)) {
    if (/^[;&|()\n]/.test(token)) commands.push([])
    else commands.at(-1)?.push(token.replace(/`[^`]*`/g, UNKNOWN).replace(/["']/g, ''))
  }
  return commands
}

/** Follows the copying that one line of a recipe does. */
class Shell {
  private readonly loops = new Map<string, string[]>()
  private folder: string

  constructor(
    private readonly makefile: Makefile,
    private readonly isCertain: boolean,
  ) {
    this.folder = makefile.folder
  }

  run(line: string): void {
    for (const words of commandsIn(line)) {
      const [program = '', ...args] = words
        .map((word, index) => (index === 0 ? word.replace(/^[@+-]+/, '') : word))
        .filter((word) => !/^(do|then|else|)$/.test(word))
      if (program === 'for') this.loops.set(args[0] ?? '', args.slice(2))
      else if (/^(find|tar|xargs|cpio)$/.test(program))
        this.makefile.reading.leaveUnread(
          `${program} in an install rule`,
          this.makefile.buildFile,
          speaksOfHeaders(line),
        )
      else if (program === 'cd') this.folder = locate(this.folder, args[0] ?? '')
      else if ((COPIES.test(baseName(program)) || program === UNKNOWN) && !args.includes('-d'))
        for (const round of this.roundsOf(args)) this.copy(round)
    }
  }

  /** The arguments once for each value of a loop variable that they use. */
  private roundsOf(args: string[]): string[][] {
    const name = args.flatMap((word) => /\$\{?(\w+)/.exec(word)?.[1] ?? []).find((used) => this.loops.has(used))
    const replaced = (value: string): string[] => {
      this.makefile.reading.spend(args.length * value.length)
      return args.map((word) => word.replace(/\$\{?(\w+)\}?/g, (_, used: string) => (used === name ? value : UNKNOWN)))
    }
    return (this.loops.get(name ?? '') ?? ['']).map(replaced)
  }

  private copy(args: string[]): void {
    const { reading, buildFile } = this.makefile
    const operands = args.filter(
      (word, index) => !/^(-|\d?>)/.test(word) && !OPTIONS_WITH_VALUE.test(args[index - 1] ?? ''),
    )
    const target = args.includes('-t') ? args[args.indexOf('-t') + 1] : operands.pop()
    if (target === undefined || !(target.includes('include') || target.startsWith('/') || !isKnown(target))) return
    const destination = locate(INSTALL_ROOT, target)
    for (const operand of operands) {
      const from = locate(this.folder, operand)
      if (!isKnown(from) && target.includes('include'))
        reading.leaveUnread('a copy of an unknown file', buildFile, true)
      for (const { location, relative } of isKnown(from) ? this.filesAt(from) : []) {
        const to = hasHeaderName(destination) ? destination : locate(destination, relative)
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

  private filesAt(from: string): { location: string; relative: string }[] {
    const { reading } = this.makefile
    const isPattern = /[*?]/.test(from)
    const below = reading.filesBelow(from.replace(/\/\*$/, ''))
    reading.spend(below.length * 64)
    if (below.length > 0) return below.map((location) => ({ location, relative: relativeTo(folderOf(from), location) }))
    return (isPattern ? reading.glob(from) : [from]).map((location) => ({ location, relative: baseName(location) }))
  }
}

/** The rule that makes a file, with its `%` filled in. */
function patternRuleFor(patterns: readonly Rule[], target: string): Rule[] {
  return patterns.flatMap((rule) => {
    const stem = stemIn(target, rule.targets[0] ?? '')
    return stem === undefined
      ? []
      : { ...rule, prerequisites: rule.prerequisites.map((name) => name.replace('%', () => stem)) }
  })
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
  const rulesFor = (target: string): Rule[] => {
    makefile.reading.spend(patterns.length)
    return (
      named.get(target)?.map(({ rule }) => rule) ?? (isInstalledHeader(target) ? patternRuleFor(patterns, target) : [])
    )
  }
  const starts = [...named.keys()].filter((target) => /^install|[-_]install$/.test(target))
  for (const target of reach(starts, (name) => rulesFor(name).flatMap(({ prerequisites }) => prerequisites)).keys()) {
    for (const { recipe, prerequisites, isCertain } of rulesFor(target)) {
      const automatic = new Map([
        ['@', target],
        ['<', prerequisites[0] ?? ''],
        ['^', prerequisites.join(' ')],
      ])
      const lines = makefile.withVariables(automatic, () => recipe.map((line) => makefile.expand(line)))
      for (const line of lines) new Shell(makefile, isCertain).run(line)
    }
  }
}
