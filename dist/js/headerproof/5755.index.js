export const id = 5755;
export const ids = [5755];
export const modules = {

/***/ 81694:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ renameInGuard),
/* harmony export */   UF: () => (/* binding */ guardNameFor),
/* harmony export */   VQ: () => (/* binding */ addGuard)
/* harmony export */ });
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44621);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _include_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39767);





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
    return (siblings.length > 0 ? siblings : others).slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.guardStyleSamples);
}
/** A guard name that follows the neighbouring headers and that none of them uses. */
function guardNameFor(project, header) {
    const patterns = neighboursOf(project, header).flatMap((path) => patternOf(path, project.files.guardOf(path) ?? '') ?? []);
    const usual = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(patterns, (pattern) => JSON.stringify(pattern)).values(), (group) => group.length)?.[0];
    const plain = { prefix: '', suffix: '', dropped: (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(header)?.split('/').length ?? -1 };
    const names = [usual ?? plain, { ...(usual ?? plain), dropped: 0 }].map((pattern) => nameFor(header, pattern));
    return (names.find((name) => project.headersGuardedBy(name).every((path) => path === header)) ??
        `${names[0] ?? ''}_INCLUDED`);
}
/** Gives a header a guard in the style of its neighbours. */
function addGuard(project, header) {
    const neighbours = neighboursOf(project, header).map((path) => project.files.source(path));
    const withMacro = neighbours.filter((file) => file.guard().definition);
    const insert = (line, text) => ({ path: header, line, deleteLines: 0, text });
    const top = (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .firstLineAfterBanner */ .tI)(project, header);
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
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44621);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17149);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13510);






/** How `from` should write an include of `target`, a path of the tree or `<name>`, going by the project's habits. */
function spellInclude(project, from, target) {
    if (target.startsWith('<'))
        return target;
    const { graph } = project;
    const leadsThere = (include) => graph.resolve(from, include).to === target;
    const siblings = graph.edgesFrom(from).filter(({ to }) => to !== undefined);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(from)}`, `/${target}`);
    const candidates = [
        ...siblings.flatMap(({ root, include, to = '' }) => {
            if (root === undefined)
                return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(to) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(target) ? [{ spelling: beside, angled: false }] : [];
            return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(target, root) && ((0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(target) ?? root) === root
                ? [{ spelling: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(root, target), angled: include.angled }]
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
    const favourite = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(usual, _scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm), ([, uses]) => uses.length)?.[0];
    const root = (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(target);
    return favourite ?? `"${root === undefined ? beside : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(root, target)}"`;
}
/** Adds `#include written` among its own kind, above `firstUse`. */
function addInclude(project, file, written, firstUse = Infinity) {
    const source = project.files.source(file);
    const firstCode = source.bodyLines().findIndex((line) => /[;{]/.test(line)) + 1 || Infinity;
    const limit = Math.min(firstCode, firstUse);
    const existing = source.includes().filter(({ branches, line }) => branches.length === 0 && line < limit);
    const kindOf = (text) => `${text[0] ?? ''}${(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemHeader */ .T)(text.slice(1, -1)) ? `system${String(text.includes('.'))}` : ''}`;
    const alike = existing.filter((include) => kindOf((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)) === kindOf(written));
    const peers = alike.length > 0 ? alike : existing.filter((include) => (0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)[0] === written[0]);
    const insert = (line, text = `#include ${written}\n`) => ({ path: file, line, deleteLines: 0, text });
    const follower = peers.find((include) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include), written) > 0);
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

/***/ 38906:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ removeInclude)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47276);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88033);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93267);
/* harmony import */ var _include_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39767);








const providedBy = ({ to, include }) => to ? [to] : (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_5__/* .withImpliedHeaders */ .XM)(include.spelling ?? '').map((name) => `<${name}>`);
function usesNamesOf(project, user, provider, kept) {
    const file = project.files.source(user);
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(provider)) {
        const names = (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outlineOf */ .W4)(project.files.source(provider)).definedNames();
        return names.some((name) => file.identifiers().has(name) && !(0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outlineOf */ .W4)(file).defines(name));
    }
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(file.code.match(/\bstd::\w+|(?<![.>:\w])[A-Za-z_]\w*(?=\s*\(|\s+\*?\w)|\b[A-Z_]{3,}\b/g) ?? []).some((name) => {
        const headers = [name, name.replace('std::', '')]
            .flatMap((one) => (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_5__/* .standardHeadersOf */ .RX)(one, 'c++'))
            .map((header) => `<${header}>`);
        return headers.includes(provider) && !headers.some((header) => kept.has(header));
    });
}
/** The files that get some header only through one include of `header`. */
function includersAffected(project, header, direct) {
    const { graph } = project;
    const isOther = ({ from, include }) => from !== header || include.line !== direct.line;
    const providedTo = (file, follows) => new Set([...graph.reachFrom([file], follows).keys()].flatMap(graph.edgesFrom).filter(follows).flatMap(providedBy));
    const isCertain = (edge) => isOther(edge) && (0,_include_graph_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnconditional */ .y)(edge);
    const stillHere = providedTo(header, isCertain);
    const atStake = [...providedTo(header, () => true)].filter((provider) => !stillHere.has(provider));
    const own = graph
        .edgesFrom(header)
        .filter((edge) => !isOther(edge))
        .flatMap(providedBy);
    const users = own.every((provider) => stillHere.has(provider))
        ? []
        : [...graph.reaching([header]).keys()].slice(1).filter((user) => !project.isLeftOut(user));
    return users.flatMap((user, index) => {
        if (index >= _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.relyingIncluders)
            return { user, providers: [] };
        const certain = providedTo(user, isCertain);
        if (own.every((provider) => certain.has(provider)))
            return [];
        const kept = providedTo(user, isOther);
        const providers = atStake.filter((provider) => provider !== user && !kept.has(provider) && usesNamesOf(project, user, provider, kept));
        return { user, providers };
    });
}
/** Takes an include out of a header, and gives every file that relied on it what it needs. */
function removeInclude(project, header, usage, direct) {
    const affected = includersAffected(project, header, direct);
    const relying = affected.filter(({ providers }) => providers.length > 0);
    const own = usage
        .missing()
        .filter(({ reference }) => reference.declaredIn.length === 0 ||
        reference.declaredIn.some((file) => usage.reachOf(direct.target).has(file)));
    const add = (file, provider, firstUse) => (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .addInclude */ .Ep)(project, file, (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .spellInclude */ .RP)(project, file, provider), firstUse);
    const users = relying.map(({ user }) => user);
    return {
        edits: [
            (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceInclude */ .nz)(header, direct.include),
            ...own.map(({ provider, reference }) => add(header, provider, reference.line)),
            ...relying.flatMap(({ user, providers }) => providers.map((provider) => add(user, provider))),
        ],
        warning: users.length > 0
            ? ` ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(users)} ${users.length === 1 ? 'relies' : 'rely'} on it and must include what ${users.length === 1 ? 'it uses' : 'they use'}.`
            : '',
        alsoCompile: affected.map(({ user }) => user),
    };
}


/***/ }),

/***/ 13025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ changedCode)
/* harmony export */ });
/** The lines of a file, where a line of a directive stands for all of that directive. */
function textAt(file, lines) {
    const wanted = new Set(lines);
    for (const { line, lastLine } of file.directives) {
        const span = Array.from({ length: lastLine - line + 1 }, (_, index) => line + index);
        if (span.some((one) => wanted.has(one)))
            for (const one of span)
                wanted.add(one);
    }
    return file.codeLines().filter((_, index) => wanted.has(index + 1));
}
/** The code that a change added to a file or removed from it; all of a file that has no older version. */
function changedCode(file, older) {
    if (!older)
        return file.code;
    return [...textAt(file, older.lines.added), ...textAt(older.file, older.lines.removed)].join('\n');
}


/***/ }),

/***/ 65500:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ IncludeExemptions)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _scan_directives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97921);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88033);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34814);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13510);
/* harmony import */ var _include_usage_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15497);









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
    /** Going by the file names, the header implements the one that it includes, as `pool-inl.h` does `pool.h`. */
    isOwnInterface({ target }) {
        return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target) && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(this.includes.path).replace(/[-_](inl|impl)$/, '') === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(target);
    }
    /** Names that the parse did not resolve: in conditions, macro bodies and inactive branches, or in dependent code. */
    unresolvedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => {
        const inactive = this.includes.unit.files.find((file) => file.path === this.includes.path)?.inactive ?? [];
        const unseen = [
            ...this.includes.file.directives
                .filter((directive) => (0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .opensBranch */ .it)(directive) || directive.name === 'define')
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
        const own = (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(this.includes.file).names();
        return new Set([
            ...(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(unseen.join(' ')),
            ...called.filter((name) => !resolved.has(name) && !own.has(name) && !declared.has(name)),
        ]);
    });
    mayDeclare({ target = '', spelling }, name) {
        return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target)
            ? (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(this.includes.project.files.source(target)).declares(name)
            : (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .declaresName */ .jl)(spelling, name);
    }
    /** Whether a name that the parse could not see may come from this include. */
    mayBeUsedUnseen(direct) {
        const offeredBy = (one, name) => this.includes.offersOf(one).some((offer) => this.mayDeclare(offer, name));
        const { graph } = this.includes.project;
        const further = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(direct.target)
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
        const macros = (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(this.includes.project.files.source(target)).names();
        return this.includes.unit.files.some(({ path }) => {
            if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(path) ||
                path === this.includes.path ||
                this.includes.reachOf(path).has(target) ||
                this.includes.reachOf(target).has(path))
                return false;
            return this.includes.project.files
                .source(path)
                .directives.some((directive) => (0,_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .opensBranch */ .it)(directive) && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(directive.argument).some((name) => macros.has(name)));
        });
    }
    /** A generated header is only a stand-in here, and the real one may define the macros that this one leaves out. */
    aloneBringsStandIn(direct) {
        const { project } = this.includes;
        const others = this.includes.direct.filter((other) => other !== direct);
        const standIns = project.standInsReachedBy(direct.target);
        return standIns.some((file) => file === direct.target || !others.some(({ target }) => this.includes.reachOf(target).has(file)));
    }
    /** Whether an include stays whatever the references say. */
    isExempt(direct) {
        const { include, target, spelling } = direct;
        const { project, file } = this.includes;
        const isAmongCode = /[;{]/.test(file.bodyLines().slice(0, include.line).join(''));
        if ((0,_include_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .isUmbrella */ .lo)(file) ||
            (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isKept */ .t8)(file, include) ||
            this.includes.isIgnored(spelling, target) ||
            include.branches.length > 0 ||
            isAmongCode ||
            !include.spelling)
            return true;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target))
            return (INDISPENSABLE.test(spelling) ||
                (!(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_5__/* .isStandardHeader */ .t)(spelling) &&
                    file.directives.some((directive) => /^(el)?if/.test(directive.name) &&
                        directive !== file.guard().test &&
                        !/^\W*(defined\W+)?__cplusplus\W*$/.test(directive.argument))));
        const included = project.files.source(target);
        const declaresNothing = !(0,_include_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .isUmbrella */ .lo)(included) && [...(0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(included).names().values()].every((kind) => kind === 'namespace');
        const isConfiguration = project.config.includeMatcher(project.config.settings.includes.first)(target);
        return (!included.completesGuard() ||
            declaresNothing ||
            (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isAlwaysKept */ .GQ)(included) ||
            isConfiguration ||
            this.includes.passesOn(direct) ||
            this.configuresOthers(direct) ||
            this.aloneBringsStandIn(direct));
    }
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

/***/ 7654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ areAlternatives),
/* harmony export */   HV: () => (/* binding */ overlapOf),
/* harmony export */   HW: () => (/* binding */ meetingOf),
/* harmony export */   dc: () => (/* binding */ publicEntryOf)
/* harmony export */ });
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44621);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _header_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42831);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47276);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88033);





function firstOfChain(branch) {
    let first = branch;
    while (first.previous)
        first = first.previous;
    return first;
}
const excludeEachOther = (a, b) => a.include.branches.some((one) => b.include.branches.some((other) => one.line !== other.line && firstOfChain(one).line === firstOfChain(other).line));
/** Two includes that conditionals keep apart, or may. */
const areApart = (a, b) => !(0,_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)(a) &&
    !(0,_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)(b) &&
    (excludeEachOther(a, b) || a.include.branches[0]?.line !== b.include.branches[0]?.line);
function meetingOf({ graph }, one, other) {
    const [above, aboveOther] = [graph.reaching([one]), graph.reaching([other])];
    const common = [...above.keys()].filter((file) => aboveOther.has(file));
    const waysFrom = (file) => {
        const only = (mine, theirs) => graph.edgesFrom(file).filter(({ to = '' }) => mine.has(to) && !theirs.has(to));
        return [only(above, aboveOther), only(aboveOther, above)];
    };
    const hasPair = (file, holds) => {
        const [left, right] = waysFrom(file);
        return left.some((a) => right.some((b) => holds(a, b)));
    };
    const at = common.find((file) => file === one || file === other
        ? waysFrom(file).flat().some(_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)
        : hasPair(file, (a, b) => !areApart(a, b)));
    const isChosenBetween = common.length > 0 && at === undefined;
    return { at, isChosenBetween, isExclusive: isChosenBetween && common.some((file) => hasPair(file, excludeEachOther)) };
}
const definedIn = (file) => (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(file).definedNames();
function functionsIn(file) {
    const called = new Set(file.body().match(/\b\w+(?=\s*\()/g));
    return definedIn(file).filter((name) => called.has(name));
}
function overlapOf({ files }, one, other, namesIn = definedIn) {
    const [a, b] = [namesIn(files.source(one)), new Set(namesIn(files.source(other)))];
    return {
        shared: a.filter((name) => b.has(name)).length,
        least: Math.min(a.length, b.size),
        most: Math.max(a.length, b.size),
    };
}
/** Two modules may share a few types by mistake; two versions of one interface share their functions. */
function offerOneInterface(project, one, other) {
    const [names, functions] = [overlapOf(project, one, other), overlapOf(project, one, other, functionsIn)];
    if (functions.most > 0)
        return functions.shared * 2 > functions.most && names.shared > 1;
    return names.shared > 1 && names.shared * 5 >= names.most * 4;
}
/** The nearest header that clients include to get a file: the file itself, if it is such a header. */
function publicEntryOf(project, file) {
    const isEntry = (path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(path) && (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.isEntryPoint)(project, path);
    if (isEntry(file))
        return file;
    return ([...project.graph.reaching([file], _include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y).keys()].find(isEntry) ??
        [...project.graph.reaching([file]).keys()].find(isEntry));
}
/**
 * Whether two headers are there to be chosen between: an `#if` and its `#else` include them or, with no file that takes
 * in both, they are versions of one interface that no client has yet been able to join.
 */
function areAlternatives(project, one, other) {
    const { at, isChosenBetween, isExclusive } = meetingOf(project, one, other);
    if (at !== undefined || isExclusive)
        return isExclusive;
    const [root, otherRoot] = [(0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(one), (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(other)];
    // Only one of two search folders can give the file that an include spells.
    if (root !== undefined && otherRoot !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativeTo */ .Mf)(root, one) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativeTo */ .Mf)(otherRoot, other))
        return true;
    if ([one, other].every((path) => project.history?.base.tree.has(path)))
        return false;
    const { shared, most } = overlapOf(project, one, other);
    return offerOneInterface(project, one, other) || (isChosenBetween && shared * 2 > most);
}


/***/ }),

/***/ 1554:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ includeIfPresent),
/* harmony export */   x: () => (/* binding */ systemHeadersOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13510);


/** The system headers that a file or its includes name, in any branch. */
const systemHeadersOf = ({ graph }, path) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...graph.reachFrom([path]).keys()]
    .flatMap(graph.edgesFrom)
    .flatMap(({ to, include: { spelling = '' } }) => (to === undefined && (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isSystemHeader */ .T)(spelling) ? spelling : [])));
const includeIfPresent = (header) => `#if __has_include(<${header}>)\n#include <${header}>\n#endif\n`;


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

/***/ 56085:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ brokenGuard)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81694);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97921);




const letters = (text) => text.replace(/[^a-z\d]/gi, '').toUpperCase();
function suspicionOf({ path, file, project, role }) {
    const { macro, test, definition, mismatched, inverted, pragmaOnce } = file.guard();
    if (!macro || !test || role?.repeatable || (definition && !mismatched && !inverted))
        return undefined;
    if (inverted) {
        const text = `${file.lines()[test.line - 1]?.replace('ifdef', 'ifndef') ?? ''}\n`;
        return {
            line: test.line,
            key: macro,
            message: `The guard has ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('#ifdef')} for ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('#ifndef')}, so the header is always skipped.`,
            fix: { edits: [{ path, line: test.line, deleteLines: 1, text }], advice: 'Correct it.', altersMeaning: true },
        };
    }
    const defined = definition && (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_3__/* .macroNameOf */ .bh)(definition);
    // A guard may test the macros of other headers before its own.
    if (defined && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(test.argument).includes(defined))
        return undefined;
    // Without any #define here, the macro may be a switch that someone else sets.
    if (!defined && project.graph.definersOf(macro).length > 0)
        return undefined;
    const message = `The guard tests ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(macro)} but ${defined ? `defines ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(defined)}` : 'never defines it'}, so it does not stop a second inclusion.`;
    const found = { line: (definition ?? test).line, key: macro };
    if (!defined && !letters(macro).includes(letters((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(path)))) {
        const sentence = "Its name is not the file's, so it may be a switch for the user to set.";
        return { ...found, message, doubts: [{ ceiling: 'notice', sentence }] };
    }
    const edits = defined
        ? (0,_project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .renameInGuard */ .$3)(project, path, defined, macro)
        : [{ path, line: test.lastLine + 1, deleteLines: 0, text: `#define ${macro}\n` }];
    return {
        ...found,
        message,
        doubts: pragmaOnce ? [{ ceiling: 'warning' }] : [],
        fix: { edits, advice: `Define ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(macro)}.`, altersMeaning: true },
    };
}
const brokenGuard = {
    id: 'broken-guard',
    level: 'error',
    summary: 'A guard tests one macro and defines another.',
    showsPreexisting: true,
    async check(facts) {
        const draft = suspicionOf(facts);
        if (!draft)
            return [];
        const [staysUndefined = true] = (await facts.compiler.accepts([{ after: `#ifdef ${draft.key}\n#error\n#endif` }])) ?? [];
        return staysUndefined ? [draft] : [];
    },
};


/***/ }),

/***/ 77535:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ forwardDeclarable)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38906);
/* harmony import */ var _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65500);
/* harmony import */ var _project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15497);
/* harmony import */ var _project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17149);







const hasBase = (project, header, name) => new RegExp(`\\b${name.replace(/.*::/, '')}(\\s+final)?\\s*:(?!:)`).test(project.files.source(header).body());
const forwardDeclarable = {
    id: 'forward-declarable',
    level: 'notice',
    summary: 'A header includes a file only for types that could be forward-declared.',
    needsParse: true,
    check(facts) {
        const { project, path, file } = facts;
        const usage = facts.role ? undefined : (0,_project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .includeUsageOf */ .xv)(facts);
        if (!usage)
            return [];
        const exemptions = new _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_3__/* .IncludeExemptions */ .T(usage);
        return usage.direct.flatMap((direct) => {
            if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(direct.target) || project.isLeftOut(direct.target))
                return [];
            const references = usage.referencesServedBy(direct);
            const needsOnlyNames = references.length > 0 &&
                references.every(({ forward, declaredIn }) => forward !== undefined && declaredIn[0] === direct.target);
            if (!needsOnlyNames)
                return [];
            const definesThem = references.every(({ name }) => new RegExp(`\\b${name.replace(/.*::/, '')}\\b[^;(){}]*\\{`).test(project.files.source(direct.target).body()));
            // Without the definition, a pointer no longer converts to its base, and a call silently takes another overload.
            const mayConvert = /\)[\w\s]{0,40}\{/.test(file.body()) && references.some(({ name }) => hasBase(project, direct.target, name));
            if (!definesThem || mayConvert || exemptions.covers(direct) || exemptions.isOwnInterface(direct))
                return [];
            const { edits, warning, alsoCompile } = (0,_project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_2__/* .removeInclude */ .B)(project, path, usage, direct);
            const declarations = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(references.map(({ forward }) => `${forward ?? ''}\n`)).join('');
            const firstUse = Math.min(...references.map(({ line }) => line));
            const lastInclude = file.includes().findLast(({ branches, line }) => branches.length === 0 && line < firstUse) ?? direct.include;
            const names = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(references.map(({ name }) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name))));
            return {
                line: direct.line,
                key: direct.spelling,
                message: `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_5__/* .asWritten */ .qm)(direct.include))} is included only for ${names}, and no use needs the definition.${warning}`,
                fix: {
                    edits: [...edits, { path, line: lastInclude.lastLine + 1, deleteLines: 0, text: `\n${declarations}` }],
                    alsoCompile,
                    advice: 'Use a forward declaration.',
                    isProof: true,
                },
            };
        });
    },
};


/***/ }),

/***/ 61166:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FILE_RULES)
});

// EXTERNAL MODULE: ./src/rules/file/broken-guard.ts
var broken_guard = __webpack_require__(56085);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/scan/macros.ts
var macros = __webpack_require__(85802);
// EXTERNAL MODULE: ./src/project/scan/outline.ts
var outline = __webpack_require__(88033);
// EXTERNAL MODULE: ./src/project/stdlib/reserved-names.ts
var reserved_names = __webpack_require__(9661);
;// CONCATENATED MODULE: ./src/rules/file/definition-in-header.ts






const MERGED = /\b_*(inline|static|weak|selectany|common)_*\b/;
const INLINE_SEMANTICS = /\b(static|_*gnu_inline_*|_*always_inline_*)\b/;
/** The words on the line of a definition and on the one above, where a macro that expands to nothing may stand. */
function wordsBefore({ file }, { line, leader }) {
    const above = file.bodyLines()[line - 2] ?? '';
    return (0,model_text/* identifiersIn */.UX)(`${/[;}]/.test(above) ? '' : above} ${leader} ${file.bodyLines()[line - 1] ?? ''}`);
}
/** A macro of another library may stand for `inline` or `weak`, and we do not see its definition. */
const hasForeignMacro = ({ unit }, { leader }) => (unit?.usage?.references ?? []).some(({ name, declaredIn }) => /^[A-Z_][A-Z\d_]+$/.test(name) &&
    !declaredIn.some(paths/* isInTree */.mx) &&
    !(0,reserved_names/* ownerOf */.bf)(name) &&
    (0,model_text/* identifiersIn */.UX)(leader).includes(name));
/** A header with nothing of C about it may be compiled as C only because nothing says otherwise. */
function isSurelyC({ project, path, file, earlier }) {
    const looksLikeC = [file, earlier?.file].some((one) => /\(\s*void\s*\)|static\s+inline/.test(one?.body() ?? ''));
    return looksLikeC || (0,dialects/* offersExternC */.z9)(file) || (0,dialects/* dialectsOf */.jy)(project, path).every(({ language }) => language.value === 'c');
}
/** Whether a source declares the function again, or sets a macro that stands before it, to get its one definition. */
function isDefinedBySource(facts, definition) {
    const { graph, files } = facts.project;
    const marks = [definition.name, ...(0,model_text/* identifiersIn */.UX)(definition.leader)];
    return [...graph.reaching([facts.path]).keys()].filter(paths/* isSource */.__).some((source) => {
        const declared = (0,outline/* outlineOf */.W4)(files.source(source)).names();
        return marks.some((name) => declared.has(name));
    });
}
/** Libraries that are optionally header-only mark their definitions with a macro that is `inline` in that mode. */
function linksInSomeMode(facts, macros, definition) {
    const words = wordsBefore(facts, definition).filter((word) => macros.has(word));
    if (definition.kind === 'function' || definition.kind === 'variable')
        return words.some((word) => macros.mayExpandTo(word, MERGED));
    const hasModes = (word) => macros.mayExpandTo(word, INLINE_SEMANTICS) ||
        (macros.mayExpandTo(word, /inline/) &&
            macros.mayExpandTo(word, /\bextern\b/) &&
            macros.definitionsOf(word).length > 1);
    if (words.some(hasModes) || !isSurelyC(facts))
        return true;
    return definition.kind === 'only-inline' && isDefinedBySource(facts, definition);
}
function messageFor({ language }, { name, kind }) {
    if (kind === 'only-inline')
        return `${(0,model_text/* code */.aY)(name)} is ${(0,model_text/* code */.aY)('inline')} without ${(0,model_text/* code */.aY)('static')}, and no source defines it, so in C a call that is not inlined fails at link time. Make it ${(0,model_text/* code */.aY)('static inline')}, or declare it ${(0,model_text/* code */.aY)('extern inline')} in one source.`;
    const remedy = kind === 'variable' ? 'Declare it `extern`' : `Make it ${(0,model_text/* code */.aY)(language === 'c' ? 'static inline' : 'inline')}`;
    const despite = kind === 'extern-inline' ? `Though ${(0,model_text/* code */.aY)('inline')}, ` : '';
    return `${despite}${(0,model_text/* code */.aY)(name)} is defined in every file that includes this header, which fails at link time. ${remedy}, or move the definition to a source file.`;
}
const definitionInHeader = {
    id: 'definition-in-header',
    level: 'warning',
    summary: 'A header defines a function or variable that the linker will find twice, or not at all.',
    needsParse: true,
    showsPreexisting: true,
    check(facts) {
        const definitions = facts.role?.repeatable ? [] : (facts.unit?.usage?.definitions ?? []);
        if (definitions.length === 0)
            return [];
        const macros = facts.project.graph.macrosVisibleIn(facts.path);
        return definitions
            .filter((definition) => !hasForeignMacro(facts, definition) && !linksInSomeMode(facts, macros, definition))
            .map((definition) => ({
            line: definition.line,
            key: `${definition.name}${definition.type}${definition.kind === 'only-inline' ? ' inline' : ''}`,
            message: messageFor(facts, definition),
        }));
    },
};

// EXTERNAL MODULE: ./src/project/edits/include-edits.ts
var include_edits = __webpack_require__(39767);
// EXTERNAL MODULE: ./src/project/scan/pragmas.ts
var pragmas = __webpack_require__(34814);
// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 3 modules
var source_file = __webpack_require__(17149);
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
var forward_declarable = __webpack_require__(77535);
// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/project/edits/guard-edits.ts
var guard_edits = __webpack_require__(81694);
// EXTERNAL MODULE: ./src/project/includes/meeting.ts
var meeting = __webpack_require__(7654);
;// CONCATENATED MODULE: ./src/rules/file/guard-collision.ts







const MAY_NOT_MEET = { ceiling: 'warning' };
/** How sure it is that two headers with one guard are meant to be used together. */
function collisionOf(project, one, other) {
    // Each build system has its own version of a generated header, and a build has only one of them.
    if ((0,paths/* baseName */.Fl)(one) === (0,paths/* baseName */.Fl)(other) && [one, other].some((path) => project.isStandIn(path)))
        return undefined;
    const { at, isChosenBetween } = (0,meeting/* meetingOf */.HW)(project, one, other);
    const { shared, least } = (0,meeting/* overlapOf */.HV)(project, one, other);
    const areTwins = shared * 2 > least;
    if (at)
        return { other, at: at === one || at === other ? undefined : at, doubt: areTwins ? MAY_NOT_MEET : undefined };
    if (isChosenBetween || areTwins || project.isLeftOut(other))
        return undefined;
    const areOfferedTogether = [one, other].every(project.isPublic) &&
        !project.isPublicGuessed() &&
        (0,include_folder/* includeFolderOf */.a)(one) === (0,include_folder/* includeFolderOf */.a)(other);
    const areNear = areOfferedTogether || (0,paths/* folderOf */.yS)(one) === (0,paths/* folderOf */.yS)(other);
    if (!areNear && (0,paths/* baseName */.Fl)(one) === (0,paths/* baseName */.Fl)(other))
        return undefined;
    const platform = project.conventions.otherPlatformIn(one) ?? project.conventions.otherPlatformIn(other);
    if (platform === undefined)
        return { other, doubt: areNear ? undefined : MAY_NOT_MEET };
    const sentence = `Judging by the word ${(0,model_text/* code */.aY)(platform)} in a path, they may be for different platforms.`;
    return { other, doubt: { ceiling: 'notice', sentence } };
}
const guardCollision = {
    id: 'guard-collision',
    level: 'error',
    summary: 'Two headers that can be included together use the same guard.',
    showsPreexisting: true,
    async check({ path, file, project, compiler }) {
        const { test } = file.guard();
        const macro = project.files.guardOf(path);
        if (!macro || !test)
            return [];
        const collisions = project
            .headersGuardedBy(macro)
            .flatMap((other) => (other === path ? [] : (collisionOf(project, path, other) ?? [])));
        const worst = (0,collections/* best */.bE)(collisions, ({ doubt }) => -finding/* SEVERITIES */.oC.indexOf(doubt?.ceiling ?? 'error'));
        if (!worst)
            return [];
        const [staysDefined = true] = (await compiler.accepts([{ after: `#ifndef ${macro}\n#error\n#endif` }])) ?? [];
        if (!staysDefined)
            return [];
        const { other, at, doubt } = worst;
        const name = (0,guard_edits/* guardNameFor */.UF)(project, path);
        const fix = {
            edits: (0,guard_edits/* renameInGuard */.$3)(project, path, macro, name),
            advice: `Rename it to ${(0,model_text/* code */.aY)(name)}.`,
            altersMeaning: true,
        };
        return [
            {
                line: test.line,
                // A collision that was only doubtful at the base does not excuse a certain one.
                key: doubt ? `${macro} ${doubt.ceiling}` : macro,
                message: `${other} has the same guard, ${(0,model_text/* code */.aY)(macro)}${at ? `, and ${at} includes both` : ''}. Whichever is included second is skipped.`,
                doubts: doubt && [doubt],
                fix: name === macro || doubt?.sentence ? undefined : fix,
            },
        ];
    },
};

// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
;// CONCATENATED MODULE: ./src/rules/file/header-warning.ts




const textAt = (file, { line }) => (file.codeLines()[line - 1] ?? '').replace(/\s+/g, '');
/** Pairs each old warning with at most one of the head: where its line is now, where its text went, or in its place. */
function withoutOld(file, warnings, { lines, file: oldFile }, old) {
    const [added, removed] = [new Set(lines.added), new Set(lines.removed)];
    const startOfHunk = (line) => {
        let start = line;
        while (added.has(start - 1))
            start--;
        return start;
    };
    const tests = [
        (now, was) => !removed.has(was.line) && lines.toAfter(was.line) === now.line && now.flag === was.flag,
        (now, was) => (0,diagnostics/* gistOf */.vs)(now) === (0,diagnostics/* gistOf */.vs)(was) && textAt(file, now) === textAt(oldFile, was),
        (now, was) => removed.has(was.line) && lines.toAfter(was.line) === startOfHunk(now.line) && (0,diagnostics/* gistOf */.vs)(now) === (0,diagnostics/* gistOf */.vs)(was),
    ];
    const unmatched = new Set(old);
    return tests.reduce((left, matches) => left.filter((now) => {
        const was = [...unmatched].find((one) => matches(now, one));
        return !was || !unmatched.delete(was);
    }), warnings);
}
async function newWarnings(facts, language) {
    const { path, file, compiler, earlier } = facts;
    // A fragment, or a header in its second language, may also have plain errors. The compile rules report those.
    const isWarning = ({ flag, isError }) => flag !== undefined || (isError && language === facts.language);
    const warnings = (await compiler.warnings({ language })).filter((one) => one.path === path && isWarning(one));
    if (!earlier || warnings.length === 0)
        return warnings;
    const old = await earlier.compiler.warnings({ language });
    const fresh = withoutOld(file, warnings, earlier, old.filter((one) => one.path === earlier.path));
    // A base that does not compile may have stopped before it came to a warning.
    return old.every(({ flag }) => flag !== undefined)
        ? fresh
        : fresh.filter(({ line }) => earlier.lines.added.includes(line));
}
function draftOf(file, warning, asCpp) {
    const { line, column, message, flag = '', isError } = warning;
    const verdict = isError ? "the project's flags make it an error" : 'every file that includes the header gets it';
    return {
        line,
        column,
        key: `${flag} ${textAt(file, warning)}`,
        message: `${/^(-Werror)?$/.test(flag) ? 'The compiler' : (0,model_text/* code */.aY)(flag)} warns here${asCpp ? ' in C++' : ''}, and ${verdict}: ${message}.`,
        ...(isError && { level: 'error' }),
    };
}
const headerWarning = {
    id: 'header-warning',
    level: 'warning',
    summary: 'A header causes a new compiler warning.',
    reportsOnlyNew: true,
    coversEveryBranch: true,
    async check(facts) {
        const { file, language, compiles } = facts;
        if (!compiles)
            return [];
        const own = await newWarnings(facts, language);
        const asCpp = language === 'c' && (0,dialects/* offersExternC */.z9)(file) ? await newWarnings(facts, 'c++') : [];
        const onlyAsCpp = asCpp.filter(({ line }) => !own.some((one) => one.line === line));
        return (0,collections/* uniqueBy */.pD)([...own, ...onlyAsCpp], ({ line, message }) => `${line} ${message}`).map((warning) => draftOf(file, warning, onlyAsCpp.includes(warning)));
    },
};

// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(65657);
// EXTERNAL MODULE: ./src/project/header-parts.ts
var header_parts = __webpack_require__(42831);
// EXTERNAL MODULE: ./src/project/stdlib/standard-symbols.ts + 2 modules
var standard_symbols = __webpack_require__(93267);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
;// CONCATENATED MODULE: ./src/project/includes/nested-includes.ts





/** Tells for a line whether braces or macros seem to have opened a namespace above it. */
function namespaceFinder({ files, graph }, path) {
    const file = files.source(path);
    const macros = graph.macrosVisibleIn(path);
    const balanceOf = (0,collections/* memoize */.Bj)((name) => Math.sign((0,collections/* sum */.cz)(macros.expansionsOf(name).map((body) => body.split('{').length - body.split('}').length))));
    // Such a macro begins a line.
    const balances = (0,collections/* lazy */.RZ)(() => file.bodyLines().map((text) => balanceOf(/^\s*([A-Z_]\w*)/.exec(text)?.[1] ?? '')));
    return (line) => (0,outline/* outlineOf */.W4)(file).depthAt(line) > 0 ? file.identifiers().has('namespace') : (0,collections/* sum */.cz)(balances().slice(0, line)) > 0;
}
/** A header of the project counts if it stood alone at the base: a new one may be written for that namespace. */
function namesExpectedFrom(project, { to, include: { spelling = '' } }) {
    if (to === undefined)
        return (0,system_headers/* isSystemHeader */.T)(spelling) ? [...(0,standard_symbols/* globalNamesIn */.Vq)(spelling), ...(0,standard_symbols/* namesInStd */.hC)(spelling)] : [];
    const base = project.history?.base;
    if (!base?.tree.has(to) || !(0,header_parts.isEntryPoint)(base, to) || !project.isPublic(to) || base.isPublicGuessed())
        return [];
    return (0,outline/* outlineOf */.W4)(project.files.source(to)).qualifiedNames();
}
function nestedIncludesOf(project, path) {
    const mayBeInNamespace = namespaceFinder(project, path);
    return project.graph
        .edgesFrom(path)
        .filter(({ include }) => include.spelling !== undefined && mayBeInNamespace(include.line))
        .map((edge) => ({
        include: edge.include,
        target: edge.to ?? `<${edge.include.spelling ?? ''}>`,
        names: namesExpectedFrom(project, edge),
    }))
        .filter(({ names }) => names.length > 0);
}

// EXTERNAL MODULE: ./src/project/includes/system-includes.ts
var system_includes = __webpack_require__(1554);
;// CONCATENATED MODULE: ./src/project/includes/windows-macros.ts

/** The macros of <windows.h> that are everyday words, each with a definition that does the same harm. */
const WINDOWS_MACROS = new Map([
    ['min', '(a, b) (((a) < (b)) ? (a) : (b))'],
    ['max', '(a, b) (((a) > (b)) ? (a) : (b))'],
    ['small', ' char'],
    ['interface', ' struct'],
    ['CONST', ' const'],
    ['VOID', ' void'],
    ...'near far pascal IN OUT OPTIONAL NEAR FAR CALLBACK'.split(' ').map((name) => [name, '']),
    ...'ERROR NO_ERROR DELETE IGNORE INFINITE ABSOLUTE RELATIVE OPAQUE TRANSPARENT DIFFERENCE TRUE FALSE'
        .split(' ')
        .map((name) => [name, ' 1']),
]);
const USE = new RegExp(`\\b(?:${[...WINDOWS_MACROS].map(([name, body]) => (body.startsWith('(') ? `${name}(?=\\s*\\()` : `${name}\\b`)).join('|')})`, 'g');
const SIGN_OF_WINDOWS = /\b(_WIN32|_WIN64|_MSC_VER|NOMINMAX)\b|<[Ww]indows\.h>|::(min|max)\) ?\(/;
/** The words of some code that <windows.h> would replace. */
const windowsMacrosIn = (code) => (0,collections/* unique */.Am)(code.match(USE) ?? []);
const windowsDefinitionOf = (name) => `#define ${name}${WINDOWS_MACROS.get(name) ?? ''}\n`;
/** Those of the macros that the public headers keep clear of, if they show that they care for Windows at all. */
function avoidedAmong(project, names) {
    const files = project
        .headers()
        .filter(project.isPublic)
        .map((path) => project.files.source(path));
    if (!files.some(({ code }) => SIGN_OF_WINDOWS.test(code)))
        return [];
    // One switch, `NOMINMAX`, takes both away.
    const groupOf = (name) => (name === 'min' ? 'max' : name);
    const used = new Set(files.flatMap((file) => windowsMacrosIn(file.body())).map(groupOf));
    return names.filter((name) => !used.has(groupOf(name)));
}

;// CONCATENATED MODULE: ./src/rules/file/headers-conflict.ts











const wereBothThere = ({ history }, { entries }) => entries.every((entry) => !(0,paths/* isInTree */.mx)(entry) || history?.base.tree.has(entry));
/** Why the two may never be meant to meet, which makes the finding a warning. */
function doubtAbout(project, conflict) {
    const { home, rival, entries, isOnlyMacro } = conflict;
    if (isOnlyMacro)
        return 'The later definition wins.';
    if (project.isPublicGuessed())
        return 'The header is only assumed to be public.';
    if (rival === '<complex.h>')
        return 'Few programs include that header.';
    if (conflict.isSystemName && (0,system_headers/* isStandardHeader */.t)(rival.slice(1, -1)))
        return 'The system adds that name to the header, as with `_GNU_SOURCE`.';
    if (!(0,paths/* isInTree */.mx)(rival))
        return (0,system_headers/* isStandardHeader */.t)(rival.slice(1, -1)) ? undefined : 'That header belongs to POSIX, not to the language.';
    const { at, isChosenBetween } = (0,meeting/* meetingOf */.HW)(project, home, rival);
    if (at !== undefined)
        return undefined;
    if (isChosenBetween)
        return 'The project includes them only under different conditions.';
    if ((0,include_folder/* includeFolderOf */.a)(entries[0]) !== (0,include_folder/* includeFolderOf */.a)(entries[1]))
        return 'They are in different include folders.';
    const platforms = entries.map((entry) => project.conventions.otherPlatformIn(entry));
    if (platforms[0] !== platforms[1])
        return `Judging by the word ${(0,model_text/* code */.aY)(platforms[0] ?? platforms[1] ?? '')} in a path, they may be for different platforms.`;
    const { shared, least, most } = (0,meeting/* overlapOf */.HV)(project, home, rival);
    const mayReplace = !wereBothThere(project, conflict) && (shared === most || (shared > 2 && shared * 5 >= least * 4));
    return mayReplace ? 'They declare mostly the same names, so they may be alternatives.' : undefined;
}
function describe({ path, order, error, language, isOnlyMacro }) {
    const nameOf = (header) => ((0,paths/* isInTree */.mx)(header) ? header : (0,model_text/* code */.aY)(header));
    const both = order.map((header) => (header === path ? 'this header' : nameOf(header))).join(' and then ');
    const deed = isOnlyMacro ? `gets a warning if it includes ${both}` : `cannot include ${both}`;
    const place = (0,paths/* isInTree */.mx)(error.path) ? ` (${error.path}:${error.line})` : '';
    return `A ${language.toUpperCase()} file ${deed}: ${error.message}${place}.`;
}
function headers_conflict_draftOf(project, conflict) {
    const { line, name, rival } = conflict;
    const doubt = doubtAbout(project, conflict);
    const remedy = name && `Rename ${(0,model_text/* code */.aY)(name)}, or keep one declaration that both use.`;
    return {
        line,
        key: rival,
        message: [describe(conflict), doubt, remedy].filter(Boolean).join(' '),
        doubts: doubt ? [{ ceiling: 'warning' }] : [],
    };
}
/** The macros are defined after the header's own system includes, which guard against them. */
async function clashesWithWindows({ project, path, file, earlier, compiler }) {
    const base = project.history?.base;
    const added = new Set(earlier?.lines.added ?? file.lines().map((_, index) => index + 1));
    const wordsOn = (line) => (added.has(line) ? windowsMacrosIn(file.bodyLines()[line - 1] ?? '') : []);
    const words = (0,collections/* unique */.Am)([...added].flatMap(wordsOn));
    const names = base && words.length > 0 ? avoidedAmong(base, words) : [];
    if (names.length === 0)
        return [];
    const errors = await compiler.errorsAfter([...(0,system_includes/* systemHeadersOf */.x)(project, path).map(system_includes/* includeIfPresent */.j), ...names.map(windowsDefinitionOf)].join(''));
    const drafts = errors.flatMap(({ path: at, line, message }) => {
        const name = at === path ? wordsOn(line).find((word) => names.includes(word)) : undefined;
        if (name === undefined)
            return [];
        const remedy = /^(min|max)$/.test(name)
            ? `Put the name in parentheses, as in ${(0,model_text/* code */.aY)(`(std::${name})(a, b)`)}.`
            : 'Rename it.';
        const fault = `${(0,model_text/* code */.aY)('<windows.h>')} defines ${(0,model_text/* code */.aY)(name)} as a macro, so a file cannot include it and then this header`;
        return [
            {
                line,
                key: `<windows.h> ${name}`,
                message: `${fault}: ${message}. ${remedy}`,
                doubts: [{ ceiling: 'warning' }],
            },
        ];
    });
    return (0,collections/* uniqueBy */.pD)(drafts, ({ key }) => key);
}
/** The first name that a client gets from the included header, but not if this one comes before it. */
async function nameLostBy(compiler, { target, names }) {
    const accepted = (some, place) => {
        const uses = some.map((name, index) => ({ after: `namespace headerproof_${index} { using ::${name}; }` }));
        const include = { after: '', [place]: (0,file_flags/* includeLine */.vV)(target) };
        return compiler.accepts([include, ...uses], { language: 'c++' }).then((verdicts) => verdicts?.slice(1));
    };
    const afterHeader = await accepted(names, 'after');
    const missing = names.filter((_, index) => afterHeader?.[index] === false);
    const beforeHeader = missing.length > 0 ? await accepted(missing, 'before') : [];
    return missing.find((_, index) => beforeHeader?.[index]);
}
async function includesInNamespace({ project, path, earlier, compiler }) {
    const nested = nestedIncludesOf(project, path);
    const old = earlier && nested.length > 0 ? nestedIncludesOf(earlier.project, earlier.path) : [];
    const drafts = [];
    for (const one of nested) {
        const name = await nameLostBy(compiler, one);
        const before = old.find(({ target }) => target === one.target);
        if (name === undefined || (earlier && before && (await nameLostBy(earlier.compiler, before))))
            continue;
        drafts.push({
            line: one.include.line,
            key: `${one.target} in a namespace`,
            message: `${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(one.include))} is included inside a namespace, so a file that includes it after this header does not get ${(0,model_text/* code */.aY)(`::${name}`)}. Move the include above the namespace.`,
            doubts: project.isPublicGuessed()
                ? [{ ceiling: 'warning', sentence: 'The header is only assumed to be public.' }]
                : [],
        });
    }
    return drafts;
}
const headersConflict = {
    id: 'headers-conflict',
    level: 'error',
    summary: 'A public header can no longer be included together with another, or with a standard header.',
    reportsOnlyNew: true,
    async check(facts) {
        const { project, path, compiles, conflicts } = facts;
        if (!compiles)
            return [];
        const found = ((await conflicts?.()) ?? []).filter((conflict) => !conflict.isRefusal || wereBothThere(project, conflict));
        const isOffered = (0,meeting/* publicEntryOf */.dc)(project, path) !== undefined;
        return [
            ...found.map((conflict) => headers_conflict_draftOf(project, conflict)),
            ...(isOffered ? [...(await includesInNamespace(facts)), ...(await clashesWithWindows(facts))] : []),
        ];
    },
};

;// CONCATENATED MODULE: ./src/rules/file/include-cost.ts




const roughly = (lines) => Number(lines.toPrecision(2));
const includeCost = {
    id: 'include-cost',
    level: 'notice',
    summary: 'A new include adds much code to every file that includes the header.',
    needsParse: true,
    reportsOnlyNew: true,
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
var include_groups = __webpack_require__(32612);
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
var include_usage = __webpack_require__(15497);
;// CONCATENATED MODULE: ./src/rules/file/indirect-include.ts





/** Every standard library declares these in all of its headers that have a use for them. */
const UBIQUITOUS = /^(std::)?(size_t|ptrdiff_t|NULL)$/;
const comesWithStandardHeader = (usage, { name, declaredIn }) => UBIQUITOUS.test(name) &&
    usage.direct.some(({ spelling, target }) => (0,system_headers/* isSystemHeader */.T)(spelling) &&
        (declaredIn.length === 0 || declaredIn.some((file) => usage.reachOf(target).has(file))));
const indirectInclude = {
    id: 'indirect-include',
    level: 'warning',
    summary: 'A header uses a name that reaches it only through another header.',
    needsParse: true,
    check(facts) {
        const { project, path, role } = facts;
        const usage = role ? undefined : (0,include_usage/* includeUsageOf */.xv)(facts);
        if (!usage)
            return [];
        return usage
            .missing((reference) => !comesWithStandardHeader(usage, reference))
            .flatMap(({ provider, reference, through }) => {
            // A name that comes from the prelude is the configuration's business.
            if (!through && reference.declaredIn.length > 0)
                return [];
            const way = through ? (0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(through.include)) : 'another header';
            const written = (0,include_edits/* spellInclude */.RP)(project, path, provider);
            return {
                line: reference.line,
                column: reference.column,
                key: provider,
                message: `${(0,model_text/* code */.aY)(reference.name)} comes from ${(0,model_text/* code */.aY)(written)}, which is included only through ${way}.`,
                fix: {
                    edits: [(0,include_edits/* addInclude */.Ep)(project, path, written, reference.line)],
                    advice: `Add ${(0,model_text/* code */.aY)(`#include ${written}`)}.`,
                },
            };
        });
    },
};

// EXTERNAL MODULE: ./src/compile/new-faults.ts
var new_faults = __webpack_require__(89541);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/skip.ts
var skip = __webpack_require__(64318);
// EXTERNAL MODULE: ./src/project/includes/changed-code.ts
var changed_code = __webpack_require__(13025);
;// CONCATENATED MODULE: ./src/project/includes/pragma-state.ts

function packingStep(text) {
    const words = /\(([^)]*)\)/.exec(text)?.[1]?.match(/\w+/g) ?? [];
    const [first] = words;
    if (first === 'show')
        return undefined;
    if (first !== 'push' && first !== 'pop')
        return { kind: 'packing', setting: { name: '', value: first === '0' ? undefined : first } };
    const value = words.find((word) => /^\d/.test(word));
    const label = words.slice(1).find((word) => word !== value);
    return { kind: 'packing', stack: first, label, ...(value && { setting: { name: '', value } }) };
}
function stepOf({ text }) {
    if (text.startsWith('pack'))
        return packingStep(text);
    const [, family, verb = '', flag] = /(diagnostic|visibility)\s+(\w+)\s*(?:"(-W[\w+=#-]+)")?/.exec(text) ?? [];
    const kind = family === 'visibility' ? 'visibility' : 'diagnostic';
    if (verb === 'push' || verb === 'pop')
        return { kind, stack: verb };
    return flag === undefined ? undefined : { kind, setting: { name: flag, value: verb } };
}
/** One kind of state, as the compiler keeps it. */
class State {
    settings = new Map();
    pushes = [];
    strayPops = [];
    apply({ kind, stack, label, setting }, pragma) {
        if (stack === 'push')
            this.pushes.push({ leak: { kind, what: 'push', name: '', pragma }, label, saved: new Map(this.settings) });
        if (stack === 'pop')
            this.pop(label, { kind, what: 'pop', name: '', pragma });
        if (!setting)
            return;
        const { name, value } = setting;
        const isRestoring = kind === 'diagnostic' && value !== 'ignored' && this.settings.has(name);
        if (value === undefined)
            this.settings.delete(name);
        else
            this.settings.set(name, { kind, what: 'setting', name: name || value, isRestoring, pragma });
    }
    pop(label, leak) {
        const labelled = label === undefined ? -1 : this.pushes.findLastIndex((push) => push.label === label);
        const [outermost] = this.pushes.splice(labelled);
        if (outermost)
            this.settings = outermost.saved;
        else
            this.strayPops.push(leak);
    }
    get leaks() {
        return [...this.pushes.map(({ leak }) => leak), ...this.settings.values(), ...this.strayPops];
    }
}
/** What is left of these pragmas after the last of them. */
function leaksOf(pragmas) {
    const states = { packing: new State(), visibility: new State(), diagnostic: new State() };
    for (const pragma of pragmas) {
        const step = stepOf(pragma);
        if (step)
            states[step.kind].apply(step, pragma);
    }
    return Object.values(states).flatMap(({ leaks }) => leaks);
}
const declaresNothing = (file) => !file
    .body()
    .replace(/_Pragma\s*\(\s*\);?/g, '')
    .includes(';');
/** It pops more than it pushes, or only resets the packing. */
function endsState(file) {
    const times = (pattern) => file.code.match(pattern)?.length ?? 0;
    const ends = times(/(diagnostic|visibility)\s+pop|pack\s*\(\s*(pop|\))/g);
    return declaresNothing(file) && ends > times(/(diagnostic|visibility)\s+push|pack\s*\(\s*\w(?!op)/g);
}
/** A header that is there to begin or end a state for the file that includes it. */
function isStateSwitch(project, path) {
    const file = project.files.source(path);
    if (!declaresNothing(file))
        return false;
    const doesMore = file.defines().length > 0 || file.directives.some(({ name }) => name === 'include');
    if (!doesMore || !file.completesGuard() || endsState(file))
        return true;
    const includers = project.graph.edgesTo(path).map(({ from }) => from);
    const isEnd = (other) => other !== undefined && (0,paths/* folderOf */.yS)(other) === (0,paths/* folderOf */.yS)(path) && endsState(project.files.source(other));
    return includers.length > 0 && includers.every((from) => project.graph.edgesFrom(from).some(({ to }) => isEnd(to)));
}

;// CONCATENATED MODULE: ./src/rules/file/leaks-pragma.ts










const STATE_WORDS = /\bpack\s*\(|\b(GCC|clang)\s+(diagnostic|visibility)\b|\b_Pragma\b/;
/** A macro that stands alone on its line, as those for pragmas do. */
const LONE_MACRO = /^[ \t]*([A-Z_][A-Z\d_]+)(?:\(.*\))?;?[ \t]*$/gm;
const EFFECTS = {
    packing: 'the structs of every file that includes it change their layout',
    visibility: 'the symbols of every file that includes it change their visibility',
    diagnostic: 'every file that includes it gets different warning settings',
};
const ENDINGS = {
    packing: '#pragma pack(pop)',
    visibility: '#pragma GCC visibility pop',
    diagnostic: '#pragma GCC diagnostic pop',
};
/** Whether some lines of a file may hold such a pragma, a macro for one, or an include of a header that is one. */
function maySwitchState({ project, path, file }, text) {
    if (STATE_WORDS.test(text))
        return true;
    const macros = project.graph.macrosVisibleIn(path);
    if ((0,collections/* unique */.Am)((0,model_text/* identifiersIn */.UX)(text)).some((name) => macros.mayExpandTo(name, /\b_Pragma\b/)))
        return true;
    const isForeign = (name = '') => !macros.has(name) && !(0,outline/* outlineOf */.W4)(file).names().has(name);
    if ([...text.matchAll(LONE_MACRO)].some(([, name]) => isForeign(name)))
        return true;
    return [...text.matchAll(/#\s*include\s*([<"])([^>"]+)/g)].some(([, opener, spelling = '']) => {
        const { to } = project.graph.resolve(path, { spelling, angled: opener === '<' });
        if (to === undefined)
            return /^(pshpack\d+|poppack)\.h$/i.test(spelling);
        return STATE_WORDS.test(project.files.source(to).code) && isStateSwitch(project, to);
    });
}
function hasReason(facts) {
    const changed = (0,changed_code/* changedCode */.w)(facts.file, facts.earlier);
    return (maySwitchState(facts, changed) ||
        (/#[ \t]*(if|el|endif|define|undef)/.test(changed) && maySwitchState(facts, facts.file.code)));
}
/** Where a pragma stands in the header that answers for it; a begin or end header leaves that to its includer. */
const placeOf = (project, { route }) => route.find(({ path }, index) => ((0,paths/* isInTree */.mx)(path) ? !isStateSwitch(project, path) : index > 0));
async function ownLeaksIn({ project, compiler }, header, language) {
    const pragmas = (await compiler.pragmas({ header, language })) ?? [];
    const isOwn = (pragma) => placeOf(project, pragma)?.path === header;
    // Its own pragmas may be balanced though another header's leak makes its `pop` end the wrong `push`.
    const kinds = new Set(leaksOf(pragmas.filter(isOwn)).map(({ kind }) => kind));
    return leaksOf(pragmas).filter(({ kind, pragma }) => kinds.has(kind) && isOwn(pragma));
}
/** The other headers of the base that the change took such pragmas out of, perhaps to move them here. */
function formerHolders({ project, path }) {
    const { base, changes = [] } = project.history ?? {};
    const pragmasIn = (side, file) => side?.files
        .source(file)
        .codeLines()
        .filter((line) => STATE_WORDS.test(line)).length ?? 0;
    return changes
        .filter((change) => change.path !== path && (0,paths/* mayBeHeader */.g8)(change.path))
        .flatMap(({ path: now, basePath = now }) => (pragmasIn(base, basePath) > pragmasIn(project, now) ? basePath : []))
        .filter((file) => base && !isStateSwitch(base, file));
}
/** Undefined if the base cannot be preprocessed. */
async function oldLeaksOf(facts, header, language) {
    const { path, earlier, baseCompiler } = facts;
    const own = header === path ? earlier?.path : header;
    const headers = [...(own === undefined ? [] : [own]), ...formerHolders(facts)];
    const lists = await Promise.all(headers.map(async (one) => baseCompiler?.pragmas({ header: one, language })));
    return lists.every(collections/* isDefined */.O9) ? lists.flatMap(leaksOf) : undefined;
}
const leaks_pragma_identityOf = ({ kind, what, name }) => `${kind} ${what} ${name}`;
function languagesFor({ project, language }, header) {
    const mayDifferInCpp = [...project.graph.reachFrom([header]).keys()].some((file) => {
        const { code: text } = project.files.source(file);
        return text.includes('__cplusplus') && (file === header || STATE_WORDS.test(text));
    });
    return language === 'c' && mayDifferInCpp ? ['c', 'c++'] : [language];
}
/** What `header`, the file itself or an untouched includer of it, leaks now and did not before. */
async function newLeaksIn(facts, header) {
    const { path, earlier } = facts;
    const isAdded = ({ pragma }) => pragma.route.some((at) => at.path === path && (earlier?.lines.added.includes(at.line) ?? true));
    const found = [];
    for (const language of languagesFor(facts, header)) {
        const leaks = await ownLeaksIn(facts, header, language);
        const old = leaks.length > 0 ? await oldLeaksOf(facts, header, language) : [];
        found.push(...(old ? (0,new_faults/* newAmong */.RB)(leaks, old, (0,new_faults/* sameKeyCounted */.QP)(leaks_pragma_identityOf, isAdded)) : leaks.filter(isAdded)));
    }
    return (0,collections/* uniqueBy */.pD)(found, leaks_pragma_identityOf);
}
/** The untouched headers that take their pragmas from this file. */
function usersOfPragmas({ project, path, file, earlier }) {
    if (!earlier)
        return [];
    const macros = earlier.project.graph.macrosVisibleIn(earlier.path);
    const changed = new Set((0,model_text/* identifiersIn */.UX)((0,changed_code/* changedCode */.w)(file, earlier)));
    const names = [...changed].filter((name) => macros.mayExpandTo(name, /\b_Pragma\b/));
    const isSwitch = isStateSwitch(earlier.project, earlier.path);
    if (!isSwitch && names.length === 0)
        return [];
    const touched = new Set(project.history?.changes.map((change) => change.path));
    const usesNames = (user) => names.some((name) => project.files.source(user).identifiers().has(name));
    const direct = new Set(project.graph.edgesTo(path).map(({ from }) => from));
    return [...project.graph.reaching([path]).keys()]
        .filter((user) => !touched.has(user) && !(0,paths/* isSource */.__)(user) && !project.isLeftOut(user))
        .filter((user) => ((isSwitch && direct.has(user)) || usesNames(user)) && !isStateSwitch(project, user));
}
/** Why a leak is only a warning, if it is. */
function excuseFor(project, header, kind, leaks) {
    const lasting = leaks.filter(({ what, isRestoring }) => (what === 'setting' && !isRestoring) || (what === 'push' && kind !== 'diagnostic'));
    if (lasting.length === 0)
        return 'That matters only to a file with pragmas or warning flags of its own.';
    const isOffered = !project.isPublicGuessed() && (0,meeting/* publicEntryOf */.dc)(project, header) !== undefined;
    const isSlip = kind === 'packing' || (kind === 'diagnostic' && leaks.some(({ what }) => what === 'push'));
    return isOffered || isSlip ? undefined : 'The header is not known to be public, so this may be intended.';
}
function leaks_pragma_describe(kind, leaks) {
    const has = (what) => leaks.some((leak) => leak.what === what);
    if (has('push'))
        return { fault: `pushes the ${kind} state and does not pop it`, remedy: `End it with ${(0,model_text/* code */.aY)(ENDINGS[kind])}.` };
    if (!has('setting'))
        return { fault: `pops a ${kind} state that it did not push`, remedy: 'Add the `push`.' };
    const names = (0,model_text/* listOf */.c3)(leaks.filter(({ what }) => what === 'setting').map(({ name }) => (0,model_text/* code */.aY)(name)));
    const fault = kind === 'packing' ? `leaves the packing at ${names}` : `leaves its setting of ${names} in force`;
    return { fault, remedy: 'Put it between a `push` and a `pop`.' };
}
async function draftsFor(facts, header) {
    const { project, path, earlier } = facts;
    return [...(0,collections/* groupBy */.$z)(await newLeaksIn(facts, header), ({ kind }) => kind)].map(([kind, leaks]) => {
        const { fault, remedy } = leaks_pragma_describe(kind, leaks);
        const excuse = excuseFor(project, header, kind, leaks);
        const isOwn = header === path;
        return {
            line: (isOwn ? placeOf(project, leaks[0].pragma)?.line : earlier?.lines.firstChange) ?? 1,
            key: kind,
            message: [
                `${isOwn ? 'This header' : `With this change, ${header}`} ${fault}${excuse ? '' : `, so ${EFFECTS[kind]}`}.`,
                excuse,
                remedy,
            ]
                .filter(Boolean)
                .join(' '),
            doubts: excuse ? [{ ceiling: 'warning' }] : [],
        };
    });
}
function fitting({ reportGap }, includers) {
    const { kept, beyond } = (0,limits/* withinLimit */.zl)('pragmaIncluders', includers);
    if (beyond.length > 0)
        reportGap?.((0,skip/* limitSkip */.j)('pragmaIncluders', `has includers that were not checked for ${(0,model_text/* code */.aY)('leaks-pragma')}`));
    return kept;
}
/** A fragment may leave a state for its host to end, and so may a header that each includer follows by an end header. */
async function isEndedByIncluders(facts) {
    const { project, path, compiler, role } = facts;
    const includers = (0,collections/* unique */.Am)(project.graph.edgesTo(path).map(({ from }) => from));
    const hasEndHeader = (includer) => project.graph.edgesFrom(includer).some(({ to }) => to !== undefined && to !== path && isStateSwitch(project, to));
    if (!role && (includers.length === 0 || !includers.every(hasEndHeader)))
        return false;
    for (const header of fitting(facts, role?.hosts ?? includers)) {
        const left = leaksOf((await compiler.pragmas({ header })) ?? []);
        if (left.some(({ pragma }) => pragma.route.some((at) => at.path === path)))
            return false;
    }
    return true;
}
const leaksPragma = {
    id: 'leaks-pragma',
    level: 'error',
    summary: 'A header leaves the packing, visibility or warnings changed for the files that include it.',
    reportsOnlyNew: true,
    coversEveryBranch: true,
    async check(facts) {
        if (!hasReason(facts))
            return [];
        const own = isStateSwitch(facts.project, facts.path) ? [] : await draftsFor(facts, facts.path);
        const drafts = own.length > 0 && (await isEndedByIncluders(facts)) ? [] : own;
        for (const user of fitting(facts, usersOfPragmas(facts)))
            drafts.push(...(await draftsFor(facts, user)));
        return (0,collections/* uniqueBy */.pD)(drafts, ({ key }) => key);
    },
};

// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
// EXTERNAL MODULE: ./src/toolchain/clang/unit.ts
var clang_unit = __webpack_require__(26287);
;// CONCATENATED MODULE: ./src/rules/file/macro-pollution.ts









const OWNERS = {
    language: 'the language',
    'standard library': 'the standard library',
    user: "the library's user",
};
const savedMacroOf = ({ name, argument }) => name === 'pragma' ? /^(?:push|pop)_macro\s*\(\s*"(\w+)"/.exec(argument)?.[1] : undefined;
const namesTestedAround = (file, { line }) => (0,model_text/* identifiersIn */.UX)(file.branchesAt(line).map(directives/* conditionOf */.rI).join(' '));
/** `#define stdin stdin` changes nothing, and `#ifndef SIZE_MAX` only supplies what an old library lacks. */
function isHarmless(file, definition) {
    const name = (0,directives/* macroNameOf */.bh)(definition);
    const isFallback = (0,reserved_names/* isStandardMacro */.OQ)(name) && namesTestedAround(file, definition).some(reserved_names/* isStandardMacro */.OQ);
    return isFallback || definition.argument.replace(/\s+/g, ' ') === `${name} ${name}`;
}
/** What is left of the directives on one name. */
function outcomeOf(file, directives) {
    const [first] = directives;
    const last = directives.at(-1);
    if (last?.name === 'define')
        return isHarmless(file, last) ? undefined : last;
    // A header without a guard may push a macro for another header to pop.
    if (first && savedMacroOf(first))
        return last?.name === 'undef' && file.completesGuard() ? last : undefined;
    // A header that defined the macro first only takes back its own.
    return first?.name === 'undef' ? first : undefined;
}
const nameOf = (directive) => /^(define|undef)$/.test(directive.name) ? (0,directives/* macroNameOf */.bh)(directive) : (savedMacroOf(directive) ?? '');
/** Under `#ifdef max`, an `#undef max` is inactive here, but not for the user who has that macro. */
function awaitsUsersMacro(file, directive) {
    const tested = namesTestedAround(file, directive).filter((word) => word !== 'defined');
    return directive.name === 'undef' && tested.length > 0 && tested.every((word) => word === nameOf(directive));
}
function suspectsIn({ project, unit }, path) {
    const file = project.files.source(path);
    const isReached = (directive) => !unit || !(0,clang_unit/* isInactive */.g)(unit, path, directive.line) || awaitsUsersMacro(file, directive);
    const touching = file.directives.filter((directive) => (0,reserved_names/* ownerOf */.bf)(nameOf(directive)) && isReached(directive));
    return [...(0,collections/* groupBy */.$z)(touching, nameOf)].flatMap(([name, directives]) => {
        const outcome = (0,standard_symbols/* declaresName */.jl)((0,paths/* baseName */.Fl)(path), name) ? undefined : outcomeOf(file, directives);
        return outcome ? { name, action: outcome.name === 'undef' ? 'undef' : 'define', line: outcome.line } : [];
    });
}
/** Those of the private headers that the change left alone, which no finding of their own reports. */
function inheritedSuspects(facts) {
    const { project, path } = facts;
    const touched = new Set(project.history?.changes.map((change) => change.path));
    const isPrivate = (file) => file !== undefined && !project.isPublic(file) && !touched.has(file);
    const wasOffered = (file) => (0,meeting/* publicEntryOf */.dc)(project.history?.base ?? project, file) !== undefined;
    return project.graph.edgesFrom(path).flatMap(({ to, include }) => {
        const inner = isPrivate(to) ? [...project.graph.reachFrom([to], (edge) => isPrivate(edge.to)).keys()] : [];
        return inner
            .filter((file) => !wasOffered(file))
            .flatMap((file) => suspectsIn(facts, file).map((suspect) => ({ ...suspect, line: include.line, inner: file })));
    });
}
/** An `#undef` of what another file of the same public header defines. */
function takesBack({ graph }, header, holder, { name, action }) {
    const definitions = [header, holder].flatMap((path) => graph.macrosVisibleIn(path).definitionsOf(name));
    return action === 'undef' && definitions.some(({ path }) => path !== holder);
}
/** A macro that stands for itself shows whether the header removes it, and disturbs no code. */
const probeFor = ({ name, action }) => action === 'define'
    ? { after: `#ifndef ${name}\n#error\n#endif` }
    : { before: `#ifndef ${name}\n#define ${name} ${name}\n#endif`, after: `#ifdef ${name}\n#error\n#endif` };
function macro_pollution_draftOf(project, { name, action, line, inner }) {
    const owner = OWNERS[(0,reserved_names/* ownerOf */.bf)(name) ?? 'user'];
    const subject = inner ? `This include of ${inner}` : 'This header';
    const deed = action === 'define' ? `leaves the macro ${(0,model_text/* code */.aY)(name)} defined` : `undefines ${(0,model_text/* code */.aY)(name)}`;
    const remedy = action === 'define'
        ? "Give it the library's prefix, or `#undef` it before the header ends."
        : 'Put that between `#pragma push_macro` and `#pragma pop_macro`.';
    return {
        line,
        key: `${action} ${name}`,
        message: `${subject} ${deed} in every file that includes it, though the name belongs to ${owner}. ${remedy}`,
        doubts: project.isPublicGuessed()
            ? [{ ceiling: 'notice', sentence: 'The header is only assumed to be public.' }]
            : [],
    };
}
const macroPollution = {
    id: 'macro-pollution',
    level: 'warning',
    summary: 'A public header defines or undefines a macro whose name belongs to the standard library or to its user.',
    needsParse: true,
    isOptional: true,
    coversEveryBranch: true,
    async check(facts) {
        const { project, path, file, earlier, unit, role, compiler } = facts;
        if ((!unit && !role) || !(0,changed_code/* changedCode */.w)(file, earlier).includes('#'))
            return [];
        const suspects = [...suspectsIn(facts, path), ...inheritedSuspects(facts)];
        // The header that clients include may take back what one of its parts defines.
        const header = suspects.length > 0 ? (0,meeting/* publicEntryOf */.dc)(project, path) : undefined;
        if (header === undefined)
            return [];
        const left = suspects.filter((suspect) => !takesBack(project, header, suspect.inner ?? path, suspect));
        const verdicts = await compiler.accepts(left.map(probeFor), { header });
        return left.filter((_, index) => verdicts?.[index]).map((suspect) => macro_pollution_draftOf(project, suspect));
    },
};

;// CONCATENATED MODULE: ./src/project/edits/linkage-edits.ts


const PLAIN = { opening: '#ifdef __cplusplus\nextern "C" {\n#endif\n', closing: '#ifdef __cplusplus\n}\n#endif\n' };
const textOf = (file, { first, last }) => `${file
    .lines()
    .slice(first - 1, last)
    .join('\n')}\n`;
const insert = (path, line, text) => ({ path, line, deleteLines: 0, text });
/** The lines of a declaration with the comment that touches it and the conditionals that hold it, `depth` aside. */
function widened(file, span, depth) {
    const branch = file.branchesAt(span.first)[depth];
    let [opening, closing] = [branch, branch];
    while (opening?.previous)
        opening = opening.previous;
    while (closing && closing.name !== 'endif')
        closing = file.directives.find(({ previous }) => previous === closing);
    let first = opening?.line ?? span.first;
    const isComment = (line) => file.codeLines()[line - 1]?.trim() === '' &&
        file.comments.some(({ line: start, text }) => start <= line && line < start + text.split('\n').length);
    while (isComment(first - 1))
        first--;
    return { first, last: closing?.lastLine ?? span.last };
}
/** A system header or C++ code must not come to stand inside the block. */
const isPlainC = (file, from, to) => !file.directives.some(({ name, argument, line }) => from <= line && line <= to && (name === 'include' || argument.includes('__cplusplus')));
/** Moves the ends of the outermost blocks so that they hold the spans; undefined where that will not do. */
function extendBlocks(project, path, blocks, spans) {
    const file = project.files.source(path);
    const [{ opening }, { closing }] = [blocks[0], blocks.at(-1)];
    const move = (marker, to) => [
        { path, line: marker.first, deleteLines: marker.last - marker.first + 1, text: '' },
        insert(path, to, textOf(file, marker)),
    ];
    const canMove = (marker) => marker.standsAlone && file.branchesAt(marker.first).length === 0;
    const wide = spans.map((span) => widened(file, span, 0));
    const top = Math.min(...wide.map(({ first }) => first));
    const bottom = Math.max(...wide.map(({ last }) => last));
    const [isAbove, isBelow] = [top < opening.first, bottom > closing.last];
    const isBetween = wide.some(({ first, last }) => last >= opening.first && first <= closing.last);
    if (isBetween || (isAbove && !(canMove(opening) && isPlainC(file, top, opening.first - 1))))
        return undefined;
    if (isBelow && !(canMove(closing) && isPlainC(file, closing.last + 1, bottom)))
        return undefined;
    return [...(isAbove ? move(opening, top) : []), ...(isBelow ? move(closing, bottom + 1) : [])];
}
/** The include that gives `path` the model's macro: none if it has that already, undefined if none is known. */
function includeFor(project, path, { path: sibling, block }) {
    const { macro } = block.opening;
    if (macro === undefined || sibling === path || project.graph.macrosVisibleIn(path).has(macro))
        return [];
    const home = [...project.graph.reachFrom([sibling]).keys()].find((file) => (0,outline/* outlineOf */.W4)(project.files.source(file)).names().has(macro));
    return home === undefined || home === sibling
        ? undefined
        : [(0,include_edits/* addInclude */.Ep)(project, path, (0,include_edits/* spellInclude */.RP)(project, path, home))];
}
/** Puts a block around some lines, spelled like the model where that can be done. */
function addBlock(project, path, spans, model) {
    const file = project.files.source(path);
    const canCopy = model?.block.opening.standsAlone === true && model.block.closing.standsAlone;
    const include = canCopy ? includeFor(project, path, model) : undefined;
    const source = project.files.source(model?.path ?? path);
    const spelling = model && include
        ? { opening: textOf(source, model.block.opening), closing: textOf(source, model.block.closing) }
        : PLAIN;
    const around = ({ first, last }) => [
        insert(path, first, spelling.opening),
        insert(path, last + 1, spelling.closing),
    ];
    const wide = spans.map((span) => widened(file, span, 0));
    const whole = { first: Math.min(...wide.map(({ first }) => first)), last: Math.max(...wide.map(({ last }) => last)) };
    const each = spans.map((span) => widened(file, span, Infinity));
    return [...(include ?? []), ...(isPlainC(file, whole.first, whole.last) ? [whole] : each).flatMap(around)];
}

// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
;// CONCATENATED MODULE: ./src/project/includes/linkage-blocks.ts




const TOKEN = new RegExp(String.raw `extern\s*"C"(\s*\{)?|${lexical/* LITERAL */.ak}|[{}]|\b[A-Za-z_]\w*`, 'g');
const EXTERN_C = /extern\s*"C"/;
// What the system and other libraries call such macros; the project's own are known by their definitions.
const FOREIGN_OPENER = /(BEGIN_(C_)?DECLS?|EXTERN_C_(BEGIN|START)|BEGIN_(EXTERN_)?C)$/;
const FOREIGN_CLOSER = /(END_(C_)?DECLS?|EXTERN_C_END|END_(EXTERN_)?C)$/;
function effectOfMacro(macros, name) {
    if (!macros.has(name))
        return FOREIGN_OPENER.test(name) ? 'opens-block' : FOREIGN_CLOSER.test(name) ? 'closes' : undefined;
    const bodies = macros.expansionsOf(name);
    const balances = bodies.map((body) => body.split('{').length - body.split('}').length);
    const opens = balances.some((balance) => balance > 0) || bodies.some((body) => FOREIGN_OPENER.test(body));
    const closes = balances.some((balance) => balance < 0) || bodies.some((body) => FOREIGN_CLOSER.test(body));
    const hasLinkage = bodies.some((body) => EXTERN_C.test(body) || FOREIGN_OPENER.test(body));
    if (opens === closes)
        return hasLinkage ? 'marks' : undefined;
    return closes ? 'closes' : hasLinkage ? 'opens-block' : 'opens';
}
function markerAt(file, first, token) {
    const last = first + token.split('\n').length - 1;
    const macro = /^\w+$/.test(token) ? token : undefined;
    const lines = file.codeLines();
    const standsAlone = lines
        .slice(first - 1, last)
        .join('')
        .replace(/[\s;]|\(\s*\)/g, '') === token.replace(/\s/g, '');
    const above = lines.findLastIndex((text, index) => index < first - 1 && text.trim() !== '');
    const below = lines.findIndex((text, index) => index >= last && text.trim() !== '');
    const isWrapped = /^\s*#\s*if.*__cplusplus/.test(lines[above] ?? '') && /^\s*#\s*endif/.test(lines[below] ?? '');
    return isWrapped
        ? { first: above + 1, last: below + 1, macro, standsAlone }
        : { first, last, macro, standsAlone: standsAlone && macro !== undefined };
}
function linkageOf(project, path) {
    const file = project.files.source(path);
    const macros = project.graph.macrosVisibleIn(path);
    const effectOfName = (0,collections/* memoize */.Bj)((name) => effectOfMacro(macros, name));
    const text = file.code.replace(lexical/* DIRECTIVE */.Eq, lexical/* blank */.hQ);
    const lineAt = (0,directives/* lineCounter */.LX)(text);
    const linkage = { blocks: [], marks: [] };
    const open = [];
    const strays = new Set(file.braces().strays);
    for (const { 0: token, 1: brace, index } of text.matchAll(TOKEN)) {
        // An earlier branch of the same `#if` has opened or closed this block.
        if (strays.has(index) && file.branchAt(lineAt(index))?.previous)
            continue;
        const literal = token === '{' ? 'opens' : token === '}' ? 'closes' : undefined;
        const spelled = EXTERN_C.test(token) ? (brace ? 'opens-block' : 'marks') : literal;
        const effect = /^\w+$/.test(token) ? effectOfName(token) : spelled;
        if (effect === 'marks')
            linkage.marks.push(lineAt(index));
        else if (effect === 'opens')
            open.push(undefined);
        else if (effect === 'opens-block')
            open.push(markerAt(file, lineAt(index), token));
        else if (effect === 'closes') {
            const opening = open.pop();
            if (opening)
                linkage.blocks.push({ opening, closing: markerAt(file, lineAt(index), token) });
        }
    }
    // A macro of another library can hide the end of a block.
    const end = { first: file.lines().length, last: file.lines().length, standsAlone: false };
    for (const opening of open)
        if (opening)
            linkage.blocks.push({ opening, closing: end });
    return linkage;
}
const isInBlock = ({ blocks }, line) => blocks.some(({ opening, closing }) => opening.first <= line && line <= closing.last);

;// CONCATENATED MODULE: ./src/rules/file/missing-extern-c.ts






/** A line that may open or close a block, or decide whether one is there. */
const BLOCK_LINE = /extern\s*"C"|^[ \t]*(#[ \t]*(if|endif|define)|\}[ \t]*$|\w+[ \t]*$)/m;
const hasLinkage = ({ blocks, marks }) => blocks.length + marks.length > 0;
const seemsToDeclareFunctions = (file) => /\w\s*\((?!\s*\*)[^{};]{0,2000};/.test(file.body().replace(/\{[^{}]*\}/g, ';'));
/** A macro that expands to nothing in C may stand on the line above the declaration. */
function isMarked(file, { marks }, { first, line }) {
    const from = file.codeLines()[first - 2]?.includes(';') ? first : first - 1;
    return marks.some((mark) => from <= mark && mark <= line);
}
/** A function can be declared again only with the linkage that it has. */
const haveLinkage = (compiler, prototypes, linkage) => compiler.accepts(prototypes.map(({ name }) => ({ after: `extern "${linkage}" { __typeof__(${name}) ${name}; }` })), { language: 'c++' });
/** Those that C sees too, and that C++ looks for under another symbol. */
async function mangledAmong({ compiler, language }, prototypes) {
    const probes = prototypes.map(({ name }) => ({ after: `__typeof__(${name}) ${name};` }));
    const isInC = language === 'c' ? probes.map(() => true) : await compiler.accepts(probes, { language: 'c' });
    const forC = prototypes.filter((_, index) => isInC?.[index]);
    const isMangled = await haveLinkage(compiler, forC, 'C++');
    return forC.filter((_, index) => isMangled?.[index]);
}
const fixWith = (edits, prototypes, advice) => ({
    edits,
    advice,
    altersMeaning: true,
    provedBy: async (compiler) => (await haveLinkage(compiler, prototypes, 'C'))?.every(Boolean) ?? false,
});
/** The nearest other C headers that declare functions. */
function siblingsOf(project, path) {
    const within = (placeOf) => project
        .headers()
        .filter((other) => other !== path && placeOf(other) !== undefined && placeOf(other) === placeOf(path))
        .filter((other) => !(0,paths/* hasCppName */.jW)(other) && project.isPublic(other) === project.isPublic(path))
        .filter((other) => seemsToDeclareFunctions(project.files.source(other)));
    const beside = within(paths/* folderOf */.yS);
    return beside.length > 0 ? beside : within(include_folder/* includeFolderOf */.a);
}
/** An umbrella that includes its headers inside its own block gives them their linkage. */
const isIncludedInBlock = (project, path) => [...project.graph.reaching([path], ({ from }) => !(0,paths/* isSource */.__)(from)).keys()]
    .flatMap((file) => project.graph.edgesTo(file))
    .filter(({ from }) => !(0,paths/* isSource */.__)(from))
    .some(({ from, include }) => isInBlock(linkageOf(project, from), include.line));
async function withoutBlock(facts, prototypes) {
    const { project, path, earlier } = facts;
    const isOldHabit = earlier && seemsToDeclareFunctions(earlier.file) && !hasLinkage(linkageOf(earlier.project, earlier.path));
    const isOffered = project.isPublic(path) && !project.isPublicGuessed();
    if (isOldHabit || !(isOffered || [...project.graph.reaching([path]).keys()].some(paths/* isCppSource */.Bl)))
        return [];
    const siblings = siblingsOf(project, path).map((sibling) => ({ path: sibling, linkage: linkageOf(project, sibling) }));
    const having = siblings.filter(({ linkage }) => hasLinkage(linkage));
    if (having.length === 0 || having.length * 2 < siblings.length || isIncludedInBlock(project, path))
        return [];
    const mangled = await mangledAmong(facts, prototypes);
    const [first] = mangled;
    if (!first)
        return [];
    const [model] = having.flatMap(({ path: sibling, linkage: { blocks } }) => blocks.map((block) => ({ path: sibling, block })));
    return [
        {
            line: first.line,
            key: '',
            message: `This C header has no ${(0,model_text/* code */.aY)('extern "C"')} block, unlike ${having[0]?.path ?? ''}, so C++ clients cannot link ${(0,model_text/* listOf */.c3)(mangled.map(({ name }) => (0,model_text/* code */.aY)(name)))}.`,
            fix: fixWith(addBlock(project, path, mangled, model), mangled, 'Add the block.'),
        },
    ];
}
async function outsideBlock(facts, linkage, prototypes) {
    const { project, path } = facts;
    const { blocks } = linkage;
    const mangled = await mangledAmong(facts, prototypes);
    if (mangled.length === 0)
        return [];
    const [block] = blocks;
    const edits = (block && extendBlocks(project, path, blocks, mangled)) ??
        addBlock(project, path, mangled, block && { path, block });
    const fix = fixWith(edits, mangled, 'Put it inside a block.');
    return mangled.map(({ name, line }) => ({
        line,
        key: name,
        message: `${(0,model_text/* code */.aY)(name)} is outside the ${(0,model_text/* code */.aY)('extern "C"')} of its header, so C++ clients cannot link it.`,
        fix,
    }));
}
const missingExternC = {
    id: 'missing-extern-c',
    level: 'warning',
    summary: 'A C header declares a function that C++ clients cannot link.',
    needsParse: true,
    isOptional: true,
    coversEveryBranch: true,
    check(facts) {
        const { project, path, file, earlier, role, unit } = facts;
        const prototypes = unit?.usage?.prototypes ?? [];
        if (prototypes.length === 0 || role || (0,paths/* hasCppName */.jW)(path))
            return [];
        const linkage = linkageOf(project, path);
        const outside = prototypes.filter((prototype) => !isInBlock(linkage, prototype.line) && !isMarked(file, linkage, prototype));
        const isNew = ({ line }) => earlier?.lines.added.includes(line) ?? true;
        const mayMoveBlock = BLOCK_LINE.test((0,changed_code/* changedCode */.w)(file, earlier));
        if (outside.length === 0 || !(outside.some(isNew) || mayMoveBlock))
            return [];
        return hasLinkage(linkage) ? outsideBlock(facts, linkage, outside) : withoutBlock(facts, outside);
    },
};

// EXTERNAL MODULE: ./src/rules/file/missing-guard.ts
var missing_guard = __webpack_require__(70814);
// EXTERNAL MODULE: ./src/project/build-files/facts/installed.ts
var installed = __webpack_require__(99490);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
;// CONCATENATED MODULE: ./src/rules/file/not-installed.ts







const summaries = new WeakMap();
function foldersOf(project, list) {
    const summarise = (headers) => {
        const installed = headers.flatMap((header) => list.headers.get(header) ?? []);
        const namedIn = installed.find(({ isNamed }) => isNamed)?.buildFile;
        return { namedIn, installed: installed.length, leftOut: headers.length - installed.length };
    };
    const committed = () => project.headers().filter((header) => !project.isStandIn(header));
    const folders = summaries.get(list) ??
        new Map([...(0,collections/* groupBy */.$z)(committed(), paths/* folderOf */.yS)].map(([folder, headers]) => [folder, summarise(headers)]));
    summaries.set(list, folders);
    return folders;
}
function leftOutOfList({ path, project }) {
    if (project.isHidden(path) || project.isStandIn(path))
        return [];
    const lists = project.build.installLists().filter(({ headers, isComplete }) => isComplete && !headers.has(path));
    return lists.flatMap((list, index) => {
        const { namedIn, installed = 0, leftOut } = foldersOf(project, list).get((0,paths/* folderOf */.yS)(path)) ?? {};
        const isOnlyOneLeftOut = installed > 1 && leftOut === 1;
        // Outside include/, installed and private headers often share a folder.
        const looksPublic = project.isPublic(path) || (0,include_folder/* includeFolderOf */.a)(path) !== undefined || (isOnlyOneLeftOut && index === 0);
        if (namedIn === undefined || !looksPublic)
            return [];
        const message = `${namedIn} installs the headers beside this one by name, but not this one. Add it to the list.`;
        return { line: 1, key: list.system, message };
    });
}
/** Why clients cannot follow an include of an installed header. */
function faultOnceInstalled(project, { from, include }, to) {
    const lists = project.build.installLists().filter(({ headers }) => headers.has(from));
    const [list] = lists.filter(({ headers }) => headers.has(to));
    if (list) {
        if ((0,installed/* isReachedOnceInstalled */.u)(list, from, include.spelling ?? '', to))
            return undefined;
        const spelling = list.headers.get(to)?.spelling;
        const place = spelling === undefined ? 'elsewhere' : `as ${(0,model_text/* code */.aY)(spelling)}`;
        return `${(0,model_text/* code */.aY)((0,source_file/* asWritten */.qm)(include))} is found only in the source tree: ${to} is installed ${place}, so clients cannot compile this header.`;
    }
    if (!lists[0]?.isComplete || project.build.isInstalled(to))
        return undefined;
    const what = project.isStandIn(to) ? `the generated ${(0,paths/* baseName */.Fl)(to)}` : to;
    return `This public header includes ${what}, which is not installed, so clients cannot compile it.`;
}
/** With no install list, the `include` folders are what clients get. */
function faultWithoutList(project, from, to) {
    const shipsAlong = (0,include_folder/* includeFolderOf */.a)(to) !== undefined || (0,include_folder/* includeFolderOf */.a)(from) === undefined;
    if (shipsAlong || project.isPublic(to) || project.isStandIn(to))
        return undefined;
    const isOffered = project.build.clientSettings(from).folders.some(({ value }) => (0,paths/* isWithin */.UO)(to, value));
    return isOffered
        ? undefined
        : `This public header includes ${to}, which is not installed, so clients cannot compile it.`;
}
function unreachableIncludes({ path, project }) {
    if (!project.isPublic(path) || project.isPublicGuessed())
        return [];
    return project.graph
        .edgesFrom(path)
        .filter(include_graph/* isUnconditional */.y)
        .flatMap((edge) => {
        const { to } = edge;
        if (to === undefined || project.isSample(to) || (project.isLeftOut(to) && !project.isStandIn(to)))
            return [];
        const message = project.build.isInstalled(path)
            ? faultOnceInstalled(project, edge, to)
            : faultWithoutList(project, path, to);
        return message === undefined ? [] : { line: edge.include.line, key: to, message };
    });
}
const notInstalled = {
    id: 'not-installed',
    level: 'warning',
    summary: 'A public header is missing from the install list, or includes a header that is not installed.',
    check: (facts) => [...leftOutOfList(facts), ...unreachableIncludes(facts)],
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
            (0,system_headers/* isSystemHeader */.T)((0,paths/* relativeTo */.Mf)(root, path)));
        if (folder === undefined || file.directives.some(({ name }) => name === 'include_next'))
            return [];
        const isReplacement = project.conventions.otherPlatformIn(path) !== undefined || project.conventions.replacesSystemHeader(path);
        const advice = isReplacement
            ? 'Judging by the name of its folder, that may be intended.'
            : 'Rename it, or move it into a subfolder.';
        const name = (0,model_text/* code */.aY)(`<${(0,paths/* relativeTo */.Mf)(folder, path)}>`);
        return [
            {
                line: 1,
                key: (0,paths/* baseName */.Fl)(path),
                message: `With ${folder || 'the root'} on the search path, this header is found in place of ${name}. ${advice}`,
                doubts: isReplacement ? [{ ceiling: 'notice' }] : [],
            },
        ];
    },
};

// EXTERNAL MODULE: ./src/rules/file/unused-include.ts
var unused_include = __webpack_require__(84907);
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
    leaksPragma,
    headersConflict,
    macroPollution,
    missingExternC,
    headerWarning,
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

/***/ 70814:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ missingGuard)
/* harmony export */ });
/* harmony import */ var _project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81694);
/* harmony import */ var _project_header_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42831);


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
        // Objective-C's `#import` reads a file once, and a generated header is not for us to edit.
        if ((0,_project_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.isObjectiveC)(project, path) || project.isStandIn(path))
            return [];
        return [
            {
                line: 1,
                key: '',
                message: 'This header has no include guard, so every inclusion reads it again.',
                fix: { ...(0,_project_edits_guard_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .addGuard */ .VQ)(project, path), altersMeaning: true },
            },
        ];
    },
};


/***/ }),

/***/ 84907:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ unusedInclude)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);
/* harmony import */ var _project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38906);
/* harmony import */ var _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65500);
/* harmony import */ var _project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15497);
/* harmony import */ var _project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17149);





const MAY_BE_MEANT = { ceiling: 'notice', sentence: 'Judging by its name, it may be re-exported on purpose.' };
const unusedInclude = {
    id: 'unused-include',
    level: 'warning',
    summary: 'A header uses nothing from a file that it includes.',
    needsParse: true,
    check(facts) {
        const usage = facts.role ? undefined : (0,_project_includes_include_usage_js__WEBPACK_IMPORTED_MODULE_3__/* .includeUsageOf */ .xv)(facts);
        if (!usage)
            return [];
        const exemptions = new _project_includes_include_exemptions_js__WEBPACK_IMPORTED_MODULE_2__/* .IncludeExemptions */ .T(usage);
        const isRepeat = (direct) => usage.direct.some(({ target, line }) => target === direct.target && line < direct.line);
        const unused = usage.direct.filter((direct) => !isRepeat(direct) && usage.referencesServedBy(direct).length === 0 && !exemptions.covers(direct));
        return unused.map((direct) => {
            const found = { line: direct.line, key: direct.spelling };
            const message = `Nothing from ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .asWritten */ .qm)(direct.include))} is used here.`;
            if (exemptions.isOwnInterface(direct))
                return { ...found, message, doubts: [MAY_BE_MEANT] };
            const { edits, warning, alsoCompile } = (0,_project_edits_remove_include_js__WEBPACK_IMPORTED_MODULE_1__/* .removeInclude */ .B)(facts.project, facts.path, usage, direct);
            const readsTheSame = usage.direct.some((other) => !unused.includes(other) && usage.reachOf(other.target).has(direct.target));
            return {
                ...found,
                message: message + warning,
                fix: { edits, alsoCompile, advice: 'Remove the include.', isProof: true, readsTheSame },
            };
        });
    },
};


/***/ }),

/***/ 85755:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   API_RULE_LIST: () => (/* binding */ API_RULE_LIST),
/* harmony export */   LEVEL_OF_FAULTY_ADDITIONS: () => (/* binding */ LEVEL_OF_FAULTY_ADDITIONS),
/* harmony export */   LEVEL_OF_IMPACT: () => (/* binding */ LEVEL_OF_IMPACT),
/* harmony export */   RULES: () => (/* binding */ RULES),
/* harmony export */   RULE_KEYS: () => (/* binding */ RULE_KEYS),
/* harmony export */   defaultLevelOf: () => (/* binding */ defaultLevelOf)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69748);
/* harmony import */ var _file_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61166);
/* harmony import */ var _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25343);



const LEVEL_OF_IMPACT = {
    source: 'error',
    abi: 'warning',
    behavior: 'notice',
    addition: 'notice',
};
const LEVEL_OF_FAULTY_ADDITIONS = new Map(_api_index_js__WEBPACK_IMPORTED_MODULE_0__/* .API_RULES */ .b.map(({ id, levelOfAdditions }) => [id, levelOfAdditions]));
const API_RULE_LIST = [
    { ..._stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .headerRemoved */ .qY, level: LEVEL_OF_IMPACT.source },
    { ..._stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .breaksClient */ .QE, level: LEVEL_OF_IMPACT.source },
    { ..._stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .definitionRemoved */ .WI, level: LEVEL_OF_IMPACT.abi },
    ..._api_index_js__WEBPACK_IMPORTED_MODULE_0__/* .API_RULES */ .b.map(({ id, summary, impact, levelOfAdditions }) => ({
        id,
        summary,
        level: levelOfAdditions ?? LEVEL_OF_IMPACT[impact],
    })),
];
/** Every rule, with its default level; for an API rule, that of its worst impact. */
const RULES = [
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .notSelfContained */ .L$,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .notIdempotent */ .b9,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .breaksDependent */ ._e,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .notPortable */ .vV,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .notChecked */ .lb,
    ..._file_index_js__WEBPACK_IMPORTED_MODULE_1__/* .FILE_RULES */ .h,
    ...API_RULE_LIST,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .staleApiSnapshot */ .aZ,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .unusedAcceptance */ .qC,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .soversionUnchanged */ .oq,
    _stage_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .versionMismatch */ .pN,
];
/** Keys under `rules:` that stand for many API rules. */
const RULE_GROUPS = {
    api: 'error',
    'api-deprecated': 'error',
    ...Object.fromEntries(Object.entries(LEVEL_OF_IMPACT).map(([impact, level]) => [`api-${impact}`, level])),
};
const RULE_KEYS = [...RULES.map(({ id }) => id), ...Object.keys(RULE_GROUPS)];
const defaultLevelOf = (key) => RULE_GROUPS[key] ?? RULES.find(({ id }) => id === key)?.level ?? 'off';


/***/ })

};
