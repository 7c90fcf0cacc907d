export const id = 828;
export const ids = [828];
export const modules = {

/***/ 4828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish),
  queuedLabels: () => (/* binding */ queuedLabels)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/report/markdown.ts + 1 modules
var report_markdown = __webpack_require__(7835);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(7994);
// EXTERNAL MODULE: ./src/action/annotations.ts
var annotations = __webpack_require__(7376);
;// CONCATENATED MODULE: ./src/action/check-run.ts




const CHECK_SUMMARY_BYTES = 65_535;
const BATCH = 50;
const MESSAGE_LENGTH = 16_000; // 64 KB, at four bytes a character.
const annotationOf = (finding) => ({
    path: finding.path,
    start_line: finding.line,
    end_line: finding.line,
    ...(finding.column !== undefined && { start_column: finding.column, end_column: finding.column }),
    annotation_level: finding.severity === 'error' ? 'failure' : finding.severity,
    title: (0,annotations/* titleOf */.Gg)(finding),
    message: (0,model_text/* truncate */.xv)((0,annotations/* detailsOf */.cz)(finding), MESSAGE_LENGTH),
});
/** Publishes the findings in batches, telling `onDelivered` how many have arrived so far. */
async function publishCheckRun(github, run, report, onDelivered) {
    const { rest, repo } = github;
    const annotations = report.findings.map(annotationOf);
    const outputFrom = (start) => ({
        title: (0,summary/* headlineOf */.gD)(report),
        summary: run.summary,
        annotations: annotations.slice(start, start + BATCH),
    });
    const externalId = (0,external_node_crypto_.randomUUID)();
    // Complete from the start, so that a failure further on cannot leave it pending.
    const id = await github.create(async () => {
        const conclusion = report.verdict === 'pass' ? 'success' : 'failure';
        return (await rest.checks.create({
            ...repo,
            name: run.name,
            head_sha: run.sha,
            external_id: externalId,
            status: 'completed',
            conclusion,
            output: outputFrom(0),
        })).data.id;
    }, async () => {
        const { data } = await github.send(() => rest.checks.listForRef({ ...repo, ref: run.sha, check_name: run.name, filter: 'all', per_page: 100 }));
        return data.check_runs.find((existing) => existing.external_id === externalId)?.id;
    });
    onDelivered(BATCH);
    for (let start = BATCH; start < annotations.length; start += BATCH) {
        await github.create(() => rest.checks.update({ ...repo, check_run_id: id, output: outputFrom(start) }), async () => (await github.send(() => rest.checks.get({ ...repo, check_run_id: id }))).data.output.annotations_count > start
            ? true
            : undefined);
        onDelivered(start + BATCH);
    }
}

;// CONCATENATED MODULE: ./src/action/comment.ts
/** Leaves room for the marker. */
const COMMENT_BYTES = 65_000;
/** Edits this job's comment in place, or creates it if there is something to say. */
async function publishComment(github, pull, jobKey, text, isWorthCreating) {
    const { rest, repo } = github;
    const marker = `<!-- headerproof ${jobKey} -->`;
    const body = `${marker}\n${text}`;
    const find = async () => {
        const comments = await github.list((paging) => rest.issues.listComments({ ...repo, issue_number: pull, ...paging }));
        return (await github.own(comments.filter((comment) => comment.body?.startsWith(marker))))[0];
    };
    const existing = await find();
    if (existing && existing.body !== body)
        await github.send(() => rest.issues.updateComment({ ...repo, comment_id: existing.id, body }));
    else if (!existing && isWorthCreating)
        await github.create(() => rest.issues.createComment({ ...repo, issue_number: pull, body }), find);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
;// CONCATENATED MODULE: ./src/action/github.ts



const RETRY_BUDGET_MS = 60_000;
const REQUEST_TIMEOUT_MS = 15_000;
const BACKOFF_SECONDS = [1, 2, 4];
const MAX_ATTEMPTS = 6;
/** GitHub allows 80 writes a minute; past this many, they are spaced out. */
const BURST = 40;
/** The seconds that a rate-limited reply asks us to wait; undefined for any other failure. */
function rateLimitWait(error) {
    const { status, response } = error;
    const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset, } = response?.headers ?? {};
    if (status !== 403 && status !== 429)
        return undefined;
    if (retryAfter !== undefined)
        return Number(retryAfter) || 1;
    if (remaining === '0')
        return Math.max(1, Number(reset ?? Infinity) - Date.now() / 1000);
    return status === 429 || /rate limit/i.test((0,errors/* messageOf */.bD)(error)) ? 60 : undefined;
}
const statusOf = (error) => error.status;
const isDenied = (error) => [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined;
/**
 * GitHub's API, with retries that share one budget. Octokit's retry plugin is no use here: it repeats a write whose
 * reply was lost, which doubles annotations and comments, and it ignores `retry-after`.
 */
class GitHub {
    rest;
    repo;
    octokit;
    wasted = 0;
    writes = 0;
    constructor(token, { owner, repo }) {
        const quiet = () => undefined;
        this.octokit = (0,github/* getOctokit */.Q)(token, {
            baseUrl: process.env.GITHUB_API_URL,
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        });
        this.octokit.hook.before('request', (options) => {
            options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
        });
        this.rest = this.octokit.rest;
        this.repo = { owner, repo };
    }
    /** For a request that is safe to repeat. */
    send(request) {
        return this.retrying(request);
    }
    /** For a request that adds something. After a lost reply, `findResult` looks whether it went through all the same. */
    async create(request, findResult) {
        if (++this.writes > BURST)
            await (0,promises_.setTimeout)(1000);
        return this.retrying(request, findResult);
    }
    /** Every item of a list. */
    async list(page) {
        const items = [];
        for (let number = 1;; number++) {
            const { data, headers } = await this.send(() => page({ per_page: 100, page: number }));
            items.push(...data);
            if (!headers.link?.includes('rel="next"'))
                return items;
        }
    }
    async retrying(request, findResult) {
        if (this.wasted >= RETRY_BUDGET_MS)
            throw new Error('GitHub did not answer in time');
        for (let attempt = 0;; attempt++) {
            const started = Date.now();
            try {
                return await request();
            }
            catch (error) {
                const limited = rateLimitWait(error);
                const asked = Number(error.response?.headers['retry-after']);
                const backoff = (statusOf(error) ?? 500) >= 500 ? BACKOFF_SECONDS[attempt] : undefined;
                const wait = (limited ?? (backoff && (asked || backoff)) ?? Infinity) * 1000;
                this.wasted += Date.now() - started;
                if (this.wasted + wait > RETRY_BUDGET_MS || attempt >= MAX_ATTEMPTS)
                    throw error;
                this.wasted += wait;
                await (0,promises_.setTimeout)(wait);
                const result = limited === undefined
                    ? await findResult?.().catch((lookup) => statusOf(lookup) === 404 ? undefined : Promise.reject(lookup))
                    : undefined;
                if (result !== undefined)
                    return result;
            }
        }
    }
    /** Picks out what this token wrote. Anyone can paste our markers, so the author must match too. */
    async own(items) {
        const byBot = items.filter(({ user }) => user?.login === 'github-actions[bot]');
        if (byBot.length > 0 || items.length === 0)
            return byBot;
        // A personal token knows its user; the job's token may not ask.
        const self = await this.send(() => this.rest.users.getAuthenticated()).catch(() => undefined);
        return items.filter(({ user }) => self !== undefined && user?.login === self.data.login);
    }
}

// EXTERNAL MODULE: ./src/git/line-map.ts
var line_map = __webpack_require__(1847);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
;// CONCATENATED MODULE: ./src/action/suggestions.ts





/** Larger reviews trip GitHub's abuse limits. */
const MAX_SUGGESTIONS = 30;
function hunksIn(patch) {
    return patch.split(/^(?=@@ -)/m).flatMap((text) => {
        const lines = text
            .split('\n')
            .slice(1)
            .filter((line) => /^[ +]/.test(line))
            .map((line) => line.slice(1).replace(/^\ufeff|\r$/g, ''));
        return (0,line_map/* parseHunks */.F)(text).map((range) => ({ ...range, lines }));
    });
}
const markerOf = ({ fingerprint }) => `<!-- headerproof fix ${fingerprint} -->`;
/** A suggestion replaces whole lines of one hunk, so a fix that reaches beyond one cannot be offered. */
function suggestionFor(finding, hunksOf) {
    const edits = [...(finding.fix?.edits ?? [])].sort((a, b) => a.line - b.line);
    const [first] = edits;
    if (!first || edits.some(({ path }) => path !== first.path))
        return undefined;
    const end = Math.max(...edits.map(({ line, deleteLines }) => line + deleteLines));
    const hunk = hunksOf(first.path).find((candidate) => candidate.first <= first.line && end <= candidate.last + 1);
    if (!hunk)
        return undefined;
    // A pure insertion needs a line to hang on.
    const from = Math.min(first.line, hunk.last);
    const to = Math.max(from, end - 1);
    let text = '';
    for (let line = from; line <= to + 1; line++) {
        text += edits
            .filter((edit) => edit.line === line)
            .map((edit) => edit.text)
            .join('');
        if (line <= to && !edits.some((edit) => edit.line <= line && line < edit.line + edit.deleteLines))
            text += `${hunk.lines[line - hunk.first] ?? ''}\n`;
    }
    // Text that did not survive decoding would be written back damaged.
    if (text.includes('\ufffd') || (0,report_escape/* printable */.g$)(text) !== text)
        return undefined;
    const body = `${markerOf(finding)}\n${(0,report_escape/* markdownMessage */.ju)(finding.message)}\n\n${(0,report_escape/* fence */.EU)('suggestion', text)}`;
    return {
        path: first.path,
        side: 'RIGHT',
        line: to,
        ...(from < to && { start_line: from, start_side: 'RIGHT' }),
        body,
    };
}
/** Posts the proved fixes that lie in the diff and were not posted before, as one review. */
async function publishSuggestions(github, pull, findings) {
    const fixable = findings.filter(({ fix, preexisting }) => fix && !preexisting);
    if (fixable.length === 0)
        return;
    const { rest } = github;
    const target = { ...github.repo, pull_number: pull.number };
    const unposted = async () => {
        const comments = await github.list((paging) => rest.pulls.listReviewComments({ ...target, ...paging }));
        const own = await github.own(comments.filter(({ body }) => body.startsWith('<!-- headerproof fix ')));
        return fixable.filter((finding) => !own.some(({ body }) => body.startsWith(markerOf(finding))));
    };
    const fresh = await unposted();
    if (fresh.length === 0)
        return;
    // GitHub's list has no patch for a large file, and ends at 3,000 files.
    const files = await github.list((paging) => rest.pulls.listFiles({ ...target, ...paging })).catch(() => []);
    const patches = new Map();
    for (const path of (0,collections/* unique */.Am)(fresh.flatMap(({ fix }) => fix?.edits[0]?.path ?? []))) {
        patches.set(path, files.find(({ filename }) => filename === path)?.patch ?? (await pull.localPatch?.(path)));
    }
    const hunksOf = (path) => hunksIn(patches.get(path) ?? '');
    const comments = fresh
        .flatMap((finding) => suggestionFor(finding, hunksOf) ?? [])
        .filter(({ body }) => Buffer.byteLength(body) < 60_000)
        .slice(0, MAX_SUGGESTIONS);
    if (comments.length === 0)
        return;
    const body = `headerproof compiled ${(0,model_text/* count */.U9)(comments.length, 'fix', 'fixes')} that you can apply from here.`;
    await github
        .create(() => rest.pulls.createReview({ ...target, commit_id: pull.sha, event: 'COMMENT', body, comments }), async () => ((await unposted()).length < fresh.length ? true : undefined))
        .catch((error) => {
        // The diff has moved on since this commit; the next run will offer the fixes.
        if (statusOf(error) !== 422)
            throw error;
    });
}

;// CONCATENATED MODULE: ./src/action/publish.ts







/** The extras that need a token. No failure here changes the verdict. */
async function publish(report, event, inputs, markdown, localPatch) {
    const github = new GitHub(inputs.token, event);
    const pull = event.pull_request?.number;
    const failures = [];
    let delivered = 0;
    const attempt = (what, permission, work) => work.catch((error) => failures.push({ what, permission, error }));
    if (inputs.wants['check-run']) {
        const run = {
            name: `headerproof report${inputs.name ? ` (${inputs.name})` : ''}`,
            sha: event.sha,
            summary: (0,report_markdown.renderMarkdown)(report, { ...markdown, limit: CHECK_SUMMARY_BYTES }),
        };
        await attempt('the check run', 'checks: write', publishCheckRun(github, run, report, (count) => (delivered = count)));
    }
    if (pull !== undefined && inputs.wants.comment) {
        const text = (0,report_markdown.renderMarkdown)(report, { ...markdown, limit: COMMENT_BYTES, isBrief: true });
        await attempt('the comment', 'pull-requests: write', publishComment(github, pull, inputs.jobKey, text, report.headers.length + report.findings.length > 0));
    }
    if (pull !== undefined && inputs.wants.suggestions && !failures.some(({ what }) => what === 'the comment')) {
        await attempt('suggestions', 'pull-requests: write', publishSuggestions(github, { number: pull, sha: event.sha, localPatch }, report.findings));
    }
    const denied = failures.filter(({ error }) => isDenied(error));
    const [other] = failures.filter(({ error }) => !isDenied(error));
    const causes = [
        ...(denied.length > 0
            ? [
                `the token lacks ${(0,model_text/* listOf */.c3)(denied.map(({ permission }) => `\`${permission}\``))} (a fork's token always does; otherwise add that under \`permissions\`)`,
            ]
            : []),
        ...(other
            ? [`GitHub answered ${statusOf(other.error) ?? 'nothing'}: ${(0,model_text/* truncate */.xv)((0,errors/* messageOf */.bD)(other.error), 200)}`]
            : []),
    ];
    const warning = `Could not publish ${(0,model_text/* listOf */.c3)(failures.map(({ what }) => what))}: ${causes.join('; ')}. The verdict stands; findings are in the log and the job summary.`;
    return { delivered, ...(failures.length > 0 && { warning }) };
}
/** A merge queue's event has no labels, but its branch names the pull request. */
async function queuedLabels(event, token) {
    const number = Number(/\/pr-(\d+)-/.exec(event.merge_group?.head_ref ?? '')?.[1]);
    if (!number)
        return [];
    const github = new GitHub(token, event);
    const labels = await github
        .list((paging) => github.rest.issues.listLabelsOnIssue({ ...github.repo, issue_number: number, ...paging }))
        .catch(() => []);
    return labels.map(({ name }) => name);
}


/***/ })

};
