import fs from 'node:fs'
import path from 'node:path'
import * as z from 'zod'
import { readWorkFile, type Tree } from '../../git/tree.js'
import { lazy, memoize, unique } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { messageOf, UsageError } from '../../model/errors.js'
import { baseName, folderOf, isCSource, isInTree, isSource } from '../../model/paths.js'
import { decode, isFile, joinPath, listFolder, realPath, toPosix, treePath } from '../../system/files.js'
import { COMPILER_NAME } from '../../toolchain/discovery.js'
import {
  foldersIn,
  INCLUDE_FOLDER_OPTIONS,
  isSafe,
  isWarningOption,
  parseOptions,
  splitCommand,
  type Option,
} from '../../toolchain/flags.js'
import type { Config } from '../config/config.js'

const NAME = 'compile_commands.json'
const BUILD_FOLDER = /^(_?build.*|cmake-build.*|out|bin|target)$/i
const LAUNCHER = /^(ccache|sccache|distcc|icecc|buildcache|env|\w+=.*)$/
const PRECOMPILED = /pch|stdafx|precomp|\.gch$/i

const entriesSchema = z.array(
  z
    .object({
      directory: z.string(),
      file: z.string(),
      command: z.string().optional(),
      arguments: z.array(z.string()).optional(),
    })
    .refine((entry) => entry.command ?? entry.arguments, 'needs "command" or "arguments"'),
)
type RawEntry = z.output<typeof entriesSchema>[number]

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

export class CompileDatabase {
  private readonly entries = new Map<string, RawEntry>()
  /** Where the repository was when the database was written. */
  private readonly writtenAt: string

  constructor(
    readonly file: string,
    entries: RawEntry[],
    private readonly tree: Tree,
  ) {
    this.writtenAt = tree.root
    const absolute = entries.map((entry) =>
      toPosix(path.resolve(tree.root, folderOf(file), entry.directory, entry.file)),
    )
    if (!absolute.some((source) => tree.has(this.inTree(source)))) {
      const prefixes = absolute.flatMap((source) =>
        [...source.matchAll(/\//g)]
          .filter(({ index }) => tree.has(source.slice(index + 1)))
          .map(({ index }) => source.slice(0, index)),
      )
      this.writtenAt = prefixes[0] ?? tree.root
    }
    entries.forEach((entry, index) => {
      const source = this.inTree(absolute[index] ?? '')
      if (isSource(source) && !this.entries.has(source)) this.entries.set(source, entry)
    })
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
    const rebase = (file: string): string =>
      this.inTree(path.resolve(this.tree.root, folderOf(this.file), entry.directory, file))
    const expand = (args: string[], depth: number): string[] =>
      args.flatMap((arg) => {
        if (!arg.startsWith('@')) return arg
        const bytes = depth < 4 ? readWorkFile(this.tree.root, rebase(arg.slice(1))) : undefined
        return bytes ? expand(this.split(decode(bytes), source), depth + 1) : []
      })
    const words = entry.arguments ?? this.split(entry.command ?? '', source)
    const [program = '', ...args] = words.slice(
      Math.max(
        0,
        words.findIndex((word) => !LAUNCHER.test(baseName(word))),
      ),
    )
    const all = parseOptions(expand(args, 0))
    const kept = all.filter(
      (option) =>
        isSafe(option) &&
        !isWarningOption(option) &&
        !(option.name === '-include' && this.isPrecompiled(rebase(option.value ?? ''))),
    )
    const compiler = baseName(toPosix(program)).replace(/\.exe$/, '')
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

  private split(command: string, source: string): string[] {
    try {
      return splitCommand(command)
    } catch (error) {
      throw invalid(this.file, `the command for ${source} cannot be split: ${messageOf(error)}`)
    }
  }
}

const invalid = (file: string, cause: string): UsageError =>
  new UsageError(
    `${file} is not a valid compilation database: ${cause}`,
    'Generate it again, or delete it to have the flags inferred.',
  )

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
  const text = decode(isFile(onDisk) ? fs.readFileSync(onDisk) : (tree.read(file) ?? Buffer.alloc(0)))
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    // Node's message would quote the file, which may be a link to anywhere.
    const offset = /position (\d+)/.exec(messageOf(error))?.[1]
    throw invalid(
      file,
      `it is not JSON${offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : ''}.`,
    )
  }
  const parsed = entriesSchema.safeParse(data)
  if (parsed.success) return new CompileDatabase(file, parsed.data, tree)
  const [issue] = parsed.error.issues
  throw invalid(file, `${issue?.path.length ? `entry ${issue.path.join('.')}: ` : ''}${issue?.message ?? ''}`)
}
