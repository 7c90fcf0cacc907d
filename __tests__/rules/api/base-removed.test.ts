import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('base-removed', {
  'reports a removed base': {
    base: 'struct E {}; struct T : E { T(); };',
    head: 'struct E {}; struct T { T(); };',
    finds: 'source T',
  },
  'reports a base made private': {
    base: 'struct E {}; class T : public E {};',
    head: 'struct E {}; class T : E {};',
    finds: 'source T',
  },
  'reports a standard base': {
    base: '#include <stdexcept>\nstruct T : std::runtime_error { T(); };',
    head: '#include <stdexcept>\nstruct T : std::logic_error { T(); };',
    finds: 'source T',
  },
  'passes a base put in between': {
    base: 'struct E {}; struct T : E {};',
    head: 'struct E {}; struct M : E {}; struct T : M {};',
  },
  'takes another answer of a trait for behavior': {
    base: '#include <type_traits>\ntemplate <class T> struct Small : std::false_type {};',
    head: '#include <type_traits>\ntemplate <class T> struct Small : std::bool_constant<sizeof(T) == 1> {};',
    finds: 'behavior Small',
  },
  'takes a lost std::iterator for behavior': {
    base: '#include <iterator>\nstruct It : std::iterator<std::input_iterator_tag, int> {};',
    head: 'struct It { using value_type = int; };',
    finds: 'behavior It',
  },
})
