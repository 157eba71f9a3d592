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

-- 0002_sellers.sql
ALTER TABLE stock ADD COLUMN is_listing boolean NOT NULL DEFAULT false;

CREATE TABLE claim_holds (
  id          text COLLATE "C" PRIMARY KEY,
  state       json NOT NULL,
  product_ids text[] NOT NULL,
  due_at_ms   bigint
);
CREATE INDEX ON claim_holds (due_at_ms);

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', '5fae615e-cbca-4b01-bfd7-a8ef3acd75f2', 'WAREHOUSE_TERMS_SET', '1', '1798007591228', 'ad6919bc-cd24-467a-81a1-b9e718ef9f80', '{"warehouses":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null}]}', NULL, ''),
('2', '00d2ef25-6076-4970-8a32-1c76d398840a', 'ALL_STOCK_REVIEWED', '1', '1798007591354', '7933a2ce-8083-4f87-9c32-13e632ccc143', '{"termsPosition":1}', NULL, ''),
('3', '0fa7ce2f-ab70-486e-825c-011d884f64c7', 'PRODUCT_REPORTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"}', NULL, 'rooibos'),
('4', 'dc3270ef-c0dd-4f7b-ac2c-c5b53fce84cf', 'STOCK_COUNTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"rooibos","warehouseId":"main","itemId":"rooibos","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}]}', NULL, 'rooibos'),
('5', 'ed047807-8433-4850-905c-b7b4384e01c2', 'PRODUCT_REPORTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"}', NULL, 'oolong'),
('6', '2b80c436-8be2-4215-b749-fe6d8b5d4b37', 'STOCK_COUNTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('7', 'ffdbfc5e-6d0f-40ed-9c31-3bd1a7236cd5', 'PRODUCT_REPORTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas"}', NULL, 'assam'),
('8', 'ecba94e8-714d-4538-a291-44f3733d15e6', 'STOCK_COUNTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":60,"expiresAtMs":1805783586833,"scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}},{"batchId":"A-2","quantity":40,"expiresAtMs":1832567586833,"scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('9', '42359fc5-199b-4af6-b330-0822929d953b', 'PRODUCT_REPORTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"}', NULL, 'kettle'),
('10', '7d149fff-2330-4403-a5f6-ea4d1ce99ce1', 'STOCK_COUNTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('11', '0bb9a627-e3f5-480f-be94-41630ca1a319', 'PRODUCT_REPORTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"}', NULL, 'sencha'),
('12', 'f690cae5-9019-44d3-bf92-0e8e741955c7', 'STOCK_COUNTED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('13', '6b2b0656-1356-4b9f-8ed4-69acb98573a6', 'AVAILABILITY_CHANGED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('14', '02c198d9-1934-4be3-ad7e-82e93d6dc630', 'AVAILABILITY_CHANGED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"oolong","available":20}', NULL, 'oolong'),
('15', 'bb5dfba8-d97c-4b26-a979-b0b22f10cf07', 'NEXT_EXPIRY_SET', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"assam","atMs":1805783586833}', NULL, 'assam'),
('16', '688b70d1-480d-4f76-b918-6723d013235f', 'AVAILABILITY_CHANGED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"assam","available":100}', NULL, 'assam'),
('17', '26e8e276-cd5d-4ada-a3d5-0b961f2a144e', 'AVAILABILITY_CHANGED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('18', '3c63a565-f8a5-4e18-bba3-f6e9f3806304', 'AVAILABILITY_CHANGED', '1', '1798007591641', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"productId":"sencha","available":20}', NULL, 'sencha'),
('19', '1b22481b-01f8-4b84-aca1-f6dd610e76c3', 'SNAPSHOT_APPLIED', '1', '1798007591671', '16ed2529-ae83-4723-9d62-45ec21a1a5e5', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}', NULL, ''),
('20', 'e0ea4032-c6f9-440a-b78e-4d485bd7fb1a', 'SNAPSHOT_APPLIED', '1', '1798007592156', 'dc1c7c2e-18de-44ba-988d-07c5997fd439', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798007592148,"latestMs":1798007592151,"receivedAtMs":1798007592151,"warehouse":{"earliestMs":1798007592149,"latestMs":1798007592149},"clockWentBackAtMs":0}}', NULL, ''),
('21', '1526e5ff-e96e-4b75-91fe-6b33a9f34f81', 'PRODUCT_REPORTED', '1', '1798007592227', '6e14e736-d94c-45a6-8333-5d587172d6a8', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null}', NULL, 'caddy'),
('22', 'b24c5107-7461-433c-a2c7-681040ec3f99', 'STOCK_COUNTED', '1', '1798007592227', '6e14e736-d94c-45a6-8333-5d587172d6a8', '{"productId":"caddy","warehouseId":"annex","itemId":"caddy","batches":[{"batchId":null,"quantity":30,"expiresAtMs":null,"scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0}}]}', NULL, 'caddy'),
('23', '474b46a8-da54-4a61-9a2b-ee6e5884ba50', 'AVAILABILITY_CHANGED', '1', '1798007592227', '6e14e736-d94c-45a6-8333-5d587172d6a8', '{"productId":"caddy","available":30}', NULL, 'caddy'),
('24', 'd9bbfb84-367a-419f-82f7-a3845ee08ef5', 'SNAPSHOT_APPLIED', '1', '1798007592231', '8b1137b0-1a50-4d0b-89a6-5fd8d97476b3', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0}}', NULL, ''),
('25', 'e012b05b-7aaa-4454-bf68-779cf68dea54', 'STAKE_OVERRIDDEN', '1', '1798007592312', '64d83fea-06b4-44c5-bcb9-dfe536358384', '{"productId":"assam","stakePercentage":80}', NULL, 'assam'),
('26', '755810c4-c78c-44d2-bc3e-688398ef37b7', 'AVAILABILITY_CHANGED', '1', '1798007592312', '64d83fea-06b4-44c5-bcb9-dfe536358384', '{"productId":"assam","available":80}', NULL, 'assam'),
('27', 'e9dbc496-e870-45c7-980d-d55f6806a102', 'STOCK_MOVED', '1', '1798007592352', 'fad03020-108d-46a0-a4bc-bcaa41982667', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"27cfef3f-fd0f-4508-aa7f-ab48632d43ec","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('28', '744ab1e3-2da9-4993-ab20-765db36e41dd', 'AVAILABILITY_CHANGED', '1', '1798007592352', 'fad03020-108d-46a0-a4bc-bcaa41982667', '{"productId":"assam","available":77}', NULL, 'assam'),
('29', 'd26d64ca-cf57-4424-931c-4494ff2cdf04', 'STOCK_MOVED', '1', '1798007592387', 'a920b1df-1d0e-4720-8a35-4064248e6ab0', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"5e9e9b32-531f-4207-8672-006a85644b1a","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('30', '126c876c-dbfc-48bd-b1d8-60866d3b59d4', 'NOTICE_COUNTED', '1', '1798007592407', '5662e24b-91c4-441f-a52a-f94ebbf83572', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","itemId":"kettle","expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798007592401,"warehouse":{"atMs":1798007592393,"steadySinceMs":1798007592151,"fallbackMs":1798007592401}},"batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('31', '611f5dcb-1c62-4388-833f-2ad6f02cc906', 'AVAILABILITY_CHANGED', '1', '1798007592407', '5662e24b-91c4-441f-a52a-f94ebbf83572', '{"productId":"kettle","available":25}', NULL, 'kettle'),
('32', '444b9b54-800c-4274-9d78-d1b2c6b5b34d', 'STOCK_COUNTED', '1', '1798007592440', 'ccc1f8a1-dc36-41c2-8ea5-3b83b739f16f', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805783586833,"scope":"whole","time":{"earliestMs":1798007592432,"latestMs":1798007592434,"receivedAtMs":1798007592434,"warehouse":{"earliestMs":1798007592433,"latestMs":1798007592433},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('33', '126aa703-0992-4a58-921a-6643aa58bfed', 'WRITE_OFF_INCLUDED', '1', '1798007592440', 'ccc1f8a1-dc36-41c2-8ea5-3b83b739f16f', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"5e9e9b32-531f-4207-8672-006a85644b1a","quantity":1}', NULL, 'assam'),
('34', '41d40a5d-9d64-4ca1-b43f-dd816fb80997', 'STOCK_COUNTED', '1', '1798007592440', 'ccc1f8a1-dc36-41c2-8ea5-3b83b739f16f', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007592432,"latestMs":1798007592434,"receivedAtMs":1798007592434,"warehouse":{"earliestMs":1798007592433,"latestMs":1798007592433},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('35', 'ef80c28c-f82d-4498-b5d9-6c1348d12dee', 'NOTICE_INCLUDED', '1', '1798007592440', 'ccc1f8a1-dc36-41c2-8ea5-3b83b739f16f', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('36', '85da7b98-32b5-4089-801f-a3ffa12dddcc', 'SNAPSHOT_APPLIED', '1', '1798007592445', '63b44a05-93a7-4b64-ad5d-f2c54bd82d14', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798007592432,"latestMs":1798007592434,"receivedAtMs":1798007592434,"warehouse":{"earliestMs":1798007592433,"latestMs":1798007592433},"clockWentBackAtMs":0}}', NULL, ''),
('37', 'd70c914b-1c61-4bbe-97d4-748a1780e0e8', 'STOCK_HELD', '1', '1798007592464', 'e8324bad-5066-4760-996b-93579655baf1', '{"productId":"rooibos","cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}', NULL, 'rooibos'),
('38', '90fd1670-56a0-4122-ad64-0459f25fba73', 'HOLD_GRANTED', '1', '1798007592464', 'e8324bad-5066-4760-996b-93579655baf1', '{"cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","owner":"guest:tyfg8pz9OfdC-EkRZ3mrx8","ticket":"f59380b4-5be6-4655-a9d3-16cdfa7da83a","lines":[{"productId":"rooibos","quantity":2,"picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}],"heldSinceMs":1798007592464,"expiresAtMs":1798007595464}', NULL, NULL),
('39', 'ee423780-3ba1-4ca8-9bc3-0bd9428526b9', 'AVAILABILITY_CHANGED', '1', '1798007592464', 'e8324bad-5066-4760-996b-93579655baf1', '{"productId":"rooibos","available":18}', NULL, 'rooibos'),
('40', '1a9cfe0d-9caa-48e4-b817-8205eca730ad', 'STOCK_RELEASED', '1', '1798007595467', 'a4280099-1178-444f-a081-6e90c61026ca', '{"productId":"rooibos","cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","picks":[{"warehouseId":"main","batchId":null,"quantity":2}],"reason":"expired"}', NULL, 'rooibos'),
('41', '272415af-70cc-49d6-bdc3-db11a2088287', 'HOLD_ENDED', '1', '1798007595467', 'a4280099-1178-444f-a081-6e90c61026ca', '{"cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","owner":"guest:tyfg8pz9OfdC-EkRZ3mrx8","reason":"expired"}', NULL, NULL),
('42', '91de7215-5f4a-4bb0-91cf-655e88a78b4a', 'AVAILABILITY_CHANGED', '1', '1798007595467', 'a4280099-1178-444f-a081-6e90c61026ca', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('43', '8b3ae2b4-9cfc-404e-9bb5-a69aebc1106d', 'STOCK_HELD', '1', '1798007596257', '12b8c968-5643-4c0b-9801-d359ec2cd3ad', '{"productId":"assam","cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('44', '82c3858e-21b1-41c4-b94d-657e891dbb51', 'HOLD_GRANTED', '1', '1798007596257', '12b8c968-5643-4c0b-9801-d359ec2cd3ad', '{"cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","owner":"guest:tyfg8pz9OfdC-EkRZ3mrx8","ticket":"a3603834-1e3c-4488-88a9-f5fe25313b98","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798007596257,"expiresAtMs":1798011196257}', NULL, NULL),
('45', '7c1c5955-b2fe-47e3-8d01-480adeb1f2d8', 'AVAILABILITY_CHANGED', '1', '1798007596257', '12b8c968-5643-4c0b-9801-d359ec2cd3ad', '{"productId":"assam","available":76}', NULL, 'assam'),
('46', '4ca559ad-12b7-4204-919e-598ac4dbc7ac', 'STOCK_RELEASED', '1', '1798007596311', '5fa341c9-7474-4660-8a50-504fe8f70c32', '{"productId":"assam","cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"reason":"merged"}', NULL, 'assam'),
('47', '286f3cab-6591-41a7-905e-47062e087242', 'HOLD_ENDED', '1', '1798007596311', '5fa341c9-7474-4660-8a50-504fe8f70c32', '{"cartId":"f6418931-ac1e-4eaa-a243-6ad78598ddc2","owner":"guest:tyfg8pz9OfdC-EkRZ3mrx8","reason":"merged"}', NULL, NULL),
('48', '99675c25-4288-4927-8ccb-fcdad9dfea86', 'STOCK_HELD', '1', '1798007596311', '5fa341c9-7474-4660-8a50-504fe8f70c32', '{"productId":"assam","cartId":"668216d5-2fc8-453e-9fc9-0acf3f22132f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('49', 'ba093ad3-e90e-4ea9-92df-121764e7ac8c', 'HOLD_GRANTED', '1', '1798007596311', '5fa341c9-7474-4660-8a50-504fe8f70c32', '{"cartId":"668216d5-2fc8-453e-9fc9-0acf3f22132f","owner":"customer:cy","ticket":"2442d2fc-f7b9-474b-bee6-51da6459ad07","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798007596311,"expiresAtMs":1798011196311}', NULL, NULL),
('50', 'd56011b9-014f-47fd-ba99-f0fe8d78216f', 'STOCK_HELD', '1', '1798007596389', '335ae3e2-bb3f-4daa-9df2-fe7b7a0833d5', '{"productId":"assam","cartId":"f1e57296-671c-417e-b196-753b8c583fe5","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('51', '936b0167-4a22-4225-bf80-d30fc718a5f4', 'HOLD_GRANTED', '1', '1798007596389', '335ae3e2-bb3f-4daa-9df2-fe7b7a0833d5', '{"cartId":"f1e57296-671c-417e-b196-753b8c583fe5","owner":"customer:ann","ticket":"fd5d64c0-5cb9-43e5-86cd-bbfc013bdb94","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798007596389,"expiresAtMs":1798011196389}', NULL, NULL),
('52', '469cdf94-0516-4324-bacc-649d71e567d1', 'AVAILABILITY_CHANGED', '1', '1798007596389', '335ae3e2-bb3f-4daa-9df2-fe7b7a0833d5', '{"productId":"assam","available":75}', NULL, 'assam'),
('53', 'ea0c6336-952e-4479-910d-25c05eb4d74f', 'STOCK_HELD', '1', '1798007596416', 'd4b91b5e-5787-4b0c-ba0c-9e7a9be71297', '{"productId":"assam","cartId":"f1e57296-671c-417e-b196-753b8c583fe5","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('54', 'd70d5a4a-cb23-43bf-9306-312d2a5326c0', 'HOLD_GRANTED', '1', '1798007596416', 'd4b91b5e-5787-4b0c-ba0c-9e7a9be71297', '{"cartId":"f1e57296-671c-417e-b196-753b8c583fe5","owner":"customer:ann","ticket":"f4bf6fb4-424b-443b-99cb-9cb37e734bed","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798007596389,"expiresAtMs":1798011196416}', NULL, NULL),
('55', '3a3b9e5a-41e2-4360-b239-5b62f6fef203', 'AVAILABILITY_CHANGED', '1', '1798007596416', 'd4b91b5e-5787-4b0c-ba0c-9e7a9be71297', '{"productId":"assam","available":71}', NULL, 'assam'),
('56', '4cb45121-98e2-4fe4-90b9-34efc13d79be', 'STOCK_COMMITTED', '1', '1798007596699', '2f09c2f2-070c-4e04-a484-7872cadc7fc2', '{"productId":"sencha","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'sencha'),
('57', '853222eb-2d53-46fc-b67d-99daf1d0467e', 'ORDER_COMMITTED', '1', '1798007596699', '2f09c2f2-070c-4e04-a484-7872cadc7fc2', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}]}]}', NULL, NULL),
('58', 'caf6ca3d-78ac-4ed1-ab6b-855575e3b09a', 'AVAILABILITY_CHANGED', '1', '1798007596699', '2f09c2f2-070c-4e04-a484-7872cadc7fc2', '{"productId":"sencha","available":16}', NULL, 'sencha'),
('59', '8272f060-460b-40ab-b180-3101608157d4', 'STOCK_COMMITTED', '1', '1798007597112', '32e8b3a9-fa30-4754-a555-a40e6df3cd25', '{"productId":"oolong","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'oolong'),
('60', '280be4d5-b295-4c82-be0e-93918ff99d62', 'ORDER_COMMITTED', '1', '1798007597112', '32e8b3a9-fa30-4754-a555-a40e6df3cd25', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}]}]}', NULL, NULL),
('61', 'a650130e-401a-4eda-88f2-708dec2c467b', 'AVAILABILITY_CHANGED', '1', '1798007597112', '32e8b3a9-fa30-4754-a555-a40e6df3cd25', '{"productId":"oolong","available":16}', NULL, 'oolong'),
('62', '928201b7-2a1b-47ee-b67f-7cf304f4eac9', 'STOCK_COMMITTED', '1', '1798007597312', '23240fed-816e-47d6-b5ea-e71e4eec1f2e', '{"productId":"kettle","orderId":"de74e293-7caa-43f7-aeec-755c622ee925","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'kettle'),
('63', '5492163a-9716-4a91-b739-b0f167724994', 'ORDER_COMMITTED', '1', '1798007597312', '23240fed-816e-47d6-b5ea-e71e4eec1f2e', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}]}]}', NULL, NULL),
('64', '7cbf1c45-2c2e-45f0-9071-4ac7defc18af', 'AVAILABILITY_CHANGED', '1', '1798007597312', '23240fed-816e-47d6-b5ea-e71e4eec1f2e', '{"productId":"kettle","available":21}', NULL, 'kettle'),
('65', '3f10a0e5-1659-442c-b3a5-1c9010344a98', 'STOCK_COUNTED', '1', '1798007597424', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('66', 'a5a36c9f-e5c1-4347-9488-4cf4563d0dd4', 'STOCK_COUNTED', '1', '1798007597424', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('67', 'ed0ce0d1-3f1b-4e66-a966-ea36d1f2846d', 'STOCK_COUNTED', '1', '1798007597424', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('68', 'ef6cf901-09f5-43cc-ab9c-d07f1913802a', 'AVAILABILITY_CHANGED', '1', '1798007597424', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"productId":"kettle","available":0}', NULL, 'kettle'),
('69', '623c7afc-445e-4420-b5bd-a77129742753', 'AVAILABILITY_CHANGED', '1', '1798007597424', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"productId":"oolong","available":0}', NULL, 'oolong'),
('70', 'db8eec81-c919-44e8-8da1-55646ece0d62', 'AVAILABILITY_CHANGED', '1', '1798007597424', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"productId":"sencha","available":0}', NULL, 'sencha'),
('71', '403ff6aa-59ac-4956-bfab-c2bcda7e13df', 'SNAPSHOT_APPLIED', '1', '1798007597438', 'b46be243-263d-4dee-85ac-b45372a151fa', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0}}', NULL, ''),
('72', '58d449fb-7fb8-4876-83d0-c23b6a4fed24', 'COMMITMENT_PART_CLOSED', '1', '1798007597522', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3},{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, NULL),
('73', '1287cdec-aecc-45fc-a407-8da11291535f', 'DEPARTURE_DATED', '1', '1798007597522', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":3,"departureId":"71752094-3011-429e-ae0b-b127c6636898","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","short":false,"moment":{"earliestMs":1798007596980,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007596980,"fallbackMs":1798008797018}}}', NULL, 'sencha'),
('74', '520a9ba2-7b1a-47e4-ad60-fe30f9248886', 'DEPARTURE_DATED', '1', '1798007597522', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":1,"departureId":"09db6d54-ac95-437f-8950-1cf07d31a15e","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","short":true,"moment":{"earliestMs":1798007596980,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007596980,"fallbackMs":1798008797018}}}', NULL, 'sencha'),
('75', '05f15641-2d7c-4a73-af7c-260e4ad005b8', 'STOCK_UNCOMMITTED', '1', '1798007597522', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"productId":"sencha","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"71752094-3011-429e-ae0b-b127c6636898","reason":"included"}', NULL, 'sencha'),
('76', '4a20af86-aaae-4088-94d8-ab5179e4caee', 'STOCK_UNCOMMITTED', '1', '1798007597522', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"productId":"sencha","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"09db6d54-ac95-437f-8950-1cf07d31a15e","reason":"included"}', NULL, 'sencha'),
('77', 'c0ea419b-f1cd-4f4e-a163-0ff31cb65b6d', 'COMMITMENT_PART_CLOSED', '1', '1798007597522', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3},{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, NULL),
('78', 'fca64e0a-c2dd-4a1d-b2cf-b67d0e0c21a3', 'DEPARTURE_DATED', '1', '1798007597522', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":3,"departureId":"2c8634e1-df16-46af-b462-d50705c6ce46","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","short":false,"moment":{"earliestMs":1798007597256,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597256,"fallbackMs":1798008797266}}}', NULL, 'oolong'),
('79', 'bb8fff63-ffcb-4f9d-9a75-3ab9b0d5fc77', 'DEPARTURE_DATED', '1', '1798007597522', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":1,"departureId":"9ce5e768-75c8-4eca-b27e-1789ec83a803","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","short":true,"moment":{"earliestMs":1798007597256,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597256,"fallbackMs":1798008797266}}}', NULL, 'oolong'),
('80', '0e77d188-18ab-4d23-96fb-f7f4c16e8f45', 'STOCK_UNCOMMITTED', '1', '1798007597522', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"productId":"oolong","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"2c8634e1-df16-46af-b462-d50705c6ce46","reason":"included"}', NULL, 'oolong'),
('81', 'fe1a437b-80d3-4782-99c5-d08cd3ff2f89', 'STOCK_UNCOMMITTED', '1', '1798007597522', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"productId":"oolong","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"9ce5e768-75c8-4eca-b27e-1789ec83a803","reason":"included"}', NULL, 'oolong'),
('82', 'c2283db7-0b88-4d52-878d-35bef1829058', 'COMMITMENT_PART_CLOSED', '1', '1798007597522', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3},{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, NULL),
('83', '96c1cc81-6028-47b0-ab72-bc180b97e677', 'DEPARTURE_DATED', '1', '1798007597522', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":3,"departureId":"5695a9d1-ad2f-46c2-89fb-630620564de7","orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","short":false,"moment":{"earliestMs":1798007597352,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597352,"fallbackMs":1798008797361}}}', NULL, 'kettle'),
('84', 'e718bd3a-996e-4c7d-a3a1-88d5828f3d34', 'DEPARTURE_DATED', '1', '1798007597522', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":1,"departureId":"01f7a11b-ee6f-4da4-a33d-1b02e4205fef","orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","short":true,"moment":{"earliestMs":1798007597352,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597352,"fallbackMs":1798008797361}}}', NULL, 'kettle'),
('85', '50acdacb-18a2-42f7-96e1-efd7f6a925c0', 'STOCK_UNCOMMITTED', '1', '1798007597522', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"productId":"kettle","orderId":"de74e293-7caa-43f7-aeec-755c622ee925","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"5695a9d1-ad2f-46c2-89fb-630620564de7","reason":"included"}', NULL, 'kettle'),
('86', '6cf799cf-ad09-46ea-b3a2-4fa6d4256966', 'STOCK_UNCOMMITTED', '1', '1798007597522', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"productId":"kettle","orderId":"de74e293-7caa-43f7-aeec-755c622ee925","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"01f7a11b-ee6f-4da4-a33d-1b02e4205fef","reason":"included"}', NULL, 'kettle'),
('87', 'f98fcd9b-29d1-42f3-bc6f-5d713181c4be', 'SUBSTITUTE_REFUSED', '1', '1798007597548', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","shortageId":"3c7c6a1a-d102-4d8a-a673-eece692dee20"}', NULL, NULL),
('88', 'b658359f-e8ef-46fc-ac6d-78465babcc6c', 'STOCK_COMMITTED', '1', '1798007597554', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"productId":"assam","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('89', '0bfc1c17-f3b8-4a59-9ebd-bac56953d1a7', 'SUBSTITUTE_COMMITTED', '1', '1798007597554', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","shortageId":"bfe9f4f4-ea69-4935-91e2-45ab37742c47","item":{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}]}}', NULL, NULL),
('90', 'cf22acf1-4e19-4725-a865-d7bfcebd780f', 'AVAILABILITY_CHANGED', '1', '1798007597554', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"productId":"assam","available":70}', NULL, 'assam'),
('91', '47ae10ea-e4d8-4441-9cbd-a518885755d9', 'SNAPSHOT_APPLIED', '1', '1798007597624', 'fc4a0d87-8610-4121-a270-f1024dca40ed', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798007597612,"latestMs":1798007597615,"receivedAtMs":1798007597615,"warehouse":{"earliestMs":1798007597614,"latestMs":1798007597614},"clockWentBackAtMs":0}}', NULL, ''),
('92', '7d837cd3-b1dd-4dd3-a15e-1b913922bf5b', 'STOCK_COMMITTED', '1', '1798007597706', 'ea9bfd82-de2b-4ee0-8dc2-463572016435', '{"productId":"assam","orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('93', '7fec1ee3-26db-491a-baa2-25252c97ab33', 'ORDER_COMMITTED', '1', '1798007597706', 'ea9bfd82-de2b-4ee0-8dc2-463572016435', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}]}]}', NULL, NULL),
('94', '9cc37cec-c301-47b4-af5c-2270e2f15ae0', 'AVAILABILITY_CHANGED', '1', '1798007597706', 'ea9bfd82-de2b-4ee0-8dc2-463572016435', '{"productId":"assam","available":66}', NULL, 'assam'),
('95', '3ae8a56b-2aa6-4dcb-9f7a-4fec366ac5dd', 'STOCK_COMMITTED', '1', '1798007598151', 'fc421613-95fc-4638-aa6b-2931f69acf03', '{"productId":"rooibos","orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('96', 'a095407a-2919-4b9d-8994-7ab8638abc9b', 'ORDER_COMMITTED', '1', '1798007598151', 'fc421613-95fc-4638-aa6b-2931f69acf03', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('97', 'b70d9d9f-8c7f-4fa1-ad26-2c58ae12f00d', 'AVAILABILITY_CHANGED', '1', '1798007598151', 'fc421613-95fc-4638-aa6b-2931f69acf03', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('98', '77d46917-f850-431f-84b0-6bc658e6f363', 'COMMITMENT_PART_CLOSED', '1', '1798007598378', '64943f07-eda1-4597-be44-90e33d8d5ce8', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","submissionId":"c3449710-a85c-5cf1-8264-ee9d9ee75527","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, NULL),
('99', 'b0503bde-a3ec-4c49-8ac9-f8bdb605ab27', 'STOCK_UNCOMMITTED', '1', '1798007598378', '64943f07-eda1-4597-be44-90e33d8d5ce8', '{"productId":"rooibos","orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","picks":[{"warehouseId":"main","batchId":null,"quantity":4}],"departureId":null,"reason":"cancelled"}', NULL, 'rooibos'),
('100', '2afd6a8c-457c-4894-84bf-ca95f1bdfb91', 'AVAILABILITY_CHANGED', '1', '1798007598378', '64943f07-eda1-4597-be44-90e33d8d5ce8', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('101', '9f56ac3d-cfa5-4223-8d25-a2bd7e057170', 'STOCK_COUNTED', '1', '1798007598530', '62e4d834-f141-4017-8a9a-21db8c0950ca', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805783586833,"scope":"whole","time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('102', '9c3327ab-979b-4844-9c51-54d92b233097', 'STOCK_COUNTED', '1', '1798007598530', '62e4d834-f141-4017-8a9a-21db8c0950ca', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('103', 'e0593915-cfbd-4048-944c-e88a2bc6e4af', 'AVAILABILITY_CHANGED', '1', '1798007598530', '62e4d834-f141-4017-8a9a-21db8c0950ca', '{"productId":"assam","available":62}', NULL, 'assam'),
('104', '19ced963-1891-425c-92c8-2eb83760001a', 'AVAILABILITY_CHANGED', '1', '1798007598530', '62e4d834-f141-4017-8a9a-21db8c0950ca', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('105', '9d4cb899-7baa-4ba2-b504-702092ef7c70', 'SNAPSHOT_APPLIED', '1', '1798007598534', '4d66dd80-4d07-41d1-91a5-2b69d46fba10', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0}}', NULL, ''),
('106', '4e14ac21-76c5-49c2-97a2-ccc7aa0d33d8', 'COMMITMENT_PART_CLOSED', '1', '1798007598630', 'dd7313b0-d05d-4269-a58a-94baebbedbc3', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, NULL),
('107', 'fdc8a3a6-1451-4673-9b3e-e9c3924d2d21', 'DEPARTURE_DATED', '1', '1798007598630', 'dd7313b0-d05d-4269-a58a-94baebbedbc3', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":1,"departureId":"c3c77f13-10a9-48f2-b099-c330c052ff6b","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","short":false,"moment":{"earliestMs":1798007597659,"latestMs":1798007598622,"warehouse":{"atMs":1798007598396,"steadySinceMs":1798007597659,"fallbackMs":1798008797669}}}', NULL, 'assam'),
('108', 'c66b9966-c6ea-4b4c-a4f3-6e8d6a679d3a', 'STOCK_UNCOMMITTED', '1', '1798007598630', 'dd7313b0-d05d-4269-a58a-94baebbedbc3', '{"productId":"assam","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"departureId":"c3c77f13-10a9-48f2-b099-c330c052ff6b","reason":"included"}', NULL, 'assam'),
('109', '963a08e6-5117-4cee-8d88-d0d5388cbb61', 'COMMITMENT_PART_CLOSED', '1', '1798007598630', '11c0fc7b-7fbe-4ab7-a7a1-9a5664c04524', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, NULL),
('110', 'b950fc98-5bbe-41f3-ae2d-3c0219d80c76', 'DEPARTURE_DATED', '1', '1798007598630', '11c0fc7b-7fbe-4ab7-a7a1-9a5664c04524', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":4,"departureId":"bcd339fd-8ee6-4825-a7d8-bf942e81c6ae","orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","short":false,"moment":{"earliestMs":1798007597775,"latestMs":1798007598622,"warehouse":{"atMs":1798007598396,"steadySinceMs":1798007597775,"fallbackMs":1798008798084}}}', NULL, 'assam'),
('111', 'bf06cebf-a5d2-4f43-9fa5-c3b87f6ad1f9', 'STOCK_UNCOMMITTED', '1', '1798007598630', '11c0fc7b-7fbe-4ab7-a7a1-9a5664c04524', '{"productId":"assam","orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}],"departureId":"bcd339fd-8ee6-4825-a7d8-bf942e81c6ae","reason":"included"}', NULL, 'assam'),
('112', '42d6760f-f929-44de-b8c6-682acb6fa4f5', 'AVAILABILITY_CHANGED', '1', '1798007598630', '11c0fc7b-7fbe-4ab7-a7a1-9a5664c04524', '{"productId":"assam","available":67}', NULL, 'assam'),
('113', 'ff89e67f-91cd-4689-90d6-3113e9b8b60a', 'STOCK_COMMITTED', '1', '1798007598681', '9ae57f04-e78e-4508-a94d-c0643132dd40', '{"productId":"caddy","orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('114', '709e70ec-6f67-4e45-bc38-a93d2ac61504', 'ORDER_COMMITTED', '1', '1798007598681', '9ae57f04-e78e-4508-a94d-c0643132dd40', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('115', '5436cead-c4f1-4472-af0c-517e0c61e9d9', 'AVAILABILITY_CHANGED', '1', '1798007598681', '9ae57f04-e78e-4508-a94d-c0643132dd40', '{"productId":"caddy","available":26}', NULL, 'caddy'),
('116', 'adf2be3b-2ed8-49b3-a237-983ecbe80d35', 'COMMITMENT_PART_CLOSED', '1', '1798007598832', '7db1b353-7632-4944-b306-e633d45ddd0c', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, NULL),
('117', '4c1231b7-41b3-4611-8ee1-6f15581bf387', 'DEPARTURE_DATED', '1', '1798007598832', '7db1b353-7632-4944-b306-e633d45ddd0c', '{"productId":"caddy","warehouseId":"annex","batchId":null,"quantity":4,"departureId":"df5cf513-bd8f-4e37-98ff-315bdc947cac","orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","short":false,"moment":{"earliestMs":1798007598746,"latestMs":1798007598824,"warehouse":null}}', NULL, 'caddy'),
('118', '1aa4ab8b-4305-43d7-93e4-9a226ebd2652', 'STOCK_HELD', '1', '1798007599195', '8f519f1a-c39a-4759-a94c-46971ab156cb', '{"productId":"assam","cartId":"f002d569-437c-48aa-96ae-15ff7fc2862f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('119', '14f544e0-59aa-403f-9c01-b6f4a024fcab', 'HOLD_GRANTED', '1', '1798007599195', '8f519f1a-c39a-4759-a94c-46971ab156cb', '{"cartId":"f002d569-437c-48aa-96ae-15ff7fc2862f","owner":"customer:di","ticket":"f646b12f-e932-40be-81bd-1c48e6c8d336","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798007599195,"expiresAtMs":1798011199195}', NULL, NULL),
('120', 'da4daa1e-fbf8-473f-952f-1ea00023623a', 'AVAILABILITY_CHANGED', '1', '1798007599195', '8f519f1a-c39a-4759-a94c-46971ab156cb', '{"productId":"assam","available":65}', NULL, 'assam'),
('121', '3c484c45-7198-44dc-93a1-4b183bc8c584', 'STOCK_RELEASED', '1', '1798007599264', '0f57d72d-2c27-47d5-93c1-3c2b29f6bd99', '{"productId":"assam","cartId":"f002d569-437c-48aa-96ae-15ff7fc2862f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('122', 'ce0d70f6-c139-49c0-9772-771b7f6aad2d', 'HOLD_ENDED', '1', '1798007599264', '0f57d72d-2c27-47d5-93c1-3c2b29f6bd99', '{"cartId":"f002d569-437c-48aa-96ae-15ff7fc2862f","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('123', 'd1a421d2-103b-48be-822b-fdef2680382d', 'STOCK_COMMITTED', '1', '1798007599264', '0f57d72d-2c27-47d5-93c1-3c2b29f6bd99', '{"productId":"assam","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('124', 'af2a1e57-2cac-4920-b57e-cc061e09dc3f', 'ORDER_COMMITTED', '1', '1798007599264', '0f57d72d-2c27-47d5-93c1-3c2b29f6bd99', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('125', '104e2049-3b7c-426e-9d3e-7c26927ce8a5', 'COMMITMENT_PART_CLOSED', '1', '1798007599482', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","submissionId":"066a6e64-4634-558a-9ade-b94d1943e9b0","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, NULL),
('126', 'a78406ca-3f43-415b-88a9-52a14bb9ea5e', 'STOCK_UNCOMMITTED', '1', '1798007599482', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"productId":"assam","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"departureId":null,"reason":"cancelled"}', NULL, 'assam'),
('127', '16397dda-6ca8-4102-b681-f5c737e692f3', 'AVAILABILITY_CHANGED', '1', '1798007599482', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"productId":"assam","available":67}', NULL, 'assam'),
('128', '2776fe19-f1e4-4e9c-a27e-3d545630b518', 'STOCK_HELD', '1', '1798007599568', '64e05b2b-19d5-4b5f-8433-29f4fd33d7f8', '{"productId":"assam","cartId":"e2801462-e401-47b7-832d-5647e4a6bfe6","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('129', 'f9f56f5a-d275-4259-998a-bc3aa593f9e3', 'HOLD_GRANTED', '1', '1798007599568', '64e05b2b-19d5-4b5f-8433-29f4fd33d7f8', '{"cartId":"e2801462-e401-47b7-832d-5647e4a6bfe6","owner":"customer:di","ticket":"3e5a0e79-21ba-4c3b-bc25-cc8b8daefd85","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798007599568,"expiresAtMs":1798011199568}', NULL, NULL),
('130', '1fb43cf2-95a8-49a2-9d15-eb9e9e241446', 'AVAILABILITY_CHANGED', '1', '1798007599568', '64e05b2b-19d5-4b5f-8433-29f4fd33d7f8', '{"productId":"assam","available":65}', NULL, 'assam'),
('131', 'c217ce83-1a32-4881-a120-b8c5dcac4a0d', 'STOCK_RELEASED', '1', '1798007599621', 'f8476d96-9ed0-4a4f-8b18-b09558463f31', '{"productId":"assam","cartId":"e2801462-e401-47b7-832d-5647e4a6bfe6","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('132', '9b000643-6e56-4a9e-870f-1d4ec86c0974', 'HOLD_ENDED', '1', '1798007599621', 'f8476d96-9ed0-4a4f-8b18-b09558463f31', '{"cartId":"e2801462-e401-47b7-832d-5647e4a6bfe6","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('133', '68cc2e98-7e0b-416a-8bae-34a456528df0', 'STOCK_COMMITTED', '1', '1798007599621', 'f8476d96-9ed0-4a4f-8b18-b09558463f31', '{"productId":"assam","orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('134', '157e8a74-0aa0-4c74-8d9f-977bed30883a', 'ORDER_COMMITTED', '1', '1798007599621', 'f8476d96-9ed0-4a4f-8b18-b09558463f31', '{"orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('135', '734ede36-5558-4678-bf1d-4db9ff752081', 'STOCK_HELD', '1', '1798007599720', '6142f672-e685-46e9-9ba7-d33dfbcdc011', '{"productId":"assam","cartId":"0997950d-e08a-4a75-b97f-f62c7d514d70","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('136', '4f1c494e-e82b-48b4-a660-57b4a4594fd7', 'HOLD_GRANTED', '1', '1798007599720', '6142f672-e685-46e9-9ba7-d33dfbcdc011', '{"cartId":"0997950d-e08a-4a75-b97f-f62c7d514d70","owner":"customer:di","ticket":"b673724d-595d-4f70-8037-dc6e6f920c89","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798007599720,"expiresAtMs":1798011199720}', NULL, NULL),
('137', '02eac632-5449-420e-94cf-0d972b502051', 'AVAILABILITY_CHANGED', '1', '1798007599720', '6142f672-e685-46e9-9ba7-d33dfbcdc011', '{"productId":"assam","available":63}', NULL, 'assam'),
('138', '0891cfec-d8e6-4004-8827-52aaac5aa348', 'STOCK_RELEASED', '1', '1798007599735', '6ca9672d-24bb-4545-8536-34dfe99d5f73', '{"productId":"assam","cartId":"0997950d-e08a-4a75-b97f-f62c7d514d70","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('139', '51c0402e-1293-40db-b00d-11f7adb90d6a', 'HOLD_ENDED', '1', '1798007599735', '6ca9672d-24bb-4545-8536-34dfe99d5f73', '{"cartId":"0997950d-e08a-4a75-b97f-f62c7d514d70","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('140', '680ef023-bf04-4c44-8636-1a0c6798ae4a', 'STOCK_COMMITTED', '1', '1798007599735', '6ca9672d-24bb-4545-8536-34dfe99d5f73', '{"productId":"assam","orderId":"bf38f62e-de48-449d-89a2-86196a28f8c3","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('141', 'e60dfc4d-bff8-4399-a74a-a9f1ddcadc7c', 'ORDER_COMMITTED', '1', '1798007599735', '6ca9672d-24bb-4545-8536-34dfe99d5f73', '{"orderId":"bf38f62e-de48-449d-89a2-86196a28f8c3","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('142', '683d066c-c14a-43fd-9442-1d00e640a7f6', 'STOCK_UNCOMMITTED', '1', '1798007599768', '21453377-3d8f-4bd2-90bc-1a34e0ae8bca', '{"productId":"assam","orderId":"bf38f62e-de48-449d-89a2-86196a28f8c3","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"departureId":null,"reason":"cancelled"}', NULL, 'assam'),
('143', '11ff69da-5d28-4feb-b2b1-0f7c0b515f14', 'AVAILABILITY_CHANGED', '1', '1798007599768', '21453377-3d8f-4bd2-90bc-1a34e0ae8bca', '{"productId":"assam","available":65}', NULL, 'assam'),
('144', '7f6bdd2f-0339-48e1-8745-824602040d75', 'STOCK_HELD', '1', '1798007599788', '00cfebb3-d9b9-40d2-8c5a-c1655302ed12', '{"productId":"assam","cartId":"b55e2239-fba2-4d9a-a0c3-16ea0c7dd0d5","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('145', '15e9e0cb-f486-4f1b-a957-870fb30b6648', 'HOLD_GRANTED', '1', '1798007599788', '00cfebb3-d9b9-40d2-8c5a-c1655302ed12', '{"cartId":"b55e2239-fba2-4d9a-a0c3-16ea0c7dd0d5","owner":"customer:di","ticket":"72c3dfca-f307-4b79-9443-c0e3d36768a9","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798007599788,"expiresAtMs":1798011199788}', NULL, NULL),
('146', '88f7f665-f476-4ee3-902c-118fcd43c8a0', 'AVAILABILITY_CHANGED', '1', '1798007599788', '00cfebb3-d9b9-40d2-8c5a-c1655302ed12', '{"productId":"assam","available":63}', NULL, 'assam'),
('147', 'c4d307be-90a9-4620-beec-865b8d4ca659', 'STOCK_RELEASED', '1', '1798007599817', 'd7b42b13-4fb9-40fe-aa24-97b31a734c3e', '{"productId":"assam","cartId":"b55e2239-fba2-4d9a-a0c3-16ea0c7dd0d5","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('148', 'e79fe790-e4e9-4eb7-b246-6d58be75e3dd', 'HOLD_ENDED', '1', '1798007599817', 'd7b42b13-4fb9-40fe-aa24-97b31a734c3e', '{"cartId":"b55e2239-fba2-4d9a-a0c3-16ea0c7dd0d5","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('149', 'b81dd73a-f449-445d-b7db-12eabec523ef', 'STOCK_COMMITTED', '1', '1798007599817', 'd7b42b13-4fb9-40fe-aa24-97b31a734c3e', '{"productId":"assam","orderId":"3aee0d06-ebe4-41cf-8b98-a5342ab8b684","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('150', 'c5158551-41fd-4dba-b51d-80ece4654574', 'ORDER_COMMITTED', '1', '1798007599817', 'd7b42b13-4fb9-40fe-aa24-97b31a734c3e', '{"orderId":"3aee0d06-ebe4-41cf-8b98-a5342ab8b684","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('151', 'f498b560-f493-4378-b5c9-0d36b40a6282', 'LISTING_STOCKED', '1', '1798007599930', 'c9d29611-67a4-4bd0-9023-5c53b5f847dc', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","quantityDelta":3,"onSale":false}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('152', 'be61a3a7-ecad-4f09-8907-f4483bd495aa', 'AVAILABILITY_CHANGED', '1', '1798007599930', 'c9d29611-67a4-4bd0-9023-5c53b5f847dc', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","available":0}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('153', '987ba6ba-cac4-42fa-bb34-975e975cb6ad', 'LISTING_STOCKED', '1', '1798007600028', 'e6adf74f-333f-4514-b64a-0f54f9699d86', '{"productId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","name":"Clock","quantityDelta":1,"onSale":false}', NULL, 'e3a24051-fcfa-4b8a-bf40-9cfeeac30598'),
('154', 'eee7f3f1-839e-4baf-b6ac-63f6ec89ebc0', 'AVAILABILITY_CHANGED', '1', '1798007600028', 'e6adf74f-333f-4514-b64a-0f54f9699d86', '{"productId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","available":0}', NULL, 'e3a24051-fcfa-4b8a-bf40-9cfeeac30598'),
('155', '40c9d64f-1e55-421e-97b7-49bb578d0ef3', 'LISTING_STOCKED', '1', '1798007600046', '07380072-a5f1-4426-932b-d165283b79ea', '{"productId":"0b8f286f-c925-4ff6-9810-21b194a889c0","name":"Piano lessons","quantityDelta":1,"onSale":false}', NULL, '0b8f286f-c925-4ff6-9810-21b194a889c0'),
('156', '74154450-fefe-44d8-a4fa-337bc6059529', 'AVAILABILITY_CHANGED', '1', '1798007600046', '07380072-a5f1-4426-932b-d165283b79ea', '{"productId":"0b8f286f-c925-4ff6-9810-21b194a889c0","available":0}', NULL, '0b8f286f-c925-4ff6-9810-21b194a889c0'),
('157', 'c1e8b6c9-5d93-4163-998b-5992b6827d00', 'LISTING_STOCKED', '1', '1798007600064', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","quantityDelta":0,"onSale":true}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('158', 'ff36be52-303d-4739-af3f-4772c7412299', 'AVAILABILITY_CHANGED', '1', '1798007600064', '0d4972fe-beb2-44ff-8e01-a1b25643c796', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","available":3}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('159', 'eb123a70-ec0b-4c5a-8d9a-15208f8ac51a', 'LISTING_STOCKED', '1', '1798007600081', '276752d1-9120-4f03-b634-888a01cfac5f', '{"productId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","name":"Clock","quantityDelta":0,"onSale":true}', NULL, 'e3a24051-fcfa-4b8a-bf40-9cfeeac30598'),
('160', 'db8fff08-56cc-47f7-b766-ce85d70d9178', 'AVAILABILITY_CHANGED', '1', '1798007600081', '276752d1-9120-4f03-b634-888a01cfac5f', '{"productId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","available":1}', NULL, 'e3a24051-fcfa-4b8a-bf40-9cfeeac30598'),
('161', '31c828f7-ae91-45e4-ac15-bb6ed2ca3b0b', 'STOCK_HELD', '1', '1798007600177', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","cartId":"1e90313c-3b18-4faa-9c5b-478e84c41d29","picks":[{"warehouseId":"sellers","batchId":null,"quantity":1}]}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('162', 'dbd9f317-8165-4b88-af28-1b131c2c0333', 'CLAIM_HELD', '1', '1798007600177', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"claimId":"1e90313c-3b18-4faa-9c5b-478e84c41d29","listingId":"4869846c-50e8-4331-b2b3-e87211632be4","owner":"customer:fay","expiresAtMs":1798180400171}', NULL, NULL),
('163', '28bf44b8-9ade-4469-8bf9-e9af4e581574', 'AVAILABILITY_CHANGED', '1', '1798007600177', '9812178b-9f65-49cb-b201-fdd83567cc10', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","available":2}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('164', 'c2009d1f-0e58-49fc-8968-eb14721bc6d2', 'STOCK_COMMITTED', '1', '1798007600218', '5d5cb759-15a6-4c37-9c8f-6a6afc99226b', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","picks":[{"warehouseId":"sellers","batchId":null,"quantity":1}]}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('165', 'cb5a6c14-64fc-4f66-88d9-2800c5e9ea60', 'ORDER_COMMITTED', '1', '1798007600218', '5d5cb759-15a6-4c37-9c8f-6a6afc99226b', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","sku":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","category":null,"quantity":1,"batches":[{"warehouseId":"sellers","batchId":null,"quantity":1,"itemId":"4869846c-50e8-4331-b2b3-e87211632be4"}]}]}', NULL, NULL),
('166', 'af1a6e13-bb4b-4ac9-8aa4-19622fae1469', 'AVAILABILITY_CHANGED', '1', '1798007600218', '5d5cb759-15a6-4c37-9c8f-6a6afc99226b', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","available":1}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('167', '02e6a8d5-eb8f-45b0-b03a-fd247f34a9ce', 'COMMITMENT_PART_CLOSED', '1', '1798007600356', 'abc39d99-8d1d-4c68-9efd-294865662099', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","submissionId":"c2ff7f28-42b2-5820-a047-e2c76da59a7f","warehouseId":"sellers","items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","batchId":null,"quantity":1}]}', NULL, NULL),
('168', '208e1477-230d-4fc2-b1e6-6746f53c94a1', 'STOCK_UNCOMMITTED', '1', '1798007600356', 'abc39d99-8d1d-4c68-9efd-294865662099', '{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","picks":[{"warehouseId":"sellers","batchId":null,"quantity":1}],"departureId":null,"reason":"shipped"}', NULL, '4869846c-50e8-4331-b2b3-e87211632be4'),
('169', 'ec08ee0b-8f3a-46da-a4c7-281518cf23a3', 'HOLD_REFUSED', '1', '1798007600543', '58094041-0865-4df5-a423-3d301a0becb0', '{"cartId":"bd16c894-a2c5-4fc6-83b3-8e98441cacfa","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"92219e28-454f-46c7-a179-be59eb578fa7","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('170', 'f3a318aa-bea0-4c4a-805f-4d52871d70d4', 'COMMITMENT_REFUSED', '1', '1798007600571', 'c11f4a85-4399-4efe-a661-b0ddc7888fc6', '{"orderId":"78af2061-34f3-4aea-ace8-bc9d0c04b3f3","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('171', 'af318f31-ff82-442e-a904-9ff64b3ccaa1', 'STOCK_HELD', '1', '1798007600593', '73f9deed-8da3-401a-996b-20cb6763d402', '{"productId":"assam","cartId":"e564f071-2a01-40d8-b6ac-4878a8293bdf","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('172', 'c375eeb5-a66e-4c73-9b64-be3b0c97710e', 'HOLD_GRANTED', '1', '1798007600593', '73f9deed-8da3-401a-996b-20cb6763d402', '{"cartId":"e564f071-2a01-40d8-b6ac-4878a8293bdf","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"16fdfbb3-d313-420e-834d-f0483a235ef2","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798007600593,"expiresAtMs":1798011200593}', NULL, NULL),
('173', '3a86d2dd-0d37-429d-beae-2472e11df39f', 'AVAILABILITY_CHANGED', '1', '1798007600593', '73f9deed-8da3-401a-996b-20cb6763d402', '{"productId":"assam","available":61}', NULL, 'assam'),
('174', '27afa0fd-e879-4632-ad2d-9e50487dc098', 'STOCK_RELEASED', '1', '1798007600611', '5b49490b-8b76-40f5-bf46-9134fd085bb5', '{"productId":"assam","cartId":"e564f071-2a01-40d8-b6ac-4878a8293bdf","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('175', '0e74d251-9803-47cb-805c-00cc87234ce8', 'HOLD_ENDED', '1', '1798007600611', '5b49490b-8b76-40f5-bf46-9134fd085bb5', '{"cartId":"e564f071-2a01-40d8-b6ac-4878a8293bdf","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","reason":"ordered"}', NULL, NULL),
('176', '7727f264-953f-4894-a7aa-bd26bc8d2553', 'STOCK_COMMITTED', '1', '1798007600611', '5b49490b-8b76-40f5-bf46-9134fd085bb5', '{"productId":"assam","orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('177', '8ef6396a-d6a1-49a2-bf42-c5f38f39f760', 'ORDER_COMMITTED', '1', '1798007600611', '5b49490b-8b76-40f5-bf46-9134fd085bb5', '{"orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('178', '50d2c5ae-e46f-46ef-bbfc-08b5714c2ca4', 'STOCK_COMMITTED', '1', '1798007600775', 'e6d3f452-3a60-4f80-8b47-d1f156199838', '{"productId":"rooibos","orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('179', '36b9fb05-3805-4748-b5fa-ba978eb53ebd', 'ORDER_COMMITTED', '1', '1798007600775', 'e6d3f452-3a60-4f80-8b47-d1f156199838', '{"orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('180', 'f159685e-4277-4195-a3b5-9f3d73191843', 'AVAILABILITY_CHANGED', '1', '1798007600775', 'e6d3f452-3a60-4f80-8b47-d1f156199838', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('181', '4b5e4376-c077-4ce8-b87a-bfd148564091', 'STOCK_COMMITTED', '1', '1798007600908', '051b1dad-2562-4da0-842e-44ca1144f165', '{"productId":"caddy","orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('182', 'b956b095-060e-4a5a-80ff-7a46a86757b2', 'ORDER_COMMITTED', '1', '1798007600908', '051b1dad-2562-4da0-842e-44ca1144f165', '{"orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('183', '759b7de3-3de9-466b-862a-0e9868813792', 'AVAILABILITY_CHANGED', '1', '1798007600908', '051b1dad-2562-4da0-842e-44ca1144f165', '{"productId":"caddy","available":22}', NULL, 'caddy'),
('184', '0d098bed-99a2-41e1-95cb-58ab16c4d0fa', 'STOCK_HELD', '1', '1798007600984', '55b8089a-1a8f-42eb-954f-af0ac9422f0c', '{"productId":"kettle","cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'kettle'),
('185', '98477385-8448-493b-a38c-0de07c87b114', 'HOLD_GRANTED', '1', '1798007600984', '55b8089a-1a8f-42eb-954f-af0ac9422f0c', '{"cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"cedca82f-4ef3-4186-9d8b-3230c0fe7c85","lines":[{"productId":"kettle","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798007600984,"expiresAtMs":1798011200984}', NULL, NULL),
('186', '7412d09f-6192-4d5c-9e3b-8f8847dced2f', 'AVAILABILITY_CHANGED', '1', '1798007600984', '55b8089a-1a8f-42eb-954f-af0ac9422f0c', '{"productId":"kettle","available":17}', NULL, 'kettle'),
('187', '73456f1c-8213-440a-939c-2456a13076ba', 'STOCK_HELD', '1', '1798007600996', 'f6e4295e-cd2b-4914-bcff-051776faf980', '{"productId":"rooibos","cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'rooibos'),
('188', 'a932db06-1e94-4ed2-8503-c4c56a6d1ee0', 'HOLD_GRANTED', '1', '1798007600996', 'f6e4295e-cd2b-4914-bcff-051776faf980', '{"cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"4a8da421-0e13-4de4-affb-aed54815a445","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798007600984,"expiresAtMs":1798011200996}', NULL, NULL),
('189', '39863375-b84f-49fc-b852-acb4e1e360db', 'AVAILABILITY_CHANGED', '1', '1798007600996', 'f6e4295e-cd2b-4914-bcff-051776faf980', '{"productId":"rooibos","available":13}', NULL, 'rooibos'),
('190', '822793ec-1703-44da-8a03-9f64707f9750', 'HOLD_GRANTED', '1', '1798007601007', '45e0d4e6-d111-49db-b1f0-21dd354b1dbe', '{"cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"3f279aa1-2e3d-464e-996e-f1cec250df1b","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798007600984,"expiresAtMs":1798011201007}', NULL, NULL),
('191', 'aa9f4cd6-1bbe-402e-9e4e-8ef6a8c51761', 'STOCK_RELEASED', '1', '1798007601022', 'ec560ccc-606f-483e-bc8a-7e8af2af1186', '{"productId":"kettle","cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"reason":"removed"}', NULL, 'kettle'),
('192', '1218a79b-a6a6-44d5-8aa6-dd1f989245de', 'HOLD_GRANTED', '1', '1798007601022', 'ec560ccc-606f-483e-bc8a-7e8af2af1186', '{"cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"311fc918-b05c-4fcf-8d3c-dfad19d9ffe5","lines":[{"productId":"kettle","quantity":0,"picks":[]}],"heldSinceMs":1798007600984,"expiresAtMs":1798011201022}', NULL, NULL),
('193', '4325510c-03f1-4ab0-966b-49fcbc8b75ad', 'AVAILABILITY_CHANGED', '1', '1798007601022', 'ec560ccc-606f-483e-bc8a-7e8af2af1186', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('194', '5cd666d8-f212-4e8f-bb45-7ca9fec38a92', 'SNAPSHOT_APPLIED', '1', '1798007601056', '2857f87d-3d85-4dbf-b19c-4ff1ce70525e', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798007601039,"latestMs":1798007601043,"receivedAtMs":1798007601043,"warehouse":{"earliestMs":1798007601040,"latestMs":1798007601040},"clockWentBackAtMs":0}}', NULL, '');
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '244', 'bead4225-11e8-4c58-a797-3eacbeeb24e5'),
('marketplace', '41', 'a319e8f6-8d52-4cc2-a859-91f3f21cb240'),
('order-submission', '86', '45456248-1c9d-4d4b-912f-75a5679340cb'),
('warehouse-sync', '41', '4a703899-fe26-4b87-84b8-6600a3c35704');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 06:33:07.554129');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 06:33:07.579086'),
('2', '0002_sellers', '2026-12-23 06:33:07.579086');
INSERT INTO read_model.claim_holds OVERRIDING SYSTEM VALUE VALUES
('1e90313c-3b18-4faa-9c5b-478e84c41d29', '{"cartId":"1e90313c-3b18-4faa-9c5b-478e84c41d29","owner":"customer:fay","lines":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","quantity":1,"picks":[{"warehouseId":"sellers","batchId":null,"quantity":1}]}],"heldSinceMs":1798007600177,"expiresAtMs":1798180400171}', '{4869846c-50e8-4331-b2b3-e87211632be4}', '1798180400171');
INSERT INTO read_model.commitments OVERRIDING SYSTEM VALUE VALUES
('1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","closed":["066a6e64-4634-558a-9ade-b94d1943e9b0"]}'),
('379a46c1-164b-4ccc-a8db-089aeabc4711', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","closed":["5112642b-26ae-56e9-b1be-95144d0d2b8d"]}'),
('3aee0d06-ebe4-41cf-8b98-a5342ab8b684', '{"orderId":"3aee0d06-ebe4-41cf-8b98-a5342ab8b684","closed":[]}'),
('42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","closed":["1bf418dd-bc9d-5247-8f7f-e4bceab77ea4"]}'),
('452eb0dc-2a7c-43f1-b7d8-15e597da9b1e', '{"orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","closed":[]}'),
('54f412ba-be14-4f03-bb31-dcd6e3c06989', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","closed":["a45cf82a-d46c-5af1-8673-d90917ae9fac"]}'),
('64943f07-eda1-4597-be44-90e33d8d5ce8', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","closed":["c3449710-a85c-5cf1-8264-ee9d9ee75527"]}'),
('884e300c-acf4-44b6-ad0d-584148f88469', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","closed":["bb0ff304-0bbf-5834-b554-2bed0364a6d2","811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7"]}'),
('9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc', '{"orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","closed":[]}'),
('9fcbddc0-302a-4f9b-81c7-0f600ec88ded', '{"orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","closed":[]}'),
('bf38f62e-de48-449d-89a2-86196a28f8c3', '{"orderId":"bf38f62e-de48-449d-89a2-86196a28f8c3","closed":[]}'),
('de74e293-7caa-43f7-aeec-755c622ee925', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","closed":["1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d"]}'),
('f51dceb4-dcfc-4d69-a98a-f2cea6b374b8', '{"orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","closed":[]}'),
('f94786ff-2424-45fe-86e1-3b94859e613d', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","closed":["c2ff7f28-42b2-5820-a047-e2c76da59a7f"]}');
INSERT INTO read_model.committed_lines OVERRIDING SYSTEM VALUE VALUES
('["assam","3aee0d06-ebe4-41cf-8b98-a5342ab8b684"]', '{"productId":"assam","orderId":"3aee0d06-ebe4-41cf-8b98-a5342ab8b684","sequence":149,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '149'),
('["assam","452eb0dc-2a7c-43f1-b7d8-15e597da9b1e"]', '{"productId":"assam","orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","sequence":176,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '176'),
('["assam","9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc"]', '{"productId":"assam","orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","sequence":133,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '133'),
('["caddy","54f412ba-be14-4f03-bb31-dcd6e3c06989"]', '{"productId":"caddy","orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","sequence":113,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '113'),
('["caddy","9fcbddc0-302a-4f9b-81c7-0f600ec88ded"]', '{"productId":"caddy","orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","sequence":181,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '181'),
('["rooibos","f51dceb4-dcfc-4d69-a98a-f2cea6b374b8"]', '{"productId":"rooibos","orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","sequence":178,"picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', 'rooibos', '178');
INSERT INTO read_model.departures OVERRIDING SYSTEM VALUE VALUES
('caddy', '{"productId":"caddy","awaited":[{"warehouseId":"annex","batchId":null,"quantity":4,"departureId":"df5cf513-bd8f-4e37-98ff-315bdc947cac","orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","short":false,"moment":{"earliestMs":1798007598746,"latestMs":1798007598824,"warehouse":null}}]}');
INSERT INTO read_model.holds OVERRIDING SYSTEM VALUE VALUES
('668216d5-2fc8-453e-9fc9-0acf3f22132f', '{"cartId":"668216d5-2fc8-453e-9fc9-0acf3f22132f","owner":"customer:cy","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798007596311,"expiresAtMs":1798011196311}', '{assam}', '1798011196311'),
('6dece914-0c1e-4901-8cb1-9419cd72f190', '{"cartId":"6dece914-0c1e-4901-8cb1-9419cd72f190","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798007600984,"expiresAtMs":1798011201022}', '{rooibos}', '1798011201022'),
('f1e57296-671c-417e-b196-753b8c583fe5', '{"cartId":"f1e57296-671c-417e-b196-753b8c583fe5","owner":"customer:ann","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798007596389,"expiresAtMs":1798011196416}', '{assam}', '1798011196416');
INSERT INTO read_model.moves OVERRIDING SYSTEM VALUE VALUES
('27cfef3f-fd0f-4508-aa7f-ab48632d43ec', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"27cfef3f-fd0f-4508-aa7f-ab48632d43ec","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator","sequence":27,"movedAtMs":1798007592352}', 'assam', '27'),
('5e9e9b32-531f-4207-8672-006a85644b1a', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"5e9e9b32-531f-4207-8672-006a85644b1a","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator","sequence":29,"movedAtMs":1798007592387}', 'assam', '29');
INSERT INTO read_model.outflows OVERRIDING SYSTEM VALUE VALUES
('assam', '[{"warehouseId":"main","firstCount":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"counts":[{"batchId":"A-2","quantity":40,"expiresAtMs":1832567586833},{"batchId":"A-1","quantity":54,"expiresAtMs":1805783586833}],"days":[{"day":20810,"fell":6,"lost":1,"ours":5}],"shortDepartureIds":[],"notices":[]}]'),
('caddy', '[{"warehouseId":"annex","firstCount":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":30,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('kettle', '[{"warehouseId":"main","firstCount":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[{"day":20810,"rose":25,"received":5,"fell":25,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('oolong', '[{"warehouseId":"main","firstCount":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('rooibos', '[{"warehouseId":"main","firstCount":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('sencha', '[{"warehouseId":"main","firstCount":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]');
INSERT INTO read_model.snapshots OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0}'),
('["main","whole"]', '{"earliestMs":1798007601039,"latestMs":1798007601043,"receivedAtMs":1798007601043,"warehouse":{"earliestMs":1798007601040,"latestMs":1798007601040},"clockWentBackAtMs":0}');
INSERT INTO read_model.stock OVERRIDING SYSTEM VALUE VALUES
('0b8f286f-c925-4ff6-9810-21b194a889c0', '{"product":{"productId":"0b8f286f-c925-4ff6-9810-21b194a889c0","sku":"0b8f286f-c925-4ff6-9810-21b194a889c0","name":"Piano lessons","category":null},"batches":[{"warehouseId":"sellers","batchId":null,"itemId":"0b8f286f-c925-4ff6-9810-21b194a889c0","expiresAtMs":null,"counted":1,"time":null,"scope":null,"held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":0,"announced":0,"nextExpiryMs":null,"listing":{"onSale":false,"units":1}}', NULL, '0', '0B8F286F-C925-4FF6-9810-21B194A889C0
0B8F286F-C925-4FF6-9810-21B194A889C0
PIANO LESSONS', 't', NULL, 't'),
('4869846c-50e8-4331-b2b3-e87211632be4', '{"product":{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","sku":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","category":null},"batches":[{"warehouseId":"sellers","batchId":null,"itemId":"4869846c-50e8-4331-b2b3-e87211632be4","expiresAtMs":null,"counted":2,"time":null,"scope":null,"held":1,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":1,"announced":1,"nextExpiryMs":null,"listing":{"onSale":true,"units":2}}', NULL, '1', '4869846C-50E8-4331-B2B3-E87211632BE4
4869846C-50E8-4331-B2B3-E87211632BE4
BRASS LAMP', 'f', NULL, 't'),
('assam', '{"product":{"productId":"assam","sku":"assam","name":"assam","category":"Teas"},"batches":[{"warehouseId":"main","batchId":"A-1","itemId":"assam","expiresAtMs":1805783586833,"counted":54,"time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0},"scope":"whole","held":6,"committed":6,"damaged":2,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0},{"warehouseId":"main","batchId":"A-2","itemId":"assam","expiresAtMs":1832567586833,"counted":40,"time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":80,"sold":15,"announced":61,"nextExpiryMs":1805783586833}', 'Teas', '15', 'ASSAM
ASSAM
ASSAM', 'f', '1805783586833', 'f'),
('caddy', '{"product":{"productId":"caddy","sku":"caddy","name":"caddy","category":null},"batches":[{"warehouseId":"annex","batchId":null,"itemId":"caddy","expiresAtMs":null,"counted":30,"time":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0},"scope":"KjvN6rqJD0IQ3A29VvlIqH","held":0,"committed":8,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":22,"nextExpiryMs":null}', NULL, '8', 'CADDY
CADDY
CADDY', 'f', NULL, 'f'),
('e3a24051-fcfa-4b8a-bf40-9cfeeac30598', '{"product":{"productId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","sku":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","name":"Clock","category":null},"batches":[{"warehouseId":"sellers","batchId":null,"itemId":"e3a24051-fcfa-4b8a-bf40-9cfeeac30598","expiresAtMs":null,"counted":1,"time":null,"scope":null,"held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":0,"announced":1,"nextExpiryMs":null,"listing":{"onSale":true,"units":1}}', NULL, '0', 'E3A24051-FCFA-4B8A-BF40-9CFEEAC30598
E3A24051-FCFA-4B8A-BF40-9CFEEAC30598
CLOCK', 'f', NULL, 't'),
('kettle', '{"product":{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"kettle","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":20,"nextExpiryMs":null}', 'Pots', '4', 'KETTLE
KETTLE
KETTLE', 'f', NULL, 'f'),
('oolong', '{"product":{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"oolong","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'OOLONG
OOLONG
OOLONG', 't', NULL, 'f'),
('rooibos', '{"product":{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"rooibos","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"scope":"whole","held":3,"committed":4,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":13,"nextExpiryMs":null}', 'Teas', '8', 'ROOIBOS
ROOIBOS
ROOIBOS', 'f', NULL, 'f'),
('sencha', '{"product":{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"sencha","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'SENCHA
SENCHA
SENCHA', 't', NULL, 'f');
INSERT INTO read_model.warehouses OVERRIDING SYSTEM VALUE VALUES
('[]', '{"all":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000,"countedAtMs":1798007601039,"stale":false},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null,"countedAtMs":1798007592172,"stale":false}],"termsPosition":1,"reviewedPosition":1}', '1798094001039');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 2);
