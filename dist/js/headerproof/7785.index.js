export const id = 7785;
export const ids = [7785];
export const modules = {

/***/ 53908:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ isTypeRole),
/* harmony export */   WW: () => (/* binding */ stubFiles),
/* harmony export */   iI: () => (/* binding */ stubbedNames),
/* harmony export */   nC: () => (/* binding */ isMacroRole),
/* harmony export */   x4: () => (/* binding */ ANY)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);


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
const stubbedNames = ({ stubs }) => new Set(stubs?.names.map(({ name }) => name.replace(/.*::/, '')));
/** The type of stubbed variables and of what stubbed functions return. It converts to and from any other. */
const ANY = 'headerproof_any';
const conversionsOf = (type) => `${type}(); template <class... Arguments> ${type}(const Arguments &...); template <class To> operator To() const;`;
/** Groups names by their first component. Those inside it lose that component. */
function scopesOf(entries) {
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries, ({ name }) => name.replace(/::.*/, ''))].map(([name, group]) => ({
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
/** The text of each stub. A table such as `opcodes.inc` may be included anywhere, so it stays empty. */
function stubFiles(stubs, language) {
    const text = declarationsOf(stubs, language);
    const isHeader = (spelling) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHeaderName */ .lW)(spelling) || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(spelling).includes('.');
    return stubs.headers.map((spelling) => [spelling, isHeader(spelling) ? text : '']);
}


/***/ }),

/***/ 87143:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a7: () => (/* binding */ runBatch),
/* harmony export */   u3: () => (/* binding */ compileBatch),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23302);


const asLines = (text) => (text === '' || text.endsWith('\n') ? text : `${text}\n`);
const lineCount = (text) => asLines(text).split('\n').length - 1;
/** Its lines count from 1, whatever prelude is put ahead of it. */
const sourceOf = ({ lead, snippets }) => ['#line 1', lead, ...snippets].map(asLines).join('');
/** The outermost line of the batch that led to an error; 0 if there is none. */
const batchLineOf = (error) => Math.max(0, ...(0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .routeOf */ .Lu)(error).flatMap(({ path, line }) => (path === _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .PROBE_FILE */ .Yt ? line : [])));
/** Compiles a batch once, and gives each error to the snippet that caused it. */
async function compileBatch(compile, batch) {
    const { errors, aborted } = await compile(sourceOf(batch));
    const firstLines = [];
    let nextLine = lineCount(batch.lead) + 1;
    for (const snippet of batch.snippets) {
        firstLines.push(nextLine);
        nextLine += lineCount(snippet);
    }
    const byIndex = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(errors, (error) => {
        const line = batchLineOf(error);
        return firstLines.findLastIndex((first) => first <= line);
    });
    return { errors: firstLines.map((_, index) => byIndex.get(index) ?? []), elsewhere: byIndex.get(-1) ?? [], aborted };
}
/** A smaller batch may get through where a large one did not. */
const mayDependOnSize = ({ kind }) => kind === 'crashed' || kind === 'too-much-output';
/** Sorts items into those that compile and those that do not. A failure that names no item halves the batch. */
async function runBatch(compile, run) {
    const outcomes = { byItem: new Map() };
    const note = (some, outcome) => {
        for (const item of some)
            outcomes.byItem.set(item, outcome);
    };
    const waiting = [{ items: [...run.items], round: 1 }];
    for (let left = run.mostCompiles, next = waiting.pop(); next && left > 0; left--, next = waiting.pop()) {
        const { items, round } = next;
        const { errors, elsewhere, aborted } = await compileBatch(compile, run.batchOf(items));
        if (aborted)
            outcomes.aborted = aborted;
        if (aborted && (items.length === 1 || !mayDependOnSize(aborted)))
            continue;
        const blamed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([
            ...items.filter((_, index) => errors[index]?.length),
            ...elsewhere.flatMap((error) => run.blameFor(error, items)),
        ]);
        if (blamed.length > 0) {
            const rest = items.filter((item) => !blamed.includes(item));
            note(blamed, 'fails');
            if (round >= run.rounds)
                note(rest, 'unblamed');
            else if (rest.length > 0)
                waiting.push({ items: rest, round: round + 1 });
        }
        else if (!aborted && elsewhere.length === 0)
            note(items, 'passes');
        else if (items.length === 1)
            note(items, 'fails');
        else
            waiting.push(...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .halves */ .AP)(items).map((half) => ({ items: half, round })));
    }
    return outcomes;
}


/***/ }),

/***/ 8526:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ Side)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/project/edits/edits.ts
var edits_edits = __webpack_require__(44174);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/parsers.ts
var parsers = __webpack_require__(77383);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts + 1 modules
var file_flags = __webpack_require__(65381);
// EXTERNAL MODULE: ./src/compile/flags/stubs.ts
var flags_stubs = __webpack_require__(53908);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
;// CONCATENATED MODULE: ./src/compile/workspace/outside-reads.ts






const isUnder = (file, folders) => folders.some((folder) => (0,paths/* isWithin */.UO)(file, folder));
/** The header of another library: a package manager links those into a search folder from anywhere. */
const isInstalledHeader = (file) => (0,paths/* hasHeaderName */.lW)(file) && /^\/(usr|opt|nix|etc\/alternatives|Applications|Library)\//.test(file);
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
const readsOutside = (project, files, folders) => files.some((file) => (0,paths/* isInTree */.mx)(file)
    ? !project.tree.has(file)
    : !isUnder(file, [...folders.toolchain, ...folders.named]) && !isInstalledHeader(file));
/** Takes out of the errors whatever a file in a named folder may have put there. */
function withoutOutsideText(project, errors, files, folders) {
    const isQuotable = (file) => file === diagnostic/* PROBE_FILE */.Yt || (0,paths/* isInTree */.mx)(file) || isUnder(file, folders.toolchain);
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

// EXTERNAL MODULE: ./src/compile/workspace/stub-folder.ts
var stub_folder = __webpack_require__(22536);
;// CONCATENATED MODULE: ./src/compile/workspace/side.ts












/** A project where a compiler can see it: the work tree itself, or a copy of just the files that are needed. */
class Side {
    project;
    tools;
    base;
    copy;
    copied = new Set();
    constructor(project, tools, 
    /** For the head of a change, and its edited copies. */
    base) {
        this.project = project;
        this.tools = tools;
        this.base = base;
    }
    /** Runs `work` on this side as it would be with the files rewritten. */
    async rewritten(contents, work) {
        const side = new Side(this.project.edited(contents), this.tools, this.base);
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
            external_node_fs_default().mkdirSync(external_node_path_default().join(root, (0,paths/* folderOf */.yS)(file)), { recursive: true });
            write(external_node_path_default().join(root, file));
        };
        for (const file of files) {
            create(file, (at) => {
                external_node_fs_default().writeFileSync(at, tree.read(file) ?? '');
            });
        }
        // Only links that stay inside, so that nothing is ever written or read through one.
        for (const [link, target] of isNew ? index.links() : []) {
            if (!(0,paths/* isInTree */.mx)(target) || external_node_fs_default().existsSync(external_node_path_default().join(root, link)))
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
        const facts = await toolchain.facts(fileFlags.dialect.language.value, flags);
        const searched = (0,file_flags/* searchFolders */.c0)(fileFlags);
        const { dialect } = fileFlags;
        const stubs = dialect.stubs && (0,flags_stubs/* stubFiles */.WW)(dialect.stubs, dialect.language.value);
        const folders = {
            toolchain: [...facts.includeFolders, ...(stubs ? [stub_folder/* STUB_FOLDER */.uj] : [])],
            named: searched.filter((folder) => !(0,paths/* isInTree */.mx)(folder)).map((folder) => (0,system_files/* toPosix */.d7)((0,system_files/* realPath */.Ye)(folder))),
        };
        const entries = [fileFlags.file, ...alsoReads, ...fileFlags.prelude.map(({ value }) => value)].filter((file) => project.tree.has(file));
        const refusal = refusalFor(project, entries, folders);
        if (refusal)
            return step.refuse(refusal);
        const footprint = project.graph
            .footprint([...entries, ...searched.filter(paths/* isInTree */.mx).flatMap((folder) => (0,file_flags/* shadowsIn */.Rq)(project, folder))])
            .sort();
        const compute = async () => {
            const written = stubs && (0,stub_folder/* writeStubs */.xY)(tools, stubs);
            const raw = await tools.onCore(() => step.execute(this.layOut(footprint), footprint, written?.flags ?? []));
            const result = raw && written ? written.renameIn(raw) : raw;
            if (result?.aborted?.kind === 'crashed')
                tools.crashed.add(fileFlags.file);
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
            facts.name,
            flags,
            fileFlags.dialect.language.value,
            stubs,
            step.inputs(footprint),
            footprint.map((file) => [file, project.files.digest(file)]),
        ];
        return tools.cache.obtain(inputs, { project, folders: [...folders.named, ...folders.toolchain] }, compute, step.filesOf);
    }
    async compile(generated) {
        const { fileFlags } = generated;
        const toolchain = generated.compiler ?? this.tools.compilerFor(fileFlags.dialect);
        const flags = await this.tools.flagsFor(toolchain, fileFlags);
        const source = (0,file_flags/* preludeOf */.VL)(fileFlags) + generated.source;
        const refuse = (aborted) => ({ errors: [], files: [], aborted });
        const result = await this.run(generated, toolchain, flags, {
            inputs: () => [source, generated.onlyPreprocesses ?? false],
            execute: (cwd, _, stubFlags) => this.tools.compile(toolchain, {
                cwd,
                language: fileFlags.dialect.language.value,
                flags: [...stubFlags, ...flags],
                source,
                seconds: this.tools.seconds,
                ...(generated.onlyPreprocesses && { onlyPreprocesses: true }),
            }),
            filesOf: ({ files }) => files,
            refuse,
        });
        return result ?? refuse({ kind: 'cancelled' });
    }
    /** Undefined without libclang. */
    async parse(generated, wants) {
        const { fileFlags } = generated;
        const parser = await this.tools.parserFor(fileFlags.dialect);
        if (!parser)
            return undefined;
        const language = fileFlags.dialect.language.value;
        const flags = await this.tools.flagsFor(parser.clang, fileFlags);
        const args = await (0,parsers/* parserArguments */.I)(parser.clang, language, flags);
        const source = (0,file_flags/* preludeOf */.VL)(fileFlags) + generated.source;
        const directivesIn = (footprint) => footprint.flatMap((file) => this.project.files.source(file).directives);
        return this.run(generated, parser.clang, flags, {
            inputs: () => [source, wants, (0,system_files/* realPath */.Ye)(parser.library), (0,system_files/* statOf */._N)(parser.library)?.mtimeMs],
            execute: (cwd, footprint, stubFlags) => this.tools.parse(parser, {
                ...wants,
                cwd,
                language,
                args: args.toSpliced(1, 0, ...stubFlags),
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


/***/ }),

/***/ 22536:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ canBeStubbed),
/* harmony export */   uj: () => (/* binding */ STUB_FOLDER),
/* harmony export */   xY: () => (/* binding */ writeStubs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);




/** What results call the folder of the stubs, whose true name differs from run to run. */
const STUB_FOLDER = '/<stand-in>';
/** Whether a file of this spelling can be written below a search folder, on every system. */
const canBeStubbed = (spelling) => new RegExp(`^(\\.\\.?/){0,${_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.stubLevelsUp}}([\\w+-][\\w+. -]{0,99}/){0,16}[\\w+-][\\w+.-]{0,99}$`).test(spelling);
const roots = new WeakMap();
/** Writes stubs to a temporary folder, once for each content. */
function writeStubs(tools, files) {
    const root = roots.get(tools) ?? tools.newFolder().path;
    roots.set(tools, root);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(JSON.stringify(files)).slice(0, 16));
    const depth = files.some(([spelling]) => spelling.includes('../')) ? _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.stubLevelsUp : 0;
    const searched = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'd/'.repeat(depth));
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(searched)) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(searched, { recursive: true });
        // <QtCore> and <QtCore/QString> cannot both be written; the folder wins.
        const isFolder = (spelling) => files.some(([other]) => other.startsWith(`${spelling}/`));
        for (const [spelling, text] of files.filter(([name]) => canBeStubbed(name) && !isFolder(name))) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(searched, spelling)), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(searched, spelling), text);
        }
    }
    const inJson = JSON.stringify((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosix */ .d7)(folder)).slice(1, -1);
    return {
        flags: [`-iquote${searched}`, `-I${searched}`],
        renameIn: (result) => JSON.parse(JSON.stringify(result).replaceAll(inJson, STUB_FOLDER)),
    };
}


/***/ }),

/***/ 17785:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
// EXTERNAL MODULE: ./src/project/build-files/database/compile-database.ts
var compile_database = __webpack_require__(55359);
// EXTERNAL MODULE: ./src/project/config/globs.ts
var config_globs = __webpack_require__(67079);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/project/public-globs.ts




const REMEDY = 'Correct it: a glob uses forward slashes, minds letter case, and starts at the folder of the configuration, or for `--public` at the current one.';
function matchesAnyHeader(project, matches) {
    return [...project.tree.entries.keys()].some((file) => ((0,paths/* mayBeHeader */.g8)(file) || !(0,paths/* baseName */.Fl)(file).includes('.')) && project.pathsOf(file).some(matches));
}
/** A `public` glob that matches nothing on either side switches the comparison off. If all do, nothing can be checked. */
function unmatchedPublicGlobs(head, globs, folder) {
    const sides = head.history ? [head, head.history.base] : [head];
    const naming = globs.filter((glob) => !glob.startsWith('!'));
    const unmatched = naming.filter((glob) => !sides.some((side) => matchesAnyHeader(side, (0,config_globs/* globMatcher */.fU)([glob], folder))));
    if (unmatched.length > 0 && unmatched.length === naming.length)
        throw new errors/* UsageError */.eb(`No header matches \`public\`: ${(0,model_text/* listOf */.c3)(unmatched.map(model_text/* code */.aY))}.`, REMEDY);
    return unmatched.map((glob) => ({
        path: glob,
        kind: 'api',
        reason: 'is named under `public`, but matches no header',
        remedy: REMEDY,
    }));
}

// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/conventions/conventions.ts
var conventions_conventions = __webpack_require__(53280);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 3 modules
var source_file = __webpack_require__(17149);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/project/build-files/facts/locations.ts
var locations = __webpack_require__(80676);
// EXTERNAL MODULE: ./src/project/build-files/generated/twins.ts
var generated_twins = __webpack_require__(69893);
// EXTERNAL MODULE: ./src/project/build-files/facts/values.ts
var facts_values = __webpack_require__(824);
;// CONCATENATED MODULE: ./src/project/build-files/generated/recipes.ts








function spellingsIn(sides) {
    const written = sides.flatMap((files) => [...files.tree.entries]
        .filter(([path, { isAmbient, isLink }]) => (0,paths/* isCode */._m)(path) && !isAmbient && !isLink)
        .flatMap(([path]) => files.includes(path))
        .flatMap(({ spelling }) => spelling ?? []));
    return (0,collections/* groupBy */.$z)((0,collections/* unique */.Am)(written), paths/* baseName */.Fl);
}
const withoutDots = (spelling) => spelling.replace(/^(\.\.?\/)+/, '');
/** Whether an include of this spelling can lead to `path`. */
const leadsTo = (spelling, path) => `/${path}`.endsWith(`/${withoutDots(spelling)}`);
/** The build's own place for the file, unless only its place beside the template or once installed fits the includes. */
function placeOf(generated, { build, spellings, earlier }) {
    const { location, template } = generated;
    const name = (0,paths/* baseName */.Fl)(location);
    const natural = (0,locations/* treePathOf */.h9)(location);
    if (natural === undefined || !(0,facts_values/* isKnown */.qE)(name))
        return undefined;
    const installed = build.systems
        .flatMap(({ possible }) => possible.installs)
        .filter((install) => install.location === location);
    const places = [
        // Where the build folder holds it is no part of the API, so it stays where it was.
        ...(earlier ?? [])
            .filter((recipe) => (0,paths/* baseName */.Fl)(recipe.path) === name && recipe.template === template)
            .map(({ path }) => path),
        natural,
        ...(template === undefined ? [] : [(0,system_files/* joinPath */.uJ)((0,paths/* folderOf */.yS)(template), name)]),
        ...installed.flatMap(({ destination }) => /\/(include\/.*)/.exec(destination)?.[1] ?? []),
    ].filter(facts_values/* isKnown */.qE);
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
            const name = (0,paths/* baseName */.Fl)(location);
            const isHeader = (0,paths/* hasHeaderName */.lW)(name) || spellings.has(name);
            return (isHeader &&
                !(0,system_headers/* isSystemHeader */.T)(name) &&
                (!names.has(name) || (changed.has(template) && !recipes.some((recipe) => recipe.template === template))));
        });
        for (const generated of fresh) {
            const path = placeOf(generated, request);
            if (path !== undefined)
                recipes.push({ ...generated, path });
            names.add((0,paths/* baseName */.Fl)(generated.location));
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
    return (0,generated_twins/* isSample */.RN)(template) ? 'copy' : 'at-signs';
}
/** A header that nothing in the tree provides, made from a twin, for want of a build call that could be read. */
function fromTwin(request, spelling) {
    const { files, conventions, earlier } = request;
    const name = (0,paths/* baseName */.Fl)(spelling);
    const isProvided = files.endingIn(withoutDots(spelling)).some((path) => !conventions.otherPlatformIn(path));
    if (isProvided || (0,system_headers/* isSystemHeader */.T)(spelling))
        return [];
    const before = earlier?.find(({ path }) => leadsTo(spelling, path));
    const twins = (0,collections/* unique */.Am)([before?.template ?? '', ...(0,generated_twins/* twinsOf */.HJ)(files, conventions, spelling)]).filter((path) => files.tree.has(path));
    const template = twins.find(generated_twins/* isSample */.RN) ?? twins[0];
    if (template === undefined || ((0,paths/* hasHeaderName */.lW)(template) && (0,generated_twins/* isSample */.RN)(template) && earlier && !before))
        return [];
    const hasBuild = [...files.tree.entries.keys()].some(paths/* isBuildFile */.x4);
    // Without build files, rendering it is a guess, which only a base that includes it too can confirm.
    if (!hasBuild && !(0,generated_twins/* isSample */.RN)(template) && !(earlier ? before : spellingsIn([files]).has(name)))
        return [];
    const isRendered = (0,generated_twins/* isSample */.RN)(template) || before?.isFromTwin === true || (0,generated_twins/* isNamedByBuild */.Vi)(files, conventions, template, spelling);
    if (!isRendered && earlier)
        return [];
    const text = files.text(template).replace(/\r\n?/g, '\n');
    if (before?.template === template)
        return [{ ...before, text }];
    // A folder of scripts or examples is no place that an include is looked for.
    const folder = conventions.isAuxiliary(template) ? '' : (0,paths/* folderOf */.yS)(template);
    const path = [name, withoutDots(spelling)]
        .map((file) => (0,system_files/* joinPath */.uJ)(folder, file))
        .find((file) => leadsTo(spelling, file));
    if (path === undefined || !(0,paths/* isInTree */.mx)(path))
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
    const names = new Set([...installs.map(({ location }) => location), ...includedByOthers].map(paths/* baseName */.Fl));
    return recipes.filter(({ path, template = '' }) => spellings.has((0,paths/* baseName */.Fl)(path)) || names.has((0,paths/* baseName */.Fl)(path)) || changed.has(template));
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
    for (let folder = (0,paths/* folderOf */.yS)(path); folder !== ''; folder = (0,paths/* folderOf */.yS)(folder))
        if (tree.has(folder))
            return false;
    return true;
}
function recipesFor(request) {
    const called = neededOf(fromBuildCalls(request), request);
    const made = new Set(called.map(({ path }) => (0,paths/* baseName */.Fl)(path)));
    const carried = carriedOver(request).filter(({ path }) => !made.has((0,paths/* baseName */.Fl)(path)));
    const spellings = [...request.spellings].flatMap(([name, written]) => !made.has(name) && (0,paths/* mayBeHeader */.g8)(name) ? written : []);
    const twins = (0,collections/* uniqueBy */.pD)(spellings.flatMap((spelling) => fromTwin(request, spelling)), ({ template }) => template);
    return (0,collections/* uniqueBy */.pD)([...called, ...twins, ...carried], ({ path }) => path).filter(({ path }) => hasRoom(request.files, path));
}

// EXTERNAL MODULE: ./src/project/build-files/build-paths.ts
var build_paths = __webpack_require__(45773);
;// CONCATENATED MODULE: ./src/project/build-files/generated/fillings.ts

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
    const [first = '', ...rest] = line.split(new RegExp(`${facts_values/* UNKNOWN */.HV}+`));
    if (rest.length > 0 && /^\s*#\s*include\b/.test(first))
        return '';
    // Only the nearest text decides, so that a long line costs no more than its length.
    return rest.reduce((before, after) => before + fillerBetween(before.slice(-200), after, filling) + after, first);
}

// EXTERNAL MODULE: ./src/system/interrupt.ts
var interrupt = __webpack_require__(78550);
;// CONCATENATED MODULE: ./src/project/build-files/facts/checks.ts
/** The headers are no part of it, as all declarations are looked for in all headers at once. */
const keyOf = (check) => JSON.stringify({ ...check, headers: undefined });

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/project/build-files/facts/facts.ts
var facts = __webpack_require__(74459);
;// CONCATENATED MODULE: ./src/project/build-files/reading.ts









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
/** For each folder, the paths of all files below it. */
const pathsByFolder = (0,collections/* memoizeWeakly */.qe)(({ tree }) => {
    const byFolder = new Map();
    for (const path of tree.entries.keys()) {
        for (let folder = path; folder !== '';) {
            folder = (0,paths/* folderOf */.yS)(folder);
            if (!byFolder.get(folder)?.push(path))
                byFolder.set(folder, [path]);
        }
    }
    return byFolder;
});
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
        return this.steps > limits/* LIMITS */.b1.buildSteps || this.characters > limits/* LIMITS */.b1.buildText;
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
        if (length > limits/* LIMITS */.b1.buildValueLength)
            throw new UnreadableBuild('a value grows too long');
        this.spend(length);
    }
    nested(work) {
        if (this.depth >= limits/* LIMITS */.b1.buildDepth)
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
        const below = (start) => pathsByFolder(this.files).get(start) ?? [];
        this.spend(below(real).length * 16);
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
        const candidates = this.filesBelow((0,paths/* folderOf */.yS)(pattern.slice(0, wildcard)));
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
        if (check.kind === 'header' && (0,facts_values/* isKnown */.qE)(check.name))
            this.facts.soughtHeaders.push({ value: check.name, buildFile });
        const answer = this.assumptions.answers?.get(keyOf(check));
        // The compiler is not shown the project's own headers. A type from those most likely exists, and is wide.
        if (answer === 0 && this.needsOwnHeader(check))
            return (0,facts_values/* likely */.BM)(check.kind === 'size' ? '8' : '0');
        if (answer !== undefined)
            return (0,facts_values/* certain */.pY)(String(answer));
        this.checks.push(check);
        return (0,facts_values/* likely */.BM)(check.kind === 'size' ? facts_values/* UNKNOWN */.HV : '0');
    }
    /** The value of an option that nobody set. */
    option(name, fallback) {
        if (this.assumptions.takesAllBranches)
            return (0,facts_values/* likely */.BM)(fallback.text);
        const text = this.assumptions.options?.get(name) ?? fallback.text;
        if (!this.facts.options.has(name) && (0,facts_values/* isKnown */.qE)(text))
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
                this.files.find((0,system_files/* joinPath */.uJ)((0,paths/* folderOf */.yS)(buildFile), name)) ??
                this.files.named((0,paths/* baseName */.Fl)(name)).find((file) => name.endsWith(`/${file}`));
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
// EXTERNAL MODULE: ./src/project/build-files/facts/compiler-flags.ts
var compiler_flags = __webpack_require__(24177);
;// CONCATENATED MODULE: ./src/project/build-files/script/data.ts


const thing = (type, fields = {}) => ({
    type,
    fields: new Map(Object.entries(fields)),
});
const isThing = (data, type) => typeof data === 'object' && !Array.isArray(data) && (type === undefined || data.type === type);
const isUnknown = (data) => data === undefined || (typeof data === 'string' && !(0,facts_values/* isKnown */.qE)(data));
/** Lists are kept from nesting deeply and growing large where they are made. */
const flat = (data) => data === undefined ? [] : Array.isArray(data) ? data.flatMap(flat) : [data];
/** A file or a folder gives its location. */
function textOf(data) {
    if (isThing(data))
        return textOf(data.type === 'dict' ? undefined : data.fields.get('location'));
    return data === undefined || Array.isArray(data) ? facts_values/* UNKNOWN */.HV : String(data);
}
const textsOf = (data) => flat(data).map(textOf);
const joinedPath = (parts) => parts.reduce((path, part) => (part.startsWith('/') || path === '' ? part : external_node_path_.posix.join(path, part)), '');
function contains(container, item) {
    if (isThing(container))
        return container.fields.has(textOf(item));
    if (typeof container === 'string')
        return container.includes(textOf(item));
    return flat(container).includes(item) || (flat(container).some(isUnknown) && facts_values/* UNKNOWN */.HV);
}
function add(left, right) {
    if (Array.isArray(left))
        return left.concat(right);
    if (Array.isArray(right))
        return [left, ...right];
    if (isThing(left) && isThing(right))
        return { type: 'dict', fields: new Map([...left.fields, ...right.fields]) };
    return typeof left === 'number' && typeof right === 'number' ? left + right : textOf(left) + textOf(right);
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
    return results[operator] ?? facts_values/* UNKNOWN */.HV;
}
function operate(operator, left, right) {
    if (operator === '+' || operator === '|')
        return add(left, right);
    if (operator === '/' && typeof left !== 'number')
        return joinedPath([textOf(left), textOf(right)]);
    if (isUnknown(left) || isUnknown(right))
        return facts_values/* UNKNOWN */.HV;
    if (operator === '==' || operator === '!=') {
        const isEqual = Array.isArray(left) ? textsOf(left).join('\0') === textsOf(right).join('\0') : left === right;
        return isEqual === (operator === '==');
    }
    if (operator === 'in')
        return contains(right, left);
    if (operator === '[]') {
        if (isThing(left))
            return left.fields.get(textOf(right)) ?? facts_values/* UNKNOWN */.HV;
        return (Array.isArray(left) ? left : textOf(left)).at(Number(textOf(right))) ?? facts_values/* UNKNOWN */.HV;
    }
    if (operator === '%' && typeof left === 'string')
        return left.replace('%s', () => textsOf(right)[0] ?? '');
    return typeof left === 'number' && typeof right === 'number' ? calculated(operator, left, right) : facts_values/* UNKNOWN */.HV;
}
function meetsVersion(version, requirement) {
    const [, operator = '', wanted = ''] = /^([<>=!]*)\s*(.*)/.exec(requirement) ?? [];
    const order = (0,facts_values/* compareVersions */.Zy)(version, wanted);
    if (operator === '!=')
        return order !== 0;
    return order === 0 ? !/^[<>]$/.test(operator) : operator.startsWith(order < 0 ? '<' : '>');
}
function stringMethod(text, name, args) {
    const [first = '', second = ''] = textsOf(args);
    if (name === 'format')
        return text.replace(/@(\d+)@|\{\}/g, (_, index = '0') => textOf(args[Number(index)]));
    if (name === 'join')
        return textsOf(args).join(text);
    if (!(0,facts_values/* isKnown */.qE)(text))
        return facts_values/* UNKNOWN */.HV;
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
            return /^-?\d+$/.test(text) ? Number(text) : facts_values/* UNKNOWN */.HV;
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
            return facts_values/* UNKNOWN */.HV;
    }
}
/** The methods of texts, numbers, truth values, lists and dictionaries. */
function callMethod(receiver, name, args) {
    const [first = facts_values/* UNKNOWN */.HV, fallback = facts_values/* UNKNOWN */.HV] = args;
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
        return name === 'length' ? receiver.length : facts_values/* UNKNOWN */.HV;
    return name === 'keys' ? [...receiver.fields.keys()] : facts_values/* UNKNOWN */.HV;
}

;// CONCATENATED MODULE: ./src/project/build-files/control.ts
/** Knows, for an interpreter of build files, whether what it is doing would certainly happen in a real build. */
class Control {
    reading;
    /** Whether an uncertain value was read since the current command began. */
    hasReadUncertain = false;
    uncertainBlocks = 0;
    constructor(reading) {
        this.reading = reading;
    }
    get isInUncertainBlock() {
        return this.uncertainBlocks > 0;
    }
    get isCertain() {
        return !this.isInUncertainBlock && !this.hasReadUncertain;
    }
    /** Whether this branch is one of several that are all run, so that it must not undo what another has listed. */
    get isAlternative() {
        return this.isInUncertainBlock && this.reading.assumptions.takesAllBranches;
    }
    inBlock(isCertain, work) {
        this.uncertainBlocks += Number(!isCertain);
        const result = work();
        this.uncertainBlocks -= Number(!isCertain);
        return result;
    }
    /** Runs the likely branch of an `if`; when all branches are taken, every other possible one before it. */
    runIf(branches, how) {
        const { takesAllBranches } = this.reading.assumptions;
        const others = [];
        let likely;
        let isCertain = true;
        for (const branch of branches) {
            this.hasReadUncertain = false;
            const truth = how.truthOf(branch);
            isCertain &&= truth.isCertain;
            if (truth.holds && !likely)
                likely = branch;
            else if (truth.holds || !truth.isCertain)
                others.push(branch);
            if (truth.holds && truth.isCertain)
                break;
        }
        for (const branch of others) {
            if (takesAllBranches)
                how.run(branch, false);
            else
                how.passOver?.(branch);
        }
        // The likely branch runs last, so that its values stay.
        const jump = likely === undefined ? undefined : how.run(likely, isCertain);
        return isCertain || !takesAllBranches ? jump : undefined;
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/script/evaluator.ts






/** Runs the statements of a script. A build system adds its functions. */
class Evaluator {
    reading;
    buildFile = '';
    variables = new Map();
    control;
    sizes = new WeakMap();
    constructor(reading) {
        this.reading = reading;
        this.control = new Control(reading);
    }
    get isCertain() {
        return this.control.isCertain;
    }
    /** Makes whatever the current statement does uncertain. */
    unsure(data) {
        this.control.hasReadUncertain = true;
        return data;
    }
    placeOf({ lines }, key) {
        return { buildFile: this.buildFile, line: lines.get(key) ?? lines.get('') ?? 1 };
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
        const isMerged = this.control.isAlternative && Array.isArray(before) && Array.isArray(data);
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
        if (depth > limits/* LIMITS */.b1.buildDepth)
            throw new UnreadableBuild('it nests too deeply');
        this.reading.reserve(length);
        return data;
    }
    truthOf(expression) {
        const before = this.control.hasReadUncertain;
        this.control.hasReadUncertain = false;
        const data = this.evaluate(expression);
        const truth = { holds: data === true, isCertain: this.isCertainHere(data) };
        this.control.hasReadUncertain = before;
        return truth;
    }
    isCertainHere(data) {
        return !this.control.hasReadUncertain && !isUnknown(data);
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
    evaluateCall({ name, receiver, args, named, lines }) {
        const object = receiver && this.reading.nested(() => this.evaluate(receiver));
        const call = {
            name,
            lines,
            args: args.map((each) => this.evaluate(each)),
            named: new Map(named.map(([key, each]) => [key, this.evaluate(each)])),
        };
        if (object === undefined)
            return this.call(call) ?? facts_values/* UNKNOWN */.HV;
        if (isThing(object) && object.type !== 'dict')
            return this.call({ ...call, receiver: object }) ?? facts_values/* UNKNOWN */.HV;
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
                return this.variable(expression.text) ?? facts_values/* UNKNOWN */.HV;
            case 'format':
                return expression.text.replace(/@(\w+)@/g, (_, name) => textOf(this.bounded(this.variable(name) ?? facts_values/* UNKNOWN */.HV)));
            case 'list':
                return expression.items.map((item) => this.evaluate(item));
            case 'dict':
                return {
                    ...thing('dict'),
                    fields: new Map(expression.entries.map(([key, value]) => [textOf(this.evaluate(key)), this.evaluate(value)])),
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
                return (Array.isArray(over) ? over : [facts_values/* UNKNOWN */.HV]).map((item) => {
                    this.assign(expression.name, item);
                    return this.evaluate(expression.item);
                });
            }
        }
    }
    evaluate(expression) {
        const data = this.bounded(this.valueOf(expression));
        return data === facts_values/* UNKNOWN */.HV ? this.unsure(data) : data;
    }
    run(statements, isCertain = true) {
        return this.control.inBlock(isCertain, () => {
            for (const statement of statements) {
                this.control.hasReadUncertain = false;
                const jump = this.reading.nested(() => this.runStatement(statement));
                if (jump)
                    return jump;
            }
            return undefined;
        });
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
                this.assign(name, isAppending ? this.bounded(operate('+', this.variable(name) ?? facts_values/* UNKNOWN */.HV, data)) : data);
                return undefined;
            }
            case 'if':
                return this.control.runIf(statement.branches, {
                    truthOf: ({ condition }) => this.truthOf(condition),
                    run: ({ body }, isCertain) => this.run(body, isCertain),
                });
            case 'foreach':
                return this.runForeach(statement);
            default:
                return statement.kind;
        }
    }
    runForeach({ names, over, body }) {
        const data = this.evaluate(over);
        const isCertain = this.isCertainHere(data);
        const rounds = isThing(data)
            ? [...data.fields]
            : (Array.isArray(data) ? data : [facts_values/* UNKNOWN */.HV]).map((item) => [item]);
        for (const round of rounds) {
            names.forEach((name, index) => this.variables.set(name, { data: round[index] ?? facts_values/* UNKNOWN */.HV, isCertain: true }));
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

;// CONCATENATED MODULE: ./src/project/build-files/script/lexer.ts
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
    let [depth, line, counted] = [0, 1, 0];
    for (let at = 0; at < text.length;) {
        for (; counted < at; counted++)
            if (text[counted] === '\n')
                line++;
        const isIndented = at > 0 && text[at - 1] !== '\n';
        TOKEN.lastIndex = at;
        const [word = '', quote] = TOKEN.exec(text) ?? [];
        at += word.length;
        if (quote) {
            const hasEscapes = quote !== "'''";
            const end = endOfString(text, at, quote, hasEscapes);
            const content = hasEscapes && !word.startsWith('r') ? unescaped(text.slice(at, end)) : text.slice(at, end);
            tokens.push({ kind: word.startsWith('f') ? 'format' : 'string', text: content, isIndented, line });
            at = end + quote.length;
        }
        else if (word === '\n') {
            if (depth <= 0)
                tokens.push({ kind: 'newline', text: word, isIndented, line });
        }
        else if (!/^[ \t#\\]/.test(word)) {
            depth += Number('([{'.includes(word)) - Number(')]}'.includes(word));
            tokens.push({
                kind: /^\d/.test(word) ? 'number' : /^\w/.test(word) ? 'name' : 'sign',
                text: word,
                isIndented,
                line,
            });
        }
    }
    return tokens;
}

;// CONCATENATED MODULE: ./src/project/build-files/script/parser.ts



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
        if (++this.depth > limits/* LIMITS */.b1.buildDepth)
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
        const lines = new Map([['', this.tokens[this.at - 1]?.line ?? 1]]);
        this.sequence(')', () => {
            if (this.peek(1) !== ':' && this.peek(1) !== '=')
                return args.push(this.expression());
            const key = this.word();
            lines.set(key, this.tokens[this.at++]?.line ?? 1);
            return named.push([key, this.expression()]);
        });
        return { kind: 'call', name, receiver, args, named, lines };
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

;// CONCATENATED MODULE: ./src/project/build-files/bazel.ts










const PUBLIC = '//visibility:public';
class BazelPackage extends Evaluator {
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
        this.folder = (0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile));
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
        return found.map((location) => (0,paths/* relativeTo */.Mf)(this.folder, location));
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
        const [from = '', to = ''] = [named.get('template') ?? named.get('src'), named.get('out')].map((label) => this.locationOf(textOf(label)));
        const substitutions = named.get('substitutions');
        let text = reading.textAt(from);
        if (text === undefined)
            return;
        for (const [key, value] of isThing(substitutions) ? substitutions.fields : []) {
            const pieces = text.split(key);
            reading.reserve(text.length + pieces.length * textOf(value).length);
            text = pieces.join(textOf(value));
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
            this.runFile(this.locationOf(textOf(args[0])));
        else if (name === 'package')
            this.defaultVisibility = textsOf(named.get('default_visibility'));
        else if (name === 'filegroup')
            this.groups.set(this.locationOf(textOf(named.get('name'))), this.filesIn(named.get('srcs')));
        else if (name === 'bazel_dep' || name === 'http_archive' || name === 'git_repository')
            facts.packages.push({ name: textOf(named.get('name')), how: 'fetched', buildFile: this.buildFile });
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
        const stripped = named.has('strip_include_prefix') ? textOf(named.get('strip_include_prefix')) : undefined;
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
            ...(0,facts/* noSettings */.b)(),
            folders: (0,compiler_flags/* folderSettings */.i8)(roots, buildFile),
            defines: (0,compiler_flags/* defineSettings */.hD)(textsOf(named.get('defines')), buildFile),
        };
        const local = { defines: (0,compiler_flags/* defineSettings */.hD)(textsOf(named.get('local_defines')), buildFile) };
        const isCompiled = files.some((file) => (0,paths/* isSource */.__)(file) || !(0,facts_values/* isKnown */.qE)(file)) || textsOf(named.get('deps')).length > 0;
        reading.facts.targets.push({
            name: textOf(named.get('name')),
            kind: isCompiled ? 'library' : 'header-only',
            buildFile,
            files: files.flatMap((location) => (0,locations/* treePathOf */.h9)(location) ?? []),
            client,
            own: (0,compiler_flags/* joinSettings */.wj)([client, local, (0,compiler_flags/* settingsIn */.RV)(flags, locations/* SOURCE_ROOT */.r9, buildFile)]),
            standards: (0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
            hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags),
        });
        const prefix = textOf(named.get('include_prefix') ?? '');
        if (prefix !== '')
            this.linkUnder(prefix, headers, roots);
        if ((named.has('visibility') ? textsOf(named.get('visibility')) : this.defaultVisibility).includes(PUBLIC))
            this.offer(headers, roots, prefix);
    }
    /** As Bazel does, gives each header a second path that begins with the prefix. */
    linkUnder(prefix, headers, roots) {
        const { reading, buildFile } = this;
        for (const header of headers) {
            const root = roots.find((folder) => (0,paths/* isWithin */.UO)(header, folder));
            const template = reading.fileAt(header);
            if (root === undefined || template === undefined)
                continue;
            const location = (0,locations/* inBuild */.s4)((0,system_files/* joinPath */.uJ)(`_virtual_includes/${prefix}`, (0,paths/* relativeTo */.Mf)(root, header)));
            reading.facts.generated.push({ location, buildFile, template, text: '', syntax: 'copy', values: new Map() });
        }
    }
    /** The headers of a public library count as installed, under the names that its clients write. */
    offer(headers, roots, prefix) {
        const { reading, buildFile } = this;
        for (const location of headers) {
            if (!(0,facts_values/* isKnown */.qE)(location))
                reading.leaveUnread('unknown hdrs', buildFile, true);
            const root = roots.find((folder) => (0,paths/* isWithin */.UO)(location, folder));
            if (root === undefined)
                continue;
            const destination = (0,locations/* locate */.x5)(`${locations/* INSTALL_ROOT */.zv}/include`, (0,system_files/* joinPath */.uJ)(prefix, (0,paths/* relativeTo */.Mf)(root, location)));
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
const isBazelFile = (path) => /^(BUILD|WORKSPACE)(\.bazel)?$|^MODULE\.bazel$/.test((0,paths/* baseName */.Fl)(path));
function readBazel(reading, buildFile) {
    const bazel = new BazelPackage(reading, buildFile);
    reading.facts.buildFiles.add(buildFile);
    bazel.runFile((0,locations/* inSource */.hR)(buildFile));
    for (const library of bazel.libraries)
        bazel.describe(library);
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/variables.ts


/** The items of a list. Semicolons that are escaped or inside square brackets do not divide. */
function itemsOf(list) {
    if (!list.includes(';'))
        return list === '' ? [] : [list];
    if (!/[[\\]/.test(list))
        return list.split(';');
    const items = [''];
    let depth = 0;
    for (const piece of list.match(/\\;|[[\];\\]|[^[\];\\]+/g) ?? []) {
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
        return this.own.get(name) ?? (this.own.has(name) ? undefined : this.parent?.get(name));
    }
}
const variables_ESCAPES = { n: '\n', t: '\t', r: '\r', ';': '\\;', '\n': '' };
class Variables {
    reading;
    control;
    scope = new Scope();
    cache = new Map();
    /** Packages set variables whose names start like this, to values that we cannot know. */
    foreignPrefixes = new Set();
    constructor(reading, control) {
        this.reading = reading;
        this.control = control;
    }
    peek(name) {
        const value = this.scope.get(name) ?? this.cache.get(name);
        if (value || this.foreignPrefixes.size === 0)
            return value;
        const prefix = name.slice(0, Math.max(0, name.indexOf('_'))).toUpperCase();
        return this.foreignPrefixes.has(prefix) ? facts_values/* UNKNOWN_VALUE */.PC : undefined;
    }
    get(name) {
        const value = name.includes(facts_values/* UNKNOWN */.HV) ? facts_values/* UNKNOWN_VALUE */.PC : this.peek(name);
        if (value?.isCertain === false)
            this.control.hasReadUncertain = true;
        return value?.text;
    }
    /** Projects test against the same long lists again and again. */
    itemsOfLong = (0,collections/* memoize */.Bj)(itemsOf);
    itemsIn(text) {
        return text.length < 200 ? itemsOf(text) : this.itemsOfLong(text);
    }
    list(name) {
        const text = this.get(name) ?? '';
        this.reading.spend(text.length);
        return [...this.itemsIn(text)];
    }
    /** Replaces escapes and references, innermost first. */
    expand({ text, kind }) {
        if (kind === 'bracket' || !/[$\\]/.test(text))
            return text;
        const open = [];
        let result = '';
        for (const token of text.match(/\\[^]|\$(?:ENV|CACHE)?\{|[^$\\}]+|[^]/g) ?? []) {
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
        return open.length > 0 ? facts_values/* UNKNOWN */.HV : result;
    }
    /** Each unquoted argument gives as many as its list has items. */
    expandAll(args) {
        const expanded = [];
        let length = 0;
        for (const argument of args) {
            const text = this.expand(argument);
            length += text.length;
            this.reading.spend(text.length);
            if (argument.kind !== 'unquoted' || (text !== '' && !text.includes(';')))
                expanded.push(text);
            else
                for (const item of this.itemsIn(text))
                    if (item !== '')
                        expanded.push(item);
        }
        this.reading.reserve(length);
        return expanded;
    }
}
const asIdentifier = (text) => text.replace(/\W/g, '_').replace(/^\d/, '_$&');

;// CONCATENATED MODULE: ./src/project/build-files/cmake/state.ts






/** All that CMake would remember while it reads one project. */
class State {
    reading;
    control;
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
    /** The arguments of the command of that file that is being run, perhaps through calls. */
    currentArguments = [];
    constructor(reading) {
        this.reading = reading;
        this.control = new Control(reading);
        this.variables = new Variables(reading, this.control);
        this.facts = reading.facts;
    }
    /** Where the current command has this keyword; failing that, where it begins. */
    placeOf(keyword) {
        const argument = this.currentArguments.find(({ text }) => text === keyword) ?? this.currentArguments[0];
        return { buildFile: this.buildFile, line: argument?.line ?? 1 };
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
        return { text, isCertain: this.control.isCertain && (0,facts_values/* isKnown */.qE)(text) };
    }
    set(name, text, scope = this.variables.scope) {
        let joined = typeof text === 'string' ? text : text.join(';');
        if (this.control.isAlternative) {
            const before = itemsOf(scope.get(name)?.text ?? '');
            const isList = (before.length > 1 || joined.includes(';')) && !joined.includes('\n');
            if (isList && before.some(paths/* hasHeaderName */.lW))
                joined = (0,collections/* unique */.Am)([...before, ...itemsOf(joined)]).join(';');
        }
        scope.own.set(name, this.valueOf(joined));
    }
    setValue(name, value) {
        this.variables.scope.own.set(name, value);
    }
    setUnknown(name) {
        if (name !== undefined)
            this.setValue(name, facts_values/* UNKNOWN_VALUE */.PC);
    }
    append(properties, name, values) {
        const items = properties.get(name) ?? [];
        this.reading.spend(values.length * 64);
        const { buildFile, line } = this.placeOf(name);
        for (const value of values)
            items.push({ value, buildFile, line });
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/checks.ts




/** A check is not made again once its variable is defined. */
function store(state, name, { text, isCertain }) {
    if (state.variables.scope.get(name) ?? state.variables.cache.get(name))
        return;
    state.variables.cache.set(name, { text: text === '0' ? '' : text, isCertain });
}
function ask(state, name, checks) {
    const answers = checks.map((check) => state.reading.ask(check, state.buildFile));
    if (name !== undefined)
        store(state, name, answers.find(({ text }) => text !== '1') ?? answers[0] ?? (0,facts_values/* likely */.BM)(''));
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
    store(state, args.at(-1) ?? '', (0,facts_values/* likely */.BM)(args.at(-2)?.startsWith('-') ? '1' : ''));
};
function notePackage(state, name, how) {
    if ((0,facts_values/* isKnown */.qE)(name) && name !== '')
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
    noteSearch(state, name, args.includes('REQUIRED') ? (0,facts_values/* certain */.pY)('TRUE') : (0,facts_values/* likely */.BM)(name === 'Threads' ? 'TRUE' : 'FALSE'));
    if (name === 'Threads')
        state.setValue('CMAKE_USE_PTHREADS_INIT', state.reading.ofPlatform(state.text('UNIX')));
};
const findModules = (state, [prefix = '', ...args]) => {
    for (const module of args.filter((word) => !/^[A-Z_]+$/.test(word)))
        notePackage(state, module.replace(/[<>=].*/, ''), 'found');
    noteSearch(state, prefix, args.includes('REQUIRED') ? (0,facts_values/* certain */.pY)('1') : (0,facts_values/* likely */.BM)(''));
};
const findFile = (state, [output = '', ...args]) => {
    const sections = sectionsOf(args, 'NAMES HINTS PATHS PATH_SUFFIXES DOC');
    for (const value of (sections.get('NAMES') ?? args.slice(0, 1)).filter(paths/* hasHeaderName */.lW))
        state.facts.soughtHeaders.push({ value, buildFile: state.buildFile });
    store(state, output, facts_values/* UNKNOWN_VALUE */.PC);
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
        store(state, output, (0,facts_values/* likely */.BM)('0'));
    },
    try_compile: (state, [output = '']) => {
        store(state, output, facts_values/* UNKNOWN_VALUE */.PC);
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
        store(state, output, facts_values/* UNKNOWN_VALUE */.PC);
    },
    fetchcontent_declare: fetch,
    externalproject_add: fetch,
    cpmaddpackage: fetch,
    cpmfindpackage: fetch,
};

;// CONCATENATED MODULE: ./src/project/build-files/generated/templates.ts




const REFERENCES = {
    cmake: /@([\w.+/-]+)@|\$\{([\w.+/-]+)\}/g,
    'cmake-at-only': /@([\w.+/-]+)@/g,
    meson: /@([\w-]+)@/g,
    'at-signs': /@(\w+)@/g,
    'autoconf-header': undefined,
    copy: undefined,
};
const CMAKE_SWITCH = /^([ \t]*#[ \t]*)cmakedefine(01)?[ \t]+(\w+)(.*)/;
const SWITCHES = {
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
        ...text.split('\n').flatMap((line) => SWITCHES[syntax]?.exec(line)?.[3] ?? []),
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
    const isOn = (text !== undefined && text !== facts_values/* UNKNOWN */.HV && !(0,facts_values/* isOff */.gK)(text)) || (filling.isOn && value?.isCertain === false);
    if (asNumber)
        return `${hash}define ${name} ${Number(isOn)}`;
    return isOn ? `${hash}define ${name}${rest}` : off;
}
/** A value of several lines is joined, unless it holds directives or comments, which end with their line. */
const onOneLine = (text) => (/^\s*#|\/\//m.test(text) ? text.trim() : text.replace(/\\?\n/g, ' '));
function render({ text, syntax }, values, filling = FILLINGS[0]) {
    const references = REFERENCES[syntax];
    let room = limits/* LIMITS */.b1.buildValueLength;
    const read = [];
    const valueOf = (name) => {
        const value = values.get(name);
        if (value)
            read.push(value);
        room -= value?.text.length ?? 0;
        return room < 0 ? facts_values/* UNKNOWN_VALUE */.PC : value;
    };
    const substitute = (line) => references
        ? line.replace(references, (_, atName, bracedName) => onOneLine((valueOf(atName ?? bracedName ?? '')?.text ?? facts_values/* UNKNOWN */.HV).replace(UNDEFINED, '0')))
        : line;
    const guessedLines = new Set();
    const lines = text.split('\n').map((line, index) => {
        read.length = 0;
        const match = SWITCHES[syntax]?.exec(line);
        const switched = match ? renderSwitch(match, syntax, valueOf(match[3] ?? ''), filling) : line;
        const substituted = substitute(switched);
        if (read.some(({ isCertain }) => !isCertain) || !(0,facts_values/* isKnown */.qE)(substituted))
            guessedLines.add(index + 1);
        return fillGaps(substituted, filling);
    });
    return {
        text: lines.join('\n'),
        guessedLines,
        templateLines: lines.flatMap((line, index) => line.split('\n').map(() => index + 1)),
    };
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/conditions.ts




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
        return (0,facts_values/* compareVersions */.Zy)(left, right);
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
        const { control } = this.state;
        control.hasReadUncertain = false;
        const holds = this.test();
        return holds === undefined ? UNDECIDED : { holds, isCertain: !control.hasReadUncertain };
    }
    test() {
        const [first, second, third] = this.args.slice(this.at, this.at + 3);
        if (!first)
            return false;
        if (second && UNARY.test(this.keywordAt(this.at))) {
            this.at += 2;
            return (0,facts_values/* isKnown */.qE)(second.text) ? this.unary(first.text, second.text) : undefined;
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
        if ((0,facts_values/* isOff */.gK)(first.text) || (first.kind !== 'unquoted' && (0,facts_values/* isKnown */.qE)(first.text)))
            return false;
        const value = this.state.variables.get(first.text) ?? '';
        return (0,facts_values/* isKnown */.qE)(value) ? !(0,facts_values/* isOff */.gK)(value) : undefined;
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
        if (!(0,facts_values/* isKnown */.qE)(left) || operator === 'IS_NEWER_THAN')
            return undefined;
        if (operator === 'IN_LIST') {
            const items = this.state.variables.list(right.text);
            return items.includes(left) || (items.every(facts_values/* isKnown */.qE) ? false : undefined);
        }
        const other = operator === 'MATCHES' ? right.text : this.dereference(right);
        if (!(0,facts_values/* isKnown */.qE)(other))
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
    const expanded = [];
    for (const argument of args)
        for (const text of state.variables.expandAll([argument]))
            expanded.push({ text, kind: argument.kind });
    const wasCertain = !state.control.hasReadUncertain;
    const { holds, isCertain } = new Condition(state, expanded).whole();
    return { holds, isCertain: isCertain && wasCertain };
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/export-header.ts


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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/generator-expressions.ts


function valueOfExpression(state, expression, wanted) {
    const colon = expression.indexOf(':');
    const [name, content] = colon < 0 ? [expression, ''] : [expression.slice(0, colon), expression.slice(colon + 1)];
    const args = content.split(',');
    const truth = (holds) => ((0,facts_values/* isKnown */.qE)(content) ? String(Number(holds)) : facts_values/* UNKNOWN */.HV);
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
        case 'ANGLE-R':
            return '>';
        case 'BOOL':
            return truth(!(0,facts_values/* isOff */.gK)(content));
        case 'NOT':
            return truth(content === '0');
        case 'AND':
            return args.includes('0') ? '0' : truth(true);
        case 'OR':
            return args.includes('1') ? '1' : truth(false);
        case 'IF':
            return (0,facts_values/* isKnown */.qE)(args[0] ?? '') ? (args[args[0] === '1' ? 1 : 2] ?? '') : facts_values/* UNKNOWN */.HV;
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
            return valuesOf(state.targets.get(args[0] ?? '')?.properties, args[1] ?? '').join(';') || facts_values/* UNKNOWN */.HV;
        default:
            return facts_values/* UNKNOWN */.HV;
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
    return open.length > 0 ? facts_values/* UNKNOWN */.HV : result;
}
/** An expression may span several arguments. */
const evaluatedList = (state, args, wanted) => withoutExpressions(state, args.join(';'), wanted).split(';').filter(Boolean);

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/install.ts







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
        for (let path = location; path.length > folder.length; path = (0,paths/* folderOf */.yS)(path))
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
        const below = [...state.reading.filesBelow(folder), ...written.filter((file) => (0,paths/* isWithin */.UO)(file, folder))];
        state.reading.spend((below.length + written.length) * 64);
        if (below.every((location) => location === folder))
            return { location: folder, relative: (0,paths/* baseName */.Fl)(folder) };
        const start = /(^|\/)\.?$/.test(name) ? folder : (0,paths/* folderOf */.yS)(folder);
        return below
            .filter((location) => passes(location, folder))
            .map((location) => ({ location, relative: (0,paths/* relativeTo */.Mf)(start, location) }));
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
    const isCertain = state.control.isCertain;
    return (copies) => {
        for (const { location, relative } of copies) {
            reading.spend();
            if (!(0,facts_values/* isKnown */.qE)(location) && (location.endsWith(facts_values/* UNKNOWN */.HV) || (0,paths/* mayBeHeader */.g8)(location) || !isNamed))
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
    if (!names.every(facts_values/* isKnown */.qE))
        state.reading.leaveUnread('install() of an unknown target', state.buildFile);
    state.atEnd.push(() => {
        for (const target of names.flatMap((name) => state.targets.get(name) ?? [])) {
            const headers = evaluatedList(state, valuesOf(target.properties, 'PUBLIC_HEADER'));
            installHeaders(headers.map((name) => ({ location: (0,locations/* locate */.x5)(target.sourceFolder, name), relative: (0,paths/* baseName */.Fl)(name) })));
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
        const mayBeFilled = given.length === 0 && state.facts.unread.some(({ what }) => what.startsWith('include('));
        const names = mayBeFilled ? [facts_values/* UNKNOWN */.HV] : given;
        installer(state, destinationIn(state, args), true)(names.map((name) => ({ location: state.inSource(name), relative: valueAfter(args, 'RENAME') ?? (0,paths/* baseName */.Fl)(name) })));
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/files.ts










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
    const text = (0,paths/* mayBeHeader */.g8)(from) || (0,paths/* mayBeHeader */.g8)(to) ? state.textAt(from) : undefined;
    if (text !== undefined)
        write(state, to, plain(text), from);
}
const configureFile = (state, [input = '', output = '', ...args]) => {
    const from = state.inSource(input);
    const named = state.inBuild(output);
    const isFolder = output.endsWith('/') || named === state.inBuild('.') || !(0,paths/* baseName */.Fl)(named).includes('.');
    const location = isFolder && /\.\w+$/.test(input) && (0,paths/* mayBeHeader */.g8)(from) ? `${named}/${(0,paths/* baseName */.Fl)(from)}` : named;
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
        if (!(0,facts_values/* isKnown */.qE)(location))
            return [facts_values/* UNKNOWN */.HV];
        return state.reading.glob(isRecursive ? `${(0,paths/* folderOf */.yS)(location)}/**/${(0,paths/* baseName */.Fl)(location)}` : location);
    });
    found.sort();
    for (const location of found)
        state.globbed.add(location);
    state.set(output, base === undefined ? found : found.map((location) => external_node_path_.posix.relative(state.inSource(base), location)));
}
function strings(state, [path = '', output = '', ...args]) {
    const pattern = cmakeRegex(valueAfter(args, 'REGEX') ?? '.');
    const lines = (state.textAt(state.inSource(path)) ?? facts_values/* UNKNOWN */.HV).split('\n');
    const matching = lines.filter((line) => line === facts_values/* UNKNOWN */.HV || pattern.test(line));
    const most = Number(valueAfter(args, 'LIMIT_COUNT') ?? Infinity);
    state.set(output, matching.slice(0, most).map((line) => line.replaceAll(';', '\\;')));
}
function generate(state, args, isConfigured) {
    const location = state.inBuild(withoutExpressions(state, valueAfter(args, 'OUTPUT') ?? ''));
    const input = valueAfter(args, 'INPUT');
    const content = valueAfter(args, 'CONTENT') ?? facts_values/* UNKNOWN */.HV;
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
        state.set(second, state.textAt(state.inSource(first)) ?? facts_values/* UNKNOWN */.HV);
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
        state.set(first, (0,facts_values/* isKnown */.qE)(second + third) ? external_node_path_.posix.relative(state.inSource(second), state.inSource(third)) : facts_values/* UNKNOWN */.HV);
    else if (/^TO_\w+_PATH$/.test(operation))
        state.set(second, first);
    else if (operation === 'REAL_PATH')
        state.set(second, state.inSource(first));
    else if (operation === 'DOWNLOAD')
        state.facts.packages.push({ name: (0,paths/* baseName */.Fl)(second || first), how: 'fetched', buildFile: state.buildFile });
};
function componentOf(state, path, component, base = '.') {
    const name = (0,paths/* baseName */.Fl)(path);
    if (/^(DIRECTORY|PATH|PARENT_PATH)$/.test(component))
        return (0,paths/* folderOf */.yS)(path);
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
    return component === 'LAST_EXT' ? external_node_path_.posix.extname(name) : facts_values/* UNKNOWN */.HV;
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
    if (from !== undefined && to !== undefined && (0,paths/* mayBeHeader */.g8)(to))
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/strings.ts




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
    if (!(0,facts_values/* isKnown */.qE)(text + pattern)) {
        setMatches(state, Array(10).fill(facts_values/* UNKNOWN */.HV));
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
    const ifKnown = (text) => ((0,facts_values/* isKnown */.qE)(first) ? String(text) : facts_values/* UNKNOWN */.HV);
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
                /^(NOT)?EQUAL$/.test(first) ? String(Number((second === third) === (first === 'EQUAL'))) : facts_values/* UNKNOWN */.HV,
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
            return [args.at(-1), facts_values/* UNKNOWN */.HV];
        default:
            return [first, facts_values/* UNKNOWN */.HV];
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/lists.ts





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
        return args.map((index) => items.at(Number(index)) ?? facts_values/* UNKNOWN */.HV);
    if (operation === 'FIND')
        return String(items.indexOf(first));
    if (operation === 'SUBLIST')
        return items.slice(Number(first), second === '-1' ? undefined : Number(first) + Number(second));
    state.reading.reserve(items.length * first.length);
    return operation === 'JOIN' ? items.join(first) : facts_values/* UNKNOWN */.HV;
}
const list = (state, [operation = '', name = '', ...args]) => {
    const items = state.variables.list(name);
    if (items.includes(facts_values/* UNKNOWN */.HV))
        state.control.hasReadUncertain = true;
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/targets.ts







/** The properties that a new target takes from a variable of the same name with CMAKE_ before it. */
const INITIALISED = ['C_STANDARD', 'CXX_STANDARD', 'C_VISIBILITY_PRESET', 'CXX_VISIBILITY_PRESET'];
const TARGET_KEYWORDS = /^(STATIC|SHARED|MODULE|OBJECT|INTERFACE|UNKNOWN|IMPORTED|GLOBAL|EXCLUDE_FROM_ALL|WIN32|MACOSX_BUNDLE)$/;
/** Paths are made absolute where they are written; those for after the install are noted at once. */
function normalised(state, property, values) {
    if (property === 'INTERFACE_INCLUDE_DIRECTORIES') {
        const installed = evaluatedList(state, values, 'INSTALL_INTERFACE').map((folder) => (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, folder));
        state.facts.installedFolders.push(...installed.filter((folder) => (0,paths/* isWithin */.UO)(folder, locations/* INSTALL_ROOT */.zv)));
    }
    const items = evaluatedList(state, values);
    if (/(OPTIONS|FLAGS|LINK_LIBRARIES)$/.test(property))
        state.reading.noteFlags(items.flatMap(compiler_flags/* wordsOf */.Z9), state.buildFile);
    if (/DEFINITIONS$|^DEFINE_SYMBOL$/.test(property))
        state.reading.noteFlags(items.map((item) => item.replace(/^(-D)?/, '-D')), state.buildFile);
    if (property.endsWith('PRECOMPILE_HEADERS'))
        return items.map((name) => (name.startsWith('<') ? name : state.inSource(name.replaceAll('"', ''))));
    return /(DIRECTORIES|SOURCES)$/.test(property) ? items.map((path) => state.inSource(path)) : items;
}
function targets_add(state, properties, property, values) {
    state.append(properties, property, normalised(state, property, values));
}
/** A target that is not known was made by a command that we could not read. */
function targetNamed(state, name, type = 'UNKNOWN_LIBRARY') {
    const known = state.targets.get(name);
    if (known)
        return known;
    const properties = new Map([...state.folderProperties].map(([key, items]) => [key, [...items]]));
    for (const property of INITIALISED)
        targets_add(state, properties, property, itemsOf(state.text(`CMAKE_${property}`)));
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
    targets_add(state, properties, 'SOURCES', args.filter((word) => !TARGET_KEYWORDS.test(word)));
    if (type === 'SHARED_LIBRARY')
        state.reading.noteFlags([`-D${asIdentifier(name)}_EXPORTS`], state.buildFile);
}
const addLibrary = (state, args) => {
    const byDefault = (0,facts_values/* isOff */.gK)(state.text('BUILD_SHARED_LIBS')) ? 'STATIC' : 'SHARED';
    const kind = /^(STATIC|SHARED|MODULE|OBJECT|INTERFACE)$/.exec(args[1] ?? '')?.[0] ?? byDefault;
    addTarget(state, `${kind}_LIBRARY`, args);
    const isSpelledOut = state.currentArguments.some(({ text }) => /^(STATIC|MODULE|OBJECT|INTERFACE)$/.test(text));
    if (args[1] !== 'ALIAS')
        targetNamed(state, args[0] ?? '').mayBeShared ||= !isSpelledOut;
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
        targets_add(state, target.properties, property, values);
    if (audience !== 'PRIVATE')
        targets_add(state, target.properties, `INTERFACE_${property}`, values);
}
const toTarget = (property) => (state, [name = '', ...args]) => {
    for (const { audience, values } of byAudience(args))
        addFor(state, targetNamed(state, name), audience, property, values);
};
const toFolder = (property) => (state, args) => {
    const values = byAudience(args).flatMap((group) => group.values);
    const folder = state.inSource('.');
    targets_add(state, state.folderProperties, property, values);
    for (const target of new Set(state.targets.values()))
        if (target.sourceFolder === folder)
            targets_add(state, target.properties, property, values);
};
const targetSources = (state, [name = '', ...args]) => {
    const target = targetNamed(state, name);
    for (const { audience, values } of byAudience(args)) {
        const sections = sectionsOf(values, 'FILE_SET TYPE BASE_DIRS FILES');
        const files = normalised(state, 'SOURCES', sections.get('FILES') ?? []);
        targets_add(state, target.properties, 'SOURCES', [...(sections.get('') ?? []), ...files]);
        if (!sections.has('FILE_SET') || values.includes('CXX_MODULES'))
            continue;
        const earlier = valuesOf(target.properties, 'HEADER_DIRECTORIES');
        const bases = normalised(state, 'DIRECTORIES', sections.get('BASE_DIRS') ?? (earlier.length > 0 ? [] : ['.']));
        targets_add(state, target.properties, 'HEADER_DIRECTORIES', bases);
        addFor(state, target, audience, 'INCLUDE_DIRECTORIES', bases);
        for (const location of audience === 'PRIVATE' ? [] : files) {
            const base = [...bases, ...earlier].find((folder) => (0,paths/* isWithin */.UO)(location, folder));
            const relative = base === undefined ? (0,paths/* baseName */.Fl)(location) : (0,paths/* relativeTo */.Mf)(base, location);
            target.fileSet.push({ location, relative, buildFile: state.buildFile });
        }
    }
};
function setOnSources(state, names, property, value = '') {
    if (property.startsWith('COMPILE_'))
        normalised(state, property, [value]);
    if (property !== 'SKIP_LINTING' || (0,facts_values/* isOff */.gK)(value))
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
    if (!state.control.isAlternative)
        properties.delete(property);
    targets_add(state, properties, property, values);
}
const setProperty = (state, [scope, ...args]) => {
    const sections = sectionsOf(args, 'APPEND APPEND_STRING PROPERTY');
    const [property = '', ...values] = sections.get('PROPERTY') ?? [];
    const names = sections.get('') ?? [];
    const change = sections.has('APPEND') || sections.has('APPEND_STRING') ? targets_add : replace;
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
    target_precompile_headers: (state, [name = '', ...args]) => {
        if (args[0] === 'REUSE_FROM')
            targets_add(state, targetNamed(state, name).properties, 'PRECOMPILE_HEADERS_REUSE_FROM', args.slice(1));
        else
            toTarget('PRECOMPILE_HEADERS')(state, [name, ...args]);
    },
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
;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/arithmetic.ts

const arithmetic_PRECEDENCE = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/', '%']];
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
    const value = tokens.length > limits/* LIMITS */.b1.arithmeticTokens ? undefined : binary(0);
    return at === tokens.length ? value : undefined;
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/parser.ts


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
    counted = { at: 0, line: 1 };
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
    get line() {
        const { counted, text } = this;
        for (; counted.at < this.at; counted.at++)
            if (text[counted.at] === '\n')
                counted.line++;
        return counted.line;
    }
    fail(problem) {
        throw new UnreadableBuild(`line ${this.line} ${problem}`);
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
                args.push({ line: this.line, ...this.argument() });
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
            if (open.push(command) > limits/* LIMITS */.b1.buildDepth)
                throw new UnreadableBuild('it nests too deeply');
        }
    }
    return top;
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/variables.ts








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
        state.facts.standards.push(...(0,compiler_flags/* standardSetting */.sp)(standard, 'exact', state.buildFile));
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
const unset = ({ variables, control }, [name = '', where]) => {
    if (control.isAlternative)
        return;
    if (where === 'CACHE')
        variables.cache.delete(name);
    else
        (where === 'PARENT_SCOPE' ? variables.scope.parent : variables.scope)?.own.set(name, undefined);
};
const variables_option = (state, [name = '', , value = 'OFF']) => {
    setInCache(state, name, value, 'BOOL', false);
};
const dependentOption = (state, [name = '', help = '', value = '', conditions = '', forced = '']) => {
    const text = itemsOf(conditions)
        .map((condition) => `(${condition})`)
        .join(' AND ');
    const { holds, isCertain } = evaluateCondition(state, parseCMake(`if(${text})`)[0]?.args ?? []);
    state.control.hasReadUncertain = !isCertain;
    if (holds)
        variables_option(state, [name, help, value]);
    else
        state.set(name, forced);
};
const languagesIn = (names) => names.flatMap((name) => (name === 'C' ? 'c' : name === 'CXX' ? 'c++' : []));
const project = (state, [name = '', ...args]) => {
    const isTop = state.inSource('.') === state.text('CMAKE_SOURCE_DIR');
    const version = valueAfter(args, 'VERSION');
    const parts = version?.includes(facts_values/* UNKNOWN */.HV) ? Array(4).fill(facts_values/* UNKNOWN */.HV) : (version?.split('.') ?? []);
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
            state.variables.cache.set(`${prefix}_${key}`, (0,facts_values/* certain */.pY)(text));
        for (const [key, text] of Object.entries(settings))
            state.setValue(`${prefix}_${key}`, (0,facts_values/* certain */.pY)(text));
        if (version === undefined)
            continue;
        for (const [key = '', text = ''] of [['VERSION', version], ...versions])
            state.set(`${prefix}_${key}`, text);
    }
    state.setValue('PROJECT_NAME', (0,facts_values/* certain */.pY)(name));
    if (isTop)
        state.setValue('CMAKE_PROJECT_NAME', (0,facts_values/* certain */.pY)(name));
    state.facts.projects.push({
        buildFile: state.buildFile,
        languages: languagesIn(args),
        version: (0,compiler_flags/* declared */.bu)(version, state.placeOf('VERSION')),
    });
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
    option: variables_option,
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/index.ts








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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/control-flow.ts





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
    return length <= limits/* LIMITS */.b1.buildLoopRounds
        ? Array.from({ length }, (_, index) => String(start + index * step))
        : [facts_values/* UNKNOWN */.HV];
}
/** A branch that was passed over, but might have been taken, leaves what it sets uncertain. */
function makeUncertain(state, commands) {
    for (const { name, args, clauses = [] } of commands) {
        state.reading.spend();
        const variable = name === 'set' ? args[0]?.text : undefined;
        const value = variable === undefined ? undefined : state.variables.peek(variable);
        if (variable !== undefined && value)
            state.setValue(variable, (0,facts_values/* likely */.BM)(value.text));
        for (const { body } of clauses)
            makeUncertain(state, body);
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
    return (0,paths/* isWithin */.UO)(folder, current)
        ? state.inBuild(`.${folder.slice(current.length)}`)
        : (0,locations/* inBuild */.s4)((0,locations/* sourcePathOf */.Kt)(folder) ?? '');
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/predefined.ts


/** Commands that tell nothing about headers. */
const INERT_COMMANDS = new Set(`message cmake_minimum_required cmake_policy mark_as_advanced enable_testing add_test set_tests_properties
  add_dependencies source_group export link_directories target_link_directories link_libraries define_property
  configure_package_config_file write_basic_package_version_file feature_summary add_feature_info
  set_package_properties cmake_push_check_state cmake_pop_check_state cmake_reset_check_state set_directory_properties
  remove_definitions variable_watch cmake_print_variables`.split(/\s+/));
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
                cache.set(name, (0,facts_values/* likely */.BM)(''));
    }
    for (const [name, path] of Object.entries(INSTALL_FOLDERS)) {
        cache.set(`CMAKE_INSTALL_${name}`, (0,facts_values/* certain */.pY)(path));
        cache.set(`CMAKE_INSTALL_FULL_${name}`, (0,facts_values/* certain */.pY)(`${locations/* INSTALL_ROOT */.zv}/${path}`));
    }
    cache.set('CMAKE_INSTALL_PREFIX', (0,facts_values/* certain */.pY)(locations/* INSTALL_ROOT */.zv));
    cache.set('CMAKE_SOURCE_DIR', (0,facts_values/* certain */.pY)((0,locations/* inSource */.hR)(folder)));
    cache.set('CMAKE_BINARY_DIR', (0,facts_values/* certain */.pY)((0,locations/* inBuild */.s4)(folder)));
    // Later than any version that a project asks for.
    cache.set('CMAKE_VERSION', (0,facts_values/* certain */.pY)('4.99.0'));
    cache.set('CMAKE_MAJOR_VERSION', (0,facts_values/* certain */.pY)('4'));
    cache.set('CMAKE_MINOR_VERSION', (0,facts_values/* certain */.pY)('99'));
    for (const language of ['C', 'CXX']) {
        cache.set(`CMAKE_${language}_COMPILER_VERSION`, (0,facts_values/* likely */.BM)('12.0.0'));
        cache.set(`CMAKE_${language}_COMPILE_FEATURES`, facts_values/* UNKNOWN_VALUE */.PC);
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/target-facts.ts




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
            precompiled: itemsIn(target, `${prefix}PRECOMPILE_HEADERS`).flatMap(({ value, buildFile }) => (0,compiler_flags/* precompiledSettings */.kt)([value], buildFile)),
        },
        (0,compiler_flags/* settingsIn */.RV)(options.flatMap((option) => (0,compiler_flags/* wordsOf */.Z9)(option.replace(/^SHELL:/, ''))), target.buildFolder, target.buildFile),
    ]);
}
function featuresOf(target, property, kind) {
    return itemsIn(target, property).flatMap(({ value, buildFile }) => (0,compiler_flags/* standardSetting */.sp)(value.replace('cxx_std_', 'c++').replace('c_std_', 'c'), kind, buildFile));
}
// Most targets of a large project link the same few, so what these pass on is worked out once.
const interfaceOf = (0,collections/* memoizeWeakly */.qe)((target) => ({
    settings: settingsOf(target, 'INTERFACE_'),
    standards: featuresOf(target, 'INTERFACE_COMPILE_FEATURES', 'promised'),
}));
const targetsIn = (target, state, property) => valuesOf(target.properties, property).flatMap((name) => state.targets.get(name) ?? []);
const passedOnBy = (0,collections/* memoizeWeakly */.qe)((target, state) => targetsIn(target, state, 'INTERFACE_LINK_LIBRARIES'));
/** The project's own targets whose usage requirements come with those that a property names. */
const linkedThrough = (state, target, property) => [
    ...(0,collections/* reach */.gl)(targetsIn(target, state, property), (next) => passedOnBy(next, state)).keys(),
];
function describe(state, target) {
    const passedOn = [target, ...linkedThrough(state, target, 'INTERFACE_LINK_LIBRARIES')];
    const used = linkedThrough(state, target, 'LINK_LIBRARIES');
    const options = ['COMPILE_OPTIONS', 'COMPILE_FLAGS']
        .flatMap((key) => valuesOf(target.properties, key))
        .flatMap(compiler_flags/* wordsOf */.Z9);
    const exact = (property, language) => itemsIn(target, property).flatMap(({ value, buildFile }) => (0,compiler_flags/* standardSetting */.sp)(language + value, 'exact', buildFile));
    const isHeaderOnly = passedOn.every(({ type }) => type === 'INTERFACE_LIBRARY' || type === 'IMPORTED');
    const client = (0,compiler_flags/* joinSettings */.wj)(passedOn.map((each) => interfaceOf(each).settings));
    const reused = targetsIn(target, state, 'PRECOMPILE_HEADERS_REUSE_FROM').map((other) => ({
        precompiled: settingsOf(other, '').precompiled,
    }));
    const soversion = itemsIn(target, 'SOVERSION').at(-1) ?? itemsIn(target, 'VERSION').at(-1);
    const own = (0,compiler_flags/* joinSettings */.wj)([settingsOf(target, ''), ...reused, ...used.map((each) => interfaceOf(each).settings)]);
    return {
        name: target.name,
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
            ...passedOn.flatMap((each) => interfaceOf(each).standards),
        ],
        hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(options) ||
            ['C', 'CXX'].some((language) => valuesOf(target.properties, `${language}_VISIBILITY_PRESET`).includes('hidden')),
        soversion: soversion && target.mayBeShared ? (0,compiler_flags/* declared */.bu)(soversion.value, soversion) : undefined,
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
    const compiler = state.variables.peek('CMAKE_C_COMPILER') ?? state.variables.peek('CMAKE_CXX_COMPILER');
    const folder = state.inSource('.');
    if (compiler && folder === state.text('CMAKE_SOURCE_DIR')) {
        const flags = [...(0,compiler_flags/* wordsOf */.Z9)(state.text('CMAKE_C_FLAGS')), ...valuesOf(state.folderProperties, 'COMPILE_OPTIONS')];
        state.facts.crossCompilers.push(...(0,compiler_flags/* crossCompilerIn */.Db)(compiler.text, flags, folder, state.buildFile));
    }
    for (const name of ['CMAKE_C_FLAGS', 'CMAKE_CXX_FLAGS', 'CMAKE_SHARED_LINKER_FLAGS']) {
        const flags = (0,compiler_flags/* wordsOf */.Z9)(state.variables.scope.own.get(name)?.text ?? '');
        state.reading.noteFlags(flags, state.buildFile);
        state.facts.standards.push(...(0,compiler_flags/* standardsIn */.cE)(flags, state.buildFile));
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/interpreter.ts














/** The passes over a project, and both sides of a change, read the same files. */
const parseOnce = (0,collections/* memoize */.Bj)(parseCMake);
class Interpreter {
    state;
    /** The files and definitions that are being run. */
    running = [];
    guardedFiles = new Set();
    constructor(state) {
        this.state = state;
    }
    run(commands) {
        for (const command of commands) {
            this.state.reading.spend();
            this.state.control.hasReadUncertain = false;
            const jump = this.runCommand(command);
            if (jump)
                return jump;
        }
        return undefined;
    }
    runNested(commands, isCertain = true) {
        const { control, reading } = this.state;
        return control.inBlock(isCertain, () => reading.nested(() => this.run(commands)));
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
        const args = state.variables.expandAll(written);
        if (typeof this.running.at(-1) === 'string')
            state.currentArguments = written;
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
        // Under an uncertain condition, a recursion would never end.
        return !this.running.includes(definition) || (!this.state.control.isInUncertainBlock && !handlerOf(name));
    }
    runIf(clauses) {
        const { state } = this;
        return state.control.runIf(clauses, {
            truthOf: ({ head }) => head.name === 'else' ? { holds: true, isCertain: true } : evaluateCondition(state, head.args),
            run: ({ body }, isCertain) => this.runNested(body, isCertain),
            passOver: ({ body }) => {
                makeUncertain(state, body);
            },
        });
    }
    runWhile(condition, body) {
        for (let round = 0; round < limits/* LIMITS */.b1.buildLoopRounds; round++) {
            this.state.control.hasReadUncertain = false;
            const { holds, isCertain } = evaluateCondition(this.state, condition);
            const jump = holds ? this.runNested(body, isCertain) : 'break';
            if (jump === 'return')
                return jump;
            if (jump === 'break')
                return undefined;
            if (!isCertain && round >= limits/* LIMITS */.b1.uncertainLoopRounds)
                break;
        }
        this.state.reading.leaveUnread('while()', this.state.buildFile);
        return undefined;
    }
    runForeach(variable, args, body) {
        const { state } = this;
        const items = loopItems(state, args);
        const isCertain = !state.control.hasReadUncertain;
        const before = state.variables.scope.get(variable);
        let jump;
        for (const text of items) {
            state.reading.spend();
            state.setValue(variable, { text, isCertain: (0,facts_values/* isKnown */.qE)(text) });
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
        const isCertain = !state.control.hasReadUncertain;
        return this.whileRunning(definition, () => {
            if (definition.isMacro)
                return this.runNested(withArguments(state, definition.body, given), isCertain);
            this.inNewScope(() => {
                for (const [name, text] of given)
                    state.setValue(name, { text, isCertain: isCertain && (0,facts_values/* isKnown */.qE)(text) });
                state.setValue('CMAKE_CURRENT_FUNCTION_LIST_DIR', (0,facts_values/* certain */.pY)((0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(definition.buildFile))));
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
            state.setValue('CMAKE_CURRENT_LIST_FILE', (0,facts_values/* certain */.pY)(file.location));
            state.setValue('CMAKE_CURRENT_LIST_DIR', (0,facts_values/* certain */.pY)((0,paths/* folderOf */.yS)(file.location)));
        };
        enter({ buildFile: (0,locations/* sourcePathOf */.Kt)(location) ?? outer.buildFile, location });
        state.facts.buildFiles.add(state.buildFile);
        const commands = state.reading.parsed(state.buildFile, () => parseOnce(state.textAt(location) ?? ''));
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
            state.setValue('CMAKE_CURRENT_SOURCE_DIR', (0,facts_values/* certain */.pY)(folder));
            state.setValue('CMAKE_CURRENT_BINARY_DIR', (0,facts_values/* certain */.pY)(buildFolder));
            this.runFile((0,locations/* locate */.x5)(folder, 'CMakeLists.txt'));
        });
        state.folderProperties = outer;
    }
}
/** Reads the project whose top CMakeLists.txt is `buildFile`. */
function readCMake(reading, buildFile) {
    const state = new State(reading);
    const folder = (0,paths/* folderOf */.yS)(buildFile);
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

;// CONCATENATED MODULE: ./src/project/build-files/make/m4.ts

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
            pieces.push({ shell: /=["']?$/.test(shell.slice(-2)) ? shell + facts_values/* UNKNOWN */.HV : shell }, { name: token.replace('(', ''), args });
            [shell, at] = ['', end];
        }
        else if (!/^(#|dnl\b)/.test(token))
            shell += token;
    }
    return [...pieces, { shell }];
}

;// CONCATENATED MODULE: ./src/project/build-files/make/autoconf.ts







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
    defines = new Map([['STDC_HEADERS', (0,facts_values/* certain */.pY)('1')]]);
    m4Macros = new Map();
    outputs = [];
    openConditions = 0;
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
        const outer = this.openConditions;
        this.openConditions += Number(!isCertain);
        for (const piece of parseM4(text)) {
            this.reading.spend();
            if ('shell' in piece)
                this.runShell(piece.shell);
            else
                this.reading.nested(() => {
                    this.runMacro(piece.name, piece.args);
                });
        }
        this.openConditions = outer;
    }
    runShell(text) {
        const statement = /(?:^|[;)]|\b(?:then|else|do)\s)[ \t]*(?:(if|case|for|while|fi|esac|done)\b|(\w+)=("[^"]*"|'[^']*'|`[^`]*`|\$\([^\n]*|[^\s;]*))/gm;
        for (const [, keyword, name, value = ''] of text.matchAll(statement)) {
            if (name !== undefined)
                this.assign(this.variables, name, this.expand(value.replace(/^["']|["']$/g, '')));
            else
                this.openConditions = Math.max(0, this.openConditions + (/^(fi|esac|done)$/.test(keyword ?? '') ? -1 : 1));
            if (name?.endsWith('FLAGS'))
                this.reading.noteFlags((0,compiler_flags/* wordsOf */.Z9)(value.replace(/["']/g, '')), this.buildFile);
        }
    }
    expandM4(text) {
        return text.replace(/\w+/g, (word) => this.m4Macros.get(word) ?? word).replace(/[[\]]/g, '');
    }
    expand(written) {
        let isCertain = this.openConditions === 0;
        const substituted = this.expandM4(written).replace(/\$\{?(\w+)\}?/g, (_, name) => {
            const value = this.variables.get(name) ?? (0,facts_values/* likely */.BM)(facts_values/* UNKNOWN */.HV);
            isCertain &&= value.isCertain;
            this.reading.spend(value.text.length);
            return value.text;
        });
        const text = /`|\$|\bm4_\w+\(/.test(substituted) ? facts_values/* UNKNOWN */.HV : substituted;
        this.reading.reserve(text.length);
        return { text, isCertain: isCertain && (0,facts_values/* isKnown */.qE)(text) };
    }
    /** Of the values that conditions choose between, the first is most often the one for a usual system. */
    assign(values, name, value) {
        const before = values.get(name);
        values.set(name, before && this.openConditions > 0 && before.text !== '' && (0,facts_values/* isKnown */.qE)(before.text) ? (0,facts_values/* likely */.BM)(before.text) : value);
    }
    checkEach(names, checkOf, [ifFound = '', ifNot = ''] = [], prefix = 'HAVE_') {
        for (const name of names) {
            const { text, isCertain } = this.reading.ask(checkOf(name), this.buildFile);
            const isFound = text !== '0' && (0,facts_values/* isKnown */.qE)(text);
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
            this.variables.set(key, (0,facts_values/* certain */.pY)(value));
            this.defines.set(key, (0,facts_values/* certain */.pY)(`"${value}"`));
        }
        const { reading, buildFile } = this;
        const lines = reading.textAt((0,locations/* inSource */.hR)(buildFile))?.split('\n') ?? [];
        const line = Math.max(1, lines.findIndex((one) => /^\s*AC_INIT\b/.test(one)) + 1);
        reading.facts.projects.push({ buildFile, languages: [], version: (0,compiler_flags/* declared */.bu)(values.VERSION, { buildFile, line }) });
    }
    runMacro(name, args) {
        const { reading, buildFile } = this;
        const [first = '', second] = args;
        if (this.runCheck(name, args))
            return;
        if (name === 'AC_INIT')
            this.initialise(args);
        else if (/^(m4_)?define$/.test(name))
            this.m4Macros.set(first, this.expandM4(second ?? '').slice(0, limits/* LIMITS */.b1.substitutionLength));
        else if (/^m4_s?include$/.test(name))
            this.run(reading.textAt((0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile)), first)) ?? '');
        else if (/^A[CM]_CONFIG_HEADERS?$/.test(name))
            this.outputs.push({ names: first, isHeader: true });
        else if (name === 'AC_CONFIG_FILES' || name === 'AC_OUTPUT')
            this.outputs.push({ names: first, isHeader: false });
        else if (name === 'AC_SUBST' && second !== undefined)
            this.assign(this.variables, first, this.expand(second.replace(/^"|"$/g, '')));
        else if (name.startsWith('AC_DEFINE')) {
            reading.noteFlags([`-D${first}`], buildFile);
            if (this.openConditions === 0)
                this.defines.set(first, this.expand(second ?? '1'));
        }
        else if (/^AC_(USE_SYSTEM_EXTENSIONS|GNU_SOURCE)$/.test(name))
            reading.noteFlags(['-D_GNU_SOURCE'], buildFile);
        else if (name.startsWith('AX_CXX_COMPILE_STDCXX'))
            reading.facts.standards.push(...(0,compiler_flags/* standardSetting */.sp)(`c++${/\d+$/.exec(name)?.[0] ?? first}`, 'exact', buildFile));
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
        if ((0,paths/* baseName */.Fl)(output).startsWith('Makefile'))
            return;
        const from = (0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile)), input);
        const location = (0,locations/* locate */.x5)((0,locations/* inBuild */.s4)((0,paths/* folderOf */.yS)(buildFile)), output);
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

;// CONCATENATED MODULE: ./src/project/build-files/make/expansion.ts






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
        if (this.expanding.has(name) || name.includes(facts_values/* UNKNOWN */.HV))
            return facts_values/* UNKNOWN */.HV;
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
                return result + facts_values/* UNKNOWN */.HV;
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
                return (0,compiler_flags/* wordsOf */.Z9)(second).filter((word) => word.includes(facts_values/* UNKNOWN */.HV) ||
                    words.some((pattern) => stemIn(word, pattern) !== undefined) === (name === 'filter'));
            case 'findstring':
                return second.includes(facts_values/* UNKNOWN */.HV) ? [facts_values/* UNKNOWN */.HV] : second.includes(first) ? [first] : [];
            case 'strip':
                return words;
            case 'sort':
                return (0,collections/* unique */.Am)(words).sort();
            case 'firstword':
                return words.slice(0, 1);
            case 'lastword':
                return words.slice(-1);
            case 'notdir':
                return words.map(paths/* baseName */.Fl);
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
                return [facts_values/* UNKNOWN */.HV];
        }
    }
    /** The files that a pattern matches, relative if it is. */
    matching(pattern) {
        if (pattern.includes(facts_values/* UNKNOWN */.HV))
            return [facts_values/* UNKNOWN */.HV];
        const found = this.reading.glob((0,locations/* locate */.x5)(this.folder, pattern));
        return pattern.startsWith('/') ? found : found.map((location) => external_node_path_.posix.relative(this.folder, location));
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/make/install-rules.ts






const COPIES = /^(g?install(-sh|\.sh)?|cp|rsync)$/;
const OPTIONS_WITH_VALUE = /^-[mogt]$/;
/** The simple commands of a line of shell, each as its words. */
function commandsIn(line) {
    const commands = [[]];
    for (const [token] of line.matchAll(/[;&|()\n]+|(?:[^\s;&|()"'`]+|"[^"]*"|'[^']*'|`[^`]*`)+/g)) {
        if (/^[;&|()\n]/.test(token))
            commands.push([]);
        else
            commands.at(-1)?.push(token.replace(/`[^`]*`/g, facts_values/* UNKNOWN */.HV).replace(/["']/g, ''));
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
            else if ((COPIES.test((0,paths/* baseName */.Fl)(program)) || program === facts_values/* UNKNOWN */.HV) && !args.includes('-d'))
                for (const round of this.roundsOf(args))
                    this.copy(round);
        }
    }
    /** The arguments once for each value of a loop variable that they use. */
    roundsOf(args) {
        const name = args.flatMap((word) => /\$\{?(\w+)/.exec(word)?.[1] ?? []).find((used) => this.loops.has(used));
        const replaced = (value) => {
            this.makefile.reading.spend(args.length * value.length);
            return args.map((word) => word.replace(/\$\{?(\w+)\}?/g, (_, used) => (used === name ? value : facts_values/* UNKNOWN */.HV)));
        };
        return (this.loops.get(name ?? '') ?? ['']).map(replaced);
    }
    copy(args) {
        const { reading, buildFile } = this.makefile;
        const operands = args.filter((word, index) => !/^(-|\d?>)/.test(word) && !OPTIONS_WITH_VALUE.test(args[index - 1] ?? ''));
        const target = args.includes('-t') ? args[args.indexOf('-t') + 1] : operands.pop();
        if (target === undefined || !(target.includes('include') || target.startsWith('/') || !(0,facts_values/* isKnown */.qE)(target)))
            return;
        const destination = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, target);
        for (const operand of operands) {
            const from = (0,locations/* locate */.x5)(this.folder, operand);
            if (!(0,facts_values/* isKnown */.qE)(from) && target.includes('include'))
                reading.leaveUnread('a copy of an unknown file', buildFile, true);
            for (const { location, relative } of (0,facts_values/* isKnown */.qE)(from) ? this.filesAt(from) : []) {
                const to = (0,paths/* hasHeaderName */.lW)(destination) ? destination : (0,locations/* locate */.x5)(destination, relative);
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
            return below.map((location) => ({ location, relative: (0,paths/* relativeTo */.Mf)((0,paths/* folderOf */.yS)(from), location) }));
        return (isPattern ? reading.glob(from) : [from]).map((location) => ({ location, relative: (0,paths/* baseName */.Fl)(location) }));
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
    const isInstalledHeader = (target) => (0,paths/* hasHeaderName */.lW)(target) && target.startsWith('/') && !(0,paths/* isWithin */.UO)(target, makefile.folder);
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

;// CONCATENATED MODULE: ./src/project/build-files/make/makefile.ts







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
    /** Where each variable was last set. */
    origins = new Map();
    branches = [];
    included = new Set();
    rule;
    /** `substitutions` are what `configure` writes for `@NAME@`. */
    constructor(reading, buildFile, substitutions) {
        super(reading, (0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile)));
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
        const written = this.substituted(text, path).split(/(?<!\\)\n/);
        const lines = written.map((line) => line.replace(/\\\n[ \t]*/g, ' '));
        const numbers = [1];
        for (const line of written)
            numbers.push((numbers.at(-1) ?? 1) + line.split('\n').length);
        for (let index = 0; index < lines.length; index++) {
            const line = lines[index] ?? '';
            const defined = /^(?:(?:export|override)\s+)?define\s+([^\s=:]+)/.exec(line)?.[1];
            if (defined === undefined)
                this.readLine(line, { buildFile: path, line: numbers[index] ?? 1 });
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
        const relative = external_node_path_.posix.relative(this.folder, (0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(path))) || '.';
        const configured = new Map([...this.variables, ...this.substitutions]);
        return text
            .replace(/%(reldir|D)%/g, () => relative)
            .replace(/%(canon_reldir|C)%/g, () => relative.replace(/\W/g, '_'))
            .replace(/@(\w+)@/g, (_, name) => configured.get(name)?.slice(0, limits/* LIMITS */.b1.substitutionLength) ?? facts_values/* UNKNOWN */.HV);
    }
    readLine(line, place) {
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
            this.include(rest, place.buildFile);
        else
            this.readDefinition(code.replace(/^(export|override)\s+/, ''), place);
    }
    include(names, path) {
        for (const name of (0,compiler_flags/* wordsOf */.Z9)(this.expand(names))) {
            if (!(0,facts_values/* isKnown */.qE)(name))
                this.reading.leaveUnread('an include of an unknown file', path);
            for (const found of (0,facts_values/* isKnown */.qE)(name) ? this.matching(name) : [])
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
        return (0,facts_values/* isKnown */.qE)(left + right) ? (left === right) !== isNegated : undefined;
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
    readDefinition(code, place) {
        const at = indexOutside(code, '=:');
        const operator = /^(:*=|:+)/.exec(code.slice(at))?.[0];
        if (at < 0 || operator === undefined)
            return;
        const [left, right] = [code.slice(0, at), code.slice(at + operator.length).trim()];
        if (operator.endsWith('=')) {
            this.rule = undefined;
            this.assign(this.expand(left.replace(/[+?!]$/, '')).trim(), /[+?!]$/.exec(left)?.[0] ?? operator, right, place);
            return;
        }
        const [prerequisites = '', ...recipe] = right.split(';');
        this.rule = {
            place,
            targets: (0,compiler_flags/* wordsOf */.Z9)(this.expand(left)),
            prerequisites: (0,compiler_flags/* wordsOf */.Z9)(this.expand(prerequisites)),
            recipe: recipe.length > 0 ? [recipe.join(';')] : [],
            isCertain: this.isCertain,
        };
        this.rules.push(this.rule);
    }
    assign(name, operator, text, place) {
        const before = this.variables.get(name);
        if (operator === '?' && before !== undefined)
            return;
        const value = operator === '!' ? facts_values/* UNKNOWN */.HV : operator.startsWith(':') ? this.expand(text).replaceAll('$', '$$$$') : text;
        // Of two branches that are both read, each may list headers.
        const isAdded = operator === '+' || (!this.isCertain && before !== undefined && /\.h\w*(\s|$)/.test(before));
        if (!this.isCertain && !isAdded && this.uncertain.has(name))
            return;
        const joined = isAdded ? `${before ?? ''} ${value}` : value;
        this.reading.reserve(joined.length);
        this.variables.set(name, joined);
        this.origins.set(name, place);
        if (!this.isCertain)
            this.uncertain.add(name);
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/make/make.ts








function noteFlags(makefile) {
    const { reading, buildFile } = makefile;
    for (const name of [...makefile.origins.keys()].filter((variable) => /FLAGS|^(DEFS|DEFINES)$/.test(variable))) {
        const flags = makefile.words(name);
        reading.noteFlags(flags, buildFile);
        reading.facts.standards.push(...(0,compiler_flags/* standardsIn */.cE)(flags, buildFile));
    }
    const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((name) => makefile.words(name));
    const compiler = makefile.value('CC') || makefile.value('CXX');
    reading.facts.crossCompilers.push(...(0,compiler_flags/* crossCompilerIn */.Db)(compiler, flags, makefile.folder, buildFile));
    for (const { targets } of makefile.rules)
        reading.facts.commandOutputs.push(...targets
            .filter((name) => (0,paths/* hasHeaderName */.lW)(name) && !name.includes('%'))
            .map((name) => ({ value: (0,locations/* locate */.x5)(makefile.folder, name), buildFile })));
}
/** `include_HEADERS`, `nobase_pkginclude_HEADERS` and the like. */
function noteHeaderLists(makefile) {
    const { reading } = makefile;
    for (const [name, { buildFile }] of makefile.origins) {
        const [, prefixes = '', folderName] = /^((?:(?:nobase|dist|nodist)_)*)(\w+)_(?:HEADERS|DATA)$/.exec(name) ?? [];
        if (folderName === undefined || /^(noinst|check|EXTRA)$/.test(folderName))
            continue;
        // A list is Automake's only if its folder is defined.
        if (!makefile.variables.has(`${folderName}dir`))
            continue;
        const folder = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, makefile.value(`${folderName}dir`) || facts_values/* UNKNOWN */.HV);
        for (const word of makefile.words(name)) {
            if (!(0,facts_values/* isKnown */.qE)(word)) {
                reading.leaveUnread(`an unknown file in ${name}`, buildFile, name.endsWith('HEADERS'));
                continue;
            }
            for (const file of word.includes('*') ? makefile.matching(word) : [word]) {
                const destination = (0,locations/* locate */.x5)(folder, prefixes.includes('nobase') && !file.startsWith('/') ? file : (0,paths/* baseName */.Fl)(file));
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
/** What libtool puts into a library's soname. */
function soversionOf(makefile, library) {
    const variable = makefile.variables.has(`${library}_LDFLAGS`) ? `${library}_LDFLAGS` : 'AM_LDFLAGS';
    const flags = makefile.words(variable);
    const after = (flag) => flags.includes(flag) ? flags[flags.indexOf(flag) + 1] : undefined;
    const [current, , age = '0'] = after('-version-info')?.split(':') ?? [];
    const major = current === undefined ? after('-version-number')?.split(':')[0] : String(Number(current) - Number(age));
    const place = makefile.origins.get(variable);
    return place && major !== 'NaN' ? (0,compiler_flags/* declared */.bu)([after('-release'), major].filter(collections/* isDefined */.O9).join('.'), place) : undefined;
}
function noteLibraries(makefile) {
    const { buildFile, folder } = makefile;
    const hasConfigHeader = makefile.reading.facts.generated.some(({ syntax }) => syntax === 'autoconf-header');
    const lists = [...makefile.origins.keys()].filter((name) => /_(LT)?LIBRARIES$/.test(name) && !name.startsWith('check_'));
    for (const library of lists.flatMap((name) => makefile.words(name))) {
        const prefix = library.replace(/\W/g, '_');
        const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((kind) => makefile.words(makefile.variables.has(`${prefix}_${kind}`) ? `${prefix}_${kind}` : `AM_${kind}`));
        makefile.reading.facts.targets.push({
            name: library,
            kind: 'library',
            soversion: soversionOf(makefile, prefix),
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

;// CONCATENATED MODULE: ./src/project/build-files/make/autotools.ts





const isConfigure = (path) => /^configure\.(ac|in)$/.test((0,paths/* baseName */.Fl)(path));
const isMakefileTemplate = (path) => /^(GNUm|M)akefile\.(am|in)$/.test((0,paths/* baseName */.Fl)(path));
const isAutotoolsFile = (path) => isConfigure(path) || isMakefileTemplate(path);
/** Reads a configure.ac with the Makefile.am and Makefile.in files below it, or one of those by itself. */
function readAutotools(reading, buildFile) {
    const top = (0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile));
    const variables = isConfigure(buildFile) ? new Autoconf(reading, buildFile).variables : new Map();
    const substitutions = new Map([
        ...[...variables]
            .filter(([name]) => !/^(exec_)?prefix$/.test(name))
            .map(([name, { text }]) => [name, text]),
        ...['top_srcdir', 'top_builddir', 'abs_top_srcdir', 'abs_top_builddir'].map((name) => [name, top]),
        ['pkgincludedir', `${locations/* INSTALL_ROOT */.zv}/include/${variables.get('PACKAGE')?.text ?? facts_values/* UNKNOWN */.HV}`],
    ]);
    const below = reading.filesBelow(top).flatMap((location) => (0,locations/* sourcePathOf */.Kt)(location) ?? []);
    const otherProjects = below.filter((path) => isConfigure(path) && path !== buildFile).map(paths/* folderOf */.yS);
    const makefiles = below
        .filter((path) => isMakefileTemplate(path) && reading.isWorthReading((0,paths/* folderOf */.yS)(path)))
        .filter((path) => !otherProjects.some((folder) => folder !== (0,paths/* folderOf */.yS)(buildFile) && (0,paths/* isWithin */.UO)(path, folder)))
        .sort((a, b) => a.split('/').length - b.split('/').length);
    for (const path of makefiles) {
        const isMadeByAutomake = path.endsWith('.in') && reading.files.tree.has(path.replace(/in$/, 'am'));
        if (!isMadeByAutomake && !reading.facts.buildFiles.has(path))
            readMakefile(reading, path, substitutions);
        reading.facts.buildFiles.add(path);
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/meson/configuration.ts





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
    const [key, data = facts_values/* UNKNOWN */.HV] = args;
    if (name === 'set')
        configuration_store(meson, configuration, textOf(key), data);
    else if (name === 'set10')
        configuration_store(meson, configuration, textOf(key), isUnknown(data) ? facts_values/* UNKNOWN */.HV : Number(Boolean(data)));
    else if (name === 'set_quoted')
        configuration_store(meson, configuration, textOf(key), `"${textOf(data)}"`);
    else if (name === 'merge_from' && isThing(key))
        for (const entry of key.fields)
            configuration.fields.set(...entry);
    else if (name === 'keys')
        return [...configuration.fields.keys()];
    else {
        const [stored, isCertain] = flat(configuration.fields.get(textOf(key)));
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
        values.set(name, { text: typeof data === 'boolean' ? ofTruth : textOf(data), isCertain: isCertain === true });
    }
    return values;
}
function contentOf(meson, named, input) {
    const given = named.get('configuration');
    const configuration = isThing(given, 'configuration') ? given : newConfiguration(meson, given);
    const format = textOf(named.get('format') ?? 'meson');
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
        const destination = (0,locations/* locate */.x5)((0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, textOf(folder)), (0,paths/* baseName */.Fl)(location));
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
    const plainName = (0,paths/* baseName */.Fl)(input ?? '');
    const output = textOf(named.get('output') ?? plainName)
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

;// CONCATENATED MODULE: ./src/project/build-files/meson/functions.ts








/** What each `warning_level` adds. */
const WARNING_LEVELS = ['-Wall', '-Wextra', '-Wpedantic'];
const functions_languagesIn = (args) => textsOf(args).flatMap((name) => (name === 'c' ? name : name === 'cpp' ? 'c++' : []));
/** `['a=b']` and `{'a': 'b'}` say the same. */
const functions_settingsOf = (data) => isThing(data, 'dict')
    ? [...data.fields].map(([key, value]) => [key, textOf(value)])
    : textsOf(data).map((text) => text.split('='));
const functions_project = (meson, call) => {
    const { args: [name = '', ...languages], named, } = call;
    const { buildFile, reading } = meson;
    const [given = 'undefined'] = flat(named.get('version'));
    const version = isThing(given) ? (reading.textAt(textOf(given))?.trim() ?? facts_values/* UNKNOWN */.HV) : textOf(given);
    meson.project.set('project_name', name).set('project_version', version);
    for (const [key = '', value = ''] of functions_settingsOf(named.get('default_options'))) {
        if (/^c(pp)?_std$/.test(key))
            reading.facts.standards.push(...(0,compiler_flags/* standardSetting */.sp)(value.split(',')[0] ?? '', 'exact', buildFile));
        if (key === 'default_library')
            meson.options.set(key, value);
        if (key === 'warning_level')
            meson.projectFlags.push(...WARNING_LEVELS.slice(0, Number(value)));
    }
    reading.facts.projects.push({
        buildFile,
        languages: functions_languagesIn(languages),
        version: named.has('version') ? (0,compiler_flags/* declared */.bu)(version, meson.placeOf(call, 'version')) : undefined,
    });
    return undefined;
};
const functions_option = (meson, { args: [key], named }) => {
    const [name, type] = [textOf(key), named.get('type')];
    const choices = flat(named.get('choices'));
    const fallback = type === 'boolean' ? true : type === 'feature' ? 'auto' : type === 'array' ? choices : (choices[0] ?? '');
    const value = named.get('value') ?? fallback;
    const { text } = meson.reading.option(name, (0,facts_values/* certain */.pY)(textOf(value)));
    if (type === 'feature')
        meson.options.set(name, thing('feature', { state: text }));
    else if (type === 'boolean')
        meson.options.set(name, text === 'true');
    else
        meson.options.set(name, type === 'array' ? value : type === 'integer' ? Number(text) : text);
    return undefined;
};
const getOption = (meson, { args: [key] }) => {
    const name = textOf(key);
    const isFixed = !meson.reading.assumptions.takesAllBranches || /^prefix$|dir$/.test(name);
    return isFixed ? meson.options.get(name) : meson.unsure(meson.options.get(name));
};
function functions_install(meson, location, destination, isNamed) {
    const { reading, buildFile, isCertain } = meson;
    if ((0,facts_values/* isKnown */.qE)(location))
        reading.facts.installs.push({ location, destination, buildFile, isNamed, isCertain });
    else
        reading.leaveUnread('an install of an unknown file', buildFile, destination.includes('/include') || (0,paths/* mayBeHeader */.g8)(location));
}
function installFiles(meson, { args, named }, defaultFolder) {
    const folder = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, textOf(named.get('install_dir') ?? defaultFolder));
    for (const file of flat([args, named.get('sources') ?? []])) {
        const location = meson.inSource(file);
        const here = meson.inSource('.');
        const keepsPath = named.get('preserve_path') === true && (0,paths/* isWithin */.UO)(location, here);
        functions_install(meson, location, (0,locations/* locate */.x5)(folder, keepsPath ? (0,paths/* relativeTo */.Mf)(here, location) : (0,paths/* baseName */.Fl)(location)), true);
    }
    return thing('installed');
}
const installFolder = (meson, { args: [name], named }) => {
    const folder = meson.inSource(name);
    const destination = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, textOf(named.get('install_dir')));
    const excluded = textsOf([named.get('exclude_files') ?? [], named.get('exclude_directories') ?? []]).map((path) => (0,locations/* locate */.x5)(folder, path));
    const start = named.get('strip_directory') === true ? folder : (0,paths/* folderOf */.yS)(folder);
    for (const location of (0,facts_values/* isKnown */.qE)(folder) ? meson.reading.filesBelow(folder) : [folder])
        if (!excluded.some((path) => (0,paths/* isWithin */.UO)(location, path)))
            functions_install(meson, location, (0,locations/* locate */.x5)(destination, (0,paths/* relativeTo */.Mf)(start, location)), false);
    return undefined;
};
const commandOutput = (meson, { named }) => flat(named.get('output')).map((name) => {
    meson.reading.facts.commandOutputs.push({ value: meson.inBuild(name), buildFile: meson.buildFile });
    return noteOutput(meson, meson.inBuild(name), named);
});
/** A build that goes on has found what it requires. */
function searchFor(meson, { args, named }) {
    for (const name of textsOf(args).filter((text) => text !== '' && (0,facts_values/* isKnown */.qE)(text)))
        meson.reading.facts.packages.push({ name, how: 'found', buildFile: meson.buildFile });
    const required = named.get('required') ?? true;
    const isRequired = required === true || (isThing(required) && required.fields.get('state') === 'enabled');
    return thing('dependency', { found: isRequired || textOf(args[0]) === 'threads' || facts_values/* UNKNOWN */.HV });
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
    install_headers: (meson, call) => installFiles(meson, call, joinedPath(['include', textOf(call.named.get('subdir') ?? '')])),
    install_data: (meson, call) => installFiles(meson, call, 'share'),
    install_subdir: installFolder,
    files: (meson, { args }) => flat(args).map((file) => thing('file', { location: meson.inSource(file) })),
    include_directories: (meson, { args }) => flat(args).map((folder) => thing('folder', { location: meson.inSource(folder) })),
    join_paths: (_, { args }) => joinedPath(textsOf(args)),
    import: (_, { args }) => thing(textOf(args[0]) === 'fs' ? 'fs' : 'module'),
    dependency: searchFor,
    subproject: (meson, { args }) => {
        meson.reading.facts.packages.push({ name: textOf(args[0]), how: 'fetched', buildFile: meson.buildFile });
        return undefined;
    },
    add_languages: (meson, { args }) => meson.reading.facts.projects.at(-1)?.languages.push(...functions_languagesIn(args)) !== undefined,
    add_project_arguments: addArguments,
    add_global_arguments: addArguments,
    add_project_link_arguments: addArguments,
    subdir: (meson, { args: [name] }) => {
        const folder = (0,system_files/* joinPath */.uJ)((0,paths/* folderOf */.yS)(meson.buildFile), textOf(name));
        if (meson.reading.isWorthReading(folder) && !meson.runFile((0,system_files/* joinPath */.uJ)(folder, 'meson.build')))
            meson.reading.leaveUnread(`subdir(${textOf(name)})`, meson.buildFile);
        return undefined;
    },
    get_variable: (meson, { args }) => meson.variable(textOf(args[0])) ?? args[1],
    is_variable: (meson, { args }) => (isUnknown(args[0]) ? undefined : meson.variable(textOf(args[0])) !== undefined),
    set_variable: (meson, { args }) => {
        meson.assign(textOf(args[0]), args[1] ?? facts_values/* UNKNOWN */.HV);
        return undefined;
    },
    range: (_, { args }) => {
        const [start = 0, stop = 0] = (args.length === 1 ? [0, ...args] : args).map((each) => Number(textOf(each)));
        return stop - start <= limits/* LIMITS */.b1.buildLoopRounds
            ? Array.from({ length: stop - start }, (__, index) => start + index)
            : undefined;
    },
};

;// CONCATENATED MODULE: ./src/project/build-files/meson/methods.ts






const CPU_FAMILIES = { x64: 'x86_64', arm64: 'aarch64' };
function mesonMethod(meson, { name, args }) {
    if (name === 'get_compiler')
        return thing('compiler', { language: textOf(args[0]) });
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
        meson.reading.leaveUnread(`add_install_script(${textOf(args[0])})`, meson.buildFile);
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
        if (!(0,facts_values/* isKnown */.qE)(answer))
            return facts_values/* UNKNOWN */.HV;
        return name === 'sizeof' ? Number(answer) || -1 : answer !== '0';
    }
    if (name === 'get_id' || name === 'get_argument_syntax')
        return meson.textIn(meson.reading.ofPlatform('gcc'));
    if (name === 'find_library')
        return searchFor(meson, call);
    // Flags and attributes that a project tries are mostly those of gcc and clang.
    if (/^(get|first)_supported_/.test(name))
        return textsOf(args).filter((flag) => !flag.startsWith('/'));
    return /^has_\w*(arguments?|attribute)$/.test(name) ? meson.unsure(!textOf(args[0]).startsWith('/')) : undefined;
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
    const path = textOf(args[0]);
    const location = meson.inSource(path);
    if (!(0,facts_values/* isKnown */.qE)(path))
        return undefined;
    if (name === 'read')
        return meson.reading.textAt(location);
    if (/^(exists|is_file|is_dir)$/.test(name))
        return meson.reading.exists(location);
    if (name === 'copyfile') {
        const named = new Map(call.named).set('input', location).set('output', args[1] ?? (0,paths/* baseName */.Fl)(path));
        return configuration_configureFile(meson, { ...call, named });
    }
    return name === 'name'
        ? (0,paths/* baseName */.Fl)(path)
        : name === 'stem'
            ? (0,paths/* stemOf */.Vc)(path)
            : name === 'parent'
                ? (0,paths/* folderOf */.yS)(path)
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

;// CONCATENATED MODULE: ./src/project/build-files/meson/state.ts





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
        return (0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(this.buildFile)), textOf(data));
    }
    inBuild(data) {
        return (0,locations/* locate */.x5)((0,locations/* inBuild */.s4)((0,paths/* folderOf */.yS)(this.buildFile)), textOf(data));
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

;// CONCATENATED MODULE: ./src/project/build-files/meson/targets.ts






const argumentsNamed = ({ named }, ...keys) => keys.flatMap((key) => flat(named.get(key)));
/** The project's own targets among these. A target or a dependency holds its place in the list of targets. */
const targets_targetsIn = (meson, data) => data.flatMap((each) => isThing(each) ? (meson.reading.facts.targets[Number(textOf(each.fields.get('index')))] ?? []) : []);
function settingsFrom(meson, call, flags) {
    const folders = argumentsNamed(call, 'include_directories').map((folder) => meson.inSource(folder));
    return (0,compiler_flags/* joinSettings */.wj)([
        { folders: (0,compiler_flags/* folderSettings */.i8)(folders, meson.buildFile) },
        (0,compiler_flags/* settingsIn */.RV)(flags, meson.inBuild('.'), meson.buildFile),
        ...targets_targetsIn(meson, argumentsNamed(call, 'dependencies')).map(({ client }) => client),
    ]);
}
const pathsOf = (meson, files) => flat(files).flatMap((file) => (0,locations/* treePathOf */.h9)(meson.inSource(file)) ?? []);
const register = (meson, target) => thing('target', { index: meson.reading.facts.targets.push(target) - 1, found: true });
function targets_soversionOf(meson, call) {
    const [soversion, version] = ['soversion', 'version'].map((key) => textsOf(call.named.get(key))[0]);
    return soversion === undefined
        ? (0,compiler_flags/* declared */.bu)(version?.split('.')[0], meson.placeOf(call, 'version'))
        : (0,compiler_flags/* declared */.bu)(soversion, meson.placeOf(call, 'soversion'));
}
const targets_addTarget = (kind) => (meson, call) => {
    const { buildFile, reading } = meson;
    const flags = [...meson.projectFlags, ...textsOf(argumentsNamed(call, 'c_args', 'cpp_args'))];
    const definitions = argumentsNamed(call, 'vs_module_defs').map((file) => `/DEF:${meson.inSource(file)}`);
    reading.noteFlags([...flags, ...textsOf(argumentsNamed(call, 'link_args')), ...definitions], buildFile);
    const overrides = functions_settingsOf(call.named.get('override_options')).filter(([key = '']) => key.endsWith('_std'));
    const precompiled = argumentsNamed(call, 'c_pch', 'cpp_pch')
        .map((file) => meson.inSource(file))
        .filter((file) => !(0,paths/* isSource */.__)(file));
    const implicit = {
        folders: (0,compiler_flags/* folderSettings */.i8)([meson.inSource('.')], buildFile),
        precompiled: (0,compiler_flags/* precompiledSettings */.kt)(precompiled, buildFile),
    };
    return register(meson, {
        name: textOf(call.args[0]),
        kind,
        soversion: kind === 'library' && call.name !== 'static_library' ? targets_soversionOf(meson, call) : undefined,
        buildFile,
        files: pathsOf(meson, [call.args.slice(1), argumentsNamed(call, 'sources', 'extra_files')]),
        client: (0,facts/* noSettings */.b)(),
        own: (0,compiler_flags/* joinSettings */.wj)([settingsFrom(meson, call, flags), implicit]),
        standards: [
            ...(0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
            ...overrides.flatMap(([, name = '']) => (0,compiler_flags/* standardSetting */.sp)(name, 'exact', buildFile)),
        ],
        hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags) || /hidden/i.test(textOf(call.named.get('gnu_symbol_visibility'))),
    });
};
/** A dependency says what the clients of the libraries in it get. */
const declareDependency = (meson, call) => {
    const flags = textsOf(argumentsNamed(call, 'compile_args'));
    meson.reading.noteFlags(flags, meson.buildFile);
    const client = settingsFrom(meson, call, flags);
    const linked = argumentsNamed(call, 'link_with', 'link_whole');
    for (const library of targets_targetsIn(meson, linked))
        library.client = (0,compiler_flags/* joinSettings */.wj)([library.client, client]);
    const files = pathsOf(meson, argumentsNamed(call, 'sources', 'extra_files'));
    const inherited = targets_targetsIn(meson, argumentsNamed(call, 'dependencies'));
    const isHeaderOnly = linked.length === 0 && !files.some(paths/* isSource */.__) && inherited.every(({ kind }) => kind === 'header-only');
    return register(meson, {
        name: '',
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

;// CONCATENATED MODULE: ./src/project/build-files/meson/meson.ts






const FUNCTIONS = new Map(Object.entries({ ...MESON_FUNCTIONS, ...MESON_TARGETS }));
class meson_Interpreter extends Meson {
    call(call) {
        return call.receiver ? callMesonMethod(this, call.receiver, call) : FUNCTIONS.get(call.name)?.(this, call);
    }
}
/** Reads the project whose top meson.build is `buildFile`. */
function readMeson(reading, buildFile) {
    const folder = (0,paths/* folderOf */.yS)(buildFile);
    const meson = new meson_Interpreter(reading, folder);
    for (const name of ['meson.options', 'meson_options.txt', 'meson.build'])
        meson.runFile((0,system_files/* joinPath */.uJ)(folder, name));
}

;// CONCATENATED MODULE: ./src/project/build-files/systems.ts













/** Of GN, GYP, qmake, premake, xmake, SCons and .bazelrc, only the flags that they spell out are read. */
function readLooseFlags(reading, buildFile) {
    const text = reading.textAt((0,locations/* inSource */.hR)(buildFile)) ?? '';
    const words = text.replace(/(^|\s)#.*/g, '').split(/[\s"',;()[\]{}]+|--\w*opt=/);
    const quoted = tokenize(text).flatMap((token) => (token.kind === 'string' ? token.text : []));
    const defines = [...quoted, ...(buildFile.match(/\.pr[oi]$/) ? words : [])].filter((word) => /^[A-Z_][A-Z\d]*_\w+(=|$)/.test(word));
    reading.facts.buildFiles.add(buildFile);
    reading.noteFlags([...words, ...defines.map((define) => `-D${define}`)], buildFile);
    reading.facts.standards.push(...(0,compiler_flags/* standardsIn */.cE)(words, buildFile), ...words.flatMap((word) => (/^c\+\+/i.test(word) ? (0,compiler_flags/* standardSetting */.sp)(word.toLowerCase(), 'least', buildFile) : [])));
}
/** Where a project has several, the earlier ones are trusted more. */
const BUILD_SYSTEMS = [
    { name: 'CMake', startsAt: (path) => (0,paths/* baseName */.Fl)(path) === 'CMakeLists.txt', read: readCMake },
    { name: 'Meson', startsAt: (path) => (0,paths/* baseName */.Fl)(path) === 'meson.build', read: readMeson },
    { name: 'Autotools', startsAt: isAutotoolsFile, read: readAutotools },
    { name: 'Make', startsAt: (path) => /^(GNUm|[Mm])akefile$/.test((0,paths/* baseName */.Fl)(path)), read: readMakefile },
    { name: 'Bazel', startsAt: isBazelFile, read: readBazel },
    {
        name: 'other',
        startsAt: (path) => (0,paths/* isBuildFile */.x4)(path) && /\.(gn|gypi?|pr[oi]|lua|bazelrc)$|(^|\/)SCons/.test(path),
        read: readLooseFlags,
    },
];
const depthOf = (path) => path.split('/').length;
/** The files to start at, outermost first; a configure.ac comes before the Makefiles beside it. */
function startsOf(system, files, conventions) {
    const rank = (path) => depthOf(path) * 2 - Number((0,paths/* baseName */.Fl)(path).startsWith('configure'));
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
function readSystem(system, starts, reading, seconds = limits/* LIMITS */.b1.buildSeconds) {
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
                installingFolders.push((0,paths/* folderOf */.yS)(start));
        }
    };
    attempt(reading, starts[0] ?? '', () => {
        withTimeLimit(readAll, seconds);
    });
    return used;
}

;// CONCATENATED MODULE: ./src/project/build-files/read-build.ts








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
        if (missing.length === 0 || round === limits/* LIMITS */.b1.buildFileLoads)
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
        .filter((path) => (0,paths/* hasHeaderName */.lW)(path) && !conventions.isAuxiliary(path) && !conventions.isVendored(path))
        .flatMap((path) => files.text(path).match(/^[ \t]*#[ \t]*(el)?if.*/gm) ?? []);
    const tested = new Set(conditions.flatMap(model_text/* identifiersIn */.UX));
    return programs.filter(({ name }) => tested.has(name)).slice(0, limits/* LIMITS */.b1.checkPrograms);
}
/** `trusted` are the build systems that come before this one. */
async function readOneSystem(request, system, starts, trusted) {
    const { target, earlier } = request;
    const { reading: possible, used } = await readLoading(request, system, starts, { target, takesAllBranches: true });
    const provided = new Set(trusted.flatMap(({ usual }) => usual.generated.map(({ location }) => (0,paths/* baseName */.Fl)(location))));
    const wanted = possible.facts.generated.filter(request.isWanted);
    const needsAnswers = wanted.some(({ location, template = '' }) => !provided.has((0,paths/* baseName */.Fl)(location)) || request.changed.has(template));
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

// EXTERNAL MODULE: ./src/project/build-files/generated/samples.ts
var generated_samples = __webpack_require__(22193);
;// CONCATENATED MODULE: ./src/project/build-files/generated/shared-values.ts




function counterpartOf({ path, syntax }, others) {
    const other = others.find((recipe) => recipe.path === path) ?? others.find((recipe) => (0,paths/* baseName */.Fl)(recipe.path) === (0,paths/* baseName */.Fl)(path));
    // Each tool has its own way to say that a switch is off.
    return other?.syntax.split('-')[0] === syntax.split('-')[0] ? other : undefined;
}
const versionsOf = ({ build }) => build.systems.flatMap(({ usual }) => usual.projects.flatMap(({ version }) => (version?.value.includes('.') ? version.value : [])));
/** The macros of a committed header that the change replaces by a generated one. */
function committedValues({ path }, base, head) {
    const committed = base.files.named((0,paths/* baseName */.Fl)(path)).find((file) => !head.files.tree.has(file));
    const defines = committed === undefined ? [] : base.files.source(committed).defines();
    return defines.map(({ name, body }) => [name, (0,facts_values/* likely */.BM)(body || '1')]);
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

;// CONCATENATED MODULE: ./src/project/build-files/generated/stand-ins.ts




/** A header that the build only copies is the same header under another name. */
const isAlias = ({ template, text, syntax, isFromTwin }) => !isFromTwin && template !== undefined && (0,paths/* hasHeaderName */.lW)(template) && variablesIn(text, syntax).length === 0;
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
        const entry = { isLink: true, content: Buffer.from(external_node_path_.posix.relative(`/${(0,paths/* folderOf */.yS)(path)}`, `/${template}`)) };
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
/** The change as it is once generated headers count as files. */
function changesWith(changes, base, head) {
    const standIns = [...base.standIns, ...head.standIns].filter(({ entry }) => !entry.isLink);
    const templates = new Set(standIns.map(({ template }) => template));
    const made = new Set(standIns.map(({ path }) => path));
    const kept = changes.filter(({ path }) => !made.has(path) && !(templates.has(path) && (0,paths/* hasHeaderName */.lW)(path)));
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
        const basePath = gone.find((old) => (0,paths/* baseName */.Fl)(old.path) === (0,paths/* baseName */.Fl)(path))?.path;
        return [basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath }];
    };
    const generated = [...made].flatMap(changeTo);
    const moved = new Set(generated.map(({ basePath }) => basePath));
    const others = [...kept, ...lost].filter(({ path, status }) => status !== 'deleted' || !moved.has(path));
    return [...generated, ...others].sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
}

// EXTERNAL MODULE: ./src/project/project.ts + 5 modules
var project_project = __webpack_require__(95552);
// EXTERNAL MODULE: ./src/project/scan/files.ts
var scan_files = __webpack_require__(41064);
;// CONCATENATED MODULE: ./src/project/project-sides.ts












/** Reads from git what may be code or belong to the build, and whatever that includes. */
async function load(tree) {
    const unread = () => [...tree.entries].filter(([, { blob, content }]) => blob && !content).map(([file]) => file);
    await tree.load(unread().filter((file) => tree.entries.get(file)?.isLink === true || (0,paths/* isCode */._m)(file) || (0,build_paths/* mayAffectBuild */.R)(file)));
    const files = new scan_files/* Files */.s(tree);
    // Any file can be included, whatever its name.
    let others = unread();
    const isOwnCode = (file) => (0,paths/* isCode */._m)(file) && !files.isAmbient(file) && !files.links().has(file);
    for (let includers = others.length > 0 ? [...tree.entries.keys()].filter(isOwnCode) : []; includers.length > 0;) {
        const names = new Set(includers.flatMap((file) => files.includes(file)).map(({ spelling = '' }) => (0,paths/* baseName */.Fl)(spelling)));
        includers = others.filter((file) => names.has((0,paths/* baseName */.Fl)(file)));
        others = others.filter((file) => !names.has((0,paths/* baseName */.Fl)(file)));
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
    samplesOf = (0,collections/* memoize */.Bj)((files) => (0,generated_samples/* samplesIn */.R1)(files, this.conventions));
    buildOf(files, spellings, changed, earlier) {
        return readBuild({
            files,
            conventions: this.conventions,
            target: this.context.target,
            isWanted: ({ location, syntax, template }) => syntax !== 'copy' && (spellings.has((0,paths/* baseName */.Fl)(location)) || ((0,paths/* hasHeaderName */.lW)(location) && template !== undefined)),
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
        const rendered = ({ files, build, recipes }, fromHead = []) => {
            const standIns = recipes.map((recipe) => standInFor(recipe, filling));
            const entries = [
                ...standIns.map(({ path, entry }) => [path, entry]),
                ...fromHead.map((path) => [path, head.files.tree.entries.get(path)]),
            ];
            return { build, standIns, samples, tree: entries.length > 0 ? files.tree.with(entries) : files.tree };
        };
        const after = rendered(head);
        if (!base)
            return { head: new project_project/* Project */.M(after.tree, this.context, after) };
        const before = rendered(base, (0,generated_samples/* retunedSamples */.N4)(samples, base.files, head.files));
        const history = {
            base: new project_project/* Project */.M(before.tree, this.context, before),
            changes: changesWith(changes, before, after),
        };
        return { base: history.base, head: new project_project/* Project */.M(after.tree, this.context, after, history) };
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/compile/workspace/batch.ts
var workspace_batch = __webpack_require__(87143);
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
        const batch = { lead: prelude, snippets: [...pieces, '#error'] };
        const { errors } = await (0,workspace_batch/* compileBatch */.u3)((source) => this.compile(source), batch);
        return errors.pop()?.length ? errors.map(({ length }) => length === 0) : undefined;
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
        .filter((path) => (0,paths/* mayBeHeader */.g8)(path) && project.tree.has(path) && !project.isLeftOut(path))
        .slice(0, limits/* LIMITS */.b1.fillingCandidates)
        .filter((path) => dependsOnFilling(project, others, path))
        .slice(0, limits/* LIMITS */.b1.fillingHeaders);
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
        const cost = (await failures(sides.base, headers)) * (limits/* LIMITS */.b1.fillingHeaders + 1) + (await failures(sides.head, headers));
        if (cost < winner.cost)
            winner = { sides, cost };
        if (cost === 0)
            break;
    }
    return winner.sides;
}

// EXTERNAL MODULE: ./src/compile/workspace/side.ts + 1 modules
var side = __webpack_require__(8526);
;// CONCATENATED MODULE: ./src/compile/workspace/configure-or-read.ts












/** Whether a real build has left a generated header in the work tree, or in a folder that the flags name. */
function builtFiles(ambient, { options, target }) {
    const conventions = new conventions_conventions/* Conventions */.f(target);
    const byName = (0,collections/* groupBy */.$z)(ambient.keys(), paths/* baseName */.Fl);
    const outside = (0,flags/* foldersIn */.XL)(options).filter((folder) => !(0,paths/* isInTree */.mx)(folder));
    return (file) => (byName.get((0,paths/* baseName */.Fl)(file)) ?? []).some((built) => leadsTo(file, built) && !conventions.isVendored(built)) ||
        outside.some((folder) => file.split('/').some((_, index, parts) => (0,system_files/* isFile */.fo)(external_node_path_default().join(folder, ...parts.slice(index)))));
}
const failureNotes = ({ build }) => build
    .failures()
    .slice(0, limits/* LIMITS */.b1.listedBuildFailures)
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
            const { configureSides } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(131)]).then(__webpack_require__.bind(__webpack_require__, 60131));
            const result = await configureSides(trees, builds, configure, tools);
            outcome.notes.push(...result.notes);
            outcome.buildFaults.push(...result.buildFaults);
            return result.builds;
        };
        const read = await reader.read({ head: trees.head.withAmbient(ambient), base: trees.base?.withAmbient(ambient) }, changes, refine);
        const sides = await openByTrial((filling) => {
            const { head, base } = reader.open(read, changes, filling);
            const older = base && new side/* Side */.m(base, tools);
            return { head: new side/* Side */.m(head, tools, older), base: older };
        });
        return { ...sides, ...outcome, notes: [...outcome.notes, ...failureNotes(sides.head.project)] };
    };
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/model/standard.ts
var standard = __webpack_require__(21900);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(46273);
// EXTERNAL MODULE: ./src/system/deadline.ts
var system_deadline = __webpack_require__(24721);
// EXTERNAL MODULE: ./src/system/open-files.ts
var open_files = __webpack_require__(96947);
// EXTERNAL MODULE: ./src/toolchain/cross.ts
var cross = __webpack_require__(21383);
// EXTERNAL MODULE: ./src/toolchain/discovery.ts
var discovery = __webpack_require__(52345);
// EXTERNAL MODULE: ./src/toolchain/parsers.ts
var parsers = __webpack_require__(77383);
// EXTERNAL MODULE: ./src/toolchain/toolchain.ts + 2 modules
var toolchain = __webpack_require__(24103);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(52621);
// EXTERNAL MODULE: ./src/system/children.ts
var children = __webpack_require__(79650);
// EXTERNAL MODULE: ./src/system/installation.ts
var installation = __webpack_require__(87277);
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
        .map((folder) => Number(this.listing(external_node_path_default().join(folder, (0,paths/* folderOf */.yS)(spelling))).has((0,paths/* baseName */.Fl)(spelling))))
        .join('')));
    stateOf(files, { project, folders }) {
        const lookupsOf = (file) => {
            const asFound = folders.filter((folder) => (0,paths/* isWithin */.UO)(file, folder)).map((folder) => (0,paths/* relativeTo */.Mf)(folder, file));
            if (!(0,paths/* isInTree */.mx)(file))
                return [...asFound, ...this.outsideFile(file).lookups];
            const source = project.files.source(file);
            return [...source.includes().map(({ spelling }) => spelling), ...(0,source_file/* probedHeaders */.L8)(source.code)].flatMap((name) => name ?? []);
        };
        const answerOutside = this.answersIn(folders.join('\0'));
        return (0,system_files/* digest */.br)(JSON.stringify([
            files.map((file) => ((0,paths/* isInTree */.mx)(file) ? project.files.digest(file) : this.outsideFile(file).digest)),
            // An include in quotes is first looked for beside the file that makes it.
            files
                .filter((file) => !(0,paths/* isInTree */.mx)(file))
                .map((file) => this.outsideFile(file)
                .lookups.map(this.answersIn((0,paths/* folderOf */.yS)(file)))
                .join('')),
            (0,collections/* unique */.Am)(files.flatMap(lookupsOf)).map((spelling) => [
                answerOutside(spelling),
                ...project.files
                    .named((0,paths/* baseName */.Fl)(spelling))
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
    trim(limit = limits/* LIMITS */.b1.cacheBytes) {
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
function draftName(flag) {
    const [number, draft] = (0,standard/* standardNamed */.jv)(flag)?.versions ?? [];
    return number === '23' && draft ? flag.replace(number, draft) : flag;
}
const toolchainWith = (0,collections/* memoize */.Bj)((program) => (0,collections/* memoize */.Bj)(() => new toolchain/* Toolchain */.E5(program)));
/** What a compiler has said about itself holds for every run of this process, until the compiler is replaced. */
const sharedToolchain = (program) => toolchainWith(program)(new toolchain/* Toolchain */.E5(program).identity());
/** The programs, processes and folders that a run shares. */
class Tools {
    context;
    options;
    deadline;
    jobs;
    seconds;
    cache;
    /** The files on which a compiler or a parser crashed, or was killed. */
    crashed = new Set();
    cores;
    programs;
    folders = new Set();
    toolchainAt = (0,collections/* memoize */.Bj)(sharedToolchain);
    parsers = new parsers/* Parsers */.F(() => this.programs.clangs().map(this.toolchainAt));
    constructor(root, context, options, deadline = new system_deadline/* Deadline */.B2()) {
        this.context = context;
        this.options = options;
        this.deadline = deadline;
        this.jobs = (0,open_files/* jobsThatFit */.N)(options.jobs ?? external_node_os_default().availableParallelism());
        this.seconds = context.config.settings.timeout;
        this.cores = (0,p_limit/* default */.A)(this.jobs);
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
        return (await this.toolchainAt(gcc).factsIfAny(language.value)) !== undefined;
    }
    /** Starts at once what the first compiles would wait for in turn. A failure is told where that is needed. */
    async warmUp(dialects) {
        const start = async (dialect) => {
            const compiler = this.compilerFor(dialect);
            if (this.cache?.isEmpty() !== false)
                this.parsers.warmUp(compiler);
            return compiler.facts(dialect.language.value);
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
    /** A target's own gcc takes no `--target`. Clang is given that gcc's headers, as it misses them in some layouts. */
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
        const gccFacts = await this.toolchainAt(gcc).factsIfAny(language);
        return gccFacts ? [...(0,cross/* systemHeaderFlags */.es)(gccFacts), ...flags] : flags;
    }
    /** The flags that `toolchain` knows. Only those written for it are passed on unasked. */
    async knownFlags(toolchain, { options, dialect }, first) {
        const isWrittenForIt = toolchain === this.compilerNamed(dialect.configuration?.compiler);
        const doubtful = options.filter(({ value, kind }) => (0,flags/* isDialectOption */.MP)(value) &&
            !KNOWN_TO_ALL.test(value.name) &&
            (kind === 'database' || (!isWrittenForIt && !value.name.startsWith(TARGET))));
        const language = dialect.language.value;
        const certain = options.filter((option) => !doubtful.includes(option)).flatMap(({ value }) => (0,flags/* toArguments */.YL)(value));
        const known = await toolchain.known(language, doubtful.map(({ value }) => value.name), [...first, ...(await this.withTarget(toolchain, language, certain))]);
        return options.flatMap((option) => {
            const { name } = option.value;
            if (!doubtful.includes(option) || known.includes(name))
                return (0,flags/* toArguments */.YL)(option.value);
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
        const imitation = await (0,cross/* flagsToImitate */.Mi)(toolchain, language, await compiler.facts(language, own));
        return [...imitation, ...(await this.knownFlags(toolchain, fileFlags, imitation))];
    }
    /** Every compile and parse waits here for a core. Past the deadline, it throws `OutOfTime`. */
    onCore(work) {
        return this.deadline.race(() => this.cores(() => this.deadline.race(work)));
    }
    async compile(toolchain, job) {
        const compilation = await this.parsers.compile(toolchain, job);
        if (compilation)
            return compilation;
        this.deadline.check();
        return toolchain.compile({ ...job, signal: this.deadline.signal });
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
        this.cores.clearQueue();
        this.parsers.close();
        for (const folder of this.folders)
            folder.remove();
        if (this.cache?.hasGrown)
            this.cache.trim();
    }
}

;// CONCATENATED MODULE: ./src/compile/workspace/workspace.ts









/** Runs `work`, then ends every parser and removes every copy of a tree. */
async function withWorkspace(scope, config, options, work, deadline) {
    const { repository, change } = scope;
    const cwd = (0,system_files/* realPath */.Ye)(options.cwd);
    const [database, onDisk] = await Promise.all([(0,compile_database/* loadDatabase */.qY)(change.head, config), scope.ambient()]);
    // What a change deletes is gone, even if a stale copy is ignored now.
    const ambient = new Map([...onDisk].filter(([file]) => !change.base?.has(file)));
    const context = {
        config,
        target: (0,model_target/* hostTarget */.a)(),
        database,
        options: (0,compile_database/* rebaseOptions */.nl)((0,flags/* parseOptions */.Ac)(options.flags ?? []), (file) => (0,system_files/* treePath */.ON)(repository.root, (0,system_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, file)))),
        ...(options.public?.length && { isNamedPublic: (0,config_globs/* globMatcher */.fU)(options.public, (0,system_files/* treePath */.ON)(repository.root, cwd)) }),
    };
    const tools = new Tools(repository.root, context, options, deadline);
    const open = sideOpener(context, ambient, tools);
    const openOlder = async ({ base }) => base && (await open({ head: base }, [])).head;
    try {
        const opened = await tools.deadline.race(() => open(change, change.files, options.configure));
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

/***/ 81243:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ describeAbort),
/* harmony export */   n: () => (/* binding */ abortAsReason)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);

function describeAbort(abort) {
    switch (abort.kind) {
        case 'timeout':
            return `the ${abort.tool} did not finish within ${abort.seconds} s`;
        case 'crashed':
            return abort.tool === 'parser' ? 'the parser crashed or ran out of memory' : 'the compiler crashed';
        case 'out-of-memory':
            return `the compiler needed more than ${(0,_limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .Uo)(_limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.memoryBytes)} of memory`;
        case 'too-much-output':
            return `the compiler printed more than ${(0,_limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .Uo)(_limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.compilerOutputBytes)}`;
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

/***/ 59495:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);



const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/;
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/;
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /;
/** Keeps both ends: the place is at the start of a line, and the flag at its end. */
const shortened = (line) => line.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.diagnosticLineLength ? line.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.diagnosticLineLength - 100) + line.slice(-100) : line;
/** The innermost ones are kept, and the outermost, which is where the project's code asked for them. */
function addInstantiation(trail, at) {
    trail[Math.min(trail.length, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.instantiationNotes)] = at;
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
        for (; at && !chain.has(at) && chain.size < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.includeStackDepth; at = includers.get(at.path))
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
            current = {
                ...at,
                column: Number(column ?? 1),
                message: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(plain, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.diagnosticLength),
                trail: [...requiredFrom],
            };
            const flag = / \[(?:-Werror,)?(-[Wp][^\]]*)\]$/.exec(message)?.[1]?.replace('-Werror=', '-W');
            if (flag)
                current.flag = flag;
            errors.push(current);
            stacks.set(current, stackOf(path));
        }
    }
    const lastStackOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(stackOf);
    for (const error of errors) {
        const includes = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(error.trail.map(({ path }) => path)).flatMap(lastStackOf);
        error.trail.push(...includes.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.instantiationIncludes), ...(stacks.get(error) ?? []));
    }
    return errors;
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
    return standard ? [{ language: standard.language, year: standard.year % 100, kind, buildFile }] : [];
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

/***/ 79650:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ childEnvironment),
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   hQ: () => (/* binding */ withMemoryLimit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);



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
    const script = `ulimit -c 0; ulimit -d ${_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.memoryBytes / 1024} 2>/dev/null; exec "$@"`;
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

/***/ 24721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ Deadline),
/* harmony export */   RN: () => (/* binding */ inTime),
/* harmony export */   fg: () => (/* binding */ OutOfTime)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);

/** Ends work that a time limit or a cancellation has cut off. */
class OutOfTime extends Error {
}
/** When a run must stop: after its time limit, or as soon as it is cancelled. */
class Deadline {
    seconds;
    cancellation;
    controller = new AbortController();
    end;
    timer;
    /** `started` is a reading of `performance.now()`. */
    constructor(seconds = Infinity, cancellation, started = performance.now()) {
        this.seconds = seconds;
        this.cancellation = cancellation;
        // Every compile that waits for a core listens.
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.controller.signal);
        this.end = started + seconds * 1000;
        if (seconds !== Infinity)
            this.timer = setTimeout(this.stop, this.millisecondsLeft).unref();
        cancellation?.addEventListener('abort', this.stop);
    }
    /** Ends all work that is under way or waits. */
    stop = () => {
        clearTimeout(this.timer);
        this.cancellation?.removeEventListener('abort', this.stop);
        this.controller.abort();
    };
    get signal() {
        return this.controller.signal;
    }
    get isCancelled() {
        return this.cancellation?.aborted ?? false;
    }
    get millisecondsLeft() {
        return Math.max(0, this.end - performance.now());
    }
    /** Throws `OutOfTime` if no more work may start. */
    check() {
        if (this.signal.aborted || this.isCancelled || this.millisecondsLeft === 0)
            throw new OutOfTime();
    }
    /** The result of `work`, or `OutOfTime` without waiting for it. */
    async race(work) {
        this.check();
        // Promise.race with one lasting promise would keep every result in memory.
        return new Promise((resolve, reject) => {
            const giveUp = () => {
                reject(new OutOfTime());
            };
            this.signal.addEventListener('abort', giveUp);
            work()
                .then(resolve, reject)
                .finally(() => {
                this.signal.removeEventListener('abort', giveUp);
            });
        });
    }
}
/** The result of `work`, or undefined if it was cut off. */
const inTime = (work) => work.catch((error) => {
    if (error instanceof OutOfTime)
        return undefined;
    throw error;
});


/***/ }),

/***/ 78550:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ interruptibly)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24721);



const slot = {};
const script = new (node_vm__WEBPACK_IMPORTED_MODULE_1___default().Script)('work()');
/** Runs a long computation so that Ctrl-C or the deadline ends it. A signal handler or a timer would have to wait for it to return. */
async function interruptibly(work, deadline) {
    // Node takes the handlers off meanwhile, which would lose a signal that is waiting. Two turns make sure of a poll.
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
    deadline?.check();
    const left = deadline?.millisecondsLeft ?? Infinity;
    const timeout = left === Infinity ? undefined : Math.ceil(left) + 1;
    if (!node_vm__WEBPACK_IMPORTED_MODULE_1___default().isContext(slot))
        node_vm__WEBPACK_IMPORTED_MODULE_1___default().createContext(slot);
    slot.work = work;
    try {
        return script.runInContext(slot, { breakOnSigint: true, timeout, displayErrors: false });
    }
    catch (error) {
        const { code } = Object(error);
        if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED')
            process.emit('SIGINT', 'SIGINT');
        // A timeout without a deadline comes from a script that `work` ran itself.
        else if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' || deadline?.millisecondsLeft !== 0)
            throw error;
        throw new _deadline_js__WEBPACK_IMPORTED_MODULE_2__/* .OutOfTime */ .fg();
    }
    finally {
        slot.work = undefined;
    }
}


/***/ }),

/***/ 72175:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ keepParsers),
/* harmony export */   c: () => (/* binding */ ParserPool)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_children_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79650);
/* harmony import */ var _system_cleanup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46273);
/* harmony import */ var _system_installation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87277);






/** Starting a process takes several times as long, so a short request is waited for. */
const PATIENCE_MS = 40;
/** Idle processes that a run has left to the next, by library. Undefined unless they are kept. */
let spare;
/** Lets runs that follow each other share their parser processes. Returns a function that ends those. */
function keepParsers() {
    const kept = (spare ??= new Map());
    return () => {
        spare = undefined;
        for (const worker of [...kept.values()].flat())
            holdOpen(worker, true).kill('SIGKILL');
    };
}
/** Sets whether this process waits for the worker before it ends. A worker that is left alone ends by itself. */
function holdOpen(worker, isHeld) {
    for (const handle of [worker, worker.channel])
        handle?.[isHeld ? 'ref' : 'unref']();
    return worker;
}
/** Parser processes for one libclang. A crash or a hang costs the request that caused it. */
class ParserPool {
    library;
    idle = [];
    running = new Set();
    /** Whether any worker got as far as taking requests. */
    hasStarted = false;
    isClosed = false;
    withdraw = (0,_system_cleanup_js__WEBPACK_IMPORTED_MODULE_4__/* .beforeExit */ .YO)(() => {
        this.close();
    });
    constructor(library) {
        this.library = library;
        for (const worker of spare?.get(library)?.splice(0) ?? []) {
            if (!worker.connected)
                continue;
            this.running.add(holdOpen(worker, true));
            this.idle.push(worker);
            this.hasStarted = true;
        }
    }
    start() {
        const [program, args] = (0,_system_children_js__WEBPACK_IMPORTED_MODULE_3__/* .withMemoryLimit */ .hQ)(process.execPath, [node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_installation_js__WEBPACK_IMPORTED_MODULE_5__/* .distFolder */ .P)(), 'worker.js'), this.library]);
        const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
            env: (0,_system_children_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Qc)(),
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            // Unlike JSON, this keeps one copy of a type that many declarations share.
            serialization: 'advanced',
        });
        this.running.add(worker);
        worker.on('error', () => worker.kill('SIGKILL'));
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
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(2);
        if (this.isClosed)
            return undefined;
        const waiting = this.idle.pop();
        return waiting?.connected ? waiting : this.start();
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
        if (reply.aborted && reply.aborted.kind !== 'flags-refused')
            (0,_system_children_js__WEBPACK_IMPORTED_MODULE_3__/* .killTree */ .TP)(worker);
        else
            this.idle.push(worker);
        return reply;
    }
    close() {
        this.isClosed = true;
        this.withdraw();
        if (spare && this.hasStarted) {
            const kept = this.idle.splice(0);
            for (const worker of kept)
                this.running.delete(holdOpen(worker, false));
            spare.set(this.library, [...(spare.get(this.library) ?? []), ...kept]);
        }
        for (const worker of this.running)
            worker.kill('SIGKILL');
    }
}


/***/ }),

/***/ 77383:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Parsers),
/* harmony export */   I: () => (/* binding */ parserArguments)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _clang_pool_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72175);
/* harmony import */ var _discovery_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52345);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24103);








const OLDEST_LIBCLANG = 14;
const NEEDS_ADDON = 'Reinstall headerproof. It has the addon for Linux (glibc and musl), macOS and Windows, on x64 and arm64; use one of those.';
/** The libclang beside a clang, unless the user names another. */
const ownLibraryOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((clang) => (process.env.HEADERPROOF_LIBCLANG ? undefined : (0,_discovery_js__WEBPACK_IMPORTED_MODULE_5__/* .libclangBeside */ .JP)(clang)));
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
    /** PATH is searched only if the compiler has no libclang. */
    *candidatesFor(compiler) {
        yield compiler;
        yield* this.installedClangs().filter((clang) => clang !== compiler);
    }
    search = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)(async (compiler) => {
        const named = process.env.HEADERPROOF_LIBCLANG;
        for (const clang of this.candidatesFor(compiler)) {
            const facts = await (clang === compiler ? clang.version() : clang.factsIfAny('c'));
            if (facts?.family !== 'clang' || facts.major < OLDEST_LIBCLANG)
                continue;
            const beside = (0,_discovery_js__WEBPACK_IMPORTED_MODULE_5__/* .libclangBeside */ .JP)(facts.binary ?? clang.program);
            const library = named ? [named].find(_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo) : beside;
            if (library)
                return { clang, library, isCompiler: clang === compiler && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(library) === (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(beside ?? '') };
        }
        const cause = named
            ? `HEADERPROOF_LIBCLANG names ${named}, but that file or a clang to go with it was not found.`
            : `libclang ${OLDEST_LIBCLANG} or later was not found.`;
        this.problem = { cause, remedy: _discovery_js__WEBPACK_IMPORTED_MODULE_5__/* .INSTALL_CLANG */ .WB };
        return undefined;
    });
    /** The compiler's own libclang if it has one, else that of another clang. */
    async for(compiler) {
        const parser = await this.search(compiler);
        return parser && !this.unusable.has(parser.library) ? parser : undefined;
    }
    missing() {
        return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(this.problem?.cause ?? 'libclang was not found.', this.problem?.remedy ?? _discovery_js__WEBPACK_IMPORTED_MODULE_5__/* .INSTALL_CLANG */ .WB);
    }
    poolOf(library) {
        if (this.isClosed)
            return undefined;
        const pool = this.pools.get(library) ?? new _clang_pool_js__WEBPACK_IMPORTED_MODULE_4__/* .ParserPool */ .c(library);
        this.pools.set(library, pool);
        return pool;
    }
    /** Loads the libclang beside a compiler while that is still being asked what it is. */
    warmUp({ program }) {
        const library = ownLibraryOf(program);
        if (library !== undefined && node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program).includes('clang'))
            this.poolOf(library)?.warmUp();
    }
    /** Undefined if the library turns out not to load. */
    async parse({ library }, request, seconds) {
        const { unit, aborted, unusable, lacksAddon } = (await this.poolOf(library)?.ask({ parse: request }, seconds)) ?? {};
        if (unusable !== undefined) {
            this.unusable.add(library);
            this.problem = { cause: unusable, remedy: lacksAddon ? NEEDS_ADDON : _discovery_js__WEBPACK_IMPORTED_MODULE_5__/* .INSTALL_CLANG */ .WB };
        }
        return unit ?? (aborted && { errors: [], files: [], inclusions: [], aborted });
    }
    /**
     * Compiles with the compiler's own libclang, as loading clang takes longer than most C headers do. Undefined where
     * only the program can answer: it is gcc or a launcher, which may add flags, or the library gave no verdict.
     */
    async compile(compiler, job) {
        const { family, major, binary = '' } = await compiler.version();
        if (family !== 'clang' || job.onlyPreprocesses || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(binary) !== (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(compiler.program))
            return undefined;
        const library = ownLibraryOf(binary);
        if (library === undefined || major < OLDEST_LIBCLANG || this.unusable.has(library))
            return undefined;
        const args = [
            ...(await parserArguments(compiler, job.language, job.flags)),
            `-ferror-limit=${_limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.compilerErrors}`,
        ];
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
    const { binary, triple, includeFolders, sysroot } = await clang.facts(language, flags);
    const resources = includeFolders.find((folder) => /\/clang\/[^/]+\/include$/.test(folder))?.replace(/\/include$/, '');
    return [
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(binary ?? clang.program),
        ...(0,_toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .languageFlags */ .SN)(language),
        ...(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(clang.program).includes('-clang') ? [`--target=${triple}`] : []),
        ...flags,
        ...(resources ? ['-resource-dir', resources] : []),
        ...(sysroot ? ['-isysroot', sysroot] : []),
        ..._toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .CLANG_FLAGS */ .oi,
        '-ferror-limit=0',
    ];
}


/***/ }),

/***/ 86730:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41955);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(240);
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
    const cancel = () => {
        abort({ kind: 'cancelled' });
    };
    const withdraw = (0,_system_cleanup_js__WEBPACK_IMPORTED_MODULE_6__/* .beforeExit */ .YO)(cancel);
    options.signal?.addEventListener('abort', cancel);
    const [command, fullArgs] = (0,_system_children_js__WEBPACK_IMPORTED_MODULE_5__/* .withMemoryLimit */ .hQ)(program, args);
    const status = await launching
        .run(adopt, () => (0,_actions_exec__WEBPACK_IMPORTED_MODULE_2__/* .exec */ .m)(`"${command}"`, fullArgs, {
        cwd: options.cwd,
        env: (0,_system_children_js__WEBPACK_IMPORTED_MODULE_5__/* .childEnvironment */ .Qc)(),
        input: Buffer.from(`${options.input}\n`),
        silent: true,
        ignoreReturnCode: true,
        listeners: {
            stdout: collectIn(stdout, _limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.preprocessedBytes),
            stderr: collectIn(stderr, _limits_index_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.compilerOutputBytes),
        },
    }))
        .catch((error) => {
        stderr.push(Buffer.from((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)));
    });
    clearTimeout(timer);
    withdraw();
    options.signal?.removeEventListener('abort', cancel);
    return {
        succeeded: status === 0 && !aborted,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
        ...(aborted && { aborted }),
        ...(child?.signalCode && { wasKilled: true }),
    };
}


/***/ }),

/***/ 24103:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  oi: () => (/* binding */ CLANG_FLAGS),
  E5: () => (/* binding */ Toolchain),
  SN: () => (/* binding */ languageFlags)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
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
;// CONCATENATED MODULE: ./src/toolchain/compiler-facts.ts
/** A word of a command that `-v` shows. Clang quotes one that holds a space or a backslash. */
const WORD = /"(?:[^"\\\n]|\\.)*"|\S+/.source;
function wordIn(log, pattern) {
    const word = new RegExp(pattern, 'm').exec(log)?.[1];
    return word?.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, '$1') : word;
}
/** Reads the two streams of `-E -dM -v`; undefined if they are not those of a gcc or clang. */
function parseFacts(definitions, log) {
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













/** The flags that change what a compiler says about itself. */
const SELECTS_PLATFORM = /^(--target=|--sysroot=|-isysroot|-stdlib=|-nostd|-m(?!llvm)|-cxx-isystem.|--include-directory-after=)/;
/** For clang and libclang alike. For MSVC targets, clang would skip the body of a template until it is instantiated. */
const CLANG_FLAGS = ['-fno-crash-diagnostics', '-fno-spell-checking', '-fno-delayed-template-parsing'];
const OUTPUT_FLAGS = {
    clang: [
        '-fno-color-diagnostics',
        '-fno-caret-diagnostics',
        '-fdiagnostics-show-note-include-stack',
        ...CLANG_FLAGS,
        `-ferror-limit=${limits/* LIMITS */.b1.compilerErrors}`,
    ],
    gcc: [
        '-fdiagnostics-color=never',
        '-fno-diagnostics-show-caret',
        '-ftrack-macro-expansion=0',
        `-fmax-errors=${limits/* LIMITS */.b1.compilerErrors}`,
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
    /** The facts, or the compiler's complaint. */
    probe = (0,collections/* memoize */.Bj)(async (key) => {
        const flags = JSON.parse(key);
        const { succeeded, stdout, stderr } = await this.ask([...flags, '-E', '-dM', '-v']);
        const facts = succeeded ? parseFacts(stdout, stderr) : undefined;
        if (!facts)
            return `${this.program} does not work as a gcc or clang with "${flags.join(' ')}": ${(0,diagnostics/* complaintIn */.JI)(stderr)}`;
        return { ...facts, includeFolders: facts.includeFolders.map((folder) => (0,system_files/* toPosix */.d7)((0,system_files/* realPath */.Ye)(external_node_path_default().resolve(folder)))) };
    });
    probeWith(language, flags) {
        return this.probe(JSON.stringify(['-x', language, ...flags.filter((flag) => SELECTS_PLATFORM.test(flag))]));
    }
    /** Undefined if the compiler lacks that language or target. */
    async factsIfAny(language, flags = []) {
        const answer = await this.probeWith(language, flags);
        return typeof answer === 'string' ? undefined : answer;
    }
    async facts(language, flags = []) {
        this.firstLanguage ??= language;
        const answer = await this.probeWith(language, flags);
        if (typeof answer !== 'string')
            return answer;
        throw new model_errors/* UsageError */.eb(answer, 'Correct the flags, install the compiler for that language and target (Debian: `apt-get install clang`), or name another with --compiler.');
    }
    /** Which compiler this is. Any earlier probe can tell; if there was none, `language` is the one likely needed next. */
    async version(language = 'c') {
        this.firstLanguage ??= language;
        return (await this.factsIfAny(this.firstLanguage)) ?? this.facts('c');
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
        const { family } = await this.facts(job.language, job.flags);
        const phase = job.onlyPreprocesses ? '-E' : '-fsyntax-only';
        const args = [...languageFlags(job.language), ...job.flags, ...OUTPUT_FLAGS[family], phase, '-H', '-'];
        const run = await (0,process/* runProcess */.R)(this.program, args, { ...job, input: job.source });
        const normalise = (0,collections/* memoize */.Bj)((file) => file === diagnostic/* PROBE_FILE */.Yt ? file : (0,system_files/* treePath */.ON)(job.cwd, (0,system_files/* realPath */.Ye)(external_node_path_default().resolve(job.cwd, file))));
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
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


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
