export const id = 6150;
export const ids = [6150];
export const modules = {

/***/ 16150:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reduce: () => (/* binding */ reduce)
/* harmony export */ });
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93034);
/* harmony import */ var _compile_remedies_choose_dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78746);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67846);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81243);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5086);
/* harmony import */ var _project_edits_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44174);
/* harmony import */ var _project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39767);
/* harmony import */ var _project_includes_include_groups_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32612);
/* harmony import */ var _project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(15497);
/* harmony import */ var _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(25357);
/* harmony import */ var _project_scan_outline_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(88033);
/* harmony import */ var _project_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(34814);
/* harmony import */ var _project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(17149);
/* harmony import */ var _project_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(93267);
/* harmony import */ var _toolchain_clang_unit_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(26287);
/* harmony import */ var _apply_edits_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(62406);

















const failureOf = ([error], abort) => error?.message ?? (abort ? (0,_model_abort_js__WEBPACK_IMPORTED_MODULE_4__/* .describeAbort */ .e)(abort) : '');
/** A reason that needs no compiler. */
function reasonToKeep(project, edge, builds) {
    const { from, to, include } = edge;
    const file = project.files.source(from);
    if ((0,_project_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_15__/* .isKept */ .t8)(file, include) || (to !== undefined && (0,_project_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_15__/* .isAlwaysKept */ .GQ)(project.files.source(to))))
        return 'an IWYU pragma keeps it';
    if (project.config.includeMatcher(project.config.settings.includes.ignore)(include.spelling ?? ''))
        return 'it is on the ignore list';
    if (edge === (0,_project_includes_include_groups_js__WEBPACK_IMPORTED_MODULE_8__/* .ownHeaderOf */ .Fb)(project, from))
        return "it is this file's own header";
    if ((0,_project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_9__/* .isUmbrella */ .lo)(file))
        return 'this header is an umbrella';
    if (/[;{]/.test(file.bodyLines().slice(0, include.line).join('')))
        return 'it follows a declaration, so it may be a fragment';
    if (to !== undefined && project.standInsReachedBy(to).length > 0)
        return 'it includes a generated header, whose macros may differ in a real build';
    const included = to === undefined ? undefined : project.files.source(to);
    if (included && !included.completesGuard() && included.body().includes('{'))
        return 'it has no guard and holds definitions, so it may be a fragment';
    if (builds.every(({ unit }) => (0,_toolchain_clang_unit_js__WEBPACK_IMPORTED_MODULE_16__/* .isInactive */ .g)(unit, from, include.line)))
        return 'it is inactive in every configuration';
    const unseen = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .identifiersIn */ .UX)(file
        .codeLines()
        .filter((text, index) => /^\s*#\s*(define|if|elif)/.test(text) ||
        (!text.includes('#') && builds.every(({ unit }) => (0,_toolchain_clang_unit_js__WEBPACK_IMPORTED_MODULE_16__/* .isInactive */ .g)(unit, from, index + 1))))
        .join(' '));
    const name = unseen.find((one) => to === undefined ? (0,_project_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_13__/* .declaresName */ .jl)(include.spelling ?? '', one) : (0,_project_scan_outline_js__WEBPACK_IMPORTED_MODULE_11__/* .outlineOf */ .W4)(project.files.source(to)).declares(one));
    return name && `a conditional, a macro or an inactive branch uses ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(name)}`;
}
async function objectionOf(project, edited, { fileFlags: { file, dialect }, unit }) {
    const under = dialect.configuration ? ` under ${dialect.configuration.name}` : '';
    const after = await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compileAloneAndTwice */ .uh)(edited, file, dialect, { wants: _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_10__/* .MEANING */ .ov });
    if (!(0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(after))
        return `without it${under}: ${failureOf(after.alone, after.aborted)}`;
    if (!after.unit)
        throw edited.tools.missingParser();
    const change = (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .problemOf */ .Zw)(after.unit) ?? (0,_project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_10__/* .changeOfMeaning */ .HY)(file, { project, unit }, { project: edited.project, unit: after.unit });
    return change && `without it${under}, ${change}`;
}
async function reduceFile(workspace, side, path) {
    const { project } = side;
    const choice = await Promise.all((0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__.configurationsOf)(workspace).map((configuration) => (0,_compile_remedies_choose_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .chooseDialect */ .I)(side, path, (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .dialectsOf */ .jy)(project, path, configuration), { wants: _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_10__/* .MEANING */ .ov })));
    const failure = choice.find((one) => !(0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(one));
    const builds = choice.flatMap(({ fileFlags, unit }) => (unit ? { fileFlags, unit } : []));
    if (!failure && builds.length < choice.length)
        throw workspace.tools.missingParser();
    const decisions = [];
    const removed = [];
    for (const edge of [...project.graph.edgesFrom(path)].reverse()) {
        // Blank lines stand in for the includes, so that every conditional keeps its line.
        const blanked = [...removed, edge].map(({ include }) => (0,_project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .replaceInclude */ .nz)(path, include, '\n'.repeat(include.lastLine - include.line + 1)));
        const reason = failure
            ? `the file does not compile as it is: ${failureOf(failure.alone, failure.aborted)}`
            : (reasonToKeep(project, edge, builds) ??
                (await side.edited(blanked, (edited) => Promise.all(builds.map((build) => objectionOf(project, edited, build))))).find(Boolean));
        if (!reason)
            removed.push(edge);
        decisions.unshift({ path, line: edge.include.line, include: (0,_project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_12__/* .asWritten */ .qm)(edge.include), removed: !reason, reason });
    }
    return { decisions, edits: removed.map(({ include }) => (0,_project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .replaceInclude */ .nz)(path, include)) };
}
/** Removes the includes that files can do without, and keeps the files that include them compiling. */
async function reduce(workspace, files) {
    const contents = new Map();
    const decisions = [];
    for (const file of files) {
        const result = await workspace.head.rewritten(contents, (side) => reduceFile(workspace, side, file));
        decisions.push(...result.decisions);
        for (const [path, content] of (0,_project_edits_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .editedFiles */ .l)(workspace.head.project.tree, result.edits))
            contents.set(path, content);
    }
    const rewrite = await (0,_apply_edits_js__WEBPACK_IMPORTED_MODULE_14__.reconcile)(workspace, contents);
    const withReason = (decision) => {
        const victim = decision.removed ? rewrite.withheld.get(decision.path) : undefined;
        return victim === undefined
            ? decision
            : { ...decision, removed: false, reason: `${victim} would not compile, or would change its meaning` };
    };
    return { ...rewrite, decisions: decisions.map(withReason) };
}


/***/ }),

/***/ 32612:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   Fb: () => (/* binding */ ownHeaderOf),
/* harmony export */   Nj: () => (/* binding */ goesFirst)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13510);


/** The include of the header that a source file implements. */
function ownHeaderOf(project, source) {
    const stem = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(source);
    return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHeaderName */ .lW)(source)
        ? undefined
        : project.graph
            .edgesFrom(source)
            .find(({ to }) => to !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(to) === stem && !project.isLeftOut(to));
}
/** A precompiled or configuration header, which comes before everything. */
const goesFirst = ({ config }, { include, to }) => config.includeMatcher(config.settings.includes.first)(to ?? include.spelling ?? '');
function groupOf(project, edge) {
    const spelling = edge.include.spelling ?? '';
    if (edge === ownHeaderOf(project, edge.from))
        return 'own';
    if (edge.to !== undefined)
        return project.isLeftOut(edge.to) && !project.files.isAmbient(edge.to) ? 'third-party' : 'project';
    if (_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_1__.CPP_HEADERS.has(spelling))
        return 'c++';
    return (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_1__/* .isSystemHeader */ .T)(spelling) || project.conventions.isPlatformHeader(spelling) ? 'c' : 'third-party';
}


/***/ })

};
