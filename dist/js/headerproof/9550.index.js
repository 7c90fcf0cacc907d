export const id = 9550;
export const ids = [9550];
export const modules = {

/***/ 96373:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   I6: () => (/* binding */ causeOfName),
/* harmony export */   S3: () => (/* binding */ isSpecialMember),
/* harmony export */   ad: () => (/* binding */ aboutRemoval),
/* harmony export */   ih: () => (/* binding */ aboutAffected),
/* harmony export */   oz: () => (/* binding */ affectedOf),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   uq: () => (/* binding */ keptOf)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);


const keptOf = ({ pairing }, kind) => (pairing.keptByKind().get(kind) ?? []);
const affectedOf = ({ affected }, kind) => affected().filter((one) => one.pair.before.kind === kind && one.pair.after.kind === kind);
const placeOf = ({ path, line }, side = 'head') => ({ side, path, line });
/** Names a declaration apart from its overloads, the same from whichever header it is seen. */
const causeOf = (symbol, declaration) => `${declaration.kind} ${declaration.kind === 'enumerator' ? declaration.qualified : symbol}${declaration.kind === 'function' ? `(${declaration.parameters.map(({ type }) => type.canonical).join()})${declaration.qualifiers}` : ''}`;
/** For a name that comes or goes: `typedef struct x { … } x` declares it twice. */
const causeOfName = (symbol, declaration) => causeOf(symbol, declaration).replace(/^(record|enum|alias) /, 'type ');
const isSpecialMember = (declaration) => declaration.kind === 'function' &&
    (declaration.role === 'constructor' ||
        declaration.role === 'destructor' ||
        declaration.name === 'operator=' ||
        declaration.isPure === true);
/** A broken member or operator accounts for the loops and comparisons that needed it. */
function classesServedBy(declaration, { owner }) {
    const isOperator = declaration.kind === 'function' && declaration.name.startsWith('operator');
    const operands = isOperator ? declaration.parameters.flatMap(({ type }) => type.mentions) : [];
    return [owner, ...operands].map((name) => `member of ${name}`);
}
/** The fields that most suspicions about a kept declaration share. `aspect` sets one apart from the others. */
function about(pair, aspect = '') {
    const { before, after, symbol, site } = pair;
    const instances = () => (before.kind === 'record' ? pair.instances : site.holders);
    return {
        symbol,
        at: placeOf(after),
        before: before.text,
        after: after.text,
        subjects: () => instances().flatMap(({ type, depth }) => (depth > 0 ? type : [])),
        cause: `${causeOf(symbol, before)} ${aspect}`.trim(),
        explains: [
            ...classesServedBy(before, site),
            ...(isSpecialMember(before) || isSpecialMember(after) ? [`construction of ${site.owner}`] : []),
        ],
    };
}
/** The fields of a suspicion that searches the uses of an affected declaration. */
function aboutAffected({ pair, origin, distance, isRemote }, aspect = '') {
    const { symbol, site } = pair;
    const source = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(origin.qualified);
    const through = {
        key: `through ${origin.qualified}`,
        most: _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.unfoldedChanges,
        symbol,
        what: `The change to ${source} breaks uses of`,
    };
    return {
        ...about(pair, aspect),
        what: distance === 0
            ? `The definition of ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(symbol)} changed`
            : `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(symbol)} depends on ${source}, which changed`,
        distance,
        isRemote,
        originPath: origin.path,
        isSearch: true,
        fold: distance === 0 ? undefined : through,
        explainedBy: [`template ${site.owner}`, ...(distance === 0 ? [] : [`use of ${origin.qualified}`])],
    };
}
function aboutRemoval({ before, symbol, site }) {
    return {
        symbol,
        at: placeOf(before, 'base'),
        before: before.text,
        cause: causeOfName(symbol, before),
        explains: [
            `type ${before.qualified}`,
            ...classesServedBy(before, site),
            ...(isSpecialMember(before) ? [`construction of ${site.owner}`] : []),
        ],
    };
}


/***/ }),

/***/ 17845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Client),
/* harmony export */   o: () => (/* binding */ decayed)
/* harmony export */ });
/* harmony import */ var _surface_samples_template_samples_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71942);
/* harmony import */ var _surface_vtable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57552);
/* harmony import */ var _probe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21324);



// Constraint violations that older C compilers let pass with a warning.
const STRICT_C = '#pragma GCC diagnostic error "-Wincompatible-pointer-types"\n#pragma GCC diagnostic error "-Wint-conversion"\n';
/** Clients take an array, or a reference to one, as a pointer or with `auto`: they do not repeat its length. */
const decayed = (type) => ({
    ...type,
    declarator: type.declarator.replace(/(?:@|\(&@\))\[\w*\](\[)?/, (_, next) => (next ? '(*@)[' : '*@')),
});
/** Writes client code against the declarations of the base. */
class Client {
    surface;
    habits;
    standard;
    isSealed;
    isC;
    constructor(surface, habits, 
    /** The year of the C++ standard. */
    standard, 
    /** Whether the project says that users never derive from a class. */
    isSealed) {
        this.surface = surface;
        this.habits = habits;
        this.standard = standard;
        this.isSealed = isSealed;
        this.isC = surface.language === 'c';
    }
    declare(type, name, instance) {
        return (0,_surface_samples_template_samples_js__WEBPACK_IMPORTED_MODULE_0__/* .substitute */ .V2)(type.declarator, instance).replace(name ? '@' : / ?@/, name);
    }
    /** A function that holds the statements. */
    body(parameters, statements) {
        return `void witness(${parameters.join(', ') || (this.isC ? 'void' : '')}) { ${statements} }`;
    }
    strictly(code) {
        return this.isC ? STRICT_C + code : code;
    }
    assertion(condition) {
        return `${this.isC ? '_Static_assert' : 'static_assert'}(${condition}, "");`;
    }
    /** Statements with the access that a member needs; `use` gets the way to reach a non-static one. */
    inScopeOf(member, holder, parameters, use, self = `${holder.type} &self`) {
        if (member.access === 'protected')
            return `struct Witness : ${holder.type} {\n  ${this.body(parameters, use('this->'))}\n};`;
        const isStatic = member.kind === 'function'
            ? member.isStatic === true || member.role === 'friend' || member.role === 'constructor'
            : member.kind !== 'field';
        if (!holder.type || isStatic)
            return this.body(parameters, use(''));
        return this.isC
            ? this.body([`${holder.type} *self`, ...parameters], use('self->'))
            : this.body([self, ...parameters], use('self.'));
    }
    /** How a client writes the name of something that is not a type. */
    nameOf(declaration, holder) {
        return holder.type ? `${holder.type}::${declaration.name}` : declaration.qualified;
    }
    overriderOf(method, holder) {
        const tail = `${method.qualifiers ? ` ${method.qualifiers}` : ''}${method.isNoexcept ? ' noexcept' : ''}`;
        if (method.role === 'destructor')
            return '~Witness() override;';
        const signature = `${method.name}(${method.parameters.map(({ type }) => this.declare(type, '', holder)).join(', ')})${tail}`;
        return `${method.role === 'conversion' ? signature : this.declare(method.result, signature, holder)} override;`;
    }
    overrides(method, site) {
        if (!method.isVirtual || method.isFinal || !site.record || !this.canDeriveFrom(site.record.before))
            return [];
        return (0,_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probesFor */ .t2)('overrides', site.holders, (holder) => `struct Witness : ${holder.type} {\n  ${this.overriderOf(method, holder)}\n};`);
    }
    canDeriveFrom(record) {
        const constructors = record.members.filter((member) => member.kind === 'function' && member.role === 'constructor' && !member.isDeleted);
        return (!record.isFinal &&
            !this.isSealed(record.qualified) &&
            (constructors.length === 0 || constructors.some(({ access }) => access !== 'private')));
    }
    /** A class that implements all that the old one demanded. */
    implementations(record, instances) {
        const members = (holder) => (0,_surface_vtable_js__WEBPACK_IMPORTED_MODULE_1__/* .pureFunctionsOf */ .vn)(this.surface, record)
            .map((method) => `\n  ${this.overriderOf(method, holder)}`)
            .join('');
        return (0,_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probesFor */ .t2)('derived classes', instances, (holder) => `struct Witness : ${holder.type} {${members(holder)}\n};\n${this.assertion('!__is_abstract(Witness)')}`);
    }
    /** Reading a field, variable or enumerator, and writing it where that was allowed. */
    accesses(declaration, site) {
        return (0,_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probesFor */ .t2)('uses', site.holders, (holder) => {
            const { type } = declaration;
            const at = (object) => object && declaration.kind === 'field' ? object + declaration.name : this.nameOf(declaration, holder);
            const within = (use, parameters = []) => this.inScopeOf(declaration, holder, parameters, (object) => use(at(object)));
            const mention = within((place) => `(void)${place};`);
            if (!type || this.surface.mentionsHidden(type) || type.canonical.includes('(unnamed)'))
                return mention;
            if (type.category === 'array') {
                const pointer = this.declare(decayed(type), 'first', holder);
                return [mention, this.strictly(within((place) => `${pointer} = ${place};`))];
            }
            const value = this.declare(type, 'value', holder);
            return [
                mention,
                this.strictly(within((place) => `${value} = ${place};`)),
                this.strictly(within((place) => `${place} = value;`, [value])),
            ];
        });
    }
    /** A use of the name alone, which needs no arguments. */
    mentions(declaration, site) {
        const name = declaration.name.replace(/(?<=\w)<.*/s, '');
        if (this.isC)
            return (0,_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probes */ .Kn)('uses', [this.body([], `(void)${name};`)]);
        if (declaration.text.startsWith('namespace '))
            return (0,_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probes */ .Kn)('uses', [`namespace witness = ${declaration.qualified};`]);
        const hasNoName = /^operator\W/.test(name) ||
            ('role' in declaration && declaration.role !== 'free' && declaration.role !== 'method');
        return (0,_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probesFor */ .t2)('uses', hasNoName ? [] : site.holders, ({ type }) => type
            ? `struct Witness : ${type} { using ${type}::${name}; };`
            : `namespace witness { using ${declaration.scope}::${name}; }`);
    }
}


/***/ }),

/***/ 21324:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kn: () => (/* binding */ probes),
/* harmony export */   gG: () => (/* binding */ inTurns),
/* harmony export */   t2: () => (/* binding */ probesFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41300);


const UNUSUAL_ARGUMENTS = (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtBecause */ .Vl)('it breaks only for template arguments unlike any that the repository uses');
const probes = (stands, codes) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(codes).map((code) => ({ code, stands }));
/** Probes for each way to write a type. Code that only unusual template arguments lead to is in doubt. */
function probesFor(stands, instances, write) {
    const written = instances.flatMap((instance) => [write(instance)].flat().map((code) => ({ code, instance })));
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(written, ({ code }) => code)].map(([code, sources]) => ({
        code,
        stands,
        ...(sources.every(({ instance }) => instance.isUnusual) && { doubt: UNUSUAL_ARGUMENTS }),
    }));
}
/** One from each list in turn, so that a budget which cuts the end off leaves some of each. */
const inTurns = (lists) => Array.from({ length: Math.max(0, ...lists.map(({ length }) => length)) }, (_, index) => lists.flatMap((list) => list[index] ?? [])).flat();


/***/ }),

/***/ 41362:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MW: () => (/* binding */ Mentions),
/* harmony export */   SA: () => (/* binding */ hasDeducedResult),
/* harmony export */   _p: () => (/* binding */ affectedIn),
/* harmony export */   fN: () => (/* binding */ alteredIn)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);


/** The same for a member and for its copies in the classes that inherit it. */
const identityOf = ({ path, line, places, name }) => `${path} ${places?.[0]?.offset ?? line} ${name}`;
const simpleName = ({ name }) => name.replace(/(?<=\w)<.*/s, '');
function isWrittenAlike(base, before, head, after) {
    if (before.kind !== after.kind || (before.text !== after.text && before.kind !== 'enumerator'))
        return false;
    if (before.kind === 'enumerator')
        return true;
    if (before.kind === 'macro' && after.kind === 'macro')
        return before.body === after.body;
    const isUntouched = before.places?.length === after.places?.length &&
        before.places?.every(({ path, offset }, index) => {
            const now = after.places?.[index];
            return now !== undefined && base.tokensOf(path).hasSameAt(offset, head.tokensOf(now.path), now.offset);
        });
    return isUntouched === true || base.codeOf(before).join(' ') === head.codeOf(after).join(' ');
}
/** The declarations of the base that are gone, or whose text or body is another. */
const alteredIn = ({ base, head }) => base
    .all()
    .filter((before) => !head.lookup(before.qualified).some((after) => isWrittenAlike(base, before, head, after)));
const hasDeducedResult = (declaration) => declaration.kind === 'function' && /\b(auto|decltype)\b/.test(declaration.result.canonical);
function isInTemplate(surface, declaration) {
    const owner = surface.ownerOf(declaration);
    return declaration.template !== undefined || (owner !== undefined && isInTemplate(surface, owner));
}
/** The body of a plain function was compiled with its header, so nothing in it can surprise a client. */
const passesChangesOn = (surface, declaration) => declaration.kind !== 'function' ||
    declaration.isConstexpr === true ||
    hasDeducedResult(declaration) ||
    isInTemplate(surface, declaration);
/** A plain function that has only another body serves its callers as before. */
const hasOnlyNewBody = ({ base, head }, before) => before.kind === 'function' &&
    !passesChangesOn(base, before) &&
    head
        .lookup(before.qualified)
        .some((after) => after.kind === 'function' &&
        after.text === before.text &&
        after.access === before.access &&
        after.result.canonical === before.result.canonical);
/** Headers that are cut from one parse share their declarations, and so this work. */
const namesIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((declaration, surface) => {
    const text = `${surface.codeOf(declaration).join(' ')} ${declaration.text}`;
    const names = new Set((0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiersIn */ .UX)(text.replace(/'(?:[^'\\]|\\.)'|"(?:[^"\\]|\\.)*"/g, ' ')));
    for (const holder of [declaration, surface.ownerOf(declaration)])
        for (const { name } of holder?.template ?? [])
            names.delete(name);
    return names;
});
/** Which declarations name which others. Names are matched as text, so this errs towards too many. */
class Mentions {
    surface;
    constructor(surface) {
        this.surface = surface;
    }
    namesIn(declaration) {
        return namesIn(declaration, this.surface);
    }
    /** A member's name is common to many classes, so the user, or its class, must also name the member's class. */
    mayUse(user, used) {
        const { surface } = this;
        const owner = surface.ownerOf(used);
        const home = surface.ownerOf(user);
        if (!owner || owner === home || user.kind === 'macro')
            return true;
        const holders = home ? [home, ...surface.ancestorsOf(home).map(({ record }) => record)] : [];
        return [user, ...holders].some((one) => this.namesIn(one).has(simpleName(owner)));
    }
    usedBy(user) {
        return [...this.namesIn(user)].flatMap((name) => this.surface.named(name)).filter((used) => this.mayUse(user, used));
    }
}
function usersIn(surface) {
    const mentions = new Mentions(surface);
    const byName = new Map();
    for (const user of surface.all().filter((one) => passesChangesOn(surface, one)))
        for (const name of mentions.namesIn(user)) {
            const users = byName.get(name) ?? [];
            byName.set(name, users);
            users.push(user);
        }
    return (used) => {
        const owner = surface.ownerOf(used);
        // These are called without being named.
        const isImplicit = used.kind === 'function' && (used.role !== 'method' || used.name.startsWith('operator'));
        const named = owner && isImplicit && used.role !== 'friend' ? owner : used;
        const users = (byName.get(simpleName(named)) ?? []).filter((user) => user.qualified !== used.qualified && mentions.mayUse(user, named));
        return used.kind === 'record' && used.template ? (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...used.members, ...users]) : users;
    };
}
/** The public declarations that a change can affect, nearest first. If it only adds declarations, there are none. */
function affectedIn(pairing, altered) {
    if (altered.length === 0)
        return [];
    const pairs = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(pairing.kept.filter(({ isUnnameable }) => !isUnnameable), ({ before }) => identityOf(before));
    const users = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => usersIn(pairing.base));
    const usersOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((one) => (hasOnlyNewBody(pairing, one) ? [] : users()(one)));
    const starts = new Set(altered);
    const near = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(altered, (one) => (starts.has(one) || !pairs.has(identityOf(one)) ? usersOf(one) : []));
    const ways = new Map();
    for (const [declaration, from] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(altered, usersOf)) {
        const way = from && ways.get(from);
        ways.set(declaration, { origin: way?.origin ?? declaration, distance: way ? way.distance + 1 : 0 });
    }
    return [...ways].flatMap(([declaration, way]) => (pairs.get(identityOf(declaration)) ?? []).map((pair) => ({ pair, isRemote: !near.has(declaration), ...way })));
}


/***/ }),

/***/ 11213:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ withArguments),
/* harmony export */   Zo: () => (/* binding */ instantiated),
/* harmony export */   aX: () => (/* binding */ argumentsOf)
/* harmony export */ });
// libclang shows the members of a template, not those of the instance that a class derives from.
/** The template arguments at the end of a type. */
function argumentsOf({ canonical }) {
    const args = [];
    let [depth, start] = [0, 0];
    for (const { 0: token, index } of canonical.matchAll(/[<>(),]/g)) {
        if (token === '<' || token === '(')
            depth++;
        if (depth === 1 && token !== '<' && token !== '(')
            args.push(canonical.slice(start, index).trim());
        if (depth === 1)
            start = index + 1;
        if (token === '>' || token === ')')
            depth--;
    }
    return args;
}
function withArguments(type, args) {
    if (args.length === 0 || !type.canonical.includes('$0_'))
        return type;
    const fill = (text) => text.replace(/\$0_(\d+)/g, (whole, index) => args[Number(index)] ?? whole);
    return { ...type, canonical: fill(type.canonical), declarator: fill(type.declarator), written: undefined };
}
/** A member of a class template, as an instance with these arguments has it. */
function instantiated(member, args) {
    if (args.length === 0)
        return member;
    if (member.kind === 'function') {
        const parameters = member.parameters.map((one) => ({ ...one, type: withArguments(one.type, args) }));
        return { ...member, parameters, result: withArguments(member.result, args) };
    }
    return 'type' in member ? { ...member, type: withArguments(member.type, args) } : member;
}


/***/ }),

/***/ 3748:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ ladderFor),
/* harmony export */   PC: () => (/* binding */ natureOf),
/* harmony export */   rb: () => (/* binding */ SAMPLE_DECLARATIONS)
/* harmony export */ });
/* harmony import */ var _conventions_declaration_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16725);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);


const comparisons = (type, operators) => operators.map((operator) => `bool operator${operator}(const ${type} &) const;`).join(' ');
const movesOnly = (type) => `${type}(); ${type}(${type} &&) noexcept; ${type} &operator=(${type} &&) noexcept;`;
const struct = (name, members) => [
    name,
    `struct ${name} { ${members(name)} };`,
];
const SAMPLE_DECLARATIONS = Object.fromEntries([
    struct('WitnessItem', () => 'int id;'),
    struct('WitnessEquatable', (name) => `int id; ${comparisons(name, ['==', '!='])}`),
    struct('WitnessOrdered', (name) => `int id; ${comparisons(name, ['<'])}`),
    struct('WitnessMoveOnly', movesOnly),
    struct('WitnessNoDefault', (name) => `explicit ${name}(int); int id;`),
    struct('WitnessAction', () => 'void operator()() const;'),
    struct('WitnessSource', () => 'int operator()() const;'),
    struct('WitnessMapping', () => 'int operator()(int) const;'),
    struct('WitnessVisitor', () => 'void operator()(int) const;'),
    struct('WitnessComparison', () => 'bool operator()(int, int) const;'),
    struct('WitnessTask', (name) => `${movesOnly(name)} void operator()();`),
    struct('WitnessStream', () => 'struct iterator { typedef long difference_type; typedef int value_type; int operator*() const; iterator &operator++(); void operator++(int); bool operator==(const iterator &) const; }; iterator begin() const; iterator end() const;'),
    ['WitnessFunction', 'typedef void (*WitnessFunction)();'],
    ['WitnessEnum', 'enum class WitnessEnum { first, second };'],
    ['WitnessPointer', 'typedef int *WitnessPointer;'],
    ['WitnessTemplate', 'template <class...> struct WitnessTemplate {};'],
]);
const CONTAINERS = ['std::vector<int>', 'std::list<int>', 'std::forward_list<int>'];
/** Each type can do something that those before it cannot, or lacks something that they have. */
const ANY_TYPE = [
    'int',
    'WitnessItem',
    'std::string',
    'double',
    'WitnessMoveOnly',
    'WitnessEquatable',
    'WitnessOrdered',
    'WitnessNoDefault',
    'WitnessPointer',
    'WitnessEnum',
    'char',
    'unsigned',
];
const BY_ROLE = {
    character: ['char', 'wchar_t'],
    number: ['int', 'unsigned', 'double', 'long long'],
    allocator: ['std::allocator<int>'],
    container: [...CONTAINERS, 'std::string', 'std::set<int>', 'std::map<int, int>', 'std::array<int, 2>'],
    // One for each standard concept from `contiguous_range` to `input_range`.
    range: [...CONTAINERS, 'std::deque<int>', 'WitnessStream'],
    iterator: [
        'WitnessPointer',
        ...CONTAINERS.map((container) => `${container}::iterator`),
        'std::istream_iterator<int>',
        'std::back_insert_iterator<std::string>',
        'std::deque<int>::iterator',
    ],
    callable: ['Action', 'Mapping', 'Comparison', 'Visitor', 'Source', 'Task', 'Function'].map((name) => `Witness${name}`),
};
/** The arguments that a template parameter is tried with, the plainest first. `shown` is how its code treats it. */
function ladderFor({ kind, name, type = '' }, shown) {
    if (kind === 'template')
        return ['WitnessTemplate', 'std::vector'];
    if (kind === 'type') {
        const role = (0,_conventions_declaration_names_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOfParameter */ .r8)(name);
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([role, ...shown]).flatMap((one) => (one ? BY_ROLE[one] : [])), ...(role ? [] : ANY_TYPE)]);
    }
    if (type === 'bool')
        return ['true', 'false'];
    return /^[a-z ]+$/.test(type) ? ['2', '3', '1', '100'] : [`static_cast<${type}>(0)`, `static_cast<${type}>(1)`];
}
const NUMBER = /^(((un)?signed|short|long|int|char|wchar_t|bool|float|double) ?)+$|^(std::)?(u?int\w*|size|ptrdiff|char\d+)_t$|^WitnessEnum$/;
/** Undefined for a name that the text alone does not tell about. */
function natureOf(argument) {
    const type = argument.replace(/^const /, '');
    if (NUMBER.test(type))
        return 'number';
    if (/\*$|^WitnessPointer$/.test(type))
        return 'pointer';
    if (/iterator(<.*)?$/.test(type))
        return 'iterator';
    if (/^std::(w|basic_)?string/.test(type))
        return 'string';
    if (/^std::(vector|list|forward_list|deque|array|(unordered_)?(multi)?(set|map))</.test(type))
        return 'container';
    return /^(std::|Witness)/.test(type) ? 'class' : undefined;
}


/***/ }),

/***/ 71942:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V2: () => (/* binding */ substitute),
/* harmony export */   a7: () => (/* binding */ throughAlias),
/* harmony export */   oI: () => (/* binding */ bind),
/* harmony export */   sG: () => (/* binding */ instancesOf)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _sample_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);



/** Replaces template parameters, and the names of the enclosing templates, by what they stand for. */
function substitute(text, { bindings }) {
    if (Object.keys(bindings).length === 0)
        return text;
    const replaced = (name, angle) => {
        const parts = name.split('::');
        for (let count = parts.length; count > 0; count--) {
            const prefix = parts.slice(0, count).join('::');
            const bound = Object.hasOwn(bindings, prefix) ? bindings[prefix] : undefined;
            // `Box<U>` inside `Box` is another instance.
            const isOtherInstance = angle !== '' && count === parts.length && bound?.includes('<') === true;
            if (bound !== undefined && !isOtherInstance)
                return [bound, ...parts.slice(count)].join('::') + angle;
        }
        return name + angle;
    };
    return text
        .replace(/\.\.\./g, '')
        .replace(/(?<![\w:$])((?:\$\d+_\d+|[A-Za-z_]\w*)(?:::\w+)*)(<?)/g, (_, name, angle) => replaced(name, angle));
}
function isUnlike(sample, natures) {
    const nature = (0,_sample_types_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(sample);
    if (nature === undefined || !natures?.size || natures.has(nature))
        return false;
    if (nature === 'iterator')
        return !natures.has('container');
    return nature !== 'class' || !(natures.has('string') || natures.has('container'));
}
function laddersOf(parameters, { natures, lists, roles, isMachinery }) {
    return parameters.map((parameter, index) => {
        const isVaried = index === 0 && parameter.kind === 'type' && /^[A-Z]/.test(parameter.name) && parameter.default !== 'void';
        const samples = (0,_sample_types_js__WEBPACK_IMPORTED_MODULE_1__/* .ladderFor */ .AN)(parameter, roles[index] ?? []);
        const isUnshown = isMachinery && !natures[index]?.size;
        const near = samples.filter((sample, step) => {
            if (parameter.kind === 'value')
                return step === 0 || lists.length === 0;
            return isUnshown ? step === 0 : !isUnlike(sample, natures[index]);
        });
        const ladder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...near, ...samples]).map((text) => ({ text, isUnusual: !near.includes(text) }));
        if (parameter.default === undefined)
            return ladder;
        return isVaried ? [undefined, ...ladder] : [undefined];
    });
}
/** What the repository writes; then all parameters up their ladders together; then each alone. */
function choicesFor(parameters, outer, use) {
    const ladders = laddersOf(parameters, use);
    const together = (step) => ladders.map((ladder, index) => (parameters[index]?.kind === 'value' ? ladder[0] : ladder[step % ladder.length]));
    if (outer.step !== undefined)
        return [together(outer.step), together(0)];
    const steps = [...Array(Math.max(...ladders.map(({ length }) => length))).keys()];
    const alone = (step) => ladders.flatMap((ladder, index) => (step < ladder.length ? [together(0).with(index, ladder[step])] : []));
    return [
        ...use.lists.map((list) => together(0).map((sample, index) => (list[index] ? { text: list[index] } : sample))),
        ...steps.map(together),
        ...steps.flatMap(alone),
    ];
}
/** Fills in the template parameters of a declaration, if it has any. */
function bind(outer, declaration) {
    const parameters = declaration.template;
    if (!parameters?.length)
        return [{ ...outer, values: [], given: 0 }];
    const choices = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(choicesFor(parameters, outer, outer.useOf(declaration)), (choice) => choice.map((sample) => sample?.text).join());
    return choices.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.templateInstances).map((choice, step) => {
        const bindings = { ...outer.bindings };
        const values = parameters.map((parameter, index) => {
            const value = substitute(choice[index]?.text ?? parameter.default ?? '', { ...outer, bindings });
            bindings[`$${outer.depth}_${index}`] = value;
            if (parameter.name)
                bindings[parameter.name] = value;
            return value;
        });
        const given = choice.findLastIndex(_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefined */ .O9) + 1;
        const isUnusual = outer.isUnusual === true || choice.some((sample) => sample?.isUnusual);
        const depth = outer.depth + 1;
        return { ...outer, bindings, depth, step: outer.step ?? (step || undefined), isUnusual, values, given };
    });
}
/** An alias as a way to write a class template, whose parameters stand for the arguments that the alias gives. */
function throughAlias(alias, { template = [] }, args) {
    const bindings = { ...alias.bindings };
    template.forEach(({ name, default: fallback = '' }, index) => {
        const value = args[index] === undefined ? substitute(fallback, { ...alias, bindings }) : substitute(args[index], alias);
        bindings[`$0_${index}`] = value;
        if (name)
            bindings[name] = value;
    });
    return { ...alias, bindings, depth: 1 };
}
/** One that only switches the template on or off is never written out. */
const isForClients = ({ name, type = '', default: fallback }) => fallback === undefined || (name !== '' && !/enable_if|void_t/i.test(`${type} ${fallback}`));
/** The ways to name a declaration that is a type, a variable or a concept, as a member of `holders`. */
function instancesOf(declaration, holders, withDefaults = false) {
    const { template, name, qualified } = declaration;
    const atTop = 'spelling' in declaration ? declaration.spelling : qualified;
    return holders.flatMap((holder) => bind(holder, declaration).map((binding) => {
        const written = holder.type ? `${holder.type}::${name}` : atTop;
        if (!template)
            return { ...binding, type: written };
        const given = binding.values.slice(0, Math.max(binding.given, withDefaults ? template.findLastIndex(isForClients) + 1 : 0));
        const isSpecialisation = declaration.kind === 'record' && declaration.isSpecialisation;
        const type = isSpecialisation ? substitute(written, binding) : `${written}<${given.join(', ')}>`;
        // Inside a class template, its bare name means the instance.
        return { ...binding, type, bindings: { ...binding.bindings, [qualified.replace(/<.*>$/, '')]: type } };
    }));
}


/***/ }),

/***/ 51774:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ wholeCodeOf),
/* harmony export */   ht: () => (/* binding */ variablesOf),
/* harmony export */   qe: () => (/* binding */ templateUsesIn)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _sample_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);



/** The tokens of a template and its members, with a space between them. */
const wholeCodeOf = (surface, template) => [template, ...(template.kind === 'record' ? template.members : [])].flatMap((one) => surface.codeOf(one)).join(' ');
/** A pattern for the names of the variables whose type is a template parameter. */
function variablesOf(code, parameter) {
    const declarations = code.matchAll(new RegExp(`\\b${parameter} (?:const )?(?:&+ )?(?:\\. \\. \\. )?(\\w+) (?=[,)=;])`, 'g'));
    const names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...declarations].map(([, name = '']) => name));
    return names.length > 0 ? `\\b(?:${names.join('|')})\\b` : undefined;
}
/** How the code of a template treats a parameter. Only then are containers, iterators or callables sensible samples. */
function rolesShown(code, parameter) {
    const variable = (parameter && variablesOf(code, parameter)) || '(?!)';
    const constrainedBy = (concept) => `\\b(?:${concept})(?: < ${parameter}\\b|(?: < [^<>]* >)? ${parameter} [,>=])`;
    const signs = [
        ['range', constrainedBy('(?:\\w+_)?range')],
        ['iterator', constrainedBy('(?:input|output|forward|bidirectional|random_access|contiguous)_iterator')],
        ['callable', constrainedBy('(?:regular_)?invocable|predicate')],
        [
            'container',
            `${variable} (?:\\. (?:c?begin|size|empty|data|front|push_back|insert) \\(|\\[)|: ${variable} \\)|(?:begin|size) \\( ${variable}|\\b${parameter} :: (?:value_type|(?:const_)?iterator)`,
        ],
        [
            'iterator',
            `[-=(,;{+] \\* ${variable}|return \\* ${variable}|iterator_traits < ${parameter} >|std :: (?!m(?:in|ax)|swap|make_)\\w+ \\( ${variable} , ${variable}`,
        ],
        ['callable', `(?:[=(;{})!?]|return) ${variable} \\(|invoke \\( ${variable}|> \\( ${variable} \\) \\(`],
    ];
    return signs.filter(([, sign]) => parameter !== '' && new RegExp(sign).test(code)).map(([role]) => role);
}
const BUILT_IN = /^(const|true|false|void|std::.*)$/;
const NAME = /(?<![\w:])[A-Za-z_][\w:]*/g;
/** How the repository uses each template of a surface. */
function templateUsesIn(surface, habits) {
    const publicType = (written) => surface
        .named(written.replace(/.*::/, ''))
        .find((one) => ['record', 'enum', 'alias'].includes(one.kind) &&
        surface.ownerOf(one) === undefined &&
        !surface.isHidden(one));
    const isWritable = (argument) => /^[\w:<>,* -]+$/.test(argument) &&
        (argument.match(NAME) ?? []).every((name) => BUILT_IN.test(name) || (0,_sample_types_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(name) === 'number' || publicType(name));
    const natureOfName = (name) => {
        const type = publicType(name);
        if (type?.kind === 'alias')
            return (0,_sample_types_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(type.type.canonical) ?? 'class';
        if (type)
            return type.kind === 'enum' ? 'number' : 'class';
        const leads = habits.mentionsOf(name.replace(/.*::/, '')).map(({ lead }) => lead);
        if (leads.some((lead) => /\benum( class| struct)?$/.test(lead)))
            return 'number';
        return leads.some((lead) => /^(struct|class|\w+\(\d+\))$/.test(lead)) ? 'class' : undefined;
    };
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((declaration) => {
        const { name, template = [] } = declaration;
        const code = wholeCodeOf(surface, declaration);
        const lists = habits
            .mentionsOf(name)
            // The arguments of a specialisation are just those that the template itself never gets.
            .filter(({ lead }) => !/\b(struct|class)$/.test(lead) || /\b(extern )?template (struct|class)$/.test(lead))
            .flatMap(({ bracket, args }) => (bracket === '<' && args?.length ? [args] : []));
        const distinct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(lists, (args) => args.join());
        const naturesAt = (index) => distinct.flatMap(({ [index]: argument }) => argument === undefined ? [] : ((0,_sample_types_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(argument) ?? natureOfName(argument.replace(/^const |<.*/g, '')) ?? []));
        return {
            lists: distinct
                .filter((args) => args.length <= template.length && args.every(isWritable))
                .slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.repositoryInstances)
                .map((args) => args.map((argument) => argument.replace(NAME, (word) => ((0,_sample_types_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(word) ? word : (publicType(word)?.qualified ?? word))))),
            roles: template.map((parameter) => rolesShown(code, parameter.name)),
            natures: template.map((_, index) => new Set(naturesAt(index))),
            isMachinery: declaration.kind === 'record' && habits.keepsToItself(name),
        };
    });
}


/***/ }),

/***/ 32063:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isNarrower),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S7: () => (/* binding */ memberKey),
/* harmony export */   TW: () => (/* binding */ functionsOf),
/* harmony export */   oh: () => (/* binding */ withEnumerators),
/* harmony export */   ui: () => (/* binding */ Surface),
/* harmony export */   wb: () => (/* binding */ requiredArguments)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);
/* harmony import */ var _base_templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11213);



const ACCESS_ORDER = ['public', 'protected', 'private'];
const isNarrower = (a, b) => ACCESS_ORDER.indexOf(a) > ACCESS_ORDER.indexOf(b);
const fieldsOf = (record) => record.members.filter((member) => member.kind === 'field');
const functionsOf = (record) => record.members.filter((member) => member.kind === 'function');
const requiredArguments = ({ parameters }) => parameters.filter(({ type, default: fallback }) => fallback === undefined && !type.canonical.endsWith('...')).length;
/** The name that a member is looked up by; constructors keep it when their class is renamed. */
function memberKey(declaration) {
    const isSpecial = declaration.kind === 'function' && (declaration.role === 'constructor' || declaration.role === 'destructor');
    return isSpecial ? `(${declaration.role})` : declaration.name;
}
/** Declarations with the enumerators that they put into the same scope. */
const withEnumerators = (declarations) => declarations.concat(declarations
    .filter((one) => one.kind === 'enum' && !one.isScoped)
    .flatMap(({ enumerators }) => enumerators));
const isPlainConstant = ({ parameters, body }) => !parameters && /^[-~( ]*[\d"']/.test(body);
/** What a client reaches by including one header. */
class Surface {
    declarations;
    language;
    visibility;
    conventions;
    constructor(declarations, language, visibility, conventions) {
        this.declarations = declarations;
        this.language = language;
        this.visibility = visibility;
        this.conventions = conventions;
    }
    /** Every declaration, members included. */
    all = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => {
        const all = [];
        const add = (declaration) => {
            all.push(declaration);
            if (declaration.kind === 'record')
                declaration.members.forEach(add);
            if (declaration.kind === 'enum')
                declaration.enumerators.forEach(add);
        };
        this.declarations.forEach(add);
        return all;
    });
    byName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.all(), ({ qualified }) => qualified));
    symbols = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => new Set(this.all().flatMap((declaration) => ('symbol' in declaration ? (declaration.symbol ?? []) : []))));
    namespaces = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => {
        const scopes = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(this.declarations.map(({ scope }) => scope)).map((scope) => scope.split('::'));
        return new Set(scopes.flatMap((parts) => parts.map((_, index) => parts.slice(0, index + 1).join('::'))));
    });
    lookup(qualified) {
        return this.byName().get(qualified) ?? [];
    }
    bySimpleName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.all(), ({ name }) => name));
    /** The declarations of a name, in any scope. */
    named(name) {
        return this.bySimpleName().get(name) ?? [];
    }
    owners = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => new Map(this.all().flatMap((one) => (one.kind === 'record' ? one.members.map((member) => [member, one]) : []))));
    ownerOf(member) {
        return this.owners().get(member);
    }
    tokensOf(path) {
        return this.visibility.tokensOf(path);
    }
    /** The tokens that a declaration is written with, body included. Those of a record leave out its members, fields aside. */
    codeOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((declaration) => {
        if (declaration.kind === 'macro')
            return declaration.body.split(' ');
        if (declaration.kind === 'enumerator')
            return [];
        const inner = declaration.kind === 'record' ? declaration.members.filter(({ kind }) => kind !== 'field') : [];
        return (declaration.places ?? []).flatMap(({ path, offset }) => this.tokensOf(path).declarationAt(offset, inner.flatMap(({ places = [] }) => places.filter((place) => place.path === path))));
    });
    /** Whether the name is the library's own business. A public declaration can still expose what it names. */
    isHidden(declaration) {
        const { name, scope, path } = declaration;
        const { names } = this.visibility;
        if (this.visibility.isHiddenFile(path) ||
            scope
                .replace(/<.*>/, '')
                .split('::')
                .some((part) => this.conventions.isDetailName(part)))
            return true;
        if (names.isPrivate(name, declaration.kind))
            return true;
        return (declaration.kind === 'macro' &&
            (names.isPrivateMacro(name, isPlainConstant(declaration)) || name === this.visibility.guardOf(path)));
    }
    /** The part of its name that suggests that it is private. */
    privateMarkOf({ name, kind, scope }) {
        const marked = /^(?:\w+::)*?(_\w*)/.exec(scope);
        if (marked && this.namespaces().has(marked[0]))
            return `the namespace ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(marked[1] ?? '')}`;
        return this.visibility.names.doubtAbout(name, kind);
    }
    /** Whether a client has no business writing this type. */
    mentionsHidden(type) {
        return type.mentions.some((name) => {
            const found = this.lookup(name).filter(({ kind }) => kind !== 'function');
            const isSecret = (declaration) => declaration.access === 'private' ||
                (this.isHidden(declaration) && !this.visibility.isForeignFile(declaration.path));
            return found.length > 0 && found.every(isSecret);
        });
    }
    offered = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => this.declarations.filter((declaration) => !this.isHidden(declaration)));
    /** The record or enum of the tree that a type is. */
    definitionOf(type) {
        const candidates = [...this.lookup(type.canonical.replace(/^const /, '')), ...this.lookup(type.names ?? '\0')];
        return candidates.find((declaration) => declaration.kind === 'record' || declaration.kind === 'enum');
    }
    recordOf(type) {
        const definition = this.definitionOf(type);
        return definition?.kind === 'record' ? definition : undefined;
    }
    /** A record's bases in the tree, nearest first, each with the access that it is inherited with. */
    ancestorsOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((record) => {
        const found = [{ record, access: 'public', args: [] }];
        for (const { record: derived, access, args } of found) {
            for (const base of derived.bases) {
                const ancestor = this.recordOf(base.type);
                if (!ancestor || found.some((other) => other.record === ancestor))
                    continue;
                found.push({
                    record: ancestor,
                    access: isNarrower(base.access, access) ? base.access : access,
                    args: ancestor.template && !ancestor.isSpecialisation ? (0,_base_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .argumentsOf */ .aX)((0,_base_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .withArguments */ .$I)(base.type, args)) : [],
                });
            }
        }
        return found.slice(1);
    });
    byBase = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.all().flatMap((record) => (record.kind === 'record' ? record.bases.map((base) => ({ record, base })) : [])), ({ base }) => (base.access === 'public' ? this.recordOf(base.type) : undefined)));
    derivedFrom(base) {
        return (this.byBase().get(base) ?? []).map(({ record }) => record);
    }
    /** The members that a record inherits from the chosen bases and does not hide. */
    inheritedBy(record, from = () => true) {
        const taken = new Set(withEnumerators(record.members).map(memberKey));
        return this.ancestorsOf(record).flatMap(({ record: base, access, args }) => {
            const members = base.members.filter((member) => !taken.has(memberKey(member)) && !/^\(|^operator=$/.test(memberKey(member)));
            for (const member of members)
                if (member.name !== '')
                    taken.add(member.name);
            return from(base)
                ? members
                    .map((member) => (0,_base_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .instantiated */ .Zo)(member, args))
                    .map((member) => (isNarrower(access, member.access) ? { ...member, access } : member))
                : [];
        });
    }
    /** The members that are API of this record; those of a public base are that base's. */
    offeredMembers(record) {
        const { names } = this.visibility;
        return [...record.members, ...this.inheritedBy(record, (base) => this.isHidden(base))].filter((member) => {
            const canBeOverridden = member.kind === 'function' && member.isVirtual === true && !member.overrides && !record.isFinal;
            if (member.access === 'private')
                return canBeOverridden;
            if (member.kind === 'field' && (names.isPlaceholder(member.name) || names.marksPrivate(member.wrapper ?? '')))
                return false;
            return (member.access === 'public' || !record.isFinal) && !names.isPrivate(member.name, member.kind);
        });
    }
}


/***/ }),

/***/ 57552:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OZ: () => (/* binding */ overloadKey),
/* harmony export */   Vi: () => (/* binding */ primaryBaseOf),
/* harmony export */   nK: () => (/* binding */ slotsOf),
/* harmony export */   vn: () => (/* binding */ pureFunctionsOf)
/* harmony export */ });
/* harmony import */ var _surface_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32063);

const overloadKey = (declaration) => `${(0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .memberKey */ .S7)(declaration)}(${declaration.parameters.map(({ type }) => type.canonical).join()})${declaration.qualifiers}`;
const isPolymorphic = (surface, record) => [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)].some((holder) => (0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .functionsOf */ .TW)(holder).some(({ isVirtual }) => isVirtual));
/** The base whose virtual table a record extends. */
const primaryBaseOf = (surface, record) => record.bases
    .flatMap(({ type, isVirtual }) => (isVirtual ? [] : (surface.recordOf(type) ?? [])))
    .find((base) => base !== record && isPolymorphic(surface, base));
/**
 * The function in each slot of a record's primary virtual table, by the Itanium ABI: a destructor takes two.
 * Slots of a base from outside the tree are left out.
 */
function slotsOf(surface, record, visited = []) {
    const primary = primaryBaseOf(surface, record);
    const inherited = primary && !visited.includes(primary) ? slotsOf(surface, primary, [...visited, record]) : [];
    const taken = new Set(inherited.map(overloadKey));
    const own = (0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .functionsOf */ .TW)(record).filter((candidate) => candidate.isVirtual &&
        !taken.has(overloadKey(candidate)) &&
        !candidate.overrides?.some((owner) => surface.lookup(owner).length === 0));
    return [...inherited, ...own.flatMap((added) => (added.role === 'destructor' ? [added, added] : added))];
}
/** The functions that a derived class must override. */
function pureFunctionsOf(surface, record) {
    const finalOverriders = new Map();
    for (const holder of [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)]) {
        for (const candidate of (0,_surface_js__WEBPACK_IMPORTED_MODULE_0__/* .functionsOf */ .TW)(holder))
            if (!finalOverriders.has(overloadKey(candidate)))
                finalOverriders.set(overloadKey(candidate), candidate);
    }
    return [...finalOverriders.values()].filter(({ isPure, role }) => isPure && role !== 'destructor');
}


/***/ }),

/***/ 69748:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ API_RULES)
});

// EXTERNAL MODULE: ./src/api/diff/comparison.ts
var diff_comparison = __webpack_require__(96373);
// EXTERNAL MODULE: ./src/api/surface/samples/template-samples.ts
var template_samples = __webpack_require__(71942);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/api/surface/surface.ts
var surface_surface = __webpack_require__(32063);
// EXTERNAL MODULE: ./src/api/probes/client-code.ts
var client_code = __webpack_require__(17845);
;// CONCATENATED MODULE: ./src/api/probes/conversions.ts


/** The type that a temporary may be passed as; undefined for a reference that needs a variable. */
function valueTypeOf({ canonical, category }) {
    if (category === 'lvalue' && !canonical.startsWith('const '))
        return undefined;
    return category === 'pointer' ? canonical : canonical.replace(/^const | ?&+$/g, '');
}
function literalFor(type) {
    const value = valueTypeOf(type) ?? '';
    if (/^((unsigned )?(short|int|long|long long)|float|double)$/.test(value))
        return '1';
    return /^std::(basic_string(_view)?<char\b[^*&]*>|string(_view)?)$|^const char \*$/.test(value) ? '"text"' : undefined;
}
const isEmptyValue = (argument) => /^(nullptr|NULL|0|\{ ?\})$/.test(argument);
/** Clients write `{}` for "nothing" or "the defaults", not for any class that happens to allow it. */
const hasMeaningfulDefault = (value, record) => /^std::(vector|list|deque|(unordered_)?(map|set)|optional|function|span|initializer_list)</.test(value) ||
    /(Options|Config|Settings|Params)$/.test(value) ||
    (record !== undefined &&
        (0,surface_surface/* fieldsOf */.Pf)(record).some(({ access, initializer }) => access === 'public' && initializer !== undefined));
function literalsFor(type, record) {
    const value = valueTypeOf(type);
    if (value === undefined)
        return [];
    const literal = literalFor(type);
    if (literal === '1')
        return [literal, /^(float|double)$/.test(value) ? '1.5' : '0'];
    if (literal)
        return [literal];
    if (/^std::vector<(int|long|unsigned int|double)[,>]/.test(value))
        return ['{}', '{1, 2}'];
    if (type.category === 'pointer' || type.category === 'callback')
        return /\b(w?char|char\d+)(_t)? \*$/.test(value) ? [] : ['nullptr', '0'];
    if (/^std::(function|(shared|unique)_ptr)</.test(value))
        return ['nullptr'];
    return hasMeaningfulDefault(value, record) ? ['{}'] : [];
}
/** The types that a record converts from, by a constructor of its own or as their base. */
function sourcesOf(surface, type, record) {
    const converted = (0,surface_surface/* functionsOf */.TW)(record)
        .filter((one) => one.role === 'constructor' && one.access === 'public' && !one.isExplicit && !one.isDeleted && !one.template)
        .flatMap((one) => ((0,surface_surface/* requiredArguments */.wb)(one) === 1 ? (one.parameters[0]?.type ?? []) : []))
        .filter((source) => !source.mentions.includes(record.qualified) && !surface.mentionsHidden(source));
    const derived = surface.derivedFrom(record).filter((one) => !one.template && !surface.isHidden(one));
    return [
        ...(type.category === 'pointer'
            ? []
            : converted.slice(0, limits/* LIMITS */.b1.conversionSources).map(({ declarator }) => declarator)),
        ...derived
            .slice(0, limits/* LIMITS */.b1.conversionSources)
            .map(({ qualified }) => `${qualified} ${type.category === 'pointer' ? '*' : '&'}@`),
    ];
}
/** What clients pass for a parameter besides a variable of its very type. */
function conversionsTo(surface, type) {
    const record = surface
        .lookup(type.canonical.replace(/^const | ?[*&]$/g, ''))
        .find((one) => one.kind === 'record');
    return [
        ...literalsFor(type, record).map((literal) => ({ literal })),
        ...(record ? sourcesOf(surface, type, record) : []).map((variable) => ({ variable })),
    ];
}

// EXTERNAL MODULE: ./src/api/probes/probe.ts
var probe = __webpack_require__(21324);
;// CONCATENATED MODULE: ./src/api/probes/calls.ts









const OPERATOR = /^operator ?([-+*/%^&|<>=!]{1,3}|<=>)$/;
const bindingsOf = (callee, site) => site.holders.flatMap((holder) => (0,template_samples/* bind */.oI)(holder, callee));
const parametersOf = (client, types, binding) => types.map((type, index) => client.declare(type, `a${index}`, binding));
const asVariable = ({ category }, index) => category === 'rvalue' ? `std::move(a${index})` : `a${index}`;
const asTemporary = ({ category }, index) => category === 'lvalue' ? `a${index}` : `std::move(a${index})`;
const asLvalue = (_, index) => `a${index}`;
const asLiteral = (type, index) => literalFor(type) ?? asVariable(type, index);
/** The template arguments that a call must spell because they cannot be deduced. */
function explicitArguments(callee, binding) {
    const isDeduced = (name, index) => callee.parameters.some(({ type }) => type.canonical.includes(`$${binding.depth - 1}_${index}`) ||
        (name !== '' && new RegExp(`\\b${name}\\b`).test(type.canonical)));
    const needed = (callee.template ?? []).findLastIndex((parameter, index) => parameter.default === undefined && !parameter.isPack && !isDeduced(parameter.name, index));
    const last = binding.given > 0 && !isDeduced(callee.template?.[0]?.name ?? '', 0) ? Math.max(needed, 0) : needed;
    return (callee.specialisation ??
        (last < 0 ? '' : `<${binding.values.slice(0, callee.template?.[0]?.isPack ? 1 : last + 1).join(', ')}>`));
}
/**
 * A call as an expression, on `object` if that is not ''. Operators are written as operators, so it does not matter
 * where they are declared.
 */
function callOf(client, callee, binding, object, args) {
    const operands = object ? [object, ...args] : args;
    const operator = OPERATOR.exec(callee.name)?.[1];
    if (operator && operands.length === 2 && !/^(\+\+|--)$/.test(operator))
        return `(${operands.join(` ${operator} `)})`;
    if (operator && operands.length === 1 && operator !== '->')
        return `(${operator}${operands.join()})`;
    if (callee.role === 'constructor')
        return `${binding.type}(${args.join(', ')})`;
    if (callee.role === 'guide')
        return `${callee.qualified.replace(/<deduction guide for (\w+)>/, '$1')}(${args.join(', ')})`;
    if (callee.role === 'conversion')
        return `static_cast<${client.declare(callee.result, '', binding)}>(${object})`;
    const unqualified = object ? `${object}.${callee.name}` : callee.name;
    const name = object || callee.role === 'friend' ? unqualified : client.nameOf(callee, binding);
    return `${name}${explicitArguments(callee, binding)}(${args.join(', ')})`;
}
const selfOf = ({ qualifiers }, { type }) => `${qualifiers.startsWith('const') ? 'const ' : ''}${type} &self`;
const discarded = (call) => `${call.startsWith('(') ? '(void)' : ''}${call};`;
function construction(client, callee, { type }, { parameters, args }) {
    if (callee.access === 'public')
        return client.body(parameters, `${type} value${args.length > 0 ? `(${args.join(', ')})` : ''};`);
    return derivedConstruction(type, { parameters, args });
}
const derivedConstruction = (type, { parameters, args }) => `struct Witness : ${type} {\n  Witness(${parameters.join(', ')}) : ${type}(${args.join(', ')}) {}\n};`;
function written(client, callee, binding, call, { use = discarded, isTemporary = callee.qualifiers.endsWith('&&') } = {}) {
    if (callee.role === 'constructor')
        return construction(client, callee, binding, call);
    if (callee.role === 'destructor') {
        return callee.access === 'public'
            ? client.body([`${binding.type} *self`], 'delete self;')
            : `struct Witness : ${binding.type} { ~Witness() {} };`;
    }
    const statement = (prefix) => {
        const object = prefix === 'this->' ? '(*this)' : prefix && 'self';
        return use(callOf(client, callee, binding, object && isTemporary ? `std::move(${object})` : object, call.args));
    };
    return client.inScopeOf(callee, binding, call.parameters, statement, selfOf(callee, binding));
}
/** With variables and with temporaries: all that a search through many functions can afford. */
function briefCalls(client, callee, binding, types) {
    const parameters = parametersOf(client, types, binding);
    const ways = client.isC ? [asVariable] : [asVariable, asTemporary, ...(callee.template ? [asLvalue] : [])];
    const extras = callee.isVariadic ? [['0'], ['0', '0'], []] : [[]];
    return ways.flatMap((pass) => extras.map((extra) => written(client, callee, binding, { parameters, args: [...types.map(pass), ...extra] })));
}
function furtherCalls(client, callee, binding, types) {
    const { role, qualifiers, result, name } = callee;
    const call = { parameters: parametersOf(client, types, binding), args: types.map(asVariable) };
    if (role === 'destructor')
        return [written(client, { ...callee, access: 'protected' }, binding, call)];
    const withLiterals = client.isC ? [] : [written(client, callee, binding, { ...call, args: types.map(asLiteral) })];
    if (role === 'constructor')
        return [...withLiterals, derivedConstruction(binding.type, call)];
    const use = (expression) => `${client.declare((0,client_code/* decayed */.o)(result), 'result', binding)} = ${expression};`;
    const hasUsableResult = result.category !== 'void' && !client.surface.mentionsHidden(result);
    const suitsTemporaries = role === 'method' && !qualifiers.includes('&') && !name.startsWith('operator');
    return [
        ...withLiterals,
        ...(hasUsableResult ? [written(client, callee, binding, call, { use })] : []),
        ...(suitsTemporaries ? [written(client, callee, binding, call, { isTemporary: true })] : []),
    ];
}
/** The parameter types of a call with every argument, of one with the fewest, and of one with a longer pack. */
function argumentTypes(client, callee) {
    if (callee.access === 'private' || callee.isDeleted)
        return [];
    const types = callee.parameters.map(({ type }) => type);
    // Clients pass a hidden type only by conversion, which we cannot imitate.
    const firstHidden = types.findIndex((type) => client.surface.mentionsHidden(type));
    const [fewest, most] = [(0,surface_surface/* requiredArguments */.wb)(callee), firstHidden < 0 ? types.length : firstHidden];
    const lists = (fewest <= most ? (0,collections/* unique */.Am)([most, fewest]) : []).map((count) => types.slice(0, count));
    const pack = firstHidden < 0 && callee.template ? types.filter(({ canonical }) => canonical.endsWith('...')) : [];
    return pack.length === 1 ? [...lists, [...types, ...pack]] : lists;
}
/** Calls in which one argument is of another type, which converts to that of its parameter. */
function convertingCalls(client, callee, binding, types) {
    const parameters = parametersOf(client, types, binding);
    return types.flatMap((type, index) => conversionsTo(client.surface, type).flatMap(({ variable, literal = `a${index}` }) => {
        const call = {
            parameters: parameters.toSpliced(index, 1, ...(variable ? [variable.replace('@', `a${index}`)] : [])),
            args: types.map(asVariable).with(index, literal),
        };
        const isRare = isEmptyValue(literal) &&
            client.habits.usesOtherwise(callee.name, ({ args }) => isEmptyValue(args?.[index] ?? ''));
        const doubt = isRare
            ? (0,finding/* doubtBecause */.Vl)(`no test or example of the repository passes ${(0,model_text/* code */.aY)(literal)} there`)
            : undefined;
        return (0,probe/* probesFor */.t2)('calls', [binding], () => written(client, callee, binding, call)).map((probe) => ({
            doubt,
            ...probe,
        }));
    }));
}
/** A call or two for each instance of a function. */
const plainCalls = (client, callee, site) => (0,probe/* probesFor */.t2)('calls', bindingsOf(callee, site), (binding) => argumentTypes(client, callee).flatMap((types) => briefCalls(client, callee, binding, types)));
/** Also with literals, with arguments that must be converted, and with the result put to use. */
function calls(client, callee, site) {
    const lists = argumentTypes(client, callee);
    const bindings = bindingsOf(callee, site);
    const further = (binding) => lists.flatMap((types) => [
        ...(0,probe/* probesFor */.t2)('calls', [binding], () => furtherCalls(client, callee, binding, types)),
        ...(client.isC || binding.step !== undefined ? [] : convertingCalls(client, callee, binding, types)),
    ]);
    return [...plainCalls(client, callee, site), ...bindings.slice(0, limits/* LIMITS */.b1.thoroughInstances).flatMap(further)];
}
/** Calls with objects of a client's classes, derived from those of the parameters. A template matches those better. */
function derivedCalls(client, callee, site) {
    const [types = []] = argumentTypes(client, callee);
    const mayBeDerived = ({ canonical }) => /^(const )?[\w:]+(<.*>)?( &)?$/.test(canonical) &&
        client.surface
            .lookup(canonical.replace(/^const |<.*| &$/g, ''))
            .some((one) => one.kind === 'record' && one.isComplete && client.canDeriveFrom(one));
    if (!types.some(mayBeDerived))
        return [];
    return (0,probe/* probesFor */.t2)('calls with a derived class', bindingsOf(callee, site).slice(0, limits/* LIMITS */.b1.thoroughInstances), (binding) => {
        const classes = types.flatMap((type, index) => mayBeDerived(type)
            ? `struct Witness${index} : ${client.declare(type, '', binding).replace(/^const | ?&$/g, '')} {};\n`
            : []);
        const parameters = types.map((type, index) => mayBeDerived(type) ? `Witness${index} &a${index}` : client.declare(type, `a${index}`, binding));
        return classes.join('') + written(client, callee, binding, { parameters, args: types.map(asVariable) });
    });
}
/** A call of a public function as an expression, with the variables that it needs. */
function callExpressions(client, callee, site) {
    const [types] = callee.access === 'public' ? argumentTypes(client, callee) : [];
    if (!types)
        return [];
    const object = callee.role === 'method' && !callee.isStatic ? 'self' : '';
    return bindingsOf(callee, site).map((binding) => ({
        parameters: [...(object ? [selfOf(callee, binding)] : []), ...parametersOf(client, types, binding)],
        expression: callOf(client, callee, binding, object, types.map(asVariable)),
        isUnusual: binding.isUnusual,
    }));
}
/** Constructions that leave the arguments of a class template to be deduced. */
function deductions(client, callee, site) {
    const owner = site.record?.before;
    const isDeducible = callee.role === 'constructor' && callee.access === 'public' && owner?.template && !owner.isSpecialisation;
    if (!isDeducible || client.standard < 2017)
        return [];
    // Any constructor of a class template allows deduction by accident, and an alias of it never does.
    const isShown = client.habits.mentionsOf(owner.name).some(({ isInClient, bracket }) => isInClient && bracket !== '<');
    if (owner.qualified !== site.record?.after.qualified && !isShown)
        return [];
    return (0,probe/* probesFor */.t2)('deductions of its template arguments', bindingsOf(callee, site), (binding) => argumentTypes(client, callee)
        .filter(({ length }) => length > 0)
        .map((types) => client.body(parametersOf(client, types, binding), `${owner.qualified} value(${types.map(asTemporary).join(', ')});`)));
}
/** Uses of a constructor or conversion function that never name it. */
function implicitConversions(client, callee, site, withControl = false) {
    const isConversion = callee.role === 'conversion';
    const types = callee.parameters.slice(0, Math.max((0,surface_surface/* requiredArguments */.wb)(callee), 1)).map(({ type }) => type);
    const isImplicit = !callee.isExplicit && callee.access === 'public' && (isConversion || callee.role === 'constructor');
    if (!isImplicit || types.some((type) => client.surface.mentionsHidden(type)))
        return [];
    const args = types.map(asVariable);
    const argument = args.length === 1 ? args.join() : `{${args.join(', ')}}`;
    return bindingsOf(callee, site).flatMap((binding) => {
        const [target, value] = isConversion
            ? [client.declare(callee.result, '', binding), 'self']
            : [binding.type, argument];
        const parameters = isConversion ? [`${binding.type} &self`] : parametersOf(client, types, binding);
        const control = client.body(parameters, `${target} value(${isConversion ? value : args.join(', ')});`);
        const conversion = client.body(parameters, `${target} value = ${value};`);
        return (0,probe/* probesFor */.t2)('implicit conversions', [binding], () => conversion).map((probe) => withControl ? { ...probe, control } : probe);
    });
}

;// CONCATENATED MODULE: ./src/api/probes/uses.ts



/** A use of a type that instantiates it, if it has a definition. */
const naming = (declaration, type) => declaration.kind === 'enum' || (declaration.kind === 'record' && declaration.isComplete)
    ? `unsigned long witness = sizeof(${type});`
    : `typedef ${type} Witness;`;
/** libclang does not list the parameters of a variable template, so common argument lists are tried. */
const variableUses = (client, variable, site) => (0,probe/* probesFor */.t2)('uses', site.holders, (holder) => ['int', 'double', 'WitnessItem', '1', 'int, int'].map((args) => `auto witness = ${client.nameOf(variable, holder)}<${args}>;`));
/** The plainest use of a declaration of any kind. */
function usesOf(client, declaration, site) {
    switch (declaration.kind) {
        case 'function':
            return [
                ...calls(client, declaration, site),
                ...implicitConversions(client, declaration, site),
                ...deductions(client, declaration, site),
                ...client.overrides(declaration, site),
            ];
        case 'field':
        case 'variable':
        case 'enumerator':
            return client.accesses(declaration, site);
        case 'macro':
            return (0,probe/* probes */.Kn)('uses', [`#ifndef ${declaration.name}\n#error "${declaration.name} is needed"\n#endif`]);
        case 'record':
        case 'enum':
        case 'alias':
            return site.holders.flatMap((holder) => (0,probe/* probesFor */.t2)('uses', (0,template_samples/* instancesOf */.sG)(declaration, [holder]), ({ type }) => declaration.access === 'protected'
                ? client.inScopeOf(declaration, holder, [], () => naming(declaration, type))
                : naming(declaration, type)));
        case 'variable-template':
            return [...variableUses(client, declaration, site), ...client.mentions(declaration, site)];
        default:
            return client.mentions(declaration, site);
    }
}

;// CONCATENATED MODULE: ./src/rules/api/access-reduced.ts




const accessReduced = {
    id: 'access-reduced',
    impact: 'source',
    summary: 'A member went from public to protected, or became private.',
    check: ({ pairing, client }) => pairing.kept
        .filter(({ before, after }) => (0,surface_surface/* isNarrower */.Jo)(after.access, before.access))
        .filter(({ before }) => before.kind !== 'enumerator' && !(before.kind === 'function' && before.isDeleted))
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair),
        before: `${pair.before.access}: ${pair.before.text}`,
        after: `${pair.after.access}: ${pair.after.text}`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became ${pair.after.access}`,
        probes: usesOf(client, pair.before, pair.site),
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/api/probes/idioms.ts



const COMPARISONS = ['==', '!=', '<', '>', '<=', '>='];
const ITERATOR_TAGS = ['input', 'forward', 'bidirectional', 'random_access'];
const topFieldsOf = (record) => (0,surface_surface/* fieldsOf */.Pf)(record).filter(({ name }) => !name.includes('.'));
const isAggregate = (record) => record.bases.length === 0 &&
    (0,surface_surface/* fieldsOf */.Pf)(record).every(({ access }) => access === 'public') &&
    (0,surface_surface/* functionsOf */.TW)(record).every(({ role, isVirtual }) => role !== 'constructor' && !isVirtual);
const binding = (client, type, count) => client.body([`${type} &self`], `auto &[${Array.from({ length: count }, (_, index) => `a${index}`).join(', ')}] = self;`);
function iteratorUses(client, type) {
    const category = `std::iterator_traits<${type}>::iterator_category`;
    return [
        client.body([`${type} first`, `${type} last`], 'std::distance(first, last);'),
        ...['reference', 'value_type'].map((trait) => client.body([`${type} &at`], `std::iterator_traits<${type}>::${trait} item = *at;`)),
        ...ITERATOR_TAGS.map((tag) => client.assertion(`std::is_base_of<std::${tag}_iterator_tag, ${category}>::value`)),
        ...(client.standard >= 2020 ? ITERATOR_TAGS.map((tag) => client.assertion(`std::${tag}_iterator<${type}>`)) : []),
    ];
}
function rangeUses(client, type) {
    return [type, `const ${type}`].flatMap((range) => [
        client.body([`${range} &range`], 'for (auto &&item : range) (void)item;'),
        client.body([`${range} &range`], 'for (auto &item : range) (void)item;'),
        client.body([`${range} &range`], 'std::distance(range.begin(), range.end());'),
        client.body([`${range} &range`], 'std::prev(range.end()) - range.begin();'),
    ]);
}
/** The uses of a class that name none of its members: the language or the standard library looks them up. */
function idiomUses(client, record, instances, fieldCount) {
    const { surface } = client;
    const names = new Set([...record.members, ...surface.inheritedBy(record)].map(({ name }) => name));
    const takesIt = (name) => surface
        .named(name)
        .some((one) => one.kind === 'function' && one.parameters.some(({ type }) => type.canonical.includes(record.name)));
    const has = (name) => names.has(name) || takesIt(name);
    const isTupleLike = surface.declarations.some(({ name }) => name.startsWith('tuple_size<') && name.includes(record.name));
    const counts = isTupleLike
        ? Array.from({ length: limits/* LIMITS */.b1.tupleElements }, (_, index) => index + 1)
        : [fieldCount].filter(Boolean);
    const compares = ['<=>', ...COMPARISONS].some((operator) => has(`operator${operator}`));
    const comparisons = (type) => COMPARISONS.map((operator) => client.body([`const ${type} &a`, `const ${type} &b`], `if (a ${operator} b) return;`));
    const idioms = [
        ['range-based loops and algorithms', has('begin'), (type) => rangeUses(client, type)],
        ['uses as an iterator', has('operator++') && has('operator*'), (type) => iteratorUses(client, type)],
        ['comparisons', compares, comparisons],
        ['structured bindings', client.standard >= 2017, (type) => counts.map((count) => binding(client, type, count))],
    ];
    return instances.flatMap((instance) => idioms.flatMap(([stands, applies, write]) => (0,probe/* probesFor */.t2)(stands, applies ? [instance] : [], ({ type }) => write(type))));
}

// EXTERNAL MODULE: ./src/conventions/declaration-names.ts
var declaration_names = __webpack_require__(16725);
;// CONCATENATED MODULE: ./src/rules/api/aggregate-lost.ts






/** Larger structs are filled in by name. */
const FEW_FIELDS = 4;
/** The standard and gcc reject designators out of order; clang only warns. */
const STRICT_ORDER = '#pragma clang diagnostic error "-Wreorder-init-list"\n';
/** Reserved room is never filled in. */
const namedFields = (record) => topFieldsOf(record).filter(({ name }) => !declaration_names/* PLAINLY_PRIVATE */.EH.isPlaceholder(name) && !declaration_names/* PLAINLY_PRIVATE */.EH.isPrivate(name));
function initialisations(client, pair, isDesignated) {
    const fields = namedFields(pair.before).slice(0, pair.before.tag === 'union' ? 1 : undefined);
    const isVariable = ({ type }) => type.category !== 'array' && type.category !== 'arithmetic' && !client.surface.mentionsHidden(type);
    const values = fields.map((field, index) => {
        const value = isVariable(field) ? `a${index}` : field.type.category === 'arithmetic' ? '1' : '{}';
        return isDesignated ? `.${field.name} = ${value}` : value;
    });
    return (0,probe/* probesFor */.t2)(isDesignated ? 'designated initialisers' : 'braced initialisations', pair.instances, (instance) => {
        const initialisation = client.body(fields.flatMap((field, index) => (isVariable(field) ? client.declare(field.type, `a${index}`, instance) : [])), `${instance.type} value = {${values.join(', ')}};`);
        return isDesignated ? STRICT_ORDER + initialisation : initialisation;
    });
}
function suspect(client, pair) {
    const { before, after, symbol } = pair;
    const fields = namedFields(before);
    if (!after.isComplete || fields.length === 0 || !isAggregate(before))
        return [];
    const names = namedFields(after).map(({ name }) => name);
    const positions = fields.map(({ name }) => names.indexOf(name));
    // A field that is gone has a finding of its own.
    const isWhole = !positions.includes(-1);
    if (isAggregate(after) && (!isWhole || positions.every((position, index) => position === index)))
        return [];
    const doubt = fields.length > FEW_FIELDS ? (0,finding/* doubtBecause */.Vl)('a struct this large is mostly filled in by name') : undefined;
    return [
        {
            ...(0,diff_comparison/* about */.Cv)(pair, 'special members'),
            what: isAggregate(after)
                ? `The fields of ${(0,model_text/* code */.aY)(symbol)} are in other positions`
                : `${(0,model_text/* code */.aY)(symbol)} is no longer a plain struct of public fields`,
            probes: [
                ...initialisations(client, pair, false).map((probe) => ({ doubt, ...probe })),
                ...(client.standard >= 2020 && isWhole ? initialisations(client, pair, true) : []),
            ],
            isSearch: true,
        },
    ];
}
const aggregateLost = {
    id: 'aggregate-lost',
    impact: 'source',
    summary: 'A struct can no longer be initialised from a braced list of its fields.',
    // In a C library, where a field lies is a matter of the ABI, whichever language its clients use.
    check: (comparison) => comparison.client.isC || comparison.isCAsCpp
        ? []
        : (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => suspect(comparison.client, pair)),
};

;// CONCATENATED MODULE: ./src/api/diff/type-changes.ts


const spell = (type) => type.written ?? type.declarator.replace(/ ?@/, '');
/** "from `a` to `b`", looking through aliases where both are written alike. */
const fromTo = (before, after) => spell(before) === spell(after)
    ? `from ${(0,model_text/* code */.aY)(before.canonical)} to ${(0,model_text/* code */.aY)(after.canonical)}`
    : `from ${(0,model_text/* code */.aY)(spell(before))} to ${(0,model_text/* code */.aY)(spell(after))}`;
const unqualified = ({ canonical }) => canonical.replace(/\b(const|volatile|restrict|__restrict)\b ?|(?<=\[)0(?=\])/g, '').trim();
/** To the machine, `const char *` is `char *` and `[0]` is `[]`. Not so in callbacks: C compares their types exactly. */
const differInQualifiersOnly = (before, after) => before.category !== 'callback' && unqualified(before) === unqualified(after);
/** Whether code that was built for one type works with the other, provided that its source still compiles. */
function areSameToMachine(before, after) {
    const [old, now] = [before.integer, after.integer];
    if (old && now) {
        const areEnums = old.isSigned === undefined && now.isSigned === undefined;
        const isSameSign = old.isSigned === undefined || now.isSigned === undefined || old.isSigned === now.isSigned;
        return old.size === now.size && isSameSign && !areEnums;
    }
    const isUntyped = ({ canonical }) => /\bvoid \*/.test(canonical);
    const areHandles = [before, after].every(({ category }) => category === 'pointer');
    return differInQualifiersOnly(before, after) || (areHandles && [before, after].some(isUntyped));
}
/** Ties a changed declaration to the alias or removed type that changed it. */
function blameTypes(changed) {
    const isWrittenAlike = changed.length > 0 && changed.every(([before, after]) => before.declarator === after.declarator);
    const names = changed.flatMap(([before]) => before.mentions);
    const [alias] = names;
    const isAllExplained = changed.length > 0 && changed.every(([before]) => before.mentions.length > 0);
    return {
        explainedBy: isAllExplained ? names.map((name) => `${isWrittenAlike ? 'meaning of' : 'type'} ${name}`) : [],
        ...(isWrittenAlike &&
            alias && {
            fold: {
                key: `through ${alias}`,
                most: limits/* LIMITS */.b1.unfoldedChanges,
                symbol: alias,
                what: `The new meaning of ${(0,model_text/* code */.aY)(alias)} changes`,
            },
        }),
    };
}

;// CONCATENATED MODULE: ./src/rules/api/alias-changed.ts





function usesAsOldType(client, { instances }, old) {
    return (0,probe/* probesFor */.t2)('uses', instances, (instance) => {
        const { signature } = old;
        if (signature) {
            const parameters = signature.parameters.map((type, index) => client.declare(type, `a${index}`, instance));
            const pointer = `${instance.type} ${/^[^(]*\(\*/.test(old.canonical) ? '' : '*'}callback`;
            const handler = client.declare(signature.result, `witness_handler(${parameters.join(', ') || 'void'})`, instance);
            return [
                client.body([pointer, ...parameters], `callback(${parameters.map((_, index) => `a${index}`).join(', ')});`),
                client.strictly(`${handler};\n${client.body([], `${pointer} = witness_handler;`)}`),
            ];
        }
        // C converts a `void *` to any pointer, and C++ does not.
        if (old.category === 'void' || old.canonical === 'void *')
            return client.strictly(client.body(['void *plain'], `${instance.type} ${old.category === 'void' ? '*' : ''}aliased = plain;`));
        if (old.category === 'array')
            return [];
        const [plain, aliased] = [client.declare(old, 'plain', instance), `${instance.type} aliased`];
        if (old.category === 'record')
            return client.strictly(client.body([aliased], `${plain} = ${client.isC ? 'aliased' : 'std::move(aliased)'};`));
        // Behind a handle, the type pointed to is nobody's business.
        const isHandle = old.category === 'pointer' && old.mentions.length > 0;
        return isHandle
            ? [client.body([], `${aliased} = 0;`)]
            : [
                client.strictly(client.body([plain], `${aliased} = plain;`)),
                client.strictly(client.body([aliased], `${plain} = aliased;`)),
            ];
    });
}
/** Whether clients can be expected to write a dependent type out: `T *`, or a standard container behind an alias template. */
const isPlainlyDependent = ({ type, template }) => /^(const )?\$\w+ ?[*&]*$/.test(type.canonical) ||
    (template !== undefined && /^std::\w+<[$\d_, ]+> @$/.test(type.declarator));
const aliasChanged = {
    id: 'alias-changed',
    impact: 'source',
    summary: 'A typedef or alias names another type.',
    check: (comparison) => {
        const { pairing } = comparison;
        const replaced = comparison.removed.flatMap(({ before, namesakes, ...rest }) => {
            const after = namesakes.find(({ kind }) => kind === 'record' || kind === 'enum');
            const isSame = before.kind !== 'alias' || !after || pairing.translate(before.type.canonical) === after.qualified;
            return isSame ? [] : [{ ...rest, before, after, instances: (0,template_samples/* instancesOf */.sG)(before, rest.site.holders) }];
        });
        return [...(0,diff_comparison/* keptOf */.uq)(comparison, 'alias'), ...replaced].flatMap((pair) => {
            const { before, after, symbol } = pair;
            const now = after.kind === 'alias' ? after.type : undefined;
            if (now && pairing.isSameType(before.type, now))
                return [];
            const isDependent = before.type.canonical.includes('$') ||
                (pair.instances.some(({ depth }) => depth > 0) && before.type.canonical.includes('<'));
            const isOwnBusiness = pairing.base.mentionsHidden(before.type) && before.type.category !== 'callback';
            const isUntold = isOwnBusiness || (isDependent && !isPlainlyDependent(before));
            if (isUntold)
                return [];
            const sizes = after.kind === 'alias' && before.size !== undefined && after.size !== undefined && before.size !== after.size
                ? ` (size ${before.size} → ${after.size})`
                : '';
            const isHandleType = before.type.category === 'void' && (now?.category ?? after.kind) === 'record';
            // Another class is no ABI break by itself; the functions and fields that use it say so.
            const impact = isDependent || isHandleType || (now && areSameToMachine(before.type, now))
                ? undefined
                : before.type.category === 'record'
                    ? 'behavior'
                    : 'abi';
            return {
                ...(0,diff_comparison/* about */.Cv)(pair),
                ...(now && blameTypes([[before.type, now]])),
                what: now
                    ? `${(0,model_text/* code */.aY)(symbol)} changed ${fromTo(before.type, now)}${sizes}`
                    : `${(0,model_text/* code */.aY)(symbol)} is now a type of its own`,
                probes: usesAsOldType(comparison.client, pair, before.type),
                intact: impact,
                unproved: impact,
                explains: [`meaning of ${before.qualified}`, `use of ${before.qualified}`],
                ...(isDependent && { explainedBy: [`template ${symbol}`, `template ${pair.site.owner}`] }),
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/api/diff/renumbering.ts


const asInteger = (value) => value !== undefined && /^-?\d+$/.test(value) ? BigInt(value) : undefined;
const isSingleBit = (value) => value > 0n && (value & (value - 1n)) === 0n;
/** The name without its last word: `STORE_OPEN_` for `STORE_OPEN_READ`, `kOpen` for `kOpenRead`. */
const stemOfName = (name) => name.replace(/(?<=_)[^_]+$|(?<=[a-z])[A-Z][a-z\d]*$/, '');
/** Whether a constant is one of a set of flags or codes, which compiled programs and the library must agree on. */
function isFlagOrCode(constant, neighbours) {
    if ((0,declaration_names/* isAmountName */.gW)(constant.name))
        return false;
    const family = neighbours.filter(({ name }) => !(0,declaration_names/* isAmountName */.gW)(name));
    const values = family.map(({ old }) => old);
    if (family.length < 2 || new Set(values).size < family.length - 1)
        return false;
    if ((0,declaration_names/* isCodeName */.hX)(constant.name))
        return true;
    const isConsecutive = values.every((value) => values.includes(value + 1n) || values.includes(value - 1n));
    const areBits = values.every((value) => value === 0n || isSingleBit(value)) && values.some((value) => value <= 2n);
    const takesAnothersPlace = family.some(({ name, old, now }) => name !== constant.name && old === constant.now && now !== old);
    return takesAnothersPlace || ((isConsecutive || areBits) && (family.length > 2 || /_.*_/.test(constant.name)));
}
/** Where one item moved and so shifted many others by the same amount, that one; else the first. */
function firstMover(moved, shiftOf) {
    const groups = [...(0,collections/* groupBy */.$z)(moved, shiftOf).values()];
    const isOneAgainstMany = groups.length === 2 && moved.length > 2 && groups.some(({ length }) => length === 1);
    return isOneAgainstMany ? (0,collections/* best */.bE)(groups, ({ length }) => -length)?.[0] : moved[0];
}

;// CONCATENATED MODULE: ./src/api/diff/record-layout.ts





const position = (bits) => (bits % 8 === 0 ? String(bits / 8) : `${Math.floor(bits / 8)}:${bits % 8}`);
/** The field that moved on its own comes before those that it shifted. */
function moverFirst(moved) {
    const mover = firstMover(moved, ({ old, field }) => Math.sign((field.offset ?? 0) - (old.offset ?? 0)));
    return mover ? [mover, ...moved.filter((one) => one !== mover)] : moved;
}
/** A new field just before the first that moved. */
function insertionBefore({ before, after }, field) {
    const previous = (0,surface_surface/* fieldsOf */.Pf)(after)[(0,surface_surface/* fieldsOf */.Pf)(after).indexOf(field) - 1];
    return previous && (0,surface_surface/* fieldsOf */.Pf)(before).every(({ name }) => name !== previous.name)
        ? [`${(0,model_text/* code */.aY)(previous.name)} is new`]
        : [];
}
/** How the fields that both sides have were moved or resized. */
function fieldMoves(pair) {
    const now = new Map((0,surface_surface/* fieldsOf */.Pf)(pair.after).map((field) => [field.name, field]));
    const widthOf = ({ bitWidth, size = 0 }) => bitWidth ?? size * 8;
    const common = (0,surface_surface/* fieldsOf */.Pf)(pair.before).flatMap((old) => {
        const field = now.get(old.name);
        return old.offset === undefined || field?.offset === undefined || declaration_names/* PLAINLY_PRIVATE */.EH.isPlaceholder(old.name)
            ? []
            : { old, field };
    });
    const moved = moverFirst(common.filter(({ old, field }) => old.offset !== field.offset));
    const resized = common.filter(({ old, field }) => old.bitWidth !== field.bitWidth && widthOf(old) !== widthOf(field));
    return [
        ...(moved[0] ? insertionBefore(pair, moved[0].field) : []),
        ...resized.map(({ old, field }) => `${(0,model_text/* code */.aY)(old.name)} went from ${widthOf(old)} to ${widthOf(field)} bits`),
        ...moved.map(({ old, field }) => `${(0,model_text/* code */.aY)(old.name)} moved from ${position(old.offset ?? 0)} to ${position(field.offset ?? 0)}`),
    ];
}
function sizeChanges({ before, after, }) {
    const compare = (label, old, now) => old !== undefined && now !== undefined && old !== now ? [`${label} ${old} → ${now}`] : [];
    return [...compare('size', before.size, after.size), ...compare('alignment', before.alignment, after.alignment)];
}
function suspectLayout(pair, details) {
    const outline = (record) => `${record.text}${record.size === undefined ? '' : ` /* size ${record.size}, alignment ${record.alignment ?? 1} */`}`;
    const shown = details.length > 6 ? (0,model_text/* listOf */.c3)(details, 6) : details.join(', ');
    return {
        ...(0,diff_comparison/* about */.Cv)(pair, 'layout'),
        before: outline(pair.before),
        after: outline(pair.after),
        what: `The layout of ${(0,model_text/* code */.aY)(pair.symbol)} changed: ${shown}`,
        unproved: 'abi',
    };
}
/** All that decides how a record is made, copied and destroyed, through its bases and fields. */
function constructionOf(surface, record, visited = new Set()) {
    if (visited.has(record))
        return '';
    visited.add(record);
    const parts = [...record.bases, ...(0,surface_surface/* fieldsOf */.Pf)(record)].map(({ type, access }) => {
        const held = type.category === 'pointer'
            ? []
            : [surface.recordOf(type), ...type.mentions.flatMap((name) => surface.lookup(name))];
        return `${access} ${type.canonical} ${held.map((inner) => (inner?.kind === 'record' ? constructionOf(surface, inner, visited) : '')).join('')}`;
    });
    const members = record.members.flatMap((member) => {
        if (member.kind === 'field')
            return member.initializer === undefined ? [] : '=';
        const matters = member.kind === 'function' &&
            (member.role === 'constructor' ||
                member.role === 'destructor' ||
                /^operator(=| new)$/.test(member.name) ||
                member.isVirtual);
        return matters
            ? `${member.access} ${member.role === 'method' && member.isVirtual ? `virtual ${String(member.isPure)}` : member.text}`
            : [];
    });
    return [...parts, ...members].join(';');
}

;// CONCATENATED MODULE: ./src/rules/api/base-order-changed.ts




/** The bases that take up room. */
const occupying = (surface, { bases }) => bases
    .filter(({ type, isVirtual }) => {
    const base = surface.recordOf(type);
    return isVirtual || (base !== undefined && ((base.size ?? 0) > 1 || (0,surface_surface/* fieldsOf */.Pf)(base).length > 0));
})
    .map(({ type, isVirtual }) => ({ name: type.canonical, isVirtual }));
const baseOrderChanged = {
    id: 'base-order-changed',
    impact: 'abi',
    summary: 'The bases of a class are in a different order, or one became virtual.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const { pairing } = comparison;
        const old = occupying(pairing.base, pair.before).map((base) => ({ ...base, name: pairing.translate(base.name) }));
        const now = occupying(pairing.head, pair.after);
        const shared = (some, others) => some
            .filter(({ name }) => others.some((other) => other.name === name))
            .map(({ name, isVirtual }) => `${isVirtual ? 'virtual ' : ''}${name}`)
            .join(', ');
        const [from, to] = [shared(old, now), shared(now, old)];
        return from === to ? [] : suspectLayout(pair, [`its bases went from ${(0,model_text/* code */.aY)(from)} to ${(0,model_text/* code */.aY)(to)}`]);
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/base-removed.ts




/** The answer of a trait, and the deprecated bases that only supply typedefs. */
const NEVER_CONVERTED_TO = /^(std::)?(integral_constant|iterator|unary_function|binary_function)</;
const basesOf = ({ bases }, pairing) => bases
    .map(({ type, access, isVirtual }) => `${access} ${String(isVirtual)} ${pairing?.translate(type.canonical) ?? type.canonical}`)
    .join();
const baseRemoved = {
    id: 'base-removed',
    impact: 'source',
    summary: 'A class no longer converts to one of its public bases.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, symbol } = pair;
        if (!after.isComplete || basesOf(before, pairing) === basesOf(after))
            return [];
        const holders = [
            before,
            ...pairing.base
                .ancestorsOf(before)
                .filter(({ access }) => access === 'public')
                .map(({ record }) => record),
        ];
        const bases = holders
            .flatMap((holder) => holder.bases)
            .filter(({ access, type }) => access === 'public' && !pairing.base.mentionsHidden(type));
        return bases.map(({ type }, index) => ({
            ...(0,diff_comparison/* about */.Cv)(pair, 'bases'),
            what: `${(0,model_text/* code */.aY)(symbol)} no longer has the public base ${(0,model_text/* code */.aY)(spell(type))}`,
            probes: (0,probe/* probesFor */.t2)('conversions', pair.instances, (instance) => `${client.declare(type, '*witness', instance)}(${instance.type} *self) { return self; }`),
            ...(NEVER_CONVERTED_TO.test(type.canonical) && { broken: 'behavior' }),
            isSearch: true,
            explainedBy: index === 0 ? type.mentions.map((name) => `type ${name}`) : [],
        }));
    }),
};

// EXTERNAL MODULE: ./src/api/surface/samples/template-use.ts
var template_use = __webpack_require__(51774);
;// CONCATENATED MODULE: ./src/api/probes/model-type.ts



/** A template that calls only these is meant for standard types, which the samples cover. */
const STANDARD_MEMBER = /^(c?r?(begin|end)|size|length|empty|data|c_str|front|back|at|find|count|clear|reserve|resize|insert|erase|append|swap|get|(push|pop|emplace)_\w+)$/;
const RESULTS = ['int', 'void', 'std::string'];
/** Types with just the members that some code calls, once for each likely result. */
function modelTypes(methods, types = [], moreResults = []) {
    return [...RESULTS, ...moreResults].map((result) => {
        const members = [
            ...(0,collections/* unique */.Am)(methods).map((name) => `template <class... A> ${result} ${name}(A &&...) const;`),
            ...(0,collections/* unique */.Am)(types).map((name) => `using ${name} = int;`),
        ];
        return `struct WitnessModel { ${members.join(' ')} };`;
    });
}
/** Calls of a function template with a type of the client's own, which has what the old body called on its arguments. */
function modelCalls(client, callee, site) {
    const [holder] = site.holders;
    if (!callee.template || !holder)
        return [];
    const code = (0,template_use/* wholeCodeOf */.Ad)(client.surface, callee);
    return callee.template.flatMap(({ name: parameter, kind }, index) => {
        if (kind !== 'type' || parameter === '')
            return [];
        const memberCalls = code.matchAll(new RegExp(`${(0,template_use/* variablesOf */.ht)(code, parameter) ?? '(?!)'} \\. (\\w+) \\(`, 'g'));
        const methods = [...memberCalls].map(([, method = '']) => method);
        if (methods.every((method) => STANDARD_MEMBER.test(method)))
            return [];
        const list = Array.from({ length: index + 1 }, (_, at) => (at === index ? 'WitnessModel' : 'int'));
        const only = { ...holder, step: undefined, useOf: () => ({ lists: [list], natures: [], roles: [] }) };
        const uses = plainCalls(client, callee, { ...site, holders: [only] }).filter((use) => use.code.includes('WitnessModel'));
        // The results are guesses: any that still serves shows that the same members are enough.
        return modelTypes(methods).flatMap((model) => uses.map((use) => ({ ...use, code: `${model}\n${use.code}`, guess: model })));
    });
}

// EXTERNAL MODULE: ./src/api/surface/samples/sample-types.ts
var sample_types = __webpack_require__(3748);
;// CONCATENATED MODULE: ./src/rules/api/concept-changed.ts






const PARAMETER = { kind: 'type', name: 'T', isPack: false };
const TYPES = (0,collections/* unique */.Am)([
    ...(0,sample_types/* ladderFor */.AN)(PARAMETER, []),
    'bool',
    ...(0,sample_types/* ladderFor */.AN)(PARAMETER, ['container', 'range', 'iterator', 'callable']),
]);
/** A type with just the members that the old requirements name. */
function modelsOf(concept) {
    const namesAfter = (pattern) => [...concept.text.matchAll(pattern)].map(([, name = '']) => name);
    return modelTypes(namesAfter(/(?:\.|->)(\w+)\(/g), namesAfter(/typename \w+::(\w+)/g), [
        'bool',
        'unsigned long',
        'double',
    ]);
}
function satisfactions(client, concept) {
    const satisfiedBy = (args) => client.assertion(`${concept.qualified}<${args}>`);
    const lists = [
        TYPES.map(satisfiedBy),
        modelsOf(concept).map((model) => `${model}\n${satisfiedBy('WitnessModel')}`),
        TYPES.map((type) => satisfiedBy(`${type}, ${type}`)),
    ];
    return (0,probe/* inTurns */.gG)(lists.map((codes) => (0,probe/* probes */.Kn)('uses', codes)));
}
const conceptChanged = {
    id: 'concept-changed',
    impact: 'source',
    summary: 'A concept is no longer satisfied by a type that satisfied it.',
    check: ({ affected, client }) => affected()
        .filter(({ pair }) => pair.before.kind === 'concept')
        .map((one) => ({
        ...(0,diff_comparison/* aboutAffected */.ih)(one),
        ...(one.distance === 0 && {
            what: `The concept ${(0,model_text/* code */.aY)(one.pair.symbol)} has different requirements`,
            unproved: 'behavior',
        }),
        explains: [`use of ${one.pair.before.qualified}`],
        explore: () => satisfactions(client, one.pair.before),
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/constant-value-changed.ts






function constant_value_changed_valueOf(declaration) {
    if (declaration.kind === 'macro')
        return declaration.parameters || declaration.body === ''
            ? undefined
            : declaration.body.replace(/" "/g, '').replace(/^\( (".*") \)$/, '$1');
    return declaration.kind === 'enumerator' || (declaration.kind === 'variable' && declaration.isConst)
        ? declaration.value
        : undefined;
}
/** Any constant expression will do, so a macro is asked about as a client would write it. */
const questionOn = (name) => `static const __typeof__(${name}) witness = ${name};`;
const typeOf = ({ type }) => (type.category === 'enum' ? 'int' : type.canonical.replace(/^const /, ''));
/** The constants of the same file whose names begin alike. */
function neighboursIn(constants) {
    const keyOf = ({ before }) => `${before.path} ${before.scope} ${stemOfName(before.name)}`;
    const families = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(constants, keyOf));
    const byLine = (0,collections/* lazy */.RZ)(() => new Map(constants.map((pair) => [`${pair.before.path} ${pair.before.line}`, pair])));
    return (pair) => {
        const { path, line, name } = pair.before;
        const family = families().get(keyOf(pair)) ?? [];
        const adjacent = [line - 1, line + 1].flatMap((near) => byLine().get(`${path} ${near}`) ?? []);
        const others = family.length > 1 || !(0,declaration_names/* isCodeName */.hX)(name) ? family : adjacent;
        return (0,collections/* unique */.Am)([pair, ...others.slice(0, limits/* LIMITS */.b1.relatedConstants)]);
    };
}
function numbered(pair, answerTo) {
    const { before, after } = answerTo(questionOn(pair.symbol));
    const [old, now] = [asInteger(before?.value), asInteger(after?.value)];
    return old === undefined || now === undefined ? [] : [{ name: pair.before.name, old, now }];
}
/** By their text, for what libclang cannot evaluate. */
function compareAsWritten(pair) {
    const [old = '', now = ''] = [constant_value_changed_valueOf(pair.before), constant_value_changed_valueOf(pair.after)];
    if (old === now || ![old, now].every((text) => /^[-( ]*(\d|\w*["'])/.test(text)))
        return [];
    const what = `The value of ${(0,model_text/* code */.aY)(pair.symbol)} changed from ${(0,model_text/* code */.aY)(old)} to ${(0,model_text/* code */.aY)(now)}`;
    return [{ ...(0,diff_comparison/* about */.Cv)(pair, 'value'), what, unproved: 'behavior' }];
}
function compareByMeaning(pair, neighbours, answerTo) {
    const { symbol } = pair;
    const { before, after } = answerTo(questionOn(symbol));
    if (before?.value === undefined || after?.value === undefined)
        return compareAsWritten(pair);
    if (before.value === after.value) {
        const areMacros = pair.before.kind === 'macro' && pair.after.kind === 'macro';
        if (!areMacros || typeOf(before) === typeOf(after))
            return [];
        const what = `The type of ${(0,model_text/* code */.aY)(symbol)} changed from ${(0,model_text/* code */.aY)(typeOf(before))} to ${(0,model_text/* code */.aY)(typeOf(after))}`;
        return [{ ...(0,diff_comparison/* about */.Cv)(pair, 'value'), what, unproved: 'behavior' }];
    }
    const [own] = numbered(pair, answerTo);
    const isCode = own !== undefined &&
        !(0,declaration_names/* isVersionName */.Cq)(own.name) &&
        isFlagOrCode(own, neighbours.flatMap((one) => numbered(one, answerTo)));
    const what = `The value of ${(0,model_text/* code */.aY)(symbol)} changed from ${(0,model_text/* code */.aY)(before.value)} to ${(0,model_text/* code */.aY)(after.value)}`;
    const fold = {
        key: `values of ${stemOfName(symbol)}`,
        most: limits/* LIMITS */.b1.unfoldedChanges,
        symbol,
        what: `${what}. The change renumbers`,
    };
    return [{ ...(0,diff_comparison/* about */.Cv)(pair, 'value'), what, unproved: isCode ? 'abi' : 'behavior', ...(isCode && { fold }) }];
}
/** The constants whose text changed, or that are worked out from one that did. */
function suspectsIn({ affected, pairing, removed }) {
    const isConstant = ({ before, after }) => constant_value_changed_valueOf(before) !== undefined && constant_value_changed_valueOf(after) !== undefined;
    const ofAnotherKind = removed.flatMap(({ namesakes: [after], ...rest }) => after ? { ...rest, after, instances: [] } : []);
    const macros = affected().flatMap(({ pair }) => (pair.before.kind === 'macro' ? pair : []));
    const variables = pairing.kept.filter(({ before, after }) => before.kind === 'variable' && constant_value_changed_valueOf(before) !== constant_value_changed_valueOf(after));
    return [...macros, ...variables, ...ofAnotherKind].filter(isConstant);
}
const constantValueChanged = {
    id: 'constant-value-changed',
    impact: 'abi',
    summary: 'A constant or object-like macro has a new value or type.',
    check: (comparison) => {
        const constants = comparison.pairing.kept.filter(({ before }) => before.kind !== 'enumerator' && constant_value_changed_valueOf(before) !== undefined);
        const neighboursOf = neighboursIn(constants);
        return suspectsIn(comparison).flatMap((pair) => {
            const isText = [pair.before, pair.after].some((one) => /^\w*"|[{};]/.test(constant_value_changed_valueOf(one) ?? ''));
            if (isText || pair.site.isTemplate || pair.before.access !== 'public')
                return compareAsWritten(pair);
            return {
                ...(0,diff_comparison/* about */.Cv)(pair, 'value'),
                what: `The value of ${(0,model_text/* code */.aY)(pair.symbol)} may have changed`,
                inquiry: {
                    questions: () => neighboursOf(pair).map(({ symbol }) => questionOn(symbol)),
                    conclude: (answerTo) => compareByMeaning(pair, neighboursOf(pair), answerTo),
                },
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/api/probes/constant-calls.ts


/** A function may rightly refuse one value, so several are guessed. */
const VALUES = ['1', '4'];
function constantOf(declared, isNumber, value) {
    const type = declared.replace(/^const (?=[^*]*$)| ?&+$/g, '');
    if (type === 'const char *')
        return '"text"';
    return isNumber || /^[a-z ]+$/.test(type) ? `static_cast<${type}>(${value})` : `${type}{}`;
}
/** Calls that must be worked out at compile time. */
function constantCalls(client, callee, site) {
    const isMember = (callee.role === 'method' && !callee.isStatic) || callee.role === 'conversion';
    return bindingsOf(callee, site).flatMap((binding) => VALUES.flatMap((value) => {
        const args = callee.parameters.map(({ type }) => constantOf(client.declare(type, '', binding), type.category === 'arithmetic', value));
        const objects = isMember ? ['{}', `{${value}}`, `{${value}, ${value}}`].map((list) => binding.type + list) : [''];
        const codes = objects.map((object) => client.assertion(`((void)${callOf(client, callee, binding, object, args)}, true)`));
        return (0,probe/* probesFor */.t2)('constant expressions', [binding], () => codes).map((probe) => ({
            ...probe,
            guess: `${binding.step ?? 0} ${value}`,
        }));
    }));
}

;// CONCATENATED MODULE: ./src/rules/api/constexpr-removed.ts





const isImmediate = ({ text }) => /\bconsteval\b/.test(text);
/** A macro that stood for a number, where a variable bears its name now. */
const macrosMadeVariables = ({ removed }) => removed.flatMap((removal) => {
    const { before, symbol, namesakes } = removal;
    const after = namesakes.find(({ kind }) => kind === 'variable');
    if (before.kind !== 'macro' || before.parameters || !after)
        return [];
    return {
        ...(0,diff_comparison/* aboutRemoval */.ad)(removal),
        at: (0,diff_comparison/* placeOf */.$t)(after),
        after: after.text,
        what: `${(0,model_text/* code */.aY)(symbol)} is no longer a compile-time constant`,
        probes: (0,probe/* probes */.Kn)('constant expressions', [`enum { witness = ${symbol} };`]),
    };
});
const constexprRemoved = {
    id: 'constexpr-removed',
    impact: 'source',
    summary: 'A function or constant can no longer be used in constant expressions.',
    check: (comparison) => [
        ...macrosMadeVariables(comparison),
        ...(0,diff_comparison/* keptOf */.uq)(comparison, 'function')
            .filter(({ before, after }) => before.isConstexpr && !after.isConstexpr && !before.isDeleted && !after.text.endsWith('= default'))
            .filter(({ before, after }) => comparison.pairing.hasSameParameters(before, after) && !before.text.endsWith('= default'))
            .map((pair) => ({
            ...(0,diff_comparison/* about */.Cv)(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer constexpr`,
            probes: constantCalls(comparison.client, pair.before, pair.site),
            // A template may say constexpr though no instantiation is.
            unproved: pair.before.template || pair.site.isTemplate ? 'behavior' : 'source',
        })),
        ...(0,diff_comparison/* keptOf */.uq)(comparison, 'function')
            .filter(({ before, after }) => isImmediate(after) && !isImmediate(before))
            .map((pair) => ({
            ...(0,diff_comparison/* about */.Cv)(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} became consteval`,
            probes: calls(comparison.client, pair.before, pair.site),
        })),
        ...(0,diff_comparison/* keptOf */.uq)(comparison, 'variable')
            .filter(({ before, after }) => before.isConst &&
            before.value !== undefined &&
            ((before.isConstexpr === true && !after.isConstexpr) || after.value === undefined))
            .map((pair) => {
            const { client } = comparison;
            const declared = client.isC ? 'static const long' : 'constexpr auto';
            return {
                ...(0,diff_comparison/* about */.Cv)(pair),
                what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer a compile-time constant`,
                probes: (0,probe/* probesFor */.t2)('constant expressions', pair.site.holders, (holder) => `${declared} witness = ${client.nameOf(pair.before, holder)};`),
            };
        }),
    ],
};

// EXTERNAL MODULE: ./src/api/surface/affected.ts
var affected = __webpack_require__(41362);
;// CONCATENATED MODULE: ./src/rules/api/deduced-type-changed.ts







/** Clients keep anything else in an `auto` variable. */
const isWrittenByClients = ({ pairing }, type) => type.category !== 'void' && !/__|\(unnamed\)|\b_[A-Z]/.test(type.canonical) && !pairing.base.mentionsHidden(type);
function inquire(comparison, one) {
    const { client, pairing } = comparison;
    const { before, site, symbol } = one.pair;
    const calls = (0,collections/* lazy */.RZ)(() => callExpressions(client, before, site).map((call) => ({
        ...call,
        question: `auto witness(${call.parameters.join(', ')}) -> decltype(${call.expression});`,
    })));
    const conclude = (answerTo) => {
        const changed = calls().flatMap((call) => {
            const { before: old, after: now } = answerTo(call.question);
            const isChanged = old && now && !pairing.isSameType(old.type, now.type) && isWrittenByClients(comparison, old.type);
            return isChanged ? { ...call, old: old.type, now: now.type } : [];
        });
        const [first] = changed;
        if (!first)
            return [];
        const uses = (0,probe/* probesFor */.t2)('uses of its result', changed, ({ parameters, expression, old }) => client.body(parameters, `${old.declarator.replace('@', 'result')} = ${expression};`));
        const what = `The deduced result of ${(0,model_text/* code */.aY)(symbol)} changed ${fromTo(first.old, first.now)}`;
        return [
            {
                ...(0,diff_comparison/* about */.Cv)(one.pair),
                what,
                probes: uses,
                intact: 'behavior',
                explainedBy: (0,diff_comparison/* aboutAffected */.ih)(one).explainedBy,
            },
        ];
    };
    return { ...(0,diff_comparison/* aboutAffected */.ih)(one), inquiry: { questions: () => calls().map(({ question }) => question), conclude } };
}
const deducedTypeChanged = {
    id: 'deduced-type-changed',
    impact: 'source',
    summary: 'A function that returns `auto` or `decltype` returns another type.',
    check: (comparison) => (0,diff_comparison/* affectedOf */.oz)(comparison, 'function')
        .filter(({ pair }) => (0,affected/* hasDeducedResult */.SA)(pair.before))
        .map((one) => inquire(comparison, one)),
};

;// CONCATENATED MODULE: ./src/rules/api/default-argument-removed.ts




const defaultArgumentRemoved = {
    id: 'default-argument-removed',
    impact: 'source',
    summary: 'A parameter lost its default argument.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'function')
        .filter(({ before, after }) => (0,surface_surface/* requiredArguments */.wb)(after) > (0,surface_surface/* requiredArguments */.wb)(before) && comparison.pairing.hasSameParameters(before, after))
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} lost a default argument`,
        probes: calls(comparison.client, pair.before, pair.site),
        unproved: 'behavior',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/default-value-changed.ts


function defaultsOf(declaration) {
    const parameters = declaration.template ?? [];
    // Renaming a template parameter changes no default, and neither does respelling a null pointer.
    const plain = (text) => text
        .replace(/^\{(.+)\}$/, '$1')
        .replace(/^(nullptr|__null|NULL|\{\})$/, '0')
        .replace(/\w+/g, (word) => parameters.some(({ name }) => name === word)
        ? `#${parameters.findIndex(({ name }) => name === word) + 1}`
        : word);
    const entries = [
        ...parameters.map(({ name, default: fallback }, index) => [
            `template ${index}`,
            name === '' || declaration.kind === 'function' ? undefined : fallback,
        ]),
        ...(declaration.kind === 'function' ? declaration.parameters : []).map((parameter, index) => [
            `${index} ${parameter.type.canonical}`,
            parameter.value ?? parameter.default,
        ]),
        ['initializer', declaration.kind === 'field' ? declaration.initializer : undefined],
    ];
    return new Map(entries.flatMap(([key, text]) => text === undefined ? [] : [[key, { written: text, meaning: plain(text) }]]));
}
const defaultValueChanged = {
    id: 'default-value-changed',
    impact: 'behavior',
    summary: 'A default argument, template argument or member initialiser has a new value.',
    check: ({ pairing }) => pairing.kept.flatMap((pair) => {
        const [old, now] = [defaultsOf(pair.before), defaultsOf(pair.after)];
        const [key, value] = [...old].find(([name, { meaning }]) => (now.get(name)?.meaning ?? meaning) !== meaning) ?? [];
        if (key === undefined)
            return [];
        return {
            ...(0,diff_comparison/* about */.Cv)(pair, 'default'),
            what: `A default of ${(0,model_text/* code */.aY)(pair.symbol)} changed from ${(0,model_text/* code */.aY)(value?.written ?? '')} to ${(0,model_text/* code */.aY)(now.get(key)?.written ?? '')}`,
            unproved: 'behavior',
        };
    }),
};

// EXTERNAL MODULE: ./src/project/scan/tokens.ts
var scan_tokens = __webpack_require__(85929);
;// CONCATENATED MODULE: ./src/api/surface/inline-code.ts




const symbolOf = (declaration) => 'symbol' in declaration ? declaration.symbol : undefined;
function typesOf(declaration) {
    if (declaration.kind === 'function')
        return [declaration.result, ...declaration.parameters.map(({ type }) => type)];
    return 'type' in declaration ? [declaration.type] : [];
}
/** Whether some of it is compiled into the programs that use it. */
const hasInlineCode = (surface, declaration) => declaration.kind === 'macro' ||
    (declaration.kind === 'function' && declaration.symbol === undefined && surface.codeOf(declaration).includes('{'));
/** Whether the header gives no body for a function, or for some that a class offers. */
function lacksDefinition(surface, declaration) {
    if (declaration.kind === 'record')
        return declaration.members.some((member) => member.access !== 'private' && lacksDefinition(surface, member));
    if (declaration.kind !== 'function' || declaration.isDeleted || declaration.isPure)
        return false;
    return !surface.codeOf(declaration).some((token) => token === '{' || token === 'default');
}
/** Whether the code has a call that could be of this overload, or takes its address. */
function mayCall(surface, user, callee) {
    const tokens = surface.codeOf(user);
    const body = user.kind === 'macro' ? tokens : tokens.slice(tokens.indexOf(user.name) + 1);
    return body.some((token, at) => {
        const isMemberAccess = body[at - 1] === '.' || body[at - 1] === '->';
        if (token !== callee.name || (isMemberAccess && callee.role === 'free'))
            return false;
        const isConstructor = callee.role === 'constructor';
        const start = isConstructor && /^\w/.test(body[at + 1] ?? '') ? at + 2 : at + 1;
        if (body[start] !== '(' && body[start] !== '{')
            return !isConstructor;
        const args = (0,scan_tokens/* argumentsIn */.q)(body.slice(start).join(' '));
        const isOpenEnded = args === undefined || callee.isVariadic === true || args.some((one) => /\. ?\. ?\.|__VA_ARGS__/.test(one));
        return isOpenEnded || (args.length >= (0,surface_surface/* requiredArguments */.wb)(callee) && args.length <= callee.parameters.length);
    });
}
/** All that the inline code and macros among the `offered` declarations rely on, each with what names it. */
function reachedByInlineCode(surface, offered) {
    const mentions = new affected/* Mentions */.MW(surface);
    const starts = offered.filter((one) => hasInlineCode(surface, one));
    return (0,collections/* reach */.gl)(starts, (user) => {
        if (user.kind === 'record')
            return (0,surface_surface/* functionsOf */.TW)(user).filter(({ role }) => role === 'destructor');
        if (!hasInlineCode(surface, user))
            return typesOf(user)
                .flatMap((type) => type.mentions)
                .flatMap((name) => surface.lookup(name));
        return mentions.usedBy(user).filter((used) => used.kind !== 'function' || mayCall(surface, user, used));
    });
}

;// CONCATENATED MODULE: ./src/rules/api/template-parameters-changed.ts





/** A use with one more argument for a pack of types. */
const withLongerPack = ({ template = [] }, type) => template.some(({ isPack, kind }) => isPack && kind === 'type') ? [type.replace(/>$/, ', int>')] : [];
function usesOfTemplate(client, { before, site }) {
    if (before.kind !== 'record' && before.kind !== 'alias')
        return before.kind === 'function' || before.kind === 'variable-template' ? usesOf(client, before, site) : [];
    if (!before.template)
        return before.kind === 'record' ? usesOf(client, before, site) : [];
    const spelledOut = (0,probe/* probesFor */.t2)('uses', (0,template_samples/* instancesOf */.sG)(before, site.holders, true), ({ type }) => [type, ...withLongerPack(before, type)].map((written) => naming(before, written)));
    return [...usesOf(client, before, site), ...spelledOut];
}
const template_parameters_changed_defaultsOf = ({ template = [] }) => template.map((parameter) => parameter.default).join();
function hasOtherDeclaration({ before, after, site, isUnnameable }) {
    const isTemplate = site.isTemplate || before.kind === 'variable-template' || (before.template ?? after.template) !== undefined;
    const isSame = before.text === after.text && template_parameters_changed_defaultsOf(before) === template_parameters_changed_defaultsOf(after);
    return isTemplate && !isSame && before.name === after.name && !isUnnameable;
}
/** A plain member of a class template has no parameters of its own to change. */
const mayBeConstrained = ({ before, after }) => [before, after].some(({ kind, template, text }) => kind !== 'function' || template || /\brequires\b/.test(text));
const templateParametersChanged = {
    id: 'template-parameters-changed',
    impact: 'source',
    summary: 'A template has different parameters or stricter constraints.',
    check: ({ pairing, client }) => pairing.kept.filter(hasOtherDeclaration).map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair),
        what: `The ${mayBeConstrained(pair) ? 'template parameters or constraints' : 'declaration or body'} of ${(0,model_text/* code */.aY)(pair.symbol)} changed`,
        explore: () => usesOfTemplate(client, pair),
        isSearch: true,
        explains: [`type ${pair.before.qualified}`, `template ${pair.symbol}`, `use of ${pair.before.qualified}`],
        explainedBy: [`template ${pair.site.owner}`],
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/definition-changed.ts









/** Whether compiling the header left some of the declaration to be compiled by its clients. */
function isCompiledByClients({ before, site }) {
    if (before.kind === 'function' && (before.isDeleted || before.access === 'private'))
        return false;
    if (before.kind === 'function' && before.isConstexpr)
        return true;
    if (before.kind === 'field' || before.kind === 'enumerator' || before.kind === 'using')
        return false;
    return site.isTemplate || before.template !== undefined || before.kind === 'variable-template';
}
/** Calls of a template that was only declared compiled with any argument, but did not link. */
const gainedItsBody = ({ base, head }, { before, after }) => before.kind === 'function' && lacksDefinition(base, before) && !lacksDefinition(head, after);
function instantiations(client, { before, site }) {
    if (before.kind !== 'function')
        return usesOf(client, before, site);
    return (0,probe/* inTurns */.gG)([
        site.isTemplate || before.template ? plainCalls(client, before, site) : [],
        before.isConstexpr ? constantCalls(client, before, site) : [],
        deductions(client, before, site),
        modelCalls(client, before, site),
    ]);
}
const IN_PRIVATE_CLASS = (0,finding/* doubtBecause */.Vl)('it is a template inside a private class, and may never have been meant for such arguments');
const definitionChanged = {
    id: 'definition-changed',
    impact: 'source',
    summary: 'The body of a template or constexpr function, or something that it uses, rejects arguments that it accepted.',
    check: ({ affected, client, pairing }) => affected()
        .filter(({ pair }) => isCompiledByClients(pair) && !gainedItsBody(pairing, pair))
        .map((one) => {
        const { before, symbol, site } = one.pair;
        const isOpenEnded = before.template && site.record && pairing.base.isHidden(site.record.before);
        return {
            ...(0,diff_comparison/* aboutAffected */.ih)(one),
            ...(isOpenEnded && { doubt: IN_PRIVATE_CLASS }),
            ...(before.kind === 'record' && { formerRule: templateParametersChanged.id }),
            explore: () => instantiations(client, one.pair),
            explains: [`use of ${before.qualified}`, ...(before.kind === 'record' ? [`template ${symbol}`] : [])],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/enum-made-scoped.ts



const enumMadeScoped = {
    id: 'enum-made-scoped',
    impact: 'source',
    summary: 'An enum became an enum class.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'enum')
        .filter(({ before, after }) => after.isScoped && !before.isScoped)
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became a scoped enum`,
        probes: [
            ...pair.before.enumerators.slice(0, 1).flatMap((first) => comparison.client.accesses(first, pair.site)),
            ...(0,probe/* probesFor */.t2)('conversions to int', pair.instances, ({ type }) => `int witness(${type} value) { return value; }`),
        ],
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/api/diff/removal.ts







/** Client code that needs a removed declaration. Where the name lives on, only real uses can tell. */
function probesForRemoval({ client, pairing }, { before, site, namesakes }) {
    if (before.kind === 'record' && (namesakes.length > 0 || before.isSpecialisation)) {
        const inside = { ...site, owner: before.qualified, holders: (0,template_samples/* instancesOf */.sG)(before, site.holders) };
        return [
            ...usesOf(client, before, site),
            ...pairing.base.offeredMembers(before).flatMap((member) => usesOf(client, member, inside)),
        ];
    }
    if (before.kind === 'enum') {
        const inside = before.isScoped ? { ...site, holders: (0,template_samples/* instancesOf */.sG)(before, site.holders) } : site;
        const values = (0,probe/* probesFor */.t2)('uses', (0,template_samples/* instancesOf */.sG)(before, site.holders), ({ type }) => inside.holders.flatMap((holder) => before.enumerators.slice(0, 1).map((first) => `${type} witness = ${client.nameOf(first, holder)};`)));
        return [...usesOf(client, before, site), ...values];
    }
    if (before.kind !== 'function' || namesakes.length > 0)
        return usesOf(client, before, site);
    // C lets a call of an undeclared function pass, or did.
    return client.isC
        ? client.mentions(before, site)
        : [...usesOf(client, before, site), ...client.mentions(before, site)];
}
/** A whole namespace that is gone is one finding. */
function namespaceFold({ pairing }, { before, site }) {
    const parts = site.owner ? [] : before.scope.split('::').filter(Boolean);
    const gone = parts
        .map((_, index) => parts.slice(0, index + 1).join('::'))
        .find((name) => !pairing.head.namespaces().has(name));
    return gone === undefined
        ? undefined
        : {
            key: `namespace ${gone}`,
            most: limits/* LIMITS */.b1.unfoldedChanges,
            symbol: gone,
            what: `The namespace ${(0,model_text/* code */.aY)(gone)} was removed, and with it`,
        };
}
function fateOf(namesakes) {
    const alias = namesakes.find((namesake) => namesake.kind === 'alias');
    if (alias)
        return `is now an alias of ${(0,model_text/* code */.aY)(spell(alias.type))}`;
    return namesakes.some(({ kind }) => kind === 'macro') ? 'is now a macro' : 'was removed';
}
/** The suspicion that a removal is, whatever its kind. */
function suspectRemoval(comparison, removal) {
    const { before, symbol, namesakes } = removal;
    const lostSymbol = 'symbol' in before && before.symbol !== undefined && !comparison.pairing.head.symbols().has(before.symbol);
    // What a dependent base provides is known only for an instance.
    const { record, isTemplate } = removal.site;
    const mayBeInherited = isTemplate && record?.after.bases.some(({ type }) => !comparison.pairing.head.recordOf(type));
    const primary = before.kind === 'record' && before.isSpecialisation && before.qualified.replace(/<.*/s, '');
    const mayStillServe = namesakes.length > 0 ||
        mayBeInherited === true ||
        (before.kind === 'record' && before.isSpecialisation === true) ||
        (before.kind === 'function' &&
            (before.role === 'guide' || before.role === 'destructor' || /^operator\b/.test(before.name)) &&
            before.symbol === undefined);
    const isOverload = before.kind === 'function' && namesakes.some(({ kind }) => kind === 'function');
    return {
        ...(0,diff_comparison/* aboutRemoval */.ad)(removal),
        what: `${isOverload ? 'An overload of ' : ''}${(0,model_text/* code */.aY)(symbol)} ${fateOf(namesakes)}`,
        probes: probesForRemoval(comparison, removal),
        // A C name that still serves, though the project no longer has it, comes from another library now.
        intact: lostSymbol && (namesakes.length > 0 || before.symbol !== before.name) ? 'abi' : undefined,
        unproved: !mayStillServe ? 'source' : lostSymbol ? 'abi' : 'behavior',
        fold: namespaceFold(comparison, removal),
        removal: { wasDeprecated: (before.deprecated ?? record?.before.deprecated) === true, losesSymbol: lostSymbol },
        ...(primary && { explainedBy: [`type ${primary}`] }),
    };
}
/** The removals of these kinds that are no renames. */
const removalsOf = (comparison, ...kinds) => comparison.removed.filter(({ before, successor }) => kinds.includes(before.kind) && !successor);

;// CONCATENATED MODULE: ./src/rules/api/enumerator-removed.ts




/** An alias keeps the name of an unscoped enum, but not those of its enumerators. */
const movedAway = (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'enum')
    .filter(({ before, after }) => !before.isScoped && !after.isScoped && before.scope !== after.scope)
    .map((pair) => ({
    ...(0,diff_comparison/* about */.Cv)(pair, 'enumerators'),
    what: `The enumerators of ${(0,model_text/* code */.aY)(pair.symbol)} moved to another scope`,
    probes: pair.before.enumerators.slice(0, 1).flatMap((first) => usesOf(comparison.client, first, pair.site)),
}));
const enumeratorRemoved = {
    id: 'enumerator-removed',
    impact: 'source',
    summary: 'An enumerator is gone.',
    check: (comparison) => [
        ...removalsOf(comparison, 'enumerator').map((removal) => suspectRemoval(comparison, removal)),
        ...movedAway(comparison),
    ],
};

;// CONCATENATED MODULE: ./src/rules/api/enumerator-value-changed.ts






const enumsOf = (surface) => new Map(surface
    .all()
    .flatMap((holder) => (holder.kind === 'enum' ? holder.enumerators.map((one) => [one, holder]) : [])));
/** Only other sentinels, or an enumerator that forces the enum's width, come after it. */
const isAtEnd = (holder, enumerator) => holder?.enumerators
    .slice(holder.enumerators.findIndex((one) => one === enumerator) + 1)
    .every(({ name, value }) => (0,declaration_names/* isSentinelName */.ub)(name) || Number(value) >= 0x7fffffff) ?? false;
const changeOf = ({ symbol, before, after }) => `${(0,model_text/* code */.aY)(symbol)} from ${before.value ?? ''} to ${after.value ?? ''}`;
const newValueOf = (pair) => `The value of ${changeOf(pair).replace(' from', ' changed from')}`;
/** Tells many new values by the enumerator that came, went or moved, and so shifted the others. */
function foldFor(shifted, old, now) {
    const mover = firstMover(shifted, ({ before, after }) => Number(after.value) - Number(before.value)) ?? shifted[0];
    const strangerAhead = (first, own, other) => {
        const previous = own?.enumerators[own.enumerators.findIndex((one) => one === first) - 1];
        return other?.enumerators.some(({ name }) => name === previous?.name) ? undefined : previous?.name;
    };
    const [inserted, dropped] = [strangerAhead(mover.after, now, old), strangerAhead(mover.before, old, now)];
    const cause = inserted !== undefined
        ? `${(0,model_text/* code */.aY)(inserted)} was inserted, which moves ${changeOf(mover)}`
        : dropped !== undefined
            ? `${(0,model_text/* code */.aY)(dropped)} was removed, which moves ${changeOf(mover)}`
            : newValueOf(mover);
    return {
        key: `values of ${old?.qualified ?? ''} ${old?.enumerators[0]?.name ?? ''}`,
        most: limits/* LIMITS */.b1.unfoldedChanges,
        symbol: mover.symbol,
        what: `${cause}. The change renumbers`,
    };
}
const enumeratorValueChanged = {
    id: 'enumerator-value-changed',
    impact: 'abi',
    summary: 'An enumerator has a different value.',
    check: (comparison) => {
        const [oldEnums, newEnums] = [enumsOf(comparison.pairing.base), enumsOf(comparison.pairing.head)];
        const isConstant = ({ before }) => oldEnums.get(before)?.name === '' && before.isExplicit;
        const isMeantToChange = (pair) => {
            const { before, after } = pair;
            if (isConstant(pair))
                return (0,declaration_names/* isVersionName */.Cq)(before.name);
            return (0,declaration_names/* isSentinelName */.ub)(before.name) && isAtEnd(oldEnums.get(before), before) && isAtEnd(newEnums.get(after), after);
        };
        const all = (0,diff_comparison/* keptOf */.uq)(comparison, 'enumerator').filter(({ before, after }) => before.value !== undefined && after.value !== undefined);
        return [...(0,collections/* groupBy */.$z)(all, ({ before }) => oldEnums.get(before))].flatMap(([old, pairs]) => {
            const changed = pairs.filter(({ before, after }) => before.value !== after.value);
            const expected = changed.filter(isMeantToChange).map((pair) => ({
                ...(0,diff_comparison/* about */.Cv)(pair),
                what: newValueOf(pair),
                unproved: 'behavior',
                effect: 'Its name says that it is meant to change.',
            }));
            const [first, ...rest] = changed.filter((pair) => !isMeantToChange(pair));
            if (!first)
                return expected;
            const fold = foldFor([first, ...rest], old, newEnums.get(first.after));
            const numbered = ({ before, after }) => ({
                name: before.name,
                old: BigInt(before.value ?? 0),
                now: BigInt(after.value ?? 0),
            });
            const neighbours = pairs.slice(0, limits/* LIMITS */.b1.relatedConstants).map(numbered);
            return [first, ...rest].map((pair) => ({
                ...(0,diff_comparison/* about */.Cv)(pair),
                what: newValueOf(pair),
                unproved: isConstant(pair) && !isFlagOrCode(numbered(pair), neighbours) ? 'behavior' : 'abi',
                fold,
            }));
        });
    },
};

;// CONCATENATED MODULE: ./src/api/surface/export-marks.ts

/** An export macro often expands to nothing except while the library itself is built. */
function bearsExportMacro(surface, declaration) {
    const isExportMacro = (name) => (0,declaration_names/* soundsLikeExportMacro */.OG)(name) &&
        surface.lookup(name).every((macro) => macro.kind === 'macro' && !macro.body.includes('hidden'));
    const owner = surface.ownerOf(declaration);
    return ((declaration.places ?? []).some(({ path, offset }) => surface.tokensOf(path).leadAt(offset).some(isExportMacro)) ||
        (owner !== undefined && bearsExportMacro(surface, owner)));
}
const isMarked = (surface, declaration) => declaration.isExported === true || bearsExportMacro(surface, declaration);
const isLinked = (declaration) => 'symbol' in declaration && declaration.symbol !== undefined;

;// CONCATENATED MODULE: ./src/rules/api/export-removed.ts





/** Tells why the library no longer exports a declaration, if it does not. */
function lossIn({ library, pairing: { base, head } }, linked) {
    const buildFile = library.hidesSymbolsIn('head');
    // Where no mark at all is recognised, the library has some other way to export.
    const startsHiding = (0,collections/* lazy */.RZ)(() => library.hidesSymbolsIn('base') === undefined && linked.some(({ after }) => isMarked(head, after)));
    return ({ before, after }) => {
        const list = library.listThatDropped(before, after);
        if (list !== undefined)
            return `is still declared, but ${list} does not export it any more`;
        const isLost = buildFile !== undefined && !isMarked(head, after) && (isMarked(base, before) || startsHiding());
        return isLost ? `is not marked for export, and ${buildFile} hides symbols by default` : undefined;
    };
}
const exportRemoved = {
    id: 'export-removed',
    impact: 'abi',
    summary: 'A declared function or variable lost its export macro, or left the list of exported symbols.',
    check: (comparison) => {
        const linked = [...(0,diff_comparison/* keptOf */.uq)(comparison, 'function'), ...(0,diff_comparison/* keptOf */.uq)(comparison, 'variable')].filter(({ before, after }) => before.symbol !== undefined && after.symbol !== undefined);
        const lossOf = lossIn(comparison, linked);
        return linked.flatMap((pair) => {
            const { after, symbol } = pair;
            const loss = lossOf(pair);
            if (loss === undefined)
                return [];
            return {
                ...(0,diff_comparison/* about */.Cv)(pair),
                what: `${(0,model_text/* code */.aY)(symbol)} ${loss}`,
                effect: 'Programs that use it no longer link or load.',
                unproved: 'abi',
                fold: {
                    key: `exports of ${after.path}`,
                    most: limits/* LIMITS */.b1.unfoldedChanges,
                    symbol,
                    what: `${(0,model_text/* code */.aY)(symbol)} ${loss}. The library loses`,
                },
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/field-offset-changed.ts


const fieldOffsetChanged = {
    id: 'field-offset-changed',
    impact: 'abi',
    summary: 'A data member or bit-field has a different offset.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const moves = fieldMoves(pair);
        return moves.length > 0 ? suspectLayout(pair, [...sizeChanges(pair), ...moves]) : [];
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/field-removed.ts

const fieldRemoved = {
    id: 'field-removed',
    impact: 'source',
    summary: 'A public or protected data member is gone.',
    check: (comparison) => removalsOf(comparison, 'field').map((removal) => ({
        ...suspectRemoval(comparison, removal),
        explainedBy: [`type ${removal.before.qualified.replace(/(\[0\])?\.\w+$/, '')}`],
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/field-type-changed.ts




const isMutable = ({ text }) => /\bmutable\b/.test(text);
function lostMutable({ client }, pair) {
    const { before, after, site, symbol } = pair;
    if (!isMutable(before) || isMutable(after) || before.access !== 'public')
        return [];
    const writes = (0,probe/* probesFor */.t2)('writes', site.holders, ({ type }) => client.body([`const ${type} &self`], `decltype(self.${before.name}) &writable = self.${before.name};`));
    return [{ ...(0,diff_comparison/* about */.Cv)(pair), what: `${(0,model_text/* code */.aY)(symbol)} is no longer mutable`, probes: writes }];
}
const fieldTypeChanged = {
    id: 'field-type-changed',
    impact: 'source',
    summary: 'A public or protected data member has another type.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'field').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, site, symbol } = pair;
        if (pairing.isSameType(before.type, after.type))
            return lostMutable(comparison, pair);
        const isSameToMachine = areSameToMachine(before.type, after.type);
        const isWritable = !/^const [^*]*$|\*const$/.test(after.type.canonical);
        const isOwnBusiness = pairing.base.mentionsHidden(before.type) || before.offset === undefined;
        // Where the size changes, the finding on the layout says so.
        const impact = isSameToMachine || isOwnBusiness || site.record?.before.size !== site.record?.after.size ? undefined : 'abi';
        return {
            ...(0,diff_comparison/* about */.Cv)(pair),
            ...blameTypes([[before.type, after.type]]),
            what: `The type of ${(0,model_text/* code */.aY)(symbol)} changed ${fromTo(before.type, after.type)}`,
            probes: client.isC && differInQualifiersOnly(before.type, after.type) && isWritable
                ? []
                : client.accesses(before, site),
            intact: impact,
            unproved: impact,
            explains: [`construction of ${site.owner}`],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/function-deleted.ts



const functionDeleted = {
    id: 'function-deleted',
    impact: 'source',
    summary: 'A function is now defined as deleted.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'function')
        .filter(({ before, after }) => after.isDeleted && !before.isDeleted && before.access !== 'private')
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} is now deleted`,
        probes: usesOf(comparison.client, pair.before, pair.site),
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/function-made-explicit.ts



const functionMadeExplicit = {
    id: 'function-made-explicit',
    impact: 'source',
    summary: 'A constructor or conversion function became explicit.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'function')
        .filter(({ before, after }) => after.isExplicit && !before.isExplicit && before.access === 'public')
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became explicit`,
        probes: implicitConversions(comparison.client, pair.before, pair.site, true),
        unproved: 'behavior',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/function-removed.ts

const functionRemoved = {
    id: 'function-removed',
    impact: 'source',
    summary: 'A function, method or overload is gone.',
    check: (comparison) => removalsOf(comparison, 'function')
        .filter(({ before }) => before.kind === 'function' && !before.isDeleted)
        .map((removal) => suspectRemoval(comparison, removal)),
};

;// CONCATENATED MODULE: ./src/rules/api/function-signature-changed.ts






function changedTypes(pairing, { before, after }) {
    const parameters = before.parameters
        .slice(0, after.parameters.length)
        .map(({ type }, index) => [type, after.parameters[index]?.type ?? type, 'parameter']);
    const result = [before.result, after.result, 'result'];
    return [result, ...parameters].filter(([old, now]) => !pairing.isSameType(old, now));
}
function differences(pairing, pair) {
    const { before, after } = pair;
    const gained = after.parameters.length - before.parameters.length;
    const toggled = (word, old = false, now = false) => old === now ? [] : [`is ${now ? 'now' : 'no longer'} ${word}`];
    return [
        ...(gained === 0 ? [] : [`${gained > 0 ? 'gained' : 'lost'} ${(0,model_text/* count */.U9)(Math.abs(gained), 'parameter')}`]),
        ...changedTypes(pairing, pair).flatMap(([old, now, of]) => {
            // Its template parameter only has another place in the list.
            if (old.written !== undefined &&
                old.written === now.written &&
                before.template?.length !== after.template?.length)
                return [];
            if (of === 'result')
                return `changed its result ${fromTo(old, now)}`;
            return gained === 0 ? `changed a parameter ${fromTo(old, now)}` : [];
        }),
        ...toggled('variadic', before.isVariadic, after.isVariadic),
        ...toggled('static', before.isStatic, after.isStatic),
        ...(before.qualifiers === after.qualifiers
            ? []
            : [after.qualifiers ? `is now ${(0,model_text/* code */.aY)(after.qualifiers)}` : `is no longer ${(0,model_text/* code */.aY)(before.qualifiers)}`]),
    ];
}
/** Counting arguments needs no compiler, as long as no other overload could take the call. */
function rejectsEveryOldCall({ head }, { before, after }) {
    const isFixed = ({ parameters, isVariadic }) => !isVariadic && parameters.every(({ type }) => !type.canonical.endsWith('...'));
    const isOutOfRange = (0,surface_surface/* requiredArguments */.wb)(after) > before.parameters.length || after.parameters.length < (0,surface_surface/* requiredArguments */.wb)(before);
    return (before.access !== 'private' &&
        isFixed(before) &&
        isFixed(after) &&
        isOutOfRange &&
        head.lookup(after.qualified).length === 1);
}
const functionSignatureChanged = {
    id: 'function-signature-changed',
    impact: 'source',
    summary: 'A function has other parameters, another result or other qualifiers.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'function').flatMap((pair) => {
        const { before, after, site, symbol } = pair;
        const { client, pairing } = comparison;
        const changes = differences(pairing, pair);
        if (changes.length === 0 || before.isDeleted)
            return [];
        const pairs = changedTypes(pairing, pair);
        const isSameArity = before.parameters.length === after.parameters.length;
        const what = `${(0,model_text/* code */.aY)(symbol)} ${(0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(changes))}`;
        const keepsSymbol = before.symbol !== undefined && before.symbol === after.symbol;
        const isSameToMachine = keepsSymbol && isSameArity && pairs.length > 0 && pairs.every(([old, now]) => areSameToMachine(old, now));
        if (isSameToMachine && client.isC && pairs.every(([old, now]) => differInQualifiersOnly(old, now))) {
            // C only warns when a const is dropped; adding one to a parameter harms nobody.
            const isStricter = pairs.some(([old, now, of]) => of === 'result' ? now.canonical.length > old.canonical.length : now.canonical.length < old.canonical.length);
            return isStricter ? { ...(0,diff_comparison/* about */.Cv)(pair), what, unproved: 'behavior' } : [];
        }
        const isLinked = (before.symbol !== undefined || before.isVirtual === true) && !isSameToMachine;
        const isTemplate = site.isTemplate || site.record?.after.template !== undefined || before.template !== undefined;
        const blame = isSameArity && changes.length === pairs.length ? blameTypes(pairs) : {};
        const isGrown = after.parameters.length > before.parameters.length;
        const harmless = isGrown ? 'addition' : isTemplate || isSameToMachine ? undefined : 'behavior';
        return {
            ...(0,diff_comparison/* about */.Cv)(pair),
            ...blame,
            what,
            probes: usesOf(client, before, site).map((probe) => isSameArity ? { ...probe, code: client.strictly(probe.code) } : probe),
            intact: isLinked ? 'abi' : harmless,
            unproved: rejectsEveryOldCall(pairing, pair) ? 'source' : isLinked ? 'abi' : 'behavior',
            explainedBy: [...(blame.explainedBy ?? []), `template ${site.owner}`],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/idiom-lost.ts






/** A result with more fields than this is not taken apart. */
const idiom_lost_FEW_FIELDS = 3;
const IMPLICITLY_USED = /^(operator(\W+)|c?(begin|end)|get|iterator_category|value_type|difference_type|pointer|reference|(const_)?iterator)$/;
const idiom_lost_basesOf = ({ bases }) => bases.map(({ type, access }) => `${access} ${type.canonical}`).join();
/** The classes that an implicitly used member or a free operator serves. */
function classesOf(declaration) {
    const { name, scope } = declaration;
    if (/^tuple_(size|element)</.test(name))
        return name.match(/\w+(::\w+)*/g) ?? [];
    if (declaration.kind === 'record')
        return [declaration.qualified];
    if (!IMPLICITLY_USED.test(name))
        return [];
    return [
        scope,
        ...(declaration.kind === 'function' ? declaration.parameters.flatMap(({ type }) => type.mentions) : []),
    ];
}
/** Tells whether the change touched what a class offers to idioms: in itself, in a base, or in its iterator. */
function touchedBy({ altered, pairing: { base, added } }) {
    const operators = added.map(({ after }) => after).filter(({ name }) => name.startsWith('operator'));
    const touched = new Set([...altered(), ...operators].flatMap(classesOf));
    return (record) => {
        if (touched.size === 0)
            return false;
        const holders = [record, ...base.ancestorsOf(record).map((ancestor) => ancestor.record)];
        const iterators = holders
            .flatMap(surface_surface/* functionsOf */.TW)
            .flatMap(({ name, result }) => (name === 'begin' ? result.canonical.replace(/<.*/s, '') : []));
        return [...holders.map(({ qualified }) => qualified), ...iterators].some((name) => touched.has(name));
    };
}
/** Fields count for a structured binding only if their number stays: any new field would break one. */
function boundFields({ before, after }) {
    const count = topFieldsOf(before).length;
    const isRearranged = idiom_lost_basesOf(before) !== idiom_lost_basesOf(after) || topFieldsOf(after).some(({ access }) => access !== 'public');
    return isAggregate(before) && count <= idiom_lost_FEW_FIELDS && count > 1 && isRearranged && topFieldsOf(after).length <= count
        ? count
        : 0;
}
/** A small struct that functions only return is there to be taken apart. */
function grownResult({ pairing, client }, pair) {
    const { before, after, symbol } = pair;
    const count = topFieldsOf(before).length;
    if (client.standard < 2017 ||
        !isAggregate(before) ||
        count < 2 ||
        count > idiom_lost_FEW_FIELDS ||
        topFieldsOf(after).length <= count)
        return [];
    const functions = pairing.base.all().filter((one) => one.kind === 'function');
    const returning = functions.filter(({ result }) => result.names === before.qualified);
    const isShown = returning.some(({ name }) => client.habits.mentionsOf(name).some(({ lead }) => /\bauto\b[ &]*\[.*\] ?=/.test(lead)));
    const isPassed = functions.some(({ parameters }) => parameters.some(({ type }) => type.mentions.includes(before.qualified)));
    if (returning.length === 0 || (isPassed && !isShown))
        return [];
    return [
        {
            ...(0,diff_comparison/* about */.Cv)(pair, 'idioms'),
            what: `${(0,model_text/* code */.aY)(symbol)} has more fields`,
            probes: (0,probe/* probesFor */.t2)('structured bindings', pair.instances, ({ type }) => binding(client, type, count)),
            isSearch: true,
            doubt: isShown ? undefined : (0,finding/* doubtBecause */.Vl)('the repository never takes it apart that way'),
        },
    ];
}
const idiomLost = {
    id: 'idiom-lost',
    impact: 'source',
    summary: 'A class no longer works in a range-based loop, as an iterator, in a comparison or in a structured binding.',
    check: (comparison) => {
        const { client, isCAsCpp } = comparison;
        if (client.isC || isCAsCpp)
            return [];
        const isTouched = touchedBy(comparison);
        return (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
            const { before, after, symbol } = pair;
            if (!before.isComplete || !after.isComplete || pair.isUnnameable)
                return [];
            const search = {
                ...(0,diff_comparison/* about */.Cv)(pair, 'idioms'),
                what: `${(0,model_text/* code */.aY)(symbol)} lost a member that the language or the standard library requires`,
                explore: () => idiomUses(client, before, pair.instances, boundFields(pair)),
                isSearch: true,
                distance: 1,
                explains: [`idioms of ${symbol}`],
                explainedBy: [
                    `template ${symbol}`,
                    `template ${pair.site.owner}`,
                    `member of ${symbol}`,
                    `idioms of ${symbol}::iterator`,
                ],
            };
            return [
                ...grownResult(comparison, pair),
                ...(isTouched(before) || idiom_lost_basesOf(before) !== idiom_lost_basesOf(after) ? [search] : []),
            ];
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/include-removed.ts





const includeRemoved = {
    id: 'include-removed',
    impact: 'source',
    summary: 'A header no longer includes another, whose declarations its clients could use.',
    check: (comparison) => comparison.outOfReach
        .filter(({ before }) => before.kind !== 'record' || before.isComplete)
        .map((removal) => {
        const { through, symbol } = removal;
        const what = `${through.path} no longer brings in ${through.target}, so its clients lose`;
        return {
            ...suspectRemoval(comparison, removal),
            at: (0,diff_comparison/* placeOf */.$t)(through, 'base'),
            what: `${what} ${(0,model_text/* code */.aY)(symbol)}`,
            intact: undefined,
            explains: [],
            fold: { key: `include ${through.path} ${through.target}`, most: limits/* LIMITS */.b1.unfoldedChanges, symbol, what },
            ...(through.isIncidental && {
                doubt: (0,finding/* doubtBecause */.Vl)(`clients can include ${through.target} themselves`),
            }),
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/inline-namespace-changed.ts


const inlineNamespaceChanged = {
    id: 'inline-namespace-changed',
    impact: 'abi',
    summary: 'Declarations moved to another inline namespace, which renames their symbols.',
    check: ({ pairing }) => pairing.kept
        .filter(({ before, after, site }) => !site.owner && before.abiNamespace !== after.abiNamespace && before.scope === after.scope)
        .filter(({ before }) => before.kind === 'record' || before.kind === 'enum' || ('symbol' in before && before.symbol?.startsWith('_Z')))
        .map((pair) => {
        const [old, now] = [pair.before.abiNamespace ?? pair.before.scope, pair.after.abiNamespace ?? pair.after.scope];
        const what = `The inline namespace changed from ${(0,model_text/* code */.aY)(old || '::')} to ${(0,model_text/* code */.aY)(now || '::')}, which renames the symbols of`;
        return {
            ...(0,diff_comparison/* about */.Cv)(pair, 'namespace'),
            what: `${what} ${(0,model_text/* code */.aY)(pair.symbol)}`,
            unproved: 'abi',
            fold: { key: `namespace ${old} ${now}`, most: 1, symbol: pair.symbol, what },
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/instantiation-removed.ts






/** The same for all spellings of one instantiation: without the keyword, export macros, namespaces and spaces. */
const keyOf = (statement) => statement.replace(/\b(class|struct|[A-Z][A-Z\d]*_[A-Z\d_]+)\b|\w*::/g, '').replace(/\s/g, '');
/** The template that a statement instantiates: the last name before its arguments. */
function templateOf(surface, statement) {
    const isClass = /^(class|struct) /.test(statement);
    const names = [...statement.matchAll(isClass ? /(\w+) ?</g : /(\w+) ?(?:<[^()]*>)? ?\(/g)].map(([, name = '']) => name);
    return names.flatMap((name) => surface.named(name)).find(({ kind }) => kind === (isClass ? 'record' : 'function'));
}
const INSTANTIATION = /^\s*template\s+([^<\s][^;{]{0,500});/gm;
const signatureOf = (template) => typesOf(template)
    .map(({ canonical }) => canonical)
    .join();
/** Programs that were built with an `extern template` need the library's instance, even if the header has the body. */
function lostInstantiations({ library, pairing }) {
    const { base, head } = pairing;
    const remaining = new Set(library.externTemplates('head').map(({ text }) => keyOf(text)));
    const provided = (0,collections/* memoize */.Bj)((side) => library.statementsInSources(INSTANTIATION, side));
    const reached = (0,collections/* lazy */.RZ)(() => reachedByInlineCode(base, [...pairing.kept, ...pairing.removed].map(({ before }) => before)));
    const isWithdrawn = (template) => {
        if (base.isHidden(template) && template.kind === 'function' && !reached().has(template))
            return false;
        // A source may spell an instantiation differently, so those of one template are only counted.
        const countAt = (side) => provided(side).filter((one) => templateOf(base, one)?.qualified === template.qualified).length;
        const isKept = (old) => head.lookup(old.qualified).some((now) => signatureOf(now) === signatureOf(old));
        return countAt('head') < countAt('base') || !base.lookup(template.qualified).every(isKept);
    };
    return library.externTemplates('base').flatMap(({ text, ...place }) => {
        const template = remaining.has(keyOf(text)) ? undefined : templateOf(base, text);
        if (!template || provided('head').some((own) => keyOf(own) === keyOf(text)))
            return [];
        const now = templateOf(head, text);
        // A public template that is gone has a finding of its own.
        if (!now && !base.isHidden(template))
            return [];
        const hasNoBody = now !== undefined && lacksDefinition(head, now);
        if (!hasNoBody && !isWithdrawn(template))
            return [];
        return {
            symbol: template.qualified,
            at: (0,diff_comparison/* placeOf */.$t)(place, 'base'),
            before: `extern template ${text}`,
            cause: `instantiation ${keyOf(text)}`,
            what: `The library no longer provides ${(0,model_text/* code */.aY)(text)}${hasNoBody ? ', and the header has no definition to instantiate' : ''}`,
            effect: hasNoBody ? 'Programs that use it no longer link or load.' : undefined,
            unproved: 'abi',
            explainedBy: [`use of ${template.qualified}`],
        };
    });
}
/** A macro after the parameters may stand for the body. */
function isOnlyDeclared(surface, declaration) {
    const tokens = surface.codeOf(declaration);
    const afterName = tokens.slice(tokens.indexOf(declaration.name) + 1);
    return (tokens.includes(declaration.name) &&
        lacksDefinition(surface, declaration) &&
        !afterName.some((token) => surface.lookup(token)[0]?.kind === 'macro'));
}
const lostBodies = (comparison) => (0,diff_comparison/* affectedOf */.oz)(comparison, 'function').flatMap(({ pair, distance }) => {
    const { base, head } = comparison.pairing;
    const { before, after, site, symbol } = pair;
    const isTemplate = (site.isTemplate || before.template !== undefined) && !before.isDeleted && !after.isBorrowed;
    if (distance > 0 || !isTemplate || base.codeOf(before).at(-1) !== '}' || !isOnlyDeclared(head, after))
        return [];
    return {
        ...(0,diff_comparison/* about */.Cv)(pair),
        what: `The template ${(0,model_text/* code */.aY)(symbol)} is now only declared in the header`,
        effect: 'Uses with arguments that the library does not instantiate itself no longer link.',
        unproved: 'source',
        doubt: (0,finding/* doubtBecause */.Vl)('nothing was linked to prove it'),
        fold: {
            key: `bodies in ${site.owner}`,
            most: limits/* LIMITS */.b1.unfoldedChanges,
            symbol,
            what: 'The header no longer defines the templates',
        },
    };
});
const instantiationRemoved = {
    id: 'instantiation-removed',
    impact: 'source',
    summary: 'An `extern template` or the body of a template is gone, so clients have nothing to link against.',
    check: (comparison) => [...lostInstantiations(comparison), ...lostBodies(comparison)],
};

;// CONCATENATED MODULE: ./src/rules/api/internal-abi-changed.ts







function symbolChange({ head }, before) {
    const symbol = symbolOf(before);
    if (symbol === undefined || (before.kind === 'function' && before.isVirtual))
        return undefined;
    const namesakes = head.lookup(before.qualified);
    // A function that is deleted now was declared only to forbid its use.
    if (namesakes.some((one) => one.kind === 'function' && one.isDeleted))
        return undefined;
    if (!head.symbols().has(symbol))
        return namesakes.length > 0 ? 'links under another symbol or none' : 'is gone';
    const [old, now] = [typesOf(before), typesOf(namesakes.find((one) => symbolOf(one) === symbol) ?? before)];
    const isSame = old.length === now.length &&
        old.every((type, index) => now[index] && (type.canonical === now[index].canonical || areSameToMachine(type, now[index])));
    return isSame ? undefined : 'has another type';
}
/** The library's compiled code must see the type too; else each program has its own copy, and none can disagree. */
function isSharedWithLibrary(surface, record) {
    const isLinked = (one) => symbolOf(one) !== undefined;
    const names = new Set([
        record.qualified,
        ...surface
            .all()
            .flatMap((one) => (one.kind === 'alias' && one.type.mentions.includes(record.qualified) ? one.qualified : [])),
    ]);
    const users = surface
        .all()
        .filter((one) => typesOf(one).some(({ mentions }) => mentions.some((name) => names.has(name))));
    const crosses = (holder) => holder !== undefined &&
        (holder.members.some(isLinked) ||
            surface
                .all()
                .some((one) => isLinked(one) && typesOf(one).some(({ canonical }) => canonical.includes(holder.qualified))));
    return (record.members.some(isLinked) ||
        users.some((one) => isLinked(one) || (one.kind === 'field' && crosses(surface.ownerOf(one)))));
}
function layoutChange({ base, head }, before) {
    const after = head.lookup(before.qualified).find(({ kind }) => kind === 'record');
    if (before.kind !== 'record' || after?.kind !== 'record')
        return undefined;
    const [first] = [...fieldMoves({ before, after }), ...sizeChanges({ before, after })];
    return first !== undefined && isSharedWithLibrary(base, before) ? `has another layout (${first})` : undefined;
}
const internalAbiChanged = {
    id: 'internal-abi-changed',
    impact: 'abi',
    summary: 'A private function or type that public inline code or a macro relies on is gone or changed.',
    check: ({ pairing }) => {
        const told = new Set([...pairing.kept, ...pairing.removed].map(({ before }) => before));
        const reached = (0,collections/* lazy */.RZ)(() => reachedByInlineCode(pairing.base, [...told]));
        const isInternal = (one) => {
            const owner = pairing.base.ownerOf(one);
            return one.access === 'private' || pairing.base.isHidden(one) || (owner !== undefined && isInternal(owner));
        };
        return pairing.base.all().flatMap((before) => {
            if (told.has(before) || !isInternal(before))
                return [];
            const change = symbolChange(pairing, before) ?? layoutChange(pairing, before);
            const [user] = change === undefined ? [] : (0,collections/* routeTo */.Bv)(reached(), before);
            if (!user)
                return [];
            const { qualified: symbol } = before;
            const [after] = pairing.head.lookup(symbol);
            return {
                symbol,
                at: after ? (0,diff_comparison/* placeOf */.$t)(after) : (0,diff_comparison/* placeOf */.$t)(before, 'base'),
                before: before.text,
                after: after?.text,
                cause: (0,diff_comparison/* causeOf */.rl)(symbol, before),
                what: `${(0,model_text/* code */.aY)(symbol)}, which ${(0,model_text/* code */.aY)(user.qualified)} compiles into its callers, ${change ?? ''}`,
                unproved: 'abi',
                explainedBy: [`type ${before.scope}`],
                fold: {
                    key: `internals of ${before.path}`,
                    most: limits/* LIMITS */.b1.unfoldedChanges,
                    symbol,
                    what: 'Inline code of earlier builds relies on what changed in',
                },
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/linkage-changed.ts



/** In C, only `static inline` is complete in itself: plain `inline` emits no definition, and `extern inline` one in every file. */
function inlineChanges(comparison) {
    const { client, library, pairing } = comparison;
    const specifiersOf = ({ text }) => /\binline\b/.test(text) ? (/^(static|extern)\b/.exec(text)?.[0] ?? 'plain') : 'none';
    return (0,diff_comparison/* keptOf */.uq)(comparison, 'function').flatMap((pair) => {
        const { before, after, symbol } = pair;
        const [old, now] = [specifiersOf(before), specifiersOf(after)];
        if (!client.isC || old === now || old === 'none' || old === 'extern' || now === 'none' || now === 'static')
            return [];
        // An attribute or a macro may select the GNU meaning, or force inlining.
        const isPlainlyWritten = pairing.head.codeOf(after).slice(0, 3).includes('inline') &&
            !pairing.head.codeOf(after).some((token) => /always_inline|gnu_inline/.test(token));
        const definitions = new RegExp(`^(?!static|return|\\s)[\\w *]*\\b(${symbol})\\s*\\(`, 'gm');
        if (!isPlainlyWritten || (now === 'plain' && library.statementsInSources(definitions).length > 0))
            return [];
        return {
            ...(0,diff_comparison/* about */.Cv)(pair),
            what: now === 'plain'
                ? `${(0,model_text/* code */.aY)(symbol)} lost ${(0,model_text/* code */.aY)('static')}, and no source file gives it an external definition`
                : `${(0,model_text/* code */.aY)(symbol)} became ${(0,model_text/* code */.aY)('extern inline')}`,
            effect: now === 'plain'
                ? 'A call that is not inlined no longer links.'
                : 'A program that includes it in two files no longer links.',
            unproved: 'source',
        };
    });
}
const linkageChanged = {
    id: 'linkage-changed',
    impact: 'source',
    summary: 'A function or variable links under another symbol, or is called another way.',
    check: (comparison) => {
        const hasMovedNamespace = comparison.pairing.kept.some(({ before, after }) => before.abiNamespace !== after.abiNamespace && before.scope === after.scope);
        const isOfCLibrary = ({ path }) => comparison.isCAsCpp || comparison.library.isIncludedByC(path);
        const symbolChanges = [...(0,diff_comparison/* keptOf */.uq)(comparison, 'function'), ...(0,diff_comparison/* keptOf */.uq)(comparison, 'variable')].flatMap((pair) => {
            const { before, after, symbol } = pair;
            const change = () => {
                if (before.kind === 'function' && after.kind === 'function') {
                    if (before.convention !== after.convention)
                        return 'has another calling convention';
                    if (after.isHidden && !before.isHidden)
                        return 'is no longer exported from its library';
                    if (!comparison.pairing.hasSameParameters(before, after) || before.qualifiers !== after.qualifiers)
                        return undefined;
                }
                if (before.kind === 'variable' && after.kind === 'variable' && before.isThreadLocal !== after.isThreadLocal)
                    return `is ${after.isThreadLocal ? 'now' : 'no longer'} thread-local`;
                if (comparison.pairing.head.symbols().has(before.symbol ?? ''))
                    return undefined;
                // A C library never had the mangled name, so `extern "C"` only fixes its C++ clients.
                if (after.symbol === after.name && !comparison.client.isC && isOfCLibrary(before))
                    return undefined;
                if (after.symbol === undefined)
                    return 'is now defined in the header, so the library need not export it';
                return hasMovedNamespace
                    ? undefined
                    : `links as ${(0,model_text/* code */.aY)(after.symbol)}, no longer as ${(0,model_text/* code */.aY)(before.symbol ?? '')}`;
            };
            const what = before.symbol === undefined ? undefined : change();
            return what
                ? {
                    ...(0,diff_comparison/* about */.Cv)(pair),
                    what: `${(0,model_text/* code */.aY)(symbol)} ${what}`,
                    unproved: 'abi',
                    explainedBy: [
                        `template ${pair.site.owner}`,
                        ...((0,diff_comparison/* isSpecialMember */.S3)(before) ? [`special members of ${pair.site.owner}`] : []),
                    ],
                    fold: {
                        key: `linkage in ${after.path}`,
                        most: limits/* LIMITS */.b1.unfoldedChanges,
                        symbol,
                        what: `${(0,model_text/* code */.aY)(symbol)} ${what}. Linking changed for`,
                    },
                }
                : [];
        });
        return [...inlineChanges(comparison), ...symbolChanges];
    },
};

;// CONCATENATED MODULE: ./src/rules/api/local-type-exposed.ts



const wordsFor = (symbol) => ({
    what: `The signature of ${(0,model_text/* code */.aY)(symbol)} has a type from an unnamed namespace, which is another type in each source file`,
    effect: 'No client can link against its definition: move the type to a named namespace.',
});
const localTypeExposed = {
    id: 'local-type-exposed',
    impact: 'source',
    levelOfAdditions: 'error',
    summary: 'A function that the library defines takes or returns a type from an unnamed namespace.',
    check: (comparison) => {
        const { head } = comparison.pairing;
        if (comparison.isCAsCpp)
            return [];
        const cannotLink = (one) => one.kind === 'function' &&
            one.hasLocalType === true &&
            one.access !== 'private' &&
            !one.isBorrowed &&
            lacksDefinition(head, one);
        return [
            ...(0,diff_comparison/* keptOf */.uq)(comparison, 'function')
                .filter(({ before, after }) => !before.hasLocalType && cannotLink(after))
                .map((pair) => ({ ...(0,diff_comparison/* about */.Cv)(pair), ...wordsFor(pair.symbol), unproved: 'source' })),
            ...comparison.added
                .flatMap(({ after }) => (after.kind === 'record' ? head.offeredMembers(after) : after))
                .filter(cannotLink)
                .map((after) => ({
                symbol: after.qualified,
                at: (0,diff_comparison/* placeOf */.$t)(after),
                after: after.text,
                cause: (0,diff_comparison/* causeOf */.rl)(after.qualified, after),
                ...wordsFor(after.qualified),
                unproved: 'addition',
            })),
        ];
    },
};

;// CONCATENATED MODULE: ./src/rules/api/lookup-changed.ts






/** For each name, which of a record's bases declare it, and along how many paths. */
function providersOf(surface, record) {
    const holders = [record, ...surface.ancestorsOf(record).map((ancestor) => ancestor.record)];
    const edges = holders.flatMap(({ bases }) => bases.map((base) => ({ ...base, ancestor: surface.recordOf(base.type) })));
    const members = (0,collections/* groupBy */.$z)(edges.flatMap((edge) => (0,collections/* uniqueBy */.pD)(edge.ancestor?.members ?? [], ({ name }) => name).map(({ name }) => ({ name, edge }))), ({ name }) => name);
    return (name) => (members.get(name) ?? [])
        .map(({ edge }) => `${String(edge.isVirtual)} ${edge.type.canonical}`)
        .sort()
        .join();
}
/** Inherited members that other bases, or other paths to the same base, now declare too. */
function ambiguousMembers({ pairing: { base, head }, client }, pair) {
    const { before, after, symbol } = pair;
    if (before.bases.length === 0 || after.bases.length === 0 || pair.isUnnameable)
        return [];
    const [old, now] = [providersOf(base, before), providersOf(head, after)];
    const contested = base
        .inheritedBy(before)
        .filter(({ name, access }) => access !== 'private' && now(name) !== '' && now(name) !== old(name));
    return (0,collections/* uniqueBy */.pD)(contested, ({ name }) => name).map((member) => ({
        ...(0,diff_comparison/* about */.Cv)(pair, `lookup of ${member.name}`),
        symbol: `${symbol}::${member.name}`,
        at: (0,diff_comparison/* placeOf */.$t)(after),
        what: `${(0,model_text/* code */.aY)(symbol)} now inherits ${(0,model_text/* code */.aY)(member.name)} from other bases`,
        explore: () => usesOf(client, member, {
            owner: symbol,
            holders: pair.instances,
            isTemplate: before.template !== undefined,
            record: pair,
        }),
        isSearch: true,
        explainedBy: [`member of ${member.scope}`, `template ${symbol}`],
        fold: {
            key: `lookup in ${symbol}`,
            most: limits/* LIMITS */.b1.unfoldedChanges,
            symbol,
            what: `The bases of ${(0,model_text/* code */.aY)(symbol)} changed, which breaks`,
        },
    }));
}
/** Calls find a function through the namespace of an argument's type, which an alias in the old place does not keep. */
function leftBehind(comparison) {
    const { client, pairing } = comparison;
    const moved = pairing.kept.filter(({ before, after }) => (before.kind === 'record' || before.kind === 'enum') && before.scope !== after.scope);
    const functions = moved.length > 0 ? (0,diff_comparison/* keptOf */.uq)(comparison, 'function').filter(({ before }) => before.role === 'free') : [];
    return moved.flatMap((type) => functions
        .filter(({ before }) => before.scope === type.before.scope &&
        before.parameters.some((one) => one.type.mentions.includes(type.before.qualified)))
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair, 'lookup'),
        what: `${(0,model_text/* code */.aY)(type.symbol)} moved to ${(0,model_text/* code */.aY)(type.after.scope || '::')}, where calls no longer find ${(0,model_text/* code */.aY)(pair.symbol)} through their arguments`,
        // A friend is written without its namespace.
        explore: () => plainCalls(client, { ...pair.before, role: 'friend' }, pair.site),
        isSearch: true,
        fold: {
            key: `lookup through ${type.symbol}`,
            most: 1,
            symbol: type.symbol,
            what: `${(0,model_text/* code */.aY)(type.symbol)} moved to another namespace, where calls no longer find`,
        },
    })));
}
const lookupChanged = {
    id: 'lookup-changed',
    impact: 'source',
    summary: 'A name that is still declared is no longer found, or is found twice.',
    check: (comparison) => [
        ...(0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => ambiguousMembers(comparison, pair)),
        ...leftBehind(comparison),
    ],
};

;// CONCATENATED MODULE: ./src/api/probes/macro-arguments.ts


const NUMBER = { variable: 'int @', literal: '1' };
const ANY = [
    NUMBER,
    { variable: 'const char *@', literal: '"text"' },
    { variable: 'int *@' },
    { literal: 'int' },
    { literal: 'witness_name' },
];
const isMacro = (declaration) => declaration.kind === 'macro';
/** A macro and those that it expands. */
const expandedBy = (surface, macro) => [
    ...(0,collections/* reach */.gl)([macro], ({ body }) => body.split(' ').flatMap((name) => surface.lookup(name).filter(isMacro))).keys(),
].slice(0, limits/* LIMITS */.b1.nestedMacros);
/** The call that a token stands in, and which argument it is there. */
function callAround(tokens, at) {
    let [depth, position] = [0, 0];
    for (let index = at - 1; index > 0; index--) {
        const token = tokens[index];
        depth += Number(token === ')') - Number(token === '(');
        if (token === ',' && depth === 0)
            position++;
        if (depth >= 0)
            continue;
        const callee = tokens[index - 1] ?? '';
        if (/^\w+$/.test(callee))
            return { callee, position };
        [depth, position] = [0, 0];
    }
    return undefined;
}
/** What the body shows of a parameter: the function that gets it, or the record whose member it reads. */
function guessesFromBody(surface, macro, parameter, depth = 0) {
    const tokens = macro.body.split(' ');
    return tokens.flatMap((token, index) => {
        if (token !== parameter || tokens[index - 1] === '#' || depth > limits/* LIMITS */.b1.macroArgumentDepth)
            return [];
        const [, access, member = ''] = /^(?:\) )?(->|\.) (\w+)/.exec(tokens.slice(index + 1, index + 4).join(' ')) ?? [];
        if (access) {
            const owners = surface.named(member).flatMap((field) => surface.ownerOf(field) ?? []);
            return owners.map(({ spelling }) => ({ variable: `${spelling} ${access === '->' ? '*' : ''}@` }));
        }
        const { callee = '', position = 0 } = callAround(tokens, index) ?? {};
        return surface.named(callee).flatMap((target) => {
            if (isMacro(target))
                return guessesFromBody(surface, target, target.parameters?.[position] ?? '\0', depth + 1);
            const type = target.kind === 'function' && !target.template ? target.parameters[position]?.type : undefined;
            if (!type)
                return [];
            const variable = type.declarator.includes('$') ? undefined : type.declarator;
            return [ANY.find((guess) => guess.variable === variable) ?? { variable }];
        });
    });
}
function listsFor(guesses, isGuess = true) {
    const guess = isGuess ? JSON.stringify(guesses) : undefined;
    const write = (prefersLiterals) => {
        const chosen = guesses.map(({ variable, literal }) => literal !== undefined && (prefersLiterals || !variable) ? literal : undefined);
        return {
            guess,
            parameters: guesses.flatMap(({ variable = 'int @' }, index) => chosen[index] ? [] : variable.replace('@', `a${index}`)),
            args: chosen.map((literal, index) => literal ?? `a${index}`),
        };
    };
    return (0,collections/* uniqueBy */.pD)([write(false), write(true)], ({ args }) => args.join());
}
/** The types that a `_Generic` selection lists are no guesses: each was promised. */
function genericSelections(surface, macro, count) {
    const bodies = expandedBy(surface, macro).filter(({ body }) => body.includes('_Generic'));
    const types = bodies.flatMap(({ body }) => [...body.matchAll(/, ([\w* ]+) :/g)].map(([, type = '']) => type));
    const variables = (0,collections/* unique */.Am)(types.flatMap((type) => (type === 'default' ? ['int @', 'double @'] : `${type} @`)));
    return variables.flatMap((variable) => Array.from({ length: count }, (_, at) => at).flatMap((at) => [
        ...listsFor(Array.from({ length: count }, () => ({ variable })), false),
        ...listsFor(Array.from({ length: count }, (_, index) => (index === at ? { variable } : NUMBER)), false),
    ]));
}
/** Argument lists for a function-like macro, the likeliest first. */
function macroArguments({ surface }, macro) {
    const parameters = (macro.parameters ?? []).map((name) => (name === '...' ? '__VA_ARGS__' : name.replace('...', '')));
    const shown = parameters.map((parameter) => guessesFromBody(surface, macro, parameter)[0]);
    const likeliest = shown.map((guess) => guess ?? NUMBER);
    const guesses = (0,collections/* uniqueBy */.pD)([
        likeliest,
        ...ANY.map((guess) => shown.map((known) => known ?? guess)),
        ...ANY.flatMap((guess) => likeliest.map((_, index) => likeliest.with(index, shown[index] ?? guess))),
        ...ANY.map((guess) => parameters.map(() => guess)),
    ], (list) => JSON.stringify(list)).slice(0, limits/* LIMITS */.b1.macroGuesses);
    const isVariadic = macro.parameters?.at(-1)?.endsWith('...') === true;
    const withOtherLengths = (list) => {
        const guess = JSON.stringify(list);
        const others = isVariadic ? [[...list, NUMBER], ...(list.length > 1 ? [list.slice(0, -1)] : [])] : [];
        return [list, ...others].flatMap((one) => listsFor(one)).map((one) => ({ ...one, guess }));
    };
    return [...genericSelections(surface, macro, parameters.length), ...guesses.flatMap(withOtherLengths)];
}

;// CONCATENATED MODULE: ./src/api/probes/macro-uses.ts






const isInCondition = ({ lead }) => /^#\s*(el)?if\b/.test(lead);
const atFileScope = (write) => (_, use, parameters) => parameters.length === 0 ? write(use) : undefined;
const STATEMENT = {
    stands: 'statements',
    write: (client, use, parameters) => client.body(parameters, `${use};`),
};
const BRANCH = {
    stands: 'statements',
    write: (client, use, parameters) => client.body(['int condition', ...parameters], `if (condition) ${use}; else return;`),
};
const VALUE = {
    stands: 'expressions',
    write: (client, use, parameters) => client.body(parameters, `${client.isC ? '__auto_type' : 'auto'} value = ${use};`),
    isShownBy: ({ lead }) => !/^$|\)$|\belse$|\bdefine$/.test(lead),
};
const PLACE = {
    stands: 'assignments',
    write: (client, use, parameters) => client.body(parameters, `${use} = ${use};`),
};
const LOOP = {
    stands: 'loops',
    write: (client, use, parameters) => client.body(parameters, `${use} { break; }`),
};
const DECLARATION = { stands: 'declarations', write: atFileScope((use) => `${use};`) };
const TYPE = { stands: 'uses as a type', write: atFileScope((use) => `typedef ${use} *Witness;`) };
const CONSTANT = {
    stands: 'constant expressions',
    write: atFileScope((use) => `enum { witness = (int)(${use}) };`),
};
const CONSTANT_CALL = {
    ...CONSTANT,
    isShownBy: ({ lead }) => /\[|\b(case|static|constexpr|enum)\b|static_assert/i.test(lead),
};
const STRING = {
    stands: 'joined string literals',
    write: atFileScope((use) => `const char *witness = "text" ${use};`),
};
const CONDITION = {
    stands: 'uses in `#if`',
    write: atFileScope((use) => `#if ${use}\n#endif`),
    isShownBy: isInCondition,
};
const ATTRIBUTE = /^(__attribute__|__declspec|_Pragma|__pragma|\[ \[|alignas|(__)?inline|extern( "C")?$|static$|const(expr)?$|noexcept)/;
function isBalanced(body) {
    const count = (bracket) => body.split(' ').filter((token) => token === bracket).length;
    return count('{') === count('}') && count('(') === count(')');
}
/** The body, through macros that only stand for another. */
function bodyOf(surface, macro) {
    const chain = expandedBy(surface, macro);
    let current = macro;
    for (const next of chain.slice(1))
        if (current.body.startsWith(`${next.name} (`) || current.body === next.name)
            current = next;
    return current.body;
}
/** Whether the preprocessor can work it out: it names only its parameters and other such macros. */
const isArithmetic = (surface, macro) => expandedBy(surface, macro).every(({ body, parameters = [] }) => (0,model_text/* identifiersIn */.UX)(body).every((name) => parameters.includes(name) || surface.lookup(name)[0]?.kind === 'macro'));
/** In `#if`, a constant of the language silently counts as 0. That matters for a macro that is there to be tested. */
function testsInConditions({ surface, habits }, macro) {
    const { name, parameters, body } = macro;
    if (parameters || body === '' || !isArithmetic(surface, macro))
        return [];
    const isTested = (0,declaration_names/* isVersionName */.Cq)(name) ||
        (0,declaration_names/* isFeatureName */.eX)(name) ||
        habits.mentionsOf(name).some((one) => one.isInClient && isInCondition(one));
    return (0,probe/* probes */.Kn)(CONDITION.stands, isTested ? [`#if !(${name})\n#error "${name} is too low"\n#endif`] : []);
}
/** As a check that is switched off: `#define ASSERT(x) {}`. */
const isEmptyStatement = (body, { parameters = [] }) => body === '{ }' && parameters.length > 0;
function formsFor(surface, macro) {
    const body = bodyOf(surface, macro);
    if (body === '' || ATTRIBUTE.test(body) || !isBalanced(body))
        return [];
    if (/^(for|while) \(.*\)$/.test(body))
        return [LOOP];
    if (/^(do|if|return|goto|\{) .*;/.test(body) || /^(if|return|goto) /.test(body) || isEmptyStatement(body, macro))
        return [STATEMENT, BRANCH];
    if (/^(static|extern|typedef|struct|enum|class|template|namespace|using) /.test(body) && macro.parameters)
        return [DECLARATION, STATEMENT];
    // The value of an assignment or of several statements is not what such a macro is for.
    if (/ (;|[-+|&]?=)( |$)/.test(body) && !/^\( \{|\{.*\}/.test(body))
        return [STATEMENT, BRANCH, ...(macro.parameters ? [DECLARATION] : [])];
    const isForPreprocessor = isArithmetic(surface, macro);
    const acts = macro.parameters !== undefined || /\w \(/.test(body);
    const isPlace = /^(\( )*\*|(->|\.) \w+( \))*$|\]( \))*$/.test(body);
    return [
        VALUE,
        ...(acts ? [STATEMENT, BRANCH] : []),
        ...(isPlace ? [PLACE] : []),
        ...(isForPreprocessor ? [CONDITION] : []),
        ...(/"|#/.test(body) || isForPreprocessor ? [STRING] : []),
        macro.parameters ? CONSTANT_CALL : CONSTANT,
        TYPE,
    ];
}
/** The types that a braced macro may initialise: those that the repository shows, or whose name is most like its own. */
function initialisedTypes({ surface, habits }, macro) {
    const shown = habits
        .mentionsOf(macro.name)
        .flatMap(({ lead }) => /^(?:static |const )*([\w: ]+) \w+ =$/.exec(lead)?.[1] ?? []);
    const words = macro.name.toLowerCase().split('_');
    const likeness = (type) => words.filter((word) => type.toLowerCase().includes(word)).length;
    const records = surface
        .offered()
        .flatMap((one) => (one.kind === 'record' && one.isComplete && !one.template ? one.spelling : []))
        .sort((a, b) => likeness(b) - likeness(a));
    return [...new Set([...shown, ...records])].slice(0, limits/* LIMITS */.b1.initialisedTypes);
}
function initialisers(client, macro) {
    const body = bodyOf(client.surface, macro);
    if (!/^\{[^;]*\}$/.test(body) || isEmptyStatement(body, macro))
        return [];
    return initialisedTypes(client, macro).map((type) => ({
        stands: 'initialisations',
        isShownBy: VALUE.isShownBy,
        write: (_, use, parameters) => parameters.length === 0 ? `${type} witness = ${use};` : client.body(parameters, `${type} value = ${use};`),
    }));
}
/** A macro as expression, statement, initialiser, constant, string and `#if` operand, as far as its body allows. */
function macroUses(client, macro) {
    const braced = initialisers(client, macro);
    const forms = braced.length > 0 ? braced : formsFor(client.surface, macro);
    const lists = macro.parameters ? macroArguments(client, macro) : [{ parameters: [], args: [] }];
    return lists.flatMap(({ guess, parameters, args }) => forms.flatMap(({ stands, write, isShownBy }, index) => {
        const code = write(client, macro.parameters ? `${macro.name}(${args.join(', ')})` : macro.name, parameters);
        if (code === undefined)
            return [];
        const isRare = isShownBy !== undefined && client.habits.usesOtherwise(macro.name, isShownBy);
        return {
            code: parameters.length > 0 || args.length > 0 ? client.strictly(code) : code,
            stands,
            guess: braced.length > 0 ? `${guess ?? ''} ${index}` : guess,
            doubt: isRare ? (0,finding/* doubtBecause */.Vl)('the repository never uses the macro that way') : undefined,
        };
    }));
}
/** A piece of a format string, as `PRIu64` is, serves only next to other literals. So does one that the repository joins. */
function joinedLiterals(client, macro) {
    const { name, parameters } = macro;
    const body = bodyOf(client.surface, macro);
    if (parameters || !/^(".*"|(PRI|SCN)\w+)$/.test(body))
        return [];
    const isJoined = /^"%?[-+#\d.]*(hh?|ll?|[jztL])?[diouxXfeg]"$|^(PRI|SCN)/.test(body) ||
        client.habits.mentionsOf(name).some(({ lead, isInClient }) => isInClient && lead.endsWith('"'));
    return (0,probe/* probes */.Kn)(STRING.stands, isJoined ? [`const char *witness = "text" ${name};`] : []);
}

;// CONCATENATED MODULE: ./src/rules/api/macro-body-changed.ts




const INTEGERS = /^(?:(?:0[xX][\da-fA-F]+|\d+)[uUlL]*(?: |$)|[-+*~|&()<>]+(?: |$))+$/;
const macro_body_changed_STRING = /^"[^"]*"$/;
/** One number for another, or one string for another, serves everywhere alike. */
const isSameKindOfLiteral = (old, now) => [INTEGERS, macro_body_changed_STRING].some((kind) => kind.test(old) && kind.test(now));
function uses({ client, pairing }, { before, after }) {
    return [...macroUses(client, before), ...(isArithmetic(pairing.head, after) ? [] : testsInConditions(client, before))];
}
/** A macro whose name a constant or an enumerator bears now. */
const madeConstants = ({ removed, client, library }) => removed.flatMap((removal) => {
    const { before, symbol, namesakes } = removal;
    const [after] = namesakes;
    if (before.kind !== 'macro' || !after)
        return [];
    const test = library.testOf(after);
    const asTested = `${test?.asksIfDefined ? `#ifndef ${before.name}` : `#if !(${before.name})`}\n#error "${before.name} is needed"\n#endif`;
    return {
        ...(0,diff_comparison/* aboutRemoval */.ad)(removal),
        at: (0,diff_comparison/* placeOf */.$t)(after),
        after: after.text,
        what: `${(0,model_text/* code */.aY)(symbol)} is no longer a macro${test ? `, and ${test.path}:${test.line} still tests it as one` : ''}`,
        probes: [
            ...(0,probe/* probes */.Kn)('uses in `#if`', test ? [asTested] : []),
            ...testsInConditions(client, before),
            ...joinedLiterals(client, before),
        ],
        isSearch: true,
    };
});
const macroBodyChanged = {
    id: 'macro-body-changed',
    impact: 'source',
    summary: 'A macro can no longer be used as before: as a value, a statement, an initialiser or in `#if`.',
    check: (comparison) => [
        ...(0,diff_comparison/* affectedOf */.oz)(comparison, 'macro')
            .filter(({ pair: { before, after } }) => before.parameters !== undefined || !isSameKindOfLiteral(before.body, after.body))
            .map((one) => ({ ...(0,diff_comparison/* aboutAffected */.ih)(one), explore: () => uses(comparison, one.pair) })),
        ...madeConstants(comparison),
    ],
};

;// CONCATENATED MODULE: ./src/api/diff/feature-macros.ts


const SWITCH_OR_ATTRIBUTE = /^([01]?$|(\( )?(__|_Pragma|\[ \[|defined\b|(inline|static|extern|constexpr|consteval|noexcept)\b))/;
const isConditional = ({ library }, macro) => library.conditionsAround(macro, 'base').length > 0;
/** A switch or an attribute that a header defines under a condition and then uses itself, or that the build answers. */
function doubtAsFeatureTest(comparison, macro) {
    const isSwitch = macro.kind === 'macro' && SWITCH_OR_ATTRIBUTE.test(macro.body);
    if (isSwitch && (0,declaration_names/* isFeatureName */.eX)(macro.name) && comparison.library.isGenerated(macro.path))
        return (0,finding/* doubtBecause */.Vl)('it reads like the answer of a configure check, which `#if` takes for 0 when it is gone');
    return isSwitch && isConditional(comparison, macro) && comparison.isUsedAtHome(macro)
        ? (0,finding/* doubtBecause */.Vl)('it reads like a feature test that served only the library itself', 'notice')
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/api/macro-parameters-changed.ts





const arityOf = ({ parameters }) => parameters?.map((name) => (name.endsWith('...') ? '...' : '_')).join() ?? 'none';
function macro_parameters_changed_suspect(comparison, pair, before, what) {
    const args = before.parameters?.flatMap((name) => (name.endsWith('...') ? ['1', '1'] : '1'));
    const use = args ? `${pair.symbol}(${args.join(', ')})` : pair.symbol;
    const expansion = `#define witness_text(...) #__VA_ARGS__\n#define witness_expand(...) witness_text(__VA_ARGS__)\nconst char *witness = witness_expand(${use});`;
    const isStillCalled = args !== undefined && pair.after.kind === 'macro' && pair.after.parameters !== undefined;
    return {
        ...(0,diff_comparison/* about */.Cv)(pair),
        doubt: doubtAsFeatureTest(comparison, before),
        what: `${(0,model_text/* code */.aY)(pair.symbol)} ${what}`,
        probes: (0,probe/* probes */.Kn)('uses', [comparison.client.body([], `(void)(${use});`), ...(isStillCalled ? [expansion] : [])]),
        unproved: 'source',
    };
}
function macro_parameters_changed_changeOf(before, after) {
    if (arityOf(before) === arityOf(after))
        return undefined;
    if (after.parameters)
        return before.parameters ? 'takes other arguments' : 'now takes arguments';
    // Any other body may name what takes the arguments now.
    return /^[-( ]*[\d"']/.test(after.body) ? 'no longer takes arguments' : undefined;
}
const rejects = (callee, count) => callee.kind === 'function' &&
    !callee.isUnprototyped &&
    ((0,surface_surface/* requiredArguments */.wb)(callee) > count || (callee.parameters.length < count && !callee.isVariadic && !callee.template));
const madeFunctions = (comparison) => comparison.removed.flatMap(({ before, namesakes, ...rest }) => {
    const [after] = namesakes;
    if (before.kind !== 'macro' || !before.parameters || !after || arityOf(before).includes('...'))
        return [];
    const count = before.parameters.length;
    return namesakes.every((callee) => rejects(callee, count))
        ? macro_parameters_changed_suspect(comparison, { ...rest, before, after, instances: [] }, before, 'is now a function with other parameters')
        : [];
});
const macroParametersChanged = {
    id: 'macro-parameters-changed',
    impact: 'source',
    summary: 'A macro takes another number of arguments.',
    check: (comparison) => [
        ...(0,diff_comparison/* keptOf */.uq)(comparison, 'macro').flatMap((pair) => {
            const change = macro_parameters_changed_changeOf(pair.before, pair.after);
            return change ? macro_parameters_changed_suspect(comparison, pair, pair.before, change) : [];
        }),
        ...madeFunctions(comparison),
    ],
};

;// CONCATENATED MODULE: ./src/rules/api/macro-removed.ts



const CONDITIONAL = (0,finding/* doubtBecause */.Vl)('it was only defined under a condition');
const macroRemoved = {
    id: 'macro-removed',
    impact: 'source',
    summary: 'A macro is gone, and nothing else has its name.',
    check: (comparison) => removalsOf(comparison, 'macro')
        .filter(({ namesakes }) => namesakes.length === 0)
        .map((removal) => {
        const suspicion = suspectRemoval(comparison, removal);
        const doubt = isConditional(comparison, removal.before) ? CONDITIONAL : suspicion.doubt;
        return { ...suspicion, doubt: doubtAsFeatureTest(comparison, removal.before) ?? doubt };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/missing-export.ts





const HIDING_MARK = /^[A-Z\d_]*(HIDDEN|LOCAL|PRIVATE|INTERNAL|NO_EXPORT)[A-Z\d_]*$|"hidden"/;
/** What clients link against when they use a declaration. They reach a virtual function through its table. */
function symbolsOf(head, declaration) {
    const isHiddenOnPurpose = declaration.places?.some(({ path, offset }) => head
        .tokensOf(path)
        .leadAt(offset)
        .some((token) => HIDING_MARK.test(token)));
    if (isHiddenOnPurpose || declaration.access === 'private')
        return [];
    if (declaration.kind === 'record')
        return declaration.members.flatMap((member) => symbolsOf(head, member));
    const needsNone = declaration.kind === 'function'
        ? declaration.isVirtual === true || declaration.isHidden
        : 'value' in declaration && declaration.value !== undefined;
    return isLinked(declaration) && !needsNone ? [declaration] : [];
}
function unmarkedAdditions({ added, library, pairing: { head } }, buildFile) {
    const isNew = new Set(added.flatMap(({ after }) => symbolsOf(head, after)));
    const older = (0,collections/* lazy */.RZ)(() => head
        .offered()
        .flatMap((one) => symbolsOf(head, one))
        .filter((one) => !isNew.has(one)));
    // The nearest declarations show what is usual: those of its class, else of its file, else of all that it includes.
    const areSiblingsMarked = (0,collections/* memoize */.Bj)((home) => {
        const near = older().filter((one) => (typeof home === 'string' ? one.path : head.ownerOf(one)) === home);
        const siblings = near.length > 0 ? near : older();
        return siblings.filter((one) => isMarked(head, one)).length * 2 > siblings.length;
    });
    // A function that no source of the library names is one that the client defines.
    const namesInSources = (0,collections/* lazy */.RZ)(() => {
        const names = [...isNew].flatMap(({ name }) => (/^\w+$/.test(name) ? name : []));
        return new Set(library.statementsInSources(new RegExp(`\\b(${names.join('|') || '(?!)'})\\b`, 'g')));
    });
    return added.flatMap(({ after, symbol }) => {
        const unmarked = symbolsOf(head, after).filter((one) => !isMarked(head, one));
        const isMissing = unmarked.length > 0 &&
            areSiblingsMarked(head.ownerOf(after) ?? after.path) &&
            unmarked.some(({ name }) => name.startsWith('operator') || namesInSources().has(name));
        if (!isMissing)
            return [];
        const lack = `the export mark of its neighbours, and ${buildFile} hides symbols by default`;
        return {
            symbol,
            at: (0,diff_comparison/* placeOf */.$t)(after),
            after: after.text,
            cause: (0,diff_comparison/* causeOfName */.I6)(symbol, after),
            what: `The new ${(0,model_text/* code */.aY)(symbol)} lacks ${lack}`,
            effect: 'Programs that use it do not link against the shared library: add the mark.',
            unproved: 'addition',
            fold: {
                key: `unmarked in ${after.path}`,
                most: limits/* LIMITS */.b1.unfoldedChanges,
                symbol,
                what: `${buildFile} hides symbols by default, and there is no export mark on the new`,
            },
        };
    });
}
const missingExport = {
    id: 'missing-export',
    impact: 'addition',
    levelOfAdditions: 'warning',
    summary: 'A new function, variable or class lacks the export mark of its neighbours, and the build hides symbols.',
    check: (comparison) => {
        const buildFile = comparison.added.length > 0 ? comparison.library.hidesSymbolsIn('head') : undefined;
        return buildFile === undefined ? [] : unmarkedAdditions(comparison, buildFile);
    },
};

;// CONCATENATED MODULE: ./src/rules/api/name-captured.ts





const nameCaptured = {
    id: 'name-captured',
    impact: 'source',
    summary: 'A new macro has the name of a public function, field or type, and replaces it in client code.',
    check: ({ pairing: { base, head, kept }, client }) => {
        const macros = head.declarations.filter(({ kind, name }) => kind === 'macro' && base.named(name).length > 0);
        const newMacros = macros.filter(({ name }) => base.lookup(name).every(({ kind }) => kind !== 'macro'));
        const byName = (0,collections/* groupBy */.$z)(newMacros.length > 0 ? kept : [], ({ before }) => before.name);
        return newMacros.flatMap((macro) => {
            const victims = byName.get(macro.name) ?? [];
            if (!victims[0])
                return [];
            return {
                symbol: victims[0].symbol,
                at: (0,diff_comparison/* placeOf */.$t)(macro),
                before: victims[0].before.text,
                after: macro.text,
                cause: `capture by ${macro.name}`,
                what: `The new macro ${(0,model_text/* code */.aY)(macro.name)} captures the name of ${(0,model_text/* listOf */.c3)([...new Set(victims.map(({ symbol }) => (0,model_text/* code */.aY)(symbol)))])}`,
                explore: () => (0,probe/* inTurns */.gG)(victims.map(({ before, site }) => usesOf(client, before, site))),
                isSearch: true,
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/nodiscard-added.ts



const nodiscardAdded = {
    id: 'nodiscard-added',
    impact: 'behavior',
    summary: 'A function or class is newly `[[nodiscard]]`.',
    check: ({ pairing }) => pairing.kept
        .filter(({ before, after }) => after.isNodiscard && !before.isNodiscard)
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair, 'nodiscard'),
        after: `[[nodiscard]] ${pair.after.text}`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} is now ${(0,model_text/* code */.aY)('[[nodiscard]]')}`,
        effect: 'Calls that ignore the result get a warning, which fails a build with `-Werror`.',
        unproved: 'behavior',
        fold: {
            key: `nodiscard in ${pair.after.path}`,
            most: limits/* LIMITS */.b1.unfoldedChanges,
            symbol: pair.symbol,
            what: `${pair.after.path} adds ${(0,model_text/* code */.aY)('[[nodiscard]]')} to`,
        },
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/noexcept-removed.ts


const noexceptRemoved = {
    id: 'noexcept-removed',
    impact: 'behavior',
    summary: 'A function no longer promises not to throw.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'function')
        .filter(({ before, after }) => before.isNoexcept && !after.isNoexcept && after.role !== 'destructor' && !after.text.endsWith('= default'))
        .map((pair) => ({ ...(0,diff_comparison/* about */.Cv)(pair), what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer noexcept`, unproved: 'behavior' })),
};

;// CONCATENATED MODULE: ./src/rules/api/overload-added.ts




/** A call that matched exactly can only tie with an overload that takes as many arguments. */
function mayCompete(old, added, site) {
    const most = (callee) => callee.template || callee.isVariadic ? Infinity : callee.parameters.length;
    const isHidden = site.record !== undefined && !site.record.before.members.includes(old);
    return isHidden || ((0,surface_surface/* requiredArguments */.wb)(old) <= most(added) && (0,surface_surface/* requiredArguments */.wb)(added) <= most(old));
}
/** Calls with the types of a deleted overload, which used to be converted. */
const overload_added_convertingCalls = (client, old, deleted, site) => (deleted.template ? [] : calls(client, { ...old, parameters: deleted.parameters }, site));
const overloadAdded = {
    id: 'overload-added',
    impact: 'source',
    summary: 'A new overload makes an existing call ambiguous, or hides what it called.',
    check: ({ pairing, client }) => pairing.added.flatMap(({ after, site, symbol, namesakes }) => {
        const survivors = namesakes.filter((old) => pairing.pairOf(old)?.after.text === old.text || (site.record && !site.record.before.members.includes(old)));
        const rivals = survivors
            .filter((old) => old.kind === 'function')
            .filter((old) => after.kind === 'function' && mayCompete(old, after, site));
        if (rivals.length === 0)
            return [];
        const isDeleted = after.kind === 'function' && after.isDeleted === true;
        return {
            symbol,
            at: (0,diff_comparison/* placeOf */.$t)(after),
            after: after.text,
            cause: (0,diff_comparison/* causeOf */.rl)(symbol, after),
            what: `A new overload of ${(0,model_text/* code */.aY)(symbol)} ${isDeleted ? 'is deleted, and catches calls of' : 'competes with'} an old one`,
            isSearch: true,
            probes: rivals.flatMap((rival) => [
                ...calls(client, rival, site),
                ...(after.template ? derivedCalls(client, rival, site) : []),
                ...(isDeleted ? overload_added_convertingCalls(client, rival, after, site) : []),
            ]),
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/override-forbidden.ts


const overrideForbidden = {
    id: 'override-forbidden',
    impact: 'source',
    summary: 'A virtual function became final, non-virtual or noexcept.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'function').flatMap((pair) => {
        const { before, after } = pair;
        const change = !after.isVirtual
            ? 'is no longer virtual'
            : after.isFinal && !before.isFinal
                ? 'became final'
                : after.isNoexcept && !before.isNoexcept
                    ? 'became noexcept'
                    : undefined;
        if (!before.isVirtual || !change)
            return [];
        return {
            ...(0,diff_comparison/* about */.Cv)(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} ${change}`,
            probes: comparison.client.overrides(before, pair.site),
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/passing-changed.ts





const isTrivial = (type) => `__is_trivially_constructible(${type}, ${type} &&) && (__is_trivially_constructible(${type}, const ${type} &) || !__is_constructible(${type}, const ${type} &))`;
/** What could not be passed by value before has no old way of being passed. */
const isMovable = (record) => !(0,surface_surface/* functionsOf */.TW)(record).some(({ role, isDeleted, isPure, access }) => isPure === true || (role === 'constructor' && (isDeleted === true || access !== 'public')));
const passingChanged = {
    id: 'passing-changed',
    impact: 'abi',
    summary: 'A type starts or stops being passed in registers.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, symbol } = pair;
        if (client.isC ||
            before.size === undefined ||
            after.size === undefined ||
            constructionOf(pairing.base, before) === constructionOf(pairing.head, after))
            return [];
        return [true, false].map((wasTrivial) => ({
            ...(0,diff_comparison/* about */.Cv)(pair, 'layout'),
            what: `${(0,model_text/* code */.aY)(symbol)} is ${wasTrivial ? 'no longer' : 'now'} trivially copied and destroyed, so functions pass and return it another way`,
            probes: (0,probe/* probesFor */.t2)('calls', wasTrivial || isMovable(before) ? pair.instances : [], ({ type }) => client.assertion(wasTrivial ? isTrivial(type) : `!__is_constructible(${type}, ${type} &&) || !(${isTrivial(type)})`)),
            isSearch: true,
            broken: 'abi',
            explainedBy: [`construction of ${symbol}`],
        }));
    }),
};

// EXTERNAL MODULE: ./src/api/surface/vtable.ts
var vtable = __webpack_require__(57552);
;// CONCATENATED MODULE: ./src/rules/api/pure-virtual-added.ts




const pureVirtualAdded = {
    id: 'pure-virtual-added',
    impact: 'source',
    summary: 'Derived classes must implement one more function.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const { before, after, symbol } = pair;
        const { pairing, client } = comparison;
        if (!before.isComplete || !client.canDeriveFrom(before) || pair.isUnnameable)
            return [];
        const demanded = (0,vtable/* pureFunctionsOf */.vn)(pairing.base, before);
        const wasDemanded = (method) => demanded.some((old) => pairing.translate((0,vtable/* overloadKey */.OZ)(old)) === (0,vtable/* overloadKey */.OZ)(method) || pairing.pairOf(old)?.after === method) || pairing.removed.some(({ successor }) => successor === method);
        // What a public base that it always had demands is that base's change.
        const isInherited = (method) => pairing.base
            .ancestorsOf(before)
            .some(({ record }) => record.qualified === method.scope && !pairing.base.isHidden(record)) &&
            !(0,surface_surface/* functionsOf */.TW)(before).some((old) => (0,vtable/* overloadKey */.OZ)(old) === (0,vtable/* overloadKey */.OZ)(method));
        return (0,vtable/* pureFunctionsOf */.vn)(pairing.head, after)
            .filter((method) => !wasDemanded(method) && !isInherited(method))
            .map((method) => ({
            symbol: `${symbol}::${method.name}`,
            at: (0,diff_comparison/* placeOf */.$t)(method.scope === after.qualified ? method : after),
            after: method.text,
            cause: (0,diff_comparison/* causeOf */.rl)(`${symbol}::${method.name}`, method),
            what: `${(0,model_text/* code */.aY)(symbol)} has a new pure virtual function, ${(0,model_text/* code */.aY)(method.name)}`,
            probes: client.implementations(before, pair.instances),
            unproved: 'source',
            explains: [`construction of ${symbol}`],
        }));
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/special-member-removed.ts






const specialMemberRemoved = {
    id: 'special-member-removed',
    impact: 'source',
    summary: 'A type can no longer be default-constructed, copied, moved or assigned.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, symbol } = pair;
        if (!before.isComplete ||
            !after.isComplete ||
            constructionOf(pairing.base, before) === constructionOf(pairing.head, after))
            return [];
        const each = (stands, write) => (0,probe/* probesFor */.t2)(stands, pair.instances, ({ type }) => write(type));
        const ownsAllocator = after.members.some(({ name }) => name === 'operator new');
        const isMeantAsConstant = (0,surface_surface/* functionsOf */.TW)(before).some(({ role, isConstexpr, text }) => role === 'constructor' && isConstexpr && !text.endsWith('= default'));
        const destructions = each('destructions', (type) => client.body([`${type} *self`], 'delete self;'));
        const inDerived = (stands, member) => each(`${stands} of derived classes`, (type) => `struct Witness : ${type} {\n  ${member(type)}\n};`);
        // Nobody makes or assigns an abstract class, except as a part of one that implements it.
        const ofAbstract = () => [
            ...inDerived('constructors', () => 'Witness() {}'),
            ...inDerived('copies', (type) => `Witness(const Witness &from) : ${type}(from) {}`),
            ...inDerived('assignments', (type) => `void assign(const Witness &from) { ${type}::operator=(from); }`),
            ...destructions,
        ];
        const ofConcrete = () => [
            ...each('copies', (type) => client.body([`const ${type} &from`], `${type} copy(from);`)),
            ...each('default constructions', (type) => client.body([], `${type} value;`)),
            ...destructions,
            ...each('allocations', (type) => client.body([], `(void)new ${type};`)).filter(() => ownsAllocator),
            ...each('constant expressions', (type) => `constexpr ${type} witness{};`).filter(() => isMeantAsConstant),
            ...each('moves', (type) => client.body([`${type} &from`], `${type} moved(std::move(from));`)),
            ...each('copy assignments', (type) => client.body([`${type} &to`, `const ${type} &from`], 'to = from;')),
            ...each('move assignments', (type) => client.body([`${type} &to`, `${type} &from`], 'to = std::move(from);')),
        ];
        const operations = client.isC
            ? each('assignments', (type) => client.body([`${type} *to`, `${type} *from`], '*to = *from;'))
            : (0,vtable/* pureFunctionsOf */.vn)(pairing.base, before).length > 0
                ? ofAbstract()
                : ofConcrete();
        const related = [symbol, ...pairing.base.ancestorsOf(before).map(({ record }) => record.qualified)];
        return {
            ...(0,diff_comparison/* about */.Cv)(pair, 'special members'),
            what: `${(0,model_text/* code */.aY)(symbol)} can no longer be constructed, copied or destroyed as before`,
            isSearch: true,
            probes: operations,
            explains: [`special members of ${symbol}`],
            explainedBy: [...related.map((name) => `construction of ${name}`), `template ${symbol}`],
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/symbol-added.ts





function isUsable(declaration) {
    if (declaration.kind === 'record')
        return declaration.isComplete;
    if (declaration.kind === 'using')
        return declaration.nominates === undefined;
    return (declaration.kind !== 'function' ||
        (!declaration.isDeleted && declaration.access !== 'private' && declaration.role !== 'destructor'));
}
function newDeclarations(comparison) {
    const { added } = comparison;
    const overloaded = new Set((0,diff_comparison/* keptOf */.uq)(comparison, 'function').map(({ symbol }) => symbol));
    const symbols = new Set(added.map(({ symbol }) => symbol));
    return (added
        // The members of a new unnamed struct come with it.
        .filter(({ after, symbol }) => isUsable(after) &&
        !(after.kind === 'field' && symbol.includes('.') && symbols.has(symbol.replace(/(\[0\])?\.\w+$/, ''))))
        .map(({ after, symbol }) => ({
        symbol,
        at: (0,diff_comparison/* placeOf */.$t)(after),
        after: after.text,
        cause: (0,diff_comparison/* causeOfName */.I6)(symbol, after),
        what: `${after.kind === 'function' && overloaded.has(symbol) ? 'An overload of ' : ''}${(0,model_text/* code */.aY)(symbol)} was added`,
        unproved: 'addition',
        fold: { key: `additions to ${after.path}`, most: limits/* LIMITS */.b1.unfoldedAdditions, symbol, what: `${after.path} adds` },
    })));
}
const newDefaults = (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'function')
    .filter(({ before, after }) => (0,surface_surface/* requiredArguments */.wb)(after) < (0,surface_surface/* requiredArguments */.wb)(before) && comparison.pairing.hasSameParameters(before, after))
    .map((pair) => ({ ...(0,diff_comparison/* about */.Cv)(pair), what: `${(0,model_text/* code */.aY)(pair.symbol)} gained a default argument`, unproved: 'addition' }));
function newExports(comparison) {
    const { library, pairing: { base, head }, } = comparison;
    if (library.hidesSymbolsIn('base') === undefined)
        return [];
    return [...(0,diff_comparison/* keptOf */.uq)(comparison, 'function'), ...(0,diff_comparison/* keptOf */.uq)(comparison, 'variable')]
        .filter(({ before, after }) => isLinked(before) && isLinked(after) && !isMarked(base, before) && isMarked(head, after))
        .map((pair) => ({ ...(0,diff_comparison/* about */.Cv)(pair), what: `${(0,model_text/* code */.aY)(pair.symbol)} is now exported`, unproved: 'addition' }));
}
const symbolAdded = {
    id: 'symbol-added',
    impact: 'addition',
    summary: 'The public API has a new declaration.',
    check: (comparison) => [...newDeclarations(comparison), ...newDefaults(comparison), ...newExports(comparison)],
};

;// CONCATENATED MODULE: ./src/rules/api/symbol-deprecated.ts


const symbolDeprecated = {
    id: 'symbol-deprecated',
    impact: 'behavior',
    summary: 'A declaration is newly deprecated.',
    check: ({ pairing }) => pairing.kept
        .filter(({ before, after, site }) => after.deprecated && !before.deprecated && !(site.record?.after.deprecated && !site.record.before.deprecated))
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair, 'deprecation'),
        after: `[[deprecated]] ${pair.after.text}`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} is now deprecated`,
        unproved: 'behavior',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/symbol-renamed.ts



const symbolRenamed = {
    id: 'symbol-renamed',
    impact: 'source',
    summary: 'A declaration has a new name, and no alias keeps the old one.',
    check: (comparison) => comparison.removed.flatMap((removal) => {
        const { successor, before, symbol } = removal;
        if (!successor || (before.kind === 'record' && !before.isComplete))
            return [];
        return {
            ...suspectRemoval(comparison, removal),
            at: (0,diff_comparison/* placeOf */.$t)(successor),
            // Overloads are renamed together.
            fold: { key: `rename ${symbol}`, most: 1, symbol, what: `${(0,model_text/* code */.aY)(successor.name)} seems to be the new name of` },
            after: successor.text,
            what: `${(0,model_text/* code */.aY)(symbol)} seems to have been renamed to ${(0,model_text/* code */.aY)(successor.name)}`,
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/type-made-final.ts



const typeMadeFinal = {
    id: 'type-made-final',
    impact: 'source',
    summary: 'A class became final.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record')
        .filter(({ before, after, isUnnameable }) => after.isFinal &&
        before.isComplete &&
        before.tag !== 'union' &&
        comparison.client.canDeriveFrom(before) &&
        !isUnnameable)
        .map((pair) => ({
        ...(0,diff_comparison/* about */.Cv)(pair, 'final'),
        after: pair.after.text.includes(' final') ? pair.after.text : `${pair.after.text} /* final */`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} became final`,
        probes: (0,probe/* probesFor */.t2)('derived classes', pair.instances, ({ type }) => `struct Witness : ${type} {};`),
        unproved: 'source',
        explains: [`derivation of ${pair.symbol}`],
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/type-made-opaque.ts




const typeMadeOpaque = {
    id: 'type-made-opaque',
    impact: 'source',
    summary: 'A type is now only declared, not defined.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record')
        .filter(({ before, after, isUnnameable }) => before.isComplete && !after.isComplete && !isUnnameable)
        .map((pair) => {
        const loss = comparison.lossOf(pair.before.path);
        return {
            ...(0,diff_comparison/* about */.Cv)(pair),
            before: `${pair.before.text} { … }`,
            what: loss
                ? `${loss.path} no longer includes ${loss.target}, so ${(0,model_text/* code */.aY)(pair.symbol)} is only declared`
                : `${(0,model_text/* code */.aY)(pair.symbol)} is no longer defined here, only declared`,
            probes: (0,probe/* probesFor */.t2)('uses of its size and members', pair.instances, ({ type }) => `unsigned long witness = sizeof(${type});`),
            unproved: 'source',
            doubt: loss?.isIncidental ? (0,finding/* doubtBecause */.Vl)(`clients can include ${loss.target} themselves`) : undefined,
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/type-removed.ts



/** C clients nearly always write the typedef, if there is one and it stays. */
const tagsBehindTypedefs = (comparison) => new Set(comparison.client.isC ? (0,diff_comparison/* keptOf */.uq)(comparison, 'alias').map(({ before }) => before.type.names) : []);
const typeRemoved = {
    id: 'type-removed',
    impact: 'source',
    summary: 'A class, struct, union, enum, alias, specialisation or concept is gone.',
    check: (comparison) => {
        const aliased = tagsBehindTypedefs(comparison);
        return (removalsOf(comparison, 'record', 'enum', 'alias', 'concept', 'using')
            // A forward declaration matters only through the declarations that use it.
            .filter(({ before }) => before.kind !== 'record' || before.isComplete)
            .filter(({ before }) => before.kind !== 'using' || before.nominates === undefined)
            .map((removal) => ({
            ...suspectRemoval(comparison, removal),
            ...(aliased.has(removal.before.qualified) && {
                doubt: (0,finding/* doubtBecause */.Vl)('clients mostly write its typedef, which stays'),
            }),
        })));
    },
};

;// CONCATENATED MODULE: ./src/rules/api/type-size-changed.ts






const storageOf = (record) => [
    ...record.bases.map(({ type }) => type.canonical),
    ...(0,surface_surface/* fieldsOf */.Pf)(record).map(({ name, type }) => `${type.canonical} ${name}`),
].join();
function type_size_changed_differences(before, after) {
    const moved = before.fields.filter(({ name, offset }) => after.fields.some((field) => field.name === name && field.offset !== offset && !declaration_names/* PLAINLY_PRIVATE */.EH.isPlaceholder(name)));
    return [...sizeChanges({ before, after }), ...moved.map(({ name }) => `${(0,model_text/* code */.aY)(name)} moved`)];
}
/** A template has no layout, but its instances have. */
function measureInstances(pair) {
    const types = () => pair.instances.slice(0, limits/* LIMITS */.b1.measuredInstances).map(({ type }) => type);
    const questionOn = (type) => `extern ${type} witness; enum { witness_size = sizeof(witness) };`;
    const conclude = (answerTo) => types()
        .flatMap((type) => {
        const { before, after } = answerTo(questionOn(type));
        const [first, ...rest] = before && after ? type_size_changed_differences(before, after) : [];
        return first ? suspectLayout(pair, [`in ${(0,model_text/* code */.aY)(type)}, ${first}`, ...rest]) : [];
    })
        .slice(0, 1);
    return { ...suspectLayout(pair, []), inquiry: { questions: () => types().map(questionOn), conclude } };
}
/** Programs built with and without NDEBUG are linked together all the time. */
function debugOnlyFields({ library }, { before, after }) {
    const underDebug = (record, side) => library.conditionsAround(record, side).some(testsDebug)
        ? []
        : (0,surface_surface/* fieldsOf */.Pf)(record).filter((field) => library.conditionsAround(field, side).some(testsDebug));
    const fields = underDebug(after, 'head');
    if (fields.length === 0 || underDebug(before, 'base').length > 0)
        return [];
    return [`it now depends on ${(0,model_text/* code */.aY)('NDEBUG')}, through ${(0,model_text/* listOf */.c3)(fields.map(({ name }) => (0,model_text/* code */.aY)(name)))}`];
}
const testsDebug = (condition) => /\bNDEBUG\b/.test(condition);
function layoutChanges(comparison) {
    const affected = (0,diff_comparison/* affectedOf */.oz)(comparison, 'record');
    const touched = new Set(affected.map(({ pair }) => pair));
    const plain = (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const changes = [...(touched.has(pair) ? debugOnlyFields(comparison, pair) : []), ...sizeChanges(pair)];
        return changes.length > 0 ? suspectLayout(pair, changes) : [];
    });
    const templates = (0,diff_comparison/* keptOf */.uq)(comparison, 'record').filter(({ before, after }) => before.isComplete &&
        after.isComplete &&
        (before.size === undefined || after.size === undefined) &&
        storageOf(before) !== storageOf(after));
    const throughParts = affected.filter(({ pair, origin }) => pair.before.size === undefined && origin.kind === 'record' && !templates.includes(pair));
    return [
        ...plain,
        ...templates.map(measureInstances),
        ...throughParts.map(({ pair, distance, isRemote }) => ({ ...measureInstances(pair), distance, isRemote })),
    ];
}
const typeSizeChanged = {
    id: 'type-size-changed',
    impact: 'abi',
    summary: 'A type has another size or alignment.',
    check: (comparison) => [
        ...layoutChanges(comparison),
        ...(0,diff_comparison/* keptOf */.uq)(comparison, 'enum').flatMap((pair) => {
            const { before, after, symbol } = pair;
            if (before.size === undefined || after.size === undefined)
                return [];
            if (before.size === after.size &&
                (before.underlying === after.underlying || !before.text.includes(':') || !after.text.includes(':')))
                return [];
            const sizes = before.size === after.size ? '' : `: size ${before.size} → ${after.size}`;
            return [
                {
                    ...(0,diff_comparison/* about */.Cv)(pair, 'layout'),
                    what: `The underlying type of ${(0,model_text/* code */.aY)(symbol)} changed from ${(0,model_text/* code */.aY)(before.underlying)} to ${(0,model_text/* code */.aY)(after.underlying)}${sizes}`,
                    unproved: 'abi',
                },
            ];
        }),
    ],
};

;// CONCATENATED MODULE: ./src/rules/api/using-removed.ts



const usingRemoved = {
    id: 'using-removed',
    impact: 'source',
    summary: 'A `using namespace` or `using enum` no longer brings in the names of the library.',
    check: ({ removed, pairing: { base, head } }) => removed.flatMap((removal) => {
        const { before, site } = removal;
        if (before.kind !== 'using' || before.nominates === undefined)
            return [];
        const names = base
            .all()
            .filter((one) => `::${one.scope}`.endsWith(`::${before.nominates ?? ''}`) && !base.isHidden(one))
            // What is gone itself has a finding of its own.
            .filter(({ qualified }) => head.lookup(qualified).length > 0);
        const uses = (0,probe/* probesFor */.t2)('uses', site.holders, ({ type }) => names.map(({ name }) => type ? `auto witness = ${type}::${name};` : `namespace witness { using ${before.scope}::${name}; }`));
        return {
            ...(0,diff_comparison/* aboutRemoval */.ad)(removal),
            symbol: before.scope || before.nominates,
            what: `${(0,model_text/* code */.aY)(before.name)} was removed${before.scope ? ` from ${(0,model_text/* code */.aY)(before.scope)}` : ''}`,
            probes: uses,
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/variable-removed.ts

const variableRemoved = {
    id: 'variable-removed',
    impact: 'source',
    summary: 'A variable or constant is gone.',
    check: (comparison) => removalsOf(comparison, 'variable', 'variable-template').map((removal) => suspectRemoval(comparison, removal)),
};

;// CONCATENATED MODULE: ./src/rules/api/variable-type-changed.ts



const variableTypeChanged = {
    id: 'variable-type-changed',
    impact: 'source',
    summary: 'A variable or constant has another type.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'variable').flatMap((pair) => {
        const { before, after, site, symbol } = pair;
        const sameElements = before.type.canonical.replace(/\[\d*\]/, '[]') === after.type.canonical.replace(/\[\d*\]/, '[]');
        const isOnlyResized = sameElements &&
            (before.symbol === undefined || [before, after].some(({ type }) => type.canonical.includes('[]')));
        if (comparison.pairing.isSameType(before.type, after.type) || isOnlyResized)
            return [];
        const impact = before.symbol === undefined || areSameToMachine(before.type, after.type) ? undefined : 'abi';
        return {
            ...(0,diff_comparison/* about */.Cv)(pair),
            ...blameTypes([[before.type, after.type]]),
            what: `The type of ${(0,model_text/* code */.aY)(symbol)} changed ${fromTo(before.type, after.type)}`,
            probes: comparison.client.accesses(before, site),
            intact: impact,
            unproved: impact,
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/vtable-changed.ts





const vtableChanged = {
    id: 'vtable-changed',
    impact: 'abi',
    summary: 'A virtual table grew, shrank or has its functions in other slots.',
    check: (comparison) => (0,diff_comparison/* keptOf */.uq)(comparison, 'record').flatMap((pair) => {
        const { pairing } = comparison;
        const { before, after, symbol } = pair;
        if (!before.isComplete || !after.isComplete)
            return [];
        const [old, now] = [(0,vtable/* slotsOf */.nK)(pairing.base, before), (0,vtable/* slotsOf */.nK)(pairing.head, after)];
        const slotNow = (method) => {
            const exact = now.findIndex((other) => (0,vtable/* overloadKey */.OZ)(other) === pairing.translate((0,vtable/* overloadKey */.OZ)(method)));
            return exact >= 0
                ? exact
                : now.findIndex((other) => (0,surface_surface/* memberKey */.S7)(other) === (0,surface_surface/* memberKey */.S7)(method) && !old.some((kept) => (0,vtable/* overloadKey */.OZ)(kept) === (0,vtable/* overloadKey */.OZ)(other)));
        };
        const moves = (0,collections/* unique */.Am)(old).flatMap((method) => slotNow(method) < 0 || slotNow(method) === old.indexOf(method)
            ? []
            : `${(0,model_text/* code */.aY)(method.name)} moved from slot ${old.indexOf(method)} to ${slotNow(method)}`);
        // Nobody can have built a shorter table for a final or sealed class.
        const isLeaf = before.isFinal === true || comparison.client.isSealed(before.qualified);
        const isResized = old.length !== now.length && !(isLeaf && now.length > old.length);
        const primary = (0,vtable/* primaryBaseOf */.Vi)(pairing.base, before);
        const ownSlots = (slots, record) => slots
            .filter(({ scope }) => scope === record.qualified)
            .map(surface_surface/* memberKey */.S7)
            .join();
        const isBasesChange = primary !== undefined &&
            !pairing.base.isHidden(primary) &&
            primary.qualified === (0,vtable/* primaryBaseOf */.Vi)(pairing.head, after)?.qualified &&
            ownSlots(old, before) === ownSlots(now, after);
        if ((moves.length === 0 && !isResized) || isBasesChange)
            return [];
        const details = [...(old.length === now.length ? [] : [`${old.length} → ${(0,model_text/* count */.U9)(now.length, 'slot')}`]), ...moves];
        return {
            ...(0,diff_comparison/* about */.Cv)(pair, 'virtual table'),
            what: `The virtual table of ${(0,model_text/* code */.aY)(symbol)} changed: ${(0,model_text/* listOf */.c3)(details)}`,
            unproved: 'abi',
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/index.ts























































/** Where two rules explain one change equally well, the earlier one reports it. */
const API_RULES = [
    symbolRenamed,
    functionRemoved,
    typeRemoved,
    variableRemoved,
    fieldRemoved,
    enumeratorRemoved,
    macroRemoved,
    usingRemoved,
    includeRemoved,
    accessReduced,
    functionDeleted,
    localTypeExposed,
    functionMadeExplicit,
    functionSignatureChanged,
    defaultArgumentRemoved,
    overrideForbidden,
    constexprRemoved,
    templateParametersChanged,
    conceptChanged,
    deducedTypeChanged,
    definitionChanged,
    overloadAdded,
    lookupChanged,
    nameCaptured,
    typeMadeOpaque,
    typeMadeFinal,
    baseRemoved,
    pureVirtualAdded,
    specialMemberRemoved,
    aggregateLost,
    idiomLost,
    fieldTypeChanged,
    variableTypeChanged,
    aliasChanged,
    enumMadeScoped,
    macroParametersChanged,
    macroBodyChanged,
    fieldOffsetChanged,
    typeSizeChanged,
    baseOrderChanged,
    vtableChanged,
    passingChanged,
    enumeratorValueChanged,
    inlineNamespaceChanged,
    linkageChanged,
    exportRemoved,
    internalAbiChanged,
    instantiationRemoved,
    constantValueChanged,
    defaultValueChanged,
    noexceptRemoved,
    symbolDeprecated,
    nodiscardAdded,
    missingExport,
    symbolAdded,
];


/***/ }),

/***/ 25343:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ notSelfContained),
/* harmony export */   QE: () => (/* binding */ breaksClient),
/* harmony export */   WI: () => (/* binding */ definitionRemoved),
/* harmony export */   _e: () => (/* binding */ breaksDependent),
/* harmony export */   aZ: () => (/* binding */ staleApiSnapshot),
/* harmony export */   b9: () => (/* binding */ notIdempotent),
/* harmony export */   lb: () => (/* binding */ notChecked),
/* harmony export */   oq: () => (/* binding */ soversionUnchanged),
/* harmony export */   pN: () => (/* binding */ versionMismatch),
/* harmony export */   qC: () => (/* binding */ unusedAcceptance),
/* harmony export */   qY: () => (/* binding */ headerRemoved),
/* harmony export */   vV: () => (/* binding */ notPortable)
/* harmony export */ });
// The pipeline reports these itself, from what the compiler said or from the run as a whole.
const notSelfContained = {
    id: 'not-self-contained',
    level: 'error',
    summary: 'A header does not compile on its own.',
};
const notIdempotent = {
    id: 'not-idempotent',
    level: 'error',
    summary: 'A header does not compile when it is included twice.',
};
const breaksDependent = {
    id: 'breaks-dependent',
    level: 'error',
    summary: 'A change to a header stops an untouched file from compiling.',
};
const notPortable = {
    id: 'not-portable',
    level: 'warning',
    summary: 'A public header no longer compiles with another standard, compiler or target that its users may have.',
};
const notChecked = {
    id: 'not-checked',
    level: 'error',
    summary: 'A header exceeded a limit or, in strict mode, could not be checked.',
};
const staleApiSnapshot = {
    id: 'stale-api-snapshot',
    level: 'warning',
    summary: 'The committed API listing no longer matches a header.',
};
const unusedAcceptance = {
    id: 'unused-acceptance',
    level: 'notice',
    summary: 'An `accept` entry matches no API break of this change.',
};
const soversionUnchanged = {
    id: 'soversion-unchanged',
    level: 'warning',
    summary: 'The ABI breaks, and the shared library keeps its soname.',
};
const versionMismatch = {
    id: 'version-mismatch',
    level: 'warning',
    summary: "The version macros no longer agree with the build's version.",
};
const headerRemoved = { id: 'header-removed', summary: 'A public header was deleted or renamed.' };
const definitionRemoved = {
    id: 'definition-removed',
    summary: 'A public function is still declared, but the change deletes its definition.',
};
const breaksClient = {
    id: 'breaks-client',
    summary: 'A test or example, as it was before the change, no longer compiles against the public headers.',
};


/***/ })

};
