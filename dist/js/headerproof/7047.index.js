export const id = 7047;
export const ids = [7047];
export const modules = {

/***/ 65381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ canBeIncluded),
  nf: () => (/* binding */ fileFlagsFor),
  vV: () => (/* binding */ includeLine),
  VL: () => (/* binding */ preludeOf),
  c0: () => (/* binding */ searchFolders),
  Rq: () => (/* binding */ shadowsIn)
});

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var flags = __webpack_require__(64);
;// CONCATENATED MODULE: ./src/compile/flags/client-view.ts



const nameOf = (define) => define.replace(/[=(].*/, '');
/** Tells whether the build gives an option to a header's own library, and keeps it from the clients. */
function privateOptionsOf({ build, graph }, header) {
    const [own, client] = [build.ownSettings(header), build.clientSettings(header)];
    const hasDefine = ({ defines }, name) => defines.some(({ value }) => nameOf(value) === name);
    const hasFolder = ({ folders }, folder) => folders.some(({ value }) => value === folder);
    const servesInstalled = (folder) => [...graph.reachFrom([header]).keys()].some((file) => (0,paths/* isWithin */.UO)(file, folder) && build.isInstalled(file));
    return ({ name, value = '' }) => {
        if (name === '-D')
            return hasDefine(own, nameOf(value)) && !hasDefine(client, nameOf(value));
        const folder = (0,files/* joinPath */.uJ)('', value);
        // A library that names no folder for its clients leaves it to them to find one.
        if (!flags/* INCLUDE_FOLDER_OPTIONS */.RS.includes(name) || client.folders.length === 0)
            return false;
        return hasFolder(own, folder) && !hasFolder(client, folder) && !servesInstalled(folder);
    };
}

// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
;// CONCATENATED MODULE: ./src/compile/flags/file-flags.ts








const from = (kind, origin, options) => options.map((value) => ({ kind, value, origin }));
/** The files of a search folder that stand in for standard headers. */
const shadowsIn = (project, folder) => [
    ...system_headers.C_HEADERS,
    ...system_headers.CPP_HEADERS,
    'features.h',
    'endian.h',
    'unistd.h',
    'pthread.h',
    'sched.h',
    'strings.h',
    'alloca.h',
].flatMap((name) => project.files.find((0,files/* joinPath */.uJ)(folder, name)) ?? []);
const folderOption = (name, folder) => ({
    name,
    value: /^([-@=]|$)/.test(folder) ? `./${folder}` : folder,
});
function inferredFolders(project, entries) {
    const own = entries.flatMap((entry) => (0,include_folder/* includeFolderOf */.a)(entry) ?? []);
    const edges = [...project.graph.reachFrom(entries).keys()]
        .flatMap(project.graph.edgesFrom)
        .filter(({ root }) => root !== undefined && !own.includes(root));
    return [
        ...from('inferred', 'the include folder that holds the header', own.map((folder) => folderOption('-I', folder))),
        ...[...(0,collections/* groupBy */.$z)(edges, ({ root = '' }) => root)].flatMap(([root, users]) => {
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
    .filter(({ value }) => (0,flags/* isSafe */.IP)(value));
/** `name` as the configuration writes it: `<vector>`, a path, or an include spelling. */
function preludeEntry(project, header, name) {
    const spelling = name.replace(/^[<"]|[>"]$/g, '');
    const inTree = project.files.find((0,files/* joinPath */.uJ)(project.config.folder, spelling)) ??
        project.graph.resolve(header, { spelling, angled: name.startsWith('<') }).to;
    return inTree ?? `<${spelling}>`;
}
function fileFlagsFor(project, header, dialect, borrowed = []) {
    const { database } = project.build;
    const { configuration, donor, standard, language } = dialect;
    const settings = project.config.forPath(header);
    const isPrivate = dialect.isForClients ? privateOptionsOf(project, header) : () => false;
    const isWithheld = ({ kind, value }) => kind !== 'user' && isPrivate(value);
    const promised = dialect.isForClients ? (0,dialects/* promisedStandardOf */.cW)(project, header, language.value) : undefined;
    const given = [
        ...(standard ? from('inferred', standard.origin, [{ name: `-std=${standard.value}` }]) : []),
        ...from('database', `${database?.file ?? ''}, the command for ${donor ?? ''}`, (donor === undefined ? undefined : database?.commandFor(donor)?.options) ?? []),
        ...(promised ? from('inferred', promised.origin, [{ name: `-std=${promised.value}` }]) : []),
        ...(donor === undefined ? clientDefines(project, header) : []),
        ...dialect.defines.flatMap(({ value, origin }) => from('inferred', origin, [{ name: '-D', value }])),
        ...from('user', 'the configuration', project.configuredOptions(settings.flags)),
        ...from('user', `the configuration "${configuration?.name ?? ''}"`, [
            ...(configuration?.standard ? [{ name: `-std=${configuration.standard}` }] : []),
            ...(configuration?.target ? [{ name: `--target=${configuration.target}` }] : []),
            ...(configuration?.defines ?? []).map((value) => ({ name: '-D', value })),
            ...project.configuredOptions(configuration?.flags ?? []),
        ]),
        ...from('user', 'the command line', project.context.options),
    ].filter(({ value: { name } }) => name !== '-x' && (!name.startsWith('-std=') || (0,dialects/* standardSuits */.iV)(name, language.value)));
    const isForced = ({ value }) => /^-(include|imacros)$/.test(value.name);
    const forced = dialect.standIns?.forced;
    const prelude = [
        ...(forced === undefined ? [] : [{ value: `<${forced}>`, origin: 'the compiler of its language includes it' }]),
        ...given.filter(isForced).map(({ value: { value = '' }, origin }) => ({
            value: (0,paths/* isInTree */.mx)(value) ? preludeEntry(project, header, value) : value,
            origin,
        })),
        ...settings.prelude.map((name) => ({ value: preludeEntry(project, header, name), origin: 'the configuration' })),
        ...borrowed
            .filter((name) => name.startsWith('<') || project.tree.has(name))
            .map((value) => ({ value, origin: 'an include that the header lacks' })),
    ].filter(({ value }) => value !== header);
    const inferred = inferredFolders(project, [header, ...prelude.map(({ value }) => value).filter(paths/* isInTree */.mx)]);
    const named = new Set(given.filter(({ value }) => value.name === '-I').map(({ value }) => value.value));
    const lastStandard = given.findLast(({ value }) => value.name.startsWith('-std='));
    const asksForWarnings = ({ value }) => (0,flags/* isWarningOption */.w0)(value) && !/^-(Wno-|w$)/.test(value.name);
    return {
        file: header,
        dialect,
        warnings: given.filter(({ kind, value }) => kind === 'user' && (0,flags/* isWarningOption */.w0)(value)).map(({ value }) => value),
        prelude: (0,collections/* uniqueBy */.pD)(prelude, ({ value }) => value),
        options: [
            ...given.filter((option) => !isForced(option) &&
                !isWithheld(option) &&
                !asksForWarnings(option) &&
                (!option.value.name.startsWith('-std=') || option === lastStandard)),
            ...(0,collections/* uniqueBy */.pD)(inferred, ({ value }) => `${value.name}${value.value ?? ''}`).filter((option) => !named.has(option.value.value) && !isWithheld(option)),
        ],
    };
}
const searchFolders = (fileFlags) => (0,flags/* foldersIn */.XL)(fileFlags.options.map(({ value }) => value));
/** An `#include` has no escapes: a quote or a line break would end the name, and a trigraph would alter it. */
const canBeIncluded = (file) => !/["\r\n]|\?\?[-=/'()!<>]|\\$/.test(file);
/** The line that includes a path of the tree, or `<name>`, from the generated source file. */
function includeLine(file) {
    if (/^<.*>$/.test(file))
        return `#include ${file}\n`;
    return `#include "${(0,paths/* isInTree */.mx)(file) ? './' : ''}${file}"\n`;
}
const preludeOf = (fileFlags) => fileFlags.prelude.map(({ value }) => includeLine(value)).join('');


/***/ }),

/***/ 13732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ madeUpNames),
/* harmony export */   F_: () => (/* binding */ isTypeRole),
/* harmony export */   Zx: () => (/* binding */ standInFiles),
/* harmony export */   nC: () => (/* binding */ isMacroRole),
/* harmony export */   x4: () => (/* binding */ ANY)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);


const MACRO_BODIES = {
    'empty-macro': '',
    'empty-function-macro': '(...)',
    'number-macro': ' 1',
    'large-number-macro': ' 0x7fffffff',
    'number-function-macro': '(...) 1',
    'string-macro': ' ""',
    'access-macro': ' public',
    'struct-macro': ' struct',
};
const isMacroRole = (role) => role in MACRO_BODIES;
const isTypeRole = (role) => ['type', 'tag', 'template', 'sized-template'].includes(role);
/** The identifiers whose meaning, size or value is invented. Nothing that depends on one can be blamed. */
const madeUpNames = ({ standIns }) => new Set(standIns?.names.map(({ name }) => name.replace(/.*::/, '')));
/** The type of made-up variables and of what made-up functions return. It converts to and from any other. */
const ANY = 'headerproof_any';
const conversionsOf = (type) => `${type}(); template <class... Arguments> ${type}(const Arguments &...); template <class To> operator To() const;`;
/** Groups names by their first component. Those inside it lose that component. */
function scopesOf(entries) {
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(entries, ({ name }) => name.replace(/::.*/, ''))].map(([name, group]) => ({
        name,
        own: group.find((entry) => entry.name === name),
        inner: group
            .filter((entry) => entry.name !== name)
            .map((entry) => ({ ...entry, name: entry.name.slice(name.length + 2) })),
    }));
}
function cppDeclarations(entries, isInClass = false) {
    return scopesOf(entries).flatMap(({ name, own, inner }) => {
        const record = (head) => [
            `${head}struct ${name} { ${conversionsOf(name)}`,
            ...cppDeclarations(inner, true),
            '};',
        ];
        switch (own?.role) {
            case 'type':
            case 'tag':
                return record('');
            case 'template':
                return record('template <class...> ');
            case 'sized-template':
                return record('template <class, long long...> ');
            case 'integer':
                return `typedef int ${name};`;
            case 'constant':
                return `static const int ${name} = ${own.value};`;
            case 'variable':
                return `${isInClass ? 'static' : 'extern'} ${ANY} ${name};`;
            case 'function':
                return `template <class... Named, class... Arguments> ${isInClass ? 'static ' : ''}${ANY} ${name}(const Arguments &...);`;
            default:
                return isInClass ? record('') : [`namespace ${name} {`, ...cppDeclarations(inner), '}'];
        }
    });
}
function cDeclarations(entries) {
    return scopesOf(entries).flatMap(({ name, own, inner }) => {
        const record = `struct ${name} { int ${[ANY, ...inner.map((member) => member.name)].join(', ')}; }`;
        switch (own?.role) {
            case 'type':
                return `typedef ${record} ${name};`;
            case 'tag':
                return `${record};`;
            case 'integer':
                return `typedef int ${name};`;
            case 'constant':
                return `enum { ${name} = ${own.value} };`;
            case 'variable':
                return `extern void *${name};`;
            case 'function':
                return `int ${name}();`;
            default:
                return [];
        }
    });
}
function declarationsOf({ names, includes }, language) {
    const entries = names.map((name, index) => ({ ...name, value: index + 1 })).filter(({ role }) => !isMacroRole(role));
    const lines = [
        ...includes.map((header) => `#include ${header}`),
        ...(language === 'c'
            ? cDeclarations(entries)
            : cppDeclarations([{ name: ANY, role: 'type', value: 0 }, ...entries])),
        ...names.flatMap(({ name, role }) => isMacroRole(role) ? [`#ifndef ${name}`, `#define ${name}${MACRO_BODIES[role]}`, '#endif'] : []),
    ];
    return [
        '#pragma GCC system_header',
        '#ifndef HEADERPROOF_STAND_IN',
        '#define HEADERPROOF_STAND_IN',
        ...(language === 'c' ? lines : ['extern "C++" {', ...lines, '}']),
        '#endif\n',
    ].join('\n');
}
/** The text of each stand-in. A table such as `opcodes.inc` may be included anywhere, so it stays empty. */
function standInFiles(standIns, language) {
    const text = declarationsOf(standIns, language);
    const isHeader = (spelling) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeaderName */ .lW)(spelling) || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(spelling).includes('.');
    return standIns.headers.map((spelling) => [spelling, isHeader(spelling) ? text : '']);
}


/***/ }),

/***/ 2396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MJ: () => (/* binding */ STAND_IN_FOLDER),
/* harmony export */   aq: () => (/* binding */ canStandIn),
/* harmony export */   es: () => (/* binding */ writeStandIns)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);



const MAX_LEVELS_UP = 8;
/** What results call the folder of the stand-ins, whose true name differs from run to run. */
const STAND_IN_FOLDER = '/<stand-in>';
/** Whether a file of this spelling can be written below a search folder, on every system. */
const canStandIn = (spelling) => new RegExp(`^(\\.\\.?/){0,${MAX_LEVELS_UP}}([\\w+-][\\w+. -]{0,99}/){0,16}[\\w+-][\\w+.-]{0,99}$`).test(spelling);
const roots = new WeakMap();
/** Writes stand-ins to a temporary folder, once for each content. */
function writeStandIns(tools, files) {
    const root = roots.get(tools) ?? tools.newFolder().path;
    roots.set(tools, root);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(JSON.stringify(files)).slice(0, 16));
    const depth = files.some(([spelling]) => spelling.includes('../')) ? MAX_LEVELS_UP : 0;
    const searched = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'd/'.repeat(depth));
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(searched)) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(searched, { recursive: true });
        // <QtCore> and <QtCore/QString> cannot both be written; the folder wins.
        const isFolder = (spelling) => files.some(([other]) => other.startsWith(`${spelling}/`));
        for (const [spelling, text] of files.filter(([name]) => canStandIn(name) && !isFolder(name))) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(searched, spelling)), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(searched, spelling), text);
        }
    }
    const inJson = JSON.stringify((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(folder)).slice(1, -1);
    return {
        flags: [`-iquote${searched}`, `-I${searched}`],
        renameIn: (result) => JSON.parse(JSON.stringify(result).replaceAll(inJson, STAND_IN_FOLDER)),
    };
}


/***/ }),

/***/ 57047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configurationsOf: () => (/* binding */ configurationsOf),
  withWorkspace: () => (/* binding */ withWorkspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/target.ts
var model_target = __webpack_require__(5936);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/discovery.ts
var discovery = __webpack_require__(52345);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var toolchain_flags = __webpack_require__(64);
;// CONCATENATED MODULE: ./src/toolchain/windows.ts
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

// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 2 modules
var source_file = __webpack_require__(76853);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(12311);
;// CONCATENATED MODULE: ./src/project/build/compile-database-entries.ts





const entriesSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    directory: schemas/* string */.YjP(),
    file: schemas/* string */.YjP(),
    output: schemas/* string */.YjP().optional(),
    command: schemas/* string */.YjP().optional(),
    arguments: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
})
    .refine((entry) => (entry.command ?? entry.arguments) !== undefined, 'needs "command" or "arguments"'));
const invalidDatabase = (file, cause) => new errors/* UsageError */.eb(`${file} is not a valid compilation database: ${cause}`, 'Generate it again, or delete it to have the flags inferred.');
function parseEntries(text, file) {
    let data;
    try {
        data = JSON.parse(text);
    }
    catch (error) {
        // Node's message would quote the file, which may be a link to anywhere.
        const offset = /position (\d+)/.exec((0,errors/* messageOf */.bD)(error))?.[1];
        const place = offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : '';
        throw invalidDatabase(file, `it is not JSON${place}.`);
    }
    const parsed = entriesSchema.safeParse(data);
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw invalidDatabase(file, `${issue?.path.length ? `entry ${issue.path.join('.')}: ` : ''}${issue?.message ?? ''}`);
}
const textOf = (entry) => (entry.arguments?.join(' ') ?? '').trim() || (entry.command ?? '').trim();
/** `ninja -t compdb` lists every step of a build. 2: surely a compile; 1: perhaps one; 0: something else. */
function compileRank(entry) {
    const text = textOf(entry);
    if (/(^|[\s"'])[-/]c($|[\s"'])/.test(text) && !/scan-deps|\bsh -c|cmd(\.exe)? \/c/i.test(text))
        return 2;
    return Number(/(cc|\+\+|clang|\bcl|\bic[px]+)(-[\w.]+|\.exe)?($|[\s"'])/i.test(text));
}
/** Splits a command or a response file by the rules of the system that the entry was written on. */
const splitFor = ({ directory }, text) => isWindowsPath(directory) ? splitWindowsCommand(text) : (0,toolchain_flags/* splitCommand */.GW)(text);
const programName = (word) => (0,model_paths/* baseName */.Fl)(word.replaceAll('\\', '/')).replace(/\.exe$/i, '');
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
    return { program, args: isMsvc ? fromMsvcArguments(rest.filter((word) => word !== file)) : rest };
}

;// CONCATENATED MODULE: ./src/project/build/compile-database.ts













const NAME = 'compile_commands.json';
const BUILD_FOLDER = /^(_?build.*|cmake-build.*|out|bin|target)$/i;
const PRECOMPILED = /pch|stdafx|precomp|\.gch$/i;
const MAX_RESPONSE_FILES = 16;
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
/** A path of an entry in this system's form. Elsewhere than on Windows, a drive becomes a folder of the root. */
function localPath({ directory }, written) {
    const slashed = isWindowsPath(directory) ? written.replaceAll('\\', '/') : written;
    return (external_node_path_default()).sep === '/' ? slashed.replace(/^[A-Za-z]:(?=\/)/, (drive) => `/${drive.toUpperCase()}`) : slashed;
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
        const ofSources = entries.filter((entry) => (0,model_paths/* isSource */.__)(entry.file));
        this.writtenAt = tree.root;
        this.writtenAt = this.formerRoot(ofSources.map((entry) => this.absolute(entry, entry.file))) ?? tree.root;
        const bySource = (0,collections/* groupBy */.$z)(ofSources, (entry) => this.inTree(this.absolute(entry, entry.file)));
        for (const [source, candidates] of bySource) {
            const entry = (0,collections/* best */.bE)(candidates, compileRank);
            if (entry && compileRank(entry) > 0)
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
            if (!this.entries.has(source) && candidates.some((entry) => textOf(entry) === '' && !mayBePhony(entry)))
                throw invalidDatabase(this.file, `the command for ${source} is empty.`);
        }
    }
    /** The sources that a generated file of a unity build includes. */
    sourcesJoinedIn(unit, entry) {
        if (this.tree.has(unit) && !/unity/i.test(unit))
            return [];
        const onDisk = external_node_path_default().resolve(this.tree.root, unit);
        const stat = (0,system_files/* statOf */._N)(onDisk);
        if (!stat?.isFile() || stat.size === 0 || stat.size > limits/* LIMITS */.b.fileBytes)
            return [];
        const folder = external_node_path_default().dirname(this.absolute(entry, entry.file));
        return new source_file/* SourceFile */.sC(external_node_fs_default().readFileSync(onDisk))
            .includes()
            .map(({ spelling = '' }) => localPath(entry, spelling))
            .filter(model_paths/* isSource */.__)
            .flatMap((spelling) => [external_node_path_default().resolve(folder, spelling), this.absolute(entry, spelling)])
            .map((file) => this.inTree(file))
            .filter((source) => this.tree.has(source));
    }
    absolute(entry, file) {
        const parts = [entry.directory, file].map((written) => localPath(entry, written));
        return (0,system_files/* toPosix */.d7)(external_node_path_default().resolve(this.tree.root, (0,model_paths/* folderOf */.yS)(this.file), ...parts));
    }
    /** For a database from another place: the folder below which most of its sources have the tree's paths. */
    formerRoot(sources) {
        if (sources.some((source) => this.tree.has(this.inTree(source))))
            return undefined;
        const prefixes = sources
            .filter((source) => source.length <= limits/* LIMITS */.b.pathLength)
            .flatMap((source) => [...source.matchAll(/\//g)]
            .filter(({ index }) => this.tree.has(source.slice(index + 1)))
            .map(({ index }) => source.slice(0, index) || '/'));
        return (0,collections/* best */.bE)((0,collections/* groupBy */.$z)(prefixes, String).values(), ({ length }) => length)?.[0];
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
        const rebase = (file) => this.inTree(this.absolute(entry, file));
        const { program: compiler, args } = invocationOf(this.wordsOf(entry, source), entry.file);
        const all = (0,toolchain_flags/* parseOptions */.Ac)(args);
        const kept = all.filter((option) => (0,toolchain_flags/* isSafe */.IP)(option) &&
            !(0,toolchain_flags/* isWarningOption */.w0)(option) &&
            !(option.name === '-include' && this.isPrecompiled(rebase(option.value ?? ''))));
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
    /** The words of a command, with its response files opened. */
    wordsOf(entry, source) {
        const split = (text) => {
            try {
                return splitFor(entry, text);
            }
            catch (error) {
                throw invalidDatabase(this.file, `the command for ${source} cannot be split: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        };
        let opened = 0;
        const expand = (word) => {
            if (!word.startsWith('@'))
                return [word];
            const file = this.inTree(this.absolute(entry, word.slice(1)));
            const bytes = opened++ < MAX_RESPONSE_FILES && (0,model_paths/* isInTree */.mx)(file) ? (0,tree/* readWorkFile */.sq)(this.tree.root, file) : undefined;
            return bytes ? split((0,system_files/* decode */.D4)(bytes)).flatMap(expand) : [];
        };
        return (entry.arguments?.length ? entry.arguments : split(entry.command ?? '')).flatMap(expand);
    }
}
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
    if (((0,system_files/* statOf */._N)(onDisk)?.size ?? 0) > limits/* LIMITS */.b.databaseBytes)
        throw invalidDatabase(file, `it is larger than ${(0,limits/* inMiB */.U)(limits/* LIMITS */.b.databaseBytes)}.`);
    const text = (0,system_files/* decode */.D4)((0,system_files/* isFile */.fo)(onDisk) ? external_node_fs_default().readFileSync(onDisk) : (tree.read(file) ?? Buffer.alloc(0)));
    return new CompileDatabase(file, parseEntries(text, file), tree);
}

// EXTERNAL MODULE: ./src/project/config/globs.ts
var config_globs = __webpack_require__(67079);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/project/public-globs.ts




const REMEDY = 'Correct it: a glob uses forward slashes, minds letter case, and starts at the folder of the configuration, or for `--public` at the current one.';
function matchesAnyHeader(project, matches) {
    return [...project.tree.entries.keys()].some((file) => ((0,model_paths/* mayBeHeader */.g8)(file) || !(0,model_paths/* baseName */.Fl)(file).includes('.')) && project.pathsOf(file).some(matches));
}
/** A `public` glob that matches nothing on either side switches the comparison off. If all do, nothing can be checked. */
function unmatchedPublicGlobs(head, globs, folder) {
    const sides = head.history ? [head, head.history.base] : [head];
    const naming = globs.filter((glob) => !glob.startsWith('!'));
    const unmatched = naming.filter((glob) => !sides.some((side) => matchesAnyHeader(side, (0,config_globs/* globMatcher */.f)([glob], folder))));
    if (unmatched.length > 0 && unmatched.length === naming.length)
        throw new errors/* UsageError */.eb(`No header matches \`public\`: ${(0,model_text/* listOf */.c3)(unmatched.map(model_text/* code */.aY))}.`, REMEDY);
    return unmatched.map((glob) => ({
        path: glob,
        kind: 'api',
        reason: 'is named under `public`, but matches no header',
        remedy: REMEDY,
    }));
}

// EXTERNAL MODULE: ./src/conventions/conventions.ts + 1 modules
var conventions_conventions = __webpack_require__(37844);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/project/build/locations.ts
var locations = __webpack_require__(44866);
;// CONCATENATED MODULE: ./src/project/build/twins.ts

const SAMPLE_WORDS = ['template', 'sample', 'example', 'default', 'dist'];
/** The files whose names say that a header is rendered or copied from them: `x.h.in`, `x.h.prebuilt`, `x_template.h`. */
function twinsOf(files, conventions, spelling) {
    const name = (0,model_paths/* baseName */.Fl)(spelling);
    const stem = (0,model_paths/* stemOf */.Vc)(name);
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
    const stem = (0,model_paths/* stemOf */.Vc)(spelling);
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
    const buildFiles = [...files.tree.entries.keys()].filter((path) => ((0,model_paths/* isBuildFile */.x4)(path) || (0,model_paths/* baseName */.Fl)(path) === 'configure' || path.endsWith('.am')) && !conventions.isVendored(path));
    // A rule for every template, such as `%.h: %.h.in`, names none of them.
    const ending = (0,model_paths/* baseName */.Fl)(template).replace(/^[^.]*/, '');
    const names = [(0,model_paths/* baseName */.Fl)(template), (0,model_paths/* baseName */.Fl)(spelling), ...['%', '*', '}'].map((sign) => sign + ending)];
    const mentions = (path) => {
        const text = files.text(path).replace(/(^|[ \t])#.*/gm, '');
        return names.some((name) => text.includes(name));
    };
    return !buildFiles.some(model_paths/* isBuildFile */.x4) || buildFiles.some(mentions);
}

// EXTERNAL MODULE: ./src/project/build/values.ts
var build_values = __webpack_require__(20766);
;// CONCATENATED MODULE: ./src/project/build/recipes.ts








function spellingsIn(sides) {
    const written = sides.flatMap((files) => [...files.tree.entries]
        .filter(([path, { isAmbient, isLink }]) => (0,model_paths/* isCode */._m)(path) && !isAmbient && !isLink)
        .flatMap(([path]) => files.includes(path))
        .flatMap(({ spelling }) => spelling ?? []));
    return (0,collections/* groupBy */.$z)((0,collections/* unique */.Am)(written), model_paths/* baseName */.Fl);
}
const withoutDots = (spelling) => spelling.replace(/^(\.\.?\/)+/, '');
/** Whether an include of this spelling can lead to `path`. */
const leadsTo = (spelling, path) => `/${path}`.endsWith(`/${withoutDots(spelling)}`);
/** The build's own place for the file, unless only its place beside the template or once installed fits the includes. */
function placeOf(generated, { build, spellings, earlier }) {
    const { location, template } = generated;
    const name = (0,model_paths/* baseName */.Fl)(location);
    const natural = (0,locations/* treePathOf */.h9)(location);
    if (natural === undefined || !(0,build_values/* isKnown */.qE)(name))
        return undefined;
    const installed = build.systems
        .flatMap(({ possible }) => possible.installs)
        .filter((install) => install.location === location);
    const places = [
        // Where the build folder holds it is no part of the API, so it stays where it was.
        ...(earlier ?? [])
            .filter((recipe) => (0,model_paths/* baseName */.Fl)(recipe.path) === name && recipe.template === template)
            .map(({ path }) => path),
        natural,
        ...(template === undefined ? [] : [(0,system_files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(template), name)]),
        ...installed.flatMap(({ destination }) => /\/(include\/.*)/.exec(destination)?.[1] ?? []),
    ].filter(build_values/* isKnown */.qE);
    return (0,collections/* best */.bE)(places, (path) => (spellings.get(name) ?? []).filter((spelling) => leadsTo(spelling, path)).length);
}
/** A build system that the change adds must not replace the stand-ins of the one before. */
const wasThere = ({ name }, { earlierBuild }) => earlierBuild?.systems.some((system) => system.name === name) ?? true;
/** The headers that build calls make. Of several with one name, that of the first build system counts, or one whose template changed. */
function fromBuildCalls(request) {
    const { build, spellings, changed } = request;
    const recipes = [];
    const names = new Set();
    const systems = build.systems.toSorted((a, b) => Number(wasThere(b, request)) - Number(wasThere(a, request)));
    for (const facts of [...systems.map(({ usual }) => usual), ...systems.map(({ possible }) => possible)]) {
        // A file that is written twice has its later content.
        const latest = [...new Map(facts.generated.map((generated) => [generated.location, generated])).values()];
        const fresh = latest.filter(({ location, template = '' }) => {
            const name = (0,model_paths/* baseName */.Fl)(location);
            const isHeader = (0,model_paths/* hasHeaderName */.lW)(name) || spellings.has(name);
            return (isHeader &&
                !(0,system_headers/* isSystemHeader */.T)(name) &&
                (!names.has(name) || (changed.has(template) && !recipes.some((recipe) => recipe.template === template))));
        });
        for (const generated of fresh) {
            const path = placeOf(generated, request);
            if (path !== undefined)
                recipes.push({ ...generated, path });
            names.add((0,model_paths/* baseName */.Fl)(generated.location));
        }
    }
    const preferred = recipes.toSorted((a, b) => Number(changed.has(b.template ?? '')) - Number(changed.has(a.template ?? '')));
    return (0,collections/* uniqueBy */.pD)(preferred, ({ path }) => path);
}
function syntaxOf(template, text) {
    if (/^\s*#\s*cmakedefine/m.test(text))
        return 'cmake';
    if (/^\s*#\s*mesondefine/m.test(text))
        return 'meson';
    return isSample(template) ? 'copy' : 'at-signs';
}
/** A header that nothing in the tree provides, made from a twin, for want of a build call that could be read. */
function fromTwin(request, spelling) {
    const { files, conventions, earlier } = request;
    const name = (0,model_paths/* baseName */.Fl)(spelling);
    const isProvided = files.endingIn(withoutDots(spelling)).some((path) => !conventions.otherPlatformIn(path));
    if (isProvided || (0,system_headers/* isSystemHeader */.T)(spelling))
        return [];
    const before = earlier?.find(({ path }) => leadsTo(spelling, path));
    const twins = (0,collections/* unique */.Am)([before?.template ?? '', ...twinsOf(files, conventions, spelling)]).filter((path) => files.tree.has(path));
    const template = twins.find(isSample) ?? twins[0];
    if (template === undefined || ((0,model_paths/* hasHeaderName */.lW)(template) && isSample(template) && earlier && !before))
        return [];
    const hasBuild = [...files.tree.entries.keys()].some(model_paths/* isBuildFile */.x4);
    // Without build files, rendering it is a guess, which only a base that includes it too can confirm.
    if (!hasBuild && !isSample(template) && !(earlier ? before : spellingsIn([files]).has(name)))
        return [];
    const isRendered = isSample(template) || before?.isFromTwin === true || isNamedByBuild(files, conventions, template, spelling);
    if (!isRendered && earlier)
        return [];
    const text = files.text(template).replace(/\r\n?/g, '\n');
    if (before?.template === template)
        return [{ ...before, text }];
    // A folder of scripts or examples is no place that an include is looked for.
    const folder = conventions.isAuxiliary(template) ? '' : (0,model_paths/* folderOf */.yS)(template);
    const path = [name, withoutDots(spelling)]
        .map((file) => (0,system_files/* joinPath */.uJ)(folder, file))
        .find((file) => leadsTo(spelling, file));
    if (path === undefined || !(0,model_paths/* isInTree */.mx)(path))
        return [];
    return [
        {
            path,
            location: (0,locations/* inBuild */.s4)(path),
            buildFile: template,
            isFromTwin: true,
            template,
            text,
            syntax: syntaxOf(template, text),
            values: new Map(),
        },
    ];
}
/** A generated header matters if something includes it, if it is installed, or if its template changed. */
function neededOf(recipes, { build, spellings, changed }) {
    const installs = build.systems.flatMap(({ usual, possible }) => [...usual.installs, ...possible.installs]);
    const includedByOthers = recipes.flatMap(({ text, exactText = text }) => new source_file/* SourceFile */.sC(Buffer.from(exactText)).includes().map(({ spelling = '' }) => spelling));
    const names = new Set([...installs.map(({ location }) => location), ...includedByOthers].map(model_paths/* baseName */.Fl));
    return recipes.filter(({ path, template = '' }) => spellings.has((0,model_paths/* baseName */.Fl)(path)) || names.has((0,model_paths/* baseName */.Fl)(path)) || changed.has(template));
}
const unreadIn = ({ systems }) => systems.flatMap(({ possible }) => possible.unread.map(({ what }) => what));
/** A header without a template is still generated if its call may have moved to where we cannot read. */
function carriedOver({ build, earlier = [], earlierBuild }) {
    const known = new Set(earlierBuild && unreadIn(earlierBuild));
    return unreadIn(build).every((what) => known.has(what))
        ? []
        : earlier.filter(({ template }) => template === undefined);
}
/** No file can lie below another. */
function hasRoom({ tree }, path) {
    for (let folder = (0,model_paths/* folderOf */.yS)(path); folder !== ''; folder = (0,model_paths/* folderOf */.yS)(folder))
        if (tree.has(folder))
            return false;
    return true;
}
function recipesFor(request) {
    const called = neededOf(fromBuildCalls(request), request);
    const made = new Set(called.map(({ path }) => (0,model_paths/* baseName */.Fl)(path)));
    const carried = carriedOver(request).filter(({ path }) => !made.has((0,model_paths/* baseName */.Fl)(path)));
    const spellings = [...request.spellings].flatMap(([name, written]) => !made.has(name) && (0,model_paths/* mayBeHeader */.g8)(name) ? written : []);
    const twins = (0,collections/* uniqueBy */.pD)(spellings.flatMap((spelling) => fromTwin(request, spelling)), ({ template }) => template);
    return (0,collections/* uniqueBy */.pD)([...called, ...twins, ...carried], ({ path }) => path).filter(({ path }) => hasRoom(request.files, path));
}

// EXTERNAL MODULE: ./src/project/build/build-paths.ts
var build_paths = __webpack_require__(54947);
;// CONCATENATED MODULE: ./src/project/build/fillings.ts

function likelyBodyOf(macro) {
    if (/(^|_)inline$/i.test(macro))
        return 'inline';
    if (/(^|_)(API|EXPORT|EXTERN|HIDDEN|VISIBILITY|ATTRIBUTES?|CONST|RESTRICT|THREAD_LOCAL|TLS)$/i.test(macro))
        return '';
    return /_(T|TYPE)$|TYPEOF_/i.test(macro) && !/SIZEOF|HAVE/.test(macro) ? 'int' : '0';
}
/** In the order in which they are tried. The compiler picks among them. */
const FILLINGS = [
    { isOn: false, bodyOf: likelyBodyOf },
    { isOn: false, bodyOf: () => '' },
    { isOn: false, bodyOf: () => 'int' },
    { isOn: true, bodyOf: () => '1' },
];
/** Something that may stand between `before` and `after` and leave the line valid. */
function fillerBetween(before, after, filling) {
    if (before.split('"').length % 2 === 0)
        return '';
    if (/^\s*#\s*(el)?if\b/.test(before))
        return filling.isOn ? '1' : '0';
    if (/(#\s*(define|undef|ifn?def)|\b(namespace|struct|class|enum|union))\s+$/.test(before))
        return 'unknown_name';
    const macro = /^\s*#\s*define\s+(\w+)(\([^)]*\))?\s+$/.exec(before)?.[1];
    if (macro !== undefined)
        return /^\s*($|\/[/*])/.test(after) ? filling.bodyOf(macro) : '0';
    if (/\btypedef\s+((un)?signed\s+)?$/.test(before))
        return 'int';
    if (/^\s*#\s*$/.test(before))
        return filling.isOn ? 'define' : 'undef';
    return /[\w=(,[<>+*|-]$|[=,(<>+*|-]\s+$|\breturn\s+$/.test(before) ? '0' : '';
}
/** A line with each of its unknown pieces filled. An include of an unknown file is left out. */
function fillGaps(line, filling) {
    const [first = '', ...rest] = line.split(new RegExp(`${build_values/* UNKNOWN */.HV}+`));
    if (rest.length > 0 && /^\s*#\s*include\b/.test(first))
        return '';
    // Only the nearest text decides, so that a long line costs no more than its length.
    return rest.reduce((before, after) => before + fillerBetween(before.slice(-200), after, filling) + after, first);
}

// EXTERNAL MODULE: ./src/system/interrupt.ts
var interrupt = __webpack_require__(78550);
;// CONCATENATED MODULE: ./src/project/build/checks.ts
/** The headers are no part of it, as all declarations are looked for in all headers at once. */
const keyOf = (check) => JSON.stringify({ ...check, headers: undefined });

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/project/build/facts.ts
var facts = __webpack_require__(57593);
;// CONCATENATED MODULE: ./src/project/build/reading.ts








/** What the build files of one project may cost. They come from the change, so they are not trusted. */
const BUILD_LIMITS = {
    steps: 3_000_000,
    characters: 256 * 1024 * 1024,
    textLength: 2 * 1024 * 1024,
    depth: 64,
    /** A last resort, for a regular expression that backtracks without end. */
    seconds: 20,
};
/** Ends the reading of one project; what was learned until then is kept. */
class UnreadableBuild extends Error {
}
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
/** One pass over the build files of a tree: its inputs, its limits, and what it found. */
class Reading {
    files;
    assumptions;
    conventions;
    facts = new facts/* BuildFacts */.A();
    /** Every file whose content was wanted. */
    inputs = new Set();
    /** Those that have no answer yet. */
    checks = [];
    steps = 0;
    characters = 0;
    depth = 0;
    constructor(files, assumptions, conventions) {
        this.files = files;
        this.assumptions = assumptions;
        this.conventions = conventions;
    }
    /** A vendored project says nothing about what this one offers, and tests and examples count only as usually built. */
    isWorthReading(folder) {
        const path = `${folder}/-`;
        return (!this.conventions.isVendored(path) && !(this.assumptions.takesAllBranches && this.conventions.isAuxiliary(path)));
    }
    get isExhausted() {
        return this.steps > BUILD_LIMITS.steps || this.characters > BUILD_LIMITS.characters;
    }
    /** Counts work against the limits. */
    spend(characters = 0) {
        this.steps++;
        this.characters += characters;
        if (this.isExhausted)
            throw new UnreadableBuild('it takes too many steps');
    }
    /** Call before making a text of this length. */
    reserve(length) {
        if (length > BUILD_LIMITS.textLength)
            throw new UnreadableBuild('a value grows too long');
        this.spend(length);
    }
    nested(work) {
        if (this.depth >= BUILD_LIMITS.depth)
            throw new UnreadableBuild('it nests too deeply');
        this.depth++;
        try {
            return work();
        }
        finally {
            this.depth--;
        }
    }
    /** The path of the tree's file at a location, through links. */
    fileAt(location) {
        const path = (0,locations/* sourcePathOf */.Kt)(location);
        return path === undefined || this.files.isAmbient(path) ? undefined : this.files.find(path);
    }
    textAt(location) {
        const path = this.fileAt(location);
        if (path === undefined)
            return undefined;
        this.inputs.add(path);
        const text = this.files.text(path).replace(/\r\n?/g, '\n');
        this.spend(text.length);
        return text;
    }
    /** The locations of all files below a folder of the sources, as they are named through links. */
    filesBelow = (0,collections/* memoize */.Bj)((location) => {
        const folder = (0,locations/* sourcePathOf */.Kt)(location);
        if (folder === undefined)
            return [];
        const real = this.files.links().get(folder) ?? folder;
        const below = (start) => [...this.files.tree.entries.keys()].filter((path) => path !== start && (0,model_paths/* isWithin */.UO)(path, start));
        this.spend(this.files.tree.entries.size * 16);
        return below(real)
            .filter((path) => !this.files.isAmbient(path))
            .flatMap((path) => {
            const target = this.files.links().get(path);
            if (target === undefined || this.files.find(path))
                return [path];
            return below(target).map((file) => (0,system_files/* joinPath */.uJ)(path, file.slice(target.length)));
        })
            .map((path) => (0,locations/* inSource */.hR)((0,system_files/* joinPath */.uJ)(folder, path.slice(real.length))))
            .sort();
    });
    exists(location) {
        return this.fileAt(location) !== undefined || this.filesBelow(location).length > 0;
    }
    glob(pattern) {
        const wildcard = pattern.search(/[*?[]/);
        if (wildcard < 0)
            return this.fileAt(pattern) === undefined ? [] : [pattern];
        const candidates = this.filesBelow((0,model_paths/* folderOf */.yS)(pattern.slice(0, wildcard)));
        this.spend(candidates.length * 64);
        const matcher = globPattern(pattern);
        return candidates.filter((location) => matcher.test(location));
    }
    needsOwnHeader(check) {
        return 'headers' in check && check.headers.some((name) => this.isOwnHeader(name));
    }
    isOwnHeader = (0,collections/* memoize */.Bj)((name) => name.startsWith(locations/* SOURCE_ROOT */.r9) ||
        (this.assumptions.answers?.get(keyOf({ kind: 'header', name })) !== 1 &&
            this.files
                .endingIn(name)
                .some((path) => (0,include_folder/* includeFolderOf */.a)(path) !== undefined && !this.conventions.otherPlatformIn(path))));
    /** The compiler's answer; until it is known, a likely one. */
    ask(check, buildFile) {
        if (check.kind === 'header' && (0,build_values/* isKnown */.qE)(check.name))
            this.facts.soughtHeaders.push({ value: check.name, buildFile });
        const answer = this.assumptions.answers?.get(keyOf(check));
        // The compiler is not shown the project's own headers. A type from those most likely exists, and is wide.
        if (answer === 0 && this.needsOwnHeader(check))
            return (0,build_values/* likely */.BM)(check.kind === 'size' ? '8' : '0');
        if (answer !== undefined)
            return (0,build_values/* certain */.pY)(String(answer));
        this.checks.push(check);
        return (0,build_values/* likely */.BM)(check.kind === 'size' ? build_values/* UNKNOWN */.HV : '0');
    }
    /** The value of an option that nobody set. */
    option(name, fallback) {
        if (this.assumptions.takesAllBranches)
            return (0,build_values/* likely */.BM)(fallback.text);
        const text = this.assumptions.options?.get(name) ?? fallback.text;
        if (!this.facts.options.has(name) && (0,build_values/* isKnown */.qE)(text))
            this.facts.options.set(name, text);
        if (text !== fallback.text && fallback.isCertain)
            this.facts.keptOptions.set(name, text);
        return { text, isCertain: fallback.isCertain };
    }
    /** A fact about the machine that the build runs on. */
    ofPlatform(text) {
        return { text, isCertain: !this.assumptions.takesAllBranches };
    }
    /** A build file that cannot be read to its end may install anything. */
    noteFailure(buildFile, cause) {
        this.facts.failures.push({ value: cause, buildFile });
        this.leaveUnread(`the rest of ${buildFile}`, buildFile, true);
    }
    /** A syntax error costs only the file that has it. */
    parsed(buildFile, parse) {
        try {
            return parse();
        }
        catch (error) {
            if (!(error instanceof UnreadableBuild) || this.isExhausted)
                throw error;
            this.noteFailure(buildFile, error.message);
            return [];
        }
    }
    leaveUnread(what, buildFile, mayInstall = false) {
        this.facts.unread.push({ what, buildFile, mayInstall });
    }
    /** Notes compiler or linker flags, and the lists of exported symbols that they name. */
    noteFlags(flags, buildFile) {
        this.facts.flags.push(...flags.map((value) => ({ value, buildFile })));
        const named = /(-version-script|-exported_symbols_list|-export-symbols|[-/]DEF:)[=, ]?["']?([^\s,"']+)/g;
        for (const [, option, name = ''] of flags.join(' ').matchAll(named)) {
            const format = option === '-version-script' ? 'version-script' : option?.endsWith(':') ? 'def' : 'symbols';
            const path = this.fileAt(name) ??
                this.files.find((0,system_files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(buildFile), name)) ??
                this.files.named((0,model_paths/* baseName */.Fl)(name)).find((file) => name.endsWith(`/${file}`));
            if (path === undefined)
                continue;
            this.inputs.add(path);
            this.facts.exportLists.push({ path, format, buildFile });
        }
    }
}
/** Whether code that cannot be followed names a header or an include folder. */
const speaksOfHeaders = (code) => /\.h(h|pp|xx)?\b|\binclude\b/.test(code);

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
var external_node_vm_default = /*#__PURE__*/__webpack_require__.n(external_node_vm_);
// EXTERNAL MODULE: ./src/project/build/compiler-flags.ts
var compiler_flags = __webpack_require__(34935);
;// CONCATENATED MODULE: ./src/project/build/versions.ts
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

;// CONCATENATED MODULE: ./src/project/build/script/data.ts



const thing = (type, fields = {}) => ({
    type,
    fields: new Map(Object.entries(fields)),
});
const isThing = (data, type) => typeof data === 'object' && !Array.isArray(data) && (type === undefined || data.type === type);
const isUnknown = (data) => data === undefined || (typeof data === 'string' && !(0,build_values/* isKnown */.qE)(data));
/** Lists are kept from nesting deeply and growing large where they are made. */
const flat = (data) => data === undefined ? [] : Array.isArray(data) ? data.flatMap(flat) : [data];
/** A file or a folder gives its location. */
function data_textOf(data) {
    if (isThing(data))
        return data_textOf(data.type === 'dict' ? undefined : data.fields.get('location'));
    return data === undefined || Array.isArray(data) ? build_values/* UNKNOWN */.HV : String(data);
}
const textsOf = (data) => flat(data).map(data_textOf);
const joinedPath = (parts) => parts.reduce((path, part) => (part.startsWith('/') || path === '' ? part : external_node_path_.posix.join(path, part)), '');
function contains(container, item) {
    if (isThing(container))
        return container.fields.has(data_textOf(item));
    if (typeof container === 'string')
        return container.includes(data_textOf(item));
    return flat(container).includes(item) || (flat(container).some(isUnknown) && build_values/* UNKNOWN */.HV);
}
function add(left, right) {
    if (Array.isArray(left))
        return left.concat(right);
    if (Array.isArray(right))
        return [left, ...right];
    if (isThing(left) && isThing(right))
        return { type: 'dict', fields: new Map([...left.fields, ...right.fields]) };
    return typeof left === 'number' && typeof right === 'number' ? left + right : data_textOf(left) + data_textOf(right);
}
function calculated(operator, left, right) {
    const results = {
        '-': left - right,
        '*': left * right,
        '/': Math.floor(left / right),
        '%': left % right,
        '<': left < right,
        '<=': left <= right,
        '>': left > right,
        '>=': left >= right,
    };
    return results[operator] ?? build_values/* UNKNOWN */.HV;
}
function operate(operator, left, right) {
    if (operator === '+' || operator === '|')
        return add(left, right);
    if (operator === '/' && typeof left !== 'number')
        return joinedPath([data_textOf(left), data_textOf(right)]);
    if (isUnknown(left) || isUnknown(right))
        return build_values/* UNKNOWN */.HV;
    if (operator === '==' || operator === '!=') {
        const isEqual = Array.isArray(left) ? textsOf(left).join('\0') === textsOf(right).join('\0') : left === right;
        return isEqual === (operator === '==');
    }
    if (operator === 'in')
        return contains(right, left);
    if (operator === '[]') {
        if (isThing(left))
            return left.fields.get(data_textOf(right)) ?? build_values/* UNKNOWN */.HV;
        return (Array.isArray(left) ? left : data_textOf(left)).at(Number(data_textOf(right))) ?? build_values/* UNKNOWN */.HV;
    }
    if (operator === '%' && typeof left === 'string')
        return left.replace('%s', () => textsOf(right)[0] ?? '');
    return typeof left === 'number' && typeof right === 'number' ? calculated(operator, left, right) : build_values/* UNKNOWN */.HV;
}
function meetsVersion(version, requirement) {
    const [, operator = '', wanted = ''] = /^([<>=!]*)\s*(.*)/.exec(requirement) ?? [];
    const order = compareVersions(version, wanted);
    if (operator === '!=')
        return order !== 0;
    return order === 0 ? !/^[<>]$/.test(operator) : operator.startsWith(order < 0 ? '<' : '>');
}
function stringMethod(text, name, args) {
    const [first = '', second = ''] = textsOf(args);
    if (name === 'format')
        return text.replace(/@(\d+)@|\{\}/g, (_, index = '0') => data_textOf(args[Number(index)]));
    if (name === 'join')
        return textsOf(args).join(text);
    if (!(0,build_values/* isKnown */.qE)(text))
        return build_values/* UNKNOWN */.HV;
    switch (name) {
        case 'split':
            return args.length > 0 ? text.split(first) : text.trim().split(/\s+/);
        case 'splitlines':
            return text.split('\n');
        case 'strip':
            return text.trim();
        case 'replace':
            return text.split(first).join(second);
        case 'to_upper':
            return text.toUpperCase();
        case 'to_lower':
            return text.toLowerCase();
        case 'underscorify':
            return text.replace(/\W/g, '_');
        case 'to_int':
            return /^-?\d+$/.test(text) ? Number(text) : build_values/* UNKNOWN */.HV;
        case 'contains':
            return text.includes(first);
        case 'startswith':
            return text.startsWith(first);
        case 'endswith':
            return text.endsWith(first);
        case 'substring':
            return text.slice(Number(first), args.length > 1 ? Number(second) : undefined);
        case 'version_compare':
            return meetsVersion(text, first);
        default:
            return build_values/* UNKNOWN */.HV;
    }
}
/** The methods of texts, numbers, truth values, lists and dictionaries. */
function callMethod(receiver, name, args) {
    const [first = build_values/* UNKNOWN */.HV, fallback = build_values/* UNKNOWN */.HV] = args;
    if (typeof receiver === 'string')
        return stringMethod(receiver, name, args);
    if (typeof receiver !== 'object') {
        if (name === 'to_int')
            return Number(receiver);
        if (name === 'is_even' || name === 'is_odd')
            return Number(receiver) % 2 === Number(name === 'is_odd');
        return args.length === 2 ? (receiver ? first : fallback) : String(receiver);
    }
    if (name === 'contains' || name === 'has_key')
        return operate('in', first, receiver);
    if (name === 'get')
        return isUnknown(operate('[]', receiver, first)) && !isUnknown(first) ? fallback : operate('[]', receiver, first);
    if (Array.isArray(receiver))
        return name === 'length' ? receiver.length : build_values/* UNKNOWN */.HV;
    return name === 'keys' ? [...receiver.fields.keys()] : build_values/* UNKNOWN */.HV;
}

;// CONCATENATED MODULE: ./src/project/build/script/evaluator.ts




/** Runs the statements of a script. A build system adds its functions. */
class Evaluator {
    reading;
    buildFile = '';
    variables = new Map();
    doubt = 0;
    hasReadUncertain = false;
    sizes = new WeakMap();
    constructor(reading) {
        this.reading = reading;
    }
    get isCertain() {
        return this.doubt === 0 && !this.hasReadUncertain;
    }
    /** Makes whatever the current statement does uncertain. */
    unsure(data) {
        this.hasReadUncertain = true;
        return data;
    }
    textIn({ text, isCertain }) {
        return isCertain ? text : this.unsure(text);
    }
    variable(name) {
        const { data, isCertain } = this.variables.get(name) ?? {};
        return isCertain === false ? this.unsure(data) : data;
    }
    assign(name, data) {
        const before = this.variables.get(name)?.data;
        // When every branch is taken, one list must not displace that of another branch.
        const isMerged = this.doubt > 0 && this.reading.assumptions.takesAllBranches && Array.isArray(before) && Array.isArray(data);
        this.variables.set(name, {
            data: isMerged ? this.bounded([...new Set([...before, ...data])]) : data,
            isCertain: this.isCertain,
        });
    }
    /** Lists share their items, so a short script can make one that is huge when flattened. */
    sizeOf(data) {
        if (!Array.isArray(data))
            return { length: isThing(data) ? data.fields.size + 1 : String(data).length + 8, depth: 0 };
        const known = this.sizes.get(data);
        if (known)
            return known;
        const parts = data.map((item) => this.sizeOf(item));
        const size = {
            length: (0,collections/* sum */.cz)(parts.map(({ length }) => length)) + 8,
            depth: parts.reduce((most, { depth }) => Math.max(most, depth), 0) + 1,
        };
        this.sizes.set(data, size);
        return size;
    }
    bounded(data) {
        const { length, depth } = this.sizeOf(data);
        if (depth > BUILD_LIMITS.depth)
            throw new UnreadableBuild('it nests too deeply');
        this.reading.reserve(length);
        return data;
    }
    truthOf(expression) {
        const before = this.hasReadUncertain;
        this.hasReadUncertain = false;
        const data = this.evaluate(expression);
        const truth = { holds: data === true, isCertain: this.isCertainHere(data) };
        this.hasReadUncertain = before;
        return truth;
    }
    isCertainHere(data) {
        return !this.hasReadUncertain && !isUnknown(data);
    }
    logical(deciding, sides) {
        let [holds, isCertain] = [!deciding, true];
        for (const side of sides) {
            const truth = this.reading.nested(() => this.truthOf(side));
            if (truth.holds === deciding && truth.isCertain)
                return deciding;
            if (truth.holds === deciding)
                holds = deciding;
            isCertain &&= truth.isCertain;
        }
        return isCertain ? holds : this.unsure(holds);
    }
    evaluateCall({ name, receiver, args, named }) {
        const object = receiver && this.reading.nested(() => this.evaluate(receiver));
        const call = {
            name,
            args: args.map((each) => this.evaluate(each)),
            named: new Map(named.map(([key, each]) => [key, this.evaluate(each)])),
        };
        if (object === undefined)
            return this.call(call) ?? build_values/* UNKNOWN */.HV;
        if (isThing(object) && object.type !== 'dict')
            return this.call({ ...call, receiver: object }) ?? build_values/* UNKNOWN */.HV;
        if (typeof object === 'string')
            this.reading.spend((object.length * this.sizeOf(call.args).length) / 16);
        return callMethod(object, name, call.args);
    }
    evaluateOperation(expression) {
        const { operator } = expression;
        // A long chain leans to the left; it is walked without recursion.
        const operands = [];
        let first = expression;
        for (; first.kind === 'operation' && first.operator === operator; first = first.left)
            operands.push(first.right);
        operands.reverse();
        if (operator === 'and' || operator === 'or')
            return this.logical(operator === 'or', [first, ...operands]);
        const start = first;
        return operands.reduce((left, right) => this.bounded(operate(operator, left, this.evaluate(right))), this.reading.nested(() => this.evaluate(start)));
    }
    valueOf(expression) {
        switch (expression.kind) {
            case 'literal':
                return expression.value;
            case 'name':
                return this.variable(expression.text) ?? build_values/* UNKNOWN */.HV;
            case 'format':
                return expression.text.replace(/@(\w+)@/g, (_, name) => data_textOf(this.bounded(this.variable(name) ?? build_values/* UNKNOWN */.HV)));
            case 'list':
                return expression.items.map((item) => this.evaluate(item));
            case 'dict':
                return {
                    ...thing('dict'),
                    fields: new Map(expression.entries.map(([key, value]) => [data_textOf(this.evaluate(key)), this.evaluate(value)])),
                };
            case 'call':
                return this.evaluateCall(expression);
            case 'operation':
                return this.evaluateOperation(expression);
            case 'choice': {
                const { holds, isCertain } = this.truthOf(expression.condition);
                const data = this.evaluate(holds ? expression.ifTrue : expression.ifFalse);
                return isCertain ? data : this.unsure(data);
            }
            case 'comprehension': {
                const over = this.evaluate(expression.over);
                return (Array.isArray(over) ? over : [build_values/* UNKNOWN */.HV]).map((item) => {
                    this.assign(expression.name, item);
                    return this.evaluate(expression.item);
                });
            }
        }
    }
    evaluate(expression) {
        const data = this.bounded(this.valueOf(expression));
        return data === build_values/* UNKNOWN */.HV ? this.unsure(data) : data;
    }
    run(statements, isCertain = true) {
        this.doubt += Number(!isCertain);
        let jump;
        for (const statement of statements) {
            this.hasReadUncertain = false;
            jump = this.reading.nested(() => this.runStatement(statement));
            if (jump)
                break;
        }
        this.doubt -= Number(!isCertain);
        return jump;
    }
    runStatement(statement) {
        this.reading.spend();
        switch (statement.kind) {
            case 'expression':
                if (statement.value.kind === 'call' && statement.value.name === 'subdir_done')
                    return 'done';
                this.evaluate(statement.value);
                return undefined;
            case 'assignment': {
                const { name, isAppending, value } = statement;
                const data = this.evaluate(value);
                this.assign(name, isAppending ? this.bounded(operate('+', this.variable(name) ?? build_values/* UNKNOWN */.HV, data)) : data);
                return undefined;
            }
            case 'if':
                return this.runIf(statement.branches);
            case 'foreach':
                return this.runForeach(statement);
            default:
                return statement.kind;
        }
    }
    runIf(branches) {
        const { takesAllBranches } = this.reading.assumptions;
        let taken;
        let isCertain = true;
        for (const { condition, body } of branches) {
            const truth = this.truthOf(condition);
            isCertain &&= truth.isCertain;
            if (truth.holds && !taken)
                taken = body;
            else if (takesAllBranches && (truth.holds || !truth.isCertain))
                this.run(body, false);
            if (truth.holds && (truth.isCertain || !takesAllBranches))
                break;
        }
        // The likely branch runs last, so that its values stay.
        const jump = taken && this.run(taken, isCertain);
        return isCertain || !takesAllBranches ? jump : undefined;
    }
    runForeach({ names, over, body }) {
        const data = this.evaluate(over);
        const isCertain = this.isCertainHere(data);
        const rounds = isThing(data)
            ? [...data.fields]
            : (Array.isArray(data) ? data : [build_values/* UNKNOWN */.HV]).map((item) => [item]);
        for (const round of rounds) {
            names.forEach((name, index) => this.variables.set(name, { data: round[index] ?? build_values/* UNKNOWN */.HV, isCertain: true }));
            this.reading.spend();
            const jump = this.run(body, isCertain);
            if (jump === 'done')
                return jump;
            if (jump === 'break')
                break;
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/project/build/script/lexer.ts
// Meson's language and Bazel's Starlark share their tokens and nearly all of their expressions.
const TOKEN = /[ \t]+|#[^\n]*|\\\n|\n|[fr]?('''|"""|'|")|[A-Za-z_]\w*|\d\w*|[=!<>+]=|[^]/y;
const ESCAPES = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"', '\n': '' };
function endOfString(text, start, quote, hasEscapes) {
    let at = start;
    while (at < text.length && !text.startsWith(quote, at))
        at += hasEscapes && text[at] === '\\' ? 2 : 1;
    return at;
}
const unescaped = (text) => text.replace(/\\([^])/g, (whole, letter) => ESCAPES[letter] ?? whole);
function tokenize(text) {
    const tokens = [];
    let depth = 0;
    for (let at = 0; at < text.length;) {
        const isIndented = at > 0 && text[at - 1] !== '\n';
        TOKEN.lastIndex = at;
        const [word = '', quote] = TOKEN.exec(text) ?? [];
        at += word.length;
        if (quote) {
            const hasEscapes = quote !== "'''";
            const end = endOfString(text, at, quote, hasEscapes);
            const content = hasEscapes && !word.startsWith('r') ? unescaped(text.slice(at, end)) : text.slice(at, end);
            tokens.push({ kind: word.startsWith('f') ? 'format' : 'string', text: content, isIndented });
            at = end + quote.length;
        }
        else if (word === '\n') {
            if (depth <= 0)
                tokens.push({ kind: 'newline', text: word, isIndented });
        }
        else if (!/^[ \t#\\]/.test(word)) {
            depth += Number('([{'.includes(word)) - Number(')]}'.includes(word));
            tokens.push({ kind: /^\d/.test(word) ? 'number' : /^\w/.test(word) ? 'name' : 'sign', text: word, isIndented });
        }
    }
    return tokens;
}

;// CONCATENATED MODULE: ./src/project/build/script/parser.ts


const PRECEDENCE = [['or'], ['and'], ['==', '!=', '<', '<=', '>', '>=', 'in', 'not'], ['+', '-', '|'], ['*', '/', '%']];
const literal = (value) => ({ kind: 'literal', value });
const operation = (operator, left, right) => ({
    kind: 'operation',
    operator,
    left,
    right,
});
class Parser {
    tokens;
    at = 0;
    depth = 0;
    constructor(text) {
        this.tokens = tokenize(text);
    }
    /** The next token if it is a word or a sign. */
    peek(offset = 0) {
        const token = this.tokens[this.at + offset];
        return token?.kind === 'string' || token?.kind === 'format' ? '"' : (token?.text ?? '');
    }
    accept(text) {
        const isNext = this.peek() === text;
        if (isNext)
            this.at++;
        return isNext;
    }
    expect(text) {
        if (!this.accept(text))
            throw new UnreadableBuild(`"${text.trim() || 'a new line'}" is missing`);
    }
    word() {
        return this.tokens[this.at++]?.text ?? '';
    }
    nested(parse) {
        if (++this.depth > BUILD_LIMITS.depth)
            throw new UnreadableBuild('it nests too deeply');
        const result = parse();
        this.depth--;
        return result;
    }
    sequence(closing, item) {
        const items = [];
        while (!this.accept(closing)) {
            items.push(item());
            if (this.peek() !== closing)
                this.expect(',');
        }
        return items;
    }
    call(name, receiver) {
        const args = [];
        const named = [];
        this.sequence(')', () => {
            if (this.peek(1) !== ':' && this.peek(1) !== '=')
                return args.push(this.expression());
            const key = this.word();
            this.at++;
            return named.push([key, this.expression()]);
        });
        return { kind: 'call', name, receiver, args, named };
    }
    list(closing) {
        if (this.accept(closing))
            return { kind: 'list', items: [] };
        const item = this.expression();
        if (this.accept('for')) {
            const name = this.word();
            this.expect('in');
            const over = this.binary(0);
            this.expect(closing);
            return { kind: 'comprehension', item, name, over };
        }
        if (closing === ')' && this.accept(')'))
            return item;
        if (this.peek() !== closing)
            this.expect(',');
        return { kind: 'list', items: [item, ...this.sequence(closing, () => this.expression())] };
    }
    entry() {
        const key = this.expression();
        this.expect(':');
        return [key, this.expression()];
    }
    primary() {
        const { kind, text } = this.tokens[this.at++] ?? { kind: 'newline', text: '' };
        if (kind === 'string')
            return literal(text);
        if (kind === 'format')
            return { kind, text };
        if (kind === 'number')
            return literal(Number(text));
        if (/^(true|false)$/i.test(text))
            return literal(text.toLowerCase() === 'true');
        if (kind === 'name')
            return this.accept('(') ? this.call(text) : { kind, text };
        if (text === '(' || text === '[')
            return this.list(text === '(' ? ')' : ']');
        if (text === '{')
            return { kind: 'dict', entries: this.sequence('}', () => this.entry()) };
        throw new UnreadableBuild('a value is missing');
    }
    unary() {
        if (this.accept('not'))
            return operation('==', literal(false), this.nested(() => this.unary()));
        if (this.accept('-'))
            return operation('-', literal(0), this.nested(() => this.unary()));
        let value = this.primary();
        for (;;) {
            if (this.accept('.')) {
                const name = this.word();
                value = this.accept('(') ? this.call(name, value) : operation('[]', value, literal(name));
            }
            else if (this.accept('[')) {
                value = operation('[]', value, this.expression());
                this.expect(']');
            }
            else
                return value;
        }
    }
    binary(level) {
        const operators = PRECEDENCE[level];
        if (!operators)
            return this.unary();
        let left = this.binary(level + 1);
        while (operators.includes(this.peek())) {
            const isNegated = this.accept('not');
            left = operation(this.word(), left, this.binary(level + 1));
            if (isNegated)
                left = operation('==', literal(false), left);
        }
        return left;
    }
    expression() {
        return this.nested(() => {
            const first = this.binary(0);
            const isPostfix = this.accept('if');
            if (!isPostfix && !this.accept('?'))
                return first;
            const second = this.expression();
            this.expect(isPostfix ? 'else' : ':');
            const [condition, ifTrue] = isPostfix ? [second, first] : [first, second];
            return { kind: 'choice', condition, ifTrue, ifFalse: this.expression() };
        });
    }
    statement() {
        if (this.accept('if')) {
            const branches = [];
            do
                branches.push({ condition: this.expression(), body: this.block() });
            while (this.accept('elif'));
            if (this.accept('else'))
                branches.push({ condition: literal(true), body: this.block() });
            this.expect('endif');
            return { kind: 'if', branches };
        }
        if (this.accept('foreach')) {
            const loop = { names: this.sequence(':', () => this.loopName()), over: this.expression(), body: this.block() };
            this.expect('endforeach');
            return { kind: 'foreach', ...loop };
        }
        for (const kind of ['break', 'continue'])
            if (this.accept(kind))
                return { kind };
        if (this.peek(1) !== '=' && this.peek(1) !== '+=')
            return { kind: 'expression', value: this.expression() };
        return { kind: 'assignment', name: this.word(), isAppending: this.word() === '+=', value: this.expression() };
    }
    loopName() {
        if (this.tokens[this.at]?.kind !== 'name')
            throw new UnreadableBuild('a loop has no variable');
        return this.word();
    }
    block() {
        return this.nested(() => {
            const statements = [];
            while (this.at < this.tokens.length && !/^(elif|else|endif|endforeach)$/.test(this.peek()))
                if (!this.accept('\n'))
                    statements.push(this.statement());
            return statements;
        });
    }
    /** The statements that start at the margin and can be read; this passes over Starlark's functions. */
    topLevel() {
        const statements = [];
        while (this.at < this.tokens.length) {
            const start = this.at;
            try {
                if (!this.tokens[start]?.isIndented && !/^(\n|def|if|for)$/.test(this.peek()))
                    statements.push(this.statement());
            }
            catch (error) {
                if (!(error instanceof UnreadableBuild))
                    throw error;
                [this.at, this.depth] = [start, 0];
            }
            while (this.at < this.tokens.length && this.word() !== '\n')
                ;
        }
        return statements;
    }
}
const parseMeson = (text) => new Parser(text).block();
const parseStarlark = (text) => new Parser(text).topLevel();

;// CONCATENATED MODULE: ./src/project/build/bazel.ts









const PUBLIC = '//visibility:public';
class Package extends Evaluator {
    defaultVisibility = [];
    groups = new Map();
    globbed = new Set();
    loaded = new Set();
    folder;
    /** Libraries are described last, as they may name a group that comes after them. */
    libraries = [];
    constructor(reading, buildFile) {
        super(reading);
        this.buildFile = buildFile;
        this.folder = (0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(buildFile));
    }
    runFile(location) {
        if (this.loaded.has(location))
            return;
        this.loaded.add(location);
        this.run(parseStarlark(this.reading.textAt(location) ?? ''));
    }
    locationOf(label) {
        return label.startsWith('//')
            ? (0,locations/* locate */.x5)(locations/* SOURCE_ROOT */.r9, `.${label.replace(':', '/')}`)
            : (0,locations/* locate */.x5)(this.folder, label.replace(/^:/, ''));
    }
    filesIn(labels) {
        return textsOf(labels)
            .map((label) => this.locationOf(label))
            .flatMap((location) => this.groups.get(location) ?? location);
    }
    glob({ args, named }) {
        const excluded = textsOf(named.get('exclude') ?? args[1]).map((pattern) => globPattern((0,locations/* locate */.x5)(this.folder, pattern)));
        const found = textsOf(named.get('include') ?? args[0])
            .flatMap((pattern) => this.reading.glob((0,locations/* locate */.x5)(this.folder, pattern)))
            .filter((location) => !excluded.some((pattern) => pattern.test(location)));
        for (const location of found)
            this.globbed.add(location);
        return found.map((location) => (0,model_paths/* relativeTo */.Mf)(this.folder, location));
    }
    select(choices) {
        if (!isThing(choices))
            return undefined;
        if (this.reading.assumptions.takesAllBranches)
            return [...choices.fields.values()].flat();
        return choices.fields.get('//conditions:default') ?? [];
    }
    expandTemplate(named) {
        const { reading, buildFile } = this;
        const [from = '', to = ''] = [named.get('template') ?? named.get('src'), named.get('out')].map((label) => this.locationOf(data_textOf(label)));
        const substitutions = named.get('substitutions');
        let text = reading.textAt(from);
        if (text === undefined)
            return;
        for (const [key, value] of isThing(substitutions) ? substitutions.fields : []) {
            const pieces = text.split(key);
            reading.reserve(text.length + pieces.length * data_textOf(value).length);
            text = pieces.join(data_textOf(value));
        }
        const location = (0,locations/* inBuild */.s4)((0,locations/* treePathOf */.h9)(to) ?? '');
        reading.facts.generated.push({
            location,
            buildFile,
            text,
            template: reading.fileAt(from),
            syntax: 'cmake-at-only',
            values: new Map(),
        });
    }
    call(call) {
        const { name, args, named } = call;
        const { facts } = this.reading;
        if (name === 'glob')
            return this.glob(call);
        if (name === 'select')
            return this.select(args[0]);
        if (name === 'load')
            this.runFile(this.locationOf(data_textOf(args[0])));
        else if (name === 'package')
            this.defaultVisibility = textsOf(named.get('default_visibility'));
        else if (name === 'filegroup')
            this.groups.set(this.locationOf(data_textOf(named.get('name'))), this.filesIn(named.get('srcs')));
        else if (name === 'bazel_dep' || name === 'http_archive' || name === 'git_repository')
            facts.packages.push({ name: data_textOf(named.get('name')), how: 'fetched', buildFile: this.buildFile });
        else if (name === 'expand_template' || name === 'copy_file')
            this.expandTemplate(named);
        else if (name === 'genrule')
            facts.commandOutputs.push(...this.filesIn(named.get('outs')).map((value) => ({ value, buildFile: this.buildFile })));
        // Projects wrap cc_library in macros of their own.
        else if (name === 'cc_library' || named.has('hdrs'))
            this.libraries.push(named);
        return undefined;
    }
    describe(named) {
        const { reading, buildFile, folder } = this;
        if (named.get('testonly') === true || named.get('testonly') === 1)
            return;
        const stripped = named.has('strip_include_prefix') ? data_textOf(named.get('strip_include_prefix')) : undefined;
        const roots = [
            ...(stripped === undefined
                ? []
                : [stripped.startsWith('/') ? (0,locations/* inSource */.hR)(`.${stripped}`) : (0,locations/* locate */.x5)(folder, stripped)]),
            ...textsOf(named.get('includes')).map((path) => (0,locations/* locate */.x5)(folder, path)),
            locations/* SOURCE_ROOT */.r9,
        ];
        const headers = this.filesIn([named.get('hdrs') ?? [], named.get('textual_hdrs') ?? []]);
        const files = [...headers, ...this.filesIn(named.get('srcs'))];
        const flags = textsOf([named.get('copts') ?? [], named.get('cxxopts') ?? []]);
        reading.noteFlags(flags, buildFile);
        const client = {
            folders: (0,compiler_flags/* folderSettings */.i8)(roots, buildFile),
            defines: (0,compiler_flags/* defineSettings */.hD)(textsOf(named.get('defines')), buildFile),
        };
        const local = { folders: [], defines: (0,compiler_flags/* defineSettings */.hD)(textsOf(named.get('local_defines')), buildFile) };
        const isCompiled = files.some((file) => (0,model_paths/* isSource */.__)(file) || !(0,build_values/* isKnown */.qE)(file)) || textsOf(named.get('deps')).length > 0;
        reading.facts.targets.push({
            kind: isCompiled ? 'library' : 'header-only',
            buildFile,
            files: files.flatMap((location) => (0,locations/* treePathOf */.h9)(location) ?? []),
            client,
            own: (0,compiler_flags/* joinSettings */.wj)([client, local, (0,compiler_flags/* settingsIn */.RV)(flags, locations/* SOURCE_ROOT */.r9, buildFile)]),
            standards: (0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
            hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags),
        });
        const prefix = data_textOf(named.get('include_prefix') ?? '');
        if (prefix !== '')
            this.linkUnder(prefix, headers, roots);
        if ((named.has('visibility') ? textsOf(named.get('visibility')) : this.defaultVisibility).includes(PUBLIC))
            this.offer(headers, roots, prefix);
    }
    /** As Bazel does, gives each header a second path that begins with the prefix. */
    linkUnder(prefix, headers, roots) {
        const { reading, buildFile } = this;
        for (const header of headers) {
            const root = roots.find((folder) => (0,model_paths/* isWithin */.UO)(header, folder));
            const template = reading.fileAt(header);
            if (root === undefined || template === undefined)
                continue;
            const location = (0,locations/* inBuild */.s4)((0,system_files/* joinPath */.uJ)(`_virtual_includes/${prefix}`, (0,model_paths/* relativeTo */.Mf)(root, header)));
            reading.facts.generated.push({ location, buildFile, template, text: '', syntax: 'copy', values: new Map() });
        }
    }
    /** The headers of a public library count as installed, under the names that its clients write. */
    offer(headers, roots, prefix) {
        const { reading, buildFile } = this;
        for (const location of headers) {
            if (!(0,build_values/* isKnown */.qE)(location))
                reading.leaveUnread('unknown hdrs', buildFile, true);
            const root = roots.find((folder) => (0,model_paths/* isWithin */.UO)(location, folder));
            if (root === undefined)
                continue;
            const destination = (0,locations/* locate */.x5)(`${locations/* INSTALL_ROOT */.zv}/include`, (0,system_files/* joinPath */.uJ)(prefix, (0,model_paths/* relativeTo */.Mf)(root, location)));
            reading.facts.installs.push({
                location,
                destination,
                buildFile,
                isNamed: !this.globbed.has(location),
                isCertain: true,
            });
        }
    }
}
const isBazelFile = (path) => /^(BUILD|WORKSPACE)(\.bazel)?$|^MODULE\.bazel$/.test((0,model_paths/* baseName */.Fl)(path));
function readBazel(reading, buildFile) {
    const bazel = new Package(reading, buildFile);
    reading.facts.buildFiles.add(buildFile);
    bazel.runFile((0,locations/* inSource */.hR)(buildFile));
    for (const library of bazel.libraries)
        bazel.describe(library);
}

;// CONCATENATED MODULE: ./src/project/build/cmake/variables.ts

/** The items of a list. Semicolons that are escaped or inside square brackets do not divide. */
function itemsOf(list) {
    if (!/[[\\]/.test(list))
        return list === '' ? [] : list.split(';');
    const items = [''];
    let depth = 0;
    for (const [piece] of list.matchAll(/\\;|[[\];\\]|[^[\];\\]+/g)) {
        depth += piece === '[' ? 1 : piece === ']' && depth > 0 ? -1 : 0;
        if (piece === ';' && depth === 0)
            items.push('');
        else
            items.push((items.pop() ?? '') + (piece === '\\;' ? ';' : piece));
    }
    return items;
}
class Scope {
    parent;
    /** Undefined hides the parent's value. */
    own = new Map();
    constructor(parent) {
        this.parent = parent;
    }
    get(name) {
        return this.own.has(name) ? this.own.get(name) : this.parent?.get(name);
    }
}
const variables_ESCAPES = { n: '\n', t: '\t', r: '\r', ';': '\\;', '\n': '' };
class Variables {
    reading;
    scope = new Scope();
    cache = new Map();
    /** Packages set variables whose names start like this, to values that we cannot know. */
    foreignPrefixes = new Set();
    /** Whether an uncertain value was read since the current command began. */
    hasReadUncertain = false;
    constructor(reading) {
        this.reading = reading;
    }
    peek(name) {
        const value = this.scope.get(name) ?? this.cache.get(name);
        if (value)
            return value;
        const prefix = name.slice(0, Math.max(0, name.indexOf('_'))).toUpperCase();
        return this.foreignPrefixes.has(prefix) ? build_values/* UNKNOWN_VALUE */.PC : undefined;
    }
    get(name) {
        const value = name.includes(build_values/* UNKNOWN */.HV) ? build_values/* UNKNOWN_VALUE */.PC : this.peek(name);
        if (value?.isCertain === false)
            this.hasReadUncertain = true;
        return value?.text;
    }
    list(name) {
        const text = this.get(name) ?? '';
        this.reading.spend(text.length);
        return itemsOf(text);
    }
    /** Replaces escapes and references, innermost first. */
    expand({ text, kind }) {
        if (kind === 'bracket' || !/[$\\]/.test(text))
            return text;
        const open = [];
        let result = '';
        for (const [token] of text.matchAll(/\\[^]|\$(?:ENV|CACHE)?\{|[^$\\}]+|[^]/g)) {
            const reference = token === '}' ? open.pop() : undefined;
            if (reference) {
                // The environment of a fresh build is taken to set nothing.
                const value = reference.opening === '$ENV{' ? '' : (this.get(result) ?? '');
                this.reading.reserve(reference.before.length + value.length);
                result = reference.before + value;
            }
            else if (token.startsWith('$') && token.endsWith('{')) {
                open.push({ opening: token, before: result });
                result = '';
            }
            else
                result += token.startsWith('\\') ? (variables_ESCAPES[token.slice(1)] ?? token.slice(1)) : token;
        }
        return open.length > 0 ? build_values/* UNKNOWN */.HV : result;
    }
    /** Each unquoted argument gives as many as its list has items. */
    expandAll(args) {
        let length = 0;
        const expanded = args.flatMap((argument) => {
            const text = this.expand(argument);
            length += text.length;
            this.reading.spend(text.length);
            const texts = argument.kind === 'unquoted' ? itemsOf(text).filter(Boolean) : [text];
            return texts.map((item) => ({ text: item, kind: argument.kind }));
        });
        this.reading.reserve(length);
        return expanded;
    }
}
const asIdentifier = (text) => text.replace(/\W/g, '_').replace(/^\d/, '_$&');

;// CONCATENATED MODULE: ./src/project/build/cmake/state.ts





/** All that CMake would remember while it reads one project. */
class State {
    reading;
    variables;
    facts;
    definitions = new Map();
    /** By name and by alias. */
    targets = new Map();
    globalProperties = new Map();
    /** What `include_directories` and the like give to the targets of the current folder. */
    folderProperties = new Map();
    /** The content of the files that the build has written, by location. */
    written = new Map();
    /** Installs look at what exists once all is read. */
    atEnd = [];
    /** Locations that a pattern found. */
    globbed = new Set();
    buildFile = '';
    /** How many of the enclosing conditions are uncertain. */
    doubt = 0;
    constructor(reading) {
        this.reading = reading;
        this.variables = new Variables(reading);
        this.facts = reading.facts;
    }
    get isCertain() {
        return this.doubt === 0 && !this.variables.hasReadUncertain;
    }
    text(name) {
        return this.variables.peek(name)?.text ?? '';
    }
    inSource(path) {
        return (0,locations/* locate */.x5)(this.text('CMAKE_CURRENT_SOURCE_DIR'), path);
    }
    inBuild(path) {
        return (0,locations/* locate */.x5)(this.text('CMAKE_CURRENT_BINARY_DIR'), path);
    }
    textAt(location) {
        return this.written.get(location) ?? this.reading.textAt(location);
    }
    valueOf(text) {
        this.reading.reserve(text.length);
        return { text, isCertain: this.isCertain && (0,build_values/* isKnown */.qE)(text) };
    }
    set(name, text, scope = this.variables.scope) {
        let joined = typeof text === 'string' ? text : text.join(';');
        // When every branch is taken, one list of headers must not displace that of another branch.
        if (this.doubt > 0 && this.reading.assumptions.takesAllBranches) {
            const before = itemsOf(scope.get(name)?.text ?? '');
            const isList = (before.length > 1 || joined.includes(';')) && !joined.includes('\n');
            if (isList && before.some(model_paths/* hasHeaderName */.lW))
                joined = (0,collections/* unique */.Am)([...before, ...itemsOf(joined)]).join(';');
        }
        scope.own.set(name, this.valueOf(joined));
    }
    setValue(name, value) {
        this.variables.scope.own.set(name, value);
    }
    setUnknown(name) {
        if (name !== undefined)
            this.setValue(name, build_values/* UNKNOWN_VALUE */.PC);
    }
    append(properties, name, values) {
        const items = properties.get(name) ?? [];
        this.reading.spend(values.length * 64);
        for (const value of values)
            items.push({ value, buildFile: this.buildFile });
        properties.set(name, items);
    }
}
const valuesOf = (properties, name) => properties?.get(name)?.map(({ value }) => value) ?? [];
/** Groups arguments under the keyword before them; those before any keyword are under ''. */
function sectionsOf(args, keywords) {
    const known = new Set(keywords.split(' '));
    let current = [];
    const sections = new Map([['', current]]);
    for (const argument of args) {
        if (!known.has(argument))
            current.push(argument);
        else
            sections.set(argument, (current = sections.get(argument) ?? []));
    }
    return sections;
}
function valueAfter(args, keyword) {
    return args.includes(keyword) ? args[args.indexOf(keyword) + 1] : undefined;
}

;// CONCATENATED MODULE: ./src/project/build/cmake/check-commands.ts




/** A check is not made again once its variable is defined. */
function store(state, name, { text, isCertain }) {
    if (state.variables.scope.get(name) ?? state.variables.cache.get(name))
        return;
    state.variables.cache.set(name, { text: text === '0' ? '' : text, isCertain });
}
function ask(state, name, checks) {
    const answers = checks.map((check) => state.reading.ask(check, state.buildFile));
    if (name !== undefined)
        store(state, name, answers.find(({ text }) => text !== '1') ?? answers[0] ?? (0,build_values/* likely */.BM)(''));
}
const checkHeaders = (state, [headers = '', output]) => {
    ask(state, output, itemsOf(headers)
        .filter(Boolean)
        .map((name) => ({ kind: 'header', name })));
};
const checkSymbol = (state, [name = '', headers = '', output]) => {
    ask(state, output, [{ kind: 'symbol', name, headers: itemsOf(headers) }]);
};
const checkFunction = (state, [name = '', output]) => {
    ask(state, output, [{ kind: 'symbol', name, headers: [] }]);
};
const checkSize = (state, [name = '', output = '']) => {
    const headers = itemsOf(state.text('CMAKE_EXTRA_INCLUDE_FILES'));
    const size = state.reading.ask({ kind: 'size', name, headers }, state.buildFile);
    store(state, `HAVE_${output}`, { text: size.text === '0' ? 'FALSE' : 'TRUE', isCertain: size.isCertain });
    store(state, output, size);
    store(state, `${output}_CODE`, { ...size, text: size.text === '0' ? '' : `#define ${output} ${size.text}` });
};
const checkSource = (isCpp) => (state, [code = '', name = '']) => {
    ask(state, name, [{ kind: 'source', name, code, isCpp }]);
};
/** Flags that a project tries are mostly those of gcc and clang. */
const checkFlag = (state, args) => {
    store(state, args.at(-1) ?? '', (0,build_values/* likely */.BM)(args.at(-2)?.startsWith('-') ? '1' : ''));
};
function notePackage(state, name, how) {
    if ((0,build_values/* isKnown */.qE)(name) && name !== '')
        state.facts.packages.push({ name, how, buildFile: state.buildFile });
}
/** What a package sets is unknown; a build that goes on has found those that it requires. */
function noteSearch(state, prefix, isFound) {
    for (const name of [prefix, prefix.toUpperCase()])
        state.setValue(`${name}_FOUND`, isFound);
    state.variables.foreignPrefixes.add(prefix.toUpperCase());
}
const findPackage = (state, [name = '', ...args]) => {
    notePackage(state, name, 'found');
    noteSearch(state, name, args.includes('REQUIRED') ? (0,build_values/* certain */.pY)('TRUE') : (0,build_values/* likely */.BM)(name === 'Threads' ? 'TRUE' : 'FALSE'));
    if (name === 'Threads')
        state.setValue('CMAKE_USE_PTHREADS_INIT', state.reading.ofPlatform(state.text('UNIX')));
};
const findModules = (state, [prefix = '', ...args]) => {
    for (const module of args.filter((word) => !/^[A-Z_]+$/.test(word)))
        notePackage(state, module.replace(/[<>=].*/, ''), 'found');
    noteSearch(state, prefix, args.includes('REQUIRED') ? (0,build_values/* certain */.pY)('1') : (0,build_values/* likely */.BM)(''));
};
const findFile = (state, [output = '', ...args]) => {
    const sections = sectionsOf(args, 'NAMES HINTS PATHS PATH_SUFFIXES DOC');
    for (const value of (sections.get('NAMES') ?? args.slice(0, 1)).filter(model_paths/* hasHeaderName */.lW))
        state.facts.soughtHeaders.push({ value, buildFile: state.buildFile });
    store(state, output, build_values/* UNKNOWN_VALUE */.PC);
};
const fetch = (state, args) => {
    // CPM also takes "gh:owner/name@version".
    const name = (valueAfter(args, 'NAME') ?? args[0] ?? '').replace(/^.*\/|[@#].*/g, '');
    notePackage(state, name, 'fetched');
    for (const folder of ['SOURCE_DIR', 'BINARY_DIR'])
        state.setUnknown(`${name.toLowerCase()}_${folder}`);
};
const CHECK_COMMANDS = {
    check_include_file: checkHeaders,
    check_include_files: checkHeaders,
    check_include_file_cxx: checkHeaders,
    check_symbol_exists: checkSymbol,
    check_cxx_symbol_exists: checkSymbol,
    check_function_exists: checkFunction,
    check_variable_exists: checkFunction,
    check_library_exists: (state, [, name = '', , output = '']) => {
        checkFunction(state, [name, output]);
    },
    check_struct_has_member: (state, [type = '', name = '', headers = '', output]) => {
        ask(state, output, [{ kind: 'member', type, name, headers: itemsOf(headers) }]);
    },
    check_type_size: checkSize,
    check_c_source_compiles: checkSource(false),
    check_c_source_runs: checkSource(false),
    check_cxx_source_compiles: checkSource(true),
    check_cxx_source_runs: checkSource(true),
    check_source_compiles: (state, [language, ...args]) => {
        checkSource(language === 'CXX')(state, args);
    },
    check_c_compiler_flag: checkFlag,
    check_cxx_compiler_flag: checkFlag,
    check_compiler_flag: checkFlag,
    check_linker_flag: checkFlag,
    test_big_endian: (state, [output = '']) => {
        store(state, output, (0,build_values/* likely */.BM)('0'));
    },
    try_compile: (state, [output = '']) => {
        store(state, output, build_values/* UNKNOWN_VALUE */.PC);
    },
    find_package: findPackage,
    find_dependency: findPackage,
    pkg_check_modules: findModules,
    pkg_search_module: findModules,
    find_path: findFile,
    find_file: findFile,
    find_program: findFile,
    find_library: (state, [output = '', ...args]) => {
        notePackage(state, valueAfter(args, 'NAMES') ?? args[0] ?? '', 'found');
        store(state, output, build_values/* UNKNOWN_VALUE */.PC);
    },
    fetchcontent_declare: fetch,
    externalproject_add: fetch,
    cpmaddpackage: fetch,
    cpmfindpackage: fetch,
};

;// CONCATENATED MODULE: ./src/project/build/templates.ts




const REFERENCES = {
    cmake: /@([\w.+/-]+)@|\$\{([\w.+/-]+)\}/g,
    'cmake-at-only': /@([\w.+/-]+)@/g,
    meson: /@([\w-]+)@/g,
    'at-signs': /@(\w+)@/g,
    'autoconf-header': undefined,
    copy: undefined,
};
const CMAKE_SWITCH = /^([ \t]*#[ \t]*)cmakedefine(01)?[ \t]+(\w+)(.*)/;
const templates_SWITCHES = {
    cmake: CMAKE_SWITCH,
    'cmake-at-only': CMAKE_SWITCH,
    meson: /^([ \t]*#[ \t]*)mesondefine()[ \t]+(\w+)/,
    'autoconf-header': /^([ \t]*#[ \t]*)undef()[ \t]+(\w+)[ \t]*$/,
};
/** The value of a Meson or Autoconf switch that is known to be undefined. */
const UNDEFINED = '\ue001';
/** The variables that a template reads. */
function variablesIn(text, syntax) {
    const references = REFERENCES[syntax];
    return (0,collections/* unique */.Am)([
        ...text.split('\n').flatMap((line) => templates_SWITCHES[syntax]?.exec(line)?.[3] ?? []),
        ...[...(references ? text.matchAll(references) : [])].map(([, atName, bracedName]) => atName ?? bracedName ?? ''),
    ]);
}
function renderSwitch(match, syntax, value, filling) {
    const text = value?.text;
    const [, hash = '', asNumber, name = '', rest = ''] = match;
    const off = `/* #undef ${name} */`;
    if (!syntax.startsWith('cmake')) {
        if (text === undefined || text === UNDEFINED)
            return off;
        return `${hash}define ${name} ${onOneLine(text)}`;
    }
    const isOn = (text !== undefined && text !== build_values/* UNKNOWN */.HV && !(0,build_values/* isOff */.gK)(text)) || (filling.isOn && value?.isCertain === false);
    if (asNumber)
        return `${hash}define ${name} ${Number(isOn)}`;
    return isOn ? `${hash}define ${name}${rest}` : off;
}
/** A value of several lines is joined, unless it holds directives or comments, which end with their line. */
const onOneLine = (text) => (/^\s*#|\/\//m.test(text) ? text.trim() : text.replace(/\\?\n/g, ' '));
function render({ text, syntax }, values, filling = FILLINGS[0]) {
    const references = REFERENCES[syntax];
    let room = BUILD_LIMITS.textLength;
    const read = [];
    const valueOf = (name) => {
        const value = values.get(name);
        if (value)
            read.push(value);
        room -= value?.text.length ?? 0;
        return room < 0 ? build_values/* UNKNOWN_VALUE */.PC : value;
    };
    const substitute = (line) => references
        ? line.replace(references, (_, atName, bracedName) => onOneLine((valueOf(atName ?? bracedName ?? '')?.text ?? build_values/* UNKNOWN */.HV).replace(UNDEFINED, '0')))
        : line;
    const guessedLines = new Set();
    const lines = text.split('\n').map((line, index) => {
        read.length = 0;
        const match = templates_SWITCHES[syntax]?.exec(line);
        const switched = match ? renderSwitch(match, syntax, valueOf(match[3] ?? ''), filling) : line;
        const substituted = substitute(switched);
        if (read.some(({ isCertain }) => !isCertain) || !(0,build_values/* isKnown */.qE)(substituted))
            guessedLines.add(index + 1);
        return fillGaps(substituted, filling);
    });
    return {
        text: lines.join('\n'),
        guessedLines,
        templateLines: lines.flatMap((line, index) => line.split('\n').map(() => index + 1)),
    };
}

;// CONCATENATED MODULE: ./src/project/build/cmake/conditions.ts





const UNDECIDED = { holds: false, isCertain: false };
const UNARY = /^(DEFINED|EXISTS|COMMAND|TARGET|POLICY|TEST|IS_(DIRECTORY|ABSOLUTE|SYMLINK|READABLE))$/;
const BINARY = /^((STR|VERSION_|PATH_)?(EQUAL|(LESS|GREATER)(_EQUAL)?)|MATCHES|IN_LIST|IS_NEWER_THAN)$/;
function setMatches(state, match) {
    for (let group = 0; group < 10; group++) {
        const name = `CMAKE_MATCH_${group}`;
        if (match?.[group] !== undefined || state.text(name) !== '')
            state.set(name, match?.[group] ?? '');
    }
}
/** CMake's `.` also matches a line break. */
const cmakeRegex = (source, flags = '') => regexOf(source, `s${flags}`);
function orderOf(operator, left, right) {
    if (operator.startsWith('VERSION_'))
        return compareVersions(left, right);
    return /^(STR|PATH_)/.test(operator) ? (0,collections/* compareText */.n6)(left, right) : parseFloat(left) - parseFloat(right);
}
class Condition {
    state;
    args;
    at = 0;
    constructor(state, args) {
        this.state = state;
        this.args = args;
    }
    keywordAt(index) {
        const argument = this.args[index];
        return argument?.kind === 'unquoted' ? argument.text : '';
    }
    /** AND and OR bind equally, from left to right. */
    whole() {
        let left = this.negation();
        while (/^(AND|OR)$/.test(this.keywordAt(this.at))) {
            const deciding = this.keywordAt(this.at++) === 'OR';
            const sides = [left, this.negation()];
            const deciders = sides.filter(({ holds }) => holds === deciding);
            left =
                deciders.length > 0
                    ? { holds: deciding, isCertain: deciders.some(({ isCertain }) => isCertain) }
                    : { holds: !deciding, isCertain: sides.every(({ isCertain }) => isCertain) };
        }
        return left;
    }
    negation() {
        let isNegated = false;
        for (; this.keywordAt(this.at) === 'NOT'; this.at++)
            isNegated = !isNegated;
        const { holds, isCertain } = this.operand();
        return { holds: holds !== isNegated, isCertain };
    }
    operand() {
        if (this.keywordAt(this.at) === '(') {
            this.at++;
            const inner = this.state.reading.nested(() => this.whole());
            this.at++;
            return inner;
        }
        const { variables } = this.state;
        variables.hasReadUncertain = false;
        const holds = this.test();
        return holds === undefined ? UNDECIDED : { holds, isCertain: !variables.hasReadUncertain };
    }
    test() {
        const [first, second, third] = this.args.slice(this.at, this.at + 3);
        if (!first)
            return false;
        if (second && UNARY.test(this.keywordAt(this.at))) {
            this.at += 2;
            return (0,build_values/* isKnown */.qE)(second.text) ? this.unary(first.text, second.text) : undefined;
        }
        if (second && third && BINARY.test(this.keywordAt(this.at + 1))) {
            this.at += 3;
            return this.binary(this.dereference(first), second.text, third);
        }
        this.at++;
        if (/^(on|yes|true|y)$/i.test(first.text))
            return true;
        if (/^-?[\d.]+$/.test(first.text))
            return Number(first.text) !== 0;
        if ((0,build_values/* isOff */.gK)(first.text) || (first.kind !== 'unquoted' && (0,build_values/* isKnown */.qE)(first.text)))
            return false;
        const value = this.state.variables.get(first.text) ?? '';
        return (0,build_values/* isKnown */.qE)(value) ? !(0,build_values/* isOff */.gK)(value) : undefined;
    }
    dereference({ text, kind }) {
        return (kind === 'unquoted' ? this.state.variables.get(text) : undefined) ?? text;
    }
    unary(operator, operand) {
        const { state } = this;
        if (operator === 'DEFINED')
            return state.variables.get(operand.replace(/^CACHE\{(.*)\}$/, '$1')) !== undefined;
        if (operator === 'COMMAND')
            return state.definitions.has(operand.toLowerCase()) || undefined;
        if (operator === 'TARGET')
            return state.targets.has(operand) || (operand.includes('::') ? undefined : false);
        if (operator === 'POLICY')
            return true;
        if (operator === 'IS_ABSOLUTE')
            return operand.startsWith('/');
        if (operator === 'TEST' || operator === 'IS_SYMLINK')
            return false;
        if (operand.startsWith('/') && (0,locations/* treePathOf */.h9)(operand) === undefined)
            return undefined;
        if (operand.startsWith(locations/* BUILD_ROOT */.qc))
            return state.written.has(operand);
        const location = state.inSource(operand);
        if (operator === 'IS_DIRECTORY')
            return state.reading.filesBelow(location).length > 0;
        return operand !== '' && state.reading.exists(location);
    }
    binary(left, operator, right) {
        if (!(0,build_values/* isKnown */.qE)(left) || operator === 'IS_NEWER_THAN')
            return undefined;
        if (operator === 'IN_LIST') {
            const items = this.state.variables.list(right.text);
            return items.includes(left) || (items.every(build_values/* isKnown */.qE) ? false : undefined);
        }
        const other = operator === 'MATCHES' ? right.text : this.dereference(right);
        if (!(0,build_values/* isKnown */.qE)(other))
            return undefined;
        if (operator === 'MATCHES') {
            const match = cmakeRegex(other).exec(left);
            setMatches(this.state, match);
            return match !== null;
        }
        const order = orderOf(operator, left, other);
        if (order === 0)
            return operator.endsWith('EQUAL');
        return !Number.isNaN(order) && operator.includes(order < 0 ? 'LESS' : 'GREATER');
    }
}
function evaluateCondition(state, args) {
    const expanded = state.variables.expandAll(args);
    const wasCertain = !state.variables.hasReadUncertain;
    const { holds, isCertain } = new Condition(state, expanded).whole();
    return { holds, isCertain: isCertain && wasCertain };
}

;// CONCATENATED MODULE: ./src/project/build/cmake/export-header.ts


/** The macros of `generate_export_header`, as they are for a shared library that gcc or clang builds. */
function exportHeader(state, target, args) {
    const base = valueAfter(args, 'BASE_NAME') ?? target;
    const macro = (keyword, ending) => asIdentifier((valueAfter(args, 'PREFIX_NAME') ?? '') + (valueAfter(args, keyword) ?? `${base.toUpperCase()}_${ending}`));
    const exported = macro('EXPORT_MACRO_NAME', 'EXPORT');
    const hidden = macro('NO_EXPORT_MACRO_NAME', 'NO_EXPORT');
    const deprecated = macro('DEPRECATED_MACRO_NAME', 'DEPRECATED');
    const guard = valueAfter(args, 'INCLUDE_GUARD_NAME') ?? `${exported}_H`;
    const unlessDefined = (name, body) => [
        `#ifndef ${name}`,
        `#define ${name} ${body}`,
        '#endif',
    ];
    const lines = [
        `#ifndef ${guard}`,
        `#define ${guard}`,
        `#ifdef ${macro('STATIC_DEFINE', 'STATIC_DEFINE')}`,
        `#define ${exported}`,
        `#define ${hidden}`,
        '#endif',
        ...unlessDefined(exported, '__attribute__((visibility("default")))'),
        ...unlessDefined(hidden, '__attribute__((visibility("hidden")))'),
        ...unlessDefined(deprecated, '__attribute__((__deprecated__))'),
        ...unlessDefined(`${deprecated}_EXPORT`, `${exported} ${deprecated}`),
        ...unlessDefined(`${deprecated}_NO_EXPORT`, `${hidden} ${deprecated}`),
        ...(args.includes('DEFINE_NO_DEPRECATED')
            ? unlessDefined(macro('NO_DEPRECATED_MACRO_NAME', 'NO_DEPRECATED'), '')
            : []),
        state.text(valueAfter(args, 'CUSTOM_CONTENT_FROM_VARIABLE') ?? ''),
        '#endif',
    ];
    return {
        name: valueAfter(args, 'EXPORT_FILE_NAME') ?? `${base.toLowerCase()}_export.h`,
        text: `${lines.join('\n')}\n`,
    };
}

;// CONCATENATED MODULE: ./src/project/build/cmake/generator-expressions.ts


function valueOfExpression(state, expression, wanted) {
    const colon = expression.indexOf(':');
    const [name, content] = colon < 0 ? [expression, ''] : [expression.slice(0, colon), expression.slice(colon + 1)];
    const args = content.split(',');
    const truth = (holds) => ((0,build_values/* isKnown */.qE)(content) ? String(Number(holds)) : build_values/* UNKNOWN */.HV);
    switch (name) {
        case '1':
        case 'LINK_ONLY':
        case wanted:
            return content;
        case '0':
        case 'BUILD_INTERFACE':
        case 'INSTALL_INTERFACE':
            return '';
        case 'INSTALL_PREFIX':
            return state.text('CMAKE_INSTALL_PREFIX');
        case 'BOOL':
            return truth(!(0,build_values/* isOff */.gK)(content));
        case 'NOT':
            return truth(content === '0');
        case 'AND':
            return args.includes('0') ? '0' : truth(true);
        case 'OR':
            return args.includes('1') ? '1' : truth(false);
        case 'IF':
            return (0,build_values/* isKnown */.qE)(args[0] ?? '') ? (args[args[0] === '1' ? 1 : 2] ?? '') : build_values/* UNKNOWN */.HV;
        case 'STREQUAL':
        case 'EQUAL':
            return truth(args[0] === args[1]);
        case 'CONFIG':
            return colon < 0 ? '' : '0';
        case 'LOWER_CASE':
            return content.toLowerCase();
        case 'COMPILE_LANGUAGE':
            return truth(args.includes('C') || args.includes('CXX'));
        case 'PLATFORM_ID':
            return colon < 0 ? state.text('CMAKE_SYSTEM_NAME') : truth(args.includes(state.text('CMAKE_SYSTEM_NAME')));
        case 'C_COMPILER_ID':
        case 'CXX_COMPILER_ID':
            return colon < 0 ? 'GNU' : truth(args.includes('GNU'));
        case 'TARGET_PROPERTY':
            return valuesOf(state.targets.get(args[0] ?? '')?.properties, args[1] ?? '').join(';') || build_values/* UNKNOWN */.HV;
        default:
            return build_values/* UNKNOWN */.HV;
    }
}
/** The text with each `$<...>` replaced by its value. */
function withoutExpressions(state, text, wanted = 'BUILD_INTERFACE') {
    if (!text.includes('$<'))
        return text;
    const open = [];
    let result = '';
    for (const [token] of text.matchAll(/\$<|[^$>]+|[^]/g)) {
        const before = token === '>' ? open.pop() : undefined;
        if (before !== undefined) {
            result = before + valueOfExpression(state, result, wanted);
            state.reading.reserve(result.length);
        }
        else if (token === '$<') {
            open.push(result);
            result = '';
        }
        else
            result += token;
    }
    return open.length > 0 ? build_values/* UNKNOWN */.HV : result;
}
/** An expression may span several arguments. */
const evaluatedList = (state, args, wanted) => withoutExpressions(state, args.join(';'), wanted).split(';').filter(Boolean);

;// CONCATENATED MODULE: ./src/project/build/cmake/install-command.ts







const OPTIONS = 'DESTINATION TYPE RENAME COMPONENT PERMISSIONS CONFIGURATIONS OPTIONAL EXCLUDE_FROM_ALL FILES_MATCHING PATTERN REGEX ' +
    'FILE_PERMISSIONS DIRECTORY_PERMISSIONS USE_SOURCE_PERMISSIONS NO_SOURCE_PERMISSIONS MESSAGE_NEVER FOLLOW_SYMLINK_CHAIN';
const ARTIFACTS = /^(ARCHIVE|LIBRARY|RUNTIME|OBJECTS|FRAMEWORK|BUNDLE|(PUBLIC|PRIVATE)_HEADER|RESOURCE|FILE_SET|INCLUDES|CXX_MODULES_BMI)$/;
/** Whether PATTERN, REGEX, EXCLUDE and FILES_MATCHING let a file below `folder` through. */
function filterOf(args) {
    const rules = args.flatMap((keyword, index) => {
        if (keyword !== 'PATTERN' && keyword !== 'REGEX')
            return [];
        const text = args[index + 1] ?? '';
        const pattern = keyword === 'REGEX' ? cmakeRegex(text) : globPattern(`**/${text}`);
        return { pattern, excludes: args[index + 2] === 'EXCLUDE' };
    });
    return (location, folder) => {
        for (let path = location; path.length > folder.length; path = (0,model_paths/* folderOf */.yS)(path))
            if (rules.some(({ pattern, excludes }) => excludes && pattern.test(path)))
                return false;
        return !args.includes('FILES_MATCHING') || rules.some(({ pattern }) => pattern.test(location));
    };
}
/** What `install(DIRECTORY)` or `file(COPY)` takes. A folder that ends in a slash gives its content only. */
function filesToCopy(state, from, args) {
    const passes = filterOf(args);
    const written = [...state.written.keys(), ...state.facts.commandOutputs.map(({ value }) => value)];
    return evaluatedList(state, sectionsOf(args, OPTIONS).get('') ?? []).flatMap((name) => {
        const folder = (0,locations/* locate */.x5)(from, name);
        const below = [...state.reading.filesBelow(folder), ...written.filter((file) => (0,model_paths/* isWithin */.UO)(file, folder))];
        state.reading.spend((below.length + written.length) * 64);
        if (below.every((location) => location === folder))
            return { location: folder, relative: (0,model_paths/* baseName */.Fl)(folder) };
        const start = /(^|\/)\.?$/.test(name) ? folder : (0,model_paths/* folderOf */.yS)(folder);
        return below
            .filter((location) => passes(location, folder))
            .map((location) => ({ location, relative: (0,model_paths/* relativeTo */.Mf)(start, location) }));
    });
}
function destinationIn(state, args) {
    const named = valueAfter(args, 'DESTINATION');
    const type = valueAfter(args, 'TYPE') ?? 'INCLUDE';
    const folder = named ?? (type === 'INCLUDE' ? state.text('CMAKE_INSTALL_INCLUDEDIR') : 'share');
    return (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, withoutExpressions(state, folder, 'INSTALL_INTERFACE'));
}
/** Returns a function that installs files as the current command would, even after that command has ended. */
function installer(state, destination, isNamed) {
    const { buildFile, facts, reading } = state;
    const isCertain = state.isCertain;
    return (copies) => {
        for (const { location, relative } of copies) {
            reading.spend();
            if (!(0,build_values/* isKnown */.qE)(location) && (location.endsWith(build_values/* UNKNOWN */.HV) || (0,model_paths/* mayBeHeader */.g8)(location) || !isNamed))
                reading.leaveUnread(`install() of an unknown file`, buildFile, destination.includes('/include'));
            else {
                const isListed = isNamed && !state.globbed.has(location);
                facts.installs.push({
                    location,
                    destination: (0,locations/* locate */.x5)(destination, relative),
                    buildFile,
                    isNamed: isListed,
                    isCertain,
                });
            }
        }
    };
}
/** The arguments that apply to one kind of artifact; those before any kind apply to all. */
function argumentsFor(kind, args) {
    if (!args.includes(kind))
        return undefined;
    const rest = args.slice(args.indexOf(kind) + 1);
    const end = rest.findIndex((word) => ARTIFACTS.test(word));
    return end < 0 ? rest : rest.slice(0, end);
}
function installTargets(state, args) {
    const general = argumentsFor('TARGETS', ['TARGETS', ...args]) ?? [];
    const includes = argumentsFor('INCLUDES', args)?.slice(1) ?? [];
    state.facts.installedFolders.push(...evaluatedList(state, includes).map((folder) => (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, folder)));
    const into = (kind) => installer(state, destinationIn(state, [...(argumentsFor(kind, args) ?? []), ...general]), true);
    const [installHeaders, installFileSet] = [into('PUBLIC_HEADER'), into('FILE_SET')];
    const names = sectionsOf(general, `EXPORT ${OPTIONS}`).get('') ?? [];
    if (!names.every(build_values/* isKnown */.qE))
        state.reading.leaveUnread('install() of an unknown target', state.buildFile);
    state.atEnd.push(() => {
        for (const target of names.flatMap((name) => state.targets.get(name) ?? [])) {
            const headers = evaluatedList(state, valuesOf(target.properties, 'PUBLIC_HEADER'));
            installHeaders(headers.map((name) => ({ location: (0,locations/* locate */.x5)(target.sourceFolder, name), relative: (0,model_paths/* baseName */.Fl)(name) })));
            installFileSet(target.fileSet);
        }
    });
}
const install = (state, [form, ...args]) => {
    if (form === 'TARGETS')
        installTargets(state, args);
    else if (form === 'FILES') {
        const given = evaluatedList(state, sectionsOf(args, OPTIONS).get('') ?? []);
        // An empty list may have been filled by a file that could not be read.
        const isInDoubt = given.length === 0 && state.facts.unread.some(({ what }) => what.startsWith('include('));
        const names = isInDoubt ? [build_values/* UNKNOWN */.HV] : given;
        installer(state, destinationIn(state, args), true)(names.map((name) => ({ location: state.inSource(name), relative: valueAfter(args, 'RENAME') ?? (0,model_paths/* baseName */.Fl)(name) })));
    }
    else if (form === 'DIRECTORY') {
        const [installCopies, from] = [installer(state, destinationIn(state, args), false), state.inSource('.')];
        state.atEnd.push(() => {
            installCopies(filesToCopy(state, from, args));
        });
    }
    else if (form === 'CODE' || form === 'SCRIPT')
        state.reading.leaveUnread(`install(${form} ${args[0] ?? ''})`, state.buildFile, speaksOfHeaders(args.join(' ')));
};

;// CONCATENATED MODULE: ./src/project/build/cmake/file-commands.ts










function templateOf(state, text, args) {
    const syntax = args.includes('COPYONLY') ? 'copy' : args.includes('@ONLY') ? 'cmake-at-only' : 'cmake';
    const values = new Map();
    for (const name of variablesIn(text, syntax)) {
        const value = state.variables.peek(name);
        if (value)
            values.set(name, value);
    }
    state.reading.spend(text.length);
    return { text, syntax, values };
}
function configuredText(state, text, args) {
    const template = templateOf(state, text, args);
    return render(template, template.values).text;
}
function write(state, location, template, from) {
    const { facts, buildFile, written, reading } = state;
    if (location.endsWith('.log'))
        return;
    // A template that the build wrote itself is no file of the tree, unless it is a plain copy of one.
    const earlier = facts.generated.findLast((generated) => generated.location === from);
    const origin = earlier ? earlier.syntax === 'copy' && earlier.template : from && reading.fileAt(from);
    reading.reserve(template.text.length);
    written.set(location, template.syntax === 'copy' ? template.text : render(template, template.values).text);
    if (earlier && template.syntax === 'copy')
        facts.generated.push({ ...earlier, location });
    else
        facts.generated.push({ ...template, location, buildFile, ...(origin && { template: origin }) });
}
const plain = (text) => ({ text, syntax: 'copy', values: new Map() });
function copy(state, from, to) {
    const text = (0,model_paths/* mayBeHeader */.g8)(from) || (0,model_paths/* mayBeHeader */.g8)(to) ? state.textAt(from) : undefined;
    if (text !== undefined)
        write(state, to, plain(text), from);
}
const configureFile = (state, [input = '', output = '', ...args]) => {
    const from = state.inSource(input);
    const named = state.inBuild(output);
    const isFolder = output.endsWith('/') || named === state.inBuild('.') || !(0,model_paths/* baseName */.Fl)(named).includes('.');
    const location = isFolder && /\.\w+$/.test(input) && (0,model_paths/* mayBeHeader */.g8)(from) ? `${named}/${(0,model_paths/* baseName */.Fl)(from)}` : named;
    const text = state.textAt(from);
    if (text === undefined)
        state.facts.commandOutputs.push({ value: location, buildFile: state.buildFile });
    else
        write(state, location, templateOf(state, text, args), from);
};
function glob(state, isRecursive, [output = '', ...args]) {
    const sections = sectionsOf(args, 'RELATIVE LIST_DIRECTORIES CONFIGURE_DEPENDS FOLLOW_SYMLINKS');
    const base = sections.get('RELATIVE')?.shift();
    sections.get('LIST_DIRECTORIES')?.shift();
    const found = [...sections.values()].flat().flatMap((pattern) => {
        const location = state.inSource(pattern);
        if (!(0,build_values/* isKnown */.qE)(location))
            return [build_values/* UNKNOWN */.HV];
        return state.reading.glob(isRecursive ? `${(0,model_paths/* folderOf */.yS)(location)}/**/${(0,model_paths/* baseName */.Fl)(location)}` : location);
    });
    found.sort();
    for (const location of found)
        state.globbed.add(location);
    state.set(output, base === undefined ? found : found.map((location) => external_node_path_.posix.relative(state.inSource(base), location)));
}
function strings(state, [path = '', output = '', ...args]) {
    const pattern = cmakeRegex(valueAfter(args, 'REGEX') ?? '.');
    const lines = (state.textAt(state.inSource(path)) ?? build_values/* UNKNOWN */.HV).split('\n');
    const matching = lines.filter((line) => line === build_values/* UNKNOWN */.HV || pattern.test(line));
    const most = Number(valueAfter(args, 'LIMIT_COUNT') ?? Infinity);
    state.set(output, matching.slice(0, most).map((line) => line.replaceAll(';', '\\;')));
}
function generate(state, args, isConfigured) {
    const location = state.inBuild(withoutExpressions(state, valueAfter(args, 'OUTPUT') ?? ''));
    const input = valueAfter(args, 'INPUT');
    const content = valueAfter(args, 'CONTENT') ?? build_values/* UNKNOWN */.HV;
    if (input !== undefined)
        copy(state, state.inSource(withoutExpressions(state, input)), location);
    else
        write(state, location, isConfigured ? templateOf(state, content, args) : plain(withoutExpressions(state, content)));
}
const file = (state, [operation = '', ...args]) => {
    const [first = '', second = '', third = ''] = args;
    if (operation.startsWith('GLOB'))
        glob(state, operation === 'GLOB_RECURSE', args);
    else if (operation === 'READ')
        state.set(second, state.textAt(state.inSource(first)) ?? build_values/* UNKNOWN */.HV);
    else if (operation === 'STRINGS')
        strings(state, args);
    else if (operation === 'WRITE' || operation === 'APPEND') {
        const before = operation === 'APPEND' ? (state.textAt(state.inSource(first)) ?? '') : '';
        write(state, state.inSource(first), plain(before + args.slice(1).join('')));
    }
    else if (operation === 'GENERATE' || operation === 'CONFIGURE')
        generate(state, args, operation === 'CONFIGURE');
    else if (/^(COPY_FILE|CREATE_LINK|RENAME)$/.test(operation))
        copy(state, state.inSource(first), state.inBuild(second));
    else if (operation === 'COPY') {
        const destination = state.inBuild(valueAfter(args, 'DESTINATION') ?? '');
        for (const { location, relative } of filesToCopy(state, state.inSource('.'), args))
            copy(state, location, (0,locations/* locate */.x5)(destination, relative));
    }
    else if (operation === 'RELATIVE_PATH')
        state.set(first, (0,build_values/* isKnown */.qE)(second + third) ? external_node_path_.posix.relative(state.inSource(second), state.inSource(third)) : build_values/* UNKNOWN */.HV);
    else if (/^TO_\w+_PATH$/.test(operation))
        state.set(second, first);
    else if (operation === 'REAL_PATH')
        state.set(second, state.inSource(first));
    else if (operation === 'DOWNLOAD')
        state.facts.packages.push({ name: (0,model_paths/* baseName */.Fl)(second || first), how: 'fetched', buildFile: state.buildFile });
};
function componentOf(state, path, component, base = '.') {
    const name = (0,model_paths/* baseName */.Fl)(path);
    if (/^(DIRECTORY|PATH|PARENT_PATH)$/.test(component))
        return (0,model_paths/* folderOf */.yS)(path);
    if (/^(ABSOLUTE|REALPATH)$/.test(component))
        return (0,locations/* locate */.x5)(state.inSource(base), path);
    if (/^(FILE)?NAME$/.test(component))
        return name;
    if (/^(NAME_WE|STEM)$/.test(component))
        return name.replace(/\..*/, '');
    if (/^EXT(ENSION)?$/.test(component))
        return name.replace(/^[^.]*/, '');
    if (component === 'NAME_WLE')
        return external_node_path_.posix.parse(name).name;
    return component === 'LAST_EXT' ? external_node_path_.posix.extname(name) : build_values/* UNKNOWN */.HV;
}
const cmakePath = (state, [operation, name = '', ...args]) => {
    const path = state.variables.get(name) ?? '';
    const sections = sectionsOf(args, 'OUTPUT_VARIABLE BASE_DIRECTORY NORMALIZE');
    const output = sections.get('OUTPUT_VARIABLE')?.[0] ?? name;
    const base = state.inSource(sections.get('BASE_DIRECTORY')?.[0] ?? '.');
    if (operation === 'GET')
        state.set(args.at(-1) ?? '', componentOf(state, path, args[0] ?? ''));
    else if (operation === 'SET')
        state.set(name, args.at(-1) ?? '');
    else if (operation === 'APPEND')
        state.set(output, [path, ...(sections.get('') ?? [])].filter(Boolean).join('/'));
    else if (operation === 'ABSOLUTE_PATH')
        state.set(output, (0,locations/* locate */.x5)(base, path));
    else if (operation === 'NORMAL_PATH')
        state.set(output, external_node_path_.posix.normalize(path));
    else if (operation === 'RELATIVE_PATH')
        state.set(output, external_node_path_.posix.relative(base, state.inSource(path)));
    else
        state.setUnknown(/^(IS|HAS)_/.test(operation ?? '') ? args.at(-1) : output);
};
const customCommand = (state, args) => {
    const sections = sectionsOf(args, 'OUTPUT BYPRODUCTS COMMAND DEPENDS MAIN_DEPENDENCY COMMENT WORKING_DIRECTORY VERBATIM');
    for (const output of [...(sections.get('OUTPUT') ?? []), ...(sections.get('BYPRODUCTS') ?? [])])
        state.facts.commandOutputs.push({ value: state.inBuild(output), buildFile: state.buildFile });
    const copyAt = args.findIndex((word, index) => args[index - 1] === '-E' && /^copy(_if_different)?$/.test(word));
    const [from, to] = copyAt < 0 ? [] : args.slice(copyAt + 1);
    if (from !== undefined && to !== undefined && (0,model_paths/* mayBeHeader */.g8)(to))
        copy(state, state.inSource(from), state.inBuild(to));
};
const FILE_COMMANDS = {
    file,
    configure_file: configureFile,
    cmake_path: cmakePath,
    add_custom_command: customCommand,
    add_custom_target: customCommand,
    get_filename_component: (state, [output = '', path = '', component = '', ...args]) => {
        state.set(output, componentOf(state, path, component, valueAfter(args, 'BASE_DIR')));
    },
    generate_export_header: (state, [target = '', ...args]) => {
        const { name, text } = exportHeader(state, target, args);
        write(state, state.inBuild(name), plain(text));
    },
};

;// CONCATENATED MODULE: ./src/project/build/cmake/string-commands.ts




function replaceMatches(state, text, pattern, replacement) {
    let length = 0;
    let last;
    let result = '';
    for (const match of text.matchAll(cmakeRegex(pattern, 'g'))) {
        // CMake does not go on to match the empty rest of a text.
        if (last && match[0] === '')
            continue;
        state.reading.reserve(replacement.length * (replacement.includes('\\') ? Math.ceil(match[0].length / 16) + 1 : 1));
        result += text.slice(length, match.index);
        result += replacement.replace(/\\(.)/g, (_, name) => /\d/.test(name) ? (match[Number(name)] ?? '') : name === 'n' ? '\n' : name);
        length = match.index + match[0].length;
        last = match;
    }
    setMatches(state, last);
    return result + text.slice(length);
}
function regex(state, [mode, pattern = '', ...args]) {
    const [replacement = '', output = '', ...inputs] = mode === 'REPLACE' ? args : ['', ...args];
    const text = inputs.join('');
    if (!(0,build_values/* isKnown */.qE)(text + pattern)) {
        setMatches(state, Array(10).fill(build_values/* UNKNOWN */.HV));
        state.setUnknown(output);
    }
    else if (mode === 'REPLACE')
        state.set(output, replaceMatches(state, text, pattern, replacement));
    else {
        const matches = mode === 'MATCH' ? [cmakeRegex(pattern).exec(text)] : [...text.matchAll(cmakeRegex(pattern, 'g'))];
        setMatches(state, matches.at(-1));
        state.set(output, matches.flatMap((match) => match?.[0] ?? []));
    }
}
/** The output variable of an operation, and its value. */
function resultOf(state, operation, args) {
    const [first = '', second = '', third = '', fourth] = args;
    const ifKnown = (text) => ((0,build_values/* isKnown */.qE)(first) ? String(text) : build_values/* UNKNOWN */.HV);
    switch (operation) {
        case 'APPEND':
            return [first, (state.variables.get(first) ?? '') + args.slice(1).join('')];
        case 'PREPEND':
            return [first, args.slice(1).join('') + (state.variables.get(first) ?? '')];
        case 'CONCAT':
            return [first, args.slice(1).join('')];
        case 'JOIN':
            state.reading.reserve(first.length * args.length);
            return [second, args.slice(2).join(first)];
        case 'REPLACE': {
            const pieces = first === '' ? [args.slice(3).join('')] : args.slice(3).join('').split(first);
            state.reading.reserve(pieces.length * second.length);
            return [third, pieces.join(second)];
        }
        case 'TOUPPER':
            return [second, first.toUpperCase()];
        case 'TOLOWER':
            return [second, first.toLowerCase()];
        case 'STRIP':
            return [second, first.trim()];
        case 'MAKE_C_IDENTIFIER':
            return [second, ifKnown(asIdentifier(first))];
        case 'LENGTH':
            return [second, ifKnown(first.length)];
        case 'FIND':
            return [third, ifKnown(fourth === 'REVERSE' ? first.lastIndexOf(second) : first.indexOf(second))];
        case 'SUBSTRING':
            return [fourth, ifKnown(first.slice(Number(second), third === '-1' ? undefined : Number(second) + Number(third)))];
        case 'COMPARE':
            return [
                fourth,
                /^(NOT)?EQUAL$/.test(first) ? String(Number((second === third) === (first === 'EQUAL'))) : build_values/* UNKNOWN */.HV,
            ];
        case 'CONFIGURE':
            return [second, configuredText(state, first, args)];
        case 'ASCII':
            return [
                args.at(-1),
                args
                    .slice(0, -1)
                    .map((digits) => String.fromCharCode(Number(digits) & 255))
                    .join(''),
            ];
        case 'REPEAT':
        case 'RANDOM':
            return [args.at(-1), build_values/* UNKNOWN */.HV];
        default:
            return [first, build_values/* UNKNOWN */.HV];
    }
}
const STRING_COMMANDS = {
    string: (state, [operation = '', ...args]) => {
        if (operation === 'REGEX') {
            regex(state, args);
            return;
        }
        const [output, text] = resultOf(state, operation, args);
        if (output !== undefined)
            state.set(output, text);
    },
};

;// CONCATENATED MODULE: ./src/project/build/cmake/list-commands.ts





function transformed(state, item, [action, first = '', second = '']) {
    state.reading.spend(item.length + first.length);
    if (action === 'PREPEND')
        return first + item;
    if (action === 'APPEND')
        return item + first;
    if (action === 'REPLACE')
        return replaceMatches(state, item, first, second);
    if (action === 'TOUPPER')
        return item.toUpperCase();
    return action === 'TOLOWER' ? item.toLowerCase() : item.trim();
}
/** The list after an operation that changes it. */
function edited(operation, items, args) {
    const indexOf = (text = '') => (Number(text) < 0 ? items.length + Number(text) : Number(text));
    switch (operation) {
        case 'APPEND':
            return [...items, ...args];
        case 'PREPEND':
            return [...args, ...items];
        case 'INSERT':
            return [...items.slice(0, indexOf(args[0])), ...args.slice(1), ...items.slice(indexOf(args[0]))];
        case 'REMOVE_ITEM': {
            const removed = new Set(args);
            return items.filter((item) => !removed.has(item));
        }
        case 'REMOVE_AT': {
            const removed = new Set(args.map(indexOf));
            return items.filter((_, index) => !removed.has(index));
        }
        case 'REMOVE_DUPLICATES':
            return (0,collections/* unique */.Am)(items);
        case 'REVERSE':
            return items.reverse();
        case 'SORT':
            return items.sort();
        case 'FILTER': {
            const pattern = cmakeRegex(args[2] ?? '');
            return items.filter((item) => pattern.test(item) === (args[0] === 'INCLUDE'));
        }
    }
    return undefined;
}
/** The answer of an operation that leaves the list as it is. */
function queried(state, operation, items, args) {
    const [first = '', second = ''] = args;
    if (operation === 'LENGTH')
        return String(items.length);
    if (operation === 'GET')
        return args.map((index) => items.at(Number(index)) ?? build_values/* UNKNOWN */.HV);
    if (operation === 'FIND')
        return String(items.indexOf(first));
    if (operation === 'SUBLIST')
        return items.slice(Number(first), second === '-1' ? undefined : Number(first) + Number(second));
    state.reading.reserve(items.length * first.length);
    return operation === 'JOIN' ? items.join(first) : build_values/* UNKNOWN */.HV;
}
const list = (state, [operation = '', name = '', ...args]) => {
    const items = state.variables.list(name);
    if (items.includes(build_values/* UNKNOWN */.HV))
        state.variables.hasReadUncertain = true;
    const result = edited(operation, items, args);
    if (result)
        state.set(name, result);
    else if (operation === 'TRANSFORM') {
        const results = items.map((item) => transformed(state, item, args));
        state.set(valueAfter(args, 'OUTPUT_VARIABLE') ?? name, results);
    }
    else if (operation.startsWith('POP_')) {
        const pop = () => (operation === 'POP_BACK' ? items.pop() : items.shift()) ?? '';
        if (args.length === 0)
            pop();
        for (const output of args)
            state.set(output, pop());
        state.setValue(name, state.valueOf(items.join(';')));
    }
    else
        state.set(args.at(-1) ?? '', queried(state, operation, items, args.slice(0, -1)));
};
const LIST_COMMANDS = { list };

;// CONCATENATED MODULE: ./src/project/build/cmake/target-commands.ts







/** The properties that a new target takes from a variable of the same name with CMAKE_ before it. */
const INITIALISED = ['C_STANDARD', 'CXX_STANDARD', 'C_VISIBILITY_PRESET', 'CXX_VISIBILITY_PRESET'];
const TARGET_KEYWORDS = /^(STATIC|SHARED|MODULE|OBJECT|INTERFACE|UNKNOWN|IMPORTED|GLOBAL|EXCLUDE_FROM_ALL|WIN32|MACOSX_BUNDLE)$/;
/** Paths are made absolute where they are written; those for after the install are noted at once. */
function normalised(state, property, values) {
    if (property === 'INTERFACE_INCLUDE_DIRECTORIES') {
        const installed = evaluatedList(state, values, 'INSTALL_INTERFACE').map((folder) => (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, folder));
        state.facts.installedFolders.push(...installed.filter((folder) => (0,model_paths/* isWithin */.UO)(folder, locations/* INSTALL_ROOT */.zv)));
    }
    const items = evaluatedList(state, values);
    if (/(OPTIONS|FLAGS|LINK_LIBRARIES)$/.test(property))
        state.reading.noteFlags(items.flatMap(compiler_flags/* wordsOf */.Z9), state.buildFile);
    if (/DEFINITIONS$|^DEFINE_SYMBOL$/.test(property))
        state.reading.noteFlags(items.map((item) => item.replace(/^(-D)?/, '-D')), state.buildFile);
    return /(DIRECTORIES|SOURCES)$/.test(property) ? items.map((path) => state.inSource(path)) : items;
}
function target_commands_add(state, properties, property, values) {
    state.append(properties, property, normalised(state, property, values));
}
/** A target that is not known was made by a command that we could not read. */
function targetNamed(state, name, type = 'UNKNOWN_LIBRARY') {
    const known = state.targets.get(name);
    if (known)
        return known;
    const properties = new Map([...state.folderProperties].map(([key, items]) => [key, [...items]]));
    for (const property of INITIALISED)
        target_commands_add(state, properties, property, itemsOf(state.text(`CMAKE_${property}`)));
    state.append(properties, 'COMPILE_OPTIONS', (0,compiler_flags/* wordsOf */.Z9)(`${state.text('CMAKE_C_FLAGS')} ${state.text('CMAKE_CXX_FLAGS')}`));
    const folders = { sourceFolder: state.inSource('.'), buildFolder: state.inBuild('.') };
    const target = { name, type, properties, buildFile: state.buildFile, ...folders, fileSet: [] };
    state.targets.set(name, target);
    return target;
}
function addTarget(state, type, [name = '', ...args]) {
    if (args[0] === 'ALIAS') {
        state.targets.set(name, targetNamed(state, args[1] ?? '', 'IMPORTED'));
        return;
    }
    const { properties } = targetNamed(state, name, args.includes('IMPORTED') ? 'IMPORTED' : type);
    target_commands_add(state, properties, 'SOURCES', args.filter((word) => !TARGET_KEYWORDS.test(word)));
    if (type === 'SHARED_LIBRARY')
        state.reading.noteFlags([`-D${asIdentifier(name)}_EXPORTS`], state.buildFile);
}
const addLibrary = (state, args) => {
    const byDefault = (0,build_values/* isOff */.gK)(state.text('BUILD_SHARED_LIBS')) ? 'STATIC' : 'SHARED';
    const kind = /^(STATIC|SHARED|MODULE|OBJECT|INTERFACE)$/.exec(args[1] ?? '')?.[0] ?? byDefault;
    addTarget(state, `${kind}_LIBRARY`, args);
};
/** Splits arguments at PRIVATE, PUBLIC and INTERFACE. */
function byAudience(args) {
    const groups = [{ audience: 'PUBLIC', values: [] }];
    for (const word of args) {
        if (/^(LINK_)?(PRIVATE|PUBLIC|INTERFACE)$/.test(word))
            groups.push({ audience: word.replace('LINK_', ''), values: [] });
        else if (!/^(SYSTEM|BEFORE|AFTER)$/.test(word))
            groups.at(-1)?.values.push(word);
    }
    return groups;
}
function addFor(state, target, audience, property, values) {
    if (audience !== 'INTERFACE')
        target_commands_add(state, target.properties, property, values);
    if (audience !== 'PRIVATE')
        target_commands_add(state, target.properties, `INTERFACE_${property}`, values);
}
const toTarget = (property) => (state, [name = '', ...args]) => {
    for (const { audience, values } of byAudience(args))
        addFor(state, targetNamed(state, name), audience, property, values);
};
const toFolder = (property) => (state, args) => {
    const values = byAudience(args).flatMap((group) => group.values);
    const folder = state.inSource('.');
    target_commands_add(state, state.folderProperties, property, values);
    for (const target of new Set(state.targets.values()))
        if (target.sourceFolder === folder)
            target_commands_add(state, target.properties, property, values);
};
const targetSources = (state, [name = '', ...args]) => {
    const target = targetNamed(state, name);
    for (const { audience, values } of byAudience(args)) {
        const sections = sectionsOf(values, 'FILE_SET TYPE BASE_DIRS FILES');
        const files = normalised(state, 'SOURCES', sections.get('FILES') ?? []);
        target_commands_add(state, target.properties, 'SOURCES', [...(sections.get('') ?? []), ...files]);
        if (!sections.has('FILE_SET') || values.includes('CXX_MODULES'))
            continue;
        const earlier = valuesOf(target.properties, 'HEADER_DIRECTORIES');
        const bases = normalised(state, 'DIRECTORIES', sections.get('BASE_DIRS') ?? (earlier.length > 0 ? [] : ['.']));
        target_commands_add(state, target.properties, 'HEADER_DIRECTORIES', bases);
        addFor(state, target, audience, 'INCLUDE_DIRECTORIES', bases);
        for (const location of audience === 'PRIVATE' ? [] : files) {
            const base = [...bases, ...earlier].find((folder) => (0,model_paths/* isWithin */.UO)(location, folder));
            const relative = base === undefined ? (0,model_paths/* baseName */.Fl)(location) : (0,model_paths/* relativeTo */.Mf)(base, location);
            target.fileSet.push({ location, relative, buildFile: state.buildFile });
        }
    }
};
function setOnSources(state, names, property, value = '') {
    if (property.startsWith('COMPILE_'))
        normalised(state, property, [value]);
    if (property !== 'SKIP_LINTING' || (0,build_values/* isOff */.gK)(value))
        return;
    for (const name of names) {
        const path = (0,locations/* treePathOf */.h9)(state.inSource(name));
        if (path !== undefined)
            state.facts.unlinted.push({ value: path, buildFile: state.buildFile });
    }
}
/** Reads `NAMES... PROPERTIES KEY VALUE...`. */
function eachProperty(args, action) {
    const start = args.indexOf('PROPERTIES');
    for (let index = start + 1; start >= 0 && index < args.length; index += 2)
        action(args.slice(0, start), args[index] ?? '', args[index + 1] ?? '');
}
function replace(state, properties, property, values) {
    if (state.doubt === 0 || !state.reading.assumptions.takesAllBranches)
        properties.delete(property);
    target_commands_add(state, properties, property, values);
}
const setProperty = (state, [scope, ...args]) => {
    const sections = sectionsOf(args, 'APPEND APPEND_STRING PROPERTY');
    const [property = '', ...values] = sections.get('PROPERTY') ?? [];
    const names = sections.get('') ?? [];
    const change = sections.has('APPEND') || sections.has('APPEND_STRING') ? target_commands_add : replace;
    if (scope === 'SOURCE')
        setOnSources(state, names, property, values[0]);
    else if (scope === 'GLOBAL')
        change(state, state.globalProperties, property, values);
    else if (scope === 'DIRECTORY')
        change(state, state.folderProperties, property, values);
    else if (scope === 'TARGET')
        for (const name of names)
            change(state, targetNamed(state, name).properties, property, values);
};
function propertyOf(target, property) {
    const builtIn = new Map([
        ['TYPE', target.type],
        ['NAME', target.name],
        ['SOURCE_DIR', target.sourceFolder],
        ['BINARY_DIR', target.buildFolder],
    ]).get(property);
    return builtIn === undefined ? valuesOf(target.properties, property) : [builtIn];
}
const TARGET_COMMANDS = {
    add_library: addLibrary,
    add_executable: (state, args) => {
        addTarget(state, 'EXECUTABLE', args);
    },
    target_sources: targetSources,
    target_include_directories: toTarget('INCLUDE_DIRECTORIES'),
    target_compile_definitions: toTarget('COMPILE_DEFINITIONS'),
    target_compile_options: toTarget('COMPILE_OPTIONS'),
    target_compile_features: toTarget('COMPILE_FEATURES'),
    target_link_libraries: toTarget('LINK_LIBRARIES'),
    target_link_options: toTarget('LINK_OPTIONS'),
    include_directories: toFolder('INCLUDE_DIRECTORIES'),
    add_compile_definitions: toFolder('COMPILE_DEFINITIONS'),
    add_definitions: toFolder('COMPILE_OPTIONS'),
    add_compile_options: toFolder('COMPILE_OPTIONS'),
    add_link_options: toFolder('LINK_OPTIONS'),
    set_property: setProperty,
    set_target_properties: (state, args) => {
        eachProperty(args, (names, property, value) => {
            for (const name of names)
                replace(state, targetNamed(state, name).properties, property, [value]);
        });
    },
    set_source_files_properties: (state, args) => {
        eachProperty(args, (names, property, value) => {
            setOnSources(state, names, property, value);
        });
    },
    get_target_property: (state, [output = '', name = '', property = '']) => {
        const target = state.targets.get(name);
        if (target)
            state.set(output, propertyOf(target, property).join(';') || `${output}-NOTFOUND`);
        else
            state.setUnknown(output);
    },
    get_property: (state, [output = '', scope, ...args]) => {
        const property = valueAfter(args, 'PROPERTY') ?? '';
        const target = scope === 'TARGET' ? state.targets.get(args[0] ?? '') : undefined;
        if (target)
            state.set(output, propertyOf(target, property));
        else if (scope === 'GLOBAL')
            state.set(output, valuesOf(state.globalProperties, property));
        else
            state.setUnknown(output);
    },
    get_directory_property: (state, [output = '', property]) => {
        const isTop = state.inSource('.') === state.text('CMAKE_SOURCE_DIR');
        if (property === 'PARENT_DIRECTORY')
            state.set(output, isTop ? '' : state.inSource('..'));
        else
            state.setUnknown(output);
    },
};

// EXTERNAL MODULE: ./src/conventions/declaration-names.ts
var declaration_names = __webpack_require__(16725);
;// CONCATENATED MODULE: ./src/project/build/arithmetic.ts
const arithmetic_PRECEDENCE = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/', '%']];
const MAX_TOKENS = 200;
function apply(operator, left, right) {
    switch (operator) {
        case '|':
            return left | right;
        case '^':
            return left ^ right;
        case '&':
            return left & right;
        case '<<':
            return left << (right & 63n);
        case '>>':
            return left >> (right & 63n);
        case '+':
            return left + right;
        case '-':
            return left - right;
        case '*':
            return left * right;
        default:
            return right === 0n ? undefined : operator === '/' ? left / right : left % right;
    }
}
/** The value of an expression over 64-bit whole numbers, as in C; undefined if it is none. */
function calculate(expression) {
    const tokens = expression.match(/0x[\da-f]{1,16}|\d{1,20}|<<|>>|\S/gi) ?? [];
    let at = 0;
    const operand = () => {
        const token = tokens[at++] ?? '';
        if (/^\d/.test(token))
            return BigInt(token);
        if (token === '(') {
            const inner = binary(0);
            return tokens[at++] === ')' ? inner : undefined;
        }
        const value = /^[-+~]$/.test(token) ? operand() : undefined;
        return value === undefined || token === '+' ? value : token === '-' ? -value : ~value;
    };
    const binary = (level) => {
        const operators = arithmetic_PRECEDENCE[level];
        if (!operators)
            return operand();
        let left = binary(level + 1);
        while (left !== undefined && operators.includes(tokens[at] ?? '')) {
            const operator = tokens[at++] ?? '';
            const right = binary(level + 1);
            const result = right === undefined ? undefined : apply(operator, left, right);
            left = result === undefined ? undefined : BigInt.asIntN(64, result);
        }
        return left;
    };
    const value = tokens.length > MAX_TOKENS ? undefined : binary(0);
    return at === tokens.length ? value : undefined;
}

;// CONCATENATED MODULE: ./src/project/build/cmake/parser.ts

const BLOCKS = new Set(['if', 'foreach', 'while', 'function', 'macro', 'block']);
const BRACKET_OPENING = /\[(=*)\[\n?/y;
const SPACE = /\s+/y;
const LINE_COMMENT = /#[^\n]*/y;
const COMMAND_OPENING = /([A-Za-z_]\w*)[ \t]*\(/y;
const QUOTED_PIECE = /[^"\\]+|\\[^]/y;
/** Also the legacy forms `a="b c"` and `$(NAME)`. */
const UNQUOTED_PIECE = /\$\(\w*\)|[^\s()#"\\$]+|\$|\\[^]|"[^"\n()#]*"/y;
class Lexer {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    take(pattern) {
        pattern.lastIndex = this.at;
        const match = pattern.exec(this.text) ?? undefined;
        if (match)
            this.at = pattern.lastIndex;
        return match;
    }
    takeAll(pattern) {
        const start = this.at;
        while (this.take(pattern))
            ;
        return this.text.slice(start, this.at);
    }
    fail(problem) {
        throw new UnreadableBuild(`line ${this.text.slice(0, this.at).split('\n').length} ${problem}`);
    }
    bracket() {
        const opening = this.take(BRACKET_OPENING);
        if (!opening)
            return undefined;
        const closing = `]${opening[1] ?? ''}]`;
        const end = this.text.indexOf(closing, this.at);
        if (end < 0)
            this.fail('opens a bracket that is never closed');
        const content = this.text.slice(this.at, end);
        this.at = end + closing.length;
        return content;
    }
    skipBlanks() {
        for (this.take(SPACE); this.text[this.at] === '#'; this.take(SPACE)) {
            this.at++;
            if (this.bracket() !== undefined)
                continue;
            this.at--;
            this.take(LINE_COMMENT);
        }
    }
    argument() {
        const bracket = this.bracket();
        if (bracket !== undefined)
            return { text: bracket, kind: 'bracket' };
        if (this.text[this.at] !== '"') {
            return { text: this.takeAll(UNQUOTED_PIECE) || this.fail('has a call that is never closed'), kind: 'unquoted' };
        }
        this.at++;
        const text = this.takeAll(QUOTED_PIECE);
        if (this.text[this.at++] !== '"')
            this.fail('has a quote that is never closed');
        return { text, kind: 'quoted' };
    }
    command() {
        this.skipBlanks();
        if (this.at >= this.text.length)
            return undefined;
        const name = this.take(COMMAND_OPENING)?.[1] ?? this.fail('is not a command');
        const args = [];
        for (let depth = 1;;) {
            this.skipBlanks();
            const next = this.text[this.at];
            if (next !== '(' && next !== ')') {
                args.push(this.argument());
                continue;
            }
            this.at++;
            depth += next === '(' ? 1 : -1;
            if (depth === 0)
                return { name: name.toLowerCase(), args };
            args.push({ text: next, kind: 'unquoted' });
        }
    }
}
function parseCMake(text) {
    const lexer = new Lexer(text);
    const top = [];
    const open = [];
    for (let command = lexer.command(); command; command = lexer.command()) {
        const block = open.at(-1);
        if (block && command.name === `end${block.name}`)
            open.pop();
        else if (block?.name === 'if' && /^else(if)?$/.test(command.name))
            block.clauses?.push({ head: command, body: [] });
        else {
            const body = block?.clauses?.at(-1)?.body ?? top;
            body.push(command);
            if (!BLOCKS.has(command.name))
                continue;
            command.clauses = [{ head: { ...command }, body: [] }];
            if (open.push(command) > BUILD_LIMITS.depth)
                throw new UnreadableBuild('it nests too deeply');
        }
    }
    return top;
}

;// CONCATENATED MODULE: ./src/project/build/cmake/variable-commands.ts








function setInCache(state, name, text, type, isForced) {
    const { cache } = state.variables;
    if (isForced || type === 'INTERNAL')
        cache.set(name, state.valueOf(text));
    else if (!cache.has(name)) {
        const isOption = type === 'BOOL' || (type === 'STRING' && !(0,declaration_names/* isVersionName */.Cq)(name) && !/[;/]|\.\w/.test(text));
        cache.set(name, isOption ? state.reading.option(name, state.valueOf(text)) : state.valueOf(text));
    }
}
const set = (state, [name = '', ...values]) => {
    const { scope } = state.variables;
    const cacheAt = values.indexOf('CACHE');
    if (name === 'CMAKE_CXX_STANDARD' || name === 'CMAKE_C_STANDARD') {
        const standard = `${name.includes('CXX') ? 'c++' : 'c'}${values[0] ?? ''}`;
        state.facts.standards.push(...(0,compiler_flags/* standardNamed */.jv)(standard, 'exact', state.buildFile));
    }
    if (cacheAt >= 0) {
        setInCache(state, name, values.slice(0, cacheAt).join(';'), values[cacheAt + 1] ?? '', values.at(-1) === 'FORCE');
    }
    else if (values.at(-1) === 'PARENT_SCOPE') {
        scope.own.set(name, scope.get(name));
        if (scope.parent)
            state.set(name, values.slice(0, -1), scope.parent);
    }
    else if (values.length === 0)
        unset(state, [name]);
    else
        state.set(name, values);
};
const unset = ({ variables, doubt, reading }, [name = '', where]) => {
    if (doubt > 0 && reading.assumptions.takesAllBranches)
        return;
    if (where === 'CACHE')
        variables.cache.delete(name);
    else
        (where === 'PARENT_SCOPE' ? variables.scope.parent : variables.scope)?.own.set(name, undefined);
};
const variable_commands_option = (state, [name = '', , value = 'OFF']) => {
    setInCache(state, name, value, 'BOOL', false);
};
const dependentOption = (state, [name = '', help = '', value = '', conditions = '', forced = '']) => {
    const text = itemsOf(conditions)
        .map((condition) => `(${condition})`)
        .join(' AND ');
    const { holds, isCertain } = evaluateCondition(state, parseCMake(`if(${text})`)[0]?.args ?? []);
    state.variables.hasReadUncertain = !isCertain;
    if (holds)
        variable_commands_option(state, [name, help, value]);
    else
        state.set(name, forced);
};
const languagesIn = (names) => names.flatMap((name) => (name === 'C' ? 'c' : name === 'CXX' ? 'c++' : []));
const project = (state, [name = '', ...args]) => {
    const isTop = state.inSource('.') === state.text('CMAKE_SOURCE_DIR');
    const version = valueAfter(args, 'VERSION');
    const parts = version?.includes(build_values/* UNKNOWN */.HV) ? Array(4).fill(build_values/* UNKNOWN */.HV) : (version?.split('.') ?? []);
    const settings = {
        SOURCE_DIR: state.inSource('.'),
        BINARY_DIR: state.inBuild('.'),
        IS_TOP_LEVEL: isTop ? 'ON' : 'OFF',
        DESCRIPTION: valueAfter(args, 'DESCRIPTION') ?? '',
        HOMEPAGE_URL: valueAfter(args, 'HOMEPAGE_URL') ?? '',
    };
    const versions = ['MAJOR', 'MINOR', 'PATCH', 'TWEAK'].map((part, index) => [`VERSION_${part}`, parts[index] ?? '']);
    for (const prefix of ['PROJECT', name, ...(isTop ? ['CMAKE_PROJECT'] : [])]) {
        for (const [key, text] of Object.entries(settings))
            state.variables.cache.set(`${prefix}_${key}`, (0,build_values/* certain */.pY)(text));
        for (const [key, text] of Object.entries(settings))
            state.setValue(`${prefix}_${key}`, (0,build_values/* certain */.pY)(text));
        if (version === undefined)
            continue;
        for (const [key = '', text = ''] of [['VERSION', version], ...versions])
            state.set(`${prefix}_${key}`, text);
    }
    state.setValue('PROJECT_NAME', (0,build_values/* certain */.pY)(name));
    if (isTop)
        state.setValue('CMAKE_PROJECT_NAME', (0,build_values/* certain */.pY)(name));
    state.facts.projects.push({ buildFile: state.buildFile, languages: languagesIn(args), version });
};
const parseArguments = (state, args) => {
    const isFromArgv = args[0] === 'PARSE_ARGV';
    const [prefix = '', flags = '', single = '', multiple = '', ...rest] = isFromArgv ? args.slice(2) : args;
    const given = isFromArgv ? state.variables.list('ARGV').slice(Number(args[1])) : rest.flatMap(itemsOf);
    const sections = sectionsOf(given, [flags, single, multiple].flatMap(itemsOf).join(' '));
    const unparsed = sections.get('') ?? [];
    const assign = (keyword, values) => {
        state.variables.scope.own.set(`${prefix}_${keyword}`, values.length > 0 ? state.valueOf(values.join(';')) : undefined);
    };
    for (const keyword of itemsOf(flags))
        assign(keyword, [sections.has(keyword) ? 'TRUE' : 'FALSE']);
    for (const keyword of itemsOf(single))
        assign(keyword, sections.get(keyword)?.splice(0, 1) ?? []);
    for (const keyword of itemsOf(multiple))
        assign(keyword, sections.get(keyword)?.splice(0) ?? []);
    const leftOver = [flags, single].flatMap(itemsOf).flatMap((keyword) => sections.get(keyword) ?? []);
    assign('UNPARSED_ARGUMENTS', [...unparsed, ...leftOver]);
};
const VARIABLE_COMMANDS = {
    set,
    unset,
    option: variable_commands_option,
    project,
    cmake_dependent_option: dependentOption,
    cmake_parse_arguments: parseArguments,
    enable_language: (state, args) => {
        state.facts.projects.findLast(({ languages }) => languages.length > 0)?.languages.push(...languagesIn(args));
    },
    math: (state, [, name = '', expression = '', ...rest]) => {
        const value = calculate(expression);
        if (value === undefined)
            state.setUnknown(name);
        else
            state.set(name, rest.includes('HEXADECIMAL') ? `0x${value.toString(16)}` : String(value));
    },
    separate_arguments: (state, [name = '', , text]) => {
        state.set(name, (0,compiler_flags/* wordsOf */.Z9)(text ?? state.variables.get(name) ?? ''));
    },
    execute_process: (state, args) => {
        for (const keyword of ['OUTPUT_VARIABLE', 'RESULT_VARIABLE', 'ERROR_VARIABLE'])
            state.setUnknown(valueAfter(args, keyword));
        const written = valueAfter(args, 'OUTPUT_FILE');
        if (written)
            state.facts.commandOutputs.push({ value: state.inBuild(written), buildFile: state.buildFile });
    },
};

;// CONCATENATED MODULE: ./src/project/build/cmake/commands.ts








const HANDLERS = new Map(Object.entries({
    ...VARIABLE_COMMANDS,
    ...LIST_COMMANDS,
    ...STRING_COMMANDS,
    ...FILE_COMMANDS,
    ...CHECK_COMMANDS,
    ...TARGET_COMMANDS,
    install: install,
}));
/** Where a project redefines a command, the original has an underscore before its name. */
const handlerOf = (name) => HANDLERS.get(name.replace(/^_/, ''));
/** A command from elsewhere may set any variable that it is given the name of. */
function skipUnknown(state, name, args) {
    const { reading, buildFile, variables } = state;
    const flags = args.filter((argument) => argument.startsWith('-'));
    reading.leaveUnread(`${name}()`, buildFile, name.includes('install') && speaksOfHeaders(args.join(' ')));
    reading.noteFlags(flags, buildFile);
    for (const argument of args)
        if (/^\w+_\w+$/.test(argument) && !variables.peek(argument))
            state.setUnknown(argument);
}

;// CONCATENATED MODULE: ./src/project/build/cmake/control-flow.ts




const MAX_ROUNDS = 2000;
/** What `foreach` goes through. */
function loopItems(state, [mode, ...rest]) {
    if (rest.includes('ZIP_LISTS')) {
        state.reading.leaveUnread('foreach(ZIP_LISTS)', state.buildFile);
        return [];
    }
    if (mode === 'IN') {
        const sections = sectionsOf(rest, 'LISTS ITEMS');
        const listed = (sections.get('LISTS') ?? []).flatMap((list) => state.variables.list(list));
        return [...listed, ...(sections.get('ITEMS') ?? [])];
    }
    if (mode !== 'RANGE')
        return mode === undefined ? [] : [mode, ...rest];
    const [start = 0, stop = 0, step = 1] = (rest.length === 1 ? ['0', ...rest] : rest).map(Number);
    const length = Math.floor((stop - start) / step) + 1;
    return length <= MAX_ROUNDS ? Array.from({ length }, (_, index) => String(start + index * step)) : [build_values/* UNKNOWN */.HV];
}
/** A branch that was passed over, but might have been taken, leaves what it sets uncertain. */
function doubtWhatIsSetIn(state, commands) {
    for (const { name, args, clauses = [] } of commands) {
        state.reading.spend();
        const variable = name === 'set' ? args[0]?.text : undefined;
        const value = variable === undefined ? undefined : state.variables.peek(variable);
        if (variable !== undefined && value)
            state.setValue(variable, (0,build_values/* likely */.BM)(value.text));
        for (const { body } of clauses)
            doubtWhatIsSetIn(state, body);
    }
}
/** The names under which a function or a macro sees its arguments. */
const argumentsOf = ({ parameters }, args) => new Map([
    ...args.map((text, index) => [`ARGV${index}`, text]),
    ...parameters.map((name, index) => [name, args[index] ?? '']),
    ['ARGC', String(args.length)],
    ['ARGV', args.join(';')],
    ['ARGN', args.slice(parameters.length).join(';')],
]);
/** A macro's arguments are replaced as text, before its commands are read. */
function withArguments({ reading }, commands, given) {
    const inText = (text) => {
        let length = text.length;
        reading.spend(length);
        return text.replace(/\$\{([\w-]+)\}/g, (whole, name) => {
            const value = given.get(name)?.replaceAll('\\', '\\\\') ?? (/^ARGV\d+$/.test(name) ? '' : whole);
            length += value.length;
            reading.reserve(length);
            return value;
        });
    };
    const inCommand = ({ name, args, clauses }) => ({
        name,
        args: args.map(({ text, kind }) => ({ kind, text: kind === 'bracket' ? text : inText(text) })),
        clauses: clauses?.map(({ head, body }) => ({ head: inCommand(head), body: body.map(inCommand) })),
    });
    return commands.map(inCommand);
}
function fileToInclude(state, name) {
    const modules = state.variables.list('CMAKE_MODULE_PATH').map((folder) => state.inSource(`${folder}/${name}.cmake`));
    return [...modules, state.inSource(name)].find((location) => state.written.has(location) || state.reading.fileAt(location) !== undefined);
}
/** Where `add_subdirectory` builds a folder, given its second argument. */
function buildFolderOf(state, folder, named) {
    if (named !== undefined && !/^(SYSTEM|EXCLUDE_FROM_ALL)$/.test(named))
        return state.inBuild(named);
    const current = state.inSource('.');
    return (0,model_paths/* isWithin */.UO)(folder, current)
        ? state.inBuild(`.${folder.slice(current.length)}`)
        : (0,locations/* inBuild */.s4)((0,locations/* sourcePathOf */.Kt)(folder) ?? '');
}

;// CONCATENATED MODULE: ./src/project/build/cmake/predefined.ts


/** Commands that tell nothing about headers. */
const INERT_COMMANDS = new Set(`message cmake_minimum_required cmake_policy mark_as_advanced enable_testing add_test set_tests_properties
  add_dependencies source_group export link_directories target_link_directories link_libraries define_property
  configure_package_config_file write_basic_package_version_file feature_summary add_feature_info
  set_package_properties cmake_push_check_state cmake_pop_check_state cmake_reset_check_state set_directory_properties
  target_precompile_headers remove_definitions variable_watch cmake_print_variables`.split(/\s+/));
const INSTALL_FOLDERS = {
    INCLUDEDIR: 'include',
    LIBDIR: 'lib',
    BINDIR: 'bin',
    DATADIR: 'share',
    DATAROOTDIR: 'share',
    DOCDIR: 'share/doc',
    MANDIR: 'share/man',
};
const SYSTEM_NAMES = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows' };
const PROCESSOR_NAMES = { x64: 'x86_64', arm64: 'aarch64' };
/** The variables that CMake sets before it reads a project, for a build with gcc or clang. */
function predefine({ variables: { cache }, reading }, folder) {
    const { system, architecture } = reading.assumptions.target;
    const flag = (isSet) => (isSet ? '1' : '');
    const ofPlatform = {
        UNIX: flag(system !== 'win32'),
        WIN32: flag(system === 'win32'),
        MINGW: flag(system === 'win32'),
        APPLE: flag(system === 'darwin'),
        LINUX: flag(system === 'linux'),
        CMAKE_HOST_UNIX: flag(system !== 'win32'),
        CMAKE_SYSTEM_NAME: SYSTEM_NAMES[system] ?? system,
        CMAKE_HOST_SYSTEM_NAME: SYSTEM_NAMES[system] ?? system,
        CMAKE_SYSTEM_PROCESSOR: PROCESSOR_NAMES[architecture] ?? architecture,
        CMAKE_SIZEOF_VOID_P: architecture.includes('64') ? '8' : '4',
        CMAKE_C_COMPILER_ID: 'GNU',
        CMAKE_CXX_COMPILER_ID: 'GNU',
        CMAKE_COMPILER_IS_GNUCC: '1',
        CMAKE_COMPILER_IS_GNUCXX: '1',
    };
    for (const [name, text] of Object.entries(ofPlatform))
        if (text)
            cache.set(name, reading.ofPlatform(text));
    if (reading.assumptions.takesAllBranches) {
        for (const name of ['WIN32', 'MSVC', 'MINGW', 'CYGWIN', 'APPLE', 'ANDROID', 'EMSCRIPTEN', 'BUILD_SHARED_LIBS'])
            if (!cache.has(name))
                cache.set(name, (0,build_values/* likely */.BM)(''));
    }
    for (const [name, path] of Object.entries(INSTALL_FOLDERS)) {
        cache.set(`CMAKE_INSTALL_${name}`, (0,build_values/* certain */.pY)(path));
        cache.set(`CMAKE_INSTALL_FULL_${name}`, (0,build_values/* certain */.pY)(`${locations/* INSTALL_ROOT */.zv}/${path}`));
    }
    cache.set('CMAKE_INSTALL_PREFIX', (0,build_values/* certain */.pY)(locations/* INSTALL_ROOT */.zv));
    cache.set('CMAKE_SOURCE_DIR', (0,build_values/* certain */.pY)((0,locations/* inSource */.hR)(folder)));
    cache.set('CMAKE_BINARY_DIR', (0,build_values/* certain */.pY)((0,locations/* inBuild */.s4)(folder)));
    // Later than any version that a project asks for.
    cache.set('CMAKE_VERSION', (0,build_values/* certain */.pY)('4.99.0'));
    cache.set('CMAKE_MAJOR_VERSION', (0,build_values/* certain */.pY)('4'));
    cache.set('CMAKE_MINOR_VERSION', (0,build_values/* certain */.pY)('99'));
    for (const language of ['C', 'CXX']) {
        cache.set(`CMAKE_${language}_COMPILER_VERSION`, (0,build_values/* likely */.BM)('12.0.0'));
        cache.set(`CMAKE_${language}_COMPILE_FEATURES`, build_values/* UNKNOWN_VALUE */.PC);
    }
}

;// CONCATENATED MODULE: ./src/project/build/cmake/target-facts.ts




const itemsIn = (target, property) => target.properties.get(property) ?? [];
function settingsOf(target, prefix) {
    const options = [
        ...valuesOf(target.properties, `${prefix}COMPILE_OPTIONS`),
        ...valuesOf(target.properties, `${prefix}COMPILE_FLAGS`),
    ];
    return (0,compiler_flags/* joinSettings */.wj)([
        {
            folders: itemsIn(target, `${prefix}INCLUDE_DIRECTORIES`).flatMap(({ value, buildFile }) => (0,compiler_flags/* folderSettings */.i8)([value], buildFile)),
            defines: itemsIn(target, `${prefix}COMPILE_DEFINITIONS`).flatMap(({ value, buildFile }) => (0,compiler_flags/* defineSettings */.hD)([value], buildFile)),
        },
        (0,compiler_flags/* settingsIn */.RV)(options.flatMap(compiler_flags/* wordsOf */.Z9), target.buildFolder, target.buildFile),
    ]);
}
function featuresOf(target, property, kind) {
    return itemsIn(target, property).flatMap(({ value, buildFile }) => (0,compiler_flags/* standardNamed */.jv)(value.replace('cxx_std_', 'c++').replace('c_std_', 'c'), kind, buildFile));
}
/** The project's own targets whose usage requirements come with those that a property names. */
function linkedThrough(state, target, property) {
    const named = (from, key) => valuesOf(from.properties, key).flatMap((name) => state.targets.get(name) ?? []);
    return [...(0,collections/* reach */.gl)(named(target, property), (next) => named(next, 'INTERFACE_LINK_LIBRARIES')).keys()];
}
function describe(state, target) {
    const passedOn = [target, ...linkedThrough(state, target, 'INTERFACE_LINK_LIBRARIES')];
    const used = linkedThrough(state, target, 'LINK_LIBRARIES');
    const options = ['COMPILE_OPTIONS', 'COMPILE_FLAGS']
        .flatMap((key) => valuesOf(target.properties, key))
        .flatMap(compiler_flags/* wordsOf */.Z9);
    const exact = (property, language) => itemsIn(target, property).flatMap(({ value, buildFile }) => (0,compiler_flags/* standardNamed */.jv)(language + value, 'exact', buildFile));
    const isHeaderOnly = passedOn.every(({ type }) => type === 'INTERFACE_LIBRARY' || type === 'IMPORTED');
    const client = (0,compiler_flags/* joinSettings */.wj)(passedOn.map((each) => settingsOf(each, 'INTERFACE_')));
    const own = (0,compiler_flags/* joinSettings */.wj)([settingsOf(target, ''), ...used.map((each) => settingsOf(each, 'INTERFACE_'))]);
    return {
        kind: target.type === 'EXECUTABLE' ? 'program' : isHeaderOnly ? 'header-only' : 'library',
        buildFile: target.buildFile,
        files: valuesOf(target.properties, 'SOURCES').flatMap((location) => (0,locations/* treePathOf */.h9)(location) ?? []),
        client,
        own: target.type === 'INTERFACE_LIBRARY' ? client : own,
        standards: [
            ...exact('CXX_STANDARD', 'c++'),
            ...exact('C_STANDARD', 'c'),
            ...(0,compiler_flags/* standardsIn */.cE)(options, target.buildFile),
            ...featuresOf(target, 'COMPILE_FEATURES', 'least'),
            ...passedOn.flatMap((each) => featuresOf(each, 'INTERFACE_COMPILE_FEATURES', 'promised')),
        ],
        hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(options) ||
            ['C', 'CXX'].some((language) => valuesOf(target.properties, `${language}_VISIBILITY_PRESET`).includes('hidden')),
    };
}
function describeTargets(state) {
    const { facts } = state;
    const installed = new Set(facts.installs.map(({ location }) => location));
    for (const target of new Set(state.targets.values())) {
        if (target.type === 'IMPORTED')
            continue;
        state.reading.spend(state.targets.size);
        const described = describe(state, target);
        facts.targets.push(described);
        for (const path of described.files.filter((file) => file.endsWith('.def')))
            state.reading.noteFlags([`/DEF:${(0,locations/* inSource */.hR)(path)}`], target.buildFile);
        // A public file set is what the target offers, even to a project that uses it without installing it.
        for (const { location, relative, buildFile } of target.fileSet.filter((file) => !installed.has(file.location))) {
            const destination = (0,locations/* locate */.x5)(`${locations/* INSTALL_ROOT */.zv}/include`, relative);
            facts.installs.push({ location, destination, buildFile, isNamed: !state.globbed.has(location), isCertain: true });
        }
    }
}
/** Notes the flags that a folder's variables hold once its CMakeLists.txt has been read. */
function noteFolderFlags(state) {
    for (const name of ['CMAKE_C_FLAGS', 'CMAKE_CXX_FLAGS', 'CMAKE_SHARED_LINKER_FLAGS']) {
        const flags = (0,compiler_flags/* wordsOf */.Z9)(state.variables.scope.own.get(name)?.text ?? '');
        state.reading.noteFlags(flags, state.buildFile);
        state.facts.standards.push(...(0,compiler_flags/* standardsIn */.cE)(flags, state.buildFile));
    }
}

;// CONCATENATED MODULE: ./src/project/build/cmake/interpreter.ts












class Interpreter {
    state;
    /** The files and definitions that are being run. */
    running = [];
    guardedFiles = new Set();
    constructor(state) {
        this.state = state;
    }
    get takesAllBranches() {
        return this.state.reading.assumptions.takesAllBranches;
    }
    run(commands) {
        for (const command of commands) {
            this.state.reading.spend();
            this.state.variables.hasReadUncertain = false;
            const jump = this.runCommand(command);
            if (jump)
                return jump;
        }
        return undefined;
    }
    runNested(commands, isCertain = true) {
        this.state.doubt += Number(!isCertain);
        const jump = this.state.reading.nested(() => this.run(commands));
        this.state.doubt -= Number(!isCertain);
        return jump;
    }
    runCommand({ name, args: written, clauses = [] }) {
        const { state } = this;
        const body = clauses[0]?.body ?? [];
        if (name === 'if')
            return this.runIf(clauses);
        if (name === 'while')
            return this.runWhile(written, body);
        const definition = state.definitions.get(name);
        if (!definition && INERT_COMMANDS.has(name))
            return undefined;
        const args = state.variables.expandAll(written).map(({ text }) => text);
        const [first = '', ...rest] = args;
        switch (name) {
            case 'foreach':
                return this.runForeach(first, rest, body);
            case 'block':
                return this.runNested(body);
            case 'function':
            case 'macro':
                state.definitions.set(first.toLowerCase(), {
                    isMacro: name === 'macro',
                    parameters: rest,
                    body,
                    buildFile: state.buildFile,
                });
                return undefined;
            case 'return':
                for (const variable of rest)
                    state.set(variable, state.text(variable), state.variables.scope.parent);
                return name;
            case 'break':
            case 'continue':
                return name;
            case 'include_guard':
                this.guardedFiles.add(state.text('CMAKE_CURRENT_LIST_FILE'));
                return undefined;
            case 'include':
                this.include(first);
                return undefined;
            case 'add_subdirectory':
                this.addSubdirectory(first, rest[0]);
                return undefined;
        }
        if (definition && this.mayCall(name, definition))
            return this.call(definition, args);
        const handler = handlerOf(name);
        if (handler)
            handler(state, args);
        else
            skipUnknown(state, name, args);
        return undefined;
    }
    mayCall(name, definition) {
        // The checks are often copied into a project; ours give the same answers without running anything.
        if (Object.hasOwn(CHECK_COMMANDS, name))
            return false;
        // Under a condition that is in doubt, a recursion would never end.
        return !this.running.includes(definition) || (this.state.doubt === 0 && !handlerOf(name));
    }
    runIf(clauses) {
        const possible = [];
        let isCertain = true;
        for (const { head, body } of clauses) {
            this.state.variables.hasReadUncertain = false;
            const truth = head.name === 'else' ? { holds: true, isCertain: true } : evaluateCondition(this.state, head.args);
            isCertain &&= truth.isCertain;
            if (truth.holds || !truth.isCertain)
                possible.push({ body, holds: truth.holds });
            if (truth.holds && truth.isCertain)
                break;
        }
        const taken = possible.find(({ holds }) => holds);
        for (const { body } of possible.filter((branch) => branch !== taken)) {
            if (this.takesAllBranches)
                this.runNested(body, false);
            else
                doubtWhatIsSetIn(this.state, body);
        }
        // The likely branch runs last, so that its values stay.
        const jump = taken && this.runNested(taken.body, isCertain);
        return isCertain || !this.takesAllBranches ? jump : undefined;
    }
    runWhile(condition, body) {
        for (let round = 0; round < MAX_ROUNDS; round++) {
            this.state.variables.hasReadUncertain = false;
            const { holds, isCertain } = evaluateCondition(this.state, condition);
            const jump = holds ? this.runNested(body, isCertain) : 'break';
            if (jump === 'return')
                return jump;
            if (jump === 'break')
                return undefined;
        }
        this.state.reading.leaveUnread('while()', this.state.buildFile);
        return undefined;
    }
    runForeach(variable, args, body) {
        const { state } = this;
        const items = loopItems(state, args);
        const isCertain = !state.variables.hasReadUncertain;
        const before = state.variables.scope.get(variable);
        let jump;
        for (const text of items) {
            state.reading.spend();
            state.setValue(variable, { text, isCertain: (0,build_values/* isKnown */.qE)(text) });
            jump = this.runNested(body, isCertain);
            if (jump === 'break' || jump === 'return')
                break;
        }
        state.variables.scope.own.set(variable, before);
        return jump === 'return' ? jump : undefined;
    }
    call(definition, args) {
        const { state } = this;
        const given = argumentsOf(definition, args);
        const isCertain = !state.variables.hasReadUncertain;
        return this.whileRunning(definition, () => {
            if (definition.isMacro)
                return this.runNested(withArguments(state, definition.body, given), isCertain);
            this.inNewScope(() => {
                for (const [name, text] of given)
                    state.setValue(name, { text, isCertain: isCertain && (0,build_values/* isKnown */.qE)(text) });
                state.setValue('CMAKE_CURRENT_FUNCTION_LIST_DIR', (0,build_values/* certain */.pY)((0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(definition.buildFile))));
                this.runNested(definition.body);
            });
            return undefined;
        });
    }
    whileRunning(what, work) {
        this.running.push(what);
        const jump = work();
        this.running.pop();
        return jump;
    }
    inNewScope(work) {
        const { variables } = this.state;
        const outer = variables.scope;
        variables.scope = new Scope(outer);
        work();
        variables.scope = outer;
    }
    runFile(location) {
        const { state } = this;
        if (this.running.includes(location) || this.guardedFiles.has(location))
            return;
        const outer = { buildFile: state.buildFile, location: state.text('CMAKE_CURRENT_LIST_FILE') };
        const enter = (file) => {
            state.buildFile = file.buildFile;
            state.setValue('CMAKE_CURRENT_LIST_FILE', (0,build_values/* certain */.pY)(file.location));
            state.setValue('CMAKE_CURRENT_LIST_DIR', (0,build_values/* certain */.pY)((0,model_paths/* folderOf */.yS)(file.location)));
        };
        enter({ buildFile: (0,locations/* sourcePathOf */.Kt)(location) ?? outer.buildFile, location });
        state.facts.buildFiles.add(state.buildFile);
        const commands = state.reading.parsed(state.buildFile, () => parseCMake(state.textAt(location) ?? ''));
        this.whileRunning(location, () => this.runNested(commands));
        if (location.endsWith('/CMakeLists.txt'))
            noteFolderFlags(state);
        enter(outer);
    }
    include(name) {
        const { state } = this;
        const location = fileToInclude(state, name);
        if (location !== undefined)
            this.runFile(location);
        // A bare name is one of CMake's own modules.
        else if (!/^\w+$/.test(name))
            state.reading.leaveUnread(`include(${name})`, state.buildFile);
        else if (name === 'CTest')
            handlerOf('option')?.(state, ['BUILD_TESTING', '', 'ON']);
    }
    addSubdirectory(name, buildName) {
        const { state } = this;
        const folder = state.inSource(name);
        const path = (0,locations/* sourcePathOf */.Kt)(folder);
        if (path === undefined || state.reading.fileAt(`${folder}/CMakeLists.txt`) === undefined) {
            state.reading.leaveUnread(`add_subdirectory(${name})`, state.buildFile);
            return;
        }
        if (!state.reading.isWorthReading(path))
            return;
        this.runFolder(folder, buildFolderOf(state, folder, buildName));
    }
    runFolder(folder, buildFolder) {
        const { state } = this;
        const outer = state.folderProperties;
        state.folderProperties = new Map([...outer].map(([name, items]) => [name, [...items]]));
        this.inNewScope(() => {
            state.setValue('CMAKE_CURRENT_SOURCE_DIR', (0,build_values/* certain */.pY)(folder));
            state.setValue('CMAKE_CURRENT_BINARY_DIR', (0,build_values/* certain */.pY)(buildFolder));
            this.runFile((0,locations/* locate */.x5)(folder, 'CMakeLists.txt'));
        });
        state.folderProperties = outer;
    }
}
/** Reads the project whose top CMakeLists.txt is `buildFile`. */
function readCMake(reading, buildFile) {
    const state = new State(reading);
    const folder = (0,model_paths/* folderOf */.yS)(buildFile);
    predefine(state, folder);
    try {
        new Interpreter(state).runFolder((0,locations/* inSource */.hR)(folder), (0,locations/* inBuild */.s4)(folder));
    }
    finally {
        for (const action of state.atEnd)
            action();
        describeTargets(state);
    }
}

;// CONCATENATED MODULE: ./src/project/build/make/m4.ts

const m4_TOKEN = /\bdnl\b[^\n]*|(?<![\w$"{])#[^\n]*|\w+\(?|[^\w#]+|[^]/y;
const MACRO_NAME = /^(_?[A-Z][A-Z\d]*_[A-Z\d_]+|m4_\w+|define|gl_\w+)\(?$/;
/** The arguments of a call whose `(` ends before `start`, each less one level of quotes; and where the call ends. */
function argumentsAt(text, start) {
    const args = [];
    let [current, quotes, parentheses] = ['', 0, 0];
    for (let at = start; at < text.length; at++) {
        const character = text.charAt(at);
        if (character === '[' && quotes++ === 0)
            continue;
        if (character === ']' && quotes > 0 && --quotes === 0)
            continue;
        if (quotes === 0 && parentheses === 0 && (character === ',' || character === ')')) {
            args.push(current.replace(/\bdnl\b[^\n]*/g, '').trim());
            current = '';
            if (character === ')')
                return { args, end: at + 1 };
            continue;
        }
        if (quotes === 0)
            parentheses += Number(character === '(') - Number(character === ')');
        current += character;
    }
    return { args, end: text.length };
}
function parseM4(text) {
    const pieces = [];
    let shell = '';
    for (let at = 0; at < text.length;) {
        m4_TOKEN.lastIndex = at;
        const token = m4_TOKEN.exec(text)?.[0] ?? text.charAt(at);
        at += token.length;
        const isBareCall = /^A[CMX]_[A-Z_\d]+$/.test(token) && /^\s?$/.test(text.charAt(at));
        if (isBareCall || (token.endsWith('(') && MACRO_NAME.test(token))) {
            const { args, end } = isBareCall ? { args: [], end: at } : argumentsAt(text, at);
            // What a macro gives inside an assignment is not known.
            pieces.push({ shell: /=["']?$/.test(shell.slice(-2)) ? shell + build_values/* UNKNOWN */.HV : shell }, { name: token.replace('(', ''), args });
            [shell, at] = ['', end];
        }
        else if (!/^(#|dnl\b)/.test(token))
            shell += token;
    }
    return [...pieces, { shell }];
}

;// CONCATENATED MODULE: ./src/project/build/make/autoconf.ts






/** Every `configure` looks for these. */
const DEFAULT_HEADERS = 'stdio.h stdlib.h string.h inttypes.h stdint.h strings.h sys/stat.h sys/types.h unistd.h';
const asMacroName = (text) => text.trim().toUpperCase().replace(/\s*\*/g, '_P').replace(/\W/g, '_');
const listIn = (text) => (0,compiler_flags/* wordsOf */.Z9)(text.replace(/[\\[\]]/g, ' '));
const includesIn = (text = '') => [...text.matchAll(/include\s*<([^>\n]+)>/g)].map(([, name = '']) => name);
/** What a configure.ac says without being run. Whatever stands under a shell condition is only likely. */
class Autoconf {
    reading;
    buildFile;
    variables = new Map();
    defines = new Map([['STDC_HEADERS', (0,build_values/* certain */.pY)('1')]]);
    m4Macros = new Map();
    outputs = [];
    doubt = 0;
    constructor(reading, buildFile) {
        this.reading = reading;
        this.buildFile = buildFile;
        reading.facts.buildFiles.add(buildFile);
        this.checkEach(listIn(DEFAULT_HEADERS), (name) => ({ kind: 'header', name }));
        this.run(reading.textAt((0,locations/* inSource */.hR)(buildFile)) ?? '');
        for (const { names, isHeader } of this.outputs)
            for (const name of listIn(names))
                this.noteOutput(name, isHeader);
    }
    run(text, isCertain = true) {
        this.reading.spend(text.length);
        const outer = this.doubt;
        this.doubt += Number(!isCertain);
        for (const piece of parseM4(text)) {
            this.reading.spend();
            if ('shell' in piece)
                this.runShell(piece.shell);
            else
                this.reading.nested(() => {
                    this.runMacro(piece.name, piece.args);
                });
        }
        this.doubt = outer;
    }
    runShell(text) {
        const statement = /(?:^|[;)]|\b(?:then|else|do)\s)[ \t]*(?:(if|case|for|while|fi|esac|done)\b|(\w+)=("[^"]*"|'[^']*'|`[^`]*`|\$\([^\n]*|[^\s;]*))/gm;
        for (const [, keyword, name, value = ''] of text.matchAll(statement)) {
            if (name !== undefined)
                this.assign(this.variables, name, this.expand(value.replace(/^["']|["']$/g, '')));
            else
                this.doubt = Math.max(0, this.doubt + (/^(fi|esac|done)$/.test(keyword ?? '') ? -1 : 1));
            if (name?.endsWith('FLAGS'))
                this.reading.noteFlags((0,compiler_flags/* wordsOf */.Z9)(value.replace(/["']/g, '')), this.buildFile);
        }
    }
    expandM4(text) {
        return text.replace(/\w+/g, (word) => this.m4Macros.get(word) ?? word).replace(/[[\]]/g, '');
    }
    expand(written) {
        let isCertain = this.doubt === 0;
        const substituted = this.expandM4(written).replace(/\$\{?(\w+)\}?/g, (_, name) => {
            const value = this.variables.get(name) ?? (0,build_values/* likely */.BM)(build_values/* UNKNOWN */.HV);
            isCertain &&= value.isCertain;
            this.reading.spend(value.text.length);
            return value.text;
        });
        const text = /`|\$|\bm4_\w+\(/.test(substituted) ? build_values/* UNKNOWN */.HV : substituted;
        this.reading.reserve(text.length);
        return { text, isCertain: isCertain && (0,build_values/* isKnown */.qE)(text) };
    }
    /** Of the values that conditions choose between, the first is most often the one for a usual system. */
    assign(values, name, value) {
        const before = values.get(name);
        values.set(name, before && this.doubt > 0 && before.text !== '' && (0,build_values/* isKnown */.qE)(before.text) ? (0,build_values/* likely */.BM)(before.text) : value);
    }
    checkEach(names, checkOf, [ifFound = '', ifNot = ''] = [], prefix = 'HAVE_') {
        for (const name of names) {
            const { text, isCertain } = this.reading.ask(checkOf(name), this.buildFile);
            const isFound = text !== '0' && (0,build_values/* isKnown */.qE)(text);
            const absent = prefix === 'HAVE_DECL_' ? '0' : UNDEFINED;
            if (prefix !== '')
                this.defines.set(prefix + asMacroName(name), { text: isFound ? '1' : absent, isCertain });
            this.run(isFound ? ifFound : ifNot, isCertain);
        }
    }
    runCheck(name, [first = '', ...rest]) {
        const prefix = name.replace('_ONCE', '').endsWith('S') ? 'HAVE_' : '';
        const headers = includesIn(rest.at(-1));
        const commaList = first.split(',').map((item) => item.replace(/[[\]]/g, '').trim());
        if (name.startsWith('AC_CHECK_HEADER'))
            this.checkEach(listIn(first), (header) => ({ kind: 'header', name: header }), rest, prefix);
        else if (name.startsWith('AC_CHECK_FUNC'))
            this.checkEach(listIn(first), (symbol) => ({ kind: 'symbol', name: symbol, headers: [] }), rest, prefix);
        else if (name.startsWith('AC_CHECK_DECL'))
            this.checkEach(commaList, (symbol) => ({ kind: 'symbol', name: symbol, headers }), rest, prefix && 'HAVE_DECL_');
        else if (name.startsWith('AC_CHECK_TYPE'))
            this.checkEach(commaList, (type) => ({ kind: 'size', name: type, headers }), rest, prefix);
        else if (name === 'AC_CHECK_SIZEOF') {
            const size = this.reading.ask({ kind: 'size', name: first, headers }, this.buildFile);
            this.defines.set(`SIZEOF_${asMacroName(first)}`, size);
            this.variables.set(`ac_cv_sizeof_${asMacroName(first).toLowerCase()}`, size);
        }
        else
            return false;
        return true;
    }
    initialise([name = '', version = '', report = '', tarName]) {
        const text = (written) => this.expand(written).text;
        const packageName = text(tarName ?? name)
            .toLowerCase()
            .replace(/^gnu /, '')
            .replace(/[^\w]/g, '-');
        const values = {
            PACKAGE_NAME: text(name),
            PACKAGE_VERSION: text(version),
            PACKAGE_STRING: text(`${name} ${version}`),
            PACKAGE_BUGREPORT: text(report),
            PACKAGE_TARNAME: packageName,
            PACKAGE: packageName,
            VERSION: text(version),
        };
        for (const [key, value] of Object.entries(values)) {
            this.variables.set(key, (0,build_values/* certain */.pY)(value));
            this.defines.set(key, (0,build_values/* certain */.pY)(`"${value}"`));
        }
        this.reading.facts.projects.push({ buildFile: this.buildFile, languages: [], version: values.VERSION });
    }
    runMacro(name, args) {
        const { reading, buildFile } = this;
        const [first = '', second] = args;
        if (this.runCheck(name, args))
            return;
        if (name === 'AC_INIT')
            this.initialise(args);
        else if (/^(m4_)?define$/.test(name))
            this.m4Macros.set(first, this.expandM4(second ?? '').slice(0, 1000));
        else if (/^m4_s?include$/.test(name))
            this.run(reading.textAt((0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(buildFile)), first)) ?? '');
        else if (/^A[CM]_CONFIG_HEADERS?$/.test(name))
            this.outputs.push({ names: first, isHeader: true });
        else if (name === 'AC_CONFIG_FILES' || name === 'AC_OUTPUT')
            this.outputs.push({ names: first, isHeader: false });
        else if (name === 'AC_SUBST' && second !== undefined)
            this.assign(this.variables, first, this.expand(second.replace(/^"|"$/g, '')));
        else if (name.startsWith('AC_DEFINE')) {
            reading.noteFlags([`-D${first}`], buildFile);
            if (this.doubt === 0)
                this.defines.set(first, this.expand(second ?? '1'));
        }
        else if (/^AC_(USE_SYSTEM_EXTENSIONS|GNU_SOURCE)$/.test(name))
            reading.noteFlags(['-D_GNU_SOURCE'], buildFile);
        else if (name.startsWith('AX_CXX_COMPILE_STDCXX'))
            reading.facts.standards.push(...(0,compiler_flags/* standardNamed */.jv)(`c++${/\d+$/.exec(name)?.[0] ?? first}`, 'exact', buildFile));
        else if (name !== 'AC_DEFUN') {
            const libraries = name === 'PKG_CHECK_MODULES'
                ? listIn(second ?? '').filter((word) => /^[a-z]/i.test(word))
                : name === 'AC_CHECK_LIB'
                    ? [first]
                    : [];
            reading.facts.packages.push(...libraries.map((library) => ({ name: library, how: 'found', buildFile })));
            // The last arguments of a macro are most often what to do if a test fails, so the first value wins.
            for (const argument of name.startsWith('AC_ARG_') ? args.slice(3) : args)
                if (/[=(]/.test(argument))
                    this.run(argument, false);
        }
    }
    noteOutput(names, isHeader) {
        const { reading, buildFile } = this;
        const [output = '', input = `${output}.in`] = this.expand(names).text.split(':');
        if ((0,model_paths/* baseName */.Fl)(output).startsWith('Makefile'))
            return;
        const from = (0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(buildFile)), input);
        const location = (0,locations/* locate */.x5)((0,locations/* inBuild */.s4)((0,model_paths/* folderOf */.yS)(buildFile)), output);
        // Without a committed template, autoheader would write one that names every define.
        const made = isHeader
            ? [...this.defines.keys()]
                .sort()
                .map((name) => `#undef ${name}\n`)
                .join('')
            : undefined;
        const text = reading.textAt(from) ?? made;
        if (text === undefined)
            reading.facts.commandOutputs.push({ value: location, buildFile });
        else {
            const content = isHeader
                ? { syntax: 'autoconf-header', values: this.defines }
                : { syntax: 'at-signs', values: this.variables };
            reading.facts.generated.push({ location, buildFile, template: reading.fileAt(from), text, ...content });
        }
    }
}

;// CONCATENATED MODULE: ./src/project/build/make/expansion.ts






/** The first place of one of these characters that is outside all parentheses and braces; -1 if there is none. */
function indexOutside(text, characters, start = 0) {
    for (let at = start, depth = 0; at < text.length; at++) {
        const character = text.charAt(at);
        if (depth === 0 && characters.includes(character))
            return at;
        if (character === '(' || character === '{')
            depth++;
        else if ((character === ')' || character === '}') && depth > 0)
            depth--;
    }
    return -1;
}
function splitArguments(text) {
    const parts = [];
    let start = 0;
    for (let comma = indexOutside(text, ','); comma >= 0; comma = indexOutside(text, ',', start)) {
        parts.push(text.slice(start, comma));
        start = comma + 1;
    }
    return [...parts, text.slice(start)];
}
/** What the `%` of a pattern stands for in a word. */
function stemIn(word, pattern) {
    const [before = '', after] = pattern.split('%');
    if (after === undefined)
        return word === pattern ? '' : undefined;
    const fits = word.length >= pattern.length - 1 && word.startsWith(before) && word.endsWith(after);
    return fits ? word.slice(before.length, word.length - after.length) : undefined;
}
const replacePattern = (pattern, replacement, text) => (0,compiler_flags/* wordsOf */.Z9)(text).map((word) => {
    const stem = stemIn(word, pattern);
    return stem === undefined ? word : replacement.replace('%', () => stem);
});
/** The variables of a Makefile, and the functions over them. */
class Expansion {
    reading;
    folder;
    /** Unexpanded. */
    variables = new Map();
    expanding = new Set();
    constructor(reading, 
    /** Where make runs. */
    folder) {
        this.reading = reading;
        this.folder = folder;
    }
    value(name) {
        if (this.expanding.has(name) || name.includes(build_values/* UNKNOWN */.HV))
            return build_values/* UNKNOWN */.HV;
        this.expanding.add(name);
        const text = this.expand(this.variables.get(name) ?? '');
        this.expanding.delete(name);
        return text;
    }
    words(name) {
        return (0,compiler_flags/* wordsOf */.Z9)(this.value(name));
    }
    expand(text) {
        this.reading.spend(text.length);
        let result = '';
        let at = 0;
        for (let dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', at)) {
            const next = text.charAt(dollar + 1);
            const end = next === '(' || next === '{' ? indexOutside(text, ')}', dollar + 2) : dollar + 1;
            if (end < 0)
                return result + build_values/* UNKNOWN */.HV;
            const inside = end > dollar + 1 ? text.slice(dollar + 2, end) : next;
            result += text.slice(at, dollar) + (next === '$' ? next : this.reading.nested(() => this.reference(inside)));
            this.reading.reserve(result.length);
            at = end + 1;
        }
        return result + text.slice(at);
    }
    withVariables(values, work) {
        const before = [...values].map(([name, value]) => {
            const old = this.variables.get(name);
            this.variables.set(name, value.replaceAll('$', '$$$$'));
            return { name, old };
        });
        const result = work();
        for (const { name, old } of before) {
            if (old === undefined)
                this.variables.delete(name);
            else
                this.variables.set(name, old);
        }
        return result;
    }
    reference(inside) {
        const [opening, name] = /^([a-z-]+)\s+/.exec(inside) ?? [];
        if (opening && name)
            return this.call(name, splitArguments(inside.slice(opening.length)));
        const [, variable = '', from, to = ''] = /^([^:]*)(?::([^=]*)=(.*))?/.exec(this.expand(inside)) ?? [];
        if (from === undefined)
            return this.value(variable);
        const prefix = from.includes('%') ? '' : '%';
        return replacePattern(prefix + from, prefix + to, this.value(variable)).join(' ');
    }
    call(name, written) {
        const argument = (index) => this.expand(written[index] ?? '');
        if (name === 'if')
            return argument(argument(0).trim() === '' ? 2 : 1);
        if (name === 'foreach') {
            const rounds = (0,compiler_flags/* wordsOf */.Z9)(argument(1)).map((word) => this.withVariables([[argument(0).trim(), word]], () => argument(2)));
            return rounds.join(' ');
        }
        const args = written.map((text) => this.expand(text));
        if (name === 'call') {
            return this.withVariables(args.map((text, index) => [String(index), text]), () => this.value(args[0]?.trim() ?? ''));
        }
        // No function gives more than each word of one argument joined with another.
        this.reading.spend((args.at(-1)?.length ?? 0) * Math.ceil(args.slice(0, -1).join('').length / 16));
        return this.apply(name, args).join(' ');
    }
    apply(name, [first = '', second = '', third = '']) {
        const words = (0,compiler_flags/* wordsOf */.Z9)(first);
        switch (name) {
            case 'subst':
                return [third.split(first).join(second)];
            case 'patsubst':
                return replacePattern(first.trim(), second.trim(), third);
            case 'addprefix':
                return (0,compiler_flags/* wordsOf */.Z9)(second).map((word) => first.trim() + word);
            case 'addsuffix':
                return (0,compiler_flags/* wordsOf */.Z9)(second).map((word) => word + first.trim());
            case 'filter':
            case 'filter-out':
                return (0,compiler_flags/* wordsOf */.Z9)(second).filter((word) => word.includes(build_values/* UNKNOWN */.HV) ||
                    words.some((pattern) => stemIn(word, pattern) !== undefined) === (name === 'filter'));
            case 'findstring':
                return second.includes(build_values/* UNKNOWN */.HV) ? [build_values/* UNKNOWN */.HV] : second.includes(first) ? [first] : [];
            case 'strip':
                return words;
            case 'sort':
                return (0,collections/* unique */.Am)(words).sort();
            case 'firstword':
                return words.slice(0, 1);
            case 'lastword':
                return words.slice(-1);
            case 'notdir':
                return words.map(model_paths/* baseName */.Fl);
            case 'dir':
                return words.map((word) => `${external_node_path_.posix.dirname(`${word}-`)}/`);
            case 'basename':
                return words.map((word) => word.replace(/\.[^./]*$/, ''));
            case 'abspath':
            case 'realpath':
                return words.map((word) => (0,locations/* locate */.x5)(this.folder, word));
            case 'wildcard':
                return words.flatMap((word) => this.matching(word));
            case 'info':
            case 'warning':
            case 'error':
                return [];
            default:
                return [build_values/* UNKNOWN */.HV];
        }
    }
    /** The files that a pattern matches, relative if it is. */
    matching(pattern) {
        if (pattern.includes(build_values/* UNKNOWN */.HV))
            return [build_values/* UNKNOWN */.HV];
        const found = this.reading.glob((0,locations/* locate */.x5)(this.folder, pattern));
        return pattern.startsWith('/') ? found : found.map((location) => external_node_path_.posix.relative(this.folder, location));
    }
}

;// CONCATENATED MODULE: ./src/project/build/make/install-rules.ts






const COPIES = /^(g?install(-sh|\.sh)?|cp|rsync)$/;
const OPTIONS_WITH_VALUE = /^-[mogt]$/;
/** The simple commands of a line of shell, each as its words. */
function commandsIn(line) {
    const commands = [[]];
    for (const [token] of line.matchAll(/[;&|()\n]+|(?:[^\s;&|()"'`]+|"[^"]*"|'[^']*'|`[^`]*`)+/g)) {
        if (/^[;&|()\n]/.test(token))
            commands.push([]);
        else
            commands.at(-1)?.push(token.replace(/`[^`]*`/g, build_values/* UNKNOWN */.HV).replace(/["']/g, ''));
    }
    return commands;
}
/** Follows the copying that one line of a recipe does. */
class Shell {
    makefile;
    isCertain;
    loops = new Map();
    folder;
    constructor(makefile, isCertain) {
        this.makefile = makefile;
        this.isCertain = isCertain;
        this.folder = makefile.folder;
    }
    run(line) {
        for (const words of commandsIn(line)) {
            const [program = '', ...args] = words
                .map((word, index) => (index === 0 ? word.replace(/^[@+-]+/, '') : word))
                .filter((word) => !/^(do|then|else|)$/.test(word));
            if (program === 'for')
                this.loops.set(args[0] ?? '', args.slice(2));
            else if (/^(find|tar|xargs|cpio)$/.test(program))
                this.makefile.reading.leaveUnread(`${program} in an install rule`, this.makefile.buildFile, speaksOfHeaders(line));
            else if (program === 'cd')
                this.folder = (0,locations/* locate */.x5)(this.folder, args[0] ?? '');
            else if ((COPIES.test((0,model_paths/* baseName */.Fl)(program)) || program === build_values/* UNKNOWN */.HV) && !args.includes('-d'))
                for (const round of this.roundsOf(args))
                    this.copy(round);
        }
    }
    /** The arguments once for each value of a loop variable that they use. */
    roundsOf(args) {
        const name = args.flatMap((word) => /\$\{?(\w+)/.exec(word)?.[1] ?? []).find((used) => this.loops.has(used));
        const replaced = (value) => {
            this.makefile.reading.spend(args.length * value.length);
            return args.map((word) => word.replace(/\$\{?(\w+)\}?/g, (_, used) => (used === name ? value : build_values/* UNKNOWN */.HV)));
        };
        return (this.loops.get(name ?? '') ?? ['']).map(replaced);
    }
    copy(args) {
        const { reading, buildFile } = this.makefile;
        const operands = args.filter((word, index) => !/^(-|\d?>)/.test(word) && !OPTIONS_WITH_VALUE.test(args[index - 1] ?? ''));
        const target = args.includes('-t') ? args[args.indexOf('-t') + 1] : operands.pop();
        if (target === undefined || !(target.includes('include') || target.startsWith('/') || !(0,build_values/* isKnown */.qE)(target)))
            return;
        const destination = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, target);
        for (const operand of operands) {
            const from = (0,locations/* locate */.x5)(this.folder, operand);
            if (!(0,build_values/* isKnown */.qE)(from) && target.includes('include'))
                reading.leaveUnread('a copy of an unknown file', buildFile, true);
            for (const { location, relative } of (0,build_values/* isKnown */.qE)(from) ? this.filesAt(from) : []) {
                const to = (0,model_paths/* hasHeaderName */.lW)(destination) ? destination : (0,locations/* locate */.x5)(destination, relative);
                reading.facts.installs.push({
                    location,
                    destination: to,
                    buildFile,
                    isNamed: location === from,
                    isCertain: this.isCertain,
                });
            }
        }
    }
    filesAt(from) {
        const { reading } = this.makefile;
        const isPattern = /[*?]/.test(from);
        const below = reading.filesBelow(from.replace(/\/\*$/, ''));
        reading.spend(below.length * 64);
        if (below.length > 0)
            return below.map((location) => ({ location, relative: (0,model_paths/* relativeTo */.Mf)((0,model_paths/* folderOf */.yS)(from), location) }));
        return (isPattern ? reading.glob(from) : [from]).map((location) => ({ location, relative: (0,model_paths/* baseName */.Fl)(location) }));
    }
}
/** The rule that makes a file, with its `%` filled in. */
function patternRuleFor(patterns, target) {
    return patterns.flatMap((rule) => {
        const stem = stemIn(target, rule.targets[0] ?? '');
        return stem === undefined
            ? []
            : { ...rule, prerequisites: rule.prerequisites.map((name) => name.replace('%', () => stem)) };
    });
}
/** Notes the headers that `make install` copies. */
function readInstallRules(makefile) {
    const named = (0,collections/* groupBy */.$z)(makefile.rules.flatMap((rule) => rule.targets.map((target) => ({ target, rule }))), ({ target }) => target);
    const patterns = makefile.rules.filter(({ targets }) => targets[0]?.includes('%'));
    const isInstalledHeader = (target) => (0,model_paths/* hasHeaderName */.lW)(target) && target.startsWith('/') && !(0,model_paths/* isWithin */.UO)(target, makefile.folder);
    const rulesFor = (target) => {
        makefile.reading.spend(patterns.length);
        return (named.get(target)?.map(({ rule }) => rule) ?? (isInstalledHeader(target) ? patternRuleFor(patterns, target) : []));
    };
    const starts = [...named.keys()].filter((target) => /^install|[-_]install$/.test(target));
    for (const target of (0,collections/* reach */.gl)(starts, (name) => rulesFor(name).flatMap(({ prerequisites }) => prerequisites)).keys()) {
        for (const { recipe, prerequisites, isCertain } of rulesFor(target)) {
            const automatic = new Map([
                ['@', target],
                ['<', prerequisites[0] ?? ''],
                ['^', prerequisites.join(' ')],
            ]);
            const lines = makefile.withVariables(automatic, () => recipe.map((line) => makefile.expand(line)));
            for (const line of lines)
                new Shell(makefile, isCertain).run(line);
        }
    }
}

;// CONCATENATED MODULE: ./src/project/build/make/makefile.ts






const not = (truth) => (truth === undefined ? undefined : !truth);
const either = (a, b) => (a === true || b === true ? true : a === false ? b : undefined);
const PREDEFINED = {
    prefix: locations/* INSTALL_ROOT */.zv,
    exec_prefix: locations/* INSTALL_ROOT */.zv,
    includedir: `${locations/* INSTALL_ROOT */.zv}/include`,
    libdir: `${locations/* INSTALL_ROOT */.zv}/lib`,
    datadir: `${locations/* INSTALL_ROOT */.zv}/share`,
    INSTALL: 'install',
    INSTALL_DATA: 'install',
    INSTALL_HEADER: 'install',
    MAKE: 'make',
};
/** The variables and rules of a Makefile, a Makefile.in or a Makefile.am, with the files that it includes. */
class Makefile extends Expansion {
    buildFile;
    substitutions;
    rules = [];
    /** The variables that were set under a condition that could not be evaluated. */
    uncertain = new Set();
    /** The file in which each variable was last set. */
    origins = new Map();
    branches = [];
    included = new Set();
    rule;
    /** `substitutions` are what `configure` writes for `@NAME@`. */
    constructor(reading, buildFile, substitutions) {
        super(reading, (0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(buildFile)));
        this.buildFile = buildFile;
        this.substitutions = substitutions;
        const folders = { srcdir: this.folder, builddir: this.folder, abs_srcdir: this.folder, CURDIR: this.folder };
        for (const [name, value] of [...Object.entries({ ...PREDEFINED, ...folders }), ...substitutions])
            this.variables.set(name, value);
        this.read((0,locations/* inSource */.hR)(buildFile));
    }
    get isCertain() {
        return this.branches.every(({ holds }) => holds);
    }
    read(location) {
        const text = this.included.has(location) ? undefined : this.reading.textAt(location);
        const path = (0,locations/* sourcePathOf */.Kt)(location);
        if (text === undefined || path === undefined)
            return;
        this.included.add(location);
        this.reading.facts.buildFiles.add(path);
        this.variables.set('MAKEFILE_LIST', [...this.included].join(' '));
        const lines = this.substituted(text, path)
            .replace(/\\\n[ \t]*/g, ' ')
            .split('\n');
        for (let index = 0; index < lines.length; index++) {
            const line = lines[index] ?? '';
            const defined = /^(?:(?:export|override)\s+)?define\s+([^\s=:]+)/.exec(line)?.[1];
            if (defined === undefined)
                this.readLine(line, path);
            else {
                const start = index + 1;
                while (index < lines.length && !/^\s*endef\b/.test(lines[index] ?? ''))
                    index++;
                this.variables.set(defined, lines.slice(start, index).join('\n'));
            }
        }
    }
    substituted(text, path) {
        if (!/\.(am|in)$/.test(this.buildFile))
            return text;
        const relative = external_node_path_.posix.relative(this.folder, (0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(path))) || '.';
        const configured = new Map([...this.variables, ...this.substitutions]);
        return text
            .replace(/%(reldir|D)%/g, () => relative)
            .replace(/%(canon_reldir|C)%/g, () => relative.replace(/\W/g, '_'))
            .replace(/@(\w+)@/g, (_, name) => configured.get(name)?.slice(0, 1000) ?? build_values/* UNKNOWN */.HV);
    }
    readLine(line, path) {
        this.reading.spend(line.length + this.branches.length);
        const isActive = this.branches.every(({ holds }) => holds !== false);
        if (line.startsWith('\t') && this.rule) {
            if (isActive)
                this.rule.recipe.push(line.trim());
            if (isActive && !this.isCertain)
                this.rule.isCertain = false;
            return;
        }
        const code = line.replace(/(?<!\\)#.*/, '').trim();
        const [, keyword = '', rest = ''] = /^([-\w]+)(?:\s+|(?=\()|$)(?![\s=:+?])(.*)/.exec(code) ?? [];
        if (/^(if(n?eq|n?def)?|else|endif)$/.test(keyword))
            this.readConditional(keyword, rest);
        else if (code === '' || !isActive)
            return;
        else if (/^[-s]?include$/.test(keyword))
            this.include(rest, path);
        else
            this.readDefinition(code.replace(/^(export|override)\s+/, ''), path);
    }
    include(names, path) {
        for (const name of (0,compiler_flags/* wordsOf */.Z9)(this.expand(names))) {
            if (!(0,build_values/* isKnown */.qE)(name))
                this.reading.leaveUnread('an include of an unknown file', path);
            for (const found of (0,build_values/* isKnown */.qE)(name) ? this.matching(name) : [])
                this.reading.nested(() => {
                    this.read((0,locations/* locate */.x5)(this.folder, found));
                });
        }
    }
    holds(keyword, condition) {
        // Whatever a condition reads can be set on the command line.
        if (keyword === 'if' || this.reading.assumptions.takesAllBranches)
            return undefined;
        const isNegated = keyword.startsWith('ifn');
        if (keyword.endsWith('def'))
            return Boolean(this.variables.get(this.expand(condition))) !== isNegated;
        const sides = condition.startsWith('(') ? splitArguments(condition.slice(1, -1)) : condition.split(/["']\s+["']/);
        const [left = '', right = ''] = sides.map((side) => this.expand(side)
            .trim()
            .replace(/^["']|["']$/g, ''));
        return (0,build_values/* isKnown */.qE)(left + right) ? (left === right) !== isNegated : undefined;
    }
    readConditional(keyword, rest) {
        if (keyword.startsWith('if')) {
            this.branches.push({ holds: this.holds(keyword, rest), wasTaken: false });
            return;
        }
        const earlier = this.branches.pop();
        if (keyword === 'endif' || !earlier)
            return;
        const wasTaken = either(earlier.wasTaken, earlier.holds);
        const [, next, condition = ''] = /^(ifn?(?:eq|def))\s*(.*)/.exec(rest) ?? [];
        const holds = next === undefined || this.holds(next, condition);
        this.branches.push({ wasTaken, holds: not(either(wasTaken, not(holds))) });
    }
    readDefinition(code, path) {
        const at = indexOutside(code, '=:');
        const operator = /^(:*=|:+)/.exec(code.slice(at))?.[0];
        if (at < 0 || operator === undefined)
            return;
        const [left, right] = [code.slice(0, at), code.slice(at + operator.length).trim()];
        if (operator.endsWith('=')) {
            this.rule = undefined;
            this.assign(this.expand(left.replace(/[+?!]$/, '')).trim(), /[+?!]$/.exec(left)?.[0] ?? operator, right, path);
            return;
        }
        const [prerequisites = '', ...recipe] = right.split(';');
        this.rule = {
            targets: (0,compiler_flags/* wordsOf */.Z9)(this.expand(left)),
            prerequisites: (0,compiler_flags/* wordsOf */.Z9)(this.expand(prerequisites)),
            recipe: recipe.length > 0 ? [recipe.join(';')] : [],
            isCertain: this.isCertain,
        };
        this.rules.push(this.rule);
    }
    assign(name, operator, text, path) {
        const before = this.variables.get(name);
        if (operator === '?' && before !== undefined)
            return;
        const value = operator === '!' ? build_values/* UNKNOWN */.HV : operator.startsWith(':') ? this.expand(text).replaceAll('$', '$$$$') : text;
        // Of two branches that are both read, each may list headers.
        const isAdded = operator === '+' || (!this.isCertain && before !== undefined && /\.h\w*(\s|$)/.test(before));
        if (!this.isCertain && !isAdded && this.uncertain.has(name))
            return;
        const joined = isAdded ? `${before ?? ''} ${value}` : value;
        this.reading.reserve(joined.length);
        this.variables.set(name, joined);
        this.origins.set(name, path);
        if (!this.isCertain)
            this.uncertain.add(name);
    }
}

;// CONCATENATED MODULE: ./src/project/build/make/make.ts







function noteFlags(makefile) {
    const { reading, buildFile } = makefile;
    for (const name of [...makefile.origins.keys()].filter((variable) => /FLAGS|^(DEFS|DEFINES)$/.test(variable))) {
        const flags = makefile.words(name);
        reading.noteFlags(flags, buildFile);
        reading.facts.standards.push(...(0,compiler_flags/* standardsIn */.cE)(flags, buildFile));
    }
    for (const { targets } of makefile.rules)
        reading.facts.commandOutputs.push(...targets
            .filter((name) => (0,model_paths/* hasHeaderName */.lW)(name) && !name.includes('%'))
            .map((name) => ({ value: (0,locations/* locate */.x5)(makefile.folder, name), buildFile })));
}
/** `include_HEADERS`, `nobase_pkginclude_HEADERS` and the like. */
function noteHeaderLists(makefile) {
    const { reading } = makefile;
    for (const [name, buildFile] of makefile.origins) {
        const [, prefixes = '', folderName] = /^((?:(?:nobase|dist|nodist)_)*)(\w+)_(?:HEADERS|DATA)$/.exec(name) ?? [];
        if (folderName === undefined || /^(noinst|check|EXTRA)$/.test(folderName))
            continue;
        // A list is Automake's only if its folder is defined.
        if (!makefile.variables.has(`${folderName}dir`))
            continue;
        const folder = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, makefile.value(`${folderName}dir`) || build_values/* UNKNOWN */.HV);
        for (const word of makefile.words(name)) {
            if (!(0,build_values/* isKnown */.qE)(word)) {
                reading.leaveUnread(`an unknown file in ${name}`, buildFile, name.endsWith('HEADERS'));
                continue;
            }
            for (const file of word.includes('*') ? makefile.matching(word) : [word]) {
                const destination = (0,locations/* locate */.x5)(folder, prefixes.includes('nobase') && !file.startsWith('/') ? file : (0,model_paths/* baseName */.Fl)(file));
                reading.facts.installs.push({
                    location: (0,locations/* locate */.x5)(makefile.folder, file),
                    destination,
                    buildFile,
                    isNamed: file === word,
                    isCertain: true,
                });
            }
        }
    }
}
function noteLibraries(makefile) {
    const { buildFile, folder } = makefile;
    const hasConfigHeader = makefile.reading.facts.generated.some(({ syntax }) => syntax === 'autoconf-header');
    const lists = [...makefile.origins.keys()].filter((name) => /_(LT)?LIBRARIES$/.test(name) && !name.startsWith('check_'));
    for (const library of lists.flatMap((name) => makefile.words(name))) {
        const prefix = library.replace(/\W/g, '_');
        const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((kind) => makefile.words(makefile.variables.has(`${prefix}_${kind}`) ? `${prefix}_${kind}` : `AM_${kind}`));
        makefile.reading.facts.targets.push({
            kind: 'library',
            buildFile,
            files: makefile.words(`${prefix}_SOURCES`).flatMap((file) => (0,locations/* treePathOf */.h9)((0,locations/* locate */.x5)(folder, file)) ?? []),
            client: (0,facts/* noSettings */.b)(),
            own: (0,compiler_flags/* settingsIn */.RV)(['-I.', ...(hasConfigHeader ? ['-DHAVE_CONFIG_H'] : []), ...flags], folder, buildFile),
            standards: (0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
            hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags),
        });
    }
}
function readMakefile(reading, buildFile, substitutions = new Map()) {
    const makefile = new Makefile(reading, buildFile, substitutions);
    noteFlags(makefile);
    readInstallRules(makefile);
    if (!buildFile.endsWith('.am'))
        return;
    noteHeaderLists(makefile);
    noteLibraries(makefile);
}

;// CONCATENATED MODULE: ./src/project/build/make/autotools.ts





const isConfigure = (path) => /^configure\.(ac|in)$/.test((0,model_paths/* baseName */.Fl)(path));
const isMakefileTemplate = (path) => /^(GNUm|M)akefile\.(am|in)$/.test((0,model_paths/* baseName */.Fl)(path));
const isAutotoolsFile = (path) => isConfigure(path) || isMakefileTemplate(path);
/** Reads a configure.ac with the Makefile.am and Makefile.in files below it, or one of those by itself. */
function readAutotools(reading, buildFile) {
    const top = (0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(buildFile));
    const variables = isConfigure(buildFile) ? new Autoconf(reading, buildFile).variables : new Map();
    const substitutions = new Map([
        ...[...variables]
            .filter(([name]) => !/^(exec_)?prefix$/.test(name))
            .map(([name, { text }]) => [name, text]),
        ...['top_srcdir', 'top_builddir', 'abs_top_srcdir', 'abs_top_builddir'].map((name) => [name, top]),
        ['pkgincludedir', `${locations/* INSTALL_ROOT */.zv}/include/${variables.get('PACKAGE')?.text ?? build_values/* UNKNOWN */.HV}`],
    ]);
    const below = reading.filesBelow(top).flatMap((location) => (0,locations/* sourcePathOf */.Kt)(location) ?? []);
    const otherProjects = below.filter((path) => isConfigure(path) && path !== buildFile).map(model_paths/* folderOf */.yS);
    const makefiles = below
        .filter((path) => isMakefileTemplate(path) && reading.isWorthReading((0,model_paths/* folderOf */.yS)(path)))
        .filter((path) => !otherProjects.some((folder) => folder !== (0,model_paths/* folderOf */.yS)(buildFile) && (0,model_paths/* isWithin */.UO)(path, folder)))
        .sort((a, b) => a.split('/').length - b.split('/').length);
    for (const path of makefiles) {
        const isMadeByAutomake = path.endsWith('.in') && reading.files.tree.has(path.replace(/in$/, 'am'));
        if (!isMadeByAutomake && !reading.facts.buildFiles.has(path))
            readMakefile(reading, path, substitutions);
        reading.facts.buildFiles.add(path);
    }
}

;// CONCATENATED MODULE: ./src/project/build/meson/configuration.ts





/** Each field of a configuration holds its value and whether that is certain. */
function configuration_store(meson, configuration, name, data) {
    configuration.fields.set(name, [data, meson.isCertain]);
}
function newConfiguration(meson, entries) {
    const configuration = thing('configuration');
    for (const [name, data] of isThing(entries) ? entries.fields : [])
        configuration_store(meson, configuration, name, data);
    return configuration;
}
function configurationMethod(meson, configuration, { name, args }) {
    const [key, data = build_values/* UNKNOWN */.HV] = args;
    if (name === 'set')
        configuration_store(meson, configuration, data_textOf(key), data);
    else if (name === 'set10')
        configuration_store(meson, configuration, data_textOf(key), isUnknown(data) ? build_values/* UNKNOWN */.HV : Number(Boolean(data)));
    else if (name === 'set_quoted')
        configuration_store(meson, configuration, data_textOf(key), `"${data_textOf(data)}"`);
    else if (name === 'merge_from' && isThing(key))
        for (const entry of key.fields)
            configuration.fields.set(...entry);
    else if (name === 'keys')
        return [...configuration.fields.keys()];
    else {
        const [stored, isCertain] = flat(configuration.fields.get(data_textOf(key)));
        const answer = name === 'has' ? stored !== undefined : (stored ?? data);
        return isCertain === true ? answer : meson.unsure(answer);
    }
    return undefined;
}
function valuesIn(configuration, isCMakeFormat) {
    const values = new Map();
    for (const [name, field] of configuration.fields) {
        const [data, isCertain] = flat(field);
        const ofTruth = isCMakeFormat ? String(Number(data === true)) : data ? '' : UNDEFINED;
        values.set(name, { text: typeof data === 'boolean' ? ofTruth : data_textOf(data), isCertain: isCertain === true });
    }
    return values;
}
function contentOf(meson, named, input) {
    const given = named.get('configuration');
    const configuration = isThing(given, 'configuration') ? given : newConfiguration(meson, given);
    const format = data_textOf(named.get('format') ?? 'meson');
    const values = valuesIn(configuration, format.startsWith('cmake'));
    if (named.has('command'))
        return undefined;
    if (input === undefined) {
        const lines = ['#pragma once', ...[...values.keys()].sort().map((name) => `#mesondefine ${name}`)];
        return { text: `${lines.join('\n')}\n`, syntax: 'meson', values };
    }
    const text = meson.reading.textAt(input);
    const syntax = given === undefined ? 'copy' : format === 'cmake' ? 'cmake' : format === 'cmake@' ? 'cmake-at-only' : 'meson';
    return text === undefined ? undefined : { text, syntax, values, template: meson.reading.fileAt(input) };
}
/** Notes a file that the build writes, and installs it where the call says so. */
function noteOutput(meson, location, named) {
    const folder = flat(named.get('install_dir'))[0];
    if (folder !== undefined && named.get('install') !== false) {
        const destination = (0,locations/* locate */.x5)((0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, data_textOf(folder)), (0,model_paths/* baseName */.Fl)(location));
        meson.reading.facts.installs.push({
            location,
            destination,
            buildFile: meson.buildFile,
            isNamed: true,
            isCertain: meson.isCertain,
        });
    }
    return thing('file', { location });
}
const configuration_configureFile = (meson, { named }) => {
    const { buildFile, reading } = meson;
    const [input] = flat(named.get('input')).map((file) => meson.inSource(file));
    const plainName = (0,model_paths/* baseName */.Fl)(input ?? '');
    const output = data_textOf(named.get('output') ?? plainName)
        .replace('@PLAINNAME@', () => plainName)
        .replace('@BASENAME@', () => plainName.replace(/\.[^.]*$/, ''));
    const location = meson.inBuild(output);
    const content = contentOf(meson, named, input);
    if (content)
        reading.facts.generated.push({ ...content, location, buildFile });
    else
        reading.facts.commandOutputs.push({ value: location, buildFile });
    return noteOutput(meson, location, named);
};

;// CONCATENATED MODULE: ./src/project/build/meson/functions.ts







const MAX_RANGE = 2000;
const functions_languagesIn = (args) => textsOf(args).flatMap((name) => (name === 'c' ? name : name === 'cpp' ? 'c++' : []));
/** `['a=b']` and `{'a': 'b'}` say the same. */
const functions_settingsOf = (data) => isThing(data, 'dict')
    ? [...data.fields].map(([key, value]) => [key, data_textOf(value)])
    : textsOf(data).map((text) => text.split('='));
const functions_project = (meson, { args: [name = '', ...languages], named }) => {
    const { buildFile, reading } = meson;
    const [given = 'undefined'] = flat(named.get('version'));
    const version = isThing(given) ? (reading.textAt(data_textOf(given))?.trim() ?? build_values/* UNKNOWN */.HV) : data_textOf(given);
    meson.project.set('project_name', name).set('project_version', version);
    for (const [key = '', value = ''] of functions_settingsOf(named.get('default_options'))) {
        if (/^c(pp)?_std$/.test(key))
            reading.facts.standards.push(...(0,compiler_flags/* standardNamed */.jv)(value.split(',')[0] ?? '', 'exact', buildFile));
        if (key === 'default_library')
            meson.options.set(key, value);
    }
    reading.facts.projects.push({ buildFile, languages: functions_languagesIn(languages), version });
    return undefined;
};
const functions_option = (meson, { args: [key], named }) => {
    const [name, type] = [data_textOf(key), named.get('type')];
    const choices = flat(named.get('choices'));
    const fallback = type === 'boolean' ? true : type === 'feature' ? 'auto' : type === 'array' ? choices : (choices[0] ?? '');
    const value = named.get('value') ?? fallback;
    const { text } = meson.reading.option(name, (0,build_values/* certain */.pY)(data_textOf(value)));
    if (type === 'feature')
        meson.options.set(name, thing('feature', { state: text }));
    else if (type === 'boolean')
        meson.options.set(name, text === 'true');
    else
        meson.options.set(name, type === 'array' ? value : type === 'integer' ? Number(text) : text);
    return undefined;
};
const getOption = (meson, { args: [key] }) => {
    const name = data_textOf(key);
    const isFixed = !meson.reading.assumptions.takesAllBranches || /^prefix$|dir$/.test(name);
    return isFixed ? meson.options.get(name) : meson.unsure(meson.options.get(name));
};
function functions_install(meson, location, destination, isNamed) {
    const { reading, buildFile, isCertain } = meson;
    if ((0,build_values/* isKnown */.qE)(location))
        reading.facts.installs.push({ location, destination, buildFile, isNamed, isCertain });
    else
        reading.leaveUnread('an install of an unknown file', buildFile, destination.includes('/include') || (0,model_paths/* mayBeHeader */.g8)(location));
}
function installFiles(meson, { args, named }, defaultFolder) {
    const folder = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, data_textOf(named.get('install_dir') ?? defaultFolder));
    for (const file of flat([args, named.get('sources') ?? []])) {
        const location = meson.inSource(file);
        const here = meson.inSource('.');
        const keepsPath = named.get('preserve_path') === true && (0,model_paths/* isWithin */.UO)(location, here);
        functions_install(meson, location, (0,locations/* locate */.x5)(folder, keepsPath ? (0,model_paths/* relativeTo */.Mf)(here, location) : (0,model_paths/* baseName */.Fl)(location)), true);
    }
    return thing('installed');
}
const installFolder = (meson, { args: [name], named }) => {
    const folder = meson.inSource(name);
    const destination = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, data_textOf(named.get('install_dir')));
    const excluded = textsOf([named.get('exclude_files') ?? [], named.get('exclude_directories') ?? []]).map((path) => (0,locations/* locate */.x5)(folder, path));
    const start = named.get('strip_directory') === true ? folder : (0,model_paths/* folderOf */.yS)(folder);
    for (const location of (0,build_values/* isKnown */.qE)(folder) ? meson.reading.filesBelow(folder) : [folder])
        if (!excluded.some((path) => (0,model_paths/* isWithin */.UO)(location, path)))
            functions_install(meson, location, (0,locations/* locate */.x5)(destination, (0,model_paths/* relativeTo */.Mf)(start, location)), false);
    return undefined;
};
const commandOutput = (meson, { named }) => flat(named.get('output')).map((name) => {
    meson.reading.facts.commandOutputs.push({ value: meson.inBuild(name), buildFile: meson.buildFile });
    return noteOutput(meson, meson.inBuild(name), named);
});
/** A build that goes on has found what it requires. */
function searchFor(meson, { args, named }) {
    for (const name of textsOf(args).filter((text) => text !== '' && (0,build_values/* isKnown */.qE)(text)))
        meson.reading.facts.packages.push({ name, how: 'found', buildFile: meson.buildFile });
    const required = named.get('required') ?? true;
    const isRequired = required === true || (isThing(required) && required.fields.get('state') === 'enabled');
    return thing('dependency', { found: isRequired || data_textOf(args[0]) === 'threads' || build_values/* UNKNOWN */.HV });
}
const addArguments = (meson, { args }) => {
    meson.projectFlags.push(...textsOf(args));
    meson.reading.noteFlags(textsOf(args), meson.buildFile);
    return undefined;
};
const MESON_FUNCTIONS = {
    project: functions_project,
    option: functions_option,
    get_option: getOption,
    configure_file: configuration_configureFile,
    // Only the version is replaced, which we cannot know.
    vcs_tag: (meson, call) => configuration_configureFile(meson, {
        ...call,
        named: new Map([...call.named].filter(([key]) => key !== 'command')).set('configuration', thing('dict')),
    }),
    configuration_data: (meson, { args }) => newConfiguration(meson, args[0]),
    custom_target: commandOutput,
    install_headers: (meson, call) => installFiles(meson, call, joinedPath(['include', data_textOf(call.named.get('subdir') ?? '')])),
    install_data: (meson, call) => installFiles(meson, call, 'share'),
    install_subdir: installFolder,
    files: (meson, { args }) => flat(args).map((file) => thing('file', { location: meson.inSource(file) })),
    include_directories: (meson, { args }) => flat(args).map((folder) => thing('folder', { location: meson.inSource(folder) })),
    join_paths: (_, { args }) => joinedPath(textsOf(args)),
    import: (_, { args }) => thing(data_textOf(args[0]) === 'fs' ? 'fs' : 'module'),
    dependency: searchFor,
    subproject: (meson, { args }) => {
        meson.reading.facts.packages.push({ name: data_textOf(args[0]), how: 'fetched', buildFile: meson.buildFile });
        return undefined;
    },
    add_languages: (meson, { args }) => meson.reading.facts.projects.at(-1)?.languages.push(...functions_languagesIn(args)) !== undefined,
    add_project_arguments: addArguments,
    add_global_arguments: addArguments,
    add_project_link_arguments: addArguments,
    subdir: (meson, { args: [name] }) => {
        const folder = (0,system_files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(meson.buildFile), data_textOf(name));
        if (meson.reading.isWorthReading(folder) && !meson.runFile((0,system_files/* joinPath */.uJ)(folder, 'meson.build')))
            meson.reading.leaveUnread(`subdir(${data_textOf(name)})`, meson.buildFile);
        return undefined;
    },
    get_variable: (meson, { args }) => meson.variable(data_textOf(args[0])) ?? args[1],
    is_variable: (meson, { args }) => (isUnknown(args[0]) ? undefined : meson.variable(data_textOf(args[0])) !== undefined),
    set_variable: (meson, { args }) => {
        meson.assign(data_textOf(args[0]), args[1] ?? build_values/* UNKNOWN */.HV);
        return undefined;
    },
    range: (_, { args }) => {
        const [start = 0, stop = 0] = (args.length === 1 ? [0, ...args] : args).map((each) => Number(data_textOf(each)));
        return stop - start <= MAX_RANGE ? Array.from({ length: stop - start }, (__, index) => start + index) : undefined;
    },
};

;// CONCATENATED MODULE: ./src/project/build/meson/methods.ts






const CPU_FAMILIES = { x64: 'x86_64', arm64: 'aarch64' };
function mesonMethod(meson, { name, args }) {
    if (name === 'get_compiler')
        return thing('compiler', { language: data_textOf(args[0]) });
    if (name === 'current_source_dir')
        return meson.inSource('.');
    if (name === 'current_build_dir')
        return meson.inBuild('.');
    if (name.endsWith('source_root'))
        return (0,locations/* inSource */.hR)(meson.rootFolder);
    if (name.endsWith('build_root'))
        return (0,locations/* inBuild */.s4)(meson.rootFolder);
    if (name === 'is_subproject' || name === 'is_cross_build')
        return false;
    if (name === 'add_install_script')
        meson.reading.leaveUnread(`add_install_script(${data_textOf(args[0])})`, meson.buildFile);
    // Later than any version that a project asks for.
    return name === 'version' ? '1.99.0' : meson.project.get(name);
}
function machineMethod(meson, { name }) {
    const { system, architecture } = meson.reading.assumptions.target;
    const text = new Map([
        ['system', system === 'win32' ? 'windows' : system],
        ['cpu_family', CPU_FAMILIES[architecture] ?? architecture],
        ['cpu', CPU_FAMILIES[architecture] ?? architecture],
        ['endian', 'little'],
    ]).get(name);
    return text && meson.textIn(meson.reading.ofPlatform(text));
}
function checkOf(compiler, { name: method, args, named }) {
    const [name = '', second = ''] = textsOf(args);
    const prefix = textsOf(named.get('prefix')).join('\n');
    const headers = [...prefix.matchAll(/include\s*<([^>\n]+)>/g)].map(([, header = '']) => header);
    switch (method) {
        case 'has_header':
        case 'check_header':
            return { kind: 'header', name };
        case 'has_header_symbol':
            return { kind: 'symbol', name: second, headers: [...headers, name] };
        case 'has_function':
            return { kind: 'symbol', name, headers };
        case 'has_type':
        case 'sizeof':
            return { kind: 'size', name, headers };
        case 'has_member':
            return { kind: 'member', type: name, name: second, headers };
        case 'compiles':
        case 'links':
            return { kind: 'source', name: '', code: name, isCpp: compiler.fields.get('language') === 'cpp' };
        default:
            return undefined;
    }
}
function compilerMethod(meson, compiler, call) {
    const { name, args } = call;
    const check = checkOf(compiler, call);
    if (check) {
        const answer = meson.textIn(meson.reading.ask(check, meson.buildFile));
        if (!(0,build_values/* isKnown */.qE)(answer))
            return build_values/* UNKNOWN */.HV;
        return name === 'sizeof' ? Number(answer) || -1 : answer !== '0';
    }
    if (name === 'get_id' || name === 'get_argument_syntax')
        return meson.textIn(meson.reading.ofPlatform('gcc'));
    if (name === 'find_library')
        return searchFor(meson, call);
    // Flags and attributes that a project tries are mostly those of gcc and clang.
    if (/^(get|first)_supported_/.test(name))
        return textsOf(args).filter((flag) => !flag.startsWith('/'));
    return /^has_\w*(arguments?|attribute)$/.test(name) ? meson.unsure(!data_textOf(args[0]).startsWith('/')) : undefined;
}
function featureMethod(meson, feature, { name, args: [condition] }) {
    const state = feature.fields.get('state');
    if (/^(enabled|disabled|auto)$/.test(name))
        return state === name;
    if (name === 'allowed')
        return state !== 'disabled';
    if (isUnknown(condition))
        return meson.unsure(feature);
    const applies = condition === (name !== 'require') && (state === 'auto' || !name.includes('auto'));
    return applies ? thing('feature', { state: name.startsWith('enable') ? 'enabled' : 'disabled' }) : feature;
}
function fileMethod(meson, call) {
    const { name, args } = call;
    const path = data_textOf(args[0]);
    const location = meson.inSource(path);
    if (!(0,build_values/* isKnown */.qE)(path))
        return undefined;
    if (name === 'read')
        return meson.reading.textAt(location);
    if (/^(exists|is_file|is_dir)$/.test(name))
        return meson.reading.exists(location);
    if (name === 'copyfile') {
        const named = new Map(call.named).set('input', location).set('output', args[1] ?? (0,model_paths/* baseName */.Fl)(path));
        return configuration_configureFile(meson, { ...call, named });
    }
    return name === 'name'
        ? (0,model_paths/* baseName */.Fl)(path)
        : name === 'stem'
            ? (0,model_paths/* stemOf */.Vc)(path)
            : name === 'parent'
                ? (0,model_paths/* folderOf */.yS)(path)
                : undefined;
}
function callMesonMethod(meson, receiver, call) {
    switch (receiver.type) {
        case 'meson':
            return mesonMethod(meson, call);
        case 'machine':
            return machineMethod(meson, call);
        case 'compiler':
            return compilerMethod(meson, receiver, call);
        case 'configuration':
            return configurationMethod(meson, receiver, call);
        case 'feature':
            return featureMethod(meson, receiver, call);
        case 'fs':
            return fileMethod(meson, call);
        case 'module':
            if (call.named.has('install_header'))
                meson.reading.leaveUnread(`${call.name}()`, meson.buildFile);
            return undefined;
        default:
            return receiver.fields.get(call.name === 'full_path' ? 'location' : call.name);
    }
}

;// CONCATENATED MODULE: ./src/project/build/meson/state.ts





const BUILT_IN_OPTIONS = {
    prefix: locations/* INSTALL_ROOT */.zv,
    includedir: 'include',
    libdir: 'lib',
    bindir: 'bin',
    datadir: 'share',
    default_library: 'shared',
    buildtype: 'debug',
    debug: true,
};
/** All that Meson would remember while it reads one project. */
class Meson extends Evaluator {
    rootFolder;
    options = new Map(Object.entries(BUILT_IN_OPTIONS));
    project = new Map();
    /** From `add_project_arguments`. */
    projectFlags = [];
    visited = new Set();
    constructor(reading, rootFolder) {
        super(reading);
        this.rootFolder = rootFolder;
        for (const name of ['meson', 'host_machine', 'build_machine', 'target_machine'])
            this.assign(name, thing(name === 'meson' ? name : 'machine'));
    }
    inSource(data) {
        return (0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,model_paths/* folderOf */.yS)(this.buildFile)), data_textOf(data));
    }
    inBuild(data) {
        return (0,locations/* locate */.x5)((0,locations/* inBuild */.s4)((0,model_paths/* folderOf */.yS)(this.buildFile)), data_textOf(data));
    }
    /** False if there is no such file. */
    runFile(path) {
        if (this.visited.has(path))
            return true;
        this.visited.add(path);
        const text = this.reading.textAt((0,locations/* inSource */.hR)(path));
        if (text === undefined)
            return false;
        const outer = this.buildFile;
        this.buildFile = path;
        this.reading.facts.buildFiles.add(path);
        const statements = this.reading.parsed(path, () => parseMeson(text));
        this.run(statements, this.isCertain);
        this.buildFile = outer;
        return true;
    }
}

;// CONCATENATED MODULE: ./src/project/build/meson/targets.ts






const argumentsNamed = ({ named }, ...keys) => keys.flatMap((key) => flat(named.get(key)));
/** The project's own targets among these. A target or a dependency holds its place in the list of targets. */
const targetsIn = (meson, data) => data.flatMap((each) => isThing(each) ? (meson.reading.facts.targets[Number(data_textOf(each.fields.get('index')))] ?? []) : []);
function settingsFrom(meson, call, flags) {
    const folders = argumentsNamed(call, 'include_directories').map((folder) => meson.inSource(folder));
    return (0,compiler_flags/* joinSettings */.wj)([
        { folders: (0,compiler_flags/* folderSettings */.i8)(folders, meson.buildFile), defines: [] },
        (0,compiler_flags/* settingsIn */.RV)(flags, meson.inBuild('.'), meson.buildFile),
        ...targetsIn(meson, argumentsNamed(call, 'dependencies')).map(({ client }) => client),
    ]);
}
const pathsOf = (meson, files) => flat(files).flatMap((file) => (0,locations/* treePathOf */.h9)(meson.inSource(file)) ?? []);
const register = (meson, target) => thing('target', { index: meson.reading.facts.targets.push(target) - 1, found: true });
const targets_addTarget = (kind) => (meson, call) => {
    const { buildFile, reading } = meson;
    const flags = [...meson.projectFlags, ...textsOf(argumentsNamed(call, 'c_args', 'cpp_args'))];
    const definitions = argumentsNamed(call, 'vs_module_defs').map((file) => `/DEF:${meson.inSource(file)}`);
    reading.noteFlags([...flags, ...textsOf(argumentsNamed(call, 'link_args')), ...definitions], buildFile);
    const overrides = functions_settingsOf(call.named.get('override_options')).filter(([key = '']) => key.endsWith('_std'));
    const implicit = { folders: (0,compiler_flags/* folderSettings */.i8)([meson.inSource('.')], buildFile), defines: [] };
    return register(meson, {
        kind,
        buildFile,
        files: pathsOf(meson, [call.args.slice(1), argumentsNamed(call, 'sources', 'extra_files')]),
        client: (0,facts/* noSettings */.b)(),
        own: (0,compiler_flags/* joinSettings */.wj)([settingsFrom(meson, call, flags), implicit]),
        standards: [
            ...(0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
            ...overrides.flatMap(([, name = '']) => (0,compiler_flags/* standardNamed */.jv)(name, 'exact', buildFile)),
        ],
        hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags) || /hidden/i.test(data_textOf(call.named.get('gnu_symbol_visibility'))),
    });
};
/** A dependency says what the clients of the libraries in it get. */
const declareDependency = (meson, call) => {
    const flags = textsOf(argumentsNamed(call, 'compile_args'));
    meson.reading.noteFlags(flags, meson.buildFile);
    const client = settingsFrom(meson, call, flags);
    const linked = argumentsNamed(call, 'link_with', 'link_whole');
    for (const library of targetsIn(meson, linked))
        library.client = (0,compiler_flags/* joinSettings */.wj)([library.client, client]);
    const files = pathsOf(meson, argumentsNamed(call, 'sources', 'extra_files'));
    const inherited = targetsIn(meson, argumentsNamed(call, 'dependencies'));
    const isHeaderOnly = linked.length === 0 && !files.some(model_paths/* isSource */.__) && inherited.every(({ kind }) => kind === 'header-only');
    return register(meson, {
        kind: isHeaderOnly ? 'header-only' : 'library',
        buildFile: meson.buildFile,
        files,
        client,
        own: client,
        standards: [],
        hidesSymbols: false,
    });
};
const MESON_TARGETS = {
    library: targets_addTarget('library'),
    shared_library: targets_addTarget('library'),
    static_library: targets_addTarget('library'),
    both_libraries: targets_addTarget('library'),
    build_target: targets_addTarget('library'),
    executable: targets_addTarget('program'),
    declare_dependency: declareDependency,
};

;// CONCATENATED MODULE: ./src/project/build/meson/meson.ts






const FUNCTIONS = new Map(Object.entries({ ...MESON_FUNCTIONS, ...MESON_TARGETS }));
class meson_Interpreter extends Meson {
    call(call) {
        return call.receiver ? callMesonMethod(this, call.receiver, call) : FUNCTIONS.get(call.name)?.(this, call);
    }
}
/** Reads the project whose top meson.build is `buildFile`. */
function readMeson(reading, buildFile) {
    const folder = (0,model_paths/* folderOf */.yS)(buildFile);
    const meson = new meson_Interpreter(reading, folder);
    for (const name of ['meson.options', 'meson_options.txt', 'meson.build'])
        meson.runFile((0,system_files/* joinPath */.uJ)(folder, name));
}

;// CONCATENATED MODULE: ./src/project/build/other-systems.ts



/** Of GN, GYP, qmake, premake, xmake, SCons and .bazelrc, only the flags that they spell out are read. */
function readLooseFlags(reading, buildFile) {
    const text = reading.textAt((0,locations/* inSource */.hR)(buildFile)) ?? '';
    const words = text.replace(/(^|\s)#.*/g, '').split(/[\s"',;()[\]{}]+|--\w*opt=/);
    const quoted = tokenize(text).flatMap((token) => (token.kind === 'string' ? token.text : []));
    const defines = [...quoted, ...(buildFile.match(/\.pr[oi]$/) ? words : [])].filter((word) => /^[A-Z_][A-Z\d]*_\w+(=|$)/.test(word));
    reading.facts.buildFiles.add(buildFile);
    reading.noteFlags([...words, ...defines.map((define) => `-D${define}`)], buildFile);
    reading.facts.standards.push(...(0,compiler_flags/* standardsIn */.cE)(words, buildFile), ...words.flatMap((word) => (/^c\+\+/i.test(word) ? (0,compiler_flags/* standardNamed */.jv)(word.toLowerCase(), 'least', buildFile) : [])));
}

;// CONCATENATED MODULE: ./src/project/build/systems.ts










/** Where a project has several, the earlier ones are trusted more. */
const BUILD_SYSTEMS = [
    { name: 'CMake', startsAt: (path) => (0,model_paths/* baseName */.Fl)(path) === 'CMakeLists.txt', read: readCMake },
    { name: 'Meson', startsAt: (path) => (0,model_paths/* baseName */.Fl)(path) === 'meson.build', read: readMeson },
    { name: 'Autotools', startsAt: isAutotoolsFile, read: readAutotools },
    { name: 'Make', startsAt: (path) => /^(GNUm|[Mm])akefile$/.test((0,model_paths/* baseName */.Fl)(path)), read: readMakefile },
    { name: 'Bazel', startsAt: isBazelFile, read: readBazel },
    {
        name: 'other',
        startsAt: (path) => (0,model_paths/* isBuildFile */.x4)(path) && /\.(gn|gypi?|pr[oi]|lua|bazelrc)$|(^|\/)SCons/.test(path),
        read: readLooseFlags,
    },
];
const depthOf = (path) => path.split('/').length;
/** The files to start at, outermost first; a configure.ac comes before the Makefiles beside it. */
function startsOf(system, files, conventions) {
    const rank = (path) => depthOf(path) * 2 - Number((0,model_paths/* baseName */.Fl)(path).startsWith('configure'));
    return [...files.tree.entries.keys()]
        .filter((path) => system.startsAt(path) && !files.isAmbient(path))
        .filter((path) => !conventions.isVendored(path) && !conventions.isAuxiliary(path))
        .sort((a, b) => rank(a) - rank(b) || (0,collections/* compareText */.n6)(a, b));
}
const callWork = new (external_node_vm_default()).Script('work()');
const timedContext = (0,collections/* lazy */.RZ)(() => external_node_vm_default().createContext({}));
/** Nothing of the project runs here: `vm` is only Node's way to interrupt a regular expression. */
function withTimeLimit(work, seconds) {
    try {
        callWork.runInContext(Object.assign(timedContext(), { work }), { timeout: seconds * 1000 });
    }
    catch (error) {
        const isTimeout = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        throw isTimeout ? new UnreadableBuild('it takes too long') : error;
    }
}
/** Runs `work`; a build that cannot be read to its end is noted as such. */
function attempt(reading, buildFile, work) {
    try {
        work();
    }
    catch (error) {
        // A RangeError is the engine's own limit on the stack or on a text.
        if (!(error instanceof UnreadableBuild || error instanceof RangeError))
            throw error;
        reading.noteFailure(buildFile, error.message);
    }
}
/** Reads from each start that no earlier one has led to. Returns the starts that were used. */
function readSystem(system, starts, reading, seconds = BUILD_LIMITS.seconds) {
    const used = [];
    const readAll = () => {
        for (const start of starts) {
            if (reading.facts.buildFiles.has(start) || reading.isExhausted)
                continue;
            used.push(start);
            const { installs, installingFolders } = reading.facts;
            const before = installs.length;
            attempt(reading, start, () => {
                system.read(reading, start);
            });
            if (installs.length > before)
                installingFolders.push((0,model_paths/* folderOf */.yS)(start));
        }
    };
    attempt(reading, starts[0] ?? '', () => {
        withTimeLimit(readAll, seconds);
    });
    return used;
}

;// CONCATENATED MODULE: ./src/project/build/read-build.ts







const MAX_LOADS = 4;
const MAX_PROGRAMS = 16;
/** Reads again while the build wants files that are still in git. */
async function readLoading(request, system, starts, assumptions) {
    const { files, conventions } = request;
    for (let round = 1;; round++) {
        const reading = new Reading(files, assumptions, conventions);
        const used = await (0,interrupt/* interruptibly */.I)(() => readSystem(system, starts, reading));
        const missing = [...reading.inputs].filter((path) => {
            const { blob, content } = files.tree.entries.get(path) ?? {};
            return blob !== undefined && content === undefined;
        });
        if (missing.length === 0 || round === MAX_LOADS)
            return { reading, used };
        await files.tree.load(missing);
    }
}
/** A check that is a program of its own costs a compile, so it is made only if a header reads its result. */
function programsWorthCompiling({ files, conventions, isWanted }, { checks, facts }) {
    const templates = facts.generated.filter(isWanted).map(({ text }) => text);
    const programs = (0,collections/* uniqueBy */.pD)(checks, keyOf).filter(({ kind, name }) => kind === 'source' && name !== '' && templates.some((text) => text.includes(name)));
    if (programs.length === 0)
        return [];
    const conditions = [...files.tree.entries.keys()]
        .filter((path) => (0,model_paths/* hasHeaderName */.lW)(path) && !conventions.isAuxiliary(path) && !conventions.isVendored(path))
        .flatMap((path) => files.text(path).match(/^[ \t]*#[ \t]*(el)?if.*/gm) ?? []);
    const tested = new Set(conditions.flatMap(model_text/* identifiersIn */.UX));
    return programs.filter(({ name }) => tested.has(name)).slice(0, MAX_PROGRAMS);
}
/** `trusted` are the build systems that come before this one. */
async function readOneSystem(request, system, starts, trusted) {
    const { target, earlier } = request;
    const { reading: possible, used } = await readLoading(request, system, starts, { target, takesAllBranches: true });
    const provided = new Set(trusted.flatMap(({ usual }) => usual.generated.map(({ location }) => (0,model_paths/* baseName */.Fl)(location))));
    const wanted = possible.facts.generated.filter(request.isWanted);
    const needsAnswers = wanted.some(({ location, template = '' }) => !provided.has((0,model_paths/* baseName */.Fl)(location)) || request.changed.has(template));
    // Of a second build system, little more than the install list is used.
    if (!needsAnswers && trusted.some(({ usual }) => usual.targets.length > 0))
        return { usual: possible, possible };
    const options = earlier?.systems.find(({ name }) => name === system.name)?.usual.options;
    const readUsual = async (answers) => (await readLoading(request, system, used, { target, takesAllBranches: false, answers, options })).reading;
    if (!needsAnswers)
        return { usual: await readUsual(), possible };
    const usual = await readUsual(await request.answer(possible.checks.filter(({ kind }) => kind !== 'source')));
    // The text of a test program is often put together from earlier answers.
    const programs = programsWorthCompiling(request, usual);
    return { usual: programs.length > 0 ? await readUsual(await request.answer(programs)) : usual, possible };
}
async function readBuild(request) {
    const systems = [];
    const inputs = [];
    for (const system of BUILD_SYSTEMS) {
        const starts = startsOf(system, request.files, request.conventions);
        if (starts.length === 0)
            continue;
        const { usual, possible } = await readOneSystem(request, system, starts, systems);
        systems.push({ name: system.name, usual: usual.facts, possible: possible.facts });
        inputs.push(...usual.inputs, ...possible.inputs);
    }
    return { systems, inputs: new Set(inputs) };
}

;// CONCATENATED MODULE: ./src/project/build/samples.ts




const isExample = (path) => /(^|\/)(examples?|samples?|demos?)\//i.test(path);
const isTemplateFolder = (folder) => /(^|[/_-])(templates?|skeleton)([/_-]|$)/i.test(folder);
function sampleFor(files, conventions, from, { spelling = '', branches }) {
    if (spelling === '' || (0,system_headers/* isSystemHeader */.T)(spelling) || files.find((0,system_files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(from), spelling)))
        return undefined;
    const namesakes = files
        .endingIn(spelling)
        .filter((path) => !files.isAmbient(path))
        .map((path) => ({ path, root: (0,system_files/* joinPath */.uJ)('', path.slice(0, -spelling.length)) }));
    if (namesakes.some(({ root }) => (0,model_paths/* isWithin */.UO)(from, root)))
        return undefined;
    const marked = namesakes.filter(({ root }) => isTemplateFolder(root));
    const own = namesakes.filter(({ root }) => !conventions.isAuxiliary(`${root}/-`) && !isTemplateFolder(root));
    // One header of that name in the library itself is the one that is meant; of many, each is for another port.
    if (own.length === 1 || (own.length > 1 && marked.length === 0))
        return undefined;
    const candidates = marked.length > 0 ? marked : namesakes.filter(({ path }) => isExample(path) || branches.length === 0);
    return (0,collections/* best */.bE)(candidates, ({ path }) => Number(isExample(path)) * 1000 - path.length);
}
/** Taken from the base alone, so that no sample can hide an include that a change leaves dangling. */
function samplesIn(files, conventions) {
    const samples = [...files.tree.entries]
        .filter(([path, { isAmbient, isLink }]) => (0,model_paths/* hasHeaderName */.lW)(path) && !isAmbient && !isLink)
        .filter(([path]) => !conventions.isAuxiliary(path) && !conventions.isVendored(path))
        .flatMap(([path]) => files.includes(path).flatMap((include) => sampleFor(files, conventions, path, include) ?? []));
    return (0,collections/* uniqueBy */.pD)(samples, ({ path }) => path);
}
/** The samples in which a change only sets options. Like the default of an option, that is no change to the library. */
function retunedSamples(samples, base, head) {
    const apartFromMacros = (files, path) => files.source(path).code.replace(/^[ \t]*#[ \t]*(define|undef)\b.*|\s+?/gm, '');
    return samples
        .map(({ path }) => path)
        .filter((path) => head.tree.has(path) && head.tree.entries.get(path) !== base.tree.entries.get(path))
        .filter((path) => apartFromMacros(base, path) === apartFromMacros(head, path));
}

// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/project/build/shared-values.ts





function counterpartOf({ path, syntax }, others) {
    const other = others.find((recipe) => recipe.path === path) ?? others.find((recipe) => (0,model_paths/* baseName */.Fl)(recipe.path) === (0,model_paths/* baseName */.Fl)(path));
    // Each tool has its own way to say that a switch is off.
    return other?.syntax.split('-')[0] === syntax.split('-')[0] ? other : undefined;
}
const versionsOf = ({ build }) => build.systems.flatMap(({ usual }) => usual.projects.flatMap(({ version }) => (version?.includes('.') ? version : [])));
/** The macros of a committed header that the change replaces by a generated one. */
function committedValues({ path }, base, head) {
    const committed = base.files.named((0,model_paths/* baseName */.Fl)(path)).find((file) => !head.files.tree.has(file));
    const defines = committed === undefined ? [] : base.files.source(committed).directives.filter(({ name }) => name === 'define');
    return defines.map((define) => [
        (0,directives/* macroNameOf */.bh)(define),
        (0,build_values/* likely */.BM)(define.argument.slice((0,directives/* macroNameOf */.bh)(define).length).trim() || '1'),
    ]);
}
/** Of a value that is missing or uncertain on one side, the other side's counts; the base's if both are uncertain. */
function withBetterValues(recipe, theirs, yields) {
    const values = new Map(recipe.values);
    for (const [name, other] of theirs) {
        const ours = values.get(name);
        if (!ours || yields(name, ours, other))
            values.set(name, other);
    }
    return { ...recipe, values };
}
function withSharedValues(base, head) {
    const versions = [...versionsOf(base), ...versionsOf(head)];
    const withoutVersions = (text) => versions.reduce((rest, version) => rest.replaceAll(version, ''), text);
    const isVersion = (name, { text }) => (0,declaration_names/* isVersionName */.Cq)(name) || withoutVersions(text) !== text;
    const after = head.recipes.map((recipe) => {
        const theirs = counterpartOf(recipe, base.recipes)?.values ?? committedValues(recipe, base, head);
        return withBetterValues(recipe, theirs, (_, ours) => !ours.isCertain);
    });
    const before = base.recipes.map((recipe) => {
        const other = counterpartOf(recipe, after);
        if (!other)
            return recipe;
        // The base gets the head's version, not the reverse: the head may insist on it.
        const shared = withBetterValues(recipe, other.values, (name, ours, theirs) => !ours.isCertain || isVersion(name, theirs));
        const isSame = withoutVersions(render(shared, shared.values).text) === withoutVersions(render(other, other.values).text);
        // What a real configure wrote may hold the version, or the time, anywhere.
        const [oldWords, newWords] = [recipe, other].map(({ exactText }) => exactText?.replace(/\d+/g, ''));
        return isSame && oldWords === newWords ? { ...shared, text: other.text, exactText: other.exactText } : shared;
    });
    return { base: before, head: after };
}

;// CONCATENATED MODULE: ./src/project/build/stand-in-changes.ts


/** The change as it is once generated headers count as files. */
function changesWith(changes, base, head) {
    const standIns = [...base.standIns, ...head.standIns].filter(({ entry }) => !entry.isLink);
    const templates = new Set(standIns.map(({ template }) => template));
    const made = new Set(standIns.map(({ path }) => path));
    const kept = changes.filter(({ path }) => !made.has(path) && !(templates.has(path) && (0,model_paths/* hasHeaderName */.lW)(path)));
    const lost = [...made]
        .filter((path) => !head.tree.has(path))
        .map((path) => ({ path, status: 'deleted', basePath: path }));
    const gone = [...lost, ...kept].filter(({ status }) => status === 'deleted');
    const changeTo = (path) => {
        const [before, after] = [base.tree.read(path), head.tree.read(path)];
        if (!after || before?.equals(after))
            return [];
        if (before)
            return [{ path, status: 'modified', basePath: path }];
        const basePath = gone.find((old) => (0,model_paths/* baseName */.Fl)(old.path) === (0,model_paths/* baseName */.Fl)(path))?.path;
        return [basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath }];
    };
    const generated = [...made].flatMap(changeTo);
    const moved = new Set(generated.map(({ basePath }) => basePath));
    const others = [...kept, ...lost].filter(({ path, status }) => status !== 'deleted' || !moved.has(path));
    return [...generated, ...others].sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
}

;// CONCATENATED MODULE: ./src/project/build/stand-ins.ts



/** A header that the build only copies is the same header under another name. */
const isAlias = ({ template, text, syntax, isFromTwin }) => !isFromTwin && template !== undefined && (0,model_paths/* hasHeaderName */.lW)(template) && variablesIn(text, syntax).length === 0;
const isAuthored = ({ template, syntax }) => template !== undefined && syntax !== 'autoconf-header';
/** A committed file stays, unless it is its own template, or the change edits its template and leaves it behind. */
function needsStandIn(recipe, files, changed) {
    const { path, template = '' } = recipe;
    if (!files.tree.has(path) || files.isAmbient(path))
        return true;
    return !isAlias(recipe) && (template === path || (isAuthored(recipe) && changed.has(template) && !changed.has(path)));
}
function standInFor(recipe, filling) {
    const { path, location, template } = recipe;
    if (template !== undefined && isAlias(recipe)) {
        const entry = { isLink: true, content: Buffer.from(external_node_path_.posix.relative(`/${(0,model_paths/* folderOf */.yS)(path)}`, `/${template}`)) };
        return { path, location, templateLines: [], guessedLines: new Set(), isOwn: false, entry };
    }
    const { text, templateLines, ...rendered } = render(recipe, recipe.values, filling);
    const guessedLines = recipe.exactText === undefined ? rendered.guessedLines : new Set();
    const isOwn = isAuthored(recipe);
    return {
        path,
        location,
        template,
        templateLines,
        guessedLines,
        isOwn,
        entry: { content: Buffer.from(recipe.exactText ?? text), isAmbient: !isOwn },
    };
}

;// CONCATENATED MODULE: ./src/project/build/build-targets.ts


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
}

// EXTERNAL MODULE: ./src/project/build/installed.ts
var installed = __webpack_require__(83356);
;// CONCATENATED MODULE: ./src/project/build/standards.ts


/** C's years wrap around: 99 comes before 11. */
const sinceEpoch = (year) => (year > 80 ? year - 100 : year);
function promisedBy(targets, language) {
    const promises = targets.map(({ standards }) => standards.filter((standard) => standard.kind === 'promised' && standard.language === language));
    if (promises.some(({ length }) => length === 0))
        return undefined;
    const latest = (0,collections/* best */.bE)(promises.flat(), ({ year }) => sinceEpoch(year));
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

;// CONCATENATED MODULE: ./src/project/build/build-info.ts







/** What the build says about one side. Each answer is worked out on first use. */
class BuildInfo {
    files;
    conventions;
    build;
    standIns;
    database;
    constructor(files, conventions, build, standIns, database) {
        this.files = files;
        this.conventions = conventions;
        this.build = build;
        this.standIns = standIns;
        this.database = database;
    }
    /** Facts of the default builds, then of those with other options. */
    all(select) {
        const { systems } = this.build;
        return [...systems.flatMap(({ usual }) => select(usual)), ...systems.flatMap(({ possible }) => select(possible))];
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
    installedSpelling(header) {
        return this.installed().get(header)?.spelling;
    }
    /** What could not be evaluated in one build system. */
    unreadIn(system) {
        const { usual, possible } = this.build.systems.find(({ name }) => name === system) ?? {};
        return [...(usual?.unread ?? []), ...(possible?.unread ?? [])].map(({ what }) => what);
    }
    /** The build files that could not be read to their end, each with the cause. */
    failures() {
        return (0,collections/* uniqueBy */.pD)(this.all(({ failures }) => failures), ({ buildFile }) => buildFile);
    }
    indexes = (0,collections/* lazy */.RZ)(() => this.build.systems.map(({ usual }) => new TargetIndex(usual.targets, this.conventions)));
    targetsOf = (0,collections/* memoize */.Bj)((file) => this.indexes()
        .map((index) => index.of(file))
        .find((targets) => targets.length > 0) ?? []);
    /** What the build gives to the code that uses a header's library. */
    clientSettings(header) {
        return this.targetsOf(header)[0]?.client ?? (0,facts/* noSettings */.b)();
    }
    /** What a file's own target is compiled with. */
    ownSettings(file) {
        return this.targetsOf(file)[0]?.own ?? (0,facts/* noSettings */.b)();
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
    cppStandard(file) {
        return cppStandardOf(file, this.targetsOf(file), this.folderStandards(), this.conventions);
    }
    /** Those of each build, the most trusted first. */
    folderStandards = (0,collections/* lazy */.RZ)(() => this.all(({ standards }) => [(0,collections/* uniqueBy */.pD)(standards, (standard) => JSON.stringify(standard))]));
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
    /** The build file that has a header written by a program, which no stand-in can replace. */
    generates(spelling) {
        const name = (0,model_paths/* baseName */.Fl)(spelling);
        return this.all(({ commandOutputs }) => commandOutputs).find(({ value }) => (0,model_paths/* baseName */.Fl)(value) === name)?.buildFile;
    }
    /** The lists of exported symbols that the linker is given. Their content is loaded. */
    exportLists = (0,collections/* lazy */.RZ)(() => (0,collections/* uniqueBy */.pD)(this.all(({ exportLists }) => exportLists), ({ path }) => path));
    /** The file that a header of this spelling is generated from, going by its name. */
    templateOf = (0,collections/* memoize */.Bj)((spelling) => {
        const { files, conventions } = this;
        const twins = twinsOf(files, conventions, spelling).filter((twin) => !isSample(twin) && isNamedByBuild(files, conventions, twin, spelling));
        return twins[0] ?? generatorInputsOf(files, spelling)[0];
    });
}

;// CONCATENATED MODULE: ./src/project/build/dropped-headers.ts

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
        const spellings = new Set([...now.headers.values()].flatMap(({ spelling }) => spelling ?? []));
        return [...headers].flatMap(([path, old]) => {
            if (!old.isCertain || spellings.has(old.spelling ?? ''))
                return [];
            const installed = now.headers.get(path);
            if (!installed)
                return [{ path, buildFile: old.buildFile }];
            const movedTo = newSpellingOf(old, installed, now);
            return movedTo === undefined ? [] : [{ path, buildFile: installed.buildFile, movedTo }];
        });
    });
    return (0,collections/* uniqueBy */.pD)(dropped, ({ path }) => path);
}

// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
;// CONCATENATED MODULE: ./src/project/public-set.ts






/** In the order in which they are asked. */
const KINDS = ['named', 'installed', 'include-folder', 'examples', 'guess'];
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
            paths.push(...(links.get(target) ?? []).map(([link]) => (0,system_files/* joinPath */.uJ)(link, (0,model_paths/* relativeTo */.Mf)(target, file))));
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
        const examples = graph.codeFiles().filter((file) => isExample(file) && !isLeftOut(file));
        return new Set(examples.flatMap(graph.edgesFrom).flatMap(({ to }) => (to !== undefined && this.isCandidate(to) ? to : [])));
    });
    offers(kind, file) {
        const { build, isNamed } = this.side;
        if (kind === 'named')
            return this.pathsOf(file).some((path) => isNamed?.(path));
        if (kind === 'installed')
            return build.isInstalled(file);
        if (kind === 'include-folder')
            return this.isInIncludeFolder(file);
        return kind === 'examples' ? this.includedByExamples().has(file) : this.isCandidate(file);
    }
    ownKind = (0,collections/* lazy */.RZ)(() => {
        const { build, graph, isLeftOut, isNamed } = this.side;
        if (isNamed)
            return 'named';
        const saysAnything = (kind) => (kind !== 'installed' || build.isInstallKnown()) &&
            graph
                .codeFiles()
                .some((file) => (0,model_paths/* mayBeHeader */.g8)(file) && this.offers(kind, file) && !isLeftOut(file) && graph.isHeader(file));
        return KINDS.slice(1).find(saysAnything) ?? 'guess';
    });
    deciding = (0,collections/* lazy */.RZ)(() => {
        const { other } = this;
        return other && KINDS.indexOf(other.ownKind()) < KINDS.indexOf(this.ownKind()) ? other : this;
    });
    origin = (0,collections/* lazy */.RZ)(() => {
        const deciding = this.deciding();
        const kind = deciding.ownKind();
        const installers = () => (0,collections/* unique */.Am)([...deciding.side.build.installed().values()].map(({ buildFile }) => buildFile));
        const descriptions = {
            named: () => 'those that `public` names',
            installed: () => `those that the build installs or offers (${(0,model_text/* listOf */.c3)(installers(), 2)})`,
            'include-folder': () => 'those in `include` folders',
            examples: () => 'those that the examples include',
            guess: () => 'a guess: all outside tests, examples and vendored code',
        };
        return { kind, description: descriptions[kind]() };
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
        // A header that the deciding side lacks is judged by what this side knows, but not by its guess.
        if (deciding !== this && !deciding.side.files.tree.has(file))
            return this.ownKind() !== 'guess' && this.offers(this.ownKind(), file);
        // An install list says nothing about another project in the same repository.
        if (kind === 'installed' && !deciding.side.build.isInstallKnown(file))
            return this.isInIncludeFolder(file);
        return deciding.offers(kind, file);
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
        return rebaseOptions((0,toolchain_flags/* parseOptions */.Ac)(flags), (file) => (0,system_files/* treePath */.ON)(root, external_node_path_default().resolve(root, this.config.folder, file)));
    }
    isStoodIn = (0,collections/* memoize */.Bj)((spelling) => this.files.endingIn(spelling).some((file) => this.standIns.has(file)));
    /** A namesake in some other corner is not the generated header that was meant. */
    mayLeadTo(from, spelling, root) {
        if (this.standIns.has((0,system_files/* joinPath */.uJ)(root, spelling)))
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
        const target = (0,system_files/* joinPath */.uJ)(root, spelling);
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
    byGuard = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.graph.codeFiles().filter(model_paths/* hasHeaderName */.lW), (file) => this.files.outline(file).guard));
    headersGuardedBy(macro) {
        return this.byGuard().get(macro) ?? [];
    }
    /** A template may have the name of a header, but only what is rendered from it can be compiled. */
    templates = (0,collections/* lazy */.RZ)(() => new Set([...this.standIns.values()].flatMap(({ path: file, template = file }) => (template === file ? [] : template))));
    standInPaths() {
        return [...this.standIns.keys()];
    }
    /** Whether a file is made up, and exists in no commit as it is here. */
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
    /** The public headers that are still in the tree, but that this change certainly stops installing. */
    droppedFromInstall = (0,collections/* lazy */.RZ)(() => (this.history ? droppedHeaders(this.history.base.build, this.build) : []).filter(({ path: file }) => this.tree.has(file) && this.graph.isHeader(file) && this.history?.base.isPublic(file)));
}

;// CONCATENATED MODULE: ./src/project/project-sides.ts













/** Reads from git what may be code or belong to the build, and whatever that includes. */
async function load(tree) {
    const unread = () => [...tree.entries].filter(([, { blob, content }]) => blob && !content).map(([file]) => file);
    await tree.load(unread().filter((file) => tree.entries.get(file)?.isLink === true || (0,model_paths/* isCode */._m)(file) || (0,build_paths/* mayAffectBuild */.R)(file)));
    const files = new scan_files/* Files */.s(tree);
    // Any file can be included, whatever its name.
    let others = unread();
    const isOwnCode = (file) => (0,model_paths/* isCode */._m)(file) && !files.isAmbient(file) && !files.links().has(file);
    for (let includers = others.length > 0 ? [...tree.entries.keys()].filter(isOwnCode) : []; includers.length > 0;) {
        const names = new Set(includers.flatMap((file) => files.includes(file)).map(({ spelling = '' }) => (0,model_paths/* baseName */.Fl)(spelling)));
        includers = others.filter((file) => names.has((0,model_paths/* baseName */.Fl)(file)));
        others = others.filter((file) => !names.has((0,model_paths/* baseName */.Fl)(file)));
        await tree.load(includers);
    }
    return files;
}
/** Opens the sides of a change as projects, with the same guesses on each. */
class SideReader {
    context;
    services;
    conventions;
    constructor(context, services) {
        this.context = context;
        this.services = services;
        this.conventions = new conventions_conventions/* Conventions */.f(context.target);
    }
    samplesOf = (0,collections/* memoize */.Bj)((files) => samplesIn(files, this.conventions));
    buildOf(files, spellings, changed, earlier) {
        return readBuild({
            files,
            conventions: this.conventions,
            target: this.context.target,
            isWanted: ({ location, syntax, template }) => syntax !== 'copy' && (spellings.has((0,model_paths/* baseName */.Fl)(location)) || ((0,model_paths/* hasHeaderName */.lW)(location) && template !== undefined)),
            changed,
            answer: this.services.answer,
            earlier,
        });
    }
    /** `refine` may replace what was read by what a real configure says. */
    async read(trees, changes, refine) {
        const baseFiles = trees.base && (await load(trees.base));
        const headFiles = await load(trees.head);
        const spellings = spellingsIn(baseFiles ? [baseFiles, headFiles] : [headFiles]);
        // A new template has nothing to be compared with, so it does not displace one that both sides have.
        const changed = new Set(changes.filter(({ status }) => status === 'modified').map(({ path }) => path));
        const before = baseFiles && (await this.buildOf(baseFiles, spellings, changed));
        const isUnaffected = before && changes.every(({ path, status }) => status === 'modified' && !before.inputs.has(path));
        const read = {
            base: before,
            head: isUnaffected ? before : await this.buildOf(headFiles, spellings, changed, before),
        };
        const builds = (await refine?.(read)) ?? read;
        const base = baseFiles && builds.base && this.withRecipes({ files: baseFiles, build: builds.base, spellings, changed });
        const earlier = { earlier: base?.recipes, earlierBuild: base?.build };
        const head = this.withRecipes({ files: headFiles, build: builds.head, spellings, changed, ...earlier });
        if (!base)
            return { head };
        const shared = withSharedValues(base, head);
        return { base: { ...base, recipes: shared.base }, head: { ...head, recipes: shared.head } };
    }
    withRecipes(request) {
        const { files, build, changed } = request;
        const isBuilt = ({ path, template = '' }) => this.services.isOnDisk(path) && !changed.has(template);
        const recipes = recipesFor({ ...request, conventions: this.conventions });
        return {
            files,
            build,
            recipes: recipes.filter((recipe) => needsStandIn(recipe, files, changed) && !isBuilt(recipe)),
        };
    }
    open({ head, base }, changes, filling = FILLINGS[0]) {
        const samples = this.samplesOf((base ?? head).files);
        const rendered = ({ files, build, recipes }, borrowed = []) => {
            const standIns = recipes.map((recipe) => standInFor(recipe, filling));
            const entries = [
                ...standIns.map(({ path, entry }) => [path, entry]),
                ...borrowed.map((path) => [path, head.files.tree.entries.get(path)]),
            ];
            return { build, standIns, samples, tree: entries.length > 0 ? files.tree.with(entries) : files.tree };
        };
        const after = rendered(head);
        if (!base)
            return { head: new Project(after.tree, this.context, after) };
        const before = rendered(base, retunedSamples(samples, base.files, head.files));
        const history = {
            base: new Project(before.tree, this.context, before),
            changes: changesWith(changes, before, after),
        };
        return { base: history.base, head: new Project(after.tree, this.context, after, history) };
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
;// CONCATENATED MODULE: ./src/compile/workspace/configure-checks.ts






const SIZES = [1, 2, 4, 8, 16];
const MAX_CHECKS = 2000;
/** A check for a function names no header, because a real one only links. */
const USUAL_HEADERS = (0,compiler_flags/* wordsOf */.Z9)(`stddef.h stdint.h stdio.h stdlib.h string.h strings.h time.h signal.h
  fcntl.h unistd.h sys/types.h sys/stat.h`);
// The questions come from the repository, so only plain names reach the compiler.
const isHeaderName = (name) => /^\w[\w+-]*(\/\w[\w+-]*)*(\.\w+)?$/.test(name);
const isPlainName = (name) => /^[A-Za-z_][\w *]*$/.test(name);
const isPlainProgram = (code) => !/\\\n|%:|\?\?|embed|has_include/.test(code) &&
    code
        .split('\n')
        .every((line) => !/include|import/.test(line) || isHeaderName(/^\s*#\s*include\s*<(.*)>\s*$/.exec(line)?.[1] ?? ''));
/** Commands that only read includes need no compiler. The others tell what is wrong with it when they compile. */
function withoutCompiler(error) {
    if (!(error instanceof errors/* UsageError */.eb))
        throw error;
    return { errors: [], files: [], aborted: { kind: 'cancelled' } };
}
/** Code that compiles if the answer is yes; for a size, followed by code that compiles for each of SIZES. */
function probesFor(check, index) {
    const id = `check_${index}`;
    if (check.kind === 'member')
        return [`typedef char ${id}[sizeof(&((${check.type} *)0)->${check.name})];`];
    if (check.kind !== 'size')
        return [`#ifndef ${check.name}\ntypedef char ${id}[sizeof((void)${check.name}, 1)];\n#endif`];
    const sizes = SIZES.map((size) => `typedef char ${id}_${size}[sizeof(${check.name}) == ${size} ? 1 : -1];`);
    return [`typedef char ${id}[sizeof(${check.name})];`, ...sizes];
}
/** Answers the checks of a build with few compiles: one for all headers, and one for all declarations. */
class CheckRunner {
    tools;
    answers = new Map();
    constructor(tools) {
        this.tools = tools;
    }
    async compile(source, language = 'c') {
        const { tools } = this;
        const job = { cwd: external_node_os_default().tmpdir(), language, flags: ['-D_GNU_SOURCE', '-w'], source, seconds: tools.seconds };
        return tools.onCore(() => tools.compile(tools.compilerFor({}), job)).catch(withoutCompiler);
    }
    /** Which of the pieces compile; undefined if the compiler gave no verdict. */
    async passing(prelude, pieces) {
        if (pieces.length === 0)
            return [];
        // An error on the last line shows that no fatal one ended the compile before.
        const { errors } = await this.compile([prelude, ...pieces, '#error'].join('\n'));
        const failed = new Set(errors.flatMap(diagnostic/* routeOf */.L).flatMap(({ path, line }) => (path === diagnostic/* PROBE_FILE */.Y ? line : [])));
        let nextLine = prelude.split('\n').length + 1;
        const verdicts = pieces.map((piece) => {
            const lines = piece.split('\n').map(() => nextLine++);
            return !lines.some((line) => failed.has(line));
        });
        return failed.has(nextLine) ? verdicts : undefined;
    }
    async answerHeaders(names) {
        const open = names.filter((name) => !this.answers.has(keyOf({ kind: 'header', name })));
        const found = await this.passing('', open.map((name) => `#if !__has_include(<${name}>)\n#error\n#endif`));
        found?.forEach((isFound, index) => this.answers.set(keyOf({ kind: 'header', name: open[index] ?? '' }), Number(isFound)));
    }
    async answerDeclarations(checks, headers) {
        const probes = checks.map(probesFor);
        const passed = await this.passing(headers.map((name) => `#include <${name}>`).join('\n'), probes.flat());
        if (!passed)
            return;
        checks.forEach((check, index) => {
            // gcc tells of an unknown name only once, so the sizes count only if the first probe passed.
            const [exists, ...hasSize] = passed.splice(0, probes[index]?.length);
            this.answers.set(keyOf(check), exists ? (SIZES[hasSize.indexOf(true)] ?? 1) : 0);
        });
    }
    async answerProgram(check) {
        if (check.kind !== 'source' || !isPlainProgram(check.code))
            return;
        const { errors, aborted } = await this.compile(check.code, check.isCpp ? 'c++' : 'c');
        if (!aborted)
            this.answers.set(keyOf(check), Number(errors.length === 0));
    }
    answer = async (asked) => {
        const checks = asked.filter((check) => !this.answers.has(keyOf(check))).slice(0, MAX_CHECKS);
        const declarations = (0,collections/* uniqueBy */.pD)(checks, keyOf).filter((check) => 'headers' in check && isPlainName(check.name) && (check.kind !== 'member' || isPlainName(check.type)));
        const named = checks.flatMap((check) => check.kind === 'header' ? check.name : 'headers' in check ? check.headers : []);
        const headers = (0,collections/* unique */.Am)([...(declarations.length > 0 ? USUAL_HEADERS : []), ...named]).filter(isHeaderName);
        await this.answerHeaders(headers);
        const isPresent = (name) => name.endsWith('.h') && this.answers.get(keyOf({ kind: 'header', name })) === 1;
        await Promise.all([
            this.answerDeclarations(declarations, headers.filter(isPresent)),
            ...checks.map((check) => this.answerProgram(check)),
        ]);
        return this.answers;
    };
}

// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts + 1 modules
var file_flags = __webpack_require__(65381);
;// CONCATENATED MODULE: ./src/compile/workspace/configure-trials.ts






const MAX_CANDIDATES = 50;
const MAX_HEADERS = 2;
/** Whether a header may notice that the stand-ins it reaches are filled in another way. */
function dependsOnFilling(project, others, header) {
    const standIns = project.standInsReachedBy(header);
    const differing = standIns.flatMap((path) => {
        const lines = project.files.source(path).lines();
        return others.flatMap(({ files }) => files
            .source(path)
            .lines()
            .filter((line, index) => line !== lines[index]));
    });
    const macros = (0,collections/* unique */.Am)(differing.map((line) => /^\s*#\s*define\s+(\w+)/.exec(line)?.[1]));
    const reads = (path, macro) => {
        const { code, identifiers } = project.files.source(path);
        return standIns.includes(path) ? code.split(macro).length > 2 : identifiers().has(macro);
    };
    const reached = macros.length > 0 ? [...project.graph.reachFrom([header]).keys()] : [];
    return macros.some((macro) => macro === undefined || reached.some((path) => reads(path, macro)));
}
/** A few of the headers that will be compiled, and whose stand-ins are in doubt. */
function headersToTry(project, others) {
    const candidates = project.history?.changes.map(({ path }) => path) ?? project.headers().filter(project.isPublic);
    return candidates
        .filter((path) => (0,model_paths/* mayBeHeader */.g8)(path) && project.tree.has(path) && !project.isLeftOut(path))
        .slice(0, MAX_CANDIDATES)
        .filter((path) => dependsOnFilling(project, others, path))
        .slice(0, MAX_HEADERS);
}
async function fails(side, header) {
    const [dialect] = side?.project.tree.has(header) ? (0,dialects/* dialectsOf */.jy)(side.project, header) : [];
    if (!side || !dialect)
        return false;
    const trial = { fileFlags: (0,file_flags/* fileFlagsFor */.nf)(side.project, header, dialect), source: (0,file_flags/* includeLine */.vV)(header) };
    const { errors } = await side.compile(trial).catch(withoutCompiler);
    return errors.length > 0;
}
async function failures(side, headers) {
    return (0,collections/* sum */.cz)((await Promise.all(headers.map((header) => fails(side, header)))).map(Number));
}
/** Fills what the build files leave open so that the base compiles, and if it can be had, the head too. */
async function openByTrial(open) {
    const first = open(FILLINGS[0]);
    if (first.head.project.standInPaths().length === 0)
        return first;
    const others = FILLINGS.slice(1).map(open);
    const headers = headersToTry(first.head.project, others.map(({ head }) => head.project));
    if ((await failures(first.head, headers)) === 0)
        return first;
    let winner = { sides: first, cost: Infinity };
    for (const sides of [first, ...others]) {
        const cost = (await failures(sides.base, headers)) * (MAX_HEADERS + 1) + (await failures(sides.head, headers));
        if (cost < winner.cost)
            winner = { sides, cost };
        if (cost === 0)
            break;
    }
    return winner.sides;
}

// EXTERNAL MODULE: ./src/project/edits/edits.ts
var edits_edits = __webpack_require__(44174);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/system/children.ts
var children = __webpack_require__(79650);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(46273);
// EXTERNAL MODULE: ./src/system/installation.ts
var installation = __webpack_require__(87277);
;// CONCATENATED MODULE: ./src/toolchain/clang/pool.ts






/** Starting a process takes several times as long, so a short request is waited for. */
const PATIENCE_MS = 40;
/** Parser processes for one libclang. A crash or a hang costs the request that caused it. */
class ParserPool {
    library;
    idle = [];
    running = new Set();
    /** Whether any worker got as far as taking requests. */
    hasStarted = false;
    isClosed = false;
    withdraw = (0,cleanup/* beforeExit */.YO)(() => {
        this.close();
    });
    constructor(library) {
        this.library = library;
    }
    start() {
        const [program, args] = (0,children/* withMemoryLimit */.hQ)(process.execPath, [external_node_path_default().join((0,installation/* distFolder */.P)(), 'worker.js'), this.library]);
        const worker = (0,external_node_child_process_.spawn)(program, args, { env: (0,children/* childEnvironment */.Qc)(), stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
        this.running.add(worker);
        worker.on('error', () => worker.kill('SIGKILL')).on('exit', () => this.running.delete(worker));
        worker.once('message', () => (this.hasStarted = true));
        return worker;
    }
    /** Starts the first process before there is a request for it. */
    warmUp() {
        if (this.running.size === 0)
            this.idle.push(this.start());
    }
    async freeWorker() {
        for (let waited = 0; this.idle.length === 0 && this.hasStarted && waited < PATIENCE_MS; waited += 2)
            await (0,promises_.setTimeout)(2);
        if (this.isClosed)
            return undefined;
        const waiting = this.idle.pop();
        return waiting && this.running.has(waiting) ? waiting : this.start();
    }
    /** The caller limits how many requests are under way. */
    async ask(request, seconds) {
        const worker = await this.freeWorker();
        if (!worker)
            return { aborted: { kind: 'cancelled' } };
        const reply = await new Promise((resolve) => {
            const finish = (result) => {
                clearTimeout(timer);
                worker.off('message', receive).off('close', crash);
                resolve(result);
            };
            const receive = (message) => {
                if (message !== 'ready')
                    finish(message);
            };
            // One that dies before it has seen a header would die on every header.
            const crash = () => {
                const unusable = `The process that loads ${this.library} ended as it started.`;
                finish(this.hasStarted ? { aborted: { kind: 'crashed', tool: 'parser' } } : { unusable });
            };
            const timer = setTimeout(finish, seconds * 1000, { aborted: { kind: 'timeout', tool: 'parser', seconds } });
            worker.on('message', receive).on('close', crash).send(request);
        });
        if (reply.aborted)
            (0,children/* killTree */.TP)(worker);
        else
            this.idle.push(worker);
        return reply;
    }
    close() {
        this.isClosed = true;
        this.withdraw();
        for (const worker of this.running)
            worker.kill('SIGKILL');
    }
}

// EXTERNAL MODULE: ./src/toolchain/toolchain.ts + 2 modules
var toolchain = __webpack_require__(58697);
;// CONCATENATED MODULE: ./src/toolchain/parsers.ts







const OLDEST_LIBCLANG = 14;
const NEEDS_ADDON = 'Reinstall headerproof. It has the addon for Linux (glibc and musl), macOS and Windows, on x64 and arm64; use one of those.';
/** The libclang beside a clang, unless the user names another. */
const ownLibraryOf = (0,collections/* memoize */.Bj)((clang) => (process.env.HEADERPROOF_LIBCLANG ? undefined : (0,discovery/* libclangBeside */.JP)(clang)));
/** The libclangs of a run. One that does not load leaves the others in use. */
class Parsers {
    installedClangs;
    /** Why a libclang was wanted and could not be had. */
    problem;
    pools = new Map();
    unusable = new Set();
    isClosed = false;
    constructor(installedClangs) {
        this.installedClangs = installedClangs;
    }
    search = (0,collections/* memoize */.Bj)(async (compiler) => {
        const named = process.env.HEADERPROOF_LIBCLANG;
        for (const clang of (0,collections/* unique */.Am)([compiler, ...this.installedClangs()])) {
            const setup = await (clang === compiler ? clang.version() : clang.setupIfAny('c'));
            if (setup?.family !== 'clang' || setup.major < OLDEST_LIBCLANG)
                continue;
            const beside = (0,discovery/* libclangBeside */.JP)(setup.binary ?? clang.program);
            const library = named ? [named].find(system_files/* isFile */.fo) : beside;
            if (library)
                return { clang, library, isCompiler: clang === compiler && (0,system_files/* realPath */.Ye)(library) === (0,system_files/* realPath */.Ye)(beside ?? '') };
        }
        const cause = named
            ? `HEADERPROOF_LIBCLANG names ${named}, but that file or a clang to go with it was not found.`
            : `libclang ${OLDEST_LIBCLANG} or later was not found.`;
        this.problem = { cause, remedy: discovery/* INSTALL_CLANG */.WB };
        return undefined;
    });
    /** The compiler's own libclang if it has one, else that of another clang. */
    async for(compiler) {
        const parser = await this.search(compiler);
        return parser && !this.unusable.has(parser.library) ? parser : undefined;
    }
    missing() {
        return new errors/* UsageError */.eb(this.problem?.cause ?? 'libclang was not found.', this.problem?.remedy ?? discovery/* INSTALL_CLANG */.WB);
    }
    poolOf(library) {
        if (this.isClosed)
            return undefined;
        const pool = this.pools.get(library) ?? new ParserPool(library);
        this.pools.set(library, pool);
        return pool;
    }
    /** Loads the libclang beside a compiler while that is still being asked what it is. */
    warmUp({ program }) {
        const library = ownLibraryOf(program);
        if (library !== undefined && external_node_path_default().basename(program).includes('clang'))
            this.poolOf(library)?.warmUp();
    }
    /** Undefined if the library turns out not to load. */
    async parse({ library }, request, seconds) {
        const { unit, aborted, unusable, lacksAddon } = (await this.poolOf(library)?.ask({ parse: request }, seconds)) ?? {};
        if (unusable !== undefined) {
            this.unusable.add(library);
            this.problem = { cause: unusable, remedy: lacksAddon ? NEEDS_ADDON : discovery/* INSTALL_CLANG */.WB };
        }
        return unit ?? (aborted && { errors: [], files: [], inclusions: [], aborted });
    }
    /**
     * Compiles with the compiler's own libclang, as loading clang takes longer than most C headers do. Undefined where
     * only the program can answer: it is gcc or a launcher, which may add flags, or the library gave no verdict.
     */
    async compile(compiler, job) {
        const { family, major, binary = '' } = await compiler.version();
        if (family !== 'clang' || job.onlyPreprocesses || (0,system_files/* realPath */.Ye)(binary) !== (0,system_files/* realPath */.Ye)(compiler.program))
            return undefined;
        const library = ownLibraryOf(binary);
        if (library === undefined || major < OLDEST_LIBCLANG || this.unusable.has(library))
            return undefined;
        const args = [...(await parserArguments(compiler, job.language, job.flags)), `-ferror-limit=${toolchain/* MAX_ERRORS */.BU}`];
        const request = { compile: { cwd: job.cwd, args, source: job.source } };
        const { compilation, aborted } = (await this.poolOf(library)?.ask(request, job.seconds)) ?? {};
        if (aborted?.kind === 'timeout')
            return { errors: [], files: [], aborted: { ...aborted, tool: 'compiler' } };
        return compilation;
    }
    close() {
        this.isClosed = true;
        for (const pool of this.pools.values())
            pool.close();
    }
}
/** libclang's command line, with what its clang knows from its own name and place. */
async function parserArguments(clang, language, flags) {
    const { binary, triple, includeFolders, sysroot } = await clang.setup(language, flags);
    const resources = includeFolders.find((folder) => /\/clang\/[^/]+\/include$/.test(folder))?.replace(/\/include$/, '');
    return [
        (0,system_files/* realPath */.Ye)(binary ?? clang.program),
        ...(0,toolchain/* languageFlags */.SN)(language),
        ...(external_node_path_default().basename(clang.program).includes('-clang') ? [`--target=${triple}`] : []),
        ...flags,
        ...(resources ? ['-resource-dir', resources] : []),
        ...(sysroot ? ['-isysroot', sysroot] : []),
        '-fno-spell-checking',
        '-ferror-limit=0',
        '-fno-crash-diagnostics',
    ];
}

// EXTERNAL MODULE: ./src/compile/flags/stand-ins.ts
var stand_ins = __webpack_require__(13732);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
;// CONCATENATED MODULE: ./src/compile/workspace/outside-reads.ts






const isUnder = (file, folders) => folders.some((folder) => (0,model_paths/* isWithin */.UO)(file, folder));
/** The header of another library: a package manager links those into a search folder from anywhere. */
const isInstalledHeader = (file) => (0,model_paths/* hasHeaderName */.lW)(file) && /^\/(usr|opt|nix|etc\/alternatives|Applications|Library)\//.test(file);
const UNWRITABLE_NAME = 'has a name that cannot be written in an `#include`';
/** A reason not to start a compiler at all: it would wait on a device, or read a file that it does not list. */
function refusalFor(project, entries, folders) {
    const { graph, files } = project;
    const unwritable = entries.find((file) => !(0,file_flags/* canBeIncluded */.a)(file));
    if (unwritable !== undefined)
        return { kind: 'unreadable', file: unwritable === entries[0] ? undefined : unwritable, reason: UNWRITABLE_NAME };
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

// EXTERNAL MODULE: ./src/compile/workspace/stand-in-folder.ts
var stand_in_folder = __webpack_require__(2396);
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
        const { dialect } = fileFlags;
        const standIns = dialect.standIns && (0,stand_ins/* standInFiles */.Zx)(dialect.standIns, dialect.language.value);
        const folders = {
            toolchain: [...setup.includeFolders, ...(standIns ? [stand_in_folder/* STAND_IN_FOLDER */.MJ] : [])],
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
            const written = standIns && (0,stand_in_folder/* writeStandIns */.es)(tools, standIns);
            const raw = await tools.onCore(() => step.execute(this.layOut(footprint), footprint, written?.flags ?? []));
            const result = raw && written ? written.renameIn(raw) : raw;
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
            standIns,
            step.inputs(footprint),
            footprint.map((file) => [file, project.files.digest(file)]),
        ];
        return tools.cache.obtain(inputs, { project, folders: [...folders.named, ...folders.toolchain] }, compute, step.filesOf);
    }
    async compile(trial) {
        const { fileFlags } = trial;
        const toolchain = trial.compiler ?? this.tools.compilerFor(fileFlags.dialect);
        const flags = await this.tools.flagsFor(toolchain, fileFlags);
        const source = (0,file_flags/* preludeOf */.VL)(fileFlags) + trial.source;
        const refuse = (aborted) => ({ errors: [], files: [], aborted });
        const result = await this.run(trial, toolchain, flags, {
            inputs: () => [source, trial.onlyPreprocesses ?? false],
            execute: (cwd, _, standInFlags) => this.tools.compile(toolchain, {
                cwd,
                language: fileFlags.dialect.language.value,
                flags: [...standInFlags, ...flags],
                source,
                seconds: this.tools.seconds,
                ...(trial.onlyPreprocesses && { onlyPreprocesses: true }),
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
        const args = await parserArguments(parser.clang, language, flags);
        const source = (0,file_flags/* preludeOf */.VL)(fileFlags) + trial.source;
        const directivesIn = (footprint) => footprint.flatMap((file) => this.project.files.source(file).directives);
        return this.run(trial, parser.clang, flags, {
            inputs: () => [source, wants, (0,system_files/* realPath */.Ye)(parser.library), (0,system_files/* statOf */._N)(parser.library)?.mtimeMs],
            execute: (cwd, footprint, standInFlags) => this.tools.parse(parser, {
                ...wants,
                cwd,
                language,
                args: args.toSpliced(1, 0, ...standInFlags),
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

;// CONCATENATED MODULE: ./src/compile/workspace/configure-or-read.ts











const MAX_FAILURES_TOLD = 3;
/** Whether a real build has left a generated header in the work tree, or in a folder that the flags name. */
function builtFiles(ambient, { options, target }) {
    const conventions = new conventions_conventions/* Conventions */.f(target);
    const byName = (0,collections/* groupBy */.$z)(ambient.keys(), model_paths/* baseName */.Fl);
    const outside = (0,toolchain_flags/* foldersIn */.XL)(options).filter((folder) => !(0,model_paths/* isInTree */.mx)(folder));
    return (file) => (byName.get((0,model_paths/* baseName */.Fl)(file)) ?? []).some((built) => leadsTo(file, built) && !conventions.isVendored(built)) ||
        outside.some((folder) => file.split('/').some((_, index, parts) => (0,system_files/* isFile */.fo)(external_node_path_default().join(folder, ...parts.slice(index)))));
}
const failureNotes = ({ build }) => build
    .failures()
    .slice(0, MAX_FAILURES_TOLD)
    .map(({ buildFile, value }) => `${buildFile} could not be read (${value}), so what the build installs and generates may be incomplete.`);
/** Gives a function that opens the sides of a change. With `configure`, the build tool is run with those arguments. */
function sideOpener(context, ambient, tools) {
    const reader = new SideReader(context, {
        answer: new CheckRunner(tools).answer,
        isOnDisk: builtFiles(ambient, context),
    });
    return async (trees, changes, configure) => {
        const outcome = { notes: [], buildFaults: [] };
        const refine = async (builds) => {
            if (!configure)
                return builds;
            const { configureSides } = await __webpack_require__.e(/* import() */ 1985).then(__webpack_require__.bind(__webpack_require__, 21985));
            const result = await configureSides(trees, builds, configure, tools);
            outcome.notes.push(...result.notes);
            outcome.buildFaults.push(...result.buildFaults);
            return result.builds;
        };
        const read = await reader.read({ head: trees.head.withAmbient(ambient), base: trees.base?.withAmbient(ambient) }, changes, refine);
        const sides = await openByTrial((filling) => {
            const { head, base } = reader.open(read, changes, filling);
            return { head: new Side(head, tools), base: base && new Side(base, tools) };
        });
        return { ...sides, ...outcome, notes: [...outcome.notes, ...failureNotes(sides.head.project)] };
    };
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/toolchain/cross.ts
var cross = __webpack_require__(21383);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(52621);
;// CONCATENATED MODULE: ./src/compile/workspace/result-cache.ts










const ENTRY_NAME = /^[0-9a-f]{64}\.json$/;
const buildId = (0,collections/* lazy */.RZ)(() => {
    const file = external_node_path_default().join((0,installation/* distFolder */.P)(), 'build-id');
    return (0,system_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file, 'utf8') : version/* VERSION */.x;
});
/** Results of compiles and parses on disk, one file each. Any failure to read or write one is a miss. */
class ResultCache {
    folder;
    hasGrown = false;
    constructor(folder) {
        this.folder = folder;
    }
    isEmpty() {
        return (0,system_files/* listFolder */.bt)(this.folder).length === 0;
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












const TARGET = '--target=';
const CHOOSES_HEADERS = /^(--sysroot=|-isysroot|-stdlib=|-nostdinc)/;
const KNOWN_TO_ALL = /^-std=gnu(\+\+)?(1\d|20|2b|2x|03)$/;
/** The name that a standard had as a draft, for a compiler that knows only that. */
const draftName = (flag) => flag.replace(/^(-std=\w+\+\+)23$/, '$12b').replace(/^(-std=(?:c|gnu))23$/, '$12x');
/** The programs, processes and folders that a run shares. */
class Tools {
    context;
    options;
    jobs;
    seconds;
    cache;
    /** Every compile and parse waits here for a core. */
    onCore;
    programs;
    folders = new Set();
    toolchainAt = (0,collections/* memoize */.Bj)((program) => new toolchain/* Toolchain */.E5(program));
    parsers = new Parsers(() => this.programs.clangs().map(this.toolchainAt));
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
        const chosen = this.compilerNamed(configuration?.compiler);
        return configuration?.target === undefined ? chosen : this.retargeted(chosen)(configuration.target);
    }
    /** Clang compiles for any target and a gcc for one, so that target's gcc or else clang takes its place. */
    retargeted = (0,collections/* memoize */.Bj)((chosen) => (0,collections/* memoize */.Bj)((triple) => {
        const name = external_node_path_default().basename(chosen.program);
        if (name.includes('clang') || name.startsWith(`${triple}-`))
            return chosen;
        return this.toolchainAt(this.programs.gccFor(triple) ?? this.programs.clangs()[0] ?? chosen.program);
    }));
    /** Whether a configuration with this `target` would find its system headers. */
    async hasHeadersFor(target, language = 'c') {
        const compiler = this.retargeted(this.compilerFor({}))(target);
        const flags = await this.withTarget(compiler, language, [TARGET + target]);
        const headers = [
            language === 'c' ? 'stdio.h' : 'cstdio',
            ...((0,model_target/* targetOf */.$)(target).system === 'win32' ? ['windef.h'] : []),
        ];
        return compiler.accepts(language, flags, headers.map((name) => `#include <${name}>\n`).join(''));
    }
    /** Whether clang is only our own choice, and gcc is there too. */
    async mayUseGccInstead({ configuration, language }) {
        const { config, database } = this.context;
        const gcc = this.programs.find('gcc');
        const isNamed = (configuration?.compiler ?? this.options.compiler ?? config.settings.compiler ?? database) !== undefined;
        if (isNamed || !gcc || (await this.compilerFor({}).version()).family !== 'clang')
            return false;
        return (await this.toolchainAt(gcc).setupIfAny(language.value)) !== undefined;
    }
    /** Starts at once what the first compiles would wait for in turn. A failure is told where that is needed. */
    async warmUp(dialects) {
        const start = async (dialect) => {
            const compiler = this.compilerFor(dialect);
            if (this.cache?.isEmpty() !== false)
                this.parsers.warmUp(compiler);
            return compiler.setup(dialect.language.value);
        };
        await Promise.allSettled((0,collections/* uniqueBy */.pD)(dialects, ({ language }) => language.value).map(start));
    }
    async parserFor(dialect) {
        await this.compilerFor(dialect).version(dialect.language?.value);
        return this.parsers.for(this.compilerFor(dialect));
    }
    /** Why libclang was wanted, under any configuration, and could not be had. */
    get parserProblem() {
        return this.parsers.problem?.cause;
    }
    missingParser() {
        return this.parsers.missing();
    }
    /** A target's own gcc takes no `--target`. It lends its headers to clang, which misses them in some layouts. */
    async withTarget(toolchain, language, flags) {
        const triple = flags.findLast((flag) => flag.startsWith(TARGET))?.slice(TARGET.length);
        if (triple === undefined)
            return flags;
        const gcc = this.programs.gccFor(triple);
        if ((await toolchain.version(language)).family === 'gcc') {
            const isForIt = toolchain.program === gcc || external_node_path_default().basename(toolchain.program).startsWith(`${triple}-`);
            return isForIt ? flags.filter((flag) => !flag.startsWith(TARGET)) : flags;
        }
        if (gcc === undefined || flags.some((flag) => CHOOSES_HEADERS.test(flag)))
            return flags;
        const lender = await this.toolchainAt(gcc).setupIfAny(language);
        return lender ? [...(0,cross/* systemHeaderFlags */.es)(lender), ...flags] : flags;
    }
    /** The flags that `toolchain` knows. Only those written for it are passed on unasked. */
    async knownFlags(toolchain, { options, dialect }, first) {
        const isWrittenForIt = toolchain === this.compilerNamed(dialect.configuration?.compiler);
        const doubtful = options.filter(({ value, kind }) => (0,toolchain_flags/* isDialectOption */.MP)(value) &&
            !KNOWN_TO_ALL.test(value.name) &&
            (kind === 'database' || (!isWrittenForIt && !value.name.startsWith(TARGET))));
        const language = dialect.language.value;
        const certain = options.filter((option) => !doubtful.includes(option)).flatMap(({ value }) => (0,toolchain_flags/* toArguments */.YL)(value));
        const known = await toolchain.known(language, doubtful.map(({ value }) => value.name), [...first, ...(await this.withTarget(toolchain, language, certain))]);
        return options.flatMap((option) => {
            const { name } = option.value;
            if (!doubtful.includes(option) || known.includes(name))
                return (0,toolchain_flags/* toArguments */.YL)(option.value);
            return draftName(name) === name ? [] : draftName(name);
        });
    }
    /** A file's flags for its compiler, or for a clang that must read it as that compiler does. */
    async flagsFor(toolchain, fileFlags) {
        const language = fileFlags.dialect.language.value;
        const compiler = this.compilerFor(fileFlags.dialect);
        const own = await this.withTarget(compiler, language, await this.knownFlags(compiler, fileFlags, []));
        if (toolchain === compiler)
            return own;
        const imitation = await (0,cross/* flagsToImitate */.Mi)(toolchain, language, await compiler.setup(language, own));
        return [...imitation, ...(await this.knownFlags(toolchain, fileFlags, imitation))];
    }
    async compile(toolchain, job) {
        return (await this.parsers.compile(toolchain, job)) ?? toolchain.compile(job);
    }
    /** Undefined if the library turns out not to load. */
    parse(parser, request) {
        return this.parsers.parse(parser, request, this.seconds);
    }
    newFolder() {
        const folder = (0,cleanup/* temporaryFolder */.yy)();
        this.folders.add(folder);
        return folder;
    }
    close() {
        this.onCore.clearQueue();
        this.parsers.close();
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
        target: (0,model_target/* hostTarget */.a)(),
        database,
        options: rebaseOptions((0,toolchain_flags/* parseOptions */.Ac)(options.flags ?? []), (file) => (0,system_files/* treePath */.ON)(repository.root, (0,system_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, file)))),
        ...(options.public?.length && { isNamedPublic: (0,config_globs/* globMatcher */.f)(options.public, (0,system_files/* treePath */.ON)(repository.root, cwd)) }),
    };
    const tools = new Tools(repository.root, context, options);
    const open = sideOpener(context, ambient, tools);
    const openOlder = async ({ base }) => base && (await open({ head: base }, [])).head;
    try {
        const opened = await open(change, change.files, options.configure);
        const gaps = options.public?.length
            ? unmatchedPublicGlobs(opened.head.project, options.public, (0,system_files/* treePath */.ON)(repository.root, cwd))
            : unmatchedPublicGlobs(opened.head.project, config.settings.public ?? [], config.folder);
        return await work({ scope, config, tools, ...opened, openOlder, gaps });
    }
    finally {
        tools.close();
    }
}
/** One entry, undefined, if none is named. */
const configurationsOf = ({ config }) => config.settings.configurations.length > 0 ? config.settings.configurations : [undefined];


/***/ }),

/***/ 37844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ Conventions)
});

// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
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

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
;// CONCATENATED MODULE: ./src/conventions/conventions.ts



const foldersOf = (path) => (0,paths/* folderOf */.yS)(path).split('/');
/** Below `include/`, a folder named `test` or `external` is a part of the library. */
const foldersAboveInclude = (path) => ((0,include_folder/* includeFolderOf */.a)(path) ?? (0,paths/* folderOf */.yS)(path)).split('/');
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
    /** In a folder such as `third_party`, whose name can mean nothing else. */
    isPlainlyVendored(path) {
        return foldersOf(path).some((name) => this.patterns.vendoredAnywhere.test(name));
    }
    isVendored(path) {
        const { vendored, copiedLibrary, auxiliary } = this.patterns;
        return (this.isPlainlyVendored(path) ||
            foldersAboveInclude(path).some((name, index, all) => vendored.test(name) || (copiedLibrary.test(name) && auxiliary.test(all[index - 1] ?? ''))));
    }
    /** Tests, examples and the like. */
    isAuxiliary(path) {
        return (foldersAboveInclude(path).some((name) => this.patterns.auxiliary.test(name)) ||
            ((0,include_folder/* includeFolderOf */.a)(path) === undefined && this.patterns.testFile.test((0,paths/* baseName */.Fl)(path))));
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
        return foldersOf(path).some((name) => this.isDetailName(name)) || this.patterns.detailFile.test((0,paths/* baseName */.Fl)(path));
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
    isWellKnownHeader(stem) {
        return this.patterns.wellKnownHeader.test(stem);
    }
}


/***/ }),

/***/ 81243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ describeAbort),
/* harmony export */   n: () => (/* binding */ abortAsReason)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10817);

function describeAbort(abort) {
    switch (abort.kind) {
        case 'timeout':
            return `the ${abort.tool} did not finish within ${abort.seconds} s`;
        case 'crashed':
            return abort.tool === 'parser' ? 'the parser crashed or ran out of memory' : 'the compiler crashed';
        case 'out-of-memory':
            return `the compiler needed more than ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .U)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.memoryBytes)} of memory`;
        case 'too-much-output':
            return `the compiler printed more than ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .U)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.compilerOutputBytes)}`;
        case 'flags-refused':
            return 'libclang refused the compiler flags';
        case 'cancelled':
            return 'the run was cancelled';
        case 'reads-outside':
            return `it ${abortAsReason(abort)}`;
        case 'unreadable':
            return `${abort.file ?? 'it'} ${abort.reason}`;
    }
}
/** Completes "This header …". */
function abortAsReason(abort) {
    if (abort.kind === 'reads-outside')
        return 'reads a file outside the repository and the include folders';
    return abort.kind === 'unreadable' && abort.file === undefined
        ? abort.reason
        : `could not be compiled: ${describeAbort(abort)}`;
}


/***/ }),

/***/ 23302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ routeOf),
/* harmony export */   Y: () => (/* binding */ PROBE_FILE)
/* harmony export */ });
/** The path of the generated source file in diagnostics. */
const PROBE_FILE = '<stdin>';
const routeOf = (error) => [error, ...error.trail];


/***/ }),

/***/ 59495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);


const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/;
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/;
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /;
const MAX_MESSAGE = 600;
// A header can make a compiler print anything, so what is read of it is bounded.
const MAX_LINE = 4000;
const MAX_INSTANTIATIONS = 32;
const MAX_INCLUDE_DEPTH = 256;
const MAX_TRAIL = 512;
/** Keeps both ends: the place is at the start of a line, and the flag at its end. */
const shortened = (line) => line.length > MAX_LINE ? line.slice(0, MAX_LINE - 100) + line.slice(-100) : line;
/** The innermost ones are kept, and the outermost, which is where the project's code asked for them. */
function addInstantiation(trail, at) {
    trail[Math.min(trail.length, MAX_INSTANTIATIONS)] = at;
}
/** Reads the errors from what gcc or clang printed in the C locale, without colour or source excerpts. */
function parseDiagnostics(output, normalise) {
    const errors = [];
    // Both compilers print an include stack only when it changes.
    const includers = new Map();
    let stack = [];
    let innermostFirst = false;
    let requiredFrom = [];
    let current;
    const stackOf = (path) => {
        const chain = new Set();
        let at = includers.get(path);
        for (; at && !chain.has(at) && chain.size < MAX_INCLUDE_DEPTH; at = includers.get(at.path))
            chain.add(at);
        return [...chain];
    };
    const stacks = new Map();
    for (const text of output.split(/\r?\n/).map(shortened)) {
        const included = INCLUDED_FROM.exec(text);
        if (included) {
            // gcc continues one stack on indented lines; clang repeats the phrase, outermost first.
            innermostFirst = included[1] !== 'In file included';
            stack.push({ path: normalise(included[2] ?? ''), line: Number(included[3]) });
            continue;
        }
        const located = LOCATED.exec(text);
        const contextOf = located ? undefined : /^(.+?): (?:In|At) .*:$/.exec(text)?.[1];
        const file = located?.[1] ?? contextOf;
        if (file === undefined)
            continue;
        const path = normalise(file);
        let inner = path;
        for (const includer of innermostFirst ? stack : stack.reverse()) {
            includers.set(inner, includer);
            inner = includer.path;
        }
        stack = [];
        if (!located) {
            requiredFrom = [];
            continue;
        }
        const [, , line, column, kind, message = ''] = located;
        const at = { path, line: Number(line) };
        if (kind === undefined)
            addInstantiation(requiredFrom, at);
        else if (kind === 'warning')
            current = undefined;
        else if (kind === 'note') {
            if (current && INSTANTIATION_NOTE.test(message))
                addInstantiation(current.trail, at);
        }
        else {
            const plain = message.replace(/ \[-[Wf][^\]]*\]$/, '');
            current = { ...at, column: Number(column ?? 1), message: (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(plain, MAX_MESSAGE), trail: [...requiredFrom] };
            const flag = / \[(?:-Werror,)?(-[Wp][^\]]*)\]$/.exec(message)?.[1]?.replace('-Werror=', '-W');
            if (flag)
                current.flag = flag;
            errors.push(current);
            stacks.set(current, stackOf(path));
        }
    }
    const lastStackOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(stackOf);
    for (const error of errors) {
        const includes = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(error.trail.map(({ path }) => path)).flatMap(lastStackOf);
        error.trail.push(...includes.slice(0, MAX_TRAIL), ...(stacks.get(error) ?? []));
    }
    return errors;
}


/***/ }),

/***/ 5936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 34935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RV: () => (/* binding */ settingsIn),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   cE: () => (/* binding */ standardsIn),
/* harmony export */   hD: () => (/* binding */ defineSettings),
/* harmony export */   i8: () => (/* binding */ folderSettings),
/* harmony export */   jv: () => (/* binding */ standardNamed),
/* harmony export */   nw: () => (/* binding */ hidesSymbols),
/* harmony export */   wj: () => (/* binding */ joinSettings)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44866);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20766);




const DRAFT_YEARS = {
    '0x': 11,
    '1x': 11,
    '1y': 14,
    '1z': 17,
    '2a': 20,
    '2b': 23,
    '2x': 23,
    '2c': 26,
};
/** Reads `c++17`, `gnu99` and the like. C++98 is told as 3, the year of its corrected edition. */
function standardNamed(name, kind, buildFile) {
    const [, plus, digits] = /^(?:c|gnu)(\+\+)?(\d[\da-z])$/.exec(name) ?? [];
    if (digits === undefined)
        return [];
    const year = plus && digits === '98' ? 3 : (DRAFT_YEARS[digits] ?? Number(digits));
    return Number.isNaN(year) ? [] : [{ language: plus ? 'c++' : 'c', year, kind, buildFile }];
}
const standardsIn = (flags, buildFile) => flags.flatMap((flag) => standardNamed(/^[-/]-?std[=:](.*)/.exec(flag)?.[1] ?? '', 'exact', buildFile));
const wordsOf = (text) => text.split(/\s+/).filter(Boolean);
const hidesSymbols = (flags) => flags.includes('-fvisibility=hidden');
function folderSettings(locations, buildFile) {
    return locations.flatMap((location) => {
        const value = (0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .treePathOf */ .h9)(location);
        return value === undefined || !(0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnown */ .qE)(value) ? [] : { value, buildFile };
    });
}
const defineSettings = (defines, buildFile) => defines
    .map((define) => define.replace(/^[-/]D/, ''))
    .filter((define) => /^[A-Za-z_]\w*(=[^\n\0]*)?$/.test(define) && (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnown */ .qE)(define))
    .map((value) => ({ value, buildFile }));
/** The search folders and defines among flags that are used in `folder`. */
function settingsIn(flags, folder, buildFile) {
    const options = (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .parseOptions */ .Ac)(flags);
    const valuesOf = (names) => options.flatMap(({ name, value }) => (names.includes(name) && value !== undefined ? value : []));
    return {
        folders: folderSettings(valuesOf(_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .INCLUDE_FOLDER_OPTIONS */ .RS).map((value) => (0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(folder, value)), buildFile),
        defines: defineSettings(valuesOf(['-D']), buildFile),
    };
}
function joinSettings(all) {
    const distinct = (settings) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(settings, ({ value }) => value);
    return {
        folders: distinct(all.flatMap(({ folders }) => folders)),
        defines: distinct(all.flatMap(({ defines }) => defines)),
    };
}


/***/ }),

/***/ 57593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    /** Locations that a program of the build writes. */
    commandOutputs = [];
    targets = [];
    projects = [];
    /** Standards that are set for a whole folder. */
    standards = [];
    /** Every compiler and linker flag that was seen, whatever it is for. */
    flags = [];
    packages = [];
    /** Spellings of the headers that the build looks for on the system. */
    soughtHeaders = [];
    exportLists = [];
    /** Paths that are marked SKIP_LINTING. */
    unlinted = [];
    /** The default of each option. */
    options = new Map();
    /** The options whose default the change alters, each with the value that it had before. */
    keptOptions = new Map();
    /** Why a build file could not be read to its end. */
    failures = [];
    /** What could not be evaluated. `mayInstall` if headers are likely to be installed there. */
    unread = [];
}
const noSettings = () => ({ folders: [], defines: [] });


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

/***/ 41064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76853);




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
    links = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(() => {
        const links = new Map();
        for (const [path, { isLink }] of this.tree.entries) {
            if (!isLink)
                continue;
            const target = this.tree.read(path)?.toString() ?? '';
            links.set(path, target.startsWith('/') ? target : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path), target));
        }
        return links;
    });
    /** The regular file that a path leads to, if that is in the tree. */
    find(path) {
        let current = path;
        for (let hop = 0; hop < MAX_LINK_HOPS && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(current); hop++) {
            const entry = this.tree.entries.get(current);
            if (entry && !entry.isLink)
                return current;
            let link = current;
            while (link && !this.links().has(link))
                link = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(link);
            if (!link)
                return undefined;
            current = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(this.links().get(link) ?? '', (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeTo */ .Mf)(link, current));
        }
        return undefined;
    }
    byBaseName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(() => {
        const paths = [...this.tree.entries.keys()];
        const throughLinks = [...this.links()]
            .filter(([, target]) => !this.tree.has(target))
            .flatMap(([link, folder]) => paths.filter((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(path, folder)).map((path) => `${link}/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeTo */ .Mf)(folder, path)}`));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...paths, ...throughLinks], _model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl);
    });
    named(name) {
        return this.byBaseName().get(name) ?? [];
    }
    /** The paths that an include of this spelling could mean, given some search folder. */
    endingIn(spelling) {
        return this.named((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(spelling)).filter((path) => path === spelling || path.endsWith(`/${spelling}`));
    }
    isAmbient(path) {
        return this.tree.entries.get(path)?.isAmbient ?? false;
    }
    text(path) {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D4)(this.tree.read(path) ?? Buffer.alloc(0));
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
        return this.remember(sources, path, (bytes) => new _source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .sC(bytes)) ?? new _source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .sC(Buffer.alloc(0));
    }
    outline(path) {
        const outline = this.remember(outlines, path, (bytes, entry) => {
            const source = sources.get(entry) ?? new _source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .sC(bytes);
            const { macro, definition, mismatched } = source.guard();
            // A copy, because a slice of a string keeps all of it alive. Not of the branches, whose chain can be too deep.
            const includes = source.includes().map(({ branches, ...include }) => ({ ...structuredClone(include), branches }));
            return { includes, guard: definition && !mismatched ? structuredClone(macro) : undefined };
        });
        return outline ?? { includes: [] };
    }
    includes(path) {
        return this.outline(path).includes;
    }
    digest(path) {
        return this.remember(digests, path, _system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br);
    }
}


/***/ }),

/***/ 79650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ childEnvironment),
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   hQ: () => (/* binding */ withMemoryLimit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10817);



// An allowlist, so that no token or secret of the job reaches a program that reads the change.
const INHERITED = [
    /^(PATH|HOME|TMPDIR|TEMP|TMP|(DY)?LD_LIBRARY_PATH|CPATH|C(PLUS)?_INCLUDE_PATH)$/i,
    /^(GCC_EXEC_PREFIX|COMPILER_PATH|CONDA_BUILD_SYSROOT|NIX_\w+)$/,
    // macOS chooses the developer tools and the SDK by these.
    /^(SDKROOT|DEVELOPER_DIR|TOOLCHAINS|MACOSX_DEPLOYMENT_TARGET)$/,
    // On Windows, clang asks Visual Studio's installer, which keeps its records under ProgramData, or reads vcvars.
    /^(System(Root|Drive)|windir|ComSpec|PATHEXT|(Common)?Program(Files.*|W6432)|ProgramData|(ALLUSERS|USER)PROFILE)$/i,
    /^((LOCAL)?APPDATA|(EXTERNAL_)?INCLUDE|LIB(PATH)?|V[CS](Tools)?(InstallDir|Version)|WindowsSdk(Dir|Version))$/i,
    /^(UniversalCRTSdkDir|UCRTVersion|PROCESSOR_ARCHITECTURE)$/i,
];
function childEnvironment(own = process.env) {
    const inherited = Object.entries(own).flatMap(([name, value]) => INHERITED.some((pattern) => pattern.test(name)) && value !== undefined ? [[name, value]] : []);
    // Diagnostics are read in English. ccache has nothing to keep, and fails where it may not write.
    return { ...Object.fromEntries(inherited), LC_ALL: 'C', LANG: 'C', CCACHE_DISABLE: '1' };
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

/***/ 78550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ interruptibly)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_2__);



const slot = {};
const script = new (node_vm__WEBPACK_IMPORTED_MODULE_2___default().Script)('work()');
const wasInterrupted = (error) => error?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED';
/** Runs a long computation so that Ctrl-C ends it. A signal handler would have to wait for it to return. */
async function interruptibly(work) {
    // Node takes the handlers off meanwhile, which would lose a signal that is waiting. Two turns make sure of a poll.
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
    if (!node_vm__WEBPACK_IMPORTED_MODULE_2___default().isContext(slot))
        node_vm__WEBPACK_IMPORTED_MODULE_2___default().createContext(slot);
    slot.work = work;
    try {
        return script.runInContext(slot, { breakOnSigint: true, displayErrors: false });
    }
    catch (error) {
        if (wasInterrupted(error))
            process.exit(128 + (node_os__WEBPACK_IMPORTED_MODULE_0___default().constants).signals.SIGINT);
        throw error;
    }
    finally {
        slot.work = undefined;
    }
}


/***/ }),

/***/ 21383:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mi: () => (/* binding */ flagsToImitate),
/* harmony export */   es: () => (/* binding */ systemHeaderFlags),
/* harmony export */   ri: () => (/* binding */ gccNamesFor)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5936);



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
        const own = await clang.setupIfAny(language, [target]);
        if (!own || SIZES.some((macro) => own.macros.get(macro) !== model.macros.get(macro)))
            continue;
        const names = [...own.macros.keys()].filter((name) => name.toLowerCase().includes(processor.replace(/\d+$/, '')));
        return [target, ...names.map((name) => `-U${name}`)];
    }
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`libclang does not know the target ${model.triple}, nor one with types of the same sizes.`, 'Install a clang that does, or switch off `api` and the rules that need libclang (docs/rules.md).');
}
async function targetFlags(clang, language, model) {
    const target = [`--target=${model.triple}`];
    return (await clang.setupIfAny(language, target)) ? target : substituteFor(clang, language, model);
}
/** Empty where `clang` reads code as the compiler `model` does already. */
async function flagsToImitate(clang, language, model) {
    const native = await clang.setup(language);
    const isNative = hasSameTarget(model, native);
    if (isNative && layoutFlags(model, native).length === 0 && !hasOwnSystemHeaders(model, native))
        return [];
    const target = isNative ? [] : await targetFlags(clang, language, model);
    const machine = [...target, ...layoutFlags(model, await clang.setup(language, target))];
    return [...machine, ...systemHeaderFlags(model), ...macroFlags(model, await clang.setup(language, machine))];
}
/** The names that a gcc for this target goes by. MinGW's with POSIX threads has all of the C++ library. */
function gccNamesFor(triple) {
    const usual = triple.replace(/-(unknown|pc)(?=-)/, '').replace(/(-w64)?-windows-gnu$/, '-w64-mingw32');
    return [triple, usual].flatMap((prefix) => [`${prefix}-gcc-posix`, `${prefix}-gcc`]);
}


/***/ }),

/***/ 52345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ libclangBeside),
/* harmony export */   WB: () => (/* binding */ INSTALL_CLANG),
/* harmony export */   k9: () => (/* binding */ Programs),
/* harmony export */   oi: () => (/* binding */ COMPILER_NAME)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _cross_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21383);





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
            .find((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) && !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)(this.root, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file))));
    }
    /** `clang`, then the versioned ones, newest first. */
    clangs() {
        const versions = this.folders.flatMap(_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listFolder */ .bt).flatMap((name) => /^clang-(\d+)(?:\.exe)?$/.exec(name)?.[1] ?? []);
        const names = versions.sort((a, b) => Number(b) - Number(a)).map((version) => `clang-${version}`);
        return ['clang', ...names].flatMap((name) => this.find(name) ?? []);
    }
    gccFor(triple) {
        return (0,_cross_js__WEBPACK_IMPORTED_MODULE_3__/* .gccNamesFor */ .ri)(triple).flatMap((name) => this.find(name) ?? [])[0];
    }
    /** The compiler that the user named, as a program on PATH or by its path. */
    named(name) {
        const found = /[\\/]/.test(name)
            ? [node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(name), node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(name + EXTENSION)].find(_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)
            : this.find(name);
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
/** The libclang that was installed together with this clang. Windows keeps libraries beside the programs. */
function libclangBeside(clang) {
    const prefix = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(clang)));
    return ['lib', 'lib64', 'bin']
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(prefix, name))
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
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10817);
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
    if (command.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commandBytes)
        throw new Error(`it is longer than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commandBytes / 1024} KiB`);
    return (0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .split */ .lD)(command);
}


/***/ }),

/***/ 86730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41955);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10817);
/* harmony import */ var _system_children_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79650);
/* harmony import */ var _system_cleanup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46273);







// @actions/exec has no time limit and hides its child, so we take the child from Node's own announcement.
const launching = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1___default().subscribe('child_process', (message) => {
    launching.getStore()?.(message.process);
});
async function runProcess(program, args, options) {
    const stdout = [];
    const stderr = [];
    let child;
    let aborted;
    const abort = (reason) => {
        aborted ??= reason;
        if (child)
            (0,_system_children_js__WEBPACK_IMPORTED_MODULE_5__/* .killTree */ .TP)(child);
    };
    const adopt = (started) => {
        child = started;
        // A compiler that rejects its flags exits without reading its input.
        queueMicrotask(() => started.stdin?.on('error', () => undefined));
    };
    const collectIn = (chunks, limit) => {
        let size = 0;
        return (chunk) => {
            size += chunk.length;
            if (size <= limit)
                chunks.push(chunk);
            else
                abort({ kind: 'too-much-output' });
        };
    };
    const timer = setTimeout(() => {
        abort({ kind: 'timeout', tool: 'compiler', seconds: options.seconds });
    }, options.seconds * 1000);
    const withdraw = (0,_system_cleanup_js__WEBPACK_IMPORTED_MODULE_6__/* .beforeExit */ .YO)(() => {
        abort({ kind: 'cancelled' });
    });
    const [command, fullArgs] = (0,_system_children_js__WEBPACK_IMPORTED_MODULE_5__/* .withMemoryLimit */ .hQ)(program, args);
    const status = await launching
        .run(adopt, () => (0,_actions_exec__WEBPACK_IMPORTED_MODULE_2__/* .exec */ .m)(`"${command}"`, fullArgs, {
        cwd: options.cwd,
        env: (0,_system_children_js__WEBPACK_IMPORTED_MODULE_5__/* .childEnvironment */ .Qc)(),
        input: Buffer.from(`${options.input}\n`),
        silent: true,
        ignoreReturnCode: true,
        listeners: {
            stdout: collectIn(stdout, _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.preprocessedBytes),
            stderr: collectIn(stderr, _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.compilerOutputBytes),
        },
    }))
        .catch((error) => {
        stderr.push(Buffer.from((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)));
    });
    clearTimeout(timer);
    withdraw();
    return {
        succeeded: status === 0 && !aborted,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
        ...(aborted && { aborted }),
        ...(child?.signalCode && { wasKilled: true }),
    };
}


/***/ }),

/***/ 58697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BU: () => (/* binding */ MAX_ERRORS),
  E5: () => (/* binding */ Toolchain),
  SN: () => (/* binding */ languageFlags)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/abort.ts
var abort = __webpack_require__(81243);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/parse-diagnostics.ts
var parse_diagnostics = __webpack_require__(59495);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
;// CONCATENATED MODULE: ./src/toolchain/preprocessed.ts
const LINE_MARKER = /^# (\d+) "((?:[^"\\]|\\.)*)"( [12])?/;
const STATE_PRAGMA = /^\s*#\s*pragma\s+(pack\b.*|(?:GCC|clang)\s+(?:diagnostic|visibility)\b.*)/;
/** A line marker writes a byte outside ASCII as three octal digits. */
function unescaped(name) {
    const bytes = Buffer.from(name)
        .toString('latin1')
        .replace(/\\([0-7]{3}|.)/g, (_, escape) => escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape);
    return Buffer.from(bytes, 'latin1').toString();
}
/** The pragmas for packing, visibility and diagnostics in the output of `-E`, in order. */
function statePragmasIn(output, normalise) {
    const pragmas = [];
    const includers = [];
    let here = { path: '', line: 0 };
    for (const text of output.split(/\r?\n/)) {
        const [, line, name = '', flag] = LINE_MARKER.exec(text) ?? [];
        if (line !== undefined) {
            if (flag === ' 1')
                includers.unshift(here);
            if (flag === ' 2')
                includers.shift();
            here = { path: unescaped(name), line: Number(line) };
            continue;
        }
        const pragma = STATE_PRAGMA.exec(text)?.[1];
        if (pragma !== undefined)
            pragmas.push({ text: pragma, route: [here, ...includers].map((at) => ({ ...at, path: normalise(at.path) })) });
        here.line++;
    }
    return pragmas;
}

// EXTERNAL MODULE: ./src/toolchain/process.ts
var process = __webpack_require__(86730);
;// CONCATENATED MODULE: ./src/toolchain/setup.ts
/** A word of a command that `-v` shows. Clang quotes one that holds a space or a backslash. */
const WORD = /"(?:[^"\\\n]|\\.)*"|\S+/.source;
function wordIn(log, pattern) {
    const word = new RegExp(pattern, 'm').exec(log)?.[1];
    return word?.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, '$1') : word;
}
/** Reads the two streams of `-E -dM -v`; undefined if they are not those of a gcc or clang. */
function parseSetup(definitions, log) {
    const [, family, version = '', major] = /\b(clang|gcc) version ((\d+)[\d.]*)/.exec(log) ?? [];
    if (!family)
        return undefined;
    const listed = /<\.\.\.> search starts here:([^]*?)End of search list/.exec(log)?.[1] ?? '';
    const folders = [...listed.matchAll(/^ (.+?)(?: \(framework directory\))?\r?$/gm)];
    const macros = [...definitions.matchAll(/^#define (\w+) (.*?)\r?$/gm)];
    return {
        family: family === 'clang' ? 'clang' : 'gcc',
        name: `${family} ${version}`,
        major: Number(major),
        triple: /^Target: (\S+)/m.exec(log)?.[1] ?? '',
        binary: wordIn(log, `^ (${WORD}) -cc1 `),
        includeFolders: folders.map(([, folder = '']) => folder),
        sysroot: wordIn(log, ` -isysroot (${WORD})`),
        macros: new Map(macros.map(([, name = '', value = '']) => [name, value])),
    };
}

;// CONCATENATED MODULE: ./src/toolchain/toolchain.ts












const MAX_ERRORS = 5000;
/** The flags that change what a compiler says about itself. */
const SELECTS_PLATFORM = /^(--target=|--sysroot=|-isysroot|-stdlib=|-nostd|-m(?!llvm)|-cxx-isystem.|--include-directory-after=)/;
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
function abortOf({ succeeded, aborted, stderr, wasKilled }) {
    if (succeeded)
        return undefined;
    return aborted ?? (0,diagnostics/* crashIn */.pr)(stderr) ?? (wasKilled ? { kind: 'crashed', tool: 'compiler' } : undefined);
}
class Toolchain {
    program;
    firstLanguage;
    constructor(program) {
        this.program = program;
    }
    /** Changes when the compiler is replaced. */
    identity = (0,collections/* lazy */.RZ)(() => {
        const real = (0,system_files/* realPath */.Ye)(this.program);
        const stat = (0,system_files/* statOf */._N)(real);
        return `${real} ${stat?.size ?? 0} ${stat?.mtimeMs ?? 0}`;
    });
    async ask(args, input = '') {
        const result = await (0,process/* runProcess */.R)(this.program, [...args, '-'], { cwd: external_node_os_default().tmpdir(), input, seconds: 60 });
        const aborted = abortOf(result);
        if (!aborted)
            return result;
        throw new model_errors/* UsageError */.eb(`${this.program} failed on a file with none of the project's code: ${(0,abort/* describeAbort */.e)(aborted)}.`, 'Run it again; if this stays, reinstall the compiler or name another with --compiler.');
    }
    /** The setup, or the compiler's complaint. */
    probe = (0,collections/* memoize */.Bj)(async (key) => {
        const flags = JSON.parse(key);
        const { succeeded, stdout, stderr } = await this.ask([...flags, '-E', '-dM', '-v']);
        const setup = succeeded ? parseSetup(stdout, stderr) : undefined;
        if (!setup)
            return `${this.program} does not work as a gcc or clang with "${flags.join(' ')}": ${(0,diagnostics/* complaintIn */.JI)(stderr)}`;
        return { ...setup, includeFolders: setup.includeFolders.map((folder) => (0,system_files/* toPosix */.d7)((0,system_files/* realPath */.Ye)(external_node_path_default().resolve(folder)))) };
    });
    probeWith(language, flags) {
        return this.probe(JSON.stringify(['-x', language, ...flags.filter((flag) => SELECTS_PLATFORM.test(flag))]));
    }
    /** Undefined if the compiler lacks that language or target. */
    async setupIfAny(language, flags = []) {
        const answer = await this.probeWith(language, flags);
        return typeof answer === 'string' ? undefined : answer;
    }
    async setup(language, flags = []) {
        this.firstLanguage ??= language;
        const answer = await this.probeWith(language, flags);
        if (typeof answer !== 'string')
            return answer;
        throw new model_errors/* UsageError */.eb(answer, 'Correct the flags, install the compiler for that language and target (Debian: `apt-get install clang`), or name another with --compiler.');
    }
    /** Which compiler this is. Any earlier probe can tell; if there was none, `language` is the one likely needed next. */
    async version(language = 'c') {
        this.firstLanguage ??= language;
        return (await this.setupIfAny(this.firstLanguage)) ?? this.setup('c');
    }
    verdicts = (0,collections/* memoize */.Bj)(async (key) => {
        const [source, ...flags] = JSON.parse(key);
        return (await this.ask([...flags, '-fsyntax-only'], source)).succeeded;
    });
    /** Whether code that reads nothing of the project compiles with these flags. */
    accepts(language, flags, source = '') {
        return this.verdicts(JSON.stringify([source, '-x', language, ...flags]));
    }
    /** Those of the flags that this compiler knows, for the platform that `given` selects. */
    async known(language, flags, given = []) {
        const platform = given.filter((flag) => SELECTS_PLATFORM.test(flag));
        if (flags.length === 0 || (await this.accepts(language, [...platform, ...flags])))
            return [...flags];
        const kept = [];
        for (const flag of flags)
            if (await this.accepts(language, [...platform, ...kept, flag]))
                kept.push(flag);
        return kept;
    }
    async compile(job) {
        const { family } = await this.setup(job.language, job.flags);
        const phase = job.onlyPreprocesses ? '-E' : '-fsyntax-only';
        const args = [...languageFlags(job.language), ...job.flags, ...OUTPUT_FLAGS[family], phase, '-H', '-'];
        const run = await (0,process/* runProcess */.R)(this.program, args, { cwd: job.cwd, input: job.source, seconds: job.seconds });
        const normalise = (0,collections/* memoize */.Bj)((file) => file === diagnostic/* PROBE_FILE */.Y ? file : (0,system_files/* treePath */.ON)(job.cwd, (0,system_files/* realPath */.Ye)(external_node_path_default().resolve(job.cwd, file))));
        const files = (0,collections/* unique */.Am)((0,diagnostics/* parseIncludeTrace */.LX)(run.stderr).map(normalise));
        if (run.succeeded)
            return { errors: [], files, ...(job.onlyPreprocesses && { pragmas: statePragmasIn(run.stdout, normalise) }) };
        const aborted = abortOf(run);
        if (aborted)
            return { errors: [], files, aborted };
        const errors = (0,parse_diagnostics/* parseDiagnostics */.y)(run.stderr, normalise);
        if (errors.length > 0)
            return { errors, files };
        if (files.length > 0)
            return { errors, files, aborted: { kind: 'crashed', tool: 'compiler' } };
        throw new model_errors/* UsageError */.eb(`${this.program} refused its command line: ${(0,diagnostics/* complaintIn */.JI)(run.stderr)}`, 'Correct the compiler flags; `headerproof explain HEADER` shows where each comes from.');
    }
}


/***/ }),

/***/ 70370:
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
