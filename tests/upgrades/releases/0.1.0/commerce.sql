-- 0001_primary-state.sql
-- What a service cannot work out again. Read models live in the schema read_model.

CREATE TABLE events (
  position       bigint PRIMARY KEY CHECK (position > 0),
  id             uuid    NOT NULL,
  type           text    NOT NULL,
  version        integer NOT NULL,
  timestamp_ms   bigint  NOT NULL,
  correlation_id text    NOT NULL,
  payload        json    NOT NULL,
  personal_id    text,
  subject        text COLLATE "C"
);
CREATE INDEX ON events (subject, position) WHERE subject IS NOT NULL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The log is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- A row for each commit whose public events the broker has not confirmed yet.
CREATE TABLE outbox (
  last_position  bigint PRIMARY KEY,
  first_position bigint NOT NULL
);

CREATE TABLE follow_positions (
  source   text PRIMARY KEY,
  position bigint NOT NULL,
  event_id uuid
);

-- Only an erasure searches by owner, so that has no index to slow shoppers down.
CREATE TABLE idempotency_keys (
  id        text COLLATE "C" PRIMARY KEY,
  state     json   NOT NULL,
  owner     text COLLATE "C",
  due_at_ms bigint
);
CREATE INDEX ON idempotency_keys (due_at_ms);

CREATE TABLE personal_data (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL,
  owner text COLLATE "C" NOT NULL
);
CREATE INDEX ON personal_data (owner);

CREATE TABLE pace (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE parked_messages (
  id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  parked_at timestamptz NOT NULL DEFAULT now(),
  address   text NOT NULL,
  reason    text NOT NULL,
  body      text NOT NULL
);

-- A service that went on with an emptied table would forget what it has promised. So emptying one
-- is noted here, and the service rebuilds its read model before it decides anything more.
CREATE TABLE emptied_tables (name text PRIMARY KEY);

CREATE FUNCTION note_if_emptied() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  has_rows boolean;
BEGIN
  EXECUTE format('SELECT EXISTS (SELECT FROM %s)', TG_RELID::regclass) INTO has_rows;
  IF NOT has_rows THEN
    INSERT INTO public.emptied_tables VALUES (TG_TABLE_NAME) ON CONFLICT DO NOTHING;
    NOTIFY table_emptied;
  END IF;
  RETURN NULL;
END
$$;

CREATE FUNCTION guard_tables(schema_name text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  unguarded regclass;
BEGIN
  FOR unguarded IN
    SELECT oid FROM pg_class
    WHERE relnamespace = schema_name::regnamespace AND relkind = 'r'
      AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = pg_class.oid AND tgname = 'guard')
  LOOP
    EXECUTE format(
      'CREATE TRIGGER guard AFTER DELETE OR TRUNCATE ON %s FOR EACH STATEMENT '
      'WHEN (current_setting(''holdfast.writer'', true) IS NULL) '
      'EXECUTE FUNCTION public.note_if_emptied()',
      unguarded
    );
  END LOOP;
END
$$;

CREATE TABLE migrations (id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL);
CREATE TABLE service_migrations (id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL);
CREATE SCHEMA read_model;
SET search_path TO read_model;

-- 0001_read-model.sql
CREATE TABLE products (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  category   text COLLATE "C",
  priced     boolean NOT NULL,
  price_rank text COLLATE "C" NOT NULL
);
CREATE INDEX ON products (category, priced, price_rank) WHERE category IS NOT NULL;

CREATE TABLE skus (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE barcodes (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE carts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
-- A large one is written whole at each change, and compressing it would cost more than that.
ALTER TABLE carts ALTER state SET STORAGE EXTERNAL;

CREATE TABLE orders (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  owner     text COLLATE "C" NOT NULL,
  status    text COLLATE "C" NOT NULL,
  attention boolean NOT NULL,
  sequence  bigint
);
CREATE INDEX ON orders (sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (owner, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (status, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (sequence) WHERE attention;

CREATE TABLE substitute_searches (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE credit_accounts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE credit_entries (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  owner    text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON credit_entries (owner, sequence);

CREATE TABLE erasures (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  handed_on boolean NOT NULL,
  sequence  bigint NOT NULL
);
CREATE INDEX ON erasures (sequence);
CREATE INDEX ON erasures (sequence) WHERE NOT handed_on;

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', 'e2ad6f82-d960-4205-b750-bca865e9b7cb', 'PRODUCT_LISTED', '1', '1798003143617', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"}', NULL, NULL),
('2', '3da640e7-0e34-421b-9374-df9963720013', 'PRODUCT_LISTED', '1', '1798003143617', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"}', NULL, NULL),
('3', 'ed8463a7-36e5-4865-b592-b74f2d6e29c3', 'PRODUCT_LISTED', '1', '1798003143617', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas"}', NULL, NULL),
('4', 'c97019ca-d4c6-4c55-89ab-99fd9242047c', 'PRODUCT_LISTED', '1', '1798003143617', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"}', NULL, NULL),
('5', '247e1898-fa29-4ba1-b054-5235bfb4d64d', 'PRODUCT_LISTED', '1', '1798003143617', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"}', NULL, NULL),
('6', '0fb87994-7724-4377-84dc-58617f60f84f', 'PRODUCT_LISTED', '1', '1798003144337', 'cecd53f3-987a-42cd-a160-14b3192b9a2a', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null}', NULL, NULL),
('7', '8d311618-7a33-4832-8ee0-8ee4926f279d', 'BARCODE_ASSIGNED', '1', '1798003144410', '63c8048e-bb5b-416a-a690-e2ff1d48c8de', '{"barcode":"0001","productId":"assam"}', NULL, NULL),
('8', 'f0b29039-988e-4647-be3d-8295fa62411f', 'PRODUCT_TERMS_SET', '1', '1798003144410', '63c8048e-bb5b-416a-a690-e2ff1d48c8de', '{"productId":"assam","price":900,"vatRate":0.2,"barcode":"0001","maxPerCart":50}', NULL, NULL),
('9', '051fd544-e65c-4f36-9d9d-429cfa247763', 'BARCODE_WITHDRAWN', '1', '1798003144463', 'e4cdc953-8b76-405b-be69-f0e8c1d1d4e4', '{"barcode":"0001"}', NULL, NULL),
('10', 'f58ca5d3-eee8-47e8-bb75-1ae899e0251c', 'BARCODE_ASSIGNED', '1', '1798003144463', 'e4cdc953-8b76-405b-be69-f0e8c1d1d4e4', '{"barcode":"0002","productId":"assam"}', NULL, NULL),
('11', '307183b0-d1e8-4628-a3c0-a204f79f98f9', 'PRODUCT_TERMS_SET', '1', '1798003144463', 'e4cdc953-8b76-405b-be69-f0e8c1d1d4e4', '{"productId":"assam","price":900,"vatRate":0.2,"barcode":"0002","maxPerCart":50}', NULL, NULL),
('12', 'd28a21dc-cc5a-4c79-a1fc-b400e2abf02e', 'PRODUCT_STAKE_SET', '1', '1798003144463', 'e4cdc953-8b76-405b-be69-f0e8c1d1d4e4', '{"productId":"assam","stakePercentage":80}', NULL, NULL),
('13', 'c09b3e64-b027-4f91-add0-c75716e31a3c', 'PRODUCT_TERMS_SET', '1', '1798003144483', '21d91821-2115-4be8-bf36-62c6daac6fc4', '{"productId":"sencha","price":1500,"vatRate":null,"barcode":null,"maxPerCart":null}', NULL, NULL),
('14', '40013478-b8f7-488b-aebd-c650dbeed214', 'PRODUCT_TERMS_SET', '1', '1798003144504', '5afd19ec-93b9-413e-9b92-a9e70d685b53', '{"productId":"oolong","price":1200,"vatRate":null,"barcode":null,"maxPerCart":null}', NULL, NULL),
('15', '56f808ae-916a-4287-ac10-033c5bb68029', 'HOLD_REQUESTED', '1', '1798003144775', '1f21cb90-8e41-4632-92f6-08f3117204c8', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","ticket":"869baf57-11fb-4254-a1dc-05ffdc54d08f","lines":[{"productId":"rooibos","quantity":2}]}', NULL, NULL),
('16', 'e5ac5eeb-a185-4d10-9ee5-0734b71040f5', 'CART_ITEM_ADDED', '1', '1798003144801', '1f21cb90-8e41-4632-92f6-08f3117204c8', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","productId":"rooibos","quantity":2,"picks":[{"warehouseId":"main","batchId":null,"quantity":2}],"expiresAtMs":1798003147787}', NULL, NULL),
('17', '697a5c46-1132-42b6-8f11-7c6a91f95743', 'CART_ITEM_EXPIRED', '1', '1798003147809', '7ce2d4f8-f7c3-41a5-8816-83f412aaf814', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","productId":"rooibos","quantity":2}', NULL, NULL),
('18', 'e1f458f0-ee5d-47d3-ae1b-531d57365387', 'HOLD_REQUESTED', '1', '1798003148832', '173211ca-b22e-4398-ac1f-ff4488abceb1', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","ticket":"64998de7-7b0e-433e-8480-69ea2e69271a","lines":[{"productId":"assam","quantity":1}]}', NULL, NULL),
('19', '7d95ab53-97b4-46d3-848f-fec1347d971c', 'CART_ITEM_ADDED', '1', '1798003148953', '173211ca-b22e-4398-ac1f-ff4488abceb1', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"expiresAtMs":1798006748934}', NULL, NULL),
('20', '3be3ed91-590f-4614-a531-e34aa5cc723f', 'HANDOVER_REQUESTED', '1', '1798003149006', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","ticket":"a3f8e738-d730-4546-8680-dd559c50af44"}', NULL, NULL),
('21', '450a3dda-5ad9-4ccd-8606-84c28e73895f', 'MERGE_REQUESTED', '1', '1798003149006', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f","owner":"customer:cy","ticket":"a3f8e738-d730-4546-8680-dd559c50af44","from":{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye"}}', NULL, NULL),
('22', 'ba0f66bd-63f1-46ad-b74f-1a4f0c88b933', 'CART_ITEM_ADDED', '1', '1798003149052', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f","owner":"customer:cy","productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"expiresAtMs":1798006749026}', NULL, NULL),
('23', '96ef39e6-d069-427c-bc12-75e2aa7e0df9', 'EXPIRED_ITEMS_INHERITED', '1', '1798003149052', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f","owner":"customer:cy","lines":[{"productId":"rooibos","quantity":2}]}', NULL, NULL),
('24', '96faa1d0-3d2c-4e75-8bca-e373d53a84af', 'CART_ITEM_REMOVED', '1', '1798003149052', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","productId":"assam","expiresAtMs":null}', NULL, NULL),
('25', '2f842876-59e3-4a28-a278-067017d05dc8', 'CART_HANDED_OVER', '1', '1798003149052', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","toCartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f"}', NULL, NULL),
('26', 'd807b880-9200-434b-a033-c9c62c91773e', 'HOLD_REQUESTED', '1', '1798003149136', '1129c22c-88f4-4079-8ada-279d34fb2a4d', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","ticket":"24b9cead-ec22-44f6-9f10-d7ffed72f50e","lines":[{"productId":"assam","quantity":1}]}', NULL, NULL),
('27', 'ff61bcd8-53a2-4d6f-891c-5df299ec7266', 'CART_ITEM_ADDED', '1', '1798003149159', '1129c22c-88f4-4079-8ada-279d34fb2a4d', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"expiresAtMs":1798006749144}', NULL, NULL),
('28', '6ce8da3b-8a56-43f9-8a29-afebf3232e4d', 'HOLD_REQUESTED', '1', '1798003149175', '261f9bed-75e1-42c1-ae37-b5ed85e95167', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","ticket":"a0717a24-ce02-498d-8620-d715c57dd60d","lines":[{"productId":"assam","quantity":5}]}', NULL, NULL),
('29', '11ffd0de-c9d2-4eea-95e7-42960ee034cf', 'CART_ITEM_CHANGED', '1', '1798003149194', '261f9bed-75e1-42c1-ae37-b5ed85e95167', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}],"expiresAtMs":1798006749188}', NULL, NULL),
('30', 'd9a1f38e-06a4-41ca-889a-65e4b976e15c', 'DIRECT_ORDER_REQUESTED', '1', '1798003149708', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","ticket":"8fda7546-bbbb-4b2b-9375-b767450640fc","onShortage":"storeCredit","lines":[{"productId":"sencha","quantity":4}]}', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('31', '9bf4c7e5-76a2-48e0-9d95-3c08adf85998', 'ORDER_PLACED', '1', '1798003149760', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","cartId":null,"onShortage":"storeCredit","items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}],"unitPrice":1500}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('32', 'a30db82d-0054-4782-b4fc-73e8309eafbb', 'ORDER_RELEASED', '1', '1798003149760', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","placedAtMs":1798003149760,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}]}]}', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('33', '2ca04002-22ad-4b54-a325-11abb1ae0f69', 'ORDER_PART_OPENED', '1', '1798003149861', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('34', '7bd53cfd-9c69-4c37-8bb2-7de8c1598672', 'ORDER_PART_ADVANCED', '1', '1798003149961', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","status":"submitted","reason":null}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('35', 'e7a06f72-923a-493a-80c4-231ad09500bd', 'DIRECT_ORDER_REQUESTED', '1', '1798003150070', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","ticket":"61039a50-0e6c-4c88-84b2-d2e2c295c381","onShortage":"substitute","lines":[{"productId":"oolong","quantity":4}]}', 'b4dc5d28-08a0-4a95-93fe-620163925bec', 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('36', 'f4d68431-f78b-4649-b721-a5c6d02bd293', 'ORDER_PLACED', '1', '1798003150107', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","cartId":null,"onShortage":"substitute","items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}],"unitPrice":1200}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('37', 'c82a8098-7156-40e9-957e-6797c8406945', 'ORDER_RELEASED', '1', '1798003150107', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","placedAtMs":1798003150107,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}]}]}', 'b4dc5d28-08a0-4a95-93fe-620163925bec', 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('38', 'c5cbe50f-d45d-4f9d-998c-2820e1adea63', 'ORDER_PART_OPENED', '1', '1798003150149', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('39', 'e7fd33ee-a8cf-40cd-9e27-8d65b2c2d086', 'ORDER_PART_ADVANCED', '1', '1798003150178', 'b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","status":"submitted","reason":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('40', 'e7d6a220-d28f-418a-8047-1f1a22686eca', 'DIRECT_ORDER_REQUESTED', '1', '1798003150191', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","ticket":"9d4a2c46-e5cb-42d6-ab5d-44b1765df8f5","onShortage":"substitute","lines":[{"productId":"kettle","quantity":4}]}', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('41', 'd9501c9a-4c3d-47f6-bdbc-46b08f1b6778', 'ORDER_PLACED', '1', '1798003150215', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","cartId":null,"onShortage":"substitute","items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}],"unitPrice":null}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('42', '1f5f58d3-9444-4110-b324-16e30461da86', 'ORDER_RELEASED', '1', '1798003150215', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","placedAtMs":1798003150215,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}]}]}', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('43', '850fb70c-0692-4774-a49e-7a534a5e4dbd', 'ORDER_PART_OPENED', '1', '1798003150246', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('44', '22a065be-44c2-4a28-95ca-0aad6648339d', 'ORDER_PART_ADVANCED', '1', '1798003150274', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","status":"submitted","reason":null}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('45', 'dc946821-4596-4958-81c2-9c780912b2c8', 'ORDER_PART_SHORTED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","items":[{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('46', '874f2254-1d40-471a-a711-1e4c308bd411', 'SHORTAGE_OPENED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","shortageId":"39e074b5-b444-47cb-9cc3-d85e7e82e48e","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","productId":"sencha","quantity":1,"unitPrice":1500,"category":"Teas","substitutesTried":0}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('47', 'c0575fa6-45dd-4b85-a3a5-46f34df77417', 'SHORTAGE_CREDITED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","shortageId":"39e074b5-b444-47cb-9cc3-d85e7e82e48e","productId":"sencha","quantity":1,"reason":"chosen","amount":1500}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('48', '8e871693-efbc-41d2-843f-45bf8a3f1451', 'STORE_CREDIT_CHANGED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"entryId":"8a1d37e8-993c-4b2f-8690-869899db9baa","owner":"customer:ann","amount":1500,"reason":"shortage","orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","balance":1500}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('49', '4ce85693-f9f6-439b-b5de-34d4caf70d9d', 'ORDER_PART_ADVANCED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","status":"allocated","reason":null}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('50', '66efdc11-1fa5-471f-ae25-32ef28405045', 'ORDER_PART_SHORTED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","items":[{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('51', 'a355989b-123d-481f-80c5-16e69c040811', 'SHORTAGE_OPENED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","shortageId":"33b72001-0c55-4fe3-9e9f-a3812261fce5","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","productId":"oolong","quantity":1,"unitPrice":1200,"category":"Teas","substitutesTried":0}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('52', '36fe6e19-6c50-4279-891c-dc45f6aebebd', 'SUBSTITUTE_SOUGHT', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","shortageId":"33b72001-0c55-4fe3-9e9f-a3812261fce5","category":"Teas","maxPrice":1200,"cursor":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('53', 'e3d18de6-b703-4988-b745-c9e1372ef236', 'ORDER_PART_ADVANCED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","status":"allocated","reason":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('54', '8d46d3e0-bf8d-49ad-9ec8-982f4905192a', 'ORDER_PART_SHORTED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","items":[{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('55', '523c2fed-3c17-42b9-b55b-0c919736583a', 'SHORTAGE_OPENED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","shortageId":"2d7adea3-c8d2-4cf2-accf-96c56eb0cf14","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","productId":"kettle","quantity":1,"unitPrice":null,"category":"Pots","substitutesTried":0}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('56', '9abf505e-f3bd-4c21-92e1-010e057f73fe', 'SUBSTITUTE_SOUGHT', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","shortageId":"2d7adea3-c8d2-4cf2-accf-96c56eb0cf14","category":"Pots","maxPrice":null,"cursor":null}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('57', 'b1b43321-935d-4568-abdd-17864d5d171f', 'ORDER_PART_ADVANCED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","status":"allocated","reason":null}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('58', '72db8616-8aa3-4dbf-a60a-3d36babf2612', 'SUBSTITUTE_REQUESTED', '1', '1798003150522', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","shortageId":"2d7adea3-c8d2-4cf2-accf-96c56eb0cf14","quantity":1,"candidates":[],"nextCursor":null}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('59', '61e0d656-46ef-4de6-a4ca-c02e5124abdb', 'SUBSTITUTE_REQUESTED', '1', '1798003150535', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","shortageId":"33b72001-0c55-4fe3-9e9f-a3812261fce5","quantity":1,"candidates":["assam"],"nextCursor":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('60', '02760a48-068f-4cdd-8b20-6d4518251997', 'SHORTAGE_CANCELLED', '1', '1798003150547', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","shortageId":"2d7adea3-c8d2-4cf2-accf-96c56eb0cf14","productId":"kettle","quantity":1,"reason":"noSubstitute"}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('61', '1e310a9c-8c00-4c97-8695-b7992d0af8fa', 'SHORTAGE_SUBSTITUTED', '1', '1798003150558', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","shortageId":"33b72001-0c55-4fe3-9e9f-a3812261fce5","productId":"oolong","quantity":1,"placedAtMs":1798003150107,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}],"unitPrice":900}]}', 'b4dc5d28-08a0-4a95-93fe-620163925bec', 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('62', '3a3850de-a62f-4006-9713-9c258d34c02a', 'ORDER_PART_OPENED', '1', '1798003150646', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('63', '89885034-8e64-4691-b0d2-30a9755399d0', 'DIRECT_ORDER_REQUESTED', '1', '1798003150662', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","ticket":"abb1aa9c-3d33-4e56-b518-9ce1dd1e70b4","onShortage":"cancel","lines":[{"productId":"assam","quantity":4}]}', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('64', '5aaab345-5bf5-4cab-b894-8813d500a582', 'ORDER_PART_ADVANCED', '1', '1798003150675', 'b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","status":"submitted","reason":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('65', 'fec649b3-7ad7-452d-9231-58c2ee086152', 'ORDER_PLACED', '1', '1798003150691', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","cartId":null,"onShortage":"cancel","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}],"unitPrice":900}]}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('66', 'bd1912cb-5f1e-445a-aaa0-82595d71d1d9', 'ORDER_RELEASED', '1', '1798003150691', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","placedAtMs":1798003150691,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}]}]}', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('67', '7a615aa2-ec2d-4552-bace-e7e72e648e18', 'ORDER_PART_OPENED', '1', '1798003150721', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('68', 'b8a32cd4-02a3-4ba0-8588-60f1539a7609', 'ORDER_PART_ADVANCED', '1', '1798003151024', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","status":"refused","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('69', 'f7678111-3af4-4836-80cf-cb384694cd5a', 'ORDER_PART_ADVANCED', '1', '1798003151111', 'd21f2894-6f86-4f3d-b132-be7553ef6c53', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","status":"queued","reason":null}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('70', '90a61e97-50e7-4c25-b936-0e8552fb8358', 'ORDER_PART_ADVANCED', '1', '1798003151149', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","status":"submitted","reason":null}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('71', '222b197d-0e4c-4305-8b0b-da6de859ff4d', 'DIRECT_ORDER_REQUESTED', '1', '1798003151200', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","ticket":"af64c4fa-91ca-40c1-b960-ce9f9d6f1884","onShortage":"cancel","lines":[{"productId":"rooibos","quantity":4}]}', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('72', '0d22d1d6-1fe2-4a03-862c-ce39696f7814', 'ORDER_PLACED', '1', '1798003151231', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","cartId":null,"onShortage":"cancel","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}]}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('73', 'ba4fafad-1390-44c8-8790-3fcfda892465', 'ORDER_RELEASED', '1', '1798003151231', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","placedAtMs":1798003151231,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('74', '67d2c202-df30-42ec-9215-928e42a7c383', 'ORDER_PART_OPENED', '1', '1798003151355', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('75', 'b2c9576e-3288-4acb-822b-8f99c99b348a', 'ORDER_PART_ADVANCED', '1', '1798003151388', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","status":"submitted","reason":null}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('76', 'aeee80aa-ea71-4b8a-ba9f-1dba99b31a76', 'ORDER_CANCELLATION_REQUESTED', '1', '1798003151438', '8fc51e8b-05ee-4c9c-84a5-bc96f545cdc4', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann"}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('77', '575f8235-3254-45fc-a708-8558133dcaeb', 'ORDER_PART_ADVANCED', '1', '1798003151574', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","status":"cancelled","reason":null}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('78', '2330b6b5-802b-418a-aef0-5b4a0b82f0fb', 'ORDER_CANCELLED', '1', '1798003151574', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","items":[{"productId":"rooibos","quantity":4}]}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('79', '9de8649b-6fb6-4345-83fc-03cf04484f4e', 'ORDER_CANCELLATION_REQUESTED', '1', '1798003151614', 'e56b1727-eed1-4467-918a-659e72021cf7', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('80', 'd46858cb-4236-48d2-9f0b-8890732b5c0a', 'ORDER_PART_KEPT', '1', '1798003151679', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","reason":"The warehouse says that it is too late."}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('81', '3fcbaa6c-9dab-44ef-ab74-83de3eaaf9f2', 'ORDER_PART_ADVANCED', '1', '1798003151867', '51c1af9a-70ad-4383-8284-1c4954a4e6bc', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","status":"shipped","reason":null}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('82', '9e1f296c-c49d-459a-80f2-24a522453512', 'ORDER_PART_ADVANCED', '1', '1798003151867', '0995df99-a4bb-41f2-8a8a-f8c652fdf4c5', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","status":"shipped","reason":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('83', '152d9f4d-f8f8-4c09-817f-eea1c813e1b3', 'ORDER_PART_ADVANCED', '1', '1798003151867', '34683dd6-69ca-4694-91c5-4ec48eb41f0d', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","status":"shipped","reason":null}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('84', 'a6928463-5d2d-4551-8336-83a6faf2079c', 'ORDER_PART_ADVANCED', '1', '1798003151867', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","status":"allocated","reason":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('85', 'b5149642-69db-4652-a487-290f112985e3', 'ORDER_PART_ADVANCED', '1', '1798003151867', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","status":"shipped","reason":null}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('86', '5810da7f-1d1e-46fd-90ed-d4f99f7d24df', 'ORDER_PART_ADVANCED', '1', '1798003151867', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","status":"allocated","reason":null}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('87', '823d2cdd-4436-4dd7-b97c-5c47b8933ba2', 'ORDER_PART_ADVANCED', '1', '1798003151867', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","status":"shipped","reason":null}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('88', '726833a2-a03e-47c5-86f1-2a72cceef59c', 'DIRECT_ORDER_REQUESTED', '1', '1798003151915', '84826505-cdb7-400c-888f-434d9fc239e3', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","ticket":"217a7c8d-bbad-4d7c-b3a9-7a81c63d4903","onShortage":"cancel","lines":[{"productId":"caddy","quantity":4}]}', '005b93b8-c7d2-4671-8893-60dbbbf5b64d', '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('89', '742f5695-25a1-478c-b453-79aafd3b19fc', 'ORDER_PLACED', '1', '1798003151942', '84826505-cdb7-400c-888f-434d9fc239e3', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","cartId":null,"onShortage":"cancel","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}]}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('90', '5e7b21c6-f5c8-4f8f-bee8-1bd12c2fab07', 'ORDER_RELEASED', '1', '1798003151942', '84826505-cdb7-400c-888f-434d9fc239e3', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","placedAtMs":1798003151942,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', '005b93b8-c7d2-4671-8893-60dbbbf5b64d', '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('91', '40ced4dc-bbb8-432a-b29d-e1b2454b8579', 'ORDER_PART_OPENED', '1', '1798003151987', '84826505-cdb7-400c-888f-434d9fc239e3', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('92', 'dbba6edf-9072-48c6-ab29-e85c469aeb67', 'ORDER_PART_ADVANCED', '1', '1798003152032', '005b93b8-c7d2-4671-8893-60dbbbf5b64d', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","status":"submitted","reason":null}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('93', '860d1f4c-ce59-4c37-838e-cf72d41afbcc', 'ORDER_PART_ADVANCED', '1', '1798003152111', 'd75183ed-7036-4ab0-a0a9-63846be09f61', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","status":"allocated","reason":null}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('94', '6655ff79-9fb9-4908-9add-2403df4caeec', 'ORDER_PART_ADVANCED', '1', '1798003152111', 'd75183ed-7036-4ab0-a0a9-63846be09f61', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","status":"shipped","reason":null}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('95', '39f37b10-780a-48bd-a976-59063bcdb32f', 'ERASURE_REQUESTED', '1', '1798003152145', '32f39a35-43eb-4838-be62-f85f758eb252', '{"erasureId":"f801cd8d-df24-4b13-85ec-e7588191f270","owner":"customer:cy"}', NULL, NULL),
('96', 'e4b373f9-016e-4373-8321-fd0d3bfcd434', 'ORDER_DETAILS_ERASED', '1', '1798003152164', 'f801cd8d-df24-4b13-85ec-e7588191f270', '{"erasureId":"f801cd8d-df24-4b13-85ec-e7588191f270","owner":"customer:cy","orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d"}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('97', '70ca2be0-3b94-40ba-9213-3c4b0e69f1ca', 'ERASURE_HANDED_ON', '1', '1798003152178', 'f801cd8d-df24-4b13-85ec-e7588191f270', '{"erasureId":"f801cd8d-df24-4b13-85ec-e7588191f270","owner":"customer:cy","requestedAtMs":1798003152145}', NULL, NULL),
('98', '572d7762-0d0f-4a2f-aa59-c3f944d42791', 'CUSTOMER_ERASED', '1', '1798003152265', 'f801cd8d-df24-4b13-85ec-e7588191f270', '{"erasureId":"f801cd8d-df24-4b13-85ec-e7588191f270","owner":"customer:cy"}', NULL, NULL),
('99', '429f73ad-6d84-4497-a84a-a2dd490c0f81', 'HOLD_REQUESTED', '1', '1798003152336', '1aac4cd8-2957-464e-8f06-6c5e264b04f1', '{"cartId":"cae3c97b-0809-4fdc-be1d-3307f278e0f2","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"1e715624-5d71-4569-8384-7dfda6a97b06","lines":[{"productId":"rooibos","quantity":40}]}', NULL, NULL),
('100', '3899c045-fb05-4a44-9158-72cf2ee4b947', 'CART_REQUEST_CLOSED', '1', '1798003152353', '1aac4cd8-2957-464e-8f06-6c5e264b04f1', '{"cartId":"cae3c97b-0809-4fdc-be1d-3307f278e0f2","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv"}', NULL, NULL),
('101', '437cb2f3-f30a-4cbc-a3d7-b256f73ce806', 'DIRECT_ORDER_REQUESTED', '1', '1798003152404', 'c6a6c5bc-7922-4513-be55-52d8ccde6911', '{"orderId":"282c8895-14c7-45ab-942f-a6994c5b3a66","owner":"customer:bo","ticket":"07a42958-5e75-4e76-aa31-9bfeeef73882","onShortage":"cancel","lines":[{"productId":"rooibos","quantity":40}]}', NULL, '282c8895-14c7-45ab-942f-a6994c5b3a66'),
('102', 'eff88673-1bcf-4d4f-98e7-92d219adb8f1', 'ORDER_REFUSED', '1', '1798003152426', 'c6a6c5bc-7922-4513-be55-52d8ccde6911', '{"orderId":"282c8895-14c7-45ab-942f-a6994c5b3a66","owner":"customer:bo"}', NULL, '282c8895-14c7-45ab-942f-a6994c5b3a66'),
('103', '57e6b10c-d3e7-4a95-a5c6-a35db49d97fb', 'HOLD_REQUESTED', '1', '1798003152449', '05e433ac-7803-43d5-b1a6-86c110a220cf', '{"cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"ad06d216-2db9-4027-89a0-a758b2dd44dd","lines":[{"productId":"assam","quantity":2}]}', NULL, NULL),
('104', 'd395a002-f0d3-4df4-a769-704f0ba34e36', 'CART_ITEM_ADDED', '1', '1798003152464', '05e433ac-7803-43d5-b1a6-86c110a220cf', '{"cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"expiresAtMs":1798006752455}', NULL, NULL),
('105', '26e58444-f102-4fc6-a74b-fabb99d1587d', 'CHECKOUT_REQUESTED', '1', '1798003152477', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"key:h5dRkP_a4B7-CtHHa0X41Y","onShortage":"cancel","cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf"}', '529fad55-9705-41d6-b78f-47c30fb347b6', '529fad55-9705-41d6-b78f-47c30fb347b6'),
('106', 'ac9dedf0-6789-42c0-af20-05d39fb501bf', 'ORDER_PLACED', '1', '1798003152520', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","onShortage":"cancel","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}],"unitPrice":900}]}', NULL, '529fad55-9705-41d6-b78f-47c30fb347b6'),
('107', '8a3ab58e-d537-4145-93b0-90ba52a373e4', 'ORDER_RELEASED', '1', '1798003152520', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","placedAtMs":1798003152520,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', '529fad55-9705-41d6-b78f-47c30fb347b6', '529fad55-9705-41d6-b78f-47c30fb347b6'),
('108', 'd3e83b80-291c-46e2-85ff-0a004ad01c4f', 'ORDER_PART_OPENED', '1', '1798003152634', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","submissionId":"6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '529fad55-9705-41d6-b78f-47c30fb347b6'),
('109', '36efab04-7ef8-44cd-977b-84265cb112ab', 'ORDER_PART_ADVANCED', '1', '1798003152659', '529fad55-9705-41d6-b78f-47c30fb347b6', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","submissionId":"6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d","status":"submitted","reason":null}', NULL, '529fad55-9705-41d6-b78f-47c30fb347b6'),
('110', '14434728-cf25-4c4c-92d2-fd96520f9800', 'DIRECT_ORDER_REQUESTED', '1', '1798003152674', '299f66cf-a512-4267-9723-2629051ef770', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","ticket":"14c79e78-1f38-4a31-905e-4cbdff76fc6c","onShortage":"cancel","lines":[{"productId":"rooibos","quantity":4}]}', '02e3e497-ffce-432f-a988-22c72befa616', '02e3e497-ffce-432f-a988-22c72befa616'),
('111', '15b1d4e2-596c-4697-b96a-1a75ed41459d', 'ORDER_PLACED', '1', '1798003152694', '299f66cf-a512-4267-9723-2629051ef770', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","cartId":null,"onShortage":"cancel","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}]}', NULL, '02e3e497-ffce-432f-a988-22c72befa616'),
('112', 'bf2950e7-d4cb-4162-aaa5-f082cc22b109', 'ORDER_RELEASED', '1', '1798003152694', '299f66cf-a512-4267-9723-2629051ef770', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","placedAtMs":1798003152694,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', '02e3e497-ffce-432f-a988-22c72befa616', '02e3e497-ffce-432f-a988-22c72befa616'),
('113', '4ae2e010-51d9-4445-816a-d959c45a323f', 'ORDER_PART_OPENED', '1', '1798003152739', '299f66cf-a512-4267-9723-2629051ef770', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","submissionId":"80df4f99-6f3b-555f-889a-bf2542a8268b","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '02e3e497-ffce-432f-a988-22c72befa616'),
('114', '0ac3aa49-16a6-4f14-873f-4fbc359e0235', 'ORDER_PART_ADVANCED', '1', '1798003152758', '02e3e497-ffce-432f-a988-22c72befa616', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","submissionId":"80df4f99-6f3b-555f-889a-bf2542a8268b","status":"refused","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '02e3e497-ffce-432f-a988-22c72befa616'),
('115', 'd8f282f9-c519-40dd-846c-3046c187a735', 'DIRECT_ORDER_REQUESTED', '1', '1798003152851', '966aec31-9639-44e2-a782-34ec863a48a2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","ticket":"adbc7080-782e-4409-be9c-cf072b8620b9","onShortage":"cancel","lines":[{"productId":"caddy","quantity":4}]}', '509316ef-c062-43bb-9cb9-2a96648d70e2', '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('116', 'df377607-6861-4ce9-90b8-476c1991708e', 'ORDER_PLACED', '1', '1798003152891', '966aec31-9639-44e2-a782-34ec863a48a2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","cartId":null,"onShortage":"cancel","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}]}', NULL, '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('117', 'a86c6831-34eb-4ceb-a40e-682f41800e01', 'ORDER_RELEASED', '1', '1798003152891', '966aec31-9639-44e2-a782-34ec863a48a2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","placedAtMs":1798003152891,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', '509316ef-c062-43bb-9cb9-2a96648d70e2', '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('118', 'e9eb5ca9-d2d9-49ce-9e4a-c9ec0365fadb', 'ORDER_PART_OPENED', '1', '1798003152937', '966aec31-9639-44e2-a782-34ec863a48a2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","submissionId":"e43921e6-6385-52f9-80e1-6d85b26f5434","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('119', 'b2d200fe-8149-4f9d-9bd7-08544812a311', 'ORDER_PART_ADVANCED', '1', '1798003152987', '509316ef-c062-43bb-9cb9-2a96648d70e2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","submissionId":"e43921e6-6385-52f9-80e1-6d85b26f5434","status":"submitted","reason":null}', NULL, '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('120', 'd7eba7c2-a61c-4b4e-b300-5c74f5488a73', 'HOLD_REQUESTED', '1', '1798003153007', 'bc1cc564-e90e-4a27-a212-aeb3f5314792', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"3c989f58-f454-47b6-89cf-2f35a74c07ec","lines":[{"productId":"kettle","quantity":3}]}', NULL, NULL),
('121', '4674bc59-8f55-4c0a-be71-e3ca1d95e42c', 'CART_ITEM_ADDED', '1', '1798003153030', 'bc1cc564-e90e-4a27-a212-aeb3f5314792', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"kettle","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"expiresAtMs":1798006753018}', NULL, NULL),
('122', 'e6fedf93-f753-4d0d-be2b-1168e378a2f2', 'HOLD_REQUESTED', '1', '1798003153058', 'f50b8c84-ab1a-49d7-99b6-ccdb1f9c3ab5', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"395b89ea-e74c-4748-9447-86b5228e630e","lines":[{"productId":"rooibos","quantity":3}]}', NULL, NULL),
('123', 'cd400a8b-561e-4675-87f5-88a394d2a573', 'CART_ITEM_ADDED', '1', '1798003153069', 'f50b8c84-ab1a-49d7-99b6-ccdb1f9c3ab5', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"expiresAtMs":1798006753064}', NULL, NULL),
('124', 'ae6abee0-3240-4ff8-a2de-eb2bd5ebfa54', 'HOLD_REQUESTED', '1', '1798003153078', '98e58c06-7674-4ebd-a6d4-e7805772e4cc', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"759ff8a2-8e8b-4968-a6fc-77aa80cff709","lines":[{"productId":"rooibos","quantity":3}]}', NULL, NULL),
('125', 'd7973eea-0f9f-44dc-9042-33e2a03204af', 'CART_ITEM_CHANGED', '1', '1798003153092', '98e58c06-7674-4ebd-a6d4-e7805772e4cc', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"expiresAtMs":1798006753087}', NULL, NULL),
('126', 'f28c42a5-dbac-4147-bcfb-4aac77454ecf', 'HOLD_REQUESTED', '1', '1798003153104', 'db80b1bb-d648-4c29-a3ad-1954789c0c3d', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"5194fa08-5b9d-4ef7-acc1-fb769fc4ea1e","lines":[{"productId":"kettle","quantity":0}]}', NULL, NULL),
('127', 'eb50bd2e-f23b-4bb6-a0db-2df80ddc65c3', 'CART_ITEM_REMOVED', '1', '1798003153124', 'db80b1bb-d648-4c29-a3ad-1954789c0c3d', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"kettle","expiresAtMs":1798006753111}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('inventory', '142', '667d9324-afa7-4589-b674-fafe176b0bc6'),
('order-submission', '74', 'c4348725-a570-4f45-abcb-f1833768146e');
INSERT INTO public.idempotency_keys OVERRIDING SYSTEM VALUE VALUES
('h5dRkP_a4B7-CtHHa0X41Y', '{"key":"h5dRkP_a4B7-CtHHa0X41Y","fingerprint":"q15U76pwT6vSS0igVxQiYi","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","openedAtMs":1798003152477,"outcome":{"result":"529fad55-9705-41d6-b78f-47c30fb347b6"},"expiresAtMs":1798089552520}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv', '1798089552520');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:18:57.572199');
INSERT INTO public.personal_data OVERRIDING SYSTEM VALUE VALUES
('029fa70d-b38d-4aa8-aaaf-912c6f5788e0', E'{"id":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"Ring twice"}}', 'customer:ann'),
('02e3e497-ffce-432f-a988-22c72befa616', E'{"id":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('509316ef-c062-43bb-9cb9-2a96648d70e2', E'{"id":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('529fad55-9705-41d6-b78f-47c30fb347b6', E'{"id":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv'),
('6dfc8884-f8ac-4326-91dd-17f4c30ad261', E'{"id":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('b3cf9078-81b4-41df-a7fa-6279738e4ec6', E'{"id":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('b4dc5d28-08a0-4a95-93fe-620163925bec', E'{"id":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('ccfe2db5-4634-473b-ab9c-fc77239347ff', E'{"id":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:18:57.640411');
INSERT INTO read_model.barcodes OVERRIDING SYSTEM VALUE VALUES
('0002', '{"productId":"assam"}');
INSERT INTO read_model.carts OVERRIDING SYSTEM VALUE VALUES
('customer:ann', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","items":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"expiredItems":[],"expiresAtMs":1798006749188,"request":null,"isNew":false}'),
('customer:cy', '{"cartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f","owner":"customer:cy","items":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"expiredItems":[{"productId":"rooibos","quantity":2}],"expiresAtMs":1798006749026,"request":null,"isNew":false}'),
('guest:EeWU9IGVjBDjAV0L8ER6Iv', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","items":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"expiredItems":[],"expiresAtMs":1798006753111,"request":null,"isNew":false}');
INSERT INTO read_model.credit_accounts OVERRIDING SYSTEM VALUE VALUES
('customer:ann', '{"balance":1500}');
INSERT INTO read_model.credit_entries OVERRIDING SYSTEM VALUE VALUES
('8a1d37e8-993c-4b2f-8690-869899db9baa', '{"entryId":"8a1d37e8-993c-4b2f-8690-869899db9baa","owner":"customer:ann","amount":1500,"reason":"shortage","orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","balance":1500,"atMs":1798003150491,"sequence":48}', 'customer:ann', '48');
INSERT INTO read_model.erasures OVERRIDING SYSTEM VALUE VALUES
('f801cd8d-df24-4b13-85ec-e7588191f270', '{"erasureId":"f801cd8d-df24-4b13-85ec-e7588191f270","owner":"customer:cy","sequence":95,"requestedAtMs":1798003152145,"erasedOrders":1,"handedOn":true,"doneAtMs":1798003152265}', 't', '95');
INSERT INTO read_model.orders OVERRIDING SYSTEM VALUE VALUES
('005b93b8-c7d2-4671-8893-60dbbbf5b64d', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","owner":"customer:cy","cartId":null,"ticket":"217a7c8d-bbad-4d7c-b3a9-7a81c63d4903","onShortage":"cancel","requestPosition":88,"placed":{"atMs":1798003151942,"sequence":89},"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}],"parts":[{"submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"shipped","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":true}', 'customer:cy', 'shipped', 'f', '89'),
('029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","cartId":null,"ticket":"8fda7546-bbbb-4b2b-9375-b767450640fc","onShortage":"storeCredit","requestPosition":30,"placed":{"atMs":1798003149760,"sequence":31},"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}],"unitPrice":1500}],"parts":[{"submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[{"productId":"sencha","batchId":null,"quantity":1}],"status":"shipped","reason":null,"kept":false}],"shortages":[{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","shortageId":"39e074b5-b444-47cb-9cc3-d85e7e82e48e","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","productId":"sencha","quantity":1,"unitPrice":1500,"category":"Teas","substitutesTried":0,"remedy":"credited","reason":"chosen","credit":1500,"substitute":null,"nextCursor":null}],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:ann', 'short', 'f', '31'),
('02e3e497-ffce-432f-a988-22c72befa616', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","cartId":null,"ticket":"14c79e78-1f38-4a31-905e-4cbdff76fc6c","onShortage":"cancel","requestPosition":110,"placed":{"atMs":1798003152694,"sequence":111},"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}],"parts":[{"submissionId":"80df4f99-6f3b-555f-889a-bf2542a8268b","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"refused","reason":"The warehouse answered 422 to POST /order: No such street","kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:ann', 'placed', 't', '111'),
('509316ef-c062-43bb-9cb9-2a96648d70e2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","cartId":null,"ticket":"adbc7080-782e-4409-be9c-cf072b8620b9","onShortage":"cancel","requestPosition":115,"placed":{"atMs":1798003152891,"sequence":116},"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}],"parts":[{"submissionId":"e43921e6-6385-52f9-80e1-6d85b26f5434","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"submitted","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:bo', 'submitted', 'f', '116'),
('529fad55-9705-41d6-b78f-47c30fb347b6', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","ticket":"key:h5dRkP_a4B7-CtHHa0X41Y","onShortage":"cancel","requestPosition":105,"placed":{"atMs":1798003152520,"sequence":106},"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}],"unitPrice":900}],"parts":[{"submissionId":"6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}],"substituteFor":null,"shortages":[],"status":"submitted","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv', 'submitted', 'f', '106'),
('6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","cartId":null,"ticket":"af64c4fa-91ca-40c1-b960-ce9f9d6f1884","onShortage":"cancel","requestPosition":71,"placed":{"atMs":1798003151231,"sequence":72},"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}],"parts":[{"submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"cancelled","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":true,"cancelled":true,"erased":false}', 'customer:ann', 'cancelled', 'f', '72'),
('b3cf9078-81b4-41df-a7fa-6279738e4ec6', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","cartId":null,"ticket":"9d4a2c46-e5cb-42d6-ab5d-44b1765df8f5","onShortage":"substitute","requestPosition":40,"placed":{"atMs":1798003150215,"sequence":41},"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}],"unitPrice":null}],"parts":[{"submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[{"productId":"kettle","batchId":null,"quantity":1}],"status":"shipped","reason":null,"kept":false}],"shortages":[{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","shortageId":"2d7adea3-c8d2-4cf2-accf-96c56eb0cf14","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","productId":"kettle","quantity":1,"unitPrice":null,"category":"Pots","substitutesTried":0,"remedy":"cancelled","reason":"noSubstitute","credit":null,"substitute":null,"nextCursor":null}],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:bo', 'short', 'f', '41'),
('b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","cartId":null,"ticket":"61039a50-0e6c-4c88-84b2-d2e2c295c381","onShortage":"substitute","requestPosition":35,"placed":{"atMs":1798003150107,"sequence":36},"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}],"unitPrice":1200}],"parts":[{"submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[{"productId":"oolong","batchId":null,"quantity":1}],"status":"shipped","reason":null,"kept":false},{"submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}],"substituteFor":"33b72001-0c55-4fe3-9e9f-a3812261fce5","shortages":[],"status":"shipped","reason":null,"kept":false}],"shortages":[{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","shortageId":"33b72001-0c55-4fe3-9e9f-a3812261fce5","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","productId":"oolong","quantity":1,"unitPrice":1200,"category":"Teas","substitutesTried":0,"remedy":"substituted","reason":"chosen","credit":null,"substitute":{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}],"unitPrice":900},"nextCursor":null}],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:bo', 'shipped', 'f', '36'),
('ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","cartId":null,"ticket":"abb1aa9c-3d33-4e56-b518-9ce1dd1e70b4","onShortage":"cancel","requestPosition":63,"placed":{"atMs":1798003150691,"sequence":65},"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}],"unitPrice":900}],"parts":[{"submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}],"substituteFor":null,"shortages":[],"status":"shipped","reason":"The warehouse says that it is too late.","kept":true}],"shortages":[],"unqueued":[],"cancellationRequested":true,"cancelled":false,"erased":false}', 'customer:bo', 'shipped', 'f', '65');
INSERT INTO read_model.products OVERRIDING SYSTEM VALUE VALUES
('assam', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas","price":900,"vatRate":0.2,"barcode":"0002","maxPerCart":50,"stakePercentage":80}', 'Teas', 't', '0000000900assam'),
('caddy', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"price":null,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', NULL, 'f', '0000000000caddy'),
('kettle', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","price":null,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Pots', 'f', '0000000000kettle'),
('oolong', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","price":1200,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Teas', 't', '0000001200oolong'),
('rooibos', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","price":null,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Teas', 'f', '0000000000rooibos'),
('sencha', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","price":1500,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Teas', 't', '0000001500sencha');
INSERT INTO read_model.skus OVERRIDING SYSTEM VALUE VALUES
('assam', '{"productId":"assam"}'),
('caddy', '{"productId":"caddy"}'),
('kettle', '{"productId":"kettle"}'),
('oolong', '{"productId":"oolong"}'),
('rooibos', '{"productId":"rooibos"}'),
('sencha', '{"productId":"sencha"}');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
