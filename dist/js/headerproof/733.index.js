export const id = 733;
export const ids = [733,591];
export const modules = {

/***/ 3118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   aJ: () => (/* binding */ ownFiles),
/* harmony export */   eF: () => (/* binding */ activeIncludes)
/* harmony export */ });
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5657);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5017);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1243);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1933);







const ownFiles = ({ head: { project } }) => [
    ...project.headers(),
    ...project.graph.codeFiles().filter((file) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isSource */ .__)(file) && !project.isLeftOut(file)),
].sort();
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

/***/ 9923:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   chainsBetween: () => (/* binding */ chainsBetween),
/* harmony export */   includeTree: () => (/* binding */ includeTree),
/* harmony export */   includersOf: () => (/* binding */ includersOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(644);
/* harmony import */ var _active_includes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3118);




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


/***/ }),

/***/ 2591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ missingFileOf),
/* harmony export */   JI: () => (/* binding */ complaintIn),
/* harmony export */   LX: () => (/* binding */ parseIncludeTrace),
/* harmony export */   N0: () => (/* binding */ maskQuoted),
/* harmony export */   RA: () => (/* binding */ endsInFileNotFound),
/* harmony export */   Rv: () => (/* binding */ namesInMessage),
/* harmony export */   T: () => (/* binding */ isAboutUnknownName),
/* harmony export */   k3: () => (/* binding */ isAboutUnknownType),
/* harmony export */   mf: () => (/* binding */ isAboutIncompleteType),
/* harmony export */   pG: () => (/* binding */ languageHeaderIn),
/* harmony export */   pr: () => (/* binding */ crashIn),
/* harmony export */   vs: () => (/* binding */ gistOf),
/* harmony export */   yf: () => (/* binding */ readsLikeErrorDirective),
/* harmony export */   yu: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);

const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/;
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/;
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /;
const MAX_MESSAGE = 600;
/** Reads the errors from what gcc or clang printed in the C locale, without colour or source excerpts. */
function parseDiagnostics(output, normalise) {
    const errors = [];
    // Both compilers print an include stack only when it changes.
    const includers = new Map();
    let stack = [];
    let innermostFirst = false;
    let requiredFrom = [];
    let current;
    const stackOf = (path) => {
        const chain = [];
        for (let at = includers.get(path); at && !chain.includes(at); at = includers.get(at.path))
            chain.push(at);
        return chain;
    };
    const stacks = new Map();
    for (const text of output.split(/\r?\n/)) {
        const included = INCLUDED_FROM.exec(text);
        if (included) {
            // gcc continues one stack on indented lines; clang repeats the phrase, outermost first.
            innermostFirst = included[1] !== 'In file included';
            stack.push({ path: normalise(included[2] ?? ''), line: Number(included[3]) });
            continue;
        }
        const located = LOCATED.exec(text);
        const contextOf = located ? undefined : /^(.+?): (?:In|At) .*:$/.exec(text)?.[1];
        const file = located?.[1] ?? contextOf;
        if (file === undefined)
            continue;
        const path = normalise(file);
        let inner = path;
        for (const includer of innermostFirst ? stack : stack.reverse()) {
            includers.set(inner, includer);
            inner = includer.path;
        }
        stack = [];
        if (!located) {
            requiredFrom = [];
            continue;
        }
        const [, , line, column, kind, message = ''] = located;
        const at = { path, line: Number(line) };
        if (kind === undefined)
            requiredFrom.push(at);
        else if (kind === 'warning')
            current = undefined;
        else if (kind === 'note') {
            if (INSTANTIATION_NOTE.test(message))
                current?.trail.push(at);
        }
        else {
            const plain = message.replace(/ \[-[Wf][^\]]*\]$/, '');
            current = { ...at, column: Number(column ?? 1), message: (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(plain, MAX_MESSAGE), trail: [...requiredFrom] };
            errors.push(current);
            stacks.set(current, stackOf(path));
        }
    }
    for (const error of errors) {
        error.trail.push(...error.trail.flatMap(({ path }) => stackOf(path)), ...(stacks.get(error) ?? []));
    }
    return errors;
}
/** The files that `-H` listed. */
const parseIncludeTrace = (output) => [...output.matchAll(/^\.+ (.+?)\r?$/gm)].map(([, path = '']) => path.replace(/\\(["\\])/g, '$1'));
/** The name in "file not found". */
const missingFileOf = ({ message }) => (/^'(.+?)' file not found/.exec(message) ?? /^(.+): No such file or directory$/.exec(message))?.[1];
/** Whether the error is about a name or type that the code has not been given. */
const isAboutUnknownName = ({ message }) => /unknown (type|template|class) name|undeclared|no \w+ named .* in (the global )?namespace|no template named|incomplete|undefined template|does not name a|is not a member of|not (been )?declared|implicit declaration|invalid use of undefined|storage size of|expected class.name|expected template.name|is not a (class )?template|you need to include|must '?#include|was not found; include|function-like macro .* not defined/.test(message);
const isAboutUnknownType = ({ message }) => /^unknown type name|does not name a type/.test(message);
function crashIn(stderr) {
    if (/^\S*:? ?(LLVM ERROR: )?(out of memory|virtual memory exhausted)|^terminate called.*bad_alloc/im.test(stderr)) {
        return { kind: 'out-of-memory' };
    }
    return /^PLEASE submit a bug report|^\S+ internal compiler error/m.test(stderr)
        ? { kind: 'crashed', tool: 'compiler' }
        : undefined;
}
function complaintIn(stderr) {
    const lines = stderr.trim().split('\n');
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(lines.find((line) => line.includes('error')) ?? (lines.at(-1) || 'it printed nothing'), 300);
}
/** A message without the numbers that move with every edit. */
const gistOf = ({ message }) => message.replace(/ at \S+:\d+:\d+|; did you mean.*| \(first use.*/g, '');
const isAboutIncompleteType = ({ message }) => /incomplete|storage size/.test(message);
const readsLikeErrorDirective = ({ message }) => /^(#error|")/.test(message);
const endsInFileNotFound = ({ message }) => /file not found$|No such file or directory$/.test(message);
/** The names that a message quotes, and the one that it says a namespace lacks. */
function namesInMessage({ message }) {
    const [, member, scope] = /'(\w+)' (?:in namespace|is not a member of) '([\w:]+)'/.exec(message) ?? [];
    const quoted = [
        ...message.replace(/; did you mean.*/, '').matchAll(/'(?:(?:const|struct|class|union|enum) )*([\w:]+)[^']*'/g),
    ].map(([, name = '']) => name.replace(/::__\w+(?=::)/, ''));
    return { qualified: member && scope ? `${scope}::${member}` : undefined, quoted };
}
/** The standard header that a message asks for on behalf of the language itself. */
function languageHeaderIn({ message }) {
    const [, named] = /\binclude <(typeinfo|new|initializer_list|compare|coroutine)>/.exec(message) ?? [];
    return named ?? (/no matching function .*'operator new(\s?\[\])?\(\w+, /.test(message) ? 'new' : undefined);
}
/** A message without the quotations that hold a word which may not be shown. */
const maskQuoted = ({ message }, mayShow) => message.replace(/'[^']*'|"[^]*"|(?<=failed.*: ).*/g, (quoted) => (quoted.match(/\w+/g) ?? []).every(mayShow) ? quoted : "'…'");


/***/ })

};
