export const id = 542;
export const ids = [542];
export const modules = {

/***/ 80542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ chooseDialect),
  v: () => (/* binding */ searchDialectsOnce)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(86487);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts + 1 modules
var file_flags = __webpack_require__(65381);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/compile/workspace/per-side.ts
var per_side = __webpack_require__(81798);
// EXTERNAL MODULE: ./src/compile/diagnose/find-needed-includes.ts
var find_needed_includes = __webpack_require__(56363);
// EXTERNAL MODULE: ./src/compile/diagnose/missing-includes.ts
var missing_includes = __webpack_require__(15130);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/compile/diagnose/guess-defines.ts
var guess_defines = __webpack_require__(17462);
;// CONCATENATED MODULE: ./src/compile/diagnose/try-defines.ts




const MAX_DEFINE_TRIALS = 6;
/** All the defines that the build gives to the file's own target, if it compiles with them. */
async function withOwnDefines(side, failed, wants) {
    const { file, dialect } = failed.fileFlags;
    const own = side.project.build.ownSettings(file).defines.filter(({ value }) => (0,flags/* isSafe */.IP)({ name: '-D', value }));
    if (own.length === 0 || dialect.donor !== undefined)
        return undefined;
    const defines = [...dialect.defines, ...own.map(({ value, buildFile }) => ({ value, origin: buildFile }))];
    const attempt = await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, { ...dialect, defines }, { wants, mayWellFail: true });
    // Past an #error that demands them, the file may still want a library that is not installed.
    const wasRefused = failed.alone[0] !== undefined && (0,guess_defines/* isErrorDirective */.e)(side.project, failed.alone[0]);
    return (0,compile_alone/* compilesAlone */.y1)(attempt) || (wasRefused && (0,missing_includes/* missingIncludeIn */.gU)(attempt.alone)) ? attempt : undefined;
}
async function withBuildDefines(side, failed, wants, budget = { left: MAX_DEFINE_TRIALS }) {
    const { file, dialect } = failed.fileFlags;
    let lacking;
    for (const define of (0,guess_defines/* buildDefinesFor */.k)(side.project, failed.fileFlags, failed.alone[0])) {
        if (budget.left-- <= 0)
            break;
        const next = await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, { ...dialect, defines: [...dialect.defines, define] }, { wants, mayWellFail: true });
        if ((0,compile_alone/* compilesAlone */.y1)(next))
            return next;
        const [before, after] = [failed.alone[0], next.alone[0]];
        const hasMovedOn = before &&
            after &&
            (after.path !== before.path || after.line > before.line) &&
            next.alone.length <= failed.alone.length;
        if (!hasMovedOn)
            continue;
        // Of several back ends, another may have its library here.
        if ((0,missing_includes/* missingIncludeIn */.gU)(next.alone))
            lacking ??= next;
        else
            return withBuildDefines(side, next, wants, budget);
    }
    return lacking ?? failed;
}
/** A failed file with those of the build's defines that get it further, or as it was if none does. */
async function withDefines(side, failed, wants) {
    const defined = await withBuildDefines(side, failed, wants);
    return (0,compile_alone/* compilesAlone */.y1)(defined) ? defined : ((await withOwnDefines(side, failed, wants)) ?? defined);
}

;// CONCATENATED MODULE: ./src/compile/diagnose/choose-dialect.ts












/** Whether no other dialect could do better. */
function isFinal({ alone }) {
    const missing = (0,missing_includes/* missingIncludeIn */.gU)(alone);
    return alone.length === 0 || (missing !== undefined && !system_headers.CPP_HEADERS.has((0,diagnostics/* missingFileOf */.Ax)(missing) ?? ''));
}
const failsAlike = (a, b) => a.fileFlags.dialect.language.value === b.fileFlags.dialect.language.value &&
    a.alone.length === b.alone.length &&
    a.alone.every((error, index) => (0,find_needed_includes/* isSameError */.vw)(error, b.alone[index] ?? error));
const withNeeds = async (side, failed) => {
    const { file, dialect } = failed.fileFlags;
    return (0,missing_includes/* missingIncludeIn */.gU)(failed.alone)
        ? failed
        : { ...failed, needed: await (0,find_needed_includes/* findNeededIncludes */.sK)(side, file, dialect, failed.alone) };
};
/**
 * Tries each dialect on a file that is likely to fail in the first. A missing include is looked for before a newer
 * standard is tried, because C23 would make `bool` compile without <stdbool.h>.
 */
async function searchDialects(side, file, dialects, options) {
    const attemptIn = (dialect) => (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, dialect, { ...options, mayWellFail: true });
    for (const dialect of (0,collections/* uniqueBy */.pD)(dialects, ({ language, donor }) => `${language.value} ${donor ?? ''}`)) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
    }
    const failures = [];
    for (const dialect of dialects) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
        if (failures.some((earlier) => failsAlike(earlier, result)))
            continue;
        const repaired = await withNeeds(side, result);
        const isRepaired = repaired.needed?.remaining.length === 0;
        if (isRepaired && !(0,find_needed_includes/* includesConditionally */.zm)(side.project, file, repaired.needed?.needs))
            return repaired;
        const defined = failures.length === 0 ? await withDefines(side, result, options.wants) : result;
        if (defined !== result && isFinal(defined))
            return defined;
        if (isRepaired)
            return repaired;
        if (defined !== result)
            return withNeeds(side, defined);
        failures.push(repaired);
    }
    const [first] = failures;
    const comparable = failures.filter(({ fileFlags }) => fileFlags.dialect.language.value === first.fileFlags.dialect.language.value || !first.needed);
    return (0,collections/* best */.bE)(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first;
}
/** For a header that others include and that is likely to fail. */
const searchDialectsOnce = (0,per_side/* oncePerSide */.O)((side, file, dialects) => searchDialects(side, file, dialects, { once: true }));
/**
 * What the search gives for the included header in which a file first fails, if that header has the same error alone.
 * All its includers share these compiles, so a project's dialect is searched for once.
 */
async function lessonOfInner(side, failed, dialects) {
    const { file, dialect } = failed.fileFlags;
    const [error] = failed.alone;
    const inner = error && (0,diagnostic/* routeOf */.L)(error).find(({ path }) => (0,paths/* isInTree */.mx)(path))?.path;
    if (!error || inner === undefined || inner === file)
        return undefined;
    const { errors } = await (0,compile_alone/* compileAlone */.H7)(side, (0,file_flags/* fileFlagsFor */.nf)(side.project, inner, dialect));
    return errors[0] && (0,find_needed_includes/* isSameError */.vw)(errors[0], error) ? searchDialectsOnce(side, inner, dialects) : undefined;
}
/** Whether neither another standard nor a define is likely to mend the first error: it lacks a name of the project. */
function lacksOwnName({ project }, { fileFlags, alone: [error] }) {
    if (!error || !(0,paths/* isInTree */.mx)(error.path) || !(0,diagnostics/* isAboutUnknownName */.T)(error))
        return false;
    const [name = ''] = (0,headers_for_name/* suspectsOf */.k_)(project, error);
    const [provider] = (0,headers_for_name/* providersOf */.Ou)(project, error.path, name, fileFlags.dialect.language.value);
    return (provider !== undefined &&
        (0,paths/* isInTree */.mx)(provider.header) &&
        !project.graph.reachFrom([fileFlags.file]).has(provider.header));
}
/** Tries the dialects that the project leaves open. `isOld` spares that for a header that always leant on includers. */
async function chooseDialect(side, file, dialects, { isOld, ...options } = {}) {
    const first = await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, dialects[0], options);
    if (isFinal(first))
        return first;
    if (isOld && lacksOwnName(side, first) && (await isOld(first)))
        return { ...first, needed: { needs: [], remaining: first.alone } };
    const lesson = await lessonOfInner(side, first, dialects);
    // What fails in both languages does not tell which one its includer is in.
    const isLanguageOpen = dialects.some(({ language }) => language.value !== first.fileFlags.dialect.language.value);
    if (!lesson || lesson.aborted || isLanguageOpen)
        return searchDialects(side, file, dialects, options);
    const taught = lesson.fileFlags.dialect;
    const isHopeless = lesson.needed !== undefined && lesson.needed.remaining.length > 0;
    const attempt = await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, taught, { ...options, mayWellFail: !(0,compile_alone/* compilesAlone */.y1)(lesson) });
    if (isFinal(attempt))
        return attempt;
    if (isHopeless && lesson.needed?.needs.length === 0)
        return { ...attempt, needed: { needs: [], remaining: attempt.alone } };
    if (isHopeless)
        return withNeeds(side, attempt);
    const later = dialects.slice(dialects.findIndex(({ standard }) => standard === taught.standard));
    return searchDialects(side, file, later.map((dialect) => ({ ...dialect, defines: taught.defines })), options);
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

/***/ 17462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isErrorDirective),
/* harmony export */   k: () => (/* binding */ buildDefinesFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86487);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97921);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22591);






const MACRO_NAME = /^_{0,2}[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/;
function isErrorDirective(project, error) {
    const { path, line } = error;
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(path))
        return (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .readsLikeErrorDirective */ .yf)(error);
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
    const definer = definerAround(project, file, (one, source) => (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(one) === name &&
        /^\w+(\s+1)?$/.test(one.argument) &&
        one !== source.guard().definition &&
        source.branchesAt(one.line).length === 0);
    return definer === undefined || own.has(definer) ? undefined : definer;
}
const testedIn = (branches) => branches.flatMap((branch) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)((0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(branch)));
/** Macros that the build files name and that an error may be for want of, as `NAME=value`, most likely first. */
function buildDefinesFor(project, { dialect }, error) {
    if (!error || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(error.path))
        return [];
    const { graph, files, build } = project;
    const file = files.source(error.path);
    const language = dialect.language.value;
    const enclosing = testedIn(file.branchesAt(error.line));
    // The `#else` of several branches, as where one back end must be chosen.
    const isChoice = file.branchesAt(error.line).at(-1)?.previous?.previous !== undefined;
    const nearby = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(file
        .codeLines()
        .slice(Math.max(0, error.line - 2), error.line)
        .join(' '));
    const undeclared = nearby.filter((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .providersOf */ .Ou)(project, error.path, name, language).length === 0);
    const reached = [...graph.reachFrom([error.path]).keys()];
    const tested = [
        ...reached.flatMap(graph.edgesFrom).flatMap(({ include }) => testedIn(include.branches)),
        ...reached.flatMap((path) => testedIn(files.source(path).directives.filter(({ name }) => /^(el)?if/.test(name)))),
    ];
    // Switching the failing code off would hide the error, not mend it.
    const switches = isErrorDirective(project, error) ? enclosing : tested.filter((name) => !enclosing.includes(name));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...undeclared, ...(language === 'c' ? ['_GNU_SOURCE'] : []), ...switches])
        .filter((name) => MACRO_NAME.test(name) && !dialect.defines.some(({ value }) => value.startsWith(`${name}=`)))
        .flatMap((name) => {
        const definition = build.definitionOf(name) ??
            (name === '_GNU_SOURCE' ? build.definitionOf('AC_USE_SYSTEM_EXTENSIONS') : undefined);
        const asker = name === '_GNU_SOURCE' && !definition
            ? definerAround(project, error.path, (one) => FEATURE_MACRO.test((0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(one)))
            : undefined;
        if (asker)
            return { value: `${name}=1`, origin: `${asker} asks for extensions, and the header needs them` };
        const isDemanded = !definition && isErrorDirective(project, error) && !project.isPublic(error.path);
        const marker = isDemanded ? markerOf(project, error.path, name) : undefined;
        if (marker)
            return { value: `${name}=1`, origin: `${marker} defines it, and the header demands it` };
        if (isDemanded && isChoice)
            return { value: `${name}=1`, origin: `${error.path} demands one such choice` };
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

/***/ 15130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ installedHeaders),
/* harmony export */   cf: () => (/* binding */ unprovidedIncludes),
/* harmony export */   gU: () => (/* binding */ missingIncludeIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47276);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22591);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65381);






/** The error of a file that stops at an include which is not found. */
const missingIncludeIn = (errors) => errors.find((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) !== undefined);
/** Tells whether the compiler finds a header outside the tree. */
async function installedHeaders({ project, tools }, file, dialect) {
    const fileFlags = (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .fileFlagsFor */ .nf)(project, file, dialect);
    const compiler = tools.compilerFor(dialect);
    const { includeFolders } = await compiler.setup(dialect.language.value, await tools.flagsFor(compiler, fileFlags));
    const folders = [...includeFolders, ...(0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .searchFolders */ .c0)(fileFlags).filter((folder) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTree */ .mx)(folder))];
    return (spelling) => folders.some((folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, spelling)));
}
/** The includes that a file reaches under every condition, and that are neither in the tree nor installed. */
async function unprovidedIncludes(side, file, dialect) {
    const { graph } = side.project;
    const isInstalled = await installedHeaders(side, file, dialect);
    return [...graph.reachFrom([file], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y).keys()]
        .flatMap(graph.edgesFrom)
        .filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y)
        .filter(({ to, include: { spelling } }) => !to && spelling !== undefined && !isInstalled(spelling));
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
