export const id = 325;
export const ids = [325,2795];
export const modules = {

/***/ 47376:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   QH: () => (/* binding */ annotateInLog),
/* harmony export */   cz: () => (/* binding */ detailsOf)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(240);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14031);
/* harmony import */ var _system_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36845);






const titleOf = ({ rule, preexisting }) => `headerproof: ${rule}${preexisting ? ' (preexisting)' : ''}`;
/** The text of an annotation, of at most `length` characters, ending in the link to its rule. */
function detailsOf({ rule, message, before, after, witness }, length, docs = _system_address_js__WEBPACK_IMPORTED_MODULE_3__/* .DOCS_URL */ .aq) {
    const forms = before === after ? [] : [before && `was: ${before}`, after && `now: ${after}`];
    const lines = [message, ...forms, witness && `This compiles at the base and fails now:\n${witness.trimEnd()}`];
    const link = `\n${docs}/rules/${rule}.md`;
    return (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(lines.filter(Boolean).join('\n'), length - link.length) + link);
}
/** Annotates through the log, which needs no token but takes only ten of each level. */
function annotateInLog(findings, warningsTaken, docs) {
    let left = 0;
    for (const severity of _model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .SEVERITIES */ .oC) {
        const own = findings.filter((finding) => finding.severity === severity);
        const shown = own.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.logAnnotations - (severity === 'warning' ? warningsTaken : 0));
        left += own.length - shown.length;
        for (const finding of shown) {
            const properties = {
                title: titleOf(finding),
                file: (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(finding.path)),
                startLine: finding.line,
                startColumn: finding.column,
            };
            _actions_core__WEBPACK_IMPORTED_MODULE_0__[severity]((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)(detailsOf(finding, _limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.logAnnotationLength, docs)), properties);
        }
    }
    return left > 0
        ? `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(left, 'more finding')} did not fit into the log's annotations; the job summary and the JSON report have them.`
        : undefined;
}


/***/ }),

/***/ 68884:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ActionCache: () => (/* binding */ ActionCache),
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14031);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);






// The service matches on this string as given, so it must not hold anything that differs between runners.
const SHARED_PATH = '~/.cache/headerproof-action';
/** The folder of results, carried between runs by the Actions cache. A failure only costs time. */
class ActionCache {
    jobKey;
    stored;
    folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().join((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .homeFolder */ .Wx)(), SHARED_PATH.slice(2));
    constructor(jobKey, 
    /** A digest of the folder as the service has it. */
    stored) {
        this.jobKey = jobKey;
        this.stored = stored;
    }
    /** The cache as the main step left it, for the post step. */
    static resumed() {
        return new ActionCache(_actions_core__WEBPACK_IMPORTED_MODULE_1__.getState('cache-key'), _actions_core__WEBPACK_IMPORTED_MODULE_1__.getState('cache-contents') || undefined);
    }
    markStored(contents) {
        this.stored = contents;
        if (!process.env.GITHUB_STATE)
            return;
        _actions_core__WEBPACK_IMPORTED_MODULE_1__.saveState('cache-key', this.jobKey);
        _actions_core__WEBPACK_IMPORTED_MODULE_1__.saveState('cache-contents', contents);
    }
    contents() {
        const entries = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(this.folder)
            .sort()
            .map((name) => `${name} ${(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(this.folder, name))?.ino ?? 0}`);
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(entries.join());
    }
    async use(work) {
        if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL)
            return;
        try {
            await work(await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(1691)]).then(__webpack_require__.bind(__webpack_require__, 61691)));
        }
        catch (error) {
            _actions_core__WEBPACK_IMPORTED_MODULE_1__.info((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)(`The cache is not available: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error))}`));
        }
    }
    restore = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(async () => {
        const prefix = `headerproof-${this.jobKey}-`;
        await this.use(async (cache) => {
            await cache.restoreCache([SHARED_PATH], prefix, [prefix]);
            this.markStored(this.contents());
        });
    });
    /** Entries are immutable, so each save has a key of its own, and a restore takes the newest. */
    async save() {
        if (this.stored === undefined)
            return;
        const contents = this.contents();
        if (contents === this.stored)
            return;
        const suffix = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(`${process.env.GITHUB_RUN_ID ?? ''} ${process.pid} ${contents}`).slice(0, 24);
        await this.use((cache) => cache.saveCache([SHARED_PATH], `headerproof-${this.jobKey}-${suffix}`));
        this.markStored(contents);
    }
}
/** The post step. It saves what the main step could not, because the job was cancelled or the run failed. */
const main = () => ActionCache.resumed().save();


/***/ }),

/***/ 4648:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isDenied),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   hD: () => (/* binding */ rateLimitWait),
/* harmony export */   y_: () => (/* binding */ retryWait)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


const BACKOFF_SECONDS = [1, 2, 4];
const statusOf = (error) => error.status ?? (error.errors && 403);
const headersOf = (error) => error.response?.headers ?? {};
/** The seconds that a rate-limited reply asks us to wait; undefined for any other failure. */
function rateLimitWait(error) {
    const status = statusOf(error);
    const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = headersOf(error);
    if (status !== 403 && status !== 429)
        return undefined;
    if (retryAfter !== undefined)
        return Number(retryAfter) || 1;
    if (remaining === '0')
        return Math.max(1, Number(reset ?? Infinity) - Date.now() / 1000);
    return status === 429 || /rate limit/i.test((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)) ? 60 : undefined;
}
const isDenied = (error) => [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined;
function outageWait(error, attempt) {
    const backoff = (statusOf(error) ?? 500) >= 500 ? BACKOFF_SECONDS[attempt] : undefined;
    return backoff && (Number(headersOf(error)['retry-after']) || backoff);
}
/** The seconds to wait before another try, when `spent` have gone into failures so far. Undefined: give up. */
function retryWait(error, attempt, spent) {
    const wait = rateLimitWait(error) ?? outageWait(error, attempt);
    return wait !== undefined && attempt < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.retries && spent + wait <= _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.retrySeconds ? wait : undefined;
}


/***/ }),

/***/ 20325:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/git/repository.ts + 1 modules
var git_repository = __webpack_require__(26215);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/markdown.ts + 3 modules
var report_markdown = __webpack_require__(22795);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
// EXTERNAL MODULE: ./src/review/pipeline/check.ts
var check = __webpack_require__(51291);
// EXTERNAL MODULE: ./src/system/address.ts
var address = __webpack_require__(36845);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(46273);
// EXTERNAL MODULE: ./src/system/progress.ts
var progress = __webpack_require__(5470);
// EXTERNAL MODULE: ./src/action/annotations.ts
var annotations = __webpack_require__(47376);
// EXTERNAL MODULE: ./src/action/cache.ts
var action_cache = __webpack_require__(68884);
// EXTERNAL MODULE: ./src/git/base.ts
var git_base = __webpack_require__(48531);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/versions.ts
var versions = __webpack_require__(21319);
;// CONCATENATED MODULE: ./src/action/event.ts



const isZero = (sha) => /^0*$/.test(sha ?? '');
/** The tag that a push brings, if it names a version. A floating one such as `v1` does not. */
function versionTagOf({ name, ref = '' }) {
    const tag = name === 'push' ? /^refs\/tags\/(.+)/.exec(ref)?.[1] : undefined;
    return tag !== undefined && (0,versions/* numbersOf */.cZ)(tag).length > 1 ? tag : undefined;
}
function readEvent() {
    const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH, GITHUB_REPOSITORY = '', GITHUB_SHA = '', GITHUB_SERVER_URL: serverUrl = 'https://github.com', } = process.env;
    if (name === 'pull_request_target') {
        throw new errors/* UsageError */.eb("headerproof refuses to run on pull_request_target: it would compile a fork's code in a job that has secrets and a writable token, or else check the default branch and pass.", 'Trigger it with `on: pull_request`. Forks then get the same verdict, with findings in the log and the job summary.');
    }
    let payload;
    try {
        payload = GITHUB_EVENT_PATH ? JSON.parse(external_node_fs_default().readFileSync(GITHUB_EVENT_PATH, 'utf8')) : {};
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`The event in GITHUB_EVENT_PATH cannot be read: ${(0,errors/* messageOf */.bD)(error)}`, 'Run the Action in a workflow; elsewhere, use `headerproof check`.');
    }
    const [owner = '', repo = ''] = GITHUB_REPOSITORY.split('/');
    return {
        ...payload,
        name,
        owner,
        repo,
        serverUrl,
        sha: payload.pull_request?.head.sha ?? payload.merge_group?.head_sha ?? GITHUB_SHA,
    };
}
/** These events have secrets and a writable token, whoever wrote the code that they are about. */
function assertMayConfigure({ name, owner, repo, issue, workflow_run: run }) {
    const mayBeFork = run ? run.head_repository?.full_name !== `${owner}/${repo}` : issue?.pull_request !== undefined;
    if (!mayBeFork)
        return;
    throw new errors/* UsageError */.eb(`headerproof refuses \`configure\` on this ${name} event: it could run a fork's build files in a job that has secrets and a writable token.`, 'Trigger it with `on: pull_request`, or leave `configure` out.');
}

;// CONCATENATED MODULE: ./src/action/commits.ts



async function pullRequestSides(repository, { head, base }, checkedOut) {
    // `base.sha` can lag behind; the test merge's first parent is what the change was really merged into.
    const [first, second] = await repository.parentsOf(checkedOut);
    if (first && second === head.sha)
        return { base: await (0,git_base/* obtainCommit */.LB)(repository, first), head: checkedOut };
    await (0,git_base/* obtainCommit */.LB)(repository, head.sha);
    const fromEvent = await (0,git_base/* mergeBase */.wu)(repository, await (0,git_base/* obtainCommit */.LB)(repository, base.sha), head.sha);
    const tip = base.ref === undefined ? undefined : await (0,git_base/* obtainBranch */.CM)(repository, base.ref).catch(() => undefined);
    const fromTip = tip === undefined || tip === base.sha ? fromEvent : await (0,git_base/* mergeBase */.wu)(repository, tip, head.sha);
    // The later one wins, unless the branch has taken in the whole change since.
    const isLater = fromTip !== fromEvent && fromTip !== head.sha && !(await (0,git_base/* isAncestor */.QX)(repository, fromTip, fromEvent));
    return { base: isLater ? fromTip : fromEvent, head: head.sha };
}
async function pushSides(repository, event, head) {
    const { before = '', forced, ref } = event;
    const branch = event.repository?.default_branch ?? 'main';
    const isDefault = ref === `refs/heads/${branch}`;
    const forkPoint = async () => (0,git_base/* mergeBase */.wu)(repository, await (0,git_base/* obtainBranch */.CM)(repository, branch), head);
    if (isZero(before))
        return isDefault ? { all: true, head } : { base: await forkPoint(), head };
    if (ref?.startsWith('refs/tags/') || (forced && !isDefault))
        return { base: await forkPoint(), head };
    await (0,git_base/* obtainCommit */.LB)(repository, before);
    if (forced)
        return { base: await (0,git_base/* mergeBase */.wu)(repository, before, head), head };
    // A push that merges the default branch in brings changes that are not this branch's.
    const parents = await repository.parentsOf(head);
    const merged = isDefault || parents.length < 2 ? undefined : await forkPoint().catch(() => undefined);
    return {
        base: merged !== undefined && merged !== head && !(await (0,git_base/* isAncestor */.QX)(repository, merged, before)) ? merged : before,
        head,
    };
}
/** The two commits that an event asks to compare, fetched if the clone lacks them. */
async function sidesOf(repository, event, { base, all }) {
    const checkedOut = await repository.commit('HEAD');
    const choose = async () => {
        if (all)
            return { all, head: checkedOut };
        if (base !== undefined)
            return { base: await (0,git_base/* mergeBase */.wu)(repository, await (0,git_base/* obtainRevision */.bn)(repository, base), checkedOut), head: checkedOut };
        if (event.pull_request)
            return pullRequestSides(repository, event.pull_request, checkedOut);
        if (event.merge_group)
            return {
                base: await (0,git_base/* obtainCommit */.LB)(repository, event.merge_group.base_sha),
                head: await (0,git_base/* obtainCommit */.LB)(repository, event.merge_group.head_sha),
            };
        if (event.name === 'push')
            return pushSides(repository, event, checkedOut);
        if (event.name === 'schedule' || event.name === 'workflow_dispatch')
            return { all: true, head: checkedOut };
        throw new errors/* UsageError */.eb(`The event "${event.name}" does not say what to compare.`, 'Set the input `base`, or `all: true` for an audit.');
    };
    const sides = await choose();
    return { ...sides, noMergeBase: true, isCheckedOut: sides.head === checkedOut };
}

// EXTERNAL MODULE: ./src/model/options.ts
var model_options = __webpack_require__(8247);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/action/matrix.ts




function valuesIn(value, key = '') {
    if (typeof value !== 'object' || value === null)
        return [`${key}${key && ': '}${String(value)}`];
    return Object.entries(value).flatMap(([inner, nested]) => valuesIn(nested, key ? `${key}.${inner}` : inner));
}
function parsed(json) {
    try {
        return JSON.parse(json);
    }
    catch {
        return null; // A runner that does not evaluate the default.
    }
}
/** A name for one job of a matrix, from its values as JSON. A lone job has none. */
function matrixJobName(matrix = 'null', jobCount) {
    const values = parsed(matrix);
    if (values === null || jobCount === '1')
        return undefined;
    const name = (0,report_escape/* oneLine */.TN)(valuesIn(values).join(', '));
    return ((name.length > limits/* LIMITS */.b1.jobNameLength
        ? `${(0,model_text/* truncate */.xv)(name, limits/* LIMITS */.b1.jobNameLength - 9)} ${(0,files/* digest */.br)(name).slice(0, 8)}`
        : name) || undefined);
}

;// CONCATENATED MODULE: ./src/action/inputs.ts








const optional = (name) => core.getInput(name) || undefined;
function toggle(name, fallback) {
    const text = optional(name)?.toLowerCase() ?? String(fallback);
    if (text === 'true' || text === 'false')
        return text === 'true';
    throw new errors/* UsageError */.eb(`The input ${name} is "${text}".`, 'Set it to true or false.');
}
function words(name) {
    try {
        return (0,flags/* splitCommand */.GW)(core.getInput(name));
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`The input ${name} cannot be split: ${(0,errors/* messageOf */.bD)(error)}`, 'Quote it as for a shell.');
    }
}
function configureArguments() {
    const args = words('configure-args');
    return toggle('configure', args.length > 0) ? args : undefined;
}
function readInputs() {
    const token = core.getInput('github-token');
    // Nothing that we start needs it.
    for (const name of ['INPUT_GITHUB-TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN'])
        Reflect.deleteProperty(process.env, name);
    const { GITHUB_WORKSPACE = '.', GITHUB_WORKFLOW, GITHUB_JOB, RUNNER_OS, RUNNER_ARCH } = process.env;
    const [folder, jobs, shard] = [optional('working-directory'), optional('jobs'), optional('shard')];
    const timeLimit = optional('time-limit');
    const paths = core.getMultilineInput('paths');
    const options = {
        cwd: external_node_path_default().resolve(GITHUB_WORKSPACE, folder ?? '.'),
        paths: paths.length > 0 ? paths : folder ? ['.'] : [],
        config: optional('config'),
        compiler: optional('compiler'),
        public: core.getMultilineInput('public'),
        flags: words('flags'),
        configure: configureArguments(),
        base: optional('base'),
        all: toggle('all', false),
        jobs: jobs === undefined ? undefined : (0,model_options/* parseCount */.zq)(jobs, 'jobs'),
        timeLimit: timeLimit === undefined ? undefined : (0,model_options/* parseSeconds */.fL)(timeLimit, 'time-limit'),
        defaultTimeLimit: limits/* LIMITS */.b1.actionSeconds,
        shard: shard === undefined ? undefined : (0,model_options/* parseShard */.uK)(shard),
    };
    const name = optional('name') ?? matrixJobName(optional('matrix'), optional('matrix-size'));
    const choices = ['working-directory', 'paths', 'config', 'compiler', 'public', 'flags', 'shard'].map(optional);
    const distinguishing = [name, ...choices];
    if (options.configure)
        distinguishing.push(JSON.stringify(options.configure));
    return {
        token,
        options,
        merge: core.getMultilineInput('merge').map((named) => external_node_path_default().resolve(options.cwd, named)),
        name,
        jobKey: (0,files/* digest */.br)(JSON.stringify([GITHUB_WORKFLOW, GITHUB_JOB, RUNNER_OS, RUNNER_ARCH, distinguishing])).slice(0, 16),
        wants: {
            'check-run': toggle('check-run', true),
            comment: toggle('comment', true),
            suggestions: toggle('suggestions', true),
            cache: toggle('cache', true),
        },
    };
}

// EXTERNAL MODULE: ./src/action/retry.ts
var retry = __webpack_require__(4648);
;// CONCATENATED MODULE: ./src/action/labels.ts



const unknown = (cause) => ({
    names: [],
    warning: `The labels of the queued pull request could not be read, so none of them accepts a break: ${cause}.`,
});
/** The pull request's labels. A merge queue's event has none, but its branch names the pull request. */
async function labelsOf(event, token) {
    const number = Number(/\/pr-(\d+)-[^/]*$/.exec(event.merge_group?.head_ref ?? '')?.[1]);
    if (!number)
        return { names: event.pull_request?.labels?.map(({ name }) => name) ?? [] };
    if (!token)
        return unknown('no `github-token` was given');
    const github = new (await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(6339)]).then(__webpack_require__.bind(__webpack_require__, 36339))).GitHub(token, event);
    try {
        const labels = await github.list((paging) => github.rest.issues.listLabelsOnIssue({ ...github.repo, issue_number: number, ...paging }));
        return { names: labels.map(({ name }) => name) };
    }
    catch (error) {
        return unknown((0,retry/* isDenied */.GZ)(error) ? 'add `pull-requests: read` under `permissions`' : (0,model_text/* truncate */.xv)((0,errors/* messageOf */.bD)(error), 200));
    }
}

// EXTERNAL MODULE: ./src/git/line-map.ts
var line_map = __webpack_require__(81847);
// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/action/map-to-pr-lines.ts






/** Moves the findings from the lines of the test merge, which was checked, to those of the pull request's head. */
async function onHeadLines(repository, report, head) {
    if (report.head === undefined ||
        report.head === head ||
        report.findings.length + (report.apiVerdicts?.length ?? 0) === 0)
        return report;
    const [merged, own] = await Promise.all([
        (0,tree/* commitTree */.SC)(repository, report.head),
        (0,git_base/* obtainCommit */.LB)(repository, head).then((commit) => (0,tree/* commitTree */.SC)(repository, commit)),
    ]);
    const places = [
        ...report.findings.flatMap((finding) => [finding, ...(finding.fix?.edits ?? [])]),
        ...(report.apiVerdicts ?? []),
    ];
    const differing = (0,collections/* unique */.Am)(places.map(({ path }) => path)).filter((path) => own.has(path) && merged.has(path) && own.entries.get(path)?.blob !== merged.entries.get(path)?.blob);
    await Promise.all([merged.load(differing), own.load(differing)]);
    const linesIn = (bytes = Buffer.alloc(0)) => (0,model_text/* splitLines */.uz)((0,files/* decode */.D4)(bytes));
    const maps = new Map(differing.map((path) => [path, new line_map/* LineMap */.H(linesIn(merged.read(path)), linesIn(own.read(path)))]));
    const move = (place) => ({
        ...place,
        line: maps.get(place.path)?.toAfter(place.line) ?? place.line,
    });
    const moveFinding = ({ fix, ...finding }) => {
        // A fix that touches a line which only the base branch has cannot be made on the head.
        const applies = fix?.edits.every(({ path, line, deleteLines }) => {
            const map = maps.get(path);
            return (own.has(path) &&
                (!map ||
                    (!map.removed.some((gone) => line <= gone && gone < line + deleteLines) &&
                        line <= linesIn(merged.read(path)).length - 1)));
        });
        return { ...move(finding), ...(fix && applies && { fix: { edits: fix.edits.map(move) } }) };
    };
    return { ...report, findings: report.findings.map(moveFinding), apiVerdicts: report.apiVerdicts?.map(move) };
}
/** A file's part of the pull request's diff, where that is certain to equal the diff that was checked. */
function localPatchFor(repository, { base, head: checked, headers }, head) {
    return async (path) => {
        if (base === undefined ||
            checked === undefined ||
            headers.some((header) => header.path === path && header.involvement === 'renamed'))
            return undefined;
        const patch = (from, to) => repository.ask('diff-tree', '-r', '-U3', '--no-ext-diff', '--no-textconv', from, to, '--', `:(literal)${path}`);
        return (await patch(checked, head)) === '' ? patch(base, checked) : undefined;
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(32794);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
;// CONCATENATED MODULE: ./src/action/outputs.ts








/** SARIF keeps the lines of the commit that was checked, which is the one that code scanning files it under. */
async function setOutputs(report, asChecked) {
    const { RUNNER_TEMP = external_node_os_default().tmpdir() } = process.env;
    (0,files/* makeFolder */.fc)(RUNNER_TEMP);
    const folder = external_node_fs_default().mkdtempSync(external_node_path_default().join(RUNNER_TEMP, 'headerproof-report-'));
    const save = (name, text) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, name), text);
        return external_node_path_default().join(folder, name);
    };
    const outputs = {
        verdict: report.verdict,
        bump: report.bump,
        coverage: report.coverage,
        errors: (0,summary/* countOf */.pq)(report, 'error'),
        warnings: (0,summary/* countOf */.pq)(report, 'warning'),
        notices: (0,summary/* countOf */.pq)(report, 'notice'),
        checked: (0,summary/* withStatus */.zC)(report, 'checked').length,
        skipped: (0,summary/* withStatus */.zC)(report, 'skipped').length,
        report: save(`report${report.shard ? `-${report.shard.index}` : ''}.json`, (0,json/* renderJson */.h)(report)),
        sarif: save('report.sarif', (await Promise.all(/* import() */[__webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(5755), __webpack_require__.e(5718)]).then(__webpack_require__.bind(__webpack_require__, 10643))).renderSarif(asChecked)),
    };
    for (const [name, value] of Object.entries(outputs))
        core.setOutput(name, value);
}
async function writeSummary(markdown) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    try {
        await core.summary.emptyBuffer().addRaw(markdown).write();
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`, 'Check that GITHUB_STEP_SUMMARY names a writable file, and that the disk is not full.');
    }
}

;// CONCATENATED MODULE: ./src/action/run.ts





















const safe = (text) => (0,report_escape/* withoutCommands */.Df)((0,report_escape/* printable */.g$)(text));
/** A plain line, which a killed job keeps. The annotation follows with the report, on the pull request's own line. */
function onFinding({ path: file, line, message, rule }) {
    core.info(safe((0,report_escape/* oneLine */.TN)(`Found so far: ${file}:${line}: ${message} [${rule}]`)));
}
function credentialsFor({ serverUrl }, token) {
    if (!token)
        return undefined;
    const key = `http.${serverUrl}/.extraheader`;
    // The empty value drops a header that the checkout stored; two would be refused.
    return [`${key}=`, `${key}=AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`];
}
async function review(event, inputs, cache, signal) {
    if (inputs.merge.length > 0) {
        const report = (await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(2771)]).then(__webpack_require__.bind(__webpack_require__, 12771))).mergeShards(inputs.merge);
        return { report, asChecked: report };
    }
    const repository = await git_repository/* Repository */.L.open(inputs.options.cwd, {
        trustOwner: true,
        credentials: credentialsFor(event, inputs.token),
    });
    const labels = await labelsOf(event, inputs.token);
    if (labels.warning)
        core.warning(safe(labels.warning));
    const options = {
        ...inputs.options,
        signal,
        ...(inputs.wants.cache && external_node_path_default().isAbsolute(cache.folder) && { cacheDir: cache.folder, beforeWork: cache.restore }),
    };
    const asChecked = await (0,progress/* withProgress */.E)(core.info, async (onProgress) => (0,check/* check */.z)(repository, {
        ...options,
        ...(await sidesOf(repository, event, options)),
        labels: labels.names,
        onProgress,
        onFinding,
    }));
    const tag = options.shard || signal.aborted ? undefined : versionTagOf(event);
    const releaseNotes = tag &&
        (await (0,progress/* withProgress */.E)(core.info, async (onProgress) => (await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(8746), __webpack_require__.e(5755), __webpack_require__.e(5402), __webpack_require__.e(9151), __webpack_require__.e(3665), __webpack_require__.e(1007)]).then(__webpack_require__.bind(__webpack_require__, 11007))).releaseNotesOn(repository, tag, { ...options, onProgress })));
    if (labels.warning)
        asChecked.notes.push(labels.warning);
    const unmapped = {
        ...asChecked,
        notes: [...asChecked.notes, "The pull request's head could not be fetched, so lines are those of the test merge."],
    };
    return {
        report: event.pull_request ? await onHeadLines(repository, asChecked, event.sha).catch(() => unmapped) : asChecked,
        asChecked,
        localPatch: localPatchFor(repository, asChecked, event.sha),
        releaseNotes,
        hasWarned: labels.warning !== undefined,
    };
}
function markdownOptions({ serverUrl, owner, repo, sha }, { name }) {
    const { GITHUB_RUN_ID, GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF } = process.env;
    const run = `${serverUrl}/${owner}/${repo}/actions/runs/${GITHUB_RUN_ID ?? ''}`;
    return {
        name,
        files: `${serverUrl}/${owner}/${repo}/blob/${sha}`,
        docs: GITHUB_ACTION_REPOSITORY
            ? `${serverUrl}/${GITHUB_ACTION_REPOSITORY}/blob/${GITHUB_ACTION_REF ?? 'main'}/docs`
            : address/* DOCS_URL */.aq,
        fullReport: `The full JSON report is the step's \`report\` output; see [the run](${run}).`,
    };
}
async function publishExtras({ report, localPatch }, event, inputs, markdown) {
    const { wants, token } = inputs;
    if (!wants['check-run'] && !wants.comment && !wants.suggestions)
        return { delivered: 0 };
    if (token)
        return (await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(9607)]).then(__webpack_require__.bind(__webpack_require__, 79607))).publish(report, event, inputs, markdown, localPatch);
    const warning = 'No `github-token` was given, so there is no check run or comment; they need `checks: write` and `pull-requests: write`. Findings are in the log and the job summary.';
    return { delivered: 0, warning };
}
function failureText(error) {
    const paragraphs = (0,errors/* explainFailure */.SP)(error)
        .split('\n')
        .map((line) => (0,report_escape/* markdownMessage */.ju)(line));
    return `## ❌ headerproof: could not run\n\n${paragraphs.join('\n\n')}\n`;
}
async function run(signal) {
    const inputs = readInputs();
    const event = readEvent();
    if (inputs.options.configure)
        assertMayConfigure(event);
    if (event.name === 'push' && event.deleted) {
        const nothing = (0,model_report/* emptyReport */._O)();
        core.info('The push deleted its branch or tag, so there is nothing to check.');
        await setOutputs(nothing, nothing);
        return 0;
    }
    const cache = new action_cache.ActionCache(inputs.jobKey);
    const reviewed = await review(event, inputs, cache, signal).catch(async (error) => {
        const { outdateComment } = await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(9607)]).then(__webpack_require__.bind(__webpack_require__, 79607));
        // The failure of the review is the one to report.
        await outdateComment(failureText(error), event, inputs).catch(() => undefined);
        throw error;
    });
    const { report, asChecked, releaseNotes = '' } = reviewed;
    const markdown = markdownOptions(event, inputs);
    core.info(safe((0,report_text/* renderText */.S)(report)));
    await setOutputs(report, asChecked);
    // A shard leaves the publishing to the merge.
    if (!report.shard) {
        const limit = limits/* LIMITS */.b1.jobSummaryBytes - Buffer.byteLength(releaseNotes);
        await writeSummary((0,report_markdown.renderMarkdown)(report, { ...markdown, limit }) + releaseNotes);
        // A job is mostly cancelled for a newer one, whose comment must not be overwritten.
        const { delivered, warning } = signal.aborted
            ? { delivered: 0 }
            : await publishExtras(reviewed, event, inputs, markdown);
        if (warning)
            core.warning(safe(warning));
        if (report.incomplete !== undefined)
            core.error(safe(report.incomplete));
        const overflow = (0,annotations/* annotateInLog */.QH)(report.findings.slice(delivered), [warning, reviewed.hasWarned].filter(Boolean).length, markdown.docs);
        if (overflow)
            core.info(overflow);
    }
    await cache.save();
    return (0,model_report/* exitStatusOf */.et)(report);
}
async function reportFailure(error) {
    process.exitCode = 2;
    core.error(safe((0,errors/* explainFailure */.SP)(error)));
    try {
        core.setOutput('verdict', 'fail');
        core.setOutput('coverage', 'partial');
        await writeSummary(failureText(error));
    }
    catch {
        // The log has the cause, which may be that these cannot be written.
    }
}
async function main() {
    (0,cleanup/* cleanUpOnExit */.EE)();
    // A closed log cannot be told of its own failure; the exit status still gives the verdict.
    process.stdout.on('error', () => undefined);
    process.once('uncaughtException', (error) => void reportFailure(error).then(() => process.exit()));
    try {
        process.exitCode = await (0,cleanup/* withCancellation */.an)(run);
    }
    catch (error) {
        await reportFailure(error);
    }
}


/***/ }),

/***/ 81847:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseHunks),
/* harmony export */   H: () => (/* binding */ LineMap)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61318);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);


/** The lines that the other version has too, each with its index. */
function sharedWith(lines, others) {
    const known = new Set(others);
    const indexes = lines.flatMap((text, index) => (known.has(text) ? index : []));
    return { texts: lines.filter((text) => known.has(text)), indexes };
}
/** The old and new index of each line that stays. The search is quadratic in the edits, so it skips the evident ones. */
function keptLines(before, after) {
    const [old, now] = [sharedWith(before, after), sharedWith(after, before)];
    const kept = [];
    let [inOld, inNew] = [0, 0];
    for (const { added, removed, count } of (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffArrays */ .E)(old.texts, now.texts, { maxEditLength: _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.movedLines }) ??
        []) {
        if (added)
            inNew += count;
        else if (removed)
            inOld += count;
        else
            for (let step = 0; step < count; step++)
                kept.push([old.indexes[inOld++] ?? 0, now.indexes[inNew++] ?? 0]);
    }
    return kept;
}
/** How the lines of a file correspond between two versions. Lines count from 1. */
class LineMap {
    removed = [];
    added = [];
    forward = [];
    lastLine;
    constructor(before, after) {
        this.lastLine = Math.max(1, after.length - (after.at(-1) === '' ? 1 : 0));
        const nextLine = () => this.forward.length - this.removed.length + this.added.length + 1;
        for (const [old, now] of [...keptLines(before, after), [before.length, after.length]]) {
            while (this.forward.length < old)
                this.removed.push(this.forward.push(nextLine()));
            while (nextLine() <= now)
                this.added.push(nextLine());
            if (old < before.length)
                this.forward.push(nextLine());
        }
    }
    /** Where an old line is now or, if it was removed, where it used to be. */
    toAfter(line) {
        return Math.min(this.forward[line - 1] ?? this.lastLine, this.lastLine);
    }
    /** The first place in the new version that differs. */
    get firstChange() {
        return Math.min(this.added[0] ?? this.lastLine, this.toAfter(this.removed[0] ?? Infinity));
    }
}
/** The new side of each hunk of a unified diff. */
function parseHunks(patch) {
    return patch.split('\n').flatMap((line) => {
        const [, start, length = '1'] = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
        return start && length !== '0' ? [{ first: Number(start), last: Number(start) + Number(length) - 1 }] : [];
    });
}


/***/ }),

/***/ 98193:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

/***/ 22795:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/system/address.ts
var address = __webpack_require__(36845);
;// CONCATENATED MODULE: ./src/report/markdown-parts.ts


const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const table = (head, rows) => [head.map((cell) => cell.replace(/:$/, '')), head.map((cell) => (cell.endsWith(':') ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
/** `summary` is HTML of our own. */
const collapsed = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const linked = (label, url) => (url ? `[${label}](${url})` : label);
const lineLink = ({ path, line }, label, { files }) => linked(label, files && `${files}/${(0,report_escape/* encodePath */.O0)(path)}#L${line}`);
const docsLink = (label, page, { docs = address/* DOCS_URL */.aq }) => linked(label, `${docs}/${page}`);
const ruleLink = ({ rule }, links) => `<sub>${docsLink((0,report_escape/* markdownText */.p7)(rule), `rules/${(0,report_escape/* encodePath */.O0)(rule)}.md`, links)}</sub>`;

// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
;// CONCATENATED MODULE: ./src/report/markdown-coverage.ts






const INTERFACE_NAMES = {
    changed: '**interface changed**',
    unchanged: 'implementation only',
    'not-compared': 'not compared',
};
function costOf({ cost }) {
    if (!cost)
        return '';
    return cost.before === undefined || cost.before === cost.after
        ? (0,model_text/* thousands */.oh)(cost.after)
        : `${(0,model_text/* thousands */.oh)(cost.before)} → ${(0,model_text/* thousands */.oh)(cost.after)}`;
}
function includeGraph(headers) {
    const edges = ['added', 'removed', 'kept']
        .flatMap((kind) => headers.flatMap(({ path, includes }) => (includes?.[kind] ?? []).map((target) => ({ kind, path, target }))))
        .slice(0, limits/* LIMITS */.b1.graphEdges);
    const names = [...new Set(edges.flatMap(({ path, target }) => [path, target]))];
    const arrows = { added: '==>|added|', removed: '-.->|removed|', kept: '-->' };
    const lines = [
        ...names.map((name, index) => `n${index}[${(0,report_escape/* mermaidLabel */._b)(name)}]`),
        ...edges.map(({ kind, path, target }) => `n${names.indexOf(path)} ${arrows[kind]} n${names.indexOf(target)}`),
    ];
    return edges.length > 0
        ? [collapsed('How the includes changed', (0,report_escape/* fence */.EU)('mermaid', ['flowchart LR', ...lines].join('\n  ')))]
        : [];
}
const GAP_TITLES = {
    generated: 'A generated header is missing',
    library: 'A library is not installed',
    submodule: 'A submodule is not checked out',
    platform: 'Code for another platform',
    compiler: 'The compiler lacks a feature',
    language: 'Another language',
    module: 'C++ modules',
    define: 'A define is missing',
    inactive: 'Changed lines are inactive',
    part: 'A fragment is never included',
    link: 'A symbolic link is broken',
    api: 'The API was not fully compared',
    limit: 'A limit was reached',
    aborted: 'The compiler crashed or timed out',
    time: 'The time ran out',
    blocked: 'Dependents wait for a fix',
};
/** `most` bounds the number of causes. */
function gapsSection(report, most, links) {
    const causes = (0,summary/* causesOfGaps */.B4)(report);
    const items = causes.slice(0, most).map(({ kind, remedy, reasons }) => {
        const anchor = GAP_TITLES[kind].toLowerCase().replaceAll('+', '').replaceAll(' ', '-');
        const { kept, beyond } = (0,limits/* withinLimit */.zl)('reasonsPerGap', reasons);
        const lines = kept.map(({ reason, paths }) => {
            const files = (0,model_text/* listOf */.c3)(paths.map((path) => (0,report_escape/* markdownCode */.D9)(path)), limits/* LIMITS */.b1.pathsPerReason);
            return `- ${files}${paths.length > 1 ? ': each' : ''} ${(0,report_escape/* markdownMessage */.ju)(reason)}.`;
        });
        return [
            `**${docsLink(GAP_TITLES[kind], `partial.md#${anchor}`, links)}**`,
            [...lines, ...(beyond.length > 0 ? [`- …and ${beyond.length} more like these.`] : [])].join('\n'),
            (0,report_escape/* markdownMessage */.ju)(remedy),
        ].join('\n\n');
    });
    const rest = causes.length > most ? [`…and ${(0,model_text/* count */.U9)(causes.length - most, 'more cause')}.`] : [];
    return causes.length > 0 ? ['### Not checked', ...items, ...rest] : [];
}
/** `most` bounds each list. */
function coverageSection(report, most, isOpen) {
    const checked = (0,summary/* withStatus */.zC)(report, 'checked').sort((a, b) => Number(a.involvement === 'affected') - Number(b.involvement === 'affected'));
    const hasApi = checked.some((header) => header.public);
    const rows = checked
        .slice(0, most)
        .map((header) => [
        (0,report_escape/* markdownCode */.D9)(header.path, true),
        header.through
            ? `${header.involvement}, checked through ${(0,report_escape/* markdownCode */.D9)(header.through, true)}`
            : header.involvement,
        header.interface
            ? header.involvement === 'affected' && header.interface === 'unchanged'
                ? 'unchanged'
                : INTERFACE_NAMES[header.interface]
            : header.public || !hasApi
                ? ''
                : 'private',
        costOf(header),
        header.cost ? (0,model_text/* count */.U9)(header.cost.rebuilds, 'file') : '',
    ]);
    const rest = checked.length > most ? `\n\n…and ${(0,model_text/* count */.U9)(checked.length - most, 'more header')}.` : '';
    const filled = (cells) => cells.filter((_, column) => rows.some((row) => row[column]));
    const listing = table(filled(['Header', 'Change', 'API', 'Lines included:', 'Rebuilds:']), rows.map(filled)) + rest;
    const standIns = (0,collections/* unique */.Am)(report.headers.flatMap((header) => header.standIns ?? []));
    const notes = [
        ...report.notes.filter((note) => !(0,summary/* isLoosening */.f_)(note)),
        ...(standIns.length > 0 ? [`Compiled with stubs for ${(0,model_text/* listOf */.c3)(standIns.map(model_text/* code */.aY))}.`] : []),
    ];
    const remarks = [
        ...notes.slice(0, most).map((note) => `- ${(0,report_escape/* markdownMessage */.ju)(note)}`),
        ...(notes.length > most ? [`- …and ${(0,model_text/* count */.U9)(notes.length - most, 'more note')}.`] : []),
    ];
    if (report.headers.length + remarks.length === 0)
        return [];
    return [
        '### What was checked',
        [`${(0,report_escape/* markdownText */.p7)((0,summary/* workDoneIn */.tx)(report))}.`, ...(0,summary/* publicSetOf */.jV)(report).map((sentence) => (0,report_escape/* markdownMessage */.ju)(sentence))].join(' '),
        ...(remarks.length > 0 ? [remarks.join('\n')] : []),
        ...(rows.length > 0
            ? [isOpen && rows.length <= 25 ? listing : collapsed((0,model_text/* count */.U9)(checked.length, 'header'), listing)]
            : []),
        ...includeGraph(report.headers),
    ];
}

// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(98193);
// EXTERNAL MODULE: ./src/report/related-changes.ts
var related_changes = __webpack_require__(10889);
;// CONCATENATED MODULE: ./src/report/markdown-findings.ts







const IMPACT_NAMES = { source: 'Source break', abi: 'ABI break', behavior: 'Behavior', addition: 'Addition' };
const isPlainAddition = ({ impact, severity }) => impact === 'addition' && severity === 'notice';
function findingTable(rows, links) {
    const cells = rows.map((row) => {
        const [finding] = row;
        // Related changes are told apart by name, so one place in each file will do.
        const all = (0,related_changes/* otherSymbolsIn */.Hp)(row).length > 0 ? (0,collections/* uniqueBy */.pD)(row, ({ path }) => path) : row;
        const { kept, beyond } = (0,limits/* withinLimit */.zl)('placesPerRow', all);
        const places = kept.map((one) => lineLink(one, (0,report_escape/* markdownCode */.D9)(`${one.path}:${one.line}`, true), links));
        const rest = beyond.length > 0 ? [`and ${beyond.length} more`] : [];
        const impact = finding.impact ? `**${IMPACT_NAMES[finding.impact]}:** ` : '';
        const message = finding.message.replace(` ${api_verdict/* BREAK_ADVICE */.V}`, '') + (0,related_changes/* likewise */.CP)(row, limits/* LIMITS */.b1.namesPerRow);
        return [
            ICONS[finding.severity],
            [...places, ...rest].join(' '),
            `${impact}${(0,report_escape/* markdownMessage */.ju)(message, true)} ${ruleLink(finding, links)}`,
        ];
    });
    return table(['', 'Where', 'What'], cells);
}
/** One for each row. */
function proofs(rows) {
    const firsts = rows.map((row) => row.find(({ witness }) => witness)?.witness);
    const witnesses = (0,collections/* unique */.Am)(firsts.flatMap((witness) => (witness ? (0,report_escape/* fence */.EU)('cpp', witness) : [])));
    const verbs = witnesses.length === 1 ? 'compiles at the base and fails' : 'compile at the base and fail';
    return witnesses.length > 0
        ? [collapsed(`Proof: ${(0,model_text/* count */.U9)(witnesses.length, 'client')} that ${verbs} now`, witnesses.join('\n\n'))]
        : [];
}
function severitySection(all, severity, links) {
    const rows = all.filter(([finding]) => finding.severity === severity && !finding.preexisting);
    const title = severity === 'error' ? '### Errors' : '### Warnings';
    return rows.length > 0 ? [title, findingTable(rows, links), ...proofs(rows)] : [];
}
/** What asks nothing of the author stays folded. */
function noticesSection(rows, links) {
    const fresh = rows.filter(([finding]) => finding.severity === 'notice' && !finding.preexisting && !isPlainAddition(finding));
    const old = rows.filter(([{ preexisting }]) => preexisting);
    return [
        ...(fresh.length > 0
            ? [collapsed((0,model_text/* count */.U9)(fresh.flat().length, 'notice'), [findingTable(fresh, links), ...proofs(fresh)].join('\n\n'))]
            : []),
        ...(old.length > 0
            ? [collapsed(`${(0,model_text/* count */.U9)(old.flat().length, 'finding')} that the base already had`, findingTable(old, links))]
            : []),
    ];
}
function apiDiff(findings) {
    const lines = findings
        .toSorted((a, b) => Number(a.impact === 'addition') - Number(b.impact === 'addition') || a.line - b.line)
        .flatMap(({ before, after, symbol = '' }) => {
        const scope = symbol.includes('::') ? `  // in ${(0,report_escape/* oneLine */.TN)(symbol.slice(0, symbol.lastIndexOf('::')))}` : '';
        const show = (sign, text) => text === undefined ? [] : [`${sign} ${(0,model_text/* truncate */.xv)((0,report_escape/* oneLine */.TN)(text), 300)}${scope}`];
        return before === after ? show('!', after) : [...show('-', before), ...show('+', after)];
    });
    return (0,report_escape/* fence */.EU)('diff', [...new Set(lines)].join('\n'));
}
const isApiChange = ({ before, after }) => (before ?? after) !== undefined;
/** `findings` are those of `all` that fit. */
function apiSection(findings, all) {
    const changes = findings.filter(isApiChange);
    const total = all.filter(isApiChange).length;
    const byHeader = (0,collections/* groupBy */.$z)(changes, ({ path }) => path);
    const listing = [...byHeader].flatMap(([path, own]) => [(0,report_escape/* markdownCode */.D9)(path), apiDiff(own)]).join('\n\n');
    if (changes.length === 0)
        return [];
    const size = `${(0,model_text/* count */.U9)(changes.length, 'change')} in ${(0,model_text/* count */.U9)(byHeader.size, 'header')}`;
    const title = total > changes.length ? `### API changes (${changes.length} of ${total})` : '### API changes';
    return [title, changes.length > limits/* LIMITS */.b1.openApiChanges ? collapsed(size, listing) : listing];
}

;// CONCATENATED MODULE: ./src/report/markdown.ts








const BUMP_REASONS = {
    patch: 'the public API has no additions or breaks',
    minor: 'the public API grew',
    major: 'existing clients break',
};
/** What the author should do now. */
function nextStepOf(report, links) {
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    const intended = `If a break is intended, ${docsLink('accept it', 'red-check.md#the-break-is-intended', links)} with a label or an \`accept\` entry.`;
    if (report.incomplete !== undefined)
        return 'Fix the cause below, and run the check again.';
    if (errors.length > 0)
        return `Fix the ${errors.length === 1 ? 'error' : 'errors'} below.${errors.some(({ impact }) => impact) ? ` ${intended}` : ''}`;
    if (report.coverage === 'partial')
        return 'No error was found in what was checked. Review the files under "Not checked" by hand, or follow the advice there.';
    return (0,summary/* countOf */.pq)(report, 'warning') > 0 ? 'Nothing blocks the merge, but read the warnings.' : 'Nothing to do.';
}
function bumpSentenceOf(report) {
    if (report.bump === 'none')
        return [];
    const isCertain = report.coverage === 'full' || report.bump !== 'patch';
    return [`Version bump: **${(0,summary/* bumpInWords */.Vt)(report)}**${isCertain ? `, because ${BUMP_REASONS[report.bump]}` : ''}.`];
}
function render(report, shown, rows, options) {
    const icon = report.verdict === 'fail' ? '❌' : report.coverage === 'partial' ? '⚠️' : '✅';
    // Additions are listed as API changes, so a reader would look in vain for so many notices.
    const verdict = (0,summary/* verdictOf */.Vj)({ ...report, findings: report.findings.filter((finding) => !isPlainAddition(finding)) });
    const title = `headerproof${options.name ? ` (${(0,report_escape/* markdownText */.p7)(options.name)})` : ''}: ${verdict.replace(/^\w/, (letter) => letter.toLowerCase())}`;
    const hasRoomForNotes = report.notes.length <= 1 && !report.notes.some(summary/* isLoosening */.f_);
    const isQuiet = report.findings.length === 0 && hasRoomForNotes && report.coverage === 'full';
    if (options.isBrief && isQuiet) {
        const work = report.headers.length > 0 ? [`${(0,summary/* workDoneIn */.tx)(report)}.`] : [];
        const facts = [...work, ...report.notes].map((sentence) => ` ${(0,report_escape/* markdownMessage */.ju)(sentence)}`).join('');
        return `${icon} **${title}.**${report.bump === 'none' ? '' : ` Version bump: **${report.bump}**.`}${facts}\n`;
    }
    const findings = shown.flat();
    const omitted = report.findings.length - findings.length;
    const isCut = omitted > 0 || rows < report.headers.length;
    const alerts = [...(report.incomplete === undefined ? [] : [report.incomplete]), ...report.notes.filter(summary/* isLoosening */.f_)];
    const blocks = [
        `## ${icon} ${title}`,
        nextStepOf(report, options),
        ...bumpSentenceOf(report),
        ...alerts.map((alert) => `> [!WARNING]\n> ${(0,report_escape/* markdownMessage */.ju)((0,model_text/* truncate */.xv)(alert, 2000))}`),
        ...(isCut
            ? [
                `> [!NOTE]\n> ${omitted > 0 ? `These are the worst ${findings.length} of ${(0,model_text/* count */.U9)(report.findings.length, 'finding')}. ` : ''}${options.fullReport ?? 'The full JSON report has everything.'}`,
            ]
            : []),
        ...severitySection(shown, 'error', options),
        ...severitySection(shown, 'warning', options),
        ...noticesSection(shown, options),
        ...apiSection(findings.slice(0, options.isBrief ? limits/* LIMITS */.b1.commentFindings : undefined), report.findings),
        ...gapsSection(report, rows, options),
        ...coverageSection(report, rows, !options.isBrief),
    ];
    return `${blocks.join('\n\n')}\n`;
}
/** The report in as many bytes as are allowed: whole findings are left out, the mildest first. */
function renderMarkdown(report, options = {}) {
    const fits = (text) => Buffer.byteLength(text) <= (options.limit ?? Infinity);
    const all = (0,related_changes/* rowsOf */.RO)(report.findings).slice(0, options.isBrief ? limits/* LIMITS */.b1.commentFindings : undefined);
    const whole = render(report, all, Infinity, options);
    if (fits(whole))
        return whole;
    const findings = all.flat();
    const worst = (amount) => (0,related_changes/* rowsOf */.RO)(findings.slice(0, amount));
    const rows = fits(render(report, worst(1), limits/* LIMITS */.b1.rowsWhenCut, options)) ? limits/* LIMITS */.b1.rowsWhenCut : 0;
    let [low, high] = [0, findings.length];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (fits(render(report, worst(middle), rows, options)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(report, worst(low), rows, options);
}


/***/ }),

/***/ 10889:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CP: () => (/* binding */ likewise),
/* harmony export */   Hp: () => (/* binding */ otherSymbolsIn),
/* harmony export */   RO: () => (/* binding */ rowsOf)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);



const CODE = /`[^`]*`/g;
/** The class or namespace of a name, or else its first words: `LIB_LOG` for `LIB_LOG_INFO`. */
const familyOf = (symbol) => /^.*(?=::|\.)/s.exec(symbol)?.[0] ?? /^[^_]+(_[^_]+(?=_))?(?=_)/.exec(symbol)?.[0] ?? symbol;
/** The same change to anything: "`…` changed from `int` to `long`". */
function byChange(finding) {
    const change = finding.message.replaceAll((0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(finding.symbol ?? ''), '\0');
    return / from `.*` to `/.test(change) && !change.startsWith('The value of') ? change : finding;
}
/** Changes of one kind to one family of names. */
const byFamily = ({ path, symbol = '', message }) => [path, familyOf(symbol), message.replace(CODE, '').replace(/\d+/g, '')].join('\0');
function gather(findings, [keyOf, ...further]) {
    if (!keyOf)
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, ({ message }) => message).values()];
    const groups = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, keyOf).values()];
    const isMany = (group) => group.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.separateRows;
    return [...groups.filter(isMany), ...gather(groups.filter((group) => !isMany(group)).flat(), further)];
}
/** One row for findings with the same words, and for related API changes. The order of the findings is kept. */
function rowsOf(findings) {
    const positions = new Map(findings.map((finding, index) => [finding, index]));
    const inOrder = (a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0);
    const alike = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, ({ severity, preexisting, rule, impact, accepted }) => [severity, preexisting, rule, impact, accepted].join('\0'));
    return [...alike.values()]
        .flatMap((group) => gather(group, group[0].impact ? [byChange, byFamily] : []))
        .map((row) => row.sort(inOrder))
        .sort(([a], [b]) => inOrder(a, b));
}
/** The names that a row stands for, besides that of its first finding. */
const otherSymbolsIn = ([first, ...rest]) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rest.flatMap(({ symbol }) => (symbol === undefined || symbol === first.symbol ? [] : symbol)));
function likewise(row, most) {
    const others = otherSymbolsIn(row);
    return others.length > 0 ? ` Likewise ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(others.map(_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY), most)}.` : '';
}


/***/ }),

/***/ 64:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   GW: () => (/* binding */ splitCommand),
/* harmony export */   I7: () => (/* binding */ extendsLanguage),
/* harmony export */   IP: () => (/* binding */ isSafe),
/* harmony export */   MP: () => (/* binding */ isDialectOption),
/* harmony export */   Oi: () => (/* binding */ changesLanguage),
/* harmony export */   RS: () => (/* binding */ INCLUDE_FOLDER_OPTIONS),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   YL: () => (/* binding */ toArguments),
/* harmony export */   w0: () => (/* binding */ isWarningOption)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(240);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);



const INCLUDE_FOLDER_OPTIONS = ['-I', '-iquote', '-isystem', '-idirafter'];
const JOINABLE = [...INCLUDE_FOLDER_OPTIONS, '-D', '-U', '-isysroot', '-imacros', '-include-pch', '-include'];
const SEPARATE = /^(-o|-x|-MF|-MT|-MQ|-MJ|-X\w+|-mllvm|-arch|-target|-std|--std|--sysroot|--param|-B|-F|-L|-wrapper|-specs|-dump\w+|-aux-info|--config|-ivfsoverlay|-iframework|-iprefix|-iwithprefix\w*|--serialize-diagnostics)$/;
// An allowlist: compilers have too many ways to load code or write files for a list of the bad ones.
const SAFE_FEATURES = /^-f(no-)?(exceptions|cxx-exceptions|rtti|permissive|signed-char|unsigned-char|short-enums|short-wchar|ms-extensions|ms-compatibility|declspec|char8_t|coroutines(-ts)?|concepts(-ts)?|openmp(-simd)?|blocks|gnu89-inline|gnu-keywords|freestanding|hosted|builtin|common|fast-math|pack-struct(=\d+)?|sized-deallocation|aligned-(new|allocation)|operator-names|access-control|delayed-template-parsing|dollars-in-identifiers|lax-vector-conversions|strict-aliasing|wrapv|pic|PIC|pie|PIE|visibility=\w+|visibility-inlines-hidden|sanitize=[a-z,-]+|(template|constexpr|bracket)-(depth|steps)=\d+|experimental-library)$/;
const SAFE_OTHERS = /^(-std=[\w+]+|-stdlib=[\w+]+|--target=[\w.-]+|--sysroot=.+|-O\w?|-pthread|-ansi|-nostdinc(\+\+)?|-m(?!llvm|odule)[\w.+-]+(=[\w.+-]+)?)$/;
const WARNINGS = /^(-W[\w+-]*(=[\w+-]+)?|-w|-pedantic(-errors)?|-g\w*|-pipe)$/;
function parseOptions(args) {
    const options = [];
    for (let index = 0; index < args.length; index++) {
        const arg = args[index] ?? '';
        const name = JOINABLE.find((prefix) => arg.startsWith(prefix));
        if (name)
            options.push({ name, value: arg.slice(name.length) || (args[++index] ?? '') });
        else if (/^-(target|-?std|-sysroot)$/.test(arg)) {
            options.push({ name: `${arg.endsWith('std') ? '-' : '--'}${arg.replace(/^-+/, '')}=${args[++index] ?? ''}` });
        }
        else if (SEPARATE.test(arg))
            options.push({ name: arg, value: args[++index] ?? '' });
        else
            options.push({ name: arg.replace(/^--std=/, '-std=') });
    }
    return options;
}
/** Whether the option only changes how code is read: it loads no plugin, runs no program and writes no file. */
function isSafe({ name, value }) {
    if (value === undefined)
        return SAFE_FEATURES.test(name) || SAFE_OTHERS.test(name) || WARNINGS.test(name);
    // gcc hands values on as words of their own, where a leading @ names a file of further options.
    return JOINABLE.includes(name) && name !== '-include-pch' && /^[^@\n\0-][^\n\0]*$/.test(value);
}
const foldersIn = (options) => options.flatMap(({ name, value = '' }) => (INCLUDE_FOLDER_OPTIONS.includes(name) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)('', value) : []));
const isWarningOption = ({ name }) => WARNINGS.test(name);
/** Whether an option changes which code is valid, or how types are laid out, and is safe to pass on. */
const changesLanguage = (option) => isSafe(option) &&
    /^-(f(?!(no-)?(pi[ce]|visibility|sanitize|strict-aliasing|wrapv|common|builtin|fast-math|openmp))|m(sse|ssse|avx|fma|bmi|aes|pclmul|popcnt|f16c)|pthread$)/i.test(option.name);
/** Whether such an option makes more code valid, so that it fails no header that compiles without it. */
const extendsLanguage = ({ name }) => /^-f(ms-extensions|declspec|permissive|coroutines|concepts|blocks|no-operator-names|no-access-control)$/.test(name);
/** Whether one of gcc and clang may not know the option. */
const isDialectOption = ({ name }) => /^(-[fm]|-std|--target)/.test(name);
function toArguments({ name, value }) {
    if (value === undefined)
        return [name];
    return JOINABLE.includes(name) && name !== '-include-pch' ? [name + value] : [name, value];
}
/** Splits a command as a POSIX shell would, without running or expanding anything. */
function splitCommand(command) {
    // shlex takes quadratic time over a word with many quotes.
    if (command.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes)
        throw new Error(`it is longer than ${_limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes / 1024} KiB`);
    return (0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .split */ .lD)(command);
}


/***/ })

};
