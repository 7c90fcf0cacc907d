import { Repository } from '../git/repository.js'
import { numbersOf } from '../git/versions.js'
import { UsageError } from '../model/errors.js'
import { renderJson } from '../report/json.js'
import { withProgress } from '../system/progress.js'
import {
  print,
  printFailure,
  projectCommand,
  projectOptions,
  timeLimitOption,
  warn,
  type AddCommand,
  type CommonFlags,
} from './shared.js'

async function isVersionTag(repository: Repository, name: string | undefined): Promise<boolean> {
  return (
    name !== undefined &&
    numbersOf(name).length > 0 &&
    !/[~^]/.test(name) &&
    (await repository.findCommit(`refs/tags/${name}`)) !== undefined
  )
}

export const addRelease: AddCommand = (program, flags) => {
  projectCommand(program, 'release', 'compute the next version, and write release notes on the public API', [
    'text',
    'json',
    'markdown',
  ])
    .option('--base <tag>', 'the release to compare with (default: the latest)')
    .option('--head <rev>', 'describe this tag or commit, not the work tree')
    .addOption(timeLimitOption())
    .action(async (given: CommonFlags & { base?: string; head?: string; timeLimit?: number }) => {
      const [repository, { describeRelease, previousRelease }, { renderReleaseMarkdown, renderReleaseText }] =
        await Promise.all([
          Repository.open(process.cwd()),
          import('../commands/release.js'),
          import('../report/release-notes.js'),
        ])
      const { base, head, format, timeLimit } = given
      const tag = (await isVersionTag(repository, head)) ? head : undefined
      const options = { ...projectOptions(given, flags), base, head, tag, timeLimit }
      const previous = await previousRelease(repository, options)
      if (!previous)
        throw new UsageError(
          'Found no earlier release tag, such as v1.2.3, to compare with.',
          'Name one with --base, or give their pattern as `released` in the configuration. `headerproof api` lists the API of a first release.',
        )
      const release = await withProgress(warn, (onProgress) =>
        describeRelease(repository, previous, { ...options, onProgress }),
      )
      print(
        format === 'json'
          ? renderJson(release)
          : (format === 'markdown' ? renderReleaseMarkdown : renderReleaseText)(release),
      )
      if (release.incomplete !== undefined) printFailure(release.incomplete)
      process.exitCode = release.incomplete !== undefined ? 2 : release.declaredIs === 'too-low' ? 1 : 0
    })
}
