export const id = 627;
export const ids = [627];
export const modules = {

/***/ 9148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Config),
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2976);




/** Matches paths against globs. A folder stands for all that it holds; `!glob` takes files out again. */
function globMatcher(globs, folder = '') {
    const compile = (some) => picomatch__WEBPACK_IMPORTED_MODULE_1___default()(some.map((glob) => glob.replace(/^!?(\.?\/)?|\/$/g, '') || '**').flatMap((glob) => [glob, `${glob}/**`]), { dot: true });
    const included = compile(globs.filter((glob) => !glob.startsWith('!')));
    const excepted = compile(globs.filter((glob) => glob.startsWith('!')));
    return (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(path, folder) && included((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(folder, path)) && !excepted((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(folder, path));
}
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
    matcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((globs) => globMatcher(globs, this.folder));
    /** For globs of includes, which match a spelling or a path from the root. */
    includeMatcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((globs) => globMatcher(globs.map((glob) => glob.replace(/^[<"]|[>"]$/g, ''))));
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

/***/ 2976:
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
    'max-dependents': 200,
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

/***/ 9627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  looseningNotes: () => (/* binding */ looseningNotes),
  readConfig: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/config/config.ts
var config_config = __webpack_require__(9148);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(5090);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/project/config/load.ts






/** The parser and its libraries are loaded only for a project that has a configuration. */
const readConfigBytes = async (bytes, file, ruleIds) => (await Promise.all(/* import() */[__webpack_require__.e(311), __webpack_require__.e(407), __webpack_require__.e(993)]).then(__webpack_require__.bind(__webpack_require__, 3993))).parseConfig((0,files/* decode */.D4)(bytes), file, ruleIds);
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

// EXTERNAL MODULE: ./src/project/config/location.ts
var config_location = __webpack_require__(9393);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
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
        ...(before.strict && !after.strict ? ['`strict` is turned off'] : []),
        ...(after['max-dependents'] < before['max-dependents'] ? ['`max-dependents` is lowered'] : []),
        ...DECISIVE.filter((key) => !(0,external_node_util_.isDeepStrictEqual)(before[key], after[key])).map((key) => `${(0,model_text/* code */.aY)(key)} is changed`),
    ];
}

// EXTERNAL MODULE: ./src/rules/index.ts
var rules = __webpack_require__(5755);
;// CONCATENATED MODULE: ./src/review/read-config.ts








const readConfig = ({ change, configFile }) => loadConfig(change.head, configFile, rules.RULE_KEYS);
/** Says so when the change itself relaxes the rules that it is judged by. */
async function looseningNotes({ change, configFile }, config) {
    const changed = change.files.find((file) => configFile === undefined ? (0,paths/* baseName */.Fl)(file.path) === config_location/* CONFIG_FILE */.g : file.path === configFile);
    if (!changed || !change.base)
        return [];
    await change.base.load([changed.path]);
    // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
    const before = await readConfigBytes(change.base.read(changed.path) ?? Buffer.alloc(0), changed.path, rules.RULE_KEYS).catch(() => new config_config/* Config */.T());
    const found = loosenings(before.settings, config.settings, rules.defaultLevelOf);
    return found.length > 0
        ? [`${report/* LOOSENING_PREFIX */.QH} ${changed.path}, and was checked with the new settings: ${(0,model_text/* listOf */.c3)(found, 12)}.`]
        : [];
}


/***/ })

};
