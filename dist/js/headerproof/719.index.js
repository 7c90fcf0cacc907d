export const id = 719;
export const ids = [719,609];
export const modules = {

/***/ 609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ addInclude),
/* harmony export */   RP: () => (/* binding */ spellInclude),
/* harmony export */   nz: () => (/* binding */ replaceInclude),
/* harmony export */   tI: () => (/* binding */ firstLineAfterBanner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1933);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6547);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(771);
/* harmony import */ var _system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6539);






/** How `from` should write an include of `target`, a path of the tree or `<name>`, going by the project's habits. */
function spellInclude(project, from, target) {
    if (target.startsWith('<'))
        return target;
    const { graph } = project;
    const leadsThere = (include) => graph.resolve(from, include).to === target;
    const siblings = graph.edgesFrom(from).filter(({ to }) => to !== undefined);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(from)}`, `/${target}`);
    const candidates = [
        ...siblings.flatMap(({ root, include, to = '' }) => {
            if (root === undefined)
                return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(to) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(target) ? [{ spelling: beside, angled: false }] : [];
            return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(target, root) && ((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .al)(target) ?? root) === root
                ? [{ spelling: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeTo */ .Mf)(root, target), angled: include.angled }]
                : [];
        }),
    ].filter(leadsThere);
    // A neighbour's short spelling must not make us invent a search folder for it.
    const worksHere = ({ include, root }) => leadsThere(include) && [undefined, root].includes(graph.resolve(from, include).root);
    // Tests and examples include the library as its clients do, which it cannot.
    const isPeer = (edge) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(edge.from) === (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(from);
    const usual = candidates.length > 0
        ? candidates
        : graph
            .edgesTo(target)
            .filter((edge) => isPeer(edge) && worksHere(edge))
            .map(({ include }) => include);
    const favourite = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(usual, _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm), ([, uses]) => uses.length)?.[0];
    const root = (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .al)(target);
    return favourite ?? `"${root === undefined ? beside : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeTo */ .Mf)(root, target)}"`;
}
/** Adds `#include written` among its own kind, above `firstUse`. */
function addInclude(project, file, written, firstUse = Infinity) {
    const source = project.files.source(file);
    const firstCode = source.bodyLines().findIndex((line) => /[;{]/.test(line)) + 1 || Infinity;
    const limit = Math.min(firstCode, firstUse);
    const existing = source.includes().filter(({ branches, line }) => branches.length === 0 && line < limit);
    const kindOf = (text) => `${text[0] ?? ''}${(0,_system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemHeader */ .TT)(text.slice(1, -1)) ? `system${String(text.includes('.'))}` : ''}`;
    const alike = existing.filter((include) => kindOf((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)) === kindOf(written));
    const peers = alike.length > 0 ? alike : existing.filter((include) => (0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)[0] === written[0]);
    const insert = (line, text = `#include ${written}\n`) => ({ path: file, line, deleteLines: 0, text });
    const follower = peers.find((include) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include), written) > 0);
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

/***/ 5911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lo: () => (/* binding */ isUmbrella),
/* harmony export */   xv: () => (/* binding */ includeUsageOf)
/* harmony export */ });
/* unused harmony export IncludeUsage */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5086);
/* harmony import */ var _declared_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2070);
/* harmony import */ var _pragmas_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1644);
/* harmony import */ var _providers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1436);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(180);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(771);
/* harmony import */ var _standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8413);
/* harmony import */ var _system_headers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6539);










// These exist for their macros or side effects.
const INDISPENSABLE = /^(version|ciso646|iso646\.h|cstdbool|stdalign\.h|new|typeinfo|initializer_list|compare|coroutine)$/;
/** A header that declares nothing itself: its job is to include others. */
const isUmbrella = (file) => !/[;{]/.test(file.body()) && file.includes().length > 0;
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
    reachOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((target) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)([target], (file) => file === this.path ? [] : (this.inclusionsIn.get(file) ?? []).flatMap((inclusion) => inclusion.target ?? [])));
    /** Whether including `inclusion.path` is the proper way to get what it includes there. */
    passesOn({ path, line, target = '' }) {
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(path))
            return false;
        const { project } = this;
        const includer = project.files.source(path);
        const include = includer.includes().find((candidate) => candidate.line === line);
        if ((include && (0,_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isExported */ .g4)(includer, include)) ||
            (isUmbrella(includer) && ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target) || (0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(includer).size === 0)))
            return true;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target))
            return false;
        if (project.isLeftOut(path) ||
            (0,_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .privatePragmaOf */ .R6)(project.files.source(target)) !== undefined ||
            (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .stemOf */ .Vc)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .baseName */ .Fl)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .folderOf */ .yS)(target)))
            return true;
        return ((project.isHidden(target) && !project.isHidden(path) && !project.isHidden(this.path)) ||
            (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .partRoleOf */ .fl)(project, target) !== undefined ||
            (include !== undefined && (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .continuesIncluder */ .zM)(project, { from: path, include, to: target })));
    }
    /** An include and those that it passes on. */
    offersOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((start) => [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)([start], ({ target = '' }) => target === this.path ? [] : (this.inclusionsIn.get(target) ?? []).filter((next) => this.passesOn(next))).keys(),
    ]);
    standardHeadersFor({ name, declaredIn }) {
        return declaredIn.every(_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx) ? [] : (0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .standardHeadersOf */ .RX)(name, this.language);
    }
    declares({ target = '', spelling }, reference) {
        if (reference.declaredIn.includes(target))
            return true;
        if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target))
            return (reference.declaredIn.some(_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx) &&
                ((0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(this.project.files.source(target)).get(lastPart(reference.name)) ?? 0) === 1 &&
                !reference.implicit);
        const standard = this.standardHeadersFor(reference);
        if (standard.length > 0 && (0,_system_headers_js__WEBPACK_IMPORTED_MODULE_5__/* .isStandardHeader */ .tM)(spelling))
            return (0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .withImpliedHeaders */ .XM)(spelling).some((header) => standard.includes(header));
        if (standard.length > 0 && (reference.name.startsWith('std::') || !(0,_system_headers_js__WEBPACK_IMPORTED_MODULE_5__/* .isSystemHeader */ .TT)(spelling)))
            return false;
        return reference.declaredIn.some((file) => this.reachOf(target).has(file));
    }
    referencesServedBy(direct) {
        return this.usage.references.filter((reference) => this.offersOf(direct).some((offer) => this.declares(offer, reference)));
    }
    /** Names that the parse did not resolve: in conditions, macro bodies and inactive branches, or in dependent code. */
    unresolvedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const inactive = this.unit.files.find((file) => file.path === this.path)?.inactive ?? [];
        const unseen = [
            ...this.file.directives
                .filter((directive) => (0,_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .opensBranch */ .it)(directive) || directive.name === 'define')
                .map(({ argument }) => argument),
            ...inactive.flatMap(([first, last]) => this.file.bodyLines().slice(first, last)),
        ];
        const resolved = new Set([
            ...this.usage.ownNames,
            ...this.usage.references.filter(({ implicit }) => !implicit).map(({ name }) => name),
        ].flatMap((name) => name.split('::')));
        const called = [...this.file.body().matchAll(/(?<![.>\w])([A-Za-z_]\w*)\s*[(<]|::\s*(\w+)/g)].map(([, callee, member]) => callee ?? member ?? '');
        // A member function that is declared here looks like a call, too.
        const declared = new Set([...this.file.body().matchAll(/\b(?!return\b)\w+[\s&*]+(\w+)\s*\(/g)].map(([, name]) => name));
        const own = (0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(this.file);
        return new Set([
            ...(0,_model_text_js__WEBPACK_IMPORTED_MODULE_9__/* .identifiersIn */ .UX)(unseen.join(' ')),
            ...called.filter((name) => !resolved.has(name) && !own.has(name) && !declared.has(name)),
        ]);
    });
    mayDeclare({ target = '', spelling }, name) {
        return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target)
            ? ((0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(this.project.files.source(target)).get(name) ?? 0) > 0
            : (0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .declaresName */ .jl)(spelling, name);
    }
    /** A name that the parse could not see and that may come from this include. */
    unseenUseOf(direct) {
        const offeredBy = (one, name) => this.offersOf(one).some((offer) => this.mayDeclare(offer, name));
        const { graph } = this.project;
        const further = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(direct.target)
            ? [...graph.reachFrom([direct.target], ({ from }) => from !== this.path).keys()]
                .filter((file) => file !== this.path)
                .flatMap(graph.edgesFrom)
            : [];
        const isReached = (name) => further.some(({ from, to, include }) => to !== this.path &&
            this.mayDeclare({ path: from, line: 0, target: to ?? '/', spelling: include.spelling ?? '' }, name));
        return [...this.unresolvedNames()].find((name) => offeredBy(direct, name) || (isReached(name) && !this.direct.some((other) => offeredBy(other, name))));
    }
    /** Whether another file of the unit tests a macro of this include without including it. */
    configuresOthers({ target }) {
        const macros = (0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(this.project.files.source(target));
        return this.unit.files.some(({ path }) => {
            if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(path) || path === this.path || this.reachOf(path).has(target) || this.reachOf(target).has(path))
                return false;
            return this.project.files
                .source(path)
                .directives.some((directive) => (0,_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .opensBranch */ .it)(directive) && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_9__/* .identifiersIn */ .UX)(directive.argument).some((name) => macros.has(name)));
        });
    }
    isIgnored(spelling, target) {
        const matches = this.project.config.includeMatcher(this.project.config.settings.includes.ignore);
        return matches(spelling) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target) && matches(target));
    }
    /** Whether an include stays whatever the references say. */
    isExempt(direct) {
        const { include, target, spelling } = direct;
        const { project, file } = this;
        const isAmongCode = /[;{]/.test(file.bodyLines().slice(0, include.line).join(''));
        if (isUmbrella(file) ||
            (0,_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isKept */ .t8)(file, include) ||
            this.isIgnored(spelling, target) ||
            include.branches.length > 0 ||
            isAmongCode ||
            !include.spelling)
            return true;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(target))
            return (INDISPENSABLE.test(spelling) ||
                (!(0,_system_headers_js__WEBPACK_IMPORTED_MODULE_5__/* .isStandardHeader */ .tM)(spelling) &&
                    file.directives.some((directive) => /^(el)?if/.test(directive.name) &&
                        directive !== file.guard().test &&
                        !/^\W*(defined\W+)?__cplusplus\W*$/.test(directive.argument))));
        const included = project.files.source(target);
        const hasGuard = included.guard().pragmaOnce || included.guard().definition !== undefined;
        const declaresNothing = !isUmbrella(included) && [...(0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(included).values()].every((weight) => weight === 0);
        const isConfiguration = project.config.includeMatcher(project.config.settings.includes.first)(target);
        const isSamePair = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .stemOf */ .Vc)(this.path).replace(/[-_](inl|impl)$/, '') === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .stemOf */ .Vc)(target);
        return (!hasGuard ||
            declaresNothing ||
            (0,_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isAlwaysKept */ .GQ)(included) ||
            isConfiguration ||
            isSamePair ||
            this.passesOn(direct) ||
            this.configuresOthers(direct));
    }
    providerOf(reference) {
        const { project } = this;
        const [home = ''] = reference.declaredIn;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(home))
            return (0,_providers_js__WEBPACK_IMPORTED_MODULE_1__/* .standardProvider */ .nZ)(project, this.path, reference.name, this.language);
        // The file that offers it to its users: the last on the way there that does not merely pass it on.
        const route = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .routeTo */ .Bv)(this.reachOf(this.direct.find(({ target }) => this.reachOf(target).has(home))?.target ?? home), home);
        const isInner = (file) => project.isLeftOut(file) ||
            (project.isHidden(file) && !project.isHidden(this.path)) ||
            (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .partRoleOf */ .fl)(project, file) !== undefined;
        const face = (0,_providers_js__WEBPACK_IMPORTED_MODULE_1__/* .publicFaceOf */ .GA)(project, home);
        const provider = face === home ? route.findLast((file) => !isInner(file)) : face;
        return provider === undefined ||
            project.isLeftOut(home) ||
            ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInTree */ .mx)(provider) && this.reachOf(provider).has(this.path))
            ? undefined
            : provider;
    }
    /** The headers whose names the file spells without including them. */
    missing = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const served = new Set(this.direct.flatMap((direct) => this.referencesServedBy(direct)));
        const found = this.usage.references.flatMap((reference) => {
            const isOwn = reference.declaredIn.includes(this.path) || this.usage.ownNames.includes(reference.name);
            const provider = reference.implicit || served.has(reference) || isOwn ? undefined : this.providerOf(reference);
            if (!provider ||
                this.isIgnored(provider.replace(/^<|>$/g, ''), provider) ||
                this.direct.some(({ target, spelling }) => provider === target || provider === `<${spelling}>`))
                return [];
            return {
                provider,
                reference,
                through: this.direct.find(({ target }) => reference.declaredIn.some((file) => this.reachOf(target).has(file))),
            };
        });
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(found, ({ provider }) => provider);
    });
}
const analyses = new WeakMap();
function includeUsageOf({ project, path, language, unit, }) {
    if (unit?.usage && !analyses.has(unit))
        analyses.set(unit, new IncludeUsage(project, path, language, unit, unit.usage));
    return unit && analyses.get(unit);
}


/***/ }),

/***/ 180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eQ: () => (/* binding */ onlySwitchesState),
/* harmony export */   fl: () => (/* binding */ partRoleOf),
/* harmony export */   zM: () => (/* binding */ continuesIncluder)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _declared_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2070);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(644);
/* harmony import */ var _pragmas_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1644);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(771);







const hasCode = (text) => /[;{}]/.test(text);
const hasGuard = (file) => file.guard().pragmaOnce || file.guard().macro !== undefined;
const macrosDefinedBefore = (file, line) => file.directives
    .filter((directive) => directive.name === 'define' && directive.line < line && directive !== file.guard().definition)
    .map(_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
function pastedBecause(project, { from, include, to = '' }) {
    const part = project.files.source(to);
    if (!include.mayFollowCode && (part.guard().pragmaOnce || project.files.outline(to).guard))
        return undefined;
    const includer = project.files.source(from);
    const before = includer.bodyLines().slice(0, include.line).join('\n');
    if (before.split('{').length > before.split('}').length)
        return `${from} includes it inside braces`;
    if (part.guard().definition && !part.guard().mismatched)
        return undefined;
    const defined = macrosDefinedBefore(includer, include.line);
    const undefinedAgain = [...includer.directives.filter(({ line }) => line > include.line), ...part.directives]
        .filter(({ name }) => name === 'undef')
        .map(_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
    const isCalled = (name) => new RegExp(`^[ \\t]*${name}\\s*\\(`, 'm').test(part.body());
    const parameter = defined.find((name) => part.identifiers().has(name) && (undefinedAgain.includes(name) || isCalled(name)));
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
    const isGuarded = hasGuard(part);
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
    const isPartsOwn = (name) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(from) && (0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(part).has(name);
    const buildsOnIt = [...(0,_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(includer)].some(([name, weight]) => weight > 1 && mentionedBefore.has(name) && part.identifiers().has(name) && !isPartsOwn(name));
    return hasCode(before) && buildsOnIt ? `${from} includes it after the declarations that it builds on` : undefined;
}
/** Whether an include pulls in the rest of its includer, such as its inline definitions. */
const continuesIncluder = (project, edge) => continuesBecause(project, edge) !== undefined;
/** An `#error` that fires unless a macro is set which an includer defines. */
function demandedUmbrella(project, header, includers) {
    const demanded = project.files
        .source(header)
        .directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)((parent.previous ?? parent).argument) : []);
    if (demanded.length === 0)
        return undefined;
    return includers()
        .filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(path))
        .find((includer) => project.files
        .source(includer)
        .directives.some((directive) => directive.name === 'define' &&
        demanded.includes((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh)(directive)) &&
        !/\s[^1]/.test(directive.argument)));
}
/** Text that only switches state, such as packing or warnings, or takes macros back. */
const onlySwitchesState = (file) => !/\w/.test(file.body()) &&
    (file.directives.some(({ name, argument }) => name === 'pragma' && /push|pop/.test(argument)) ||
        file.directives.some(({ name }) => name === 'undef') ||
        file.directives.every((directive) => (0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .opensBranch */ .it)(directive) || directive.name !== 'define'));
/** The first of a pair such as begin_code.h and close_code.h: it refuses to come again until the other has closed it. */
function awaitsClosing({ files, graph }, header) {
    const file = files.source(header);
    const refused = file.directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(parent.argument) : []);
    const marks = macrosDefinedBefore(file, Infinity).filter((name) => refused.includes(name));
    const closes = (path) => files.source(path).directives.some((one) => one.name === 'undef' && marks.includes((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh)(one)));
    return marks.length > 0 && graph.codeFiles().some((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(header) && closes(path));
}
const roles = new WeakMap();
function partRoleOf(project, header) {
    if (!roles.has(project))
        roles.set(project, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => findRole(project, path)));
    return roles.get(project)?.(header);
}
function findRole(project, header) {
    const { graph, files } = project;
    const edges = graph.edgesTo(header).filter(({ from }) => from !== header);
    if (edges.length === 0)
        return undefined;
    const headersFirst = (paths) => [...new Set(paths)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(b)));
    if (awaitsClosing(project, header)) {
        const hosts = headersFirst(edges.map(({ from }) => from));
        return { why: 'it opens a state that another header closes', hosts, repeatable: true };
    }
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => [...graph.reaching([header]).keys()].slice(1));
    const facade = (0,_pragmas_js__WEBPACK_IMPORTED_MODULE_6__/* .privatePragmaOf */ .R6)(files.source(header));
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
    const isGuarded = hasGuard(files.source(header));
    const evidence = edges.flatMap((edge) => {
        const pasted = pastedBecause(project, edge);
        // A guarded header that includes its host can be entered either way.
        const isEntrance = () => isGuarded && graph.reachFrom([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y).has(edge.from);
        const why = pasted ?? (isEntrance() ? undefined : continuesBecause(project, edge));
        return why ? [{ why, host: edge.from, repeatable: pasted !== undefined }] : [];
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


/***/ })

};
