import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('symbol-renamed', {
  'reads a renamed function as one change': {
    isC: true,
    base: 'int net_close(int fd);',
    head: 'int net_shut(int fd);',
    finds: 'source net_close',
    says: 'renamed to `net_shut`',
  },
  'reads a renamed field': {
    isC: true,
    base: 'typedef struct { int width; int h; } box;',
    head: 'typedef struct { int w; int h; } box;',
    finds: 'source box::width',
  },
  'reads a renamed class, and not each function that takes it': {
    base: 'struct Old { int n; }; void use(Old&);',
    head: 'struct New { int n; }; void use(New&);',
    finds: 'source Old',
  },
  'passes a rename that leaves an alias': {
    base: 'struct Old { int n; int f() { return n; } };',
    head: 'struct New { int n; int f() { return n; } }; using Old = New;',
  },
  'passes a reserved field that is put to use': {
    isC: true,
    base: 'struct o { int a; int reserved; };',
    head: 'struct o { int a; int flags; };',
  },
  'tells renamed overloads once': {
    base: 'int to_text(int); int to_text(long);',
    head: 'int toText(int); int toText(long);',
    finds: 'source to_text',
  },
  'does not pair functions that share only a prefix': {
    base: 'void motor_joint_set_force(float);',
    head: '\nvoid motor_joint_set_spring(float);\nvoid motor_joint_set_damping(float);',
    isC: true,
    besides: ['source function-removed'],
  },
})
