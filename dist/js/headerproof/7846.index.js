export const id = 7846;
export const ids = [7846];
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
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(65657);
// EXTERNAL MODULE: ./src/compile/flags/stubs.ts
var flags_stubs = __webpack_require__(53908);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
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
        const own = new Set((0,model_text/* identifiersIn */.UX)(project.files.source(error.path).code));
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
                tools.crashed.set(fileFlags.file, result.aborted.wasKilled === true);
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

/***/ 67846:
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
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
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
            .filter((recipe) => [recipe, generated].every((one) => !one.isForeign) || recipe.location === location)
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
        const fresh = latest.filter(({ location, template = '', isForeign }) => {
            const name = (0,paths/* baseName */.Fl)(location);
            // A subproject's `dep/exports.h` is another file than the project's `lib/exports.h`.
            const isToldApart = isForeign === true && (spellings.get(name) ?? []).every((one) => one.includes('/'));
            const isHeader = (0,paths/* hasHeaderName */.lW)(name) || spellings.has(name);
            return (isHeader &&
                !(0,system_headers/* isSystemHeader */.T)(name) &&
                (!names.has(name) ||
                    isToldApart ||
                    (changed.has(template) && !recipes.some((recipe) => recipe.template === template))));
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
    return recipes.filter(({ path, template = '', isForeign = false }) => isForeign || spellings.has((0,paths/* baseName */.Fl)(path)) || names.has((0,paths/* baseName */.Fl)(path)) || changed.has(template));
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

// EXTERNAL MODULE: ./src/project/build-files/facts/facts.ts
var facts_facts = __webpack_require__(74459);
// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
;// CONCATENATED MODULE: ./src/project/build-files/reading.ts









/** Ends the reading of one project; what was learned until then is kept. */
class UnreadableBuild extends Error {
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
    facts = new facts_facts/* BuildFacts */.A();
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
        const path = (0,paths/* relativeTo */.Mf)(this.assumptions.subproject ?? '', `${folder}/-`);
        const { takesAllBranches, asksOnly } = this.assumptions;
        return !this.conventions.isVendored(path) && !((takesAllBranches || asksOnly) && this.conventions.isAuxiliary(path));
    }
    isAuxiliary(folder) {
        return this.conventions.isAuxiliary(`${(0,locations/* sourcePathOf */.Kt)(folder) ?? ''}/-`);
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
    /** Replaces each match, within the limit on the length of a text. */
    replace(text, pattern, valueOf) {
        let length = text.length;
        this.spend(length);
        return text.replace(pattern, (match) => {
            const value = valueOf(match);
            if ((length += value.length) > limits/* LIMITS */.b1.buildValueLength)
                this.reserve(length);
            return value;
        });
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
    /** What a job has left on disk is no input of the build. */
    mayRead(path) {
        const { subproject } = this.assumptions;
        return subproject === undefined ? !this.files.isAmbient(path) : (0,paths/* isWithin */.UO)(path, subproject);
    }
    /** The path of the tree's file at a location, through links. */
    fileAt(location) {
        const path = (0,locations/* sourcePathOf */.Kt)(location);
        return path === undefined || !this.mayRead(path) ? undefined : this.files.find(path);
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
            .filter((path) => this.mayRead(path))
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
    glob(pattern, withFolders = false) {
        const wildcard = pattern.search(/[*?[]/);
        if (wildcard < 0)
            return (withFolders ? this.exists(pattern) : this.fileAt(pattern) !== undefined) ? [pattern] : [];
        const top = (0,paths/* folderOf */.yS)(pattern.slice(0, wildcard));
        const candidates = withFolders ? this.filesAndFoldersBelow(top) : this.filesBelow(top);
        const ending = /[^*?\]]*$/.exec(pattern)?.[0] ?? '';
        const fitting = candidates.filter((location) => location.endsWith(ending));
        this.spend(candidates.length * 64);
        const matcher = fitting.length > 0 ? (0,locations/* globPattern */.hp)(pattern) : undefined;
        return fitting.filter((location) => matcher?.test(location));
    }
    filesAndFoldersBelow = (0,collections/* memoize */.Bj)((top) => [...(0,collections/* reach */.gl)(this.filesBelow(top), (file) => ((0,paths/* folderOf */.yS)(file) === top ? [] : [(0,paths/* folderOf */.yS)(file)])).keys()].sort());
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
    option(fallback) {
        return this.assumptions.takesAllBranches ? (0,facts_values/* likely */.BM)(fallback.text) : fallback;
    }
    /** A fact about the machine that the build runs on. */
    ofPlatform(text) {
        return { text, isCertain: !this.assumptions.takesAllBranches };
    }
    /** A build file that cannot be read to its end may install anything. */
    noteFailure(buildFile, cause) {
        this.facts.failures.push({ value: cause, buildFile });
        this.leaveInstallUnknown(`the rest of ${buildFile}`, buildFile, (0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile)));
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
    leaveUnread(what, buildFile) {
        this.facts.unread.push({ what, buildFile });
    }
    /** `path` is as much as is known of the installed files, as seen from `folder`. */
    leaveInstallUnknown(what, buildFile, folder, path = facts_values/* UNKNOWN */.HV) {
        this.facts.unread.push({ what, buildFile, mayInstall: (0,locations/* locate */.x5)(folder, path.replace(/^(?!\/)/, './')) });
    }
    /** For code that is not followed: it may install the headers and folders that it names, and failing those, any. */
    leaveInstallCode(what, buildFile, folder, code) {
        const named = code.split(/[\s"';()]+/).flatMap((word) => {
            if ((0,paths/* hasHeaderName */.lW)(word))
                return word.replace(/(^|\/)\*|\$\{?\w+\}?/g, `$1${facts_values/* UNKNOWN */.HV}`);
            return /^(?!\.?$)[^$]+$/.test(word) && this.filesBelow((0,locations/* locate */.x5)(folder, word)).some(paths/* hasHeaderName */.lW)
                ? `${word}/${facts_values/* UNKNOWN */.HV}`
                : [];
        });
        const own = named.filter((path) => !path.startsWith('/') || (0,locations/* sourcePathOf */.Kt)(path) !== undefined);
        if (named.length === 0 && /\binclude\b/.test(code))
            own.push(facts_values/* UNKNOWN */.HV);
        for (const path of own)
            this.leaveInstallUnknown(what, buildFile, folder, path);
        if (own.length === 0)
            this.leaveUnread(what, buildFile);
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
        return (0,locations/* joinedPath */.F5)([textOf(left), textOf(right)]);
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
    if (operator === '%' && typeof left === 'string') {
        const texts = textsOf(right);
        return left.replace(/%[sd]/g, () => texts.shift() ?? facts_values/* UNKNOWN */.HV);
    }
    return typeof left === 'number' && typeof right === 'number' ? calculated(operator, left, right) : facts_values/* UNKNOWN */.HV;
}
function meetsVersion(version, requirement) {
    const [, operator = '', wanted = ''] = /^([<>=!]*)\s*(.*)/.exec(requirement) ?? [];
    const order = (0,facts_values/* compareVersions */.Zy)(version, wanted);
    if (operator === '!=')
        return order !== 0;
    return order === 0 ? !/^[<>]$/.test(operator) : operator.startsWith(order < 0 ? '<' : '>');
}
function stripped(text, characters) {
    let [start, end] = [0, text.length];
    while (start < end && characters.includes(text.charAt(start)))
        start++;
    while (start < end && characters.includes(text.charAt(end - 1)))
        end--;
    return text.slice(start, end);
}
function stringMethod(text, name, args) {
    const [first = '', second = ''] = textsOf(args);
    if (name === 'format') {
        let next = 0;
        return text.replace(/@(\d+)@|\{\}/g, (_, index) => textOf(args[Number(index ?? next++)]));
    }
    if (name === 'join')
        return textsOf(args).join(text);
    if (!(0,facts_values/* isKnown */.qE)(text + first + second))
        return facts_values/* UNKNOWN */.HV;
    switch (name) {
        case 'split':
            return args.length > 0 ? text.split(first) : text.trim().split(/\s+/);
        case 'splitlines':
            return text.replace(/\n$/, '').split('\n');
        case 'strip':
            return args.length > 0 ? stripped(text, first) : text.trim();
        case 'replace':
            return text.split(first).join(second);
        case 'upper':
        case 'to_upper':
            return text.toUpperCase();
        case 'lower':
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
        return name === 'flatten'
            ? flat(receiver)
            : name === 'length' && !receiver.includes(facts_values/* UNKNOWN */.HV)
                ? receiver.length
                : facts_values/* UNKNOWN */.HV;
    const keys = [...receiver.fields.keys()].sort();
    return name === 'keys' ? keys : name === 'values' ? keys.map((key) => receiver.fields.get(key) ?? facts_values/* UNKNOWN */.HV) : facts_values/* UNKNOWN */.HV;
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
    unset(name) {
        if (this.isCertain)
            this.variables.delete(name);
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
        const more = call.named.get('kwargs');
        for (const [key, data] of isThing(more) ? more.fields : [])
            call.named.set(key, data);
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
                    passOver: ({ body }) => {
                        this.makeUncertain(body);
                    },
                });
            case 'foreach':
                return this.runForeach(statement);
            default:
                return statement.kind;
        }
    }
    /** A branch that was passed over, but might have been taken, leaves what it sets uncertain. */
    makeUncertain(statements) {
        for (const statement of statements) {
            this.reading.spend();
            if (statement.kind === 'if')
                for (const { body } of statement.branches)
                    this.makeUncertain(body);
            else if (statement.kind === 'expression' && statement.value.kind === 'call')
                this.passOverCall(statement.value);
            else if (statement.kind === 'assignment') {
                const known = this.variables.get(statement.name);
                if (known && !statement.isAppending)
                    known.isCertain = false;
            }
        }
    }
    /** `conf.set('NAME', …)` may have set an entry. */
    passOverCall({ name, receiver, args: [key] }) {
        const object = receiver?.kind === 'name' ? this.variables.get(receiver.text)?.data : undefined;
        if (!name.startsWith('set') || !isThing(object, 'configuration') || key?.kind !== 'literal')
            return;
        object.fields.set(String(key.value), [flat(object.fields.get(String(key.value)))[0] ?? false, false]);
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
/** What stands for a statement that could not be read: an unknown value, or a library with unknown headers. */
function unknownIn(tokens) {
    const [name = '', operator] = tokens.map(({ text }) => text);
    if (operator === '=' || operator === '+=')
        return [{ kind: 'assignment', name, isAppending: operator === '+=', value: literal(facts_values/* UNKNOWN */.HV) }];
    if (!tokens.some(({ text }) => text === 'hdrs'))
        return [];
    const visibility = tokens.filter(({ text }) => text.startsWith('//visibility:')).map(({ text }) => literal(text));
    const named = [['hdrs', literal(facts_values/* UNKNOWN */.HV)]];
    if (visibility.length > 0)
        named.push(['visibility', { kind: 'list', items: visibility }]);
    return [{ kind: 'expression', value: { kind: 'call', name, args: [], named, lines: new Map() } }];
}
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
            const isSkipped = this.at === start && !this.tokens[start]?.isIndented && this.peek() !== 'def';
            while (this.at < this.tokens.length && this.word() !== '\n')
                ;
            if (isSkipped)
                statements.push(...unknownIn(this.tokens.slice(start, this.at)));
        }
        return statements;
    }
}
const parseMeson = (text) => new Parser(text).block();
const parseStarlark = (text) => new Parser(text).topLevel();

;// CONCATENATED MODULE: ./src/project/build-files/bazel.ts












const PUBLIC = '//visibility:public';
/** Every package loads the same few files. */
const parseOnce = (0,collections/* memoize */.Bj)(parseStarlark);
/** Functions are not evaluated, but the strings in them tell something. */
const stringsByFunction = (0,collections/* memoize */.Bj)((text) => {
    const functions = new Map();
    let strings = [];
    const tokens = text.includes('def ') ? tokenize(text) : [];
    for (const [index, token] of tokens.entries()) {
        if (token.kind === 'string')
            strings.push(token.text);
        else if (token.kind === 'name' && !token.isIndented)
            strings = [];
        if (token.kind === 'name' && token.text === 'def')
            functions.set(tokens[index + 1]?.text ?? '', strings);
    }
    return functions;
});
const registryOf = (0,collections/* memoizeWeakly */.qe)(() => ({
    libraries: new Map(),
    aliased: new Set(),
    targets: new Map(),
    users: new Map(),
}));
/** Passes `defines` on along `deps`, in whatever order the packages are read. */
function linkDependencies({ targets, users }, label, target, deps) {
    targets.set(label, target);
    for (const dep of deps)
        if (!users.get(dep)?.push(label))
            users.set(dep, [label]);
    const defines = [target, ...deps.flatMap((dep) => targets.get(dep) ?? [])].flatMap(({ client }) => client.defines);
    for (const user of defines.length > 0 ? (0,collections/* reach */.gl)([label], (next) => users.get(next) ?? []).keys() : []) {
        const one = targets.get(user);
        if (one)
            [one.client, one.own] = [(0,compiler_flags/* joinSettings */.wj)([one.client, { defines }]), (0,compiler_flags/* joinSettings */.wj)([one.own, { defines }])];
    }
}
class BazelPackage extends Evaluator {
    defaultVisibility = [];
    groups = new Map();
    globbed = new Set();
    loaded = new Set();
    /** The strings in the definition of each macro. */
    macros = new Map();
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
        const text = this.reading.textAt(location) ?? '';
        for (const entry of stringsByFunction(text))
            this.macros.set(...entry);
        this.run(parseOnce(text));
    }
    locationOf(label) {
        return label.startsWith('//')
            ? (0,locations/* locate */.x5)(locations/* SOURCE_ROOT */.r9, `.${label.includes(':') ? label.replace(':', '/') : `${label}/${(0,paths/* baseName */.Fl)(label)}`}`)
            : (0,locations/* locate */.x5)(this.folder, label.replace(/^:/, ''));
    }
    filesIn(labels) {
        return textsOf(labels)
            .map((label) => this.locationOf(label))
            .flatMap((location) => this.groups.get(location) ?? location);
    }
    isInSubpackage(location) {
        for (let folder = (0,paths/* folderOf */.yS)(location); folder.length > this.folder.length; folder = (0,paths/* folderOf */.yS)(folder))
            if (['BUILD', 'BUILD.bazel'].some((name) => this.reading.fileAt(`${folder}/${name}`) !== undefined))
                return true;
        return false;
    }
    isPublic({ name, named }) {
        if (named.has('visibility'))
            return textsOf(named.get('visibility')).includes(PUBLIC);
        return this.defaultVisibility.includes(PUBLIC) || this.macros.get(name)?.includes(PUBLIC) === true;
    }
    glob({ args, named }) {
        const excluded = textsOf(named.get('exclude') ?? args[1]).map((pattern) => (0,locations/* globPattern */.hp)((0,locations/* locate */.x5)(this.folder, pattern)));
        const found = textsOf(named.get('include') ?? args[0])
            .flatMap((pattern) => this.reading.glob((0,locations/* locate */.x5)(this.folder, pattern)))
            .filter((location) => !excluded.some((pattern) => pattern.test(location)) && !this.isInSubpackage(location));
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
        else if (name === 'alias' && this.isPublic(call))
            for (const actual of this.filesIn(named.get('actual'))) {
                registryOf(this.reading).aliased.add(actual);
                registryOf(this.reading).libraries.get(actual)?.();
            }
        else if (name === 'cc_binary')
            this.noteProduct(named, named.get('linkshared') ? 'library' : 'program', 'built');
        else if (name === 'genrule')
            facts.commandOutputs.push(...this.filesIn(named.get('outs')).map((value) => ({ value, buildFile: this.buildFile })));
        // Projects wrap cc_library in macros of their own.
        else if (name === 'cc_library' || named.has('hdrs'))
            this.libraries.push(call);
        else if (this.macros.has(name) && this.isPublic(call)) {
            const headers = [...(this.macros.get(name) ?? []), ...textsOf([args, [...named.values()]])].filter(paths/* hasHeaderName */.lW);
            if (headers.length > 0)
                this.reading.leaveInstallCode(`${name}()`, this.buildFile, this.folder, headers.join(' '));
        }
        return undefined;
    }
    noteProduct(named, kind, use) {
        const sources = this.filesIn(named.get('srcs')).flatMap((location) => (0,locations/* treePathOf */.h9)(location) ?? []);
        if (!named.get('testonly'))
            this.reading.facts.products.push({
                name: textOf(named.get('name')),
                kind,
                use,
                buildFile: this.buildFile,
                sources,
            });
    }
    describe(call) {
        const { named } = call;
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
            ...(0,facts_facts/* noSettings */.b)(),
            folders: (0,compiler_flags/* folderSettings */.i8)(roots, buildFile),
            defines: (0,compiler_flags/* defineSettings */.hD)(textsOf(named.get('defines')), buildFile),
        };
        const local = { defines: (0,compiler_flags/* defineSettings */.hD)(textsOf(named.get('local_defines')), buildFile) };
        const isCompiled = files.some((file) => (0,paths/* isSource */.__)(file) || !(0,facts_values/* isKnown */.qE)(file)) || textsOf(named.get('deps')).length > 0;
        const target = {
            name: textOf(named.get('name')),
            kind: isCompiled ? 'library' : 'header-only',
            buildFile,
            files: files.flatMap((location) => (0,locations/* treePathOf */.h9)(location) ?? []),
            client,
            own: (0,compiler_flags/* joinSettings */.wj)([client, local, (0,compiler_flags/* settingsIn */.RV)(flags, locations/* SOURCE_ROOT */.r9, buildFile)]),
            standards: (0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
            hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags),
        };
        reading.facts.targets.push(target);
        const prefix = textOf(named.get('include_prefix') ?? '');
        if (prefix !== '')
            this.linkUnder(prefix, headers, roots);
        const [isPublic, label] = [this.isPublic(call), this.locationOf(textOf(named.get('name')))];
        const { libraries, aliased } = registryOf(reading);
        linkDependencies(registryOf(reading), label, target, this.filesIn(named.get('deps')));
        const publish = () => {
            this.offer(headers, roots, prefix, false);
        };
        this.noteProduct(named, 'library', isPublic ? 'built' : 'internal');
        this.offer(files.filter(paths/* hasHeaderName */.lW), roots, prefix, true);
        if (isPublic || aliased.has(label))
            publish();
        else
            libraries.set(label, publish);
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
    /** Headers count as installed, under the names that clients write. Those of a private library come along with others. */
    offer(headers, roots, prefix, isPrivate) {
        const { reading, buildFile } = this;
        for (const location of headers) {
            if (!(0,facts_values/* isKnown */.qE)(location) && !isPrivate)
                reading.leaveInstallUnknown('unknown hdrs', buildFile, this.folder, location);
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
                isPrivate,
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
const plainReferenceIn = (text) => /^\$\{\w+\}$/.test(text) ? text.slice(2, -1) : undefined;
class Variables {
    reading;
    control;
    scope = new Scope();
    cache = new Map();
    /** What a module that we cannot read is likely to set, unless the project does. */
    defaults = new Map();
    /** Packages set variables whose names start like this, to values that we cannot know. */
    foreignPrefixes = new Set();
    constructor(reading, control) {
        this.reading = reading;
        this.control = control;
    }
    inNewScope(work) {
        const outer = this.scope;
        this.scope = new Scope(outer);
        const result = work();
        this.scope = outer;
        return result;
    }
    /** Gives the scope around this one the values that these variables have here. */
    propagate(names) {
        for (const name of names)
            this.scope.parent?.own.set(name, this.scope.get(name));
    }
    peek(name) {
        const value = this.scope.get(name) ?? this.cache.get(name) ?? this.defaults.get(name);
        if (value || this.foreignPrefixes.size === 0)
            return value;
        const prefix = name.slice(0, Math.max(0, name.indexOf('_'))).toUpperCase();
        return this.foreignPrefixes.has(prefix) ? facts_values/* UNKNOWN_VALUE */.PC : undefined;
    }
    isOnlyDefault(name) {
        return (this.defaults.get(name)?.isCertain === true &&
            this.peek(name) === this.defaults.get(name) &&
            !this.cache.has(name));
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
        const name = plainReferenceIn(text);
        if (name !== undefined)
            return this.get(name) ?? '';
        const open = [];
        let result = '';
        for (const token of text.match(/\\[^]|\$(?:ENV|CACHE)?\{|[^$\\}]+|[^]/g) ?? []) {
            const reference = token === '}' ? open.pop() : undefined;
            if (reference) {
                // The environment of a fresh build holds only what `set(ENV{NAME})` puts there.
                const value = this.get(reference.opening === '$ENV{' ? `ENV{${result}}` : result) ?? '';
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
    /** What `cmake_language(DEFER)` has put off until the end of a folder. */
    deferred = [];
    /** Variables that are not set, but might be in a real build. */
    possiblySet = new Set();
    /** In a folder that is `EXCLUDE_FROM_ALL`, from which nothing is installed. */
    isExcluded = false;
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
function propertyOf(target, property) {
    const builtIn = new Map([
        ['TYPE', target.type],
        ['NAME', target.name],
        ['SOURCE_DIR', target.sourceFolder],
        ['BINARY_DIR', target.buildFolder],
    ]).get(property);
    return builtIn === undefined ? valuesOf(target.properties, storedName(property)) : [builtIn];
}
/** The default file set has two names for each of its properties. */
const storedName = (property) => property.replace(/^HEADER_(SET|DIRS)$/, '$&_HEADERS');
/** The headers of a file set, each with its path below the set's base folder. */
function fileSetOf({ properties }, name) {
    const bases = valuesOf(properties, `HEADER_DIRS_${name}`);
    return (properties.get(`HEADER_SET_${name}`) ?? []).map((file) => {
        const base = bases.find((folder) => (0,paths/* isWithin */.UO)(file.value, folder));
        return { ...file, relative: base === undefined ? (0,paths/* baseName */.Fl)(file.value) : (0,paths/* relativeTo */.Mf)(base, file.value) };
    });
}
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
/** Begins a new group at each keyword. The first group has what comes before any. */
function splitAt(args, isKeyword) {
    const groups = [[]];
    for (const word of args) {
        if (isKeyword(word))
            groups.push([]);
        groups.at(-1)?.push(word);
    }
    return groups;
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
    try_run: (state, outputs) => {
        for (const output of outputs.slice(0, 2))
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
    'autoconf-header': /^([ \t]*#[ \t]*)(?:undef|(define))[ \t]+(\w+)(?![\w(])/,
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
    const [, hash = '', variant, name = '', rest = ''] = match;
    const off = `/* #undef ${name} */`;
    if (!syntax.startsWith('cmake')) {
        // Autoconf also replaces a `#define`, and leaves it if it has no value for it.
        if (text === undefined || text === UNDEFINED)
            return variant ? match.input : off;
        return `${hash}define ${name} ${onOneLine(text)}`;
    }
    const isOn = (text !== undefined && text !== facts_values/* UNKNOWN */.HV && !(0,facts_values/* isOff */.gK)(text)) || (filling.isOn && value?.isCertain === false);
    if (variant)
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
/** In CMake's dialect, `.` matches a line break, braces are text, and a backslash only quotes, outside brackets. */
function cmakeRegex(source, flags = '') {
    const translated = source.replace(/\\[^]|\[\^?\]?[^\]]*\]|[{}]/g, (token) => {
        if (token.startsWith('['))
            return `[${token.slice(1, -1).replace(/[\\\]]/g, '\\$&')}]`;
        return token.slice(-1).replace(/\W/, '\\$&');
    });
    return (0,locations/* regexOf */.jB)(translated, `s${flags}`);
}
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
        if (/^-?\d*\.?\d+$/.test(first.text))
            return Number(first.text) !== 0;
        if ((0,facts_values/* isOff */.gK)(first.text) || (first.kind !== 'unquoted' && (0,facts_values/* isKnown */.qE)(first.text)))
            return false;
        if (this.state.variables.isOnlyDefault(first.text))
            return false;
        const value = this.state.variables.get(first.text) ?? '';
        return (0,facts_values/* isKnown */.qE)(value) ? !(0,facts_values/* isOff */.gK)(value) : undefined;
    }
    dereference({ text, kind }) {
        return (kind === 'unquoted' ? this.state.variables.get(text) : undefined) ?? text;
    }
    unary(operator, operand) {
        const { state } = this;
        if (operator === 'DEFINED' && state.variables.isOnlyDefault(operand))
            return false;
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
            return [...state.written.keys()].some((file) => (0,paths/* isWithin */.UO)(file, operand) && (file !== operand || operator !== 'IS_DIRECTORY'));
        const location = state.inSource(operand);
        if (operator === 'IS_DIRECTORY')
            return operand !== '' && state.reading.filesBelow(location).length > 0;
        return operand !== '' && (state.written.has(location) || state.reading.exists(location));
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/generator-expressions.ts





/** Undefined for an expression that is no condition, or whose outcome cannot be told. */
function outcomeOf(state, name, content) {
    const args = content.split(',');
    const [first = '', second = ''] = args;
    const { takesAllBranches } = state.reading.assumptions;
    const here = (holds) => (takesAllBranches ? undefined : holds);
    if (name === 'AND' && args.includes('0'))
        return false;
    if (name === 'OR' && args.includes('1'))
        return true;
    if (!(0,facts_values/* isKnown */.qE)(content))
        return undefined;
    if (name.startsWith('VERSION_')) {
        const order = (0,facts_values/* compareVersions */.Zy)(first, second);
        return order === 0 ? name.endsWith('EQUAL') : name.includes(order < 0 ? 'LESS' : 'GREATER');
    }
    const ofValues = (holds) => (state.control.hasReadUncertain ? here(holds) : holds);
    switch (name) {
        case 'AND':
        case 'OR':
            return name === 'AND';
        case 'NOT':
            return content === '0';
        case 'BOOL':
            return ofValues(!(0,facts_values/* isOff */.gK)(content));
        case 'STREQUAL':
        case 'EQUAL':
            return ofValues(first === second);
        case 'IN_LIST':
            return ofValues(itemsOf(second).includes(first));
        case 'TARGET_EXISTS':
            return state.targets.has(content) || (content.includes('::') ? undefined : false);
        case 'CONFIG':
            return here(content !== '' && args.includes(state.text('CMAKE_BUILD_TYPE')));
        case 'COMPILE_LANGUAGE':
            return args.includes('C') || args.includes('CXX');
        case 'COMPILE_LANG_AND_ID':
            return /^C(XX)?$/.test(first) && here(args.includes('GNU'));
        case 'PLATFORM_ID':
            return here(args.includes(state.text('CMAKE_SYSTEM_NAME')));
        case 'C_COMPILER_ID':
        case 'CXX_COMPILER_ID':
            return here(args.includes('GNU'));
    }
    return undefined;
}
const CONSTANTS = new Map(Object.entries({
    'ANGLE-R': '>',
    COMMA: ',',
    SEMICOLON: ';',
    QUOTE: '"',
    C_COMPILER_ID: 'GNU',
    CXX_COMPILER_ID: 'GNU',
}));
const FROM_VARIABLES = new Map(Object.entries({
    INSTALL_PREFIX: 'CMAKE_INSTALL_PREFIX',
    PLATFORM_ID: 'CMAKE_SYSTEM_NAME',
    CONFIG: 'CMAKE_BUILD_TYPE',
}));
/** Of a condition that cannot be evaluated, a default build is taken to get `ifFalse`, and some build either. */
function choose(state, condition, ifTrue, ifFalse) {
    if ((0,facts_values/* isKnown */.qE)(condition))
        return condition === '1' ? ifTrue : ifFalse;
    state.control.hasReadUncertain = true;
    return state.reading.assumptions.takesAllBranches ? [ifTrue, ifFalse].filter(Boolean).join(';') : ifFalse;
}
function valueOfExpression(state, expression, wanted) {
    const colon = expression.indexOf(':');
    const variable = FROM_VARIABLES.get(expression);
    if (colon < 0)
        return variable ? state.text(variable) : (CONSTANTS.get(expression) ?? facts_values/* UNKNOWN */.HV);
    const [name, content] = [expression.slice(0, colon), expression.slice(colon + 1)];
    const [first = '', second = '', ...rest] = content.split(',');
    switch (name) {
        case '0':
        case '1':
        case facts_values/* UNKNOWN */.HV:
            return choose(state, name, content, '');
        case 'IF':
            return choose(state, first, second, rest.join(','));
        case 'BUILD_INTERFACE':
        case 'BUILD_LOCAL_INTERFACE':
        case 'INSTALL_INTERFACE':
            return name.replace('_LOCAL', '') === wanted ? content : '';
        // What is only linked passes on no folders or defines.
        case 'LINK_ONLY':
            return content.startsWith('-') ? content : '';
        case 'COMPILE_ONLY':
        case 'GENEX_EVAL':
        case 'TARGET_NAME':
            return content;
        case 'LINK_LIBRARY':
        case 'LINK_GROUP':
            return [second, ...rest].join(';');
        case 'TARGET_GENEX_EVAL':
            return [second, ...rest].join(',');
        case 'TARGET_NAME_IF_EXISTS':
            return state.targets.has(content) ? content : '';
        case 'LOWER_CASE':
            return content.toLowerCase();
        case 'UPPER_CASE':
            return content.toUpperCase();
        case 'MAKE_C_IDENTIFIER':
            return (0,facts_values/* isKnown */.qE)(content) ? asIdentifier(content) : facts_values/* UNKNOWN */.HV;
        case 'JOIN':
            state.reading.reserve(itemsOf(first).length * (content.length - first.length));
            return itemsOf(first)
                .filter(Boolean)
                .join([second, ...rest].join(','));
        case 'REMOVE_DUPLICATES':
            return (0,collections/* unique */.Am)(itemsOf(content)).join(';');
        case 'FILTER':
            return itemsOf(first)
                .filter((item) => !(0,facts_values/* isKnown */.qE)(item) || cmakeRegex(rest.join(',')).test(item) === (second === 'INCLUDE'))
                .join(';');
        case 'TARGET_PROPERTY': {
            const target = state.targets.get(first);
            return (target && propertyOf(target, second).join(';')) ?? facts_values/* UNKNOWN */.HV;
        }
    }
    const outcome = outcomeOf(state, name, content);
    return outcome === undefined ? facts_values/* UNKNOWN */.HV : String(Number(outcome));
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/install.ts






const OPTIONS = 'DESTINATION TYPE RENAME COMPONENT PERMISSIONS CONFIGURATIONS OPTIONAL EXCLUDE_FROM_ALL FILES_MATCHING PATTERN REGEX ' +
    'FILE_PERMISSIONS DIRECTORY_PERMISSIONS USE_SOURCE_PERMISSIONS NO_SOURCE_PERMISSIONS MESSAGE_NEVER FOLLOW_SYMLINK_CHAIN';
const ARTIFACTS = /^(ARCHIVE|LIBRARY|RUNTIME|OBJECTS|FRAMEWORK|BUNDLE|(PUBLIC|PRIVATE)_HEADER|RESOURCE|FILE_SET|INCLUDES|CXX_MODULES_BMI)$/;
/** Whether PATTERN, REGEX, EXCLUDE and FILES_MATCHING let a file below `start` through. */
function filterOf(args) {
    const rules = args.flatMap((keyword, index) => {
        if (keyword !== 'PATTERN' && keyword !== 'REGEX')
            return [];
        const text = args[index + 1] ?? '';
        const pattern = keyword === 'REGEX' ? cmakeRegex(text) : (0,locations/* globPattern */.hp)(`**/${text.replace(/\*+/g, '*').replace(/^\//, '//')}`);
        return { pattern, excludes: args[index + 2] === 'EXCLUDE' };
    });
    return (location, start) => {
        for (let path = location; path.length > start.length; path = (0,paths/* folderOf */.yS)(path))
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
            return !(0,paths/* mayBeHeader */.g8)(folder) || passes(folder, (0,paths/* folderOf */.yS)(folder))
                ? { location: folder, relative: (0,paths/* baseName */.Fl)(folder) }
                : [];
        const start = /(^|\/)\.?$/.test(name) ? folder : (0,paths/* folderOf */.yS)(folder);
        return below
            .filter((location) => passes(location, start))
            .map((location) => ({ location, relative: (0,paths/* relativeTo */.Mf)(start, location) }));
    });
}
function destinationIn(state, args) {
    const named = valueAfter(args, 'DESTINATION');
    const type = valueAfter(args, 'TYPE') ?? 'INCLUDE';
    const folder = named ?? (type === 'INCLUDE' ? state.text('CMAKE_INSTALL_INCLUDEDIR') : type === 'LIB' ? 'lib' : 'share');
    return (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, withoutExpressions(state, folder, 'INSTALL_INTERFACE'));
}
/** Returns a function that installs files as the current command would, even after that command has ended. */
function installer(state, destination, how) {
    const { buildFile, facts, reading } = state;
    const [isCertain, folder] = [state.control.isCertain, state.inSource('.')];
    return (copies) => {
        for (const { location, relative } of copies) {
            reading.spend();
            const what = 'install() of an unknown file';
            if ((0,facts_values/* isKnown */.qE)(location) || !(location.endsWith(facts_values/* UNKNOWN */.HV) || (0,paths/* mayBeHeader */.g8)(location) || !how.isNamed)) {
                const isNamed = how.isNamed && !state.globbed.has(location);
                facts.installs.push({
                    ...how,
                    location,
                    destination: (0,locations/* locate */.x5)(destination, relative),
                    buildFile,
                    isNamed,
                    isCertain,
                });
            }
            else if ((0,locations/* mayTakeHeaders */.tG)(destination, location))
                reading.leaveInstallUnknown(what, buildFile, folder, how.isNamed ? location : location + facts_values/* UNKNOWN */.HV);
            else
                reading.leaveUnread(what, buildFile);
        }
    };
}
function installTargets(state, args) {
    // The arguments before any kind of artifact apply to all kinds.
    const [general = [], ...groups] = splitAt(args, (word) => ARTIFACTS.test(word));
    const groupOf = (kind) => groups.find(([keyword]) => keyword === kind) ?? [];
    const includes = evaluatedList(state, groupOf('INCLUDES').slice(2), 'INSTALL_INTERFACE');
    state.facts.installedFolders.push(...includes.map((folder) => (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, folder)));
    const into = (group, isPrivate = false) => installer(state, destinationIn(state, [...group, ...general]), { isNamed: true, isPrivate });
    const listed = ['PUBLIC_HEADER', 'PRIVATE_HEADER'].map((kind) => ({
        kind,
        install: into(groupOf(kind), kind === 'PRIVATE_HEADER'),
    }));
    const fileSets = groups
        .filter(([kind]) => kind === 'FILE_SET')
        .map((group) => ({ name: group[1] ?? '', install: into(group) }));
    const names = sectionsOf(general, `EXPORT ${OPTIONS}`).get('') ?? [];
    if (!names.every(facts_values/* isKnown */.qE))
        state.reading.leaveUnread('install() of an unknown target', state.buildFile);
    state.atEnd.push(() => {
        for (const target of names.flatMap((name) => state.targets.get(name) ?? [])) {
            target.isInstalled = true;
            for (const { kind, install } of listed)
                install(valuesOf(target.properties, kind).map((name) => ({
                    location: (0,locations/* locate */.x5)(target.sourceFolder, name),
                    relative: (0,paths/* baseName */.Fl)(name),
                })));
            for (const { name, install } of fileSets)
                install(fileSetOf(target, name).map(({ value, relative }) => ({ location: value, relative })));
        }
    });
}
function installFiles(state, args) {
    const written = sectionsOf(args, OPTIONS).get('') ?? [];
    // An empty list may have been filled by a file that could not be read.
    const mayBeFilled = written.length === 0 && state.facts.unread.some(({ what }) => what.startsWith('include('));
    const [installCopies, from] = [installer(state, destinationIn(state, args), { isNamed: true }), state.inSource('.')];
    const run = () => {
        const names = mayBeFilled ? [facts_values/* UNKNOWN */.HV] : evaluatedList(state, written);
        installCopies(names.map((name) => ({ location: (0,locations/* locate */.x5)(from, name), relative: valueAfter(args, 'RENAME') ?? (0,paths/* baseName */.Fl)(name) })));
    };
    // A property may get more values later.
    if (written.some((name) => name.includes('$<TARGET_')))
        state.atEnd.push(run);
    else
        run();
}
const install = (state, [form = '', ...args]) => {
    const from = state.inSource('.');
    if (state.isExcluded)
        return;
    if (form === 'TARGETS')
        installTargets(state, args);
    else if (form === 'FILES' || form === 'PROGRAMS')
        installFiles(state, args);
    else if (form === 'DIRECTORY') {
        const installCopies = installer(state, destinationIn(state, args), { isNamed: false });
        state.atEnd.push(() => {
            installCopies(filesToCopy(state, from, args));
        });
    }
    else if (form === 'CODE' || form === 'SCRIPT') {
        const code = form === 'CODE' ? args.join(' ') : (state.textAt(state.inSource(args[0] ?? '')) ?? '');
        // `include` is a command here, too.
        state.reading.leaveInstallCode(`install(${form} ${args[0] ?? ''})`, state.buildFile, from, code.replace(/\binclude\s*\(|#.*/g, ''));
    }
};

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/files.ts












function templateOf(state, written, args) {
    const syntax = args.includes('COPYONLY') ? 'copy' : args.includes('@ONLY') ? 'cmake-at-only' : 'cmake';
    // In `${A_${B}}`, the inner reference makes the name.
    const text = syntax === 'cmake'
        ? written.replace(/(?<=\$\{\w{0,200})(?:\$\{(\w+)\}|@(\w+)@)/g, (_, braced, name) => state.text(braced ?? name ?? ''))
        : written;
    const values = new Map();
    for (const name of variablesIn(text, syntax)) {
        const value = state.variables.peek(name) ?? (state.possiblySet.has(name) ? facts_values/* UNKNOWN_VALUE */.PC : undefined);
        if (value)
            values.set(name, args.includes('ESCAPE_QUOTES') ? { ...value, text: value.text.replaceAll('"', '\\"') } : value);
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
/** Copies a file to `to`, or the content of a folder into it. */
function copyAll(state, from, to) {
    for (const { location, relative } of filesToCopy(state, from, ['.']))
        copy(state, location, location === from ? to : (0,locations/* locate */.x5)(to, relative));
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
    const withFolders = !(0,facts_values/* isOff */.gK)(sections.get('LIST_DIRECTORIES')?.shift() ?? (isRecursive ? 'OFF' : 'ON'));
    const found = [...sections.values()].flat().flatMap((pattern) => {
        // `**` is no more than `*` here.
        const location = state.inSource(pattern.replace(/\*+/g, '*'));
        if (!(0,facts_values/* isKnown */.qE)(location))
            return [location.replace(/[*?]+/g, facts_values/* UNKNOWN */.HV)];
        const whole = isRecursive ? `${(0,paths/* folderOf */.yS)(location)}/**/${(0,paths/* baseName */.Fl)(location)}` : location;
        const top = whole.replace(/[*?[].*/s, '');
        return (0,collections/* unique */.Am)([
            ...state.reading.glob(whole, withFolders),
            ...[...state.written.keys()].filter((one) => one.startsWith(top) && (0,locations/* globPattern */.hp)(whole).test(one)),
        ]);
    });
    found.sort();
    for (const location of found)
        state.globbed.add(location);
    state.set(output, base === undefined
        ? found
        : found.map((location) => ((0,facts_values/* isKnown */.qE)(location + base) ? external_node_path_.posix.relative(state.inSource(base), location) : facts_values/* UNKNOWN */.HV)));
}
function strings(state, [path = '', output = '', ...args]) {
    const pattern = cmakeRegex(valueAfter(args, 'REGEX') ?? '.');
    const lines = (state.textAt(state.inSource(path)) ?? facts_values/* UNKNOWN */.HV).split('\n');
    const shortest = Number(valueAfter(args, 'LENGTH_MINIMUM') ?? 0);
    const matching = lines.filter((line) => line === facts_values/* UNKNOWN */.HV || (pattern.test(line) && line.length >= shortest));
    const most = Number(valueAfter(args, 'LIMIT_COUNT') ?? Infinity);
    state.set(output, matching.slice(0, most).map((line) => line.replaceAll(';', '\\;')));
}
function generate(state, args, isConfigured) {
    const location = state.inBuild(withoutExpressions(state, valueAfter(args, 'OUTPUT') ?? ''));
    const input = valueAfter(args, 'INPUT');
    const content = valueAfter(args, 'CONTENT') ?? facts_values/* UNKNOWN */.HV;
    if (withoutExpressions(state, valueAfter(args, 'CONDITION') ?? '') === '0')
        return;
    if (input !== undefined)
        copy(state, state.inSource(withoutExpressions(state, input)), location);
    else
        write(state, location, isConfigured ? templateOf(state, content, args) : plain(withoutExpressions(state, content)));
}
function contentOf(state, path, options) {
    const start = Number(valueAfter(options, 'OFFSET') ?? 0);
    const text = state
        .textAt(state.inSource(path))
        ?.slice(start, start + Number(valueAfter(options, 'LIMIT') ?? Infinity));
    return text === undefined || options.includes('HEX') || text.length > limits/* LIMITS */.b1.buildValueLength / 4 ? facts_values/* UNKNOWN */.HV : text;
}
const file = (state, [operation = '', ...args]) => {
    const [first = '', second = '', third = ''] = args;
    if (operation.startsWith('GLOB'))
        glob(state, operation === 'GLOB_RECURSE', args);
    else if (operation === 'READ')
        state.set(second, contentOf(state, first, args.slice(2)));
    else if (/^(MD5|SHA\w+|SIZE|TIMESTAMP|READ_SYMLINK)$/.test(operation))
        state.setUnknown(second);
    else if (operation === 'TOUCH')
        for (const path of args)
            write(state, state.inSource(path), plain(state.textAt(state.inSource(path)) ?? ''));
    else if (operation === 'STRINGS')
        strings(state, args);
    else if (operation === 'WRITE' || operation === 'APPEND') {
        const before = operation === 'APPEND' ? (state.textAt(state.inSource(first)) ?? '') : '';
        write(state, state.inSource(first), plain(before + args.slice(1).join('')));
    }
    else if (operation === 'GENERATE' || operation === 'CONFIGURE')
        generate(state, args, operation === 'CONFIGURE');
    else if (/^(COPY_FILE|CREATE_LINK|RENAME)$/.test(operation))
        copyAll(state, state.inSource(first), state.inBuild(second));
    else if (operation === 'COPY' || operation === 'INSTALL') {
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
const COMMAND_KEYWORDS = /^(OUTPUT|BYPRODUCTS|COMMAND|DEPENDS|MAIN_DEPENDENCY|COMMENT|SOURCES|VERBATIM|[A-Z]+_(DIRECTORY|VARIABLE|FILE))$/;
/** Follows `cmake -E copy` and its like. False for any other command. */
function runCopy(state, [, flag, operation = '', ...operands], folder) {
    if (flag !== '-E' || !/^(copy(_directory)?(_if_different)?|create_symlink)$/.test(operation))
        return false;
    const to = (0,locations/* locate */.x5)(folder, operands.pop() ?? '');
    for (const operand of operands) {
        const from = operation === 'create_symlink' ? (0,locations/* locate */.x5)((0,paths/* folderOf */.yS)(to), operand) : state.inSource(operand);
        const isIntoFolder = /^copy(_if_different)?$/.test(operation) && !(0,paths/* mayBeHeader */.g8)(to);
        copyAll(state, from, isIntoFolder ? `${to}/${(0,paths/* baseName */.Fl)(from)}` : to);
    }
    return true;
}
const customCommand = (isOfConfigure) => (state, args) => {
    const groups = splitAt(args, (word) => COMMAND_KEYWORDS.test(word));
    const after = (keywords) => groups.filter(([keyword = '']) => keywords.test(keyword)).map((group) => group.slice(1));
    const folder = state.inBuild(valueAfter(args, 'WORKING_DIRECTORY') ?? '.');
    const others = after(/^COMMAND$/).filter((command) => !runCopy(state, command, folder));
    const named = others.length > 0 ? [...others, ...after(/DEPEND/)].flat() : [];
    const inputs = named.filter(paths/* hasHeaderName */.lW).map((path) => state.inSource(path));
    for (const output of after(/^(OUTPUT|BYPRODUCTS|OUTPUT_FILE)$/).flat())
        state.facts.commandOutputs.push({
            value: state.inBuild(output),
            buildFile: state.buildFile,
            inputs,
            isOfConfigure,
        });
    for (const [variable] of after(/_VARIABLE$/))
        state.setUnknown(variable);
};
const FILE_COMMANDS = {
    file,
    configure_file: configureFile,
    add_custom_command: customCommand(false),
    add_custom_target: customCommand(false),
    execute_process: customCommand(true),
    aux_source_directory: (state, [folder = '', output = '']) => {
        state.set(output, [
            ...state.variables.list(output),
            ...state.reading.glob(state.inSource(`${folder}/*`)).filter(paths/* isSource */.__),
        ]);
    },
    generate_export_header: (state, [target = '', ...args]) => {
        const { name, text } = exportHeader(state, target, args);
        write(state, state.inBuild(name), plain(text));
    },
};

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/strings.ts





function replaceMatches(state, text, pattern, replacement) {
    const regex = cmakeRegex(pattern);
    let [result, rest] = ['', text];
    let last;
    // CMake searches the rest as a text of its own, so `^` matches again after each replacement.
    for (let match = regex.exec(rest); match && !(last && match[0] === ''); match = regex.exec(rest)) {
        const groups = (last = match);
        state.reading.reserve(replacement.length * (replacement.includes('\\') ? Math.ceil(match[0].length / 16) + 1 : 1));
        result += rest.slice(0, match.index);
        result += replacement.replace(/\\(.)/g, (_, name) => /\d/.test(name) ? (groups[Number(name)] ?? '') : name === 'n' ? '\n' : name);
        rest = rest.slice(match.index + match[0].length);
        if (match[0] === '')
            break;
    }
    setMatches(state, last);
    return result + rest;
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
            return [
                fourth,
                (0,facts_values/* isKnown */.qE)(second + third)
                    ? ifKnown(first.slice(Number(second), third === '-1' ? undefined : Number(second) + Number(third)))
                    : facts_values/* UNKNOWN */.HV,
            ];
        case 'COMPARE': {
            const order = (0,collections/* compareText */.n6)(second, third);
            const holds = order === 0
                ? /(^|_)EQUAL$/.test(first)
                : first === 'NOTEQUAL' || first.startsWith(order < 0 ? 'LESS' : 'GREATER');
            return [fourth, (0,facts_values/* isKnown */.qE)(second + third) ? String(Number(holds)) : facts_values/* UNKNOWN */.HV];
        }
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
        case 'REPEAT': {
            const times = Math.max(0, Number(second));
            state.reading.reserve(first.length * times || 0);
            return [third, Number.isNaN(times) ? facts_values/* UNKNOWN */.HV : first.repeat(times)];
        }
        case 'GENEX_STRIP':
            return [second, first.includes('$<') ? facts_values/* UNKNOWN */.HV : first];
        case 'HEX':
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
        return (0,facts_values/* isKnown */.qE)(item) ? replaceMatches(state, item, first, second) : facts_values/* UNKNOWN */.HV;
    if (action === 'TOUPPER')
        return item.toUpperCase();
    return action === 'TOLOWER' ? item.toLowerCase() : action === 'STRIP' ? item.trim() : facts_values/* UNKNOWN */.HV;
}
/** Which items `list(TRANSFORM)` changes. */
function selectorIn(args, length) {
    const sections = sectionsOf(args.slice(1), 'AT FOR REGEX OUTPUT_VARIABLE');
    const [at, range] = ['AT', 'FOR'].map((key) => sections.get(key)?.map((text) => (Number(text) < 0 ? length : 0) + Number(text)));
    const [start = 0, stop = length, step = 1] = range ?? [];
    const pattern = cmakeRegex(sections.get('REGEX')?.[0] ?? '');
    return (item, index) => pattern.test(item) && (at?.includes(index) ?? (index >= start && index <= stop && (index - start) % step === 0));
}
function sorted(items, args) {
    const comparison = valueAfter(args, 'COMPARE');
    const keyOf = (item) => {
        const key = comparison === 'FILE_BASENAME' ? (0,paths/* baseName */.Fl)(item) : item;
        const padded = comparison === 'NATURAL' ? key.replace(/\d+/g, (digits) => digits.padStart(20, '0')) : key;
        return valueAfter(args, 'CASE') === 'INSENSITIVE' ? padded.toLowerCase() : padded;
    };
    const direction = valueAfter(args, 'ORDER') === 'DESCENDING' ? -1 : 1;
    return items.sort((a, b) => direction * (0,collections/* compareText */.n6)(keyOf(a), keyOf(b)));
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
            return sorted(items, args);
        case 'FILTER': {
            const pattern = cmakeRegex(args[2] ?? '');
            return items.filter((item) => !(0,facts_values/* isKnown */.qE)(item + (args[2] ?? '')) || pattern.test(item) === (args[0] === 'INCLUDE'));
        }
    }
    return undefined;
}
/** The answer of an operation that leaves the list as it is. */
function queried(state, operation, items, args) {
    const [first = '', second = ''] = args;
    if (!args.every(facts_values/* isKnown */.qE))
        return facts_values/* UNKNOWN */.HV;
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
    if (result) {
        if (result.length > 0 || state.variables.peek(name))
            state.set(name, result);
    }
    else if (operation === 'TRANSFORM') {
        const isSelected = selectorIn(args, items.length);
        const results = items.map((item, index) => (isSelected(item, index) ? transformed(state, item, args) : item));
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

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/paths.ts





function componentOf(state, path, component, base = '.') {
    const name = (0,paths/* baseName */.Fl)(path);
    if (/^(DIRECTORY|PATH|PARENT_PATH)$/.test(component))
        return (0,facts_values/* isKnown */.qE)(name) ? (0,paths/* folderOf */.yS)(path.replace(/(?<=.)\/$/, '')) : facts_values/* UNKNOWN */.HV;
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
        state.set(args.at(-1) ?? '', componentOf(state, path, args.includes('LAST_ONLY') ? (args[0] === 'STEM' ? 'NAME_WLE' : 'LAST_EXT') : (args[0] ?? '')));
    else if (operation === 'SET')
        state.set(name, args.at(-1) ?? '');
    else if (operation === 'APPEND')
        state.set(output, (0,locations/* joinedPath */.F5)([path, ...(sections.get('') ?? [])]));
    else if (operation === 'ABSOLUTE_PATH')
        state.set(output, (0,locations/* locate */.x5)(base, path));
    else if (operation === 'APPEND_STRING')
        state.set(output, path + (sections.get('') ?? []).join(''));
    else if (operation === 'REPLACE_FILENAME')
        state.set(output, (0,locations/* joinedPath */.F5)([(0,paths/* folderOf */.yS)(path), args[0] ?? '']));
    else if (/^(REMOVE|REPLACE)_EXTENSION$/.test(operation ?? '')) {
        const [ending = ''] = (sections.get('') ?? []).filter((word) => word !== 'LAST_ONLY');
        state.set(output, path.replace(args.includes('LAST_ONLY') ? /\.[^./]*$/ : /\.[^/]*$/, '') + ending.replace(/^(?=[^.])/, '.'));
    }
    else if (operation === 'IS_ABSOLUTE' || operation === 'IS_RELATIVE')
        state.set(args[0] ?? '', (0,facts_values/* isKnown */.qE)(path) ? (path.startsWith('/') === (operation === 'IS_ABSOLUTE') ? 'ON' : 'OFF') : facts_values/* UNKNOWN */.HV);
    else if (operation === 'NORMAL_PATH')
        state.set(output, external_node_path_.posix.normalize(path));
    else if (operation === 'RELATIVE_PATH')
        state.set(output, external_node_path_.posix.relative(base, state.inSource(path)));
    else
        state.setUnknown(/^(IS_|HAS_|COMPARE|HASH|NATIVE_PATH|CONVERT)/.test(operation ?? '')
            ? args.findLast((word) => word !== 'NORMALIZE')
            : output);
};
const PATH_COMMANDS = {
    cmake_path: cmakePath,
    get_filename_component: (state, [output = '', path = '', component = '', ...args]) => {
        state.set(output, componentOf(state, path, component, valueAfter(args, 'BASE_DIR')));
    },
};

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/targets.ts







/** The properties that a new target takes from a variable of the same name with CMAKE_ before it. */
const INITIALISED = ['C_STANDARD', 'CXX_STANDARD', 'C_VISIBILITY_PRESET', 'CXX_VISIBILITY_PRESET', 'C_EXTENSIONS'];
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
    return /(DIRECTORIES|SOURCES)$|^HEADER_(SET|DIRS)(_|$)/.test(property)
        ? items.map((path) => state.inSource(path))
        : items;
}
function targets_add(state, properties, property, values) {
    state.append(properties, storedName(property), normalised(state, property, values));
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
    const target = { name, type, properties, buildFile: state.buildFile, ...folders, isExcluded: state.isExcluded };
    if (!(0,facts_values/* isOff */.gK)(state.text('CMAKE_INCLUDE_CURRENT_DIR')))
        state.append(properties, 'INCLUDE_DIRECTORIES', Object.values(folders));
    if (!(0,facts_values/* isOff */.gK)(state.text('CMAKE_INCLUDE_CURRENT_DIR_IN_INTERFACE')))
        state.append(properties, 'INTERFACE_INCLUDE_DIRECTORIES', Object.values(folders));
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
function addFileSet(state, target, audience, [name = '', ...args]) {
    const { properties } = target;
    const sections = sectionsOf(args, 'TYPE BASE_DIRS FILES');
    const files = sections.get('FILES') ?? [];
    targets_add(state, properties, 'SOURCES', files);
    if ((sections.get('TYPE')?.[0] ?? name) === 'CXX_MODULES')
        return;
    const bases = sections.get('BASE_DIRS') ?? (properties.has(`HEADER_DIRS_${name}`) ? [] : ['.']);
    targets_add(state, properties, `HEADER_SET_${name}`, files);
    targets_add(state, properties, `HEADER_DIRS_${name}`, bases);
    addFor(state, target, audience, 'HEADER_SETS', [name]);
    addFor(state, target, audience, 'INCLUDE_DIRECTORIES', bases.map((folder) => `$<BUILD_INTERFACE:${folder}>`));
}
const targetSources = (state, [name = '', ...args]) => {
    const target = targetNamed(state, name);
    for (const { audience, values } of byAudience(args)) {
        const [sources = [], ...fileSets] = splitAt(values, (word) => word === 'FILE_SET');
        targets_add(state, target.properties, 'SOURCES', sources);
        for (const fileSet of fileSets)
            addFileSet(state, target, audience, fileSet.slice(1));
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
        properties.delete(storedName(property));
    targets_add(state, properties, property, values);
}
const setProperty = (state, [scope, ...args]) => {
    const sections = sectionsOf(args, 'APPEND APPEND_STRING PROPERTY');
    const [property = '', ...values] = sections.get('PROPERTY') ?? [];
    const names = sections.get('') ?? [];
    const change = sections.has('APPEND') || sections.has('APPEND_STRING') ? targets_add : replace;
    if (sections.has('APPEND_STRING') && !/FLAGS$/.test(property))
        values.splice(0, values.length, facts_values/* UNKNOWN */.HV);
    if (scope === 'CACHE' && property === 'VALUE')
        for (const name of names)
            state.variables.cache.set(name, state.valueOf(values.join(';')));
    else if (scope === 'SOURCE')
        setOnSources(state, names, property, values[0]);
    else if (scope === 'GLOBAL')
        change(state, state.globalProperties, property, values);
    else if (scope === 'DIRECTORY')
        change(state, state.folderProperties, property, values);
    else if (scope === 'TARGET')
        for (const name of names)
            change(state, targetNamed(state, name).properties, property, values);
};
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
    link_libraries: (state, args) => {
        for (const property of ['LINK_LIBRARIES', 'INTERFACE_LINK_LIBRARIES'])
            targets_add(state, state.folderProperties, property, args);
    },
    remove_definitions: ({ folderProperties }, args) => {
        folderProperties.set('COMPILE_OPTIONS', folderProperties.get('COMPILE_OPTIONS')?.filter(({ value }) => !args.includes(value)) ?? []);
    },
    add_link_options: toFolder('LINK_OPTIONS'),
    set_property: setProperty,
    set_target_properties: (state, args) => {
        eachProperty(args, (names, property, value) => {
            for (const name of names)
                replace(state, targetNamed(state, name).properties, property, [value]);
        });
    },
    set_directory_properties: (state, args) => {
        eachProperty(args, (_, property, value) => {
            replace(state, state.folderProperties, property, [value]);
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
        const values = target
            ? propertyOf(target, property)
            : scope === 'GLOBAL'
                ? valuesOf(state.globalProperties, property)
                : undefined;
        if (!values)
            state.setUnknown(output);
        else
            state.set(output, /^(SET|DEFINED)$/.test(args.at(-1) ?? '') ? String(Number(values.length > 0)) : values);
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
        cache.set(name, isOption ? state.reading.option(state.valueOf(text)) : state.valueOf(text));
    }
}
const set = (state, [name = '', ...values]) => {
    const { scope } = state.variables;
    const cacheAt = values.indexOf('CACHE');
    if (name === 'CMAKE_CXX_STANDARD' || name === 'CMAKE_C_STANDARD') {
        const standard = `${name.includes('CXX') ? 'gnu++' : 'gnu'}${values[0] ?? ''}`;
        state.facts.standards.push(...(0,compiler_flags/* standardSetting */.sp)(standard, 'exact', state.buildFile));
    }
    if (cacheAt >= 0) {
        setInCache(state, name, values.slice(0, cacheAt).join(';'), values[cacheAt + 1] ?? '', values.at(-1) === 'FORCE');
    }
    else if (values.at(-1) === 'PARENT_SCOPE') {
        scope.own.set(name, scope.get(name));
        if (values.length === 1)
            unset(state, [name, 'PARENT_SCOPE']);
        else if (scope.parent)
            state.set(name, values.slice(0, -1), scope.parent);
    }
    else if (values.length === 0)
        unset(state, [name]);
    else
        state.set(name, values);
};
const unset = ({ variables, control, possiblySet }, [name = '', where]) => {
    if (control.isAlternative)
        return;
    if (control.isInUncertainBlock)
        possiblySet.add(name);
    if (where === 'CACHE')
        variables.cache.delete(name);
    else if (where !== 'PARENT_SCOPE')
        variables.scope.own.set(name, undefined);
    else {
        variables.scope.own.set(name, variables.scope.get(name));
        variables.scope.parent?.own.set(name, undefined);
    }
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
        name,
        buildFile: state.buildFile,
        languages: languagesIn(args),
        version: (0,compiler_flags/* declared */.bu)(version, state.placeOf('VERSION')),
    });
};
const parseArguments = (state, args) => {
    const isFromArgv = args[0] === 'PARSE_ARGV';
    const [prefix = '', flags = '', single = '', multiple = '', ...rest] = isFromArgv ? args.slice(2) : args;
    const passed = Array.from({ length: isFromArgv ? Math.min(Number(state.text('ARGC')), limits/* LIMITS */.b1.buildLoopRounds) : 0 }, (_, index) => state.variables.get(`ARGV${index}`) ?? '');
    const given = isFromArgv ? passed.slice(Number(args[1])) : rest.flatMap(itemsOf);
    const sections = sectionsOf(given, [flags, single, multiple].flatMap(itemsOf).join(' '));
    const unparsed = sections.get('') ?? [];
    const assign = (keyword, values) => {
        state.variables.scope.own.set(`${prefix}_${keyword}`, values.length > 0 ? state.valueOf(values.join(';')) : undefined);
    };
    for (const keyword of itemsOf(flags))
        assign(keyword, [sections.has(keyword) ? 'TRUE' : 'FALSE']);
    assign('KEYWORDS_MISSING_VALUES', [single, multiple].flatMap(itemsOf).filter((keyword) => sections.get(keyword)?.length === 0));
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
    separate_arguments: (state, [name = '', mode, ...rest]) => {
        const text = mode === undefined ? (state.variables.get(name) ?? '') : (rest.at(-1) ?? '');
        state.set(name, /["']/.test(text) && mode !== undefined ? facts_values/* UNKNOWN */.HV : (0,compiler_flags/* wordsOf */.Z9)(text));
    },
};

;// CONCATENATED MODULE: ./src/project/build-files/cmake/commands/index.ts












const HANDLERS = new Map(Object.entries({
    ...VARIABLE_COMMANDS,
    ...LIST_COMMANDS,
    ...STRING_COMMANDS,
    ...FILE_COMMANDS,
    ...PATH_COMMANDS,
    ...CHECK_COMMANDS,
    ...TARGET_COMMANDS,
    install: install,
}));
/** Where a project redefines a command, the original has an underscore before its name. */
const handlerOf = (name) => HANDLERS.get(name.replace(/^_/, ''));
// Frameworks bring commands of their own, which their names and keywords explain.
const INSTALLS = /install|deploy|export_(include|header)|generate_headers/;
const PUBLIC_HEADERS = /^(PUBLIC|INSTALL|EXPORT)\w*_(HEADERS?|HDRS)$/;
const MAKES_PROGRAM = /(^|_)add_(\w+_)?(executable|(gui|console)_app)$/;
const MAKES_LIBRARY = /(^|_)(add_\w*(library|module)|library(_named)?|component_register)$/;
/** A command from elsewhere may set any variable that it is given the name of. */
function skipUnknown(state, name, args) {
    const { reading, buildFile, variables, facts } = state;
    const listed = splitAt(args, (word) => /^[A-Z_]+$/.test(word)).filter(([keyword = '']) => PUBLIC_HEADERS.test(keyword));
    reading.leaveInstallCode(`${name}()`, buildFile, state.inSource('.'), (INSTALLS.test(name) ? args : listed.flat()).join(' '));
    reading.noteFlags(args.filter((argument) => argument.startsWith('-')), buildFile);
    if (MAKES_PROGRAM.test(name))
        handlerOf('add_executable')?.(state, args);
    else if (MAKES_LIBRARY.test(name))
        facts.products.push({ name: args[0] ?? '', kind: 'library', use: 'built', buildFile, sources: [] });
    for (const [index, argument] of args.entries()) {
        const mayBeVariable = /^\w+_\w+$/.test(argument) || (/^[A-Za-z]\w*$/.test(argument) && (index === 0 || index === args.length - 1));
        const value = mayBeVariable && !state.targets.has(argument) ? (variables.peek(argument) ?? null) : undefined;
        if (value === null)
            state.setUnknown(argument);
        // It may add to a list of headers, or give any other variable a new value.
        else if (value)
            state.setValue(argument, (0,facts_values/* likely */.BM)(itemsOf(value.text).some(paths/* hasHeaderName */.lW) ? `${value.text};${facts_values/* UNKNOWN */.HV}` : value.text));
        else if ((0,paths/* hasHeaderName */.lW)(argument) && (0,facts_values/* isKnown */.qE)(argument) && !reading.exists(state.inSource(argument)))
            facts.commandOutputs.push({ value: state.inBuild(argument), buildFile });
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/control-flow.ts







/** For each round of a `foreach`, the values of its variables. */
function loopRounds(state, args) {
    const zipAt = args.indexOf('ZIP_LISTS');
    if (args[zipAt - 1] !== 'IN')
        return loopItems(state, args.slice(1)).map((item) => new Map([[args[0] ?? '', item]]));
    const lists = args.slice(zipAt + 1).map((name) => state.variables.list(name));
    const nameOf = (index) => (zipAt === 2 ? `${args[0] ?? ''}_${index}` : (args[index] ?? ''));
    const rounds = (0,collections/* best */.bE)(lists, ({ length }) => length) ?? [];
    state.reading.spend(rounds.length * lists.length);
    return rounds.map((_, round) => new Map(lists.map((items, index) => [nameOf(index), items[round] ?? ''])));
}
function loopItems(state, [mode, ...rest]) {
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
function makeUncertain(state, commands, isCalled = false) {
    for (const { name, args, clauses = [] } of commands) {
        state.reading.spend();
        const variable = name === 'set' ? args[0]?.text : undefined;
        const value = variable === undefined ? undefined : state.variables.peek(variable);
        if (variable !== undefined && value && !isCalled)
            state.setValue(variable, (0,facts_values/* likely */.BM)(value.text));
        if (name !== 'if')
            for (const { text } of args)
                state.possiblySet.add(text);
        const called = state.definitions.get(name);
        if (called && !isCalled)
            makeUncertain(state, called.body, true);
        for (const { body } of clauses)
            makeUncertain(state, body, isCalled);
    }
}
const runIf = (state, clauses, run) => state.control.runIf(clauses, {
    truthOf: ({ head }) => head.name === 'else' ? { holds: true, isCertain: true } : evaluateCondition(state, head.args),
    run: ({ body }, isCertain) => run(body, isCertain),
    passOver: ({ body }) => {
        makeUncertain(state, body);
    },
});
function runWhile(state, condition, body, run) {
    for (let round = 0; round < limits/* LIMITS */.b1.buildLoopRounds; round++) {
        state.control.hasReadUncertain = false;
        const { holds, isCertain } = evaluateCondition(state, condition);
        const jump = holds ? run(body, isCertain) : 'break';
        if (jump === 'return')
            return jump;
        if (jump === 'break')
            return undefined;
        if (!isCertain && round >= limits/* LIMITS */.b1.uncertainLoopRounds)
            break;
    }
    // What the further rounds would have set is not known.
    makeUncertain(state, body);
    state.reading.leaveUnread('while()', state.buildFile);
    return undefined;
}
function runForeach(state, args, body, run) {
    const { scope } = state.variables;
    const rounds = loopRounds(state, args);
    const isCertain = !state.control.hasReadUncertain;
    const before = [...(rounds[0]?.keys() ?? [])].map((name) => ({ name, value: scope.get(name) }));
    let jump;
    for (const round of rounds) {
        state.reading.spend();
        for (const [name, text] of round)
            state.setValue(name, { text, isCertain: (0,facts_values/* isKnown */.qE)(text) });
        jump = run(body, isCertain);
        if (jump === 'break' || jump === 'return')
            break;
    }
    for (const { name, value } of before)
        scope.own.set(name, value);
    return jump === 'return' ? jump : undefined;
}
function runBlock({ variables }, args, body, run) {
    if (args.includes('SCOPE_FOR') && !args.includes('VARIABLES'))
        return run(body);
    return variables.inNewScope(() => {
        const jump = run(body);
        variables.propagate(sectionsOf(args, 'SCOPE_FOR PROPAGATE').get('PROPAGATE') ?? []);
        return jump;
    });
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
    const inText = (text) => reading.replace(text, /\$\{[\w-]+\}/g, (whole) => given.get(whole.slice(2, -1))?.replaceAll('\\', '\\\\') ?? (/^..ARGV\d+\}/.test(whole) ? '' : whole));
    const inCommand = ({ name, args, clauses }) => ({
        name,
        args: args.map(({ text, kind }) => ({ kind, text: kind === 'bracket' ? text : inText(text) })),
        clauses: clauses?.map(({ head, body }) => ({ head: inCommand(head), body: body.map(inCommand) })),
    });
    return commands.map(inCommand);
}
function fileToInclude(state, name) {
    // Whatever folder could not be evaluated, the tree's only file of that name is the likely one.
    const namesakes = (0,facts_values/* isKnown */.qE)(name) || !name.endsWith('.cmake') ? [] : state.reading.files.named((0,paths/* baseName */.Fl)(name));
    if (namesakes.length === 1)
        return (0,locations/* inSource */.hR)(namesakes.join());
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
  add_dependencies source_group export link_directories target_link_directories define_property
  configure_package_config_file write_basic_package_version_file feature_summary add_feature_info
  set_package_properties cmake_push_check_state cmake_pop_check_state cmake_reset_check_state
  variable_watch fetchcontent_makeavailable gtest_discover_tests doxygen_add_docs cmake_print_variables`.split(/\s+/));
const INSTALL_FOLDERS = {
    INCLUDEDIR: 'include',
    LIBDIR: 'lib',
    BINDIR: 'bin',
    DATADIR: 'share',
    DATAROOTDIR: 'share',
    DOCDIR: 'share/doc',
    MANDIR: 'share/man',
    SBINDIR: 'sbin',
    LIBEXECDIR: 'libexec',
    SYSCONFDIR: 'etc',
    LOCALEDIR: 'share/locale',
};
/** CMake sets these, to values that depend on the machine or the generator. */
const SET_BY_CMAKE = `GENERATOR ROOT SYSTEM SYSTEM_VERSION HOST_SYSTEM HOST_SYSTEM_VERSION LIBRARY_ARCHITECTURE
  CURRENT_LIST_LINE PARENT_LIST_FILE MAKE_PROGRAM C_COMPILER CXX_COMPILER`.split(/\s+/);
const SYSTEM_NAMES = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows' };
const PROCESSOR_NAMES = { x64: 'x86_64', arm64: 'aarch64' };
/** The variables that CMake sets before it reads a project, for a build with gcc or clang. */
function predefine({ variables: { cache, defaults }, reading }, folder) {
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
        CMAKE_HOST_SYSTEM_PROCESSOR: PROCESSOR_NAMES[architecture] ?? architecture,
        CMAKE_HOST_WIN32: flag(system === 'win32'),
        CMAKE_HOST_APPLE: flag(system === 'darwin'),
        CMAKE_C_BYTE_ORDER: 'LITTLE_ENDIAN',
        CMAKE_CXX_BYTE_ORDER: 'LITTLE_ENDIAN',
        CMAKE_SHARED_LIBRARY_PREFIX: 'lib',
        CMAKE_SHARED_LIBRARY_SUFFIX: system === 'win32' ? '.dll' : system === 'darwin' ? '.dylib' : '.so',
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
        defaults.set(`CMAKE_INSTALL_${name}`, (0,facts_values/* certain */.pY)(path));
        defaults.set(`CMAKE_INSTALL_FULL_${name}`, (0,facts_values/* certain */.pY)(`${locations/* INSTALL_ROOT */.zv}/${path}`));
    }
    for (const name of SET_BY_CMAKE)
        defaults.set(`CMAKE_${name}`, facts_values/* UNKNOWN_VALUE */.PC);
    cache.set('CMAKE_FILES_DIRECTORY', (0,facts_values/* certain */.pY)('/CMakeFiles'));
    cache.set('CMAKE_CFG_INTDIR', (0,facts_values/* certain */.pY)('.'));
    cache.set('CMAKE_COMMAND', (0,facts_values/* certain */.pY)('cmake'));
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
/** What `include(GNUInstallDirs)` does. It keeps the folders that the project has chosen. */
function defineInstallFolders(state) {
    for (const name of Object.keys(INSTALL_FOLDERS)) {
        const value = state.variables.peek(`CMAKE_INSTALL_${name}`) ?? facts_values/* UNKNOWN_VALUE */.PC;
        state.variables.cache.set(`CMAKE_INSTALL_${name}`, value);
        state.variables.cache.set(`CMAKE_INSTALL_FULL_${name}`, { ...value, text: (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, value.text) });
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/cmake/idle-calls.ts


// Most of the commands that a large project runs print its options or add one more test.
/** In a function, these change only its own variables. */
const LOCAL_COMMANDS = /^(if|foreach|while|break|continue|list|string|math|cmake_parse_arguments|cmake_path|separate_arguments|get_\w+)$/;
/** Tells which calls can be left out, as they would tell nothing new about headers. */
class IdleCalls {
    state;
    withoutEffect = new Map();
    /** For each function, the kinds of call that have made a test program and no header. */
    testCalls = new Map();
    constructor(state) {
        this.state = state;
    }
    isLocal({ name, args, clauses = [] }) {
        const called = this.state.definitions.get(name);
        if (called)
            return this.hasNoEffect(called);
        const words = args.map(({ text }) => text);
        const isLocal = /^(set|unset|return)$/.test(name)
            ? !words.some((word) => /^(PARENT_SCOPE|CACHE|PROPAGATE|ENV\{.*)$/.test(word))
            : LOCAL_COMMANDS.test(name) || INERT_COMMANDS.has(name) || (name === 'file' && /_PATH$/.test(words[0] ?? ''));
        return isLocal && clauses.every(({ body }) => body.every((command) => this.isLocal(command)));
    }
    hasNoEffect(definition) {
        if (!this.withoutEffect.has(definition)) {
            // A recursion is taken to have one.
            this.withoutEffect.set(definition, false);
            const isLocal = this.state.reading.nested(() => definition.body.every((command) => this.isLocal(command)));
            this.withoutEffect.set(definition, isLocal && !definition.isMacro);
        }
        return this.withoutEffect.get(definition) === true;
    }
    /** Runs a call of a function, unless it is idle. */
    runUnlessIdle(definition, args, run) {
        if (this.hasNoEffect(definition))
            return;
        const { facts, reading, targets } = this.state;
        const folder = this.state.inSource('.');
        // Keywords, flags and headers may give a test other settings. Its name and its sources do not.
        const kind = [folder, ...args.filter((word) => /^[A-Z\d_]+($|=)|^-|::/.test(word) || (0,paths/* hasHeaderName */.lW)(word))].join();
        const seen = this.testCalls.get(definition) ?? new Set();
        if (seen.has(kind))
            return;
        const before = { targets: targets.size, installs: facts.installs.length, generated: facts.generated.length };
        run();
        if (targets.size === before.targets || !reading.isAuxiliary(folder))
            return;
        const files = [...facts.installs.slice(before.installs), ...facts.generated.slice(before.generated)];
        const isTest = [...targets.values()].slice(before.targets).every(({ type }) => type === 'EXECUTABLE') &&
            !files.some(({ location }) => (0,paths/* hasHeaderName */.lW)(location));
        if (isTest)
            this.testCalls.set(definition, seen.add(kind));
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
            ...exact('CXX_STANDARD', 'gnu++'),
            ...exact('C_STANDARD', valuesOf(target.properties, 'C_EXTENSIONS').some(facts_values/* isOff */.gK) ? 'c' : 'gnu'),
            ...(0,compiler_flags/* standardsIn */.cE)(options, target.buildFile),
            ...featuresOf(target, 'COMPILE_FEATURES', 'least'),
            ...passedOn.flatMap((each) => interfaceOf(each).standards),
        ],
        hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(options) ||
            ['C', 'CXX'].some((language) => valuesOf(target.properties, `${language}_VISIBILITY_PRESET`).includes('hidden')),
        soversion: soversion && target.mayBeShared ? (0,compiler_flags/* declared */.bu)(soversion.value, soversion) : undefined,
    };
}
function productOf({ name, type, isInstalled, isExcluded, buildFile }, { kind, client, files }) {
    // Such a target only bundles flags.
    if (kind === 'header-only' && client.folders.length + files.length === 0)
        return [];
    const isInternal = isExcluded || type === 'OBJECT_LIBRARY' || type === 'MODULE_LIBRARY';
    const use = isInternal ? 'internal' : isInstalled ? 'installed' : 'built';
    return [{ name, kind: kind === 'program' ? kind : 'library', use, buildFile, sources: files }];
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
        facts.products.push(...productOf(target, described));
        // A public file set is what the target offers, even to a project that uses it without installing it.
        const offered = (0,collections/* unique */.Am)(target.isExcluded ? [] : valuesOf(target.properties, 'INTERFACE_HEADER_SETS'));
        for (const { value: location, relative, buildFile } of offered.flatMap((name) => fileSetOf(target, name))) {
            const destination = (0,locations/* locate */.x5)(`${locations/* INSTALL_ROOT */.zv}/include`, relative);
            if (!(0,facts_values/* isKnown */.qE)(location))
                state.reading.leaveInstallUnknown('an unknown file in a file set', buildFile, target.sourceFolder, location);
            else if (!installed.has(location))
                facts.installs.push({
                    location,
                    destination,
                    buildFile,
                    isNamed: !state.globbed.has(location),
                    isCertain: true,
                });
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
const interpreter_parseOnce = (0,collections/* memoize */.Bj)(parseCMake);
class Interpreter {
    state;
    /** The files and definitions that are being run. */
    running = [];
    guardedFiles = new Set();
    idleCalls;
    constructor(state) {
        this.state = state;
        this.idleCalls = new IdleCalls(state);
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
    runNested = (commands, isCertain = true) => {
        const { control, reading } = this.state;
        return control.inBlock(isCertain, () => reading.nested(() => this.run(commands)));
    };
    runCommand({ name, args: written, clauses = [] }) {
        const { state } = this;
        const body = clauses[0]?.body ?? [];
        if (name === 'if')
            return runIf(state, clauses, this.runNested);
        if (name === 'while')
            return runWhile(state, written, body, this.runNested);
        if (INERT_COMMANDS.has(name) && !state.definitions.has(name))
            return undefined;
        const args = state.variables.expandAll(written);
        if (typeof this.running.at(-1) === 'string')
            state.currentArguments = written;
        if (name === 'cmake_language' && args[0] === 'DEFER' && this.defer(written, args))
            return undefined;
        return this.runExpanded(name, args, body);
    }
    /** The arguments of the call are expanded only when it runs. */
    defer(written, args) {
        const [call, , ...rest] = written.slice(written.findIndex(({ text }) => text === 'CALL'));
        if (call?.text !== 'CALL')
            return false;
        const command = { name: valueAfter(args, 'CALL')?.toLowerCase() ?? '', args: rest };
        this.state.deferred.push({ command, folder: this.state.inSource(valueAfter(args, 'DIRECTORY') ?? '.') });
        return true;
    }
    runExpanded(name, args, body = []) {
        const { state } = this;
        const first = args[0] ?? '';
        switch (name) {
            case 'foreach':
                return runForeach(state, args, body, this.runNested);
            case 'block':
                return runBlock(state, args, body, this.runNested);
            case 'function':
            case 'macro':
                state.definitions.set(first.toLowerCase(), {
                    isMacro: name === 'macro',
                    parameters: args.slice(1),
                    body,
                    buildFile: state.buildFile,
                });
                return undefined;
            case 'return':
                state.variables.propagate(args.slice(1));
                return name;
            case 'break':
            case 'continue':
                return name;
            case 'include_guard':
                this.guardedFiles.add(state.text('CMAKE_CURRENT_LIST_FILE'));
                return undefined;
            case 'include':
                this.include(args);
                return undefined;
            case 'add_subdirectory':
                this.addSubdirectory(args);
                return undefined;
            case 'cmake_language':
                return this.runLanguage(args);
        }
        const definition = state.definitions.get(name);
        const isCalled = definition !== undefined && this.mayCall(name, definition);
        if (isCalled && definition.isMacro)
            return this.call(definition, args);
        const handler = handlerOf(name);
        if (isCalled)
            this.idleCalls.runUnlessIdle(definition, args, () => this.call(definition, args));
        else if (handler)
            handler(state, args);
        else
            skipUnknown(state, name, args);
        return undefined;
    }
    runLanguage([mode = '', ...args]) {
        const { state } = this;
        const [name = '', ...rest] = args;
        if (mode === 'CALL')
            return state.reading.nested(() => this.runExpanded(name.toLowerCase(), rest));
        if (mode === 'EVAL')
            return this.runNested(state.reading.parsed(state.buildFile, () => parseCMake(args.slice(1).join(' '))));
        skipUnknown(state, 'cmake_language', args);
        return undefined;
    }
    mayCall(name, definition) {
        // The checks are often copied into a project; ours give the same answers without running anything.
        if (Object.hasOwn(CHECK_COMMANDS, name))
            return false;
        // Under an uncertain condition, a recursion would never end.
        return !this.running.includes(definition) || (!this.state.control.isInUncertainBlock && !handlerOf(name));
    }
    call(definition, args) {
        const { state } = this;
        const given = argumentsOf(definition, args);
        const isCertain = !state.control.hasReadUncertain;
        return this.whileRunning(definition, () => {
            if (definition.isMacro)
                return this.runNested(withArguments(state, definition.body, given), isCertain);
            state.variables.inNewScope(() => {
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
        const commands = state.reading.parsed(state.buildFile, () => interpreter_parseOnce(state.textAt(location) ?? ''));
        this.whileRunning(location, () => this.runNested(commands));
        if (location.endsWith('/CMakeLists.txt')) {
            const due = state.deferred.filter(({ folder }) => folder === (0,paths/* folderOf */.yS)(location));
            this.whileRunning(location, () => this.runNested(due.map(({ command }) => command)));
            noteFolderFlags(state);
        }
        enter(outer);
    }
    include([name = '', ...args]) {
        const { state } = this;
        const location = fileToInclude(state, name);
        const result = valueAfter(args, 'RESULT_VARIABLE');
        if (result !== undefined)
            state.set(result, location ?? facts_values/* UNKNOWN */.HV);
        if (location !== undefined)
            this.runFile(location);
        else if (args.includes('OPTIONAL') && (0,facts_values/* isKnown */.qE)(name))
            return;
        // A bare name is one of CMake's own modules.
        else if (!/^\w+$/.test(name))
            state.reading.leaveUnread(`include(${name})`, state.buildFile);
        else if (name === 'GNUInstallDirs')
            defineInstallFolders(state);
        else if (name === 'CTest')
            handlerOf('option')?.(state, ['BUILD_TESTING', '', 'ON']);
    }
    addSubdirectory([name = '', ...args]) {
        const { state } = this;
        const folder = state.inSource(name);
        const path = (0,locations/* sourcePathOf */.Kt)(folder);
        if (path === undefined || state.reading.fileAt(`${folder}/CMakeLists.txt`) === undefined) {
            state.reading.leaveUnread(`add_subdirectory(${name})`, state.buildFile);
            return;
        }
        if (!state.reading.isWorthReading(path))
            return;
        const wasExcluded = state.isExcluded;
        state.isExcluded ||= args.includes('EXCLUDE_FROM_ALL');
        this.runFolder(folder, buildFolderOf(state, folder, args[0]));
        state.isExcluded = wasExcluded;
    }
    runFolder(folder, buildFolder) {
        const { state } = this;
        const outer = state.folderProperties;
        state.folderProperties = new Map([...outer].map(([name, items]) => [name, [...items]]));
        state.variables.inNewScope(() => {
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

;// CONCATENATED MODULE: ./src/project/build-files/make/conditions.ts
const not = (outcome) => (outcome === undefined ? undefined : !outcome);
const either = (a, b) => (a === true || b === true ? true : a === false ? b : undefined);
/** The conditionals that are open at a line of a Makefile or a shell script. */
class Conditionals {
    /** `wasTaken`: whether an earlier branch of the same conditional was. */
    branches = [];
    get depth() {
        return this.branches.length;
    }
    get isActive() {
        return this.branches.every(({ holds }) => holds !== false);
    }
    get isCertain() {
        return this.branches.every(({ holds }) => holds);
    }
    open(holds) {
        this.branches.push({ holds, wasTaken: false });
    }
    /** `else`, or with a condition, `elif`. */
    otherwise(holds) {
        const earlier = this.branches.pop();
        const wasTaken = either(earlier?.wasTaken, earlier?.holds);
        if (earlier)
            this.branches.push({ wasTaken, holds: not(either(wasTaken, not(holds))) });
    }
    closeTo(depth) {
        this.branches.splice(Math.max(0, depth));
    }
}
/** The outcome of `test` commands whose variables are expanded. */
function outcomeOfTest(line) {
    const text = line.replace(/\\\n/g, ' ');
    const alternatives = text.split(/\|\||\s-o\s/).map((one) => one.split(/&&|\s-a\s/));
    if (!/^\s*test\s/.test(text) || (text.includes('||') && text.includes('&&')))
        return undefined;
    const outcomeOf = (comparison) => {
        const words = (comparison.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) => word.replace(/["']/g, ''));
        const [left, operator, right, more] = words[0] === 'test' ? words.slice(1) : words;
        if (right === undefined)
            return left === '-z' || left === '-n' ? ((operator ?? '') === '') === (left === '-z') : undefined;
        if (more !== undefined || !/^(==?|!=|-eq|-ne)$/.test(operator ?? ''))
            return undefined;
        return (left === right) !== (operator === '!=' || operator === '-ne');
    };
    return alternatives.map((all) => not(all.map(outcomeOf).map(not).reduce(either))).reduce(either);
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
/** A keyword with its condition, or an assignment. */
const STATEMENT = /(?<=^|[;)]|\b(?:then|else|do)\s)[ \t]*(?:(if|elif|else|case|for|while|fi|esac|done)\b(?=((?:[^;\n\\]|\\[^]){0,400}))|(\w+)=("[^"]*"|'[^']*'|`[^`]*`|\$\([^\n]*|[^\s;]*))/gm;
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
    conditionals = new Conditionals();
    /** The first value of each macro that is defined under a condition that could not be evaluated. */
    proposed = new Map();
    /** What `AH_TOP`, `AH_VERBATIM` and `AH_BOTTOM` add to the template that autoheader writes. */
    added = { top: '', bottom: '' };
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
    /** `holds`: whether a real `configure` would run it. */
    run(text, { holds } = { holds: true }) {
        this.reading.spend(text.length);
        const { depth } = this.conditionals;
        this.conditionals.open(holds);
        for (const piece of parseM4(text)) {
            this.reading.spend();
            if ('shell' in piece)
                this.runShell(piece.shell);
            else if (this.conditionals.isActive)
                this.reading.nested(() => {
                    this.runMacro(piece.name, piece.args);
                });
        }
        this.conditionals.closeTo(depth);
    }
    runShell(text) {
        const { conditionals } = this;
        for (const [, keyword, condition = '', name, value = ''] of text.matchAll(STATEMENT)) {
            if (keyword === 'if')
                conditionals.open(this.outcomeOf(condition));
            else if (keyword === 'elif' || keyword === 'else')
                conditionals.otherwise(keyword === 'else' || this.outcomeOf(condition));
            else if (keyword === 'fi' || keyword === 'esac' || keyword === 'done')
                conditionals.closeTo(Math.max(1, conditionals.depth - 1));
            else if (name === undefined)
                conditionals.open(undefined);
            else if (conditionals.isActive) {
                this.assign(this.variables, name, this.expand(value.replace(/^["']|["']$/g, '')));
                if (name.endsWith('FLAGS'))
                    this.reading.noteFlags((0,compiler_flags/* wordsOf */.Z9)(value.replace(/["']/g, '')), this.buildFile);
            }
        }
    }
    outcomeOf(condition) {
        const { text, isCertain } = this.expand(condition);
        return isCertain && !this.reading.assumptions.takesAllBranches ? outcomeOfTest(text) : undefined;
    }
    /** Conditions alternate with what they select. */
    runIf(args) {
        const { conditionals } = this;
        const { depth } = conditionals;
        conditionals.open(false);
        for (let index = 0; index < args.length; index += 2) {
            const [first = '', body] = args.slice(index);
            conditionals.otherwise(true);
            conditionals.open(body === undefined || this.outcomeOf(first));
            this.run(body ?? first);
        }
        conditionals.closeTo(depth);
    }
    /** A default build does not give the option. */
    runOption(variable, ifNotGiven = '') {
        if (!this.variables.has(variable))
            this.variables.set(variable, (0,facts_values/* certain */.pY)(''));
        this.run(ifNotGiven);
    }
    define(name, written) {
        const value = this.expand(written);
        const first = this.proposed.get(name) ?? value.text;
        if (this.conditionals.isCertain)
            this.defines.set(name, value);
        // A macro with two values gets one of them in any case.
        else if (first !== value.text)
            this.defines.set(name, (0,facts_values/* likely */.BM)(first));
        else if (!this.defines.has(name))
            this.defines.set(name, (0,facts_values/* likely */.BM)(UNDEFINED));
        this.proposed.set(name, first);
    }
    expandM4(text) {
        return this.reading.replace(text, /\w+/g, (word) => this.m4Macros.get(word) ?? word).replace(/[[\]]/g, '');
    }
    expand(written) {
        let { isCertain } = this.conditionals;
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
        values.set(name, before && !this.conditionals.isCertain && before.text !== '' && (0,facts_values/* isKnown */.qE)(before.text)
            ? (0,facts_values/* likely */.BM)(before.text)
            : value);
    }
    checkEach(names, checkOf, [ifFound = '', ifNot = ''] = [], prefix = 'HAVE_') {
        for (const name of names) {
            const { text, isCertain } = this.reading.ask(checkOf(name), this.buildFile);
            const isFound = text !== '0' && (0,facts_values/* isKnown */.qE)(text);
            const absent = prefix === 'HAVE_DECL_' ? '0' : UNDEFINED;
            if (prefix !== '')
                this.defines.set(prefix + asMacroName(name), { text: isFound ? '1' : absent, isCertain });
            this.run(isFound ? ifFound : ifNot, { holds: isCertain || undefined });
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
        else if (name.startsWith('AC_CHECK_MEMBER'))
            this.checkEach(commaList, (member) => ({ kind: 'member', type: member.replace(/\..*/, ''), name: member.replace(/^.*?\./, ''), headers }), rest, prefix);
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
        reading.facts.projects.push({
            name: packageName,
            buildFile,
            languages: [],
            version: (0,compiler_flags/* declared */.bu)(values.VERSION, { buildFile, line }),
        });
    }
    runMacro(name, args) {
        const { reading, buildFile } = this;
        const [first = '', second] = args;
        if (this.runCheck(name, args))
            return;
        if (name === 'AC_INIT')
            this.initialise(args);
        else if (/^(m4_)?define$/.test(name))
            this.m4Macros.set(first, this.expandM4(second ?? ''));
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
            this.define(first, second ?? '1');
        }
        else if (/^AC_(USE_SYSTEM_EXTENSIONS|GNU_SOURCE)$/.test(name))
            this.runMacro('AC_DEFINE', ['_GNU_SOURCE']);
        else if (name === 'AC_CONFIG_LINKS' || name === 'AX_PREFIX_CONFIG_H')
            for (const link of listIn(first))
                this.noteLink(link);
        else if (name === 'AS_IF')
            this.runIf(args);
        else if (/^AC_ARG_(ENABLE|WITH)$/.test(name))
            this.runOption(`${name.slice('AC_ARG_'.length)}_${asMacroName(first)}`.toLowerCase(), args[3]);
        else if (name === 'AH_TOP')
            this.added.top += `${first}\n`;
        else if (name === 'AH_BOTTOM' || name === 'AH_VERBATIM')
            this.added.bottom += `${second ?? first}\n`;
        else if (name.startsWith('AX_CXX_COMPILE_STDCXX'))
            reading.facts.standards.push(...(0,compiler_flags/* standardSetting */.sp)(`gnu++${/\d+$/.exec(name)?.[0] ?? first}`, 'exact', buildFile));
        else if (name !== 'AC_DEFUN') {
            const libraries = name === 'PKG_CHECK_MODULES'
                ? listIn(second ?? '').filter((word) => /^[a-z]/i.test(word))
                : name === 'AC_CHECK_LIB'
                    ? [first]
                    : [];
            reading.facts.packages.push(...libraries.map((library) => ({ name: library, how: 'found', buildFile })));
            // The last arguments of a macro are most often what to do if a test fails, so the first value wins.
            for (const argument of args)
                if (/[=(]/.test(argument))
                    this.run(argument, { holds: undefined });
        }
    }
    /** `output:input`. Without an input that is known, the output is only known to be generated. */
    noteLink(link) {
        const { reading, buildFile } = this;
        const [output = '', input = ''] = this.expand(link).text.split(':');
        const location = (0,locations/* locate */.x5)((0,locations/* inBuild */.s4)((0,paths/* folderOf */.yS)(buildFile)), output);
        const template = reading.fileAt((0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile)), input));
        if (template === undefined)
            reading.facts.commandOutputs.push({ value: location, buildFile });
        else
            reading.facts.generated.push({ location, buildFile, template, text: '', syntax: 'copy', values: new Map() });
    }
    noteOutput(names, isHeader) {
        const { reading, buildFile } = this;
        const [output = '', input = `${output}.in`] = this.expand(names).text.split(':');
        if ((0,paths/* baseName */.Fl)(output).startsWith('Makefile'))
            return;
        const from = (0,locations/* locate */.x5)((0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(buildFile)), input);
        const location = (0,locations/* locate */.x5)((0,locations/* inBuild */.s4)((0,paths/* folderOf */.yS)(buildFile)), output);
        // Without a committed template, autoheader would write one that names every define.
        const switches = [...this.defines.keys()].sort().map((name) => `#undef ${name}\n`);
        const made = isHeader ? [this.added.top, ...switches, this.added.bottom].join('') : undefined;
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

;// CONCATENATED MODULE: ./src/project/build-files/make/shell.ts




// As much of the shell as build files use to list files. Nothing is run.
/** The files and folders that a pattern matches in `folder`, relative if it is. */
function matching(pattern, reading, folder) {
    if (!(0,facts_values/* isKnown */.qE)(pattern))
        return [pattern.replace(/[*?]+/g, facts_values/* UNKNOWN */.HV)];
    const found = reading.glob((0,locations/* locate */.x5)(folder, pattern.replace(/\*+/g, '*')), true);
    const ending = pattern.endsWith('/') ? '/' : '';
    return found
        .filter((location) => ending === '' || reading.fileAt(location) === undefined)
        .map((location) => (pattern.startsWith('/') ? location : external_node_path_.posix.relative(folder, location) || '.') + ending);
}
/** `a.{h,c}` is two words. */
function alternativesOf(word) {
    const [, before = '', choices, after = ''] = /^([^{}"']*)(?<!\$)\{([^{}]*,[^{}]*)\}([^{}]*)$/.exec(word) ?? [];
    return choices === undefined ? [word] : choices.split(',').map((choice) => before + choice + after);
}
/** Replaces `$name`, and `${name#start}` and its like. */
function withShellVariables(word, values) {
    return word.replace(/\$(\w+)|\$\{(\w+)(##?|%%?)?([^}]*)\}/g, (_, plain, braced, cut, pattern) => {
        const value = values.get(plain ?? braced ?? '') ?? facts_values/* UNKNOWN */.HV;
        if (cut === undefined || !(0,facts_values/* isKnown */.qE)(value))
            return pattern ? facts_values/* UNKNOWN */.HV : value;
        // Here `*` matches a slash too.
        const matcher = (0,locations/* globPattern */.hp)((pattern ?? '').replaceAll('/', '\0'));
        const isStart = cut.startsWith('#');
        const lengths = Array.from({ length: value.length }, (__, index) => index + 1);
        const fits = (length) => matcher.test((isStart ? value.slice(0, length) : value.slice(-length)).replaceAll('/', '\0'));
        const length = (cut.length > 1 ? lengths.findLast(fits) : lengths.find(fits)) ?? 0;
        return isStart ? value.slice(length) : value.slice(0, value.length - length);
    });
}
/** The simple commands of a line, each as its words. */
function commandsIn(line) {
    const commands = [[]];
    for (const [token] of line.matchAll(/[;&|()\n]+|(?:[^\s;&|()"'\\]+|"[^"]*"|'[^']*'|\\.)+/g)) {
        if (/^[;&|()\n]/.test(token))
            commands.push([]);
        else
            commands.at(-1)?.push(...alternativesOf(token).map((word) => word.replace(/["'\\]/g, '')));
    }
    return commands;
}
function find(args, reading, folder) {
    const firstTest = args.findIndex((word) => /^[-!(]/.test(word));
    const tests = firstTest < 0 ? [] : args.slice(firstTest);
    const names = tests.filter((_, index) => tests[index - 1] === '-name');
    const rest = tests.filter((word, index) => !/^(-name|-o|-print|-type|f|[()])$/.test(word) && tests[index - 1] !== '-name');
    if (rest.length > 0 || (names.length > 1 && !tests.includes('-o')))
        return undefined;
    const patterns = names.map(locations/* globPattern */.hp);
    return args.slice(0, args.length - tests.length).flatMap((start) => reading
        .filesBelow((0,locations/* locate */.x5)(folder, start))
        .filter((location) => names.length === 0 || patterns.some((pattern) => pattern.test((0,paths/* baseName */.Fl)(location))))
        .map((location) => `${start.replace(/\/$/, '')}/${(0,paths/* relativeTo */.Mf)((0,locations/* locate */.x5)(folder, start), location)}`));
}
/** What a command prints, if it only lists files or names the system. */
function outputOf(line, reading, folder) {
    const [[program, ...args] = [], ...further] = commandsIn(line.replace(/2>\s*\/dev\/null/, ''));
    if (!(0,facts_values/* isKnown */.qE)(line) || /[$`<>]/.test(args.join()) || further.some((command) => command.join() !== 'sort'))
        return facts_values/* UNKNOWN */.HV;
    const isPlain = !args.some((word) => word.startsWith('-'));
    if (program === 'pwd')
        return folder;
    if (program === 'echo' && isPlain)
        return args.flatMap((word) => (word.includes('*') ? matching(word, reading, folder) : word)).join(' ');
    if (program === 'find')
        return find(args, reading, folder)?.join(' ') ?? facts_values/* UNKNOWN */.HV;
    if (program === 'ls' && isPlain && args.some((word) => word.includes('*')))
        return args.flatMap((word) => matching(word, reading, folder)).join(' ');
    if (program === 'cat' && isPlain && args.length === 1)
        return reading.textAt((0,locations/* locate */.x5)(folder, args.join()))?.trim().replaceAll('\n', ' ') ?? facts_values/* UNKNOWN */.HV;
    const { target, takesAllBranches } = reading.assumptions;
    const asksForSystem = program === 'uname' && /^(-s)?$/.test(args.join()) && !takesAllBranches;
    return ((asksForSystem ? new Map(Object.entries({ linux: 'Linux', darwin: 'Darwin' })).get(target.system) : undefined) ??
        facts_values/* UNKNOWN */.HV);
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
        if (/^[@<^*][DF]$/.test(name))
            return this.words(name.charAt(0))
                .map((word) => (name.endsWith('D') ? external_node_path_.posix.dirname(word) : (0,paths/* baseName */.Fl)(word)))
                .join(' ');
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
        if (name === 'eval')
            this.evaluate(this.expand(written.join(',')));
        if (/^(eval|info|warning|error)$/.test(name))
            return '';
        if (name === 'shell')
            return outputOf(this.expand(written.join(',')), this.reading, this.folder);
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
        if (name === 'or')
            return args.find((text) => text.trim() !== '') ?? '';
        if (name === 'and')
            return args.find((text) => text.trim() === '') ?? args.at(-1) ?? '';
        return this.apply(name, args).join(' ');
    }
    apply(name, [first = '', second = '', ...rest]) {
        const third = rest.join(',');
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
            case 'word':
                return (0,facts_values/* isKnown */.qE)(first + second) ? (0,compiler_flags/* wordsOf */.Z9)(second).slice(Number(first) - 1, Number(first)) : [facts_values/* UNKNOWN */.HV];
            case 'wordlist':
                return (0,facts_values/* isKnown */.qE)(first + second + third) ? (0,compiler_flags/* wordsOf */.Z9)(third).slice(Number(first) - 1, Number(second)) : [facts_values/* UNKNOWN */.HV];
            case 'words':
                return [(0,facts_values/* isKnown */.qE)(first) ? String(words.length) : facts_values/* UNKNOWN */.HV];
            case 'suffix':
                return words.map((word) => external_node_path_.posix.extname(word)).filter(Boolean);
            case 'origin':
                return [this.variables.has(first) ? 'file' : /^(CC|CXX|AR|AS|LD)$/.test(first) ? 'default' : 'undefined'];
            default:
                return [facts_values/* UNKNOWN */.HV];
        }
    }
    /** The files that a pattern matches, relative if it is. */
    matching(pattern) {
        return matching(pattern, this.reading, this.folder);
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/make/products.ts





const isLibraryName = (name) => /\.(a|la|lib|dll|dylib|so(\.[^/]*)?)$/.test(name);
const RUNS_COMPILER = /\$[({](\w*(CC|CXX|LINK(ER)?)|(\w+_|CC|HOST)?LD)([_.]\w+)?[)}]|(^|[\s@-])(gcc|g\+\+|cc|c\+\+|clang(\+\+)?)\s/;
function kindMadeBy({ prerequisites, ...rule }, target) {
    const recipe = rule.recipe.filter((line) => !/^@?(echo|printf)\b[^;&]*$/.test(line));
    const commands = recipe.filter((line) => RUNS_COMPILER.test(line) && !/\s-[cESM]\w?(\s|$)/.test(line));
    if (isLibraryName(target) || recipe.some((line) => /\s-(shared|dynamiclib)\b|\$[({]AR[)}]/.test(line)))
        return 'library';
    if (!/^[^.%]+(\.(elf|exe|out|axf))?$/.test((0,paths/* baseName */.Fl)(target)))
        return undefined;
    // Without a recipe, make links a program from the object of the same name and the other prerequisites.
    const isImplicit = rule.recipe.length === 0 && prerequisites.some((name) => (0,paths/* stemOf */.Vc)(name) === target && /\.(o|c|cc|cpp)$/.test(name));
    return isImplicit || commands.some((line) => /\s-o/.test(line)) ? 'program' : undefined;
}
/** Notes the programs and libraries that the rules of a Makefile link. */
function noteLinkRules({ rules, reading, buildFile, folder }) {
    for (const rule of rules) {
        const sources = rule.prerequisites
            .filter((name) => /\.(o|c|cc|cpp|cxx)$/.test(name))
            .flatMap((name) => (0,locations/* treePathOf */.h9)((0,locations/* locate */.x5)(folder, name)) ?? []);
        for (const name of rule.targets) {
            const kind = kindMadeBy(rule, name);
            if (kind)
                reading.facts.products.push({ name: (0,paths/* baseName */.Fl)(name), kind, use: 'built', buildFile, sources });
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
/** Notes what `bin_PROGRAMS`, `lib_LTLIBRARIES` and the like name. */
function noteAutomakeTargets(makefile) {
    const { buildFile, folder, reading } = makefile;
    const hasConfigHeader = reading.facts.generated.some(({ syntax }) => syntax === 'autoconf-header');
    for (const list of [...makefile.origins.keys()]) {
        const [, place, primary] = /^(?!check_)(\w+)_(PROGRAMS|(?:LT)?LIBRARIES)$/.exec(list) ?? [];
        for (const name of place === undefined ? [] : makefile.words(list)) {
            const prefix = name.replace(/\W/g, '_');
            const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((kind) => makefile.words(makefile.variables.has(`${prefix}_${kind}`) ? `${prefix}_${kind}` : `AM_${kind}`));
            const files = ['', 'dist_']
                .flatMap((word) => makefile.words(`${word}${prefix}_SOURCES`))
                .flatMap((file) => (0,locations/* treePathOf */.h9)((0,locations/* locate */.x5)(folder, file)) ?? []);
            const kind = primary === 'PROGRAMS' ? 'program' : 'library';
            const isInternal = /^(noinst|EXTRA)$/.test(place ?? '') || makefile.words(`${prefix}_LDFLAGS`).includes('-module');
            reading.facts.products.push({
                name,
                kind,
                use: !isInternal ? 'installed' : kind === 'library' ? 'internal' : 'built',
                buildFile,
                sources: files,
            });
            reading.facts.targets.push({
                name,
                kind,
                soversion: primary === 'LTLIBRARIES' && !isInternal ? soversionOf(makefile, prefix) : undefined,
                buildFile,
                files,
                client: (0,facts_facts/* noSettings */.b)(),
                own: (0,compiler_flags/* settingsIn */.RV)(['-I.', ...(hasConfigHeader ? ['-DHAVE_CONFIG_H'] : []), ...flags], folder, buildFile),
                standards: (0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
                hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags),
            });
        }
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/make/install-rules.ts









const COPIES = /^(g?install(-sh|\.sh)?|cp|rsync)$/;
/** Also at the end of a cluster, as in `-Dm 644`. */
const TAKES_VALUE = /^(-[a-zA-Z]*[mogt]|--(mode|owner|group|exclude|target-directory))$/;
const UNFOLLOWED = /^(find|tar|xargs|cpio|python[\d.]*|perl|(ba)?sh|.*\.(sh|py|pl))$/;
/** Follows the copying that one line of a recipe does. */
class Shell {
    makefile;
    isCertain;
    loops = new Map();
    variables = new Map();
    folder;
    constructor(makefile, isCertain) {
        this.makefile = makefile;
        this.isCertain = isCertain;
        this.folder = makefile.folder;
    }
    run(written) {
        const { reading, buildFile } = this.makefile;
        const line = written.replace(/`([^`]*)`|\$\(([^()]*)\)/g, (_, old, command) => outputOf(old ?? command ?? '', reading, this.folder));
        for (const words of commandsIn(line)) {
            const [program = '', ...args] = words
                .map((word, index) => (index === 0 ? word.replace(/^[@+-]+/, '') : word))
                .filter((word) => !/^(do|then|else|sudo|\{|)$/.test(word));
            const [, variable, value = ''] = /^(\w+)=(.*)/.exec(program) ?? [];
            if (variable !== undefined)
                this.variables.set(variable, withShellVariables(value, this.variables));
            else if (program === 'for')
                this.loops.set(args[0] ?? '', args
                    .slice(2)
                    .flatMap((word) => (0,compiler_flags/* wordsOf */.Z9)(withShellVariables(word, this.variables)))
                    .flatMap((word) => (word.includes('*') ? matching(word, reading, this.folder) : word)));
            else if (program === 'cd')
                this.folder = (0,locations/* locate */.x5)(this.folder, args[0] ?? '');
            else if ((COPIES.test((0,paths/* baseName */.Fl)(program)) || program === facts_values/* UNKNOWN */.HV) && !args.includes('-d'))
                for (const round of this.roundsOf(args))
                    this.copy(round, program === 'rsync');
            else if (/^(sed|cat|unifdef)$/.test(program) && args.at(-2) === '>')
                for (const round of this.roundsOf(args.filter(paths/* hasHeaderName */.lW)))
                    this.copy(round);
            else if (UNFOLLOWED.test((0,paths/* baseName */.Fl)(program)) && /\/include\b/.test(line))
                reading.leaveInstallCode(`${(0,paths/* baseName */.Fl)(program)} in an install rule`, buildFile, this.folder, line);
        }
    }
    /** The arguments once for each value of a loop variable that they use. */
    roundsOf(args) {
        const name = args.flatMap((word) => /\$\{?(\w+)/.exec(word)?.[1] ?? []).find((used) => this.loops.has(used));
        const replaced = (value) => {
            this.makefile.reading.spend(args.length * value.length);
            const values = new Map(this.variables).set(name ?? '', value);
            return args.map((word) => withShellVariables(word, values));
        };
        return (this.loops.get(name ?? '') ?? ['']).map(replaced);
    }
    copy(args, isRsync = false) {
        const { reading, buildFile } = this.makefile;
        const operands = args.filter((word, index) => !/^(-|\d?>)/.test(word) && !TAKES_VALUE.test(args[index - 1] ?? '') && !/^\d?>$/.test(args[index - 1] ?? ''));
        const target = /(?:^| )(?:-[a-zA-Z]*t |--target-directory[= ])(\S+)/.exec(args.join(' '))?.[1] ?? operands.pop();
        if (target === undefined)
            return;
        for (const name of operands.map(paths/* baseName */.Fl)) {
            const kind = isLibraryName(name) ? 'library' : /\/s?bin(\/|$)/.test(target) ? 'program' : undefined;
            // A shared object that is not called `lib…` is a plugin, which nothing can link with.
            if (kind === 'program' || (kind && !/^(?!lib).*\.so$/.test(name)))
                reading.facts.products.push({ name, kind, use: 'installed', buildFile, sources: [] });
        }
        if (!(target.includes('include') || target.startsWith('/') || !(0,facts_values/* isKnown */.qE)(target)))
            return;
        const destination = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, target);
        const excluded = [...args.join(' ').matchAll(/--exclude[= ](\S+)/g)].map(([, pattern = '']) => (0,locations/* globPattern */.hp)(pattern.replace(/\/$/, '')));
        for (const operand of operands) {
            const from = (0,locations/* locate */.x5)(this.folder, operand);
            const isContent = operand.endsWith('/.') || (isRsync && operand.endsWith('/'));
            if (!(0,facts_values/* isKnown */.qE)(from) && (0,locations/* mayTakeHeaders */.tG)(destination, from))
                reading.leaveInstallUnknown('a copy of an unknown file', buildFile, this.folder, from.replace(/\*+/g, facts_values/* UNKNOWN */.HV));
            for (const { location, relative } of (0,facts_values/* isKnown */.qE)(from) ? this.filesAt(from, isContent) : []) {
                if (relative.split('/').some((name) => excluded.some((pattern) => pattern.test(name))))
                    continue;
                const below = args.includes('--parents') ? external_node_path_.posix.relative(this.folder, location) : relative;
                const to = (0,paths/* hasHeaderName */.lW)(destination) ? destination : (0,locations/* locate */.x5)(destination, below);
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
    /** `isContent`: a folder gives its content, not itself. */
    filesAt(from, isContent) {
        const { reading } = this.makefile;
        return (/[*?[]/.test(from) ? matching(from, reading, this.folder) : [from]).flatMap((found) => {
            const below = reading.filesBelow(found);
            reading.spend(below.length * 64);
            const start = isContent ? found : (0,paths/* folderOf */.yS)(found);
            return (below.length > 0 ? below : [found]).map((location) => ({
                location,
                relative: (0,paths/* relativeTo */.Mf)(start, location),
            }));
        });
    }
}
/** A rule as it holds for one target, with its `%` filled in. None if its pattern does not fit. */
function ruleFor(rule, target, pattern) {
    const stem = stemIn(target, pattern);
    return stem === undefined
        ? []
        : [{ ...rule, stem, prerequisites: rule.prerequisites.map((name) => name.replace('%', () => stem)) }];
}
/** Notes the headers that `make install` copies. */
function readInstallRules(makefile) {
    const named = (0,collections/* groupBy */.$z)(makefile.rules.flatMap((rule) => rule.targets.map((target) => ({ target, rule }))), ({ target }) => target);
    const patterns = makefile.rules.filter(({ targets }) => targets[0]?.includes('%'));
    const isInstalledHeader = (target) => (0,paths/* hasHeaderName */.lW)(target) && target.startsWith('/') && !(0,paths/* isWithin */.UO)(target, makefile.folder);
    const rulesFor = (target) => {
        makefile.reading.spend(patterns.length);
        const own = (named.get(target) ?? []).flatMap(({ rule }) => ruleFor(rule, target, rule.pattern ?? target));
        const needsPattern = (isInstalledHeader(target) || target.startsWith('install')) && own.every(({ recipe }) => recipe.length === 0);
        return [...own, ...(needsPattern ? patterns.flatMap((rule) => ruleFor(rule, target, rule.targets[0] ?? '')) : [])];
    };
    const starts = [...named.keys()].filter((target) => /^install|[-_]install$/.test(target) && !target.includes('%'));
    // `$(MAKE) headers` in a recipe works as a prerequisite does.
    const madeBy = ({ prerequisites, recipe }) => [
        ...prerequisites,
        ...recipe.flatMap((line) => (0,compiler_flags/* wordsOf */.Z9)(/\$[({]MAKE[)}](?!.* -[Cf])([^;&|]*)/.exec(line)?.[1] ?? '')),
    ];
    for (const target of (0,collections/* reach */.gl)(starts, (name) => rulesFor(name).flatMap(madeBy)).keys()) {
        for (const { recipe, stem, isCertain, ...rule } of rulesFor(target)) {
            const prerequisites = rule.prerequisites.map((name) => makefile.searched(name));
            const automatic = new Map([
                ['@', target],
                ['<', prerequisites[0] ?? ''],
                ['^', prerequisites.join(' ')],
                ['?', prerequisites.join(' ')],
                ['*', stem],
                ...makefile.variablesFor(target),
            ]);
            const lines = makefile.withVariables(automatic, () => recipe.map((line) => makefile.expand(line)));
            for (const line of lines.flatMap((text) => text.split('\n')))
                new Shell(makefile, isCertain).run(line);
        }
    }
}

;// CONCATENATED MODULE: ./src/project/build-files/make/makefile.ts







const PREDEFINED = {
    prefix: locations/* INSTALL_ROOT */.zv,
    exec_prefix: locations/* INSTALL_ROOT */.zv,
    includedir: `${locations/* INSTALL_ROOT */.zv}/include`,
    oldincludedir: '/usr/include',
    libdir: `${locations/* INSTALL_ROOT */.zv}/lib`,
    datadir: `${locations/* INSTALL_ROOT */.zv}/share`,
    INSTALL: 'install',
    INSTALL_DATA: 'install',
    INSTALL_HEADER: 'install',
    MAKE: 'make',
    bindir: `${locations/* INSTALL_ROOT */.zv}/bin`,
    INSTALL_PROGRAM: 'install',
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
    /** The variables that are expanded as they are set. */
    simple = new Set();
    conditionals = new Conditionals();
    place = { buildFile: '', line: 1 };
    included = new Set();
    rule;
    /** The folders of `vpath` directives. */
    searchPath = [];
    ofTargets = [];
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
    /** A prerequisite where `VPATH` or `vpath` finds it. */
    searched(name) {
        const folders = [...this.searchPath, ...this.words('VPATH')].flatMap((word) => word.split(':'));
        const paths = [name, ...folders.map((folder) => `${folder}/${name}`)];
        return paths.find((path) => this.reading.fileAt((0,locations/* locate */.x5)(this.folder, path)) !== undefined) ?? name;
    }
    /** What lines such as `install: DIR = x` set. */
    variablesFor(target) {
        return this.ofTargets
            .filter(({ targets }) => targets.includes(target))
            .map(({ name, text }) => [name, this.expand(text)]);
    }
    read(location) {
        const text = this.included.has(location) ? undefined : this.reading.textAt(location);
        const buildFile = (0,locations/* sourcePathOf */.Kt)(location);
        if (text === undefined || buildFile === undefined)
            return;
        this.included.add(location);
        this.reading.facts.buildFiles.add(buildFile);
        this.variables.set('MAKEFILE_LIST', [...this.included].join(' '));
        this.readText(this.substituted(text, buildFile), (line) => ({ buildFile, line }));
    }
    evaluate(text) {
        const { place } = this;
        this.rule = undefined;
        this.readText(text, () => place);
        this.rule = undefined;
    }
    readText(text, placeOf) {
        let number = 1;
        let open;
        for (const written of text.split(/(?<!\\)\n/)) {
            const line = written.replace(/\\\n[ \t]*/g, ' ');
            const [, name, operator = '='] = /^ *(?:(?:export|override)\s+)?define\s+([^\s=:+?]+)\s*([:+?])?/.exec(line) ?? [];
            if (!open)
                this.place = placeOf(number);
            number += written.split('\n').length;
            if (open) {
                open.depth += Number(name !== undefined) - Number(/^\s*endef\b/.test(line));
                if (open.depth > 0)
                    open.lines.push(line);
                else {
                    if (this.conditionals.isActive)
                        this.assign(this.expand(open.name), open.operator, open.lines.join('\n'));
                    open = undefined;
                }
            }
            else if (name !== undefined)
                open = { name, operator, lines: [], depth: 1 };
            else
                this.readLine(line);
        }
    }
    substituted(text, path) {
        if (!/\.(am|in)$/.test(this.buildFile))
            return text;
        const relative = external_node_path_.posix.relative(this.folder, (0,locations/* inSource */.hR)((0,paths/* folderOf */.yS)(path))) || '.';
        const configured = new Map([...this.variables, ...this.substitutions]);
        const withFolders = text
            .replace(/%(reldir|D)%/g, () => relative)
            .replace(/%(canon_reldir|C)%/g, () => relative.replace(/\W/g, '_'));
        return this.reading.replace(withFolders, /@\w+@/g, (name) => configured.get(name.slice(1, -1)) ?? facts_values/* UNKNOWN */.HV);
    }
    readLine(line) {
        this.reading.spend(line.length + this.conditionals.depth);
        const { isActive, isCertain } = this.conditionals;
        if (line.startsWith('\t') && this.rule) {
            if (isActive)
                this.rule.recipe.push(line.trim());
            if (isActive && !isCertain)
                this.rule.isCertain = false;
            return;
        }
        const code = line.replace(/(?<!\\)#.*/, '').trim();
        const [, keyword = '', rest = ''] = /^([-\w]+)(?:\s+|(?=\()|$)(?![\s=:+?])(.*)/.exec(code) ?? [];
        if (/^(if(n?eq|n?def)?|else|endif)$/.test(keyword))
            this.readConditional(keyword, rest);
        else if (code === '' || !isActive)
            return;
        else if (keyword === 'vpath')
            this.searchPath.push(...(0,compiler_flags/* wordsOf */.Z9)(this.expand(rest)).slice(1));
        else if (keyword === 'undefine')
            this.variables.delete(this.expand(rest));
        else if (/^[-s]?include$/.test(keyword))
            this.include(rest, this.place.buildFile);
        else
            this.readDefinition(code.replace(/^(export|override)\s+/, ''));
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
        const { conditionals } = this;
        const [, next, condition = ''] = /^(ifn?(?:eq|def))\s*(.*)/.exec(rest) ?? [];
        if (keyword.startsWith('if'))
            conditionals.open(conditionals.isActive && this.holds(keyword, rest));
        else if (keyword === 'else')
            conditionals.otherwise(next === undefined || this.holds(next, condition));
        else
            conditionals.closeTo(conditionals.depth - 1);
    }
    readDefinition(code) {
        const at = indexOutside(code, '=:');
        const operator = /^(:*=|:+)/.exec(code.slice(at))?.[0];
        const [left, right] = [code.slice(0, at), code.slice(at + (operator?.length ?? 0)).trim()];
        // A line of nothing but calls is there for `$(eval)`.
        if (at < 0 || operator === undefined)
            this.expand(code);
        else if (!operator.endsWith('='))
            this.readRule(left, right);
        else {
            this.rule = undefined;
            this.assign(this.expand(left.replace(/[+?!]$/, '')).trim(), /[+?!]$/.exec(left)?.[0] ?? operator, right);
        }
    }
    readRule(left, right) {
        const [written = '', ...commands] = right.split(';');
        const targets = (0,compiler_flags/* wordsOf */.Z9)(this.expand(left));
        const [, name, operator, text = ''] = /^\s*(\w+)\s*([:+?]?)=\s*(.*)/.exec(right) ?? [];
        if (name !== undefined) {
            this.ofTargets.push({ targets, name, text: operator === '+' ? `$(${name}) ${text}` : text });
            return;
        }
        const needed = this.expand(written);
        // `targets: pattern: prerequisites` is a static pattern rule.
        const [, pattern, prerequisites = needed] = /^\s*(\S*%[^\s:]*)\s*:(.*)/.exec(needed) ?? [];
        const recipe = commands.length > 0 ? [commands.join(';')] : [];
        this.rule = {
            targets,
            pattern,
            prerequisites: (0,compiler_flags/* wordsOf */.Z9)(prerequisites.replace('|', ' ')),
            recipe,
            isCertain: this.conditionals.isCertain,
        };
        this.rules.push(this.rule);
    }
    assign(name, operator, text) {
        const before = this.variables.get(name);
        const { isCertain } = this.conditionals;
        if (operator === '?' && before !== undefined)
            return;
        const isSimple = operator.startsWith(':') || operator === '!' || (operator === '+' && this.simple.has(name));
        const expanded = isSimple ? this.expand(operator === '!' ? `$(shell ${text})` : text) : undefined;
        const value = expanded?.replaceAll('$', '$$$$') ?? text;
        // Of two branches that are both read, each may list headers.
        const isAdded = operator === '+' || (!isCertain && before !== undefined && /^[^\n]*\.h\w*( |$)/.test(before));
        if (!isCertain && !isAdded && this.uncertain.has(name))
            return;
        const joined = isAdded && before ? `${before} ${value}` : value;
        this.reading.reserve(joined.length);
        this.variables.set(name, joined);
        this.origins.set(name, this.place);
        if (isSimple)
            this.simple.add(name);
        else
            this.simple.delete(name);
        if (!isCertain)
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
    const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS', 'TARGET_ARCH'].flatMap((name) => makefile.words(name));
    const compiler = makefile.value('CC') || makefile.value('CXX');
    reading.facts.crossCompilers.push(...(0,compiler_flags/* crossCompilerIn */.Db)(compiler, flags, makefile.folder, buildFile));
    for (const { targets, prerequisites, recipe } of makefile.rules)
        reading.facts.commandOutputs.push(...targets
            .filter((name) => (0,paths/* hasHeaderName */.lW)(name) && !name.includes('%'))
            .map((name) => ({
            value: (0,locations/* locate */.x5)(makefile.folder, name),
            buildFile,
            inputs: recipe.length === 0
                ? []
                : prerequisites.filter(paths/* hasHeaderName */.lW).map((input) => (0,locations/* locate */.x5)(makefile.folder, input)),
        })));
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
                if (name.endsWith('HEADERS'))
                    reading.leaveInstallUnknown(`an unknown file in ${name}`, buildFile, makefile.folder, word);
                continue;
            }
            for (const file of word.includes('*') ? makefile.matching(word) : [word]) {
                const location = (0,locations/* locate */.x5)(makefile.folder, file);
                const keepsPath = prefixes.includes('nobase') && (0,paths/* isWithin */.UO)(location, makefile.folder);
                const destination = (0,locations/* locate */.x5)(folder, keepsPath ? (0,paths/* relativeTo */.Mf)(makefile.folder, location) : (0,paths/* baseName */.Fl)(file));
                reading.facts.installs.push({
                    location,
                    destination,
                    buildFile,
                    isNamed: file === word,
                    isCertain: true,
                });
            }
        }
    }
}
function readMakefile(reading, buildFile, substitutions = new Map()) {
    const makefile = new Makefile(reading, buildFile, substitutions);
    noteFlags(makefile);
    readInstallRules(makefile);
    if (buildFile.endsWith('.am')) {
        noteHeaderLists(makefile);
        noteAutomakeTargets(makefile);
    }
    else
        noteLinkRules(makefile);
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

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(12311);
;// CONCATENATED MODULE: ./src/project/build-files/manifests.ts





// Files of which only a few plain facts are read.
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
const Dependencies = schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).transform(({ name }) => name)]))
    .default([]);
const Vcpkg = schemas/* object */.Ikc({
    dependencies: Dependencies,
    features: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ dependencies: Dependencies })).catch({}),
});
function vcpkgDependencies(text) {
    try {
        const { dependencies, features } = Vcpkg.parse(JSON.parse(text));
        return [...dependencies, ...Object.values(features).flatMap((feature) => feature.dependencies)];
    }
    catch {
        // The build tool will report a broken manifest; here it only names no package.
        return [];
    }
}
const isPackageList = (path) => /^(vcpkg\.json|conanfile\.(txt|py))$/.test((0,paths/* baseName */.Fl)(path));
/** Reads the dependencies that vcpkg or Conan installs. */
function readPackageList(reading, buildFile) {
    const text = reading.textAt((0,locations/* inSource */.hR)(buildFile)) ?? '';
    // Conan writes `name/version`.
    const references = buildFile.endsWith('.py')
        ? tokenize(text).map((token) => (token.kind === 'string' || token.kind === 'format' ? token.text : ''))
        : text.split('\n');
    const names = buildFile.endsWith('.json')
        ? vcpkgDependencies(text)
        : references.flatMap((one) => /^\s*([a-z][\w.+-]*)\/(?:v?\d|[[{]|system|cci\.)/.exec(one)?.[1] ?? []);
    reading.facts.packages.push(...names.map((name) => ({ name, how: 'found', buildFile })));
}
const isKconfigFile = (path) => /^Kconfig(\.[\w.-]+)?$/.test((0,paths/* baseName */.Fl)(path));
const LITERALS = { int: /^-?\d+$/, hex: /^0x[\da-f]+$/i, string: /^"[^"\\]*"$/ };
const FALLBACKS = { int: '1', hex: '0x1', string: '""' };
/** Reads the options that have a number or a text as their value. Switches stay off, like any macro in an `#ifdef`. */
function readKconfig(reading, buildFile) {
    const text = reading.textAt((0,locations/* inSource */.hR)(buildFile)) ?? '';
    for (const entry of text.split(/^(?=[ \t]*(?:menu)?config[ \t]+\w+[ \t]*$)/m)) {
        reading.spend();
        const [attributes = ''] = entry.split(/^[ \t]*-*help-*[ \t]*$/m);
        const name = /^[ \t]*(?:menu)?config[ \t]+(\w+)/.exec(attributes)?.[1];
        const type = ['int', 'hex', 'string'].find((word) => new RegExp(`^[ \\t]*(def_)?${word}\\b`, 'm').test(attributes));
        if (name === undefined || type === undefined)
            continue;
        const defaults = [...attributes.matchAll(/^[ \t]*(?:default|def_\w+)[ \t]+("[^"\n]*"|\S+)([ \t]+if\b)?/gm)].filter(([, value = '']) => LITERALS[type].test(value));
        const value = (defaults.find(([, , condition]) => !condition) ?? defaults[0])?.[1] ?? FALLBACKS[type];
        reading.facts.configValues.push({ value: `CONFIG_${name}=${value}`, buildFile });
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
        configuration_store(meson, configuration, textOf(key), `"${textOf(data).replaceAll('"', '\\"')}"`);
    else if (name === 'merge_from' && isThing(key))
        for (const entry of key.fields)
            configuration.fields.set(...entry);
    else if (name === 'keys')
        return [...configuration.fields.keys()];
    else {
        const [stored, isCertain] = flat(configuration.fields.get(textOf(key)));
        const value = stored ?? data;
        const answer = name === 'has' ? stored !== undefined : name === 'get_unquoted' ? textOf(value).replace(/^"(.*)"$/, '$1') : value;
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
function configuration_contentOf(meson, named, input) {
    const given = named.get('configuration');
    const configuration = isThing(given, 'configuration') ? given : newConfiguration(meson, given);
    const format = textOf(named.get('format') ?? 'meson');
    const values = valuesIn(configuration, format.startsWith('cmake'));
    if (named.has('command'))
        return undefined;
    if (input === undefined) {
        const guard = named.has('macro_name') ? textOf(named.get('macro_name')) : undefined;
        const entries = [...values.keys()].sort().map((name) => `#mesondefine ${name}`);
        const lines = guard === undefined
            ? ['#pragma once', ...entries]
            : [`#ifndef ${guard}`, `#define ${guard}`, ...entries, '#endif'];
        return { text: `${lines.join('\n')}\n`, syntax: 'meson', values };
    }
    const text = meson.reading.textAt(input);
    const syntax = given === undefined ? 'copy' : format === 'cmake' ? 'cmake' : format === 'cmake@' ? 'cmake-at-only' : 'meson';
    return text === undefined ? undefined : { text, syntax, values, template: meson.reading.fileAt(input) };
}
/** Notes a file that the build writes, and installs it where the call says so. `index` counts the call's outputs. */
function noteOutput(meson, location, { name, named }, index = 0) {
    const folders = flat(named.get('install_dir'));
    const folder = folders[index] ?? folders[0] ?? '';
    if (folder !== '' && folder !== false && (named.get('install') ?? name === 'configure_file') !== false)
        meson.install(location, (0,locations/* locate */.x5)((0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, textOf(folder)), (0,paths/* baseName */.Fl)(location)), true);
    return thing('file', { location });
}
/** Notes a file that a program writes from the files that the call names. */
function noteCommandOutput(meson, location, { named }) {
    const inputs = ['input', 'depend_files', 'command']
        .flatMap((key) => flat(named.get(key)))
        .map((file) => meson.inSource(file));
    meson.reading.facts.commandOutputs.push({
        value: location,
        buildFile: meson.buildFile,
        inputs: inputs.filter(paths/* hasHeaderName */.lW),
    });
}
/** The locations of the files that a call writes. */
function outputsOf(meson, { named }) {
    const plainName = (0,paths/* baseName */.Fl)(textsOf(named.get('input'))[0] ?? '');
    return textsOf(named.get('output') ?? plainName).map((name) => meson.inBuild(name.replace('@PLAINNAME@', () => plainName).replace('@BASENAME@', () => plainName.replace(/\.[^.]*$/, ''))));
}
const configuration_configureFile = (meson, call) => {
    const { named } = call;
    const { buildFile, reading } = meson;
    const [input] = flat(named.get('input')).map((file) => meson.inSource(file));
    const [location = facts_values/* UNKNOWN */.HV] = outputsOf(meson, call);
    const content = configuration_contentOf(meson, named, input);
    if (content)
        reading.facts.generated.push({ ...content, location, buildFile });
    else
        noteCommandOutput(meson, location, call);
    return noteOutput(meson, location, call);
};

;// CONCATENATED MODULE: ./src/project/build-files/meson/functions.ts








/** What each `warning_level` adds. */
const WARNING_LEVELS = ['-Wall', '-Wextra', '-Wpedantic'];
const functions_languagesIn = (args) => textsOf(args).flatMap((name) => (name === 'c' ? name : name === 'cpp' ? 'c++' : []));
/** `['a=b']` and `{'a': 'b'}` say the same. */
const functions_settingsOf = (data) => isThing(data, 'dict')
    ? [...data.fields].map(([key, value]) => [key, textOf(value)])
    : textsOf(data).map((text) => text.split(/=(.*)/s));
/** A text as a value of the type that an option has. */
function optionValue(like, text) {
    if (isThing(like))
        return thing('feature', { state: text });
    if (Array.isArray(like))
        return text.split(',');
    return typeof like === 'boolean' ? text === 'true' : typeof like === 'number' ? Number(text) : text;
}
const functions_project = (meson, call) => {
    const { args: [name = '', ...languages], named, } = call;
    const { buildFile, reading } = meson;
    const [given = 'undefined'] = flat(named.get('version'));
    const version = isThing(given) ? (reading.textAt(textOf(given))?.trim() ?? facts_values/* UNKNOWN */.HV) : textOf(given);
    meson.project.set('project_name', name).set('project_version', version);
    for (const [key = '', value = ''] of functions_settingsOf(named.get('default_options'))) {
        if (/^c(pp)?_std$/.test(key))
            reading.facts.standards.push(...(0,compiler_flags/* standardSetting */.sp)(value.split(',')[0] ?? '', 'exact', buildFile));
        if (key !== 'prefix' && meson.options.has(key))
            meson.options.set(key, optionValue(meson.options.get(key), value));
        if (key === 'werror' && value === 'true')
            meson.projectFlags.push('-Werror');
        if (key === 'warning_level')
            meson.projectFlags.push(...WARNING_LEVELS.slice(0, Number(value)));
    }
    reading.facts.projects.push({
        name: textOf(name),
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
    const text = textOf(value);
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
function functions_installFiles(meson, { args, named }, defaultFolder) {
    const folder = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, textOf(named.get('install_dir') ?? defaultFolder));
    const renamed = textsOf(named.get('rename'));
    for (const [index, file] of flat([args, named.get('sources') ?? []]).entries()) {
        const location = meson.inSource(file);
        const here = meson.inSource('.');
        const keepsPath = named.get('preserve_path') === true && (0,paths/* isWithin */.UO)(location, here);
        meson.install(location, (0,locations/* locate */.x5)(folder, renamed[index] ?? (keepsPath ? (0,paths/* relativeTo */.Mf)(here, location) : (0,paths/* baseName */.Fl)(location))), true);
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
            meson.install(location, (0,locations/* locate */.x5)(destination, (0,paths/* relativeTo */.Mf)(start, location)), false);
    return undefined;
};
const commandOutput = (meson, call) => outputsOf(meson, call).map((location, index) => {
    noteCommandOutput(meson, location, call);
    return noteOutput(meson, location, call, index);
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
    install_headers: (meson, call) => functions_installFiles(meson, call, (0,locations/* joinedPath */.F5)([textOf(meson.options.get('includedir')), textOf(call.named.get('subdir') ?? '')])),
    install_data: (meson, call) => functions_installFiles(meson, call, 'share'),
    install_subdir: installFolder,
    files: (meson, { args }) => flat(args).map((file) => thing('file', { location: meson.inSource(file) })),
    include_directories: (meson, { args }) => flat(args).map((folder) => thing('folder', { location: meson.inSource(folder) })),
    join_paths: (_, { args }) => (0,locations/* joinedPath */.F5)(textsOf(args)),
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
    unset_variable: (meson, { args }) => {
        meson.unset(textOf(args[0]));
        return undefined;
    },
    get_variable: (meson, { args }) => meson.variable(textOf(args[0])) ?? args[1],
    is_variable: (meson, { args }) => (isUnknown(args[0]) ? undefined : meson.variable(textOf(args[0])) !== undefined),
    set_variable: (meson, { args }) => {
        meson.assign(textOf(args[0]), args[1] ?? facts_values/* UNKNOWN */.HV);
        return undefined;
    },
    range: (_, { args }) => {
        const [start = 0, stop = 0, step = 1] = (args.length === 1 ? [0, ...args] : args).map((each) => Number(textOf(each)));
        const length = Math.ceil((stop - start) / step);
        return length <= limits/* LIMITS */.b1.buildLoopRounds ? Array.from({ length }, (__, index) => start + index * step) : undefined;
    },
};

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
    const flags = [
        ...meson.projectFlags,
        ...textsOf(argumentsNamed(call, 'c_args', 'cpp_args', 'c_shared_args', 'cpp_shared_args')),
    ];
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
    const [name, files] = [
        textOf(call.args[0]),
        pathsOf(meson, [call.args.slice(1), argumentsNamed(call, 'sources', 'extra_files')]),
    ];
    const use = call.name === 'shared_module'
        ? 'internal'
        : (call.named.get('install') ?? false) === false
            ? 'built'
            : 'installed';
    reading.facts.products.push({ name, kind, use, buildFile, sources: files });
    return register(meson, {
        name,
        kind,
        soversion: kind === 'library' && !/^static|module$/.test(call.name) ? targets_soversionOf(meson, call) : undefined,
        buildFile,
        files,
        client: (0,facts_facts/* noSettings */.b)(),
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
    if (isHeaderOnly && client.folders.length > 0)
        meson.reading.facts.products.push({
            name: '',
            kind: 'library',
            use: 'built',
            buildFile: meson.buildFile,
            sources: files,
        });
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
/** A pkg-config file says what the clients of an installed library get. */
function describePackage(meson, call) {
    const includes = (0,locations/* locate */.x5)(locations/* INSTALL_ROOT */.zv, textOf(meson.options.get('includedir')));
    const folders = textsOf(call.named.get('subdirs')).map((folder) => (0,locations/* locate */.x5)(includes, folder));
    meson.reading.facts.installedFolders.push(...folders);
    const { defines, options } = (0,compiler_flags/* settingsIn */.RV)(textsOf(call.named.get('extra_cflags')), includes, meson.buildFile);
    for (const library of targets_targetsIn(meson, [...call.args, ...argumentsNamed(call, 'libraries')]))
        library.client = (0,compiler_flags/* joinSettings */.wj)([library.client, { defines, options }]);
}
const MESON_TARGETS = {
    library: targets_addTarget('library'),
    shared_library: targets_addTarget('library'),
    static_library: targets_addTarget('library'),
    both_libraries: targets_addTarget('library'),
    shared_module: targets_addTarget('library'),
    build_target: targets_addTarget('library'),
    executable: targets_addTarget('program'),
    declare_dependency: declareDependency,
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
        meson.reading.leaveInstallCode(`add_install_script(${textOf(args[0])})`, meson.buildFile, meson.inSource('.'), textsOf(args).join(' '));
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
    if (/^(exists|is_file|is_dir)$/.test(name) && (0,locations/* sourcePathOf */.Kt)(location) !== undefined)
        return (meson.reading.exists(location) && name !== (meson.reading.fileAt(location) === undefined ? 'is_file' : 'is_dir'));
    if (name === 'copyfile') {
        const named = new Map(call.named).set('input', location).set('output', args[1] ?? (0,paths/* baseName */.Fl)(path));
        return configuration_configureFile(meson, { ...call, named });
    }
    if (name === 'replace_suffix')
        return path.replace(/(?<=[^/])\.[^./]*$/, '') + textOf(args[1]);
    if (name === 'is_absolute')
        return path.startsWith('/');
    if (name === 'relative_to')
        return external_node_path_.posix.relative(meson.inSource(args[1]), location);
    const parts = {
        name: (0,paths/* baseName */.Fl)(path),
        stem: (0,paths/* stemOf */.Vc)(path),
        parent: external_node_path_.posix.dirname(path),
        suffix: external_node_path_.posix.extname(path),
        as_posix: path,
    };
    return new Map(Object.entries(parts)).get(name);
}
function moduleMethod(meson, call) {
    const { reading, buildFile } = meson;
    const { name, args, named } = call;
    if (name === 'generate')
        describePackage(meson, call);
    // The generators of the GNOME module name their header after their first argument.
    if (/^(mkenums(_simple)?|genmarshal|gdbus_codegen|compile_resources)$/.test(name))
        reading.facts.commandOutputs.push({ value: meson.inBuild(`${textOf(args[0])}.h`), buildFile });
    if (named.has('install_header'))
        reading.leaveUnread(`${name}()`, buildFile);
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
            moduleMethod(meson, call);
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
    install(location, destination, isNamed) {
        const { reading, buildFile, isCertain } = this;
        const what = 'an install of an unknown file';
        if ((0,facts_values/* isKnown */.qE)(location))
            reading.facts.installs.push({ location, destination, buildFile, isNamed, isCertain });
        else if ((0,locations/* mayTakeHeaders */.tG)(destination, location))
            reading.leaveInstallUnknown(what, buildFile, this.inSource('.'), isNamed ? location : location + facts_values/* UNKNOWN */.HV);
        else
            reading.leaveUnread(what, buildFile);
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
    { name: 'Kconfig', startsAt: isKconfigFile, read: readKconfig },
    { name: 'packages', startsAt: isPackageList, read: readPackageList },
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
            if (installs.slice(before).some(({ isPrivate }) => !isPrivate))
                installingFolders.push((0,paths/* folderOf */.yS)(start));
        }
    };
    attempt(reading, starts[0] ?? '', () => {
        withTimeLimit(readAll, seconds);
    });
    return used;
}

;// CONCATENATED MODULE: ./src/project/build-files/subprojects.ts





/** The top build files of the vendored projects and the submodules that are checked out; one for each folder. */
function subprojectsIn(files, conventions) {
    const found = [];
    for (const system of BUILD_SYSTEMS) {
        const starts = ['CMakeLists.txt', 'meson.build', 'configure.ac']
            .filter(system.startsAt)
            .flatMap((name) => files.named(name));
        for (const start of starts.sort((a, b) => a.length - b.length)) {
            // `third_party/CMakeLists.txt` is the project's own.
            const isForeign = files.isAmbient(start) || conventions.isVendored((0,paths/* folderOf */.yS)(start));
            if (isForeign && !found.some((outer) => (0,paths/* isWithin */.UO)(start, (0,paths/* folderOf */.yS)(outer.start))))
                found.push({ system, start });
        }
    }
    return found;
}
/** Those that may generate a header which the project's code needs. Reading one can take seconds. */
function subprojectsWorthReading(files, conventions, spellings) {
    const isMissing = (spelling) => files.endingIn(spelling).length === 0 && !(0,system_headers/* isSystemHeader */.T)(spelling);
    const includesOf = (path) => files.includes(path).flatMap(({ spelling }) => spelling?.replace(/^(\.\.?\/)+/, '') ?? []);
    return subprojectsIn(files, conventions).flatMap(({ system, start }) => {
        const isInside = (path) => (0,paths/* isWithin */.UO)(path, (0,paths/* folderOf */.yS)(start));
        const meantBy = (written) => written.flatMap((spelling) => files.endingIn(spelling).filter(isInside));
        const used = [...(0,collections/* reach */.gl)(meantBy(spellings), (path) => meantBy(includesOf(path))).keys()];
        // A bare name in the project's own code is not taken for the subproject's.
        const needed = [
            ...used.flatMap(includesOf),
            ...spellings.filter((spelling) => used.length > 0 && spelling.includes('/')),
        ];
        const mayBeGenerated = (spelling) => /export/i.test(spelling) ||
            (0,generated_twins/* twinsOf */.HJ)(files, conventions, spelling).some(isInside) ||
            files.text(start).includes((0,paths/* baseName */.Fl)(spelling));
        const wanted = new Set([...new Set(needed)].filter(isMissing).filter(mayBeGenerated).map(paths/* baseName */.Fl));
        return wanted.size > 0 ? { system, start, wanted } : [];
    });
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
        const isLast = round === limits/* LIMITS */.b1.buildFileLoads;
        if (isLast && missing[0] !== undefined)
            reading.noteFailure(missing[0], 'too many files lead to it');
        if (isLast || missing.length === 0)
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
    const { target } = request;
    const { reading: possible, used } = await readLoading(request, system, starts, { target, takesAllBranches: true });
    const provided = new Set(trusted.flatMap(({ usual }) => usual.generated.map(({ location }) => (0,paths/* baseName */.Fl)(location))));
    const wanted = possible.facts.generated.filter(request.isWanted);
    const needsAnswers = wanted.some(({ location, template = '' }) => !provided.has((0,paths/* baseName */.Fl)(location)) || request.changed.has(template));
    // Of a second build system, little more than the install list is used.
    if (!needsAnswers && trusted.some(({ usual }) => usual.targets.length > 0))
        return { usual: possible, possible };
    const readUsual = async (answers, asksOnly) => (await readLoading(request, system, used, { target, takesAllBranches: false, answers, asksOnly })).reading;
    if (!needsAnswers)
        return { usual: await readUsual(), possible };
    const answers = await request.answer(possible.checks.filter(({ kind }) => kind !== 'source'));
    if (programsWorthCompiling(request, possible).length === 0)
        return { usual: await readUsual(answers), possible };
    // The text of a test program is often put together from earlier answers.
    const programs = programsWorthCompiling(request, await readUsual(answers, true));
    return { usual: await readUsual(await request.answer(programs)), possible };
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
    for (const { system, start, wanted } of subprojectsWorthReading(request.files, request.conventions, request.spellings)) {
        const assumptions = { target: request.target, takesAllBranches: false, subproject: (0,paths/* folderOf */.yS)(start) };
        const { reading } = await readLoading(request, system, [start], assumptions);
        // It says nothing about what this project offers.
        const facts = new facts_facts/* BuildFacts */.A();
        facts.generated.push(...reading.facts.generated
            .filter(({ location }) => wanted.has((0,paths/* baseName */.Fl)(location)))
            .map((one) => ({ ...one, isForeign: true })));
        systems.push({ name: start, usual: facts, possible: facts });
        inputs.push(...reading.inputs);
    }
    return { systems, inputs: new Set(inputs) };
}

// EXTERNAL MODULE: ./src/project/build-files/generated/samples.ts
var generated_samples = __webpack_require__(22193);
// EXTERNAL MODULE: ./src/conventions/package-names.ts
var package_names = __webpack_require__(43377);
;// CONCATENATED MODULE: ./src/project/build-files/generated/shared-values.ts





function counterpartOf({ path, syntax }, others) {
    const other = others.find((recipe) => recipe.path === path) ?? others.find((recipe) => (0,paths/* baseName */.Fl)(recipe.path) === (0,paths/* baseName */.Fl)(path));
    // Each tool has its own way to say that a switch is off.
    return other?.syntax.split('-')[0] === syntax.split('-')[0] ? other : undefined;
}
const VERSION_WORDS = /(^|_)((MAJOR|MINOR|PATCH|MICRO)_)?VERSION(_(MAJOR|MINOR|PATCH|MICRO|TWEAK|STR|STRING|NUM|NUMBER|HEX|EXTRA|SUFFIX))?$/i;
const TIME = /\b\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d\b/g;
/** Recognises a side's own version, which is meant to change with every release. */
class OwnVersion {
    versions;
    names;
    constructor({ systems }) {
        const projects = systems.flatMap(({ usual }) => usual.projects);
        this.versions = projects.flatMap(({ version }) => (version?.value.includes('.') ? version.value : []));
        this.names = ['', 'project', 'cmakeproject', 'package', ...projects.map(({ name }) => (0,package_names/* plainName */.M)(name))];
    }
    without(text) {
        return this.versions.reduce((rest, version) => rest.replaceAll(version, ''), text);
    }
    /** What is left of a variable's or macro's value without the version, or a part of it. */
    restOf(name, value) {
        const isNamedSo = VERSION_WORDS.test(name) && this.names.includes((0,package_names/* plainName */.M)(name.replace(VERSION_WORDS, '')));
        const position = ['MAJOR', 'MINOR', 'PATCH'].findIndex((part) => name.toUpperCase().replace('MICRO', 'PATCH').includes(part));
        const isPart = this.versions.some((version) => version.split('.')[position] === value);
        return isNamedSo || isPart ? '' : this.without(value);
    }
    /** What a real configure wrote, less the version and the time. */
    restOfFile(text = '') {
        const inMacros = text.replace(/^([ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+)(\S+)/gm, (_, start, name, value) => start + this.restOf(name, value));
        return this.without(inMacros).replace(TIME, '');
    }
}
/** The macros of a committed header that the change replaces by a generated one. */
function committedValues({ path }, base, head) {
    const committed = base.files.named((0,paths/* baseName */.Fl)(path)).find((file) => !head.files.tree.has(file));
    const defines = committed === undefined ? [] : base.files.source(committed).defines();
    return defines.map(({ name, body }) => [name, (0,facts_values/* likely */.BM)(body || '1')]);
}
/** Whether our value is only a guess, and the other side's no worse. Two guesses that name different things are a change. */
function yieldsTo(ours, theirs) {
    const isText = ({ text }) => (0,facts_values/* isKnown */.qE)(text) && !(0,facts_values/* isOff */.gK)(text) && !/^(\d|on|true|yes)$/i.test(text) && text !== UNDEFINED;
    return !ours.isCertain && (theirs.isCertain || !isText(ours) || !isText(theirs));
}
/** Whether a variable that a side does not set is certainly unset: all that is unread there is so on the other side too. */
function isReadAsFully(recipe, side, other) {
    const known = new Set(unreadIn(other.build));
    return (/^(cmake|meson)/.test(recipe.syntax) && !recipe.isFromTwin && unreadIn(side.build).every((what) => known.has(what)));
}
/** A recipe with the other side's values wherever its own are not known. */
function withKnownValues(recipe, theirs, isComplete) {
    const values = new Map(recipe.values);
    for (const [name, other] of theirs) {
        const ours = values.get(name);
        if (ours ? yieldsTo(ours, other) : !isComplete || !other.isCertain)
            values.set(name, other);
        else if (!ours)
            values.set(name, (0,facts_values/* certain */.pY)(recipe.syntax === 'meson' ? UNDEFINED : ''));
    }
    return { ...recipe, values };
}
function withSharedValues(base, head) {
    const [old, now] = [new OwnVersion(base.build), new OwnVersion(head.build)];
    const after = head.recipes.map((recipe) => {
        const other = counterpartOf(recipe, base.recipes);
        const isComplete = other !== undefined && isReadAsFully(recipe, head, base);
        return withKnownValues(recipe, other?.values ?? committedValues(recipe, base, head), isComplete);
    });
    const before = base.recipes.map((recipe) => {
        const other = counterpartOf(recipe, after);
        if (!other)
            return recipe;
        const known = withKnownValues(recipe, other.values, isReadAsFully(recipe, base, head));
        // The base gets the head's version, not the reverse: the head may insist on it.
        const versions = [...other.values].filter(([name, { text }]) => old.restOf(name, known.values.get(name)?.text ?? '') === now.restOf(name, text));
        const shared = { ...known, values: new Map([...known.values, ...versions]) };
        const [oldText, newText] = [shared, other].map((one) => old.without(now.without(render(one, one.values).text)));
        const isSame = oldText === newText && old.restOfFile(recipe.exactText) === now.restOfFile(other.exactText);
        return isSame ? { ...shared, text: other.text, exactText: other.exactText } : shared;
    });
    return { base: before, head: after };
}

;// CONCATENATED MODULE: ./src/project/build-files/generated/stand-ins.ts




/** A header that the build only copies is the same header under another name. */
const isAlias = ({ template, text, syntax, isFromTwin }) => !isFromTwin && template !== undefined && (0,paths/* hasHeaderName */.lW)(template) && variablesIn(text, syntax).length === 0;
const isAuthored = ({ template, syntax, isForeign }) => template !== undefined && syntax !== 'autoconf-header' && !isForeign;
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

// EXTERNAL MODULE: ./src/project/project.ts + 8 modules
var project_project = __webpack_require__(76284);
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
    buildOf(files, spellings, changed) {
        return readBuild({
            files,
            conventions: this.conventions,
            target: this.context.target,
            isWanted: ({ location, syntax, template }) => syntax !== 'copy' && (spellings.has((0,paths/* baseName */.Fl)(location)) || ((0,paths/* hasHeaderName */.lW)(location) && template !== undefined)),
            changed,
            answer: this.services.answer,
            spellings: [...spellings.values()].flat(),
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
            head: isUnaffected ? before : await this.buildOf(headFiles, spellings, changed),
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
/** Commands that only read includes need no compiler. The others report what is wrong with it when they compile. */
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
            // gcc reports an unknown name only once, so the sizes count only if the first probe passed.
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
        const checks = asked.filter((check) => !this.answers.has(keyOf(check))).slice(0, limits/* LIMITS */.b1.configureChecks);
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

// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(65657);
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
function headersToTry(project, others, isPublicOnly) {
    const candidates = project.history?.changes.map(({ path }) => path) ?? project.headers().filter(project.isPublic);
    return candidates
        .filter((path) => (0,paths/* mayBeHeader */.g8)(path) && project.tree.has(path) && !project.isLeftOut(path))
        .filter((path) => !isPublicOnly || project.mayBePublic(path))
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
async function openByTrial(open, isPublicOnly) {
    const first = open(FILLINGS[0]);
    if (first.head.project.standInPaths().length === 0)
        return first;
    const others = FILLINGS.slice(1).map(open);
    const headers = headersToTry(first.head.project, others.map(({ head }) => head.project), isPublicOnly);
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
function sideOpener(context, ambient, tools, isPublicOnly = false) {
    const reader = new SideReader(context, {
        answer: new CheckRunner(tools).answer,
        isOnDisk: builtFiles(ambient, context),
    });
    return async (trees, changes, configure) => {
        const outcome = { notes: [], buildFaults: [] };
        const refine = async (builds) => {
            if (!configure)
                return builds;
            const { configureSides } = await __webpack_require__.e(/* import() */ 131).then(__webpack_require__.bind(__webpack_require__, 60131));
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
        }, isPublicOnly);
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
;// CONCATENATED MODULE: ./src/toolchain/precompiled.ts


const LEADING_INCLUDES = /^(?:#include .*\n)+/;
/** Precompiling costs a little more than one compile, so it waits until the same text has been parsed this often. */
const PLAIN_COMPILES = 2;
/**
 * Precompiles the includes with which many generated sources begin, as the probes of one header do. It stands for
 * exactly those lines, under the same flags and in the same folder, so it supplies nothing that they do not.
 */
class PrecompiledHeaders {
    known = new Map();
    folder;
    constructor(newFolder) {
        this.folder = (0,collections/* lazy */.RZ)(newFolder);
    }
    async precompile(clang, job, name) {
        const file = external_node_path_default().join(this.folder(), name);
        const { errors, aborted, files } = await clang.compile({ ...job, precompilesTo: file });
        return errors.length === 0 && !aborted ? { file, files } : undefined;
    }
    /** What `compile` makes of the job. It must be this clang, or its own library. */
    async compile(clang, job, compile) {
        const [lead = ''] = LEADING_INCLUDES.exec(job.source) ?? [];
        if (lead === '' || lead === job.source)
            return compile(job);
        const key = JSON.stringify([clang.program, job.cwd, job.language, job.flags, lead]);
        const name = `${this.known.size}.pch`;
        const entry = this.known.get(key) ?? {
            uses: 0,
            precompiled: (0,collections/* lazy */.RZ)(() => this.precompile(clang, { ...job, source: lead }, name)),
        };
        this.known.set(key, entry);
        const precompiled = ++entry.uses > PLAIN_COMPILES ? await entry.precompiled() : undefined;
        const result = precompiled &&
            (await compile({
                ...job,
                flags: [...job.flags, '-include-pch', precompiled.file],
                // Empty lines keep the numbers of the others.
                source: lead.replace(/.+/g, '') + job.source.slice(lead.length),
            }));
        return result ? { ...result, files: (0,collections/* unique */.Am)([...precompiled.files, ...result.files]) } : compile(job);
    }
}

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
    /** The files on which a compiler or a parser crashed, each with whether it was killed. */
    crashed = new Map();
    cores;
    programs;
    fallback;
    folders = new Set();
    toolchainAt = (0,collections/* memoize */.Bj)(sharedToolchain);
    parsers = new parsers/* Parsers */.F(() => this.programs.clangs().map(this.toolchainAt), new PrecompiledHeaders(() => this.newFolder().path));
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
    compilerOfProject = (0,collections/* memoize */.Bj)((name) => {
        const { config, database } = this.context;
        const configured = name ?? this.options.compiler ?? config.settings.compiler;
        if (configured !== undefined)
            return this.toolchainAt(this.programs.named(configured));
        const built = database?.commandFor(database.sources[0] ?? '')?.compiler;
        const program = built === undefined ? undefined : this.programs.find(built);
        return program === undefined ? undefined : this.toolchainAt(program);
    });
    compilerNamed(name) {
        return this.compilerOfProject(name) ?? (this.fallback ??= this.toolchainAt(this.programs.fallback()));
    }
    /** Where nothing names a compiler and the usual one lacks a part of this standard, a later clang takes its place. */
    async chooseCompilerFor({ completeSince }) {
        if (!completeSince || this.compilerOfProject(undefined))
            return;
        const { family, major } = await this.compilerNamed(undefined).version('c++');
        if (major >= completeSince[family])
            return;
        for (const clang of this.programs.clangs().map(this.toolchainAt)) {
            const facts = await clang.factsIfAny('c++');
            if (!facts || facts.major < completeSince.clang)
                continue;
            this.fallback = clang;
            return;
        }
    }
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
    /** Starts at once what the first compiles would wait for in turn. A failure is reported where that is needed. */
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
    async compile(toolchain, given) {
        const job = { ...given, signal: this.deadline.signal };
        // For a compiler that is seldom used, loading one more libclang costs more than it saves.
        const usesLibrary = toolchain === this.compilerFor({}) || this.parsers.isLoadedFor(toolchain);
        const compilation = usesLibrary ? await this.parsers.compile(toolchain, job) : undefined;
        if (compilation)
            return compilation;
        this.deadline.check();
        return toolchain.compile(job);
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
    const open = sideOpener(context, ambient, tools, options.apiOnly);
    const openOlder = async ({ base }) => base && (await open({ head: base }, [])).head;
    try {
        const opened = await tools.deadline.race(() => open(change, change.files, options.configure));
        const standard = (0,dialects/* standardAskedBy */.P1)(opened.head.project);
        if (standard)
            await tools.chooseCompilerFor(standard);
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

/***/ 43377:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ plainName),
/* harmony export */   W: () => (/* binding */ isPackageOf)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);

/** `libFoo-2.0`, `Foo2` and `foo` are one name. */
const plainName = (name) => name
    .toLowerCase()
    .replace(/^lib(?=.{2})|[-_.]?(dev|cpp|cxx)$/g, '')
    .replace(/[^a-z]/g, '');
const OTHER_NAMES = {
    qt: /^(Q[A-Z]|Qt|q\w+\.h$)/,
    opengl: /^(GL|GLES\d?|EGL|KHR)\//,
    googletest: /^g(test|mock)\//,
    gtest: /^gmock\//,
    protobuf: /^google\/protobuf\//,
    abseil: /^absl\//,
    ssl: /^openssl\//,
    crypto: /^openssl\//,
    z: /^z(lib|conf)\.h$/,
    freetype: /^ft2build\.h$/,
    cudatoolkit: /^(cu|nv|thrust\/)/,
};
/** Whether a header is named after a package: by a folder of its spelling, or by how its own name begins. */
function isPackageOf(packageName, spelling) {
    const name = plainName(packageName);
    if (Object.hasOwn(OTHER_NAMES, name) && OTHER_NAMES[name]?.test(spelling))
        return true;
    const parts = [...spelling.split('/').slice(0, -1), (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(spelling)].map(plainName);
    const words = packageName.split(/[-_:]+/).map(plainName);
    return parts.some((part) => (name.length >= 2 && part === name) ||
        (name.length >= 3 && part.startsWith(name)) ||
        (part.length >= 3 && words.includes(part)));
}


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
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23302);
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
            // The source of a precompiled header has the name of the generated source, and counts as included by it.
            if (inner !== _diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .PROBE_FILE */ .Yt)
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
    const lastStackOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(stackOf);
    for (const error of errors) {
        const includes = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(error.trail.map(({ path }) => path)).flatMap(lastStackOf);
        error.trail.push(...includes.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.instantiationIncludes), ...(stacks.get(error) ?? []));
    }
    return errors;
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
function childEnvironment(own = process.env, alsoInherited) {
    const inherited = Object.entries(own).flatMap(([name, value]) => [...INHERITED, alsoInherited].some((pattern) => pattern?.test(name)) && value !== undefined ? [[name, value]] : []);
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
                const unusable = `The process that loads ${this.library} exited at start-up.`;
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
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _clang_pool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72175);
/* harmony import */ var _discovery_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52345);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24103);







const OLDEST_LIBCLANG = 14;
const NEEDS_ADDON = 'Reinstall headerproof. It has the addon for Linux (glibc and musl), macOS and Windows, on x64 and arm64; use one of those.';
/** The libclang beside a clang, unless the user names another. */
const ownLibraryOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((clang) => (process.env.HEADERPROOF_LIBCLANG ? undefined : (0,_discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .libclangBeside */ .JP)(clang)));
/** The libclangs of a run. One that does not load leaves the others in use. */
class Parsers {
    installedClangs;
    precompiled;
    /** Why a libclang was wanted and could not be had. */
    problem;
    pools = new Map();
    unusable = new Set();
    isClosed = false;
    constructor(installedClangs, precompiled) {
        this.installedClangs = installedClangs;
        this.precompiled = precompiled;
    }
    /** PATH is searched only if the compiler has no libclang. */
    *candidatesFor(compiler) {
        yield compiler;
        yield* this.installedClangs().filter((clang) => clang !== compiler);
    }
    search = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)(async (compiler) => {
        const named = process.env.HEADERPROOF_LIBCLANG;
        for (const clang of this.candidatesFor(compiler)) {
            const facts = await (clang === compiler ? clang.version() : clang.factsIfAny('c'));
            if (facts?.family !== 'clang' || facts.major < OLDEST_LIBCLANG)
                continue;
            const beside = (0,_discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .libclangBeside */ .JP)(facts.binary ?? clang.program);
            const library = named ? [named].find(_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo) : beside;
            if (library)
                return { clang, library, isCompiler: clang === compiler && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(library) === (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(beside ?? '') };
        }
        const cause = named
            ? `HEADERPROOF_LIBCLANG names ${named}, but that file or a clang to go with it was not found.`
            : `libclang ${OLDEST_LIBCLANG} or later was not found.`;
        this.problem = { cause, remedy: _discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .INSTALL_CLANG */ .WB };
        return undefined;
    });
    /** The compiler's own libclang if it has one, else that of another clang. */
    async for(compiler) {
        const parser = await this.search(compiler);
        return parser && !this.unusable.has(parser.library) ? parser : undefined;
    }
    missing() {
        return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(this.problem?.cause ?? 'libclang was not found.', this.problem?.remedy ?? _discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .INSTALL_CLANG */ .WB);
    }
    poolOf(library) {
        if (this.isClosed)
            return undefined;
        const pool = this.pools.get(library) ?? new _clang_pool_js__WEBPACK_IMPORTED_MODULE_3__/* .ParserPool */ .c(library);
        this.pools.set(library, pool);
        return pool;
    }
    /** Loads the libclang beside a compiler while that is still being asked what it is. */
    warmUp({ program }) {
        const library = ownLibraryOf(program);
        if (library !== undefined && node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program).includes('clang'))
            this.poolOf(library)?.warmUp();
    }
    /** Whether the libclang beside a compiler is loaded already. */
    isLoadedFor({ program }) {
        return this.pools.has(ownLibraryOf(program) ?? '');
    }
    /** Undefined if the library turns out not to load. */
    async parse({ library }, request, seconds) {
        const { unit, aborted, unusable, lacksAddon } = (await this.poolOf(library)?.ask({ parse: request }, seconds)) ?? {};
        if (unusable !== undefined) {
            this.unusable.add(library);
            this.problem = { cause: unusable, remedy: lacksAddon ? NEEDS_ADDON : _discovery_js__WEBPACK_IMPORTED_MODULE_4__/* .INSTALL_CLANG */ .WB };
        }
        return unit ?? (aborted && { errors: [], files: [], inclusions: [], aborted });
    }
    /**
     * Compiles with the compiler's own libclang, as loading clang takes longer than most C headers do. Undefined where
     * only the program can answer: it is gcc or a launcher, which may add flags, or the library gave no verdict.
     */
    async compile(compiler, job) {
        const { family, major, binary = '' } = await compiler.version();
        if (family !== 'clang' || job.onlyPreprocesses || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(binary) !== (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(compiler.program))
            return undefined;
        const library = ownLibraryOf(binary);
        if (library === undefined || major < OLDEST_LIBCLANG || this.unusable.has(library))
            return undefined;
        return this.precompiled.compile(compiler, job, async ({ cwd, language, flags, source, seconds }) => {
            const request = { compile: { cwd, args: await parserArguments(compiler, language, flags), source } };
            const { compilation, aborted } = (await this.poolOf(library)?.ask(request, seconds)) ?? {};
            if (aborted?.kind === 'timeout')
                return { errors: [], files: [], aborted: { ...aborted, tool: 'compiler' } };
            return compilation;
        });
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
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(binary ?? clang.program),
        ...(0,_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .languageFlags */ .SN)(language),
        ...(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(clang.program).includes('-clang') ? [`--target=${triple}`] : []),
        ...flags,
        ...(resources ? ['-resource-dir', resources] : []),
        ...(sysroot ? ['-isysroot', sysroot] : []),
        ..._toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .CLANG_FLAGS */ .oi,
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
        env: (0,_system_children_js__WEBPACK_IMPORTED_MODULE_5__/* .childEnvironment */ .Qc)(process.env, options.alsoInherited),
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
/** Reads the output of `-E -dD`. */
const vocabularyOf = (output) => ({
    macros: new Set(output.match(/(?<=^#define )\w+/gm)),
    words: new Set(output.match(/\w+/g)),
});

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
/**
 * For clang and libclang alike. For MSVC targets, clang would skip the body of a template until it is instantiated. With
 * a limit on errors, old ones would hide a new one.
 */
const CLANG_FLAGS = [
    '-fno-crash-diagnostics',
    '-fno-spell-checking',
    '-fno-delayed-template-parsing',
    '-ferror-limit=0',
];
const OUTPUT_FLAGS = {
    clang: ['-fno-color-diagnostics', '-fno-caret-diagnostics', '-fdiagnostics-show-note-include-stack', ...CLANG_FLAGS],
    gcc: ['-fdiagnostics-color=never', '-fno-diagnostics-show-caret', '-ftrack-macro-expansion=0'],
};
// Older compilers only warn when C calls a function whose header is missing.
const C_ERRORS = ['-Werror=implicit-function-declaration', '-Werror=implicit-int'];
const languageFlags = (language) => ['-x', language, ...(language === 'c' ? C_ERRORS : [])];
function abortOf({ succeeded, aborted, stderr, wasKilled }) {
    if (succeeded)
        return undefined;
    return aborted ?? (0,diagnostics/* crashIn */.pr)(stderr) ?? (wasKilled ? { kind: 'crashed', tool: 'compiler', wasKilled } : undefined);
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
        throw new model_errors/* UsageError */.eb(`${this.program} failed on a file with none of the project's code: ${(0,abort/* describeAbort */.e)(aborted)}.`, 'Run it again; if it fails again, reinstall the compiler or name another with --compiler.');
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
    vocabularies = (0,collections/* memoize */.Bj)(async (key) => {
        const [source, ...flags] = JSON.parse(key);
        const { succeeded, stdout } = await this.ask([...flags, '-E', '-dD', '-P'], source);
        return succeeded ? vocabularyOf(stdout) : undefined;
    });
    /** For code that reads nothing of the project. Undefined if it cannot be preprocessed. */
    vocabulary(language, flags, source) {
        return this.vocabularies(JSON.stringify([source, '-x', language, ...flags]));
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
        const phase = job.precompilesTo === undefined
            ? [job.onlyPreprocesses ? '-E' : '-fsyntax-only']
            : ['-x', `${job.language}-header`, '-o', job.precompilesTo];
        const args = [...languageFlags(job.language), ...job.flags, ...OUTPUT_FLAGS[family], ...phase, '-H', '-'];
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
