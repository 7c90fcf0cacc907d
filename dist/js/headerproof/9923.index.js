export const id = 9923;
export const ids = [9923];
export const modules = {

/***/ 83118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   aJ: () => (/* binding */ ownFiles),
/* harmony export */   eF: () => (/* binding */ activeIncludes)
/* harmony export */ });
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65381);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57047);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81243);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91933);







/** Without those whose names no compiler can be given, so that one of them does not stop a whole command. */
const ownFiles = ({ head: { project } }) => [...project.headers(), ...project.graph.codeFiles().filter((file) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isSource */ .__)(file) && !project.isLeftOut(file))]
    .filter(_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .canBeIncluded */ .a)
    .sort();
/** The includes that are really taken, whatever errors the file has. */
async function activeIncludes(workspace, file, wants = {}, borrowed) {
    const { project } = workspace.head;
    const [dialect] = (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .dialectsOf */ .jy)(project, file, (0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__.configurationsOf)(workspace)[0]);
    const unit = await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAlone */ .X4)(workspace.head, (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFlagsFor */ .nf)(project, file, dialect, borrowed), wants);
    if (!unit)
        throw workspace.tools.missingParser();
    if (unit.aborted)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${file} could not be read: ${(0,_model_abort_js__WEBPACK_IMPORTED_MODULE_4__/* .describeAbort */ .e)(unit.aborted)}.`, 'Mend that, or list the file under `exclude`.');
    return unit;
}
function nodeOf({ target, spelling }) {
    if (target === undefined)
        return { name: spelling, kind: 'missing' };
    return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(target)
        ? { name: target, kind: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isSource */ .__)(target) ? 'source' : 'header' }
        : { name: `<${spelling}>`, kind: 'external' };
}


/***/ }),

/***/ 99923:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   chainsBetween: () => (/* binding */ chainsBetween),
/* harmony export */   includeTree: () => (/* binding */ includeTree),
/* harmony export */   includersOf: () => (/* binding */ includersOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47276);
/* harmony import */ var _active_includes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83118);




const MAX_CHAINS = 50;
const MAX_STEPS = 100_000;
const inclusionsBy = (unit) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(unit.inclusions, ({ path, line }) => `${line} ${path}`), ({ path }) => path);
/** Whether an include is of the header that the user named by path, file name or spelling. */
const isNamed = ({ target, spelling }, name) => {
    const bare = name.replace(/^[<"]|[>"]$/g, '');
    return (spelling === bare || target === bare || (target !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(target) && target.endsWith(`/${bare}`)));
};
async function includeTree(workspace, file, options) {
    const inclusions = inclusionsBy(await (0,_active_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .activeIncludes */ .eF)(workspace, file));
    const times = new Map([[file, 1]]);
    const below = (path) => (inclusions.get(path) ?? []).map((inclusion) => {
        const { target, spelling, line } = inclusion;
        const time = (times.get(target ?? spelling) ?? 0) + 1;
        times.set(target ?? spelling, time);
        const isOpened = time === 1 && target !== undefined && (options.system === true || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(target));
        const isHighlighted = options.highlight !== undefined && isNamed(inclusion, options.highlight);
        return {
            ...(0,_active_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(inclusion),
            line,
            ...(time > 1 && { repeat: time }),
            ...(isHighlighted && { highlighted: true }),
            includes: isOpened ? below(target) : [],
        };
    });
    return { ...(0,_active_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)({ target: file, spelling: file }), includes: below(file) };
}
/** The ways in which a file comes to include a header, shortest first. */
async function chainsBetween(workspace, file, header) {
    const unit = await (0,_active_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .activeIncludes */ .eF)(workspace, file);
    const inclusions = inclusionsBy(unit);
    const includersOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(unit.inclusions, ({ target }) => target);
    const leading = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .reach */ .gl)(unit.inclusions.filter((one) => isNamed(one, header)).map(({ path }) => path), (path) => (includersOf.get(path) ?? []).map((one) => one.path));
    const chains = [];
    const queue = (inclusions.get(file) ?? []).map((first) => [first]);
    for (const chain of queue) {
        const last = chain.at(-1);
        if (chains.length > MAX_CHAINS || queue.length > MAX_STEPS)
            break;
        if (isNamed(last, header))
            chains.push(chain);
        else if (last.target !== undefined && leading.has(last.target) && !chain.some(({ path }) => path === last.target)) {
            queue.push(...(inclusions.get(last.target) ?? []).map((next) => [...chain, next]));
        }
    }
    const toLinks = (chain) => chain.map((one, index) => ({
        file: index === 0 ? file : (0,_active_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(chain[index - 1]).name,
        line: one.line,
        includes: (0,_active_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(one).name,
    }));
    return {
        chains: chains.slice(0, MAX_CHAINS).map(toLinks),
        truncated: chains.length > MAX_CHAINS || queue.length > MAX_STEPS,
    };
}
async function includersOf(workspace, headers, options) {
    const { graph, tree } = workspace.head.project;
    const includes = async (header) => {
        const bare = header.replace(/^[<"]|[>"]$/g, '');
        const edges = tree.has(header)
            ? graph.edgesTo(header)
            : graph
                .edgesNaming(bare.replace(/.*\//, ''))
                .filter(({ include, to }) => include.spelling === bare || to?.endsWith(`/${bare}`));
        const widen = (some, follows) => new Set(options.direct
            ? some.map(({ from }) => from)
            : graph
                .reaching(some.map(({ from }) => from), follows)
                .keys());
        const certain = widen(edges.filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y), _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y);
        // Only where a conditional is on the way does it take the preprocessor to tell.
        const isActive = async (file) => (await (0,_active_includes_js__WEBPACK_IMPORTED_MODULE_1__/* .activeIncludes */ .eF)(workspace, file)).inclusions.some((one) => isNamed(one, header) && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(one.path) && (!options.direct || one.path === file));
        const files = [...widen(edges)].filter((file) => file !== header && (options.only === undefined || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(file) === (options.only === 'sources')));
        const verdicts = await Promise.all(files.map(async (file) => certain.has(file) || isActive(file)));
        return files.filter((_, index) => verdicts[index]);
    };
    const lists = await Promise.all(headers.map(includes));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lists.flat())
        .filter((file) => !options.all || lists.every((list) => list.includes(file)))
        .sort();
}


/***/ }),

/***/ 58564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   H7: () => (/* binding */ compileAlone),
/* harmony export */   X4: () => (/* binding */ parseAlone),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   uh: () => (/* binding */ compileAloneAndTwice),
/* harmony export */   y1: () => (/* binding */ compilesAlone)
/* harmony export */ });
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81243);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65381);
/* harmony import */ var _per_side_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81798);




const compilesAlone = ({ alone, aborted }) => alone.length === 0 && !aborted;
const isClean = (result) => result?.errors.length === 0 && !result.aborted;
/** The result is kept, because every includer of a failing header asks about it. */
const compileAlone = (0,_per_side_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePerSide */ .O)((side, fileFlags) => side.compile({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(fileFlags.file) }));
const parseAlone = (side, fileFlags, wants) => side.parse({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(fileFlags.file) }, wants);
async function compileAloneAndTwice(side, file, dialect, { wants, once, borrowed, mayWellFail } = {}) {
    const fileFlags = (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFlagsFor */ .nf)(side.project, file, dialect, borrowed);
    const passed = async (files, twice = []) => ({
        fileFlags,
        alone: [],
        twice,
        files,
        unit: wants && (await parseAlone(side, fileFlags, wants)),
    });
    const failed = ({ errors, files, aborted }) => ({
        fileFlags,
        alone: errors,
        twice: [],
        files,
        aborted,
    });
    const isOnce = once === true || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(file);
    if (isOnce || mayWellFail) {
        const alone = await compileAlone(side, fileFlags);
        if (!isClean(alone))
            return failed(alone);
        if (isOnce)
            return passed(alone.files);
    }
    // What compiles twice compiles alone, so the usual header costs one run.
    const trial = { fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(file).repeat(2) };
    const unit = wants && (await side.tools.parserFor(dialect))?.isCompiler
        ? await side.parse(trial, { ...wants, bodies: true })
        : undefined;
    if (unit && isClean(unit))
        return { fileFlags, alone: [], twice: [], files: unit.files.map(({ path }) => path), unit };
    if (unit?.aborted && unit.aborted.kind !== 'crashed' && unit.aborted.kind !== 'flags-refused')
        return failed({ errors: [], files: [], aborted: unit.aborted });
    const twice = unit ? undefined : await side.compile(trial);
    if (twice && isClean(twice))
        return passed(twice.files);
    const alone = twice?.aborted ? twice : await compileAlone(side, fileFlags);
    if (!isClean(alone))
        return failed(alone);
    const again = twice ?? (await side.compile(trial));
    return again.aborted ? failed(again) : passed(alone.files, again.errors);
}
/** Why a parse cannot be used. */
function problemOf(unit) {
    if (unit?.aborted)
        return (0,_model_abort_js__WEBPACK_IMPORTED_MODULE_0__/* .describeAbort */ .e)(unit.aborted);
    const [error] = unit?.errors ?? [];
    return error && `libclang stops at ${error.path}:${error.line}: ${error.message}`;
}


/***/ }),

/***/ 81798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ oncePerSide)
/* harmony export */ });
/** Keeps each side's answers for the run. The arguments must be plain data. */
function oncePerSide(compute) {
    const answers = new WeakMap();
    return (side, ...args) => {
        const known = answers.get(side) ?? new Map();
        const key = JSON.stringify(args);
        if (!known.has(key))
            answers.set(side, known.set(key, compute(side, ...args)));
        return known.get(key);
    };
}


/***/ })

};
