export const id = 880;
export const ids = [880];
export const modules = {

/***/ 4880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reduce: () => (/* binding */ reduce)
/* harmony export */ });
/* harmony import */ var _clang_unit_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1995);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5086);
/* harmony import */ var _project_declared_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2070);
/* harmony import */ var _project_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2606);
/* harmony import */ var _project_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1952);
/* harmony import */ var _project_include_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(609);
/* harmony import */ var _project_include_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2646);
/* harmony import */ var _project_include_usage_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5911);
/* harmony import */ var _project_pragmas_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1644);
/* harmony import */ var _project_recipe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6619);
/* harmony import */ var _project_source_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(771);
/* harmony import */ var _project_standard_symbols_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8413);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(629);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(176);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(241);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7569);

















/** A reason that needs no compiler. */
function reasonToKeep(project, edge, builds) {
    const { from, to, include } = edge;
    const file = project.files.source(from);
    if ((0,_project_pragmas_js__WEBPACK_IMPORTED_MODULE_12__/* .isKept */ .t8)(file, include) || (to !== undefined && (0,_project_pragmas_js__WEBPACK_IMPORTED_MODULE_12__/* .isAlwaysKept */ .GQ)(project.files.source(to))))
        return 'an IWYU pragma keeps it';
    if (project.config.includeMatcher(project.config.settings.includes.ignore)(include.spelling ?? ''))
        return 'it is on the ignore list';
    if (edge === (0,_project_include_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .ownHeaderOf */ .Fb)(project, from))
        return "it is this file's own header";
    if ((0,_project_include_usage_js__WEBPACK_IMPORTED_MODULE_5__/* .isUmbrella */ .lo)(file))
        return 'this header is an umbrella';
    if (/[;{]/.test(file.bodyLines().slice(0, include.line).join('')))
        return 'it stands among the code, so it may be part of it';
    if (builds.every(({ unit }) => (0,_clang_unit_js__WEBPACK_IMPORTED_MODULE_13__/* .isInactive */ .g)(unit, from, include.line)))
        return 'it is inactive in every configuration';
    const unseen = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_14__/* .identifiersIn */ .UX)(file
        .codeLines()
        .filter((text, index) => /^\s*#\s*(define|if|elif)/.test(text) ||
        (!text.includes('#') && builds.every(({ unit }) => (0,_clang_unit_js__WEBPACK_IMPORTED_MODULE_13__/* .isInactive */ .g)(unit, from, index + 1))))
        .join(' '));
    const name = unseen.find((one) => to === undefined
        ? (0,_project_standard_symbols_js__WEBPACK_IMPORTED_MODULE_8__/* .declaresName */ .jl)(include.spelling ?? '', one)
        : ((0,_project_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(project.files.source(to)).get(one) ?? 0) > 0);
    return name && `a conditional, a macro or an inactive branch uses ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_14__/* .code */ .aY)(name)}`;
}
async function objectionOf(side, { recipe: { file, dialect }, unit }) {
    const recipe = (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_6__/* .recipeFor */ .Mu)(side.project, file, dialect);
    const under = dialect.configuration ? ` under ${dialect.configuration.name}` : '';
    const compiled = await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_9__/* .compileAlone */ .H7)(side, recipe);
    if (!(0,_attempt_js__WEBPACK_IMPORTED_MODULE_9__/* .isClean */ .AG)(compiled))
        return `without it${under}: ${compiled.errors[0]?.message ?? compiled.aborted ?? ''}`;
    for (const now of (await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_9__/* .parseAlone */ .X4)(side, recipe, {}))?.files.filter(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_15__/* .isInTree */ .mx)(path)) ?? []) {
        const [before, after] = [unit.files.find(({ path }) => path === now.path)?.inactive ?? [], now.inactive ?? []].map((ranges) => ranges.map(String));
        const flipped = [...(before ?? []), ...(after ?? [])]
            .filter((range) => before?.includes(range) !== after?.includes(range))
            .map((range) => parseInt(range));
        if (flipped.length > 0)
            return `without it${under}, the conditional at ${now.path}:${Math.min(...flipped)} goes the other way`;
    }
    return undefined;
}
async function reduceFile(session, side, path) {
    const { project } = side;
    const settled = await Promise.all((0,_run_js__WEBPACK_IMPORTED_MODULE_16__/* .configurationsOf */ .z)(session).map((configuration) => (0,_settle_js__WEBPACK_IMPORTED_MODULE_11__/* .settle */ .G)(side, path, (0,_project_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(project, path, configuration), {})));
    const failure = settled.find((one) => !(0,_attempt_js__WEBPACK_IMPORTED_MODULE_9__/* .compilesAlone */ .y1)(one));
    const builds = settled.flatMap(({ recipe, unit }) => (unit ? { recipe, unit } : []));
    if (!failure && builds.length < settled.length)
        throw session.bench.missingParser();
    const decisions = [];
    const removed = [];
    for (const edge of [...project.graph.edgesFrom(path)].reverse()) {
        // Blank lines stand in for the includes, so that every conditional keeps its line.
        const blanked = [...removed, edge].map(({ include }) => (0,_project_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceInclude */ .nz)(path, include, '\n'.repeat(include.lastLine - include.line + 1)));
        const reason = failure
            ? `the file does not compile as it is: ${failure.alone[0]?.message ?? failure.aborted ?? ''}`
            : (reasonToKeep(project, edge, builds) ??
                (await side.edited(blanked, (edited) => Promise.all(builds.map((build) => objectionOf(edited, build))))).find(Boolean));
        if (!reason)
            removed.push(edge);
        decisions.unshift({ path, line: edge.include.line, include: (0,_project_source_file_js__WEBPACK_IMPORTED_MODULE_7__/* .asWritten */ .qm)(edge.include), removed: !reason, reason });
    }
    return { decisions, edits: removed.map(({ include }) => (0,_project_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceInclude */ .nz)(path, include)) };
}
/** Removes the includes that files can do without, and keeps the files that include them compiling. */
async function reduce(session, files) {
    const contents = new Map();
    const decisions = [];
    for (const file of files) {
        const result = await session.head.rewritten(contents, (side) => reduceFile(session, side, file));
        decisions.push(...result.decisions);
        for (const [path, content] of (0,_project_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .editedFiles */ .l)(session.head.project.tree, result.edits))
            contents.set(path, content);
    }
    const rewrite = await (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_10__.reconcile)(session, contents);
    const settleUp = (decision) => {
        const victim = decision.removed ? rewrite.withheld.get(decision.path) : undefined;
        return victim === undefined ? decision : { ...decision, removed: false, reason: `${victim} would not compile` };
    };
    return { ...rewrite, decisions: decisions.map(settleUp) };
}


/***/ }),

/***/ 1995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ isInactive)
/* harmony export */ });
/** Whether a line lies in a branch that the preprocessor skipped. */
const isInactive = ({ files }, path, line) => files.some((file) => file.path === path && file.inactive?.some(([first, last]) => first < line && line < last));


/***/ }),

/***/ 2646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   Fb: () => (/* binding */ ownHeaderOf),
/* harmony export */   Nj: () => (/* binding */ goesFirst)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1933);
/* harmony import */ var _system_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6539);


/** The include of the header that a source file implements. */
function ownHeaderOf(project, source) {
    const stem = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(source);
    return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeaderName */ .lW)(source)
        ? undefined
        : project.graph
            .edgesFrom(source)
            .find(({ to }) => to !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(to) === stem && !project.isLeftOut(to));
}
/** A precompiled or configuration header, which comes before everything. */
const goesFirst = ({ config }, { include, to }) => config.includeMatcher(config.settings.includes.first)(to ?? include.spelling ?? '');
function groupOf(project, edge) {
    const spelling = edge.include.spelling ?? '';
    if (edge === ownHeaderOf(project, edge.from))
        return 'own';
    if (edge.to !== undefined)
        return project.isLeftOut(edge.to) && !project.files.isAmbient(edge.to) ? 'third-party' : 'project';
    if (_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .CPP_HEADERS */ .Ly.has(spelling))
        return 'c++';
    return (0,_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isSystemHeader */ .TT)(spelling) || (0,_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlatformHeader */ .Do)(spelling) ? 'c' : 'third-party';
}


/***/ })

};
