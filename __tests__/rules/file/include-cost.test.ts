import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('include-cost', {
  'counts the lines and the files that did not have them': {
    base: {
      'a.hpp': header('int a();'),
      'a.cpp': '#include "a.hpp"\n',
      'b.cpp': '#include "a.hpp"\n',
      'c.cpp': '#include <regex>\n#include "a.hpp"\n',
    },
    change: { 'a.hpp': header('#include <regex>', 'int a(std::regex);') },
    finds: ['notice a.hpp:2'],
    says: ',000 lines in each of 2 files',
  },
  'passes an include that came along already': {
    base: { 'a.hpp': header('#include <regex>', 'int a(std::regex);'), 'a.cpp': '#include "a.hpp"\n' },
    change: { 'a.hpp': header('#include <regex>', '#include <string>', 'int a(std::regex, std::string);') },
  },
})
