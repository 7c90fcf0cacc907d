export const id = 72;
export const ids = [72,637];
export const modules = {

/***/ 629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   H7: () => (/* binding */ compileAlone),
/* harmony export */   X4: () => (/* binding */ parseAlone),
/* harmony export */   y1: () => (/* binding */ compilesAlone)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1933);
/* harmony import */ var _project_recipe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6619);


const compilesAlone = ({ alone, aborted }) => alone.length === 0 && !aborted;
const isClean = (result) => result?.errors.length === 0 && !result.aborted;
const compileAlone = (side, recipe) => side.compile({ recipe, source: (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_0__/* .includeLine */ .vV)(recipe.file) });
const parseAlone = (side, recipe, wants) => side.parse({ recipe, source: (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_0__/* .includeLine */ .vV)(recipe.file) }, wants);
async function attempt(side, file, dialect, { wants, borrowed } = {}) {
    const recipe = (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_0__/* .recipeFor */ .Mu)(side.project, file, dialect, borrowed);
    const passed = async (files, twice = []) => ({
        recipe,
        alone: [],
        twice,
        files,
        unit: wants && (await parseAlone(side, recipe, wants)),
    });
    const failed = ({ errors, files, aborted }) => ({
        recipe,
        alone: errors,
        twice: [],
        files,
        aborted,
    });
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isSource */ .__)(file)) {
        const alone = await compileAlone(side, recipe);
        return isClean(alone) ? passed(alone.files) : failed(alone);
    }
    // What compiles twice compiles alone, so the usual header costs one run.
    const trial = { recipe, source: (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_0__/* .includeLine */ .vV)(file).repeat(2) };
    const unit = wants && (await side.bench.parserFor(dialect))?.isCompiler
        ? await side.parse(trial, { ...wants, bodies: true })
        : undefined;
    if (unit && isClean(unit))
        return { recipe, alone: [], twice: [], files: unit.files.map(({ path }) => path), unit };
    if (unit?.aborted && !/crashed|refused/.test(unit.aborted))
        return failed({ errors: [], files: [], aborted: unit.aborted });
    const twice = unit ? undefined : await side.compile(trial);
    if (twice && isClean(twice))
        return passed(twice.files);
    const alone = twice?.aborted ? twice : await compileAlone(side, recipe);
    if (!isClean(alone))
        return failed(alone);
    return passed(alone.files, (twice ?? (await side.compile(trial))).errors);
}


/***/ }),

/***/ 2691:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   chainsBetween: () => (/* binding */ chainsBetween),
/* harmony export */   includeTree: () => (/* binding */ includeTree),
/* harmony export */   includersOf: () => (/* binding */ includersOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(644);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2469);




const MAX_CHAINS = 50;
const MAX_STEPS = 100_000;
const inclusionsBy = (unit) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(unit.inclusions, ({ path, line }) => `${line} ${path}`), ({ path }) => path);
/** Whether an include is of the header that the user named by path, file name or spelling. */
const isNamed = ({ target, spelling }, name) => {
    const bare = name.replace(/^[<"]|[>"]$/g, '');
    return (spelling === bare || target === bare || (target !== undefined && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(target) && target.endsWith(`/${bare}`)));
};
async function includeTree(session, file, options) {
    const inclusions = inclusionsBy(await (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .trace */ .uP)(session, file));
    const times = new Map([[file, 1]]);
    const below = (path) => (inclusions.get(path) ?? []).map((inclusion) => {
        const { target, spelling, line } = inclusion;
        const time = (times.get(target ?? spelling) ?? 0) + 1;
        times.set(target ?? spelling, time);
        const isOpened = time === 1 && target !== undefined && (options.system === true || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(target));
        const isHighlighted = options.highlight !== undefined && isNamed(inclusion, options.highlight);
        return {
            ...(0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(inclusion),
            line,
            ...(time > 1 && { repeat: time }),
            ...(isHighlighted && { highlighted: true }),
            includes: isOpened ? below(target) : [],
        };
    });
    return { ...(0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)({ target: file, spelling: file }), includes: below(file) };
}
/** The ways in which a file comes to include a header, shortest first. */
async function chainsBetween(session, file, header) {
    const unit = await (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .trace */ .uP)(session, file);
    const inclusions = inclusionsBy(unit);
    const includersOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(unit.inclusions, ({ target }) => target);
    const leading = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .reach */ .gl)(unit.inclusions.filter((one) => isNamed(one, header)).map(({ path }) => path), (path) => (includersOf.get(path) ?? []).map((one) => one.path));
    const chains = [];
    const queue = (inclusions.get(file) ?? []).map((first) => [first]);
    for (const chain of queue) {
        const last = chain.at(-1);
        if (chains.length > MAX_CHAINS || queue.length > MAX_STEPS)
            break;
        if (isNamed(last, header))
            chains.push(chain);
        else if (last.target !== undefined && leading.has(last.target) && !chain.some(({ path }) => path === last.target)) {
            queue.push(...(inclusions.get(last.target) ?? []).map((next) => [...chain, next]));
        }
    }
    const toLinks = (chain) => chain.map((one, index) => ({
        file: index === 0 ? file : (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(chain[index - 1]).name,
        line: one.line,
        includes: (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(one).name,
    }));
    return {
        chains: chains.slice(0, MAX_CHAINS).map(toLinks),
        truncated: chains.length > MAX_CHAINS || queue.length > MAX_STEPS,
    };
}
async function includersOf(session, headers, options) {
    const { graph, tree } = session.head.project;
    const includes = async (header) => {
        const bare = header.replace(/^[<"]|[>"]$/g, '');
        const edges = tree.has(header)
            ? graph.edgesTo(header)
            : graph
                .edgesNaming(bare.replace(/.*\//, ''))
                .filter(({ include, to }) => include.spelling === bare || to?.endsWith(`/${bare}`));
        const widen = (some, follows) => new Set(options.direct
            ? some.map(({ from }) => from)
            : graph
                .reaching(some.map(({ from }) => from), follows)
                .keys());
        const certain = widen(edges.filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y), _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y);
        // Only where a conditional is on the way does it take the preprocessor to tell.
        const isActive = async (file) => (await (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .trace */ .uP)(session, file)).inclusions.some((one) => isNamed(one, header) && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(one.path) && (!options.direct || one.path === file));
        const files = [...widen(edges)].filter((file) => file !== header && (options.only === undefined || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isSource */ .__)(file) === (options.only === 'sources')));
        const verdicts = await Promise.all(files.map(async (file) => certain.has(file) || isActive(file)));
        return files.filter((_, index) => verdicts[index]);
    };
    const lists = await Promise.all(headers.map(includes));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lists.flat())
        .filter((file) => !options.all || lists.every((list) => list.includes(file)))
        .sort();
}


/***/ }),

/***/ 241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ configurationsOf)
/* harmony export */ });
const configurationsOf = ({ config }) => config.settings.configurations.length > 0 ? config.settings.configurations : [undefined];


/***/ }),

/***/ 2469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   aJ: () => (/* binding */ ownFiles),
/* harmony export */   uP: () => (/* binding */ trace)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1933);
/* harmony import */ var _project_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2606);
/* harmony import */ var _project_recipe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6619);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(629);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(241);






const ownFiles = ({ head: { project } }) => [
    ...project.headers(),
    ...project.graph.codeFiles().filter((file) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ .__)(file) && !project.isLeftOut(file)),
].sort();
/** The includes that are really taken, whatever errors the file has. */
async function trace(session, file, wants = {}, borrowed) {
    const { project } = session.head;
    const [dialect] = (0,_project_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(project, file, (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .configurationsOf */ .z)(session)[0]);
    const unit = await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAlone */ .X4)(session.head, (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_2__/* .recipeFor */ .Mu)(project, file, dialect, borrowed), wants);
    if (!unit)
        throw session.bench.missingParser();
    if (unit.aborted)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file} could not be read: ${unit.aborted}.`, 'Mend that, or list the file under `exclude`.');
    return unit;
}
function nodeOf({ target, spelling }) {
    if (target === undefined)
        return { name: spelling, kind: 'missing' };
    return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(target)
        ? { name: target, kind: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ .__)(target) ? 'source' : 'header' }
        : { name: `<${spelling}>`, kind: 'external' };
}


/***/ }),

/***/ 1078:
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

/***/ 2606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ps: () => (/* binding */ AS_CPP),
/* harmony export */   iV: () => (/* binding */ standardSuits),
/* harmony export */   jy: () => (/* binding */ dialectsOf),
/* harmony export */   z9: () => (/* binding */ offersExternC)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1933);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(644);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6547);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(771);
/* harmony import */ var _system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6539);






/** The second language of a C header that offers it. */
const AS_CPP = { value: 'c++', origin: 'it offers extern "C"' };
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
    const isForEveryone = (line) => !file.branchesAt(line).some((branch) => (0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .conditionOf */ .rI)(branch).includes('cplusplus'));
    return (file.includes().some(({ spelling = '', line }) => _system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .CPP_HEADERS */ .Ly.has(spelling) && isForEveryone(line)) ||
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
    if (/\.(hh|hpp|hxx|h\+\+|ipp|tpp|tcc|txx|cc|cpp|cxx|c\+\+)$/i.test(header))
        return only('c++', 'the file name');
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isCSource */ .n4)(header))
        return only('c', 'the file name');
    const { graph, files } = project;
    const file = files.source(header);
    const users = [...graph.reaching([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y).keys()].filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ .__);
    const cUser = users.find(_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isCSource */ .n4);
    if (cUser)
        return only('c', `${cUser} includes it`);
    const hasCpp = [...graph.reachFrom([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y).keys()].some((path) => looksLikeCpp(files.source(path)));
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
    const sources = graph.codeFiles().filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ .__)(path) && !project.isLeftOut(path) && !(0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(path));
    const order = sources.filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isCSource */ .n4).length * 2 >= sources.length ? ['c', 'c++'] : ['c++', 'c'];
    return order.map((value, index) => ({
        value,
        origin: index === 0 ? 'its syntax and the sources of the project' : 'trial',
    }));
}
const standardSuits = (standard, language) => standard.includes('++') === (language === 'c++');
function standardsOf(project, header, language) {
    const inTurn = (values, origin) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(values).map((value, index) => ({ value, origin: index === 0 ? origin : 'trial' }));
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
    return inTurn(names((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(header) ? [...asked, ...usual] : asked), buildFile);
}
/** The ways to compile a file, most likely first. More than one means that the project does not say. */
function dialectsOf(project, header, configuration, language) {
    const { database } = project.context;
    const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => [...project.graph.reaching([header]).keys()].filter((path) => database?.has(path)));
    return (language ? [language] : languagesOf(project, header)).flatMap((chosen) => {
        const speaksIt = (source) => database?.commandFor(source)?.language === chosen.value;
        const users = database ? known().filter(speaksIt) : [];
        const donor = users.find((source) => !(0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(source)) ?? users[0];
        // With no includer, a neighbour's command is worth a try: it has the project's defines.
        const neighbour = donor
            ? undefined
            : (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)(database?.sources.filter(speaksIt) ?? [], (source) => ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(header, (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(source)) ? source.length : 0) - Number((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(source)));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([donor ?? neighbour, donor]).flatMap((lender) => {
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


/***/ }),

/***/ 6619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mu: () => (/* binding */ recipeFor),
/* harmony export */   Rq: () => (/* binding */ shadowsIn),
/* harmony export */   VL: () => (/* binding */ preludeOf),
/* harmony export */   c0: () => (/* binding */ searchFolders),
/* harmony export */   vV: () => (/* binding */ includeLine)
/* harmony export */ });
/* unused harmony export folderOption */
/* harmony import */ var _compiler_flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1078);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1650);
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2606);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6547);
/* harmony import */ var _system_headers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6539);







const from = (origin, options) => options.map((value) => ({ value, origin }));
/** The files of a search folder that stand in for standard headers. */
const shadowsIn = (project, folder) => [
    ..._system_headers_js__WEBPACK_IMPORTED_MODULE_4__/* .C_HEADERS */ .fq,
    ..._system_headers_js__WEBPACK_IMPORTED_MODULE_4__/* .CPP_HEADERS */ .Ly,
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
    const own = entries.flatMap((entry) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .includeFolderOf */ .al)(entry) ?? []);
    const edges = [...project.graph.reachFrom(entries).keys()]
        .flatMap(project.graph.edgesFrom)
        .filter(({ root }) => root !== undefined && !own.includes(root));
    return [
        ...from('the include folder that holds the header', own.map((folder) => folderOption('-I', folder))),
        ...[...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(edges, ({ root = '' }) => root)].flatMap(([root, users]) => {
            const origin = `${users[0].from}:${users[0].include.line} includes ${users[0].include.spelling ?? ''}`;
            // A guessed folder must not put the project's string.h in place of the system's.
            const names = users.every(({ include }) => !include.angled)
                ? ['-iquote']
                : shadowsIn(project, root).length > 0
                    ? ['-iquote', '-idirafter']
                    : ['-I'];
            return from(origin, names.map((name) => folderOption(name, root)));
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
function recipeFor(project, header, dialect, borrowed = []) {
    const { database, options: commandLine } = project.context;
    const { configuration, donor, standard, language } = dialect;
    const settings = project.config.forPath(header);
    const given = [
        ...(standard ? from(standard.origin, [{ name: `-std=${standard.value}` }]) : []),
        ...from(`${database?.file ?? ''}, the command for ${donor ?? ''}`, (donor === undefined ? undefined : database?.commandFor(donor)?.options) ?? []),
        ...dialect.defines.map(({ value, origin }) => ({ value: { name: '-D', value }, origin })),
        ...from('the configuration', project.configuredOptions(settings.flags).filter((option) => !(0,_compiler_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .isWarningOption */ .w0)(option))),
        ...from(`the configuration "${configuration?.name ?? ''}"`, [
            ...(configuration?.standard ? [{ name: `-std=${configuration.standard}` }] : []),
            ...(configuration?.target ? [{ name: `--target=${configuration.target}` }] : []),
            ...(configuration?.defines ?? []).map((value) => ({ name: '-D', value })),
            ...project.configuredOptions(configuration?.flags ?? []),
        ]),
        ...from('the command line', commandLine),
    ].filter(({ value: { name } }) => name !== '-x' && (!name.startsWith('-std=') || (0,_dialects_js__WEBPACK_IMPORTED_MODULE_2__/* .standardSuits */ .iV)(name, language.value)));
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
const searchFolders = (recipe) => (0,_compiler_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersIn */ .XL)(recipe.options.map(({ value }) => value));
/** The line that includes a path of the tree, or `<name>`, from the generated source file. */
function includeLine(file) {
    if (/^<.*>$/.test(file))
        return `#include ${file}\n`;
    return `#include "${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(file) ? './' : ''}${file}"\n`;
}
const preludeOf = (recipe) => recipe.prelude.map(({ value }) => includeLine(value)).join('');


/***/ }),

/***/ 5637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
