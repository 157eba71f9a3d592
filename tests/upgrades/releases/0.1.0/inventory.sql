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
('1', '1a1c0d50-45e7-4638-9961-805fa3874f0a', 'WAREHOUSE_TERMS_SET', '1', '1798005492235', '4e89bf93-b1bf-4b09-b04c-0a533514e404', '{"warehouses":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null}]}', NULL, ''),
('2', '0406dca4-3d18-48aa-9f58-6877cae6b1b8', 'ALL_STOCK_REVIEWED', '1', '1798005492426', 'ab972a14-8a2e-4df1-80cc-03d64342616b', '{"termsPosition":1}', NULL, ''),
('3', '9f9029f0-ab6f-4938-8bcf-2cc8ab9d81f4', 'PRODUCT_REPORTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"}', NULL, 'rooibos'),
('4', 'cdefac5e-7f96-404d-a807-12eb6512aedb', 'STOCK_COUNTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"rooibos","warehouseId":"main","itemId":"rooibos","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}]}', NULL, 'rooibos'),
('5', '8f110c3b-3415-4588-aac7-970ab8c453c3', 'PRODUCT_REPORTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"}', NULL, 'oolong'),
('6', 'e368796a-1756-4d99-bd8d-cdb8e10d98fc', 'STOCK_COUNTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('7', '4c14ccf2-8a2d-4d33-b3ef-051c375a0ea2', 'PRODUCT_REPORTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas"}', NULL, 'assam'),
('8', '28eaee84-021e-45d1-8e4a-7ed747b39d37', 'STOCK_COUNTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":60,"expiresAtMs":1805781488596,"scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}},{"batchId":"A-2","quantity":40,"expiresAtMs":1832565488596,"scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('9', 'a9ab4ea8-305f-4145-a9aa-424925a730a4', 'PRODUCT_REPORTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"}', NULL, 'kettle'),
('10', 'fd790933-a9dd-4d93-b2aa-400825a73c40', 'STOCK_COUNTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('11', '1b927202-207c-475a-abf8-5f641b120f14', 'PRODUCT_REPORTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"}', NULL, 'sencha'),
('12', '18fb19b9-ef7b-4c45-8a1b-a20d22ae2fd0', 'STOCK_COUNTED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('13', '70fd5ece-8c76-4d82-9361-97bdb44778b9', 'AVAILABILITY_CHANGED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('14', '2ce391e3-b7f1-42fc-9aa6-fe69dfba90e1', 'AVAILABILITY_CHANGED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"oolong","available":20}', NULL, 'oolong'),
('15', '31c745ad-6447-4984-8ee0-739ab15167ec', 'NEXT_EXPIRY_SET', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"assam","atMs":1805781488596}', NULL, 'assam'),
('16', '7d1805ba-dd8a-406a-93bf-caa53b7651a3', 'AVAILABILITY_CHANGED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"assam","available":100}', NULL, 'assam'),
('17', '790ed989-8763-47d7-b518-4a67f9a213ff', 'AVAILABILITY_CHANGED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('18', '71020534-1ac3-4ecd-9628-221e28526e35', 'AVAILABILITY_CHANGED', '1', '1798005492728', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"productId":"sencha","available":20}', NULL, 'sencha'),
('19', 'f44d2ce7-c294-494e-ba75-cff4777ab554', 'SNAPSHOT_APPLIED', '1', '1798005492773', 'd14a3684-1ff7-4d8f-b55c-58ebea6637b4', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}', NULL, ''),
('20', '3ecf47a0-19d8-49d6-abe0-f16a2b377afb', 'SNAPSHOT_APPLIED', '1', '1798005493293', '6054d08d-3f75-446e-aaf5-351addd4907d', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798005493278,"latestMs":1798005493283,"receivedAtMs":1798005493283,"warehouse":{"earliestMs":1798005493281,"latestMs":1798005493281},"clockWentBackAtMs":0}}', NULL, ''),
('21', '1129f1b6-8914-44b7-9b90-3831648ad786', 'PRODUCT_REPORTED', '1', '1798005493419', '49855758-814f-42ad-a946-c8281136ef3c', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null}', NULL, 'caddy'),
('22', '7f402a76-f34f-4d95-8f17-6cc88ceecc11', 'STOCK_COUNTED', '1', '1798005493419', '49855758-814f-42ad-a946-c8281136ef3c', '{"productId":"caddy","warehouseId":"annex","itemId":"caddy","batches":[{"batchId":null,"quantity":30,"expiresAtMs":null,"scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0}}]}', NULL, 'caddy'),
('23', 'f00fec4d-9716-4bb9-b908-4f6950a00a5c', 'AVAILABILITY_CHANGED', '1', '1798005493419', '49855758-814f-42ad-a946-c8281136ef3c', '{"productId":"caddy","available":30}', NULL, 'caddy'),
('24', '3e0f527c-a989-49c5-ab86-af067adb2ea4', 'SNAPSHOT_APPLIED', '1', '1798005493427', '3ebfb082-0815-4d37-9236-a63957741f4d', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0}}', NULL, ''),
('25', 'b8fd4eec-df2c-498f-935d-7c2fe01d18dc', 'STAKE_OVERRIDDEN', '1', '1798005493528', '8dc185d0-273d-44b5-819e-9d533fd8fa07', '{"productId":"assam","stakePercentage":80}', NULL, 'assam'),
('26', '8073d0a7-d134-4c63-9ab7-7d81adf51fe1', 'AVAILABILITY_CHANGED', '1', '1798005493528', '8dc185d0-273d-44b5-819e-9d533fd8fa07', '{"productId":"assam","available":80}', NULL, 'assam'),
('27', 'b39907c3-5d4d-4ff4-8981-dea2bb7f1c40', 'STOCK_MOVED', '1', '1798005493567', '58211cce-473d-48b7-87c6-9b18514bfe73', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"2c9bdbc1-9be0-4984-934e-7fc729670b19","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('28', 'f5658c57-1ff0-4df9-9d4f-64e2a870d6bc', 'AVAILABILITY_CHANGED', '1', '1798005493567', '58211cce-473d-48b7-87c6-9b18514bfe73', '{"productId":"assam","available":77}', NULL, 'assam'),
('29', 'ec713c2b-5f68-4cb8-acc6-df9818019d41', 'STOCK_MOVED', '1', '1798005493607', '110e813f-31f2-4018-8255-3f3c1f94c26b', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"c2b3b31a-ac2d-4f56-8047-5b377552d661","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('30', 'cfdc940f-5276-4d1c-ae2c-8eccc792def7', 'NOTICE_COUNTED', '1', '1798005493630', '98fe7727-4d1f-4e77-97ff-ed7c13c8669f', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","itemId":"kettle","expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798005493622,"warehouse":{"atMs":1798005493614,"steadySinceMs":1798005493283,"fallbackMs":1798005493622}},"batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('31', '5487322f-15ec-465f-9ecd-22fd6476e0e0', 'AVAILABILITY_CHANGED', '1', '1798005493630', '98fe7727-4d1f-4e77-97ff-ed7c13c8669f', '{"productId":"kettle","available":25}', NULL, 'kettle'),
('32', 'f7993861-e80b-4971-81d6-4307d3130e5f', 'STOCK_COUNTED', '1', '1798005493674', 'f331f1f6-cec3-49ac-b729-e6e641c01641', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805781488596,"scope":"whole","time":{"earliestMs":1798005493661,"latestMs":1798005493663,"receivedAtMs":1798005493663,"warehouse":{"earliestMs":1798005493662,"latestMs":1798005493662},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('33', 'eed93dc5-d35d-4659-ad66-bbd74254375d', 'WRITE_OFF_INCLUDED', '1', '1798005493674', 'f331f1f6-cec3-49ac-b729-e6e641c01641', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"c2b3b31a-ac2d-4f56-8047-5b377552d661","quantity":1}', NULL, 'assam'),
('34', '2f679a27-6e95-43ce-b068-d95cbbee6ae5', 'STOCK_COUNTED', '1', '1798005493674', 'f331f1f6-cec3-49ac-b729-e6e641c01641', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005493661,"latestMs":1798005493663,"receivedAtMs":1798005493663,"warehouse":{"earliestMs":1798005493662,"latestMs":1798005493662},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('35', '22c010c8-b6a2-4553-aa1b-6838080036f4', 'NOTICE_INCLUDED', '1', '1798005493674', 'f331f1f6-cec3-49ac-b729-e6e641c01641', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('36', '18c9fa0a-bb51-4ddf-bab0-8289e0ddb073', 'SNAPSHOT_APPLIED', '1', '1798005493686', '5c8ad4c3-8b7a-4049-87cc-53c5130451ce', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798005493661,"latestMs":1798005493663,"receivedAtMs":1798005493663,"warehouse":{"earliestMs":1798005493662,"latestMs":1798005493662},"clockWentBackAtMs":0}}', NULL, ''),
('37', 'd42c0bae-60f3-4116-adc0-2841fb9135b7', 'STOCK_HELD', '1', '1798005493720', 'd84d082a-e483-474a-b911-5d9d4bc6b00a', '{"productId":"rooibos","cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}', NULL, 'rooibos'),
('38', 'e423ba6e-2215-4483-a724-c53747f53b42', 'HOLD_GRANTED', '1', '1798005493720', 'd84d082a-e483-474a-b911-5d9d4bc6b00a', '{"cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","owner":"guest:ErbTKwu8FzPlwroDldZd6y","ticket":"6bd1e2bc-cb31-4124-b783-f35639378665","lines":[{"productId":"rooibos","quantity":2,"picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}],"heldSinceMs":1798005493720,"expiresAtMs":1798005496720}', NULL, NULL),
('39', '7e522a41-dc09-43b5-9178-5bc8563de2ac', 'AVAILABILITY_CHANGED', '1', '1798005493720', 'd84d082a-e483-474a-b911-5d9d4bc6b00a', '{"productId":"rooibos","available":18}', NULL, 'rooibos'),
('40', 'ecd78cbb-a43e-41c9-984b-4635a3c4a84a', 'STOCK_RELEASED', '1', '1798005496722', '05c965c8-72d5-494b-bdf8-bd03a88a7396', '{"productId":"rooibos","cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","picks":[{"warehouseId":"main","batchId":null,"quantity":2}],"reason":"expired"}', NULL, 'rooibos'),
('41', '4a94b7ef-e6ff-4b8a-b694-a1e8f783f8b6', 'HOLD_ENDED', '1', '1798005496722', '05c965c8-72d5-494b-bdf8-bd03a88a7396', '{"cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","owner":"guest:ErbTKwu8FzPlwroDldZd6y","reason":"expired"}', NULL, NULL),
('42', 'dc7c9911-8931-47f2-89d5-00c768de22f4', 'AVAILABILITY_CHANGED', '1', '1798005496722', '05c965c8-72d5-494b-bdf8-bd03a88a7396', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('43', 'e2d61356-d54c-4526-9ca0-db5ef4542bce', 'STOCK_HELD', '1', '1798005497717', '4681d927-e064-46bb-af9c-84cf29481583', '{"productId":"assam","cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('44', 'fa6fc5a3-14e2-42f9-9745-a0298d0bd740', 'HOLD_GRANTED', '1', '1798005497717', '4681d927-e064-46bb-af9c-84cf29481583', '{"cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","owner":"guest:ErbTKwu8FzPlwroDldZd6y","ticket":"5baff844-ef5d-45de-bdd9-31b44d67c0f0","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798005497717,"expiresAtMs":1798009097717}', NULL, NULL),
('45', 'd22e312b-cb0b-48e5-9b6c-24a2ec516f20', 'AVAILABILITY_CHANGED', '1', '1798005497717', '4681d927-e064-46bb-af9c-84cf29481583', '{"productId":"assam","available":76}', NULL, 'assam'),
('46', '82dfc86f-a394-44c8-88c1-152c2a45cad1', 'STOCK_RELEASED', '1', '1798005497765', 'e80b9f99-1ba6-4ba4-9abb-48f034bdc61a', '{"productId":"assam","cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"reason":"merged"}', NULL, 'assam'),
('47', '4cf3b08a-f777-4ec1-affe-9eafb681f087', 'HOLD_ENDED', '1', '1798005497765', 'e80b9f99-1ba6-4ba4-9abb-48f034bdc61a', '{"cartId":"053a311f-6554-4dd5-8a80-e83e4a2472c9","owner":"guest:ErbTKwu8FzPlwroDldZd6y","reason":"merged"}', NULL, NULL),
('48', 'c0c038a8-4180-48cb-a4c2-02151912edd3', 'STOCK_HELD', '1', '1798005497765', 'e80b9f99-1ba6-4ba4-9abb-48f034bdc61a', '{"productId":"assam","cartId":"3b8b8c15-739d-4a19-b427-a17fd3745502","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('49', '698b6461-695a-4263-8b7b-01b7ff0b9452', 'HOLD_GRANTED', '1', '1798005497765', 'e80b9f99-1ba6-4ba4-9abb-48f034bdc61a', '{"cartId":"3b8b8c15-739d-4a19-b427-a17fd3745502","owner":"customer:cy","ticket":"b2e1aae9-2b52-4d68-be62-a92744941297","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798005497765,"expiresAtMs":1798009097765}', NULL, NULL),
('50', '9be082c2-b140-4ba9-9bbc-364793a4b46d', 'STOCK_HELD', '1', '1798005497836', 'aed76482-463e-4a8c-8590-12edf112ec66', '{"productId":"assam","cartId":"94c8bb9f-07e6-4963-9901-94b951d3d23f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('51', 'fbd2f637-3216-45ea-ac6c-5896619a3202', 'HOLD_GRANTED', '1', '1798005497836', 'aed76482-463e-4a8c-8590-12edf112ec66', '{"cartId":"94c8bb9f-07e6-4963-9901-94b951d3d23f","owner":"customer:ann","ticket":"ab8b0f77-ab5a-4611-ad35-0ffc470dc23f","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798005497836,"expiresAtMs":1798009097836}', NULL, NULL),
('52', 'b062905f-e3ad-4289-bb33-af06bbc28d00', 'AVAILABILITY_CHANGED', '1', '1798005497836', 'aed76482-463e-4a8c-8590-12edf112ec66', '{"productId":"assam","available":75}', NULL, 'assam'),
('53', 'b0d80dec-affa-44db-bb70-ca79a308fed7', 'STOCK_HELD', '1', '1798005497857', 'e0ebfeed-a0d3-4bf5-8003-c1b168675832', '{"productId":"assam","cartId":"94c8bb9f-07e6-4963-9901-94b951d3d23f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('54', '2b786e59-95c2-4e06-b309-3d7fe6ff5169', 'HOLD_GRANTED', '1', '1798005497857', 'e0ebfeed-a0d3-4bf5-8003-c1b168675832', '{"cartId":"94c8bb9f-07e6-4963-9901-94b951d3d23f","owner":"customer:ann","ticket":"8b727905-fede-48d6-b121-2ec64c18a1a8","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798005497836,"expiresAtMs":1798009097857}', NULL, NULL),
('55', '4e1274a2-e1d7-4431-9267-3ec4378b9b85', 'AVAILABILITY_CHANGED', '1', '1798005497857', 'e0ebfeed-a0d3-4bf5-8003-c1b168675832', '{"productId":"assam","available":71}', NULL, 'assam'),
('56', '8cadc804-93a3-42fa-af84-a698d1f47cac', 'STOCK_COMMITTED', '1', '1798005498161', '878f21ab-1f2a-4da6-a340-3755638821eb', '{"productId":"sencha","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'sencha'),
('57', '65202ad0-95e2-407e-8812-7c39f606e0da', 'ORDER_COMMITTED', '1', '1798005498161', '878f21ab-1f2a-4da6-a340-3755638821eb', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}]}]}', NULL, NULL),
('58', '583c9e9e-b49d-41ee-9433-b37c683d954e', 'AVAILABILITY_CHANGED', '1', '1798005498161', '878f21ab-1f2a-4da6-a340-3755638821eb', '{"productId":"sencha","available":16}', NULL, 'sencha'),
('59', 'e52f1caf-31fd-42f5-b63e-4d3919910761', 'STOCK_COMMITTED', '1', '1798005498446', '010b94d2-20ec-44a5-bba4-2732b5065e80', '{"productId":"oolong","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'oolong'),
('60', '4d6b7e87-db81-4bc1-9bba-53926203dd90', 'ORDER_COMMITTED', '1', '1798005498446', '010b94d2-20ec-44a5-bba4-2732b5065e80', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}]}]}', NULL, NULL),
('61', '6a7063af-b3cc-4fc0-a5ab-aaea06220271', 'AVAILABILITY_CHANGED', '1', '1798005498446', '010b94d2-20ec-44a5-bba4-2732b5065e80', '{"productId":"oolong","available":16}', NULL, 'oolong'),
('62', '34ed07c4-3e3d-4ed2-a61f-9350cb5a81f4', 'STOCK_COMMITTED', '1', '1798005498633', 'a5e12a04-5a40-4a9d-82f4-e22389879a1e', '{"productId":"kettle","orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'kettle'),
('63', '5c1243ea-41c2-42d6-89d8-e3c2b8f9a35f', 'ORDER_COMMITTED', '1', '1798005498633', 'a5e12a04-5a40-4a9d-82f4-e22389879a1e', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}]}]}', NULL, NULL),
('64', '5e3ac595-a904-4651-ad05-caf1e5330822', 'AVAILABILITY_CHANGED', '1', '1798005498633', 'a5e12a04-5a40-4a9d-82f4-e22389879a1e', '{"productId":"kettle","available":21}', NULL, 'kettle'),
('65', '016bbf67-5886-49ba-904c-e1c483cccbb9', 'STOCK_COUNTED', '1', '1798005498738', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('66', '70fd65ab-6e6b-4fc0-8d81-d6da2b89a5d4', 'STOCK_COUNTED', '1', '1798005498738', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('67', 'b534ca5b-397c-44a2-a987-74da4c9440d1', 'STOCK_COUNTED', '1', '1798005498738', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('68', '29c1ca36-4a74-4d04-9fe6-e097dc12e249', 'AVAILABILITY_CHANGED', '1', '1798005498738', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"productId":"kettle","available":0}', NULL, 'kettle'),
('69', '544417f3-4aa9-4b5d-b61f-90454ee798a9', 'AVAILABILITY_CHANGED', '1', '1798005498738', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"productId":"oolong","available":0}', NULL, 'oolong'),
('70', '378184c4-cfcf-47c8-bcbf-4c1b834510bc', 'AVAILABILITY_CHANGED', '1', '1798005498738', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"productId":"sencha","available":0}', NULL, 'sencha'),
('71', 'd73559c6-51c0-4d1f-ae6f-ac83e7ece742', 'SNAPSHOT_APPLIED', '1', '1798005498746', '789e6ed6-032c-443c-bb8a-ba09e549a53e', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0}}', NULL, ''),
('72', '09d4c848-74f8-4f3f-8444-78f15bc69141', 'COMMITMENT_PART_CLOSED', '1', '1798005498840', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3},{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, NULL),
('73', '56ba311d-b0ee-48e5-bde8-3026a6c2ecd8', 'DEPARTURE_DATED', '1', '1798005498840', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":3,"departureId":"865bbda2-10c6-4b90-9390-215db86d914b","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","short":false,"moment":{"earliestMs":1798005498376,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498376,"fallbackMs":1798006698405}}}', NULL, 'sencha'),
('74', 'b0d3ce91-c500-47ba-93b0-4c359f561699', 'DEPARTURE_DATED', '1', '1798005498840', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":1,"departureId":"fee20430-8566-430b-9e94-b2620ad706fc","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","short":true,"moment":{"earliestMs":1798005498376,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498376,"fallbackMs":1798006698405}}}', NULL, 'sencha'),
('75', 'cf2c6c04-ea60-4b45-8625-5563da093e84', 'STOCK_UNCOMMITTED', '1', '1798005498840', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"productId":"sencha","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"865bbda2-10c6-4b90-9390-215db86d914b","reason":"included"}', NULL, 'sencha'),
('76', 'c3ce5a33-5ac5-45ee-a3dc-1c2e68906880', 'STOCK_UNCOMMITTED', '1', '1798005498840', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"productId":"sencha","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"fee20430-8566-430b-9e94-b2620ad706fc","reason":"included"}', NULL, 'sencha'),
('77', 'f725116b-2bc8-40f0-8d5f-2a5970640986', 'COMMITMENT_PART_CLOSED', '1', '1798005498840', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3},{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, NULL),
('78', '487b41a9-85ca-43ee-a328-513d380caa9d', 'DEPARTURE_DATED', '1', '1798005498840', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":3,"departureId":"9ecf8f30-f3e1-4480-917e-9f02407f222a","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","short":false,"moment":{"earliestMs":1798005498568,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498568,"fallbackMs":1798006698583}}}', NULL, 'oolong'),
('79', '54546977-e314-468d-b12f-5f9289945d97', 'DEPARTURE_DATED', '1', '1798005498840', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":1,"departureId":"ab35d2e8-d9c6-499b-a357-6de515716af0","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","short":true,"moment":{"earliestMs":1798005498568,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498568,"fallbackMs":1798006698583}}}', NULL, 'oolong'),
('80', '14ac4b7e-4729-40ee-9a2b-7ae7d49b054a', 'STOCK_UNCOMMITTED', '1', '1798005498840', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"productId":"oolong","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"9ecf8f30-f3e1-4480-917e-9f02407f222a","reason":"included"}', NULL, 'oolong'),
('81', '5f3d9355-9887-4086-91f6-9adff5763845', 'STOCK_UNCOMMITTED', '1', '1798005498840', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"productId":"oolong","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"ab35d2e8-d9c6-499b-a357-6de515716af0","reason":"included"}', NULL, 'oolong'),
('82', 'f68d5007-e8ec-439f-b294-6126b92e331a', 'COMMITMENT_PART_CLOSED', '1', '1798005498840', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3},{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, NULL),
('83', 'e135b6b9-53fe-473e-a3dc-70a329deb277', 'DEPARTURE_DATED', '1', '1798005498840', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":3,"departureId":"bd4dfd79-0a7c-449a-ab6c-53f636f5519e","orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","short":false,"moment":{"earliestMs":1798005498666,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498666,"fallbackMs":1798006698674}}}', NULL, 'kettle'),
('84', 'abedc4c9-f0e7-401f-8302-be4d6b574846', 'DEPARTURE_DATED', '1', '1798005498840', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":1,"departureId":"466cfb38-9b27-49b2-a7b8-498a02a5d07c","orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","short":true,"moment":{"earliestMs":1798005498666,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498666,"fallbackMs":1798006698674}}}', NULL, 'kettle'),
('85', '600cb20b-e8f0-4c36-9649-ba5358fd46d5', 'STOCK_UNCOMMITTED', '1', '1798005498840', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"productId":"kettle","orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"bd4dfd79-0a7c-449a-ab6c-53f636f5519e","reason":"included"}', NULL, 'kettle'),
('86', 'e33d9c1e-e32b-448e-b6d6-2865f3a312d8', 'STOCK_UNCOMMITTED', '1', '1798005498840', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"productId":"kettle","orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"466cfb38-9b27-49b2-a7b8-498a02a5d07c","reason":"included"}', NULL, 'kettle'),
('87', '73d31ff8-bfd8-4cb8-ba16-08751b488402', 'STOCK_COMMITTED', '1', '1798005498870', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"productId":"assam","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('88', '834e7e24-51e1-4aec-8939-4a3609b246ee', 'SUBSTITUTE_COMMITTED', '1', '1798005498870', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","shortageId":"c23cc17c-dfd3-435d-8331-4e4c553eefe5","item":{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}]}}', NULL, NULL),
('89', 'bcf8e913-dfd4-42c1-b545-142344f422e0', 'AVAILABILITY_CHANGED', '1', '1798005498870', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"productId":"assam","available":70}', NULL, 'assam'),
('90', 'baf931be-9481-4016-9e10-06b8694dd521', 'SUBSTITUTE_REFUSED', '1', '1798005498876', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","shortageId":"f1b609d4-898a-4792-9768-c96a032d63cc"}', NULL, NULL),
('91', '723ff5f5-42c5-49b6-be02-9cd60b289efb', 'SNAPSHOT_APPLIED', '1', '1798005498935', '9ed21345-ad11-41c8-a50c-da65dfd2e506', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798005498925,"latestMs":1798005498928,"receivedAtMs":1798005498928,"warehouse":{"earliestMs":1798005498927,"latestMs":1798005498927},"clockWentBackAtMs":0}}', NULL, ''),
('92', 'ac1cd703-bee7-4f31-868c-5df939039934', 'STOCK_COMMITTED', '1', '1798005499005', 'd349864d-51bc-48b6-ba80-57d75dd3d3d0', '{"productId":"assam","orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('93', '835734fc-0945-4d68-acf6-9eb5b6878e84', 'ORDER_COMMITTED', '1', '1798005499005', 'd349864d-51bc-48b6-ba80-57d75dd3d3d0', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}]}]}', NULL, NULL),
('94', '8ffbcac0-eec0-4195-8ac4-eccaa2d092f8', 'AVAILABILITY_CHANGED', '1', '1798005499005', 'd349864d-51bc-48b6-ba80-57d75dd3d3d0', '{"productId":"assam","available":66}', NULL, 'assam'),
('95', '6296caa4-4929-4186-9257-69e7f876e6f6', 'STOCK_COMMITTED', '1', '1798005499494', '34f72368-5e7c-4a92-bafa-e9ceff51a85c', '{"productId":"rooibos","orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('96', '9415e567-20dc-481b-af70-5410f588cdf6', 'ORDER_COMMITTED', '1', '1798005499494', '34f72368-5e7c-4a92-bafa-e9ceff51a85c', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('97', '1ede4308-1a59-4ef1-86f9-eabe81242ac3', 'AVAILABILITY_CHANGED', '1', '1798005499494', '34f72368-5e7c-4a92-bafa-e9ceff51a85c', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('98', '4590ad69-ced3-43eb-896c-0d84ab2750f6', 'COMMITMENT_PART_CLOSED', '1', '1798005499679', '9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","submissionId":"7ead6799-939c-5c84-b471-2276afd65e83","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, NULL),
('99', 'd26bc12a-1d65-40fa-a024-76240e2fbfcd', 'STOCK_UNCOMMITTED', '1', '1798005499679', '9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"productId":"rooibos","orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","picks":[{"warehouseId":"main","batchId":null,"quantity":4}],"departureId":null,"reason":"cancelled"}', NULL, 'rooibos'),
('100', '7f74d222-1557-4e33-bb41-12eba87d21cd', 'AVAILABILITY_CHANGED', '1', '1798005499679', '9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('101', 'ca39a876-4e20-4561-8255-08abf8d84d43', 'STOCK_COUNTED', '1', '1798005499815', '8c57474a-c187-474d-93a9-ebe98a9d8c9f', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805781488596,"scope":"whole","time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('102', '2a1829d3-7ec0-48cb-bde4-f08f56e076d8', 'STOCK_COUNTED', '1', '1798005499815', '8c57474a-c187-474d-93a9-ebe98a9d8c9f', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('103', '360f9bea-cac2-45c6-8c11-5513cd2458b4', 'AVAILABILITY_CHANGED', '1', '1798005499815', '8c57474a-c187-474d-93a9-ebe98a9d8c9f', '{"productId":"assam","available":62}', NULL, 'assam'),
('104', 'dd5a2117-5fcf-4b4d-b564-14df5a060e71', 'AVAILABILITY_CHANGED', '1', '1798005499815', '8c57474a-c187-474d-93a9-ebe98a9d8c9f', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('105', 'a6b74d8b-fb07-4911-b3cc-f9f624e9ea82', 'SNAPSHOT_APPLIED', '1', '1798005499821', '4cf40e53-2eb4-43a1-ba38-fd51ca6aaa74', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0}}', NULL, ''),
('106', 'd11f4d5a-1955-404a-8c88-e3cbb4d4de95', 'COMMITMENT_PART_CLOSED', '1', '1798005499917', '7653952b-abe4-4cdf-8096-b62225730af7', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, NULL),
('107', '849ed03a-d7ec-4dd1-8f77-194e08c50e9f', 'DEPARTURE_DATED', '1', '1798005499917', '7653952b-abe4-4cdf-8096-b62225730af7', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":1,"departureId":"f8794ae6-e380-4eae-b858-fa11062182b1","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","short":false,"moment":{"earliestMs":1798005498971,"latestMs":1798005499910,"warehouse":{"atMs":1798005499697,"steadySinceMs":1798005498971,"fallbackMs":1798006698977}}}', NULL, 'assam'),
('108', '864d02be-9a29-4b20-931d-1243b5cc5c46', 'STOCK_UNCOMMITTED', '1', '1798005499917', '7653952b-abe4-4cdf-8096-b62225730af7', '{"productId":"assam","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"departureId":"f8794ae6-e380-4eae-b858-fa11062182b1","reason":"included"}', NULL, 'assam'),
('109', 'f8e32be4-ebdc-4568-815d-ce291e95d3c5', 'COMMITMENT_PART_CLOSED', '1', '1798005499917', 'e8273ee6-9acd-4a7f-99ab-02a8bb349ae4', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, NULL),
('110', 'b8ba3bc8-426b-4775-b0d7-0f70e4d343c3', 'DEPARTURE_DATED', '1', '1798005499917', 'e8273ee6-9acd-4a7f-99ab-02a8bb349ae4', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":4,"departureId":"ef69ce64-20ec-42e5-b920-2a8f64baded9","orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","short":false,"moment":{"earliestMs":1798005499073,"latestMs":1798005499910,"warehouse":{"atMs":1798005499697,"steadySinceMs":1798005499073,"fallbackMs":1798006699427}}}', NULL, 'assam'),
('111', 'cfb025a3-b509-4205-9d15-3aef5e70534b', 'STOCK_UNCOMMITTED', '1', '1798005499917', 'e8273ee6-9acd-4a7f-99ab-02a8bb349ae4', '{"productId":"assam","orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}],"departureId":"ef69ce64-20ec-42e5-b920-2a8f64baded9","reason":"included"}', NULL, 'assam'),
('112', 'ac9f5688-357d-46aa-a8c8-090d46a8b7ed', 'AVAILABILITY_CHANGED', '1', '1798005499917', 'e8273ee6-9acd-4a7f-99ab-02a8bb349ae4', '{"productId":"assam","available":67}', NULL, 'assam'),
('113', '15dfb123-91ef-438e-9519-6ed6fba40e70', 'STOCK_COMMITTED', '1', '1798005499955', 'd2e42044-05fe-42ef-b793-f06f050c9595', '{"productId":"caddy","orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('114', 'f9ab52a8-1d83-41ff-828b-f93aba90fc8a', 'ORDER_COMMITTED', '1', '1798005499955', 'd2e42044-05fe-42ef-b793-f06f050c9595', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('115', '6a3d0287-8dec-4bfb-9d47-631c02a7647b', 'AVAILABILITY_CHANGED', '1', '1798005499955', 'd2e42044-05fe-42ef-b793-f06f050c9595', '{"productId":"caddy","available":26}', NULL, 'caddy'),
('116', 'c20c02c6-7a3c-4d90-9f01-1c696cc7f9ad', 'COMMITMENT_PART_CLOSED', '1', '1798005500049', '47ccf69a-cc06-4418-9f7b-d3c9421193a3', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, NULL),
('117', '1769c786-ff02-4cb6-8977-a508473a95bd', 'DEPARTURE_DATED', '1', '1798005500049', '47ccf69a-cc06-4418-9f7b-d3c9421193a3', '{"productId":"caddy","warehouseId":"annex","batchId":null,"quantity":4,"departureId":"d691e97c-a94f-490e-a75a-7b6ec0a996a8","orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","short":false,"moment":{"earliestMs":1798005499970,"latestMs":1798005500036,"warehouse":null}}', NULL, 'caddy'),
('118', '98788fb2-bb36-4118-bbf3-d765ab058393', 'STOCK_HELD', '1', '1798005500362', '8f707f6b-01a2-4155-8250-67ddf35cb967', '{"productId":"assam","cartId":"a3d1fc29-53c7-47f4-b2b0-07ad92e76d70","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('119', '4002cd58-1fc6-46b0-85d8-8f8533f7cd54', 'HOLD_GRANTED', '1', '1798005500362', '8f707f6b-01a2-4155-8250-67ddf35cb967', '{"cartId":"a3d1fc29-53c7-47f4-b2b0-07ad92e76d70","owner":"customer:di","ticket":"07f35414-2cef-49ac-9713-254f4f510e27","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798005500362,"expiresAtMs":1798009100362}', NULL, NULL),
('120', '26b09d3c-0a85-4df8-889e-36660489b778', 'AVAILABILITY_CHANGED', '1', '1798005500362', '8f707f6b-01a2-4155-8250-67ddf35cb967', '{"productId":"assam","available":65}', NULL, 'assam'),
('121', 'a0259693-d0b9-4f79-85f6-debc30272132', 'STOCK_RELEASED', '1', '1798005500437', 'c67f52c3-8678-452f-ba38-f41a05aaa78b', '{"productId":"assam","cartId":"a3d1fc29-53c7-47f4-b2b0-07ad92e76d70","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('122', '2cc623f2-da71-4733-a744-8879e94fc041', 'HOLD_ENDED', '1', '1798005500437', 'c67f52c3-8678-452f-ba38-f41a05aaa78b', '{"cartId":"a3d1fc29-53c7-47f4-b2b0-07ad92e76d70","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('123', '60667bb4-adb5-43be-ad5a-cf99e3dc8fc8', 'STOCK_COMMITTED', '1', '1798005500437', 'c67f52c3-8678-452f-ba38-f41a05aaa78b', '{"productId":"assam","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('124', '91195d13-0ee0-48d2-9ef2-3537bed843dd', 'ORDER_COMMITTED', '1', '1798005500437', 'c67f52c3-8678-452f-ba38-f41a05aaa78b', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('125', 'b1cfceb9-7293-4860-84f6-8c56d8d2d32c', 'COMMITMENT_PART_CLOSED', '1', '1798005500685', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","submissionId":"d5943983-b4c6-55dd-8426-ab294cc75045","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, NULL),
('126', 'b2ec5aac-a127-442c-9f62-910259f4f54d', 'STOCK_UNCOMMITTED', '1', '1798005500685', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"productId":"assam","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"departureId":null,"reason":"cancelled"}', NULL, 'assam'),
('127', '594f19ee-332b-4bb7-9af8-2df34a9d4519', 'AVAILABILITY_CHANGED', '1', '1798005500685', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"productId":"assam","available":67}', NULL, 'assam'),
('128', '0696bbe1-32ef-44bb-ad85-a2d3729eb8aa', 'STOCK_HELD', '1', '1798005500779', '51b4706f-eb9c-491c-8586-7f6a6d6b59b9', '{"productId":"assam","cartId":"4616be92-2a78-4011-bcc8-b1194573e63f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('129', '1fa17a22-f15f-47cb-8436-1aa1a4809502', 'HOLD_GRANTED', '1', '1798005500779', '51b4706f-eb9c-491c-8586-7f6a6d6b59b9', '{"cartId":"4616be92-2a78-4011-bcc8-b1194573e63f","owner":"customer:di","ticket":"35b2bfe3-4c13-4748-9b1c-f74c4ec4f447","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798005500779,"expiresAtMs":1798009100779}', NULL, NULL),
('130', '1c0bf098-cdb4-4c77-baca-98209d990ccf', 'AVAILABILITY_CHANGED', '1', '1798005500779', '51b4706f-eb9c-491c-8586-7f6a6d6b59b9', '{"productId":"assam","available":65}', NULL, 'assam'),
('131', 'a3632c78-fdf7-44db-9fb7-5038c171dfd7', 'STOCK_RELEASED', '1', '1798005500832', '50f4ee27-a4c2-4169-b46c-44184569dc4c', '{"productId":"assam","cartId":"4616be92-2a78-4011-bcc8-b1194573e63f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('132', '1fa5ef6b-0c50-4e09-8a2f-153823ead9c4', 'HOLD_ENDED', '1', '1798005500832', '50f4ee27-a4c2-4169-b46c-44184569dc4c', '{"cartId":"4616be92-2a78-4011-bcc8-b1194573e63f","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('133', '022c48ee-40f7-4266-a819-ac6bc0f89c08', 'STOCK_COMMITTED', '1', '1798005500832', '50f4ee27-a4c2-4169-b46c-44184569dc4c', '{"productId":"assam","orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('134', 'e7ef4ccd-3897-4a1f-80c8-f86cf285b994', 'ORDER_COMMITTED', '1', '1798005500832', '50f4ee27-a4c2-4169-b46c-44184569dc4c', '{"orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('135', 'ac0c4fdf-71b2-4170-be9d-117ab3abf41d', 'STOCK_HELD', '1', '1798005501060', '81b1adf6-585b-4911-a64b-a86c1441684d', '{"productId":"assam","cartId":"32a61b20-831d-42f5-a6e4-5765a0745718","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('136', 'a059e0c8-5f07-4355-83d2-4254ed998969', 'HOLD_GRANTED', '1', '1798005501060', '81b1adf6-585b-4911-a64b-a86c1441684d', '{"cartId":"32a61b20-831d-42f5-a6e4-5765a0745718","owner":"customer:di","ticket":"66453014-093b-443e-b5eb-632ef5f2eb84","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798005501060,"expiresAtMs":1798009101060}', NULL, NULL),
('137', '1cd0eaa8-c689-4e26-a350-441cdcb608b1', 'AVAILABILITY_CHANGED', '1', '1798005501060', '81b1adf6-585b-4911-a64b-a86c1441684d', '{"productId":"assam","available":63}', NULL, 'assam'),
('138', '7dc6585e-2fb5-4ccd-9f06-3f9b8a4d4b8f', 'STOCK_RELEASED', '1', '1798005501085', '82b1731f-2c3f-4102-82f8-fc484905e23a', '{"productId":"assam","cartId":"32a61b20-831d-42f5-a6e4-5765a0745718","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('139', '50d188b6-fb51-458c-8b4e-548aa81df297', 'HOLD_ENDED', '1', '1798005501085', '82b1731f-2c3f-4102-82f8-fc484905e23a', '{"cartId":"32a61b20-831d-42f5-a6e4-5765a0745718","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('140', '4af58aee-b27f-4fcc-b612-4ccb7f9477a4', 'STOCK_COMMITTED', '1', '1798005501085', '82b1731f-2c3f-4102-82f8-fc484905e23a', '{"productId":"assam","orderId":"ff0edd5e-fedf-4f99-bf65-6484f160ad25","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('141', '7e7f71e4-2348-4163-b28b-aad870a83d59', 'ORDER_COMMITTED', '1', '1798005501085', '82b1731f-2c3f-4102-82f8-fc484905e23a', '{"orderId":"ff0edd5e-fedf-4f99-bf65-6484f160ad25","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('142', '2ca428b1-a8e4-41e9-95b6-68a0c6c3d475', 'STOCK_UNCOMMITTED', '1', '1798005501107', '3385813c-607d-4919-8ff3-84f68f0f1dd5', '{"productId":"assam","orderId":"ff0edd5e-fedf-4f99-bf65-6484f160ad25","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"departureId":null,"reason":"cancelled"}', NULL, 'assam'),
('143', '48c34e2a-0ce5-40a5-a8c1-180d6f948b75', 'AVAILABILITY_CHANGED', '1', '1798005501107', '3385813c-607d-4919-8ff3-84f68f0f1dd5', '{"productId":"assam","available":65}', NULL, 'assam'),
('144', 'fe856094-5cae-4b21-aaca-0a51d1d3364d', 'STOCK_HELD', '1', '1798005501115', 'a5c667ad-0788-4d70-ad27-eb314c7f1287', '{"productId":"assam","cartId":"ca3fae01-338c-4138-9160-b50ffc24dc15","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('145', '9b1e8bc8-74f8-4df8-807d-2e47978bc8d3', 'HOLD_GRANTED', '1', '1798005501115', 'a5c667ad-0788-4d70-ad27-eb314c7f1287', '{"cartId":"ca3fae01-338c-4138-9160-b50ffc24dc15","owner":"customer:di","ticket":"a8baac69-69fd-4f48-8f97-5c21c653343a","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798005501115,"expiresAtMs":1798009101115}', NULL, NULL),
('146', 'bddcb219-8f21-4dbe-843f-84b5fcef231a', 'AVAILABILITY_CHANGED', '1', '1798005501115', 'a5c667ad-0788-4d70-ad27-eb314c7f1287', '{"productId":"assam","available":63}', NULL, 'assam'),
('147', 'edbf965f-5c26-4769-9ed9-f281e250c6f6', 'STOCK_RELEASED', '1', '1798005501143', '74e7a6b0-42f8-44ab-824f-2757a77db648', '{"productId":"assam","cartId":"ca3fae01-338c-4138-9160-b50ffc24dc15","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('148', '8d1472d7-5b23-4369-8fc7-f255ff451d17', 'HOLD_ENDED', '1', '1798005501143', '74e7a6b0-42f8-44ab-824f-2757a77db648', '{"cartId":"ca3fae01-338c-4138-9160-b50ffc24dc15","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('149', '95e8de5c-4244-42d0-81f4-2d9ce38066e9', 'STOCK_COMMITTED', '1', '1798005501143', '74e7a6b0-42f8-44ab-824f-2757a77db648', '{"productId":"assam","orderId":"825f28ce-770f-4240-9ffe-682e6cf0b9b6","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('150', '7003bdf8-e9cd-4380-8cf4-308839ad3deb', 'ORDER_COMMITTED', '1', '1798005501143', '74e7a6b0-42f8-44ab-824f-2757a77db648', '{"orderId":"825f28ce-770f-4240-9ffe-682e6cf0b9b6","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('151', '53c89e9b-bc62-4273-b0a8-9cd0b334d680', 'HOLD_REFUSED', '1', '1798005501168', 'de6fdf2f-d541-4cda-b0ea-a498646c938a', '{"cartId":"50b565f2-ffec-4e12-abd0-f52131c4dfe4","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"3c2d98eb-03be-4cec-9ffb-99c4f887885b","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('152', '0d349988-3d9d-458a-8eaa-38f87361b3f3', 'COMMITMENT_REFUSED', '1', '1798005501205', 'b279c4c4-420a-4b61-ad6a-c9dff315f3d6', '{"orderId":"b06cdbcf-7481-46b5-b7c7-d41b38dc378c","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('153', 'b82d69e7-274f-4ef6-9679-3d9111a51165', 'STOCK_HELD', '1', '1798005501235', '666b12b4-39b9-48e8-a98f-dfa09ba5c445', '{"productId":"assam","cartId":"ffcfb862-e014-444b-8df5-837aa7a1938c","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('154', 'e2a8f51b-2d7c-4afc-b6b9-e7544c536c7d', 'HOLD_GRANTED', '1', '1798005501235', '666b12b4-39b9-48e8-a98f-dfa09ba5c445', '{"cartId":"ffcfb862-e014-444b-8df5-837aa7a1938c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"af4db6b3-667f-47d2-8b46-d826e459f3da","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798005501235,"expiresAtMs":1798009101235}', NULL, NULL),
('155', '63943c34-387b-4018-befb-98e0a6a7ea7a', 'AVAILABILITY_CHANGED', '1', '1798005501235', '666b12b4-39b9-48e8-a98f-dfa09ba5c445', '{"productId":"assam","available":61}', NULL, 'assam'),
('156', '1529d2ef-fab3-482e-a7a5-52f7f7c44d3e', 'STOCK_RELEASED', '1', '1798005501260', 'e5809d06-9494-47f2-8be7-d4f8d74c5e8d', '{"productId":"assam","cartId":"ffcfb862-e014-444b-8df5-837aa7a1938c","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('157', 'da8070e6-cad1-4418-9cd5-d6906f2e6832', 'HOLD_ENDED', '1', '1798005501260', 'e5809d06-9494-47f2-8be7-d4f8d74c5e8d', '{"cartId":"ffcfb862-e014-444b-8df5-837aa7a1938c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","reason":"ordered"}', NULL, NULL),
('158', 'a9be6e89-0f31-4b9e-a39a-13a8b0c62816', 'STOCK_COMMITTED', '1', '1798005501260', 'e5809d06-9494-47f2-8be7-d4f8d74c5e8d', '{"productId":"assam","orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('159', 'cb92d1e9-be2a-4769-882d-d0f1c8040fe8', 'ORDER_COMMITTED', '1', '1798005501260', 'e5809d06-9494-47f2-8be7-d4f8d74c5e8d', '{"orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('160', 'a83c2dc3-4999-4a9d-97a0-3f90af452120', 'STOCK_COMMITTED', '1', '1798005501436', '6f493b2b-fa4c-4243-be77-f8cd4d9205d2', '{"productId":"rooibos","orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('161', 'dcfbcc6f-0b8c-4ff1-b14d-a9df1c8811ed', 'ORDER_COMMITTED', '1', '1798005501436', '6f493b2b-fa4c-4243-be77-f8cd4d9205d2', '{"orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('162', '2b5b2077-3fd0-493a-b461-25d7368ac958', 'AVAILABILITY_CHANGED', '1', '1798005501436', '6f493b2b-fa4c-4243-be77-f8cd4d9205d2', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('163', '8a7f468d-384c-4f26-bcc7-844febe9a403', 'STOCK_COMMITTED', '1', '1798005501516', '2cd8bfd7-0d12-44a5-a5c0-456e1a1660bf', '{"productId":"caddy","orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('164', '0225859c-2336-44f1-a84a-1870df93a537', 'ORDER_COMMITTED', '1', '1798005501516', '2cd8bfd7-0d12-44a5-a5c0-456e1a1660bf', '{"orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('165', 'c7e8f0ee-0726-4968-9fe5-e5c3648e829d', 'AVAILABILITY_CHANGED', '1', '1798005501516', '2cd8bfd7-0d12-44a5-a5c0-456e1a1660bf', '{"productId":"caddy","available":22}', NULL, 'caddy'),
('166', '5cb10078-3c0c-4c40-80a2-05e6f08ad34b', 'STOCK_HELD', '1', '1798005501655', 'bde082af-af6f-40d3-96d6-f696d6553cd4', '{"productId":"kettle","cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'kettle'),
('167', 'f2da9b6a-36b1-44fa-b33c-f0dbf7a4c7f0', 'HOLD_GRANTED', '1', '1798005501655', 'bde082af-af6f-40d3-96d6-f696d6553cd4', '{"cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"6d79a54e-b9d6-424f-bff3-3fca28d73830","lines":[{"productId":"kettle","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798005501655,"expiresAtMs":1798009101655}', NULL, NULL),
('168', '75518549-0102-4e37-a5b5-a2c648efc528', 'AVAILABILITY_CHANGED', '1', '1798005501655', 'bde082af-af6f-40d3-96d6-f696d6553cd4', '{"productId":"kettle","available":17}', NULL, 'kettle'),
('169', '3c47e0b2-c3a3-4e82-9f56-bef184f565c1', 'STOCK_HELD', '1', '1798005501671', '20a54c4d-27a0-4cd2-a534-d14127620ff8', '{"productId":"rooibos","cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'rooibos'),
('170', 'c6ef550b-dadf-4783-9d39-b82f7ba81fde', 'HOLD_GRANTED', '1', '1798005501671', '20a54c4d-27a0-4cd2-a534-d14127620ff8', '{"cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"fb174063-6cf3-445a-beee-a62f47cc88b7","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798005501655,"expiresAtMs":1798009101671}', NULL, NULL),
('171', 'ec312ab6-341d-4443-968f-735487927193', 'AVAILABILITY_CHANGED', '1', '1798005501671', '20a54c4d-27a0-4cd2-a534-d14127620ff8', '{"productId":"rooibos","available":13}', NULL, 'rooibos'),
('172', '57d8f88d-7243-43dd-8616-fd278299133c', 'HOLD_GRANTED', '1', '1798005501685', 'e1fab79a-118a-4bf0-b96b-597c681ed87e', '{"cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"347693b8-958f-4630-96d6-7b6241ed828b","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798005501655,"expiresAtMs":1798009101685}', NULL, NULL),
('173', '9da18157-0d10-493d-8389-98348fe9d424', 'STOCK_RELEASED', '1', '1798005501704', 'c302199a-29a2-49cc-aae8-035f24b91775', '{"productId":"kettle","cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"reason":"removed"}', NULL, 'kettle'),
('174', '86d15409-3d76-487d-8bc6-1f2f4115445a', 'HOLD_GRANTED', '1', '1798005501704', 'c302199a-29a2-49cc-aae8-035f24b91775', '{"cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"6ea9813b-b44e-48a9-96f1-84e54767f393","lines":[{"productId":"kettle","quantity":0,"picks":[]}],"heldSinceMs":1798005501655,"expiresAtMs":1798009101704}', NULL, NULL),
('175', '3a9e8867-c457-4074-a481-61a29932e356', 'AVAILABILITY_CHANGED', '1', '1798005501704', 'c302199a-29a2-49cc-aae8-035f24b91775', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('176', '2e0192ef-3af0-4466-85bf-4e76c69e5880', 'SNAPSHOT_APPLIED', '1', '1798005501729', 'f0f162ec-2a98-4e27-a902-ea9832ffde80', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798005501719,"latestMs":1798005501722,"receivedAtMs":1798005501722,"warehouse":{"earliestMs":1798005501720,"latestMs":1798005501720},"clockWentBackAtMs":0}}', NULL, '');
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '226', '4cfa6a60-12cd-4a73-82f7-6845c0b4e762'),
('order-submission', '82', '327d47ee-e334-4d34-b063-fba7e2ddcf4d'),
('warehouse-sync', '41', '12f3d2bf-0c47-4ecd-bf13-4b8fecb72763');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:58:09.340976');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:58:09.377337');
INSERT INTO read_model.commitments OVERRIDING SYSTEM VALUE VALUES
('019fab64-3076-46ab-a499-7dd09f7b6fd2', '{"orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","closed":[]}'),
('60b9d2bb-c269-4cee-9d4f-6d4938fead33', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","closed":["e2213ff8-7e64-58c2-95e7-3e74f2bd4c82"]}'),
('7c37b8ac-69c5-43cf-8d06-9c46cd983a6a', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","closed":["6907f6de-acb1-5fc2-86f6-7e776fa00b56"]}'),
('7dec1de8-986b-4a77-b89d-d1c1a812c499', '{"orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","closed":[]}'),
('825f28ce-770f-4240-9ffe-682e6cf0b9b6', '{"orderId":"825f28ce-770f-4240-9ffe-682e6cf0b9b6","closed":[]}'),
('9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","closed":["846146ec-5fd2-59b4-a6ad-ad28ffbf727e"]}'),
('9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","closed":["7ead6799-939c-5c84-b471-2276afd65e83"]}'),
('c661d564-fa38-4fdf-b386-f32c63ec360b', '{"orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","closed":[]}'),
('d3854b0e-f1a7-4c94-ae96-d48bc535a950', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","closed":["cc154910-d9f0-57f4-95cc-434143da8a7a"]}'),
('ddd1fedc-093b-45ea-a654-709b9806595f', '{"orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","closed":[]}'),
('f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","closed":["d5943983-b4c6-55dd-8426-ab294cc75045"]}'),
('f8a31692-c8bf-46cf-98ea-cdcee23a958c', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","closed":["7e5ef217-3d67-5401-b1c8-3d94a642a727","3f95f107-0da7-5563-b056-93564f055712"]}'),
('ff0edd5e-fedf-4f99-bf65-6484f160ad25', '{"orderId":"ff0edd5e-fedf-4f99-bf65-6484f160ad25","closed":[]}');
INSERT INTO read_model.committed_lines OVERRIDING SYSTEM VALUE VALUES
('["assam","7dec1de8-986b-4a77-b89d-d1c1a812c499"]', '{"productId":"assam","orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","sequence":158,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '158'),
('["assam","825f28ce-770f-4240-9ffe-682e6cf0b9b6"]', '{"productId":"assam","orderId":"825f28ce-770f-4240-9ffe-682e6cf0b9b6","sequence":149,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '149'),
('["assam","ddd1fedc-093b-45ea-a654-709b9806595f"]', '{"productId":"assam","orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","sequence":133,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '133'),
('["caddy","019fab64-3076-46ab-a499-7dd09f7b6fd2"]', '{"productId":"caddy","orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","sequence":163,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '163'),
('["caddy","60b9d2bb-c269-4cee-9d4f-6d4938fead33"]', '{"productId":"caddy","orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","sequence":113,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '113'),
('["rooibos","c661d564-fa38-4fdf-b386-f32c63ec360b"]', '{"productId":"rooibos","orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","sequence":160,"picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', 'rooibos', '160');
INSERT INTO read_model.departures OVERRIDING SYSTEM VALUE VALUES
('caddy', '{"productId":"caddy","awaited":[{"warehouseId":"annex","batchId":null,"quantity":4,"departureId":"d691e97c-a94f-490e-a75a-7b6ec0a996a8","orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","short":false,"moment":{"earliestMs":1798005499970,"latestMs":1798005500036,"warehouse":null}}]}');
INSERT INTO read_model.holds OVERRIDING SYSTEM VALUE VALUES
('3b8b8c15-739d-4a19-b427-a17fd3745502', '{"cartId":"3b8b8c15-739d-4a19-b427-a17fd3745502","owner":"customer:cy","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798005497765,"expiresAtMs":1798009097765}', '{assam}', '1798009097765'),
('469d8844-a5fd-4d08-8a8e-0733d3fb5483', '{"cartId":"469d8844-a5fd-4d08-8a8e-0733d3fb5483","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798005501655,"expiresAtMs":1798009101704}', '{rooibos}', '1798009101704'),
('94c8bb9f-07e6-4963-9901-94b951d3d23f', '{"cartId":"94c8bb9f-07e6-4963-9901-94b951d3d23f","owner":"customer:ann","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798005497836,"expiresAtMs":1798009097857}', '{assam}', '1798009097857');
INSERT INTO read_model.moves OVERRIDING SYSTEM VALUE VALUES
('2c9bdbc1-9be0-4984-934e-7fc729670b19', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"2c9bdbc1-9be0-4984-934e-7fc729670b19","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator","sequence":27,"movedAtMs":1798005493567}', 'assam', '27'),
('c2b3b31a-ac2d-4f56-8047-5b377552d661', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"c2b3b31a-ac2d-4f56-8047-5b377552d661","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator","sequence":29,"movedAtMs":1798005493607}', 'assam', '29');
INSERT INTO read_model.outflows OVERRIDING SYSTEM VALUE VALUES
('assam', '[{"warehouseId":"main","firstCount":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"counts":[{"batchId":"A-2","quantity":40,"expiresAtMs":1832565488596},{"batchId":"A-1","quantity":54,"expiresAtMs":1805781488596}],"days":[{"day":20810,"fell":6,"lost":1,"ours":5}],"shortDepartureIds":[],"notices":[]}]'),
('caddy', '[{"warehouseId":"annex","firstCount":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":30,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('kettle', '[{"warehouseId":"main","firstCount":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[{"day":20810,"rose":25,"received":5,"fell":25,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('oolong', '[{"warehouseId":"main","firstCount":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('rooibos', '[{"warehouseId":"main","firstCount":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('sencha', '[{"warehouseId":"main","firstCount":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]');
INSERT INTO read_model.snapshots OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0}'),
('["main","whole"]', '{"earliestMs":1798005501719,"latestMs":1798005501722,"receivedAtMs":1798005501722,"warehouse":{"earliestMs":1798005501720,"latestMs":1798005501720},"clockWentBackAtMs":0}');
INSERT INTO read_model.stock OVERRIDING SYSTEM VALUE VALUES
('assam', '{"product":{"productId":"assam","sku":"assam","name":"assam","category":"Teas"},"batches":[{"warehouseId":"main","batchId":"A-1","itemId":"assam","expiresAtMs":1805781488596,"counted":54,"time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0},"scope":"whole","held":6,"committed":6,"damaged":2,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0},{"warehouseId":"main","batchId":"A-2","itemId":"assam","expiresAtMs":1832565488596,"counted":40,"time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":80,"sold":15,"announced":61,"nextExpiryMs":1805781488596}', 'Teas', '15', 'ASSAM
ASSAM
ASSAM', 'f', '1805781488596'),
('caddy', '{"product":{"productId":"caddy","sku":"caddy","name":"caddy","category":null},"batches":[{"warehouseId":"annex","batchId":null,"itemId":"caddy","expiresAtMs":null,"counted":30,"time":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0},"scope":"KjvN6rqJD0IQ3A29VvlIqH","held":0,"committed":8,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":22,"nextExpiryMs":null}', NULL, '8', 'CADDY
CADDY
CADDY', 'f', NULL),
('kettle', '{"product":{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"kettle","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":20,"nextExpiryMs":null}', 'Pots', '4', 'KETTLE
KETTLE
KETTLE', 'f', NULL),
('oolong', '{"product":{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"oolong","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'OOLONG
OOLONG
OOLONG', 't', NULL),
('rooibos', '{"product":{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"rooibos","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"scope":"whole","held":3,"committed":4,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":13,"nextExpiryMs":null}', 'Teas', '8', 'ROOIBOS
ROOIBOS
ROOIBOS', 'f', NULL),
('sencha', '{"product":{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"sencha","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'SENCHA
SENCHA
SENCHA', 't', NULL);
INSERT INTO read_model.warehouses OVERRIDING SYSTEM VALUE VALUES
('[]', '{"all":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000,"countedAtMs":1798005501719,"stale":false},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null,"countedAtMs":1798005493320,"stale":false}],"termsPosition":1,"reviewedPosition":1}', '1798091901719');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
