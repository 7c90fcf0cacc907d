import path from 'node:path'
import type { Command } from 'commander'
import { Repository } from '../git/repository.js'
import { UsageError } from '../model/errors.js'
import type { Finding } from '../model/finding.js'
import { parseShard, type CheckOptions, type ProjectOptions } from '../model/options.js'
import { isBuildFile, isCode } from '../model/paths.js'
import type { Report } from '../model/report.js'
import { count, listOf, truncate } from '../model/text.js'
import { editedFiles } from '../project/edits/edits.js'
import { oneLine } from '../report/escape.js'
import { check } from '../review/pipeline/check.js'
import { withCancellation } from '../system/cleanup.js'
import { isFile } from '../system/files.js'
import { withProgress } from '../system/progress.js'
import { preCommitSelection } from './pre-commit.js'
import {
  inProject,
  printReport,
  projectCommand,
  projectOptions,
  REPORT_FORMATS,
  timeLimitOption,
  warn,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export interface CheckFlags extends CommonFlags {
  base?: string
  head?: string
  mergeBase: boolean
  all?: boolean
  fix?: boolean
  preCommit?: boolean
  exhaustive?: boolean
  shard?: string
  timeLimit?: number
}

type Log = (line: string) => void

const CLEAR_LINE = '\r\x1b[K'

function showProgress(done: number, total: number, file: string): void {
  process.stderr.write(
    CLEAR_LINE +
      (done < total ? truncate(`[${done}/${total}] ${oneLine(file)}`, (process.stderr.columns || 80) - 1) : ''),
  )
}

/** A run that has lasted this long logs its errors as it finds them. */
const QUIET_MILLISECONDS = 10_000

function checkWithProgress(repository: Repository, options: CheckOptions, log: Log): Promise<Report> {
  const isTerminal = log === warn && process.stderr.isTTY
  const timers: NodeJS.Timeout[] = []
  const onFinding = ({ path: file, line, message, rule }: Finding): void => {
    const logIt = (): void => {
      if (isTerminal) process.stderr.write(CLEAR_LINE)
      log(`${file}:${line}: error: ${message} [${rule}]`)
    }
    timers.push(setTimeout(logIt, Math.max(0, QUIET_MILLISECONDS - performance.now())))
  }
  return withCancellation((signal) => {
    const run = (onProgress: CheckOptions['onProgress']) =>
      check(repository, { ...options, signal, onProgress, onFinding })
    return isTerminal ? run(showProgress) : withProgress(log, run)
  }).finally(() => {
    timers.forEach(clearTimeout)
  })
}

/** Only a remark, because tools that run us pass every changed file. */
function remarkOnOtherFiles(paths: string[]): void {
  const others = paths.filter(
    (file) => isFile(file) && !isCode(file) && !isBuildFile(file) && path.extname(file) !== '',
  )
  if (others.length > 0) warn(`headerproof: not named like a C or C++ file: ${listOf(others)}.`)
}

/** Applies the fixes of a report, and says whether any file changed. */
async function applyFixes({ findings }: Report, options: CheckOptions, log: Log): Promise<boolean> {
  const edits = findings.flatMap(({ fix }) => fix?.edits ?? [])
  if (edits.length === 0) return false
  const { reconcile, writeFiles } = await import('../commands/apply-edits.js')
  return inProject(options, async (workspace) => {
    const { tree } = workspace.head.project
    const { contents, withheld } = await reconcile(workspace, editedFiles(tree, edits))
    writeFiles(tree.root, contents)
    for (const [file, victim] of withheld)
      log(`Left ${file} as it is: with its fixes, ${victim} would not compile, or would change its meaning.`)
    log(`Fixed ${count(contents.size, 'file')}.`)
    return contents.size > 0
  })
}

export const checkCommand = (program: Command): Command =>
  projectCommand(program, 'check', 'review the headers that a change touches or affects', REPORT_FORMATS)
    .argument('[path...]', 'look only at these files and folders')
    .option('--base <rev>', 'compare with the merge base of this and the head (default: the default branch)')
    .option('--head <rev>', 'check this commit, not the work tree')
    .option('--no-merge-base', 'compare the two sides as they are')
    .option('--all', 'audit every header, with no base')
    .option('--fix', 'apply the fixes that compiled, then report what is left')
    .option('--exhaustive', 'compile and compare every dependent alone; slower, with the same findings')
    .addOption(timeLimitOption())
    .option('--pre-commit', "as pre-commit's hook: check the commit, or audit the files of --all-files")
    .option('--shard <i/n>', 'check one shard of the headers, for `headerproof merge`')

/** Does what the command line asks, short of printing the report. */
export async function runCheck(paths: string[], given: CheckFlags, project: ProjectOptions, log: Log): Promise<Report> {
  if (given.fix && given.head !== undefined)
    throw new UsageError(
      '--fix changes the work tree, but --head names a commit.',
      'Check out that commit, and omit --head.',
    )
  const repository = await Repository.open(project.cwd)
  const selection = given.preCommit ? await preCommitSelection(repository, paths) : { paths }
  const options: CheckOptions = {
    ...project,
    ...selection,
    base: given.base ?? selection.base,
    head: given.head ?? selection.head,
    noMergeBase: !given.mergeBase,
    all: given.all ?? selection.all,
    exhaustive: given.exhaustive,
    timeLimit: given.timeLimit,
    shard: given.shard === undefined ? undefined : parseShard(given.shard),
  }
  const report = await checkWithProgress(repository, { ...options, provesAllFixes: given.fix }, log)
  const hasFixed =
    given.fix === true &&
    !report.unchecked.some(({ kind }) => kind === 'time') &&
    options.head === undefined &&
    (await applyFixes(report, options, log))
  return hasFixed ? checkWithProgress(repository, options, log) : report
}

export const addCheck: AddCommand = (program, flags) => {
  checkCommand(program).action(async (paths: string[], given: CheckFlags) => {
    remarkOnOtherFiles(paths)
    await printReport(await runCheck(paths, given, projectOptions(given, flags), warn), given.format)
  })
}
