import fs from 'node:fs'
import path from 'node:path'
import { readWorkFile, type Tree } from '../../../git/tree.js'
import { best, groupBy, lazy, memoize, unique } from '../../../model/collections.js'
import type { Language } from '../../../model/diagnostic.js'
import { messageOf, UsageError } from '../../../model/errors.js'
import { inMiB, LIMITS } from '../../../limits/index.js'
import { baseName, folderOf, isCSource, isInTree, isSource } from '../../../model/paths.js'
import { decode, isFile, joinPath, listFolder, realPath, statOf, toPosix, treePath } from '../../../system/files.js'
import { COMPILER_NAME } from '../../../toolchain/discovery.js'
import {
  foldersIn,
  INCLUDE_FOLDER_OPTIONS,
  isSafe,
  isWarningOption,
  parseOptions,
  type Option,
} from '../../../toolchain/flags.js'
import { isWindowsPath } from '../../../toolchain/windows.js'
import type { Config } from '../../config/config.js'
import { SourceFile } from '../../scan/source-file.js'
import {
  compileRank,
  invalidDatabase,
  invocationOf,
  splitFor,
  textOf,
  type DatabaseEntry,
} from './compile-database-entries.js'

const NAME = 'compile_commands.json'
const BUILD_FOLDER = /^(_?build.*|cmake-build.*|out|bin|target)$/i
const PRECOMPILED = /pch|stdafx|precomp|\.gch$/i

export interface CompileCommand {
  source: string
  language: Language
  /** The compiler's name, if it is one that a repository may ask for. */
  compiler?: string
  /** Only what affects how a header reads. Paths in the tree are relative to its root. */
  options: Option[]
}

/** Makes the paths of options independent of the folder they were written for. */
export function rebaseOptions(options: Option[], rebase: (path: string) => string): Option[] {
  return options.map(({ name, value }) => {
    if (value === undefined || ![...INCLUDE_FOLDER_OPTIONS, '-include', '-imacros'].includes(name))
      return { name, value }
    const rebased = rebase(value)
    if (!isInTree(rebased)) return { name, value: rebased }
    // As a system folder, the project's own would hide its declarations and its mistakes.
    return { name: name === '-isystem' ? '-I' : name, value: /^([-@=]|$)/.test(rebased) ? `./${rebased}` : rebased }
  })
}

/** A path of an entry in this system's form. Elsewhere than on Windows, a drive becomes a folder of the root. */
function localPath({ directory }: DatabaseEntry, written: string): string {
  const slashed = isWindowsPath(directory) ? written.replaceAll('\\', '/') : written
  return path.sep === '/' ? slashed.replace(/^[A-Za-z]:(?=\/)/, (drive) => `/${drive.toUpperCase()}`) : slashed
}

export class CompileDatabase {
  private readonly entries = new Map<string, DatabaseEntry>()
  /** Where the repository was when the database was written. */
  private readonly writtenAt: string

  constructor(
    readonly file: string,
    entries: DatabaseEntry[],
    private readonly tree: Tree,
  ) {
    const ofSources = entries.filter((entry) => isSource(entry.file))
    this.writtenAt = tree.root
    this.writtenAt = this.formerRoot(ofSources.map((entry) => this.absolute(entry, entry.file))) ?? tree.root
    const bySource = groupBy(ofSources, (entry) => this.inTree(this.absolute(entry, entry.file)))
    for (const [source, candidates] of bySource) {
      const entry = best(candidates, compileRank)
      if (entry && compileRank(entry) > 0) this.entries.set(source, entry)
    }
    this.assertCommands(bySource)
    for (const [unit, entry] of [...this.entries])
      for (const source of this.sourcesJoinedIn(unit, entry))
        if (!this.entries.has(source)) this.entries.set(source, entry)
  }

  /** Only ninja's phony steps, which name their output, have no command. Any other would leave a source unchecked. */
  private assertCommands(bySource: ReadonlyMap<string, DatabaseEntry[]>): void {
    const mayBePhony = ({ output }: DatabaseEntry): boolean => output !== undefined && !/\.o(bj)?$/.test(output)
    for (const [source, candidates] of bySource) {
      if (!this.entries.has(source) && candidates.some((entry) => textOf(entry) === '' && !mayBePhony(entry)))
        throw invalidDatabase(this.file, `the command for ${source} is empty.`)
    }
  }

  /** The sources that a generated file of a unity build includes. */
  private sourcesJoinedIn(unit: string, entry: DatabaseEntry): string[] {
    if (this.tree.has(unit) && !/unity/i.test(unit)) return []
    const onDisk = path.resolve(this.tree.root, unit)
    const stat = statOf(onDisk)
    if (!stat?.isFile() || stat.size === 0 || stat.size > LIMITS.fileBytes) return []
    const folder = path.dirname(this.absolute(entry, entry.file))
    return new SourceFile(fs.readFileSync(onDisk))
      .includes()
      .map(({ spelling = '' }) => localPath(entry, spelling))
      .filter(isSource)
      .flatMap((spelling) => [path.resolve(folder, spelling), this.absolute(entry, spelling)])
      .map((file) => this.inTree(file))
      .filter((source) => this.tree.has(source))
  }

  private absolute(entry: DatabaseEntry, file: string): string {
    const parts = [entry.directory, file].map((written) => localPath(entry, written))
    return toPosix(path.resolve(this.tree.root, folderOf(this.file), ...parts))
  }

  /** For a database from another place: the folder below which most of its sources have the tree's paths. */
  private formerRoot(sources: string[]): string | undefined {
    if (sources.some((source) => this.tree.has(this.inTree(source)))) return undefined
    const prefixes = sources
      .filter((source) => source.length <= LIMITS.pathLength)
      .flatMap((source) =>
        [...source.matchAll(/\//g)]
          .filter(({ index }) => this.tree.has(source.slice(index + 1)))
          .map(({ index }) => source.slice(0, index) || '/'),
      )
    return best(groupBy(prefixes, String).values(), ({ length }) => length)?.[0]
  }

  private inTree(absolute: string): string {
    const direct = treePath(path.resolve(this.writtenAt), absolute)
    return isInTree(direct) ? direct : treePath(this.tree.root, realPath(absolute))
  }

  get sources(): string[] {
    return [...this.entries.keys()].filter((source) => this.tree.has(source))
  }

  has(source: string): boolean {
    return this.entries.has(source)
  }

  readonly commandFor = memoize((source: string): CompileCommand | undefined => {
    const entry = this.entries.get(source)
    if (!entry) return undefined
    const rebase = (file: string): string => this.inTree(this.absolute(entry, file))
    const { program: compiler, args } = invocationOf(this.wordsOf(entry, source), entry.file)
    const all = parseOptions(args)
    const kept = all.filter(
      (option) =>
        isSafe(option) &&
        !isWarningOption(option) &&
        !(option.name === '-include' && this.isPrecompiled(rebase(option.value ?? ''))),
    )
    const named = all.findLast(({ name }) => name === '-x')?.value
    const isC = named ? named === 'c' : isCSource(source) && !compiler.includes('++')
    return {
      source,
      language: isC ? 'c' : 'c++',
      options: rebaseOptions(kept, rebase),
      ...(COMPILER_NAME.test(compiler) && { compiler }),
    }
  })

  /** The search folders inside the tree that any command names. */
  readonly folders = lazy(() =>
    unique(this.sources.flatMap((source) => foldersIn(this.commandFor(source)?.options ?? []))).filter(isInTree),
  )

  private isPrecompiled(header: string): boolean {
    return (
      PRECOMPILED.test(baseName(header)) ||
      ['.gch', '.pch'].some((ending) => isFile(path.resolve(this.tree.root, header + ending)))
    )
  }

  /** The words of a command, with its response files opened. */
  private wordsOf(entry: DatabaseEntry, source: string): string[] {
    const split = (text: string): string[] => {
      try {
        return splitFor(entry, text)
      } catch (error) {
        throw invalidDatabase(this.file, `the command for ${source} cannot be split: ${messageOf(error)}`)
      }
    }
    let opened = 0
    const expand = (word: string, open: string[] = []): string[] => {
      if (!word.startsWith('@')) return [word]
      const file = this.inTree(this.absolute(entry, word.slice(1)))
      if (++opened > LIMITS.responseFiles)
        throw invalidDatabase(
          this.file,
          `the command for ${source} opens more than ${LIMITS.responseFiles} response files.`,
        )
      const bytes = isInTree(file) && !open.includes(file) ? readWorkFile(this.tree.root, file) : undefined
      return bytes ? split(decode(bytes)).flatMap((inner) => expand(inner, [...open, file])) : []
    }
    return (entry.arguments?.length ? entry.arguments : split(entry.command ?? '')).flatMap((word) => expand(word))
  }
}

function locate(tree: Tree, config: Config): string | undefined {
  const exists = (file: string): boolean => isFile(path.resolve(tree.root, file)) || tree.has(file)
  const named = config.settings['compile-commands']
  if (named !== undefined) {
    const file = treePath(tree.root, path.resolve(tree.root, config.folder, named))
    const found = [`${file}/${NAME}`.replace(/^\/(?=compile)/, ''), file].find(exists)
    if (found) return found
    throw new UsageError(
      `${config.file ?? ''}:${config.lineOf('compile-commands')}: compile-commands: ${named} does not exist.`,
      'Generate it first (CMake: -DCMAKE_EXPORT_COMPILE_COMMANDS=ON), or remove the key.',
    )
  }
  const below = (folder: string): string[] =>
    listFolder(path.join(tree.root, folder))
      .sort()
      .map((name) => joinPath(folder, name))
  const builds = below(config.folder).filter((folder) => BUILD_FOLDER.test(baseName(folder)))
  const nested = builds.flatMap(below)
  return [
    config.folder,
    ...builds,
    ...nested,
    ...nested.filter((folder) => baseName(folder) === 'build').flatMap(below),
  ]
    .map((folder) => joinPath(folder, NAME))
    .find(exists)
}

export async function loadDatabase(tree: Tree, config: Config): Promise<CompileDatabase | undefined> {
  const file = locate(tree, config)
  if (file === undefined) return undefined
  const onDisk = path.resolve(tree.root, file)
  if (!isFile(onDisk)) await tree.load([file])
  if ((statOf(onDisk)?.size ?? 0) > LIMITS.databaseBytes)
    throw invalidDatabase(file, `it is larger than ${inMiB(LIMITS.databaseBytes)}.`)
  const text = decode(isFile(onDisk) ? fs.readFileSync(onDisk) : (tree.read(file) ?? Buffer.alloc(0)))
  const { parseEntries } = await import('./parse-entries.js')
  return new CompileDatabase(file, parseEntries(text, file), tree)
}
