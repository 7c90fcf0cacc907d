import { messageOf } from '../model/errors.js'
import { truncate } from '../model/text.js'
import type { Event } from './event.js'
import { isDenied } from './retry.js'

export interface Labels {
  names: string[]
  /** Why they are unknown. */
  warning?: string
}

const unknown = (cause: string): Labels => ({
  names: [],
  warning: `The labels of the queued pull request could not be read, so none of them accepts a break: ${cause}.`,
})

/** The pull request's labels. A merge queue's event has none, but its branch names the pull request. */
export async function labelsOf(event: Event, token: string): Promise<Labels> {
  const number = Number(/\/pr-(\d+)-[^/]*$/.exec(event.merge_group?.head_ref ?? '')?.[1])
  if (!number) return { names: event.pull_request?.labels?.map(({ name }) => name) ?? [] }
  if (!token) return unknown('no `github-token` was given')
  const github = new (await import('./github.js')).GitHub(token, event)
  try {
    const labels = await github.list((paging) =>
      github.rest.issues.listLabelsOnIssue({ ...github.repo, issue_number: number, ...paging }),
    )
    return { names: labels.map(({ name }) => name) }
  } catch (error) {
    return unknown(isDenied(error) ? 'add `pull-requests: read` under `permissions`' : truncate(messageOf(error), 200))
  }
}
