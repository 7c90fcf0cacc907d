export const id = 5979;
export const ids = [5979,64,7683,5063];
export const modules = {

/***/ 62406:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reconcile: () => (/* binding */ reconcile),
/* harmony export */   writeFiles: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93034);
/* harmony import */ var _compile_remedies_choose_dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78746);
/* harmony import */ var _compile_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76875);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_subject_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98335);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17785);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91933);
/* harmony import */ var _project_edits_edits_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(44174);
/* harmony import */ var _project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(39767);
/* harmony import */ var _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(25357);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(31650);













/** Only a file that reads less than before can lose something; a mended guard is meant to change the others. */
function meansTheSame(head, before, edited, after) {
    const stillRead = new Set(after.files);
    if (!before.unit || !after.unit)
        return true;
    if (before.files.every((file) => stillRead.has(file)))
        return (0,_project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .newDiagnostic */ .QY)(before.unit, after.unit) === undefined;
    const [was, now] = [
        { project: head.project, unit: before.unit },
        { project: edited.project, unit: after.unit },
    ];
    return (0,_project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .changeOfMeaning */ .HY)(before.fileFlags.file, was, now) === undefined;
}
/**
 * Makes edits that are each sound by themselves sound together: every file that reaches an edited one and compiled
 * before still does, with the same meaning. One that lost an include gets its own; where that fails, the edits in its reach are withheld.
 */
async function reconcile(workspace, edited) {
    const { head } = workspace;
    const contents = new Map(edited);
    const withheld = new Map();
    const baseline = new Map();
    const compiledBefore = (file) => {
        const choice = baseline.get(file) ??
            Promise.all((0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__.configurationsOf)(workspace).map((configuration) => (0,_compile_remedies_choose_dialect_js__WEBPACK_IMPORTED_MODULE_2__/* .chooseDialect */ .I)(head, file, (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(head.project, file, configuration), { wants: _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .MEANING */ .ov })));
        baseline.set(file, choice);
        return choice;
    };
    /** The includes that a file needs now; undefined if no includes would do. */
    const mend = async (side, file) => {
        for (const before of await compiledBefore(file)) {
            // A file that got no answer cannot be vouched for.
            if (before.aborted)
                return undefined;
            if (!(0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compilesAlone */ .y1)(before))
                continue;
            const { dialect } = before.fileFlags;
            const after = await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compileAloneAndTwice */ .uh)(side, file, dialect, { wants: _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .MEANING */ .ov });
            if (after.aborted || ((0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compilesAlone */ .y1)(after) && !meansTheSame(head, before, side, after)))
                return undefined;
            if ((0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compilesAlone */ .y1)(after))
                continue;
            const { needs, remaining } = await (0,_compile_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .findNeededIncludes */ .sK)(new _compile_workspace_subject_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .R(side, file), {
                setup: dialect,
                errors: after.alone,
            });
            const edits = needs.map(({ header, error }) => {
                const spot = [error, ...error.trail].find((at) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isInTree */ .mx)(at.path)) ?? { path: file, line: 1 };
                return (0,_project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_10__/* .addInclude */ .Ep)(side.project, spot.path, (0,_project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_10__/* .spellInclude */ .RP)(side.project, spot.path, header), spot.line);
            });
            const isAllowed = edits.every((edit) => !withheld.has(edit.path) && !side.project.isLeftOut(edit.path));
            return remaining.length === 0 && edits.length > 0 && isAllowed ? edits : undefined;
        }
        return [];
    };
    for (let round = 0, touched = [...contents.keys()]; touched.length > 0; round++) {
        touched = await head.rewritten(contents, async (side) => {
            const files = [
                ...new Set([...head.project.graph.reaching(touched).keys(), ...side.project.graph.reaching(touched).keys()]),
            ].filter((file) => !head.project.isLeftOut(file));
            const results = await Promise.all(files.map(async (file) => ({ file, edits: await mend(side, file) })));
            const additions = (0,_project_edits_edits_js__WEBPACK_IMPORTED_MODULE_9__/* .editedFiles */ .l)(side.project.tree, round < _limits_index_js__WEBPACK_IMPORTED_MODULE_7__/* .LIMITS */ .b1.repairRounds ? results.flatMap(({ edits = [] }) => edits) : []);
            for (const [file, content] of additions)
                contents.set(file, content);
            // Another file's new include may mend this one too, so nothing is withheld while there are additions to try.
            const stuck = additions.size > 0 ? [] : results.filter(({ edits }) => edits?.length !== 0);
            const reverted = stuck.flatMap(({ file }) => {
                const culprit = [
                    ...head.project.graph.reachFrom([file]).keys(),
                    ...side.project.graph.reachFrom([file]).keys(),
                ].find((inner) => contents.has(inner));
                return culprit === undefined ? [] : [{ culprit, file }];
            });
            for (const { culprit, file } of reverted)
                if (contents.delete(culprit))
                    withheld.set(culprit, file);
            const retried = additions.size + reverted.length > 0
                ? results.filter(({ edits }) => edits?.length !== 0).map(({ file }) => file)
                : [];
            return [...additions.keys(), ...reverted.map(({ culprit }) => culprit), ...retried];
        });
    }
    return { contents, withheld };
}
function writeFiles(root, contents) {
    for (const [file, content] of contents)
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .writeAtomically */ .vK)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, file)), content);
}


/***/ }),

/***/ 16150:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reduce: () => (/* binding */ reduce)
/* harmony export */ });
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93034);
/* harmony import */ var _compile_remedies_choose_dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78746);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17785);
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
        return 'it stands among the code, so it may be part of it';
    if (to !== undefined && project.standInsReachedBy(to).length > 0)
        return 'it brings a generated header, whose macros may differ in a real build';
    const included = to === undefined ? undefined : project.files.source(to);
    if (included && !included.completesGuard() && included.body().includes('{'))
        return 'it has no guard and holds definitions, so it may be part of the code';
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

/***/ 39767:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ addInclude),
/* harmony export */   RP: () => (/* binding */ spellInclude),
/* harmony export */   nz: () => (/* binding */ replaceInclude),
/* harmony export */   tI: () => (/* binding */ firstLineAfterBanner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44621);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17149);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13510);






/** How `from` should write an include of `target`, a path of the tree or `<name>`, going by the project's habits. */
function spellInclude(project, from, target) {
    if (target.startsWith('<'))
        return target;
    const { graph } = project;
    const leadsThere = (include) => graph.resolve(from, include).to === target;
    const siblings = graph.edgesFrom(from).filter(({ to }) => to !== undefined);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(from)}`, `/${target}`);
    const candidates = [
        ...siblings.flatMap(({ root, include, to = '' }) => {
            if (root === undefined)
                return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(to) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(target) ? [{ spelling: beside, angled: false }] : [];
            return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(target, root) && ((0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .a)(target) ?? root) === root
                ? [{ spelling: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(root, target), angled: include.angled }]
                : [];
        }),
    ].filter(leadsThere);
    // A neighbour's short spelling must not make us invent a search folder for it.
    const worksHere = ({ include, root }) => leadsThere(include) && [undefined, root].includes(graph.resolve(from, include).root);
    // Tests and examples include the library as its clients do, which it cannot.
    const isPeer = (edge) => project.conventions.isAuxiliary(edge.from) === project.conventions.isAuxiliary(from);
    const usual = candidates.length > 0
        ? candidates
        : graph
            .edgesTo(target)
            .filter((edge) => isPeer(edge) && worksHere(edge))
            .map(({ include }) => include);
    const favourite = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(usual, _scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .asWritten */ .qm), ([, uses]) => uses.length)?.[0];
    const root = (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .a)(target);
    return favourite ?? `"${root === undefined ? beside : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(root, target)}"`;
}
/** Adds `#include written` among its own kind, above `firstUse`. */
function addInclude(project, file, written, firstUse = Infinity) {
    const source = project.files.source(file);
    const firstCode = source.bodyLines().findIndex((line) => /[;{]/.test(line)) + 1 || Infinity;
    const limit = Math.min(firstCode, firstUse);
    const existing = source.includes().filter(({ branches, line }) => branches.length === 0 && line < limit);
    const kindOf = (text) => `${text[0] ?? ''}${(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemHeader */ .T)(text.slice(1, -1)) ? `system${String(text.includes('.'))}` : ''}`;
    const alike = existing.filter((include) => kindOf((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .asWritten */ .qm)(include)) === kindOf(written));
    const peers = alike.length > 0 ? alike : existing.filter((include) => (0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .asWritten */ .qm)(include)[0] === written[0]);
    const insert = (line, text = `#include ${written}\n`) => ({ path: file, line, deleteLines: 0, text });
    const follower = peers.find((include) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .asWritten */ .qm)(include), written) > 0);
    if (follower)
        return insert(follower.line);
    const leader = peers.at(-1) ?? existing.at(-1);
    if (leader)
        return insert(leader.lastLine + 1);
    const { definition } = source.guard();
    const once = source.directives.find(({ name, argument, parent }) => name === 'pragma' && argument === 'once' && (!parent || parent === source.guard().opening));
    const top = Math.max(...[definition, once].map((directive) => (directive && directive.line < limit ? directive.lastLine : 0)));
    if (top > 0)
        return insert(source.lines()[top]?.trim() === '' && top + 1 < source.lines().length ? top + 2 : top + 1, source.lines()[top]?.trim() === '' ? `#include ${written}\n\n` : undefined);
    return insert(firstLineAfterBanner(project, file));
}
/** The first line that is not part of the comment that opens a file. */
function firstLineAfterBanner(project, file) {
    const source = project.files.source(file);
    const firstCode = Math.max(0, source.codeLines().findIndex((line) => line.trim() !== ''));
    const insideComment = (index) => source.comments.some(({ line, text }) => line <= index + 1 && index + 1 < line + text.split('\n').length);
    // A comment that touches the code documents it.
    return (source
        .lines()
        .slice(0, firstCode)
        .findLastIndex((line, index) => line.trim() === '' && !insideComment(index)) + 2);
}
const replaceInclude = (file, include, text = '') => ({
    path: file,
    line: include.line,
    deleteLines: include.lastLine - include.line + 1,
    text,
});


/***/ }),

/***/ 42831:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   continuesIncluder: () => (/* binding */ continuesIncluder),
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
        return `${from} includes it among its code, and it has no guard`;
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
const testedForErrors = ({ directives }) => directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)((parent.previous ?? parent).argument) : []);
/** A file that is one `#error` under one condition, which many headers share by including it. */
function isOnlyRefusal(file) {
    const { opening, definition } = file.guard();
    const own = file.directives.filter((one) => one !== definition && !(definition && one === opening) && !['endif', 'pragma'].includes(one.name));
    return own.length === 2 && own[1]?.name === 'error' && !/\w/.test(file.body());
}
/** An `#error` that fires unless a macro is set which an includer defines. */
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
        return { why: `its #error demands ${umbrella}`, hosts: [umbrella], repeatable: false };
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


/***/ }),

/***/ 15497:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lo: () => (/* binding */ isUmbrella),
/* harmony export */   xv: () => (/* binding */ includeUsageOf)
/* harmony export */ });
/* unused harmony export IncludeUsage */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _toolchain_clang_unit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26287);
/* harmony import */ var _header_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42831);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88033);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34814);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13510);
/* harmony import */ var _headers_for_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86487);









/** A header that declares nothing itself: its job is to include others. */
const isUmbrella = (file) => !/[;{]/.test(file.body()) && file.includes().length > 0;
const STANDARD_NAME = /(?<!\w|\w::)std::(?:(?:ranges|pmr)::)?\w+/g;
const lastPart = (name) => name.split('::').at(-1) ?? name;
/** Which include of a file serves which of its references, on the include-what-you-use model. */
class IncludeUsage {
    project;
    path;
    language;
    unit;
    usage;
    direct;
    file;
    inclusionsIn;
    constructor(project, path, language, unit, usage) {
        this.project = project;
        this.path = path;
        this.language = language;
        this.unit = unit;
        this.usage = usage;
        this.file = project.files.source(path);
        this.inclusionsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(unit.inclusions, (inclusion) => inclusion.path);
        const own = (this.inclusionsIn.get(path) ?? []).flatMap(({ target, ...inclusion }) => {
            const include = this.file.includes().find(({ line }) => line === inclusion.line);
            return target && include ? { ...inclusion, target, include } : [];
        });
        this.direct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(own, ({ line }) => line);
    }
    /**
     * The parse's references, and every `std::name` that the active code spells. The parse loses such a name where it is
     * a using-declaration, as `std::uint32_t` is, or one of several overloads in a template.
     */
    references = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const lines = this.file.bodyLines();
        const spelled = lines.flatMap((text, index) => [...text.matchAll(STANDARD_NAME)]
            .filter(() => !(0,_toolchain_clang_unit_js__WEBPACK_IMPORTED_MODULE_7__/* .isInactive */ .g)(this.unit, this.path, index + 1))
            .map(({ 0: name, index: at }) => ({ name, line: index + 1, column: at + 1, declaredIn: [] })));
        const isQualified = ({ line, column }) => (lines[line - 1] ?? '').slice(0, column - 1).endsWith('std::');
        const parsed = this.usage.references.map((one) => isQualified(one) && !one.name.startsWith('std::') ? { ...one, implicit: true } : one);
        const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(spelled, ({ name }) => name).filter(({ name }) => (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .standardHeadersOf */ .RX)(name, 'c++').length > 0);
        const isOwn = (name) => parsed.some((one) => one.name === name && one.declaredIn.every(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx));
        return [...parsed, ...known.filter(({ name }) => this.language === 'c++' && !isOwn(name))].sort((a, b) => a.line - b.line);
    });
    reachOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((target) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)([target], (file) => file === this.path ? [] : (this.inclusionsIn.get(file) ?? []).flatMap((inclusion) => inclusion.target ?? [])));
    /** Whether including `inclusion.path` is the proper way to get what it includes there. */
    passesOn({ path, line, target = '' }) {
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(path))
            return false;
        const { project } = this;
        const includer = project.files.source(path);
        const include = includer.includes().find((candidate) => candidate.line === line);
        if ((include && (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isExported */ .g4)(includer, include)) ||
            (isUmbrella(includer) && ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target) || (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(includer).names().size === 0)))
            return true;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target))
            return false;
        if (project.isLeftOut(path) ||
            (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .privatePragmaOf */ .R6)(project.files.source(target)) !== undefined ||
            (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(target)))
            return true;
        return ((project.isHidden(target) && !project.isHidden(path) && !project.isHidden(this.path)) ||
            (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.partRoleOf)(project, target) !== undefined ||
            (include !== undefined && (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.continuesIncluder)(project, { from: path, include, to: target })));
    }
    /** An include and those that it passes on. */
    offersOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((start) => [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)([start], ({ target = '' }) => target === this.path ? [] : (this.inclusionsIn.get(target) ?? []).filter((next) => this.passesOn(next))).keys(),
    ]);
    standardHeadersFor({ name, declaredIn }) {
        return declaredIn.length > 0 && declaredIn.every(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx) ? [] : (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .standardHeadersOf */ .RX)(name, this.language);
    }
    declares({ target = '', spelling }, reference) {
        if (reference.declaredIn.includes(target))
            return true;
        if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target))
            return (reference.declaredIn.some(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx) &&
                (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(this.project.files.source(target)).names().get(lastPart(reference.name)) === 'forward' &&
                !reference.implicit);
        const standard = this.standardHeadersFor(reference);
        if (standard.length > 0 && (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__/* .isStandardHeader */ .t)(spelling))
            return (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .withImpliedHeaders */ .XM)(spelling).some((header) => standard.includes(header));
        if (standard.length > 0 && (reference.name.startsWith('std::') || !(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemHeader */ .T)(spelling)))
            return false;
        return reference.declaredIn.some((file) => this.reachOf(target).has(file));
    }
    referencesServedBy(direct) {
        return this.references().filter((reference) => this.offersOf(direct).some((offer) => this.declares(offer, reference)));
    }
    isIgnored(spelling, target) {
        const matches = this.project.config.includeMatcher(this.project.config.settings.includes.ignore);
        return matches(spelling) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target) && matches(target));
    }
    providerOf(reference) {
        const { project } = this;
        const [home = '/'] = reference.declaredIn;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(home))
            return (0,_headers_for_name_js__WEBPACK_IMPORTED_MODULE_5__/* .standardProvider */ .nZ)(project, this.path, reference.name, this.language);
        // The file that offers it to its users: the last on the way there that does not merely pass it on.
        const route = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .routeTo */ .Bv)(this.reachOf(this.direct.find(({ target }) => this.reachOf(target).has(home))?.target ?? home), home);
        const isInner = (file) => project.isLeftOut(file) ||
            (project.isHidden(file) && !project.isHidden(this.path)) ||
            (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.partRoleOf)(project, file) !== undefined;
        const face = (0,_headers_for_name_js__WEBPACK_IMPORTED_MODULE_5__/* .publicFaceOf */ .GA)(project, home);
        const provider = face === home ? route.findLast((file) => !isInner(file)) : face;
        return provider === undefined ||
            project.isLeftOut(home) ||
            project.isStandIn(home) ||
            ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(provider) && this.reachOf(provider).has(this.path))
            ? undefined
            : provider;
    }
    /** The direct include that a name arrives through, as far as that can be told. */
    wayOf({ name, declaredIn }) {
        const alike = this.usage.references.filter((other) => lastPart(other.name) === lastPart(name));
        const homes = declaredIn.length > 0 ? declaredIn : alike.flatMap((other) => other.declaredIn);
        return this.direct.find(({ target }) => homes.some((file) => this.reachOf(target).has(file)));
    }
    /** The headers whose names the file spells without including them. */
    missing(counts = () => true) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(this.unserved().filter(({ reference }) => counts(reference)), ({ provider }) => provider);
    }
    unserved = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const served = new Set(this.direct.flatMap((direct) => this.referencesServedBy(direct)));
        return this.references().flatMap((reference) => {
            const isOwn = reference.declaredIn.includes(this.path) || this.usage.ownNames.includes(reference.name);
            const provider = reference.implicit || served.has(reference) || isOwn ? undefined : this.providerOf(reference);
            if (!provider ||
                this.isIgnored(provider.replace(/^<|>$/g, ''), provider) ||
                this.direct.some(({ target, spelling }) => provider === target || provider === `<${spelling}>`))
                return [];
            return {
                provider,
                reference,
                through: this.wayOf(reference),
            };
        });
    });
}
const analyses = new WeakMap();
function includeUsageOf({ project, path, language, unit, }) {
    if (unit?.usage && !analyses.has(unit))
        analyses.set(unit, new IncludeUsage(project, path, language, unit, unit.usage));
    return unit && analyses.get(unit);
}


/***/ }),

/***/ 25357:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ov: () => (/* binding */ MEANING),
  HY: () => (/* binding */ changeOfMeaning),
  QY: () => (/* binding */ newDiagnostic)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
// EXTERNAL MODULE: ./src/project/stdlib/reserved-names.ts
var reserved_names = __webpack_require__(9661);
;// CONCATENATED MODULE: ./src/project/includes/lost-customisations.ts


/** libclang does not show these. */
const VARIABLE_SPECIALISATION = /\btemplate\s*<[^;{}]{0,200}>[\w\s:*&]{1,100}\b(\w+)\s*<[^;{}]{1,200}>(?=\s*[={])/g;
const isSpecialisation = (declaration) => (declaration.kind === 'record' && declaration.isSpecialisation === true) ||
    (declaration.kind === 'function' && declaration.specialisation !== undefined) ||
    /^template ?<>/.test(declaration.text);
const isType = ({ kind }) => kind === 'record' || kind === 'enum';
const signatureOf = ({ parameters }) => parameters.map(({ type }) => type.canonical).join(' ');
const variableSpecialisationsIn = (file) => [...file.body().matchAll(VARIABLE_SPECIALISATION)].map(([text, name = '']) => ({
    name,
    text: text.replace(/\s+/g, ' '),
}));
/** The text of a lost specialisation, overload or operator that code which remains could have picked. */
function lostCustomisation(loss) {
    const remaining = (0,collections/* groupBy */.$z)(loss.remaining, ({ name }) => name);
    const primaries = loss.declarations.filter((one) => !isSpecialisation(one));
    const goneTypes = new Set(primaries.filter((one) => isType(one) && !remaining.has(one.name)).map(({ name }) => name));
    const goneTemplates = new Set(primaries
        .filter(({ template, kind, name }) => (template !== undefined || kind === 'variable-template') && !remaining.has(name))
        .map(({ name }) => name));
    const namesGoneType = (text) => (0,model_text/* identifiersIn */.UX)(text).some((name) => goneTypes.has(name));
    const namesKeptType = (text) => (0,model_text/* identifiersIn */.UX)(text).some((name) => remaining.get(name)?.some(isType));
    const canStillApply = ({ name, text }) => !goneTemplates.has(name) && !namesGoneType(text);
    const canBePicked = (lost) => {
        const signature = signatureOf(lost);
        const rivals = remaining.get(lost.name)?.filter((one) => one.kind === 'function') ?? [];
        const isDeclaredAgain = rivals.some((one) => one.qualified === lost.qualified && signatureOf(one) === signature);
        if (isDeclaredAgain || namesGoneType(signature))
            return false;
        if (/^operator\b/.test(lost.name))
            return namesKeptType(signature);
        if (rivals.some(({ qualified }) => qualified === lost.qualified))
            return true;
        // A template that remains may find it by the namespace of its argument.
        return (namesKeptType(signature) &&
            loss.remainingFiles.some((file) => file.code.includes('template') && file.identifiers().has(lost.name)));
    };
    const specialisations = [
        ...loss.declarations.filter(isSpecialisation),
        ...loss.files.flatMap(variableSpecialisationsIn),
    ];
    const found = specialisations.find(canStillApply) ?? primaries.find((one) => one.kind === 'function' && canBePicked(one));
    return found?.text;
}

;// CONCATENATED MODULE: ./src/project/includes/meaning.ts









/** What a parse must give for its meaning to be compared. */
const MEANING = { declarations: true, bodies: true };
/** What decides the code that a compiler makes of a declaration. */
const TELLING = `kind qualified canonical type result parameters value size alignment offset bitWidth body members
  enumerators underlying`.split(/\s+/);
const essenceOf = (declaration) => JSON.stringify(declaration, TELLING);
const pathsIn = ({ files }) => new Set(files.map(({ path }) => path));
/** A warning may be all that shows a change, as when `delete` meets an incomplete type and skips its destructor. */
function newDiagnostic(before, after) {
    const allOf = ({ errors, warnings = [] }) => [...errors, ...warnings];
    const old = new Set(allOf(before).map(diagnostics/* gistOf */.vs));
    return allOf(after).find((one) => !old.has((0,diagnostics/* gistOf */.vs)(one)))?.message;
}
/** Each conditional branch of a file, with whether it is taken. */
function branchesIn({ project, unit }, path) {
    const file = project.files.source(path);
    const inactive = unit.files.find((read) => read.path === path)?.inactive ?? [];
    return file.directives
        .filter((directive) => (0,directives/* opensBranch */.it)(directive) && directive !== file.guard().opening)
        .map((branch) => ({
        branch,
        isTaken: !inactive.some(([first, last]) => first <= branch.line && branch.line < last),
    }));
}
function flippedConditional(before, after, kept) {
    for (const path of kept) {
        const [was, now] = [branchesIn(before, path), branchesIn(after, path)];
        const flipped = was.length === now.length && was.find(({ isTaken }, index) => isTaken !== now[index]?.isTaken);
        if (flipped)
            return `the conditional at ${path}:${flipped.branch.line} goes the other way`;
    }
    return undefined;
}
const namesTestedIn = (0,collections/* memoize */.Bj)((outsideFile) => {
    // A made-up header of an earlier run is gone.
    const text = (0,files/* isFile */.fo)(outsideFile) ? external_node_fs_default().readFileSync(outsideFile, 'latin1') : '';
    const conditions = text.match(/^[ \t]*#[ \t]*(?:el)?if(?:.*\\\r?\n)*.*/gm) ?? [];
    return new Set((0,model_text/* identifiersIn */.UX)(conditions.join(' ')));
});
function macrosDefinedIn({ files }, paths) {
    const names = paths.flatMap((path) => files.source(path).defines()).map(({ name }) => name);
    // Every library supplies `__has_feature` and its like for the compilers that lack them.
    return names.filter((name) => !name.startsWith('__has_'));
}
/** A macro that tells the system's or another library's headers what to declare, here or on another platform. */
function lostSwitch(before, after, lost) {
    const outside = after.unit.files.map(({ path }) => path).filter((path) => !(0,paths/* isInTree */.mx)(path));
    const isTested = (name) => outside.some((path) => namesTestedIn(path).has(name));
    const active = new Set(before.unit.declarations?.filter(({ kind }) => kind === 'macro').map(({ name }) => name));
    const name = macrosDefinedIn(before.project, lost).find((one) => (0,reserved_names/* selectsFeatures */.PL)(one) || (active.has(one) && isTested(one)));
    return name && `${(0,model_text/* code */.aY)(name)} is no longer defined for the system's headers`;
}
function alteredDeclaration({ files }, kept, after) {
    const now = new Set(after.map(essenceOf));
    const isGuard = ({ path, line }) => files.source(path).guard().definition?.line === line;
    const altered = kept.find((declaration) => !isGuard(declaration) && !now.has(essenceOf(declaration)));
    return altered && `${(0,model_text/* code */.aY)(altered.qualified)} is no longer the same`;
}
function lostChoice(loss) {
    const text = lostCustomisation(loss);
    return text && `${(0,model_text/* code */.aY)(text)} is lost, which code picks without naming it`;
}
/** A prototype that is gone may have given the function C linkage. */
function alteredSymbol(before, after) {
    const functionsIn = (declarations) => declarations.filter((one) => one.kind === 'function').filter(({ symbol }) => symbol);
    const old = (0,collections/* groupBy */.$z)(functionsIn(before), ({ qualified }) => qualified);
    const altered = functionsIn(after).find(({ qualified, symbol, path }) => (0,paths/* isSource */.__)(path) && old.get(qualified)?.every((one) => one.symbol !== symbol));
    return altered && `${(0,model_text/* code */.aY)(altered.qualified)} gets another symbol`;
}
/** An object that every including file constructs at start-up, as libraries do to register something. */
function lostInitialiser(lost) {
    const runsCode = ({ type, text, value, isConstexpr }) => {
        if (isConstexpr === true || /^-?\d/.test(value ?? '') || /^extern\b| = \{/.test(text))
            return false;
        return type.category === 'record' || / = .*\w\(/.test(text);
    };
    const found = lost.find((one) => one.kind === 'variable' && runsCode(one));
    return found && `${(0,model_text/* code */.aY)(found.qualified)} is no longer initialised at start-up`;
}
/**
 * How a file differs once includes were added, removed or moved, beyond the names that it no longer reads. Undefined if
 * its conditionals, declarations, layouts, constants, specialisations and overloads are as they were.
 */
function changeOfMeaning(file, before, after) {
    const stillRead = pathsIn(after.unit).add(file);
    const read = [...pathsIn(before.unit)].filter(paths/* isInTree */.mx);
    const kept = read.filter((path) => stillRead.has(path));
    const lostFiles = read.filter((path) => !stillRead.has(path));
    const declarations = before.unit.declarations ?? [];
    const lost = declarations.filter(({ path }) => !stillRead.has(path));
    return (newDiagnostic(before.unit, after.unit) ??
        flippedConditional(before, after, kept) ??
        lostSwitch(before, after, lostFiles) ??
        alteredDeclaration(before.project, declarations.filter(({ path }) => stillRead.has(path)), after.unit.declarations ?? []) ??
        alteredSymbol(declarations, after.unit.declarations ?? []) ??
        lostChoice({
            declarations: lost,
            files: lostFiles.map((path) => before.project.files.source(path)),
            remaining: after.unit.declarations ?? [],
            remainingFiles: kept.map((path) => after.project.files.source(path)),
        }) ??
        lostInitialiser(lost));
}


/***/ }),

/***/ 9661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ isStandardMacro),
/* harmony export */   PL: () => (/* binding */ selectsFeatures),
/* harmony export */   bf: () => (/* binding */ ownerOf)
/* harmony export */ });
/* harmony import */ var _standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93267);

const setOf = (words) => new Set(words.trim().split(/\s+/));
const KEYWORDS = setOf(`alignas alignof and asm auto bool break case catch char char8_t char16_t char32_t class const
  consteval constexpr constinit continue decltype default delete do double else enum explicit extern false final float for
  friend goto if inline int long main mutable namespace new noexcept not nullptr operator or override private protected
  public register restrict return short signed sizeof static struct switch template this throw true try typedef typename
  union unsigned using virtual void volatile wchar_t while xor`);
/** The members that nearly every header of the C++ library spells. */
const MEMBERS = setOf(`first second value type pointer reference const_iterator const_reference value_type size_type
  key_type difference_type length insert clear front back at what get reset release open close read write`);
/** The switches of a whole build, and what Autoconf tells a package about itself. */
const BUILD_SWITCHES = /^(N?DEBUG|_DEBUG|HAVE_CONFIG_H|VERSION|PACKAGE(_(NAME|VERSION|STRING|TARNAME|BUGREPORT|URL))?)$/;
/** The macros of C that are not written in capitals and that older libraries lack. */
const LATE_MACROS = setOf(`offsetof va_copy static_assert alignas alignof noreturn thread_local isnan isinf isfinite
  signbit`);
/** Whether a macro tells the system's headers what to declare, as `_GNU_SOURCE` does. */
const selectsFeatures = (name) => /^(_\w+_SOURCE(_EXTENDED)?|_(FILE_OFFSET|TIME)_BITS|__EXTENSIONS__|_WIN32_WINNT|_GLIBCXX_(USE_CXX11_ABI|DEBUG))$/.test(name);
/** Whether the C library defines a name as a macro. */
const isStandardMacro = (name) => (/^[A-Z]{1,3}[A-Z\d_]|^(PRI|SCN)|^I$/.test(name) || LATE_MACROS.has(name)) &&
    name !== 'FILE' &&
    name !== 'DIR' &&
    (0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .standardHeadersOf */ .RX)(name, 'c').length + (0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .posixHeadersOf */ .t1)(name).length > 0;
/** Whom a name belongs to, if a library may not make a macro of it. */
function ownerOf(name) {
    if (BUILD_SWITCHES.test(name) || selectsFeatures(name))
        return 'user';
    if (KEYWORDS.has(name))
        return 'language';
    const headers = [
        ...(0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .standardHeadersOf */ .RX)(`std::${name}`, 'c++'),
        ...(0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .standardHeadersOf */ .RX)(name, 'c'),
        ...(0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .posixHeadersOf */ .t1)(name),
    ];
    return headers.length > 0 || MEMBERS.has(name) ? 'standard library' : undefined;
}


/***/ }),

/***/ 26287:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ isInactive)
/* harmony export */ });
/** Whether a line lies in a branch that the preprocessor skipped. */
const isInactive = ({ files }, path, line) => files.some((file) => file.path === path && file.inactive?.some(([first, last]) => first < line && line < last));


/***/ }),

/***/ 64:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   GW: () => (/* binding */ splitCommand),
/* harmony export */   IP: () => (/* binding */ isSafe),
/* harmony export */   MP: () => (/* binding */ isDialectOption),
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
