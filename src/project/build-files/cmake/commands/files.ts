import { posix } from 'node:path'
import { LIMITS } from '../../../../limits/index.js'
import { unique } from '../../../../model/collections.js'
import { baseName, folderOf, hasHeaderName, isSource, mayBeHeader } from '../../../../model/paths.js'
import type { Generated } from '../../facts/facts.js'
import { globPattern, locate } from '../../facts/locations.js'
import { render, variablesIn } from '../../generated/templates.js'
import { isKnown, isOff, UNKNOWN, UNKNOWN_VALUE, type Value } from '../../facts/values.js'
import { cmakeRegex } from '../conditions.js'
import { withoutExpressions } from '../generator-expressions.js'
import { exportHeader } from './export-header.js'
import { filesToCopy } from './install.js'
import { sectionsOf, splitAt, valueAfter, type Handler, type State } from '../state.js'

type Template = Pick<Generated, 'text' | 'syntax' | 'values'>

function templateOf(state: State, written: string, args: readonly string[]): Template {
  const syntax = args.includes('COPYONLY') ? 'copy' : args.includes('@ONLY') ? 'cmake-at-only' : 'cmake'
  // In `${A_${B}}`, the inner reference makes the name.
  const text =
    syntax === 'cmake'
      ? written.replace(/(?<=\$\{\w{0,200})(?:\$\{(\w+)\}|@(\w+)@)/g, (_, braced?: string, name?: string) =>
          state.text(braced ?? name ?? ''),
        )
      : written
  const values = new Map<string, Value>()
  for (const name of variablesIn(text, syntax)) {
    const value = state.variables.peek(name) ?? (state.possiblySet.has(name) ? UNKNOWN_VALUE : undefined)
    if (value)
      values.set(name, args.includes('ESCAPE_QUOTES') ? { ...value, text: value.text.replaceAll('"', '\\"') } : value)
  }
  state.reading.spend(text.length)
  return { text, syntax, values }
}

export function configuredText(state: State, text: string, args: readonly string[]): string {
  const template = templateOf(state, text, args)
  return render(template, template.values).text
}

function write(state: State, location: string, template: Template, from?: string): void {
  const { facts, buildFile, written, reading } = state
  if (location.endsWith('.log')) return
  // A template that the build wrote itself is no file of the tree, unless it is a plain copy of one.
  const earlier = facts.generated.findLast((generated) => generated.location === from)
  const origin = earlier ? earlier.syntax === 'copy' && earlier.template : from && reading.fileAt(from)
  reading.reserve(template.text.length)
  written.set(location, template.syntax === 'copy' ? template.text : render(template, template.values).text)
  if (earlier && template.syntax === 'copy') facts.generated.push({ ...earlier, location })
  else facts.generated.push({ ...template, location, buildFile, ...(origin && { template: origin }) })
}

const plain = (text: string): Template => ({ text, syntax: 'copy', values: new Map() })

function copy(state: State, from: string, to: string): void {
  const text = mayBeHeader(from) || mayBeHeader(to) ? state.textAt(from) : undefined
  if (text !== undefined) write(state, to, plain(text), from)
}

/** Copies a file to `to`, or the content of a folder into it. */
function copyAll(state: State, from: string, to: string): void {
  for (const { location, relative } of filesToCopy(state, from, ['.']))
    copy(state, location, location === from ? to : locate(to, relative))
}

const configureFile: Handler = (state, [input = '', output = '', ...args]) => {
  const from = state.inSource(input)
  const named = state.inBuild(output)
  const isFolder = output.endsWith('/') || named === state.inBuild('.') || !baseName(named).includes('.')
  const location = isFolder && /\.\w+$/.test(input) && mayBeHeader(from) ? `${named}/${baseName(from)}` : named
  const text = state.textAt(from)
  if (text === undefined) state.facts.commandOutputs.push({ value: location, buildFile: state.buildFile })
  else write(state, location, templateOf(state, text, args), from)
}

function glob(state: State, isRecursive: boolean, [output = '', ...args]: string[]): void {
  const sections = sectionsOf(args, 'RELATIVE LIST_DIRECTORIES CONFIGURE_DEPENDS FOLLOW_SYMLINKS')
  const base = sections.get('RELATIVE')?.shift()
  const withFolders = !isOff(sections.get('LIST_DIRECTORIES')?.shift() ?? (isRecursive ? 'OFF' : 'ON'))
  const found = [...sections.values()].flat().flatMap((pattern) => {
    // `**` is no more than `*` here.
    const location = state.inSource(pattern.replace(/\*+/g, '*'))
    if (!isKnown(location)) return [location.replace(/[*?]+/g, UNKNOWN)]
    const whole = isRecursive ? `${folderOf(location)}/**/${baseName(location)}` : location
    const top = whole.replace(/[*?[].*/s, '')
    return unique([
      ...state.reading.glob(whole, withFolders),
      ...[...state.written.keys()].filter((one) => one.startsWith(top) && globPattern(whole).test(one)),
    ])
  })
  found.sort()
  for (const location of found) state.globbed.add(location)
  state.set(
    output,
    base === undefined
      ? found
      : found.map((location) => (isKnown(location + base) ? posix.relative(state.inSource(base), location) : UNKNOWN)),
  )
}

function strings(state: State, [path = '', output = '', ...args]: string[]): void {
  const pattern = cmakeRegex(valueAfter(args, 'REGEX') ?? '.')
  const lines = (state.textAt(state.inSource(path)) ?? UNKNOWN).split('\n')
  const shortest = Number(valueAfter(args, 'LENGTH_MINIMUM') ?? 0)
  const matching = lines.filter((line) => line === UNKNOWN || (pattern.test(line) && line.length >= shortest))
  const most = Number(valueAfter(args, 'LIMIT_COUNT') ?? Infinity)
  state.set(
    output,
    matching.slice(0, most).map((line) => line.replaceAll(';', '\\;')),
  )
}

function generate(state: State, args: string[], isConfigured: boolean): void {
  const location = state.inBuild(withoutExpressions(state, valueAfter(args, 'OUTPUT') ?? ''))
  const input = valueAfter(args, 'INPUT')
  const content = valueAfter(args, 'CONTENT') ?? UNKNOWN
  if (withoutExpressions(state, valueAfter(args, 'CONDITION') ?? '') === '0') return
  if (input !== undefined) copy(state, state.inSource(withoutExpressions(state, input)), location)
  else
    write(state, location, isConfigured ? templateOf(state, content, args) : plain(withoutExpressions(state, content)))
}

function contentOf(state: State, path: string, options: string[]): string {
  const start = Number(valueAfter(options, 'OFFSET') ?? 0)
  const text = state
    .textAt(state.inSource(path))
    ?.slice(start, start + Number(valueAfter(options, 'LIMIT') ?? Infinity))
  return text === undefined || options.includes('HEX') || text.length > LIMITS.buildValueLength / 4 ? UNKNOWN : text
}

const file: Handler = (state, [operation = '', ...args]) => {
  const [first = '', second = '', third = ''] = args
  if (operation.startsWith('GLOB')) glob(state, operation === 'GLOB_RECURSE', args)
  else if (operation === 'READ') state.set(second, contentOf(state, first, args.slice(2)))
  else if (/^(MD5|SHA\w+|SIZE|TIMESTAMP|READ_SYMLINK)$/.test(operation)) state.setUnknown(second)
  else if (operation === 'TOUCH')
    for (const path of args) write(state, state.inSource(path), plain(state.textAt(state.inSource(path)) ?? ''))
  else if (operation === 'STRINGS') strings(state, args)
  else if (operation === 'WRITE' || operation === 'APPEND') {
    const before = operation === 'APPEND' ? (state.textAt(state.inSource(first)) ?? '') : ''
    write(state, state.inSource(first), plain(before + args.slice(1).join('')))
  } else if (operation === 'GENERATE' || operation === 'CONFIGURE') generate(state, args, operation === 'CONFIGURE')
  else if (/^(COPY_FILE|CREATE_LINK|RENAME)$/.test(operation))
    copyAll(state, state.inSource(first), state.inBuild(second))
  else if (operation === 'COPY' || operation === 'INSTALL') {
    const destination = state.inBuild(valueAfter(args, 'DESTINATION') ?? '')
    for (const { location, relative } of filesToCopy(state, state.inSource('.'), args))
      copy(state, location, locate(destination, relative))
  } else if (operation === 'RELATIVE_PATH')
    state.set(first, isKnown(second + third) ? posix.relative(state.inSource(second), state.inSource(third)) : UNKNOWN)
  else if (/^TO_\w+_PATH$/.test(operation)) state.set(second, first)
  else if (operation === 'REAL_PATH') state.set(second, state.inSource(first))
  else if (operation === 'DOWNLOAD')
    state.facts.packages.push({ name: baseName(second || first), how: 'fetched', buildFile: state.buildFile })
}

const COMMAND_KEYWORDS =
  /^(OUTPUT|BYPRODUCTS|COMMAND|DEPENDS|MAIN_DEPENDENCY|COMMENT|SOURCES|VERBATIM|[A-Z]+_(DIRECTORY|VARIABLE|FILE))$/

/** Follows `cmake -E copy` and its like. False for any other command. */
function runCopy(state: State, [, flag, operation = '', ...operands]: string[], folder: string): boolean {
  if (flag !== '-E' || !/^(copy(_directory)?(_if_different)?|create_symlink)$/.test(operation)) return false
  const to = locate(folder, operands.pop() ?? '')
  for (const operand of operands) {
    const from = operation === 'create_symlink' ? locate(folderOf(to), operand) : state.inSource(operand)
    const isIntoFolder = /^copy(_if_different)?$/.test(operation) && !mayBeHeader(to)
    copyAll(state, from, isIntoFolder ? `${to}/${baseName(from)}` : to)
  }
  return true
}

const customCommand =
  (isOfConfigure: boolean): Handler =>
  (state, args) => {
    const groups = splitAt(args, (word) => COMMAND_KEYWORDS.test(word))
    const after = (keywords: RegExp): string[][] =>
      groups.filter(([keyword = '']) => keywords.test(keyword)).map((group) => group.slice(1))
    const folder = state.inBuild(valueAfter(args, 'WORKING_DIRECTORY') ?? '.')
    const others = after(/^COMMAND$/).filter((command) => !runCopy(state, command, folder))
    const named = others.length > 0 ? [...others, ...after(/DEPEND/)].flat() : []
    const inputs = named.filter(hasHeaderName).map((path) => state.inSource(path))
    for (const output of after(/^(OUTPUT|BYPRODUCTS|OUTPUT_FILE)$/).flat())
      state.facts.commandOutputs.push({
        value: state.inBuild(output),
        buildFile: state.buildFile,
        inputs,
        isOfConfigure,
      })
    for (const [variable] of after(/_VARIABLE$/)) state.setUnknown(variable)
  }

export const FILE_COMMANDS: Record<string, Handler> = {
  file,
  configure_file: configureFile,
  add_custom_command: customCommand(false),
  add_custom_target: customCommand(false),
  execute_process: customCommand(true),
  aux_source_directory: (state, [folder = '', output = '']) => {
    state.set(output, [
      ...state.variables.list(output),
      ...state.reading.glob(state.inSource(`${folder}/*`)).filter(isSource),
    ])
  },
  generate_export_header: (state, [target = '', ...args]) => {
    const { name, text } = exportHeader(state, target, args)
    write(state, state.inBuild(name), plain(text))
  },
}
