export const id = 6950;
export const ids = [6950];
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

/***/ 36950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rank: () => (/* binding */ rank)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _active_includes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83118);



async function rank(workspace) {
    const traces = await Promise.all((0,_active_includes_js__WEBPACK_IMPORTED_MODULE_0__/* .ownFiles */ .aJ)(workspace).map(async (path) => {
        const { files, inclusions } = await (0,_active_includes_js__WEBPACK_IMPORTED_MODULE_0__/* .activeIncludes */ .eF)(workspace, path);
        const direct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(inclusions.filter((one) => one.path === path).map(({ target }) => target));
        const missing = inclusions.filter(({ target }) => !target).map(({ spelling }) => spelling);
        return {
            path,
            direct,
            missing,
            read: new Set(files.map((file) => file.path).filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)),
            includes: files.length - 1,
            lines: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(files.map(({ lines }) => lines)),
        };
    }));
    const sources = traces.filter(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isSource */ .__)(path));
    // In a header-only library, the other headers are all the users there are.
    const users = sources.length > 0 ? sources : traces;
    const readers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(users.flatMap((user) => [...user.read].filter((path) => path !== user.path)), (path) => path);
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(traces.flatMap(({ direct }) => direct), (path) => path);
    const headers = traces
        .filter(({ path }) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isSource */ .__)(path))
        .map(({ path, lines }) => {
        const reached = readers.get(path)?.length ?? 0;
        return {
            path,
            direct: includers.get(path)?.length ?? 0,
            reach: reached,
            lines,
            weight: lines * reached,
        };
    });
    return {
        headers: headers.sort((a, b) => b.weight - a.weight || (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.path, b.path)),
        files: traces
            .map(({ path, includes, lines }) => ({ path, includes, lines }))
            .sort((a, b) => b.lines - a.lines || (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.path, b.path)),
        missing: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(traces.flatMap(({ missing }) => missing)).sort(),
    };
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
