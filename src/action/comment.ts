import type { GitHub } from './github.js'

/** Edits this job's comment in place, or creates it if there is something to say. */
export async function publishComment(
  github: GitHub,
  pull: number,
  jobKey: string,
  text: string,
  isWorthCreating: boolean,
): Promise<void> {
  const { rest, repo } = github
  const marker = `<!-- headerproof ${jobKey} -->`
  const body = `${marker}\n${text}`
  const find = async () => {
    const comments = await github.list((paging) => rest.issues.listComments({ ...repo, issue_number: pull, ...paging }))
    return (await github.own(comments.filter((comment) => comment.body?.startsWith(marker))))[0]
  }
  const existing = await find()
  if (existing && existing.body !== body)
    await github.send(() => rest.issues.updateComment({ ...repo, comment_id: existing.id, body }))
  else if (!existing && isWorthCreating)
    await github.create<unknown>(() => rest.issues.createComment({ ...repo, issue_number: pull, body }), find)
}
