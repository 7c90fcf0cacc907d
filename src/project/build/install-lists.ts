import picomatch from 'picomatch'
import { baseName, folderOf, hasHeaderName, isWithin } from '../../model/paths.js'
import { joinPath } from '../../system/files.js'
import type { Files } from '../scan/files.js'
import type { BuildFiles } from './build-files.js'

export interface InstallList {
  buildFile: string
  /** The headers that it names one by one. */
  named: string[]
  /** Whether a folder or a pattern in it takes in a header. */
  covers: (header: string) => boolean
}

/** Words of a build file: file names, patterns, and folders ending in `/`. */
type Reader = (text: string, variables: Map<string, string[]>) => string[]

function readCMake(text: string, variables: Map<string, string[]>): string[] {
  const installed: string[] = []
  const expand = (word: string): string[] =>
    (
      variables.get(/^\$\{(\w+)\}$/.exec(word)?.[1] ?? '') ?? [
        word.replace(/\$\{(\w+)\}/g, (whole, name: string) =>
          variables.get(name)?.length === 1 ? (variables.get(name)?.[0] ?? whole) : whole,
        ),
      ]
    ).flatMap((value) => value.split(';'))
  for (const [, command = '', inside = ''] of text.matchAll(/\b(\w+)\s*\(([^()]*)\)/g)) {
    const words = (inside.match(/"[^"]*"|[^\s"]+/g) ?? []).flatMap((word) => expand(word.replaceAll('"', '')))
    const [first = '', second = '', ...rest] = words
    const after = (keyword: string): string[] => {
      const values = words.includes(keyword) ? words.slice(words.indexOf(keyword) + 1) : []
      const end = values.findIndex((word) => /^[A-Z_]+$/.test(word))
      return end < 0 ? values : values.slice(0, end)
    }
    const name = command.toLowerCase()
    if (name === 'set') variables.set(first, [second, ...rest])
    else if (name === 'list' && first === 'APPEND') variables.set(second, [...(variables.get(second) ?? []), ...rest])
    else if (name === 'file' && first === 'GLOB') variables.set(second, rest)
    else if (name === 'file' && first === 'GLOB_RECURSE')
      variables.set(
        second,
        rest.map((glob) => glob.replace(/\*[^/]*$/, '**/$&')),
      )
    else if (name === 'install') installed.push(...after('FILES'), ...after('DIRECTORY').map((folder) => `${folder}/`))
    else if (name === 'target_sources' && words.includes('FILE_SET') && second !== 'PRIVATE')
      installed.push(...after('FILES'))
    else installed.push(...after('PUBLIC_HEADER'))
  }
  return installed
}

function readMeson(text: string, variables: Map<string, string[]>): string[] {
  const valuesIn = (expression: string): string[] =>
    [...expression.matchAll(/'([^']*)'|\w+/g)].flatMap(([word, literal]) => literal ?? variables.get(word) ?? [])
  for (const [, name = '', append, value = ''] of text.matchAll(
    /^[ \t]*(\w+)\s*(\+?)=\s*(files\s*\([^)]*\)|\[[^\]]*\])/gm,
  )) {
    variables.set(name, [...(append ? (variables.get(name) ?? []) : []), ...valuesIn(value)])
  }
  return [...text.matchAll(/\binstall_(headers|subdir)\s*\(([^)]*)\)/g)].flatMap(([, kind, inside = '']) =>
    valuesIn(inside.replace(/\w+\s*:[^]*/, '')).map((value) => (kind === 'subdir' ? `${value}/` : value)),
  )
}

function readAutomake(text: string, variables: Map<string, string[]>): string[] {
  const installed: string[] = []
  for (const [, name = '', value = ''] of text.replace(/\\\n/g, ' ').matchAll(/^(\w+)\s*\+?=(.*)/gm)) {
    const words = value
      .trim()
      .split(/\s+/)
      .flatMap((word) => variables.get(/^\$[({](\w+)[)}]$/.exec(word)?.[1] ?? '') ?? word)
    variables.set(name, [...(variables.get(name) ?? []), ...words])
    if (/_HEADERS$/.test(name) && !/(noinst|check|EXTRA)_/.test(name)) installed.push(...words)
  }
  return installed
}

const READERS: Record<string, Reader> = {
  'CMakeLists.txt': readCMake,
  'meson.build': readMeson,
  'Makefile.am': readAutomake,
}

/** The headers that CMake, Meson and Automake files install. */
export function readInstallLists(files: Files, build: BuildFiles): InstallList[] {
  // Outer files first: their variables are visible in the folders below.
  const variables = new Map<string, string[]>()
  const buildFiles = build
    .paths()
    .filter((path) => !build.conventions.isAuxiliary(path))
    .sort((a, b) => a.split('/').length - b.split('/').length)
  return buildFiles.flatMap((buildFile) => {
    const reader = READERS[baseName(buildFile)] ?? (buildFile.endsWith('.cmake') ? readCMake : undefined)
    const paths = (
      reader?.(build.textOf(buildFile), reader === readAutomake ? new Map<string, string[]>() : variables) ?? []
    ).map((word) => {
      const [, anchor = '', rest = ''] = /^(\$[{(]\w*(?:SOURCE_DIR|LIST_DIR|srcdir)[})]\/?)?(.*)/.exec(word) ?? []
      const fromRoot = anchor !== '' && !/CURRENT|[({]srcdir/.test(anchor)
      return { path: joinPath(fromRoot ? '' : folderOf(buildFile), rest), isFolder: word.endsWith('/') }
    })
    const named = paths.map(({ path }) => path).filter((path) => hasHeaderName(path) && files.tree.has(path))
    const folders = paths.filter(({ isFolder, path }) => isFolder && !path.includes('$')).map(({ path }) => path)
    const matches = picomatch(paths.map(({ path }) => path).filter((path) => path.includes('*')))
    const covers = (header: string): boolean => folders.some((folder) => isWithin(header, folder)) || matches(header)
    return paths.length > 0 ? [{ buildFile, named, covers }] : []
  })
}
