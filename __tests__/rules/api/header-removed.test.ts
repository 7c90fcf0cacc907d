import { describeApiRule } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('header-removed', {
  'reports a deleted header once': {
    base: { 'include/a.hpp': header('int a();'), 'include/b.hpp': header('int b(); int c();') },
    head: { 'include/b.hpp': null },
    finds: 'source b.hpp',
  },
  'reports a renamed header': {
    base: { 'include/a.hpp': header('int a();') },
    head: { 'include/a.hpp': null, 'include/z.hpp': header('int a();') },
    finds: 'source a.hpp',
    says: 'renamed to `include/z.hpp`',
  },
  'passes a move that keeps the spelling': {
    base: { 'include/l/a.hpp': header('int a();') },
    head: { 'include/l/a.hpp': null, 'core/include/l/a.hpp': header('int a();') },
  },
  'passes a forwarding header left behind': {
    base: { 'include/a.hpp': header('int a();') },
    head: { 'include/a.hpp': header('#include "z.hpp"'), 'include/z.hpp': header('int a();') },
  },
  'passes a detail header': {
    base: { 'include/a.hpp': header('int a();'), 'include/detail/b.hpp': header('int b();') },
    head: { 'include/detail/b.hpp': null },
  },
  'is an error for a header without an ending': {
    base: { 'include/l/span': '#pragma once\nint a();', 'include/l/util': '#pragma once\nint b();' },
    head: { 'include/l/span': null },
    finds: 'source l/span',
  },
})
