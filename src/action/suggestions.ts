import { parseHunks, type LineRange } from '../git/line-map.js'
import { unique } from '../model/collections.js'
import type { Finding } from '../model/finding.js'
import { count } from '../model/text.js'
import { fence, markdownMessage, printable } from '../report/escape.js'
import { statusOf, type GitHub } from './github.js'
import type { LocalPatch } from './map-to-pr-lines.js'

/** Larger reviews trip GitHub's abuse limits. */
const MAX_SUGGESTIONS = 30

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

/** Posts the proved fixes that lie in the diff and were not posted before, as one review. */
export async function publishSuggestions(
  github: GitHub,
  pull: { number: number; sha: string; localPatch?: LocalPatch },
  findings: readonly Finding[],
): Promise<void> {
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
  // GitHub's list has no patch for a large file, and ends at 3,000 files.
  const files = await github.list((paging) => rest.pulls.listFiles({ ...target, ...paging })).catch(() => [])
  const patches = new Map<string, string | undefined>()
  for (const path of unique(fresh.flatMap(({ fix }) => fix?.edits[0]?.path ?? []))) {
    patches.set(path, files.find(({ filename }) => filename === path)?.patch ?? (await pull.localPatch?.(path)))
  }
  const hunksOf = (path: string): Hunk[] => hunksIn(patches.get(path) ?? '')
  const comments = fresh
    .flatMap((finding) => suggestionFor(finding, hunksOf) ?? [])
    .filter(({ body }) => Buffer.byteLength(body) < 60_000)
    .slice(0, MAX_SUGGESTIONS)
  if (comments.length === 0) return
  const body = `headerproof compiled ${count(comments.length, 'fix', 'fixes')} that you can apply from here.`
  await github
    .create<unknown>(
      () => rest.pulls.createReview({ ...target, commit_id: pull.sha, event: 'COMMENT', body, comments }),
      async () => ((await unposted()).length < fresh.length ? true : undefined),
    )
    .catch((error: unknown) => {
      // The diff has moved on since this commit; the next run will offer the fixes.
      if (statusOf(error) !== 422) throw error
    })
}
