import * as core from '@actions/core'
import { parseHunks, type LineRange } from '../git/line-map.js'
import { LIMITS } from '../limits/index.js'
import { groupBy, unique } from '../model/collections.js'
import type { Finding } from '../model/finding.js'
import { count } from '../model/text.js'
import { fence, markdownMessage, printable } from '../report/escape.js'
import type { GitHub } from './github.js'
import type { LocalPatch } from './map-to-pr-lines.js'
import { statusOf } from './retry.js'

interface Hunk extends LineRange {
  /** Its lines at the head. */
  lines: string[]
}

function hunksIn(patch: string): Hunk[] {
  return patch.split(/^(?=@@ -)/m).flatMap((text) => {
    const lines = text
      .split('\n')
      .slice(1)
      .filter((line) => /^[ +]/.test(line))
      .map((line) => line.slice(1).replace(/^\ufeff|\r$/g, ''))
    return parseHunks(text).map((range) => ({ ...range, lines }))
  })
}

const markerOf = ({ fingerprint }: Finding): string => `<!-- headerproof fix ${fingerprint} -->`

/** A suggestion replaces whole lines of one hunk, so a fix that reaches beyond one cannot be offered. */
function suggestionFor(finding: Finding, hunksOf: (path: string) => Hunk[]) {
  const edits = [...(finding.fix?.edits ?? [])].sort((a, b) => a.line - b.line)
  const [first] = edits
  if (!first || edits.some(({ path }) => path !== first.path)) return undefined
  const end = Math.max(...edits.map(({ line, deleteLines }) => line + deleteLines))
  const hunk = hunksOf(first.path).find((candidate) => candidate.first <= first.line && end <= candidate.last + 1)
  if (!hunk) return undefined
  // A pure insertion needs a line to hang on.
  const from = Math.min(first.line, hunk.last)
  const to = Math.max(from, end - 1)
  let text = ''
  for (let line = from; line <= to + 1; line++) {
    text += edits
      .filter((edit) => edit.line === line)
      .map((edit) => edit.text)
      .join('')
    if (line <= to && !edits.some((edit) => edit.line <= line && line < edit.line + edit.deleteLines))
      text += `${hunk.lines[line - hunk.first] ?? ''}\n`
  }
  // Text that did not survive decoding would be written back damaged.
  if (text.includes('\ufffd') || printable(text) !== text) return undefined
  const body = `${markerOf(finding)}\n${markdownMessage(finding.message)}\n\n${fence('suggestion', text)}`
  return {
    path: first.path,
    side: 'RIGHT',
    line: to,
    ...(from < to && { start_line: from, start_side: 'RIGHT' }),
    body,
  }
}

interface Pull {
  number: number
  sha: string
  localPatch?: LocalPatch
}

/** The diffs of files, from GitHub or else from git: GitHub has none for a large file, and lists only 3,000 files. */
async function patchesOf(
  github: GitHub,
  pull: Pull,
  paths: string[],
): Promise<Record<'listed' | 'local', Map<string, string>>> {
  const files = await github
    .list((paging) => github.rest.pulls.listFiles({ ...github.repo, pull_number: pull.number, ...paging }))
    .catch((error: unknown) => {
      // 422 says that the whole diff is too large.
      if (statusOf(error) !== 422) throw error
      return []
    })
  const listed = new Map(files.flatMap(({ filename, patch }) => (patch ? [[filename, patch] as const] : [])))
  const local = new Map<string, string>()
  for (const path of paths) if (!listed.has(path)) local.set(path, (await pull.localPatch?.(path)) ?? '')
  return { listed, local }
}

/** Posts the proved fixes that lie in the diff and were not posted before. */
export async function publishSuggestions(github: GitHub, pull: Pull, findings: readonly Finding[]): Promise<void> {
  const fixable = findings.filter(({ fix, preexisting }) => fix && !preexisting)
  if (fixable.length === 0) return
  const { rest } = github
  const target = { ...github.repo, pull_number: pull.number }
  const unposted = async (): Promise<Finding[]> => {
    const comments = await github.list((paging) => rest.pulls.listReviewComments({ ...target, ...paging }))
    const own = await github.own(comments.filter(({ body }) => body.startsWith('<!-- headerproof fix ')))
    return fixable.filter((finding) => !own.some(({ body }) => body.startsWith(markerOf(finding))))
  }
  const fresh = await unposted()
  if (fresh.length === 0) return
  const paths = unique(fresh.flatMap(({ fix }) => fix?.edits[0]?.path ?? []))
  const { listed, local } = await patchesOf(github, pull, paths)
  const hunksOf = (path: string): Hunk[] => hunksIn(listed.get(path) ?? local.get(path) ?? '')
  const suggestions = fresh
    .flatMap((finding) => suggestionFor(finding, hunksOf) ?? [])
    .filter(({ body }) => Buffer.byteLength(body) < LIMITS.suggestionBytes)
    .sort((a, b) => Number(listed.has(b.path)) - Number(listed.has(a.path)))
    .slice(0, LIMITS.suggestions)
  // One refused line costs a whole review, and GitHub may refuse any in a diff that it does not show.
  for (const comments of groupBy(suggestions, ({ path }) => listed.has(path)).values()) {
    const body = `headerproof compiled ${count(comments.length, 'fix', 'fixes')} that you can apply from here.`
    const wentThrough = async () =>
      (await unposted()).some((finding) => comments[0].body.startsWith(markerOf(finding))) ? undefined : true
    await github
      .create<unknown>(
        () => rest.pulls.createReview({ ...target, commit_id: pull.sha, event: 'COMMENT', body, comments }),
        wentThrough,
      )
      .catch((error: unknown) => {
        if (statusOf(error) !== 422) throw error
        core.info(
          `GitHub refused ${count(comments.length, 'suggestion')}: the diff is too large, or has moved on. The job summary has the fixes.`,
        )
      })
  }
}
