export const id = 8746;
export const ids = [8746];
export const modules = {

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

/***/ 27630:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ unusedCrossCompiler),
/* harmony export */   q: () => (/* binding */ preferBuildMachine)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_target_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5936);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58564);
/* harmony import */ var _missing_includes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32346);




/** The cross compiler of a file's build, where this dialect would compile for the host instead. */
async function unusedCrossCompiler(file, dialect) {
    const { project, tools } = file.side;
    const cross = dialect.flagsSource === undefined ? project.build.crossCompilerOf(file.path) : undefined;
    const isHost = (triple) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)((0,_model_target_js__WEBPACK_IMPORTED_MODULE_1__/* .targetOf */ .$)(triple), (0,_model_target_js__WEBPACK_IMPORTED_MODULE_1__/* .hostTarget */ .a)());
    if (!cross || isHost(cross.triple))
        return undefined;
    const compiler = tools.compilerFor(dialect);
    const { triple } = await compiler.facts(dialect.language.value, await tools.flagsFor(compiler, file.flags(dialect)));
    return isHost(triple) ? cross : undefined;
}
/**
 * Compiles a file for the machine that its build names, as far as the headers for that machine are installed.
 * `onHost` is the choice without it.
 */
async function preferBuildMachine(file, likeliest, options, onHost) {
    const machine = await unusedCrossCompiler(file, likeliest);
    if (!machine)
        return onHost();
    const attempt = async (hostDialect) => {
        const dialect = { ...hostDialect, machine };
        // The probes of a C++ API need its library.
        const lacksLibrary = dialect.language.value === 'c++' && !(await file.side.tools.hasHeadersFor(machine.triple, 'c++'));
        if (lacksLibrary || (await unusedCrossCompiler(file, dialect)))
            return undefined;
        const now = await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compileAloneAndTwice */ .uh)(file.side, file.path, dialect, options);
        if (now.aborted || (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .missingIncludeIn */ .gU)(now.alone))
            return undefined;
        // An error at the base too may only be clang's, where the build uses gcc.
        const old = await file.atBase()?.compile(dialect);
        return !old || (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .isClean */ .AG)(old) || ((0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(now) && !(0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .missingIncludeIn */ .gU)(old.errors)) ? now : undefined;
    };
    const first = await attempt(likeliest);
    if (first && (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(first))
        return first;
    const host = await onHost();
    if (!(0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(host))
        return host;
    const { dialect } = host.fileFlags;
    return ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(dialect, likeliest) ? first : await attempt(dialect)) ?? host;
}


/***/ }),

/***/ 78746:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ chooseDialect)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _model_skip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64318);
/* harmony import */ var _project_header_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42831);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86487);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22591);
/* harmony import */ var _new_faults_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89541);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58564);
/* harmony import */ var _workspace_per_side_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(81798);
/* harmony import */ var _workspace_side_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8526);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98335);
/* harmony import */ var _build_machine_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(27630);
/* harmony import */ var _missing_includes_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32346);
/* harmony import */ var _project_prelude_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4591);
/* harmony import */ var _project_setup_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(34279);
/* harmony import */ var _search_setup_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(63913);

















/**
 * The choice for the included header in which a file first fails, if that header has the same error alone. All its
 * includers share these compiles.
 */
async function choiceOfIncluded({ side, path }, { setup, errors: [error] }, dialects) {
    const included = error && (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_15__/* .routeOf */ .Lu)(error).find((at) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(at.path) && !(0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_3__.partRoleOf)(side.project, at.path))?.path;
    if (!error || included === undefined || included === path)
        return undefined;
    const { errors } = await new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .Version */ .R(side, included).compile(setup);
    return (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_6__/* .isAmong */ .FB)(error, errors.slice(0, 1), _new_faults_js__WEBPACK_IMPORTED_MODULE_6__/* .SAME_ERROR */ .a9) ? (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .searchDialectsOnce */ .v2)(side, included, dialects) : undefined;
}
/** Whether neither another standard nor a define is likely to fix the first error: it lacks a name of the project. */
function lacksOwnName({ side: { project }, path }, { setup, errors: [error] }) {
    if (!error || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(error.path) || !(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__/* .isAboutUnknownName */ .T)(error))
        return false;
    const [name = ''] = (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_4__/* .suspectsOf */ .k_)(project, error);
    const [provider] = (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_4__/* .providersOf */ .Ou)(project, error.path, name, setup.language.value);
    return provider !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(provider.header) && !project.graph.reachFrom([path]).has(provider.header);
}
/** A file that is sure to fail at an include needs no parse. */
async function firstAttempt(file, dialect, options) {
    const { side, path } = file;
    const isLacking = !dialect.stubs && (await (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_11__/* .unprovidedIncludes */ .cf)(side, path, dialect)).length > 0;
    const { errors = [], files = [] } = isLacking ? await (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_11__/* .resolveIncludes */ .Qe)(file, dialect) : {};
    return (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_11__/* .missingIncludeIn */ .gU)(errors)
        ? { fileFlags: file.flags(dialect), alone: errors, twice: [], files }
        : (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .compileAloneAndTwice */ .uh)(side, path, dialect, options);
}
/** What the other changed headers need at the base, for a file that does not compile there without it either. */
async function projectDialectFor(file, dialects) {
    const [likeliest] = dialects;
    const { base } = file.side;
    const headers = (0,_project_setup_js__WEBPACK_IMPORTED_MODULE_13__/* .changedHeadersLike */ .mQ)(file.side, likeliest);
    if (!base || headers.every((path) => path === file.path) || (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .isClean */ .AG)(await file.atBase()?.compile(likeliest)))
        return undefined;
    const learnt = await (0,_project_setup_js__WEBPACK_IMPORTED_MODULE_13__/* .learnDialect */ .nd)(base, headers, dialects);
    return learnt === likeliest ? undefined : learnt;
}
const searchedDependents = (0,_workspace_per_side_js__WEBPACK_IMPORTED_MODULE_16__/* .oncePerSide */ .O)(() => new Set());
/** Each dependent that failed at the base too uses up one of the run's searches. The others, and touched files, never do. */
async function isPastLimit(file, { setup }) {
    if ((0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .isClean */ .AG)(await file.atBase()?.compile(setup)))
        return false;
    const searched = searchedDependents(file.side);
    if (searched.size < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.searchedDependents)
        searched.add(file.path);
    return !searched.has(file.path);
}
const UNSEARCHED = (0,_model_skip_js__WEBPACK_IMPORTED_MODULE_2__/* .limitSkip */ .j)('searchedDependents', 'does not compile alone on either side, and was not compiled with other flags');
/** Tries the dialects that the project leaves open. `isOld` spares that for a header that always relied on its includers. */
const chooseDialect = (side, path, dialects, choosing = {}) => (0,_build_machine_js__WEBPACK_IMPORTED_MODULE_10__/* .preferBuildMachine */ .q)(new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .Version */ .R(side, path), dialects[0], choosing, () => chooseAmong(side, path, dialects, choosing));
async function chooseAmong(side, path, dialects, choosing) {
    const { isOld, ...options } = choosing;
    const file = new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .Version */ .R(side, path);
    const likeliest = dialects[0];
    const first = await firstAttempt(file, likeliest, options);
    if ((0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .isFinal */ .dR)(first.alone))
        return first;
    const failed = { setup: likeliest, errors: first.alone };
    const projectPrelude = await (0,_project_prelude_js__WEBPACK_IMPORTED_MODULE_12__/* .projectPreludeFor */ .A)(file, failed, side.base);
    if (projectPrelude)
        return chooseAmong(side, path, dialects.map((dialect) => ({ ...dialect, projectPrelude })), choosing);
    const isBeyondSearch = async () => lacksOwnName(file, failed) || (await (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .standardBeyondCompiler */ ["if"])(side, first.fileFlags)) !== undefined;
    if (isOld && (await isBeyondSearch()) && (await isOld(failed)))
        return first;
    const learnt = (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_11__/* .missingIncludeIn */ .gU)(first.alone) ? undefined : await projectDialectFor(file, dialects);
    const likeOthers = learnt && (await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .compileAloneAndTwice */ .uh)(side, path, learnt, options));
    if (likeOthers && (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .compilesAlone */ .y1)(likeOthers))
        return likeOthers;
    if (isOld && (await isPastLimit(file, failed)))
        return { ...first, searchGap: UNSEARCHED };
    const included = await choiceOfIncluded(file, failed, dialects);
    // What fails in both languages does not tell which one its includer is in.
    const isLanguageOpen = dialects.some(({ language }) => language.value !== likeliest.language.value);
    if (!included || included.aborted || isLanguageOpen)
        return (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .choiceOf */ .FH)(file, await (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .searchSetup */ ._N)(file, dialects), options);
    // A private header's prelude is none for a public one that includes it.
    const setup = { ...included.fileFlags.dialect, projectPrelude: likeliest.projectPrelude };
    const attempt = await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .compileAloneAndTwice */ .uh)(side, path, setup, { ...options, mayWellFail: !(0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .compilesAlone */ .y1)(included) });
    if ((0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .isFinal */ .dR)(attempt.alone))
        return attempt;
    // No dialect fixes the included header, so none fixes its includer.
    if (included.needed?.remaining.length) {
        const mayLackIncludes = included.needed.needs.length > 0;
        return mayLackIncludes ? (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .choiceOf */ .FH)(file, await (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .withNeeds */ .Y)(file, { setup, errors: attempt.alone }), options) : attempt;
    }
    return (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .choiceOf */ .FH)(file, await (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .searchSetup */ ._N)(file, (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_14__/* .startingFrom */ .Xt)(setup, dialects)), options);
}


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

/***/ 80790:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isErrorDirective),
/* harmony export */   k: () => (/* binding */ buildDefinesFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47276);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86487);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97921);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13510);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22591);
/* harmony import */ var _find_needed_includes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76875);










const MACRO_NAME = /^_{0,2}[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/;
function isErrorDirective(project, error) {
    const { path, line } = error;
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(path))
        return (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__/* .readsLikeErrorDirective */ .yf)(error);
    return project.files
        .source(path)
        .directives.some((directive) => directive.name === 'error' && directive.line === line);
}
const FEATURE_MACRO = /^_(GNU|XOPEN|POSIX_C|BSD|DEFAULT)_SOURCE$/;
/** The includer of `file`, or the header of one, that has such a `#define`. */
function definerAround({ graph, files }, file, isWanted) {
    const users = [...graph.reaching([file]).keys()].filter((path) => path !== file);
    return [...graph.reachFrom(users).keys()].find((path) => files.source(path).directives.some((one) => one.name === 'define' && isWanted(one, files.source(path))));
}
/** A mark such as `LIB_BUILD`, which the library's sources get from a header that they include first. */
function markerOf(project, file, name) {
    const own = project.graph.reachFrom([file]);
    const definer = definerAround(project, file, (one, source) => (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_4__/* .macroNameOf */ .bh)(one) === name &&
        /^\w+(\s+1)?$/.test(one.argument) &&
        one !== source.guard().definition &&
        source.branchesAt(one.line).length === 0);
    return definer === undefined || own.has(definer) ? undefined : definer;
}
const testedIn = (branches) => branches.flatMap(_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_4__/* .macrosTestedBy */ .of);
/**
 * The macros that may turn on a declaration of the name that an error is about: those around a line that spells it, or
 * around an include that leads there. `mayBeForeign` adds those around the include of any other library.
 */
function switchesFor(project, dialect, error, mayBeForeign) {
    const { graph, files } = project;
    const names = (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__/* .suspectsOf */ .k_)(project, error);
    const words = names.flatMap(_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX).filter((word) => word !== 'std');
    const providers = names
        .flatMap((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__/* .providersOf */ .Ou)(project, error.path, name, dialect.language.value))
        .map(({ header }) => header);
    const reached = [...graph.reachFrom((0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .routeOf */ .Lu)(error).flatMap(({ path }) => ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(path) ? path : []))).keys()];
    const spelling = reached.filter((path) => words.some((word) => files.source(path).identifiers().has(word)));
    const aroundLines = spelling.flatMap((path) => {
        const file = files.source(path);
        const spells = (text) => words.some((word) => text.includes(word) && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(text).includes(word));
        return file.codeLines().flatMap((text, index) => (spells(text) ? file.branchesAt(index + 1) : []));
    });
    const edges = reached.flatMap(graph.edgesFrom).filter((edge) => !(0,_project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)(edge));
    const leading = graph.reaching(spelling);
    const useful = edges.filter((edge) => (edge.to ? leading.has(edge.to) : providers.includes((0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_7__/* .headerOf */ .rR)(edge))));
    const isForeign = mayBeForeign && providers.length === 0 && (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__/* .isAboutUnknownName */ .T)(error);
    const foreign = isForeign ? edges.filter(({ to, include }) => !to && !(0,_project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_5__/* .isSystemHeader */ .T)(include.spelling ?? '')) : [];
    return testedIn((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([
        ...useful.flatMap(({ include }) => include.branches),
        ...aroundLines,
        ...foreign.flatMap(({ include }) => include.branches),
    ]));
}
/**
 * Macros that the build files name and that an error may be for want of, as `NAME=value`, most likely first. If the base
 * compiled without any, no optional library can be what the file lacks.
 */
function buildDefinesFor(project, dialect, error, compiledAtBase) {
    if (!error || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(error.path))
        return [];
    const { files, build } = project;
    const file = files.source(error.path);
    const language = dialect.language.value;
    const enclosing = testedIn(file.branchesAt(error.line));
    // The third or a later branch of one `#if`, as where one of several back ends must be chosen.
    const isChoice = file.branchesAt(error.line).at(-1)?.previous?.previous !== undefined;
    const nearby = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(file
        .codeLines()
        .slice(Math.max(0, error.line - 2), error.line)
        .join(' '));
    const undeclared = nearby.filter((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_3__/* .providersOf */ .Ou)(project, error.path, name, language).length === 0);
    // Switching the failing code off would hide the error, not fix it.
    const switches = isErrorDirective(project, error)
        ? enclosing
        : switchesFor(project, dialect, error, !compiledAtBase).filter((name) => !enclosing.includes(name));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...undeclared, ...(language === 'c' ? ['_GNU_SOURCE'] : []), ...switches])
        .filter((name) => MACRO_NAME.test(name) && !dialect.defines.some(({ value }) => value.startsWith(`${name}=`)))
        .flatMap((name) => {
        const definition = build.definitionOf(name) ??
            (name === '_GNU_SOURCE' ? build.definitionOf('AC_USE_SYSTEM_EXTENSIONS') : undefined);
        const asker = name === '_GNU_SOURCE' && !definition
            ? definerAround(project, error.path, (one) => FEATURE_MACRO.test((0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_4__/* .macroNameOf */ .bh)(one)))
            : undefined;
        if (asker)
            return { value: `${name}=1`, origin: `${asker} asks for extensions, and the header needs them` };
        const isDemanded = !definition && isErrorDirective(project, error) && !project.isPublic(error.path);
        const marker = isDemanded ? markerOf(project, error.path, name) : undefined;
        if (marker)
            return { value: `${name}=1`, origin: `${marker} defines it, and the header requires it` };
        if (isDemanded && isChoice)
            return { value: `${name}=1`, origin: `${error.path} requires one such choice` };
        if (!definition)
            return [];
        const guesses = undeclared.includes(name) && !switches.includes(name) ? ['', '1', '""'] : ['1'];
        const values = definition.value === undefined ? guesses : [definition.value];
        return values.map((value) => ({
            value: `${name}=${value}`,
            origin: `${definition.buildFile} names it, and the header needs it`,
        }));
    });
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

/***/ 4591:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ projectPreludeFor),
/* harmony export */   u: () => (/* binding */ sampleOf)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_header_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42831);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47276);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76284);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22591);
/* harmony import */ var _new_faults_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89541);
/* harmony import */ var _workspace_side_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8526);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98335);
/* harmony import */ var _make_compile_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92618);
/* harmony import */ var _missing_includes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32346);
/* harmony import */ var _removed_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(82339);













// What a project reads ahead of its headers on purpose. A header that relies on it is not at fault.
const MIN_SOURCES = 3;
/** Some of these, evenly spread. */
const sampleOf = (headers) => headers.filter((_, index) => index % Math.ceil(headers.length / _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.sampledHeaders) === 0);
const isForClients = (project, header) => project.isPublic(header) && !project.isPublicGuessed();
const alwaysIncludes = ({ graph }, file, header) => graph.reachFrom([file], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnconditional */ .y).has(header);
/** The header that most sources below a folder include first. Tests and examples count only where there is nothing else. */
const firstIncludeBelow = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .memoizeWeakly */ .qe)((project) => {
    const all = project.graph.codeFiles().filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isSource */ .__)(path) && !project.isLeftOut(path));
    const own = all.filter((path) => !project.conventions.isAuxiliary(path));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .Bj)((folder) => {
        const sources = (own.length > 0 ? own : all).filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(path, folder));
        const firsts = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(sources.flatMap((source) => project.graph.edgesFrom(source)[0]?.to ?? []), (path) => path);
        const [header, uses = []] = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .best */ .bE)(firsts, ([, group]) => group.length) ?? [];
        return uses.length >= MIN_SOURCES && uses.length * 2 > sources.length ? header : undefined;
    });
});
/** The first includes of the folders around a header, nearest first, each with the widest folder that shares it. */
function conventionsAround(project, header) {
    const folders = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .reach */ .gl)([(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(header)], (folder) => (folder === '' ? [] : [(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)]));
    const widest = new Map([...folders.keys()].map((folder) => [firstIncludeBelow(project)(folder), folder]));
    return [...widest].flatMap(([prelude, folder]) => (prelude === undefined ? [] : { prelude, folder }));
}
/** Whether a prelude takes errors away, and does not just end the compile early. */
const isHelpedBy = (before, after) => !after.aborted && !(0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_10__/* .missingIncludeIn */ .gU)(after.errors) && (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_6__/* .newAmong */ .RB)(before.errors, after.errors, _new_faults_js__WEBPACK_IMPORTED_MODULE_6__/* .SAME_ERROR */ .a9).length > 0;
/** Whether a good share of the base's headers, public or private as asked, compile only after the prelude. */
async function isRuleAt(base, { prelude, folder }, forClients, setup) {
    const { project } = base;
    const isPeer = (header) => header !== prelude &&
        (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(header, folder) &&
        isForClients(project, header) === forClients &&
        !project.conventions.isAuxiliary(header) &&
        !(0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_2__.partRoleOf)(project, header);
    const sample = sampleOf(project.headers().filter(isPeer));
    let wanted = Math.max(2, sample.length / 3);
    for (const [index, header] of sample.entries()) {
        if (wanted <= 0 || wanted > sample.length - index)
            break;
        if (alwaysIncludes(project, header, prelude))
            continue;
        const file = new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_8__/* .Version */ .R(base, header);
        const alone = await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_9__/* .resultOf */ .B)(file, setup);
        if (alone.errors.length > 0 && isHelpedBy(alone, await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_9__/* .resultOf */ .B)(file, { ...setup, prelude: [prelude] })))
            wanted--;
    }
    return wanted <= 0;
}
/** A generated `config.h` is for sources to include, and not for headers, however few of those need it. */
function isConfigHeaderFor(project, prelude, header) {
    const { graph, conventions } = project;
    const sources = [...graph.reaching([header]).keys()].filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isSource */ .__)(path) && !conventions.isAuxiliary(path));
    const isConfig = [...graph.reachFrom([prelude]).keys()].some((path) => project.isStandIn(path)) &&
        !/\w/.test(project.files.source(prelude).body());
    return isConfig && sources.every((source) => graph.edgesFrom(source)[0]?.to === prelude);
}
/** The precompiled headers that all of these get. A library keeps its private ones from its clients. */
function precompiledFor(project, headers) {
    const [first = [], ...others] = headers.map((header) => isForClients(project, header)
        ? project.build.clientSettings(header).precompiled
        : project.build.precompiledHeaders(header));
    return first
        .filter(({ value }) => !headers.includes(value) && others.every((other) => other.some((one) => one.value === value)))
        .map(({ value, buildFile }) => ({ value, origin: `${buildFile} precompiles it` }));
}
/**
 * What the project reads ahead of a failing file, and of the headers in its set-up's prelude, if that takes errors away.
 * The build names a precompiled header. Any other must be shown by `base`, so that a change cannot make its own excuse.
 */
async function projectPreludeFor(file, failed, base) {
    const { project } = file.side;
    const { setup, errors } = failed;
    if (setup.projectPrelude || errors.length === 0 || (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_10__/* .missingIncludeIn */ .gU)(errors))
        return undefined;
    const headers = [file.path, ...(setup.prelude ?? [])];
    const removed = (0,_removed_names_js__WEBPACK_IMPORTED_MODULE_11__/* .removedNameIn */ .f)(project, errors[0]);
    const mayDeclare = (prelude) => removed === undefined ||
        (project.tree.has(prelude) &&
            [...project.graph.reachFrom([prelude]).keys()].some((path) => project.files.source(path).identifiers().has(removed)));
    const precompiled = precompiledFor(project, headers);
    if (precompiled.some(({ value }) => mayDeclare(value))) {
        const after = await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_9__/* .resultOf */ .B)(file, { ...setup, projectPrelude: precompiled });
        const mayHelp = (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_10__/* .missingIncludeIn */ .gU)(after.errors) !== undefined && errors.some(_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__/* .isAboutUnknownName */ .T);
        if (mayHelp || isHelpedBy(failed, after))
            return precompiled;
    }
    if (!base || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isSource */ .__)(file.path))
        return undefined;
    const forClients = headers.some((header) => isForClients(project, header));
    for (const convention of conventionsAround(base.project, file.path)) {
        const { prelude, folder } = convention;
        const isOpen = project.tree.has(prelude) &&
            mayDeclare(prelude) &&
            (!forClients || project.isPublic(prelude)) &&
            headers.every((header) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(header, folder)) &&
            !headers.every((header) => alwaysIncludes(project, header, prelude));
        const projectPrelude = [{ value: prelude, origin: "the project's sources include it first" }];
        if (!isOpen || !isHelpedBy(failed, await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_9__/* .resultOf */ .B)(file, { ...setup, projectPrelude })))
            continue;
        const isConfig = !forClients && headers.every((header) => isConfigHeaderFor(project, prelude, header));
        if (isConfig || (await isRuleAt(base, convention, forClients, { ...setup, prelude: undefined })))
            return projectPrelude;
    }
    return undefined;
}


/***/ }),

/***/ 34279:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bs: () => (/* binding */ together),
/* harmony export */   mQ: () => (/* binding */ changedHeadersLike),
/* harmony export */   nd: () => (/* binding */ learnDialect)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_header_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42831);
/* harmony import */ var _flags_dialects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93034);
/* harmony import */ var _new_faults_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89541);
/* harmony import */ var _workspace_side_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8526);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98335);
/* harmony import */ var _make_compile_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92618);
/* harmony import */ var _search_setup_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63913);











// What a project's headers need is learnt from the base, from headers that the change picks and in their order. So it
// depends neither on a fault of the change nor on which header happens to fail first.
/** Headers of one side as one file: the last, with the others as its prelude. */
const together = (side, headers) => ({
    file: new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_6__/* .Version */ .R(side, headers.at(-1) ?? ''),
    prelude: headers.slice(0, -1),
});
/** The changed headers of the base that are compiled in the same way as a file with this dialect. */
function changedHeadersLike({ project: { history } }, { language, flagsSource, configuration }) {
    if (!history)
        return [];
    const { base, changes } = history;
    const isAlike = (path) => {
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeaderName */ .lW)(path) || base.isLeftOut(path) || (0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_2__.partRoleOf)(base, path))
            return false;
        const [own] = (0,_flags_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .dialectsOf */ .jy)(base, path, configuration);
        return own?.language.value === language.value && own.flagsSource === flagsSource;
    };
    const paths = changes.flatMap(({ basePath }) => basePath ?? []).sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .compareText */ .n6);
    return paths.filter(isAlike).slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.setupHeaders);
}
/** The standard and the defines with which headers of the base compile; the first of `dialects` if it is as good as any. */
async function learnDialect(base, headers, dialects) {
    const [start] = dialects;
    const alike = dialects.filter(({ language, flagsSource }) => language.value === start.language.value && flagsSource === start.flagsSource);
    const { file, prelude } = together(base, headers);
    const all = { compile: (dialect) => file.compile({ ...dialect, prelude }) };
    const { setup } = await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_7__/* .makeCompile */ .k)(all, await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_7__/* .resultOf */ .B)(all, start), {
        limit: 'setupRounds',
        async guess({ setup: before, errors: [error] }) {
            const failing = error && (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_10__/* .routeOf */ .Lu)(error).find(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(path) && !(0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_2__.partRoleOf)(base.project, path));
            if (!failing)
                return undefined;
            const { fileFlags: { dialect }, alone, } = await (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_8__/* .searchDialectsOnce */ .v2)(base, failing.path, (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_8__/* .startingFrom */ .Xt)(before, alike));
            const isOther = dialect.standard?.value !== before.standard?.value || dialect.defines.length > before.defines.length;
            return isOther && (0,_search_setup_js__WEBPACK_IMPORTED_MODULE_8__/* .isFinal */ .dR)(alone)
                ? {
                    setup: { ...dialect, projectPrelude: start.projectPrelude },
                    helped: ({ errors }) => !(0,_new_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .isAmong */ .FB)(error, errors, _new_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .SAME_ERROR */ .a9),
                }
                : undefined;
        },
    });
    return setup;
}


/***/ }),

/***/ 82339:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ removedNameIn)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22591);



const wordsIn = ({ files, tree }, path) => path !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(path) && tree.has(path) ? files.source(path).identifiers() : new Set();
/** The names that the change takes out of a header, and writes into no other. */
const removedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((project) => {
    const { history } = project;
    if (!history)
        return new Set();
    const sidesOf = ({ path, basePath }) => [wordsIn(history.base, basePath), wordsIn(project, path)];
    const sides = history.changes.map(sidesOf);
    const gained = new Set(sides.flatMap(([old, now]) => [...now].filter((name) => !old.has(name))));
    return new Set(sides.flatMap(([old, now]) => [...old].filter((name) => !now.has(name) && !gained.has(name))));
});
/** The removed name that an error is about. No other standard or compiler brings it back. */
function removedNameIn(project, error) {
    const name = error && ((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownNameIn */ .NO)(error)?.name ?? (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .namesInMessage */ .Rv)(error).quoted[0]);
    return name !== undefined && removedNames(project).has(name) ? name : undefined;
}


/***/ }),

/***/ 63913:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FH: () => (/* binding */ choiceOf),
  dR: () => (/* binding */ isFinal),
  v2: () => (/* binding */ searchDialectsOnce),
  _N: () => (/* binding */ searchSetup),
  "if": () => (/* binding */ standardBeyondCompiler),
  Xt: () => (/* binding */ startingFrom),
  Y: () => (/* binding */ withNeeds)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/model/skip.ts
var skip = __webpack_require__(64318);
// EXTERNAL MODULE: ./src/model/standard.ts
var model_standard = __webpack_require__(21900);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(65657);
// EXTERNAL MODULE: ./src/compile/new-faults.ts
var new_faults = __webpack_require__(89541);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/compile/workspace/per-side.ts
var per_side = __webpack_require__(81798);
// EXTERNAL MODULE: ./src/compile/workspace/side.ts + 1 modules
var side = __webpack_require__(8526);
// EXTERNAL MODULE: ./src/compile/workspace/subject.ts
var subject = __webpack_require__(98335);
// EXTERNAL MODULE: ./src/compile/remedies/find-needed-includes.ts
var find_needed_includes = __webpack_require__(76875);
// EXTERNAL MODULE: ./src/compile/remedies/make-compile.ts
var make_compile = __webpack_require__(92618);
// EXTERNAL MODULE: ./src/compile/remedies/missing-includes.ts
var missing_includes = __webpack_require__(32346);
// EXTERNAL MODULE: ./src/compile/remedies/project-prelude.ts
var project_prelude = __webpack_require__(4591);
// EXTERNAL MODULE: ./src/compile/remedies/removed-names.ts
var removed_names = __webpack_require__(82339);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/compile/remedies/guess-defines.ts
var guess_defines = __webpack_require__(80790);
;// CONCATENATED MODULE: ./src/compile/remedies/try-defines.ts







const adding = (setup, defines) => ({
    ...setup,
    defines: [...setup.defines, ...defines],
});
function hasMovedOn({ errors: before }, { errors: after }) {
    const [[was], [now]] = [before, after];
    return !now || !was || ((now.path !== was.path || now.line > was.line) && after.length <= before.length);
}
/** One by one, the defines that the first error may be for want of. */
async function withLikelyDefines(file, start, compiledAtBase) {
    const { project } = file.side;
    const untried = (0,collections/* memoize */.Bj)(({ setup, errors }) => (0,guess_defines/* buildDefinesFor */.k)(project, setup, errors[0], compiledAtBase));
    const lackingLibrary = new Map();
    const kept = await (0,make_compile/* makeCompile */.k)(file, start, {
        limit: 'defineGuesses',
        guess(failed) {
            const define = untried(failed).shift();
            const helped = (result) => {
                if (!hasMovedOn(failed, result))
                    return false;
                if (!(0,missing_includes/* missingIncludeIn */.gU)(result.errors))
                    return true;
                // Of several back ends, another may have its library here, so this one is only the last resort.
                const isDemanded = !compiledAtBase || failed.errors.slice(0, 1).some((error) => (0,guess_defines/* isErrorDirective */.e)(project, error));
                if (isDemanded && !lackingLibrary.has(failed))
                    lackingLibrary.set(failed, result);
                return false;
            };
            return define && { setup: adding(failed.setup, [define]), helped };
        },
    });
    return { result: lackingLibrary.get(kept) ?? kept, hasUntriedDefines: !compiledAtBase && untried(kept).length > 0 };
}
/** All the defines that the build gives to the file's own target, if it compiles with them. */
async function withTargetDefines(file, { setup, errors }) {
    const { project } = file.side;
    const own = project.build.ownSettings(file.path).defines.filter(({ value }) => (0,flags/* isSafe */.IP)({ name: '-D', value }));
    if (own.length === 0 || setup.flagsSource !== undefined)
        return undefined;
    const result = await (0,make_compile/* resultOf */.B)(file, adding(setup, own.map(({ value, buildFile }) => ({ value, origin: buildFile }))));
    // Past an #error that demands them, the file may still want a library that is not installed.
    const wasRefused = errors[0] !== undefined && (0,guess_defines/* isErrorDirective */.e)(project, errors[0]);
    return (0,compile_alone/* isClean */.AG)(result) || (wasRefused && (0,missing_includes/* missingIncludeIn */.gU)(result.errors)) ? result : undefined;
}
/** A failed file with those of the build's defines that get it further; `failed` itself if none does. */
async function withDefines(file, failed, compiledAtBase) {
    const defined = await withLikelyDefines(file, failed, compiledAtBase);
    const result = (0,compile_alone/* isClean */.AG)(defined.result) ? undefined : await withTargetDefines(file, failed);
    return result ? { result } : defined;
}

;// CONCATENATED MODULE: ./src/compile/remedies/search-setup.ts

















/** Whether no other dialect could do better: the file compiles, or fails at an include that no language would find. */
function isFinal(errors) {
    const missing = (0,missing_includes/* missingIncludeIn */.gU)(errors);
    return errors.length === 0 || (missing !== undefined && !system_headers.CPP_HEADERS.has((0,diagnostic/* missingFileOf */.Ax)(missing) ?? ''));
}
/** The standard that the project asks for, if this compiler has it only in part. */
async function standardBeyondCompiler({ tools }, fileFlags) {
    const standard = (0,model_standard/* standardNamed */.jv)((0,file_flags/* standardFlagOf */.hV)(fileFlags));
    if (!standard?.completeSince || fileFlags.dialect.standard?.isTrial)
        return undefined;
    const { major, family } = await tools.compilerFor(fileFlags.dialect).version(standard.language);
    return major < standard.completeSince[family] ? standard : undefined;
}
/** Whether a dialect runs into the error that no include fixed under an earlier one. */
const failsAlike = (earlier, { setup, errors }) => earlier.setup.language.value === setup.language.value &&
    (earlier.needed?.remaining ?? earlier.errors).slice(0, 1).some((error) => (0,new_faults/* isAmong */.FB)(error, errors, new_faults/* SAME_ERROR */.a9));
const isSameKind = (a, b) => a.language.value === b.language.value && a.flagsSource === b.flagsSource;
/** Those of the other standards of a language that may fix a file which no include or define does. */
async function promisingStandards(file, failed, dialects) {
    const { side } = file;
    const { setup, errors } = failed;
    const yearIn = ({ standard }) => (0,model_standard/* yearOf */.lY)(standard?.value);
    const others = dialects.filter((other) => isSameKind(other, setup) && yearIn(other) !== yearIn(setup));
    if (others.length === 0)
        return [];
    const later = others.filter((other) => yearIn(other) > yearIn(setup));
    const old = await file.atBase()?.compile(setup);
    // The project rules out an earlier standard, and a compiler that lacks this one lacks the later ones too.
    if (await standardBeyondCompiler(side, file.flags(setup)))
        return old && !(0,compile_alone/* isClean */.AG)(old) ? [] : later;
    if (!(0,compile_alone/* isClean */.AG)(old))
        return others;
    if ((0,removed_names/* removedNameIn */.f)(side.project, errors[0]))
        return [];
    const latest = (0,collections/* best */.bE)(later, yearIn);
    const mayNeedLater = latest !== undefined && !failsAlike(failed, await (0,make_compile/* resultOf */.B)(file, latest));
    // Only new code can use what this standard has dropped.
    const mayNeedEarlier = side.project.history?.changes.some(({ path }) => path === errors[0]?.path) === true;
    return others.filter((other) => (later.includes(other) ? mayNeedLater : mayNeedEarlier));
}
const UNTRIED_DEFINES = (0,skip/* limitSkip */.j)('defineGuesses', 'fails, and was not compiled with every define of the build that may fix it');
const withNeeds = async (file, failed) => (0,missing_includes/* missingIncludeIn */.gU)(failed.errors) ? failed : { ...failed, needed: await (0,find_needed_includes/* findNeededIncludes */.sK)(file, failed) };
/**
 * The order of the remedies: another language, includes, defines, another standard. Includes come before a newer
 * standard, because C23 would make `bool` compile without <stdbool.h>. `chooseDialect` starts from what the whole project
 * needs. Stubs come last, in `blame/past-missing.ts`, because only a header that is rightly absent gets one.
 */
async function searchSetup(file, dialects) {
    const { project } = file.side;
    for (const dialect of (0,collections/* uniqueBy */.pD)(dialects, ({ language, flagsSource }) => `${language.value} ${flagsSource ?? ''}`)) {
        const result = await (0,make_compile/* resultOf */.B)(file, dialect);
        if (isFinal(result.errors))
            return result;
    }
    const failures = [];
    let promising = [];
    for (const dialect of dialects) {
        if (failures[0] && isSameKind(failures[0].setup, dialect) && !promising.includes(dialect))
            continue;
        const result = await (0,make_compile/* resultOf */.B)(file, dialect);
        if (isFinal(result.errors))
            return result;
        if (failures.some((earlier) => failsAlike(earlier, result)))
            continue;
        const included = await withNeeds(file, result);
        const isFixed = included.needed?.remaining.length === 0;
        if (isFixed && !(0,find_needed_includes/* includesConditionally */.zm)(project, file.path, included.needed?.needs))
            return included;
        if (failures.length === 0) {
            const defined = await withDefines(file, result, (0,compile_alone/* isClean */.AG)(await file.atBase()?.compile(dialect)));
            if (isFinal(defined.result.errors))
                return defined.result;
            included.searchGap = defined.hasUntriedDefines ? UNTRIED_DEFINES : undefined;
            if (!isFixed && defined.result !== result)
                return { ...(await withNeeds(file, defined.result)), searchGap: included.searchGap };
            if (!isFixed)
                promising = await promisingStandards(file, included, dialects);
        }
        if (isFixed)
            return included;
        failures.push(included);
    }
    const [first] = failures;
    const comparable = failures.filter(({ setup }) => setup.language.value === first.setup.language.value || !first.needed);
    return (0,collections/* best */.bE)(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first;
}
const choiceOf = async ({ side, path }, { setup, needed, searchGap }, options) => ({
    ...(await (0,compile_alone/* compileAloneAndTwice */.uh)(side, path, setup, { ...options, mayWellFail: true })),
    needed,
    searchGap,
});
/** The dialects from the standard of `setup` on, with its defines. */
function startingFrom({ standard, defines }, dialects) {
    const position = dialects.findIndex((one) => one.standard?.value === standard?.value);
    return dialects.slice(Math.max(0, position)).map((dialect) => ({ ...dialect, defines }));
}
/** For a header that others include and that is likely to fail. */
const searchDialectsOnce = (0,per_side/* oncePerSide */.O)(async (side, path, dialects) => {
    const file = new subject/* Version */.R(side, path);
    const failed = await (0,make_compile/* resultOf */.B)(file, dialects[0]);
    const projectPrelude = await (0,project_prelude/* projectPreludeFor */.A)(file, failed, side.base);
    return choiceOf(file, await searchSetup(file, projectPrelude ? dialects.map((one) => ({ ...one, projectPrelude })) : dialects), { once: true });
});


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

/***/ 64318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ limitSkip)
/* harmony export */ });
/* unused harmony export SKIP_KINDS */
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);

/** The causes of partial coverage. Each has a section in docs/partial.md. */
const SKIP_KINDS = (/* unused pure expression or super */ null && ([
    'generated',
    'library',
    'submodule',
    'platform',
    'compiler',
    'language',
    'module',
    'define',
    'inactive',
    'part',
    'link',
    'api',
    'limit',
    'aborted',
    'time',
    'blocked',
]));
/** The gap for what a limit left out. `reason` completes "This header …". */
const limitSkip = (id, reason) => ({
    kind: 'limit',
    reason,
    remedy: _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMIT_TABLE */ .d9[id].remedy,
});


/***/ })

};
