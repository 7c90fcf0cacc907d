export const id = 7822;
export const ids = [7822,3510];
export const modules = {

/***/ 37566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ privateOptionsOf)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64);



const nameOf = (define) => define.replace(/[=(].*/, '');
/** Tells whether the build gives an option to a header's own library, and keeps it from the clients. */
function privateOptionsOf({ build, graph }, header) {
    const [own, client] = [build.ownSettings(header), build.clientSettings(header)];
    const hasDefine = ({ defines }, name) => defines.some(({ value }) => nameOf(value) === name);
    const hasFolder = ({ folders }, folder) => folders.some(({ value }) => value === folder);
    const servesInstalled = (folder) => [...graph.reachFrom([header]).keys()].some((file) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(file, folder) && build.isInstalled(file));
    return ({ name, value = '' }) => {
        if (name === '-D')
            return hasDefine(own, nameOf(value)) && !hasDefine(client, nameOf(value));
        const folder = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', value);
        // A library that names no folder for its clients leaves it to them to find one.
        if (!_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .INCLUDE_FOLDER_OPTIONS */ .RS.includes(name) || client.folders.length === 0)
            return false;
        return hasFolder(own, folder) && !hasFolder(client, folder) && !servesInstalled(folder);
    };
}


/***/ }),

/***/ 93034:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H4: () => (/* binding */ isUsersConfiguration),
/* harmony export */   P1: () => (/* binding */ standardAskedBy),
/* harmony export */   Ud: () => (/* binding */ cppDialectsOf),
/* harmony export */   cW: () => (/* binding */ promisedStandardOf),
/* harmony export */   iV: () => (/* binding */ standardSuits),
/* harmony export */   jy: () => (/* binding */ dialectsOf),
/* harmony export */   z9: () => (/* reexport safe */ _languages_js__WEBPACK_IMPORTED_MODULE_2__.z9)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_standard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21900);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77090);





const optionsFor = (project, file, configuration) => [
    ...project.configuredOptions([...project.config.forPath(file).flags, ...(configuration?.flags ?? [])]),
    ...project.context.options,
];
/** The oldest standard that the build lets the clients of a header use. */
function promisedStandardOf(project, header, language) {
    const promise = project.build.promisedStandard(header, language);
    const standard = promise && (0,_model_standard_js__WEBPACK_IMPORTED_MODULE_1__/* .standardOf */ .D1)(language, promise.year);
    // C17 is the default already, and C23 would hide a missing <stdbool.h>.
    const isWorthTrying = standard && (language === 'c++' || standard.year < 2017);
    return isWorthTrying ? { value: standard.name, origin: promise.buildFile } : undefined;
}
/** False for one that we chose in order to turn inactive lines on. */
const isUsersConfiguration = ({ config }, configuration) => configuration === undefined || config.settings.configurations.includes(configuration);
const standardSuits = (standard, language) => standard.includes('++') === (language === 'c++');
function standardsOf(project, header, language) {
    const inTurn = (values, origin) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(values).map((value, index) => (index === 0 ? { value, origin } : { value, origin: 'trial', isTrial: true }));
    if (language === 'c')
        return inTurn(['gnu17', 'gnu2x'], 'the default');
    const evidence = project.build.cppStandard(header);
    const names = (years) => years.flatMap((year) => (0,_model_standard_js__WEBPACK_IMPORTED_MODULE_1__/* .standardOf */ .D1)('c++', year)?.name ?? []);
    const usual = [17, 20, 23, 14];
    if (!evidence)
        return inTurn(names(usual), 'the default');
    const { years, exact, buildFile } = evidence;
    if (!exact)
        return inTurn(names([Math.max(17, years[0] ?? 0), ...usual]), buildFile);
    // Of several, the one nearest to what compilers default to shows most of the header; of two, the later.
    const asked = [...years].sort((a, b) => Math.abs(a - 17) - Math.abs(b - 17) || b - a);
    return inTurn(names(project.conventions.isAuxiliary(header) ? [...asked, ...usual] : asked), buildFile);
}
/** The latest C++ standard that the build asks for in the changed headers or, without any, in its first. */
function standardAskedBy(project) {
    const isOwn = (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHeaderName */ .lW)(path) && !project.conventions.isAuxiliary(path) && !project.isLeftOut(path);
    const changed = project.history?.changes.map(({ path }) => path).filter(isOwn) ?? [];
    const headers = changed.length > 0 ? changed : [project.graph.codeFiles().find(isOwn) ?? []].flat();
    const asked = headers.flatMap((header) => (0,_model_standard_js__WEBPACK_IMPORTED_MODULE_1__/* .standardNamed */ .jv)(standardsOf(project, header, 'c++')[0]?.value) ?? []);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .best */ .bE)(asked, ({ year }) => year);
}
/** The sources of the compilation database in one language, whose flags a header can take. */
const flagsSourcesOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoizeWeakly */ .qe)((project) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((language) => {
    const { database } = project.build;
    const sources = database?.sources.filter((source) => database.commandFor(source)?.language === language) ?? [];
    const own = sources.filter((source) => !project.conventions.isAuxiliary(source));
    const byFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)([...own, ...sources], _model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS);
    const [ownUsers, allUsers] = [(0,_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestSources */ .Pr)(project, own), (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZ)(() => (0,_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestSources */ .Pr)(project, sources))];
    const above = (folder) => byFolder.get(folder)?.[0] ?? (folder === '' ? (own[0] ?? sources[0]) : above((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(folder)));
    return {
        includerOf: (header) => ownUsers.get(header) ?? allUsers().get(header),
        neighbourOf: (header) => above((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(header)),
    };
}));
function dialectsIn(project, header, language, configuration) {
    const { database } = project.build;
    const sources = flagsSourcesOf(project)(language.value);
    const includer = sources.includerOf(header);
    // With no includer, a neighbour's command is worth a try: it has the project's defines.
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([includer ?? sources.neighbourOf(header), includer]).flatMap((flagsSource) => {
        const isStandardGiven = [
            ...((flagsSource === undefined ? undefined : database?.commandFor(flagsSource)?.options) ?? []),
            ...optionsFor(project, header, configuration),
            { name: `-std=${configuration?.standard ?? ''}` },
        ].some(({ name }) => /^-std=./.test(name) && standardSuits(name, language.value));
        const standards = isStandardGiven ? [undefined] : standardsOf(project, header, language.value);
        return standards.map((standard) => ({ language, standard, flagsSource, defines: [], configuration }));
    });
}
/** The ways to compile a file, most likely first. More than one means that the project does not say. */
function dialectsOf(project, header, configuration, language) {
    if (language)
        return dialectsIn(project, header, language, configuration);
    const languages = (0,_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .languagesOf */ .P7)(project, header);
    const asked = (0,_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .languageAskedBy */ .ee)(project, configuration);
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

/***/ 65657:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R3: () => (/* binding */ isGuessedFolder),
/* harmony export */   Rq: () => (/* binding */ shadowsIn),
/* harmony export */   VL: () => (/* binding */ preludeOf),
/* harmony export */   a: () => (/* binding */ canBeIncluded),
/* harmony export */   c0: () => (/* binding */ searchFolders),
/* harmony export */   hV: () => (/* binding */ standardFlagOf),
/* harmony export */   nf: () => (/* binding */ fileFlagsFor),
/* harmony export */   vV: () => (/* binding */ includeLine)
/* harmony export */ });
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44621);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13510);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64);
/* harmony import */ var _client_view_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37566);
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93034);








const from = (kind, origin, options) => options.map((value) => ({ kind, value, origin }));
/** The files of a search folder that stand in for standard headers. */
const shadowsIn = (project, folder) => [
    ..._project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_1__.C_HEADERS,
    ..._project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_1__.CPP_HEADERS,
    'features.h',
    'endian.h',
    'unistd.h',
    'pthread.h',
    'sched.h',
    'strings.h',
    'alloca.h',
].flatMap((name) => project.files.find((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, name)) ?? []);
const folderOption = (name, folder) => ({
    name,
    value: /^([-@=]|$)/.test(folder) ? `./${folder}` : folder,
});
function inferredFolders(project, entries) {
    const own = entries.flatMap((entry) => (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .includeFolderOf */ .a)(entry) ?? []);
    const edges = [...project.graph.reachFrom(entries).keys()]
        .flatMap(project.graph.edgesFrom)
        .filter(({ root }) => root !== undefined && !own.includes(root));
    return [
        ...from('inferred', 'the include folder that holds the header', own.map((folder) => folderOption('-I', folder))),
        ...[...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(edges, ({ root = '' }) => root)].flatMap(([root, users]) => {
            const origin = `${users[0].from}:${users[0].include.line} includes ${users[0].include.spelling ?? users[0].to ?? ''}`;
            // A guessed folder must not put the project's string.h in place of the system's.
            const names = users.every(({ include }) => !include.angled)
                ? ['-iquote']
                : shadowsIn(project, root).length > 0
                    ? ['-iquote', '-idirafter']
                    : ['-I'];
            return from('inferred', origin, names.map((name) => folderOption(name, root)));
        }),
    ];
}
const clientDefines = ({ build }, header) => build
    .clientSettings(header)
    .defines.flatMap(({ value, buildFile }) => from('inferred', `${buildFile} gives it to clients`, [{ name: '-D', value }]))
    .filter(({ value }) => (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .isSafe */ .IP)(value));
/** The build's target, and its flags that change the language. A public header gets only those that its clients do. */
function buildOptions(project, header, { machine }) {
    const isForClients = project.isPublic(header) && !project.isPublicGuessed();
    const ofMachine = machine ? [`--target=${machine.triple}`, ...machine.flags] : [];
    return [
        ...ofMachine.map((value) => ({ value, buildFile: machine?.buildFile ?? '' })),
        ...project.build.languageFlags(header, isForClients),
    ].flatMap(({ value, buildFile }) => from('database', buildFile, [{ name: value }]));
}
/** `name` as the configuration writes it: `<vector>`, a path, or an include spelling. */
function preludeEntry(project, header, name) {
    const spelling = name.replace(/^[<"]|[>"]$/g, '');
    const inTree = project.files.find((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(project.config.folder, spelling)) ??
        project.graph.resolve(header, { spelling, angled: name.startsWith('<') }).to;
    return inTree ?? `<${spelling}>`;
}
function fileFlagsFor(project, header, dialect, ahead = []) {
    const { database } = project.build;
    const { configuration, flagsSource, standard, language } = dialect;
    const settings = project.config.forPath(header);
    const isPrivate = dialect.isForClients ? (0,_client_view_js__WEBPACK_IMPORTED_MODULE_4__/* .privateOptionsOf */ .h)(project, header) : () => false;
    const isWithheld = ({ kind, value }) => kind !== 'user' && isPrivate(value);
    const promised = dialect.isForClients ? (0,_dialects_js__WEBPACK_IMPORTED_MODULE_5__/* .promisedStandardOf */ .cW)(project, header, language.value) : undefined;
    const given = [
        ...(standard ? from('inferred', standard.origin, [{ name: `-std=${standard.value}` }]) : []),
        ...from('database', `${database?.file ?? ''}, the command for ${flagsSource ?? ''}`, (flagsSource === undefined ? undefined : database?.commandFor(flagsSource)?.options) ?? []),
        ...(promised ? from('inferred', promised.origin, [{ name: `-std=${promised.value}` }]) : []),
        ...(flagsSource === undefined
            ? [...clientDefines(project, header), ...buildOptions(project, header, dialect)]
            : []),
        ...dialect.defines.flatMap(({ value, origin }) => from('inferred', origin, [{ name: '-D', value }])),
        ...from('user', 'the configuration', project.configuredOptions(settings.flags)),
        ...from('user', `the configuration "${configuration?.name ?? ''}"`, [
            ...(configuration?.standard ? [{ name: `-std=${configuration.standard}` }] : []),
            ...(configuration?.target ? [{ name: `--target=${configuration.target}` }] : []),
            ...(configuration?.defines ?? []).map((value) => ({ name: '-D', value })),
            ...project.configuredOptions(configuration?.flags ?? []),
        ]),
        ...from('user', 'the command line', project.context.options),
    ].filter(({ value: { name } }) => name !== '-x' && (!name.startsWith('-std=') || (0,_dialects_js__WEBPACK_IMPORTED_MODULE_5__/* .standardSuits */ .iV)(name, language.value)));
    const isForced = ({ value }) => /^-(include|imacros)$/.test(value.name);
    const forced = dialect.stubs?.forced;
    const isThere = (name) => name.startsWith('<') || project.tree.has(name);
    const prelude = [
        ...(forced === undefined ? [] : [{ value: `<${forced}>`, origin: 'the compiler of its language includes it' }]),
        ...given.filter(isForced).map(({ value: { value = '' }, origin }) => ({
            value: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(value) ? preludeEntry(project, header, value) : value,
            origin,
        })),
        ...settings.prelude.map((name) => ({ value: preludeEntry(project, header, name), origin: 'the configuration' })),
        ...(dialect.projectPrelude ?? []).filter(({ value }) => isThere(value)),
        ...ahead.filter(isThere).map((value) => ({ value, origin: 'an include that the header lacks' })),
    ].filter(({ value }) => value !== header);
    const inferred = inferredFolders(project, [header, ...prelude.map(({ value }) => value).filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)]);
    const named = new Set(given.filter(({ value }) => value.name === '-I').map(({ value }) => value.value));
    const lastStandard = given.findLast(({ value }) => value.name.startsWith('-std='));
    const asksForWarnings = ({ value }) => (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .isWarningOption */ .w0)(value) && !/^-(Wno-|w$)/.test(value.name);
    return {
        file: header,
        dialect,
        warnings: given.filter(({ kind, value }) => kind === 'user' && (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .isWarningOption */ .w0)(value)).map(({ value }) => value),
        prelude: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(prelude, ({ value }) => value),
        options: [
            ...given.filter((option) => !isForced(option) &&
                !isWithheld(option) &&
                !asksForWarnings(option) &&
                (!option.value.name.startsWith('-std=') || option === lastStandard)),
            ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(inferred, ({ value }) => `${value.name}${value.value ?? ''}`).filter((option) => !named.has(option.value.value) && !isWithheld(option)),
        ],
    };
}
/** The `-std=` flag that a file is compiled with. */
const standardFlagOf = ({ options }) => options.find(({ value }) => value.name.startsWith('-std='))?.value.name;
const isGuessedFolder = ({ kind, value }) => kind === 'inferred' && (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersIn */ .XL)([value]).length > 0;
const searchFolders = (fileFlags) => (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersIn */ .XL)(fileFlags.options.map(({ value }) => value));
/** An `#include` has no escapes: a quote or a line break would end the name, and a trigraph would alter it. */
const canBeIncluded = (file) => !/["\r\n]|\?\?[-=/'()!<>]|\\$/.test(file);
/** The line that includes a path of the tree, or `<name>`, from the generated source file. */
function includeLine(file) {
    if (/^<.*>$/.test(file))
        return `#include ${file}\n`;
    return `#include "${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(file) ? './' : ''}${file}"\n`;
}
const preludeOf = (fileFlags) => fileFlags.prelude.map(({ value }) => includeLine(value)).join('');


/***/ }),

/***/ 77090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P7: () => (/* binding */ languagesOf),
/* harmony export */   Pr: () => (/* binding */ nearestSources),
/* harmony export */   ee: () => (/* binding */ languageAskedBy),
/* harmony export */   z9: () => (/* binding */ offersExternC)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47276);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97921);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13510);





const CPP_SYNTAX = /\b(namespace\s+[\w:]*\s*\{|template\s*<|class\s+\w+(\s+\w+)?\s*[:{;]|using\s+(namespace|\w+\s*=)|(public|private|protected)\s*:|constexpr|noexcept|virtual\s+\w|operator\s*[^\w\s,;)])|\w::\w|\w\s*&\s*\w+\s*[,)][^;{]*\)?\s*const\b/;
function looksLikeCpp(file) {
    const isForEveryone = (line) => !file.branchesAt(line).some((branch) => (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_2__/* .conditionOf */ .rI)(branch).includes('cplusplus'));
    return (file.includes().some(({ spelling = '', line }) => _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__.CPP_HEADERS.has(spelling) && isForEveryone(line)) ||
        file.bodyLines().some((text, index) => CPP_SYNTAX.test(text) && isForEveryone(index + 1)));
}
/** Whether a C header makes itself usable from C++. */
const offersExternC = (file) => (/extern\s*"C"/.test(file.code) && file.code.includes('__cplusplus')) ||
    /^[ \t]*\w*(BEGIN_(C_)?DECLS?|EXTERN_C_BEGIN|BEGIN_EXTERN_C)[ \t]*$/m.test(file.code);
/** For each file that these sources reach, the nearest of them. One walk answers for every header. */
function nearestSources({ graph }, sources, follows) {
    const nearest = new Map();
    for (const [file, includer] of graph.reachFrom(sources, follows))
        nearest.set(file, includer === undefined ? file : (nearest.get(includer) ?? includer));
    return nearest;
}
/** What holds for a whole project, worked out once however many headers ask. */
const factsOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((project) => {
    const { graph, files } = project;
    const sources = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => graph.codeFiles().filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__));
    const own = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => sources().filter((path) => !project.isLeftOut(path) && !project.conventions.isAuxiliary(path)));
    return {
        isMostlyC: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => own().filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isCSource */ .n4).length * 2 >= own().length),
        cUsers: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => nearestSources(project, sources().filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isCSource */ .n4), _project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y)),
        cppUsers: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => nearestSources(project, sources().filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isCSource */ .n4)(path)), _project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y)),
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
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCppName */ .jW)(header))
        return only('c++', 'the file name');
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isCSource */ .n4)(header))
        return only('c', 'the file name');
    const { graph, files } = project;
    const facts = factsOf(project);
    const cUser = facts.cUsers().get(header);
    if (cUser)
        return only('c', `${cUser} includes it`);
    const cppUser = facts.cppUsers().get(header);
    if ([...graph.reachFrom([header], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y).keys()].some(facts.looksLikeCpp))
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

/***/ 53280:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Conventions)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _include_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44621);


/** What names usually mean in C and C++ projects. */
const PATTERNS = {
    vendoredAnywhere: /^(third[-_]?party|3rd[-_]?party|vendor(ed)?|bundled|node_modules|_deps|vcpkg_installed)$/i,
    vendored: /^(externals?|extern|deps|dependencies|subprojects|submodules)$/i,
    /** Directly below a folder of tests or examples: a release, or a test framework. */
    copiedLibrary: /^[a-z][\w+-]*-v?\d+(\.\d+)+$|^(google(test|mock)|gtest|gmock|catch2?|doctest|unity)$/i,
    auxiliary: /^((unit|integration|fuzz)[-_]?)?(tests?|testing|testsuite|testdata|examples?|samples?|demos?|bench(es|marks?)?|fuzz(ers?|ing)?|docs?|contrib|tools|scripts)$/i,
    auxiliaryName: /(^|[-_.\d])(unit|run|self)?(tests?|tester|testing|specs?|check|smoke|examples?|samples?|demos?|bench\w*|fuzz\w*)($|[-_.\d])|^test/i,
    /** Describes a library to pkg-config or a package manager. */
    libraryManifest: /(^|\/)(library\.(json|properties)|clib\.json|Package\.swift|zephyr\/module\.yml|[^/]+\.(podspec|pc(\.\w+)*))$/,
    testFile: /^test_|[-_](unit)?tests?\.\w+$/,
    sampleFolder: /^(docs?|snippets|(test[-_]?)?data|fixtures|inputs?|expected|golden)$/i,
    detailFile: /(^|[-_.])(internal|private|priv)\.\w+$|_p\.h$/i,
    /** A folder whose headers replace the system's on purpose. */
    replacementFolder: /(^|\/)(compat|libc|polyfill)/,
    detail: /^(_*(details?|internals?|impl|private|priv)_*|\w+_(details?|internal|impl|private)_*)$/i,
    unstable: /^(experimental|unstable)$/i,
    systems: {
        win32: 'win|win32|win64|windows|winrt|uwp|msvc|mingw|wince|d3d\\d*|directx',
        darwin: 'darwin|apple|mac|macos|macosx|osx|ios|cocoa',
        linux: 'linux',
        other: 'android|(free|net|open)?bsd|solaris|sunos|aix|hpux|zos|os390|os400|os2|vms|qnx|haiku|fuchsia|vxworks|emscripten|wasm|amiga|dos|cygwin|cuda|arduino|esp32|stm32\\w*',
    },
    architectures: {
        arm64: 'arm|arm64|aarch64|neon|sve',
        x64: 'x86|x64|amd64|sse\\d*|avx\\d*',
        other: 'ppc|ppc64|powerpc|altivec|vsx|mips|riscv|rvv|s390x?|sparc|loongarch',
    },
    platformHeader: /^((win(dows|sock2?|def|base|nt|error|crypt|http|inet|user|ternl|apifamily)|ws2\w+|mswsock|io|direct|process|conio|tchar|intrin|crtdbg|basetsd|objbase|shlobj|shlwapi|d3d\w*|dxgi\w*|sal|TargetConditionals|Availability\w*|jni|emscripten|arm_\w+|altivec|riscv_\w+|\w+intrin|Arduino)\.h|(sys|linux|asm|mach|mach-o|machine|android|libkern|dispatch|os|objc|winrt|wrl|avr|emscripten|Core\w+|Foundation|Cocoa|AppKit|UIKit|IOKit|Security|CommonCrypto|Metal)\/.+)$/i,
    wellKnownHeader: /^(zlib|zstd|lz4\w*|bzlib|lzma|png|jpeglib|expat|sqlite3|python|lua|lauxlib|lualib|mpi|omp|cuda\w*|uv|ev|gmp|hdf5|pcre2?|SDL\w*|imgui|catch|doctest|gtest|unity|cmocka|ruby|napi|node|v8|mex|postgres|tcl|Q[A-Z]\w+)$/i,
    templateEndings: [
        '.in',
        '.cmake',
        '.cmakein',
        '.cmake.in',
        '.in.cmake',
        '.meson',
        '.tmpl',
        '.template',
        '.generic',
        '.prebuilt',
        '.m4',
        '.j2',
    ],
};
const foldersOf = (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path).split('/');
/** Below `include/`, a folder named `test` or `external` is a part of the library. */
const foldersAboveInclude = (path) => ((0,_include_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .a)(path) ?? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)).split('/');
/** Every guess that is made from a name. */
class Conventions {
    otherPlatform;
    constructor(target) {
        const words = [
            ...Object.entries(PATTERNS.systems).filter(([name]) => name !== target.system),
            ...Object.entries(PATTERNS.architectures).filter(([name]) => name !== target.architecture),
        ].map(([, pattern]) => pattern);
        this.otherPlatform = new RegExp(`(?:^|[^a-z0-9])(${words.join('|')})(?![a-z0-9])`, 'i');
    }
    get templateEndings() {
        return PATTERNS.templateEndings;
    }
    /** In a folder such as `third_party`, whose name can mean nothing else. */
    isPlainlyVendored(path) {
        return foldersOf(path).some((name) => PATTERNS.vendoredAnywhere.test(name));
    }
    isVendored(path) {
        const { vendored, copiedLibrary, auxiliary } = PATTERNS;
        return (this.isPlainlyVendored(path) ||
            foldersAboveInclude(path).some((name, index, all) => vendored.test(name) || (copiedLibrary.test(name) && auxiliary.test(all[index - 1] ?? ''))));
    }
    /** Tests, examples and the like. */
    isAuxiliary(path) {
        return (foldersAboveInclude(path).some((name) => PATTERNS.auxiliary.test(name)) ||
            ((0,_include_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .a)(path) === undefined && PATTERNS.testFile.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path))));
    }
    /** For a program or a library. */
    isAuxiliaryName(name) {
        return PATTERNS.auxiliaryName.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));
    }
    /** The memory layout of a firmware image. */
    isLinkerScript(path) {
        return /\.(ld|icf|sct)$/.test(path);
    }
    isLibraryManifest(path) {
        return PATTERNS.libraryManifest.test(path);
    }
    /** Input for tests, or text for the documentation: it may never be meant to compile. */
    isSampleText(path) {
        const folders = foldersAboveInclude(path);
        return ((this.isAuxiliary(path) || folders.includes('fixtures')) &&
            folders.some((name) => PATTERNS.sampleFolder.test(name)));
    }
    /** For a folder or a namespace. */
    isDetailName(name) {
        return PATTERNS.detail.test(name);
    }
    /** For a folder or a namespace whose API may change at any time. */
    isUnstableName(name) {
        return PATTERNS.unstable.test(name);
    }
    isDetail(path) {
        return foldersOf(path).some((name) => this.isDetailName(name)) || PATTERNS.detailFile.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
    }
    /** The word in a path or condition that names a platform other than the target. */
    otherPlatformIn(text) {
        return this.otherPlatform.exec(text.replace(/_MSC_VER/, 'msvc'))?.[1];
    }
    isPlatformHeader(spelling) {
        return PATTERNS.platformHeader.test(spelling);
    }
    replacesSystemHeader(path) {
        return PATTERNS.replacementFolder.test(path);
    }
    isWellKnownHeader(stem) {
        return PATTERNS.wellKnownHeader.test(stem);
    }
}


/***/ }),

/***/ 16725:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
const LISTED_PLACEHOLDER = /(^|\.)_*(reserved|unused|pad|padding|spare|dummy|re?svd?|rsrvd?)_?\d*_*$|_(reserved|unused|spare|pad)\d*$/i;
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

/***/ 21900:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D1: () => (/* binding */ standardOf),
/* harmony export */   bJ: () => (/* binding */ STANDARDS),
/* harmony export */   jv: () => (/* binding */ standardNamed),
/* harmony export */   lY: () => (/* binding */ yearOf)
/* harmony export */ });
const c = (year, versions, name, macroValue) => ({
    language: 'c',
    year,
    versions,
    name,
    macroValue,
});
const cpp = (...row) => ({ ...c(...row), language: 'c++' });
const STANDARDS = [
    c(1989, ['89', '90'], 'gnu89', 0),
    c(1999, ['99', '9x'], 'gnu99', 199901),
    c(2011, ['11', '1x'], 'gnu11', 201112),
    c(2017, ['17', '18'], 'gnu17', 201710),
    c(2023, ['23', '2x'], 'gnu2x', 202311),
    cpp(2003, ['03', '98'], 'gnu++03', 199711),
    cpp(2011, ['11', '0x'], 'gnu++11', 201103),
    cpp(2014, ['14', '1y'], 'gnu++14', 201402),
    cpp(2017, ['17', '1z'], 'gnu++17', 201703),
    { ...cpp(2020, ['20', '2a'], 'gnu++20', 202002), completeSince: { clang: 16, gcc: 11 } },
    { ...cpp(2023, ['23', '2b'], 'gnu++2b', 202302), completeSince: { clang: 19, gcc: 14 } },
    { ...cpp(2026, ['26', '2c'], 'gnu++2c', 202400), completeSince: { clang: 22, gcc: 16 } },
];
/** `version` as build files write it: 99, 17 or `2b`. */
const standardOf = (language, version) => STANDARDS.find((one) => one.language === language && one.versions.includes(String(version).padStart(2, '0')));
/** Reads `c99`, `gnu++2b` or `-std=c++17`. */
function standardNamed(name) {
    const [, plus, version] = /^(?:-std=)?(?:c|gnu)(\+\+)?(\w\w)$/.exec(name ?? '') ?? [];
    return version === undefined ? undefined : standardOf(plus ? 'c++' : 'c', version);
}
/** For ordering standards. A name that the table lacks is taken for a later one. */
const yearOf = (name) => standardNamed(name)?.year ?? Infinity;


/***/ }),

/***/ 5936:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ targetOf),
/* harmony export */   a: () => (/* binding */ hostTarget)
/* harmony export */ });
const hostTarget = () => ({ system: process.platform, architecture: process.arch });
const SYSTEMS = Object.entries({
    win32: /mingw|windows|win32/,
    android: /android/,
    linux: /linux/,
    darwin: /darwin|macos|apple/,
    freebsd: /freebsd/,
    netbsd: /netbsd/,
    openbsd: /openbsd/,
    cygwin: /cygwin|msys/,
    sunos: /solaris/,
    aix: /aix/,
});
const ARCHITECTURES = Object.entries({
    x64: /^(x86_64|amd64)/,
    ia32: /^i\d86/,
    arm64: /^(aarch64|arm64)/,
    arm: /^(arm|thumb)/,
    ppc64: /^(powerpc|ppc)64/,
    ppc: /^(powerpc|ppc)/,
    loong64: /^loongarch64/,
});
/** The platform of a triple such as `x86_64-w64-mingw32`. The system of bare metal is `none`. */
function targetOf(triple) {
    const nameIn = (table) => table.find(([, pattern]) => pattern.test(triple))?.[0];
    return { system: nameIn(SYSTEMS) ?? 'none', architecture: nameIn(ARCHITECTURES) ?? triple.replace(/-.*/, '') };
}


/***/ }),

/***/ 52270:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ compileRank),
/* harmony export */   QC: () => (/* binding */ invocationOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   fR: () => (/* binding */ invalidDatabase),
/* harmony export */   o_: () => (/* binding */ splitFor)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64);
/* harmony import */ var _toolchain_windows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75866);




const invalidDatabase = (file, cause) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file} is not a valid compilation database: ${cause}`, 'Generate it again, or delete it to have the flags inferred.');
const textOf = (entry) => (entry.arguments?.join(' ') ?? '').trim() || (entry.command ?? '').trim();
/** `ninja -t compdb` lists every step of a build. 2: surely a compile; 1: perhaps one; 0: something else. */
function compileRank(entry) {
    const text = textOf(entry);
    if (/(^|[\s"'])[-/]c($|[\s"'])/.test(text) && !/scan-deps|\bsh -c|cmd(\.exe)? \/c/i.test(text))
        return 2;
    return Number(/(cc|\+\+|clang|\bcl|\bic[px]+)(-[\w.]+|\.exe)?($|[\s"'])/i.test(text));
}
/** Splits a command or a response file by the rules of the system that the entry was written on. */
const splitFor = ({ directory }, text) => (0,_toolchain_windows_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindowsPath */ .NU)(directory) ? (0,_toolchain_windows_js__WEBPACK_IMPORTED_MODULE_3__/* .splitWindowsCommand */ .VM)(text) : (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCommand */ .GW)(text);
const programName = (word) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(word.replaceAll('\\', '/')).replace(/\.exe$/i, '');
const LAUNCHER = /^(ccache|sccache|distcc|icecc|buildcache|gomacc|env|time|nice|xcrun|libtool|--(mode|tag)=.*)$/;
const SEPARATOR = /^(&&|\|\||;)$/;
/** Of commands joined as in `cd x && cc -c a.c`, the one that compiles. */
function compileIn(words) {
    const at = words.findIndex((word) => /^[-/]c$/.test(word));
    const separators = words.flatMap((word, index) => (SEPARATOR.test(word) ? index : []));
    if (at < 0)
        return words;
    return words.slice((separators.findLast((index) => index < at) ?? -1) + 1, separators.find((index) => index > at));
}
/** The compiler of a command, past any launcher, and its arguments as gcc spells them. */
function invocationOf(words, file) {
    const own = compileIn(words);
    const start = own.findIndex((word) => !LAUNCHER.test(programName(word)) && !/^\w+=/.test(word));
    const [first = '', ...rest] = own.slice(Math.max(0, start));
    const program = programName(first);
    const isMsvc = /^(cl|clang-cl(-\d+)?|icl|icx-cl)$/i.test(program) || rest.includes('--driver-mode=cl');
    // To `cl`, /Users/a.c would be the option /U.
    return { program, args: isMsvc ? (0,_toolchain_windows_js__WEBPACK_IMPORTED_MODULE_3__/* .fromMsvcArguments */ .wu)(rest.filter((word) => word !== file)) : rest };
}


/***/ }),

/***/ 55359:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nl: () => (/* binding */ rebaseOptions),
/* harmony export */   qY: () => (/* binding */ loadDatabase)
/* harmony export */ });
/* unused harmony export CompileDatabase */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95090);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _toolchain_discovery_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52345);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64);
/* harmony import */ var _toolchain_windows_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75866);
/* harmony import */ var _scan_source_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17149);
/* harmony import */ var _compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52270);













const NAME = 'compile_commands.json';
const BUILD_FOLDER = /^(_?build.*|cmake-build.*|out|bin|target)$/i;
const PRECOMPILED = /pch|stdafx|precomp|\.gch$/i;
/** Makes the paths of options independent of the folder they were written for. */
function rebaseOptions(options, rebase) {
    return options.map(({ name, value }) => {
        if (value === undefined || ![..._toolchain_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .INCLUDE_FOLDER_OPTIONS */ .RS, '-include', '-imacros'].includes(name))
            return { name, value };
        const rebased = rebase(value);
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTree */ .mx)(rebased))
            return { name, value: rebased };
        // As a system folder, the project's own would hide its declarations and its mistakes.
        return { name: name === '-isystem' ? '-I' : name, value: /^([-@=]|$)/.test(rebased) ? `./${rebased}` : rebased };
    });
}
/** A path of an entry in this system's form. Elsewhere than on Windows, a drive becomes a folder of the root. */
function localPath({ directory }, written) {
    const slashed = (0,_toolchain_windows_js__WEBPACK_IMPORTED_MODULE_9__/* .isWindowsPath */ .NU)(directory) ? written.replaceAll('\\', '/') : written;
    return (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) === '/' ? slashed.replace(/^[A-Za-z]:(?=\/)/, (drive) => `/${drive.toUpperCase()}`) : slashed;
}
class CompileDatabase {
    file;
    tree;
    entries = new Map();
    /** Where the repository was when the database was written. */
    writtenAt;
    constructor(file, entries, tree) {
        this.file = file;
        this.tree = tree;
        const ofSources = entries.filter((entry) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isSource */ .__)(entry.file));
        this.writtenAt = tree.root;
        this.writtenAt = this.formerRoot(ofSources.map((entry) => this.absolute(entry, entry.file))) ?? tree.root;
        const bySource = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(ofSources, (entry) => this.inTree(this.absolute(entry, entry.file)));
        for (const [source, candidates] of bySource) {
            const entry = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .best */ .bE)(candidates, _compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .compileRank */ .Ex);
            if (entry && (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .compileRank */ .Ex)(entry) > 0)
                this.entries.set(source, entry);
        }
        this.assertCommands(bySource);
        for (const [unit, entry] of [...this.entries])
            for (const source of this.sourcesJoinedIn(unit, entry))
                if (!this.entries.has(source))
                    this.entries.set(source, entry);
    }
    /** Only ninja's phony steps, which name their output, have no command. Any other would leave a source unchecked. */
    assertCommands(bySource) {
        const mayBePhony = ({ output }) => output !== undefined && !/\.o(bj)?$/.test(output);
        for (const [source, candidates] of bySource) {
            if (!this.entries.has(source) && candidates.some((entry) => (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .textOf */ .b6)(entry) === '' && !mayBePhony(entry)))
                throw (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .invalidDatabase */ .fR)(this.file, `the command for ${source} is empty.`);
        }
    }
    /** The sources that a generated file of a unity build includes. */
    sourcesJoinedIn(unit, entry) {
        if (this.tree.has(unit) && !/unity/i.test(unit))
            return [];
        const onDisk = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.tree.root, unit);
        const stat = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)(onDisk);
        if (!stat?.isFile() || stat.size === 0 || stat.size > _limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.fileBytes)
            return [];
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(this.absolute(entry, entry.file));
        return new _scan_source_file_js__WEBPACK_IMPORTED_MODULE_10__/* .SourceFile */ .sC(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(onDisk))
            .includes()
            .map(({ spelling = '' }) => localPath(entry, spelling))
            .filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isSource */ .__)
            .flatMap((spelling) => [node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder, spelling), this.absolute(entry, spelling)])
            .map((file) => this.inTree(file))
            .filter((source) => this.tree.has(source));
    }
    absolute(entry, file) {
        const parts = [entry.directory, file].map((written) => localPath(entry, written));
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.tree.root, (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(this.file), ...parts));
    }
    /** For a database from another place: the folder below which most of its sources have the tree's paths. */
    formerRoot(sources) {
        if (sources.some((source) => this.tree.has(this.inTree(source))))
            return undefined;
        const prefixes = sources
            .filter((source) => source.length <= _limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.pathLength)
            .flatMap((source) => [...source.matchAll(/\//g)]
            .filter(({ index }) => this.tree.has(source.slice(index + 1)))
            .map(({ index }) => source.slice(0, index) || '/'));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(prefixes, String).values(), ({ length }) => length)?.[0];
    }
    inTree(absolute) {
        const direct = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .treePath */ .ON)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.writtenAt), absolute);
        return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTree */ .mx)(direct) ? direct : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .treePath */ .ON)(this.tree.root, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(absolute));
    }
    get sources() {
        return [...this.entries.keys()].filter((source) => this.tree.has(source));
    }
    has(source) {
        return this.entries.has(source);
    }
    commandFor = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .Bj)((source) => {
        const entry = this.entries.get(source);
        if (!entry)
            return undefined;
        const rebase = (file) => this.inTree(this.absolute(entry, file));
        const { program: compiler, args } = (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .invocationOf */ .QC)(this.wordsOf(entry, source), entry.file);
        const all = (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .parseOptions */ .Ac)(args);
        const kept = all.filter((option) => (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .isSafe */ .IP)(option) &&
            !(0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .isWarningOption */ .w0)(option) &&
            !(option.name === '-include' && this.isPrecompiled(rebase(option.value ?? ''))));
        const named = all.findLast(({ name }) => name === '-x')?.value;
        const isC = named ? named === 'c' : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isCSource */ .n4)(source) && !compiler.includes('++');
        return {
            source,
            language: isC ? 'c' : 'c++',
            options: rebaseOptions(kept, rebase),
            ...(_toolchain_discovery_js__WEBPACK_IMPORTED_MODULE_7__/* .COMPILER_NAME */ .oi.test(compiler) && { compiler }),
        };
    });
    /** The search folders inside the tree that any command names. */
    folders = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(this.sources.flatMap((source) => (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .foldersIn */ .XL)(this.commandFor(source)?.options ?? []))).filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTree */ .mx));
    isPrecompiled(header) {
        return (PRECOMPILED.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(header)) ||
            ['.gch', '.pch'].some((ending) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.tree.root, header + ending))));
    }
    /** The words of a command, with its response files opened. */
    wordsOf(entry, source) {
        const split = (text) => {
            try {
                return (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .splitFor */ .o_)(entry, text);
            }
            catch (error) {
                throw (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .invalidDatabase */ .fR)(this.file, `the command for ${source} cannot be split: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
            }
        };
        let opened = 0;
        const expand = (word, open = []) => {
            if (!word.startsWith('@'))
                return [word];
            const file = this.inTree(this.absolute(entry, word.slice(1)));
            if (++opened > _limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.responseFiles)
                throw (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .invalidDatabase */ .fR)(this.file, `the command for ${source} opens more than ${_limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.responseFiles} response files.`);
            const bytes = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTree */ .mx)(file) && !open.includes(file) ? (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .readWorkFile */ .sq)(this.tree.root, file) : undefined;
            return bytes ? split((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D4)(bytes)).flatMap((inner) => expand(inner, [...open, file])) : [];
        };
        return (entry.arguments?.length ? entry.arguments : split(entry.command ?? '')).flatMap((word) => expand(word));
    }
}
function locate(tree, config) {
    const exists = (file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(tree.root, file)) || tree.has(file);
    const named = config.settings['compile-commands'];
    if (named !== undefined) {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .treePath */ .ON)(tree.root, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(tree.root, config.folder, named));
        const found = [`${file}/${NAME}`.replace(/^\/(?=compile)/, ''), file].find(exists);
        if (found)
            return found;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${config.file ?? ''}:${config.lineOf('compile-commands')}: compile-commands: ${named} does not exist.`, 'Generate it first (CMake: -DCMAKE_EXPORT_COMPILE_COMMANDS=ON), or remove the key.');
    }
    const below = (folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .listFolder */ .bt)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(tree.root, folder))
        .sort()
        .map((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(folder, name));
    const builds = below(config.folder).filter((folder) => BUILD_FOLDER.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(folder)));
    const nested = builds.flatMap(below);
    return [
        config.folder,
        ...builds,
        ...nested,
        ...nested.filter((folder) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(folder) === 'build').flatMap(below),
    ]
        .map((folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(folder, NAME))
        .find(exists);
}
async function loadDatabase(tree, config) {
    const file = locate(tree, config);
    if (file === undefined)
        return undefined;
    const onDisk = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(tree.root, file);
    if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFile */ .fo)(onDisk))
        await tree.load([file]);
    if (((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)(onDisk)?.size ?? 0) > _limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.databaseBytes)
        throw (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .invalidDatabase */ .fR)(file, `it is larger than ${(0,_limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .inMiB */ .Uo)(_limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.databaseBytes)}.`);
    const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D4)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFile */ .fo)(onDisk) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(onDisk) : (tree.read(file) ?? Buffer.alloc(0)));
    const { parseEntries } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(8794)]).then(__webpack_require__.bind(__webpack_require__, 38794));
    return new CompileDatabase(file, parseEntries(text, file), tree);
}


/***/ }),

/***/ 24177:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Db: () => (/* binding */ crossCompilerIn),
/* harmony export */   RV: () => (/* binding */ settingsIn),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   bu: () => (/* binding */ declared),
/* harmony export */   cE: () => (/* binding */ standardsIn),
/* harmony export */   hD: () => (/* binding */ defineSettings),
/* harmony export */   i8: () => (/* binding */ folderSettings),
/* harmony export */   kt: () => (/* binding */ precompiledSettings),
/* harmony export */   nw: () => (/* binding */ hidesSymbols),
/* harmony export */   sp: () => (/* binding */ standardSetting),
/* harmony export */   wj: () => (/* binding */ joinSettings)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_standard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21900);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74459);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80676);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(824);






/** Reads `c++17`, `gnu99` and the like. */
function standardSetting(name, kind, buildFile) {
    const standard = (0,_model_standard_js__WEBPACK_IMPORTED_MODULE_0__/* .standardNamed */ .jv)(name);
    return standard
        ? [
            {
                language: standard.language,
                year: standard.year % 100,
                kind,
                isStrict: kind === 'exact' && name.startsWith('c'),
                buildFile,
            },
        ]
        : [];
}
const standardsIn = (flags, buildFile) => flags.flatMap((flag) => standardSetting(/^[-/]-?std[=:](.*)/.exec(flag)?.[1] ?? '', 'exact', buildFile));
const wordsOf = (text) => text.split(/\s+/).filter(Boolean);
const hidesSymbols = (flags) => flags.includes('-fvisibility=hidden');
function folderSettings(locations, buildFile) {
    return locations.flatMap((location) => {
        const value = (0,_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .treePathOf */ .h9)(location);
        return value === undefined || !(0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(value) ? [] : { value, buildFile };
    });
}
const defineSettings = (defines, buildFile) => defines
    .map((define) => define.replace(/^[-/]D/, ''))
    .filter((define) => /^[A-Za-z_]\w*(=[^\n\0]*)?$/.test(define) && (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(define))
    .map((value) => ({ value, buildFile }));
/** A header to precompile, as `CompileSettings` has it. `name` is a location, or `<name>`. */
const precompiledSettings = (names, buildFile) => names.flatMap((name) => (/^<[\w./+-]+>$/.test(name) ? { value: name, buildFile } : folderSettings([name], buildFile)));
/** Sorts the flags that are used in `folder`. */
function settingsIn(flags, folder, buildFile) {
    const options = (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .parseOptions */ .Ac)(flags);
    const valuesOf = (names) => options.flatMap(({ name, value }) => (names.includes(name) && value !== undefined ? value : []));
    return {
        folders: folderSettings(valuesOf(_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .INCLUDE_FOLDER_OPTIONS */ .RS).map((value) => (0,_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(folder, value)), buildFile),
        defines: defineSettings(valuesOf(['-D']), buildFile),
        options: options.flatMap(({ name, value }) => value === undefined && (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(name) ? { value: name, buildFile } : []),
        precompiled: [],
    };
}
function joinSettings(all) {
    const joined = (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .noSettings */ .b)();
    for (const kind of ['folders', 'defines', 'options', 'precompiled']) {
        const seen = new Set();
        for (const settings of all)
            for (const setting of settings[kind] ?? [])
                if (seen.size < seen.add(setting.value).size)
                    joined[kind].push(setting);
    }
    return joined;
}
/** A version that is not known is not declared. */
const declared = (value, at) => value && (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(value) ? { ...at, value } : undefined;
/** `compiler` is a command such as `ccache arm-none-eabi-gcc`; `flags` are used with it in `folder`. */
function crossCompilerIn(compiler, flags, folder, buildFile) {
    const words = [...wordsOf(compiler), ...flags];
    const options = (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .parseOptions */ .Ac)(words).map(({ name }) => name);
    const named = options.findLast((name) => name.startsWith('--target='))?.replace('--target=', '');
    const prefix = /(?:^|[\s/\ue000])((?:[a-z]\w*-){2,4}|(?:avr|msp430)-)(?:gcc|g\+\+|cc|clang)(?:-\d+|\.exe)?(?:\s|$)/.exec(compiler)?.[1];
    const triple = named ?? prefix?.slice(0, -1);
    if (triple === undefined || !/^\w[\w.-]*$/.test(triple))
        return [];
    const { folders } = settingsIn(flags, folder, buildFile);
    return [
        {
            triple,
            flags: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(options.filter((name) => name.startsWith('-m') && (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .isSafe */ .IP)({ name }))),
            folders: [...folderSettings([folder], buildFile), ...folders].map(({ value }) => value),
            buildFile,
        },
    ];
}


/***/ }),

/***/ 74459:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ BuildFacts),
/* harmony export */   b: () => (/* binding */ noSettings)
/* harmony export */ });
class BuildFacts {
    /** The build files that were read. */
    buildFiles = new Set();
    /** The top folders of the projects that install something. */
    installingFolders = [];
    installs = [];
    /** Locations that clients search once the library is installed. */
    installedFolders = [];
    generated = [];
    commandOutputs = [];
    products = [];
    targets = [];
    projects = [];
    /** Standards that are set for a whole folder. */
    standards = [];
    /** Every compiler and linker flag that was seen, whatever it is for. */
    flags = [];
    crossCompilers = [];
    /** The macros that Kconfig gives to every source, as `NAME=value`. */
    configValues = [];
    packages = [];
    /** Spellings of the headers that the build looks for on the system. */
    soughtHeaders = [];
    exportLists = [];
    /** Paths that are marked SKIP_LINTING. */
    unlinted = [];
    /** Why a build file could not be read to its end. */
    failures = [];
    unread = [];
}
const noSettings = () => ({ folders: [], defines: [], options: [], precompiled: [] });


/***/ }),

/***/ 99490:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readInstalls),
/* harmony export */   u: () => (/* binding */ isReachedOnceInstalled)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80676);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(824);




/** Sources and examples are installed as documentation, too. */
const isForClients = (destination) => /\/include(\/|$)/i.test(destination) || !/\/(share|docs?|examples?|samples?|src|tests?|cmake)\//.test(destination);
/** The outermost folder that clients search for an installed file. */
const includeRootOf = (destination) => /^.*?\/include(?=\/)/i.exec(destination)?.[0];
function spellingOf(destination, searched) {
    const root = searched.find((folder) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(destination, folder) && folder !== _locations_js__WEBPACK_IMPORTED_MODULE_1__/* .INSTALL_ROOT */ .zv) ?? includeRootOf(destination);
    const spelling = root === undefined ? undefined : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativeTo */ .Mf)(root, destination);
    return spelling !== undefined && (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnown */ .qE)(spelling) ? spelling : undefined;
}
/** `standInAt` gives the path at which a generated file was placed. */
function installListOf({ name, usual, possible }, files, conventions, standInAt) {
    const searched = [...usual.installedFolders, ...possible.installedFolders].filter(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnown */ .qE);
    const copies = new Map([...possible.generated, ...usual.generated].map(({ location, template }) => [location, template]));
    const pathOf = ({ location }) => {
        const original = copies.get(location);
        const path = standInAt(location) ?? (original !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(original) ? original : (0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .treePathOf */ .h9)(location));
        return path === undefined ? undefined : files.find(path);
    };
    const headers = new Map();
    for (const facts of new Set([usual, possible])) {
        for (const install of facts.installs) {
            const { destination, buildFile, isNamed } = install;
            const path = pathOf(install);
            if (path === undefined || !isForClients(destination))
                continue;
            if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(path) && !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(destination))
                continue;
            if (facts !== usual && conventions.isAuxiliary(buildFile))
                continue;
            const { isPrivate } = install;
            const known = headers.get(path)?.isPrivate && !isPrivate ? undefined : headers.get(path);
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
                    isPrivate,
                });
        }
    }
    const offered = [...headers].flatMap(([path, { isPrivate }]) => (isPrivate ? [] : path));
    const installed = [...usual.installs, ...possible.installs].filter(({ destination }) => isForClients(destination));
    const locations = new Set(installed.map(({ location }) => location));
    const outputs = [...usual.commandOutputs, ...possible.commandOutputs].filter(({ value }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHeaderName */ .lW)(value) && locations.has(value));
    const unknownIn = ({ unread }) => unread.filter(({ mayInstall, buildFile }) => mayInstall !== undefined && !conventions.isAuxiliary(buildFile));
    return {
        system: name,
        headers: offered.length > 0 ? headers : new Map(),
        searched,
        folders: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([
            ...usual.installingFolders,
            ...possible.installingFolders,
            ...offered
                .filter((path) => !files.isAmbient(path))
                .map(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)
                .filter(Boolean),
        ]),
        isComplete: unknownIn(usual).length + (offered.length > 0 ? 0 : unknownIn(possible).length) === 0,
        unknown: [...unknownIn(usual), ...unknownIn(possible)],
        sources: outputs.flatMap(({ inputs = [] }) => inputs.flatMap((location) => files.find((0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .sourcePathOf */ .Kt)(location) ?? '') ?? [])),
    };
}
function readInstalls({ systems }, files, conventions, standIns) {
    const byLocation = new Map(standIns.map(({ location, path }) => [location, path]));
    const byName = new Map(standIns.map(({ path }) => [(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path), path]));
    // Another build system's version of a generated header is the same header.
    const standInAt = (location) => byLocation.get(location) ?? files.find((0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .treePathOf */ .h9)(location) ?? '') ?? byName.get((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(location));
    const lists = systems
        .map((system) => installListOf(system, files, conventions, standInAt))
        .filter(({ headers, isComplete, sources }) => headers.size + sources.length > 0 || !isComplete);
    // The first complete list that holds a header of the project's authors decides, with the incomplete ones before it.
    const last = lists.findIndex(({ headers, isComplete }) => isComplete && [...headers.keys()].some((path) => !files.isAmbient(path)));
    const deciding = last < 0 ? lists : lists.slice(0, last + 1);
    const decided = new Map(deciding.toReversed().flatMap(({ headers }) => [...headers]));
    // From the project's other builds, only headers that are named one by one count: their patterns are often careless.
    const named = lists
        .filter(({ system, headers }) => system !== 'Bazel' && [...headers.keys()].some((path) => decided.has(path)))
        .flatMap(({ headers }) => [...headers].filter(([path, { isNamed }]) => isNamed && !decided.has(path)));
    const knownFolders = last < 0 ? [] : deciding.flatMap(({ folders }) => folders);
    const unknown = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(lists.flatMap((list) => list.unknown.map((part) => ({ part, list }))), ({ part, list }) => `${list.system} ${part.mayInstall ?? ''}`).map(({ part, list }) => ({
        part,
        pattern: (0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .globPattern */ .hp)((part.mayInstall ?? '').replaceAll(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV, '**')),
        // A complete list answers for the others, but not for what its own options may add.
        isAnswered: (file) => list !== lists[last] && knownFolders.some((folder) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(file, folder)),
    }));
    return {
        lists,
        unknownPartFor: (file) => unknown.find(({ pattern, isAnswered }) => !isAnswered(file) && [(0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .inSource */ .hR)(file), (0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .inBuild */ .s4)(file)].some((location) => pattern.test(location)))?.part,
        headers: new Map([...decided, ...named]),
        knownFolders,
    };
}
/** The folders that hold an installed file, from its own up to the include folder. */
function foldersAround(destination) {
    const top = includeRootOf(destination) ?? '';
    const folders = [(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(destination)];
    for (const folder of folders)
        if (folder.length > top.length)
            folders.push((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(folder));
    return folders;
}
/** Whether an include in one installed header finds another. */
function isReachedOnceInstalled(list, from, spelling, to) {
    const [includers = [], targets = []] = [from, to].map((path) => list.headers.get(path)?.destinations);
    if (![...includers, ...targets].every(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnown */ .qE))
        return true;
    const leadsThere = (folder) => targets.includes((0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(folder, spelling));
    if (spelling.startsWith('..'))
        return includers.map(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS).some(leadsThere);
    // We do not read pkg-config files, which may name any folder around the includer, or one like include/name-2.0.
    const aroundTarget = targets.flatMap((target) => foldersAround(target).slice(spelling.includes('/') ? -2 : -1));
    return [...includers.flatMap(foldersAround), ...aroundTarget, ...list.searched].some(leadsThere);
}


/***/ }),

/***/ 80676:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ joinedPath),
/* harmony export */   Kt: () => (/* binding */ sourcePathOf),
/* harmony export */   h9: () => (/* binding */ treePathOf),
/* harmony export */   hR: () => (/* binding */ inSource),
/* harmony export */   hp: () => (/* binding */ globPattern),
/* harmony export */   jB: () => (/* binding */ regexOf),
/* harmony export */   qc: () => (/* binding */ BUILD_ROOT),
/* harmony export */   r9: () => (/* binding */ SOURCE_ROOT),
/* harmony export */   s4: () => (/* binding */ inBuild),
/* harmony export */   tG: () => (/* binding */ mayTakeHeaders),
/* harmony export */   x5: () => (/* binding */ locate),
/* harmony export */   zv: () => (/* binding */ INSTALL_ROOT)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(824);



// Build files work with absolute paths. These made-up roots keep the sources, the build folder and the install apart.
const SOURCE_ROOT = '/@source';
const BUILD_ROOT = '/@build';
const INSTALL_ROOT = '/@install';
/** `path` as seen from `folder`. One that starts with something unknown may be absolute, so it stays as it is. */
function locate(folder, path) {
    if (path.startsWith(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV))
        return path;
    const joined = path.startsWith('/') ? path : `${folder}/${path}`;
    return /(^|\/)\.|\/(\/|$)/.test(joined) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(joined).replace(/(?<=.)\/$/, '') : joined;
}
const inSource = (path) => locate(SOURCE_ROOT, path);
const inBuild = (path) => locate(BUILD_ROOT, path);
/** The path of the tree at a location in the sources. */
const sourcePathOf = (location) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(location, SOURCE_ROOT) ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(SOURCE_ROOT, location) : undefined;
/** The same, with the build folder laid over the sources, as in a build that is made in place. */
const treePathOf = (location) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(location, BUILD_ROOT) ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(BUILD_ROOT, location) : sourcePathOf(location);
/** `*` and `?` stay inside a folder; `**` crosses folders. */
function globPattern(glob) {
    const source = glob.replace(/\*{2,}\/?|\*|\?|\[!?[\w.-]+\]|[^\w/]/g, (token) => {
        if (token.startsWith('**'))
            return token.endsWith('/') ? '(?:.*/)?' : '.*';
        if (token === '*')
            return '[^/]*';
        if (token === '?')
            return '[^/]';
        return token.length > 1 ? token.replace('!', '^') : `\\${token}`;
    });
    return regexOf(`^${source}$`);
}
/** A pattern that JavaScript rejects matches nothing. */
function regexOf(source, flags = '') {
    try {
        return new RegExp(source, flags);
    }
    catch {
        return new RegExp('(?!)', flags);
    }
}
/** Whether an install of a file that is only partly known is likely one of a header. */
const mayTakeHeaders = (destination, location) => /\/include(\/|$)/i.test(destination) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeaderName */ .lW)(location) && !destination.includes('/share'));
/** A part that is absolute replaces those before it. */
const joinedPath = (parts) => parts.reduce((path, part) => (part.startsWith('/') || path === '' ? part : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, part)), '');


/***/ }),

/***/ 824:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ likely),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   PC: () => (/* binding */ UNKNOWN_VALUE),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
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
/** Negative if `a` is the earlier version. Parts are compared as numbers; a missing one is 0. */
function compareVersions(a, b) {
    const [left = [], right = []] = [a, b].map((version) => version.split('.').map((part) => parseInt(part, 10) || 0));
    for (let index = 0; index < Math.max(left.length, right.length); index++) {
        const difference = (left[index] ?? 0) - (right[index] ?? 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}


/***/ }),

/***/ 22193:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ retunedSamples),
/* harmony export */   R1: () => (/* binding */ samplesIn),
/* harmony export */   tG: () => (/* binding */ isExample)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13510);




const isExample = (path) => /(^|\/)(examples?|samples?|demos?)\//i.test(path);
const isTemplateFolder = (folder) => /(^|[/_-])(templates?|skeleton)([/_-]|$)/i.test(folder);
function sampleFor(files, conventions, from, { spelling = '', branches }) {
    if (spelling === '' || (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemHeader */ .T)(spelling) || files.find((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(from), spelling)))
        return undefined;
    const namesakes = files
        .endingIn(spelling)
        .filter((path) => !files.isAmbient(path))
        .map((path) => ({ path, root: (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', path.slice(0, -spelling.length)) }));
    if (namesakes.some(({ root }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(from, root)))
        return undefined;
    const marked = namesakes.filter(({ root }) => isTemplateFolder(root));
    const own = namesakes.filter(({ root }) => !conventions.isAuxiliary(`${root}/-`) && !isTemplateFolder(root));
    // One header of that name in the library itself is the one that is meant; of many, each is for another port.
    if (own.length === 1 || (own.length > 1 && marked.length === 0))
        return undefined;
    const candidates = marked.length > 0 ? marked : namesakes.filter(({ path }) => isExample(path) || branches.length === 0);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .best */ .bE)(candidates, ({ path }) => Number(isExample(path)) * 1000 - path.length);
}
/** Taken from the base alone, so that no sample can hide an include that a change leaves dangling. */
function samplesIn(files, conventions) {
    const samples = [...files.tree.entries]
        .filter(([path, { isAmbient, isLink }]) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHeaderName */ .lW)(path) && !isAmbient && !isLink)
        .filter(([path]) => !conventions.isAuxiliary(path) && !conventions.isVendored(path))
        .flatMap(([path]) => files.includes(path).flatMap((include) => sampleFor(files, conventions, path, include) ?? []));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(samples, ({ path }) => path);
}
/** The samples in which a change only sets options. Like the default of an option, that is no change to the library. */
function retunedSamples(samples, base, head) {
    const apartFromMacros = (files, path) => files.source(path).code.replace(/^[ \t]*#[ \t]*(define|undef)\b.*|\s+?/gm, '');
    return samples
        .map(({ path }) => path)
        .filter((path) => head.tree.has(path) && head.tree.entries.get(path) !== base.tree.entries.get(path))
        .filter((path) => apartFromMacros(base, path) === apartFromMacros(head, path));
}


/***/ }),

/***/ 69893:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HJ: () => (/* binding */ twinsOf),
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Vi: () => (/* binding */ isNamedByBuild),
/* harmony export */   kk: () => (/* binding */ generatorInputsOf)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);

const SAMPLE_WORDS = ['template', 'sample', 'example', 'default', 'dist'];
/** The files whose names say that a header is rendered or copied from them: `x.h.in`, `x.h.prebuilt`, `x_template.h`. */
function twinsOf(files, conventions, spelling) {
    const name = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spelling);
    const stem = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(name);
    const extension = name.slice(stem.length);
    return [
        ...conventions.templateEndings.map((ending) => name + ending),
        ...[`.in${extension}`, `${extension}in`, `${extension}_in`, '.in', '.cmake.in'].map((ending) => stem + ending),
        ...SAMPLE_WORDS.flatMap((word) => ['.', '-', '_'].flatMap((sign) => [name + sign + word, stem + sign + word + extension])),
    ].flatMap((twin) => files.named(twin));
}
/** Whether users, not the build, make the header from this file. */
const isSample = (path) => new RegExp(`[._-](${SAMPLE_WORDS.join('|')}|generic|prebuilt)(\\.h\\w*)?$`).test(path);
/** The files from which protoc, flatc, uic, bison or capnp would make a header. */
function generatorInputsOf(files, spelling) {
    const stem = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(spelling);
    return [
        `${stem.replace(/(\.grpc)?\.pb(-c)?$/, '')}.proto`,
        `${stem.replace(/_generated$/, '')}.fbs`,
        `${stem.replace(/^ui_/, '')}.ui`,
        ...['.y', '.yy', '.ypp'].map((ending) => stem.replace(/\.tab$/, '') + ending),
        stem.endsWith('.capnp') ? stem : '',
    ].flatMap((name) => files.named(name));
}
/** A template that no build file names is rendered by nothing. Where there are no build files, nobody can tell. */
function isNamedByBuild(files, conventions, template, spelling) {
    const buildFiles = [...files.tree.entries.keys()].filter((path) => ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isBuildFile */ .x4)(path) || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path) === 'configure' || path.endsWith('.am')) && !conventions.isVendored(path));
    // A rule for every template, such as `%.h: %.h.in`, names none of them.
    const ending = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(template).replace(/^[^.]*/, '');
    const names = [(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(template), (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spelling), ...['%', '*', '}'].map((sign) => sign + ending)];
    const mentions = (path) => {
        const text = files.text(path).replace(/(^|[ \t])#.*/gm, '');
        return names.some((name) => text.includes(name));
    };
    return !buildFiles.some(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isBuildFile */ .x4) || buildFiles.some(mentions);
}


/***/ }),

/***/ 47276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ IncludeGraph),
  y: () => (/* binding */ isUnconditional)
});

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/project/include-graph-macros.ts



/** A word outside quotes, with its arguments if they hold no further call. */
const USE = /"[^"]*"|\b([A-Za-z_]\w*)(?:\s*\(([^()]*)\))?/g;
function substitute({ parameters = [], body }, args) {
    const filled = body.replace(/"[^"]*"|\w+/g, (word) => args[parameters.indexOf(word)]?.trim() ?? word);
    return filled.replace(/\s*##\s*/g, '').replace(/#\s*/g, '');
}
/** What `#include MACRO` can name, by any definition in the project's files. */
class ComputedIncludes {
    files;
    definersOf;
    cutShort = new Set();
    constructor(files, definersOf) {
        this.files = files;
        this.definersOf = definersOf;
    }
    definitionsOf = (0,collections/* memoize */.Bj)((name) => this.definersOf(name)
        .flatMap((path) => this.files.source(path).definitionsOf(name))
        .filter(({ body }) => body !== ''));
    /** The text with one more macro replaced, in each way that this can be done. */
    expansionsOf(text) {
        for (const { 0: use, 1: name = '', 2: args, index } of text.matchAll(USE)) {
            const expansions = this.definitionsOf(name).flatMap((macro) => {
                if (!macro.parameters)
                    return text.slice(0, index) + macro.body + text.slice(index + name.length);
                if (args === undefined)
                    return [];
                return text.slice(0, index) + substitute(macro, args.split(',')) + text.slice(index + use.length);
            });
            if (expansions.length > 0)
                return expansions;
        }
        return [];
    }
    /** Whether the macros of an include that was cut short hold every word of a file's name. */
    mayBeLeftOut(stem) {
        const bodiesOf = (name) => this.definitionsOf(name).map(({ body }) => body);
        return [...this.cutShort].some((argument) => {
            const macros = (0,collections/* reach */.gl)((0,model_text/* identifiersIn */.UX)(argument), (name) => bodiesOf(name).flatMap(model_text/* identifiersIn */.UX));
            const words = new Set([argument, ...[...macros.keys()].flatMap(bodiesOf)].join(' ').split(/[^a-z\d]+/i));
            return stem.split(/[^a-z\d]+/i).every((word) => words.has(word));
        });
    }
    spellingsOf(argument) {
        const variants = new Set([argument]);
        for (const text of variants) {
            for (const expansion of this.expansionsOf(text)) {
                const fits = variants.size < limits/* LIMITS */.b1.computedIncludeExpansions && expansion.length < limits/* LIMITS */.b1.computedIncludeLength;
                if (fits)
                    variants.add(expansion);
                else if (!variants.has(expansion))
                    this.cutShort.add(argument);
            }
        }
        return (0,collections/* unique */.Am)([...variants].flatMap((text) => /^[<"]?([\w./+-]+\.\w+)[>"]?$/.exec(text.replace(/\s/g, ''))?.[1] ?? []));
    }
}

// EXTERNAL MODULE: ./src/project/scan/macros.ts
var macros = __webpack_require__(85802);
// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 3 modules
var source_file = __webpack_require__(17149);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
;// CONCATENATED MODULE: ./src/project/include-graph.ts








function sharedDepth(a, b) {
    const others = b.split('/');
    const differing = a.split('/').findIndex((name, index) => name !== others[index]);
    return differing < 0 ? others.length : differing;
}
const nameIn = ({ include, to = '' }) => (0,paths/* baseName */.Fl)(include.spelling ?? to);
/** Who includes whom, in every conditional branch, with the search folders inferred from the tree. */
class IncludeGraph {
    files;
    conventions;
    hints;
    constructor(files, conventions, hints) {
        this.files = files;
        this.conventions = conventions;
        this.hints = hints;
    }
    resolve(from, { spelling, angled }) {
        if (spelling === undefined)
            return {};
        const under = (folder) => this.files.find((0,files/* joinPath */.uJ)(folder, spelling));
        const beside = angled ? undefined : under((0,paths/* folderOf */.yS)(from));
        if (beside)
            return { to: beside };
        const own = (0,include_folder/* includeFolderOf */.a)(from);
        const certain = [own, ...this.hints.folders].find((folder) => folder !== undefined && under(folder));
        const root = certain ?? this.guessRoot(from, spelling, angled);
        return root === undefined ? {} : { to: under(root), root };
    }
    guessRoot(from, spelling, angled) {
        const isSystem = (0,system_headers/* isSystemHeader */.T)(spelling);
        if (isSystem && angled)
            return undefined;
        // Projects have a `link.h` or an `err.h` of their own far more often than a `string.h`.
        const mayShadow = (root) => (0,paths/* baseName */.Fl)(root) === 'include' || (/^(inc|src)$/.test((0,paths/* baseName */.Fl)(root)) && !(0,system_headers/* isStandardHeader */.t)(spelling));
        const isRemote = (root) => {
            const path = `${root}/-`;
            return ((this.conventions.isAuxiliary(path) || this.conventions.otherPlatformIn(path) !== undefined) &&
                sharedDepth(from, root) === 0);
        };
        // No path ends in such a spelling, and any folder might serve, so only those of the build count.
        if (spelling.startsWith('../'))
            return [...this.hints.searched()].find((root) => this.files.find((0,files/* joinPath */.uJ)(root, spelling)) !== undefined);
        const roots = this.files
            .endingIn(spelling)
            .map((path) => path.slice(0, Math.max(0, path.length - spelling.length - 1)))
            .filter((root) => this.files.find((0,files/* joinPath */.uJ)(root, spelling)) !== from && this.hints.allows(from, spelling, root))
            .filter((root) => {
            if ((0,paths/* isWithin */.UO)(from, root) || this.files.isAmbient((0,files/* joinPath */.uJ)(root, spelling)))
                return true;
            // A namesake in some other corner is not the generated or system header that was meant.
            if (this.hints.hasTemplate(spelling) || (isSystem && !mayShadow(root)))
                return false;
            return (!isRemote(root) ||
                this.conventions.isAuxiliary(from) ||
                this.conventions.otherPlatformIn(from) !== undefined ||
                spelling.includes('/'));
        });
        return (0,collections/* best */.bE)(roots, (root) => sharedDepth(from, root) * 4 +
            ((0,paths/* isWithin */.UO)(from, root) ? 2 : 0) +
            ((0,paths/* baseName */.Fl)(root) === 'include' ? 3 : 0) -
            (this.conventions.otherPlatformIn(root) && !this.conventions.otherPlatformIn(from) ? 20 : 0) -
            (isRemote(root) || this.conventions.isVendored(`${root}/-`) ? 10 : 0) -
            (this.files.isAmbient((0,files/* joinPath */.uJ)(root, spelling)) ? 40 : 0));
    }
    definers = (0,collections/* lazy */.RZ)(() => (0,macros/* possibleDefiners */.o)(this.files, this.codeFiles()));
    /** The project's files that define a macro. */
    definersOf = (macro) => this.definers()(macro).filter((path) => this.files.source(path).hasMacro(macro));
    computed = (0,collections/* lazy */.RZ)(() => new ComputedIncludes(this.files, this.definersOf));
    /** One edge for each file of the tree that the macro may name. */
    computedEdges(from, include) {
        const directive = this.files.source(from).directives.find(({ line }) => line === include.line);
        const edges = this.computed()
            .spellingsOf(directive?.argument ?? '')
            .map((spelling) => ({ from, include, ...this.resolve(from, { spelling, angled: false }) }))
            .filter(({ to }) => to !== undefined && to !== from);
        return edges.length > 0 ? (0,collections/* uniqueBy */.pD)(edges, ({ to }) => to) : [{ from, include }];
    }
    /** Whether an `#include MACRO` that has too many expansions to follow may name a file. */
    mayBeIncludedUnseen(path) {
        this.includersByName();
        return this.computed().mayBeLeftOut((0,paths/* stemOf */.Vc)(path));
    }
    edgesFrom = (0,collections/* memoize */.Bj)((from) => this.files
        .includes(from)
        .flatMap((include) => include.spelling === undefined
        ? this.computedEdges(from, include)
        : { from, include, ...this.resolve(from, include) }));
    /** The project's own C and C++ files. */
    codeFiles = (0,collections/* lazy */.RZ)(() => [...this.files.tree.entries]
        .filter(([path, entry]) => (0,paths/* isCode */._m)(path) && !entry.isAmbient && !entry.isLink && !this.isProse(path))
        .map(([path]) => path));
    /** A file without an ending may be notes that quote an `#include`. A header of that kind opens with a directive. */
    isProse(path) {
        if ((0,paths/* baseName */.Fl)(path).includes('.') || (0,include_folder/* includeFolderOf */.a)(path) !== undefined)
            return false;
        return !/^\s*#\s*(if|include|pragma|define)/.test(this.files.source(path).code);
    }
    namesIncludedBy(from) {
        const includes = this.files.includes(from);
        return includes.some(({ spelling }) => spelling === undefined)
            ? this.edgesFrom(from).map(nameIn)
            : includes.map(({ spelling = '' }) => (0,paths/* baseName */.Fl)(spelling));
    }
    /** With the includers in submodules and generated files that the project's own code can reach. */
    includersByName = (0,collections/* lazy */.RZ)(() => {
        const includers = new Map();
        const files = new Set(this.codeFiles());
        for (const from of files) {
            for (const name of this.namesIncludedBy(from)) {
                const known = includers.get(name);
                if (known)
                    known.push(from);
                else {
                    includers.set(name, [from]);
                    for (const path of this.files.named(name))
                        if (this.files.isAmbient(path))
                            files.add(path);
                }
            }
        }
        return includers;
    });
    edgesByName = (0,collections/* memoize */.Bj)((from) => (0,collections/* groupBy */.$z)(this.edgesFrom(from), nameIn));
    /** The includes that name a file of this name, wherever they lead. */
    edgesNaming(name) {
        return (0,collections/* unique */.Am)(this.includersByName().get(name) ?? []).flatMap((from) => this.edgesByName(from).get(name) ?? []);
    }
    linksTo = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.files.links().keys(), (link) => this.files.find(link)));
    edgesByTarget = (0,collections/* memoize */.Bj)((name) => (0,collections/* groupBy */.$z)(this.edgesNaming(name), ({ to }) => to));
    edgesTo = (0,collections/* memoize */.Bj)((path) => {
        const names = (0,collections/* unique */.Am)([path, ...(this.linksTo().get(path) ?? [])].map(paths/* baseName */.Fl));
        return names.flatMap((name) => this.edgesByTarget(name).get(path) ?? []);
    });
    isHeader(path) {
        if (!(0,paths/* hasFragmentName */.S6)(path) || this.edgesTo(path).length > 0)
            return (0,paths/* mayBeHeader */.g8)(path);
        // Like <vector>, a header without an ending may have no includer in the project.
        const { opening, pragmaOnce } = this.files.source(path).guard();
        return !(0,paths/* baseName */.Fl)(path).includes('.') && (opening !== undefined || pragmaOnce);
    }
    resolvedFrom = (0,collections/* memoize */.Bj)((from) => this.edgesFrom(from).filter((edge) => edge.to !== undefined));
    /** The files that these include, directly or not, nearest first. */
    reachFrom(starts, follows = () => true) {
        return (0,collections/* reach */.gl)(starts, (path) => this.resolvedFrom(path)
            .filter(follows)
            .map(({ to }) => to));
    }
    /** Those of a file and of all that it may include. */
    macrosVisibleIn(path) {
        return new macros/* Macros */.g(this.files, this.reachFrom([path]).keys());
    }
    /** The files that include these, directly or not, nearest first. */
    reaching(starts, follows = () => true) {
        return (0,collections/* reach */.gl)(starts, (path) => this.edgesTo(path)
            .filter(follows)
            .map(({ from }) => from));
    }
    allHeaders = (0,collections/* lazy */.RZ)(() => [...this.files.tree.entries.keys()].filter(paths/* mayBeHeader */.g8));
    possibleTargets = (0,collections/* memoize */.Bj)((from) => {
        const source = this.files.source(from);
        const spellings = [...source.includes().map(({ spelling }) => spelling), ...(0,source_file/* probedHeaders */.L8)(source.code)];
        const paths = spellings.flatMap((spelling) => spelling === undefined
            ? this.allHeaders()
            : this.files.endingIn((0,files/* joinPath */.uJ)('', spelling).replace(/^(\.\.\/)+/, '')));
        return (0,collections/* unique */.Am)(paths.flatMap((path) => this.files.find(path) ?? []));
    });
    /** Every file that a compiler could read for these, whatever the search folders and macros. */
    footprint(starts) {
        return [...(0,collections/* reach */.gl)(starts, this.possibleTargets).keys()];
    }
}
/** Where a macro gives the name, the file is only one that it may name. */
const isUnconditional = ({ include }) => include.branches.length === 0 && include.spelling !== undefined;


/***/ }),

/***/ 76284:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/conventions/conventions.ts
var conventions_conventions = __webpack_require__(53280);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var toolchain_flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/project/build-files/facts/installed.ts
var installed = __webpack_require__(99490);
;// CONCATENATED MODULE: ./src/project/build-files/facts/products.ts

/** Whether a program is a test or an example of something else. */
function isAuxiliary({ name, buildFile, sources }, conventions) {
    const isAuxiliarySource = (path) => conventions.isAuxiliary(path) || conventions.isAuxiliaryName((0,model_paths/* stemOf */.Vc)(path));
    const main = sources.filter((path) => [name, 'main'].includes((0,model_paths/* stemOf */.Vc)(path)));
    return (conventions.isAuxiliary(buildFile) ||
        conventions.isAuxiliaryName(name) ||
        (main.length > 0 ? main : sources).some(isAuxiliarySource));
}
/** The build file of a project that makes programs, and nothing for other programs to use. */
function makerOfOnlyPrograms({ systems }, files, conventions) {
    const facts = systems.flatMap(({ usual, possible }) => [usual, possible]);
    const products = facts.flatMap((one) => one.products);
    const programs = products.filter((one) => one.kind === 'program' && (one.use === 'installed' || !isAuxiliary(one, conventions)));
    if (programs.length === 0)
        return undefined;
    const own = [...files.tree.entries.keys()].filter((path) => !files.isAmbient(path) && !conventions.isVendored(path) && !conventions.isAuxiliary(path));
    const projectNames = facts.flatMap(({ projects }) => projects.slice(0, 1)).map(({ name }) => name.toLowerCase());
    // Where a program is what the project delivers, a library that is not installed is only a part of it.
    const deliversProgram = programs.some(({ use, name }) => use === 'installed' || projectNames.includes(name.toLowerCase())) ||
        own.some((path) => conventions.isLinkerScript(path));
    const isOffered = ({ kind, use, name, buildFile }) => kind === 'library' &&
        !conventions.isAuxiliary(buildFile) &&
        (use === 'installed' || (use === 'built' && !deliversProgram && !conventions.isAuxiliaryName(name)));
    // Examples show how to use a library, even one that is only copied into other projects.
    const hasExample = !deliversProgram && products.some(({ name }) => /example|demo|sample/i.test(name));
    const isLibrary = hasExample || products.some(isOffered) || own.some((path) => conventions.isLibraryManifest(path));
    return isLibrary ? undefined : programs[0]?.buildFile;
}

// EXTERNAL MODULE: ./src/model/standard.ts
var standard = __webpack_require__(21900);
;// CONCATENATED MODULE: ./src/project/build-files/facts/standards.ts



function promisedBy(targets, language) {
    const promises = targets.map(({ standards }) => standards.filter((standard) => standard.kind === 'promised' && standard.language === language));
    if (promises.some(({ length }) => length === 0))
        return undefined;
    const latest = (0,collections/* best */.bE)(promises.flat(), ({ year }) => (0,standard/* standardOf */.D1)(language, year)?.year ?? 0);
    return latest && { year: latest.year, buildFile: latest.buildFile };
}
/** `byBuild` has the standards that each build sets for whole folders, the most trusted build first. */
function cppStandardOf(file, targets, byBuild, conventions) {
    const isCpp = ({ language }) => language === 'c++';
    const isAbove = ({ buildFile }) => (0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(buildFile));
    const isInModule = ({ buildFile }) => /\.(cmake|mk|gypi|pri)$/.test(buildFile) && !conventions.isAuxiliary(buildFile);
    const [trusted = [], ...others] = byBuild.map((standards) => standards.filter((standard) => isAbove(standard) || isInModule(standard)));
    const found = [[...targets.flatMap(({ standards }) => standards), ...trusted], ...others]
        .map((standards) => standards.filter(isCpp))
        .find(({ length }) => length > 0);
    if (!found?.[0])
        return undefined;
    return {
        years: (0,collections/* unique */.Am)(found.map(({ year }) => year)).sort((a, b) => a - b),
        exact: found.some((standard) => standard.kind === 'exact' && isAbove(standard)),
        buildFile: found[0].buildFile,
    };
}
function soleLanguageOf(file, projects) {
    const around = projects.filter(({ buildFile, languages }) => languages.length > 0 && (0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(buildFile)));
    const nearest = (0,collections/* best */.bE)(around, ({ buildFile }) => (0,model_paths/* folderOf */.yS)(buildFile).length);
    const languages = (0,collections/* unique */.Am)(around.filter(({ buildFile }) => buildFile === nearest?.buildFile).flatMap((project) => project.languages));
    return languages.length === 1 ? languages[0] : undefined;
}

// EXTERNAL MODULE: ./src/project/build-files/generated/twins.ts
var generated_twins = __webpack_require__(69893);
;// CONCATENATED MODULE: ./src/project/build-files/facts/build-targets.ts


const searches = ({ folders }, file) => folders.some(({ value }) => (0,model_paths/* isWithin */.UO)(file, value));
/** Finds the targets of one build system that a file belongs to. */
class TargetIndex {
    targets;
    conventions;
    byFile;
    byFolder;
    constructor(targets, conventions) {
        this.targets = targets;
        this.conventions = conventions;
        const members = targets.flatMap((target) => target.files.map((file) => ({ file, target })));
        this.byFile = (0,collections/* groupBy */.$z)(members, ({ file }) => file);
        this.byFolder = (0,collections/* groupBy */.$z)(members, ({ file }) => (0,model_paths/* folderOf */.yS)(file));
    }
    /** The likeliest first: those that list the file, offer its folder, compile its neighbours, or search its folder. */
    of = (0,collections/* memoize */.Bj)((file) => {
        const isAuxiliary = this.conventions.isAuxiliary(file);
        const fits = ({ kind, buildFile }) => isAuxiliary || (!this.conventions.isAuxiliary(buildFile) && (kind !== 'program' || (0,model_paths/* isSource */.__)(file)));
        const among = (members = []) => members.map(({ target }) => target).filter(fits);
        const listing = among(this.byFile.get(file));
        if ((0,model_paths/* isSource */.__)(file) && listing.length > 0)
            return (0,collections/* unique */.Am)(listing);
        const candidates = this.targets.filter(fits);
        const offering = [...listing, ...candidates.filter(({ client }) => searches(client, file))];
        if (offering.length > 0)
            return (0,collections/* unique */.Am)(offering);
        const near = [...among(this.byFolder.get((0,model_paths/* folderOf */.yS)(file))), ...candidates.filter(({ own }) => searches(own, file))];
        return (0,collections/* unique */.Am)(near.length > 0 ? near : candidates.filter(({ buildFile }) => (0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(buildFile))));
    });
    /** The target, library or program, whose sources are the likeliest to include a file. */
    compiling = (0,collections/* memoize */.Bj)((file) => {
        const fits = ({ kind, buildFile }) => kind !== 'header-only' && (this.conventions.isAuxiliary(file) || !this.conventions.isAuxiliary(buildFile));
        const members = [...(this.byFile.get(file) ?? []), ...(this.byFolder.get((0,model_paths/* folderOf */.yS)(file)) ?? [])];
        return [
            ...members.map(({ target }) => target),
            ...this.targets.filter(({ own }) => searches(own, file)),
            ...this.targets.filter(({ buildFile }) => (0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(buildFile))),
        ].find(fits);
    });
}

// EXTERNAL MODULE: ./src/project/build-files/facts/compiler-flags.ts
var compiler_flags = __webpack_require__(24177);
// EXTERNAL MODULE: ./src/project/build-files/facts/facts.ts
var facts = __webpack_require__(74459);
;// CONCATENATED MODULE: ./src/project/build-files/target-info.ts







/** What the build says about the targets that a file belongs to. */
class TargetInfo {
    files;
    conventions;
    build;
    constructor(files, conventions, build) {
        this.files = files;
        this.conventions = conventions;
        this.build = build;
    }
    /** Facts of the default builds, then of those with other options. */
    all(select) {
        const { systems } = this.build;
        return [...systems.flatMap(({ usual }) => select(usual)), ...systems.flatMap(({ possible }) => select(possible))];
    }
    indexOf = (0,collections/* memoize */.Bj)(({ targets }) => new TargetIndex(targets, this.conventions));
    indexes = (0,collections/* lazy */.RZ)(() => this.build.systems.map(({ usual }) => this.indexOf(usual)));
    targetsOf = (0,collections/* memoize */.Bj)((file) => this.indexes()
        .map((index) => index.of(file))
        .find((targets) => targets.length > 0) ?? []);
    /** The values of Kconfig that headers use, and that none defines. */
    configValues = (0,collections/* lazy */.RZ)(() => {
        const values = (0,collections/* uniqueBy */.pD)(this.all(({ configValues }) => configValues), ({ value }) => value.split('=')[0]);
        const headers = values.length > 0 ? [...this.files.tree.entries.keys()].filter(model_paths/* hasHeaderName */.lW) : [];
        const uses = new Set(headers
            .flatMap((path) => this.files.text(path).match(/(#[ \t]*define[ \t]+)?\bCONFIG_\w+/g) ?? [])
            .map((use) => use.replace(/#\s*define\s+/, '#')));
        return values.filter(({ value }) => value.split('=', 1).every((name) => uses.has(name) && !uses.has(`#${name}`)));
    });
    clientSettingsOf = (0,collections/* memoize */.Bj)((target) => (0,compiler_flags/* joinSettings */.wj)([target?.client ?? {}, { defines: this.configValues() }]));
    /** What the build gives to the code that uses a header's library. */
    clientSettings(header) {
        return this.clientSettingsOf(this.targetsOf(header)[0]);
    }
    /** What a file's own target is compiled with. */
    ownSettings(file) {
        return (this.targetsOf(file)[0] ?? this.targetCompiling(file))?.own ?? (0,facts/* noSettings */.b)();
    }
    targetCompiling = (0,collections/* memoize */.Bj)((file) => this.indexes()
        .map((index) => index.compiling(file))
        .find(collections/* isDefined */.O9));
    /** What the sources of a file's target read first. Its clients get only those of `clientSettings`. */
    precompiledHeaders(file) {
        return this.targetCompiling(file)?.own.precompiled ?? [];
    }
    /** The flags that a default build sets for a folder, where it names no targets. */
    flagsAbove = (0,collections/* memoize */.Bj)((folder) => {
        const above = this.build.systems.map(({ usual }) => usual.flags.filter(({ buildFile }) => (0,model_paths/* isWithin */.UO)(folder, (0,model_paths/* folderOf */.yS)(buildFile))));
        return (0,collections/* uniqueBy */.pD)(above.find(({ length }) => length > 0) ?? [], ({ value }) => value);
    });
    ownFlags(file) {
        return this.targetCompiling(file)?.own.options ?? this.flagsAbove((0,model_paths/* folderOf */.yS)(file));
    }
    /** The `-W` and `-pedantic` flags with which a default build compiles the sources around a file. */
    warningFlags(file) {
        return this.ownFlags(file).filter(({ value }) => /^-(W|pedantic)/.test(value) && (0,toolchain_flags/* isWarningOption */.w0)({ name: value }));
    }
    /** The flags that decide what a header may say. Make and Automake cannot give any to clients, so their own count. */
    languageFlags(header, isForClients) {
        const { folders, options } = this.clientSettings(header);
        const own = isForClients && folders.length > 0 ? [] : this.ownFlags(header);
        return (0,collections/* uniqueBy */.pD)([
            ...options.filter(({ value }) => (0,toolchain_flags/* changesLanguage */.Oi)({ name: value })),
            ...own.filter(({ value }) => (0,toolchain_flags/* extendsLanguage */.I7)({ name: value })),
        ], ({ value }) => value);
    }
    /** The compiler for another machine that a default build uses for a file, unless a build for the host has it too. */
    crossCompilerOf = (0,collections/* memoize */.Bj)((file) => {
        const isAbove = (buildFile) => (0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(buildFile));
        for (const [position, { usual }] of this.build.systems.entries()) {
            const covering = usual.crossCompilers.filter(({ folders }) => folders.some((folder) => (0,model_paths/* isWithin */.UO)(file, folder)));
            const nearest = (0,collections/* best */.bE)(covering, ({ buildFile }) => (isAbove(buildFile) ? buildFile.length + 1 : 0));
            if (nearest && isAbove(nearest.buildFile))
                return nearest;
            // A port searches the folders of the library, too.
            const isBuiltAbove = usual.products.some(({ buildFile }) => isAbove(buildFile));
            if (isBuiltAbove || this.indexes()[position]?.compiling(file))
                return undefined;
            if (nearest)
                return nearest;
        }
        return undefined;
    });
    /** The version of the outermost project, as the most trusted build that states one has it. */
    version() {
        const projects = this.build.systems
            .flatMap(({ usual }) => usual.projects.slice(0, 1))
            .filter(({ version }) => version);
        return (0,collections/* best */.bE)(projects, ({ buildFile }) => -buildFile.split('/').length)?.version;
    }
    /** The shared libraries that may hold a header's functions, each with its soversion, in every build system. */
    soversionsOf(header) {
        return this.build.systems.flatMap(({ usual, possible }) => {
            const [targets = []] = (0,collections/* unique */.Am)([usual, possible])
                .map((facts) => this.indexOf(facts)
                .of(header)
                .flatMap(({ name, soversion }) => (soversion ? { ...soversion, library: name } : [])))
                .filter(({ length }) => length > 0);
            return targets;
        });
    }
    isHeaderOnly(header) {
        const targets = this.targetsOf(header);
        return targets.length > 0 && targets.every(({ kind }) => kind === 'header-only');
    }
    /** The build file that hides the library's symbols unless they are marked for export. */
    hidesSymbols(header) {
        return this.targetsOf(header).find((target) => target.hidesSymbols)?.buildFile;
    }
    /** The least standard that clients are given, where every target that may hold the header names one. */
    promisedStandard(header, language) {
        return promisedBy(this.targetsOf(header), language);
    }
    /** Every standard that a header's targets are compiled with or promise, and those set for the folders above it. */
    standardsOf(header) {
        const [ofFolders = []] = this.folderStandards().map((all) => all.filter(({ buildFile }) => (0,model_paths/* isWithin */.UO)(header, (0,model_paths/* folderOf */.yS)(buildFile))));
        return [...this.targetsOf(header).flatMap(({ standards }) => standards), ...ofFolders];
    }
    cppStandard(file) {
        return cppStandardOf(file, this.targetsOf(file), this.folderStandards(), this.conventions);
    }
    /** Those of each build, the most trusted first. */
    folderStandards = (0,collections/* lazy */.RZ)(() => this.all(({ standards }) => [(0,collections/* uniqueBy */.pD)(standards, (standard) => JSON.stringify(standard))]));
}

;// CONCATENATED MODULE: ./src/project/build-files/build-info.ts







/** What the build says about one side. Each answer is worked out on first use. */
class BuildInfo extends TargetInfo {
    standIns;
    database;
    constructor(files, conventions, build, standIns, database) {
        super(files, conventions, build);
        this.standIns = standIns;
        this.database = database;
    }
    /** The folders of the tree that the compilation database searches for includes. */
    searchFolders() {
        return this.database?.folders() ?? [];
    }
    /** The folders that some target searches. */
    searchedFolders = (0,collections/* lazy */.RZ)(() => new Set(this.all(({ targets }) => targets).flatMap(({ own, client }) => [...own.folders, ...client.folders].map(({ value }) => value))));
    installs = (0,collections/* lazy */.RZ)(() => (0,installed/* readInstalls */.h)(this.build, this.files, this.conventions, this.standIns));
    /** One list for each build system that installs headers. */
    installLists() {
        return this.installs().lists;
    }
    /** Whether the install lists are complete, and for a file, whether they come from a project that holds it. */
    isInstallKnown(file) {
        return this.installs().knownFolders.some((folder) => file === undefined || (0,model_paths/* isWithin */.UO)(file, folder));
    }
    installed() {
        return this.installs().headers;
    }
    isInstalled(file) {
        return this.installed().has(file);
    }
    /** A part of the build that could not be evaluated, and that may install this header. */
    unknownInstallOf(file) {
        return this.installs().unknownPartFor(file);
    }
    /** The build file that makes programs, if the build makes nothing else, and cannot be installing a header. */
    programsMadeBy = (0,collections/* lazy */.RZ)(() => this.installLists().length > 0 ? undefined : makerOfOnlyPrograms(this.build, this.files, this.conventions));
    /** Whether what the build says depends on the content of a file. */
    reads(file) {
        return this.build.inputs.has(file);
    }
    installedSpelling(header) {
        return this.installed().get(header)?.spelling;
    }
    /** What could not be evaluated in one build system. */
    unreadIn(system) {
        const { usual, possible } = this.build.systems.find(({ name }) => name === system) ?? {};
        return [...(usual?.unread ?? []), ...(possible?.unread ?? [])].map(({ what }) => what);
    }
    /** Whether some build gives clients a folder that holds a file, or may in a part that `earlier` did not have. */
    mayOffer(file, earlier) {
        return (this.all(({ targets }) => targets).some(({ client }) => client.folders.some(({ value }) => (0,model_paths/* isWithin */.UO)(file, value))) ||
            this.build.systems.some(({ name }) => this.unreadIn(name).some((what) => !earlier.unreadIn(name).includes(what))));
    }
    /** The build files that could not be read to their end, each with the cause. */
    failures() {
        return (0,collections/* uniqueBy */.pD)(this.all(({ failures }) => failures), ({ buildFile }) => buildFile);
    }
    /** Whether `configure` could add anything: CMake or Meson reads this build file, or any, and has not been run. */
    mayConfigure(buildFile) {
        const systems = this.build.systems.filter(({ name }) => name === 'CMake' || name === 'Meson');
        return (!systems.some(({ isConfigured }) => isConfigured) &&
            systems.some(({ possible }) => buildFile === undefined || possible.buildFiles.has(buildFile)));
    }
    /** The only language that the nearest project declares. */
    soleLanguage(file) {
        return soleLanguageOf(file, this.all(({ projects }) => projects));
    }
    definitions = (0,collections/* lazy */.RZ)(() => {
        const ofTargets = this.all(({ targets }) => targets).flatMap(({ own }) => own.defines);
        const ofFlags = this.all(({ flags }) => flags).filter(({ value }) => /^[-/]D/.test(value));
        const defines = [...ofTargets, ...ofFlags.map(({ value, buildFile }) => ({ value: value.slice(2), buildFile }))];
        return (0,collections/* groupBy */.$z)(defines, ({ value }) => /^\w*/.exec(value)?.[0]);
    });
    /** Where some build defines a macro, and its value if that is plain. */
    definitionOf(macro) {
        const [definition] = this.definitions().get(macro) ?? [];
        const value = /^\w+=([\w.]*)$/.exec(definition?.value ?? '')?.[1];
        return definition && { buildFile: definition.buildFile, ...(value !== undefined && { value }) };
    }
    /** The build file that makes the compiler read this header first. */
    forcing(header) {
        return this.all(({ flags }) => flags).find(({ value }, index, flags) => {
            const isNamed = /^(SHELL:)?(-include|[-/]FI)$/.test(flags[index - 1]?.value ?? '') || /^(-include|[-/]FI)./.test(value);
            return isNamed && (0,model_paths/* baseName */.Fl)(value.replace(/^(-include|[-/]FI)|["']/g, '')) === (0,model_paths/* baseName */.Fl)(header);
        })?.buildFile;
    }
    /** The build file that marks a file SKIP_LINTING. */
    skipsLinting(file) {
        return this.unlinted().get(file);
    }
    unlinted = (0,collections/* lazy */.RZ)(() => new Map(this.build.systems.flatMap(({ usual }) => usual.unlinted).map(({ value, buildFile }) => [value, buildFile])));
    packages = (0,collections/* lazy */.RZ)(() => (0,collections/* uniqueBy */.pD)(this.all(({ packages }) => packages), ({ name }) => name));
    /** The build file that looks for a header on the system. */
    looksForHeader(spelling) {
        return this.all(({ soughtHeaders }) => soughtHeaders).find(({ value }) => value === spelling)?.buildFile;
    }
    /** The command of the build that writes a header, which no stand-in can replace. */
    generates(spelling) {
        const name = (0,model_paths/* baseName */.Fl)(spelling);
        return this.all(({ commandOutputs }) => commandOutputs).find(({ value }) => (0,model_paths/* baseName */.Fl)(value) === name);
    }
    /** The lists of exported symbols that the linker is given. Their content is loaded. */
    exportLists = (0,collections/* lazy */.RZ)(() => (0,collections/* uniqueBy */.pD)(this.all(({ exportLists }) => exportLists), ({ path }) => path));
    /** The file that a header of this spelling is generated from, going by its name. */
    templateOf = (0,collections/* memoize */.Bj)((spelling) => {
        const { files, conventions } = this;
        const twins = (0,generated_twins/* twinsOf */.HJ)(files, conventions, spelling).filter((twin) => !(0,generated_twins/* isSample */.RN)(twin) && (0,generated_twins/* isNamedByBuild */.Vi)(files, conventions, twin, spelling));
        return twins[0] ?? (0,generated_twins/* generatorInputsOf */.kk)(files, spelling)[0];
    });
}

// EXTERNAL MODULE: ./src/project/build-files/database/compile-database.ts
var compile_database = __webpack_require__(55359);
;// CONCATENATED MODULE: ./src/project/build-files/facts/dropped-headers.ts

/** A folder such as `lib-1.2` is meant to change, and clients are told to search it. */
const withoutNumbers = (spelling) => spelling.replace(/[\d.]+(?=[^]*\/)/g, '');
function newSpellingOf(old, now, list) {
    if (old.spelling === undefined || now.spelling === undefined || !now.isCertain)
        return undefined;
    const isStillFound = now.destinations.some((destination) => old.destinations.includes(destination) ||
        list.searched.some((folder) => destination === `${folder}/${old.spelling ?? ''}`));
    return isStillFound || withoutNumbers(old.spelling) === withoutNumbers(now.spelling) ? undefined : now.spelling;
}
/** The headers that a default build installed at the base, and that no build of the same system puts there at the head. */
function droppedHeaders(base, head) {
    const dropped = base.installLists().flatMap(({ system, headers }) => {
        const now = head.installLists().find((list) => list.system === system);
        // Anything new that cannot be evaluated may be where the header went.
        const known = new Set(base.unreadIn(system));
        if (!now?.isComplete || head.unreadIn(system).some((what) => !known.has(what)))
            return [];
        const spellings = new Set([...now.headers.values()].flatMap(({ spelling, isPrivate }) => (isPrivate ? [] : (spelling ?? []))));
        return [...headers].flatMap(([path, old]) => {
            if (!old.isCertain || old.isPrivate || spellings.has(old.spelling ?? ''))
                return [];
            const installed = now.headers.get(path);
            if (!installed || installed.isPrivate)
                return [{ path, buildFile: old.buildFile }];
            const movedTo = newSpellingOf(old, installed, now);
            return movedTo === undefined ? [] : [{ path, buildFile: installed.buildFile, movedTo }];
        });
    });
    return (0,collections/* uniqueBy */.pD)(dropped, ({ path }) => path);
}

// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/project/amalgamations.ts


/** The lines that say enough to tell one header from another. */
const tellingLines = (lines) => lines.map((line) => line.trim()).filter((line) => /^#\s*define\s+\w+\W+\w|\w+\W+\w+.*[;{]$/.test(line));
/** Tells whether a header's text is in an installed header: the build joins them, or the result is committed. */
function amalgamationTest(files, graph, build) {
    const joined = (0,collections/* lazy */.RZ)(() => graph.reachFrom(build.installLists().flatMap(({ sources }) => sources)));
    // An amalgamation needs no other header, and is the way in which the library is installed, not one copy among many.
    const candidates = (0,collections/* lazy */.RZ)(() => {
        const installed = [...build.installed().keys()].filter((path) => !files.isAmbient(path));
        const whole = installed.filter((path) => graph.edgesFrom(path).every((edge) => edge.to === undefined || !(0,include_graph/* isUnconditional */.y)(edge)));
        return whole.length * 2 > installed.length
            ? whole.map((path) => new Set(tellingLines(files.text(path).split('\n'))))
            : [];
    });
    const isCopied = (lines) => lines.length > 0 &&
        candidates().some((whole) => whole.size > new Set(lines).size && lines.filter((line) => whole.has(line)).length * 4 >= lines.length * 3);
    return (0,collections/* memoize */.Bj)((file) => joined().has(file) ||
        // The raw text rules most headers out without scanning them.
        (candidates().length > 0 &&
            isCopied(tellingLines(files.text(file).split('\n'))) &&
            isCopied(tellingLines(files.source(file).codeLines()))));
}

// EXTERNAL MODULE: ./src/project/build-files/generated/samples.ts
var samples = __webpack_require__(22193);
;// CONCATENATED MODULE: ./src/project/public-set.ts







/** Where the two sides of a change differ, the earlier one holds for both. */
const KINDS = ['named', 'installed', 'include-folder', 'examples', 'program', 'guess'];
/** Which headers of one side are for clients. */
class PublicSet {
    side;
    /** The other side of the change; where it knows better, its answer holds here too. */
    other;
    constructor(side) {
        this.side = side;
    }
    linksByTarget = (0,collections/* lazy */.RZ)(() => {
        const { files } = this.side;
        return (0,collections/* groupBy */.$z)(files.links(), ([link, target]) => files.find(link) ?? target);
    });
    /** A file's own path, and those that symbolic links give it. */
    pathsOf(file) {
        const links = this.linksByTarget();
        const paths = [file];
        for (let target = file; target !== '' && links.size > 0; target = (0,model_paths/* folderOf */.yS)(target))
            paths.push(...(links.get(target) ?? []).map(([link]) => (0,files/* joinPath */.uJ)(link, (0,model_paths/* relativeTo */.Mf)(target, file))));
        return paths;
    }
    isCandidate(file) {
        const { config, conventions, isLeftOut } = this.side;
        return !isLeftOut(file) && !conventions.isAuxiliary((0,model_paths/* relativeTo */.Mf)(config.folder, file));
    }
    isInIncludeFolder(file) {
        return this.pathsOf(file).some((path) => (0,include_folder/* includeFolderOf */.a)(path) !== undefined && this.isCandidate(path));
    }
    includedByExamples = (0,collections/* lazy */.RZ)(() => {
        const { graph, isLeftOut } = this.side;
        const examples = graph.codeFiles().filter((file) => (0,samples/* isExample */.tG)(file) && !isLeftOut(file));
        return new Set(examples.flatMap(graph.edgesFrom).flatMap(({ to }) => (to !== undefined && this.isCandidate(to) ? to : [])));
    });
    offers(kind, file) {
        const { build, isNamed } = this.side;
        if (kind === 'named')
            return this.pathsOf(file).some((path) => isNamed?.(path));
        if (kind === 'installed')
            return build.isInstalled(file) && !build.installed().get(file)?.isPrivate;
        if (kind === 'program')
            return false;
        if (kind === 'include-folder')
            return this.isInIncludeFolder(file);
        return kind === 'examples' ? this.includedByExamples().has(file) : this.isCandidate(file);
    }
    /** The `include` folders are all nested, as those of chip makers are, and the examples mostly use other headers. */
    areIncludeFoldersIncidental() {
        const { config, graph } = this.side;
        const used = [...this.includedByExamples()].filter((file) => graph.isHeader(file));
        const isAtTop = (file) => /^include\//i.test((0,model_paths/* relativeTo */.Mf)(config.folder, file));
        return (used.filter((file) => this.isInIncludeFolder(file)).length * 2 < used.length &&
            !graph.codeFiles().some((file) => this.pathsOf(file).some(isAtTop)));
    }
    isAmalgamated = (0,collections/* lazy */.RZ)(() => amalgamationTest(this.side.files, this.side.graph, this.side.build));
    ownKind = (0,collections/* lazy */.RZ)(() => {
        const { build, graph, isLeftOut, isNamed } = this.side;
        if (isNamed)
            return 'named';
        const saysAnything = (kind) => (kind !== 'installed' || build.isInstallKnown()) &&
            graph
                .codeFiles()
                .some((file) => (0,model_paths/* mayBeHeader */.g8)(file) && this.offers(kind, file) && !isLeftOut(file) && graph.isHeader(file));
        if (saysAnything('installed'))
            return 'installed';
        const hasExamples = saysAnything('examples');
        if (!hasExamples && build.programsMadeBy() !== undefined)
            return 'program';
        if (saysAnything('include-folder') && !this.areIncludeFoldersIncidental())
            return 'include-folder';
        return hasExamples ? 'examples' : 'guess';
    });
    deciding = (0,collections/* lazy */.RZ)(() => {
        const { other } = this;
        return other && KINDS.indexOf(other.ownKind()) < KINDS.indexOf(this.ownKind()) ? other : this;
    });
    origin = (0,collections/* lazy */.RZ)(() => {
        const deciding = this.deciding();
        const kind = deciding.ownKind();
        const installers = () => (0,collections/* unique */.Am)([...deciding.side.build.installed().values()].map(({ buildFile }) => buildFile));
        const { config, graph } = deciding.side;
        // `--public` overrides the key.
        const namesNone = config.settings.public?.length === 0 && !graph.codeFiles().some((file) => deciding.offers('named', file));
        const descriptions = {
            named: () => (namesNone ? 'none, as `public` is empty' : 'those that `public` names'),
            installed: () => `those that the build installs or offers (${(0,model_text/* listOf */.c3)(installers(), 2)})`,
            'include-folder': () => 'those in `include` folders',
            examples: () => 'those that the examples include',
            program: () => `none, as ${deciding.side.build.programsMadeBy() ?? ''} builds only programs and installs no header`,
            guess: () => 'a guess: all outside tests, examples and vendored code',
        };
        return { kind, description: descriptions[kind](), isProgram: kind === 'program' || namesNone };
    });
    /** Whether the user or the build says so, which no name can overrule. */
    isDeclared(file) {
        const { kind } = this.origin();
        if (kind === 'named')
            return this.offers(kind, file);
        // Where the other side knows the install and this one does not, only that side can tell.
        return this.offers('installed', file) || (kind === 'installed' && this.deciding().offers(kind, file));
    }
    has(file) {
        const deciding = this.deciding();
        const { kind } = this.origin();
        if (this.isDeclared(file))
            return true;
        if (kind !== 'named' && this.isCandidate(file) && [this, this.other].some((side) => side?.isAmalgamated()(file)))
            return true;
        // A header that the deciding side lacks is judged by what this side knows, but not by its guess.
        if (deciding !== this && !deciding.side.files.tree.has(file))
            return this.ownKind() !== 'guess' && this.offers(this.ownKind(), file);
        // An install list says nothing about another project in the same repository.
        if (kind === 'installed' && !deciding.side.build.isInstallKnown(file))
            return this.isInIncludeFolder(file);
        return deciding.offers(kind, file);
    }
    /** Why a header that is not known to be public may be. It completes "This header …". */
    uncertaintyAbout(file) {
        const { kind } = this.origin();
        if (kind === 'named' || !this.isCandidate(file) || (kind !== 'guess' && this.has(file)))
            return undefined;
        const unread = this.side.build.unknownInstallOf(file) ?? this.other?.side.build.unknownInstallOf(file);
        if (unread)
            return `may be installed by code in ${unread.buildFile} that could not be evaluated`;
        if (kind === 'installed' && !this.deciding().side.build.isInstallKnown(file) && this.includedByExamples().has(file))
            return 'is used by an example, but is outside the projects that install headers';
        return kind === 'examples' && this.isInIncludeFolder(file)
            ? 'is in an `include` folder that no example uses directly'
            : undefined;
    }
}

// EXTERNAL MODULE: ./src/project/scan/files.ts
var scan_files = __webpack_require__(41064);
;// CONCATENATED MODULE: ./src/project/project.ts












/** One side of a change, as far as reading it tells. */
class Project {
    tree;
    context;
    fromBuild;
    history;
    files;
    conventions;
    build;
    graph;
    config;
    /** Those in the tree that the user or the build named. */
    searchFolders;
    standIns;
    samples;
    publicSet;
    namedPublic;
    constructor(tree, context, fromBuild, history) {
        this.tree = tree;
        this.context = context;
        this.fromBuild = fromBuild;
        this.history = history;
        this.config = context.config;
        this.files = new scan_files/* Files */.s(tree);
        this.conventions = new conventions_conventions/* Conventions */.f(context.target);
        this.standIns = new Map(fromBuild.standIns.filter(({ entry }) => !entry.isLink).map((standIn) => [standIn.path, standIn]));
        this.samples = new Map(fromBuild.samples.filter(({ path: file }) => tree.has(file)).map((sample) => [sample.path, sample]));
        this.build = new BuildInfo(this.files, this.conventions, fromBuild.build, fromBuild.standIns, context.database);
        const named = [...context.options, ...this.configuredOptions(this.config.settings.flags)];
        this.searchFolders = (0,collections/* unique */.Am)([...(0,toolchain_flags/* foldersIn */.XL)(named).filter(model_paths/* isInTree */.mx), ...this.build.searchFolders()]);
        const sampleFolders = [...this.samples.values()].map(({ root }) => root);
        this.graph = new include_graph/* IncludeGraph */.H(this.files, this.conventions, {
            folders: (0,collections/* unique */.Am)([...this.searchFolders, ...sampleFolders]),
            searched: this.build.searchedFolders,
            hasTemplate: (spelling) => !this.isStoodIn(spelling) && this.build.templateOf(spelling) !== undefined,
            allows: (from, spelling, root) => this.mayLeadTo(from, spelling, root),
        });
        const globs = this.config.settings.public;
        this.namedPublic = context.isNamedPublic ?? (globs && this.config.matcher(globs));
        const { files, graph, build, config, conventions, isLeftOut } = this;
        this.publicSet = new PublicSet({ files, graph, build, config, conventions, isLeftOut, isNamed: this.namedPublic });
        this.publicSet.other = history?.base.publicSet;
        if (history)
            history.base.publicSet.other ??= this.publicSet;
    }
    /** This project with some files rewritten. */
    edited(contents) {
        const tree = this.tree.with([...contents].map(([file, content]) => [file, { content }]));
        return new Project(tree, this.context, this.fromBuild, this.history);
    }
    configuredOptions(flags) {
        const { root } = this.tree;
        return (0,compile_database/* rebaseOptions */.nl)((0,toolchain_flags/* parseOptions */.Ac)(flags), (file) => (0,files/* treePath */.ON)(root, external_node_path_default().resolve(root, this.config.folder, file)));
    }
    isStoodIn = (0,collections/* memoize */.Bj)((spelling) => this.files.endingIn(spelling).some((file) => this.standIns.has(file)));
    /** A namesake in some other corner is not the generated header that was meant. */
    mayLeadTo(from, spelling, root) {
        if (this.standIns.has((0,files/* joinPath */.uJ)(root, spelling)))
            return true;
        return (!this.isStoodIn(spelling) || (0,model_paths/* isWithin */.UO)(from, root)) && this.mayFollowMove(from, spelling, root);
    }
    /** Guessing a new search folder must not paper over an include that a move or a deletion left dangling. */
    mayFollowMove(from, spelling, root) {
        if (!this.history)
            return true;
        const { base, changes } = this.history;
        const basePath = changes.find((change) => change.path === from)?.basePath ?? from;
        const old = base.graph.edgesFrom(basePath).find(({ include }) => include.spelling === spelling);
        if (!old?.to || this.tree.has(old.to))
            return true;
        const target = (0,files/* joinPath */.uJ)(root, spelling);
        if (base.tree.has(target))
            return false;
        const oldRoot = old.root ?? (0,model_paths/* folderOf */.yS)(basePath);
        return ((0,model_paths/* baseName */.Fl)(root) === 'include' ||
            !this.graph.codeFiles().some((file) => (0,model_paths/* hasHeaderName */.lW)(file) && (0,model_paths/* isWithin */.UO)(file, oldRoot)) ||
            this.build.searchedFolders().has(root) ||
            base.graph.codeFiles().some((file) => base.graph.edgesFrom(file).some((edge) => edge.root === root)));
    }
    /** Not the project's to answer for: vendored, generated, a template, excluded, or outside the configuration's folder. */
    isLeftOut = (0,collections/* memoize */.Bj)((file) => this.files.isAmbient(file) ||
        this.templates().has(file) ||
        !(0,model_paths/* isWithin */.UO)(file, this.config.folder) ||
        this.config.isExcluded(file) ||
        this.isVendored(file));
    isVendored(file) {
        const own = (0,model_paths/* relativeTo */.Mf)(this.config.folder, file);
        if (!this.conventions.isVendored(own) || this.namedPublic?.(file))
            return false;
        return this.conventions.isPlainlyVendored(own) || !this.build.isInstalled(file);
    }
    headers = (0,collections/* lazy */.RZ)(() => this.graph.codeFiles().filter((file) => !this.isLeftOut(file) && this.graph.isHeader(file)));
    byGuard = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.graph.codeFiles().filter(model_paths/* hasHeaderName */.lW), (file) => this.files.guardOf(file)));
    headersGuardedBy(macro) {
        return this.byGuard().get(macro) ?? [];
    }
    /** A template may have the name of a header, but only what is rendered from it can be compiled. */
    templates = (0,collections/* lazy */.RZ)(() => new Set([...this.standIns.values()].flatMap(({ path: file, template = file }) => (template === file ? [] : template))));
    standInPaths() {
        return [...this.standIns.keys()];
    }
    /** Whether a file is a stub, and exists in no commit as it is here. */
    isStandIn(file) {
        return this.standIns.has(file);
    }
    /** Whether a file is the project's sample of a header that its users supply. */
    isSample(file) {
        return this.samples.has(file);
    }
    /** The stand-ins, and the samples of headers that users supply, that a file is or includes. */
    standInsReachedBy(file) {
        if (this.standIns.size + this.samples.size === 0)
            return [];
        const reached = [...this.graph.reachFrom([file]).keys()];
        return reached.filter((other) => this.standIns.has(other) || (other !== file && this.samples.has(other))).sort();
    }
    /** The template that a stand-in is rendered from. */
    templateOf(file) {
        return this.standIns.get(file)?.template;
    }
    /** The lines of a stand-in, counted from 1, that rest on a guessed value. */
    guessedLinesOf(file) {
        const { templateLines = [], guessedLines } = this.standIns.get(file) ?? {};
        return templateLines.flatMap((line, index) => (guessedLines?.has(line) ? index + 1 : []));
    }
    /** Where a line was written: for a stand-in in its template, for any other file where it is. */
    writtenAt({ path: file, line }) {
        const { template, templateLines = [] } = this.standIns.get(file) ?? {};
        return template === undefined ? { path: file, line } : { path: template, line: templateLines[line - 1] ?? line };
    }
    /** A file's own path, and those that symbolic links give it. */
    pathsOf(file) {
        return this.publicSet.pathsOf(file);
    }
    publicOrigin() {
        return this.publicSet.origin();
    }
    /** Nothing says which headers are public. */
    isPublicGuessed = () => this.publicOrigin().kind === 'guess';
    /** Whether a file's declarations are the library's own business, even where a client can reach them. */
    isHidden = (0,collections/* memoize */.Bj)((file) => this.isLeftOut(file) ||
        (this.conventions.isDetail((0,model_paths/* relativeTo */.Mf)(this.config.folder, file)) && !this.publicSet.isDeclared(file)));
    isPublic = (0,collections/* memoize */.Bj)((file) => !this.isHidden(file) && this.publicSet.has(file));
    /** Why it is not known whether a header is public. Its API is compared, but a break is only a warning and a gap. */
    publicUncertaintyOf = (0,collections/* memoize */.Bj)((file) => this.isHidden(file) ? undefined : this.publicSet.uncertaintyAbout(file));
    mayBePublic = (file) => this.isPublic(file) || this.publicUncertaintyOf(file) !== undefined;
    /** The public headers that are still in the tree, but that this change certainly stops installing. */
    droppedFromInstall = (0,collections/* lazy */.RZ)(() => (this.history ? droppedHeaders(this.history.base.build, this.build) : []).filter(({ path: file }) => this.tree.has(file) && this.graph.isHeader(file) && this.history?.base.isPublic(file)));
}


/***/ }),

/***/ 41064:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17149);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85929);






// Kept by entry, so that both sides share the work on a file that did not change.
const sources = new WeakMap();
const summaries = new WeakMap();
const tokens = new WeakMap();
const digests = new WeakMap();
/** The files of a tree as a compiler would find them: by name, through symbolic links. */
class Files {
    tree;
    constructor(tree) {
        this.tree = tree;
    }
    /** Each symbolic link with the path that it names. */
    links = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const links = new Map();
        for (const [path, { isLink }] of this.tree.entries) {
            if (!isLink)
                continue;
            const target = this.tree.read(path)?.toString() ?? '';
            links.set(path, target.startsWith('/') ? target : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), target));
        }
        return links;
    });
    /** The regular file that a path leads to, if that is in the tree. */
    find(path) {
        let current = path;
        for (let hop = 0; hop < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.linkHops && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTree */ .mx)(current); hop++) {
            const entry = this.tree.entries.get(current);
            if (entry && !entry.isLink)
                return current;
            let link = current;
            while (link && !this.links().has(link))
                link = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(link);
            if (!link)
                return undefined;
            current = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(this.links().get(link) ?? '', (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(link, current));
        }
        return undefined;
    }
    byBaseName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        const paths = [...this.tree.entries.keys()];
        const throughLinks = [...this.links()]
            .filter(([, target]) => !this.tree.has(target))
            .flatMap(([link, folder]) => paths.filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(path, folder)).map((path) => `${link}/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(folder, path)}`));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...paths, ...throughLinks], _model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl);
    });
    named(name) {
        return this.byBaseName().get(name) ?? [];
    }
    /** The paths that an include of this spelling could mean, given some search folder. */
    endingIn(spelling) {
        return this.named((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(spelling)).filter((path) => path === spelling || path.endsWith(`/${spelling}`));
    }
    isAmbient(path) {
        return this.tree.entries.get(path)?.isAmbient ?? false;
    }
    text(path) {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D4)(this.tree.read(path) ?? Buffer.alloc(0));
    }
    remember(store, path, compute) {
        const entry = this.tree.entries.get(path);
        if (!entry)
            return undefined;
        if (!store.has(entry)) {
            const bytes = this.tree.read(path);
            if (bytes)
                store.set(entry, compute(bytes, entry));
        }
        return store.get(entry);
    }
    source(path) {
        return this.remember(sources, path, (bytes) => new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(bytes)) ?? new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(Buffer.alloc(0));
    }
    summary(path) {
        const summary = this.remember(summaries, path, (bytes, entry) => {
            const source = sources.get(entry) ?? new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(bytes);
            const { macro, definition, mismatched } = source.guard();
            // A copy, because a slice of a string keeps all of it alive. Not of the branches, whose chain can be too deep.
            const includes = source.includes().map(({ branches, ...include }) => ({ ...structuredClone(include), branches }));
            return { includes, guard: definition && !mismatched ? structuredClone(macro) : undefined };
        });
        return summary ?? { includes: [] };
    }
    includes(path) {
        return this.summary(path).includes;
    }
    /** The macro of a sound guard. */
    guardOf(path) {
        return this.summary(path).guard;
    }
    tokens(path) {
        const read = () => this.tree.read(path);
        const entry = this.tree.entries.get(path);
        const known = (entry && tokens.get(entry)) ?? new _tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .FileTokens */ .T(read);
        if (entry)
            tokens.set(entry, known);
        return known;
    }
    digest(path) {
        return this.remember(digests, path, _system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br);
    }
}


/***/ }),

/***/ 85802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Macros),
/* harmony export */   o: () => (/* binding */ possibleDefiners)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97921);



/** The files whose raw text seems to define each macro. It rules most of a tree out without scanning and keeping it. */
function possibleDefiners(files, paths) {
    const definers = new Map();
    for (const path of paths) {
        for (const [, name = ''] of files.text(path).matchAll(/#[ \t]*define[ \t]+(\w+)/g)) {
            // A copy, because a slice of a string keeps all of it alive.
            if (!definers.get(name)?.add(path))
                definers.set(Buffer.from(name).toString(), new Set([path]));
        }
    }
    return (macro) => [...(definers.get(macro) ?? [])];
}
/** The macros that some files define, in any conditional branch. */
class Macros {
    files;
    paths;
    constructor(files, paths) {
        this.files = files;
        this.paths = [...paths];
    }
    /** In the order of the files. */
    definitionsOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((name) => this.paths.flatMap((path) => this.files
        .source(path)
        .definitionsOf(name)
        .map((define) => ({ ...define, path }))));
    has(name) {
        return this.definitionsOf(name).length > 0;
    }
    /** The bodies of a macro, and of the macros that those name. */
    expansionsOf(name) {
        const bodiesOf = (macro) => this.definitionsOf(macro).map(({ body }) => body);
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .reach */ .gl)([name], (macro) => bodiesOf(macro).flatMap(_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiersIn */ .UX)).keys()].flatMap(bodiesOf);
    }
    mayExpandTo(name, pattern) {
        return this.expansionsOf(name).some((body) => pattern.test(body));
    }
    /** Whether an `#if` or its like names the macro. */
    isTested(name) {
        return this.paths.some((path) => this.files.source(path).directives.some((one) => (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .opensBranch */ .it)(one) && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiersIn */ .UX)(one.argument).includes(name)));
    }
}


/***/ }),

/***/ 85929:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ FileTokens),
/* harmony export */   q: () => (/* binding */ argumentsIn)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_lexical_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84229);



const TOKEN = new RegExp(String.raw `${_model_lexical_js__WEBPACK_IMPORTED_MODULE_1__/* .DIRECTIVE */ .Eq.source}|${_model_lexical_js__WEBPACK_IMPORTED_MODULE_1__/* .LITERAL */ .ak}|\w+|::|->|&&|\S`, 'gm');
const ACCESS = /^(public|protected|private)$/;
/** After these, a closing brace ended an initialiser or a requirement, not the declaration. */
const GOES_ON = /^([,){;>]|&&|\|)$/;
/**
 * The tokens around the declarations that libclang found, which skips their bodies. Unlike the outline it looks for no
 * declaration, and it counts bytes as libclang does.
 */
class FileTokens {
    read;
    constructor(read) {
        this.read = read;
    }
    tokens = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(() => {
        const text = (0,_model_lexical_js__WEBPACK_IMPORTED_MODULE_1__/* .blankComments */ .$E)((this.read()?.toString('latin1') ?? '').replace(/\r\n/g, ' \n').replace(/\r/g, '\n'));
        const [texts, offsets] = [[], []];
        for (const match of text.matchAll(TOKEN)) {
            texts.push(match[0].trim());
            offsets.push(match.index);
        }
        return { texts, offsets };
    });
    indexAt(offset) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerBound */ .yz)(this.tokens().offsets, offset);
    }
    isAccessLabel(index) {
        const { texts } = this.tokens();
        return texts[index + 1] === ':' && ACCESS.test(texts[index] ?? '');
    }
    startOf(name) {
        const { texts } = this.tokens();
        let start = name;
        const endsEarlier = (index) => /^[;{}#]/.test(texts[index] ?? ';') || this.isAccessLabel(index - 1);
        while (name - start < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.declarationLead && !endsEarlier(start - 1))
            start--;
        return start;
    }
    /** The end of a macro call that writes whole declarations. */
    endOfMacroCall(name) {
        const { texts } = this.tokens();
        if (!/^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(texts[name] ?? '') || texts[name + 1] !== '(')
            return undefined;
        for (let [index, depth] = [name + 1, 0]; index < texts.length; index++) {
            depth += Number(texts[index] === '(') - Number(texts[index] === ')');
            if (depth === 0)
                return /^\w|^[#}]/.test(texts[index + 1] ?? '#') ? index + 1 : undefined;
        }
        return undefined;
    }
    endOf(name) {
        const { texts } = this.tokens();
        for (let [index, depth] = [name, 0]; index < texts.length; index++) {
            const token = texts[index];
            depth += Number(token === '{') - Number(token === '}');
            if (depth < 0)
                return index;
            if (depth === 0 && (token === ';' || (token === '}' && !GOES_ON.test(texts[index + 1] ?? ''))))
                return index + 1;
        }
        return texts.length;
    }
    spanAt(offset) {
        const name = this.indexAt(offset);
        const endOfCall = this.endOfMacroCall(name);
        return endOfCall === undefined ? [this.startOf(name), this.endOf(name)] : [name, endOfCall];
    }
    /** The tokens of the declaration whose name is at a byte offset, without those of the `inner` ones. */
    declarationAt(offset, inner = []) {
        const { texts } = this.tokens();
        const skips = new Map(inner.filter((place) => place.offset !== offset).map((place) => this.spanAt(place.offset)));
        const [start, end] = this.spanAt(offset);
        const own = [];
        for (let index = start; index < end;) {
            const next = skips.get(index) ?? (this.isAccessLabel(index) ? index + 2 : index);
            if (next === index)
                own.push(texts[index] ?? '');
            index = Math.max(next, index + 1);
        }
        return own;
    }
    /** Whether two files have the same declaration, members and all, around the names at two byte offsets. */
    hasSameAt(offset, other, otherOffset) {
        if (other === this && offset === otherOffset)
            return true;
        const [[start, end], [otherStart, otherEnd]] = [this.spanAt(offset), other.spanAt(otherOffset)];
        const [own, others] = [this.tokens().texts, other.tokens().texts];
        let same = 0;
        while (start + same < end && own[start + same] === others[otherStart + same])
            same++;
        return start + same === end && otherStart + same === otherEnd;
    }
    /** What stands before the name at a byte offset: attributes, specifiers and the type. */
    leadAt(offset) {
        const name = this.indexAt(offset);
        return this.tokens().texts.slice(this.startOf(name), name);
    }
}
/** The arguments in the list that opens at the start of the text. */
function argumentsIn(text) {
    const nests = text.startsWith('<') ? /[<([{]/ : /[([{]/;
    const closes = text.startsWith('<') ? /[>)\]}]/ : /[)\]}]/;
    const args = [];
    let [depth, start] = [0, 1];
    for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|->|[<>()[\]{},;]/g)) {
        if (token.length > 1)
            continue;
        if (token === ';')
            return undefined;
        depth += nests.test(token) ? 1 : closes.test(token) ? -1 : 0;
        if (depth > 1 || (depth === 1 && token !== ','))
            continue;
        args.push(text.slice(start, index).replace(/\s+/g, ' ').trim());
        start = index + 1;
        if (depth === 0)
            return args.filter(Boolean);
    }
    return undefined;
}


/***/ }),

/***/ 13510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CPP_HEADERS: () => (/* binding */ CPP_HEADERS),
/* harmony export */   C_HEADERS: () => (/* binding */ C_HEADERS),
/* harmony export */   T: () => (/* binding */ isSystemHeader),
/* harmony export */   t: () => (/* binding */ isStandardHeader)
/* harmony export */ });
const words = (text) => text.trim().split(/\s+/);
const C_NAMES = words(`assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign
  stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar
  wchar wctype`);
const C_HEADERS = new Set(C_NAMES.map((name) => `${name}.h`));
const CPP_HEADERS = new Set([
    ...C_NAMES.filter((name) => !/^(stdatomic|stdbit|stdckdint|stdnoreturn|threads)$/.test(name)).map((name) => `c${name}`),
    ...words(`algorithm any array atomic barrier bit bitset charconv chrono codecvt compare complex concepts
    condition_variable coroutine deque exception execution expected filesystem flat_map flat_set format forward_list
    fstream functional future generator initializer_list iomanip ios iosfwd iostream istream iterator latch limits list
    locale map mdspan memory memory_resource mutex new numbers numeric optional ostream print queue random ranges ratio
    regex scoped_allocator semaphore set shared_mutex source_location span spanstream sstream stack stacktrace
    stdexcept stdfloat stop_token streambuf string string_view syncstream system_error thread tuple type_traits
    typeindex typeinfo unordered_map unordered_set utility valarray variant vector version`),
]);
const POSIX_HEADERS = new Set(words(`aio alloca byteswap dirent dlfcn elf endian err execinfo fcntl features fnmatch ftw getopt glob grp iconv
    ifaddrs langinfo libgen libintl link malloc memory mqueue netdb paths poll pthread pwd regex sched search semaphore
    spawn strings syslog termios ucontext unistd utime wordexp`).map((name) => `${name}.h`));
const POSIX_FOLDER_HEADERS = /^(sys\/(cdefs|epoll|file|ioctl|ipc|mman|msg|param|poll|queue|resource|select|sem|shm|socket|stat|statvfs|syscall|time|times|types|uio|un|utsname|wait)|netinet\/(in|ip|tcp|udp)|arpa\/inet|net\/if)\.h$/;
const isStandardHeader = (spelling) => C_HEADERS.has(spelling) || CPP_HEADERS.has(spelling);
/** A header of ISO C, ISO C++ or POSIX. */
const isSystemHeader = (spelling) => isStandardHeader(spelling) || POSIX_HEADERS.has(spelling) || POSIX_FOLDER_HEADERS.test(spelling);


/***/ }),

/***/ 21383:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ lentGlibcFlags),
/* harmony export */   Mi: () => (/* binding */ flagsToImitate),
/* harmony export */   es: () => (/* binding */ systemHeaderFlags),
/* harmony export */   ri: () => (/* binding */ gccNamesFor)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5936);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);




// Flags that make a clang read code as another compiler does: for its target, with its headers and macros.
/** A compiler's intrinsics, which no other can read. Clang has its own. */
const isBuiltIn = (folder) => /\/(gcc(-cross)?\/[^/]+|clang)\/\d[^/]*\/include(-fixed)?$/.test(folder);
const isCppLibrary = (folder) => /\/(c\+\+|g\+\+-v[\d.]+)(\/|$)/.test(folder);
/** No repository may use these spellings, so what they name counts as part of the toolchain. */
const systemHeaderFlags = ({ includeFolders }) => [
    '-nostdlibinc',
    ...includeFolders
        .filter((folder) => !isBuiltIn(folder))
        .map((folder) => (isCppLibrary(folder) ? `-cxx-isystem${folder}` : `--include-directory-after=${folder}`)),
];
/**
 * Lends the headers of glibc for x86-64 to another Linux target. Two of them are read as empty: one includes a list
 * that only the 32-bit package brings, and one takes every other processor for a 32-bit one.
 */
function lentGlibcFlags(host, target) {
    const folder = host.includeFolders.find((one) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(`${one}/gnu/stubs-64.h`));
    if (folder === undefined)
        return undefined;
    const empty = (name) => ['-Xclang', '-remap-file', '-Xclang', `${folder}/${name};/dev/null`];
    // Where the processor's headers have a folder of their own, as on Debian, clang finds the others for any target.
    const isMultiarch = !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(`${folder}/stdio.h`);
    const isNeeded = (flag) => /\/c\+\+\/[^/]+$/.test(flag) || flag.endsWith(`=${folder}`);
    return [
        ...systemHeaderFlags(host).filter((flag) => !isMultiarch || isNeeded(flag)),
        ...empty('gnu/stubs.h'),
        ...(/^\w+64-/.test(target) ? [...empty('bits/wordsize.h'), '-D__WORDSIZE=64'] : []),
    ];
}
/** Defaults that differ between builds of a compiler for one target: the macro, and the flag for each value. */
const LAYOUT_SWITCHES = {
    __SIZEOF_POINTER__: { 4: '-m32', 8: '-m64' },
    __CHAR_UNSIGNED__: { 1: '-funsigned-char', '': '-fsigned-char' },
    __SIZEOF_WCHAR_T__: { 2: '-fshort-wchar' },
    __ARM_SIZEOF_MINIMAL_ENUM: { 1: '-fshort-enums' },
};
function layoutFlags(model, own) {
    return Object.entries(LAYOUT_SWITCHES).flatMap(([macro, flags]) => {
        const wanted = model.macros.get(macro);
        return wanted === own.macros.get(macro) ? [] : (flags[wanted ?? ''] ?? []);
    });
}
/** These promise a type, a built-in or a language feature, which defining them would not bring. */
const OF_THE_COMPILER = /^_*(GNUC|GNUG|GCC|GXX|cpp|STDC|STDCPP|SIZEOF|B?FLT|L?DBL|DEC|HAVE|FP_FAST|SEG|ATOMIC|BITINT|GLIBCXX|clang|llvm|PRAGMA)|FRACT|ACCUM|_[IF]BIT__$|^__U?INT\w*_(TYPE|MAX|MIN|WIDTH)__$/;
const macroFlags = (model, own) => [...model.macros]
    .filter(([name]) => !own.macros.has(name) && !OF_THE_COMPILER.test(name))
    .map(([name, value]) => `-D${name}=${value}`);
const hasSameTarget = (a, b) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)((0,_model_target_js__WEBPACK_IMPORTED_MODULE_2__/* .targetOf */ .$)(a.triple), (0,_model_target_js__WEBPACK_IMPORTED_MODULE_2__/* .targetOf */ .$)(b.triple));
const hasOwnSystemHeaders = (model, own) => model.includeFolders.some((folder) => !isBuiltIn(folder) && !isCppLibrary(folder) && !own.includeFolders.includes(folder));
const SIZES = ['__SIZEOF_INT__', '__SIZEOF_LONG__', '__SIZEOF_POINTER__', '__BYTE_ORDER__'];
/** Between them they have the usual sizes and byte orders. */
const SUBSTITUTE_PROCESSORS = ['riscv32', 'riscv64', 'mips', 'mips64', 'msp430'];
/** For a processor that clang does not know: one whose types have the same sizes, without the macros that name it. */
async function substituteFor(clang, language, model) {
    for (const processor of SUBSTITUTE_PROCESSORS) {
        const target = `--target=${processor}-unknown-elf`;
        const own = await clang.factsIfAny(language, [target]);
        if (!own || SIZES.some((macro) => own.macros.get(macro) !== model.macros.get(macro)))
            continue;
        const names = [...own.macros.keys()].filter((name) => name.toLowerCase().includes(processor.replace(/\d+$/, '')));
        return [target, ...names.map((name) => `-U${name}`)];
    }
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`libclang does not know the target ${model.triple}, nor one with types of the same sizes.`, 'Install a clang that does, or switch off `api` and the rules that need libclang (docs/rules.md).');
}
async function targetFlags(clang, language, model) {
    const target = [`--target=${model.triple}`];
    return (await clang.factsIfAny(language, target)) ? target : substituteFor(clang, language, model);
}
/** Empty where `clang` reads code as the compiler `model` does already. */
async function flagsToImitate(clang, language, model) {
    const native = await clang.facts(language);
    const isNative = hasSameTarget(model, native);
    if (isNative && layoutFlags(model, native).length === 0 && !hasOwnSystemHeaders(model, native))
        return [];
    const target = isNative ? [] : await targetFlags(clang, language, model);
    const machine = [...target, ...layoutFlags(model, await clang.facts(language, target))];
    return [...machine, ...systemHeaderFlags(model), ...macroFlags(model, await clang.facts(language, machine))];
}
/** The names that a gcc for this target goes by. MinGW's with POSIX threads has all of the C++ library. */
function gccNamesFor(triple) {
    const usual = triple.replace(/-(unknown|pc)(?=-)/, '').replace(/(-w64)?-windows-gnu$/, '-w64-mingw32');
    return [triple, usual].flatMap((prefix) => [`${prefix}-gcc-posix`, `${prefix}-gcc`]);
}


/***/ }),

/***/ 22591:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
/** Whether the error is about a name or type that the code has not been given. */
const isAboutUnknownName = ({ message }) => /unknown (type|template|class) name|undeclared|no \w+ named .* in (the global )?namespace|no template named|incomplete|undefined template|does not name a|is not a member of|not (been )?declared|implicit declaration|invalid use of undefined|storage size of|expected class.name|expected template.name|is not a (class )?template|you need to include|must '?#include|was not found; include|function-like macro .* not defined/.test(message);
const isAboutUnknownType = ({ message }) => /^unknown type name|does not name a type/.test(message);
function crashIn(stderr) {
    if (/^\S*:? ?(LLVM ERROR: )?(out of memory|virtual memory exhausted)|^terminate called.*bad_alloc/im.test(stderr)) {
        return { kind: 'out-of-memory' };
    }
    return /^PLEASE submit a bug report|^\S+ internal compiler error|^\S+ (fatal )?error: (\w[\w ]* signal terminated program|unable to execute command: )/m.test(stderr)
        ? { kind: 'crashed', tool: 'compiler', wasKilled: /error: (unable to execute command: )?Killed/.test(stderr) }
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


/***/ }),

/***/ 52345:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ libclangBeside),
/* harmony export */   WB: () => (/* binding */ INSTALL_CLANG),
/* harmony export */   k9: () => (/* binding */ Programs),
/* harmony export */   oi: () => (/* binding */ COMPILER_NAME)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _cross_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21383);





/** The only programs that a repository may ask for, and only from PATH. */
const COMPILER_NAME = /^(\w[\w.]*-)*(clang(\+\+)?|gcc|g\+\+|cc|c\+\+)(-\d[\d.]*)?(-posix|-win32)?$/;
const INSTALL_CLANG = 'Install clang 14 or later: `sudo apt-get install clang` (Debian, Ubuntu), `xcode-select --install` (macOS) or `winget install LLVM.LLVM` (Windows).';
const EXTENSION = process.platform === 'win32' ? '.exe' : '';
/** Finds programs on PATH, but never inside the repository: npm puts `node_modules/.bin` there. */
class Programs {
    root;
    folders;
    constructor(root) {
        this.root = root;
        this.folders = (process.env.PATH ?? '').split((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter)).filter((folder) => node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(folder));
    }
    find(name) {
        return this.folders
            .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name.endsWith(EXTENSION) ? name : name + EXTENSION))
            .find((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(file) && !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(this.root, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file))));
    }
    /** `clang`, then the versioned ones, newest first. */
    clangs() {
        const versions = this.folders.flatMap(_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt).flatMap((name) => /^clang-(\d+)(?:\.exe)?$/.exec(name)?.[1] ?? []);
        const names = versions.sort((a, b) => Number(b) - Number(a)).map((version) => `clang-${version}`);
        return ['clang', ...names].flatMap((name) => this.find(name) ?? []);
    }
    gccFor(triple) {
        return (0,_cross_js__WEBPACK_IMPORTED_MODULE_4__/* .gccNamesFor */ .ri)(triple).flatMap((name) => this.find(name) ?? [])[0];
    }
    /** The compiler that the user named, as a program on PATH or by its path. */
    named(name) {
        const found = /[\\/]/.test(name)
            ? [node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(name), node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(name + EXTENSION)].find(_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)
            : this.find(name);
        if (found)
            return found;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The compiler "${name}" was not found.`, 'Install it, or name one that is on PATH.');
    }
    fallback() {
        const found = this.find('clang') ?? this.clangs()[0] ?? this.find('cc') ?? this.find('gcc');
        if (found)
            return found;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('No C or C++ compiler was found on PATH (looked for clang, cc and gcc).', INSTALL_CLANG);
    }
}
/** The libclang that was installed together with this clang. Windows keeps libraries beside the programs. */
function libclangBeside(clang) {
    const prefix = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(clang)));
    return ['lib', 'lib64', 'bin']
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(prefix, name))
        .flatMap((folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(folder)
        .filter((name) => /^libclang(-\d+)?\.(so(\.[\d.]+)?|dylib|dll)$/.test(name))
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name)))
        .find(_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo);
}


/***/ }),

/***/ 75866:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NU: () => (/* binding */ isWindowsPath),
/* harmony export */   VM: () => (/* binding */ splitWindowsCommand),
/* harmony export */   wu: () => (/* binding */ fromMsvcArguments)
/* harmony export */ });
// Command lines as Windows writes them. Pure, so that they can be read and tested anywhere.
const isWindowsPath = (path) => /^([A-Za-z]:[\\/]|\\\\)/.test(path);
/** Splits as Microsoft's C runtime does: a backslash is itself, except in a run that ends at a quote. */
function splitWindowsCommand(command) {
    const words = [];
    let word;
    let isQuoted = false;
    for (const [piece] of command.matchAll(/\\+"?|""?|\s+|[^\\"\s]+/g)) {
        if (/^\s/.test(piece) && !isQuoted) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
            continue;
        }
        word ??= '';
        if (piece === '""')
            word += isQuoted ? '"' : '';
        else if (piece.endsWith('"')) {
            const backslashes = piece.length - 1;
            word += '\\'.repeat(backslashes >> 1);
            if (backslashes % 2 === 1)
                word += '"';
            else
                isQuoted = !isQuoted;
        }
        else
            word += piece;
    }
    return word === undefined ? words : [...words, word];
}
/** Options of `cl` that take a value, joined or as the next word, with gcc's name for each. */
const WITH_VALUE = Object.entries({
    'external:I': '-isystem',
    imsvc: '-isystem',
    FI: '-include',
    I: '-I',
    D: '-D',
    U: '-U',
});
const SWITCHES = [
    [/^std:c\+\+(latest|23\w*)$/, '-std=gnu++2b'],
    [/^std:clatest$/, '-std=gnu2x'],
    [/^std:c(\+\+\d\d|\d\d)$/, '-std=gnu$1'],
    [/^T(P$|p).*/, '-x c++'],
    [/^T(C$|c).*/, '-x c'],
    [/^GR-$/, '-fno-rtti'],
    [/^J$/, '-funsigned-char'],
    [/^Zp$/, '-fpack-struct=1'],
    [/^Zp(\d+)$/, '-fpack-struct=$1'],
    [/^arch:AVX$/, '-mavx'],
    [/^arch:AVX2$/, '-mavx2'],
    [/^clang:(.+)/, '$1'],
    // clang-cl takes these as clang does.
    [/^(-target=.*|m[a-z\d].*|f(?:no-)?[a-z]+-[a-z].*)/, '-$1'],
];
/** The arguments of `cl` or `clang-cl` that affect how a header reads, as gcc spells them. */
function fromMsvcArguments(args) {
    const precompiled = args.flatMap((arg) => /^[-/]Y[uc](.+)/.exec(arg)?.[1] ?? []);
    const result = [];
    for (let index = 0; index < args.length && !/^(--|[-/]link)$/.test(args[index] ?? ''); index++) {
        const option = /^[-/](.+)/.exec(args[index] ?? '')?.[1] ?? '';
        const [prefix, name] = WITH_VALUE.find(([candidate]) => option.startsWith(candidate)) ?? [];
        if (prefix !== undefined && name !== undefined) {
            const value = option.slice(prefix.length) || (args[++index] ?? '');
            if (name === '-include' && precompiled.includes(value))
                continue;
            result.push(name, name === '-D' ? value.replace(/^(\w+)#/, '$1=') : value);
        }
        else if (/^(Xclang|mllvm)$/.test(option))
            index++;
        else {
            const [pattern, replacement = ''] = SWITCHES.find(([candidate]) => candidate.test(option)) ?? [];
            if (pattern)
                result.push(...option.replace(pattern, replacement).split(' '));
        }
    }
    return result;
}


/***/ })

};
