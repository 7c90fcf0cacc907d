// A stand-in for GitHub's REST API and cache service on the loopback interface, with GitHub's limits.
// It has no dependencies, because `npm start` runs it before anything is installed.
import http from 'node:http'

const BOT = { login: 'github-actions[bot]', type: 'Bot' }
const bytes = (text = '') => Buffer.byteLength(text)

class Invalid extends Error {}

function demand(condition, problem) {
  if (!condition) throw new Invalid(problem)
}

function checkOutput(output) {
  demand(bytes(output.summary) <= 65_535, 'the summary is over 65,535 bytes')
  demand((output.annotations ?? []).length <= 50, 'more than 50 annotations')
  for (const annotation of output.annotations ?? []) {
    demand(annotation.start_line >= 1 && annotation.end_line >= annotation.start_line, 'lines start at 1')
    demand(
      annotation.start_column === undefined || annotation.start_line === annotation.end_line,
      'columns on several lines',
    )
    demand(['notice', 'warning', 'failure'].includes(annotation.annotation_level), 'unknown level')
    demand((annotation.title ?? '').length <= 255 && bytes(annotation.message) <= 65_536, 'an annotation is too long')
  }
}

export class GitHubServer {
  requests = []
  rejections = []
  checkRuns = []
  comments = []
  reviewComments = []
  files = []
  labels = []
  faults = []
  author = BOT
  cacheEntries = []

  static async start(validate = () => undefined) {
    const github = new GitHubServer()
    github.validate = validate
    github.server = http.createServer((request, response) => void github.serve(request, response))
    await new Promise((resolve) => github.server.listen(0, '127.0.0.1', resolve))
    github.url = `http://127.0.0.1:${github.server.address().port}`
    return github
  }

  close() {
    this.server.closeAllConnections()
    return new Promise((resolve) => this.server.close(resolve))
  }

  async serve(request, response) {
    const url = new URL(request.url, this.url)
    const line = `${request.method} ${url.pathname}`
    const raw = Buffer.concat(await request.toArray())
    this.requests.push({ line, at: Date.now() })
    const fault = this.faults.find(({ on, times = Infinity }) => times > 0 && on.test(line))
    if (fault?.times) fault.times--
    let reply = fault && !fault.afterEffect ? undefined : this.route(line.replace('/api/v3', ''), url, raw)
    if (fault)
      reply = { status: fault.status, headers: fault.headers, body: { message: fault.message ?? 'Injected failure' } }
    const payload = Buffer.isBuffer(reply.body) ? reply.body : Buffer.from(JSON.stringify(reply.body ?? {}))
    response
      .writeHead(reply.status ?? 200, {
        'content-type': 'application/json',
        'content-length': payload.length,
        ...reply.headers,
      })
      .end(payload)
  }

  route(line, url, raw) {
    const read = (operation) => {
      const body = JSON.parse(raw.toString())
      const problem = operation && this.validate(operation, body)
      demand(!problem, problem)
      return body
    }
    const page = (items) => {
      const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30))
      const number = Number(url.searchParams.get('page') ?? 1)
      const headers =
        number * size < items.length
          ? { link: `<${url.origin}${url.pathname}?per_page=${size}&page=${number + 1}>; rel="next"` }
          : {}
      return { headers, body: items.slice((number - 1) * size, number * size) }
    }
    const routes = [
      [/^POST .*\/check-runs$/, () => this.createCheckRun(read('checks/create'))],
      [/^PATCH .*\/check-runs\/(\d+)$/, (id) => this.updateCheckRun(this.checkRuns[id - 1], read('checks/update'))],
      [
        /^GET .*\/check-runs\/(\d+)$/,
        (id) => ({ body: { output: { annotations_count: this.checkRuns[id - 1].annotations.length } } }),
      ],
      [
        /^GET .*\/commits\/(\w+)\/check-runs$/,
        (sha) => ({ body: { check_runs: this.checkRuns.filter((run) => run.head_sha === sha) } }),
      ],
      [/^GET .*\/issues\/\d+\/comments$/, () => page(this.comments)],
      [/^POST .*\/issues\/\d+\/comments$/, () => this.saveComment(undefined, read('issues/create-comment'))],
      [/^PATCH .*\/issues\/comments\/(\d+)$/, (id) => this.saveComment(Number(id), read('issues/update-comment'))],
      [/^GET .*\/issues\/\d+\/labels$/, () => page(this.labels.map((name) => ({ name })))],
      [/^GET .*\/pulls\/\d+\/comments$/, () => page(this.reviewComments)],
      [/^GET .*\/pulls\/\d+\/files$/, () => page(this.files)],
      [/^POST .*\/pulls\/\d+\/reviews$/, () => this.createReview(read('pulls/create-review'))],
      [/^GET \/user$/, () => ({ status: 403, body: { message: 'Resource not accessible by integration' } })],
      [/^POST (?:\/api)?\/graphql$/, () => ({ body: { data: { viewer: { login: this.author.login } } } })],
      [/CacheService\/(\w+)$/, (method) => ({ body: this.cacheService(method, read()) })],
      [/^PUT \/account\/cache\/(\d+)$/, (id) => Object.assign(this.cacheEntries[id], { data: raw }) && { status: 201 }],
      [/^GET \/account\/cache\/(\d+)$/, (id) => ({ body: this.cacheEntries[id].data })],
    ]
    const [pattern, handle] = routes.find(([candidate]) => candidate.test(line)) ?? []
    try {
      return pattern ? handle(pattern.exec(line)[1]) : { status: 404, body: { message: 'Not Found' } }
    } catch (error) {
      if (!(error instanceof Invalid)) throw error
      this.rejections.push(`${line}: ${error.message}`)
      return { status: 422, body: { message: error.message } }
    }
  }

  createCheckRun(body) {
    demand(body.status !== 'completed' || body.conclusion, 'a completed run needs a conclusion')
    checkOutput(body.output)
    const run = { ...body, id: this.checkRuns.length + 1, annotations: [...(body.output.annotations ?? [])] }
    this.checkRuns.push(run)
    return { status: 201, body: run }
  }

  updateCheckRun(run, { output }) {
    checkOutput(output)
    run.output = output
    run.annotations.push(...(output.annotations ?? []))
    return { body: { id: run.id } }
  }

  saveComment(id, { body }) {
    demand(bytes(body) <= 65_536, 'the comment is too long')
    const comment = this.comments.find((existing) => existing.id === id) ?? {
      id: this.comments.length + 1,
      user: this.author,
    }
    if (id === undefined) this.comments.push(comment)
    return { status: id === undefined ? 201 : 200, body: Object.assign(comment, { body }) }
  }

  createReview({ event, body, comments }) {
    demand(event === 'COMMENT' && body, 'a review needs an event and a body')
    for (const { path, line, start_line: start } of comments) {
      const hunks = [
        ...(this.files.find(({ filename }) => filename === path)?.patch ?? '').matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm),
      ]
      demand(start === undefined || start < line, 'start_line must be below line')
      demand(
        hunks.some(
          ([, first, length = 1]) => Number(first) <= (start ?? line) && line < Number(first) + Number(length),
        ),
        'the lines are not in one hunk of the diff',
      )
    }
    this.reviewComments.push(
      ...comments.map((comment, index) => ({
        ...comment,
        id: this.reviewComments.length + index + 1,
        user: this.author,
      })),
    )
    return { body: { id: 1 } }
  }

  cacheService(method, { key, version, restore_keys: prefixes = [] }) {
    const urlOf = (entry) => `${this.url}/account/cache/${this.cacheEntries.indexOf(entry)}?sig=stand-in-signature`
    if (method === 'CreateCacheEntry')
      return { ok: true, signed_upload_url: urlOf(this.cacheEntries[this.cacheEntries.push({ key, version }) - 1]) }
    if (method === 'FinalizeCacheEntryUpload') return { ok: true, entry_id: '1' }
    const entry = this.cacheEntries.findLast(
      (stored) =>
        stored.data && stored.version === version && [key, ...prefixes].some((prefix) => stored.key.startsWith(prefix)),
    )
    return entry ? { ok: true, matched_key: entry.key, signed_download_url: urlOf(entry) } : { ok: false }
  }
}
