import { posix } from 'node:path'
import { baseName, folderOf, mayBeHeader } from '../../../../model/paths.js'
import type { Generated } from '../../facts/facts.js'
import { locate } from '../../facts/locations.js'
import { render, variablesIn } from '../../generated/templates.js'
import { isKnown, UNKNOWN, type Value } from '../../facts/values.js'
import { cmakeRegex } from '../conditions.js'
import { exportHeader } from './export-header.js'
import { withoutExpressions } from '../generator-expressions.js'
import { filesToCopy } from './install.js'
import { sectionsOf, valueAfter, type Handler, type State } from '../state.js'

type Template = Pick<Generated, 'text' | 'syntax' | 'values'>

function templateOf(state: State, text: string, args: readonly string[]): Template {
  const syntax = args.includes('COPYONLY') ? 'copy' : args.includes('@ONLY') ? 'cmake-at-only' : 'cmake'
  const values = new Map<string, Value>()
  for (const name of variablesIn(text, syntax)) {
    const value = state.variables.peek(name)
    if (value) values.set(name, value)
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
  sections.get('LIST_DIRECTORIES')?.shift()
  const found = [...sections.values()].flat().flatMap((pattern) => {
    const location = state.inSource(pattern)
    if (!isKnown(location)) return [UNKNOWN]
    return state.reading.glob(isRecursive ? `${folderOf(location)}/**/${baseName(location)}` : location)
  })
  found.sort()
  for (const location of found) state.globbed.add(location)
  state.set(
    output,
    base === undefined ? found : found.map((location) => posix.relative(state.inSource(base), location)),
  )
}

function strings(state: State, [path = '', output = '', ...args]: string[]): void {
  const pattern = cmakeRegex(valueAfter(args, 'REGEX') ?? '.')
  const lines = (state.textAt(state.inSource(path)) ?? UNKNOWN).split('\n')
  const matching = lines.filter((line) => line === UNKNOWN || pattern.test(line))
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
  if (input !== undefined) copy(state, state.inSource(withoutExpressions(state, input)), location)
  else
    write(state, location, isConfigured ? templateOf(state, content, args) : plain(withoutExpressions(state, content)))
}

const file: Handler = (state, [operation = '', ...args]) => {
  const [first = '', second = '', third = ''] = args
  if (operation.startsWith('GLOB')) glob(state, operation === 'GLOB_RECURSE', args)
  else if (operation === 'READ') state.set(second, state.textAt(state.inSource(first)) ?? UNKNOWN)
  else if (operation === 'STRINGS') strings(state, args)
  else if (operation === 'WRITE' || operation === 'APPEND') {
    const before = operation === 'APPEND' ? (state.textAt(state.inSource(first)) ?? '') : ''
    write(state, state.inSource(first), plain(before + args.slice(1).join('')))
  } else if (operation === 'GENERATE' || operation === 'CONFIGURE') generate(state, args, operation === 'CONFIGURE')
  else if (/^(COPY_FILE|CREATE_LINK|RENAME)$/.test(operation)) copy(state, state.inSource(first), state.inBuild(second))
  else if (operation === 'COPY') {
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

function componentOf(state: State, path: string, component: string, base = '.'): string {
  const name = baseName(path)
  if (/^(DIRECTORY|PATH|PARENT_PATH)$/.test(component)) return folderOf(path)
  if (/^(ABSOLUTE|REALPATH)$/.test(component)) return locate(state.inSource(base), path)
  if (/^(FILE)?NAME$/.test(component)) return name
  if (/^(NAME_WE|STEM)$/.test(component)) return name.replace(/\..*/, '')
  if (/^EXT(ENSION)?$/.test(component)) return name.replace(/^[^.]*/, '')
  if (component === 'NAME_WLE') return posix.parse(name).name
  return component === 'LAST_EXT' ? posix.extname(name) : UNKNOWN
}

const cmakePath: Handler = (state, [operation, name = '', ...args]) => {
  const path = state.variables.get(name) ?? ''
  const sections = sectionsOf(args, 'OUTPUT_VARIABLE BASE_DIRECTORY NORMALIZE')
  const output = sections.get('OUTPUT_VARIABLE')?.[0] ?? name
  const base = state.inSource(sections.get('BASE_DIRECTORY')?.[0] ?? '.')
  if (operation === 'GET') state.set(args.at(-1) ?? '', componentOf(state, path, args[0] ?? ''))
  else if (operation === 'SET') state.set(name, args.at(-1) ?? '')
  else if (operation === 'APPEND') state.set(output, [path, ...(sections.get('') ?? [])].filter(Boolean).join('/'))
  else if (operation === 'ABSOLUTE_PATH') state.set(output, locate(base, path))
  else if (operation === 'NORMAL_PATH') state.set(output, posix.normalize(path))
  else if (operation === 'RELATIVE_PATH') state.set(output, posix.relative(base, state.inSource(path)))
  else state.setUnknown(/^(IS|HAS)_/.test(operation ?? '') ? args.at(-1) : output)
}

const customCommand: Handler = (state, args) => {
  const sections = sectionsOf(
    args,
    'OUTPUT BYPRODUCTS COMMAND DEPENDS MAIN_DEPENDENCY COMMENT WORKING_DIRECTORY VERBATIM',
  )
  for (const output of [...(sections.get('OUTPUT') ?? []), ...(sections.get('BYPRODUCTS') ?? [])])
    state.facts.commandOutputs.push({ value: state.inBuild(output), buildFile: state.buildFile })
  const copyAt = args.findIndex((word, index) => args[index - 1] === '-E' && /^copy(_if_different)?$/.test(word))
  const [from, to] = copyAt < 0 ? [] : args.slice(copyAt + 1)
  if (from !== undefined && to !== undefined && mayBeHeader(to)) copy(state, state.inSource(from), state.inBuild(to))
}

export const FILE_COMMANDS: Record<string, Handler> = {
  file,
  configure_file: configureFile,
  cmake_path: cmakePath,
  add_custom_command: customCommand,
  add_custom_target: customCommand,
  get_filename_component: (state, [output = '', path = '', component = '', ...args]) => {
    state.set(output, componentOf(state, path, component, valueAfter(args, 'BASE_DIR')))
  },
  generate_export_header: (state, [target = '', ...args]) => {
    const { name, text } = exportHeader(state, target, args)
    write(state, state.inBuild(name), plain(text))
  },
}
