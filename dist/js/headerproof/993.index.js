export const id = 993;
export const ids = [993];
export const modules = {

/***/ 3993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5086);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9148);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6089);







function offsetOf(document, keys) {
    const parent = document.getIn(keys.slice(0, -1), true);
    const key = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent)
        ? parent.items.find((pair) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(pair.key) && pair.key.value === keys.at(-1))?.key
        : undefined;
    const node = key ?? document.getIn(keys, true);
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) && node.range)
        return node.range[0];
    return keys.length > 0 ? offsetOf(document, keys.slice(0, -1)) : 0;
}
function suggestion(wrong, known) {
    const nearest = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .best */ .bE)(known, (name) => -(0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .editDistance */ .YC)(wrong, name));
    return nearest && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_5__/* .areSimilar */ .MM)(wrong, nearest) ? `; did you mean "${nearest}"?` : '';
}
function parseConfig(text, file, ruleIds) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text.replace(/\r\n?/g, '\n'), { lineCounter, prettyErrors: false });
    const lineOf = (...keys) => lineCounter.linePos(offsetOf(document, keys)).line || 1;
    const reject = (problems) => {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(problems.join('\n'), `Correct ${file}; docs/configuration.md lists every key and rule.`);
    };
    const problem = (keys, message) => `${file}:${lineOf(...keys)}: ${keys.map(String).join('.') || 'the file'}: ${message}`;
    const [syntax] = document.errors;
    if (syntax)
        reject([`${file}:${lineCounter.linePos(syntax.pos[0]).line}: not valid YAML: ${syntax.message}`]);
    let data;
    try {
        // A key with nothing under it is what remains when its entries are commented out.
        data = document.toJS({ reviver: (key, value) => (value === null && key !== '' ? undefined : value) });
    }
    catch (error) {
        reject([`${file}:1: not valid YAML: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`]);
    }
    const parsed = _schema_js__WEBPACK_IMPORTED_MODULE_3__.configSchema.safeParse(data ?? {});
    if (!parsed.success) {
        return reject(parsed.error.issues.flatMap((issue) => issue.code === 'unrecognized_keys'
            ? issue.keys.map((key) => problem([...issue.path, key], `unknown key${issue.path.length > 0 ? '' : suggestion(key, Object.keys(_schema_js__WEBPACK_IMPORTED_MODULE_3__.configSchema.shape))}`))
            : problem(issue.path, issue.message)));
    }
    const unknown = Object.keys(parsed.data.rules).filter((id) => !ruleIds.includes(id));
    if (unknown.length > 0)
        reject(unknown.map((id) => problem(['rules', id], `unknown rule${suggestion(id, ruleIds)}`)));
    const marksProject = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(file) && /(^|\/)\.headerproof\.ya?ml$/.test(file) && !file.startsWith('.github/');
    return new _config_js__WEBPACK_IMPORTED_MODULE_2__/* .Config */ .T(parsed.data, file, lineOf, marksProject ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(file) : '');
}


/***/ }),

/***/ 6089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configSchema: () => (/* binding */ configSchema),
/* harmony export */   jsonSchemaWith: () => (/* binding */ jsonSchemaWith)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2311);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8532);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8439);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _toolchain_discovery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2345);
/* harmony import */ var _toolchain_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64);
/* harmony import */ var _defaults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2976);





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
    public: strings.optional().describe('Globs of the public headers. Default: those under include/ or installed.'),
    exclude: strings.default([]).describe('Globs of files to leave out.'),
    rules: zod__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), level).default({}).describe('The level of a rule, or of a group of API rules.'),
    strict: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().default(false).describe('Fail when a header could not be checked.'),
    compiler: compiler.optional().describe('The compiler, by its name on PATH.'),
    flags: flags.default([]).describe('Compiler flags for every header.'),
    language: language.optional().describe('The language of every header.'),
    prelude: strings.default([]).describe('Headers that every header may take for granted.'),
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
    timeout: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig()
        .positive()
        .max(600)
        .default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .z.timeout)
        .describe('Seconds that one compile or parse may take.'),
    'max-dependents': zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr()
        .nonnegative()
        .default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .z['max-dependents'])
        .describe('How many untouched files that include a changed header are checked.'),
    accept: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({ symbol: text, reason: text, rule: text.optional() }))
        .default([])
        .describe('API breaks that are intended.'),
    'accept-label': text
        .default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .z['accept-label'])
        .describe('The pull request label that accepts its API breaks.'),
    released: text.optional().describe('A pattern of release tags. Breaking what the latest one lacks is only a notice.'),
    'api-snapshot': text.default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .z['api-snapshot']).describe('The file that `headerproof api --write` saves.'),
    includes: zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
        ignore: strings.default([]).describe('Globs of includes that are never called unused or indirect.'),
        first: strings.default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .z.includes.first).describe('Globs of headers that may come before the own header.'),
        order: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .INCLUDE_GROUPS */ .Q)).default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .z.includes.order).describe('The order of include groups.'),
        'cost-threshold': zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr()
            .nonnegative()
            .default(_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULTS */ .z.includes['cost-threshold'])
            .describe('The added lines from which include-cost speaks.'),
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


/***/ })

};
