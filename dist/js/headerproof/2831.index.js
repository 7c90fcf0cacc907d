export const id = 2831;
export const ids = [2831,3510,5212];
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

/***/ 47276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ IncludeGraph),
  y: () => (/* binding */ isUnconditional)
});

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/project/include-graph-macros.ts



/** A word outside quotes, with its arguments if they hold no further call. */
const USE = /"[^"]*"|\b([A-Za-z_]\w*)(?:\s*\(([^()]*)\))?/g;
function substitute({ parameters = [], body }, args) {
    const filled = body.replace(/"[^"]*"|\w+/g, (word) => args[parameters.indexOf(word)]?.trim() ?? word);
    return filled.replace(/\s*##\s*/g, '').replace(/#\s*/g, '');
}
/** What `#include MACRO` can name, by any definition in the project's files. */
class ComputedIncludes {
    files;
    definersOf;
    cutShort = new Set();
    constructor(files, definersOf) {
        this.files = files;
        this.definersOf = definersOf;
    }
    definitionsOf = (0,collections/* memoize */.Bj)((name) => this.definersOf(name)
        .flatMap((path) => this.files.source(path).definitionsOf(name))
        .filter(({ body }) => body !== ''));
    /** The text with one more macro replaced, in each way that this can be done. */
    expansionsOf(text) {
        for (const { 0: use, 1: name = '', 2: args, index } of text.matchAll(USE)) {
            const expansions = this.definitionsOf(name).flatMap((macro) => {
                if (!macro.parameters)
                    return text.slice(0, index) + macro.body + text.slice(index + name.length);
                if (args === undefined)
                    return [];
                return text.slice(0, index) + substitute(macro, args.split(',')) + text.slice(index + use.length);
            });
            if (expansions.length > 0)
                return expansions;
        }
        return [];
    }
    /** Whether the macros of an include that was cut short hold every word of a file's name. */
    mayBeLeftOut(stem) {
        const bodiesOf = (name) => this.definitionsOf(name).map(({ body }) => body);
        return [...this.cutShort].some((argument) => {
            const macros = (0,collections/* reach */.gl)((0,model_text/* identifiersIn */.UX)(argument), (name) => bodiesOf(name).flatMap(model_text/* identifiersIn */.UX));
            const words = new Set([argument, ...[...macros.keys()].flatMap(bodiesOf)].join(' ').split(/[^a-z\d]+/i));
            return stem.split(/[^a-z\d]+/i).every((word) => words.has(word));
        });
    }
    spellingsOf(argument) {
        const variants = new Set([argument]);
        for (const text of variants) {
            for (const expansion of this.expansionsOf(text)) {
                const fits = variants.size < limits/* LIMITS */.b1.computedIncludeExpansions && expansion.length < limits/* LIMITS */.b1.computedIncludeLength;
                if (fits)
                    variants.add(expansion);
                else if (!variants.has(expansion))
                    this.cutShort.add(argument);
            }
        }
        return (0,collections/* unique */.Am)([...variants].flatMap((text) => /^[<"]?([\w./+-]+\.\w+)[>"]?$/.exec(text.replace(/\s/g, ''))?.[1] ?? []));
    }
}

// EXTERNAL MODULE: ./src/project/scan/macros.ts
var macros = __webpack_require__(85802);
// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 3 modules
var source_file = __webpack_require__(17149);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
;// CONCATENATED MODULE: ./src/project/include-graph.ts








function sharedDepth(a, b) {
    const others = b.split('/');
    const differing = a.split('/').findIndex((name, index) => name !== others[index]);
    return differing < 0 ? others.length : differing;
}
const nameIn = ({ include, to = '' }) => (0,paths/* baseName */.Fl)(include.spelling ?? to);
/** Who includes whom, in every conditional branch, with the search folders inferred from the tree. */
class IncludeGraph {
    files;
    conventions;
    hints;
    constructor(files, conventions, hints) {
        this.files = files;
        this.conventions = conventions;
        this.hints = hints;
    }
    resolve(from, { spelling, angled }) {
        if (spelling === undefined)
            return {};
        const under = (folder) => this.files.find((0,files/* joinPath */.uJ)(folder, spelling));
        const beside = angled ? undefined : under((0,paths/* folderOf */.yS)(from));
        if (beside)
            return { to: beside };
        const own = (0,include_folder/* includeFolderOf */.a)(from);
        const certain = [own, ...this.hints.folders].find((folder) => folder !== undefined && under(folder));
        const root = certain ?? this.guessRoot(from, spelling, angled);
        return root === undefined ? {} : { to: under(root), root };
    }
    guessRoot(from, spelling, angled) {
        const isSystem = (0,system_headers/* isSystemHeader */.T)(spelling);
        if (isSystem && angled)
            return undefined;
        // Projects have a `link.h` or an `err.h` of their own far more often than a `string.h`.
        const mayShadow = (root) => (0,paths/* baseName */.Fl)(root) === 'include' || (/^(inc|src)$/.test((0,paths/* baseName */.Fl)(root)) && !(0,system_headers/* isStandardHeader */.t)(spelling));
        const isRemote = (root) => {
            const path = `${root}/-`;
            return ((this.conventions.isAuxiliary(path) || this.conventions.otherPlatformIn(path) !== undefined) &&
                sharedDepth(from, root) === 0);
        };
        // No path ends in such a spelling, and any folder might serve, so only those of the build count.
        if (spelling.startsWith('../'))
            return [...this.hints.searched()].find((root) => this.files.find((0,files/* joinPath */.uJ)(root, spelling)) !== undefined);
        const roots = this.files
            .endingIn(spelling)
            .map((path) => path.slice(0, Math.max(0, path.length - spelling.length - 1)))
            .filter((root) => this.files.find((0,files/* joinPath */.uJ)(root, spelling)) !== from && this.hints.allows(from, spelling, root))
            .filter((root) => {
            if ((0,paths/* isWithin */.UO)(from, root) || this.files.isAmbient((0,files/* joinPath */.uJ)(root, spelling)))
                return true;
            // A namesake in some other corner is not the generated or system header that was meant.
            if (this.hints.hasTemplate(spelling) || (isSystem && !mayShadow(root)))
                return false;
            return (!isRemote(root) ||
                this.conventions.isAuxiliary(from) ||
                this.conventions.otherPlatformIn(from) !== undefined ||
                spelling.includes('/'));
        });
        return (0,collections/* best */.bE)(roots, (root) => sharedDepth(from, root) * 4 +
            ((0,paths/* isWithin */.UO)(from, root) ? 2 : 0) +
            ((0,paths/* baseName */.Fl)(root) === 'include' ? 3 : 0) -
            (this.conventions.otherPlatformIn(root) && !this.conventions.otherPlatformIn(from) ? 20 : 0) -
            (isRemote(root) || this.conventions.isVendored(`${root}/-`) ? 10 : 0) -
            (this.files.isAmbient((0,files/* joinPath */.uJ)(root, spelling)) ? 40 : 0));
    }
    definers = (0,collections/* lazy */.RZ)(() => (0,macros/* possibleDefiners */.o)(this.files, this.codeFiles()));
    /** The project's files that define a macro. */
    definersOf = (macro) => this.definers()(macro).filter((path) => this.files.source(path).hasMacro(macro));
    computed = (0,collections/* lazy */.RZ)(() => new ComputedIncludes(this.files, this.definersOf));
    /** One edge for each file of the tree that the macro may name. */
    computedEdges(from, include) {
        const directive = this.files.source(from).directives.find(({ line }) => line === include.line);
        const edges = this.computed()
            .spellingsOf(directive?.argument ?? '')
            .map((spelling) => ({ from, include, ...this.resolve(from, { spelling, angled: false }) }))
            .filter(({ to }) => to !== undefined && to !== from);
        return edges.length > 0 ? (0,collections/* uniqueBy */.pD)(edges, ({ to }) => to) : [{ from, include }];
    }
    /** Whether an `#include MACRO` that has too many expansions to follow may name a file. */
    mayBeIncludedUnseen(path) {
        this.includersByName();
        return this.computed().mayBeLeftOut((0,paths/* stemOf */.Vc)(path));
    }
    edgesFrom = (0,collections/* memoize */.Bj)((from) => this.files
        .includes(from)
        .flatMap((include) => include.spelling === undefined
        ? this.computedEdges(from, include)
        : { from, include, ...this.resolve(from, include) }));
    /** The project's own C and C++ files. */
    codeFiles = (0,collections/* lazy */.RZ)(() => [...this.files.tree.entries]
        .filter(([path, entry]) => (0,paths/* isCode */._m)(path) && !entry.isAmbient && !entry.isLink && !this.isProse(path))
        .map(([path]) => path));
    /** A file without an ending may be notes that quote an `#include`. A header of that kind opens with a directive. */
    isProse(path) {
        if ((0,paths/* baseName */.Fl)(path).includes('.') || (0,include_folder/* includeFolderOf */.a)(path) !== undefined)
            return false;
        return !/^\s*#\s*(if|include|pragma|define)/.test(this.files.source(path).code);
    }
    namesIncludedBy(from) {
        const includes = this.files.includes(from);
        return includes.some(({ spelling }) => spelling === undefined)
            ? this.edgesFrom(from).map(nameIn)
            : includes.map(({ spelling = '' }) => (0,paths/* baseName */.Fl)(spelling));
    }
    /** With the includers in submodules and generated files that the project's own code can reach. */
    includersByName = (0,collections/* lazy */.RZ)(() => {
        const includers = new Map();
        const files = new Set(this.codeFiles());
        for (const from of files) {
            for (const name of this.namesIncludedBy(from)) {
                const known = includers.get(name);
                if (known)
                    known.push(from);
                else {
                    includers.set(name, [from]);
                    for (const path of this.files.named(name))
                        if (this.files.isAmbient(path))
                            files.add(path);
                }
            }
        }
        return includers;
    });
    edgesByName = (0,collections/* memoize */.Bj)((from) => (0,collections/* groupBy */.$z)(this.edgesFrom(from), nameIn));
    /** The includes that name a file of this name, wherever they lead. */
    edgesNaming(name) {
        return (0,collections/* unique */.Am)(this.includersByName().get(name) ?? []).flatMap((from) => this.edgesByName(from).get(name) ?? []);
    }
    linksTo = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.files.links().keys(), (link) => this.files.find(link)));
    edgesByTarget = (0,collections/* memoize */.Bj)((name) => (0,collections/* groupBy */.$z)(this.edgesNaming(name), ({ to }) => to));
    edgesTo = (0,collections/* memoize */.Bj)((path) => {
        const names = (0,collections/* unique */.Am)([path, ...(this.linksTo().get(path) ?? [])].map(paths/* baseName */.Fl));
        return names.flatMap((name) => this.edgesByTarget(name).get(path) ?? []);
    });
    isHeader(path) {
        if (!(0,paths/* hasFragmentName */.S6)(path) || this.edgesTo(path).length > 0)
            return (0,paths/* mayBeHeader */.g8)(path);
        // Like <vector>, a header without an ending may have no includer in the project.
        const { opening, pragmaOnce } = this.files.source(path).guard();
        return !(0,paths/* baseName */.Fl)(path).includes('.') && (opening !== undefined || pragmaOnce);
    }
    resolvedFrom = (0,collections/* memoize */.Bj)((from) => this.edgesFrom(from).filter((edge) => edge.to !== undefined));
    /** The files that these include, directly or not, nearest first. */
    reachFrom(starts, follows = () => true) {
        return (0,collections/* reach */.gl)(starts, (path) => this.resolvedFrom(path)
            .filter(follows)
            .map(({ to }) => to));
    }
    /** Those of a file and of all that it may include. */
    macrosVisibleIn(path) {
        return new macros/* Macros */.g(this.files, this.reachFrom([path]).keys());
    }
    /** The files that include these, directly or not, nearest first. */
    reaching(starts, follows = () => true) {
        return (0,collections/* reach */.gl)(starts, (path) => this.edgesTo(path)
            .filter(follows)
            .map(({ from }) => from));
    }
    allHeaders = (0,collections/* lazy */.RZ)(() => [...this.files.tree.entries.keys()].filter(paths/* mayBeHeader */.g8));
    possibleTargets = (0,collections/* memoize */.Bj)((from) => {
        const source = this.files.source(from);
        const spellings = [...source.includes().map(({ spelling }) => spelling), ...(0,source_file/* probedHeaders */.L8)(source.code)];
        const paths = spellings.flatMap((spelling) => spelling === undefined
            ? this.allHeaders()
            : this.files.endingIn((0,files/* joinPath */.uJ)('', spelling).replace(/^(\.\.\/)+/, '')));
        return (0,collections/* unique */.Am)(paths.flatMap((path) => this.files.find(path) ?? []));
    });
    /** Every file that a compiler could read for these, whatever the search folders and macros. */
    footprint(starts) {
        return [...(0,collections/* reach */.gl)(starts, this.possibleTargets).keys()];
    }
}
/** Where a macro gives the name, the file is only one that it may name. */
const isUnconditional = ({ include }) => include.branches.length === 0 && include.spelling !== undefined;


/***/ }),

/***/ 85802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Macros),
/* harmony export */   o: () => (/* binding */ possibleDefiners)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97921);



/** The files whose raw text seems to define each macro. It rules most of a tree out without scanning and keeping it. */
function possibleDefiners(files, paths) {
    const definers = new Map();
    for (const path of paths) {
        for (const [, name = ''] of files.text(path).matchAll(/#[ \t]*define[ \t]+(\w+)/g)) {
            // A copy, because a slice of a string keeps all of it alive.
            if (!definers.get(name)?.add(path))
                definers.set(Buffer.from(name).toString(), new Set([path]));
        }
    }
    return (macro) => [...(definers.get(macro) ?? [])];
}
/** The macros that some files define, in any conditional branch. */
class Macros {
    files;
    paths;
    constructor(files, paths) {
        this.files = files;
        this.paths = [...paths];
    }
    /** In the order of the files. */
    definitionsOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((name) => this.paths.flatMap((path) => this.files
        .source(path)
        .definitionsOf(name)
        .map((define) => ({ ...define, path }))));
    has(name) {
        return this.definitionsOf(name).length > 0;
    }
    /** The bodies of a macro, and of the macros that those name. */
    expansionsOf(name) {
        const bodiesOf = (macro) => this.definitionsOf(macro).map(({ body }) => body);
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .reach */ .gl)([name], (macro) => bodiesOf(macro).flatMap(_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiersIn */ .UX)).keys()].flatMap(bodiesOf);
    }
    mayExpandTo(name, pattern) {
        return this.expansionsOf(name).some((body) => pattern.test(body));
    }
    /** Whether an `#if` or its like names the macro. */
    isTested(name) {
        return this.paths.some((path) => this.files.source(path).directives.some((one) => (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .opensBranch */ .it)(one) && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiersIn */ .UX)(one.argument).includes(name)));
    }
}


/***/ }),

/***/ 34814:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bx: () => (/* binding */ isSuppressed),
/* harmony export */   GQ: () => (/* binding */ isAlwaysKept),
/* harmony export */   R6: () => (/* binding */ privatePragmaOf),
/* harmony export */   g4: () => (/* binding */ isExported),
/* harmony export */   t8: () => (/* binding */ isKept)
/* harmony export */ });
const pragma = (name) => new RegExp(`IWYU pragma:\\s*${name}\\b`);
/** Whether an include carries an IWYU pragma, on its line or through a `begin_`/`end_` pair around it. */
function isMarked(file, include, mark, block) {
    const latest = file
        .iwyuComments()
        .findLast(({ line, text }) => line < include.line && pragma(`(begin|end)_${block}`).test(text));
    return pragma(mark).test(file.commentAt(include.lastLine)) || pragma(`begin_${block}`).test(latest?.text ?? '');
}
const isExported = (file, include) => isMarked(file, include, 'export', 'exports');
const isKept = (file, include) => isMarked(file, include, 'keep', 'keep') || isExported(file, include);
const isAlwaysKept = (file) => file.iwyuComments().some(({ text }) => pragma('always_keep').test(text));
/** The header that an `IWYU pragma: private` sends its users to; '' if it names none. */
function privatePragmaOf(file) {
    const match = file
        .iwyuComments()
        .map(({ text }) => /IWYU pragma:\s*private\b(?:\s*,\s*include\s*([<"][^>"]+[>"]))?/.exec(text))
        .find(Boolean);
    return match ? (match[1] ?? '') : undefined;
}
/** Whether a `headerproof: ignore RULE` comment stands on the line, or alone on the line above. */
function isSuppressed(file, line, rule) {
    const above = file.codeLines()[line - 2]?.trim() === '' ? file.commentAt(line - 1) : '';
    return [file.commentAt(line), above].some((comment) => /headerproof[-:\s]+ignore\b(.*)/
        .exec(comment)?.[1]
        ?.split(/[^\w-]+/)
        .includes(rule));
}


/***/ }),

/***/ 13510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CPP_HEADERS: () => (/* binding */ CPP_HEADERS),
/* harmony export */   C_HEADERS: () => (/* binding */ C_HEADERS),
/* harmony export */   T: () => (/* binding */ isSystemHeader),
/* harmony export */   t: () => (/* binding */ isStandardHeader)
/* harmony export */ });
const words = (text) => text.trim().split(/\s+/);
const C_NAMES = words(`assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign
  stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar
  wchar wctype`);
const C_HEADERS = new Set(C_NAMES.map((name) => `${name}.h`));
const CPP_HEADERS = new Set([
    ...C_NAMES.filter((name) => !/^(stdatomic|stdbit|stdckdint|stdnoreturn|threads)$/.test(name)).map((name) => `c${name}`),
    ...words(`algorithm any array atomic barrier bit bitset charconv chrono codecvt compare complex concepts
    condition_variable coroutine deque exception execution expected filesystem flat_map flat_set format forward_list
    fstream functional future generator initializer_list iomanip ios iosfwd iostream istream iterator latch limits list
    locale map mdspan memory memory_resource mutex new numbers numeric optional ostream print queue random ranges ratio
    regex scoped_allocator semaphore set shared_mutex source_location span spanstream sstream stack stacktrace
    stdexcept stdfloat stop_token streambuf string string_view syncstream system_error thread tuple type_traits
    typeindex typeinfo unordered_map unordered_set utility valarray variant vector version`),
]);
const POSIX_HEADERS = new Set(words(`aio alloca byteswap dirent dlfcn elf endian err execinfo fcntl features fnmatch ftw getopt glob grp iconv
    ifaddrs langinfo libgen libintl link malloc memory mqueue netdb paths poll pthread pwd regex sched search semaphore
    spawn strings syslog termios ucontext unistd utime wordexp`).map((name) => `${name}.h`));
const POSIX_FOLDER_HEADERS = /^(sys\/(cdefs|epoll|file|ioctl|ipc|mman|msg|param|poll|queue|resource|select|sem|shm|socket|stat|statvfs|syscall|time|times|types|uio|un|utsname|wait)|netinet\/(in|ip|tcp|udp)|arpa\/inet|net\/if)\.h$/;
const isStandardHeader = (spelling) => C_HEADERS.has(spelling) || CPP_HEADERS.has(spelling);
/** A header of ISO C, ISO C++ or POSIX. */
const isSystemHeader = (spelling) => isStandardHeader(spelling) || POSIX_HEADERS.has(spelling) || POSIX_FOLDER_HEADERS.test(spelling);


/***/ })

};
