export const id = 3665;
export const ids = [3665];
export const modules = {

/***/ 94900:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ latestRelease)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48531);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21319);



/** The highest version. Dates and single numbers count only where they are the project's usual way to name one. */
function highest(tags, { pattern, below }) {
    const named = tags.filter((tag) => pattern !== undefined || (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isReleaseTag */ .KH)(tag));
    const styles = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(named, (tag) => pattern ?? ((0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isDated */ .DC)(tag) ? 'date' : (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersOf */ .cZ)(tag).length > 1));
    const [usual = []] = [...styles.values()].sort((a, b) => b.length - a.length);
    return usual
        .filter((tag) => below === undefined || (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$)(tag, below) < 0)
        .sort(_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)
        .at(-1);
}
async function latestLocal(repository, query) {
    const { pattern, tip } = query;
    const tags = async (...filter) => (await repository.run('tag', '--list', ...filter, '--', pattern ?? '*')).split('\n').filter(Boolean);
    const merged = highest(await tags('--merged', tip), query);
    if (merged === undefined)
        return highest(await tags(), query);
    if (pattern !== undefined)
        return merged;
    // A tag on another branch counts if that branch left this history after the last tag in it, or only patches that.
    const aside = [merged, ...(await tags('--contains', `refs/tags/${merged}`, '--no-contains', tip))];
    const newest = highest(aside, query) ?? merged;
    if (newest === merged)
        return merged;
    const fork = await repository.ask('merge-base', `refs/tags/${newest}`, tip);
    if (fork !== (await repository.commit(`refs/tags/${merged}`)))
        return newest;
    const seriesOf = (tag) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersOf */ .cZ)(tag).slice(0, 2).join();
    return highest(aside.filter((tag) => seriesOf(tag) === seriesOf(merged)), query);
}
/** The latest release; 'unknown' when a clone that may lack tags cannot ask its origin. */
async function latestRelease(repository, query) {
    const tag = await latestLocal(repository, query);
    if (tag)
        return { tag, commit: await repository.commit(`refs/tags/${tag}`) };
    if (query.pattern === undefined && !(await repository.isShallow()))
        return 'none';
    const remote = await (0,_base_js__WEBPACK_IMPORTED_MODULE_0__/* .remoteRefs */ .dM)(repository, [`refs/tags/${query.pattern ?? '*'}`]).catch(() => undefined);
    if (!remote) {
        const mayLackTags = (await repository.ask('config', 'remote.origin.url')) ?? (await repository.isShallow());
        return mayLackTags ? 'unknown' : 'none';
    }
    const names = [...remote.keys()].map((ref) => ref.replace('refs/tags/', ''));
    const found = highest(names, query);
    const id = remote.get(`refs/tags/${found ?? ''}`);
    return found && id ? { tag: found, commit: await (0,_base_js__WEBPACK_IMPORTED_MODULE_0__/* .obtainCommit */ .LB)(repository, id) } : 'none';
}


/***/ }),

/***/ 39148:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Config)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42976);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67079);



class Config {
    settings;
    file;
    lineOf;
    folder;
    constructor(settings = _defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULTS */ .zY, file, 
    /** The line of a key in the file. */
    lineOf = () => 1, 
    /** Paths and globs in the settings start here. */
    folder = '') {
        this.settings = settings;
        this.file = file;
        this.lineOf = lineOf;
        this.folder = folder;
    }
    matcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((globs) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .fU)(globs, this.folder));
    /** For globs of includes, which match a spelling or a path from the root. */
    includeMatcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((globs) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .fU)(globs.map((glob) => glob.replace(/(?<=^!?)[<"]|[>"]$/g, ''))));
    isExcluded(path) {
        return this.matcher(this.settings.exclude)(path) || this.entriesFor(path).some(({ exclude }) => exclude);
    }
    /** Whether `unstable` names a header, a symbol, or the class or namespace that holds it. */
    isUnstable(symbol, path) {
        const { unstable } = this.settings;
        const scopes = [...symbol.matchAll(/::|\.|$/g)].map(({ index }) => symbol.slice(0, index));
        return this.matcher(unstable)(path) || unstable.some((name) => scopes.some((scope) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesSymbol */ .cq)(name, scope)));
    }
    isSealed = (type) => this.settings.sealed.some((name) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesSymbol */ .cq)(name, type));
    entriesFor(path) {
        return this.settings.paths.filter(({ match }) => this.matcher(match)(path));
    }
    forPath(path) {
        const layers = [this.settings, ...this.entriesFor(path)];
        return {
            flags: layers.flatMap(({ flags }) => flags),
            language: layers.findLast(({ language }) => language)?.language,
            prelude: layers.flatMap(({ prelude }) => prelude),
        };
    }
}


/***/ }),

/***/ 42976:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QT: () => (/* binding */ INCLUDE_GROUPS),
/* harmony export */   pF: () => (/* binding */ ENVIRONMENT_IDS),
/* harmony export */   zY: () => (/* binding */ DEFAULTS)
/* harmony export */ });
const INCLUDE_GROUPS = ['own', 'project', 'third-party', 'c++', 'c'];
const ENVIRONMENT_IDS = [
    'newest-standard',
    'iso-c',
    'other-compiler',
    '32-bit',
    'arm64',
    'no-exceptions',
    'no-rtti',
];
/** What the schema makes of an empty configuration. Kept apart, so that a run without one need not load zod. */
const DEFAULTS = {
    exclude: [],
    rules: {},
    strict: false,
    flags: [],
    prelude: [],
    paths: [],
    configurations: [],
    environments: {},
    timeout: 60,
    'max-dependents': Infinity,
    clients: [],
    accept: [],
    'accept-label': 'api-break',
    unstable: [],
    sealed: [],
    'api-snapshot': 'headerproof.api',
    includes: {
        ignore: [],
        first: ['**/{pch,stdafx,precomp*,config,*[-_]config}.{h,hpp}'],
        order: [...INCLUDE_GROUPS],
        'cost-threshold': 2000,
    },
};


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

/***/ 13665:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review)
});

// EXTERNAL MODULE: ./src/compile/workspace/workspace.ts + 62 modules
var workspace_workspace = __webpack_require__(67846);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/rules/stage-rules.ts
var stage_rules = __webpack_require__(25343);
// EXTERNAL MODULE: ./src/system/deadline.ts
var system_deadline = __webpack_require__(24721);
// EXTERNAL MODULE: ./src/system/interrupt.ts
var interrupt = __webpack_require__(78550);
// EXTERNAL MODULE: ./src/compile/workspace/subject.ts
var subject = __webpack_require__(98335);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/skip.ts
var model_skip = __webpack_require__(64318);
// EXTERNAL MODULE: ./src/git/line-map.ts
var line_map = __webpack_require__(81847);
;// CONCATENATED MODULE: ./src/review/plan/diff.ts


/** The two versions of each changed file. */
class Diff {
    head;
    byPath;
    byBasePath;
    constructor(head) {
        this.head = head;
        const changes = head.history?.changes ?? [];
        this.byPath = new Map(changes.map((change) => [change.path, change]));
        this.byBasePath = new Map(changes.map((change) => [change.basePath, change]));
    }
    basePathOf(path) {
        return this.byPath.has(path) ? this.byPath.get(path)?.basePath : this.head.history && path;
    }
    headPathOf(basePath) {
        return this.byBasePath.get(basePath)?.path ?? basePath;
    }
    /** Undefined unless the file is on both sides and differs. */
    linesOf = (0,collections/* memoize */.Bj)((path) => {
        const { basePath, status } = this.byPath.get(path) ?? {};
        const base = this.head.history?.base;
        return base && basePath && status !== 'deleted'
            ? new line_map/* LineMap */.H(base.files.source(basePath).lines(), this.head.files.source(path).lines())
            : undefined;
    });
    addedTo = (0,collections/* memoize */.Bj)((path) => new Set(this.linesOf(path)?.added));
    isAdded(path, line) {
        return this.byPath.get(path)?.status === 'added' || this.addedTo(path).has(line);
    }
    /** Whether the change is more than comments and layout. */
    isSubstantial({ path, basePath, status }) {
        const base = this.head.history?.base;
        if (status !== 'modified' || !base || this.head.files.links().has(path))
            return true;
        const [before, after] = [base.files.source(basePath ?? path), this.head.files.source(path)];
        return before.essence() !== after.essence() || before.defect?.reason !== after.defect?.reason;
    }
}

// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/header-parts.ts
var header_parts = __webpack_require__(42831);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/project/build-files/build-paths.ts
var build_paths = __webpack_require__(45773);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var toolchain_flags = __webpack_require__(64);
;// CONCATENATED MODULE: ./src/review/plan/select/build-changes.ts







// What a change to the build alone does to headers. Each map leads from a header to the changed file that is why.
const publicHeadersOf = (head, base) => head.headers().filter((path) => head.isPublic(path) && base.tree.has(path) && base.isPublic(path));
/** Whether a changed file can alter what the build says. */
const isBuildInput = ({ build }, path) => (0,build_paths/* mayAffectBuild */.R)(path) || path.endsWith('.def') || build.reads(path);
function onlyIn(settings, others) {
    const values = new Set(others.map(({ value }) => value));
    return settings.filter(({ value }) => !values.has(value));
}
/** What the clients of a library get otherwise than before. Its headers share one `CompileSettings`. */
const differenceOf = (0,collections/* memoizeWeakly */.qe)((after) => (0,collections/* memoize */.Bj)((before) => ({
    defines: [...onlyIn(after.defines, before.defines), ...onlyIn(before.defines, after.defines)],
    lostFolders: onlyIn(before.folders, after.folders),
    options: [...onlyIn(after.options, before.options), ...onlyIn(before.options, after.options)].filter(({ value }) => (0,toolchain_flags/* changesLanguage */.Oi)({ name: value })),
})));
/** The public headers that use a macro, an include folder or a flag which the build now gives their clients otherwise. */
function redefinedHeaders(head, base, changes) {
    const found = new Map();
    if (!changes.some(({ path }) => isBuildInput(head, path)))
        return found;
    for (const header of publicHeadersOf(head, base)) {
        const { defines, lostFolders, options } = differenceOf(head.build.clientSettings(header))(base.build.clientSettings(header));
        const files = (0,collections/* lazy */.RZ)(() => [...head.graph.reachFrom([header]).keys()]);
        const isUsed = (name) => files().some((file) => head.files.source(file).identifiers().has(name));
        const isSearched = (folder) => files().some((file) => head.graph.edgesFrom(file).some(({ root }) => root === folder));
        const cause = options[0] ??
            defines.find(({ value }) => isUsed(value.replace(/[=(].*/s, ''))) ??
            lostFolders.find(({ value }) => isSearched(value));
        if (cause)
            found.set(header, cause.buildFile);
    }
    return found;
}
/** What a change does through a build file that cannot be read is not known. */
function unreadBuildGaps(head, changes) {
    if (!changes.some(({ path }) => head.build.reads(path) && !(0,model_paths/* mayBeHeader */.g8)(path)))
        return [];
    return head.build.failures().map(({ buildFile, value }) => ({
        path: buildFile,
        ...(0,model_skip/* limitSkip */.j)('buildSteps', `could not be read (${value}), and this change alters the build`),
    }));
}
/** The words that left a list of exported symbols; undefined if any symbol may have left it. */
function wordsDroppedFrom(list, base, head, diff) {
    const lines = diff.linesOf(list);
    if (!lines || !base.build.exportLists().some(({ path }) => path === diff.basePathOf(list)))
        return undefined;
    const removed = lines.removed.map((line) => base.files.source(diff.basePathOf(list) ?? list).lines()[line - 1] ?? '');
    const added = lines.added.map((line) => head.files.source(list).lines()[line - 1] ?? '');
    const isPlain = !/[*?]|\b_+Z|\b(local|global)\s*:/.test([...removed, ...added].join('\n'));
    // A line can hide a symbol by being added to the local ones. Some linkers put an underscore before each name.
    const words = (0,model_text/* identifiersIn */.UX)([...removed, ...added].join('\n'));
    return isPlain ? (0,collections/* unique */.Am)(words.flatMap((word) => [word, word.replace(/^_/, '')])) : undefined;
}
/** The public headers that may declare a symbol which the library no longer exports, or that get another standard. */
function relinkedHeaders(head, base, diff, changes) {
    const found = new Map();
    if (!changes.some(({ path }) => isBuildInput(head, path)))
        return found;
    const headers = publicHeadersOf(head, base);
    const oldLists = new Set(base.build.exportLists().map(({ path }) => path));
    for (const { path: list } of head.build.exportLists()) {
        if (oldLists.has(list) && !diff.byPath.has(list))
            continue;
        const words = wordsDroppedFrom(list, base, head, diff);
        const isOwn = ({ to = '' }) => !(0,header_parts.isEntryPoint)(head, to);
        const mentionsOne = (header) => [...head.graph.reachFrom([header], isOwn).keys()].some((file) => words?.some((word) => head.files.source(file).identifiers().has(word)) ?? true);
        for (const header of headers.filter(mentionsOne))
            found.set(header, list);
    }
    for (const header of headers) {
        const hiding = base.build.hidesSymbols(header) === undefined ? head.build.hidesSymbols(header) : undefined;
        const [before, after] = [base, head].map(({ build }) => build.promisedStandard(header, 'c++'));
        const cause = hiding ?? (before && after?.year !== before.year ? before.buildFile : undefined);
        if (cause !== undefined)
            found.set(header, cause);
    }
    return found;
}
/** The public headers whose own folder the library still searches, but no longer gives to its clients. */
function headersMadePrivate(head, base, changes) {
    if (!changes.some(({ path }) => isBuildInput(head, path)))
        return [];
    return publicHeadersOf(head, base).flatMap((path) => {
        const holdsIt = ({ value }) => (0,model_paths/* isWithin */.UO)(path, value);
        const [before, own] = [
            base.build.clientSettings(path).folders.filter(holdsIt),
            head.build.ownSettings(path).folders,
        ];
        const kept = own.find(({ value }) => before.some((folder) => folder.value === value));
        return kept && !head.build.isInstalled(path) && !head.build.mayOffer(path, base.build)
            ? [{ path, by: kept.buildFile, how: 'made-private' }]
            : [];
    });
}

;// CONCATENATED MODULE: ./src/review/plan/select/dependents.ts


/** The files with an include that reads the same but leads elsewhere now, each with the changed file that is why. */
function reroutedBy(head, base, diff, changes) {
    const links = changes
        .map(({ path }) => path)
        .filter((path) => head.files.links().has(path) || base.files.links().has(path));
    const moves = changes.filter(({ status }) => status !== 'modified');
    const names = (0,collections/* unique */.Am)(moves.flatMap(({ path, basePath = path }) => [(0,model_paths/* baseName */.Fl)(path), (0,model_paths/* baseName */.Fl)(basePath)]));
    // A link to a folder can be on the way to a file of any name.
    const edges = links.length > 0
        ? head.graph.codeFiles().flatMap(head.graph.edgesFrom)
        : names.flatMap((name) => head.graph.edgesNaming(name));
    const rerouted = new Map();
    for (const { from, include, to } of edges) {
        const old = base.graph
            .edgesFrom(diff.basePathOf(from) ?? '')
            .find((edge) => edge.include.spelling === include.spelling && edge.include.angled === include.angled);
        if (!old || include.spelling === undefined || old.to === to)
            continue;
        const isMoved = old.to !== undefined && diff.headPathOf(old.to) === to;
        const change = [old.to && diff.headPathOf(old.to), to].find((path) => path && diff.byPath.has(path));
        const link = links.find((path) => include.spelling?.split('/').includes((0,model_paths/* baseName */.Fl)(path))) ?? links[0];
        const cause = change ?? link;
        if (cause !== undefined && !isMoved)
            rerouted.set(from, cause);
    }
    return rerouted;
}
/** The files that include what changed, nearest first, whether the change touches them too or not. */
function affectedBy(head, changes, rerouted) {
    const starts = (0,collections/* unique */.Am)([...changes.map(({ path }) => path), ...rerouted.values()]);
    const byCause = (0,collections/* groupBy */.$z)(rerouted.keys(), (from) => rerouted.get(from));
    const includersOf = (path) => [
        ...head.graph.edgesTo(path).map(({ from }) => from),
        ...(byCause.get(path) ?? []),
    ];
    const found = (0,collections/* reach */.gl)(starts, (path) => includersOf(path).sort());
    return [...found]
        .filter(([path, cameFrom]) => cameFrom !== undefined && !head.isLeftOut(path))
        .map(([path]) => ({ path, involvement: 'affected', basePath: path, chain: (0,collections/* routeTo */.Bv)(found, path).reverse() }));
}

// EXTERNAL MODULE: ./src/conventions/declaration-names.ts
var declaration_names = __webpack_require__(16725);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var scan_directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/project/scan/statement.ts


function conditionsOf(file, innermost) {
    const parts = [];
    for (let branch = innermost; branch; branch = branch.parent)
        if (branch !== file.guard().opening)
            parts.push(`#${branch.name} ${(0,scan_directives/* conditionOf */.rI)(branch)}`);
    return parts.join(' ');
}
/** Its own text, without its place and conditions. */
const textOf = ({ head }) => {
    const second = head.indexOf('\n', head.indexOf('\n') + 1);
    return second < 0 ? '' : head.slice(second + 1);
};
/** Its names, but for those that it only defines outside their class or namespace, as in `int Box::count = 0;`. */
function namesIntroducedBy(statement) {
    const text = textOf(statement);
    if (statement.kind === 'macro' || /\busing\b/.test(text))
        return statement.names;
    const unqualified = new Set((0,model_text/* identifiersIn */.UX)(text.replace(/::\s*\w+/g, ' ')));
    return statement.names.filter((name) => unqualified.has(name) || !text.includes(name));
}
/** The words that decide what a statement means to other code. */
function mentionsOf(statement, isMacro) {
    const { kind, names, owners, conditions, isGeneric, body } = statement;
    const isSpelledInclude = kind === 'include' && /["<]/.test(textOf(statement));
    // A member function has nothing to do with its namesakes in other classes.
    const isOwnName = (word) => kind === 'function' && owners.length > 0 && names.includes(word) && !isMacro(word);
    return [
        ...(isSpelledInclude ? [] : (0,model_text/* identifiersIn */.UX)(textOf(statement)).filter((word) => !isOwnName(word))),
        ...(0,model_text/* identifiersIn */.UX)(isGeneric ? `${conditions} ${body}` : conditions),
    ];
}
/** A pragma or a using-directive, which changes how the code after it is read. */
const reachesBeyondItself = (statement) => statement.kind === 'other' && /^(#|using (namespace|enum)\b)/.test(textOf(statement));
/** Every word in it, in its body, and in the conditions and blocks around it. */
const allWordsOf = ({ head, body }) => (0,model_text/* identifiersIn */.UX)(`${head} ${body}`);

;// CONCATENATED MODULE: ./src/review/plan/impact/plain-methods.ts


/** The members that the language and the standard library's templates call on a class that they are given. */
const CALLED_BY_STANDARD_LIBRARY = new RegExp(`^(${[
    'c?r?(begin|end)|(push|pop|emplace)(_\\w+)?|(insert|append|assign|prepend)(_\\w+)?|erase|resize|reserve|clear',
    '(max_)?size|capacity|length|empty|front|back|top|at|find|count|contains|compare|data|c_str|str|base|get|swap',
    '(try_)?(un)?lock\\w*|(de)?allocate\\w*|construct|destroy|select_on_\\w+|pointer_to|to_\\w+|reset|release',
    'min|max|zero|now|seed|discard|generate|param|what|name|message|parse|format|do_\\w+|(has_)?value',
    'eq\\w*|lt|(not_)?eof|copy|move|await_\\w+|get_return_\\w+|\\w+_suspend|(return|yield)_\\w+|unhandled_\\w+',
].join('|')})$`);
const OVERRIDES = /\b(virtual|override|final)\b/;
/** Whether a statement is a member function that matters only to code which spells its name. */
function isPlainMethod(index, { kind, isGeneric, owners, names }) {
    const isVirtual = (name) => index
        .filesMentioning(name)
        .flatMap(index.statementsIn)
        .some(({ statement }) => statement.names.includes(name) && OVERRIDES.test(textOf(statement)));
    const isPlain = (name) => name !== 'operator' && !owners.includes(name) && !CALLED_BY_STANDARD_LIBRARY.test(name) && !isVirtual(name);
    return kind === 'function' && !isGeneric && owners.length > 0 && names.length > 0 && names.every(isPlain);
}
/** The files that may hand one of these classes to an outside library, whose templates can call any member. */
function handingToLibraries({ graph }, index, classes) {
    const includesLibrary = (path) => graph.edgesFrom(path).some(({ to, include }) => to === undefined && !(0,system_headers/* isSystemHeader */.T)(include.spelling ?? ''));
    return classes
        .flatMap(index.filesMentioning)
        .filter((path) => [...graph.reachFrom([path], (edge) => edge.from === path).keys()].some(includesLibrary));
}

;// CONCATENATED MODULE: ./src/review/plan/impact/changed-statements.ts


const isTopLevel = ({ kind, owners }) => owners.length === 0 && kind !== 'include';
const rewrittenGenerics = (deltas) => deltas.flatMap(({ rewritten }) => rewritten.filter(({ isGeneric }) => isGeneric));
/** What the change writes that old code may use: all but the declarations of names that no old code mentions. */
function alteredStatements(index, diff, deltas) {
    const added = new Set(deltas.flatMap((delta) => delta.added));
    const removed = new Set(deltas.flatMap((delta) => delta.removed.flatMap(({ names }) => names)));
    const isNew = (name) => !removed.has(name) &&
        index.filesMentioning(name).every((file) => diff.byPath.has(file)) &&
        index.mentioning(name).every(({ statement }) => added.has(statement));
    const isFresh = (statement) => {
        const names = index.namesOf(statement);
        return (isTopLevel(statement) || isPlainMethod(index, statement)) && names.length > 0 && names.every(isNew);
    };
    return [...[...added].filter((statement) => !isFresh(statement)), ...rewrittenGenerics(deltas)];
}
/** The names that their header may no longer declare. */
const goneNames = (deltas) => deltas.flatMap(({ added, removed }) => {
    const kept = new Set(added.flatMap(({ names, conditions }) => names.map((name) => `${name} ${conditions}`)));
    return removed
        .filter(isTopLevel)
        .flatMap((old) => namesIntroducedBy(old).filter((name) => !kept.has(`${name} `) && !kept.has(`${name} ${old.conditions}`)));
});

// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 3 modules
var source_file = __webpack_require__(17149);
// EXTERNAL MODULE: ./src/project/scan/outline.ts
var outline = __webpack_require__(88033);
// EXTERNAL MODULE: ./src/project/scan/split-code.ts
var split_code = __webpack_require__(3561);
// EXTERNAL MODULE: ./src/project/scan/statement-names.ts
var statement_names = __webpack_require__(3219);
;// CONCATENATED MODULE: ./src/project/scan/statements.ts







const GENERIC = /\b(template|constexpr|consteval|auto)\b|CONSTEXPR/;
/** Turns the pieces of a file into statements, those in classes and namespaces too. */
class StatementReader {
    file;
    statements = [];
    isTooDeep = false;
    splitter;
    lineAt;
    constructor(file) {
        this.file = file;
        this.splitter = (0,outline/* outlineOf */.W4)(file).splitter();
        this.lineAt = (0,scan_directives/* lineCounter */.LX)(file.code);
    }
    readAll(outer, block, depth = 0) {
        this.isTooDeep ||= depth > limits/* LIMITS */.b1.braceDepth;
        let place = outer;
        for (const piece of this.isTooDeep ? [] : this.splitter.piecesIn(block)) {
            const { form, head, flat } = piece;
            const label = `${place.label} ${head}`;
            if (form === 'access')
                place = { ...outer, label: `${outer.label} ${head}` };
            else if (form === 'namespace')
                this.readAll({ ...place, namespaces: [...place.namespaces, ...(0,statement_names/* wordsIn */.Hn)(flat)], label }, piece, depth + 1);
            else if (form === 'class') {
                const owners = [...place.owners, ...this.readClass(piece, place)];
                this.readAll({ ...place, owners, label, isGeneric: place.isGeneric || GENERIC.test(head) }, piece, depth + 1);
            }
            else
                this.read(piece, place);
        }
    }
    readClass({ start, stop, end, close = end, flat }, place) {
        const tail = this.splitter.textBetween(close + 1, end);
        const names = [...(0,statement_names/* declaratorsIn */.Eb)(flat.replace(/(?<!:):(?!:).*/, '')), ...(0,statement_names/* declaratorsIn */.Eb)((0,statement_names/* flatten */.Bq)(tail))];
        this.add(place, 'other', names, start, stop + 1).head += tail;
        return names;
    }
    read(piece, place) {
        const { form, start, stop, end, flat, callable } = piece;
        if (callable) {
            const owners = place.owners.length > 0 || callable.hasResult ? place.owners : callable.owners;
            const isPlain = callable.hasResult && !/\b(virtual|override|final)\b/.test(flat);
            this.add({ ...place, owners }, isPlain ? 'function' : 'other', isPlain ? [callable.name] : [], start, stop, end);
        }
        else if (form === 'other')
            this.readOther(piece, place);
        // After a result type, what looks like a macro call is a function with a name in capitals.
        else
            this.add(place, 'other', /\w[ *&]{1,8}\w+ ?@$/.test(flat) ? (0,statement_names/* wordsIn */.Hn)(flat).slice(-1) : [], start, end);
    }
    readOther({ start, stop, end, head, flat: flatHead }, place) {
        const text = end === stop ? head : this.splitter.textBetween(start, end);
        const flat = end === stop ? flatHead : (0,statement_names/* flatten */.Bq)(text);
        const isAssertion = /^(static_assert|_Static_assert)\b/.test(text);
        const enumerators = /\benum\b(?! (class|struct)\b)[^({]{0,200}\{/.test(text) ? (0,statement_names/* enumeratorsIn */.bO)(text) : [];
        const isUnknown = isAssertion || /^using (namespace|enum)\b/.test(text);
        const names = isUnknown ? [] : [...(0,statement_names/* declaratorsIn */.Eb)(flat), ...enumerators];
        // A static member of a template, defined outside it, has nothing to do with its namesakes.
        const owner = /^template\b[^=#]{0,300}\b(\w+) +:: ?\w+ *(?:[=#]|$)/.exec(flat)?.[1];
        const own = owner === undefined ? place : { ...place, owners: [...place.owners, owner] };
        this.add(own, isAssertion ? 'assertion' : 'other', names, start, end);
    }
    textOf(from, to) {
        const code = this.file.code.slice(from, to);
        if (!code.includes('"'))
            return (0,split_code/* tidy */.D)(code);
        const written = this.file.text.slice(from, to);
        // Raw strings are blank in the code, and the spaces in any literal count.
        return (0,split_code/* tidy */.D)(code) + (written.includes('R"') ? written : (code.match(/"[^"\n]*"/g) ?? []).join(''));
    }
    conditionsUnder = (0,collections/* memoize */.Bj)((branch) => conditionsOf(this.file, branch));
    add(place, kind, names, from, to, end = to) {
        const line = this.lineAt(from);
        const conditions = this.conditionsUnder(this.file.branchAt(line));
        const text = this.textOf(from, to);
        const statement = {
            kind,
            line,
            names,
            namespaces: place.namespaces,
            owners: place.owners,
            conditions,
            head: `${place.label}\n${conditions}\n${text}`,
            body: end > to ? this.textOf(to, end) : '',
            isGeneric: place.isGeneric || GENERIC.test(text),
        };
        this.statements.push(statement);
        return statement;
    }
    readDirective(directive) {
        const { name, argument, line, parent } = directive;
        if ((0,scan_directives/* opensBranch */.it)(directive) || name === 'endif' || (name === 'pragma' && argument === 'once'))
            return;
        const conditions = this.conditionsUnder(parent);
        const statement = unnamed(`\n${conditions}\n#${name} ${argument}`, kindOf(directive), line, conditions);
        if (statement.kind === 'macro')
            statement.names.push((0,scan_directives/* macroNameOf */.bh)(directive));
        this.statements.push(statement);
    }
}
function unnamed(head, kind = 'other', line = 1, conditions = '') {
    return { kind, line, names: [], namespaces: [], owners: [], conditions, head, body: '', isGeneric: false };
}
function kindOf({ name, argument }) {
    if (name === 'define' || name === 'undef')
        return 'macro';
    if (/^(include|import)/.test(name))
        return 'include';
    const onlyDiagnoses = /^(error|warning)$/.test(name) || /^((GCC|clang) diagnostic|warning)\b/.test(argument);
    return onlyDiagnoses ? 'assertion' : 'other';
}
/** Each statement repeats the conditions above it, which must not add up to the square of the file. */
function hasEndlessConditions({ directives }) {
    const depths = new Map();
    for (const branch of directives.filter(scan_directives/* opensBranch */.it)) {
        depths.set(branch, (depths.get(branch.previous ?? branch.parent) ?? 0) + 1);
        if ((depths.get(branch) ?? 0) > limits/* LIMITS */.b1.outlinedBranches)
            return true;
    }
    return false;
}
function split(file) {
    const wholeFile = () => unnamed(`\n\n${file.essence()}`);
    if (hasEndlessConditions(file))
        return [wholeFile()];
    const reader = new StatementReader(file);
    // Where two branches open one block, its members could belong to either head.
    const isPaired = file.braces().strays.length === 0;
    if (isPaired)
        reader.readAll({ namespaces: [], owners: [], label: '', isGeneric: false });
    if (!isPaired || reader.isTooDeep)
        reader.statements.splice(0, Infinity, wholeFile());
    for (const directive of file.directives)
        reader.readDirective(directive);
    // The body lacks these, and so do its pieces.
    const linkages = (file.code.match(/extern\s*"C(\+\+)?"/g) ?? []).map((text) => unnamed(text, 'assertion'));
    return [...reader.statements, ...linkages].sort((a, b) => a.line - b.line);
}
/** A file in pieces. They only choose what to compile; what they get wrong must err towards compiling more. */
const statementsOf = (0,collections/* memoizeWeakly */.qe)(split);

;// CONCATENATED MODULE: ./src/review/plan/impact/delta.ts




/** A file of the tree, or `<name>` for one outside it. */
const targetOf = ({ to, include }) => to ?? (0,source_file/* asWritten */.qm)({ spelling: include.spelling, angled: true });
function includesAmong({ graph }, path, statements) {
    const lines = new Set(statements.filter(({ kind }) => kind === 'include').map(({ line }) => line));
    return graph
        .edgesFrom(path)
        .filter(({ include }) => lines.has(include.line))
        .map(targetOf);
}
function guardOf({ files }, path) {
    const { pragmaOnce, macro, mismatched, inverted } = files.source(path).guard();
    return [pragmaOnce, macro, mismatched, inverted].join();
}
function deltaOf(head, base, diff, { path, basePath, status }) {
    const before = basePath === undefined ? [] : statementsOf(base.files.source(basePath));
    const after = status === 'deleted' ? [] : statementsOf(head.files.source(path));
    const map = new line_map/* LineMap */.H(before.map((statement) => statement.head), after.map((statement) => statement.head));
    const removed = map.removed.map((position) => before[position - 1]).filter(collections/* isDefined */.O9);
    const added = map.added.map((position) => after[position - 1]).filter(collections/* isDefined */.O9);
    const isRemoved = new Set(removed);
    const rewrites = before.flatMap((old, index) => {
        const now = isRemoved.has(old) ? undefined : after[map.toAfter(index + 1) - 1];
        return now && now.body !== old.body ? [{ old, now }] : [];
    });
    const isOnBothSides = basePath !== undefined && status !== 'deleted';
    return {
        path,
        removed,
        added,
        rewritten: rewrites.map(({ now }) => now),
        overwritten: rewrites.map(({ old }) => old),
        lostIncludes: includesAmong(base, basePath ?? path, removed).map((target) => diff.headPathOf(target)),
        gainedIncludes: includesAmong(head, path, added),
        isOpaque: head.files.source(path).defect !== undefined ||
            (isOnBothSides && guardOf(base, basePath) !== guardOf(head, path)) ||
            (isOnBothSides && removed.length + added.length + rewrites.length === 0),
    };
}

;// CONCATENATED MODULE: ./src/review/plan/impact/new-members.ts

const MAY_TEST_FOR_MEMBERS = /\b(template|decltype|sizeof|requires|noexcept ?\()/;
/**
 * No old code calls a member that its class did not have, so a namesake such as `end` or `size` elsewhere keeps its
 * meaning. It can only hide a name from the class's own code, or be found by a template. Undefined for any other statement.
 */
function reachOfNewMember(index, member, isAdded) {
    const { kind, names, owners } = member;
    const [name, owner] = [names[0], owners.at(-1)];
    if (kind !== 'function' || name === undefined || owner === undefined || index.macros().has(name))
        return undefined;
    const isPlain = name !== owner && !/\b(virtual|override|final|friend|operator)\b/.test(textOf(member));
    const family = isPlain ? index.familyOf(owner) : undefined;
    if (!family)
        return undefined;
    const isInFamily = ({ statement }) => statement.owners.some((one) => family.has(one));
    const files = index
        .filesMentioning(name)
        .filter((file) => [...family].some((one) => index.filesMentioning(one).includes(file)));
    const isDetectable = index.namesOf(member).includes(owner);
    // A range-for prefers the member to a free function of that name.
    const isFreeForm = ({ statement }) => isDetectable && statement.owners.length === 0 && allWordsOf(statement).some((word) => family.has(word));
    const isOverload = (one) => one.statement.names.includes(name) && !isAdded(one.statement) && (isInFamily(one) || isFreeForm(one));
    if (files.flatMap(index.statementsIn).some(isOverload))
        return undefined;
    const mayFindIt = ({ statement }) => statement.isGeneric || statement.kind === 'macro' || MAY_TEST_FOR_MEMBERS.test(textOf(statement));
    return { statements: index.mentioning(name).filter((one) => isInFamily(one) || mayFindIt(one)), files, isDetectable };
}

;// CONCATENATED MODULE: ./src/review/plan/impact/dependence.ts


const macroDefinedBy = ({ kind, names }) => (kind === 'macro' ? names : []);
/** Follows a change through every statement that mentions what it altered. */
function followChange(index, { deltas, switched, isDownstream, altersOwner }) {
    const found = {
        names: new Set(),
        files: new Set(),
        exposed: new Set(),
        detectable: new Set(),
        opaque: new Set(),
        switched: [...switched],
    };
    const seen = new Set();
    const written = new Set(deltas.flatMap(({ added }) => added));
    // What a new macro call declares, no untouched code can have relied on.
    const isNewCall = (statement) => written.has(statement) && !reachesBeyondItself(statement);
    const alter = (located) => {
        const { path, statement } = located;
        if (seen.has(statement))
            return;
        seen.add(statement);
        found.files.add(path);
        if (statement.kind === 'include' || (statement.kind === 'assertion' && statement.owners.length === 0))
            return;
        const names = [...index.namesOf(statement), ...(altersOwner(located) ? statement.owners : [])];
        if (names.length === 0 && !isNewCall(statement))
            found.opaque.add(path);
        for (const name of names)
            found.names.add(name);
    };
    const removedNames = new Set(deltas.flatMap(({ removed }) => removed.flatMap(({ names }) => names)));
    const reaches = deltas.flatMap(({ path, added }) => added.flatMap((statement) => {
        const isNew = !altersOwner({ path, statement }) && !statement.names.some((name) => removedNames.has(name));
        const reach = isNew && reachOfNewMember(index, statement, (one) => written.has(one));
        if (reach)
            seen.add(statement);
        return reach ? { ...reach, path } : [];
    }));
    for (const { path, statements, files, isDetectable } of reaches) {
        if (isDetectable)
            found.detectable.add(path);
        statements.forEach(alter);
        for (const file of files)
            found.exposed.add(file);
    }
    for (const { path, removed, added, rewritten, isOpaque } of deltas) {
        found.files.add(path);
        if (isOpaque)
            found.opaque.add(path);
        for (const statement of [...removed, ...added, ...rewritten.filter(({ isGeneric }) => isGeneric)])
            alter({ path, statement });
    }
    for (const statement of written)
        if (statement.kind === 'function' && statement.owners.length > 0)
            index.heirsMakingAmbiguous(statement).forEach(alter);
    switched.forEach(alter);
    const direct = new Set(found.names);
    // Only a macro decides a condition, and only other macros decide what it expands to.
    const turning = new Set([...seen].flatMap(macroDefinedBy));
    for (const name of turning) {
        for (const located of index.testing(name))
            found.switched.push(located);
        for (const other of index.mentioning(name).flatMap(({ statement }) => macroDefinedBy(statement)))
            turning.add(other);
    }
    for (const name of found.names) {
        for (const located of index.mentioning(name))
            if (direct.has(name) || located.statement.kind === 'macro' || isDownstream(located.path))
                alter(located);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/review/plan/impact/read-order.ts






/** What a file has included for certain by the time that its own code begins. */
function certainIncludes({ graph }, start) {
    const isCertain = (edge) => (0,include_graph/* isUnconditional */.y)(edge) && !(edge.from === start && edge.include.mayFollowCode);
    const files = [...graph.reachFrom([start], isCertain).keys()];
    return new Set(files.flatMap(graph.edgesFrom).filter(isCertain).map(targetOf));
}
/** In which order a compiler reads the files of the head, and where that order matters. */
class ReadOrder {
    project;
    index;
    changedNames;
    constructor(project, index, 
    /** The names whose declarations the change touches. */
    changedNames) {
        this.project = project;
        this.index = index;
        this.changedNames = changedNames;
    }
    targetsOf = (0,collections/* memoize */.Bj)((path) => this.project.tree.has(path) ? this.project.graph.edgesFrom(path).map(targetOf).reverse() : []);
    /** The files and `<library headers>` that including `start` adds, with every conditional branch taken. */
    after(read, start) {
        const added = new Set();
        const waiting = [start];
        for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
            if (read.has(path) || added.has(path))
                continue;
            added.add(path);
            waiting.push(...this.targetsOf(path));
        }
        return added;
    }
    alone = (0,collections/* memoize */.Bj)((start) => this.after(new Set(), start));
    certain = (0,collections/* memoize */.Bj)((start) => certainIncludes(this.project, start));
    /** The files that define a macro. It does not matter which gives a default that all of them agree on. */
    definersOf = (0,collections/* memoize */.Bj)((macro) => {
        const definitions = this.index.macros().get(macro) ?? [];
        const isSharedDefault = (0,collections/* unique */.Am)(definitions.map(({ directive }) => directive.argument)).length === 1 &&
            definitions.every(({ path, directive }) => conditionsOf(this.project.files.source(path), directive.parent) === `#ifndef ${macro}`);
        return isSharedDefault && definitions.length > 1 ? [] : (0,collections/* unique */.Am)(definitions.map(({ path }) => path));
    });
    testedIn(path) {
        return this.project.files.source(path).directives.filter(scan_directives/* opensBranch */.it).flatMap(scan_directives/* macrosTestedBy */.of);
    }
    macroSourcesFor(path) {
        const file = this.project.files.source(path);
        const tested = new Set(this.testedIn(path));
        const inCode = new Set((0,model_text/* identifiersIn */.UX)(file.body()));
        const reached = this.alone(path);
        return [...file.identifiers()].flatMap((word) => {
            const definers = this.definersOf(word);
            const needsOutsider = tested.has(word) || (inCode.has(word) && !definers.some((definer) => reached.has(definer)));
            return definers.filter((definer) => needsOutsider || this.alone(definer).has(path));
        });
    }
    /** The files that can change the meaning of `path` by coming before it. */
    influencesOn = (0,collections/* memoize */.Bj)((path) => {
        if (!this.project.tree.has(path))
            return [];
        const reached = this.alone(path);
        const words = this.project.files.source(path).identifiers();
        const suppliers = [
            ...this.macroSourcesFor(path),
            ...this.changedNames
                .filter((name) => words.has(name))
                .flatMap(this.index.declaring)
                .map((one) => one.path),
        ];
        const cycle = [...reached].filter((other) => other !== path && this.alone(other).has(path));
        return (0,collections/* unique */.Am)([...suppliers.filter((other) => !reached.has(other)), ...cycle]);
    });
    /** The other files whose macros decide a condition in this one, or in what it includes. */
    configurersOf = (0,collections/* memoize */.Bj)((path) => {
        const reached = this.alone(path);
        const tested = [...reached].filter((file) => this.project.tree.has(file)).flatMap((file) => this.testedIn(file));
        return (0,collections/* unique */.Am)(tested.flatMap(this.definersOf)).filter((file) => !reached.has(file));
    });
    /** The contexts of the files in `added`, when they are read in that order after `read`. */
    contexts(read, added) {
        const earlier = new Set();
        const contexts = new Map();
        for (const path of added) {
            const influences = this.influencesOn(path);
            if (influences.length > 0)
                contexts.set(path, influences.filter((other) => read.has(other) || earlier.has(other)).join('\n'));
            earlier.add(path);
        }
        return contexts;
    }
    contextsAlone = (0,collections/* memoize */.Bj)((start) => this.contexts(new Set(), this.alone(start)));
}

;// CONCATENATED MODULE: ./src/review/plan/impact/statement-index.ts







/** Functions that the language or the standard library calls, without the caller naming them. */
const CALLED_UNNAMED = /^(operator|r?begin|r?end|swap|iter_swap|iter_move|get|size|data|make_error_(code|condition))$/;
const BASE_CLAUSE = /(?<!:):(?!:)([^{;]{1,2000})\{/;
const setsMacro = ({ name }) => name === 'define' || name === 'undef';
/** Whether `name` can be pasted together from these words. */
function isPastedFrom(name, words) {
    if (name.length > limits/* LIMITS */.b1.pastedNameLength)
        return true;
    const endsFrom = (start) => Array.from(name.slice(start), (_, index) => start + index + 1).filter((end) => words.has(name.slice(start, end)));
    return (0,collections/* reach */.gl)([0], endsFrom).has(name.length);
}
const basesOf = ({ statement }) => BASE_CLAUSE.exec(textOf(statement))?.[1] ?? '';
/** The statements of some files, found by the words that they mention. A file is split only once a word leads to it. */
class StatementIndex {
    project;
    paths;
    constructor(project, paths) {
        this.project = project;
        this.paths = paths;
    }
    filesByWord = (0,collections/* lazy */.RZ)(() => {
        const found = new Map();
        for (const path of this.paths) {
            for (const word of this.project.files.source(path).identifiers()) {
                const files = found.get(word);
                if (files)
                    files.push(path);
                else
                    found.set(word, [path]);
            }
        }
        return found;
    });
    filesMentioning = (word) => this.filesByWord().get(word) ?? [];
    statementsIn = (0,collections/* memoize */.Bj)((path) => statementsOf(this.project.files.source(path)).map((statement) => ({ path, statement })));
    byWordIn = (0,collections/* memoize */.Bj)((path) => {
        const found = new Map();
        for (const located of this.statementsIn(path)) {
            for (const word of new Set(mentionsOf(located.statement, (one) => this.macros().has(one)))) {
                const users = found.get(word) ?? [];
                found.set(word, users);
                users.push(located);
            }
        }
        return found;
    });
    /** Every `#define` and `#undef`, those of guards too. */
    macros = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.paths.flatMap((path) => this.project.files
        .source(path)
        .directives.filter(setsMacro)
        .map((directive) => ({ path, directive }))), ({ directive }) => (0,scan_directives/* macroNameOf */.bh)(directive)));
    typesIn = (0,collections/* memoize */.Bj)((path) => new Set(this.statementsIn(path).flatMap(({ statement: { kind, names, owners } }) => kind === 'other' && owners.length === 0 ? names : owners)));
    isType = (0,collections/* memoize */.Bj)((word) => this.filesMentioning(word).some((path) => this.typesIn(path).has(word)));
    testedWords = (0,collections/* lazy */.RZ)(() => new Set(this.paths.flatMap((path) => this.project.files.source(path).directives.filter(scan_directives/* opensBranch */.it).flatMap(scan_directives/* macrosTestedBy */.of))));
    mentioning = (0,collections/* memoize */.Bj)((word) => this.filesMentioning(word).flatMap((path) => this.byWordIn(path).get(word) ?? []));
    /** The statements outside classes by which code can reach a name. */
    declaring = (0,collections/* memoize */.Bj)((name) => this.mentioning(name).filter(this.declares(name)));
    /** Those of them in some files, for which no other file is split. */
    declaringIn(files, name) {
        return this.filesMentioning(name)
            .flatMap((path) => (files.has(path) ? (this.byWordIn(path).get(name) ?? []) : []))
            .filter(this.declares(name));
    }
    declares(name) {
        return ({ statement }) => statement.owners.length === 0 && statement.kind !== 'assertion' && this.namesOf(statement).includes(name);
    }
    /** The statements that stand under a condition on this macro. */
    testing(macro) {
        if (!this.testedWords().has(macro))
            return [];
        return this.mentioning(macro).filter(({ statement }) => (0,model_text/* identifiersIn */.UX)(statement.conditions).includes(macro));
    }
    /** The classes that derive from these, directly or not. */
    heirsOf(classes) {
        const names = new Set(classes);
        const heirs = [];
        for (const name of names) {
            for (const located of this.mentioning(name)) {
                if (!(0,model_text/* identifiersIn */.UX)(basesOf(located)).includes(name))
                    continue;
                for (const heir of this.namesOf(located.statement))
                    names.add(heir);
                heirs.push(located);
            }
        }
        return heirs;
    }
    /** The heirs in which a new member of one base may clash with a member of another. */
    heirsMakingAmbiguous({ names, owners }) {
        const isMemberOfOther = ({ statement }) => statement.owners.at(-1) !== owners.at(-1) && statement.names.some((name) => names.includes(name));
        const hasNamesake = (0,collections/* lazy */.RZ)(() => names.flatMap(this.filesMentioning).flatMap(this.statementsIn).some(isMemberOfOther));
        return this.heirsWithSeveralBases(owners.at(-1) ?? '').filter((heir) => !(0,statement_names/* wordsIn */.Hn)(basesOf(heir)).every(this.isType) || hasNamesake());
    }
    heirsWithSeveralBases = (0,collections/* memoize */.Bj)((name) => this.heirsOf([name]).filter((heir) => basesOf(heir).includes(',')));
    /** The names of a class and of those that derive from it. Undefined if it has a base, whose members are not known. */
    familyOf(name) {
        const hasBase = this.mentioning(name).some((one) => one.statement.names.includes(name) && basesOf(one) !== '');
        return hasBase ? undefined : new Set([name, ...this.heirsOf([name]).flatMap(({ statement }) => statement.names)]);
    }
    /** The macros that paste tokens, directly or through others, and the fixed words that they paste. */
    pasting = (0,collections/* lazy */.RZ)(() => {
        const definitions = [...this.macros().values()].flat().map(({ directive }) => directive);
        const pasting = definitions.filter(({ argument }) => argument.includes('##'));
        const words = pasting.flatMap(({ argument }) => argument.match(/\b\w+(?=\s*##)|(?<=##\s*)\w+/g) ?? []);
        const users = (0,collections/* groupBy */.$z)(definitions.flatMap((directive) => (0,model_text/* identifiersIn */.UX)(directive.argument)
            .slice(1)
            .map((word) => ({ word, directive }))), ({ word }) => word);
        const macros = (0,collections/* reach */.gl)(pasting.map(scan_directives/* macroNameOf */.bh), (macro) => (users.get(macro) ?? []).map(({ directive }) => (0,scan_directives/* macroNameOf */.bh)(directive)));
        return { macros: [...macros.keys()], words };
    });
    /** The files that may spell one of these names by pasting tokens. */
    filesPasting(names, paths) {
        const { macros, words } = this.pasting();
        return [...paths].filter((path) => {
            const file = this.project.files.source(path);
            if (names.length === 0 || !macros.some((macro) => file.identifiers().has(macro)))
                return false;
            if (names.length > limits/* LIMITS */.b1.pastedNames)
                return true;
            const calls = new RegExp(`\\b(${macros.filter((macro) => file.identifiers().has(macro)).join('|')})\\b[^;{}]*`, 'g');
            // An argument may be a macro that stands for the piece.
            const given = (file.code.match(calls) ?? []).flatMap((call) => call.match(/\w+/g) ?? []);
            const pieces = new Set([...words, ...given, ...given.flatMap((word) => this.namesThrough(word))]);
            return names.some((name) => !file.identifiers().has(name) && isPastedFrom(name, pieces));
        });
    }
    /** A macro such as `#define OPEN lib_open` names what is declared with it. An export macro does not. */
    namesThrough(macro) {
        const values = (this.macros().get(macro) ?? []).map(({ directive }) => /^\w+\s+(\w+)$/.exec(directive.argument)?.[1] ?? '');
        const isName = (value) => (0,statement_names/* wordsIn */.Hn)(value).length > 0 && !this.macros().has(value);
        return values.every(isName) ? [macro, ...values] : [];
    }
    /** The names by which other code reaches a statement; none if they are unknown. */
    namesOf(statement) {
        const { kind, names, owners } = statement;
        if (kind === 'macro')
            return names;
        const own = names
            .filter((name) => name !== 'operator')
            .flatMap((name) => (this.macros().has(name) ? this.namesThrough(name) : name));
        const isUnnamed = names.some((name) => CALLED_UNNAMED.test(name)) || /^template ?<>/.test(textOf(statement));
        if (kind === 'function' && !isUnnamed)
            return own;
        const operands = isUnnamed ? (0,statement_names/* wordsIn */.Hn)(textOf(statement)).filter(this.isType) : [];
        const classes = owners.filter((name) => !this.macros().has(name));
        // C lets a type or an enumerator out of the struct that declares it.
        const isReachedByClass = classes.length > 0 && !textOf(statement).includes('{');
        return [...(isReachedByClass ? [] : own), ...classes, ...operands];
    }
}

// EXTERNAL MODULE: ./src/project/stdlib/standard-symbols.ts + 2 modules
var standard_symbols = __webpack_require__(93267);
;// CONCATENATED MODULE: ./src/review/plan/impact/suppliers.ts







const isLookedUpLate = ({ kind, isGeneric }) => kind === 'macro' || isGeneric;
/**
 * An altered declaration can need more of its users than before: a header for what a macro now calls, or a complete
 * type. This finds the files that would meet such a need, and so must not share a joint unit with a user that lacks them.
 */
class Suppliers {
    input;
    constructor(input) {
        this.input = input;
    }
    /** The words that these statements did not have at the base, with those of the macros among them. */
    newWordsIn(statements) {
        const { index, deltas } = this.input;
        const nameOf = ({ owners, names }) => [...owners, ...names].join();
        const before = (0,collections/* groupBy */.$z)(deltas.flatMap(({ removed, overwritten }) => [...removed, ...overwritten]), nameOf);
        const words = statements.flatMap((statement) => {
            const old = new Set((before.get(nameOf(statement)) ?? []).flatMap(allWordsOf));
            return (0,statement_names/* wordsIn */.Hn)(`${textOf(statement)} ${statement.body}`).filter((word) => !old.has(word));
        });
        const inMacro = (word) => (index.macros().get(word) ?? []).flatMap(({ directive }) => (0,statement_names/* wordsIn */.Hn)(directive.argument));
        return [...(0,collections/* reach */.gl)(words, inMacro).keys()];
    }
    newWords = (0,collections/* lazy */.RZ)(() => this.newWordsIn(this.input.altered));
    /** Other code has found its names where it stands, but a macro or a template finds some where it is used. */
    declarers = (0,collections/* lazy */.RZ)(() => {
        const { index, altered } = this.input;
        const words = this.newWordsIn(altered.filter(isLookedUpLate));
        return (0,collections/* unique */.Am)(words.flatMap((word) => index.declaring(word).map(({ path }) => path)));
    });
    /** The compiler checks the names in a template where it is defined, but those in a macro only where it is used. */
    foreignWordsInMacros = (0,collections/* lazy */.RZ)(() => {
        const { index, altered } = this.input;
        const macros = altered.filter(({ kind }) => kind === 'macro');
        const parameters = new Set(macros.flatMap((macro) => (0,model_text/* identifiersIn */.UX)(/^#define \w+\([^)]*/.exec(textOf(macro))?.[0] ?? '')));
        return this.newWordsIn(macros).filter((word) => !parameters.has(word) && !word.startsWith('__') && index.declaring(word).length === 0);
    });
    forwardDeclaredIn = (0,collections/* memoize */.Bj)((path) => [...(0,outline/* outlineOf */.W4)(this.input.project.files.source(path)).names()].flatMap(([name, kind]) => kind === 'forward' ? name : []));
    definersOf = (0,collections/* memoize */.Bj)((name) => this.input.index
        .filesMentioning(name)
        .filter((path) => (0,outline/* outlineOf */.W4)(this.input.project.files.source(path)).defines(name)));
    wordsOfUsersIn = (0,collections/* memoize */.Bj)((path) => new Set(this.input.users.statementsIn(path).flatMap(allWordsOf)));
    /** The files that complete a class which this header only knows by name, and hands to the altered code. */
    completing(path) {
        const { order, users, altered } = this.input;
        const read = order.alone(path);
        // Only a macro or a template can come to need a class that it does not name.
        const takesAnyType = altered.some(isLookedUpLate);
        const words = takesAnyType
            ? users.filesReadBy(path).map(this.wordsOfUsersIn)
            : [new Set(altered.flatMap(allWordsOf))];
        return (0,collections/* unique */.Am)([...read].filter(model_paths/* isInTree */.mx).flatMap(this.forwardDeclaredIn))
            .filter((name) => words.some((some) => some.has(name)))
            .map(this.definersOf)
            .flatMap((definers) => (definers.some((definer) => read.has(definer)) ? [] : definers));
    }
    /** Library headers include one another, so any of them may bring what a header lacks. */
    mayLackLibrary(path) {
        const { order } = this.input;
        const own = [...order.certain(path)].filter((target) => !(0,model_paths/* isInTree */.mx)(target));
        const provides = (some, word) => some.some((library) => (0,standard_symbols/* declaresName */.jl)(library.slice(1, -1), word));
        return (this.foreignWordsInMacros().some((word) => !provides(own, word)) ||
            this.newWords().some((word) => this.isFromLibrary(word) && !provides(own, word)));
    }
    isFromLibrary = (0,collections/* memoize */.Bj)((word) => this.input.altered.some((statement) => `${statement.head} ${statement.body}`.includes(`std::${word}`)) &&
        this.input.libraries.some((library) => (0,standard_symbols/* declaresName */.jl)(library.slice(1, -1), word)));
    /** The files and `<library headers>` that a header does not read, but that could meet a new need of it. */
    of(path) {
        const { order, libraries } = this.input;
        const all = [...this.declarers(), ...this.completing(path), ...(this.mayLackLibrary(path) ? libraries : [])];
        return new Set(all.filter((file) => !order.alone(path).has(file)));
    }
}

// EXTERNAL MODULE: ./src/project/scan/macros.ts
var scan_macros = __webpack_require__(85802);
;// CONCATENATED MODULE: ./src/review/plan/impact/switched-conditions.ts




const macrosIncludedBy = ({ graph, files }, path) => new scan_macros/* Macros */.g(files, [...graph.reachFrom([path]).keys()].slice(1));
/** The statements under a condition on a macro that comes or goes with the includes of a changed file. */
function switchedByIncludes({ head, base, diff }, index, order, deltas) {
    const certainAtBase = (0,collections/* memoize */.Bj)((path) => certainIncludes(base, path));
    // Only the time at which the definer is read can differ then, which matters if something configures it.
    const hasAnyway = (path, definer) => order.certain(path).has(definer) &&
        certainAtBase(path).has(definer) &&
        !order.configurersOf(definer).some((file) => order.alone(path).has(file));
    return deltas.flatMap((delta) => {
        const targets = [...delta.lostIncludes, ...delta.gainedIncludes];
        const basePath = diff.basePathOf(delta.path);
        if (targets.length === 0 || basePath === undefined)
            return [];
        const [before, after] = [macrosIncludedBy(base, basePath), macrosIncludedBy(head, delta.path)];
        const libraries = targets.flatMap((target) => /^<(.*)>$/.exec(target)?.[1] ?? []);
        return [...index.testedWords()].flatMap((macro) => {
            if (libraries.some((library) => (0,standard_symbols/* declaresName */.jl)(library, macro)))
                return index.testing(macro);
            if (before.has(macro) === after.has(macro))
                return [];
            const definitions = (before.has(macro) ? before : after).definitionsOf(macro);
            return index.testing(macro).filter(({ path }) => !definitions.every((one) => hasAnyway(path, one.path)));
        });
    });
}

;// CONCATENATED MODULE: ./src/review/plan/impact/users.ts





/** A condition inside a statement, whose line ends are gone: the directive and what may be its argument. */
const INNER_CONDITION = /# ?(?:el)?if[^;{}#]*/g;
/** The code that a change writes or that uses what it altered, and the macros that decide how that code is read. */
class Users {
    input;
    constructor(input) {
        this.input = input;
    }
    writtenIn(path) {
        return this.input.deltas
            .filter((delta) => delta.path === path)
            .flatMap(({ added, rewritten }) => [...added, ...rewritten]);
    }
    statementsIn = (0,collections/* memoize */.Bj)((path) => {
        const { index, names } = this.input;
        const using = index
            .statementsIn(path)
            .map(({ statement }) => statement)
            .filter((statement) => allWordsOf(statement).some((word) => names.has(word)));
        return [...this.writtenIn(path), ...using];
    });
    /** Those of the files that a header reads. */
    filesReadBy(path) {
        const read = this.input.order.alone(path);
        return [...this.input.files].filter((file) => read.has(file));
    }
    /** The words that a macro expands to, and those of the conditions on its definitions. */
    wordsBehind(macro) {
        const { project, index } = this.input;
        return (index.macros().get(macro) ?? []).flatMap(({ path, directive }) => (0,model_text/* identifiersIn */.UX)(`${directive.argument} ${conditionsOf(project.files.source(path), directive.parent)}`));
    }
    /**
     * For written code, its words and the conditions on the declarations and includes that it may need. Other code
     * compiled before, so only the conditions that turn it on count.
     */
    decidingWordsOf = (0,collections/* memoize */.Bj)((path) => {
        const { index, order } = this.input;
        const written = new Set(this.writtenIn(path));
        const untouched = index.statementsIn(path).filter(({ statement }) => !written.has(statement));
        // A word that an untouched function beside it uses, such as an export macro, works under every dependent's macros.
        const provedUnder = (0,collections/* memoize */.Bj)((conditions) => new Set(untouched.flatMap(({ statement }) => statement.kind === 'function' && statement.conditions === conditions
            ? (0,model_text/* identifiersIn */.UX)(textOf(statement)).filter((word) => !statement.names.includes(word))
            : [])));
        const words = [...written].flatMap((statement) => allWordsOf(statement).filter((word) => !provedUnder(statement.conditions).has(word)));
        const includes = written.size > 0 ? index.statementsIn(path).filter(({ statement }) => statement.kind === 'include') : [];
        const declarations = (0,collections/* unique */.Am)(words).flatMap((word) => index.declaringIn(order.alone(path), word));
        const needed = [...includes, ...declarations].map(({ statement }) => statement.conditions);
        const around = this.statementsIn(path).flatMap(({ conditions, head, body }) => [
            conditions,
            ...(`${head} ${body}`.match(INNER_CONDITION) ?? []),
        ]);
        return (0,collections/* reach */.gl)([...words, ...(0,collections/* unique */.Am)([...needed, ...around]).flatMap(model_text/* identifiersIn */.UX)], (word) => this.wordsBehind(word));
    });
    macrosSetIn = (0,collections/* memoize */.Bj)((path) => this.input.project.files.source(path).directives.filter(setsMacro).map(scan_directives/* macroNameOf */.bh));
    setsMacroOf = (0,collections/* memoize */.Bj)((file) => (0,collections/* memoize */.Bj)((definer) => this.macrosSetIn(definer).some((macro) => this.decidingWordsOf(file).has(macro))));
    /** Whether one of a header's `own` files sets a macro that selects or rewrites some of that code before it is read. */
    isConfigured(path, own) {
        const { order, files } = this.input;
        const earlier = [];
        for (const file of order.alone(path)) {
            const configures = (definer) => !order.alone(file).has(definer) && this.setsMacroOf(file)(definer);
            if (files.has(file) && earlier.some(configures))
                return true;
            if (own.has(file))
                earlier.push(file);
        }
        return false;
    }
}

;// CONCATENATED MODULE: ./src/review/plan/impact/impact.ts














/** What a change can do to the files that include what it touches. When in doubt, every answer is the costly one. */
class ImpactAnalysis {
    input;
    head;
    dependents;
    constructor(input) {
        this.input = input;
        this.head = input.head;
        this.dependents = new Set(input.dependents);
    }
    deltas = (0,collections/* lazy */.RZ)(() => {
        const { head, base, diff, changes } = this.input;
        return changes.map((change) => deltaOf(head, base, diff, change));
    });
    /** All that the changed files and their dependents read. */
    files = (0,collections/* lazy */.RZ)(() => [
        ...this.head.graph.reachFrom([...this.dependents, ...this.input.changes.map(({ path }) => path)]).keys(),
    ]);
    index = (0,collections/* lazy */.RZ)(() => new StatementIndex(this.head, this.files()));
    order = (0,collections/* lazy */.RZ)(() => {
        const changed = this.deltas().flatMap(({ removed, added }) => [...removed, ...added]);
        return new ReadOrder(this.head, this.index(), this.namesIn(changed.filter(isTopLevel)));
    });
    namesIn(statements) {
        return (0,collections/* unique */.Am)(statements.flatMap((statement) => this.index().namesOf(statement)));
    }
    reaches(path, files) {
        const read = this.order().alone(path);
        return [...files].some((file) => read.has(file));
    }
    isDownstream = (0,collections/* memoize */.Bj)((path) => this.dependents.has(path) || this.input.diff.byPath.has(path) || (0,header_parts.partRoleOf)(this.head, path) !== undefined);
    switched = (0,collections/* lazy */.RZ)(() => switchedByIncludes(this.input, this.index(), this.order(), this.deltas()).filter(({ path }) => this.isDownstream(path)));
    follow(altersOwner) {
        const { isDownstream } = this;
        const found = followChange(this.index(), {
            deltas: this.deltas(),
            switched: this.switched(),
            isDownstream,
            altersOwner,
        });
        for (const path of this.input.rerouted)
            found.opaque.add(path);
        return found;
    }
    /** What clients may see otherwise. The members of a private class show only where a public declaration exposes it. */
    forClients = (0,collections/* lazy */.RZ)(() => this.follow(({ path, statement: { namespaces, owners } }) => !this.head.isPublic(path) ||
        [...namespaces, ...owners].some((name) => this.head.conventions.isDetailName(name) || declaration_names/* PLAINLY_PRIVATE */.EH.isPrivate(name))));
    /** What any code may trip over. A template can call a member that it never names in the class's own header. */
    forCode = (0,collections/* lazy */.RZ)(() => {
        const added = new Set(this.deltas().flatMap((delta) => delta.added));
        const plain = new Set(this.deltas().flatMap(({ removed }) => removed.filter((one) => isPlainMethod(this.index(), one))));
        const { names, ...rest } = this.follow(({ statement }) => !added.has(statement) && !plain.has(statement));
        const classes = (0,collections/* unique */.Am)([...plain].flatMap(({ owners }) => owners));
        for (const file of handingToLibraries(this.head, this.index(), classes))
            rest.exposed.add(file);
        const written = this.deltas()
            .flatMap((delta) => [...delta.removed, ...delta.added])
            .flatMap((one) => one.names);
        const pasting = new Set(this.index().filesPasting((0,collections/* unique */.Am)(written), this.files()));
        return { ...rest, names, pasting };
    });
    unpredictable = (0,collections/* lazy */.RZ)(() => {
        const isUnknown = (statement) => statement.kind !== 'assertion' && isTopLevel(statement) && this.index().namesOf(statement).length === 0;
        const files = this.deltas()
            .filter(({ isOpaque, removed, added }) => isOpaque || removed.some(isUnknown) || added.some(reachesBeyondItself))
            .map(({ path }) => path);
        return [...files, ...this.input.rerouted];
    });
    altered = (0,collections/* lazy */.RZ)(() => alteredStatements(this.index(), this.input.diff, this.deltas()));
    /** Whether every old declaration stays as it is. */
    onlyAdds = (0,collections/* lazy */.RZ)(() => this.deltas().every(({ removed }) => removed.length === 0) && rewrittenGenerics(this.deltas()).length === 0);
    /** Whether the change only declares names that no old code mentions, which no way of compiling can make a break. */
    onlyAddsNewNames = (0,collections/* lazy */.RZ)(() => this.unpredictable().length === 0 &&
        this.deltas().every(({ removed, rewritten }) => removed.length + rewritten.length === 0) &&
        this.altered().length === 0);
    /** Whether only compiling the file by itself can tell what becomes of it. */
    needsOwnCompile(path) {
        return this.reaches(path, this.unpredictable());
    }
    /** Each include that a file may no longer make. */
    lostIncludes = (0,collections/* lazy */.RZ)(() => {
        const dropped = this.deltas().flatMap(({ path, lostIncludes }) => lostIncludes.map((target) => ({ from: path, target })));
        const switched = this.forClients()
            .switched.filter(({ statement }) => statement.kind === 'include')
            .flatMap(({ path, statement }) => this.head.graph.edgesFrom(path).filter(({ include }) => include.line === statement.line))
            .map((edge) => ({ from: edge.from, target: targetOf(edge) }));
        return [...dropped, ...switched].filter(({ from, target }) => !this.order().certain(from).has(target));
    });
    losesInclude(path) {
        const read = this.order().alone(path);
        return this.lostIncludes().some(({ from, target }) => {
            if (!read.has(from))
                return false;
            if (!this.order().certain(path).has(target))
                return true;
            // It has the include from elsewhere, but a header that relies on its includers may come before that.
            const files = [...read];
            return files
                .slice(files.indexOf(from), files.indexOf(target))
                .some((file) => this.head.tree.has(file) && !this.dependents.has(file) && !this.order().alone(from).has(file));
        });
    }
    /** The files that use a name which its header may no longer declare. */
    usersOfGoneNames = (0,collections/* lazy */.RZ)(() => {
        const switched = this.forClients().switched.map(({ statement }) => statement);
        const gone = [...goneNames(this.deltas()), ...this.namesIn(switched.filter(isTopLevel))];
        return new Set(gone.flatMap(this.index().filesMentioning).filter((file) => !this.input.diff.byPath.has(file)));
    });
    hasOwnCheck(file) {
        return this.dependents.has(file) && !(0,header_parts.partRoleOf)(this.head, file);
    }
    /**
     * Whether the file may lack something now that another header would supply in a joint unit. A name that only an
     * included dependent uses is that one's to lack.
     */
    losesSomething = (0,collections/* memoize */.Bj)((path) => {
        const users = this.usersOfGoneNames();
        const own = users.size > 0 ? this.head.graph.reachFrom([path], ({ to = '' }) => !this.hasOwnCheck(to)).keys() : [];
        return this.losesInclude(path) || [...own].some((file) => users.has(file));
    });
    usesChange = (0,collections/* memoize */.Bj)((file) => {
        const { names, pasting, exposed } = this.forCode();
        return (pasting.has(file) ||
            exposed.has(file) ||
            [...this.head.files.source(file).identifiers()].some((word) => names.has(word)));
    });
    users = (0,collections/* lazy */.RZ)(() => {
        const { names, files } = this.forCode();
        const using = this.files().filter((file) => files.has(file) || this.usesChange(file));
        return new Users({
            project: this.head,
            index: this.index(),
            order: this.order(),
            deltas: this.deltas(),
            names,
            files: new Set(using),
        });
    });
    /** The file, and what it includes that no other check covers. */
    ownFilesOf = (0,collections/* memoize */.Bj)((path) => {
        const changed = this.deltas()
            .map((delta) => delta.path)
            .filter((file) => this.order().alone(path).has(file));
        const isCheckedItself = (file) => this.hasOwnCheck(file) || changed.some((other) => this.order().alone(other).has(file));
        return [...this.head.graph.reachFrom([path], ({ to = '' }) => !isCheckedItself(to)).keys()];
    });
    /** Whether the file reads changed code in the midst of its own: a fragment of it, or a header that includes it in turn. */
    surroundsChange(path) {
        const own = this.ownFilesOf(path);
        return this.deltas().some(({ path: changed, added, rewritten }) => added.length + rewritten.length > 0 &&
            (this.order().alone(changed).has(path) ||
                ((0,header_parts.partRoleOf)(this.head, changed)?.hosts ?? []).some((host) => own.includes(host))));
    }
    /** Whether the change can break this file, beyond breaking a header that is checked itself. */
    canBreak = (0,collections/* memoize */.Bj)((path) => {
        if (this.reaches(path, this.forCode().opaque) || this.losesInclude(path))
            return true;
        const own = this.ownFilesOf(path);
        return own.some(this.usesChange) || (!this.onlyAddsNewNames() && this.isConfigured(path));
    });
    isConfigured(path) {
        return this.users().isConfigured(path, new Set(this.ownFilesOf(path)));
    }
    /** Whether compiling the file can show anything about the change. */
    isReached(path) {
        if (this.reaches(path, this.forCode().detectable))
            return true;
        return (this.needsOwnCompile(path) ||
            this.gainsInclude(path) ||
            this.surroundsChange(path) ||
            this.canBreak(path) ||
            this.isConfigured(path));
    }
    /** Whether the file uses a declaration that may now need more of it. */
    usesAltered(path) {
        return this.altered().some(({ kind }) => kind !== 'include') && this.ownFilesOf(path).some(this.usesChange);
    }
    suppliers = (0,collections/* lazy */.RZ)(() => new Suppliers({
        project: this.head,
        index: this.index(),
        order: this.order(),
        users: this.users(),
        deltas: this.deltas(),
        altered: this.altered().filter(({ kind }) => kind !== 'include'),
        libraries: (0,collections/* unique */.Am)(this.files().flatMap(this.head.graph.edgesFrom).map(targetOf)).filter((target) => !(0,model_paths/* isInTree */.mx)(target)),
    }));
    /** What must not be read in one unit with this file, as it could hide that the file is broken. */
    suppliersOf = (0,collections/* memoize */.Bj)((path) => this.usesAltered(path) ? this.suppliers().of(path) : new Set());
    /** The changed files that read more than they did. An include that only becomes direct is no gain. */
    gaining = (0,collections/* lazy */.RZ)(() => this.deltas().flatMap(({ path, gainedIncludes }) => {
        const basePath = this.input.diff.basePathOf(path);
        const before = basePath === undefined || gainedIncludes.length === 0 ? new Set() : certainIncludes(this.input.base, basePath);
        return gainedIncludes.every((target) => before.has(target)) ? [] : path;
    }));
    /** Whether the file reads more than it did, which can collide with any name of its own. */
    gainsInclude(path) {
        return this.reaches(path, this.gaining());
    }
}

;// CONCATENATED MODULE: ./src/review/plan/select/links.ts

function pathsThrough(base, link) {
    const target = base.files.links().get(link);
    if (target === undefined)
        return [];
    if (base.files.find(link) !== undefined)
        return [link];
    const below = base.graph.codeFiles().filter((path) => (0,model_paths/* mayBeHeader */.g8)(path) && (0,model_paths/* isWithin */.UO)(path, target));
    return below.map((path) => `${link}/${(0,model_paths/* relativeTo */.Mf)(target, path)}`);
}
function retargetedHeaders(head, base, changes) {
    return changes.flatMap(({ path: link }) => pathsThrough(base, link).flatMap((published) => {
        const [before, after] = [base.files.find(published), head.files.find(published)];
        return before !== undefined && before !== after && base.isPublic(before) ? { link, published, before, after } : [];
    }));
}

;// CONCATENATED MODULE: ./src/review/plan/select/api-dependents.ts



/** The public headers that are the first to include a file. */
function nearestEntryPoints(project, file) {
    const isEntry = (path = '') => !(0,model_paths/* isSource */.__)(path) && (0,header_parts.isEntryPoint)(project, path);
    return [...project.graph.reaching([file], ({ to }) => !isEntry(to)).keys()].filter(isEntry);
}
/**
 * The untouched public headers whose API is worth comparing. A declaration that may have changed is seen from the
 * header that holds it, and again from one includer for each other way of compiling that header.
 */
function apiDependents(project, impact, dependents, flagsKeyOf) {
    const order = impact.order();
    const { files, opaque, switched } = impact.forClients();
    const entryPoints = dependents.filter((path) => (0,header_parts.isEntryPoint)(project, path));
    // Contexts are long, and the same ones recur in most headers.
    const numbers = new Map();
    const contextsOf = (0,collections/* memoize */.Bj)((path) => [...order.contextsAlone(path)].flatMap(([inner, context]) => {
        const text = `${inner}\n${context}`;
        if (!numbers.has(text))
            numbers.set(text, numbers.size);
        return context ? { inner, number: numbers.get(text) } : [];
    }));
    const viewersOf = (file) => {
        const read = order.alone(file);
        const readingOf = (path) => [flagsKeyOf(path), ...contextsOf(path).flatMap(({ inner, number }) => (read.has(inner) ? number : []))].join();
        const includers = impact.onlyAddsNewNames() ? [] : entryPoints.filter((path) => order.alone(path).has(file));
        return (0,collections/* uniqueBy */.pD)([...nearestEntryPoints(project, file), ...includers], readingOf);
    };
    // A private header takes public ones out of reach when it drops them.
    const dropping = impact.lostIncludes().flatMap(({ from, target }) => (target.startsWith('<') ? [] : from));
    const rewritten = new Set([...impact.deltas(), ...switched].map(({ path }) => path));
    const visible = [...files].filter((path) => !project.isHidden(path));
    return {
        alone: new Set([
            ...entryPoints.filter((path) => impact.needsOwnCompile(path)),
            ...dropping.flatMap((file) => nearestEntryPoints(project, file)),
            ...(0,collections/* unique */.Am)([...visible.filter((file) => rewritten.has(file)), ...dropping]).flatMap(viewersOf),
        ]),
        together: new Set([
            ...entryPoints.filter((path) => [...opaque].some((file) => order.alone(path).has(file))),
            ...visible.filter((file) => !rewritten.has(file)).flatMap(viewersOf),
        ]),
    };
}

// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var flags_dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(65657);
;// CONCATENATED MODULE: ./src/review/plan/select/joint-flags.ts


/** The first dialect of each way in which the compile stage would compile a header. */
function firstDialectsOf(project, header, configurations) {
    return configurations.flatMap((configuration) => {
        const own = (0,flags_dialects/* dialectsOf */.jy)(project, header, configuration).slice(0, 1);
        const isAlsoCpp = own[0]?.language.value === 'c' && (0,flags_dialects/* offersExternC */.z9)(project.files.source(header));
        return isAlsoCpp ? [...own, ...(0,flags_dialects/* cppDialectsOf */.Ud)(project, header, configuration).slice(0, 1)] : own;
    });
}
/** Equal for headers that can be compiled together: they differ at most in the search folders that they need. */
function flagsKeyOf(project, header, dialects) {
    return JSON.stringify(dialects.map((dialect) => {
        const { options, prelude } = (0,file_flags/* fileFlagsFor */.nf)(project, header, dialect);
        const given = options.filter((option) => !(0,file_flags/* isGuessedFolder */.R3)(option));
        return [dialect.language.value, given.map(({ value }) => value), prelude.map(({ value }) => value)];
    }));
}

;// CONCATENATED MODULE: ./src/review/plan/select/pack-units.ts



/** Headers in an order in which each is read, for all that matters to the change, as it would be alone. */
class UnitBuilder {
    project;
    impact;
    members = [];
    read = new Set();
    contexts = new Map();
    /** What could hide that a member is broken. */
    suppliers = new Set();
    targets = new Map();
    constructor(project, impact) {
        this.project = project;
        this.impact = impact;
    }
    /** Adds the header if it fits. */
    take(header, suppliers) {
        const order = this.impact.order();
        // Templates are instantiated at the end of the unit, so a later member can supply an earlier one.
        if ([...suppliers].some((file) => this.read.has(file)) ||
            [...order.alone(header)].some((file) => this.suppliers.has(file)))
            return false;
        const added = order.after(this.read, header);
        const contexts = order.contexts(this.read, added);
        const isReadAlike = [...order.contextsAlone(header)].every(([file, context]) => (this.contexts.get(file) ?? contexts.get(file)) === context);
        // The unit has the search folders of all its members, so one spelling must mean one file.
        const searched = [...added]
            .flatMap(this.project.graph.edgesFrom)
            .filter(({ to, root }) => to === undefined || root !== undefined)
            .map((edge) => [edge.include.spelling ?? '', targetOf(edge)]);
        const findsSameFiles = searched.every(([spelling, target]) => (this.targets.get(spelling) ?? target) === target);
        if (this.members.length > 0 && !(isReadAlike && findsSameFiles))
            return false;
        this.members.push(header);
        for (const file of suppliers)
            this.suppliers.add(file);
        for (const file of added)
            this.read.add(file);
        for (const [file, context] of contexts)
            this.contexts.set(file, context);
        for (const [spelling, target] of searched)
            this.targets.set(spelling, target);
        return true;
    }
}
/**
 * Packs headers with the same flags into as few units as will do. One that may have lost something follows only
 * headers that it includes anyway, and one that may need something new has no neighbour that provides it.
 */
function packUnits(project, impact, headers, { haveCompiled = false } = {}) {
    const order = impact.order();
    const smallestFirst = [...headers].sort((a, b) => order.alone(a).size - order.alone(b).size || (0,collections/* compareText */.n6)(a, b));
    const byLoss = (0,collections/* groupBy */.$z)(smallestFirst, (header) => !haveCompiled && impact.losesSomething(header));
    const units = [];
    const place = (header, candidates) => {
        const open = candidates.filter(({ members }) => members.length < limits/* LIMITS */.b1.unitMembers).slice(-limits/* LIMITS */.b1.unitsTried);
        const suppliers = haveCompiled ? new Set() : impact.suppliersOf(header);
        if (open.reverse().some((unit) => unit.take(header, suppliers)))
            return;
        const unit = new UnitBuilder(project, impact);
        unit.take(header, suppliers);
        units.push(unit);
    };
    for (const header of byLoss.get(true) ?? [])
        place(header, units.filter(({ members }) => members.every((member) => order.certain(header).has(member))));
    for (const header of byLoss.get(false) ?? [])
        place(header, units);
    return units.map(({ members }) => members);
}

;// CONCATENATED MODULE: ./src/review/plan/select/weight.ts


/** A guess at how long files take to compile together: a header of the C++ library weighs as much as ten others. */
function weightOf({ graph }, ...files) {
    const targets = (0,collections/* unique */.Am)([...graph.reachFrom(files).keys()].flatMap(graph.edgesFrom).map(targetOf));
    return (0,collections/* sum */.cz)(targets.map((target) => (/^<[^.]*$/.test(target) ? 10 : 1)));
}

;// CONCATENATED MODULE: ./src/review/plan/select/schedule.ts








/** Fewer files are compiled faster one by one. */
const FEWEST = 3;
function mayBeReadTwice({ files, graph }, header) {
    const file = files.source(header);
    return (file.completesGuard() || !/\w/.test(file.body()) || ((0,model_paths/* hasHeaderName */.lW)(header) && graph.edgesTo(header).length === 0));
}
function attachParts(impact, groups, parts) {
    const waiting = new Set(parts);
    for (const unit of groups.flatMap(({ units }) => units).filter(({ isUnreached }) => !isUnreached)) {
        for (const member of unit.members)
            for (const file of impact.order().alone(member))
                if (waiting.delete(file))
                    unit.parts.push(file);
    }
}
/** The users of an altered declaration that get a unit each, cheapest first. The others are kept from their suppliers. */
function compiledApart(project, impact, headers) {
    const users = headers
        .filter((path) => impact.usesAltered(path))
        .map((path) => ({ path, weight: weightOf(project, path) }));
    let total = 0;
    const affordable = users
        .sort((a, b) => a.weight - b.weight)
        .filter(({ weight }) => (total += weight) <= limits/* LIMITS */.b1.usersCompiledApart);
    return new Set(affordable.map(({ path }) => path));
}
/** Decides for each dependent how much of a check it needs. */
function schedule(project, impact, dependents, { configurations, readsApi, exhaustive, apiOnly }) {
    if (dependents.length === 0)
        return { dependents: [], groups: [] };
    const paths = dependents.map(({ path }) => path);
    const dialectsOf = (0,collections/* memoize */.Bj)((path) => firstDialectsOf(project, path, configurations));
    const keyOf = (0,collections/* memoize */.Bj)((path) => flagsKeyOf(project, path, dialectsOf(path)));
    const headers = paths.filter((path) => !(0,model_paths/* isSource */.__)(path));
    const { alone, together } = readsApi
        ? apiDependents(project, impact, headers, keyOf)
        : { alone: new Set(), together: new Set() };
    const isNeeded = (path) => !apiOnly || alone.has(path) || together.has(path);
    const joinable = exhaustive
        ? []
        : paths.filter((path) => isNeeded(path) && !alone.has(path) && !impact.needsOwnCompile(path));
    const outOfReach = new Set(joinable.filter((path) => !together.has(path) && !impact.isReached(path)));
    const isCheap = (files) => weightOf(project, ...files) <= limits/* LIMITS */.b1.unreachedCompiled;
    // Where it costs little, the compiler has the last word on public headers, unless the change only adds.
    const offered = impact.onlyAdds() ? [] : [...outOfReach].filter((path) => !(0,model_paths/* isSource */.__)(path) && project.isPublic(path));
    if (isCheap(offered))
        for (const path of offered)
            outOfReach.delete(path);
    const byNeed = (0,collections/* groupBy */.$z)(joinable, (path) => {
        if (outOfReach.has(path))
            return 'unreached';
        if ((0,model_paths/* isSource */.__)(path))
            return 'alone';
        return (0,header_parts.partRoleOf)(project, path) ? 'part' : mayBeReadTwice(project, path) ? 'joint' : 'alone';
    });
    const unreached = new Set(byNeed.get('unreached'));
    const apart = compiledApart(project, impact, byNeed.get('joint') ?? []);
    const unitsOf = (files) => {
        const byUnit = (0,collections/* groupBy */.$z)(files, (path) => (unreached.has(path) ? 'none' : apart.has(path) ? 'own' : 'shared'));
        const compiled = [
            ...(byUnit.get('own') ?? []).map((path) => [path]),
            ...packUnits(project, impact, byUnit.get('shared') ?? []),
        ];
        const left = byUnit.get('none');
        return [
            ...compiled.map((members) => ({ members, parts: [] })),
            ...(left ? [{ members: left, parts: [], isUnreached: true }] : []),
        ];
    };
    const groups = [...(0,collections/* groupBy */.$z)([...(byNeed.get('joint') ?? []), ...unreached], keyOf).values()]
        .filter((files) => files.length >= FEWEST || !isCheap(files.filter((path) => unreached.has(path))))
        .map((files) => ({ dialects: dialectsOf(files[0]), units: unitsOf(files) }));
    attachParts(impact, groups, byNeed.get('part') ?? []);
    return {
        dependents: dependents
            .filter(({ path }) => isNeeded(path))
            .map((file) => ({
            ...file,
            keepsApi: !alone.has(file.path) && !together.has(file.path),
            showsChange: alone.has(file.path),
        })),
        groups,
    };
}

;// CONCATENATED MODULE: ./src/review/plan/select/select-changed.ts











function headerChangesOf(head, { base, changes }) {
    return changes.flatMap((change) => {
        const { path, status, basePath = '' } = change;
        if ((0,model_paths/* mayBeHeader */.g8)(path) && (status === 'deleted' ? base : head).graph.isHeader(path))
            return [change];
        // A header that becomes a source file is gone as a header.
        return status === 'renamed' && (0,model_paths/* mayBeHeader */.g8)(basePath) ? [{ path: basePath, basePath, status: 'deleted' }] : [];
    });
}
function capped(head, dependents) {
    const most = head.config.settings['max-dependents'];
    const beyond = dependents.slice(most).map(({ path }) => ({
        path,
        kind: 'limit',
        reason: `includes a changed header, but exceeds \`max-dependents: ${most}\``,
        remedy: 'Remove `max-dependents` from the configuration.',
    }));
    return { kept: dependents.slice(0, most), beyond };
}
/** The headers that may include from a submodule of which it is unknown what changed. */
function submoduleGaps(head, submodules) {
    const mayNeed = (path, folder) => head.graph
        .edgesFrom(path)
        .some((edge) => edge.to === undefined
        ? (0,include_graph/* isUnconditional */.y)(edge) && !(0,system_headers/* isSystemHeader */.T)(edge.include.spelling ?? '')
        : (0,model_paths/* isWithin */.UO)(edge.to, folder));
    return submodules.flatMap((folder) => head
        .headers()
        .filter((path) => mayNeed(path, folder))
        .map((path) => ({
        path,
        kind: 'submodule',
        reason: `may include from the submodule ${folder}, which this change moves, and whose two commits are not both here`,
        remedy: 'Run `git submodule update --init --recursive`, or give the checkout step `submodules: recursive`.',
    })));
}
function withdrawnHeaders(head, retargeted) {
    return [
        ...head
            .droppedFromInstall()
            .map(({ buildFile, ...dropped }) => ({ ...dropped, by: buildFile, how: 'uninstalled' })),
        // A link to one file that goes is a deleted header like any other.
        ...retargeted
            .filter(({ link, published, before, after }) => after === undefined && link !== published && head.tree.has(before))
            .map(({ link, published }) => ({ path: published, by: link, how: 'unlinked' })),
    ];
}
/** The headers whose API can differ although neither they nor their includes changed. */
function republished(head, retargeted, relinked) {
    const files = [
        ...retargeted.flatMap(({ link, before, after }) => (after ? { path: after, basePath: before, cause: link } : [])),
        ...[...relinked].map(([path, cause]) => ({ path, basePath: path, cause })),
    ];
    return files
        .filter(({ path }) => (0,header_parts.isEntryPoint)(head, path))
        .map(({ path, basePath, cause }) => ({ path, basePath, involvement: 'affected', chain: [path, cause] }));
}
const notesOnWhatIsLeft = (headers, sources) => [
    ...(headers > 0 ? [`Left out as vendored or excluded: ${(0,model_text/* count */.U9)(headers, 'changed header')}.`] : []),
    ...(sources > 0
        ? [
            `Left to the build, as there is no compilation database: ${(0,model_text/* count */.U9)(sources, 'source file')} that the change affects.`,
        ]
        : []),
];
function selectChanged(head, { base, changes: all }, diff, options) {
    const wanted = all.filter(({ path }) => options.isWanted(path));
    const headerChanges = headerChangesOf(head, { base, changes: wanted });
    const sourceChanges = wanted.filter(({ path, status }) => options.withSources && (0,model_paths/* isSource */.__)(path) && status !== 'deleted');
    const retargeted = retargetedHeaders(head, base, wanted);
    const replaced = new Map(retargeted.map(({ before, after }) => [after, before]));
    // New comments and layout change no API, so a release takes a reformatted header for an untouched one.
    const isTouched = (path) => {
        const change = diff.byPath.get(path);
        return change !== undefined && (!options.apiOnly || diff.isSubstantial(change));
    };
    const touched = [...headerChanges, ...sourceChanges]
        .filter(({ path, status }) => !head.isLeftOut(path) && (status !== 'modified' || isTouched(path)))
        .filter(({ path, basePath = path }) => !options.apiOnly || head.mayBePublic(path) || base.mayBePublic(basePath))
        .map(({ path, status, basePath }) => ({
        path,
        involvement: status,
        basePath: basePath ?? replaced.get(path),
    }));
    // A file of any name can be included.
    const isIncluded = ({ path }) => (0,model_paths/* hasHeaderName */.lW)(path) || head.graph.edgesTo(path).length > 0;
    // The check of another project in the repository leaves our headers out, so what it breaks here is ours to find.
    const causes = all.filter(({ path }) => options.isWanted(path) || !(0,model_paths/* isWithin */.UO)(path, head.config.folder));
    const changes = causes.filter((change) => isIncluded(change) && !head.files.links().has(change.path) && diff.isSubstantial(change));
    const rerouted = new Map([...redefinedHeaders(head, base, wanted), ...reroutedBy(head, base, diff, causes)]);
    const lacksFlags = (path) => (0,model_paths/* isSource */.__)(path) && !(0,model_paths/* isModuleUnit */.jM)(path) && !head.build.database?.has(path);
    // A private piece of such sources could only be compiled with them, and no more be found at fault than they.
    const isPieceOfThose = (path) => !(0,model_paths/* isSource */.__)(path) && !head.isPublic(path) && (0,header_parts.partRoleOf)(head, path)?.hosts.every(lacksFlags) === true;
    const reached = affectedBy(head, changes, rerouted);
    const affected = reached.filter(({ path }) => !lacksFlags(path) && !isPieceOfThose(path));
    const others = republished(head, retargeted, relinkedHeaders(head, base, diff, wanted)).filter(({ path }) => !isTouched(path));
    const isRepublished = new Set(others.map(({ path }) => path));
    const { kept, beyond } = capped(head, [
        ...affected.filter(({ path }) => (0,model_paths/* mayBeHeader */.g8)(path) && !isTouched(path) && !isRepublished.has(path)),
        ...affected
            .map((file) => ({ ...file, basePath: diff.basePathOf(file.path) }))
            .filter(({ path, basePath }) => (0,model_paths/* isSource */.__)(path) && basePath !== undefined),
    ]);
    const dependents = affected.map(({ path }) => path);
    const impact = new ImpactAnalysis({ head, base, diff, changes, dependents, rerouted: new Set(rerouted.keys()) });
    const offered = options.apiOnly ? kept.filter(({ path }) => !(0,model_paths/* isSource */.__)(path) && (0,header_parts.isEntryPoint)(head, path)) : kept;
    const scheduled = schedule(head, impact, offered, options);
    const leftOut = headerChanges.filter(({ path }) => (0,model_paths/* isWithin */.UO)(path, head.config.folder) && head.isLeftOut(path));
    return {
        files: [...touched, ...(0,collections/* uniqueBy */.pD)(others, ({ path }) => path), ...scheduled.dependents],
        groups: scheduled.groups,
        withdrawn: [...withdrawnHeaders(head, retargeted), ...headersMadePrivate(head, base, wanted)].filter(({ by }) => options.isWanted(by)),
        impact,
        gaps: [
            ...beyond,
            ...unreadBuildGaps(head, wanted),
            ...submoduleGaps(head, options.unreadSubmodules.filter(options.isWanted)),
        ],
        notes: options.apiOnly
            ? []
            : notesOnWhatIsLeft(leftOut.length, head.build.database ? 0 : reached.filter(({ path }) => lacksFlags(path)).length),
    };
}

;// CONCATENATED MODULE: ./src/review/plan/plan.ts






function selectAll(head, { isWanted, withSources }) {
    const links = [...head.files.links().keys()].filter((link) => (0,model_paths/* mayBeHeader */.g8)(link) && !(0,model_paths/* isInTree */.mx)(head.files.find(link) ?? '/'));
    const sources = withSources ? head.graph.codeFiles().filter(model_paths/* isSource */.__) : [];
    const paths = [...head.headers(), ...links, ...sources].filter((path) => isWanted(path) && !head.isLeftOut(path));
    const files = paths.map((path) => ({ path, involvement: 'audited' }));
    return { files, groups: [], withdrawn: [], gaps: [], notes: [] };
}
function unseenIncluders({ graph }, diff) {
    const skip = (0,model_skip/* limitSkip */.j)('computedIncludeExpansions', 'may be named by an `#include MACRO` that was not followed');
    return [...diff.byPath.keys()]
        .filter((path) => (0,model_paths/* mayBeHeader */.g8)(path) && graph.mayBeIncludedUnseen(path))
        .map((path) => ({ ...skip, path }));
}
const filesIn = ({ units }) => units.flatMap(({ members, parts }) => [...members, ...parts]);
/** Every shard makes the same plan, and then takes its share of the files and of the joint units. */
function makePlan(head, { paths, shard, ...given }) {
    const diff = new Diff(head);
    const options = {
        ...given,
        isWanted: (path) => paths.length === 0 || paths.some((folder) => (0,model_paths/* isWithin */.UO)(path, folder)),
    };
    const { files, groups, withdrawn, ...rest } = head.history
        ? selectChanged(head, head.history, diff, options)
        : selectAll(head, options);
    files.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    const { index, count } = shard ?? { index: 1, count: 1 };
    const share = (all) => all.filter((_, position) => position % count === index - 1);
    const isJoint = new Set(groups.flatMap(filesIn));
    const single = files.filter(({ path, involvement }) => involvement !== 'affected' || !isJoint.has(path));
    const ownUnits = new Set(share(groups.flatMap(({ units }) => units)));
    return {
        ...rest,
        gaps: [...rest.gaps, ...unseenIncluders(head, diff)],
        diff,
        share,
        // A source that the change both touches and affects is planned twice, and counts as affected here.
        all: new Map(files.map((planned) => [planned.path, planned])),
        headers: share(single.filter(({ path }) => !(0,model_paths/* isSource */.__)(path))),
        sources: share(single.filter(({ path }) => (0,model_paths/* isSource */.__)(path))),
        groups: groups.map((group) => ({ ...group, units: group.units.filter((unit) => ownUnits.has(unit)) })),
        withdrawn: share(withdrawn),
    };
}
function subjectOf({ head, base, plan: { diff } }, path) {
    const basePath = diff.basePathOf(path);
    return {
        path,
        head: new subject/* Version */.R(head, path),
        base: base && basePath !== undefined ? new subject/* Version */.R(base, basePath) : undefined,
        isAdded: (at) => diff.isAdded(at.path, at.line),
    };
}

// EXTERNAL MODULE: ./src/review/plan/select/relevance.ts
var relevance = __webpack_require__(67916);
// EXTERNAL MODULE: ./src/review/results/build-report.ts + 1 modules
var build_report = __webpack_require__(78822);
// EXTERNAL MODULE: ./src/review/results/coverage.ts
var coverage = __webpack_require__(82851);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/project/scan/pragmas.ts
var pragmas = __webpack_require__(34814);
// EXTERNAL MODULE: ./src/rules/file/index.ts + 21 modules
var file = __webpack_require__(61166);
// EXTERNAL MODULE: ./src/rules/index.ts
var src_rules = __webpack_require__(85755);
;// CONCATENATED MODULE: ./src/review/results/policy.ts







const policy_capped = (level, ceiling) => level === 'off' || !ceiling ? level : (0,finding/* milder */.IH)(level, ceiling);
/** The one place where a doubt lowers a level. */
const lowered = (level, doubts) => doubts.map(({ ceiling }) => ceiling).reduce(policy_capped, level);
function excerptAt(project, path, line) {
    const text = project.files.links().has(path) ? undefined : project.files.source(path).lines()[line - 1];
    return text?.trim() ? (0,model_text/* truncate */.xv)(text.trimEnd(), limits/* LIMITS */.b1.excerptLength) : undefined;
}
/** A comment that the change itself needs is worth a reviewer's look. */
const suppressionNote = (rule, path, line) => `A comment suppresses ${(0,model_text/* code */.aY)(rule)} at ${path}:${line}.`;
/** The level of each rule. */
class Policy {
    config;
    constructor(config) {
        this.config = config;
    }
    levelOf(rule) {
        return this.config.settings.rules[rule] ?? (0,src_rules.defaultLevelOf)(rule);
    }
    isOn(rule) {
        return this.levelOf(rule) !== 'off';
    }
    apiLevelOf(rule, impact, wasDeprecated = false) {
        const { rules } = this.config.settings;
        const own = impact === 'addition' ? src_rules.LEVEL_OF_FAULTY_ADDITIONS.get(rule) : undefined;
        const overall = rules.api === 'off' ? 'off' : policy_capped(own ?? src_rules.LEVEL_OF_IMPACT[impact], rules.api);
        const level = rules[rule] ?? (own ? undefined : rules[`api-${impact}`]) ?? overall;
        const ceiling = wasDeprecated ? rules['api-deprecated'] : undefined;
        return ceiling === 'off' ? ceiling : policy_capped(level, ceiling);
    }
    get fileRules() {
        return file/* FILE_RULES */.h.filter(({ id }) => this.isOn(id));
    }
    /** Whether a rule that is on looks at a header's parse. */
    get needsParse() {
        return this.fileRules.some(({ needsParse }) => needsParse);
    }
    get demandsLibclang() {
        return this.fileRules.some(({ needsParse, isOptional }) => needsParse && !isOptional);
    }
    get comparesApi() {
        return src_rules.API_RULE_LIST.some(({ id }) => Object.keys(src_rules.LEVEL_OF_IMPACT).some((impact) => this.apiLevelOf(id, impact) !== 'off'));
    }
    /** What a ruling comes to: a finding, a note that a comment silenced it, or nothing. */
    apply(project, { rule, path, line, column, message, key, level, doubts = [], preexisting, fix, configuration }) {
        const configured = this.config.settings.rules[rule] ?? level ?? (0,src_rules.defaultLevelOf)(rule);
        const severity = lowered(policy_capped(configured, preexisting ? 'notice' : undefined), doubts);
        if (severity === 'off')
            return {};
        if ((0,pragmas/* isSuppressed */.Bx)(project.files.source(path), line, rule))
            return preexisting || !project.history ? {} : { note: suppressionNote(rule, path, line) };
        const finding = {
            rule,
            severity,
            path,
            line,
            column,
            message: (0,model_text/* truncate */.xv)([message, ...doubts.flatMap(({ sentence }) => sentence ?? [])].join(' '), limits/* LIMITS */.b1.messageLength),
            excerpt: excerptAt(project, path, line),
            fingerprint: (0,build_report/* fingerprintOf */.a)(rule, path, key),
            ...(preexisting && { preexisting }),
            fix,
            ...(configuration !== undefined && { configurations: [configuration] }),
        };
        return { finding };
    }
}

;// CONCATENATED MODULE: ./src/review/results/template-lines.ts


/** A fix for a generated header holds for its template only if it leaves alone what the build fills in. */
function fixInTemplate(project, { edits }) {
    const moved = edits.map((edit) => ({ ...edit, ...project.writtenAt(edit) }));
    const isFaithful = edits.every((edit, index) => {
        const linesAt = ({ path, line }) => project.files
            .source(path)
            .lines()
            .slice(line - 1, line - 1 + edit.deleteLines)
            .join('\n');
        const target = moved[index] ?? edit;
        return !project.isStandIn(target.path) && linesAt(edit) === linesAt(target);
    });
    return isFaithful ? { edits: moved } : undefined;
}
/** A generated header is not in the repository, so what is said of it is said of its template. */
function onTemplateLines(parts, head, base) {
    const projectOf = (path) => (head.tree.has(path) ? head : (base ?? head));
    const pathOf = (path) => projectOf(path).templateOf(path) ?? path;
    const placed = (item) => {
        const project = projectOf(item.path);
        if (project.templateOf(item.path) === undefined)
            return item;
        const { path, line } = project.writtenAt(item);
        return { ...item, path, line, column: undefined, excerpt: item.excerpt && excerptAt(project, path, line) };
    };
    return {
        ...parts,
        headers: (0,collections/* uniqueBy */.pD)(parts.headers.map((header) => ({ ...header, path: pathOf(header.path) })), ({ path }) => path),
        unchecked: parts.unchecked.map((gap) => ({ ...gap, path: pathOf(gap.path) })),
        findings: parts.findings.map((finding) => ({
            ...placed(finding),
            fix: finding.fix && fixInTemplate(head, finding.fix),
        })),
        apiVerdicts: parts.apiVerdicts.map((verdict) => ({ ...placed(verdict), headers: verdict.headers.map(pathOf) })),
    };
}

// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
;// CONCATENATED MODULE: ./src/compile/workspace/joint-unit.ts



/**
 * A source file that includes `headers` in turn, one per line: paths of the tree, or `<name>`. It has the flags of the
 * first of `flagsFrom`, or else of its first header, and the search folders of all.
 */
function jointUnit({ project }, headers, dialect, flagsFrom = []) {
    const alsoReads = headers.filter(model_paths/* isInTree */.mx);
    const [first = '', ...others] = (0,collections/* unique */.Am)([...flagsFrom, ...alsoReads]);
    const own = (0,file_flags/* fileFlagsFor */.nf)(project, first, dialect);
    const folders = others.flatMap((header) => (0,file_flags/* fileFlagsFor */.nf)(project, header, dialect).options.filter(file_flags/* isGuessedFolder */.R3));
    const keyOf = (option) => ((0,file_flags/* isGuessedFolder */.R3)(option) ? JSON.stringify(option.value) : option);
    return {
        fileFlags: { ...own, options: (0,collections/* uniqueBy */.pD)([...own.options, ...folders], keyOf) },
        source: headers.map(file_flags/* includeLine */.vV).join(''),
        alsoReads,
    };
}

;// CONCATENATED MODULE: ./src/review/plan/select/same-meaning.ts

/** The comments that rules read. */
const PRAGMA_COMMENT = /IWYU|headerproof/;
/** The code of a file, with those comments in their places. */
function withPragmas(file) {
    if (!PRAGMA_COMMENT.test(file.text))
        return '';
    return file
        .lines()
        .map((line, index) => (PRAGMA_COMMENT.test(line) ? line : (file.codeLines()[index] ?? '')).trim())
        .filter(Boolean)
        .join('\n');
}
/** Whether only comments and layout changed in a header and in all that it reads, so that the base is not worth parsing. */
function meansTheSame({ head, base, plan: { diff, impact } }, header) {
    const isCosmetic = (path) => {
        const change = diff.byPath.get(path);
        if (!change)
            return true;
        if (!base || change.status !== 'modified' || diff.isSubstantial(change))
            return false;
        return withPragmas(base.project.files.source(path)) === withPragmas(head.project.files.source(path));
    };
    return (impact?.needsOwnCompile(header) === false &&
        ![...diff.byPath.keys()].some((path) => isBuildInput(head.project, path)) &&
        [...head.project.graph.reachFrom([header]).keys()].every(isCosmetic));
}

;// CONCATENATED MODULE: ./src/review/stages/api/batched-base-parse.ts










/** With fewer headers, a joint parse that turns out not to serve costs more than it can save. */
const batched_base_parse_FEWEST = 3;
const signatureOf = ({ options, prelude, dialect }) => JSON.stringify([
    dialect.language.value,
    dialect.configuration?.name,
    options.map(({ value }) => value),
    prelude.map(({ value }) => value),
]);
/**
 * Parses many headers of the base as one unit, which costs little more than one of them. Its declarations stand in for
 * a header's own parse only where the preprocessor provably took the same way, and only to show that nothing broke.
 */
class BatchedBaseParse {
    input;
    constructor(input) {
        this.input = input;
    }
    hasSameDirectives = (0,collections/* memoize */.Bj)((path) => {
        const change = this.input.plan.diff.byPath.get(path);
        const directivesOf = ({ project }) => project.files
            .source(path)
            .directives.map(({ name, argument }) => `${name} ${argument}`)
            .join('\n');
        return !change || (change.status === 'modified' && directivesOf(this.input.base) === directivesOf(this.input.head));
    });
    batches = (0,collections/* lazy */.RZ)(() => {
        const { base, head, plan, configurations } = this.input;
        const { project } = head;
        // A joint parse can only show that nothing but additions were made, so a header that loses something is left out.
        const losing = new Set(plan.impact?.deltas().flatMap(({ path, removed }) => (removed.length > 0 ? path : [])));
        const mayOnlyGain = (path) => this.hasSameDirectives(path) && !losing.has(path);
        const headers = plan.headers.filter(({ path, basePath, keepsApi }) => !keepsApi &&
            !meansTheSame(this.input, path) &&
            basePath === path &&
            project.isPublic(path) &&
            !(0,header_parts.partRoleOf)(project, path) &&
            [...project.graph.reachFrom([path]).keys()].every(mayOnlyGain));
        const allFlags = headers.flatMap(({ path }) => configurations.flatMap((configuration) => (0,flags_dialects/* dialectsOf */.jy)(project, path, configuration)
            .slice(0, 1)
            .map((dialect) => (0,file_flags/* fileFlagsFor */.nf)(base.project, path, dialect))));
        const batches = new Map();
        for (const [signature, group] of (0,collections/* groupBy */.$z)(allFlags, signatureOf)) {
            for (let start = 0; group.length - start >= batched_base_parse_FEWEST; start += limits/* LIMITS */.b1.baseUnitMembers) {
                const files = group.slice(start, start + limits/* LIMITS */.b1.baseUnitMembers).map(({ file }) => file);
                const parse = (0,collections/* lazy */.RZ)(() => base.parse(jointUnit(base, files, group[0].dialect), { declarations: true }));
                for (const file of files)
                    batches.set(`${file} ${signature}`, parse);
            }
        }
        return batches;
    });
    /** The base's unit for a header, cut out of a joint one by the files that the head read. */
    async unitFor(fileFlags, headUnit) {
        const joint = await this.batches().get(`${fileFlags.file} ${signatureOf(fileFlags)}`)?.();
        if (!joint?.declarations || !(0,compile_alone/* isClean */.AG)(joint))
            return undefined;
        const { diff } = this.input.plan;
        const read = new Map(joint.files.map((file) => [file.path, file]));
        const own = headUnit.files.filter(({ path }) => (0,model_paths/* isInTree */.mx)(path));
        const tookSameWay = own.every(({ path, inactive = [] }) => {
            const old = read
                .get(path)
                ?.inactive?.flat()
                .map((line) => diff.linesOf(path)?.toAfter(line) ?? line);
            return this.hasSameDirectives(path) && old?.join() === inactive.flat().join();
        });
        const isReached = new Set(own.map(({ path }) => path));
        // A name that two files declare is listed under only one, so its removal from the other would go unseen.
        const removedNames = new Set(own.flatMap(({ path }) => (diff.linesOf(path)?.removed ?? []).flatMap((line) => (0,model_text/* identifiersIn */.UX)(this.input.base.project.files.source(path).codeLines()[line - 1] ?? ''))));
        if (!tookSameWay || joint.declarations.some(({ path, name }) => !isReached.has(path) && removedNames.has(name)))
            return undefined;
        return {
            ...headUnit,
            usage: undefined,
            files: headUnit.files.map((file) => ((0,model_paths/* isInTree */.mx)(file.path) ? (read.get(file.path) ?? file) : file)),
            declarations: joint.declarations.filter(({ path }) => isReached.has(path)),
        };
    }
}

// EXTERNAL MODULE: ./src/review/stages/api/check-snapshot.ts + 1 modules
var check_snapshot = __webpack_require__(85402);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/model/standard.ts
var model_standard = __webpack_require__(21900);
// EXTERNAL MODULE: ./src/model/target.ts
var model_target = __webpack_require__(5936);
// EXTERNAL MODULE: ./src/project/includes/meeting.ts
var meeting = __webpack_require__(7654);
// EXTERNAL MODULE: ./src/toolchain/discovery.ts
var discovery = __webpack_require__(52345);
// EXTERNAL MODULE: ./src/compile/new-faults.ts
var new_faults = __webpack_require__(89541);
// EXTERNAL MODULE: ./node_modules/shlex/shlex.js
var shlex = __webpack_require__(95637);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
;// CONCATENATED MODULE: ./src/review/stages/environments/client-compiler.ts






/** Compiles headers in one way of one environment, on either side. */
class ClientCompiler {
    context;
    way;
    ignores;
    constructor(context, way, ignores) {
        this.context = context;
        this.way = way;
        this.ignores = ignores;
    }
    request(side, headers) {
        const { dialect } = this.context.fileFlags;
        const { compiler, standard, target, flags = [], systemHeaders = [] } = this.way;
        const given = dialect.configuration ?? { name: '', defines: [], flags: [] };
        const configuration = {
            ...given,
            compiler: compiler ?? given.compiler,
            standard: standard ?? given.standard,
            target: target ?? given.target,
        };
        const unit = jointUnit(side, headers, { ...dialect, configuration });
        const added = [...flags, ...systemHeaders].map((name) => ({
            kind: 'user',
            origin: 'the environment',
            value: { name },
        }));
        return {
            ...unit,
            fileFlags: { ...unit.fileFlags, options: [...unit.fileFlags.options, ...added] },
        };
    }
    /** Whether an error comes of what this machine lacks: a system header, or one that works that way. */
    isOfMachine({ files }, error) {
        if ((0,diagnostic/* missingFileOf */.Ax)(error) !== undefined)
            return true;
        // The compiler's own headers refuse a processor that they are not for.
        if (this.way.target !== undefined && /\/clang\/[^/]+\/include\//.test(error.path))
            return false;
        const spot = (0,diagnostic/* routeOf */.Lu)(error).find(({ path }) => (0,model_paths/* isInTree */.mx)(path) && path !== diagnostic/* PROBE_FILE */.Yt);
        const isInclude = spot && files.includes(spot.path).some(({ line }) => line === spot.line);
        return !spot || isInclude === true;
    }
    async compile(side, headers) {
        const compilation = await side.compile(this.request(side, headers)).catch((error) => {
            // The compiler does not know the target, or a flag that was written for another.
            if (error instanceof model_errors/* UsageError */.eb)
                return undefined;
            throw error;
        });
        if (!compilation || compilation.aborted)
            return 'unavailable';
        const errors = compilation.errors.filter((error) => this.ignores?.(error, side.project, this.way) !== true);
        return errors[0] && this.isOfMachine(side.project, errors[0]) ? 'unavailable' : { errors };
    }
    /** What shows the error, from the repository's root. */
    commandFor(side, header, { flag }) {
        const { fileFlags } = this.request(side, [header]);
        const isPromoted = flag?.includes('implicit') === true;
        return (0,shlex/* join */.fj)([
            (0,model_paths/* baseName */.Fl)(side.tools.compilerFor(fileFlags.dialect).program),
            '-fsyntax-only',
            ...fileFlags.options.flatMap(({ value }) => (0,toolchain_flags/* toArguments */.YL)(value)),
            ...(isPromoted ? [flag.replace('-W', '-Werror=')] : []),
            ...fileFlags.prelude.flatMap(({ value }) => ['-include', value.replace(/^<|>$/g, '')]),
            `-x${fileFlags.dialect.language.value}`,
            header.replace(/^(?=[-@])/, './'),
        ]);
    }
}

// EXTERNAL MODULE: ./src/toolchain/cross.ts
var cross = __webpack_require__(21383);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
;// CONCATENATED MODULE: ./src/review/stages/environments/environments.ts








const NEWEST_YEAR = 2023;
const titleOf = ({ language, versions }) => `${language.toUpperCase()}${versions[0] ?? ''}`;
/** An option of the header's own target, if a source of the library is compiled with the header. */
function buildOption({ project, header }, pattern) {
    const option = project.build.ownSettings(header).options.find(({ value }) => pattern.test(value));
    const isOwnSource = (path) => (0,model_paths/* isSource */.__)(path) && !project.conventions.isAuxiliary(path);
    return option && [...project.graph.reaching([header]).keys()].some(isOwnSource) ? option : undefined;
}
const isTestedByPublicHeaders = (0,collections/* memoizeWeakly */.qe)((project) => {
    const macros = new scan_macros/* Macros */.g(project.files, project.graph.reachFrom(project.headers().filter(project.isPublic)).keys());
    return (0,collections/* memoize */.Bj)((name) => macros.isTested(name));
});
/** A feature of C++ is turned off only where the project shows that it caters for that. */
function withoutFeature(id, feature, macros) {
    const flag = `-fno-${feature.toLowerCase()}`;
    const optionIn = (context) => buildOption(context, new RegExp(`^${flag}$`));
    return {
        id,
        preposition: 'with',
        choose: (context) => context.language === 'c++' && (optionIn(context) ?? macros.some(isTestedByPublicHeaders(context.project)))
            ? { name: `no ${feature}`, ways: [{ flags: [flag] }] }
            : undefined,
        promise(context) {
            const option = optionIn(context);
            return option && { buildFile: option.buildFile, way: { flags: [flag] } };
        },
    };
}
const runsOnX86Glibc = ({ own }) => /^x86_64-.*linux-gnu$/.test(own.triple);
/** Only clang compiles for any target. */
async function forTarget(context, name, target) {
    const { isNative, own, newest } = context;
    const { architecture } = (0,model_target/* targetOf */.$)(target);
    if (!isNative || (0,model_target/* targetOf */.$)(own.triple).architecture === architecture)
        return undefined;
    const compiler = own.family === 'clang' ? undefined : (await newest('clang'))?.program;
    if (own.family !== 'clang' && compiler === undefined)
        return undefined;
    const way = { compiler, target };
    const isInstalled = context.programs.gccFor(target) !== undefined;
    const systemHeaders = !isInstalled && runsOnX86Glibc(context) ? (0,cross/* lentGlibcFlags */.CS)(own, target) : undefined;
    return { name, ways: systemHeaders ? [{ ...way, systemHeaders }] : [way, { ...way, flags: ['-ffreestanding'] }] };
}
/** Conditional code may be for ARM alone, and use what only ARM's own system headers declare. */
function needsArmHeaders(error, { files }, { systemHeaders }) {
    const isUnknown = (0,diagnostics/* isAboutUnknownName */.T)(error) || error.message.startsWith('no member named');
    const isIntrinsic = /__builtin_|\b_+(mm|m\d|rdtsc)/.test(error.message);
    const isConditional = ({ path, line }) => files.source(path).branchesAt(line).length > 0;
    const route = (0,diagnostic/* routeOf */.Lu)(error).filter(({ path }) => (0,model_paths/* isInTree */.mx)(path));
    return systemHeaders !== undefined && isUnknown && !isIntrinsic && route.some(isConditional);
}
/** Where the users of a library compile its headers. Of those that fail on one line, the first is reported. */
const ENVIRONMENTS = [
    {
        id: 'newest-standard',
        preposition: 'as',
        coversCAsCpp: true,
        async choose({ language, standard, own, isNative, newest }) {
            const latest = model_standard/* STANDARDS */.bJ.find((one) => one.language === language && one.year === NEWEST_YEAR);
            if (!latest || (standard?.year ?? 0) >= NEWEST_YEAR)
                return undefined;
            const other = isNative ? await newest(own.family) : undefined;
            const compiler = other && other.facts.major > own.major ? other.program : undefined;
            return { name: titleOf(latest), ways: [{ compiler, standard: latest.name }] };
        },
        promise({ project, header, language, standard }) {
            const later = project.build.standardsOf(header).flatMap(({ kind, year, buildFile, ...setting }) => {
                const used = kind === 'exact' && setting.language === language ? (0,model_standard/* standardOf */.D1)(language, year) : undefined;
                return used && used.year > (standard?.year ?? Infinity) ? { buildFile, way: { standard: used.name } } : [];
            });
            return later[0];
        },
    },
    {
        id: 'iso-c',
        preposition: 'as',
        choose({ language, standard = (0,model_standard/* standardOf */.D1)('c', 17) }) {
            if (language !== 'c' || !standard)
                return undefined;
            const way = { standard: standard.name.replace('gnu', 'c'), flags: ['-pedantic-errors'] };
            return { name: `ISO ${titleOf(standard)}`, ways: [way] };
        },
        // Some come of compiling a header alone. The rest every compiler takes.
        ignores: ({ flag = '', message }) => /empty-translation-unit|newline-eof|strict-prototypes|variadic-macro|overlength-strings/.test(flag) ||
            /empty translation unit|at least one argument for the "\.\.\."/.test(message),
        promise(context) {
            const option = buildOption(context, /^-std=c\d\w$/);
            // A source may ask for the names of POSIX before it includes the header.
            return option && { ...option, way: { standard: option.value.slice('-std='.length) }, counts: diagnostics/* isSyntaxError */.eu };
        },
    },
    {
        id: 'other-compiler',
        preposition: 'with',
        coversCAsCpp: true,
        async choose({ own, standard, isNative, newest }) {
            const other = isNative ? await newest(own.family === 'clang' ? 'gcc' : 'clang') : undefined;
            // One that lacks some of the standard would fail for its age.
            if (!other || other.facts.major < (standard?.completeSince?.[other.facts.family] ?? 0))
                return undefined;
            return { name: other.facts.name, ways: [{ compiler: other.program }] };
        },
    },
    { id: '32-bit', preposition: 'for', choose: (context) => forTarget(context, '32-bit x86', 'i686-linux-gnu') },
    {
        id: 'arm64',
        preposition: 'for',
        choose: (context) => forTarget(context, '64-bit ARM', 'aarch64-linux-gnu'),
        ignores: needsArmHeaders,
    },
    {
        // Elsewhere, a header that needs ARM's system headers cannot be compiled for it.
        id: 'arm64',
        preposition: 'with',
        choose: (context) => runsOnX86Glibc(context) || context.own.macros.has('__CHAR_UNSIGNED__')
            ? undefined
            : { name: 'unsigned char', ways: [{ flags: ['-funsigned-char'] }] },
    },
    withoutFeature('no-exceptions', 'exceptions', ['__cpp_exceptions', '__EXCEPTIONS', 'cxx_exceptions', '_CPPUNWIND']),
    withoutFeature('no-rtti', 'RTTI', ['__cpp_rtti', '__GXX_RTTI', 'cxx_rtti', '_CPPRTTI']),
];

// EXTERNAL MODULE: ./src/conventions/conventions.ts
var conventions = __webpack_require__(53280);
;// CONCATENATED MODULE: ./src/review/stages/environments/finding.ts









/** Whether the error depends on a generated header, whose answers are those for the usual compile. */
function restsOnStandIn(project, header, error) {
    const generated = new scan_macros/* Macros */.g(project.files, project.standInsReachedBy(header));
    return (0,diagnostic/* routeOf */.Lu)(error).some(({ path, line }) => {
        const file = project.files.source(path);
        const names = [
            ...(0,model_text/* identifiersIn */.UX)(file.unquotedLines()[line - 1] ?? ''),
            ...file.branchesAt(line).flatMap(scan_directives/* macrosTestedBy */.of),
        ];
        const isAnswer = (name) => generated.has(name) && !/EXPORT|_API$|DEPRECATED|VERSION/.test(name);
        return project.isStandIn(path) || names.some(isAnswer);
    });
}
function doubtsAbout({ entry: { project, header }, compiler: { way } }) {
    if (project.isPublicGuessed())
        return [{ ceiling: 'notice', sentence: 'The header is only assumed to be public.' }];
    const word = way.target === undefined ? undefined : new conventions/* Conventions */.f((0,model_target/* targetOf */.$)(way.target)).otherPlatformIn(header);
    const sentence = `Judging by the word ${(0,model_text/* code */.aY)(word ?? '')} in its path, it may not be meant for that target.`;
    return word === undefined ? [] : [{ ceiling: 'notice', sentence }];
}
function rulingOn({ head, plan: { diff } }, failure) {
    const { entry, environment, name, compiler, error, promisedBy } = failure;
    const route = (0,diagnostic/* routeOf */.Lu)(error);
    const at = route.find(({ path, line }) => diff.isAdded(path, line)) ??
        route.find(({ path }) => path === entry.touched) ?? {
        path: entry.touched,
        line: diff.linesOf(entry.touched)?.firstChange ?? 1,
    };
    const subject = at.path === entry.header ? 'This header' : entry.header;
    const place = (0,model_paths/* isInTree */.mx)(error.path) && (error.path !== at.path || error.line !== at.line) ? ` (${error.path}:${error.line})` : '';
    const promise = promisedBy === undefined ? '' : `, which ${promisedBy} uses`;
    return {
        rule: stage_rules/* notPortable */.vV.id,
        path: at.path,
        line: at.line,
        key: `${environment.id} ${(0,diagnostics/* gistOf */.vs)(error)}`,
        message: `${subject} does not compile ${environment.preposition} ${name}${promise}: ${(0,diagnostics/* gistOf */.vs)(error)}${place}. See ${(0,model_text/* code */.aY)(compiler.commandFor(head, entry.header, error))}.`,
        level: promisedBy === undefined ? undefined : 'error',
        doubts: doubtsAbout(failure),
    };
}

;// CONCATENATED MODULE: ./src/review/stages/environments/environment-run.ts









const errorsOf = (result) => result === 'unavailable' ? undefined : result?.errors;
/** Checks some headers that take the same flags in one environment. */
class EnvironmentRun {
    change;
    environment;
    choice;
    rulings = [];
    hasRun = false;
    constructor(change, environment, choice) {
        this.change = change;
        this.environment = environment;
        this.choice = choice;
    }
    async check(entries) {
        let left = entries;
        for (const way of this.choice.ways) {
            const next = [];
            for (let start = 0; start < left.length; start += limits/* LIMITS */.b1.unitMembers)
                next.push(...(await this.checkTogether(left.slice(start, start + limits/* LIMITS */.b1.unitMembers), way)));
            left = next;
        }
    }
    /** Returns those that cannot be compiled this way here. */
    async checkTogether(entries, way) {
        const [first] = entries;
        if (!first)
            return [];
        const compiler = new ClientCompiler(first, way, this.environment.ignores);
        const headers = entries.map(({ header }) => header);
        const errors = errorsOf(await compiler.compile(this.change.head, headers));
        const [error] = errors ?? [];
        if (errors && (!error || (entries.length > 1 && (await this.areAllOld(errors, headers, compiler))))) {
            this.hasRun = true;
            return [];
        }
        if (entries.length > 1)
            return (await Promise.all((0,collections/* halves */.AP)(entries).map((half) => this.checkTogether(half, way)))).flat();
        const before = error && (await this.compileAtBase(first, compiler));
        if (!error || before === 'unavailable')
            return entries;
        this.hasRun = true;
        if (before?.errors.length === 0)
            await this.report(first, compiler, error);
        return [];
    }
    /** Spares a library that never compiled in the environment two compiles for each header. */
    async areAllOld(errors, headers, compiler) {
        const { base, plan } = this.change;
        const oldHeaders = headers.flatMap((header) => plan.diff.basePathOf(header) ?? []);
        const old = base && oldHeaders.length > 0 ? errorsOf(await compiler.compile(base, oldHeaders)) : undefined;
        return (0,new_faults/* newAmong */.RB)(errors, old ?? [], new_faults/* SAME_FILE_AND_TEXT */.Mo).length === 0;
    }
    /** For a new header, its siblings stand in. Undefined if it has none. */
    async compileAtBase({ header }, compiler) {
        const { base, plan } = this.change;
        if (!base)
            return undefined;
        const basePath = plan.diff.basePathOf(header);
        const isSibling = (other) => (0,model_paths/* folderOf */.yS)(other) === (0,model_paths/* folderOf */.yS)(header) &&
            (0,model_paths/* hasCppName */.jW)(other) === (0,model_paths/* hasCppName */.jW)(header) &&
            (0,header_parts.isEntryPoint)(base.project, other);
        const headers = basePath === undefined ? base.project.headers().filter(isSibling) : [basePath];
        return headers.length > 0 ? compiler.compile(base, (0,limits/* withinLimit */.zl)('portableSiblings', headers).kept) : undefined;
    }
    async report(entry, compiler, error) {
        const { head } = this.change;
        const errorsWith = async (way) => errorsOf(await new ClientCompiler(entry, way).compile(head, [entry.header]));
        if (restsOnStandIn(head.project, entry.header, error))
            return;
        // The header of a fragment may fail in every environment, which other rules report.
        if (entry.header !== entry.touched && (await errorsWith({}))?.length !== 0)
            return;
        // The command is much shorter if the header needs no system headers to show the error.
        const plain = { ...compiler.way, systemHeaders: undefined, flags: ['-ffreestanding'] };
        const plainErrors = compiler.way.systemHeaders && (await errorsWith(plain));
        const isPlain = (0,new_faults/* newAmong */.RB)([error], plainErrors ?? [], new_faults/* SAME_FILE_AND_TEXT */.Mo).length === 0;
        const shown = isPlain ? new ClientCompiler(entry, plain) : compiler;
        const failure = { entry, environment: this.environment, name: this.choice.name, compiler: shown, error };
        this.rulings.push(rulingOn(this.change, (await this.brokenPromise(failure)) ?? failure));
    }
    /** The same failure in a way that the project's own build compiles the header. */
    async brokenPromise(failure) {
        const { entry } = failure;
        const promise = this.environment.promise?.(entry);
        if (!promise || this.change.plan.diff.basePathOf(entry.header) === undefined)
            return undefined;
        const compiler = new ClientCompiler(entry, promise.way);
        const errors = errorsOf(await compiler.compile(this.change.head, [entry.header]));
        const error = errors?.find(promise.counts ?? (() => true));
        if (!error || errorsOf(await this.compileAtBase(entry, compiler))?.length !== 0)
            return undefined;
        const standard = (0,model_standard/* standardNamed */.jv)(promise.way.standard);
        const name = standard && this.environment.id === 'newest-standard' ? titleOf(standard) : failure.name;
        return { ...failure, name, compiler, error, promisedBy: promise.buildFile };
    }
}

;// CONCATENATED MODULE: ./src/review/stages/environments/check-environments.ts











const versionInName = (program) => Number(/-(\d+)(\.exe)?$/.exec(program)?.[1] ?? 0);
const installedFor = (0,collections/* memoizeWeakly */.qe)(({ tools, project }) => {
    const programs = new discovery/* Programs */.k9(project.tree.root);
    const newestFor = (0,collections/* memoize */.Bj)((language) => (0,collections/* memoize */.Bj)(async (family) => {
        const [usual, numbered = ''] = family === 'clang' ? programs.clangs() : [programs.find('gcc')];
        const ask = async (program) => {
            const configuration = { name: '', compiler: program, defines: [], flags: [] };
            const facts = await tools.compilerFor({ configuration }).factsIfAny(language);
            // On macOS, `gcc` is clang.
            return facts?.family === family ? { program, facts } : undefined;
        };
        const first = usual === undefined ? undefined : await ask(usual);
        return (versionInName(numbered) > (first?.facts.major ?? 0) ? await ask(numbered) : undefined) ?? first;
    }));
    return { programs, newestFor };
});
function entryFor({ head, base, plan }, { path, fileFlags }) {
    const change = plan.diff.byPath.get(path);
    if (!base || (0,model_paths/* isSource */.__)(path) || !change || !plan.diff.isSubstantial(change) || fileFlags.dialect.stubs)
        return [];
    const header = (0,meeting/* publicEntryOf */.dc)(head.project, path);
    return header === undefined ? [] : [{ touched: path, header, fileFlags }];
}
async function clientHeaderOf(head, entry) {
    const { project, tools } = head;
    const { fileFlags } = entry;
    const language = fileFlags.dialect.language.value;
    const compiler = tools.compilerFor(fileFlags.dialect);
    const own = await compiler.facts(language, await tools.flagsFor(compiler, fileFlags));
    const { programs, newestFor } = installedFor(head);
    return {
        ...entry,
        project,
        language,
        own,
        standard: (0,model_standard/* standardNamed */.jv)((0,file_flags/* standardFlagOf */.hV)(fileFlags)),
        isNative: (0,external_node_util_.isDeepStrictEqual)((0,model_target/* targetOf */.$)(own.triple), (0,model_target/* hostTarget */.a)()),
        programs,
        newest: newestFor(language),
    };
}
/** Headers with the same key take the same flags, but for their search folders. */
const check_environments_flagsKeyOf = ({ fileFlags }) => [
    fileFlags.dialect.language.value,
    fileFlags.options.filter((option) => !(0,file_flags/* isGuessedFolder */.R3)(option)).map(({ value }) => value),
    fileFlags.prelude.map(({ value }) => value),
];
/** Adds to `runs` as it goes, so that the deadline keeps what is known. */
async function checkIn(change, environment, entries, runs) {
    change.head.tools.deadline.check();
    const choices = await Promise.all(entries
        .filter(({ fileFlags }) => environment.coversCAsCpp === true || !fileFlags.dialect.isCAsCpp)
        .map(async (entry) => {
        const client = await clientHeaderOf(change.head, entry);
        return { client, choice: await environment.choose(client) };
    }));
    for (const alike of (0,collections/* groupBy */.$z)(choices, ({ client, choice }) => JSON.stringify([choice, check_environments_flagsKeyOf(client)])).values()) {
        const [{ choice }] = alike;
        if (!choice)
            continue;
        const run = new EnvironmentRun(change, environment, choice);
        runs.push(run);
        await run.check((0,collections/* uniqueBy */.pD)(alike, ({ client }) => client.header).map(({ client }) => client));
    }
    return true;
}
/** Compiles the touched public headers as their users may, and reports what compiled that way at the base. */
async function checkEnvironments(change, headers) {
    const { settings } = change.head.project.config;
    const entries = headers.flatMap((header) => entryFor(change, header));
    const wanted = ENVIRONMENTS.filter(({ id }) => settings.environments[id] !== false);
    const outcomes = await Promise.all(wanted.map(async (environment) => {
        const runs = [];
        return { runs, isFinished: await (0,system_deadline/* inTime */.RN)(checkIn(change, environment, entries, runs)) };
    }));
    const runs = outcomes.flatMap((outcome) => outcome.runs);
    const errorsFirst = runs
        .flatMap(({ rulings }) => rulings)
        .sort((a, b) => Number(b.level === 'error') - Number(a.level === 'error'));
    return {
        rulings: (0,collections/* uniqueBy */.pD)(errorsFirst, ({ path, line }) => `${line} ${path}`),
        environments: runs.filter(({ hasRun }) => hasRun).map(({ choice }) => choice.name),
        cutOff: outcomes.every(({ isFinished }) => isFinished) ? [] : entries.map(({ touched }) => touched),
    };
}

// EXTERNAL MODULE: ./src/project/config/config.ts
var config = __webpack_require__(39148);
// EXTERNAL MODULE: ./src/git/versions.ts
var versions = __webpack_require__(21319);
;// CONCATENATED MODULE: ./src/project/declared-version.ts



const NUMBER_MACRO = /^(\w+?)(?:_VER(?:SION)?)?_(MAJOR|MINOR|PATCH(?:_?LEVEL)?|MICRO|RELEASE|REVISION)(?:_VERSION)?$/;
const STRING_MACRO = /^(\w+?)_VERSION(?:_STR(?:ING)?)?$/;
/** These are versions of something else, though they may equal the project's for a while. */
const OTHER_VERSION = /(^|_)(ABI|API|SO|FORMAT|PROTOCOL|SCHEMA|SPEC|WIRE|MIN|MINIMUM|REQUIRED|COMPAT)(_|$)/;
/** The versions that a header states. */
function versionsIn({ files }, path) {
    if (!/_(MAJOR|VERSION)/.test(files.text(path)))
        return [];
    const defines = files
        .source(path)
        .defines()
        .filter(({ name }) => !OTHER_VERSION.test(name));
    const numbers = defines.flatMap(({ name, body, directive: { line } }) => {
        const [, prefix, role = ''] = NUMBER_MACRO.exec(name) ?? [];
        const value = /^\(?\s*(\d+)[uUlL]*\s*\)?$/.exec(body.trim())?.[1];
        return prefix && value ? { prefix, role, part: { path, line, macro: name, value: Number(value) } } : [];
    });
    const fromNumbers = [...(0,collections/* groupBy */.$z)(numbers, ({ prefix }) => prefix)].flatMap(([prefix, own]) => {
        const [major, minor, patch] = [/MAJOR/, /MINOR/, /PATCH|MICRO|RE/].map((name) => own.find(({ role }) => name.test(role))?.part);
        return major && minor ? { prefix, parts: [major, minor, ...(patch ? [patch] : [])] } : [];
    });
    const fromStrings = defines.flatMap(({ name, body, directive: { line } }) => {
        const prefix = STRING_MACRO.exec(name)?.[1];
        const text = /^"(v?\d+\.\d[^"]*)"$/.exec(body.trim())?.[1];
        return prefix && text ? { prefix, parts: (0,versions/* numbersOf */.cZ)(text).map((value) => ({ path, line, macro: name, value })) } : [];
    });
    return [...fromNumbers, ...fromStrings];
}
const declared_version_textOf = ({ parts }) => parts.map(({ value }) => value).join('.');
/** The first number that differs from a version's. One that only either side has is not compared. */
const differingPart = ({ parts }, version) => parts.find(({ value }, index) => value !== ((0,versions/* numbersOf */.cZ)(version)[index] ?? value));
/** A generated header only repeats what the build says. */
const versionHeadersOf = (project, among = project.headers()) => among.filter((path) => (0,model_paths/* hasHeaderName */.lW)(path) && project.tree.has(path) && !project.isStandIn(path) && project.isPublic(path));
/** The version that the build states, or else the public headers, if they agree on one. */
function declaredVersion(project) {
    const built = project.build.version()?.value;
    if (built !== undefined && (0,versions/* numbersOf */.cZ)(built).length > 0)
        return built;
    const stated = versionHeadersOf(project).flatMap((path) => versionsIn(project, path).map(declared_version_textOf));
    return stated.every((text) => text === stated[0]) ? stated[0] : undefined;
}

;// CONCATENATED MODULE: ./src/review/pipeline/api-only.ts




/** The configuration for describing a release: every change of the API counts, and no other rule runs. */
function forApiOnly({ settings, file, lineOf, folder }) {
    const isKept = (id) => id !== stage_rules/* breaksClient */.QE.id && src_rules.API_RULE_LIST.some((rule) => rule.id === id);
    const rules = Object.fromEntries(src_rules.RULES.filter(({ id }) => !isKept(id)).map(({ id }) => [id, 'off']));
    for (const { id } of [stage_rules/* soversionUnchanged */.oq, stage_rules/* versionMismatch */.pN])
        rules[id] = 'warning';
    return new config/* Config */.T({ ...settings, rules, strict: false, released: undefined }, file, lineOf, folder);
}
/** Release notes name every addition, and leave out the gaps of private files. */
function forRelease(parts, head) {
    const isPublic = (path) => [head, head.history?.base].some((side) => side?.isPublic(path));
    const isPrivateHeader = (path) => head.tree.has(path) && head.graph.isHeader(path) && !isPublic(path);
    return {
        ...parts,
        declaredVersion: declaredVersion(head),
        unchecked: parts.unchecked.filter(({ path }) => !isPrivateHeader(path)),
        apiVerdicts: parts.apiVerdicts.map((one) => (one.impact === 'addition' ? { ...one, fold: undefined } : one)),
    };
}

;// CONCATENATED MODULE: ./src/review/stages/api/distinct-changes.ts


const keyOf = ({ head: { dialect } }, { rule, cause, distance, what }) => [rule, cause, distance ? '' : what, dialect.language.value, dialect.configuration?.name].join('\0');
const isAtHome = ({ view, suspicion }) => view.header === suspicion.at.path;
const byPlace = (a, b) => (0,collections/* compareText */.n6)(a.view.header, b.view.header) || a.place - b.place || (0,collections/* compareText */.n6)(a.key, b.key);
/** A total order, so that it does not matter which header is done first. */
const bestFirst = (a, b) => Number(a.suspicion.isRemote === true) - Number(b.suspicion.isRemote === true) ||
    (a.suspicion.distance ?? 0) - (b.suspicion.distance ?? 0) ||
    Number(isAtHome(b)) - Number(isAtHome(a)) ||
    byPlace(a, b);
/**
 * Keeps one sighting of each change, from the header that declares it if possible, and what its probes came to. A
 * suspicion holds on to the parses of both sides, so each is dropped as soon as it is of no more use.
 */
class DistinctChanges {
    waiting = new Map();
    taken = new Map();
    concluded = new Map();
    harmless = new Set();
    headers = new Map();
    add({ suspicions, ...view }) {
        for (const [place, suspicion] of suspicions.entries()) {
            const key = keyOf(view, suspicion);
            if (this.harmless.has(key))
                continue;
            const sighted = { key, view, suspicion, place };
            const known = this.waiting.get(key) ?? this.taken.get(key);
            if (!known || bestFirst(sighted, known) < 0)
                this.waiting.set(key, sighted);
            this.headers.set(key, (this.headers.get(key) ?? new Set()).add(view.header));
        }
        if (!suspicions.some(({ isRemote }) => isRemote))
            return;
        const remote = [...this.waiting.values()].filter(({ suspicion }) => suspicion.isRemote).sort(bestFirst);
        for (const { key } of (0,limits/* withinLimit */.zl)('remoteUsers', remote).beyond)
            this.waiting.delete(key);
    }
    /** Hands over the sightings that are new, or better than one that was handed over before; the best first. */
    take() {
        const all = [...this.waiting.values()].sort(bestFirst);
        this.waiting.clear();
        for (const sighted of all)
            this.taken.set(sighted.key, sighted);
        return all;
    }
    conclude(conclusion) {
        const { sighted, judged, gap } = conclusion;
        const { key } = sighted;
        const known = this.concluded.get(key);
        if (judged.length === 0 && !gap) {
            this.harmless.add(key);
            this.taken.delete(key);
        }
        // A finding outweighs a gap, and a gap from one header is closed by the probes of another.
        const weightOf = (one) => (one.judged.length > 0 ? 2 : one.gap ? 0 : 1);
        if (known && (weightOf(known) - weightOf(conclusion) || bestFirst(sighted, known.sighted)) > 0)
            return;
        if (judged.length > 0 || (gap && !this.harmless.has(key)))
            this.concluded.set(key, conclusion);
        else
            this.concluded.delete(key);
    }
    /** The headers with a change that still waits for its probes. */
    unjudged() {
        const open = [...this.waiting.values(), ...this.taken.values()].filter(({ key }) => !this.concluded.has(key) && !this.harmless.has(key));
        return (0,collections/* unique */.Am)(open.map(({ view }) => view.header));
    }
    /** All that has been judged so far. */
    results() {
        const all = [...this.concluded.values()].sort((a, b) => byPlace(a.sighted, b.sighted));
        return {
            judged: all.flatMap(({ sighted, judged }) => {
                const headers = [...(this.headers.get(sighted.key) ?? [])].sort(collections/* compareText */.n6);
                return judged.map((one) => ({ headers, ...one }));
            }),
            gaps: (0,collections/* uniqueBy */.pD)(all.flatMap(({ gap }) => gap ?? []), ({ path, reason }) => `${path} ${reason}`),
        };
    }
}

// EXTERNAL MODULE: ./src/api/surface/samples/sample-types.ts
var sample_types = __webpack_require__(3748);
;// CONCATENATED MODULE: ./src/api/probes/witness.ts



/** Includes for the standard names in some code. They come first, so that it neither relies on the library's nor meets its macros. */
function includesFor(codes) {
    const names = (0,collections/* unique */.Am)(codes.flatMap((code) => code.match(/\bstd::\w+/g) ?? []));
    return (0,collections/* unique */.Am)(names.flatMap((name) => (0,standard_symbols/* standardHeadersOf */.RX)(name, 'c++').slice(0, 1)))
        .sort()
        .map((header) => `#include <${header}>\n`);
}
/** A probe after the sample types that it names. */
function withSamples(code) {
    const named = (0,collections/* unique */.Am)(code.match(/\bWitness\w+/g) ?? []);
    return [...named.flatMap((name) => sample_types/* SAMPLE_DECLARATIONS */.rb[name] ?? []), code].join('\n');
}
/** A probe as a file of its own. */
const asWitness = (include, code) => `${includesFor([code]).join('')}${include}${withSamples(code)}\n`;

;// CONCATENATED MODULE: ./src/api/diff/verdicts.ts



const EFFECTS = {
    source: 'Code that uses it no longer compiles.',
    abi: 'Programs built against the old header must be rebuilt.',
    behavior: '',
    addition: '',
};
function judgeBroken(suspicion, broken, include) {
    const { broken: impact = 'source', doubt } = suspicion;
    if (impact !== 'source')
        return { impact, effect: EFFECTS[impact], doubt };
    const [witness] = broken;
    return {
        impact,
        effect: `Existing ${(0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(broken.map(({ stands }) => stands)))} no longer compile.`,
        witness: asWitness(include, witness.code),
        doubt: doubt ?? witness.doubt,
    };
}
/** What a suspicion amounts to, given how its probes fared. */
function judge(suspicion, evidence, include) {
    const { doubt, unproved, broken: worst = 'source' } = suspicion;
    const [witness, ...others] = evidence.broken;
    if (witness)
        return judgeBroken(suspicion, [witness, ...others], include);
    // Where the compiler gave no verdict there is a gap, and the finding says only what the declarations show.
    const isIntact = !evidence.undecided && (evidence.intact === 'surely' || (evidence.intact === 'likely' && unproved !== 'source'));
    const impact = isIntact ? suspicion.intact : unproved;
    if (!impact)
        return undefined;
    if (isIntact && impact === 'abi')
        return { impact, effect: `Client code still compiles. ${EFFECTS.abi}`, doubt };
    const isUntried = impact === 'behavior' && !isIntact && worst === 'source' && suspicion.probes !== undefined;
    const effect = isUntried ? 'No client code could be generated to show whether this breaks anyone.' : EFFECTS[impact];
    return { impact, effect: suspicion.effect ?? effect, doubt };
}

// EXTERNAL MODULE: ./src/compile/workspace/batch.ts
var batch = __webpack_require__(87143);
;// CONCATENATED MODULE: ./src/api/probes/compile-probes.ts






/** The names that each probe declares get its number, and its pragmas end with it. */
const batchOfProbes = (include, codes) => ({
    lead: includesFor(codes).join('') + include,
    snippets: codes.map((code, index) => {
        const text = withSamples(code).replace(/\b[wW]itness\w*/g, `$&_${index}`);
        return `#pragma GCC diagnostic push\n${text}\n#pragma GCC diagnostic pop`;
    }),
});
/** The probes behind an error whose notes lead to none, as those from an implicit copy constructor do not. */
function blameFor(error, codes) {
    const numbers = [...error.message.matchAll(/\bWitness\w*_(\d+)\b/g)].map(([, number]) => Number(number));
    if (numbers.length > 0)
        return codes.filter((_, index) => numbers.includes(index));
    // A standard header that fails by itself, as under an old standard, fails every probe that needs it.
    const route = (0,diagnostic/* routeOf */.Lu)(error).filter(({ path }) => path === diagnostic/* PROBE_FILE */.Yt || (0,model_paths/* isInTree */.mx)(path));
    const include = route.length === 1 && route[0]?.path === diagnostic/* PROBE_FILE */.Yt ? includesFor(codes)[route[0].line - 1] : undefined;
    return include === undefined ? [] : codes.filter((code) => includesFor([code]).includes(include));
}
/** Compiles probes, many at once, and again without those that failed, for at most so many `rounds`. */
async function compileProbes(side, codes, rounds) {
    const distinct = (0,collections/* unique */.Am)(codes);
    const results = await Promise.all(Array.from({ length: Math.ceil(distinct.length / limits/* LIMITS */.b1.probesPerCompile) }, (_, index) => (0,batch/* runBatch */.a7)(side.compile, {
        items: distinct.slice(index * limits/* LIMITS */.b1.probesPerCompile, (index + 1) * limits/* LIMITS */.b1.probesPerCompile),
        batchOf: (some) => batchOfProbes(side.include, some),
        blameFor,
        rounds,
        mostCompiles: limits/* LIMITS */.b1.probeCompiles,
    })));
    return {
        byItem: new Map(results.flatMap(({ byItem }) => [...byItem])),
        aborted: results.find(({ aborted }) => aborted)?.aborted,
    };
}
/** `<utility>` is there for `std::move`, and completes no type that another probe could need. */
const includesKeyOf = (codes) => includesFor(codes).join('').replace('#include <utility>\n', '');
/** How the probes of one header have fared on one side. */
class ProbeResults {
    side;
    aborted;
    outcomes = new Map();
    /** Those whose outcome would be the same in a file of their own. */
    asAlone = new Set();
    constructor(side) {
        this.side = side;
    }
    /** Undefined if it was not compiled, or the compiler gave no verdict. */
    outcomeOf({ code }) {
        return this.outcomes.get(code);
    }
    /** Compiles those that have neither passed nor failed yet. */
    async compile(probes, rounds) {
        const codes = probes
            .map(({ code }) => code)
            .filter((code) => (this.outcomes.get(code) ?? 'unblamed') === 'unblamed');
        const { byItem, aborted } = await compileProbes(this.side, codes, rounds);
        this.aborted ??= aborted;
        const includes = includesKeyOf(codes);
        const firstFailure = rounds === 1 ? codes.find((code) => byItem.get(code) === 'fails') : undefined;
        for (const code of codes) {
            const outcome = byItem.get(code);
            if (outcome)
                this.outcomes.set(code, outcome);
            else
                this.outcomes.delete(code);
            if ((outcome === 'passes' || code === firstFailure) && includesKeyOf([code]) === includes)
                this.asAlone.add(code);
        }
    }
    /**
     * How each would fare in a file of its own, for one compile of all that need the same includes. They go in reverse,
     * so that one which only failed in the wake of another's syntax error now comes before it.
     */
    async confirm(probes) {
        const codes = probes.map(({ code }) => code);
        const groups = (0,collections/* groupBy */.$z)(codes.filter((code) => !this.asAlone.has(code)).reverse(), (code) => includesKeyOf([code]));
        const results = await Promise.all([...groups.values()].map((group) => compileProbes(this.side, group, limits/* LIMITS */.b1.clearingRounds)));
        this.aborted ??= results.find(({ aborted }) => aborted)?.aborted;
        return new Map([
            ...codes.map((code) => [code, this.outcomes.get(code)]),
            ...results.flatMap(({ byItem }) => [...byItem]),
        ]);
    }
}

;// CONCATENATED MODULE: ./src/api/probes/unfit-samples.ts



/** The samples that lack something on purpose, and so cannot have every member of a class template. */
const RESTRICTED = /\bWitness(MoveOnly|NoDefault)\b/g;
const unrestricted = (type) => type.replace(RESTRICTED, 'WitnessItem');
const named = (type) => `unsigned long witness = sizeof(${type});`;
const whole = (type) => `template struct ${unrestricted(type)};`;
function constructions(type, sample) {
    return ['', '{std::move(item)}', '(&item)', '(1)'].map((args) => `void witness(${sample} &item) { ${type} value${args}; }`);
}
/** The ways to make an instance with a restricted sample, and the same ways with a plain one. */
function ownAndPlainConstructions(type) {
    const [sample] = type.match(RESTRICTED) ?? [];
    return sample ? [constructions(type, sample), constructions(unrestricted(type), 'WitnessItem')] : [[], []];
}
/** The instances of class templates that the head rejects outright, but that were of no use at the base either. */
async function unfitAmong(instances, base, head) {
    const atHead = await compileProbes(head, instances.map(named), 1);
    const rejected = instances.filter((type) => atHead.byItem.get(named(type)) === 'fails');
    if (rejected.length === 0)
        return [];
    const atBase = await compileProbes(base, [...instances.map(whole), ...rejected.flatMap(ownAndPlainConstructions).flat()], limits/* LIMITS */.b1.searchRounds);
    const compiles = (code) => atBase.byItem.get(code) !== 'fails';
    const cannotBeMade = (type) => {
        const [own, plain] = ownAndPlainConstructions(type);
        return plain.some(compiles) && !own.some(compiles);
    };
    // Where no sample suits all members of a template, that tells nothing about any one.
    const telling = [...(0,collections/* groupBy */.$z)(instances, (type) => type.replace(/<.*/s, '')).values()]
        .filter((all) => all.map(whole).some(compiles))
        .flat();
    return rejected.filter((type) => cannotBeMade(type) || (telling.includes(type) && !compiles(whole(type))));
}

;// CONCATENATED MODULE: ./src/api/probes/evidence.ts




const probesOf = (claims) => claims.flatMap(({ probes = [] }) => probes);
const isGuess = ({ guess }) => guess !== undefined;
const guessesOf = ({ probes = [], spare = [] }) => [...probes, ...spare].filter(isGuess);
const controlsOf = ({ control, stands }) => (control === undefined ? [] : [{ code: control, stands }]);
/** The declarations alone show a break, so only a compile without any error can clear it. */
const isEvident = ({ unproved }) => unproved === 'source';
/**
 * Compiles the probes of one header. Each round compiles them at the head, and those that fail there at the base.
 * A compiler reports a failed instantiation only once, so a claim without a witness goes into another round.
 */
class ProbeRun {
    base;
    head;
    broken = new Map();
    unconfirmed = new Set();
    refuted = new Set();
    isUnfit = new Map();
    constructor(base, head) {
        this.base = new ProbeResults(base);
        this.head = new ProbeResults(head);
    }
    async run(claims) {
        let open = claims;
        for (let round = 1; open.length > 0; round++) {
            await this.head.compile(probesOf(open), 1);
            const failing = probesOf(open).filter((one) => this.head.outcomeOf(one) === 'fails' && !this.base.outcomeOf(one));
            await this.base.compile(failing, 1);
            await this.findWitnesses(open.filter(({ probes = [] }) => probes.some((one) => this.seemsBroken(one))));
            open = open.filter((claim) => !this.broken.has(claim) &&
                round < (isEvident(claim) ? limits/* LIMITS */.b1.clearingRounds : limits/* LIMITS */.b1.searchRounds) &&
                claim.probes?.some((one) => this.head.outcomeOf(one) === 'unblamed'));
        }
        return new Map(claims.map((claim) => [claim, this.evidenceFor(claim)]));
    }
    seemsBroken(probe) {
        const isValid = (this.base.outcomeOf(probe) ?? 'fails') !== 'fails';
        return isValid && this.head.outcomeOf(probe) === 'fails' && !this.refuted.has(probe.code);
    }
    /** Compiles what could show that a failure is the fault of the probe, not of the change. */
    async gatherExcuses(suspected) {
        const excuses = [...suspected.flatMap(guessesOf), ...probesOf(suspected).flatMap(controlsOf)];
        await this.base.compile(excuses, limits/* LIMITS */.b1.clearingRounds);
        const valid = excuses.filter((one) => this.base.outcomeOf(one) !== 'fails');
        await this.head.compile(valid, limits/* LIMITS */.b1.searchRounds);
        const subjects = (0,collections/* unique */.Am)(suspected.flatMap((claim) => claim.subjects?.() ?? []));
        if (subjects.every((type) => this.isUnfit.has(type)))
            return;
        const unfit = await unfitAmong(subjects, this.base.side, this.head.side);
        for (const type of subjects)
            this.isUnfit.set(type, unfit.includes(type));
    }
    /** Whether some guess at the arguments works on both sides in every way that it did. */
    hasWorkingGuess(probes) {
        const valid = probes.filter((one) => this.base.outcomeOf(one) === 'passes');
        return [...(0,collections/* groupBy */.$z)(valid, ({ guess }) => guess).values()].some((all) => !all.some((one) => this.seemsBroken(one)));
    }
    /** The probes that may be the witness, the best first. */
    candidatesOf(claim) {
        const unfit = [...this.isUnfit].flatMap(([type, isUnfit]) => (isUnfit ? type : []));
        const broken = (claim.probes ?? [])
            .filter((one) => this.seemsBroken(one) && !unfit.some((type) => one.code.includes(type)))
            .filter((one) => !controlsOf(one).some((control) => this.seemsBroken(control)));
        // Later guesses may compile by accident, as `ALIGN(int)` does where `(x) + 7` turns into a cast.
        const likeliest = this.hasWorkingGuess(guessesOf(claim)) ? undefined : broken.find(isGuess)?.guess;
        return broken
            .filter(({ guess }) => guess === undefined || guess === likeliest)
            .sort((a, b) => Number(a.doubt !== undefined) - Number(b.doubt !== undefined));
    }
    /** A witness must hold with just the includes that it is printed with, and without the errors of other probes. */
    async findWitnesses(suspected) {
        await this.gatherExcuses(suspected);
        for (let tries = 0; tries <= limits/* LIMITS */.b1.witnessCandidates; tries++) {
            const open = suspected.filter((claim) => !this.broken.has(claim));
            // The base too can hide one failure behind another. For an evident break, the first candidate nearly always holds.
            const doubtful = open.filter((claim) => tries === (isEvident(claim) ? 1 : 0));
            await this.base.compile(doubtful.flatMap((claim) => this.candidatesOf(claim)), limits/* LIMITS */.b1.clearingRounds);
            const waiting = open.flatMap((claim) => {
                const [first, ...others] = this.candidatesOf(claim);
                return first ? { claim, first, others } : [];
            });
            if (waiting.length === 0)
                return;
            if (tries === limits/* LIMITS */.b1.witnessCandidates)
                for (const { claim } of waiting)
                    this.unconfirmed.add(claim);
            else
                await this.confirm(waiting);
        }
    }
    async confirm(waiting) {
        const [atBase, atHead] = await Promise.all([
            this.base.confirm(waiting.map(({ first }) => first)),
            this.head.confirm(waiting.flatMap(({ claim, first }) => (isEvident(claim) ? [] : first))),
        ]);
        for (const { claim, first, others } of waiting) {
            const before = atBase.get(first.code);
            if (before === 'passes' && atHead.get(first.code) !== 'passes')
                this.broken.set(claim, [first, ...others]);
            else
                this.refuted.add(first.code);
            if (before === 'unblamed')
                this.unconfirmed.add(claim);
        }
    }
    evidenceFor(claim) {
        const { probes = [] } = claim;
        const broken = this.broken.get(claim) ?? [];
        const outcomes = probes.map((one) => this.head.outcomeOf(one));
        const isOpen = this.unconfirmed.has(claim) ||
            outcomes.includes(undefined) ||
            (isEvident(claim) && outcomes.includes('unblamed')) ||
            probes.some((one, index) => outcomes[index] === 'fails' && !this.base.outcomeOf(one));
        return {
            broken,
            intact: outcomes.includes('passes') ? 'surely' : outcomes.includes('unblamed') ? 'likely' : 'none',
            ...(isOpen && broken.length === 0 && { undecided: { aborted: this.head.aborted ?? this.base.aborted } }),
        };
    }
}

// EXTERNAL MODULE: ./src/model/abort.ts
var model_abort = __webpack_require__(81243);
;// CONCATENATED MODULE: ./src/review/stages/api/ask-libclang.ts




/** Joining the questions numbered the sample types. */
function withPlainSamples(answer) {
    const plain = (text) => text.replace(/\b(Witness\w*)_\d+/g, '$1');
    return (answer && {
        ...answer,
        type: { ...answer.type, canonical: plain(answer.type.canonical), declarator: plain(answer.type.declarator) },
    });
}
/** Parses questions after a header, once on each side. Each declares a variable or function named `witness`. */
async function askLibclang(input, flags, questions) {
    const distinct = (0,collections/* unique */.Am)(questions);
    const ask = async (side, fileFlags) => {
        if (!fileFlags || distinct.length === 0)
            return undefined;
        return side.parse({ fileFlags, source: (0,batch/* sourceOf */.vz)(batchOfProbes((0,file_flags/* includeLine */.vV)(fileFlags.file), distinct)) }, { answers: true });
    };
    const [base, head] = await Promise.all([ask(input.base, flags.base), ask(input.head, flags.head)]);
    const numbers = new Map(distinct.map((question, index) => [question, index]));
    return {
        answerTo: (question) => {
            const number = numbers.get(question) ?? -1;
            return { before: withPlainSamples(base?.answers?.[number]), after: withPlainSamples(head?.answers?.[number]) };
        },
        aborted: base?.aborted ?? head?.aborted,
    };
}

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
;// CONCATENATED MODULE: ./src/review/stages/api/client-include.ts



/** How clients write the include of a public header; undefined if we know no search folder for it. */
function clientSpelling(project, header, folders = project.searchFolders) {
    const root = (0,include_folder/* includeFolderOf */.a)(header) ?? folders.find((folder) => (0,model_paths/* isWithin */.UO)(header, folder));
    return root === undefined ? undefined : (0,model_paths/* relativeTo */.Mf)(root, header);
}
function includeFor(project, fileFlags) {
    const folders = (0,file_flags/* searchFolders */.c0)({ ...fileFlags, options: fileFlags.options.filter(({ value }) => value.name === '-I') });
    const spelling = clientSpelling(project, fileFlags.file, folders);
    const isUnambiguous = spelling !== undefined &&
        folders.filter((folder) => project.tree.has(`${folder}/${spelling}`.replace(/^\//, ''))).length === 1;
    return isUnambiguous ? `#include <${spelling}>\n` : `#include "${fileFlags.file}"\n`;
}

;// CONCATENATED MODULE: ./src/review/stages/api/probe-budget.ts


const isCostly = ({ explore, distance }) => explore !== undefined || distance !== undefined;
/** Shares out the probes among suspicions that come best first. The changed files take turns, so none starves another. */
function budgetFor(suspicions) {
    const costly = suspicions.filter(isCostly);
    const byFile = (0,collections/* groupBy */.$z)(costly.filter(({ isRemote }) => !isRemote), ({ originPath, at }) => originPath ?? at.path);
    const inTurns = [...byFile.values()]
        .flatMap((own) => own.map((suspicion, turn) => ({ suspicion, turn })))
        .sort((a, b) => a.turn - b.turn)
        .map(({ suspicion }) => suspicion);
    const probed = new Set([
        ...(0,limits/* withinLimit */.zl)('probedDeclarations', inTurns).kept,
        ...costly.filter(({ isRemote }) => isRemote),
    ]);
    const share = Math.max(limits/* LIMITS */.b1.probesEach, Math.floor(limits/* LIMITS */.b1.sharedProbes / probed.size));
    return (suspicion) => (!isCostly(suspicion) ? Infinity : probed.has(suspicion) ? share : 0);
}

;// CONCATENATED MODULE: ./src/review/stages/api/judge-changes.ts











const NO_EVIDENCE = { broken: [], intact: 'none' };
const defineLine = (define) => `#define ${define.includes('=') ? define.replace('=', ' ') : `${define} 1`}\n`;
/** The includes are part of the text, so that a witness is compiled just as it is printed. */
function probeSide(side, fileFlags) {
    const prelude = fileFlags.prelude.map(({ value }) => value);
    const defines = (fileFlags.dialect.configuration?.defines ?? []).map(defineLine);
    const includes = prelude.map((file) => (0,file_flags/* includeLine */.vV)(file).replace('"./', '"'));
    return {
        include: [...defines, ...includes, includeFor(side.project, fileFlags)].join(''),
        compile: (source) => side.compile({ fileFlags: { ...fileFlags, prelude: [] }, source, alsoReads: prelude }),
    };
}
function gapFor(path, aborted) {
    const reason = 'has API changes that were not tested with client code';
    if (!aborted)
        return { path, ...(0,model_skip/* limitSkip */.j)('probeCompiles', `${reason}: that took too many compiles`) };
    return {
        path,
        kind: 'aborted',
        reason: `${reason}: ${(0,model_abort/* describeAbort */.e)(aborted)}`,
        remedy: 'Use another compiler, as with `--compiler gcc`, or raise `timeout` in the configuration.',
    };
}
const TOO_MANY = `has API changes that reach more than ${limits/* LIMITS */.b1.probedDeclarations} templates and macros, and some of those were not tested with client code`;
/** The suspicions with plain probes that an inquiry or an exploration stands for. */
function withProbes(suspicion, share, { answerTo }) {
    const { rule, order, inquiry, explore } = suspicion;
    if (inquiry)
        return inquiry.conclude(answerTo).map((found) => ({ rule, order, ...found }));
    if (!explore)
        return [suspicion];
    const probes = explore();
    return [{ ...suspicion, probes: probes.slice(0, share), spare: probes.slice(share) }];
}
async function judgeHeader(input, view, own, shareOf) {
    const { header } = view;
    const questions = own.flatMap(({ suspicion }) => suspicion.inquiry?.questions().slice(0, shareOf(suspicion)) ?? []);
    const asked = await askLibclang(input, view, questions);
    const claims = own.map(({ suspicion }) => withProbes(suspicion, shareOf(suspicion), asked));
    const head = probeSide(input.head, view.head);
    const base = view.base && probeSide(input.base, view.base);
    const evidence = base && (await new ProbeRun(base, head).run(claims.flat()));
    // No one file includes a renamed header on both sides.
    const hasOneSpelling = base?.include === head.include;
    return own.map((sighted, index) => {
        const suspicions = claims[index] ?? [];
        const judged = suspicions.flatMap((suspicion) => {
            const judgement = judge(suspicion, evidence?.get(suspicion) ?? NO_EVIDENCE, head.include);
            if (!judgement)
                return [];
            if (!hasOneSpelling)
                judgement.witness = undefined;
            return { suspicion, judgement, dialect: view.head.dialect, header };
        });
        const undecided = sighted.suspicion.inquiry && asked.aborted
            ? asked
            : suspicions.map((one) => evidence?.get(one)?.undecided).find(collections/* isDefined */.O9);
        return { sighted, judged, gap: undecided && gapFor(header, undecided.aborted) };
    });
}
/** Compiles the probes of what was seen since the last call. Returns all that has been judged so far. */
async function judgeSeenChanges(input, changes) {
    const pending = changes.take();
    const shareOf = budgetFor(pending.map(({ suspicion }) => suspicion));
    const byView = (0,collections/* groupBy */.$z)(pending.sort(byPlace), ({ view, suspicion }) => (shareOf(suspicion) > 0 ? view : undefined));
    const leftOut = (sighted) => ({
        sighted,
        judged: [],
        gap: { path: sighted.view.header, ...(0,model_skip/* limitSkip */.j)('probedDeclarations', TOO_MANY) },
    });
    await Promise.all([...byView].map(async ([view, own]) => {
        for (const one of view ? await judgeHeader(input, view, own, shareOf) : own.map(leftOut))
            changes.conclude(one);
    }));
    return changes.results();
}

;// CONCATENATED MODULE: ./src/review/pipeline/cut-off.ts




const timeSkip = ({ isCancelled, seconds }) => isCancelled
    ? { kind: 'time', reason: 'was not fully checked when the run was cancelled', remedy: 'Run the check again.' }
    : {
        kind: 'time',
        reason: `was not fully checked within the time limit of ${(0,model_text/* thousands */.oh)(seconds)} s`,
        remedy: 'Run the check again, as the cache keeps what was done, or raise `time-limit`.',
    };
/**
 * The report of a run. It cannot pass if it was cancelled, or if the time limit or a crash of our own kept a touched
 * header from being checked. An error that was found all the same decides the run.
 */
function reportOn(parts, deadline, crashed = new Map()) {
    const report = (0,build_report/* buildReport */.F)(parts);
    if (report.verdict === 'fail')
        return report;
    const touched = new Set(parts.headers.flatMap(({ path, involvement }) => (involvement === 'affected' ? [] : path)));
    const gaps = parts.unchecked
        // A compiler may always crash on some untouched file, which must not block every change.
        .filter(({ path, onlyFor }) => (touched.has(path) || crashed.get(path) === true) && onlyFor === undefined)
        .sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    const pathsOf = (some) => (0,model_text/* listOf */.c3)([...new Set(some.map(({ path }) => path))]);
    const [late, lost] = [gaps.filter(({ kind }) => kind === 'time'), gaps.filter(({ path }) => crashed.has(path))];
    const incomplete = deadline.isCancelled
        ? 'The run was cancelled before it had checked everything. Run it again.'
        : late[0]
            ? `The time ran out before ${pathsOf(late)} could be checked. ${late[0].remedy}`
            : lost[0] &&
                `The compiler or the parser crashed or was killed on ${pathsOf(lost)}. Run the check again, with more memory or fewer --jobs.`;
    return incomplete === undefined ? report : (0,build_report/* buildReport */.F)({ ...parts, incomplete });
}
/** The option, else the configuration, else the caller's default. */
function secondsFor({ timeLimit, defaultTimeLimit, all }, { settings }) {
    const seconds = timeLimit ?? settings['time-limit'] ?? (all || settings.strict ? 0 : (defaultTimeLimit ?? 0));
    return seconds === 0 ? Infinity : seconds;
}
/** For a run that ends before it has a plan. */
function nothingChecked({ change }, deadline) {
    const { reason, remedy } = timeSkip(deadline);
    const headers = change.files
        .filter(({ path }) => (0,model_paths/* hasHeaderName */.lW)(path))
        .map(({ path, status }) => ({
        path,
        status: 'skipped',
        reason,
        remedy,
        involvement: status,
        public: false,
    }));
    const incomplete = `The run ended before any header was checked. ${remedy}`;
    const unchecked = headers.map(({ path }) => ({ path, ...timeSkip(deadline) }));
    return { headers, unchecked, findings: [], apiVerdicts: [], compilers: [], incomplete };
}

;// CONCATENATED MODULE: ./src/review/pipeline/api-rounds.ts




/** Proves API changes in rounds, so that those of the touched headers are known before the dependents are done. */
class ApiRounds {
    input;
    seen = new DistinctChanges();
    rounds = [];
    constructor(input) {
        this.input = input;
    }
    add(changes) {
        this.seen.add(changes);
    }
    /** Proves what was added since the last round. Gives all that is known by then. */
    next() {
        const round = (0,system_deadline/* inTime */.RN)(judgeSeenChanges(this.input, this.seen)).then(() => this.seen.results());
        this.rounds.push(round);
        // A failure shows in `finish`.
        round.catch(() => undefined);
        return round;
    }
    async finish() {
        void this.next();
        await Promise.all(this.rounds);
        const { judged, gaps } = this.seen.results();
        const late = this.seen.unjudged().map((path) => ({ path, ...timeSkip(this.input.head.tools.deadline) }));
        return { judged, gaps: [...gaps, ...late] };
    }
}

// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(98193);
// EXTERNAL MODULE: ./src/project/config/globs.ts
var globs = __webpack_require__(67079);
;// CONCATENATED MODULE: ./src/review/results/api-policy.ts









function accepts({ symbol, rule }, { suspicion, judgement }) {
    return ((0,finding/* isBreak */.kn)(judgement.impact) &&
        [suspicion.rule, suspicion.formerRule].includes(rule ?? suspicion.rule) &&
        [suspicion.symbol, suspicion.fold?.symbol ?? ''].some((name) => (0,globs/* matchesSymbol */.cq)(symbol, name)));
}
/** The same for one change read as C and as C++, which spell types and nested names differently. */
const twinKey = ({ suspicion: { at, cause } }) => [at.side, at.path, at.line, cause.replace(/\(.*\)|\w+::/g, '')].join('\0');
const HEADER_ONLY = (0,finding/* doubtBecause */.Vl)('the build says that the library is header-only', 'notice');
const UNSTABLE = (0,finding/* doubtBecause */.Vl)('this API is unstable');
const mayBePublic = ({ build }) => ({
    kind: 'api',
    remedy: `Name the public headers under \`public\`${build.mayConfigure() ? ', or let the build tool list them with `--configure`' : ''}.`,
});
/** Whether the project promises nothing for a symbol: by the configuration, or by the name of a namespace or folder. */
function isUnstable({ config, conventions }, symbol, path) {
    const names = [
        ...symbol.replace(/<.*/s, '').split('::').slice(0, -1),
        ...(0,model_paths/* folderOf */.yS)((0,model_paths/* relativeTo */.Mf)(config.folder, path)).split('/'),
    ];
    return names.some((name) => conventions.isUnstableName(name)) || config.isUnstable(symbol, path);
}
function abiOf({ suspicion, judgement: { impact } }) {
    const { intact, removal } = suspicion;
    if (removal?.losesSymbol && impact === 'source')
        return 'undeclared';
    return impact === 'abi' || (impact === 'source' && intact === 'abi') ? 'changed' : undefined;
}
/** Many members of one class that are in doubt for one reason are one finding. */
function foldOfDoubts(symbol, doubt) {
    const owner = symbol.slice(0, Math.max(0, symbol.lastIndexOf('::')));
    if (doubt?.because === undefined || owner === '')
        return undefined;
    return {
        key: `${owner}: ${doubt.because}`,
        most: limits/* LIMITS */.b1.unfoldedChanges,
        symbol: owner,
        what: `The change to ${(0,model_text/* code */.aY)(owner)} breaks some uses of`,
    };
}
/** Places judged changes at the head and gives each its level. */
function applyApiPolicy(input, judged, { policy, labels, unreleased, allowance }) {
    const { head, base, plan } = input;
    const { config } = head.project;
    const notes = [];
    const { accept, 'accept-label': label } = config.settings;
    const isGuess = head.project.isPublicGuessed() || base.project.isPublicGuessed();
    const causeInC = new Map(judged.filter(({ dialect }) => dialect?.language.value === 'c').map((one) => [twinKey(one), one.suspicion.cause]));
    const uncertaintyOf = ({ header }) => base.project.publicUncertaintyOf(plan.diff.basePathOf(header) ?? header);
    // A header that is certainly public shows these too.
    const certain = new Set(judged.filter((one) => uncertaintyOf(one) === undefined).map(twinKey));
    const gaps = [];
    const verdicts = judged.map((one) => {
        const { suspicion, dialect, header, headers } = one;
        const { doubt: ownDoubt, ...judgement } = one.judgement;
        const isHeaderOnly = judgement.impact === 'abi' && head.project.build.isHeaderOnly(header);
        const doubt = isHeaderOnly ? HEADER_ONLY : ownDoubt;
        const { rule, symbol, what, before, after, cause, explains, explainedBy, fold, at, order } = suspicion;
        const path = at.side === 'base' ? plan.diff.headPathOf(at.path) : at.path;
        const line = (at.side === 'base' ? plan.diff.linesOf(path)?.toAfter(at.line) : undefined) ?? at.line;
        const isLabelled = (0,finding/* isBreak */.kn)(judgement.impact) && labels?.includes(label);
        const ids = [rule, suspicion.formerRule ?? rule];
        const isSilenced = ids.some((id) => (0,pragmas/* isSuppressed */.Bx)(head.project.files.source(path), line, id));
        if (isSilenced)
            notes.push(suppressionNote(rule, path, line));
        const accepted = accept.find((entry) => accepts(entry, one))?.reason ??
            (isLabelled
                ? `the pull request is labelled ${(0,model_text/* code */.aY)(label)}`
                : isSilenced
                    ? 'a comment suppresses it'
                    : (unreleased.get(one) ?? ((0,finding/* isBreak */.kn)(judgement.impact) ? allowance : undefined)));
        const unstable = (0,finding/* isBreak */.kn)(judgement.impact) && isUnstable(base.project, symbol, plan.diff.basePathOf(path) ?? path);
        const deprecated = suspicion.removal?.wasDeprecated === true;
        const id = ids.find((known) => known in config.settings.rules) ?? rule;
        const level = policy.apiLevelOf(id, judgement.impact, deprecated);
        const reason = (0,finding/* isBreak */.kn)(judgement.impact) && !certain.has(twinKey(one)) ? uncertaintyOf(one) : undefined;
        if (reason !== undefined && accepted === undefined)
            gaps.push({ path: header, reason, ...mayBePublic(input.head.project) });
        const doubts = [
            doubt ?? [],
            unstable ? UNSTABLE : [],
            reason ? (0,finding/* doubtBecause */.Vl)('it is not known whether this header is public') : [],
        ].flat();
        // The report's notes give the reason for a guess, and the advice that for an acceptance.
        const unspoken = accepted === undefined ? (isGuess ? [{ ceiling: 'warning' }] : []) : [{ ceiling: 'notice' }];
        const decisive = doubts.find(({ ceiling }) => ceiling !== level && ceiling === lowered(level, doubts));
        const effect = deprecated
            ? `It was deprecated${judgement.effect.replace(/^.?/, (letter) => (letter ? `, but ${letter.toLowerCase()}` : '.'))}`
            : judgement.effect;
        const advice = accepted === undefined
            ? [decisive?.sentence ?? (judgement.impact === 'source' && !unstable && api_verdict/* BREAK_ADVICE */.V)]
            : [`Accepted: ${accepted.replace(/\.$/, '')}.`];
        return {
            rule,
            level: lowered(level, [...doubts, ...unspoken]),
            path,
            line,
            excerpt: at.side === 'head' && dialect ? excerptAt(head.project, path, line) : undefined,
            symbol,
            ...judgement,
            effect: [effect, ...advice].filter(Boolean).join(' '),
            before,
            after,
            accepted,
            ...(unstable && { unstable }),
            ...(deprecated && { deprecated }),
            abi: doubts.length > 0 || isSilenced || unreleased.has(one) ? undefined : abiOf(one),
            configurations: dialect?.configuration ? [dialect.configuration.name] : [],
            what,
            cause: causeInC.get(twinKey(one)) ?? cause,
            rank: [
                Number(dialect?.isCAsCpp === true),
                String(order).padStart(3, '0'),
                Number(header !== path),
                header,
                input.configurations.indexOf(dialect?.configuration),
            ].join(' '),
            headers,
            explains,
            explainedBy,
            fold: fold ?? foldOfDoubts(symbol, ownDoubt),
        };
    });
    const rulings = accept.flatMap((entry, index) => {
        if (judged.some((one) => accepts(entry, one)))
            return [];
        const message = `No API break of this change matches the accepted symbol ${(0,model_text/* code */.aY)(entry.symbol)}. Remove the entry, or correct it.`;
        return [
            {
                rule: stage_rules/* unusedAcceptance */.qC.id,
                path: config.file ?? '',
                line: config.lineOf('accept', index),
                key: entry.symbol,
                message,
            },
        ];
    });
    return { verdicts, rulings, notes, gaps };
}

;// CONCATENATED MODULE: ./src/review/pipeline/early-findings.ts




/** Starts each round of API proofs, and hands the errors on touched headers to `onFinding` as they become certain. */
function earlyFindings({ compile, api, policy }, { onFinding, labels }) {
    const { project } = compile.head;
    const announced = new Set();
    const announce = (findings, apiVerdicts) => {
        const parts = onTemplateLines({ ...(0,report/* emptyReport */._O)(), findings, apiVerdicts }, project, compile.base?.project);
        for (const finding of (0,build_report/* buildReport */.F)(parts).findings) {
            if (finding.severity !== 'error' || announced.has(finding.fingerprint))
                continue;
            announced.add(finding.fingerprint);
            onFinding?.(finding);
        }
    };
    return {
        onTouched: ({ rulings }) => {
            if (onFinding)
                announce(rulings.flatMap((ruling) => policy.apply(project, ruling).finding ?? []), []);
        },
        onRound: () => {
            const round = api?.rounds.next();
            // The comparison with the latest release, which may excuse a break, comes last.
            if (!api || !onFinding || project.config.settings.released !== undefined)
                return;
            round
                ?.then(({ judged }) => {
                announce([], applyApiPolicy(api.input, judged, { policy, labels, unreleased: new Map() }).verdicts);
            })
                .catch(() => undefined); // The final report runs into the same failure.
        },
    };
}

// EXTERNAL MODULE: ./src/git/releases.ts
var releases = __webpack_require__(94900);
// EXTERNAL MODULE: ./src/git/change.ts + 2 modules
var git_change = __webpack_require__(65247);
// EXTERNAL MODULE: ./src/compile/blame/past-missing.ts + 1 modules
var past_missing = __webpack_require__(26177);
// EXTERNAL MODULE: ./src/compile/blame/skips.ts
var skips = __webpack_require__(66481);
// EXTERNAL MODULE: ./src/compile/remedies/find-needed-includes.ts
var find_needed_includes = __webpack_require__(76875);
// EXTERNAL MODULE: ./src/compile/remedies/make-compile.ts
var make_compile = __webpack_require__(92618);
// EXTERNAL MODULE: ./src/compile/remedies/missing-includes.ts
var missing_includes = __webpack_require__(32346);
// EXTERNAL MODULE: ./src/review/stages/api/run-rules.ts + 8 modules
var run_rules = __webpack_require__(49998);
;// CONCATENATED MODULE: ./src/review/stages/api/compare-api.ts












const EMPTY = { errors: [], files: [], inclusions: [], declarations: [] };
/** What a header leaves unfinished is noticed only in the file that includes it. */
const problemAtBase = (unit) => `at the base, ${((0,compile_alone/* problemOf */.Zw)(unit) ?? '').replace(new RegExp(`${diagnostic/* PROBE_FILE */.Yt}:\\d+`), 'the end of the header')}`;
async function parseBaseWithUsage({ base }, path, dialect) {
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(base.project, path, dialect);
    const unit = await (0,compile_alone/* parseAlone */.X4)(base, fileFlags, { bodies: true, usageOf: path, declarations: true });
    return (0,compile_alone/* isClean */.AG)(unit) ? { fileFlags, unit, prelude: [] } : undefined;
}
/** A clean parse of the base, with the includes that either side lacks ahead of it. */
async function parseBase(input, path, dialect, prelude) {
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(input.base.project, path, dialect, prelude);
    const unit = await (0,compile_alone/* parseAlone */.X4)(input.base, fileFlags, { declarations: true });
    if (!unit || unit.errors.length === 0)
        return { fileFlags, unit, prelude };
    const base = new subject/* Version */.R(input.base, path);
    const failed = await (0,make_compile/* resultOf */.B)(base, { ...dialect, prelude });
    const lacking = (0,missing_includes/* missingIncludeIn */.gU)(failed.errors) ? undefined : (0,find_needed_includes/* fixingIncludes */.lU)(await (0,find_needed_includes/* findNeededIncludes */.sK)(base, failed));
    if (!lacking?.length)
        return { fileFlags, unit, prelude };
    const more = (0,find_needed_includes/* inIncludeOrder */.ef)([...lacking, ...prelude]);
    const repaired = (0,file_flags/* fileFlagsFor */.nf)(input.base.project, path, dialect, more);
    return { fileFlags: repaired, unit: await (0,compile_alone/* parseAlone */.X4)(input.base, repaired, { declarations: true }), prelude: more };
}
/** Compares the public API that one header shows at the head with that of the older side. */
async function compareApi(input, { path, basePath }, compiled, batch) {
    const { head, plan } = input;
    const { dialect } = compiled.fileFlags;
    const { prelude = [] } = compiled;
    let { unit } = compiled;
    if (!unit)
        return { problem: compiled.skip ? `it ${compiled.skip.reason}` : compiled.parseProblem };
    const look = (old, now, readAs = compiled.fileFlags) => (0,run_rules/* suspicionsOf */.QD)({ project: input.base.project, header: basePath ?? path, unit: old }, { project: head.project, header: path, unit: now }, readAs, (file) => plan.diff.headPathOf(file));
    const countIn = ({ compared }) => (0,run_rules/* declarationsOf */.RK)(head.project, path, compared);
    const isNew = basePath === undefined || !input.base.project.mayBePublic(basePath);
    if (!isNew && basePath === path && meansTheSame(input, path)) {
        const same = { project: head.project, header: path, unit };
        return { declarations: countIn(await (0,run_rules/* suspicionsOf */.QD)(same, same, compiled.fileFlags, (file) => file)) };
    }
    const batched = isNew ? EMPTY : prelude.length === 0 ? await batch?.unitFor(compiled.fileFlags, unit) : undefined;
    const additions = batched && (await look(batched, unit));
    const isAddition = ({ unproved, at }) => unproved === 'addition' && plan.diff.isAdded(at.path, at.line);
    // Any other difference may come from the header's neighbours in the joint parse, so it needs a parse of its own.
    if (additions && (isNew || additions.suspicions.every(isAddition))) {
        const changes = { header: path, head: compiled.fileFlags, suspicions: additions.suspicions };
        return { changes, declarations: countIn(additions), earlierUnit: isNew ? undefined : batched };
    }
    // Where lines were removed, the include rules will want the base's references, and one parse can give both.
    const servesLint = unit.usage !== undefined && (plan.diff.linesOf(path)?.removed.length ?? 0) > 0;
    let old = (servesLint ? await parseBaseWithUsage(input, basePath ?? path, dialect) : undefined) ??
        (await parseBase(input, basePath ?? path, dialect, prelude));
    // The base may need a newer standard than the head; both are then read with that one.
    const choice = old.unit?.errors.length
        ? await (0,past_missing/* chooseDialectPastMissing */.Y)(input.base, old.fileFlags.file, (0,flags_dialects/* dialectsOf */.jy)(input.base.project, old.fileFlags.file, dialect.configuration))
        : undefined;
    if (choice && (0,compile_alone/* compilesAlone */.y1)(choice))
        old = await parseBase(input, old.fileFlags.file, choice.fileFlags.dialect, prelude);
    if (!old.unit || !(0,compile_alone/* isClean */.AG)(old.unit))
        return { problem: old.unit && problemAtBase(old.unit) };
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(head.project, path, old.fileFlags.dialect, old.prelude);
    // The prelude would otherwise look like declarations that one side lacks.
    if (fileFlags.dialect !== dialect ||
        old.prelude.some((header) => !header.startsWith('<') && !prelude.includes(header)))
        unit = await (0,compile_alone/* parseAlone */.X4)(head, fileFlags, { declarations: true });
    if (!unit || !(0,compile_alone/* isClean */.AG)(unit))
        return { problem: (0,compile_alone/* problemOf */.Zw)(unit) };
    const seen = await look(old.unit, unit, fileFlags);
    const changes = { header: path, base: old.fileFlags, head: fileFlags, suspicions: seen.suspicions };
    const [lacking] = dialect.stubs ? [] : (fileFlags.dialect.stubs?.headers ?? []);
    const gaps = lacking === undefined ? [] : [(0,skips/* librarySkip */.td)(lacking)];
    return { changes, declarations: countIn(seen), gaps, earlierUnit: old.prelude.length === 0 ? old.unit : undefined };
}

// EXTERNAL MODULE: ./src/compile/blame/old-errors.ts
var old_errors = __webpack_require__(13770);
// EXTERNAL MODULE: ./src/compile/flags/languages.ts
var languages = __webpack_require__(77090);
// EXTERNAL MODULE: ./src/compile/remedies/choose-dialect.ts
var choose_dialect = __webpack_require__(78746);
// EXTERNAL MODULE: ./src/compile/blame/cause.ts
var cause = __webpack_require__(87462);
// EXTERNAL MODULE: ./src/compile/flags/client-view.ts
var client_view = __webpack_require__(37566);
;// CONCATENATED MODULE: ./src/review/stages/compile/as-clients.ts
















/** The public header through which every client reads a file: itself, or the nearest that always includes it. */
function publicIncluderOf(project, path, { through }) {
    const includers = project.graph.reaching([through ?? path], include_graph/* isUnconditional */.y);
    return [...includers.keys()].find((file) => !(0,model_paths/* isSource */.__)(file) && (0,header_parts.isEntryPoint)(project, file));
}
const promisesOf = ({ build }, header, language) => JSON.stringify([build.clientSettings(header), build.promisedStandard(header, language)?.year]);
/** What clients lack of the flags that a header compiled with, in words. */
function shortfallsOf(project, usual, client) {
    const given = new Set(client.options.map(({ value }) => JSON.stringify(value)));
    const withheld = usual.options
        .filter(({ value }) => !value.name.startsWith('-std=') && !given.has(JSON.stringify(value)))
        .map(({ value }) => (0,model_text/* code */.aY)((0,toolchain_flags/* toArguments */.YL)(value).join(' ')));
    const promise = (0,flags_dialects/* promisedStandardOf */.cW)(project, usual.file, usual.dialect.language.value);
    const isOlder = promise && (0,model_standard/* yearOf */.lY)((0,file_flags/* standardFlagOf */.hV)(client)) < (0,model_standard/* yearOf */.lY)((0,file_flags/* standardFlagOf */.hV)(usual));
    return [
        ...(isOlder ? [`${promise.origin} promises them ${(0,model_text/* code */.aY)((0,file_flags/* standardFlagOf */.hV)(client) ?? '')}`] : []),
        ...(withheld.length > 0 ? [`only the library itself gets ${(0,model_text/* listOf */.c3)(withheld)}`] : []),
    ];
}
function as_clients_rulingOn(input, path, error, shortfalls) {
    const route = (0,diagnostic/* routeOf */.Lu)(error);
    const at = route.find((spot) => input.plan.diff.isAdded(spot.path, spot.line)) ?? route.find((spot) => spot.path === path);
    return {
        rule: stage_rules/* notSelfContained */.L$.id,
        path: at?.path ?? path,
        line: at?.line ?? 1,
        key: `for clients ${(0,diagnostics/* gistOf */.vs)(error)}`,
        message: `This header does not compile for the library's clients, as ${shortfalls.join(', and ')}: ${(0,diagnostics/* gistOf */.vs)(error)}.`,
    };
}
/**
 * Compiles a public header once more as its clients do, where they get less than it compiled with: an older standard,
 * or not the library's private defines and include folders. It is a fault only if the base compiled that way.
 */
async function compileAsClients(input, { path, involvement }, compiled) {
    const { head, base } = input;
    const { dialect } = compiled.fileFlags;
    const isSound = compiled.rulings.length === 0 && (compiled.compilesAlone === true || compiled.through !== undefined);
    const header = isSound && !head.project.isPublicGuessed() ? publicIncluderOf(head.project, path, compiled) : undefined;
    if (header === undefined)
        return { rulings: [] };
    const language = dialect.language.value;
    // Otherwise the changed header that it includes is compiled this way.
    const hasNewPromises = base && promisesOf(base.project, header, language) !== promisesOf(head.project, header, language);
    if (involvement === 'affected' && !hasNewPromises)
        return { rulings: [] };
    const old = subjectOf(input, header).base;
    // A define that we guessed is no client's either. A new header may well ask its clients for one.
    const forClients = { ...dialect, isForClients: true, ...(old && { defines: [] }) };
    const client = (0,file_flags/* fileFlagsFor */.nf)(head.project, header, forClients);
    const shortfalls = shortfallsOf(head.project, (0,file_flags/* fileFlagsFor */.nf)(head.project, header, dialect), client);
    if (shortfalls.length === 0)
        return { rulings: [] };
    const { errors, aborted } = await (0,compile_alone/* compileAlone */.H7)(head, client);
    if (aborted) {
        const remedy = 'Run the check again, or raise `timeout`.';
        return {
            rulings: [],
            gaps: [{ kind: 'aborted', reason: `${(0,model_abort/* abortAsReason */.n)(aborted)}, as its clients see it`, remedy }],
        };
    }
    if (!errors[0])
        return { rulings: [] };
    const ruling = as_clients_rulingOn(input, path, errors[0], shortfalls);
    if (old)
        return { rulings: (0,compile_alone/* isClean */.AG)(await old.compile(forClients)) ? [ruling] : [] };
    return {
        rulings: [{ ...ruling, doubts: [(0,cause/* warning */.$e)('It is only a warning, because no client is known to include it.')] }],
    };
}
/** A second parse for the API comparison, where a changed file tests a macro that only the library's own sources get. */
async function parseAsClients({ head, plan }, { fileFlags, unit }, wants) {
    const { project } = head;
    const { file, dialect, options } = fileFlags;
    if (!unit || !wants?.declarations || dialect.flagsSource === undefined)
        return [];
    const isPrivate = (0,client_view/* privateOptionsOf */.h)(project, file);
    const macros = options.flatMap(({ value }) => value.name === '-D' && isPrivate(value) ? (/^\w+/.exec(value.value ?? '')?.[0] ?? []) : []);
    const isTested = [...project.graph.reachFrom([file]).keys()].some((path) => plan.diff.byPath.has(path) && macros.some((name) => project.files.source(path).identifiers().has(name)));
    if (!isTested)
        return [];
    const forClients = { ...dialect, isForClients: true };
    const attempt = await (0,compile_alone/* compileAloneAndTwice */.uh)(head, file, forClients, { wants: { declarations: true }, once: true });
    const isUsable = (0,compile_alone/* compilesAlone */.y1)(attempt) && (0,compile_alone/* isClean */.AG)(attempt.unit);
    return isUsable ? [{ fileFlags: attempt.fileFlags, unit: attempt.unit, compilesAlone: true, rulings: [] }] : [];
}

// EXTERNAL MODULE: ./src/compile/blame/diagnose.ts + 3 modules
var diagnose = __webpack_require__(29151);
;// CONCATENATED MODULE: ./src/review/plan/select/stubbed-dependents.ts




/** No compile costs less, however few includes it reads. */
const LEAST_WEIGHT = 30;
/** The nearest dependents that fit the limit, and the hosts of changed fragments. */
const chosenIn = (0,collections/* memoizeWeakly */.qe)(({ all, diff }) => (0,collections/* memoize */.Bj)((project) => {
    const chosen = new Set([...diff.byPath.keys()].flatMap((file) => (0,header_parts.partRoleOf)(project, file)?.hosts[0] ?? []));
    let total = 0;
    for (const { path, involvement } of all.values()) {
        if (involvement !== 'affected')
            continue;
        total += Math.max(LEAST_WEIGHT, weightOf(project, path));
        if (total > limits/* LIMITS */.b1.dependentsWithStubs)
            break;
        chosen.add(path);
    }
    return chosen;
}));
/** Whether a file that lacks a library is worth the compiles that its stubs take. */
const deservesStubs = (project, plan, { path, involvement }) => involvement !== 'affected' || chosenIn(plan)(project).has(path);

// EXTERNAL MODULE: ./src/compile/remedies/search-setup.ts + 1 modules
var search_setup = __webpack_require__(63913);
// EXTERNAL MODULE: ./src/project/edits/include-edits.ts
var include_edits = __webpack_require__(39767);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(86487);
;// CONCATENATED MODULE: ./src/review/stages/compile/breaking-line.ts




/** The line of the change that a dependent's error goes back to. */
function breakingLineOf(input, { path, chain = [] }, { error, need }) {
    const { plan, base, head } = input;
    const spot = (0,diagnostic/* routeOf */.Lu)(error).find((at) => plan.diff.isAdded(at.path, at.line));
    if (spot)
        return spot;
    const names = [...(need ? [need.name] : []), ...(0,headers_for_name/* suspectsOf */.k_)(head.project, error)].map((name) => name.replace(/.*::/, ''));
    const changed = [...(base?.project.graph.reachFrom([path]).keys() ?? [])]
        .map((file) => plan.diff.byPath.get(plan.diff.headPathOf(file)))
        .flatMap((change) => change ?? []);
    const missing = (0,diagnostic/* missingFileOf */.Ax)(error);
    const gone = changed.find(({ status, basePath }) => missing !== undefined && status !== 'modified' && basePath?.endsWith(missing.replace(/^(\.\.?\/)+/, '')));
    if (gone || !base)
        return { path: gone?.path ?? path, line: 1 };
    const { graph, files } = base.project;
    const provides = (file, name) => [...graph.reachFrom([file]).keys()].some((inner) => (0,outline/* outlineOf */.W4)(files.source(inner)).names().has(name) ||
        files.includes(inner).some(({ spelling = '' }) => (0,standard_symbols/* declaresName */.jl)(spelling, name)));
    const removals = changed.flatMap(({ path: file, basePath = file }) => (plan.diff.linesOf(file)?.removed ?? []).map((line) => ({
        at: { path: file, line: plan.diff.linesOf(file)?.toAfter(line) ?? 1 },
        text: files.source(basePath).codeLines()[line - 1] ?? '',
        edge: graph.edgesFrom(basePath).find(({ include }) => include.line === line),
    })));
    const lostInclude = (name) => removals.find(({ edge }) => edge && (edge.to ? provides(edge.to, name) : (0,standard_symbols/* declaresName */.jl)(edge.include.spelling ?? '', name)));
    const lostLine = (name) => removals.find(({ edge, text }) => !edge && new RegExp(`\\b${name}\\b`).test(text));
    // Where an include fixes the error, a rewritten line only happens to mention the name.
    const explains = (name) => need ? (lostInclude(name) ?? lostLine(name)) : (lostLine(name) ?? lostInclude(name));
    const written = changed.flatMap(({ path: file }) => (plan.diff.linesOf(file)?.added ?? []).map((line) => ({ path: file, line })));
    const mentioning = written.find((at) => names.some((name) => new RegExp(`\\b${name}\\b`).test(head.project.files.source(at.path).codeLines()[at.line - 1] ?? '')));
    const nearest = chain.at(-1) ?? path;
    return ((names.map(explains).find(Boolean) ?? { at: mentioning }).at ??
        removals.find(({ edge }) => edge)?.at ?? { path: nearest, line: plan.diff.linesOf(nearest)?.firstChange ?? 1 });
}

;// CONCATENATED MODULE: ./src/review/stages/compile/findings.ts













/** For a finding whose message needs no further reason. */
const asWarning = (ruling) => ({
    ...ruling,
    doubts: [...(ruling.doubts ?? []), { ceiling: 'warning' }],
});
/** The line of `file` that an error stands on or was reached through. */
const spotIn = (file, error) => (0,diagnostic/* routeOf */.Lu)(error).find(({ path }) => path === file);
function describeFault({ error, need, problem }, file) {
    const where = error.path === file
        ? ''
        : ` (in ${(0,model_paths/* isInTree */.mx)(error.path) ? `${error.path}:${error.line}` : `<${error.path.replace(/.*\/include\/(.*linux-gnu\/)?(c\+\+\/\w+\/)?/, '')}>`})`;
    if (problem)
        return `${(0,model_text/* code */.aY)((0,diagnostic/* missingFileOf */.Ax)(error) ?? '')} is not found${where}: ${problem.replace(/[^?]$/, '$&.')}`;
    return need ? `${(0,model_text/* code */.aY)(need.name)} is used${where}, but nothing here provides it.` : `${(0,diagnostics/* gistOf */.vs)(error)}${where}.`;
}
/** Whether a header in the report already answers for an error that lies in it. */
async function isReportedElsewhere(input, file, { error, isNew }, fileFlags) {
    const route = (0,diagnostic/* routeOf */.Lu)(error).map(({ path }) => path);
    for (const inner of route.slice(0, Math.max(0, route.indexOf(file)))) {
        const planned = input.plan.all.get(inner);
        if (!planned)
            continue;
        const role = (0,header_parts.partRoleOf)(input.head.project, inner);
        if (role && planned.involvement !== 'affected')
            return true;
        if (role)
            continue;
        const { configuration, stubs } = fileFlags.dialect;
        const dialects = (0,flags_dialects/* dialectsOf */.jy)(input.head.project, inner, configuration).map((dialect) => ({ ...dialect, stubs }));
        const own = await (0,search_setup/* searchDialectsOnce */.v2)(input.head, inner, dialects);
        const hasIt = (errors) => (0,new_faults/* isAmong */.FB)(error, errors, new_faults/* SAME_LINE */.OR) || (0,new_faults/* isAmong */.FB)(error, errors, new_faults/* SAME_FILE_AND_TEXT */.Mo);
        const isOldThere = isNew &&
            input.base &&
            planned.basePath !== undefined &&
            hasIt(own.alone) &&
            hasIt((await (0,compile_alone/* compileAlone */.H7)(input.base, (0,file_flags/* fileFlagsFor */.nf)(input.base.project, planned.basePath, own.fileFlags.dialect)))
                .errors);
        if (hasIt(own.alone) && !isOldThere)
            return true;
    }
    return false;
}
async function ownFaults(input, file, faults, fileFlags) {
    const elsewhere = await Promise.all(faults.map((fault) => isReportedElsewhere(input, file, fault, fileFlags)));
    return faults.filter((_, index) => !elsewhere[index]);
}
function fixFor(project, file, { error, need, meant }) {
    // The include belongs where the name is used, if that file is ours.
    const spot = (0,diagnostic/* routeOf */.Lu)(error).find(({ path }) => (0,model_paths/* isInTree */.mx)(path) && !project.isLeftOut(path) && !(0,header_parts.partRoleOf)(project, path)?.repeatable) ?? { path: file, line: 1 };
    if (need) {
        const written = (0,include_edits/* spellInclude */.RP)(project, spot.path, need.header);
        return {
            edit: (0,include_edits/* addInclude */.Ep)(project, spot.path, written, spot.line),
            advice: `Add ${(0,model_text/* code */.aY)(`#include ${written}`)}${spot.path === file ? '' : ` to ${spot.path}`}.`,
        };
    }
    const text = project.files.source(error.path).lines()[error.line - 1];
    return meant && text
        ? {
            edit: {
                path: error.path,
                line: error.line,
                deleteLines: 1,
                text: `${text.replace((0,diagnostic/* missingFileOf */.Ax)(error) ?? '', () => meant)}\n`,
            },
            advice: '',
        }
        : undefined;
}
/** Adds a fix to each ruling, if the file compiles with all of them made. */
async function withFixes(input, fileFlags, drafts, all) {
    const { project } = input.head;
    const fixes = new Map(all.map((fault) => [fault, fixFor(project, fileFlags.file, fault)]));
    const edits = [...fixes.values()].flatMap((fix) => fix?.edit ?? []);
    const isWanted = drafts.some(({ fault }) => fault.isNew || input.provesAllFixes);
    const isProved = isWanted &&
        edits.length === all.length &&
        (0,compile_alone/* compilesAlone */.y1)(await input.head.edited(edits, (side) => (0,compile_alone/* compileAloneAndTwice */.uh)(side, fileFlags.file, fileFlags.dialect)));
    return drafts.map(({ ruling, fault }) => {
        const fix = isProved ? fixes.get(fault) : undefined;
        const hint = !fix && fault.need ? `It is declared in ${fault.need.header}.` : '';
        const message = [ruling.message, fix?.advice ?? hint].filter(Boolean).join(' ');
        return {
            ...ruling,
            message,
            doubts: fault.doubt && [fault.doubt],
            error: fault.need ? undefined : fault.error,
            ...(fix && { fix: { edits: [fix.edit] } }),
        };
    });
}
const findings_keyOf = ({ error, need }) => need?.header ?? (0,diagnostics/* gistOf */.vs)(error);
/** `file` is the header to speak of: the one that was compiled, or a fragment of it. */
async function selfContainmentRulings(input, file, fileFlags, faults) {
    const own = await ownFaults(input, file, faults.filter(({ error }) => file === fileFlags.file || spotIn(file, error)), fileFlags);
    const lead = file === fileFlags.file
        ? `This header does not compile on its own${fileFlags.dialect.isCAsCpp === true ? ' as C++' : ''}`
        : `This fragment does not compile within ${fileFlags.file}`;
    // Findings with one key are reported once, and an old one must not take the place of a new one.
    const newKeys = new Set(own.filter(({ isNew }) => isNew).map(findings_keyOf));
    const drafts = own.map((fault) => {
        const { error, isNew } = fault;
        const at = {
            path: file,
            line: spotIn(file, error)?.line ?? 1,
            column: error.path === file ? error.column : undefined,
        };
        return {
            fault,
            ruling: {
                rule: stage_rules/* notSelfContained */.L$.id,
                ...at,
                key: !isNew && newKeys.has(findings_keyOf(fault)) ? `old ${findings_keyOf(fault)}` : findings_keyOf(fault),
                message: `${lead}: ${describeFault(fault, file)}`,
                preexisting: !isNew,
            },
        };
    });
    return withFixes(input, fileFlags, drafts, faults);
}
async function dependentRulings(input, planned, fileFlags, faults) {
    const { path, chain = [] } = planned;
    const own = await ownFaults(input, path, faults.filter(({ isNew }) => isNew), fileFlags);
    const drafts = own.map((fault) => {
        const culprit = breakingLineOf(input, planned, fault);
        const message = `This change breaks ${path}:${spotIn(path, fault.error)?.line ?? 1} (${chain.join(' → ')}): ${describeFault(fault, path)}`;
        return {
            fault,
            ruling: {
                rule: stage_rules/* breaksDependent */._e.id,
                path: culprit.path,
                line: culprit.line,
                key: `${path} ${findings_keyOf(fault)}`,
                message,
            },
        };
    });
    return withFixes(input, fileFlags, drafts, faults);
}

// EXTERNAL MODULE: ./src/project/edits/guard-edits.ts
var guard_edits = __webpack_require__(81694);
;// CONCATENATED MODULE: ./src/review/stages/compile/second-inclusion.ts







/** What a second inclusion trips over, and whether it did at the base. */
async function idempotenceRulings(input, { path, basePath }, { fileFlags, twice }) {
    const { project } = input.head;
    const old = input.base && basePath !== undefined
        ? await (0,compile_alone/* compileAloneAndTwice */.uh)(input.base, basePath, fileFlags.dialect)
        : undefined;
    const guard = project.files.source(path).guard();
    const isUnguarded = !project.files.source(path).attemptsGuard();
    const isOld = (error) => old !== undefined &&
        ((0,compile_alone/* compilesAlone */.y1)(old)
            ? (isUnguarded && old.twice.length > 0) || (0,new_faults/* isAmong */.FB)(error, old.twice, new_faults/* SAME_TEXT */.p7)
            : !input.plan.diff.isAdded(error.path, error.line) &&
                (!isUnguarded || !input.base?.project.files.guardOf(basePath ?? path)));
    const edits = isUnguarded ? (0,guard_edits/* addGuard */.VQ)(project, path) : undefined;
    const errors = twice.filter(({ path: where }) => where === path || !input.plan.all.has(where) || (0,header_parts.partRoleOf)(project, where));
    return Promise.all((0,collections/* uniqueBy */.pD)(errors, isOld).map(async (error) => {
        const fixed = edits && (!isOld(error) || input.provesAllFixes)
            ? await input.head.edited(edits.edits, (side) => (0,compile_alone/* compileAloneAndTwice */.uh)(side, path, fileFlags.dialect))
            : undefined;
        const fix = fixed && (0,compile_alone/* compilesAlone */.y1)(fixed) && fixed.twice.length === 0 ? edits : undefined;
        const advice = fix?.advice ?? (guard.definition && !guard.mismatched ? 'Move this inside the include guard.' : '');
        return {
            rule: stage_rules/* notIdempotent */.b9.id,
            path,
            line: spotIn(path, error)?.line ?? 1,
            column: error.path === path ? error.column : undefined,
            key: String(isOld(error)),
            message: `This header does not compile when it is included twice: ${describeFault({ error, isNew: true }, path)} ${advice}`.trim(),
            preexisting: isOld(error),
            fix: fix && { edits: fix.edits },
        };
    }));
}

;// CONCATENATED MODULE: ./src/review/stages/compile/conclude.ts










function remedyFor({ head }, path, abort) {
    if (!(0,file_flags/* canBeIncluded */.a)(path))
        return 'Rename it, or list it under `exclude`.';
    if (abort.kind === 'timeout')
        return 'Simplify it, raise `timeout`, or list it under `exclude`.';
    return head.project.files.source(path).defect?.remedy ?? 'Fix that, or list it under `exclude`.';
}
async function abortedFile(input, { path, involvement, chain }, fileFlags, abort) {
    const old = await subjectOf(input, path).base?.compile(fileFlags.dialect);
    const remedy = remedyFor(input, path, abort);
    const ruling = {
        rule: stage_rules/* notChecked */.lb.id,
        path,
        line: 1,
        key: '',
        message: `This header could not be checked: ${(0,model_abort/* describeAbort */.e)(abort)}. ${remedy}`,
        preexisting: old?.aborted !== undefined,
    };
    // The changed header that a dependent runs into is reported itself.
    const isOwnFault = involvement !== 'affected' || !input.plan.all.has(chain?.at(-1) ?? '');
    return {
        fileFlags,
        rulings: isOwnFault ? [ruling] : [],
        skip: { kind: 'aborted', reason: (0,model_abort/* abortAsReason */.n)(abort), remedy },
    };
}
/** Why `failed` does not compile, which is `planned` or its host. */
const diagnoseFor = (input, planned, failed, dialects) => (0,diagnose/* diagnose */.h)(subjectOf(input, failed.fileFlags.file), failed, {
    dialects,
    once: planned.involvement === 'affected',
    stopsThere: !deservesStubs(input.head.project, input.plan, planned),
});
const parsed = (unit) => (0,compile_alone/* isClean */.AG)(unit) ? { unit } : { parseProblem: (0,compile_alone/* problemOf */.Zw)(unit) };
/** Turns the dialect that was chosen for a file into findings, gaps and a parse for the later stages. */
async function conclude(input, planned, choice, { wants, dialects = [] }) {
    if (choice.aborted)
        return abortedFile(input, planned, choice.fileFlags, choice.aborted);
    const isTouched = planned.involvement !== 'affected';
    const twiceRulings = async (attempt) => isTouched && attempt.twice.length > 0 ? idempotenceRulings(input, planned, attempt) : [];
    if ((0,compile_alone/* compilesAlone */.y1)(choice))
        return {
            fileFlags: choice.fileFlags,
            rulings: await twiceRulings(choice),
            compilesAlone: true,
            ...parsed(choice.unit),
        };
    const { attempt, faults, prelude: lacking, skip, gaps } = await diagnoseFor(input, planned, choice, dialects);
    const { fileFlags } = attempt;
    const rulings = await (isTouched
        ? selfContainmentRulings(input, planned.path, fileFlags, faults)
        : dependentRulings(input, planned, fileFlags, faults));
    const prelude = wants?.declarations ? lacking : undefined;
    const fixed = prelude && (0,file_flags/* fileFlagsFor */.nf)(input.head.project, planned.path, fileFlags.dialect, prelude);
    const unit = fixed && (await (0,compile_alone/* parseAlone */.X4)(input.head, fixed, { declarations: true, docs: wants?.docs }));
    // An old error of a dependent is no finding, so only this reports it.
    const [error] = attempt.alone;
    const where = error ? ` (${(0,diagnostic/* describeError */.Uc)(error)})` : '';
    return {
        fileFlags,
        rulings: [...rulings, ...(await twiceRulings(attempt))],
        skip,
        gaps,
        stubs: fileFlags.dialect.stubs?.headers,
        prelude,
        ...(prelude ? parsed(unit) : { parseProblem: `it does not compile at the head${where}` }),
    };
}

;// CONCATENATED MODULE: ./src/review/stages/compile/compile-part.ts










/** A host may be a fragment itself. */
function outermost(project, part, host, depth = 0) {
    const outer = depth < limits/* LIMITS */.b1.hostsOfPart && !(0,model_paths/* isSource */.__)(host)
        ? (0,header_parts.partRoleOf)(project, host)?.hosts.find((one) => one !== part)
        : undefined;
    return outer === undefined ? host : outermost(project, part, outer, depth + 1);
}
/** Checks a fragment where it is meant to be used. */
async function compileThroughHost(input, planned, role, own) {
    const { project } = input.head;
    const { path, involvement } = planned;
    let skip = (0,skips/* unselectedSkip */.OG)(project, path, role.hosts[0] ?? '');
    for (const host of role.hosts.slice(0, limits/* LIMITS */.b1.hostsOfPart).map((direct) => outermost(project, path, direct))) {
        const dialects = (0,flags_dialects/* dialectsOf */.jy)(project, host, own.dialect.configuration);
        const choice = await (0,choose_dialect/* chooseDialect */.I)(input.head, host, dialects);
        if (choice.aborted)
            return abortedFile(input, planned, choice.fileFlags, choice.aborted);
        const diagnosis = (0,compile_alone/* compilesAlone */.y1)(choice)
            ? { attempt: choice, faults: [] }
            : await diagnoseFor(input, planned, choice, dialects);
        const ofHost = (gap) => ({ ...gap, reason: `is a fragment of ${host}, which ${gap.reason}` });
        const { fileFlags, files } = diagnosis.attempt;
        const obstacle = diagnosis.skip ?? (files.includes(path) ? undefined : diagnosis.gaps?.[0]);
        if (obstacle)
            skip = ofHost(obstacle);
        if (obstacle || !files.includes(path))
            continue;
        const rulings = involvement === 'affected' ? [] : await selfContainmentRulings(input, path, fileFlags, diagnosis.faults);
        // With guessed flags, a source file fails for many reasons that are not the part's.
        const isGuesswork = (0,model_paths/* isSource */.__)(host) && !project.build.database?.has(host) && !subjectOf(input, host).base;
        return {
            fileFlags,
            through: host,
            rulings: rulings.map((ruling) => (isGuesswork ? asWarning(ruling) : ruling)),
            gaps: diagnosis.gaps?.map(ofHost),
            stubs: fileFlags.dialect.stubs?.headers,
            parseProblem: `it compiles only within ${host}`,
        };
    }
    return { fileFlags: own, rulings: [], skip };
}

;// CONCATENATED MODULE: ./src/review/stages/compile/compile-file.ts
















/** A header that offers itself to C and to C++ may not drop C just because C++ still takes it. */
async function dialectsFor(input, { path }, configuration) {
    const dialects = (0,flags_dialects/* dialectsOf */.jy)(input.head.project, path, configuration);
    const [first] = dialects;
    const isOpen = first?.language.value === 'c' && dialects.some(({ language }) => language.value === 'c++');
    if (!isOpen || !(0,languages/* offersExternC */.z9)(input.head.project.files.source(path)))
        return dialects;
    const { base } = subjectOf(input, path);
    const staysC = base
        ? (0,compile_alone/* isClean */.AG)(await base.compile(first))
        : ![...input.head.project.graph.reaching([path]).keys()].some(model_paths/* isSource */.__);
    return staysC ? dialects.filter(({ language }) => language.value === 'c') : dialects;
}
/** Objective-C in a header that a C or C++ source includes is a fault like any other. */
function isLeftToObjectiveC({ head: { project } }, path) {
    return (0,header_parts.isObjectiveC)(project, path) && ![...project.graph.reaching([path], include_graph/* isUnconditional */.y).keys()].some(model_paths/* isSource */.__);
}
/** A C header as its C++ clients see it, if it offers itself to them or did so. */
async function compileAsCpp(input, planned, main, wants) {
    const { project } = input.head;
    const { path } = planned;
    const { language, configuration, defines, projectPrelude } = main.fileFlags.dialect;
    const { base } = subjectOf(input, path);
    const offers = (0,languages/* offersExternC */.z9)(project.files.source(path));
    const offered = base !== undefined && (0,languages/* offersExternC */.z9)(base.side.project.files.source(base.path));
    if (language.value !== 'c' || !main.compilesAlone || (0,model_paths/* isSource */.__)(path) || !(offers || offered))
        return [];
    const dialects = (0,flags_dialects/* cppDialectsOf */.Ud)(project, path, configuration).map((dialect) => ({
        ...dialect,
        defines,
        projectPrelude,
    }));
    // Until a header offers extern "C", it has no C++ clients to break.
    const cppWants = wants?.declarations && offered ? { declarations: true } : undefined;
    const choice = await (0,choose_dialect/* chooseDialect */.I)(input.head, path, dialects, { wants: cppWants });
    const { skip, gaps = [], ...compiled } = await conclude(input, planned, choice, { wants: cppWants, dialects });
    // Only a public header has C++ clients that we cannot see.
    const hasCppClients = project.isPublic(path) || [...project.graph.reaching([path]).keys()].some(model_paths/* isCppSource */.Bl);
    const rulings = compiled.rulings
        .filter(({ rule }) => offers && (rule === stage_rules/* notSelfContained */.L$.id || main.rulings.length === 0))
        .map((ruling) => (hasCppClients ? ruling : asWarning(ruling)));
    const unchecked = (skip ? [skip] : gaps).map((gap) => ({ ...gap, reason: `${gap.reason}, when compiled as C++` }));
    return [{ ...compiled, rulings, gaps: offers && hasCppClients ? unchecked : [] }];
}
async function compileInOwnLanguage(input, planned, configuration, wants) {
    const { head } = input;
    const { path } = planned;
    const dialects = await dialectsFor(input, planned, configuration);
    const likeliest = () => (0,file_flags/* fileFlagsFor */.nf)(head.project, path, dialects[0]);
    if (isLeftToObjectiveC(input, path))
        return { fileFlags: likeliest(), rulings: [], skip: skips/* OBJECTIVE_C_SKIP */.i6 };
    const role = (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(head.project, path);
    if (!role) {
        // An untouched header is made to compile only if its API is to be compared.
        const needsNoRepair = planned.involvement === 'affected' && !wants?.declarations;
        const isOld = needsNoRepair ? (failed) => (0,old_errors/* failsAsAtBase */.gM)(subjectOf(input, path), failed) : undefined;
        const choice = await (0,choose_dialect/* chooseDialect */.I)(head, path, dialects, { wants, isOld, once: needsNoRepair && !wants });
        return conclude(input, planned, choice, { wants, dialects });
    }
    const own = role.repeatable ? undefined : await (0,compile_alone/* compileAloneAndTwice */.uh)(head, path, dialects[0], { wants });
    return own && (0,compile_alone/* compilesAlone */.y1)(own)
        ? conclude(input, planned, { ...own, twice: [] }, { wants })
        : compileThroughHost(input, planned, role, likeliest());
}
/** Compiles a file under one configuration: in its own language and, for a C header that offers it, as C++. */
async function compileFile(input, planned, configuration, wants) {
    const { project } = input.head;
    const main = await compileInOwnLanguage(input, planned, configuration, wants);
    // This is how CMake is told that a header is not meant to compile alone.
    if (project.build.skipsLinting(planned.path) !== undefined)
        return [{ ...main, rulings: main.rulings.filter(({ rule }) => rule === stage_rules/* notChecked */.lb.id) }];
    const isUsers = (0,flags_dialects/* isUsersConfiguration */.H4)(project, configuration);
    const { rulings = [], gaps = [] } = isUsers ? await compileAsClients(input, planned, main) : {};
    const isPart = !(0,model_paths/* isSource */.__)(planned.path) && (0,header_parts.partRoleOf)(project, planned.path) !== undefined;
    return [
        { ...main, rulings: [...main.rulings, ...rulings], gaps: [...(main.gaps ?? []), ...gaps] },
        ...(isPart ? [] : await compileAsCpp(input, planned, main, wants)),
        ...(isPart || !isUsers ? [] : await parseAsClients(input, main, wants)),
    ];
}

;// CONCATENATED MODULE: ./src/review/pipeline/released-api.ts











/** Runs the compile and API stages once more, against the latest release. */
async function unreleasedBreaks(workspace, input, judged, isCheckedOut) {
    const { repository, commits } = workspace.scope;
    const breaks = judged.filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact));
    const pattern = workspace.config.settings.released;
    if (pattern === undefined || commits.base === undefined || breaks.length === 0)
        return { reasons: new Map(), notes: [] };
    const release = await (0,releases/* latestRelease */.J)(repository, { pattern, tip: commits.base });
    if (release === 'none')
        return {
            reasons: new Map(breaks.map((one) => [one, `no tag matches ${(0,model_text/* code */.aY)(pattern)}, so nothing was released`])),
            notes: [],
        };
    const side = release === 'unknown'
        ? undefined
        : await workspace.openOlder(await (0,git_change/* readChange */.p)(repository, release.commit, commits.head, isCheckedOut));
    if (release === 'unknown' || !side) {
        const note = `The tags ${(0,model_text/* code */.aY)(pattern)} could not be listed, so everything counts as released. Check out with \`fetch-depth: 0\`.`;
        return { reasons: new Map(), notes: [note] };
    }
    const againstRelease = { ...input, base: side };
    const seenChanges = new DistinctChanges();
    const compared = new Set();
    const pathAtRelease = (header) => [input.plan.diff.basePathOf(header) ?? header, header].find((path) => side.project.tree.has(path));
    for (const header of (0,collections/* unique */.Am)(breaks.filter(({ dialect }) => dialect).flatMap(({ headers }) => headers))) {
        const planned = {
            ...(input.plan.all.get(header) ?? { path: header, involvement: 'affected' }),
            basePath: pathAtRelease(header),
        };
        const compiledFiles = planned.basePath === undefined
            ? []
            : await Promise.all(input.configurations.map((configuration) => compileFile(input, planned, configuration, { declarations: true })));
        const results = await Promise.all(compiledFiles.flat().map((compiled) => compareApi(againstRelease, planned, compiled)));
        for (const { changes } of results)
            if (changes)
                seenChanges.add(changes);
        if (results.length > 0 && results.every(({ problem }) => !problem))
            compared.add(header);
    }
    const sinceRelease = await judgeSeenChanges(againstRelease, seenChanges);
    for (const { path } of sinceRelease.gaps)
        compared.delete(path);
    const stillBroken = new Set(sinceRelease.judged.filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact)).map(({ suspicion }) => suspicion.symbol));
    const wasReleased = ({ suspicion: { symbol }, headers, dialect }) => {
        if (!dialect)
            return headers.some((header) => side.project.tree.has(input.plan.diff.basePathOf(header) ?? header));
        const parts = symbol.split('::');
        const isNamed = () => side.project
            .headers()
            .some((header) => parts.every((part) => side.project.files.source(header).identifiers().has(part)));
        const isBrokenWhole = parts.some((_, index) => stillBroken.has(parts.slice(0, index + 1).join('::')));
        return isBrokenWhole || (!headers.every((header) => compared.has(header)) && isNamed());
    };
    const reasons = new Map(breaks
        .filter((one) => !wasReleased(one))
        .map((one) => [one, `the latest release, ${release.tag}, did not have it in this form`]));
    const declared = declaredVersion(input.head.project);
    const isAllowed = declared !== undefined && !(0,versions/* isDated */.DC)(release.tag) && (0,versions/* compareNumbers */.S$)(declared, (0,versions/* nextVersion */.yU)(release.tag, 'major')) >= 0;
    const allowance = isAllowed
        ? `the declared version, ${declared}, already allows a break after ${release.tag}`
        : undefined;
    return { reasons, allowance, notes: [] };
}

// EXTERNAL MODULE: ./src/review/plan/select/lost-bodies.ts
var lost_bodies = __webpack_require__(12146);
// EXTERNAL MODULE: ./src/api/diff/comparison.ts
var comparison = __webpack_require__(96373);
// EXTERNAL MODULE: ./src/toolchain/clang/unit.ts
var clang_unit = __webpack_require__(26287);
;// CONCATENATED MODULE: ./src/review/stages/api/removed-definitions.ts
















const PROSE = /\.(md|rst|adoc|html|[1-9])$|^(?!CMakeLists).*\.txt$|^(news|change(s|log)|readme|history)/i;
/** What gives a function its symbol without a plain definition. */
const INDIRECT = /\b_*(alias|weak|ifunc|asm|symver)_*\b|_(alias|ALIAS|WEAK)\b/;
const isOfLibrary = ({ conventions }, path) => (0,model_paths/* isSource */.__)(path) && !conventions.isAuxiliary(path);
const definesSymbol = ({ usage }, { symbol = '' }) => usage?.definedSymbols.includes(symbol) ?? false;
/** Finds the public functions that are still declared, though the change deletes their definition. */
class DefinitionSearch {
    input;
    gaps = [];
    notes = [];
    constructor(input) {
        this.input = input;
    }
    async parse(side, path, wants) {
        const dialects = (0,flags_dialects/* dialectsOf */.jy)(side.project, path, this.input.configurations[0]);
        const first = dialects[0] && (await (0,compile_alone/* parseAlone */.X4)(side, (0,file_flags/* fileFlagsFor */.nf)(side.project, path, dialects[0]), wants));
        if (!first || (0,compile_alone/* isClean */.AG)(first))
            return first;
        const choice = await (0,past_missing/* chooseDialectPastMissing */.Y)(side, path, dialects);
        const unit = (0,compile_alone/* compilesAlone */.y1)(choice) ? await (0,compile_alone/* parseAlone */.X4)(side, choice.fileFlags, wants) : undefined;
        return (0,compile_alone/* isClean */.AG)(unit) ? unit : undefined;
    }
    sourceAtHead = (0,collections/* memoize */.Bj)((path) => this.parse(this.input.head, path, { bodies: true, usageOf: path }));
    /** The functions of a public header that clients link against. */
    offeredBy = (0,collections/* memoize */.Bj)(async (header) => {
        const { head } = this.input;
        const [entry = header] = (0,header_parts.partRoleOf)(head.project, header)?.hosts ?? [];
        const unit = await this.parse(head, entry, { declarations: true });
        const offered = unit
            ? [...(0,run_rules/* surfaceOf */.lI)({ project: head.project, header, unit }, 'c++', declaration_names/* PLAINLY_PRIVATE */.EH).offered()]
            : [];
        for (const one of offered)
            if (one.kind === 'record')
                offered.push(...one.members.filter(({ access }) => access !== 'private'));
        return offered
            .filter((one) => one.kind === 'function')
            .filter(({ path, symbol, isHidden }) => path === header && symbol !== undefined && !isHidden);
    });
    async stillDeclared({ source, names }) {
        const { base, head, plan } = this.input;
        const { files, tree, isPublic } = head.project;
        const headers = [...base.project.graph.reachFrom([source]).keys()]
            .map((path) => plan.diff.headPathOf(path))
            .filter((path) => tree.has(path) && !(0,model_paths/* isSource */.__)(path) && isPublic(path))
            .filter((path) => names.some((name) => files.source(path).identifiers().has(name)));
        const offered = await Promise.all(headers.map((header) => this.offeredBy(header)));
        return offered.flat().filter(({ name }) => names.includes((0,model_text/* identifiersIn */.UX)(name)[0] ?? name));
    }
    /** The added lines of each file that could help to define a function, be it through a macro that pastes its name. */
    addedLinesAbout(name) {
        const { head, plan } = this.input;
        const isRelated = (text) => (0,model_text/* identifiersIn */.UX)(text).some((word) => word.length > 2 && name.includes(word));
        const entries = [...plan.diff.byPath.values()]
            .filter(({ path, status }) => status !== 'deleted' && (0,model_paths/* isCode */._m)(path) && !head.project.conventions.isAuxiliary(path))
            .map(({ path }) => [
            path,
            head.project.files
                .source(path)
                .codeLines()
                .flatMap((text, index) => (plan.diff.isAdded(path, index + 1) && isRelated(text) ? index + 1 : [])),
        ]);
        return new Map(entries.filter(([, lines]) => lines.length > 0));
    }
    /** Assembly, another language or a generator may have taken it over. */
    async isNewToOtherFile(name) {
        const { base, head, plan } = this.input;
        const others = [...plan.diff.byPath.keys()].filter((path) => !(0,model_paths/* isSource */.__)(path) && !(0,model_paths/* mayBeHeader */.g8)(path) && !PROSE.test((0,model_paths/* baseName */.Fl)(path)));
        await Promise.all([base, head].map(({ project }) => project.tree.load(others)));
        const names = ({ project }, path) => project.tree.read(path)?.includes(name) ?? false;
        return others.some((path) => names(head, path) && !names(base, path));
    }
    /** Whether no source of the head defines it. One that cannot be compiled here may. */
    async isUndefined(declaration) {
        const { project } = this.input.head;
        const { files, graph } = project;
        const [name = ''] = (0,model_text/* identifiersIn */.UX)(declaration.name);
        const added = this.addedLinesAbout(name);
        const hasBody = (path) => files.text(path).includes(name) &&
            (0,outline/* outlineOf */.W4)(files.source(path))
                .functionBodies()
                .some((one) => one.name === name);
        const isClientOf = graph.reaching([declaration.path]);
        const candidates = new Set([
            ...graph.codeFiles().filter((path) => (declaration.role === 'free' || isClientOf.has(path)) && hasBody(path)),
            ...graph.reaching(added.keys()).keys(),
        ]);
        const { kept, beyond } = (0,limits/* withinLimit */.zl)('definingSources', [...candidates].filter((path) => isOfLibrary(project, path)));
        for (const path of kept) {
            const unit = await this.sourceAtHead(path);
            const mayHideIt = (line) => !unit || (0,clang_unit/* isInactive */.g)(unit, path, line) || INDIRECT.test((0,outline/* outlineOf */.W4)(files.source(path)).statementAt(line));
            if (!unit)
                this.notes.push(`${path} does not compile here, so it is not known whether it defines ${(0,model_text/* code */.aY)(declaration.qualified)}.`);
            if (!unit || definesSymbol(unit, declaration) || added.get(path)?.some(mayHideIt))
                return false;
        }
        if (beyond.length === 0)
            return !(await this.isNewToOtherFile(name));
        const reason = `declares ${(0,model_text/* code */.aY)(declaration.qualified)}, whose new definition was looked for in only ${limits/* LIMITS */.b1.definingSources} sources`;
        this.gaps.push({ path: declaration.path, ...(0,model_skip/* limitSkip */.j)('definingSources', reason) });
        return false;
    }
    async judge(lost) {
        const { source } = lost;
        const declared = await this.stillDeclared(lost);
        if (declared.length === 0)
            return [];
        const before = await this.parse(this.input.base, source, { bodies: true, usageOf: source });
        const names = (0,model_text/* listOf */.c3)((0,collections/* uniqueBy */.pD)(declared, ({ qualified }) => qualified).map(({ qualified }) => (0,model_text/* code */.aY)(qualified)));
        if (!before)
            this.notes.push(`${source} does not compile here, so it is not known whether the library still defines ${names}.`);
        const judged = [];
        for (const one of declared)
            if (before && definesSymbol(before, one) && (await this.isUndefined(one)))
                judged.push(judgementOf(one, source));
        return judged;
    }
}
function judgementOf(declaration, source) {
    const { qualified: symbol, path, text } = declaration;
    return {
        suspicion: {
            rule: stage_rules/* definitionRemoved */.WI.id,
            order: 0,
            symbol,
            what: `${(0,model_text/* code */.aY)(symbol)} is still declared, but its definition was deleted from ${source}`,
            cause: (0,comparison/* causeOf */.rl)(symbol, declaration),
            at: (0,comparison/* placeOf */.$t)(declaration),
            before: text,
            fold: {
                key: `definitions in ${source}`,
                most: limits/* LIMITS */.b1.unfoldedChanges,
                symbol,
                what: `${source} no longer defines the declared functions`,
            },
        },
        judgement: {
            impact: 'abi',
            effect: 'Programs that use it no longer link or load. Restore the definition, or remove the declaration too.',
        },
        header: path,
        headers: [path],
    };
}
async function removedDefinitions(input, lost) {
    const search = new DefinitionSearch(input);
    const sources = new Set(input.plan.share(lost.map(({ source }) => source).filter((source) => isOfLibrary(input.base.project, source))));
    const judged = await Promise.all(lost.filter(({ source }) => sources.has(source)).map((one) => search.judge(one)));
    return { judged: judged.flat(), gaps: search.gaps, notes: search.notes };
}

;// CONCATENATED MODULE: ./src/review/stages/api/withdrawn-header.ts




/** The line of a build file or link that let a header go. */
function lineWithdrawing({ base, plan }, { path, by }) {
    const lines = plan.diff.linesOf(by);
    const oldText = base.project.files.source(plan.diff.basePathOf(by) ?? by).lines();
    const naming = lines?.removed.find((line) => oldText[line - 1]?.includes((0,model_paths/* baseName */.Fl)(path)));
    return (naming === undefined ? lines?.firstChange : lines?.toAfter(naming)) ?? 1;
}
function fateOf({ by, how, movedTo }, spelling) {
    if (movedTo !== undefined)
        return `is now installed as ${(0,model_text/* code */.aY)(movedTo)}, no longer as ${(0,model_text/* code */.aY)(spelling)}`;
    if (how === 'made-private')
        return 'is in a folder that the build no longer gives to clients';
    return how === 'uninstalled' ? 'is no longer installed' : `is gone from the link ${(0,model_text/* code */.aY)(by)}`;
}
/** Clients may get a search folder in ways that we do not read, such as a pkg-config file. */
function doubtAboutMove({ base }, { path, movedTo }, spelling) {
    if (movedTo === undefined)
        return undefined;
    const isWrittenSo = base.project.graph.edgesTo(path).some(({ include }) => include.spelling === spelling);
    const because = 'clients with its folder on their include path still find it';
    return movedTo.endsWith(`/${spelling}`) || !isWrittenSo ? (0,finding/* doubtBecause */.Vl)(because) : undefined;
}
function judgeWithdrawn(input, withdrawn) {
    const { path, by } = withdrawn;
    const spelling = input.base.project.build.installedSpelling(path) ?? path;
    return {
        suspicion: {
            rule: stage_rules/* headerRemoved */.qY.id,
            order: 0,
            symbol: spelling,
            what: `The public header ${(0,model_text/* code */.aY)(path)} ${fateOf(withdrawn, spelling)}`,
            cause: `header ${path}`,
            at: { side: 'head', path: by, line: lineWithdrawing(input, withdrawn) },
        },
        judgement: {
            impact: 'source',
            effect: 'Existing includes of it no longer compile.',
            doubt: doubtAboutMove(input, withdrawn, spelling),
        },
        header: path,
        headers: [path],
    };
}

;// CONCATENATED MODULE: ./src/review/plan/impact/altered-names.ts

/** What the change removes from the files that count, or alters in them, besides the `settled` names; undefined if nothing. */
function alteredNames(impact, diff, counts, settled) {
    const isOpen = ({ names }) => !names.some((name) => settled.has(name));
    const deltas = impact
        .deltas()
        .filter(({ path }) => counts(path))
        .map((delta) => ({
        ...delta,
        added: [],
        removed: delta.removed.filter(isOpen),
        rewritten: delta.rewritten.filter((one) => one.isGeneric && isOpen(one)),
    }))
        .filter(({ removed, rewritten }) => rewritten.length > 0 || removed.some(({ kind }) => kind !== 'include'));
    if (deltas.length === 0)
        return undefined;
    const statements = deltas.flatMap(({ removed, rewritten }) => [...removed, ...rewritten]);
    const direct = new Set([...statements.flatMap(({ names }) => names), ...impact.namesIn(statements)]);
    const { isDownstream } = impact;
    const { names } = followChange(impact.index(), { deltas, switched: [], isDownstream, altersOwner: () => true });
    return {
        files: deltas.flatMap(({ path }) => diff.basePathOf(path) ?? []),
        direct,
        all: new Set([...direct, ...names]),
        isEdited: (file, line) => diff.linesOf(diff.headPathOf(file))?.removed.includes(line) ?? false,
    };
}

;// CONCATENATED MODULE: ./src/review/stages/clients/blame.ts







function withMembers(base, declaration, isOuterPublic) {
    const { kind, name, scope, path, access } = declaration;
    const isOffered = (file) => base.isPublic(file) || ((0,header_parts.partRoleOf)(base, file)?.hosts.some(base.isPublic) ?? false);
    const isPublic = isOuterPublic &&
        access !== 'private' &&
        !base.isHidden(path) &&
        isOffered(path) &&
        !declaration_names/* PLAINLY_PRIVATE */.EH.isPrivate(name) &&
        !(kind === 'macro' && declaration_names/* PLAINLY_PRIVATE */.EH.isPrivateMacro(name, declaration.parameters === undefined)) &&
        !scope.split('::').some((part) => base.conventions.isDetailName(part));
    const members = kind === 'record' ? declaration.members : kind === 'enum' ? declaration.enumerators : [];
    return [{ declaration, isPublic }, ...members.flatMap((member) => withMembers(base, member, isPublic))];
}
/** The client's statement that led to an error, and the names in it and in the message. */
function contextOf(error, { base, isClient }) {
    const at = (0,diagnostic/* routeOf */.Lu)(error).find(({ path }) => isClient(path));
    const statement = at ? (0,outline/* outlineOf */.W4)(base.files.source(at.path)).statementAt(at.line) : '';
    const written = (0,model_text/* identifiersIn */.UX)(statement);
    const quoted = (0,diagnostics/* namesInMessage */.Rv)(error).quoted.flatMap(model_text/* identifiersIn */.UX);
    return { at, statement, written, quoted, words: new Set([...quoted, ...written]) };
}
/** Whether an error has to do with a changed name. If none has, the base need not be compiled. */
function mayBeBlamed(error, surroundings) {
    const { at, words } = contextOf(error, surroundings);
    return at !== undefined && [...words].some((word) => surroundings.altered.all.has(word));
}
/** Finds the public declaration behind each error of one client. */
class Blame {
    input;
    byName;
    constructor(input) {
        this.input = input;
        const { base, declarations, isClient } = input;
        const library = declarations.filter(({ path }) => !isClient(path)).flatMap((one) => withMembers(base, one, true));
        this.byName = (0,collections/* groupBy */.$z)(library, ({ declaration }) => declaration.name);
    }
    /** The declarations of a name; of several, those that the change edits or whose scope the error speaks of. */
    meaningsOf(word, words) {
        const all = this.byName.get(word) ?? [];
        const isEdited = ({ declaration: { path, line } }) => this.input.altered.isEdited(path, line);
        const isInScope = ({ declaration }) => words.has((0,model_text/* identifiersIn */.UX)(declaration.scope).at(-1) ?? '');
        return [all.filter(isEdited), all.filter(isInScope)].find(({ length }) => length > 0) ?? all;
    }
    /** Checking a constant, taking the address of a function and declaring our names anew are no ordinary uses. */
    isOrdinaryUse(error, statement, { kind, name }) {
        const isOverloadable = kind === 'function' && this.input.language === 'c++' && /^\w+$/.test(name);
        const takesAddress = isOverloadable && new RegExp(`\\b${name}\\b(?!\\s*[(<])`).test(statement);
        const checksConstant = this.input.isClient(error.path) && /static_?assert|\bSTATIC_|\bsizeof\b/i.test(statement);
        return !takesAddress && !checksConstant && !(0,diagnostics/* isRedefinition */.D5)(error);
    }
    /** Past the first error, which others may only follow from, a message must itself name what changed. */
    of(error, isFirst) {
        const { base, altered } = this.input;
        const { at, statement, written, quoted, words } = contextOf(error, this.input);
        const unknown = (0,model_text/* identifiersIn */.UX)((0,diagnostics/* unknownNameIn */.NO)(error)?.name ?? '').at(-1);
        // A client that leaned on our includes for a library's name has itself to blame.
        const lacksForeignName = unknown !== undefined && written.includes(unknown) && !this.byName.has(unknown);
        if (!at || written.length === 0 || lacksForeignName)
            return undefined;
        const isInternal = (word) => base.conventions.isDetailName(word) ||
            (altered.all.has(word) && this.byName.has(word) && !this.meaningsOf(word, words).some(({ isPublic }) => isPublic));
        if (written.some(isInternal))
            return undefined;
        const suspects = [...words]
            .filter((word) => (isFirst ? altered.all.has(word) : altered.direct.has(word) && quoted.includes(word)))
            .flatMap((word) => this.meaningsOf(word, words))
            .flatMap(({ declaration, isPublic }) => (isPublic ? declaration : []));
        const culprit = (0,collections/* best */.bE)(suspects, ({ name, path, line }) => 8 * Number(name === unknown) +
            4 * Number(altered.isEdited(path, line)) +
            2 * Number(written.includes(name)) +
            Number(altered.direct.has(name)));
        if (!culprit || !this.isOrdinaryUse(error, statement, culprit))
            return undefined;
        return {
            symbol: culprit.qualified,
            declaredAt: { path: culprit.path, line: culprit.line },
            at: { path: at.path, line: at.line },
            problem: (0,diagnostics/* gistOf */.vs)(error),
            names: (0,collections/* unique */.Am)([...words, ...(0,model_text/* identifiersIn */.UX)(culprit.qualified)]),
        };
    }
}

;// CONCATENATED MODULE: ./src/review/stages/clients/choose-clients.ts


/** The clients that reach a changed header, nearest first and then shortest first. */
function clientsReaching(project, changed, isClient) {
    const distances = new Map();
    for (const [file, cameFrom] of project.graph.reaching(changed))
        distances.set(file, cameFrom === undefined ? 0 : (distances.get(cameFrom) ?? 0) + 1);
    const textOf = (file) => project.files.source(file).code;
    // One that opens up private members is no ordinary client.
    const isOrdinary = (file) => !['private', 'protected'].some((word) => project.files.source(file).hasMacro(word));
    return [...distances.keys()]
        .filter((file) => (0,model_paths/* isSource */.__)(file) && !(0,model_paths/* isModuleUnit */.jM)(file) && isClient(file) && isOrdinary(file))
        .sort((a, b) => (distances.get(a) ?? 0) - (distances.get(b) ?? 0) || textOf(a).length - textOf(b).length);
}
/** A few clients that together use as many of the altered names as possible. */
async function chooseClients(candidates, altered, wordsOf, canCompile) {
    const chosen = new Set();
    const uses = new Map();
    const rounds = [
        { names: altered.direct, mostPerName: 1, most: limits/* LIMITS */.b1.clientFiles },
        { names: altered.direct, mostPerName: limits/* LIMITS */.b1.clientFilesPerName, most: limits/* LIMITS */.b1.clientFiles },
        { names: altered.all, mostPerName: 1, most: limits/* LIMITS */.b1.indirectClientFiles },
    ];
    for (const { names, mostPerName, most } of rounds) {
        for (const client of candidates) {
            if (chosen.size >= most)
                break;
            const used = [...wordsOf(client)].filter((word) => names.has(word));
            const addsSomething = !chosen.has(client) && used.some((name) => (uses.get(name) ?? 0) < mostPerName);
            if (!addsSomething || !(await canCompile(client)))
                continue;
            chosen.add(client);
            for (const name of used)
                uses.set(name, (uses.get(name) ?? 0) + 1);
        }
    }
    return [...chosen];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/review/stages/clients/client-files.ts







/** Tests and examples of the project, and whatever `clients` names. */
function clientTest({ config, conventions, isLeftOut, isPublic }) {
    const isNamed = config.matcher(config.settings.clients);
    return (file) => isNamed(file) || (conventions.isAuxiliary(file) && !isLeftOut(file) && !isPublic(file));
}
/** The folder of the work tree that holds everything that a pattern can match. */
function folderAbove({ config, tree }, pattern) {
    const fixed = pattern.replace(/(^|\/)[^/]*[*?[{(!][^]*/, '');
    const folder = (0,files/* treePath */.ON)(tree.root, (0,files/* realPath */.Ye)(external_node_path_default().resolve(tree.root, config.folder, fixed)));
    return (0,model_paths/* isInTree */.mx)(folder) ? folder : undefined;
}
/** The code that `clients` names and that no commit holds, such as a downstream project that a step checked out. */
function untrackedClients(base) {
    const { config, tree } = base;
    const isNamed = config.matcher(config.settings.clients);
    const found = new Map();
    const entries = new Set(config.settings.clients.flatMap((pattern) => folderAbove(base, pattern) ?? []));
    for (const entry of entries) {
        const stat = external_node_fs_default().lstatSync(external_node_path_default().join(tree.root, entry), { throwIfNoEntry: false });
        const names = stat?.isDirectory() && entries.size < limits/* LIMITS */.b1.untrackedClientEntries ? (0,files/* listFolder */.bt)(external_node_path_default().join(tree.root, entry)) : [];
        for (const name of names.sort())
            if (!name.startsWith('.'))
                entries.add((0,files/* joinPath */.uJ)(entry, name));
        const isNew = stat?.isFile() && (0,model_paths/* isCode */._m)(entry) && isNamed(entry) && (!tree.has(entry) || base.files.isAmbient(entry));
        const bytes = isNew ? (0,git_tree/* readWorkFile */.sq)(tree.root, entry) : undefined;
        if (bytes)
            found.set(entry, bytes);
    }
    const isCutShort = entries.size >= limits/* LIMITS */.b1.untrackedClientEntries;
    const reason = `names more than ${limits/* LIMITS */.b1.untrackedClientEntries} files under \`clients\`, and the rest were not read`;
    const gaps = isCutShort ? [{ path: config.file ?? '', ...(0,model_skip/* limitSkip */.j)('untrackedClientEntries', reason) }] : [];
    return { untracked: found, gaps };
}

;// CONCATENATED MODULE: ./src/review/stages/clients/compile-clients.ts











const withFiles = (side, files, work) => files.size > 0 ? side.rewritten(files, work) : work(side);
/** A client that does not compile at the base, for want of its build's flags, shows nothing. */
async function compileClient(sides, client, dialect) {
    const { base, head, altered, isClient } = sides;
    const { errors } = await (0,compile_alone/* compileAlone */.H7)(head, (0,file_flags/* fileFlagsFor */.nf)(head.project, client, dialect));
    if (!errors.some((error) => mayBeBlamed(error, { base: base.project, altered, isClient })))
        return [];
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(base.project, client, dialect);
    const isOneRun = (await base.tools.parserFor(dialect))?.isCompiler === true;
    if (!isOneRun && !(0,compile_alone/* isClean */.AG)(await (0,compile_alone/* compileAlone */.H7)(base, fileFlags)))
        return [];
    const unit = await (0,compile_alone/* parseAlone */.X4)(base, fileFlags, { declarations: true, bodies: isOneRun });
    const declarations = (0,compile_alone/* isClean */.AG)(unit) ? (unit?.declarations ?? []) : [];
    const blame = new Blame({ base: base.project, declarations, language: dialect.language.value, altered, isClient });
    return errors.map((error, index) => blame.of(error, index === 0)).filter(collections/* isDefined */.O9);
}
async function compileChosen(input, sides) {
    const { base, altered, isClient } = sides;
    const { graph, files } = base.project;
    const dialectOf = (0,collections/* memoize */.Bj)((client) => (0,flags_dialects/* dialectsOf */.jy)(base.project, client, input.configurations[0])[0]);
    const wordsOf = (0,collections/* memoize */.Bj)((client) => {
        const own = [...graph.reachFrom([client], ({ to = '' }) => isClient(to)).keys()];
        return new Set(own.flatMap((file) => [...files.source(file).identifiers()]));
    });
    const canCompile = (0,collections/* memoize */.Bj)(async (client) => {
        const dialect = dialectOf(client);
        return dialect !== undefined && (await (0,missing_includes/* unprovidedIncludes */.cf)(base, client, dialect)).length === 0;
    });
    const candidates = clientsReaching(base.project, altered.files, isClient).filter((one) => !sides.isBlocked(one));
    const chosen = input.plan.share(await chooseClients(candidates, altered, wordsOf, canCompile));
    const broken = await Promise.all(chosen.map((client) => compileClient(sides, client, dialectOf(client))));
    return (0,collections/* uniqueBy */.pD)(broken.flat(), ({ symbol }) => symbol);
}
function notesOnPatterns({ config, graph }, untracked) {
    if (config.settings.clients.length === 0)
        return [];
    const sources = [...graph.codeFiles(), ...untracked].filter(model_paths/* isSource */.__);
    return config.settings.clients
        .filter((pattern) => !sources.some(config.matcher([pattern])))
        .map((pattern) => `\`clients\` names ${(0,model_text/* code */.aY)(pattern)}, which holds no C or C++ source inside the repository's folder. Check it out there in an earlier step, or correct the name.`);
}
/**
 * Compiles the base's own tests and examples, as they were, against the headers of the head. None is needed for the
 * names whose break is already `proved`, and one that includes a `failing` header would only repeat its errors.
 */
async function compileClients(input, { proved, failing }) {
    const { project } = input.base;
    const { impact, diff } = input.plan;
    const isClient = clientTest(project);
    const { untracked, gaps } = untrackedClients(project);
    const notes = notesOnPatterns(project, untracked.keys());
    const hasClients = untracked.size > 0 || project.graph.codeFiles().some((file) => (0,model_paths/* isSource */.__)(file) && isClient(file));
    const altered = hasClients && impact ? alteredNames(impact, diff, (file) => !isClient(file), proved) : undefined;
    if (!altered)
        return { broken: [], notes, gaps };
    const edited = [...diff.byPath.values()].flatMap(({ basePath }) => basePath && (0,model_paths/* isCode */._m)(basePath) && isClient(basePath) ? basePath : []);
    const asTheyWere = new Map(edited.map((file) => [file, project.tree.read(file) ?? Buffer.alloc(0)]));
    const blocked = input.head.project.graph.reaching(failing);
    const broken = await withFiles(input.base, untracked, (base) => withFiles(input.head, new Map([...asTheyWere, ...untracked]), (head) => compileChosen(input, { base, head, altered, isClient, isBlocked: (client) => blocked.has(client) })));
    return { broken, notes, gaps };
}

;// CONCATENATED MODULE: ./src/review/pipeline/finish-api.ts
















const nameOf = (symbol) => (0,model_text/* identifiersIn */.UX)(symbol.replace(/::operator\b.*|<.*>/gs, '')).at(-1) ?? symbol;
const tagOf = (name) => `name ${name}`;
/** A break that the comparison finds accounts for the errors of every client that names it. */
function explainingClients(judged) {
    const { symbol, explains = [] } = judged.suspicion;
    return { ...judged, suspicion: { ...judged.suspicion, explains: [...explains, tagOf(nameOf(symbol))] } };
}
function judgeClient({ symbol, declaredAt, at, problem, names }) {
    return {
        suspicion: {
            rule: stage_rules/* breaksClient */.QE.id,
            order: 0,
            symbol,
            what: `${at.path}:${at.line}, as it was before this change, uses ${(0,model_text/* code */.aY)(symbol)} and no longer compiles: ${problem}`,
            cause: `client of ${symbol}`,
            at: { side: 'base', ...declaredAt },
            explainedBy: names.map(tagOf),
        },
        judgement: { impact: 'source', effect: 'Code like it breaks for your users too.' },
        header: declaredAt.path,
        headers: [declaredAt.path],
    };
}
/** The project's own tests may derive from a sealed class, as its users may not. */
const derivesFromSealed = ({ head }, { problem, symbol }) => /abstract (class|type)|\bfinal\b/.test(problem) && head.project.config.isSealed(symbol);
/** A dependent that was not compared by itself still shows what changed in the headers that it includes. */
function withIncluders({ head: { project }, plan }, verdicts) {
    const includersOf = (0,collections/* memoize */.Bj)((header) => [...project.graph.reaching([header], include_graph/* isUnconditional */.y).keys()].filter((path) => plan.all.get(path)?.involvement === 'affected' && !(0,model_paths/* isSource */.__)(path) && (0,header_parts.isEntryPoint)(project, path)));
    return verdicts.map((verdict) => ({
        ...verdict,
        headers: (0,collections/* unique */.Am)([...verdict.headers, ...verdict.headers.flatMap(includersOf)]),
    }));
}
/** A change to the build or the sources that leaves every header alone is no occasion to review `accept`. */
const hasWork = ({ plan, head }) => plan.all.size + plan.withdrawn.length > 0 || plan.diff.byPath.has(head.project.config.file ?? '');
/** Without the comparison with the latest release, no break may fail the check. Its headers get a gap. */
function notKnownIfReleased(judged) {
    const breaks = judged.filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact));
    const reasons = new Map(breaks.map((one) => [one, 'the time ran out before it was compared with the latest release']));
    return { reasons, notes: [], undecided: breaks.flatMap(({ headers }) => headers) };
}
async function judgeDefinitions(input, isWanted) {
    const { base, head, plan } = input;
    const files = isWanted ? [...plan.diff.byPath.values()] : [];
    const lost = (0,lost_bodies/* lostBodiesIn */.w)({ base: base.project.tree, head: head.project.tree, files });
    const late = () => lost.map(({ source }) => ({ path: source, ...timeSkip(head.tools.deadline) }));
    return (await (0,system_deadline/* inTime */.RN)(removedDefinitions(input, lost))) ?? { judged: [], notes: [], gaps: late() };
}
/** Gathers what breaks clients, from every stage that can tell, and gives each break its level. */
async function finishApi(workspace, { api, compile, policy }, outcomes, options) {
    const nothing = { verdicts: [], rulings: [], notes: [], gaps: [] };
    if (!api)
        return nothing;
    const { input } = api;
    const wantsDefinitions = policy.apiLevelOf(stage_rules/* definitionRemoved */.WI.id, 'abi') !== 'off' && !options.paths?.length;
    const unlinked = await judgeDefinitions(input, wantsDefinitions);
    if (!hasWork(input) && unlinked.judged.length === 0)
        return { ...nothing, notes: unlinked.notes, gaps: unlinked.gaps };
    const wantsClients = policy.apiLevelOf(stage_rules/* breaksClient */.QE.id, 'source') !== 'off';
    const seen = await api.rounds.finish();
    const proved = seen.judged.flatMap(({ suspicion, judgement }) => judgement.impact === 'source' ? nameOf(suspicion.symbol) : []);
    const failing = outcomes.flatMap(({ failsAlone, result }) => (failsAlone ? result.path : []));
    const clients = wantsClients
        ? ((await (0,system_deadline/* inTime */.RN)(compileClients(input, { proved: new Set(proved), failing }))) ?? {
            broken: [],
            notes: ['The time ran out before the tests and examples were compiled as clients.'],
            gaps: [],
        })
        : { broken: [], notes: [], gaps: [] };
    const judged = [
        ...outcomes.flatMap((outcome) => outcome.judged ?? []),
        ...input.plan.withdrawn.map((withdrawn) => judgeWithdrawn(input, withdrawn)),
        ...seen.judged.map(explainingClients),
        ...unlinked.judged,
        ...clients.broken.filter((client) => !derivesFromSealed(input, client)).map(judgeClient),
    ];
    const unreleased = (await (0,system_deadline/* inTime */.RN)(unreleasedBreaks(workspace, { ...compile, ...input }, judged, options.isCheckedOut))) ??
        notKnownIfReleased(judged);
    const result = applyApiPolicy(input, judged, {
        policy,
        labels: options.labels,
        unreleased: unreleased.reasons,
        allowance: unreleased.allowance,
    });
    return {
        ...result,
        verdicts: withIncluders(input, result.verdicts),
        notes: [...unreleased.notes, ...clients.notes, ...unlinked.notes, ...result.notes],
        gaps: [
            ...result.gaps,
            ...seen.gaps,
            ...clients.gaps,
            ...unlinked.gaps,
            ...(unreleased.undecided ?? []).map((path) => ({ path, ...timeSkip(input.head.tools.deadline) })),
        ],
    };
}

// EXTERNAL MODULE: ./src/review/pipeline/read-config.ts + 2 modules
var read_config = __webpack_require__(8714);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/heap.ts
var heap = __webpack_require__(86211);
;// CONCATENATED MODULE: ./src/review/joint/compile-together.ts



/** Undefined in an audit. */
const jointInputOf = ({ head, base, plan: { impact, all } }) => base && impact && { head, base, impact, planned: all };
const compileTogether = (side, dialect, members, includes = members) => side.compile(jointUnit(side, includes, dialect, members));
/** The errors in a compile of the head that the same includes do not give at the base. */
async function newErrorsIn({ base }, now, dialect, members, includes = members) {
    const oldIncludes = includes.filter((file) => !(0,model_paths/* isInTree */.mx)(file) || base.project.tree.has(file));
    const old = await compileTogether(base, dialect, members, oldIncludes);
    return (0,new_faults/* newAmong */.RB)(now.errors, old.errors, { ...new_faults/* SAME_FILE_AND_TEXT */.Mo, isCounted: () => true });
}

// EXTERNAL MODULE: ./src/compile/remedies/project-prelude.ts
var project_prelude = __webpack_require__(4591);
// EXTERNAL MODULE: ./src/compile/remedies/project-setup.ts
var project_setup = __webpack_require__(34279);
// EXTERNAL MODULE: ./src/compile/workspace/side.ts + 1 modules
var side = __webpack_require__(8526);
// EXTERNAL MODULE: ./src/compile/blame/learn-stubs.ts
var learn_stubs = __webpack_require__(27347);
;// CONCATENATED MODULE: ./src/compile/blame/learn-setup.ts






/**
 * The set-up with which headers compile together at the base, for both sides of a unit that fails under `start`: stubs for
 * absent includes, the project's prelude, the standard and the defines. It is `start` itself if none of those helps.
 */
async function learnSetup({ base }, members, start) {
    const headers = members.filter((path) => base?.project.tree.has(path));
    if (!base || headers[0] === undefined)
        return start;
    const stubs = (await (0,learn_stubs/* stubsOfAll */.A)(base, headers, start))?.stubs;
    const stubbed = stubs ? { ...start, stubs } : start;
    const { file, prelude } = (0,project_setup/* together */.bs)(base, headers);
    const projectPrelude = await (0,project_prelude/* projectPreludeFor */.A)(file, await (0,make_compile/* resultOf */.B)(file, { ...stubbed, prelude }), base);
    const first = projectPrelude ? { ...stubbed, projectPrelude } : stubbed;
    // Errors that stubs leave say nothing about the standard.
    if (stubs)
        return first;
    const later = (0,flags_dialects/* dialectsOf */.jy)(base.project, headers[0], start.configuration, start.language).slice(1);
    return (0,project_setup/* learnDialect */.nd)(base, headers, [
        first,
        ...later.map(({ standard, flagsSource }) => ({ ...first, standard, flagsSource })),
    ]);
}

;// CONCATENATED MODULE: ./src/review/joint/inherited-errors.ts







/** Whether a file has these errors alone, and did not before. Its own findings then report them. */
async function newlyHas({ head, base }, file, errors, dialect) {
    if (!base.project.tree.has(file))
        return false;
    const [now, old] = await Promise.all([head, base].map((side) => new subject/* Version */.R(side, file).compile(dialect)));
    if (!now || !old || (0,new_faults/* newAmong */.RB)(errors, (0,new_faults/* newAmong */.RB)(now.errors, old.errors, new_faults/* SAME_TEXT */.p7), new_faults/* SAME_ERROR */.a9).length > 0)
        return false;
    // A touched file may have moved to another standard, in which its includers have yet to be compiled.
    return (old.errors.length > 0 ||
        (await (0,search_setup/* searchDialectsOnce */.v2)(head, file, (0,flags_dialects/* dialectsOf */.jy)(head.project, file, dialect.configuration))).alone.length > 0);
}
/**
 * If errors only repeat those that other headers of the plan newly have by themselves: those headers. Their includers
 * need no diagnosis of their own.
 */
async function ownersOfErrors(input, errors, dialect) {
    const { head, impact, planned } = input;
    if ((0,missing_includes/* missingIncludeIn */.gU)(errors))
        return undefined;
    const groups = [...(0,collections/* groupBy */.$z)(errors, ({ path }) => path)].map(([header, inside]) => {
        // A fragment is reported for the errors that it has inside its host, and an untouched one on that host.
        const file = (planned.has(header) ? (0,header_parts.partRoleOf)(head.project, header)?.hosts[0] : undefined) ?? header;
        return { header, inside, file, owner: planned.get(header)?.involvement === 'affected' ? file : header };
    });
    const isReviewed = (owner) => planned.has(owner) && (planned.get(owner)?.involvement !== 'affected' || impact.canBreak(owner));
    if (!groups.every(({ owner }) => isReviewed(owner)))
        return undefined;
    for (const { file, inside } of groups)
        if (!(await newlyHas(input, file, inside, dialect)))
            return undefined;
    return groups.flatMap(({ owner, header }) => [owner, header]);
}

;// CONCATENATED MODULE: ./src/review/joint/include-orders.ts








/** What the includers of the changed files include besides them, as far as the compiler read it. */
function neighboursOf({ head, impact }, changed, read) {
    const order = impact.order();
    const leadsToChange = (file) => changed.some((path) => order.alone(file).has(path));
    const outside = [...read].filter((file) => !(0,model_paths/* isInTree */.mx)(file));
    const wasRead = (target) => read.has(target) || (!(0,model_paths/* isInTree */.mx)(target) && outside.some((file) => file.endsWith(`/${target.slice(1, -1)}`)));
    const isTheirOwn = (target) => changed.every((path) => order.certain(path).has(target));
    const includers = [...read].filter((file) => (0,model_paths/* isInTree */.mx)(file) && !changed.includes(file) && leadsToChange(file));
    const named = outside.filter((file) => file.startsWith('<'));
    return (0,collections/* unique */.Am)([...includers.flatMap(head.project.graph.edgesFrom).map(targetOf), ...named]).filter((target) => !leadsToChange(target) && wasRead(target) && !isTheirOwn(target));
}
/** The units keep the order among the project's own headers, but for what a new include brings. */
function ordersToTry(input, read) {
    const { head, impact } = input;
    const writing = impact
        .deltas()
        .filter(({ path, added, rewritten }) => read.has(path) && added.length + rewritten.length > 0);
    if (writing.length === 0)
        return [];
    const changed = writing.map(({ path }) => path);
    const hostOf = (path) => (0,header_parts.partRoleOf)(head.project, path)?.hosts.find((host) => !(0,model_paths/* isSource */.__)(host)) ?? path;
    const headers = (0,collections/* unique */.Am)(changed.map(hostOf));
    const addedKinds = new Set(writing.flatMap(({ added }) => added).map(({ kind }) => kind));
    const neighbours = neighboursOf(input, changed, read);
    const libraries = neighbours.filter((target) => !(0,model_paths/* isInTree */.mx)(target));
    const followers = addedKinds.has('include') ? neighbours : addedKinds.has('macro') ? libraries : [];
    return [
        // Even with no library, this shows how the changed headers fare under the dependents' flags.
        { others: libraries, includesWith: (others) => [...others, ...headers] },
        ...(followers.length > 0
            ? [{ others: followers, includesWith: (others) => [...headers, ...others] }]
            : []),
    ];
}
/** Whether these includes give no error that they did not give at the base. */
async function addsNoError(input, dialect, flagsFrom, includes) {
    const now = await compileTogether(input.head, dialect, flagsFrom, includes);
    if (now.aborted || (0,compile_alone/* isClean */.AG)(now))
        return !now.aborted;
    // A library header that stops the compile has kept the others from being tried.
    const stop = (0,missing_includes/* missingIncludeIn */.gU)(now.errors);
    if (stop && !(0,model_paths/* isInTree */.mx)(stop.path))
        return false;
    const fresh = await newErrorsIn(input, now, dialect, flagsFrom, includes);
    const owners = await ownersOfErrors(input, fresh, dialect);
    return owners?.every((owner) => input.planned.get(owner)?.involvement !== 'affected') === true;
}
/** Narrows a failing list down by halving. */
async function culpritsAmong(items, holds) {
    if (items.length < 2)
        return items;
    const found = await Promise.all((0,collections/* halves */.AP)(items).map(async (half) => ((await holds(half)) ? [] : culpritsAmong(half, holds))));
    return found.flat().length > 0 ? found.flat() : items;
}
/**
 * A unit reads each library header once, before or after the changed ones, while its members may each have their own
 * order. A macro on one side and a name on the other clash in only one of the two, so both are tried. The result tells
 * which files read a header that clashes, and so must be compiled alone.
 */
async function clashesOfOrder(input, dialect, passed) {
    const flagsFrom = passed[0]?.members.slice(0, 1) ?? [];
    const orders = ordersToTry(input, new Set(passed.flatMap(({ files }) => files)));
    const culprits = await Promise.all(orders.map(async ({ others, includesWith }) => {
        const holds = (some) => addsNoError(input, dialect, flagsFrom, includesWith(some));
        if (await holds(others))
            return [];
        return others.length > 0 && (await holds([])) ? culpritsAmong(others, holds) : includesWith([]);
    }));
    return (path) => culprits.flat().some((culprit) => input.impact.order().alone(path).has(culprit));
}

;// CONCATENATED MODULE: ./src/review/joint/compile-units.ts

















/** The files of the tree in which errors lie, or from which the library code that has them was reached. */
const filesWith = (errors) => (0,collections/* unique */.Am)(errors.flatMap((error) => (0,diagnostic/* routeOf */.Lu)(error).find(({ path }) => (0,model_paths/* isInTree */.mx)(path))?.path ?? []));
function readsAny({ impact }, errors) {
    const files = filesWith(errors);
    return (member) => files.some((file) => impact.order().alone(member).has(file));
}
async function compileInUnits(input, dialect, members, mayRetry = false) {
    const units = packUnits(input.head.project, input.impact, members);
    return (await Promise.all(units.map((unit) => compileAndSplit(input, dialect, unit, mayRetry)))).flat();
}
/** Tries again with fewer of the members that read a failing file, as the error may come of reading them together. */
async function withFewer(input, dialect, suspects, errors) {
    const [first, second] = suspects;
    if (first === undefined || second === undefined)
        return [];
    const includers = suspects.filter((member) => !filesWith(errors).includes(member));
    if (includers.length < suspects.length) {
        // What a file gets wrong alone, all its includers repeat.
        const alone = await Promise.all(filesWith(errors).map((file) => new subject/* Version */.R(input.head, file).compile(dialect)));
        const repeats = readsAny(input, alone.flatMap((one) => one.errors));
        return compileInUnits(input, dialect, includers.filter((member) => !repeats(member)));
    }
    if (!(0,compile_alone/* isClean */.AG)(await new subject/* Version */.R(input.head, first).compile(dialect)))
        return [];
    return (await Promise.all((0,collections/* halves */.AP)(suspects).map((half) => compileInUnits(input, dialect, half)))).flat();
}
/** The members that a unit clears. If it fails, the base shows which errors are new, and each error whom it concerns. */
async function compileAndSplit(input, dialect, members, mayRetry) {
    const { head, impact } = input;
    const [first = '', second] = members;
    if (second === undefined) {
        // Its own review would begin with this very compile, but once cleared it can share the parses for its API.
        const alone = await new subject/* Version */.R(head, first).compile(dialect);
        return (0,compile_alone/* isClean */.AG)(alone) ? [{ members, files: alone.files }] : [];
    }
    const result = await compileTogether(head, dialect, members);
    const { errors, files } = result;
    if ((0,compile_alone/* isClean */.AG)(result))
        return [{ members, files }];
    const [suspects, others] = (0,collections/* partition */.jB)(members, readsAny(input, errors));
    if (suspects.length === 0)
        return [];
    if (errors.some(diagnostic/* endsCompile */.y4))
        return compileInUnits(input, dialect, others, mayRetry);
    const ownersOfAll = await ownersOfErrors(input, errors, dialect);
    const fresh = ownersOfAll ? errors : await newErrorsIn(input, result, dialect, members);
    const old = errors.filter((error) => !fresh.includes(error));
    const owners = ownersOfAll ?? (await ownersOfErrors(input, fresh, dialect));
    const [open, rest] = (0,collections/* partition */.jB)(members, owners ? (member) => owners.includes(member) : readsAny(input, fresh));
    // Old errors can hide a new one, so they clear only those that use nothing of the change.
    const readsOld = readsAny(input, old);
    const [exposed, cleared] = (0,collections/* partition */.jB)(rest, (member) => readsOld(member) && impact.canBreak(member));
    const tooOld = exposed.length > 0 ? await (0,skips/* compilerTooOld */.BD)(head, jointUnit(head, members, dialect).fileFlags) : undefined;
    const retry = async () => {
        if (tooOld)
            return [{ members: exposed, files, skip: tooOld }];
        const better = mayRetry && exposed.length > 1 ? await learnSetup(head, exposed, dialect) : dialect;
        return better === dialect ? withFewer(input, dialect, exposed, old) : compileInUnits(input, better, exposed);
    };
    const again = await Promise.all([owners ? [] : withFewer(input, dialect, open, fresh), retry()]);
    const inFault = new Set([...filesWith(fresh), ...filesWith(old).filter(impact.canBreak)]);
    return [{ members: cleared, files: files.filter((file) => !inFault.has(file)) }, ...again.flat()];
}
/** Stands for a compile of files that the change cannot reach: the changed files and library headers that they read. */
async function withoutCompiling({ head, impact }, dialect, members) {
    const order = impact.order();
    const isInstalled = await (0,missing_includes/* installedHeaders */.Dt)(head, members[0] ?? '', dialect);
    const { graph } = head.project;
    const reached = [...graph.reachFrom(members, include_graph/* isUnconditional */.y).keys()];
    const certain = new Set(reached.flatMap(graph.edgesFrom).filter(include_graph/* isUnconditional */.y).map(targetOf));
    const isWanted = (target) => {
        if ((0,model_paths/* isInTree */.mx)(target))
            return impact.deltas().some(({ path }) => path === target);
        const name = target.slice(1, -1);
        return (certain.has(target) || (0,system_headers/* isSystemHeader */.T)(name)) && isInstalled(name);
    };
    return { members, files: (0,collections/* unique */.Am)(members.flatMap((member) => [...order.alone(member)])).filter(isWanted) };
}
async function compileUnit(input, dialect, unit) {
    const { head } = input;
    if (unit.members.length === 0)
        return [];
    if (unit.isUnreached)
        return [await withoutCompiling(input, dialect, unit.members)];
    // One missing include would end the compile for all.
    const unprovided = await Promise.all(unit.members.map((member) => (0,missing_includes/* unprovidedIncludes */.cf)(head, member, dialect)));
    const [members, lacking] = (0,collections/* partition */.jB)(unit.members, (member) => unprovided[unit.members.indexOf(member)]?.length === 0);
    if (lacking.length === 0)
        return compileAndSplit(input, dialect, members, true);
    return compileInUnits(input, dialect, members, true);
}
/** The files of a group that need no compile of their own, each with what kept it from being compiled in full. */
async function clearGroup(input, { dialects, units }) {
    const [first, ...others] = await Promise.all(dialects.map(async (dialect) => {
        const passed = (await Promise.all(units.map((unit) => compileUnit(input, dialect, unit)))).flat();
        const parts = units.flatMap((unit) => unit.parts);
        const mayClash = await clashesOfOrder(input, dialect, passed);
        const cleared = passed.flatMap(({ members, files, skip }) => [...members, ...parts.filter((part) => files.includes(part))].map((path) => [path, skip]));
        // Of two entries for a part, the one without a skip comes last and stays.
        return new Map(cleared.filter(([path]) => !mayClash(path)).sort(([, a], [, b]) => Number(!a) - Number(!b)));
    }));
    const inAll = [...(first ?? [])].filter(([path]) => others.every((other) => other.has(path)));
    return new Map(inAll.map(([path, skip]) => [path, skip ?? others.map((other) => other.get(path)).find(collections/* isDefined */.O9)]));
}

// EXTERNAL MODULE: ./src/rules/file/broken-guard.ts
var broken_guard = __webpack_require__(56085);
// EXTERNAL MODULE: ./src/rules/file/missing-guard.ts
var missing_guard = __webpack_require__(70814);
;// CONCATENATED MODULE: ./src/review/stages/api/compare-as-clients.ts





const definesOf = ({ options }) => options.flatMap(({ value }) => (value.name === '-D' ? ((0,model_text/* identifiersIn */.UX)(value.value ?? '')[0] ?? []) : []));
/**
 * Compares a header once more without the defines that only the library gets, if one of them decides about a changed
 * line. A failure to compile that way is the compile stage's finding.
 */
async function compareAsClients(input, planned, compiled) {
    const { head, plan } = input;
    const { path, involvement, showsChange } = planned;
    if (!compiled.unit || involvement === 'added' || (involvement === 'affected' && !showsChange))
        return [];
    const conditions = compiled.unit.files.flatMap((file) => (plan.diff.linesOf(file.path)?.added ?? []).flatMap((line) => head.project.files.source(file.path).branchesAt(line)));
    if (conditions.length === 0)
        return [];
    const tested = new Set([...new Set(conditions)].flatMap((branch) => (0,model_text/* identifiersIn */.UX)((0,scan_directives/* conditionOf */.rI)(branch))));
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(head.project, path, { ...compiled.fileFlags.dialect, isForClients: true }, compiled.prelude);
    const given = definesOf(fileFlags);
    if (!definesOf(compiled.fileFlags).some((name) => tested.has(name) && !given.includes(name)))
        return [];
    const unit = await (0,compile_alone/* parseAlone */.X4)(head, fileFlags, { declarations: true });
    return (0,compile_alone/* isClean */.AG)(unit)
        ? [{ changes: (await compareApi(input, planned, { ...compiled, fileFlags, unit })).changes }]
        : [];
}

;// CONCATENATED MODULE: ./src/review/stages/lint/header-cost.ts





function includeChanges({ head, base }, path, basePath) {
    if (!base || basePath === undefined)
        return undefined;
    const writtenIn = ({ project }, file) => (0,collections/* unique */.Am)(project.files
        .includes(file)
        .filter(({ spelling }) => spelling)
        .map(source_file/* asWritten */.qm));
    const [before, after] = [writtenIn(base, basePath), writtenIn(head, path)];
    const added = after.filter((one) => !before.includes(one));
    const removed = before.filter((one) => !after.includes(one));
    return added.length + removed.length > 0
        ? { added, removed, kept: after.filter((one) => before.includes(one)) }
        : undefined;
}
const linesIn = (unit) => (0,collections/* sum */.cz)(unit.files.map(({ lines }) => lines));
/** A header's size on both sides, with the base's parse if that was at hand or had to be made. */
async function measure(input, { path, basePath }, { fileFlags, unit, compilesAlone }, known) {
    const { base, head, plan } = input;
    if (!unit || !compilesAlone)
        return {};
    const cost = {
        after: linesIn(unit),
        rebuilds: [...head.project.graph.reaching([path]).keys()].filter(model_paths/* isSource */.__).length,
    };
    if (!base || basePath === undefined)
        return { cost };
    // Where the same files are read, counting the lines of the changed ones is enough.
    const changed = unit.files.map((file) => file.path).filter((file) => plan.diff.byPath.has(file));
    if (!known &&
        changed.every((file) => plan.diff.byPath.get(file)?.status === 'modified' && !includeChanges(input, file, file))) {
        const codeLines = ({ project }) => (0,collections/* sum */.cz)(changed.map((file) => project.files
            .source(file)
            .bodyLines()
            .filter((line) => line.trim()).length));
        return { cost: { before: Math.max(0, cost.after - codeLines(head) + codeLines(base)), ...cost } };
    }
    const earlierUnit = known ?? (await (0,compile_alone/* parseAlone */.X4)(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, basePath, fileFlags.dialect), {}));
    return earlierUnit && (0,compile_alone/* isClean */.AG)(earlierUnit)
        ? { cost: { before: linesIn(earlierUnit), ...cost }, earlierUnit }
        : { cost };
}

;// CONCATENATED MODULE: ./src/review/stages/lint/usual-warnings.ts
// Without flags from the user, `header-warning` goes by the compiler's defaults and the project's build files.
const SAYS_NOTHING = new RegExp([
    // They come of compiling a header alone: its includer uses or defines the rest.
    /^-W(unused-(function|(const-)?variable|macros|template|member-function|private-field)|unneeded-|undefined-|empty-translation)/,
    // They are written on purpose.
    /^-W(#|cpp$|user-defined)/,
    // They depend on which standard and compiler we picked.
    /^-W(c(\+\+)?\d\w-|pre-c|unknown-|pragmas$|attributes$|ignored-pragmas)/,
]
    .map(({ source }) => source)
    .join('|'));
const isUsualWarning = ({ flag = '' }) => !SAYS_NOTHING.test(flag);
/** The build's warning flags, none of which makes an error: the build may use another compiler, or not read the header. */
const usualWarningFlags = ({ build }, header) => build
    .warningFlags(header)
    .map(({ value }) => value.replace('-Werror=', '-W').replace('-pedantic-errors', '-pedantic'))
    .filter((flag) => !/^-W(error|no-error|fatal-errors|everything|system-headers)/.test(flag));
/** For the parse that also gives the compile verdict, where `-Wno-…` could turn an error off. */
const onlyEnabling = (flags) => flags.filter((flag) => !/^-(Wno-|w$)/.test(flag));

;// CONCATENATED MODULE: ./src/review/stages/lint/file-compiler.ts






/** A rule asked the compiler and got no answer. */
class Unanswered extends Error {
    abort;
    constructor(abort) {
        super((0,model_abort/* describeAbort */.e)(abort));
        this.abort = abort;
    }
}
async function compileOrThrow(side, request) {
    const result = await side.compile(request);
    if (result.aborted)
        throw new Unanswered(result.aborted);
    return result;
}
function withFlags(fileFlags, flags) {
    const added = flags.map((name) => ({ kind: 'user', origin: 'the warning flags', value: { name } }));
    return { ...fileFlags, options: [...fileFlags.options, ...added] };
}
const isOnlyDirectives = ({ after }) => after.split('\n').every((line) => line.startsWith('#'));
const makesErrors = (flag) => /^-(Werror|pedantic-errors)/.test(flag);
/** The same warnings, each one an error and none the last. */
const allAsErrors = (flags) => [
    ...flags.filter((flag) => !/^-W(no-error|fatal-errors)/.test(flag)),
    '-Werror',
];
/** Answers the questions of the rules about one file on one side. */
class FileCompiler {
    side;
    fileFlags;
    usual;
    /** The user's warning flags that this compiler turned out not to know. */
    unknownFlags = new Set();
    constructor(side, fileFlags, 
    /** Warning flags for when the user gives none, and a parse of the file with those that turn warnings on. */
    usual = { flags: [] }) {
        this.side = side;
        this.fileFlags = fileFlags;
        this.usual = usual;
    }
    dialectFor({ header = this.fileFlags.file, language }) {
        const { dialect } = this.fileFlags;
        if (language === undefined || language === dialect.language.value)
            return dialect;
        const { project } = this.side;
        const [other] = language === 'c++'
            ? (0,flags_dialects/* cppDialectsOf */.Ud)(project, header, dialect.configuration)
            : (0,flags_dialects/* dialectsOf */.jy)(project, header, dialect.configuration, { value: 'c', origin: 'trial' });
        return {
            ...dialect,
            language: other?.language ?? dialect.language,
            standard: other?.standard,
            flagsSource: other?.flagsSource,
        };
    }
    flagsFor(query) {
        return (0,file_flags/* fileFlagsFor */.nf)(this.side.project, query.header ?? this.fileFlags.file, this.dialectFor(query));
    }
    async accepts(probes, query = {}) {
        if (probes.length === 0)
            return [];
        const fileFlags = this.flagsFor(query);
        const onlyPreprocesses = probes.every(isOnlyDirectives);
        const { errors, elsewhere } = await (0,batch/* compileBatch */.u3)((source) => compileOrThrow(this.side, { fileFlags, source, onlyPreprocesses }), {
            lead: [...probes.flatMap(({ before }) => before ?? []), (0,file_flags/* includeLine */.vV)(fileFlags.file)].join('\n'),
            snippets: probes.map(({ after }) => after),
        });
        return elsewhere.length > 0 ? undefined : errors.map(({ length }) => length === 0);
    }
    async errorsAfter(lead) {
        const { fileFlags } = this;
        return (await compileOrThrow(this.side, { fileFlags, source: lead + (0,file_flags/* includeLine */.vV)(fileFlags.file) })).errors;
    }
    async pragmas(query = {}) {
        const fileFlags = this.flagsFor(query);
        const { family } = await this.side.tools.compilerFor(fileFlags.dialect).version();
        // A pragma outside the guard acts again on the second inclusion.
        const times = this.side.project.files.source(fileFlags.file).completesGuard() ? 2 : 1;
        const request = { fileFlags, source: (0,file_flags/* includeLine */.vV)(fileFlags.file).repeat(times), onlyPreprocesses: true };
        const { pragmas } = await compileOrThrow(this.side, request);
        return pragmas?.filter(({ text }) => family === 'clang' || !text.startsWith('clang'));
    }
    async knownAmong(flags, dialect) {
        // An empty file draws a pedantic warning of its own.
        const lead = ['-includestddef.h', '-Werror'];
        const toolchain = this.side.tools.compilerFor(dialect);
        return flags.length === 0
            ? []
            : (await toolchain.known(dialect.language.value, [...lead, ...flags])).slice(lead.length);
    }
    async usualWarnings(fileFlags) {
        const { side, usual } = this;
        const { dialect, file } = fileFlags;
        // Stubs, and defines that we chose, draw warnings that no user gets.
        if (dialect.stubs || !(0,flags_dialects/* isUsersConfiguration */.H4)(side.project, dialect.configuration))
            return [];
        const isOwnLanguage = dialect === this.fileFlags.dialect;
        const flags = isOwnLanguage ? usual.flags : [];
        const isCompiler = (await side.tools.parserFor(dialect))?.isCompiler;
        const isInHeader = (warning) => warning.path === file && isUsualWarning(warning);
        if (isCompiler && isOwnLanguage && usual.unit?.warnings?.some(isInHeader) === false)
            return [];
        const unit = isCompiler ? await (0,compile_alone/* parseAlone */.X4)(side, fileFlags, { bodies: true, warningFlags: flags }) : undefined;
        if (unit && !unit.aborted)
            return [...unit.errors, ...(unit.warnings ?? [])];
        const strict = withFlags(fileFlags, allAsErrors(await this.knownAmong(flags, dialect)));
        return (await compileOrThrow(side, { fileFlags: strict, source: (0,file_flags/* includeLine */.vV)(file) })).errors;
    }
    async warnings(query = {}) {
        const fileFlags = this.flagsFor(query);
        const given = fileFlags.warnings.map(({ name }) => name).filter((flag) => /^-(W|w$|pedantic)/.test(flag));
        if (given.every((flag) => /^-(Wno-|w$)/.test(flag))) {
            const isSilenced = ({ flag = '' }) => given.includes(flag.replace('-W', '-Wno-'));
            const usual = given.includes('-w') ? [] : await this.usualWarnings(fileFlags);
            return usual.filter((one) => isUsualWarning(one) && !isSilenced(one)).map((one) => ({ ...one, isError: false }));
        }
        const flags = await this.knownAmong(given, fileFlags.dialect);
        if (fileFlags.dialect === this.fileFlags.dialect)
            for (const flag of given)
                if (!flags.includes(flag))
                    this.unknownFlags.add(flag);
        const plain = {
            ...fileFlags,
            options: fileFlags.options.filter(({ value }) => !fileFlags.warnings.includes(value)),
        };
        const errorsUnder = async (some) => (await compileOrThrow(this.side, { fileFlags: withFlags(plain, some), source: (0,file_flags/* includeLine */.vV)(fileFlags.file) }))
            .errors;
        const found = await errorsUnder(allAsErrors(flags));
        const asGiven = flags.filter((flag) => flag !== '-Wfatal-errors');
        const fatal = found.length > 0 && flags.some(makesErrors) ? await errorsUnder(asGiven) : [];
        const placeOf = ({ path, line, column }) => `${line} ${column} ${path}`;
        const fatalPlaces = new Set(fatal.map(placeOf));
        return found.map((warning) => ({ ...warning, isError: fatalPlaces.has(placeOf(warning)) }));
    }
}

// EXTERNAL MODULE: ./src/project/stdlib/reserved-names.ts
var reserved_names = __webpack_require__(9661);
// EXTERNAL MODULE: ./src/project/includes/changed-code.ts
var changed_code = __webpack_require__(13025);
;// CONCATENATED MODULE: ./src/project/includes/fresh-names.ts







/** With `bool`, which the outline takes for a keyword, though C before C23 lets a header declare it. */
const namesDeclaredIn = (0,collections/* memoizeWeakly */.qe)((file) => {
    const names = (0,outline/* outlineOf */.W4)(file).names();
    return /\bbool\s*;/.test(file.body()) ? new Map(names).set('bool', 'definition') : names;
});
const macrosTouchedBy = (file) => file.directives.filter((one) => /^(define|undef)$/.test(one.name) && one !== file.guard().definition).map(scan_directives/* macroNameOf */.bh);
function lineOf(file, name, older) {
    const pattern = new RegExp(`\\b${name}\\b`);
    const lines = file.codeLines();
    const added = older?.lines.added.find((line) => pattern.test(lines[line - 1] ?? ''));
    return added ?? Math.max(1, lines.findIndex((text) => pattern.test(text)) + 1);
}
function ownFreshNames(project, { path, older }) {
    const file = project.files.source(path);
    const changed = (0,changed_code/* changedCode */.w)(file, older);
    const old = older && !/#[ \t]*(if|el|endif)/.test(changed) ? older : undefined;
    const changedLines = old ? [...old.lines.added, ...old.lines.removed.map((line) => old.lines.toAfter(line))] : [];
    const restated = old && (0,outline/* outlineOf */.W4)(file).namesDeclaredAt(new Set(changedLines));
    const inDirectives = new Set(macrosTouchedBy(new source_file/* SourceFile */.sC(Buffer.from(changed))));
    const isFresh = ([name, kind]) => !old || namesDeclaredIn(old.file).get(name) !== kind || inDirectives.has(name) || restated?.has(name) === true;
    const macros = new Set(macrosTouchedBy(file));
    return (0,collections/* unique */.Am)([...[...namesDeclaredIn(file)].filter(isFresh).map(([name]) => name), ...inDirectives])
        .filter((name) => name !== '' && name !== file.guard().macro)
        .map((name) => ({ name, home: path, kind: macros.has(name) ? 'macro' : 'declaration' }));
}
/** The headers whose raw text holds each of some names, be it in a comment. */
function findMentions({ graph, files }, names) {
    const pattern = names.size > limits/* LIMITS */.b1.namesInOnePattern ? /\w+/g : new RegExp(`\\b(?:${[...names].join('|')})\\b`, 'g');
    const mentions = new Map([...names].map((name) => [name, new Set()]));
    for (const header of names.size > 0 ? graph.codeFiles().filter((path) => !(0,model_paths/* isSource */.__)(path)) : [])
        for (const name of files.text(header).match(pattern) ?? [])
            mentions.get(name)?.add(header);
    return mentions;
}

;// CONCATENATED MODULE: ./src/project/includes/conflict-suspects.ts










// The text only proposes which two headers to try together. The compiler decides.
/** Every header spells these, and every standard header brings them. */
const EVERYWHERE = new Set(['size_t', 'wchar_t', 'NULL']);
/** Their macros are words of everyday code, and few programs include them. */
const RARE_HEADERS = /^(complex|tgmath|iso646|stdnoreturn|stdalign|threads)\.h$/;
/** Proposes the pairs of headers to try for one change. */
class SuspectFinder {
    project;
    headers;
    touched;
    reachOf = (0,collections/* memoize */.Bj)((path) => this.project.graph.reachFrom([path]));
    entryOf = (0,collections/* memoize */.Bj)((path) => (0,meeting/* publicEntryOf */.dc)(this.project, path));
    constructor(project, headers) {
        this.project = project;
        this.headers = headers;
        this.touched = new Set(headers.map(({ path }) => path));
    }
    newIncludesOf({ path, older }) {
        const had = new Set(older?.file.includes().map(({ spelling }) => spelling));
        return this.project.history
            ? this.project.graph.edgesFrom(path).filter(({ include }) => !had.has(include.spelling))
            : [];
    }
    /** What the headers that it newly includes declare. For a new header, what its includes conflict with is old. */
    includedNames(header) {
        const { project } = this;
        const before = header.older && project.history?.base.graph.reachFrom([header.older.path]);
        return this.newIncludesOf(header).flatMap(({ to, include: { line, spelling = '' } }) => {
            if (to === undefined)
                return (0,standard_symbols/* globalNamesIn */.Vq)(spelling)
                    .filter((name) => !EVERYWHERE.has(name))
                    .map((name) => ({ name, home: header.path, line, kind: 'declaration' }));
            const homes = before
                ? [...this.reachOf(to).keys()].filter((file) => !before.has(file) && !this.touched.has(file))
                : [];
            return homes.flatMap((home) => ownFreshNames(project, { path: home }).map((fresh) => ({ ...fresh, line })));
        });
    }
    /** The words that its code newly uses, which a macro of another header would replace. */
    newWordsOf({ path, older }) {
        const old = new Set((0,model_text/* identifiersIn */.UX)(older?.file.body() ?? ''));
        return (0,collections/* unique */.Am)((0,model_text/* identifiersIn */.UX)(this.project.files.source(path).body())).filter((word) => !old.has(word));
    }
    pairs(path, { name, home, line }, rivals) {
        const own = this.entryOf(path);
        return rivals.flatMap((rival) => {
            const other = rival.startsWith('<') ? rival : this.entryOf(rival);
            if (own === undefined || other === undefined)
                return [];
            // A header that includes the other is compiled with it anyway.
            const isIncluded = this.reachOf(own).has(rival) || this.reachOf(other).has(home);
            return isIncluded ? [] : [{ path, line, name, home, rival, entries: [own, other] }];
        });
    }
    /** Those of the headers that may clash over a name, likeliest first. A namespace or a class may be declared again. */
    rivalsAmong(headers, { name, home, kind }) {
        const { files } = this.project;
        const kindIn = (path) => namesDeclaredIn(files.source(path)).get(name);
        const onlyDeclaresAgain = (path) => [path, home].some((one) => kindIn(one) === 'forward') &&
            [path, home].every((one) => (0,outline/* outlineOf */.W4)(files.source(one)).plainClasses().has(name));
        const mayClash = (path) => kind === 'macro'
            ? files.source(path).identifiers().has(name)
            : kindIn(path) !== undefined &&
                (kindIn(path) !== 'namespace' || kindIn(home) !== 'namespace') &&
                !onlyDeclaresAgain(path);
        const rankOf = (path) => outline/* RANK */.Vz[kindIn(path) ?? 'namespace'];
        return headers.filter(mayClash).sort((a, b) => rankOf(b) - rankOf(a));
    }
    standardRivalsOf(path, name) {
        const [header] = [...(0,standard_symbols/* standardHeadersOf */.RX)(name, 'c'), ...(0,standard_symbols/* posixHeadersOf */.t1)(name)];
        if (header === undefined || RARE_HEADERS.test(header))
            return [];
        const family = (0,standard_symbols/* standardHeadersOf */.RX)(name, 'c++');
        const isIncluded = [...this.reachOf(path).keys()].some((file) => this.project.files
            .includes(file)
            .some(({ spelling = '', branches }) => (0,standard_symbols/* withImpliedHeaders */.XM)(spelling).some((one) => family.includes(one)) && branches.length === 0));
        return isIncluded ? [] : [`<${header}>`];
    }
    /** A `using namespace`, or a library that is new to the project, brings names that no scan of the tree shows. */
    unknownNamesAt(header) {
        const { project } = this;
        const base = project.history?.base;
        const isNewLibrary = (spelling = '') => !(0,system_headers/* isSystemHeader */.T)(spelling) && base?.graph.edgesNaming(spelling.replace(/.*\//, '')).length === 0;
        const library = this.newIncludesOf(header).find(({ to, include }) => to === undefined && isNewLibrary(include.spelling));
        const lines = project.files.source(header.path).bodyLines();
        return (library?.include.line ??
            header.older?.lines.added.find((line) => /^using\s+namespace\b/.test(lines[line - 1] ?? '')));
    }
    neighboursOf(path) {
        const near = this.project.headers().filter((other) => (0,include_folder/* includeFolderOf */.a)(other) === (0,include_folder/* includeFolderOf */.a)(path));
        const isBeside = (other) => (0,model_paths/* folderOf */.yS)(other) === (0,model_paths/* folderOf */.yS)(path);
        return [...near.filter(isBeside), ...near.filter((other) => !isBeside(other))];
    }
    noveltyOf(header) {
        const own = ownFreshNames(this.project, header).map((fresh) => ({ ...fresh, line: 0 }));
        const qualified = (0,collections/* lazy */.RZ)(() => new Set((0,outline/* outlineOf */.W4)(this.project.files.source(header.path)).qualifiedNames()));
        const globals = own.flatMap(({ name, kind }) => kind === 'macro' || name === 'bool' || qualified().has(name) ? name : []);
        return { header, own, globals, included: this.includedNames(header), words: this.newWordsOf(header) };
    }
    /** Its new names against the headers that have them too. */
    byName({ header: { path }, own, included }, mentions) {
        return [...own, ...included].flatMap((fresh) => {
            const others = [...(mentions.get(fresh.name) ?? [])].filter((file) => !this.reachOf(path).has(file));
            return this.pairs(path, fresh, this.rivalsAmong(others, fresh));
        });
    }
    /** Its new words against the headers that make macros of them. */
    byMacro({ header: { path }, words }) {
        return words.flatMap((name) => {
            const definers = this.project.graph.definersOf(name).filter((file) => !(0,model_paths/* isSource */.__)(file));
            const isMeant = definers.some((file) => this.reachOf(path).has(file));
            return isMeant ? [] : this.pairs(path, { name, home: path, line: 0 }, definers);
        });
    }
    /** A macro with a standard name is left to `macro-pollution`. */
    byStandardName({ header: { path }, globals, words }) {
        const macros = new Set(this.project.files
            .source(path)
            .defines()
            .map(({ name }) => name));
        const isSystemMacro = (name) => (0,reserved_names/* isStandardMacro */.OQ)(name) || name === 'errno' || name === 'assert';
        const names = [...globals, ...words.filter((name) => isSystemMacro(name) && !EVERYWHERE.has(name))];
        return names
            .filter((name) => !macros.has(name))
            .flatMap((name) => this.pairs(path, { name, home: path, line: 0 }, this.standardRivalsOf(path, name)));
    }
    byNearness({ header }) {
        const { path } = header;
        const line = this.unknownNamesAt(header);
        return line === undefined ? [] : this.pairs(path, { name: '', home: path, line }, this.neighboursOf(path));
    }
    novelties = (0,collections/* lazy */.RZ)(() => this.headers.filter(({ path }) => this.entryOf(path) !== undefined).map((header) => this.noveltyOf(header)));
    /** For each header, the names to look for in the system's headers. Those of ISO C and C++ are known without that. */
    newNames() {
        const isOpen = (name) => name === 'I' ||
            name === 'complex' ||
            (!name.startsWith('_') && (0,reserved_names/* ownerOf */.bf)(name) !== 'language' && (0,standard_symbols/* standardHeadersOf */.RX)(name, 'c').length === 0);
        return new Map(this.novelties().map(({ header: { path }, globals, words }) => {
            const declared = new Set(globals);
            const isPollution = (name) => (0,reserved_names/* ownerOf */.bf)(name) !== undefined && this.project.files.source(path).hasMacro(name);
            const names = (0,collections/* unique */.Am)([...globals, ...words]).filter((name) => isOpen(name) && !isPollution(name));
            return [path, names.map((name) => ({ name, isDeclared: declared.has(name) }))];
        }));
    }
    bySystemName({ header: { path } }, found = []) {
        return found
            .flatMap(({ name, header }) => this.pairs(path, { name, home: path, line: 0 }, [`<${header}>`]))
            .map((suspect) => ({ ...suspect, isSystemName: true }));
    }
    find(systemNames) {
        const novelties = this.novelties();
        const mentions = findMentions(this.project, new Set(novelties.flatMap(({ own, included }) => [...own, ...included].map(({ name }) => name))));
        return novelties.flatMap((novelty) => {
            const { path, older } = novelty.header;
            const all = [
                ...this.byName(novelty, mentions),
                ...this.byMacro(novelty),
                ...this.byStandardName(novelty),
                ...this.bySystemName(novelty, systemNames.get(path)),
                ...this.byNearness(novelty),
            ];
            return (0,collections/* uniqueBy */.pD)(all, ({ rival, name }) => `${rival}\0${name}`).map((suspect) => ({
                ...suspect,
                line: suspect.line || lineOf(this.project.files.source(path), suspect.name, older),
            }));
        });
    }
}

;// CONCATENATED MODULE: ./src/review/stages/lint/include-together.ts








const inBothOrders = (headers) => [headers, headers.toReversed()];
/** Compiles headers together on one side, each list once. */
class JointCompiler {
    side;
    known = new Map();
    constructor(side) {
        this.side = side;
    }
    failuresOf(joint) {
        const { headers, dialect, onlyMacros = false } = joint;
        const key = JSON.stringify([
            headers,
            onlyMacros,
            dialect.language.value,
            dialect.standard?.value,
            dialect.flagsSource,
            dialect.defines,
            dialect.projectPrelude,
        ]);
        const failures = this.known.get(key) ?? this.compile(joint);
        this.known.set(key, failures);
        return failures;
    }
    async compile({ headers, dialect, onlyMacros }) {
        const { project } = this.side;
        const { fileFlags, source, alsoReads } = jointUnit(this.side, headers, dialect);
        const { errors } = await compileOrThrow(this.side, {
            fileFlags: onlyMacros ? withFlags(fileFlags, ['-Werror']) : fileFlags,
            source: `#line 1\n${source}`,
            alsoReads,
            onlyPreprocesses: onlyMacros,
        });
        const isDefinition = ({ path, line }) => project.files
            .source(path)
            .defines()
            .some(({ directive }) => directive.line === line);
        return errors
            .filter((error) => !onlyMacros || isDefinition(error))
            .map((error) => {
            const line = (0,diagnostic/* routeOf */.Lu)(error).findLast(({ path }) => path === diagnostic/* PROBE_FILE */.Yt)?.line ?? 0;
            return { header: headers[line - 1] ?? '', error };
        });
    }
}
/** The words of an error's message and of its line. */
function wordsOf({ files }, { path, line, message }) {
    const text = (0,model_paths/* isInTree */.mx)(path) ? files.source(path).unquotedLines()[line - 1] : undefined;
    return (0,model_text/* identifiersIn */.UX)(`${message} ${text ?? ''}`);
}
const needsNewStandard = ({ standard }) => /(\+\+|gnu|c)2/.test(standard?.value ?? '');
/** The ways in which a client would compile all the headers, given the dialect of each. */
function sharedDialects(project, headers, own) {
    const inCpp = own.filter(({ language }) => language.value === 'c++');
    const chosen = (0,collections/* best */.bE)(inCpp.length > 0 ? inCpp : own, (dialect) => Number(needsNewStandard(dialect)));
    const [first] = headers;
    if (!chosen || first === undefined)
        return [];
    const ofAll = (pick) => (0,collections/* uniqueBy */.pD)(own.flatMap(pick), ({ value }) => value);
    const defines = ofAll((dialect) => dialect.defines);
    const projectPrelude = ofAll((dialect) => dialect.projectPrelude ?? []);
    const isForCppToo = inCpp.length === 0 && headers.every((header) => (0,languages/* offersExternC */.z9)(project.files.source(header)));
    const asCpp = isForCppToo ? (0,flags_dialects/* cppDialectsOf */.Ud)(project, first, chosen.configuration).slice(0, 1) : [];
    return [chosen, ...asCpp].map((dialect) => ({ ...dialect, defines, projectPrelude }));
}

// EXTERNAL MODULE: ./src/project/includes/system-includes.ts
var system_includes = __webpack_require__(1554);
;// CONCATENATED MODULE: ./src/review/stages/lint/system-names.ts









// The system's own headers say which names are taken, in one small compile that reads nothing of the project.
/** What programs commonly include, beyond the names of ISO C. The first that has a name is the one to report. */
const COMMON_HEADERS = `unistd.h fcntl.h termios.h strings.h stdlib.h stdio.h string.h math.h time.h sys/types.h
  sys/time.h sys/stat.h signal.h sched.h pthread.h dirent.h poll.h dlfcn.h syslog.h sys/mman.h sys/wait.h sys/ioctl.h
  sys/resource.h sys/uio.h sys/socket.h netinet/in.h arpa/inet.h netdb.h net/if.h`.split(/\s+/);
/** With every extension of the C library declared, as it always is in C++. */
const withExtensions = (dialect) => ({
    ...dialect,
    defines: [...dialect.defines, { value: '_GNU_SOURCE=1', origin: 'a client may ask for extensions' }],
});
/** Code that fails if the name is taken. */
function snippetFor({ name, isDeclared }, language, index) {
    const declaration = language === 'c' ? `enum ${name} { headerproof_${index} }; enum { ${name} };` : `namespace ${name} {}`;
    return `#ifdef ${name}\n#error\n${isDeclared ? `#else\n${declaration}\n` : ''}#endif`;
}
class NameTester {
    side;
    fileFlags;
    constructor(side, fileFlags) {
        this.side = side;
        this.fileFlags = fileFlags;
    }
    /** Leaves out the names that the headers never spell. In C++, preprocessing them costs a fraction of a compile. */
    async spelledBy(headers, names) {
        const { tools } = this.side;
        const { dialect } = this.fileFlags;
        const compiler = tools.compilerFor(dialect);
        const options = this.fileFlags.options.filter(({ value }) => !(0,toolchain_flags/* foldersIn */.XL)([value]).some(model_paths/* isInTree */.mx));
        const flags = await tools.flagsFor(compiler, { ...this.fileFlags, options });
        // This runs outside the tree. If the C library lies inside, the first line fails, and every name is kept.
        const source = `#include <stdio.h>\n${headers.map(system_includes/* includeIfPresent */.j).join('')}`;
        const found = await tools.onCore(() => compiler.vocabulary(dialect.language.value, flags, source));
        return names.filter(({ name, isDeclared }) => (isDeclared ? found?.words : found?.macros)?.has(name) ?? true);
    }
    async takenBy(headers, names) {
        if (names.length === 0)
            return [];
        const fileFlags = { ...this.fileFlags, prelude: [] };
        const { errors } = await (0,batch/* compileBatch */.u3)((source) => compileOrThrow(this.side, { fileFlags, source }), {
            lead: headers.map(system_includes/* includeIfPresent */.j).join(''),
            snippets: names.map((name, index) => snippetFor(name, fileFlags.dialect.language.value, index)),
        });
        return names.filter((_, index) => errors[index]?.length);
    }
    /** Each of the names, which some of the headers take, with the first that does. */
    async locate(headers, names) {
        const [first = [], second = []] = (0,collections/* halves */.AP)(headers);
        if (names.length === 0 || first.length === 0)
            return names.map(({ name }) => ({ name, header: second[0] ?? '' }));
        const early = await this.takenBy(first, names);
        const late = names.filter((name) => !early.includes(name));
        return [...(await this.locate(first, early)), ...(await this.locate(second, late))];
    }
}
/** The new names of each header that a system header has too, unless its own includes bring that name anyway. */
async function findSystemNames(side, newNames) {
    const { project } = side;
    const [configuration] = project.config.settings.configurations;
    const headers = [...newNames].flatMap(([path, names]) => {
        const [dialect] = names.length > 0 ? (0,flags_dialects/* dialectsOf */.jy)(project, path, configuration) : [];
        return dialect ? { path, names, dialect } : [];
    });
    const found = new Map();
    for (const [language, alike] of (0,collections/* groupBy */.$z)(headers, ({ dialect }) => dialect.language.value)) {
        const tester = new NameTester(side, (0,file_flags/* fileFlagsFor */.nf)(project, alike[0].path, withExtensions(alike[0].dialect)));
        // `I` is a usual name of a template parameter, and C++ has <complex> instead.
        const system = language === 'c' ? [...COMMON_HEADERS, 'complex.h'] : COMMON_HEADERS;
        const keyOf = ({ name, isDeclared }) => `${name} ${String(isDeclared)}`;
        const all = (0,collections/* uniqueBy */.pD)(alike.flatMap(({ names }) => names), keyOf);
        const taken = new Set((await tester.takenBy(system, await tester.spelledBy(system, all))).map(keyOf));
        for (const { path, names, dialect } of alike) {
            const suspects = names.filter((name) => taken.has(keyOf(name)));
            const asItIs = new NameTester(side, (0,file_flags/* fileFlagsFor */.nf)(project, path, dialect));
            const own = await asItIs.takenBy((0,system_includes/* systemHeadersOf */.x)(project, path), suspects);
            found.set(path, await tester.locate(system, suspects.filter((name) => !own.includes(name))));
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/review/stages/lint/confirm-conflict.ts











const needsExtensions = (pair) => pair.some(({ isSystemName }) => isSystemName);
const dialectForPair = (pair, dialect) => needsExtensions(pair) ? withExtensions(dialect) : dialect;
/** Decides for one pair: each header compiles alone, the two fail together, and at the base they did not. */
class ConflictJudge {
    input;
    configuration;
    head;
    base;
    constructor(input, configuration) {
        this.input = input;
        this.configuration = configuration;
        this.head = new JointCompiler(input.head);
        this.base = input.base && new JointCompiler(input.base);
    }
    /** Undefined for a header that does not compile alone, which other rules report. */
    provenDialect = (0,collections/* memoize */.Bj)(async (header) => {
        const { head } = this.input;
        const choice = await (0,choose_dialect/* chooseDialect */.I)(head, header, (0,flags_dialects/* dialectsOf */.jy)(head.project, header, this.configuration));
        if (choice.aborted)
            throw new Unanswered(choice.aborted);
        return (0,compile_alone/* compilesAlone */.y1)(choice) ? choice.fileFlags.dialect : undefined;
    });
    async dialectsFor(entries) {
        const headers = entries.filter(model_paths/* isInTree */.mx);
        const own = await Promise.all(headers.map(this.provenDialect));
        return own.every(collections/* isDefined */.O9) ? sharedDialects(this.input.head.project, headers, own) : [];
    }
    /** What stands for a header at the base: itself or, for a new one, the old headers that it includes. */
    atBase(header) {
        const { head, base, plan } = this.input;
        const old = (0,model_paths/* isInTree */.mx)(header) ? plan.diff.basePathOf(header) : header;
        if (old !== undefined)
            return [old];
        const reached = head.project.graph.reachFrom([header], (edge) => (0,include_graph/* isUnconditional */.y)(edge) && !base?.project.tree.has(edge.from));
        return [...reached.keys()].filter((file) => base?.project.tree.has(file));
    }
    /** The files of the base that the change took a name out of, perhaps to move it. */
    formerHomesOf(names) {
        const { head, base, plan } = this.input;
        const has = (side, file, name) => side !== undefined && namesDeclaredIn(side.project.files.source(file)).get(name) === 'definition';
        return [...plan.diff.byPath.values()].flatMap(({ path, basePath = path }) => (0,model_paths/* mayBeHeader */.g8)(basePath) && names.some((name) => has(base, basePath, name) && !has(head, path, name))
            ? basePath
            : []);
    }
    async failsAtBase(joint, old) {
        if (!this.base || old.some((files) => files.length === 0))
            return false;
        return (await this.base.failuresOf({ ...joint, headers: old.flat() })).length > 0;
    }
    /** The two failed together at the base, or the header that had the name then did. */
    async failedBefore(pair, joint) {
        const [own] = pair[0].entries;
        const inPlaceOfOwn = [this.atBase(own), this.formerHomesOf(pair.map(({ name }) => name))];
        for (const files of inPlaceOfOwn) {
            const old = joint.headers.map((header) => (header === own ? files : this.atBase(header)));
            if (await this.failsAtBase(joint, old))
                return true;
        }
        return false;
    }
    async newConflict(pair, dialect, onlyMacros) {
        const [{ entries }] = pair;
        const failuresOf = (headers) => this.head.failuresOf({ headers, dialect, onlyMacros });
        for (const order of inBothOrders(entries)) {
            const [failure] = await failuresOf(order);
            if (!failure || (await this.failedBefore(pair, { headers: order, dialect, onlyMacros })))
                continue;
            const alone = await Promise.all(entries.map((header) => failuresOf([header])));
            if (alone.flat().length > 0)
                return undefined;
            const words = wordsOf(this.input.head.project, failure.error);
            const suspect = pair.find(({ name }) => words.includes(name)) ?? pair[0];
            const errors = (await Promise.all(inBothOrders(entries).map(failuresOf))).flat().map(({ error }) => error);
            const isRefusal = errors.some((error) => this.isErrorDirective(error));
            return {
                ...suspect,
                order,
                error: failure.error,
                language: dialect.language.value,
                isOnlyMacro: onlyMacros,
                isRefusal,
            };
        }
        return undefined;
    }
    isErrorDirective({ path, line }) {
        return this.input.head.project.files
            .source(path)
            .directives.some((one) => one.name === 'error' && one.line === line);
    }
    /** Both define the macro, in different words, and neither asks first. */
    redefinesMacro({ name, home, rival }) {
        const [own, other] = [home, rival].map((path) => {
            const definitions = this.input.head.project.files
                .source(path)
                .definitionsOf(name)
                .map(({ directive }) => directive);
            const asksFirst = definitions.every(({ parent }) => (0,model_text/* identifiersIn */.UX)(parent?.argument ?? '').includes(name));
            return {
                asksFirst,
                text: (0,collections/* unique */.Am)(definitions.map(({ argument }) => argument.replace(/\s+/g, ' ')))
                    .sort()
                    .join(),
            };
        });
        return Boolean(own?.text && other?.text) && own?.text !== other?.text && !(own?.asksFirst && other?.asksFirst);
    }
    /** `hasFailed`: the pair may be to blame for an error of a joint unit. */
    async conflictOf(pair, hasFailed) {
        const macro = pair.find((suspect) => this.redefinesMacro(suspect));
        const dialects = hasFailed || macro ? await this.dialectsFor(pair[0].entries) : [];
        for (const dialect of hasFailed ? dialects : []) {
            const conflict = await this.newConflict(pair, dialectForPair(pair, dialect), false);
            if (conflict)
                return conflict;
        }
        return macro && dialects[0] && this.newConflict([macro], dialects[0], true);
    }
}

;// CONCATENATED MODULE: ./src/review/stages/lint/find-conflicts.ts













/** Compiles many pairs at once, in two orders, and keeps those that an error may be about. */
async function failingAmong(compiler, pairs, dialect) {
    if (pairs.length === 0)
        return [];
    const orders = inBothOrders((0,collections/* unique */.Am)(pairs.flatMap(([{ entries }]) => entries)));
    const failures = (await Promise.all(orders.map((headers) => compiler.failuresOf({ headers, dialect })))).flat();
    // The compiler stops at an include that it does not find, so the others have to be tried again.
    const stopped = failures.filter(({ error }) => (0,diagnostic/* missingFileOf */.Ax)(error)).map(({ header }) => header);
    if (stopped.length > 0) {
        const isStopped = ([{ entries }]) => stopped.includes('') || entries.some((entry) => stopped.includes(entry));
        return [
            ...pairs.filter(isStopped),
            ...(await failingAmong(compiler, pairs.filter((pair) => !isStopped(pair)), dialect)),
        ];
    }
    return [...(0,collections/* groupBy */.$z)(failures, ({ header }) => header)].flatMap(([header, own]) => {
        const involved = pairs.filter(([{ entries }]) => header === '' || entries.includes(header));
        const words = new Set(own.flatMap(({ error }) => wordsOf(compiler.side.project, error)));
        const named = involved.filter((pair) => pair.some(({ name }) => name === '' || words.has(name)));
        return named.length > 0 ? named : involved;
    });
}
async function findConflicts(input, byHeader, configuration) {
    const pairs = [...byHeader.values()].flatMap((own) => (0,limits/* withinLimit */.zl)('pairsPerHeader', own).kept);
    const { project } = input.head;
    const judge = new ConflictJudge(input, configuration);
    const likelyDialects = (0,collections/* memoize */.Bj)((header) => (0,flags_dialects/* dialectsOf */.jy)(project, header, configuration).slice(0, 1));
    const compiles = pairs.flatMap((pair) => {
        const headers = pair[0].entries.filter(model_paths/* isInTree */.mx);
        return sharedDialects(project, headers, headers.flatMap(likelyDialects)).map((dialect) => ({
            pair,
            dialect: dialectForPair(pair, dialect),
        }));
    });
    const failing = new Set();
    for (const alike of (0,collections/* groupBy */.$z)(compiles, ({ pair, dialect }) => `${dialect.language.value} ${String(needsExtensions(pair))}`).values()) {
        for (let start = 0; start < alike.length; start += limits/* LIMITS */.b1.pairsPerUnit) {
            const some = alike.slice(start, start + limits/* LIMITS */.b1.pairsPerUnit).map(({ pair }) => pair);
            for (const pair of await failingAmong(judge.head, some, alike[0].dialect))
                failing.add(pair);
        }
    }
    const outcomeOf = async (own) => {
        const { kept, beyond } = (0,limits/* withinLimit */.zl)('pairsPerHeader', own);
        const conflicts = [];
        for (const pair of kept) {
            const conflict = await judge.conflictOf(pair, failing.has(pair));
            if (conflict && conflicts.length === limits/* LIMITS */.b1.conflictsPerHeader)
                return { conflicts, gap: (0,model_skip/* limitSkip */.j)('conflictsPerHeader', 'conflicts with more headers than are reported') };
            if (conflict)
                conflicts.push(conflict);
        }
        const reason = `was not compiled with ${(0,model_text/* count */.U9)(beyond.length, 'more header')} to look for a conflict`;
        return { conflicts, gap: beyond.length > 0 ? (0,model_skip/* limitSkip */.j)('pairsPerHeader', reason) : undefined };
    };
    return new Map(await Promise.all([...byHeader].map(async ([path, own]) => [path, await outcomeOf(own)])));
}
function touchedHeaders({ base, plan }) {
    return [...plan.all.values()]
        .filter(({ path, involvement }) => !(0,model_paths/* isSource */.__)(path) && involvement !== 'affected' && involvement !== 'deleted')
        .map(({ path, basePath = path }) => {
        const lines = plan.diff.linesOf(path);
        return { path, older: base && lines && { path: basePath, file: base.project.files.source(basePath), lines } };
    });
}
/** The pairs that this shard answers for. Where the change touched both headers, that is the new one, or the later. */
async function pairsToTry(input) {
    const { head, plan } = input;
    const own = new Set(plan.headers.map(({ path }) => path));
    const isNew = (path) => plan.diff.basePathOf(path) === undefined;
    const finder = new SuspectFinder(head.project, touchedHeaders(input));
    // In an audit every word is new.
    const newNames = new Map(input.base ? [...finder.newNames()].filter(([path]) => own.has(path)) : []);
    const suspects = finder
        .find(await findSystemNames(head, newNames))
        .filter(({ entries }) => entries.every((entry) => (0,file_flags/* canBeIncluded */.a)(entry) && !head.project.files.source(entry).defect))
        .sort((a, b) => Number(isNew(b.path)) - Number(isNew(a.path)) || (0,collections/* compareText */.n6)(b.path, a.path));
    return [...(0,collections/* groupBy */.$z)(suspects, ({ entries }) => entries.toSorted().join('\0')).values()]
        .map(([first, ...rest]) => [first, ...rest.filter(({ path }) => path === first.path)])
        .filter(([{ path, home, rival }]) => own.has(path) && !((0,model_paths/* isInTree */.mx)(rival) && (0,meeting/* areAlternatives */.$b)(head.project, home, rival)));
}
const searchOf = (0,collections/* memoizeWeakly */.qe)(async (_, input) => {
    const byHeader = (0,collections/* groupBy */.$z)(await pairsToTry(input), ([{ path }]) => path);
    return { byHeader, under: (0,collections/* memoize */.Bj)((configuration) => findConflicts(input, byHeader, configuration)) };
});
/** The conflicts of one touched header. The first header to ask finds those of all. */
async function conflictsOf(input, path, configuration, reportGap) {
    const search = await searchOf(input.plan, input);
    const outcome = search.byHeader.has(path) ? (await search.under(configuration)).get(path) : undefined;
    if (outcome?.gap)
        reportGap(outcome.gap);
    return outcome?.conflicts ?? [];
}

;// CONCATENATED MODULE: ./src/review/stages/lint/find-drafts.ts









function factsOf(side, path, fileFlags, unit) {
    const { project } = side;
    return {
        path,
        project,
        file: project.files.source(path),
        language: fileFlags.dialect.language.value,
        role: (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(project, path),
        compiles: true,
        unit,
        compiler: new FileCompiler(side, fileFlags),
    };
}
/** Lines that only add code cannot turn an old line into a fault; a new directive can. */
function onlyAddsCode({ file }, { lines }) {
    const added = new Set(lines.added);
    return lines.removed.length === 0 && !file.directives.some(({ name, line }) => added.has(line) && name !== 'include');
}
/** Findings with one fingerprint are reported once, so those that share a key are numbered. */
function withDistinctKeys(drafts) {
    const byKey = (0,collections/* groupBy */.$z)(drafts, ({ key }) => key);
    return (draft) => {
        const position = byKey.get(draft.key)?.indexOf(draft) ?? 0;
        return position > 0 ? { ...draft, key: `${draft.key} ${position + 1}` } : draft;
    };
}
/** Runs rules on one file at the head, and at the base where that is needed to tell what is new. */
class DraftFinder {
    input;
    facts;
    compiler;
    baseFlags;
    constructor(input, { path, basePath }, { fileFlags, unit, compilesAlone, through }, more) {
        this.input = input;
        const { base, head, plan } = input;
        const own = factsOf(head, path, fileFlags, compilesAlone ? unit : undefined);
        const flags = usualWarningFlags(head.project, path);
        this.compiler = new FileCompiler(head, fileFlags, { flags, unit: own.unit });
        this.facts = { ...own, ...more, compiles: compilesAlone === true || through !== undefined, compiler: this.compiler };
        if (base)
            this.facts.baseCompiler = new FileCompiler(base, fileFlags);
        const lines = plan.diff.linesOf(path);
        if (!base || basePath === undefined || !lines)
            return;
        // A fragment is compiled through its host.
        this.baseFlags = (0,file_flags/* fileFlagsFor */.nf)(base.project, plan.diff.basePathOf(fileFlags.file) ?? basePath, fileFlags.dialect);
        this.facts.earlier = {
            path: basePath,
            file: base.project.files.source(basePath),
            lines,
            project: base.project,
            compiler: new FileCompiler(base, this.baseFlags, { flags }),
        };
    }
    baseUnit = (0,collections/* lazy */.RZ)(async () => {
        const { base } = this.input;
        if (this.facts.earlierUnit?.usage)
            return this.facts.earlierUnit;
        const wants = { bodies: true, usageOf: this.facts.earlier?.path };
        const unit = base && this.baseFlags && (await (0,compile_alone/* parseAlone */.X4)(base, this.baseFlags, wants));
        if (unit?.aborted)
            throw new Unanswered(unit.aborted);
        return (0,compile_alone/* isClean */.AG)(unit) ? unit : undefined;
    });
    async oldAmong(rule, drafts) {
        const { earlier } = this.facts;
        const { base, plan } = this.input;
        if (!base || !earlier || !this.baseFlags || rule.reportsOnlyNew || drafts.length === 0)
            return new Set();
        const added = new Set(earlier.lines.added);
        const onOldLines = new Set(drafts.filter(({ line }) => !added.has(line)));
        // These spare most changes a full parse of the base.
        if (rule.needsParse && meansTheSame(this.input, this.facts.path))
            return new Set(drafts);
        if (rule.needsParse && onOldLines.size === drafts.length && onlyAddsCode(this.facts, earlier))
            return onOldLines;
        const unit = rule.needsParse ? await this.baseUnit() : undefined;
        if (rule.needsParse && !unit)
            return onOldLines;
        const old = await rule.check(factsOf(base, earlier.path, this.baseFlags, unit));
        const match = (0,new_faults/* sameKeyCounted */.QP)(({ key }, age) => (age === 'old' ? plan.diff.headPathOf(key) : key), ({ line }) => added.has(line));
        const fresh = new Set((0,new_faults/* newAmong */.RB)(drafts, old, match));
        return new Set(drafts.filter((draft) => !fresh.has(draft)));
    }
    async candidatesOf(rule) {
        const drafts = await rule.check(this.facts);
        const old = await this.oldAmong(rule, drafts);
        const distinct = withDistinctKeys(drafts);
        return drafts
            .map((draft) => ({ rule, draft: distinct(draft), preexisting: old.has(draft) }))
            .filter(({ preexisting }) => !preexisting || rule.showsPreexisting);
    }
}

// EXTERNAL MODULE: ./src/project/includes/meaning.ts + 1 modules
var meaning = __webpack_require__(25357);
;// CONCATENATED MODULE: ./src/review/stages/lint/prove-fixes.ts







const compilesSomehow = async (side, file, { dialect }) => (0,compile_alone/* compilesAlone */.y1)(await (0,choose_dialect/* chooseDialect */.I)(side, file, (0,flags_dialects/* dialectsOf */.jy)(side.project, file, dialect.configuration)));
/** Undefined if the compiler gave no answer. */
const answerOf = (question) => question.catch((error) => {
    if (error instanceof Unanswered)
        return undefined;
    throw error;
});
/** A file compiled in one dialect. Even if it fails it is parsed, so that a new error shows beside the old ones. */
async function withParse(side, attempt) {
    if (attempt.aborted)
        throw new Unanswered(attempt.aborted);
    const unit = attempt.unit ?? (await (0,compile_alone/* parseAlone */.X4)(side, attempt.fileFlags, meaning/* MEANING */.ov));
    if (unit?.aborted)
        throw new Unanswered(unit.aborted);
    return { ...attempt, unit };
}
/** Proves the fixes of one file: it and its dependents compile as before, and mean what they meant. */
class FixProver {
    compiled;
    maxDependents;
    head;
    constructor(input, compiled, 
    /** A fix that can affect more files is left to `--fix`, which compiles them all. */
    maxDependents) {
        this.compiled = compiled;
        this.maxDependents = maxDependents;
        this.head = input.head;
    }
    ownUnit = (0,collections/* lazy */.RZ)(async () => {
        const { unit, fileFlags } = this.compiled;
        return unit?.declarations ? unit : (0,compile_alone/* parseAlone */.X4)(this.head, fileFlags, meaning/* MEANING */.ov);
    });
    dependentAsItIs = (0,collections/* memoize */.Bj)(async (file) => {
        const dialects = (0,flags_dialects/* dialectsOf */.jy)(this.head.project, file, this.compiled.fileFlags.dialect.configuration);
        return withParse(this.head, await (0,choose_dialect/* chooseDialect */.I)(this.head, file, dialects, { wants: meaning/* MEANING */.ov }));
    });
    meansTheSame(side, file, before, after) {
        // Without libclang there is only the compile to go by.
        if (!before || !after)
            return true;
        return !(0,meaning/* changeOfMeaning */.HY)(file, { project: this.head.project, unit: before }, { project: side.project, unit: after });
    }
    async holdsInOwnFile(side, fixes, comparesMeaning) {
        const { file, dialect } = this.compiled.fileFlags;
        const after = await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, dialect, { wants: comparesMeaning ? meaning/* MEANING */.ov : undefined });
        if (after.aborted)
            throw new Unanswered(after.aborted);
        if (!(0,compile_alone/* compilesAlone */.y1)(after))
            return false;
        if (comparesMeaning && !this.meansTheSame(side, file, await this.ownUnit(), after.unit))
            return false;
        const compiler = new FileCompiler(side, (0,file_flags/* fileFlagsFor */.nf)(side.project, file, dialect));
        const checks = (0,collections/* unique */.Am)(fixes.map(({ provedBy }) => provedBy).filter(collections/* isDefined */.O9));
        return (await Promise.all(checks.map((check) => check(compiler)))).every(Boolean);
    }
    async holdsIn(side, file) {
        const before = await this.dependentAsItIs(file);
        const { dialect } = before.fileFlags;
        const after = await withParse(side, await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, dialect, { wants: meaning/* MEANING */.ov }));
        return ((0,compile_alone/* compilesAlone */.y1)(after) || !(0,compile_alone/* compilesAlone */.y1)(before)) && this.meansTheSame(side, file, before.unit, after.unit);
    }
    async proveTogether(fixes) {
        const edits = fixes.flatMap((fix) => fix.edits);
        const dependents = (0,collections/* unique */.Am)(fixes.flatMap(({ alsoCompile = [] }) => alsoCompile));
        const comparesMeaning = fixes.every(({ altersMeaning }) => !altersMeaning);
        return this.head.edited(edits, async (side) => {
            const isSound = await answerOf(this.holdsInOwnFile(side, fixes, comparesMeaning));
            if (!isSound)
                return isSound === undefined ? 'unanswered' : 'failed';
            if (dependents.length > this.maxDependents)
                return 'own';
            const verdicts = await Promise.all(dependents.map((file) => answerOf(this.holdsIn(side, file))));
            return verdicts.every(Boolean) ? 'proved' : 'own';
        });
    }
    /** Tries the fixes together and, if that fails, one by one. */
    async proveGroup(drafts) {
        if (drafts.length === 0)
            return [];
        const proof = await this.proveTogether(drafts.flatMap(({ fix }) => fix ?? []));
        if (drafts.length === 1 || proof === 'proved' || proof === 'unanswered')
            return drafts.map((draft) => [draft, proof]);
        if (proof === 'own' && this.maxDependents === 0)
            return drafts.map((draft) => [draft, draft.fix?.alsoCompile?.length ? 'own' : 'proved']);
        const results = [];
        for (const draft of drafts)
            results.push(...(await this.proveGroup([draft])));
        return results;
    }
    async prove(drafts) {
        return new Map([
            ...(await this.proveGroup(drafts.filter(({ fix }) => fix?.altersMeaning))),
            ...(await this.proveGroup(drafts.filter(({ fix }) => !fix?.altersMeaning))),
        ]);
    }
}

;// CONCATENATED MODULE: ./src/review/stages/lint/run-rules.ts







const gapOf = (rule, cause) => ({
    kind: 'aborted',
    reason: `was not checked for ${(0,model_text/* code */.aY)(rule.id)}: ${cause}`,
    remedy: `Fix that, or set ${(0,model_text/* code */.aY)(`rules: {${rule.id}: off}`)}.`,
});
async function softenedIfHarmless({ head }, { fileFlags }, one) {
    const { harmlessIf } = one.draft;
    if (!harmlessIf)
        return one;
    const verdicts = await Promise.all(harmlessIf.map((file) => compilesSomehow(head, file, fileFlags)));
    return verdicts.every(Boolean) ? { ...one, draft: { ...one.draft, doubts: [{ ceiling: 'notice' }] } } : one;
}
/** There a fix is compiled only if the finding rests on it, or if it is to be applied. */
const isLargeAudit = ({ base, plan }) => !base && plan.all.size > limits/* LIMITS */.b1.largeAudit;
function dependentsToTry(input) {
    if (input.provesAllFixes || isLargeAudit(input))
        return 0;
    return input.base ? limits/* LIMITS */.b1.fixDependents : limits/* LIMITS */.b1.fixDependentsInAudit;
}
function notesOn({ compiler, facts }) {
    const flags = [...compiler.unknownFlags].map(model_text/* code */.aY);
    if (flags.length === 0)
        return [];
    return [`The compiler does not accept ${(0,model_text/* listOf */.c3)(flags)} for ${facts.language.toUpperCase()}, so that was left out.`];
}
/** Those whose fix is worth its compiles. */
function fixesToProve(input, compiled, candidates) {
    const { provesAllFixes } = input;
    if (!compiled.compilesAlone && compiled.through === undefined)
        return [];
    const isFrugal = isLargeAudit(input) && !provesAllFixes;
    if (isFrugal && !candidates.some(({ draft: { fix } }) => fix?.isProof && !fix.readsTheSame))
        return [];
    return candidates.filter(({ draft, preexisting }) => draft.fix && (!preexisting || provesAllFixes));
}
function rulingOf(input, path, { rule, draft, preexisting }, proof) {
    const { fix, ...rest } = draft;
    if (fix?.isProof && proof === 'failed')
        return [];
    // With --fix, all fixes are compiled together against every includer afterwards.
    const offered = proof === 'proved' || (proof === 'own' && input.provesAllFixes) ? fix : undefined;
    return [
        {
            ...rest,
            rule: rule.id,
            path: draft.path ?? path,
            preexisting,
            message: [draft.message, offered?.advice].filter(Boolean).join(' '),
            fix: offered && { edits: offered.edits },
        },
    ];
}
/** What the rules that look at one file have to say, each claim and fix compiled first. */
async function lintFile(input, planned, compiled, earlierUnit) {
    const { path } = planned;
    const gaps = [];
    const reportGap = (gap) => void gaps.push(gap);
    const conflicts = () => conflictsOf(input, path, compiled.fileFlags.dialect.configuration, reportGap);
    const finder = new DraftFinder(input, planned, compiled, { earlierUnit, conflicts, reportGap });
    const candidates = [];
    for (const rule of input.rules.filter(({ coversSources }) => coversSources ?? !(0,model_paths/* isSource */.__)(path))) {
        try {
            for (const one of await finder.candidatesOf(rule))
                candidates.push(await softenedIfHarmless(input, compiled, one));
        }
        catch (error) {
            if (!(error instanceof Unanswered))
                throw error;
            gaps.push(gapOf(rule, error.message));
        }
    }
    const prover = new FixProver(input, compiled, dependentsToTry(input));
    const proofs = await prover.prove(fixesToProve(input, compiled, candidates).map(({ draft }) => draft));
    const isUndecided = ({ draft }) => draft.fix?.isProof === true && proofs.get(draft) === 'unanswered';
    return {
        rulings: candidates
            .filter((one) => !isUndecided(one))
            .flatMap((one) => rulingOf(input, path, one, proofs.get(one.draft))),
        gaps: [...gaps, ...candidates.filter(isUndecided).map(({ rule }) => gapOf(rule, 'the compiler gave no answer'))],
        notes: notesOn(finder),
    };
}

;// CONCATENATED MODULE: ./src/review/pipeline/pass.ts














/** A guard finding and a failed second inclusion are one defect; the more telling one is kept. */
function withoutEchoes(rulings) {
    const has = (rule) => rulings.some((ruling) => ruling.rule === rule);
    return rulings.filter(({ rule }) => !(rule === stage_rules/* notIdempotent */.b9.id && has(broken_guard/* brokenGuard */.Z.id)) && !(rule === missing_guard/* missingGuard */.E.id && has(stage_rules/* notIdempotent */.b9.id)));
}
function wantsFor({ compile, policy, api, listing }, { path, involvement }) {
    const needsUsage = involvement !== 'affected' && !(0,model_paths/* isSource */.__)(path) && policy.needsParse;
    if (!needsUsage && !api && !listing)
        return undefined;
    return {
        bodies: needsUsage,
        usageOf: needsUsage ? path : undefined,
        declarations: (api ?? listing) !== undefined,
        docs: listing !== undefined,
        warningFlags: needsUsage ? onlyEnabling(usualWarningFlags(compile.head.project, path)) : undefined,
    };
}
function libclangGaps({ fileRules, demandsLibclang }, { compilesAlone, unit, parseProblem }) {
    const rules = fileRules.filter(({ needsParse }) => needsParse).map(({ id }) => (0,model_text/* code */.aY)(id));
    if (demandsLibclang || rules.length === 0 || !compilesAlone || unit || parseProblem !== undefined)
        return [];
    const remedy = 'Install clang (`sudo apt-get install clang`), or switch those rules off.';
    return [{ kind: 'compiler', reason: `was not checked for ${(0,model_text/* listOf */.c3)(rules)}, as libclang is missing`, remedy }];
}
async function makePass(stages, planned, configuration) {
    const { path, involvement } = planned;
    const { compile, lint, api, policy } = stages;
    const compiledFiles = await compileFile(compile, planned, configuration, wantsFor(stages, planned));
    const [main] = compiledFiles;
    // From here on, the deadline keeps what is known.
    const late = () => [timeSkip(compile.head.tools.deadline)];
    const comparisons = api
        ? await Promise.all(compiledFiles
            .filter((one) => one === main || one.unit)
            .map(async (one) => (await (0,system_deadline/* inTime */.RN)(compareApi(api.input, planned, one, api.batch))) ?? { gaps: late() }))
        : [];
    if (api)
        comparisons.push(...((await (0,system_deadline/* inTime */.RN)(compareAsClients(api.input, planned, main))) ?? [{ gaps: late() }]));
    const isTouched = involvement !== 'affected' && !compile.head.project.files.source(path).defect;
    const { cost, earlierUnit } = (isTouched ? await (0,system_deadline/* inTime */.RN)(measure(lint, planned, main, comparisons[0]?.earlierUnit)) : undefined) ?? {};
    const nothing = { rulings: [], gaps: [], notes: [] };
    const linted = isTouched
        ? ((await (0,system_deadline/* inTime */.RN)(lintFile(lint, planned, main, earlierUnit))) ?? { ...nothing, gaps: late() })
        : nothing;
    const rulings = [...compiledFiles.flatMap((one) => one.rulings), ...linted.rulings];
    const told = withoutEchoes(rulings.filter(({ rule }) => policy.isOn(rule)));
    return {
        main,
        compiledFiles,
        comparisons,
        cost,
        earlierUnit,
        lintGaps: [...linted.gaps, ...(isTouched && !(0,model_paths/* isSource */.__)(path) ? libclangGaps(policy, main) : [])],
        notes: linted.notes,
        rulings: told.map((ruling) => ({ ...ruling, configuration: configuration?.name })),
    };
}
function gapsOf({ main, compiledFiles, comparisons, lintGaps }) {
    if (main.skip)
        return [main.skip];
    const remedy = 'Fix that error; `headerproof explain HEADER` shows the flags that were used.';
    const reasons = comparisons.flatMap(({ problem }) => problem ? `was left out of the API comparison: ${problem}` : []);
    if (reasons.length === 0 && main.compilesAlone && main.parseProblem)
        reasons.push(`could not be parsed for the include rules: ${main.parseProblem}`);
    return [
        ...[...compiledFiles, ...comparisons].flatMap(({ gaps = [] }) => gaps),
        ...lintGaps,
        ...reasons.map((reason) => ({ kind: 'api', reason, remedy })),
    ];
}
/** Whether a header fails by itself in a way that fails the check. */
const failsAlone = ({ policy, compile }, { compilesAlone, rulings }) => !compilesAlone &&
    rulings.some((ruling) => ruling.rule === stage_rules/* notSelfContained */.L$.id && policy.apply(compile.head.project, ruling).finding?.severity === 'error');

;// CONCATENATED MODULE: ./src/review/pipeline/blocked-dependents.ts





/** A header of another shard is compiled here too, so that all shards agree on who waits. */
async function isBroken(stages, planned, outcome) {
    if (outcome)
        return outcome.failsAlone ?? false;
    const compiled = await (0,system_deadline/* inTime */.RN)(Promise.all(stages.configurations.map((one) => compileFile(stages.compile, planned, one))));
    return compiled?.some(([main]) => failsAlone(stages, main)) ?? false;
}
/** The dependents of touched headers that fail by themselves. Compiling them would only repeat those errors. */
async function blockedDependents(stages, touched) {
    const { head, plan } = stages.compile;
    const blocked = { blockers: new Map(), gaps: [], notes: [] };
    const outcomes = new Map(touched.map((outcome) => [outcome.result.path, outcome]));
    const isDependent = (path) => plan.all.get(path)?.involvement === 'affected';
    for (const planned of plan.impact ? plan.all.values() : []) {
        const { path, involvement } = planned;
        if (involvement === 'affected' || involvement === 'deleted' || (0,model_paths/* isSource */.__)(path))
            continue;
        const outcome = outcomes.get(path);
        const includers = outcome && !outcome.failsAlone ? [] : [...head.project.graph.reaching([path]).keys()];
        const dependents = includers.filter((file) => isDependent(file) && !blocked.blockers.has(file));
        if (dependents.length === 0 || !(await isBroken(stages, planned, outcome)))
            continue;
        for (const dependent of dependents)
            blocked.blockers.set(dependent, path);
        const reason = `does not compile, so ${(0,model_text/* count */.U9)(dependents.length, 'file that includes it was', 'files that include it were')} not checked`;
        const remedy = 'Fix its errors, and run the check again.';
        if (dependents.some((file) => plan.impact?.canBreak(file)))
            blocked.gaps.push({ path, kind: 'blocked', reason, remedy });
        else
            blocked.notes.push(`${path} ${reason}. ${remedy}`);
    }
    return blocked;
}

// EXTERNAL MODULE: ./src/rules/file/forward-declarable.ts
var forward_declarable = __webpack_require__(77535);
// EXTERNAL MODULE: ./src/rules/file/unused-include.ts
var unused_include = __webpack_require__(84907);
;// CONCATENATED MODULE: ./src/review/stages/api/compare-what-parses.ts











/** The declaration or member that holds a place of a file. */
function pieceAt(file, offset, outer) {
    const piece = (0,outline/* outlineOf */.W4)(file)
        .splitter()
        .piecesIn(outer)
        .find(({ start, end }) => start <= offset && offset < end);
    const isInside = piece?.close !== undefined && piece.stop < offset && offset < piece.close;
    if (piece?.form === 'namespace')
        return isInside ? pieceAt(file, offset, piece) : undefined;
    return piece?.form === 'class' && isInside ? pieceAt(file, offset, piece) : piece;
}
function failingPieces({ files }, errors) {
    const found = errors.flatMap((error) => {
        const at = (0,diagnostic/* routeOf */.Lu)(error).find(({ path }) => (0,model_paths/* isInTree */.mx)(path));
        if (!at)
            return [];
        const file = files.source(at.path);
        const before = file.codeLines().slice(0, at.line - 1);
        const lineStart = before.reduce((sum, line) => sum + line.length + 1, 0);
        const column = at.path === error.path ? error.column - 1 : (file.codeLines()[at.line - 1]?.search(/\S/) ?? 0);
        const piece = pieceAt(file, lineStart + column);
        return piece ? { path: at.path, start: piece.start, end: piece.end } : [];
    });
    return (0,collections/* uniqueBy */.pD)(found, ({ path, start }) => `${start} ${path}`);
}
/** Directives and line numbers stay. */
const blanked = (text) => text.replace(/^[ \t]*#(?:.*\\\n)*.*|./gm, (match) => (match.length > 1 ? match : ' '));
/** A file's side without the declarations that fail, and then without those that needed them. Undefined if errors are left. */
async function prune(file, setup) {
    const pruned = { contents: new Map(), omitted: [] };
    const round = async (side) => {
        const result = await new subject/* Version */.R(side, file.path).compile(setup);
        if ((0,compile_alone/* isClean */.AG)(result))
            return 'clean';
        const pieces = (0,missing_includes/* missingIncludeIn */.gU)(result.errors) ? [] : failingPieces(side.project, result.errors);
        for (const [path, own] of (0,collections/* groupBy */.$z)(pieces, (piece) => piece.path)) {
            let { code } = side.project.files.source(path);
            pruned.omitted.push(...own.map(({ start, end }) => code.slice(start, end).replace(/\s+/g, ' ')));
            for (const { start, end } of own)
                code = code.slice(0, start) + blanked(code.slice(start, end)) + code.slice(end);
            pruned.contents.set(path, Buffer.from(code));
        }
        return pieces.length > 0 ? 'pruned' : 'stuck';
    };
    let state = await round(file.side);
    for (let count = 0; state === 'pruned' && count < limits/* LIMITS */.b1.pruningRounds; count++)
        state = await file.side.rewritten(new Map(pruned.contents), round);
    return state === 'clean' ? pruned : undefined;
}
const isSame = (a, b) => a.omitted.toSorted().join('\n') === b.omitted.toSorted().join('\n');
async function judgePruned(input, planned, { dialect }) {
    const file = new subject/* Version */.R(input.head, planned.path);
    const unit = await file.parse(dialect, { declarations: true });
    if (!(0,compile_alone/* isClean */.AG)(unit))
        return [];
    const { changes } = await compareApi(input, planned, { fileFlags: file.flags(dialect), rulings: [], unit });
    if (!changes)
        return [];
    const distinct = new DistinctChanges();
    distinct.add(changes);
    const { judged } = await judgeSeenChanges(input, distinct);
    const isOwn = ({ suspicion: { at } }) => [planned.path, planned.basePath].includes(at.path);
    // Sizes and offsets mean nothing once a member is left out.
    return judged.filter((one) => isOwn(one) && one.judgement.impact !== 'abi');
}
/**
 * For a touched header whose two sides fail in the same declarations, as for want of a library: the changes among the
 * others. Its API still counts as not compared.
 */
async function compareWhatParses(input, planned, { fileFlags, unit, skip, through, compilesAlone, rulings }) {
    const head = new subject/* Version */.R(input.head, planned.path);
    const base = planned.basePath === undefined ? undefined : new subject/* Version */.R(input.base, planned.basePath);
    const failsAsBefore = !unit && !compilesAlone && rulings.every(({ preexisting }) => preexisting);
    if (!base || planned.involvement === 'affected' || !failsAsBefore || skip || through !== undefined)
        return [];
    const old = await prune(base, fileFlags.dialect);
    const now = old?.omitted.length ? await prune(head, fileFlags.dialect) : undefined;
    if (!old || !now || !isSame(old, now))
        return [];
    return input.base.rewritten(old.contents, (older) => input.head.rewritten(now.contents, (newer) => judgePruned({ ...input, base: older, head: newer }, planned, fileFlags)));
}

;// CONCATENATED MODULE: ./src/review/stages/api/removed-header.ts









const publishedAs = (project, header) => project.build.installedSpelling(header) ?? clientSpelling(project, header);
/** A public header that clients can no longer include by its old name. */
async function removedHeader(input, { path, basePath = path, involvement }) {
    const { project } = input.base;
    const now = input.head.project;
    const spelling = publishedAs(project, basePath);
    const namesakes = now.files
        .named((0,model_paths/* baseName */.Fl)(basePath))
        .filter((file) => !now.isLeftOut(file) && (file === path || !project.tree.has(file)));
    const isStillThere = namesakes.some((file) => (spelling === undefined ? now.mayBePublic(file) : publishedAs(now, file) === spelling)) ||
        now.build.templateOf(basePath) !== undefined;
    if (!project.mayBePublic(basePath) || isStillThere || (0,header_parts.partRoleOf)(project, basePath))
        return [];
    const include = spelling === undefined ? `#include "${basePath}"` : `#include <${spelling}>`;
    const old = await (0,past_missing/* chooseDialectPastMissing */.Y)(input.base, basePath, (0,flags_dialects/* dialectsOf */.jy)(project, basePath));
    const trial = { fileFlags: old.fileFlags, source: `${include}\n` };
    const isProved = (0,compile_alone/* isClean */.AG)(await input.base.compile(trial)) && !(0,compile_alone/* isClean */.AG)(await input.head.compile(trial));
    const what = `The public header ${(0,model_text/* code */.aY)(basePath)} was ${involvement === 'deleted' ? 'deleted' : `renamed to ${(0,model_text/* code */.aY)(path)}`}`;
    return [
        {
            suspicion: {
                rule: stage_rules/* headerRemoved */.qY.id,
                order: 0,
                symbol: spelling ?? basePath,
                what,
                cause: `header ${basePath}`,
                at: { side: 'head', path, line: 1 },
                before: include,
            },
            judgement: {
                impact: 'source',
                effect: 'Existing includes of it no longer compile.',
                ...(isProved && { witness: asWitness('', include) }),
            },
            header: path,
            headers: [path],
        },
    ];
}

;// CONCATENATED MODULE: ./src/conventions/switch-names.ts
// What the name of a macro in an `#if` says about who sets it.
/** Defined by every compiler for Windows, or by its headers. */
const isWindowsMacro = (name) => /^(_{0,2}WIN(32|64|NT)_{0,2}|__MINGW(32|64)__)$/.test(name);
/** A project's own switch for its Windows code: `LIB_NATIVE_WIN32`. */
const isWindowsSwitch = (name) => /[A-Z\d]_(WIN32|WIN64|WINDOWS)(_|$)/.test(name);
/** Reserved for the compiler and the platform, but for those that programs are meant to set. */
const isPlatformMacro = (name) => name.startsWith('_') && !/^_\w+_SOURCE$|^_FILE_OFFSET_BITS$|^_DEBUG$|^_REENTRANT$|^__STDC_\w+_MACROS$/.test(name);
/** Plainly says that what it turns on is the library's own, or is only there for a documentation tool. */
const isPrivateSwitch = (name) => /(^|_)(IMPL|IMPLEMENTATION|INTERNAL|PRIVATE|BUILDING|COMPILING|EXPORTS|DOXYGEN|SWIG)(_|$)/.test(name);
/** Sounds as if what it turns on is not promised to users. */
const isUnstableSwitch = (name) => /(^|_)(DEBUG|TESTS?|TESTING|FUZZ\w*|EXPERIMENTAL|UNSTABLE|BETA|PREVIEW|BUILD)(_|$)/.test(name);
/** Sounds like the answer of a configure check, which may be true only on another system. */
const isFeatureCheck = (name) => /(^|_)(HAVE|HAS)_/.test(name);
/** The version of a compiler or library, which a test compares with a number. */
const isVersionMacro = (name) => /VERSION|_(MAJOR|MINOR)|_(major|minor)__$|^__(GNUC|GLIBC)__$/.test(name);

;// CONCATENATED MODULE: ./src/review/branches/condition.ts


// The conditions of `#if` as and, or and not. What an atom comes to is left to the compiler.
const COMPARISONS = {
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
    '==': (a, b) => a === b,
    '!=': (a, b) => a !== b,
};
const COMPARISON = /^\(*([A-Za-z_]\w*)(?:\s*[-+]\s*0)?\)*\s*([<>=!]=|[<>])\s*(\w+)$/;
const negation = (of) => ({ kind: 'not', of });
const isDefinedAtom = (macro) => ({ kind: 'atom', text: `defined(${macro})`, macro });
/** The pieces of `text` between the operators that stand outside all brackets. */
function splitAt(operator, text) {
    const pieces = [];
    let [depth, start] = [0, 0];
    for (let index = 0; index < text.length; index++) {
        depth += text[index] === '(' ? 1 : text[index] === ')' ? -1 : 0;
        if (depth !== 0 || index < start || !text.startsWith(operator, index))
            continue;
        pieces.push(text.slice(start, index));
        start = index + operator.length;
    }
    return [...pieces, text.slice(start)];
}
/** Whether the first bracket closes at the very end. */
const isBracketed = (text) => text.startsWith('(') && splitAt(')', text)[0] === text.slice(0, -1);
function parseAtom(text) {
    const defined = /^defined\b[\s(]*(\w+)[\s)]*$/.exec(text)?.[1];
    if (defined)
        return isDefinedAtom(defined);
    const [, macro, operator, operand = ''] = COMPARISON.exec(/^[A-Za-z_]\w*$/.test(text) ? `${text} != 0` : text) ?? [];
    return { kind: 'atom', text, ...(macro && { macro, comparison: { operator: operator, operand } }) };
}
function parseCondition(written, depth = 0) {
    const text = written.trim();
    if (depth > limits/* LIMITS */.b1.conditionDepth || text.length > limits/* LIMITS */.b1.conditionLength || splitAt('?', text).length > 1)
        return { kind: 'atom', text };
    for (const [kind, operator] of [
        ['any', '||'],
        ['all', '&&'],
    ]) {
        const pieces = splitAt(operator, text);
        if (pieces.length > 1)
            return { kind, of: pieces.map((piece) => parseCondition(piece, depth + 1)) };
    }
    if (isBracketed(text))
        return parseCondition(text.slice(1, -1), depth + 1);
    const isNegated = text.startsWith('!') && ['<', '>', '='].every((sign) => splitAt(sign, text).length === 1);
    return isNegated ? negation(parseCondition(text.slice(1), depth + 1)) : parseAtom(text);
}
function ownCondition(branch) {
    if (branch.name === 'else')
        return { kind: 'all', of: [] };
    if (branch.name.endsWith('ndef'))
        return negation(isDefinedAtom((0,scan_directives/* macroNameOf */.bh)(branch)));
    return branch.name.endsWith('def') ? isDefinedAtom((0,scan_directives/* macroNameOf */.bh)(branch)) : parseCondition(branch.argument);
}
/** What must hold for all of these nested branches to be taken. */
function conditionOfBranches(branches) {
    const parts = branches.flatMap((branch) => {
        const conditions = [ownCondition(branch)];
        for (let earlier = branch.previous; earlier && conditions.length <= limits/* LIMITS */.b1.earlierBranches; earlier = earlier.previous)
            conditions.push(negation(ownCondition(earlier)));
        return conditions;
    });
    return { kind: 'all', of: parts };
}
function atomsOf(condition) {
    if (condition.kind === 'atom')
        return [condition];
    return condition.kind === 'not' ? atomsOf(condition.of) : condition.of.flatMap(atomsOf);
}
/** The value of a condition that no macro can change, as that of `#if 0`. */
function constantValueOf(condition) {
    if (condition.kind === 'atom')
        return /^(\d+|true|false)$/.test(condition.text) ? !/^(0+|false)$/.test(condition.text) : undefined;
    if (condition.kind === 'not') {
        const value = constantValueOf(condition.of);
        return value === undefined ? undefined : !value;
    }
    const values = condition.of.map(constantValueOf);
    const decisive = condition.kind === 'any';
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
}
/** An integer literal, in brackets or not. */
function numberIn(text) {
    const digits = /^\(*(0x[\da-f]+|\d+)[ul]*\)*$/i.exec(text.trim())?.[1];
    return digits === undefined ? undefined : Number(digits);
}

;// CONCATENATED MODULE: ./src/review/branches/changed-branches.ts






/** Lines that no compiler makes anything of. */
const IS_INERT = /^\s*(#\s*(if|el|endif|error|warning|pragma\s+(message|warning|comment)).*)?$/;
function branchesOf(file, lines) {
    const refusing = new Set(file.directives.filter(({ name }) => name === 'error').map(({ parent }) => parent));
    const continued = new Set(file.directives
        .filter(scan_directives/* opensBranch */.it)
        .flatMap(({ line, lastLine }) => Array.from({ length: lastLine - line }, (_, index) => line + index + 1)));
    const placed = lines
        .filter((line) => !continued.has(line) && !IS_INERT.test(file.codeLines()[line - 1] ?? ''))
        .map((line) => ({ line, branches: file.branchesAt(line) }))
        .filter(({ branches }) => !branches.some((branch) => refusing.has(branch)));
    return [...(0,collections/* groupBy */.$z)(placed, ({ branches }) => branches.at(-1)).values()].map((group) => ({
        lines: group.map(({ line }) => line),
        branches: group[0].branches,
    }));
}
/** Some lines of the head, by branch. */
const branchesHolding = (file, path, lines) => branchesOf(file, lines)
    .map(({ lines: own, branches }) => ({
    side: 'head',
    path,
    lines: own,
    directives: branches,
    condition: conditionOfBranches(branches),
}))
    .filter(({ condition }) => constantValueOf(condition) !== false);
/** The lines whose code differs, so that a new comment or indentation asks for nothing. */
function codeChanges(before, after) {
    const plain = (file) => file.codeLines().map((line) => line
        .replace(/\s+/g, ' ')
        .replace(/^ ?# ?/, '#')
        .trim());
    return new line_map/* LineMap */.H(plain(before), plain(after));
}
/** Finds the added line that shares most of a removed line's names. */
function successorFinder(after, added) {
    const mentions = (0,collections/* lazy */.RZ)(() => {
        const namesOn = (line) => (0,collections/* unique */.Am)((0,model_text/* identifiersIn */.UX)(after.codeLines()[line - 1] ?? '')).map((name) => ({ name, line }));
        return (0,collections/* groupBy */.$z)(added.flatMap(({ lines }) => lines).flatMap(namesOn), ({ name }) => name);
    });
    return (removed) => {
        const names = (0,collections/* unique */.Am)((0,model_text/* identifiersIn */.UX)(removed));
        const byLine = (0,collections/* groupBy */.$z)(names.flatMap((name) => mentions().get(name) ?? []), ({ line }) => line);
        const nearest = (0,collections/* best */.bE)([...byLine.values()].sort(([a], [b]) => a.line - b.line), ({ length }) => length);
        return nearest && nearest.length * 2 > names.length ? nearest[0].line : undefined;
    };
}
/** All of them but for `#if 0` and branches that only refuse to be compiled. The unconditional lines count as one. */
function changedBranches({ head, base }, { path, basePath }) {
    const after = head.project.files.source(path);
    const before = basePath === undefined ? undefined : base?.project.files.source(basePath);
    const changes = before && codeChanges(before, after);
    const added = branchesHolding(after, path, changes?.added ?? after.codeLines().map((_, index) => index + 1));
    const successorOf = successorFinder(after, added);
    const removed = (before && changes ? branchesOf(before, changes.removed) : []).map(({ lines, branches }) => ({
        side: 'base',
        path: basePath ?? path,
        lines,
        directives: branches,
        condition: conditionOfBranches(branches),
        counterpart: conditionOfBranches(after.branchesAt(successorOf(before?.codeLines()[(lines[0] ?? 1) - 1] ?? '') ?? changes?.toAfter(lines[0] ?? 1) ?? 1)),
    }));
    return [...added, ...removed].filter(({ condition }) => constantValueOf(condition) !== false);
}
const isActiveIn = (unit, { path, lines: [line = 0] }) => unit.files.some((file) => file.path === path) && !(0,clang_unit/* isInactive */.g)(unit, path, line);
/** "3", "5–9". */
function asRanges(lines) {
    const has = new Set(lines);
    return [...has]
        .sort((a, b) => a - b)
        .filter((line) => !has.has(line - 1))
        .map((first) => {
        let last = first;
        while (has.has(last + 1))
            last++;
        return last === first ? `${first}` : `${first}–${last}`;
    });
}

;// CONCATENATED MODULE: ./src/review/branches/macro-facts.ts






/** Sets a condition that is true apart from one that the compiler rejects. */
const HOLDS = 'condition_holds';
function definitionsIn({ graph, files }, header) {
    const macros = graph.macrosVisibleIn(header);
    return (0,collections/* memoize */.Bj)((macro) => macros.definitionsOf(macro).map(({ path, directive }) => {
        const condition = conditionOfBranches(files.source(path).branchesAt(directive.line));
        return {
            body: directive.argument.slice(macro.length).trim(),
            condition,
            isDefault: atomsOf(condition).some((atom) => atom.macro === macro && !atom.comparison),
        };
    }));
}
/** The same question about the macro that a definition merely passes on. */
function atomBehind({ comparison }, { body }) {
    if (!comparison || body === '' || numberIn(body) !== undefined)
        return undefined;
    const asksForTruth = comparison.operator === '!=' && comparison.operand === '0';
    return parseCondition(asksForTruth ? body : `${body} ${comparison.operator} ${comparison.operand}`);
}
/** Asks the compiler, in one run, about every atom that the conditions depend on. */
async function readMacroFacts(side, fileFlags, conditions) {
    const definitionsOf = definitionsIn(side.project, fileFlags.file);
    const atoms = new Map(conditions.flatMap(atomsOf).map((atom) => [atom.text, atom]));
    for (const atom of atoms.values()) {
        if (atoms.size > limits/* LIMITS */.b1.conditionAtoms)
            break;
        const behind = definitionsOf(atom.macro ?? '').flatMap((one) => [one.condition, atomBehind(atom, one) ?? []].flat());
        for (const further of behind.flatMap(atomsOf))
            if (!atoms.has(further.text))
                atoms.set(further.text, further);
    }
    const texts = [...atoms.keys()];
    const snippets = texts.map((text) => `#if ${text}\n#error ${HOLDS}\n#endif`);
    const ask = (lead) => (0,batch/* compileBatch */.u3)((source) => side.compile({ fileFlags, source }), { lead, snippets });
    const afterHeader = await ask((0,file_flags/* includeLine */.vV)(fileFlags.file));
    // An include that is not found ends the compile before the questions.
    const { errors } = afterHeader.elsewhere.some((error) => (0,diagnostic/* missingFileOf */.Ax)(error) !== undefined)
        ? await ask('')
        : afterHeader;
    const trueAtoms = new Set(texts.filter((_, index) => errors[index]?.some(({ message }) => message.endsWith(HOLDS))));
    const { graph, files } = side.project;
    const namesHeader = (0,collections/* memoize */.Bj)((macro) => [...graph.reachFrom([fileFlags.file]).keys()].some((path) => files.source(path).directives.some(({ name, argument }) => name === 'include' && argument === macro)));
    return { definitionsOf, holds: ({ text }) => trueAtoms.has(text), namesHeader };
}

;// CONCATENATED MODULE: ./src/review/branches/standards.ts
/** The value of each version macro by standard, the likeliest first. */
const STANDARDS = {
    __cplusplus: [
        [201703, 'gnu++17'],
        [202002, 'gnu++20'],
        [201402, 'gnu++14'],
        [201103, 'gnu++11'],
        [202302, 'gnu++2b'],
        [199711, 'gnu++98'],
    ],
    __STDC_VERSION__: [
        [201710, 'gnu17'],
        [201112, 'gnu11'],
        [199901, 'gnu99'],
        [202311, 'gnu2x'],
        [0, 'gnu89'],
    ],
};
const rowsOf = (macro) => Object.hasOwn(STANDARDS, macro) ? STANDARDS[macro] : undefined;
const standardValuesOf = (macro) => rowsOf(macro)?.map(([value]) => value);
/** How the compiler is made to give one of the language's own macros this value. */
function languageChoiceFor(macro, value) {
    const isOn = value !== null && value !== '0';
    if (/^(__cpp_exceptions|__EXCEPTIONS)$/.test(macro))
        return { flags: [isOn ? '-fexceptions' : '-fno-exceptions'], isOlder: !isOn };
    if (/^(__cpp_rtti|__GXX_RTTI)$/.test(macro))
        return { flags: [isOn ? '-frtti' : '-fno-rtti'], isOlder: !isOn };
    if (macro.startsWith('__cpp_'))
        return { flags: [], standard: isOn ? 'gnu++2b' : 'gnu++11', isOlder: !isOn };
    if (macro === '__cplusplus' && (value === null || value === '1'))
        return { flags: ['-x', isOn ? 'c++' : 'c'], isOlder: false };
    const row = rowsOf(macro)?.find(([number]) => String(number) === (value ?? '0'));
    return row && { flags: [], standard: row[1], isOlder: row[0] < 201703 };
}

;// CONCATENATED MODULE: ./src/review/branches/switches.ts





/** Stands for a header of the user's own. Every compiler has it, and it declares nothing. */
const HARMLESS_HEADER = '<float.h>';
const AS_IT_IS = [new Map()];
/** Both at once, unless they contradict each other. `1` is how a macro is merely defined, so it yields to a value. */
function joinSwitches(a, b) {
    const joined = new Map(a);
    for (const [macro, value] of b) {
        const other = a.has(macro) ? a.get(macro) : value;
        if (other === value || (other === '1' && value !== null))
            joined.set(macro, value);
        else if (value !== '1' || other === null)
            return undefined;
    }
    return joined;
}
/** Works out, from the text of a condition, what might make it true. The compiler then shows whether it did. */
class SwitchFinder {
    facts;
    costOf;
    steps = 0;
    constructor(facts, 
    /** Lower is better. */
    costOf) {
        this.facts = facts;
        this.costOf = costOf;
    }
    /** The ways to give a condition this value, best first. */
    waysTo(condition, wanted = true, depth = 0) {
        if (this.steps++ > limits/* LIMITS */.b1.switchSteps)
            return [];
        if (condition.kind === 'not')
            return this.waysTo(condition.of, !wanted, depth);
        if (condition.kind === 'atom')
            return this.facts.holds(condition) === wanted
                ? AS_IT_IS
                : this.cheapest(this.waysToFlip(condition, wanted, depth));
        const parts = condition.of.map((part) => this.waysTo(part, wanted, depth));
        return (condition.kind === 'all') === wanted ? this.allOf(parts) : this.cheapest(parts.flat());
    }
    cheapest(ways) {
        return (0,collections/* uniqueBy */.pD)(ways, (way) => JSON.stringify([...way].sort()))
            .sort((a, b) => this.costOf(a) - this.costOf(b))
            .slice(0, limits/* LIMITS */.b1.switchWays);
    }
    allOf(parts) {
        return parts.reduce((ways, next) => this.cheapest(ways.flatMap((way) => next.flatMap((other) => joinSwitches(way, other) ?? []))), AS_IT_IS);
    }
    valueOf(operand) {
        return numberIn(operand) ?? numberIn(this.facts.definitionsOf(operand)[0]?.body ?? '');
    }
    waysToFlip(atom, wanted, depth) {
        const { macro } = atom;
        // Every compiler has `__has_attribute` and its like, and what follows the test relies on that.
        if (macro === undefined || macro.startsWith('__has_') || depth > limits/* LIMITS */.b1.switchDepth)
            return [];
        const definitions = this.facts.definitionsOf(macro);
        const direct = definitions.length === 0 || definitions.some(({ isDefault }) => isDefault)
            ? this.byCommandLine(macro, atom, wanted)
            : [];
        // A macro that the project derives from others is turned on through those, as it would be for a user.
        const derived = definitions.flatMap((definition) => {
            const isRead = this.conditionHolds(definition.condition);
            if (!atom.comparison && !wanted)
                return isRead || definition.isDefault ? this.waysTo(definition.condition, false, depth + 1) : [];
            const behind = atomBehind(atom, definition);
            const gives = behind
                ? this.waysTo(behind, wanted, depth + 1)
                : this.satisfies(atom, numberIn(definition.body) ?? 1) === wanted
                    ? AS_IT_IS
                    : [];
            return this.allOf([gives, this.waysToReach(definition, macro, depth + 1)]);
        });
        return [...derived, ...direct].filter((way) => way.size > 0);
    }
    /** A default is read only while its macro is undefined, which is not what holds after the header. */
    waysToReach({ condition }, macro, depth) {
        const parts = condition.kind === 'all' ? condition.of : [condition];
        return this.waysTo({ kind: 'all', of: parts.filter((part) => atomsOf(part).every((atom) => atom.macro !== macro)) }, true, depth);
    }
    conditionHolds(condition) {
        if (condition.kind === 'atom')
            return this.facts.holds(condition);
        if (condition.kind === 'not')
            return !this.conditionHolds(condition.of);
        return condition.of[condition.kind === 'all' ? 'every' : 'some']((part) => this.conditionHolds(part));
    }
    satisfies({ comparison }, value) {
        if (!comparison)
            return true;
        const operand = this.valueOf(comparison.operand);
        return operand === undefined ? undefined : COMPARISONS[comparison.operator](value, operand);
    }
    byCommandLine(macro, atom, wanted) {
        const setting = this.facts.namesHeader(macro) ? HARMLESS_HEADER : '1';
        if (!atom.comparison)
            return [new Map([[macro, wanted ? setting : null]])];
        const operand = this.valueOf(atom.comparison.operand) ?? 0;
        const candidates = standardValuesOf(macro) ?? [operand, operand + 1, operand - 1];
        const value = candidates.find((candidate) => this.satisfies(atom, candidate) === wanted);
        return value === undefined ? [] : [new Map([[macro, String(value)]])];
    }
}

;// CONCATENATED MODULE: ./src/review/branches/variant.ts




const WINDOWS_TARGET = 'x86_64-w64-mingw32';
function variantOf(switches, { conventions, hasWindowsHeaders }, given) {
    const entries = [...switches].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
    const choices = entries.flatMap(([macro, value]) => languageChoiceFor(macro, value) ?? []);
    const isForWindows = entries.some(([macro, value]) => (isWindowsMacro(macro) || isWindowsSwitch(macro)) && value !== null && value !== '0');
    const target = isForWindows && hasWindowsHeaders ? WINDOWS_TARGET : undefined;
    // The target brings its own macros, and drops this machine's.
    const followsFromTarget = (macro, value) => target !== undefined && (isWindowsMacro(macro) || (value === null && /linux|unix|ELF/i.test(macro)));
    const set = entries.filter(([macro, value]) => !languageChoiceFor(macro, value) && !followsFromTarget(macro, value));
    const defines = set.flatMap(([macro, value]) => (value === null ? [] : value === '1' ? macro : `${macro}=${value}`));
    const flags = [
        ...set.flatMap(([macro, value]) => (value === null ? `-U${macro}` : [])),
        ...choices.flatMap((choice) => choice.flags),
    ];
    const standard = choices.find((choice) => choice.standard)?.standard;
    const words = [
        target && `--target=${target}`,
        standard && `-std=${standard}`,
        ...defines.map((define) => `-D${define}`),
        ...flags,
    ];
    const macros = set.map(([macro]) => macro);
    const isForeign = (macro) => target !== undefined && isWindowsSwitch(macro)
        ? false
        : isPlatformMacro(macro) || isWindowsMacro(macro) || conventions.otherPlatformIn(macro) !== undefined;
    return {
        configuration: {
            name: [given?.name, (0,model_text/* code */.aY)(words.filter(collections/* isDefined */.O9).join(' '))].filter(collections/* isDefined */.O9).join(' with '),
            compiler: given?.compiler,
            target: target ?? given?.target,
            standard: standard ?? given?.standard,
            defines: [...(given?.defines ?? []), ...defines],
            flags: [...(given?.flags ?? []), ...flags],
        },
        macros,
        imitated: macros.filter(isForeign),
        isOlderLanguage: choices.some(({ isOlder }) => isOlder),
        lacksWindowsHeaders: isForWindows && !hasWindowsHeaders,
    };
}
/** Real ways come before imitated ones, and few switches before many. */
function costOfSwitches(switches, machine) {
    const { imitated, lacksWindowsHeaders } = variantOf(switches, machine);
    // Few C++ headers compile as C.
    const leavesCpp = switches.get('__cplusplus') === null;
    return imitated.length * 100 - Number(lacksWindowsHeaders) * 50 + Number(leavesCpp) * 10 + switches.size;
}

;// CONCATENATED MODULE: ./src/review/branches/find-variants.ts









/** Those of the branches that none of these compiles took. */
async function notTakenBy({ head, base, plan }, compiles, branches) {
    let left = [...branches];
    for (const { fileFlags, unit, earlierUnit } of compiles) {
        const basePath = plan.diff.basePathOf(fileFlags.file);
        const isWanted = (side) => left.some((branch) => branch.side === side);
        const units = {
            head: isWanted('head') ? (unit ?? (await (0,compile_alone/* parseAlone */.X4)(head, fileFlags, {}))) : undefined,
            base: isWanted('base') && base && basePath !== undefined
                ? (earlierUnit ?? (await (0,compile_alone/* parseAlone */.X4)(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, basePath, fileFlags.dialect), {})))
                : undefined,
        };
        left = left.filter((branch) => {
            const parsed = units[branch.side];
            return !parsed || !isActiveIn(parsed, branch);
        });
    }
    return left;
}
async function finderOn(side, fileFlags, conditions, machine) {
    const facts = await readMacroFacts(side, fileFlags, conditions);
    return new SwitchFinder(facts, (switches) => costOfSwitches(switches, machine));
}
/**
 * Finds the switches for each branch. They are not joined across branches: switches that nobody sets together might
 * fail together, and that would be no fault of the change.
 */
async function findVariants({ head, base, plan }, fileFlags, branches, machine) {
    const { file, dialect } = fileFlags;
    const conditionsOn = (side) => branches.filter((branch) => branch.side === side).map(({ condition }) => condition);
    const counterparts = branches.flatMap(({ counterpart }) => counterpart ?? []);
    const basePath = plan.diff.basePathOf(file);
    const finders = {
        head: await finderOn(head, fileFlags, [...conditionsOn('head'), ...counterparts], machine),
        base: base && basePath !== undefined && conditionsOn('base').length > 0
            ? await finderOn(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, basePath, dialect), conditionsOn('base'), machine)
            : undefined,
    };
    const found = branches.flatMap((branch) => {
        const [own] = finders[branch.side]?.waysTo(branch.condition) ?? [];
        if (!own || own.size === 0)
            return [];
        // Where the condition itself was rewritten, both forms must hold, or all in the branch would seem removed.
        const [other] = branch.counterpart ? finders.head.waysTo(branch.counterpart) : [];
        return { branch, variant: variantOf((other && joinSwitches(own, other)) ?? own, machine, dialect.configuration) };
    });
    return [...(0,collections/* groupBy */.$z)(found, ({ variant }) => variant.configuration.name).values()]
        .map((group) => ({ variant: group[0].variant, branches: group.map(({ branch }) => branch) }))
        .sort((a, b) => a.variant.imitated.length - b.variant.imitated.length || b.branches.length - a.branches.length);
}
/** The other setting of `NDEBUG`, if the changed lines depend on it. */
function debugSwitchFor({ options }, file, branches) {
    const isRelease = options.findLast(({ value }) => /^NDEBUG(=|$)/.test(value.value ?? ''))?.value.name === '-D';
    const dependsOnIt = ({ side, lines, condition }) => atomsOf(condition).some(({ macro }) => macro === 'NDEBUG') ||
        (isRelease && side === 'head' && lines.some((line) => /\bassert\s*\(/.test(file.unquotedLines()[line - 1] ?? '')));
    // Code outside the branch may use what only the branch declares.
    const isDeclaredInside = file.directives.some((one) => (0,scan_directives/* opensBranch */.it)(one) && /\bNDEBUG\b/.test(one.argument));
    return isDeclaredInside || branches.some(dependsOnIt) ? new Map([['NDEBUG', isRelease ? null : '1']]) : undefined;
}
/** The conditions under which a skipped header is read at all: those around its include, or else Windows, as the one other platform at hand. */
async function variantForWholeFile(change, fileFlags, path, machine) {
    const { graph } = change.head.project;
    const edge = graph.edgesTo(path).find(({ include }) => include.branches.length > 0);
    const branch = edge && {
        side: 'head',
        path: edge.from,
        lines: [edge.include.line],
        directives: edge.include.branches,
        condition: conditionOfBranches(edge.include.branches),
    };
    const [attempt] = branch
        ? await findVariants(change, (0,file_flags/* fileFlagsFor */.nf)(change.head.project, branch.path, fileFlags.dialect), [branch], machine)
        : [];
    return (attempt?.variant ??
        (machine.hasWindowsHeaders
            ? variantOf(new Map([['_WIN32', '1']]), machine, fileFlags.dialect.configuration)
            : undefined));
}

;// CONCATENATED MODULE: ./src/review/branches/gaps.ts



function gaps_remedyFor(variant) {
    const defines = variant?.configuration.defines ?? [];
    if (defines.length === 0)
        return 'Run the check with a compiler or library for which that condition holds.';
    const entry = `configurations: [{ name: default }, { name: other, defines: [${defines.join(', ')}] }]`;
    return `Name all that they need in .headerproof.yml: ${(0,model_text/* code */.aY)(entry)}.`;
}
function gaps_gapFor(branches, { variant, isOverLimit }, diff, path) {
    const lines = branches.flatMap(({ side, lines: own }) => side === 'head' ? own : own.map((line) => diff.linesOf(path)?.toAfter(line) ?? line));
    const ranges = asRanges(lines);
    const what = branches.every(({ isUntouched }) => isUntouched)
        ? 'uses what the change alters in code that was inactive'
        : 'has changes that were not compiled';
    const where = `${what}, at ${/^\d+$/.test(ranges.join()) ? 'line' : 'lines'} ${(0,model_text/* listOf */.c3)(ranges)}`;
    if (variant?.lacksWindowsHeaders)
        return {
            kind: 'platform',
            reason: `${where}, which are for Windows`,
            remedy: "Install MinGW's headers in an earlier step: `sudo apt-get install mingw-w64`.",
        };
    if (variant && variant.imitated.length > 0)
        return {
            kind: 'platform',
            reason: `${where}, which are for another compiler or platform (${(0,model_text/* listOf */.c3)(variant.imitated.map(model_text/* code */.aY))})`,
            remedy: 'Run the check in a job on that platform too.',
        };
    const why = isOverLimit
        ? `beyond the ${limits/* LIMITS */.b1.variants} sets of defines that are compiled`
        : variant
            ? `which could not be checked with ${variant.configuration.name}`
            : 'which no define turns on';
    return {
        kind: isOverLimit ? 'limit' : 'inactive',
        reason: `${where}, ${why}`,
        remedy: gaps_remedyFor(variant),
    };
}

;// CONCATENATED MODULE: ./src/review/branches/forced-branches.ts



/** Equal for the branches that are taken together, in one file or in its two versions. */
const forced_branches_signatureOf = (branch) => `${branch.name} ${(0,scan_directives/* conditionOf */.rI)(branch).replace(/\s+/g, '')}`;
const hasBranchLike = (file, branch) => file.directives.some((one) => one.name === branch.name && forced_branches_signatureOf(one) === forced_branches_signatureOf(branch));
/** Rewrites the conditions of a file so that these branches, and all like them, are taken. Lines keep their numbers. */
function forceBranches(file, path, branches) {
    const wanted = new Set(branches.map(forced_branches_signatureOf));
    const names = new Set(branches.map(({ name }) => name));
    const edits = [];
    for (const forced of file.directives.filter((one) => names.has(one.name) && wanted.has(forced_branches_signatureOf(one)))) {
        for (let branch = forced; branch; branch = branch.previous) {
            const { name, line, lastLine } = branch;
            const text = `#${branch.previous ? 'elif' : 'if'} ${branch === forced ? 1 : 0}${'\n'.repeat(lastLine - line + 1)}`;
            if (name !== 'else')
                edits.push({ path, line, deleteLines: lastLine - line + 1, text });
        }
    }
    return (0,collections/* uniqueBy */.pD)(edits, ({ line }) => line);
}
const asksForLess = ({ name, argument }) => name.endsWith('ndef') || /^[( ]*!|<=?\s*\w+\W*$/.test(argument.replace(/\([<"][^)]*\)/g, ''));
/** Whether a branch is for an older compiler or library, or one without some feature, so that any should take its code. */
const isFallback = (branch) => branch.name === 'else' ? branch.previous !== undefined && !asksForLess(branch.previous) : asksForLess(branch);

;// CONCATENATED MODULE: ./src/review/branches/variant-doubts.ts




/** Whether the library's own sources, and none of its tests or examples, define the macro before they include the header. */
function isSetByLibraryAlone({ graph, files, conventions }, header, macro) {
    const setters = [...graph.reaching([header]).keys()].filter((path) => (0,model_paths/* isSource */.__)(path) && files.source(path).hasMacro(macro));
    return setters.length > 0 && !setters.some((path) => conventions.isAuxiliary(path));
}
function variant_doubts_doubtsAbout({ head, base }, { path, basePath }, variant) {
    const { macros, imitated, isOlderLanguage, configuration } = variant;
    const defined = macros.filter((macro) => !configuration.flags.includes(`-U${macro}`));
    const because = (macro, words) => macro === undefined ? undefined : (0,finding/* doubtBecause */.Vl)(`${(0,model_text/* code */.aY)(macro)} ${words}`);
    const isNewToC = basePath === undefined && configuration.flags.includes('c');
    const older = isOlderLanguage || isNewToC ? (0,finding/* doubtBecause */.Vl)('the project may not support that mode of the language') : undefined;
    const foreign = because(imitated[0], 'belongs to another compiler or platform, and was only imitated');
    const isNew = (macro) => macro !== 'NDEBUG' &&
        (!base || basePath === undefined || !base.project.graph.macrosVisibleIn(basePath).isTested(macro));
    return {
        isPrivate: defined.some((macro) => isPrivateSwitch(macro) || isSetByLibraryAlone(head.project, path, macro)),
        isOptIn: defined.length > 0 && defined.every(isNew),
        aboutApi: foreign ??
            older ??
            because(macros.find((macro) => macro !== 'NDEBUG' && isUnstableSwitch(macro)), 'does not sound like a switch for users') ??
            because(macros.find(isFeatureCheck), 'sounds like the answer of a configure check') ??
            because(defined.find(isNew), 'is new'),
        aboutFailures: foreign ?? older,
        aboutUnknownNames: because(defined.find(isFeatureCheck), 'may be set only where the system has that name') ??
            because(defined.find(isNew), 'is new, and those who set it may provide that name'),
    };
}

// EXTERNAL MODULE: ./src/compile/blame/fault.ts
var fault = __webpack_require__(35225);
// EXTERNAL MODULE: ./src/compile/remedies/guess-defines.ts
var guess_defines = __webpack_require__(80790);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
// EXTERNAL MODULE: ./src/project/project.ts + 8 modules
var project = __webpack_require__(76284);
;// CONCATENATED MODULE: ./src/review/pipeline/variants/variant-failures.ts











const NO_FINDING = {};
const VARIANT_CAUSES = {
    // Another platform's code fails here for want of that platform, whether or not it is sound.
    'imitated-platform': ({ variant }) => variant.imitated.length > 0 && NO_FINDING,
    'base-fails-too': ({ rulings, unit }) => rulings.some(({ preexisting }) => preexisting) && !unit && NO_FINDING,
    // The failing line expands one of the switches, for which `1` was only a guess.
    'value-of-switch'({ project, rulings, variant }) {
        const guessed = variant.macros.filter((macro) => variant.configuration.defines.includes(macro));
        const expandsOne = ({ path, line }) => {
            const text = (0,fault/* codeAt */.L)(project, { path, line });
            const macros = project.graph.macrosVisibleIn(path);
            const expanded = [text, ...(0,model_text/* identifiersIn */.UX)(text).flatMap((name) => macros.expansionsOf(name))];
            return !/^\s*#\s*(el)?if/.test(text) && expanded.flatMap(model_text/* identifiersIn */.UX).some((name) => guessed.includes(name));
        };
        return rulings.some(expandsOne) && NO_FINDING;
    },
    // The header that users name in such a switch may be meant to declare the name.
    async 'header-of-switch'({ subject, variant, fileFlags }) {
        if (!variant.configuration.defines.some((define) => define.endsWith(`=${HARMLESS_HEADER}`)))
            return false;
        const [error] = (await subject.head.compile(fileFlags.dialect)).errors;
        return error && (0,diagnostics/* isAboutUnknownName */.T)(error) && NO_FINDING;
    },
    'module-import': ({ project, rulings }) => rulings.some((at) => lexical/* MODULE_IMPORT */.Lk.test((0,fault/* codeAt */.L)(project, at))) && NO_FINDING,
    // A base that ends at a missing include shows nothing about what the head lacks.
    'base-stops-at-include': async ({ subject: { base }, fileFlags }) => base && (0,missing_includes/* missingIncludeIn */.gU)((await base.compile(fileFlags.dialect)).errors) && NO_FINDING,
    async 'new-error-directive'({ project, subject, fileFlags }) {
        const [error] = (await subject.head.compile(fileFlags.dialect)).errors;
        const isRefused = error && subject.isAdded(error) && (0,guess_defines/* isErrorDirective */.e)(project, error);
        return isRefused && { doubt: (0,finding/* doubtBecause */.Vl)('the new `#error` rejects that setting on purpose') };
    },
};
/** Why a header that fails under a variant may be sound. Undefined if nothing suggests that. */
const judgeVariantFailure = (input, failed, variant) => (0,cause/* firstVerdictOn */.vU)({ ...failed, project: input.head.project, subject: subjectOf(input, failed.fileFlags.file), variant }, VARIANT_CAUSES);

;// CONCATENATED MODULE: ./src/review/pipeline/variants/variant-pass.ts







const keyOfRuling = ({ rule, path, key }) => `${rule} ${path} ${key}`;
const keyOfSuspicion = ({ rule, cause, what }) => `${rule} ${cause} ${what}`;
const suspicionsIn = ({ comparisons }) => comparisons.flatMap(({ changes }) => changes?.suspicions ?? []);
/** What a pass adds to the earlier ones, with the doubts about its variant. */
function newIn(pass, earlier, doubts) {
    const oldRulings = new Set(earlier.flatMap(({ rulings }) => rulings).map(keyOfRuling));
    const oldSuspicions = new Set(earlier.flatMap(suspicionsIn).map(keyOfSuspicion));
    const soften = (ruling) => {
        const isUnknownName = !ruling.fix && ruling.error !== undefined && (0,diagnostics/* isAboutUnknownName */.T)(ruling.error);
        const doubt = doubts.aboutFailures ?? (isUnknownName ? doubts.aboutUnknownNames : undefined);
        return doubt ? { ...ruling, doubts: [...(ruling.doubts ?? []), doubt] } : ruling;
    };
    // One source file turns a library's implementation on, and includes it once.
    const isMeantOnce = ({ rule }) => doubts.isPrivate && rule === stage_rules/* notIdempotent */.b9.id;
    return {
        ...pass,
        rulings: pass.rulings
            .filter((ruling) => !ruling.preexisting && !oldRulings.has(keyOfRuling(ruling)) && !isMeantOnce(ruling))
            .map(soften),
        comparisons: pass.comparisons.map(({ changes, ...rest }) => ({
            ...rest,
            changes: changes && {
                ...changes,
                suspicions: changes.suspicions
                    .filter((suspicion) => !oldSuspicions.has(keyOfSuspicion(suspicion)))
                    .filter(({ unproved }) => !doubts.isOptIn || unproved === 'addition')
                    .map((suspicion) => doubts.aboutApi === undefined || suspicion.unproved === 'addition'
                    ? suspicion
                    : { ...suspicion, doubt: suspicion.doubt ?? doubts.aboutApi }),
            },
        })),
    };
}
/** The header through which clients see this one: itself, or the nearest public one that reaches a public part. */
function apiEntryOf({ head: { project }, plan }, planned) {
    if (!project.isPublic(planned.path))
        return (0,header_parts.hasApi)(project, planned.path) ? planned : undefined;
    const path = [...project.graph.reaching([planned.path]).keys()].find((file) => !(0,model_paths/* isSource */.__)(file) && (0,header_parts.isEntryPoint)(project, file));
    if (path === undefined)
        return undefined;
    return path === planned.path
        ? planned
        : { path, involvement: 'affected', basePath: plan.diff.basePathOf(path), chain: [path, planned.path] };
}
/** The public headers that use a macro which is another only under a variant. */
function usersOfChangedMacros({ head: { project }, plan }, path, pass) {
    const macros = suspicionsIn(pass).flatMap(({ symbol, before, distance }) => before?.startsWith('#define') && !distance ? symbol : []);
    return [...project.graph.reaching(macros.length > 0 ? [path] : []).keys()]
        .filter((file) => file !== path && !(0,model_paths/* isSource */.__)(file) && (0,header_parts.isEntryPoint)(project, file))
        .filter((file) => macros.some((name) => project.files.source(file).identifiers().has(name)))
        .map((file) => ({ path: file, involvement: 'affected', basePath: plan.diff.basePathOf(file), chain: [file, path] }));
}
/** What the API of a dependent shows under the variant of a touched header. */
async function comparisonsUnder(stages, touched, dependent, variant) {
    const pass = await makePass({ ...stages, listing: undefined }, dependent, variant.configuration);
    return newIn(pass, [], variant_doubts_doubtsAbout(stages.compile, touched, variant)).comparisons.map(({ changes }) => ({ changes }));
}
/** Undefined where the variant says nothing about the change, because the base or this machine cannot compile it. */
async function passUnder(stages, planned, variant, earlier) {
    const doubts = variant_doubts_doubtsAbout(stages.compile, planned, variant);
    const entry = doubts.isPrivate ? undefined : apiEntryOf(stages.compile, planned);
    // Advice on includes and style is given once, under the configuration that the header is meant for.
    const rules = stages.lint.rules.filter(({ coversEveryBranch = false }) => coversEveryBranch || earlier.length === 0);
    const narrowed = { ...stages, listing: undefined, lint: { ...stages.lint, rules } };
    const pass = await makePass(entry === planned ? narrowed : { ...narrowed, api: undefined }, planned, variant.configuration);
    const { skip, compilesAlone, through, rulings } = pass.main;
    const hasFailed = !compilesAlone && (through === undefined || rulings.length > 0);
    if (skip)
        return undefined;
    const verdict = hasFailed ? await judgeVariantFailure(stages.compile, pass.main, variant) : undefined;
    if (verdict && !verdict.doubt)
        return undefined;
    doubts.aboutFailures ??= verdict?.doubt;
    const seenFromEntry = stages.api && entry && entry !== planned ? await makePass(narrowed, entry, variant.configuration) : undefined;
    return newIn({ ...pass, comparisons: (seenFromEntry ?? pass).comparisons }, earlier, doubts);
}

;// CONCATENATED MODULE: ./src/review/pipeline/variants/forced-pass.ts









const UNSETTLED = { isSettled: false, rulings: [] };
/** Client code can prove a break only against the real files, so any that is suspected leaves the branch unsettled. */
async function keepsApi({ api }, input, planned, compiled) {
    const entry = api && apiEntryOf(input, planned);
    if (!api || !entry || !input.base)
        return true;
    const { configuration } = compiled.fileFlags.dialect;
    const [seen] = entry === planned ? [compiled] : await compileFile(input, entry, configuration, { declarations: true });
    const { changes, problem } = await compareApi({ ...api.input, head: input.head, base: input.base }, entry, seen);
    return problem === undefined && (changes?.suspicions ?? []).every(({ unproved }) => unproved === 'addition');
}
/**
 * The branch's condition is false here, so a failure may only show what this machine lacks or has already. It is certain
 * in a fallback, whose code any compiler should take.
 */
function forced_pass_judge(rulings, branch, wasAtBase) {
    const mayBeOfMachine = ({ error }) => error !== undefined && (wasAtBase ? (0,diagnostics/* isAboutUnknownName */.T)(error) || (0,diagnostics/* isRedefinition */.D5)(error) : !(0,diagnostics/* isSyntaxError */.eu)(error));
    const placed = rulings.map((ruling) => ({
        ...ruling,
        configuration: `the ${(0,model_text/* code */.aY)(`#${branch.name}`)} at line ${branch.line}`,
    }));
    if (isFallback(branch) && !rulings.some(mayBeOfMachine))
        return { isSettled: true, rulings: placed };
    const doubt = (0,finding/* doubtBecause */.Vl)('that branch was forced on, and may need what this machine lacks');
    const doubted = placed.map((ruling) => ({ ...ruling, doubts: [...(ruling.doubts ?? []), doubt] }));
    return { isSettled: false, rulings: wasAtBase ? doubted : [] };
}
/** Compiles copies of both sides in which a branch is taken, whatever its condition. */
async function passForcedOn(stages, planned, branch, { dialect: { configuration } }) {
    const { head, base } = stages.compile;
    const { path, basePath } = planned;
    const innermost = branch.directives.at(-1);
    if (!base || !innermost)
        return UNSETTLED;
    const editsFor = ({ project }, file) => file === undefined ? [] : forceBranches(project.files.source(file), file, branch.directives);
    const wasAtBase = basePath !== undefined && hasBranchLike(base.project.files.source(basePath), innermost);
    const compareCopies = async (input) => {
        const [compiled] = await compileFile(input, planned, configuration, { declarations: stages.api !== undefined });
        const { skip, gaps = [], rulings } = compiled;
        if (skip || gaps.length > 0 || rulings.some(({ preexisting }) => preexisting))
            return UNSETTLED;
        if (rulings.length > 0)
            return forced_pass_judge(rulings.filter(({ rule }) => stages.policy.isOn(rule)), innermost, wasAtBase);
        const wasTaken = (await notTakenBy(input, [compiled], [branch])).length === 0;
        return { isSettled: wasTaken && (await keepsApi(stages, input, planned, compiled)), rulings: [] };
    };
    return head.edited(editsFor(head, path), (forcedHead) => base.edited(editsFor(base, basePath), (forcedBase) => compareCopies({ ...stages.compile, head: forcedHead, base: forcedBase })));
}

;// CONCATENATED MODULE: ./src/review/pipeline/variants/branch-reviewer.ts










const compilesIn = (passes) => passes.flatMap(({ main, compiledFiles, earlierUnit }) => compiledFiles.filter(({ skip }) => !skip).map((one) => (one === main ? { ...one, earlierUnit } : one)));
async function machineFor({ head }, { dialect }) {
    return {
        conventions: head.project.conventions,
        hasWindowsHeaders: await head.tools.hasHeadersFor(WINDOWS_TARGET, dialect.language.value),
    };
}
const NOTHING_REVIEWED = { passes: [], rulings: [], gaps: [] };
const rulingsOf = ({ passes, rulings }) => [
    ...passes.flatMap((pass) => pass.rulings),
    ...rulings,
];
/** Tries to get the inactive branches of one file compiled. */
class BranchReviewer {
    stages;
    planned;
    earlier;
    fileFlags;
    review = { passes: [], rulings: [], gaps: [] };
    tried = new Set();
    variants = [];
    constructor(stages, planned, earlier, fileFlags) {
        this.stages = stages;
        this.planned = planned;
        this.earlier = earlier;
        this.fileFlags = fileFlags;
    }
    async tryOnce(variant) {
        const { passes } = this.review;
        if (this.tried.has(variant.configuration.name))
            return undefined;
        this.tried.add(variant.configuration.name);
        const pass = await passUnder(this.stages, this.planned, variant, [...this.earlier, ...passes]);
        if (!pass)
            return undefined;
        const users = (0,limits/* withinLimit */.zl)('variantDependents', usersOfChangedMacros(this.stages.compile, this.planned.path, pass));
        for (const user of users.kept)
            pass.comparisons.push(...(await comparisonsUnder(this.stages, this.planned, user, variant)));
        const reason = `changes a macro under ${variant.configuration.name}, and not all headers that use it were compared that way`;
        if (users.beyond.length > 0)
            this.review.gaps.push((0,model_skip/* limitSkip */.j)('variantDependents', reason));
        passes.push(pass);
        return pass;
    }
    /** Returns the branches that no set of defines got compiled. */
    async turnOn(branches) {
        const change = this.stages.compile;
        let left = await notTakenBy(change, compilesIn(this.earlier), branches);
        if (left.length > 0)
            this.variants = await findVariants(change, this.fileFlags, left, await machineFor(change, this.fileFlags));
        const knownGaps = new Set(this.earlier.flatMap(gapsOf).map(({ kind }) => kind));
        for (const { variant, branches: own } of (0,limits/* withinLimit */.zl)('variants', this.variants).kept) {
            const pass = own.some((branch) => left.includes(branch)) ? await this.tryOnce(variant) : undefined;
            const isConclusive = pass && (pass.rulings.length > 0 || gapsOf(pass).every(({ kind }) => knownGaps.has(kind)));
            if (isConclusive)
                left = await notTakenBy(change, compilesIn([pass]), left);
        }
        return left;
    }
    variantIndexOf(branch) {
        return this.variants.findIndex(({ branches }) => branches.includes(branch));
    }
    /** Returns those that are still unchecked. One that a real define turns on has failed that way, and would again. */
    async forceOn(branches) {
        const variantFor = (branch) => this.variants[this.variantIndexOf(branch)]?.variant;
        const needsForce = (branch) => {
            const variant = variantFor(branch);
            const wasNotTaken = this.review.passes.some(({ main }) => main.fileFlags.dialect.configuration === variant?.configuration);
            return !variant || wasNotTaken || variant.imitated.length > 0;
        };
        const known = [...this.earlier, ...this.review.passes].flatMap(({ rulings }) => rulings);
        const settled = new Set();
        const isFailing = known.some(({ error, preexisting }) => error && !preexisting);
        for (const branch of (0,limits/* withinLimit */.zl)('forcedBranches', isFailing ? [] : branches.filter(needsForce)).kept) {
            const { isSettled, rulings } = await passForcedOn(this.stages, this.planned, branch, this.fileFlags);
            // The code of another platform fails here whether or not it is sound.
            const isForeign = variantFor(branch)?.imitated.some((macro) => !isVersionMacro(macro));
            if (isSettled && !(isForeign && rulings.length > 0))
                settled.add(branch);
            this.review.rulings.push(...(isForeign ? [] : rulings));
        }
        return branches.filter((branch) => !settled.has(branch));
    }
    async run(branches) {
        const left = await this.forceOn(await this.turnOn(branches));
        // All that lies past the bound has one cause, and is reported once.
        for (const [index, alike] of (0,collections/* groupBy */.$z)(left, (branch) => Math.min(this.variantIndexOf(branch), limits/* LIMITS */.b1.variants))) {
            const cause = { variant: this.variants[index]?.variant, isOverLimit: index >= limits/* LIMITS */.b1.variants };
            this.review.gaps.push(gaps_gapFor(alike, cause, this.stages.compile.plan.diff, this.planned.path));
        }
        return this.review;
    }
}
async function reviewerFor(stages, planned, earlier) {
    const fileFlags = compilesIn(earlier)[0]?.fileFlags;
    // Without libclang nothing says which lines were active, and the run ends with exit status 2 if that matters.
    const canTell = fileFlags && (await stages.compile.head.tools.parserFor(fileFlags.dialect));
    return canTell && { fileFlags, reviewer: new BranchReviewer(stages, planned, earlier, fileFlags) };
}

;// CONCATENATED MODULE: ./src/review/branches/exposed-branches.ts












const withoutValues = (statement) => statement.head.replace(/"[^"]*"|\b\d[\w.]*/g, '0');
/** A macro with another number, or an enum with further enumerators, leaves its users as they are. */
function namesAlteredBy({ removed, added }) {
    const stillThere = new Set(added.map((one) => (one.kind === 'macro' ? withoutValues(one) : one.head)));
    const declared = new Set(added.flatMap(({ names }) => names));
    const altered = removed
        .filter((one) => !stillThere.has(one.kind === 'macro' ? withoutValues(one) : one.head))
        .flatMap((statement) => {
        const { kind, names, owners } = statement;
        const own = names.length > 0 || kind !== 'other' ? names : owners.slice(-1);
        const isEnum = /\benum\b[^(]*\{/.test(textOf(statement));
        return own.flatMap((name) => isEnum && declared.has(name) ? [] : [[name, declared.has(name) ? owners : []]]);
    });
    return new Map(altered);
}
const headersBroughtBy = ({ graph }, starts, follows) => [
    ...starts,
    ...[
        ...graph
            .reachFrom(starts.filter((one) => !one.startsWith('<')), follows)
            .keys(),
    ]
        .flatMap(graph.edgesFrom)
        .filter((edge) => follows?.(edge) ?? true)
        .map(targetOf),
];
const lossesOf = (0,collections/* memoizeWeakly */.qe)((diff, head, base) => [...diff.byPath.values()]
    .filter(({ path }) => (0,model_paths/* mayBeHeader */.g8)(path) && diff.linesOf(path)?.removed.length)
    .map((change) => {
    const delta = deltaOf(head, base, diff, change);
    const lost = delta.lostIncludes.filter((target) => !delta.gainedIncludes.includes(target));
    return { path: change.path, names: namesAlteredBy(delta), headers: (0,collections/* unique */.Am)(headersBroughtBy(base, lost)) };
})
    .filter(({ names, headers }) => names.size + headers.length > 0));
/** Tells whether a name may have come with headers that a file is no longer sure to get. */
function lostNameFinder(head, base, path, headers) {
    if (headers.length === 0)
        return () => false;
    const kept = new Set(headersBroughtBy(head, [path], include_graph/* isUnconditional */.y));
    const lost = headers.filter((header) => !kept.has(header));
    const bare = (list) => list.flatMap((header) => /^<(.*)>$/.exec(header)?.[1] ?? []);
    const keptSystem = new Set(bare([...kept]).flatMap(standard_symbols/* withImpliedHeaders */.XM));
    // One system header brings many others.
    const losesSystemHeader = bare(lost).some(system_headers/* isSystemHeader */.T);
    const outlines = lost.filter((header) => base.tree.has(header)).map((header) => (0,outline/* outlineOf */.W4)(base.files.source(header)));
    return (0,collections/* memoize */.Bj)((name) => {
        const homes = losesSystemHeader ? [...(0,standard_symbols/* standardHeadersOf */.RX)(name, 'c++'), ...(0,standard_symbols/* posixHeadersOf */.t1)(name)] : [];
        const lacksHome = homes.length > 0 && !homes.some((home) => keptSystem.has(home));
        return lacksHome || outlines.some((outline) => outline.declares(name));
    });
}
/** The branches of a file whose untouched lines use something that the change removes, alters or no longer includes. */
function exposedBranches({ head, base, plan: { diff } }, path) {
    const all = base ? lossesOf(diff, head.project, base.project) : [];
    const file = head.project.files.source(path);
    const isConditional = (one) => (0,scan_directives/* opensBranch */.it)(one) && one !== file.guard().opening;
    if (!base || all.length === 0 || !file.directives.some(isConditional))
        return [];
    const reached = head.project.graph.reachFrom([path]);
    const losses = all.filter((loss) => reached.has(loss.path));
    const isLost = lostNameFinder(head.project, base.project, path, losses.flatMap(({ headers }) => headers));
    // A member that stays has many namesakes, so it counts only beside its class.
    const isAltered = (name) => losses.some(({ names }) => names.get(name)?.every((owner) => file.identifiers().has(owner)));
    const isExposed = (text, line) => text.trim() !== '' &&
        file.branchesAt(line).length > 0 &&
        !diff.isAdded(path, line) &&
        ((0,model_text/* identifiersIn */.UX)(text).some(isAltered) || (text.match(/\b(?:std::)?[A-Za-z_]\w*/g) ?? []).some(isLost));
    const lines = file.bodyLines().flatMap((text, index) => (isExposed(text, index + 1) ? index + 1 : []));
    return branchesHolding(file, path, lines).map((branch) => ({ ...branch, isUntouched: true }));
}
/** The untouched files that may have such branches, nearest first. */
function filesExposedBy({ head, base, plan }) {
    const hasDependents = [...plan.all.values()].some(({ involvement }) => involvement === 'affected');
    const losses = base && hasDependents ? lossesOf(plan.diff, head.project, base.project) : [];
    const includers = [...head.project.graph.reaching(losses.map(({ path }) => path)).keys()];
    return includers.filter((path) => plan.all.get(path)?.involvement === 'affected');
}

;// CONCATENATED MODULE: ./src/review/pipeline/variants/review-branches.ts









const isTouchedHeader = ({ path, involvement }) => involvement !== 'affected' && involvement !== 'audited' && !(0,model_paths/* isSource */.__)(path);
/**
 * A header that no configuration reads at all, compiled under the conditions around its include, or else for Windows.
 * A new header is left as it is, as it has no base to show that the guess is right.
 */
async function passWhereItBelongs(stages, planned, configured) {
    const isElsewhere = (pass) => gapsOf(pass).some(({ kind }) => kind === 'platform' || kind === 'part');
    const [first] = configured;
    if (!first || !isTouchedHeader(planned) || planned.basePath === undefined || !configured.every(isElsewhere))
        return undefined;
    const { fileFlags } = first.main;
    const variant = await variantForWholeFile(stages.compile, fileFlags, planned.path, await machineFor(stages.compile, fileFlags));
    const pass = variant?.imitated.length === 0 ? await passUnder(stages, planned, variant, []) : undefined;
    return pass && !isElsewhere(pass) ? pass : undefined;
}
async function debugVariantOf(change, path, fileFlags, changed) {
    const { diff } = change.plan;
    const file = diff.byPath.get(path);
    const switches = file && diff.isSubstantial(file) && debugSwitchFor(fileFlags, change.head.project.files.source(path), changed);
    return switches
        ? variantOf(switches, await machineFor(change, fileFlags), fileFlags.dialect.configuration)
        : undefined;
}
/** Compiles and compares a touched header once more for each inactive branch that the change edits or can break. */
async function reviewBranches(stages, planned, earlier) {
    const change = stages.compile;
    const found = isTouchedHeader(planned) ? await reviewerFor(stages, planned, earlier) : undefined;
    if (!found)
        return NOTHING_REVIEWED;
    const changed = changedBranches(change, planned);
    const conditional = changed.filter(({ condition }) => constantValueOf(condition) !== true);
    const edited = new Set(conditional.map(({ directives }) => directives.at(-1)));
    const isBroken = earlier.some(({ main }) => main.rulings.some(({ preexisting }) => !preexisting));
    const exposed = isBroken
        ? []
        : exposedBranches(change, planned.path).filter(({ directives }) => !edited.has(directives.at(-1)));
    const review = await found.reviewer.run([...conditional, ...exposed]);
    const debugVariant = await debugVariantOf(change, planned.path, found.fileFlags, changed);
    if (debugVariant)
        await found.reviewer.tryOnce(debugVariant);
    return review;
}

;// CONCATENATED MODULE: ./src/review/pipeline/review-file.ts














/** Advice to drop an include must hold under every configuration, or following it would break one. */
function agreedOn(passes) {
    const isShared = ({ rule, key }) => passes.every(({ rulings }) => rulings.some((other) => other.rule === rule && other.key === key));
    return passes
        .flatMap(({ rulings }) => rulings)
        .filter((ruling) => ![unused_include/* unusedInclude */.b.id, forward_declarable/* forwardDeclarable */.F.id].includes(ruling.rule) || isShared(ruling));
}
/** A header for one platform is rightly skipped under the configurations of the others. */
function gapsOfAll(passes) {
    const compiled = passes.filter(({ main }) => !main.skip);
    const isForOthers = ({ main: { skip } }) => compiled.length > 0 && (skip?.kind === 'platform' || skip?.kind === 'part');
    return passes
        .filter((pass) => !isForOthers(pass))
        .flatMap((pass) => {
        const name = pass.main.fileFlags.dialect.configuration?.name;
        return gapsOf(pass).map((gap) => (name === undefined ? gap : { ...gap, reason: `${gap.reason} (under ${name})` }));
    });
}
const soundFlagsOf = (pass) => (pass?.compiledFiles ?? [])
    .filter(({ compilesAlone, through, rulings }) => (compilesAlone === true || through !== undefined) && rulings.every(({ preexisting }) => preexisting))
    .map(({ fileFlags }) => fileFlags);
async function reviewContents(allStages, planned, known) {
    const { path } = planned;
    const stages = (0,header_parts.hasApi)(allStages.compile.head.project, path) && !(0,model_paths/* isSource */.__)(path)
        ? allStages
        : { ...allStages, api: undefined, listing: undefined };
    const configured = [];
    for (const configuration of stages.configurations)
        configured.push(await makePass(stages, planned, configuration));
    const elsewhere = await passWhereItBelongs(allStages, planned, configured);
    const passes = elsewhere ? [elsewhere] : configured;
    const branches = (await (0,system_deadline/* inTime */.RN)(reviewBranches(allStages, planned, passes))) ?? {
        ...NOTHING_REVIEWED,
        gaps: [timeSkip(stages.compile.head.tools.deadline)],
    };
    const [first] = passes;
    const standIns = (0,collections/* unique */.Am)([
        ...stages.compile.head.project.standInsReachedBy(path),
        ...passes.flatMap(({ compiledFiles }) => compiledFiles.flatMap((one) => one.stubs ?? [])),
    ]).sort();
    const skip = passes.every(({ main }) => main.skip) ? first?.main.skip : undefined;
    const declarations = [...passes, ...branches.passes]
        .map(({ comparisons }) => comparisons[0]?.declarations)
        .find(collections/* isDefined */.O9);
    const result = {
        ...known,
        ...(skip && { status: 'skipped', reason: skip.reason, remedy: skip.remedy }),
        through: passes.find(({ main }) => main.through)?.main.through,
        ...(stages.api && { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations }),
        standIns: standIns.length > 0 ? standIns : undefined,
        cost: first?.cost,
    };
    const judged = stages.api && first && (await (0,system_deadline/* inTime */.RN)(compareWhatParses(stages.api.input, planned, first.main)));
    const stale = first?.main.unit &&
        stages.listing?.check(path, { unit: first.main.unit, language: first.main.fileFlags.dialect.language.value });
    return {
        result,
        judged,
        rulings: [...agreedOn(passes), ...rulingsOf(branches), ...(stale ?? [])],
        seenChanges: [...passes, ...branches.passes].flatMap(({ comparisons }) => comparisons.flatMap(({ changes }) => changes ?? [])),
        gaps: [...gapsOfAll(passes), ...branches.gaps].map((gap) => ({ ...gap, path })),
        notes: passes.flatMap(({ notes }) => notes),
        soundUnder: planned.involvement === 'affected' ? undefined : soundFlagsOf(configured[0]),
        failsAlone: configured.some(({ main }) => failsAlone(stages, main)),
    };
}
/** A link has no contents of its own; the file that it leads to is checked when that changes. */
function reviewLink({ head }, result) {
    const through = head.project.files.find(result.path);
    if (through !== undefined)
        return { result: { ...result, through }, rulings: [] };
    const words = {
        reason: 'is a symbolic link to no file in the repository',
        remedy: 'Replace it by a file, or list it under `exclude`.',
    };
    return {
        result: { ...result, status: 'skipped', ...words },
        rulings: [],
        gaps: [{ kind: 'link', path: result.path, ...words }],
    };
}
/** What is known of a file before any compile. */
function resultFor({ head, base }, { path, basePath = path, involvement }) {
    const isPublic = (involvement !== 'deleted' && head.project.isPublic(path)) ||
        (involvement !== 'added' && base?.project.isPublic(basePath) === true);
    return { path, status: 'checked', involvement, public: isPublic };
}
/** Everything that the review has to say of one header or source file. */
async function reviewFile(stages, planned) {
    const input = stages.compile;
    const { path, basePath = path, involvement } = planned;
    const { project } = input.head;
    const known = resultFor(input, planned);
    const isGone = (involvement === 'deleted' || involvement === 'renamed') && !(0,model_paths/* isSource */.__)(basePath);
    const judged = isGone && stages.api ? await removedHeader(stages.api.input, planned) : [];
    const stale = (isGone ? stages.listing?.check(basePath) : undefined) ?? [];
    if (involvement === 'deleted')
        return { result: known, rulings: stale, judged };
    known.includes = includeChanges(input, path, planned.basePath);
    const outcome = project.files.links().has(path)
        ? reviewLink(input, known)
        : await reviewContents(stages, planned, known);
    // A source that the change touches is there for the order of its includes alone.
    const isOrderOnly = (0,model_paths/* isSource */.__)(path) && involvement !== 'affected';
    const rulings = outcome.rulings.filter(({ rule }) => !isOrderOnly || file/* FILE_RULES */.h.some(({ id }) => id === rule));
    return {
        ...outcome,
        judged: [...judged, ...(outcome.judged ?? [])],
        rulings: [...stale, ...rulings],
    };
}

;// CONCATENATED MODULE: ./src/review/stages/api/compare-together.ts






/** One parse of many headers. */
class JointParse {
    whole;
    constructor(whole) {
        this.whole = whole;
        this.inclusionsIn = (0,collections/* groupBy */.$z)(whole.inclusions, ({ path }) => path);
    }
    inclusionsIn;
    readBy = (0,collections/* memoize */.Bj)((header) => (0,collections/* reach */.gl)([header], (path) => (this.inclusionsIn.get(path) ?? []).flatMap(({ target }) => target ?? [])));
    /** What one header reads by itself. */
    partOf(header) {
        const isRead = ({ path }) => this.readBy(header).has(path);
        const { files, inclusions, declarations } = this.whole;
        return {
            errors: [],
            files: files.filter(isRead),
            inclusions: inclusions.filter(isRead),
            declarations: declarations?.filter(isRead),
        };
    }
}
/** Removals and additions are left to the changed header itself: a unit lists a name that two files declare under only one. */
const isReportedHere = ({ at, unproved }) => at.side !== 'base' && unproved !== 'addition';
const compare_together_keyOf = ({ rule, cause, what }) => `${rule} ${cause} ${what}`;
/**
 * Compares the whole unit once, as comparing each header would go through their shared declarations again and again.
 * Each suspicion then goes to a header that shows it alone, which is the one that its probes include.
 */
class JointComparison {
    input;
    headers;
    dialect;
    before;
    after;
    byHeader = new Map();
    smallestFirst;
    constructor(input, headers, dialect, before, after) {
        this.input = input;
        this.headers = headers;
        this.dialect = dialect;
        this.before = before;
        this.after = after;
        this.smallestFirst = headers.toSorted((a, b) => after.readBy(a).size - after.readBy(b).size);
        for (const header of headers)
            this.byHeader.set(header, []);
    }
    async look(header, old, now) {
        const { base, head, plan } = this.input;
        const { suspicions, compared } = await (0,run_rules/* suspicionsOf */.QD)({ project: base.project, header, unit: old }, { project: head.project, header, unit: now }, (0,file_flags/* fileFlagsFor */.nf)(head.project, header, this.dialect), (file) => plan.diff.headPathOf(file));
        return { suspicions: suspicions.filter(isReportedHere), compared };
    }
    /** The headers that read all these files, but not by way of one another. */
    firstToRead(files) {
        const found = [];
        for (const header of this.smallestFirst) {
            const read = this.after.readBy(header);
            if (files.every((file) => read.has(file)) && !found.some((other) => read.has(other)))
                found.push(header);
        }
        return found;
    }
    /** A suspicion may need a declaration from anywhere, as an overload does its rival, so headers are compared until all are seen. */
    async search(suspicions) {
        const { files } = this.input.head.project;
        const open = new Map(suspicions.map((one) => [compare_together_keyOf(one), one]));
        const isLikely = (header, { at, symbol }) => header === at.path ||
            files
                .source(header)
                .identifiers()
                .has((0,model_text/* identifiersIn */.UX)(symbol).at(-1) ?? '');
        const left = new Set(this.smallestFirst);
        for (const [key, wanted] of open) {
            const viewers = [...left].filter((header) => this.after.readBy(header).has(wanted.at.path));
            const byLikelihood = (0,collections/* groupBy */.$z)(viewers, (header) => isLikely(header, wanted));
            const [nearest = []] = this.firstToRead([wanted.at.path]);
            for (const header of [nearest, byLikelihood.get(true) ?? [], byLikelihood.get(false) ?? []].flat()) {
                if (!open.has(key))
                    break;
                if (!left.delete(header))
                    continue;
                const { suspicions: seen } = await this.look(header, this.before.partOf(header), this.after.partOf(header));
                this.byHeader.get(header)?.push(...seen.filter((one) => open.delete(compare_together_keyOf(one))));
            }
        }
    }
    async run() {
        const { base, head, plan } = this.input;
        const { suspicions, compared } = await this.look(this.headers[0] ?? '', this.before.whole, this.after.whole);
        const byFiles = (0,collections/* groupBy */.$z)(suspicions, ({ at, originPath }) => originPath && `${at.path}\n${originPath}`);
        for (const [files, some] of byFiles) {
            const paths = files?.split('\n').map((path) => plan.diff.headPathOf(path));
            if (paths)
                for (const header of this.firstToRead(paths))
                    this.byHeader.get(header)?.push(...some);
            else
                await this.search(some);
        }
        return this.headers.map((header) => ({
            changes: {
                header,
                base: (0,file_flags/* fileFlagsFor */.nf)(base.project, header, this.dialect),
                head: (0,file_flags/* fileFlagsFor */.nf)(head.project, header, this.dialect),
                suspicions: this.byHeader.get(header) ?? [],
            },
            declarations: (0,run_rules/* declarationsOf */.RK)(head.project, header, [...compared].filter(([path]) => this.after.readBy(header).has(path))),
        }));
    }
}
/**
 * Compares untouched headers, which read together as they do alone, from one parse of each side. Where that parse
 * fails, each half is tried; a header that is left without a result needs a comparison of its own.
 */
async function compareTogether(input, headers, dialect) {
    const parseOn = (side) => side.parse(jointUnit(side, headers, dialect), { declarations: true });
    const [old, now] = await Promise.all([parseOn(input.base), parseOn(input.head)]);
    if (old && now && (0,compile_alone/* isClean */.AG)(old) && (0,compile_alone/* isClean */.AG)(now))
        return new JointComparison(input, headers, dialect, new JointParse(old), new JointParse(now)).run();
    if (!old || !now || headers.length < 4)
        return headers.map(() => undefined);
    return (await Promise.all((0,collections/* halves */.AP)(headers).map((half) => compareTogether(input, half, dialect)))).flat();
}

;// CONCATENATED MODULE: ./src/review/pipeline/cleared-dependents.ts






/** What is known of a dependent whose API the change cannot reach. */
function unchangedApi({ api, compile }, path) {
    return api && !(0,model_paths/* isSource */.__)(path) && (0,header_parts.isEntryPoint)(compile.head.project, path) ? { interface: 'unchanged' } : {};
}
/** The outcome for a dependent that compiled. */
function clearedOutcome(stages, path) {
    const { head, base } = stages.compile;
    const standIns = head.project.standInsReachedBy(path);
    const result = {
        path,
        status: 'checked',
        involvement: 'affected',
        public: head.project.isPublic(path) || base?.project.isPublic(path) === true,
        through: (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(head.project, path)?.hosts[0],
        ...unchangedApi(stages, path),
        ...(standIns.length > 0 && { standIns }),
    };
    return { result, rulings: [] };
}
/** The work that is left for dependents that compiled together. One whose API cannot be compared that way gets no outcome. */
function tasksForCleared(stages, cleared, { dialects, units: planned }) {
    const { api, listing, compile: { head, plan }, } = stages;
    const byNeed = (0,collections/* groupBy */.$z)(cleared.keys(), (path) => plan.all.get(path)?.keepsApi === true || cleared.get(path) !== undefined);
    const toCompare = (byNeed.get(false) ?? []).filter((path) => !(0,header_parts.partRoleOf)(head.project, path));
    const compareUnit = async (input, headers) => {
        const passes = await Promise.all(dialects.map((dialect) => compareTogether(input, headers, dialect)));
        return headers.flatMap((path, index) => {
            const { result, rulings } = clearedOutcome(stages, path);
            const own = passes.map((compared) => compared[index]);
            if (!own.every(collections/* isDefined */.O9))
                return [];
            const seenChanges = own.flatMap(({ changes }) => changes ?? []);
            return { result: { ...result, declarations: own[0]?.declarations }, rulings, seenChanges };
        });
    };
    const unreached = new Set(planned.flatMap(({ isUnreached, members }) => (isUnreached ? members : [])));
    const withoutComparing = (path) => {
        const { result, rulings } = clearedOutcome(stages, path);
        const skip = cleared.get(path);
        if (skip) {
            const isGap = plan.impact?.canBreak(path) !== false || plan.all.get(path)?.keepsApi !== true;
            const skipped = {
                ...result,
                status: 'skipped',
                reason: skip.reason,
                remedy: skip.remedy,
                interface: undefined,
            };
            return { result: skipped, rulings, gaps: isGap ? [{ ...skip, path }] : [] };
        }
        return { result: unreached.has(path) ? { ...result, reached: false } : result, rulings };
    };
    // They have compiled, so none lacks anything. A listing needs the comments of each header too.
    const units = plan.impact && !listing ? packUnits(head.project, plan.impact, toCompare, { haveCompiled: true }) : [];
    return [
        () => Promise.resolve((byNeed.get(true) ?? []).map(withoutComparing)),
        ...(api ? units.map((unit) => () => compareUnit(api.input, unit)) : []),
    ];
}

;// CONCATENATED MODULE: ./src/review/pipeline/review-module.ts










const MODULE_LINE = /^[ \t]*(export[ \t]+)?(module|import)\b[^;(=\n]*;/gm;
/** A module interface as an ordinary source, which any compiler reads without a build. Its lines stay in place. */
const withoutModuleSyntax = (code) => code
    .replace(MODULE_LINE, lexical/* blank */.hQ)
    .replace(/^[ \t]*#[ \t]*include.*|\bexport\b(\s*\{)?/gm, (text, brace) => {
    if (!text.startsWith('export'))
        return text;
    return brace === undefined ? '' : `extern "C++"${brace}`;
});
function compileModule(side, path, dialect) {
    const text = withoutModuleSyntax(side.project.files.source(path).code);
    return side.rewritten(new Map([[path, Buffer.from(text)]]), (plain) => new subject/* Version */.R(plain, path).compile(dialect));
}
/** Whether a change to its includes breaks a module interface that compiled at the base. */
async function reviewModule(change, planned, configuration) {
    const { head, base } = change;
    const { path, basePath = path, chain = [] } = planned;
    const [usual] = (0,flags_dialects/* dialectsOf */.jy)(head.project, path, configuration);
    if (!usual || !base)
        return { rulings: [], gaps: [] };
    const isRecent = ((0,model_standard/* standardNamed */.jv)(usual.standard?.value)?.year ?? 0) >= 2020;
    const dialect = isRecent ? usual : { ...usual, standard: { value: 'gnu++20', origin: 'it is a module' } };
    const now = await compileModule(head, path, dialect);
    if ((0,compile_alone/* isClean */.AG)(now))
        return { rulings: [], gaps: [] };
    const [error] = now.errors;
    if (error && (0,compile_alone/* isClean */.AG)(await compileModule(base, basePath, dialect))) {
        const line = (0,diagnostic/* routeOf */.Lu)(error).find((at) => at.path === path)?.line ?? 1;
        const message = `This change breaks ${path}:${line} (${chain.join(' → ')}): ${(0,diagnostics/* gistOf */.vs)(error)}.`;
        const at = breakingLineOf(change, planned, { error, isNew: true });
        const ruling = { rule: stage_rules/* breaksDependent */._e.id, path: at.path, line: at.line, key: `${path} ${(0,diagnostics/* gistOf */.vs)(error)}`, message };
        return { rulings: [{ ...ruling, configuration: configuration?.name }], gaps: [] };
    }
    const reason = now.aborted
        ? `could not be compiled: ${(0,model_abort/* describeAbort */.e)(now.aborted)}`
        : 'is a module interface that does not compile without its build, and uses what changed';
    return {
        rulings: [],
        gaps: [{ path, kind: 'module', reason, remedy: 'Give it its `flags`, or list it under `exclude`.' }],
    };
}

// EXTERNAL MODULE: ./src/compile/blame/include-not-found.ts + 3 modules
var include_not_found = __webpack_require__(11178);
;// CONCATENATED MODULE: ./src/review/pipeline/quick-review.ts

















/** The absent libraries' headers, if with empty ones in their place a file has no error that it did not have before. */
async function holdsWithEmptyHeaders(subject, plain) {
    const { dialect, absent } = await (0,include_not_found/* judgeAbsentHeaders */.t)(subject.head, plain);
    if (!dialect || absent.some(({ absence }) => absence?.kind !== 'library'))
        return undefined;
    const [now, old] = await Promise.all([subject.head.compile(dialect), subject.base?.compile(dialect)]);
    const holds = !now.aborted && !old?.aborted && (0,old_errors/* newErrors */.KJ)(subject, now.errors, old?.errors ?? []).length === 0;
    return holds ? dialect.stubs.headers : undefined;
}
/**
 * Reviews with one compile a dependent that adds no error of its own. If it uses nothing that changed, it may also fail
 * as it did, or need a library that is not here: looking for its dialect or making stubs would be costly, and in vain.
 */
async function reviewQuickly(stages, path) {
    const { head } = stages.compile;
    const input = jointInputOf(stages.compile);
    const subject = subjectOf(stages.compile, path);
    if (!input || !subject.base || (0,model_paths/* isModuleUnit */.jM)(path) || (0,header_parts.partRoleOf)(head.project, path))
        return undefined;
    const canBreak = input.impact.canBreak(path);
    const cleared = clearedOutcome(stages, path);
    const isLibrary = (name) => !(0,system_headers/* isSystemHeader */.T)(name) && head.project.files.endingIn(name).length === 0;
    const attempt = async (dialect) => {
        const unprovided = await (0,missing_includes/* unprovidedIncludes */.cf)(head, path, dialect);
        const lacks = unprovided.flatMap(({ include }) => include.spelling ?? []).find(isLibrary);
        if (lacks !== undefined)
            return { lacks };
        const { errors, aborted } = await subject.head.compile(dialect);
        const missing = errors.map(diagnostic/* missingFileOf */.Ax).find(collections/* isDefined */.O9);
        if (aborted)
            return {};
        if (missing !== undefined && isLibrary(missing))
            return { lacks: missing };
        if (missing !== undefined)
            return {
                holds: !input.impact.isReached(path) && (await (0,old_errors/* failsAsAtBase */.gM)(subject, { setup: dialect, errors })),
                isCut: true,
            };
        const owners = await ownersOfErrors(input, errors, dialect);
        if (owners && !owners.includes(path))
            return { holds: true };
        // In the wrong dialect, old errors can hide a new one.
        return { holds: !canBreak && (await (0,old_errors/* failsAsAtBase */.gM)(subject, { setup: dialect, errors })) };
    };
    const dialects = firstDialectsOf(head.project, path, stages.configurations);
    const results = await Promise.all(dialects.map(attempt));
    if (results.every(({ holds }) => holds))
        return results.some(({ isCut }) => isCut) ? { ...cleared, result: { ...cleared.result, reached: false } } : cleared;
    const spelling = results[0]?.lacks;
    if (canBreak || spelling === undefined || results.some(({ lacks }) => lacks === undefined))
        return undefined;
    // In C++ these compiles would take longer than all the joint units together.
    const isCheap = dialects[0]?.language.value === 'c';
    const stubs = cleared.result.public && isCheap
        ? await Promise.all(dialects.map((dialect) => holdsWithEmptyHeaders(subject, dialect)))
        : [undefined];
    if (stubs.every(collections/* isDefined */.O9)) {
        const all = (0,collections/* unique */.Am)([cleared.result.standIns ?? [], ...stubs].flat()).sort();
        return { ...cleared, result: { ...cleared.result, standIns: all } };
    }
    const reason = `needs ${(0,model_text/* code */.aY)(spelling)}, which is missing, and uses nothing that this change alters`;
    return { ...cleared, result: { ...cleared.result, status: 'skipped', reason } };
}
/**
 * Skips a dependent that lacks a library and gets no stubs. The file with the missing include shows why, once for all its
 * includers.
 */
async function skipForLibrary(stages, planned) {
    const { head, plan } = stages.compile;
    const { path } = planned;
    const [dialect, ...others] = firstDialectsOf(head.project, path, stages.configurations);
    const isSimple = others.length === 0 && plan.impact?.needsOwnCompile(path) === false && !(0,header_parts.partRoleOf)(head.project, path);
    if (!dialect || !isSimple || deservesStubs(head.project, plan, planned))
        return undefined;
    const [edge] = await (0,missing_includes/* unprovidedIncludes */.cf)(head, path, dialect);
    if (!edge || plan.diff.isAdded(edge.from, edge.include.line))
        return undefined;
    const [first] = (await (0,include_not_found/* judgeAbsentHeaders */.t)(new subject/* Version */.R(head, edge.from), dialect)).absent;
    const skip = first?.problem === undefined ? first?.absence : undefined;
    if (!skip || skip.kind === 'platform')
        return undefined;
    const { reason, remedy } = skip;
    const result = { ...resultFor(stages.compile, planned), status: 'skipped', reason, remedy };
    return { result, rulings: [], gaps: [{ ...skip, path }] };
}

;// CONCATENATED MODULE: ./src/review/pipeline/review-dependent.ts





async function reviewAsModule(stages, planned) {
    const all = await Promise.all(stages.configurations.map((one) => reviewModule(stages.compile, planned, one)));
    return {
        ...clearedOutcome(stages, planned.path),
        rulings: all.flatMap(({ rulings }) => rulings),
        gaps: all.flatMap(({ gaps }) => gaps),
    };
}
async function reviewDependent(stages, planned, isExhaustive = false) {
    const { diff, impact } = stages.compile.plan;
    const { path, keepsApi = false } = planned;
    const skipsApi = keepsApi && !isExhaustive;
    const quick = skipsApi ? await reviewQuickly(stages, path) : undefined;
    if (quick)
        return quick;
    const outcome = (0,model_paths/* isModuleUnit */.jM)(path)
        ? await reviewAsModule(stages, planned)
        : ((await skipForLibrary(stages, planned)) ??
            (await reviewFile(skipsApi ? { ...stages, api: undefined, listing: undefined } : stages, planned)));
    const { gaps = [], result, rulings } = outcome;
    // The change reaches a dependent that it breaks after all, so it may reach its API too.
    if (skipsApi && stages.api && rulings.length > 0 && !(0,model_paths/* isSource */.__)(path))
        return reviewDependent(stages, planned, true);
    const isOutOfReach = gaps.length > 0 && gaps.every(({ kind }) => kind !== 'time') && keepsApi && impact?.canBreak(path) === false;
    return {
        ...outcome,
        result: skipsApi && result.status === 'checked' ? { ...result, ...unchangedApi(stages, path) } : result,
        // A fault in the lines that the change writes in a source is for the build to find, unless a header includes it.
        rulings: rulings.filter((ruling) => !(0,model_paths/* isSource */.__)(path) || !(0,model_paths/* isSource */.__)(ruling.path) || !diff.isAdded(ruling.path, ruling.line)),
        ...(isOutOfReach && { gaps: [], notes: [] }),
    };
}

;// CONCATENATED MODULE: ./src/review/pipeline/variants/exposed-dependents.ts







async function reviewExposed(stages, path, branches) {
    const planned = stages.compile.plan.all.get(path);
    if (!planned)
        return NOTHING_REVIEWED;
    const passes = await Promise.all(stages.configurations.map((one) => makePass(stages, planned, one)));
    return (await reviewerFor(stages, planned, passes))?.reviewer.run(branches) ?? NOTHING_REVIEWED;
}
/** Adds what the inactive branches of dependents show, where they use something that the change alters. */
async function withInactiveCodeChecked(allStages, outcomes) {
    const stages = { ...allStages, api: undefined, listing: undefined };
    const change = stages.compile;
    const isSound = ({ result, rulings }) => result.status === 'checked' && rulings.length === 0;
    const sound = new Set(outcomes.filter(isSound).map(({ result }) => result.path));
    const exposed = filesExposedBy(change)
        .filter((path) => sound.has(path))
        .map((path) => ({ path, branches: exposedBranches(change, path) }))
        .filter(({ branches }) => branches.length > 0);
    const { kept, beyond } = (0,limits/* withinLimit */.zl)('exposedDependents', exposed);
    const onlyGap = (gap) => ({ ...NOTHING_REVIEWED, gaps: [gap] });
    const reviews = new Map();
    for (const { path } of beyond)
        reviews.set(path, onlyGap((0,model_skip/* limitSkip */.j)('exposedDependents', 'uses what the change alters in conditional code')));
    await Promise.all(kept.map(async ({ path, branches }) => {
        const review = await (0,system_deadline/* inTime */.RN)(reviewExposed(stages, path, branches));
        reviews.set(path, review ?? onlyGap(timeSkip(change.head.tools.deadline)));
    }));
    return outcomes.map((outcome) => {
        const { path } = outcome.result;
        const review = reviews.get(path);
        if (!review)
            return outcome;
        const gaps = [...(outcome.gaps ?? []), ...review.gaps.map((gap) => ({ ...gap, path }))];
        return { ...outcome, rulings: rulingsOf(review), gaps };
    });
}

;// CONCATENATED MODULE: ./src/review/pipeline/review-files.ts















/** Reviews files one by one or in joint units, and keeps the outcome of each. */
class FileReviews {
    stages;
    options;
    total;
    outcomes = new Map();
    files;
    units;
    constructor(stages, options, total) {
        this.stages = stages;
        this.options = options;
        this.total = total;
        const { jobs } = stages.compile.head.tools;
        // One more file than there are cores keeps them busy while this process works on a result.
        this.files = (0,p_limit/* default */.A)(jobs + 1);
        // Each of these holds large parses of both sides.
        this.units = (0,p_limit/* default */.A)(Math.ceil(jobs / 2) + 1);
    }
    settle(file, { seenChanges = [], ...outcome }) {
        for (const changes of seenChanges)
            this.stages.api?.rounds.add(changes);
        this.outcomes.set(file, outcome);
        (0,heap/* limitHeapGrowth */.B)();
        this.options.onProgress?.(this.outcomes.size, this.total, file.path);
        if (file.involvement !== 'affected')
            this.options.onTouched(outcome);
    }
    skip(file, { reason, remedy }, gaps = []) {
        const result = { ...resultFor(this.stages.compile, file), status: 'skipped', reason, remedy };
        this.outcomes.set(file, { result, rulings: [], gaps });
    }
    /** Nearest first and, among equals, heaviest first, so that no core is left with a long one at the end. */
    async oneByOne(files) {
        const { stages, options } = this;
        const { project, tools } = stages.compile.head;
        const weight = (0,collections/* memoize */.Bj)((path) => weightOf(project, path));
        const inOrder = files.toSorted((a, b) => (a.chain?.length ?? 0) - (b.chain?.length ?? 0) || weight(b.path) - weight(a.path));
        const review = async (file) => {
            // Results from the cache never wait, and a signal is only handled when something does.
            await (0,promises_.setImmediate)();
            tools.deadline.check();
            this.settle(file, await (file.involvement === 'affected'
                ? reviewDependent(stages, file, options.exhaustive)
                : reviewFile(stages, file)));
        };
        await this.files.map(inOrder, (file) => (0,system_deadline/* inTime */.RN)(review(file)));
    }
    /** Those that a joint unit does not clear are then reviewed one by one. */
    async together(group) {
        const { stages } = this;
        const plannedAs = (path) => [stages.compile.plan.all.get(path) ?? []].flat();
        const input = jointInputOf(stages.compile);
        const cleared = input && (await (0,system_deadline/* inTime */.RN)(clearGroup(input, group)));
        await this.units.map(tasksForCleared(stages, cleared ?? new Map(), group), async (task) => {
            for (const outcome of (await (0,system_deadline/* inTime */.RN)(task())) ?? [])
                for (const file of plannedAs(outcome.result.path))
                    this.settle(file, outcome);
        });
        await this.oneByOne(filesIn(group)
            .flatMap(plannedAs)
            .filter((file) => !this.outcomes.has(file)));
    }
    stop() {
        this.files.clearQueue();
        this.units.clearQueue();
    }
}
function without({ dialects, units }, isLeftOut) {
    const kept = (paths) => paths.filter((path) => !isLeftOut(path));
    const left = units.map((unit) => ({ ...unit, members: kept(unit.members), parts: kept(unit.parts) }));
    return { dialects, units: left };
}
/**
 * Reviews this shard's files in order of value: the touched ones, the dependents through which clients see them, and
 * then the other dependents. Whatever the deadline cuts off becomes a gap.
 */
async function reviewFiles(stages, options) {
    const { head, plan } = stages.compile;
    const single = [...plan.headers, ...plan.sources];
    const all = [...single, ...plan.groups.flatMap(filesIn).flatMap((path) => plan.all.get(path) ?? [])];
    const [dependents, touched] = (0,collections/* partition */.jB)(single, ({ involvement }) => involvement === 'affected');
    const reviews = new FileReviews(stages, options, all.length);
    try {
        await reviews.oneByOne(touched);
        options.onRound();
        const { blockers, gaps, notes } = await blockedDependents(stages, [...reviews.outcomes.values()]);
        for (const file of all.filter((one) => !reviews.outcomes.has(one) && blockers.has(one.path)))
            reviews.skip(file, {
                reason: `includes ${blockers.get(file.path) ?? ''}, which does not compile`,
                remedy: 'Fix that header first.',
            });
        const [showing, others] = (0,collections/* partition */.jB)(dependents.filter(({ path }) => !blockers.has(path)), ({ showsChange = false }) => showsChange);
        await reviews.oneByOne(showing);
        options.onRound();
        const groups = plan.groups.map((group) => without(group, (path) => blockers.has(path)));
        await Promise.all([...groups.map((group) => reviews.together(group)), reviews.oneByOne(others)]);
        const late = timeSkip(head.tools.deadline);
        for (const file of all.filter((one) => !reviews.outcomes.has(one)))
            reviews.skip(file, late, [{ path: file.path, ...late }]);
        return { outcomes: await withInactiveCodeChecked(stages, [...reviews.outcomes.values()]), gaps, notes };
    }
    finally {
        reviews.stop();
    }
}

;// CONCATENATED MODULE: ./src/review/pipeline/versions.ts








/** The version macros that agreed with the build at the base, and no longer do. */
function mismatches(head, base, diff, isWanted) {
    const [old, now] = [base.build.version(), head.build.version()];
    if (!old || !now)
        return [];
    const isRaised = old.value !== now.value && isWanted(now.buildFile);
    const headers = versionHeadersOf(head, isRaised ? head.headers() : [...diff.byPath.keys()].filter(isWanted));
    const followers = headers.flatMap((path) => {
        const agreed = versionsIn(base, diff.basePathOf(path) ?? '').filter((one) => !differingPart(one, old.value));
        return versionsIn(head, path).filter(({ parts }) => agreed.some((one) => one.parts[0]?.macro === parts[0]?.macro));
    });
    const stillAgree = followers.filter((version) => !differingPart(version, now.value)).map(({ prefix }) => prefix);
    return followers.flatMap((version) => {
        const part = differingPart(version, now.value);
        // Where the macros of one name follow the build, those of another only happened to have the same numbers.
        if (!part || (stillAgree.length > 0 && !stillAgree.includes(version.prefix)))
            return [];
        return {
            rule: stage_rules/* versionMismatch */.pN.id,
            path: part.path,
            line: part.line,
            key: version.parts[0]?.macro ?? '',
            message: `${(0,model_text/* code */.aY)(part.macro)} gives the version ${declared_version_textOf(version)}, but ${now.buildFile}:${now.line} says ${now.value}. They agreed before this change; update the one that is behind.`,
        };
    });
}
const lastNameIn = (symbol) => (0,model_text/* identifiersIn */.UX)(symbol.replace(/<.*>/s, '')).at(-1) ?? symbol;
/** A library keeps a symbol whose declaration alone is gone, so a source must have lost the name too. */
function leavesLibrary(head, base, diff, symbol) {
    const has = (project, path) => project.tree.has(path) && project.files.source(path).identifiers().has(lastNameIn(symbol));
    return [...diff.byPath.values()].some(({ path, basePath }) => basePath !== undefined && (0,model_paths/* isSource */.__)(basePath) && has(base, basePath) && !has(head, path));
}
/** What the soname is compared with: the latest release, or else the base. */
async function lastShipped(workspace, base, options) {
    const { repository, commits } = workspace.scope;
    const query = { pattern: workspace.config.settings.released, tip: commits.base ?? 'HEAD' };
    const release = options.apiOnly ? 'none' : await (0,releases/* latestRelease */.J)(repository, query);
    if (typeof release === 'string')
        return { project: base };
    if (release.commit === commits.base)
        return { project: base, tag: release.tag };
    const change = await (0,git_change/* readChange */.p)(repository, release.commit, commits.head, options.isCheckedOut);
    const side = await (0,system_deadline/* inTime */.RN)(workspace.openOlder(change));
    return side ? { project: side.project, tag: release.tag } : { project: base };
}
async function unchangedSoversions(workspace, base, diff, verdicts, options) {
    const head = workspace.head.project;
    const candidates = verdicts
        .filter(({ abi, symbol }) => abi === 'changed' || (abi === 'undeclared' && leavesLibrary(head, base, diff, symbol)))
        .flatMap(({ path, symbol }) => head.build.soversionsOf(path).map((soversion) => ({ path, symbol, soversion })));
    const isKeptSince = (older, { path, soversion }) => older.build
        .soversionsOf(older.tree.has(path) ? path : (diff.basePathOf(path) ?? path))
        .some(({ library, value }) => library === soversion.library && value === soversion.value);
    const suspects = candidates.filter((one) => isKeptSince(base, one));
    if (suspects.length === 0)
        return [];
    const { project, tag } = await lastShipped(workspace, base, options);
    // No program was built against what came after the release.
    const wasShipped = (symbol) => project.headers().some((header) => project.files.source(header).identifiers().has(lastNameIn(symbol)));
    const breaks = suspects.filter((one) => isKeptSince(project, one) && wasShipped(one.symbol));
    return [...(0,collections/* groupBy */.$z)(breaks, ({ soversion }) => `${soversion.buildFile}:${soversion.line}`).values()].map((same) => {
        const { buildFile, line, library, value } = same[0].soversion;
        const names = (0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(same.map(({ symbol }) => (0,model_text/* code */.aY)(symbol))).sort(), 3);
        return {
            rule: stage_rules/* soversionUnchanged */.oq.id,
            path: buildFile,
            line,
            key: library,
            message: `The ABI of ${names} breaks, but the soversion of ${(0,model_text/* code */.aY)(library)} is still ${value}${tag ? `, as in ${tag}` : ''}. Programs that were built before would load the new library and misbehave. Raise the soversion, or keep the ABI.`,
        };
    });
}
/** Holds the versions that the project declares against each other, and against the change. */
async function versionRulings(workspace, diff, policy, verdicts, options) {
    const { head, base, scope } = workspace;
    if (!base)
        return [];
    const isWanted = (path) => scope.paths.length === 0 || scope.paths.some((folder) => (0,model_paths/* isWithin */.UO)(path, folder));
    return [
        ...(policy.isOn(stage_rules/* versionMismatch */.pN.id) ? mismatches(head.project, base.project, diff, isWanted) : []),
        ...(policy.isOn(stage_rules/* soversionUnchanged */.oq.id)
            ? await unchangedSoversions(workspace, base.project, diff, verdicts, options)
            : []),
    ];
}

;// CONCATENATED MODULE: ./src/review/pipeline/pipeline.ts

























async function toolsUsed(tools, configurations, wantsParser) {
    const compilers = await Promise.all(configurations.map(async (configuration) => (await tools.compilerFor({ configuration }).version()).name));
    const parser = wantsParser ? await tools.parserFor({ configuration: configurations[0] }) : undefined;
    const advice = 'Or switch off `api` and the rules that need libclang (docs/rules.md).';
    return {
        compilers,
        libclang: parser && (await parser.clang.version()).name.replace('clang ', ''),
        incomplete: wantsParser && (!parser || tools.parserProblem !== undefined)
            ? `Only the compile checks ran: ${(0,model_errors/* messageOf */.bD)(tools.missingParser())} ${advice}`
            : undefined,
    };
}
function notesOnReach({ api, compile: { head, base, plan, provesAllFixes } }) {
    const notes = [...plan.notes];
    if (api && plan.all.size > 0 && head.project.isPublicGuessed())
        notes.push('Nothing says which headers are public, so this is a guess: all but those of tests, examples and vendored code. API changes are therefore at most warnings. List the public headers under `public`.');
    if (!base && plan.all.size > limits/* LIMITS */.b1.largeAudit && !provesAllFixes)
        notes.push('In an audit this large, only some fixes are compiled and offered; `--fix` does them all.');
    return notes;
}
/** The last work of a run. If the deadline cuts it off, the run is partial but can still pass. */
async function reviewEnvironments({ compile, policy }, outcomes) {
    const headers = outcomes.flatMap(({ result: { path }, soundUnder = [] }) => soundUnder.map((fileFlags) => ({ path, fileFlags })));
    const { cutOff, ...outcome } = await checkEnvironments(compile, policy.isOn(stage_rules/* notPortable */.vV.id) ? headers : []);
    const late = timeSkip(compile.head.tools.deadline);
    return { ...outcome, gaps: cutOff.map((path) => ({ ...late, path, onlyFor: stage_rules/* notPortable */.vV.id })) };
}
async function reviewPlan(workspace, plan, policy, options) {
    const { head, base, tools } = workspace;
    const configurations = (0,workspace_workspace.configurationsOf)(workspace);
    if (plan.headers.length + plan.sources.length + plan.groups.length > 0) {
        await options.beforeWork?.();
        const touched = plan.headers.filter(({ involvement }) => involvement !== 'affected' && involvement !== 'deleted');
        await tools.warmUp(touched.flatMap(({ path }) => firstDialectsOf(head.project, path, configurations.slice(0, 1))));
    }
    const compile = { head, base, plan, provesAllFixes: options.provesAllFixes ?? false };
    const apiInput = base && policy.comparesApi ? { head, base, plan, configurations } : undefined;
    const stages = {
        compile,
        lint: { ...compile, rules: policy.fileRules },
        api: apiInput && { input: apiInput, batch: new BatchedBaseParse(apiInput), rounds: new ApiRounds(apiInput) },
        listing: policy.isOn(stage_rules/* staleApiSnapshot */.aZ.id) ? await check_snapshot.SavedListing.read(workspace) : undefined,
        policy,
        configurations,
    };
    const { outcomes, ...blocked } = await reviewFiles(stages, { ...options, ...earlyFindings(stages, options) });
    const api = await finishApi(workspace, stages, outcomes, options);
    const versions = await versionRulings(workspace, plan.diff, policy, api.verdicts, options);
    const portability = await reviewEnvironments(stages, outcomes);
    const gaps = [
        ...workspace.gaps,
        ...plan.gaps,
        ...blocked.gaps,
        ...api.gaps,
        ...portability.gaps,
        ...outcomes.flatMap((outcome) => outcome.gaps ?? []),
    ];
    const applied = [
        ...[...outcomes, api, portability].flatMap(({ rulings }) => rulings),
        ...versions,
        ...workspace.buildFaults.map((fault) => ({ ...fault, rule: stage_rules/* notChecked */.lb.id, key: '' })),
        ...(0,coverage/* strictRulings */.Aw)(head.project.config, gaps, outcomes.flatMap(({ rulings }) => rulings)),
    ].map((ruling) => policy.apply(head.project, ruling));
    const headers = outcomes.map(({ result }) => result).filter(({ path: file }) => !(0,model_paths/* isSource */.__)(file));
    const wantsParser = policy.demandsLibclang || (apiInput !== undefined && headers.some((header) => header.public));
    const hasCompiled = [...plan.all.values()].some(({ involvement }) => involvement !== 'deleted');
    return {
        headers,
        unchecked: gaps,
        findings: applied.flatMap(({ finding }) => finding ?? []),
        apiVerdicts: api.verdicts,
        environments: portability.environments,
        publicHeaders: apiInput && plan.all.size > 0 ? head.project.publicOrigin().description : undefined,
        ...(hasCompiled ? await toolsUsed(tools, configurations, wantsParser) : { compilers: [] }),
        notes: [
            ...notesOnReach(stages),
            ...[...outcomes, api, blocked].flatMap(({ notes = [] }) => notes),
            ...applied.flatMap(({ note }) => note ?? []),
        ],
    };
}
/** `started` is when the time limit began, as a reading of `performance.now()`. */
async function review(scope, options, started) {
    const config = options.apiOnly ? forApiOnly(await (0,read_config.readConfig)(scope)) : await (0,read_config.readConfig)(scope);
    const policy = new Policy(config);
    const notes = options.apiOnly ? [] : await (0,read_config.looseningNotes)(scope, config);
    const names = config.settings.configurations.map(({ name }) => name);
    const frame = { ...scope.commits, shard: options.shard, configurations: names.length > 0 ? names : undefined };
    const withSources = policy.fileRules.some(({ coversSources }) => coversSources);
    const concerns = (file = '') => (withSources && (0,model_paths/* isSource */.__)(file)) || file === config.file;
    const isRelevant = scope.change.files.some((file) => concerns(file.path) || concerns(file.basePath));
    if (!options.all && !options.apiOnly && !isRelevant && !(await (0,relevance/* mayConcernHeaders */.c)(scope))) {
        return (0,build_report/* buildReport */.F)({ ...frame, headers: [], unchecked: [], findings: [], apiVerdicts: [], compilers: [], notes });
    }
    const deadline = new system_deadline/* Deadline */.B2(secondsFor(options, config), options.signal, started);
    const reviewIn = async (workspace) => {
        const plan = await (0,interrupt/* interruptibly */.I)(() => makePlan(workspace.head.project, {
            paths: scope.paths,
            withSources,
            unreadSubmodules: scope.change.unreadSubmodules,
            shard: options.shard,
            exhaustive: options.exhaustive,
            apiOnly: options.apiOnly,
            configurations: (0,workspace_workspace.configurationsOf)(workspace),
            readsApi: policy.comparesApi || policy.isOn(stage_rules/* staleApiSnapshot */.aZ.id),
        }), deadline);
        const parts = await reviewPlan(workspace, plan, policy, options);
        const placed = onTemplateLines(parts, workspace.head.project, workspace.base?.project);
        const all = { ...frame, ...placed, notes: [...notes, ...workspace.notes, ...placed.notes] };
        return reportOn(options.apiOnly ? forRelease(all, workspace.head.project) : all, deadline, workspace.tools.crashed);
    };
    const report = await (0,system_deadline/* inTime */.RN)((0,workspace_workspace.withWorkspace)(scope, config, options, reviewIn, deadline)).finally(deadline.stop);
    return report ?? (0,build_report/* buildReport */.F)({ ...frame, ...nothingChecked(scope, deadline), notes });
}


/***/ }),

/***/ 8714:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  looseningNotes: () => (/* binding */ looseningNotes),
  readConfig: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/config/config.ts
var config_config = __webpack_require__(39148);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/project/config/load.ts






/** The parser and its libraries are loaded only for a project that has a configuration. */
const readConfigBytes = async (bytes, file, ruleIds) => (await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(8815), __webpack_require__.e(3993)]).then(__webpack_require__.bind(__webpack_require__, 23993))).parseConfig((0,files/* decode */.D4)(bytes), file, ruleIds);
/** Reads the work tree's copy, or the tree's where the work tree has none. */
async function loadConfig(tree, file, ruleIds) {
    if (file === undefined)
        return new config_config/* Config */.T();
    let bytes = (0,paths/* isInTree */.mx)(file) ? (0,git_tree/* readWorkFile */.sq)(tree.root, file) : external_node_fs_default().readFileSync(file);
    if (!bytes) {
        await tree.load([file]);
        bytes = tree.entries.get(file)?.isLink ? undefined : tree.read(file);
    }
    if (!bytes)
        throw new errors/* UsageError */.eb(`${file} is a link that leads out of the repository.`, 'Replace it by a regular file.');
    return readConfigBytes(bytes, file, ruleIds);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/project/config/defaults.ts
var defaults = __webpack_require__(42976);
;// CONCATENATED MODULE: ./src/project/config/relaxed-settings.ts




const rank = (level) => [...finding/* SEVERITIES */.oC, 'off'].indexOf(level);
/** Settings that decide what is looked at, so that any new value may hide something. */
const DECISIVE = [
    'public',
    'flags',
    'language',
    'prelude',
    'compiler',
    'compile-commands',
    'paths',
    'released',
    'accept-label',
    'api-snapshot',
];
const secondsOf = ({ 'time-limit': seconds = 0 }) => (seconds === 0 ? Infinity : seconds);
/** The ways in which new settings let more pass than the old ones. */
function loosenings(before, after, defaultLevel) {
    const gained = (old, now) => now.filter((item) => !old.some((other) => (0,external_node_util_.isDeepStrictEqual)(item, other)));
    return [
        ...Object.keys({ ...before.rules, ...after.rules }).flatMap((id) => {
            const [old, now] = [before.rules[id] ?? defaultLevel(id), after.rules[id] ?? defaultLevel(id)];
            return rank(now) > rank(old) ? `${(0,model_text/* code */.aY)(id)} goes from ${old} to ${now}` : [];
        }),
        ...gained(before.exclude, after.exclude).map((glob) => `${(0,model_text/* code */.aY)(glob)} is excluded`),
        ...gained(before.accept, after.accept).map(({ symbol }) => `a break of ${(0,model_text/* code */.aY)(symbol)} is accepted`),
        ...gained(before.unstable, after.unstable).map((name) => `${(0,model_text/* code */.aY)(name)} is declared unstable`),
        ...gained(before.sealed, after.sealed).map((name) => `${(0,model_text/* code */.aY)(name)} is declared sealed`),
        ...gained(before.includes.ignore, after.includes.ignore).map((glob) => `includes of ${(0,model_text/* code */.aY)(glob)} are ignored`),
        ...gained(after.configurations, before.configurations).map(({ name }) => `the configuration ${(0,model_text/* code */.aY)(name)} is dropped or altered`),
        ...gained(after.clients, before.clients).map((glob) => `${(0,model_text/* code */.aY)(glob)} is no longer among the clients`),
        ...defaults/* ENVIRONMENT_IDS */.pF.filter((id) => before.environments[id] !== false && after.environments[id] === false).map((id) => `the environment ${(0,model_text/* code */.aY)(id)} is turned off`),
        ...(before.strict && !after.strict ? ['`strict` is turned off'] : []),
        ...(after['max-dependents'] < before['max-dependents'] ? ['`max-dependents` is lowered'] : []),
        ...(secondsOf(after) < secondsOf(before) ? ['`time-limit` is lowered'] : []),
        ...DECISIVE.filter((key) => !(0,external_node_util_.isDeepStrictEqual)(before[key], after[key])).map((key) => `${(0,model_text/* code */.aY)(key)} is changed`),
    ];
}

// EXTERNAL MODULE: ./src/rules/index.ts
var rules = __webpack_require__(85755);
;// CONCATENATED MODULE: ./src/review/pipeline/read-config.ts







const readConfig = ({ change, configFile }) => loadConfig(change.head, configFile, rules.RULE_KEYS);
const isConfigName = (path) => /(^|\/)\.headerproof\.ya?ml$/.test(path);
async function settingsAt(base, file) {
    await base.load([file]);
    // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
    const config = await readConfigBytes(base.read(file) ?? Buffer.alloc(0), file, rules.RULE_KEYS).catch(() => new config_config/* Config */.T());
    return config.settings;
}
/** Says so when the change itself relaxes the rules that it is judged by, or takes them out of the way. */
async function looseningNotes({ change, configFile }, config) {
    const { base, files } = change;
    const changed = files.find(({ path }) => path === configFile);
    // Another project's file has no say over this one.
    const mayHaveRuled = (path) => (0,paths/* isWithin */.UO)((0,paths/* folderOf */.yS)(path), config.folder) || (0,paths/* isWithin */.UO)(config.folder, (0,paths/* folderOf */.yS)(path)) || changed?.basePath === path;
    const gone = files.flatMap(({ path, basePath = path, status }) => isConfigName(basePath) && mayHaveRuled(basePath) && (status === 'deleted' || status === 'renamed') ? basePath : []);
    // A new file may take the place of one that is still there.
    const outranked = changed?.status === 'added'
        ? base && [changed.path.replace(/\.yml$/, '.yaml')].find((path) => base.has(path))
        : undefined;
    const earlier = changed?.status === 'modified' ? changed.path : (gone[0] ?? outranked ?? changed?.path);
    if (!base || earlier === undefined)
        return [];
    const found = [
        ...gone.map((path) => `${path} is deleted or moved`),
        ...loosenings(await settingsAt(base, earlier), config.settings, rules.defaultLevelOf),
    ];
    return found.length > 0
        ? [`${report/* LOOSENING_PREFIX */.QH} ${earlier}, and was checked with the new settings: ${(0,model_text/* listOf */.c3)(found, 12)}.`]
        : [];
}


/***/ }),

/***/ 78822:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ buildReport),
  a: () => (/* binding */ fingerprintOf)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/rules/stage-rules.ts
var stage_rules = __webpack_require__(25343);
;// CONCATENATED MODULE: ./src/review/results/consolidate.ts



/** One finding for several with one cause: the worst, with the configurations under which it is that bad. */
function worstOf(group, levelOf) {
    const gravity = (one) => -finding/* IMPACTS */.wD.indexOf(one.impact ?? 'source') * 10 - [...finding/* SEVERITIES */.oC, 'off'].indexOf(levelOf(one));
    const highest = gravity((0,collections/* best */.bE)(group, gravity) ?? group[0]);
    const worst = group.filter((one) => gravity(one) === highest);
    // What holds with no extra define is reported as it is seen there.
    const plain = worst.filter(({ configurations = [] }) => configurations.length === 0);
    const candidates = plain.length > 0 ? plain : worst;
    return {
        ...((0,collections/* best */.bE)(candidates, ({ witness }) => (witness ? 1 : 0)) ?? group[0]),
        configurations: (0,collections/* unique */.Am)(candidates.flatMap(({ configurations = [] }) => configurations)),
    };
}
const joined = (group) => ({
    ...worstOf(group, ({ level }) => level),
    headers: (0,collections/* unique */.Am)(group.flatMap(({ headers }) => headers)),
});
function foldUp(group) {
    if (!group[0].fold || group.length <= group[0].fold.most)
        return group;
    group.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path) || a.line - b.line);
    const worst = joined(group);
    const { key, symbol, what } = worst.fold ?? group[0].fold;
    const names = (0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(group.map((verdict) => (0,model_text/* code */.aY)(verdict.symbol))), 5);
    return [{ ...worst, symbol, cause: key, what: `${what} ${names}` }];
}
/** A private type is compared under a public alias, and headers may each show it under another. The shortest is reported. */
function underOneAlias(verdicts) {
    const groups = (0,collections/* groupBy */.$z)(verdicts, (verdict) => {
        const { rule, path, line, before, after, symbol, what, accepted } = verdict;
        if ((before ?? after) === undefined || !symbol.includes('::'))
            return verdict;
        const member = symbol.slice(symbol.lastIndexOf('::'));
        return [rule, path, line, before, after, member, what.replaceAll(symbol, ''), accepted].join('\0');
    });
    return [...groups.values()].map((group) => joined(group.sort((a, b) => a.symbol.length - b.symbol.length)));
}
/** One cause, one finding. */
function consolidate(verdicts) {
    const ranked = [...verdicts].sort((a, b) => (0,collections/* compareText */.n6)(a.rank, b.rank));
    const byCause = underOneAlias([...(0,collections/* groupBy */.$z)(ranked, ({ cause }) => cause).values()].map(joined));
    // Several new overloads may all be blamed for one call.
    const distinct = (0,collections/* uniqueBy */.pD)(byCause, (verdict) => verdict.witness === undefined ? verdict : [verdict.rule, verdict.symbol, verdict.witness].join('\0'));
    const explanations = (0,collections/* groupBy */.$z)(distinct
        .filter(({ impact }) => impact === 'source')
        .flatMap((verdict) => (verdict.explains ?? []).map((tag) => ({ tag, verdict }))), ({ tag }) => tag);
    const isExplained = (verdict) => (verdict.explainedBy ?? []).some((tag) => explanations.get(tag)?.some((other) => other.verdict !== verdict));
    const folds = (0,collections/* groupBy */.$z)(distinct.filter((verdict) => !isExplained(verdict)), (verdict) => (verdict.fold ? `${verdict.fold.key} ${verdict.accepted ?? ''} ${String(verdict.unstable)}` : verdict));
    return [...folds.values()].flatMap(foldUp);
}

// EXTERNAL MODULE: ./src/review/results/coverage.ts
var coverage = __webpack_require__(82851);
;// CONCATENATED MODULE: ./src/review/results/build-report.ts








const fingerprintOf = (...parts) => (0,files/* digest */.br)(parts.join('\0')).slice(0, 32);
function toFinding({ level, what, effect, cause, rule, path, line, excerpt, symbol, impact, before, after, witness, accepted, unstable, deprecated, configurations, }) {
    if (level === 'off')
        return [];
    const message = (0,model_text/* truncate */.xv)(`${what}. ${effect}`.trim(), limits/* LIMITS */.b1.messageLength);
    return [
        {
            rule,
            severity: level,
            path,
            line,
            message,
            excerpt,
            fingerprint: fingerprintOf(rule, cause),
            symbol,
            impact,
            before,
            after,
            witness,
            accepted,
            unstable,
            deprecated,
            configurations,
        },
    ];
}
/** Says under which configurations a finding holds. `all` are those that the project names. */
function withConfigurations(finding, all) {
    const named = all.filter((name) => finding.configurations.includes(name));
    // The others only turn changed lines on, and matter where no named one shows the finding.
    const holding = named.length > 0 ? named : finding.configurations.toSorted();
    if (holding.length === 0)
        return { ...finding, configurations: undefined };
    const suffix = named.length > 0
        ? ` Holds under ${(0,model_text/* listOf */.c3)(named, Infinity)}${named.length < all.length ? ' only' : ''}.`
        : ` Holds under ${holding.join(', and under ')}.`;
    const message = finding.message.endsWith(suffix) ? finding.message : finding.message + suffix;
    return { ...finding, configurations: holding, message };
}
function bumpOf(headers, verdicts) {
    if (verdicts.some(({ impact, unstable }) => (0,finding/* isBreak */.kn)(impact) && !unstable))
        return 'major';
    if (verdicts.some(({ impact, unstable }) => impact === 'addition' || unstable))
        return 'minor';
    return headers.some((header) => header.public && header.involvement !== 'audited') ? 'patch' : 'none';
}
const worstFirst = (a, b) => finding/* SEVERITIES */.oC.indexOf(a.severity) - finding/* SEVERITIES */.oC.indexOf(b.severity) ||
    Number(a.preexisting ?? false) - Number(b.preexisting ?? false) ||
    Number(a.rule === stage_rules/* notChecked */.lb.id) - Number(b.rule === stage_rules/* notChecked */.lb.id) ||
    (0,collections/* compareText */.n6)(a.path, b.path) ||
    a.line - b.line ||
    (0,collections/* compareText */.n6)(a.rule + a.message, b.rule + b.message);
function buildReport({ apiVerdicts, findings: others, headers, unchecked, notes, shard, ...facts }) {
    const verdicts = consolidate(apiVerdicts);
    const changed = new Set(apiVerdicts.flatMap((verdict) => verdict.headers));
    const findings = [...(0,collections/* groupBy */.$z)([...others, ...verdicts.flatMap(toFinding)], ({ fingerprint }) => fingerprint).values()]
        .map((group) => worstOf(group, ({ severity }) => severity))
        .map((finding) => withConfigurations(finding, facts.configurations ?? []))
        .sort(worstFirst);
    const report = {
        schemaVersion: 1,
        verdict: facts.incomplete !== undefined || findings.some(({ severity }) => severity === 'error') ? 'fail' : 'pass',
        bump: bumpOf(headers, verdicts),
        ...(0,coverage/* coverageOf */._5)(unchecked, facts.incomplete),
        headers: headers
            .map((header) => (changed.has(header.path) ? { ...header, interface: 'changed' } : header))
            .sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path)),
        findings,
        ...facts,
        compilers: (0,collections/* unique */.Am)(facts.compilers).sort(),
        environments: facts.environments?.length ? (0,collections/* unique */.Am)(facts.environments).sort() : undefined,
        notes: (0,collections/* unique */.Am)(notes).sort(),
        ...(shard && { shard, apiVerdicts }),
    };
    // Without the keys whose value is undefined, a report equals its own JSON.
    return JSON.parse(JSON.stringify(report));
}


/***/ }),

/***/ 82851:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ strictRulings),
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   hV: () => (/* binding */ gapsInHeaders)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25343);


/** Each gap once and in a fixed order, so that merged shards give the report of one run. */
function coverageOf(gaps, incomplete) {
    const keyOf = ({ path, reason }) => `${path}\0${reason}`;
    const unchecked = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(gaps, keyOf)
        .map(({ path, kind, reason, remedy }) => ({ path, kind, reason, remedy }))
        .sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(keyOf(a), keyOf(b)));
    return { coverage: unchecked.length > 0 || incomplete !== undefined ? 'partial' : 'full', unchecked };
}
/** The gaps of a report that was written before reports listed them. */
const gapsInHeaders = (headers) => headers
    .filter((header) => header.status === 'skipped' || header.interface === 'not-compared')
    .map(({ path, status, reason = 'was left out of the API comparison', remedy = 'Run this shard again for the cause.', }) => ({
    path,
    kind: status === 'skipped' ? 'aborted' : 'api',
    reason,
    remedy,
}));
/** Under `strict`, each gap that no ruling reports yet is one. */
function strictRulings(config, gaps, rulings) {
    if (!config.settings.strict)
        return [];
    const told = new Set(rulings.filter(({ rule }) => rule === _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .notChecked */ .lb.id).map(({ path }) => path));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(gaps, ({ path }) => path)
        .filter(({ path }) => !told.has(path))
        .map(({ path, reason, remedy }) => ({
        rule: _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .notChecked */ .lb.id,
        path,
        line: 1,
        key: '',
        message: `\`strict\` is on, and this header ${reason}. ${remedy}`,
    }));
}


/***/ }),

/***/ 86211:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ limitHeapGrowth)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);

const LARGE_BYTES = 200 * 2 ** 20;
let isLimited = false;
/**
 * V8 lets a heap grow to four times what is in use before it collects. Once this process is large, a quarter more must
 * do. Small runs keep the default, as a changed flag makes Node load its own modules more slowly.
 */
function limitHeapGrowth() {
    if (isLimited || process.memoryUsage.rss() < LARGE_BYTES)
        return;
    isLimited = true;
    node_v8__WEBPACK_IMPORTED_MODULE_0___default().setFlagsFromString('--heap-growing-percent=25');
}


/***/ })

};
