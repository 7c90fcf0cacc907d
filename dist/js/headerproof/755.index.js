export const id = 755;
export const ids = [755];
export const modules = {

/***/ 1694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ renameInGuard),
/* harmony export */   UF: () => (/* binding */ guardNameFor),
/* harmony export */   VQ: () => (/* binding */ addGuard)
/* harmony export */ });
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4621);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1933);
/* harmony import */ var _include_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9767);




const SAMPLE_SIZE = 30;
function nameFor(path, { prefix, suffix, dropped }) {
    const parts = path.split('/');
    const words = parts.slice(dropped < 0 ? -1 : Math.min(dropped, parts.length - 1)).join('_');
    return `${prefix}${words.replace(/[^A-Za-z\d]+/g, '_').toUpperCase()}${suffix}`.replace(/^(?=\d)/, 'H_');
}
function patternOf(path, macro) {
    const depth = path.split('/').length;
    for (const dropped of [...Array(depth - 1).keys(), -1]) {
        const core = nameFor(path, { prefix: '', suffix: '', dropped });
        const at = macro.lastIndexOf(core);
        if (at >= 0)
            return { prefix: macro.slice(0, at), suffix: macro.slice(at + core.length), dropped };
    }
    return undefined;
}
function neighboursOf(project, header) {
    const others = project.headers().filter((path) => path !== header);
    const siblings = others.filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(header));
    return (siblings.length > 0 ? siblings : others).slice(0, SAMPLE_SIZE);
}
/** A guard name that follows the neighbouring headers and that none of them uses. */
function guardNameFor(project, header) {
    const patterns = neighboursOf(project, header).flatMap((path) => patternOf(path, project.files.outline(path).guard ?? '') ?? []);
    const usual = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(patterns, (pattern) => JSON.stringify(pattern)).values(), (group) => group.length)?.[0];
    const plain = { prefix: '', suffix: '', dropped: (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .includeFolderOf */ .a)(header)?.split('/').length ?? -1 };
    const names = [usual ?? plain, { ...(usual ?? plain), dropped: 0 }].map((pattern) => nameFor(header, pattern));
    return (names.find((name) => project.headersGuardedBy(name).every((path) => path === header)) ??
        `${names[0] ?? ''}_INCLUDED`);
}
/** Gives a header a guard in the style of its neighbours. */
function addGuard(project, header) {
    const neighbours = neighboursOf(project, header).map((path) => project.files.source(path));
    const withMacro = neighbours.filter((file) => file.guard().definition);
    const insert = (line, text) => ({ path: header, line, deleteLines: 0, text });
    const top = (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .firstLineAfterBanner */ .tI)(project, header);
    if (neighbours.filter((file) => file.guard().pragmaOnce).length > withMacro.length) {
        return { edits: [insert(top, '#pragma once\n\n')], advice: 'Add `#pragma once`.' };
    }
    const name = guardNameFor(project, header);
    const [model] = withMacro;
    const modelEnd = model?.lines()[(model.directives.at(-1)?.line ?? 0) - 1]?.trimEnd() ?? '';
    const modelName = model?.guard().macro ?? '';
    const end = modelName && modelEnd.startsWith('#endif') && modelEnd.includes(modelName)
        ? modelEnd.replace(modelName, name)
        : '#endif';
    const lines = project.files.source(header).lines();
    return {
        edits: [
            insert(top, `#ifndef ${name}\n#define ${name}\n\n`),
            insert(lines.length + (lines.at(-1) === '' ? 0 : 1), `\n${end}\n`),
        ],
        advice: `Guard it with \`${name}\`.`,
    };
}
/** Renames a macro on the lines of the guard, the comment on its `#endif` included. */
function renameInGuard(project, header, from, to) {
    const file = project.files.source(header);
    const { test, opening, definition } = file.guard();
    const pattern = new RegExp(`\\b${from}\\b`, 'g');
    return [test, definition, file.directives.find(({ previous }) => previous === opening)].flatMap((directive) => {
        const text = file.lines()[(directive?.line ?? 0) - 1] ?? '';
        const renamed = text.replace(pattern, to);
        return directive && renamed !== text
            ? { path: header, line: directive.line, deleteLines: 1, text: `${renamed}\n` }
            : [];
    });
}


/***/ }),

/***/ 9767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ addInclude),
/* harmony export */   RP: () => (/* binding */ spellInclude),
/* harmony export */   nz: () => (/* binding */ replaceInclude),
/* harmony export */   tI: () => (/* binding */ firstLineAfterBanner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4621);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _scan_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6853);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3510);






/** How `from` should write an include of `target`, a path of the tree or `<name>`, going by the project's habits. */
function spellInclude(project, from, target) {
    if (target.startsWith('<'))
        return target;
    const { graph } = project;
    const leadsThere = (include) => graph.resolve(from, include).to === target;
    const siblings = graph.edgesFrom(from).filter(({ to }) => to !== undefined);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(from)}`, `/${target}`);
    const candidates = [
        ...siblings.flatMap(({ root, include, to = '' }) => {
            if (root === undefined)
                return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(to) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(target) ? [{ spelling: beside, angled: false }] : [];
            return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(target, root) && ((0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(target) ?? root) === root
                ? [{ spelling: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeTo */ .Mf)(root, target), angled: include.angled }]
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
    const favourite = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(usual, _scan_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .asWritten */ .qm), ([, uses]) => uses.length)?.[0];
    const root = (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(target);
    return favourite ?? `"${root === undefined ? beside : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeTo */ .Mf)(root, target)}"`;
}
/** Adds `#include written` among its own kind, above `firstUse`. */
function addInclude(project, file, written, firstUse = Infinity) {
    const source = project.files.source(file);
    const firstCode = source.bodyLines().findIndex((line) => /[;{]/.test(line)) + 1 || Infinity;
    const limit = Math.min(firstCode, firstUse);
    const existing = source.includes().filter(({ branches, line }) => branches.length === 0 && line < limit);
    const kindOf = (text) => `${text[0] ?? ''}${(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemHeader */ .TT)(text.slice(1, -1)) ? `system${String(text.includes('.'))}` : ''}`;
    const alike = existing.filter((include) => kindOf((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .asWritten */ .qm)(include)) === kindOf(written));
    const peers = alike.length > 0 ? alike : existing.filter((include) => (0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .asWritten */ .qm)(include)[0] === written[0]);
    const insert = (line, text = `#include ${written}\n`) => ({ path: file, line, deleteLines: 0, text });
    const follower = peers.find((include) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .asWritten */ .qm)(include), written) > 0);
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

/***/ 8906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ removeInclude)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);
/* harmony import */ var _scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2624);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3510);
/* harmony import */ var _include_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9767);







const MAX_INCLUDERS = 300;
const MAX_RECOMPILED = 8;
const providedBy = ({ to, include }) => to
    ? [to]
    : (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isStandardHeader */ .tM)(include.spelling ?? '')
        ? (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .withImpliedHeaders */ .XM)(include.spelling ?? '').map((name) => `<${name}>`)
        : [];
function usesNamesOf(project, user, provider, kept) {
    const file = project.files.source(user);
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(provider)) {
        const own = (0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(file);
        return [...(0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(project.files.source(provider))].some(([name, weight]) => weight > 1 && file.identifiers().has(name) && (own.get(name) ?? 0) < 2);
    }
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(file.code.match(/\bstd::\w+|(?<![.>:\w])[A-Za-z_]\w*(?=\s*\(|\s+\*?\w)|\b[A-Z_]{3,}\b/g) ?? []).some((name) => {
        const headers = (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .standardHeadersOf */ .RX)(name, 'c++').map((header) => `<${header}>`);
        return headers.includes(provider) && !headers.some((header) => kept.has(header));
    });
}
/** The files that seem to get something only through one include of `header`, with what each would then lack. */
function reliersOn(project, header, direct) {
    const { graph } = project;
    const isOther = ({ from, include }) => from !== header || include.line !== direct.line;
    const providedTo = (file, follows) => new Set([...graph.reachFrom([file], follows).keys()].flatMap(graph.edgesFrom).filter(follows).flatMap(providedBy));
    const stillHere = providedTo(header, isOther);
    const atStake = [...providedTo(header, () => true)].filter((provider) => !stillHere.has(provider));
    const users = atStake.length > 0
        ? [...graph.reaching([header]).keys()].slice(1, MAX_INCLUDERS + 1).filter((user) => !project.isLeftOut(user))
        : [];
    return users.flatMap((user) => {
        const kept = providedTo(user, isOther);
        const providers = atStake.filter((provider) => provider !== user && !kept.has(provider) && usesNamesOf(project, user, provider, kept));
        return providers.length > 0 ? { user, providers } : [];
    });
}
/** Takes an include out of a header, and gives every file that relied on it what it needs. */
function removeInclude(project, header, usage, direct) {
    const reliers = reliersOn(project, header, direct);
    const own = usage
        .missing()
        .filter(({ reference }) => reference.declaredIn.some((file) => usage.reachOf(direct.target).has(file)));
    const add = (file, provider, firstUse) => (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .addInclude */ .Ep)(project, file, (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .spellInclude */ .RP)(project, file, provider), firstUse);
    const users = reliers.map(({ user }) => user);
    return {
        edits: [
            (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceInclude */ .nz)(header, direct.include),
            ...own.map(({ provider, reference }) => add(header, provider, reference.line)),
            ...reliers.flatMap(({ user, providers }) => providers.map((provider) => add(user, provider))),
        ],
        warning: users.length > 0
            ? ` ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(users)} ${users.length === 1 ? 'relies' : 'rely'} on it and must include what ${users.length === 1 ? 'it uses' : 'they use'}.`
            : '',
        alsoCompile: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...users, ...project.graph.edgesTo(header).map(({ from }) => from)])
            .filter((file) => !project.isLeftOut(file))
            .slice(0, MAX_RECOMPILED),
    };
}


/***/ }),

/***/ 5500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ IncludeExemptions)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);
/* harmony import */ var _scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2624);
/* harmony import */ var _scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7921);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4814);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3510);
/* harmony import */ var _include_usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5497);









// These exist for their macros or side effects.
const INDISPENSABLE = /^(version|ciso646|iso646\.h|cstdbool|stdalign\.h|new|typeinfo|initializer_list|compare|coroutine)$/;
/** Why an include may be needed though the parse shows no use of it. */
class IncludeExemptions {
    includes;
    constructor(includes) {
        this.includes = includes;
    }
    covers(direct) {
        return this.isExempt(direct) || this.mayBeUsedUnseen(direct);
    }
    /** Names that the parse did not resolve: in conditions, macro bodies and inactive branches, or in dependent code. */
    unresolvedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const inactive = this.includes.unit.files.find((file) => file.path === this.includes.path)?.inactive ?? [];
        const unseen = [
            ...this.includes.file.directives
                .filter((directive) => (0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .opensBranch */ .it)(directive) || directive.name === 'define')
                .map(({ argument }) => argument),
            ...inactive.flatMap(([first, last]) => this.includes.file.bodyLines().slice(first, last)),
        ];
        const resolved = new Set([
            ...this.includes.usage.ownNames,
            ...this.includes.usage.references.filter(({ implicit }) => !implicit).map(({ name }) => name),
        ].flatMap((name) => name.split('::')));
        const called = [...this.includes.file.body().matchAll(/(?<![.>\w])([A-Za-z_]\w*)\s*[(<]|::\s*(\w+)/g)].map(([, callee, member]) => callee ?? member ?? '');
        // A member function that is declared here looks like a call, too.
        const declared = new Set([...this.includes.file.body().matchAll(/\b(?!return\b)\w+[\s&*]+(\w+)\s*\(/g)].map(([, name]) => name));
        const own = (0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(this.includes.file);
        return new Set([
            ...(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .identifiersIn */ .UX)(unseen.join(' ')),
            ...called.filter((name) => !resolved.has(name) && !own.has(name) && !declared.has(name)),
        ]);
    });
    mayDeclare({ target = '', spelling }, name) {
        return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target)
            ? ((0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(this.includes.project.files.source(target)).get(name) ?? 0) > 0
            : (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_2__/* .declaresName */ .jl)(spelling, name);
    }
    /** Whether a name that the parse could not see may come from this include. */
    mayBeUsedUnseen(direct) {
        const offeredBy = (one, name) => this.includes.offersOf(one).some((offer) => this.mayDeclare(offer, name));
        const { graph } = this.includes.project;
        const further = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(direct.target)
            ? [...graph.reachFrom([direct.target], ({ from }) => from !== this.includes.path).keys()]
                .filter((file) => file !== this.includes.path)
                .flatMap(graph.edgesFrom)
            : [];
        const isReached = (name) => further.some(({ from, to, include }) => to !== this.includes.path &&
            this.mayDeclare({ path: from, line: 0, target: to ?? '/', spelling: include.spelling ?? '' }, name));
        return [...this.unresolvedNames()].some((name) => offeredBy(direct, name) || (isReached(name) && !this.includes.direct.some((other) => offeredBy(other, name))));
    }
    /** Whether another file of the unit tests a macro of this include without including it. */
    configuresOthers({ target }) {
        const macros = (0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(this.includes.project.files.source(target));
        return this.includes.unit.files.some(({ path }) => {
            if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(path) ||
                path === this.includes.path ||
                this.includes.reachOf(path).has(target) ||
                this.includes.reachOf(target).has(path))
                return false;
            return this.includes.project.files
                .source(path)
                .directives.some((directive) => (0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .opensBranch */ .it)(directive) && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .identifiersIn */ .UX)(directive.argument).some((name) => macros.has(name)));
        });
    }
    /** Whether an include stays whatever the references say. */
    isExempt(direct) {
        const { include, target, spelling } = direct;
        const { project, file } = this.includes;
        const isAmongCode = /[;{]/.test(file.bodyLines().slice(0, include.line).join(''));
        if ((0,_include_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .isUmbrella */ .lo)(file) ||
            (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isKept */ .t8)(file, include) ||
            this.includes.isIgnored(spelling, target) ||
            include.branches.length > 0 ||
            isAmongCode ||
            !include.spelling)
            return true;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target))
            return (INDISPENSABLE.test(spelling) ||
                (!(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .isStandardHeader */ .tM)(spelling) &&
                    file.directives.some((directive) => /^(el)?if/.test(directive.name) &&
                        directive !== file.guard().test &&
                        !/^\W*(defined\W+)?__cplusplus\W*$/.test(directive.argument))));
        const included = project.files.source(target);
        const declaresNothing = !(0,_include_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .isUmbrella */ .lo)(included) && [...(0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(included).values()].every((weight) => weight === 0);
        const isConfiguration = project.config.includeMatcher(project.config.settings.includes.first)(target);
        const isSamePair = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .stemOf */ .Vc)(this.includes.path).replace(/[-_](inl|impl)$/, '') === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .stemOf */ .Vc)(target);
        return (!included.completesGuard() ||
            declaresNothing ||
            (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isAlwaysKept */ .GQ)(included) ||
            isConfiguration ||
            isSamePair ||
            this.includes.passesOn(direct) ||
            this.configuresOthers(direct));
    }
}


/***/ }),

/***/ 2612:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   Fb: () => (/* binding */ ownHeaderOf),
/* harmony export */   Nj: () => (/* binding */ goesFirst)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1933);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3510);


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
    if (_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .CPP_HEADERS */ .Ly.has(spelling))
        return 'c++';
    return (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isSystemHeader */ .TT)(spelling) || project.conventions.isPlatformHeader(spelling) ? 'c' : 'third-party';
}


/***/ }),

/***/ 6085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ brokenGuard)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1694);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7921);




const brokenGuard = {
    id: 'broken-guard',
    level: 'error',
    summary: 'A guard tests one macro and defines another.',
    showsPreexisting: true,
    check({ path, file, project, role }) {
        const { macro, test, definition, mismatched, inverted, pragmaOnce } = file.guard();
        if (!macro || !test || role?.repeatable || (definition && !mismatched && !inverted))
            return [];
        const confirmedBy = `#ifdef ${macro}\n#error\n#endif`;
        if (inverted) {
            const text = `${file.lines()[test.line - 1]?.replace('ifdef', 'ifndef') ?? ''}\n`;
            return [
                {
                    line: test.line,
                    key: macro,
                    message: `The guard has ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)('#ifdef')} for ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)('#ifndef')}, so the header is always skipped.`,
                    confirmedBy,
                    fix: { edits: [{ path, line: test.line, deleteLines: 1, text }], advice: 'Correct it.' },
                },
            ];
        }
        const defined = definition && (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(definition);
        const edits = defined
            ? (0,_project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .renameInGuard */ .$3)(project, path, defined, macro)
            : [{ path, line: test.lastLine + 1, deleteLines: 0, text: `#define ${macro}\n` }];
        // Without any #define, the macro may be a switch that someone else sets.
        const letters = (text) => text.replace(/[^a-z\d]/gi, '').toUpperCase();
        const isSetElsewhere = !defined && (project.headersGuardedBy(macro).length > 0 || !letters(macro).includes(letters((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(path))));
        if (isSetElsewhere)
            return [];
        return [
            {
                line: (definition ?? test).line,
                key: macro,
                message: `The guard tests ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(macro)} but ${defined ? `defines ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(defined)}` : 'never defines it'}, so it does not stop a second inclusion.`,
                ...(pragmaOnce && { ceiling: 'warning' }),
                confirmedBy,
                fix: { edits, advice: `Define ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(macro)}.` },
            },
        ];
    },
};


/***/ }),

/***/ 7535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ forwardDeclarable)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5086);
/* harmony import */ var _project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8906);
/* harmony import */ var _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5500);
/* harmony import */ var _project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5497);
/* harmony import */ var _project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6853);







const forwardDeclarable = {
    id: 'forward-declarable',
    level: 'notice',
    summary: 'A header includes a file only for types that a forward declaration would give.',
    needsParse: true,
    check(facts) {
        const { project, path, file } = facts;
        const usage = facts.role ? undefined : (0,_project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .includeUsageOf */ .xv)(facts);
        if (!usage)
            return [];
        const exemptions = new _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_1__/* .IncludeExemptions */ .T(usage);
        return usage.direct.flatMap((direct) => {
            if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(direct.target) || project.isLeftOut(direct.target))
                return [];
            const references = usage.referencesServedBy(direct);
            const needsOnlyNames = references.length > 0 &&
                references.every(({ forward, declaredIn }) => forward !== undefined && declaredIn[0] === direct.target);
            const definesThem = references.every(({ name }) => new RegExp(`\\b${name.replace(/.*::/, '')}\\b[^;(){}]*\\{`).test(project.files.source(direct.target).body()));
            if (!needsOnlyNames || !definesThem || exemptions.covers(direct))
                return [];
            const { edits, warning, alsoCompile } = (0,_project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_0__/* .removeInclude */ .B)(project, path, usage, direct);
            const declarations = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(references.map(({ forward }) => `${forward ?? ''}\n`)).join('');
            const firstUse = Math.min(...references.map(({ line }) => line));
            const lastInclude = file.includes().findLast(({ branches, line }) => branches.length === 0 && line < firstUse) ?? direct.include;
            const names = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(references.map(({ name }) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(name))));
            return {
                line: direct.line,
                key: direct.spelling,
                message: `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)((0,_project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .asWritten */ .qm)(direct.include))} is included only for ${names}, and no use needs the definition.${warning}`,
                fix: {
                    edits: [...edits, { path, line: lastInclude.lastLine + 1, deleteLines: 0, text: `\n${declarations}` }],
                    alsoCompile,
                    advice: 'A forward declaration will do.',
                    isProof: true,
                },
            };
        });
    },
};


/***/ }),

/***/ 9153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FILE_RULES)
});

// EXTERNAL MODULE: ./src/rules/file/broken-guard.ts
var broken_guard = __webpack_require__(6085);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(7921);
;// CONCATENATED MODULE: ./src/rules/file/definition-in-header.ts


/** Libraries that are optionally header-only mark their definitions with a macro that is `inline` in that mode. */
function mayBeInline({ project, path, file }, line) {
    const words = (0,model_text/* identifiersIn */.UX)(file
        .codeLines()
        .slice(Math.max(0, line - 2), line)
        .join(' '));
    return [...project.graph.reachFrom([path]).keys()].some((inner) => project.files
        .source(inner)
        .directives.some((directive) => directive.name === 'define' &&
        /\s(inline|static)\b|\(_*(weak|common)/.test(directive.argument) &&
        words.includes((0,directives/* macroNameOf */.bh)(directive))));
}
const definitionInHeader = {
    id: 'definition-in-header',
    level: 'warning',
    summary: 'A header defines a function or variable that the linker will meet twice.',
    needsParse: true,
    showsPreexisting: true,
    check: (facts) => (facts.role?.repeatable ? [] : (facts.unit?.usage?.definitions ?? []))
        .filter(({ line }) => !mayBeInline(facts, line))
        .map(({ name, line, kind }) => {
        const remedy = kind === 'function'
            ? `Make it ${(0,model_text/* code */.aY)(facts.language === 'c' ? 'static inline' : 'inline')}`
            : 'Declare it `extern`';
        return {
            line,
            key: name,
            message: `${(0,model_text/* code */.aY)(name)} is defined in every file that includes this header, which fails at link time. ${remedy}, or move the definition to a source file.`,
        };
    }),
};

// EXTERNAL MODULE: ./src/project/edits/include-edits.ts
var include_edits = __webpack_require__(9767);
// EXTERNAL MODULE: ./src/project/scan/pragmas.ts
var pragmas = __webpack_require__(4814);
// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 2 modules
var source_file = __webpack_require__(6853);
;// CONCATENATED MODULE: ./src/rules/file/duplicate-include.ts




const identityOf = ({ to, include }) => to ?? include.spelling;
const duplicateInclude = {
    id: 'duplicate-include',
    level: 'warning',
    summary: 'A header includes the same file twice.',
    check({ path, file, project }) {
        const edges = project.graph.edgesFrom(path);
        return edges.flatMap((edge) => {
            const { include, to } = edge;
            const first = edges.find((other) => other.include.line < include.line &&
                identityOf(other) === identityOf(edge) &&
                other.include.branches.every((branch) => include.branches.includes(branch)));
            if (!first || include.spelling === undefined || (0,pragmas/* isKept */.t8)(file, include))
                return [];
            // Without a guard, a second inclusion can mean something else; so it can for <assert.h>.
            const changesMacros = file.directives.some(({ name, line }) => /^(define|undef)$/.test(name) && first.include.line < line && line < include.line);
            if (to === undefined ? changesMacros : !project.files.source(to).completesGuard())
                return [];
            return {
                line: include.line,
                key: include.spelling,
                message: `${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(include))} is already included on line ${first.include.line}.`,
                fix: { edits: [(0,include_edits/* replaceInclude */.nz)(path, include)], advice: 'Remove this one.' },
            };
        });
    },
};

// EXTERNAL MODULE: ./src/rules/file/forward-declarable.ts
var forward_declarable = __webpack_require__(7535);
// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(4621);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/project/edits/guard-edits.ts
var guard_edits = __webpack_require__(1694);
// EXTERNAL MODULE: ./src/project/scan/declared-names.ts
var declared_names = __webpack_require__(2624);
;// CONCATENATED MODULE: ./src/rules/file/guard-collision.ts





const firstOfChain = (branch) => (branch.previous ? firstOfChain(branch.previous) : branch);
/** Two includes that conditionals keep apart, or may. */
const areApart = (a, b) => a.include.branches.length > 0 &&
    b.include.branches.length > 0 &&
    a.include.branches.at(-1) !== b.include.branches.at(-1) &&
    (a.include.branches.some((one) => b.include.branches.some((other) => one !== other && firstOfChain(one) === firstOfChain(other))) ||
        a.include.branches[0] !== b.include.branches[0]);
/** A file that takes in both at once, and whether any takes in both at all. */
function meetingOf({ graph }, one, other) {
    const [above, aboveOther] = [graph.reaching([one]), graph.reaching([other])];
    const common = [...above.keys()].filter((file) => aboveOther.has(file));
    const at = common.find((file) => {
        const only = (mine, theirs) => graph.edgesFrom(file).filter(({ to = '' }) => mine.has(to) && !theirs.has(to));
        const [left, right] = [only(above, aboveOther), only(aboveOther, above)];
        if (file === one || file === other)
            return [...left, ...right].some(({ include }) => include.branches.length === 0);
        return left.some((a) => right.some((b) => !areApart(a, b)));
    });
    return { at, isChosenBetween: common.length > 0 && at === undefined };
}
function declareTheSame({ files }, one, other) {
    const [a = [], b = []] = [one, other].map((path) => [...(0,declared_names/* declaredNames */.f)(files.source(path))].filter(([, weight]) => weight > 1).map(([name]) => name));
    return a.filter((name) => b.includes(name)).length * 2 > Math.min(a.length, b.length);
}
/** How sure it is that two headers with one guard are meant to be used together. */
function verdictOn(project, one, other) {
    const { at, isChosenBetween } = meetingOf(project, one, other);
    const areTwins = declareTheSame(project, one, other);
    if (at)
        return {
            where: at === one || at === other ? '' : `, and ${at} includes both`,
            ...(areTwins && { ceiling: 'warning' }),
        };
    if (isChosenBetween ||
        areTwins ||
        project.isLeftOut(other) ||
        project.conventions.otherPlatformIn(one) ||
        project.conventions.otherPlatformIn(other))
        return undefined;
    const areOfferedTogether = [one, other].every(project.isPublic) &&
        !project.isPublicGuessed() &&
        (0,include_folder/* includeFolderOf */.a)(one) === (0,include_folder/* includeFolderOf */.a)(other);
    if (areOfferedTogether || (0,paths/* folderOf */.yS)(one) === (0,paths/* folderOf */.yS)(other))
        return { where: '' };
    return (0,paths/* baseName */.Fl)(one) === (0,paths/* baseName */.Fl)(other) ? undefined : { where: '', ceiling: 'warning' };
}
const guardCollision = {
    id: 'guard-collision',
    level: 'error',
    summary: 'Two headers that can meet use the same guard.',
    showsPreexisting: true,
    check({ path, file, project }) {
        const { test } = file.guard();
        const macro = project.files.outline(path).guard;
        if (!macro || !test)
            return [];
        return project
            .headersGuardedBy(macro)
            .flatMap((other) => {
            const verdict = other === path ? undefined : verdictOn(project, path, other);
            if (!verdict)
                return [];
            const name = (0,guard_edits/* guardNameFor */.UF)(project, path);
            const message = `${other} has the same guard, ${(0,model_text/* code */.aY)(macro)}${verdict.where}. Whichever is included second is skipped.`;
            const fix = name === macro
                ? undefined
                : { edits: (0,guard_edits/* renameInGuard */.$3)(project, path, macro, name), advice: `Rename it to ${(0,model_text/* code */.aY)(name)}.` };
            return [
                {
                    line: test.line,
                    key: macro,
                    message,
                    ceiling: verdict.ceiling,
                    confirmedBy: `#ifndef ${macro}\n#error\n#endif`,
                    fix,
                },
            ];
        })
            .slice(0, 1);
    },
};

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/rules/file/include-cost.ts




const roughly = (lines) => Number(lines.toPrecision(2));
const includeCost = {
    id: 'include-cost',
    level: 'notice',
    summary: 'A new include adds much code to every file that includes the header.',
    needsParse: true,
    check({ path, file, project, unit, earlier, earlierUnit }) {
        if (!unit || !project.history || (earlier && !earlierUnit))
            return [];
        const { graph } = project;
        const inclusionsIn = (0,collections/* groupBy */.$z)(unit.inclusions, (inclusion) => inclusion.path);
        const paid = new Set([path, ...(earlierUnit?.files.map((read) => read.path) ?? [])]);
        return (inclusionsIn.get(path) ?? []).flatMap(({ target, line, spelling }) => {
            const include = file.includes().find((candidate) => candidate.line === line);
            if (!target || !include || earlier?.file.includes().some((old) => old.spelling === spelling))
                return [];
            const brought = (0,collections/* reach */.gl)([target], (from) => from === path ? [] : (inclusionsIn.get(from) ?? []).flatMap((next) => next.target ?? []));
            const lines = (0,collections/* sum */.cz)(unit.files.filter((read) => brought.has(read.path) && !paid.has(read.path)).map((read) => read.lines));
            for (const read of brought.keys())
                paid.add(read);
            const otherIncluders = graph
                .edgesNaming(spelling.replace(/.*\//, ''))
                .filter((edge) => edge.from !== path && edge.include.spelling === spelling);
            const payingAlready = graph.reaching(otherIncluders.map(({ from }) => from), ({ from }) => from !== path);
            const users = [...graph.reaching([path]).keys()].filter(paths/* isSource */.__);
            const payers = users.filter((source) => !payingAlready.has(source));
            const isClientsCost = users.length === 0 && earlier !== undefined;
            if (lines < Math.max(1, project.config.settings.includes['cost-threshold']) ||
                (payers.length === 0 && !isClientsCost))
                return [];
            const where = isClientsCost
                ? 'every file that includes this header'
                : payers.length === 1
                    ? '1 file'
                    : `each of ${(0,model_text/* count */.U9)(payers.length, 'file')}`;
            return {
                line,
                key: spelling,
                message: `${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(include))} costs +${(0,model_text/* count */.U9)(roughly(lines), 'line')} in ${where}.`,
            };
        });
    },
};

// EXTERNAL MODULE: ./src/project/header-parts.ts
var header_parts = __webpack_require__(2831);
;// CONCATENATED MODULE: ./src/rules/file/include-cycle.ts


/** Of the includes that make up a cycle, one answers for it: the last by path among those that are new. */
function answersFor({ history }, chain) {
    const includers = chain.slice(0, -1);
    const fresh = includers.filter((from, index) => !history?.base.graph.edgesFrom(from).some(({ to }) => to === chain[index + 1]));
    return (fresh.length > 0 ? fresh : includers).sort().at(-1);
}
const isPart = (project, path) => (0,header_parts.partRoleOf)(project, path) !== undefined ||
    project.graph.edgesTo(path).some((edge) => (0,header_parts.continuesIncluder)(project, edge));
const includeCycle = {
    id: 'include-cycle',
    level: 'warning',
    summary: 'Headers include each other.',
    check: ({ path, project }) => project.graph.edgesFrom(path).flatMap(({ to, include }) => {
        const way = to === undefined ? [] : (0,collections/* routeTo */.Bv)(project.graph.reachFrom([to]), path);
        const chain = [path, ...way];
        // An inline part may name its host, and a header may include itself to repeat.
        if (way.length < 2 || answersFor(project, chain) !== path || way.some((member) => isPart(project, member)))
            return [];
        return {
            line: include.line,
            key: to ?? '',
            message: `This include closes a cycle: ${chain.join(' → ')}.`,
            harmlessIf: way,
        };
    }),
};

// EXTERNAL MODULE: ./src/project/includes/include-groups.ts
var include_groups = __webpack_require__(2612);
;// CONCATENATED MODULE: ./src/rules/file/include-order.ts




/** Runs of includes with nothing but blank lines between them. Anything else may be there for a reason. */
function runsOf(file, edges) {
    const runs = [];
    for (const edge of edges) {
        const previous = runs.at(-1)?.at(-1);
        const continues = previous &&
            file
                .lines()
                .slice(previous.include.lastLine, edge.include.line - 1)
                .every((line) => line.trim() === '');
        if (continues)
            runs.at(-1)?.push(edge);
        else
            runs.push([edge]);
    }
    return runs;
}
const includeOrder = {
    id: 'include-order',
    level: 'off',
    summary: 'Includes are not grouped and sorted as configured.',
    coversSources: true,
    check({ path, file, project }) {
        const { order } = project.config.settings.includes;
        const rank = (edge) => (0,include_groups/* goesFirst */.Nj)(project, edge) ? -1 : (order.indexOf((0,include_groups/* groupOf */.F8)(project, edge)) + order.length + 1) % (order.length + 1);
        const nameOf = (edge) => (rank(edge) < 0 ? '' : (edge.include.spelling ?? '').toLowerCase());
        const edges = project.graph
            .edgesFrom(path)
            .filter(({ include }) => include.spelling !== undefined && include.line === include.lastLine);
        return runsOf(file, edges).flatMap((run) => {
            const sorted = [...run].sort((a, b) => rank(a) - rank(b) || (0,collections/* compareText */.n6)(nameOf(a), nameOf(b)));
            const index = run.findIndex((edge, position) => edge !== sorted[position]);
            const [found, expected, first, last] = [run[index], sorted[index], run[0], run.at(-1)];
            if (!found || !expected || !first || !last)
                return [];
            const deleteLines = last.include.line - first.include.line + 1;
            const separator = deleteLines > run.length ? '\n' : '';
            const text = sorted
                .map((edge, position) => `${position > 0 && rank(edge) !== rank(sorted[position - 1] ?? edge) ? separator : ''}${file.lines()[edge.include.line - 1] ?? ''}\n`)
                .join('');
            return {
                line: expected.include.line,
                key: expected.include.spelling ?? '',
                message: `${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(expected.include))} belongs before ${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(found.include))}: the order is ${order.join(', ')}, alphabetical within each.`,
                fix: { edits: [{ path, line: first.include.line, deleteLines, text }], advice: 'Reorder the block.' },
            };
        });
    },
};

// EXTERNAL MODULE: ./src/project/includes/include-usage.ts
var include_usage = __webpack_require__(5497);
;// CONCATENATED MODULE: ./src/rules/file/indirect-include.ts




const indirectInclude = {
    id: 'indirect-include',
    level: 'warning',
    summary: 'A header uses a name that reaches it only through another header.',
    needsParse: true,
    check(facts) {
        const { project, path, role } = facts;
        return ((role ? undefined : (0,include_usage/* includeUsageOf */.xv)(facts))?.missing() ?? []).flatMap(({ provider, reference, through }) => {
            if (!through)
                return [];
            const written = (0,include_edits/* spellInclude */.RP)(project, path, provider);
            return {
                line: reference.line,
                column: reference.column,
                key: provider,
                message: `${(0,model_text/* code */.aY)(reference.name)} comes from ${(0,model_text/* code */.aY)(written)}, which arrives only through ${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(through.include))}.`,
                fix: {
                    edits: [(0,include_edits/* addInclude */.Ep)(project, path, written, reference.line)],
                    advice: `Add ${(0,model_text/* code */.aY)(`#include ${written}`)}.`,
                },
            };
        });
    },
};

// EXTERNAL MODULE: ./src/rules/file/missing-guard.ts
var missing_guard = __webpack_require__(814);
// EXTERNAL MODULE: ./src/project/include-graph.ts
var include_graph = __webpack_require__(644);
;// CONCATENATED MODULE: ./src/rules/file/not-installed.ts



function leftOutOfList({ path, project }) {
    if (project.build.isInstalled(path) || project.isHidden(path))
        return [];
    const siblings = project.headers().filter((header) => header !== path && (0,paths/* folderOf */.yS)(header) === (0,paths/* folderOf */.yS)(path));
    const list = project.build.installLists().find(({ named }) => siblings.some((sibling) => named.includes(sibling)));
    // Outside include/, installed and private headers often share a folder.
    const looksPublic = project.isPublic(path) || (siblings.length > 1 && siblings.every((sibling) => project.build.isInstalled(sibling)));
    if (!list || !looksPublic)
        return [];
    return [
        {
            line: 1,
            key: '',
            message: `${list.buildFile} installs the headers beside this one by name, but not this one. Add it to the list.`,
        },
    ];
}
function includesPrivate({ path, project }) {
    if (!project.isPublic(path) || project.isPublicGuessed())
        return [];
    const isListed = project.build.isInstalled(path);
    return project.graph
        .edgesFrom(path)
        .filter(include_graph/* isUnconditional */.y)
        .flatMap(({ to, include }) => {
        if (to === undefined || project.isLeftOut(to) || project.build.isInstalled(to) || project.isPublic(to))
            return [];
        const shipsAlong = !isListed && ((0,include_folder/* includeFolderOf */.a)(to) !== undefined || (0,include_folder/* includeFolderOf */.a)(path) === undefined);
        return shipsAlong
            ? []
            : {
                line: include.line,
                key: to,
                message: `This public header includes ${to}, which is not installed, so clients cannot compile it.`,
            };
    });
}
const notInstalled = {
    id: 'not-installed',
    level: 'warning',
    summary: 'A public header is missing from the install list, or includes a header that is not installed.',
    check: (facts) => [...leftOutOfList(facts), ...includesPrivate(facts)],
};

;// CONCATENATED MODULE: ./src/rules/file/own-header-first.ts




const ownHeaderFirst = {
    id: 'own-header-first',
    level: 'off',
    summary: 'A source file includes something before its own header.',
    coversSources: true,
    check({ path, file, project }) {
        const own = (0,include_groups/* ownHeaderOf */.Fb)(project, path);
        const first = project.graph.edgesFrom(path).find((edge) => edge === own || !(0,include_groups/* goesFirst */.Nj)(project, edge));
        if (!own || !first || first === own)
            return [];
        const top = first.include.branches[0]?.line ?? first.include.line;
        const edits = [
            { path, line: top, deleteLines: 0, text: `${file.lines()[own.include.line - 1] ?? ''}\n` },
            (0,include_edits/* replaceInclude */.nz)(path, own.include),
        ];
        return [
            {
                line: own.include.line,
                key: '',
                message: `${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(own.include))} should come first, so that every build proves it self-contained.`,
                ...(own.include.branches.length === 0 && { fix: { edits, advice: `Move it to line ${top}.` } }),
            },
        ];
    },
};

// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(3510);
;// CONCATENATED MODULE: ./src/rules/file/shadows-system-header.ts




const shadowsSystemHeader = {
    id: 'shadows-system-header',
    level: 'warning',
    summary: 'A header in a search folder has the name of a standard or POSIX header.',
    check({ path, file, project }) {
        const searched = [
            (0,include_folder/* includeFolderOf */.a)(path),
            ...project.searchFolders,
            ...project.graph.edgesTo(path).map(({ root }) => root),
        ];
        const folder = searched.find((root) => root !== undefined &&
            [(0,paths/* folderOf */.yS)(path), (0,paths/* folderOf */.yS)((0,paths/* folderOf */.yS)(path))].includes(root) &&
            (0,system_headers/* isSystemHeader */.TT)((0,paths/* relativeTo */.Mf)(root, path)));
        const isStandIn = file.directives.some(({ name }) => name === 'include_next') ||
            project.conventions.otherPlatformIn(path) !== undefined ||
            project.conventions.replacesSystemHeader(path);
        if (folder === undefined || isStandIn)
            return [];
        const name = (0,model_text/* code */.aY)(`<${(0,paths/* relativeTo */.Mf)(folder, path)}>`);
        return [
            {
                line: 1,
                key: (0,paths/* baseName */.Fl)(path),
                message: `With ${folder || 'the root'} on the search path, this header is found in place of ${name}. Rename it, or move it into a subfolder.`,
            },
        ];
    },
};

// EXTERNAL MODULE: ./src/rules/file/unused-include.ts
var unused_include = __webpack_require__(4907);
;// CONCATENATED MODULE: ./src/rules/file/using-namespace-in-header.ts

const usingNamespaceInHeader = {
    id: 'using-namespace-in-header',
    level: 'warning',
    summary: 'A header has a using-directive at global scope.',
    needsParse: true,
    check: ({ unit }) => (unit?.usage?.usingDirectives ?? []).map(({ namespace, line }) => ({
        line,
        key: namespace,
        message: `${(0,model_text/* code */.aY)(`using namespace ${namespace}`)} applies to every file that includes this header. Qualify the names, or move it into a function.`,
    })),
};

;// CONCATENATED MODULE: ./src/rules/file/index.ts















const FILE_RULES = [
    broken_guard/* brokenGuard */.Z,
    guardCollision,
    missing_guard/* missingGuard */.E,
    definitionInHeader,
    unused_include/* unusedInclude */.b,
    indirectInclude,
    forward_declarable/* forwardDeclarable */.F,
    duplicateInclude,
    includeCycle,
    includeCost,
    usingNamespaceInHeader,
    shadowsSystemHeader,
    notInstalled,
    ownHeaderFirst,
    includeOrder,
];


/***/ }),

/***/ 814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ missingGuard)
/* harmony export */ });
/* harmony import */ var _project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1694);
/* harmony import */ var _project_header_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2831);


/** A guard inside another conditional, such as one for a platform, around all the code. */
function hasInnerGuard(file) {
    const guards = file.directives.flatMap(({ name, argument, parent }) => name === 'define' && parent?.name === 'ifndef' && parent.parent && parent.argument === argument ? parent : []);
    return guards.some((guard) => file.bodyLines().every((text, index) => !text.trim() || file.branchesAt(index + 1).includes(guard)));
}
const missingGuard = {
    id: 'missing-guard',
    level: 'warning',
    summary: 'A header has neither an include guard nor `#pragma once`.',
    showsPreexisting: true,
    check({ path, file, project, role }) {
        if (file.attemptsGuard() || role || (0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.onlySwitchesState)(file) || hasInnerGuard(file))
            return [];
        return [
            {
                line: 1,
                key: '',
                message: 'This header has no include guard, so every inclusion reads it again.',
                fix: (0,_project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .addGuard */ .VQ)(project, path),
            },
        ];
    },
};


/***/ }),

/***/ 4907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ unusedInclude)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8906);
/* harmony import */ var _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5500);
/* harmony import */ var _project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5497);
/* harmony import */ var _project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6853);





const unusedInclude = {
    id: 'unused-include',
    level: 'warning',
    summary: 'A header uses nothing from a file that it includes.',
    needsParse: true,
    check(facts) {
        const usage = facts.role ? undefined : (0,_project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .includeUsageOf */ .xv)(facts);
        if (!usage)
            return [];
        const exemptions = new _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_1__/* .IncludeExemptions */ .T(usage);
        const isRepeat = (direct) => usage.direct.some(({ target, line }) => target === direct.target && line < direct.line);
        const unused = usage.direct.filter((direct) => !isRepeat(direct) && usage.referencesServedBy(direct).length === 0 && !exemptions.covers(direct));
        return unused.map((direct) => {
            const { edits, warning, alsoCompile } = (0,_project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_0__/* .removeInclude */ .B)(facts.project, facts.path, usage, direct);
            const readsTheSame = usage.direct.some((other) => !unused.includes(other) && usage.reachOf(other.target).has(direct.target));
            return {
                line: direct.line,
                key: direct.spelling,
                message: `Nothing from ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)((0,_project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .asWritten */ .qm)(direct.include))} is used here.${warning}`,
                fix: { edits, alsoCompile, advice: 'Remove the include.', isProof: true, readsTheSame },
            };
        });
    },
};


/***/ }),

/***/ 5755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   API_RULE_LIST: () => (/* binding */ API_RULE_LIST),
/* harmony export */   LEVEL_OF_IMPACT: () => (/* binding */ LEVEL_OF_IMPACT),
/* harmony export */   RULES: () => (/* binding */ RULES),
/* harmony export */   RULE_KEYS: () => (/* binding */ RULE_KEYS),
/* harmony export */   defaultLevelOf: () => (/* binding */ defaultLevelOf)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2580);
/* harmony import */ var _file_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9153);
/* harmony import */ var _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5343);



const LEVEL_OF_IMPACT = {
    source: 'error',
    abi: 'warning',
    behavior: 'notice',
    addition: 'notice',
};
const API_RULE_LIST = [
    { ..._stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .headerRemoved */ .qY, level: LEVEL_OF_IMPACT.source },
    ..._api_index_js__WEBPACK_IMPORTED_MODULE_0__/* .API_RULES */ .b.map(({ id, summary, impact }) => ({ id, summary, level: LEVEL_OF_IMPACT[impact] })),
];
/** Every rule, with its default level; for an API rule, that of its worst impact. */
const RULES = [
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .notSelfContained */ .L$,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .notIdempotent */ .b9,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .breaksDependent */ ._e,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .notChecked */ .lb,
    ..._file_index_js__WEBPACK_IMPORTED_MODULE_1__/* .FILE_RULES */ .h,
    ...API_RULE_LIST,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .staleApiSnapshot */ .aZ,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .unusedAcceptance */ .qC,
];
/** Keys under `rules:` that stand for many API rules. */
const RULE_GROUPS = {
    api: 'error',
    ...Object.fromEntries(Object.entries(LEVEL_OF_IMPACT).map(([impact, level]) => [`api-${impact}`, level])),
};
const RULE_KEYS = [...RULES.map(({ id }) => id), ...Object.keys(RULE_GROUPS)];
const defaultLevelOf = (key) => RULE_GROUPS[key] ?? RULES.find(({ id }) => id === key)?.level ?? 'off';


/***/ })

};
