import { expect, test, vi } from 'vitest';
import { listPermissions } from '../../../src/shell/core/services/permissions.ts';

const authRoles = { reader: ['*_view'], stylist: ['styledCell_edit'], guest: ['!export_view'] };
const of = (auth, modules?) => listPermissions({ userInfo: { userId: 'a', auth }, authRoles, modules });
const EVERYTHING = listPermissions({});

test('a user without auth may do everything', () => {
  expect(of(undefined)).toEqual(EVERYTHING);
});

test.each([{ permissions: [] }, { roles: [] }, { roles: ['unknown', 'constructor'] }])(
  '%j grants nothing',
  (auth) => {
    expect(of(auth)).toEqual([]);
  },
);

test('editing includes viewing', () => {
  expect(of({ roles: ['stylist'] })).toEqual(['styledCell_view', 'styledCell_edit']);
});

test('a denial wins over any grant', () => {
  expect(
    of({
      roles: ['stylist'],
      permissions: ['!styledCell_edit', 'styledCell_view'],
      checkPermission: (name) => name === 'styledCell_edit' || undefined,
    }),
  ).toEqual(['styledCell_view']);
});

test('denying a view denies its edit', () => {
  expect(of({ roles: ['stylist'], permissions: ['!styledCell_view'] })).toEqual([]);
});

test('lists that only deny leave everything else', () => {
  expect(of({ roles: ['guest'] })).toEqual(EVERYTHING.filter((name) => !name.startsWith('export')));
});

test('*_view grants no edit, of the data neither', () => {
  expect(of({ roles: ['reader'] })).toEqual(EVERYTHING.filter((name) => name.endsWith('_view')));
});

test('checkPermission overrides the grants, and leaves to them what it does not answer', () => {
  const checkPermission = (name) => ({ styledCell_edit: false, data_edit: true })[name];
  expect(of({ permissions: ['styledCell_edit', 'view_view'], checkPermission })).toEqual([
    'view_view',
    'data_edit',
  ]);
});

test('a checkPermission that throws, or returns a promise, denies', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(of({ checkPermission: () => JSON.parse('{') })).toEqual([]);
  expect(of({ checkPermission: async () => true })).toEqual([]);
  vi.restoreAllMocks();
});

test('modules limit every user, and say nothing about the data', () => {
  const modules = { include: ['view', 'alert'], exclude: ['alert'] };
  expect(of({ permissions: ['*'] }, modules)).toEqual(['view_view', 'view_edit', 'data_edit']);
});
