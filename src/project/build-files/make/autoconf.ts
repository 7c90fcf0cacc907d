import { baseName, folderOf } from '../../../model/paths.js'
import type { Check } from '../facts/checks.js'
import { declared, standardSetting, wordsOf } from '../facts/compiler-flags.js'
import { inBuild, inSource, locate } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { UNDEFINED } from '../generated/templates.js'
import { certain, isKnown, likely, UNKNOWN, type Value } from '../facts/values.js'
import { Conditionals, outcomeOfTest, type Outcome } from './conditions.js'
import { parseM4 } from './m4.js'

/** Every `configure` looks for these. */
const DEFAULT_HEADERS = 'stdio.h stdlib.h string.h inttypes.h stdint.h strings.h sys/stat.h sys/types.h unistd.h'

/** A keyword with its condition, or an assignment. */
const STATEMENT =
  /(?<=^|[;)]|\b(?:then|else|do)\s)[ \t]*(?:(if|elif|else|case|for|while|fi|esac|done)\b(?=((?:[^;\n\\]|\\[^]){0,400}))|(\w+)=("[^"]*"|'[^']*'|`[^`]*`|\$\([^\n]*|[^\s;]*))/gm

const asMacroName = (text: string): string => text.trim().toUpperCase().replace(/\s*\*/g, '_P').replace(/\W/g, '_')
const listIn = (text: string): string[] => wordsOf(text.replace(/[\\[\]]/g, ' '))
const includesIn = (text = ''): string[] => [...text.matchAll(/include\s*<([^>\n]+)>/g)].map(([, name = '']) => name)

/** What a configure.ac says without being run. Whatever stands under a shell condition is only likely. */
export class Autoconf {
  readonly variables = new Map<string, Value>()
  private readonly defines = new Map<string, Value>([['STDC_HEADERS', certain('1')]])
  private readonly m4Macros = new Map<string, string>()
  private readonly outputs: { names: string; isHeader: boolean }[] = []
  private readonly conditionals = new Conditionals()
  /** The first value of each macro that is defined under a condition that could not be evaluated. */
  private readonly proposed = new Map<string, string>()
  /** What `AH_TOP`, `AH_VERBATIM` and `AH_BOTTOM` add to the template that autoheader writes. */
  private readonly added = { top: '', bottom: '' }

  constructor(
    private readonly reading: Reading,
    private readonly buildFile: string,
  ) {
    reading.facts.buildFiles.add(buildFile)
    this.checkEach(listIn(DEFAULT_HEADERS), (name) => ({ kind: 'header', name }))
    this.run(reading.textAt(inSource(buildFile)) ?? '')
    for (const { names, isHeader } of this.outputs) for (const name of listIn(names)) this.noteOutput(name, isHeader)
  }

  /** `holds`: whether a real `configure` would run it. */
  private run(text: string, { holds }: { holds: Outcome } = { holds: true }): void {
    this.reading.spend(text.length)
    const { depth } = this.conditionals
    this.conditionals.open(holds)
    for (const piece of parseM4(text)) {
      this.reading.spend()
      if ('shell' in piece) this.runShell(piece.shell)
      else if (this.conditionals.isActive)
        this.reading.nested(() => {
          this.runMacro(piece.name, piece.args)
        })
    }
    this.conditionals.closeTo(depth)
  }

  private runShell(text: string): void {
    const { conditionals } = this
    for (const [, keyword, condition = '', name, value = ''] of text.matchAll(STATEMENT)) {
      if (keyword === 'if') conditionals.open(this.outcomeOf(condition))
      else if (keyword === 'elif' || keyword === 'else')
        conditionals.otherwise(keyword === 'else' || this.outcomeOf(condition))
      else if (keyword === 'fi' || keyword === 'esac' || keyword === 'done')
        conditionals.closeTo(Math.max(1, conditionals.depth - 1))
      else if (name === undefined) conditionals.open(undefined)
      else if (conditionals.isActive) {
        this.assign(this.variables, name, this.expand(value.replace(/^["']|["']$/g, '')))
        if (name.endsWith('FLAGS')) this.reading.noteFlags(wordsOf(value.replace(/["']/g, '')), this.buildFile)
      }
    }
  }

  private outcomeOf(condition: string): Outcome {
    const { text, isCertain } = this.expand(condition)
    return isCertain && !this.reading.assumptions.takesAllBranches ? outcomeOfTest(text) : undefined
  }

  /** Conditions alternate with what they select. */
  private runIf(args: string[]): void {
    const { conditionals } = this
    const { depth } = conditionals
    conditionals.open(false)
    for (let index = 0; index < args.length; index += 2) {
      const [first = '', body] = args.slice(index)
      conditionals.otherwise(true)
      conditionals.open(body === undefined || this.outcomeOf(first))
      this.run(body ?? first)
    }
    conditionals.closeTo(depth)
  }

  /** A default build does not give the option. */
  private runOption(variable: string, ifNotGiven = ''): void {
    if (!this.variables.has(variable)) this.variables.set(variable, certain(''))
    this.run(ifNotGiven)
  }

  private define(name: string, written: string): void {
    const value = this.expand(written)
    const first = this.proposed.get(name) ?? value.text
    if (this.conditionals.isCertain) this.defines.set(name, value)
    // A macro with two values gets one of them in any case.
    else if (first !== value.text) this.defines.set(name, likely(first))
    else if (!this.defines.has(name)) this.defines.set(name, likely(UNDEFINED))
    this.proposed.set(name, first)
  }

  private expandM4(text: string): string {
    return this.reading.replace(text, /\w+/g, (word) => this.m4Macros.get(word) ?? word).replace(/[[\]]/g, '')
  }

  private expand(written: string): Value {
    let { isCertain } = this.conditionals
    const substituted = this.expandM4(written).replace(/\$\{?(\w+)\}?/g, (_, name: string) => {
      const value = this.variables.get(name) ?? likely(UNKNOWN)
      isCertain &&= value.isCertain
      this.reading.spend(value.text.length)
      return value.text
    })
    const text = /`|\$|\bm4_\w+\(/.test(substituted) ? UNKNOWN : substituted
    this.reading.reserve(text.length)
    return { text, isCertain: isCertain && isKnown(text) }
  }

  /** Of the values that conditions choose between, the first is most often the one for a usual system. */
  private assign(values: Map<string, Value>, name: string, value: Value): void {
    const before = values.get(name)
    values.set(
      name,
      before && !this.conditionals.isCertain && before.text !== '' && isKnown(before.text)
        ? likely(before.text)
        : value,
    )
  }

  private checkEach(
    names: string[],
    checkOf: (name: string) => Check,
    [ifFound = '', ifNot = '']: string[] = [],
    prefix = 'HAVE_',
  ): void {
    for (const name of names) {
      const { text, isCertain } = this.reading.ask(checkOf(name), this.buildFile)
      const isFound = text !== '0' && isKnown(text)
      const absent = prefix === 'HAVE_DECL_' ? '0' : UNDEFINED
      if (prefix !== '') this.defines.set(prefix + asMacroName(name), { text: isFound ? '1' : absent, isCertain })
      this.run(isFound ? ifFound : ifNot, { holds: isCertain || undefined })
    }
  }

  private runCheck(name: string, [first = '', ...rest]: string[]): boolean {
    const prefix = name.replace('_ONCE', '').endsWith('S') ? 'HAVE_' : ''
    const headers = includesIn(rest.at(-1))
    const commaList = first.split(',').map((item) => item.replace(/[[\]]/g, '').trim())
    if (name.startsWith('AC_CHECK_HEADER'))
      this.checkEach(listIn(first), (header) => ({ kind: 'header', name: header }), rest, prefix)
    else if (name.startsWith('AC_CHECK_FUNC'))
      this.checkEach(listIn(first), (symbol) => ({ kind: 'symbol', name: symbol, headers: [] }), rest, prefix)
    else if (name.startsWith('AC_CHECK_DECL'))
      this.checkEach(commaList, (symbol) => ({ kind: 'symbol', name: symbol, headers }), rest, prefix && 'HAVE_DECL_')
    else if (name.startsWith('AC_CHECK_TYPE'))
      this.checkEach(commaList, (type) => ({ kind: 'size', name: type, headers }), rest, prefix)
    else if (name.startsWith('AC_CHECK_MEMBER'))
      this.checkEach(
        commaList,
        (member) => ({ kind: 'member', type: member.replace(/\..*/, ''), name: member.replace(/^.*?\./, ''), headers }),
        rest,
        prefix,
      )
    else if (name === 'AC_CHECK_SIZEOF') {
      const size = this.reading.ask({ kind: 'size', name: first, headers }, this.buildFile)
      this.defines.set(`SIZEOF_${asMacroName(first)}`, size)
      this.variables.set(`ac_cv_sizeof_${asMacroName(first).toLowerCase()}`, size)
    } else return false
    return true
  }

  private initialise([name = '', version = '', report = '', tarName]: string[]): void {
    const text = (written: string): string => this.expand(written).text
    const packageName = text(tarName ?? name)
      .toLowerCase()
      .replace(/^gnu /, '')
      .replace(/[^\w]/g, '-')
    const values = {
      PACKAGE_NAME: text(name),
      PACKAGE_VERSION: text(version),
      PACKAGE_STRING: text(`${name} ${version}`),
      PACKAGE_BUGREPORT: text(report),
      PACKAGE_TARNAME: packageName,
      PACKAGE: packageName,
      VERSION: text(version),
    }
    for (const [key, value] of Object.entries(values)) {
      this.variables.set(key, certain(value))
      this.defines.set(key, certain(`"${value}"`))
    }
    const { reading, buildFile } = this
    const lines = reading.textAt(inSource(buildFile))?.split('\n') ?? []
    const line = Math.max(1, lines.findIndex((one) => /^\s*AC_INIT\b/.test(one)) + 1)
    reading.facts.projects.push({
      name: packageName,
      buildFile,
      languages: [],
      version: declared(values.VERSION, { buildFile, line }),
    })
  }

  private runMacro(name: string, args: string[]): void {
    const { reading, buildFile } = this
    const [first = '', second] = args
    if (this.runCheck(name, args)) return
    if (name === 'AC_INIT') this.initialise(args)
    else if (/^(m4_)?define$/.test(name)) this.m4Macros.set(first, this.expandM4(second ?? ''))
    else if (/^m4_s?include$/.test(name)) this.run(reading.textAt(locate(inSource(folderOf(buildFile)), first)) ?? '')
    else if (/^A[CM]_CONFIG_HEADERS?$/.test(name)) this.outputs.push({ names: first, isHeader: true })
    else if (name === 'AC_CONFIG_FILES' || name === 'AC_OUTPUT') this.outputs.push({ names: first, isHeader: false })
    else if (name === 'AC_SUBST' && second !== undefined)
      this.assign(this.variables, first, this.expand(second.replace(/^"|"$/g, '')))
    else if (name.startsWith('AC_DEFINE')) {
      reading.noteFlags([`-D${first}`], buildFile)
      this.define(first, second ?? '1')
    } else if (/^AC_(USE_SYSTEM_EXTENSIONS|GNU_SOURCE)$/.test(name)) this.runMacro('AC_DEFINE', ['_GNU_SOURCE'])
    else if (name === 'AC_CONFIG_LINKS' || name === 'AX_PREFIX_CONFIG_H')
      for (const link of listIn(first)) this.noteLink(link)
    else if (name === 'AS_IF') this.runIf(args)
    else if (/^AC_ARG_(ENABLE|WITH)$/.test(name))
      this.runOption(`${name.slice('AC_ARG_'.length)}_${asMacroName(first)}`.toLowerCase(), args[3])
    else if (name === 'AH_TOP') this.added.top += `${first}\n`
    else if (name === 'AH_BOTTOM' || name === 'AH_VERBATIM') this.added.bottom += `${second ?? first}\n`
    else if (name.startsWith('AX_CXX_COMPILE_STDCXX'))
      reading.facts.standards.push(...standardSetting(`gnu++${/\d+$/.exec(name)?.[0] ?? first}`, 'exact', buildFile))
    else if (name !== 'AC_DEFUN') {
      const libraries =
        name === 'PKG_CHECK_MODULES'
          ? listIn(second ?? '').filter((word) => /^[a-z]/i.test(word))
          : name === 'AC_CHECK_LIB'
            ? [first]
            : []
      reading.facts.packages.push(...libraries.map((library) => ({ name: library, how: 'found' as const, buildFile })))
      // The last arguments of a macro are most often what to do if a test fails, so the first value wins.
      for (const argument of args) if (/[=(]/.test(argument)) this.run(argument, { holds: undefined })
    }
  }

  /** `output:input`. Without an input that is known, the output is only known to be generated. */
  private noteLink(link: string): void {
    const { reading, buildFile } = this
    const [output = '', input = ''] = this.expand(link).text.split(':')
    const location = locate(inBuild(folderOf(buildFile)), output)
    const template = reading.fileAt(locate(inSource(folderOf(buildFile)), input))
    if (template === undefined) reading.facts.commandOutputs.push({ value: location, buildFile })
    else reading.facts.generated.push({ location, buildFile, template, text: '', syntax: 'copy', values: new Map() })
  }

  private noteOutput(names: string, isHeader: boolean): void {
    const { reading, buildFile } = this
    const [output = '', input = `${output}.in`] = this.expand(names).text.split(':')
    if (baseName(output).startsWith('Makefile')) return
    const from = locate(inSource(folderOf(buildFile)), input)
    const location = locate(inBuild(folderOf(buildFile)), output)
    // Without a committed template, autoheader would write one that names every define.
    const switches = [...this.defines.keys()].sort().map((name) => `#undef ${name}\n`)
    const made = isHeader ? [this.added.top, ...switches, this.added.bottom].join('') : undefined
    const text = reading.textAt(from) ?? made
    if (text === undefined) reading.facts.commandOutputs.push({ value: location, buildFile })
    else {
      const content = isHeader
        ? ({ syntax: 'autoconf-header', values: this.defines } as const)
        : ({ syntax: 'at-signs', values: this.variables } as const)
      reading.facts.generated.push({ location, buildFile, template: reading.fileAt(from), text, ...content })
    }
  }
}
