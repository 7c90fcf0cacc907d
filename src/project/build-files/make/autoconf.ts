import { LIMITS } from '../../../limits/index.js'
import { baseName, folderOf } from '../../../model/paths.js'
import type { Check } from '../facts/checks.js'
import { declared, standardSetting, wordsOf } from '../facts/compiler-flags.js'
import { inBuild, inSource, locate } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { UNDEFINED } from '../generated/templates.js'
import { certain, isKnown, likely, UNKNOWN, type Value } from '../facts/values.js'
import { parseM4 } from './m4.js'

/** Every `configure` looks for these. */
const DEFAULT_HEADERS = 'stdio.h stdlib.h string.h inttypes.h stdint.h strings.h sys/stat.h sys/types.h unistd.h'

const asMacroName = (text: string): string => text.trim().toUpperCase().replace(/\s*\*/g, '_P').replace(/\W/g, '_')
const listIn = (text: string): string[] => wordsOf(text.replace(/[\\[\]]/g, ' '))
const includesIn = (text = ''): string[] => [...text.matchAll(/include\s*<([^>\n]+)>/g)].map(([, name = '']) => name)

/** What a configure.ac says without being run. Whatever stands under a shell condition is only likely. */
export class Autoconf {
  readonly variables = new Map<string, Value>()
  private readonly defines = new Map<string, Value>([['STDC_HEADERS', certain('1')]])
  private readonly m4Macros = new Map<string, string>()
  private readonly outputs: { names: string; isHeader: boolean }[] = []
  private openConditions = 0

  constructor(
    private readonly reading: Reading,
    private readonly buildFile: string,
  ) {
    reading.facts.buildFiles.add(buildFile)
    this.checkEach(listIn(DEFAULT_HEADERS), (name) => ({ kind: 'header', name }))
    this.run(reading.textAt(inSource(buildFile)) ?? '')
    for (const { names, isHeader } of this.outputs) for (const name of listIn(names)) this.noteOutput(name, isHeader)
  }

  private run(text: string, isCertain = true): void {
    this.reading.spend(text.length)
    const outer = this.openConditions
    this.openConditions += Number(!isCertain)
    for (const piece of parseM4(text)) {
      this.reading.spend()
      if ('shell' in piece) this.runShell(piece.shell)
      else
        this.reading.nested(() => {
          this.runMacro(piece.name, piece.args)
        })
    }
    this.openConditions = outer
  }

  private runShell(text: string): void {
    const statement =
      /(?:^|[;)]|\b(?:then|else|do)\s)[ \t]*(?:(if|case|for|while|fi|esac|done)\b|(\w+)=("[^"]*"|'[^']*'|`[^`]*`|\$\([^\n]*|[^\s;]*))/gm
    for (const [, keyword, name, value = ''] of text.matchAll(statement)) {
      if (name !== undefined) this.assign(this.variables, name, this.expand(value.replace(/^["']|["']$/g, '')))
      else this.openConditions = Math.max(0, this.openConditions + (/^(fi|esac|done)$/.test(keyword ?? '') ? -1 : 1))
      if (name?.endsWith('FLAGS')) this.reading.noteFlags(wordsOf(value.replace(/["']/g, '')), this.buildFile)
    }
  }

  private expandM4(text: string): string {
    return text.replace(/\w+/g, (word) => this.m4Macros.get(word) ?? word).replace(/[[\]]/g, '')
  }

  private expand(written: string): Value {
    let isCertain = this.openConditions === 0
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
      before && this.openConditions > 0 && before.text !== '' && isKnown(before.text) ? likely(before.text) : value,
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
      this.run(isFound ? ifFound : ifNot, isCertain)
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
    reading.facts.projects.push({ buildFile, languages: [], version: declared(values.VERSION, { buildFile, line }) })
  }

  private runMacro(name: string, args: string[]): void {
    const { reading, buildFile } = this
    const [first = '', second] = args
    if (this.runCheck(name, args)) return
    if (name === 'AC_INIT') this.initialise(args)
    else if (/^(m4_)?define$/.test(name))
      this.m4Macros.set(first, this.expandM4(second ?? '').slice(0, LIMITS.substitutionLength))
    else if (/^m4_s?include$/.test(name)) this.run(reading.textAt(locate(inSource(folderOf(buildFile)), first)) ?? '')
    else if (/^A[CM]_CONFIG_HEADERS?$/.test(name)) this.outputs.push({ names: first, isHeader: true })
    else if (name === 'AC_CONFIG_FILES' || name === 'AC_OUTPUT') this.outputs.push({ names: first, isHeader: false })
    else if (name === 'AC_SUBST' && second !== undefined)
      this.assign(this.variables, first, this.expand(second.replace(/^"|"$/g, '')))
    else if (name.startsWith('AC_DEFINE')) {
      reading.noteFlags([`-D${first}`], buildFile)
      if (this.openConditions === 0) this.defines.set(first, this.expand(second ?? '1'))
    } else if (/^AC_(USE_SYSTEM_EXTENSIONS|GNU_SOURCE)$/.test(name)) reading.noteFlags(['-D_GNU_SOURCE'], buildFile)
    else if (name.startsWith('AX_CXX_COMPILE_STDCXX'))
      reading.facts.standards.push(...standardSetting(`c++${/\d+$/.exec(name)?.[0] ?? first}`, 'exact', buildFile))
    else if (name !== 'AC_DEFUN') {
      const libraries =
        name === 'PKG_CHECK_MODULES'
          ? listIn(second ?? '').filter((word) => /^[a-z]/i.test(word))
          : name === 'AC_CHECK_LIB'
            ? [first]
            : []
      reading.facts.packages.push(...libraries.map((library) => ({ name: library, how: 'found' as const, buildFile })))
      // The last arguments of a macro are most often what to do if a test fails, so the first value wins.
      for (const argument of name.startsWith('AC_ARG_') ? args.slice(3) : args)
        if (/[=(]/.test(argument)) this.run(argument, false)
    }
  }

  private noteOutput(names: string, isHeader: boolean): void {
    const { reading, buildFile } = this
    const [output = '', input = `${output}.in`] = this.expand(names).text.split(':')
    if (baseName(output).startsWith('Makefile')) return
    const from = locate(inSource(folderOf(buildFile)), input)
    const location = locate(inBuild(folderOf(buildFile)), output)
    // Without a committed template, autoheader would write one that names every define.
    const made = isHeader
      ? [...this.defines.keys()]
          .sort()
          .map((name) => `#undef ${name}\n`)
          .join('')
      : undefined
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
