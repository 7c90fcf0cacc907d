import fs from 'node:fs'
import path from 'node:path'
import { Option, type Command } from 'commander'
import picocolors from 'picocolors'
import type { Workspace } from '../compile/workspace/workspace.js'
import { Repository } from '../git/repository.js'
import { UsageError } from '../model/errors.js'
import { parseCount, parseSeconds, type ProjectOptions } from '../model/options.js'
import { baseName, isCode } from '../model/paths.js'
import { exitStatusOf, type Report } from '../model/report.js'
import { readScope } from '../project/scope.js'
import { oneLine, printable, withoutCommands } from '../report/escape.js'
import { renderJson } from '../report/json.js'
import { renderText, type Colours } from '../report/text.js'
import { homeFolder, realPath, statOf, treePath } from '../system/files.js'

/** `flags` are the words after `--`. */
export type AddCommand = (program: Command, flags: string[]) => void

export interface CommonFlags {
  config?: string
  compiler?: string
  public?: string[]
  D?: string[]
  I?: string[]
  configure?: boolean
  configureArg?: string[]
  jobs?: string
  cache: boolean
  cacheDir?: string
  format: string
}

export const REPORT_FORMATS = ['text', 'json', 'markdown', 'sarif']

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

export const timeLimitOption = (): Option =>
  new Option('--time-limit <seconds>', 'stop a check after this time, and report the rest as not checked').argParser(
    (text) => parseSeconds(text, '--time-limit'),
  )

export const formatOption = (formats: string[]): Option =>
  new Option('--format <format>', 'output format').choices(formats).default(formats[0])

/** A command that reads the project. */
export function projectCommand(
  program: Command,
  name: string,
  description: string,
  formats = ['text', 'json'],
): Command {
  return program
    .command(name)
    .description(description)
    .addOption(formatOption(formats))
    .option('--config <file>', 'configuration file (default: the nearest .headerproof.yml)')
    .option('--compiler <cc>', 'gcc or clang to compile with')
    .option('--public <glob>', 'public headers; may be repeated', collect)
    .option('-D <macro>', 'define a macro; other compiler flags go after --', collect)
    .option('-I <dir>', 'add an include folder', collect)
    .option('--configure', "run CMake or Meson for generated headers and flags; this runs the project's code")
    .option('--configure-arg <arg>', 'an extra argument for CMake or Meson; may be repeated', collect)
    .option('--jobs <n>', 'compilers to run at once (default: all cores)')
    .option('--cache-dir <dir>', 'where to cache results (default: ~/.cache/headerproof)')
    .option('--no-cache', 'do not use the cache')
}

/** A folder that is empty or relative does not count, as XDG has it: it would lie in the repository. */
function defaultCacheFolder(): string | undefined {
  const folder = [process.env.XDG_CACHE_HOME ?? '', path.join(homeFolder(), '.cache')].find((one) =>
    path.isAbsolute(one),
  )
  return folder && path.join(folder, 'headerproof')
}

export function projectOptions(given: CommonFlags, flags: string[]): ProjectOptions {
  const cacheDir = given.cacheDir ?? defaultCacheFolder()
  return {
    cwd: process.cwd(),
    config: given.config,
    compiler: given.compiler,
    public: given.public,
    flags: [
      ...(given.D ?? []).map((macro) => `-D${macro}`),
      ...(given.I ?? []).map((folder) => `-I${folder}`),
      ...flags,
    ],
    configure: given.configureArg ?? (given.configure ? [] : undefined),
    jobs: given.jobs === undefined ? undefined : parseCount(given.jobs, '--jobs'),
    cacheDir: given.cache && cacheDir !== undefined ? path.resolve(cacheDir) : undefined,
  }
}

/** Runs `work` on the work tree. */
export async function inProject<T>(
  options: ProjectOptions & { paths?: string[] },
  work: (workspace: Workspace) => T | Promise<T>,
): Promise<T> {
  const [scope, { readConfig }, { withWorkspace }] = await Promise.all([
    Repository.open(options.cwd).then((repository) => readScope(repository, { ...options, all: true })),
    import('../review/pipeline/read-config.js'),
    import('../compile/workspace/workspace.js'),
  ])
  return withWorkspace(scope, await readConfig(scope), options, async (workspace) => work(workspace))
}

/** The file of the tree that the user means, if there is one. */
export const findFile = ({ head: { project } }: Workspace, named: string): string | undefined =>
  project.files.find(treePath(project.tree.root, path.resolve(realPath(process.cwd()), named)))

/** By its name, by its being included or, with no ending as in Eigen's `Dense`, by its directives. */
function isCFamily({ head: { project } }: Workspace, file: string): boolean {
  if (isCode(file) || project.graph.reaching([file]).size > 1) return true
  const hasDirectives = project.files.source(file).directives.some(({ name }) => /^(include|define)$/.test(name))
  return hasDirectives && !baseName(file).includes('.')
}

/** The C or C++ file that the user means. */
export function fileNamed(workspace: Workspace, named: string): string {
  const file = findFile(workspace, named)
  if (file !== undefined && isCFamily(workspace, file)) return file
  if (file !== undefined)
    throw new UsageError(`${named} is not a C or C++ file, and none includes it.`, 'Name a header or a source file.')
  if (statOf(named)?.isDirectory()) throw new UsageError(`${named} is a folder.`, 'Name a file in it.')
  throw new UsageError(
    `${named} is not a file of this repository.`,
    'Give its path from the current folder; git must not ignore it.',
  )
}

/** A header by its path, or else by a name that could be included. */
export async function headerNamed(workspace: Workspace, named: string): Promise<string> {
  if (findFile(workspace, named) !== undefined) return fileNamed(workspace, named)
  const { C_HEADERS, CPP_HEADERS } = await import('../project/stdlib/system-headers.js')
  const { files, graph } = workspace.head.project
  const name = named.replace(/^[<"]|[>"]$/g, '')
  const isIncludedBy = (file: string): boolean =>
    files.includes(file).some(({ spelling = '' }) => `/${spelling}`.endsWith(`/${name}`))
  const isKnown = C_HEADERS.has(name) || CPP_HEADERS.has(name) || files.endingIn(name).length > 0
  if (isKnown || graph.codeFiles().some(isIncludedBy)) return named
  throw new UsageError(
    `${named} is not a file of this repository, and no #include names it.`,
    'Give its path from the current folder, or its name as it is included.',
  )
}

const wantsColour = (): boolean =>
  !process.env.NO_COLOR && (process.stdout.isTTY || (process.env.FORCE_COLOR ?? '0') !== '0')

export const colours = (): Colours => picocolors.createColors(wantsColour())

export function print(text: string): void {
  const output = process.env.GITHUB_ACTIONS === 'true' ? withoutCommands(text) : text
  // The stream would not notice that a full disk took only a part.
  if (fs.fstatSync(process.stdout.fd).isFile()) fs.writeFileSync(process.stdout.fd, output)
  else process.stdout.write(output)
}

/** Prints data as JSON, or else as the lines that `describe` gives. */
export function printAs(format: string, data: unknown, describe: () => string[]): void {
  print(
    format === 'json'
      ? renderJson(data)
      : printable(
          describe()
            .map((line) => `${line}\n`)
            .join(''),
        ),
  )
}

/** The same for lines that hold paths, in which a line break must not begin a line of its own. */
export function printLinesAs(format: string, data: unknown, describe: () => string[]): void {
  printAs(format, data, () => describe().map(oneLine))
}

/** One line on standard error. */
export function warn(text: string): void {
  process.stderr.write(`${withoutCommands(oneLine(text))}\n`)
}

export function printFailure(message: string): void {
  for (const line of `headerproof: ${message}`.split('\n')) warn(line)
}

export async function printReport(report: Report, format: string): Promise<void> {
  if (format === 'sarif') print((await import('../report/sarif.js')).renderSarif(report))
  else if (format === 'markdown') print((await import('../report/markdown.js')).renderMarkdown(report))
  else print(format === 'json' ? renderJson(report) : renderText(report, wantsColour()))
  if (report.incomplete !== undefined) printFailure(report.incomplete)
  process.exitCode = exitStatusOf(report)
}
