import { posix } from 'node:path'
import { LIMITS } from '../../../limits/index.js'
import { folderOf } from '../../../model/paths.js'
import { wordsOf } from '../facts/compiler-flags.js'
import type { Declared } from '../facts/facts.js'
import { inSource, INSTALL_ROOT, locate, sourcePathOf } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { Expansion, indexOutside, splitArguments } from './expansion.js'

type Place = Omit<Declared, 'value'>

export interface Rule {
  place: Place
  targets: string[]
  prerequisites: string[]
  /** Unexpanded. */
  recipe: string[]
  isCertain: boolean
}

/** Undefined where it cannot be told; both branches are then read. */
type Outcome = boolean | undefined

const not = (truth: Outcome): Outcome => (truth === undefined ? undefined : !truth)
const either = (a: Outcome, b: Outcome): Outcome => (a === true || b === true ? true : a === false ? b : undefined)

interface Branch {
  holds: Outcome
  /** Whether an earlier branch of the same conditional was taken. */
  wasTaken: Outcome
}

const PREDEFINED = {
  prefix: INSTALL_ROOT,
  exec_prefix: INSTALL_ROOT,
  includedir: `${INSTALL_ROOT}/include`,
  libdir: `${INSTALL_ROOT}/lib`,
  datadir: `${INSTALL_ROOT}/share`,
  INSTALL: 'install',
  INSTALL_DATA: 'install',
  INSTALL_HEADER: 'install',
  MAKE: 'make',
}

/** The variables and rules of a Makefile, a Makefile.in or a Makefile.am, with the files that it includes. */
export class Makefile extends Expansion {
  readonly rules: Rule[] = []
  /** The variables that were set under a condition that could not be evaluated. */
  private readonly uncertain = new Set<string>()
  /** Where each variable was last set. */
  readonly origins = new Map<string, Place>()
  private readonly branches: Branch[] = []
  private readonly included = new Set<string>()
  private rule?: Rule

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

  private get isCertain(): boolean {
    return this.branches.every(({ holds }) => holds)
  }

  private read(location: string): void {
    const text = this.included.has(location) ? undefined : this.reading.textAt(location)
    const path = sourcePathOf(location)
    if (text === undefined || path === undefined) return
    this.included.add(location)
    this.reading.facts.buildFiles.add(path)
    this.variables.set('MAKEFILE_LIST', [...this.included].join(' '))
    const written = this.substituted(text, path).split(/(?<!\\)\n/)
    const lines = written.map((line) => line.replace(/\\\n[ \t]*/g, ' '))
    const numbers = [1]
    for (const line of written) numbers.push((numbers.at(-1) ?? 1) + line.split('\n').length)
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index] ?? ''
      const defined = /^(?:(?:export|override)\s+)?define\s+([^\s=:]+)/.exec(line)?.[1]
      if (defined === undefined) this.readLine(line, { buildFile: path, line: numbers[index] ?? 1 })
      else {
        const start = index + 1
        while (index < lines.length && !/^\s*endef\b/.test(lines[index] ?? '')) index++
        this.variables.set(defined, lines.slice(start, index).join('\n'))
      }
    }
  }

  private substituted(text: string, path: string): string {
    if (!/\.(am|in)$/.test(this.buildFile)) return text
    const relative = posix.relative(this.folder, inSource(folderOf(path))) || '.'
    const configured = new Map([...this.variables, ...this.substitutions])
    return text
      .replace(/%(reldir|D)%/g, () => relative)
      .replace(/%(canon_reldir|C)%/g, () => relative.replace(/\W/g, '_'))
      .replace(/@(\w+)@/g, (_, name: string) => configured.get(name)?.slice(0, LIMITS.substitutionLength) ?? UNKNOWN)
  }

  private readLine(line: string, place: Place): void {
    this.reading.spend(line.length + this.branches.length)
    const isActive = this.branches.every(({ holds }) => holds !== false)
    if (line.startsWith('\t') && this.rule) {
      if (isActive) this.rule.recipe.push(line.trim())
      if (isActive && !this.isCertain) this.rule.isCertain = false
      return
    }
    const code = line.replace(/(?<!\\)#.*/, '').trim()
    const [, keyword = '', rest = ''] = /^([-\w]+)(?:\s+|(?=\()|$)(?![\s=:+?])(.*)/.exec(code) ?? []
    if (/^(if(n?eq|n?def)?|else|endif)$/.test(keyword)) this.readConditional(keyword, rest)
    else if (code === '' || !isActive) return
    else if (/^[-s]?include$/.test(keyword)) this.include(rest, place.buildFile)
    else this.readDefinition(code.replace(/^(export|override)\s+/, ''), place)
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
    if (keyword.startsWith('if')) {
      this.branches.push({ holds: this.holds(keyword, rest), wasTaken: false })
      return
    }
    const earlier = this.branches.pop()
    if (keyword === 'endif' || !earlier) return
    const wasTaken = either(earlier.wasTaken, earlier.holds)
    const [, next, condition = ''] = /^(ifn?(?:eq|def))\s*(.*)/.exec(rest) ?? []
    const holds = next === undefined || this.holds(next, condition)
    this.branches.push({ wasTaken, holds: not(either(wasTaken, not(holds))) })
  }

  private readDefinition(code: string, place: Place): void {
    const at = indexOutside(code, '=:')
    const operator = /^(:*=|:+)/.exec(code.slice(at))?.[0]
    if (at < 0 || operator === undefined) return
    const [left, right] = [code.slice(0, at), code.slice(at + operator.length).trim()]
    if (operator.endsWith('=')) {
      this.rule = undefined
      this.assign(this.expand(left.replace(/[+?!]$/, '')).trim(), /[+?!]$/.exec(left)?.[0] ?? operator, right, place)
      return
    }
    const [prerequisites = '', ...recipe] = right.split(';')
    this.rule = {
      place,
      targets: wordsOf(this.expand(left)),
      prerequisites: wordsOf(this.expand(prerequisites)),
      recipe: recipe.length > 0 ? [recipe.join(';')] : [],
      isCertain: this.isCertain,
    }
    this.rules.push(this.rule)
  }

  private assign(name: string, operator: string, text: string, place: Place): void {
    const before = this.variables.get(name)
    if (operator === '?' && before !== undefined) return
    const value =
      operator === '!' ? UNKNOWN : operator.startsWith(':') ? this.expand(text).replaceAll('$', '$$$$') : text
    // Of two branches that are both read, each may list headers.
    const isAdded = operator === '+' || (!this.isCertain && before !== undefined && /\.h\w*(\s|$)/.test(before))
    if (!this.isCertain && !isAdded && this.uncertain.has(name)) return
    const joined = isAdded ? `${before ?? ''} ${value}` : value
    this.reading.reserve(joined.length)
    this.variables.set(name, joined)
    this.origins.set(name, place)
    if (!this.isCertain) this.uncertain.add(name)
  }
}
