import { expect, test } from '@jest/globals';
import { parseSettings, writeSettings } from './parse-settings.ts';

const parse = (text, variables = {}) => parseSettings(text, 'shop.yaml', variables);
const warehouse = (rest) =>
  `warehouses: [{ id: main, adapter: http, baseUrl: "http://127.0.0.1:1", ${rest} }]`;

test('an empty file and JSON are both settings', () => {
  expect(parse('# nothing yet')).toEqual({});
  expect(parse('{\n\t"holds": {"ttl": "1m"}\n}')).toEqual({ holds: { ttl: '1m' } });
});

test('a variable takes the type that its setting wants', () => {
  const text = warehouse('stakePercentage: ${N}, webhookSecret: ${N}, orderStatus: ${YES}');
  expect(parse(text, { N: '025', YES: 'true' }).warehouses).toMatchObject([
    { stakePercentage: 25, webhookSecret: '025', orderStatus: true },
  ]);
});

test('a variable cannot change the shape of the document', () => {
  const secret = 'a", id: b } # $& ${OTHER}\n';
  const settings = parse(warehouse('webhookSecret: ${SECRET}'), { SECRET: secret });
  expect(settings.warehouses).toMatchObject([{ id: 'main', webhookSecret: secret }]);
});

test('an unset variable is named, unless it is in a comment', () => {
  expect(() => parse('currency: ${MONEY}')).toThrow('shop.yaml uses ${MONEY}, which is not set');
  expect(parse('# currency: ${MONEY}')).toEqual({});
});

test('written settings are read back as they were', () => {
  const settings = { auth: { issuer: '${A} $${B} $$${C} ${ $' } };
  expect(parse(writeSettings(settings), { A: 'a' })).toEqual(settings);
});

test.each([
  ['holds: { tll: 5m }', 'holds.tll: Unknown key. Expected one of ttl, maxAge'],
  ['holds: { ttl: soon }', /holds\.ttl: Expected a duration such as .*"soon"$/],
  [warehouse('stakePercentage: 125'), /warehouses\[0\]\.stakePercentage: .*100 \(found 125\)/],
  ['- a list', /the top level: .*expected object/],
  ['currency: USD\ncurrency: EUR', /shop.yaml is not valid YAML or JSON: .* line 2/],
])('%j is refused with its place and what was expected', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('a bad secret is not repeated in the message', () => {
  expect(() => parse(warehouse('webhookSecret: 987654'))).toThrow(/received number$/);
});
