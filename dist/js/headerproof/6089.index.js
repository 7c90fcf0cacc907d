export const id = 6089;
export const ids = [6089,64,7683];
export const modules = {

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

/***/ 26089:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configSchema: () => (/* binding */ configSchema),
/* harmony export */   jsonSchemaWith: () => (/* binding */ jsonSchemaWith)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12311);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88532);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98439);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _toolchain_discovery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52345);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64);
/* harmony import */ var _defaults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42976);





const text = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().min(1);
const oneOrMany = zod__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([text, zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(text)], { error: 'expected a string or a list of strings' });
const strings = oneOrMany.transform((value) => [value].flat());
const flags = oneOrMany.transform((value, context) => {
    try {
        const args = typeof value === 'string'
            ? (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCommand */ .GW)(value)
            : value.flatMap((flag) => (/^-[-\w]+ \S/.test(flag) && !flag.startsWith('-D') ? (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCommand */ .GW)(flag) : flag));
        const unsafe = (0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .parseOptions */ .Ac)(args).find((option) => !(0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .isSafe */ .IP)(option));
        if (!unsafe)
            return args;
        throw new Error(`"${(0,_toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .toArguments */ .YL)(unsafe).join(' ')}" is not allowed here, as it could load code, run a program or write a file; pass it after -- on the command line if you trust it`);
    }
    catch (error) {
        context.addIssue({ code: 'custom', message: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) });
        return zod__WEBPACK_IMPORTED_MODULE_5__/* .NEVER */ .tm;
    }
});
const compiler = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
    .regex(_toolchain_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .COMPILER_NAME */ .oi, 'expected the name of a gcc or clang on PATH, such as clang-19; a path needs --compiler');
const language = zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['c', 'c++']);
const level = zod__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['error', 'warning', 'notice', 'off']), zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(false).transform(() => 'off')], { error: 'expected error, warning, notice or off' });
const configSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    public: strings
        .optional()
        .describe('Globs of the public headers. Default: those under include/ or installed. `[]` says that the project is a program and has no API.'),
    exclude: strings.default([]).describe('Globs of files to exclude.'),
    rules: zod__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), level).default({}).describe('The level of a rule, or of a group of API rules.'),
    strict: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().default(false).describe('Fail when a header could not be checked.'),
    compiler: compiler.optional().describe('The compiler, by its name on PATH.'),
    flags: flags.default([]).describe('Compiler flags for every header.'),
    language: language.optional().describe('The language of every header.'),
    prelude: strings.default([]).describe('Headers that are included before every header.'),
    'compile-commands': text.optional().describe('The compilation database, or its folder.'),
    paths: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
        match: strings,
        flags: flags.default([]),
        language: language.optional(),
        prelude: strings.default([]),
        exclude: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().default(false),
    }))
        .default([])
        .describe('Settings for the files that match; later entries add to earlier ones.'),
    configurations: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
        name: text,
        compiler: compiler.optional(),
        standard: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
            .regex(/^(c|gnu)(\+\+)?\d\w$/, 'expected a standard such as c++20 or c11')
            .optional(),
        defines: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(/^\w+(=.*)?$/, 'expected NAME or NAME=VALUE')).default([]),
        target: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
            .regex(/^\w[\w.-]*$/, 'expected a target triple')
            .optional(),
        flags: flags.default([]),
    }))
        .refine((list) => new Set(list.map(({ name }) => name)).size === list.length, 'each configuration needs a name of its own')
        .default([])
        .describe('Named ways to compile; each header is checked under all of them.'),
    environments: zod__WEBPACK_IMPORTED_MODULE_4__/* .partialRecord */ .jgl(zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .ENVIRONMENT_IDS */ .pF), zod__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY(), zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['on', 'off']).transform((word) => word === 'on')], { error: 'expected on or off' }))
        .default({})
        .describe('Turns off single environments of `not-portable`.'),
    timeout: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig()
        .positive()
        .max(600)
        .default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY.timeout)
        .describe('Seconds that one compile or parse may take.'),
    'time-limit': zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig()
        .nonnegative()
        .max(999_999)
        .optional()
        .describe('Seconds after which the check reports what it knows; 0 for no limit. Default: 600 in the Action, none elsewhere.'),
    'max-dependents': zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr()
        .nonnegative()
        .optional()
        .transform((most) => most ?? Infinity)
        .describe('At most this many untouched files are checked for one change. Default: no limit.'),
    clients: strings
        .default([])
        .describe('Extra folders or globs of client code, which is compiled against the changed headers.'),
    accept: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({ symbol: text, reason: text, rule: text.optional() }))
        .default([])
        .describe('API breaks that are intended.'),
    'accept-label': text
        .default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY['accept-label'])
        .describe('The pull request label that accepts its API breaks.'),
    released: text.optional().describe('A pattern of release tags. Breaking what the latest one lacks is only a notice.'),
    unstable: strings
        .default([])
        .describe('Names, and globs of headers, whose breaks are warnings and need no major version.'),
    sealed: strings.default([]).describe('Classes that users never derive from.'),
    'api-snapshot': text.default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY['api-snapshot']).describe('The file that `headerproof api --write` saves.'),
    includes: zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
        ignore: strings.default([]).describe('Globs of includes that are never reported as unused or indirect.'),
        first: strings.default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY.includes.first).describe('Globs of headers that may come before the own header.'),
        order: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .INCLUDE_GROUPS */ .QT)).default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY.includes.order).describe('The order of include groups.'),
        'cost-threshold': zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr()
            .nonnegative()
            .default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .zY.includes['cost-threshold'])
            .describe('The number of added lines at which include-cost reports an include.'),
    })
        .prefault({})
        .describe('Settings of the include rules.'),
});
function jsonSchemaWith(ruleKeys) {
    const rules = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej(Object.fromEntries(ruleKeys.map((key) => [key, level.optional()])))
        .optional()
        .describe(configSchema.shape.rules.description ?? '');
    return zod__WEBPACK_IMPORTED_MODULE_6__/* .toJSONSchema */ .bl(configSchema.extend({ rules }), { io: 'input', target: 'draft-7', reused: 'ref' });
}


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
