export const id = 346;
export const ids = [346,64,7683,9287];
export const modules = {

/***/ 89541:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Mo: () => (/* binding */ SAME_FILE_AND_TEXT),
/* harmony export */   OR: () => (/* binding */ SAME_LINE),
/* harmony export */   QP: () => (/* binding */ sameKeyCounted),
/* harmony export */   RB: () => (/* binding */ newAmong),
/* harmony export */   a9: () => (/* binding */ SAME_ERROR),
/* harmony export */   p7: () => (/* binding */ SAME_TEXT)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23302);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86487);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76284);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22591);





/** The faults of `now` that `old` does not account for, in their order. */
function newAmong(now, old, { keyOf, isCounted, isAdded }) {
    const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(old, (fault) => keyOf(fault, 'old'));
    const surplus = new Set([...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(now, (fault) => keyOf(fault, 'new'))].flatMap(([key, alike]) => {
        const count = known.get(key)?.length ?? 0;
        if (count === 0)
            return alike;
        if (!isCounted?.(alike[0]))
            return [];
        return alike.toSorted((a, b) => Number(isAdded?.(a) ?? 0) - Number(isAdded?.(b) ?? 0)).slice(count);
    }));
    return now.filter((fault) => surplus.has(fault));
}
const isAmong = (fault, others, match) => newAmong([fault], others, match).length === 0;
/** For two compiles of the same text. */
const SAME_ERROR = { keyOf: _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc };
/** For two compiles of the same text under other flags, which may word an error differently. */
const SAME_LINE = { keyOf: ({ path, line }) => `${path}:${line}` };
/** For the two sides of a unit of many files, where lines have moved. */
const SAME_FILE_AND_TEXT = { keyOf: (error) => `${error.path} ${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs)(error)}` };
/** For the two sides of one file, which may have been renamed. */
const SAME_TEXT = { keyOf: _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs };
/**
 * For the two sides of a file that fails on both. An unknown name is one fault however often it is used; any other
 * error is new as soon as there is one more of it.
 */
const sameContent = (head, base, isAdded) => ({
    keyOf: (error, age) => `${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs)(error)} ${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .isAboutUnknownName */ .T)(error) ? ((0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .suspectsOf */ .k_)(age === 'new' ? head : base, error)[0] ?? '') : ''}`,
    isCounted: (error) => !(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .isAboutUnknownName */ .T)(error),
    isAdded: (error) => (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .routeOf */ .Lu)(error).some(isAdded),
});
/** For what a rule finds on both sides: each old fault accounts for one with its key. */
const sameKeyCounted = (keyOf, isAdded) => ({
    keyOf,
    isCounted: () => true,
    isAdded,
});


/***/ }),

/***/ 64318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ limitSkip)
/* harmony export */ });
/* unused harmony export SKIP_KINDS */
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);

/** The causes of partial coverage. Each has a section in docs/partial.md. */
const SKIP_KINDS = (/* unused pure expression or super */ null && ([
    'generated',
    'library',
    'submodule',
    'platform',
    'compiler',
    'language',
    'module',
    'define',
    'inactive',
    'part',
    'link',
    'api',
    'limit',
    'aborted',
    'time',
    'blocked',
]));
/** The gap for what a limit left out. `reason` completes "This header …". */
const limitSkip = (id, reason) => ({
    kind: 'limit',
    reason,
    remedy: _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMIT_TABLE */ .d9[id].remedy,
});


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

/***/ 67079:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cq: () => (/* binding */ matchesSymbol),
/* harmony export */   fU: () => (/* binding */ globMatcher)
/* harmony export */ });
/* unused harmony export boundedMatcher */
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);







/** A glob becomes a regular expression, which can take ages to fail if it has more choices than this. */
function mayBacktrack(glob) {
    const amountOf = (pattern) => glob.match(pattern)?.length ?? 0;
    return amountOf(/\*+/g) > 3 || amountOf(/\{/g) > 2 || /[(+]/.test(glob);
}
// Only a script can be stopped in the middle of a match.
const timer = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => ({ script: new (node_vm__WEBPACK_IMPORTED_MODULE_0___default().Script)('work()'), context: node_vm__WEBPACK_IMPORTED_MODULE_0___default().createContext() }));
function withinTimeLimit(glob, work) {
    const { script, context } = timer();
    try {
        return script.runInContext(Object.assign(context, { work }), { timeout: _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.globSeconds * 1000 });
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The glob "${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(glob, 200)}" cannot be matched: ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), 200)}`, 'Write it with fewer wildcards, or as several globs.');
    }
}
/** picomatch for a glob from the repository, which must not be able to hang the run. `variants` are made from it. */
function boundedMatcher(glob, options, variants = [glob]) {
    if (glob.length < 1000 && !mayBacktrack(glob))
        return picomatch__WEBPACK_IMPORTED_MODULE_6___default()(variants, options);
    const matches = withinTimeLimit(glob, () => picomatch__WEBPACK_IMPORTED_MODULE_6___default()(variants, options));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((text) => withinTimeLimit(glob, () => matches(text)));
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
    return (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(path, folder) && included((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeTo */ .Mf)(folder, path)) && !excepted((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeTo */ .Mf)(folder, path));
}
/** Whether a qualified name is the one in a setting, where `*` stands for any text. */
const matchesSymbol = (pattern, name) => name === pattern ||
    (pattern.includes('*') &&
        !pattern.includes('operator') &&
        boundedMatcher(pattern.replace(/[^\w*:]/g, '\\$&'), { bash: true })(name));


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

/***/ 64:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   GW: () => (/* binding */ splitCommand),
/* harmony export */   I7: () => (/* binding */ extendsLanguage),
/* harmony export */   IP: () => (/* binding */ isSafe),
/* harmony export */   MP: () => (/* binding */ isDialectOption),
/* harmony export */   Oi: () => (/* binding */ changesLanguage),
/* harmony export */   RS: () => (/* binding */ INCLUDE_FOLDER_OPTIONS),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   YL: () => (/* binding */ toArguments),
/* harmony export */   w0: () => (/* binding */ isWarningOption)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(240);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);



const INCLUDE_FOLDER_OPTIONS = ['-I', '-iquote', '-isystem', '-idirafter'];
const JOINABLE = [...INCLUDE_FOLDER_OPTIONS, '-D', '-U', '-isysroot', '-imacros', '-include-pch', '-include'];
const SEPARATE = /^(-o|-x|-MF|-MT|-MQ|-MJ|-X\w+|-mllvm|-arch|-target|-std|--std|--sysroot|--param|-B|-F|-L|-wrapper|-specs|-dump\w+|-aux-info|--config|-ivfsoverlay|-iframework|-iprefix|-iwithprefix\w*|--serialize-diagnostics)$/;
// An allowlist: compilers have too many ways to load code or write files for a list of the bad ones.
const SAFE_FEATURES = /^-f(no-)?(exceptions|cxx-exceptions|rtti|permissive|signed-char|unsigned-char|short-enums|short-wchar|ms-extensions|ms-compatibility|declspec|char8_t|coroutines(-ts)?|concepts(-ts)?|openmp(-simd)?|blocks|gnu89-inline|gnu-keywords|freestanding|hosted|builtin|common|fast-math|pack-struct(=\d+)?|sized-deallocation|aligned-(new|allocation)|operator-names|access-control|delayed-template-parsing|dollars-in-identifiers|lax-vector-conversions|strict-aliasing|wrapv|pic|PIC|pie|PIE|visibility=\w+|visibility-inlines-hidden|sanitize=[a-z,-]+|(template|constexpr|bracket)-(depth|steps)=\d+|experimental-library)$/;
const SAFE_OTHERS = /^(-std=[\w+]+|-stdlib=[\w+]+|--target=[\w.-]+|--sysroot=.+|-O\w?|-pthread|-ansi|-nostdinc(\+\+)?|-m(?!llvm|odule)[\w.+-]+(=[\w.+-]+)?)$/;
const WARNINGS = /^(-W[\w+-]*(=[\w+-]+)?|-w|-pedantic(-errors)?|-g\w*|-pipe)$/;
function parseOptions(args) {
    const options = [];
    for (let index = 0; index < args.length; index++) {
        const arg = args[index] ?? '';
        const name = JOINABLE.find((prefix) => arg.startsWith(prefix));
        if (name)
            options.push({ name, value: arg.slice(name.length) || (args[++index] ?? '') });
        else if (/^-(target|-?std|-sysroot)$/.test(arg)) {
            options.push({ name: `${arg.endsWith('std') ? '-' : '--'}${arg.replace(/^-+/, '')}=${args[++index] ?? ''}` });
        }
        else if (SEPARATE.test(arg))
            options.push({ name: arg, value: args[++index] ?? '' });
        else
            options.push({ name: arg.replace(/^--std=/, '-std=') });
    }
    return options;
}
/** Whether the option only changes how code is read: it loads no plugin, runs no program and writes no file. */
function isSafe({ name, value }) {
    if (value === undefined)
        return SAFE_FEATURES.test(name) || SAFE_OTHERS.test(name) || WARNINGS.test(name);
    // gcc hands values on as words of their own, where a leading @ names a file of further options.
    return JOINABLE.includes(name) && name !== '-include-pch' && /^[^@\n\0-][^\n\0]*$/.test(value);
}
const foldersIn = (options) => options.flatMap(({ name, value = '' }) => (INCLUDE_FOLDER_OPTIONS.includes(name) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)('', value) : []));
const isWarningOption = ({ name }) => WARNINGS.test(name);
/** Whether an option changes which code is valid, or how types are laid out, and is safe to pass on. */
const changesLanguage = (option) => isSafe(option) &&
    /^-(f(?!(no-)?(pi[ce]|visibility|sanitize|strict-aliasing|wrapv|common|builtin|fast-math|openmp))|m(sse|ssse|avx|fma|bmi|aes|pclmul|popcnt|f16c)|pthread$)/i.test(option.name);
/** Whether such an option makes more code valid, so that it fails no header that compiles without it. */
const extendsLanguage = ({ name }) => /^-f(ms-extensions|declspec|permissive|coroutines|concepts|blocks|no-operator-names|no-access-control)$/.test(name);
/** Whether one of gcc and clang may not know the option. */
const isDialectOption = ({ name }) => /^(-[fm]|-std|--target)/.test(name);
function toArguments({ name, value }) {
    if (value === undefined)
        return [name];
    return JOINABLE.includes(name) && name !== '-include-pch' ? [name + value] : [name, value];
}
/** Splits a command as a POSIX shell would, without running or expanding anything. */
function splitCommand(command) {
    // shlex takes quadratic time over a word with many quotes.
    if (command.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes)
        throw new Error(`it is longer than ${_limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes / 1024} KiB`);
    return (0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .split */ .lD)(command);
}


/***/ }),

/***/ 95637:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   lD: () => (/* binding */ split)
/* harmony export */ });
/* unused harmony export quote */


/*
  Port of a subset of the features of CPython's shlex module, which provides a
  shell-like lexer. Original code by Eric S. Raymond and other contributors.
*/

class Shlexer {
  constructor (string) {
    this.i = 0
    this.string = string

    /**
     * Characters that will be considered whitespace and skipped. Whitespace
     * bounds tokens. By default, includes space, tab, linefeed and carriage
     * return.
     */
    this.whitespace = ' \t\r\n'

    /**
     * Characters that will be considered string quotes. The token accumulates
     * until the same quote is encountered again (thus, different quote types
     * protect each other as in the shell.) By default, includes ASCII single
     * and double quotes.
     */
    this.quotes = `'"`

    /**
     * Characters that will be considered as escape. Just `\` by default.
     */
    this.escapes = '\\'

    /**
     * The subset of quote types that allow escaped characters. Just `"` by default.
     */
    this.escapedQuotes = '"'

    /**
     * Whether to support ANSI C-style $'' quotes
     * https://www.gnu.org/software/bash/manual/html_node/ANSI_002dC-Quoting.html
     */
    this.ansiCQuotes = true

    /**
     * Whether to support localized $"" quotes
     * https://www.gnu.org/software/bash/manual/html_node/Locale-Translation.html
     *
     * The behavior is as if the current locale is set to C or POSIX, i.e., the
     * contents are not translated.
     */
    this.localeQuotes = true

    this.debug = false
  }

  readChar () {
    return this.string.charAt(this.i++)
  }

  processEscapes (string, quote, isAnsiCQuote) {
    if (!isAnsiCQuote && !this.escapedQuotes.includes(quote)) {
      // This quote type doesn't support escape sequences
      return string
    }

    // We need to form a regex that matches any of the escape characters,
    // without interpreting any of the characters as a regex special character.
    const anyEscape = '[' + this.escapes.replace(/(.)/g, '\\$1') + ']'

    // In regular quoted strings, we can only escape an escape character, and
    // the quote character itself.
    if (!isAnsiCQuote && this.escapedQuotes.includes(quote)) {
      const re = new RegExp(
        anyEscape + '(' + anyEscape + '|\\' + quote + ')', 'g')
      return string.replace(re, '$1')
    }

    // ANSI C quoted strings support a wide variety of escape sequences
    if (isAnsiCQuote) {
      const patterns = {
        // Literal characters
        '([\\\\\'"?])': (x) => x,

        // Non-printable ASCII characters
        'a': () => '\x07',
        'b': () => '\x08',
        'e|E': () => '\x1b',
        'f': () => '\x0c',
        'n': () => '\x0a',
        'r': () => '\x0d',
        't': () => '\x09',
        'v': () => '\x0b',

        // Octal bytes
        '([0-7]{1,3})': (x) => String.fromCharCode(parseInt(x, 8)),

        // Hexadecimal bytes
        'x([0-9a-fA-F]{1,2})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Unicode code units
        'u([0-9a-fA-F]{1,4})': (x) => String.fromCharCode(parseInt(x, 16)),
        'U([0-9a-fA-F]{1,8})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Control characters
        // https://en.wikipedia.org/wiki/Control_character#How_control_characters_map_to_keyboards
        'c(.)': (x) => {
          if (x === '?') {
            return '\x7f'
          } else if (x === '@') {
            return '\x00'
          } else {
            return String.fromCharCode(x.charCodeAt(0) & 31)
          }
        }
      }

      // Construct an uber-RegEx that catches all of the above pattern
      const re = new RegExp(
        anyEscape + '(' + Object.keys(patterns).join('|') + ')', 'g')

      // For each match, figure out which subpattern matched, and apply the
      // corresponding function
      return string.replace(re, function (m, p1) {
        for (const matched in patterns) {
          const mm = new RegExp('^' + matched + '$').exec(p1)
          if (mm === null) {
            continue
          }

          return patterns[matched].apply(null, mm.slice(1))
        }
      })
    }

    // Should not get here
    return undefined
  }

  * [Symbol.iterator] () {
    let inQuote = false
    let inDollarQuote = false
    let escaped = false
    let lastDollar = -2 // position of last dollar sign we saw
    let token

    if (this.debug) {
      console.log('full input:', '>' + this.string + '<')
    }

    while (true) {
      const pos = this.i
      const char = this.readChar()

      if (this.debug) {
        console.log(
          'position:', pos,
          'input:', '>' + char + '<',
          'accumulated:', token,
          'inQuote:', inQuote,
          'inDollarQuote:', inDollarQuote,
          'lastDollar:', lastDollar,
          'escaped:', escaped
        )
      }

      // Ran out of characters, we're done
      if (char === '') {
        if (inQuote) { throw new Error('Got EOF while in a quoted string') }
        if (escaped) { throw new Error('Got EOF while in an escape sequence') }
        if (token !== undefined) { yield token }
        return
      }

      // We were in an escape sequence, complete it
      if (escaped) {
        if (char === '\n') {
          // An escaped newline just means to continue the command on the next
          // line. We just need to ignore it.
        } else if (inQuote) {
          // If we are in a quote, just accumulate the whole escape sequence,
          // as we will interpret escape sequences later.
          token = (token || '') + escaped + char
        } else {
          // Just use the literal character
          token = (token || '') + char
        }

        escaped = false
        continue
      }

      if (this.escapes.includes(char)) {
        if (!inQuote || inDollarQuote !== false || this.escapedQuotes.includes(inQuote)) {
          // We encountered an escape character, which is going to affect how
          // we treat the next character.
          escaped = char
          continue
        } else {
          // This string type doesn't use escape characters. Ignore for now.
        }
      }

      // We were in a string
      if (inQuote !== false) {
        // String is finished. Don't grab the quote character.
        if (char === inQuote) {
          token = this.processEscapes(token, inQuote, inDollarQuote === '\'')
          inQuote = false
          inDollarQuote = false
          continue
        }

        // String isn't finished yet, accumulate the character
        token = (token || '') + char
        continue
      }

      // This is the start of a new string, don't accumulate the quotation mark
      if (this.quotes.includes(char)) {
        inQuote = char
        if (lastDollar === pos - 1) {
          if (char === '\'' && !this.ansiCQuotes) {
            // Feature not enabled
          } else if (char === '"' && !this.localeQuotes) {
            // Feature not enabled
          } else {
            inDollarQuote = char
          }
        }

        token = (token || '') // fixes blank string

        if (inDollarQuote !== false) {
          // Drop the opening $ we captured before
          token = token.slice(0, -1)
        }

        continue
      }

      // This is a dollar sign, record that we saw it in case it's the start of
      // an ANSI C or localized string
      if (inQuote === false && char === '$') {
        lastDollar = pos
      }

      // This is whitespace, so yield the token if we have one
      if (this.whitespace.includes(char)) {
        if (token !== undefined) { yield token }
        token = undefined
        continue
      }

      // Otherwise, accumulate the character
      token = (token || '') + char
    }
  }
}


/**
 * Splits a given string using shell-like syntax. This function is the inverse
 * of shlex.join().
 *
 * @param {String} s String to split.
 * @returns {String[]}
 */
function split (s) {
  return Array.from(new Shlexer(s))
}

/**
 * Escapes a potentially shell-unsafe string using quotes.
 *
 * @param {String} s String to quote
 * @returns {String}
 */
function quote (s) {
  if (s === '') { return '\'\'' }

  const unsafeRe = /[^\w@%\-+=:,./]/
  if (!unsafeRe.test(s)) { return s }

  return ('\'' + s.replace(/('+)/g, '\'"$1"\'') + '\'').replace(/^''|''$/g, '')
}


/**
 * Concatenate the tokens of the list args and return a string. This function
 * is the inverse of shlex.split().
 *
 * The returned value is shell-escaped to protect against injection
 * vulnerabilities (see shlex.quote()).
 *
 * @param {String[]} args List of args to join
 * @returns {String}
 */
function join (args) {
  if (!Array.isArray(args)) {
    throw new TypeError("args should be an array")
  }
  return args.map(quote).join(" ")
}


/***/ })

};
