export const id = 9627;
export const ids = [9627];
export const modules = {

/***/ 39148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    constructor(settings = _defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULTS */ .z, file, 
    /** The line of a key in the file. */
    lineOf = () => 1, 
    /** Paths and globs in the settings start here. */
    folder = '') {
        this.settings = settings;
        this.file = file;
        this.lineOf = lineOf;
        this.folder = folder;
    }
    matcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((globs) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .f)(globs, this.folder));
    /** For globs of includes, which match a spelling or a path from the root. */
    includeMatcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((globs) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .f)(globs.map((glob) => glob.replace(/(?<=^!?)[<"]|[>"]$/g, ''))));
    isExcluded(path) {
        return this.matcher(this.settings.exclude)(path) || this.entriesFor(path).some(({ exclude }) => exclude);
    }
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ INCLUDE_GROUPS),
/* harmony export */   z: () => (/* binding */ DEFAULTS)
/* harmony export */ });
const INCLUDE_GROUPS = ['own', 'project', 'third-party', 'c++', 'c'];
/** What the schema makes of an empty configuration. Kept apart, so that a run without one need not load zod. */
const DEFAULTS = {
    exclude: [],
    rules: {},
    strict: false,
    flags: [],
    prelude: [],
    paths: [],
    configurations: [],
    timeout: 60,
    'max-dependents': Infinity,
    clients: [],
    accept: [],
    'accept-label': 'api-break',
    'api-snapshot': 'headerproof.api',
    includes: {
        ignore: [],
        first: ['**/{pch,stdafx,precomp*,config,*[-_]config}.{h,hpp}'],
        order: [...INCLUDE_GROUPS],
        'cost-threshold': 2000,
    },
};


/***/ }),

/***/ 67079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ boundedMatcher),
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10817);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);







/** A glob becomes a regular expression, which can take ages to fail if it has more choices than this. */
function mayBacktrack(glob) {
    const amountOf = (pattern) => glob.match(pattern)?.length ?? 0;
    return amountOf(/\*+/g) > 3 || amountOf(/\{/g) > 2 || /[(+]/.test(glob);
}
// Only a script can be stopped in the middle of a match.
const timer = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZ)(() => ({ script: new (node_vm__WEBPACK_IMPORTED_MODULE_0___default().Script)('work()'), context: node_vm__WEBPACK_IMPORTED_MODULE_0___default().createContext() }));
function withinTimeLimit(glob, work) {
    const { script, context } = timer();
    try {
        return script.runInContext(Object.assign(context, { work }), { timeout: _model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.globSeconds * 1000 });
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The glob "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(glob, 200)}" cannot be matched: ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), 200)}`, 'Write it with fewer wildcards, or as several globs.');
    }
}
/** picomatch for a glob from the repository, which must not be able to hang the run. `variants` are made from it. */
function boundedMatcher(glob, options, variants = [glob]) {
    if (glob.length < 1000 && !mayBacktrack(glob))
        return picomatch__WEBPACK_IMPORTED_MODULE_5___default()(variants, options);
    const matches = withinTimeLimit(glob, () => picomatch__WEBPACK_IMPORTED_MODULE_5___default()(variants, options));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((text) => withinTimeLimit(glob, () => matches(text)));
}
function anyOf(globs) {
    const matchers = globs
        .map((glob) => glob.replace(/^!?(\.?\/)?|\/$/g, '').replace(/^\.?$/, '**'))
        .map((glob) => boundedMatcher(glob, { dot: true }, [glob, `${glob}/**`]));
    return (path) => matchers.some((matches) => matches(path));
}
/** Matches paths against globs. A folder stands for all that it holds; `!glob` takes files out again. */
function globMatcher(globs, folder = '') {
    const included = anyOf(globs.filter((glob) => !glob.startsWith('!')));
    const excepted = anyOf(globs.filter((glob) => glob.startsWith('!')));
    return (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(path, folder) && included((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativeTo */ .Mf)(folder, path)) && !excepted((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativeTo */ .Mf)(folder, path));
}


/***/ }),

/***/ 19627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
const readConfigBytes = async (bytes, file, ruleIds) => (await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(3407), __webpack_require__.e(3993)]).then(__webpack_require__.bind(__webpack_require__, 23993))).parseConfig((0,files/* decode */.D4)(bytes), file, ruleIds);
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
        ...gained(before.includes.ignore, after.includes.ignore).map((glob) => `includes of ${(0,model_text/* code */.aY)(glob)} are ignored`),
        ...gained(after.configurations, before.configurations).map(({ name }) => `the configuration ${(0,model_text/* code */.aY)(name)} is dropped or altered`),
        ...gained(after.clients, before.clients).map((glob) => `${(0,model_text/* code */.aY)(glob)} is no longer among the clients`),
        ...(before.strict && !after.strict ? ['`strict` is turned off'] : []),
        ...(after['max-dependents'] < before['max-dependents'] ? ['`max-dependents` is lowered'] : []),
        ...DECISIVE.filter((key) => !(0,external_node_util_.isDeepStrictEqual)(before[key], after[key])).map((key) => `${(0,model_text/* code */.aY)(key)} is changed`),
    ];
}

// EXTERNAL MODULE: ./src/rules/index.ts
var rules = __webpack_require__(85755);
;// CONCATENATED MODULE: ./src/review/read-config.ts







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


/***/ })

};
