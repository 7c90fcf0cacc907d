export const id = 9607;
export const ids = [9607,6339];
export const modules = {

/***/ 36339:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHub: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92413);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4648);





/** Turns a refusal into no answer, and leaves any other failure one. */
function unlessDenied(error) {
    if (!(0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .isDenied */ .GZ)(error))
        throw error;
    return undefined;
}
/**
 * GitHub's API, with retries that share one budget. Octokit's retry plugin is no use here: it repeats a write whose
 * reply was lost, which doubles annotations and comments, and it ignores `retry-after`.
 */
class GitHub {
    rest;
    repo;
    octokit;
    wastedSeconds = 0;
    writes = 0;
    constructor(token, { owner, repo }) {
        const quiet = () => undefined;
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, {
            baseUrl: process.env.GITHUB_API_URL,
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        });
        this.octokit.hook.before('request', (options) => {
            options.request.signal = AbortSignal.timeout(_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.requestSeconds * 1000);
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
        if (++this.writes > _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.writesWithoutPause)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(1000);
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
        if (this.wastedSeconds >= _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.retrySeconds)
            throw new Error('GitHub did not answer in time');
        for (let attempt = 0;; attempt++) {
            const started = Date.now();
            try {
                return await request();
            }
            catch (error) {
                this.wastedSeconds += (Date.now() - started) / 1000;
                const wait = (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .retryWait */ .y_)(error, attempt, this.wastedSeconds);
                if (wait === undefined)
                    throw error;
                this.wastedSeconds += wait;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000);
                if ((0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .rateLimitWait */ .hD)(error) !== undefined)
                    continue;
                const result = await findResult?.().catch((lookup) => {
                    if ((0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .statusOf */ .c2)(lookup) !== 404)
                        throw lookup;
                    return undefined;
                });
                if (result !== undefined)
                    return result;
            }
        }
    }
    /** Whom this token posts as. Only a personal token may ask for `/user`; an App's token is answered by GraphQL. */
    login = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(async () => {
        const user = await this.send(() => this.rest.users.getAuthenticated()).catch(unlessDenied);
        if (user)
            return user.data.login;
        const reply = await this.send(() => this.octokit.graphql('{ viewer { login } }')).catch(unlessDenied);
        return reply?.viewer?.login.replace(/(\[bot\])?$/, '[bot]');
    });
    /** Picks out what this token wrote. Anyone can paste our markers, so the author must match too. */
    async own(items) {
        if (items.length === 0)
            return [];
        const writtenBy = (login) => items.filter(({ user }) => user?.login === login);
        const byJob = writtenBy('github-actions[bot]');
        if (byJob.length === items.length)
            return byJob;
        const login = await this.login();
        if (login !== undefined)
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...writtenBy(login), ...byJob]);
        // Where GitHub does not say, any App's will do: no person has such a name.
        return byJob.length > 0 ? byJob : items.filter(({ user }) => user?.login.endsWith('[bot]'));
    }
}


/***/ }),

/***/ 79607:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  outdateComment: () => (/* binding */ outdateComment),
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/report/markdown.ts + 3 modules
var report_markdown = __webpack_require__(22795);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
// EXTERNAL MODULE: ./src/action/annotations.ts
var annotations = __webpack_require__(47376);
;// CONCATENATED MODULE: ./src/action/check-run.ts





const annotationOf = (finding, docs) => ({
    path: finding.path,
    start_line: finding.line,
    end_line: finding.line,
    ...(finding.column !== undefined && { start_column: finding.column, end_column: finding.column }),
    annotation_level: finding.severity === 'error' ? 'failure' : finding.severity,
    title: (0,annotations/* titleOf */.Gg)(finding),
    message: (0,annotations/* detailsOf */.cz)(finding, limits/* LIMITS */.b1.annotationLength, docs),
});
function conclusionOf(report) {
    if ((0,model_report/* exitStatusOf */.et)(report) !== 0)
        return 'failure';
    return report.coverage === 'partial' ? 'neutral' : 'success';
}
/** Publishes the findings in batches, telling `onDelivered` how many have arrived so far. */
async function publishCheckRun(github, run, report, onDelivered) {
    const { rest, repo } = github;
    const annotations = report.findings.map((finding) => annotationOf(finding, run.docs));
    const outputFrom = (start) => ({
        title: (0,summary/* headlineOf */.gD)(report),
        summary: run.summary,
        annotations: annotations.slice(start, start + limits/* LIMITS */.b1.annotationsPerRequest),
    });
    const externalId = (0,external_node_crypto_.randomUUID)();
    // Complete from the start, so that a failure further on cannot leave it pending.
    const id = await github.create(async () => {
        return (await rest.checks.create({
            ...repo,
            name: run.name,
            head_sha: run.sha,
            external_id: externalId,
            status: 'completed',
            conclusion: conclusionOf(report),
            output: outputFrom(0),
        })).data.id;
    }, async () => {
        const { data } = await github.send(() => rest.checks.listForRef({ ...repo, ref: run.sha, check_name: run.name, filter: 'all', per_page: 100 }));
        return data.check_runs.find((existing) => existing.external_id === externalId)?.id;
    });
    onDelivered(limits/* LIMITS */.b1.annotationsPerRequest);
    for (let start = limits/* LIMITS */.b1.annotationsPerRequest; start < annotations.length; start += limits/* LIMITS */.b1.annotationsPerRequest) {
        await github.create(() => rest.checks.update({ ...repo, check_run_id: id, output: outputFrom(start) }), async () => (await github.send(() => rest.checks.get({ ...repo, check_run_id: id }))).data.output.annotations_count > start
            ? true
            : undefined);
        onDelivered(start + limits/* LIMITS */.b1.annotationsPerRequest);
    }
}

;// CONCATENATED MODULE: ./src/action/comment.ts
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

// EXTERNAL MODULE: ./src/action/github.ts
var action_github = __webpack_require__(36339);
// EXTERNAL MODULE: ./src/action/retry.ts
var retry = __webpack_require__(4648);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/git/line-map.ts
var line_map = __webpack_require__(81847);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
;// CONCATENATED MODULE: ./src/action/suggestions.ts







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
/** The diffs of files, from GitHub or else from git: GitHub has none for a large file, and lists only 3,000 files. */
async function patchesOf(github, pull, paths) {
    const files = await github
        .list((paging) => github.rest.pulls.listFiles({ ...github.repo, pull_number: pull.number, ...paging }))
        .catch((error) => {
        // 422 says that the whole diff is too large.
        if ((0,retry/* statusOf */.c2)(error) !== 422)
            throw error;
        return [];
    });
    const listed = new Map(files.flatMap(({ filename, patch }) => (patch ? [[filename, patch]] : [])));
    const local = new Map();
    for (const path of paths)
        if (!listed.has(path))
            local.set(path, (await pull.localPatch?.(path)) ?? '');
    return { listed, local };
}
/** Posts the proved fixes that lie in the diff and were not posted before. */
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
    const paths = (0,collections/* unique */.Am)(fresh.flatMap(({ fix }) => fix?.edits[0]?.path ?? []));
    const { listed, local } = await patchesOf(github, pull, paths);
    const hunksOf = (path) => hunksIn(listed.get(path) ?? local.get(path) ?? '');
    const suggestions = fresh
        .flatMap((finding) => suggestionFor(finding, hunksOf) ?? [])
        .filter(({ body }) => Buffer.byteLength(body) < limits/* LIMITS */.b1.suggestionBytes)
        .sort((a, b) => Number(listed.has(b.path)) - Number(listed.has(a.path)))
        .slice(0, limits/* LIMITS */.b1.suggestions);
    // One refused line costs a whole review, and GitHub may refuse any in a diff that it does not show.
    for (const comments of (0,collections/* groupBy */.$z)(suggestions, ({ path }) => listed.has(path)).values()) {
        const body = `headerproof compiled ${(0,model_text/* count */.U9)(comments.length, 'fix', 'fixes')} that you can apply from here.`;
        const wentThrough = async () => (await unposted()).some((finding) => comments[0].body.startsWith(markerOf(finding))) ? undefined : true;
        await github
            .create(() => rest.pulls.createReview({ ...target, commit_id: pull.sha, event: 'COMMENT', body, comments }), wentThrough)
            .catch((error) => {
            if ((0,retry/* statusOf */.c2)(error) !== 422)
                throw error;
            core.info(`GitHub refused ${(0,model_text/* count */.U9)(comments.length, 'suggestion')}: the diff is too large, or has moved on. The job summary has the fixes.`);
        });
    }
}

;// CONCATENATED MODULE: ./src/action/publish.ts









/** The extras that need a token. No failure here changes the verdict. */
async function publish(report, event, inputs, markdown, localPatch) {
    const github = new action_github.GitHub(inputs.token, event);
    const pull = event.pull_request?.number;
    const failures = [];
    let delivered = 0;
    const attempt = (what, permission, work) => work.catch((error) => failures.push({ what, permission, error }));
    if (inputs.wants['check-run']) {
        const run = {
            name: `headerproof report${inputs.name ? ` (${inputs.name})` : ''}`,
            sha: event.sha,
            docs: markdown.docs,
            summary: (0,report_markdown.renderMarkdown)(report, { ...markdown, limit: limits/* LIMITS */.b1.checkSummaryBytes }),
        };
        await attempt('the check run', 'checks: write', publishCheckRun(github, run, report, (count) => (delivered = count)));
    }
    if (pull !== undefined && inputs.wants.comment) {
        const text = (0,report_markdown.renderMarkdown)(report, { ...markdown, limit: limits/* LIMITS */.b1.commentBytes, isBrief: true });
        const hasNews = report.headers.length + report.findings.length > 0 || report.coverage === 'partial';
        await attempt('the comment', 'pull-requests: write', publishComment(github, pull, inputs.jobKey, text, hasNews));
    }
    if (pull !== undefined && inputs.wants.suggestions && !failures.some(({ what }) => what === 'the comment')) {
        await attempt('suggestions', 'pull-requests: write', publishSuggestions(github, { number: pull, sha: event.sha, localPatch }, report.findings));
    }
    const denied = failures.filter(({ error }) => (0,retry/* isDenied */.GZ)(error));
    const [other] = failures.filter(({ error }) => !(0,retry/* isDenied */.GZ)(error));
    const causes = [
        ...(denied.length > 0
            ? [
                `the token lacks ${(0,model_text/* listOf */.c3)(denied.map(({ permission }) => `\`${permission}\``))} (a fork's token always does; otherwise add that under \`permissions\`)`,
            ]
            : []),
        ...(other
            ? [`GitHub answered ${(0,retry/* statusOf */.c2)(other.error) ?? 'nothing'}: ${(0,model_text/* truncate */.xv)((0,errors/* messageOf */.bD)(other.error), 200)}`]
            : []),
    ];
    const warning = `Could not publish ${(0,model_text/* listOf */.c3)(failures.map(({ what }) => what))}: ${causes.join('; ')}. The verdict stands; findings are in the log and the job summary.`;
    return { delivered, ...(failures.length > 0 && { warning }) };
}
/** Replaces the comment of an earlier push, which may say that it passed. */
async function outdateComment(text, event, { token, jobKey, wants }) {
    const pull = event.pull_request?.number;
    if (pull !== undefined && token && wants.comment)
        await publishComment(new action_github.GitHub(token, event), pull, jobKey, text, false);
}


/***/ })

};
