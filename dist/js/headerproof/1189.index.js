export const id = 1189;
export const ids = [1189];
export const modules = {

/***/ 11189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explain: () => (/* binding */ explain)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _compile_diagnose_choose_dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80542);
/* harmony import */ var _compile_diagnose_failure_causes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81726);
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65381);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57047);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81243);
/* harmony import */ var _project_header_parts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42831);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64);
/* harmony import */ var _toolchain_toolchain_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(58697);











function roleOf(project, path) {
    if (project.isLeftOut(path))
        return 'left out: vendored, generated or excluded';
    const part = (0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_8__.partRoleOf)(project, path);
    const audience = `${project.isPublic(path) ? 'public' : 'private'} header (public are ${project.publicOrigin().description})`;
    return part ? `part of ${part.hosts[0] ?? ''}, because ${part.why}` : audience;
}
async function resultOf({ head }, choice) {
    if ((0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_5__/* .compilesAlone */ .y1)(choice))
        return choice.twice[0] ? `compiles alone, but not twice: ${choice.twice[0].message}` : 'compiles alone and twice';
    if (choice.aborted)
        return `skipped: ${(0,_model_abort_js__WEBPACK_IMPORTED_MODULE_7__/* .describeAbort */ .e)(choice.aborted)}`;
    const { causes, skip, gaps = [] } = await (0,_compile_diagnose_failure_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .findFailureCauses */ .c)(head, choice);
    const [gap] = gaps;
    if (skip)
        return `skipped: it ${skip.reason}. ${skip.remedy}`;
    if (gap && causes.every(({ uncertainty }) => uncertainty))
        return `checked in part: it ${gap.reason}. ${gap.remedy}`;
    return `does not compile: ${causes.map(({ error }) => `${error.path}:${error.line}: ${error.message}`).join('; ')}`;
}
async function buildOf(workspace, file, dialects) {
    const choice = await (0,_compile_diagnose_choose_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .chooseDialect */ .I)(workspace.head, file, dialects);
    const { fileFlags } = choice;
    const { language, configuration } = fileFlags.dialect;
    const toolchain = workspace.tools.compilerFor(fileFlags.dialect);
    const flags = await workspace.tools.flagsFor(toolchain, fileFlags);
    const lines = ((0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .preludeOf */ .VL)(fileFlags) + (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .includeLine */ .vV)(file).repeat(2)).trimEnd().split('\n');
    return {
        dialect: fileFlags.dialect,
        configuration: configuration?.name,
        compiler: (await toolchain.setup(language.value)).name,
        command: `${(0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(['printf', '%s\\n', ...lines])} | ${(0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)([toolchain.program, ...(0,_toolchain_toolchain_js__WEBPACK_IMPORTED_MODULE_10__/* .languageFlags */ .SN)(language.value), ...flags, '-fsyntax-only', '-'])}`,
        flags: [
            { flag: `-x ${language.value}`, origin: language.origin },
            ...fileFlags.options.map(({ value, origin }) => {
                const args = (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_9__/* .toArguments */ .YL)(value);
                return {
                    flag: args.join(' '),
                    origin: args.every((arg) => flags.includes(arg))
                        ? origin
                        : `${origin}; left out, as this compiler does not know it`,
                };
            }),
            ...fileFlags.prelude.map(({ value, origin }) => ({ flag: (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .includeLine */ .vV)(value).trim(), origin })),
        ],
        result: await resultOf(workspace, choice),
    };
}
async function explain(workspace, path) {
    const { project } = workspace.head;
    const file = (0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_8__.partRoleOf)(project, path)?.hosts[0] ?? path;
    const builds = [];
    for (const configuration of (0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__.configurationsOf)(workspace)) {
        const { dialect, ...main } = await buildOf(workspace, file, (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .dialectsOf */ .jy)(project, file, configuration));
        builds.push(main);
        if (dialect.language.value !== 'c' || !(0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .offersExternC */ .z9)(project.files.source(file)))
            continue;
        const { compiler, command, flags, result } = await buildOf(workspace, file, (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .cppDialectsOf */ .Ud)(project, file, configuration));
        builds.push({ configuration: main.configuration, compiler, command, flags, result });
    }
    const standIns = project.standInsReachedBy(file).map((one) => ({ path: one, template: project.templateOf(one) }));
    return { path, role: roleOf(project, path), standIns, builds };
}


/***/ }),

/***/ 42831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   continuesIncluder: () => (/* binding */ continuesIncluder),
/* harmony export */   isEntryPoint: () => (/* binding */ isEntryPoint),
/* harmony export */   isObjectiveC: () => (/* binding */ isObjectiveC),
/* harmony export */   onlySwitchesState: () => (/* binding */ onlySwitchesState),
/* harmony export */   partRoleOf: () => (/* binding */ partRoleOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47276);
/* harmony import */ var _scan_declared_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82624);
/* harmony import */ var _scan_directives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97921);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34814);







const hasCode = (text) => /[;{}]/.test(text);
const macrosDefinedBefore = (file, line) => file.directives
    .filter((directive) => directive.name === 'define' && directive.line < line && directive !== file.guard().definition)
    .map(_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
/** The macro that an includer defines for a table to call, or only for the length of the include. */
function parameterOf({ files }, { from, include, to = '' }) {
    const [includer, part] = [files.source(from), files.source(to)];
    const undefinedAgain = [...includer.directives.filter(({ line }) => line > include.line), ...part.directives]
        .filter(({ name }) => name === 'undef')
        .map(_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
    const isCalled = (name) => new RegExp(`^[ \\t]*${name}\\s*\\(`, 'm').test(part.body());
    return macrosDefinedBefore(includer, include.line).find((name) => part.identifiers().has(name) && (undefinedAgain.includes(name) || isCalled(name)));
}
function pastedBecause(project, edge) {
    const { from, include, to = '' } = edge;
    const part = project.files.source(to);
    if (!include.mayFollowCode && (part.guard().pragmaOnce || project.files.outline(to).guard))
        return undefined;
    const includer = project.files.source(from);
    const before = includer.bodyLines().slice(0, include.line).join('\n');
    if (before.split('{').length > before.split('}').length)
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
    if (isGuarded && (!include.mayFollowCode || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeignSource */ .qd)(from)))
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
    const mentionedBefore = new Set((0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(before));
    // A source defines what its headers declare, which is no sign that they build on it.
    const isPartsOwn = (name) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(from) && (0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredNames */ .f)(part).has(name);
    const buildsOnIt = [...(0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredNames */ .f)(includer)].some(([name, weight]) => weight > 1 && mentionedBefore.has(name) && part.identifiers().has(name) && !isPartsOwn(name));
    return hasCode(before) && buildsOnIt ? `${from} includes it after the declarations that it builds on` : undefined;
}
/** Whether an include pulls in the rest of its includer, such as its inline definitions. */
const continuesIncluder = (project, edge) => continuesBecause(project, edge) !== undefined;
const testedForErrors = ({ directives }) => directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)((parent.previous ?? parent).argument) : []);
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
        .filter(_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y)
        .flatMap(({ to }) => (to === undefined ? [] : project.files.source(to)))
        .filter(isOnlyRefusal)
        .flatMap(testedForErrors)
        .filter((name) => !file.directives.some((one) => one.name === 'define' && (0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh)(one) === name));
    const demanded = [...testedForErrors(file), ...shared];
    if (demanded.length === 0)
        return undefined;
    return includers()
        .filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(path))
        .find((includer) => project.files
        .source(includer)
        .directives.some((directive) => directive.name === 'define' &&
        demanded.includes((0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh)(directive)) &&
        !/\s[^1]/.test(directive.argument)));
}
/** Text that only switches state, such as packing or warnings, or takes macros back. */
const onlySwitchesState = (file) => !/\w/.test(file.body()) &&
    (file.directives.some(({ name, argument }) => name === 'pragma' && /push|pop/.test(argument)) ||
        file.directives.some(({ name }) => name === 'undef') ||
        file.directives.every((directive) => (0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .opensBranch */ .it)(directive) || directive.name !== 'define'));
/** The first of a pair such as begin_code.h and close_code.h: it refuses to come again until the other has closed it. */
function awaitsClosing({ files, graph }, header) {
    const file = files.source(header);
    const refused = file.directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(parent.argument) : []);
    const marks = macrosDefinedBefore(file, Infinity).filter((name) => refused.includes(name));
    const closes = (path) => files.source(path).directives.some((one) => one.name === 'undef' && marks.includes((0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh)(one)));
    return marks.length > 0 && graph.codeFiles().some((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(header) && closes(path));
}
const rolesIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((project) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((header) => findRole(project, header)));
const partRoleOf = (project, header) => rolesIn(project)(header);
function findRole(project, header) {
    const { graph, files } = project;
    // Assembly includes a header for its macros, wherever it likes.
    const edges = graph.edgesTo(header).filter(({ from }) => from !== header && !/\.(s|asm)$/i.test(from));
    if (edges.length === 0)
        return undefined;
    const headersFirst = (paths) => [...new Set(paths)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(b)));
    if (awaitsClosing(project, header)) {
        const hosts = headersFirst(edges.map(({ from }) => from));
        return { why: 'it opens a state that another header closes', hosts, repeatable: true };
    }
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => [...graph.reaching([header]).keys()].slice(1));
    const facade = (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__/* .privatePragmaOf */ .R6)(files.source(header));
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
        const isEntrance = () => isGuarded && graph.reachFrom([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y).has(edge.from);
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
        edges.some(({ from }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(from) !== (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(first.host) && !hosts.some((host) => graph.reachFrom([from]).has(host)));
    return standsAlone ? undefined : { why: first.why, hosts, repeatable: first.repeatable };
}
/** A public header that clients include by itself: because it is meant so, or because no other leads to it. */
function isEntryPoint(project, header) {
    const isOffered = (path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(path) && project.isPublic(path);
    const isMarkedPrivate = (path) => (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__/* .privatePragmaOf */ .R6)(project.files.source(path)) !== undefined;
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
    const sources = [...graph.reaching([header]).keys()].filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .mayBeHeader */ .g8)(path));
    return sources.every((path) => /\.mm?$/.test(path));
}


/***/ })

};
