export const id = 654;
export const ids = [654];
export const modules = {

/***/ 8531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ obtainBranch),
/* harmony export */   JF: () => (/* binding */ latestRelease),
/* harmony export */   LB: () => (/* binding */ obtainCommit),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);

const DEPTHS = [32, 512, 8192, 2 ** 31 - 1];
const FULL_HISTORY = 'Check out with `fetch-depth: 0`, or keep the credentials so that the commit can be fetched.';
async function defaultBranch(repository) {
    const candidates = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop'];
    const refs = candidates.map((name) => `refs/${name.startsWith('origin/') ? 'remotes' : 'heads'}/${name}`);
    const present = (await repository.run('for-each-ref', '--format=%(refname)', ...refs)).split('\n');
    const found = refs.find((ref) => present.includes(ref));
    if (found)
        return found;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('Found no default branch to compare with.', 'Name the base with --base REV, or audit every header with --all.');
}
async function fetchOrExplain(repository, wanted, depth) {
    try {
        await repository.fetch(wanted, depth);
    }
    catch (error) {
        const reason = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split('\n').at(-1) ?? '';
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Could not fetch ${wanted.join(' and ')} to compare with: ${reason}`, FULL_HISTORY);
    }
}
/** The commit with this full id, fetched if the clone lacks it. */
async function obtainCommit(repository, id) {
    const present = await repository.findCommit(id);
    if (present)
        return present;
    await fetchOrExplain(repository, [id], 1);
    return repository.commit(id);
}
/** The commits that `origin` has under refs matching a pattern, by ref. Tags are peeled. */
async function remoteRefs(repository, pattern) {
    const listing = await repository.contactOrigin(['ls-remote'], [pattern, `${pattern}^{}`]).catch(() => undefined);
    if (listing === undefined)
        return undefined;
    return new Map([...listing.matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)].map(([, id = '', ref = '']) => [ref, id]));
}
async function obtainBranch(repository, branch) {
    const ref = `refs/heads/${branch}`;
    const id = (await repository.findCommit(`refs/remotes/origin/${branch}`)) ?? (await remoteRefs(repository, ref))?.get(ref);
    if (!id)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Could not find the branch "${branch}" to compare with.`, FULL_HISTORY);
    return obtainCommit(repository, id);
}
const isAncestor = async (repository, older, newer) => (await repository.ask('merge-base', older, newer)) === older;
/** The merge base of two commits; a shallow clone is deepened until it shows. */
async function mergeBase(repository, base, head) {
    for (const depth of [0, ...DEPTHS]) {
        if (depth > 0)
            await fetchOrExplain(repository, [base, head], depth);
        const found = await repository.ask('merge-base', base, head);
        if (found)
            return found;
        if (!(await repository.isShallow()))
            break;
    }
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${base.slice(0, 12)} and ${head.slice(0, 12)} have no common ancestor.`, 'Compare them as they are with --no-merge-base, or name another base.');
}
/**
 * The highest version among the tags that match; those in the history of `base` come first.
 * 'unknown' when a shallow clone, which has no tags, cannot ask its origin.
 */
async function latestRelease(repository, pattern, base) {
    const newest = (tags) => [...tags]
        .filter(Boolean)
        .sort(new Intl.Collator('en', { numeric: true }).compare)
        .at(-1);
    const local = async (...filter) => newest(((await repository.ask('tag', '--list', ...filter, '--', pattern)) ?? '').split('\n'));
    const tag = (await local('--merged', base)) ?? (await local());
    if (tag)
        return { tag, commit: await repository.commit(`refs/tags/${tag}`) };
    const remote = await remoteRefs(repository, `refs/tags/${pattern}`);
    if (!remote)
        return (await repository.isShallow()) ? 'unknown' : 'none';
    const ref = newest(remote.keys());
    const id = remote.get(ref ?? '');
    return ref && id ? { tag: ref.replace('refs/tags/', ''), commit: await obtainCommit(repository, id) } : 'none';
}


/***/ }),

/***/ 7290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ readChange)
/* harmony export */ });
/* unused harmony export parseRawDiff */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5090);





/** Reads `--raw -z` output into each changed path's entry at the base, undefined where it had none. */
function parseRawDiff(fields) {
    const before = new Map();
    /** The paths whose new content git knows; the others have only a new time on disk. */
    const certain = new Set();
    for (let index = 0; index + 1 < fields.length; index += 2) {
        const [mode = '', , blob, newBlob = ''] = (fields[index] ?? '').slice(1).split(' ');
        if (/[^0]/.test(newBlob) && newBlob !== blob)
            certain.add(fields[index + 1] ?? '');
        const existed = Number(mode) !== 0 && mode !== _tree_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMODULE_MODE */ .Fe;
        before.set(fields[index + 1] ?? '', existed ? { blob, isLink: mode === _tree_js__WEBPACK_IMPORTED_MODULE_1__/* .LINK_MODE */ .BG } : undefined);
    }
    return { before, certain };
}
/** git lists a file whose time changed; only the content tells, as we may not refresh the index. */
function hasContent(bytes, blob) {
    const idOf = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(blob.length > 40 ? 'sha256' : 'sha1')
        .update(`blob ${content.length}\0`)
        .update(content)
        .digest('hex');
    if (!bytes)
        return false;
    return idOf(bytes) === blob || idOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === blob;
}
const [SOME_LIKENESS, CLEAR_LIKENESS] = [0.2, 0.5];
const sharedPart = (a, b) => [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size, 1);
/** Pairs deleted with added code. git's own detection would miss untracked files and fetch blobs we do not need. */
function pairRenames(files, base, head) {
    const withLines = (status, tree) => files
        .filter((file) => file.status === status && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(file.path))
        .map((file) => {
        const lines = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(tree.read(file.path)?.toString('latin1') ?? '').map((line) => line.trim());
        const code = lines.filter((line) => line && !/^(\/[/*]|\*|#\s*pragma)/.test(line));
        return { file, code: new Set(code), all: new Set(lines) };
    });
    const gone = withLines('deleted', base);
    const fresh = new Set(gone.length > 0 ? withLines('added', head) : []);
    const paired = new Set();
    for (const sameName of [true, false]) {
        for (const old of gone.filter(({ file }) => !paired.has(file))) {
            // A shared licence makes any two small files alike, so comments count only where some code is shared too.
            const likeness = ({ code, all }) => {
                const inCode = sharedPart(old.code, code);
                return inCode < SOME_LIKENESS ? inCode : Math.max(inCode, sharedPart(old.all, all));
            };
            const candidates = [...fresh].filter(({ file }) => !sameName || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(file.path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(old.file.path));
            const match = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .best */ .bE)(candidates, likeness);
            if (!match || likeness(match) < (sameName ? SOME_LIKENESS : CLEAR_LIKENESS))
                continue;
            fresh.delete(match);
            paired.add(old.file);
            match.file.status = 'renamed';
            match.file.basePath = old.file.path;
        }
    }
    return files.filter((file) => !paired.has(file));
}
/**
 * The difference between `base` and `head`, which is the work tree when undefined. With `isCheckedOut`, the files of
 * `head` are read from the work tree, and what earlier steps left there is no part of the change.
 */
async function readChange(repository, base, head, isCheckedOut = false) {
    const options = ['--raw', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=dirty'];
    const [{ tree, untracked }, raw] = await Promise.all([
        head && !isCheckedOut
            ? (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .commitTree */ .SC)(repository, head).then((read) => ({ tree: read, untracked: [] }))
            : (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .workTree */ ._E)(repository, isCheckedOut),
        base &&
            repository.list(...(head ? ['diff-tree', '-r', ...options, base, head] : ['diff-index', ...options, base]), '--'),
    ]);
    if (!raw)
        return { head: tree, files: [] };
    const { before, certain } = parseRawDiff(raw);
    for (const file of untracked)
        if (!before.has(file))
            before.set(file, undefined);
    for (const [file, entry] of before) {
        const unchanged = entry?.blob
            ? !head && !certain.has(file) && hasContent(tree.read(file), entry.blob)
            : !tree.has(file);
        if (unchanged)
            before.delete(file);
    }
    const baseTree = tree.with(before);
    const changedCode = [...before.keys()].filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m);
    await Promise.all([baseTree.load(changedCode), tree.load(changedCode)]);
    const files = [...before].map(([file, entry]) => {
        if (!entry)
            return { path: file, status: 'added' };
        return { path: file, status: tree.has(file) ? 'modified' : 'deleted', basePath: file };
    });
    return {
        head: tree,
        base: baseTree,
        files: pairRenames(files, baseTree, tree).sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.path, b.path)),
    };
}


/***/ }),

/***/ 5986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var simple_git__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4724);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1650);




// simple-git drops every GIT_ variable that is not named. These carry a hook's index, credentials and TLS settings.
const PASSED_ON = /^GIT_(CONFIG_\w+|SSL_\w+|SSH\w*|ASKPASS|INDEX_FILE|TERMINAL_PROMPT|CEILING_DIRECTORIES|EXEC_PATH)$/;
const SILENCE_LIMIT_MS = 300_000;
function client(folder, options, extra = [], input) {
    return (0,simple_git__WEBPACK_IMPORTED_MODULE_1__/* .simpleGit */ .Lp)({
        baseDir: folder,
        config: ['core.quotepath=false', 'gc.auto=0', ...(options.trustOwner ? ['safe.directory=*'] : []), ...extra],
        allowConfig: ['safe.directory', ...extra.map((setting) => setting.slice(0, setting.indexOf('=')))],
        allowEnvironment: Object.keys(process.env).filter((name) => PASSED_ON.test(name)),
        completion: { onClose: true, onExit: false },
        timeout: { block: SILENCE_LIMIT_MS },
        // Without this, a failure that prints nothing counts as success.
        errors: (error, result) => error ?? (result.exitCode ? new Error(`git exited with ${result.exitCode}`) : undefined),
        ...(input === undefined ? {} : { input: () => input }),
    }).outputHandler((_, stdout) => {
        // simple-git waits 50 ms for late output from a silent command; the end of the stream shows that none comes.
        stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)));
    });
}
class Repository {
    root;
    options;
    constructor(root, options) {
        this.root = root;
        this.options = options;
    }
    static async open(folder, options = {}) {
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(folder)?.isDirectory())
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${folder} is not a folder.`, 'Check the path.');
        try {
            const root = await client(folder, options).raw(['rev-parse', '--show-toplevel']);
            return new Repository((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(root.replace(/\n$/, ''))), options);
        }
        catch (error) {
            const message = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
            if (message.includes('safe.directory'))
                throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('git refuses this repository because another user owns it.', message);
            if (message.includes('ENOENT'))
                throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('git was not found.', 'Install git and put it on PATH.');
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${folder} is not a git repository, nor inside one.`, 'Run headerproof inside a checkout. In a workflow, run actions/checkout first, with git 2.18 or later installed.');
        }
    }
    run(...args) {
        return client(this.root, this.options).raw(args);
    }
    /** The trimmed output, or undefined where git fails. */
    async ask(...args) {
        return this.run(...args).then((output) => output.trim(), () => undefined);
    }
    /** The fields of a command that separates them with NUL. */
    async list(...args) {
        return (await this.run(...args)).split('\0').slice(0, -1);
    }
    findCommit(revision) {
        return this.ask('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
    }
    async commit(revision) {
        const id = await this.findCommit(revision);
        if (id)
            return id;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Unknown revision "${revision}".`, 'Name a branch, tag or commit that this clone has; `git fetch` it first if need be.');
    }
    /** Read from the object, because a shallow clone hides them from `rev-parse`. */
    async parentsOf(commit) {
        const [header = ''] = (await this.run('cat-file', 'commit', commit)).split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
    }
    async isShallow() {
        return (await this.ask('rev-parse', '--is-shallow-repository')) === 'true';
    }
    /** Fetches commits without moving a ref, and without making a full clone shallow. */
    async fetch(wanted, depth) {
        const limit = (await this.isShallow()) ? [`--depth=${depth}`] : [];
        await this.contactOrigin(['fetch', '--no-tags', '--no-recurse-submodules', '--refmap=', ...limit], wanted);
    }
    async contactOrigin(command, operands) {
        const args = [...command, '--', 'origin', ...operands];
        try {
            return await this.run(...args);
        }
        catch (error) {
            if (!this.options.credentials)
                throw error;
            return client(this.root, this.options, this.options.credentials).raw(args);
        }
    }
    async readBlobs(ids) {
        const blobs = new Map();
        if (ids.length === 0)
            return blobs; // With no input, git would wait for some.
        const git = client(this.root, this.options, [], `${ids.join('\n')}\n`);
        const output = (await git.binaryCatFile(['--batch']).catch(() => Buffer.alloc(0)));
        let offset = 0;
        for (const id of ids) {
            const end = output.indexOf('\n', offset);
            const size = Number(output.toString('latin1', offset, end).split(' ')[2]);
            if (Number.isNaN(size)) {
                throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`This clone lacks file contents that the comparison needs (object ${id}), and git could not fetch them.`, 'Check out without `filter` or `sparse-checkout`, or keep the credentials (`persist-credentials: true`).');
            }
            blobs.set(id, output.subarray(end + 1, end + 1 + size));
            offset = end + size + 2;
        }
        return blobs;
    }
}


/***/ }),

/***/ 5090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   SC: () => (/* binding */ commitTree),
/* harmony export */   _E: () => (/* binding */ workTree),
/* harmony export */   sg: () => (/* binding */ ambientFiles),
/* harmony export */   sq: () => (/* binding */ readWorkFile)
/* harmony export */ });
/* unused harmony export Tree */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(817);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1650);






const LINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
/** A regular file of the work tree, cut just past the size limit. Nothing outside the work tree is read. */
function readWorkFile(root, file) {
    const real = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
    const stat = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(root, real)) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(real) : undefined;
    if (!stat?.isFile())
        return undefined;
    return stat.size > _model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.fileBytes ? Buffer.alloc(_model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.fileBytes + 1) : node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(real);
}
/** The files of one side of a change. Trees made from one another share the entries that are equal. */
class Tree {
    repository;
    entries;
    isWorkTree;
    constructor(repository, entries, 
    /** Whether a compiler can use the work tree in place of a copy. */
    isWorkTree = false) {
        this.repository = repository;
        this.entries = entries;
        this.isWorkTree = isWorkTree;
    }
    get root() {
        return this.repository.root;
    }
    has(file) {
        return this.entries.has(file);
    }
    /** Reads these files from git, where they are not at hand, so that `read` can give them. */
    async load(files) {
        const wanted = [...files].flatMap((file) => this.entries.get(file) ?? []).filter((entry) => !entry.content);
        const blobs = await this.repository.readBlobs((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(wanted.flatMap((entry) => entry.blob ?? [])));
        for (const entry of wanted)
            if (entry.blob)
                entry.content = blobs.get(entry.blob);
    }
    /** A file's bytes; for a symbolic link, the path it names. */
    read(file) {
        const entry = this.entries.get(file);
        if (!entry || entry.content || entry.blob)
            return entry?.content;
        if (!entry.isLink)
            return readWorkFile(this.root, file);
        const onDisk = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, file);
        const isLink = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(onDisk, { throwIfNoEntry: false })?.isSymbolicLink();
        return isLink ? Buffer.from((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosix */ .d7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(onDisk))) : readWorkFile(this.root, file);
    }
    /** This tree with files replaced, added or, for `undefined`, taken away. */
    with(changes) {
        const entries = new Map(this.entries);
        for (const [file, entry] of changes) {
            if (entry)
                entries.set(file, entry);
            else
                entries.delete(file);
        }
        return new Tree(this.repository, entries);
    }
    withAmbient(ambient) {
        return ambient.size === 0
            ? this
            : new Tree(this.repository, new Map([...ambient, ...this.entries]), this.isWorkTree);
    }
}
async function commitTree(repository, commit) {
    const entries = new Map();
    for (const row of await repository.list('ls-tree', '-r', '-z', '--full-tree', commit)) {
        const [mode, , blob] = row.slice(0, row.indexOf('\t')).split(' ');
        if (mode !== SUBMODULE_MODE)
            entries.set(row.slice(row.indexOf('\t') + 1), { blob, isLink: mode === LINK_MODE });
    }
    return new Tree(repository, entries);
}
/** Tracked and untracked files as they are on disk. What a sparse checkout left out comes from the index. */
async function workTree(repository, untrackedAreAmbient = false) {
    const rows = await repository.list('ls-files', '-z', '-t', '--stage', '--deleted', '--others', '--exclude-standard');
    const entries = new Map();
    const untracked = [];
    let sparse = false;
    for (const row of rows) {
        const file = row.slice(row.startsWith('?') ? 2 : row.indexOf('\t') + 1);
        if (row.startsWith('?')) {
            const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository.root, file), { throwIfNoEntry: false });
            if (!stat || stat.isDirectory())
                continue;
            if (!untrackedAreAmbient)
                untracked.push(file);
            // A job's leftovers can hold credentials, so only what looks like code may be included.
            if (!untrackedAreAmbient || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isCode */ ._m)(file))
                entries.set(file, { isLink: stat.isSymbolicLink(), isAmbient: untrackedAreAmbient });
            continue;
        }
        const [status, mode, blob] = row.split(' ');
        const absent = status === 'S' && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository.root, file));
        sparse ||= absent;
        if (status === 'R')
            entries.delete(file);
        else if (mode !== SUBMODULE_MODE)
            entries.set(file, { isLink: mode === LINK_MODE, ...(absent && { blob }) });
    }
    return { tree: new Tree(repository, entries, !sparse), untracked };
}
/** Headers that a build or a submodule put on disk. Both sides of a change may include them. */
async function ambientFiles(repository) {
    const headers = [
        '*.h',
        '*.hh',
        '*.hpp',
        '*.hxx',
        '*.inc',
        '*.inl',
        '*.ipp',
        '*.def',
        '*/include/*',
        ':(exclude,glob)**/node_modules/**',
    ];
    const inSubmodules = async () => {
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository.root, '.gitmodules')))
            return [];
        const [all, own] = await Promise.all([
            repository.list('ls-files', '-z', '--recurse-submodules'),
            repository.list('ls-files', '-z'),
        ]);
        const owned = new Set(own);
        return all.filter((file) => !owned.has(file));
    };
    const found = await Promise.all([
        repository.list('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--', ...headers),
        inSubmodules(),
    ]);
    return new Map(found.flat().map((file) => [file, { isAmbient: true }]));
}


/***/ }),

/***/ 6644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Bv: () => (/* binding */ routeTo),
/* harmony export */   O9: () => (/* binding */ isDefined),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   bE: () => (/* binding */ best),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
/* harmony export */ });
const unique = (items) => [...new Set(items)];
const isDefined = (value) => value !== undefined;
/** Keeps the first item of each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
function lazy(compute) {
    const once = memoize(compute);
    return () => once(undefined);
}
/** Breadth-first search. Maps each node, nearest first, to the one it was reached from. */
function reach(starts, next) {
    const cameFrom = new Map([...starts].map((start) => [start, undefined]));
    for (const node of cameFrom.keys()) {
        for (const neighbour of next(node))
            if (!cameFrom.has(neighbour))
                cameFrom.set(neighbour, node);
    }
    return cameFrom;
}
/** The shortest way from a start of `reach` to `end`; empty if there is none. */
function routeTo(cameFrom, end) {
    const route = [];
    for (let node = cameFrom.has(end) ? end : undefined; node !== undefined; node = cameFrom.get(node)) {
        route.unshift(node);
    }
    return route;
}
/** The item with the highest score; the first on a tie. */
function best(items, score) {
    let winner;
    for (const item of items) {
        const value = score(item);
        if (!winner || value > winner.score)
            winner = { item, score: value };
    }
    return winner?.item;
}
const sum = (numbers) => [...numbers].reduce((total, value) => total + value, 0);
/** Orders by code unit, so the result does not depend on the locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);


/***/ }),

/***/ 7206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** A problem that the user can mend. It ends the run with exit status 2 and no stack trace. */
class UsageError extends Error {
    constructor(cause, remedy) {
        super(`${cause}\n${remedy}`);
    }
}
function messageOf(error) {
    const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
    return String(hasMessage ? error.message : error).trim();
}
const explainFailure = (error) => error instanceof UsageError
    ? error.message
    : `Unexpected failure: ${messageOf(error)}\nThis is likely a bug in headerproof; please report it with this message.`;


/***/ }),

/***/ 1300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ milder),
/* harmony export */   kn: () => (/* binding */ isBreak),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   wD: () => (/* binding */ IMPACTS)
/* harmony export */ });
const SEVERITIES = ['error', 'warning', 'notice'];
/** Worst first. */
const IMPACTS = ['source', 'abi', 'behavior', 'addition'];
const isBreak = (impact) => impact === 'source' || impact === 'abi';
const milder = (a, b) => (SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b);


/***/ }),

/***/ 817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ inMiB),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
/** What one header may cost. The time limit is in the configuration. */
const LIMITS = {
    fileBytes: 16 * MIB,
    memoryBytes: 2048 * MIB,
    compilerOutputBytes: 8 * MIB,
    messageLength: 2000,
    cacheBytes: 256 * MIB,
};
const inMiB = (bytes) => `${Math.round(bytes / MIB)} MiB`;


/***/ }),

/***/ 8247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ parseShard),
/* harmony export */   z: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);

function parseCount(text, option) {
    if (/^[1-9]\d{0,3}$/.test(text))
        return Number(text);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${option}: "${text}" is not a positive whole number.`, 'Give a number such as 4.');
}
function parseShard(text) {
    const [, index = 0, count = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text) ?? []).map(Number);
    if (index >= 1 && index <= count)
        return { index, count };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`shard: "${text}" is not of the form i/n.`, 'Count from 1: the first of four is 1/4.');
}


/***/ }),

/***/ 1933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bl: () => (/* binding */ isCppSource),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   Mf: () => (/* binding */ relativeTo),
/* harmony export */   S6: () => (/* binding */ hasFragmentName),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   g8: () => (/* binding */ mayBeHeader),
/* harmony export */   jW: () => (/* binding */ hasCppName),
/* harmony export */   lW: () => (/* binding */ hasHeaderName),
/* harmony export */   mx: () => (/* binding */ isInTree),
/* harmony export */   n4: () => (/* binding */ isCSource),
/* harmony export */   qd: () => (/* binding */ isForeignSource),
/* harmony export */   x4: () => (/* binding */ isBuildFile),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
// Paths of a tree: relative to its root, with forward slashes. The root itself is ''.
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const stemOf = (path) => baseName(path).replace(/\.[^.]*$/, '');
const isWithin = (path, folder) => folder === '' || path === folder || path.startsWith(`${folder}/`);
const relativeTo = (folder, path) => (folder ? path.slice(folder.length + 1) : path);
/** Whether a compiler's path lies in the tree; those outside it are absolute. */
const isInTree = (path) => !/^(\/|<.*>$|[A-Za-z]:\/|\.\.(\/|$))/.test(path);
const HEADER = /\.(h|hh|hpp|hxx|h\+\+)$/i;
const INLINE_PART = /\.(inl|ipp|tpp|tcc|txx|icc|ii)$/i;
const FRAGMENT = /\.(inc|def|tbl|x|defs|list)$|(^|\/)include\/(.*\/)?[^./]+$/i;
const SOURCE = /\.(c|cc|cpp|cxx|c\+\+)$/i;
const FOREIGN_SOURCE = /\.(m|mm|cu|cuh|cl|hip|metal|s|ino)$/i;
const BUILD_FILE = /(^|\/)(CMakeLists\.txt|meson\.build|(GNU)?[Mm]akefile(\.\w+)?|configure\.(ac|in)|BUILD(\.bazel|\.gn)?|premake\d\.lua|xmake\.lua|SCons\w+|\.bazelrc)$|\.(cmake|mk|bzl|gypi?|pr[oi])$/;
const hasHeaderName = (path) => HEADER.test(path) || INLINE_PART.test(path);
/** Names that many languages use: such a file is a header only if C or C++ includes it. */
const hasFragmentName = (path) => FRAGMENT.test(path) && !BUILD_FILE.test(path);
const mayBeHeader = (path) => hasHeaderName(path) || hasFragmentName(path);
const isSource = (path) => SOURCE.test(path);
const isCSource = (path) => path.endsWith('.c');
/** Objective-C, CUDA, assembly: they include headers, but we cannot compile them. */
const isForeignSource = (path) => FOREIGN_SOURCE.test(path);
const isCode = (path) => mayBeHeader(path) || isSource(path) || isForeignSource(path);
const isBuildFile = (path) => BUILD_FILE.test(path);
const hasCppName = (path) => /\.(hh|hpp|hxx|h\+\+|ipp|tpp|tcc|txx|cc|cpp|cxx|c\+\+)$/i.test(path);
const isCppSource = (path) => /\.(cc|cpp|cxx)$/.test(path);


/***/ }),

/***/ 5235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QH: () => (/* binding */ LOOSENING_PREFIX),
/* harmony export */   et: () => (/* binding */ exitStatusOf)
/* harmony export */ });
/* unused harmony exports BUMPS, INVOLVEMENTS */
const BUMPS = (/* unused pure expression or super */ null && (['none', 'patch', 'minor', 'major']));
/** Why a header is in the report. */
const INVOLVEMENTS = (/* unused pure expression or super */ null && (['added', 'modified', 'renamed', 'deleted', 'affected', 'audited']));
const exitStatusOf = (report) => report.incomplete !== undefined ? 2 : report.verdict === 'fail' ? 1 : 0;
/** Notes are plain text in the JSON of shards, so this kind is known by how it begins. */
const LOOSENING_PREFIX = 'This change loosens';


/***/ }),

/***/ 5086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ areSimilar),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   UX: () => (/* binding */ identifiersIn),
/* harmony export */   YC: () => (/* binding */ editDistance),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   oh: () => (/* binding */ thousands),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
const thousands = (value) => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
const count = (amount, noun, plural = `${noun}s`) => `${thousands(amount)} ${amount === 1 ? noun : plural}`;
/** Marks code inside a message. */
const code = (text) => `\`${text}\``;
/** "a, b and 3 more". */
function listOf(items, most = 4) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}`;
}
const truncate = (text, length) => text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
const splitLines = (text) => text.split(/\r\n|\r|\n/);
const identifiersIn = (text) => text.match(/\b[A-Za-z_]\w*/g) ?? [];
/** Edits between two names, where swapping neighbours is one edit. */
function editDistance(a, b) {
    let beforePrevious = [];
    let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const swapped = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            row[j] = Math.min((previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1), swapped ? (beforePrevious[j - 2] ?? 0) + 1 : Infinity);
        }
        beforePrevious = previous;
        previous = row;
    }
    return previous[b.length] ?? 0;
}
const areSimilar = (a, b) => editDistance(a.toLowerCase(), b.toLowerCase()) * 2 <= Math.max(a.length, b.length);


/***/ }),

/***/ 9393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ CONFIG_FILE),
/* harmony export */   p: () => (/* binding */ locateConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1650);




const CONFIG_FILE = '.headerproof.yml';
/** The configuration that was named, else the nearest one from `folder` up to the root. */
function locateConfig(tree, folder, named) {
    const exists = (file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(tree.root, file)) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(file) && tree.has(file));
    if (named !== undefined) {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .treePath */ .ON)(tree.root, named);
        if (exists(file))
            return file;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The configuration file ${file} does not exist.`, 'Correct the path, or leave the option out.');
    }
    const found = [CONFIG_FILE, '.headerproof.yaml'].map((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, name)).find(exists);
    return found ?? (folder === '' ? undefined : locateConfig(tree, (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder)));
}


/***/ }),

/***/ 9729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readScope)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_base_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8531);
/* harmony import */ var _git_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7290);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5090);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1650);
/* harmony import */ var _config_location_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9393);







async function resolveCommits(repository, options) {
    const head = options.head === undefined ? undefined : await repository.commit(options.head);
    if (options.all)
        return { head };
    const revision = options.base ?? (await (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultBranch */ .OR)(repository));
    if (options.noMergeBase)
        return { base: await repository.commit(revision), head };
    // One call nearly always answers. The long way says which revision is unknown, and deepens a shallow clone.
    const base = (await repository.ask('merge-base', '--end-of-options', revision, head ?? 'HEAD')) ??
        (await (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(repository, await repository.commit(revision), head ?? (await repository.commit('HEAD'))));
    return { base, head };
}
async function readScope(repository, options) {
    const commits = await resolveCommits(repository, options);
    const change = await (0,_git_change_js__WEBPACK_IMPORTED_MODULE_2__/* .readChange */ .p)(repository, commits.base, commits.head, options.isCheckedOut);
    const cwd = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(options.cwd);
    const named = options.config === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, options.config);
    const configFile = (0,_config_location_js__WEBPACK_IMPORTED_MODULE_5__/* .locateConfig */ .p)(change.head, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .treePath */ .ON)(repository.root, cwd), named);
    return { repository, commits, change, configFile, ambient: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .ambientFiles */ .sg)(repository)) };
}


/***/ }),

/***/ 4031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ markdownCode),
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   _b: () => (/* binding */ mermaidLabel),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ju: () => (/* binding */ markdownMessage),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
// Paths, symbols and compiler output are written by the author of the change. They stay text everywhere.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '&#8203;';
/** Without terminal controls and direction overrides. Line breaks stay. */
const printable = (text) => text.replace(UNPRINTABLE, '\ufffd');
const oneLine = (text) => printable(text.replace(/\r?\n/g, ' '));
/** For a runner's log, which obeys `::` at the start of a line and `##[` anywhere. */
const withoutCommands = (text) => text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replace(/##(?=\[)/g, '## ');
const escapeHtml = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
/** Plain text in Markdown: no markup, HTML, mention, issue reference, emoji or link. */
function markdownText(text) {
    return oneLine(text).replace(/[&<>]|@|#(?=\d)|:(?=[\w/+-]+[:/])|(?<=www)\.|[\\`*[\]|~$#]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/gi, (character) => {
        if ('&<>'.includes(character))
            return escapeHtml(character);
        return '@:.'.includes(character)
            ? character + ZERO_WIDTH_SPACE
            : character === '#'
                ? `\\#${ZERO_WIDTH_SPACE}`
                : `\\${character}`;
    });
}
const ticksLongerThanIn = (text, least) => '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
function markdownCode(text, inTable = false) {
    const content = inTable
        ? oneLine(text)
            .replace(/\\(?=\\*\|)/g, '\u29f5')
            .replaceAll('|', '\\|')
        : oneLine(text);
    const ticks = ticksLongerThanIn(content, 1);
    const padding = content.includes('`') || content === '' ? ' ' : '';
    return ticks + padding + content + padding + ticks;
}
/** One of our messages, whose backticks mark code. */
const markdownMessage = (message, inTable = false) => message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? markdownCode(part, inTable) : markdownText(part)))
    .map((part, index, all) => (part === '' && index > 0 && index < all.length - 1 ? ' ' : part))
    .join('');
function fence(language, text) {
    const ticks = ticksLongerThanIn(text, 3);
    return `${ticks}${language}\n${text === '' ? '' : `${printable(text).replace(/\n$/, '')}\n`}${ticks}`;
}
const mermaidLabel = (text) => `"${oneLine(text).replace(/[^\w ./+-]/gu, (character) => `#${character.codePointAt(0) ?? 63};`)}"`;
const encodePath = (path) => path
    .split('/')
    .map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`))
    .join('/');


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
const renderJson = (data) => `${JSON.stringify(data, undefined, 2)}\n`;


/***/ }),

/***/ 7994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   en: () => (/* binding */ skipsOf),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   ni: () => (/* binding */ checkedNothing),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   zC: () => (/* binding */ withStatus)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);



// The sentences that every format shares.
const countOf = ({ findings }, severity) => findings.filter((finding) => finding.severity === severity).length;
const withStatus = ({ headers }, status) => headers.filter((header) => header.status === status);
/** Skipped headers, and none that was compiled. */
const checkedNothing = (report) => withStatus(report, 'skipped').length > 0 &&
    withStatus(report, 'checked').every(({ involvement }) => involvement === 'deleted');
function verdictOf(report) {
    if (report.incomplete !== undefined)
        return 'Could not finish';
    const counts = _model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.filter((severity) => countOf(report, severity) > 0).map((severity) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(countOf(report, severity), severity));
    const word = report.verdict === 'pass' ? 'Passed' : 'Failed';
    const skipped = withStatus(report, 'skipped').length;
    if (checkedNothing(report))
        return `${word}, but ${skipped === 1 ? 'the header could not' : `none of the ${skipped} headers could`} be checked`;
    if (report.headers.length + report.findings.length === 0)
        return `${word}: ${report.base ? 'no header changed' : 'no headers to check'}`;
    return counts.length > 0 ? `${word} with ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(counts)}` : word;
}
const headlineOf = (report) => `${verdictOf(report)}${report.bump === 'none' ? '' : `; version bump: ${report.bump}`}`;
function coverageOf(report) {
    const skipped = withStatus(report, 'skipped').length;
    const declarations = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(report.headers.map((header) => header.declarations ?? 0));
    const hasCompared = report.headers.some((header) => header.declarations !== undefined);
    return [
        `Checked ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(withStatus(report, 'checked').length, 'header')}${report.compilers.length > 0 ? ` with ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(report.compilers)}` : ''}`,
        ...(skipped > 0 ? [`skipped ${skipped}`] : []),
        ...(hasCompared ? [`compared ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(declarations, 'declaration')} with libclang ${report.libclang ?? ''}`] : []),
    ].join('; ');
}
/** Skipped headers by cause, the largest group first. */
const skipsOf = (report) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(withStatus(report, 'skipped'), ({ reason }) => reason).values()].sort((a, b) => b.length - a.length);


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4031);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7994);




function renderFinding(finding, colours) {
    const { path, line, column, severity, message, rule, excerpt, before, after, witness } = finding;
    const paint = { error: colours.red, warning: colours.yellow, notice: colours.cyan }[severity];
    const tags = [rule, finding.impact, finding.preexisting ? 'preexisting' : undefined].filter(Boolean).join(', ');
    const lines = [
        `${colours.bold(`${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(path)}:${line}${column ? `:${column}` : ''}:`)} ${colours.bold(paint(`${severity}:`))} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(message)} ${colours.dim(`[${tags}]`)}`,
    ];
    if (excerpt !== undefined && before === undefined && after === undefined) {
        lines.push(`${String(line).padStart(5)} | ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(excerpt)}`);
        // Compilers count columns in bytes.
        const lead = column &&
            Buffer.from(excerpt)
                .subarray(0, column - 1)
                .toString()
                .replace(/[^\t]/gu, ' ');
        if (typeof lead === 'string')
            lines.push(`      | ${lead}${colours.green('^')}`);
    }
    if (before !== undefined && before !== after)
        lines.push(colours.red(`    was: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(before)}`));
    if (after !== undefined && before !== after)
        lines.push(colours.green(`    now: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(after)}`));
    if (witness)
        lines.push(colours.dim('    This compiles at the base and fails now:'), ...(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(witness)
            .trimEnd()
            .split('\n')
            .map((text) => `      | ${text}`));
    return lines;
}
function renderText(report, colour = false) {
    const colours = picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(colour);
    const paint = report.verdict === 'pass' ? colours.green : colours.red;
    const lines = [
        ...report.findings.flatMap((finding) => renderFinding(finding, colours)),
        ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .skipsOf */ .en)(report).map((group) => `${colours.yellow('skipped:')} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(`${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(group.map(({ path }) => path), 8)}: ${group[0].reason ?? ''}. ${group[0].remedy ?? ''}`)}`),
        ...report.notes.map((note) => `${colours.cyan('note:')} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(note)}`),
    ];
    const closing = [
        colours.bold(paint(`${(0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .headlineOf */ .gD)(report)}.`)),
        ...(report.headers.length > 0 ? [`${(0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .coverageOf */ ._5)(report)}.`] : []),
    ];
    return [...lines, ...(lines.length > 0 ? [''] : []), ...closing, ''].join('\n');
}


/***/ }),

/***/ 4920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _project_config_location_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9393);
/* harmony import */ var _project_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9729);



/** Reviews a change. The engine is loaded only if the change can concern it. */
async function check(repository, options) {
    const scope = await (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .readScope */ .h)(repository, options);
    const concerns = (path = '') => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeHeader */ .g8)(path) || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path) === _project_config_location_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_FILE */ .g;
    const isRelevant = scope.change.files.some(({ path, basePath }) => concerns(path) || concerns(basePath));
    // git lists them while the engine loads; a failure shows where they are awaited.
    if (isRelevant)
        scope.ambient().catch(() => undefined);
    if (options.all || isRelevant || scope.configFile !== undefined)
        return (await Promise.all(/* import() */[__webpack_require__.e(311), __webpack_require__.e(6), __webpack_require__.e(883), __webpack_require__.e(644), __webpack_require__.e(487), __webpack_require__.e(17), __webpack_require__.e(950), __webpack_require__.e(755), __webpack_require__.e(402), __webpack_require__.e(796), __webpack_require__.e(693)]).then(__webpack_require__.bind(__webpack_require__, 7276))).review(scope, options);
    return {
        schemaVersion: 1,
        verdict: 'pass',
        bump: 'none',
        headers: [],
        findings: [],
        ...scope.commits,
        compilers: [],
        notes: [],
        ...(options.shard && { shard: options.shard }),
    };
}


/***/ }),

/***/ 6273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ cleanUpOnExit),
/* harmony export */   YO: () => (/* binding */ beforeExit),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const pending = new Set();
/** Runs `action` if the process ends first. Returns a function that withdraws it. */
function beforeExit(action) {
    pending.add(action);
    return () => pending.delete(action);
}
/** Makes an exit or a cancellation take child processes and temporary folders with it. */
function cleanUpOnExit() {
    process.on('exit', () => {
        for (const action of [...pending].reverse())
            action();
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => process.exit(128 + (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signal]));
    }
}
function temporaryFolder() {
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'headerproof-')));
    const remove = () => {
        withdraw();
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const withdraw = beforeExit(remove);
    return { path: folder, remove };
}


/***/ }),

/***/ 1650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   ON: () => (/* binding */ treePath),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




const toPosix = (file) => ((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep) === '/' ? file : file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep), '/'));
/** `file` relative to `root` if it lies inside, else absolute. */
function treePath(root, file) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(root, file);
    if (absolute === root)
        return '';
    return toPosix(absolute.startsWith(root + (node_path__WEBPACK_IMPORTED_MODULE_3___default().sep)) ? absolute.slice(root.length + 1) : absolute);
}
const joinPath = (folder, file) => node_path__WEBPACK_IMPORTED_MODULE_3___default().posix.join(folder, file).replace(/^\.\/?$|(?<=.)\/$/, '');
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined; // Unreadable, a link loop, or below something that is no folder.
    }
}
const isFile = (file) => statOf(file)?.isFile() ?? false;
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().realpathSync.native(file);
    }
    catch {
        return file;
    }
}
const listFolder = (folder) => (statOf(folder)?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_2___default().readdirSync(folder) : []);
const digest = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)('sha256').update(content).digest('hex');
function encodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf16be';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1';
}
/** Text as people save it, without its byte-order mark. Legacy code pages are read as Latin-1. */
function decode(bytes) {
    const encoding = encodingOf(bytes);
    const text = encoding === 'utf16be'
        ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
            .swap16()
            .toString('utf16le')
        : bytes.toString(encoding);
    return text.replace(/^(\ufeff|\xef\xbb\xbf)/, '');
}
/** Replaces a file in one step, so that a reader or a crash never meets half of it. */
function writeAtomically(file, content) {
    const scratch = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)()}.tmp`);
    node_fs__WEBPACK_IMPORTED_MODULE_2___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(file), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().writeFileSync(scratch, content, { flag: 'wx' });
        const mode = statOf(file)?.mode;
        if (mode !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_2___default().chmodSync(scratch, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().renameSync(scratch, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().rmSync(scratch, { force: true });
    }
}


/***/ })

};
