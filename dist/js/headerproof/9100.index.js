export const id = 9100;
export const ids = [9100,64,7683,5212];
export const modules = {

/***/ 83118:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   aJ: () => (/* binding */ ownFiles),
/* harmony export */   eF: () => (/* binding */ activeIncludes)
/* harmony export */ });
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65657);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67846);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81243);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91933);







/** Without those whose names no compiler can be given, so that one of them does not stop a whole command. */
const ownFiles = ({ head: { project } }) => [...project.headers(), ...project.graph.codeFiles().filter((file) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isSource */ .__)(file) && !project.isLeftOut(file))]
    .filter(_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .canBeIncluded */ .a)
    .sort();
/** The includes that are really taken, whatever errors the file has. */
async function activeIncludes(workspace, file, wants = {}, prelude) {
    const { project } = workspace.head;
    const [dialect] = (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .dialectsOf */ .jy)(project, file, (0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__.configurationsOf)(workspace)[0]);
    const unit = await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAlone */ .X4)(workspace.head, (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFlagsFor */ .nf)(project, file, dialect, prelude), wants);
    if (!unit)
        throw workspace.tools.missingParser();
    if (unit.aborted)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${file} could not be read: ${(0,_model_abort_js__WEBPACK_IMPORTED_MODULE_4__/* .describeAbort */ .e)(unit.aborted)}.`, 'Fix that, or list the file under `exclude`.');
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

/***/ 36819:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  includeMap: () => (/* binding */ includeMap)
});

// EXTERNAL MODULE: ./src/compile/remedies/choose-dialect.ts
var choose_dialect = __webpack_require__(78746);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/compile/workspace/workspace.ts + 62 modules
var workspace_workspace = __webpack_require__(67846);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/commands/active-includes.ts
var active_includes = __webpack_require__(83118);
;// CONCATENATED MODULE: ./src/commands/mark-edges.ts

/** The names in the order in which a depth-first search is done with them. It keeps its own stack: chains can be long. */
function finishingOrder(names, next) {
    const seen = new Set();
    const order = [];
    const stack = [{ waiting: [...names] }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const name = top.waiting.pop();
        if (name === undefined) {
            stack.pop();
            if (top.name !== undefined)
                order.push(top.name);
        }
        else if (!seen.has(name)) {
            seen.add(name);
            stack.push({ name, waiting: next(name) });
        }
    }
    return order;
}
/** Numbers the groups of files that reach each other, so that a group leads only to higher numbers. */
function groupsOf(names, next, previous) {
    const groups = new Map();
    for (const [position, start] of finishingOrder(names, next).reverse().entries()) {
        if (groups.has(start))
            continue;
        const members = (0,collections/* reach */.gl)([start], (name) => previous(name).filter((other) => !groups.has(other)));
        for (const member of members.keys())
            groups.set(member, position);
    }
    return groups;
}
/** Marks the includes that close a cycle, and those that another include of the same file already leads to. */
function markEdges(edges) {
    const [byFrom, byTo] = [(0,collections/* groupBy */.$z)(edges, ({ from }) => from), (0,collections/* groupBy */.$z)(edges, ({ to }) => to)];
    const next = (name) => byFrom.get(name)?.map(({ to }) => to) ?? [];
    const groups = groupsOf(byFrom.keys(), next, (name) => byTo.get(name)?.map(({ from }) => from) ?? []);
    const groupOf = (name) => groups.get(name) ?? 0;
    // One bit for each group that a group leads to, worked out from the last group to the first.
    const below = new Map();
    const reachOf = (name) => (below.get(groupOf(name)) ?? 0n) | (1n << BigInt(groupOf(name)));
    for (const { from, to } of edges.toSorted((a, b) => groupOf(b.from) - groupOf(a.from)))
        below.set(groupOf(from), (below.get(groupOf(from)) ?? 0n) | reachOf(to));
    const isRedundant = ({ from, to }) => {
        const bit = 1n << BigInt(groupOf(to));
        const leading = next(from).filter((other) => other !== to && (reachOf(other) & bit) !== 0n);
        if (leading.some((other) => groupOf(other) !== groupOf(from)))
            return true;
        // Inside a cycle, the way must not run through the file itself.
        return (0,collections/* reach */.gl)(leading, (name) => (name === from ? [] : next(name))).has(to);
    };
    return edges.map((edge) => ({
        ...edge,
        ...(groupOf(edge.from) === groupOf(edge.to) && { cycle: true }),
        ...(isRedundant(edge) && { redundant: true }),
    }));
}

;// CONCATENATED MODULE: ./src/commands/include-map.ts








async function hiddenEdges(workspace, file, stated) {
    const wants = { bodies: true, usageOf: file };
    // A file that does not compile alone is the most likely to have some.
    const lacking = async () => (await (0,choose_dialect/* chooseDialect */.I)(workspace.head, file, (0,dialects/* dialectsOf */.jy)(workspace.head.project, file, (0,workspace_workspace.configurationsOf)(workspace)[0]))).needed?.needs.map(({ header }) => header);
    const { usage } = await (0,active_includes/* activeIncludes */.eF)(workspace, file, wants).then(async (unit) => unit.usage ? unit : (0,active_includes/* activeIncludes */.eF)(workspace, file, wants, await lacking()));
    const edges = (usage?.references ?? []).flatMap(({ name, line, declaredIn, implicit }) => {
        const [to = ''] = declaredIn;
        const isStated = declaredIn.some((home) => home === file || stated.some((edge) => edge.to === home));
        return implicit || isStated || !(0,paths/* isInTree */.mx)(to) ? [] : { from: file, to, line, hidden: true, name };
    });
    return (0,collections/* uniqueBy */.pD)(edges, ({ to }) => to);
}
async function includeMap(workspace, roots, options) {
    const { graph } = workspace.head.project;
    const inclusionsOf = async (file) => {
        const edges = graph.edgesFrom(file);
        if (roots.length > 0 || !edges.every((edge) => (0,include_graph/* isUnconditional */.y)(edge) && edge.to))
            return (await (0,active_includes/* activeIncludes */.eF)(workspace, file)).inclusions.filter(({ path }) => roots.length > 0 ? (0,paths/* isInTree */.mx)(path) : path === file);
        return edges.map(({ include, to }) => ({
            path: file,
            line: include.line,
            spelling: include.spelling ?? '',
            target: to,
        }));
    };
    const files = roots.length > 0 ? roots : (0,active_includes/* ownFiles */.aJ)(workspace);
    const inclusions = (await Promise.all(files.map(inclusionsOf)))
        .flat()
        .filter((one) => options.system === true || (0,active_includes/* nodeOf */.E7)(one).kind !== 'external');
    const stated = (0,collections/* uniqueBy */.pD)(inclusions.map((one) => ({ from: one.path, to: (0,active_includes/* nodeOf */.E7)(one).name, line: one.line })), ({ from, to }) => `${from}\0${to}`);
    const edgesFrom = (0,collections/* groupBy */.$z)(stated, ({ from }) => from);
    const marked = markEdges(stated);
    const nodes = (0,collections/* uniqueBy */.pD)([...files.map((file) => (0,active_includes/* nodeOf */.E7)({ target: file, spelling: file })), ...inclusions.map(active_includes/* nodeOf */.E7)], ({ name }) => name);
    const hidden = options.hidden
        ? (await Promise.all(nodes
            .filter(({ kind }) => kind === 'header' || kind === 'source')
            .map(({ name }) => hiddenEdges(workspace, name, edgesFrom.get(name) ?? [])))).flat()
        : [];
    return {
        nodes: (0,collections/* uniqueBy */.pD)([...nodes, ...hidden.map(({ to }) => (0,active_includes/* nodeOf */.E7)({ target: to, spelling: to }))], ({ name }) => name),
        edges: [...marked, ...hidden],
    };
}


/***/ }),

/***/ 42831:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   continuesIncluder: () => (/* binding */ continuesIncluder),
/* harmony export */   hasApi: () => (/* binding */ hasApi),
/* harmony export */   isEntryPoint: () => (/* binding */ isEntryPoint),
/* harmony export */   isObjectiveC: () => (/* binding */ isObjectiveC),
/* harmony export */   onlySwitchesState: () => (/* binding */ onlySwitchesState),
/* harmony export */   partRoleOf: () => (/* binding */ partRoleOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47276);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88033);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34814);






const hasCode = (text) => /[;{}]/.test(text);
const macrosDefinedBefore = (file, line) => file.defines().flatMap(({ name, directive }) => (directive.line < line ? name : []));
/** The macro that an includer defines for a table to call, or only for the length of the include. */
function parameterOf({ files }, { from, include, to = '' }) {
    const [includer, part] = [files.source(from), files.source(to)];
    const undefinedAgain = [...includer.undefines(include.line + 1), ...part.undefines()];
    const isCalled = (name) => new RegExp(`^[ \\t]*${name}\\s*\\(`, 'm').test(part.body());
    return macrosDefinedBefore(includer, include.line).find((name) => part.identifiers().has(name) && (undefinedAgain.includes(name) || isCalled(name)));
}
function pastedBecause(project, edge) {
    const { from, include, to = '' } = edge;
    const part = project.files.source(to);
    if (!include.mayFollowCode && (part.guard().pragmaOnce || project.files.guardOf(to)))
        return undefined;
    const includer = project.files.source(from);
    if ((0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(includer).depthAt(include.line) > 0)
        return `${from} includes it inside braces`;
    if (part.guard().definition && !part.guard().mismatched)
        return undefined;
    const parameter = parameterOf(project, edge);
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
    const isGuarded = part.attemptsGuard();
    if (isGuarded && (!include.mayFollowCode || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isForeignSource */ .qd)(from)))
        return undefined;
    const includer = project.files.source(from);
    const before = includer.bodyLines().slice(0, include.line).join('\n');
    const parameter = isGuarded
        ? undefined
        : macrosDefinedBefore(includer, include.line).find((name) => part.identifiers().has(name));
    if (parameter)
        return `${from} defines ${parameter} for it`;
    if (!isGuarded && hasCode(before))
        return `${from} includes it after a declaration, and it has no guard`;
    const mentionedBefore = new Set((0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(before));
    // A source defines what its headers declare, which is no sign that they build on it.
    const isPartsOwn = (name) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(from) && (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(part).names().has(name);
    const buildsOnIt = (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(includer)
        .definedNames()
        .some((name) => mentionedBefore.has(name) && part.identifiers().has(name) && !isPartsOwn(name));
    return hasCode(before) && buildsOnIt ? `${from} includes it after the declarations that it builds on` : undefined;
}
/** Whether an include pulls in the rest of its includer, such as its inline definitions. */
const continuesIncluder = (project, edge) => continuesBecause(project, edge) !== undefined;
const testedForErrors = ({ directives }) => directives.flatMap(({ name, parent }) => /^(error|warning)$/.test(name) && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)((parent.previous ?? parent).argument) : []);
/** A file that is one `#error` under one condition, which many headers share by including it. */
function isOnlyRefusal(file) {
    const { opening, definition } = file.guard();
    const own = file.directives.filter((one) => one !== definition && !(definition && one === opening) && !['endif', 'pragma'].includes(one.name));
    return own.length === 2 && own[1]?.name === 'error' && !/\w/.test(file.body());
}
/** An `#error` or a `#warning` that fires unless a macro is set which an includer defines. */
function demandedUmbrella(project, header, includers) {
    const file = project.files.source(header);
    const shared = project.graph
        .edgesFrom(header)
        .filter(_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)
        .flatMap(({ to }) => (to === undefined ? [] : project.files.source(to)))
        .filter(isOnlyRefusal)
        .flatMap(testedForErrors)
        .filter((name) => !file.hasMacro(name));
    const demanded = [...testedForErrors(file), ...shared];
    if (demanded.length === 0)
        return undefined;
    return includers()
        .filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(path))
        .find((includer) => demanded
        .flatMap((name) => project.files.source(includer).definitionsOf(name))
        .some(({ directive }) => !/\s[^1]/.test(directive.argument)));
}
/** Text that only switches state, such as packing or warnings, or takes macros back. */
const onlySwitchesState = (file) => !/\w/.test(file.body()) &&
    (file.directives.some(({ name, argument }) => name === 'pragma' && /push|pop/.test(argument)) ||
        file.undefines().length > 0 ||
        file.directives.every(({ name }) => name !== 'define'));
/** The first of a pair such as begin_code.h and close_code.h: it refuses to come again until the other has closed it. */
function awaitsClosing({ files, graph }, header) {
    const file = files.source(header);
    const refused = file.directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(parent.argument) : []);
    const marks = macrosDefinedBefore(file, Infinity).filter((name) => refused.includes(name));
    const closes = (path) => files
        .source(path)
        .undefines()
        .some((name) => marks.includes(name));
    return marks.length > 0 && graph.codeFiles().some((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(header) && closes(path));
}
const rolesIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((project) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((header) => findRole(project, header)));
const partRoleOf = (project, header) => rolesIn(project)(header);
function findRole(project, header) {
    const { graph, files } = project;
    // Assembly includes a header for its macros, wherever it likes.
    const edges = graph.edgesTo(header).filter(({ from }) => from !== header && !/\.(s|asm)$/i.test(from));
    if (edges.length === 0)
        return undefined;
    const headersFirst = (paths) => [...new Set(paths)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(b)));
    if (awaitsClosing(project, header)) {
        const hosts = headersFirst(edges.map(({ from }) => from));
        return { why: 'it opens a state that another header closes', hosts, repeatable: true };
    }
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => [...graph.reaching([header]).keys()].slice(1));
    const facade = (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_5__/* .privatePragmaOf */ .R6)(files.source(header));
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
        return { why: `its #error or #warning demands ${umbrella}`, hosts: [umbrella], repeatable: false };
    const isGuarded = files.source(header).attemptsGuard();
    const isTestOf = ({ from }) => project.conventions.isAuxiliary(from) && !project.conventions.isAuxiliary(header);
    const evidence = edges.flatMap((edge) => {
        const pasted = pastedBecause(project, edge);
        // A test may wrap or feed any header. Only a table shows by itself that it needs an includer.
        if (isTestOf(edge) && (isGuarded || parameterOf(project, edge) === undefined))
            return [];
        // A guarded header that includes its host can be entered either way.
        const isEntrance = () => isGuarded && graph.reachFrom([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y).has(edge.from);
        const continued = pasted ? undefined : continuesBecause(project, edge);
        const why = pasted ?? (continued && !isEntrance() ? continued : undefined);
        return why
            ? [{ why, host: edge.from, repeatable: pasted !== undefined && !files.source(header).completesGuard() }]
            : [];
    });
    const [first] = evidence;
    if (!first)
        return undefined;
    const hosts = headersFirst(evidence.map(({ host }) => host));
    // A file that includes it without its host takes it for a header like any other.
    const standsAlone = (isGuarded || !first.repeatable) &&
        edges.some(({ from }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(from) !== (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(first.host) && !hosts.some((host) => graph.reachFrom([from]).has(host)));
    return standsAlone ? undefined : { why: first.why, hosts, repeatable: first.repeatable };
}
/** A public header that clients include by itself: because it is meant so, or because no other leads to it. */
function isEntryPoint(project, header) {
    const isOffered = (path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(path) && project.isPublic(path);
    const isMarkedPrivate = (path) => (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_5__/* .privatePragmaOf */ .R6)(project.files.source(path)) !== undefined;
    if (!project.isPublic(header))
        return false;
    const role = partRoleOf(project, header);
    if (!isMarkedPrivate(header) && !role)
        return true;
    // A table has no declarations of its own, and a guess at what is public is no reason to doubt the evidence.
    if (!isMarkedPrivate(header) && (role?.repeatable || project.isPublicGuessed()))
        return false;
    const includers = [...project.graph.reaching([header]).keys()].slice(1);
    return !includers.some((path) => isOffered(path) && !isMarkedPrivate(path));
}
/** Whether a header's API is compared: clients include it, or the change touches it and they may. */
const hasApi = (project, header) => isEntryPoint(project, header) ||
    (project.history?.changes.some(({ path }) => path === header) === true &&
        project.publicUncertaintyOf(header) !== undefined &&
        !partRoleOf(project, header));
const OBJECTIVE_C_KEYWORD = /^\s*@(interface|implementation|protocol|class|import)\b/;
/** Whether a header has Objective-C outside every condition, or uses `#import` and no C or C++ source includes it. */
function isObjectiveC({ files, graph }, header) {
    const file = files.source(header);
    const isForEveryone = (line) => file.branchesAt(line).length === 0;
    if (file.bodyLines().some((text, index) => OBJECTIVE_C_KEYWORD.test(text) && isForEveryone(index + 1)))
        return true;
    if (!file.directives.some(({ name, line }) => name === 'import' && isForEveryone(line)))
        return false;
    const sources = [...graph.reaching([header]).keys()].filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(path));
    return sources.every((path) => /\.mm?$/.test(path));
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
