// Fixed lists: a guard is read once for both sides, before there is a project to ask.

export const FEATURE_TEST = /(^|_)(HAVE|HAS|USE|NO|WITH|WITHOUT|DISABLE)_/

export const GUARD_LIKE = /(^|_)(H|HH|HPP|HXX|INCLUDED?|GUARD)(_|$)/i
