import { Repository } from '../git/repository.js'
import { UsageError } from '../model/errors.js'
import { parseCount } from '../model/options.js'
import type { Replay } from '../model/release.js'
import { count } from '../model/text.js'
import { renderJson } from '../report/json.js'
import { withProgress } from '../system/progress.js'
import {
  print,
  projectCommand,
  projectOptions,
  timeLimitOption,
  warn,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

export const addReplay: AddCommand = (program, flags) => {
  projectCommand(program, 'replay', 'run the check on the last commits that touch a header')
    .option('--last <n>', 'how many commits', '10')
    .addOption(timeLimitOption())
    .action(async (given: CommonFlags & { last: string; timeLimit?: number }) => {
      const options = { ...projectOptions(given, flags), timeLimit: given.timeLimit }
      const last = parseCount(given.last, '--last')
      const [repository, { commitsWithHeaders, replay }, { lineOfCommit, renderTotals }] = await Promise.all([
        Repository.open(options.cwd),
        import('../commands/replay.js'),
        import('../report/replay.js'),
      ])
      const commits = await commitsWithHeaders(repository, options.cwd, last)
      if (commits.length < last && (await repository.isShallow())) {
        const cause = `This clone is shallow, and has ${count(commits.length, 'commit')} to replay.`
        const remedy = 'Run `git fetch --unshallow` for more.'
        if (commits.length === 0) throw new UsageError(cause, remedy)
        warn(`${cause} ${remedy}`)
      }
      const result: Replay = { schemaVersion: 1, commits: [] }
      const position = (): string => `[${Math.min(result.commits.length + 1, commits.length)}/${commits.length}]`
      await withProgress(
        (line) => {
          warn(`${position()} ${line}`)
        },
        async (onProgress) => {
          for await (const replayed of replay(repository, commits, { ...options, onProgress })) {
            if (given.format === 'json') warn(`${position()} ${replayed.commit.slice(0, 8)} ${replayed.subject}`)
            else print(lineOfCommit(replayed))
            result.commits.push(replayed)
          }
        },
      )
      print(given.format === 'json' ? renderJson(result) : renderTotals(result))
      process.exitCode = result.commits.some(({ report }) => report.incomplete !== undefined) ? 2 : 0
    })
}
