export const id = 727;
export const ids = [727];
export const modules = {

/***/ 6727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explain: () => (/* binding */ explain)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5637);
/* harmony import */ var _compiler_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1078);
/* harmony import */ var _compiler_toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5);
/* harmony import */ var _project_dialects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2606);
/* harmony import */ var _project_recipe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6619);
/* harmony import */ var _project_roles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(180);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(629);
/* harmony import */ var _blame_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4845);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(241);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7569);










function roleOf(project, path) {
    if (project.isLeftOut(path))
        return 'left out: vendored, generated or excluded';
    const part = (0,_project_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .partRoleOf */ .fl)(project, path);
    const audience = project.isPublic(path)
        ? `public header${project.isPublicGuessed() ? ' (a guess)' : ''}`
        : 'private header';
    return part ? `part of ${part.hosts[0] ?? ''}, because ${part.why}` : audience;
}
async function resultOf({ head }, settled) {
    if ((0,_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .compilesAlone */ .y1)(settled))
        return settled.twice[0] ? `compiles alone, but not twice: ${settled.twice[0].message}` : 'compiles alone and twice';
    const verdict = settled.aborted ? undefined : await (0,_blame_js__WEBPACK_IMPORTED_MODULE_7__/* .blame */ .S)(head, settled);
    if (!verdict || 'skip' in verdict)
        return `skipped: ${verdict ? `it ${verdict.skip.reason}. ${verdict.skip.remedy}` : (settled.aborted ?? '')}`;
    return `does not compile: ${verdict.causes.map(({ error }) => `${error.path}:${error.line}: ${error.message}`).join('; ')}`;
}
async function buildOf(session, file, dialects) {
    const settled = await (0,_settle_js__WEBPACK_IMPORTED_MODULE_8__/* .settle */ .G)(session.head, file, dialects);
    const { recipe } = settled;
    const { language, configuration } = recipe.dialect;
    const toolchain = session.bench.compilerFor(recipe.dialect);
    const flags = await session.bench.flagsFor(toolchain, recipe);
    const lines = ((0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .preludeOf */ .VL)(recipe) + (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .includeLine */ .vV)(file).repeat(2)).trimEnd().split('\n');
    return {
        dialect: recipe.dialect,
        configuration: configuration?.name,
        compiler: (await toolchain.setup(language.value)).name,
        command: `${(0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(['printf', '%s\\n', ...lines])} | ${(0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)([toolchain.program, ...(0,_compiler_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .languageFlags */ .S)(language.value), ...flags, '-fsyntax-only', '-'])}`,
        flags: [
            { flag: `-x ${language.value}`, origin: language.origin },
            ...recipe.options.map(({ value, origin }) => {
                const args = (0,_compiler_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .toArguments */ .YL)(value);
                return {
                    flag: args.join(' '),
                    origin: args.every((arg) => flags.includes(arg))
                        ? origin
                        : `${origin}; left out, as this compiler does not know it`,
                };
            }),
            ...recipe.prelude.map(({ value, origin }) => ({ flag: (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .includeLine */ .vV)(value).trim(), origin })),
        ],
        result: await resultOf(session, settled),
    };
}
async function explain(session, path) {
    const { project } = session.head;
    const file = (0,_project_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .partRoleOf */ .fl)(project, path)?.hosts[0] ?? path;
    const builds = [];
    for (const configuration of (0,_run_js__WEBPACK_IMPORTED_MODULE_9__/* .configurationsOf */ .z)(session)) {
        const { dialect, ...main } = await buildOf(session, file, (0,_project_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .dialectsOf */ .jy)(project, file, configuration));
        builds.push(main);
        if (dialect.language.value !== 'c' || !(0,_project_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .offersExternC */ .z9)(project.files.source(file)))
            continue;
        const { compiler, command, flags, result } = await buildOf(session, file, (0,_project_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .dialectsOf */ .jy)(project, file, configuration, _project_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .AS_CPP */ .Ps));
        builds.push({ configuration: main.configuration, compiler, command, flags, result });
    }
    return { path, role: roleOf(project, path), builds };
}


/***/ }),

/***/ 5:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ Toolchain),
  S: () => (/* binding */ languageFlags)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(3302);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/compiler/diagnostics.ts
var diagnostics = __webpack_require__(5473);
// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(6698);
// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __webpack_require__(3053);
var external_node_diagnostics_channel_default = /*#__PURE__*/__webpack_require__.n(external_node_diagnostics_channel_);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 1 modules
var exec = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/system/children.ts
var children = __webpack_require__(9650);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(6273);
;// CONCATENATED MODULE: ./src/compiler/process.ts







// @actions/exec has no time limit and hides its child, so we take the child from Node's own announcement.
const launching = new external_node_async_hooks_.AsyncLocalStorage();
external_node_diagnostics_channel_default().subscribe('child_process', (message) => {
    launching.getStore()?.(message.process);
});
async function runProcess(program, args, options) {
    const chunks = [];
    let size = 0;
    let child;
    let aborted;
    const abort = (reason) => {
        aborted ??= reason;
        if (child)
            (0,children/* killTree */.TP)(child);
    };
    const adopt = (started) => {
        child = started;
        // A compiler that rejects its flags exits without reading its input.
        queueMicrotask(() => started.stdin?.on('error', () => undefined));
    };
    const collect = (chunk) => {
        size += chunk.length;
        if (size <= limits/* LIMITS */.b.compilerOutputBytes)
            chunks.push(chunk);
        else
            abort(`the compiler printed more than ${(0,limits/* inMiB */.U)(limits/* LIMITS */.b.compilerOutputBytes)}`);
    };
    const timer = setTimeout(abort, options.seconds * 1000, `the compiler did not finish within ${options.seconds} s`);
    const withdraw = (0,cleanup/* beforeExit */.YO)(() => {
        abort('the run was cancelled');
    });
    const [command, fullArgs] = (0,children/* withMemoryLimit */.hQ)(program, args);
    const status = await launching
        .run(adopt, () => (0,exec/* exec */.m)(`"${command}"`, fullArgs, {
        cwd: options.cwd,
        env: (0,children/* childEnvironment */.Qc)(),
        input: Buffer.from(`${options.input}\n`),
        silent: true,
        ignoreReturnCode: true,
        listeners: { stderr: collect },
    }))
        .catch((error) => chunks.push(Buffer.from((0,model_errors/* messageOf */.bD)(error))));
    clearTimeout(timer);
    withdraw();
    return { succeeded: status === 0 && !aborted, stderr: Buffer.concat(chunks).toString(), ...(aborted && { aborted }) };
}

;// CONCATENATED MODULE: ./src/compiler/toolchain.ts










const MAX_ERRORS = 5000;
const SELECTS_HEADERS = /^(--target=|--sysroot=|-isysroot|-stdlib=|-nostd|-m(16|32|64|x32)$)/;
const OUTPUT_FLAGS = {
    clang: [
        '-fno-color-diagnostics',
        '-fno-caret-diagnostics',
        '-fdiagnostics-show-note-include-stack',
        '-fno-crash-diagnostics',
        '-fno-spell-checking',
        `-ferror-limit=${MAX_ERRORS}`,
    ],
    gcc: [
        '-fdiagnostics-color=never',
        '-fno-diagnostics-show-caret',
        '-ftrack-macro-expansion=0',
        `-fmax-errors=${MAX_ERRORS}`,
    ],
};
// Older compilers only warn when C calls a function whose header is missing.
const C_ERRORS = ['-Werror=implicit-function-declaration', '-Werror=implicit-int'];
const languageFlags = (language) => ['-x', language, ...(language === 'c' ? C_ERRORS : [])];
class Toolchain {
    program;
    firstSetup;
    constructor(program) {
        this.program = program;
    }
    /** Changes when the compiler is replaced. */
    identity = (0,collections/* lazy */.RZ)(() => {
        const real = (0,system_files/* realPath */.Ye)(this.program);
        const stat = (0,system_files/* statOf */._N)(real);
        return `${real} ${stat?.size ?? 0} ${stat?.mtimeMs ?? 0}`;
    });
    probe = (0,collections/* memoize */.Bj)(async (key) => {
        const flags = JSON.parse(key);
        const { succeeded, stderr } = await runProcess(this.program, [...flags, '-fsyntax-only', '-v', '-'], {
            cwd: external_node_os_default().tmpdir(),
            input: '',
            seconds: 60,
        });
        const [, family, version = '', major] = /\b(clang|gcc) version ((\d+)[\d.]*)/.exec(stderr) ?? [];
        if (!succeeded || !family) {
            throw new model_errors/* UsageError */.eb(`${this.program} does not work as a gcc or clang with "${flags.join(' ')}": ${complaintIn(stderr)}`, 'Install the compiler for that language and target (Debian: `apt-get install clang`), or name another with --compiler.');
        }
        const listed = /<\.\.\.> search starts here:([^]*?)End of search list/.exec(stderr)?.[1] ?? '';
        const sysroot = / -isysroot (\S+)/.exec(stderr)?.[1];
        return {
            family: family === 'clang' ? 'clang' : 'gcc',
            name: `${family} ${version}`,
            major: Number(major),
            includeFolders: [...listed.matchAll(/^ (.+?)(?: \(framework directory\))?\r?$/gm)].map(([, folder = '']) => (0,system_files/* toPosix */.d7)((0,system_files/* realPath */.Ye)(external_node_path_default().resolve(folder)))),
            ...(sysroot && { sysroot }),
        };
    });
    setup(language, flags = []) {
        const setup = this.probe(JSON.stringify(['-x', language, ...flags.filter((flag) => SELECTS_HEADERS.test(flag))]));
        this.firstSetup ??= setup;
        return setup;
    }
    /** Which compiler this is. Any earlier probe can tell; if there was none, `language` is the one likely needed next. */
    version(language = 'c') {
        return this.firstSetup ?? this.setup(language);
    }
    verdicts = (0,collections/* memoize */.Bj)(async (key) => {
        const args = [...JSON.parse(key), '-fsyntax-only', '-'];
        return (await runProcess(this.program, args, { cwd: external_node_os_default().tmpdir(), input: '', seconds: 60 })).succeeded;
    });
    /** Those of the flags that this compiler knows. */
    async known(language, flags) {
        const accepts = (some) => this.verdicts(JSON.stringify(['-x', language, ...some]));
        if (flags.length === 0 || (await accepts(flags)))
            return [...flags];
        const kept = [];
        for (const flag of flags)
            if (await accepts([...kept, flag]))
                kept.push(flag);
        return kept;
    }
    async compile(job) {
        const { family } = await this.setup(job.language, job.flags);
        const args = [...languageFlags(job.language), ...job.flags, ...OUTPUT_FLAGS[family], '-fsyntax-only', '-H', '-'];
        const run = await runProcess(this.program, args, { cwd: job.cwd, input: job.source, seconds: job.seconds });
        const normalise = (0,collections/* memoize */.Bj)((file) => file === diagnostic/* PROBE_FILE */.Y ? file : (0,system_files/* treePath */.ON)(job.cwd, (0,system_files/* realPath */.Ye)(external_node_path_default().resolve(job.cwd, file))));
        const files = (0,collections/* unique */.Am)((0,diagnostics/* parseIncludeTrace */.LX)(run.stderr).map(normalise));
        if (run.succeeded)
            return { errors: [], files };
        const aborted = run.aborted ?? crashIn(run.stderr);
        if (aborted)
            return { errors: [], files, aborted };
        const errors = (0,diagnostics/* parseDiagnostics */.yu)(run.stderr, normalise);
        if (errors.length > 0)
            return { errors, files };
        if (files.length > 0)
            return { errors, files, aborted: 'the compiler crashed' };
        throw new model_errors/* UsageError */.eb(`${this.program} refused its command line: ${complaintIn(run.stderr)}`, 'Correct the compiler flags; `headerproof explain HEADER` shows where each comes from.');
    }
}
function crashIn(stderr) {
    if (/^\S*:? ?(LLVM ERROR: )?(out of memory|virtual memory exhausted)|^terminate called.*bad_alloc/im.test(stderr)) {
        return `the compiler needed more than ${(0,limits/* inMiB */.U)(limits/* LIMITS */.b.memoryBytes)} of memory`;
    }
    return /^PLEASE submit a bug report|^\S+ internal compiler error/m.test(stderr) ? 'the compiler crashed' : undefined;
}
function complaintIn(stderr) {
    const lines = stderr.trim().split('\n');
    return (0,model_text/* truncate */.xv)(lines.find((line) => line.includes('error')) ?? (lines.at(-1) || 'it printed nothing'), 300);
}


/***/ }),

/***/ 180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eQ: () => (/* binding */ onlySwitchesState),
/* harmony export */   fl: () => (/* binding */ partRoleOf),
/* harmony export */   zM: () => (/* binding */ continuesIncluder)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _declared_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2070);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(644);
/* harmony import */ var _pragmas_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1644);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(771);







const hasCode = (text) => /[;{}]/.test(text);
const macrosDefinedBefore = (file, line) => file.directives
    .filter((directive) => directive.name === 'define' && directive.line < line && directive !== file.guard().definition)
    .map(_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
function pastedBecause(project, { from, include, to = '' }) {
    const part = project.files.source(to);
    if (!include.mayFollowCode && (part.guard().pragmaOnce || project.files.outline(to).guard))
        return undefined;
    const includer = project.files.source(from);
    const before = includer.bodyLines().slice(0, include.line).join('\n');
    if (before.split('{').length > before.split('}').length)
        return `${from} includes it inside braces`;
    if (part.guard().definition && !part.guard().mismatched)
        return undefined;
    const defined = macrosDefinedBefore(includer, include.line);
    const undefinedAgain = [...includer.directives.filter(({ line }) => line > include.line), ...part.directives]
        .filter(({ name }) => name === 'undef')
        .map(_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
    const isCalled = (name) => new RegExp(`^[ \\t]*${name}\\s*\\(`, 'm').test(part.body());
    const parameter = defined.find((name) => part.identifiers().has(name) && (undefinedAgain.includes(name) || isCalled(name)));
    if (parameter && !part.guard().pragmaOnce)
        return `${from} defines ${parameter} for it`;
    const repeats = project.graph
        .edgesFrom(from)
        .filter((edge) => edge.to === to && edge.include.branches.at(-1) === include.branches.at(-1));
    const between = includer.codeLines().slice(repeats[0]?.include.line, (repeats.at(-1)?.include.line ?? 1) - 1);
    const isRepeated = !part.guard().pragmaOnce && between.some((line) => /^\s*([^#\s]|#\s*define)/.test(line));
    return isRepeated ? `${from} includes it more than once` : undefined;
}
function continuesBecause(project, { from, include, to = '' }) {
    const part = project.files.source(to);
    const isGuarded = part.hasGuard();
    if (isGuarded && (!include.mayFollowCode || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeignSource */ .qd)(from)))
        return undefined;
    const includer = project.files.source(from);
    const before = includer.bodyLines().slice(0, include.line).join('\n');
    const parameter = isGuarded
        ? undefined
        : macrosDefinedBefore(includer, include.line).find((name) => part.identifiers().has(name));
    if (parameter)
        return `${from} defines ${parameter} for it`;
    if (!isGuarded && hasCode(before))
        return `${from} includes it among its code, and it has no guard`;
    const mentionedBefore = new Set((0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(before));
    // A source defines what its headers declare, which is no sign that they build on it.
    const isPartsOwn = (name) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(from) && (0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(part).has(name);
    const buildsOnIt = [...(0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(includer)].some(([name, weight]) => weight > 1 && mentionedBefore.has(name) && part.identifiers().has(name) && !isPartsOwn(name));
    return hasCode(before) && buildsOnIt ? `${from} includes it after the declarations that it builds on` : undefined;
}
/** Whether an include pulls in the rest of its includer, such as its inline definitions. */
const continuesIncluder = (project, edge) => continuesBecause(project, edge) !== undefined;
/** An `#error` that fires unless a macro is set which an includer defines. */
function demandedUmbrella(project, header, includers) {
    const demanded = project.files
        .source(header)
        .directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)((parent.previous ?? parent).argument) : []);
    if (demanded.length === 0)
        return undefined;
    return includers()
        .filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(path))
        .find((includer) => project.files
        .source(includer)
        .directives.some((directive) => directive.name === 'define' &&
        demanded.includes((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh)(directive)) &&
        !/\s[^1]/.test(directive.argument)));
}
/** Text that only switches state, such as packing or warnings, or takes macros back. */
const onlySwitchesState = (file) => !/\w/.test(file.body()) &&
    (file.directives.some(({ name, argument }) => name === 'pragma' && /push|pop/.test(argument)) ||
        file.directives.some(({ name }) => name === 'undef') ||
        file.directives.every((directive) => (0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .opensBranch */ .it)(directive) || directive.name !== 'define'));
/** The first of a pair such as begin_code.h and close_code.h: it refuses to come again until the other has closed it. */
function awaitsClosing({ files, graph }, header) {
    const file = files.source(header);
    const refused = file.directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(parent.argument) : []);
    const marks = macrosDefinedBefore(file, Infinity).filter((name) => refused.includes(name));
    const closes = (path) => files.source(path).directives.some((one) => one.name === 'undef' && marks.includes((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh)(one)));
    return marks.length > 0 && graph.codeFiles().some((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(header) && closes(path));
}
const roles = new WeakMap();
function partRoleOf(project, header) {
    if (!roles.has(project))
        roles.set(project, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => findRole(project, path)));
    return roles.get(project)?.(header);
}
function findRole(project, header) {
    const { graph, files } = project;
    const edges = graph.edgesTo(header).filter(({ from }) => from !== header);
    if (edges.length === 0)
        return undefined;
    const headersFirst = (paths) => [...new Set(paths)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(b)));
    if (awaitsClosing(project, header)) {
        const hosts = headersFirst(edges.map(({ from }) => from));
        return { why: 'it opens a state that another header closes', hosts, repeatable: true };
    }
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => [...graph.reaching([header]).keys()].slice(1));
    const facade = (0,_pragmas_js__WEBPACK_IMPORTED_MODULE_6__/* .privatePragmaOf */ .R6)(files.source(header));
    if (facade !== undefined) {
        const named = graph.resolve(header, { spelling: facade.slice(1, -1), angled: true }).to;
        return {
            why: 'it is marked IWYU private',
            hosts: headersFirst([...includers().filter((path) => path === named), ...edges.map(({ from }) => from)]),
            repeatable: false,
        };
    }
    const umbrella = demandedUmbrella(project, header, includers);
    if (umbrella)
        return { why: `its #error demands ${umbrella}`, hosts: [umbrella], repeatable: false };
    const isGuarded = files.source(header).hasGuard();
    const evidence = edges.flatMap((edge) => {
        const pasted = pastedBecause(project, edge);
        // A guarded header that includes its host can be entered either way.
        const isEntrance = () => isGuarded && graph.reachFrom([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y).has(edge.from);
        const why = pasted ?? (isEntrance() ? undefined : continuesBecause(project, edge));
        return why ? [{ why, host: edge.from, repeatable: pasted !== undefined }] : [];
    });
    const [first] = evidence;
    if (!first)
        return undefined;
    const hosts = headersFirst(evidence.map(({ host }) => host));
    // A file that includes it without its host takes it for a header like any other.
    const standsAlone = (isGuarded || !first.repeatable) &&
        edges.some(({ from }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(from) !== (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(first.host) && !hosts.some((host) => graph.reachFrom([from]).has(host)));
    return standsAlone ? undefined : { why: first.why, hosts, repeatable: first.repeatable };
}


/***/ }),

/***/ 9650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ childEnvironment),
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   hQ: () => (/* binding */ withMemoryLimit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(817);



// An allowlist, so that no token or secret of the job reaches a program that reads the change.
const INHERITED = /^(PATH|HOME|TMPDIR|TEMP|TMP|SDKROOT|DEVELOPER_DIR|(DY)?LD_LIBRARY_PATH|CPATH|C(PLUS)?_INCLUDE_PATH|NIX_\w+|INCLUDE|SystemRoot|PATHEXT|ProgramFiles.*)$/i;
function childEnvironment() {
    const inherited = Object.entries(process.env).flatMap(([name, value]) => INHERITED.test(name) && value !== undefined ? [[name, value]] : []);
    // Diagnostics are read in English.
    return { ...Object.fromEntries(inherited), LC_ALL: 'C', LANG: 'C' };
}
/** The command with its memory capped, where the system can. The shell sees the arguments only as data. */
function withMemoryLimit(program, args) {
    if (process.platform !== 'linux')
        return [program, args];
    const script = `ulimit -c 0; ulimit -d ${_model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.memoryBytes / 1024} 2>/dev/null; exec "$@"`;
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


/***/ })

};
