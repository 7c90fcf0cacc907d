export const id = 9523;
export const ids = [9523];
export const modules = {

/***/ 29523:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commitsWithHeaders: () => (/* binding */ commitsWithHeaders),
/* harmony export */   replay: () => (/* binding */ replay)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55235);
/* harmony import */ var _review_pipeline_check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51291);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _toolchain_clang_pool_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72175);







/** The last first-parent commits that touch a header below `cwd`, newest first. */
async function commitsWithHeaders(repository, cwd, most) {
    const folder = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .treePath */ .ON)(repository.root, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd))).replace(/[\\*?[]/g, '\\$&');
    const globs = [..._model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .HEADER_ENDINGS */ .V5.map((ending) => `**/*.${ending}`), '**/include/**'];
    const pathspecs = globs.map((glob) => `:(glob,icase)${folder && `${folder}/`}${glob}`);
    const head = await repository.commit('HEAD');
    // One line a commit, whatever the user's settings add to `git log`.
    const options = ['--first-parent', `--max-count=${most}`, '--format=%H%x00%P%x00%s'];
    const listing = await repository.run('rev-list', ...options, head, '--', ...pathspecs);
    const commits = [...listing.matchAll(/^(\w+)\0(\w*)[\w ]*\0(.*)/gm)].map(([, commit = '', parent, subject = '']) => ({ commit, subject, parent: parent || undefined }));
    // Where a shallow clone ends, a commit only seems to add every file.
    const oldest = commits.at(-1);
    const isCutOff = oldest && oldest.parent === undefined && (await repository.parentsOf(oldest.commit)).length > 0;
    return isCutOff ? commits.slice(0, -1) : commits;
}
/** Checks each commit against its first parent, as a push of it would have been. */
async function* replay(repository, commits, options) {
    const endParsers = (0,_toolchain_clang_pool_js__WEBPACK_IMPORTED_MODULE_5__/* .keepParsers */ ._)();
    try {
        for (const [index, { commit, subject, parent }] of commits.entries()) {
            const started = performance.now();
            const sides = { base: parent, head: commit, noMergeBase: true, all: parent === undefined };
            const report = await (0,_review_pipeline_check_js__WEBPACK_IMPORTED_MODULE_3__/* .check */ .z)(repository, { ...options, ...sides }).catch((error) => {
                // A mistake in the options or the configuration shows at once, and would be repeated for every commit.
                if (index === 0)
                    throw error;
                const failed = { verdict: 'fail', coverage: 'partial', incomplete: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explainFailure */ .SP)(error) };
                return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_6__/* .emptyReport */ ._O)(), ...failed, base: parent, head: commit };
            });
            yield { commit, subject, seconds: Math.round((performance.now() - started) / 100) / 10, report };
        }
    }
    finally {
        endParsers();
    }
}


/***/ }),

/***/ 79650:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ childEnvironment),
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   hQ: () => (/* binding */ withMemoryLimit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);



// An allowlist, so that no token or secret of the job reaches a program that reads the change.
const INHERITED = [
    /^(PATH|HOME|TMPDIR|TEMP|TMP|(DY)?LD_LIBRARY_PATH|CPATH|C(PLUS)?_INCLUDE_PATH)$/i,
    /^(GCC_EXEC_PREFIX|COMPILER_PATH|CONDA_BUILD_SYSROOT|NIX_\w+)$/,
    // macOS chooses the developer tools and the SDK by these.
    /^(SDKROOT|DEVELOPER_DIR|TOOLCHAINS|MACOSX_DEPLOYMENT_TARGET)$/,
    // On Windows, clang asks Visual Studio's installer, which keeps its records under ProgramData, or reads vcvars.
    /^(System(Root|Drive)|windir|ComSpec|PATHEXT|(Common)?Program(Files.*|W6432)|ProgramData|(ALLUSERS|USER)PROFILE)$/i,
    /^((LOCAL)?APPDATA|(EXTERNAL_)?INCLUDE|LIB(PATH)?|V[CS](Tools)?(InstallDir|Version)|WindowsSdk(Dir|Version))$/i,
    /^(UniversalCRTSdkDir|UCRTVersion|PROCESSOR_ARCHITECTURE)$/i,
];
function childEnvironment(own = process.env, alsoInherited) {
    const inherited = Object.entries(own).flatMap(([name, value]) => [...INHERITED, alsoInherited].some((pattern) => pattern?.test(name)) && value !== undefined ? [[name, value]] : []);
    // Diagnostics are read in English. ccache has nothing to keep, and fails where it may not write.
    return { ...Object.fromEntries(inherited), LC_ALL: 'C', LANG: 'C', CCACHE_DISABLE: '1' };
}
/** The command with its memory capped, where the system can. The shell sees the arguments only as data. */
function withMemoryLimit(program, args) {
    if (process.platform !== 'linux')
        return [program, args];
    const script = `ulimit -c 0; ulimit -d ${_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.memoryBytes / 1024} 2>/dev/null; exec "$@"`;
    return ['/bin/sh', ['-c', script, 'sh', program, ...args]];
}
function childrenOf(pid) {
    if (process.platform !== 'linux') {
        return String((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('pgrep', ['-P', String(pid)]).stdout)
            .split('\n')
            .map(Number)
            .filter(Boolean);
    }
    const isChild = (entry) => {
        try {
            return /.*\) \S (\d+)/s.exec(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${entry}/stat`, 'utf8'))?.[1] === String(pid);
        }
        catch {
            return false; // It ended meanwhile.
        }
    };
    return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc')
        .filter((entry) => /^\d+$/.test(entry) && isChild(entry))
        .map(Number);
}
function killFamily(pid) {
    try {
        process.kill(pid, 'SIGSTOP'); // So that it starts nothing while we look.
        childrenOf(pid).forEach(killFamily);
        process.kill(pid, 'SIGKILL');
    }
    catch {
        // It ended meanwhile.
    }
}
/** Ends a child and its descendants: gcc does its work in a process of its own. */
function killTree(child) {
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null)
        return;
    if (process.platform === 'win32')
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else
        killFamily(child.pid);
}


/***/ }),

/***/ 72175:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ keepParsers),
/* harmony export */   c: () => (/* binding */ ParserPool)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_children_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79650);
/* harmony import */ var _system_cleanup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46273);
/* harmony import */ var _system_installation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87277);






/** Starting a process takes several times as long, so a short request is waited for. */
const PATIENCE_MS = 40;
/** Idle processes that a run has left to the next, by library. Undefined unless they are kept. */
let spare;
/** Lets runs that follow each other share their parser processes. Returns a function that ends those. */
function keepParsers() {
    const kept = (spare ??= new Map());
    return () => {
        spare = undefined;
        for (const worker of [...kept.values()].flat())
            holdOpen(worker, true).kill('SIGKILL');
    };
}
/** Sets whether this process waits for the worker before it ends. A worker that is left alone ends by itself. */
function holdOpen(worker, isHeld) {
    for (const handle of [worker, worker.channel])
        handle?.[isHeld ? 'ref' : 'unref']();
    return worker;
}
/** Parser processes for one libclang. A crash or a hang costs the request that caused it. */
class ParserPool {
    library;
    idle = [];
    running = new Set();
    /** Whether any worker got as far as taking requests. */
    hasStarted = false;
    isClosed = false;
    withdraw = (0,_system_cleanup_js__WEBPACK_IMPORTED_MODULE_4__/* .beforeExit */ .YO)(() => {
        this.close();
    });
    constructor(library) {
        this.library = library;
        for (const worker of spare?.get(library)?.splice(0) ?? []) {
            if (!worker.connected)
                continue;
            this.running.add(holdOpen(worker, true));
            this.idle.push(worker);
            this.hasStarted = true;
        }
    }
    start() {
        const [program, args] = (0,_system_children_js__WEBPACK_IMPORTED_MODULE_3__/* .withMemoryLimit */ .hQ)(process.execPath, [node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_installation_js__WEBPACK_IMPORTED_MODULE_5__/* .distFolder */ .P)(), 'worker.js'), this.library]);
        const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
            env: (0,_system_children_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Qc)(),
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            // Unlike JSON, this keeps one copy of a type that many declarations share.
            serialization: 'advanced',
        });
        this.running.add(worker);
        worker.on('error', () => worker.kill('SIGKILL'));
        worker.once('message', () => (this.hasStarted = true));
        return worker;
    }
    /** Starts the first process before there is a request for it. */
    warmUp() {
        if (this.running.size === 0)
            this.idle.push(this.start());
    }
    async freeWorker() {
        for (let waited = 0; this.idle.length === 0 && this.hasStarted && waited < PATIENCE_MS; waited += 2)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(2);
        if (this.isClosed)
            return undefined;
        const waiting = this.idle.pop();
        return waiting?.connected ? waiting : this.start();
    }
    /** The caller limits how many requests are under way. */
    async ask(request, seconds) {
        const worker = await this.freeWorker();
        if (!worker)
            return { aborted: { kind: 'cancelled' } };
        const reply = await new Promise((resolve) => {
            const finish = (result) => {
                clearTimeout(timer);
                worker.off('message', receive).off('close', crash);
                resolve(result);
            };
            const receive = (message) => {
                if (message !== 'ready')
                    finish(message);
            };
            // One that dies before it has seen a header would die on every header.
            const crash = () => {
                const unusable = `The process that loads ${this.library} exited at start-up.`;
                finish(this.hasStarted ? { aborted: { kind: 'crashed', tool: 'parser' } } : { unusable });
            };
            const timer = setTimeout(finish, seconds * 1000, { aborted: { kind: 'timeout', tool: 'parser', seconds } });
            worker.on('message', receive).on('close', crash).send(request);
        });
        if (reply.aborted && reply.aborted.kind !== 'flags-refused')
            (0,_system_children_js__WEBPACK_IMPORTED_MODULE_3__/* .killTree */ .TP)(worker);
        else
            this.idle.push(worker);
        return reply;
    }
    close() {
        this.isClosed = true;
        this.withdraw();
        if (spare && this.hasStarted) {
            const kept = this.idle.splice(0);
            for (const worker of kept)
                this.running.delete(holdOpen(worker, false));
            spare.set(this.library, [...(spare.get(this.library) ?? []), ...kept]);
        }
        for (const worker of this.running)
            worker.kill('SIGKILL');
    }
}


/***/ })

};
