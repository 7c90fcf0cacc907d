export const id = 301;
export const ids = [301];
export const modules = {

/***/ 3301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listApi: () => (/* binding */ listApi)
/* harmony export */ });
/* harmony import */ var _compile_diagnose_choose_dialect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1418);
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5657);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5017);
/* harmony import */ var _review_stages_api_check_snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5402);






async function listApi(workspace, headers, withAbi) {
    const { head, tools } = workspace;
    const [configuration] = (0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__.configurationsOf)(workspace);
    const parser = await tools.parserFor({ configuration });
    if (!parser)
        throw tools.missingParser();
    const wants = { declarations: true, docs: true };
    const sections = new Map();
    const problems = [];
    await Promise.all(headers.map(async (header) => {
        const choice = await (0,_compile_diagnose_choose_dialect_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseDialect */ .I)(head, header, (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(head.project, header, configuration), wants);
        const { dialect } = choice.fileFlags;
        const borrowed = choice.needed?.needs.map((need) => need.header);
        const unit = (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .compilesAlone */ .y1)(choice)
            ? choice.unit
            : await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAlone */ .X4)(head, (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .fileFlagsFor */ .nf)(head.project, header, dialect, borrowed), wants);
        if (unit && (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .isClean */ .AG)(unit))
            sections.set(header, (0,_review_stages_api_check_snapshot_js__WEBPACK_IMPORTED_MODULE_5__.sectionOf)(head.project, header, unit, dialect.language.value, withAbi));
        else
            problems.push(`${header} is not listed: ${(0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .problemOf */ .Zw)(unit) ?? tools.parserProblem ?? ''}`);
    }));
    return { snapshot: { withAbi, clang: (await parser.clang.version()).major, sections }, problems: problems.sort() };
}


/***/ }),

/***/ 1418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ chooseDialect),
/* harmony export */   g: () => (/* binding */ missingIncludeIn)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3510);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2591);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8564);
/* harmony import */ var _find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6363);
/* harmony import */ var _guess_defines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7462);






const MAX_DEFINE_TRIALS = 6;
/** Whether the file stops at an include that no dialect would find. */
const missingIncludeIn = (errors) => errors.find((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) !== undefined);
/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }, file, needs = []) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)));
}
async function withBuildDefines(side, failed, wants, budget = { left: MAX_DEFINE_TRIALS }) {
    const { file, dialect } = failed.fileFlags;
    for (const define of (0,_guess_defines_js__WEBPACK_IMPORTED_MODULE_3__/* .buildDefinesFor */ .k)(side.project, failed.fileFlags, failed.alone[0])) {
        if (budget.left-- <= 0)
            break;
        const next = await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compileAloneAndTwice */ .uh)(side, file, { ...dialect, defines: [...dialect.defines, define] }, { wants });
        if ((0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compilesAlone */ .y1)(next))
            return next;
        const [before, after] = [failed.alone[0], next.alone[0]];
        const hasMovedOn = before &&
            after &&
            (after.path !== before.path || after.line > before.line) &&
            next.alone.length <= failed.alone.length;
        if (hasMovedOn)
            return withBuildDefines(side, next, wants, budget);
    }
    return failed;
}
/**
 * Tries the dialects that the project leaves open. A missing include is looked for before a newer standard is tried,
 * because C23 would make `bool` compile without <stdbool.h>.
 */
async function chooseDialect(side, file, dialects, wants) {
    const attempts = new Map();
    const attemptIn = async (dialect) => {
        attempts.set(dialect, attempts.get(dialect) ?? (await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compileAloneAndTwice */ .uh)(side, file, dialect, { wants })));
        return attempts.get(dialect);
    };
    const isFinal = (result) => {
        const missing = missingIncludeIn(result.alone);
        const wantsCpp = missing !== undefined && _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .CPP_HEADERS */ .Ly.has((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(missing) ?? '');
        return result.alone.length === 0 || (missing !== undefined && !wantsCpp);
    };
    for (const dialect of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(dialects, ({ language, donor }) => `${language.value} ${donor ?? ''}`)) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
    }
    const failures = [];
    for (const dialect of dialects) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
        const repaired = {
            ...result,
            needed: missingIncludeIn(result.alone) ? undefined : await (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__/* .findNeededIncludes */ .s)(side, file, dialect, result.alone),
        };
        const isRepaired = repaired.needed?.remaining.length === 0;
        if (isRepaired && !includesConditionally(side.project, file, repaired.needed?.needs))
            return repaired;
        failures.push(repaired);
        const defined = failures.length === 1 ? await withBuildDefines(side, result, wants) : result;
        if (isRepaired && !(0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compilesAlone */ .y1)(defined) && !missingIncludeIn(defined.alone))
            return repaired;
        if (defined === result)
            continue;
        return (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compilesAlone */ .y1)(defined) || missingIncludeIn(defined.alone)
            ? defined
            : { ...defined, needed: await (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__/* .findNeededIncludes */ .s)(side, file, defined.fileFlags.dialect, defined.alone) };
    }
    const [first] = failures;
    const comparable = failures.filter(({ fileFlags }) => fileFlags.dialect.language.value === first.fileFlags.dialect.language.value || !first.needed);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first;
}


/***/ }),

/***/ 6363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ findNeededIncludes),
/* harmony export */   v: () => (/* binding */ isSameError)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6487);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2591);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5657);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8564);





const MAX_ROUNDS = 5;
const MAX_ERRORS_READ = 200;
const isSameError = (a, b) => a.path === b.path && a.line === b.line && a.message === b.message;
/** Includes likely headers ahead of a file, and keeps those that make its errors go away. */
async function findNeededIncludes(side, file, dialect, errors, borrowed = []) {
    const { project } = side;
    const tried = new Set(borrowed);
    const reachesFile = (header) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(header) && project.graph.reachFrom([header]).has(file);
    let result = { needs: [], remaining: errors };
    for (let round = 0; round < MAX_ROUNDS && result.remaining.length > 0; round++) {
        const guesses = [];
        for (const error of result.remaining.slice(0, MAX_ERRORS_READ)) {
            // An error in a library's template is about an argument that our code gave it.
            const spot = [error, ...error.trail].find(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(path));
            const demanded = (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .demandedHeader */ .MI)(error);
            if (!spot || !(demanded ?? ((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutUnknownName */ .T)(error) || (round === 0 && error === errors[0]))))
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
        const withThese = (needs) => (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compileAlone */ .H7)(side, (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFlagsFor */ .nf)(project, file, dialect, [...borrowed, ...needs.map(({ header }) => header)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(b)))));
        const outcome = await withThese([...result.needs, ...guesses]);
        if (outcome.aborted)
            break;
        const isAtFault = ({ header }) => outcome.errors.some((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) === header.slice(1, -1) || [error, ...error.trail].some(({ path }) => path === header));
        const helpful = guesses.filter((guess) => !isAtFault(guess) && !outcome.errors.some((error) => isSameError(error, guess.error)));
        if (helpful.length === 0)
            continue;
        const needs = [...result.needs, ...helpful];
        const rest = helpful.length === guesses.length ? outcome : await withThese(needs);
        if (!(0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .isClean */ .AG)(rest) && rest.errors.some((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) !== undefined))
            continue;
        result = { needs, remaining: rest.errors };
    }
    return result;
}


/***/ }),

/***/ 7462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isErrorDirective),
/* harmony export */   k: () => (/* binding */ buildDefinesFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6487);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7921);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2591);






const MACRO_NAME = /^_?[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/;
function isErrorDirective(project, error) {
    const { path, line } = error;
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(path))
        return (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .readsLikeErrorDirective */ .yf)(error);
    return project.files
        .source(path)
        .directives.some((directive) => directive.name === 'error' && directive.line === line);
}
const FEATURE_MACRO = /^_(GNU|XOPEN|POSIX_C|BSD|DEFAULT)_SOURCE$/;
/** The C file, or the header of one, that asks the C library for more than the standard before it includes `file`. */
function askerForExtensions({ graph, files }, file) {
    const users = [...graph.reaching([file]).keys()].filter((path) => path !== file);
    return [...graph.reachFrom(users).keys()].find((path) => files.source(path).directives.some((one) => one.name === 'define' && FEATURE_MACRO.test((0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(one))));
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
        const asker = name === '_GNU_SOURCE' && !definition ? askerForExtensions(project, error.path) : undefined;
        if (asker)
            return { value: `${name}=1`, origin: `${asker} asks for extensions, and the header needs them` };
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

/***/ 8564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   H7: () => (/* binding */ compileAlone),
/* harmony export */   X4: () => (/* binding */ parseAlone),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   uh: () => (/* binding */ compileAloneAndTwice),
/* harmony export */   y1: () => (/* binding */ compilesAlone)
/* harmony export */ });
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1243);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5657);



const compilesAlone = ({ alone, aborted }) => alone.length === 0 && !aborted;
const isClean = (result) => result?.errors.length === 0 && !result.aborted;
const compileAlone = (side, fileFlags) => side.compile({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(fileFlags.file) });
const parseAlone = (side, fileFlags, wants) => side.parse({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(fileFlags.file) }, wants);
async function compileAloneAndTwice(side, file, dialect, { wants, borrowed } = {}) {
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
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isSource */ .__)(file)) {
        const alone = await compileAlone(side, fileFlags);
        return isClean(alone) ? passed(alone.files) : failed(alone);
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
    return passed(alone.files, (twice ?? (await side.compile(trial))).errors);
}
/** Why a parse cannot be used. */
function problemOf(unit) {
    if (unit?.aborted)
        return (0,_model_abort_js__WEBPACK_IMPORTED_MODULE_0__/* .describeAbort */ .e)(unit.aborted);
    const [error] = unit?.errors ?? [];
    return error && `libclang stops at ${error.path}:${error.line}: ${error.message}`;
}


/***/ }),

/***/ 1243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ describeAbort),
/* harmony export */   n: () => (/* binding */ abortAsReason)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);

function describeAbort(abort) {
    switch (abort.kind) {
        case 'timeout':
            return `the ${abort.tool} did not finish within ${abort.seconds} s`;
        case 'crashed':
            return abort.tool === 'parser' ? 'the parser crashed or ran out of memory' : 'the compiler crashed';
        case 'out-of-memory':
            return `the compiler needed more than ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .U)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.memoryBytes)} of memory`;
        case 'too-much-output':
            return `the compiler printed more than ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .U)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.compilerOutputBytes)}`;
        case 'flags-refused':
            return 'libclang refused the compiler flags';
        case 'cancelled':
            return 'the run was cancelled';
        case 'reads-outside':
            return `it ${abortAsReason(abort)}`;
        case 'unreadable':
            return `${abort.file ?? 'it'} ${abort.reason}`;
    }
}
/** Completes "This header …". */
function abortAsReason(abort) {
    if (abort.kind === 'reads-outside')
        return 'reads a file outside the repository and the include folders';
    return abort.kind === 'unreadable' && abort.file === undefined
        ? abort.reason
        : `could not be compiled: ${describeAbort(abort)}`;
}


/***/ })

};
