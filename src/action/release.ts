import * as core from '@actions/core'
import { describeRelease, previousRelease } from '../commands/release.js'
import type { Repository } from '../git/repository.js'
import { LIMITS } from '../limits/index.js'
import { explainFailure } from '../model/errors.js'
import type { CheckOptions } from '../model/options.js'
import { markdownMessage } from '../report/escape.js'
import { renderReleaseMarkdown } from '../report/release-notes.js'

function cutToFit(notes: string): string {
  const bytes = Buffer.from(notes)
  if (bytes.length <= LIMITS.releaseNotesBytes) return notes
  const end = bytes.lastIndexOf('\n', LIMITS.releaseNotesBytes)
  return `${bytes.toString('utf8', 0, end)}\n\n\`headerproof release\` prints the rest.\n`
}

/** Sets the output `next-version` and gives the notes on a pushed tag. They are an extra, so no failure fails the job. */
export async function releaseNotesOn(repository: Repository, tag: string, options: CheckOptions): Promise<string> {
  const release = { ...options, tag, base: undefined, head: 'HEAD', isCheckedOut: true }
  try {
    const previous = await previousRelease(repository, release)
    if (!previous) return ''
    const described = await describeRelease(repository, previous, release)
    core.setOutput('next-version', described.next)
    return `\n${cutToFit(renderReleaseMarkdown(described))}`
  } catch (error) {
    return `\n> [!WARNING]\n> There are no release notes: ${markdownMessage(explainFailure(error))}\n`
  }
}
