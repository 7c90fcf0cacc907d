export const id = 2831;
export const ids = [2831];
export const modules = {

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


/***/ }),

/***/ 82624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ declaredNames)
/* harmony export */ });
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97921);

const KEYWORDS = /^(if|for|while|switch|return|sizeof|decltype|noexcept|static_assert|alignas|operator|void|int|char|long|short|unsigned|signed|float|double|bool|const|typedef|using|extern|static|inline|constexpr|struct|union|enum|class|namespace|typename|auto|final|default|delete|override|__attribute__|__declspec)$/;
// No real declaration is longer or nests deeper; the patterns below would be slow on one that is.
const LONGEST_DECLARATOR = 1000;
const DEEPEST_BRACKETS = 32;
/** The code outside function and class bodies, without what stands in brackets. Namespaces and enums are opened up. */
function outline(body) {
    let result = '';
    let hidden = 0;
    let statement = '';
    for (const piece of body.replace(/\s+/g, ' ').split(/([{}])/)) {
        if (hidden > 0) {
            hidden += piece === '{' ? 1 : piece === '}' ? -1 : 0;
            if (hidden === 0)
                result += '}';
            continue;
        }
        if (piece === '{' && !/\b(namespace|enum)\b[^()]*$/.test(statement))
            hidden = 1;
        statement = piece.slice(piece.lastIndexOf(';') + 1).slice(-LONGEST_DECLARATOR);
        result += piece;
    }
    // `(*name)(…)`, also where a macro writes the star.
    result = result.replace(/(?:\(\s*(?:\w+\s*)?\*|\b[A-Z][A-Z\d_]+\()\s*(\w+)\s*\)(?=\s*\()/g, ' $1 ');
    for (let depth = 0, previous = ''; previous !== result && depth < DEEPEST_BRACKETS; depth++) {
        previous = result;
        result = result.replace(/\([^()]*\)/g, '\0').replace(/(?<=\w ?)<[^<>;{}]*>|\[[^[\]]*\]/g, ' ');
    }
    return result.replaceAll('\0', '()');
}
const isMacroLike = (name) => /^[A-Z_][A-Z\d_]+$/.test(name);
/** The names that one statement declares, each with its weight. */
function namesIn(statement, end, followsBody) {
    const text = statement.replace(/\btemplate\b/g, '').trim();
    const tag = /\b(namespace|class|struct|union|enum)\s+(?:(?:class|struct|[A-Z_][A-Z\d_]+|\w+\(\))\s+|\w+::){0,8}(\w+)\s*(?:final\s*)?(?::(?!:)[^]*)?$/.exec(text.slice(-LONGEST_DECLARATOR));
    if (tag && !(end === ';' && /\btypedef\b/.test(text)))
        return [[tag[2] ?? '', tag[1] === 'namespace' ? 0 : end === '{' ? 2 : 1]];
    return text.split(',').flatMap((declarator, index) => {
        const head = declarator.slice(0, LONGEST_DECLARATOR).replace(/=[^]*|\boperator\b[^]*/, '');
        // A name needs a type before it; a macro that stands alone, or after the parameters, is none.
        const isTyped = (at) => index > 0 || followsBody || /[\w*&)]\s*$/.test(head.slice(0, at));
        const words = [...head.matchAll(/(?<!::\s*)\b([A-Za-z_]\w*)\b(?!\s*::)(\s*\(\))?/g)].filter((word) => isTyped(word.index) && !KEYWORDS.test(word[1] ?? ''));
        const name = (words.find(([, word = '', call]) => call && !isMacroLike(word)) ??
            words.findLast(([, word = '']) => !isMacroLike(word)) ??
            words.at(-1))?.[1];
        return name === undefined || end === '}' || /::\s*~?\w+\s*\(\)/.test(head) ? [] : [[name, 2]];
    });
}
const known = new WeakMap();
/**
 * The names that a file seems to declare at namespace scope, each with a weight: 2 for a definition, 1 for a mere
 * forward declaration, 0 for a namespace. These are candidates for a compiler to confirm.
 */
function declaredNames(file) {
    const cached = known.get(file);
    if (cached)
        return cached;
    const names = new Map();
    const declare = ([name, weight]) => names.set(name, Math.max(weight, names.get(name) ?? 0));
    const pieces = outline(file.body()).split(/([;{}])/);
    for (let index = 0; index < pieces.length; index += 2) {
        const [statement = '', end = ''] = pieces.slice(index, index + 2);
        const isEnumBody = pieces[index - 1] === '{' && /\benum\b/.test(pieces[index - 2] ?? '');
        if (isEnumBody)
            for (const [, name = ''] of statement.matchAll(/(?:^|,)\s*(\w+)/g))
                declare([name, 2]);
        else
            namesIn(statement, end, pieces[index - 1] === '}' && end === ';' && /^[\s*]*\w+\s*(,|$)/.test(statement)).forEach(declare);
    }
    for (const directive of file.directives) {
        if (directive.name === 'define' && directive !== file.guard().definition)
            names.set((0,_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .macroNameOf */ .bh)(directive), 2);
    }
    known.set(file, names);
    return names;
}


/***/ }),

/***/ 34814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ })

};
