export const id = 391;
export const ids = [391];
export const modules = {

/***/ 48531:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ obtainBranch),
/* harmony export */   LB: () => (/* binding */ obtainCommit),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   bn: () => (/* binding */ obtainRevision),
/* harmony export */   dM: () => (/* binding */ remoteRefs),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26215);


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
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Could not fetch ${wanted.join(' and ')} to compare with: ${(0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A)(error)}`, FULL_HISTORY);
    }
}
/** The commit with this full id, fetched if the clone lacks it. */
async function obtainCommit(repository, id) {
    // Asked for a commit that it lacks, a partial clone would fetch all of its history.
    const isFilteredOut = (await repository.filteredOut([id], 'commit')).length > 0;
    const present = isFilteredOut ? undefined : await repository.findCommit(id);
    if (present)
        return present;
    await fetchOrExplain(repository, [id], 1);
    return repository.commit(id);
}
/** The commits that `origin` has under refs matching the patterns, by ref. Tags are peeled. */
async function remoteRefs(repository, patterns) {
    const listing = await repository.contactOrigin(['ls-remote'], patterns.flatMap((pattern) => [pattern, `${pattern}^{}`]));
    return new Map([...listing.matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)].map(([, id = '', ref = '']) => [ref, id]));
}
/** The commit of the first of these refs that `origin` has. */
async function obtainRef(repository, name, refs) {
    const listed = await remoteRefs(repository, refs).catch((error) => {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`This clone lacks "${name}", and origin could not be asked: ${(0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A)(error)}`, FULL_HISTORY);
    });
    const [id] = refs.flatMap((ref) => listed.get(ref) ?? []);
    return id === undefined ? undefined : obtainCommit(repository, id);
}
async function obtainBranch(repository, branch) {
    const id = (await repository.findCommit(`refs/remotes/origin/${branch}`)) ??
        (await obtainRef(repository, branch, [`refs/heads/${branch}`]));
    if (id)
        return id;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Could not find the branch "${branch}" to compare with.`, FULL_HISTORY);
}
/** What a name may stand for at `origin`, in the order in which git would try it in a full clone. */
function remoteNamesOf(name) {
    const branch = /^(?:(?:refs\/)?remotes\/)?origin\/(.+)/.exec(name)?.[1];
    if (branch !== undefined)
        return [branch === 'HEAD' ? branch : `refs/heads/${branch}`];
    return name.startsWith('refs/') ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`];
}
/** Deepens a shallow clone from `tip` until it has the revision. */
async function findInHistory(repository, tip, revision) {
    for (const depth of [0, ...DEPTHS]) {
        if (depth > 0)
            await fetchOrExplain(repository, [tip], depth);
        const found = await repository.findCommit(revision);
        if (found ?? !(await repository.isShallow()))
            return found;
    }
    return undefined;
}
async function obtainName(repository, name) {
    if (/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(name))
        return obtainCommit(repository, name);
    const found = (await repository.findCommit(name)) ??
        (await repository.findCommit(`refs/remotes/origin/${name}`)) ??
        (await obtainRef(repository, name, remoteNamesOf(name)));
    if (found !== undefined || !/^[0-9a-f]{4,}$/.test(name))
        return found;
    // A server gives nothing for a shortened id.
    return findInHistory(repository, await repository.commit('HEAD'), name);
}
/** The commit that a full clone would know by this name: a branch, a tag, any ref or an id, with `~` or `^` after it. */
async function obtainRevision(repository, revision) {
    const [, name = '', steps = ''] = /^([^~^]*)([^]*)$/.exec(revision) ?? [];
    const start = await obtainName(repository, name);
    const found = start !== undefined && steps !== '' ? await findInHistory(repository, start, start + steps) : start;
    if (found)
        return found;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Unknown revision "${revision}": neither this clone nor origin has it.`, 'Name a branch, a tag or the full id of a commit.');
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


/***/ }),

/***/ 65247:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ readChange)
});

// UNUSED EXPORTS: parseRawDiff

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/git/renames.ts



const [SOME_LIKENESS, CLEAR_LIKENESS] = [0.2, 0.5];
function linesOf(tree, path) {
    const lines = (0,model_text/* splitLines */.uz)(tree.read(path)?.toString('latin1') ?? '').map((line) => line.trim());
    const code = lines.filter((line) => line && !/^(\/[/*]|\*|#\s*pragma)/.test(line));
    return { path, code: new Set(code), all: new Set(lines) };
}
function sharedPart(a, b) {
    let shared = 0;
    for (const line of a)
        if (b.has(line))
            shared++;
    return shared / Math.max(a.size, b.size, 1);
}
/** A shared licence makes any two small files alike, so comments count only where some code is shared too. */
function likeness(a, b) {
    const inCode = sharedPart(a.code, b.code);
    return inCode < SOME_LIKENESS ? inCode : Math.max(inCode, sharedPart(a.all, b.all));
}
/** Finds the files that can be like a given one, in their order, without comparing it with each. */
function indexOf(files) {
    const holders = (0,collections/* groupBy */.$z)(files.flatMap((file, position) => [...file.code].map((line) => ({ line, position }))), ({ line }) => line);
    return ({ code }) => {
        const rarestFirst = [...code].map((line) => holders.get(line) ?? []).sort((a, b) => a.length - b.length);
        // A file that has none of these lines cannot share enough of the rest.
        const telling = rarestFirst.slice(0, Math.floor(code.size * (1 - SOME_LIKENESS)) + 1);
        const positions = (0,collections/* unique */.Am)(telling.flat().map(({ position }) => position));
        return positions.sort((a, b) => a - b).flatMap((position) => files[position] ?? []);
    };
}
/**
 * Maps added code to the deleted file that it was. git's own detection would miss untracked files and fetch blobs
 * that we do not need.
 */
function findRenames(base, deleted, head, added) {
    const renames = new Map();
    const gone = new Set(deleted.filter(model_paths/* isCode */._m).map((path) => linesOf(base, path)));
    const fresh = gone.size > 0 ? added.filter(model_paths/* isCode */._m).map((path) => linesOf(head, path)) : [];
    const pair = (old, candidates, least) => {
        const free = candidates.filter(({ path }) => !renames.has(path));
        const match = (0,collections/* best */.bE)(free, (candidate) => likeness(old, candidate));
        if (!match || likeness(old, match) < least)
            return;
        renames.set(match.path, old.path);
        gone.delete(old);
    };
    const namesakes = (0,collections/* groupBy */.$z)(fresh, ({ path }) => (0,model_paths/* baseName */.Fl)(path));
    for (const old of gone)
        pair(old, namesakes.get((0,model_paths/* baseName */.Fl)(old.path)) ?? [], SOME_LIKENESS);
    const candidatesFor = indexOf(fresh.filter(({ path }) => !renames.has(path)));
    for (const old of gone)
        pair(old, candidatesFor(old), CLEAR_LIKENESS);
    return renames;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/git/base.ts
var base = __webpack_require__(48531);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
;// CONCATENATED MODULE: ./src/git/submodules.ts



/** A submodule's files at a commit, by their paths from the root. `folder` is its path in `parent`. */
async function contentsAt(parent, folder, commit, prefix = folder) {
    const contents = { files: new Map(), unread: new Map(), isOnDisk: true };
    if (commit === undefined)
        return contents;
    const repository = parent.submodule(folder);
    const found = repository && (await (0,base/* obtainCommit */.LB)(repository, commit).catch(() => undefined));
    if (!repository || !found)
        return { ...contents, unread: new Map([[prefix, commit]]) };
    const tree = await (0,git_tree/* commitTree */.SC)(repository, commit);
    contents.isOnDisk = (await repository.findCommit('HEAD')) === commit;
    for (const [file, entry] of tree.entries)
        contents.files.set(`${prefix}/${file}`, { ...entry, repository, isAmbient: true });
    for (const [inner, id] of tree.submodules) {
        const nested = await contentsAt(repository, inner, id, `${prefix}/${inner}`);
        for (const [file, entry] of nested.files)
            contents.files.set(file, entry);
        for (const [path, unreadId] of nested.unread)
            contents.unread.set(path, unreadId);
        contents.isOnDisk &&= nested.isOnDisk;
    }
    return contents;
}
/** Gives the head the files of its own commit of each submodule that moved, or that the work tree may have at another. */
async function readSubmodules(repository, tree, moves) {
    const result = { head: tree, before: new Map(), unread: [] };
    const unmoved = [...tree.submodules].map(([folder, id]) => [folder, { before: id, after: id }]);
    for (const [folder, move] of new Map([...unmoved, ...moves])) {
        const after = await contentsAt(repository, folder, move.after);
        const before = move.before === move.after ? after : await contentsAt(repository, folder, move.before);
        if (move.before !== undefined && !(0,external_node_util_.isDeepStrictEqual)(before.unread, after.unread))
            result.unread.push(folder);
        // With either commit unknown, both sides are left with what is on disk.
        if (before.unread.has(folder) || after.unread.has(folder))
            continue;
        result.head = result.head.withSubmodule(folder, after.files, after.isOnDisk);
        for (const file of new Set([...before.files.keys(), ...after.files.keys()])) {
            if (before.files.get(file)?.blob !== after.files.get(file)?.blob)
                result.before.set(file, before.files.get(file));
        }
    }
    return result;
}

;// CONCATENATED MODULE: ./src/git/change.ts






const isKnown = (id) => /[^0]/.test(id);
/** Reads `--raw -z` output. */
function parseRawDiff(fields) {
    const diff = { before: new Map(), certain: new Set(), moves: new Map() };
    for (let index = 0; index + 1 < fields.length; index += 2) {
        const [mode = '', newMode, blob = '', newBlob = ''] = (fields[index] ?? '').slice(1).split(' ');
        const path = fields[index + 1] ?? '';
        if (isKnown(newBlob) && newBlob !== blob)
            diff.certain.add(path);
        const [wasSubmodule, isSubmodule] = [mode === git_tree/* SUBMODULE_MODE */.Fe, newMode === git_tree/* SUBMODULE_MODE */.Fe];
        if (wasSubmodule || isSubmodule)
            diff.moves.set(path, { before: wasSubmodule ? blob : undefined, after: isSubmodule ? newBlob : undefined });
        diff.before.set(path, isKnown(mode) && !wasSubmodule ? { blob, isLink: mode === git_tree/* LINK_MODE */.BG } : undefined);
    }
    return diff;
}
/** git lists a file whose time changed; only the content tells, as we may not refresh the index. */
function hasContent(bytes, blob) {
    const idOf = (content) => (0,external_node_crypto_.createHash)(blob.length > 40 ? 'sha256' : 'sha1')
        .update(`blob ${content.length}\0`)
        .update(content)
        .digest('hex');
    if (!bytes)
        return false;
    return idOf(bytes) === blob || idOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === blob;
}
/** The files that differ, with renames paired. */
async function changedFiles(base, head, paths) {
    await Promise.all([base, head].map((tree) => tree.load(paths.filter(model_paths/* isCode */._m))));
    const [deleted, added] = [paths.filter((path) => !head.has(path)), paths.filter((path) => !base.has(path))];
    const renames = findRenames(base, deleted, head, added);
    const oldNames = new Set(renames.values());
    return paths
        .filter((path) => !oldNames.has(path))
        .sort(collections/* compareText */.n6)
        .map((path) => {
        if (base.has(path))
            return { path, status: head.has(path) ? 'modified' : 'deleted', basePath: path };
        const basePath = renames.get(path);
        return basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath };
    });
}
async function headFiles(repository, head, isCheckedOut = false, isStaged = false) {
    if (head && !isCheckedOut)
        return { tree: await (0,git_tree/* commitTree */.SC)(repository, head), untracked: [] };
    return (0,git_tree/* workTree */._E)(repository, isStaged ? 'absent' : isCheckedOut ? 'ambient' : 'added');
}
/**
 * The difference between `base` and `head`, which is the work tree when undefined. With `isCheckedOut`, the files of
 * `head` are read from the work tree, and what earlier steps left there is no part of the change. With `isStaged`,
 * untracked files do not exist, as they will not in the commit.
 */
async function readChange(repository, base, head, isCheckedOut = false, isStaged = false) {
    const options = ['--raw', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=dirty'];
    const [{ tree, untracked }, raw] = await Promise.all([
        headFiles(repository, head, isCheckedOut, isStaged),
        base
            ? repository.list(...(head ? ['diff-tree', '-r', ...options, base, head] : ['diff-index', ...options, base]), '--')
            : [],
    ]);
    const { before, certain, moves } = parseRawDiff(raw);
    for (const [folder, move] of moves) {
        // git gives no id for a submodule that is checked out at another commit than the index has.
        if (move.after !== undefined && !isKnown(move.after))
            move.after = await repository.submodule(folder)?.findCommit('HEAD');
    }
    const submodules = await readSubmodules(repository, tree, moves);
    if (!base)
        return { head: submodules.head, files: [], unreadSubmodules: [] };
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
    // Where a folder became a submodule, or the reverse, the side that has the file knows best.
    for (const [file, entry] of submodules.before)
        before.set(file, entry ?? before.get(file));
    const baseTree = submodules.head.with(before);
    return {
        head: submodules.head,
        base: baseTree,
        files: await changedFiles(baseTree, submodules.head, [...before.keys()]),
        unreadSubmodules: submodules.unread,
    };
}


/***/ }),

/***/ 26215:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository),
  A: () => (/* binding */ reasonOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/simple-git/dist/index.mjs + 2 modules
var dist = __webpack_require__(74724);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(46273);
;// CONCATENATED MODULE: ./src/git/client.ts






// simple-git drops every GIT_ variable that is not named. These carry a hook's index, credentials and TLS settings.
const PASSED_ON = /^GIT_(CONFIG_\w+|SSL_\w+|SSH\w*|ASKPASS|INDEX_FILE|TERMINAL_PROMPT|CEILING_DIRECTORIES|EXEC_PATH)$/;
/** `settings` are of the form `key=value`. */
function gitClient(folder, settings = [], input) {
    return (0,dist/* simpleGit */.Lp)({
        baseDir: folder,
        config: ['core.quotepath=false', 'gc.auto=0', ...settings],
        allowConfig: settings.map((setting) => setting.slice(0, setting.indexOf('='))),
        allowEnvironment: Object.keys(process.env).filter((name) => PASSED_ON.test(name)),
        completion: { onClose: true, onExit: false },
        timeout: { block: limits/* LIMITS */.b1.gitSilenceSeconds * 1000 },
        // Without this, a failure that prints nothing counts as success.
        errors: (error, result) => error ?? (result.exitCode ? new Error(`git exited with ${result.exitCode}`) : undefined),
        ...(input === undefined ? {} : { input: () => input }),
    }).outputHandler((_, stdout) => {
        // simple-git waits 50 ms for late output from a silent command; the end of the stream shows that none comes.
        stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)));
    });
}
const withAncestors = (folder) => folder === external_node_path_default().dirname(folder) ? [folder] : [folder, ...withAncestors(external_node_path_default().dirname(folder))];
/**
 * Before 2.38, git takes `safe.directory` only from the system's or the user's files, and at first without `*`. This
 * gives the gits that we start a temporary one of the user's files, which includes the real one.
 */
function trustThroughConfigFile(folder) {
    const quoted = (file) => JSON.stringify((0,files/* toPosix */.d7)(file));
    const { GIT_CONFIG_GLOBAL: named, XDG_CONFIG_HOME: configHome = '' } = process.env;
    const real = named ?? external_node_path_default().join(configHome || external_node_path_default().join((0,files/* homeFolder */.Wx)(), '.config'), 'git', 'config');
    const trusted = ['*', ...withAncestors((0,files/* realPath */.Ye)(folder))].map((name) => `directory = ${quoted(name)}`);
    const home = (0,cleanup/* temporaryFolder */.yy)().path;
    const file = external_node_path_default().join(home, 'git', 'config');
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(file));
    external_node_fs_default().writeFileSync(file, ['[include]', `path = ${quoted(real)}`, '[safe]', ...trusted, ''].join('\n'));
    Object.assign(process.env, named === undefined ? { XDG_CONFIG_HOME: home } : { GIT_CONFIG_GLOBAL: file });
}

;// CONCATENATED MODULE: ./src/git/repository.ts






const OLDEST = { major: 2, minor: 25 };
const OLDEST_GIT = `${OLDEST.major}.${OLDEST.minor}`;
const FETCH = ['fetch', '--no-tags', '--no-recurse-submodules', '--refmap='];
const settingsFor = ({ trustOwner }) => (trustOwner ? ['safe.directory=*'] : []);
/** The line in which git says why it failed. */
function reasonOf(error) {
    const lines = (0,errors/* messageOf */.bD)(error).split('\n');
    return lines.find((line) => /^(fatal|error): /.test(line)) ?? lines.at(-1) ?? '';
}
async function assertGitWorks(folder) {
    const { installed, major, minor } = await gitClient(folder).version();
    if (!installed)
        throw new errors/* UsageError */.eb('git was not found.', 'Install git and put it on PATH.');
    if ((major - OLDEST.major || minor - OLDEST.minor) < 0)
        throw new errors/* UsageError */.eb(`git ${major}.${minor} is too old.`, `Install git ${OLDEST_GIT} or later.`);
}
async function findRoot(folder, options) {
    try {
        const root = await gitClient(folder, settingsFor(options)).raw(['rev-parse', '--show-toplevel']);
        return (0,files/* realPath */.Ye)(external_node_path_default().resolve(root.replace(/\n$/, '')));
    }
    catch (error) {
        const message = (0,errors/* messageOf */.bD)(error);
        if (!message.includes('safe.directory')) {
            throw new errors/* UsageError */.eb(`${folder} is not a git repository, nor inside one. git says: ${reasonOf(error)}`, `Run headerproof inside a checkout. In a workflow, run actions/checkout first, with git ${OLDEST_GIT} or later installed.`);
        }
        if (!options.trustOwner)
            throw new errors/* UsageError */.eb('git refuses this repository because another user owns it.', message);
        trustThroughConfigFile(folder);
        return findRoot(folder, {});
    }
}
class Repository {
    root;
    options;
    constructor(root, options) {
        this.root = root;
        this.options = options;
    }
    static async open(folder, options = {}) {
        if (!(0,files/* statOf */._N)(folder)?.isDirectory())
            throw new errors/* UsageError */.eb(`${folder} is not a folder.`, 'Check the path.');
        const root = findRoot(folder, options);
        await Promise.all([assertGitWorks(folder), root.catch(() => undefined)]);
        return new Repository(await root, options);
    }
    /** The submodule at a path, if it is checked out. */
    submodule(folder) {
        const root = external_node_path_default().join(this.root, folder);
        return (0,files/* realPath */.Ye)(root) === root && (0,files/* statOf */._N)(external_node_path_default().join(root, '.git')) ? new Repository(root, this.options) : undefined;
    }
    client(settings = [], input) {
        return gitClient(this.root, [...settingsFor(this.options), ...settings], input);
    }
    /** Whether it was cloned with a filter, so that git fetches objects as it misses them. */
    isPartial = (0,collections/* lazy */.RZ)(async () => {
        const keys = await this.client().raw(['config', '--local', '--list', '--name-only']);
        return /^(remote\..*\.promisor|extensions\.partialclone)$/im.test(keys);
    });
    /** Tries with the checkout's own credentials, then with ours. */
    async authorised(work, mayFetch = this.isPartial) {
        try {
            return await work([]);
        }
        catch (error) {
            if (!this.options.credentials || !(await mayFetch()))
                throw error;
            return work(this.options.credentials);
        }
    }
    async run(...args) {
        try {
            return await this.authorised((settings) => this.client(settings).raw(args));
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`\`git ${args[0] ?? ''}\` failed: ${reasonOf(error)}`, 'Fix what git reports (`git fsck` checks the clone), or clone again.');
        }
    }
    /** The trimmed output, or undefined where git fails. Only for questions that git answers with "no" by failing. */
    async ask(...args) {
        return this.run(...args).then((output) => output.trim(), () => undefined);
    }
    /** The fields of a command that separates them with NUL. */
    async list(...args) {
        return (await this.run(...args)).split('\0').slice(0, -1);
    }
    async findCommit(revision) {
        // `rev-parse` has `--end-of-options` only from 2.30 on. No ref begins with a dash.
        return revision.startsWith('-') ? undefined : this.ask('rev-parse', '--verify', `${revision}^{commit}`);
    }
    async commit(revision) {
        const id = await this.findCommit(revision);
        if (id)
            return id;
        throw new errors/* UsageError */.eb(`Unknown revision "${revision}".`, 'Name a branch, tag or commit that this clone has; `git fetch` it first if need be.');
    }
    /** Read from the object, because a shallow clone hides them from `rev-parse`. */
    async parentsOf(commit) {
        const [header = ''] = (await this.run('cat-file', 'commit', commit)).split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
    }
    async isShallow() {
        return (await this.run('rev-parse', '--is-shallow-repository')).trim() === 'true';
    }
    /** Fetches commits without moving a ref, and without making a full clone shallow. */
    async fetch(wanted, depth) {
        const limit = (await this.isShallow()) ? [`--depth=${depth}`] : [];
        await this.contactOrigin([...FETCH, ...limit], wanted);
    }
    contactOrigin(command, operands, settings = []) {
        return this.authorised((credentials) => this.client([...settings, ...credentials]).raw([...command, '--', 'origin', ...operands]), () => Promise.resolve(true));
    }
    /** The objects that a partial clone has left out. With `--missing`, git does not fetch one to answer. */
    async filteredOut(ids, kind) {
        if (!(await this.isPartial()))
            return [];
        const listing = ['rev-list', '--no-walk', '--ignore-missing', '--missing=allow-any'];
        const args = [...listing, ...(kind === 'blob' ? ['--objects'] : []), '--stdin'];
        const present = new Set((await this.client([], `${ids.join('\n')}\n`).raw(args)).match(/^\w+/gm));
        return ids.filter((id) => !present.has(id));
    }
    /** In a few requests, where `cat-file` would make one for each blob. */
    async prefetch(ids) {
        const missing = await this.filteredOut(ids, 'blob');
        for (let start = 0; start < missing.length; start += limits/* LIMITS */.b1.blobsPerFetch) {
            const batch = missing.slice(start, start + limits/* LIMITS */.b1.blobsPerFetch);
            await this.contactOrigin([...FETCH, '--filter=blob:none'], batch, ['fetch.negotiationAlgorithm=noop']);
        }
    }
    async readBlobs(ids) {
        if (ids.length === 0)
            return new Map(); // With no input, git would wait for some.
        // `cat-file` still fetches what this could not, or says why not.
        if (ids.length > 1)
            await this.prefetch(ids).catch(() => undefined);
        try {
            return await this.authorised(async (settings) => parseBatch(ids, (await this.client(settings, `${ids.join('\n')}\n`).binaryCatFile(['--batch']))));
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`git could not read file contents that the comparison needs: ${reasonOf(error)}`, (await this.isPartial())
                ? 'Check out without `filter` or `sparse-checkout`, or keep the credentials (`persist-credentials: true`).'
                : 'Check the clone with `git fsck`, or clone again.');
        }
    }
}
/** Splits the output of `cat-file --batch`. */
function parseBatch(ids, output) {
    const blobs = new Map();
    let offset = 0;
    for (const id of ids) {
        const start = output.indexOf('\n', offset) + 1;
        const size = Number(output.toString('latin1', offset, start).split(' ')[2]);
        if (!(start + size < output.length))
            throw new Error(`object ${id} is missing`);
        blobs.set(id, output.subarray(start, start + size));
        offset = start + size + 1;
    }
    return blobs;
}


/***/ }),

/***/ 95090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   SC: () => (/* binding */ commitTree),
/* harmony export */   _E: () => (/* binding */ workTree),
/* harmony export */   sg: () => (/* binding */ ambientFiles),
/* harmony export */   sq: () => (/* binding */ readWorkFile)
/* harmony export */ });
/* unused harmony export Tree */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);






const LINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
/** A regular file of the work tree, cut just past the size limit. Nothing outside the work tree is read. */
function readWorkFile(root, file) {
    const real = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
    const stat = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .treePath */ .ON)(root, real)) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(real) : undefined;
    if (!stat?.isFile())
        return undefined;
    return stat.size > _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.fileBytes ? Buffer.alloc(_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.fileBytes + 1) : node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(real);
}
/** The files of one side of a change. Trees made from one another share the entries that are equal. */
class Tree {
    repository;
    entries;
    isWorkTree;
    submodules;
    listed;
    constructor(repository, entries, 
    /** Whether a compiler can use the work tree in place of a copy. */
    isWorkTree = false, 
    /** Each submodule's commit, in the tree of a commit. */
    submodules = new Map(), 
    /** The submodules whose files are all among the entries, so that those on disk do not count. */
    listed = []) {
        this.repository = repository;
        this.entries = entries;
        this.isWorkTree = isWorkTree;
        this.submodules = submodules;
        this.listed = listed;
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
        for (const [repository, entries] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(wanted, (entry) => entry.repository ?? this.repository)) {
            const blobs = await repository.readBlobs((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(entries.flatMap((entry) => entry.blob ?? [])));
            for (const entry of entries)
                if (entry.blob)
                    entry.content = blobs.get(entry.blob);
        }
    }
    /** A file's bytes; for a symbolic link, the path it names. */
    read(file) {
        const entry = this.entries.get(file);
        if (!entry || entry.content || entry.blob)
            return entry?.content;
        if (!entry.isLink)
            return readWorkFile(this.root, file);
        const onDisk = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, file);
        const isLink = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .linkStatOf */ .M2)(onDisk)?.isSymbolicLink();
        return isLink ? Buffer.from((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(onDisk))) : readWorkFile(this.root, file);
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
        return new Tree(this.repository, entries, false, this.submodules, this.listed);
    }
    /** This tree with all the files of a submodule. Those that the work tree has are read from there. */
    withSubmodule(folder, files, isOnDisk) {
        const entries = new Map(this.entries);
        for (const [file, entry] of files)
            entries.set(file, isOnDisk ? { isLink: entry.isLink, isAmbient: true } : entry);
        return new Tree(this.repository, entries, this.isWorkTree && isOnDisk, this.submodules, [...this.listed, folder]);
    }
    withAmbient(ambient) {
        const further = [...ambient].filter(([file]) => !this.listed.some((folder) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(file, folder)));
        if (further.length === 0)
            return this;
        const entries = new Map([...further, ...this.entries]);
        return new Tree(this.repository, entries, this.isWorkTree, this.submodules, this.listed);
    }
}
async function commitTree(repository, commit) {
    const entries = new Map();
    const submodules = new Map();
    for (const row of await repository.list('ls-tree', '-r', '-z', '--full-tree', commit)) {
        const [mode, , id = ''] = row.slice(0, row.indexOf('\t')).split(' ');
        const file = row.slice(row.indexOf('\t') + 1);
        if (mode === SUBMODULE_MODE)
            submodules.set(file, id);
        else
            entries.set(file, { blob: id, isLink: mode === LINK_MODE });
    }
    return new Tree(repository, entries, false, submodules);
}
/** Tracked and untracked files as they are on disk. What a sparse checkout left out comes from the index. */
async function workTree(repository, untrackedAre) {
    const rows = await repository.list('ls-files', '-z', '-t', '--stage', '--deleted', '--others', '--exclude-standard');
    const onDisk = (file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .linkStatOf */ .M2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository.root, file));
    const entries = new Map();
    const untracked = [];
    let equalsDisk = true;
    for (const row of rows) {
        const file = row.slice(row.startsWith('?') ? 2 : row.indexOf('\t') + 1);
        if (row.startsWith('?')) {
            const stat = onDisk(file);
            if (!stat || stat.isDirectory())
                continue;
            if (untrackedAre === 'absent')
                equalsDisk = false;
            if (untrackedAre === 'added')
                untracked.push(file);
            // A job's leftovers can hold credentials, so only what looks like code may be included.
            if (untrackedAre === 'added' || (untrackedAre === 'ambient' && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(file)))
                entries.set(file, { isLink: stat.isSymbolicLink(), isAmbient: untrackedAre === 'ambient' });
            continue;
        }
        const [status, mode, blob] = row.split(' ');
        const isLeftOut = status === 'S' && !onDisk(file);
        if (isLeftOut)
            equalsDisk = false;
        // git also calls a file deleted that it may not look at; `onDisk` fails on that one.
        if (status === 'R' && !onDisk(file))
            entries.delete(file);
        else if (mode !== SUBMODULE_MODE)
            entries.set(file, { isLink: mode === LINK_MODE, ...(isLeftOut && { blob }) });
    }
    return { tree: new Tree(repository, entries, equalsDisk), untracked };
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
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository.root, '.gitmodules')))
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

/***/ 21319:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ isDated),
/* harmony export */   KH: () => (/* binding */ isReleaseTag),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   yU: () => (/* binding */ nextVersion)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55235);


const collator = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => new Intl.Collator('en', { numeric: true }));
const BEFORE_RELEASE = /^(?:[-._~]?(?:alpha|beta|rc|cr|pre|dev|snapshot|nightly|[abm]\d)|[-~][a-z])/i;
const RELEASE_OR_LATER = /^-(?:stable|final|release|ga|lts|post|patch|hotfix|fix|[pru]\d)/i;
/** The numbers of `v1.2.0`, `libfoo2-8_5_0` or `2024-01-15`, and whether what follows them marks a pre-release. */
function partsOf(tag) {
    const runs = [...tag.matchAll(/\d+(?:[._]\d+)+/g)];
    const [run] = runs.length > 0 ? runs : tag.matchAll(/\d+(?:-\d+)*/g);
    const suffix = run ? tag.slice(run.index + run[0].length) : '';
    return {
        prefix: tag.slice(0, run?.index),
        run: run?.[0].split(/\D/) ?? [],
        suffix,
        numbers: (run?.[0] ?? '').replace(/\D/g, '.').replace(/(\.0+)+$/, ''),
        isEarly: BEFORE_RELEASE.test(suffix) && !RELEASE_OR_LATER.test(suffix),
    };
}
/** Orders the names of versions. A pre-release comes before its release, and a patch letter after it. */
function compareVersions(a, b) {
    const [first, second] = [partsOf(a), partsOf(b)];
    return (collator().compare(first.numbers, second.numbers) ||
        Number(second.isEarly) - Number(first.isEarly) ||
        collator().compare(a, b));
}
/** Major, minor and patch number, as far as a version has them. */
const numbersOf = (version) => partsOf(version).run.map(Number);
/** Orders versions by their numbers alone, so `2.0` equals `v2.0.0-dev`. */
const compareNumbers = (a, b) => collator().compare(partsOf(a).numbers, partsOf(b).numbers);
/** A version that begins with a year promises nothing about compatibility. */
const isDated = (version) => (numbersOf(version)[0] ?? 0) >= 1970;
/** Whether a tag is named like a final release: `v1.2.3`, `lib-1_2_3`, `1.1.1w`, but not `v2-rc1` or `v1.5-kernel`. */
function isReleaseTag(tag) {
    const { prefix, run, suffix, isEarly } = partsOf(tag);
    const isFinal = /^([a-z]?|\+.*)$/.test(suffix) || RELEASE_OR_LATER.test(suffix);
    const hasVersion = run.length > 1 || (run.length === 1 && /^(v|r|release-?)?$/i.test(prefix));
    return hasVersion && isFinal && !isEarly && !/(^|[^a-z])(alpha|beta|rc|pre|dev|snapshot|nightly)\b|\//i.test(prefix);
}
/** The least version that may follow a tag. Below 1.0, a break raises the minor number and all else the patch number. */
function nextVersion(tag, bump) {
    const [major = 0, minor = 0, patch = 0] = numbersOf(tag);
    if (partsOf(tag).isEarly)
        return `${major}.${minor}.${patch}`;
    const level = isDated(tag) ? 0 : _model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .BUMPS */ .ou.indexOf(bump) - (major === 0 ? 1 : 0);
    if (_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .BUMPS */ .ou[level] === 'major')
        return `${major + 1}.0.0`;
    return _model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .BUMPS */ .ou[level] === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}


/***/ }),

/***/ 41300:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ milder),
/* harmony export */   Vl: () => (/* binding */ doubtBecause),
/* harmony export */   kn: () => (/* binding */ isBreak),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   wD: () => (/* binding */ IMPACTS)
/* harmony export */ });
const SEVERITIES = ['error', 'warning', 'notice'];
/** Worst first. */
const IMPACTS = ['source', 'abi', 'behavior', 'addition'];
/** `because` completes "This is only a warning, because …". */
const doubtBecause = (because, ceiling = 'warning') => ({
    ceiling,
    because,
    sentence: `This is only a ${ceiling}, because ${because}.`,
});
const isBreak = (impact) => impact === 'source' || impact === 'abi';
const milder = (a, b) => (SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b);


/***/ }),

/***/ 8247:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fL: () => (/* binding */ parseSeconds),
/* harmony export */   uK: () => (/* binding */ parseShard),
/* harmony export */   zq: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);

function parseCount(text, option) {
    if (/^[1-9]\d{0,3}$/.test(text))
        return Number(text);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${option}: "${text}" is not a positive whole number.`, 'Give a number such as 4.');
}
function parseSeconds(text, option) {
    if (/^\d{1,6}(\.\d+)?$/.test(text))
        return Number(text);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${option}: "${text}" is not a number of seconds.`, 'Give a number such as 600, or 0 for no limit.');
}
function parseShard(text) {
    const [, index = 0, count = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text) ?? []).map(Number);
    if (index >= 1 && index <= count)
        return { index, count };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`shard: "${text}" is not of the form i/n.`, 'Count from 1: the first of four is 1/4.');
}


/***/ }),

/***/ 55235:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QH: () => (/* binding */ LOOSENING_PREFIX),
/* harmony export */   _O: () => (/* binding */ emptyReport),
/* harmony export */   et: () => (/* binding */ exitStatusOf),
/* harmony export */   ou: () => (/* binding */ BUMPS)
/* harmony export */ });
/* unused harmony export INVOLVEMENTS */
const BUMPS = ['none', 'patch', 'minor', 'major'];
/** Why a header is in the report. */
const INVOLVEMENTS = (/* unused pure expression or super */ null && (['added', 'modified', 'renamed', 'deleted', 'affected', 'audited']));
const exitStatusOf = (report) => report.incomplete !== undefined ? 2 : report.verdict === 'fail' ? 1 : 0;
/** Notes are plain text in the JSON of shards, so this kind is known by how it begins. */
const LOOSENING_PREFIX = 'This change loosens';
const emptyReport = () => ({
    schemaVersion: 1,
    verdict: 'pass',
    bump: 'none',
    coverage: 'full',
    unchecked: [],
    headers: [],
    findings: [],
    compilers: [],
    notes: [],
});


/***/ }),

/***/ 45773:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ mayAffectBuild)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);

const BUILD_INPUT = /(^|\/)(configure|Kconfig(\.[\w.-]+)?|vcpkg\.json|conanfile\.\w+|meson(_options\.txt|\.options)|\.?version(\.txt)?|(MODULE|WORKSPACE)(\.bazel)?|Make\w*\.\w+)$|\.(am|m4|mak|map|ver|vers|syms?|exp|lds|exports|version-script)$/i;
const TEMPLATE = /\.(h|hh|hpp|hxx)([._-]?in|(\.[\w-]+){1,2})$|\.(in|cmakein|meson|tmpl|template|generic|prebuilt|dist|sample|example)$/i;
/** Whether a build may read this file to decide what the headers are: a build file, a template, a list of symbols. */
const mayAffectBuild = (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isBuildFile */ .x4)(path) || BUILD_INPUT.test(path) || TEMPLATE.test(path);


/***/ }),

/***/ 79393:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ CONFIG_FILE),
/* harmony export */   p: () => (/* binding */ locateConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);




const CONFIG_FILE = '.headerproof.yml';
/** The configuration that was named, else the nearest one from `folder` up to the root. */
function locateConfig(tree, folder, named) {
    const exists = (file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(tree.root, file)) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(file) && tree.has(file));
    if (named !== undefined) {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(tree.root, named);
        if (exists(file))
            return file;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The configuration file ${file} does not exist.`, 'Correct the path, or leave the option out.');
    }
    const found = [CONFIG_FILE, '.headerproof.yaml'].map((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, name)).find(exists);
    return found ?? (folder === '' ? undefined : locateConfig(tree, (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(folder)));
}


/***/ }),

/***/ 97921:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LX: () => (/* binding */ lineCounter),
/* harmony export */   YU: () => (/* binding */ scanDirectives),
/* harmony export */   bh: () => (/* binding */ macroNameOf),
/* harmony export */   d1: () => (/* binding */ depthOf),
/* harmony export */   it: () => (/* binding */ opensBranch),
/* harmony export */   of: () => (/* binding */ macrosTestedBy),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   xe: () => (/* binding */ directiveBefore)
/* harmony export */ });
/* harmony import */ var _model_lexical_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84229);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);


const opensBranch = ({ name }) => /^((el)?if(n?def)?|else)$/.test(name);
/** What a branch depends on: its own condition and those of the branches before it. */
function conditionOf(branch) {
    const conditions = [];
    for (let one = branch; one; one = one.previous)
        conditions.push(one.argument);
    return conditions.reverse().join(' ');
}
/** The names that decide whether a branch is taken. */
const macrosTestedBy = (branch) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(conditionOf(branch)).filter((name) => name !== 'defined');
const macroNameOf = ({ argument }) => /^\w*/.exec(argument)?.[0] ?? '';
/** Turns ascending offsets into line numbers. */
function lineCounter(text) {
    let line = 1;
    let next = text.indexOf('\n');
    return (offset) => {
        for (; next !== -1 && next < offset; next = text.indexOf('\n', next + 1))
            line++;
        return line;
    };
}
function scanDirectives(code) {
    const lineAt = lineCounter(code);
    const directives = [];
    let open;
    for (const { 0: text, index } of code.matchAll(_model_lexical_js__WEBPACK_IMPORTED_MODULE_0__/* .DIRECTIVE */ .Eq)) {
        const [, name = '', argument = ''] = /^\s*#\s*(\w*)([^]*)/.exec((0,_model_lexical_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutSplices */ .mY)(text)) ?? [];
        const directive = {
            name,
            argument: argument.trim(),
            line: lineAt(index),
            lastLine: lineAt(index + text.length),
        };
        if (/^(elif(n?def)?|else|endif)$/.test(name)) {
            directive.previous = open;
            open = open?.parent;
        }
        directive.parent = open;
        if (opensBranch(directive)) {
            // Branches are kept for every file, and a slice of its text would keep all of that alive.
            directive.argument = structuredClone(directive.argument);
            open = directive;
        }
        directives.push(directive);
    }
    return directives;
}
/** How deep the conditionals nest. */
function depthOf(directives) {
    const depths = new Map();
    let deepest = 0;
    for (const branch of directives.filter(opensBranch)) {
        const depth = (depths.get(branch.parent) ?? 0) + 1;
        depths.set(branch, depth);
        deepest = Math.max(deepest, depth);
    }
    return deepest;
}
/** The last directive that begins above a line. */
function directiveBefore(directives, line) {
    let [low, high] = [0, directives.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((directives[middle]?.line ?? line) < line)
            low = middle + 1;
        else
            high = middle;
    }
    return directives[low - 1];
}


/***/ }),

/***/ 88033:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rc: () => (/* binding */ Outline),
/* harmony export */   Vz: () => (/* binding */ RANK),
/* harmony export */   W4: () => (/* binding */ outlineOf)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97921);
/* harmony import */ var _split_code_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3561);
/* harmony import */ var _statement_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3219);





/** How much a file says of a name. */
const RANK = { namespace: 0, forward: 1, definition: 2 };
/** What a file's text seems to declare, in every conditional branch. It proposes, and a compiler confirms. */
class Outline {
    file;
    constructor(file) {
        this.file = file;
    }
    splitter = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => new _split_code_js__WEBPACK_IMPORTED_MODULE_2__/* .Splitter */ .O(this.file.braces()));
    /** The pieces outside classes and functions, in the order of the text, each with the namespaces around it. */
    atNamespaceScope(outer, scope = [], depth = 0) {
        return this.splitter()
            .piecesIn(outer)
            .flatMap((piece) => [
            { piece, scope },
            ...(piece.form === 'namespace' && depth < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.braceDepth
                ? this.atNamespaceScope(piece, [...scope, ...(0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(piece.flat)], depth + 1)
                : []),
        ]);
    }
    declaredBy(piece) {
        const { form, stop, close, end, flat } = piece;
        // What only the end of its block stops is a run of macros.
        if (form === 'macro' || form === 'access' || this.file.body()[stop] === '}')
            return [];
        const own = (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesDeclaredBy */ .eW)(piece.head, flat, close === undefined ? 'alone' : 'before-block');
        if (close === undefined || (form !== 'class' && form !== 'other'))
            return own;
        const isEnum = /\benum\b/.test(flat);
        const enumerators = isEnum ? (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .enumeratorsIn */ .bO)(this.splitter().textBetween(stop, close)) : [];
        const tail = this.splitter().textBetween(close + 1, end);
        return [
            ...own,
            ...enumerators.map((name) => [name, 'definition']),
            ...(tail === '' ? [] : (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesDeclaredBy */ .eW)(tail, undefined, 'after-block')),
        ];
    }
    /** The names at namespace scope and the macros, each with the most that the file says of it. */
    names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
        const names = new Map();
        for (const { piece } of this.atNamespaceScope()) {
            for (const [name, kind] of this.declaredBy(piece))
                if (RANK[kind] >= RANK[names.get(name) ?? 'namespace'])
                    names.set(name, kind);
        }
        for (const { name } of this.file.defines())
            names.set(name, 'definition');
        return names;
    });
    /** A function's prototype counts as its definition: only a tag can be a forward declaration. */
    defines(name) {
        return this.names().get(name) === 'definition';
    }
    /** As anything but a namespace. */
    declares(name) {
        return (this.names().get(name) ?? 'namespace') !== 'namespace';
    }
    definedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => [...this.names().keys()].filter((name) => this.defines(name)));
    /** As `ns::name`, without macros. A namespace that a macro opens is not seen. */
    qualifiedNames = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(this.atNamespaceScope().flatMap(({ piece, scope }) => {
        const declared = this.declaredBy(piece).slice(0, /\benum (class|struct)\b/.test(piece.flat) ? 1 : undefined);
        return declared.map(([name]) => [...scope, name].join('::'));
    })));
    /** The functions with a body at namespace scope that are not `static`. `key` has the name of a member's class too. */
    functionBodies = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
        const lineAt = (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .lineCounter */ .LX)(this.file.code);
        return this.atNamespaceScope().flatMap(({ piece: { callable, close, flat, stop } }) => {
            if (!callable || (close === undefined && !/= ?default$/.test(flat)) || /\bstatic\b/.test(flat))
                return [];
            return { name: callable.name, key: `${callable.owners.at(-1) ?? ''} ${callable.name}`, line: lineAt(stop) };
        });
    });
    /** The names that it declares as a struct or class, and as nothing else. */
    plainClasses = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
        const declared = this.atNamespaceScope().flatMap(({ piece }) => {
            const isClass = /^(struct|class)\b/.test(piece.head) && /^\w+( [A-Z_][A-Z\d_]+)* \w+( final)?( ?:.*)?$/.test(piece.flat);
            return this.declaredBy(piece).map(([name], index) => ({ name, isClass: isClass && index === 0 }));
        });
        const others = new Set(declared.flatMap(({ name, isClass }) => (isClass ? [] : name)));
        return new Set(declared.map(({ name }) => name).filter((name) => !others.has(name)));
    });
    /** The names that are declared on some lines, or in a declaration that reaches into them. Bodies are left out. */
    namesDeclaredAt(lines) {
        const lineAt = (0,_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .lineCounter */ .LX)(this.file.code);
        const touches = (from, to) => {
            for (let line = lineAt(from), last = lineAt(to); line <= last; line++)
                if (lines.has(line))
                    return true;
            return false;
        };
        const isTouched = ({ form, start, stop, close, end }) => touches(start, form === 'other' ? end : stop) || (form === 'class' && touches(close ?? end, end));
        const declared = this.atNamespaceScope()
            .map(({ piece }) => piece)
            .filter(isTouched)
            .flatMap((piece) => this.declaredBy(piece));
        return new Set(declared.flatMap(([name, kind]) => (kind === 'namespace' ? [] : name)));
    }
    /** The statement around a line, also inside a function, as far as line ends show it. */
    statementAt(line) {
        const lines = this.file.bodyLines();
        const isEnd = (index) => /[;{}]\s*$|^\s*$/.test(lines[index] ?? '');
        let [first, last] = [line - 1, line - 1];
        while (line - first < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.clientStatementLines && !isEnd(first - 1))
            first--;
        while (last - line < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.clientStatementLines && !isEnd(last))
            last++;
        return lines.slice(first, last + 1).join(' ');
    }
    /** How many blocks are open at the directive on a line. */
    depthAt(line) {
        return this.file.braces().depthAt(line);
    }
}
const outlineOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((file) => new Outline(file));


/***/ }),

/***/ 17149:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sC: () => (/* binding */ SourceFile),
  qm: () => (/* binding */ asWritten),
  L8: () => (/* binding */ probedHeaders)
});

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var scan_directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/project/scan/braces.ts


const TOKEN = new RegExp(String.raw `extern\s*"C(?:\+\+)?"\s*\{|${lexical/* LITERAL */.ak}|[{}]`, 'g');
class Nesting {
    closers = new Map();
    blockAt = new Map();
    strays = new Set();
    innermost;
    /** For each open `#if`: the innermost block before it, and after the first of its branches that changed that. */
    conditionals = [];
    pass({ name, argument, line }) {
        if (this.innermost)
            this.blockAt.set(line, this.innermost);
        if (name.startsWith('if'))
            this.conditionals.push({ before: this.innermost, after: this.innermost, isOff: argument === '0' });
        const conditional = /^(el|endif)/.test(name) ? this.conditionals.at(-1) : undefined;
        if (!conditional)
            return;
        if (conditional.after === conditional.before && !conditional.isOff)
            conditional.after = this.innermost;
        conditional.isOff = false;
        this.innermost = name === 'endif' ? this.conditionals.pop()?.after : conditional.before;
    }
    depthAt = (line) => {
        let depth = 0;
        for (let block = this.blockAt.get(line); block; block = block.outer)
            depth += Number(this.closers.has(block.offset));
        return depth;
    };
    open(offset, isWrapper) {
        this.innermost = { offset, isWrapper, outer: this.innermost };
        if (!isWrapper)
            this.strays.add(offset);
    }
    /** Returns the block that ends here. */
    close(offset) {
        const block = this.innermost;
        this.innermost = block?.outer;
        if (block && this.strays.delete(block.offset))
            this.closers.set(block.offset, offset);
        else if (!block?.isWrapper)
            this.strays.add(offset);
        return block;
    }
}
function readBraces(code, directives) {
    const nesting = new Nesting();
    const lineAt = (0,scan_directives/* lineCounter */.LX)(code);
    let next = 0;
    const passDirectivesAbove = (line) => {
        for (let one = directives[next]; one && one.line < line; one = directives[++next])
            nesting.pass(one);
    };
    const body = code.replace(lexical/* DIRECTIVE */.Eq, lexical/* blank */.hQ).replace(TOKEN, (token, offset) => {
        if (/^["']/.test(token))
            return (0,lexical/* blank */.hQ)(token);
        passDirectivesAbove(lineAt(offset + token.length));
        if (token === '}')
            return nesting.close(offset)?.isWrapper ? ' ' : token;
        nesting.open(offset, token !== '{');
        return token === '{' ? token : (0,lexical/* blank */.hQ)(token);
    });
    passDirectivesAbove(Infinity);
    return { body, closers: nesting.closers, strays: [...nesting.strays], depthAt: nesting.depthAt };
}

;// CONCATENATED MODULE: ./src/conventions/guard-names.ts
// Fixed lists: a guard is read once for both sides, before there is a project to ask.
const FEATURE_TEST = /(^|_)(HAVE|HAS|USE|NO|WITH|WITHOUT|DISABLE)_/;
const GUARD_LIKE = /(^|_)(H|HH|HPP|HXX|INCLUDED?|GUARD)(_|$)/i;

;// CONCATENATED MODULE: ./src/project/scan/guard.ts




/** `NDEBUG` and `DEBUG` are two switches, not a slip of the finger. */
const isSlip = (a, b) => (0,model_text/* editDistance */.YC)(a, b) <= 2 && !a.endsWith(b) && !b.endsWith(a);
function testedMacro({ name, argument }) {
    if (name === 'ifndef' || name === 'ifdef')
        return { macro: argument.split(/\s/)[0] ?? '', negated: name === 'ifndef' };
    const match = name === 'if'
        ? /^[\s(]*(?:(!|not\b)[\s(]*)?(?:(defined\b)[\s(]*)?([A-Za-z_]\w*)[\s)]*($|&&|\|\|)/.exec(argument)
        : null;
    return match?.[3] ? { macro: match[3], negated: match[1] !== undefined } : undefined;
}
function findGuard(file) {
    const { directives } = file;
    const pragmaOnce = directives.some(({ name, argument }) => name === 'pragma' && /^once\b/.test(argument)) ||
        /\b_Pragma\s*\(\s*"once"/.test(file.code);
    const isBare = ({ argument }) => /^\w+(\s+(1|\w+))?$/.test(argument);
    const childrenOf = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(directives, ({ parent }) => parent));
    const successors = (0,collections/* lazy */.RZ)(() => new Map(directives.map((directive) => [directive.previous, directive])));
    const actions = (0,collections/* lazy */.RZ)(() => directives.filter(({ name }) => /^(define|include)$/.test(name)));
    const linesWithCode = (0,collections/* lazy */.RZ)(() => file.bodyLines().flatMap((text, index) => (text.trim() === '' ? [] : index)));
    const hasCode = (from, to = Infinity) => (linesWithCode()[(0,collections/* lowerBound */.yz)(linesWithCode(), from)] ?? Infinity) < to;
    for (const [position, test] of directives.entries()) {
        if (test.parent || !test.name.startsWith('if'))
            continue;
        const tested = testedMacro(test);
        if (!tested)
            continue;
        const { macro } = tested;
        const following = successors().get(test);
        const opening = tested.negated ? test : following?.name === 'else' ? following : undefined;
        if (!opening) {
            const next = directives[position + 1];
            const isInverted = next?.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(next) === macro && GUARD_LIKE.test(macro) && isBare(next);
            if (isInverted && test.name === 'ifdef')
                return { pragmaOnce, macro, test, opening: test, definition: next, inverted: true };
            continue;
        }
        const inside = childrenOf().get(opening) ?? [];
        const end = successors().get(opening)?.line ?? Infinity;
        const wrapsFile = () => [actions()[0], actions().at(-1)].every((one) => !one || (test.line <= one.line && one.line <= end)) &&
            !hasCode(0, test.line) &&
            !hasCode(end);
        const definition = inside.find((directive) => directive.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(directive) === macro);
        if (definition) {
            // `#ifndef X / #define X 4 / #endif` gives a default; a guard holds something more.
            const holdsMore = () => inside.length > 1 || hasCode(opening.line, end - 1);
            const isGuard = GUARD_LIKE.test(macro) ? isBare(definition) : wrapsFile() && holdsMore();
            if (isGuard)
                return { pragmaOnce, macro, test, opening, definition };
            continue;
        }
        if (FEATURE_TEST.test(macro))
            continue;
        const [first] = inside;
        const meantAsGuard = first?.name === 'define' &&
            isBare(first) &&
            !hasCode(0, first.line) &&
            (GUARD_LIKE.test(`${macro}_${(0,scan_directives/* macroNameOf */.bh)(first)}`) ||
                (isSlip(macro, (0,scan_directives/* macroNameOf */.bh)(first)) && hasCode(opening.line, end - 1) && wrapsFile())) &&
            ((0,model_text/* areSimilar */.MM)(macro, (0,scan_directives/* macroNameOf */.bh)(first)) || (GUARD_LIKE.test(macro) && GUARD_LIKE.test((0,scan_directives/* macroNameOf */.bh)(first))));
        if (meantAsGuard && (inside.length > 1 || hasCode(opening.line, end - 1) || wrapsFile()))
            return { pragmaOnce, macro, test, opening, definition: first, mismatched: true };
        if (tested.negated && GUARD_LIKE.test(macro) && wrapsFile())
            return { pragmaOnce, macro, test, opening };
    }
    return { pragmaOnce };
}

;// CONCATENATED MODULE: ./src/project/scan/source-file.ts








function defineOf(directive) {
    const [, name = '', parameters, body = ''] = /^(\w*)(?:\(([^)]*)\))?([^]*)/.exec(directive.argument) ?? [];
    return { name, parameters: parameters?.split(',').map((one) => one.trim()), body: body.trim(), directive };
}
const asWritten = ({ spelling = '', angled }) => angled ? `<${spelling}>` : `"${spelling}"`;
const tooLarge = (reason) => ({
    text: '',
    code: '',
    comments: [],
    directives: [],
    defect: { reason, remedy: 'Split it, or list it under `exclude`.' },
});
function scanText(text) {
    const comments = [];
    const lineAt = (0,scan_directives/* lineCounter */.LX)(text);
    try {
        const code = (0,lexical/* blankComments */.$E)(text, (comment, offset) => comments.push({ line: lineAt(offset), text: comment }));
        return { text, code, comments, directives: (0,scan_directives/* scanDirectives */.YU)(code) };
    }
    catch (error) {
        // A pattern runs out of stack on millions of backslashes in one token.
        if (error instanceof RangeError)
            return tooLarge('has a comment, literal or directive that is too long to read');
        throw error;
    }
}
function scan(bytes) {
    if (bytes.length > limits/* LIMITS */.b1.fileBytes)
        return tooLarge(`is larger than ${(0,limits/* inMiB */.Uo)(limits/* LIMITS */.b1.fileBytes)}`);
    const scanned = scanText((0,files/* decode */.D4)(bytes).replace(/\r\n?/g, '\n'));
    if ((0,scan_directives/* depthOf */.d1)(scanned.directives) > limits/* LIMITS */.b1.conditionalDepth)
        return tooLarge(`nests conditionals more than ${limits/* LIMITS */.b1.conditionalDepth} deep`);
    const defect = { reason: 'is saved as UTF-16, which gcc and clang do not read', remedy: 'Save it as UTF-8.' };
    return (0,files/* encodingOf */.P$)(bytes).startsWith('utf16') ? { ...scanned, defect } : scanned;
}
class SourceFile {
    text;
    /** The text without comments; lines and columns are kept. */
    code;
    comments;
    directives;
    /** Why no compiler can be given this file. */
    defect;
    constructor(bytes) {
        const { text, code, comments, directives, defect } = scan(bytes);
        this.text = text;
        this.code = code;
        this.comments = comments;
        this.directives = directives;
        this.defect = defect;
    }
    lines = (0,collections/* lazy */.RZ)(() => this.text.split('\n'));
    codeLines = (0,collections/* lazy */.RZ)(() => this.code.split('\n'));
    /** The code with empty strings: a word in one is no use of a name. */
    unquoted() {
        return (0,lexical/* blankLiterals */.v1)(this.code);
    }
    unquotedLines = (0,collections/* lazy */.RZ)(() => this.unquoted().split('\n'));
    braces = (0,collections/* lazy */.RZ)(() => readBraces(this.code, this.directives));
    /** The code without directives, literals and `extern "C"` wrappers. */
    body() {
        return this.braces().body;
    }
    bodyLines = (0,collections/* lazy */.RZ)(() => this.body().split('\n'));
    guard = (0,collections/* lazy */.RZ)(() => findGuard(this));
    identifiers = (0,collections/* lazy */.RZ)(() => new Set((0,model_text/* identifiersIn */.UX)(this.unquoted().replace(/^[ \t]*#[ \t]*include.*/gm, ''))));
    /** Equal for two versions that differ only in comments and layout. */
    essence = (0,collections/* lazy */.RZ)(() => this.code
        .replace(lexical/* DIRECTIVE */.Eq, (directive) => `${(0,lexical/* withoutSplices */.mY)(directive)}\0`)
        .replace(new RegExp(`(${lexical/* LITERAL */.ak})|\\s+`, 'g'), (_, literal) => literal ?? ' ')
        .replace(/ ?\0 ?/g, '\0')
        .trim()
        .concat(this.text.match(/R"[^\s()\\]{0,16}\(/) ? this.text : ''));
    firstCodeLine = (0,collections/* lazy */.RZ)(() => {
        const offset = this.code.search(/^(?![ \t]*(#|extern[ \t]*"C"[ \t]*\{[ \t]*$)).*[;{]/m);
        return offset < 0 ? Infinity : (0,scan_directives/* lineCounter */.LX)(this.code)(offset);
    });
    /** The operands of `#embed`, in any spelling of it; undefined for one that a macro gives. */
    embeds = (0,collections/* lazy */.RZ)(() => [...(0,lexical/* withoutSplices */.mY)(this.code).matchAll(/embed\b(?<=#\s*embed)\s*(?:[<"]([^>"\n]+))?/g)].map(([, name]) => name));
    includes = (0,collections/* lazy */.RZ)(() => this.directives
        .filter(({ name }) => /^(include(_next)?|import)$/.test(name))
        .map(({ argument, line, lastLine, parent }) => {
        const [, angled, quoted] = /^(?:<([^>]+)>|"([^"]+)")/.exec(argument) ?? [];
        return {
            spelling: angled ?? quoted,
            angled: angled !== undefined,
            mayFollowCode: line >= this.firstCodeLine(),
            line,
            lastLine,
            branches: this.branchesUpFrom(parent),
        };
    }));
    allDefines = (0,collections/* lazy */.RZ)(() => this.directives.filter(({ name }) => name === 'define').map(defineOf));
    definesByName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.allDefines(), ({ name }) => name));
    /** In any branch, without the one that closes the guard. */
    defines = (0,collections/* lazy */.RZ)(() => this.allDefines().filter(({ directive }) => directive !== this.guard().definition));
    /** In any branch, the guard's too. */
    definitionsOf(macro) {
        return this.definesByName().get(macro) ?? [];
    }
    hasMacro(macro) {
        return this.definesByName().has(macro);
    }
    /** The names after `#undef`, from a line on. */
    undefines(fromLine = 1) {
        return this.directives.filter(({ name, line }) => name === 'undef' && line >= fromLine).map(scan_directives/* macroNameOf */.bh);
    }
    /** The innermost conditional branch that holds a line, be it the guard. */
    branchAt(line) {
        const last = (0,scan_directives/* directiveBefore */.xe)(this.directives, line);
        return last && (0,scan_directives/* opensBranch */.it)(last) ? last : last?.parent;
    }
    /** The conditional branches that hold a line. */
    branchesAt(line) {
        return this.branchesUpFrom(this.branchAt(line));
    }
    /** Whether it has `#pragma once` or tests a guard macro, soundly or not. */
    attemptsGuard() {
        return this.guard().pragmaOnce || this.guard().macro !== undefined;
    }
    /** Whether it has `#pragma once` or a guard that also defines a macro. */
    completesGuard() {
        return this.guard().pragmaOnce || this.guard().definition !== undefined;
    }
    branchesUpFrom(innermost) {
        const branches = [];
        for (let branch = innermost; branch; branch = branch.parent) {
            if (branch !== this.guard().opening)
                branches.push(branch);
        }
        return branches.reverse();
    }
    commentsByLine = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.comments, ({ line }) => line));
    iwyuComments = (0,collections/* lazy */.RZ)(() => this.comments.filter(({ text }) => text.includes('IWYU pragma:')));
    /** The comments that begin on a line. */
    commentAt(line) {
        return (this.commentsByLine().get(line) ?? []).map(({ text }) => text).join(' ');
    }
}
/** The operands of `__has_include`; undefined for one that a macro gives. */
const probedHeaders = (code) => [...code.matchAll(/(?:has_include|HAS_INCLUDE)\w*\s*\(\s*(?:[<"]([^>"\n]+)[>"])?/g)].map(([, name]) => name);


/***/ }),

/***/ 3561:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ tidy),
/* harmony export */   O: () => (/* binding */ Splitter)
/* harmony export */ });
/* harmony import */ var _statement_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3219);

const ACCESS = /(public|protected|private)\s*:(?!:)/y;
/** A macro alone on its line, as one that opens a namespace; not the result type of a function below it. */
const LONE_MACRO = /[A-Z_][A-Z\d_]+(?:\([^\n;{}]*\))?[ \t]*\n(?!\s*(?:\{|\w+\s*\())/y;
const SPACE = /[\s;]*/y;
const PLAIN_TEXT = /[^;{()]*/y;
const tidy = (text) => text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
/** Cuts code into declarations, one level at a time. */
class Splitter {
    body;
    closers;
    constructor({ body, closers, strays }) {
        // A brace without a partner only ends a statement.
        this.body = [-1, ...strays].map((after, index) => body.slice(after + 1, strays[index])).join(';');
        this.closers = closers;
    }
    /** The pieces in the block of another, or else those of the file. */
    piecesIn(outer) {
        const to = outer?.close ?? this.body.length;
        const pieces = [];
        for (let at = this.skip(SPACE, outer ? outer.stop + 1 : 0); at < to;) {
            const piece = this.readLabel('access', ACCESS, at) ?? this.readLabel('macro', LONE_MACRO, at) ?? this.read(at, to);
            pieces.push(piece);
            at = this.skip(SPACE, Math.max(piece.end, at + 1));
        }
        return pieces;
    }
    /** On one line, without literals. */
    textBetween(from, to) {
        return tidy(this.body.slice(from, to));
    }
    /** Past a match of the pattern at this offset, if there is one. */
    skip(pattern, at) {
        pattern.lastIndex = at;
        return pattern.test(this.body) ? pattern.lastIndex : at;
    }
    readLabel(form, pattern, start) {
        const end = this.skip(pattern, start);
        return end > start ? { form, start, stop: end, end, head: this.textBetween(start, end), flat: '' } : undefined;
    }
    nextStop(from, to) {
        for (let at = this.skip(PLAIN_TEXT, from), depth = 0; at < to; at = this.skip(PLAIN_TEXT, at + 1)) {
            const char = this.body[at];
            if (char === '(')
                depth++;
            else if (char === ')')
                depth--;
            else if (depth <= 0)
                return at;
        }
        return to;
    }
    semicolonAfter(from, to) {
        let stop = from;
        while (stop < to && this.body[stop] === '{')
            stop = this.nextStop((this.closers.get(stop) ?? to) + 1, to);
        return stop;
    }
    /** Past a function's body, which in a constructor may follow initialisers in braces. */
    endOfBody(stop, to) {
        let end = stop;
        for (let open = stop; this.closers.has(open); open = this.nextStop(end, to)) {
            end = (this.closers.get(open) ?? to) + 1;
            if (this.skip(/\s*(,|\{|\.\.\.|catch\b)/y, end) === end)
                break;
        }
        return end;
    }
    read(start, to) {
        const stop = this.nextStop(start, to);
        const close = this.closers.get(stop);
        const head = this.textBetween(start, stop);
        const flat = (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_0__/* .flatten */ .Bq)(head);
        const piece = (form, end, callable) => ({
            form,
            start,
            stop,
            close,
            end,
            head,
            flat,
            callable,
        });
        if (close !== undefined && /\bnamespace\b[\w\s:@]{0,200}$/.test(flat))
            return piece('namespace', close + 1);
        const callable = /^(typedef|using|static_assert|_Static_assert)\b/.test(flat) ? undefined : (0,_statement_names_js__WEBPACK_IMPORTED_MODULE_0__/* .functionIn */ .K$)(flat);
        if (callable)
            return piece('function', this.endOfBody(stop, to), callable);
        if (close === undefined)
            return piece('other', this.semicolonAfter(stop, to));
        const isTagged = /\b(class|struct|union|enum)\b/.test(flat);
        if (!isTagged && flat.endsWith('@') && !flat.includes('='))
            return piece('macro-call', close + 1);
        return piece(isTagged && !/\benum\b|=/.test(flat) ? 'class' : 'other', this.semicolonAfter(stop, to));
    }
}


/***/ }),

/***/ 3219:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   Eb: () => (/* binding */ declaratorsIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   K$: () => (/* binding */ functionIn),
/* harmony export */   bO: () => (/* binding */ enumeratorsIn),
/* harmony export */   eW: () => (/* binding */ namesDeclaredBy)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);



const KEYWORDS = new Set(`alignas alignof auto bool char class concept const consteval constexpr constinit decltype default delete double enum
  explicit extern final float friend inline int long mutable namespace noexcept operator override private protected public
  register requires restrict return short signed sizeof static struct template thread_local throw typedef typename union
  unsigned using virtual void volatile _Alignas _Atomic _Bool _Noreturn _Thread_local __asm__ __attribute__ __declspec
  __extension__ __inline __inline__ __restrict __typeof__ asm typeof`.split(/\s+/));
/** As `decltype(…)` or `__attribute__(…)`, flattened. */
const KEYWORD_CALL = new RegExp(`\\b(?:${[...KEYWORDS].filter((word) => word !== 'operator').join('|')}) ?@`, 'g');
const wordsIn = (text) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(text).filter((word) => !KEYWORDS.has(word));
const isMacroLike = (word) => /^[A-Z_][A-Z\d_]+$/.test(word);
function replaceInnermost(text, replace) {
    let result = text;
    for (let depth = 0, previous = ''; previous !== result && depth < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.bracketDepth; depth++) {
        previous = result;
        result = replace(result);
    }
    return result;
}
/** Writes `@` for parentheses and `#` for braces, and drops template arguments, attributes and array bounds. */
function flatten(text) {
    let flat = text.includes('operator') ? text.replace(/\boperator\s*(\(\s*\)|\[\s*\]|[^\w\s(]+)/g, 'operator ') : text;
    // A pointer to a function or an array: `(*name)(…)`.
    if (/\) ?[([]/.test(flat))
        flat = flat.replace(/\(\s*(?:[\w:]+\s*)?[*&^]\s*(?:const\s+)?(\w+)\s*(?:\[\w*\]\s*)?\)(?=\s*[([])/g, ' * $1 ');
    if (/[({]/.test(flat))
        flat = replaceInnermost(flat, (one) => one.replace(/\([^()]*\)/g, '@').replace(/\{[^{}]*\}/g, '#'));
    if (/[<[]/.test(flat))
        flat = replaceInnermost(flat, (one) => one.replace(/<(?<=\w ?<)[^<>;]*>|\[[^[\]]*\]/g, ' '));
    return flat.includes('@') ? flat.replace(KEYWORD_CALL, ' ') : flat;
}
/** The function that flattened text declares: what stands before the first parentheses that are not a macro's. */
function functionIn(flat) {
    if (!/@|operator/.test(flat))
        return undefined;
    const head = flat.replace(/=[^]*/, '');
    if (/\boperator\b/.test(head))
        return { name: 'operator', hasResult: true, owners: [] };
    const call = [...head.matchAll(/\b(\w+) ?@/g)].find(([, word = '']) => !isMacroLike(word));
    if (!call?.[1])
        return undefined;
    const before = head.slice(0, call.index);
    const owners = [...before.matchAll(/\b(\w+) *::/g)].map(([, owner = '']) => owner);
    const isSpecial = /~ ?$/.test(before) || owners.at(-1) === call[1];
    const result = before.replace(/\b(template|explicit|inline|constexpr|static|extern|virtual)\b/g, '');
    return { name: call[1], hasResult: !isSpecial && /\w/.test(result), owners };
}
/** The last word of a declarator, and the last that is not written like a macro. */
function lastWords(declarator) {
    const words = wordsIn(declarator.replace(/=[^]*|(?<!:):(?!:)[^]*/, ''));
    const last = words.findLastIndex((word) => !isMacroLike(word));
    return words.slice(Math.max(0, last));
}
/** Every word of flattened text that may name a variable, field, alias or tag. */
const declaratorsIn = (flat) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(flat.split(/[,#]/).flatMap(lastWords));
/** The first word of each item between the braces of an enum. */
const enumeratorsIn = (text) => [...text.slice(text.indexOf('{')).matchAll(/[{,] ?(\w+)/g)].map(([, name = '']) => name);
const TAG = /\b(namespace|class|struct|union|enum)\s+(?:(?:class|struct|[A-Z_][A-Z\d_]+|\w+ ?@)\s+|\w+::){0,8}(\w+)\s*(?:final\s*)?(?::(?!:)[^]*)?$/;
/** `CALLBACK(name)(…)`, where a macro writes the star. */
const POINTER_BY_MACRO = /\b[A-Z][A-Z\d_]+\( ?(\w+) ?\)(?= ?\()/g;
/** The likeliest name in one declarator. It needs a type before it: a macro alone, or after the parameters, is none. */
function likeliestName(declarator, isTyped) {
    const head = declarator.replace(/=[^]*|\boperator\b[^]*/, '');
    if (/::\s*~?\w+\s*@/.test(head))
        return undefined;
    const firstTyped = isTyped ? 0 : head.search(/(?<=[\w*&@]\s*)\b[A-Za-z_]/);
    const words = [...head.matchAll(/(?<!::\s*)\b([A-Za-z_]\w*)\b(?!\s*::)(\s*@)?/g)].filter(({ index, 1: word = '' }) => firstTyped >= 0 && index >= firstTyped && !KEYWORDS.has(word));
    return (words.find(([, word = '', call]) => call && !isMacroLike(word)) ??
        words.findLast(([, word = '']) => !isMacroLike(word)) ??
        words.at(-1))?.[1];
}
/** One name for each declarator in a text without braces. `flattened` spares flattening it again. */
function namesDeclaredBy(text, flattened, place) {
    const plain = /\) ?\(/.test(text) ? text.replace(POINTER_BY_MACRO, ' $1 ') : text;
    const flat = ((plain === text ? flattened : undefined) ?? flatten(plain)).replace(/\btemplate\b/g, '').trim();
    const [, keyword, tag] = TAG.exec(flat.slice(-_limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.declaratorLength)) ?? [];
    if (tag !== undefined && (place === 'before-block' || !/\btypedef\b/.test(flat)))
        return [[tag, keyword === 'namespace' ? 'namespace' : place === 'before-block' ? 'definition' : 'forward']];
    // Flattening drops a type that is written as `decltype(…)`.
    const isTyped = place === 'after-block' ? /^[\s*]*\w+\s*(,|$)/.test(flat) : /\) \w+ ?\(/.test(text) && /\bdecltype\b/.test(text);
    return flat.split(',').flatMap((declarator, index) => {
        const name = likeliestName(declarator.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.declaratorLength), isTyped || index > 0);
        return name === undefined ? [] : [[name, 'definition']];
    });
}


/***/ }),

/***/ 69729:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readScope)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_base_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48531);
/* harmony import */ var _git_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65247);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95090);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _config_location_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79393);









/** A shallow clone lacks most names, so its origin is asked. Any other clone is taken at its word. */
async function namedCommit(repository, revision) {
    return (await repository.isShallow()) ? (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .obtainRevision */ .bn)(repository, revision) : repository.commit(revision);
}
async function findBase(repository, options, head) {
    const revision = options.base ?? (await (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultBranch */ .OR)(repository));
    if (options.noMergeBase)
        return (await repository.findCommit(revision)) ?? namedCommit(repository, revision);
    // One call nearly always answers. The long way says which revision is unknown, and deepens a shallow clone.
    return ((await repository.ask('merge-base', '--end-of-options', revision, head ?? 'HEAD')) ??
        (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(repository, await namedCommit(repository, revision), head ?? (await repository.commit('HEAD'))));
}
async function resolveBase(repository, options, head) {
    try {
        return await findBase(repository, options, head);
    }
    catch (error) {
        if (head !== undefined || (options.base ?? 'HEAD') !== 'HEAD' || (await repository.findCommit('HEAD')))
            throw error;
        // Before the first commit, every file is new.
        return (await repository.run('hash-object', '-t', 'tree', '/dev/null')).trim();
    }
}
async function resolveCommits(repository, options) {
    const head = options.head === undefined ? undefined : await repository.commit(options.head);
    return options.all ? { head } : { base: await resolveBase(repository, options, head), head };
}
function knownPath({ head, base }, absolute, named) {
    // Only the folder is resolved: the file may be a link, or deleted.
    const inTree = [absolute, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(absolute)), (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(absolute)]
        .map((candidate) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .treePath */ .ON)(head.root, candidate))
        .find(_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTree */ .mx);
    if (inTree === undefined)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${named} is not in the repository.`, 'Name a file or folder inside it.');
    const isIn = (tree) => [...(tree?.entries.keys() ?? [])].some((file) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(file, inTree));
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)(absolute) ?? (isIn(head) || isIn(base)))
        return inTree;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${named} is not in the repository: it does not exist.`, 'Name a file or folder by its path from the current folder; compiler flags go after --.');
}
async function readScope(repository, options) {
    const commits = await resolveCommits(repository, options);
    const change = await (0,_git_change_js__WEBPACK_IMPORTED_MODULE_2__/* .readChange */ .p)(repository, commits.base, commits.head, options.isCheckedOut, options.isStaged);
    const cwd = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(options.cwd);
    const named = options.config === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, options.config);
    const configFile = (0,_config_location_js__WEBPACK_IMPORTED_MODULE_7__/* .locateConfig */ .p)(change.head, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .treePath */ .ON)(repository.root, cwd), named);
    const paths = (options.paths ?? []).map((path) => knownPath(change, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path), path));
    return { repository, commits, change, configFile, paths, ambient: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .ambientFiles */ .sg)(repository)) };
}


/***/ }),

/***/ 14031:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
    return oneLine(text).replace(/[&<>]|@|#(?=\d)|:(?=[\w/+-]+[:/])|(?<=www)\.|(?<=GH)-(?=\d)|[\\`*[\]|~$#]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/gi, (character) => {
        if ('&<>'.includes(character))
            return escapeHtml(character);
        return '@:.-'.includes(character)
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

/***/ 32794:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
const renderJson = (data) => `${JSON.stringify(data, undefined, 2)}\n`;


/***/ }),

/***/ 57994:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ causesOfGaps),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   Vt: () => (/* binding */ bumpInWords),
/* harmony export */   f_: () => (/* binding */ isLoosening),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   jV: () => (/* binding */ publicSetOf),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   tx: () => (/* binding */ workDoneIn),
/* harmony export */   zC: () => (/* binding */ withStatus)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55235);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);




// The sentences that every format shares.
const countOf = ({ findings }, severity) => findings.filter((finding) => finding.severity === severity).length;
const withStatus = ({ headers }, status) => headers.filter((header) => header.status === status);
/** "2 files were not fully checked"; undefined where the coverage is full. */
function shortfallOf(report) {
    const files = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(report.unchecked.map(({ path }) => path)).length;
    if (files === 0)
        return undefined;
    const skipped = withStatus(report, 'skipped').length;
    const checkedNothing = skipped > 0 && withStatus(report, 'checked').every(({ involvement }) => involvement === 'deleted');
    if (checkedNothing)
        return skipped === 1 ? 'the header could not be checked' : `none of the ${skipped} headers could be checked`;
    return `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file')} ${files === 1 ? 'was' : 'were'} not fully checked`;
}
/** The verdict and the coverage. */
function verdictOf(report) {
    if (report.incomplete !== undefined)
        return 'Could not finish; coverage is partial';
    const word = report.verdict === 'pass' ? 'Passed' : 'Failed';
    const shortfall = shortfallOf(report);
    if (report.headers.length + report.findings.length === 0 && !shortfall)
        return `${word}: ${report.base ? 'no header changed' : 'no headers to check'}`;
    const counts = _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.filter((severity) => countOf(report, severity) > 0).map((severity) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(countOf(report, severity), severity));
    const outcome = counts.length > 0 ? `${word} with ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(counts)}` : word;
    return `${outcome}; ${shortfall ? `coverage is partial: ${shortfall}` : 'coverage is full'}`;
}
/** What was not looked at may need more. */
const bumpInWords = ({ bump, coverage }) => coverage === 'partial' && bump !== 'major' ? `at least ${bump}` : bump;
const headlineOf = (report) => `${verdictOf(report)}${report.bump === 'none' ? '' : `; version bump: ${bumpInWords(report)}`}`;
function workDoneIn(report) {
    const skipped = withStatus(report, 'skipped').length;
    const declarations = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(report.headers.map((header) => header.declarations ?? 0));
    const hasCompared = report.headers.some((header) => header.declarations !== undefined);
    return [
        `Checked ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(withStatus(report, 'checked').length, 'header')}${report.compilers.length > 0 ? ` with ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(report.compilers)}` : ''}`,
        ...(skipped > 0 ? [`skipped ${skipped}`] : []),
        ...(hasCompared ? [`compared ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(declarations, 'declaration')} with libclang ${report.libclang ?? ''}`] : []),
        ...(report.environments ? [`checked portability: ${report.environments.join(', ')}`] : []),
    ].join('; ');
}
/** What was not checked, by cause, the largest group first. */
const causesOfGaps = ({ unchecked }) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(unchecked, ({ kind, remedy }) => `${kind} ${remedy}`).values()]
    .sort((a, b) => b.length - a.length)
    .map((gaps) => ({
    kind: gaps[0].kind,
    remedy: gaps[0].remedy,
    reasons: [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(gaps, ({ reason }) => reason)].map(([reason, same]) => ({
        reason,
        paths: same.map(({ path }) => path),
    })),
}));
const isLoosening = (note) => note.startsWith(_model_report_js__WEBPACK_IMPORTED_MODULE_3__/* .LOOSENING_PREFIX */ .QH);
/** Only where an API was compared. */
const publicSetOf = ({ publicHeaders, headers }) => publicHeaders !== undefined && headers.some((header) => header.interface)
    ? [`The public headers are ${publicHeaders}.`]
    : [];


/***/ }),

/***/ 65655:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14031);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57994);




const SCREEN_LINES = 20;
function renderFinding(finding, colours) {
    const { path, line, column, severity, message, rule, excerpt, before, after, witness } = finding;
    const paint = { error: colours.red, warning: colours.yellow, notice: colours.cyan }[severity];
    const tags = [rule, finding.impact, finding.preexisting ? 'preexisting' : undefined].filter(Boolean).join(', ');
    const lines = [
        `${colours.bold(`${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(path)}:${line}${column ? `:${column}` : ''}:`)} ${colours.bold(paint(`${severity}:`))} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(message)} ${colours.dim(`[${tags}]`)}`,
    ];
    if (excerpt !== undefined && before === undefined && after === undefined) {
        lines.push(`${String(line).padStart(5)} | ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(excerpt)}`);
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
        lines.push(colours.red(`    was: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(before)}`));
    if (after !== undefined && before !== after)
        lines.push(colours.green(`    now: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(after)}`));
    if (witness)
        lines.push(colours.dim('    This compiles at the base and fails now:'), ...(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(witness)
            .trimEnd()
            .split('\n')
            .map((text) => `      | ${text}`));
    return lines;
}
function renderGaps({ reasons, remedy }, colours) {
    return [
        ...reasons.map(({ reason, paths }) => `${colours.yellow('not checked:')} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(`${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(paths, 8)}: ${paths.length > 1 ? 'each ' : ''}${reason}.`)}`),
        `    ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(remedy)}`,
    ];
}
function renderText(report, colour = false) {
    const colours = picocolors__WEBPACK_IMPORTED_MODULE_3___default().createColors(colour);
    const paint = report.verdict === 'fail' ? colours.red : report.coverage === 'partial' ? colours.yellow : colours.green;
    const headline = colours.bold(paint(`${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .headlineOf */ .gD)(report)}.`));
    const lines = [
        ...report.findings.flatMap((finding) => renderFinding(finding, colours)),
        ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .causesOfGaps */ .B4)(report).flatMap((cause) => renderGaps(cause, colours)),
        ...report.notes.map((note) => `${colours.cyan('note:')} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(note)}`),
    ];
    const [first] = report.findings.filter(({ severity }) => severity !== 'notice');
    const closing = [
        // A terminal shows the end of a long report.
        ...(lines.length > SCREEN_LINES ? [headline] : []),
        ...(report.headers.length > 0 ? [`${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .workDoneIn */ .tx)(report)}.`] : []),
        ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .publicSetOf */ .jV)(report).map(_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN),
        ...(first ? [colours.dim(`For an example and its fix: headerproof explain ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(first.rule)}`)] : []),
    ];
    return [headline, ...(lines.length > 0 ? ['', ...lines, ''] : []), ...closing, ''].join('\n');
}


/***/ }),

/***/ 51291:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55235);
/* harmony import */ var _project_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69729);
/* harmony import */ var _plan_select_relevance_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67916);




/** Reviews a change. The engine is loaded only if the change can concern it. */
async function check(repository, options) {
    const started = performance.now();
    const scope = await (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .readScope */ .h)(repository, options);
    const isConfig = (path = '') => /^\.headerproof\.ya?ml$/.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
    const isRelevant = scope.change.files.some(({ path, basePath }) => isConfig(path) || isConfig(basePath)) ||
        (await (0,_plan_select_relevance_js__WEBPACK_IMPORTED_MODULE_2__/* .mayConcernHeaders */ .c)(scope));
    // git lists them while the engine loads; a failure shows where they are awaited.
    if (isRelevant)
        scope.ambient().catch(() => undefined);
    if (options.all || isRelevant || scope.configFile !== undefined)
        return (await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(1238), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(8746), __webpack_require__.e(5755), __webpack_require__.e(5402), __webpack_require__.e(9151), __webpack_require__.e(3665), __webpack_require__.e(9118)]).then(__webpack_require__.bind(__webpack_require__, 13665))).review(scope, options, started);
    return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyReport */ ._O)(), ...scope.commits, ...(options.shard && { shard: options.shard }) };
}


/***/ }),

/***/ 12146:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ mayLoseDefinition),
/* harmony export */   w: () => (/* binding */ lostBodiesIn)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_scan_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88033);
/* harmony import */ var _project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17149);





const bodiesIn = (tree, path) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(new _project_scan_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .Outline */ .Rc(new _project_scan_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(tree.read(path) ?? Buffer.alloc(0))).functionBodies(), ({ key }) => key);
const lostBodiesIn = ({ base, head, files }) => files.flatMap(({ path, basePath: source }) => {
    if (!base || source === undefined || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isSource */ .__)(source))
        return [];
    const now = bodiesIn(head, path);
    const lost = [...bodiesIn(base, source)].filter(([key, all]) => (now.get(key)?.length ?? 0) < all.length);
    return lost.length > 0 ? { source, names: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(lost.map(([, [{ name }]]) => name)) } : [];
});
/** Whether a source loses a function that some header names. It needs no more than git and the changed files. */
async function mayLoseDefinition({ change, repository }) {
    const names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(lostBodiesIn(change).flatMap((lost) => lost.names));
    if (names.length === 0 || names.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.namesInGrep || !change.head.isWorkTree)
        return names.length > 0;
    const found = await repository.ask('grep', '-l', '-z', '-I', '-w', '-F', ...names.flatMap((name) => ['-e', name]));
    return found?.split('\0').some(_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeHeader */ .g8) ?? false;
}


/***/ }),

/***/ 67916:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ mayConcernHeaders)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_build_files_build_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45773);
/* harmony import */ var _lost_bodies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12146);





/** Whether a directive in any file names one of these, as when a header-only build includes a source. */
async function mayBeIncluded({ repository }, paths) {
    if (paths.length === 0 || paths.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.namesInGrep)
        return paths.length > 0;
    const patterns = paths.flatMap((path) => ['-e', `${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path)}"`, '-e', `${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path)}>`]);
    return (await repository.ask('grep', '-l', '-I', '-F', '-e', '#', '--and', '(', ...patterns, ')')) !== undefined;
}
const BUILD_FILES = [
    '*CMakeLists.txt',
    '*.cmake',
    '*meson.build',
    '*akefile*',
    '*.mk',
    '*.am',
    '*configure.*',
    '*BUILD*',
    '*.bzl',
];
/** Whether a build file names one of these, whole or by its ending, as it would a template or a file of values. */
async function mayBeReadByBuild({ repository }, paths) {
    const names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(paths.filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(path)).map(_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl));
    if (names.length === 0 || names.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.namesInGrep)
        return names.length > 0;
    const endings = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(names.flatMap((name) => /\.[^.]+$/.exec(name)?.[0] ?? []));
    const words = [...names, ...endings.flatMap((ending) => ['}', '*', '@', "'"].map((sign) => sign + ending))];
    return ((await repository.ask('grep', '-l', '-F', ...words.flatMap((word) => ['-e', word]), '--', ...BUILD_FILES)) !==
        undefined);
}
/** Whether a change needs a closer look. It is asked before the engine is loaded, so it goes by names alone. */
async function mayConcernHeaders(scope) {
    const { files, head, base, unreadSubmodules } = scope.change;
    const isLink = (path) => [head, base].some((tree) => tree?.entries.get(path)?.isLink);
    const concerns = (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeHeader */ .g8)(path) || (0,_project_build_files_build_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .mayAffectBuild */ .R)(path) || isLink(path);
    if (unreadSubmodules.length > 0 || files.some(({ path, basePath = path }) => concerns(path) || concerns(basePath)))
        return true;
    const edited = files.flatMap(({ basePath }) => basePath ?? []);
    return (await mayBeIncluded(scope, edited)) || (await mayBeReadByBuild(scope, edited)) || (0,_lost_bodies_js__WEBPACK_IMPORTED_MODULE_3__/* .mayLoseDefinition */ .S)(scope);
}


/***/ }),

/***/ 36845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ REPOSITORY),
/* harmony export */   Ko: () => (/* binding */ HOME_PAGE),
/* harmony export */   aq: () => (/* binding */ DOCS_URL)
/* harmony export */ });
/** Where headerproof is published. A placeholder until the repository has an owner; a test holds the docs to it. */
const REPOSITORY = 'headerproof/headerproof';
const HOME_PAGE = `https://github.com/${REPOSITORY}`;
const DOCS_URL = `${HOME_PAGE}/blob/main/docs`;


/***/ }),

/***/ 46273:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ cleanUpOnExit),
/* harmony export */   YO: () => (/* binding */ beforeExit),
/* harmony export */   an: () => (/* binding */ withCancellation),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(240);




const pending = new Set();
/** Runs `action` if the process ends first. Returns a function that withdraws it. */
function beforeExit(action) {
    pending.add(action);
    return () => pending.delete(action);
}
/** Work that wants to hear of a signal, so that it can report what it knows. */
let cancellable;
let statusOfSignal;
let firstSignalAt = -Infinity;
const SAME_SIGNAL_MS = 1000;
/** Runs `work`, which a first signal asks to finish. The process then ends with that signal's status. */
async function withCancellation(work) {
    cancellable = new AbortController();
    try {
        return await work(cancellable.signal);
    }
    finally {
        cancellable = undefined;
    }
}
function onSignal(signal) {
    const status = 128 + (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signal];
    // One cancellation often arrives twice: sent to this process, and to its group.
    if (status === statusOfSignal && performance.now() - firstSignalAt < SAME_SIGNAL_MS)
        return;
    const isFirst = statusOfSignal === undefined;
    firstSignalAt = performance.now();
    statusOfSignal = status;
    if (!cancellable || !isFirst)
        process.exit();
    cancellable.abort();
    setTimeout(() => process.exit(), _limits_index_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.cancellationSeconds * 1000).unref();
}
/** Makes an exit or a cancellation take child processes and temporary folders with it. */
function cleanUpOnExit() {
    process.on('exit', () => {
        for (const action of [...pending].reverse())
            action();
        if (statusOfSignal !== undefined)
            process.exitCode = statusOfSignal;
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.on(signal, onSignal);
}
function temporaryFolder() {
    // Only the native call turns Windows' short names (RUNNER~1) into the long ones that paths are compared by.
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'headerproof-')));
    const remove = () => {
        withdraw();
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const withdraw = beforeExit(remove);
    return { path: folder, remove };
}


/***/ }),

/***/ 5470:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withProgress)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);

const INTERVAL_SECONDS = 30;
/** Runs `work`, and logs how far it has come twice a minute, so that a long run is not taken for a hung one. */
async function withProgress(log, work) {
    let state = 'Still preparing';
    let seconds = 0;
    const timer = setInterval(() => {
        seconds += INTERVAL_SECONDS;
        log(`${state} after ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .thousands */ .oh)(seconds)} s.`);
    }, INTERVAL_SECONDS * 1000);
    try {
        return await work((done, total) => {
            state = `Checked ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .thousands */ .oh)(done)} of ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .thousands */ .oh)(total)} files`;
        });
    }
    finally {
        clearInterval(timer);
    }
}


/***/ })

};
