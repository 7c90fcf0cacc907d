export const id = 5497;
export const ids = [5497,5212];
export const modules = {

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
    /** The direct include that a name arrives through, as far as that is known. */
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

/***/ 26287:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ isInactive)
/* harmony export */ });
/** Whether a line lies in a branch that the preprocessor skipped. */
const isInactive = ({ files }, path, line) => files.some((file) => file.path === path && file.inactive?.some(([first, last]) => first < line && line < last));


/***/ })

};
