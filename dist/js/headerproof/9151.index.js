export const id = 9151;
export const ids = [9151];
export const modules = {

/***/ 87462:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   IA: () => (/* binding */ verdictsOn),
/* harmony export */   vU: () => (/* binding */ firstVerdictOn)
/* harmony export */ });
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__);

/** Gets the id of each row that matches, so that a test can show which one decided a sample. */
const matches = (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__.channel)('headerproof:cause');
/** The verdicts of the rows that match, each worked out only when it is asked for. */
async function* verdictsOn(one, causes) {
    for (const [id, judge] of Object.entries(causes)) {
        const verdict = await judge(one);
        if (!verdict)
            continue;
        matches.publish(id);
        yield verdict;
    }
}
async function firstVerdictOn(one, causes) {
    for await (const verdict of verdictsOn(one, causes))
        return verdict;
    return undefined;
}
/** A doubt that makes a finding a warning. */
const warning = (sentence) => ({ ceiling: 'warning', sentence });


/***/ }),

/***/ 97718:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yy: () => (/* binding */ isCuda),
/* harmony export */   fJ: () => (/* binding */ CUDA_RUNTIME),
/* harmony export */   wE: () => (/* binding */ isAtKernelLaunch)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35225);


const QUALIFIERS = '__global__ __device__ __host__ __shared__ __constant__ __managed__ __forceinline__ __grid_constant__';
const KERNEL_WORD = /\b__(global|device|host|shared|constant)__\b/;
const all = (names, role) => names.split(' ').map((name) => ({ name, role }));
/** What nvcc gives every file before its first line. The other names of the runtime are stubbed as they are met. */
const CUDA_RUNTIME = {
    headers: ['cuda_runtime.h'],
    forced: 'cuda_runtime.h',
    names: [...all(QUALIFIERS, 'empty-macro'), ...all('__launch_bounds__ __align__', 'empty-function-macro')],
    includes: ['<assert.h>', '<math.h>', '<stddef.h>', '<stdio.h>', '<stdlib.h>', '<string.h>'],
};
/** Whether a header is for nvcc: by its ending, by the sources that include it or, with none, by what it fails at. */
function isCuda(project, file, errors) {
    if (/\.cuh$/i.test(file))
        return true;
    const sources = [...project.graph.reaching([file]).keys()].filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(path));
    return sources.length > 0
        ? sources.every((path) => /\.(cu|hip)$/.test(path))
        : errors.some((error) => KERNEL_WORD.test((0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .L)(project, error)));
}
/** `kernel<<<blocks, threads>>>(…)`, which no C++ compiler reads. It may be spread over a few lines. */
const isAtKernelLaunch = (project, error) => [-2, -1, 0, 1].some((offset) => /<<<|>>>\s*\(/.test((0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .codeAt */ .L)(project, { ...error, line: error.line + offset })));


/***/ }),

/***/ 29151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ diagnose)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/compile/remedies/find-needed-includes.ts
var find_needed_includes = __webpack_require__(76875);
// EXTERNAL MODULE: ./src/compile/remedies/missing-includes.ts
var missing_includes = __webpack_require__(32346);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/compile/blame/cause.ts
var cause = __webpack_require__(87462);
// EXTERNAL MODULE: ./src/compile/blame/cuda.ts
var cuda = __webpack_require__(97718);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/skip.ts
var skip = __webpack_require__(64318);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(86487);
// EXTERNAL MODULE: ./src/project/project.ts + 8 modules
var project = __webpack_require__(76284);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/project/stand-in-guesses.ts


/** The macros that the guessed lines of a stand-in define or leave undefined. */
function guessedMacrosOf(project, standIn) {
    const lines = project.files.source(standIn).lines();
    return project
        .guessedLinesOf(standIn)
        .flatMap((line) => /#\s*(?:define|undef)\s+(\w+)/.exec(lines[line - 1] ?? '')?.[1] ?? []);
}
/** The names that decide whether there is an error at this place. */
function namesAt(source, line, column) {
    const text = source.unquotedLines()[line - 1] ?? '';
    if (/^\s*#\s*error\b/.test(text))
        return source.branchesAt(line).flatMap((branch) => (0,model_text/* identifiersIn */.UX)((0,directives/* conditionOf */.rI)(branch)));
    const isCondition = /^\s*#|\b_?[Ss]tatic_assert\b/.test(text);
    return isCondition ? (0,model_text/* identifiersIn */.UX)(text) : (0,model_text/* identifiersIn */.UX)(text.slice(column - 1)).slice(0, 1);
}
/** The stand-in whose guess an error in `header` may come from: the error is on a guessed line, or at a guessed macro. */
function guessBehind(project, header, { path, line, column }) {
    if (!project.tree.has(path))
        return undefined;
    const names = namesAt(project.files.source(path), line, column);
    return project
        .standInsReachedBy(header)
        .find((standIn) => (standIn === path && project.guessedLinesOf(standIn).includes(line)) ||
        guessedMacrosOf(project, standIn).some((macro) => names.includes(macro)));
}

// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/compile/remedies/build-machine.ts
var build_machine = __webpack_require__(27630);
// EXTERNAL MODULE: ./src/compile/remedies/guess-defines.ts
var guess_defines = __webpack_require__(80790);
// EXTERNAL MODULE: ./src/compile/remedies/guess-names.ts
var guess_names = __webpack_require__(17522);
// EXTERNAL MODULE: ./src/compile/remedies/name-roles.ts
var name_roles = __webpack_require__(46687);
// EXTERNAL MODULE: ./src/compile/remedies/removed-names.ts
var removed_names = __webpack_require__(82339);
// EXTERNAL MODULE: ./src/compile/workspace/side.ts + 1 modules
var side = __webpack_require__(8526);
// EXTERNAL MODULE: ./src/compile/workspace/subject.ts
var subject = __webpack_require__(98335);
// EXTERNAL MODULE: ./src/compile/blame/fault.ts
var fault = __webpack_require__(35225);
// EXTERNAL MODULE: ./src/compile/blame/other-platforms.ts
var other_platforms = __webpack_require__(59214);
// EXTERNAL MODULE: ./src/compile/new-faults.ts
var new_faults = __webpack_require__(89541);
// EXTERNAL MODULE: ./src/compile/remedies/project-prelude.ts
var project_prelude = __webpack_require__(4591);
;// CONCATENATED MODULE: ./src/compile/blame/project-habits.ts







// What the rest of the project shows about a header that fails alone.
/** A file without a guard that takes macros back, or that only calls macros, is written to be pasted somewhere. */
function mayAwaitIncluder({ graph, files }, path) {
    const file = files.source(path);
    const isTable = file.bodyLines().every((line) => /^\s*([A-Z][A-Z\d_]*\s*\(.*\)\s*[,;]?\s*)?$/.test(line));
    return (graph.edgesTo(path).length === 0 &&
        !file.attemptsGuard() &&
        (file.directives.some(({ name }) => name === 'undef') || isTable));
}
/** Whether a new header is used like its neighbours, most of which do not compile alone either. */
async function followsNeighbours({ side: head, path: file }, base, dialect) {
    const { project } = base;
    if (project.tree.has(file) || !head.project.graph.edgesTo(file).some(({ from }) => (0,paths/* mayBeHeader */.g8)(from)))
        return false;
    const neighbours = project.headers().filter((header) => (0,paths/* folderOf */.yS)(header) === (0,paths/* folderOf */.yS)(file));
    const results = await Promise.all((0,project_prelude/* sampleOf */.u)(neighbours).map((header) => new subject/* Version */.R(base, header).compile(dialect)));
    const telling = results.filter(({ errors }) => !(0,missing_includes/* missingIncludeIn */.gU)(errors));
    const relying = telling.filter(({ errors }) => errors.some(diagnostics/* isAboutUnknownName */.T));
    return relying.length >= Math.max(2, telling.length / 2);
}
/** The header that holds every error of a new, private one, if it had them all at the base, alone. */
async function includedOldFault({ side: head, path: file }, base, { setup, errors }) {
    const included = errors[0]?.path;
    if (included === undefined || included === file || errors.some(({ path }) => path !== included))
        return undefined;
    if (head.project.isPublic(file) || base.project.tree.has(file) || !base.project.tree.has(included))
        return undefined;
    const before = await new subject/* Version */.R(base, included).compile(setup);
    return (0,new_faults/* newAmong */.RB)(errors, before.errors, new_faults/* SAME_TEXT */.p7).length === 0 ? included : undefined;
}
/** Where nothing names a compiler, the project may be written for gcc alone. */
async function suitsGcc(file, dialect) {
    if (dialect.machine ||
        dialect.configuration?.target !== undefined ||
        !(await file.side.tools.mayUseGccInstead(dialect)))
        return false;
    const configuration = { name: 'gcc', defines: [], flags: [], ...dialect.configuration, compiler: 'gcc' };
    return (0,compile_alone/* isClean */.AG)(await file.compile({ ...dialect, configuration }));
}

// EXTERNAL MODULE: ./src/compile/blame/skips.ts
var skips = __webpack_require__(66481);
;// CONCATENATED MODULE: ./src/compile/blame/failure-causes.ts























/** A row for a file that never compiled here. It gets the first error that no include fixes, and the text of its line. */
const neverCompiled = (skipFor) => (failure) => {
    const [error] = (0,compile_alone/* isClean */.AG)(failure.old) ? [] : failure.needed.remaining;
    const skip = error && skipFor(failure, error, (0,fault/* codeAt */.L)(failure.project, error));
    return skip ? { skip } : undefined;
};
/** A row for a file that is new, or that did not fail at the base. It returns the sentence of its doubt. */
const newlyFails = (doubtAbout) => async (failure) => {
    const sentence = !failedBefore(failure) && (await doubtAbout(failure));
    return sentence ? { doubt: (0,cause/* warning */.$e)(sentence) } : undefined;
};
const failedBefore = ({ old }) => old !== undefined && old.errors.length > 0 && !old.aborted;
const DEPENDS_ON_MACHINE = /static.assert|negative|\basm\b|constraint|register name|__builtin_|_Float|__fp16|__packed|interrupt|loses (information|precision)|compile-time constant|element is not (constant|computable)|(conflicting|different) types.*\b(u?int\w+_t|size_t)/;
const isUnfixed = ({ need }) => !need;
const FAILURE_CAUSES = {
    // A value that was guessed for a stand-in is never the fault of the change. An include that fixes the header is.
    'guessed-value'({ project, file, needed, errors: [error] }) {
        const standIn = error && needed.needs.length === 0 ? guessBehind(project, file.path, error) : undefined;
        return standIn !== undefined && { skip: (0,skips/* guessedValueSkip */.Xo)(project, standIn) };
    },
    template: neverCompiled((_, __, line) => /^\s*#\s*(cmake|meson)define|@\w+@/.test(line) &&
        (0,skips/* excludeSkip */.Wd)('generated', 'is a template that the build fills in')),
    module: neverCompiled((_, __, line) => lexical/* MODULE_IMPORT */.Lk.test(line) && (0,skips/* excludeSkip */.Wd)('module', 'imports a C++ module, which needs a build')),
    'other-platform': neverCompiled(({ project, file, setup }, _, line) => {
        const evidence = (0,other_platforms/* platformByFact */.Pj)(project, file.path, setup, line);
        return evidence !== undefined && (0,skips/* platformSkip */.dC)(evidence);
    }),
    'other-language': neverCompiled(({ project, file }) => {
        const sources = [...project.graph.reaching([file.path]).keys()].filter((path) => !(0,paths/* mayBeHeader */.g8)(path));
        const reason = 'is included only by Objective-C, OpenCL, Metal, Arduino or assembly sources, which are not checked';
        return sources.length > 0 && sources.every(paths/* isForeignSource */.qd) && (0,skips/* excludeSkip */.Wd)('language', reason);
    }),
    'error-directive': neverCompiled(({ project }, error) => (0,guess_defines/* isErrorDirective */.e)(project, error) && (0,skips/* errorDirectiveSkip */.z9)(project, error)),
    'define-of-build': neverCompiled(({ project }, error) => {
        const macro = (0,headers_for_name/* suspectsOf */.k_)(project, error).find((name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name));
        return macro !== undefined && (0,skips/* buildDefineSkip */.jU)(project, macro);
    }),
    'base-gave-no-verdict': ({ old }) => old?.aborted && {
        gap: (0,skips/* unknownBaseSkip */.vQ)(old.aborted),
        doubt: (0,cause/* warning */.$e)('It is only a warning, because the base could not be compiled for comparison.'),
        covers: isUnfixed,
    },
    async 'compiler-too-old'(failure) {
        const { file, setup, old, needed, faults } = failure;
        const [error] = needed.remaining;
        const isOwnError = (0,compile_alone/* isClean */.AG)(old) || (!old && error?.path === file.path);
        const skip = error && !isOwnError ? await (0,skips/* compilerTooOld */.BD)(file.side, file.flags(setup)) : undefined;
        if (!skip)
            return undefined;
        if (!(await faults()).some(({ isNew }) => isNew))
            return { skip };
        return { gap: skip, doubt: (0,cause/* warning */.$e)(`It is only a warning, because the header ${skip.reason}.`), covers: isUnfixed };
    },
    'search-cut-short': ({ searchGap }) => searchGap && { gap: searchGap, doubt: (0,finding/* doubtBecause */.Vl)('other flags of the build may fix it'), covers: isUnfixed },
    async 'cross-compiled'({ file, setup, faults }) {
        const covers = ({ need, error }) => !need && DEPENDS_ON_MACHINE.test(error.message);
        const cross = (await faults()).some(covers) ? await (0,build_machine/* unusedCrossCompiler */.I)(file, setup) : undefined;
        if (!cross)
            return undefined;
        const doubt = (0,finding/* doubtBecause */.Vl)(`${cross.buildFile} builds it for ${(0,model_text/* code */.aY)(cross.triple)}`);
        return { gap: (0,skips/* crossCompilerSkip */.DR)(cross.triple), doubt, covers };
    },
    // Such a name accounts for unknown names and macros, but not for a plain syntax error.
    async 'platform-word'({ project, file, setup, old, faults }) {
        // An include that the header has in a branch for that platform is not missing there.
        const covers = ({ need }) => !need || (0,find_needed_includes/* includesConditionally */.zm)(project, file.path, [need]);
        const error = (await faults()).find(covers)?.error;
        if (!error)
            return undefined;
        const hasMacro = (0,paths/* isInTree */.mx)(error.path) && (0,guess_names/* identifiersAround */.cU)(project, error).some(name_roles/* looksLikeMacro */.AL);
        if (!hasMacro && ((0,diagnostics/* isSyntaxError */.eu)(error) || ((0,compile_alone/* isClean */.AG)(old) && !(0,diagnostics/* isAboutUnknownName */.T)(error))))
            return undefined;
        const word = (0,other_platforms/* platformByName */.Yv)(project, file.path, setup, (0,compile_alone/* isClean */.AG)(old));
        if (word === undefined)
            return undefined;
        const doubt = (0,cause/* warning */.$e)(`It is only a warning, because the word ${(0,model_text/* code */.aY)(word)} suggests another platform.`);
        return { gap: (0,skips/* platformSkip */.dC)(`judging by the word ${(0,model_text/* code */.aY)(word)}`), doubt, covers };
    },
    'like-its-neighbours': newlyFails(async ({ file, base, setup }) => base &&
        (await followsNeighbours(file, base, setup)) &&
        'Most headers in its folder also rely on their includers.'),
    'old-fault-of-included': newlyFails(async (failure) => {
        const included = failure.base && (await includedOldFault(failure.file, failure.base, failure));
        return included && `The error is in ${included}, which did not compile alone before either.`;
    }),
    'forced-include': newlyFails(({ project, needed }) => {
        const forcers = ((0,find_needed_includes/* fixingIncludes */.lU)(needed) ?? []).map((header) => project.build.forcing(header));
        return (forcers[0] &&
            forcers.every(Boolean) &&
            `${forcers[0]} force-includes it; list it under \`prelude\` if that is the rule.`);
    }),
    'unused-part': newlyFails(({ project, file, needed }) => needed.remaining.length > 0 &&
        mayAwaitIncluder(project, file.path) &&
        'It looks like a fragment that nothing includes yet.'),
    'sample-text': newlyFails(({ project, file: { path } }) => project.conventions.isSampleText(path) &&
        project.graph.edgesTo(path).length === 0 &&
        'It looks like test data or a documentation snippet; list it under `exclude` if so.'),
    'written-for-gcc': newlyFails(async ({ project, file, setup, needed }) => needed.needs.length === 0 &&
        !needed.remaining.some((error) => (0,removed_names/* removedNameIn */.f)(project, error)) &&
        (await suitsGcc(file, setup)) &&
        'gcc compiles it; set `compiler` if the project uses only gcc.'),
};

// EXTERNAL MODULE: ./src/compile/blame/old-errors.ts
var old_errors = __webpack_require__(13770);
// EXTERNAL MODULE: ./src/compile/blame/past-missing.ts + 1 modules
var past_missing = __webpack_require__(26177);
;// CONCATENATED MODULE: ./src/compile/blame/diagnose.ts










/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
async function diagnose(subject, attempt, options = {}) {
    const { head: file, base } = subject;
    const { project } = file.side;
    const { fileFlags: { dialect: setup }, alone: errors, searchGap, needed = { needs: [], remaining: errors }, } = attempt;
    if ((0,missing_includes/* missingIncludeIn */.gU)(errors))
        return (0,past_missing/* compilePastMissing */.Q)(subject, attempt, options);
    const old = await base?.compile(setup);
    // A header that C++ clients could use may not turn into CUDA unless its ending or its includers say so.
    if ((0,cuda/* isCuda */.Yy)(project, file.path, (0,compile_alone/* isClean */.AG)(old) ? [] : errors))
        return (0,past_missing/* compilePastMissing */.Q)(subject, attempt, options);
    const faults = (0,collections/* lazy */.RZ)(async () => base && failedBefore({ old }) ? (0,old_errors/* besideOldFailure */.eD)(subject, base, { setup, errors, needed }) : (0,fault/* faultsOf */.x)(needed, true));
    const failure = { project, file, base: file.side.base, old, setup, errors, needed, faults, searchGap };
    const verdicts = [];
    // Each fault gets the doubt of the first row that covers it.
    const doubtAbout = (fault) => fault.isNew ? verdicts.find(({ covers }) => covers?.(fault) ?? true)?.doubt : undefined;
    for await (const verdict of (0,cause/* verdictsOn */.IA)(failure, FAILURE_CAUSES)) {
        if (verdict.skip)
            return { attempt, faults: [], skip: verdict.skip };
        verdicts.push(verdict);
        if ((await faults()).every((fault) => !fault.isNew || doubtAbout(fault)))
            break;
    }
    return {
        attempt,
        faults: (await faults()).map((fault) => ({ ...fault, doubt: doubtAbout(fault) ?? fault.doubt })),
        prelude: (0,find_needed_includes/* fixingIncludes */.lU)(needed),
        gaps: verdicts[0]?.gap && [verdicts[0].gap],
    };
}


/***/ }),

/***/ 35225:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ codeAt),
/* harmony export */   x: () => (/* binding */ faultsOf)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76284);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22591);





/** The code on a line of the tree, without comments and with empty strings. */
const codeAt = ({ files }, { path, line }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(path) ? (files.source(path).unquotedLines()[line - 1] ?? '') : '';
/** Errors come in cascades: past the first, only a further unknown type or a missing include is a fault of its own. */
function faultsOf({ needs, remaining }, isNew) {
    const unexplained = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(remaining.filter((error, index) => index === 0 || (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .isAboutUnknownType */ .k3)(error)), _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .gistOf */ .vs);
    return [
        ...needs.map((need) => ({ error: need.error, need, isNew })),
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(unexplained, ({ path, line }) => `${path}:${line}`)
            .slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.unexplainedErrors)
            .map((error) => ({ error, isNew })),
    ];
}


/***/ }),

/***/ 11178:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ judgeAbsentHeaders)
});

// UNUSED EXPORTS: INCLUDE_CAUSES

// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/project/project.ts + 8 modules
var project = __webpack_require__(76284);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/compile/workspace/subject.ts
var subject = __webpack_require__(98335);
// EXTERNAL MODULE: ./src/compile/remedies/make-compile.ts
var make_compile = __webpack_require__(92618);
// EXTERNAL MODULE: ./src/compile/remedies/missing-includes.ts
var missing_includes = __webpack_require__(32346);
;// CONCATENATED MODULE: ./src/compile/remedies/absent-headers.ts





const NO_STUBS = { headers: [], names: [], includes: [] };
/** Gives an empty stub to each include that is not found and that `mayStub` accepts. Undefined if another is left. */
async function stubAbsentHeaders(file, start, mayStub) {
    const includes = { compile: (setup) => (0,missing_includes/* resolveIncludes */.Qe)(file, setup) };
    const { setup, errors } = await (0,make_compile/* makeCompile */.k)(includes, await (0,make_compile/* resultOf */.B)(includes, start), {
        limit: 'absentHeaders',
        async guess({ setup: { stubs = NO_STUBS }, errors: before }) {
            const error = (0,missing_includes/* missingIncludeIn */.gU)(before);
            if (!error)
                return undefined;
            const spelling = (0,diagnostic/* missingFileOf */.Ax)(error) ?? '';
            if (!(await mayStub({ ...error, spelling, error })) || stubs.headers.includes(spelling))
                return undefined;
            // A compiler stops at the first; those that are sure to follow need no round of their own.
            const isFirst = stubs === (start.stubs ?? NO_STUBS);
            const headers = [...stubs.headers, spelling];
            for (const { from, include } of isFirst ? await (0,missing_includes/* unprovidedIncludes */.cf)(file.side, file.path, start) : []) {
                const next = { path: from, line: include.line, spelling: include.spelling ?? '' };
                if (await mayStub(next))
                    headers.push(next.spelling);
            }
            return { setup: { ...start, stubs: { ...stubs, headers: (0,collections/* unique */.Am)(headers) } }, helped: () => true };
        },
    });
    return (0,missing_includes/* missingIncludeIn */.gU)(errors) ? undefined : { ...start, stubs: setup.stubs ?? NO_STUBS };
}

// EXTERNAL MODULE: ./src/compile/workspace/stub-folder.ts
var stub_folder = __webpack_require__(22536);
// EXTERNAL MODULE: ./src/compile/blame/cause.ts
var cause = __webpack_require__(87462);
// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/conventions/package-names.ts
var package_names = __webpack_require__(43377);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
;// CONCATENATED MODULE: ./src/compile/blame/include-providers.ts










const basePathOf = ({ history }, file) => history?.changes.find(({ path }) => path === file)?.basePath ?? file;
const MIN_ABSENT_IN_SHARED_FOLDER = 3;
const topFolderOf = (spelling) => /^(\w[^/]*)\//.exec(spelling)?.[1];
/** The includes that lead to no file of the tree, by the first folder of their spelling. */
const unresolvedByFolder = (0,collections/* memoizeWeakly */.qe)(({ graph }) => (0,collections/* groupBy */.$z)(graph
    .codeFiles()
    .flatMap(graph.edgesFrom)
    .filter(({ to }) => !to), ({ include }) => topFolderOf(include.spelling ?? '')));
/** The headers under the same first folder as this one that a project includes and nothing here provides. */
function absentBeside(project, { spelling, isInstalled }) {
    const folder = topFolderOf(spelling);
    const edges = folder === undefined ? [] : (unresolvedByFolder(project).get(folder) ?? []);
    return (0,collections/* uniqueBy */.pD)(edges, ({ include }) => include.spelling).filter(({ include }) => !isInstalled(include.spelling ?? ''));
}
const offeredFolders = (0,collections/* memoizeWeakly */.qe)((project) => {
    const offered = project.headers().filter((path) => !project.conventions.isAuxiliary(path));
    return new Set(offered.map((path) => topFolderOf((0,model_paths/* relativeTo */.Mf)((0,include_folder/* includeFolderOf */.a)(path) ?? '', path))));
});
/**
 * Whether an include names a folder of the project itself, as <lib/x.h> does beside include/lib/. One absent header
 * there may be generated; several mean that other libraries share the folder, as with boost/.
 */
function namesOwnFolder(project, include) {
    const folder = topFolderOf(include.spelling);
    if (folder === undefined || !offeredFolders(project).has(folder))
        return false;
    return absentBeside(project.history?.base ?? project, include).length < MIN_ABSENT_IN_SHARED_FOLDER;
}
async function absentSubmodules({ tree, files }) {
    if (!tree.has('.gitmodules'))
        return [];
    await tree.load(['.gitmodules']);
    const folders = [...files.text('.gitmodules').matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n]+)/gm)];
    const paths = [...tree.entries.keys()];
    return folders
        .map(([, folder = '']) => folder.trim())
        .filter((folder) => !paths.some((path) => (0,model_paths/* isWithin */.UO)(path, folder)));
}
/** The absent submodule that an include leads into, or is named after. */
function submoduleOf({ from, spelling, submodules }) {
    const leadsInto = (folder) => (0,model_paths/* isWithin */.UO)((0,files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(from), spelling), folder) || `/${spelling}`.includes(`/${(0,model_paths/* baseName */.Fl)(folder)}/`);
    return submodules.find((folder) => leadsInto(folder) || (0,package_names/* isPackageOf */.W)((0,model_paths/* baseName */.Fl)(folder), spelling));
}
/** The build file that looks for this header, or for the package that it is named after. */
function buildFileSeeking({ build }, { spelling }) {
    return build.looksForHeader(spelling) ?? build.packages().find(({ name }) => (0,package_names/* isPackageOf */.W)(name, spelling))?.buildFile;
}
/**
 * Whether the project was counting on this header, or on its folder, from outside already. Files of the change vouch
 * only for one in angle brackets: several of them may well name a header that was not committed.
 */
function isIncludedElsewhere(include) {
    const { project, from, spelling, angled, isOwn } = include;
    const alikeIn = (side) => [
        ...side.graph.edgesNaming((0,model_paths/* baseName */.Fl)(spelling)).filter((edge) => !edge.to && edge.include.spelling === spelling),
        ...(isOwn ? [] : absentBeside(side, include)),
    ];
    if (project.history && alikeIn(project.history.base).length > 0)
        return true;
    const mayVouch = !project.history || (angled && !isOwn);
    return mayVouch && alikeIn(project).some((edge) => edge.from !== from);
}
const MIN_ADAPTERS = 3;
/** What the files beside the includer always included that is not here either, as those for an SDK do; a sentence. */
function whatNeighboursLack({ project, from, spelling, angled, isInstalled, }) {
    const side = project.history?.base ?? project;
    const { graph, build } = side;
    const isNeighbour = (path) => (0,model_paths/* folderOf */.yS)(path) === (0,model_paths/* folderOf */.yS)(from);
    const absentIn = (file, inBrackets) => graph
        .edgesFrom(file)
        .filter((edge) => !edge.to && edge.include.angled === inBrackets && (0,include_graph/* isUnconditional */.y)(edge))
        .flatMap(({ include }) => include.spelling ?? [])
        .filter((other) => !isInstalled(other));
    const absent = graph
        .codeFiles()
        .filter(isNeighbour)
        .flatMap((path) => absentIn(path, angled))
        .filter((other) => other !== spelling && !(build.generates(other) ?? build.templateOf(other)));
    const prefixOf = (name) => /^[a-z\d]+[_/]/i.exec(name)?.[0];
    const namesake = absent.find((other) => prefixOf(other) !== undefined && prefixOf(other) === prefixOf(spelling));
    // One quoted name alone is more likely a header that the build writes.
    const alike = namesake ?? (angled || (0,collections/* unique */.Am)(absent).length > 1 ? absent[0] : undefined);
    if (alike !== undefined)
        return `Files in its folder include ${(0,model_text/* code */.aY)(alike)}, which is also missing.`;
    // A new header in a folder of adapters, each for a library of its own.
    if (side.tree.has(from) || spelling.startsWith('.'))
        return undefined;
    const headers = side.headers().filter(isNeighbour);
    const libraries = (0,collections/* unique */.Am)(headers.flatMap((path) => absentIn(path, true)[0] ?? []));
    return libraries.length >= Math.max(MIN_ADAPTERS, headers.length / 2)
        ? 'Most headers in its folder each need a different library that is not installed.'
        : undefined;
}
/** Gathers the facts about any include that `file` reaches and that is not found. */
async function includeDescriber({ side, path: file }, dialect) {
    const { project, tools } = side;
    const { history, files, tree } = project;
    const [isInstalled, submodules] = await Promise.all([
        (0,missing_includes/* installedHeaders */.Dt)(side, file, dialect),
        absentSubmodules(project),
    ]);
    const hasOurDefines = dialect.defines.length > 0 || !(0,dialects/* isUsersConfiguration */.H4)(project, dialect.configuration);
    const target = dialect.configuration?.target;
    const absentTarget = target === undefined || (await tools.hasHeadersFor(target, dialect.language.value)) ? undefined : target;
    return ({ path: from, line, spelling }) => {
        const written = (0,model_paths/* isInTree */.mx)(from)
            ? files.includes(from).find((one) => one.line <= line && line <= one.lastLine)
            : undefined;
        const angled = written?.angled ?? false;
        const atBase = (0,model_paths/* isInTree */.mx)(from)
            ? history?.base.graph.resolve(basePathOf(project, from), { spelling, angled }).to
            : undefined;
        return {
            ...{ project, dialect, from, spelling, angled, atBase, submodules, absentTarget, isInstalled },
            isOwn: namesOwnFolder(project, { spelling, isInstalled }),
            isOptional: hasOurDefines && (written?.branches.length ?? 0) > 0,
            movedTo: history?.changes.find(({ basePath, status }) => basePath === atBase && status === 'renamed')?.path,
            deleted: atBase === undefined || tree.has(atBase) ? undefined : atBase,
        };
    };
}

;// CONCATENATED MODULE: ./src/compile/blame/misspelt-includes.ts




const spellingsAtBase = (project, file) => project.history?.base.files.includes(basePathOf(project, file)).flatMap(({ spelling }) => spelling ?? []) ?? [];
const isProvided = ({ project, from, angled, isInstalled }, spelling) => project.graph.resolve(from, { spelling, angled }).to !== undefined || isInstalled(spelling);
/** The spellings that the headers of the tree have, when written with as many folders as this one. */
function spellingsLike({ project: { graph }, from, spelling }) {
    const upwards = /^(\.\.?\/)*/.exec(spelling)?.[0] ?? '';
    const depth = spelling.slice(upwards.length).split('/').length;
    return graph
        .codeFiles()
        .filter((path) => (0,model_paths/* hasHeaderName */.lW)(path) && path !== from)
        .map((path) => upwards + path.split('/').slice(-depth).join('/'));
}
/** The spelling that every system finds, for one that counts on backslashes or on letter case being ignored. */
function portableSpelling(include) {
    const spelling = include.spelling.replace(/\\+/g, '/');
    const earlier = spellingsAtBase(include.project, include.from);
    return [spelling, ...earlier, ...spellingsLike({ ...include, spelling }), spelling.toLowerCase()].find((other) => other !== include.spelling &&
        other.toLowerCase() === spelling.toLowerCase() &&
        // <QString> and <Python.h> are other headers than a qstring or python.h that happens to be in the tree.
        (!include.angled || (0,model_paths/* folderOf */.yS)(other) !== '' || include.isInstalled(other) || earlier.includes(other)) &&
        isProvided(include, other));
}
/** The header of the project or of the standard that is a typo away. */
function nearMiss(include) {
    const { spelling } = include;
    const { length } = (0,model_paths/* stemOf */.Vc)(spelling);
    const allowed = length > 7 ? 2 : length > 3 ? 1 : 0;
    const withoutEnding = (name) => name.replace(/\.\w+$/, '');
    const isNear = (name) => Math.abs(name.length - spelling.length) <= 2 &&
        // zlib.h and zlib2.h are two headers, not a typo.
        name.replace(/\d/g, '') !== spelling.replace(/\d/g, '') &&
        (0,model_text/* editDistance */.YC)(name.toLowerCase(), spelling.toLowerCase()) <= allowed;
    const hasOtherEnding = (name) => (0,model_paths/* baseName */.Fl)(name) !== (0,model_paths/* baseName */.Fl)(spelling) && withoutEnding(name) === withoutEnding(spelling);
    return (spellingsLike(include).find((name) => isNear(name) || hasOtherEnding(name)) ??
        [...system_headers.C_HEADERS, ...system_headers.CPP_HEADERS].find(isNear));
}

// EXTERNAL MODULE: ./src/compile/blame/other-platforms.ts
var other_platforms = __webpack_require__(59214);
// EXTERNAL MODULE: ./src/compile/blame/skips.ts
var skips = __webpack_require__(66481);
;// CONCATENATED MODULE: ./src/compile/blame/include-not-found.ts














/** The include is wrong, as far as any fact shows. */
function wrong(include) {
    const { deleted, angled, isOwn } = include;
    if (deleted !== undefined)
        return { problem: `this change deletes ${deleted}` };
    const meant = nearMiss(include);
    if (meant !== undefined)
        return { problem: `did you mean ${(0,model_text/* code */.aY)(meant)}?`, meant };
    return {
        problem: angled && !isOwn
            ? 'it is neither in the repository nor installed, and no build file names it. If it is a new dependency, install it in an earlier step or declare it in the build'
            : 'no such file is in the repository; was it committed?',
    };
}
const inLibrary = ({ spelling }) => ({ absence: (0,skips/* librarySkip */.td)(spelling) });
const mayBeInLibrary = (include, why) => ({
    ...wrong(include),
    ...inLibrary(include),
    doubt: (0,cause/* warning */.$e)(why),
});
const onOtherPlatform = ({ spelling }) => ({
    absence: (0,skips/* platformSkip */.dC)(`it needs ${(0,model_text/* code */.aY)(spelling)}`),
});
const wasBeside = ({ project, deleted = '', from }) => (0,model_paths/* folderOf */.yS)(deleted) === (0,model_paths/* folderOf */.yS)(basePathOf(project, from));
/** The base, if the change deletes a header that may have been a copy of another library's. */
const baseOfBundledCopy = (include) => include.deleted === undefined || include.isOwn || wasBeside(include) ? undefined : include.project.history?.base;
/** "zlib_utils.h" may be the project's own as well as the package's, where "zlib.h" and <zlib_utils.h> are not. */
const isNamedAfterPackage = (include) => !include.isOwn && (include.angled || !/^[^/]*[-_][^/]*$/.test(include.spelling) || isIncludedElsewhere(include));
const looksForeign = ({ angled, spelling }) => angled || /^\w[^/]*\//.test(spelling);
const isWellKnown = ({ project, spelling }) => project.conventions.isWellKnownHeader((0,model_paths/* stemOf */.Vc)(spelling));
const INCLUDE_CAUSES = {
    'target-not-installed': ({ from, absentTarget }) => absentTarget !== undefined && !(0,model_paths/* isInTree */.mx)(from) && { absence: (0,skips/* absentTargetSkip */.Gx)(absentTarget) },
    'c++-header-in-c': ({ dialect: { language }, spelling }) => language.value === 'c' &&
        system_headers.CPP_HEADERS.has(spelling) && { problem: `it belongs to C++, and this is compiled as C (${language.origin})` },
    'included-by-library': (include) => !(0,model_paths/* isInTree */.mx)(include.from) && inLibrary(include),
    generated({ project, spelling }) {
        const output = project.build.generates(spelling);
        if (output)
            return { absence: (0,skips/* builtSkip */.a8)(project, spelling, output) };
        const template = project.build.templateOf(spelling);
        return template !== undefined && { absence: (0,skips/* generatedSkip */.d0)(project, spelling, template) };
    },
    // The include led to a file of the base.
    moved: ({ atBase = '', movedTo }) => movedTo !== undefined && { problem: `this change moves ${atBase} to ${movedTo}` },
    unreachable: ({ project, atBase }) => atBase !== undefined && project.tree.has(atBase) && { problem: `${atBase} cannot be reached from here` },
    'moved-to-submodule'(include) {
        const { deleted, submodules, spelling } = include;
        const submodule = deleted && (submoduleOf(include) ?? submodules.find((folder) => (0,model_paths/* isWithin */.UO)(deleted, folder)));
        return !!submodule && { absence: (0,skips/* submoduleSkip */.QM)(spelling, submodule) };
    },
    'replaced-by-package'(include) {
        const { project, deleted, isOwn } = include;
        if (deleted === undefined || isOwn || !project.history)
            return undefined;
        // A project's own wrapper is often named after a package that the build has always looked for.
        const isWrapper = wasBeside(include) && buildFileSeeking(project.history.base, include) !== undefined;
        return !isWrapper && buildFileSeeking(project, include) !== undefined && inLibrary(include);
    },
    'fallback-copy-deleted': (include) => include.angled &&
        baseOfBundledCopy(include)?.build.looksForHeader(include.spelling) !== undefined &&
        mayBeInLibrary(include, 'The build used that copy only where the system had none.'),
    'copy-for-other-platform-deleted'(include) {
        const word = include.angled && baseOfBundledCopy(include)
            ? include.project.conventions.otherPlatformIn(include.from)
            : undefined;
        return (word !== undefined &&
            mayBeInLibrary(include, `Judging by the word ${(0,model_text/* code */.aY)(word)}, another platform may provide it.`));
    },
    'deleted-beside-new-package'(include) {
        const known = baseOfBundledCopy(include)?.build.packages();
        const added = known && include.project.build.packages().find(({ name }) => !known.some((old) => old.name === name));
        return added && mayBeInLibrary(include, `It may come with ${added.name}, which ${added.buildFile} now looks for.`);
    },
    deleted: (include) => include.deleted !== undefined && wrong(include),
    'spelt-for-windows'(include) {
        const { project, from, spelling, dialect } = include;
        const meant = portableSpelling(include);
        if (meant === undefined)
            return undefined;
        const absence = (0,skips/* platformSkip */.dC)(`it writes ${(0,model_text/* code */.aY)(spelling)} for ${(0,model_text/* code */.aY)(meant)}`);
        if (spellingsAtBase(project, from).includes(spelling))
            return { absence };
        const problem = `${spelling.includes('\\') ? 'backslashes work only on Windows' : 'its letter case differs'}; write ${(0,model_text/* code */.aY)(meant)}`;
        const doubt = (0,cause/* warning */.$e)('It is only a warning, because it fails only when compiling for Windows on another system.');
        return (0,other_platforms/* isForWindows */.$d)(dialect) ? { problem, meant, doubt, absence } : { problem, meant };
    },
    'dangling-link': ({ project, from, spelling }) => project.files.links().has((0,files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(from), spelling)) && {
        problem: 'it is a symbolic link to no file in the repository',
    },
    // A fact puts the header outside the repository.
    'later-standard-header': ({ spelling }) => (0,system_headers/* isStandardHeader */.t)(spelling) && {
        absence: (0,skips/* oldCompilerSkip */.g5)(`needs ${(0,model_text/* code */.aY)(spelling)}, which this compiler does not have`),
    },
    'system-header': (include) => ((0,system_headers/* isSystemHeader */.T)(include.spelling) ||
        (!include.isOwn &&
            include.project.conventions.isPlatformHeader(include.spelling) &&
            (include.angled || isIncludedElsewhere(include)))) &&
        onOtherPlatform(include),
    'in-submodule'(include) {
        const submodule = isNamedAfterPackage(include) ? submoduleOf(include) : undefined;
        return submodule !== undefined && { absence: (0,skips/* submoduleSkip */.QM)(include.spelling, submodule) };
    },
    'included-elsewhere': (include) => isIncludedElsewhere(include) &&
        (include.isOwn ? { absence: (0,skips/* generatedSkip */.d0)(include.project, include.spelling) } : inLibrary(include)),
    'sought-by-build'(include) {
        const { project, spelling } = include;
        const buildFile = isNamedAfterPackage(include)
            ? buildFileSeeking(project, include)
            : project.build.looksForHeader(spelling);
        return buildFile !== undefined && inLibrary(include);
    },
    'included-by-vendored-file': (include) => include.project.isLeftOut(include.from) && inLibrary(include),
    misspelt(include) {
        const meant = nearMiss(include);
        return (meant !== undefined && (!include.angled || (0,system_headers/* isStandardHeader */.t)(meant)) && !isWellKnown(include) && wrong(include));
    },
    'under-our-define': (include) => include.isOptional && inLibrary(include),
    'in-own-folder': (include) => include.isOwn && wrong(include),
    // No fact accounts for it, but the project's build may still find it.
    'well-known-name': (include) => isWellKnown(include) && mayBeInLibrary(include, 'Its name is that of a well-known library.'),
    'named-after-package'(include) {
        const namesake = submoduleOf(include) ?? buildFileSeeking(include.project, include);
        return (namesake !== undefined && mayBeInLibrary(include, `Its name suggests a library that comes through ${namesake}.`));
    },
    'submodule-is-searched'(include) {
        const { project, from, submodules } = include;
        const folders = [...project.searchFolders, ...project.build.ownSettings(from).folders.map(({ value }) => value)];
        const searched = submodules.find((folder) => folders.some((one) => (0,model_paths/* isWithin */.UO)(one, folder)));
        return (searched !== undefined &&
            mayBeInLibrary(include, `The build searches ${searched}, a submodule that is not checked out.`));
    },
    'platform-word-in-path'(include) {
        const { conventions } = include.project;
        const word = conventions.otherPlatformIn(include.from) ?? conventions.otherPlatformIn(include.spelling);
        return (word !== undefined &&
            looksForeign(include) &&
            mayBeInLibrary(include, `The word ${(0,model_text/* code */.aY)(word)} suggests another platform.`));
    },
    'neighbours-lack-headers'(include) {
        const why = whatNeighboursLack(include);
        return why !== undefined && mayBeInLibrary(include, why);
    },
    'includer-is-optional'(include) {
        const includers = include.project.graph.edgesTo(include.from);
        const isOptional = include.angled && includers.length > 0 && !includers.some(include_graph/* isUnconditional */.y);
        return (isOptional &&
            mayBeInLibrary(include, 'It is included only under conditions, which may be that the library is there.'));
    },
    'build-has-packages'(include) {
        const [sought] = include.project.build.packages();
        return (sought &&
            looksForeign(include) &&
            mayBeInLibrary(include, `It may come with a library that ${sought.buildFile} looks for.`));
    },
    'angle-brackets': (include) => include.angled &&
        (!include.project.history || include.submodules.length > 0) &&
        mayBeInLibrary(include, 'Its angle brackets suggest another library.'),
};
/** Gives each include that is rightly absent an empty stub. `dialect` is undefined if one is left that is not. */
async function judgeAbsentHeaders(file, start) {
    const describe = await includeDescriber(file, start);
    const absent = [];
    const dialect = await stubAbsentHeaders(file, start, async (unfound) => {
        const { error, spelling } = unfound;
        const include = describe(unfound);
        const verdict = (await (0,cause/* firstVerdictOn */.vU)(include, INCLUDE_CAUSES)) ?? wrong(include);
        const isStubbable = verdict.absence !== undefined && verdict.absence.kind !== 'compiler' && (0,stub_folder/* canBeStubbed */.Bj)(spelling);
        // Only the compiler's own error shows that a file reaches a wrong include.
        const mayStub = isStubbable && (error !== undefined || verdict.problem === undefined);
        if (error ?? mayStub)
            absent.push({ ...verdict, error });
        return mayStub;
    });
    return { dialect, absent };
}


/***/ }),

/***/ 27347:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ stubsOfAll),
/* harmony export */   c: () => (/* binding */ learnStubs)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6644);
/* harmony import */ var _model_standard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21900);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22591);
/* harmony import */ var _flags_stubs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53908);
/* harmony import */ var _new_faults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89541);
/* harmony import */ var _remedies_missing_includes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32346);
/* harmony import */ var _remedies_project_setup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34279);
/* harmony import */ var _remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15005);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58564);
/* harmony import */ var _workspace_per_side_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(81798);
/* harmony import */ var _workspace_side_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8526);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98335);
/* harmony import */ var _include_not_found_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11178);
/* harmony import */ var _old_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(13770);














async function lackingAmong(side, headers, dialect) {
    const unprovided = await Promise.all(headers.map((path) => (0,_remedies_missing_includes_js__WEBPACK_IMPORTED_MODULE_4__/* .unprovidedIncludes */ .cf)(side, path, dialect)));
    return headers.filter((_, index) => unprovided[index]?.length);
}
/** The stubs that headers of the base need together, and the errors that no guess fixed. Learnt once for all who ask. */
const stubsOfAll = (0,_workspace_per_side_js__WEBPACK_IMPORTED_MODULE_12__/* .oncePerSide */ .O)(async (base, headers, start) => {
    const { file, prelude } = (0,_remedies_project_setup_js__WEBPACK_IMPORTED_MODULE_5__/* .together */ .bs)(base, headers);
    const setup = { ...start, prelude };
    const { dialect } = await (0,_include_not_found_js__WEBPACK_IMPORTED_MODULE_10__/* .judgeAbsentHeaders */ .t)(file, setup);
    if (!dialect?.stubs.headers.length)
        return undefined;
    const declared = await (0,_remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__/* .declareInStubs */ .L_)(file, dialect);
    return { stubs: declared.stubs, errors: (await (0,_remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__/* .compileForStubs */ .e7)(base, file.path, declared)).errors };
});
/** The base is sound, so the names are learnt there first. Undefined if it lacks a header that the head has. */
async function learnFromBase(head, base, dialect) {
    const { dialect: widened } = await (0,_include_not_found_js__WEBPACK_IMPORTED_MODULE_10__/* .judgeAbsentHeaders */ .t)(base, dialect);
    const isAtHead = (spelling) => head.side.project.graph.resolve(head.path, { spelling, angled: false }).to !== undefined;
    const added = widened?.stubs.headers.filter((spelling) => !dialect.stubs.headers.includes(spelling));
    if (!widened || added?.some(isAtHead))
        return undefined;
    const lacking = await lackingAmong(base.side, (0,_remedies_project_setup_js__WEBPACK_IMPORTED_MODULE_5__/* .changedHeadersLike */ .mQ)(head.side, dialect), dialect);
    const isAlone = dialect.stubs.forced !== undefined || lacking.every((path) => path === base.path);
    const project = isAlone ? undefined : await stubsOfAll(base.side, lacking, { ...dialect, stubs: undefined });
    const worthFixing = (errors) => (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .newAmong */ .RB)(errors, project?.errors ?? [], _new_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .SAME_ERROR */ .a9);
    return (0,_remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__/* .declareInStubs */ .L_)(base, widened, { shared: project?.stubs, worthFixing });
}
/** The names that left the project's own headers, unless a library came that they may have moved to. */
function lostNames(head, { side, path }, stubs) {
    const { graph } = side.project;
    const written = new Set([...graph.reachFrom([path]).keys()].flatMap(graph.edgesFrom).map((edge) => edge.include.spelling));
    if (stubs.headers.some((spelling) => spelling !== stubs.forced && !written.has(spelling)))
        return new Set();
    const kept = (0,_remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__/* .namesDefinedFor */ .hD)(head.side.project, [head.path], stubs);
    return new Set([...(0,_remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__/* .namesDefinedFor */ .hD)(side.project, [path], stubs)].filter((name) => !kept.has(name)));
}
async function learn(subject, start, once) {
    const { head, base } = subject;
    const fromBase = base && (await learnFromBase(head, base, start));
    const lost = base ? lostNames(head, base, start.stubs) : new Set();
    const unfixed = base && fromBase ? (await (0,_remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__/* .compileForStubs */ .e7)(base.side, base.path, fromBase)).errors : [];
    const dialect = await (0,_remedies_stub_names_js__WEBPACK_IMPORTED_MODULE_6__/* .declareInStubs */ .L_)(head, fromBase ?? start, {
        lost,
        worthFixing: (errors) => (0,_old_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .newErrors */ .KJ)(subject, errors, unfixed),
    });
    const attempt = await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_7__/* .compileAloneAndTwice */ .uh)(head.side, head.path, dialect, { mayWellFail: true, once });
    const { stubs } = dialect;
    if (!base || attempt.alone.length === 0)
        return { attempt, stubs };
    const { errors } = await base.compile(dialect);
    return { attempt, stubs, atBase: { errors, lost, names: (0,_flags_stubs_js__WEBPACK_IMPORTED_MODULE_2__/* .stubbedNames */ .iI)(fromBase ?? {}) } };
}
/** C++ in place of C, or else the latest standard that is open. */
function richerThan({ language, standard }, dialects) {
    const cpp = dialects.filter((other) => other.language.value === 'c++');
    if (language.value === 'c')
        return cpp[0];
    const latest = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .best */ .bE)(cpp, (other) => (0,_model_standard_js__WEBPACK_IMPORTED_MODULE_0__/* .yearOf */ .lY)(other.standard?.value));
    return latest && (0,_model_standard_js__WEBPACK_IMPORTED_MODULE_0__/* .yearOf */ .lY)(latest.standard?.value) > (0,_model_standard_js__WEBPACK_IMPORTED_MODULE_0__/* .yearOf */ .lY)(standard?.value) ? latest : undefined;
}
/** A syntax error may only mean that the first guess at the language or the standard was wrong. */
async function learnStubs(subject, start, dialects, once) {
    const first = await learn(subject, start, once);
    const syntaxError = first.attempt.alone.find(_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .isSyntaxError */ .eu);
    const richer = syntaxError && richerThan(start, dialects);
    if (!richer)
        return first;
    const { errors } = await subject.head.compile({ ...richer, stubs: first.stubs });
    const isPastIt = !(0,_remedies_missing_includes_js__WEBPACK_IMPORTED_MODULE_4__/* .missingIncludeIn */ .gU)(errors) && !(0,_new_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(syntaxError, errors, _new_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .SAME_LINE */ .OR);
    return isPastIt ? learn(subject, { ...richer, stubs: start.stubs }, once) : first;
}


/***/ }),

/***/ 13770:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KJ: () => (/* binding */ newErrors),
/* harmony export */   eD: () => (/* binding */ besideOldFailure),
/* harmony export */   gM: () => (/* binding */ failsAsAtBase),
/* harmony export */   sh: () => (/* binding */ isOnNewLine)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47276);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22591);
/* harmony import */ var _flags_dialects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93034);
/* harmony import */ var _new_faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89541);
/* harmony import */ var _remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76875);
/* harmony import */ var _remedies_guess_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17522);
/* harmony import */ var _remedies_make_compile_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92618);
/* harmony import */ var _remedies_missing_includes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32346);
/* harmony import */ var _remedies_name_roles_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46687);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(58564);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(98335);
/* harmony import */ var _cause_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(87462);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(35225);

















// Which errors of a file that failed at the base too are the change's.
const isOnNewLine = ({ isAdded }, error) => (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_15__/* .routeOf */ .Lu)(error).some(isAdded);
const newErrors = ({ head, base, isAdded }, errors, old) => (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .newAmong */ .RB)(errors, old, (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .sameContent */ .Cm)(head.side.project, (base ?? head).side.project, isAdded));
/** Whether the head's errors under a set-up are all errors of the base under it. */
const failsAsAtBase = async (subject, { setup, errors }) => subject.base !== undefined && newErrors(subject, errors, (await subject.base.compile(setup)).errors).length === 0;
/** The base compiles with `prelude`, so what the head still gets wrong with it is new. */
async function besideFixedBase(head, failed, prelude) {
    const result = await (0,_remedies_make_compile_js__WEBPACK_IMPORTED_MODULE_8__/* .resultOf */ .B)(head, { ...failed.setup, prelude });
    if (result.aborted)
        return undefined;
    const fresh = (0,_fault_js__WEBPACK_IMPORTED_MODULE_14__/* .faultsOf */ .x)(await (0,_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .findNeededIncludes */ .sK)(head, result), true);
    // With the prelude, a compiler may word the same fault differently.
    const persists = ({ error, need }) => (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .isAmong */ .FB)(error, result.errors, _new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .SAME_ERROR */ .a9) ||
        (need !== undefined && fresh.some((other) => other.need?.header === need.header));
    const stale = (0,_fault_js__WEBPACK_IMPORTED_MODULE_14__/* .faultsOf */ .x)(failed.needed, false).filter((fault) => !persists(fault));
    const hasIncluders = head.side.project.graph.edgesTo(head.path).length > 0;
    const mayBeProvided = ({ need, error }) => hasIncluders && (!!need || (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .isAboutUnknownName */ .T)(error));
    const doubt = (0,_cause_js__WEBPACK_IMPORTED_MODULE_13__/* .warning */ .$e)('It did not compile alone before either, so its includers may provide this.');
    return [...stale, ...fresh.map((fault) => (mayBeProvided(fault) ? { ...fault, doubt } : fault))];
}
/** Without a way to fix the base, a new error may only follow from the old ones. */
function besideBrokenBase(subject, failed, old) {
    const { project } = subject.head.side;
    const { needs, remaining } = failed.needed;
    const fresh = newErrors(subject, failed.errors, old);
    const isFresh = (error) => (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .isAmong */ .FB)(error, fresh, _new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .SAME_ERROR */ .a9);
    const isWritten = (error) => isFresh(error) && isOnNewLine(subject, error);
    const isNewNeed = ({ error }) => isWritten(error) || (isFresh(error) && !(0,_remedies_missing_includes_js__WEBPACK_IMPORTED_MODULE_9__/* .missingIncludeIn */ .gU)(old));
    const hasIncluders = project.graph.edgesTo(subject.path).length > 0;
    const isPlainSyntaxError = (error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .isSyntaxError */ .eu)(error) &&
        (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(error.path) &&
        !(0,_remedies_guess_names_js__WEBPACK_IMPORTED_MODULE_7__/* .identifiersAround */ .cU)(project, error).some(_remedies_name_roles_js__WEBPACK_IMPORTED_MODULE_10__/* .looksLikeMacro */ .AL) &&
        !remaining.some((other) => other !== error && other.path === error.path && other.line === error.line);
    const isCertain = ({ need, error }) => !hasIncluders && (need !== undefined || (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .isAboutUnknownType */ .k3)(error) || isPlainSyntaxError(error));
    const doubt = (0,_cause_js__WEBPACK_IMPORTED_MODULE_13__/* .warning */ .$e)('It did not compile alone before either, so this may follow from the older errors.');
    return [
        ...(0,_fault_js__WEBPACK_IMPORTED_MODULE_14__/* .faultsOf */ .x)({ needs: needs.filter((need) => !isNewNeed(need)), remaining: remaining.filter((error) => !isWritten(error)) }, false),
        ...(0,_fault_js__WEBPACK_IMPORTED_MODULE_14__/* .faultsOf */ .x)({ needs: needs.filter(isNewNeed), remaining: remaining.filter(isWritten) }, true).map((fault) => isCertain(fault) ? fault : { ...fault, doubt }),
    ];
}
/** A header may rely on its includers, but not for something that one of them, which compiled before, does not give. */
async function settledByIncluders({ side: head, path: file }, base, dialect, faults) {
    if (!faults.some(({ doubt }) => doubt))
        return faults;
    const { graph, conventions } = head.project;
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .unique */ .Am)(graph
        .edgesTo(file)
        .filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)
        .map(({ from }) => from))
        .filter((path) => base.project.tree.has(path) && !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeignSource */ .qd)(path))
        .sort((a, b) => Number(conventions.isAuxiliary(a)) - Number(conventions.isAuxiliary(b)));
    const errorsThrough = async (includer) => {
        const [own = dialect] = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isSource */ .__)(includer) ? (0,_flags_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .dialectsOf */ .jy)(head.project, includer, dialect.configuration) : [];
        const compileOn = (side) => new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_12__/* .Version */ .R(side, includer).compile(own);
        return (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_11__/* .isClean */ .AG)(await compileOn(base)) ? (await compileOn(head)).errors : [];
    };
    const errors = (await Promise.all(includers.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.includersCompiled).map(errorsThrough))).flat();
    const isSettled = ({ error, need }) => need !== undefined && head.project.build.forcing(need.header) === undefined && (0,_new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .isAmong */ .FB)(error, errors, _new_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .SAME_LINE */ .OR);
    return faults.map((fault) => (isSettled(fault) ? { ...fault, doubt: undefined } : fault));
}
/** Splits the errors of a file that failed at the base too. Fixing the base first keeps its cascade out of the way. */
async function besideOldFailure(subject, base, failed) {
    const { setup, needed } = failed;
    const old = await (0,_remedies_make_compile_js__WEBPACK_IMPORTED_MODULE_8__/* .resultOf */ .B)(base, setup);
    // An error behind an unknown name shows only once that name is known.
    const mayHideMore = needed.needs.length > 0 && needed.remaining.some((one) => isOnNewLine(subject, one));
    if (!mayHideMore && (await failsAsAtBase(subject, failed)))
        return (0,_fault_js__WEBPACK_IMPORTED_MODULE_14__/* .faultsOf */ .x)(needed, false);
    const prelude = (0,_remedies_missing_includes_js__WEBPACK_IMPORTED_MODULE_9__/* .missingIncludeIn */ .gU)(old.errors) ? undefined : (0,_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .fixingIncludes */ .lU)(await (0,_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .findNeededIncludes */ .sK)(base, old));
    const faults = prelude && (await besideFixedBase(subject.head, failed, prelude));
    return settledByIncluders(subject.head, base.side, setup, faults ?? besideBrokenBase(subject, failed, old.errors));
}


/***/ }),

/***/ 59214:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ isForWindows),
/* harmony export */   Pj: () => (/* binding */ platformByFact),
/* harmony export */   Yv: () => (/* binding */ platformByName)
/* harmony export */ });
/* harmony import */ var _conventions_conventions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53280);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47276);




const MICROSOFT_KEYWORD = /\b__(declspec|forceinline|int64|pragma|try|stdcall|cdecl|fastcall)\b/;
const FOR_WINDOWS = new _conventions_conventions_js__WEBPACK_IMPORTED_MODULE_0__/* .Conventions */ .f({ system: 'win32', architecture: 'x64' });
const isForWindows = ({ configuration }) => /mingw|windows/.test(configuration?.target ?? '');
const conventionsFor = (project, dialect) => isForWindows(dialect) ? FOR_WINDOWS : project.conventions;
const isNegated = ({ name, argument }) => name.endsWith('ndef') || argument.startsWith('!');
/** The macros of which a branch needs one to be set. */
function macrosDemandedBy(branch) {
    const test = branch.name === 'else' ? branch.previous : branch;
    if (!test || isNegated(test) !== (test !== branch))
        return [];
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .identifiersIn */ .UX)(test.argument.replace(/&&\s*!.*/, '')).filter((name) => name !== 'defined');
}
/** What tells, for every include of a header, that it is made for another platform. */
function sharedByIncluders({ graph }, header, evidenceIn) {
    const includers = graph.reaching([header], (edge) => evidenceIn(edge) === undefined);
    if ([...includers.keys()].some((path) => graph.edgesTo(path).length === 0))
        return undefined;
    return [...includers.keys()].flatMap(graph.edgesTo).map(evidenceIn).find(Boolean);
}
function conditionFor({ include }, isOther) {
    const demands = include.branches.map(macrosDemandedBy);
    return demands.find((macros) => macros.length > 0 && macros.every(isOther))?.[0];
}
/** The keyword, predefined macro or system header which shows that a failing header is for another platform. */
function platformByFact(project, file, dialect, failingLine) {
    const conventions = conventionsFor(project, dialect);
    const isPredefined = (macro) => /^(_WIN|_M_|_MSC_|_AIX|__)/.test(macro) && conventions.otherPlatformIn(macro) !== undefined;
    const windowsHeaderIn = (path) => project.graph
        .edgesFrom(path)
        .filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnconditional */ .y)
        .map(({ include }) => include.spelling ?? '')
        .find((spelling) => /^win(dows|sock2)\.h$/i.test(spelling) && conventions.otherPlatformIn('windows'));
    return (MICROSOFT_KEYWORD.exec(failingLine)?.[0] ??
        sharedByIncluders(project, file, (edge) => conditionFor(edge, isPredefined) ?? windowsHeaderIn(edge.from)));
}
/**
 * The word that suggests another platform, in the path of a header or of all that include it. The name of the file
 * itself is weak evidence (`mac.h`, `arm.h`), which a base that compiled outweighs.
 */
function platformByName(project, file, dialect, hasCompiled) {
    const conventions = conventionsFor(project, dialect);
    const isOther = (macro) => conventions.otherPlatformIn(macro) !== undefined;
    return (conventions.otherPlatformIn(hasCompiled ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file) : file) ??
        sharedByIncluders(project, file, (edge) => conditionFor(edge, isOther) ?? conventions.otherPlatformIn(edge.from)));
}


/***/ }),

/***/ 26177:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ chooseDialectPastMissing),
  Q: () => (/* binding */ compilePastMissing)
});

// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/compile/remedies/choose-dialect.ts
var choose_dialect = __webpack_require__(78746);
// EXTERNAL MODULE: ./src/compile/remedies/missing-includes.ts
var missing_includes = __webpack_require__(32346);
// EXTERNAL MODULE: ./src/compile/remedies/stub-names.ts
var stub_names = __webpack_require__(15005);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/compile/workspace/side.ts + 1 modules
var side = __webpack_require__(8526);
// EXTERNAL MODULE: ./src/compile/workspace/subject.ts
var subject = __webpack_require__(98335);
// EXTERNAL MODULE: ./src/compile/blame/cause.ts
var cause = __webpack_require__(87462);
// EXTERNAL MODULE: ./src/compile/blame/cuda.ts
var cuda = __webpack_require__(97718);
// EXTERNAL MODULE: ./src/compile/blame/include-not-found.ts + 3 modules
var include_not_found = __webpack_require__(11178);
// EXTERNAL MODULE: ./src/compile/blame/learn-stubs.ts
var learn_stubs = __webpack_require__(27347);
// EXTERNAL MODULE: ./src/compile/blame/skips.ts
var skips = __webpack_require__(66481);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/compile/flags/stubs.ts
var flags_stubs = __webpack_require__(53908);
// EXTERNAL MODULE: ./src/compile/new-faults.ts
var new_faults = __webpack_require__(89541);
// EXTERNAL MODULE: ./src/compile/remedies/find-needed-includes.ts
var find_needed_includes = __webpack_require__(76875);
// EXTERNAL MODULE: ./src/compile/remedies/guess-names.ts
var guess_names = __webpack_require__(17522);
// EXTERNAL MODULE: ./src/compile/blame/old-errors.ts
var old_errors = __webpack_require__(13770);
;// CONCATENATED MODULE: ./src/compile/blame/stub-causes.ts










/** `certain`: no library could fix it. `likely`: it seems to have nothing to do with the library. */
function blameFor(subject, error, { stubs, atBase }) {
    const { project } = subject.head.side;
    if (!(0,paths/* isInTree */.mx)(error.path) || (0,cuda/* isAtKernelLaunch */.wE)(project, error))
        return undefined;
    if (atBase?.lost.has((0,diagnostics/* unknownNameIn */.NO)(error)?.name ?? ''))
        return 'certain';
    const stubbed = (0,flags_stubs/* stubbedNames */.iI)({ stubs }).add(flags_stubs/* ANY */.x4);
    const macros = stubs.names.filter(({ role }) => (0,flags_stubs/* isMacroRole */.nC)(role)).map(({ name }) => name);
    const around = (0,guess_names/* identifiersAround */.cU)(project, error).filter((name) => stubbed.has(name));
    const isBaseClean = atBase?.errors.length === 0;
    if ((0,diagnostics/* isSyntaxError */.eu)(error)) {
        if (atBase && !isBaseClean && !(0,old_errors/* isOnNewLine */.sh)(subject, error))
            return undefined;
        // A name that the base was compiled with is what we took it for. A new one may be a macro of any shape.
        const isConfirmed = (name) => atBase?.names.has(name) === true;
        const isPlain = around.every((name) => isConfirmed(name) && !macros.includes(name)) && macros.every(isConfirmed);
        if (isPlain)
            return atBase && !isBaseClean ? 'likely' : 'certain';
        return isBaseClean || !around.some((name) => macros.includes(name)) ? 'likely' : undefined;
    }
    if (around.length > 0 || (0,model_text/* identifiersIn */.UX)(error.message).some((name) => stubbed.has(name)))
        return undefined;
    return isBaseClean || (!atBase && (0,diagnostics/* isRedefinition */.D5)(error)) ? 'likely' : undefined;
}
/** The errors of a file with stubs that are not for want of the real headers, and the includes that it lacks. */
async function faultsPastStubs(subject, stubbed) {
    const { attempt, stubs, atBase } = stubbed;
    const fresh = (0,old_errors/* newErrors */.KJ)(subject, attempt.alone, atBase?.errors ?? []);
    const { needs, remaining } = await (0,find_needed_includes/* findNeededIncludes */.sK)(subject.head, {
        setup: attempt.fileFlags.dialect,
        errors: fresh,
    });
    const absent = (0,model_text/* code */.aY)(stubs.headers[0] ?? '');
    const lacks = needs
        // Hardly any library does without <stddef.h>.
        .filter(({ header }) => !/^<(stddef\.h|cstddef)>$/.test(header))
        .map((need) => {
        const isCertain = (0,paths/* isInTree */.mx)(need.header) && atBase?.lost.has(need.name) === true;
        const doubt = (0,cause/* warning */.$e)(`It is only a warning, because ${absent} could not be read and may include it.`);
        return { error: need.error, need, isNew: true, ...(!isCertain && { doubt }) };
    });
    const open = remaining.filter((error) => (0,new_faults/* isAmong */.FB)(error, fresh, new_faults/* SAME_ERROR */.a9));
    const isFirstOnItsLine = (error) => remaining.find(({ path, line }) => path === error.path && line === error.line) === error;
    const blamed = open
        .filter(isFirstOnItsLine)
        .map((error) => ({ error, blame: blameFor(subject, error, stubbed) }))
        .find(({ blame }) => blame !== undefined);
    const isCertain = blamed?.blame === 'certain' && (blamed.error === open[0] || !(0,diagnostics/* isSyntaxError */.eu)(blamed.error));
    const doubt = (0,cause/* warning */.$e)(`It is only a warning, because ${absent} could not be read and may account for it.`);
    const others = blamed ? [{ error: blamed.error, isNew: true, ...(!isCertain && { doubt }) }] : [];
    return { faults: [...lacks, ...others], prelude: (0,find_needed_includes/* headersOf */.Yl)(needs) };
}

;// CONCATENATED MODULE: ./src/compile/blame/past-missing.ts














/** Stubs leave too little of these headers to call them checked. */
const SKIPPED_KINDS = ['platform', 'generated', 'compiler'];
/** One that the base fails at too is no fault of the change. */
async function faultsAmong({ base }, absent, dialect) {
    const faulty = absent.filter(({ problem }) => problem !== undefined);
    const old = base && faulty.length > 0 ? (await (0,include_not_found/* judgeAbsentHeaders */.t)(base, dialect)).absent : [];
    const wasMissing = new Set(old.map(({ error }) => error && (0,diagnostic/* missingFileOf */.Ax)(error)));
    return faulty.flatMap(({ error, problem, meant, doubt }) => error ? [{ error, problem, meant, doubt, isNew: !wasMissing.has((0,diagnostic/* missingFileOf */.Ax)(error)) }] : []);
}
/** A header that compiled here and now needs another platform's is most likely a mistake. */
async function lossOfThisPlatform({ head, base, path }, absent, dialect) {
    const error = absent.find(({ absence }) => absence?.kind === 'platform')?.error;
    if (!error || head.side.project.conventions.otherPlatformIn(path) || !(0,compile_alone/* isClean */.AG)(await base?.compile(dialect)))
        return [];
    const doubt = (0,cause/* warning */.$e)('It compiled here before; put the include under a condition, unless it is for that platform alone.');
    return [{ error, problem: 'it is a system header of another platform', doubt, isNew: true }];
}
/** For a file that fails at a missing include, or is CUDA: compiles what can be compiled without the real headers. */
async function compilePastMissing(subject, failed, { dialects = [], stopsThere, once }) {
    const { head } = subject;
    const plain = failed.fileFlags.dialect;
    const forCuda = (0,cuda/* isCuda */.Yy)(head.side.project, head.path, failed.alone);
    const start = forCuda
        ? { ...plain, language: { value: 'c++', origin: 'it is CUDA' }, stubs: cuda/* CUDA_RUNTIME */.fJ }
        : plain;
    const { dialect, absent } = await (0,include_not_found/* judgeAbsentHeaders */.t)(head, start);
    const loss = await lossOfThisPlatform(subject, absent, plain);
    const faults = [...(await faultsAmong(subject, absent, start)), ...loss];
    const reasons = [...(forCuda ? [skips/* CUDA_SKIP */.Wq] : []), ...absent.flatMap(({ absence }) => absence ?? [])];
    // A header for another platform is tried again for that one, where the loss of this one would not show.
    const lost = loss.map(({ error }) => (0,skips/* lostPlatformSkip */.PS)((0,diagnostic/* missingFileOf */.Ax)(error) ?? ''));
    const gaps = (0,collections/* uniqueBy */.pD)(lost.length > 0 ? lost : reasons, ({ kind }) => kind);
    const blocking = faults.find(({ doubt }) => !doubt);
    if (blocking) {
        const skip = blocking.isNew ? undefined : (0,skips/* oldIncludeSkip */.$B)((0,diagnostic/* missingFileOf */.Ax)(blocking.error) ?? '');
        return { attempt: failed, faults, skip };
    }
    const skip = gaps.find(({ kind }) => SKIPPED_KINDS.includes(kind));
    const learnt = dialect && !stopsThere ? await (0,learn_stubs/* learnStubs */.c)(subject, dialect, dialects, once) : undefined;
    if (!learnt || learnt.attempt.aborted)
        return { attempt: failed, faults, skip: skip ?? gaps[0] };
    const past = await faultsPastStubs(subject, learnt);
    // Another platform's compiler has a syntax of its own.
    const doubt = skip?.kind === 'platform' ? (0,cause/* warning */.$e)(`It is only a warning, because the header ${skip.reason}.`) : undefined;
    const others = past.faults.map((fault) => ({ ...fault, doubt: doubt ?? fault.doubt }));
    return { attempt: learnt.attempt, faults: [...faults, ...others], prelude: past.prelude, skip, gaps };
}
/** `chooseDialect` for a side that is taken to be sound, such as the base: it gets stubs for what is absent. */
async function chooseDialectPastMissing(side, path, dialects) {
    const choice = await (0,choose_dialect/* chooseDialect */.I)(side, path, dialects);
    const forCuda = choice.alone.length > 0 && (0,cuda/* isCuda */.Yy)(side.project, path, choice.alone);
    if (!forCuda && !(0,missing_includes/* missingIncludeIn */.gU)(choice.alone))
        return choice;
    const file = new subject/* Version */.R(side, path);
    const { dialect } = await (0,include_not_found/* judgeAbsentHeaders */.t)(file, {
        ...choice.fileFlags.dialect,
        ...(forCuda && { stubs: cuda/* CUDA_RUNTIME */.fJ }),
    });
    return dialect ? (0,compile_alone/* compileAloneAndTwice */.uh)(side, path, await (0,stub_names/* declareInStubs */.L_)(file, dialect)) : choice;
}


/***/ }),

/***/ 66481:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ oldIncludeSkip),
/* harmony export */   BD: () => (/* binding */ compilerTooOld),
/* harmony export */   DR: () => (/* binding */ crossCompilerSkip),
/* harmony export */   Gx: () => (/* binding */ absentTargetSkip),
/* harmony export */   OG: () => (/* binding */ unselectedSkip),
/* harmony export */   PS: () => (/* binding */ lostPlatformSkip),
/* harmony export */   QM: () => (/* binding */ submoduleSkip),
/* harmony export */   Wd: () => (/* binding */ excludeSkip),
/* harmony export */   Wq: () => (/* binding */ CUDA_SKIP),
/* harmony export */   Xo: () => (/* binding */ guessedValueSkip),
/* harmony export */   a8: () => (/* binding */ builtSkip),
/* harmony export */   d0: () => (/* binding */ generatedSkip),
/* harmony export */   dC: () => (/* binding */ platformSkip),
/* harmony export */   g5: () => (/* binding */ oldCompilerSkip),
/* harmony export */   i6: () => (/* binding */ OBJECTIVE_C_SKIP),
/* harmony export */   jU: () => (/* binding */ buildDefineSkip),
/* harmony export */   td: () => (/* binding */ librarySkip),
/* harmony export */   vQ: () => (/* binding */ unknownBaseSkip),
/* harmony export */   z9: () => (/* binding */ errorDirectiveSkip)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81243);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76284);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97921);
/* harmony import */ var _remedies_search_setup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63913);
/* harmony import */ var _workspace_side_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8526);









// The words for each reason why a file cannot be compiled here.
const librarySkip = (spelling) => ({
    kind: 'library',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(spelling)}, which is not in the repository and not installed`,
    remedy: `Install the library in an earlier step (${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(['apt-file', 'search', `/${spelling}`]))} names the package), or add \`flags: [-I/its/folder]\`.`,
});
const submoduleSkip = (spelling, submodule) => ({
    kind: 'submodule',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(spelling)} from the submodule ${submodule}, which is not checked out`,
    remedy: 'Give actions/checkout `submodules: recursive`, or run `git submodule update --init --recursive`.',
});
const CONFIGURE = '`--configure` (the Action: `configure: true`)';
const BUILD_FIRST = 'Run the build step that writes it before the check, and add its folder under `flags` if that is outside the repository.';
/** For a header that a command writes. `configure` runs none of those that belong to building. */
const builtSkip = ({ build }, spelling, { buildFile, isOfConfigure }) => ({
    kind: 'generated',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(spelling)}, which the build generates (see ${buildFile})`,
    remedy: isOfConfigure && build.mayConfigure(buildFile) ? `Run with ${CONFIGURE}.` : BUILD_FIRST,
});
const generatedSkip = ({ build }, spelling, template) => ({
    kind: 'generated',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(spelling)}, which ${template === undefined ? 'is not committed, though the project includes it' : `the build generates (see ${template})`}`,
    remedy: build.mayConfigure() && (template === undefined || /\.(in|cmake\w*|meson)\b/.test(template))
        ? `Run with ${CONFIGURE}, or generate the header in an earlier step.`
        : BUILD_FIRST,
});
const oldIncludeSkip = (spelling) => ({
    kind: 'library',
    reason: `fails at ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(spelling)}, which was not found before this change either`,
    remedy: 'Fix that include, or add its folder, as in `flags: [-I/its/folder]`.',
});
const platformSkip = (what) => ({
    kind: 'platform',
    reason: `is for another platform (${what})`,
    remedy: 'Add a configuration with its `target`, check it in a job on that platform, or list it under `exclude`.',
});
const lostPlatformSkip = (spelling) => ({
    kind: 'library',
    reason: `now needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(spelling)}, which this platform does not have`,
    remedy: 'Put that include under a condition such as `#ifdef _WIN32`.',
});
const oldCompilerSkip = (reason) => ({
    kind: 'compiler',
    reason,
    remedy: 'Install a newer compiler and name it, as in `compiler: clang-20`.',
});
const absentTargetSkip = (target) => ({
    kind: 'compiler',
    reason: `needs the system headers for ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(target)}, which are not installed`,
    remedy: `Install that target's gcc in an earlier step, as ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`g++-${target.replace('_', '-')}`)} is on Debian and Ubuntu, or name its \`--sysroot\` under \`flags\`.`,
});
const crossCompilerSkip = (triple) => ({
    kind: 'compiler',
    reason: `is built for ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(triple)}, and could only be compiled for this machine`,
    remedy: `Install ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`${triple}-gcc`)} in an earlier step, and name it under \`compiler\`.`,
});
const unknownBaseSkip = (abort) => ({
    kind: 'aborted',
    reason: `fails, and at the base ${(0,_model_abort_js__WEBPACK_IMPORTED_MODULE_1__/* .describeAbort */ .e)(abort)}`,
    remedy: 'Fix the error, or raise `timeout` to learn whether the base had it.',
});
async function compilerTooOld(side, fileFlags) {
    const standard = await (0,_remedies_search_setup_js__WEBPACK_IMPORTED_MODULE_6__/* .standardBeyondCompiler */ ["if"])(side, fileFlags);
    if (!standard)
        return undefined;
    const { name } = await side.tools.compilerFor(fileFlags.dialect).version(standard.language);
    return oldCompilerSkip(`needs C++${standard.year % 100}, for which ${name} is too old`);
}
const isNegatedIn = ({ name, argument }, macro) => name.endsWith('ndef') || new RegExp(`!\\s*(defined[\\s(]*)?${macro}\\b`).test(argument);
/** Whether defining a macro goes towards turning a branch on. */
const isRequiredBy = (branch, macro) => branch.name !== 'else' && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .identifiersIn */ .UX)(branch.argument).includes(macro) && !isNegatedIn(branch, macro);
/** Whether defining a macro goes towards turning a branch off. */
const isWantedBy = (branch, macro) => branch !== undefined &&
    (branch.name === 'else' ? isRequiredBy(branch.previous ?? branch, macro) : isNegatedIn(branch, macro));
const defineFlag = (macro) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`flags: [-D${macro}]`);
function errorDirectiveSkip(project, error) {
    const branches = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(error.path) ? project.files.source(error.path).branchesAt(error.line) : [];
    const macros = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(branches.slice(-1).flatMap(_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_5__/* .macrosTestedBy */ .of));
    const dependence = macros.length > 0 ? `, which depends on ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(macros.map(_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY), 5)}` : '';
    const example = macros.find((macro) => isWantedBy(branches.at(-1), macro));
    const buildFile = macros.map((macro) => project.build.definitionOf(macro)?.buildFile).find(_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isDefined */ .O9);
    const orConfigure = buildFile !== undefined && project.build.mayConfigure(buildFile) ? `, or run with ${CONFIGURE}` : '';
    return {
        kind: 'define',
        reason: `fails at an #error in ${error.path}${dependence}`,
        remedy: example === undefined
            ? `Pass the flags that the #error asks for under \`flags\`${orConfigure}.`
            : `Pass the defines that it requires, as in ${defineFlag(example)}${orConfigure}.`,
    };
}
const buildDefineSkip = ({ build }, macro) => ({
    kind: 'define',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(macro)}, which the build defines`,
    remedy: `Add ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`-D${macro}=`)} with its value under \`flags\`, or name the build's compilation database under \`compile-commands\`${build.mayConfigure(build.definitionOf(macro)?.buildFile) ? `, or run with ${CONFIGURE}` : ''}.`,
});
const guessedValueSkip = ({ build }, standIn) => ({
    kind: 'generated',
    reason: `needs a value in ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(standIn))} that only the build can compute`,
    remedy: build.mayConfigure() ? `Run with ${CONFIGURE}.` : BUILD_FIRST,
});
/** For a fragment that its host includes only in a branch that is off. */
function unselectedSkip({ graph }, fragment, host) {
    const branches = graph.edgesFrom(host).find(({ to }) => to === fragment)?.include.branches ?? [];
    const defines = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(branches.flatMap((branch) => (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_5__/* .macrosTestedBy */ .of)(branch).filter((macro) => isRequiredBy(branch, macro))));
    const entry = `configurations: [{ name: default }, { name: other, defines: [${defines.join(', ')}] }]`;
    return {
        kind: 'part',
        reason: `is a fragment of ${host}, which does not include it under these flags`,
        remedy: defines.length > 0
            ? `Add the defines that select it, as in ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(entry)}.`
            : `Add an entry to \`configurations\` with the flags under which ${host} includes it.`,
    };
}
/** For a file that nothing would let us check. */
const excludeSkip = (kind, reason) => ({
    kind,
    reason,
    remedy: 'List it under `exclude`.',
});
const CUDA_SKIP = {
    kind: 'language',
    reason: 'is CUDA, and was read as C++ without the toolkit',
    remedy: 'Compile its device code with nvcc in another step, or list it under `exclude`.',
};
const OBJECTIVE_C_SKIP = excludeSkip('language', 'is Objective-C, which is not checked');


/***/ }),

/***/ 17522:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TX: () => (/* binding */ nextGuesses),
/* harmony export */   cU: () => (/* binding */ identifiersAround),
/* harmony export */   fy: () => (/* binding */ wantedBy)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97921);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22591);
/* harmony import */ var _flags_stubs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53908);
/* harmony import */ var _guess_defines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80790);
/* harmony import */ var _name_roles_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46687);









/** The identifiers on the line of an error and on the line of code before it, where its cause may be too. */
function identifiersAround(project, { path, line }) {
    const lines = project.files.source(path).bodyLines();
    const previous = lines
        .slice(Math.max(0, line - _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.linesBeforeError), line - 1)
        .findLast((text) => text.trim() !== '');
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .identifiersIn */ .UX)(`${/[;{}]\s*$/.test(previous ?? '') ? '' : (previous ?? '')} ${lines[line - 1] ?? ''}`);
}
function qualifiedNameAt(file, { line, column }) {
    const words = (file.codeLines()[line - 1] ?? '').matchAll(/\b[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*/g);
    return [...words].find(({ 0: name, index }) => index < column && column <= index + name.length)?.[0];
}
/** The name that an error is for want of, in full, and what it may be. */
function wantedBy(guessing, error) {
    const file = guessing.project.files.source(error.path);
    const unknown = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .unknownNameIn */ .NO)(error);
    if (!unknown)
        return undefined;
    const written = qualifiedNameAt(file, error)?.split('::') ?? [];
    const start = unknown.name === undefined ? 0 : written.indexOf(unknown.name);
    const parts = start < 0 ? [unknown.name ?? ''] : written.slice(start);
    const last = parts.at(-1);
    if (last === undefined)
        return undefined;
    if (unknown.kind === 'incomplete')
        return { name: unknown.name ?? last, roles: ['tag'] };
    const isStubbedType = guessing.names.some(({ name, role }) => name === unknown.scope && (0,_flags_stubs_js__WEBPACK_IMPORTED_MODULE_5__/* .isTypeRole */ .F_)(role));
    if (unknown.kind === 'member' && !isStubbedType && unknown.scope !== _flags_stubs_js__WEBPACK_IMPORTED_MODULE_5__/* .ANY */ .x4)
        return undefined;
    const name = [...(unknown.scope === undefined ? [] : [unknown.scope]), ...parts].join('::');
    const roles = (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .rolesFor */ .ZI)(file, last, guessing.language, unknown.kind === 'type');
    return { name, roles: roles.filter((role) => name === last || !(0,_flags_stubs_js__WEBPACK_IMPORTED_MODULE_5__/* .isMacroRole */ .nC)(role)) };
}
/** Macros that would get the preprocessor past an `#error` or an `#if` that calls one. */
function conditionGuesses({ project, isDeclared }, error) {
    const file = project.files.source(error.path);
    const condition = (0,_guess_defines_js__WEBPACK_IMPORTED_MODULE_6__/* .isErrorDirective */ .e)(project, error)
        ? file.branchesAt(error.line).map(_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_3__/* .conditionOf */ .rI).at(-1)
        : file.directives.find(({ name, line }) => /^(el)?if$/.test(name) && line === error.line)?.argument;
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .identifiersIn */ .UX)(condition ?? '')
        .filter((name) => (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .looksLikeMacro */ .AL)(name) && !name.startsWith('_') && !isDeclared(name))
        .flatMap((name) => new RegExp(`\\b${name}\\s*\\(`).test(condition ?? '')
        ? [{ name, role: 'number-function-macro' }]
        : [
            { name, role: 'large-number-macro' },
            { name, role: 'number-macro' },
        ]);
}
const isStubbed = ({ names }, name) => names.some((other) => other.name === name);
const foreignNamesAround = (guessing, error) => identifiersAround(guessing.project, error).filter((name) => !guessing.isDeclared(name) && !isStubbed(guessing, name));
function evidentMacros(guessing, error) {
    const file = guessing.project.files.source(error.path);
    return foreignNamesAround(guessing, error).flatMap((name) => {
        const role = (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .evidentMacroRole */ .Kw)(file, name);
        return role ? { name, role } : [];
    });
}
function unknownNames(guessing, error) {
    // What a stubbed base class declares is not known, so nothing can be said to override it.
    if ((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutOverride */ .yZ)(error) && guessing.names.some(({ role }) => (0,_flags_stubs_js__WEBPACK_IMPORTED_MODULE_5__/* .isTypeRole */ .F_)(role)))
        return [{ name: 'override', role: 'empty-macro' }];
    const { name = '', roles: [role] = [] } = wantedBy(guessing, error) ?? {};
    return role && !isStubbed(guessing, name) && !guessing.isDeclared(name) ? [{ name, role }] : [];
}
/** Other readings of the names around an error that the first guesses did not fix. */
function otherReadings(guessing, error) {
    const file = guessing.project.files.source(error.path);
    const wanted = wantedBy(guessing, error);
    const around = identifiersAround(guessing.project, error);
    const stubbedAround = guessing.names.filter(({ name }) => around.includes(name.replace(/.*::/, '')));
    return [
        ...conditionGuesses(guessing, error),
        ...(wanted?.roles.map((role) => ({ name: wanted.name, role })) ?? []),
        ...foreignNamesAround(guessing, error)
            .filter(_name_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .looksLikeMacro */ .AL)
            .map((name) => ({ name, role: (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .emptyMacroFor */ .vn)(file, name) })),
        ...stubbedAround.flatMap(({ name }) => (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .rolesFor */ .ZI)(file, name.replace(/.*::/, ''), guessing.language, false)
            .filter((role) => !(0,_flags_stubs_js__WEBPACK_IMPORTED_MODULE_5__/* .isMacroRole */ .nC)(role) || !name.includes('::'))
            .map((role) => ({ name, role }))),
    ];
}
/**
 * The names to stub next. Macros come first, as the errors that they cause run on into sound code. Guesses that are
 * not `isSure` are worth keeping only if they leave fewer errors.
 */
function nextGuesses(guessing, all) {
    const errors = all.filter(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(path));
    const from = (propose, some, most) => {
        const isOpen = (guess) => !guessing.wasTried(guess) && !guessing.isReserved(guess.name);
        const guesses = some.flatMap((error) => propose(guessing, error).filter(isOpen).slice(0, most));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .uniqueBy */ .pD)(guesses, ({ name }) => name);
    };
    const firstOfEachLine = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .uniqueBy */ .pD)(errors, ({ path, line }) => `${path}:${line}`);
    const macros = from(evidentMacros, firstOfEachLine, Infinity);
    const sure = macros.length > 0 ? macros : from(unknownNames, errors, 1);
    return sure.length > 0
        ? { guesses: sure, isSure: true }
        : { guesses: from(otherReadings, firstOfEachLine, 1), isSure: false };
}


/***/ }),

/***/ 46687:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ looksLikeMacro),
/* harmony export */   Kw: () => (/* binding */ evidentMacroRole),
/* harmony export */   ZI: () => (/* binding */ rolesFor),
/* harmony export */   vn: () => (/* binding */ emptyMacroFor)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);


const TYPE_WORD = '(?:void|bool|char|short|int|long|float|double|signed|unsigned|auto)';
const STARTS_DECLARATION = new RegExp(`^\\s*(?:${TYPE_WORD}|class|struct|union|enum|namespace|template|typedef|using|extern|static|inline|virtual|explicit|constexpr|friend|public|protected|private)\\b`);
const SPECIFIER = /^(extern|static|inline|virtual|constexpr|friend|const|typedef|explicit)$/;
const QUALIFIERS = /\b(const|volatile|restrict)\b/g;
const ARGUMENTS = /^\s*\((?:[^()]|\([^()]*\))*\)/;
const looksLikeMacro = (name) => /^_*[A-Z][A-Z\d]*_[A-Z\d_]*$|^[A-Z][A-Z\d]{3,}$|^__\w+$|^_[A-Z]\w*_$/.test(name);
function usesOf(file, name) {
    const body = file.body();
    const uses = [];
    const reach = _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.textAroundStubName;
    for (const { index } of body.matchAll(new RegExp(`\\b${name}\\b`, 'g'))) {
        const end = index + name.length;
        const before = body.slice(Math.max(0, index - reach), index).replace(/(\w*::)+$/, '');
        if (uses.push({ before: before.trimEnd(), after: body.slice(end, end + reach) }) >= _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.usesOfStubName)
            break;
    }
    return uses;
}
const startsStatement = ({ before }) => /(^|[;{}]|\b(public|protected|private)\s*:)$/.test(before);
const isOperand = ({ before }) => /([[=+\-/%|^~!?]|<<|\b(return|case))$/.test(before) && !/\busing\s+\w+\s*=$/.test(before);
/** `NAME x;`, `NAME *x`, a base class and the like. */
function isSurelyType(use) {
    const after = use.after.replace(QUALIFIERS, '');
    if (isOperand(use) || new RegExp(`\\b${TYPE_WORD}$|[*&]$`).test(use.before))
        return false;
    return (/^\s*([*&]+\s*[\w,)>(]|\(\s*\*|\w+\s*[,;)=[])/.test(after) ||
        /\b(public|protected|private|new)$|\busing\s+\w+\s*=$/.test(use.before));
}
/** After the parameters of a function, as opposed to after a cast. */
const followsParameters = ({ before }) => /[\w,*]\s*\([^()=]*\)(\s*\b(const|noexcept|override|__\w+|[A-Z][A-Z\d_]+)\b)*$/.test(before) &&
    !/(\breturn\b|=)[^;]*$/.test(before);
function followsType({ before }) {
    const word = /(\w+|[*&])$/.exec(before.slice(-60))?.[1];
    return word !== undefined && !looksLikeMacro(word) && !SPECIFIER.test(word);
}
/** An attribute, an export macro or a calling convention: the declaration is whole without it. */
function isDecoration(use) {
    const { before } = use;
    const after = use.after.replace(ARGUMENTS, '');
    if (isOperand(use))
        return false;
    if (startsStatement(use) && /^\s*(\}|$)/.test(after))
        return true;
    if (STARTS_DECLARATION.test(after))
        return true;
    if (/\b(class|struct|union)$/.test(before))
        return /^\s*\w+\s*([{:]|final\b)/.test(after);
    if (followsParameters(use) && /^(\s+(__\w+|[A-Z][A-Z\d_]+))*\s*[;{]/.test(after))
        return true;
    if (/^\s*\w+\s*\(/.test(after))
        return followsType(use);
    const precedesTypeAndName = /^\s*[\w:]+([\s*&]+[\w:]+){1,3}\s*[(;,)=[]/.test(after.replace(QUALIFIERS, ''));
    return precedesTypeAndName || (startsStatement(use) && /^[ \t]*\n/.test(after));
}
const isCalled = ({ after }) => /^\s*\((?!\s*\*)/.test(after);
const emptyMacroFor = (file, name) => usesOf(file, name).some(isCalled) ? 'empty-function-macro' : 'empty-macro';
/** The macro that a name must be for the file to parse, if the text leaves little doubt. */
function evidentMacroRole(file, name) {
    const uses = usesOf(file, name);
    const isLabel = ({ after }) => /^\s*:(?!:)/.test(after);
    if (uses.length === 0)
        return undefined;
    if (uses.every((use) => isLabel(use) && /\b(public|protected|private)$/.test(use.before)))
        return 'empty-macro';
    if (/signals$/i.test(name) && uses.every(isLabel))
        return 'access-macro';
    const isPlainlyType = uses.some((use) => isSurelyType(use) && !isDecoration(use));
    return looksLikeMacro(name) && uses.some(isDecoration) && !isPlainlyType ? emptyMacroFor(file, name) : undefined;
}
/** What a name that the compiler does not know may be, most likely first. */
function rolesFor(file, name, language, mustBeType) {
    const uses = usesOf(file, name);
    const roles = [];
    if (uses.some(({ before }) => /\bnamespace(\s+\w+\s*=)?$/.test(before)))
        roles.push('namespace');
    const withArguments = uses.filter(({ after }) => /^\s*<(?![<=])[^;{}]*>/.test(after));
    if (language === 'c++' && withArguments.length > 0) {
        if (withArguments.some(({ after }) => /^[^>]*,\s*\d/.test(after)))
            roles.push('sized-template');
        if (!mustBeType && withArguments.every(({ after }) => /^\s*<[^;{}()]*>\s*\(/.test(after)))
            roles.push('function');
        roles.push('template', 'sized-template');
    }
    if (mustBeType || uses.some(isSurelyType))
        roles.push('type', 'integer');
    if (uses.some(isCalled))
        roles.push('function');
    if (uses.some(({ before }) => /(\.|->)$/.test(before)))
        roles.push('variable');
    if (uses.some(({ after }) => /^\s*(\.|->)/.test(after)))
        roles.push('variable');
    if (!uses.some(isOperand) && uses.some(({ before }) => /<$|\b(using|typedef|typename|const)$/.test(before)))
        roles.push('type');
    roles.push('constant', 'type', 'variable');
    if (looksLikeMacro(name))
        roles.push(emptyMacroFor(file, name), 'string-macro');
    if (uses.some(({ after }) => /^\s*\w+\s*[{:]/.test(after)))
        roles.push('struct-macro');
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(roles);
}


/***/ }),

/***/ 15005:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L_: () => (/* binding */ declareInStubs),
/* harmony export */   e7: () => (/* binding */ compileForStubs),
/* harmony export */   hD: () => (/* binding */ namesDefinedFor)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86487);
/* harmony import */ var _project_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88033);
/* harmony import */ var _project_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93267);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65657);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58564);
/* harmony import */ var _workspace_per_side_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81798);
/* harmony import */ var _workspace_subject_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(98335);
/* harmony import */ var _guess_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17522);
/* harmony import */ var _make_compile_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92618);












/** The names that files and those they include seem to define, without the files that stubs replace. */
function namesDefinedFor({ graph, files }, paths, { headers }) {
    const reached = graph.reachFrom(paths, ({ include }) => !headers.includes(include.spelling ?? ''));
    return new Set([...reached.keys()].flatMap((path) => (0,_project_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(files.source(path)).definedNames()));
}
/** Errors as clang words them, where there is one: it names what it lacks, and recovers well. */
const compileForStubs = (0,_workspace_per_side_js__WEBPACK_IMPORTED_MODULE_10__/* .oncePerSide */ .O)(async (side, file, setup) => {
    const fileFlags = new _workspace_subject_js__WEBPACK_IMPORTED_MODULE_7__/* .Version */ .R(side, file).flags(setup);
    const clang = (await side.tools.parserFor(setup))?.clang;
    return clang && clang !== side.tools.compilerFor(setup)
        ? side.compile({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .includeLine */ .vV)(file), compiler: clang })
        : (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_6__/* .compileAlone */ .H7)(side, fileFlags);
});
const withNames = (stubs, guesses) => ({
    ...stubs,
    names: [...stubs.names.filter(({ name }) => !guesses.some((guess) => guess.name === name)), ...guesses],
});
/**
 * Adds to stubs, by trial, the names that a file takes from the headers that they replace.
 *
 * Without `lost`, the file is taken to be sound, as the base is: whatever it lacks comes from those headers. With it,
 * the names of the standard, those of the project's other headers and the lost ones are left undeclared.
 */
async function declareInStubs({ side, path: file }, dialect, { lost, worthFixing = (errors) => errors, shared } = {}) {
    const { project } = side;
    const language = dialect.language.value;
    const defined = namesDefinedFor(project, [...(dialect.prelude ?? []), file], dialect.stubs);
    const systemHeaderOf = (name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_2__/* .standardProvider */ .nZ)(project, file, name, language) ?? (0,_project_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .posixHeadersOf */ .t1)(name).map((header) => `<${header}>`)[0];
    const isProjects = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_2__/* .providersOf */ .Ou)(project, file, name, language).some(({ header }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(header) && !project.isLeftOut(header) && (0,_project_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(project.files.source(header)).defines(name)));
    const keyOf = ({ name, role }) => `${name} ${role}`;
    // Without `override`, a file that has no stubbed base class would lose a check.
    const suits = ({ name }) => name !== 'override' && !defined.has(name) && !isProjects(name);
    const hasSameLibraries = shared?.headers.every((header) => dialect.stubs.headers.includes(header)) === true;
    const start = {
        ...withNames({ ...dialect.stubs, names: shared?.names.filter(suits) ?? [] }, dialect.stubs.names),
        includes: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...dialect.stubs.includes, ...(hasSameLibraries ? shared.includes : [])]),
    };
    const tried = new Set(start.names.map(keyOf));
    const settled = new Set(dialect.stubs.names.map(({ name }) => name));
    const guessingWith = ({ names }) => ({
        project,
        language,
        names,
        isDeclared: (name) => defined.has(name),
        isReserved: (name) => settled.has(name) ||
            name.startsWith('std::') ||
            systemHeaderOf(name) !== undefined ||
            (lost !== undefined && (lost.has(name) || (!defined.has(name) && isProjects(name)))),
        wasTried: (guess) => tried.has(keyOf(guess)),
    });
    const systemHeadersFor = (stubs, errors) => errors
        .filter(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(path))
        .flatMap((error) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_2__/* .demandedHeader */ .MI)(error)?.header ?? systemHeaderOf((0,_guess_names_js__WEBPACK_IMPORTED_MODULE_8__/* .wantedBy */ .fy)(guessingWith(stubs), error)?.name ?? '') ?? []);
    let fruitless = 0;
    const guess = ({ setup: { stubs = dialect.stubs }, errors }) => {
        if (fruitless >= _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fruitlessStubRounds)
            return undefined;
        const read = worthFixing(errors).slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.errorsForStubs);
        const includes = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...stubs.includes, ...(lost ? [] : systemHeadersFor(stubs, read))]);
        const addsIncludes = includes.length > stubs.includes.length;
        const { guesses, isSure } = (0,_guess_names_js__WEBPACK_IMPORTED_MODULE_8__/* .nextGuesses */ .TX)(guessingWith(stubs), read);
        const taken = addsIncludes && !isSure ? [] : guesses;
        if (taken.length === 0 && !addsIncludes)
            return undefined;
        for (const name of taken)
            tried.add(keyOf(name));
        return {
            setup: { ...dialect, stubs: { ...withNames(stubs, taken), includes } },
            helped(result) {
                const hasHelped = isSure || addsIncludes || result.errors.length < errors.length;
                if (!hasHelped)
                    fruitless++;
                return hasHelped;
            },
        };
    };
    const withClang = { compile: (setup) => compileForStubs(side, file, setup) };
    const { setup } = await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_9__/* .makeCompile */ .k)(withClang, await (0,_make_compile_js__WEBPACK_IMPORTED_MODULE_9__/* .resultOf */ .B)(withClang, { ...dialect, stubs: start }), {
        limit: 'stubRounds',
        guess,
    });
    return { ...dialect, stubs: setup.stubs ?? dialect.stubs };
}


/***/ })

};
