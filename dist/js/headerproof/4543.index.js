export const id = 4543;
export const ids = [4543];
export const modules = {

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
/** Headers that are cut from one parse share their declarations, and so this work. */
const namesIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((declaration, surface) => {
    const names = new Set((0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiersIn */ .UX)(`${surface.codeOf(declaration).join(' ')} ${declaration.text}`));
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
    const ways = new Map();
    for (const [declaration, from] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(altered, usersIn(pairing.base))) {
        const way = from && ways.get(from);
        ways.set(declaration, way ? { ...way, distance: way.distance + 1 } : { origin: declaration, distance: 0 });
    }
    const pairs = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(pairing.kept.filter(({ isUnnameable }) => !isUnnameable), ({ before }) => identityOf(before));
    return [...ways].flatMap(([declaration, way]) => (pairs.get(identityOf(declaration)) ?? []).map((pair) => ({ pair, ...way })));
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
    iterator: [
        'WitnessPointer',
        ...CONTAINERS.map((container) => `${container}::iterator`),
        'std::istream_iterator<int>',
        'std::back_insert_iterator<std::string>',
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
    const signs = [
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

/***/ 42831:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   continuesIncluder: () => (/* binding */ continuesIncluder),
/* harmony export */   isEntryPoint: () => (/* binding */ isEntryPoint),
/* harmony export */   isObjectiveC: () => (/* binding */ isObjectiveC),
/* harmony export */   onlySwitchesState: () => (/* binding */ onlySwitchesState),
/* harmony export */   partRoleOf: () => (/* binding */ partRoleOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _include_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47276);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88033);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34814);






const hasCode = (text) => /[;{}]/.test(text);
const macrosDefinedBefore = (file, line) => file.defines().flatMap(({ name, directive }) => (directive.line < line ? name : []));
/** The macro that an includer defines for a table to call, or only for the length of the include. */
function parameterOf({ files }, { from, include, to = '' }) {
    const [includer, part] = [files.source(from), files.source(to)];
    const undefinedAgain = [...includer.undefines(include.line + 1), ...part.undefines()];
    const isCalled = (name) => new RegExp(`^[ \\t]*${name}\\s*\\(`, 'm').test(part.body());
    return macrosDefinedBefore(includer, include.line).find((name) => part.identifiers().has(name) && (undefinedAgain.includes(name) || isCalled(name)));
}
function pastedBecause(project, edge) {
    const { from, include, to = '' } = edge;
    const part = project.files.source(to);
    if (!include.mayFollowCode && (part.guard().pragmaOnce || project.files.guardOf(to)))
        return undefined;
    const includer = project.files.source(from);
    if ((0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(includer).depthAt(include.line) > 0)
        return `${from} includes it inside braces`;
    if (part.guard().definition && !part.guard().mismatched)
        return undefined;
    const parameter = parameterOf(project, edge);
    if (parameter && !part.guard().pragmaOnce)
        return `${from} defines ${parameter} for it`;
    const repeats = project.graph
        .edgesFrom(from)
        .filter((edge) => edge.to === to && edge.include.branches.at(-1) === include.branches.at(-1));
    const between = includer.codeLines().slice(repeats[0]?.include.line, (repeats.at(-1)?.include.line ?? 1) - 1);
    const isRepeated = !part.guard().pragmaOnce && between.some((line) => /^\s*([^#\s]|#\s*define)/.test(line));
    return isRepeated ? `${from} includes it more than once` : undefined;
}
function continuesBecause(project, { from, include, to = '' }) {
    const part = project.files.source(to);
    const isGuarded = part.attemptsGuard();
    if (isGuarded && (!include.mayFollowCode || (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isForeignSource */ .qd)(from)))
        return undefined;
    const includer = project.files.source(from);
    const before = includer.bodyLines().slice(0, include.line).join('\n');
    const parameter = isGuarded
        ? undefined
        : macrosDefinedBefore(includer, include.line).find((name) => part.identifiers().has(name));
    if (parameter)
        return `${from} defines ${parameter} for it`;
    if (!isGuarded && hasCode(before))
        return `${from} includes it among its code, and it has no guard`;
    const mentionedBefore = new Set((0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(before));
    // A source defines what its headers declare, which is no sign that they build on it.
    const isPartsOwn = (name) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(from) && (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(part).names().has(name);
    const buildsOnIt = (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineOf */ .W4)(includer)
        .definedNames()
        .some((name) => mentionedBefore.has(name) && part.identifiers().has(name) && !isPartsOwn(name));
    return hasCode(before) && buildsOnIt ? `${from} includes it after the declarations that it builds on` : undefined;
}
/** Whether an include pulls in the rest of its includer, such as its inline definitions. */
const continuesIncluder = (project, edge) => continuesBecause(project, edge) !== undefined;
const testedForErrors = ({ directives }) => directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)((parent.previous ?? parent).argument) : []);
/** A file that is one `#error` under one condition, which many headers share by including it. */
function isOnlyRefusal(file) {
    const { opening, definition } = file.guard();
    const own = file.directives.filter((one) => one !== definition && !(definition && one === opening) && !['endif', 'pragma'].includes(one.name));
    return own.length === 2 && own[1]?.name === 'error' && !/\w/.test(file.body());
}
/** An `#error` that fires unless a macro is set which an includer defines. */
function demandedUmbrella(project, header, includers) {
    const file = project.files.source(header);
    const shared = project.graph
        .edgesFrom(header)
        .filter(_include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y)
        .flatMap(({ to }) => (to === undefined ? [] : project.files.source(to)))
        .filter(isOnlyRefusal)
        .flatMap(testedForErrors)
        .filter((name) => !file.hasMacro(name));
    const demanded = [...testedForErrors(file), ...shared];
    if (demanded.length === 0)
        return undefined;
    return includers()
        .filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(path))
        .find((includer) => demanded
        .flatMap((name) => project.files.source(includer).definitionsOf(name))
        .some(({ directive }) => !/\s[^1]/.test(directive.argument)));
}
/** Text that only switches state, such as packing or warnings, or takes macros back. */
const onlySwitchesState = (file) => !/\w/.test(file.body()) &&
    (file.directives.some(({ name, argument }) => name === 'pragma' && /push|pop/.test(argument)) ||
        file.undefines().length > 0 ||
        file.directives.every(({ name }) => name !== 'define'));
/** The first of a pair such as begin_code.h and close_code.h: it refuses to come again until the other has closed it. */
function awaitsClosing({ files, graph }, header) {
    const file = files.source(header);
    const refused = file.directives.flatMap(({ name, parent }) => name === 'error' && parent ? (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(parent.argument) : []);
    const marks = macrosDefinedBefore(file, Infinity).filter((name) => refused.includes(name));
    const closes = (path) => files
        .source(path)
        .undefines()
        .some((name) => marks.includes(name));
    return marks.length > 0 && graph.codeFiles().some((path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(header) && closes(path));
}
const rolesIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((project) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((header) => findRole(project, header)));
const partRoleOf = (project, header) => rolesIn(project)(header);
function findRole(project, header) {
    const { graph, files } = project;
    // Assembly includes a header for its macros, wherever it likes.
    const edges = graph.edgesTo(header).filter(({ from }) => from !== header && !/\.(s|asm)$/i.test(from));
    if (edges.length === 0)
        return undefined;
    const headersFirst = (paths) => [...new Set(paths)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(b)));
    if (awaitsClosing(project, header)) {
        const hosts = headersFirst(edges.map(({ from }) => from));
        return { why: 'it opens a state that another header closes', hosts, repeatable: true };
    }
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => [...graph.reaching([header]).keys()].slice(1));
    const facade = (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_5__/* .privatePragmaOf */ .R6)(files.source(header));
    if (facade !== undefined) {
        const named = graph.resolve(header, { spelling: facade.slice(1, -1), angled: true }).to;
        return {
            why: 'it is marked IWYU private',
            hosts: headersFirst([...includers().filter((path) => path === named), ...edges.map(({ from }) => from)]),
            repeatable: false,
        };
    }
    const umbrella = demandedUmbrella(project, header, includers);
    if (umbrella)
        return { why: `its #error demands ${umbrella}`, hosts: [umbrella], repeatable: false };
    const isGuarded = files.source(header).attemptsGuard();
    const isTestOf = ({ from }) => project.conventions.isAuxiliary(from) && !project.conventions.isAuxiliary(header);
    const evidence = edges.flatMap((edge) => {
        const pasted = pastedBecause(project, edge);
        // A test may wrap or feed any header. Only a table shows by itself that it needs an includer.
        if (isTestOf(edge) && (isGuarded || parameterOf(project, edge) === undefined))
            return [];
        // A guarded header that includes its host can be entered either way.
        const isEntrance = () => isGuarded && graph.reachFrom([header], _include_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnconditional */ .y).has(edge.from);
        const continued = pasted ? undefined : continuesBecause(project, edge);
        const why = pasted ?? (continued && !isEntrance() ? continued : undefined);
        return why
            ? [{ why, host: edge.from, repeatable: pasted !== undefined && !files.source(header).completesGuard() }]
            : [];
    });
    const [first] = evidence;
    if (!first)
        return undefined;
    const hosts = headersFirst(evidence.map(({ host }) => host));
    // A file that includes it without its host takes it for a header like any other.
    const standsAlone = (isGuarded || !first.repeatable) &&
        edges.some(({ from }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(from) !== (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(first.host) && !hosts.some((host) => graph.reachFrom([from]).has(host)));
    return standsAlone ? undefined : { why: first.why, hosts, repeatable: first.repeatable };
}
/** A public header that clients include by itself: because it is meant so, or because no other leads to it. */
function isEntryPoint(project, header) {
    const isOffered = (path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isSource */ .__)(path) && project.isPublic(path);
    const isMarkedPrivate = (path) => (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_5__/* .privatePragmaOf */ .R6)(project.files.source(path)) !== undefined;
    if (!project.isPublic(header))
        return false;
    const role = partRoleOf(project, header);
    if (!isMarkedPrivate(header) && !role)
        return true;
    // A table has no declarations of its own, and a guess at what is public is no reason to doubt the evidence.
    if (!isMarkedPrivate(header) && (role?.repeatable || project.isPublicGuessed()))
        return false;
    const includers = [...project.graph.reaching([header]).keys()].slice(1);
    return !includers.some((path) => isOffered(path) && !isMarkedPrivate(path));
}
const OBJECTIVE_C_KEYWORD = /^\s*@(interface|implementation|protocol|class|import)\b/;
/** Whether a header has Objective-C outside every condition, or uses `#import` and no C or C++ source includes it. */
function isObjectiveC({ files, graph }, header) {
    const file = files.source(header);
    const isForEveryone = (line) => file.branchesAt(line).length === 0;
    if (file.bodyLines().some((text, index) => OBJECTIVE_C_KEYWORD.test(text) && isForEveryone(index + 1)))
        return true;
    if (!file.directives.some(({ name, line }) => name === 'import' && isForEveryone(line)))
        return false;
    const sources = [...graph.reaching([header]).keys()].filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(path));
    return sources.every((path) => /\.mm?$/.test(path));
}


/***/ }),

/***/ 15497:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lo: () => (/* binding */ isUmbrella),
/* harmony export */   xv: () => (/* binding */ includeUsageOf)
/* harmony export */ });
/* unused harmony export IncludeUsage */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _toolchain_clang_unit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26287);
/* harmony import */ var _header_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42831);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88033);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34814);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13510);
/* harmony import */ var _headers_for_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86487);









/** A header that declares nothing itself: its job is to include others. */
const isUmbrella = (file) => !/[;{]/.test(file.body()) && file.includes().length > 0;
const STANDARD_NAME = /(?<!\w|\w::)std::(?:(?:ranges|pmr)::)?\w+/g;
const lastPart = (name) => name.split('::').at(-1) ?? name;
/** Which include of a file serves which of its references, on the include-what-you-use model. */
class IncludeUsage {
    project;
    path;
    language;
    unit;
    usage;
    direct;
    file;
    inclusionsIn;
    constructor(project, path, language, unit, usage) {
        this.project = project;
        this.path = path;
        this.language = language;
        this.unit = unit;
        this.usage = usage;
        this.file = project.files.source(path);
        this.inclusionsIn = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(unit.inclusions, (inclusion) => inclusion.path);
        const own = (this.inclusionsIn.get(path) ?? []).flatMap(({ target, ...inclusion }) => {
            const include = this.file.includes().find(({ line }) => line === inclusion.line);
            return target && include ? { ...inclusion, target, include } : [];
        });
        this.direct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(own, ({ line }) => line);
    }
    /**
     * The parse's references, and every `std::name` that the active code spells. The parse loses such a name where it is
     * a using-declaration, as `std::uint32_t` is, or one of several overloads in a template.
     */
    references = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const lines = this.file.bodyLines();
        const spelled = lines.flatMap((text, index) => [...text.matchAll(STANDARD_NAME)]
            .filter(() => !(0,_toolchain_clang_unit_js__WEBPACK_IMPORTED_MODULE_7__/* .isInactive */ .g)(this.unit, this.path, index + 1))
            .map(({ 0: name, index: at }) => ({ name, line: index + 1, column: at + 1, declaredIn: [] })));
        const isQualified = ({ line, column }) => (lines[line - 1] ?? '').slice(0, column - 1).endsWith('std::');
        const parsed = this.usage.references.map((one) => isQualified(one) && !one.name.startsWith('std::') ? { ...one, implicit: true } : one);
        const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(spelled, ({ name }) => name).filter(({ name }) => (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .standardHeadersOf */ .RX)(name, 'c++').length > 0);
        const isOwn = (name) => parsed.some((one) => one.name === name && one.declaredIn.every(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx));
        return [...parsed, ...known.filter(({ name }) => this.language === 'c++' && !isOwn(name))].sort((a, b) => a.line - b.line);
    });
    reachOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((target) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)([target], (file) => file === this.path ? [] : (this.inclusionsIn.get(file) ?? []).flatMap((inclusion) => inclusion.target ?? [])));
    /** Whether including `inclusion.path` is the proper way to get what it includes there. */
    passesOn({ path, line, target = '' }) {
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(path))
            return false;
        const { project } = this;
        const includer = project.files.source(path);
        const include = includer.includes().find((candidate) => candidate.line === line);
        if ((include && (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .isExported */ .g4)(includer, include)) ||
            (isUmbrella(includer) && ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target) || (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(includer).names().size === 0)))
            return true;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target))
            return false;
        if (project.isLeftOut(path) ||
            (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_8__/* .privatePragmaOf */ .R6)(project.files.source(target)) !== undefined ||
            (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(path) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(target)))
            return true;
        return ((project.isHidden(target) && !project.isHidden(path) && !project.isHidden(this.path)) ||
            (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.partRoleOf)(project, target) !== undefined ||
            (include !== undefined && (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.continuesIncluder)(project, { from: path, include, to: target })));
    }
    /** An include and those that it passes on. */
    offersOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((start) => [
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)([start], ({ target = '' }) => target === this.path ? [] : (this.inclusionsIn.get(target) ?? []).filter((next) => this.passesOn(next))).keys(),
    ]);
    standardHeadersFor({ name, declaredIn }) {
        return declaredIn.length > 0 && declaredIn.every(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx) ? [] : (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .standardHeadersOf */ .RX)(name, this.language);
    }
    declares({ target = '', spelling }, reference) {
        if (reference.declaredIn.includes(target))
            return true;
        if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target))
            return (reference.declaredIn.some(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx) &&
                (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(this.project.files.source(target)).names().get(lastPart(reference.name)) === 'forward' &&
                !reference.implicit);
        const standard = this.standardHeadersFor(reference);
        if (standard.length > 0 && (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__/* .isStandardHeader */ .t)(spelling))
            return (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .withImpliedHeaders */ .XM)(spelling).some((header) => standard.includes(header));
        if (standard.length > 0 && (reference.name.startsWith('std::') || !(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemHeader */ .T)(spelling)))
            return false;
        return reference.declaredIn.some((file) => this.reachOf(target).has(file));
    }
    referencesServedBy(direct) {
        return this.references().filter((reference) => this.offersOf(direct).some((offer) => this.declares(offer, reference)));
    }
    isIgnored(spelling, target) {
        const matches = this.project.config.includeMatcher(this.project.config.settings.includes.ignore);
        return matches(spelling) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(target) && matches(target));
    }
    providerOf(reference) {
        const { project } = this;
        const [home = '/'] = reference.declaredIn;
        if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(home))
            return (0,_headers_for_name_js__WEBPACK_IMPORTED_MODULE_5__/* .standardProvider */ .nZ)(project, this.path, reference.name, this.language);
        // The file that offers it to its users: the last on the way there that does not merely pass it on.
        const route = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .routeTo */ .Bv)(this.reachOf(this.direct.find(({ target }) => this.reachOf(target).has(home))?.target ?? home), home);
        const isInner = (file) => project.isLeftOut(file) ||
            (project.isHidden(file) && !project.isHidden(this.path)) ||
            (0,_header_parts_js__WEBPACK_IMPORTED_MODULE_1__.partRoleOf)(project, file) !== undefined;
        const face = (0,_headers_for_name_js__WEBPACK_IMPORTED_MODULE_5__/* .publicFaceOf */ .GA)(project, home);
        const provider = face === home ? route.findLast((file) => !isInner(file)) : face;
        return provider === undefined ||
            project.isLeftOut(home) ||
            project.isStandIn(home) ||
            ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(provider) && this.reachOf(provider).has(this.path))
            ? undefined
            : provider;
    }
    /** The direct include that a name arrives through, as far as that can be told. */
    wayOf({ name, declaredIn }) {
        const alike = this.usage.references.filter((other) => lastPart(other.name) === lastPart(name));
        const homes = declaredIn.length > 0 ? declaredIn : alike.flatMap((other) => other.declaredIn);
        return this.direct.find(({ target }) => homes.some((file) => this.reachOf(target).has(file)));
    }
    /** The headers whose names the file spells without including them. */
    missing(counts = () => true) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(this.unserved().filter(({ reference }) => counts(reference)), ({ provider }) => provider);
    }
    unserved = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZ)(() => {
        const served = new Set(this.direct.flatMap((direct) => this.referencesServedBy(direct)));
        return this.references().flatMap((reference) => {
            const isOwn = reference.declaredIn.includes(this.path) || this.usage.ownNames.includes(reference.name);
            const provider = reference.implicit || served.has(reference) || isOwn ? undefined : this.providerOf(reference);
            if (!provider ||
                this.isIgnored(provider.replace(/^<|>$/g, ''), provider) ||
                this.direct.some(({ target, spelling }) => provider === target || provider === `<${spelling}>`))
                return [];
            return {
                provider,
                reference,
                through: this.wayOf(reference),
            };
        });
    });
}
const analyses = new WeakMap();
function includeUsageOf({ project, path, language, unit, }) {
    if (unit?.usage && !analyses.has(unit))
        analyses.set(unit, new IncludeUsage(project, path, language, unit, unit.usage));
    return unit && analyses.get(unit);
}


/***/ }),

/***/ 98361:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ API_RULES)
});

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/api/diff/comparison.ts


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
function aboutAffected({ pair, origin, distance }, aspect = '') {
    const { symbol, site } = pair;
    const source = (0,model_text/* code */.aY)(origin.qualified);
    const through = {
        key: `through ${origin.qualified}`,
        most: limits/* LIMITS */.b1.unfoldedChanges,
        symbol,
        what: `The change to ${source} breaks uses of`,
    };
    return {
        ...about(pair, aspect),
        what: distance === 0
            ? `The definition of ${(0,model_text/* code */.aY)(symbol)} changed`
            : `${(0,model_text/* code */.aY)(symbol)} is made with ${source}, which changed`,
        distance,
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

// EXTERNAL MODULE: ./src/api/surface/samples/template-samples.ts
var template_samples = __webpack_require__(71942);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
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
        ...about(pair),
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
            ...about(pair, 'special members'),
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
        : keptOf(comparison, 'record').flatMap((pair) => suspect(comparison.client, pair)),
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
        if (old.category === 'array' || old.category === 'void')
            return [];
        const [plain, aliased] = [client.declare(old, 'plain', instance), `${instance.type} aliased`];
        if (old.category === 'record')
            return client.strictly(client.body([aliased], `${plain} = ${client.isC ? 'aliased' : 'std::move(aliased)'};`));
        // Behind a handle, the type pointed to is nobody's business.
        const isHandle = old.category === 'pointer' && (old.canonical === 'void *' || old.mentions.length > 0);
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
        return [...keptOf(comparison, 'alias'), ...replaced].flatMap((pair) => {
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
            // Another class is no ABI break by itself; the functions and fields that use it say so.
            const impact = isDependent || (now && areSameToMachine(before.type, now))
                ? undefined
                : before.type.category === 'record'
                    ? 'behavior'
                    : 'abi';
            return {
                ...about(pair),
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
        ...about(pair, 'layout'),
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
    summary: 'The bases of a class lie in another order, or one became virtual.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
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
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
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
            ...about(pair, 'bases'),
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
    ...(0,sample_types/* ladderFor */.AN)(PARAMETER, ['container', 'iterator', 'callable']),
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
        ...aboutAffected(one),
        ...(one.distance === 0 && {
            what: `The concept ${(0,model_text/* code */.aY)(one.pair.symbol)} has other requirements`,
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
    return [{ ...about(pair, 'value'), what, unproved: 'behavior' }];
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
        return [{ ...about(pair, 'value'), what, unproved: 'behavior' }];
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
    return [{ ...about(pair, 'value'), what, unproved: isCode ? 'abi' : 'behavior', ...(isCode && { fold }) }];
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
                ...about(pair, 'value'),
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
        ...aboutRemoval(removal),
        at: placeOf(after),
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
        ...keptOf(comparison, 'function')
            .filter(({ before, after }) => before.isConstexpr && !after.isConstexpr && !before.isDeleted && !after.text.endsWith('= default'))
            .filter(({ before, after }) => comparison.pairing.hasSameParameters(before, after) && !before.text.endsWith('= default'))
            .map((pair) => ({
            ...about(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer constexpr`,
            probes: constantCalls(comparison.client, pair.before, pair.site),
            // A template may say constexpr though no instantiation is.
            unproved: pair.before.template || pair.site.isTemplate ? 'behavior' : 'source',
        })),
        ...keptOf(comparison, 'function')
            .filter(({ before, after }) => isImmediate(after) && !isImmediate(before))
            .map((pair) => ({
            ...about(pair),
            what: `${(0,model_text/* code */.aY)(pair.symbol)} became consteval`,
            probes: calls(comparison.client, pair.before, pair.site),
        })),
        ...keptOf(comparison, 'variable')
            .filter(({ before, after }) => before.isConst &&
            before.value !== undefined &&
            ((before.isConstexpr === true && !after.isConstexpr) || after.value === undefined))
            .map((pair) => {
            const { client } = comparison;
            const declared = client.isC ? 'static const long' : 'constexpr auto';
            return {
                ...about(pair),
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
                ...about(one.pair),
                what,
                probes: uses,
                intact: 'behavior',
                explainedBy: aboutAffected(one).explainedBy,
            },
        ];
    };
    return { ...aboutAffected(one), inquiry: { questions: () => calls().map(({ question }) => question), conclude } };
}
const deducedTypeChanged = {
    id: 'deduced-type-changed',
    impact: 'source',
    summary: 'A function that returns `auto` or `decltype` returns another type.',
    check: (comparison) => affectedOf(comparison, 'function')
        .filter(({ pair }) => (0,affected/* hasDeducedResult */.SA)(pair.before))
        .map((one) => inquire(comparison, one)),
};

;// CONCATENATED MODULE: ./src/rules/api/default-argument-removed.ts




const defaultArgumentRemoved = {
    id: 'default-argument-removed',
    impact: 'source',
    summary: 'A parameter lost its default argument.',
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => (0,surface_surface/* requiredArguments */.wb)(after) > (0,surface_surface/* requiredArguments */.wb)(before) && comparison.pairing.hasSameParameters(before, after))
        .map((pair) => ({
        ...about(pair),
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
            ...about(pair, 'default'),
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
    summary: 'A template takes other arguments than before, or demands more of them.',
    check: ({ pairing, client }) => pairing.kept.filter(hasOtherDeclaration).map((pair) => ({
        ...about(pair),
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
    summary: 'The body of a template or constexpr function, or something that it is made with, demands more than before.',
    check: ({ affected, client, pairing }) => affected()
        .filter(({ pair }) => isCompiledByClients(pair) && !gainedItsBody(pairing, pair))
        .map((one) => {
        const { before, symbol, site } = one.pair;
        const isOpenEnded = before.template && site.record && pairing.base.isHidden(site.record.before);
        return {
            ...aboutAffected(one),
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
    check: (comparison) => keptOf(comparison, 'enum')
        .filter(({ before, after }) => after.isScoped && !before.isScoped)
        .map((pair) => ({
        ...about(pair),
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
            what: `The namespace ${(0,model_text/* code */.aY)(gone)} is gone, and with it`,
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
        ...aboutRemoval(removal),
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
const movedAway = (comparison) => keptOf(comparison, 'enum')
    .filter(({ before, after }) => !before.isScoped && !after.isScoped && before.scope !== after.scope)
    .map((pair) => ({
    ...about(pair, 'enumerators'),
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
        ? `${(0,model_text/* code */.aY)(inserted)} was inserted, which takes ${changeOf(mover)}`
        : dropped !== undefined
            ? `${(0,model_text/* code */.aY)(dropped)} was taken out, which takes ${changeOf(mover)}`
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
    summary: 'An enumerator stands for another number.',
    check: (comparison) => {
        const [oldEnums, newEnums] = [enumsOf(comparison.pairing.base), enumsOf(comparison.pairing.head)];
        const isConstant = ({ before }) => oldEnums.get(before)?.name === '' && before.isExplicit;
        const isMeantToChange = (pair) => {
            const { before, after } = pair;
            if (isConstant(pair))
                return (0,declaration_names/* isVersionName */.Cq)(before.name);
            return (0,declaration_names/* isSentinelName */.ub)(before.name) && isAtEnd(oldEnums.get(before), before) && isAtEnd(newEnums.get(after), after);
        };
        const all = keptOf(comparison, 'enumerator').filter(({ before, after }) => before.value !== undefined && after.value !== undefined);
        return [...(0,collections/* groupBy */.$z)(all, ({ before }) => oldEnums.get(before))].flatMap(([old, pairs]) => {
            const changed = pairs.filter(({ before, after }) => before.value !== after.value);
            const expected = changed.filter(isMeantToChange).map((pair) => ({
                ...about(pair),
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
                ...about(pair),
                what: newValueOf(pair),
                unproved: isConstant(pair) && !isFlagOrCode(numbered(pair), neighbours) ? 'behavior' : 'abi',
                fold,
            }));
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/export-removed.ts





/** An export macro often expands to nothing except while the library itself is built. */
function bearsExportMacro(surface, declaration) {
    const isExportMacro = (name) => (0,declaration_names/* soundsLikeExportMacro */.OG)(name) &&
        surface.lookup(name).every((macro) => macro.kind === 'macro' && !macro.body.includes('hidden'));
    const owner = surface.ownerOf(declaration);
    return ((declaration.places ?? []).some(({ path, offset }) => surface.tokensOf(path).leadAt(offset).some(isExportMacro)) ||
        (owner !== undefined && bearsExportMacro(surface, owner)));
}
const isMarked = (surface, declaration) => declaration.isExported === true || bearsExportMacro(surface, declaration);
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
        return isLost ? `is not marked for export, and ${buildFile} hides all that is not` : undefined;
    };
}
const exportRemoved = {
    id: 'export-removed',
    impact: 'abi',
    summary: 'A declared function or variable lost its export macro, or left the list of exported symbols.',
    check: (comparison) => {
        const linked = [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')].filter(({ before, after }) => before.symbol !== undefined && after.symbol !== undefined);
        const lossOf = lossIn(comparison, linked);
        return linked.flatMap((pair) => {
            const { after, symbol } = pair;
            const loss = lossOf(pair);
            if (loss === undefined)
                return [];
            return {
                ...about(pair),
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
    summary: 'A data member or bit-field lies elsewhere in its type.',
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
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
    return [{ ...about(pair), what: `${(0,model_text/* code */.aY)(symbol)} is no longer mutable`, probes: writes }];
}
const fieldTypeChanged = {
    id: 'field-type-changed',
    impact: 'source',
    summary: 'A public or protected data member has another type.',
    check: (comparison) => keptOf(comparison, 'field').flatMap((pair) => {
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
            ...about(pair),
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
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => after.isDeleted && !before.isDeleted && before.access !== 'private')
        .map((pair) => ({
        ...about(pair),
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
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => after.isExplicit && !before.isExplicit && before.access === 'public')
        .map((pair) => ({
        ...about(pair),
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
    check: (comparison) => keptOf(comparison, 'function').flatMap((pair) => {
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
            return isStricter ? { ...about(pair), what, unproved: 'behavior' } : [];
        }
        const isLinked = (before.symbol !== undefined || before.isVirtual === true) && !isSameToMachine;
        const isTemplate = site.isTemplate || site.record?.after.template !== undefined || before.template !== undefined;
        const blame = isSameArity && changes.length === pairs.length ? blameTypes(pairs) : {};
        const isGrown = after.parameters.length > before.parameters.length;
        const harmless = isGrown ? 'addition' : isTemplate || isSameToMachine ? undefined : 'behavior';
        return {
            ...about(pair),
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
            ...about(pair, 'idioms'),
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
        return keptOf(comparison, 'record').flatMap((pair) => {
            const { before, after, symbol } = pair;
            if (!before.isComplete || !after.isComplete || pair.isUnnameable)
                return [];
            const search = {
                ...about(pair, 'idioms'),
                what: `${(0,model_text/* code */.aY)(symbol)} no longer has all that the language and the standard library look for`,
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
            at: placeOf(through, 'base'),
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
            ...about(pair, 'namespace'),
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
function lostInstantiations({ library, pairing: { head } }) {
    const remaining = new Set(library.externTemplates('head').map(({ text }) => keyOf(text)));
    return library.externTemplates('base').flatMap(({ text, ...place }) => {
        const template = remaining.has(keyOf(text)) ? undefined : templateOf(head, text);
        if (!template || !lacksDefinition(head, template))
            return [];
        if (library.statementsInSources(/^\s*template\s+([^<\s][^;{]{0,500});/gm).some((own) => keyOf(own) === keyOf(text)))
            return [];
        return {
            symbol: template.qualified,
            at: placeOf(place, 'base'),
            before: `extern template ${text}`,
            cause: `instantiation ${keyOf(text)}`,
            what: `The library no longer provides ${(0,model_text/* code */.aY)(text)}, and the header has no definition to make it from`,
            effect: 'Programs that use it no longer link or load.',
            unproved: 'abi',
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
const lostBodies = (comparison) => affectedOf(comparison, 'function').flatMap(({ pair, distance }) => {
    const { base, head } = comparison.pairing;
    const { before, after, site, symbol } = pair;
    const isTemplate = (site.isTemplate || before.template !== undefined) && !before.isDeleted && !after.isBorrowed;
    if (distance > 0 || !isTemplate || base.codeOf(before).at(-1) !== '}' || !isOnlyDeclared(head, after))
        return [];
    return {
        ...about(pair),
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
                at: after ? placeOf(after) : placeOf(before, 'base'),
                before: before.text,
                after: after?.text,
                cause: causeOf(symbol, before),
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
    return keptOf(comparison, 'function').flatMap((pair) => {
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
            ...about(pair),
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
        const symbolChanges = [...keptOf(comparison, 'function'), ...keptOf(comparison, 'variable')].flatMap((pair) => {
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
                // A C library never had the mangled name, so `extern "C"` only mends its C++ clients.
                if (comparison.isCAsCpp && after.symbol === after.name)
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
                    ...about(pair),
                    what: `${(0,model_text/* code */.aY)(symbol)} ${what}`,
                    unproved: 'abi',
                    explainedBy: [
                        `template ${pair.site.owner}`,
                        ...(isSpecialMember(before) ? [`special members of ${pair.site.owner}`] : []),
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
        ...about(pair, `lookup of ${member.name}`),
        symbol: `${symbol}::${member.name}`,
        at: placeOf(after),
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
    const functions = moved.length > 0 ? keptOf(comparison, 'function').filter(({ before }) => before.role === 'free') : [];
    return moved.flatMap((type) => functions
        .filter(({ before }) => before.scope === type.before.scope &&
        before.parameters.some((one) => one.type.mentions.includes(type.before.qualified)))
        .map((pair) => ({
        ...about(pair, 'lookup'),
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
        ...keptOf(comparison, 'record').flatMap((pair) => ambiguousMembers(comparison, pair)),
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

;// CONCATENATED MODULE: ./src/rules/api/macro-body-changed.ts



const INTEGERS = /^(?:(?:0[xX][\da-fA-F]+|\d+)[uUlL]*(?: |$)|[-+*~|&()<>]+(?: |$))+$/;
const macro_body_changed_STRING = /^"[^"]*"$/;
/** One number for another, or one string for another, serves everywhere alike. */
const isSameKindOfLiteral = (old, now) => [INTEGERS, macro_body_changed_STRING].some((kind) => kind.test(old) && kind.test(now));
function uses({ client, pairing }, { before, after }) {
    return [...macroUses(client, before), ...(isArithmetic(pairing.head, after) ? [] : testsInConditions(client, before))];
}
/** A macro whose name a constant or an enumerator bears now. */
const madeConstants = ({ removed, client }) => removed.flatMap((removal) => {
    const { before, symbol, namesakes } = removal;
    const [after] = namesakes;
    if (before.kind !== 'macro' || !after)
        return [];
    return {
        ...aboutRemoval(removal),
        at: placeOf(after),
        after: after.text,
        what: `${(0,model_text/* code */.aY)(symbol)} is no longer a macro`,
        probes: testsInConditions(client, before),
        isSearch: true,
    };
});
const macroBodyChanged = {
    id: 'macro-body-changed',
    impact: 'source',
    summary: 'A macro can no longer stand where it could: as a value, a statement, an initialiser or in `#if`.',
    check: (comparison) => [
        ...affectedOf(comparison, 'macro')
            .filter(({ pair: { before, after } }) => before.parameters !== undefined || !isSameKindOfLiteral(before.body, after.body))
            .map((one) => ({ ...aboutAffected(one), explore: () => uses(comparison, one.pair) })),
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
        ...about(pair),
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
        ...keptOf(comparison, 'macro').flatMap((pair) => {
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
    summary: 'A macro is gone, and nothing else bears its name.',
    check: (comparison) => removalsOf(comparison, 'macro')
        .filter(({ namesakes }) => namesakes.length === 0)
        .map((removal) => {
        const suspicion = suspectRemoval(comparison, removal);
        const doubt = isConditional(comparison, removal.before) ? CONDITIONAL : suspicion.doubt;
        return { ...suspicion, doubt: doubtAsFeatureTest(comparison, removal.before) ?? doubt };
    }),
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
            const victims = (byName.get(macro.name) ?? []).slice(0, limits/* LIMITS */.b1.capturedNames);
            if (!victims[0])
                return [];
            return {
                symbol: victims[0].symbol,
                at: placeOf(macro),
                before: victims[0].before.text,
                after: macro.text,
                cause: `capture by ${macro.name}`,
                what: `The new macro ${(0,model_text/* code */.aY)(macro.name)} captures the name of ${(0,model_text/* listOf */.c3)([...new Set(victims.map(({ symbol }) => (0,model_text/* code */.aY)(symbol)))])}`,
                probes: victims.flatMap(({ before, site }) => usesOf(client, before, site)),
                isSearch: true,
            };
        });
    },
};

;// CONCATENATED MODULE: ./src/rules/api/noexcept-removed.ts


const noexceptRemoved = {
    id: 'noexcept-removed',
    impact: 'behavior',
    summary: 'A function no longer promises not to throw.',
    check: (comparison) => keptOf(comparison, 'function')
        .filter(({ before, after }) => before.isNoexcept && !after.isNoexcept && after.role !== 'destructor' && !after.text.endsWith('= default'))
        .map((pair) => ({ ...about(pair), what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer noexcept`, unproved: 'behavior' })),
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
            at: placeOf(after),
            after: after.text,
            cause: causeOf(symbol, after),
            what: `A new overload of ${(0,model_text/* code */.aY)(symbol)} ${isDeleted ? 'is deleted, and catches calls of' : 'competes with'} an old one`,
            isSearch: true,
            probes: rivals.flatMap((rival) => [
                ...calls(client, rival, site),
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
    check: (comparison) => keptOf(comparison, 'function').flatMap((pair) => {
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
            ...about(pair),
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
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
        const { pairing, client } = comparison;
        const { before, after, symbol } = pair;
        if (client.isC ||
            before.size === undefined ||
            after.size === undefined ||
            constructionOf(pairing.base, before) === constructionOf(pairing.head, after))
            return [];
        return [true, false].map((wasTrivial) => ({
            ...about(pair, 'layout'),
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
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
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
            at: placeOf(method.scope === after.qualified ? method : after),
            after: method.text,
            cause: causeOf(`${symbol}::${method.name}`, method),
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
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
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
            ...about(pair, 'special members'),
            what: `${(0,model_text/* code */.aY)(symbol)} can no longer be made, copied or destroyed as before`,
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
function newDeclarations({ added }) {
    const symbols = new Set(added.map(({ symbol }) => symbol));
    return (added
        // The members of a new unnamed struct come with it.
        .filter(({ after, symbol }) => isUsable(after) &&
        !(after.kind === 'field' && symbol.includes('.') && symbols.has(symbol.replace(/(\[0\])?\.\w+$/, ''))))
        .map(({ after, symbol }) => ({
        symbol,
        at: placeOf(after),
        after: after.text,
        cause: causeOfName(symbol, after),
        what: `${(0,model_text/* code */.aY)(symbol)} was added`,
        unproved: 'addition',
        fold: { key: `additions to ${after.path}`, most: limits/* LIMITS */.b1.unfoldedAdditions, symbol, what: `${after.path} adds` },
    })));
}
const newDefaults = (comparison) => keptOf(comparison, 'function')
    .filter(({ before, after }) => (0,surface_surface/* requiredArguments */.wb)(after) < (0,surface_surface/* requiredArguments */.wb)(before) && comparison.pairing.hasSameParameters(before, after))
    .map((pair) => ({ ...about(pair), what: `${(0,model_text/* code */.aY)(pair.symbol)} gained a default argument`, unproved: 'addition' }));
const symbolAdded = {
    id: 'symbol-added',
    impact: 'addition',
    summary: 'The public API has a new declaration.',
    check: (comparison) => [...newDeclarations(comparison), ...newDefaults(comparison)],
};

;// CONCATENATED MODULE: ./src/rules/api/symbol-deprecated.ts


const symbolDeprecated = {
    id: 'symbol-deprecated',
    impact: 'behavior',
    summary: 'A declaration is newly deprecated.',
    check: ({ pairing }) => pairing.kept
        .filter(({ before, after, site }) => after.deprecated && !before.deprecated && !(site.record?.after.deprecated && !site.record.before.deprecated))
        .map((pair) => ({
        ...about(pair, 'deprecation'),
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
            at: placeOf(successor),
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
    check: (comparison) => keptOf(comparison, 'record')
        .filter(({ before, after, isUnnameable }) => after.isFinal &&
        before.isComplete &&
        before.tag !== 'union' &&
        comparison.client.canDeriveFrom(before) &&
        !isUnnameable)
        .map((pair) => ({
        ...about(pair, 'final'),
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
    check: (comparison) => keptOf(comparison, 'record')
        .filter(({ before, after, isUnnameable }) => before.isComplete && !after.isComplete && !isUnnameable)
        .map((pair) => ({
        ...about(pair),
        before: `${pair.before.text} { … }`,
        what: `${(0,model_text/* code */.aY)(pair.symbol)} is no longer defined here, only declared`,
        probes: (0,probe/* probesFor */.t2)('uses of its size and members', pair.instances, ({ type }) => `unsigned long witness = sizeof(${type});`),
        unproved: 'source',
    })),
};

;// CONCATENATED MODULE: ./src/rules/api/type-removed.ts



/** C clients nearly always write the typedef, if there is one and it stays. */
const tagsBehindTypedefs = (comparison) => new Set(comparison.client.isC ? keptOf(comparison, 'alias').map(({ before }) => before.type.names) : []);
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
    const affected = affectedOf(comparison, 'record');
    const touched = new Set(affected.map(({ pair }) => pair));
    const plain = keptOf(comparison, 'record').flatMap((pair) => {
        const changes = [...(touched.has(pair) ? debugOnlyFields(comparison, pair) : []), ...sizeChanges(pair)];
        return changes.length > 0 ? suspectLayout(pair, changes) : [];
    });
    const templates = keptOf(comparison, 'record').filter(({ before, after }) => before.isComplete &&
        after.isComplete &&
        (before.size === undefined || after.size === undefined) &&
        storageOf(before) !== storageOf(after));
    const throughParts = affected.filter(({ pair, origin }) => pair.before.size === undefined && origin.kind === 'record' && !templates.includes(pair));
    return [
        ...plain,
        ...templates.map(measureInstances),
        ...throughParts.map(({ pair, distance }) => ({ ...measureInstances(pair), distance })),
    ];
}
const typeSizeChanged = {
    id: 'type-size-changed',
    impact: 'abi',
    summary: 'A type has another size or alignment.',
    check: (comparison) => [
        ...layoutChanges(comparison),
        ...keptOf(comparison, 'enum').flatMap((pair) => {
            const { before, after, symbol } = pair;
            if (before.size === undefined || after.size === undefined)
                return [];
            if (before.size === after.size &&
                (before.underlying === after.underlying || !before.text.includes(':') || !after.text.includes(':')))
                return [];
            const sizes = before.size === after.size ? '' : `: size ${before.size} → ${after.size}`;
            return [
                {
                    ...about(pair, 'layout'),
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
            .filter(({ qualified }) => head.lookup(qualified).length > 0)
            .slice(0, limits/* LIMITS */.b1.nominatedNames);
        const uses = (0,probe/* probesFor */.t2)('uses', site.holders, ({ type }) => names.map(({ name }) => type ? `auto witness = ${type}::${name};` : `namespace witness { using ${before.scope}::${name}; }`));
        return {
            ...aboutRemoval(removal),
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
    check: (comparison) => keptOf(comparison, 'variable').flatMap((pair) => {
        const { before, after, site, symbol } = pair;
        const sameElements = before.type.canonical.replace(/\[\d*\]/, '[]') === after.type.canonical.replace(/\[\d*\]/, '[]');
        const isOnlyResized = sameElements &&
            (before.symbol === undefined || [before, after].some(({ type }) => type.canonical.includes('[]')));
        if (comparison.pairing.isSameType(before.type, after.type) || isOnlyResized)
            return [];
        const impact = before.symbol === undefined || areSameToMachine(before.type, after.type) ? undefined : 'abi';
        return {
            ...about(pair),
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
    check: (comparison) => keptOf(comparison, 'record').flatMap((pair) => {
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
            ...about(pair, 'virtual table'),
            what: `The virtual table of ${(0,model_text/* code */.aY)(symbol)} changed: ${(0,model_text/* listOf */.c3)(details)}`,
            unproved: 'abi',
        };
    }),
};

;// CONCATENATED MODULE: ./src/rules/api/index.ts




















































/** Where two rules explain one change equally well, the earlier one speaks. */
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
    symbolAdded,
];


/***/ }),

/***/ 25343:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ notSelfContained),
/* harmony export */   QE: () => (/* binding */ breaksClient),
/* harmony export */   _e: () => (/* binding */ breaksDependent),
/* harmony export */   aZ: () => (/* binding */ staleApiSnapshot),
/* harmony export */   b9: () => (/* binding */ notIdempotent),
/* harmony export */   lb: () => (/* binding */ notChecked),
/* harmony export */   oq: () => (/* binding */ soversionUnchanged),
/* harmony export */   pN: () => (/* binding */ versionMismatch),
/* harmony export */   qC: () => (/* binding */ unusedAcceptance),
/* harmony export */   qY: () => (/* binding */ headerRemoved)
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
const breaksClient = {
    id: 'breaks-client',
    summary: 'A test or example, as it was before the change, no longer compiles against the public headers.',
};


/***/ }),

/***/ 26287:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ isInactive)
/* harmony export */ });
/** Whether a line lies in a branch that the preprocessor skipped. */
const isInactive = ({ files }, path, line) => files.some((file) => file.path === path && file.inactive?.some(([first, last]) => first < line && line < last));


/***/ })

};
