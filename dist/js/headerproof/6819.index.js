export const id = 6819;
export const ids = [6819];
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

/***/ 36819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  includeMap: () => (/* binding */ includeMap)
});

// EXTERNAL MODULE: ./src/compile/diagnose/choose-dialect.ts + 1 modules
var choose_dialect = __webpack_require__(80542);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/compile/workspace/workspace.ts + 71 modules
var workspace_workspace = __webpack_require__(57047);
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


/***/ })

};
