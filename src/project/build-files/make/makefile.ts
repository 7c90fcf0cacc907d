import { posix } from 'node:path'
import { folderOf } from '../../../model/paths.js'
import { wordsOf } from '../facts/compiler-flags.js'
import type { Declared } from '../facts/facts.js'
import { inSource, INSTALL_ROOT, locate, sourcePathOf } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { Conditionals, type Outcome } from './conditions.js'
import { Expansion, indexOutside, splitArguments } from './expansion.js'

type Place = Omit<Declared, 'value'>

export interface Rule {
  targets: string[]
  /** What the `%` of the prerequisites is taken from, if not from the first target. */
  pattern?: string
  prerequisites: string[]
  /** Unexpanded. */
  recipe: string[]
  isCertain: boolean
}

const PREDEFINED = {
  prefix: INSTALL_ROOT,
  exec_prefix: INSTALL_ROOT,
  includedir: `${INSTALL_ROOT}/include`,
  oldincludedir: '/usr/include',
  libdir: `${INSTALL_ROOT}/lib`,
  datadir: `${INSTALL_ROOT}/share`,
  INSTALL: 'install',
  INSTALL_DATA: 'install',
  INSTALL_HEADER: 'install',
  MAKE: 'make',
  bindir: `${INSTALL_ROOT}/bin`,
  INSTALL_PROGRAM: 'install',
}

/** The variables and rules of a Makefile, a Makefile.in or a Makefile.am, with the files that it includes. */
export class Makefile extends Expansion {
  readonly rules: Rule[] = []
  /** The variables that were set under a condition that could not be evaluated. */
  private readonly uncertain = new Set<string>()
  /** Where each variable was last set. */
  readonly origins = new Map<string, Place>()
  /** The variables that are expanded as they are set. */
  private readonly simple = new Set<string>()
  private readonly conditionals = new Conditionals()
  private place: Place = { buildFile: '', line: 1 }
  private readonly included = new Set<string>()
  private rule?: Rule
  /** The folders of `vpath` directives. */
  private readonly searchPath: string[] = []
  private readonly ofTargets: { targets: string[]; name: string; text: string }[] = []

  /** `substitutions` are what `configure` writes for `@NAME@`. */
  constructor(
    reading: Reading,
    readonly buildFile: string,
    private readonly substitutions: ReadonlyMap<string, string>,
  ) {
    super(reading, inSource(folderOf(buildFile)))
    const folders = { srcdir: this.folder, builddir: this.folder, abs_srcdir: this.folder, CURDIR: this.folder }
    for (const [name, value] of [...Object.entries({ ...PREDEFINED, ...folders }), ...substitutions])
      this.variables.set(name, value)
    this.read(inSource(buildFile))
  }

  /** A prerequisite where `VPATH` or `vpath` finds it. */
  searched(name: string): string {
    const folders = [...this.searchPath, ...this.words('VPATH')].flatMap((word) => word.split(':'))
    const paths = [name, ...folders.map((folder) => `${folder}/${name}`)]
    return paths.find((path) => this.reading.fileAt(locate(this.folder, path)) !== undefined) ?? name
  }

  /** What lines such as `install: DIR = x` set. */
  variablesFor(target: string): [string, string][] {
    return this.ofTargets
      .filter(({ targets }) => targets.includes(target))
      .map(({ name, text }) => [name, this.expand(text)])
  }

  private read(location: string): void {
    const text = this.included.has(location) ? undefined : this.reading.textAt(location)
    const buildFile = sourcePathOf(location)
    if (text === undefined || buildFile === undefined) return
    this.included.add(location)
    this.reading.facts.buildFiles.add(buildFile)
    this.variables.set('MAKEFILE_LIST', [...this.included].join(' '))
    this.readText(this.substituted(text, buildFile), (line) => ({ buildFile, line }))
  }

  protected evaluate(text: string): void {
    const { place } = this
    this.rule = undefined
    this.readText(text, () => place)
    this.rule = undefined
  }

  private readText(text: string, placeOf: (line: number) => Place): void {
    let number = 1
    let open: { name: string; operator: string; lines: string[]; depth: number } | undefined
    for (const written of text.split(/(?<!\\)\n/)) {
      const line = written.replace(/\\\n[ \t]*/g, ' ')
      const [, name, operator = '='] = /^ *(?:(?:export|override)\s+)?define\s+([^\s=:+?]+)\s*([:+?])?/.exec(line) ?? []
      if (!open) this.place = placeOf(number)
      number += written.split('\n').length
      if (open) {
        open.depth += Number(name !== undefined) - Number(/^\s*endef\b/.test(line))
        if (open.depth > 0) open.lines.push(line)
        else {
          if (this.conditionals.isActive) this.assign(this.expand(open.name), open.operator, open.lines.join('\n'))
          open = undefined
        }
      } else if (name !== undefined) open = { name, operator, lines: [], depth: 1 }
      else this.readLine(line)
    }
  }

  private substituted(text: string, path: string): string {
    if (!/\.(am|in)$/.test(this.buildFile)) return text
    const relative = posix.relative(this.folder, inSource(folderOf(path))) || '.'
    const configured = new Map([...this.variables, ...this.substitutions])
    const withFolders = text
      .replace(/%(reldir|D)%/g, () => relative)
      .replace(/%(canon_reldir|C)%/g, () => relative.replace(/\W/g, '_'))
    return this.reading.replace(withFolders, /@\w+@/g, (name) => configured.get(name.slice(1, -1)) ?? UNKNOWN)
  }

  private readLine(line: string): void {
    this.reading.spend(line.length + this.conditionals.depth)
    const { isActive, isCertain } = this.conditionals
    if (line.startsWith('\t') && this.rule) {
      if (isActive) this.rule.recipe.push(line.trim())
      if (isActive && !isCertain) this.rule.isCertain = false
      return
    }
    const code = line.replace(/(?<!\\)#.*/, '').trim()
    const [, keyword = '', rest = ''] = /^([-\w]+)(?:\s+|(?=\()|$)(?![\s=:+?])(.*)/.exec(code) ?? []
    if (/^(if(n?eq|n?def)?|else|endif)$/.test(keyword)) this.readConditional(keyword, rest)
    else if (code === '' || !isActive) return
    else if (keyword === 'vpath') this.searchPath.push(...wordsOf(this.expand(rest)).slice(1))
    else if (keyword === 'undefine') this.variables.delete(this.expand(rest))
    else if (/^[-s]?include$/.test(keyword)) this.include(rest, this.place.buildFile)
    else this.readDefinition(code.replace(/^(export|override)\s+/, ''))
  }

  private include(names: string, path: string): void {
    for (const name of wordsOf(this.expand(names))) {
      if (!isKnown(name)) this.reading.leaveUnread('an include of an unknown file', path)
      for (const found of isKnown(name) ? this.matching(name) : [])
        this.reading.nested(() => {
          this.read(locate(this.folder, found))
        })
    }
  }

  private holds(keyword: string, condition: string): Outcome {
    // Whatever a condition reads can be set on the command line.
    if (keyword === 'if' || this.reading.assumptions.takesAllBranches) return undefined
    const isNegated = keyword.startsWith('ifn')
    if (keyword.endsWith('def')) return Boolean(this.variables.get(this.expand(condition))) !== isNegated
    const sides = condition.startsWith('(') ? splitArguments(condition.slice(1, -1)) : condition.split(/["']\s+["']/)
    const [left = '', right = ''] = sides.map((side) =>
      this.expand(side)
        .trim()
        .replace(/^["']|["']$/g, ''),
    )
    return isKnown(left + right) ? (left === right) !== isNegated : undefined
  }

  private readConditional(keyword: string, rest: string): void {
    const { conditionals } = this
    const [, next, condition = ''] = /^(ifn?(?:eq|def))\s*(.*)/.exec(rest) ?? []
    if (keyword.startsWith('if')) conditionals.open(conditionals.isActive && this.holds(keyword, rest))
    else if (keyword === 'else') conditionals.otherwise(next === undefined || this.holds(next, condition))
    else conditionals.closeTo(conditionals.depth - 1)
  }

  private readDefinition(code: string): void {
    const at = indexOutside(code, '=:')
    const operator = /^(:*=|:+)/.exec(code.slice(at))?.[0]
    const [left, right] = [code.slice(0, at), code.slice(at + (operator?.length ?? 0)).trim()]
    // A line of nothing but calls is there for `$(eval)`.
    if (at < 0 || operator === undefined) this.expand(code)
    else if (!operator.endsWith('=')) this.readRule(left, right)
    else {
      this.rule = undefined
      this.assign(this.expand(left.replace(/[+?!]$/, '')).trim(), /[+?!]$/.exec(left)?.[0] ?? operator, right)
    }
  }

  private readRule(left: string, right: string): void {
    const [written = '', ...commands] = right.split(';')
    const targets = wordsOf(this.expand(left))
    const [, name, operator, text = ''] = /^\s*(\w+)\s*([:+?]?)=\s*(.*)/.exec(right) ?? []
    if (name !== undefined) {
      this.ofTargets.push({ targets, name, text: operator === '+' ? `$(${name}) ${text}` : text })
      return
    }
    const needed = this.expand(written)
    // `targets: pattern: prerequisites` is a static pattern rule.
    const [, pattern, prerequisites = needed] = /^\s*(\S*%[^\s:]*)\s*:(.*)/.exec(needed) ?? []
    const recipe = commands.length > 0 ? [commands.join(';')] : []
    this.rule = {
      targets,
      pattern,
      prerequisites: wordsOf(prerequisites.replace('|', ' ')),
      recipe,
      isCertain: this.conditionals.isCertain,
    }
    this.rules.push(this.rule)
  }

  private assign(name: string, operator: string, text: string): void {
    const before = this.variables.get(name)
    const { isCertain } = this.conditionals
    if (operator === '?' && before !== undefined) return
    const isSimple = operator.startsWith(':') || operator === '!' || (operator === '+' && this.simple.has(name))
    const expanded = isSimple ? this.expand(operator === '!' ? `$(shell ${text})` : text) : undefined
    const value = expanded?.replaceAll('$', '$$$$') ?? text
    // Of two branches that are both read, each may list headers.
    const isAdded = operator === '+' || (!isCertain && before !== undefined && /^[^\n]*\.h\w*( |$)/.test(before))
    if (!isCertain && !isAdded && this.uncertain.has(name)) return
    const joined = isAdded && before ? `${before} ${value}` : value
    this.reading.reserve(joined.length)
    this.variables.set(name, joined)
    this.origins.set(name, this.place)
    if (isSimple) this.simple.add(name)
    else this.simple.delete(name)
    if (!isCertain) this.uncertain.add(name)
  }
}
