export const id = 2831;
export const ids = [2831];
export const modules = {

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
            if (this.hints.hasTemplate(spelling) || (isSystem && (0,paths/* baseName */.Fl)(root) !== 'include'))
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

/***/ 88033:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vz: () => (/* binding */ RANK),
/* harmony export */   W4: () => (/* binding */ outlineOf)
/* harmony export */ });
/* unused harmony export Outline */
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97921);
/* harmony import */ var _split_code_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3561);
/* harmony import */ var _statement_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3219);





/** How much a file says of a name. */
const RANK = { namespace: 0, forward: 1, definition: 2 };
/** What a file's text seems to declare, in every conditional branch. It proposes, and a compiler confirms. */
class Outline {
    file;
    constructor(file) {
        this.file = file;
    }
    splitter = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => new _split_code_js__WEBPACK_IMPORTED_MODULE_2__/* .Splitter */ .O(this.file.braces()));
    /** The pieces outside classes and functions, in the order of the text, each with the namespaces around it. */
    atNamespaceScope(outer, scope = [], depth = 0) {
        return this.splitter()
            .piecesIn(outer)
            .flatMap((piece) => [
            { piece, scope },
            ...(piece.form === 'namespace' && depth < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.braceDepth
                ? this.atNamespaceScope(piece, [...scope, ...(0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(piece.flat)], depth + 1)
                : []),
        ]);
    }
    declaredBy(piece) {
        const { form, stop, close, end, flat } = piece;
        // What only the end of its block stops is a run of macros.
        if (form === 'macro' || form === 'access' || this.file.body()[stop] === '}')
            return [];
        const own = (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesDeclaredBy */ .eW)(piece.head, flat, close === undefined ? 'alone' : 'before-block');
        if (close === undefined || (form !== 'class' && form !== 'other'))
            return own;
        const isEnum = /\benum\b/.test(flat);
        const enumerators = isEnum ? (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .enumeratorsIn */ .bO)(this.splitter().textBetween(stop, close)) : [];
        const tail = this.splitter().textBetween(close + 1, end);
        return [
            ...own,
            ...enumerators.map((name) => [name, 'definition']),
            ...(tail === '' ? [] : (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesDeclaredBy */ .eW)(tail, undefined, 'after-block')),
        ];
    }
    /** The names at namespace scope and the macros, each with the most that the file says of it. */
    names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
        const names = new Map();
        for (const { piece } of this.atNamespaceScope()) {
            for (const [name, kind] of this.declaredBy(piece))
                if (RANK[kind] >= RANK[names.get(name) ?? 'namespace'])
                    names.set(name, kind);
        }
        for (const { name } of this.file.defines())
            names.set(name, 'definition');
        return names;
    });
    /** A function's prototype counts as its definition: only a tag can be a forward declaration. */
    defines(name) {
        return this.names().get(name) === 'definition';
    }
    /** As anything but a namespace. */
    declares(name) {
        return (this.names().get(name) ?? 'namespace') !== 'namespace';
    }
    definedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => [...this.names().keys()].filter((name) => this.defines(name)));
    /** As `ns::name`, without macros. A namespace that a macro opens is not seen. */
    qualifiedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(this.atNamespaceScope().flatMap(({ piece, scope }) => {
        const declared = this.declaredBy(piece).slice(0, /\benum (class|struct)\b/.test(piece.flat) ? 1 : undefined);
        return declared.map(([name]) => [...scope, name].join('::'));
    })));
    /** The names that it declares as a struct or class, and as nothing else. */
    plainClasses = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
        const declared = this.atNamespaceScope().flatMap(({ piece }) => {
            const isClass = /^(struct|class)\b/.test(piece.head) && /^\w+( [A-Z_][A-Z\d_]+)* \w+( final)?( ?:.*)?$/.test(piece.flat);
            return this.declaredBy(piece).map(([name], index) => ({ name, isClass: isClass && index === 0 }));
        });
        const others = new Set(declared.flatMap(({ name, isClass }) => (isClass ? [] : name)));
        return new Set(declared.map(({ name }) => name).filter((name) => !others.has(name)));
    });
    /** The names that are declared on some lines, or in a declaration that reaches into them. Bodies are left out. */
    namesDeclaredAt(lines) {
        const lineAt = (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .lineCounter */ .LX)(this.file.code);
        const touches = (from, to) => {
            for (let line = lineAt(from), last = lineAt(to); line <= last; line++)
                if (lines.has(line))
                    return true;
            return false;
        };
        const isTouched = ({ form, start, stop, close, end }) => touches(start, form === 'other' ? end : stop) || (form === 'class' && touches(close ?? end, end));
        const declared = this.atNamespaceScope()
            .map(({ piece }) => piece)
            .filter(isTouched)
            .flatMap((piece) => this.declaredBy(piece));
        return new Set(declared.flatMap(([name, kind]) => (kind === 'namespace' ? [] : name)));
    }
    /** The statement around a line, also inside a function, as far as line ends show it. */
    statementAt(line) {
        const lines = this.file.bodyLines();
        const isEnd = (index) => /[;{}]\s*$|^\s*$/.test(lines[index] ?? '');
        let [first, last] = [line - 1, line - 1];
        while (line - first < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.clientStatementLines && !isEnd(first - 1))
            first--;
        while (last - line < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.clientStatementLines && !isEnd(last))
            last++;
        return lines.slice(first, last + 1).join(' ');
    }
    /** How many blocks are open at the directive on a line. */
    depthAt(line) {
        return this.file.braces().depthAt(line);
    }
}
const outlineOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((file) => new Outline(file));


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

/***/ 3561:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ tidy),
/* harmony export */   O: () => (/* binding */ Splitter)
/* harmony export */ });
/* harmony import */ var _statement_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3219);

const ACCESS = /(public|protected|private)\s*:(?!:)/y;
/** A macro alone on its line, as one that opens a namespace; not the result type of a function below it. */
const LONE_MACRO = /[A-Z_][A-Z\d_]+(?:\([^\n;{}]*\))?[ \t]*\n(?!\s*(?:\{|\w+\s*\())/y;
const SPACE = /[\s;]*/y;
const PLAIN_TEXT = /[^;{()]*/y;
const tidy = (text) => text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
/** Cuts code into declarations, one level at a time. */
class Splitter {
    body;
    closers;
    constructor({ body, closers, strays }) {
        // A brace without a partner only ends a statement.
        this.body = [-1, ...strays].map((after, index) => body.slice(after + 1, strays[index])).join(';');
        this.closers = closers;
    }
    /** The pieces in the block of another, or else those of the file. */
    piecesIn(outer) {
        const to = outer?.close ?? this.body.length;
        const pieces = [];
        for (let at = this.skip(SPACE, outer ? outer.stop + 1 : 0); at < to;) {
            const piece = this.readLabel('access', ACCESS, at) ?? this.readLabel('macro', LONE_MACRO, at) ?? this.read(at, to);
            pieces.push(piece);
            at = this.skip(SPACE, Math.max(piece.end, at + 1));
        }
        return pieces;
    }
    /** On one line, without literals. */
    textBetween(from, to) {
        return tidy(this.body.slice(from, to));
    }
    /** Past a match of the pattern at this offset, if there is one. */
    skip(pattern, at) {
        pattern.lastIndex = at;
        return pattern.test(this.body) ? pattern.lastIndex : at;
    }
    readLabel(form, pattern, start) {
        const end = this.skip(pattern, start);
        return end > start ? { form, start, stop: end, end, head: this.textBetween(start, end), flat: '' } : undefined;
    }
    nextStop(from, to) {
        for (let at = this.skip(PLAIN_TEXT, from), depth = 0; at < to; at = this.skip(PLAIN_TEXT, at + 1)) {
            const char = this.body[at];
            if (char === '(')
                depth++;
            else if (char === ')')
                depth--;
            else if (depth <= 0)
                return at;
        }
        return to;
    }
    semicolonAfter(from, to) {
        let stop = from;
        while (stop < to && this.body[stop] === '{')
            stop = this.nextStop((this.closers.get(stop) ?? to) + 1, to);
        return stop;
    }
    /** Past a function's body, which in a constructor may follow initialisers in braces. */
    endOfBody(stop, to) {
        let end = stop;
        for (let open = stop; this.closers.has(open); open = this.nextStop(end, to)) {
            end = (this.closers.get(open) ?? to) + 1;
            if (this.skip(/\s*(,|\{|\.\.\.|catch\b)/y, end) === end)
                break;
        }
        return end;
    }
    read(start, to) {
        const stop = this.nextStop(start, to);
        const close = this.closers.get(stop);
        const head = this.textBetween(start, stop);
        const flat = (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_0__/* .flatten */ .Bq)(head);
        const piece = (form, end, callable) => ({
            form,
            start,
            stop,
            close,
            end,
            head,
            flat,
            callable,
        });
        if (close !== undefined && /\bnamespace\b[\w\s:@]{0,200}$/.test(flat))
            return piece('namespace', close + 1);
        const callable = /^(typedef|using|static_assert|_Static_assert)\b/.test(flat) ? undefined : (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_0__/* .functionIn */ .K$)(flat);
        if (callable)
            return piece('function', this.endOfBody(stop, to), callable);
        if (close === undefined)
            return piece('other', this.semicolonAfter(stop, to));
        const isTagged = /\b(class|struct|union|enum)\b/.test(flat);
        if (!isTagged && flat.endsWith('@') && !flat.includes('='))
            return piece('macro-call', close + 1);
        return piece(isTagged && !/\benum\b|=/.test(flat) ? 'class' : 'other', this.semicolonAfter(stop, to));
    }
}


/***/ }),

/***/ 3219:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   Eb: () => (/* binding */ declaratorsIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   K$: () => (/* binding */ functionIn),
/* harmony export */   bO: () => (/* binding */ enumeratorsIn),
/* harmony export */   eW: () => (/* binding */ namesDeclaredBy)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);



const KEYWORDS = new Set(`alignas alignof auto bool char class concept const consteval constexpr constinit decltype default delete double enum
  explicit extern final float friend inline int long mutable namespace noexcept operator override private protected public
  register requires restrict return short signed sizeof static struct template thread_local throw typedef typename union
  unsigned using virtual void volatile _Alignas _Atomic _Bool _Noreturn _Thread_local __asm__ __attribute__ __declspec
  __extension__ __inline __inline__ __restrict __typeof__ asm typeof`.split(/\s+/));
/** As `decltype(…)` or `__attribute__(…)`, flattened. */
const KEYWORD_CALL = new RegExp(`\\b(?:${[...KEYWORDS].filter((word) => word !== 'operator').join('|')}) ?@`, 'g');
const wordsIn = (text) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(text).filter((word) => !KEYWORDS.has(word));
const isMacroLike = (word) => /^[A-Z_][A-Z\d_]+$/.test(word);
function replaceInnermost(text, replace) {
    let result = text;
    for (let depth = 0, previous = ''; previous !== result && depth < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.bracketDepth; depth++) {
        previous = result;
        result = replace(result);
    }
    return result;
}
/** Writes `@` for parentheses and `#` for braces, and drops template arguments, attributes and array bounds. */
function flatten(text) {
    let flat = text.includes('operator') ? text.replace(/\boperator\s*(\(\s*\)|\[\s*\]|[^\w\s(]+)/g, 'operator ') : text;
    // A pointer to a function or an array: `(*name)(…)`.
    if (/\) ?[([]/.test(flat))
        flat = flat.replace(/\(\s*(?:[\w:]+\s*)?[*&^]\s*(?:const\s+)?(\w+)\s*(?:\[\w*\]\s*)?\)(?=\s*[([])/g, ' * $1 ');
    if (/[({]/.test(flat))
        flat = replaceInnermost(flat, (one) => one.replace(/\([^()]*\)/g, '@').replace(/\{[^{}]*\}/g, '#'));
    if (/[<[]/.test(flat))
        flat = replaceInnermost(flat, (one) => one.replace(/<(?<=\w ?<)[^<>;]*>|\[[^[\]]*\]/g, ' '));
    return flat.includes('@') ? flat.replace(KEYWORD_CALL, ' ') : flat;
}
/** The function that flattened text declares: what stands before the first parentheses that are not a macro's. */
function functionIn(flat) {
    if (!/@|operator/.test(flat))
        return undefined;
    const head = flat.replace(/=[^]*/, '');
    if (/\boperator\b/.test(head))
        return { name: 'operator', hasResult: true, owners: [] };
    const call = [...head.matchAll(/\b(\w+) ?@/g)].find(([, word = '']) => !isMacroLike(word));
    if (!call?.[1])
        return undefined;
    const before = head.slice(0, call.index);
    const owners = [...before.matchAll(/\b(\w+) *::/g)].map(([, owner = '']) => owner);
    const isSpecial = /~ ?$/.test(before) || owners.at(-1) === call[1];
    const result = before.replace(/\b(template|explicit|inline|constexpr|static|extern|virtual)\b/g, '');
    return { name: call[1], hasResult: !isSpecial && /\w/.test(result), owners };
}
/** The last word of a declarator, and the last that is not written like a macro. */
function lastWords(declarator) {
    const words = wordsIn(declarator.replace(/=[^]*|(?<!:):(?!:)[^]*/, ''));
    const last = words.findLastIndex((word) => !isMacroLike(word));
    return words.slice(Math.max(0, last));
}
/** Every word of flattened text that may name a variable, field, alias or tag. */
const declaratorsIn = (flat) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(flat.split(/[,#]/).flatMap(lastWords));
/** The first word of each item between the braces of an enum. */
const enumeratorsIn = (text) => [...text.slice(text.indexOf('{')).matchAll(/[{,] ?(\w+)/g)].map(([, name = '']) => name);
const TAG = /\b(namespace|class|struct|union|enum)\s+(?:(?:class|struct|[A-Z_][A-Z\d_]+|\w+ ?@)\s+|\w+::){0,8}(\w+)\s*(?:final\s*)?(?::(?!:)[^]*)?$/;
/** `CALLBACK(name)(…)`, where a macro writes the star. */
const POINTER_BY_MACRO = /\b[A-Z][A-Z\d_]+\( ?(\w+) ?\)(?= ?\()/g;
/** The likeliest name in one declarator. It needs a type before it: a macro alone, or after the parameters, is none. */
function likeliestName(declarator, isTyped) {
    const head = declarator.replace(/=[^]*|\boperator\b[^]*/, '');
    if (/::\s*~?\w+\s*@/.test(head))
        return undefined;
    const firstTyped = isTyped ? 0 : head.search(/(?<=[\w*&@]\s*)\b[A-Za-z_]/);
    const words = [...head.matchAll(/(?<!::\s*)\b([A-Za-z_]\w*)\b(?!\s*::)(\s*@)?/g)].filter(({ index, 1: word = '' }) => firstTyped >= 0 && index >= firstTyped && !KEYWORDS.has(word));
    return (words.find(([, word = '', call]) => call && !isMacroLike(word)) ??
        words.findLast(([, word = '']) => !isMacroLike(word)) ??
        words.at(-1))?.[1];
}
/** One name for each declarator in a text without braces. `flattened` spares flattening it again. */
function namesDeclaredBy(text, flattened, place) {
    const plain = /\) ?\(/.test(text) ? text.replace(POINTER_BY_MACRO, ' $1 ') : text;
    const flat = ((plain === text ? flattened : undefined) ?? flatten(plain)).replace(/\btemplate\b/g, '').trim();
    const [, keyword, tag] = TAG.exec(flat.slice(-_limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.declaratorLength)) ?? [];
    if (tag !== undefined && (place === 'before-block' || !/\btypedef\b/.test(flat)))
        return [[tag, keyword === 'namespace' ? 'namespace' : place === 'before-block' ? 'definition' : 'forward']];
    // Flattening drops a type that is written as `decltype(…)`.
    const isTyped = place === 'after-block' ? /^[\s*]*\w+\s*(,|$)/.test(flat) : /\) \w+ ?\(/.test(text) && /\bdecltype\b/.test(text);
    return flat.split(',').flatMap((declarator, index) => {
        const name = likeliestName(declarator.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.declaratorLength), isTyped || index > 0);
        return name === undefined ? [] : [[name, 'definition']];
    });
}


/***/ })

};
