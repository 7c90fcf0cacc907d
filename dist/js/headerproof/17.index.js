export const id = 17;
export const ids = [17];
export const modules = {

/***/ 3034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ud: () => (/* binding */ cppDialectsOf),
/* harmony export */   iV: () => (/* binding */ standardSuits),
/* harmony export */   jy: () => (/* binding */ dialectsOf),
/* harmony export */   z9: () => (/* binding */ offersExternC)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(644);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7921);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3510);





// The draft names are those that every supported compiler knows.
const CPP_STANDARDS = {
    3: 'gnu++03',
    11: 'gnu++11',
    14: 'gnu++14',
    17: 'gnu++17',
    20: 'gnu++20',
    23: 'gnu++2b',
    26: 'gnu++2c',
};
const CPP_SYNTAX = /\b(namespace\s+[\w:]*\s*\{|template\s*<|class\s+\w+(\s+\w+)?\s*[:{;]|using\s+(namespace|\w+\s*=)|(public|private|protected)\s*:|constexpr|noexcept|virtual\s+\w|operator\s*[^\w\s,;)])|\w::\w|\w\s*&\s*\w+\s*[,)][^;{]*\)?\s*const\b/;
function looksLikeCpp(file) {
    const isForEveryone = (line) => !file.branchesAt(line).some((branch) => (0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(branch).includes('cplusplus'));
    return (file.includes().some(({ spelling = '', line }) => _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .CPP_HEADERS */ .Ly.has(spelling) && isForEveryone(line)) ||
        file.bodyLines().some((text, index) => CPP_SYNTAX.test(text) && isForEveryone(index + 1)));
}
/** Whether a C header makes itself usable from C++. */
const offersExternC = (file) => (/extern\s*"C"/.test(file.code) && file.code.includes('__cplusplus')) ||
    /^[ \t]*\w*(BEGIN_(C_)?DECLS?|EXTERN_C_BEGIN|BEGIN_EXTERN_C)[ \t]*$/m.test(file.code);
const optionsFor = (project, file, configuration) => [
    ...project.configuredOptions([...project.config.forPath(file).flags, ...(configuration?.flags ?? [])]),
    ...project.context.options,
];
function languagesOf(project, header) {
    const only = (value, origin) => [{ value, origin }];
    const forced = project.context.options.findLast(({ name }) => name === '-x')?.value;
    if (forced)
        return only(forced.startsWith('c++') ? 'c++' : 'c', 'the command line');
    const configured = project.config.forPath(header).language;
    if (configured)
        return only(configured, 'the configuration');
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCppName */ .jW)(header))
        return only('c++', 'the file name');
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isCSource */ .n4)(header))
        return only('c', 'the file name');
    const { graph, files } = project;
    const file = files.source(header);
    const users = [...graph.reaching([header], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y).keys()].filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__);
    const cUser = users.find(_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isCSource */ .n4);
    if (cUser)
        return only('c', `${cUser} includes it`);
    const hasCpp = [...graph.reachFrom([header], _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y).keys()].some((path) => looksLikeCpp(files.source(path)));
    if (hasCpp)
        return [{ value: 'c++', origin: 'its syntax' }, ...(users.length > 0 ? [] : only('c', 'trial'))];
    if (offersExternC(file))
        return [
            { value: 'c', origin: 'it offers extern "C"' },
            { value: 'c++', origin: 'trial' },
        ];
    if (users[0])
        return only('c++', `${users[0]} includes it`);
    const declared = project.build.soleLanguage(header);
    if (declared)
        return only(declared, 'the language of the project in its build file');
    const sources = graph
        .codeFiles()
        .filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(path) && !project.isLeftOut(path) && !project.conventions.isAuxiliary(path));
    const order = sources.filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isCSource */ .n4).length * 2 >= sources.length ? ['c', 'c++'] : ['c++', 'c'];
    return order.map((value, index) => ({
        value,
        origin: index === 0 ? 'its syntax and the sources of the project' : 'trial',
    }));
}
const standardSuits = (standard, language) => standard.includes('++') === (language === 'c++');
function standardsOf(project, header, language) {
    const inTurn = (values, origin) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(values).map((value, index) => ({ value, origin: index === 0 ? origin : 'trial' }));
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
/** The ways to compile a file, most likely first. More than one means that the project does not say. */
function dialectsOf(project, header, configuration, language) {
    const { database } = project.build;
    const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => [...project.graph.reaching([header]).keys()].filter((path) => database?.has(path)));
    return (language ? [language] : languagesOf(project, header)).flatMap((chosen) => {
        const speaksIt = (source) => database?.commandFor(source)?.language === chosen.value;
        const users = database ? known().filter(speaksIt) : [];
        const donor = users.find((source) => !project.conventions.isAuxiliary(source)) ?? users[0];
        // With no includer, a neighbour's command is worth a try: it has the project's defines.
        const neighbour = donor
            ? undefined
            : (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .best */ .bE)(database?.sources.filter(speaksIt) ?? [], (source) => ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(header, (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(source)) ? source.length : 0) - Number(project.conventions.isAuxiliary(source)));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([donor ?? neighbour, donor]).flatMap((lender) => {
            const given = [
                ...((lender === undefined ? undefined : database?.commandFor(lender)?.options) ?? []),
                ...optionsFor(project, header, configuration),
                { name: `-std=${configuration?.standard ?? ''}` },
            ].some(({ name }) => /^-std=./.test(name) && standardSuits(name, chosen.value));
            const standards = given ? [undefined] : standardsOf(project, header, chosen.value);
            return standards.map((standard) => ({
                language: chosen,
                standard,
                donor: lender,
                defines: [],
                configuration,
            }));
        });
    });
}
/** The ways to compile a C header as its C++ clients do. */
const cppDialectsOf = (project, header, configuration) => dialectsOf(project, header, configuration, { value: 'c++', origin: 'it offers extern "C"' }).map((dialect) => ({
    ...dialect,
    isCAsCpp: true,
}));


/***/ }),

/***/ 5657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rq: () => (/* binding */ shadowsIn),
/* harmony export */   VL: () => (/* binding */ preludeOf),
/* harmony export */   c0: () => (/* binding */ searchFolders),
/* harmony export */   nf: () => (/* binding */ fileFlagsFor),
/* harmony export */   vV: () => (/* binding */ includeLine)
/* harmony export */ });
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4621);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1933);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3510);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1650);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64);
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3034);







const from = (kind, origin, options) => options.map((value) => ({ kind, value, origin }));
/** The files of a search folder that stand in for standard headers. */
const shadowsIn = (project, folder) => [
    ..._project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .C_HEADERS */ .fq,
    ..._project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .CPP_HEADERS */ .Ly,
    'features.h',
    'endian.h',
    'unistd.h',
    'pthread.h',
    'sched.h',
    'strings.h',
    'alloca.h',
].flatMap((name) => project.files.find((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)) ?? []);
const folderOption = (name, folder) => ({
    name,
    value: /^([-@=]|$)/.test(folder) ? `./${folder}` : folder,
});
function inferredFolders(project, entries) {
    const own = entries.flatMap((entry) => (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(entry) ?? []);
    const edges = [...project.graph.reachFrom(entries).keys()]
        .flatMap(project.graph.edgesFrom)
        .filter(({ root }) => root !== undefined && !own.includes(root));
    return [
        ...from('inferred', 'the include folder that holds the header', own.map((folder) => folderOption('-I', folder))),
        ...[...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(edges, ({ root = '' }) => root)].flatMap(([root, users]) => {
            const origin = `${users[0].from}:${users[0].include.line} includes ${users[0].include.spelling ?? ''}`;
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
/** `name` as the configuration writes it: `<vector>`, a path, or an include spelling. */
function preludeEntry(project, header, name) {
    const spelling = name.replace(/^[<"]|[>"]$/g, '');
    const inTree = project.files.find((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(project.config.folder, spelling)) ??
        project.graph.resolve(header, { spelling, angled: name.startsWith('<') }).to;
    return inTree ?? `<${spelling}>`;
}
function fileFlagsFor(project, header, dialect, borrowed = []) {
    const { database } = project.build;
    const { configuration, donor, standard, language } = dialect;
    const settings = project.config.forPath(header);
    const given = [
        ...(standard ? from('inferred', standard.origin, [{ name: `-std=${standard.value}` }]) : []),
        ...from('database', `${database?.file ?? ''}, the command for ${donor ?? ''}`, (donor === undefined ? undefined : database?.commandFor(donor)?.options) ?? []),
        ...dialect.defines.flatMap(({ value, origin }) => from('inferred', origin, [{ name: '-D', value }])),
        ...from('user', 'the configuration', project.configuredOptions(settings.flags).filter((option) => !(0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .isWarningOption */ .w0)(option))),
        ...from('user', `the configuration "${configuration?.name ?? ''}"`, [
            ...(configuration?.standard ? [{ name: `-std=${configuration.standard}` }] : []),
            ...(configuration?.target ? [{ name: `--target=${configuration.target}` }] : []),
            ...(configuration?.defines ?? []).map((value) => ({ name: '-D', value })),
            ...project.configuredOptions(configuration?.flags ?? []),
        ]),
        ...from('user', 'the command line', project.context.options),
    ].filter(({ value: { name } }) => name !== '-x' && (!name.startsWith('-std=') || (0,_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .standardSuits */ .iV)(name, language.value)));
    const isForced = ({ value }) => /^-(include|imacros)$/.test(value.name);
    const prelude = [
        ...given.filter(isForced).map(({ value: { value = '' }, origin }) => ({
            value: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(value) ? preludeEntry(project, header, value) : value,
            origin,
        })),
        ...settings.prelude.map((name) => ({ value: preludeEntry(project, header, name), origin: 'the configuration' })),
        ...borrowed
            .filter((name) => name.startsWith('<') || project.tree.has(name))
            .map((value) => ({ value, origin: 'an include that the header lacks' })),
    ].filter(({ value }) => value !== header);
    const inferred = inferredFolders(project, [header, ...prelude.map(({ value }) => value).filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)]);
    const named = new Set(given.filter(({ value }) => value.name === '-I').map(({ value }) => value.value));
    const lastStandard = given.findLast(({ value }) => value.name.startsWith('-std='));
    return {
        file: header,
        dialect,
        prelude: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(prelude, ({ value }) => value),
        options: [
            ...given.filter((option) => !isForced(option) && (!option.value.name.startsWith('-std=') || option === lastStandard)),
            ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(inferred, ({ value }) => `${value.name}${value.value ?? ''}`).filter(({ value }) => !named.has(value.value)),
        ],
    };
}
const searchFolders = (fileFlags) => (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersIn */ .XL)(fileFlags.options.map(({ value }) => value));
/** The line that includes a path of the tree, or `<name>`, from the generated source file. */
function includeLine(file) {
    if (/^<.*>$/.test(file))
        return `#include ${file}\n`;
    return `#include "${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(file) ? './' : ''}${file}"\n`;
}
const preludeOf = (fileFlags) => fileFlags.prelude.map(({ value }) => includeLine(value)).join('');


/***/ }),

/***/ 5017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configurationsOf: () => (/* binding */ configurationsOf),
  withWorkspace: () => (/* binding */ withWorkspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/model/target.ts
const hostTarget = () => ({ system: process.platform, architecture: process.arch });

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(2311);
// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __webpack_require__(5090);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/toolchain/discovery.ts
var discovery = __webpack_require__(2345);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var toolchain_flags = __webpack_require__(64);
;// CONCATENATED MODULE: ./src/project/build/compile-database.ts










const NAME = 'compile_commands.json';
const BUILD_FOLDER = /^(_?build.*|cmake-build.*|out|bin|target)$/i;
const LAUNCHER = /^(ccache|sccache|distcc|icecc|buildcache|env|\w+=.*)$/;
const PRECOMPILED = /pch|stdafx|precomp|\.gch$/i;
const entriesSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    directory: schemas/* string */.YjP(),
    file: schemas/* string */.YjP(),
    command: schemas/* string */.YjP().optional(),
    arguments: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
})
    .refine((entry) => entry.command ?? entry.arguments, 'needs "command" or "arguments"'));
/** Makes the paths of options independent of the folder they were written for. */
function rebaseOptions(options, rebase) {
    return options.map(({ name, value }) => {
        if (value === undefined || ![...toolchain_flags/* INCLUDE_FOLDER_OPTIONS */.RS, '-include', '-imacros'].includes(name))
            return { name, value };
        const rebased = rebase(value);
        if (!(0,model_paths/* isInTree */.mx)(rebased))
            return { name, value: rebased };
        // As a system folder, the project's own would hide its declarations and its mistakes.
        return { name: name === '-isystem' ? '-I' : name, value: /^([-@=]|$)/.test(rebased) ? `./${rebased}` : rebased };
    });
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
        this.writtenAt = tree.root;
        const absolute = entries.map((entry) => (0,system_files/* toPosix */.d7)(external_node_path_default().resolve(tree.root, (0,model_paths/* folderOf */.yS)(file), entry.directory, entry.file)));
        if (!absolute.some((source) => tree.has(this.inTree(source)))) {
            const prefixes = absolute.flatMap((source) => [...source.matchAll(/\//g)]
                .filter(({ index }) => tree.has(source.slice(index + 1)))
                .map(({ index }) => source.slice(0, index)));
            this.writtenAt = prefixes[0] ?? tree.root;
        }
        entries.forEach((entry, index) => {
            const source = this.inTree(absolute[index] ?? '');
            if ((0,model_paths/* isSource */.__)(source) && !this.entries.has(source))
                this.entries.set(source, entry);
        });
    }
    inTree(absolute) {
        const direct = (0,system_files/* treePath */.ON)(external_node_path_default().resolve(this.writtenAt), absolute);
        return (0,model_paths/* isInTree */.mx)(direct) ? direct : (0,system_files/* treePath */.ON)(this.tree.root, (0,system_files/* realPath */.Ye)(absolute));
    }
    get sources() {
        return [...this.entries.keys()].filter((source) => this.tree.has(source));
    }
    has(source) {
        return this.entries.has(source);
    }
    commandFor = (0,collections/* memoize */.Bj)((source) => {
        const entry = this.entries.get(source);
        if (!entry)
            return undefined;
        const rebase = (file) => this.inTree(external_node_path_default().resolve(this.tree.root, (0,model_paths/* folderOf */.yS)(this.file), entry.directory, file));
        const expand = (args, depth) => args.flatMap((arg) => {
            if (!arg.startsWith('@'))
                return arg;
            const bytes = depth < 4 ? (0,tree/* readWorkFile */.sq)(this.tree.root, rebase(arg.slice(1))) : undefined;
            return bytes ? expand(this.split((0,system_files/* decode */.D4)(bytes), source), depth + 1) : [];
        });
        const words = entry.arguments ?? this.split(entry.command ?? '', source);
        const [program = '', ...args] = words.slice(Math.max(0, words.findIndex((word) => !LAUNCHER.test((0,model_paths/* baseName */.Fl)(word)))));
        const all = (0,toolchain_flags/* parseOptions */.Ac)(expand(args, 0));
        const kept = all.filter((option) => (0,toolchain_flags/* isSafe */.IP)(option) &&
            !(0,toolchain_flags/* isWarningOption */.w0)(option) &&
            !(option.name === '-include' && this.isPrecompiled(rebase(option.value ?? ''))));
        const compiler = (0,model_paths/* baseName */.Fl)((0,system_files/* toPosix */.d7)(program)).replace(/\.exe$/, '');
        const named = all.findLast(({ name }) => name === '-x')?.value;
        const isC = named ? named === 'c' : (0,model_paths/* isCSource */.n4)(source) && !compiler.includes('++');
        return {
            source,
            language: isC ? 'c' : 'c++',
            options: rebaseOptions(kept, rebase),
            ...(discovery/* COMPILER_NAME */.oi.test(compiler) && { compiler }),
        };
    });
    /** The search folders inside the tree that any command names. */
    folders = (0,collections/* lazy */.RZ)(() => (0,collections/* unique */.Am)(this.sources.flatMap((source) => (0,toolchain_flags/* foldersIn */.XL)(this.commandFor(source)?.options ?? []))).filter(model_paths/* isInTree */.mx));
    isPrecompiled(header) {
        return (PRECOMPILED.test((0,model_paths/* baseName */.Fl)(header)) ||
            ['.gch', '.pch'].some((ending) => (0,system_files/* isFile */.fo)(external_node_path_default().resolve(this.tree.root, header + ending))));
    }
    split(command, source) {
        try {
            return (0,toolchain_flags/* splitCommand */.GW)(command);
        }
        catch (error) {
            throw invalid(this.file, `the command for ${source} cannot be split: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}
const invalid = (file, cause) => new errors/* UsageError */.eb(`${file} is not a valid compilation database: ${cause}`, 'Generate it again, or delete it to have the flags inferred.');
function locate(tree, config) {
    const exists = (file) => (0,system_files/* isFile */.fo)(external_node_path_default().resolve(tree.root, file)) || tree.has(file);
    const named = config.settings['compile-commands'];
    if (named !== undefined) {
        const file = (0,system_files/* treePath */.ON)(tree.root, external_node_path_default().resolve(tree.root, config.folder, named));
        const found = [`${file}/${NAME}`.replace(/^\/(?=compile)/, ''), file].find(exists);
        if (found)
            return found;
        throw new errors/* UsageError */.eb(`${config.file ?? ''}:${config.lineOf('compile-commands')}: compile-commands: ${named} does not exist.`, 'Generate it first (CMake: -DCMAKE_EXPORT_COMPILE_COMMANDS=ON), or remove the key.');
    }
    const below = (folder) => (0,system_files/* listFolder */.bt)(external_node_path_default().join(tree.root, folder))
        .sort()
        .map((name) => (0,system_files/* joinPath */.uJ)(folder, name));
    const builds = below(config.folder).filter((folder) => BUILD_FOLDER.test((0,model_paths/* baseName */.Fl)(folder)));
    const nested = builds.flatMap(below);
    return [
        config.folder,
        ...builds,
        ...nested,
        ...nested.filter((folder) => (0,model_paths/* baseName */.Fl)(folder) === 'build').flatMap(below),
    ]
        .map((folder) => (0,system_files/* joinPath */.uJ)(folder, NAME))
        .find(exists);
}
async function loadDatabase(tree, config) {
    const file = locate(tree, config);
    if (file === undefined)
        return undefined;
    const onDisk = external_node_path_default().resolve(tree.root, file);
    if (!(0,system_files/* isFile */.fo)(onDisk))
        await tree.load([file]);
    const text = (0,system_files/* decode */.D4)((0,system_files/* isFile */.fo)(onDisk) ? external_node_fs_default().readFileSync(onDisk) : (tree.read(file) ?? Buffer.alloc(0)));
    let data;
    try {
        data = JSON.parse(text);
    }
    catch (error) {
        // Node's message would quote the file, which may be a link to anywhere.
        const offset = /position (\d+)/.exec((0,errors/* messageOf */.bD)(error))?.[1];
        throw invalid(file, `it is not JSON${offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : ''}.`);
    }
    const parsed = entriesSchema.safeParse(data);
    if (parsed.success)
        return new CompileDatabase(file, parsed.data, tree);
    const [issue] = parsed.error.issues;
    throw invalid(file, `${issue?.path.length ? `entry ${issue.path.join('.')}: ` : ''}${issue?.message ?? ''}`);
}

// EXTERNAL MODULE: ./src/project/config/config.ts
var config_config = __webpack_require__(9148);
;// CONCATENATED MODULE: ./src/conventions/defaults.ts
/** What names usually mean in C and C++ projects. */
const DEFAULT_PATTERNS = {
    vendoredAnywhere: /^(third[-_]?party|3rd[-_]?party|vendor(ed)?|bundled|node_modules|_deps|vcpkg_installed)$/i,
    vendored: /^(externals?|extern|deps|dependencies|subprojects|submodules)$/i,
    /** Directly below a folder of tests or examples: a release, or a test framework. */
    copiedLibrary: /^[a-z][\w+-]*-v?\d+(\.\d+)+$|^(google(test|mock)|gtest|gmock|catch2?|doctest|unity)$/i,
    auxiliary: /^((unit|integration|fuzz)[-_]?)?(tests?|testing|testsuite|testdata|examples?|samples?|demos?|bench(es|marks?)?|fuzz(ers?|ing)?|docs?|contrib|tools|scripts)$/i,
    testFile: /^test_|[-_](unit)?tests?\.\w+$/,
    sampleFolder: /^(docs?|snippets|(test[-_]?)?data|fixtures|inputs?|expected|golden)$/i,
    detailFile: /(^|[-_.])(internal|private|priv)\.\w+$|_p\.h$/i,
    /** A folder whose headers replace the system's on purpose. */
    replacementFolder: /(^|\/)(compat|libc|polyfill)/,
    detail: /^(_*(details?|internals?|impl|private|priv)_*|\w+_(details?|internal|impl|private)_*)$/i,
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
    generatedHeader: /(^|[-_./])(\w*config|conf|version|exports?|generated|gen|autogen|build_?info|pb|moc)([-_.]|$)/i,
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
    /** Reserved names, and those like `uv__loop`. */
    privateName: /^_|[A-Za-z\d]__[A-Za-z]/,
    privateMacro: /_$|(^|_)(DETAIL|INTERNAL|IMPL|PRIVATE)(_|\d*$)/,
    placeholderField: /(^|\.)_*(reserved|unused|pad|padding|spare|dummy|rsvd)_?\d*_*$|_(reserved|unused|spare|pad)\d*$/i,
    /** A constant that is meant to change with every release. */
    versionName: /version|(^|_)(ver|release|revision|major|minor|patch(level)?|micro|build_(date|number)|copyright)(_|$)/i,
    sentinel: /(^|_)(COUNT|MAX|MAXIMUM|LAST[A-Z]*|END|NUM|NUM[A-Z]+S|NUMBER|SIZE|TOTAL|SENTINEL|LIMIT|NB|N)(_|$)|(^|_)(count|max|last|end|num|size)(_|$)|(^k?|[a-z])(Count|Max|Last|End|Num|Size)([A-Z_]|$)/,
};

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(4621);
;// CONCATENATED MODULE: ./src/conventions/conventions.ts



const foldersOf = (path) => (0,model_paths/* folderOf */.yS)(path).split('/');
/** Below `include/`, a folder named `test` or `external` is a part of the library. */
const foldersAboveInclude = (path) => ((0,include_folder/* includeFolderOf */.a)(path) ?? (0,model_paths/* folderOf */.yS)(path)).split('/');
/** Every guess that is made from a name. */
class Conventions {
    patterns;
    otherPlatform;
    constructor(target, patterns = DEFAULT_PATTERNS) {
        this.patterns = patterns;
        const words = [
            ...Object.entries(patterns.systems).filter(([name]) => name !== target.system),
            ...Object.entries(patterns.architectures).filter(([name]) => name !== target.architecture),
        ].map(([, pattern]) => pattern);
        this.otherPlatform = new RegExp(`(?:^|[^a-z0-9])(${words.join('|')})(?![a-z0-9])`, 'i');
    }
    get templateEndings() {
        return this.patterns.templateEndings;
    }
    isVendored(path) {
        const { vendoredAnywhere, vendored, copiedLibrary, auxiliary } = this.patterns;
        return (foldersOf(path).some((name) => vendoredAnywhere.test(name)) ||
            foldersAboveInclude(path).some((name, index, all) => vendored.test(name) || (copiedLibrary.test(name) && auxiliary.test(all[index - 1] ?? ''))));
    }
    /** Tests, examples and the like. */
    isAuxiliary(path) {
        return (foldersAboveInclude(path).some((name) => this.patterns.auxiliary.test(name)) ||
            ((0,include_folder/* includeFolderOf */.a)(path) === undefined && this.patterns.testFile.test((0,model_paths/* baseName */.Fl)(path))));
    }
    /** Input for tests, or text for the documentation: it may never be meant to compile. */
    isSampleText(path) {
        const folders = foldersAboveInclude(path);
        return ((this.isAuxiliary(path) || folders.includes('fixtures')) &&
            folders.some((name) => this.patterns.sampleFolder.test(name)));
    }
    /** For a folder or a namespace. */
    isDetailName(name) {
        return this.patterns.detail.test(name);
    }
    isDetail(path) {
        return foldersOf(path).some((name) => this.isDetailName(name)) || this.patterns.detailFile.test((0,model_paths/* baseName */.Fl)(path));
    }
    /** The word in a path or condition that names a platform other than the target. */
    otherPlatformIn(text) {
        return this.otherPlatform.exec(text.replace(/_MSC_VER/, 'msvc'))?.[1];
    }
    isPlatformHeader(spelling) {
        return this.patterns.platformHeader.test(spelling);
    }
    replacesSystemHeader(path) {
        return this.patterns.replacementFolder.test(path);
    }
    looksGenerated(spelling) {
        return this.patterns.generatedHeader.test(spelling);
    }
    isWellKnownHeader(stem) {
        return this.patterns.wellKnownHeader.test(stem);
    }
    isPrivateName(name) {
        return this.patterns.privateName.test(name);
    }
    isPrivateMacro(name) {
        return this.patterns.privateMacro.test(name);
    }
    isPlaceholderField(name) {
        return this.patterns.placeholderField.test(name);
    }
    isVersionName(name) {
        return this.patterns.versionName.test(name);
    }
    /** An enumerator that counts or ends the others. */
    isSentinel(name) {
        return this.patterns.sentinel.test(name);
    }
}

// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/project/build/build-files.ts



const DRAFT_NAMES = {
    '0x': '11',
    '1y': '14',
    '1z': '17',
    '2a': '20',
    '2b': '23',
    '2c': '26',
    '98': '03',
};
/** What the build files say. They are read as text and never run. */
class BuildFiles {
    files;
    conventions;
    constructor(files, conventions) {
        this.files = files;
        this.conventions = conventions;
    }
    paths = (0,collections/* lazy */.RZ)(() => [...this.files.tree.entries.keys()].filter((path) => (0,model_paths/* isBuildFile */.x4)(path) && !this.conventions.isVendored(path) && !this.files.isAmbient(path)));
    textOf = (0,collections/* memoize */.Bj)((path) => this.files
        .text(path)
        .replace(/\r\n?/g, '\n')
        .replace(/(^|[ \t])#.*/gm, '$1'));
    wordsOf = (0,collections/* memoize */.Bj)((path) => new Set((0,model_text/* identifiersIn */.UX)(this.textOf(path).replace(/[-/]D(?=\w)/g, ' '))));
    /** The first build file that holds this text, in any letter case. */
    mentioning(text) {
        return this.paths().find((path) => this.textOf(path).toLowerCase().includes(text.toLowerCase()));
    }
    namesFolder(buildFile, folder) {
        return this.textOf(buildFile)
            .split(/[\s"'(),;]+/)
            .some((word) => word
            .replace(/^-I|\/$/g, '')
            .split('/')
            .at(-1) === (0,model_paths/* baseName */.Fl)(folder));
    }
    /** The build file that makes the compiler read this header first. A precompiled header does not count. */
    forcing(header) {
        return this.paths().find((path) => [...this.textOf(path).matchAll(/(?<=[\s"'=:])(?:-include[\s"',;]+|[-/]FI\s*)([^\s"',;]+\.h\w*)/g)].some(([, named = '']) => (0,model_paths/* baseName */.Fl)(named) === (0,model_paths/* baseName */.Fl)(header)));
    }
    /** The build files that may apply to a file, nearest first. */
    governing(file) {
        return this.paths()
            .filter((path) => (0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(path)) || (/\.(cmake|mk|bzl)$/.test(path) && !this.conventions.isAuxiliary(path)))
            .sort((a, b) => Number((0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(b))) - Number((0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(a))) || b.length - a.length);
    }
    standardsIn = (0,collections/* memoize */.Bj)((path) => {
        const years = (pattern) => [...this.textOf(path).matchAll(pattern)].map(([, year = '']) => Number(DRAFT_NAMES[year] ?? year));
        return {
            exact: years(/(?:CXX_STANDARD[ \t"]+|std\s*[=:][ \t'"]*(?:c|gnu)\+\+|AX_CXX_COMPILE_STDCXX[_([ ]+)(\d[\da-z])\b/g),
            least: years(/\bcxx_std_(\d\d)/g),
        };
    });
    cppStandard(file) {
        const found = this.governing(file)
            .map((path) => ({ path, ...this.standardsIn(path) }))
            .filter(({ exact, least }) => exact.length + least.length > 0);
        if (!found[0])
            return undefined;
        return {
            years: (0,collections/* unique */.Am)(found.flatMap(({ exact, least }) => [...exact, ...least])).sort((a, b) => a - b),
            exact: found.some(({ exact, path }) => exact.length > 0 && (0,model_paths/* isWithin */.UO)(file, (0,model_paths/* folderOf */.yS)(path))),
            buildFile: found[0].path,
        };
    }
    /** The only language that the nearest `project()` declares. */
    soleLanguage(file) {
        const declaration = this.governing(file)
            .map((path) => /\bproject\s*\(\s*\S+([^)]*)\)/i.exec(this.textOf(path))?.[1])
            .find(Boolean) ?? '';
        const hasC = /(^|\s)C(\s|$)|'c'/.test(declaration);
        const hasCpp = /\bCXX\b|'cpp'/.test(declaration) || (hasC && this.mentioning('enable_language') !== undefined);
        return hasC === hasCpp ? undefined : hasC ? 'c' : 'c++';
    }
    /** How the build seems to define a macro: its value if that is plain, and where. */
    definitionOf(macro) {
        const buildFile = this.paths().find((path) => this.wordsOf(path).has(macro));
        if (!buildFile)
            return undefined;
        const value = new RegExp(`(?:[-/]D|[\\s("'])${macro}=([\\w.]*)(?=[\\s)"']|$)`).exec(this.textOf(buildFile))?.[1];
        return { buildFile, ...(value !== undefined && { value }) };
    }
    /** The file that a header of this spelling is generated from. */
    templateOf = (0,collections/* memoize */.Bj)((spelling) => {
        const name = (0,model_paths/* baseName */.Fl)(spelling);
        const stem = (0,model_paths/* stemOf */.Vc)(name);
        const extension = name.slice(stem.length);
        const origins = [
            ...this.conventions.templateEndings.map((ending) => name + ending),
            ...[`.in${extension}`, `${extension}in`, '.in', '.cmake.in'].map((ending) => stem + ending),
            `${stem.replace(/(\.grpc)?\.pb(-c)?$/, '')}.proto`,
            `${stem.replace(/_generated$/, '')}.fbs`,
            `${stem.replace(/^ui_/, '')}.ui`,
            ...['.y', '.yy', '.ypp'].map((ending) => stem.replace(/\.tab$/, '') + ending),
            stem.endsWith('.capnp') ? stem : '',
        ];
        return origins.flatMap((origin) => this.files.named(origin))[0];
    });
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/project/build/install-lists.ts



function readCMake(text, variables) {
    const installed = [];
    const expand = (word) => (variables.get(/^\$\{(\w+)\}$/.exec(word)?.[1] ?? '') ?? [
        word.replace(/\$\{(\w+)\}/g, (whole, name) => variables.get(name)?.length === 1 ? (variables.get(name)?.[0] ?? whole) : whole),
    ]).flatMap((value) => value.split(';'));
    for (const [, command = '', inside = ''] of text.matchAll(/\b(\w+)\s*\(([^()]*)\)/g)) {
        const words = (inside.match(/"[^"]*"|[^\s"]+/g) ?? []).flatMap((word) => expand(word.replaceAll('"', '')));
        const [first = '', second = '', ...rest] = words;
        const after = (keyword) => {
            const values = words.includes(keyword) ? words.slice(words.indexOf(keyword) + 1) : [];
            const end = values.findIndex((word) => /^[A-Z_]+$/.test(word));
            return end < 0 ? values : values.slice(0, end);
        };
        const name = command.toLowerCase();
        if (name === 'set')
            variables.set(first, [second, ...rest]);
        else if (name === 'list' && first === 'APPEND')
            variables.set(second, [...(variables.get(second) ?? []), ...rest]);
        else if (name === 'file' && first === 'GLOB')
            variables.set(second, rest);
        else if (name === 'file' && first === 'GLOB_RECURSE')
            variables.set(second, rest.map((glob) => glob.replace(/\*[^/]*$/, '**/$&')));
        else if (name === 'install')
            installed.push(...after('FILES'), ...after('DIRECTORY').map((folder) => `${folder}/`));
        else if (name === 'target_sources' && words.includes('FILE_SET') && second !== 'PRIVATE')
            installed.push(...after('FILES'));
        else
            installed.push(...after('PUBLIC_HEADER'));
    }
    return installed;
}
function readMeson(text, variables) {
    const valuesIn = (expression) => [...expression.matchAll(/'([^']*)'|\w+/g)].flatMap(([word, literal]) => literal ?? variables.get(word) ?? []);
    for (const [, name = '', append, value = ''] of text.matchAll(/^[ \t]*(\w+)\s*(\+?)=\s*(files\s*\([^)]*\)|\[[^\]]*\])/gm)) {
        variables.set(name, [...(append ? (variables.get(name) ?? []) : []), ...valuesIn(value)]);
    }
    return [...text.matchAll(/\binstall_(headers|subdir)\s*\(([^)]*)\)/g)].flatMap(([, kind, inside = '']) => valuesIn(inside.replace(/\w+\s*:[^]*/, '')).map((value) => (kind === 'subdir' ? `${value}/` : value)));
}
function readAutomake(text, variables) {
    const installed = [];
    for (const [, name = '', value = ''] of text.replace(/\\\n/g, ' ').matchAll(/^(\w+)\s*\+?=(.*)/gm)) {
        const words = value
            .trim()
            .split(/\s+/)
            .flatMap((word) => variables.get(/^\$[({](\w+)[)}]$/.exec(word)?.[1] ?? '') ?? word);
        variables.set(name, [...(variables.get(name) ?? []), ...words]);
        if (/_HEADERS$/.test(name) && !/(noinst|check|EXTRA)_/.test(name))
            installed.push(...words);
    }
    return installed;
}
const READERS = {
    'CMakeLists.txt': readCMake,
    'meson.build': readMeson,
    'Makefile.am': readAutomake,
};
/** The headers that CMake, Meson and Automake files install. */
function readInstallLists(files, build) {
    // Outer files first: their variables are visible in the folders below.
    const variables = new Map();
    const buildFiles = build
        .paths()
        .filter((path) => !build.conventions.isAuxiliary(path))
        .sort((a, b) => a.split('/').length - b.split('/').length);
    return buildFiles.flatMap((buildFile) => {
        const reader = READERS[(0,model_paths/* baseName */.Fl)(buildFile)] ?? (buildFile.endsWith('.cmake') ? readCMake : undefined);
        const paths = (reader?.(build.textOf(buildFile), reader === readAutomake ? new Map() : variables) ?? []).map((word) => {
            const [, anchor = '', rest = ''] = /^(\$[{(]\w*(?:SOURCE_DIR|LIST_DIR|srcdir)[})]\/?)?(.*)/.exec(word) ?? [];
            const fromRoot = anchor !== '' && !/CURRENT|[({]srcdir/.test(anchor);
            return { path: (0,system_files/* joinPath */.uJ)(fromRoot ? '' : (0,model_paths/* folderOf */.yS)(buildFile), rest), isFolder: word.endsWith('/') };
        });
        const named = paths.map(({ path }) => path).filter((path) => (0,model_paths/* hasHeaderName */.lW)(path) && files.tree.has(path));
        const folders = paths.filter(({ isFolder, path }) => isFolder && !path.includes('$')).map(({ path }) => path);
        const matches = picomatch_default()(paths.map(({ path }) => path).filter((path) => path.includes('*')));
        const covers = (header) => folders.some((folder) => (0,model_paths/* isWithin */.UO)(header, folder)) || matches(header);
        return paths.length > 0 ? [{ buildFile, named, covers }] : [];
    });
}

;// CONCATENATED MODULE: ./src/project/build/build-info.ts



/** What the build says about one side. Each answer is worked out on first use. */
class BuildInfo {
    files;
    database;
    buildFiles;
    constructor(files, conventions, database) {
        this.files = files;
        this.database = database;
        this.buildFiles = new BuildFiles(files, conventions);
    }
    /** The folders of the tree that the build searches for includes. */
    searchFolders() {
        return this.database?.folders() ?? [];
    }
    installLists = (0,collections/* lazy */.RZ)(() => readInstallLists(this.files, this.buildFiles));
    installedByName = (0,collections/* lazy */.RZ)(() => new Set(this.installLists().flatMap(({ named }) => named)));
    isInstalled(file) {
        return this.installedByName().has(file) || this.installLists().some(({ covers }) => covers(file));
    }
    differsFrom(other, buildFile) {
        return this.buildFiles.textOf(buildFile) !== other.buildFiles.textOf(buildFile);
    }
    cppStandard(file) {
        return this.buildFiles.cppStandard(file);
    }
    soleLanguage(file) {
        return this.buildFiles.soleLanguage(file);
    }
    definitionOf(macro) {
        return this.buildFiles.definitionOf(macro);
    }
    templateOf(spelling) {
        return this.buildFiles.templateOf(spelling);
    }
    mentioning(text) {
        return this.buildFiles.mentioning(text);
    }
    forcing(header) {
        return this.buildFiles.forcing(header);
    }
    namesFolder(buildFile, folder) {
        return this.buildFiles.namesFolder(buildFile, folder);
    }
}

// EXTERNAL MODULE: ./src/project/include-graph.ts
var include_graph = __webpack_require__(644);
// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 2 modules
var source_file = __webpack_require__(6853);
;// CONCATENATED MODULE: ./src/project/scan/files.ts




const MAX_LINK_HOPS = 16;
// Kept by entry, so that both sides share the work on a file that did not change.
const sources = new WeakMap();
const outlines = new WeakMap();
const digests = new WeakMap();
/** The files of a tree as a compiler would find them: by name, through symbolic links. */
class Files {
    tree;
    constructor(tree) {
        this.tree = tree;
    }
    /** Each symbolic link with the path that it names. */
    links = (0,collections/* lazy */.RZ)(() => {
        const links = new Map();
        for (const [path, { isLink }] of this.tree.entries) {
            if (!isLink)
                continue;
            const target = this.tree.read(path)?.toString() ?? '';
            links.set(path, target.startsWith('/') ? target : (0,system_files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(path), target));
        }
        return links;
    });
    /** The regular file that a path leads to, if that is in the tree. */
    find(path) {
        let current = path;
        for (let hop = 0; hop < MAX_LINK_HOPS && (0,model_paths/* isInTree */.mx)(current); hop++) {
            const entry = this.tree.entries.get(current);
            if (entry && !entry.isLink)
                return current;
            let link = current;
            while (link && !this.links().has(link))
                link = (0,model_paths/* folderOf */.yS)(link);
            if (!link)
                return undefined;
            current = (0,system_files/* joinPath */.uJ)(this.links().get(link) ?? '', (0,model_paths/* relativeTo */.Mf)(link, current));
        }
        return undefined;
    }
    byBaseName = (0,collections/* lazy */.RZ)(() => {
        const paths = [...this.tree.entries.keys()];
        const throughLinks = [...this.links()]
            .filter(([, target]) => !this.tree.has(target))
            .flatMap(([link, folder]) => paths.filter((path) => (0,model_paths/* isWithin */.UO)(path, folder)).map((path) => `${link}/${(0,model_paths/* relativeTo */.Mf)(folder, path)}`));
        return (0,collections/* groupBy */.$z)([...paths, ...throughLinks], model_paths/* baseName */.Fl);
    });
    named(name) {
        return this.byBaseName().get(name) ?? [];
    }
    /** The paths that an include of this spelling could mean, given some search folder. */
    endingIn(spelling) {
        return this.named((0,model_paths/* baseName */.Fl)(spelling)).filter((path) => path === spelling || path.endsWith(`/${spelling}`));
    }
    isAmbient(path) {
        return this.tree.entries.get(path)?.isAmbient ?? false;
    }
    text(path) {
        return (0,system_files/* decode */.D4)(this.tree.read(path) ?? Buffer.alloc(0));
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
        return this.remember(sources, path, (bytes) => new source_file/* SourceFile */.sC(bytes)) ?? new source_file/* SourceFile */.sC(Buffer.alloc(0));
    }
    outline(path) {
        const outline = this.remember(outlines, path, (bytes, entry) => {
            const source = sources.get(entry) ?? new source_file/* SourceFile */.sC(bytes);
            const { macro, definition, mismatched } = source.guard();
            // A copy, because a slice of a string keeps all of it alive.
            return structuredClone({ includes: source.includes(), guard: definition && !mismatched ? macro : undefined });
        });
        return outline ?? { includes: [] };
    }
    includes(path) {
        return this.outline(path).includes;
    }
    digest(path) {
        return this.remember(digests, path, system_files/* digest */.br);
    }
}

;// CONCATENATED MODULE: ./src/project/project.ts











/** One side of a change, as far as reading it tells. */
class Project {
    tree;
    context;
    history;
    files;
    conventions;
    build;
    graph;
    config;
    /** Those in the tree that the user or the build named. */
    searchFolders;
    constructor(tree, context, history) {
        this.tree = tree;
        this.context = context;
        this.history = history;
        this.config = context.config;
        this.files = new Files(tree);
        this.conventions = new Conventions(context.target);
        this.build = new BuildInfo(this.files, this.conventions, context.database);
        const named = [...context.options, ...this.configuredOptions(this.config.settings.flags)];
        this.searchFolders = (0,collections/* unique */.Am)([...(0,toolchain_flags/* foldersIn */.XL)(named).filter(model_paths/* isInTree */.mx), ...this.build.searchFolders()]);
        this.graph = new include_graph/* IncludeGraph */.H(this.files, this.conventions, {
            folders: this.searchFolders,
            hasTemplate: (spelling) => this.build.templateOf(spelling) !== undefined,
            allows: (from, spelling, root) => this.mayFollowMove(from, spelling, root),
        });
    }
    static async open(tree, context, history) {
        const unread = [...tree.entries].filter(([, { blob, content }]) => blob && !content);
        await tree.load(unread.filter(([file, { isLink }]) => isLink === true || (0,model_paths/* isCode */._m)(file) || (0,model_paths/* isBuildFile */.x4)(file)).map(([file]) => file));
        const project = new Project(tree, context, history);
        // Any file can be included, whatever its name.
        let others = unread.filter(([, { content }]) => !content).map(([file]) => file);
        for (let includers = others.length > 0 ? project.graph.codeFiles() : []; includers.length > 0;) {
            const names = new Set(includers.flatMap((file) => project.files.includes(file)).map(({ spelling = '' }) => (0,model_paths/* baseName */.Fl)(spelling)));
            includers = others.filter((file) => names.has((0,model_paths/* baseName */.Fl)(file)));
            others = others.filter((file) => !names.has((0,model_paths/* baseName */.Fl)(file)));
            await tree.load(includers);
        }
        return project;
    }
    /** This project with some files rewritten. */
    edited(contents) {
        return new Project(this.tree.with([...contents].map(([file, content]) => [file, { content }])), this.context, this.history);
    }
    configuredOptions(flags) {
        const { root } = this.tree;
        return rebaseOptions((0,toolchain_flags/* parseOptions */.Ac)(flags), (file) => (0,system_files/* treePath */.ON)(root, external_node_path_default().resolve(root, this.config.folder, file)));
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
        const target = (0,system_files/* joinPath */.uJ)(root, spelling);
        if (base.tree.has(target))
            return false;
        const oldRoot = old.root ?? (0,model_paths/* folderOf */.yS)(basePath);
        return ((0,model_paths/* baseName */.Fl)(root) === 'include' ||
            !this.graph.codeFiles().some((file) => (0,model_paths/* hasHeaderName */.lW)(file) && (0,model_paths/* isWithin */.UO)(file, oldRoot)) ||
            changes.some((change) => (0,model_paths/* isBuildFile */.x4)(change.path) && this.build.namesFolder(change.path, root)) ||
            base.graph.codeFiles().some((file) => base.graph.edgesFrom(file).some((edge) => edge.root === root)));
    }
    /** Not the project's to answer for: vendored, generated, excluded, or outside the configuration's folder. */
    isLeftOut = (0,collections/* memoize */.Bj)((file) => this.files.isAmbient(file) ||
        !(0,model_paths/* isWithin */.UO)(file, this.config.folder) ||
        this.config.isExcluded(file) ||
        (this.conventions.isVendored((0,model_paths/* relativeTo */.Mf)(this.config.folder, file)) && !this.namedPublic()?.(file)));
    headers = (0,collections/* lazy */.RZ)(() => this.graph.codeFiles().filter((file) => !this.isLeftOut(file) && this.graph.isHeader(file)));
    byGuard = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.graph.codeFiles().filter(model_paths/* hasHeaderName */.lW), (file) => this.files.outline(file).guard));
    headersGuardedBy(macro) {
        return this.byGuard().get(macro) ?? [];
    }
    namedPublic = (0,collections/* lazy */.RZ)(() => {
        const globs = this.config.settings.public;
        return this.context.isNamedPublic ?? (globs && this.config.matcher(globs));
    });
    isCandidate(file) {
        return !this.isLeftOut(file) && !this.conventions.isAuxiliary((0,model_paths/* relativeTo */.Mf)(this.config.folder, file));
    }
    isOffered(file) {
        return this.isCandidate(file) && ((0,include_folder/* includeFolderOf */.a)(file) !== undefined || this.build.isInstalled(file));
    }
    /** Nothing says which headers are public. */
    isPublicGuessed = (0,collections/* lazy */.RZ)(() => !this.namedPublic() &&
        !this.graph.codeFiles().some((file) => (0,model_paths/* mayBeHeader */.g8)(file) && this.isOffered(file) && this.graph.isHeader(file)));
    /** Whether a file's declarations are the library's own business, even where a client can reach them. */
    isHidden = (0,collections/* memoize */.Bj)((file) => {
        if (this.isLeftOut(file))
            return true;
        const globs = this.config.settings.public ?? [];
        return (this.conventions.isDetail((0,model_paths/* relativeTo */.Mf)(this.config.folder, file)) &&
            !globs.some((glob) => this.conventions.isDetail(glob) && this.namedPublic()?.(file)));
    });
    isPublic = (0,collections/* memoize */.Bj)((file) => {
        if (this.isHidden(file))
            return false;
        return this.namedPublic()?.(file) ?? (this.isPublicGuessed() ? this.isCandidate(file) : this.isOffered(file));
    });
}

// EXTERNAL MODULE: ./src/project/edits/edits.ts
var edits_edits = __webpack_require__(4174);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(7921);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(5657);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(3302);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(2591);
;// CONCATENATED MODULE: ./src/compile/workspace/outside-reads.ts





const isUnder = (file, folders) => folders.some((folder) => (0,model_paths/* isWithin */.UO)(file, folder));
/** The header of another library: a package manager links those into a search folder from anywhere. */
const isInstalledHeader = (file) => (0,model_paths/* hasHeaderName */.lW)(file) && /^\/(usr|opt|nix|etc\/alternatives|Applications|Library)\//.test(file);
/** A reason not to start a compiler at all: it would wait on a device, or read a file that it does not list. */
function refusalFor(project, entries, folders) {
    const { graph, files } = project;
    for (const file of graph.reachFrom(entries, include_graph/* isUnconditional */.y).keys()) {
        const { defect } = files.source(file);
        if (defect)
            return { kind: 'unreadable', file: entries.includes(file) ? undefined : file, reason: defect.reason };
        const absolute = graph
            .edgesFrom(file)
            .filter(include_graph/* isUnconditional */.y)
            .flatMap(({ include }) => include.spelling?.match(/^\/.*/) ?? []);
        if (absolute.some((path) => !isUnder((0,system_files/* toPosix */.d7)((0,system_files/* realPath */.Ye)(path)), [project.tree.root, ...folders.toolchain, ...folders.named])))
            return { kind: 'reads-outside' };
    }
    const embedsForeign = (file) => files
        .source(file)
        .embeds()
        .some((spelling) => !graph.resolve(file, { spelling, angled: false }).to);
    return graph.footprint(entries).some(embedsForeign) ? { kind: 'reads-outside' } : undefined;
}
const readsOutside = (project, files, folders) => files.some((file) => (0,model_paths/* isInTree */.mx)(file)
    ? !project.tree.has(file)
    : !isUnder(file, [...folders.toolchain, ...folders.named]) && !isInstalledHeader(file));
/** Takes out of the errors whatever a file in a named folder may have put there. */
function withoutOutsideText(project, errors, files, folders) {
    const isQuotable = (file) => file === diagnostic/* PROBE_FILE */.Y || (0,model_paths/* isInTree */.mx)(file) || isUnder(file, folders.toolchain);
    if (files.every(isQuotable))
        return [...errors];
    return errors.map((error) => {
        if (!isQuotable(error.path))
            return {
                ...error,
                message: (0,diagnostics/* endsInFileNotFound */.RA)(error) ? error.message : 'an error in a header outside the repository',
            };
        const own = project.files.source(error.path).identifiers();
        const masked = (0,diagnostics/* maskQuoted */.N0)(error, (word) => own.has(word) || word === 'std');
        return (0,diagnostics/* endsInFileNotFound */.RA)(error) ? error : { ...error, message: masked };
    });
}

;// CONCATENATED MODULE: ./src/compile/workspace/side.ts









/** A project where a compiler can see it: the work tree itself, or a copy of just the files that are needed. */
class Side {
    project;
    tools;
    copy;
    copied = new Set();
    constructor(project, tools) {
        this.project = project;
        this.tools = tools;
    }
    /** Runs `work` on this side as it would be with the files rewritten. */
    async rewritten(contents, work) {
        const side = new Side(this.project.edited(contents), this.tools);
        try {
            return await work(side);
        }
        finally {
            side.copy?.remove();
        }
    }
    edited(edits, work) {
        return this.rewritten((0,edits_edits/* editedFiles */.l)(this.project.tree, edits), work);
    }
    layOut(files) {
        const { tree, files: index } = this.project;
        if (tree.isWorkTree)
            return tree.root;
        const isNew = !this.copy;
        const root = (this.copy ??= this.tools.newFolder()).path;
        const create = (file, write) => {
            if (this.copied.has(file) || file.split('/').includes('..'))
                return;
            this.copied.add(file);
            external_node_fs_default().mkdirSync(external_node_path_default().join(root, (0,model_paths/* folderOf */.yS)(file)), { recursive: true });
            write(external_node_path_default().join(root, file));
        };
        for (const file of files) {
            create(file, (at) => {
                external_node_fs_default().writeFileSync(at, tree.read(file) ?? '');
            });
        }
        // Only links that stay inside, so that nothing is ever written or read through one.
        for (const [link, target] of isNew ? index.links() : []) {
            if (!(0,model_paths/* isInTree */.mx)(target) || external_node_fs_default().existsSync(external_node_path_default().join(root, link)))
                continue;
            create(link, (at) => {
                external_node_fs_default().symlinkSync(external_node_path_default().join(root, target), at);
            });
        }
        return root;
    }
    /** Runs a compiler or a parser through the cache, and keeps foreign text out of what it says. */
    async run({ fileFlags, alsoReads = [] }, toolchain, flags, step) {
        const { project, tools } = this;
        const setup = await toolchain.setup(fileFlags.dialect.language.value, flags);
        const searched = (0,file_flags/* searchFolders */.c0)(fileFlags);
        const folders = {
            toolchain: setup.includeFolders,
            named: searched.filter((folder) => !(0,model_paths/* isInTree */.mx)(folder)).map((folder) => (0,system_files/* toPosix */.d7)((0,system_files/* realPath */.Ye)(folder))),
        };
        const entries = [fileFlags.file, ...alsoReads, ...fileFlags.prelude.map(({ value }) => value)].filter((file) => project.tree.has(file));
        const refusal = refusalFor(project, entries, folders);
        if (refusal)
            return step.refuse(refusal);
        const footprint = project.graph
            .footprint([...entries, ...searched.filter(model_paths/* isInTree */.mx).flatMap((folder) => (0,file_flags/* shadowsIn */.Rq)(project, folder))])
            .sort();
        const compute = async () => {
            const result = await tools.onCore(() => step.execute(this.layOut(footprint), footprint));
            if (!result || result.aborted)
                return result;
            const files = step.filesOf(result);
            return readsOutside(project, files, folders)
                ? step.refuse({ kind: 'reads-outside' })
                : { ...result, errors: withoutOutsideText(project, result.errors, files, folders) };
        };
        if (!tools.cache)
            return compute();
        const inputs = [
            toolchain.identity(),
            setup.name,
            flags,
            fileFlags.dialect.language.value,
            step.inputs(footprint),
            footprint.map((file) => [file, project.files.digest(file)]),
        ];
        return tools.cache.obtain(inputs, { project, folders: [...folders.named, ...folders.toolchain] }, compute, step.filesOf);
    }
    async compile(trial) {
        const { fileFlags } = trial;
        const toolchain = this.tools.compilerFor(fileFlags.dialect);
        const flags = await this.tools.flagsFor(toolchain, fileFlags);
        const source = (0,file_flags/* preludeOf */.VL)(fileFlags) + trial.source;
        const refuse = (aborted) => ({ errors: [], files: [], aborted });
        const result = await this.run(trial, toolchain, flags, {
            inputs: () => source,
            execute: (cwd) => toolchain.compile({
                cwd,
                language: fileFlags.dialect.language.value,
                flags,
                source,
                seconds: this.tools.seconds,
            }),
            filesOf: ({ files }) => files,
            refuse,
        });
        return result ?? refuse({ kind: 'cancelled' });
    }
    /** Undefined without libclang. */
    async parse(trial, wants) {
        const { fileFlags } = trial;
        const parser = await this.tools.parserFor(fileFlags.dialect);
        if (!parser)
            return undefined;
        const language = fileFlags.dialect.language.value;
        const flags = await this.tools.flagsFor(parser.clang, fileFlags);
        const args = await this.tools.parserArguments(parser, language, flags);
        const source = (0,file_flags/* preludeOf */.VL)(fileFlags) + trial.source;
        const directivesIn = (footprint) => footprint.flatMap((file) => this.project.files.source(file).directives);
        return this.run(trial, parser.clang, flags, {
            inputs: () => [source, wants, (0,system_files/* realPath */.Ye)(parser.library), (0,system_files/* statOf */._N)(parser.library)?.mtimeMs],
            execute: (cwd, footprint) => this.tools.parse(parser, {
                ...wants,
                cwd,
                language,
                args,
                source,
                transientMacros: wants.declarations
                    ? (0,collections/* unique */.Am)(directivesIn(footprint)
                        .filter(({ name }) => name === 'undef')
                        .map(directives/* macroNameOf */.bh)).filter((name) => /^[A-Za-z]/.test(name))
                    : [],
                posesAsSystem: directivesIn(footprint).some(({ argument }) => argument.includes('system_header')) ||
                    flags.some((flag) => flag.startsWith('-idirafter')),
            }),
            filesOf: ({ files }) => files.map((file) => file.path),
            refuse: (aborted) => ({ errors: [], files: [], inclusions: [], aborted }),
        });
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(6273);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/system/children.ts
var children = __webpack_require__(9650);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/system/installation.ts





/** The bundle's folder, whether this code runs from it or from the sources beside it. */
const distFolder = (0,collections/* lazy */.RZ)(() => {
    let folder = external_node_path_default().dirname((0,external_node_url_.fileURLToPath)(import.meta.url));
    while (!(0,system_files/* isFile */.fo)(external_node_path_default().join(folder, 'dist', 'worker.js'))) {
        if (folder === external_node_path_default().dirname(folder)) {
            throw new errors/* UsageError */.eb('The bundle (dist/) is incomplete.', 'Reinstall headerproof, or run `npm run bundle`.');
        }
        folder = external_node_path_default().dirname(folder);
    }
    return external_node_path_default().join(folder, 'dist');
});

;// CONCATENATED MODULE: ./src/toolchain/clang/pool.ts





const failure = (aborted) => ({ unit: { errors: [], files: [], inclusions: [], aborted } });
/** Parser processes for one libclang. A crash or a hang costs the request that caused it. */
class ParserPool {
    library;
    idle = [];
    running = new Set();
    withdraw = (0,cleanup/* beforeExit */.YO)(() => {
        this.close();
    });
    constructor(library) {
        this.library = library;
    }
    start() {
        const [program, args] = (0,children/* withMemoryLimit */.hQ)(process.execPath, [external_node_path_default().join(distFolder(), 'worker.js'), this.library]);
        const worker = (0,external_node_child_process_.spawn)(program, args, { env: (0,children/* childEnvironment */.Qc)(), stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
        this.running.add(worker);
        worker.on('error', () => worker.kill('SIGKILL')).on('exit', () => this.running.delete(worker));
        return worker;
    }
    /** The caller limits how many requests are under way. */
    async parse(request, seconds) {
        const waiting = this.idle.pop();
        const worker = waiting && this.running.has(waiting) ? waiting : this.start();
        const reply = await new Promise((resolve) => {
            const finish = (result) => {
                clearTimeout(timer);
                worker.off('message', finish).off('exit', crash);
                resolve(result);
            };
            const crash = () => {
                finish(failure({ kind: 'crashed', tool: 'parser' }));
            };
            const timer = setTimeout(finish, seconds * 1000, failure({ kind: 'timeout', tool: 'parser', seconds }));
            worker.on('message', finish).on('exit', crash).send(request);
        });
        if ('unit' in reply && reply.unit.aborted)
            (0,children/* killTree */.TP)(worker);
        else
            this.idle.push(worker);
        return reply;
    }
    close() {
        this.withdraw();
        for (const worker of this.running)
            worker.kill('SIGKILL');
    }
}

// EXTERNAL MODULE: ./src/toolchain/toolchain.ts + 1 modules
var toolchain = __webpack_require__(583);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(2621);
;// CONCATENATED MODULE: ./src/compile/workspace/result-cache.ts










const ENTRY_NAME = /^[0-9a-f]{64}\.json$/;
const buildId = (0,collections/* lazy */.RZ)(() => {
    const file = external_node_path_default().join(distFolder(), 'build-id');
    return (0,system_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file, 'utf8') : version/* VERSION */.x;
});
/** Results of compiles and parses on disk, one file each. Any failure to read or write one is a miss. */
class ResultCache {
    folder;
    hasGrown = false;
    constructor(folder) {
        this.folder = folder;
    }
    outsideFile = (0,collections/* memoize */.Bj)((file) => {
        const bytes = (0,system_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file) : Buffer.alloc(0);
        const text = bytes.toString('latin1');
        const named = [...text.matchAll(/#[ \t]*include(?:_next)?[ \t]*[<"]([^>"\n]+)/g)].map(([, name]) => name);
        return {
            digest: (0,system_files/* digest */.br)(bytes),
            lookups: [...named, ...(/has_include/i.test(text) ? (0,source_file/* probedHeaders */.L8)(text) : [])].flatMap((name) => name ?? []),
        };
    });
    listing = (0,collections/* memoize */.Bj)((folder) => new Set((0,system_files/* listFolder */.bt)(folder)));
    answersIn = (0,collections/* memoize */.Bj)((folders) => (0,collections/* memoize */.Bj)((spelling) => folders
        .split('\0')
        .map((folder) => Number(this.listing(external_node_path_default().join(folder, (0,model_paths/* folderOf */.yS)(spelling))).has((0,model_paths/* baseName */.Fl)(spelling))))
        .join('')));
    stateOf(files, { project, folders }) {
        const lookupsOf = (file) => {
            const asFound = folders.filter((folder) => (0,model_paths/* isWithin */.UO)(file, folder)).map((folder) => (0,model_paths/* relativeTo */.Mf)(folder, file));
            if (!(0,model_paths/* isInTree */.mx)(file))
                return [...asFound, ...this.outsideFile(file).lookups];
            const source = project.files.source(file);
            return [...source.includes().map(({ spelling }) => spelling), ...(0,source_file/* probedHeaders */.L8)(source.code)].flatMap((name) => name ?? []);
        };
        const answerOutside = this.answersIn(folders.join('\0'));
        return (0,system_files/* digest */.br)(JSON.stringify([
            files.map((file) => ((0,model_paths/* isInTree */.mx)(file) ? project.files.digest(file) : this.outsideFile(file).digest)),
            (0,collections/* unique */.Am)(files.flatMap(lookupsOf)).map((spelling) => [
                answerOutside(spelling),
                ...project.files
                    .named((0,model_paths/* baseName */.Fl)(spelling))
                    .map((file) => `${file} ${project.files.find(file) ?? ''}`)
                    .sort(),
            ]),
        ]));
    }
    read(file, key, surroundings) {
        try {
            const text = external_node_fs_default().readFileSync(file, 'utf8');
            const body = text.slice(text.indexOf('\n') + 1);
            const entry = text.startsWith((0,system_files/* digest */.br)(body)) ? JSON.parse(body) : undefined;
            if (entry?.key !== key || entry.state !== this.stateOf(entry.files, surroundings))
                return undefined;
            external_node_fs_default().utimes(file, new Date(), new Date(), () => undefined);
            return entry.result;
        }
        catch {
            return undefined;
        }
    }
    /** `inputs` must hold all that decides the result, besides the files that `filesOf` names. */
    async obtain(inputs, surroundings, compute, filesOf) {
        const environment = Object.entries((0,children/* childEnvironment */.Qc)()).filter(([name]) => /INCLUDE|CPATH|SDK|NIX_C/.test(name));
        const key = (0,system_files/* digest */.br)(JSON.stringify([buildId(), environment, surroundings.folders, inputs]));
        const file = external_node_path_default().join(this.folder, `${key}.json`);
        const stored = this.read(file, key, surroundings);
        if (stored)
            return stored;
        const result = await compute();
        if (!result || result.aborted)
            return result;
        try {
            const files = filesOf(result);
            const body = JSON.stringify({ key, files, state: this.stateOf(files, surroundings), result });
            (0,system_files/* writeAtomically */.vK)(file, `${(0,system_files/* digest */.br)(body)}\n${body}`);
            this.hasGrown = true;
        }
        catch {
            // A full or read-only disk only costs time.
        }
        return result;
    }
    /** Drops the entries that were used longest ago until the rest fit. */
    trim(limit = limits/* LIMITS */.b.cacheBytes) {
        const entries = (0,system_files/* listFolder */.bt)(this.folder)
            .filter((name) => ENTRY_NAME.test(name))
            .map((name) => ({ name, stat: (0,system_files/* statOf */._N)(external_node_path_default().join(this.folder, name)) }))
            .sort((a, b) => (a.stat?.mtimeMs ?? 0) - (b.stat?.mtimeMs ?? 0));
        let size = (0,collections/* sum */.cz)(entries.map(({ stat }) => stat?.size ?? 0));
        for (const { name, stat } of entries) {
            if (size <= limit)
                break;
            external_node_fs_default().rmSync(external_node_path_default().join(this.folder, name), { force: true, recursive: true });
            size -= stat?.size ?? 0;
        }
    }
}

;// CONCATENATED MODULE: ./src/compile/workspace/tools.ts











const OLDEST_LIBCLANG = 14;
/** The programs, processes and folders that a run shares. */
class Tools {
    context;
    options;
    jobs;
    seconds;
    cache;
    /** Every compile and parse waits here for a core. */
    onCore;
    /** Why libclang was wanted and could not be had. */
    parserProblem;
    programs;
    pools = new Map();
    folders = new Set();
    toolchainAt = (0,collections/* memoize */.Bj)((program) => new toolchain/* Toolchain */.E(program));
    isClosed = false;
    constructor(root, context, options) {
        this.context = context;
        this.options = options;
        this.jobs = options.jobs ?? external_node_os_default().availableParallelism();
        this.seconds = context.config.settings.timeout;
        this.onCore = (0,p_limit/* default */.A)(this.jobs);
        this.programs = new discovery/* Programs */.k9(root);
        if (options.cacheDir !== undefined)
            this.cache = new ResultCache(options.cacheDir);
    }
    compilerNamed = (0,collections/* memoize */.Bj)((name) => {
        const { config, database } = this.context;
        const configured = name ?? this.options.compiler ?? config.settings.compiler;
        if (configured !== undefined)
            return this.toolchainAt(this.programs.named(configured));
        const built = database?.commandFor(database.sources[0] ?? '')?.compiler;
        return this.toolchainAt((built === undefined ? undefined : this.programs.find(built)) ?? this.programs.fallback());
    });
    compilerFor({ configuration }) {
        return this.compilerNamed(configuration?.compiler);
    }
    /** Whether clang is only our own choice, and gcc is there too. */
    async mayUseGccInstead({ configuration, language }) {
        const { config, database } = this.context;
        const gcc = this.programs.find('gcc');
        const isNamed = (configuration?.compiler ?? this.options.compiler ?? config.settings.compiler ?? database) !== undefined;
        if (isNamed || !gcc || (await this.compilerFor({}).version()).family !== 'clang')
            return false;
        return this.toolchainAt(gcc)
            .setup(language.value)
            .then(() => true, () => false);
    }
    /** Asks the compiler about both languages at once. A failure is told where that language is needed. */
    async warmUp(configuration) {
        const setupOf = async (language) => this.compilerFor({ configuration }).setup(language);
        await Promise.allSettled([setupOf('c'), setupOf('c++')]);
    }
    parserBeside = (0,collections/* memoize */.Bj)(async (compiler) => {
        const named = process.env.HEADERPROOF_LIBCLANG;
        const isClang = (await compiler.version()).family === 'clang';
        for (const program of (0,collections/* unique */.Am)([...(isClang ? [compiler.program] : []), ...this.programs.clangs()])) {
            const beside = (0,discovery/* libclangBeside */.JP)(program);
            const clang = this.toolchainAt(program);
            const library = named ? [named].find(system_files/* isFile */.fo) : beside;
            if (!library || (await clang.version()).major < OLDEST_LIBCLANG)
                continue;
            return { clang, library, isCompiler: clang === compiler && (0,system_files/* realPath */.Ye)(library) === (0,system_files/* realPath */.Ye)(beside ?? '') };
        }
        this.parserProblem = named
            ? `HEADERPROOF_LIBCLANG names ${named}, but that file or a clang to go with it was not found.`
            : `libclang ${OLDEST_LIBCLANG} or later was not found.`;
        return undefined;
    });
    async parserFor(dialect) {
        await this.compilerFor(dialect).version(dialect.language?.value);
        const parser = await this.parserBeside(this.compilerFor(dialect));
        return this.parserProblem ? undefined : parser;
    }
    missingParser() {
        return new errors/* UsageError */.eb(this.parserProblem ?? 'libclang was not found.', discovery/* INSTALL_CLANG */.WB);
    }
    /** A file's flags for one compiler. Those written for another compiler stay only if this one knows them. */
    async flagsFor(toolchain, { options, dialect }) {
        const isWrittenForIt = toolchain === this.compilerFor(dialect);
        const doubtful = options.filter(({ value, kind }) => (0,toolchain_flags/* isDialectOption */.MP)(value) &&
            !/^-std=gnu(\+\+)?(1\d|20|2b|2x|03)$/.test(value.name) &&
            (!isWrittenForIt || kind === 'database'));
        const known = await toolchain.known(dialect.language.value, doubtful.map(({ value }) => value.name));
        const respell = (name) => name.replace(/^(-std=\w+\+\+)23$/, '$12b').replace(/^(-std=(?:c|gnu))23$/, '$12x');
        return options.flatMap((option) => {
            const { name } = option.value;
            if (!doubtful.includes(option) || known.includes(name))
                return (0,toolchain_flags/* toArguments */.YL)(option.value);
            return respell(name) === name ? [] : respell(name);
        });
    }
    /** libclang's command line. */
    async parserArguments({ clang }, language, flags) {
        const { includeFolders, sysroot } = await clang.setup(language, flags);
        const resources = includeFolders
            .find((folder) => /\/clang\/[^/]+\/include$/.test(folder))
            ?.replace(/\/include$/, '');
        return [
            (0,system_files/* realPath */.Ye)(clang.program),
            ...(0,toolchain/* languageFlags */.S)(language),
            ...flags,
            ...(resources ? ['-resource-dir', resources] : []),
            ...(sysroot ? ['-isysroot', sysroot] : []),
            '-fno-spell-checking',
            '-ferror-limit=0',
            '-fno-crash-diagnostics',
        ];
    }
    /** Undefined if the library turns out not to load. */
    async parse({ library }, request) {
        if (this.isClosed)
            return undefined;
        const pool = this.pools.get(library) ?? new ParserPool(library);
        this.pools.set(library, pool);
        const reply = await pool.parse(request, this.seconds);
        if ('unit' in reply)
            return reply.unit;
        this.parserProblem = reply.unusable;
        return undefined;
    }
    newFolder() {
        const folder = (0,cleanup/* temporaryFolder */.yy)();
        this.folders.add(folder);
        return folder;
    }
    close() {
        this.isClosed = true;
        this.onCore.clearQueue();
        for (const pool of this.pools.values())
            pool.close();
        for (const folder of this.folders)
            folder.remove();
        if (this.cache?.hasGrown)
            this.cache.trim();
    }
}

;// CONCATENATED MODULE: ./src/compile/workspace/workspace.ts









/** Runs `work`, then ends every parser and removes every copy of a tree. */
async function withWorkspace(scope, config, options, work) {
    const { repository, change } = scope;
    const cwd = (0,system_files/* realPath */.Ye)(options.cwd);
    const [database, onDisk] = await Promise.all([loadDatabase(change.head, config), scope.ambient()]);
    // What a change deletes is gone, even if a stale copy is ignored now.
    const ambient = new Map([...onDisk].filter(([file]) => !change.base?.has(file)));
    const context = {
        config,
        target: hostTarget(),
        database,
        options: rebaseOptions((0,toolchain_flags/* parseOptions */.Ac)(options.flags ?? []), (file) => (0,system_files/* treePath */.ON)(repository.root, (0,system_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, file)))),
        ...(options.public?.length && { isNamedPublic: (0,config_config/* globMatcher */.f)(options.public, (0,system_files/* treePath */.ON)(repository.root, cwd)) }),
    };
    const tools = new Tools(repository.root, context, options);
    const openOlder = async ({ base }) => base && new Side(await Project.open(base.withAmbient(ambient), context), tools);
    try {
        const base = await openOlder(change);
        const head = new Side(await Project.open(change.head.withAmbient(ambient), context, base && { base: base.project, changes: change.files }), tools);
        return await work({ scope, config, tools, head, base, openOlder });
    }
    finally {
        tools.close();
    }
}
/** One entry, undefined, if none is named. */
const configurationsOf = ({ config }) => config.settings.configurations.length > 0 ? config.settings.configurations : [undefined];


/***/ }),

/***/ 3302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ routeOf),
/* harmony export */   Y: () => (/* binding */ PROBE_FILE)
/* harmony export */ });
/** The path of the generated source file in diagnostics. */
const PROBE_FILE = '<stdin>';
const routeOf = (error) => [error, ...error.trail];


/***/ }),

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

/***/ 9650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ childEnvironment),
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   hQ: () => (/* binding */ withMemoryLimit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(817);



// An allowlist, so that no token or secret of the job reaches a program that reads the change.
const INHERITED = /^(PATH|HOME|TMPDIR|TEMP|TMP|SDKROOT|DEVELOPER_DIR|(DY)?LD_LIBRARY_PATH|CPATH|C(PLUS)?_INCLUDE_PATH|NIX_\w+|INCLUDE|SystemRoot|PATHEXT|ProgramFiles.*)$/i;
function childEnvironment() {
    const inherited = Object.entries(process.env).flatMap(([name, value]) => INHERITED.test(name) && value !== undefined ? [[name, value]] : []);
    // Diagnostics are read in English.
    return { ...Object.fromEntries(inherited), LC_ALL: 'C', LANG: 'C' };
}
/** The command with its memory capped, where the system can. The shell sees the arguments only as data. */
function withMemoryLimit(program, args) {
    if (process.platform !== 'linux')
        return [program, args];
    const script = `ulimit -c 0; ulimit -d ${_model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.memoryBytes / 1024} 2>/dev/null; exec "$@"`;
    return ['/bin/sh', ['-c', script, 'sh', program, ...args]];
}
function childrenOf(pid) {
    if (process.platform !== 'linux') {
        return String((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('pgrep', ['-P', String(pid)]).stdout)
            .split('\n')
            .map(Number)
            .filter(Boolean);
    }
    const isChild = (entry) => {
        try {
            return /.*\) \S (\d+)/s.exec(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${entry}/stat`, 'utf8'))?.[1] === String(pid);
        }
        catch {
            return false; // It ended meanwhile.
        }
    };
    return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc')
        .filter((entry) => /^\d+$/.test(entry) && isChild(entry))
        .map(Number);
}
function killFamily(pid) {
    try {
        process.kill(pid, 'SIGSTOP'); // So that it starts nothing while we look.
        childrenOf(pid).forEach(killFamily);
        process.kill(pid, 'SIGKILL');
    }
    catch {
        // It ended meanwhile.
    }
}
/** Ends a child and its descendants: gcc does its work in a process of its own. */
function killTree(child) {
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null)
        return;
    if (process.platform === 'win32')
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else
        killFamily(child.pid);
}


/***/ }),

/***/ 2345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ libclangBeside),
/* harmony export */   WB: () => (/* binding */ INSTALL_CLANG),
/* harmony export */   k9: () => (/* binding */ Programs),
/* harmony export */   oi: () => (/* binding */ COMPILER_NAME)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1650);




/** The only programs that a repository may ask for, and only from PATH. */
const COMPILER_NAME = /^(\w[\w.]*-)*(clang(\+\+)?|gcc|g\+\+|cc|c\+\+)(-\d[\d.]*)?$/;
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
            .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name + EXTENSION))
            .find((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) && !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)(this.root, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file))));
    }
    /** `clang`, then the versioned ones, newest first. */
    clangs() {
        const versions = this.folders.flatMap(_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listFolder */ .bt).flatMap((name) => /^clang-(\d+)$/.exec(name)?.[1] ?? []);
        const names = versions.sort((a, b) => Number(b) - Number(a)).map((version) => `clang-${version}`);
        return ['clang', ...names].flatMap((name) => this.find(name) ?? []);
    }
    /** The compiler that the user named, as a program on PATH or by its path. */
    named(name) {
        const found = /[\\/]/.test(name) ? [node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(name)].find(_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo) : this.find(name);
        if (found)
            return found;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The compiler "${name}" was not found.`, 'Install it, or name one that is on PATH.');
    }
    fallback() {
        const found = this.clangs()[0] ?? this.find('cc') ?? this.find('gcc');
        if (found)
            return found;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('No C or C++ compiler was found on PATH (tried clang, cc and gcc).', INSTALL_CLANG);
    }
}
/** The libclang that was installed together with this clang. */
function libclangBeside(clang) {
    const prefix = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(clang)));
    // On macOS, /usr/bin/clang is a launcher for the developer tools.
    const xcode = [
        '/Applications/Xcode.app/Contents/Developer/Toolchains/XcodeDefault.xctoolchain/usr',
        '/Library/Developer/CommandLineTools/usr',
    ];
    return [prefix, ...(process.platform === 'darwin' && prefix === '/usr' ? xcode : [])]
        .flatMap((folder) => ['lib', 'lib64', ...(EXTENSION ? ['bin'] : [])].map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name)))
        .flatMap((folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listFolder */ .bt)(folder)
        .filter((name) => /^libclang(-\d+)?\.(so(\.[\d.]+)?|dylib|dll)$/.test(name))
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name)))
        .find(_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo);
}


/***/ }),

/***/ 64:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   GW: () => (/* binding */ splitCommand),
/* harmony export */   IP: () => (/* binding */ isSafe),
/* harmony export */   MP: () => (/* binding */ isDialectOption),
/* harmony export */   RS: () => (/* binding */ INCLUDE_FOLDER_OPTIONS),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   YL: () => (/* binding */ toArguments),
/* harmony export */   w0: () => (/* binding */ isWarningOption)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5637);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1650);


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
const foldersIn = (options) => options.flatMap(({ name, value = '' }) => (INCLUDE_FOLDER_OPTIONS.includes(name) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', value) : []));
const isWarningOption = ({ name }) => WARNINGS.test(name);
/** Whether one of gcc and clang may not know the option. */
const isDialectOption = ({ name }) => /^(-[fm]|-std|--target)/.test(name);
function toArguments({ name, value }) {
    if (value === undefined)
        return [name];
    return JOINABLE.includes(name) && name !== '-include-pch' ? [name + value] : [name, value];
}
/** Splits a command as a POSIX shell would, without running or expanding anything. */
const splitCommand = (command) => (0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .split */ .lD)(command);


/***/ }),

/***/ 583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ Toolchain),
  S: () => (/* binding */ languageFlags)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(3302);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(2591);
// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(6698);
// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __webpack_require__(3053);
var external_node_diagnostics_channel_default = /*#__PURE__*/__webpack_require__.n(external_node_diagnostics_channel_);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 1 modules
var exec = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/system/children.ts
var children = __webpack_require__(9650);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(6273);
;// CONCATENATED MODULE: ./src/toolchain/process.ts







// @actions/exec has no time limit and hides its child, so we take the child from Node's own announcement.
const launching = new external_node_async_hooks_.AsyncLocalStorage();
external_node_diagnostics_channel_default().subscribe('child_process', (message) => {
    launching.getStore()?.(message.process);
});
async function runProcess(program, args, options) {
    const chunks = [];
    let size = 0;
    let child;
    let aborted;
    const abort = (reason) => {
        aborted ??= reason;
        if (child)
            (0,children/* killTree */.TP)(child);
    };
    const adopt = (started) => {
        child = started;
        // A compiler that rejects its flags exits without reading its input.
        queueMicrotask(() => started.stdin?.on('error', () => undefined));
    };
    const collect = (chunk) => {
        size += chunk.length;
        if (size <= limits/* LIMITS */.b.compilerOutputBytes)
            chunks.push(chunk);
        else
            abort({ kind: 'too-much-output' });
    };
    const timer = setTimeout(() => {
        abort({ kind: 'timeout', tool: 'compiler', seconds: options.seconds });
    }, options.seconds * 1000);
    const withdraw = (0,cleanup/* beforeExit */.YO)(() => {
        abort({ kind: 'cancelled' });
    });
    const [command, fullArgs] = (0,children/* withMemoryLimit */.hQ)(program, args);
    const status = await launching
        .run(adopt, () => (0,exec/* exec */.m)(`"${command}"`, fullArgs, {
        cwd: options.cwd,
        env: (0,children/* childEnvironment */.Qc)(),
        input: Buffer.from(`${options.input}\n`),
        silent: true,
        ignoreReturnCode: true,
        listeners: { stderr: collect },
    }))
        .catch((error) => chunks.push(Buffer.from((0,model_errors/* messageOf */.bD)(error))));
    clearTimeout(timer);
    withdraw();
    return { succeeded: status === 0 && !aborted, stderr: Buffer.concat(chunks).toString(), ...(aborted && { aborted }) };
}

;// CONCATENATED MODULE: ./src/toolchain/toolchain.ts








const MAX_ERRORS = 5000;
const SELECTS_HEADERS = /^(--target=|--sysroot=|-isysroot|-stdlib=|-nostd|-m(16|32|64|x32)$)/;
const OUTPUT_FLAGS = {
    clang: [
        '-fno-color-diagnostics',
        '-fno-caret-diagnostics',
        '-fdiagnostics-show-note-include-stack',
        '-fno-crash-diagnostics',
        '-fno-spell-checking',
        `-ferror-limit=${MAX_ERRORS}`,
    ],
    gcc: [
        '-fdiagnostics-color=never',
        '-fno-diagnostics-show-caret',
        '-ftrack-macro-expansion=0',
        `-fmax-errors=${MAX_ERRORS}`,
    ],
};
// Older compilers only warn when C calls a function whose header is missing.
const C_ERRORS = ['-Werror=implicit-function-declaration', '-Werror=implicit-int'];
const languageFlags = (language) => ['-x', language, ...(language === 'c' ? C_ERRORS : [])];
class Toolchain {
    program;
    firstSetup;
    constructor(program) {
        this.program = program;
    }
    /** Changes when the compiler is replaced. */
    identity = (0,collections/* lazy */.RZ)(() => {
        const real = (0,system_files/* realPath */.Ye)(this.program);
        const stat = (0,system_files/* statOf */._N)(real);
        return `${real} ${stat?.size ?? 0} ${stat?.mtimeMs ?? 0}`;
    });
    probe = (0,collections/* memoize */.Bj)(async (key) => {
        const flags = JSON.parse(key);
        const { succeeded, stderr } = await runProcess(this.program, [...flags, '-fsyntax-only', '-v', '-'], {
            cwd: external_node_os_default().tmpdir(),
            input: '',
            seconds: 60,
        });
        const [, family, version = '', major] = /\b(clang|gcc) version ((\d+)[\d.]*)/.exec(stderr) ?? [];
        if (!succeeded || !family) {
            throw new model_errors/* UsageError */.eb(`${this.program} does not work as a gcc or clang with "${flags.join(' ')}": ${(0,diagnostics/* complaintIn */.JI)(stderr)}`, 'Install the compiler for that language and target (Debian: `apt-get install clang`), or name another with --compiler.');
        }
        const listed = /<\.\.\.> search starts here:([^]*?)End of search list/.exec(stderr)?.[1] ?? '';
        const sysroot = / -isysroot (\S+)/.exec(stderr)?.[1];
        return {
            family: family === 'clang' ? 'clang' : 'gcc',
            name: `${family} ${version}`,
            major: Number(major),
            includeFolders: [...listed.matchAll(/^ (.+?)(?: \(framework directory\))?\r?$/gm)].map(([, folder = '']) => (0,system_files/* toPosix */.d7)((0,system_files/* realPath */.Ye)(external_node_path_default().resolve(folder)))),
            ...(sysroot && { sysroot }),
        };
    });
    setup(language, flags = []) {
        const setup = this.probe(JSON.stringify(['-x', language, ...flags.filter((flag) => SELECTS_HEADERS.test(flag))]));
        this.firstSetup ??= setup;
        return setup;
    }
    /** Which compiler this is. Any earlier probe can tell; if there was none, `language` is the one likely needed next. */
    version(language = 'c') {
        return this.firstSetup ?? this.setup(language);
    }
    verdicts = (0,collections/* memoize */.Bj)(async (key) => {
        const args = [...JSON.parse(key), '-fsyntax-only', '-'];
        return (await runProcess(this.program, args, { cwd: external_node_os_default().tmpdir(), input: '', seconds: 60 })).succeeded;
    });
    /** Those of the flags that this compiler knows. */
    async known(language, flags) {
        const accepts = (some) => this.verdicts(JSON.stringify(['-x', language, ...some]));
        if (flags.length === 0 || (await accepts(flags)))
            return [...flags];
        const kept = [];
        for (const flag of flags)
            if (await accepts([...kept, flag]))
                kept.push(flag);
        return kept;
    }
    async compile(job) {
        const { family } = await this.setup(job.language, job.flags);
        const args = [...languageFlags(job.language), ...job.flags, ...OUTPUT_FLAGS[family], '-fsyntax-only', '-H', '-'];
        const run = await runProcess(this.program, args, { cwd: job.cwd, input: job.source, seconds: job.seconds });
        const normalise = (0,collections/* memoize */.Bj)((file) => file === diagnostic/* PROBE_FILE */.Y ? file : (0,system_files/* treePath */.ON)(job.cwd, (0,system_files/* realPath */.Ye)(external_node_path_default().resolve(job.cwd, file))));
        const files = (0,collections/* unique */.Am)((0,diagnostics/* parseIncludeTrace */.LX)(run.stderr).map(normalise));
        if (run.succeeded)
            return { errors: [], files };
        const aborted = run.aborted ?? (0,diagnostics/* crashIn */.pr)(run.stderr);
        if (aborted)
            return { errors: [], files, aborted };
        const errors = (0,diagnostics/* parseDiagnostics */.yu)(run.stderr, normalise);
        if (errors.length > 0)
            return { errors, files };
        if (files.length > 0)
            return { errors, files, aborted: { kind: 'crashed', tool: 'compiler' } };
        throw new model_errors/* UsageError */.eb(`${this.program} refused its command line: ${(0,diagnostics/* complaintIn */.JI)(run.stderr)}`, 'Correct the compiler flags; `headerproof explain HEADER` shows where each comes from.');
    }
}


/***/ }),

/***/ 370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
