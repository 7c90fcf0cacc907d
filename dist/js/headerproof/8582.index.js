export const id = 8582;
export const ids = [8582];
export const modules = {

/***/ 88582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   orderHeaders: () => (/* binding */ orderHeaders)
/* harmony export */ });
/* harmony import */ var _compile_diagnose_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56363);
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65381);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57047);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81243);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87206);
/* harmony import */ var _project_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82624);









/** The names that headers declare and use suggest an order; the compiler accepts or corrects it. */
async function orderHeaders(workspace, headers) {
    const { head } = workspace;
    const { project } = head;
    const dialects = headers.map((header) => (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(project, header, (0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__.configurationsOf)(workspace)[0])[0]);
    const dialect = dialects.find(({ language }) => language.value === 'c++') ?? dialects[0];
    if (!dialect)
        return { order: [], unplaced: [] };
    const needsOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)((header) => {
        const file = project.files.source(header);
        const isNeeded = ([name, weight]) => weight > 1 && file.identifiers().has(name) && (0,_project_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .declaredNames */ .f)(file).get(name) !== 2;
        return headers.filter((other) => other !== header && [...(0,_project_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .declaredNames */ .f)(project.files.source(other))].some(isNeeded));
    });
    const suggested = new Set();
    const visit = (header, above) => {
        if (above.includes(header) || suggested.has(header))
            return;
        for (const need of needsOf(header))
            visit(need, [...above, header]);
        suggested.add(header);
    };
    for (const header of headers)
        visit(header, []);
    const compileAfter = async (before, header) => {
        const result = await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .compileAlone */ .H7)(head, (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .fileFlagsFor */ .nf)(project, header, dialect, before));
        if (!result.aborted)
            return result;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${header} could not be compiled: ${(0,_model_abort_js__WEBPACK_IMPORTED_MODULE_5__/* .describeAbort */ .e)(result.aborted)}.`, 'Mend that, or leave it out.');
    };
    let waiting = [...suggested];
    if ((0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .isClean */ .AG)(await compileAfter(waiting.slice(0, -1), waiting.at(-1) ?? '')))
        return { order: waiting, unplaced: [] };
    const order = [];
    const placeNext = async () => {
        for (const header of waiting)
            if ((0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .isClean */ .AG)(await compileAfter(order, header)))
                return [header];
        // None can come next, so one may need a header that was not named.
        for (const header of waiting) {
            const { needs, remaining } = await (0,_compile_diagnose_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_0__/* .findNeededIncludes */ .sK)(head, header, dialect, (await compileAfter(order, header)).errors, order);
            const extra = needs
                .map((need) => need.header)
                .sort((a, b) => Number(b.startsWith('<')) - Number(a.startsWith('<')));
            if (extra.length > 0 && remaining.length === 0 && (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .isClean */ .AG)(await compileAfter([...order, ...extra], header)))
                return [...extra, header];
        }
        return undefined;
    };
    for (let next = await placeNext(); next; next = await placeNext()) {
        order.push(...next);
        waiting = waiting.filter((header) => !order.includes(header));
    }
    const [stuck] = waiting;
    if (stuck === undefined)
        return { order, unplaced: [] };
    const stillNeeded = (header) => needsOf(header).filter((other) => waiting.includes(other));
    const cycle = waiting
        .map((header) => [header, ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .routeTo */ .Bv)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .reach */ .gl)(stillNeeded(header), stillNeeded), header)])
        .find((chain) => chain.length > 1);
    return { order, unplaced: waiting, cycle, error: (await compileAfter(order, stuck)).errors[0] };
}


/***/ }),

/***/ 56363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sK: () => (/* binding */ findNeededIncludes),
/* harmony export */   vw: () => (/* binding */ isSameError),
/* harmony export */   zm: () => (/* binding */ includesConditionally)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91933);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86487);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97921);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22591);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65381);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58564);







const MAX_ROUNDS = 5;
const MAX_ERRORS_READ = 200;
const isSameError = (a, b) => a.path === b.path && a.line === b.line && a.message === b.message;
/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }, file, needs = []) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)));
}
/** Whether including `header` reads the file, or a copy of it as in an amalgamation, whose guard would hide the file. */
function contains({ graph, files, tree }, header, file) {
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(header))
        return false;
    const { macro } = files.source(file).guard();
    const definesGuard = (path) => tree.has(path) && files.source(path).directives.some((one) => one.name === 'define' && (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(one) === macro);
    const read = graph.reachFrom([header]);
    return read.has(file) || (macro !== undefined && [...read.keys()].some(definesGuard));
}
/** Includes likely headers ahead of a file, and keeps those that make its errors go away. */
async function findNeededIncludes(side, file, dialect, errors, borrowed = []) {
    const { project } = side;
    const tried = new Set(borrowed);
    const reachesFile = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((header) => contains(project, header, file));
    let result = { needs: [], remaining: errors };
    for (let round = 0; round < MAX_ROUNDS && result.remaining.length > 0; round++) {
        const guesses = [];
        for (const error of result.remaining.slice(0, MAX_ERRORS_READ)) {
            // An error in a library's template is about an argument that our code gave it.
            const spot = [error, ...error.trail].find(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(path));
            const demanded = (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .demandedHeader */ .MI)(error);
            if (!spot || !(demanded ?? ((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__/* .isAboutUnknownName */ .T)(error) || error === result.remaining[0])))
                continue;
            const providers = demanded
                ? [demanded]
                : (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .suspectsOf */ .k_)(project, { ...error, ...spot }).flatMap((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .providersOf */ .Ou)(project, spot.path, name, dialect.language.value));
            const guess = providers.find(({ header }) => header !== file && !tried.has(header) && !reachesFile(header));
            if (guess && !guesses.some((other) => providers.some(({ header }) => header === other.header)))
                guesses.push({ ...guess, error });
        }
        if (guesses.length === 0)
            break;
        for (const { header } of guesses)
            tried.add(header);
        // Standard headers first: the project's may count on them.
        const withThese = (needs) => (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .compileAlone */ .H7)(side, (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .fileFlagsFor */ .nf)(project, file, dialect, [...borrowed, ...needs.map(({ header }) => header)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(b)))));
        const outcome = await withThese([...result.needs, ...guesses]);
        if (outcome.aborted)
            break;
        const isAtFault = ({ header }) => outcome.errors.some((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFileOf */ .Ax)(error) === header.slice(1, -1) || [error, ...error.trail].some(({ path }) => path === header));
        const helpful = guesses.filter((guess) => !isAtFault(guess) && !outcome.errors.some((error) => isSameError(error, guess.error)));
        if (helpful.length === 0)
            continue;
        const needs = [...result.needs, ...helpful];
        const rest = helpful.length === guesses.length ? outcome : await withThese(needs);
        if (rest.aborted)
            break;
        if (rest.errors.some((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFileOf */ .Ax)(error) !== undefined))
            continue;
        result = { needs, remaining: rest.errors };
    }
    return result;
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
