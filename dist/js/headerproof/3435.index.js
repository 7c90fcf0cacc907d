export const id = 3435;
export const ids = [3435,64,7683];
export const modules = {

/***/ 88582:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   orderHeaders: () => (/* binding */ orderHeaders)
/* harmony export */ });
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65657);
/* harmony import */ var _compile_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76875);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_subject_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98335);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67846);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81243);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87206);
/* harmony import */ var _project_scan_outline_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88033);










/** The names that headers declare and use suggest an order; the compiler accepts or corrects it. */
async function orderHeaders(workspace, headers) {
    const { head } = workspace;
    const { project } = head;
    const dialects = headers.map((header) => (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .dialectsOf */ .jy)(project, header, (0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_5__.configurationsOf)(workspace)[0])[0]);
    const dialect = dialects.find(({ language }) => language.value === 'c++') ?? dialects[0];
    if (!dialect)
        return { order: [], unplaced: [] };
    const needsOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .Bj)((header) => {
        const file = project.files.source(header);
        const isNeeded = (name) => file.identifiers().has(name) && !(0,_project_scan_outline_js__WEBPACK_IMPORTED_MODULE_8__/* .outlineOf */ .W4)(file).defines(name);
        const namesIn = (other) => (0,_project_scan_outline_js__WEBPACK_IMPORTED_MODULE_8__/* .outlineOf */ .W4)(project.files.source(other)).definedNames();
        return headers.filter((other) => other !== header && namesIn(other).some(isNeeded));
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
        const result = await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .compileAlone */ .H7)(head, (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFlagsFor */ .nf)(project, header, dialect, before));
        if (!result.aborted)
            return result;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`${header} could not be compiled: ${(0,_model_abort_js__WEBPACK_IMPORTED_MODULE_6__/* .describeAbort */ .e)(result.aborted)}.`, 'Fix that, or leave it out.');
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
            const { errors } = await compileAfter(order, header);
            const needed = await (0,_compile_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__/* .findNeededIncludes */ .sK)(new _compile_workspace_subject_js__WEBPACK_IMPORTED_MODULE_4__/* .Version */ .R(head, header), {
                setup: { ...dialect, prelude: order },
                errors,
            });
            const extra = (0,_compile_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__/* .fixingIncludes */ .lU)(needed) ?? [];
            if (extra.length > 0 && (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .isClean */ .AG)(await compileAfter([...order, ...extra], header)))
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
        .map((header) => [header, ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .routeTo */ .Bv)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .reach */ .gl)(stillNeeded(header), stillNeeded), header)])
        .find((chain) => chain.length > 1);
    return { order, unplaced: waiting, cycle, error: (await compileAfter(order, stuck)).errors[0] };
}


/***/ }),

/***/ 89541:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Mo: () => (/* binding */ SAME_FILE_AND_TEXT),
/* harmony export */   OR: () => (/* binding */ SAME_LINE),
/* harmony export */   QP: () => (/* binding */ sameKeyCounted),
/* harmony export */   RB: () => (/* binding */ newAmong),
/* harmony export */   a9: () => (/* binding */ SAME_ERROR),
/* harmony export */   p7: () => (/* binding */ SAME_TEXT)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23302);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86487);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76284);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22591);





/** The faults of `now` that `old` does not account for, in their order. */
function newAmong(now, old, { keyOf, isCounted, isAdded }) {
    const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(old, (fault) => keyOf(fault, 'old'));
    const surplus = new Set([...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(now, (fault) => keyOf(fault, 'new'))].flatMap(([key, alike]) => {
        const count = known.get(key)?.length ?? 0;
        if (count === 0)
            return alike;
        if (!isCounted?.(alike[0]))
            return [];
        return alike.toSorted((a, b) => Number(isAdded?.(a) ?? 0) - Number(isAdded?.(b) ?? 0)).slice(count);
    }));
    return now.filter((fault) => surplus.has(fault));
}
const isAmong = (fault, others, match) => newAmong([fault], others, match).length === 0;
/** For two compiles of the same text. */
const SAME_ERROR = { keyOf: _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc };
/** For two compiles of the same text under other flags, which may word an error differently. */
const SAME_LINE = { keyOf: ({ path, line }) => `${path}:${line}` };
/** For the two sides of a unit of many files, where lines have moved. */
const SAME_FILE_AND_TEXT = { keyOf: (error) => `${error.path} ${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs)(error)}` };
/** For the two sides of one file, which may have been renamed. */
const SAME_TEXT = { keyOf: _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs };
/**
 * For the two sides of a file that fails on both. An unknown name is one fault however often it is used; any other
 * error is new as soon as there is one more of it.
 */
const sameContent = (head, base, isAdded) => ({
    keyOf: (error, age) => `${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs)(error)} ${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .isAboutUnknownName */ .T)(error) ? ((0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .suspectsOf */ .k_)(age === 'new' ? head : base, error)[0] ?? '') : ''}`,
    isCounted: (error) => !(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .isAboutUnknownName */ .T)(error),
    isAdded: (error) => (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .routeOf */ .Lu)(error).some(isAdded),
});
/** For what a rule finds on both sides: each old fault accounts for one with its key. */
const sameKeyCounted = (keyOf, isAdded) => ({
    keyOf,
    isCounted: () => true,
    isAdded,
});


/***/ }),

/***/ 76875:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yl: () => (/* binding */ headersOf),
/* harmony export */   ef: () => (/* binding */ inIncludeOrder),
/* harmony export */   lU: () => (/* binding */ fixingIncludes),
/* harmony export */   rR: () => (/* binding */ headerOf),
/* harmony export */   sK: () => (/* binding */ findNeededIncludes),
/* harmony export */   zm: () => (/* binding */ includesConditionally)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47276);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86487);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22591);
/* harmony import */ var _new_faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89541);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98335);
/* harmony import */ var _make_compile_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92618);
/* harmony import */ var _missing_includes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32346);











/** Standard headers first: the project's may count on them. */
const inIncludeOrder = (headers) => headers.toSorted((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(b)));
const headersOf = (needs) => inIncludeOrder(needs.map(({ header }) => header));
/** The includes with which a file compiles, if there are such. */
const fixingIncludes = ({ needs, remaining }) => remaining.length === 0 ? headersOf(needs) : undefined;
/** As a `Provider` names it. */
const headerOf = ({ to, include }) => to ?? `<${include.spelling ?? ''}>`;
/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }, file, needs = []) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return needs.some(({ header }) => edges.some((edge) => header === headerOf(edge)));
}
/** Whether including `header` reads the file, or a copy of a part of it as an amalgamation has, which would hide that. */
function contains({ graph, files, tree }, header, file) {
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(header))
        return false;
    const [read, own] = [graph.reachFrom([header]), graph.reachFrom([file])];
    const guards = [...own.keys()].flatMap((path) => (read.has(path) ? [] : (files.source(path).guard().macro ?? [])));
    const isCopy = (path) => !own.has(path) && tree.has(path) && guards.some((macro) => files.source(path).hasMacro(macro));
    return read.has(file) || [...read.keys()].some(isCopy);
}
/** For each error, the likeliest header that `isOpen` accepts, unless the guess for another error may fix it too. */
function likelyNeeds(project, { setup, errors }, isOpen) {
    const { graph } = project;
    const includedBy = (file) => {
        const edges = [...graph.reachFrom([file], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y).keys()].flatMap(graph.edgesFrom).filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y);
        return new Set(edges.map(headerOf));
    };
    const needs = [];
    for (const error of errors.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.errorsForIncludes)) {
        // An error in a library's template is about an argument that our code gave it.
        const spot = (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_9__/* .routeOf */ .Lu)(error).find(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(path));
        const demanded = (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__/* .demandedHeader */ .MI)(error);
        if (!spot || !(demanded ?? ((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutUnknownName */ .T)(error) || error === errors[0])))
            continue;
        const providers = demanded
            ? [demanded]
            : (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__/* .suspectsOf */ .k_)(project, { ...error, ...spot }).flatMap((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__/* .providersOf */ .Ou)(project, spot.path, name, setup.language.value));
        // Only an unknown name can come of an include that is there, but too late.
        const isUseless = (header) => !demanded && !(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutUnknownName */ .T)(error) && includedBy(spot.path).has(header);
        const provider = providers.find(({ header }) => isOpen(header) && !isUseless(header));
        if (provider && !needs.some((other) => providers.some(({ header }) => header === other.header)))
            needs.push({ ...provider, error });
    }
    return needs;
}
/** Whether the error that called for a header is gone, and the header brought none of its own. */
const isMet = ({ header, error }, errors) => !(0,_new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .isAmong */ .FB)(error, errors, _new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .SAME_ERROR */ .a9) &&
    !errors.some((other) => (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_9__/* .missingFileOf */ .Ax)(other) === header.slice(1, -1) || (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_9__/* .routeOf */ .Lu)(other).some(({ path }) => path === header));
/** Includes likely headers ahead of a file, and keeps those that make its errors go away. */
async function findNeededIncludes(file, start) {
    const { project } = file.side;
    const guessed = new Map();
    const readsFile = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .memoize */ .Bj)((header) => header === file.path || contains(project, header, file.path));
    const isOpen = (header) => !guessed.has(header) && !start.setup.prelude?.includes(header) && !readsFile(header);
    const { setup, errors } = await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_7__/* .makeCompile */ .k)(file, start, {
        limit: 'includeRounds',
        guess(failed) {
            const needs = likelyNeeds(project, failed, isOpen);
            if (needs.length === 0)
                return undefined;
            for (const need of needs)
                guessed.set(need.header, need);
            const including = (some) => ({
                ...failed.setup,
                prelude: inIncludeOrder([...(failed.setup.prelude ?? []), ...some.map(({ header }) => header)]),
            });
            const findsAll = (result) => !(0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_8__/* .missingIncludeIn */ .gU)(result.errors);
            return {
                setup: including(needs),
                helped: (result) => findsAll(result) && needs.every((need) => isMet(need, result.errors)),
                narrow(result) {
                    const met = needs.filter((need) => isMet(need, result.errors));
                    return met.length > 0 ? { setup: including(met), helped: findsAll } : undefined;
                },
            };
        },
    });
    return { needs: [...guessed.values()].filter(({ header }) => setup.prelude?.includes(header)), remaining: errors };
}


/***/ }),

/***/ 92618:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ resultOf),
/* harmony export */   k: () => (/* binding */ makeCompile)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98335);


async function resultOf(file, setup) {
    const { errors, aborted } = await file.compile(setup);
    return { setup, errors, aborted };
}
/** Guesses, compiles, and keeps what helped. Returns `start` itself if nothing did. */
async function makeCompile(file, start, remedy) {
    let kept = start;
    for (let round = 0; round < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1[remedy.limit] && kept.errors.length > 0; round++) {
        let guess = await remedy.guess(kept);
        if (!guess)
            break;
        while (guess) {
            const result = await resultOf(file, guess.setup);
            if (result.aborted)
                return kept;
            if (guess.helped(result))
                kept = result;
            guess = kept === result ? undefined : guess.narrow?.(result);
        }
    }
    return kept;
}


/***/ }),

/***/ 32346:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ installedHeaders),
/* harmony export */   Qe: () => (/* binding */ resolveIncludes),
/* harmony export */   cf: () => (/* binding */ unprovidedIncludes),
/* harmony export */   gU: () => (/* binding */ missingIncludeIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47276);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65657);
/* harmony import */ var _workspace_per_side_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81798);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98335);








/** The error of a file that fails at an include which is not found. */
const missingIncludeIn = (errors) => errors.find((error) => (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFileOf */ .Ax)(error) !== undefined);
const preprocess = (0,_workspace_per_side_js__WEBPACK_IMPORTED_MODULE_7__/* .oncePerSide */ .O)((side, path, setup) => side.compile({ fileFlags: new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .R(side, path).flags(setup), source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .includeLine */ .vV)(path), onlyPreprocesses: true }));
/** The quickest run that shows an include which is not found. A C compile takes less time than starting a process. */
const resolveIncludes = (file, setup) => setup.language.value === 'c' ? file.compile(setup) : preprocess(file.side, file.path, setup);
/** Tells whether the compiler finds a header outside the tree. */
async function installedHeaders({ project, tools }, file, dialect) {
    const fileFlags = (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .fileFlagsFor */ .nf)(project, file, dialect);
    const compiler = tools.compilerFor(dialect);
    const { includeFolders } = await compiler.facts(dialect.language.value, await tools.flagsFor(compiler, fileFlags));
    const folders = [...includeFolders, ...(0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .searchFolders */ .c0)(fileFlags).filter((folder) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(folder))];
    return (spelling) => folders.some((folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, spelling)));
}
/** The includes that a file reaches under every condition, and that are neither in the tree nor installed. */
async function unprovidedIncludes(side, file, setup) {
    const { graph } = side.project;
    const isInstalled = await installedHeaders(side, file, setup);
    return [...graph.reachFrom([...(setup.prelude ?? []).filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx), file], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y).keys()]
        .flatMap(graph.edgesFrom)
        .filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)
        .filter(({ to, include: { spelling } }) => !to && spelling !== undefined && !isInstalled(spelling));
}


/***/ }),

/***/ 58564:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   H7: () => (/* binding */ compileAlone),
/* harmony export */   X4: () => (/* binding */ parseAlone),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   uh: () => (/* binding */ compileAloneAndTwice),
/* harmony export */   y1: () => (/* binding */ compilesAlone)
/* harmony export */ });
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81243);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65657);
/* harmony import */ var _per_side_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81798);





const compilesAlone = ({ alone, aborted }) => alone.length === 0 && !aborted;
const isClean = (result) => result?.errors.length === 0 && !result.aborted;
/** What decides the command for a file. Where each flag came from does not. */
const commandOf = ({ file, dialect, options, prelude }) => [
    file,
    dialect.language.value,
    dialect.configuration?.compiler,
    dialect.stubs,
    options.map(({ kind, value }) => [kind, value]),
    prelude.map(({ value }) => value),
];
/** The result is kept, because every includer of a failing header asks about it. `known` spares the compile. */
const compileAlone = (0,_per_side_js__WEBPACK_IMPORTED_MODULE_3__/* .oncePerSide */ .O)(async (side, fileFlags, known) => known ?? side.compile({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .includeLine */ .vV)(fileFlags.file) }), commandOf);
/** Whether a compile of two inclusions of a file is also that of one: no error comes of the second. */
function isAlsoAlone({ errors, aborted }, { prelude }) {
    const isOfFirst = (error) => {
        const lines = (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .routeOf */ .Lu)(error).flatMap(({ path, line }) => (path === _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .PROBE_FILE */ .Yt ? line : []));
        return lines.length > 0 && lines.every((line) => line <= prelude.length + 1);
    };
    return !aborted && errors.every(isOfFirst);
}
const parseAlone = (side, fileFlags, wants) => side.parse({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .includeLine */ .vV)(fileFlags.file) }, wants);
async function compileAloneAndTwice(side, file, dialect, { wants, once, prelude, mayWellFail } = {}) {
    const fileFlags = (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .fileFlagsFor */ .nf)(side.project, file, dialect, prelude);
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
    const isOnce = once === true || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isSource */ .__)(file);
    if (isOnce || mayWellFail) {
        const alone = await compileAlone(side, fileFlags);
        if (!isClean(alone))
            return failed(alone);
        if (isOnce)
            return passed(alone.files);
    }
    // What compiles twice compiles alone, so the usual header costs one run.
    const trial = { fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .includeLine */ .vV)(file).repeat(2) };
    const unit = wants && (await side.tools.parserFor(dialect))?.isCompiler
        ? await side.parse(trial, { ...wants, bodies: true })
        : undefined;
    if (unit?.aborted && unit.aborted.kind !== 'crashed' && unit.aborted.kind !== 'flags-refused')
        return failed({ errors: [], files: [], aborted: unit.aborted });
    const parsed = unit && { errors: unit.errors, files: unit.files.map(({ path }) => path) };
    const twice = parsed && (isClean(unit) || unit.isVerdict) ? parsed : await side.compile(trial);
    // Without a guard, a template may be instantiated differently after the second inclusion.
    const isSame = isClean(twice) || (side.project.files.source(file).completesGuard() && isAlsoAlone(twice, fileFlags));
    const alone = twice.aborted ? twice : await compileAlone(side, fileFlags, isSame ? twice : undefined);
    if (!isClean(alone))
        return failed(alone);
    if (isClean(unit))
        return { fileFlags, alone: [], twice: [], files: twice.files, unit };
    return passed(alone.files, twice.errors);
}
/** Why a parse cannot be used. */
function problemOf(unit) {
    if (unit?.aborted)
        return (0,_model_abort_js__WEBPACK_IMPORTED_MODULE_0__/* .describeAbort */ .e)(unit.aborted);
    const [error] = unit?.errors ?? [];
    return error && `libclang fails at ${(0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc)(error)}`;
}


/***/ }),

/***/ 81798:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ oncePerSide)
/* harmony export */ });
/** Keeps each side's answers for the run. What `keyOf` makes of the arguments must be plain data. */
function oncePerSide(compute, keyOf = (...args) => args) {
    const answers = new WeakMap();
    return (side, ...args) => {
        const known = answers.get(side) ?? new Map();
        const key = JSON.stringify(keyOf(...args));
        if (!known.has(key))
            answers.set(side, known.set(key, compute(side, ...args)));
        return known.get(key);
    };
}


/***/ }),

/***/ 98335:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Version)
/* harmony export */ });
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65657);
/* harmony import */ var _compile_alone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58564);


/** One file on one side. */
class Version {
    side;
    path;
    constructor(side, path) {
        this.side = side;
        this.path = path;
    }
    /** The same file at the base, under its old name. Undefined for a new file, and on any side but the head. */
    atBase() {
        const { base, project } = this.side;
        const change = project.history?.changes.find(({ path }) => path === this.path);
        const path = change ? change.basePath : this.path;
        return base && path !== undefined && base.project.tree.has(path) ? new Version(base, path) : undefined;
    }
    flags({ prelude, ...dialect }) {
        return (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .fileFlagsFor */ .nf)(this.side.project, this.path, dialect, prelude);
    }
    /** Compiles it alone. Equal commands run once. */
    compile(setup) {
        return (0,_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compileAlone */ .H7)(this.side, this.flags(setup));
    }
    /** Undefined without libclang. */
    parse(setup, wants) {
        return (0,_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .parseAlone */ .X4)(this.side, this.flags(setup), wants);
    }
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


/***/ }),

/***/ 95637:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   lD: () => (/* binding */ split)
/* harmony export */ });
/* unused harmony export quote */


/*
  Port of a subset of the features of CPython's shlex module, which provides a
  shell-like lexer. Original code by Eric S. Raymond and other contributors.
*/

class Shlexer {
  constructor (string) {
    this.i = 0
    this.string = string

    /**
     * Characters that will be considered whitespace and skipped. Whitespace
     * bounds tokens. By default, includes space, tab, linefeed and carriage
     * return.
     */
    this.whitespace = ' \t\r\n'

    /**
     * Characters that will be considered string quotes. The token accumulates
     * until the same quote is encountered again (thus, different quote types
     * protect each other as in the shell.) By default, includes ASCII single
     * and double quotes.
     */
    this.quotes = `'"`

    /**
     * Characters that will be considered as escape. Just `\` by default.
     */
    this.escapes = '\\'

    /**
     * The subset of quote types that allow escaped characters. Just `"` by default.
     */
    this.escapedQuotes = '"'

    /**
     * Whether to support ANSI C-style $'' quotes
     * https://www.gnu.org/software/bash/manual/html_node/ANSI_002dC-Quoting.html
     */
    this.ansiCQuotes = true

    /**
     * Whether to support localized $"" quotes
     * https://www.gnu.org/software/bash/manual/html_node/Locale-Translation.html
     *
     * The behavior is as if the current locale is set to C or POSIX, i.e., the
     * contents are not translated.
     */
    this.localeQuotes = true

    this.debug = false
  }

  readChar () {
    return this.string.charAt(this.i++)
  }

  processEscapes (string, quote, isAnsiCQuote) {
    if (!isAnsiCQuote && !this.escapedQuotes.includes(quote)) {
      // This quote type doesn't support escape sequences
      return string
    }

    // We need to form a regex that matches any of the escape characters,
    // without interpreting any of the characters as a regex special character.
    const anyEscape = '[' + this.escapes.replace(/(.)/g, '\\$1') + ']'

    // In regular quoted strings, we can only escape an escape character, and
    // the quote character itself.
    if (!isAnsiCQuote && this.escapedQuotes.includes(quote)) {
      const re = new RegExp(
        anyEscape + '(' + anyEscape + '|\\' + quote + ')', 'g')
      return string.replace(re, '$1')
    }

    // ANSI C quoted strings support a wide variety of escape sequences
    if (isAnsiCQuote) {
      const patterns = {
        // Literal characters
        '([\\\\\'"?])': (x) => x,

        // Non-printable ASCII characters
        'a': () => '\x07',
        'b': () => '\x08',
        'e|E': () => '\x1b',
        'f': () => '\x0c',
        'n': () => '\x0a',
        'r': () => '\x0d',
        't': () => '\x09',
        'v': () => '\x0b',

        // Octal bytes
        '([0-7]{1,3})': (x) => String.fromCharCode(parseInt(x, 8)),

        // Hexadecimal bytes
        'x([0-9a-fA-F]{1,2})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Unicode code units
        'u([0-9a-fA-F]{1,4})': (x) => String.fromCharCode(parseInt(x, 16)),
        'U([0-9a-fA-F]{1,8})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Control characters
        // https://en.wikipedia.org/wiki/Control_character#How_control_characters_map_to_keyboards
        'c(.)': (x) => {
          if (x === '?') {
            return '\x7f'
          } else if (x === '@') {
            return '\x00'
          } else {
            return String.fromCharCode(x.charCodeAt(0) & 31)
          }
        }
      }

      // Construct an uber-RegEx that catches all of the above pattern
      const re = new RegExp(
        anyEscape + '(' + Object.keys(patterns).join('|') + ')', 'g')

      // For each match, figure out which subpattern matched, and apply the
      // corresponding function
      return string.replace(re, function (m, p1) {
        for (const matched in patterns) {
          const mm = new RegExp('^' + matched + '$').exec(p1)
          if (mm === null) {
            continue
          }

          return patterns[matched].apply(null, mm.slice(1))
        }
      })
    }

    // Should not get here
    return undefined
  }

  * [Symbol.iterator] () {
    let inQuote = false
    let inDollarQuote = false
    let escaped = false
    let lastDollar = -2 // position of last dollar sign we saw
    let token

    if (this.debug) {
      console.log('full input:', '>' + this.string + '<')
    }

    while (true) {
      const pos = this.i
      const char = this.readChar()

      if (this.debug) {
        console.log(
          'position:', pos,
          'input:', '>' + char + '<',
          'accumulated:', token,
          'inQuote:', inQuote,
          'inDollarQuote:', inDollarQuote,
          'lastDollar:', lastDollar,
          'escaped:', escaped
        )
      }

      // Ran out of characters, we're done
      if (char === '') {
        if (inQuote) { throw new Error('Got EOF while in a quoted string') }
        if (escaped) { throw new Error('Got EOF while in an escape sequence') }
        if (token !== undefined) { yield token }
        return
      }

      // We were in an escape sequence, complete it
      if (escaped) {
        if (char === '\n') {
          // An escaped newline just means to continue the command on the next
          // line. We just need to ignore it.
        } else if (inQuote) {
          // If we are in a quote, just accumulate the whole escape sequence,
          // as we will interpret escape sequences later.
          token = (token || '') + escaped + char
        } else {
          // Just use the literal character
          token = (token || '') + char
        }

        escaped = false
        continue
      }

      if (this.escapes.includes(char)) {
        if (!inQuote || inDollarQuote !== false || this.escapedQuotes.includes(inQuote)) {
          // We encountered an escape character, which is going to affect how
          // we treat the next character.
          escaped = char
          continue
        } else {
          // This string type doesn't use escape characters. Ignore for now.
        }
      }

      // We were in a string
      if (inQuote !== false) {
        // String is finished. Don't grab the quote character.
        if (char === inQuote) {
          token = this.processEscapes(token, inQuote, inDollarQuote === '\'')
          inQuote = false
          inDollarQuote = false
          continue
        }

        // String isn't finished yet, accumulate the character
        token = (token || '') + char
        continue
      }

      // This is the start of a new string, don't accumulate the quotation mark
      if (this.quotes.includes(char)) {
        inQuote = char
        if (lastDollar === pos - 1) {
          if (char === '\'' && !this.ansiCQuotes) {
            // Feature not enabled
          } else if (char === '"' && !this.localeQuotes) {
            // Feature not enabled
          } else {
            inDollarQuote = char
          }
        }

        token = (token || '') // fixes blank string

        if (inDollarQuote !== false) {
          // Drop the opening $ we captured before
          token = token.slice(0, -1)
        }

        continue
      }

      // This is a dollar sign, record that we saw it in case it's the start of
      // an ANSI C or localized string
      if (inQuote === false && char === '$') {
        lastDollar = pos
      }

      // This is whitespace, so yield the token if we have one
      if (this.whitespace.includes(char)) {
        if (token !== undefined) { yield token }
        token = undefined
        continue
      }

      // Otherwise, accumulate the character
      token = (token || '') + char
    }
  }
}


/**
 * Splits a given string using shell-like syntax. This function is the inverse
 * of shlex.join().
 *
 * @param {String} s String to split.
 * @returns {String[]}
 */
function split (s) {
  return Array.from(new Shlexer(s))
}

/**
 * Escapes a potentially shell-unsafe string using quotes.
 *
 * @param {String} s String to quote
 * @returns {String}
 */
function quote (s) {
  if (s === '') { return '\'\'' }

  const unsafeRe = /[^\w@%\-+=:,./]/
  if (!unsafeRe.test(s)) { return s }

  return ('\'' + s.replace(/('+)/g, '\'"$1"\'') + '\'').replace(/^''|''$/g, '')
}


/**
 * Concatenate the tokens of the list args and return a string. This function
 * is the inverse of shlex.split().
 *
 * The returned value is shell-escaped to protect against injection
 * vulnerabilities (see shlex.quote()).
 *
 * @param {String[]} args List of args to join
 * @returns {String}
 */
function join (args) {
  if (!Array.isArray(args)) {
    throw new TypeError("args should be an array")
  }
  return args.map(quote).join(" ")
}


/***/ })

};
