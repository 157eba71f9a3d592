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
CREATE TABLE stock (
  id                text COLLATE "C" PRIMARY KEY,
  state             json NOT NULL,
  category_in_stock text COLLATE "C",
  sold              bigint NOT NULL,
  search_text       text COLLATE "C" NOT NULL,
  sold_out          boolean NOT NULL,
  due_at_ms         bigint
);
CREATE INDEX ON stock (category_in_stock, sold) WHERE category_in_stock IS NOT NULL;
CREATE INDEX ON stock (due_at_ms) WHERE due_at_ms IS NOT NULL;

-- Only operators search by product, so product_ids has no index to slow shoppers down.
CREATE TABLE holds (
  id          text COLLATE "C" PRIMARY KEY,
  state       json NOT NULL,
  product_ids text[] NOT NULL,
  due_at_ms   bigint
);
-- A large one is written whole at each change, and compressing it would cost more than that.
ALTER TABLE holds ALTER state SET STORAGE EXTERNAL;
CREATE INDEX ON holds (due_at_ms);

CREATE TABLE commitments (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE departures (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE committed_lines (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  product_id text COLLATE "C" NOT NULL,
  sequence   bigint NOT NULL
);
CREATE INDEX ON committed_lines (product_id, sequence);

CREATE TABLE adjustments (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE moves (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  product_id text COLLATE "C" NOT NULL,
  sequence   bigint NOT NULL
);
CREATE INDEX ON moves (product_id, sequence);

CREATE TABLE snapshots (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE warehouses (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  due_at_ms bigint
);

CREATE TABLE outflows (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', 'd6cbe173-7315-4252-9b65-fb6e82bcd441', 'WAREHOUSE_TERMS_SET', '1', '1798003141934', '008a5500-84a5-4013-b1c3-ae796aca81e3', '{"warehouses":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null}]}', NULL, ''),
('2', '9eaba3ec-7511-4d59-b688-5a0136cfa812', 'ALL_STOCK_REVIEWED', '1', '1798003142279', '718a7aec-6e11-406e-887d-95e002204155', '{"termsPosition":1}', NULL, ''),
('3', 'a806728a-bd50-49c6-82a9-e7069bbc5e10', 'PRODUCT_REPORTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"}', NULL, 'rooibos'),
('4', 'adbbd03a-459f-404b-837a-286ed5760c48', 'STOCK_COUNTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"rooibos","warehouseId":"main","itemId":"rooibos","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}]}', NULL, 'rooibos'),
('5', 'a7924a02-8c24-4b11-aafa-cbf36aa8464f', 'PRODUCT_REPORTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"}', NULL, 'oolong'),
('6', '6477a10f-1db1-4f3f-9eea-1d909efe0f4d', 'STOCK_COUNTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('7', 'aee6a6fc-a8e5-4b21-9a7d-fcf46e867c51', 'PRODUCT_REPORTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas"}', NULL, 'assam'),
('8', 'ac0293ff-cb7a-4dc9-995c-7187f2c0ce07', 'STOCK_COUNTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":60,"expiresAtMs":1805779136579,"scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}},{"batchId":"A-2","quantity":40,"expiresAtMs":1832563136579,"scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('9', 'b71ae460-0d9b-4dc0-8b53-49920c5feb7b', 'PRODUCT_REPORTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"}', NULL, 'kettle'),
('10', 'e481bae1-9afc-4b16-97ac-f425c350824f', 'STOCK_COUNTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('11', '938d355c-eef1-4f96-bd1c-2e42afdcb3eb', 'PRODUCT_REPORTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"}', NULL, 'sencha'),
('12', 'a9ec3213-711b-462e-b176-648b90b07f0d', 'STOCK_COUNTED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('13', 'c0bcaae3-2d22-4971-8584-59f8f2b8a34d', 'AVAILABILITY_CHANGED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('14', 'e2c336b0-9a38-4b4e-adfa-03362380ca57', 'AVAILABILITY_CHANGED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"oolong","available":20}', NULL, 'oolong'),
('15', '9c6fade3-18e4-4cd1-8a04-77abd6702a05', 'NEXT_EXPIRY_SET', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"assam","atMs":1805779136579}', NULL, 'assam'),
('16', '45d9abca-5545-42f2-8d8f-075394fb726d', 'AVAILABILITY_CHANGED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"assam","available":100}', NULL, 'assam'),
('17', '28e62579-184b-4619-a7a3-3a2df31d7a23', 'AVAILABILITY_CHANGED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('18', '95b0e786-957e-4595-9d3d-545b1043594e', 'AVAILABILITY_CHANGED', '1', '1798003143497', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"productId":"sencha","available":20}', NULL, 'sencha'),
('19', '37a1d4bd-8661-4bec-8821-e63c854b9a2e', 'SNAPSHOT_APPLIED', '1', '1798003143594', '5c146d92-a975-4f52-ae93-4836bf93fb10', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}', NULL, ''),
('20', 'd556014b-3c1c-47cd-8373-6f15392a33f1', 'SNAPSHOT_APPLIED', '1', '1798003144046', 'f3cf15fa-5c86-4e8b-83e3-6b367f5cb04d', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798003144011,"latestMs":1798003144021,"receivedAtMs":1798003144021,"warehouse":{"earliestMs":1798003144017,"latestMs":1798003144017},"clockWentBackAtMs":0}}', NULL, ''),
('21', '048b806a-2d9f-43c9-863e-0d1653f2fae9', 'PRODUCT_REPORTED', '1', '1798003144321', 'cecd53f3-987a-42cd-a160-14b3192b9a2a', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null}', NULL, 'caddy'),
('22', '376b58d8-1129-49cc-bf21-12e8b8f5a075', 'STOCK_COUNTED', '1', '1798003144321', 'cecd53f3-987a-42cd-a160-14b3192b9a2a', '{"productId":"caddy","warehouseId":"annex","itemId":"caddy","batches":[{"batchId":null,"quantity":30,"expiresAtMs":null,"scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0}}]}', NULL, 'caddy'),
('23', 'c4ceada8-20a1-4673-b01e-4958a78b599f', 'AVAILABILITY_CHANGED', '1', '1798003144321', 'cecd53f3-987a-42cd-a160-14b3192b9a2a', '{"productId":"caddy","available":30}', NULL, 'caddy'),
('24', '798a2387-40b0-435e-a7ad-41d29f19b0de', 'SNAPSHOT_APPLIED', '1', '1798003144336', '8aeaa74f-dde7-465b-81b6-4def021dfbf4', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0}}', NULL, ''),
('25', 'b45bb14f-099e-4ddd-8bc7-062a70c32f7f', 'STAKE_OVERRIDDEN', '1', '1798003144474', 'e4cdc953-8b76-405b-be69-f0e8c1d1d4e4', '{"productId":"assam","stakePercentage":80}', NULL, 'assam'),
('26', 'fa9e2c79-c587-4c58-95ef-d507eec37ea3', 'AVAILABILITY_CHANGED', '1', '1798003144474', 'e4cdc953-8b76-405b-be69-f0e8c1d1d4e4', '{"productId":"assam","available":80}', NULL, 'assam'),
('27', '2f6209f7-e4ec-4be9-85b7-ef7a33d66610', 'STOCK_MOVED', '1', '1798003144537', 'bdcbdb86-010b-4555-9b2e-278b47571f7c', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"cbef8d81-9c1b-418d-ac8c-696d95c75676","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('28', '035ca054-9b26-4412-b057-d93f4b37b407', 'AVAILABILITY_CHANGED', '1', '1798003144537', 'bdcbdb86-010b-4555-9b2e-278b47571f7c', '{"productId":"assam","available":77}', NULL, 'assam'),
('29', '5206d11d-f82a-4a38-94f2-603a2a78346e', 'STOCK_MOVED', '1', '1798003144605', '62ccda23-6f61-4593-964c-2f5b9e5c669b', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"7dc707a7-abd1-4552-b328-d5d2c0cc3ccb","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('30', 'c539bf43-6e76-49b8-919b-6d130b8f3d5f', 'NOTICE_COUNTED', '1', '1798003144658', '191bbbc0-4ede-41fc-9659-ec69f8841055', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","itemId":"kettle","expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798003144644,"warehouse":{"atMs":1798003144622,"steadySinceMs":1798003144021,"fallbackMs":1798003144644}},"batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('31', '87a0d696-ea92-4b39-a2ff-ed00042304d6', 'AVAILABILITY_CHANGED', '1', '1798003144658', '191bbbc0-4ede-41fc-9659-ec69f8841055', '{"productId":"kettle","available":25}', NULL, 'kettle'),
('32', 'a0610bb4-7997-452e-ba16-fd7072b53204', 'STOCK_COUNTED', '1', '1798003144733', 'cb41d56b-8aa0-4273-807a-8fbcc75fd4d4', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805779136579,"scope":"whole","time":{"earliestMs":1798003144711,"latestMs":1798003144714,"receivedAtMs":1798003144714,"warehouse":{"earliestMs":1798003144712,"latestMs":1798003144712},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('33', '49d1e23b-ccee-4e85-bbcf-6f18a9cabe05', 'WRITE_OFF_INCLUDED', '1', '1798003144733', 'cb41d56b-8aa0-4273-807a-8fbcc75fd4d4', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"7dc707a7-abd1-4552-b328-d5d2c0cc3ccb","quantity":1}', NULL, 'assam'),
('34', '95459ba4-df51-484e-b2fa-fc08d2260f86', 'STOCK_COUNTED', '1', '1798003144733', 'cb41d56b-8aa0-4273-807a-8fbcc75fd4d4', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003144711,"latestMs":1798003144714,"receivedAtMs":1798003144714,"warehouse":{"earliestMs":1798003144712,"latestMs":1798003144712},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('35', 'e7f2d469-e378-42f0-9482-b0106cf8fdbc', 'NOTICE_INCLUDED', '1', '1798003144733', 'cb41d56b-8aa0-4273-807a-8fbcc75fd4d4', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('36', '34de9574-3d8d-4738-8eb1-b01306dc3299', 'SNAPSHOT_APPLIED', '1', '1798003144744', 'db28d0a7-dd80-4868-bc08-dde1f61bb9a4', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798003144711,"latestMs":1798003144714,"receivedAtMs":1798003144714,"warehouse":{"earliestMs":1798003144712,"latestMs":1798003144712},"clockWentBackAtMs":0}}', NULL, ''),
('37', 'ae4c78cc-8014-4b49-8053-e1bf99d5173d', 'STOCK_HELD', '1', '1798003144787', '1f21cb90-8e41-4632-92f6-08f3117204c8', '{"productId":"rooibos","cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}', NULL, 'rooibos'),
('38', '7c1d7a77-dfbe-4dcc-a5da-510751182917', 'HOLD_GRANTED', '1', '1798003144787', '1f21cb90-8e41-4632-92f6-08f3117204c8', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","ticket":"869baf57-11fb-4254-a1dc-05ffdc54d08f","lines":[{"productId":"rooibos","quantity":2,"picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}],"heldSinceMs":1798003144787,"expiresAtMs":1798003147787}', NULL, NULL),
('39', '5241ce09-eb2f-424d-b163-1b3328052c56', 'AVAILABILITY_CHANGED', '1', '1798003144787', '1f21cb90-8e41-4632-92f6-08f3117204c8', '{"productId":"rooibos","available":18}', NULL, 'rooibos'),
('40', '5c4992eb-2ce9-4897-8765-ad259fbd5ff2', 'STOCK_RELEASED', '1', '1798003147797', '7ce2d4f8-f7c3-41a5-8816-83f412aaf814', '{"productId":"rooibos","cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","picks":[{"warehouseId":"main","batchId":null,"quantity":2}],"reason":"expired"}', NULL, 'rooibos'),
('41', 'b6695a47-9e92-478f-871f-c512a0362ab1', 'HOLD_ENDED', '1', '1798003147797', '7ce2d4f8-f7c3-41a5-8816-83f412aaf814', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","reason":"expired"}', NULL, NULL),
('42', 'ec8f7c27-4612-4add-bbaa-e97cd3b81d50', 'AVAILABILITY_CHANGED', '1', '1798003147797', '7ce2d4f8-f7c3-41a5-8816-83f412aaf814', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('43', '6bb96bc8-1748-433c-a2c5-b90768452f67', 'STOCK_HELD', '1', '1798003148934', '173211ca-b22e-4398-ac1f-ff4488abceb1', '{"productId":"assam","cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('44', '0bb9a0e1-c634-497a-8610-239cc379416b', 'HOLD_GRANTED', '1', '1798003148934', '173211ca-b22e-4398-ac1f-ff4488abceb1', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","ticket":"64998de7-7b0e-433e-8480-69ea2e69271a","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798003148934,"expiresAtMs":1798006748934}', NULL, NULL),
('45', '6b518d2b-c89b-4b25-a28b-1ae6fffd5359', 'AVAILABILITY_CHANGED', '1', '1798003148934', '173211ca-b22e-4398-ac1f-ff4488abceb1', '{"productId":"assam","available":76}', NULL, 'assam'),
('46', '9311f9d3-1793-439f-9d7c-4827a262a927', 'STOCK_RELEASED', '1', '1798003149026', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"productId":"assam","cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"reason":"merged"}', NULL, 'assam'),
('47', '9f3a6be3-c91b-40ed-9736-a001d0ef8ea8', 'HOLD_ENDED', '1', '1798003149026', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"f65ff6d5-7e6f-4c40-b2cd-adfa371d7ac6","owner":"guest:ciZkqSc3paFOksZiJaBYye","reason":"merged"}', NULL, NULL),
('48', '0205dc3c-96fc-4893-8a3e-bb98d11f578e', 'STOCK_HELD', '1', '1798003149026', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"productId":"assam","cartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('49', '03730613-ccae-4f53-a777-0bef49e6da8b', 'HOLD_GRANTED', '1', '1798003149026', '54af1796-3ec1-494f-bce3-e73d8c9baef3', '{"cartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f","owner":"customer:cy","ticket":"a3f8e738-d730-4546-8680-dd559c50af44","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798003149026,"expiresAtMs":1798006749026}', NULL, NULL),
('50', '354ef579-a784-44a4-9432-8b479dfd411a', 'STOCK_HELD', '1', '1798003149144', '1129c22c-88f4-4079-8ada-279d34fb2a4d', '{"productId":"assam","cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('51', '68a75f8c-7853-4dc3-bbca-81c886a2bf27', 'HOLD_GRANTED', '1', '1798003149144', '1129c22c-88f4-4079-8ada-279d34fb2a4d', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","ticket":"24b9cead-ec22-44f6-9f10-d7ffed72f50e","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798003149144,"expiresAtMs":1798006749144}', NULL, NULL),
('52', 'aa6fd866-06de-4160-bec2-5b4c68dc1512', 'AVAILABILITY_CHANGED', '1', '1798003149144', '1129c22c-88f4-4079-8ada-279d34fb2a4d', '{"productId":"assam","available":75}', NULL, 'assam'),
('53', 'f23e6c17-29b8-480f-9478-34d9b880e130', 'STOCK_HELD', '1', '1798003149188', '261f9bed-75e1-42c1-ae37-b5ed85e95167', '{"productId":"assam","cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('54', 'e82c5a58-f79c-4192-ad47-81b6c741405c', 'HOLD_GRANTED', '1', '1798003149188', '261f9bed-75e1-42c1-ae37-b5ed85e95167', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","ticket":"a0717a24-ce02-498d-8620-d715c57dd60d","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798003149144,"expiresAtMs":1798006749188}', NULL, NULL),
('55', '8ce10759-a32f-4e98-92f4-e7fd7dce73a3', 'AVAILABILITY_CHANGED', '1', '1798003149188', '261f9bed-75e1-42c1-ae37-b5ed85e95167', '{"productId":"assam","available":71}', NULL, 'assam'),
('56', 'a8ba41b8-1b33-4812-a37e-5b4e03e25a39', 'STOCK_COMMITTED', '1', '1798003149738', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"productId":"sencha","orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'sencha'),
('57', '8f64c078-bed2-485e-8d75-3afc17b2d3c5', 'ORDER_COMMITTED', '1', '1798003149738', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}]}]}', NULL, NULL),
('58', 'a5e8c796-2d15-4c3f-9c20-5e4c4660c915', 'AVAILABILITY_CHANGED', '1', '1798003149738', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"productId":"sencha","available":16}', NULL, 'sencha'),
('59', 'ba838bac-228d-46fa-8db0-c79948e64272', 'STOCK_COMMITTED', '1', '1798003150092', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"productId":"oolong","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'oolong'),
('60', '635f29f7-56bf-41d6-be2a-d6efe88fe2a9', 'ORDER_COMMITTED', '1', '1798003150092', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}]}]}', NULL, NULL),
('61', '6b5b3304-e688-4918-a9dc-cf9af58e276b', 'AVAILABILITY_CHANGED', '1', '1798003150092', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"productId":"oolong","available":16}', NULL, 'oolong'),
('62', 'd6076a6d-fb03-4fd2-93cf-ddde2dc090d4', 'STOCK_COMMITTED', '1', '1798003150208', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"productId":"kettle","orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'kettle'),
('63', '4ecb151b-9099-4203-81bf-da313bf6d4cb', 'ORDER_COMMITTED', '1', '1798003150208', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}]}]}', NULL, NULL),
('64', '5d83575c-4fda-4324-93f3-10b642106539', 'AVAILABILITY_CHANGED', '1', '1798003150208', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"productId":"kettle","available":21}', NULL, 'kettle'),
('65', '2160d2e9-317f-45da-ac9a-dfe5136faee3', 'STOCK_COUNTED', '1', '1798003150387', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('66', '52a15024-dde3-4f8e-9826-1e3ee0d2746e', 'STOCK_COUNTED', '1', '1798003150387', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('67', '8a1cace9-a8c2-4a34-8f54-a810d9e90fbf', 'STOCK_COUNTED', '1', '1798003150387', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('68', '75e6e9f7-100a-4d60-ba64-35844b9d5ced', 'AVAILABILITY_CHANGED', '1', '1798003150387', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"productId":"kettle","available":0}', NULL, 'kettle'),
('69', '1202a398-e5a0-402e-8a8f-e3a1cadf9ef9', 'AVAILABILITY_CHANGED', '1', '1798003150387', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"productId":"oolong","available":0}', NULL, 'oolong'),
('70', '121eae24-62a3-4103-bc4e-bd797f95af20', 'AVAILABILITY_CHANGED', '1', '1798003150387', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"productId":"sencha","available":0}', NULL, 'sencha'),
('71', '747d2050-7ddb-4cfd-9d91-892f3c88c8f0', 'SNAPSHOT_APPLIED', '1', '1798003150410', 'eb0caada-d4ea-4f0b-a75b-9682225362ff', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0}}', NULL, ''),
('72', '8653770c-1c10-4833-b388-da02a77d5f76', 'COMMITMENT_PART_CLOSED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3},{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, NULL),
('73', 'fa3b09b5-1eda-4038-b050-2aa568b696d2', 'DEPARTURE_DATED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":3,"departureId":"6d3f80b0-13fd-47ea-9f33-84d906cf6a42","orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","short":false,"moment":{"earliestMs":1798003149858,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003149858,"fallbackMs":1798004349943}}}', NULL, 'sencha'),
('74', '51db05a6-8404-450a-8d6b-ae4178273c76', 'DEPARTURE_DATED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":1,"departureId":"ff38d7ff-16f6-41ce-89c8-8e14fbcaa6cd","orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","short":true,"moment":{"earliestMs":1798003149858,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003149858,"fallbackMs":1798004349943}}}', NULL, 'sencha'),
('75', '7d3378d4-abcf-40c1-8e3d-c6faf72c73ae', 'STOCK_UNCOMMITTED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"productId":"sencha","orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"6d3f80b0-13fd-47ea-9f33-84d906cf6a42","reason":"included"}', NULL, 'sencha'),
('76', 'b7be7956-3bd8-4ca5-a0c6-d0f559d721ef', 'STOCK_UNCOMMITTED', '1', '1798003150491', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"productId":"sencha","orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"ff38d7ff-16f6-41ce-89c8-8e14fbcaa6cd","reason":"included"}', NULL, 'sencha'),
('77', '6da09076-d496-4560-abe5-5c4e4f8b87d7', 'COMMITMENT_PART_CLOSED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3},{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, NULL),
('78', '49ec7b83-b145-464a-9128-e176ebad156d', 'DEPARTURE_DATED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":3,"departureId":"3191e72b-a882-43c9-a5e3-1b8260d3ba9f","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","short":false,"moment":{"earliestMs":1798003150147,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150147,"fallbackMs":1798004350168}}}', NULL, 'oolong'),
('79', '20e9c409-2dbc-4d5a-84ed-8f7d1717c26d', 'DEPARTURE_DATED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":1,"departureId":"17a07f85-68f1-46e2-b14b-76625f20dd58","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","short":true,"moment":{"earliestMs":1798003150147,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150147,"fallbackMs":1798004350168}}}', NULL, 'oolong'),
('80', 'cc19058f-3117-4d98-a6a2-49f211ebd884', 'STOCK_UNCOMMITTED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"productId":"oolong","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"3191e72b-a882-43c9-a5e3-1b8260d3ba9f","reason":"included"}', NULL, 'oolong'),
('81', 'f3afc258-1dd7-45f5-b89d-869db0657800', 'STOCK_UNCOMMITTED', '1', '1798003150491', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"productId":"oolong","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"17a07f85-68f1-46e2-b14b-76625f20dd58","reason":"included"}', NULL, 'oolong'),
('82', 'dc06d6df-dd61-483a-9f05-777b0ef3e41b', 'COMMITMENT_PART_CLOSED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3},{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, NULL),
('83', 'a564529b-4801-44bf-a8cb-d75c7a45cd5a', 'DEPARTURE_DATED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":3,"departureId":"6dcbeed9-7b3e-4318-a8f6-7b15a516f2bd","orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","short":false,"moment":{"earliestMs":1798003150245,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150245,"fallbackMs":1798004350263}}}', NULL, 'kettle'),
('84', '7c991dbe-17d8-491b-b451-7f5e65a83e21', 'DEPARTURE_DATED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":1,"departureId":"b661cb57-8cdf-48e8-997e-bd4a7af13e93","orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","short":true,"moment":{"earliestMs":1798003150245,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150245,"fallbackMs":1798004350263}}}', NULL, 'kettle'),
('85', 'e61dee52-a69b-4c13-b367-8f98a3ae1adc', 'STOCK_UNCOMMITTED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"productId":"kettle","orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"6dcbeed9-7b3e-4318-a8f6-7b15a516f2bd","reason":"included"}', NULL, 'kettle'),
('86', '45a585fb-8b6c-4b7b-8523-85cadfc7097f', 'STOCK_UNCOMMITTED', '1', '1798003150491', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"productId":"kettle","orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"b661cb57-8cdf-48e8-997e-bd4a7af13e93","reason":"included"}', NULL, 'kettle'),
('87', 'e73c67d5-c627-4821-97e2-68c9678645e0', 'SUBSTITUTE_REFUSED', '1', '1798003150535', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","shortageId":"2d7adea3-c8d2-4cf2-accf-96c56eb0cf14"}', NULL, NULL),
('88', 'a43b3521-8f20-4adf-8a0f-ecdfc6445b42', 'STOCK_COMMITTED', '1', '1798003150544', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"productId":"assam","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('89', 'a177df5f-df8b-4308-be45-c39f3fe452d8', 'SUBSTITUTE_COMMITTED', '1', '1798003150544', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","shortageId":"33b72001-0c55-4fe3-9e9f-a3812261fce5","item":{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}]}}', NULL, NULL),
('90', '72b2c968-14fd-4cdb-b7d2-1eaa06976cc6', 'AVAILABILITY_CHANGED', '1', '1798003150544', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"productId":"assam","available":70}', NULL, 'assam'),
('91', 'd763e99b-b13f-4e63-8258-ba89dc7c0527', 'SNAPSHOT_APPLIED', '1', '1798003150603', 'e08247e9-b8be-481a-9ce1-bbb0434c38bc', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798003150579,"latestMs":1798003150586,"receivedAtMs":1798003150586,"warehouse":{"earliestMs":1798003150584,"latestMs":1798003150584},"clockWentBackAtMs":0}}', NULL, ''),
('92', 'f6275489-190d-4ab4-912a-4ff56c751747', 'STOCK_COMMITTED', '1', '1798003150680', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"productId":"assam","orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('93', 'e5dad48f-5d92-4f76-86a9-c433d18ebb91', 'ORDER_COMMITTED', '1', '1798003150680', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}]}]}', NULL, NULL),
('94', 'f63d90d9-784b-4ce0-8702-5b7b733ebb99', 'AVAILABILITY_CHANGED', '1', '1798003150680', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"productId":"assam","available":66}', NULL, 'assam'),
('95', '89520742-0249-4845-a0a0-d920ae155e11', 'STOCK_COMMITTED', '1', '1798003151215', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"productId":"rooibos","orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('96', 'dd862a03-8fb8-4477-9a2a-5ccf2df6b48d', 'ORDER_COMMITTED', '1', '1798003151215', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('97', '1ebe6328-58f6-4573-be75-2e8926f157a2', 'AVAILABILITY_CHANGED', '1', '1798003151215', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('98', 'c30258b7-6195-42c5-9944-c37d0cd73975', 'COMMITMENT_PART_CLOSED', '1', '1798003151577', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, NULL),
('99', '39fd4918-e445-4259-b417-806391b064f3', 'STOCK_UNCOMMITTED', '1', '1798003151577', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"productId":"rooibos","orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","picks":[{"warehouseId":"main","batchId":null,"quantity":4}],"departureId":null,"reason":"cancelled"}', NULL, 'rooibos'),
('100', '1644359a-7e5f-4436-b4bd-d3e3246bd4bd', 'AVAILABILITY_CHANGED', '1', '1798003151577', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('101', 'f74df06a-0cd6-4e0e-8420-eff1a8e09df9', 'STOCK_COUNTED', '1', '1798003151748', '7aea09f5-4ba4-4bdd-a65d-41e5ddfe21e7', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805779136579,"scope":"whole","time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('102', 'cc641493-a53b-4379-b0bd-3866c0bc0b29', 'STOCK_COUNTED', '1', '1798003151748', '7aea09f5-4ba4-4bdd-a65d-41e5ddfe21e7', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('103', '5846f39c-09f4-4af2-8a2e-066bc1ba6415', 'AVAILABILITY_CHANGED', '1', '1798003151748', '7aea09f5-4ba4-4bdd-a65d-41e5ddfe21e7', '{"productId":"assam","available":62}', NULL, 'assam'),
('104', 'bc754299-0472-4f31-b521-9e4ee6ebac87', 'AVAILABILITY_CHANGED', '1', '1798003151748', '7aea09f5-4ba4-4bdd-a65d-41e5ddfe21e7', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('105', '53afdd10-8f0c-4b37-baca-460551afb114', 'SNAPSHOT_APPLIED', '1', '1798003151757', 'adb10759-5581-4903-9e7d-513a712adbd0', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0}}', NULL, ''),
('106', 'bf187125-ed84-4771-87be-87e31d32486d', 'COMMITMENT_PART_CLOSED', '1', '1798003151864', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, NULL),
('107', '4b301f79-f2bc-4751-90c9-da8dd52d5749', 'DEPARTURE_DATED', '1', '1798003151864', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":1,"departureId":"e7aa68de-ccfc-4958-992d-a871531786f5","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","short":false,"moment":{"earliestMs":1798003150644,"latestMs":1798003151846,"warehouse":{"atMs":1798003151611,"steadySinceMs":1798003150644,"fallbackMs":1798004350657}}}', NULL, 'assam'),
('108', 'be35cc1b-3e4a-4da6-80d8-988286b0e975', 'STOCK_UNCOMMITTED', '1', '1798003151864', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"productId":"assam","orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"departureId":"e7aa68de-ccfc-4958-992d-a871531786f5","reason":"included"}', NULL, 'assam'),
('109', '05bab3f8-e950-4a15-b451-3d6463ea62be', 'COMMITMENT_PART_CLOSED', '1', '1798003151864', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, NULL),
('110', '4d0c0ba4-c356-4ef2-b4be-39b31bd5c9ca', 'DEPARTURE_DATED', '1', '1798003151864', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":4,"departureId":"6d74c548-1d5b-4e0c-817f-06cbaa628312","orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","short":false,"moment":{"earliestMs":1798003150722,"latestMs":1798003151846,"warehouse":{"atMs":1798003151611,"steadySinceMs":1798003150722,"fallbackMs":1798004351136}}}', NULL, 'assam'),
('111', 'c160b98e-3ed6-4a2e-9890-61a7e895f30a', 'STOCK_UNCOMMITTED', '1', '1798003151864', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"productId":"assam","orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}],"departureId":"6d74c548-1d5b-4e0c-817f-06cbaa628312","reason":"included"}', NULL, 'assam'),
('112', '2180e80c-1b4b-4d21-9891-b28b31cf1412', 'AVAILABILITY_CHANGED', '1', '1798003151864', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"productId":"assam","available":67}', NULL, 'assam'),
('113', 'bae3669a-c66d-48ee-98ac-8aaa6b3360b4', 'STOCK_COMMITTED', '1', '1798003151933', '84826505-cdb7-400c-888f-434d9fc239e3', '{"productId":"caddy","orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('114', '9086a194-e921-44d1-9d7d-8173f402bb1b', 'ORDER_COMMITTED', '1', '1798003151933', '84826505-cdb7-400c-888f-434d9fc239e3', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('115', '478aaf9b-bd67-4d90-ab30-2f6427e49627', 'AVAILABILITY_CHANGED', '1', '1798003151933', '84826505-cdb7-400c-888f-434d9fc239e3', '{"productId":"caddy","available":26}', NULL, 'caddy'),
('116', '85756527-cec6-4c98-b71d-ebd70ed9af1c', 'COMMITMENT_PART_CLOSED', '1', '1798003152115', 'd75183ed-7036-4ab0-a0a9-63846be09f61', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, NULL),
('117', '953a7db1-2b76-46b0-8e3d-d247f8ca40a8', 'DEPARTURE_DATED', '1', '1798003152115', 'd75183ed-7036-4ab0-a0a9-63846be09f61', '{"productId":"caddy","warehouseId":"annex","batchId":null,"quantity":4,"departureId":"5fba65ad-ab45-482e-ab4b-61f34f4e5fe0","orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","short":false,"moment":{"earliestMs":1798003151988,"latestMs":1798003152095,"warehouse":null}}', NULL, 'caddy'),
('118', 'd973b499-17a9-4418-bbf4-75eda5b9a1c1', 'HOLD_REFUSED', '1', '1798003152342', '1aac4cd8-2957-464e-8f06-6c5e264b04f1', '{"cartId":"cae3c97b-0809-4fdc-be1d-3307f278e0f2","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"1e715624-5d71-4569-8384-7dfda6a97b06","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('119', 'f91c0250-0c22-437b-955c-7e225e4b7375', 'COMMITMENT_REFUSED', '1', '1798003152416', 'c6a6c5bc-7922-4513-be55-52d8ccde6911', '{"orderId":"282c8895-14c7-45ab-942f-a6994c5b3a66","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('120', 'bdb654b8-be3d-4b8d-8a9f-c534262e8849', 'STOCK_HELD', '1', '1798003152455', '05e433ac-7803-43d5-b1a6-86c110a220cf', '{"productId":"assam","cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('121', '7393fed0-cbc8-4e31-800a-f6fe8154d8f3', 'HOLD_GRANTED', '1', '1798003152455', '05e433ac-7803-43d5-b1a6-86c110a220cf', '{"cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"ad06d216-2db9-4027-89a0-a758b2dd44dd","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798003152455,"expiresAtMs":1798006752455}', NULL, NULL),
('122', 'ae7f7ea6-44e6-460c-b1da-8c3dae64d2e0', 'AVAILABILITY_CHANGED', '1', '1798003152455', '05e433ac-7803-43d5-b1a6-86c110a220cf', '{"productId":"assam","available":65}', NULL, 'assam'),
('123', '3b219b46-c05b-494e-a3c4-5a8ee9d2d547', 'STOCK_RELEASED', '1', '1798003152498', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"productId":"assam","cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('124', '22c324d2-eb43-4850-bb09-617056ed38ff', 'HOLD_ENDED', '1', '1798003152498', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"cartId":"6cad84bc-c622-4646-8c1d-d86cee45f7cf","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","reason":"ordered"}', NULL, NULL),
('125', 'a7eecf23-be61-4d5c-b52d-fb985fe718d9', 'STOCK_COMMITTED', '1', '1798003152498', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"productId":"assam","orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('126', '74d05a88-e5d0-4b81-9672-d57bc2624e97', 'ORDER_COMMITTED', '1', '1798003152498', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('127', 'e9d52d62-6b23-4737-b4fe-82f5ede21e05', 'STOCK_COMMITTED', '1', '1798003152685', '299f66cf-a512-4267-9723-2629051ef770', '{"productId":"rooibos","orderId":"02e3e497-ffce-432f-a988-22c72befa616","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('128', '763bef55-954e-427a-9db5-4cae038a5112', 'ORDER_COMMITTED', '1', '1798003152685', '299f66cf-a512-4267-9723-2629051ef770', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('129', '8734d175-5dc7-4cc0-9a17-abb2a67c79e5', 'AVAILABILITY_CHANGED', '1', '1798003152685', '299f66cf-a512-4267-9723-2629051ef770', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('130', 'b35d3c7b-f657-4421-9693-aa1de06b1da4', 'STOCK_COMMITTED', '1', '1798003152869', '966aec31-9639-44e2-a782-34ec863a48a2', '{"productId":"caddy","orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('131', 'c63a687c-49f2-44ee-9d6d-66d2e8d78ff4', 'ORDER_COMMITTED', '1', '1798003152869', '966aec31-9639-44e2-a782-34ec863a48a2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('132', '53d2cf0c-b9b9-4fa3-96f6-c05ce20e8b6b', 'AVAILABILITY_CHANGED', '1', '1798003152869', '966aec31-9639-44e2-a782-34ec863a48a2', '{"productId":"caddy","available":22}', NULL, 'caddy'),
('133', '88c131a7-4e53-4a18-8615-14abfec81a85', 'STOCK_HELD', '1', '1798003153018', 'bc1cc564-e90e-4a27-a212-aeb3f5314792', '{"productId":"kettle","cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'kettle'),
('134', '485a6f8e-3931-4895-ad68-0639e7742bd7', 'HOLD_GRANTED', '1', '1798003153018', 'bc1cc564-e90e-4a27-a212-aeb3f5314792', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"3c989f58-f454-47b6-89cf-2f35a74c07ec","lines":[{"productId":"kettle","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798003153018,"expiresAtMs":1798006753018}', NULL, NULL),
('135', 'fbc507e0-3502-4e97-9eaa-8b971169a0a1', 'AVAILABILITY_CHANGED', '1', '1798003153018', 'bc1cc564-e90e-4a27-a212-aeb3f5314792', '{"productId":"kettle","available":17}', NULL, 'kettle'),
('136', '802d8ead-90de-4c4c-9c6f-ac213b87cdac', 'STOCK_HELD', '1', '1798003153064', 'f50b8c84-ab1a-49d7-99b6-ccdb1f9c3ab5', '{"productId":"rooibos","cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'rooibos'),
('137', '7671bb13-38b9-4cdf-a4c7-94a5a5014fa4', 'HOLD_GRANTED', '1', '1798003153064', 'f50b8c84-ab1a-49d7-99b6-ccdb1f9c3ab5', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"395b89ea-e74c-4748-9447-86b5228e630e","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798003153018,"expiresAtMs":1798006753064}', NULL, NULL),
('138', '5e53d6db-c7f1-4462-aceb-d5b96ca1f89d', 'AVAILABILITY_CHANGED', '1', '1798003153064', 'f50b8c84-ab1a-49d7-99b6-ccdb1f9c3ab5', '{"productId":"rooibos","available":13}', NULL, 'rooibos'),
('139', 'dc8532cd-3d33-498f-ac39-4ee574306f2f', 'HOLD_GRANTED', '1', '1798003153087', '98e58c06-7674-4ebd-a6d4-e7805772e4cc', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"759ff8a2-8e8b-4968-a6fc-77aa80cff709","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798003153018,"expiresAtMs":1798006753087}', NULL, NULL),
('140', 'a5e86ed2-4405-4618-81b4-3fe17456c1ea', 'STOCK_RELEASED', '1', '1798003153111', 'db80b1bb-d648-4c29-a3ad-1954789c0c3d', '{"productId":"kettle","cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"reason":"removed"}', NULL, 'kettle'),
('141', '8995669e-4de7-4a84-a1a5-7d3b46528ba4', 'HOLD_GRANTED', '1', '1798003153111', 'db80b1bb-d648-4c29-a3ad-1954789c0c3d', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"5194fa08-5b9d-4ef7-acc1-fb769fc4ea1e","lines":[{"productId":"kettle","quantity":0,"picks":[]}],"heldSinceMs":1798003153018,"expiresAtMs":1798006753111}', NULL, NULL),
('142', '667d9324-afa7-4589-b674-fafe176b0bc6', 'AVAILABILITY_CHANGED', '1', '1798003153111', 'db80b1bb-d648-4c29-a3ad-1954789c0c3d', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('143', 'efede688-709a-49e5-904c-e06c973ab426', 'SNAPSHOT_APPLIED', '1', '1798003153180', '49414c04-9035-4409-942a-1aaebdabafd5', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798003153150,"latestMs":1798003153156,"receivedAtMs":1798003153156,"warehouse":{"earliestMs":1798003153154,"latestMs":1798003153154},"clockWentBackAtMs":0}}', NULL, '');
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '127', 'eb50bd2e-f23b-4bb6-a0db-2df80ddc65c3'),
('order-submission', '74', 'c4348725-a570-4f45-abcb-f1833768146e'),
('warehouse-sync', '41', 'f93042f1-424b-4123-95fe-dd7407a80346');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:18:57.902576');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:18:57.998828');
INSERT INTO read_model.commitments OVERRIDING SYSTEM VALUE VALUES
('005b93b8-c7d2-4671-8893-60dbbbf5b64d', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","closed":["6010f5fe-7ca3-5e65-aef0-47e3b06f7988"]}'),
('029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","closed":["38e05e84-818f-5419-808d-164ebcdbed46"]}'),
('02e3e497-ffce-432f-a988-22c72befa616', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","closed":[]}'),
('509316ef-c062-43bb-9cb9-2a96648d70e2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","closed":[]}'),
('529fad55-9705-41d6-b78f-47c30fb347b6', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","closed":[]}'),
('6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","closed":["e1404ff5-bcc0-56ec-846a-6ec7631b10b4"]}'),
('b3cf9078-81b4-41df-a7fa-6279738e4ec6', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","closed":["ab23d526-5394-51ca-b8a0-b61f991260dc"]}'),
('b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","closed":["8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","cb9d05b3-5d69-5263-9318-5bbb593f6b72"]}'),
('ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","closed":["41362510-363e-5c9c-9a9e-3c43b973530f"]}');
INSERT INTO read_model.committed_lines OVERRIDING SYSTEM VALUE VALUES
('["assam","529fad55-9705-41d6-b78f-47c30fb347b6"]', '{"productId":"assam","orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","sequence":125,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '125'),
('["caddy","005b93b8-c7d2-4671-8893-60dbbbf5b64d"]', '{"productId":"caddy","orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","sequence":113,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '113'),
('["caddy","509316ef-c062-43bb-9cb9-2a96648d70e2"]', '{"productId":"caddy","orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","sequence":130,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '130'),
('["rooibos","02e3e497-ffce-432f-a988-22c72befa616"]', '{"productId":"rooibos","orderId":"02e3e497-ffce-432f-a988-22c72befa616","sequence":127,"picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', 'rooibos', '127');
INSERT INTO read_model.departures OVERRIDING SYSTEM VALUE VALUES
('caddy', '{"productId":"caddy","awaited":[{"warehouseId":"annex","batchId":null,"quantity":4,"departureId":"5fba65ad-ab45-482e-ab4b-61f34f4e5fe0","orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","short":false,"moment":{"earliestMs":1798003151988,"latestMs":1798003152095,"warehouse":null}}]}');
INSERT INTO read_model.holds OVERRIDING SYSTEM VALUE VALUES
('0b39c649-9903-4037-9944-096ee5ed6ff5', '{"cartId":"0b39c649-9903-4037-9944-096ee5ed6ff5","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798003153018,"expiresAtMs":1798006753111}', '{rooibos}', '1798006753111'),
('5878dc44-f99e-4516-a3d4-9545d9ed056f', '{"cartId":"5878dc44-f99e-4516-a3d4-9545d9ed056f","owner":"customer:cy","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798003149026,"expiresAtMs":1798006749026}', '{assam}', '1798006749026'),
('7422b151-fac5-4d29-bb4f-68eb62e338e1', '{"cartId":"7422b151-fac5-4d29-bb4f-68eb62e338e1","owner":"customer:ann","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798003149144,"expiresAtMs":1798006749188}', '{assam}', '1798006749188');
INSERT INTO read_model.moves OVERRIDING SYSTEM VALUE VALUES
('7dc707a7-abd1-4552-b328-d5d2c0cc3ccb', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"7dc707a7-abd1-4552-b328-d5d2c0cc3ccb","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator","sequence":29,"movedAtMs":1798003144605}', 'assam', '29'),
('cbef8d81-9c1b-418d-ac8c-696d95c75676', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"cbef8d81-9c1b-418d-ac8c-696d95c75676","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator","sequence":27,"movedAtMs":1798003144537}', 'assam', '27');
INSERT INTO read_model.outflows OVERRIDING SYSTEM VALUE VALUES
('assam', '[{"warehouseId":"main","firstCount":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"counts":[{"batchId":"A-2","quantity":40,"expiresAtMs":1832563136579},{"batchId":"A-1","quantity":54,"expiresAtMs":1805779136579}],"days":[{"day":20810,"fell":6,"lost":1,"ours":5}],"shortDepartureIds":[],"notices":[]}]'),
('caddy', '[{"warehouseId":"annex","firstCount":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":30,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('kettle', '[{"warehouseId":"main","firstCount":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[{"day":20810,"rose":25,"received":5,"fell":25,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('oolong', '[{"warehouseId":"main","firstCount":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('rooibos', '[{"warehouseId":"main","firstCount":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('sencha', '[{"warehouseId":"main","firstCount":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]');
INSERT INTO read_model.snapshots OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0}'),
('["main","whole"]', '{"earliestMs":1798003153150,"latestMs":1798003153156,"receivedAtMs":1798003153156,"warehouse":{"earliestMs":1798003153154,"latestMs":1798003153154},"clockWentBackAtMs":0}');
INSERT INTO read_model.stock OVERRIDING SYSTEM VALUE VALUES
('assam', '{"product":{"productId":"assam","sku":"assam","name":"assam","category":"Teas"},"batches":[{"warehouseId":"main","batchId":"A-1","itemId":"assam","expiresAtMs":1805779136579,"counted":54,"time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0},"scope":"whole","held":6,"committed":2,"damaged":2,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0},{"warehouseId":"main","batchId":"A-2","itemId":"assam","expiresAtMs":1832563136579,"counted":40,"time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":80,"sold":7,"announced":65,"nextExpiryMs":1805779136579}', 'Teas', '7', 'ASSAM
ASSAM
ASSAM', 'f', '1805779136579'),
('caddy', '{"product":{"productId":"caddy","sku":"caddy","name":"caddy","category":null},"batches":[{"warehouseId":"annex","batchId":null,"itemId":"caddy","expiresAtMs":null,"counted":30,"time":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0},"scope":"KjvN6rqJD0IQ3A29VvlIqH","held":0,"committed":8,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":22,"nextExpiryMs":null}', NULL, '8', 'CADDY
CADDY
CADDY', 'f', NULL),
('kettle', '{"product":{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"kettle","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":20,"nextExpiryMs":null}', 'Pots', '4', 'KETTLE
KETTLE
KETTLE', 'f', NULL),
('oolong', '{"product":{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"oolong","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'OOLONG
OOLONG
OOLONG', 't', NULL),
('rooibos', '{"product":{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"rooibos","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"scope":"whole","held":3,"committed":4,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":13,"nextExpiryMs":null}', 'Teas', '8', 'ROOIBOS
ROOIBOS
ROOIBOS', 'f', NULL),
('sencha', '{"product":{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"sencha","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'SENCHA
SENCHA
SENCHA', 't', NULL);
INSERT INTO read_model.warehouses OVERRIDING SYSTEM VALUE VALUES
('[]', '{"all":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000,"countedAtMs":1798003153150,"stale":false},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null,"countedAtMs":1798003144145,"stale":false}],"termsPosition":1,"reviewedPosition":1}', '1798089553150');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
