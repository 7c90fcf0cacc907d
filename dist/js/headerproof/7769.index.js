export const id = 7769;
export const ids = [7769];
export const modules = {

/***/ 93034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H4: () => (/* binding */ isUsersConfiguration),
/* harmony export */   Ud: () => (/* binding */ cppDialectsOf),
/* harmony export */   cW: () => (/* binding */ promisedStandardOf),
/* harmony export */   iV: () => (/* binding */ standardSuits),
/* harmony export */   jy: () => (/* binding */ dialectsOf),
/* harmony export */   lY: () => (/* binding */ yearOf),
/* harmony export */   z9: () => (/* reexport safe */ _languages_js__WEBPACK_IMPORTED_MODULE_0__.z9)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77090);
/* harmony import */ var _project_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67286);





// The draft names are those that every supported compiler knows.
const C_STANDARDS = { 89: 'gnu89', 90: 'gnu89', 99: 'gnu99', 11: 'gnu11' };
const CPP_STANDARDS = {
    98: 'gnu++03',
    3: 'gnu++03',
    11: 'gnu++11',
    14: 'gnu++14',
    17: 'gnu++17',
    20: 'gnu++20',
    23: 'gnu++2b',
    26: 'gnu++2c',
};
const optionsFor = (project, file, configuration) => [
    ...project.configuredOptions([...project.config.forPath(file).flags, ...(configuration?.flags ?? [])]),
    ...project.context.options,
];
/** The oldest standard that the build lets the clients of a header use. */
function promisedStandardOf(project, header, language) {
    const promise = project.build.promisedStandard(header, language);
    const value = promise && (language === 'c' ? C_STANDARDS : CPP_STANDARDS)[promise.year];
    return promise && value !== undefined ? { value, origin: promise.buildFile } : undefined;
}
/** For ordering standards: 1999 for `-std=gnu99`, and a late year for a draft such as `c++2b`. */
function yearOf(standard) {
    const year = Number(/\d\d$/.exec(standard ?? '')?.[0] ?? 79);
    return year + (year < 80 ? 2000 : 1900);
}
/** False for one that was made up to turn inactive lines on. */
const isUsersConfiguration = ({ config }, configuration) => configuration === undefined || config.settings.configurations.includes(configuration);
const standardSuits = (standard, language) => standard.includes('++') === (language === 'c++');
function standardsOf(project, header, language) {
    const inTurn = (values, origin) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(values).map((value, index) => ({ value, origin: index === 0 ? origin : 'trial' }));
    if (language === 'c')
        return inTurn(['gnu17', 'gnu2x'], 'the default');
    const evidence = project.build.cppStandard(header);
    const names = (years) => years.flatMap((year) => CPP_STANDARDS[year] ?? []);
    const usual = [17, 20, 23, 14];
    if (!evidence)
        return inTurn(names(usual), 'the default');
    const { years, exact, buildFile } = evidence;
    if (!exact)
        return inTurn(names([Math.max(17, years[0] ?? 0), ...usual]), buildFile);
    // Of several, the one nearest to what compilers default to shows most of the header.
    const asked = [...years].sort((a, b) => Math.abs(a - 17.1) - Math.abs(b - 17.1));
    return inTurn(names(project.conventions.isAuxiliary(header) ? [...asked, ...usual] : asked), buildFile);
}
/** The sources of the compilation database in one language, for lending their flags. */
const lendersOf = (0,_project_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .perProject */ .F)((project) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((language) => {
    const { database } = project.build;
    const sources = database?.sources.filter((source) => database.commandFor(source)?.language === language) ?? [];
    const own = sources.filter((source) => !project.conventions.isAuxiliary(source));
    const byFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)([...own, ...sources], _model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS);
    const [ownUsers, allUsers] = [(0,_project_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestSources */ .P)(project, own), (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => (0,_project_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestSources */ .P)(project, sources))];
    const above = (folder) => byFolder.get(folder)?.[0] ?? (folder === '' ? (own[0] ?? sources[0]) : above((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder)));
    return {
        includerOf: (header) => ownUsers.get(header) ?? allUsers().get(header),
        neighbourOf: (header) => above((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(header)),
    };
}));
function dialectsIn(project, header, language, configuration) {
    const { database } = project.build;
    const lenders = lendersOf(project)(language.value);
    const includer = lenders.includerOf(header);
    // With no includer, a neighbour's command is worth a try: it has the project's defines.
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([includer ?? lenders.neighbourOf(header), includer]).flatMap((donor) => {
        const isStandardGiven = [
            ...((donor === undefined ? undefined : database?.commandFor(donor)?.options) ?? []),
            ...optionsFor(project, header, configuration),
            { name: `-std=${configuration?.standard ?? ''}` },
        ].some(({ name }) => /^-std=./.test(name) && standardSuits(name, language.value));
        const standards = isStandardGiven ? [undefined] : standardsOf(project, header, language.value);
        return standards.map((standard) => ({ language, standard, donor, defines: [], configuration }));
    });
}
/** The ways to compile a file, most likely first. More than one means that the project does not say. */
function dialectsOf(project, header, configuration, language) {
    if (language)
        return dialectsIn(project, header, language, configuration);
    const languages = (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languagesOf */ .P7)(project, header);
    const asked = (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageAskedBy */ .ee)(project, configuration);
    if (!asked)
        return languages.flatMap((one) => dialectsIn(project, header, one, configuration));
    const isCAsCpp = asked === 'c++' && languages[0]?.value === 'c';
    const origin = `the configuration "${configuration?.name ?? ''}"`;
    return dialectsIn(project, header, { value: asked, origin }, configuration).map((dialect) => ({
        ...dialect,
        ...(isCAsCpp && { isCAsCpp }),
    }));
}
/** The ways to compile a C header as its C++ clients do. */
const cppDialectsOf = (project, header, configuration) => dialectsOf(project, header, configuration, { value: 'c++', origin: 'it offers extern "C"' }).map((dialect) => ({
    ...dialect,
    isCAsCpp: true,
}));


/***/ }),

/***/ 77090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P7: () => (/* binding */ languagesOf),
/* harmony export */   ee: () => (/* binding */ languageAskedBy),
/* harmony export */   z9: () => (/* binding */ offersExternC)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47276);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97921);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13510);
/* harmony import */ var _project_facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67286);






const CPP_SYNTAX = /\b(namespace\s+[\w:]*\s*\{|template\s*<|class\s+\w+(\s+\w+)?\s*[:{;]|using\s+(namespace|\w+\s*=)|(public|private|protected)\s*:|constexpr|noexcept|virtual\s+\w|operator\s*[^\w\s,;)])|\w::\w|\w\s*&\s*\w+\s*[,)][^;{]*\)?\s*const\b/;
function looksLikeCpp(file) {
    const isForEveryone = (line) => !file.branchesAt(line).some((branch) => (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(branch).includes('cplusplus'));
    return (file.includes().some(({ spelling = '', line }) => _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__.CPP_HEADERS.has(spelling) && isForEveryone(line)) ||
        file.bodyLines().some((text, index) => CPP_SYNTAX.test(text) && isForEveryone(index + 1)));
}
/** Whether a C header makes itself usable from C++. */
const offersExternC = (file) => (/extern\s*"C"/.test(file.code) && file.code.includes('__cplusplus')) ||
    /^[ \t]*\w*(BEGIN_(C_)?DECLS?|EXTERN_C_BEGIN|BEGIN_EXTERN_C)[ \t]*$/m.test(file.code);
/** What holds for a whole project, worked out once however many headers ask. */
const factsOf = (0,_project_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .perProject */ .F)((project) => {
    const { graph, files } = project;
    const sources = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => graph.codeFiles().filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isSource */ .__));
    const own = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => sources().filter((path) => !project.isLeftOut(path) && !project.conventions.isAuxiliary(path)));
    return {
        isMostlyC: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => own().filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isCSource */ .n4).length * 2 >= own().length),
        cUsers: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_project_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .nearestSources */ .P)(project, sources().filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isCSource */ .n4), _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y)),
        cppUsers: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_project_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .nearestSources */ .P)(project, sources().filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isCSource */ .n4)(path)), _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y)),
        looksLikeCpp: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((path) => looksLikeCpp(files.source(path))),
    };
});
function languageInFlags(options) {
    const named = options.findLast(({ name }) => name === '-x')?.value;
    return named === undefined ? undefined : named.startsWith('c++') ? 'c++' : 'c';
}
/** The language that a named configuration asks for with `-x`. */
const languageAskedBy = (project, configuration) => languageInFlags(project.configuredOptions(configuration?.flags ?? []));
/** The languages that a file may be in, most likely first. */
function languagesOf(project, header) {
    const only = (value, origin) => [{ value, origin }];
    const forced = languageInFlags(project.context.options);
    if (forced)
        return only(forced, 'the command line');
    const configured = project.config.forPath(header).language;
    if (configured)
        return only(configured, 'the configuration');
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .hasCppName */ .jW)(header))
        return only('c++', 'the file name');
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isCSource */ .n4)(header))
        return only('c', 'the file name');
    const { graph, files } = project;
    const facts = factsOf(project);
    const cUser = facts.cUsers().get(header);
    if (cUser)
        return only('c', `${cUser} includes it`);
    const cppUser = facts.cppUsers().get(header);
    if ([...graph.reachFrom([header], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y).keys()].some(facts.looksLikeCpp))
        return [...only('c++', 'its syntax'), ...(cppUser ? [] : only('c', 'trial'))];
    if (offersExternC(files.source(header)))
        return [...only('c', 'it offers extern "C"'), ...only('c++', 'trial')];
    if (cppUser)
        return only('c++', `${cppUser} includes it`);
    const declared = project.build.soleLanguage(header);
    if (declared)
        return only(declared, 'the language of the project in its build file');
    const [likely, other] = facts.isMostlyC() ? ['c', 'c++'] : ['c++', 'c'];
    return [...only(likely, 'its syntax and the sources of the project'), ...only(other, 'trial')];
}


/***/ }),

/***/ 67286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ perProject),
/* harmony export */   P: () => (/* binding */ nearestSources)
/* harmony export */ });
/** Makes `compute` run once for each project. */
function perProject(compute) {
    const known = new WeakMap();
    return (project) => {
        if (!known.has(project))
            known.set(project, compute(project));
        return known.get(project);
    };
}
/** For each file that these sources reach, the nearest of them. One walk answers for every header. */
function nearestSources({ graph }, sources, follows) {
    const nearest = new Map();
    for (const [file, includer] of graph.reachFrom(sources, follows))
        nearest.set(file, includer === undefined ? file : (nearest.get(includer) ?? includer));
    return nearest;
}


/***/ }),

/***/ 16725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ isVersionName),
/* harmony export */   EH: () => (/* binding */ PLAINLY_PRIVATE),
/* harmony export */   OG: () => (/* binding */ soundsLikeExportMacro),
/* harmony export */   eX: () => (/* binding */ isFeatureName),
/* harmony export */   gW: () => (/* binding */ isAmountName),
/* harmony export */   hX: () => (/* binding */ isCodeName),
/* harmony export */   ne: () => (/* binding */ UNLISTED),
/* harmony export */   r8: () => (/* binding */ roleOfParameter),
/* harmony export */   s1: () => (/* binding */ privateNamesAmong),
/* harmony export */   ub: () => (/* binding */ isSentinelName)
/* harmony export */ });
// What the names of declarations usually mean.
/** As in `net__loop`. */
const DOUBLE_UNDERSCORE = /[A-Za-z\d]__[A-Za-z]/;
const PRIVATE_WORD = /(^|_)(DETAIL|INTERNAL|IMPL|PRIVATE)(_|\d*$)/;
/** The word stands where a namespace would, or marks the helper of another macro. */
const HELPER_MACRO = /(^|_)(DETAILS?|INTERNAL|PRIVATE)_(?!ERR)|(^|_)IMPL(_|\d*$)/;
const LISTED_PLACEHOLDER = /(^|\.)_*(reserved|unused|pad|padding|spare|dummy|rsvd)_?\d*_*$|_(reserved|unused|spare|pad)\d*$/i;
const PLACEHOLDER = /(^|\.)_*(reserved|unused|padding|spare|rsvd)_?(bits|bytes|space|slots?|ptrs?|pointers?|flags|fields?|words?|ints?|future|for_\w+)_?\d*_*$|[a-z]Reserved\d*$|_padding\d+$/i;
const ORDINARY_UNDERSCORES = {
    isPrivate: (name) => /^_|^private_(?!key)./.test(name),
    doubtAbout: (name, kind) => {
        const word = kind === 'macro' ? PRIVATE_WORD.exec(name)?.[2] : undefined;
        return word && `the word ${word}`;
    },
    isPrivateMacro: (name, isConstant) => name.endsWith('_') || (!isConstant && HELPER_MACRO.test(name)),
    isPlaceholder: (name) => LISTED_PLACEHOLDER.test(name) || PLACEHOLDER.test(name),
    marksPrivate: (macro) => /(^|_)(PRIVATE|PRIV|INTERNAL)(_|$)/.test(macro),
};
const isUsedDirectly = (kind) => kind === 'function' || kind === 'macro';
const PLAINLY_PRIVATE = {
    ...ORDINARY_UNDERSCORES,
    isPrivate: (name, kind) => ORDINARY_UNDERSCORES.isPrivate(name) || (DOUBLE_UNDERSCORE.test(name) && !isUsedDirectly(kind)),
    doubtAbout: (name, kind) => DOUBLE_UNDERSCORE.test(name) ? 'the double underscore' : ORDINARY_UNDERSCORES.doubtAbout(name, kind),
};
/** A double underscore marks a few names as private, but in some libraries it is how every name is spelled. */
function privateNamesAmong(names) {
    const marked = names.filter((name) => DOUBLE_UNDERSCORE.test(name));
    return marked.length * 2 > names.length ? ORDINARY_UNDERSCORES : PLAINLY_PRIVATE;
}
/** What a listing of format 1 leaves out. It is fixed, or committed listings would go stale. */
const UNLISTED = {
    isPrivate: (name) => name.startsWith('_') || DOUBLE_UNDERSCORE.test(name),
    doubtAbout: () => undefined,
    isPrivateMacro: (name) => name.endsWith('_') || PRIVATE_WORD.test(name),
    isPlaceholder: (name) => LISTED_PLACEHOLDER.test(name),
    marksPrivate: () => false,
};
const soundsLikeExportMacro = (name) => /^(?!.*NO_EXPORT)[A-Z][A-Z\d_]*(API|EXPORTS?|EXPORTED|PUBLIC|EXTERN|DLL|VISIBLE)$/.test(name);
const wordsOf = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
/** A constant that is meant to change with every release. */
const isVersionName = (name) => /(^|_)(VERSION\w*|VER|VERNUM|RELEASE|REVISION|MAJOR|MINOR|PATCH(LEVEL)?|MICRO|BUILD_(DATE|NUMBER)|COPYRIGHT)(_|$)/.test(wordsOf(name));
const isFeatureName = (name) => /(^|_)(HAS|HAVE|API_LEVEL|SUPPORTS?)(_|$)/.test(name);
/** An enumerator that counts or ends the others. */
const isSentinelName = (name) => /(^|_)(COUNT|MAX|MAXIMUM|LAST[A-Z]*|END|NUM|NUM[A-Z]+S|NUMBER|SIZE|TOTAL|SENTINEL|LIMIT|NB|N)(_|$)/.test(wordsOf(name));
/** A number that is an amount or sums up others, not a code that the library and its clients agree on. */
const isAmountName = (name) => /(^|_)(DEFAULTS?|MAX|MAXIMUM|MIN|MINIMUM|INITIAL)_|_(DEFAULT|MAX|MIN|SIZE|LEN|LENGTH|LIMIT|COUNT|LAST|ALL|MASK|TIMEOUT|MS|SECONDS|BYTES|BITS|DEPTH|WIDTH|HEIGHT|CAPACITY|RETRIES|ALIGN|ALIGNMENT)$/.test(wordsOf(name));
const isCodeName = (name) => /(^|_)(E|ERR|ERROR|ERRNO|STATUS|FLAGS?|OPT|MODE|EVENT|CMD|TYPE|KIND)_/.test(wordsOf(name));
const PARAMETER_ROLES = [
    ['character', /(^|_)(CHAR|CH)(_?T|_TYPE)?\d?$/],
    ['iterator', /(^|_)(IT|ITER|ITERATOR)(_?T|_TYPE)?\d?$/],
    [
        'callable',
        /(^|_)(F|FN|FUN|FUNC|FUNCTION|FUNCTOR|CALLABLE|CALLBACK|PRED|PREDICATE|COMP|COMPARE|OP|LAMBDA)(_T)?\d?$/,
    ],
    ['container', /(^|_)(CONTAINER|CONT|RANGE|RNG|SEQUENCE|SEQ)(_T|_TYPE)?\d?$/],
    ['allocator', /(^|_)(ALLOC|ALLOCATOR)(_T|_TYPE)?$/],
    ['number', /(^|_)(U?INT|INTEGER|FLOAT|REAL|SCALAR|NUMBER|SIZE|INDEX|OFFSET|REP)(_T|_TYPE)?\d?$/],
];
/** What a template parameter is called to be. It picks the samples that are tried. */
const roleOfParameter = (name) => name === 'IT' ? undefined : PARAMETER_ROLES.find(([, pattern]) => pattern.test(wordsOf(name)))?.[0];


/***/ }),

/***/ 83356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readInstalls),
/* harmony export */   u: () => (/* binding */ isReachedOnceInstalled)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44866);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20766);



/** Sources and examples are installed as documentation, too. */
const isForClients = (destination) => /\/include(\/|$)/i.test(destination) || !/\/(share|docs?|examples?|samples?|src|tests?|cmake)\//.test(destination);
/** The outermost folder that clients search for an installed file. */
const includeRootOf = (destination) => /^.*?\/include(?=\/)/i.exec(destination)?.[0];
function spellingOf(destination, searched) {
    const root = searched.find((folder) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(destination, folder) && folder !== _locations_js__WEBPACK_IMPORTED_MODULE_0__/* .INSTALL_ROOT */ .zv) ?? includeRootOf(destination);
    const spelling = root === undefined ? undefined : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(root, destination);
    return spelling !== undefined && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnown */ .qE)(spelling) ? spelling : undefined;
}
/** `standInAt` gives the path at which a generated file was placed. */
function installListOf({ name, usual, possible }, files, conventions, standInAt) {
    const searched = [...usual.installedFolders, ...possible.installedFolders].filter(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnown */ .qE);
    const copies = new Map([...possible.generated, ...usual.generated].map(({ location, template }) => [location, template]));
    const pathOf = ({ location }) => {
        const original = copies.get(location);
        const path = standInAt(location) ?? (original !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeHeader */ .g8)(original) ? original : (0,_locations_js__WEBPACK_IMPORTED_MODULE_0__/* .treePathOf */ .h9)(location));
        return path === undefined ? undefined : files.find(path);
    };
    const headers = new Map();
    for (const facts of new Set([usual, possible])) {
        for (const install of facts.installs) {
            const { destination, buildFile, isNamed } = install;
            const path = pathOf(install);
            if (path === undefined || !isForClients(destination))
                continue;
            if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeHeader */ .g8)(path) && !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeHeader */ .g8)(destination))
                continue;
            if (facts !== usual && conventions.isAuxiliary(buildFile))
                continue;
            const known = headers.get(path);
            if (known && !known.destinations.includes(destination))
                known.destinations.push(destination);
            const isCertain = facts === usual && install.isCertain;
            if (!known)
                headers.set(path, {
                    spelling: spellingOf(destination, searched),
                    destinations: [destination],
                    buildFile,
                    isNamed,
                    isCertain,
                });
        }
    }
    return {
        system: name,
        headers,
        searched,
        folders: [...usual.installingFolders, ...possible.installingFolders],
        isComplete: ![...usual.unread, ...(headers.size > 0 ? [] : possible.unread)].some(({ mayInstall }) => mayInstall),
    };
}
function readInstalls({ systems }, files, conventions, standIns) {
    const byLocation = new Map(standIns.map(({ location, path }) => [location, path]));
    const byName = new Map(standIns.map(({ path }) => [(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path), path]));
    // Another build system's version of a generated header is the same header.
    const standInAt = (location) => byLocation.get(location) ?? files.find((0,_locations_js__WEBPACK_IMPORTED_MODULE_0__/* .treePathOf */ .h9)(location) ?? '') ?? byName.get((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(location));
    const lists = systems
        .map((system) => installListOf(system, files, conventions, standInAt))
        .filter(({ headers, isComplete }) => headers.size > 0 || !isComplete);
    // The first complete list that holds a header of the project's authors decides, with the incomplete ones before it.
    const last = lists.findIndex(({ headers, isComplete }) => isComplete && [...headers.keys()].some((path) => !files.isAmbient(path)));
    const deciding = last < 0 ? lists : lists.slice(0, last + 1);
    const decided = new Map(deciding.toReversed().flatMap(({ headers }) => [...headers]));
    // From the project's other builds, only headers that are named one by one count: their patterns are often careless.
    const named = lists
        .filter(({ system, headers }) => system !== 'Bazel' && [...headers.keys()].some((path) => decided.has(path)))
        .flatMap(({ headers }) => [...headers].filter(([path, { isNamed }]) => isNamed && !decided.has(path)));
    return {
        lists,
        headers: new Map([...decided, ...named]),
        knownFolders: last < 0 ? [] : deciding.flatMap(({ folders }) => folders),
    };
}
/** The folders that hold an installed file, from its own up to the include folder. */
function foldersAround(destination) {
    const top = includeRootOf(destination) ?? '';
    const folders = [(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(destination)];
    for (const folder of folders)
        if (folder.length > top.length)
            folders.push((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(folder));
    return folders;
}
/** Whether an include in one installed header finds another. */
function isReachedOnceInstalled(list, from, spelling, to) {
    const [includers = [], targets = []] = [from, to].map((path) => list.headers.get(path)?.destinations);
    if (![...includers, ...targets].every(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnown */ .qE))
        return true;
    const leadsThere = (folder) => targets.includes((0,_locations_js__WEBPACK_IMPORTED_MODULE_0__/* .locate */ .x5)(folder, spelling));
    if (spelling.startsWith('..'))
        return includers.map(_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS).some(leadsThere);
    // We do not read pkg-config files, which may name any folder around the includer, or one like include/name-2.0.
    const aroundTarget = targets.flatMap((target) => foldersAround(target).slice(spelling.includes('/') ? -2 : -1));
    return [...includers.flatMap(foldersAround), ...aroundTarget, ...list.searched].some(leadsThere);
}


/***/ }),

/***/ 44866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kt: () => (/* binding */ sourcePathOf),
/* harmony export */   h9: () => (/* binding */ treePathOf),
/* harmony export */   hR: () => (/* binding */ inSource),
/* harmony export */   qc: () => (/* binding */ BUILD_ROOT),
/* harmony export */   r9: () => (/* binding */ SOURCE_ROOT),
/* harmony export */   s4: () => (/* binding */ inBuild),
/* harmony export */   x5: () => (/* binding */ locate),
/* harmony export */   zv: () => (/* binding */ INSTALL_ROOT)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20766);



// Build files work with absolute paths. These made-up roots keep the sources, the build folder and the install apart.
const SOURCE_ROOT = '/@source';
const BUILD_ROOT = '/@build';
const INSTALL_ROOT = '/@install';
/** `path` as seen from `folder`. One that starts with something unknown may be absolute, so it stays as it is. */
function locate(folder, path) {
    if (path.startsWith(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV))
        return path;
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.startsWith('/') ? path : `${folder}/${path}`).replace(/(?<=.)\/$/, '');
}
const inSource = (path) => locate(SOURCE_ROOT, path);
const inBuild = (path) => locate(BUILD_ROOT, path);
/** The path of the tree at a location in the sources. */
const sourcePathOf = (location) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(location, SOURCE_ROOT) ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(SOURCE_ROOT, location) : undefined;
/** The same, with the build folder laid over the sources, as in a build that is made in place. */
const treePathOf = (location) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(location, BUILD_ROOT) ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(BUILD_ROOT, location) : sourcePathOf(location);


/***/ }),

/***/ 20766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ likely),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   PC: () => (/* binding */ UNKNOWN_VALUE),
/* harmony export */   gK: () => (/* binding */ isOff),
/* harmony export */   pY: () => (/* binding */ certain),
/* harmony export */   qE: () => (/* binding */ isKnown)
/* harmony export */ });
/** Stands, inside a text, for a piece that only running the build would tell. */
const UNKNOWN = '\ue000';
const certain = (text) => ({ text, isCertain: true });
const likely = (text) => ({ text, isCertain: false });
const UNKNOWN_VALUE = likely(UNKNOWN);
const isKnown = (text) => !text.includes(UNKNOWN);
/** CMake's idea of false, which also suits the 0 and 1 of the other build systems. */
const isOff = (text) => /^(|0|off|no|false|n|ignore|(.*-)?notfound)$/i.test(text);


/***/ }),

/***/ 22591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ missingFileOf),
/* harmony export */   D5: () => (/* binding */ isRedefinition),
/* harmony export */   JI: () => (/* binding */ complaintIn),
/* harmony export */   LX: () => (/* binding */ parseIncludeTrace),
/* harmony export */   N0: () => (/* binding */ maskQuoted),
/* harmony export */   NO: () => (/* binding */ unknownNameIn),
/* harmony export */   RA: () => (/* binding */ endsInFileNotFound),
/* harmony export */   Rv: () => (/* binding */ namesInMessage),
/* harmony export */   T: () => (/* binding */ isAboutUnknownName),
/* harmony export */   eu: () => (/* binding */ isSyntaxError),
/* harmony export */   k3: () => (/* binding */ isAboutUnknownType),
/* harmony export */   mf: () => (/* binding */ isAboutIncompleteType),
/* harmony export */   pG: () => (/* binding */ languageHeaderIn),
/* harmony export */   pr: () => (/* binding */ crashIn),
/* harmony export */   vs: () => (/* binding */ gistOf),
/* harmony export */   yZ: () => (/* binding */ isAboutOverride),
/* harmony export */   yf: () => (/* binding */ readsLikeErrorDirective)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);

/** The files that `-H` listed. */
const parseIncludeTrace = (output) => [...output.matchAll(/^\.+ (.+?)\r?$/gm)].map(([, path = '']) => path.replace(/\\(["\\])/g, '$1'));
/** The name in "file not found". */
const missingFileOf = ({ message }) => (/^'(.+?)' file not found/.exec(message) ?? /^(.+): No such file or directory$/.exec(message))?.[1];
/** Whether the error is about a name or type that the code has not been given. */
const isAboutUnknownName = ({ message }) => /unknown (type|template|class) name|undeclared|no \w+ named .* in (the global )?namespace|no template named|incomplete|undefined template|does not name a|is not a member of|not (been )?declared|implicit declaration|invalid use of undefined|storage size of|expected class.name|expected template.name|is not a (class )?template|you need to include|must '?#include|was not found; include|function-like macro .* not defined/.test(message);
const isAboutUnknownType = ({ message }) => /^unknown type name|does not name a type/.test(message);
function crashIn(stderr) {
    if (/^\S*:? ?(LLVM ERROR: )?(out of memory|virtual memory exhausted)|^terminate called.*bad_alloc/im.test(stderr)) {
        return { kind: 'out-of-memory' };
    }
    return /^PLEASE submit a bug report|^\S+ internal compiler error/m.test(stderr)
        ? { kind: 'crashed', tool: 'compiler' }
        : undefined;
}
function complaintIn(stderr) {
    const lines = stderr.trim().split('\n');
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(lines.find((line) => line.includes('error')) ?? (lines.at(-1) || 'it printed nothing'), 300);
}
/** A message without the numbers that move with every edit. */
const gistOf = ({ message }) => message.replace(/ at \S+:\d+:\d+|; did you mean.*| \(first use.*/g, '');
const isAboutIncompleteType = ({ message }) => /incomplete|storage size/.test(message);
const readsLikeErrorDirective = ({ message }) => /^(#error|")/.test(message);
const endsInFileNotFound = ({ message }) => /file not found$|No such file or directory$/.test(message);
/** The names that a message quotes, and the one that it says a namespace lacks. */
function namesInMessage({ message }) {
    const [, member, scope] = /'(\w+)' (?:in namespace|is not a member of) '([\w:]+)'/.exec(message) ?? [];
    const quoted = [
        ...message.replace(/; did you mean.*/, '').matchAll(/'(?:(?:const|struct|class|union|enum) )*([\w:]+)[^']*'/g),
    ].map(([, name = '']) => name.replace(/::__\w+(?=::)/, ''));
    return { qualified: member && scope ? `${scope}::${member}` : undefined, quoted };
}
/** The standard header that a message asks for on behalf of the language itself. */
function languageHeaderIn({ message }) {
    const [, named] = /\binclude <(typeinfo|new|initializer_list|compare|coroutine)>/.exec(message) ?? [];
    return named ?? (/no matching function .*'operator new(\s?\[\])?\(\w+, /.test(message) ? 'new' : undefined);
}
/** A message without the quotations that hold a word which may not be shown. */
const maskQuoted = ({ message }, mayShow) => message.replace(/'[^']*'|"[^]*"|(?<=failed.*: ).*/g, (quoted) => (quoted.match(/\w+/g) ?? []).every(mayShow) ? quoted : "'…'");
/** Whether the tokens do not fit together, whatever the names among them mean. */
const isSyntaxError = ({ message }) => /^(expected (?!(class|namespace|template).name|a type)|extraneous |missing terminating|unterminated |stray |#\w+ (without|after) #|invalid preprocessing directive)/.test(message);
const isRedefinition = ({ message }) => /^(typedef )?(redefinition|redeclaration|duplicate member|conflicting (types|declaration))/.test(message);
const isAboutOverride = ({ message }) => /marked '?override/.test(message);
const UNKNOWN_NAMES = [
    ['type', /^(?:unknown (?:type|template) name|no template named) '(?<name>\w+)'(?! in (?:namespace )?')/],
    ['type', /^'(?<name>\w+)'(?: in namespace '(?<scope>[\w:]+)')? does not name a/],
    ['type', /^no (?:type|template) named '(?<name>\w+)' in (?:namespace '(?<scope>[\w:]+)'|the global)/],
    ['type', /^expected (?:class.name|a type)|^a parameter list without types/],
    ['any', /^no member named '(?<name>\w+)' in (?:namespace '(?<scope>[\w:]+)'|the global)/],
    ['any', /^(?:use of undeclared identifier|(?:implicit declaration of|call to undeclared) function) '(?<name>\w+)'/],
    [
        'any',
        /^'(?<name>\w+)' (?:undeclared|was not declared|has not been declared|is not a member of '(?<scope>[\w:]+)')/,
    ],
    ['any', /^expected namespace.name/],
    ['member', /^no \w+ named '(?<name>\w+)' in '(?:const |struct )*(?<scope>[\w:]+)/],
    ['incomplete', /(?:incomplete (?:\w+ ){0,2}type|never completed:?) '(?:const )?(?:struct |class )?(?<name>[\w:]+)'/],
];
/** The name that the compiler did not know. */
function unknownNameIn({ message }) {
    for (const [kind, pattern] of UNKNOWN_NAMES) {
        const match = pattern.exec(message);
        if (match)
            return { kind, name: match.groups?.name, scope: match.groups?.scope };
    }
    return undefined;
}


/***/ })

};
