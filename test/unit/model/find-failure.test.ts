import { describe, expect, it } from 'vitest';
import { findFailure, SUCCESS_PATTERNS } from '../../../plugin/model/wire/success';

const rule = { code: ['code'], flag: ['success'], message: ['msg'], payload: ['data'] };

describe('with nothing stated', () => {
  it.each([
    [200, 'Anything', null],
    [1000, 'Anything', { id: 1 }],
    [0, 'ok', null],
    [0, '', false],
    [1, null, null],
    [0, '删除成功', {}],
    ['00000', '一切ok', null],
    [20000, '请求成功', null],
    [0, '注册成功，请登录', null],
    [0, '异常记录删除成功', null],
    [0, 'Cabinet deleted', null],
    [0, 'Error log cleared successfully.', null],
    ['00', 'NO_ERROR', null],
    [2001, 'Created', null],
    [1017, 'Logged out successfully', null],
    ['SUCCESS', '', null],
    [201, '', null],
  ])('code %j with %j and %j succeeds', (code, msg, data) => {
    expect(findFailure(rule, { code, msg, data })).toBeUndefined();
  });

  it.each([
    [2004, 'No such order', null],
    [0, 'NOTLOGIN', null],
    [1, '用户名已存在', false],
    [7, '创建失败', {}],
    ['A0230', 'token无效或已过期', null],
    [1003, '请先完成实名认证', null],
    [2003, '订单已完成', null],
    [2005, 'The account has been deleted', null],
    [1, '支付不成功', null],
    [1, "The job wasn't completed successfully", null],
    [1002, 'Validation failed', [{ field: 'name' }]],
    [201, '用户不存在', null],
    [5003, '', []],
  ])('code %j with %j and %j is guessed to fail', (code, msg, data) => {
    expect(findFailure(rule, { code, msg, data })).toMatchObject({ code: String(code), guessed: true });
  });

  it.each([{ code: -1 }, { code: 401 }, { code: '599' }, { code: 200, success: false }])(
    '%j fails',
    (body) => {
      expect(findFailure(rule, { ...body, msg: 'ok', data: [1] })).toMatchObject({
        message: 'ok',
        guessed: false,
      });
    },
  );

  it('a true flag settles an unusual code', () => {
    expect(findFailure(rule, { code: 7, success: true })).toBeUndefined();
  });
});

it('stated codes decide alone', () => {
  const stated = { ...rule, values: ['1'] };
  expect(findFailure(stated, { code: 1, msg: 'failed' })).toBeUndefined();
  expect(findFailure(stated, { code: 200, data: 1 })).toEqual({ code: '200', guessed: false });
});

it('a rule with members leaves any other object alone', () => {
  const narrow = { ...rule, members: ['code', 'msg', 'data'] };
  expect(findFailure(narrow, { code: 401, msg: 'Sign in' })).toBeDefined();
  expect(findFailure(narrow, { code: 401, name: 'Room' })).toBeUndefined();
  expect(findFailure(narrow, [{ code: 401 }])).toBeUndefined();
});

it('every language can hold the patterns as they are', () => {
  expect(Object.values(SUCCESS_PATTERNS).join()).not.toMatch(/["'`\\]|\(\?/);
});
