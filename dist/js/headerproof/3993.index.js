export const id = 3993;
export const ids = [3993];
export const modules = {

/***/ 23993:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39148);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26089);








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
    const nearest = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .best */ .bE)(known, (name) => -(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .editDistance */ .YC)(wrong, name));
    return nearest && (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .areSimilar */ .MM)(wrong, nearest) ? `; did you mean "${nearest}"?` : '';
}
function unknownTopKey(key) {
    if (key === 'configure')
        return "this runs the project's code, so only --configure or the Action's input `configure` can ask for it";
    return `unknown key${suggestion(key, Object.keys(_schema_js__WEBPACK_IMPORTED_MODULE_6__.configSchema.shape))}`;
}
function parseConfig(text, file, ruleIds) {
    if (text.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configurationBytes)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${file} is larger than ${_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configurationBytes / 1024} KiB.`, 'Shorten its lists with globs.');
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text.replace(/\r\n?/g, '\n'), { lineCounter, prettyErrors: false });
    const lineOf = (...keys) => lineCounter.linePos(offsetOf(document, keys)).line || 1;
    const reject = (problems) => {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(problems, `Correct ${file}; docs/configuration.md lists every key and rule.`);
    };
    const problem = (keys, message) => `${file}:${lineOf(...keys)}: ${keys.map(String).join('.') || 'the file'}: ${message}`;
    const [syntax] = document.errors;
    if (syntax) {
        const { line } = lineCounter.linePos(syntax.pos[0]);
        const hint = text.includes('\u00a0') ? ' (the file has a no-break space, which YAML does not take for a space)' : '';
        reject([`${file}:${line}: not valid YAML: ${syntax.message}${hint}`]);
    }
    let data;
    try {
        // A key with nothing under it is what remains when its entries are commented out.
        data = document.toJS({ reviver: (key, value) => (value === null && key !== '' ? undefined : value) });
    }
    catch (error) {
        reject([`${file}:1: not valid YAML: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`]);
    }
    const parsed = _schema_js__WEBPACK_IMPORTED_MODULE_6__.configSchema.safeParse(data ?? {});
    if (!parsed.success) {
        return reject(parsed.error.issues
            .slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configurationProblems)
            .flatMap((issue) => issue.code === 'unrecognized_keys'
            ? issue.keys
                .slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configurationProblems)
                .map((key) => problem([...issue.path, key], issue.path.length > 0 ? 'unknown key' : unknownTopKey(key)))
            : problem(issue.path, issue.message)));
    }
    const unknown = Object.keys(parsed.data.rules).filter((id) => !ruleIds.includes(id));
    if (unknown.length > 0)
        reject(unknown
            .slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configurationProblems)
            .map((id) => problem(['rules', id], `unknown rule${suggestion(id, ruleIds)}`)));
    const marksProject = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(file) && /(^|\/)\.headerproof\.ya?ml$/.test(file) && !file.startsWith('.github/');
    return new _config_js__WEBPACK_IMPORTED_MODULE_5__/* .Config */ .T(parsed.data, file, lineOf, marksProject ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(file) : '');
}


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


/***/ })

};
