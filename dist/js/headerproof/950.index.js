export const id = 950;
export const ids = [950];
export const modules = {

/***/ 1324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ probes)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

const probes = (stands, codes) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(codes).map((code) => ({ code, stands }));


/***/ }),

/***/ 1009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ui: () => (/* binding */ Surface),
  Pf: () => (/* binding */ fieldsOf),
  TW: () => (/* binding */ functionsOf),
  Jo: () => (/* binding */ isNarrower),
  S7: () => (/* binding */ memberKey),
  wb: () => (/* binding */ requiredArguments),
  oh: () => (/* binding */ withEnumerators)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/api/surface/base-templates.ts
// libclang shows the members of a template, not those of the instance that a class derives from.
/** The template arguments at the end of a type. */
function argumentsOf({ canonical }) {
    const args = [];
    let [depth, start] = [0, 0];
    for (const { 0: token, index } of canonical.matchAll(/[<>(),]/g)) {
        if (token === '<' || token === '(')
            depth++;
        if (depth === 1 && token !== '<' && token !== '(')
            args.push(canonical.slice(start, index).trim());
        if (depth === 1)
            start = index + 1;
        if (token === '>' || token === ')')
            depth--;
    }
    return args;
}
function withArguments(type, args) {
    if (args.length === 0 || !type.canonical.includes('$0_'))
        return type;
    const fill = (text) => text.replace(/\$0_(\d+)/g, (whole, index) => args[Number(index)] ?? whole);
    return { ...type, canonical: fill(type.canonical), declarator: fill(type.declarator), written: undefined };
}
/** A member of a class template, as an instance with these arguments has it. */
function instantiated(member, args) {
    if (args.length === 0)
        return member;
    if (member.kind === 'function') {
        const parameters = member.parameters.map((one) => ({ ...one, type: withArguments(one.type, args) }));
        return { ...member, parameters, result: withArguments(member.result, args) };
    }
    return 'type' in member ? { ...member, type: withArguments(member.type, args) } : member;
}

;// CONCATENATED MODULE: ./src/api/surface/surface.ts


const ACCESS_ORDER = ['public', 'protected', 'private'];
const isNarrower = (a, b) => ACCESS_ORDER.indexOf(a) > ACCESS_ORDER.indexOf(b);
const fieldsOf = (record) => record.members.filter((member) => member.kind === 'field');
const functionsOf = (record) => record.members.filter((member) => member.kind === 'function');
const requiredArguments = ({ parameters }) => parameters.filter(({ type, default: fallback }) => fallback === undefined && !type.canonical.endsWith('...')).length;
/** The name that a member is looked up by; constructors keep it when their class is renamed. */
function memberKey(declaration) {
    const isSpecial = declaration.kind === 'function' && (declaration.role === 'constructor' || declaration.role === 'destructor');
    return isSpecial ? `(${declaration.role})` : declaration.name;
}
/** Declarations with the enumerators that they put into the same scope. */
const withEnumerators = (declarations) => declarations.concat(declarations
    .filter((one) => one.kind === 'enum' && !one.isScoped)
    .flatMap(({ enumerators }) => enumerators));
/** What a client reaches by including one header. */
class Surface {
    declarations;
    language;
    visibility;
    conventions;
    constructor(declarations, language, visibility, conventions) {
        this.declarations = declarations;
        this.language = language;
        this.visibility = visibility;
        this.conventions = conventions;
    }
    /** Every declaration, members included. */
    all = (0,collections/* lazy */.RZ)(() => {
        const flatten = (declaration) => [
            declaration,
            ...(declaration.kind === 'record'
                ? declaration.members.flatMap(flatten)
                : declaration.kind === 'enum'
                    ? declaration.enumerators
                    : []),
        ];
        return this.declarations.flatMap(flatten);
    });
    byName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.all(), ({ qualified }) => qualified));
    symbols = (0,collections/* lazy */.RZ)(() => new Set(this.all().flatMap((declaration) => ('symbol' in declaration ? (declaration.symbol ?? []) : []))));
    lookup(qualified) {
        return this.byName().get(qualified) ?? [];
    }
    /** Whether the name is the library's own business. A public declaration can still expose what it names. */
    isHidden(declaration) {
        const { kind, name, scope, path } = declaration;
        if (this.visibility.isHiddenFile(path) ||
            scope
                .replace(/<.*>/, '')
                .split('::')
                .some((part) => this.conventions.isDetailName(part)))
            return true;
        if (kind === 'macro')
            return (this.conventions.isPrivateName(name) ||
                this.conventions.isPrivateMacro(name) ||
                name === this.visibility.guardOf(path));
        return this.conventions.isPrivateName(name);
    }
    /** Whether a client has no business writing this type. */
    mentionsHidden(type) {
        return type.mentions.some((name) => {
            const found = this.lookup(name).filter(({ kind }) => kind !== 'function');
            const isSecret = (declaration) => declaration.access === 'private' ||
                (this.isHidden(declaration) && !this.visibility.isForeignFile(declaration.path));
            return found.length > 0 && found.every(isSecret);
        });
    }
    offered = (0,collections/* lazy */.RZ)(() => this.declarations.filter((declaration) => !this.isHidden(declaration)));
    /** The record or enum of the tree that a type is. */
    definitionOf(type) {
        const candidates = [...this.lookup(type.canonical.replace(/^const /, '')), ...this.lookup(type.names ?? '\0')];
        return candidates.find((declaration) => declaration.kind === 'record' || declaration.kind === 'enum');
    }
    recordOf(type) {
        const definition = this.definitionOf(type);
        return definition?.kind === 'record' ? definition : undefined;
    }
    /** A record's bases in the tree, nearest first, each with the access that it is inherited with. */
    ancestorsOf = (0,collections/* memoize */.Bj)((record) => {
        const found = [{ record, access: 'public', args: [] }];
        for (const { record: derived, access, args } of found) {
            for (const base of derived.bases) {
                const ancestor = this.recordOf(base.type);
                if (!ancestor || found.some((other) => other.record === ancestor))
                    continue;
                found.push({
                    record: ancestor,
                    access: isNarrower(base.access, access) ? base.access : access,
                    args: ancestor.template && !ancestor.isSpecialisation ? argumentsOf(withArguments(base.type, args)) : [],
                });
            }
        }
        return found.slice(1);
    });
    /** The members that a record inherits from the chosen bases and does not hide. */
    inheritedBy(record, from = () => true) {
        const taken = new Set(withEnumerators(record.members).map(memberKey));
        return this.ancestorsOf(record).flatMap(({ record: base, access, args }) => {
            const members = base.members.filter((member) => !taken.has(memberKey(member)) && !/^\(|^operator=$/.test(memberKey(member)));
            for (const member of members)
                if (member.name !== '')
                    taken.add(member.name);
            return from(base)
                ? members
                    .map((member) => instantiated(member, args))
                    .map((member) => (isNarrower(access, member.access) ? { ...member, access } : member))
                : [];
        });
    }
    /** The members that are API of this record; those of a public base are that base's. */
    offeredMembers(record) {
        return [...record.members, ...this.inheritedBy(record, (base) => this.isHidden(base))].filter((member) => {
            const canBeOverridden = member.kind === 'function' && member.isVirtual === true && !member.overrides && !record.isFinal;
            if (member.access === 'private')
                return canBeOverridden;
            if (member.kind === 'field' && this.conventions.isPlaceholderField(member.name))
                return false;
            return (member.access === 'public' || !record.isFinal) && !this.conventions.isPrivateName(member.name);
        });
    }
}


/***/ }),

/***/ 6758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ AT_NAMESPACE_SCOPE),
/* harmony export */   V2: () => (/* binding */ substitute),
/* harmony export */   oI: () => (/* binding */ bind),
/* harmony export */   rb: () => (/* binding */ SAMPLE_DECLARATIONS),
/* harmony export */   sG: () => (/* binding */ instancesOf)
/* harmony export */ });
const AT_NAMESPACE_SCOPE = [{ type: '', bindings: {}, depth: 0 }];
/** A template rarely takes every type, so each is tried with a few of different natures. */
const SAMPLES = ['int', 'char', 'double', 'WitnessItem', 'WitnessPointer', 'std::vector<int>'];
const SAMPLE_DECLARATIONS = {
    WitnessItem: 'struct WitnessItem {};',
    WitnessPointer: 'typedef int *WitnessPointer;',
    WitnessTemplate: 'template <class...> struct WitnessTemplate {};',
};
function substitute(text, { bindings }) {
    if (Object.keys(bindings).length === 0)
        return text;
    const bound = (name) => (Object.hasOwn(bindings, name) ? bindings[name] : undefined);
    return text
        .replace(/\.\.\./g, '')
        .replace(/(?<![\w:$])(\$\d+_\d+|[A-Za-z_]\w*)((?:::\w+)*)(<?)/g, (whole, first, rest, angle) => {
        const self = angle ? undefined : bound(first + rest);
        const parameter = bound(first);
        return self ?? (parameter === undefined ? whole : parameter + rest + angle);
    });
}
function argumentFor(parameter, sample, soFar) {
    if (parameter.default !== undefined)
        return substitute(parameter.default, soFar);
    if (parameter.kind === 'type')
        return sample;
    if (parameter.kind === 'template')
        return 'WitnessTemplate';
    if (parameter.type === 'bool')
        return 'true';
    return /^[a-z ]+$/.test(parameter.type ?? '') ? '2' : `static_cast<${substitute(parameter.type ?? '', soFar)}>(0)`;
}
/** Fills in one more parameter list: once with each sample, and once with another for each parameter. */
function bind(outer, parameters) {
    if (!parameters?.length)
        return [{ ...outer, values: [] }];
    const alike = (outer.sample === undefined ? SAMPLES : [outer.sample]).map((sample) => [sample]);
    const isMixable = parameters.filter((one) => one.kind === 'type' && one.default === undefined).length > 1;
    return [...alike, ...(isMixable && outer.sample === undefined ? [SAMPLES] : [])].map((samples) => {
        const [sample = ''] = samples;
        const bindings = { ...outer.bindings };
        const values = parameters.map((parameter, index) => {
            const value = argumentFor(parameter, samples[index] ?? sample, { ...outer, bindings });
            bindings[`$${outer.depth}_${index}`] = value;
            if (parameter.name)
                bindings[parameter.name] = value;
            return value;
        });
        return { type: outer.type, bindings, depth: outer.depth + 1, sample, values };
    });
}
/** The ways to name a declaration that is a type, a variable or a concept, as a member of `holders`. */
function instancesOf(declaration, holders, withDefaults = false) {
    const { template, name, qualified } = declaration;
    return holders.flatMap((holder) => bind(holder, template).map((binding) => {
        const written = holder.type
            ? `${holder.type}::${name}`
            : 'spelling' in declaration
                ? declaration.spelling
                : qualified;
        const given = binding.values.filter((_, index) => withDefaults || template?.[index]?.default === undefined);
        const isSpecialisation = declaration.kind === 'record' && declaration.isSpecialisation;
        const type = isSpecialisation
            ? substitute(written, binding)
            : template
                ? `${written}<${given.join(', ')}>`
                : written;
        // Inside a class template, its bare name means the instance.
        return {
            ...binding,
            type,
            bindings: template ? { ...binding.bindings, [qualified.replace(/<.*>$/, '')]: type } : binding.bindings,
        };
    }));
}


/***/ }),

/***/ 7552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OZ: () => (/* binding */ overloadKey),
/* harmony export */   Vi: () => (/* binding */ primaryBaseOf),
/* harmony export */   nK: () => (/* binding */ slotsOf),
/* harmony export */   vn: () => (/* binding */ pureFunctionsOf)
/* harmony export */ });
/* harmony import */ var _surface_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1009);

const overloadKey = (declaration) => `${(0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .memberKey */ .S7)(declaration)}(${declaration.parameters.map(({ type }) => type.canonical).join()})${declaration.qualifiers}`;
const isPolymorphic = (surface, record) => [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)].some((holder) => (0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .functionsOf */ .TW)(holder).some(({ isVirtual }) => isVirtual));
/** The base whose virtual table a record extends. */
const primaryBaseOf = (surface, record) => record.bases
    .flatMap(({ type, isVirtual }) => (isVirtual ? [] : (surface.recordOf(type) ?? [])))
    .find((base) => base !== record && isPolymorphic(surface, base));
/**
 * The function in each slot of a record's primary virtual table, by the Itanium ABI: a destructor takes two.
 * Slots of a base from outside the tree are left out.
 */
function slotsOf(surface, record, visited = []) {
    const primary = primaryBaseOf(surface, record);
    const inherited = primary && !visited.includes(primary) ? slotsOf(surface, primary, [...visited, record]) : [];
    const taken = new Set(inherited.map(overloadKey));
    const own = (0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .functionsOf */ .TW)(record).filter((candidate) => candidate.isVirtual &&
        !taken.has(overloadKey(candidate)) &&
        !candidate.overrides?.some((owner) => surface.lookup(owner).length === 0));
    return [...inherited, ...own.flatMap((added) => (added.role === 'destructor' ? [added, added] : added))];
}
/** The functions that a derived class must override. */
function pureFunctionsOf(surface, record) {
    const finalOverriders = new Map();
    for (const holder of [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)]) {
        for (const candidate of (0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .functionsOf */ .TW)(holder))
            if (!finalOverriders.has(overloadKey(candidate)))
                finalOverriders.set(overloadKey(candidate), candidate);
    }
    return [...finalOverriders.values()].filter(({ isPure, role }) => isPure && role !== 'destructor');
}


/***/ }),

/***/ 2831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   continuesIncluder: () => (/* binding */ continuesIncluder),
/* harmony export */   isEntryPoint: () => (/* binding */ isEntryPoint),
/* harmony export */   onlySwitchesState: () => (/* binding */ onlySwitchesState),
/* harmony export */   partRoleOf: () => (/* binding */ partRoleOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(644);
/* harmony import */ var _scan_declared_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2624);
/* harmony import */ var _scan_directives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7921);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4814);







const hasCode = (text) => /[;{}]/.test(text);
const macrosDefinedBefore = (file, line) => file.directives
    .filter((directive) => directive.name === 'define' && directive.line < line && directive !== file.guard().definition)
    .map(_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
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
        .map(_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .macroNameOf */ .bh);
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
    const evidence = edges.flatMap((edge) => {
        const pasted = pastedBecause(project, edge);
        // A guarded header that includes its host can be entered either way.
        const isEntrance = () => isGuarded && graph.reachFrom([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y).has(edge.from);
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
/** A public header that clients include by itself: because it is meant so, or because no other leads to it. */
function isEntryPoint(project, header) {
    const isOffered = (path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(path) && project.isPublic(path);
    const isMarkedPrivate = (path) => (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__/* .privatePragmaOf */ .R6)(project.files.source(path)) !== undefined;
    if (!project.isPublic(header))
        return false;
    if (!isMarkedPrivate(header))
        return !partRoleOf(project, header);
    return ![...project.graph.reaching([header]).keys()].some((path) => isOffered(path) && !isMarkedPrivate(path));
}


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lo: () => (/* binding */ isUmbrella),
/* harmony export */   xv: () => (/* binding */ includeUsageOf)
/* harmony export */ });
/* unused harmony export IncludeUsage */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1933);
/* harmony import */ var _header_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2831);
/* harmony import */ var _scan_declared_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2624);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4814);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3510);
/* harmony import */ var _headers_for_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6487);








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
        this.inclusionsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(unit.inclusions, (inclusion) => inclusion.path);
        const own = (this.inclusionsIn.get(path) ?? []).flatMap(({ target, ...inclusion }) => {
            const include = this.file.includes().find(({ line }) => line === inclusion.line);
            return target && include ? { ...inclusion, target, include } : [];
        });
        this.direct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(own, ({ line }) => line);
    }
    reachOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((target) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reach */ .gl)([target], (file) => file === this.path ? [] : (this.inclusionsIn.get(file) ?? []).flatMap((inclusion) => inclusion.target ?? [])));
    /** Whether including `inclusion.path` is the proper way to get what it includes there. */
    passesOn({ path, line, target = '' }) {
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(path))
            return false;
        const { project } = this;
        const includer = project.files.source(path);
        const include = includer.includes().find((candidate) => candidate.line === line);
        if ((include && (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_7__/* .isExported */ .g4)(includer, include)) ||
            (isUmbrella(includer) && ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(target) || (0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredNames */ .f)(includer).size === 0)))
            return true;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(target))
            return false;
        if (project.isLeftOut(path) ||
            (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_7__/* .privatePragmaOf */ .R6)(project.files.source(target)) !== undefined ||
            (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .stemOf */ .Vc)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .baseName */ .Fl)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(target)))
            return true;
        return ((project.isHidden(target) && !project.isHidden(path) && !project.isHidden(this.path)) ||
            (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_0__.partRoleOf)(project, target) !== undefined ||
            (include !== undefined && (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_0__.continuesIncluder)(project, { from: path, include, to: target })));
    }
    /** An include and those that it passes on. */
    offersOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((start) => [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reach */ .gl)([start], ({ target = '' }) => target === this.path ? [] : (this.inclusionsIn.get(target) ?? []).filter((next) => this.passesOn(next))).keys(),
    ]);
    standardHeadersFor({ name, declaredIn }) {
        return declaredIn.every(_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx) ? [] : (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_2__/* .standardHeadersOf */ .RX)(name, this.language);
    }
    declares({ target = '', spelling }, reference) {
        if (reference.declaredIn.includes(target))
            return true;
        if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(target))
            return (reference.declaredIn.some(_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx) &&
                ((0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredNames */ .f)(this.project.files.source(target)).get(lastPart(reference.name)) ?? 0) === 1 &&
                !reference.implicit);
        const standard = this.standardHeadersFor(reference);
        if (standard.length > 0 && (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .isStandardHeader */ .tM)(spelling))
            return (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_2__/* .withImpliedHeaders */ .XM)(spelling).some((header) => standard.includes(header));
        if (standard.length > 0 && (reference.name.startsWith('std::') || !(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemHeader */ .TT)(spelling)))
            return false;
        return reference.declaredIn.some((file) => this.reachOf(target).has(file));
    }
    referencesServedBy(direct) {
        return this.usage.references.filter((reference) => this.offersOf(direct).some((offer) => this.declares(offer, reference)));
    }
    isIgnored(spelling, target) {
        const matches = this.project.config.includeMatcher(this.project.config.settings.includes.ignore);
        return matches(spelling) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(target) && matches(target));
    }
    providerOf(reference) {
        const { project } = this;
        const [home = ''] = reference.declaredIn;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(home))
            return (0,_headers_for_name_js__WEBPACK_IMPORTED_MODULE_4__/* .standardProvider */ .nZ)(project, this.path, reference.name, this.language);
        // The file that offers it to its users: the last on the way there that does not merely pass it on.
        const route = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .routeTo */ .Bv)(this.reachOf(this.direct.find(({ target }) => this.reachOf(target).has(home))?.target ?? home), home);
        const isInner = (file) => project.isLeftOut(file) ||
            (project.isHidden(file) && !project.isHidden(this.path)) ||
            (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_0__.partRoleOf)(project, file) !== undefined;
        const face = (0,_headers_for_name_js__WEBPACK_IMPORTED_MODULE_4__/* .publicFaceOf */ .GA)(project, home);
        const provider = face === home ? route.findLast((file) => !isInner(file)) : face;
        return provider === undefined ||
            project.isLeftOut(home) ||
            ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(provider) && this.reachOf(provider).has(this.path))
            ? undefined
            : provider;
    }
    /** The headers whose names the file spells without including them. */
    missing = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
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
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(found, ({ provider }) => provider);
    });
}
const analyses = new WeakMap();
function includeUsageOf({ project, path, language, unit, }) {
    if (unit?.usage && !analyses.has(unit))
        analyses.set(unit, new IncludeUsage(project, path, language, unit, unit.usage));
    return unit && analyses.get(unit);
}


/***/ }),

/***/ 2580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ API_RULES)
});

;// CONCATENATED MODULE: ./src/api/diff/comparison.ts
const keptOf = ({ pairing }, kind) => pairing.kept.filter((pair) => pair.before.kind === kind && pair.after.kind === kind);
const placeOf = ({ path, line }, side = 'head') => ({ side, path, line });
/** Names a declaration apart from its overloads, the same from whichever header it is seen. */
const causeOf = (symbol, declaration) => `${declaration.kind} ${declaration.kind === 'enumerator' ? declaration.qualified : symbol}${declaration.kind === 'function' ? `(${declaration.parameters.map(({ type }) => type.canonical).join()})${declaration.qualifiers}` : ''}`;
/** For a name that comes or goes: `typedef struct x { … } x` declares it twice. */
const causeOfName = (symbol, declaration) => causeOf(symbol, declaration).replace(/^(record|enum|alias) /, 'type ');
const isSpecialMember = (declaration) => declaration.kind === 'function' &&
    (declaration.role === 'constructor' ||
        declaration.role === 'destructor' ||
        declaration.name === 'operator=' ||
        declaration.isPure === true);
/** The fields that most suspicions about a kept declaration share. `aspect` sets one apart from the others. */
function about({ before, after, symbol, site }, aspect = '') {
    return {
        symbol,
        at: placeOf(after),
        before: before.text,
        after: after.text,
        cause: `${causeOf(symbol, before)} ${aspect}`.trim(),
        explains: isSpecialMember(before) || isSpecialMember(after) ? [`construction of ${site.owner}`] : [],
    };
}
function aboutRemoval({ before, symbol, site, }) {
    return {
        symbol,
        at: placeOf(before, 'base'),
        before: before.text,
        cause: causeOfName(symbol, before),
        explains: [`type ${before.qualified}`, ...(isSpecialMember(before) ? [`construction of ${site.owner}`] : [])],
    };
}

// EXTERNAL MODULE: ./src/api/surface/template-samples.ts
var template_samples = __webpack_require__(6758);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/api/surface/surface.ts + 1 modules
var surface_surface = __webpack_require__(1009);
// EXTERNAL MODULE: ./src/api/probes/probe.ts
var probe = __webpack_require__(1324);
;// CONCATENATED MODULE: ./src/api/probes/calls.ts




const OPERATOR = /^operator ?([-+*/%^&|<>=!]{1,3}|<=>)$/;
const bindingsOf = (callee, site) => site.holders.flatMap((holder) => (0,template_samples/* bind */.oI)(holder, callee.template));
const parametersOf = (client, types, binding) => types.map((type, index) => client.declare(type, `a${index}`, binding));
const asVariable = ({ category }, index) => category === 'rvalue' ? `std::move(a${index})` : `a${index}`;
const asTemporary = ({ category }, index) => category === 'lvalue' ? `a${index}` : `std::move(a${index})`;
function asLiteral(type, index) {
    if (/^(unsigned )?(short|int|long|long long)$/.test(type.canonical))
        return '1';
    const isString = /^(const )?std::basic_string(_view)?<char\b[^*&]*>( &)?$/.test(type.canonical);
    return isString && (type.category !== 'lvalue' || type.canonical.startsWith('const'))
        ? '"text"'
        : asVariable(type, index);
}
/** The template arguments that a call must spell because they cannot be deduced. */
function explicitArguments(callee, binding) {
    const isDeduced = (name, index) => callee.parameters.some(({ type }) => type.canonical.includes(`$${binding.depth - 1}_${index}`) ||
        (name !== '' && new RegExp(`\\b${name}\\b`).test(type.canonical)));
    const needed = (callee.template ?? []).findLastIndex((parameter, index) => parameter.default === undefined && !parameter.isPack && !isDeduced(parameter.name, index));
    return callee.specialisation ?? (needed < 0 ? '' : `<${binding.values.slice(0, needed + 1).join(', ')}>`);
}
/**
 * A call as an expression, on `object` if that is not ''. Operators are written as operators, so it does not matter
 * where they are declared.
 */
function callOf(client, callee, binding, object, args) {
    const operands = object ? [object, ...args] : args;
    const operator = OPERATOR.exec(callee.name)?.[1];
    if (operator && operands.length === 2 && !/^(\+\+|--)$/.test(operator))
        return `(${operands.join(` ${operator} `)})`;
    if (operator && operands.length === 1 && operator !== '->')
        return `(${operator}${operands.join()})`;
    if (callee.role === 'constructor')
        return `${binding.type}(${args.join(', ')})`;
    if (callee.role === 'guide')
        return `${callee.qualified.replace(/<deduction guide for (\w+)>/, '$1')}(${args.join(', ')})`;
    if (callee.role === 'conversion')
        return `static_cast<${client.declare(callee.result, '', binding)}>(${object})`;
    const unqualified = object ? `${object}.${callee.name}` : callee.name;
    const name = object || callee.role === 'friend' ? unqualified : client.nameOf(callee, binding);
    return `${name}${explicitArguments(callee, binding)}(${args.join(', ')})`;
}
/** Naming a template's call does not instantiate its body, which may not suit our sample types. */
const unevaluated = (expression) => `typedef decltype(${expression}) WitnessResult;`;
const passedAs = (type, value) => `void (*take)(${type}); ${unevaluated(`take(${value})`)}`;
function constructions(client, callee, binding, parameters, argumentLists) {
    const { type, depth } = binding;
    const fromDerived = `struct Witness : ${type} {\n  Witness(${parameters.join(', ')}) : ${type}(${argumentLists[0]?.join(', ') ?? ''}) {}\n};`;
    // With one argument, `T(a)` would be a cast, which allows more than a construction.
    const direct = argumentLists.map((args) => depth > 0
        ? unevaluated(`new ${type}(${args.join(', ')})`)
        : `${type} value${args.length > 0 ? `(${args.join(', ')})` : ''};`);
    return [
        ...(callee.access === 'public' ? direct.map((statement) => client.body(parameters, statement)) : []),
        fromDerived,
    ];
}
function callsWith(client, callee, binding, types) {
    const { role, access, qualifiers, result } = callee;
    const parameters = parametersOf(client, types, binding);
    const ways = client.isC ? [asVariable] : [asVariable, asTemporary, asLiteral];
    const extras = callee.isVariadic ? [['0'], ['0', '0'], []] : [[]];
    const argumentLists = ways.flatMap((pass) => extras.map((extra) => [...types.map(pass), ...extra]));
    if (role === 'constructor')
        return constructions(client, callee, binding, parameters, argumentLists);
    if (role === 'destructor') {
        return [
            ...(access === 'public' ? [client.body([`${binding.type} *self`], 'delete self;')] : []),
            `struct Witness : ${binding.type} { ~Witness() {} };`,
        ];
    }
    const sparesBody = binding.depth > 0 && !client.hasDeducedResultNow(callee);
    const write = (use, args, isTemporary = qualifiers.endsWith('&&')) => client.inScopeOf(callee, binding, parameters, (prefix) => {
        const object = prefix === 'this->' ? '(*this)' : prefix && 'self';
        return use(callOf(client, callee, binding, object && isTemporary ? `std::move(${object})` : object, args));
    }, `${qualifiers.startsWith('const') ? 'const ' : ''}${binding.type} &self`);
    const discard = (call) => sparesBody ? unevaluated(call) : `${call.startsWith('(') ? '(void)' : ''}${call};`;
    const keep = (call) => sparesBody
        ? passedAs(client.declare(result, '', binding), call)
        : `${client.declare(result, 'result', binding)} = ${call};`;
    const [args = []] = argumentLists;
    return [
        ...argumentLists.map((list) => write(discard, list)),
        ...(result.category === 'void' || client.surface.mentionsHidden(result) ? [] : [write(keep, args)]),
        ...(role === 'method' && !qualifiers.includes('&') && !callee.name.startsWith('operator')
            ? [write(discard, args, true)]
            : []),
    ];
}
/** Calls with every argument and with the fewest, with temporaries and literals, and with the result put to use. */
function calls(client, callee, site) {
    if (callee.access === 'private' || callee.isDeleted)
        return [];
    const types = callee.parameters.map(({ type }) => type);
    // Clients pass a hidden type only by conversion, which we cannot imitate.
    const firstHidden = types.findIndex((type) => client.surface.mentionsHidden(type));
    const [fewest, most] = [(0,surface_surface/* requiredArguments */.wb)(callee), firstHidden < 0 ? types.length : firstHidden];
    const counts = fewest <= most ? (0,collections/* unique */.Am)([most, fewest]) : [];
    return (0,probe/* probes */.K)('calls', bindingsOf(callee, site).flatMap((binding) => counts.flatMap((count) => callsWith(client, callee, binding, types.slice(0, count)))));
}
/** Uses of a constructor or conversion function that never name it. */
function implicitConversions(client, callee, site) {
    const isConversion = callee.role === 'conversion';
    const types = callee.parameters.slice(0, Math.max((0,surface_surface/* requiredArguments */.wb)(callee), 1)).map(({ type }) => type);
    const isImplicit = !callee.isExplicit && callee.access === 'public' && (isConversion || callee.role === 'constructor');
    if (!isImplicit || types.some((type) => client.surface.mentionsHidden(type)))
        return [];
    const args = types.map(asVariable);
    const argument = args.length === 1 ? args.join() : `{${args.join(', ')}}`;
    const codes = bindingsOf(callee, site).map((binding) => {
        const [target, value] = isConversion
            ? [client.declare(callee.result, '', binding), 'self']
            : [binding.type, argument];
        const parameters = isConversion ? [`${binding.type} &self`] : parametersOf(client, types, binding);
        return client.body(parameters, binding.depth > 0 ? passedAs(target, value) : `${target} value = ${value};`);
    });
    return (0,probe/* probes */.K)('implicit conversions', codes);
}

;// CONCATENATED MODULE: ./src/api/probes/uses.ts



/** The plainest use of a declaration of any kind. */
function usesOf(client, declaration, site) {
    const named = (write) => site.holders.flatMap((holder) => (0,template_samples/* instancesOf */.sG)(declaration, [holder]).map(({ type }) => declaration.access === 'protected' ? client.inScopeOf(declaration, holder, [], () => write(type)) : write(type)));
    switch (declaration.kind) {
        case 'function':
            return [
                ...calls(client, declaration, site),
                ...implicitConversions(client, declaration, site),
                ...client.overrides(declaration, site),
            ];
        case 'field':
        case 'variable':
        case 'enumerator':
            return client.accesses(declaration, site);
        case 'macro':
            return (0,probe/* probes */.K)('uses', [`#ifndef ${declaration.name}\n#error "${declaration.name} is needed"\n#endif`]);
        case 'record':
        case 'enum':
            return (0,probe/* probes */.K)('uses', [
                ...named((type) => `unsigned long witness = sizeof(${type});`).filter(() => !declaration.template),
                ...named((type) => `typedef ${type} Witness;`),
            ]);
        case 'alias':
            return (0,probe/* probes */.K)('uses', named((type) => `typedef ${type} Witness;`));
        default:
            return client.mentions(declaration, site);
    }
}

// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/rules/api/access-reduced.ts




const accessReduced = {
    id: 'access-reduced',
    impact: 'source',
    summary: 'A member went from public to protected, or became private.',
    check: ({ pairing, client }) => pairing.kept
        .filter(({ before, after }) => (0,surface_surface/* isNarrower */.Jo)(after.access, before.access))
        .filter(({ before }) => before.kind !== 'enumerator' && !(before.kind === 'function' && before.isDeleted))
        .map((pair) => ({
        ...about(pair),
        before: `${pair.before.access}: ${pair.before.text}`,
        after: `${pair.after.access}: ${pair.after.text}`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became ${pair.after.access}`,
        probes: usesOf(client, pair.before, pair.site),
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/aggregate-lost.ts




/** Larger structs are filled in by name. */
const FEW_FIELDS = 4;
const isAggregate = (record) => record.bases.length === 0 &&
    (0,surface_surface/* fieldsOf */.Pf)(record).every(({ access }) => access === 'public') &&
    (0,surface_surface/* functionsOf */.TW)(record).every(({ role, isVirtual }) => role !== 'constructor' && !isVirtual);
const aggregateLost = {
    id: 'aggregate-lost',
    impact: 'source',
    summary: 'A struct can no longer be initialised from a braced list of its fields.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const { before, after, symbol, instances } = pair;
        const { client, pairing } = comparison;
        const fields = (0,surface_surface/* fieldsOf */.Pf)(before).filter(({ name }) => !name.includes('.'));
        // In a C library, where a field lies is a matter of the ABI, whichever language its clients use.
        if (client.isC || comparison.isCAsCpp || !after.isComplete || fields.length === 0 || !isAggregate(before))
            return [];
        const positions = fields.map(({ name }) => (0,surface_surface/* fieldsOf */.Pf)(after)
            .filter((field) => !field.name.includes('.'))
            .findIndex((field) => field.name === name));
        const isShifted = !positions.includes(-1) && positions.some((position, index) => position !== index);
        if (isAggregate(after) && !isShifted)
            return [];
        const values = fields.slice(0, before.tag === 'union' ? 1 : undefined).map(({ type }, index) => ({
            type,
            name: `a${index}`,
            isNamed: type.category !== 'array' && type.category !== 'arithmetic' && !pairing.base.mentionsHidden(type),
        }));
        const codes = instances.map((instance) => client.body(values.filter(({ isNamed }) => isNamed).map(({ type, name }) => client.declare(type, name, instance)), `${instance.type} value = {${values.map(({ type, name, isNamed }) => (isNamed ? name : type.category === 'arithmetic' ? '1' : '{}')).join(', ')}};`));
        return {
            ...about(pair, 'special members'),
            what: isAggregate(after)
                ? `The fields of ${(0,model_text/* code */.aY)(symbol)} are in other positions`
                : `${(0,model_text/* code */.aY)(symbol)} is no longer an aggregate`,
            ...(fields.length > FEW_FIELDS && { ceiling: 'warning' }),
            probes: (0,probe/* probes */.K)('braced initialisations', codes),
        };
    }),
};

;// CONCATENATED MODULE: ./src/api/diff/type-changes.ts

const spell = (type) => type.written ?? type.declarator.replace(/ ?@/, '');
/** "from `a` to `b`", looking through aliases where both are written alike. */
const fromTo = (before, after) => spell(before) === spell(after)
    ? `from ${(0,model_text/* code */.aY)(before.canonical)} to ${(0,model_text/* code */.aY)(after.canonical)}`
    : `from ${(0,model_text/* code */.aY)(spell(before))} to ${(0,model_text/* code */.aY)(spell(after))}`;
const unqualified = ({ canonical }) => canonical.replace(/\b(const|volatile|restrict|__restrict)\b ?|(?<=\[)0(?=\])/g, '').trim();
/** To the machine, `const char *` is `char *` and `[0]` is `[]`. Not so in callbacks: C compares their types exactly. */
const differInQualifiersOnly = (before, after) => before.category !== 'callback' && unqualified(before) === unqualified(after);
/** Whether code that was built for one type works with the other, provided that its source still compiles. */
function areSameToMachine(before, after) {
    const [old, now] = [before.integer, after.integer];
    if (old && now) {
        const areEnums = old.isSigned === undefined && now.isSigned === undefined;
        const isSameSign = old.isSigned === undefined || now.isSigned === undefined || old.isSigned === now.isSigned;
        return old.size === now.size && isSameSign && !areEnums;
    }
    const isUntyped = ({ canonical }) => /\bvoid \*/.test(canonical);
    const areHandles = [before, after].every(({ category }) => category === 'pointer');
    return differInQualifiersOnly(before, after) || (areHandles && [before, after].some(isUntyped));
}
/** Ties a changed declaration to the alias or removed type that changed it. */
function blameTypes(changed) {
    const isWrittenAlike = changed.length > 0 && changed.every(([before, after]) => before.declarator === after.declarator);
    const names = changed.flatMap(([before]) => before.mentions);
    const [alias] = names;
    const isAllExplained = changed.length > 0 && changed.every(([before]) => before.mentions.length > 0);
    return {
        explainedBy: isAllExplained ? names.map((name) => `${isWrittenAlike ? 'meaning of' : 'type'} ${name}`) : [],
        ...(isWrittenAlike &&
            alias && {
            fold: { key: `through ${alias}`, most: 3, symbol: alias, what: `The new meaning of ${(0,model_text/* code */.aY)(alias)} changes` },
        }),
    };
}

;// CONCATENATED MODULE: ./src/rules/api/alias-changed.ts





function usesAsOldType(client, { instances }, old) {
    const codes = instances.flatMap((instance) => {
        const { signature } = old;
        if (signature) {
            const parameters = signature.parameters.map((type, index) => client.declare(type, `a${index}`, instance));
            const pointer = `${instance.type} ${/^[^(]*\(\*/.test(old.canonical) ? '' : '*'}callback`;
            const handler = client.declare(signature.result, `witness_handler(${parameters.join(', ') || 'void'})`, instance);
            return [
                client.body([pointer, ...parameters], `callback(${parameters.map((_, index) => `a${index}`).join(', ')});`),
                client.strictly(`${handler};\n${client.body([], `${pointer} = witness_handler;`)}`),
            ];
        }
        if (old.category === 'array' || old.category === 'void')
            return [];
        const [plain, aliased] = [client.declare(old, 'plain', instance), `${instance.type} aliased`];
        if (old.category === 'record')
            return client.strictly(client.body([aliased], `${plain} = ${client.isC ? 'aliased' : 'std::move(aliased)'};`));
        // Behind a handle, the type pointed to is nobody's business.
        const isHandle = old.category === 'pointer' && (old.canonical === 'void *' || old.mentions.length > 0);
        return isHandle
            ? [client.body([], `${aliased} = 0;`)]
            : [
                client.strictly(client.body([plain], `${aliased} = plain;`)),
                client.strictly(client.body([aliased], `${plain} = aliased;`)),
            ];
    });
    return (0,probe/* probes */.K)('uses', codes);
}
/** Whether clients can be expected to write a dependent type out: `T *`, or a standard container behind an alias template. */
const isPlainlyDependent = ({ type, template }) => /^(const )?\$\w+ ?[*&]*$/.test(type.canonical) ||
    (template !== undefined && /^std::\w+<[$\d_, ]+> @$/.test(type.declarator));
const aliasChanged = {
    id: 'alias-changed',
    impact: 'source',
    summary: 'A typedef or alias names another type.',
    check: (comparison) => {
        const { pairing } = comparison;
        const replaced = comparison.removed.flatMap(({ before, namesakes, ...rest }) => {
            const after = namesakes.find(({ kind }) => kind === 'record' || kind === 'enum');
            const isSame = before.kind !== 'alias' || !after || pairing.translate(before.type.canonical) === after.qualified;
            return isSame ? [] : [{ ...rest, before, after, instances: (0,template_samples/* instancesOf */.sG)(before, rest.site.holders) }];
        });
        return [...keptOf(comparison, 'alias'), ...replaced].flatMap((pair) => {
            const { before, after, symbol } = pair;
            const now = after.kind === 'alias' ? after.type : undefined;
            const isDependent = before.type.canonical.includes('$') ||
                (pair.instances.some(({ depth }) => depth > 0) && before.type.canonical.includes('<'));
            const isOwnBusiness = pairing.base.mentionsHidden(before.type) && before.type.category !== 'callback';
            const isUntold = isOwnBusiness || (isDependent && !isPlainlyDependent(before));
            if (isUntold || (now && pairing.isSameType(before.type, now)))
                return [];
            const sizes = after.kind === 'alias' && before.size !== undefined && after.size !== undefined && before.size !== after.size
                ? ` (size ${before.size} → ${after.size})`
                : '';
            // Another class is no ABI break by itself; the functions and fields that use it say so.
            const impact = isDependent || (now && areSameToMachine(before.type, now))
                ? undefined
                : before.type.category === 'record'
                    ? 'behavior'
                    : 'abi';
            return {
                ...about(pair),
                ...(now && blameTypes([[before.type, now]])),
                what: now
                    ? `${(0,model_text/* code */.aY)(symbol)} changed ${fromTo(before.type, now)}${sizes}`
                    : `${(0,model_text/* code */.aY)(symbol)} is now a type of its own`,
                probes: usesAsOldType(comparison.client, pair, before.type),
                intact: impact,
                unproved: impact,
                explains: [`meaning of ${before.qualified}`],
                ...(isDependent && { explainedBy: [`template ${symbol}`, `template ${pair.site.owner}`] }),
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/api/diff/record-layout.ts



const position = (bits) => (bits % 8 === 0 ? String(bits / 8) : `${Math.floor(bits / 8)}:${bits % 8}`);
/** How the fields that both sides have were moved or resized. */
function fieldMoves({ before, after }, conventions) {
    const now = new Map((0,surface_surface/* fieldsOf */.Pf)(after).map((field) => [field.name, field]));
    return (0,surface_surface/* fieldsOf */.Pf)(before).flatMap((old) => {
        const field = now.get(old.name);
        if (old.offset === undefined || field?.offset === undefined || conventions.isPlaceholderField(old.name))
            return [];
        if (old.offset !== field.offset)
            return `${(0,model_text/* code */.aY)(old.name)} moved from ${position(old.offset)} to ${position(field.offset)}`;
        const widthOf = ({ bitWidth, size = 0 }) => bitWidth ?? size * 8;
        return old.bitWidth !== field.bitWidth && widthOf(old) !== widthOf(field)
            ? `${(0,model_text/* code */.aY)(old.name)} went from ${widthOf(old)} to ${widthOf(field)} bits`
            : [];
    });
}
function sizeChanges({ before, after }) {
    const compare = (label, old, now) => old !== undefined && now !== undefined && old !== now ? [`${label} ${old} → ${now}`] : [];
    return [...compare('size', before.size, after.size), ...compare('alignment', before.alignment, after.alignment)];
}
function suspectLayout(pair, details) {
    const outline = (record) => `${record.text}${record.size === undefined ? '' : ` /* size ${record.size}, alignment ${record.alignment ?? 1} */`}`;
    const shown = details.length > 6 ? (0,model_text/* listOf */.c3)(details, 6) : details.join(', ');
    return {
        ...about(pair, 'layout'),
        before: outline(pair.before),
        after: outline(pair.after),
        what: `The layout of ${(0,model_text/* code */.aY)(pair.symbol)} changed: ${shown}`,
        unproved: 'abi',
    };
}
/** All that decides how a record is made, copied and destroyed, through its bases and fields. */
function constructionOf(surface, record, visited = new Set()) {
    if (visited.has(record))
        return '';
    visited.add(record);
    const parts = [...record.bases, ...(0,surface_surface/* fieldsOf */.Pf)(record)].map(({ type, access }) => {
        const held = type.category === 'pointer'
            ? []
            : [surface.recordOf(type), ...type.mentions.flatMap((name) => surface.lookup(name))];
        return `${access} ${type.canonical} ${held.map((inner) => (inner?.kind === 'record' ? constructionOf(surface, inner, visited) : '')).join('')}`;
    });
    const members = record.members.flatMap((member) => {
        if (member.kind === 'field')
            return member.initializer === undefined ? [] : '=';
        const matters = member.kind === 'function' &&
            (member.role === 'constructor' ||
                member.role === 'destructor' ||
                /^operator(=| new)$/.test(member.name) ||
                member.isVirtual);
        return matters
            ? `${member.access} ${member.role === 'method' && member.isVirtual ? `virtual ${String(member.isPure)}` : member.text}`
            : [];
    });
    return [...parts, ...members].join(';');
}

;// CONCATENATED MODULE: ./src/rules/api/base-order-changed.ts




/** The bases that take up room. */
const occupying = (surface, { bases }) => bases
    .filter(({ type, isVirtual }) => {
    const base = surface.recordOf(type);
    return isVirtual || (base !== undefined && ((base.size ?? 0) > 1 || (0,surface_surface/* fieldsOf */.Pf)(base).length > 0));
})
    .map(({ type, isVirtual }) => ({ name: type.canonical, isVirtual }));
const baseOrderChanged = {
    id: 'base-order-changed',
    impact: 'abi',
    summary: 'The bases of a class lie in another order, or one became virtual.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const { pairing } = comparison;
        const old = occupying(pairing.base, pair.before).map((base) => ({ ...base, name: pairing.translate(base.name) }));
        const now = occupying(pairing.head, pair.after);
        const shared = (some, others) => some
            .filter(({ name }) => others.some((other) => other.name === name))
            .map(({ name, isVirtual }) => `${isVirtual ? 'virtual ' : ''}${name}`)
            .join(', ');
        const [from, to] = [shared(old, now), shared(now, old)];
        return from === to ? [] : suspectLayout(pair, [`its bases went from ${(0,model_text/* code */.aY)(from)} to ${(0,model_text/* code */.aY)(to)}`]);
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/base-removed.ts




/** The answer of a trait, and the deprecated bases that only supply typedefs. */
const NEVER_CONVERTED_TO = /^(std::)?(integral_constant|iterator|unary_function|binary_function)</;
const basesOf = ({ bases }, pairing) => bases
    .map(({ type, access, isVirtual }) => `${access} ${String(isVirtual)} ${pairing?.translate(type.canonical) ?? type.canonical}`)
    .join();
const baseRemoved = {
    id: 'base-removed',
    impact: 'source',
    summary: 'A class no longer converts to one of its public bases.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, symbol, instances } = pair;
        if (!after.isComplete || basesOf(before, pairing) === basesOf(after))
            return [];
        const holders = [
            before,
            ...pairing.base
                .ancestorsOf(before)
                .filter(({ access }) => access === 'public')
                .map(({ record }) => record),
        ];
        const bases = holders
            .flatMap((holder) => holder.bases)
            .filter(({ access, type }) => access === 'public' && !pairing.base.mentionsHidden(type));
        return bases.map(({ type }, index) => ({
            ...about(pair, 'bases'),
            what: `${(0,model_text/* code */.aY)(symbol)} no longer has the public base ${(0,model_text/* code */.aY)(spell(type))}`,
            probes: (0,probe/* probes */.K)('conversions', instances.map((instance) => `${client.declare(type, '*witness', instance)}(${instance.type} *self) { return self; }`)),
            ...(NEVER_CONVERTED_TO.test(type.canonical) && { broken: 'behavior' }),
            explainedBy: index === 0 ? type.mentions.map((name) => `type ${name}`) : [],
        }));
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/concept-changed.ts




const CANDIDATES = [
    'int',
    'unsigned',
    'char',
    'bool',
    'double',
    'int *',
    'WitnessItem',
    'std::string',
    'std::vector<int>',
    'void (*)()',
];
/** A type with just the members that the old requirements name. */
function modelOf(concept, client) {
    const methods = (0,collections/* unique */.Am)([...concept.text.matchAll(/(?:\.|->)(\w+)\(/g)].map(([, name = '']) => name));
    const types = (0,collections/* unique */.Am)([...concept.text.matchAll(/typename \w+::(\w+)/g)].map(([, name = '']) => name));
    return ['int', 'void', 'bool', 'unsigned long', 'double', 'std::string'].map((result) => {
        const members = [
            ...methods.map((name) => `template <class... A> ${result} ${name}(A &&...) const;`),
            ...types.map((name) => `using ${name} = int;`),
        ];
        return `struct Witness { ${members.join(' ')} };\n${client.assertion(`${concept.qualified}<Witness>`)}`;
    });
}
const conceptChanged = {
    id: 'concept-changed',
    impact: 'source',
    summary: 'A concept is no longer satisfied by a type that satisfied it.',
    check: ({ pairing, client }) => pairing.kept
        .filter(({ before, after }) => before.kind === 'concept' && before.text !== after.text)
        .map((pair) => ({
        ...about(pair),
        what: `The concept ${(0,model_text/* code */.aY)(pair.symbol)} has other requirements`,
        probes: (0,probe/* probes */.K)('uses', CANDIDATES.flatMap((type) => [type, `${type}, ${type}`])
            .map((args) => client.assertion(`${pair.symbol}<${args}>`))
            .concat(modelOf(pair.before, client))),
        unproved: 'behavior',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/constant-value-changed.ts



function constant_value_changed_valueOf(declaration) {
    if (declaration.kind === 'macro')
        return declaration.parameters || declaration.body === ''
            ? undefined
            : declaration.body.replace(/" "/g, '').replace(/^\( (".*") \)$/, '$1');
    return declaration.kind === 'enumerator' || (declaration.kind === 'variable' && declaration.isConst)
        ? declaration.value
        : undefined;
}
const constantValueChanged = {
    id: 'constant-value-changed',
    impact: 'behavior',
    summary: 'A constant or object-like macro has a new value.',
    check: ({ pairing, client, removed }) => {
        const changedKind = removed.flatMap(({ namesakes: [after], ...rest }) => after ? [{ ...rest, after, instances: [] }] : []);
        return [...pairing.kept.filter(({ before }) => before.kind !== 'enumerator'), ...changedKind].flatMap((pair) => {
            const { before, after, site, symbol } = pair;
            const [old, now] = [constant_value_changed_valueOf(before), constant_value_changed_valueOf(after)];
            if (old === undefined || now === undefined || old === now || pairing.base.conventions.isVersionName(before.name))
                return [];
            const isLiteral = /^[-( ]*(\d|\w*["'])/.test(old) && /^[-( ]*(\d|\w*["'])/.test(now);
            const same = old.includes('"')
                ? []
                : site.holders.map((holder) => client.assertion(`(${client.nameOf(before, holder)}) == (${old})`));
            return {
                ...about(pair, 'value'),
                what: `The value of ${(0,model_text/* code */.aY)(symbol)} changed from ${(0,model_text/* code */.aY)(old)} to ${(0,model_text/* code */.aY)(now)}`,
                probes: (0,probe/* probes */.K)('uses', same),
                broken: 'behavior',
                unproved: isLiteral ? 'behavior' : undefined,
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/constexpr-removed.ts





const isImmediate = ({ text }) => /\bconsteval\b/.test(text);
function constantCalls(client, { before, site }) {
    const codes = site.holders
        .flatMap((holder) => (0,template_samples/* bind */.oI)(holder, before.template))
        .flatMap((binding) => {
        const args = before.parameters.map(({ type }) => {
            const plain = client.declare(type, '', binding).replace(/^const (?=[^*]*$)| ?&+$/g, '');
            return /^const char \*$/.test(plain)
                ? '"text"'
                : /^[a-z ]+$/.test(plain) || type.category === 'arithmetic'
                    ? `static_cast<${plain}>(1)`
                    : `${plain}{}`;
        });
        const isMember = (before.role === 'method' && !before.isStatic) || before.role === 'conversion';
        const objects = isMember ? ['{}', '{1}', '{1, 1}'].map((initializer) => `${binding.type}${initializer}`) : [''];
        return objects.map((object) => client.assertion(`((void)${callOf(client, before, binding, object, args)}, true)`));
    });
    return (0,probe/* probes */.K)('constant expressions', codes);
}
/** A macro that stood for a number, where a variable bears its name now. */
const macrosMadeVariables = ({ removed }) => removed.flatMap((removal) => {
    const { before, symbol, namesakes } = removal;
    const after = namesakes.find(({ kind }) => kind === 'variable');
    if (before.kind !== 'macro' || before.parameters || !after)
        return [];
    return {
        ...aboutRemoval(removal),
        at: placeOf(after),
        after: after.text,
        what: `${(0,model_text/* code */.aY)(symbol)} is no longer a compile-time constant`,
        probes: (0,probe/* probes */.K)('constant expressions', [`enum { witness = ${symbol} };`]),
    };
});
const constexprRemoved = {
    id: 'constexpr-removed',
    impact: 'source',
    summary: 'A function or constant can no longer be used in constant expressions.',
    check: (comparison) => [
        ...macrosMadeVariables(comparison),
        ...keptOf(comparison, 'function')
            .filter(({ before, after }) => before.isConstexpr && !after.isConstexpr && !before.isDeleted && !after.text.endsWith('= default'))
            .filter(({ before, after }) => comparison.pairing.hasSameParameters(before, after) && !before.text.endsWith('= default'))
            .map((pair) => ({
            ...about(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer constexpr`,
            probes: constantCalls(comparison.client, pair),
            // A template may say constexpr though no instantiation is.
            unproved: pair.before.template || pair.site.holders.some(({ depth }) => depth > 0) ? 'behavior' : 'source',
        })),
        ...keptOf(comparison, 'function')
            .filter(({ before, after }) => isImmediate(after) && !isImmediate(before))
            .map((pair) => ({
            ...about(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} became consteval`,
            probes: calls(comparison.client, pair.before, pair.site),
        })),
        ...keptOf(comparison, 'variable')
            .filter(({ before, after }) => before.isConst &&
            before.value !== undefined &&
            ((before.isConstexpr === true && !after.isConstexpr) || after.value === undefined))
            .map((pair) => {
            const names = pair.site.holders.map((holder) => comparison.client.nameOf(pair.before, holder));
            const codes = names.map((name) => comparison.client.isC ? `static const long witness = ${name};` : `constexpr auto witness = ${name};`);
            return {
                ...about(pair),
                what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer a compile-time constant`,
                probes: (0,probe/* probes */.K)('constant expressions', codes),
            };
        }),
    ],
};

;// CONCATENATED MODULE: ./src/rules/api/default-argument-removed.ts




const defaultArgumentRemoved = {
    id: 'default-argument-removed',
    impact: 'source',
    summary: 'A parameter lost its default argument.',
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => (0,surface_surface/* requiredArguments */.wb)(after) > (0,surface_surface/* requiredArguments */.wb)(before) && comparison.pairing.hasSameParameters(before, after))
        .map((pair) => ({
        ...about(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} lost a default argument`,
        probes: calls(comparison.client, pair.before, pair.site),
        unproved: 'behavior',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/default-value-changed.ts


function defaultsOf(declaration) {
    const parameters = declaration.template ?? [];
    // Renaming a template parameter changes no default, and neither does respelling a null pointer.
    const plain = (text) => text
        .replace(/^\{(.+)\}$/, '$1')
        .replace(/^(nullptr|__null|NULL|\{\})$/, '0')
        .replace(/\w+/g, (word) => parameters.some(({ name }) => name === word)
        ? `#${parameters.findIndex(({ name }) => name === word) + 1}`
        : word);
    const entries = [
        ...parameters.map(({ name, default: fallback }, index) => [
            `template ${index}`,
            name === '' || declaration.kind === 'function' ? undefined : fallback,
        ]),
        ...(declaration.kind === 'function' ? declaration.parameters : []).map((parameter, index) => [
            `${index} ${parameter.type.canonical}`,
            parameter.value ?? parameter.default,
        ]),
        ['initializer', declaration.kind === 'field' ? declaration.initializer : undefined],
    ];
    return new Map(entries.flatMap(([key, text]) => text === undefined ? [] : [[key, { written: text, meaning: plain(text) }]]));
}
const defaultValueChanged = {
    id: 'default-value-changed',
    impact: 'behavior',
    summary: 'A default argument, template argument or member initialiser has a new value.',
    check: ({ pairing }) => pairing.kept.flatMap((pair) => {
        const [old, now] = [defaultsOf(pair.before), defaultsOf(pair.after)];
        const [key, value] = [...old].find(([name, { meaning }]) => (now.get(name)?.meaning ?? meaning) !== meaning) ?? [];
        if (key === undefined)
            return [];
        return {
            ...about(pair, 'default'),
            what: `A default of ${(0,model_text/* code */.aY)(pair.symbol)} changed from ${(0,model_text/* code */.aY)(value?.written ?? '')} to ${(0,model_text/* code */.aY)(now.get(key)?.written ?? '')}`,
            unproved: 'behavior',
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/enum-made-scoped.ts



const enumMadeScoped = {
    id: 'enum-made-scoped',
    impact: 'source',
    summary: 'An enum became an enum class.',
    check: (comparison) => keptOf(comparison, 'enum')
        .filter(({ before, after }) => after.isScoped && !before.isScoped)
        .map((pair) => ({
        ...about(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became a scoped enum`,
        probes: [
            ...pair.before.enumerators.slice(0, 1).flatMap((first) => comparison.client.accesses(first, pair.site)),
            ...(0,probe/* probes */.K)('conversions to int', pair.instances.map(({ type }) => `int witness(${type} value) { return value; }`)),
        ],
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/api/diff/removal.ts






/** Client code that needs a removed declaration. Where the name lives on, only real uses can tell. */
function probesForRemoval({ client, pairing }, { before, site, namesakes }) {
    if (before.kind === 'record' && (namesakes.length > 0 || before.isSpecialisation)) {
        const inside = { owner: before.qualified, holders: (0,template_samples/* instancesOf */.sG)(before, site.holders) };
        return [
            ...usesOf(client, before, site),
            ...pairing.base.offeredMembers(before).flatMap((member) => usesOf(client, member, inside)),
        ];
    }
    if (before.kind === 'enum') {
        const inside = before.isScoped ? { ...site, holders: (0,template_samples/* instancesOf */.sG)(before, site.holders) } : site;
        const values = (0,template_samples/* instancesOf */.sG)(before, site.holders).flatMap(({ type }) => inside.holders.flatMap((holder) => before.enumerators.slice(0, 1).map((first) => `${type} witness = ${client.nameOf(first, holder)};`)));
        return [...usesOf(client, before, site), ...(0,probe/* probes */.K)('uses', values)];
    }
    if (before.kind !== 'function' || namesakes.length > 0)
        return usesOf(client, before, site);
    // C lets a call of an undeclared function pass, or did.
    return client.isC
        ? client.mentions(before, site)
        : [...usesOf(client, before, site), ...client.mentions(before, site)];
}
/** A whole namespace that is gone is one finding. */
function namespaceFold({ pairing }, { before, site }) {
    const parts = site.owner ? [] : before.scope.split('::').filter(Boolean);
    const isInUse = (name) => pairing.head.declarations.some(({ scope }) => scope === name || scope.startsWith(`${name}::`));
    const gone = parts.map((_, index) => parts.slice(0, index + 1).join('::')).find((name) => !isInUse(name));
    return gone === undefined
        ? undefined
        : { key: `namespace ${gone}`, most: 3, symbol: gone, what: `The namespace ${(0,model_text/* code */.aY)(gone)} is gone, and with it` };
}
function fateOf(namesakes) {
    const alias = namesakes.find((namesake) => namesake.kind === 'alias');
    if (alias)
        return `is now an alias of ${(0,model_text/* code */.aY)(spell(alias.type))}`;
    return namesakes.some(({ kind }) => kind === 'macro') ? 'is now a macro' : 'was removed';
}
/** The suspicion that a removal is, whatever its kind. */
function suspectRemoval(comparison, removal) {
    const { before, symbol, namesakes } = removal;
    const lostSymbol = 'symbol' in before && before.symbol !== undefined && !comparison.pairing.head.symbols().has(before.symbol);
    const mayStillServe = namesakes.length > 0 ||
        (before.kind === 'record' && before.isSpecialisation === true) ||
        (before.kind === 'function' &&
            (before.role === 'guide' || /^operator\b/.test(before.name)) &&
            before.symbol === undefined);
    const isOverload = before.kind === 'function' && namesakes.some(({ kind }) => kind === 'function');
    return {
        ...aboutRemoval(removal),
        what: `${isOverload ? 'An overload of ' : ''}${(0,model_text/* code */.aY)(symbol)} ${fateOf(namesakes)}`,
        probes: probesForRemoval(comparison, removal),
        // A C name that still serves, though the project no longer has it, comes from another library now.
        intact: lostSymbol && (namesakes.length > 0 || before.symbol !== before.name) ? 'abi' : undefined,
        unproved: !mayStillServe ? 'source' : lostSymbol ? 'abi' : 'behavior',
        fold: namespaceFold(comparison, removal),
    };
}
/** The removals of these kinds that are no renames. */
const removalsOf = (comparison, ...kinds) => comparison.removed.filter(({ before, successor }) => kinds.includes(before.kind) && !successor);

;// CONCATENATED MODULE: ./src/rules/api/enumerator-removed.ts




/** An alias keeps the name of an unscoped enum, but not those of its enumerators. */
const movedAway = (comparison) => keptOf(comparison, 'enum')
    .filter(({ before, after }) => !before.isScoped && !after.isScoped && before.scope !== after.scope)
    .map((pair) => ({
    ...about(pair, 'enumerators'),
    what: `The enumerators of ${(0,model_text/* code */.aY)(pair.symbol)} moved to another scope`,
    probes: pair.before.enumerators.slice(0, 1).flatMap((first) => usesOf(comparison.client, first, pair.site)),
}));
const enumeratorRemoved = {
    id: 'enumerator-removed',
    impact: 'source',
    summary: 'An enumerator is gone.',
    check: (comparison) => [
        ...removalsOf(comparison, 'enumerator').map((removal) => suspectRemoval(comparison, removal)),
        ...movedAway(comparison),
    ],
};

;// CONCATENATED MODULE: ./src/rules/api/enumerator-value-changed.ts


const enumsOf = (surface) => new Map(surface
    .all()
    .flatMap((holder) => (holder.kind === 'enum' ? holder.enumerators.map((one) => [one, holder]) : [])));
/** Only other sentinels, or an enumerator that forces the enum's width, come after it. */
const isAtEnd = (conventions, holder, enumerator) => holder?.enumerators
    .slice(holder.enumerators.findIndex((one) => one === enumerator) + 1)
    .every(({ name, value }) => conventions.isSentinel(name) || Number(value) >= 0x7fffffff) ?? false;
const enumeratorValueChanged = {
    id: 'enumerator-value-changed',
    impact: 'abi',
    summary: 'An enumerator stands for another number.',
    check: (comparison) => {
        const { base, head } = comparison.pairing;
        const { conventions } = base;
        const [oldEnums, newEnums] = [enumsOf(base), enumsOf(head)];
        return keptOf(comparison, 'enumerator').flatMap((pair) => {
            const { before, after, symbol } = pair;
            const [old, now] = [oldEnums.get(before), newEnums.get(after)];
            const isConstant = old?.name === '' && before.isExplicit;
            const isSentinel = !isConstant &&
                conventions.isSentinel(before.name) &&
                isAtEnd(conventions, old, before) &&
                isAtEnd(conventions, now, after);
            if (before.value === after.value ||
                before.value === undefined ||
                after.value === undefined ||
                isSentinel ||
                (isConstant && conventions.isVersionName(before.name)))
                return [];
            return {
                ...about(pair),
                what: `The value of ${(0,model_text/* code */.aY)(symbol)} changed from ${before.value} to ${after.value}`,
                unproved: isConstant ? 'behavior' : 'abi',
                fold: {
                    key: `values of ${old?.qualified ?? ''} ${old?.enumerators[0]?.name ?? ''}`,
                    most: 3,
                    symbol,
                    what: `The values of enumerators changed (${(0,model_text/* code */.aY)(symbol)} from ${before.value} to ${after.value}):`,
                },
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/field-offset-changed.ts


const fieldOffsetChanged = {
    id: 'field-offset-changed',
    impact: 'abi',
    summary: 'A data member or bit-field lies elsewhere in its type.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const moves = fieldMoves(pair, comparison.pairing.base.conventions);
        return moves.length > 0 ? suspectLayout(pair, [...sizeChanges(pair), ...moves]) : [];
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/field-removed.ts

const fieldRemoved = {
    id: 'field-removed',
    impact: 'source',
    summary: 'A public or protected data member is gone.',
    check: (comparison) => removalsOf(comparison, 'field').map((removal) => ({
        ...suspectRemoval(comparison, removal),
        explainedBy: [`type ${removal.before.qualified.replace(/(\[0\])?\.\w+$/, '')}`],
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/field-type-changed.ts




const isMutable = ({ text }) => /\bmutable\b/.test(text);
function lostMutable({ client }, pair) {
    const { before, after, site, symbol } = pair;
    if (!isMutable(before) || isMutable(after) || before.access !== 'public')
        return [];
    const writes = site.holders.map(({ type }) => client.body([`const ${type} &self`], `decltype(self.${before.name}) &writable = self.${before.name};`));
    return [{ ...about(pair), what: `${(0,model_text/* code */.aY)(symbol)} is no longer mutable`, probes: (0,probe/* probes */.K)('writes', writes) }];
}
const fieldTypeChanged = {
    id: 'field-type-changed',
    impact: 'source',
    summary: 'A public or protected data member has another type.',
    check: (comparison) => keptOf(comparison, 'field').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, site, symbol } = pair;
        if (pairing.isSameType(before.type, after.type))
            return lostMutable(comparison, pair);
        const isSameToMachine = areSameToMachine(before.type, after.type);
        const isWritable = !/^const [^*]*$|\*const$/.test(after.type.canonical);
        const isOwnBusiness = pairing.base.mentionsHidden(before.type) || before.offset === undefined;
        // Where the size changes, the finding on the layout says so.
        const impact = isSameToMachine || isOwnBusiness || site.record?.before.size !== site.record?.after.size ? undefined : 'abi';
        return {
            ...about(pair),
            ...blameTypes([[before.type, after.type]]),
            what: `The type of ${(0,model_text/* code */.aY)(symbol)} changed ${fromTo(before.type, after.type)}`,
            probes: client.isC && differInQualifiersOnly(before.type, after.type) && isWritable
                ? []
                : client.accesses(before, site),
            intact: impact,
            unproved: impact,
            explains: [`construction of ${site.owner}`],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/function-deleted.ts



const functionDeleted = {
    id: 'function-deleted',
    impact: 'source',
    summary: 'A function is now defined as deleted.',
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => after.isDeleted && !before.isDeleted && before.access !== 'private')
        .map((pair) => ({
        ...about(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} is now deleted`,
        probes: usesOf(comparison.client, pair.before, pair.site),
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/function-made-explicit.ts



const functionMadeExplicit = {
    id: 'function-made-explicit',
    impact: 'source',
    summary: 'A constructor or conversion function became explicit.',
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => after.isExplicit && !before.isExplicit && before.access === 'public')
        .map((pair) => ({
        ...about(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became explicit`,
        probes: implicitConversions(comparison.client, pair.before, pair.site),
        unproved: 'behavior',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/function-removed.ts

const functionRemoved = {
    id: 'function-removed',
    impact: 'source',
    summary: 'A function, method or overload is gone.',
    check: (comparison) => removalsOf(comparison, 'function')
        .filter(({ before }) => before.kind === 'function' && !before.isDeleted)
        .map((removal) => suspectRemoval(comparison, removal)),
};

;// CONCATENATED MODULE: ./src/rules/api/function-signature-changed.ts





function changedTypes(pairing, { before, after }) {
    const parameters = before.parameters.map(({ type }, index) => [
        type,
        after.parameters[index]?.type ?? type,
    ]);
    const results = [before.result, after.result];
    return [results, ...parameters].filter(([old, now]) => old !== now && !pairing.isSameType(old, now));
}
function differences(pairing, pair) {
    const { before, after } = pair;
    const gained = after.parameters.length - before.parameters.length;
    const toggled = (word, old = false, now = false) => old === now ? [] : [`is ${now ? 'now' : 'no longer'} ${word}`];
    return [
        ...(gained === 0 ? [] : [`${gained > 0 ? 'gained' : 'lost'} ${(0,model_text/* count */.U9)(Math.abs(gained), 'parameter')}`]),
        ...changedTypes(pairing, pair).flatMap(([old, now]) => {
            if (old === before.result)
                return `changed its result ${fromTo(old, now)}`;
            return gained === 0 ? `changed a parameter ${fromTo(old, now)}` : [];
        }),
        ...toggled('variadic', before.isVariadic, after.isVariadic),
        ...toggled('static', before.isStatic, after.isStatic),
        ...(before.qualifiers === after.qualifiers
            ? []
            : [after.qualifiers ? `is now ${(0,model_text/* code */.aY)(after.qualifiers)}` : `is no longer ${(0,model_text/* code */.aY)(before.qualifiers)}`]),
    ];
}
/** Counting arguments needs no compiler, as long as no other overload could take the call. */
function rejectsEveryOldCall({ head }, { before, after }) {
    const isFixed = ({ parameters, isVariadic }) => !isVariadic && parameters.every(({ type }) => !type.canonical.endsWith('...'));
    const isOutOfRange = (0,surface_surface/* requiredArguments */.wb)(after) > before.parameters.length || after.parameters.length < (0,surface_surface/* requiredArguments */.wb)(before);
    return (before.access !== 'private' &&
        isFixed(before) &&
        isFixed(after) &&
        isOutOfRange &&
        head.lookup(after.qualified).length === 1);
}
const functionSignatureChanged = {
    id: 'function-signature-changed',
    impact: 'source',
    summary: 'A function has other parameters, another result or other qualifiers.',
    check: (comparison) => keptOf(comparison, 'function').flatMap((pair) => {
        const { before, after, site, symbol } = pair;
        const { client, pairing } = comparison;
        const changes = differences(pairing, pair);
        if (changes.length === 0 || before.isDeleted)
            return [];
        const pairs = changedTypes(pairing, pair);
        const isSameArity = before.parameters.length === after.parameters.length;
        const what = `${(0,model_text/* code */.aY)(symbol)} ${(0,model_text/* listOf */.c3)(changes)}`;
        const keepsSymbol = before.symbol !== undefined && before.symbol === after.symbol;
        const isSameToMachine = keepsSymbol && isSameArity && pairs.length > 0 && pairs.every(([old, now]) => areSameToMachine(old, now));
        if (isSameToMachine && client.isC && pairs.every(([old, now]) => differInQualifiersOnly(old, now))) {
            // C only warns when a const is dropped; adding one to a parameter harms nobody.
            const isStricter = pairs.some(([old, now]) => old === before.result
                ? now.canonical.length > old.canonical.length
                : now.canonical.length < old.canonical.length);
            return isStricter ? { ...about(pair), what, unproved: 'behavior' } : [];
        }
        const isLinked = (before.symbol !== undefined || before.isVirtual === true) && !isSameToMachine;
        const isTemplate = site.holders.some(({ depth }) => depth > 0) || before.template !== undefined;
        const blame = isSameArity && changes.length === pairs.length ? blameTypes(pairs) : {};
        const isGrown = after.parameters.length > before.parameters.length;
        const harmless = isGrown ? 'addition' : isTemplate || isSameToMachine ? undefined : 'behavior';
        return {
            ...about(pair),
            ...blame,
            what,
            probes: usesOf(client, before, site).map((probe) => isSameArity ? { ...probe, code: client.strictly(probe.code) } : probe),
            intact: isLinked ? 'abi' : harmless,
            unproved: rejectsEveryOldCall(pairing, pair) ? 'source' : isLinked ? 'abi' : 'behavior',
            explainedBy: [...(blame.explainedBy ?? []), `template ${site.owner}`],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/include-removed.ts



const includeRemoved = {
    id: 'include-removed',
    impact: 'source',
    summary: 'A header no longer includes another, whose declarations its clients could use.',
    check: (comparison) => comparison.outOfReach
        .filter(({ before }) => before.kind !== 'record' || before.isComplete)
        .map((removal) => {
        const { through, symbol } = removal;
        const what = `${through.path} no longer brings in ${through.target}, so its clients lose`;
        return {
            ...suspectRemoval(comparison, removal),
            at: placeOf(through, 'base'),
            what: `${what} ${(0,model_text/* code */.aY)(symbol)}`,
            intact: undefined,
            explains: [],
            fold: { key: `include ${through.path} ${through.target}`, most: 3, symbol, what },
            ...(through.isIncidental && { ceiling: 'warning' }),
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/inline-namespace-changed.ts


const inlineNamespaceChanged = {
    id: 'inline-namespace-changed',
    impact: 'abi',
    summary: 'Declarations moved to another inline namespace, which renames their symbols.',
    check: ({ pairing }) => pairing.kept
        .filter(({ before, after, site }) => !site.owner && before.abiNamespace !== after.abiNamespace && before.scope === after.scope)
        .filter(({ before }) => before.kind === 'record' || before.kind === 'enum' || ('symbol' in before && before.symbol?.startsWith('_Z')))
        .map((pair) => {
        const [old, now] = [pair.before.abiNamespace ?? pair.before.scope, pair.after.abiNamespace ?? pair.after.scope];
        const what = `The inline namespace changed from ${(0,model_text/* code */.aY)(old || '::')} to ${(0,model_text/* code */.aY)(now || '::')}, which renames the symbols of`;
        return {
            ...about(pair, 'namespace'),
            what: `${what} ${(0,model_text/* code */.aY)(pair.symbol)}`,
            unproved: 'abi',
            fold: { key: `namespace ${old} ${now}`, most: 1, symbol: pair.symbol, what },
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/linkage-changed.ts


const linkageChanged = {
    id: 'linkage-changed',
    impact: 'abi',
    summary: 'A function or variable links under another symbol, or is called another way.',
    check: (comparison) => {
        const hasMovedNamespace = comparison.pairing.kept.some(({ before, after }) => before.abiNamespace !== after.abiNamespace && before.scope === after.scope);
        return [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')].flatMap((pair) => {
            const { before, after, symbol } = pair;
            const change = () => {
                if (before.kind === 'function' && after.kind === 'function') {
                    if (before.convention !== after.convention)
                        return 'has another calling convention';
                    if (after.isHidden && !before.isHidden)
                        return 'is no longer exported from its library';
                    if (!comparison.pairing.hasSameParameters(before, after) || before.qualifiers !== after.qualifiers)
                        return undefined;
                }
                if (before.kind === 'variable' && after.kind === 'variable' && before.isThreadLocal !== after.isThreadLocal)
                    return `is ${after.isThreadLocal ? 'now' : 'no longer'} thread-local`;
                if (comparison.pairing.head.symbols().has(before.symbol ?? ''))
                    return undefined;
                // A C library never had the mangled name, so `extern "C"` only mends its C++ clients.
                if (comparison.isCAsCpp && after.symbol === after.name)
                    return undefined;
                if (after.symbol === undefined)
                    return 'is now defined in the header, so the library need not export it';
                return hasMovedNamespace
                    ? undefined
                    : `links as ${(0,model_text/* code */.aY)(after.symbol)}, no longer as ${(0,model_text/* code */.aY)(before.symbol ?? '')}`;
            };
            const what = before.symbol === undefined ? undefined : change();
            return what
                ? {
                    ...about(pair),
                    what: `${(0,model_text/* code */.aY)(symbol)} ${what}`,
                    unproved: 'abi',
                    explainedBy: [`template ${pair.site.owner}`],
                    fold: {
                        key: `linkage in ${after.path}`,
                        most: 3,
                        symbol,
                        what: `${(0,model_text/* code */.aY)(symbol)} ${what}. Linking changed for`,
                    },
                }
                : [];
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/macro-parameters-changed.ts




const arityOf = ({ parameters }) => parameters?.map((name) => (name.endsWith('...') ? '...' : '_')).join() ?? 'none';
function suspect({ client }, pair, before, what) {
    const args = before.parameters?.flatMap((name) => (name.endsWith('...') ? ['1', '1'] : '1'));
    const use = args ? `${pair.symbol}(${args.join(', ')})` : pair.symbol;
    const expansion = `#define witness_text(...) #__VA_ARGS__\n#define witness_expand(...) witness_text(__VA_ARGS__)\nconst char *witness = witness_expand(${use});`;
    const isStillCalled = args !== undefined && pair.after.kind === 'macro' && pair.after.parameters !== undefined;
    return {
        ...about(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} ${what}`,
        probes: (0,probe/* probes */.K)('uses', [client.body([], `(void)(${use});`), ...(isStillCalled ? [expansion] : [])]),
        unproved: 'source',
    };
}
function changeOf(before, after) {
    if (arityOf(before) === arityOf(after))
        return undefined;
    if (after.parameters)
        return before.parameters ? 'takes other arguments' : 'now takes arguments';
    // Any other body may name what takes the arguments now.
    return /^[-( ]*[\d"']/.test(after.body) ? 'no longer takes arguments' : undefined;
}
const rejects = (callee, count) => callee.kind === 'function' &&
    !callee.isUnprototyped &&
    ((0,surface_surface/* requiredArguments */.wb)(callee) > count || (callee.parameters.length < count && !callee.isVariadic && !callee.template));
const madeFunctions = (comparison) => comparison.removed.flatMap(({ before, namesakes, ...rest }) => {
    const [after] = namesakes;
    if (before.kind !== 'macro' || !before.parameters || !after || arityOf(before).includes('...'))
        return [];
    const count = before.parameters.length;
    return namesakes.every((callee) => rejects(callee, count))
        ? suspect(comparison, { ...rest, before, after, instances: [] }, before, 'is now a function with other parameters')
        : [];
});
const macroParametersChanged = {
    id: 'macro-parameters-changed',
    impact: 'source',
    summary: 'A macro takes another number of arguments.',
    check: (comparison) => [
        ...keptOf(comparison, 'macro').flatMap((pair) => {
            const change = changeOf(pair.before, pair.after);
            return change ? suspect(comparison, pair, pair.before, change) : [];
        }),
        ...madeFunctions(comparison),
    ],
};

;// CONCATENATED MODULE: ./src/rules/api/macro-removed.ts

const SWITCH_OR_ATTRIBUTE = /^([01]?$|(\( )?(__|_Pragma|\[ \[|defined\b|(inline|static|extern|constexpr|consteval|noexcept)\b))/;
const macroRemoved = {
    id: 'macro-removed',
    impact: 'source',
    summary: 'A macro is gone, and nothing else bears its name.',
    check: (comparison) => removalsOf(comparison, 'macro')
        .filter(({ namesakes }) => namesakes.length === 0)
        .map((removal) => {
        const { before } = removal;
        const suspicion = suspectRemoval(comparison, removal);
        if (!comparison.isConditional(before))
            return suspicion;
        const isFeatureDetection = before.kind === 'macro' && SWITCH_OR_ATTRIBUTE.test(before.body) && comparison.isUsedAtHome(before);
        if (!isFeatureDetection)
            return { ...suspicion, ceiling: 'warning' };
        return {
            ...suspicion,
            what: `${suspicion.what}; it seems to have served only the library itself`,
            probes: undefined,
            unproved: 'behavior',
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/noexcept-removed.ts


const noexceptRemoved = {
    id: 'noexcept-removed',
    impact: 'behavior',
    summary: 'A function no longer promises not to throw.',
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => before.isNoexcept && !after.isNoexcept && after.role !== 'destructor' && !after.text.endsWith('= default'))
        .map((pair) => ({ ...about(pair), what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer noexcept`, unproved: 'behavior' })),
};

;// CONCATENATED MODULE: ./src/rules/api/overload-added.ts




/** A call that matched exactly can only tie with an overload that takes as many arguments. */
function mayCompete(old, added, site) {
    const most = (callee) => callee.template || callee.isVariadic ? Infinity : callee.parameters.length;
    const isHidden = site.record !== undefined && !site.record.before.members.includes(old);
    return isHidden || ((0,surface_surface/* requiredArguments */.wb)(old) <= most(added) && (0,surface_surface/* requiredArguments */.wb)(added) <= most(old));
}
/** Calls with the types of a deleted overload, which used to be converted. */
const convertingCalls = (client, old, deleted, site) => (deleted.template ? [] : calls(client, { ...old, parameters: deleted.parameters }, site));
const overloadAdded = {
    id: 'overload-added',
    impact: 'source',
    summary: 'A new overload makes an existing call ambiguous, or hides what it called.',
    check: ({ pairing, client }) => pairing.added.flatMap(({ after, site, symbol, namesakes }) => {
        const survivors = namesakes.filter((old) => pairing.kept.some((pair) => pair.before === old && pair.before.text === pair.after.text) ||
            (site.record && !site.record.before.members.includes(old)));
        const rivals = survivors
            .filter((old) => old.kind === 'function')
            .filter((old) => after.kind === 'function' && mayCompete(old, after, site));
        if (rivals.length === 0)
            return [];
        const isDeleted = after.kind === 'function' && after.isDeleted === true;
        return {
            symbol,
            at: placeOf(after),
            after: after.text,
            cause: causeOf(symbol, after),
            what: `A new overload of ${(0,model_text/* code */.aY)(symbol)} ${isDeleted ? 'is deleted, and catches calls of' : 'competes with'} an old one`,
            probes: rivals.flatMap((rival) => [
                ...calls(client, rival, site),
                ...(isDeleted ? convertingCalls(client, rival, after, site) : []),
            ]),
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/override-forbidden.ts


const overrideForbidden = {
    id: 'override-forbidden',
    impact: 'source',
    summary: 'A virtual function became final, non-virtual or noexcept.',
    check: (comparison) => keptOf(comparison, 'function').flatMap((pair) => {
        const { before, after } = pair;
        const change = !after.isVirtual
            ? 'is no longer virtual'
            : after.isFinal && !before.isFinal
                ? 'became final'
                : after.isNoexcept && !before.isNoexcept
                    ? 'became noexcept'
                    : undefined;
        if (!before.isVirtual || !change)
            return [];
        return {
            ...about(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} ${change}`,
            probes: comparison.client.overrides(before, pair.site),
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/passing-changed.ts





const isTrivial = (type) => `__is_trivially_constructible(${type}, ${type} &&) && (__is_trivially_constructible(${type}, const ${type} &) || !__is_constructible(${type}, const ${type} &))`;
/** What could not be passed by value before has no old way of being passed. */
const isMovable = (record) => !(0,surface_surface/* functionsOf */.TW)(record).some(({ role, isDeleted, isPure, access }) => isPure === true || (role === 'constructor' && (isDeleted === true || access !== 'public')));
const passingChanged = {
    id: 'passing-changed',
    impact: 'abi',
    summary: 'A type starts or stops being passed in registers.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, symbol, instances } = pair;
        if (client.isC ||
            before.size === undefined ||
            after.size === undefined ||
            constructionOf(pairing.base, before) === constructionOf(pairing.head, after))
            return [];
        return [true, false].map((wasTrivial) => ({
            ...about(pair, 'layout'),
            what: `${(0,model_text/* code */.aY)(symbol)} is ${wasTrivial ? 'no longer' : 'now'} trivially copied and destroyed, so functions pass and return it another way`,
            probes: (0,probe/* probes */.K)('calls', instances
                .map(({ type }) => client.assertion(wasTrivial ? isTrivial(type) : `!__is_constructible(${type}, ${type} &&) || !(${isTrivial(type)})`))
                .filter(() => wasTrivial || isMovable(before))),
            broken: 'abi',
            explainedBy: [`construction of ${symbol}`],
        }));
    }),
};

// EXTERNAL MODULE: ./src/api/surface/vtable.ts
var vtable = __webpack_require__(7552);
;// CONCATENATED MODULE: ./src/rules/api/pure-virtual-added.ts




const pureVirtualAdded = {
    id: 'pure-virtual-added',
    impact: 'source',
    summary: 'Derived classes must implement one more function.',
    check: (comparison) => keptOf(comparison, 'record').flatMap(({ before, after, symbol, instances }) => {
        const { pairing, client } = comparison;
        if (!before.isComplete || !client.canDeriveFrom(before) || instances.length === 0)
            return [];
        const demanded = (0,vtable/* pureFunctionsOf */.vn)(pairing.base, before);
        const wasDemanded = (method) => demanded.some((old) => pairing.translate((0,vtable/* overloadKey */.OZ)(old)) === (0,vtable/* overloadKey */.OZ)(method) ||
            pairing.kept.some((pair) => pair.before === old && pair.after === method)) || pairing.removed.some(({ successor }) => successor === method);
        // What a public base that it always had demands is that base's change.
        const isInherited = (method) => pairing.base
            .ancestorsOf(before)
            .some(({ record }) => record.qualified === method.scope && !pairing.base.isHidden(record)) &&
            !(0,surface_surface/* functionsOf */.TW)(before).some((old) => (0,vtable/* overloadKey */.OZ)(old) === (0,vtable/* overloadKey */.OZ)(method));
        return (0,vtable/* pureFunctionsOf */.vn)(pairing.head, after)
            .filter((method) => !wasDemanded(method) && !isInherited(method))
            .map((method) => ({
            symbol: `${symbol}::${method.name}`,
            at: placeOf(method.scope === after.qualified ? method : after),
            after: method.text,
            cause: causeOf(`${symbol}::${method.name}`, method),
            what: `${(0,model_text/* code */.aY)(symbol)} has a new pure virtual function, ${(0,model_text/* code */.aY)(method.name)}`,
            probes: client.implementations(before, instances),
            unproved: 'source',
            explains: [`construction of ${symbol}`],
        }));
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/special-member-removed.ts





const specialMemberRemoved = {
    id: 'special-member-removed',
    impact: 'source',
    summary: 'A type can no longer be default-constructed, copied, moved or assigned.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, symbol, instances } = pair;
        if (!before.isComplete ||
            !after.isComplete ||
            constructionOf(pairing.base, before) === constructionOf(pairing.head, after))
            return [];
        const each = (stands, write) => (0,probe/* probes */.K)(stands, instances.map(({ type }) => write(type)));
        const ownsAllocator = after.members.some(({ name }) => name === 'operator new');
        const isMeantAsConstant = (0,surface_surface/* functionsOf */.TW)(before).some(({ role, isConstexpr, text }) => role === 'constructor' && isConstexpr && !text.endsWith('= default'));
        const operations = client.isC
            ? each('assignments', (type) => client.body([`${type} *to`, `${type} *from`], '*to = *from;'))
            : [
                ...each('copies', (type) => client.body([`const ${type} &from`], `${type} copy(from);`)),
                ...each('default constructions', (type) => client.body([], `${type} value;`)),
                ...each('allocations', (type) => client.body([], `(void)new ${type};`)).filter(() => ownsAllocator),
                ...each('constant expressions', (type) => `constexpr ${type} witness{};`).filter(() => isMeantAsConstant),
                ...each('moves', (type) => client.body([`${type} &from`], `${type} moved(std::move(from));`)),
                ...each('copy assignments', (type) => client.body([`${type} &to`, `const ${type} &from`], 'to = from;')),
                ...each('move assignments', (type) => client.body([`${type} &to`, `${type} &from`], 'to = std::move(from);')),
            ];
        const related = [symbol, ...pairing.base.ancestorsOf(before).map(({ record }) => record.qualified)];
        return {
            ...about(pair, 'special members'),
            what: `${(0,model_text/* code */.aY)(symbol)} lost an operation that the compiler used to provide`,
            probes: operations,
            explainedBy: [...related.map((name) => `construction of ${name}`), `template ${symbol}`],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/symbol-added.ts



function isUsable(declaration) {
    if (declaration.kind === 'record')
        return declaration.isComplete;
    if (declaration.kind === 'using')
        return declaration.nominates === undefined;
    return (declaration.kind !== 'function' ||
        (!declaration.isDeleted && declaration.access !== 'private' && declaration.role !== 'destructor'));
}
const newDeclarations = ({ added }) => added
    // The members of a new unnamed struct come with it.
    .filter(({ after, symbol }) => isUsable(after) && !(after.kind === 'field' && added.some((other) => symbol.startsWith(`${other.symbol}.`))))
    .map(({ after, symbol }) => ({
    symbol,
    at: placeOf(after),
    after: after.text,
    cause: causeOfName(symbol, after),
    what: `${(0,model_text/* code */.aY)(symbol)} was added`,
    unproved: 'addition',
    fold: { key: `additions to ${after.path}`, most: 100, symbol, what: `${after.path} adds` },
}));
const newDefaults = (comparison) => keptOf(comparison, 'function')
    .filter(({ before, after }) => (0,surface_surface/* requiredArguments */.wb)(after) < (0,surface_surface/* requiredArguments */.wb)(before) && comparison.pairing.hasSameParameters(before, after))
    .map((pair) => ({ ...about(pair), what: `${(0,model_text/* code */.aY)(pair.symbol)} gained a default argument`, unproved: 'addition' }));
const symbolAdded = {
    id: 'symbol-added',
    impact: 'addition',
    summary: 'The public API has a new declaration.',
    check: (comparison) => [...newDeclarations(comparison), ...newDefaults(comparison)],
};

;// CONCATENATED MODULE: ./src/rules/api/symbol-deprecated.ts


const symbolDeprecated = {
    id: 'symbol-deprecated',
    impact: 'behavior',
    summary: 'A declaration is newly deprecated.',
    check: ({ pairing }) => pairing.kept
        .filter(({ before, after, site }) => after.deprecated && !before.deprecated && !(site.record?.after.deprecated && !site.record.before.deprecated))
        .map((pair) => ({
        ...about(pair, 'deprecation'),
        after: `[[deprecated]] ${pair.after.text}`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} is now deprecated`,
        unproved: 'behavior',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/symbol-renamed.ts



const symbolRenamed = {
    id: 'symbol-renamed',
    impact: 'source',
    summary: 'A declaration has a new name, and no alias keeps the old one.',
    check: (comparison) => comparison.removed.flatMap((removal) => {
        const { successor, before, symbol } = removal;
        if (!successor || (before.kind === 'record' && !before.isComplete))
            return [];
        return {
            ...suspectRemoval(comparison, removal),
            at: placeOf(successor),
            // Overloads are renamed together.
            fold: { key: `rename ${symbol}`, most: 1, symbol, what: `${(0,model_text/* code */.aY)(successor.name)} seems to be the new name of` },
            after: successor.text,
            what: `${(0,model_text/* code */.aY)(symbol)} seems to have been renamed to ${(0,model_text/* code */.aY)(successor.name)}`,
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/template-parameters-changed.ts





/** libclang does not list the parameters of a variable template, so common argument lists are tried. */
const variableUses = (client, variable, site) => (0,probe/* probes */.K)('uses', site.holders.flatMap((holder) => ['int', 'double', '1', 'int, int'].map((args) => `typedef decltype(${client.nameOf(variable, holder)}<${args}>) Witness;`)));
/** A use with one more argument for a pack of types. */
const withLongerPack = ({ template = [] }, type) => template.some(({ isPack, kind }) => isPack && kind === 'type') ? [type.replace(/>$/, ', int>')] : [];
const templateParametersChanged = {
    id: 'template-parameters-changed',
    impact: 'source',
    summary: 'A template takes other arguments than before, or demands more of them.',
    check: ({ pairing, client }) => pairing.kept.flatMap((pair) => {
        const { before, after, site, symbol } = pair;
        if (before.kind === 'record' &&
            after.kind === 'record' &&
            before.text === after.text &&
            (after.assertions ?? 0) > (before.assertions ?? Infinity)) {
            // What an assertion rejects seldom worked, even if it compiled.
            const instantiations = (0,probe/* probes */.K)('instantiations', pair.instances.map(({ type }) => `unsigned long witness = sizeof(${type});`));
            return {
                ...about(pair),
                what: `${(0,model_text/* code */.aY)(symbol)} has a new static assertion`,
                probes: instantiations,
                ceiling: 'warning',
            };
        }
        const isTemplate = before.template !== undefined ||
            after.template !== undefined ||
            before.kind === 'variable-template' ||
            site.holders.some(({ depth }) => depth > 0);
        const isSame = before.text === after.text &&
            before.template?.map((parameter) => parameter.default).join() ===
                after.template?.map((parameter) => parameter.default).join();
        if (!isTemplate || isSame || before.name !== after.name || pair.instances.length === 0)
            return [];
        const withDefaults = before.kind === 'record' || before.kind === 'alias' ? (0,template_samples/* instancesOf */.sG)(before, site.holders, true) : [];
        const written = before.kind === 'variable-template'
            ? variableUses(client, before, site)
            : before.template || before.kind === 'function' || before.kind === 'record'
                ? usesOf(client, before, site)
                : [];
        return {
            ...about(pair),
            what: `The template parameters or constraints of ${(0,model_text/* code */.aY)(symbol)} changed`,
            probes: [
                ...written,
                ...(0,probe/* probes */.K)('uses', (before.template ? withDefaults : [])
                    .flatMap(({ type }) => [type, ...withLongerPack(before, type)])
                    .map((type) => `typedef ${type} Witness;`)),
            ],
            explains: [`type ${before.qualified}`, `template ${symbol}`],
            explainedBy: [`template ${site.owner}`],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/type-made-final.ts



const typeMadeFinal = {
    id: 'type-made-final',
    impact: 'source',
    summary: 'A class became final.',
    check: (comparison) => keptOf(comparison, 'record')
        .filter(({ before, after, instances }) => after.isFinal &&
        before.isComplete &&
        before.tag !== 'union' &&
        comparison.client.canDeriveFrom(before) &&
        instances.length > 0)
        .map((pair) => ({
        ...about(pair, 'final'),
        after: pair.after.text.includes(' final') ? pair.after.text : `${pair.after.text} /* final */`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became final`,
        probes: (0,probe/* probes */.K)('derived classes', pair.instances.map(({ type }) => `struct Witness : ${type} {};`)),
        unproved: 'source',
        explains: [`derivation of ${pair.symbol}`],
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/type-made-opaque.ts



const typeMadeOpaque = {
    id: 'type-made-opaque',
    impact: 'source',
    summary: 'A type is now only declared, not defined.',
    check: (comparison) => keptOf(comparison, 'record')
        .filter(({ before, after, instances }) => before.isComplete && !after.isComplete && instances.length > 0)
        .map((pair) => ({
        ...about(pair),
        before: `${pair.before.text} { … }`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer defined here, only declared`,
        probes: (0,probe/* probes */.K)('uses of its size and members', pair.instances.map(({ type }) => `unsigned long witness = sizeof(${type});`)),
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/type-removed.ts

/** C clients nearly always write the typedef, if there is one and it stays. */
const isTagBehindTypedef = ({ client, pairing }, tag) => client.isC && pairing.kept.some(({ before }) => before.kind === 'alias' && before.type.names === tag.qualified);
const typeRemoved = {
    id: 'type-removed',
    impact: 'source',
    summary: 'A class, struct, union, enum, alias, specialisation or concept is gone.',
    check: (comparison) => removalsOf(comparison, 'record', 'enum', 'alias', 'concept', 'using')
        // A forward declaration matters only through the declarations that use it.
        .filter(({ before }) => before.kind !== 'record' || before.isComplete)
        .filter(({ before }) => before.kind !== 'using' || before.nominates === undefined)
        .map((removal) => ({
        ...suspectRemoval(comparison, removal),
        ...(isTagBehindTypedef(comparison, removal.before) && { ceiling: 'warning' }),
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/type-size-changed.ts




/** A template has no size, but each instantiation grows with its fields. */
function templateChanges({ before, after }) {
    if (!before.template || !after.template || !before.isComplete || !after.isComplete)
        return [];
    const [old, now] = [(0,surface_surface/* fieldsOf */.Pf)(before), (0,surface_surface/* fieldsOf */.Pf)(after)];
    const hasSameBases = before.bases.map(({ type }) => type.canonical).join() === after.bases.map(({ type }) => type.canonical).join();
    if (old.length !== now.length)
        return hasSameBases ? [`${(0,model_text/* count */.U9)(old.length, 'field')} → ${now.length} in every instantiation`] : [];
    const order = (fields) => fields.map(({ name }) => name);
    const isReordered = order(old).join() !== order(now).join() && order(old).sort().join() === order(now).sort().join();
    return isReordered ? ['the fields are in another order in every instantiation'] : [];
}
const typeSizeChanged = {
    id: 'type-size-changed',
    impact: 'abi',
    summary: 'A type has another size or alignment.',
    check: (comparison) => [
        ...keptOf(comparison, 'record').flatMap((pair) => {
            const changes = [...sizeChanges(pair), ...templateChanges(pair)];
            return changes.length > 0 ? suspectLayout(pair, changes) : [];
        }),
        ...keptOf(comparison, 'enum').flatMap((pair) => {
            const { before, after, symbol } = pair;
            if (before.size === after.size &&
                (before.underlying === after.underlying || !before.text.includes(':') || !after.text.includes(':')))
                return [];
            const sizes = before.size === after.size ? '' : `: size ${before.size ?? 0} → ${after.size ?? 0}`;
            return [
                {
                    ...about(pair, 'layout'),
                    what: `The underlying type of ${(0,model_text/* code */.aY)(symbol)} changed from ${(0,model_text/* code */.aY)(before.underlying)} to ${(0,model_text/* code */.aY)(after.underlying)}${sizes}`,
                    unproved: 'abi',
                },
            ];
        }),
    ],
};

;// CONCATENATED MODULE: ./src/rules/api/using-removed.ts



const NAMES_TRIED = 5;
const usingRemoved = {
    id: 'using-removed',
    impact: 'source',
    summary: 'A `using namespace` or `using enum` no longer brings in the names of the library.',
    check: ({ removed, pairing: { base, head } }) => removed.flatMap((removal) => {
        const { before, site } = removal;
        if (before.kind !== 'using' || before.nominates === undefined)
            return [];
        const names = base
            .all()
            .filter((one) => `::${one.scope}`.endsWith(`::${before.nominates ?? ''}`) && !base.isHidden(one))
            // What is gone itself has a finding of its own.
            .filter(({ qualified }) => head.lookup(qualified).length > 0)
            .slice(0, NAMES_TRIED);
        const codes = site.holders.flatMap(({ type }) => names.map(({ name }) => type ? `auto witness = ${type}::${name};` : `namespace witness { using ${before.scope}::${name}; }`));
        return {
            ...aboutRemoval(removal),
            symbol: before.scope || before.nominates,
            what: `${(0,model_text/* code */.aY)(before.name)} was removed${before.scope ? ` from ${(0,model_text/* code */.aY)(before.scope)}` : ''}`,
            probes: (0,probe/* probes */.K)('uses', codes),
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/variable-removed.ts

const variableRemoved = {
    id: 'variable-removed',
    impact: 'source',
    summary: 'A variable or constant is gone.',
    check: (comparison) => removalsOf(comparison, 'variable', 'variable-template').map((removal) => suspectRemoval(comparison, removal)),
};

;// CONCATENATED MODULE: ./src/rules/api/variable-type-changed.ts



const variableTypeChanged = {
    id: 'variable-type-changed',
    impact: 'source',
    summary: 'A variable or constant has another type.',
    check: (comparison) => keptOf(comparison, 'variable').flatMap((pair) => {
        const { before, after, site, symbol } = pair;
        const sameElements = before.type.canonical.replace(/\[\d*\]/, '[]') === after.type.canonical.replace(/\[\d*\]/, '[]');
        const isOnlyResized = sameElements &&
            (before.symbol === undefined || [before, after].some(({ type }) => type.canonical.includes('[]')));
        if (comparison.pairing.isSameType(before.type, after.type) || isOnlyResized)
            return [];
        const impact = before.symbol === undefined || areSameToMachine(before.type, after.type) ? undefined : 'abi';
        return {
            ...about(pair),
            ...blameTypes([[before.type, after.type]]),
            what: `The type of ${(0,model_text/* code */.aY)(symbol)} changed ${fromTo(before.type, after.type)}`,
            probes: comparison.client.accesses(before, site),
            intact: impact,
            unproved: impact,
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/vtable-changed.ts





const vtableChanged = {
    id: 'vtable-changed',
    impact: 'abi',
    summary: 'A virtual table grew, shrank or has its functions in other slots.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const { pairing } = comparison;
        const { before, after, symbol } = pair;
        if (!before.isComplete || !after.isComplete)
            return [];
        const [old, now] = [(0,vtable/* slotsOf */.nK)(pairing.base, before), (0,vtable/* slotsOf */.nK)(pairing.head, after)];
        const slotNow = (method) => {
            const exact = now.findIndex((other) => (0,vtable/* overloadKey */.OZ)(other) === pairing.translate((0,vtable/* overloadKey */.OZ)(method)));
            return exact >= 0
                ? exact
                : now.findIndex((other) => (0,surface_surface/* memberKey */.S7)(other) === (0,surface_surface/* memberKey */.S7)(method) && !old.some((kept) => (0,vtable/* overloadKey */.OZ)(kept) === (0,vtable/* overloadKey */.OZ)(other)));
        };
        const moves = (0,collections/* unique */.Am)(old).flatMap((method) => slotNow(method) < 0 || slotNow(method) === old.indexOf(method)
            ? []
            : `${(0,model_text/* code */.aY)(method.name)} moved from slot ${old.indexOf(method)} to ${slotNow(method)}`);
        // Nobody can have built a shorter table for a final class.
        const isResized = old.length !== now.length && !(before.isFinal && now.length > old.length);
        const primary = (0,vtable/* primaryBaseOf */.Vi)(pairing.base, before);
        const ownSlots = (slots, record) => slots
            .filter(({ scope }) => scope === record.qualified)
            .map(surface_surface/* memberKey */.S7)
            .join();
        const isBasesChange = primary !== undefined &&
            !pairing.base.isHidden(primary) &&
            primary.qualified === (0,vtable/* primaryBaseOf */.Vi)(pairing.head, after)?.qualified &&
            ownSlots(old, before) === ownSlots(now, after);
        if ((moves.length === 0 && !isResized) || isBasesChange)
            return [];
        const details = [...(old.length === now.length ? [] : [`${old.length} → ${(0,model_text/* count */.U9)(now.length, 'slot')}`]), ...moves];
        return {
            ...about(pair, 'virtual table'),
            what: `The virtual table of ${(0,model_text/* code */.aY)(symbol)} changed: ${(0,model_text/* listOf */.c3)(details)}`,
            unproved: 'abi',
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/index.ts











































/** Where two rules explain one change equally well, the earlier one speaks. */
const API_RULES = [
    symbolRenamed,
    functionRemoved,
    typeRemoved,
    variableRemoved,
    fieldRemoved,
    enumeratorRemoved,
    macroRemoved,
    usingRemoved,
    includeRemoved,
    accessReduced,
    functionDeleted,
    functionMadeExplicit,
    functionSignatureChanged,
    defaultArgumentRemoved,
    overrideForbidden,
    constexprRemoved,
    templateParametersChanged,
    conceptChanged,
    overloadAdded,
    typeMadeOpaque,
    typeMadeFinal,
    baseRemoved,
    pureVirtualAdded,
    specialMemberRemoved,
    aggregateLost,
    fieldTypeChanged,
    variableTypeChanged,
    aliasChanged,
    enumMadeScoped,
    macroParametersChanged,
    fieldOffsetChanged,
    typeSizeChanged,
    baseOrderChanged,
    vtableChanged,
    passingChanged,
    enumeratorValueChanged,
    inlineNamespaceChanged,
    linkageChanged,
    constantValueChanged,
    defaultValueChanged,
    noexceptRemoved,
    symbolDeprecated,
    symbolAdded,
];


/***/ }),

/***/ 5343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ notSelfContained),
/* harmony export */   _e: () => (/* binding */ breaksDependent),
/* harmony export */   aZ: () => (/* binding */ staleApiSnapshot),
/* harmony export */   b9: () => (/* binding */ notIdempotent),
/* harmony export */   lb: () => (/* binding */ notChecked),
/* harmony export */   qC: () => (/* binding */ unusedAcceptance),
/* harmony export */   qY: () => (/* binding */ headerRemoved)
/* harmony export */ });
// The pipeline reports these itself, from what the compiler said or from the run as a whole.
const notSelfContained = {
    id: 'not-self-contained',
    level: 'error',
    summary: 'A header does not compile on its own.',
};
const notIdempotent = {
    id: 'not-idempotent',
    level: 'error',
    summary: 'A header does not compile when it is included twice.',
};
const breaksDependent = {
    id: 'breaks-dependent',
    level: 'error',
    summary: 'A change to a header stops an untouched file from compiling.',
};
const notChecked = {
    id: 'not-checked',
    level: 'error',
    summary: 'A header exceeded a limit or, in strict mode, could not be checked.',
};
const staleApiSnapshot = {
    id: 'stale-api-snapshot',
    level: 'warning',
    summary: 'The committed API listing no longer matches a header.',
};
const unusedAcceptance = {
    id: 'unused-acceptance',
    level: 'notice',
    summary: 'An `accept` entry matches no API break of this change.',
};
const headerRemoved = { id: 'header-removed', summary: 'A public header was deleted or renamed.' };


/***/ })

};
